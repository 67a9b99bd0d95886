"""The Spark job gives what one machine gives."""

import bz2
import csv
import gzip
import json
import lzma
import re
import sys
from pathlib import Path
from random import Random

import profile_graph
import pytest
from support.program import ROOT, output_of, run
from support.random_graphs import ntriples, random_graph

KINDS = "weak,strong,typed-weak,typed-strong,hierarchy-weak,hierarchy-strong,refined,profile,1fb"


def contents(rdfsum, dataset, kinds=KINDS):
    """The exports of many summaries, and their sizes, counts and members."""
    found = {}
    for options in ([], ["--saturate"]):
        for made in rdfsum.json("summarize", dataset, "--kind", kinds, *options)["summaries"]:
            found[made["summary"]] = rdfsum("export", dataset, "--summary", made["summary"])
    for view in ("summary_nodes", "summary_edges", "summary_members"):
        rows = rdfsum.sql(f"TABLE rdf_{dataset}.{view}")
        found[view] = sorted(re.sub(r"\|_:\w+$", "|_:", row) for row in rows)
    return found


def assert_same(rdfsum, folder, *load, kinds=KINDS):
    spark = rdfsum.json("load", "--name", "spark", "--profile", folder)
    alone = rdfsum.json("load", "--name", "alone", *load)
    assert (spark["triples"], spark["skipped"]) == (alone["triples"], alone["skipped"])
    assert contents(rdfsum, "spark", kinds) == contents(rdfsum, "alone", kinds)
    return spark


@pytest.mark.parametrize("seed", range(5))
def test_random_graphs_in_files_of_each_compression(rdfsum, job, tmp_path, seed):
    """The files have the same blank node labels, and some triples in common."""
    random, files = Random(seed), []
    common = ntriples(random_graph(random)[:4])
    for name, module in [("a.nt.gz", gzip), ("b c%.nt.bz2", bz2), ("d.nt.xz", lzma)][seed % 3 :]:
        files.append(tmp_path / name)
        text = common + ntriples(random_graph(random, blanks=["_:a", "_:b"]))
        files[-1].write_bytes(module.compress(text.encode()))
    assert_same(rdfsum, job(*files, members=True), *files)


PIECES = [
    *"aZ é😀'#.<>^@\t\x00\x07\x7f\x85\u2028\ufeff\ufffd",
    *r"\t \b \n \r \f \" \' \\ \\u0041 \u0041 \u0000 \u0022 \u005c \u007f \u00E9 \u0020".split(),
    *r"\u003E \uFEFF \uFFFE \U00000009 \U0001F600 \uD83D\uDE00 \U0000d83d\uDE00 \U0010FFFF".split(),
    *r"\uD83D \uDE00 \U00110000 \u12 \x".split(),
]
SUFFIXES = [
    *["", "@en", "@EN-gb", " @de-1996", "@en--ltr", "@e_", "@1", "^^<x:t>", " ^^ <x:\\u0074>"],
    *["^^<http://www.w3.org/2001/XMLSchema#string>", "^^<t>", "^^_:t"],
    "^^<http://www.w3.org/2001/XMLSchema\\u0023string>",
]
LABELS = ["_:a", "_:a.b", "_:1-", "_:é·", "_:a..b", "_:a.", "_:-a", "_:a:b", "_:", "_:\U00010000"]
SCHEMES = ["x:"] * 8 + ["h+1:", "\\u0078\\u003a", "", "1:"]
ENDS = ["."] * 6 + [". # c", ".#", "<x:g>.", "_:g .", "<g> .", '"g" .', "", ". x", ".."]


def awkward_line(random):
    def text():
        return "".join(random.choices(PIECES, k=random.choice([0, 1, 1, 2])))

    def iri():
        return f"<{random.choice(SCHEMES)}{text() if random.random() < 0.4 else 'a'}>"

    subject = random.choice([iri(), iri(), random.choice(LABELS)])
    value = random.choice(
        [iri(), random.choice(LABELS), *[f'"{text()}"{random.choice(SUFFIXES)}'] * 4]
    )
    for _ in range(random.choice([0] * 8 + [1, 2])):
        gap = random.choice(["", " "])
        value = gap.join(["<<(", iri(), iri(), value, random.choice([")>>"] * 9 + [")>> )>>"])])
    if value.startswith("<<") and "_:" in value:
        # Such a member's text has the label that its route gave it.
        value = "<x:o>"
    parts = [random.choice(["", "", "\ufeff"]), subject, iri(), value, random.choice(ENDS)]
    line = "".join(part + random.choice(["", " ", "\t "]) for part in parts)
    return line + random.choice(["\n", "\r\n", "\r", "\n\n# comment\n"])


def test_awkward_lines_are_spelled_and_skipped_as_the_reader_does(rdfsum, job, tmp_path):
    random, file = Random(1), tmp_path / "awkward.nq"
    text = "".join(awkward_line(random) for _ in range(6000))
    long_literal = '<x:s> <x:p> "' + r"long \n \u0041" * 50_000 + '" .\n'
    broken = b'<x:s> <x:p> "\xe9" .\n<x:s> <x:p> <x:o> . # \xe9\n'
    file.write_bytes(long_literal.encode() + text.encode() + broken)
    folder = job(file, members=True, skip_invalid=True)
    report = assert_same(rdfsum, folder, file, "--skip-invalid", "--format", "nquads", kinds="weak")
    assert report["triples"] > 500
    assert report["skipped"] > 500


