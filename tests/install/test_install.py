"""What `cmake --install` and `cpack` give works away from the checkout."""

import os
import re

import pytest
from support.program import BUILD, output_of


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    folder = tmp_path_factory.mktemp("prefix")
    output_of("cmake", "--install", BUILD, "--prefix", folder)
    return folder


def test_programs_build_against_the_installed_library(prefix, rdfsum, tmp_path):
    examples = prefix / "share/doc/rdfsum/examples"
    output_of("cmake", "-S", examples / "library", "-B", tmp_path, f"-DCMAKE_PREFIX_PATH={prefix}")
    output_of("cmake", "--build", tmp_path)
    environment = os.environ | {"RDFSUM_DB": rdfsum.url}
    printed = output_of(tmp_path / "largest_groups", examples / "festival.ttl", env=environment)
    sizes = rdfsum.sql("SELECT size FROM rdf_example.summary_nodes ORDER BY 1 DESC LIMIT 10")
    assert len(sizes) == 10
    assert [line.split("\t")[0] for line in printed.splitlines()] == sizes

    sheet = tmp_path / "sheet.md"
    output_of(tmp_path / "data_sheet", examples / "festival.ttl", sheet, env=environment)
    export = ["export", "sheet", "--format", "markdown"]
    assert sheet.read_text() == output_of(prefix / "bin/rdfsum", *export, env=environment)
    assert "Ticket" in sheet.read_text()


def test_each_public_header_compiles_alone(prefix):
    headers = list(prefix.glob("include/rdfsum/*/*.hpp"))
    assert headers
    output_of("c++", "-std=c++20", "-fsyntax-only", "-I", prefix / "include", *headers)


def test_the_package_has_a_program_that_does_the_main_job(rdfsum, tmp_path):
    output_of("cpack", "-G", "DEB", "--config", BUILD / "CPackConfig.cmake", "-B", tmp_path)
    (package,) = tmp_path.glob("*.deb")
    depends = output_of("dpkg-deb", "--field", package, "Depends")
    assert all(name in depends for name in ("libpq5", "libraptor2", "postgresql", "graphviz"))
    output_of("dpkg-deb", "--extract", package, tmp_path / "root")
    usr = tmp_path / "root/usr"
    assert (usr / "share/rdfsum/spark/profile_graph.py").is_file()
    version = output_of("dpkg-deb", "--field", package, "Version")
    assert output_of(usr / "bin/rdfsum", "--version") == f"rdfsum {version}"
    example = usr / "share/doc/rdfsum/examples/festival.ttl"
    output_of(
        usr / "bin/rdfsum", "describe", example, "-o", "s.svg", "--db", rdfsum.url, cwd=tmp_path
    )
    assert "<svg" in (tmp_path / "s.svg").read_text()


def test_the_manual_page_has_every_option(prefix):
    program = prefix / "bin/rdfsum"
    page = output_of("groff", "-man", "-Tascii", "-P-cbou", prefix / "share/man/man1/rdfsum.1")
    commands = re.findall(r"^  ([a-z]+)  +[A-Z]", output_of(program, "--help"), re.MULTILINE)
    assert "summarize" in commands
    for command in commands:
        assert f"rdfsum {command}" in page
        for option in re.findall(r"--[a-z-]+", output_of(program, command, "--help")):
            assert option in page


@pytest.mark.parametrize(
    ("line", "offers"),
    [
        ("su", ["summarize"]),
        ("load --sk", ["--skip-invalid"]),
        ("summarize x --kind typed", ["typed-weak", "typed-strong"]),
        ("server st", ["status", "stop"]),
        ("load sha", ["share"]),
    ],
)
def test_bash_completes(prefix, line, offers):
    script = f"""
        . share/bash-completion/completions/rdfsum
        COMP_WORDS=(rdfsum {line}); COMP_CWORD={len(line.split())}; _rdfsum
        echo "${{COMPREPLY[@]}}" """
    assert output_of("bash", "-c", script, cwd=prefix).split() == offers


def test_zsh_completes(prefix):
    script = r"""
        zmodload zsh/zpty
        zpty shell zsh -f
        zpty -w shell 'fpath+=$PWD/share/zsh/site-functions; autoload compinit; compinit -uD'
        zpty -w shell 'rdfsum() { echo "got: $*;" }'
        zpty -w shell $'rdfsum summ\t--vi\tsh\t-o sha\t'
        zpty -r shell line '*got: summ*;*'
        echo $line"""
    printed = output_of("zsh", "-fc", script, cwd=prefix, timeout=30)
    assert "got: summarize --via shortcut -o share" in printed
