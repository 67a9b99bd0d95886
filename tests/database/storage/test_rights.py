"""Row security, and what a replacement keeps of what others put on a dataset."""

import pytest

CREATE = (
    "DO $$ BEGIN EXECUTE format('GRANT CREATE ON DATABASE %I TO {0}', current_database()); END $$"
)


@pytest.mark.parametrize(
    ("statement", "name"),
    [
        (
            "ALTER TABLE rdf_d.triples ENABLE ROW LEVEL SECURITY",
            "row security on table rdf_d.triples",
        ),
        ("CREATE POLICY few ON rdf_d.dictionary USING (id > 9)", "policy few"),
        ("CREATE INDEX ON rdf_d.data_triples (s, p)", "index rdf_d.data_triples_s_p_idx"),
        ("ALTER TABLE rdf_d.dictionary ADD CONSTRAINT short CHECK (length(term) < 99)", "short"),
        ("ALTER TABLE rdf_d.prefixes ADD note text", "column note of rdf_d.prefixes"),
        ("CREATE STATISTICS both_ends ON s, o FROM rdf_d.data_triples", "both_ends"),
        ("CREATE RULE keep AS ON DELETE TO rdf_d.prefixes DO INSTEAD NOTHING", "rule keep"),
        ("CREATE TABLE rare PARTITION OF rdf_d.triples DEFAULT", "table public.rare"),
        ("CREATE PUBLICATION shown FOR TABLE rdf_d.dictionary", "publication shown"),
        (
            "CREATE TRIGGER same BEFORE UPDATE ON rdf_d.dictionary FOR EACH ROW "
            "EXECUTE FUNCTION suppress_redundant_updates_trigger()",
            "trigger same",
        ),
    ],
)
def test_replace_refuses_by_name_what_it_cannot_keep(rdfsum, lines, statement, name):
    rdfsum("load", lines("d", 3))
    rdfsum.sql(statement)
    assert name in rdfsum.error("load", lines("d", 5), "--replace")
    assert "nothing was loaded" in rdfsum.error("summarize", lines("d", 5))
    assert rdfsum.sql("SELECT count(*) FROM rdf_d.triples") == ["3"]


def test_replace_keeps_the_owner_rights_options_and_comments(rdfsum, lines):
    owner = rdfsum.new_role(CREATE)
    owner("load", lines("d", 3))
    rdfsum.new_role(
        "GRANT USAGE ON SCHEMA rdf_d TO {0}",
        "GRANT SELECT (s, p) ON rdf_d.triples TO {0}",
        "GRANT SELECT ON rdf_d.summaries TO {0} WITH GRANT OPTION",
        "ALTER DEFAULT PRIVILEGES IN SCHEMA rdf_d GRANT INSERT ON TABLES TO {0}",
        "ALTER DEFAULT PRIVILEGES GRANT SELECT ON TABLES TO {0}",
        "COMMENT ON TABLE rdf_d.triples IS 'it''s ours'",
        "COMMENT ON COLUMN rdf_d.triples.s IS 'subject'",
        "COMMENT ON SCHEMA rdf_d IS 'the catalogue'",
        "ALTER TABLE rdf_d.data_triples SET (autovacuum_enabled = off)",
        "ALTER VIEW rdf_d.triples_text SET (security_barrier)",
    )

    def definition():
        return rdfsum.sql("""
            SELECT relname, relowner, coalesce(relacl, acldefault('r', relowner)), reloptions,
                   obj_description(c.oid), attname, attacl, col_description(c.oid, attnum),
                   nspowner, nspacl, obj_description(n.oid),
                   ARRAY(SELECT proowner FROM pg_proc WHERE pronamespace = n.oid),
                   ARRAY(SELECT defaclacl::text FROM pg_default_acl WHERE defaclnamespace = n.oid)
            FROM pg_class c JOIN pg_attribute ON attrelid = c.oid
            JOIN pg_namespace n ON n.oid = relnamespace AND nspname = 'rdf_d' ORDER BY 1, attnum""")

    before = definition()
    rdfsum("load", lines("d", 5), "--replace")
    assert definition() == before
    assert owner.json("summarize", "d")["triples"] == 5


def test_a_part_of_a_dataset_is_never_taken_for_the_whole(rdfsum, lines):
    owner = rdfsum.new_role(CREATE)
    owner("load", lines("d", 3))
    owner.sql("""ALTER TABLE rdf_d.dictionary ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
        CREATE POLICY few ON rdf_d.dictionary USING (term <> '<x:d1>')""")
    for command in [
        ("dump", "d"),
        ("summarize", "d"),
        ("query", "d", "-e", "ASK { <x:d1> ?p ?o }"),
    ]:
        assert "a role that sees all rows" in owner.error(*command)
    owner("drop", "d")


@pytest.mark.parametrize("added_later", [False, True])
def test_row_security_on_an_attached_store_leaves_no_proof(rdfsum, added_later):
    rdfsum.sql("""CREATE TABLE encoded_triples (s, p, o) AS VALUES (1, 2, 1), (1, 3, 1);
        CREATE TABLE dictionary (key, value)
        AS VALUES (1, '<x:s>'), (2, '<x:p>'), (3, '<x:secret>')""")
    restricted = rdfsum.new_role(CREATE, "GRANT SELECT ON encoded_triples, dictionary TO {0}")
    secure = """ALTER TABLE encoded_triples ENABLE ROW LEVEL SECURITY;
        CREATE POLICY open ON encoded_triples USING (p = 2)"""
    if not added_later:
        rdfsum.sql(secure)
    restricted(
        "attach", "--name", "d", "--triples", "encoded_triples", "--dictionary", "dictionary"
    )
    if added_later:
        assert rdfsum.verdict("d", "?s <x:absent> ?o") == "empty"
        rdfsum.sql(secure)
    assert "row security" in restricted.run("summarize", "d").stderr
    answer = rdfsum("query", "d", "-e", "ASK { ?s <x:secret> ?o }")
    assert answer.startswith("possible (undecided: the store has row security")
