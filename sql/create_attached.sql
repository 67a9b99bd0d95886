-- The usual relations, over two views of someone else's tables.

CREATE VIEW {schema}.source_triples (s, p, o) AS {triples};
CREATE VIEW {schema}.source_dictionary (id, term) AS {dictionary};

-- The keys whose rows the store spells otherwise than canonically, repeats or lacks, as of the last
-- scan. Where `id` is not `key`, the term has two keys, and goes by `id`.
CREATE TABLE {schema}.corrections (key bigint PRIMARY KEY, id bigint NOT NULL, term text NOT NULL);
CREATE INDEX ON {schema}.corrections USING hash (term);

-- Neither branch has a condition of its own, so that joins can use the store's indexes.
CREATE VIEW {schema}.dictionary AS
SELECT id, term
FROM (SELECT id, term, NULL::boolean AS shown FROM {schema}.source_dictionary
      UNION ALL
      SELECT id::{key_type}, term, id = key FROM {schema}.corrections) AS either
WHERE coalesce(shown, NOT EXISTS (SELECT FROM {schema}.corrections c WHERE c.key = either.id));

CREATE VIEW {schema}.triples AS
SELECT s, p, o FROM {schema}.source_triples
WHERE NOT EXISTS (SELECT FROM {schema}.corrections WHERE id <> key)
UNION
SELECT coalesce(s.id, t.s), coalesce(p.id, t.p), coalesce(o.id, t.o)
FROM {schema}.source_triples t
LEFT JOIN {schema}.corrections s ON s.key = t.s
LEFT JOIN {schema}.corrections p ON p.key = t.p
LEFT JOIN {schema}.corrections o ON o.key = t.o
WHERE EXISTS (SELECT FROM {schema}.corrections WHERE id <> key);

CREATE VIEW {schema}.type_triples AS
SELECT * FROM {schema}.triples WHERE p IN (SELECT id FROM {schema}.dictionary WHERE term = {type});
CREATE VIEW {schema}.schema_triples AS
SELECT * FROM {schema}.triples WHERE p IN (SELECT id FROM {schema}.dictionary WHERE term IN ({schema_properties}));
CREATE VIEW {schema}.data_triples AS
SELECT * FROM {schema}.triples WHERE p NOT IN (SELECT id FROM {schema}.dictionary WHERE term IN ({type}, {schema_properties}));

CREATE TABLE {schema}.entailed_triples (s bigint NOT NULL, p bigint NOT NULL, o bigint NOT NULL);
