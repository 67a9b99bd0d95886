-- pg_dump of graph.ttl in format 3: loaded, attached, and as a profile graph. It never changes.

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

CREATE SCHEMA rdf_attached;

COMMENT ON SCHEMA rdf_attached IS 'An RDF dataset of rdfsum';

CREATE SCHEMA rdf_loaded;

COMMENT ON SCHEMA rdf_loaded IS 'An RDF dataset of rdfsum';

CREATE SCHEMA rdf_profiled;

COMMENT ON SCHEMA rdf_profiled IS 'An RDF dataset of rdfsum';

CREATE SCHEMA store;

CREATE FUNCTION rdf_attached.require_saturation(made bigint, current bigint) RETURNS boolean
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    AS $$
BEGIN
  IF made IS DISTINCT FROM current THEN
    RAISE 'the entailed triples are %', CASE WHEN made IS NULL THEN 'not stored' ELSE 'stale' END
    USING HINT = 'Run rdfsum saturate on this dataset.';
  END IF;
  RETURN true;
END
$$;

CREATE FUNCTION rdf_attached.term_datatype(term text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN (term !~~ '"%"%'::text) THEN NULL::text WHEN (term ~~ '%"'::text) THEN 'http://www.w3.org/2001/XMLSchema#string'::text WHEN (term ~~ '%"^^<%>'::text) THEN substr("left"(split_part(term, '"'::text, '-1'::integer), '-1'::integer), 4) WHEN (split_part(term, '"'::text, '-1'::integer) ~~ '@%--%'::text) THEN 'http://www.w3.org/1999/02/22-rdf-syntax-ns#dirLangString'::text WHEN (split_part(term, '"'::text, '-1'::integer) ~~ '@%'::text) THEN 'http://www.w3.org/1999/02/22-rdf-syntax-ns#langString'::text ELSE NULL::text END;

COMMENT ON FUNCTION rdf_attached.term_datatype(term text) IS 'The IRI of the datatype of a literal, without brackets.';

CREATE FUNCTION rdf_attached.term_language(term text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN ((term ~~ '"%"@%'::text) AND (split_part(term, '"'::text, '-1'::integer) ~~ '@%'::text)) THEN split_part(substr(split_part(term, '"'::text, '-1'::integer), 2), '--'::text, 1) ELSE NULL::text END;

COMMENT ON FUNCTION rdf_attached.term_language(term text) IS 'The language tag of a literal.';

CREATE FUNCTION rdf_attached.term_number(term text) RETURNS numeric
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN (octet_length(term) > 15000) THEN NULL::numeric WHEN (((term COLLATE "C") ~ '^"[+-]?[0-9]+"\^\^<http://www[.]w3[.]org/2001/XMLSchema#integer>$'::text) OR ((term COLLATE "C") ~ '^"[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)("\^\^<http://www[.]w3[.]org/2001/XMLSchema#decimal>|([eE][+-]?0*[0-9]{1,3})?"\^\^<http://www[.]w3[.]org/2001/XMLSchema#(double|float)>)$'::text) OR ((term COLLATE "C") ~ '^"([+-]?INF|NaN)"\^\^<http://www[.]w3[.]org/2001/XMLSchema#(double|float)>$'::text)) THEN (split_part(term, '"'::text, 2))::numeric WHEN ((term COLLATE "C") !~ '^"[+-]?[0-9]+"\^\^<http://www[.]w3[.]org/2001/XMLSchema#[a-zA-Z]+>$'::text) THEN NULL::numeric WHEN ((split_part(term, '"'::text, 2))::numeric <@ CASE split_part(term, '#'::text, 2) WHEN 'int>'::text THEN numrange(('-2147483648'::integer)::numeric, ('2147483648'::bigint)::numeric) WHEN 'long>'::text THEN numrange(('-9223372036854775808'::bigint)::numeric, '9223372036854775808'::numeric) WHEN 'short>'::text THEN numrange(('-32768'::integer)::numeric, (32768)::numeric) WHEN 'byte>'::text THEN numrange(('-128'::integer)::numeric, (128)::numeric) WHEN 'nonNegativeInteger>'::text THEN numrange((0)::numeric, NULL::numeric) WHEN 'positiveInteger>'::text THEN numrange((1)::numeric, NULL::numeric) WHEN 'nonPositiveInteger>'::text THEN numrange(NULL::numeric, (1)::numeric) WHEN 'negativeInteger>'::text THEN numrange(NULL::numeric, (0)::numeric) WHEN 'unsignedLong>'::text THEN numrange((0)::numeric, '18446744073709551616'::numeric) WHEN 'unsignedInt>'::text THEN numrange((0)::numeric, ('4294967296'::bigint)::numeric) WHEN 'unsignedShort>'::text THEN numrange((0)::numeric, (65536)::numeric) WHEN 'unsignedByte>'::text THEN numrange((0)::numeric, (256)::numeric) ELSE NULL::numrange END) THEN (split_part(term, '"'::text, 2))::numeric ELSE NULL::numeric END;

COMMENT ON FUNCTION rdf_attached.term_number(term text) IS 'The value of a well-formed literal of a numeric datatype.';

CREATE FUNCTION rdf_attached.term_text(term text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN (term ~~ '<<%'::text) THEN NULL::text WHEN ((term ~~ '<%>'::text) AND (strpos(term, '\'::text) = 0)) THEN substr(term, 2, (length(term) - 2)) WHEN ((term ~~ '"%"%'::text) AND (strpos(term, '\'::text) = 0)) THEN split_part(term, '"'::text, 2) WHEN ((term COLLATE "C") ~ '^(<(?:[^"\\\x01-\x1f]|\\u(?!0000|[dD][89a-fA-F])[0-9a-fA-F]{4})*>$|"(?:[^"\\\x01-\x1f]|\\["\\bfnrt]|\\u(?!0000|[dD][89a-fA-F])[0-9a-fA-F]{4})*"[^"]*$)'::text) THEN (((('"'::text || substr(term, 2, ((length(term) - 1) - CASE WHEN (term ~~ '<%'::text) THEN 1 ELSE strpos(reverse(term), '"'::text) END))) || '"'::text))::json #>> '{}'::text[]) ELSE NULL::text END;

COMMENT ON FUNCTION rdf_attached.term_text(term text) IS 'The text of a literal, or an IRI without its brackets.';

CREATE FUNCTION rdf_attached.term_time(term text) RETURNS timestamp with time zone
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $_$
DECLARE
  written text := split_part(term, '"', 2);
  -- The month begins here, and the time, or else the zone, 6 characters on.
  start integer := strpos(substr(written, 2), '-') + 2;
  year integer;
  moment timestamp;
BEGIN
  IF term COLLATE "C" !~ '(?x) ^" -?[1-9]?[0-9]{4} - (?:0[1-9]|1[0-2]) - (?:0[1-9]|[12][0-9]|3[01])
       (?:T (?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)? | 24:00:00(?:[.]0+)?))?
       (?:Z | [+-] (?:(?:0[0-9]|1[0-3]):[0-5][0-9] | 14:00))?
       "..<http://www[.]w3[.]org/2001/XMLSchema[#]date(?:Time|TimeStamp)?>$'
     OR split_part(term, '"', 3) NOT LIKE '^^%' OR (term LIKE '%#date>') = (written LIKE '%T%')
     OR (term LIKE '%Stamp>' AND substr(written, start + 5) !~ '[Z+-]') THEN
    RETURN NULL;
  END IF;
  year := left(written, start - 2);
  IF year < -4712 THEN RETURN NULL; END IF;
  -- XML Schema's year 0 is 1 BC.
  moment := make_date(year - (year <= 0)::integer, substr(written, start, 2)::integer, 1)
            + (substr(written, start + 3, 2)::integer - 1);
  IF extract(month FROM moment) <> substr(written, start, 2)::integer THEN RETURN NULL; END IF;
  written := rtrim(substr(written, start + 5), 'Z');
  IF written ~ '[+-]' THEN
    moment := moment - make_interval(mins => (substr(right(written, 6), 1, 1) || '1')::integer
                * (60 * substr(right(written, 5), 1, 2)::integer + right(written, 2)::integer));
    written := left(written, -6);
  END IF;
  IF written <> '' THEN
    moment := moment + make_interval(hours => substr(written, 2, 2)::integer,
      mins => substr(written, 5, 2)::integer, secs => substr(written, 8, 20)::float8);
  END IF;
  RETURN moment AT TIME ZONE 'UTC';
END
$_$;

COMMENT ON FUNCTION rdf_attached.term_time(term text) IS 'The moment of a well-formed date or dateTime. Without a zone it counts as UTC.';

CREATE FUNCTION rdf_attached.warn_of_no_members() RETURNS boolean
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    AS $$
BEGIN
  RAISE WARNING 'this dataset has only the profile graph of its triples, and not the members';
  RETURN false;
END
$$;

CREATE FUNCTION rdf_loaded.note_write() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $_$
BEGIN
  EXECUTE format('UPDATE %I.revision SET number = number + 1, written_by_sql = true '
                 'WHERE $1 OR NOT written_by_sql OR xmin <> pg_current_xact_id()::xid',
                 TG_TABLE_SCHEMA)
  USING TG_LEVEL = 'STATEMENT';
  RETURN NULL;
END
$_$;

CREATE FUNCTION rdf_loaded.require_saturation(made bigint, current bigint) RETURNS boolean
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    AS $$
BEGIN
  IF made IS DISTINCT FROM current THEN
    RAISE 'the entailed triples are %', CASE WHEN made IS NULL THEN 'not stored' ELSE 'stale' END
    USING HINT = 'Run rdfsum saturate on this dataset.';
  END IF;
  RETURN true;
END
$$;

CREATE FUNCTION rdf_loaded.term_datatype(term text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN (term !~~ '"%"%'::text) THEN NULL::text WHEN (term ~~ '%"'::text) THEN 'http://www.w3.org/2001/XMLSchema#string'::text WHEN (term ~~ '%"^^<%>'::text) THEN substr("left"(split_part(term, '"'::text, '-1'::integer), '-1'::integer), 4) WHEN (split_part(term, '"'::text, '-1'::integer) ~~ '@%--%'::text) THEN 'http://www.w3.org/1999/02/22-rdf-syntax-ns#dirLangString'::text WHEN (split_part(term, '"'::text, '-1'::integer) ~~ '@%'::text) THEN 'http://www.w3.org/1999/02/22-rdf-syntax-ns#langString'::text ELSE NULL::text END;

COMMENT ON FUNCTION rdf_loaded.term_datatype(term text) IS 'The IRI of the datatype of a literal, without brackets.';

CREATE FUNCTION rdf_loaded.term_language(term text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN ((term ~~ '"%"@%'::text) AND (split_part(term, '"'::text, '-1'::integer) ~~ '@%'::text)) THEN split_part(substr(split_part(term, '"'::text, '-1'::integer), 2), '--'::text, 1) ELSE NULL::text END;

COMMENT ON FUNCTION rdf_loaded.term_language(term text) IS 'The language tag of a literal.';

CREATE FUNCTION rdf_loaded.term_number(term text) RETURNS numeric
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN (octet_length(term) > 15000) THEN NULL::numeric WHEN (((term COLLATE "C") ~ '^"[+-]?[0-9]+"\^\^<http://www[.]w3[.]org/2001/XMLSchema#integer>$'::text) OR ((term COLLATE "C") ~ '^"[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)("\^\^<http://www[.]w3[.]org/2001/XMLSchema#decimal>|([eE][+-]?0*[0-9]{1,3})?"\^\^<http://www[.]w3[.]org/2001/XMLSchema#(double|float)>)$'::text) OR ((term COLLATE "C") ~ '^"([+-]?INF|NaN)"\^\^<http://www[.]w3[.]org/2001/XMLSchema#(double|float)>$'::text)) THEN (split_part(term, '"'::text, 2))::numeric WHEN ((term COLLATE "C") !~ '^"[+-]?[0-9]+"\^\^<http://www[.]w3[.]org/2001/XMLSchema#[a-zA-Z]+>$'::text) THEN NULL::numeric WHEN ((split_part(term, '"'::text, 2))::numeric <@ CASE split_part(term, '#'::text, 2) WHEN 'int>'::text THEN numrange(('-2147483648'::integer)::numeric, ('2147483648'::bigint)::numeric) WHEN 'long>'::text THEN numrange(('-9223372036854775808'::bigint)::numeric, '9223372036854775808'::numeric) WHEN 'short>'::text THEN numrange(('-32768'::integer)::numeric, (32768)::numeric) WHEN 'byte>'::text THEN numrange(('-128'::integer)::numeric, (128)::numeric) WHEN 'nonNegativeInteger>'::text THEN numrange((0)::numeric, NULL::numeric) WHEN 'positiveInteger>'::text THEN numrange((1)::numeric, NULL::numeric) WHEN 'nonPositiveInteger>'::text THEN numrange(NULL::numeric, (1)::numeric) WHEN 'negativeInteger>'::text THEN numrange(NULL::numeric, (0)::numeric) WHEN 'unsignedLong>'::text THEN numrange((0)::numeric, '18446744073709551616'::numeric) WHEN 'unsignedInt>'::text THEN numrange((0)::numeric, ('4294967296'::bigint)::numeric) WHEN 'unsignedShort>'::text THEN numrange((0)::numeric, (65536)::numeric) WHEN 'unsignedByte>'::text THEN numrange((0)::numeric, (256)::numeric) ELSE NULL::numrange END) THEN (split_part(term, '"'::text, 2))::numeric ELSE NULL::numeric END;

COMMENT ON FUNCTION rdf_loaded.term_number(term text) IS 'The value of a well-formed literal of a numeric datatype.';

CREATE FUNCTION rdf_loaded.term_text(term text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN (term ~~ '<<%'::text) THEN NULL::text WHEN ((term ~~ '<%>'::text) AND (strpos(term, '\'::text) = 0)) THEN substr(term, 2, (length(term) - 2)) WHEN ((term ~~ '"%"%'::text) AND (strpos(term, '\'::text) = 0)) THEN split_part(term, '"'::text, 2) WHEN ((term COLLATE "C") ~ '^(<(?:[^"\\\x01-\x1f]|\\u(?!0000|[dD][89a-fA-F])[0-9a-fA-F]{4})*>$|"(?:[^"\\\x01-\x1f]|\\["\\bfnrt]|\\u(?!0000|[dD][89a-fA-F])[0-9a-fA-F]{4})*"[^"]*$)'::text) THEN (((('"'::text || substr(term, 2, ((length(term) - 1) - CASE WHEN (term ~~ '<%'::text) THEN 1 ELSE strpos(reverse(term), '"'::text) END))) || '"'::text))::json #>> '{}'::text[]) ELSE NULL::text END;

COMMENT ON FUNCTION rdf_loaded.term_text(term text) IS 'The text of a literal, or an IRI without its brackets.';

CREATE FUNCTION rdf_loaded.term_time(term text) RETURNS timestamp with time zone
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $_$
DECLARE
  written text := split_part(term, '"', 2);
  -- The month begins here, and the time, or else the zone, 6 characters on.
  start integer := strpos(substr(written, 2), '-') + 2;
  year integer;
  moment timestamp;
BEGIN
  IF term COLLATE "C" !~ '(?x) ^" -?[1-9]?[0-9]{4} - (?:0[1-9]|1[0-2]) - (?:0[1-9]|[12][0-9]|3[01])
       (?:T (?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)? | 24:00:00(?:[.]0+)?))?
       (?:Z | [+-] (?:(?:0[0-9]|1[0-3]):[0-5][0-9] | 14:00))?
       "..<http://www[.]w3[.]org/2001/XMLSchema[#]date(?:Time|TimeStamp)?>$'
     OR split_part(term, '"', 3) NOT LIKE '^^%' OR (term LIKE '%#date>') = (written LIKE '%T%')
     OR (term LIKE '%Stamp>' AND substr(written, start + 5) !~ '[Z+-]') THEN
    RETURN NULL;
  END IF;
  year := left(written, start - 2);
  IF year < -4712 THEN RETURN NULL; END IF;
  -- XML Schema's year 0 is 1 BC.
  moment := make_date(year - (year <= 0)::integer, substr(written, start, 2)::integer, 1)
            + (substr(written, start + 3, 2)::integer - 1);
  IF extract(month FROM moment) <> substr(written, start, 2)::integer THEN RETURN NULL; END IF;
  written := rtrim(substr(written, start + 5), 'Z');
  IF written ~ '[+-]' THEN
    moment := moment - make_interval(mins => (substr(right(written, 6), 1, 1) || '1')::integer
                * (60 * substr(right(written, 5), 1, 2)::integer + right(written, 2)::integer));
    written := left(written, -6);
  END IF;
  IF written <> '' THEN
    moment := moment + make_interval(hours => substr(written, 2, 2)::integer,
      mins => substr(written, 5, 2)::integer, secs => substr(written, 8, 20)::float8);
  END IF;
  RETURN moment AT TIME ZONE 'UTC';
END
$_$;

COMMENT ON FUNCTION rdf_loaded.term_time(term text) IS 'The moment of a well-formed date or dateTime. Without a zone it counts as UTC.';

CREATE FUNCTION rdf_loaded.warn_of_no_members() RETURNS boolean
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    AS $$
BEGIN
  RAISE WARNING 'this dataset has only the profile graph of its triples, and not the members';
  RETURN false;
END
$$;

CREATE FUNCTION rdf_profiled.require_saturation(made bigint, current bigint) RETURNS boolean
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    AS $$
BEGIN
  IF made IS DISTINCT FROM current THEN
    RAISE 'the entailed triples are %', CASE WHEN made IS NULL THEN 'not stored' ELSE 'stale' END
    USING HINT = 'Run rdfsum saturate on this dataset.';
  END IF;
  RETURN true;
END
$$;

CREATE FUNCTION rdf_profiled.term_datatype(term text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN (term !~~ '"%"%'::text) THEN NULL::text WHEN (term ~~ '%"'::text) THEN 'http://www.w3.org/2001/XMLSchema#string'::text WHEN (term ~~ '%"^^<%>'::text) THEN substr("left"(split_part(term, '"'::text, '-1'::integer), '-1'::integer), 4) WHEN (split_part(term, '"'::text, '-1'::integer) ~~ '@%--%'::text) THEN 'http://www.w3.org/1999/02/22-rdf-syntax-ns#dirLangString'::text WHEN (split_part(term, '"'::text, '-1'::integer) ~~ '@%'::text) THEN 'http://www.w3.org/1999/02/22-rdf-syntax-ns#langString'::text ELSE NULL::text END;

COMMENT ON FUNCTION rdf_profiled.term_datatype(term text) IS 'The IRI of the datatype of a literal, without brackets.';

CREATE FUNCTION rdf_profiled.term_language(term text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN ((term ~~ '"%"@%'::text) AND (split_part(term, '"'::text, '-1'::integer) ~~ '@%'::text)) THEN split_part(substr(split_part(term, '"'::text, '-1'::integer), 2), '--'::text, 1) ELSE NULL::text END;

COMMENT ON FUNCTION rdf_profiled.term_language(term text) IS 'The language tag of a literal.';

CREATE FUNCTION rdf_profiled.term_number(term text) RETURNS numeric
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN (octet_length(term) > 15000) THEN NULL::numeric WHEN (((term COLLATE "C") ~ '^"[+-]?[0-9]+"\^\^<http://www[.]w3[.]org/2001/XMLSchema#integer>$'::text) OR ((term COLLATE "C") ~ '^"[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)("\^\^<http://www[.]w3[.]org/2001/XMLSchema#decimal>|([eE][+-]?0*[0-9]{1,3})?"\^\^<http://www[.]w3[.]org/2001/XMLSchema#(double|float)>)$'::text) OR ((term COLLATE "C") ~ '^"([+-]?INF|NaN)"\^\^<http://www[.]w3[.]org/2001/XMLSchema#(double|float)>$'::text)) THEN (split_part(term, '"'::text, 2))::numeric WHEN ((term COLLATE "C") !~ '^"[+-]?[0-9]+"\^\^<http://www[.]w3[.]org/2001/XMLSchema#[a-zA-Z]+>$'::text) THEN NULL::numeric WHEN ((split_part(term, '"'::text, 2))::numeric <@ CASE split_part(term, '#'::text, 2) WHEN 'int>'::text THEN numrange(('-2147483648'::integer)::numeric, ('2147483648'::bigint)::numeric) WHEN 'long>'::text THEN numrange(('-9223372036854775808'::bigint)::numeric, '9223372036854775808'::numeric) WHEN 'short>'::text THEN numrange(('-32768'::integer)::numeric, (32768)::numeric) WHEN 'byte>'::text THEN numrange(('-128'::integer)::numeric, (128)::numeric) WHEN 'nonNegativeInteger>'::text THEN numrange((0)::numeric, NULL::numeric) WHEN 'positiveInteger>'::text THEN numrange((1)::numeric, NULL::numeric) WHEN 'nonPositiveInteger>'::text THEN numrange(NULL::numeric, (1)::numeric) WHEN 'negativeInteger>'::text THEN numrange(NULL::numeric, (0)::numeric) WHEN 'unsignedLong>'::text THEN numrange((0)::numeric, '18446744073709551616'::numeric) WHEN 'unsignedInt>'::text THEN numrange((0)::numeric, ('4294967296'::bigint)::numeric) WHEN 'unsignedShort>'::text THEN numrange((0)::numeric, (65536)::numeric) WHEN 'unsignedByte>'::text THEN numrange((0)::numeric, (256)::numeric) ELSE NULL::numrange END) THEN (split_part(term, '"'::text, 2))::numeric ELSE NULL::numeric END;

COMMENT ON FUNCTION rdf_profiled.term_number(term text) IS 'The value of a well-formed literal of a numeric datatype.';

CREATE FUNCTION rdf_profiled.term_text(term text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN (term ~~ '<<%'::text) THEN NULL::text WHEN ((term ~~ '<%>'::text) AND (strpos(term, '\'::text) = 0)) THEN substr(term, 2, (length(term) - 2)) WHEN ((term ~~ '"%"%'::text) AND (strpos(term, '\'::text) = 0)) THEN split_part(term, '"'::text, 2) WHEN ((term COLLATE "C") ~ '^(<(?:[^"\\\x01-\x1f]|\\u(?!0000|[dD][89a-fA-F])[0-9a-fA-F]{4})*>$|"(?:[^"\\\x01-\x1f]|\\["\\bfnrt]|\\u(?!0000|[dD][89a-fA-F])[0-9a-fA-F]{4})*"[^"]*$)'::text) THEN (((('"'::text || substr(term, 2, ((length(term) - 1) - CASE WHEN (term ~~ '<%'::text) THEN 1 ELSE strpos(reverse(term), '"'::text) END))) || '"'::text))::json #>> '{}'::text[]) ELSE NULL::text END;

COMMENT ON FUNCTION rdf_profiled.term_text(term text) IS 'The text of a literal, or an IRI without its brackets.';

CREATE FUNCTION rdf_profiled.term_time(term text) RETURNS timestamp with time zone
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $_$
DECLARE
  written text := split_part(term, '"', 2);
  -- The month begins here, and the time, or else the zone, 6 characters on.
  start integer := strpos(substr(written, 2), '-') + 2;
  year integer;
  moment timestamp;
BEGIN
  IF term COLLATE "C" !~ '(?x) ^" -?[1-9]?[0-9]{4} - (?:0[1-9]|1[0-2]) - (?:0[1-9]|[12][0-9]|3[01])
       (?:T (?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:[.][0-9]+)? | 24:00:00(?:[.]0+)?))?
       (?:Z | [+-] (?:(?:0[0-9]|1[0-3]):[0-5][0-9] | 14:00))?
       "..<http://www[.]w3[.]org/2001/XMLSchema[#]date(?:Time|TimeStamp)?>$'
     OR split_part(term, '"', 3) NOT LIKE '^^%' OR (term LIKE '%#date>') = (written LIKE '%T%')
     OR (term LIKE '%Stamp>' AND substr(written, start + 5) !~ '[Z+-]') THEN
    RETURN NULL;
  END IF;
  year := left(written, start - 2);
  IF year < -4712 THEN RETURN NULL; END IF;
  -- XML Schema's year 0 is 1 BC.
  moment := make_date(year - (year <= 0)::integer, substr(written, start, 2)::integer, 1)
            + (substr(written, start + 3, 2)::integer - 1);
  IF extract(month FROM moment) <> substr(written, start, 2)::integer THEN RETURN NULL; END IF;
  written := rtrim(substr(written, start + 5), 'Z');
  IF written ~ '[+-]' THEN
    moment := moment - make_interval(mins => (substr(right(written, 6), 1, 1) || '1')::integer
                * (60 * substr(right(written, 5), 1, 2)::integer + right(written, 2)::integer));
    written := left(written, -6);
  END IF;
  IF written <> '' THEN
    moment := moment + make_interval(hours => substr(written, 2, 2)::integer,
      mins => substr(written, 5, 2)::integer, secs => substr(written, 8, 20)::float8);
  END IF;
  RETURN moment AT TIME ZONE 'UTC';
END
$_$;

COMMENT ON FUNCTION rdf_profiled.term_time(term text) IS 'The moment of a well-formed date or dateTime. Without a zone it counts as UTC.';

CREATE FUNCTION rdf_profiled.warn_of_no_members() RETURNS boolean
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    AS $$
BEGIN
  RAISE WARNING 'this dataset has only the profile graph of its triples, and not the members';
  RETURN false;
END
$$;

CREATE FUNCTION rdf_profiled.warn_of_no_triples() RETURNS boolean
    LANGUAGE plpgsql STABLE
    AS $$
BEGIN
  RAISE WARNING 'this dataset has only the profile graph of its triples';
  RETURN false;
END
$$;

SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE TABLE rdf_attached.revision (
    number bigint NOT NULL,
    written_by_sql boolean NOT NULL,
    only_row boolean DEFAULT true NOT NULL
);

CREATE TABLE rdf_attached.stored_descriptions (
    summary integer NOT NULL,
    scheme_twins bigint NOT NULL,
    version integer DEFAULT 0 NOT NULL
);

CREATE TABLE rdf_attached.stored_summaries (
    id integer NOT NULL,
    name text NOT NULL,
    kind text NOT NULL,
    saturated boolean NOT NULL,
    generic text NOT NULL,
    algorithm text NOT NULL,
    route text,
    nodes bigint NOT NULL,
    edges bigint NOT NULL,
    several_roots bigint NOT NULL,
    partition integer NOT NULL,
    revision bigint NOT NULL,
    made_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    type_properties text DEFAULT ''::text NOT NULL,
    subclass_properties text DEFAULT ''::text NOT NULL,
    groups integer,
    language text DEFAULT 'en'::text NOT NULL
);

CREATE VIEW rdf_attached.shown_analysis AS
 SELECT s.id
   FROM (rdf_attached.stored_summaries s
     JOIN rdf_attached.stored_descriptions d ON ((d.summary = s.id)))
  WHERE ((s.revision = ( SELECT revision.number
           FROM rdf_attached.revision)) AND (d.version > 0))
  ORDER BY (s.kind = 'overview'::text) DESC, s.made_at DESC
 LIMIT 1;

CREATE TABLE rdf_attached.stored_set_classes (
    summary integer NOT NULL,
    type_set integer NOT NULL,
    class integer NOT NULL
);

ALTER TABLE ONLY rdf_attached.stored_set_classes REPLICA IDENTITY FULL;

CREATE TABLE rdf_attached.stored_terms (
    summary integer NOT NULL,
    id integer NOT NULL,
    term text NOT NULL COLLATE pg_catalog."C",
    label text NOT NULL,
    is_class boolean NOT NULL,
    is_property boolean NOT NULL,
    instances bigint NOT NULL,
    triples bigint NOT NULL,
    subjects bigint
);

ALTER TABLE ONLY rdf_attached.stored_terms REPLICA IDENTITY FULL;

CREATE VIEW rdf_attached.shown_sets AS
 SELECT c.summary,
    c.type_set,
    t.term AS class
   FROM (rdf_attached.stored_set_classes c
     JOIN rdf_attached.stored_terms t ON (((t.summary = c.summary) AND (t.id = c.class))))
  WHERE ((c.summary = ( SELECT shown_analysis.id
           FROM rdf_attached.shown_analysis)) AND t.is_class);

CREATE TABLE rdf_attached.stored_set_links (
    summary integer NOT NULL,
    type_set integer NOT NULL,
    properties bigint[] NOT NULL,
    forms bigint[] NOT NULL,
    target_sets bigint[] NOT NULL,
    triples bigint[] NOT NULL
);
ALTER TABLE ONLY rdf_attached.stored_set_links ALTER COLUMN properties SET STORAGE EXTERNAL;
ALTER TABLE ONLY rdf_attached.stored_set_links ALTER COLUMN forms SET STORAGE EXTERNAL;
ALTER TABLE ONLY rdf_attached.stored_set_links ALTER COLUMN target_sets SET STORAGE EXTERNAL;
ALTER TABLE ONLY rdf_attached.stored_set_links ALTER COLUMN triples SET STORAGE EXTERNAL;

ALTER TABLE ONLY rdf_attached.stored_set_links REPLICA IDENTITY FULL;

CREATE VIEW rdf_attached.shown_links AS
 SELECT c.summary,
    c.class,
    p.term AS property,
    u.form,
    u.target_set,
    u.triples
   FROM (((rdf_attached.shown_sets c
     JOIN rdf_attached.stored_set_links s USING (summary, type_set))
     CROSS JOIN LATERAL UNNEST(s.properties, s.forms, s.target_sets, s.triples) u(property, form, target_set, triples))
     JOIN rdf_attached.stored_terms p ON (((p.summary = c.summary) AND (p.id = u.property))));

CREATE VIEW rdf_attached.class_links AS
 SELECT l.class,
    l.property,
    t.class AS target_class,
    (sum(l.triples))::bigint AS triples
   FROM (rdf_attached.shown_links l
     JOIN rdf_attached.shown_sets t ON ((t.type_set = l.target_set)))
  GROUP BY l.class, l.property, t.class;

COMMENT ON VIEW rdf_attached.class_links IS 'After describe: the classes of the values of a property, by the class of their subject.';

COMMENT ON COLUMN rdf_attached.class_links.class IS 'The class, in N-Triples.';

COMMENT ON COLUMN rdf_attached.class_links.property IS 'The property, in N-Triples.';

COMMENT ON COLUMN rdf_attached.class_links.target_class IS 'A class of the values, in N-Triples.';

COMMENT ON COLUMN rdf_attached.class_links.triples IS 'The number of triples.';

CREATE TABLE rdf_attached.stored_set_properties (
    summary integer NOT NULL,
    type_set integer NOT NULL,
    properties bigint[] NOT NULL,
    instances bigint[] NOT NULL,
    triples bigint[] NOT NULL,
    min_counts bigint[] NOT NULL,
    max_counts bigint[] NOT NULL
);
ALTER TABLE ONLY rdf_attached.stored_set_properties ALTER COLUMN properties SET STORAGE EXTERNAL;
ALTER TABLE ONLY rdf_attached.stored_set_properties ALTER COLUMN instances SET STORAGE EXTERNAL;
ALTER TABLE ONLY rdf_attached.stored_set_properties ALTER COLUMN triples SET STORAGE EXTERNAL;
ALTER TABLE ONLY rdf_attached.stored_set_properties ALTER COLUMN min_counts SET STORAGE EXTERNAL;
ALTER TABLE ONLY rdf_attached.stored_set_properties ALTER COLUMN max_counts SET STORAGE EXTERNAL;

ALTER TABLE ONLY rdf_attached.stored_set_properties REPLICA IDENTITY FULL;

CREATE VIEW rdf_attached.class_properties AS
 SELECT c.class,
    p.term AS property,
    (sum(u.instances))::bigint AS instances,
    (sum(u.triples))::bigint AS triples,
    min(u.min_count) AS min_count,
    max(u.max_count) AS max_count
   FROM (((rdf_attached.shown_sets c
     JOIN rdf_attached.stored_set_properties s USING (summary, type_set))
     CROSS JOIN LATERAL UNNEST(s.properties, s.instances, s.triples, s.min_counts, s.max_counts) u(property, instances, triples, min_count, max_count))
     JOIN rdf_attached.stored_terms p ON (((p.summary = c.summary) AND (p.id = u.property))))
  GROUP BY c.class, p.term;

COMMENT ON VIEW rdf_attached.class_properties IS 'After describe: how many instances of a class have a property, and how many values.';

COMMENT ON COLUMN rdf_attached.class_properties.class IS 'The class, in N-Triples.';

COMMENT ON COLUMN rdf_attached.class_properties.property IS 'The property, in N-Triples.';

COMMENT ON COLUMN rdf_attached.class_properties.instances IS 'The number of instances that have the property.';

COMMENT ON COLUMN rdf_attached.class_properties.triples IS 'The number of triples.';

COMMENT ON COLUMN rdf_attached.class_properties.min_count IS 'The fewest values among the nodes that have the property.';

COMMENT ON COLUMN rdf_attached.class_properties.max_count IS 'The most values that a node has.';

CREATE TABLE rdf_attached.stored_forms (
    summary integer NOT NULL,
    id integer NOT NULL,
    term_kind text NOT NULL,
    datatype text NOT NULL COLLATE pg_catalog."C",
    language text NOT NULL COLLATE pg_catalog."C"
);

ALTER TABLE ONLY rdf_attached.stored_forms REPLICA IDENTITY FULL;

CREATE VIEW rdf_attached.class_values AS
 SELECT l.class,
    l.property,
    f.term_kind,
    NULLIF(f.datatype, ''::text) AS datatype,
    NULLIF(f.language, ''::text) AS language,
    (sum(l.triples))::bigint AS triples
   FROM (rdf_attached.shown_links l
     JOIN rdf_attached.stored_forms f ON (((f.summary = l.summary) AND (f.id = l.form))))
  GROUP BY l.class, l.property, f.term_kind, NULLIF(f.datatype, ''::text), NULLIF(f.language, ''::text);

COMMENT ON VIEW rdf_attached.class_values IS 'After describe: what the values of a property are, by the class of their subject.';

COMMENT ON COLUMN rdf_attached.class_values.class IS 'The class, in N-Triples.';

COMMENT ON COLUMN rdf_attached.class_values.property IS 'The property, in N-Triples.';

COMMENT ON COLUMN rdf_attached.class_values.term_kind IS 'One of iri, blank, literal and triple.';

COMMENT ON COLUMN rdf_attached.class_values.datatype IS 'The datatype of literals, in N-Triples.';

COMMENT ON COLUMN rdf_attached.class_values.language IS 'The language tag of literals that have one.';

COMMENT ON COLUMN rdf_attached.class_values.triples IS 'The number of triples.';

CREATE VIEW rdf_attached.classes AS
 SELECT stored_terms.term AS class,
    NULLIF(stored_terms.label, ''::text) AS label,
    stored_terms.instances
   FROM rdf_attached.stored_terms
  WHERE ((stored_terms.summary = ( SELECT shown_analysis.id
           FROM rdf_attached.shown_analysis)) AND stored_terms.is_class);

COMMENT ON VIEW rdf_attached.classes IS 'After describe: every named class that is used or declared.';

COMMENT ON COLUMN rdf_attached.classes.class IS 'The class, in N-Triples.';

COMMENT ON COLUMN rdf_attached.classes.label IS 'Its label, as plain text.';

COMMENT ON COLUMN rdf_attached.classes.instances IS 'The number of nodes that have the class by a triple of their own.';

CREATE TABLE rdf_attached.corrections (
    key bigint NOT NULL,
    id bigint NOT NULL,
    term text NOT NULL
);

CREATE TABLE store.dictionary (
    key integer,
    value text COLLATE pg_catalog."C"
);

CREATE VIEW rdf_attached.source_dictionary AS
 SELECT dictionary.key AS id,
    dictionary.value AS term
   FROM store.dictionary;

CREATE VIEW rdf_attached.dictionary AS
 SELECT either.id,
    either.term
   FROM ( SELECT source_dictionary.id,
            source_dictionary.term,
            NULL::boolean AS shown
           FROM rdf_attached.source_dictionary
        UNION ALL
         SELECT (corrections.id)::integer AS id,
            corrections.term,
            (corrections.id = corrections.key)
           FROM rdf_attached.corrections) either
  WHERE COALESCE(either.shown, (NOT (EXISTS ( SELECT
           FROM rdf_attached.corrections c
          WHERE (c.key = either.id)))));

COMMENT ON VIEW rdf_attached.dictionary IS 'Each term once, with the id by which the triples know it.';

COMMENT ON COLUMN rdf_attached.dictionary.id IS 'The number of the term. A new load gives new ones.';

COMMENT ON COLUMN rdf_attached.dictionary.term IS 'The term, in canonical N-Triples.';

CREATE TABLE store.encoded_triples (
    s integer,
    p integer,
    o integer
);

CREATE VIEW rdf_attached.source_triples AS
 SELECT encoded_triples.s,
    encoded_triples.p,
    encoded_triples.o
   FROM store.encoded_triples;

CREATE VIEW rdf_attached.triples AS
 SELECT source_triples.s,
    source_triples.p,
    source_triples.o
   FROM rdf_attached.source_triples
  WHERE (NOT (EXISTS ( SELECT
           FROM rdf_attached.corrections
          WHERE (corrections.id <> corrections.key))))
UNION
 SELECT COALESCE(s.id, (t.s)::bigint) AS s,
    COALESCE(p.id, (t.p)::bigint) AS p,
    COALESCE(o.id, (t.o)::bigint) AS o
   FROM (((rdf_attached.source_triples t
     LEFT JOIN rdf_attached.corrections s ON ((s.key = t.s)))
     LEFT JOIN rdf_attached.corrections p ON ((p.key = t.p)))
     LEFT JOIN rdf_attached.corrections o ON ((o.key = t.o)))
  WHERE (EXISTS ( SELECT
           FROM rdf_attached.corrections
          WHERE (corrections.id <> corrections.key)));

COMMENT ON VIEW rdf_attached.triples IS 'The explicit triples, as ids of the dictionary.';

COMMENT ON COLUMN rdf_attached.triples.s IS 'The id of the subject.';

COMMENT ON COLUMN rdf_attached.triples.p IS 'The id of the property.';

COMMENT ON COLUMN rdf_attached.triples.o IS 'The id of the object.';

CREATE VIEW rdf_attached.data_triples AS
 SELECT triples.s,
    triples.p,
    triples.o
   FROM rdf_attached.triples
  WHERE (NOT (triples.p IN ( SELECT dictionary.id
           FROM rdf_attached.dictionary
          WHERE (dictionary.term = ANY (ARRAY['<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>'::text, '<http://www.w3.org/2000/01/rdf-schema#subClassOf>'::text, '<http://www.w3.org/2000/01/rdf-schema#subPropertyOf>'::text, '<http://www.w3.org/2000/01/rdf-schema#domain>'::text, '<http://www.w3.org/2000/01/rdf-schema#range>'::text])))));

COMMENT ON VIEW rdf_attached.data_triples IS 'The triples that are neither type triples nor schema triples.';

COMMENT ON COLUMN rdf_attached.data_triples.s IS 'The id of the subject.';

COMMENT ON COLUMN rdf_attached.data_triples.p IS 'The id of the property.';

COMMENT ON COLUMN rdf_attached.data_triples.o IS 'The id of the object.';

CREATE VIEW rdf_attached.schema_triples AS
 SELECT triples.s,
    triples.p,
    triples.o
   FROM rdf_attached.triples
  WHERE (triples.p IN ( SELECT dictionary.id
           FROM rdf_attached.dictionary
          WHERE (dictionary.term = ANY (ARRAY['<http://www.w3.org/2000/01/rdf-schema#subClassOf>'::text, '<http://www.w3.org/2000/01/rdf-schema#subPropertyOf>'::text, '<http://www.w3.org/2000/01/rdf-schema#domain>'::text, '<http://www.w3.org/2000/01/rdf-schema#range>'::text]))));

COMMENT ON VIEW rdf_attached.schema_triples IS 'The triples of rdfs:subClassOf, rdfs:subPropertyOf, rdfs:domain and rdfs:range.';

COMMENT ON COLUMN rdf_attached.schema_triples.s IS 'The id of the subject.';

COMMENT ON COLUMN rdf_attached.schema_triples.p IS 'The id of the property.';

COMMENT ON COLUMN rdf_attached.schema_triples.o IS 'The id of the object.';

CREATE VIEW rdf_attached.type_triples AS
 SELECT triples.s,
    triples.p,
    triples.o
   FROM rdf_attached.triples
  WHERE (triples.p IN ( SELECT dictionary.id
           FROM rdf_attached.dictionary
          WHERE (dictionary.term = '<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>'::text)));

COMMENT ON VIEW rdf_attached.type_triples IS 'The triples of rdf:type.';

COMMENT ON COLUMN rdf_attached.type_triples.s IS 'The id of the subject.';

COMMENT ON COLUMN rdf_attached.type_triples.p IS 'The id of the property.';

COMMENT ON COLUMN rdf_attached.type_triples.o IS 'The id of the object.';

CREATE VIEW rdf_attached.declared_ids AS
 SELECT schema_triples.s AS id
   FROM rdf_attached.schema_triples
UNION
 SELECT type_triples.s AS id
   FROM rdf_attached.type_triples
  WHERE (type_triples.o IN ( SELECT dictionary.id
           FROM rdf_attached.dictionary
          WHERE (dictionary.term = ANY ((ARRAY['<http://www.w3.org/2000/01/rdf-schema#Class>'::text, '<http://www.w3.org/1999/02/22-rdf-syntax-ns#Property>'::text] || ARRAY( SELECT (('<http://www.w3.org/2002/07/owl#'::text || name.name) || '>'::text)
                   FROM unnest('{Class,ObjectProperty,DatatypeProperty,AnnotationProperty,FunctionalProperty,InverseFunctionalProperty,TransitiveProperty,SymmetricProperty}'::text[]) name(name)))))));

CREATE VIEW rdf_attached.declared_terms AS
 SELECT dictionary.term
   FROM rdf_attached.dictionary
  WHERE (dictionary.id IN ( SELECT declared_ids.id
           FROM rdf_attached.declared_ids));

COMMENT ON VIEW rdf_attached.declared_terms IS 'The subjects of schema triples, and all that is typed as a class or a property.';

COMMENT ON COLUMN rdf_attached.declared_terms.term IS 'The term, in N-Triples.';

CREATE TABLE rdf_attached.entailed_triples (
    s bigint NOT NULL,
    p bigint NOT NULL,
    o bigint NOT NULL
);

ALTER TABLE ONLY rdf_attached.entailed_triples REPLICA IDENTITY FULL;

COMMENT ON TABLE rdf_attached.entailed_triples IS 'The triples that RDFS entails, as rdfsum saturate stored them.';

COMMENT ON COLUMN rdf_attached.entailed_triples.s IS 'The id of the subject.';

COMMENT ON COLUMN rdf_attached.entailed_triples.p IS 'The id of the property.';

COMMENT ON COLUMN rdf_attached.entailed_triples.o IS 'The id of the object.';

CREATE TABLE rdf_attached.graph_classes (
    graph text NOT NULL COLLATE pg_catalog."C",
    class text NOT NULL COLLATE pg_catalog."C",
    statements bigint NOT NULL
);

ALTER TABLE ONLY rdf_attached.graph_classes REPLICA IDENTITY FULL;

COMMENT ON TABLE rdf_attached.graph_classes IS 'The three main classes of each named graph.';

COMMENT ON COLUMN rdf_attached.graph_classes.graph IS 'The name of the graph, in N-Triples.';

COMMENT ON COLUMN rdf_attached.graph_classes.class IS 'The class, in N-Triples.';

COMMENT ON COLUMN rdf_attached.graph_classes.statements IS 'The number of rdf:type statements of the graph that have the class, repeats included.';

CREATE TABLE rdf_attached.graphs (
    graph text COLLATE pg_catalog."C",
    statements bigint NOT NULL
);

ALTER TABLE ONLY rdf_attached.graphs REPLICA IDENTITY FULL;

COMMENT ON TABLE rdf_attached.graphs IS 'What the input had in each graph that was kept. It lists the 10,000 largest named graphs.';

COMMENT ON COLUMN rdf_attached.graphs.graph IS 'The name of the graph, in N-Triples; NULL for the default graph.';

COMMENT ON COLUMN rdf_attached.graphs.statements IS 'The number of its statements, repeats included.';

CREATE TABLE rdf_attached.stored_ill_formed (
    summary integer NOT NULL,
    id bigint NOT NULL
);

ALTER TABLE ONLY rdf_attached.stored_ill_formed REPLICA IDENTITY FULL;

CREATE VIEW rdf_attached.ill_formed_literals AS
 SELECT dictionary.term
   FROM rdf_attached.dictionary
  WHERE (dictionary.id IN ( SELECT i.id
           FROM (rdf_attached.stored_ill_formed i
             JOIN rdf_attached.stored_summaries s ON ((s.id = i.summary)))
          WHERE (s.revision = ( SELECT revision.number
                   FROM rdf_attached.revision))));

COMMENT ON VIEW rdf_attached.ill_formed_literals IS 'After describe: the literals that their datatypes do not allow.';

COMMENT ON COLUMN rdf_attached.ill_formed_literals.term IS 'The term, in N-Triples.';

CREATE TABLE rdf_attached.labels (
    term text NOT NULL COLLATE pg_catalog."C",
    label text NOT NULL
);

ALTER TABLE ONLY rdf_attached.labels REPLICA IDENTITY FULL;

COMMENT ON TABLE rdf_attached.labels IS 'The label of each class and property that has one.';

COMMENT ON COLUMN rdf_attached.labels.term IS 'The term, in N-Triples.';

COMMENT ON COLUMN rdf_attached.labels.label IS 'Its label, as plain text.';

CREATE TABLE rdf_attached.member_blocks (
    partition integer NOT NULL,
    part integer NOT NULL,
    block bigint NOT NULL,
    ids bigint[] NOT NULL
);
ALTER TABLE ONLY rdf_attached.member_blocks ALTER COLUMN ids SET STATISTICS 0;
ALTER TABLE ONLY rdf_attached.member_blocks ALTER COLUMN ids SET STORAGE PLAIN;

ALTER TABLE ONLY rdf_attached.member_blocks REPLICA IDENTITY FULL;

CREATE TABLE rdf_attached.prefixes (
    prefix text NOT NULL,
    iri text NOT NULL
);

ALTER TABLE ONLY rdf_attached.prefixes REPLICA IDENTITY FULL;

COMMENT ON TABLE rdf_attached.prefixes IS 'The prefixes that the input declared.';

COMMENT ON COLUMN rdf_attached.prefixes.prefix IS 'The prefix, without its colon.';

COMMENT ON COLUMN rdf_attached.prefixes.iri IS 'The namespace that it stands for.';

CREATE TABLE rdf_attached.profile_graph (
    node integer NOT NULL,
    term_id bigint,
    term text,
    size bigint NOT NULL,
    literals bigint NOT NULL,
    edges bytea NOT NULL
);
ALTER TABLE ONLY rdf_attached.profile_graph ALTER COLUMN edges SET STORAGE EXTERNAL;

ALTER TABLE ONLY rdf_attached.profile_graph REPLICA IDENTITY FULL;

CREATE VIEW rdf_attached.properties AS
 SELECT stored_terms.term AS property,
    NULLIF(stored_terms.label, ''::text) AS label,
    stored_terms.triples,
    stored_terms.subjects
   FROM rdf_attached.stored_terms
  WHERE ((stored_terms.summary = ( SELECT shown_analysis.id
           FROM rdf_attached.shown_analysis)) AND stored_terms.is_property);

COMMENT ON VIEW rdf_attached.properties IS 'After describe: every property that is used or declared.';

COMMENT ON COLUMN rdf_attached.properties.property IS 'The property, in N-Triples.';

COMMENT ON COLUMN rdf_attached.properties.label IS 'Its label, as plain text.';

COMMENT ON COLUMN rdf_attached.properties.triples IS 'The number of triples.';

COMMENT ON COLUMN rdf_attached.properties.subjects IS 'The number of different subjects of those triples.';

CREATE TABLE rdf_attached.rdfsum_dataset (
    format_version integer NOT NULL,
    origin text NOT NULL,
    source text NOT NULL,
    source_identity text DEFAULT ''::text NOT NULL,
    source_state text DEFAULT ''::text NOT NULL,
    source_options text DEFAULT ''::text NOT NULL,
    loaded_at timestamp with time zone DEFAULT now() NOT NULL,
    triples bigint DEFAULT 0 NOT NULL,
    skipped_lines bigint DEFAULT 0 NOT NULL,
    counted_revision bigint DEFAULT 0 NOT NULL,
    profile_revision bigint,
    entailed_revision bigint,
    profile_partition integer,
    last_partition integer DEFAULT 0 NOT NULL,
    resource_ids bigint DEFAULT 0 NOT NULL,
    literal_ids bigint DEFAULT 0 NOT NULL,
    relations name[] DEFAULT '{}'::name[] NOT NULL,
    labelled text DEFAULT ''::text NOT NULL
);

ALTER TABLE ONLY rdf_attached.rdfsum_dataset REPLICA IDENTITY FULL;

CREATE TABLE rdf_attached.repairs (
    kind text NOT NULL,
    count bigint NOT NULL,
    first_place text NOT NULL
);

COMMENT ON TABLE rdf_attached.repairs IS 'What was mended in the input.';

COMMENT ON COLUMN rdf_attached.repairs.kind IS 'What was met, in words.';

COMMENT ON COLUMN rdf_attached.repairs.count IS 'How often it was met.';

COMMENT ON COLUMN rdf_attached.repairs.first_place IS 'Where it was first met.';

CREATE VIEW rdf_attached.saturated_triples AS
 SELECT t.s,
    t.p,
    t.o,
    t.entailed
   FROM ( SELECT triples.s,
            triples.p,
            triples.o,
            false AS entailed
           FROM rdf_attached.triples
        UNION ALL
         SELECT entailed_triples.s,
            entailed_triples.p,
            entailed_triples.o,
            true
           FROM rdf_attached.entailed_triples) t
  WHERE rdf_attached.require_saturation(( SELECT rdfsum_dataset.entailed_revision
           FROM rdf_attached.rdfsum_dataset), ( SELECT revision.number
           FROM rdf_attached.revision));

COMMENT ON VIEW rdf_attached.saturated_triples IS 'The explicit and the entailed triples, as ids.';

COMMENT ON COLUMN rdf_attached.saturated_triples.s IS 'The id of the subject.';

COMMENT ON COLUMN rdf_attached.saturated_triples.p IS 'The id of the property.';

COMMENT ON COLUMN rdf_attached.saturated_triples.o IS 'The id of the object.';

COMMENT ON COLUMN rdf_attached.saturated_triples.entailed IS 'Whether the triple is entailed, and not explicit.';

CREATE VIEW rdf_attached.triples_text AS
 SELECT s.term AS subject,
    p.term AS predicate,
    o.term AS object
   FROM (((rdf_attached.triples t
     JOIN rdf_attached.dictionary s ON ((s.id = t.s)))
     JOIN rdf_attached.dictionary p ON ((p.id = t.p)))
     JOIN rdf_attached.dictionary o ON ((o.id = t.o)))
UNION ALL
 SELECT NULL::text AS subject,
    NULL::text AS predicate,
    NULL::text AS object
  WHERE false;

COMMENT ON VIEW rdf_attached.triples_text IS 'The explicit triples, as terms in N-Triples.';

COMMENT ON COLUMN rdf_attached.triples_text.subject IS 'The subject, in N-Triples.';

COMMENT ON COLUMN rdf_attached.triples_text.predicate IS 'The property, in N-Triples.';

COMMENT ON COLUMN rdf_attached.triples_text.object IS 'The object, in N-Triples.';

CREATE VIEW rdf_attached.saturated_triples_text AS
 SELECT t.subject,
    t.predicate,
    t.object,
    t.entailed
   FROM ( SELECT triples_text.subject,
            triples_text.predicate,
            triples_text.object,
            false AS entailed
           FROM rdf_attached.triples_text
        UNION ALL
         SELECT s.term,
            p.term,
            o.term,
            true
           FROM (((rdf_attached.entailed_triples t_1
             JOIN rdf_attached.dictionary s ON ((s.id = t_1.s)))
             JOIN rdf_attached.dictionary p ON ((p.id = t_1.p)))
             JOIN rdf_attached.dictionary o ON ((o.id = t_1.o)))) t
  WHERE rdf_attached.require_saturation(( SELECT rdfsum_dataset.entailed_revision
           FROM rdf_attached.rdfsum_dataset), ( SELECT revision.number
           FROM rdf_attached.revision));

COMMENT ON VIEW rdf_attached.saturated_triples_text IS 'The explicit and the entailed triples, as terms in N-Triples.';

COMMENT ON COLUMN rdf_attached.saturated_triples_text.subject IS 'The subject, in N-Triples.';

COMMENT ON COLUMN rdf_attached.saturated_triples_text.predicate IS 'The property, in N-Triples.';

COMMENT ON COLUMN rdf_attached.saturated_triples_text.object IS 'The object, in N-Triples.';

COMMENT ON COLUMN rdf_attached.saturated_triples_text.entailed IS 'Whether the triple is entailed, and not explicit.';

CREATE TABLE rdf_attached.stored_analyses (
    summary integer NOT NULL,
    part integer NOT NULL,
    bytes bytea NOT NULL
);
ALTER TABLE ONLY rdf_attached.stored_analyses ALTER COLUMN bytes SET STORAGE EXTERNAL;

ALTER TABLE ONLY rdf_attached.stored_analyses REPLICA IDENTITY FULL;

CREATE TABLE rdf_attached.stored_cardinalities (
    summary integer NOT NULL,
    node integer NOT NULL,
    property integer NOT NULL,
    members bigint NOT NULL,
    min_count bigint NOT NULL,
    max_count bigint NOT NULL,
    repeating bigint NOT NULL
);

ALTER TABLE ONLY rdf_attached.stored_cardinalities REPLICA IDENTITY FULL;

CREATE TABLE rdf_attached.stored_classes (
    summary integer NOT NULL,
    node integer NOT NULL,
    class integer NOT NULL,
    members bigint
);
ALTER TABLE ONLY rdf_attached.stored_classes ALTER COLUMN summary SET (n_distinct=200);

ALTER TABLE ONLY rdf_attached.stored_classes REPLICA IDENTITY FULL;

CREATE TABLE rdf_attached.stored_edges (
    summary integer NOT NULL,
    s integer NOT NULL,
    p integer NOT NULL,
    o integer NOT NULL,
    implied boolean NOT NULL,
    triples bigint
);
ALTER TABLE ONLY rdf_attached.stored_edges ALTER COLUMN summary SET (n_distinct=200);

ALTER TABLE ONLY rdf_attached.stored_edges REPLICA IDENTITY FULL;

CREATE TABLE rdf_attached.stored_labels (
    subject text NOT NULL,
    property text NOT NULL,
    object text NOT NULL
);

ALTER TABLE ONLY rdf_attached.stored_labels REPLICA IDENTITY FULL;

CREATE TABLE rdf_attached.stored_nodes (
    summary integer NOT NULL,
    node integer NOT NULL,
    term text NOT NULL COLLATE pg_catalog."C",
    label text NOT NULL,
    is_schema boolean NOT NULL,
    size bigint NOT NULL,
    literals bigint NOT NULL
);
ALTER TABLE ONLY rdf_attached.stored_nodes ALTER COLUMN summary SET (n_distinct=200);

CREATE TABLE rdf_attached.stored_parts (
    summary integer NOT NULL,
    node integer NOT NULL,
    part integer NOT NULL
);

ALTER TABLE ONLY rdf_attached.stored_parts REPLICA IDENTITY FULL;

CREATE TABLE rdf_attached.stored_usage (
    summary integer NOT NULL,
    node integer NOT NULL,
    property integer NOT NULL,
    incoming boolean NOT NULL,
    members bigint NOT NULL
);
ALTER TABLE ONLY rdf_attached.stored_usage ALTER COLUMN summary SET (n_distinct=200);

ALTER TABLE ONLY rdf_attached.stored_usage REPLICA IDENTITY FULL;

CREATE TABLE rdf_attached.stored_values (
    summary integer NOT NULL,
    node integer NOT NULL,
    property integer NOT NULL,
    kind integer NOT NULL,
    datatype text NOT NULL COLLATE pg_catalog."C",
    language text NOT NULL COLLATE pg_catalog."C",
    triples bigint NOT NULL,
    distinct_values bigint NOT NULL,
    min_value text NOT NULL,
    max_value text NOT NULL,
    ill_formed bigint NOT NULL,
    commonest text NOT NULL,
    commonest_triples bigint NOT NULL
);

ALTER TABLE ONLY rdf_attached.stored_values REPLICA IDENTITY FULL;

CREATE VIEW rdf_attached.summaries AS
 SELECT s.name AS summary,
    s.kind,
    s.saturated,
    s.nodes,
    s.edges,
    (s.revision <> ( SELECT revision.number
           FROM rdf_attached.revision)) AS stale,
    string_to_array(s.generic, ' '::text) AS generic,
    s.algorithm,
    s.route,
    s.made_at,
    string_to_array(s.type_properties, ' '::text) AS type_properties,
    string_to_array(s.subclass_properties, ' '::text) AS subclass_properties,
    s.groups,
    s.language
   FROM rdf_attached.stored_summaries s;

COMMENT ON VIEW rdf_attached.summaries IS 'A row for each stored summary.';

COMMENT ON COLUMN rdf_attached.summaries.summary IS 'The name of the summary.';

COMMENT ON COLUMN rdf_attached.summaries.kind IS 'Its kind, such as weak or overview.';

COMMENT ON COLUMN rdf_attached.summaries.saturated IS 'Whether it is of the graph with all that RDFS entails.';

COMMENT ON COLUMN rdf_attached.summaries.nodes IS 'The number of its groups.';

COMMENT ON COLUMN rdf_attached.summaries.edges IS 'The number of its edges.';

COMMENT ON COLUMN rdf_attached.summaries.stale IS 'Whether the triples have changed since it was made.';

COMMENT ON COLUMN rdf_attached.summaries.generic IS 'The properties that join no clique.';

COMMENT ON COLUMN rdf_attached.summaries.algorithm IS 'How the nodes were grouped.';

COMMENT ON COLUMN rdf_attached.summaries.route IS 'How the saturated graph was reached, if it was.';

COMMENT ON COLUMN rdf_attached.summaries.made_at IS 'When it was made.';

COMMENT ON COLUMN rdf_attached.summaries.type_properties IS 'The other properties that were read as rdf:type.';

COMMENT ON COLUMN rdf_attached.summaries.subclass_properties IS 'The other properties that were read as rdfs:subClassOf.';

COMMENT ON COLUMN rdf_attached.summaries.groups IS 'The number of groups that was asked of an overview.';

COMMENT ON COLUMN rdf_attached.summaries.language IS 'The language of its labels.';

CREATE VIEW rdf_attached.summary_cardinalities AS
 SELECT s.name AS summary,
    n.term AS node,
    p.term AS property,
    c.members,
    c.min_count,
    c.max_count
   FROM (((rdf_attached.stored_summaries s
     JOIN rdf_attached.stored_cardinalities c ON ((c.summary = s.id)))
     JOIN rdf_attached.stored_nodes n ON (((n.summary = s.id) AND (n.node = c.node))))
     JOIN rdf_attached.stored_nodes p ON (((p.summary = s.id) AND (p.node = c.property))))
  WHERE (s.revision = ( SELECT revision.number
           FROM rdf_attached.revision));

COMMENT ON VIEW rdf_attached.summary_cardinalities IS 'After describe: how many members of a group have a property, and how many values.';

COMMENT ON COLUMN rdf_attached.summary_cardinalities.summary IS 'The name of the summary.';

COMMENT ON COLUMN rdf_attached.summary_cardinalities.node IS 'The IRI of the group, in N-Triples.';

COMMENT ON COLUMN rdf_attached.summary_cardinalities.property IS 'The property, in N-Triples.';

COMMENT ON COLUMN rdf_attached.summary_cardinalities.members IS 'The number of members that have it.';

COMMENT ON COLUMN rdf_attached.summary_cardinalities.min_count IS 'The fewest values among the nodes that have the property.';

COMMENT ON COLUMN rdf_attached.summary_cardinalities.max_count IS 'The most values that a node has.';

CREATE VIEW rdf_attached.summary_classes AS
 SELECT s.name AS summary,
    n.term AS node,
    ( SELECT stored_nodes.term
           FROM rdf_attached.stored_nodes
          WHERE ((stored_nodes.summary = s.id) AND (stored_nodes.node = i.class))) AS class,
    i.members
   FROM rdf_attached.stored_summaries s,
    LATERAL ( SELECT stored_classes.node,
            stored_classes.class,
            stored_classes.members
           FROM rdf_attached.stored_classes
          WHERE (stored_classes.summary = s.id)
        UNION ALL
         SELECT e.s,
            e.o,
            e.triples
           FROM rdf_attached.stored_edges e
          WHERE ((e.summary = s.id) AND (s.kind <> 'overview'::text) AND (s.type_properties = ''::text) AND (e.p = ( SELECT stored_nodes.node
                   FROM rdf_attached.stored_nodes
                  WHERE ((stored_nodes.summary = s.id) AND (stored_nodes.term = '<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>'::text)))))
 OFFSET 0) i,
    LATERAL ( SELECT stored_nodes.term
           FROM rdf_attached.stored_nodes
          WHERE ((stored_nodes.summary = s.id) AND (stored_nodes.node = i.node) AND (NOT stored_nodes.is_schema))
         OFFSET 0) n;

COMMENT ON VIEW rdf_attached.summary_classes IS 'How many members of a group have a class.';

COMMENT ON COLUMN rdf_attached.summary_classes.summary IS 'The name of the summary.';

COMMENT ON COLUMN rdf_attached.summary_classes.node IS 'The IRI of the group, in N-Triples.';

COMMENT ON COLUMN rdf_attached.summary_classes.class IS 'The class, in N-Triples.';

COMMENT ON COLUMN rdf_attached.summary_classes.members IS 'The number of members that have it.';

CREATE VIEW rdf_attached.summary_edges AS
 SELECT s.name AS summary,
    ( SELECT stored_nodes.term
           FROM rdf_attached.stored_nodes
          WHERE ((stored_nodes.summary = s.id) AND (stored_nodes.node = e.s))) AS subject,
    ( SELECT stored_nodes.term
           FROM rdf_attached.stored_nodes
          WHERE ((stored_nodes.summary = s.id) AND (stored_nodes.node = e.p))) AS predicate,
    ( SELECT stored_nodes.term
           FROM rdf_attached.stored_nodes
          WHERE ((stored_nodes.summary = s.id) AND (stored_nodes.node = e.o))) AS object,
    e.triples,
    e.implied
   FROM rdf_attached.stored_summaries s,
    LATERAL ( SELECT stored_edges.summary,
            stored_edges.s,
            stored_edges.p,
            stored_edges.o,
            stored_edges.implied,
            stored_edges.triples
           FROM rdf_attached.stored_edges
          WHERE (stored_edges.summary = s.id)
         OFFSET 0) e;

COMMENT ON VIEW rdf_attached.summary_edges IS 'The edges of each summary.';

COMMENT ON COLUMN rdf_attached.summary_edges.summary IS 'The name of the summary.';

COMMENT ON COLUMN rdf_attached.summary_edges.subject IS 'The group or the schema node that the edge leaves.';

COMMENT ON COLUMN rdf_attached.summary_edges.predicate IS 'The property, in N-Triples.';

COMMENT ON COLUMN rdf_attached.summary_edges.object IS 'The group or the schema node that it leads to.';

COMMENT ON COLUMN rdf_attached.summary_edges.triples IS 'The number of triples that it stands for; NULL where the shortcut cannot tell.';

COMMENT ON COLUMN rdf_attached.summary_edges.implied IS 'Whether only entailed triples give it.';

CREATE VIEW rdf_attached.summary_members AS
 SELECT s.name AS summary,
    n.term AS node,
    d.term AS member
   FROM (((((rdf_attached.stored_summaries s
     JOIN rdf_attached.stored_nodes n ON (((n.summary = s.id) AND (NOT n.is_schema))))
     JOIN rdf_attached.stored_parts p ON (((p.summary = s.id) AND (p.node = n.node))))
     JOIN rdf_attached.member_blocks b ON (((b.partition = s.partition) AND (b.part = p.part))))
     CROSS JOIN LATERAL unnest(b.ids) m(id))
     JOIN rdf_attached.dictionary d ON (((d.id = m.id) AND (((d.id)::bigint >> 9) = b.block))))
  WHERE ( SELECT
                CASE
                    WHEN ((rdfsum_dataset.origin = 'profile'::text) AND (rdfsum_dataset.profile_partition IS NULL)) THEN rdf_attached.warn_of_no_members()
                    ELSE true
                END AS "case"
           FROM rdf_attached.rdfsum_dataset);

COMMENT ON VIEW rdf_attached.summary_members IS 'The members of each group.';

COMMENT ON COLUMN rdf_attached.summary_members.summary IS 'The name of the summary.';

COMMENT ON COLUMN rdf_attached.summary_members.node IS 'The IRI of the group, in N-Triples.';

COMMENT ON COLUMN rdf_attached.summary_members.member IS 'The member, in N-Triples.';

CREATE VIEW rdf_attached.summary_nodes AS
 SELECT s.name AS summary,
    n.term AS node,
    n.label,
    n.size,
    n.literals
   FROM (rdf_attached.stored_summaries s
     JOIN rdf_attached.stored_nodes n ON (((n.summary = s.id) AND (NOT n.is_schema))));

COMMENT ON VIEW rdf_attached.summary_nodes IS 'The groups of each summary.';

COMMENT ON COLUMN rdf_attached.summary_nodes.summary IS 'The name of the summary.';

COMMENT ON COLUMN rdf_attached.summary_nodes.node IS 'The IRI of the group, in N-Triples.';

COMMENT ON COLUMN rdf_attached.summary_nodes.label IS 'Its name for people.';

COMMENT ON COLUMN rdf_attached.summary_nodes.size IS 'The number of its members.';

COMMENT ON COLUMN rdf_attached.summary_nodes.literals IS 'The number of its members that are literals.';

CREATE VIEW rdf_attached.summary_properties AS
 SELECT s.name AS summary,
    ( SELECT stored_nodes.term
           FROM rdf_attached.stored_nodes
          WHERE ((stored_nodes.summary = s.id) AND (stored_nodes.node = u.node))) AS node,
    ( SELECT stored_nodes.term
           FROM rdf_attached.stored_nodes
          WHERE ((stored_nodes.summary = s.id) AND (stored_nodes.node = u.property))) AS property,
    u.incoming,
    u.members
   FROM rdf_attached.stored_summaries s,
    LATERAL ( SELECT stored_usage.summary,
            stored_usage.node,
            stored_usage.property,
            stored_usage.incoming,
            stored_usage.members
           FROM rdf_attached.stored_usage
          WHERE (stored_usage.summary = s.id)
         OFFSET 0) u;

COMMENT ON VIEW rdf_attached.summary_properties IS 'How many members of a group have a property.';

COMMENT ON COLUMN rdf_attached.summary_properties.summary IS 'The name of the summary.';

COMMENT ON COLUMN rdf_attached.summary_properties.node IS 'The IRI of the group, in N-Triples.';

COMMENT ON COLUMN rdf_attached.summary_properties.property IS 'The property, in N-Triples.';

COMMENT ON COLUMN rdf_attached.summary_properties.incoming IS 'Whether they are its objects, and not its subjects.';

COMMENT ON COLUMN rdf_attached.summary_properties.members IS 'The number of members that have it.';

CREATE VIEW rdf_attached.summary_values AS
 SELECT s.name AS summary,
    n.term AS node,
    p.term AS property,
    (ARRAY['iri'::text, 'blank'::text, 'literal'::text, 'triple'::text])[(v.kind + 1)] AS term_kind,
    NULLIF(v.datatype, ''::text) AS datatype,
    NULLIF(v.language, ''::text) AS language,
    v.triples,
    v.distinct_values,
    NULLIF(v.min_value, ''::text) AS min_value,
    NULLIF(v.max_value, ''::text) AS max_value,
    v.ill_formed
   FROM (((rdf_attached.stored_summaries s
     JOIN rdf_attached.stored_values v ON ((v.summary = s.id)))
     JOIN rdf_attached.stored_nodes n ON (((n.summary = s.id) AND (n.node = v.node))))
     JOIN rdf_attached.stored_nodes p ON (((p.summary = s.id) AND (p.node = v.property))))
  WHERE (s.revision = ( SELECT revision.number
           FROM rdf_attached.revision));

COMMENT ON VIEW rdf_attached.summary_values IS 'After describe: what the values of a property are, by the group of their subject.';

COMMENT ON COLUMN rdf_attached.summary_values.summary IS 'The name of the summary.';

COMMENT ON COLUMN rdf_attached.summary_values.node IS 'The IRI of the group, in N-Triples.';

COMMENT ON COLUMN rdf_attached.summary_values.property IS 'The property, in N-Triples.';

COMMENT ON COLUMN rdf_attached.summary_values.term_kind IS 'One of iri, blank, literal and triple.';

COMMENT ON COLUMN rdf_attached.summary_values.datatype IS 'The datatype of literals, in N-Triples.';

COMMENT ON COLUMN rdf_attached.summary_values.language IS 'The language tag of literals that have one.';

COMMENT ON COLUMN rdf_attached.summary_values.triples IS 'The number of triples.';

COMMENT ON COLUMN rdf_attached.summary_values.distinct_values IS 'The number of different values.';

COMMENT ON COLUMN rdf_attached.summary_values.min_value IS 'The least of the well-formed numbers or dates.';

COMMENT ON COLUMN rdf_attached.summary_values.max_value IS 'The greatest of them.';

COMMENT ON COLUMN rdf_attached.summary_values.ill_formed IS 'The number of triples whose literal its datatype does not allow.';

CREATE TABLE rdf_attached.unlisted_graphs (
    graphs bigint NOT NULL,
    statements bigint NOT NULL
);

ALTER TABLE ONLY rdf_attached.unlisted_graphs REPLICA IDENTITY FULL;

COMMENT ON TABLE rdf_attached.unlisted_graphs IS 'The sum of the named graphs that are too small to be in graphs. It has no row if there are none.';

COMMENT ON COLUMN rdf_attached.unlisted_graphs.graphs IS 'The number of those graphs.';

COMMENT ON COLUMN rdf_attached.unlisted_graphs.statements IS 'The number of their statements, repeats included.';

CREATE TABLE rdf_attached.warnings (
    kind text NOT NULL,
    count bigint NOT NULL,
    first_place text NOT NULL
);

COMMENT ON TABLE rdf_attached.warnings IS 'What was left out of the input, or may have been read otherwise than it was meant.';

COMMENT ON COLUMN rdf_attached.warnings.kind IS 'What was met, in words.';

COMMENT ON COLUMN rdf_attached.warnings.count IS 'How often it was met.';

COMMENT ON COLUMN rdf_attached.warnings.first_place IS 'Where it was first met.';

CREATE TABLE rdf_loaded.revision (
    number bigint NOT NULL,
    written_by_sql boolean NOT NULL,
    only_row boolean DEFAULT true NOT NULL
);

CREATE TABLE rdf_loaded.stored_descriptions (
    summary integer NOT NULL,
    scheme_twins bigint NOT NULL,
    version integer DEFAULT 0 NOT NULL
);

CREATE TABLE rdf_loaded.stored_summaries (
    id integer NOT NULL,
    name text NOT NULL,
    kind text NOT NULL,
    saturated boolean NOT NULL,
    generic text NOT NULL,
    algorithm text NOT NULL,
    route text,
    nodes bigint NOT NULL,
    edges bigint NOT NULL,
    several_roots bigint NOT NULL,
    partition integer NOT NULL,
    revision bigint NOT NULL,
    made_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    type_properties text DEFAULT ''::text NOT NULL,
    subclass_properties text DEFAULT ''::text NOT NULL,
    groups integer,
    language text DEFAULT 'en'::text NOT NULL
);

CREATE VIEW rdf_loaded.shown_analysis AS
 SELECT s.id
   FROM (rdf_loaded.stored_summaries s
     JOIN rdf_loaded.stored_descriptions d ON ((d.summary = s.id)))
  WHERE ((s.revision = ( SELECT revision.number
           FROM rdf_loaded.revision)) AND (d.version > 0))
  ORDER BY (s.kind = 'overview'::text) DESC, s.made_at DESC
 LIMIT 1;

CREATE TABLE rdf_loaded.stored_set_classes (
    summary integer NOT NULL,
    type_set integer NOT NULL,
    class integer NOT NULL
);

ALTER TABLE ONLY rdf_loaded.stored_set_classes REPLICA IDENTITY FULL;

CREATE TABLE rdf_loaded.stored_terms (
    summary integer NOT NULL,
    id integer NOT NULL,
    term text NOT NULL COLLATE pg_catalog."C",
    label text NOT NULL,
    is_class boolean NOT NULL,
    is_property boolean NOT NULL,
    instances bigint NOT NULL,
    triples bigint NOT NULL,
    subjects bigint
);

ALTER TABLE ONLY rdf_loaded.stored_terms REPLICA IDENTITY FULL;

CREATE VIEW rdf_loaded.shown_sets AS
 SELECT c.summary,
    c.type_set,
    t.term AS class
   FROM (rdf_loaded.stored_set_classes c
     JOIN rdf_loaded.stored_terms t ON (((t.summary = c.summary) AND (t.id = c.class))))
  WHERE ((c.summary = ( SELECT shown_analysis.id
           FROM rdf_loaded.shown_analysis)) AND t.is_class);

CREATE TABLE rdf_loaded.stored_set_links (
    summary integer NOT NULL,
    type_set integer NOT NULL,
    properties bigint[] NOT NULL,
    forms bigint[] NOT NULL,
    target_sets bigint[] NOT NULL,
    triples bigint[] NOT NULL
);
ALTER TABLE ONLY rdf_loaded.stored_set_links ALTER COLUMN properties SET STORAGE EXTERNAL;
ALTER TABLE ONLY rdf_loaded.stored_set_links ALTER COLUMN forms SET STORAGE EXTERNAL;
ALTER TABLE ONLY rdf_loaded.stored_set_links ALTER COLUMN target_sets SET STORAGE EXTERNAL;
ALTER TABLE ONLY rdf_loaded.stored_set_links ALTER COLUMN triples SET STORAGE EXTERNAL;

ALTER TABLE ONLY rdf_loaded.stored_set_links REPLICA IDENTITY FULL;

CREATE VIEW rdf_loaded.shown_links AS
 SELECT c.summary,
    c.class,
    p.term AS property,
    u.form,
    u.target_set,
    u.triples
   FROM (((rdf_loaded.shown_sets c
     JOIN rdf_loaded.stored_set_links s USING (summary, type_set))
     CROSS JOIN LATERAL UNNEST(s.properties, s.forms, s.target_sets, s.triples) u(property, form, target_set, triples))
     JOIN rdf_loaded.stored_terms p ON (((p.summary = c.summary) AND (p.id = u.property))));

CREATE VIEW rdf_loaded.class_links AS
 SELECT l.class,
    l.property,
    t.class AS target_class,
    (sum(l.triples))::bigint AS triples
   FROM (rdf_loaded.shown_links l
     JOIN rdf_loaded.shown_sets t ON ((t.type_set = l.target_set)))
  GROUP BY l.class, l.property, t.class;

COMMENT ON VIEW rdf_loaded.class_links IS 'After describe: the classes of the values of a property, by the class of their subject.';

COMMENT ON COLUMN rdf_loaded.class_links.class IS 'The class, in N-Triples.';

COMMENT ON COLUMN rdf_loaded.class_links.property IS 'The property, in N-Triples.';

COMMENT ON COLUMN rdf_loaded.class_links.target_class IS 'A class of the values, in N-Triples.';

COMMENT ON COLUMN rdf_loaded.class_links.triples IS 'The number of triples.';

CREATE TABLE rdf_loaded.stored_set_properties (
    summary integer NOT NULL,
    type_set integer NOT NULL,
    properties bigint[] NOT NULL,
    instances bigint[] NOT NULL,
    triples bigint[] NOT NULL,
    min_counts bigint[] NOT NULL,
    max_counts bigint[] NOT NULL
);
ALTER TABLE ONLY rdf_loaded.stored_set_properties ALTER COLUMN properties SET STORAGE EXTERNAL;
ALTER TABLE ONLY rdf_loaded.stored_set_properties ALTER COLUMN instances SET STORAGE EXTERNAL;
ALTER TABLE ONLY rdf_loaded.stored_set_properties ALTER COLUMN triples SET STORAGE EXTERNAL;
ALTER TABLE ONLY rdf_loaded.stored_set_properties ALTER COLUMN min_counts SET STORAGE EXTERNAL;
ALTER TABLE ONLY rdf_loaded.stored_set_properties ALTER COLUMN max_counts SET STORAGE EXTERNAL;

ALTER TABLE ONLY rdf_loaded.stored_set_properties REPLICA IDENTITY FULL;

CREATE VIEW rdf_loaded.class_properties AS
 SELECT c.class,
    p.term AS property,
    (sum(u.instances))::bigint AS instances,
    (sum(u.triples))::bigint AS triples,
    min(u.min_count) AS min_count,
    max(u.max_count) AS max_count
   FROM (((rdf_loaded.shown_sets c
     JOIN rdf_loaded.stored_set_properties s USING (summary, type_set))
     CROSS JOIN LATERAL UNNEST(s.properties, s.instances, s.triples, s.min_counts, s.max_counts) u(property, instances, triples, min_count, max_count))
     JOIN rdf_loaded.stored_terms p ON (((p.summary = c.summary) AND (p.id = u.property))))
  GROUP BY c.class, p.term;

COMMENT ON VIEW rdf_loaded.class_properties IS 'After describe: how many instances of a class have a property, and how many values.';

COMMENT ON COLUMN rdf_loaded.class_properties.class IS 'The class, in N-Triples.';

COMMENT ON COLUMN rdf_loaded.class_properties.property IS 'The property, in N-Triples.';

COMMENT ON COLUMN rdf_loaded.class_properties.instances IS 'The number of instances that have the property.';

COMMENT ON COLUMN rdf_loaded.class_properties.triples IS 'The number of triples.';

COMMENT ON COLUMN rdf_loaded.class_properties.min_count IS 'The fewest values among the nodes that have the property.';

COMMENT ON COLUMN rdf_loaded.class_properties.max_count IS 'The most values that a node has.';

CREATE TABLE rdf_loaded.stored_forms (
    summary integer NOT NULL,
    id integer NOT NULL,
    term_kind text NOT NULL,
    datatype text NOT NULL COLLATE pg_catalog."C",
    language text NOT NULL COLLATE pg_catalog."C"
);

ALTER TABLE ONLY rdf_loaded.stored_forms REPLICA IDENTITY FULL;

CREATE VIEW rdf_loaded.class_values AS
 SELECT l.class,
    l.property,
    f.term_kind,
    NULLIF(f.datatype, ''::text) AS datatype,
    NULLIF(f.language, ''::text) AS language,
    (sum(l.triples))::bigint AS triples
   FROM (rdf_loaded.shown_links l
     JOIN rdf_loaded.stored_forms f ON (((f.summary = l.summary) AND (f.id = l.form))))
  GROUP BY l.class, l.property, f.term_kind, NULLIF(f.datatype, ''::text), NULLIF(f.language, ''::text);

COMMENT ON VIEW rdf_loaded.class_values IS 'After describe: what the values of a property are, by the class of their subject.';

COMMENT ON COLUMN rdf_loaded.class_values.class IS 'The class, in N-Triples.';

COMMENT ON COLUMN rdf_loaded.class_values.property IS 'The property, in N-Triples.';

COMMENT ON COLUMN rdf_loaded.class_values.term_kind IS 'One of iri, blank, literal and triple.';

COMMENT ON COLUMN rdf_loaded.class_values.datatype IS 'The datatype of literals, in N-Triples.';

COMMENT ON COLUMN rdf_loaded.class_values.language IS 'The language tag of literals that have one.';

COMMENT ON COLUMN rdf_loaded.class_values.triples IS 'The number of triples.';

CREATE VIEW rdf_loaded.classes AS
 SELECT stored_terms.term AS class,
    NULLIF(stored_terms.label, ''::text) AS label,
    stored_terms.instances
   FROM rdf_loaded.stored_terms
  WHERE ((stored_terms.summary = ( SELECT shown_analysis.id
           FROM rdf_loaded.shown_analysis)) AND stored_terms.is_class);

COMMENT ON VIEW rdf_loaded.classes IS 'After describe: every named class that is used or declared.';

COMMENT ON COLUMN rdf_loaded.classes.class IS 'The class, in N-Triples.';

COMMENT ON COLUMN rdf_loaded.classes.label IS 'Its label, as plain text.';

COMMENT ON COLUMN rdf_loaded.classes.instances IS 'The number of nodes that have the class by a triple of their own.';

CREATE TABLE rdf_loaded.triples (
    s integer NOT NULL,
    p integer NOT NULL,
    o integer NOT NULL
)
PARTITION BY RANGE (p);

ALTER TABLE ONLY rdf_loaded.triples REPLICA IDENTITY FULL;

COMMENT ON TABLE rdf_loaded.triples IS 'The explicit triples, as ids of the dictionary.';

COMMENT ON COLUMN rdf_loaded.triples.s IS 'The id of the subject.';

COMMENT ON COLUMN rdf_loaded.triples.p IS 'The id of the property.';

COMMENT ON COLUMN rdf_loaded.triples.o IS 'The id of the object.';

CREATE TABLE rdf_loaded.data_triples (
    s integer NOT NULL,
    p integer NOT NULL,
    o integer NOT NULL
);

ALTER TABLE ONLY rdf_loaded.data_triples REPLICA IDENTITY FULL;

COMMENT ON TABLE rdf_loaded.data_triples IS 'The triples that are neither type triples nor schema triples.';

COMMENT ON COLUMN rdf_loaded.data_triples.s IS 'The id of the subject.';

COMMENT ON COLUMN rdf_loaded.data_triples.p IS 'The id of the property.';

COMMENT ON COLUMN rdf_loaded.data_triples.o IS 'The id of the object.';

CREATE TABLE rdf_loaded.dictionary (
    id integer NOT NULL,
    term text NOT NULL COLLATE pg_catalog."C"
)
WITH (toast_tuple_target='8160');

ALTER TABLE ONLY rdf_loaded.dictionary REPLICA IDENTITY FULL;

COMMENT ON TABLE rdf_loaded.dictionary IS 'Each term once, with the id by which the triples know it.';

COMMENT ON COLUMN rdf_loaded.dictionary.id IS 'The number of the term. A new load gives new ones.';

COMMENT ON COLUMN rdf_loaded.dictionary.term IS 'The term, in canonical N-Triples.';

CREATE TABLE rdf_loaded.schema_triples (
    s integer NOT NULL,
    p integer NOT NULL,
    o integer NOT NULL
);

ALTER TABLE ONLY rdf_loaded.schema_triples REPLICA IDENTITY FULL;

COMMENT ON TABLE rdf_loaded.schema_triples IS 'The triples of rdfs:subClassOf, rdfs:subPropertyOf, rdfs:domain and rdfs:range.';

COMMENT ON COLUMN rdf_loaded.schema_triples.s IS 'The id of the subject.';

COMMENT ON COLUMN rdf_loaded.schema_triples.p IS 'The id of the property.';

COMMENT ON COLUMN rdf_loaded.schema_triples.o IS 'The id of the object.';

CREATE TABLE rdf_loaded.type_triples (
    s integer NOT NULL,
    p integer NOT NULL,
    o integer NOT NULL
);

ALTER TABLE ONLY rdf_loaded.type_triples REPLICA IDENTITY FULL;

COMMENT ON TABLE rdf_loaded.type_triples IS 'The triples of rdf:type.';

COMMENT ON COLUMN rdf_loaded.type_triples.s IS 'The id of the subject.';

COMMENT ON COLUMN rdf_loaded.type_triples.p IS 'The id of the property.';

COMMENT ON COLUMN rdf_loaded.type_triples.o IS 'The id of the object.';

CREATE VIEW rdf_loaded.declared_ids AS
 SELECT schema_triples.s AS id
   FROM rdf_loaded.schema_triples
UNION
 SELECT type_triples.s AS id
   FROM rdf_loaded.type_triples
  WHERE (type_triples.o IN ( SELECT dictionary.id
           FROM rdf_loaded.dictionary
          WHERE (dictionary.term = ANY ((ARRAY['<http://www.w3.org/2000/01/rdf-schema#Class>'::text, '<http://www.w3.org/1999/02/22-rdf-syntax-ns#Property>'::text] || ARRAY( SELECT (('<http://www.w3.org/2002/07/owl#'::text || name.name) || '>'::text)
                   FROM unnest('{Class,ObjectProperty,DatatypeProperty,AnnotationProperty,FunctionalProperty,InverseFunctionalProperty,TransitiveProperty,SymmetricProperty}'::text[]) name(name)))))));

CREATE VIEW rdf_loaded.declared_terms AS
 SELECT dictionary.term
   FROM rdf_loaded.dictionary
  WHERE (dictionary.id IN ( SELECT declared_ids.id
           FROM rdf_loaded.declared_ids));

COMMENT ON VIEW rdf_loaded.declared_terms IS 'The subjects of schema triples, and all that is typed as a class or a property.';

COMMENT ON COLUMN rdf_loaded.declared_terms.term IS 'The term, in N-Triples.';

CREATE TABLE rdf_loaded.entailed_triples (
    s integer NOT NULL,
    p integer NOT NULL,
    o integer NOT NULL
);

ALTER TABLE ONLY rdf_loaded.entailed_triples REPLICA IDENTITY FULL;

COMMENT ON TABLE rdf_loaded.entailed_triples IS 'The triples that RDFS entails, as rdfsum saturate stored them.';

COMMENT ON COLUMN rdf_loaded.entailed_triples.s IS 'The id of the subject.';

COMMENT ON COLUMN rdf_loaded.entailed_triples.p IS 'The id of the property.';

COMMENT ON COLUMN rdf_loaded.entailed_triples.o IS 'The id of the object.';

CREATE TABLE rdf_loaded.graph_classes (
    graph text NOT NULL COLLATE pg_catalog."C",
    class text NOT NULL COLLATE pg_catalog."C",
    statements bigint NOT NULL
);

ALTER TABLE ONLY rdf_loaded.graph_classes REPLICA IDENTITY FULL;

COMMENT ON TABLE rdf_loaded.graph_classes IS 'The three main classes of each named graph.';

COMMENT ON COLUMN rdf_loaded.graph_classes.graph IS 'The name of the graph, in N-Triples.';

COMMENT ON COLUMN rdf_loaded.graph_classes.class IS 'The class, in N-Triples.';

COMMENT ON COLUMN rdf_loaded.graph_classes.statements IS 'The number of rdf:type statements of the graph that have the class, repeats included.';

CREATE TABLE rdf_loaded.graphs (
    graph text COLLATE pg_catalog."C",
    statements bigint NOT NULL
);

ALTER TABLE ONLY rdf_loaded.graphs REPLICA IDENTITY FULL;

COMMENT ON TABLE rdf_loaded.graphs IS 'What the input had in each graph that was kept. It lists the 10,000 largest named graphs.';

COMMENT ON COLUMN rdf_loaded.graphs.graph IS 'The name of the graph, in N-Triples; NULL for the default graph.';

COMMENT ON COLUMN rdf_loaded.graphs.statements IS 'The number of its statements, repeats included.';

CREATE TABLE rdf_loaded.stored_ill_formed (
    summary integer NOT NULL,
    id bigint NOT NULL
);

ALTER TABLE ONLY rdf_loaded.stored_ill_formed REPLICA IDENTITY FULL;

CREATE VIEW rdf_loaded.ill_formed_literals AS
 SELECT dictionary.term
   FROM rdf_loaded.dictionary
  WHERE (dictionary.id IN ( SELECT i.id
           FROM (rdf_loaded.stored_ill_formed i
             JOIN rdf_loaded.stored_summaries s ON ((s.id = i.summary)))
          WHERE (s.revision = ( SELECT revision.number
                   FROM rdf_loaded.revision))));

COMMENT ON VIEW rdf_loaded.ill_formed_literals IS 'After describe: the literals that their datatypes do not allow.';

COMMENT ON COLUMN rdf_loaded.ill_formed_literals.term IS 'The term, in N-Triples.';

CREATE TABLE rdf_loaded.labels (
    term text NOT NULL COLLATE pg_catalog."C",
    label text NOT NULL
);

ALTER TABLE ONLY rdf_loaded.labels REPLICA IDENTITY FULL;

COMMENT ON TABLE rdf_loaded.labels IS 'The label of each class and property that has one.';

COMMENT ON COLUMN rdf_loaded.labels.term IS 'The term, in N-Triples.';

COMMENT ON COLUMN rdf_loaded.labels.label IS 'Its label, as plain text.';

CREATE TABLE rdf_loaded.member_blocks (
    partition integer NOT NULL,
    part integer NOT NULL,
    block bigint NOT NULL,
    ids bigint[] NOT NULL
);
ALTER TABLE ONLY rdf_loaded.member_blocks ALTER COLUMN ids SET STATISTICS 0;
ALTER TABLE ONLY rdf_loaded.member_blocks ALTER COLUMN ids SET STORAGE PLAIN;

ALTER TABLE ONLY rdf_loaded.member_blocks REPLICA IDENTITY FULL;

CREATE VIEW rdf_loaded.predicate_ids AS
 WITH RECURSIVE found(id) AS (
         SELECT LEAST(( SELECT min(triples.p) AS min
                   FROM rdf_loaded.triples), ( SELECT min(entailed_triples.p) AS min
                   FROM rdf_loaded.entailed_triples)) AS "least"
        UNION ALL
         SELECT LEAST(( SELECT min(triples.p) AS min
                   FROM rdf_loaded.triples
                  WHERE (triples.p > found_1.id)), ( SELECT min(entailed_triples.p) AS min
                   FROM rdf_loaded.entailed_triples
                  WHERE (entailed_triples.p > found_1.id))) AS "least"
           FROM found found_1
          WHERE (found_1.id IS NOT NULL)
        )
 SELECT found.id
   FROM found
  WHERE (found.id IS NOT NULL);

CREATE TABLE rdf_loaded.rdfsum_dataset (
    format_version integer NOT NULL,
    origin text NOT NULL,
    source text NOT NULL,
    source_identity text DEFAULT ''::text NOT NULL,
    source_state text DEFAULT ''::text NOT NULL,
    source_options text DEFAULT ''::text NOT NULL,
    loaded_at timestamp with time zone DEFAULT now() NOT NULL,
    triples bigint DEFAULT 0 NOT NULL,
    skipped_lines bigint DEFAULT 0 NOT NULL,
    counted_revision bigint DEFAULT 0 NOT NULL,
    profile_revision bigint,
    entailed_revision bigint,
    profile_partition integer,
    last_partition integer DEFAULT 0 NOT NULL,
    resource_ids bigint DEFAULT 0 NOT NULL,
    literal_ids bigint DEFAULT 0 NOT NULL,
    relations name[] DEFAULT '{}'::name[] NOT NULL,
    labelled text DEFAULT ''::text NOT NULL,
    predicates_revision bigint
);

ALTER TABLE ONLY rdf_loaded.rdfsum_dataset REPLICA IDENTITY FULL;

CREATE VIEW rdf_loaded.predicates_are_stored AS
 SELECT ((NOT (rdfsum_dataset.predicates_revision IS DISTINCT FROM ( SELECT revision.number
           FROM rdf_loaded.revision))) AND (NOT (EXISTS ( SELECT
           FROM pg_trigger
          WHERE ((pg_trigger.tgname = 'note_write'::name) AND (pg_trigger.tgenabled <> 'A'::"char") AND (pg_trigger.tgrelid = ANY (ARRAY[('rdf_loaded.dictionary'::regclass)::oid, ('rdf_loaded.triples'::regclass)::oid, ('rdf_loaded.data_triples'::regclass)::oid, ('rdf_loaded.type_triples'::regclass)::oid, ('rdf_loaded.schema_triples'::regclass)::oid]))))))) AS stored
   FROM rdf_loaded.rdfsum_dataset;

CREATE TABLE rdf_loaded.stored_predicates (
    id integer NOT NULL,
    term text NOT NULL COLLATE pg_catalog."C"
);

CREATE VIEW rdf_loaded.predicates AS
 SELECT either.id,
    either.term
   FROM ( SELECT stored_predicates.id,
            stored_predicates.term,
            true AS stored
           FROM rdf_loaded.stored_predicates
        UNION ALL
         SELECT dictionary.id,
            dictionary.term,
            false
           FROM rdf_loaded.dictionary) either
  WHERE ((either.stored AND ( SELECT (EXISTS ( SELECT
                   FROM rdf_loaded.predicates_are_stored
                  WHERE predicates_are_stored.stored)) AS "exists")) OR ((NOT either.stored) AND (either.id = ANY (ARRAY( SELECT predicate_ids.id
           FROM rdf_loaded.predicate_ids
          WHERE (NOT (EXISTS ( SELECT
                   FROM rdf_loaded.predicates_are_stored
                  WHERE predicates_are_stored.stored))))))));

CREATE TABLE rdf_loaded.prefixes (
    prefix text NOT NULL,
    iri text NOT NULL
);

ALTER TABLE ONLY rdf_loaded.prefixes REPLICA IDENTITY FULL;

COMMENT ON TABLE rdf_loaded.prefixes IS 'The prefixes that the input declared.';

COMMENT ON COLUMN rdf_loaded.prefixes.prefix IS 'The prefix, without its colon.';

COMMENT ON COLUMN rdf_loaded.prefixes.iri IS 'The namespace that it stands for.';

CREATE TABLE rdf_loaded.profile_graph (
    node integer NOT NULL,
    term_id bigint,
    term text,
    size bigint NOT NULL,
    literals bigint NOT NULL,
    edges bytea NOT NULL
);
ALTER TABLE ONLY rdf_loaded.profile_graph ALTER COLUMN edges SET STORAGE EXTERNAL;

ALTER TABLE ONLY rdf_loaded.profile_graph REPLICA IDENTITY FULL;

CREATE VIEW rdf_loaded.properties AS
 SELECT stored_terms.term AS property,
    NULLIF(stored_terms.label, ''::text) AS label,
    stored_terms.triples,
    stored_terms.subjects
   FROM rdf_loaded.stored_terms
  WHERE ((stored_terms.summary = ( SELECT shown_analysis.id
           FROM rdf_loaded.shown_analysis)) AND stored_terms.is_property);

COMMENT ON VIEW rdf_loaded.properties IS 'After describe: every property that is used or declared.';

COMMENT ON COLUMN rdf_loaded.properties.property IS 'The property, in N-Triples.';

COMMENT ON COLUMN rdf_loaded.properties.label IS 'Its label, as plain text.';

COMMENT ON COLUMN rdf_loaded.properties.triples IS 'The number of triples.';

COMMENT ON COLUMN rdf_loaded.properties.subjects IS 'The number of different subjects of those triples.';

CREATE TABLE rdf_loaded.repairs (
    kind text NOT NULL,
    count bigint NOT NULL,
    first_place text NOT NULL
);

COMMENT ON TABLE rdf_loaded.repairs IS 'What was mended in the input.';

COMMENT ON COLUMN rdf_loaded.repairs.kind IS 'What was met, in words.';

COMMENT ON COLUMN rdf_loaded.repairs.count IS 'How often it was met.';

COMMENT ON COLUMN rdf_loaded.repairs.first_place IS 'Where it was first met.';

CREATE VIEW rdf_loaded.saturated_triples AS
 SELECT t.s,
    t.p,
    t.o,
    t.entailed
   FROM ( SELECT triples.s,
            triples.p,
            triples.o,
            false AS entailed
           FROM rdf_loaded.triples
        UNION ALL
         SELECT entailed_triples.s,
            entailed_triples.p,
            entailed_triples.o,
            true
           FROM rdf_loaded.entailed_triples) t
  WHERE rdf_loaded.require_saturation(( SELECT rdfsum_dataset.entailed_revision
           FROM rdf_loaded.rdfsum_dataset), ( SELECT revision.number
           FROM rdf_loaded.revision));

COMMENT ON VIEW rdf_loaded.saturated_triples IS 'The explicit and the entailed triples, as ids.';

COMMENT ON COLUMN rdf_loaded.saturated_triples.s IS 'The id of the subject.';

COMMENT ON COLUMN rdf_loaded.saturated_triples.p IS 'The id of the property.';

COMMENT ON COLUMN rdf_loaded.saturated_triples.o IS 'The id of the object.';

COMMENT ON COLUMN rdf_loaded.saturated_triples.entailed IS 'Whether the triple is entailed, and not explicit.';

CREATE VIEW rdf_loaded.triples_text AS
 SELECT s.term AS subject,
    p.term AS predicate,
    o.term AS object
   FROM (((rdf_loaded.triples t
     JOIN rdf_loaded.dictionary s ON ((s.id = t.s)))
     JOIN rdf_loaded.predicates p ON ((p.id = t.p)))
     JOIN rdf_loaded.dictionary o ON ((o.id = t.o)));

COMMENT ON VIEW rdf_loaded.triples_text IS 'The explicit triples, as terms in N-Triples.';

COMMENT ON COLUMN rdf_loaded.triples_text.subject IS 'The subject, in N-Triples.';

COMMENT ON COLUMN rdf_loaded.triples_text.predicate IS 'The property, in N-Triples.';

COMMENT ON COLUMN rdf_loaded.triples_text.object IS 'The object, in N-Triples.';

CREATE VIEW rdf_loaded.saturated_triples_text AS
 SELECT t.subject,
    t.predicate,
    t.object,
    t.entailed
   FROM ( SELECT triples_text.subject,
            triples_text.predicate,
            triples_text.object,
            false AS entailed
           FROM rdf_loaded.triples_text
        UNION ALL
         SELECT s.term,
            p.term,
            o.term,
            true
           FROM (((rdf_loaded.entailed_triples t_1
             JOIN rdf_loaded.dictionary s ON ((s.id = t_1.s)))
             JOIN rdf_loaded.predicates p ON ((p.id = t_1.p)))
             JOIN rdf_loaded.dictionary o ON ((o.id = t_1.o)))) t
  WHERE rdf_loaded.require_saturation(( SELECT rdfsum_dataset.entailed_revision
           FROM rdf_loaded.rdfsum_dataset), ( SELECT revision.number
           FROM rdf_loaded.revision));

COMMENT ON VIEW rdf_loaded.saturated_triples_text IS 'The explicit and the entailed triples, as terms in N-Triples.';

COMMENT ON COLUMN rdf_loaded.saturated_triples_text.subject IS 'The subject, in N-Triples.';

COMMENT ON COLUMN rdf_loaded.saturated_triples_text.predicate IS 'The property, in N-Triples.';

COMMENT ON COLUMN rdf_loaded.saturated_triples_text.object IS 'The object, in N-Triples.';

COMMENT ON COLUMN rdf_loaded.saturated_triples_text.entailed IS 'Whether the triple is entailed, and not explicit.';

CREATE TABLE rdf_loaded.stored_analyses (
    summary integer NOT NULL,
    part integer NOT NULL,
    bytes bytea NOT NULL
);
ALTER TABLE ONLY rdf_loaded.stored_analyses ALTER COLUMN bytes SET STORAGE EXTERNAL;

ALTER TABLE ONLY rdf_loaded.stored_analyses REPLICA IDENTITY FULL;

CREATE TABLE rdf_loaded.stored_cardinalities (
    summary integer NOT NULL,
    node integer NOT NULL,
    property integer NOT NULL,
    members bigint NOT NULL,
    min_count bigint NOT NULL,
    max_count bigint NOT NULL,
    repeating bigint NOT NULL
);

ALTER TABLE ONLY rdf_loaded.stored_cardinalities REPLICA IDENTITY FULL;

CREATE TABLE rdf_loaded.stored_classes (
    summary integer NOT NULL,
    node integer NOT NULL,
    class integer NOT NULL,
    members bigint
);
ALTER TABLE ONLY rdf_loaded.stored_classes ALTER COLUMN summary SET (n_distinct=200);

ALTER TABLE ONLY rdf_loaded.stored_classes REPLICA IDENTITY FULL;

CREATE TABLE rdf_loaded.stored_edges (
    summary integer NOT NULL,
    s integer NOT NULL,
    p integer NOT NULL,
    o integer NOT NULL,
    implied boolean NOT NULL,
    triples bigint
);
ALTER TABLE ONLY rdf_loaded.stored_edges ALTER COLUMN summary SET (n_distinct=200);

ALTER TABLE ONLY rdf_loaded.stored_edges REPLICA IDENTITY FULL;

CREATE TABLE rdf_loaded.stored_labels (
    subject text NOT NULL,
    property text NOT NULL,
    object text NOT NULL
);

ALTER TABLE ONLY rdf_loaded.stored_labels REPLICA IDENTITY FULL;

CREATE TABLE rdf_loaded.stored_nodes (
    summary integer NOT NULL,
    node integer NOT NULL,
    term text NOT NULL COLLATE pg_catalog."C",
    label text NOT NULL,
    is_schema boolean NOT NULL,
    size bigint NOT NULL,
    literals bigint NOT NULL
);
ALTER TABLE ONLY rdf_loaded.stored_nodes ALTER COLUMN summary SET (n_distinct=200);

CREATE TABLE rdf_loaded.stored_parts (
    summary integer NOT NULL,
    node integer NOT NULL,
    part integer NOT NULL
);

ALTER TABLE ONLY rdf_loaded.stored_parts REPLICA IDENTITY FULL;

CREATE TABLE rdf_loaded.stored_usage (
    summary integer NOT NULL,
    node integer NOT NULL,
    property integer NOT NULL,
    incoming boolean NOT NULL,
    members bigint NOT NULL
);
ALTER TABLE ONLY rdf_loaded.stored_usage ALTER COLUMN summary SET (n_distinct=200);

ALTER TABLE ONLY rdf_loaded.stored_usage REPLICA IDENTITY FULL;

CREATE TABLE rdf_loaded.stored_values (
    summary integer NOT NULL,
    node integer NOT NULL,
    property integer NOT NULL,
    kind integer NOT NULL,
    datatype text NOT NULL COLLATE pg_catalog."C",
    language text NOT NULL COLLATE pg_catalog."C",
    triples bigint NOT NULL,
    distinct_values bigint NOT NULL,
    min_value text NOT NULL,
    max_value text NOT NULL,
    ill_formed bigint NOT NULL,
    commonest text NOT NULL,
    commonest_triples bigint NOT NULL
);

ALTER TABLE ONLY rdf_loaded.stored_values REPLICA IDENTITY FULL;

CREATE VIEW rdf_loaded.summaries AS
 SELECT s.name AS summary,
    s.kind,
    s.saturated,
    s.nodes,
    s.edges,
    (s.revision <> ( SELECT revision.number
           FROM rdf_loaded.revision)) AS stale,
    string_to_array(s.generic, ' '::text) AS generic,
    s.algorithm,
    s.route,
    s.made_at,
    string_to_array(s.type_properties, ' '::text) AS type_properties,
    string_to_array(s.subclass_properties, ' '::text) AS subclass_properties,
    s.groups,
    s.language
   FROM rdf_loaded.stored_summaries s;

COMMENT ON VIEW rdf_loaded.summaries IS 'A row for each stored summary.';

COMMENT ON COLUMN rdf_loaded.summaries.summary IS 'The name of the summary.';

COMMENT ON COLUMN rdf_loaded.summaries.kind IS 'Its kind, such as weak or overview.';

COMMENT ON COLUMN rdf_loaded.summaries.saturated IS 'Whether it is of the graph with all that RDFS entails.';

COMMENT ON COLUMN rdf_loaded.summaries.nodes IS 'The number of its groups.';

COMMENT ON COLUMN rdf_loaded.summaries.edges IS 'The number of its edges.';

COMMENT ON COLUMN rdf_loaded.summaries.stale IS 'Whether the triples have changed since it was made.';

COMMENT ON COLUMN rdf_loaded.summaries.generic IS 'The properties that join no clique.';

COMMENT ON COLUMN rdf_loaded.summaries.algorithm IS 'How the nodes were grouped.';

COMMENT ON COLUMN rdf_loaded.summaries.route IS 'How the saturated graph was reached, if it was.';

COMMENT ON COLUMN rdf_loaded.summaries.made_at IS 'When it was made.';

COMMENT ON COLUMN rdf_loaded.summaries.type_properties IS 'The other properties that were read as rdf:type.';

COMMENT ON COLUMN rdf_loaded.summaries.subclass_properties IS 'The other properties that were read as rdfs:subClassOf.';

COMMENT ON COLUMN rdf_loaded.summaries.groups IS 'The number of groups that was asked of an overview.';

COMMENT ON COLUMN rdf_loaded.summaries.language IS 'The language of its labels.';

CREATE VIEW rdf_loaded.summary_cardinalities AS
 SELECT s.name AS summary,
    n.term AS node,
    p.term AS property,
    c.members,
    c.min_count,
    c.max_count
   FROM (((rdf_loaded.stored_summaries s
     JOIN rdf_loaded.stored_cardinalities c ON ((c.summary = s.id)))
     JOIN rdf_loaded.stored_nodes n ON (((n.summary = s.id) AND (n.node = c.node))))
     JOIN rdf_loaded.stored_nodes p ON (((p.summary = s.id) AND (p.node = c.property))))
  WHERE (s.revision = ( SELECT revision.number
           FROM rdf_loaded.revision));

COMMENT ON VIEW rdf_loaded.summary_cardinalities IS 'After describe: how many members of a group have a property, and how many values.';

COMMENT ON COLUMN rdf_loaded.summary_cardinalities.summary IS 'The name of the summary.';

COMMENT ON COLUMN rdf_loaded.summary_cardinalities.node IS 'The IRI of the group, in N-Triples.';

COMMENT ON COLUMN rdf_loaded.summary_cardinalities.property IS 'The property, in N-Triples.';

COMMENT ON COLUMN rdf_loaded.summary_cardinalities.members IS 'The number of members that have it.';

COMMENT ON COLUMN rdf_loaded.summary_cardinalities.min_count IS 'The fewest values among the nodes that have the property.';

COMMENT ON COLUMN rdf_loaded.summary_cardinalities.max_count IS 'The most values that a node has.';

CREATE VIEW rdf_loaded.summary_classes AS
 SELECT s.name AS summary,
    n.term AS node,
    ( SELECT stored_nodes.term
           FROM rdf_loaded.stored_nodes
          WHERE ((stored_nodes.summary = s.id) AND (stored_nodes.node = i.class))) AS class,
    i.members
   FROM rdf_loaded.stored_summaries s,
    LATERAL ( SELECT stored_classes.node,
            stored_classes.class,
            stored_classes.members
           FROM rdf_loaded.stored_classes
          WHERE (stored_classes.summary = s.id)
        UNION ALL
         SELECT e.s,
            e.o,
            e.triples
           FROM rdf_loaded.stored_edges e
          WHERE ((e.summary = s.id) AND (s.kind <> 'overview'::text) AND (s.type_properties = ''::text) AND (e.p = ( SELECT stored_nodes.node
                   FROM rdf_loaded.stored_nodes
                  WHERE ((stored_nodes.summary = s.id) AND (stored_nodes.term = '<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>'::text)))))
 OFFSET 0) i,
    LATERAL ( SELECT stored_nodes.term
           FROM rdf_loaded.stored_nodes
          WHERE (((stored_nodes.summary = s.id) AND (stored_nodes.node = i.node)) AND (NOT stored_nodes.is_schema))
         OFFSET 0) n;

COMMENT ON VIEW rdf_loaded.summary_classes IS 'How many members of a group have a class.';

COMMENT ON COLUMN rdf_loaded.summary_classes.summary IS 'The name of the summary.';

COMMENT ON COLUMN rdf_loaded.summary_classes.node IS 'The IRI of the group, in N-Triples.';

COMMENT ON COLUMN rdf_loaded.summary_classes.class IS 'The class, in N-Triples.';

COMMENT ON COLUMN rdf_loaded.summary_classes.members IS 'The number of members that have it.';

CREATE VIEW rdf_loaded.summary_edges AS
 SELECT s.name AS summary,
    ( SELECT stored_nodes.term
           FROM rdf_loaded.stored_nodes
          WHERE ((stored_nodes.summary = s.id) AND (stored_nodes.node = e.s))) AS subject,
    ( SELECT stored_nodes.term
           FROM rdf_loaded.stored_nodes
          WHERE ((stored_nodes.summary = s.id) AND (stored_nodes.node = e.p))) AS predicate,
    ( SELECT stored_nodes.term
           FROM rdf_loaded.stored_nodes
          WHERE ((stored_nodes.summary = s.id) AND (stored_nodes.node = e.o))) AS object,
    e.triples,
    e.implied
   FROM rdf_loaded.stored_summaries s,
    LATERAL ( SELECT stored_edges.summary,
            stored_edges.s,
            stored_edges.p,
            stored_edges.o,
            stored_edges.implied,
            stored_edges.triples
           FROM rdf_loaded.stored_edges
          WHERE (stored_edges.summary = s.id)
         OFFSET 0) e;

COMMENT ON VIEW rdf_loaded.summary_edges IS 'The edges of each summary.';

COMMENT ON COLUMN rdf_loaded.summary_edges.summary IS 'The name of the summary.';

COMMENT ON COLUMN rdf_loaded.summary_edges.subject IS 'The group or the schema node that the edge leaves.';

COMMENT ON COLUMN rdf_loaded.summary_edges.predicate IS 'The property, in N-Triples.';

COMMENT ON COLUMN rdf_loaded.summary_edges.object IS 'The group or the schema node that it leads to.';

COMMENT ON COLUMN rdf_loaded.summary_edges.triples IS 'The number of triples that it stands for; NULL where the shortcut cannot tell.';

COMMENT ON COLUMN rdf_loaded.summary_edges.implied IS 'Whether only entailed triples give it.';

CREATE VIEW rdf_loaded.summary_members AS
 SELECT s.name AS summary,
    n.term AS node,
    d.term AS member
   FROM (((((rdf_loaded.stored_summaries s
     JOIN rdf_loaded.stored_nodes n ON (((n.summary = s.id) AND (NOT n.is_schema))))
     JOIN rdf_loaded.stored_parts p ON (((p.summary = s.id) AND (p.node = n.node))))
     JOIN rdf_loaded.member_blocks b ON (((b.partition = s.partition) AND (b.part = p.part))))
     CROSS JOIN LATERAL unnest(b.ids) m(id))
     JOIN rdf_loaded.dictionary d ON (((d.id = m.id) AND (((d.id)::bigint >> 9) = b.block))))
  WHERE ( SELECT
                CASE
                    WHEN ((rdfsum_dataset.origin = 'profile'::text) AND (rdfsum_dataset.profile_partition IS NULL)) THEN rdf_loaded.warn_of_no_members()
                    ELSE true
                END AS "case"
           FROM rdf_loaded.rdfsum_dataset);

COMMENT ON VIEW rdf_loaded.summary_members IS 'The members of each group.';

COMMENT ON COLUMN rdf_loaded.summary_members.summary IS 'The name of the summary.';

COMMENT ON COLUMN rdf_loaded.summary_members.node IS 'The IRI of the group, in N-Triples.';

COMMENT ON COLUMN rdf_loaded.summary_members.member IS 'The member, in N-Triples.';

CREATE VIEW rdf_loaded.summary_nodes AS
 SELECT s.name AS summary,
    n.term AS node,
    n.label,
    n.size,
    n.literals
   FROM (rdf_loaded.stored_summaries s
     JOIN rdf_loaded.stored_nodes n ON (((n.summary = s.id) AND (NOT n.is_schema))));

COMMENT ON VIEW rdf_loaded.summary_nodes IS 'The groups of each summary.';

COMMENT ON COLUMN rdf_loaded.summary_nodes.summary IS 'The name of the summary.';

COMMENT ON COLUMN rdf_loaded.summary_nodes.node IS 'The IRI of the group, in N-Triples.';

COMMENT ON COLUMN rdf_loaded.summary_nodes.label IS 'Its name for people.';

COMMENT ON COLUMN rdf_loaded.summary_nodes.size IS 'The number of its members.';

COMMENT ON COLUMN rdf_loaded.summary_nodes.literals IS 'The number of its members that are literals.';

CREATE VIEW rdf_loaded.summary_properties AS
 SELECT s.name AS summary,
    ( SELECT stored_nodes.term
           FROM rdf_loaded.stored_nodes
          WHERE ((stored_nodes.summary = s.id) AND (stored_nodes.node = u.node))) AS node,
    ( SELECT stored_nodes.term
           FROM rdf_loaded.stored_nodes
          WHERE ((stored_nodes.summary = s.id) AND (stored_nodes.node = u.property))) AS property,
    u.incoming,
    u.members
   FROM rdf_loaded.stored_summaries s,
    LATERAL ( SELECT stored_usage.summary,
            stored_usage.node,
            stored_usage.property,
            stored_usage.incoming,
            stored_usage.members
           FROM rdf_loaded.stored_usage
          WHERE (stored_usage.summary = s.id)
         OFFSET 0) u;

COMMENT ON VIEW rdf_loaded.summary_properties IS 'How many members of a group have a property.';

COMMENT ON COLUMN rdf_loaded.summary_properties.summary IS 'The name of the summary.';

COMMENT ON COLUMN rdf_loaded.summary_properties.node IS 'The IRI of the group, in N-Triples.';

COMMENT ON COLUMN rdf_loaded.summary_properties.property IS 'The property, in N-Triples.';

COMMENT ON COLUMN rdf_loaded.summary_properties.incoming IS 'Whether they are its objects, and not its subjects.';

COMMENT ON COLUMN rdf_loaded.summary_properties.members IS 'The number of members that have it.';

CREATE VIEW rdf_loaded.summary_values AS
 SELECT s.name AS summary,
    n.term AS node,
    p.term AS property,
    (ARRAY['iri'::text, 'blank'::text, 'literal'::text, 'triple'::text])[(v.kind + 1)] AS term_kind,
    NULLIF(v.datatype, ''::text) AS datatype,
    NULLIF(v.language, ''::text) AS language,
    v.triples,
    v.distinct_values,
    NULLIF(v.min_value, ''::text) AS min_value,
    NULLIF(v.max_value, ''::text) AS max_value,
    v.ill_formed
   FROM (((rdf_loaded.stored_summaries s
     JOIN rdf_loaded.stored_values v ON ((v.summary = s.id)))
     JOIN rdf_loaded.stored_nodes n ON (((n.summary = s.id) AND (n.node = v.node))))
     JOIN rdf_loaded.stored_nodes p ON (((p.summary = s.id) AND (p.node = v.property))))
  WHERE (s.revision = ( SELECT revision.number
           FROM rdf_loaded.revision));

COMMENT ON VIEW rdf_loaded.summary_values IS 'After describe: what the values of a property are, by the group of their subject.';

COMMENT ON COLUMN rdf_loaded.summary_values.summary IS 'The name of the summary.';

COMMENT ON COLUMN rdf_loaded.summary_values.node IS 'The IRI of the group, in N-Triples.';

COMMENT ON COLUMN rdf_loaded.summary_values.property IS 'The property, in N-Triples.';

COMMENT ON COLUMN rdf_loaded.summary_values.term_kind IS 'One of iri, blank, literal and triple.';

COMMENT ON COLUMN rdf_loaded.summary_values.datatype IS 'The datatype of literals, in N-Triples.';

COMMENT ON COLUMN rdf_loaded.summary_values.language IS 'The language tag of literals that have one.';

COMMENT ON COLUMN rdf_loaded.summary_values.triples IS 'The number of triples.';

COMMENT ON COLUMN rdf_loaded.summary_values.distinct_values IS 'The number of different values.';

COMMENT ON COLUMN rdf_loaded.summary_values.min_value IS 'The least of the well-formed numbers or dates.';

COMMENT ON COLUMN rdf_loaded.summary_values.max_value IS 'The greatest of them.';

COMMENT ON COLUMN rdf_loaded.summary_values.ill_formed IS 'The number of triples whose literal its datatype does not allow.';

CREATE TABLE rdf_loaded.unlisted_graphs (
    graphs bigint NOT NULL,
    statements bigint NOT NULL
);

ALTER TABLE ONLY rdf_loaded.unlisted_graphs REPLICA IDENTITY FULL;

COMMENT ON TABLE rdf_loaded.unlisted_graphs IS 'The sum of the named graphs that are too small to be in graphs. It has no row if there are none.';

COMMENT ON COLUMN rdf_loaded.unlisted_graphs.graphs IS 'The number of those graphs.';

COMMENT ON COLUMN rdf_loaded.unlisted_graphs.statements IS 'The number of their statements, repeats included.';

CREATE TABLE rdf_loaded.warnings (
    kind text NOT NULL,
    count bigint NOT NULL,
    first_place text NOT NULL
);

COMMENT ON TABLE rdf_loaded.warnings IS 'What was left out of the input, or may have been read otherwise than it was meant.';

COMMENT ON COLUMN rdf_loaded.warnings.kind IS 'What was met, in words.';

COMMENT ON COLUMN rdf_loaded.warnings.count IS 'How often it was met.';

COMMENT ON COLUMN rdf_loaded.warnings.first_place IS 'Where it was first met.';

CREATE TABLE rdf_profiled.revision (
    number bigint NOT NULL,
    written_by_sql boolean NOT NULL,
    only_row boolean DEFAULT true NOT NULL
);

CREATE TABLE rdf_profiled.stored_descriptions (
    summary integer NOT NULL,
    scheme_twins bigint NOT NULL,
    version integer DEFAULT 0 NOT NULL
);

CREATE TABLE rdf_profiled.stored_summaries (
    id integer NOT NULL,
    name text NOT NULL,
    kind text NOT NULL,
    saturated boolean NOT NULL,
    generic text NOT NULL,
    algorithm text NOT NULL,
    route text,
    nodes bigint NOT NULL,
    edges bigint NOT NULL,
    several_roots bigint NOT NULL,
    partition integer NOT NULL,
    revision bigint NOT NULL,
    made_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    type_properties text DEFAULT ''::text NOT NULL,
    subclass_properties text DEFAULT ''::text NOT NULL,
    groups integer,
    language text DEFAULT 'en'::text NOT NULL
);

CREATE VIEW rdf_profiled.shown_analysis AS
 SELECT s.id
   FROM (rdf_profiled.stored_summaries s
     JOIN rdf_profiled.stored_descriptions d ON ((d.summary = s.id)))
  WHERE ((s.revision = ( SELECT revision.number
           FROM rdf_profiled.revision)) AND (d.version > 0))
  ORDER BY (s.kind = 'overview'::text) DESC, s.made_at DESC
 LIMIT 1;

CREATE TABLE rdf_profiled.stored_set_classes (
    summary integer NOT NULL,
    type_set integer NOT NULL,
    class integer NOT NULL
);

ALTER TABLE ONLY rdf_profiled.stored_set_classes REPLICA IDENTITY FULL;

CREATE TABLE rdf_profiled.stored_terms (
    summary integer NOT NULL,
    id integer NOT NULL,
    term text NOT NULL COLLATE pg_catalog."C",
    label text NOT NULL,
    is_class boolean NOT NULL,
    is_property boolean NOT NULL,
    instances bigint NOT NULL,
    triples bigint NOT NULL,
    subjects bigint
);

ALTER TABLE ONLY rdf_profiled.stored_terms REPLICA IDENTITY FULL;

CREATE VIEW rdf_profiled.shown_sets AS
 SELECT c.summary,
    c.type_set,
    t.term AS class
   FROM (rdf_profiled.stored_set_classes c
     JOIN rdf_profiled.stored_terms t ON (((t.summary = c.summary) AND (t.id = c.class))))
  WHERE ((c.summary = ( SELECT shown_analysis.id
           FROM rdf_profiled.shown_analysis)) AND t.is_class);

CREATE TABLE rdf_profiled.stored_set_links (
    summary integer NOT NULL,
    type_set integer NOT NULL,
    properties bigint[] NOT NULL,
    forms bigint[] NOT NULL,
    target_sets bigint[] NOT NULL,
    triples bigint[] NOT NULL
);
ALTER TABLE ONLY rdf_profiled.stored_set_links ALTER COLUMN properties SET STORAGE EXTERNAL;
ALTER TABLE ONLY rdf_profiled.stored_set_links ALTER COLUMN forms SET STORAGE EXTERNAL;
ALTER TABLE ONLY rdf_profiled.stored_set_links ALTER COLUMN target_sets SET STORAGE EXTERNAL;
ALTER TABLE ONLY rdf_profiled.stored_set_links ALTER COLUMN triples SET STORAGE EXTERNAL;

ALTER TABLE ONLY rdf_profiled.stored_set_links REPLICA IDENTITY FULL;

CREATE VIEW rdf_profiled.shown_links AS
 SELECT c.summary,
    c.class,
    p.term AS property,
    u.form,
    u.target_set,
    u.triples
   FROM (((rdf_profiled.shown_sets c
     JOIN rdf_profiled.stored_set_links s USING (summary, type_set))
     CROSS JOIN LATERAL UNNEST(s.properties, s.forms, s.target_sets, s.triples) u(property, form, target_set, triples))
     JOIN rdf_profiled.stored_terms p ON (((p.summary = c.summary) AND (p.id = u.property))));

CREATE VIEW rdf_profiled.class_links AS
 SELECT l.class,
    l.property,
    t.class AS target_class,
    (sum(l.triples))::bigint AS triples
   FROM (rdf_profiled.shown_links l
     JOIN rdf_profiled.shown_sets t ON ((t.type_set = l.target_set)))
  GROUP BY l.class, l.property, t.class;

COMMENT ON VIEW rdf_profiled.class_links IS 'After describe: the classes of the values of a property, by the class of their subject.';

COMMENT ON COLUMN rdf_profiled.class_links.class IS 'The class, in N-Triples.';

COMMENT ON COLUMN rdf_profiled.class_links.property IS 'The property, in N-Triples.';

COMMENT ON COLUMN rdf_profiled.class_links.target_class IS 'A class of the values, in N-Triples.';

COMMENT ON COLUMN rdf_profiled.class_links.triples IS 'The number of triples.';

CREATE TABLE rdf_profiled.stored_set_properties (
    summary integer NOT NULL,
    type_set integer NOT NULL,
    properties bigint[] NOT NULL,
    instances bigint[] NOT NULL,
    triples bigint[] NOT NULL,
    min_counts bigint[] NOT NULL,
    max_counts bigint[] NOT NULL
);
ALTER TABLE ONLY rdf_profiled.stored_set_properties ALTER COLUMN properties SET STORAGE EXTERNAL;
ALTER TABLE ONLY rdf_profiled.stored_set_properties ALTER COLUMN instances SET STORAGE EXTERNAL;
ALTER TABLE ONLY rdf_profiled.stored_set_properties ALTER COLUMN triples SET STORAGE EXTERNAL;
ALTER TABLE ONLY rdf_profiled.stored_set_properties ALTER COLUMN min_counts SET STORAGE EXTERNAL;
ALTER TABLE ONLY rdf_profiled.stored_set_properties ALTER COLUMN max_counts SET STORAGE EXTERNAL;

ALTER TABLE ONLY rdf_profiled.stored_set_properties REPLICA IDENTITY FULL;

CREATE VIEW rdf_profiled.class_properties AS
 SELECT c.class,
    p.term AS property,
    (sum(u.instances))::bigint AS instances,
    (sum(u.triples))::bigint AS triples,
    min(u.min_count) AS min_count,
    max(u.max_count) AS max_count
   FROM (((rdf_profiled.shown_sets c
     JOIN rdf_profiled.stored_set_properties s USING (summary, type_set))
     CROSS JOIN LATERAL UNNEST(s.properties, s.instances, s.triples, s.min_counts, s.max_counts) u(property, instances, triples, min_count, max_count))
     JOIN rdf_profiled.stored_terms p ON (((p.summary = c.summary) AND (p.id = u.property))))
  GROUP BY c.class, p.term;

COMMENT ON VIEW rdf_profiled.class_properties IS 'After describe: how many instances of a class have a property, and how many values.';

COMMENT ON COLUMN rdf_profiled.class_properties.class IS 'The class, in N-Triples.';

COMMENT ON COLUMN rdf_profiled.class_properties.property IS 'The property, in N-Triples.';

COMMENT ON COLUMN rdf_profiled.class_properties.instances IS 'The number of instances that have the property.';

COMMENT ON COLUMN rdf_profiled.class_properties.triples IS 'The number of triples.';

COMMENT ON COLUMN rdf_profiled.class_properties.min_count IS 'The fewest values among the nodes that have the property.';

COMMENT ON COLUMN rdf_profiled.class_properties.max_count IS 'The most values that a node has.';

CREATE TABLE rdf_profiled.stored_forms (
    summary integer NOT NULL,
    id integer NOT NULL,
    term_kind text NOT NULL,
    datatype text NOT NULL COLLATE pg_catalog."C",
    language text NOT NULL COLLATE pg_catalog."C"
);

ALTER TABLE ONLY rdf_profiled.stored_forms REPLICA IDENTITY FULL;

CREATE VIEW rdf_profiled.class_values AS
 SELECT l.class,
    l.property,
    f.term_kind,
    NULLIF(f.datatype, ''::text) AS datatype,
    NULLIF(f.language, ''::text) AS language,
    (sum(l.triples))::bigint AS triples
   FROM (rdf_profiled.shown_links l
     JOIN rdf_profiled.stored_forms f ON (((f.summary = l.summary) AND (f.id = l.form))))
  GROUP BY l.class, l.property, f.term_kind, NULLIF(f.datatype, ''::text), NULLIF(f.language, ''::text);

COMMENT ON VIEW rdf_profiled.class_values IS 'After describe: what the values of a property are, by the class of their subject.';

COMMENT ON COLUMN rdf_profiled.class_values.class IS 'The class, in N-Triples.';

COMMENT ON COLUMN rdf_profiled.class_values.property IS 'The property, in N-Triples.';

COMMENT ON COLUMN rdf_profiled.class_values.term_kind IS 'One of iri, blank, literal and triple.';

COMMENT ON COLUMN rdf_profiled.class_values.datatype IS 'The datatype of literals, in N-Triples.';

COMMENT ON COLUMN rdf_profiled.class_values.language IS 'The language tag of literals that have one.';

COMMENT ON COLUMN rdf_profiled.class_values.triples IS 'The number of triples.';

CREATE VIEW rdf_profiled.classes AS
 SELECT stored_terms.term AS class,
    NULLIF(stored_terms.label, ''::text) AS label,
    stored_terms.instances
   FROM rdf_profiled.stored_terms
  WHERE ((stored_terms.summary = ( SELECT shown_analysis.id
           FROM rdf_profiled.shown_analysis)) AND stored_terms.is_class);

COMMENT ON VIEW rdf_profiled.classes IS 'After describe: every named class that is used or declared.';

COMMENT ON COLUMN rdf_profiled.classes.class IS 'The class, in N-Triples.';

COMMENT ON COLUMN rdf_profiled.classes.label IS 'Its label, as plain text.';

COMMENT ON COLUMN rdf_profiled.classes.instances IS 'The number of nodes that have the class by a triple of their own.';

CREATE VIEW rdf_profiled.triples AS
 SELECT (0)::bigint AS s,
    (0)::bigint AS p,
    (0)::bigint AS o
  WHERE rdf_profiled.warn_of_no_triples();

COMMENT ON VIEW rdf_profiled.triples IS 'The explicit triples, as ids of the dictionary.';

COMMENT ON COLUMN rdf_profiled.triples.s IS 'The id of the subject.';

COMMENT ON COLUMN rdf_profiled.triples.p IS 'The id of the property.';

COMMENT ON COLUMN rdf_profiled.triples.o IS 'The id of the object.';

CREATE VIEW rdf_profiled.data_triples AS
 SELECT triples.s,
    triples.p,
    triples.o
   FROM rdf_profiled.triples;

COMMENT ON VIEW rdf_profiled.data_triples IS 'The triples that are neither type triples nor schema triples.';

COMMENT ON COLUMN rdf_profiled.data_triples.s IS 'The id of the subject.';

COMMENT ON COLUMN rdf_profiled.data_triples.p IS 'The id of the property.';

COMMENT ON COLUMN rdf_profiled.data_triples.o IS 'The id of the object.';

CREATE TABLE rdf_profiled.dictionary (
    id bigint NOT NULL,
    term text NOT NULL COLLATE pg_catalog."C"
);

ALTER TABLE ONLY rdf_profiled.dictionary REPLICA IDENTITY FULL;

COMMENT ON TABLE rdf_profiled.dictionary IS 'Each term once, with the id by which the triples know it.';

COMMENT ON COLUMN rdf_profiled.dictionary.id IS 'The number of the term. A new load gives new ones.';

COMMENT ON COLUMN rdf_profiled.dictionary.term IS 'The term, in canonical N-Triples.';

CREATE VIEW rdf_profiled.schema_triples AS
 SELECT triples.s,
    triples.p,
    triples.o
   FROM rdf_profiled.triples;

COMMENT ON VIEW rdf_profiled.schema_triples IS 'The triples of rdfs:subClassOf, rdfs:subPropertyOf, rdfs:domain and rdfs:range.';

COMMENT ON COLUMN rdf_profiled.schema_triples.s IS 'The id of the subject.';

COMMENT ON COLUMN rdf_profiled.schema_triples.p IS 'The id of the property.';

COMMENT ON COLUMN rdf_profiled.schema_triples.o IS 'The id of the object.';

CREATE VIEW rdf_profiled.type_triples AS
 SELECT triples.s,
    triples.p,
    triples.o
   FROM rdf_profiled.triples;

COMMENT ON VIEW rdf_profiled.type_triples IS 'The triples of rdf:type.';

COMMENT ON COLUMN rdf_profiled.type_triples.s IS 'The id of the subject.';

COMMENT ON COLUMN rdf_profiled.type_triples.p IS 'The id of the property.';

COMMENT ON COLUMN rdf_profiled.type_triples.o IS 'The id of the object.';

CREATE VIEW rdf_profiled.declared_ids AS
 SELECT schema_triples.s AS id
   FROM rdf_profiled.schema_triples
UNION
 SELECT type_triples.s AS id
   FROM rdf_profiled.type_triples
  WHERE (type_triples.o IN ( SELECT dictionary.id
           FROM rdf_profiled.dictionary
          WHERE (dictionary.term = ANY ((ARRAY['<http://www.w3.org/2000/01/rdf-schema#Class>'::text, '<http://www.w3.org/1999/02/22-rdf-syntax-ns#Property>'::text] || ARRAY( SELECT (('<http://www.w3.org/2002/07/owl#'::text || name.name) || '>'::text)
                   FROM unnest('{Class,ObjectProperty,DatatypeProperty,AnnotationProperty,FunctionalProperty,InverseFunctionalProperty,TransitiveProperty,SymmetricProperty}'::text[]) name(name)))))));

CREATE VIEW rdf_profiled.declared_terms AS
 SELECT dictionary.term
   FROM rdf_profiled.dictionary
  WHERE (dictionary.id IN ( SELECT declared_ids.id
           FROM rdf_profiled.declared_ids));

COMMENT ON VIEW rdf_profiled.declared_terms IS 'The subjects of schema triples, and all that is typed as a class or a property.';

COMMENT ON COLUMN rdf_profiled.declared_terms.term IS 'The term, in N-Triples.';

CREATE VIEW rdf_profiled.entailed_triples AS
 SELECT triples.s,
    triples.p,
    triples.o
   FROM rdf_profiled.triples;

COMMENT ON VIEW rdf_profiled.entailed_triples IS 'The triples that RDFS entails, as rdfsum saturate stored them.';

COMMENT ON COLUMN rdf_profiled.entailed_triples.s IS 'The id of the subject.';

COMMENT ON COLUMN rdf_profiled.entailed_triples.p IS 'The id of the property.';

COMMENT ON COLUMN rdf_profiled.entailed_triples.o IS 'The id of the object.';

CREATE TABLE rdf_profiled.graph_classes (
    graph text NOT NULL COLLATE pg_catalog."C",
    class text NOT NULL COLLATE pg_catalog."C",
    statements bigint NOT NULL
);

ALTER TABLE ONLY rdf_profiled.graph_classes REPLICA IDENTITY FULL;

COMMENT ON TABLE rdf_profiled.graph_classes IS 'The three main classes of each named graph.';

COMMENT ON COLUMN rdf_profiled.graph_classes.graph IS 'The name of the graph, in N-Triples.';

COMMENT ON COLUMN rdf_profiled.graph_classes.class IS 'The class, in N-Triples.';

COMMENT ON COLUMN rdf_profiled.graph_classes.statements IS 'The number of rdf:type statements of the graph that have the class, repeats included.';

CREATE TABLE rdf_profiled.graphs (
    graph text COLLATE pg_catalog."C",
    statements bigint NOT NULL
);

ALTER TABLE ONLY rdf_profiled.graphs REPLICA IDENTITY FULL;

COMMENT ON TABLE rdf_profiled.graphs IS 'What the input had in each graph that was kept. It lists the 10,000 largest named graphs.';

COMMENT ON COLUMN rdf_profiled.graphs.graph IS 'The name of the graph, in N-Triples; NULL for the default graph.';

COMMENT ON COLUMN rdf_profiled.graphs.statements IS 'The number of its statements, repeats included.';

CREATE TABLE rdf_profiled.stored_ill_formed (
    summary integer NOT NULL,
    id bigint NOT NULL
);

ALTER TABLE ONLY rdf_profiled.stored_ill_formed REPLICA IDENTITY FULL;

CREATE VIEW rdf_profiled.ill_formed_literals AS
 SELECT dictionary.term
   FROM rdf_profiled.dictionary
  WHERE (dictionary.id IN ( SELECT i.id
           FROM (rdf_profiled.stored_ill_formed i
             JOIN rdf_profiled.stored_summaries s ON ((s.id = i.summary)))
          WHERE (s.revision = ( SELECT revision.number
                   FROM rdf_profiled.revision))));

COMMENT ON VIEW rdf_profiled.ill_formed_literals IS 'After describe: the literals that their datatypes do not allow.';

COMMENT ON COLUMN rdf_profiled.ill_formed_literals.term IS 'The term, in N-Triples.';

CREATE TABLE rdf_profiled.labels (
    term text NOT NULL COLLATE pg_catalog."C",
    label text NOT NULL
);

ALTER TABLE ONLY rdf_profiled.labels REPLICA IDENTITY FULL;

COMMENT ON TABLE rdf_profiled.labels IS 'The label of each class and property that has one.';

COMMENT ON COLUMN rdf_profiled.labels.term IS 'The term, in N-Triples.';

COMMENT ON COLUMN rdf_profiled.labels.label IS 'Its label, as plain text.';

CREATE TABLE rdf_profiled.member_blocks (
    partition integer NOT NULL,
    part integer NOT NULL,
    block bigint NOT NULL,
    ids bigint[] NOT NULL
);
ALTER TABLE ONLY rdf_profiled.member_blocks ALTER COLUMN ids SET STATISTICS 0;
ALTER TABLE ONLY rdf_profiled.member_blocks ALTER COLUMN ids SET STORAGE PLAIN;

ALTER TABLE ONLY rdf_profiled.member_blocks REPLICA IDENTITY FULL;

CREATE TABLE rdf_profiled.prefixes (
    prefix text NOT NULL,
    iri text NOT NULL
);

ALTER TABLE ONLY rdf_profiled.prefixes REPLICA IDENTITY FULL;

COMMENT ON TABLE rdf_profiled.prefixes IS 'The prefixes that the input declared.';

COMMENT ON COLUMN rdf_profiled.prefixes.prefix IS 'The prefix, without its colon.';

COMMENT ON COLUMN rdf_profiled.prefixes.iri IS 'The namespace that it stands for.';

CREATE TABLE rdf_profiled.profile_graph (
    node integer NOT NULL,
    term_id bigint,
    term text,
    size bigint NOT NULL,
    literals bigint NOT NULL,
    edges bytea NOT NULL
);
ALTER TABLE ONLY rdf_profiled.profile_graph ALTER COLUMN edges SET STORAGE EXTERNAL;

ALTER TABLE ONLY rdf_profiled.profile_graph REPLICA IDENTITY FULL;

CREATE VIEW rdf_profiled.properties AS
 SELECT stored_terms.term AS property,
    NULLIF(stored_terms.label, ''::text) AS label,
    stored_terms.triples,
    stored_terms.subjects
   FROM rdf_profiled.stored_terms
  WHERE ((stored_terms.summary = ( SELECT shown_analysis.id
           FROM rdf_profiled.shown_analysis)) AND stored_terms.is_property);

COMMENT ON VIEW rdf_profiled.properties IS 'After describe: every property that is used or declared.';

COMMENT ON COLUMN rdf_profiled.properties.property IS 'The property, in N-Triples.';

COMMENT ON COLUMN rdf_profiled.properties.label IS 'Its label, as plain text.';

COMMENT ON COLUMN rdf_profiled.properties.triples IS 'The number of triples.';

COMMENT ON COLUMN rdf_profiled.properties.subjects IS 'The number of different subjects of those triples.';

CREATE TABLE rdf_profiled.rdfsum_dataset (
    format_version integer NOT NULL,
    origin text NOT NULL,
    source text NOT NULL,
    source_identity text DEFAULT ''::text NOT NULL,
    source_state text DEFAULT ''::text NOT NULL,
    source_options text DEFAULT ''::text NOT NULL,
    loaded_at timestamp with time zone DEFAULT now() NOT NULL,
    triples bigint DEFAULT 0 NOT NULL,
    skipped_lines bigint DEFAULT 0 NOT NULL,
    counted_revision bigint DEFAULT 0 NOT NULL,
    profile_revision bigint,
    entailed_revision bigint,
    profile_partition integer,
    last_partition integer DEFAULT 0 NOT NULL,
    resource_ids bigint DEFAULT 0 NOT NULL,
    literal_ids bigint DEFAULT 0 NOT NULL,
    relations name[] DEFAULT '{}'::name[] NOT NULL,
    labelled text DEFAULT ''::text NOT NULL
);

ALTER TABLE ONLY rdf_profiled.rdfsum_dataset REPLICA IDENTITY FULL;

CREATE TABLE rdf_profiled.repairs (
    kind text NOT NULL,
    count bigint NOT NULL,
    first_place text NOT NULL
);

COMMENT ON TABLE rdf_profiled.repairs IS 'What was mended in the input.';

COMMENT ON COLUMN rdf_profiled.repairs.kind IS 'What was met, in words.';

COMMENT ON COLUMN rdf_profiled.repairs.count IS 'How often it was met.';

COMMENT ON COLUMN rdf_profiled.repairs.first_place IS 'Where it was first met.';

CREATE VIEW rdf_profiled.saturated_triples AS
 SELECT t.s,
    t.p,
    t.o,
    t.entailed
   FROM ( SELECT triples.s,
            triples.p,
            triples.o,
            false AS entailed
           FROM rdf_profiled.triples
        UNION ALL
         SELECT entailed_triples.s,
            entailed_triples.p,
            entailed_triples.o,
            true
           FROM rdf_profiled.entailed_triples) t
  WHERE rdf_profiled.require_saturation(( SELECT rdfsum_dataset.entailed_revision
           FROM rdf_profiled.rdfsum_dataset), ( SELECT revision.number
           FROM rdf_profiled.revision));

COMMENT ON VIEW rdf_profiled.saturated_triples IS 'The explicit and the entailed triples, as ids.';

COMMENT ON COLUMN rdf_profiled.saturated_triples.s IS 'The id of the subject.';

COMMENT ON COLUMN rdf_profiled.saturated_triples.p IS 'The id of the property.';

COMMENT ON COLUMN rdf_profiled.saturated_triples.o IS 'The id of the object.';

COMMENT ON COLUMN rdf_profiled.saturated_triples.entailed IS 'Whether the triple is entailed, and not explicit.';

CREATE VIEW rdf_profiled.triples_text AS
 SELECT s.term AS subject,
    p.term AS predicate,
    o.term AS object
   FROM (((rdf_profiled.triples t
     JOIN rdf_profiled.dictionary s ON ((s.id = t.s)))
     JOIN rdf_profiled.dictionary p ON ((p.id = t.p)))
     JOIN rdf_profiled.dictionary o ON ((o.id = t.o)))
UNION ALL
 SELECT NULL::text AS subject,
    NULL::text AS predicate,
    NULL::text AS object
  WHERE false;

COMMENT ON VIEW rdf_profiled.triples_text IS 'The explicit triples, as terms in N-Triples.';

COMMENT ON COLUMN rdf_profiled.triples_text.subject IS 'The subject, in N-Triples.';

COMMENT ON COLUMN rdf_profiled.triples_text.predicate IS 'The property, in N-Triples.';

COMMENT ON COLUMN rdf_profiled.triples_text.object IS 'The object, in N-Triples.';

CREATE VIEW rdf_profiled.saturated_triples_text AS
 SELECT t.subject,
    t.predicate,
    t.object,
    t.entailed
   FROM ( SELECT triples_text.subject,
            triples_text.predicate,
            triples_text.object,
            false AS entailed
           FROM rdf_profiled.triples_text
        UNION ALL
         SELECT s.term,
            p.term,
            o.term,
            true
           FROM (((rdf_profiled.entailed_triples t_1
             JOIN rdf_profiled.dictionary s ON ((s.id = t_1.s)))
             JOIN rdf_profiled.dictionary p ON ((p.id = t_1.p)))
             JOIN rdf_profiled.dictionary o ON ((o.id = t_1.o)))) t
  WHERE rdf_profiled.require_saturation(( SELECT rdfsum_dataset.entailed_revision
           FROM rdf_profiled.rdfsum_dataset), ( SELECT revision.number
           FROM rdf_profiled.revision));

COMMENT ON VIEW rdf_profiled.saturated_triples_text IS 'The explicit and the entailed triples, as terms in N-Triples.';

COMMENT ON COLUMN rdf_profiled.saturated_triples_text.subject IS 'The subject, in N-Triples.';

COMMENT ON COLUMN rdf_profiled.saturated_triples_text.predicate IS 'The property, in N-Triples.';

COMMENT ON COLUMN rdf_profiled.saturated_triples_text.object IS 'The object, in N-Triples.';

COMMENT ON COLUMN rdf_profiled.saturated_triples_text.entailed IS 'Whether the triple is entailed, and not explicit.';

CREATE TABLE rdf_profiled.stored_analyses (
    summary integer NOT NULL,
    part integer NOT NULL,
    bytes bytea NOT NULL
);
ALTER TABLE ONLY rdf_profiled.stored_analyses ALTER COLUMN bytes SET STORAGE EXTERNAL;

ALTER TABLE ONLY rdf_profiled.stored_analyses REPLICA IDENTITY FULL;

CREATE TABLE rdf_profiled.stored_cardinalities (
    summary integer NOT NULL,
    node integer NOT NULL,
    property integer NOT NULL,
    members bigint NOT NULL,
    min_count bigint NOT NULL,
    max_count bigint NOT NULL,
    repeating bigint NOT NULL
);

ALTER TABLE ONLY rdf_profiled.stored_cardinalities REPLICA IDENTITY FULL;

CREATE TABLE rdf_profiled.stored_classes (
    summary integer NOT NULL,
    node integer NOT NULL,
    class integer NOT NULL,
    members bigint
);
ALTER TABLE ONLY rdf_profiled.stored_classes ALTER COLUMN summary SET (n_distinct=200);

ALTER TABLE ONLY rdf_profiled.stored_classes REPLICA IDENTITY FULL;

CREATE TABLE rdf_profiled.stored_edges (
    summary integer NOT NULL,
    s integer NOT NULL,
    p integer NOT NULL,
    o integer NOT NULL,
    implied boolean NOT NULL,
    triples bigint
);
ALTER TABLE ONLY rdf_profiled.stored_edges ALTER COLUMN summary SET (n_distinct=200);

ALTER TABLE ONLY rdf_profiled.stored_edges REPLICA IDENTITY FULL;

CREATE TABLE rdf_profiled.stored_labels (
    subject text NOT NULL,
    property text NOT NULL,
    object text NOT NULL
);

ALTER TABLE ONLY rdf_profiled.stored_labels REPLICA IDENTITY FULL;

CREATE TABLE rdf_profiled.stored_nodes (
    summary integer NOT NULL,
    node integer NOT NULL,
    term text NOT NULL COLLATE pg_catalog."C",
    label text NOT NULL,
    is_schema boolean NOT NULL,
    size bigint NOT NULL,
    literals bigint NOT NULL
);
ALTER TABLE ONLY rdf_profiled.stored_nodes ALTER COLUMN summary SET (n_distinct=200);

CREATE TABLE rdf_profiled.stored_parts (
    summary integer NOT NULL,
    node integer NOT NULL,
    part integer NOT NULL
);

ALTER TABLE ONLY rdf_profiled.stored_parts REPLICA IDENTITY FULL;

CREATE TABLE rdf_profiled.stored_usage (
    summary integer NOT NULL,
    node integer NOT NULL,
    property integer NOT NULL,
    incoming boolean NOT NULL,
    members bigint NOT NULL
);
ALTER TABLE ONLY rdf_profiled.stored_usage ALTER COLUMN summary SET (n_distinct=200);

ALTER TABLE ONLY rdf_profiled.stored_usage REPLICA IDENTITY FULL;

CREATE TABLE rdf_profiled.stored_values (
    summary integer NOT NULL,
    node integer NOT NULL,
    property integer NOT NULL,
    kind integer NOT NULL,
    datatype text NOT NULL COLLATE pg_catalog."C",
    language text NOT NULL COLLATE pg_catalog."C",
    triples bigint NOT NULL,
    distinct_values bigint NOT NULL,
    min_value text NOT NULL,
    max_value text NOT NULL,
    ill_formed bigint NOT NULL,
    commonest text NOT NULL,
    commonest_triples bigint NOT NULL
);

ALTER TABLE ONLY rdf_profiled.stored_values REPLICA IDENTITY FULL;

CREATE VIEW rdf_profiled.summaries AS
 SELECT s.name AS summary,
    s.kind,
    s.saturated,
    s.nodes,
    s.edges,
    (s.revision <> ( SELECT revision.number
           FROM rdf_profiled.revision)) AS stale,
    string_to_array(s.generic, ' '::text) AS generic,
    s.algorithm,
    s.route,
    s.made_at,
    string_to_array(s.type_properties, ' '::text) AS type_properties,
    string_to_array(s.subclass_properties, ' '::text) AS subclass_properties,
    s.groups,
    s.language
   FROM rdf_profiled.stored_summaries s;

COMMENT ON VIEW rdf_profiled.summaries IS 'A row for each stored summary.';

COMMENT ON COLUMN rdf_profiled.summaries.summary IS 'The name of the summary.';

COMMENT ON COLUMN rdf_profiled.summaries.kind IS 'Its kind, such as weak or overview.';

COMMENT ON COLUMN rdf_profiled.summaries.saturated IS 'Whether it is of the graph with all that RDFS entails.';

COMMENT ON COLUMN rdf_profiled.summaries.nodes IS 'The number of its groups.';

COMMENT ON COLUMN rdf_profiled.summaries.edges IS 'The number of its edges.';

COMMENT ON COLUMN rdf_profiled.summaries.stale IS 'Whether the triples have changed since it was made.';

COMMENT ON COLUMN rdf_profiled.summaries.generic IS 'The properties that join no clique.';

COMMENT ON COLUMN rdf_profiled.summaries.algorithm IS 'How the nodes were grouped.';

COMMENT ON COLUMN rdf_profiled.summaries.route IS 'How the saturated graph was reached, if it was.';

COMMENT ON COLUMN rdf_profiled.summaries.made_at IS 'When it was made.';

COMMENT ON COLUMN rdf_profiled.summaries.type_properties IS 'The other properties that were read as rdf:type.';

COMMENT ON COLUMN rdf_profiled.summaries.subclass_properties IS 'The other properties that were read as rdfs:subClassOf.';

COMMENT ON COLUMN rdf_profiled.summaries.groups IS 'The number of groups that was asked of an overview.';

COMMENT ON COLUMN rdf_profiled.summaries.language IS 'The language of its labels.';

CREATE VIEW rdf_profiled.summary_cardinalities AS
 SELECT s.name AS summary,
    n.term AS node,
    p.term AS property,
    c.members,
    c.min_count,
    c.max_count
   FROM (((rdf_profiled.stored_summaries s
     JOIN rdf_profiled.stored_cardinalities c ON ((c.summary = s.id)))
     JOIN rdf_profiled.stored_nodes n ON (((n.summary = s.id) AND (n.node = c.node))))
     JOIN rdf_profiled.stored_nodes p ON (((p.summary = s.id) AND (p.node = c.property))))
  WHERE (s.revision = ( SELECT revision.number
           FROM rdf_profiled.revision));

COMMENT ON VIEW rdf_profiled.summary_cardinalities IS 'After describe: how many members of a group have a property, and how many values.';

COMMENT ON COLUMN rdf_profiled.summary_cardinalities.summary IS 'The name of the summary.';

COMMENT ON COLUMN rdf_profiled.summary_cardinalities.node IS 'The IRI of the group, in N-Triples.';

COMMENT ON COLUMN rdf_profiled.summary_cardinalities.property IS 'The property, in N-Triples.';

COMMENT ON COLUMN rdf_profiled.summary_cardinalities.members IS 'The number of members that have it.';

COMMENT ON COLUMN rdf_profiled.summary_cardinalities.min_count IS 'The fewest values among the nodes that have the property.';

COMMENT ON COLUMN rdf_profiled.summary_cardinalities.max_count IS 'The most values that a node has.';

CREATE VIEW rdf_profiled.summary_classes AS
 SELECT s.name AS summary,
    n.term AS node,
    ( SELECT stored_nodes.term
           FROM rdf_profiled.stored_nodes
          WHERE ((stored_nodes.summary = s.id) AND (stored_nodes.node = i.class))) AS class,
    i.members
   FROM rdf_profiled.stored_summaries s,
    LATERAL ( SELECT stored_classes.node,
            stored_classes.class,
            stored_classes.members
           FROM rdf_profiled.stored_classes
          WHERE (stored_classes.summary = s.id)
        UNION ALL
         SELECT e.s,
            e.o,
            e.triples
           FROM rdf_profiled.stored_edges e
          WHERE ((e.summary = s.id) AND (s.kind <> 'overview'::text) AND (s.type_properties = ''::text) AND (e.p = ( SELECT stored_nodes.node
                   FROM rdf_profiled.stored_nodes
                  WHERE ((stored_nodes.summary = s.id) AND (stored_nodes.term = '<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>'::text)))))
 OFFSET 0) i,
    LATERAL ( SELECT stored_nodes.term
           FROM rdf_profiled.stored_nodes
          WHERE ((stored_nodes.summary = s.id) AND (stored_nodes.node = i.node) AND (NOT stored_nodes.is_schema))
         OFFSET 0) n;

COMMENT ON VIEW rdf_profiled.summary_classes IS 'How many members of a group have a class.';

COMMENT ON COLUMN rdf_profiled.summary_classes.summary IS 'The name of the summary.';

COMMENT ON COLUMN rdf_profiled.summary_classes.node IS 'The IRI of the group, in N-Triples.';

COMMENT ON COLUMN rdf_profiled.summary_classes.class IS 'The class, in N-Triples.';

COMMENT ON COLUMN rdf_profiled.summary_classes.members IS 'The number of members that have it.';

CREATE VIEW rdf_profiled.summary_edges AS
 SELECT s.name AS summary,
    ( SELECT stored_nodes.term
           FROM rdf_profiled.stored_nodes
          WHERE ((stored_nodes.summary = s.id) AND (stored_nodes.node = e.s))) AS subject,
    ( SELECT stored_nodes.term
           FROM rdf_profiled.stored_nodes
          WHERE ((stored_nodes.summary = s.id) AND (stored_nodes.node = e.p))) AS predicate,
    ( SELECT stored_nodes.term
           FROM rdf_profiled.stored_nodes
          WHERE ((stored_nodes.summary = s.id) AND (stored_nodes.node = e.o))) AS object,
    e.triples,
    e.implied
   FROM rdf_profiled.stored_summaries s,
    LATERAL ( SELECT stored_edges.summary,
            stored_edges.s,
            stored_edges.p,
            stored_edges.o,
            stored_edges.implied,
            stored_edges.triples
           FROM rdf_profiled.stored_edges
          WHERE (stored_edges.summary = s.id)
         OFFSET 0) e;

COMMENT ON VIEW rdf_profiled.summary_edges IS 'The edges of each summary.';

COMMENT ON COLUMN rdf_profiled.summary_edges.summary IS 'The name of the summary.';

COMMENT ON COLUMN rdf_profiled.summary_edges.subject IS 'The group or the schema node that the edge leaves.';

COMMENT ON COLUMN rdf_profiled.summary_edges.predicate IS 'The property, in N-Triples.';

COMMENT ON COLUMN rdf_profiled.summary_edges.object IS 'The group or the schema node that it leads to.';

COMMENT ON COLUMN rdf_profiled.summary_edges.triples IS 'The number of triples that it stands for; NULL where the shortcut cannot tell.';

COMMENT ON COLUMN rdf_profiled.summary_edges.implied IS 'Whether only entailed triples give it.';

CREATE VIEW rdf_profiled.summary_members AS
 SELECT s.name AS summary,
    n.term AS node,
    d.term AS member
   FROM (((((rdf_profiled.stored_summaries s
     JOIN rdf_profiled.stored_nodes n ON (((n.summary = s.id) AND (NOT n.is_schema))))
     JOIN rdf_profiled.stored_parts p ON (((p.summary = s.id) AND (p.node = n.node))))
     JOIN rdf_profiled.member_blocks b ON (((b.partition = s.partition) AND (b.part = p.part))))
     CROSS JOIN LATERAL unnest(b.ids) m(id))
     JOIN rdf_profiled.dictionary d ON (((d.id = m.id) AND ((d.id >> 9) = b.block))))
  WHERE ( SELECT
                CASE
                    WHEN ((rdfsum_dataset.origin = 'profile'::text) AND (rdfsum_dataset.profile_partition IS NULL)) THEN rdf_profiled.warn_of_no_members()
                    ELSE true
                END AS "case"
           FROM rdf_profiled.rdfsum_dataset);

COMMENT ON VIEW rdf_profiled.summary_members IS 'The members of each group.';

COMMENT ON COLUMN rdf_profiled.summary_members.summary IS 'The name of the summary.';

COMMENT ON COLUMN rdf_profiled.summary_members.node IS 'The IRI of the group, in N-Triples.';

COMMENT ON COLUMN rdf_profiled.summary_members.member IS 'The member, in N-Triples.';

CREATE VIEW rdf_profiled.summary_nodes AS
 SELECT s.name AS summary,
    n.term AS node,
    n.label,
    n.size,
    n.literals
   FROM (rdf_profiled.stored_summaries s
     JOIN rdf_profiled.stored_nodes n ON (((n.summary = s.id) AND (NOT n.is_schema))));

COMMENT ON VIEW rdf_profiled.summary_nodes IS 'The groups of each summary.';

COMMENT ON COLUMN rdf_profiled.summary_nodes.summary IS 'The name of the summary.';

COMMENT ON COLUMN rdf_profiled.summary_nodes.node IS 'The IRI of the group, in N-Triples.';

COMMENT ON COLUMN rdf_profiled.summary_nodes.label IS 'Its name for people.';

COMMENT ON COLUMN rdf_profiled.summary_nodes.size IS 'The number of its members.';

COMMENT ON COLUMN rdf_profiled.summary_nodes.literals IS 'The number of its members that are literals.';

CREATE VIEW rdf_profiled.summary_properties AS
 SELECT s.name AS summary,
    ( SELECT stored_nodes.term
           FROM rdf_profiled.stored_nodes
          WHERE ((stored_nodes.summary = s.id) AND (stored_nodes.node = u.node))) AS node,
    ( SELECT stored_nodes.term
           FROM rdf_profiled.stored_nodes
          WHERE ((stored_nodes.summary = s.id) AND (stored_nodes.node = u.property))) AS property,
    u.incoming,
    u.members
   FROM rdf_profiled.stored_summaries s,
    LATERAL ( SELECT stored_usage.summary,
            stored_usage.node,
            stored_usage.property,
            stored_usage.incoming,
            stored_usage.members
           FROM rdf_profiled.stored_usage
          WHERE (stored_usage.summary = s.id)
         OFFSET 0) u;

COMMENT ON VIEW rdf_profiled.summary_properties IS 'How many members of a group have a property.';

COMMENT ON COLUMN rdf_profiled.summary_properties.summary IS 'The name of the summary.';

COMMENT ON COLUMN rdf_profiled.summary_properties.node IS 'The IRI of the group, in N-Triples.';

COMMENT ON COLUMN rdf_profiled.summary_properties.property IS 'The property, in N-Triples.';

COMMENT ON COLUMN rdf_profiled.summary_properties.incoming IS 'Whether they are its objects, and not its subjects.';

COMMENT ON COLUMN rdf_profiled.summary_properties.members IS 'The number of members that have it.';

CREATE VIEW rdf_profiled.summary_values AS
 SELECT s.name AS summary,
    n.term AS node,
    p.term AS property,
    (ARRAY['iri'::text, 'blank'::text, 'literal'::text, 'triple'::text])[(v.kind + 1)] AS term_kind,
    NULLIF(v.datatype, ''::text) AS datatype,
    NULLIF(v.language, ''::text) AS language,
    v.triples,
    v.distinct_values,
    NULLIF(v.min_value, ''::text) AS min_value,
    NULLIF(v.max_value, ''::text) AS max_value,
    v.ill_formed
   FROM (((rdf_profiled.stored_summaries s
     JOIN rdf_profiled.stored_values v ON ((v.summary = s.id)))
     JOIN rdf_profiled.stored_nodes n ON (((n.summary = s.id) AND (n.node = v.node))))
     JOIN rdf_profiled.stored_nodes p ON (((p.summary = s.id) AND (p.node = v.property))))
  WHERE (s.revision = ( SELECT revision.number
           FROM rdf_profiled.revision));

COMMENT ON VIEW rdf_profiled.summary_values IS 'After describe: what the values of a property are, by the group of their subject.';

COMMENT ON COLUMN rdf_profiled.summary_values.summary IS 'The name of the summary.';

COMMENT ON COLUMN rdf_profiled.summary_values.node IS 'The IRI of the group, in N-Triples.';

COMMENT ON COLUMN rdf_profiled.summary_values.property IS 'The property, in N-Triples.';

COMMENT ON COLUMN rdf_profiled.summary_values.term_kind IS 'One of iri, blank, literal and triple.';

COMMENT ON COLUMN rdf_profiled.summary_values.datatype IS 'The datatype of literals, in N-Triples.';

COMMENT ON COLUMN rdf_profiled.summary_values.language IS 'The language tag of literals that have one.';

COMMENT ON COLUMN rdf_profiled.summary_values.triples IS 'The number of triples.';

COMMENT ON COLUMN rdf_profiled.summary_values.distinct_values IS 'The number of different values.';

COMMENT ON COLUMN rdf_profiled.summary_values.min_value IS 'The least of the well-formed numbers or dates.';

COMMENT ON COLUMN rdf_profiled.summary_values.max_value IS 'The greatest of them.';

COMMENT ON COLUMN rdf_profiled.summary_values.ill_formed IS 'The number of triples whose literal its datatype does not allow.';

CREATE TABLE rdf_profiled.unlisted_graphs (
    graphs bigint NOT NULL,
    statements bigint NOT NULL
);

ALTER TABLE ONLY rdf_profiled.unlisted_graphs REPLICA IDENTITY FULL;

COMMENT ON TABLE rdf_profiled.unlisted_graphs IS 'The sum of the named graphs that are too small to be in graphs. It has no row if there are none.';

COMMENT ON COLUMN rdf_profiled.unlisted_graphs.graphs IS 'The number of those graphs.';

COMMENT ON COLUMN rdf_profiled.unlisted_graphs.statements IS 'The number of their statements, repeats included.';

CREATE TABLE rdf_profiled.warnings (
    kind text NOT NULL,
    count bigint NOT NULL,
    first_place text NOT NULL
);

COMMENT ON TABLE rdf_profiled.warnings IS 'What was left out of the input, or may have been read otherwise than it was meant.';

COMMENT ON COLUMN rdf_profiled.warnings.kind IS 'What was met, in words.';

COMMENT ON COLUMN rdf_profiled.warnings.count IS 'How often it was met.';

COMMENT ON COLUMN rdf_profiled.warnings.first_place IS 'Where it was first met.';

ALTER TABLE ONLY rdf_loaded.triples ATTACH PARTITION rdf_loaded.data_triples FOR VALUES FROM (6) TO (MAXVALUE);

ALTER TABLE ONLY rdf_loaded.triples ATTACH PARTITION rdf_loaded.schema_triples FOR VALUES FROM (2) TO (6);

ALTER TABLE ONLY rdf_loaded.triples ATTACH PARTITION rdf_loaded.type_triples FOR VALUES FROM (1) TO (2);

COPY rdf_attached.corrections (key, id, term) FROM stdin;
\.

COPY rdf_attached.entailed_triples (s, p, o) FROM stdin;
\.

COPY rdf_attached.graph_classes (graph, class, statements) FROM stdin;
\.

COPY rdf_attached.graphs (graph, statements) FROM stdin;
\.

COPY rdf_attached.labels (term, label) FROM stdin;
\.

COPY rdf_attached.member_blocks (partition, part, block, ids) FROM stdin;
1	10	0	{11}
1	12	-1	{-2,-1}
1	13	0	{13}
1	15	-1	{-3}
1	16	0	{15}
1	12	-1	{-4}
1	17	0	{16}
1	19	-1	{-6,-5}
1	0	0	{1}
1	1	0	{2}
1	2	0	{3}
1	3	0	{4}
1	4	0	{5}
1	5	0	{6}
1	6	0	{7}
1	7	0	{8}
1	8	0	{9}
1	9	0	{10}
1	11	0	{12}
1	14	0	{14}
1	18	0	{17}
1	20	0	{18}
2	0	0	{1}
2	1	0	{2}
2	2	0	{3}
2	3	0	{4}
2	4	0	{5}
2	5	0	{6}
2	6	0	{7}
2	7	0	{8}
2	8	0	{9}
2	9	0	{10}
2	10	0	{11}
2	11	0	{12}
2	12	-1	{-2,-1}
2	13	0	{13}
2	14	0	{14}
2	15	-1	{-3}
2	16	0	{15}
2	12	-1	{-4}
2	17	0	{16}
2	18	0	{17}
2	19	-1	{-6,-5}
2	20	0	{18}
3	0	0	{1}
3	1	0	{2}
3	2	0	{3}
3	3	0	{4}
3	4	0	{5}
3	5	0	{6}
3	6	0	{7}
3	7	0	{8}
3	8	0	{9}
3	9	0	{10}
3	10	0	{11}
3	11	0	{12}
3	12	-1	{-2,-1}
3	13	0	{13}
3	14	0	{14}
3	15	-1	{-3}
3	16	0	{15}
3	12	-1	{-4}
3	17	0	{16}
3	18	0	{17}
3	19	-1	{-6,-5}
3	20	0	{18}
4	0	0	{1}
4	1	0	{2}
4	2	0	{3}
4	3	0	{4}
4	4	0	{5}
4	5	0	{6}
4	6	0	{7}
4	7	0	{8}
4	8	0	{9}
4	9	0	{10}
4	10	0	{11}
4	11	0	{12}
4	12	-1	{-2,-1}
4	13	0	{13}
4	14	0	{14}
4	15	-1	{-3}
4	16	0	{15}
4	12	-1	{-4}
4	17	0	{16}
4	18	0	{17}
4	19	-1	{-6,-5}
4	20	0	{18}
\.

COPY rdf_attached.prefixes (prefix, iri) FROM stdin;
\.

COPY rdf_attached.profile_graph (node, term_id, term, size, literals, edges) FROM stdin;
0	1	<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>	1	0	\\x
1	2	<http://www.w3.org/2000/01/rdf-schema#subClassOf>	1	0	\\x
2	3	<http://www.w3.org/2000/01/rdf-schema#subPropertyOf>	1	0	\\x
3	4	<http://www.w3.org/2000/01/rdf-schema#domain>	1	0	\\x
4	5	<http://www.w3.org/2000/01/rdf-schema#range>	1	0	\\x
5	6	<http://example.org/Novel>	1	0	\\x00000001000000060000000000000001
6	7	<http://example.org/Book>	1	0	\\x
7	8	<http://example.org/author>	1	0	\\x0000000200000008000000000000000100000004000000090000000000000001
8	9	<http://example.org/creator>	1	0	\\x
9	10	<http://example.org/Writer>	1	0	\\x
10	\N	\N	1	0	\\x00000000000000050000000000000001000000070000000d00000000000000010000000b0000000c00000000000000020000000e0000000f0000000000000001
11	12	<http://example.org/title>	1	0	\\x
12	\N	\N	3	3	\\x
13	\N	\N	1	0	\\x00000012000000130000000000000001000000140000000d0000000000000001
14	14	<http://example.org/pages>	1	0	\\x
15	\N	\N	1	1	\\x
16	\N	\N	1	0	\\x00000000000000060000000000000001000000080000001100000000000000010000000b0000000c0000000000000001
17	\N	\N	1	0	\\x00000012000000130000000000000001
18	17	<http://example.org/name>	1	0	\\x
19	\N	\N	2	2	\\x
20	18	<http://example.org/knows>	1	0	\\x
\.

COPY rdf_attached.rdfsum_dataset (format_version, origin, source, source_identity, source_state, source_options, loaded_at, triples, skipped_lines, counted_revision, profile_revision, entailed_revision, profile_partition, last_partition, resource_ids, literal_ids, relations, labelled) FROM stdin;
3	attached	the tables store.encoded_triples and store.dictionary		14 2f9d69821f6f61e6		2026-12-21 15:46:55.204485+00	14	0	0	0	\N	4	4	0	0	{declared_ids,declared_terms,ill_formed_literals,labels,stored_cardinalities,stored_classes,stored_descriptions,stored_examples,stored_ill_formed,stored_values,summary_cardinalities,summary_classes,summary_values,corrections,data_triples,dictionary,entailed_triples,member_blocks,prefixes,profile_graph,rdfsum_dataset,revision,saturated_triples,saturated_triples_text,schema_triples,source_dictionary,source_triples,stored_edges,stored_nodes,stored_parts,stored_summaries,stored_usage,summaries,summary_edges,summary_members,summary_nodes,summary_properties,triples,triples_text,type_triples,repairs,stored_labels,class_links,class_properties,class_values,classes,graph_classes,graphs,properties,shown_analysis,shown_links,shown_sets,stored_analyses,stored_forms,stored_set_classes,stored_set_links,stored_set_properties,stored_terms,unlisted_graphs,warnings}	0|en||
\.

COPY rdf_attached.repairs (kind, count, first_place) FROM stdin;
\.

COPY rdf_attached.revision (number, written_by_sql, only_row) FROM stdin;
0	f	t
\.

COPY rdf_attached.stored_analyses (summary, part, bytes) FROM stdin;
5	0	\\x03656e01010101010504011b3c687474703a2f2f6578616d706c652e6f72672f74696465733e193c687474703a2f2f6578616d706c652e6f72672f616e6e3e09041b3c687474703a2f2f6578616d706c652e6f72672f74696465733e0b2254696465732240656e09051b3c687474703a2f2f6578616d706c652e6f72672f74696465733e0d224d6172c3a965732240667209081b3c687474703a2f2f6578616d706c652e6f72672f61746c61733e1122416e205c2261746c61735c225c6e220201010f070d010e1a3c687474703a2f2f6578616d706c652e6f72672f426f6f6b3e0102010102020a010106010101011b3c687474703a2f2f6578616d706c652e6f72672f4e6f76656c3e0102010202020a010102010101011c3c687474703a2f2f6578616d706c652e6f72672f5772697465723e010101010101010106010101011c3c687474703a2f2f6578616d706c652e6f72672f617574686f723e010102020101020201010101011d3c687474703a2f2f6578616d706c652e6f72672f63726561746f723e010102010101020206010101011b3c687474703a2f2f6578616d706c652e6f72672f6b6e6f77733e010102010101020200010101011a3c687474703a2f2f6578616d706c652e6f72672f6e616d653e010102010101030300010101011b3c687474703a2f2f6578616d706c652e6f72672f70616765733e010102010101020200010101011b3c687474703a2f2f6578616d706c652e6f72672f7469746c653e01010201010104030001010101323c687474703a2f2f7777772e77332e6f72672f313939392f30322f32322d7264662d73796e7461782d6e7323747970653e010102010101030300010101012d3c687474703a2f2f7777772e77332e6f72672f323030302f30312f7264662d736368656d612372616e67653e01010201010102020001010101323c687474703a2f2f7777772e77332e6f72672f323030302f30312f7264662d736368656d6123737562436c6173734f663e01010201010102020001010101353c687474703a2f2f7777772e77332e6f72672f323030302f30312f7264662d736368656d612373756250726f70657274794f663e0101020101010202000101010104020c01040b03040d05090101010201020101020103383c687474703a2f2f7777772e77332e6f72672f313939392f30322f32322d7264662d73796e7461782d6e73236c616e67537472696e673e01020103383c687474703a2f2f7777772e77332e6f72672f313939392f30322f32322d7264662d73796e7461782d6e73236c616e67537472696e673e03656e020103383c687474703a2f2f7777772e77332e6f72672f313939392f30322f32322d7264662d73796e7461782d6e73236c616e67537472696e673e0366720201032b3c687474703a2f2f7777772e77332e6f72672f323030312f584d4c536368656d6123696e74656765723e010201032b3c687474703a2f2f7777772e77332e6f72672f323030312f584d4c536368656d6123696e74656765723e010203032a3c687474703a2f2f7777772e77332e6f72672f323030312f584d4c536368656d6123737472696e673e0102010f010101020103010501060100020402000300040005000600070008000701020602080209020c020e07010e02030b020201020d02020102030b06020d0602010f02020c02020102020c0602011202030602020102070602010203060302070e0201130202070602010202070e020201100204050302010209060201020a0202010204050702090e020a060202021102050402020102080502010209040302020a0202010206040302080d02090a02090b020a020203096f766572766965770d010101121a3c687474703a2f2f6578616d706c652e6f72672f426f6f6b3e05426f6f6b0202011b3c687474703a2f2f6578616d706c652e6f72672f4e6f76656c3e064e6f76656c0202011c3c687474703a2f2f6578616d706c652e6f72672f617574686f723e07617574686f720202011d3c687474703a2f2f6578616d706c652e6f72672f63726561746f723e0863726561746f720202011b3c687474703a2f2f6578616d706c652e6f72672f6b6e6f77733e066b6e6f77730202011a3c687474703a2f2f6578616d706c652e6f72672f6e616d653e056e616d650202011b3c687474703a2f2f6578616d706c652e6f72672f70616765733e0670616765730202011b3c687474703a2f2f6578616d706c652e6f72672f7469746c653e067469746c65020201323c687474703a2f2f7777772e77332e6f72672f313939392f30322f32322d7264662d73796e7461782d6e7323747970653e097264663a747970650202012d3c687474703a2f2f7777772e77332e6f72672f323030302f30312f7264662d736368656d612372616e67653e0b726466733a72616e6765020201323c687474703a2f2f7777772e77332e6f72672f323030302f30312f7264662d736368656d6123737562436c6173734f663e10726466733a737562436c6173734f66020201353c687474703a2f2f7777772e77332e6f72672f323030302f30312f7264662d736368656d612373756250726f70657274794f663e13726466733a73756250726f70657274794f66020201373c75726e3a72646673756d3a6f766572766965773a30666634336237653665346633363437656632333039396436643039653436633e0e6b696e6473206f6620426f6f6b010301373c75726e3a72646673756d3a6f766572766965773a32616562313232323235623439623763313239323736353037373637373463613e096c69746572616c73010707373c75726e3a72646673756d3a6f766572766965773a33303330623036623930306430343863393261313436376162653864633134633e0b70726f70657274696573010301373c75726e3a72646673756d3a6f766572766965773a35373938363835363839306132393538316138653461666138363966623166323e08636c6173736573010401373c75726e3a72646673756d3a6f766572766965773a65663336623938323666363438326330313639336535626664626633326361613e117468696e67732077697468206e616d650103010b0d03110202010d04110202010d070e0202010d080e0204010d09100203010f0a100202010f0c0f020201100b1002020111051102020111060e0203010d0d0301020d0401020d0701020d0801030e0602030e0702020e080204110302021104020211050102110502021106010301030d0102020d0202020101060d0e0f1011030a6b696e6473206f662001010101011a3c687474703a2f2f6578616d706c652e6f72672f426f6f6b3e05426f6f6b0101010102096c69746572616c73010101010101020b70726f706572746965730101010101010208636c6173736573010101010101030d7468696e677320776974682001010101011a3c687474703a2f2f6578616d706c652e6f72672f6e616d653e056e616d6501010101010b0d03020202010d04020202010d07020202010d08030203020d09030202010f0a020202010f0c02020201100b020202011105020202011106030202010d0d030100000a020201020d0402000000020201010d0706010101020201020d0804000005020201020d0805000004020201020d0808000002020201020d0901000007030301020f0a01000009020201020f0c0100000b02020102100b010000070202010211050100000a0202010211060800000303030102050d0f1011031b3c687474703a2f2f6578616d706c652e6f72672f74696465733e1b3c687474703a2f2f6578616d706c652e6f72672f61746c61733e031c3c687474703a2f2f6578616d706c652e6f72672f617574686f723e1d3c687474703a2f2f6578616d706c652e6f72672f63726561746f723e041a3c687474703a2f2f6578616d706c652e6f72672f426f6f6b3e1b3c687474703a2f2f6578616d706c652e6f72672f4e6f76656c3e1c3c687474703a2f2f6578616d706c652e6f72672f5772697465723e02193c687474703a2f2f6578616d706c652e6f72672f616e6e3e096f766572766965770d010101141a3c687474703a2f2f6578616d706c652e6f72672f426f6f6b3e05426f6f6b0202011b3c687474703a2f2f6578616d706c652e6f72672f4e6f76656c3e064e6f76656c0202011c3c687474703a2f2f6578616d706c652e6f72672f617574686f723e07617574686f720202011d3c687474703a2f2f6578616d706c652e6f72672f63726561746f723e0863726561746f720202011b3c687474703a2f2f6578616d706c652e6f72672f6b6e6f77733e066b6e6f77730202011a3c687474703a2f2f6578616d706c652e6f72672f6e616d653e056e616d650202011b3c687474703a2f2f6578616d706c652e6f72672f70616765733e0670616765730202011b3c687474703a2f2f6578616d706c652e6f72672f7469746c653e067469746c65020201323c687474703a2f2f7777772e77332e6f72672f313939392f30322f32322d7264662d73796e7461782d6e7323747970653e097264663a747970650202012d3c687474703a2f2f7777772e77332e6f72672f323030302f30312f7264662d736368656d612372616e67653e0b726466733a72616e6765020201323c687474703a2f2f7777772e77332e6f72672f323030302f30312f7264662d736368656d6123737562436c6173734f663e10726466733a737562436c6173734f66020201353c687474703a2f2f7777772e77332e6f72672f323030302f30312f7264662d736368656d612373756250726f70657274794f663e13726466733a73756250726f70657274794f66020201373c75726e3a72646673756d3a6f766572766965773a32616562313232323235623439623763313239323736353037373637373463613e096c69746572616c73010707373c75726e3a72646673756d3a6f766572766965773a33303330623036623930306430343863393261313436376162653864633134633e0b70726f70657274696573010301373c75726e3a72646673756d3a6f766572766965773a35373938363835363839306132393538316138653461666138363966623166323e08636c6173736573010401373c75726e3a72646673756d3a6f766572766965773a36643535326637623164323837333339646331653361396136343861333163313e05426f6f6b010201373c75726e3a72646673756d3a6f766572766965773a38623938313330346461383838616532393339393465393761393235363462653e064e6f76656c010201373c75726e3a72646673756d3a6f766572766965773a39393235636534336537383466333137616339643933316535633737353763303e1176616c756573206f6620617574686f72010201373c75726e3a72646673756d3a6f766572766965773a66633765623439353231626338653732333434653163363733633338633338323e1276616c756573206f662063726561746f720102010e0e0a0f0202010e0c0e0202010f0b0f02020110041302020110080d02020110090f02020111031202020111070d02020111080d02030111090f02020112051202020112060d02020113060d0202010f0d0602030d0702020d0802041004010210080102110301021107010211080102120302021205010212050202120601021304020213060102010310010202110202020101080d0e0f1011121302096c69746572616c73010101010101020b70726f706572746965730101010101010208636c617373657301010101010102011a3c687474703a2f2f6578616d706c652e6f72672f426f6f6b3e05426f6f6b0101010102011b3c687474703a2f2f6578616d706c652e6f72672f4e6f76656c3e064e6f76656c01010101030b76616c756573206f662001010101011c3c687474703a2f2f6578616d706c652e6f72672f617574686f723e07617574686f7201010101030b76616c756573206f662001010101011d3c687474703a2f2f6578616d706c652e6f72672f63726561746f723e0863726561746f7201010101080d0e0f101112130e0f100d0d11110e0e0a020202010e0c020202010f0b020202011004020202011008020202011009020202011103020202011107020202011108020303021109020202011205020202011206020202011306020202010f0e0a01000009020201020e0c0100000b020201020f0b010000070202010210040200000002020101100808000002020201021009010000070202010211030100000a020201021107060101010202010211080400000502020102110805000004020201021109010000080202010212050100000a020201021206080000030202010213060800000602020102060e0f101112031c3c687474703a2f2f6578616d706c652e6f72672f617574686f723e1d3c687474703a2f2f6578616d706c652e6f72672f63726561746f723e041a3c687474703a2f2f6578616d706c652e6f72672f426f6f6b3e1b3c687474703a2f2f6578616d706c652e6f72672f4e6f76656c3e1c3c687474703a2f2f6578616d706c652e6f72672f5772697465723e021b3c687474703a2f2f6578616d706c652e6f72672f61746c61733e021b3c687474703a2f2f6578616d706c652e6f72672f74696465733e02193c687474703a2f2f6578616d706c652e6f72672f616e6e3e020c3222323130225e5e3c687474703a2f2f7777772e77332e6f72672f323030312f584d4c536368656d6123696e74656765723e1122416e205c2261746c61735c225c6e220622416e6e220d224d6172c3a96573224066720b2254696465732240656e0a22756e6b6e6f776e221a3c687474703a2f2f6578616d706c652e6f72672f426f6f6b3e1b3c687474703a2f2f6578616d706c652e6f72672f4e6f76656c3e1c3c687474703a2f2f6578616d706c652e6f72672f5772697465723e193c687474703a2f2f6578616d706c652e6f72672f616e6e3e1d3c687474703a2f2f6578616d706c652e6f72672f63726561746f723e01
\.

COPY rdf_attached.stored_cardinalities (summary, node, property, members, min_count, max_count, repeating) FROM stdin;
5	13	9	1	1	1	0
5	13	11	1	1	1	0
5	14	10	1	1	1	0
5	15	3	1	1	1	0
5	15	7	1	1	1	0
5	15	8	1	1	1	0
5	16	2	1	1	1	0
5	16	6	1	1	1	0
5	16	7	1	2	2	1
5	16	8	1	1	1	0
5	17	4	1	1	1	0
5	17	5	1	1	1	0
5	18	5	1	1	1	0
\.

COPY rdf_attached.stored_classes (summary, node, class, members) FROM stdin;
5	15	0	1
5	16	1	1
\.

COPY rdf_attached.stored_descriptions (summary, scheme_twins, version) FROM stdin;
5	0	5
\.

COPY rdf_attached.stored_edges (summary, s, p, o, implied, triples) FROM stdin;
2	1	11	0	f	1
2	3	10	2	f	1
2	3	12	4	f	1
2	13	5	13	f	1
2	13	6	17	f	2
2	16	3	13	f	1
2	16	4	13	f	1
2	16	7	15	f	1
2	16	8	14	f	3
2	16	9	0	f	1
2	16	9	1	f	1
3	1	11	0	f	1
3	3	10	2	f	1
3	3	12	4	f	1
3	15	5	15	f	1
3	15	6	16	f	1
3	17	6	16	f	1
3	18	4	17	f	1
3	18	8	13	f	1
3	18	9	0	f	1
3	19	3	15	f	1
3	19	7	14	f	1
3	19	8	13	f	2
3	19	9	1	f	1
4	1	11	0	f	1
4	3	10	2	f	1
4	3	12	4	f	1
4	13	5	13	f	1
4	13	6	17	f	2
4	13	9	2	t	1
4	16	3	13	f	1
4	16	4	13	f	2
4	16	7	15	f	1
4	16	8	14	f	3
4	16	9	0	f	2
4	16	9	1	f	1
5	13	9	14	f	1
5	13	11	13	f	1
5	14	10	14	f	1
5	15	3	18	f	1
5	15	7	12	f	1
5	15	8	14	f	1
5	16	2	17	f	1
5	16	6	12	f	1
5	16	7	12	f	2
5	16	8	14	f	1
5	17	4	17	f	1
5	17	5	12	f	1
5	18	5	12	f	1
\.

COPY rdf_attached.stored_forms (summary, id, term_kind, datatype, language) FROM stdin;
5	0	iri		
5	1	blank		
5	2	literal	<http://www.w3.org/1999/02/22-rdf-syntax-ns#langString>	
5	3	literal	<http://www.w3.org/1999/02/22-rdf-syntax-ns#langString>	en
5	4	literal	<http://www.w3.org/1999/02/22-rdf-syntax-ns#langString>	fr
5	5	literal	<http://www.w3.org/2001/XMLSchema#integer>	
5	6	literal	<http://www.w3.org/2001/XMLSchema#integer>	
5	7	literal	<http://www.w3.org/2001/XMLSchema#string>	
\.

COPY rdf_attached.stored_ill_formed (summary, id) FROM stdin;
\.

COPY rdf_attached.stored_labels (subject, property, object) FROM stdin;
\.

COPY rdf_attached.stored_nodes (summary, node, term, label, is_schema, size, literals) FROM stdin;
2	0	<http://example.org/Book>	Book	t	1	0
2	1	<http://example.org/Novel>	Novel	t	1	0
2	2	<http://example.org/Writer>	Writer	t	1	0
2	3	<http://example.org/author>	author	t	1	0
2	4	<http://example.org/creator>	creator	t	1	0
2	5	<http://example.org/knows>	knows	t	1	0
2	6	<http://example.org/name>	name	t	1	0
2	7	<http://example.org/pages>	pages	t	1	0
2	8	<http://example.org/title>	title	t	1	0
2	9	<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>	rdf:type	t	1	0
2	10	<http://www.w3.org/2000/01/rdf-schema#range>	rdfs:range	t	1	0
2	11	<http://www.w3.org/2000/01/rdf-schema#subClassOf>	rdfs:subClassOf	t	1	0
2	12	<http://www.w3.org/2000/01/rdf-schema#subPropertyOf>	rdfs:subPropertyOf	t	1	0
2	13	<urn:rdfsum:weak:0d8f38d84cf8a8c8033f3d0c9d93ecf0>	has knows, name	f	2	0
2	14	<urn:rdfsum:weak:14393a0aefd5c5a8bda9ce55dbde4543>	title values	f	3	3
2	15	<urn:rdfsum:weak:6620d06fadaa0bc05cd7c1ea39d2ccee>	pages values	f	1	1
2	16	<urn:rdfsum:weak:b9716f2bf00a4a34f41f326782d87025>	Novel	f	2	0
2	17	<urn:rdfsum:weak:ead7785a9c76b16df42083636e85580f>	name values	f	2	2
3	0	<http://example.org/Book>	Book	t	1	0
3	1	<http://example.org/Novel>	Novel	t	1	0
3	2	<http://example.org/Writer>	Writer	t	1	0
3	3	<http://example.org/author>	author	t	1	0
3	4	<http://example.org/creator>	creator	t	1	0
3	5	<http://example.org/knows>	knows	t	1	0
3	6	<http://example.org/name>	name	t	1	0
3	7	<http://example.org/pages>	pages	t	1	0
3	8	<http://example.org/title>	title	t	1	0
3	9	<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>	rdf:type	t	1	0
3	10	<http://www.w3.org/2000/01/rdf-schema#range>	rdfs:range	t	1	0
3	11	<http://www.w3.org/2000/01/rdf-schema#subClassOf>	rdfs:subClassOf	t	1	0
3	12	<http://www.w3.org/2000/01/rdf-schema#subPropertyOf>	rdfs:subPropertyOf	t	1	0
3	13	<urn:rdfsum:strong:14393a0aefd5c5a8bda9ce55dbde4543>	title values	f	3	3
3	14	<urn:rdfsum:strong:6620d06fadaa0bc05cd7c1ea39d2ccee>	pages values	f	1	1
3	15	<urn:rdfsum:strong:9044da5f2cda09d78f92d748178c9511>	has knows, name	f	1	0
3	16	<urn:rdfsum:strong:ead7785a9c76b16df42083636e85580f>	name values	f	2	2
3	17	<urn:rdfsum:strong:ff40471ea3fe412c83cfcecec1c7e8de>	has name	f	1	0
3	18	<urn:rdfsum:types:876fae51a48f55e6a24cd30af74bdaa6>	Book	f	1	0
3	19	<urn:rdfsum:types:99d6deb8b69dc6ec31838ad3097985e2>	Novel	f	1	0
4	0	<http://example.org/Book>	Book	t	1	0
4	1	<http://example.org/Novel>	Novel	t	1	0
4	2	<http://example.org/Writer>	Writer	t	1	0
4	3	<http://example.org/author>	author	t	1	0
4	4	<http://example.org/creator>	creator	t	1	0
4	5	<http://example.org/knows>	knows	t	1	0
4	6	<http://example.org/name>	name	t	1	0
4	7	<http://example.org/pages>	pages	t	1	0
4	8	<http://example.org/title>	title	t	1	0
4	9	<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>	rdf:type	t	1	0
4	10	<http://www.w3.org/2000/01/rdf-schema#range>	rdfs:range	t	1	0
4	11	<http://www.w3.org/2000/01/rdf-schema#subClassOf>	rdfs:subClassOf	t	1	0
4	12	<http://www.w3.org/2000/01/rdf-schema#subPropertyOf>	rdfs:subPropertyOf	t	1	0
4	13	<urn:rdfsum:weak:0d8f38d84cf8a8c8033f3d0c9d93ecf0>	Writer	f	2	0
4	14	<urn:rdfsum:weak:14393a0aefd5c5a8bda9ce55dbde4543>	title values	f	3	3
4	15	<urn:rdfsum:weak:6620d06fadaa0bc05cd7c1ea39d2ccee>	pages values	f	1	1
4	16	<urn:rdfsum:weak:b9716f2bf00a4a34f41f326782d87025>	Book, Novel	f	2	0
4	17	<urn:rdfsum:weak:ead7785a9c76b16df42083636e85580f>	name values	f	2	2
5	0	<http://example.org/Book>	Book	t	1	0
5	1	<http://example.org/Novel>	Novel	t	1	0
5	2	<http://example.org/author>	author	t	1	0
5	3	<http://example.org/creator>	creator	t	1	0
5	4	<http://example.org/knows>	knows	t	1	0
5	5	<http://example.org/name>	name	t	1	0
5	6	<http://example.org/pages>	pages	t	1	0
5	7	<http://example.org/title>	title	t	1	0
5	8	<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>	rdf:type	t	1	0
5	9	<http://www.w3.org/2000/01/rdf-schema#range>	rdfs:range	t	1	0
5	10	<http://www.w3.org/2000/01/rdf-schema#subClassOf>	rdfs:subClassOf	t	1	0
5	11	<http://www.w3.org/2000/01/rdf-schema#subPropertyOf>	rdfs:subPropertyOf	t	1	0
5	12	<urn:rdfsum:overview:2aeb122225b49b7c12927650776774ca>	literals	f	6	6
5	13	<urn:rdfsum:overview:3030b06b900d048c92a1467abe8dc14c>	properties	f	2	0
5	14	<urn:rdfsum:overview:57986856890a29581a8e4afa869fb1f2>	classes	f	3	0
5	15	<urn:rdfsum:overview:6d552f7b1d287339dc1e3a9a648a31c1>	Book	f	1	0
5	16	<urn:rdfsum:overview:8b981304da888ae293994e97a92564be>	Novel	f	1	0
5	17	<urn:rdfsum:overview:9925ce43e784f317ac9d931e5c7757c0>	values of author	f	1	0
5	18	<urn:rdfsum:overview:fc7eb49521bc8e72344e1c673c38c382>	values of creator	f	1	0
\.

COPY rdf_attached.stored_parts (summary, node, part) FROM stdin;
2	16	10
2	14	12
2	13	13
2	15	15
2	16	16
2	13	17
2	17	19
3	19	10
3	13	12
3	15	13
3	14	15
3	18	16
3	17	17
3	16	19
4	16	10
4	14	12
4	13	13
4	15	15
4	16	16
4	13	17
4	17	19
5	14	5
5	14	6
5	13	7
5	13	8
5	14	9
5	16	10
5	12	12
5	17	13
5	12	15
5	15	16
5	18	17
5	12	19
\.

COPY rdf_attached.stored_set_classes (summary, type_set, class) FROM stdin;
5	4	0
5	5	1
\.

COPY rdf_attached.stored_set_links (summary, type_set, properties, forms, target_sets, triples) FROM stdin;
5	4	{4,8,9}	{1,7,0}	{3,-1,-1}	{1,1,1}
5	5	{3,7,8,8,9}	{0,6,3,4,0}	{2,-1,-1,-1,1}	{1,1,1,1,1}
\.

COPY rdf_attached.stored_set_properties (summary, type_set, properties, instances, triples, min_counts, max_counts) FROM stdin;
5	4	{4,8,9}	{1,1,1}	{1,1,1}	{1,1,1}	{1,1,1}
5	5	{3,7,8,9}	{1,1,1,1}	{1,1,2,1}	{1,1,2,1}	{1,1,2,1}
\.

COPY rdf_attached.stored_summaries (id, name, kind, saturated, generic, algorithm, route, nodes, edges, several_roots, partition, revision, made_at, type_properties, subclass_properties, groups, language) FROM stdin;
2	weak	weak	f		profile	\N	5	11	0	1	0	2026-12-21 15:46:55.242617+00			\N	en
3	typed-strong	typed-strong	f		profile	\N	7	13	0	2	0	2026-12-23 15:39:39.534825+00			\N	en
4	weak-saturated	weak	t		profile	shortcut	5	12	0	3	0	2026-12-23 15:39:39.572165+00			\N	en
5	overview	overview	f		profile	\N	7	13	0	4	0	2026-12-24 23:50:57.703029+00			\N	en
\.

COPY rdf_attached.stored_terms (summary, id, term, label, is_class, is_property, instances, triples, subjects) FROM stdin;
5	0	<http://example.org/Book>		t	f	1	0	0
5	1	<http://example.org/Novel>		t	f	1	0	0
5	2	<http://example.org/Writer>		f	f	0	0	0
5	3	<http://example.org/author>		f	t	0	1	1
5	4	<http://example.org/creator>		f	t	0	1	1
5	5	<http://example.org/knows>		f	t	0	1	1
5	6	<http://example.org/name>		f	t	0	2	2
5	7	<http://example.org/pages>		f	t	0	1	1
5	8	<http://example.org/title>		f	t	0	3	2
5	9	<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>		f	t	0	2	2
5	10	<http://www.w3.org/2000/01/rdf-schema#range>		f	t	0	1	1
5	11	<http://www.w3.org/2000/01/rdf-schema#subClassOf>		f	t	0	1	1
5	12	<http://www.w3.org/2000/01/rdf-schema#subPropertyOf>		f	t	0	1	1
\.

COPY rdf_attached.stored_usage (summary, node, property, incoming, members) FROM stdin;
2	13	3	t	1
2	13	4	t	1
2	13	5	f	1
2	13	5	t	1
2	13	6	f	2
2	14	8	t	3
2	15	7	t	1
2	16	3	f	1
2	16	4	f	1
2	16	7	f	1
2	16	8	f	2
2	17	6	t	2
3	13	8	t	3
3	14	7	t	1
3	15	3	t	1
3	15	5	f	1
3	15	5	t	1
3	15	6	f	1
3	16	6	t	2
3	17	4	t	1
3	17	6	f	1
3	18	4	f	1
3	18	8	f	1
3	19	3	f	1
3	19	7	f	1
3	19	8	f	1
4	13	3	t	1
4	13	4	t	2
4	13	5	f	1
4	13	5	t	1
4	13	6	f	2
4	14	8	t	3
4	15	7	t	1
4	16	3	f	1
4	16	4	f	2
4	16	7	f	1
4	16	8	f	2
4	17	6	t	2
5	12	5	t	2
5	12	6	t	1
5	12	7	t	3
5	15	3	f	1
5	15	7	f	1
5	16	2	f	1
5	16	6	f	1
5	16	7	f	1
5	17	2	t	1
5	17	4	f	1
5	17	4	t	1
5	17	5	f	1
5	18	3	t	1
5	18	5	f	1
\.

COPY rdf_attached.stored_values (summary, node, property, kind, datatype, language, triples, distinct_values, min_value, max_value, ill_formed, commonest, commonest_triples) FROM stdin;
5	13	9	0			1	1			0	<http://example.org/Writer>	1
5	13	11	0			1	1			0	<http://example.org/creator>	1
5	14	10	0			1	1			0	<http://example.org/Book>	1
5	15	3	1			1	1			0		0
5	15	7	2	<http://www.w3.org/2001/XMLSchema#string>		1	1			0	"An \\"atlas\\"\\n"	1
5	15	8	0			1	1			0	<http://example.org/Book>	1
5	16	2	0			1	1			0	<http://example.org/ann>	1
5	16	6	2	<http://www.w3.org/2001/XMLSchema#integer>		1	1	"210"^^<http://www.w3.org/2001/XMLSchema#integer>	"210"^^<http://www.w3.org/2001/XMLSchema#integer>	0	"210"^^<http://www.w3.org/2001/XMLSchema#integer>	1
5	16	7	2	<http://www.w3.org/1999/02/22-rdf-syntax-ns#langString>	en	1	1			0	"Tides"@en	1
5	16	7	2	<http://www.w3.org/1999/02/22-rdf-syntax-ns#langString>	fr	1	1			0	"Marées"@fr	1
5	16	8	0			1	1			0	<http://example.org/Novel>	1
5	17	4	0			1	1			0	<http://example.org/ann>	1
5	17	5	2	<http://www.w3.org/2001/XMLSchema#string>		1	1			0	"Ann"	1
5	18	5	2	<http://www.w3.org/2001/XMLSchema#string>		1	1			0	"unknown"	1
\.

COPY rdf_attached.unlisted_graphs (graphs, statements) FROM stdin;
\.

COPY rdf_attached.warnings (kind, count, first_place) FROM stdin;
\.

COPY rdf_loaded.data_triples (s, p, o) FROM stdin;
11	8	13
15	9	16
15	12	-4
11	12	-2
11	12	-1
11	14	-3
13	17	-6
16	17	-5
13	18	13
\.

COPY rdf_loaded.dictionary (id, term) FROM stdin;
1	<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>
2	<http://www.w3.org/2000/01/rdf-schema#subClassOf>
3	<http://www.w3.org/2000/01/rdf-schema#subPropertyOf>
4	<http://www.w3.org/2000/01/rdf-schema#domain>
5	<http://www.w3.org/2000/01/rdf-schema#range>
6	<http://example.org/Novel>
7	<http://example.org/Book>
8	<http://example.org/author>
9	<http://example.org/creator>
10	<http://example.org/Writer>
11	<http://example.org/tides>
12	<http://example.org/title>
-1	"Tides"@en
-2	"Marées"@fr
13	<http://example.org/ann>
14	<http://example.org/pages>
-3	"210"^^<http://www.w3.org/2001/XMLSchema#integer>
15	<http://example.org/atlas>
-4	"An \\"atlas\\"\\n"
16	_:b16
17	<http://example.org/name>
-5	"unknown"
-6	"Ann"
18	<http://example.org/knows>
\.

COPY rdf_loaded.entailed_triples (s, p, o) FROM stdin;
11	1	7
11	9	13
13	1	10
\.

COPY rdf_loaded.graph_classes (graph, class, statements) FROM stdin;
\.

COPY rdf_loaded.graphs (graph, statements) FROM stdin;
\N	14
\.

COPY rdf_loaded.labels (term, label) FROM stdin;
\.

COPY rdf_loaded.member_blocks (partition, part, block, ids) FROM stdin;
1	0	0	{1}
1	1	0	{2}
1	2	0	{3}
1	3	0	{4}
1	4	0	{5}
1	5	0	{6}
1	6	0	{7}
1	7	0	{8}
1	8	0	{9}
1	9	0	{10}
1	10	0	{11}
1	11	0	{12}
1	12	0	{13}
1	13	0	{14}
1	14	0	{15}
1	15	0	{16}
1	16	0	{17}
1	17	0	{18}
1	18	-1	{-4,-2,-1}
1	19	-1	{-3}
1	20	-1	{-6,-5}
2	10	0	{11}
2	12	0	{13}
2	14	0	{15}
2	15	0	{16}
2	18	-1	{-2,-1}
2	19	-1	{-3}
2	20	-1	{-4}
2	21	-1	{-5}
2	22	-1	{-6}
\.

COPY rdf_loaded.prefixes (prefix, iri) FROM stdin;
	http://example.org/
rdfs	http://www.w3.org/2000/01/rdf-schema#
\.

COPY rdf_loaded.profile_graph (node, term_id, term, size, literals, edges) FROM stdin;
0	1	<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>	1	0	\\x
1	2	<http://www.w3.org/2000/01/rdf-schema#subClassOf>	1	0	\\x
2	3	<http://www.w3.org/2000/01/rdf-schema#subPropertyOf>	1	0	\\x
3	4	<http://www.w3.org/2000/01/rdf-schema#domain>	1	0	\\x
4	5	<http://www.w3.org/2000/01/rdf-schema#range>	1	0	\\x
5	6	<http://example.org/Novel>	1	0	\\x00000001000000060000000000000001
6	7	<http://example.org/Book>	1	0	\\x
7	8	<http://example.org/author>	1	0	\\x0000000200000008000000000000000100000004000000090000000000000001
8	9	<http://example.org/creator>	1	0	\\x
9	10	<http://example.org/Writer>	1	0	\\x
10	\N	\N	1	0	\\x000000070000000c00000000000000010000000b0000001200000000000000020000000d00000013000000000000000100000000000000050000000000000001
11	12	<http://example.org/title>	1	0	\\x
12	\N	\N	1	0	\\x00000010000000140000000000000001000000110000000c0000000000000001
13	14	<http://example.org/pages>	1	0	\\x
14	\N	\N	1	0	\\x000000080000000f00000000000000010000000b00000012000000000000000100000000000000060000000000000001
15	\N	\N	1	0	\\x00000010000000140000000000000001
16	17	<http://example.org/name>	1	0	\\x
17	18	<http://example.org/knows>	1	0	\\x
18	\N	\N	3	3	\\x
19	\N	\N	1	1	\\x
20	\N	\N	2	2	\\x
\.

COPY rdf_loaded.rdfsum_dataset (format_version, origin, source, source_identity, source_state, source_options, loaded_at, triples, skipped_lines, counted_revision, profile_revision, entailed_revision, profile_partition, last_partition, resource_ids, literal_ids, relations, labelled, predicates_revision) FROM stdin;
3	files	/tmp/formats/graph.ttl	b2d6a6f6f2608b9ebd4e9edb11cdcf20	d2a523f88d6ec85c05129ae626860891		2026-12-24 23:50:57.096904+00	14	0	0	0	0	1	2	0	0	{class_links,class_properties,class_values,classes,data_triples,declared_ids,declared_terms,dictionary,entailed_triples,graph_classes,graphs,ill_formed_literals,labels,member_blocks,predicate_ids,predicates,predicates_are_stored,prefixes,profile_graph,properties,rdfsum_dataset,repairs,revision,saturated_triples,saturated_triples_text,schema_triples,shown_analysis,shown_links,shown_sets,stored_analyses,stored_cardinalities,stored_classes,stored_descriptions,stored_edges,stored_forms,stored_ill_formed,stored_labels,stored_nodes,stored_parts,stored_predicates,stored_set_classes,stored_set_links,stored_set_properties,stored_summaries,stored_terms,stored_usage,stored_values,summaries,summary_cardinalities,summary_classes,summary_edges,summary_members,summary_nodes,summary_properties,summary_values,triples,triples_text,type_triples,unlisted_graphs,warnings}	0|en||	0
\.

COPY rdf_loaded.repairs (kind, count, first_place) FROM stdin;
\.

COPY rdf_loaded.revision (number, written_by_sql, only_row) FROM stdin;
0	f	t
\.

COPY rdf_loaded.schema_triples (s, p, o) FROM stdin;
6	2	7
8	3	9
8	5	10
\.

COPY rdf_loaded.stored_analyses (summary, part, bytes) FROM stdin;
4	0	\\x03656e01010101010504011b3c687474703a2f2f6578616d706c652e6f72672f74696465733e193c687474703a2f2f6578616d706c652e6f72672f616e6e3e09041b3c687474703a2f2f6578616d706c652e6f72672f74696465733e0b2254696465732240656e09051b3c687474703a2f2f6578616d706c652e6f72672f74696465733e0d224d6172c3a965732240667209081b3c687474703a2f2f6578616d706c652e6f72672f61746c61733e1122416e205c2261746c61735c225c6e220201010f070d010e1a3c687474703a2f2f6578616d706c652e6f72672f426f6f6b3e0102010102020a010106010101011b3c687474703a2f2f6578616d706c652e6f72672f4e6f76656c3e0102010202020a010102010101011c3c687474703a2f2f6578616d706c652e6f72672f5772697465723e010101010101010106010101011c3c687474703a2f2f6578616d706c652e6f72672f617574686f723e010102020101020201010101011d3c687474703a2f2f6578616d706c652e6f72672f63726561746f723e010102010101020206010101011b3c687474703a2f2f6578616d706c652e6f72672f6b6e6f77733e010102010101020200010101011a3c687474703a2f2f6578616d706c652e6f72672f6e616d653e010102010101030300010101011b3c687474703a2f2f6578616d706c652e6f72672f70616765733e010102010101020200010101011b3c687474703a2f2f6578616d706c652e6f72672f7469746c653e01010201010104030001010101323c687474703a2f2f7777772e77332e6f72672f313939392f30322f32322d7264662d73796e7461782d6e7323747970653e010102010101030300010101012d3c687474703a2f2f7777772e77332e6f72672f323030302f30312f7264662d736368656d612372616e67653e01010201010102020001010101323c687474703a2f2f7777772e77332e6f72672f323030302f30312f7264662d736368656d6123737562436c6173734f663e01010201010102020001010101353c687474703a2f2f7777772e77332e6f72672f323030302f30312f7264662d736368656d612373756250726f70657274794f663e0101020101010202000101010104020c01040b03040d05090101010201020101020103383c687474703a2f2f7777772e77332e6f72672f313939392f30322f32322d7264662d73796e7461782d6e73236c616e67537472696e673e01020103383c687474703a2f2f7777772e77332e6f72672f313939392f30322f32322d7264662d73796e7461782d6e73236c616e67537472696e673e03656e020103383c687474703a2f2f7777772e77332e6f72672f313939392f30322f32322d7264662d73796e7461782d6e73236c616e67537472696e673e0366720201032b3c687474703a2f2f7777772e77332e6f72672f323030312f584d4c536368656d6123696e74656765723e010201032b3c687474703a2f2f7777772e77332e6f72672f323030312f584d4c536368656d6123696e74656765723e010203032a3c687474703a2f2f7777772e77332e6f72672f323030312f584d4c536368656d6123737472696e673e0102010f010101020103010501060100020402000300040005000600070008000701020602080209020c020e07010e02030b020201020d02020102030b06020d0602010f02020c02020102020c0602011202030602020102070602010203060302070e0201130202070602010202070e020201100204050302010209060201020a0202010204050702090e020a060202021102050402020102080502010209040302020a0202010206040302080d02090a02090b020a020203096f766572766965770d010101121a3c687474703a2f2f6578616d706c652e6f72672f426f6f6b3e063a426f6f6b0202011b3c687474703a2f2f6578616d706c652e6f72672f4e6f76656c3e073a4e6f76656c0202011c3c687474703a2f2f6578616d706c652e6f72672f617574686f723e083a617574686f720202011d3c687474703a2f2f6578616d706c652e6f72672f63726561746f723e093a63726561746f720202011b3c687474703a2f2f6578616d706c652e6f72672f6b6e6f77733e073a6b6e6f77730202011a3c687474703a2f2f6578616d706c652e6f72672f6e616d653e063a6e616d650202011b3c687474703a2f2f6578616d706c652e6f72672f70616765733e073a70616765730202011b3c687474703a2f2f6578616d706c652e6f72672f7469746c653e073a7469746c65020201323c687474703a2f2f7777772e77332e6f72672f313939392f30322f32322d7264662d73796e7461782d6e7323747970653e097264663a747970650202012d3c687474703a2f2f7777772e77332e6f72672f323030302f30312f7264662d736368656d612372616e67653e0b726466733a72616e6765020201323c687474703a2f2f7777772e77332e6f72672f323030302f30312f7264662d736368656d6123737562436c6173734f663e10726466733a737562436c6173734f66020201353c687474703a2f2f7777772e77332e6f72672f323030302f30312f7264662d736368656d612373756250726f70657274794f663e13726466733a73756250726f70657274794f66020201373c75726e3a72646673756d3a6f766572766965773a30666634336237653665346633363437656632333039396436643039653436633e0f6b696e6473206f66203a426f6f6b010301373c75726e3a72646673756d3a6f766572766965773a32616562313232323235623439623763313239323736353037373637373463613e096c69746572616c73010707373c75726e3a72646673756d3a6f766572766965773a33303330623036623930306430343863393261313436376162653864633134633e0b70726f70657274696573010301373c75726e3a72646673756d3a6f766572766965773a35373938363835363839306132393538316138653461666138363966623166323e08636c6173736573010401373c75726e3a72646673756d3a6f766572766965773a65663336623938323666363438326330313639336535626664626633326361613e127468696e67732077697468203a6e616d650103010b0d03110202010d04110202010d070e0202010d080e0204010d09100203010f0a100202010f0c0f020201100b1002020111051102020111060e0203010d0d0301020d0401020d0701020d0801030e0602030e0702020e080204110302021104020211050102110502021106010301030d0102020d0202020101060d0e0f1011030a6b696e6473206f662001010101011a3c687474703a2f2f6578616d706c652e6f72672f426f6f6b3e063a426f6f6b0101010102096c69746572616c73010101010101020b70726f706572746965730101010101010208636c6173736573010101010101030d7468696e677320776974682001010101011a3c687474703a2f2f6578616d706c652e6f72672f6e616d653e063a6e616d6501010101010b0d03020202010d04020202010d07020202010d08030203020d09030202010f0a020202010f0c02020201100b020202011105020202011106030202010d0d030100000a020201020d0402000000020201010d0706010101020201020d0804000005020201020d0805000004020201020d0808000002020201020d0901000007030301020f0a01000009020201020f0c0100000b02020102100b010000070202010211050100000a0202010211060800000303030102050d0f1011031b3c687474703a2f2f6578616d706c652e6f72672f74696465733e1b3c687474703a2f2f6578616d706c652e6f72672f61746c61733e031c3c687474703a2f2f6578616d706c652e6f72672f617574686f723e1d3c687474703a2f2f6578616d706c652e6f72672f63726561746f723e041a3c687474703a2f2f6578616d706c652e6f72672f426f6f6b3e1b3c687474703a2f2f6578616d706c652e6f72672f4e6f76656c3e1c3c687474703a2f2f6578616d706c652e6f72672f5772697465723e02193c687474703a2f2f6578616d706c652e6f72672f616e6e3e096f766572766965770d010101141a3c687474703a2f2f6578616d706c652e6f72672f426f6f6b3e063a426f6f6b0202011b3c687474703a2f2f6578616d706c652e6f72672f4e6f76656c3e073a4e6f76656c0202011c3c687474703a2f2f6578616d706c652e6f72672f617574686f723e083a617574686f720202011d3c687474703a2f2f6578616d706c652e6f72672f63726561746f723e093a63726561746f720202011b3c687474703a2f2f6578616d706c652e6f72672f6b6e6f77733e073a6b6e6f77730202011a3c687474703a2f2f6578616d706c652e6f72672f6e616d653e063a6e616d650202011b3c687474703a2f2f6578616d706c652e6f72672f70616765733e073a70616765730202011b3c687474703a2f2f6578616d706c652e6f72672f7469746c653e073a7469746c65020201323c687474703a2f2f7777772e77332e6f72672f313939392f30322f32322d7264662d73796e7461782d6e7323747970653e097264663a747970650202012d3c687474703a2f2f7777772e77332e6f72672f323030302f30312f7264662d736368656d612372616e67653e0b726466733a72616e6765020201323c687474703a2f2f7777772e77332e6f72672f323030302f30312f7264662d736368656d6123737562436c6173734f663e10726466733a737562436c6173734f66020201353c687474703a2f2f7777772e77332e6f72672f323030302f30312f7264662d736368656d612373756250726f70657274794f663e13726466733a73756250726f70657274794f66020201373c75726e3a72646673756d3a6f766572766965773a32616562313232323235623439623763313239323736353037373637373463613e096c69746572616c73010707373c75726e3a72646673756d3a6f766572766965773a33303330623036623930306430343863393261313436376162653864633134633e0b70726f70657274696573010301373c75726e3a72646673756d3a6f766572766965773a35373938363835363839306132393538316138653461666138363966623166323e08636c6173736573010401373c75726e3a72646673756d3a6f766572766965773a36643535326637623164323837333339646331653361396136343861333163313e063a426f6f6b010201373c75726e3a72646673756d3a6f766572766965773a38623938313330346461383838616532393339393465393761393235363462653e073a4e6f76656c010201373c75726e3a72646673756d3a6f766572766965773a39393235636534336537383466333137616339643933316535633737353763303e1276616c756573206f66203a617574686f72010201373c75726e3a72646673756d3a6f766572766965773a66633765623439353231626338653732333434653163363733633338633338323e1376616c756573206f66203a63726561746f720102010e0e0a0f0202010e0c0e0202010f0b0f02020110041302020110080d02020110090f02020111031202020111070d02020111080d02030111090f02020112051202020112060d02020113060d0202010f0d0602030d0702020d0802041004010210080102110301021107010211080102120302021205010212050202120601021304020213060102010310010202110202020101080d0e0f1011121302096c69746572616c73010101010101020b70726f706572746965730101010101010208636c617373657301010101010102011a3c687474703a2f2f6578616d706c652e6f72672f426f6f6b3e063a426f6f6b0101010102011b3c687474703a2f2f6578616d706c652e6f72672f4e6f76656c3e073a4e6f76656c01010101030b76616c756573206f662001010101011c3c687474703a2f2f6578616d706c652e6f72672f617574686f723e083a617574686f7201010101030b76616c756573206f662001010101011d3c687474703a2f2f6578616d706c652e6f72672f63726561746f723e093a63726561746f7201010101080d0e0f101112130e0f100d0d11110e0e0a020202010e0c020202010f0b020202011004020202011008020202011009020202011103020202011107020202011108020303021109020202011205020202011206020202011306020202010f0e0a01000009020201020e0c0100000b020201020f0b010000070202010210040200000002020101100808000002020201021009010000070202010211030100000a020201021107060101010202010211080400000502020102110805000004020201021109010000080202010212050100000a020201021206080000030202010213060800000602020102060e0f101112031c3c687474703a2f2f6578616d706c652e6f72672f617574686f723e1d3c687474703a2f2f6578616d706c652e6f72672f63726561746f723e041a3c687474703a2f2f6578616d706c652e6f72672f426f6f6b3e1b3c687474703a2f2f6578616d706c652e6f72672f4e6f76656c3e1c3c687474703a2f2f6578616d706c652e6f72672f5772697465723e021b3c687474703a2f2f6578616d706c652e6f72672f61746c61733e021b3c687474703a2f2f6578616d706c652e6f72672f74696465733e02193c687474703a2f2f6578616d706c652e6f72672f616e6e3e020c3222323130225e5e3c687474703a2f2f7777772e77332e6f72672f323030312f584d4c536368656d6123696e74656765723e1122416e205c2261746c61735c225c6e220622416e6e220d224d6172c3a96573224066720b2254696465732240656e0a22756e6b6e6f776e221a3c687474703a2f2f6578616d706c652e6f72672f426f6f6b3e1b3c687474703a2f2f6578616d706c652e6f72672f4e6f76656c3e1c3c687474703a2f2f6578616d706c652e6f72672f5772697465723e193c687474703a2f2f6578616d706c652e6f72672f616e6e3e1d3c687474703a2f2f6578616d706c652e6f72672f63726561746f723e01
\.

COPY rdf_loaded.stored_cardinalities (summary, node, property, members, min_count, max_count, repeating) FROM stdin;
4	13	9	1	1	1	0
4	13	11	1	1	1	0
4	14	10	1	1	1	0
4	15	3	1	1	1	0
4	15	7	1	1	1	0
4	15	8	1	1	1	0
4	16	2	1	1	1	0
4	16	6	1	1	1	0
4	16	7	1	2	2	1
4	16	8	1	1	1	0
4	17	4	1	1	1	0
4	17	5	1	1	1	0
4	18	5	1	1	1	0
\.

COPY rdf_loaded.stored_classes (summary, node, class, members) FROM stdin;
4	15	0	1
4	16	1	1
\.

COPY rdf_loaded.stored_descriptions (summary, scheme_twins, version) FROM stdin;
4	0	5
\.

COPY rdf_loaded.stored_edges (summary, s, p, o, implied, triples) FROM stdin;
1	1	11	0	f	1
1	3	10	2	f	1
1	3	12	4	f	1
1	15	5	15	f	1
1	15	6	16	f	1
1	17	6	16	f	1
1	18	4	17	f	1
1	18	8	13	f	1
1	18	9	0	f	1
1	19	3	15	f	1
1	19	7	14	f	1
1	19	8	13	f	2
1	19	9	1	f	1
2	1	11	0	f	1
2	3	10	2	f	1
2	3	12	4	f	1
2	13	3	14	f	1
2	13	7	18	f	1
2	13	8	17	f	2
2	13	9	1	f	1
2	14	5	14	f	1
2	14	6	21	f	1
2	15	4	16	f	1
2	15	8	19	f	1
2	15	9	0	f	1
2	16	6	20	f	1
3	1	11	0	f	1
3	3	10	2	f	1
3	3	12	4	f	1
3	13	5	13	f	1
3	13	6	17	f	2
3	13	9	2	t	1
3	16	3	13	f	1
3	16	4	13	f	2
3	16	7	15	f	1
3	16	8	14	f	3
3	16	9	0	f	2
3	16	9	1	f	1
4	13	9	14	f	1
4	13	11	13	f	1
4	14	10	14	f	1
4	15	3	18	f	1
4	15	7	12	f	1
4	15	8	14	f	1
4	16	2	17	f	1
4	16	6	12	f	1
4	16	7	12	f	2
4	16	8	14	f	1
4	17	4	17	f	1
4	17	5	12	f	1
4	18	5	12	f	1
\.

COPY rdf_loaded.stored_forms (summary, id, term_kind, datatype, language) FROM stdin;
4	0	iri		
4	1	blank		
4	2	literal	<http://www.w3.org/1999/02/22-rdf-syntax-ns#langString>	
4	3	literal	<http://www.w3.org/1999/02/22-rdf-syntax-ns#langString>	en
4	4	literal	<http://www.w3.org/1999/02/22-rdf-syntax-ns#langString>	fr
4	5	literal	<http://www.w3.org/2001/XMLSchema#integer>	
4	6	literal	<http://www.w3.org/2001/XMLSchema#integer>	
4	7	literal	<http://www.w3.org/2001/XMLSchema#string>	
\.

COPY rdf_loaded.stored_ill_formed (summary, id) FROM stdin;
\.

COPY rdf_loaded.stored_labels (subject, property, object) FROM stdin;
\.

COPY rdf_loaded.stored_nodes (summary, node, term, label, is_schema, size, literals) FROM stdin;
1	0	<http://example.org/Book>	:Book	t	1	0
1	1	<http://example.org/Novel>	:Novel	t	1	0
1	2	<http://example.org/Writer>	:Writer	t	1	0
1	3	<http://example.org/author>	:author	t	1	0
1	4	<http://example.org/creator>	:creator	t	1	0
1	5	<http://example.org/knows>	:knows	t	1	0
1	6	<http://example.org/name>	:name	t	1	0
1	7	<http://example.org/pages>	:pages	t	1	0
1	8	<http://example.org/title>	:title	t	1	0
1	9	<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>	rdf:type	t	1	0
1	10	<http://www.w3.org/2000/01/rdf-schema#range>	rdfs:range	t	1	0
1	11	<http://www.w3.org/2000/01/rdf-schema#subClassOf>	rdfs:subClassOf	t	1	0
1	12	<http://www.w3.org/2000/01/rdf-schema#subPropertyOf>	rdfs:subPropertyOf	t	1	0
1	13	<urn:rdfsum:strong:14393a0aefd5c5a8bda9ce55dbde4543>	:title values	f	3	3
1	14	<urn:rdfsum:strong:6620d06fadaa0bc05cd7c1ea39d2ccee>	:pages values	f	1	1
1	15	<urn:rdfsum:strong:9044da5f2cda09d78f92d748178c9511>	has :knows, :name	f	1	0
1	16	<urn:rdfsum:strong:ead7785a9c76b16df42083636e85580f>	:name values	f	2	2
1	17	<urn:rdfsum:strong:ff40471ea3fe412c83cfcecec1c7e8de>	has :name	f	1	0
1	18	<urn:rdfsum:types:876fae51a48f55e6a24cd30af74bdaa6>	:Book	f	1	0
1	19	<urn:rdfsum:types:99d6deb8b69dc6ec31838ad3097985e2>	:Novel	f	1	0
2	0	<http://example.org/Book>	:Book	t	1	0
2	1	<http://example.org/Novel>	:Novel	t	1	0
2	2	<http://example.org/Writer>	:Writer	t	1	0
2	3	<http://example.org/author>	:author	t	1	0
2	4	<http://example.org/creator>	:creator	t	1	0
2	5	<http://example.org/knows>	:knows	t	1	0
2	6	<http://example.org/name>	:name	t	1	0
2	7	<http://example.org/pages>	:pages	t	1	0
2	8	<http://example.org/title>	:title	t	1	0
2	9	<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>	rdf:type	t	1	0
2	10	<http://www.w3.org/2000/01/rdf-schema#range>	rdfs:range	t	1	0
2	11	<http://www.w3.org/2000/01/rdf-schema#subClassOf>	rdfs:subClassOf	t	1	0
2	12	<http://www.w3.org/2000/01/rdf-schema#subPropertyOf>	rdfs:subPropertyOf	t	1	0
2	13	<urn:rdfsum:group:1>	:Novel	f	1	0
2	14	<urn:rdfsum:group:2>	has :knows, :name	f	1	0
2	15	<urn:rdfsum:group:3>	:Book	f	1	0
2	16	<urn:rdfsum:group:4>	has :name	f	1	0
2	17	<urn:rdfsum:group:5>	:title values	f	2	2
2	18	<urn:rdfsum:group:6>	:pages values	f	1	1
2	19	<urn:rdfsum:group:7>	:title values	f	1	1
2	20	<urn:rdfsum:group:8>	:name values	f	1	1
2	21	<urn:rdfsum:group:9>	:name values	f	1	1
3	0	<http://example.org/Book>	:Book	t	1	0
3	1	<http://example.org/Novel>	:Novel	t	1	0
3	2	<http://example.org/Writer>	:Writer	t	1	0
3	3	<http://example.org/author>	:author	t	1	0
3	4	<http://example.org/creator>	:creator	t	1	0
3	5	<http://example.org/knows>	:knows	t	1	0
3	6	<http://example.org/name>	:name	t	1	0
3	7	<http://example.org/pages>	:pages	t	1	0
3	8	<http://example.org/title>	:title	t	1	0
3	9	<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>	rdf:type	t	1	0
3	10	<http://www.w3.org/2000/01/rdf-schema#range>	rdfs:range	t	1	0
3	11	<http://www.w3.org/2000/01/rdf-schema#subClassOf>	rdfs:subClassOf	t	1	0
3	12	<http://www.w3.org/2000/01/rdf-schema#subPropertyOf>	rdfs:subPropertyOf	t	1	0
3	13	<urn:rdfsum:weak:0d8f38d84cf8a8c8033f3d0c9d93ecf0>	:Writer	f	2	0
3	14	<urn:rdfsum:weak:14393a0aefd5c5a8bda9ce55dbde4543>	:title values	f	3	3
3	15	<urn:rdfsum:weak:6620d06fadaa0bc05cd7c1ea39d2ccee>	:pages values	f	1	1
3	16	<urn:rdfsum:weak:b9716f2bf00a4a34f41f326782d87025>	:Book, :Novel	f	2	0
3	17	<urn:rdfsum:weak:ead7785a9c76b16df42083636e85580f>	:name values	f	2	2
4	0	<http://example.org/Book>	:Book	t	1	0
4	1	<http://example.org/Novel>	:Novel	t	1	0
4	2	<http://example.org/author>	:author	t	1	0
4	3	<http://example.org/creator>	:creator	t	1	0
4	4	<http://example.org/knows>	:knows	t	1	0
4	5	<http://example.org/name>	:name	t	1	0
4	6	<http://example.org/pages>	:pages	t	1	0
4	7	<http://example.org/title>	:title	t	1	0
4	8	<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>	rdf:type	t	1	0
4	9	<http://www.w3.org/2000/01/rdf-schema#range>	rdfs:range	t	1	0
4	10	<http://www.w3.org/2000/01/rdf-schema#subClassOf>	rdfs:subClassOf	t	1	0
4	11	<http://www.w3.org/2000/01/rdf-schema#subPropertyOf>	rdfs:subPropertyOf	t	1	0
4	12	<urn:rdfsum:overview:2aeb122225b49b7c12927650776774ca>	literals	f	6	6
4	13	<urn:rdfsum:overview:3030b06b900d048c92a1467abe8dc14c>	properties	f	2	0
4	14	<urn:rdfsum:overview:57986856890a29581a8e4afa869fb1f2>	classes	f	3	0
4	15	<urn:rdfsum:overview:6d552f7b1d287339dc1e3a9a648a31c1>	:Book	f	1	0
4	16	<urn:rdfsum:overview:8b981304da888ae293994e97a92564be>	:Novel	f	1	0
4	17	<urn:rdfsum:overview:9925ce43e784f317ac9d931e5c7757c0>	values of :author	f	1	0
4	18	<urn:rdfsum:overview:fc7eb49521bc8e72344e1c673c38c382>	values of :creator	f	1	0
\.

COPY rdf_loaded.stored_parts (summary, node, part) FROM stdin;
1	19	10
1	15	12
1	18	14
1	17	15
1	13	18
1	14	19
1	16	20
2	13	10
2	14	12
2	15	14
2	16	15
2	17	18
2	18	19
2	19	20
2	20	21
2	21	22
3	16	10
3	13	12
3	16	14
3	13	15
3	14	18
3	15	19
3	17	20
4	14	5
4	14	6
4	13	7
4	13	8
4	14	9
4	16	10
4	17	12
4	15	14
4	18	15
4	12	18
4	12	19
4	12	20
\.

COPY rdf_loaded.stored_predicates (id, term) FROM stdin;
1	<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>
2	<http://www.w3.org/2000/01/rdf-schema#subClassOf>
3	<http://www.w3.org/2000/01/rdf-schema#subPropertyOf>
5	<http://www.w3.org/2000/01/rdf-schema#range>
8	<http://example.org/author>
9	<http://example.org/creator>
12	<http://example.org/title>
14	<http://example.org/pages>
17	<http://example.org/name>
18	<http://example.org/knows>
\.

COPY rdf_loaded.stored_set_classes (summary, type_set, class) FROM stdin;
4	4	0
4	5	1
\.

COPY rdf_loaded.stored_set_links (summary, type_set, properties, forms, target_sets, triples) FROM stdin;
4	4	{4,8,9}	{1,7,0}	{3,-1,-1}	{1,1,1}
4	5	{3,7,8,8,9}	{0,6,3,4,0}	{2,-1,-1,-1,1}	{1,1,1,1,1}
\.

COPY rdf_loaded.stored_set_properties (summary, type_set, properties, instances, triples, min_counts, max_counts) FROM stdin;
4	4	{4,8,9}	{1,1,1}	{1,1,1}	{1,1,1}	{1,1,1}
4	5	{3,7,8,9}	{1,1,1,1}	{1,1,2,1}	{1,1,2,1}	{1,1,2,1}
\.

COPY rdf_loaded.stored_summaries (id, name, kind, saturated, generic, algorithm, route, nodes, edges, several_roots, partition, revision, made_at, type_properties, subclass_properties, groups, language) FROM stdin;
1	typed-strong	typed-strong	f		profile	\N	7	13	0	1	0	2026-12-24 23:50:57.314591+00			\N	en
2	fb	fb	f		global	\N	9	13	0	2	0	2026-12-24 23:50:57.318129+00			\N	en
3	weak-saturated	weak	t		profile	shortcut	5	12	0	1	0	2026-12-24 23:50:57.394476+00			\N	en
4	overview	overview	f		profile	\N	7	13	0	1	0	2026-12-24 23:50:57.546901+00			\N	en
\.

COPY rdf_loaded.stored_terms (summary, id, term, label, is_class, is_property, instances, triples, subjects) FROM stdin;
4	0	<http://example.org/Book>		t	f	1	0	0
4	1	<http://example.org/Novel>		t	f	1	0	0
4	2	<http://example.org/Writer>		f	f	0	0	0
4	3	<http://example.org/author>		f	t	0	1	1
4	4	<http://example.org/creator>		f	t	0	1	1
4	5	<http://example.org/knows>		f	t	0	1	1
4	6	<http://example.org/name>		f	t	0	2	2
4	7	<http://example.org/pages>		f	t	0	1	1
4	8	<http://example.org/title>		f	t	0	3	2
4	9	<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>		f	t	0	2	2
4	10	<http://www.w3.org/2000/01/rdf-schema#range>		f	t	0	1	1
4	11	<http://www.w3.org/2000/01/rdf-schema#subClassOf>		f	t	0	1	1
4	12	<http://www.w3.org/2000/01/rdf-schema#subPropertyOf>		f	t	0	1	1
\.

COPY rdf_loaded.stored_usage (summary, node, property, incoming, members) FROM stdin;
1	13	8	t	3
1	14	7	t	1
1	15	3	t	1
1	15	5	f	1
1	15	5	t	1
1	15	6	f	1
1	16	6	t	2
1	17	4	t	1
1	17	6	f	1
1	18	4	f	1
1	18	8	f	1
1	19	3	f	1
1	19	7	f	1
1	19	8	f	1
2	13	3	f	1
2	13	7	f	1
2	13	8	f	1
2	14	3	t	1
2	14	5	f	1
2	14	5	t	1
2	14	6	f	1
2	15	4	f	1
2	15	8	f	1
2	16	4	t	1
2	16	6	f	1
2	17	8	t	2
2	18	7	t	1
2	19	8	t	1
2	20	6	t	1
2	21	6	t	1
3	13	3	t	1
3	13	4	t	2
3	13	5	f	1
3	13	5	t	1
3	13	6	f	2
3	14	8	t	3
3	15	7	t	1
3	16	3	f	1
3	16	4	f	2
3	16	7	f	1
3	16	8	f	2
3	17	6	t	2
4	12	5	t	2
4	12	6	t	1
4	12	7	t	3
4	15	3	f	1
4	15	7	f	1
4	16	2	f	1
4	16	6	f	1
4	16	7	f	1
4	17	2	t	1
4	17	4	f	1
4	17	4	t	1
4	17	5	f	1
4	18	3	t	1
4	18	5	f	1
\.

COPY rdf_loaded.stored_values (summary, node, property, kind, datatype, language, triples, distinct_values, min_value, max_value, ill_formed, commonest, commonest_triples) FROM stdin;
4	13	9	0			1	1			0	<http://example.org/Writer>	1
4	13	11	0			1	1			0	<http://example.org/creator>	1
4	14	10	0			1	1			0	<http://example.org/Book>	1
4	15	3	1			1	1			0		0
4	15	7	2	<http://www.w3.org/2001/XMLSchema#string>		1	1			0	"An \\"atlas\\"\\n"	1
4	15	8	0			1	1			0	<http://example.org/Book>	1
4	16	2	0			1	1			0	<http://example.org/ann>	1
4	16	6	2	<http://www.w3.org/2001/XMLSchema#integer>		1	1	"210"^^<http://www.w3.org/2001/XMLSchema#integer>	"210"^^<http://www.w3.org/2001/XMLSchema#integer>	0	"210"^^<http://www.w3.org/2001/XMLSchema#integer>	1
4	16	7	2	<http://www.w3.org/1999/02/22-rdf-syntax-ns#langString>	en	1	1			0	"Tides"@en	1
4	16	7	2	<http://www.w3.org/1999/02/22-rdf-syntax-ns#langString>	fr	1	1			0	"Marées"@fr	1
4	16	8	0			1	1			0	<http://example.org/Novel>	1
4	17	4	0			1	1			0	<http://example.org/ann>	1
4	17	5	2	<http://www.w3.org/2001/XMLSchema#string>		1	1			0	"Ann"	1
4	18	5	2	<http://www.w3.org/2001/XMLSchema#string>		1	1			0	"unknown"	1
\.

COPY rdf_loaded.type_triples (s, p, o) FROM stdin;
11	1	6
15	1	7
\.

COPY rdf_loaded.unlisted_graphs (graphs, statements) FROM stdin;
\.

COPY rdf_loaded.warnings (kind, count, first_place) FROM stdin;
\.

COPY rdf_profiled.dictionary (id, term) FROM stdin;
1	<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>
2	<http://www.w3.org/2000/01/rdf-schema#subClassOf>
3	<http://www.w3.org/2000/01/rdf-schema#subPropertyOf>
4	<http://www.w3.org/2000/01/rdf-schema#domain>
5	<http://www.w3.org/2000/01/rdf-schema#range>
6	<http://example.org/pages>
8	<http://example.org/title>
10	<http://example.org/name>
13	<http://example.org/Writer>
14	<http://example.org/Novel>
15	<http://example.org/knows>
18	<http://example.org/author>
19	<http://example.org/Book>
21	<http://example.org/creator>
22	<http://example.org/atlas>
23	<http://example.org/tides>
24	"Ann"
25	"210"^^<http://www.w3.org/2001/XMLSchema#integer>
26	"Tides"@en
27	<http://example.org/ann>
28	"unknown"
29	_:b29
30	"An \\"atlas\\"\\n"
31	"Marées"@fr
\.

COPY rdf_profiled.graph_classes (graph, class, statements) FROM stdin;
\.

COPY rdf_profiled.graphs (graph, statements) FROM stdin;
\.

COPY rdf_profiled.labels (term, label) FROM stdin;
\.

COPY rdf_profiled.member_blocks (partition, part, block, ids) FROM stdin;
1	6	0	{22}
1	8	0	{23}
1	10	0	{24,28}
1	11	0	{25}
1	15	0	{26,30,31}
1	16	0	{27}
1	19	0	{29}
1	0	0	{1}
1	1	0	{2}
1	2	0	{3}
1	3	0	{4}
1	4	0	{5}
1	5	0	{6}
1	7	0	{8}
1	9	0	{10}
1	12	0	{13}
1	13	0	{14}
1	14	0	{15}
1	17	0	{18}
1	18	0	{19}
1	20	0	{21}
\.

COPY rdf_profiled.prefixes (prefix, iri) FROM stdin;
\.

COPY rdf_profiled.profile_graph (node, term_id, term, size, literals, edges) FROM stdin;
0	1	<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>	1	0	\\x
1	2	<http://www.w3.org/2000/01/rdf-schema#subClassOf>	1	0	\\x
2	3	<http://www.w3.org/2000/01/rdf-schema#subPropertyOf>	1	0	\\x
3	4	<http://www.w3.org/2000/01/rdf-schema#domain>	1	0	\\x
4	5	<http://www.w3.org/2000/01/rdf-schema#range>	1	0	\\x
5	6	<http://example.org/pages>	1	0	\\x
6	\N	\N	1	0	\\x0000000000000012000000000000000100000014000000130000000000000001000000070000000f0000000000000001
7	8	<http://example.org/title>	1	0	\\x
8	\N	\N	1	0	\\x000000000000000d0000000000000001000000050000000b0000000000000001000000070000000f000000000000000200000011000000100000000000000001
9	10	<http://example.org/name>	1	0	\\x
10	\N	\N	2	2	\\x
11	\N	\N	1	1	\\x
12	13	<http://example.org/Writer>	1	0	\\x
13	14	<http://example.org/Novel>	1	0	\\x00000001000000120000000000000001
14	15	<http://example.org/knows>	1	0	\\x
15	\N	\N	3	3	\\x
16	\N	\N	1	0	\\x0000000e000000100000000000000001000000090000000a0000000000000001
17	18	<http://example.org/author>	1	0	\\x000000040000000c000000000000000100000002000000140000000000000001
18	19	<http://example.org/Book>	1	0	\\x
19	\N	\N	1	0	\\x000000090000000a0000000000000001
20	21	<http://example.org/creator>	1	0	\\x
\.

COPY rdf_profiled.rdfsum_dataset (format_version, origin, source, source_identity, source_state, source_options, loaded_at, triples, skipped_lines, counted_revision, profile_revision, entailed_revision, profile_partition, last_partition, resource_ids, literal_ids, relations, labelled) FROM stdin;
3	profile	the profile graph in /data/output				2026-12-21 15:46:55.318584+00	14	0	0	0	\N	1	1	0	0	{declared_ids,declared_terms,ill_formed_literals,labels,stored_cardinalities,stored_classes,stored_descriptions,stored_examples,stored_ill_formed,stored_values,summary_cardinalities,summary_classes,summary_values,data_triples,dictionary,entailed_triples,member_blocks,prefixes,profile_graph,rdfsum_dataset,revision,saturated_triples,saturated_triples_text,schema_triples,stored_edges,stored_nodes,stored_parts,stored_summaries,stored_usage,summaries,summary_edges,summary_members,summary_nodes,summary_properties,triples,triples_text,type_triples,repairs,stored_labels,class_links,class_properties,class_values,classes,graph_classes,graphs,properties,shown_analysis,shown_links,shown_sets,stored_analyses,stored_forms,stored_set_classes,stored_set_links,stored_set_properties,stored_terms,unlisted_graphs,warnings}	0|en||
\.

COPY rdf_profiled.repairs (kind, count, first_place) FROM stdin;
\.

COPY rdf_profiled.revision (number, written_by_sql, only_row) FROM stdin;
0	f	t
\.

COPY rdf_profiled.stored_analyses (summary, part, bytes) FROM stdin;
5	0	\\x03656e0101010101010101010f0101010d1a3c687474703a2f2f6578616d706c652e6f72672f426f6f6b3e010201010201010100010101011b3c687474703a2f2f6578616d706c652e6f72672f4e6f76656c3e010201010201010100010101011c3c687474703a2f2f6578616d706c652e6f72672f617574686f723e010102010101020100010101011d3c687474703a2f2f6578616d706c652e6f72672f63726561746f723e010102010101020100010101011b3c687474703a2f2f6578616d706c652e6f72672f6b6e6f77733e010102010101020100010101011a3c687474703a2f2f6578616d706c652e6f72672f6e616d653e010102010101030100010101011b3c687474703a2f2f6578616d706c652e6f72672f70616765733e010102010101020100010101011b3c687474703a2f2f6578616d706c652e6f72672f7469746c653e01010201010104010001010101323c687474703a2f2f7777772e77332e6f72672f313939392f30322f32322d7264662d73796e7461782d6e7323747970653e010102010101030100010101012d3c687474703a2f2f7777772e77332e6f72672f323030302f30312f7264662d736368656d612372616e67653e01010201010102010001010101323c687474703a2f2f7777772e77332e6f72672f323030302f30312f7264662d736368656d6123737562436c6173734f663e01010201010102010001010101353c687474703a2f2f7777772e77332e6f72672f323030302f30312f7264662d736368656d612373756250726f70657274794f663e01010201010102010001010101010101010103096f766572766965770d010101121a3c687474703a2f2f6578616d706c652e6f72672f426f6f6b3e05426f6f6b0202011b3c687474703a2f2f6578616d706c652e6f72672f4e6f76656c3e064e6f76656c0202011c3c687474703a2f2f6578616d706c652e6f72672f617574686f723e07617574686f720202011d3c687474703a2f2f6578616d706c652e6f72672f63726561746f723e0863726561746f720202011b3c687474703a2f2f6578616d706c652e6f72672f6b6e6f77733e066b6e6f77730202011a3c687474703a2f2f6578616d706c652e6f72672f6e616d653e056e616d650202011b3c687474703a2f2f6578616d706c652e6f72672f70616765733e0670616765730202011b3c687474703a2f2f6578616d706c652e6f72672f7469746c653e067469746c65020201323c687474703a2f2f7777772e77332e6f72672f313939392f30322f32322d7264662d73796e7461782d6e7323747970653e097264663a747970650202012d3c687474703a2f2f7777772e77332e6f72672f323030302f30312f7264662d736368656d612372616e67653e0b726466733a72616e6765020201323c687474703a2f2f7777772e77332e6f72672f323030302f30312f7264662d736368656d6123737562436c6173734f663e10726466733a737562436c6173734f66020201353c687474703a2f2f7777772e77332e6f72672f323030302f30312f7264662d736368656d612373756250726f70657274794f663e13726466733a73756250726f70657274794f66020201373c75726e3a72646673756d3a6f766572766965773a30666634336237653665346633363437656632333039396436643039653436633e0e6b696e6473206f6620426f6f6b010301373c75726e3a72646673756d3a6f766572766965773a32616562313232323235623439623763313239323736353037373637373463613e096c69746572616c73010707373c75726e3a72646673756d3a6f766572766965773a33303330623036623930306430343863393261313436376162653864633134633e0b70726f70657274696573010301373c75726e3a72646673756d3a6f766572766965773a35373938363835363839306132393538316138653461666138363966623166323e08636c6173736573010401373c75726e3a72646673756d3a6f766572766965773a65663336623938323666363438326330313639336535626664626633326361613e117468696e67732077697468206e616d650103010b0d03110202010d04110202010d070e0202010d080e0204010d09100203010f0a100202010f0c0f020201100b1002020111051102020111060e0203010d0d0301020d0401020d0701020d0801030e0602030e0702020e080204110302021104020211050102110502021106010301030d0102020d0202020101060d0e0f1011030a6b696e6473206f662001010101011a3c687474703a2f2f6578616d706c652e6f72672f426f6f6b3e05426f6f6b0101010102096c69746572616c73010101010101020b70726f706572746965730101010101010208636c6173736573010101010101030d7468696e677320776974682001010101011a3c687474703a2f2f6578616d706c652e6f72672f6e616d653e056e616d650101010101070d03020101010d04020101010d07020101010d08030101011105020101011106030101010101096f766572766965770d010101141a3c687474703a2f2f6578616d706c652e6f72672f426f6f6b3e05426f6f6b0202011b3c687474703a2f2f6578616d706c652e6f72672f4e6f76656c3e064e6f76656c0202011c3c687474703a2f2f6578616d706c652e6f72672f617574686f723e07617574686f720202011d3c687474703a2f2f6578616d706c652e6f72672f63726561746f723e0863726561746f720202011b3c687474703a2f2f6578616d706c652e6f72672f6b6e6f77733e066b6e6f77730202011a3c687474703a2f2f6578616d706c652e6f72672f6e616d653e056e616d650202011b3c687474703a2f2f6578616d706c652e6f72672f70616765733e0670616765730202011b3c687474703a2f2f6578616d706c652e6f72672f7469746c653e067469746c65020201323c687474703a2f2f7777772e77332e6f72672f313939392f30322f32322d7264662d73796e7461782d6e7323747970653e097264663a747970650202012d3c687474703a2f2f7777772e77332e6f72672f323030302f30312f7264662d736368656d612372616e67653e0b726466733a72616e6765020201323c687474703a2f2f7777772e77332e6f72672f323030302f30312f7264662d736368656d6123737562436c6173734f663e10726466733a737562436c6173734f66020201353c687474703a2f2f7777772e77332e6f72672f323030302f30312f7264662d736368656d612373756250726f70657274794f663e13726466733a73756250726f70657274794f66020201373c75726e3a72646673756d3a6f766572766965773a32616562313232323235623439623763313239323736353037373637373463613e096c69746572616c73010707373c75726e3a72646673756d3a6f766572766965773a33303330623036623930306430343863393261313436376162653864633134633e0b70726f70657274696573010301373c75726e3a72646673756d3a6f766572766965773a35373938363835363839306132393538316138653461666138363966623166323e08636c6173736573010401373c75726e3a72646673756d3a6f766572766965773a36643535326637623164323837333339646331653361396136343861333163313e05426f6f6b010201373c75726e3a72646673756d3a6f766572766965773a38623938313330346461383838616532393339393465393761393235363462653e064e6f76656c010201373c75726e3a72646673756d3a6f766572766965773a39393235636534336537383466333137616339643933316535633737353763303e1176616c756573206f6620617574686f72010201373c75726e3a72646673756d3a6f766572766965773a66633765623439353231626338653732333434653163363733633338633338323e1276616c756573206f662063726561746f720102010e0e0a0f0202010e0c0e0202010f0b0f02020110041302020110080d02020110090f02020111031202020111070d02020111080d02030111090f02020112051202020112060d02020113060d0202010f0d0602030d0702020d0802041004010210080102110301021107010211080102120302021205010212050202120601021304020213060102010310010202110202020101080d0e0f1011121302096c69746572616c73010101010101020b70726f706572746965730101010101010208636c617373657301010101010102011a3c687474703a2f2f6578616d706c652e6f72672f426f6f6b3e05426f6f6b0101010102011b3c687474703a2f2f6578616d706c652e6f72672f4e6f76656c3e064e6f76656c01010101030b76616c756573206f662001010101011c3c687474703a2f2f6578616d706c652e6f72672f617574686f723e07617574686f7201010101030b76616c756573206f662001010101011d3c687474703a2f2f6578616d706c652e6f72672f63726561746f723e0863726561746f7201010101080d0e0f101112130e0f100d0d1111091004020101011008020101011103020101011107020101011108020101011205020101011206020101011306020101010101020101
\.

COPY rdf_profiled.stored_cardinalities (summary, node, property, members, min_count, max_count, repeating) FROM stdin;
\.

COPY rdf_profiled.stored_classes (summary, node, class, members) FROM stdin;
5	15	0	1
5	16	1	1
\.

COPY rdf_profiled.stored_descriptions (summary, scheme_twins, version) FROM stdin;
5	0	5
\.

COPY rdf_profiled.stored_edges (summary, s, p, o, implied, triples) FROM stdin;
2	1	11	0	f	1
2	3	10	2	f	1
2	3	12	4	f	1
2	13	5	13	f	1
2	13	6	17	f	2
2	16	3	13	f	1
2	16	4	13	f	1
2	16	7	15	f	1
2	16	8	14	f	3
2	16	9	0	f	1
2	16	9	1	f	1
3	1	11	0	f	1
3	3	10	2	f	1
3	3	12	4	f	1
3	15	5	15	f	1
3	15	6	16	f	1
3	17	6	16	f	1
3	18	4	17	f	1
3	18	8	13	f	1
3	18	9	0	f	1
3	19	3	15	f	1
3	19	7	14	f	1
3	19	8	13	f	2
3	19	9	1	f	1
4	1	11	0	f	1
4	3	10	2	f	1
4	3	12	4	f	1
4	13	5	13	f	1
4	13	6	17	f	2
4	13	9	2	t	1
4	16	3	13	f	1
4	16	4	13	f	2
4	16	7	15	f	1
4	16	8	14	f	3
4	16	9	0	f	2
4	16	9	1	f	1
5	13	9	14	f	1
5	13	11	13	f	1
5	14	10	14	f	1
5	15	3	18	f	1
5	15	7	12	f	1
5	15	8	14	f	1
5	16	2	17	f	1
5	16	6	12	f	1
5	16	7	12	f	2
5	16	8	14	f	1
5	17	4	17	f	1
5	17	5	12	f	1
5	18	5	12	f	1
\.

COPY rdf_profiled.stored_forms (summary, id, term_kind, datatype, language) FROM stdin;
\.

COPY rdf_profiled.stored_ill_formed (summary, id) FROM stdin;
\.

COPY rdf_profiled.stored_labels (subject, property, object) FROM stdin;
\.

COPY rdf_profiled.stored_nodes (summary, node, term, label, is_schema, size, literals) FROM stdin;
2	0	<http://example.org/Book>	Book	t	1	0
2	1	<http://example.org/Novel>	Novel	t	1	0
2	2	<http://example.org/Writer>	Writer	t	1	0
2	3	<http://example.org/author>	author	t	1	0
2	4	<http://example.org/creator>	creator	t	1	0
2	5	<http://example.org/knows>	knows	t	1	0
2	6	<http://example.org/name>	name	t	1	0
2	7	<http://example.org/pages>	pages	t	1	0
2	8	<http://example.org/title>	title	t	1	0
2	9	<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>	rdf:type	t	1	0
2	10	<http://www.w3.org/2000/01/rdf-schema#range>	rdfs:range	t	1	0
2	11	<http://www.w3.org/2000/01/rdf-schema#subClassOf>	rdfs:subClassOf	t	1	0
2	12	<http://www.w3.org/2000/01/rdf-schema#subPropertyOf>	rdfs:subPropertyOf	t	1	0
2	13	<urn:rdfsum:weak:0d8f38d84cf8a8c8033f3d0c9d93ecf0>	has knows, name	f	2	0
2	14	<urn:rdfsum:weak:14393a0aefd5c5a8bda9ce55dbde4543>	title values	f	3	3
2	15	<urn:rdfsum:weak:6620d06fadaa0bc05cd7c1ea39d2ccee>	pages values	f	1	1
2	16	<urn:rdfsum:weak:b9716f2bf00a4a34f41f326782d87025>	Novel	f	2	0
2	17	<urn:rdfsum:weak:ead7785a9c76b16df42083636e85580f>	name values	f	2	2
3	0	<http://example.org/Book>	Book	t	1	0
3	1	<http://example.org/Novel>	Novel	t	1	0
3	2	<http://example.org/Writer>	Writer	t	1	0
3	3	<http://example.org/author>	author	t	1	0
3	4	<http://example.org/creator>	creator	t	1	0
3	5	<http://example.org/knows>	knows	t	1	0
3	6	<http://example.org/name>	name	t	1	0
3	7	<http://example.org/pages>	pages	t	1	0
3	8	<http://example.org/title>	title	t	1	0
3	9	<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>	rdf:type	t	1	0
3	10	<http://www.w3.org/2000/01/rdf-schema#range>	rdfs:range	t	1	0
3	11	<http://www.w3.org/2000/01/rdf-schema#subClassOf>	rdfs:subClassOf	t	1	0
3	12	<http://www.w3.org/2000/01/rdf-schema#subPropertyOf>	rdfs:subPropertyOf	t	1	0
3	13	<urn:rdfsum:strong:14393a0aefd5c5a8bda9ce55dbde4543>	title values	f	3	3
3	14	<urn:rdfsum:strong:6620d06fadaa0bc05cd7c1ea39d2ccee>	pages values	f	1	1
3	15	<urn:rdfsum:strong:9044da5f2cda09d78f92d748178c9511>	has knows, name	f	1	0
3	16	<urn:rdfsum:strong:ead7785a9c76b16df42083636e85580f>	name values	f	2	2
3	17	<urn:rdfsum:strong:ff40471ea3fe412c83cfcecec1c7e8de>	has name	f	1	0
3	18	<urn:rdfsum:types:876fae51a48f55e6a24cd30af74bdaa6>	Book	f	1	0
3	19	<urn:rdfsum:types:99d6deb8b69dc6ec31838ad3097985e2>	Novel	f	1	0
4	0	<http://example.org/Book>	Book	t	1	0
4	1	<http://example.org/Novel>	Novel	t	1	0
4	2	<http://example.org/Writer>	Writer	t	1	0
4	3	<http://example.org/author>	author	t	1	0
4	4	<http://example.org/creator>	creator	t	1	0
4	5	<http://example.org/knows>	knows	t	1	0
4	6	<http://example.org/name>	name	t	1	0
4	7	<http://example.org/pages>	pages	t	1	0
4	8	<http://example.org/title>	title	t	1	0
4	9	<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>	rdf:type	t	1	0
4	10	<http://www.w3.org/2000/01/rdf-schema#range>	rdfs:range	t	1	0
4	11	<http://www.w3.org/2000/01/rdf-schema#subClassOf>	rdfs:subClassOf	t	1	0
4	12	<http://www.w3.org/2000/01/rdf-schema#subPropertyOf>	rdfs:subPropertyOf	t	1	0
4	13	<urn:rdfsum:weak:0d8f38d84cf8a8c8033f3d0c9d93ecf0>	Writer	f	2	0
4	14	<urn:rdfsum:weak:14393a0aefd5c5a8bda9ce55dbde4543>	title values	f	3	3
4	15	<urn:rdfsum:weak:6620d06fadaa0bc05cd7c1ea39d2ccee>	pages values	f	1	1
4	16	<urn:rdfsum:weak:b9716f2bf00a4a34f41f326782d87025>	Book, Novel	f	2	0
4	17	<urn:rdfsum:weak:ead7785a9c76b16df42083636e85580f>	name values	f	2	2
5	0	<http://example.org/Book>	Book	t	1	0
5	1	<http://example.org/Novel>	Novel	t	1	0
5	2	<http://example.org/author>	author	t	1	0
5	3	<http://example.org/creator>	creator	t	1	0
5	4	<http://example.org/knows>	knows	t	1	0
5	5	<http://example.org/name>	name	t	1	0
5	6	<http://example.org/pages>	pages	t	1	0
5	7	<http://example.org/title>	title	t	1	0
5	8	<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>	rdf:type	t	1	0
5	9	<http://www.w3.org/2000/01/rdf-schema#range>	rdfs:range	t	1	0
5	10	<http://www.w3.org/2000/01/rdf-schema#subClassOf>	rdfs:subClassOf	t	1	0
5	11	<http://www.w3.org/2000/01/rdf-schema#subPropertyOf>	rdfs:subPropertyOf	t	1	0
5	12	<urn:rdfsum:overview:2aeb122225b49b7c12927650776774ca>	literals	f	6	6
5	13	<urn:rdfsum:overview:3030b06b900d048c92a1467abe8dc14c>	properties	f	2	0
5	14	<urn:rdfsum:overview:57986856890a29581a8e4afa869fb1f2>	classes	f	3	0
5	15	<urn:rdfsum:overview:6d552f7b1d287339dc1e3a9a648a31c1>	Book	f	1	0
5	16	<urn:rdfsum:overview:8b981304da888ae293994e97a92564be>	Novel	f	1	0
5	17	<urn:rdfsum:overview:9925ce43e784f317ac9d931e5c7757c0>	values of author	f	1	0
5	18	<urn:rdfsum:overview:fc7eb49521bc8e72344e1c673c38c382>	values of creator	f	1	0
\.

COPY rdf_profiled.stored_parts (summary, node, part) FROM stdin;
2	16	6
2	16	8
2	17	10
2	15	11
2	14	15
2	13	16
2	13	19
3	18	6
3	19	8
3	16	10
3	14	11
3	13	15
3	15	16
3	17	19
4	16	6
4	16	8
4	17	10
4	15	11
4	14	15
4	13	16
4	13	19
5	15	6
5	16	8
5	12	10
5	12	11
5	14	12
5	14	13
5	12	15
5	17	16
5	13	17
5	14	18
5	18	19
5	13	20
\.

COPY rdf_profiled.stored_set_classes (summary, type_set, class) FROM stdin;
\.

COPY rdf_profiled.stored_set_links (summary, type_set, properties, forms, target_sets, triples) FROM stdin;
\.

COPY rdf_profiled.stored_set_properties (summary, type_set, properties, instances, triples, min_counts, max_counts) FROM stdin;
\.

COPY rdf_profiled.stored_summaries (id, name, kind, saturated, generic, algorithm, route, nodes, edges, several_roots, partition, revision, made_at, type_properties, subclass_properties, groups, language) FROM stdin;
2	weak	weak	f		profile	\N	5	11	0	1	0	2026-12-21 15:46:55.372605+00			\N	en
3	typed-strong	typed-strong	f		profile	\N	7	13	0	1	0	2026-12-23 15:39:39.640042+00			\N	en
4	weak-saturated	weak	t		profile	shortcut	5	12	0	1	0	2026-12-23 15:39:39.669931+00			\N	en
5	overview	overview	f		profile	\N	7	13	0	1	0	2026-12-24 23:50:57.832284+00			\N	en
\.

COPY rdf_profiled.stored_terms (summary, id, term, label, is_class, is_property, instances, triples, subjects) FROM stdin;
5	0	<http://example.org/Book>		t	f	1	0	\N
5	1	<http://example.org/Novel>		t	f	1	0	\N
5	2	<http://example.org/author>		f	t	0	1	\N
5	3	<http://example.org/creator>		f	t	0	1	\N
5	4	<http://example.org/knows>		f	t	0	1	\N
5	5	<http://example.org/name>		f	t	0	2	\N
5	6	<http://example.org/pages>		f	t	0	1	\N
5	7	<http://example.org/title>		f	t	0	3	\N
5	8	<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>		f	t	0	2	\N
5	9	<http://www.w3.org/2000/01/rdf-schema#range>		f	t	0	1	\N
5	10	<http://www.w3.org/2000/01/rdf-schema#subClassOf>		f	t	0	1	\N
5	11	<http://www.w3.org/2000/01/rdf-schema#subPropertyOf>		f	t	0	1	\N
\.

COPY rdf_profiled.stored_usage (summary, node, property, incoming, members) FROM stdin;
2	13	3	t	1
2	13	4	t	1
2	13	5	f	1
2	13	5	t	1
2	13	6	f	2
2	14	8	t	3
2	15	7	t	1
2	16	3	f	1
2	16	4	f	1
2	16	7	f	1
2	16	8	f	2
2	17	6	t	2
3	13	8	t	3
3	14	7	t	1
3	15	3	t	1
3	15	5	f	1
3	15	5	t	1
3	15	6	f	1
3	16	6	t	2
3	17	4	t	1
3	17	6	f	1
3	18	4	f	1
3	18	8	f	1
3	19	3	f	1
3	19	7	f	1
3	19	8	f	1
4	13	3	t	1
4	13	4	t	2
4	13	5	f	1
4	13	5	t	1
4	13	6	f	2
4	14	8	t	3
4	15	7	t	1
4	16	3	f	1
4	16	4	f	2
4	16	7	f	1
4	16	8	f	2
4	17	6	t	2
5	12	5	t	2
5	12	6	t	1
5	12	7	t	3
5	15	3	f	1
5	15	7	f	1
5	16	2	f	1
5	16	6	f	1
5	16	7	f	1
5	17	2	t	1
5	17	4	f	1
5	17	4	t	1
5	17	5	f	1
5	18	3	t	1
5	18	5	f	1
\.

COPY rdf_profiled.stored_values (summary, node, property, kind, datatype, language, triples, distinct_values, min_value, max_value, ill_formed, commonest, commonest_triples) FROM stdin;
\.

COPY rdf_profiled.unlisted_graphs (graphs, statements) FROM stdin;
\.

COPY rdf_profiled.warnings (kind, count, first_place) FROM stdin;
\.

COPY store.dictionary (key, value) FROM stdin;
1	<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>
2	<http://www.w3.org/2000/01/rdf-schema#subClassOf>
3	<http://www.w3.org/2000/01/rdf-schema#subPropertyOf>
4	<http://www.w3.org/2000/01/rdf-schema#domain>
5	<http://www.w3.org/2000/01/rdf-schema#range>
6	<http://example.org/Novel>
7	<http://example.org/Book>
8	<http://example.org/author>
9	<http://example.org/creator>
10	<http://example.org/Writer>
11	<http://example.org/tides>
12	<http://example.org/title>
-1	"Tides"@en
-2	"Marées"@fr
13	<http://example.org/ann>
14	<http://example.org/pages>
-3	"210"^^<http://www.w3.org/2001/XMLSchema#integer>
15	<http://example.org/atlas>
-4	"An \\"atlas\\"\\n"
16	_:b16
17	<http://example.org/name>
-5	"unknown"
-6	"Ann"
18	<http://example.org/knows>
\.

COPY store.encoded_triples (s, p, o) FROM stdin;
11	1	6
15	1	7
6	2	7
8	3	9
8	5	10
11	8	13
15	9	16
11	12	-2
11	12	-1
15	12	-4
11	14	-3
13	17	-6
16	17	-5
13	18	13
\.

ALTER TABLE ONLY rdf_attached.corrections
    ADD CONSTRAINT corrections_pkey PRIMARY KEY (key);

ALTER TABLE ONLY rdf_attached.repairs
    ADD CONSTRAINT repairs_pkey PRIMARY KEY (kind);

ALTER TABLE ONLY rdf_attached.revision
    ADD CONSTRAINT revision_pkey PRIMARY KEY (only_row);

ALTER TABLE ONLY rdf_attached.stored_descriptions
    ADD CONSTRAINT stored_descriptions_pkey PRIMARY KEY (summary);

ALTER TABLE ONLY rdf_attached.stored_nodes
    ADD CONSTRAINT stored_nodes_pkey PRIMARY KEY (summary, node);

ALTER TABLE ONLY rdf_attached.stored_summaries
    ADD CONSTRAINT stored_summaries_name_key UNIQUE (name);

ALTER TABLE ONLY rdf_attached.stored_summaries
    ADD CONSTRAINT stored_summaries_pkey PRIMARY KEY (id);

ALTER TABLE ONLY rdf_attached.warnings
    ADD CONSTRAINT warnings_pkey PRIMARY KEY (kind);

ALTER TABLE ONLY rdf_loaded.repairs
    ADD CONSTRAINT repairs_pkey PRIMARY KEY (kind);

ALTER TABLE ONLY rdf_loaded.revision
    ADD CONSTRAINT revision_pkey PRIMARY KEY (only_row);

ALTER TABLE ONLY rdf_loaded.stored_descriptions
    ADD CONSTRAINT stored_descriptions_pkey PRIMARY KEY (summary);

ALTER TABLE ONLY rdf_loaded.stored_nodes
    ADD CONSTRAINT stored_nodes_pkey PRIMARY KEY (summary, node);

ALTER TABLE ONLY rdf_loaded.stored_predicates
    ADD CONSTRAINT stored_predicates_pkey PRIMARY KEY (id);

ALTER TABLE ONLY rdf_loaded.stored_summaries
    ADD CONSTRAINT stored_summaries_name_key UNIQUE (name);

ALTER TABLE ONLY rdf_loaded.stored_summaries
    ADD CONSTRAINT stored_summaries_pkey PRIMARY KEY (id);

ALTER TABLE ONLY rdf_loaded.warnings
    ADD CONSTRAINT warnings_pkey PRIMARY KEY (kind);

ALTER TABLE ONLY rdf_profiled.repairs
    ADD CONSTRAINT repairs_pkey PRIMARY KEY (kind);

ALTER TABLE ONLY rdf_profiled.revision
    ADD CONSTRAINT revision_pkey PRIMARY KEY (only_row);

ALTER TABLE ONLY rdf_profiled.stored_descriptions
    ADD CONSTRAINT stored_descriptions_pkey PRIMARY KEY (summary);

ALTER TABLE ONLY rdf_profiled.stored_nodes
    ADD CONSTRAINT stored_nodes_pkey PRIMARY KEY (summary, node);

ALTER TABLE ONLY rdf_profiled.stored_summaries
    ADD CONSTRAINT stored_summaries_name_key UNIQUE (name);

ALTER TABLE ONLY rdf_profiled.stored_summaries
    ADD CONSTRAINT stored_summaries_pkey PRIMARY KEY (id);

ALTER TABLE ONLY rdf_profiled.warnings
    ADD CONSTRAINT warnings_pkey PRIMARY KEY (kind);

CREATE INDEX corrections_term_idx ON rdf_attached.corrections USING hash (term);

CREATE INDEX labels_term_idx ON rdf_attached.labels USING hash (term);

CREATE INDEX member_blocks_partition_block_idx ON rdf_attached.member_blocks USING btree (partition, block);

CREATE INDEX member_blocks_partition_part_idx ON rdf_attached.member_blocks USING btree (partition, part);

CREATE INDEX stored_classes_summary_idx ON rdf_attached.stored_classes USING btree (summary);

CREATE INDEX stored_edges_summary_idx ON rdf_attached.stored_edges USING btree (summary);

CREATE INDEX stored_nodes_term_idx ON rdf_attached.stored_nodes USING btree (term) WHERE (NOT is_schema);

CREATE INDEX stored_parts_summary_node_idx ON rdf_attached.stored_parts USING btree (summary, node);

CREATE INDEX stored_parts_summary_part_idx ON rdf_attached.stored_parts USING btree (summary, part);

CREATE INDEX stored_usage_summary_idx ON rdf_attached.stored_usage USING btree (summary);

CREATE INDEX triples_o_p_idx ON ONLY rdf_loaded.triples USING btree (o, p);

CREATE INDEX data_triples_o_p_idx ON rdf_loaded.data_triples USING btree (o, p);

CREATE INDEX triples_p_idx ON ONLY rdf_loaded.triples USING btree (p);

CREATE INDEX data_triples_p_idx ON rdf_loaded.data_triples USING btree (p);

CREATE INDEX triples_s_idx ON ONLY rdf_loaded.triples USING btree (s);

CREATE INDEX data_triples_s_idx ON rdf_loaded.data_triples USING btree (s);

CREATE UNIQUE INDEX dictionary_id_idx ON rdf_loaded.dictionary USING btree (id);

CREATE INDEX dictionary_term_idx ON rdf_loaded.dictionary USING hash (term);

CREATE INDEX entailed_triples_o_idx ON rdf_loaded.entailed_triples USING btree (o);

CREATE INDEX entailed_triples_p_idx ON rdf_loaded.entailed_triples USING btree (p);

CREATE INDEX entailed_triples_s_idx ON rdf_loaded.entailed_triples USING btree (s);

CREATE INDEX labels_term_idx ON rdf_loaded.labels USING hash (term);

CREATE INDEX member_blocks_partition_block_idx ON rdf_loaded.member_blocks USING btree (partition, block);

CREATE INDEX member_blocks_partition_part_idx ON rdf_loaded.member_blocks USING btree (partition, part);

CREATE INDEX schema_triples_o_p_idx ON rdf_loaded.schema_triples USING btree (o, p);

CREATE INDEX schema_triples_p_idx ON rdf_loaded.schema_triples USING btree (p);

CREATE INDEX schema_triples_s_idx ON rdf_loaded.schema_triples USING btree (s);

CREATE INDEX stored_classes_summary_idx ON rdf_loaded.stored_classes USING btree (summary);

CREATE INDEX stored_edges_summary_idx ON rdf_loaded.stored_edges USING btree (summary);

CREATE INDEX stored_nodes_term_idx ON rdf_loaded.stored_nodes USING btree (term) WHERE (NOT is_schema);

CREATE INDEX stored_parts_summary_node_idx ON rdf_loaded.stored_parts USING btree (summary, node);

CREATE INDEX stored_parts_summary_part_idx ON rdf_loaded.stored_parts USING btree (summary, part);

CREATE INDEX stored_predicates_term_idx ON rdf_loaded.stored_predicates USING hash (term);

CREATE INDEX stored_usage_summary_idx ON rdf_loaded.stored_usage USING btree (summary);

CREATE INDEX type_triples_o_p_idx ON rdf_loaded.type_triples USING btree (o, p);

CREATE INDEX type_triples_p_idx ON rdf_loaded.type_triples USING btree (p);

CREATE INDEX type_triples_s_idx ON rdf_loaded.type_triples USING btree (s);

CREATE UNIQUE INDEX dictionary_id_idx ON rdf_profiled.dictionary USING btree (id);

CREATE INDEX dictionary_term_idx ON rdf_profiled.dictionary USING hash (term);

CREATE INDEX labels_term_idx ON rdf_profiled.labels USING hash (term);

CREATE INDEX member_blocks_partition_block_idx ON rdf_profiled.member_blocks USING btree (partition, block);

CREATE INDEX member_blocks_partition_part_idx ON rdf_profiled.member_blocks USING btree (partition, part);

CREATE INDEX stored_classes_summary_idx ON rdf_profiled.stored_classes USING btree (summary);

CREATE INDEX stored_edges_summary_idx ON rdf_profiled.stored_edges USING btree (summary);

CREATE INDEX stored_nodes_term_idx ON rdf_profiled.stored_nodes USING btree (term) WHERE (NOT is_schema);

CREATE INDEX stored_parts_summary_node_idx ON rdf_profiled.stored_parts USING btree (summary, node);

CREATE INDEX stored_parts_summary_part_idx ON rdf_profiled.stored_parts USING btree (summary, part);

CREATE INDEX stored_usage_summary_idx ON rdf_profiled.stored_usage USING btree (summary);

ALTER INDEX rdf_loaded.triples_o_p_idx ATTACH PARTITION rdf_loaded.data_triples_o_p_idx;

ALTER INDEX rdf_loaded.triples_p_idx ATTACH PARTITION rdf_loaded.data_triples_p_idx;

ALTER INDEX rdf_loaded.triples_s_idx ATTACH PARTITION rdf_loaded.data_triples_s_idx;

ALTER INDEX rdf_loaded.triples_o_p_idx ATTACH PARTITION rdf_loaded.schema_triples_o_p_idx;

ALTER INDEX rdf_loaded.triples_p_idx ATTACH PARTITION rdf_loaded.schema_triples_p_idx;

ALTER INDEX rdf_loaded.triples_s_idx ATTACH PARTITION rdf_loaded.schema_triples_s_idx;

ALTER INDEX rdf_loaded.triples_o_p_idx ATTACH PARTITION rdf_loaded.type_triples_o_p_idx;

ALTER INDEX rdf_loaded.triples_p_idx ATTACH PARTITION rdf_loaded.type_triples_p_idx;

ALTER INDEX rdf_loaded.triples_s_idx ATTACH PARTITION rdf_loaded.type_triples_s_idx;

CREATE TRIGGER note_replicated_write AFTER INSERT OR DELETE OR UPDATE ON rdf_loaded.data_triples FOR EACH ROW EXECUTE FUNCTION rdf_loaded.note_write();

ALTER TABLE rdf_loaded.data_triples ENABLE REPLICA TRIGGER note_replicated_write;

CREATE TRIGGER note_replicated_write AFTER INSERT OR DELETE OR UPDATE ON rdf_loaded.dictionary FOR EACH ROW EXECUTE FUNCTION rdf_loaded.note_write();

ALTER TABLE rdf_loaded.dictionary ENABLE REPLICA TRIGGER note_replicated_write;

CREATE TRIGGER note_replicated_write AFTER INSERT OR DELETE OR UPDATE ON rdf_loaded.schema_triples FOR EACH ROW EXECUTE FUNCTION rdf_loaded.note_write();

ALTER TABLE rdf_loaded.schema_triples ENABLE REPLICA TRIGGER note_replicated_write;

CREATE TRIGGER note_replicated_write AFTER INSERT OR DELETE OR UPDATE ON rdf_loaded.type_triples FOR EACH ROW EXECUTE FUNCTION rdf_loaded.note_write();

ALTER TABLE rdf_loaded.type_triples ENABLE REPLICA TRIGGER note_replicated_write;

CREATE TRIGGER note_write BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON rdf_loaded.data_triples FOR EACH STATEMENT EXECUTE FUNCTION rdf_loaded.note_write();

ALTER TABLE rdf_loaded.data_triples ENABLE ALWAYS TRIGGER note_write;

CREATE TRIGGER note_write BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON rdf_loaded.dictionary FOR EACH STATEMENT EXECUTE FUNCTION rdf_loaded.note_write();

ALTER TABLE rdf_loaded.dictionary ENABLE ALWAYS TRIGGER note_write;

CREATE TRIGGER note_write BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON rdf_loaded.schema_triples FOR EACH STATEMENT EXECUTE FUNCTION rdf_loaded.note_write();

ALTER TABLE rdf_loaded.schema_triples ENABLE ALWAYS TRIGGER note_write;

CREATE TRIGGER note_write BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON rdf_loaded.triples FOR EACH STATEMENT EXECUTE FUNCTION rdf_loaded.note_write();

ALTER TABLE rdf_loaded.triples ENABLE ALWAYS TRIGGER note_write;

CREATE TRIGGER note_write BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON rdf_loaded.type_triples FOR EACH STATEMENT EXECUTE FUNCTION rdf_loaded.note_write();

ALTER TABLE rdf_loaded.type_triples ENABLE ALWAYS TRIGGER note_write;

REVOKE ALL ON FUNCTION rdf_loaded.note_write() FROM PUBLIC;

