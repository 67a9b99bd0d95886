-- pg_dump of graph.ttl in format 2: loaded, attached, and as a profile graph. It never changes.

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

CREATE VIEW rdf_attached.data_triples AS
 SELECT triples.s,
    triples.p,
    triples.o
   FROM rdf_attached.triples
  WHERE (NOT (triples.p IN ( SELECT dictionary.id
           FROM rdf_attached.dictionary
          WHERE (dictionary.term = ANY (ARRAY['<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>'::text, '<http://www.w3.org/2000/01/rdf-schema#subClassOf>'::text, '<http://www.w3.org/2000/01/rdf-schema#subPropertyOf>'::text, '<http://www.w3.org/2000/01/rdf-schema#domain>'::text, '<http://www.w3.org/2000/01/rdf-schema#range>'::text])))));

CREATE VIEW rdf_attached.schema_triples AS
 SELECT triples.s,
    triples.p,
    triples.o
   FROM rdf_attached.triples
  WHERE (triples.p IN ( SELECT dictionary.id
           FROM rdf_attached.dictionary
          WHERE (dictionary.term = ANY (ARRAY['<http://www.w3.org/2000/01/rdf-schema#subClassOf>'::text, '<http://www.w3.org/2000/01/rdf-schema#subPropertyOf>'::text, '<http://www.w3.org/2000/01/rdf-schema#domain>'::text, '<http://www.w3.org/2000/01/rdf-schema#range>'::text]))));

CREATE VIEW rdf_attached.type_triples AS
 SELECT triples.s,
    triples.p,
    triples.o
   FROM rdf_attached.triples
  WHERE (triples.p IN ( SELECT dictionary.id
           FROM rdf_attached.dictionary
          WHERE (dictionary.term = '<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>'::text)));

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

CREATE TABLE rdf_attached.entailed_triples (
    s bigint NOT NULL,
    p bigint NOT NULL,
    o bigint NOT NULL
);

ALTER TABLE ONLY rdf_attached.entailed_triples REPLICA IDENTITY FULL;

CREATE TABLE rdf_attached.revision (
    number bigint NOT NULL,
    written_by_sql boolean NOT NULL,
    only_row boolean DEFAULT true NOT NULL
);

CREATE TABLE rdf_attached.stored_ill_formed (
    summary integer NOT NULL,
    id bigint NOT NULL
);

ALTER TABLE ONLY rdf_attached.stored_ill_formed REPLICA IDENTITY FULL;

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

CREATE VIEW rdf_attached.ill_formed_literals AS
 SELECT dictionary.term
   FROM rdf_attached.dictionary
  WHERE (dictionary.id IN ( SELECT i.id
           FROM (rdf_attached.stored_ill_formed i
             JOIN rdf_attached.stored_summaries s ON ((s.id = i.summary)))
          WHERE (s.revision = ( SELECT revision.number
                   FROM rdf_attached.revision))));

CREATE TABLE rdf_attached.labels (
    term text NOT NULL COLLATE pg_catalog."C",
    label text NOT NULL
);

ALTER TABLE ONLY rdf_attached.labels REPLICA IDENTITY FULL;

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

CREATE VIEW rdf_attached.saturated_triples_text AS
 SELECT s.term AS subject,
    p.term AS predicate,
    o.term AS object,
    t.entailed
   FROM (((rdf_attached.saturated_triples t
     JOIN rdf_attached.dictionary s ON ((s.id = t.s)))
     JOIN rdf_attached.dictionary p ON ((p.id = t.p)))
     JOIN rdf_attached.dictionary o ON ((o.id = t.o)));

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

ALTER TABLE ONLY rdf_attached.stored_classes REPLICA IDENTITY FULL;

CREATE TABLE rdf_attached.stored_descriptions (
    summary integer NOT NULL,
    scheme_twins bigint NOT NULL
);

CREATE TABLE rdf_attached.stored_edges (
    summary integer NOT NULL,
    s integer NOT NULL,
    p integer NOT NULL,
    o integer NOT NULL,
    implied boolean NOT NULL,
    triples bigint
);

ALTER TABLE ONLY rdf_attached.stored_edges REPLICA IDENTITY FULL;

