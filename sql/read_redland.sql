-- The statements of one model of a Redland store; see program_stores.hpp for the columns.
-- Its ids are unsigned 64-bit hashes, so they stay numerics, and stay in the server.
WITH nodes (id, kind, text, language, datatype) AS NOT MATERIALIZED (
  SELECT id, 'U', uri, NULL, NULL FROM {schema}.resources
  UNION ALL
  SELECT id, 'B', name, NULL, NULL FROM {schema}.bnodes
  UNION ALL
  SELECT id, 'L', value, language, datatype FROM {schema}.literals
)
SELECT coalesce(s.kind, 'the missing id ' || t.subject), s.text,
       coalesce(p.kind, 'the missing id ' || t.predicate), p.text,
       coalesce(o.kind, 'the missing id ' || t.object), o.text,
       CASE WHEN c.uri IS NOT NULL THEN 'U' END, c.uri,
       o.language, o.datatype
FROM {schema}.{statements} t
LEFT JOIN nodes s ON s.id = t.subject
LEFT JOIN nodes p ON p.id = t.predicate
LEFT JOIN nodes o ON o.id = t.object
LEFT JOIN {schema}.resources c ON c.id = t.context