def test_blank_nodes_in_triple_terms_are_local_to_their_files(rdfsum, job, tmp_path):
    files = [tmp_path / "a.nt", tmp_path / "b.nt"]
    for file in files:
        file.write_text(
            '<x:r> <x:p> <<(_:a <x:p> "_:a"@EN--rtl)>> .\n<x:r> <x:p> <<( <x:a> <x:p> "" )>> .\n'
        )
    assert rdfsum.json("load", "--name", "g", "--profile", job(*files))["triples"] == 3


def test_it_keeps_labels_and_other_typing_properties(rdfsum, job, tmp_path):
    label = "<http://www.w3.org/2000/01/rdf-schema#label>"
    file = tmp_path / "g.nt"
    file.write_text(
        f'<x:Poet> {label} "bard"@en .\n<x:is> {label} "is a" .\n<x:ann> {label} "Ann" .\n'
        "<x:ann> <x:is> <x:Poet> .\n<x:bob> <x:is> <x:Poet> .\n<x:cy> <x:is> <x:Cook> .\n"
        "<x:Poet> <x:under> <x:Writer> .\n"
    )
    folder = job(file, members=True, typing=profile_graph.Typing(("<x:is>",), ("<x:under>",)))
    assert_same(rdfsum, folder, file, kinds="weak,profile")
    typing = ["--type-property", "<x:is>", "--subclass-property", "<x:under>"]
    assert "bard" in rdfsum("describe", "spark", *typing)
    rdfsum("describe", "alone", *typing)
    for relation in ("labels", "summary_nodes", "summary_edges", "summary_members"):
        spark, alone = (rdfsum.sql(f"TABLE rdf_{name}.{relation}") for name in ("spark", "alone"))
        assert sorted(spark) == sorted(alone)


def test_a_hub_is_one_node_with_a_few_edges(job, tmp_path):
    with (tmp_path / "hub.nt").open("w") as file:
        for i in range(100_000):
            file.write(f"<x:hub> <x:has> <x:{i}> .\n<x:{i}> <x:in> <x:hub> .\n")
    edges = "".join(part.read_text() for part in job(tmp_path / "hub.nt").glob("edges/part-*"))
    assert sorted(line.split("\t")[1::2] for line in edges.splitlines()) == [
        ["<x:has>", "100000"],
        ["<x:in>", "100000"],
    ]


def test_blank_schema_nodes_and_an_empty_file_load(rdfsum, job, tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in/empty.nt").write_text("# nothing\n")
    assert rdfsum.json("load", "--name", "e", "--profile", job(tmp_path / "in"))["triples"] == 0
    for name in "ab":
        typed = "<x:s> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> _:c .\n"
        (tmp_path / f"in/{name}.nt").write_text(typed)
    rdfsum("load", "--name", "g", "--profile", job(tmp_path / "in"))
    assert rdfsum.json("summarize", "g")["summaries"][0]["edges"] == 2


@pytest.mark.parametrize("name", ["lubm-1.nt.xz", "lv2.nt.xz", "bsbm-1m.nt.xz"])
def test_the_expected_sizes_hold(rdfsum, job, test_data, tmp_path, name):
    (tmp_path / "g.nt").write_bytes(lzma.decompress((test_data / f"data/{name}").read_bytes()))
    rdfsum("load", "--name", "g", "--profile", job(tmp_path / "g.nt"))
    with (test_data / "data/expected.tsv").open() as file:
        rows = [row for row in csv.DictReader(file, delimiter="\t") if row["file"] == name]
    checked = 0
    for row in rows:
        kind, *words = re.split("-(?=generic|saturated)", row["summary"])
        if re.fullmatch(r"type|[2-9]?(fw|bw|fb)", kind):
            assert "needs the triples" in rdfsum.error("summarize", "g", "--kind", kind)
            continue
        options = {"generic": ["--generic", "common"], "saturated": ["--saturate"]}
        made = rdfsum.json(
            "summarize", "g", "--kind", kind, *(o for w in words for o in options[w])
        )
        sizes = [made["summaries"][0][key] for key in ("nodes", "edges")]
        assert sizes == [int(row["nodes"]), int(row["edges"])], row
        checked += 1
    assert checked >= 8


def test_it_refuses_before_it_writes(job, spark, tmp_path):
    (tmp_path / "bad.nt").write_text('<x:s> <x:p> <x:o> .\n"s" <x:p> <x:o> .\n')
    with pytest.raises(profile_graph.Refusal, match=r'bad\.nt: .*"s" <x:p>'):
        job(tmp_path / "bad.nt")
    (tmp_path / "_hidden.nt").write_text("<x:s> <x:p> <x:o> .\n")
    with pytest.raises(profile_graph.Refusal, match="no file that Spark reads"):
        job(tmp_path / "_hidden.nt")
    with pytest.raises(profile_graph.Refusal, match="left alone"):
        profile_graph.run(spark, ["any"], str(tmp_path), members=False, skip_invalid=False)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["_hidden.nt", "bad.nt"]


def test_spark_submit_runs_it(tmp_path):
    submit = [Path(sys.executable).with_name("spark-submit"), ROOT / "spark/profile_graph.py"]
    (tmp_path / "g.nt").write_text("<x:s> <x:p> <x:o> .\nnonsense\n")
    output_of("zstd", "-q", tmp_path / "g.nt")
    printed = output_of(*submit, "g.nt.zst", "out", "--skip-invalid", cwd=tmp_path)
    manifest = json.loads((tmp_path / "out/manifest.json").read_text())
    assert json.loads(printed.splitlines()[-1]) == manifest
    assert (manifest["triples"], manifest["skipped_lines"]) == (1, 1)
    failed = run(*submit, "absent.nt", "other", cwd=tmp_path)
    assert failed.returncode == 1
    assert re.search("profile_graph: .*absent.nt", failed.stdout + failed.stderr)