CREATE TABLE rdf_attached.stored_examples (
    summary integer NOT NULL,
    node integer NOT NULL,
    place integer NOT NULL,
    term text NOT NULL
);

ALTER TABLE ONLY rdf_attached.stored_examples REPLICA IDENTITY FULL;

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
          WHERE (((stored_nodes.summary = s.id) AND (stored_nodes.node = i.node)) AND (NOT stored_nodes.is_schema))
         OFFSET 0) n;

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

CREATE VIEW rdf_attached.summary_members AS
 SELECT s.name AS summary,
    n.term AS node,
    d.term AS member
   FROM (((((rdf_attached.stored_summaries s
     JOIN rdf_attached.stored_nodes n ON (((n.summary = s.id) AND (NOT n.is_schema))))
     JOIN rdf_attached.stored_parts p ON (((p.summary = s.id) AND (p.node = n.node))))
     JOIN rdf_attached.member_blocks b ON (((b.partition = s.partition) AND (b.part = p.part))))
     CROSS JOIN LATERAL unnest(b.ids) m(id))
     JOIN rdf_attached.dictionary d ON (((d.id = m.id) AND (((d.id)::bigint >> 9) = b.block))));

CREATE VIEW rdf_attached.summary_nodes AS
 SELECT s.name AS summary,
    n.term AS node,
    n.label,
    n.size,
    n.literals
   FROM (rdf_attached.stored_summaries s
     JOIN rdf_attached.stored_nodes n ON (((n.summary = s.id) AND (NOT n.is_schema))));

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

CREATE VIEW rdf_attached.triples_text AS
 SELECT s.term AS subject,
    p.term AS predicate,
    o.term AS object
   FROM (((rdf_attached.triples t
     JOIN rdf_attached.dictionary s ON ((s.id = t.s)))
     JOIN rdf_attached.dictionary p ON ((p.id = t.p)))
     JOIN rdf_attached.dictionary o ON ((o.id = t.o)));

CREATE TABLE rdf_loaded.triples (
    s integer NOT NULL,
    p integer NOT NULL,
    o integer NOT NULL
)
PARTITION BY RANGE (p);

ALTER TABLE ONLY rdf_loaded.triples REPLICA IDENTITY FULL;

CREATE TABLE rdf_loaded.data_triples (
    s integer NOT NULL,
    p integer NOT NULL,
    o integer NOT NULL
);

ALTER TABLE ONLY rdf_loaded.data_triples REPLICA IDENTITY FULL;

CREATE TABLE rdf_loaded.dictionary (
    id integer NOT NULL,
    term text NOT NULL COLLATE pg_catalog."C"
)
WITH (toast_tuple_target='8160');

ALTER TABLE ONLY rdf_loaded.dictionary REPLICA IDENTITY FULL;

CREATE TABLE rdf_loaded.schema_triples (
    s integer NOT NULL,
    p integer NOT NULL,
    o integer NOT NULL
);

ALTER TABLE ONLY rdf_loaded.schema_triples REPLICA IDENTITY FULL;

CREATE TABLE rdf_loaded.type_triples (
    s integer NOT NULL,
    p integer NOT NULL,
    o integer NOT NULL
);

ALTER TABLE ONLY rdf_loaded.type_triples REPLICA IDENTITY FULL;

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

CREATE TABLE rdf_loaded.entailed_triples (
    s integer NOT NULL,
    p integer NOT NULL,
    o integer NOT NULL
);

ALTER TABLE ONLY rdf_loaded.entailed_triples REPLICA IDENTITY FULL;

CREATE TABLE rdf_loaded.revision (
    number bigint NOT NULL,
    written_by_sql boolean NOT NULL,
    only_row boolean DEFAULT true NOT NULL
);

CREATE TABLE rdf_loaded.stored_ill_formed (
    summary integer NOT NULL,
    id bigint NOT NULL
);

ALTER TABLE ONLY rdf_loaded.stored_ill_formed REPLICA IDENTITY FULL;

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

CREATE VIEW rdf_loaded.ill_formed_literals AS
 SELECT dictionary.term
   FROM rdf_loaded.dictionary
  WHERE (dictionary.id IN ( SELECT i.id
           FROM (rdf_loaded.stored_ill_formed i
             JOIN rdf_loaded.stored_summaries s ON ((s.id = i.summary)))
          WHERE (s.revision = ( SELECT revision.number
                   FROM rdf_loaded.revision))));

