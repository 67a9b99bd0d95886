-- From each format to the next. Triggers, replica identities and the rights on new relations follow
-- from what exists afterwards.

-- [from_1]
ALTER TABLE {schema}.revision ADD only_row boolean PRIMARY KEY DEFAULT true,
  REPLICA IDENTITY DEFAULT;
