-- Needs `triples`, `entailed_triples` and `dictionary`, as tables or as views. {predicates} is the last,
-- or a relation like it that has only the properties.
--
-- The planner has no statistics for an attached store's views or for a union, and would join copies of
-- a view over those in ways that take quadratic time. A UNION ALL around the joins has it plan each
-- copy by itself, so an attached store's triples_text ends in an empty one.

CREATE OR REPLACE VIEW {schema}.triples_text AS
SELECT s.term AS subject, p.term AS predicate, o.term AS object
FROM {schema}.triples t
JOIN {schema}.dictionary s ON s.id = t.s
JOIN {schema}.{predicates} p ON p.id = t.p
JOIN {schema}.dictionary o ON o.id = t.o
{alone};

-- Reading entailed triples that are stale, or were never made, is an error and no wrong answer.
-- The arguments spare the function from knowing the schema's name.
CREATE OR REPLACE FUNCTION {schema}.require_saturation(made bigint, current bigint) RETURNS boolean
LANGUAGE plpgsql STABLE PARALLEL SAFE AS $$
BEGIN
  IF made IS DISTINCT FROM current THEN
    RAISE 'the entailed triples are %', CASE WHEN made IS NULL THEN 'not stored' ELSE 'stale' END
    USING HINT = 'Run rdfsum saturate on this dataset.';
  END IF;
  RETURN true;
END
$$;

CREATE OR REPLACE VIEW {schema}.saturated_triples AS
SELECT * FROM (SELECT s, p, o, false AS entailed FROM {schema}.triples
               UNION ALL
               SELECT s, p, o, true FROM {schema}.entailed_triples) t
WHERE {schema}.require_saturation((SELECT entailed_revision FROM {schema}.rdfsum_dataset),
                         (SELECT number FROM {schema}.revision));

CREATE OR REPLACE VIEW {schema}.saturated_triples_text AS
SELECT * FROM (SELECT subject, predicate, object, false AS entailed FROM {schema}.triples_text
               UNION ALL
               SELECT s.term, p.term, o.term, true
               FROM {schema}.entailed_triples t
               JOIN {schema}.dictionary s ON s.id = t.s
               JOIN {schema}.{predicates} p ON p.id = t.p
               JOIN {schema}.dictionary o ON o.id = t.o) t
WHERE {schema}.require_saturation((SELECT entailed_revision FROM {schema}.rdfsum_dataset),
                         (SELECT number FROM {schema}.revision));
