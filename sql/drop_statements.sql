-- The statements that drop the dataset in schema $1. None cascades, so that nothing of anyone
-- else's goes with it, even if it was made a moment ago.
SELECT statement FROM (
  SELECT CASE c.relkind WHEN 'v' THEN 1 ELSE 2 END AS step,
         format('DROP %s %s', CASE c.relkind WHEN 'v' THEN 'VIEW' ELSE 'TABLE' END,
                string_agg(format('%I.%I', $1::name, c.relname), ', ' ORDER BY c.oid DESC))
  FROM pg_class c, rdfsum_dataset d
  WHERE c.relnamespace = $1::name::text::regnamespace AND c.relname = ANY (d.relations)
  GROUP BY 1, CASE c.relkind WHEN 'v' THEN 'VIEW' ELSE 'TABLE' END
  UNION ALL
  SELECT 3, format('DROP FUNCTION IF EXISTS %1$I.note_write(), %1$I.warn_of_no_triples(), '
                   '%1$I.require_saturation(bigint, bigint)',
                   $1::name)
  UNION ALL
  SELECT 4, format('DROP SCHEMA %I', $1::name)
) AS steps (step, statement)
ORDER BY step
