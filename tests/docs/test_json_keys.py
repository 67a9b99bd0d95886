"""The reference lists the keys that the commands print."""

import json
import re

from support.program import EXAMPLE, ROOT

UPDATE = ROOT / "examples/festival-update.ttl"


def keys_in(value):
    if isinstance(value, list):
        return set().union(*map(keys_in, value))
    if not isinstance(value, dict):
        return set()
    # The keys of `variables` are the query's own names.
    inner = [list(each.values()) if key == "variables" else each for key, each in value.items()]
    return set(value) | keys_in(inner)


def test_each_key_is_listed_for_its_command(rdfsum, tmp_path):
    folder = tmp_path / "dirty"
    folder.mkdir()
    (folder / ".hidden").touch()
    (folder / "a.trig").write_text("<x:g> { <x:a b> a <x:C> }")
    page = (ROOT / "docs/reference/json.md").read_text()
    sections = {
        text.split("\n")[0]: set(re.findall(r"`(\w+)`", text)) for text in page.split("\n## ")
    }
    common = sections["Keys that many commands have"] | sections["load"]
    path = "SELECT * { ?a <http://example.org/festival/plays>+ ?b }"
    for names, command in (
        ([], ["load", folder, "--repair"]),
        (["describe"], ["describe", EXAMPLE]),
        (["describe"], ["describe", "dirty"]),
        (["tables"], ["tables", "festival"]),
        (["diff"], ["diff", "festival", UPDATE]),
        (["summarize"], ["summarize", "festival", "--saturate"]),
        (["add and remove"], ["add", "festival", UPDATE]),
        (["add and remove"], ["remove", "festival", UPDATE]),
        (["export"], ["export", "festival", "-o", tmp_path / "summary.json"]),
        (["query"], ["query", "festival", "-e", "ASK { ?a <x:p> ?b }"]),
        (["query"], ["query", "festival", "--unfold", "-e", path]),
        (["list", "summarize"], ["list"]),
        (["The other commands"], ["saturate", "festival"]),
        (["The other commands"], ["dump", "festival"]),
        (["The other commands"], ["drop", "dirty"]),
    ):
        listed = common.union(*(sections[name] for name in names))
        assert keys_in(rdfsum.json(*command)) - listed == set(), command
    assert keys_in(json.loads((tmp_path / "summary.json").read_text())) <= sections["export"]
