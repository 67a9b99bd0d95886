-- The usual relations of a dataset that is a profile graph, without the triples behind it.

-- Its schema nodes and, if they were imported, its members.
CREATE TABLE dictionary (id bigint NOT NULL, term text COLLATE "C" NOT NULL);

CREATE FUNCTION warn_of_no_triples() RETURNS boolean LANGUAGE plpgsql STABLE AS $$
BEGIN
  RAISE WARNING 'this dataset has only the profile graph of its triples';
  RETURN false;
END
$$;

CREATE VIEW triples AS
SELECT 0::bigint AS s, 0::bigint AS p, 0::bigint AS o WHERE warn_of_no_triples();
CREATE VIEW data_triples AS TABLE triples;
CREATE VIEW type_triples AS TABLE triples;
CREATE VIEW schema_triples AS TABLE triples;
CREATE VIEW entailed_triples AS TABLE triples;
