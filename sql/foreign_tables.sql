-- Looking at other programs' tables.

-- [find]
SELECT format('%s.%I', relnamespace::regnamespace, relname) FROM pg_catalog.pg_class
WHERE oid = pg_catalog.to_regclass($1) AND relkind IN ('r', 'p', 'v', 'm', 'f')

-- [columns]
-- Those of table $1, the best match for the name $2 first.
SELECT quote_ident(attname), atttypid::regtype,
       $2::text IN (attname::text, quote_ident(attname), '"' || attname || '"'),
       attname = lower($2::text)
FROM pg_catalog.pg_attribute WHERE attrelid = $1::regclass AND attnum > 0 AND NOT attisdropped
ORDER BY 3 DESC, 4 DESC, attnum

-- [like]
-- The schemas and names of the readable tables whose names match $1.
SELECT nspname, relname
FROM pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n ON n.oid = relnamespace
WHERE relname ~ $1 AND relkind IN ('r', 'p', 'v') AND has_schema_privilege(n.oid, 'USAGE')
ORDER BY 1, 2
