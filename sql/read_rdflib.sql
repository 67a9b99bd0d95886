-- The statements of an rdflib-sqlalchemy store; see program_stores.hpp for the columns. Only
-- `termcomb` tells the kinds of the terms: it counts through 4 kinds of subject, 2 of property,
-- 5 of object and 3 of context, the last fastest. Quoted statements are not asserted, so not read.
SELECT coalesce((ARRAY['U', 'a variable', 'B', 'a formula'])[termcomb / 30 + 1],
                'the unknown termcomb ' || termcomb), subject,
       (ARRAY['U', 'a variable'])[termcomb / 15 % 2 + 1], predicate,
       (ARRAY['U', 'a variable', 'B', 'L', 'a formula'])[termcomb / 3 % 5 + 1], object,
       CASE termcomb % 3 WHEN 0 THEN 'U' END, context,
       language, datatype
FROM (
  SELECT termcomb, subject, predicate, object, context, NULL::text, NULL::text FROM {asserted}
  UNION ALL
  SELECT termcomb, member, 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type', klass, context,
         NULL, NULL
  FROM {types}
  UNION ALL
  SELECT termcomb, subject, predicate, object, context, objlanguage, objdatatype FROM {literals}
) AS statements (termcomb, subject, predicate, object, context, language, datatype)