CREATE TABLE rdf_loaded.labels (
    term text NOT NULL COLLATE pg_catalog."C",
    label text NOT NULL
);

ALTER TABLE ONLY rdf_loaded.labels REPLICA IDENTITY FULL;

CREATE TABLE rdf_loaded.member_blocks (
    partition integer NOT NULL,
    part integer NOT NULL,
    block bigint NOT NULL,
    ids bigint[] NOT NULL
);
ALTER TABLE ONLY rdf_loaded.member_blocks ALTER COLUMN ids SET STATISTICS 0;
ALTER TABLE ONLY rdf_loaded.member_blocks ALTER COLUMN ids SET STORAGE PLAIN;

ALTER TABLE ONLY rdf_loaded.member_blocks REPLICA IDENTITY FULL;

CREATE TABLE rdf_loaded.prefixes (
    prefix text NOT NULL,
    iri text NOT NULL
);

ALTER TABLE ONLY rdf_loaded.prefixes REPLICA IDENTITY FULL;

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
    labelled text DEFAULT ''::text NOT NULL
);

ALTER TABLE ONLY rdf_loaded.rdfsum_dataset REPLICA IDENTITY FULL;

CREATE TABLE rdf_loaded.repairs (
    kind text NOT NULL,
    count bigint NOT NULL,
    first_place text NOT NULL
);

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

CREATE VIEW rdf_loaded.saturated_triples_text AS
 SELECT s.term AS subject,
    p.term AS predicate,
    o.term AS object,
    t.entailed
   FROM (((rdf_loaded.saturated_triples t
     JOIN rdf_loaded.dictionary s ON ((s.id = t.s)))
     JOIN rdf_loaded.dictionary p ON ((p.id = t.p)))
     JOIN rdf_loaded.dictionary o ON ((o.id = t.o)));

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

ALTER TABLE ONLY rdf_loaded.stored_classes REPLICA IDENTITY FULL;

CREATE TABLE rdf_loaded.stored_descriptions (
    summary integer NOT NULL,
    scheme_twins bigint NOT NULL
);

CREATE TABLE rdf_loaded.stored_edges (
    summary integer NOT NULL,
    s integer NOT NULL,
    p integer NOT NULL,
    o integer NOT NULL,
    implied boolean NOT NULL,
    triples bigint
);

ALTER TABLE ONLY rdf_loaded.stored_edges REPLICA IDENTITY FULL;

CREATE TABLE rdf_loaded.stored_examples (
    summary integer NOT NULL,
    node integer NOT NULL,
    place integer NOT NULL,
    term text NOT NULL
);

ALTER TABLE ONLY rdf_loaded.stored_examples REPLICA IDENTITY FULL;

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

CREATE VIEW rdf_loaded.summary_members AS
 SELECT s.name AS summary,
    n.term AS node,
    d.term AS member
   FROM (((((rdf_loaded.stored_summaries s
     JOIN rdf_loaded.stored_nodes n ON (((n.summary = s.id) AND (NOT n.is_schema))))
     JOIN rdf_loaded.stored_parts p ON (((p.summary = s.id) AND (p.node = n.node))))
     JOIN rdf_loaded.member_blocks b ON (((b.partition = s.partition) AND (b.part = p.part))))
     CROSS JOIN LATERAL unnest(b.ids) m(id))
     JOIN rdf_loaded.dictionary d ON (((d.id = m.id) AND (((d.id)::bigint >> 9) = b.block))));

CREATE VIEW rdf_loaded.summary_nodes AS
 SELECT s.name AS summary,
    n.term AS node,
    n.label,
    n.size,
    n.literals
   FROM (rdf_loaded.stored_summaries s
     JOIN rdf_loaded.stored_nodes n ON (((n.summary = s.id) AND (NOT n.is_schema))));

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

CREATE VIEW rdf_loaded.triples_text AS
 SELECT s.term AS subject,
    p.term AS predicate,
    o.term AS object
   FROM (((rdf_loaded.triples t
     JOIN rdf_loaded.dictionary s ON ((s.id = t.s)))
     JOIN rdf_loaded.dictionary p ON ((p.id = t.p)))
     JOIN rdf_loaded.dictionary o ON ((o.id = t.o)));

