-- A dataset's own triples.

-- [copy_settings]
-- Pages go to the disk as they are filled, so that the commit does not have to wait for them all.
SET LOCAL backend_flush_after = '1MB'

-- [index_settings]
-- Each connection builds an index of its own, which beats several workers on one. Sorting in runs
-- that fit the processor's cache is faster than one sort in much memory, and a hash index is
-- sorted before it is filled only if it is larger than this.
SET LOCAL max_parallel_maintenance_workers = 0;
SET LOCAL maintenance_work_mem = '16MB';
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
-- The triples of {table}, a row for each range of pages, packed into two byte strings: a cursor
-- costs more for each row than for each byte. This one takes every {stride}th page from {first}.
SELECT packed.ends, packed.properties
FROM generate_series({first}::bigint,
                     pg_relation_size('{schema}.{table}') / current_setting('block_size')::integer - 1,
                     {stride}) AS page,
LATERAL (
  SELECT string_agg(int8send((s::bigint << 32) + o), '') AS ends,
         string_agg(int4send(p), '') AS properties
  FROM {schema}.{table}
  WHERE ctid >= format('(%s,0)', page)::tid AND ctid < format('(%s,0)', page + {pages})::tid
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
