-- The statistics of described summaries. {summary} is the id of one.

-- [members]
SELECT p.node, b.ids
FROM {schema}.stored_summaries s
JOIN {schema}.stored_parts p ON p.summary = s.id
JOIN {schema}.member_blocks b ON (b.partition, b.part) = (s.partition, p.part)
WHERE s.id = {summary}

-- [cardinalities]
SELECT node, property, members, min_count, max_count, repeating
FROM {schema}.stored_cardinalities WHERE summary = {summary} ORDER BY 1, 2

-- [values]
SELECT node, property, kind, datatype, language, triples, distinct_values, min_value, max_value,
       ill_formed, commonest, commonest_triples
FROM {schema}.stored_values WHERE summary = {summary} ORDER BY 1, 2, 3, 4, 5

-- [examples]
SELECT node, term FROM {schema}.stored_examples WHERE summary = {summary} ORDER BY node, place

-- [scheme_twins]
SELECT count(*) FROM {schema}.dictionary
WHERE term LIKE '<https:%' AND '<http' || substr(term, 7) IN (SELECT term FROM {schema}.dictionary)

-- [used_properties]
-- Those of the terms $1 that a triple has as its property.
SELECT term FROM {schema}.dictionary d
WHERE term = ANY ($1::text[]) AND EXISTS (SELECT FROM {schema}.triples WHERE p = d.id)