CREATE VIEW rdf_profiled.triples AS
 SELECT (0)::bigint AS s,
    (0)::bigint AS p,
    (0)::bigint AS o
  WHERE rdf_profiled.warn_of_no_triples();

CREATE VIEW rdf_profiled.data_triples AS
 SELECT triples.s,
    triples.p,
    triples.o
   FROM rdf_profiled.triples;

CREATE TABLE rdf_profiled.dictionary (
    id bigint NOT NULL,
    term text NOT NULL COLLATE pg_catalog."C"
);

ALTER TABLE ONLY rdf_profiled.dictionary REPLICA IDENTITY FULL;

CREATE VIEW rdf_profiled.schema_triples AS
 SELECT triples.s,
    triples.p,
    triples.o
   FROM rdf_profiled.triples;

CREATE VIEW rdf_profiled.type_triples AS
 SELECT triples.s,
    triples.p,
    triples.o
   FROM rdf_profiled.triples;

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

CREATE VIEW rdf_profiled.entailed_triples AS
 SELECT triples.s,
    triples.p,
    triples.o
   FROM rdf_profiled.triples;

CREATE TABLE rdf_profiled.revision (
    number bigint NOT NULL,
    written_by_sql boolean NOT NULL,
    only_row boolean DEFAULT true NOT NULL
);

CREATE TABLE rdf_profiled.stored_ill_formed (
    summary integer NOT NULL,
    id bigint NOT NULL
);

ALTER TABLE ONLY rdf_profiled.stored_ill_formed REPLICA IDENTITY FULL;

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

CREATE VIEW rdf_profiled.ill_formed_literals AS
 SELECT dictionary.term
   FROM rdf_profiled.dictionary
  WHERE (dictionary.id IN ( SELECT i.id
           FROM (rdf_profiled.stored_ill_formed i
             JOIN rdf_profiled.stored_summaries s ON ((s.id = i.summary)))
          WHERE (s.revision = ( SELECT revision.number
                   FROM rdf_profiled.revision))));

CREATE TABLE rdf_profiled.labels (
    term text NOT NULL COLLATE pg_catalog."C",
    label text NOT NULL
);

ALTER TABLE ONLY rdf_profiled.labels REPLICA IDENTITY FULL;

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

CREATE VIEW rdf_profiled.saturated_triples_text AS
 SELECT s.term AS subject,
    p.term AS predicate,
    o.term AS object,
    t.entailed
   FROM (((rdf_profiled.saturated_triples t
     JOIN rdf_profiled.dictionary s ON ((s.id = t.s)))
     JOIN rdf_profiled.dictionary p ON ((p.id = t.p)))
     JOIN rdf_profiled.dictionary o ON ((o.id = t.o)));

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

ALTER TABLE ONLY rdf_profiled.stored_classes REPLICA IDENTITY FULL;

CREATE TABLE rdf_profiled.stored_descriptions (
    summary integer NOT NULL,
    scheme_twins bigint NOT NULL
);

CREATE TABLE rdf_profiled.stored_edges (
    summary integer NOT NULL,
    s integer NOT NULL,
    p integer NOT NULL,
    o integer NOT NULL,
    implied boolean NOT NULL,
    triples bigint
);

ALTER TABLE ONLY rdf_profiled.stored_edges REPLICA IDENTITY FULL;

CREATE TABLE rdf_profiled.stored_examples (
    summary integer NOT NULL,
    node integer NOT NULL,
    place integer NOT NULL,
    term text NOT NULL
);

ALTER TABLE ONLY rdf_profiled.stored_examples REPLICA IDENTITY FULL;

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
          WHERE (((stored_nodes.summary = s.id) AND (stored_nodes.node = i.node)) AND (NOT stored_nodes.is_schema))
         OFFSET 0) n;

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

CREATE VIEW rdf_profiled.summary_members AS
 SELECT s.name AS summary,
    n.term AS node,
    d.term AS member
   FROM (((((rdf_profiled.stored_summaries s
     JOIN rdf_profiled.stored_nodes n ON (((n.summary = s.id) AND (NOT n.is_schema))))
     JOIN rdf_profiled.stored_parts p ON (((p.summary = s.id) AND (p.node = n.node))))
     JOIN rdf_profiled.member_blocks b ON (((b.partition = s.partition) AND (b.part = p.part))))
     CROSS JOIN LATERAL unnest(b.ids) m(id))
     JOIN rdf_profiled.dictionary d ON (((d.id = m.id) AND ((d.id >> 9) = b.block))));

