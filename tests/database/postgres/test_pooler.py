"""Through a real PgBouncer, with a pool of one."""

import pytest
from support.program import EXAMPLE, PROGRAM, output_of, run
from support.servers import pgbouncer, session


@pytest.fixture(params=["session", "transaction"])
def pooled(request, rdfsum):
    with pgbouncer(rdfsum, request.param) as through:
        yield through


def test_the_main_job_gives_the_same_result(rdfsum, pooled, tmp_path):
    pooled("summarize", EXAMPLE, "-o", tmp_path / "pooled.svg")
    exported = pooled("export", "festival")
    rdfsum("drop", "festival")
    rdfsum("summarize", EXAMPLE, "-o", tmp_path / "direct.svg")
    assert exported == rdfsum("export", "festival")
    assert (tmp_path / "pooled.svg").read_text() == (tmp_path / "direct.svg").read_text()


def test_each_command_keeps_to_its_dataset_and_leaves_no_trace(rdfsum, lines):
    rdfsum("summarize", lines("other", 1000))
    before = rdfsum("dump", "other"), rdfsum("export", "other")
    settings = "SELECT name, setting FROM pg_settings WHERE source = 'session' AND name !~ '^appl'"
    with pgbouncer(rdfsum, "transaction") as pooled:
        pooled.sql("SET search_path = rdf_other")
        pooled("load", lines("mine", 40))
        pooled("load", lines("mine", 50), "--replace")
        pooled("summarize", "mine", "--kind", "weak,fb")
        pooled("add", "mine", lines("more", 7))
        pooled("remove", "mine", lines("more", 2))
        pooled("saturate", "mine")
        assert len(pooled("dump", "mine").splitlines()) == 55
        assert pooled.verdict("mine", "<x:mine1> ?p ?o") == "possible"
        assert pooled.verdict("mine", "<x:other1> ?p ?o") == "empty"
        assert pooled("sql", "mine", "-c", "DELETE FROM triples") == "DELETE 55\n"
        pooled("drop", "mine")
        assert pooled.sql(settings) == ["search_path|rdf_other"]
        assert rdfsum.sql("SELECT count(*) FROM pg_locks WHERE locktype = 'advisory'") == ["0"]
    assert (rdfsum("dump", "other"), rdfsum("export", "other")) == before


def test_another_clients_role_and_tables_are_not_used(rdfsum, lines):
    stranger = rdfsum.new_role()
    with pgbouncer(rdfsum, "transaction") as pooled:
        pooled.sql(f"CREATE TEMP TABLE triples (s int); SET ROLE {stranger.role}")
        pooled("summarize", lines("d", 3))
    assert rdfsum.sql("SELECT count(*) FROM rdf_d.triples") == ["3"]


def test_jobs_take_the_one_connection_there_is(pooled, lines):
    finished = pooled.run("summarize", lines("d", 210_000), "-j", "2")
    assert finished.returncode == 0
    assert "one connection is used" in finished.stderr
    assert pooled.json("list", "d")["triples"] == 210_000


def test_stores_in_the_same_database_need_no_second_connection(rdfsum, pooled):
    rdfsum.sql("""CREATE TABLE encoded_triples AS SELECT 1 AS s, 2 AS p, 3 AS o;
        CREATE TABLE dictionary (key, value)
        AS VALUES (1, '<x:s>'), (2, '<x:p>'), (3, '"a\\nb"')""")
    pooled("attach", "--name", "a", "--triples", "encoded_triples", "--dictionary", "dictionary")
    assert pooled.verdict("a", "?s <x:q> ?o") == "empty"
    pooled("load", "--name", "q", "--from-sql", "TABLE rdf_a.triples_text")
    assert pooled("dump", "q") == '<x:s> <x:p> "a\\nb" .\n'


def test_sql_has_the_dataset_on_its_path_or_refuses(pooled, lines):
    pooled("load", lines("d", 3))
    count = "SELECT count(*) AS n FROM triples"
    assert pooled.json("sql", "d", "-c", count) == [{"n": 3}]
    command = [PROGRAM, "sql", "d", "--db", pooled.url]
    assert " 3\n" in output_of(
        *command, input=f"SELECT '; commit;', $a$; end; $a$; {count}; COMMIT"
    )
    assert "one transaction" in run(*command, input=f"ROLLBACK;\n{count}").stderr
    assert "one transaction" in pooled.error("sql", "d", "-c", "commit; DELETE FROM triples")


def test_an_unfinished_load_is_invisible(rdfsum, pooled, lines):
    rdfsum("load", lines("d", 3))
    bad = lines("d", 60_000)
    bad.write_text(bad.read_text() + "nonsense")
    assert "nothing was loaded" in pooled.error("load", bad, "--replace", "-j", "2")
    with session(rdfsum) as cursor:
        cursor.execute("SELECT nspname FROM pg_namespace WHERE nspname LIKE 'rdf%'")
        assert cursor.fetchall() == [("rdf_d",)]
    assert len(pooled("dump", "d").splitlines()) == 3


def test_statement_mode_is_refused_before_any_write(rdfsum, lines):
    with pgbouncer(rdfsum, "statement") as pooled:
        assert "session or transaction mode" in pooled.error("load", lines("d", 3))
    assert rdfsum.sql("SELECT count(*) FROM pg_namespace WHERE nspname LIKE 'rdf%'") == ["0"]
