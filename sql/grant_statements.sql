-- The statements that give schema $2 and its relations the grants that $1 and its relations have.
WITH target (name, acl) AS (
  SELECT format('SCHEMA %I', $2::name), nspacl FROM pg_namespace WHERE nspname = $1
  UNION ALL
  SELECT format('TABLE %I.%I', $2::name, old.relname), old.relacl
  FROM pg_class old JOIN pg_class new USING (relname)
  WHERE old.relnamespace = $1::name::text::regnamespace
    AND new.relnamespace = $2::name::text::regnamespace
)
SELECT format('GRANT %s ON %s TO %s%s', g.privilege_type, t.name,
              CASE g.grantee WHEN 0 THEN 'PUBLIC' ELSE g.grantee::regrole::text END,
              CASE WHEN g.is_grantable THEN ' WITH GRANT OPTION' END)
FROM target t, aclexplode(t.acl) g
