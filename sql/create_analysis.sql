-- The analysis of a described summary, and the relations by class that show it. An upgrade from
-- format 2 runs this too.

-- That of the packed analysis. 0 where an earlier format stored only the statistics by group.
ALTER TABLE {schema}.stored_descriptions ADD version integer NOT NULL DEFAULT 0;

-- The whole analysis, packed. The other tables repeat what SQL is to see of it.
CREATE TABLE {schema}.stored_analyses (summary integer NOT NULL, part integer NOT NULL, bytes bytea NOT NULL);
ALTER TABLE {schema}.stored_analyses ALTER bytes SET STORAGE EXTERNAL;

-- An empty text is none.
CREATE TABLE {schema}.stored_terms (
  summary integer NOT NULL,
  id integer NOT NULL,
  term text COLLATE "C" NOT NULL,
  label text NOT NULL,
  is_class boolean NOT NULL,
  is_property boolean NOT NULL,
  instances bigint NOT NULL,
  triples bigint NOT NULL,
  subjects bigint
);

CREATE TABLE {schema}.stored_forms (
  summary integer NOT NULL,
  id integer NOT NULL,
  term_kind text NOT NULL,
  datatype text COLLATE "C" NOT NULL,
  language text COLLATE "C" NOT NULL
);

-- The counts are stored by type set, that is for the nodes that have the same classes. By class, a
-- triple between two nodes of fifty classes each would take 2,500 rows.
CREATE TABLE {schema}.stored_set_classes (summary integer NOT NULL, type_set integer NOT NULL, class integer NOT NULL);

CREATE TABLE {schema}.stored_set_properties (
  summary integer NOT NULL,
  type_set integer NOT NULL,
  properties bigint[] NOT NULL,
  instances bigint[] NOT NULL,
  triples bigint[] NOT NULL,
  min_counts bigint[] NOT NULL,
  max_counts bigint[] NOT NULL
);
ALTER TABLE {schema}.stored_set_properties ALTER properties SET STORAGE EXTERNAL,
  ALTER instances SET STORAGE EXTERNAL, ALTER triples SET STORAGE EXTERNAL,
  ALTER min_counts SET STORAGE EXTERNAL, ALTER max_counts SET STORAGE EXTERNAL;

CREATE TABLE {schema}.stored_set_links (
  summary integer NOT NULL,
  type_set integer NOT NULL,
  properties bigint[] NOT NULL,
  forms bigint[] NOT NULL,
  target_sets bigint[] NOT NULL,
  triples bigint[] NOT NULL
);
ALTER TABLE {schema}.stored_set_links ALTER properties SET STORAGE EXTERNAL,
  ALTER forms SET STORAGE EXTERNAL, ALTER target_sets SET STORAGE EXTERNAL,
  ALTER triples SET STORAGE EXTERNAL;

-- The one that the relations below show: of those that are current, the newest overview's, or else
-- the newest.
CREATE VIEW {schema}.shown_analysis AS
SELECT s.id FROM {schema}.stored_summaries s JOIN {schema}.stored_descriptions d ON d.summary = s.id
WHERE s.revision = (SELECT number FROM {schema}.revision) AND d.version > 0
ORDER BY s.kind = 'overview' DESC, s.made_at DESC LIMIT 1;

CREATE VIEW {schema}.classes AS
SELECT term AS class, nullif(label, '') AS label, instances
FROM {schema}.stored_terms WHERE summary = (TABLE {schema}.shown_analysis) AND is_class;

CREATE VIEW {schema}.properties AS
SELECT term AS property, nullif(label, '') AS label, triples, subjects
FROM {schema}.stored_terms WHERE summary = (TABLE {schema}.shown_analysis) AND is_property;

CREATE VIEW {schema}.shown_sets AS
SELECT c.summary, c.type_set, t.term AS class
FROM {schema}.stored_set_classes c JOIN {schema}.stored_terms t ON (t.summary, t.id) = (c.summary, c.class)
WHERE c.summary = (TABLE {schema}.shown_analysis) AND t.is_class;

CREATE VIEW {schema}.class_properties AS
SELECT c.class, p.term AS property, sum(u.instances)::bigint AS instances,
       sum(u.triples)::bigint AS triples, min(u.min_count) AS min_count, max(u.max_count) AS max_count
FROM {schema}.shown_sets c
JOIN {schema}.stored_set_properties s USING (summary, type_set)
CROSS JOIN unnest(s.properties, s.instances, s.triples, s.min_counts, s.max_counts)
        AS u (property, instances, triples, min_count, max_count)
JOIN {schema}.stored_terms p ON (p.summary, p.id) = (c.summary, u.property)
GROUP BY 1, 2;

CREATE VIEW {schema}.shown_links AS
SELECT c.summary, c.class, p.term AS property, u.form, u.target_set, u.triples
FROM {schema}.shown_sets c
JOIN {schema}.stored_set_links s USING (summary, type_set)
CROSS JOIN unnest(s.properties, s.forms, s.target_sets, s.triples) AS u (property, form, target_set, triples)
JOIN {schema}.stored_terms p ON (p.summary, p.id) = (c.summary, u.property);

CREATE VIEW {schema}.class_values AS
SELECT l.class, l.property, f.term_kind, nullif(f.datatype, '') AS datatype,
       nullif(f.language, '') AS language, sum(l.triples)::bigint AS triples
FROM {schema}.shown_links l JOIN {schema}.stored_forms f ON (f.summary, f.id) = (l.summary, l.form)
GROUP BY 1, 2, 3, 4, 5;

CREATE VIEW {schema}.class_links AS
SELECT l.class, l.property, t.class AS target_class, sum(l.triples)::bigint AS triples
FROM {schema}.shown_links l JOIN {schema}.shown_sets t ON t.type_set = l.target_set
GROUP BY 1, 2, 3;

-- What the input had, and the triples do not tell.
CREATE TABLE {schema}.graphs (graph text COLLATE "C", statements bigint NOT NULL);
CREATE TABLE {schema}.graph_classes (graph text COLLATE "C" NOT NULL, class text COLLATE "C" NOT NULL, statements bigint NOT NULL);
CREATE TABLE {schema}.unlisted_graphs (graphs bigint NOT NULL, statements bigint NOT NULL);
CREATE TABLE {schema}.warnings (kind text PRIMARY KEY, count bigint NOT NULL, first_place text NOT NULL);
