-- How a dataset notices writes to its triples and its dictionary.

-- [function]
-- It runs as its owner so that the right to write triples is enough to mark things stale. Row by
-- row, once in a transaction is enough, and each further time would cost more than the last.
CREATE OR REPLACE FUNCTION {schema}.note_write() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  EXECUTE format('UPDATE %I.revision SET number = number + 1, written_by_sql = true '
                 'WHERE $1 OR NOT written_by_sql OR xmin <> pg_current_xact_id()::xid',
                 TG_TABLE_SCHEMA)
  USING TG_LEVEL = 'STATEMENT';
  RETURN NULL;
END
$$;
REVOKE ALL ON FUNCTION {schema}.note_write FROM PUBLIC;

-- [missing_triggers]
-- The statements that make the triggers that are absent or off. A statement's trigger fires only on
-- the table that the statement names. A subscriber fires only those of rows, and a session that
-- poses as one only those that are enabled for it.
WITH RECURSIVE written (id) AS (
  SELECT oid FROM pg_class
  WHERE relnamespace = '{schema}'::regnamespace AND relname IN ('triples', 'dictionary')
  UNION
  SELECT inhrelid FROM pg_inherits JOIN written ON inhparent = id
)
SELECT format('CREATE OR REPLACE TRIGGER %1$I %3$s ON %2$s FOR EACH %4$s '
              'EXECUTE FUNCTION {schema}.note_write(); ALTER TABLE %2$s ENABLE %5$s TRIGGER %1$I',
              name, id::regclass, events, level, sessions)
FROM written, (VALUES
  ('note_write', 'BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE', 'STATEMENT', 'ALWAYS'),
  ('note_replicated_write', 'AFTER INSERT OR UPDATE OR DELETE', 'ROW', 'REPLICA')
) AS wanted (name, events, level, sessions)
WHERE (level = 'STATEMENT' OR (SELECT relkind FROM pg_class WHERE oid = id) = 'r')
  AND NOT EXISTS (SELECT FROM pg_trigger
                  WHERE tgrelid = id AND tgname = name AND tgenabled::text IN ('A', left(sessions, 1)))

-- [as_written]
-- Whether the rows are as rdfsum leaves them: as many as recorded, none twice, and a negative id
-- for each literal and triple term.
SELECT (SELECT count(*) FROM {schema}.triples) = d.triples
       AND (SELECT count(*) FROM (SELECT DISTINCT * FROM {schema}.triples) AS t) = d.triples
       AND NOT EXISTS (SELECT FROM {schema}.dictionary
                       WHERE (id < 0) <> (starts_with(term, '"') OR starts_with(term, '<<')))
FROM {schema}.rdfsum_dataset d
