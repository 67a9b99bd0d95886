-- Up to $2 members of each of the $3 largest groups of summary $1.
SELECT n.node, left(example.term, 300)
FROM stored_summaries s,
LATERAL (SELECT node FROM stored_nodes WHERE summary = s.id AND NOT is_schema
         ORDER BY size DESC, node LIMIT $3) n,
LATERAL (
  SELECT unnest(b.ids) AS id
  FROM stored_parts p,
  LATERAL (SELECT ids FROM member_blocks WHERE (partition, part) = (s.partition, p.part) LIMIT $2) b
  WHERE (p.summary, p.node) = (s.id, n.node)
  LIMIT $2
) m,
LATERAL (SELECT term FROM dictionary WHERE id = m.id LIMIT 1) example
WHERE s.name = $1