CREATE VIEW rdf_profiled.summary_nodes AS
 SELECT s.name AS summary,
    n.term AS node,
    n.label,
    n.size,
    n.literals
   FROM (rdf_profiled.stored_summaries s
     JOIN rdf_profiled.stored_nodes n ON (((n.summary = s.id) AND (NOT n.is_schema))));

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

CREATE VIEW rdf_profiled.triples_text AS
 SELECT s.term AS subject,
    p.term AS predicate,
    o.term AS object
   FROM (((rdf_profiled.triples t
     JOIN rdf_profiled.dictionary s ON ((s.id = t.s)))
     JOIN rdf_profiled.dictionary p ON ((p.id = t.p)))
     JOIN rdf_profiled.dictionary o ON ((o.id = t.o)));

ALTER TABLE ONLY rdf_loaded.triples ATTACH PARTITION rdf_loaded.data_triples FOR VALUES FROM (6) TO (MAXVALUE);

ALTER TABLE ONLY rdf_loaded.triples ATTACH PARTITION rdf_loaded.schema_triples FOR VALUES FROM (2) TO (6);

ALTER TABLE ONLY rdf_loaded.triples ATTACH PARTITION rdf_loaded.type_triples FOR VALUES FROM (1) TO (2);

COPY rdf_attached.corrections (key, id, term) FROM stdin;
\.

COPY rdf_attached.entailed_triples (s, p, o) FROM stdin;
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
2	attached	the tables store.encoded_triples and store.dictionary		14 2f9d69821f6f61e6		2026-12-21 15:46:55.204485+00	14	0	0	0	\N	3	3	0	0	{declared_ids,declared_terms,ill_formed_literals,labels,stored_cardinalities,stored_classes,stored_descriptions,stored_examples,stored_ill_formed,stored_values,summary_cardinalities,summary_classes,summary_values,corrections,data_triples,dictionary,entailed_triples,member_blocks,prefixes,profile_graph,rdfsum_dataset,revision,saturated_triples,saturated_triples_text,schema_triples,source_dictionary,source_triples,stored_edges,stored_nodes,stored_parts,stored_summaries,stored_usage,summaries,summary_edges,summary_members,summary_nodes,summary_properties,triples,triples_text,type_triples,repairs,stored_labels}	0|en||
\.

COPY rdf_attached.repairs (kind, count, first_place) FROM stdin;
\.

COPY rdf_attached.revision (number, written_by_sql, only_row) FROM stdin;
0	f	t
\.

COPY rdf_attached.stored_cardinalities (summary, node, property, members, min_count, max_count, repeating) FROM stdin;
\.

COPY rdf_attached.stored_classes (summary, node, class, members) FROM stdin;
\.

COPY rdf_attached.stored_descriptions (summary, scheme_twins) FROM stdin;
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
\.

COPY rdf_attached.stored_examples (summary, node, place, term) FROM stdin;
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
\.

COPY rdf_attached.stored_summaries (id, name, kind, saturated, generic, algorithm, route, nodes, edges, several_roots, partition, revision, made_at, type_properties, subclass_properties, groups, language) FROM stdin;
2	weak	weak	f		profile	\N	5	11	0	1	0	2026-12-21 15:46:55.242617+00			\N	en
3	typed-strong	typed-strong	f		profile	\N	7	13	0	2	0	2026-12-23 15:39:39.534825+00			\N	en
4	weak-saturated	weak	t		profile	shortcut	5	12	0	3	0	2026-12-23 15:39:39.572165+00			\N	en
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
\.

COPY rdf_attached.stored_values (summary, node, property, kind, datatype, language, triples, distinct_values, min_value, max_value, ill_formed, commonest, commonest_triples) FROM stdin;
\.

COPY rdf_loaded.data_triples (s, p, o) FROM stdin;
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

