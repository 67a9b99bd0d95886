-- Needs `triples`, `entailed_triples` and `dictionary`, as tables or as views. {predicates} is the last,
-- or a relation like it that has only the properties.

CREATE OR REPLACE VIEW {schema}.triples_text AS
SELECT s.term AS subject, p.term AS predicate, o.term AS object
FROM {schema}.triples t
JOIN {schema}.dictionary s ON s.id = t.s
JOIN {schema}.{predicates} p ON p.id = t.p
JOIN {schema}.dictionary o ON o.id = t.o;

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
SELECT s.term AS subject, p.term AS predicate, o.term AS object, t.entailed
FROM {schema}.saturated_triples t
JOIN {schema}.dictionary s ON s.id = t.s
JOIN {schema}.dictionary p ON p.id = t.p
JOIN {schema}.dictionary o ON o.id = t.o;
