-- The analyses of described summaries. {summary} is the id of one.

-- [delete]
DELETE FROM {schema}.stored_descriptions WHERE summary = {summary};
DELETE FROM {schema}.stored_analyses WHERE summary = {summary};
DELETE FROM {schema}.stored_cardinalities WHERE summary = {summary};
DELETE FROM {schema}.stored_values WHERE summary = {summary};
DELETE FROM {schema}.stored_ill_formed WHERE summary = {summary};
DELETE FROM {schema}.stored_terms WHERE summary = {summary};
DELETE FROM {schema}.stored_forms WHERE summary = {summary};
DELETE FROM {schema}.stored_set_classes WHERE summary = {summary};
DELETE FROM {schema}.stored_set_properties WHERE summary = {summary};
DELETE FROM {schema}.stored_set_links WHERE summary = {summary};

-- [analyze]
SET LOCAL default_statistics_target = 5;
ANALYZE (SKIP_LOCKED) {schema}.stored_cardinalities (summary), {schema}.stored_values (summary),
  {schema}.stored_terms (summary, id), {schema}.stored_forms (summary, id),
  {schema}.stored_set_classes, {schema}.stored_set_properties (summary, type_set),
  {schema}.stored_set_links (summary, type_set)

-- [has_forms]
SELECT FROM {schema}.stored_summaries s
JOIN {schema}.stored_descriptions d ON d.summary = s.id AND d.version = $2
WHERE s.name = $1 AND EXISTS (SELECT FROM {schema}.stored_forms f WHERE f.summary = s.id)