COPY rdf_loaded.rdfsum_dataset (format_version, origin, source, source_identity, source_state, source_options, loaded_at, triples, skipped_lines, counted_revision, profile_revision, entailed_revision, profile_partition, last_partition, resource_ids, literal_ids, relations, labelled) FROM stdin;
2	files	/tmp/formats/graph.ttl	b2d6a6f6f2608b9ebd4e9edb11cdcf20	7d9d5dba81a54c404ee8a69f2813c32c		2026-12-23 15:39:39.297763+00	14	0	0	0	0	1	2	0	0	{data_triples,declared_ids,declared_terms,dictionary,entailed_triples,ill_formed_literals,labels,member_blocks,prefixes,profile_graph,rdfsum_dataset,revision,saturated_triples,saturated_triples_text,schema_triples,stored_cardinalities,stored_classes,stored_descriptions,stored_edges,stored_examples,stored_ill_formed,stored_nodes,stored_parts,stored_summaries,stored_usage,stored_values,summaries,summary_cardinalities,summary_classes,summary_edges,summary_members,summary_nodes,summary_properties,summary_values,triples,triples_text,type_triples,repairs,stored_labels}	0|en||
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

COPY rdf_loaded.stored_descriptions (summary, scheme_twins) FROM stdin;
4	0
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
2	13	5	13	f	1
2	13	6	17	f	2
2	13	9	2	t	1
2	16	3	13	f	1
2	16	4	13	f	2
2	16	7	15	f	1
2	16	8	14	f	3
2	16	9	0	f	2
2	16	9	1	f	1
3	1	11	0	f	1
3	3	10	2	f	1
3	3	12	4	f	1
3	13	3	14	f	1
3	13	7	18	f	1
3	13	8	17	f	2
3	13	9	1	f	1
3	14	5	14	f	1
3	14	6	21	f	1
3	15	4	16	f	1
3	15	8	19	f	1
3	15	9	0	f	1
3	16	6	20	f	1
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

COPY rdf_loaded.stored_examples (summary, node, place, term) FROM stdin;
4	13	0	<http://example.org/author>
4	13	1	<http://example.org/creator>
4	14	0	<http://example.org/Book>
4	14	1	<http://example.org/Novel>
4	14	2	<http://example.org/Writer>
4	15	0	<http://example.org/atlas>
4	16	0	<http://example.org/tides>
4	17	0	<http://example.org/ann>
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
2	13	<urn:rdfsum:weak:0d8f38d84cf8a8c8033f3d0c9d93ecf0>	:Writer	f	2	0
2	14	<urn:rdfsum:weak:14393a0aefd5c5a8bda9ce55dbde4543>	:title values	f	3	3
2	15	<urn:rdfsum:weak:6620d06fadaa0bc05cd7c1ea39d2ccee>	:pages values	f	1	1
2	16	<urn:rdfsum:weak:b9716f2bf00a4a34f41f326782d87025>	:Book, :Novel	f	2	0
2	17	<urn:rdfsum:weak:ead7785a9c76b16df42083636e85580f>	:name values	f	2	2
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
3	13	<urn:rdfsum:group:1>	:Novel	f	1	0
3	14	<urn:rdfsum:group:2>	has :knows, :name	f	1	0
3	15	<urn:rdfsum:group:3>	:Book	f	1	0
3	16	<urn:rdfsum:group:4>	has :name	f	1	0
3	17	<urn:rdfsum:group:5>	:title values	f	2	2
3	18	<urn:rdfsum:group:6>	:pages values	f	1	1
3	19	<urn:rdfsum:group:7>	:title values	f	1	1
3	20	<urn:rdfsum:group:8>	:name values	f	1	1
3	21	<urn:rdfsum:group:9>	:name values	f	1	1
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
2	16	10
2	13	12
2	16	14
2	13	15
2	14	18
2	15	19
2	17	20
3	13	10
3	14	12
3	15	14
3	16	15
3	17	18
3	18	19
3	19	20
3	20	21
3	21	22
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

