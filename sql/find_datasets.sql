-- The schemas that rdfsum made. $1 narrows them to one.
SELECT n.nspname
FROM pg_namespace n
JOIN pg_class c ON c.relnamespace = n.oid AND c.relname = 'rdfsum_dataset' AND c.relkind = 'r'
WHERE n.nspname ~ '^rdf_[a-z][a-z0-9_]*$' AND n.nspname = coalesce($1::name, n.nspname)
ORDER BY 1
