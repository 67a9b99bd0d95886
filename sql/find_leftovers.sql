-- Schemas that this role's interrupted loads left. A load that still runs holds the lock that its
-- schema is named after.
SELECT nspname, ('x' || right(nspname, 16))::bit(64)::bigint
FROM pg_namespace
WHERE nspname ~ '^rdfsum_loading_[0-9a-f]{16}$' AND pg_has_role(nspowner, 'USAGE')
  AND obj_description(oid, 'pg_namespace') = $1
  AND NOT current_setting('transaction_read_only')::boolean
