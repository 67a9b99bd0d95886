-- What says more of a dataset than its summaries' edges do. An upgrade from format 1 runs this too.

CREATE OR REPLACE VIEW {schema}.summaries AS
SELECT s.name AS summary, s.kind, s.saturated, s.nodes, s.edges,
       s.revision <> (SELECT number FROM {schema}.revision) AS stale,
       string_to_array(s.generic, ' ') AS generic, s.algorithm, s.route, s.made_at,
       string_to_array(s.type_properties, ' ') AS type_properties,
       string_to_array(s.subclass_properties, ' ') AS subclass_properties, s.groups, s.language
FROM {schema}.stored_summaries s;

CREATE TABLE {schema}.labels (term text COLLATE "C" NOT NULL, label text NOT NULL);
CREATE INDEX ON {schema}.labels USING hash (term);

-- Only for the summaries whose rdf:type edges do not tell: overviews, and those with other type
-- properties.
CREATE TABLE {schema}.stored_classes (
  summary integer NOT NULL,
  node integer NOT NULL,
  class integer NOT NULL,
  members bigint
);
CREATE INDEX ON {schema}.stored_classes (summary);

CREATE VIEW {schema}.summary_classes AS
SELECT s.name AS summary, n.term AS node, c.term AS class, i.members
FROM {schema}.stored_summaries s
JOIN (SELECT summary, node, class, members FROM {schema}.stored_classes
      UNION ALL
      SELECT e.summary, e.s, e.o, e.triples
      FROM {schema}.stored_edges e
      JOIN {schema}.stored_nodes p ON (p.summary, p.node) = (e.summary, e.p)
      JOIN {schema}.stored_summaries plain ON plain.id = e.summary
      WHERE p.term = '<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>'
        AND plain.kind <> 'overview' AND plain.type_properties = '') i ON i.summary = s.id
JOIN {schema}.stored_nodes n ON (n.summary, n.node) = (s.id, i.node) AND NOT n.is_schema
JOIN {schema}.stored_nodes c ON (c.summary, c.node) = (s.id, i.class);
