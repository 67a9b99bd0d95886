-- The triples of {table}, a row for each range of pages, packed into two byte strings: a cursor
-- costs more for each row than for each byte. This one takes every {stride}th page from {first}.
SELECT packed.ends, packed.properties
FROM generate_series({first}::bigint,
                     pg_relation_size('{table}') / current_setting('block_size')::integer - 1,
                     {stride}) AS page,
LATERAL (
  SELECT string_agg(int8send((s::bigint << 32) + o), '') AS ends,
         string_agg(int4send(p), '') AS properties
  FROM {table}
  WHERE ctid >= format('(%s,0)', page)::tid AND ctid < format('(%s,0)', page + {pages})::tid
) AS packed
