-- The condition on the block is implied by the one on the id. It lets a look-up by member go from
-- the dictionary to that member's block.
CREATE VIEW summary_members AS
SELECT s.name AS summary, n.term AS node, d.term AS member
FROM stored_summaries s
JOIN stored_nodes n ON n.summary = s.id AND NOT n.is_schema
JOIN stored_parts p ON (p.summary, p.node) = (s.id, n.node)
JOIN member_blocks b ON (b.partition, b.part) = (s.partition, p.part)
CROSS JOIN LATERAL unnest(b.ids) AS m (id)
JOIN dictionary d ON d.id = m.id AND d.id::bigint >> 9 = b.block;
