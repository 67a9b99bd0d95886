-- The usual relations, over `source_triples` and `source_dictionary`, which are views of someone
-- else's tables. {key_type} is the type of the latter's ids.

-- The keys whose rows the store spells otherwise than canonically, repeats or lacks, as of the last
-- scan. Where `id` is not `key`, the term has two keys, and goes by `id`.
CREATE TABLE corrections (key bigint PRIMARY KEY, id bigint NOT NULL, term text NOT NULL);
CREATE INDEX ON corrections USING hash (term);

-- Neither branch has a condition of its own, so that joins can use the store's indexes.
CREATE VIEW dictionary AS
SELECT id, term
FROM (SELECT id, term, NULL::boolean AS shown FROM source_dictionary
      UNION ALL
      SELECT id::{key_type}, term, id = key FROM corrections) AS either
WHERE coalesce(shown, NOT EXISTS (SELECT FROM corrections c WHERE c.key = either.id));

CREATE VIEW triples AS
SELECT s, p, o FROM source_triples
WHERE NOT EXISTS (SELECT FROM corrections WHERE id <> key)
UNION
SELECT coalesce(s.id, t.s), coalesce(p.id, t.p), coalesce(o.id, t.o)
FROM source_triples t
LEFT JOIN corrections s ON s.key = t.s
LEFT JOIN corrections p ON p.key = t.p
LEFT JOIN corrections o ON o.key = t.o
WHERE EXISTS (SELECT FROM corrections WHERE id <> key);

CREATE VIEW type_triples AS
SELECT * FROM triples WHERE p IN (SELECT id FROM dictionary WHERE term = {type});
CREATE VIEW schema_triples AS
SELECT * FROM triples WHERE p IN (SELECT id FROM dictionary WHERE term IN ({schema}));
CREATE VIEW data_triples AS
SELECT * FROM triples WHERE p NOT IN (SELECT id FROM dictionary WHERE term IN ({type}, {schema}));

CREATE TABLE entailed_triples (s bigint NOT NULL, p bigint NOT NULL, o bigint NOT NULL);