COPY rdf_loaded.stored_summaries (id, name, kind, saturated, generic, algorithm, route, nodes, edges, several_roots, partition, revision, made_at, type_properties, subclass_properties, groups, language) FROM stdin;
1	typed-strong	typed-strong	f		profile	\N	7	13	0	1	0	2026-12-23 15:39:39.405797+00			\N	en
2	weak-saturated	weak	t		profile	shortcut	5	12	0	1	0	2026-12-23 15:39:39.443956+00			\N	en
3	fb	fb	f		global	\N	9	13	0	2	0	2026-12-23 15:39:39.703831+00			\N	en
4	overview	overview	f		profile	\N	7	13	0	1	0	2026-12-23 15:39:39.782781+00			\N	en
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
2	13	3	t	1
2	13	4	t	2
2	13	5	f	1
2	13	5	t	1
2	13	6	f	2
2	14	8	t	3
2	15	7	t	1
2	16	3	f	1
2	16	4	f	2
2	16	7	f	1
2	16	8	f	2
2	17	6	t	2
3	13	3	f	1
3	13	7	f	1
3	13	8	f	1
3	14	3	t	1
3	14	5	f	1
3	14	5	t	1
3	14	6	f	1
3	15	4	f	1
3	15	8	f	1
3	16	4	t	1
3	16	6	f	1
3	17	8	t	2
3	18	7	t	1
3	19	8	t	1
3	20	6	t	1
3	21	6	t	1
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
2	profile	the profile graph in /data/output				2026-12-21 15:46:55.318584+00	14	0	0	0	\N	1	1	0	0	{declared_ids,declared_terms,ill_formed_literals,labels,stored_cardinalities,stored_classes,stored_descriptions,stored_examples,stored_ill_formed,stored_values,summary_cardinalities,summary_classes,summary_values,data_triples,dictionary,entailed_triples,member_blocks,prefixes,profile_graph,rdfsum_dataset,revision,saturated_triples,saturated_triples_text,schema_triples,stored_edges,stored_nodes,stored_parts,stored_summaries,stored_usage,summaries,summary_edges,summary_members,summary_nodes,summary_properties,triples,triples_text,type_triples,repairs,stored_labels}	0|en||
\.

COPY rdf_profiled.repairs (kind, count, first_place) FROM stdin;
\.

COPY rdf_profiled.revision (number, written_by_sql, only_row) FROM stdin;
0	f	t
\.

COPY rdf_profiled.stored_cardinalities (summary, node, property, members, min_count, max_count, repeating) FROM stdin;
\.

COPY rdf_profiled.stored_classes (summary, node, class, members) FROM stdin;
\.

COPY rdf_profiled.stored_descriptions (summary, scheme_twins) FROM stdin;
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
\.

COPY rdf_profiled.stored_examples (summary, node, place, term) FROM stdin;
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
\.

COPY rdf_profiled.stored_summaries (id, name, kind, saturated, generic, algorithm, route, nodes, edges, several_roots, partition, revision, made_at, type_properties, subclass_properties, groups, language) FROM stdin;
2	weak	weak	f		profile	\N	5	11	0	1	0	2026-12-21 15:46:55.372605+00			\N	en
3	typed-strong	typed-strong	f		profile	\N	7	13	0	1	0	2026-12-23 15:39:39.640042+00			\N	en
4	weak-saturated	weak	t		profile	shortcut	5	12	0	1	0	2026-12-23 15:39:39.669931+00			\N	en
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
\.

COPY rdf_profiled.stored_values (summary, node, property, kind, datatype, language, triples, distinct_values, min_value, max_value, ill_formed, commonest, commonest_triples) FROM stdin;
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

ALTER TABLE ONLY rdf_loaded.repairs
    ADD CONSTRAINT repairs_pkey PRIMARY KEY (kind);

ALTER TABLE ONLY rdf_loaded.revision
    ADD CONSTRAINT revision_pkey PRIMARY KEY (only_row);

ALTER TABLE ONLY rdf_loaded.stored_descriptions
    ADD CONSTRAINT stored_descriptions_pkey PRIMARY KEY (summary);

ALTER TABLE ONLY rdf_loaded.stored_nodes
    ADD CONSTRAINT stored_nodes_pkey PRIMARY KEY (summary, node);

ALTER TABLE ONLY rdf_loaded.stored_summaries
    ADD CONSTRAINT stored_summaries_name_key UNIQUE (name);

ALTER TABLE ONLY rdf_loaded.stored_summaries
    ADD CONSTRAINT stored_summaries_pkey PRIMARY KEY (id);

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

