-- What dropping the dataset in schema $1 would take along, though rdfsum did not make it: other
-- objects in the schema, and objects anywhere that depend on the dataset's relations.
WITH own AS (
  SELECT c.oid, c.reltype FROM pg_class c, rdfsum_dataset d
  WHERE c.relnamespace = $1::regnamespace AND c.relname = ANY (d.relations)
), dependent AS (
  SELECT CASE WHEN r.oid IS NULL THEN d.classid ELSE 'pg_class'::regclass END AS class,
         coalesce(r.ev_class, d.objid) AS object
  FROM pg_depend d
  LEFT JOIN pg_rewrite r ON d.classid = 'pg_rewrite'::regclass AND r.oid = d.objid
  LEFT JOIN pg_constraint k ON d.classid = 'pg_constraint'::regclass AND k.oid = d.objid
  WHERE d.deptype = 'n' AND coalesce(k.conrelid, 0) NOT IN (SELECT oid FROM own)
    AND (d.refclassid = 'pg_namespace'::regclass AND d.refobjid = $1::regnamespace
         OR d.refclassid = 'pg_class'::regclass AND d.refobjid IN (SELECT oid FROM own)
         OR d.refclassid = 'pg_type'::regclass AND d.refobjid IN (SELECT reltype FROM own))
)
SELECT DISTINCT o.type || ' ' || o.identity
FROM dependent, pg_identify_object(class, object, 0) o
WHERE NOT (class = 'pg_class'::regclass AND object IN (SELECT oid FROM own))
  AND NOT (class = 'pg_proc'::regclass AND object IN (
    SELECT oid FROM pg_proc
    WHERE pronamespace = $1::regnamespace
      AND proname IN ('note_write', 'require_saturation', 'warn_of_no_triples')))
ORDER BY 1
