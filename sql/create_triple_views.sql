-- Needs `triples`, `entailed_triples` and `dictionary`, as tables or as views.

CREATE VIEW triples_text AS
SELECT s.term AS subject, p.term AS predicate, o.term AS object
FROM triples t
JOIN dictionary s ON s.id = t.s
JOIN dictionary p ON p.id = t.p
JOIN dictionary o ON o.id = t.o;

-- Reading entailed triples that are stale, or were never made, is an error and no wrong answer.
-- The arguments spare the function from knowing the schema's name.
CREATE FUNCTION require_saturation(made bigint, current bigint) RETURNS boolean
LANGUAGE plpgsql STABLE PARALLEL SAFE AS $$
BEGIN
  IF made IS DISTINCT FROM current THEN
    RAISE 'the entailed triples are %', CASE WHEN made IS NULL THEN 'not stored' ELSE 'stale' END
    USING HINT = 'Run rdfsum saturate on this dataset.';
  END IF;
  RETURN true;
END
$$;

CREATE VIEW saturated_triples AS
SELECT * FROM (SELECT s, p, o, false AS entailed FROM triples
               UNION ALL
               SELECT s, p, o, true FROM entailed_triples) t
WHERE require_saturation((SELECT entailed_revision FROM rdfsum_dataset),
                         (SELECT number FROM revision));

CREATE VIEW saturated_triples_text AS
SELECT s.term AS subject, p.term AS predicate, o.term AS object, t.entailed
FROM saturated_triples t
JOIN dictionary s ON s.id = t.s
JOIN dictionary p ON p.id = t.p
JOIN dictionary o ON o.id = t.o;
