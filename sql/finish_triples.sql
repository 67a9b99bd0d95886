-- Runs once the triples are in and their parts are indexed: these indexes adopt those.
CREATE INDEX ON triples (s);
CREATE INDEX ON triples (p);
-- With p, it tells at once whether a hub still has an incoming property.
CREATE INDEX ON triples (o, p);

-- It runs as its owner so that the right to write triples is enough to mark things stale.
CREATE FUNCTION note_write() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  EXECUTE format('UPDATE %I.revision SET number = number + 1, written_by_sql = true',
                 TG_TABLE_SCHEMA);
  RETURN NULL;
END
$$;
REVOKE ALL ON FUNCTION note_write FROM PUBLIC;

-- A statement's trigger fires only on the table that the statement names.
DO $$
DECLARE
  relation name;
BEGIN
  FOREACH relation IN ARRAY '{triples,type_triples,schema_triples,data_triples,dictionary}'::name[]
  LOOP
    EXECUTE format('CREATE TRIGGER note_write BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON %I '
                   'FOR EACH STATEMENT EXECUTE FUNCTION note_write()', relation);
  END LOOP;
END
$$;
