-- A dataset's own triples.

-- [copy_settings]
-- Pages go to the disk as they are filled, so that the commit does not have to wait for them all.
SET LOCAL backend_flush_after = '1MB'

-- [index_settings]
-- Each connection builds an index of its own, which beats several workers on one. Sorting in runs
-- that fit the processor's cache is faster than one sort in much memory, and a hash index is
-- sorted before it is filled only if it is larger than this.
SET LOCAL max_parallel_maintenance_workers = {workers};
SET LOCAL maintenance_work_mem = '{megabytes}MB';
SET LOCAL default_statistics_target = 30;

-- [finish]
-- Runs once the triples are in and their parts are indexed: these indexes adopt those.
CREATE INDEX ON {schema}.triples (s);
CREATE INDEX ON {schema}.triples (p);
-- With p, it tells at once whether a hub still has an incoming property.
CREATE INDEX ON {schema}.triples (o, p);
ANALYZE {schema}.triples;

-- [lock_for_scan]
-- Planning takes the locks of a scan, on the indexes too.
SELECT FROM {schema}.data_triples, {schema}.type_triples, {schema}.schema_triples LIMIT 0

-- [scan_pages]
-- The triples of {table}, a row for each range of pages, packed into byte strings: a cursor costs
-- more for each row than for each byte. This one takes every {stride}th page from {first}. Most
-- triples have the property of the first in their range, and then only their ends are sent.
SELECT usual.p, packed.ends, packed.other_ends, packed.other_properties
FROM generate_series({first}::bigint,
                     pg_relation_size('{schema}.{table}') / current_setting('block_size')::integer - 1,
                     {stride}) AS page,
LATERAL (SELECT format('(%s,0)', page)::tid, format('(%s,0)', page + {pages})::tid OFFSET 0) AS range (first, past),
LATERAL (SELECT p FROM {schema}.{table} WHERE ctid >= first AND ctid < past LIMIT 1) AS usual,
LATERAL (
  SELECT string_agg(int8send(s * 4294967296 + o), NULL) FILTER (WHERE t.p = usual.p) AS ends,
         string_agg(int8send(s * 4294967296 + o), NULL) FILTER (WHERE t.p <> usual.p) AS other_ends,
         string_agg(int4send(t.p), NULL) FILTER (WHERE t.p <> usual.p) AS other_properties
  FROM {schema}.{table} t WHERE ctid >= first AND ctid < past
) AS packed

-- [with_some_subject]
SELECT w.* FROM unnest($1::integer[], $2::integer[], $3::integer[]) AS w (s, p, o),
LATERAL (SELECT FROM {schema}.data_triples WHERE (o, p) = (w.o, w.p) LIMIT 1) AS found

-- [delete]
-- IS TRUE makes the list a hashed filter, so that each subject's triples are read once.
DELETE FROM {schema}.triples
WHERE s = ANY ($1::integer[])
  AND ((s, p, o) IN (SELECT * FROM unnest($1::integer[], $2::integer[], $3::integer[]))) IS TRUE

-- [index_entailed]
-- Building the indexes after the first filling is much faster than keeping them up during it.
CREATE INDEX IF NOT EXISTS entailed_triples_s_idx ON {schema}.entailed_triples (s);
CREATE INDEX IF NOT EXISTS entailed_triples_p_idx ON {schema}.entailed_triples (p);
CREATE INDEX IF NOT EXISTS entailed_triples_o_idx ON {schema}.entailed_triples (o);
ANALYZE {schema}.entailed_triples

-- [forms]
-- What follows the text of a property's literals, and NULL for resources, among its first $2 triples.
SELECT CASE WHEN object LIKE '"%' THEN right(object, strpos(reverse(object), '"') - 1) END
FROM (SELECT object FROM {schema}.triples_text WHERE predicate = $1 LIMIT $2) AS objects
GROUP BY 1 ORDER BY count(*) DESC, 1

-- [rebuildable_indexes]
-- The statements that drop and make again those indexes of the triples and the dictionary that are
-- as a load made them. Nothing depends on them, and nobody has changed or explained them.
SELECT format('DROP INDEX %s', x.indexrelid::regclass),
       replace(pg_get_indexdef(x.indexrelid), ' ON ONLY ', ' ON ')
FROM pg_index x JOIN pg_class i ON i.oid = x.indexrelid
WHERE i.relnamespace = '{schema}'::regnamespace
  AND i.relname ~ '^(triples_(s|p|o_p)|dictionary_(id|term))_idx$'
  AND NOT EXISTS (
    SELECT FROM (SELECT i.oid UNION SELECT relid FROM pg_partition_tree(i.oid)) AS part (id)
    JOIN pg_class c ON c.oid = part.id JOIN pg_index y ON y.indexrelid = part.id
    WHERE c.reltablespace <> 0 OR c.reloptions IS NOT NULL OR y.indisreplident OR y.indisclustered
       OR obj_description(c.oid, 'pg_class') IS NOT NULL
       OR EXISTS (SELECT FROM pg_constraint WHERE conindid = c.oid))

-- [lock_if_unused]
-- Takes the triples and the dictionary for this transaction alone, unless somebody is using them.
DO $$ BEGIN
  LOCK {schema}.triples, {schema}.dictionary NOWAIT;
EXCEPTION WHEN lock_not_available THEN NULL;
END $$;
SELECT FROM pg_locks
WHERE pid = pg_backend_pid() AND mode = 'AccessExclusiveLock' AND relation = '{schema}.dictionary'::regclass
