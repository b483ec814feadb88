--
-- PostgreSQL database dump
--


-- Dumped from database version 18.6
-- Dumped by pg_dump version 18.6

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET transaction_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: graphile_worker; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA graphile_worker;


--
-- Name: job_spec; Type: TYPE; Schema: graphile_worker; Owner: -
--

CREATE TYPE graphile_worker.job_spec AS (
	identifier text,
	payload json,
	queue_name text,
	run_at timestamp with time zone,
	max_attempts smallint,
	job_key text,
	priority smallint,
	flags text[]
);


--
-- Name: delivery_status; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.delivery_status AS ENUM (
    'PENDING',
    'SUCCEEDED',
    'FAILED'
);


--
-- Name: disabled_reason; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.disabled_reason AS ENUM (
    'MANUAL',
    'GONE',
    'FAILING'
);


--
-- Name: file_role; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.file_role AS ENUM (
    'UPLOAD',
    'RESULT'
);


--
-- Name: hold_reason; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.hold_reason AS ENUM (
    'STOCK_SHORTAGE',
    'SKU_MISSING',
    'MANUAL'
);


--
-- Name: movement_kind; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.movement_kind AS ENUM (
    'COUNT',
    'ADJUSTMENT',
    'SHIPMENT',
    'VOID',
    'RETURN',
    'TRANSFER'
);


--
-- Name: order_status; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.order_status AS ENUM (
    'ON_HOLD',
    'PENDING',
    'CONFIRMED',
    'PARTIALLY_SHIPPED',
    'SHIPPED',
    'COMPLETED',
    'CANCELLED'
);


--
-- Name: payment_kind; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.payment_kind AS ENUM (
    'PAYMENT',
    'REFUND'
);


--
-- Name: payment_status; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.payment_status AS ENUM (
    'UNPAID',
    'PARTIALLY_PAID',
    'PAID',
    'PARTIALLY_REFUNDED',
    'REFUNDED'
);


--
-- Name: role; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.role AS ENUM (
    'owner',
    'operator',
    'viewer'
);


--
-- Name: task_kind; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.task_kind AS ENUM (
    'orders',
    'stock'
);


--
-- Name: task_status; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.task_status AS ENUM (
    'QUEUED',
    'RUNNING',
    'SUCCEEDED',
    'FAILED',
    'CANCELLED'
);


--
-- Name: task_type; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.task_type AS ENUM (
    'IMPORT',
    'EXPORT'
);


--
-- Name: tracking_status; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.tracking_status AS ENUM (
    'PRE_TRANSIT',
    'IN_TRANSIT',
    'OUT_FOR_DELIVERY',
    'DELIVERED',
    'FAILURE',
    'UNKNOWN'
);


SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: _private_jobs; Type: TABLE; Schema: graphile_worker; Owner: -
--

CREATE TABLE graphile_worker._private_jobs (
    id bigint CONSTRAINT jobs_id_not_null1 NOT NULL,
    job_queue_id integer,
    task_id integer CONSTRAINT jobs_task_id_not_null NOT NULL,
    payload json DEFAULT '{}'::json CONSTRAINT jobs_payload_not_null1 NOT NULL,
    priority smallint DEFAULT 0 CONSTRAINT jobs_priority_not_null1 NOT NULL,
    run_at timestamp with time zone DEFAULT now() CONSTRAINT jobs_run_at_not_null1 NOT NULL,
    attempts smallint DEFAULT 0 CONSTRAINT jobs_attempts_not_null1 NOT NULL,
    max_attempts smallint DEFAULT 25 CONSTRAINT jobs_max_attempts_not_null1 NOT NULL,
    last_error text,
    created_at timestamp with time zone DEFAULT now() CONSTRAINT jobs_created_at_not_null1 NOT NULL,
    updated_at timestamp with time zone DEFAULT now() CONSTRAINT jobs_updated_at_not_null1 NOT NULL,
    key text,
    locked_at timestamp with time zone,
    locked_by text,
    revision integer DEFAULT 0 CONSTRAINT jobs_revision_not_null1 NOT NULL,
    flags jsonb,
    is_available boolean GENERATED ALWAYS AS (((locked_at IS NULL) AND (attempts < max_attempts))) STORED CONSTRAINT jobs_is_available_not_null NOT NULL,
    CONSTRAINT jobs_key_check CHECK (((length(key) > 0) AND (length(key) <= 512))),
    CONSTRAINT jobs_max_attempts_check CHECK ((max_attempts >= 1))
);


--
-- Name: add_job(text, json, text, timestamp with time zone, integer, text, integer, text[], text); Type: FUNCTION; Schema: graphile_worker; Owner: -
--

CREATE FUNCTION graphile_worker.add_job(identifier text, payload json DEFAULT NULL::json, queue_name text DEFAULT NULL::text, run_at timestamp with time zone DEFAULT NULL::timestamp with time zone, max_attempts integer DEFAULT NULL::integer, job_key text DEFAULT NULL::text, priority integer DEFAULT NULL::integer, flags text[] DEFAULT NULL::text[], job_key_mode text DEFAULT 'replace'::text) RETURNS graphile_worker._private_jobs
    LANGUAGE plpgsql
    AS $$
declare
  v_job "graphile_worker"._private_jobs;
begin
  if (job_key is null or job_key_mode is null or job_key_mode in ('replace', 'preserve_run_at')) then
    select * into v_job
    from "graphile_worker".add_jobs(
      ARRAY[(
        identifier,
        payload,
        queue_name,
        run_at,
        max_attempts::smallint,
        job_key,
        priority::smallint,
        flags
      )::"graphile_worker".job_spec],
      (job_key_mode = 'preserve_run_at')
    )
    limit 1;
    return v_job;
  elsif job_key_mode = 'unsafe_dedupe' then
    -- Ensure all the tasks exist
    insert into "graphile_worker"._private_tasks as tasks (identifier)
    values (add_job.identifier)
    on conflict do nothing;
    -- Ensure all the queues exist
    if add_job.queue_name is not null then
      insert into "graphile_worker"._private_job_queues as job_queues (queue_name)
      values (add_job.queue_name)
      on conflict do nothing;
    end if;
    -- Insert job, but if one already exists then do nothing, even if the
    -- existing job has already started (and thus represents an out-of-date
    -- world state). This is dangerous because it means that whatever state
    -- change triggered this add_job may not be acted upon (since it happened
    -- after the existing job started executing, but no further job is being
    -- scheduled), but it is useful in very rare circumstances for
    -- de-duplication. If in doubt, DO NOT USE THIS.
    insert into "graphile_worker"._private_jobs as jobs (
      job_queue_id,
      task_id,
      payload,
      run_at,
      max_attempts,
      key,
      priority,
      flags
    )
      select
        job_queues.id,
        tasks.id,
        coalesce(add_job.payload, '{}'::json),
        coalesce(add_job.run_at, now()),
        coalesce(add_job.max_attempts::smallint, 25::smallint),
        add_job.job_key,
        coalesce(add_job.priority::smallint, 0::smallint),
        (
          select jsonb_object_agg(flag, true)
          from unnest(add_job.flags) as item(flag)
        )
      from "graphile_worker"._private_tasks as tasks
      left join "graphile_worker"._private_job_queues as job_queues
      on job_queues.queue_name = add_job.queue_name
      where tasks.identifier = add_job.identifier
    on conflict (key)
      -- Bump the updated_at so that there's something to return
      do update set
        revision = jobs.revision + 1,
        updated_at = now()
      returning *
      into v_job;
    if v_job.revision = 0 then
      perform pg_notify('jobs:insert', '{"r":' || random()::text || ',"count":1}');
    end if;
    return v_job;
  else
    raise exception 'Invalid job_key_mode value, expected ''replace'', ''preserve_run_at'' or ''unsafe_dedupe''.' using errcode = 'GWBKM';
  end if;
end;
$$;


--
-- Name: add_jobs(graphile_worker.job_spec[], boolean); Type: FUNCTION; Schema: graphile_worker; Owner: -
--

CREATE FUNCTION graphile_worker.add_jobs(specs graphile_worker.job_spec[], job_key_preserve_run_at boolean DEFAULT false) RETURNS SETOF graphile_worker._private_jobs
    LANGUAGE plpgsql
    AS $$
begin
  -- Ensure all the tasks exist
  insert into "graphile_worker"._private_tasks as tasks (identifier)
  select distinct spec.identifier
  from unnest(specs) spec
  on conflict do nothing;
  -- Ensure all the queues exist
  insert into "graphile_worker"._private_job_queues as job_queues (queue_name)
  select distinct spec.queue_name
  from unnest(specs) spec
  where spec.queue_name is not null
  on conflict do nothing;
  -- Ensure any locked jobs have their key cleared - in the case of locked
  -- existing job create a new job instead as it must have already started
  -- executing (i.e. it's world state is out of date, and the fact add_job
  -- has been called again implies there's new information that needs to be
  -- acted upon).
  update "graphile_worker"._private_jobs as jobs
  set
    key = null,
    attempts = jobs.max_attempts,
    updated_at = now()
  from unnest(specs) spec
  where spec.job_key is not null
  and jobs.key = spec.job_key
  and is_available is not true;

  -- WARNING: this count is not 100% accurate; 'on conflict' clause will cause it to be an overestimate
  perform pg_notify('jobs:insert', '{"r":' || random()::text || ',"count":' || array_length(specs, 1)::text || '}');

  -- TODO: is there a risk that a conflict could occur depending on the
  -- isolation level?
  return query insert into "graphile_worker"._private_jobs as jobs (
    job_queue_id,
    task_id,
    payload,
    run_at,
    max_attempts,
    key,
    priority,
    flags
  )
    select
      job_queues.id,
      tasks.id,
      coalesce(spec.payload, '{}'::json),
      coalesce(spec.run_at, now()),
      coalesce(spec.max_attempts, 25),
      spec.job_key,
      coalesce(spec.priority, 0),
      (
        select jsonb_object_agg(flag, true)
        from unnest(spec.flags) as item(flag)
      )
    from unnest(specs) spec
    inner join "graphile_worker"._private_tasks as tasks
    on tasks.identifier = spec.identifier
    left join "graphile_worker"._private_job_queues as job_queues
    on job_queues.queue_name = spec.queue_name
  on conflict (key) do update set
    job_queue_id = excluded.job_queue_id,
    task_id = excluded.task_id,
    payload =
      case
      when json_typeof(jobs.payload) = 'array' and json_typeof(excluded.payload) = 'array' then
        (jobs.payload::jsonb || excluded.payload::jsonb)::json
      else
        excluded.payload
      end,
    max_attempts = excluded.max_attempts,
    run_at = (case
      when job_key_preserve_run_at is true and jobs.attempts = 0 then jobs.run_at
      else excluded.run_at
    end),
    priority = excluded.priority,
    revision = jobs.revision + 1,
    flags = excluded.flags,
    -- always reset error/retry state
    attempts = 0,
    last_error = null,
    updated_at = now()
  where jobs.locked_at is null
  returning *;
end;
$$;


--
-- Name: complete_jobs(bigint[]); Type: FUNCTION; Schema: graphile_worker; Owner: -
--

CREATE FUNCTION graphile_worker.complete_jobs(job_ids bigint[]) RETURNS SETOF graphile_worker._private_jobs
    LANGUAGE sql
    AS $$
  delete from "graphile_worker"._private_jobs as jobs
    where id = any(job_ids)
    and (
      locked_at is null
    or
      locked_at < now() - interval '4 hours'
    )
    returning *;
$$;


--
-- Name: force_unlock_workers(text[]); Type: FUNCTION; Schema: graphile_worker; Owner: -
--

CREATE FUNCTION graphile_worker.force_unlock_workers(worker_ids text[]) RETURNS void
    LANGUAGE sql
    AS $$
update "graphile_worker"._private_jobs as jobs
set locked_at = null, locked_by = null
where locked_by = any(worker_ids);
update "graphile_worker"._private_job_queues as job_queues
set locked_at = null, locked_by = null
where locked_by = any(worker_ids);
$$;


--
-- Name: permanently_fail_jobs(bigint[], text); Type: FUNCTION; Schema: graphile_worker; Owner: -
--

CREATE FUNCTION graphile_worker.permanently_fail_jobs(job_ids bigint[], error_message text DEFAULT NULL::text) RETURNS SETOF graphile_worker._private_jobs
    LANGUAGE sql
    AS $$
  update "graphile_worker"._private_jobs as jobs
    set
      last_error = coalesce(error_message, 'Manually marked as failed'),
      attempts = max_attempts,
      updated_at = now()
    where id = any(job_ids)
    and (
      locked_at is null
    or
      locked_at < NOW() - interval '4 hours'
    )
    returning *;
$$;


--
-- Name: remove_job(text); Type: FUNCTION; Schema: graphile_worker; Owner: -
--

CREATE FUNCTION graphile_worker.remove_job(job_key text) RETURNS graphile_worker._private_jobs
    LANGUAGE plpgsql STRICT
    AS $$
declare
  v_job "graphile_worker"._private_jobs;
begin
  -- Delete job if not locked
  delete from "graphile_worker"._private_jobs as jobs
    where key = job_key
    and (
      locked_at is null
    or
      locked_at < NOW() - interval '4 hours'
    )
  returning * into v_job;
  if not (v_job is null) then
    perform pg_notify('jobs:insert', '{"r":' || random()::text || ',"count":-1}');
    return v_job;
  end if;
  -- Otherwise prevent job from retrying, and clear the key
  update "graphile_worker"._private_jobs as jobs
  set
    key = null,
    attempts = jobs.max_attempts,
    updated_at = now()
  where key = job_key
  returning * into v_job;
  return v_job;
end;
$$;


--
-- Name: reschedule_jobs(bigint[], timestamp with time zone, integer, integer, integer); Type: FUNCTION; Schema: graphile_worker; Owner: -
--

CREATE FUNCTION graphile_worker.reschedule_jobs(job_ids bigint[], run_at timestamp with time zone DEFAULT NULL::timestamp with time zone, priority integer DEFAULT NULL::integer, attempts integer DEFAULT NULL::integer, max_attempts integer DEFAULT NULL::integer) RETURNS SETOF graphile_worker._private_jobs
    LANGUAGE sql
    AS $$
  update "graphile_worker"._private_jobs as jobs
    set
      run_at = coalesce(reschedule_jobs.run_at, jobs.run_at),
      priority = coalesce(reschedule_jobs.priority::smallint, jobs.priority),
      attempts = coalesce(reschedule_jobs.attempts::smallint, jobs.attempts),
      max_attempts = coalesce(reschedule_jobs.max_attempts::smallint, jobs.max_attempts),
      updated_at = now()
    where id = any(job_ids)
    and (
      locked_at is null
    or
      locked_at < NOW() - interval '4 hours'
    )
    returning *;
$$;


--
-- Name: refuse_ledger_change(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.refuse_ledger_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
  RAISE EXCEPTION 'stock_movements is append-only';
END
$$;


--
-- Name: _private_job_queues; Type: TABLE; Schema: graphile_worker; Owner: -
--

CREATE TABLE graphile_worker._private_job_queues (
    id integer CONSTRAINT job_queues_id_not_null NOT NULL,
    queue_name text CONSTRAINT job_queues_queue_name_not_null1 NOT NULL,
    locked_at timestamp with time zone,
    locked_by text,
    is_available boolean GENERATED ALWAYS AS ((locked_at IS NULL)) STORED CONSTRAINT job_queues_is_available_not_null NOT NULL,
    CONSTRAINT job_queues_queue_name_check CHECK ((length(queue_name) <= 128))
);


--
-- Name: _private_known_crontabs; Type: TABLE; Schema: graphile_worker; Owner: -
--

CREATE TABLE graphile_worker._private_known_crontabs (
    identifier text CONSTRAINT known_crontabs_identifier_not_null NOT NULL,
    known_since timestamp with time zone CONSTRAINT known_crontabs_known_since_not_null NOT NULL,
    last_execution timestamp with time zone
);


--
-- Name: _private_tasks; Type: TABLE; Schema: graphile_worker; Owner: -
--

CREATE TABLE graphile_worker._private_tasks (
    id integer CONSTRAINT tasks_id_not_null NOT NULL,
    identifier text CONSTRAINT tasks_identifier_not_null NOT NULL,
    CONSTRAINT tasks_identifier_check CHECK ((length(identifier) <= 128))
);


--
-- Name: job_queues_id_seq; Type: SEQUENCE; Schema: graphile_worker; Owner: -
--

ALTER TABLE graphile_worker._private_job_queues ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME graphile_worker.job_queues_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: jobs; Type: VIEW; Schema: graphile_worker; Owner: -
--

CREATE VIEW graphile_worker.jobs AS
 SELECT jobs.id,
    job_queues.queue_name,
    tasks.identifier AS task_identifier,
    jobs.priority,
    jobs.run_at,
    jobs.attempts,
    jobs.max_attempts,
    jobs.last_error,
    jobs.created_at,
    jobs.updated_at,
    jobs.key,
    jobs.locked_at,
    jobs.locked_by,
    jobs.revision,
    jobs.flags
   FROM ((graphile_worker._private_jobs jobs
     JOIN graphile_worker._private_tasks tasks ON ((tasks.id = jobs.task_id)))
     LEFT JOIN graphile_worker._private_job_queues job_queues ON ((job_queues.id = jobs.job_queue_id)));


--
-- Name: jobs_id_seq1; Type: SEQUENCE; Schema: graphile_worker; Owner: -
--

ALTER TABLE graphile_worker._private_jobs ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME graphile_worker.jobs_id_seq1
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: migrations; Type: TABLE; Schema: graphile_worker; Owner: -
--

CREATE TABLE graphile_worker.migrations (
    id integer NOT NULL,
    ts timestamp with time zone DEFAULT now() NOT NULL,
    breaking boolean DEFAULT false NOT NULL
);


--
-- Name: tasks_id_seq; Type: SEQUENCE; Schema: graphile_worker; Owner: -
--

ALTER TABLE graphile_worker._private_tasks ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME graphile_worker.tasks_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: _prisma_migrations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public._prisma_migrations (
    id character varying(36) NOT NULL,
    checksum character varying(64) NOT NULL,
    finished_at timestamp with time zone,
    migration_name character varying(255) NOT NULL,
    logs text,
    rolled_back_at timestamp with time zone,
    started_at timestamp with time zone DEFAULT now() NOT NULL,
    applied_steps_count integer DEFAULT 0 NOT NULL
);


--
-- Name: accounts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.accounts (
    id text NOT NULL,
    user_id text NOT NULL,
    account_id text NOT NULL,
    provider_id text NOT NULL,
    password text,
    access_token text,
    refresh_token text,
    id_token text,
    access_token_expires_at timestamp(3) with time zone,
    refresh_token_expires_at timestamp(3) with time zone,
    scope text,
    created_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    updated_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);


--
-- Name: carrier_states; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.carrier_states (
    carrier text NOT NULL,
    next_call_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    quota_day date DEFAULT CURRENT_TIMESTAMP NOT NULL,
    calls_that_day integer DEFAULT 0 NOT NULL,
    down_since timestamp(3) with time zone
);


--
-- Name: clients; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.clients (
    id text NOT NULL,
    name text NOT NULL,
    key_hash text NOT NULL,
    key_hint text NOT NULL,
    signing_secret text NOT NULL,
    scopes text[],
    envelope boolean DEFAULT false NOT NULL,
    created_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    revoked_at timestamp(3) with time zone,
    allow_ips text[] DEFAULT ARRAY[]::text[],
    channel text,
    expires_at timestamp(3) with time zone,
    previous_key_ends_at timestamp(3) with time zone,
    previous_key_hash text,
    previous_signing_secret text,
    public_key jsonb,
    rate_limit text DEFAULT '100/1s'::text NOT NULL,
    require_signature boolean DEFAULT false NOT NULL
);


--
-- Name: file_chunks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.file_chunks (
    file_id text NOT NULL,
    index integer NOT NULL,
    bytes bytea NOT NULL
);


--
-- Name: idempotency_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.idempotency_keys (
    caller_id text NOT NULL,
    key text NOT NULL,
    fingerprint text NOT NULL,
    answer text,
    created_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    rights jsonb
);


--
-- Name: import_mappings; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.import_mappings (
    kind public.task_kind NOT NULL,
    header_digest text NOT NULL,
    mapping jsonb NOT NULL
);


--
-- Name: import_problems; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.import_problems (
    task_id text NOT NULL,
    "row" integer NOT NULL,
    "column" text,
    code text NOT NULL,
    detail text NOT NULL,
    cells text[]
);


--
-- Name: invitations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.invitations (
    id text NOT NULL,
    token_hash text NOT NULL,
    email text,
    role public.role NOT NULL,
    expires_at timestamp(3) with time zone NOT NULL,
    created_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);


--
-- Name: locations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.locations (
    warehouse_code text NOT NULL,
    code text NOT NULL,
    name text,
    created_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);


--
-- Name: nonces; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.nonces (
    key text NOT NULL,
    expires_at timestamp(3) with time zone NOT NULL
);


--
-- Name: order_events; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.order_events (
    id text NOT NULL,
    order_id text NOT NULL,
    type text NOT NULL,
    data jsonb NOT NULL,
    actor jsonb NOT NULL,
    request_id text,
    created_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);


--
-- Name: order_items; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.order_items (
    id text NOT NULL,
    order_id text NOT NULL,
    "position" integer NOT NULL,
    sku_id text,
    name text NOT NULL,
    quantity integer NOT NULL,
    shipped_quantity integer DEFAULT 0 NOT NULL,
    returned_quantity integer DEFAULT 0 NOT NULL,
    unit_price numeric(15,4) NOT NULL,
    line_total numeric(26,4) NOT NULL,
    cancelled_quantity integer DEFAULT 0 NOT NULL,
    CONSTRAINT order_items_cancelled_within_unshipped CHECK (((0 <= cancelled_quantity) AND ((shipped_quantity + cancelled_quantity) <= quantity))),
    CONSTRAINT order_items_quantities_nest CHECK (((quantity > 0) AND (0 <= returned_quantity) AND (returned_quantity <= shipped_quantity) AND (shipped_quantity <= quantity)))
);


--
-- Name: orders; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.orders (
    id text NOT NULL,
    number integer NOT NULL,
    channel text NOT NULL,
    external_id text,
    status public.order_status NOT NULL,
    hold_reason public.hold_reason,
    held_from public.order_status,
    payment_status public.payment_status DEFAULT 'UNPAID'::public.payment_status NOT NULL,
    customer_id text,
    email text,
    shipping_address jsonb,
    note text,
    currency text NOT NULL,
    subtotal_amount numeric(26,4) NOT NULL,
    discount_amount numeric(26,4) NOT NULL,
    shipping_amount numeric(26,4) NOT NULL,
    tax_amount numeric(26,4) NOT NULL,
    tax_included boolean NOT NULL,
    total_amount numeric(26,4) NOT NULL,
    arrival_digest text NOT NULL,
    version integer DEFAULT 1 NOT NULL,
    placed_at timestamp(3) with time zone NOT NULL,
    created_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    updated_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    erased_at timestamp(3) with time zone,
    paid_amount numeric(26,4) DEFAULT 0 NOT NULL,
    refunded_amount numeric(26,4) DEFAULT 0 NOT NULL,
    CONSTRAINT orders_hold_says_why CHECK ((((status = 'ON_HOLD'::public.order_status) = (hold_reason IS NOT NULL)) AND ((status = 'ON_HOLD'::public.order_status) = (held_from IS NOT NULL))))
);


--
-- Name: orders_number_seq; Type: SEQUENCE; Schema: public; Owner: -
--

CREATE SEQUENCE public.orders_number_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: orders_number_seq; Type: SEQUENCE OWNED BY; Schema: public; Owner: -
--

ALTER SEQUENCE public.orders_number_seq OWNED BY public.orders.number;


--
-- Name: payments; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.payments (
    id text NOT NULL,
    order_id text NOT NULL,
    kind public.payment_kind NOT NULL,
    amount numeric(26,4) NOT NULL,
    reference text,
    created_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    CONSTRAINT payments_amount_positive CHECK ((amount > (0)::numeric))
);


--
-- Name: products; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.products (
    id text NOT NULL,
    name text NOT NULL,
    description text,
    active boolean DEFAULT true NOT NULL,
    version integer DEFAULT 1 NOT NULL,
    created_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    updated_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);


--
-- Name: request_logs; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.request_logs (
    id text NOT NULL,
    request_id text NOT NULL,
    caller_id text,
    caller jsonb,
    channel text,
    address text,
    door text NOT NULL,
    method text NOT NULL,
    path text NOT NULL,
    procedure text,
    status integer NOT NULL,
    duration_ms double precision NOT NULL,
    error jsonb,
    input jsonb,
    output jsonb,
    created_at timestamp(3) with time zone NOT NULL
);


--
-- Name: reservations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.reservations (
    item_id text NOT NULL,
    warehouse_code text NOT NULL,
    order_id text NOT NULL,
    sku_id text NOT NULL,
    quantity integer NOT NULL,
    CONSTRAINT reservations_quantity_positive CHECK ((quantity > 0))
);


--
-- Name: returns; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.returns (
    id text NOT NULL,
    order_id text NOT NULL,
    items jsonb NOT NULL,
    restock boolean NOT NULL,
    refund_amount numeric(26,4),
    reason text,
    created_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);


--
-- Name: server_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.server_keys (
    use text NOT NULL,
    public_key jsonb NOT NULL,
    private_key text NOT NULL,
    created_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);


--
-- Name: sessions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.sessions (
    id text NOT NULL,
    user_id text NOT NULL,
    token text NOT NULL,
    ip_address text,
    user_agent text,
    expires_at timestamp(3) with time zone NOT NULL,
    created_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    updated_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);


--
-- Name: shipments; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.shipments (
    id text NOT NULL,
    order_id text NOT NULL,
    carrier text NOT NULL,
    tracking_number text NOT NULL,
    items jsonb NOT NULL,
    tracking_status public.tracking_status,
    checked_at timestamp(3) with time zone,
    poll_at timestamp(3) with time zone,
    poll_failed boolean DEFAULT false NOT NULL,
    voided_at timestamp(3) with time zone,
    created_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    updated_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);


--
-- Name: sign_in_attempts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.sign_in_attempts (
    key text NOT NULL,
    count integer NOT NULL,
    expires_at timestamp(3) with time zone NOT NULL
);


--
-- Name: skus; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.skus (
    sku_id text NOT NULL,
    product_id text NOT NULL,
    name text NOT NULL,
    price numeric(15,4),
    currency text,
    tracked boolean DEFAULT true NOT NULL,
    version integer DEFAULT 1 NOT NULL,
    created_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    updated_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    barcode text,
    low_stock_level integer
);


--
-- Name: stock_levels; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.stock_levels (
    sku_id text NOT NULL,
    warehouse_code text NOT NULL,
    on_hand integer DEFAULT 0 NOT NULL,
    reserved integer DEFAULT 0 NOT NULL,
    location text,
    version integer DEFAULT 1 NOT NULL,
    updated_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    CONSTRAINT stock_levels_reserved_within_on_hand CHECK (((0 <= reserved) AND (reserved <= on_hand)))
);


--
-- Name: stock_movements; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.stock_movements (
    id text NOT NULL,
    sku_id text NOT NULL,
    warehouse_code text NOT NULL,
    kind public.movement_kind NOT NULL,
    quantity integer NOT NULL,
    on_hand_after integer NOT NULL,
    reason text,
    order_id text,
    actor jsonb NOT NULL,
    request_id text,
    created_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);


--
-- Name: stock_transfers; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.stock_transfers (
    id text NOT NULL,
    sku_id text NOT NULL,
    from_warehouse text NOT NULL,
    to_warehouse text NOT NULL,
    quantity integer NOT NULL,
    reason text,
    created_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);


--
-- Name: task_files; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.task_files (
    id text NOT NULL,
    task_id text NOT NULL,
    role public.file_role NOT NULL,
    name text NOT NULL,
    type text NOT NULL,
    size bigint NOT NULL
);


--
-- Name: tasks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.tasks (
    id text NOT NULL,
    type public.task_type NOT NULL,
    kind public.task_kind NOT NULL,
    status public.task_status DEFAULT 'QUEUED'::public.task_status NOT NULL,
    file_name text,
    options jsonb NOT NULL,
    language text NOT NULL,
    layout jsonb,
    done integer DEFAULT 0 NOT NULL,
    total integer,
    result jsonb,
    error jsonb,
    actor jsonb NOT NULL,
    request_id text,
    created_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    updated_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    finished_at timestamp(3) with time zone,
    dry_run boolean DEFAULT false NOT NULL,
    preview jsonb,
    channel text
);


--
-- Name: tracking_events; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.tracking_events (
    id text NOT NULL,
    shipment_id text NOT NULL,
    status public.tracking_status NOT NULL,
    description text NOT NULL,
    location text,
    occurred_at timestamp(3) with time zone NOT NULL,
    created_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);


--
-- Name: users; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.users (
    id text NOT NULL,
    name text NOT NULL,
    email text NOT NULL,
    email_verified boolean DEFAULT false NOT NULL,
    image text,
    role public.role NOT NULL,
    created_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    updated_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);


--
-- Name: verifications; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.verifications (
    id text NOT NULL,
    identifier text NOT NULL,
    value text NOT NULL,
    expires_at timestamp(3) with time zone NOT NULL,
    created_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    updated_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);


--
-- Name: warehouses; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.warehouses (
    code text NOT NULL,
    name text NOT NULL,
    country text,
    priority integer DEFAULT 100 NOT NULL,
    version integer DEFAULT 1 NOT NULL,
    created_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    updated_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);


--
-- Name: webhook_deliveries; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.webhook_deliveries (
    id text NOT NULL,
    endpoint_id text NOT NULL,
    message_id text NOT NULL,
    type text NOT NULL,
    payload text,
    subject_id text,
    read_scopes text[],
    channel text,
    personal boolean NOT NULL,
    status public.delivery_status DEFAULT 'PENDING'::public.delivery_status NOT NULL,
    failures integer DEFAULT 0 NOT NULL,
    attempts jsonb DEFAULT '[]'::jsonb NOT NULL,
    next_attempt_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP,
    lease text,
    created_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);


--
-- Name: webhook_endpoints; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.webhook_endpoints (
    id text NOT NULL,
    client_id text,
    url text NOT NULL,
    events text[],
    scopes text[],
    secret text NOT NULL,
    previous_secret text,
    previous_secret_ends_at timestamp(3) with time zone,
    disabled_reason public.disabled_reason,
    failing_since timestamp(3) with time zone,
    version integer DEFAULT 1 NOT NULL,
    created_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    updated_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    deleted_at timestamp(3) with time zone
);


--
-- Name: orders number; Type: DEFAULT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.orders ALTER COLUMN number SET DEFAULT nextval('public.orders_number_seq'::regclass);


--
-- Data for Name: _private_job_queues; Type: TABLE DATA; Schema: graphile_worker; Owner: -
--



--
-- Data for Name: _private_jobs; Type: TABLE DATA; Schema: graphile_worker; Owner: -
--

INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES
	(12, NULL, 1, '{"taskId":"tsk_01mamttr1yfewavkncgs382y6t"}', 0, '2026-12-24 20:10:41.594312+00', 0, 25, NULL, '2026-12-24 20:10:41.594312+00', '2026-12-24 20:10:41.594312+00', NULL, NULL, NULL, 0, NULL, DEFAULT);


--
-- Data for Name: _private_known_crontabs; Type: TABLE DATA; Schema: graphile_worker; Owner: -
--

INSERT INTO graphile_worker._private_known_crontabs VALUES
	('tidy', '2026-12-24 20:10:11.309+00', NULL);


--
-- Data for Name: _private_tasks; Type: TABLE DATA; Schema: graphile_worker; Owner: -
--

INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES
	(1, 'import'),
	(2, 'export'),
	(3, 'tidy');


--
-- Data for Name: migrations; Type: TABLE DATA; Schema: graphile_worker; Owner: -
--

INSERT INTO graphile_worker.migrations VALUES
	(1, '2026-12-24 20:10:10.308828+00', true),
	(2, '2026-12-24 20:10:10.321238+00', false),
	(3, '2026-12-24 20:10:10.329624+00', true),
	(4, '2026-12-24 20:10:10.338174+00', false),
	(5, '2026-12-24 20:10:10.340952+00', false),
	(6, '2026-12-24 20:10:10.342806+00', false),
	(7, '2026-12-24 20:10:10.345071+00', false),
	(8, '2026-12-24 20:10:10.346732+00', false),
	(9, '2026-12-24 20:10:10.351767+00', false),
	(10, '2026-12-24 20:10:10.355941+00', false),
	(11, '2026-12-24 20:10:10.357165+00', true),
	(12, '2026-12-24 20:10:10.380131+00', false),
	(13, '2026-12-24 20:10:10.383972+00', true),
	(14, '2026-12-24 20:10:10.387849+00', true),
	(15, '2026-12-24 20:10:10.390736+00', false),
	(16, '2026-12-24 20:10:10.392066+00', true),
	(17, '2026-12-24 20:10:10.394312+00', false),
	(18, '2026-12-24 20:10:10.397014+00', false),
	(19, '2026-12-24 20:10:10.398864+00', true);


--
-- Data for Name: _prisma_migrations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public._prisma_migrations VALUES
	('c3d56ed7-579c-4bc6-ba8c-d9bcf177b1f6', 'c2b1eb5e850b4c8723894237932a09a5eb3c3557b94d1be2028d8551424ddefc', '2026-12-24 20:10:10.253224+00', '20261221090808_orders_and_stock', NULL, NULL, '2026-12-24 20:10:10.221206+00', 1),
	('359b8dbb-4ff4-45e1-acc0-727a73f2cc25', '2374cddc8cd4d6be108fda4974ee370afaaa5422bf7b73aca505fc25173cd874', '2026-12-24 20:10:10.26847+00', '20261221095702_fulfilment', NULL, NULL, '2026-12-24 20:10:10.256492+00', 1),
	('26351324-1f3a-4a5b-b4e3-3c58185ea57d', 'fb2a048bb88b8965d9c639d370bb729ea05a6635958963ef9c24e5e44ebc01f3', '2026-12-24 20:10:10.271296+00', '20261221101754_exports_and_dry_runs', NULL, NULL, '2026-12-24 20:10:10.269317+00', 1),
	('c858fa03-4e73-4c72-ad33-161c81b749c8', '19beed2c88e7ec721c97e10a73f21fb4600add5906462fec48ac3dcb2775809e', '2026-12-24 20:10:10.275982+00', '20261221115552_partners', NULL, NULL, '2026-12-24 20:10:10.271984+00', 1),
	('0b947535-95f5-4252-a796-8ea99246186b', '67d9c1e7d41e732b8ba76fbf95835fb056cf83318ba5760502d288f89d979b92', '2026-12-24 20:10:10.281433+00', '20261221120653_webhooks', NULL, NULL, '2026-12-24 20:10:10.27693+00', 1);


--
-- Data for Name: accounts; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.accounts VALUES
	('acc_01mamtt7dyfapttmh9kn6n3k5v', 'usr_01mamtt738fapttmh790rxssdx', 'usr_01mamtt738fapttmh790rxssdx', 'credential', '47c130e753f97315bba74f0053d5c055:5a8ccda55a6ac1663a2662d44fe0c77ccb519c0a85d4e9255c647d38f2400a72136ce327e2f45b9121252ec5993449b5c56a0463becd4d61de93c22af59529e5', NULL, NULL, NULL, NULL, NULL, NULL, '2026-12-24 20:10:24.716+00', '2026-12-24 20:10:24.716+00');


--
-- Data for Name: carrier_states; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.carrier_states VALUES
	('DHL', '2026-12-24 20:10:32.493+00', '2026-12-24', 1, NULL);


--
-- Data for Name: clients; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.clients VALUES
	('cli_01mamtsvjze8m92kjtnxzkqpcm', 'Storefront', '57ff353eb754604b6fe6656c4f30356240eb7a22aa5638048a2338526460696f', 'wbk_f930f5', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..zPDnvb8aN022osrE.ljuRehJ4xjm5r08G8EbkMODVajsqVvWRurq-jsAyYeZduWQR9y8oTAqg5lk.rGbWQedvRFDBMsLPxtDBYw', '{*}', false, '2026-12-24 20:10:12.708+00', NULL, '{}', NULL, NULL, NULL, NULL, NULL, NULL, 'none', false),
	('cli_01mamtsx6ke07s75y8h8z8z9nw', 'Market', '68695d087ae2282771857971ca96d1d40aae6d32eb0ffc0814deb35cbd3b9975', 'wbk_921918', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..GGdg_6JWX9up2vzR.a_eJ5BvEve2LEhSUi1nms82KhPmH0nlzQZvCdUcR5NLIXZDuCVXzHeGzynU.Afi69XIturUb5zH_i1HHmw', '{orders:read,orders:write}', false, '2026-12-24 20:10:14.447+00', NULL, '{}', 'MARKET', NULL, NULL, NULL, NULL, NULL, 'none', false),
	('cli_01mamtsz8qeh6909nyrm719g7r', 'Partner', 'eef8ffcaf732680db4fb65bf5884d264721fe7e5bd77068d026a56587f9064c9', 'wbk_841581', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..cdGIbIio1bylSX78.mz6-kP1hKvep2ZkmJpH0TPZbVnGCZdYitWObv7mXhH6dQ-e0MtbV1c2Auyg.ISwLF04rnaNIfQ6k2SipXA', '{*}', false, '2026-12-24 20:10:16.679+00', NULL, '{127.0.0.0/8}', NULL, NULL, NULL, NULL, NULL, NULL, 'none', true),
	('cli_01mamtt1twfqet74tb14m8ddjn', 'Former partner', '815f2785fd5bea7a12c650435006efed8db39c818bec9042f8482ddb1ccc344d', 'wbk_fd61a2', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..rBuV-__g3kk46e34.02EmVe2jIFN9A0ziHtAd7dOab__zY5nFXbFo-_d9R8gxT_VVPB2FHo6jcfU.vTG1Iye8b8GzEXCMNU-I2w', '{stock:read}', true, '2026-12-24 20:10:19.191+00', '2026-12-24 20:10:21.433+00', '{}', NULL, NULL, NULL, NULL, NULL, NULL, 'none', false);


--
-- Data for Name: file_chunks; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.file_chunks VALUES
	('fil_01mamttdgbe48v6zp8gm167g8s', 0, '\xefbbbf50726f626c656d20726f772c50726f626c656d20636f6c756d6e2c50726f626c656d20636f64652c50726f626c656d2064657461696c2c4f726465722c534b552c4e616d652c5175616e746974792c556e69742070726963652c5374617475732c526563697069656e742c4164647265737320312c436974792c436f756e7472790d0a342c5175616e746974792c4e4f545f415f4e554d4245522c2222226d616e792222206973206e6f742061206e756d6265722e222c696d706f72742d6661696c65642c4d55472c4d75672c6d616e792c31302c2c53616d706c652042757965722c312053616d706c652053742c537072696e676669656c642c55530d0a352c5175616e746974792c4e454741544956455f5155414e544954592c546865207175616e74697479206973206e656761746976652e2c696d706f72742d736b69707065642c4d55472c4d75672c272d312c31302c2c53616d706c652042757965722c312053616d706c652053742c537072696e676669656c642c55530d0a'),
	('fil_01mamttdqre48v6zs8n755mjca', 0, '\xefbbbf50726f626c656d20726f772c50726f626c656d20636f6c756d6e2c50726f626c656d20636f64652c50726f626c656d2064657461696c2c4f726465722c534b552c4e616d652c5175616e746974792c556e69742070726963652c5374617475732c526563697069656e742c4164647265737320312c436974792c436f756e7472790d0a342c5175616e746974792c4e4f545f415f4e554d4245522c2222226d616e792222206973206e6f742061206e756d6265722e222c696d706f72742d6661696c65642c4d55472c4d75672c6d616e792c31302c2c53616d706c652042757965722c312053616d706c652053742c537072696e676669656c642c55530d0a352c5175616e746974792c4e454741544956455f5155414e544954592c546865207175616e74697479206973206e656761746976652e2c696d706f72742d736b69707065642c4d55472c4d75672c272d312c31302c2c53616d706c652042757965722c312053616d706c652053742c537072696e676669656c642c55530d0a'),
	('fil_01mamttk3ce48v705wt7gad058', 0, '\xefbbbf69642c6e756d6265722c6368616e6e656c2c65787465726e616c49642c7374617475732c706c6163656441742c63757272656e63792c736b7549642c6e616d652c7175616e746974792c736869707065645175616e746974792c63616e63656c6c65645175616e746974792c756e697450726963652c6c696e65546f74616c2c737562746f74616c416d6f756e742c646973636f756e74416d6f756e742c7368697070696e67416d6f756e742c746178416d6f756e742c746178496e636c756465642c746f74616c416d6f756e742c7061796d656e745374617475732c637573746f6d657249642c656d61696c2c6e6f74652c726563697069656e742c70686f6e652c61646472657373312c61646472657373322c636974792c73746174652c7a6970436f64652c636f756e7472790d0a6f72645f30316d616d7474396565653438763678773835376433316676722c313030322c5745422c70656e64696e672c50454e44494e472c323032342d30322d32395432333a35393a35392e3132335a2c4555522c4d55472c4d756720e69daf2c322c302c302c31342e35302c32392e30302c33322e30302c302e30302c302e30302c352e31312c747275652c33322e30302c554e504149442c637573746f6d65722d312c6275796572406578616d706c652e636f6d2c22273d52696e672074776963652c202222706c6561736522222e0ae8afb7e694bee59ca8e997a8e58fa3222c5a6fc3ab20426569737069656c2c272b343920333020303030303030302c224d757374657273747261c39f6520312c20632f6f204f2753616d706c65222c48696e746572686175732c4265726c696e2c4265726c696e2c30313233342c44450d0a6f72645f30316d616d7474396565653438763678773835376433316676722c313030322c5745422c70656e64696e672c50454e44494e472c323032342d30322d32395432333a35393a35392e3132335a2c4555522c303031372c436f61737465722c332c302c302c302e333333332c312e30302c2c2c2c2c2c2c2c2c2c2c2c2c2c2c2c2c2c0d0a6f72645f30316d616d7474396565653438763678773835376433316676722c313030322c5745422c70656e64696e672c50454e44494e472c323032342d30322d32395432333a35393a35392e3132335a2c4555522c474946542d575241502c4769667420777261702c312c302c302c322e30302c322e30302c2c2c2c2c2c2c2c2c2c2c2c2c2c2c2c2c2c0d0a6f72645f30316d616d7474396762653438763678786234663433337464792c313030332c5745422c636f6e6669726d65642d66726f6d2d74776f2d77617265686f757365732c434f4e4649524d45442c323032362d31322d32345432303a31303a32362e3639395a2c5553442c4c414d502c4c616d702c362c302c302c33302e30302c3138302e30302c3138302e30302c302e30302c302e30302c302e30302c66616c73652c3138302e30302c554e504149442c2c2c2c53616d706c652042757965722c2c312053616d706c652053742c2c537072696e676669656c642c2c2c55530d0a6f72645f30316d616d7474396d3165343876367879736e6438733231686d2c313030342c5745422c68656c642d666f722d73746f636b2c4f4e5f484f4c442c323032362d31322d32345432303a31303a32362e3831375a2c5553442c524152452c4c616d702c352c302c302c39392e30302c3439352e30302c3439352e30302c302e30302c302e30302c302e30302c66616c73652c3439352e30302c554e504149442c2c2c2c53616d706c652042757965722c2c312053616d706c652053742c2c537072696e676669656c642c2c2c55530d0a6f72645f30316d616d7474396d6e6534387636787a7962713970777367642c313030352c5745422c68656c642d62792d73746166662c4f4e5f484f4c442c323032362d31322d32345432303a31303a32362e3833375a2c5553442c4d55472c4d756720e69daf2c312c302c302c31302e30302c31302e30302c31302e30302c302e30302c302e30302c302e30302c66616c73652c31302e30302c554e504149442c2c2c2c53616d706c652042757965722c2c312053616d706c652053742c2c537072696e676669656c642c2c2c55530d0a6f72645f30316d616d7474397177653438763679317973347677713635762c313030362c5745422c706172746c792d736869707065642c5041525449414c4c595f534849505045442c323032362d31322d32345432303a31303a32362e3934305a2c5553442c4d55472c4d756720e69daf2c352c322c302c31302e30302c35302e30302c35302e30302c302e30302c302e30302c302e30302c66616c73652c35302e30302c554e504149442c2c2c2c53616d706c652042757965722c2c312053616d706c652053742c2c537072696e676669656c642c2c2c55530d0a6f72645f30316d616d7474613361653438763679366a707836667a6d74622c313030372c5745422c636f6d706c657465642c434f4d504c455445442c323032362d31322d32345432303a31303a32372e3330355a2c5553442c4d55472c4d756720e69daf2c322c322c302c31302e30302c32302e30302c32302e30302c302e30302c302e30302c302e30302c66616c73652c32302e30302c504149442c2c2c2c53616d706c652042757965722c2c312053616d706c652053742c2c537072696e676669656c642c2c2c55530d0a6f72645f30316d616d7474617071653438763679636b3236677377396d312c313030382c5745422c6f766572706169642c50454e44494e472c323032362d31322d32345432303a31303a32372e3932375a2c5553442c4d55472c4d756720e69daf2c332c302c302c31302e30302c33302e30302c33302e30302c302e30302c302e30302c302e30302c66616c73652c33302e30302c504149442c2c2c2c53616d706c652042757965722c2c312053616d706c652053742c2c537072696e676669656c642c2c2c55530d0a6f72645f30316d616d74746176686534387636796572766a32627a77636b2c313030392c5745422c726566756e6465642d7468656e2d7261697365642c50454e44494e472c323032362d31322d32345432303a31303a32382e3038315a2c5553442c4d55472c4d756720e69daf2c352c302c302c31302e30302c35302e30302c35302e30302c302e30302c302e30302c302e30302c66616c73652c35302e30302c5041525449414c4c595f524546554e4445442c2c2c2c53616d706c652042757965722c2c312053616d706c652053742c2c537072696e676669656c642c2c2c55530d0a6f72645f30316d616d74746235386534387636796a666567377062386e6e2c313031302c5745422c676f6f6477696c6c2d726566756e642c50454e44494e472c323032362d31322d32345432303a31303a32382e3339325a2c5553442c4d55472c4d756720e69daf2c352c302c302c31302e30302c35302e30302c35302e30302c302e30302c302e30302c302e30302c66616c73652c35302e30302c5041525449414c4c595f524546554e4445442c2c2c2c53616d706c652042757965722c2c312053616d706c652053742c2c537072696e676669656c642c2c2c55530d0a6f72645f30316d616d74746238676534387636796d73736d38676b7637382c313031312c5745422c706172746c792d706169642c50454e44494e472c323032362d31322d32345432303a31303a32382e3439365a2c5553442c4d55472c4d756720e69daf2c352c302c302c31302e30302c35302e30302c35302e30302c302e30302c302e30302c302e30302c66616c73652c35302e30302c5041525449414c4c595f504149442c2c2c2c53616d706c652042757965722c2c312053616d706c652053742c2c537072696e676669656c642c2c2c55530d0a6f72645f30316d616d7474626161653438763679706e766e32316268676e2c313031322c5745422c706169642d656c736577686572652c50454e44494e472c323032362d31322d32345432303a31303a32382e3535335a2c5553442c4d55472c4d756720e69daf2c31302c302c302c31302e30302c3130302e30302c3130302e30302c302e30302c302e30302c302e30302c66616c73652c3130302e30302c5041525449414c4c595f524546554e4445442c2c2c2c53616d706c652042757965722c2c312053616d706c652053742c2c537072696e676669656c642c2c2c55530d0a6f72645f30316d616d7474626335653438763679726334686467687366382c313031332c5745422c726566756e642d7468656e2d7061796d656e742c50454e44494e472c323032362d31322d32345432303a31303a32382e3631335a2c5553442c4d55472c4d756720e69daf2c31302c302c302c31302e30302c3130302e30302c3130302e30302c302e30302c302e30302c302e30302c66616c73652c3130302e30302c524546554e4445442c2c2c2c53616d706c652042757965722c2c312053616d706c652053742c2c537072696e676669656c642c2c2c55530d0a6f72645f30316d616d74746265366534387636797474376d3370377a716a2c313031342c5745422c726566756e642d706173742d746f74616c2c50454e44494e472c323032362d31322d32345432303a31303a32382e3637385a2c5553442c4d55472c4d756720e69daf2c312c302c302c31302e30302c31302e30302c31302e30302c302e30302c302e30302c302e30302c66616c73652c31302e30302c524546554e4445442c2c2c2c53616d706c652042757965722c2c312053616d706c652053742c2c537072696e676669656c642c2c2c55530d0a6f72645f30316d616d7474626870653438763679783332667479796377312c313031352c5745422c726573742d63616e63656c6c65642c534849505045442c323032362d31322d32345432303a31303a32382e3739305a2c5553442c4d55472c4d756720e69daf2c332c312c322c31302e30302c33302e30302c33302e30302c302e30302c302e30302c302e30302c66616c73652c33302e30302c5041525449414c4c595f504149442c2c2c2c53616d706c652042757965722c2c312053616d706c652053742c2c537072696e676669656c642c2c2c55530d0a6f72645f30316d616d747462726865343876367a31326e353865307077382c313031362c5745422c726573742d63616e63656c6c65642d776974682d636861726765732c534849505045442c323032362d31322d32345432303a31303a32392e3030395a2c5553442c4d55472c4d756720e69daf2c322c312c312c35302e30302c3130302e30302c3132302e30302c31322e30302c352e30302c31302e38302c66616c73652c3132332e38302c554e504149442c2c2c2c53616d706c652042757965722c2c312053616d706c652053742c2c537072696e676669656c642c2c2c55530d0a6f72645f30316d616d747462726865343876367a31326e353865307077382c313031362c5745422c726573742d63616e63656c6c65642d776974682d636861726765732c534849505045442c323032362d31322d32345432303a31303a32392e3030395a2c5553442c303031372c436f61737465722c312c302c312c32302e30302c32302e30302c2c2c2c2c2c2c2c2c2c2c2c2c2c2c2c2c2c0d0a6f72645f30316d616d747463306a65343876367a34386137707a646a776d2c313031372c5745422c63616e63656c6c65642d706169642c43414e43454c4c45442c323032362d31322d32345432303a31303a32392e3236365a2c5553442c4d55472c4d756720e69daf2c352c302c352c31302e30302c35302e30302c35302e30302c302e30302c302e30302c302e30302c66616c73652c35302e30302c504149442c2c2c2c53616d706c652042757965722c2c312053616d706c652053742c2c537072696e676669656c642c2c2c55530d0a6f72645f30316d616d747463346d65343876367a366e6a356874617831652c313031382c5745422c63616e63656c6c65642d726566756e6465642c43414e43454c4c45442c323032362d31322d32345432303a31303a32392e3339365a2c5553442c4d55472c4d756720e69daf2c352c302c352c31302e30302c35302e30302c35302e30302c302e30302c302e30302c302e30302c66616c73652c35302e30302c524546554e4445442c2c2c2c53616d706c652042757965722c2c312053616d706c652053742c2c537072696e676669656c642c2c2c55530d0a6f72645f30316d616d747463627665343876367a396e366863647862726a2c313031392c5745422c72657475726e65642d726566756e6465642c534849505045442c323032362d31322d32345432303a31303a32392e3632375a2c5553442c4d55472c4d756720e69daf2c352c352c302c31302e30302c35302e30302c35302e30302c302e30302c302e30302c302e30302c66616c73652c35302e30302c5041525449414c4c595f524546554e4445442c2c2c2c53616d706c652042757965722c2c312053616d706c652053742c2c537072696e676669656c642c2c2c55530d0a6f72645f30316d616d7474636b7265343876367a656a7738377a66616b672c313032302c5745422c766f69642d61667465722d63616e63656c2c434f4e4649524d45442c323032362d31322d32345432303a31303a32392e3838305a2c5553442c4d55472c4d756720e69daf2c352c302c332c31302e30302c35302e30302c35302e30302c302e30302c302e30302c302e30302c66616c73652c35302e30302c554e504149442c2c2c2c53616d706c652042757965722c2c312053616d706c652053742c2c537072696e676669656c642c2c2c55530d0a6f72645f30316d616d747463767265343876367a6a6a7933387a676d77662c313032312c5745422c79656e2c50454e44494e472c323032362d31322d32345432303a31303a33302e3133365a2c4a50592c4d55472c4d756720e69daf2c332c302c302c313530302c343530302c343530302c302c302c302c66616c73652c343530302c5041525449414c4c595f504149442c2c2c2c53616d706c652042757965722c2c312053616d706c652053742c2c537072696e676669656c642c2c2c55530d0a6f72645f30316d616d747464707665343876367a7231337274307030657a2c313032322c494d504f52542c696d706f727465642c50454e44494e472c323032362d31322d32345432303a31303a33302e3939335a2c5553442c4d55472c4d75672c322c302c302c31302e30302c32302e30302c32302e30302c302e30302c302e30302c302e30302c66616c73652c32302e30302c554e504149442c2c2c2c53616d706c652042757965722c2c312053616d706c652053742c2c537072696e676669656c642c2c2c55530d0a6f72645f30316d616d747464707665343876367a726b713570656a3530702c313032332c494d504f52542c696d706f727465642d61732d736869707065642c534849505045442c323032362d31322d32345432303a31303a33302e3939345a2c5553442c4d55472c4d75672c312c312c302c31302e30302c31302e30302c31302e30302c302e30302c302e30302c302e30302c66616c73652c31302e30302c554e504149442c2c2c2c53616d706c652042757965722c2c312053616d706c652053742c2c537072696e676669656c642c2c2c55530d0a6f72645f30316d616d747464777765343876367a763768616b61703462312c313032342c53484f504946592c68656c642d666f722d736b752c4f4e5f484f4c442c323032342d30332d30315431303a30303a30302e3030305a2c5553442c2c456e67726176696e672c312c302c302c32352e30302c32352e30302c32352e30302c302e30302c302e30302c302e30302c66616c73652c32352e30302c554e504149442c2c2c2c2c2c2c2c2c2c2c0d0a6f72645f30316d616d747467373265343876367a7a706d333665746834702c313032352c4d41524b45542c6368616e6e656c2d626f756e642c50454e44494e472c323032362d31322d32345432303a31303a33332e3537305a2c5553442c4d55472c4d756720e69daf2c312c302c302c31302e30302c31302e30302c31302e30302c302e30302c302e30302c302e30302c66616c73652c31302e30302c554e504149442c2c2c2c53616d706c652042757965722c2c312053616d706c652053742c2c537072696e676669656c642c2c2c55530d0a6f72645f30316d616d7474676b32653438763730316579396d63783562722c313032362c5745422c7369676e65642c50454e44494e472c323032362d31322d32345432303a31303a33332e3935345a2c5553442c4d55472c4d756720e69daf2c312c302c302c31302e30302c31302e30302c31302e30302c302e30302c302e30302c302e30302c66616c73652c31302e30302c554e504149442c2c2c2c53616d706c652042757965722c2c312053616d706c652053742c2c537072696e676669656c642c2c2c55530d0a6f72645f30316d616d74746a7239653438763730336a39667467793134382c313032372c5745422c726574726965642c50454e44494e472c323032362d31322d32345432303a31303a33362e3136395a2c5553442c4d55472c4d756720e69daf2c322c302c302c31302e30302c32302e30302c32302e30302c302e30302c302e30302c302e30302c66616c73652c32302e30302c5041525449414c4c595f504149442c2c2c2c53616d706c652042757965722c2c312053616d706c652053742c2c537072696e676669656c642c2c2c55530d0a'),
	('fil_01mamttkbme48v707j1gxk1qsr', 0, '\x504b030414000008080052a1985d22ce03970801000072020000130000005b436f6e74656e745f54797065735d2e786d6cad923d4fc3301086f7fe0acb2baadd3220849274e0630486f2038c7369acd87796ef1ad27f8f9a1606061052a77779f43eaf4e576da614d508850361add766a515a0a736e0aed66fdba7e5ad562c0e5b1709a1d60760bd6916d5f69081d5942272ad7b917c672dfb1e92634319704ab1a3929cb0a1b2b3d9f9c1edc05eaf5637d6130aa02ce5d8a19b45f5009ddb47518f93009e961488acd5fd893cca6aed728ec13b098476c4f68766795698027166b80f99afa614b56d16d5cb08a58416d4ab2bf2ec12d4da4ed17e5019de890673e4fea5a3ae0b1e5af2fb0428867301d7720f20299a394d7201cf037ef3cf30db39d6171ef2ddffc70e964304bef415e6d22fb39d5fa6f904504b030414000008080052a1985d0659c782b3000000280100000b0000005f72656c732f2e72656c738dcfb16ec23010c6f19da7b06e270e0c5585e2b02024d62a7d00e35c122bf69de533ad79fbae0531b07ffa7dfa77c71a83fac12c9ec9c0ae694121391e3dcd06be87f3f61394144ba30d4c68e08e02c77ed37d61b0c533c9e293a81a038981a59474d05adc82d14ac309a9c630718eb648c379d6c9bad5cea8f76dfba1f37f03fa07535d4603f932ee400df784efd83c4ddee189dd2d229517174f0b5083cd33160335e85fceeb95796d6a0ca0fb4e3f04f67f504b030414000008080052a1985d43180e6dbf0000001c0100000f000000786c2f776f726b626f6f6b2e786d6c8d8fb16ac3401044fb7cc5b17d74520a63844e6e42c0551ae7032eba9575f87657ec5e12e5ef0d76dca71a78306f98e1b05171dfa8968503744d0b0e799294f91ce0e3f4f6bc076735728a451803fca2c1617c1a7e442f9f2217b751610bb0d4baf6dedbb420456b6445dea8cca214ab35a2676fab624cb620562afea56d779e6266b81b7afd8f43e6394ff82ad31721d7bb44b1c49a856dc9abc138dc16ec2f1d47c200ef9a500ddc8d1d53800e9cf63905d063eac08f837fd4fce3d97805504b030414000008080052a1985de042968ac9000000a80100001a000000786c2f5f72656c732f776f726b626f6f6b2e786d6c2e72656c73ad90bb6ac4301045fb7c85983e96bd450861e56d96c0b6c1f900218f6db1d28cd04c12fbef0309792c6c9122d5706f71ee61f6873527f38a55229383ae69c120051e23cd0e9e87c7db7b30a29e469f98d0c1860287fe66ff84c96b64922516316b4e240e16d5f260ad8405b397860bd29ad3c4357b9586eb6c8b0f673fa3ddb5ed9dadbf19d05f30cd6974504f630766d80afe85cdd314031e39bc6424bd3261dfb89e6541543083af33aa83ef4aecc7e99a3527b0d76576ff2923ba25941f93cffc356f2f1edcbf03504b030414000008080052a1985d4fcdca185b010000cd0200000d000000786c2f7374796c65732e786d6c9592c16ac3300c86ef790aa37beba674632b8e7b280476d9651becd08b9b284d40b683ed8e644f3f6267b4858db18b654b9f7ed9f923768326f681ce77d614902f57c0d054b6eecca980b7d772f100cc07656a45d66001237ad8c94cf83012beb488810d9a8c2fa00da1df72eeab16b5f24bdba3193435d66915fcd2ba13f7bd4355fba949135faf56f75cabce80cc8439eb5207cf2a7b36a1801ce49c62293cd505e4f71b60496f6febe92ee3381e165a1f16757d606dbbd57aeb3d7029f8ac2733d15873d15d838c0929fc27fb5054409e4fbc511ad379afa83bba2e8a2432ad47fe9f9e18e2f48ee8767a472445af424067ca8e88cdfbd7b1c7028c35987422f7077d726accd777570d314c838fd6d5e86e3e684a4dec5c9499a890e865b2f2bdb9618766e2aeab337cc56dbeb9a161d37ba347c054dfd358daa494aa170f378f33f07cd647746574f327309afd1bc9e79bc84cf0cb8f28bf00504b030414000808080052a1985d00000000000000000000000018000000786c2f776f726b7368656574732f7368656574312e786d6cad9dcb72e3c89586f7fd140c6e6631a604242e043a24da944aa5521729a281a2cbd59b0e904c9290884b012029ea25bc99086fecf062368e988597b39b8d9fc50efb2d26481064093c1736e95e7494f2d49f279979f8252e7fa5ae7efd12ce6a0b9966411c5dd7d50ba55e93d1301e05d1e4badefff4be61d56b59ee47237f1647f2babe9259fdd7adefae9671fa9c4da5cc6b2fe12ccaaeebd33c4fbebfbccc865319fad9459cc8e8259c8de334f4f3ec224e279759924a7fb41185b34ba128e665e80751bdf5ddd5a6f1b7815c66adfd9f6beb1c83387e5efff030baae2bf5d655e247b2b6f29259905fd7d57a2d8f938e1ce7b77236bbaeb745bde60ff360211d7f3dd8419ce771b88e6f3e442eafebe3347e9551fdb27575b94bf4ed9fb3d67757c37896b5d6ffaf8541b4c912fa2fd7754dd46bcb60944fafeb42a9d786f32c8fc3cf4583bae97123dc7e9a777eeeb7aed278594bd7e1d6d570fd87b65aaf65c5c0afeb41340b22e9e569bd751564adabbc158cae2ef3d6d5e5faa7cbe15673436ba279389029a0bba575c3a91f45720608dfd142f992cb34f2670fd060ef68ed7a15e619a07b4feb92993f94a3760e28ef998f394f53190d5780f20333d6e739f8111f98f5f04309a87ea0555fe77e94073934cc8fcc30a74192c8d18f78071d6686fc68286733b28b2eddc53c0a72270d86d0077fa4a5eb9f3fc5b90f15628ff9e4f341be56b6c3781e41a5e1d0fa51900dd74a54ffe311331f441354efd2fadc7f41a51e2b7d8886b3f9484215fa89119393d667be89fe2a9451ee615fe4df725fc73535650a7eb33e33e009fd002a93df315fc83887eaf20bad4ae5304802094ed14fcc144de308cad866e8ef8f46a9cc321592329bc0562a2029b70fc0dff836b30b6cf65348c7ec00af41721b8f4025b3076cbeab6965ac9769bcdc6db362b7cd8a4d4f02e9294e473f2b6ae887796e4b29756b61be2c2da339d2d4f102da4a6fd63d2f5aaaa288abcbc5b77b2c9de8f3dd0db4bfd2a24446ebcb2f6873a585cedde3bb87c77b68772d84dae653e88666a817b66ddb966de9b6a1bffd48f77492bbbe0b6da5b4a8db8746f5c088e693da3ffef457682f2d96a3b2161f8b56e56d6b076ced6e1754bf302a91c76ddff6855289f48a88260e22ce36c741e0472ce01601e34255df063c7a4ef2740e7d753ea143ebd3fdf51f9df6c33b08e3b4aec4780382d5675a3b98af64fa1bf9e287c94c5e0ce310423ad9c5fa9ee3fb2cf187f2ba9ea43293e942d65bd76e104d6af93218ca5fd5eac94cfa99ac5f7cf7cfbffeef3ffeebfffefec7bffceb0f7ff9fbefff1bda09e8f1fe14ffed7f6a3732c89200bc5cfe8996ffa76ed734a5a614ff81db02f73dc872996679eaffedcfb2a6feaa36bc8c6bbdfff036f307ee15747f1f822897e9d407b7ef3643b41b99ce8208dc2f4e1532545354a1e9e07641ebdedd113b85b6db29b47ff34ea1613b059d08d9296811b153d04262a7d07ec14e412741760a5aa4286a13da2a68d56decafbf23d056517c12adb25568e05601b676b7ad179aa655ba79dc2ef6b7d47d5366faaeccf47f7399e95899d1899032a3454499d142a2ccf45f50667412a4cc68d1fdc3fb4f8dcf6edb816a8d9106e3bcb64cfd04aab6edb254aa4d07ab0d6ced16ad871bf9231078536bc6aed68ca36b6d32286aed65a08f754dcb47d09dc08d51d65aa5fc6fe94448add1a2611c8d833494a3c6388dc346be8c1b4b3f95d3789e4968bfbaa3bbbbed3dbe7f70bb77d025ce7be3db1a34354bb9b074c5b0cca6add956a506e9347d0f4af0811675da5db0fc18951f8295572c9259a93c03ac3cb0b55bb46a8717ab8fdb02b00e433d3ce418d845311670b180474fc9d89f65e055313eb83eb39ed865f1175a575c93d56ed657b8e0951e2d576bdb0e3ce8a9439bf9be79491a4493712067d0b395f67bae8489cb2573c716f368b6846ac19655168dac4ca853e83affc62cd95281fe2d9d08610b2d9acad9a8318ed34696c7c3670826b4bef7f8f3875e07448909a3c4520dbb59d9a1efe924084a6891db76ef2094d02a0c25c59a18159498204ac0d66ed16a1fde433f1611dd360e5182871c1343091670b180474f098a127c707d663d5194d03a1625b49c4309939c410957c2044a9a3b94348f474954a0e47535f86a27cb6c02be266b9628a954ee2d9d0841092ddaa064b06a64b93f1e4324a1e504499a0849345b154a657bbfa7b32028a145c8a33a46843faa6b8257c44d1026606bb75cd74398a0911e1a719a184ab0808b053c7a4e5094a063eb33cb899284d6b124a1e51c4998e40c49b80a264862ed48621d4d92afcb0d4956ea2ad317cbafa6b18048629524a97cdf6ee94408496851e2a7f96cd5d8bec5855042eb9db6fbe9a1dde97cf9d9fbf0e038f09d8e0543c5362c4dd32ab8bca7f32150a145085418110e150bbc42b1a0b7021d0b848a854265db37001534e2581854b0808b053c7a4e50a8a063eb33cb894285d6b150a1e51c5498e40c54b80a26a062efa0621f0b155ff30ba8984fc98b397e0df3010415bb844ab302153a1102155a348cd7939bc33ca1a5b7bdaed3b9fb0473c40639626b96d2b42a1feb9e4e836084162118614438466cf03522d8dab1418cd82846b6bd001841238e8d61040bb858c0a3e704c5083ab63edd2106115ac5428496731061923310e1ea978088aaecfd7ecad11849be1618193e0b73922ded107ab77ab3e97bc391ca23ca5b261502126e800b99263ee84bbc63a4c4d3ffadb2021253595f72d97af58284c983a08451212ce154384cb60b537dd3b46daedeeac0cdddddea1e02a5ec1f200a1e72ca3c874c41232e1af198d941b1820fb0cf1511021646c69285d17368e1d2336c612b9a82cb376662f568b82ca6055c64ba781283d725f8fcf366d3f7062e76152e742a0c2eb42a95e3793492a3463e955123f5830cbe6261baa140a3c2a0114dcb3eb8f161d2609ca15518671815c11915bcf9d9361f70066ceeee161ae08c8ade00e121a7cc0370068bb868c4636607e70c3ac03e5743bbdb68f7ee7dfff11d78fdfb85e984a70ead67a9c3a4e7a8c3d537459dbdb7523dda5c3930ac823a4f63396926032b820c40376ae9ae54952a754eb25732aa491c8f96c16cd628f00302e764a3a52a60e0989a65597615388c390f01ce495e4b4e450047c0c081ed96707377b7c60070040e1c34e4a8a8e7128db868c4636607070e3ac03e5743c70187ee84070ead6781c3a4e780c3d537059cbd454f3ddaa337b0260570c22c0badc9f3a26981c0294d7a55f7ed2d930a030e63d32b1ef1a2b751277bf5540d864dd3b08561575f16317930dad02a8c368c8aa08d06d30676ecc1cddddd0203b4d170daa021a7cc03d0068bb868c4636607a70d3ac03e57443bdaa0375474073c69683d4b1a263d471aaeb629d2ec5d9aead136cd81bf7de89b448b48a883e904beb4297d9a6ad5a7c9a4c248c33835fd60d490b34c2ea732854ae88ee980828d0ec3c61286d0d4aa6793c983c1865661b06154046ccae5a9d206766cc2cddd5d2f006d763e5d003778cc293301bcc1222e1af19809c279838fb0cf15d271973774273c74683d0b1d263d071daec629e8ecedbaead17eddc1d028a0930ef5e96832cdc6f0e54d69d855ab865d2615061d5a55dc4615cf70b6ff3a14240fdd0b451ed0a86b2a96ad9bcd83ab9c939cba8c0a030fa322c06320e0810dbb707377d70b001e83000f1e7354d4b58b465c34e231138483071f619fe993c4cd99ee5d46cfe2e63cff2e5bd9146ef60e5ef5680bef409a056ef2bc196a49f3f5eb13889bd2c35bbd08b8655261b8a1555bdc247e963772e4e0803ba60f0a36a095d7546cd3b6abafeeef9934186c6815061b4645c0c6043d782aece8859bbbbb55065883867a78c85151532f1a71d188c7cc0e4e1a74807da64b1234677a7b193d0b9af3dcbd6c5553a0d9fb7bd5a30dbe83695280e64513e37cb51a2ee157dfa57352ad3a7c9954186868552ab3bcb13b1c05a40ce37dc40d792a68f33555c5b60ded803227d97c19154699938dbedbd53978ff0d1a803bdb6651a50c6ef62dfb872883861c15f5fba211178d78ccece0944107d867ba3ce2c1cd99ee5f46cfb2e63cff2f5bdb146bf60e60f5680bf0202dde84bfaa22322ca9244bf81eaa3488aa550f30930a630dad7acb9ac632c8a78de1d44f27f03f7a647aa3c0035a814d5533b48397fef74c1a0c3c2779813915011ed0f7fbb15cc12a78c0e6ae8a1a681f77a50091671b83dc7cbb18c09e6d36803d3b63b275009f13adc1bb7168077df6b91546ddc15c05b2d439cf1fcca5e7a873864358dd5b84d5a33dc2c752c746a973924b9851fd52ea30864a823aa07118a3ce49ce6146859d2bc1c8888325cab5aa6207340a77e0bfdd5551c3ed23187a7bdcd5de662a8eb6990e95a7a21275cb6f26afa3a725f8ef7245694454ab7675261576e415adda1721f69694e9e0b6fd787bd7e9c0e52760bba96a1a8a6e562e58ef994448f9312aec00ac93dda6dbf5a9be2615b0db14fedb5d81bb4d4b05b0e7e12147a06e5334e2a2118f991d74c3c307d867bac4763b46c6ee768c9edbedb8f4cc6ec75634b1db89bddb541ced361dea61c118337a32a6b9ffa242eb74234a13a25ab5b233a930c6d0aa3d634adf29c819ba139a33b0db54b514c516d517154c228c3327b94d3915c119d86d2a60b729fcb7bb02779b0adc6d8a871c81ba4dd1888b463c667670cee06e53a64bead92123e559739ec7944bcfb1e60c8fa9f8e6fccea33da6c3c1a2608d1d99d3e1e86590822f29c4ce635a75b633a930d6d0aa54e6f334e250c3b8ebf0eb6901bb4c85625ae2e01fe2316930d09c76a2e7e9477ac22e53b8b92390533d7197a9c05da678c811f8c99ef8d19ea8cb94991d1c34b8cb94e9f2381b0657882c72ce739972e939e49ce132157b97a938da653a7c4e0be4c8a7a5d57c1dfbcfd0d97837a234218aaaad9d49852187562de260d4f0c7b94cb7b7f42072987314a9e3d204ec36159aa9aa5523ed3d930883ce4966534e454007369b0ad86c2ac0b324bb02379b0adc6c8a871c819a4dd1888b463c667670e8e066536e71d1a7868c9007cd7926532e3d079a334ca6626f3215479b4c878b2d689e9e569af53a0997d0594337a2b4e989aa9d9d4985818656ad246475bd6354d4e1e4b0b3549846533fb05c30697e70be806039c958caa908b0e8e0cb5001fb4ae1e66eb9aec621578a887e10e9a111074ef223dcecc2cd1e3323384cb061f5b9b261df7f321df04c39cf43caa5e79872868754ec3da4e2680fe928d9de2fa5aa96e64aa2c8579029a5034f1cfcc6033ad543d7e9b99f40acd0c2204ce21439b28491526c81bda39aa9db9a621c3c9339c93ccaa830b8b0e651102c06f8b253c0be51b8b92b70df68d93f74c582861c81ba46d1888b463c666670c8a003ec730b8b5fb19c691965f42c5dceb38cb2f54cd1656f1915475b46f77479fe6a24f2c950a013466f44e9ba1355873a938aa00b2d2ce9d2f033eaac35a617ea910cec1bd5e0774c27f9461915c619d6370a7206f68cc2cd1d017b4605ee19c5433d3ce408d4338a465c34e23133837306f78c720b8b73e64cc728a36739739e6394ad678a337bc7a838da313a5a160739be2e9a53ffd94ff401e81815a59d5054ade94c2aef43cf79780fdd4abc6394fb43a69fe720614e3e1956bcf18c1a9a212e74d52cff3bf82d4ea798461f18d55d3449fd05fcbb207e10f051af023eeb156eee6e9bc5a135ea110ff5f090235003281a71d188c7cc0f8e0c74807d6ea10064bcfdfeec5d90e26817e4a4298aefcf6b126aa6cca73abc4f976e3451755c33a9ba6df7e31dbc4fd3c2ed6f256d0c62e4680e464fdd0ac0d647d3d4d4c333c79834d80e7d92f59153118f194033e347019e79da819bbb023f0b150ff5f09023d0e350d1888b463c6676f0af1c3ac03eb7b8f82e7da6eb91d1b3bbf479ae47b6a629caec5d8fe268d7e3e4794399a6a2ca951d0e5f8c01fccb154bd763d52371cba4c29e5fd2aa2c9844c8d53f73c825c116d8e0d8549aeb837f0e1e339ce4706454185c4e3e1d55c00647011b1ce1e6aec04f48c5433d3ce408f4905434e2a2118f991d1c2ee800fbdce2e27039f3b05446cfc2e5bce352d99a26e0a2ed8dacdad146d6a7d42ee0a23dd9e37cb25275d052ad951e475135b232a9b0dfc847ab5299a7014c174649fd4e3ed8bf6a9bbaa2e855b8306910b8302a042e9c0a87cb7659aacf3135d8bf0a377735dcbf5af60fc0050f391aea5f45232e1af198d941e1820fb0cfd510fbb684e980850ca3e720c3a56720c3d6360499cb6c2a65fececffdd6d5e5324e9f373fb7fe1f504b0708342ebdfccd110000fb820000504b01023f0314000008080052a1985d22ce03970801000072020000130009000000000000000000b481000000005b436f6e74656e745f54797065735d2e786d6c55540500033c7c2d6b504b01023f0314000008080052a1985d0659c782b3000000280100000b0009000000000000000000b481390100005f72656c732f2e72656c7355540500033c7c2d6b504b01023f0314000008080052a1985d43180e6dbf0000001c0100000f0009000000000000000000b48115020000786c2f776f726b626f6f6b2e786d6c55540500033c7c2d6b504b01023f0314000008080052a1985de042968ac9000000a80100001a0009000000000000000000b48101030000786c2f5f72656c732f776f726b626f6f6b2e786d6c2e72656c7355540500033c7c2d6b504b01023f0314000008080052a1985d4fcdca185b010000cd0200000d0009000000000000000000b48102040000786c2f7374796c65732e786d6c55540500033c7c2d6b504b01023f0314000808080052a1985d342ebdfccd110000fb820000180009000000000000000000b48188050000786c2f776f726b7368656574732f7368656574312e786d6c55540500033c7c2d6b504b05060000000006000600b60100009b1700000000'),
	('fil_01mamttkqme48v709eh05j7487', 0, '\x7b226964223a226f72645f30316d616d747439656565343876367877383537643331667672222c226e756d626572223a313030322c22737461747573223a2250454e44494e47222c22686f6c64526561736f6e223a6e756c6c2c227061796d656e74537461747573223a22554e50414944222c226368616e6e656c223a22574542222c2265787465726e616c4964223a2270656e64696e67222c22637573746f6d65724964223a22637573746f6d65722d31222c22656d61696c223a226275796572406578616d706c652e636f6d222c2263757272656e6379223a22455552222c22737562746f74616c416d6f756e74223a2233322e3030222c22646973636f756e74416d6f756e74223a22302e3030222c227368697070696e67416d6f756e74223a22302e3030222c22746178416d6f756e74223a22352e3131222c22746178496e636c75646564223a747275652c22746f74616c416d6f756e74223a2233322e3030222c2270616964416d6f756e74223a22302e3030222c22726566756e646564416d6f756e74223a22302e3030222c226974656d73223a5b7b226964223a2269746d5f30316d616d747439656565343876367877366d6d776567303030222c22736b754964223a224d5547222c226e616d65223a224d756720e69daf222c227175616e74697479223a322c22736869707065645175616e74697479223a302c2272657475726e65645175616e74697479223a302c2263616e63656c6c65645175616e74697479223a302c22756e69745072696365223a2231342e3530222c226c696e65546f74616c223a2232392e3030227d2c7b226964223a2269746d5f30316d616d747439656565343876367877366d6d776567303031222c22736b754964223a2230303137222c226e616d65223a22436f6173746572222c227175616e74697479223a332c22736869707065645175616e74697479223a302c2272657475726e65645175616e74697479223a302c2263616e63656c6c65645175616e74697479223a302c22756e69745072696365223a22302e33333333222c226c696e65546f74616c223a22312e3030227d2c7b226964223a2269746d5f30316d616d747439656565343876367877366d6d776567303032222c22736b754964223a22474946542d57524150222c226e616d65223a22476966742077726170222c227175616e74697479223a312c22736869707065645175616e74697479223a302c2272657475726e65645175616e74697479223a302c2263616e63656c6c65645175616e74697479223a302c22756e69745072696365223a22322e3030222c226c696e65546f74616c223a22322e3030227d5d2c227368697070696e6741646472657373223a7b226e616d65223a225a6fc3ab20426569737069656c222c2270686f6e65223a222b34392033302030303030303030222c22636f756e747279223a224445222c227374617465223a224265726c696e222c2263697479223a224265726c696e222c226164647265737331223a224d757374657273747261c39f6520312c20632f6f204f2753616d706c65222c226164647265737332223a2248696e74657268617573222c227a6970436f6465223a223031323334227d2c226e6f7465223a223d52696e672074776963652c205c22706c656173655c222e5c6ee8afb7e694bee59ca8e997a8e58fa3222c22706c616365644174223a22323032342d30322d32395432333a35393a35392e3132335a222c2276657273696f6e223a312c22637265617465644174223a22323032362d31322d32345432303a31303a32362e3633395a222c22757064617465644174223a22323032362d31322d32345432303a31303a32362e3633395a227d0a7b226964223a226f72645f30316d616d747439676265343876367878623466343333746479222c226e756d626572223a313030332c22737461747573223a22434f4e4649524d4544222c22686f6c64526561736f6e223a6e756c6c2c227061796d656e74537461747573223a22554e50414944222c226368616e6e656c223a22574542222c2265787465726e616c4964223a22636f6e6669726d65642d66726f6d2d74776f2d77617265686f75736573222c22637573746f6d65724964223a6e756c6c2c22656d61696c223a6e756c6c2c2263757272656e6379223a22555344222c22737562746f74616c416d6f756e74223a223138302e3030222c22646973636f756e74416d6f756e74223a22302e3030222c227368697070696e67416d6f756e74223a22302e3030222c22746178416d6f756e74223a22302e3030222c22746178496e636c75646564223a66616c73652c22746f74616c416d6f756e74223a223138302e3030222c2270616964416d6f756e74223a22302e3030222c22726566756e646564416d6f756e74223a22302e3030222c226974656d73223a5b7b226964223a2269746d5f30316d616d747439676265343876367878313337387471303030222c22736b754964223a224c414d50222c226e616d65223a224c616d70222c227175616e74697479223a362c22736869707065645175616e74697479223a302c2272657475726e65645175616e74697479223a302c2263616e63656c6c65645175616e74697479223a302c22756e69745072696365223a2233302e3030222c226c696e65546f74616c223a223138302e3030227d5d2c227368697070696e6741646472657373223a7b226e616d65223a2253616d706c65204275796572222c2270686f6e65223a6e756c6c2c22636f756e747279223a225553222c227374617465223a6e756c6c2c2263697479223a22537072696e676669656c64222c226164647265737331223a22312053616d706c65205374222c226164647265737332223a6e756c6c2c227a6970436f6465223a6e756c6c7d2c226e6f7465223a6e756c6c2c22706c616365644174223a22323032362d31322d32345432303a31303a32362e3639395a222c2276657273696f6e223a322c22637265617465644174223a22323032362d31322d32345432303a31303a32362e3730325a222c22757064617465644174223a22323032362d31322d32345432303a31303a32362e3735345a227d0a7b226964223a226f72645f30316d616d7474396d3165343876367879736e6438733231686d222c226e756d626572223a313030342c22737461747573223a224f4e5f484f4c44222c22686f6c64526561736f6e223a2253544f434b5f53484f5254414745222c227061796d656e74537461747573223a22554e50414944222c226368616e6e656c223a22574542222c2265787465726e616c4964223a2268656c642d666f722d73746f636b222c22637573746f6d65724964223a6e756c6c2c22656d61696c223a6e756c6c2c2263757272656e6379223a22555344222c22737562746f74616c416d6f756e74223a223439352e3030222c22646973636f756e74416d6f756e74223a22302e3030222c227368697070696e67416d6f756e74223a22302e3030222c22746178416d6f756e74223a22302e3030222c22746178496e636c75646564223a66616c73652c22746f74616c416d6f756e74223a223439352e3030222c2270616964416d6f756e74223a22302e3030222c22726566756e646564416d6f756e74223a22302e3030222c226974656d73223a5b7b226964223a2269746d5f30316d616d7474396d3165343876367879717038673834303030222c22736b754964223a2252415245222c226e616d65223a224c616d70222c227175616e74697479223a352c22736869707065645175616e74697479223a302c2272657475726e65645175616e74697479223a302c2263616e63656c6c65645175616e74697479223a302c22756e69745072696365223a2239392e3030222c226c696e65546f74616c223a223439352e3030227d5d2c227368697070696e6741646472657373223a7b226e616d65223a2253616d706c65204275796572222c2270686f6e65223a6e756c6c2c22636f756e747279223a225553222c227374617465223a6e756c6c2c2263697479223a22537072696e676669656c64222c226164647265737331223a22312053616d706c65205374222c226164647265737332223a6e756c6c2c227a6970436f6465223a6e756c6c7d2c226e6f7465223a6e756c6c2c22706c616365644174223a22323032362d31322d32345432303a31303a32362e3831375a222c2276657273696f6e223a312c22637265617465644174223a22323032362d31322d32345432303a31303a32362e3831395a222c22757064617465644174223a22323032362d31322d32345432303a31303a32362e3831395a227d0a7b226964223a226f72645f30316d616d7474396d6e6534387636787a796271397077736764222c226e756d626572223a313030352c22737461747573223a224f4e5f484f4c44222c22686f6c64526561736f6e223a224d414e55414c222c227061796d656e74537461747573223a22554e50414944222c226368616e6e656c223a22574542222c2265787465726e616c4964223a2268656c642d62792d7374616666222c22637573746f6d65724964223a6e756c6c2c22656d61696c223a6e756c6c2c2263757272656e6379223a22555344222c22737562746f74616c416d6f756e74223a2231302e3030222c22646973636f756e74416d6f756e74223a22302e3030222c227368697070696e67416d6f756e74223a22302e3030222c22746178416d6f756e74223a22302e3030222c22746178496e636c75646564223a66616c73652c22746f74616c416d6f756e74223a2231302e3030222c2270616964416d6f756e74223a22302e3030222c22726566756e646564416d6f756e74223a22302e3030222c226974656d73223a5b7b226964223a2269746d5f30316d616d7474396d6e6534387636787a6b3472347938303030222c22736b754964223a224d5547222c226e616d65223a224d756720e69daf222c227175616e74697479223a312c22736869707065645175616e74697479223a302c2272657475726e65645175616e74697479223a302c2263616e63656c6c65645175616e74697479223a302c22756e69745072696365223a2231302e3030222c226c696e65546f74616c223a2231302e3030227d5d2c227368697070696e6741646472657373223a7b226e616d65223a2253616d706c65204275796572222c2270686f6e65223a6e756c6c2c22636f756e747279223a225553222c227374617465223a6e756c6c2c2263697479223a22537072696e676669656c64222c226164647265737331223a22312053616d706c65205374222c226164647265737332223a6e756c6c2c227a6970436f6465223a6e756c6c7d2c226e6f7465223a6e756c6c2c22706c616365644174223a22323032362d31322d32345432303a31303a32362e3833375a222c2276657273696f6e223a332c22637265617465644174223a22323032362d31322d32345432303a31303a32362e3833395a222c22757064617465644174223a22323032362d31322d32345432303a31303a32362e3930305a227d0a7b226964223a226f72645f30316d616d747439717765343876367931797334767771363576222c226e756d626572223a313030362c22737461747573223a225041525449414c4c595f53484950504544222c22686f6c64526561736f6e223a6e756c6c2c227061796d656e74537461747573223a22554e50414944222c226368616e6e656c223a22574542222c2265787465726e616c4964223a22706172746c792d73686970706564222c22637573746f6d65724964223a6e756c6c2c22656d61696c223a6e756c6c2c2263757272656e6379223a22555344222c22737562746f74616c416d6f756e74223a2235302e3030222c22646973636f756e74416d6f756e74223a22302e3030222c227368697070696e67416d6f756e74223a22302e3030222c22746178416d6f756e74223a22302e3030222c22746178496e636c75646564223a66616c73652c22746f74616c416d6f756e74223a2235302e3030222c2270616964416d6f756e74223a22302e3030222c22726566756e646564416d6f756e74223a22302e3030222c226974656d73223a5b7b226964223a2269746d5f30316d616d7474397177653438763679316d7477643771303030222c22736b754964223a224d5547222c226e616d65223a224d756720e69daf222c227175616e74697479223a352c22736869707065645175616e74697479223a322c2272657475726e65645175616e74697479223a302c2263616e63656c6c65645175616e74697479223a302c22756e69745072696365223a2231302e3030222c226c696e65546f74616c223a2235302e3030227d5d2c227368697070696e6741646472657373223a7b226e616d65223a2253616d706c65204275796572222c2270686f6e65223a6e756c6c2c22636f756e747279223a225553222c227374617465223a6e756c6c2c2263697479223a22537072696e676669656c64222c226164647265737331223a22312053616d706c65205374222c226164647265737332223a6e756c6c2c227a6970436f6465223a6e756c6c7d2c226e6f7465223a6e756c6c2c22706c616365644174223a22323032362d31322d32345432303a31303a32362e3934305a222c2276657273696f6e223a352c22637265617465644174223a22323032362d31322d32345432303a31303a32362e3934315a222c22757064617465644174223a22323032362d31322d32345432303a31303a32372e3236355a227d0a7b226964223a226f72645f30316d616d7474613361653438763679366a707836667a6d7462222c226e756d626572223a313030372c22737461747573223a22434f4d504c45544544222c22686f6c64526561736f6e223a6e756c6c2c227061796d656e74537461747573223a2250414944222c226368616e6e656c223a22574542222c2265787465726e616c4964223a22636f6d706c65746564222c22637573746f6d65724964223a6e756c6c2c22656d61696c223a6e756c6c2c2263757272656e6379223a22555344222c22737562746f74616c416d6f756e74223a2232302e3030222c22646973636f756e74416d6f756e74223a22302e3030222c227368697070696e67416d6f756e74223a22302e3030222c22746178416d6f756e74223a22302e3030222c22746178496e636c75646564223a66616c73652c22746f74616c416d6f756e74223a2232302e3030222c2270616964416d6f756e74223a2232302e3030222c22726566756e646564416d6f756e74223a22302e3030222c226974656d73223a5b7b226964223a2269746d5f30316d616d7474613339653438763679366367706b7177303030222c22736b754964223a224d5547222c226e616d65223a224d756720e69daf222c227175616e74697479223a322c22736869707065645175616e74697479223a322c2272657475726e65645175616e74697479223a312c2263616e63656c6c65645175616e74697479223a302c22756e69745072696365223a2231302e3030222c226c696e65546f74616c223a2232302e3030227d5d2c227368697070696e6741646472657373223a7b226e616d65223a2253616d706c65204275796572222c2270686f6e65223a6e756c6c2c22636f756e747279223a225553222c227374617465223a6e756c6c2c2263697479223a22537072696e676669656c64222c226164647265737331223a22312053616d706c65205374222c226164647265737332223a6e756c6c2c227a6970436f6465223a6e756c6c7d2c226e6f7465223a6e756c6c2c22706c616365644174223a22323032362d31322d32345432303a31303a32372e3330355a222c2276657273696f6e223a362c22637265617465644174223a22323032362d31322d32345432303a31303a32372e3330365a222c22757064617465644174223a22323032362d31322d32345432303a31303a32372e3930395a227d0a7b226964223a226f72645f30316d616d7474617071653438763679636b3236677377396d31222c226e756d626572223a313030382c22737461747573223a2250454e44494e47222c22686f6c64526561736f6e223a6e756c6c2c227061796d656e74537461747573223a2250414944222c226368616e6e656c223a22574542222c2265787465726e616c4964223a226f76657270616964222c22637573746f6d65724964223a6e756c6c2c22656d61696c223a6e756c6c2c2263757272656e6379223a22555344222c22737562746f74616c416d6f756e74223a2233302e3030222c22646973636f756e74416d6f756e74223a22302e3030222c227368697070696e67416d6f756e74223a22302e3030222c22746178416d6f756e74223a22302e3030222c22746178496e636c75646564223a66616c73652c22746f74616c416d6f756e74223a2233302e3030222c2270616964416d6f756e74223a2235302e3030222c22726566756e646564416d6f756e74223a22302e3030222c226974656d73223a5b7b226964223a2269746d5f30316d616d747461707165343876367963396572737870303030222c22736b754964223a224d5547222c226e616d65223a224d756720e69daf222c227175616e74697479223a332c22736869707065645175616e74697479223a302c2272657475726e65645175616e74697479223a302c2263616e63656c6c65645175616e74697479223a302c22756e69745072696365223a2231302e3030222c226c696e65546f74616c223a2233302e3030227d5d2c227368697070696e6741646472657373223a7b226e616d65223a2253616d706c65204275796572222c2270686f6e65223a6e756c6c2c22636f756e747279223a225553222c227374617465223a6e756c6c2c2263697479223a22537072696e676669656c64222c226164647265737331223a22312053616d706c65205374222c226164647265737332223a6e756c6c2c227a6970436f6465223a6e756c6c7d2c226e6f7465223a6e756c6c2c22706c616365644174223a22323032362d31322d32345432303a31303a32372e3932375a222c2276657273696f6e223a332c22637265617465644174223a22323032362d31322d32345432303a31303a32372e3932385a222c22757064617465644174223a22323032362d31322d32345432303a31303a32382e3035305a227d0a7b226964223a226f72645f30316d616d74746176686534387636796572766a32627a77636b222c226e756d626572223a313030392c22737461747573223a2250454e44494e47222c22686f6c64526561736f6e223a6e756c6c2c227061796d656e74537461747573223a225041525449414c4c595f524546554e444544222c226368616e6e656c223a22574542222c2265787465726e616c4964223a22726566756e6465642d7468656e2d726169736564222c22637573746f6d65724964223a6e756c6c2c22656d61696c223a6e756c6c2c2263757272656e6379223a22555344222c22737562746f74616c416d6f756e74223a2235302e3030222c22646973636f756e74416d6f756e74223a22302e3030222c227368697070696e67416d6f756e74223a22302e3030222c22746178416d6f756e74223a22302e3030222c22746178496e636c75646564223a66616c73652c22746f74616c416d6f756e74223a2235302e3030222c2270616964416d6f756e74223a2235302e3030222c22726566756e646564416d6f756e74223a2232302e3030222c226974656d73223a5b7b226964223a2269746d5f30316d616d7474617668653438763679656d6e7036306b303030222c22736b754964223a224d5547222c226e616d65223a224d756720e69daf222c227175616e74697479223a352c22736869707065645175616e74697479223a302c2272657475726e65645175616e74697479223a302c2263616e63656c6c65645175616e74697479223a302c22756e69745072696365223a2231302e3030222c226c696e65546f74616c223a2235302e3030227d5d2c227368697070696e6741646472657373223a7b226e616d65223a2253616d706c65204275796572222c2270686f6e65223a6e756c6c2c22636f756e747279223a225553222c227374617465223a6e756c6c2c2263697479223a22537072696e676669656c64222c226164647265737331223a22312053616d706c65205374222c226164647265737332223a6e756c6c2c227a6970436f6465223a6e756c6c7d2c226e6f7465223a6e756c6c2c22706c616365644174223a22323032362d31322d32345432303a31303a32382e3038315a222c2276657273696f6e223a352c22637265617465644174223a22323032362d31322d32345432303a31303a32382e3038325a222c22757064617465644174223a22323032362d31322d32345432303a31303a32382e3332335a227d0a7b226964223a226f72645f30316d616d74746235386534387636796a666567377062386e6e222c226e756d626572223a313031302c22737461747573223a2250454e44494e47222c22686f6c64526561736f6e223a6e756c6c2c227061796d656e74537461747573223a225041525449414c4c595f524546554e444544222c226368616e6e656c223a22574542222c2265787465726e616c4964223a22676f6f6477696c6c2d726566756e64222c22637573746f6d65724964223a6e756c6c2c22656d61696c223a6e756c6c2c2263757272656e6379223a22555344222c22737562746f74616c416d6f756e74223a2235302e3030222c22646973636f756e74416d6f756e74223a22302e3030222c227368697070696e67416d6f756e74223a22302e3030222c22746178416d6f756e74223a22302e3030222c22746178496e636c75646564223a66616c73652c22746f74616c416d6f756e74223a2235302e3030222c2270616964416d6f756e74223a2235302e3030222c22726566756e646564416d6f756e74223a22352e3030222c226974656d73223a5b7b226964223a2269746d5f30316d616d74746235386534387636796a336e6a737073303030222c22736b754964223a224d5547222c226e616d65223a224d756720e69daf222c227175616e74697479223a352c22736869707065645175616e74697479223a302c2272657475726e65645175616e74697479223a302c2263616e63656c6c65645175616e74697479223a302c22756e69745072696365223a2231302e3030222c226c696e65546f74616c223a2235302e3030227d5d2c227368697070696e6741646472657373223a7b226e616d65223a2253616d706c65204275796572222c2270686f6e65223a6e756c6c2c22636f756e747279223a225553222c227374617465223a6e756c6c2c2263697479223a22537072696e676669656c64222c226164647265737331223a22312053616d706c65205374222c226164647265737332223a6e756c6c2c227a6970436f6465223a6e756c6c7d2c226e6f7465223a6e756c6c2c22706c616365644174223a22323032362d31322d32345432303a31303a32382e3339325a222c2276657273696f6e223a332c22637265617465644174223a22323032362d31322d32345432303a31303a32382e3339335a222c22757064617465644174223a22323032362d31322d32345432303a31303a32382e3437395a227d0a7b226964223a226f72645f30316d616d74746238676534387636796d73736d38676b763738222c226e756d626572223a313031312c22737461747573223a2250454e44494e47222c22686f6c64526561736f6e223a6e756c6c2c227061796d656e74537461747573223a225041525449414c4c595f50414944222c226368616e6e656c223a22574542222c2265787465726e616c4964223a22706172746c792d70616964222c22637573746f6d65724964223a6e756c6c2c22656d61696c223a6e756c6c2c2263757272656e6379223a22555344222c22737562746f74616c416d6f756e74223a2235302e3030222c22646973636f756e74416d6f756e74223a22302e3030222c227368697070696e67416d6f756e74223a22302e3030222c22746178416d6f756e74223a22302e3030222c22746178496e636c75646564223a66616c73652c22746f74616c416d6f756e74223a2235302e3030222c2270616964416d6f756e74223a2232302e3030222c22726566756e646564416d6f756e74223a22302e3030222c226974656d73223a5b7b226964223a2269746d5f30316d616d74746238676534387636796d6e6e6e633261303030222c22736b754964223a224d5547222c226e616d65223a224d756720e69daf222c227175616e74697479223a352c22736869707065645175616e74697479223a302c2272657475726e65645175616e74697479223a302c2263616e63656c6c65645175616e74697479223a302c22756e69745072696365223a2231302e3030222c226c696e65546f74616c223a2235302e3030227d5d2c227368697070696e6741646472657373223a7b226e616d65223a2253616d706c65204275796572222c2270686f6e65223a6e756c6c2c22636f756e747279223a225553222c227374617465223a6e756c6c2c2263697479223a22537072696e676669656c64222c226164647265737331223a22312053616d706c65205374222c226164647265737332223a6e756c6c2c227a6970436f6465223a6e756c6c7d2c226e6f7465223a6e756c6c2c22706c616365644174223a22323032362d31322d32345432303a31303a32382e3439365a222c2276657273696f6e223a322c22637265617465644174223a22323032362d31322d32345432303a31303a32382e3530335a222c22757064617465644174223a22323032362d31322d32345432303a31303a32382e3533375a227d0a7b226964223a226f72645f30316d616d7474626161653438763679706e766e32316268676e222c226e756d626572223a313031322c22737461747573223a2250454e44494e47222c22686f6c64526561736f6e223a6e756c6c2c227061796d656e74537461747573223a225041525449414c4c595f524546554e444544222c226368616e6e656c223a22574542222c2265787465726e616c4964223a22706169642d656c73657768657265222c22637573746f6d65724964223a6e756c6c2c22656d61696c223a6e756c6c2c2263757272656e6379223a22555344222c22737562746f74616c416d6f756e74223a223130302e3030222c22646973636f756e74416d6f756e74223a22302e3030222c227368697070696e67416d6f756e74223a22302e3030222c22746178416d6f756e74223a22302e3030222c22746178496e636c75646564223a66616c73652c22746f74616c416d6f756e74223a223130302e3030222c2270616964416d6f756e74223a22302e3030222c22726566756e646564416d6f756e74223a2233302e3030222c226974656d73223a5b7b226964223a2269746d5f30316d616d7474626161653438763679703961786b7467303030222c22736b754964223a224d5547222c226e616d65223a224d756720e69daf222c227175616e74697479223a31302c22736869707065645175616e74697479223a302c2272657475726e65645175616e74697479223a302c2263616e63656c6c65645175616e74697479223a302c22756e69745072696365223a2231302e3030222c226c696e65546f74616c223a223130302e3030227d5d2c227368697070696e6741646472657373223a7b226e616d65223a2253616d706c65204275796572222c2270686f6e65223a6e756c6c2c22636f756e747279223a225553222c227374617465223a6e756c6c2c2263697479223a22537072696e676669656c64222c226164647265737331223a22312053616d706c65205374222c226164647265737332223a6e756c6c2c227a6970436f6465223a6e756c6c7d2c226e6f7465223a6e756c6c2c22706c616365644174223a22323032362d31322d32345432303a31303a32382e3535335a222c2276657273696f6e223a322c22637265617465644174223a22323032362d31322d32345432303a31303a32382e3535345a222c22757064617465644174223a22323032362d31322d32345432303a31303a32382e3630305a227d0a7b226964223a226f72645f30316d616d747462633565343876367972633468646768736638222c226e756d626572223a313031332c22737461747573223a2250454e44494e47222c22686f6c64526561736f6e223a6e756c6c2c227061796d656e74537461747573223a22524546554e444544222c226368616e6e656c223a22574542222c2265787465726e616c4964223a22726566756e642d7468656e2d7061796d656e74222c22637573746f6d65724964223a6e756c6c2c22656d61696c223a6e756c6c2c2263757272656e6379223a22555344222c22737562746f74616c416d6f756e74223a223130302e3030222c22646973636f756e74416d6f756e74223a22302e3030222c227368697070696e67416d6f756e74223a22302e3030222c22746178416d6f756e74223a22302e3030222c22746178496e636c75646564223a66616c73652c22746f74616c416d6f756e74223a223130302e3030222c2270616964416d6f756e74223a2231302e3030222c22726566756e646564416d6f756e74223a2233302e3030222c226974656d73223a5b7b226964223a2269746d5f30316d616d7474626335653438763679723076686e336a303030222c22736b754964223a224d5547222c226e616d65223a224d756720e69daf222c227175616e74697479223a31302c22736869707065645175616e74697479223a302c2272657475726e65645175616e74697479223a302c2263616e63656c6c65645175616e74697479223a302c22756e69745072696365223a2231302e3030222c226c696e65546f74616c223a223130302e3030227d5d2c227368697070696e6741646472657373223a7b226e616d65223a2253616d706c65204275796572222c2270686f6e65223a6e756c6c2c22636f756e747279223a225553222c227374617465223a6e756c6c2c2263697479223a22537072696e676669656c64222c226164647265737331223a22312053616d706c65205374222c226164647265737332223a6e756c6c2c227a6970436f6465223a6e756c6c7d2c226e6f7465223a6e756c6c2c22706c616365644174223a22323032362d31322d32345432303a31303a32382e3631335a222c2276657273696f6e223a332c22637265617465644174223a22323032362d31322d32345432303a31303a32382e3631355a222c22757064617465644174223a22323032362d31322d32345432303a31303a32382e3636305a227d0a7b226964223a226f72645f30316d616d74746265366534387636797474376d3370377a716a222c226e756d626572223a313031342c22737461747573223a2250454e44494e47222c22686f6c64526561736f6e223a6e756c6c2c227061796d656e74537461747573223a22524546554e444544222c226368616e6e656c223a22574542222c2265787465726e616c4964223a22726566756e642d706173742d746f74616c222c22637573746f6d65724964223a6e756c6c2c22656d61696c223a6e756c6c2c2263757272656e6379223a22555344222c22737562746f74616c416d6f756e74223a2231302e3030222c22646973636f756e74416d6f756e74223a22302e3030222c227368697070696e67416d6f756e74223a22302e3030222c22746178416d6f756e74223a22302e3030222c22746178496e636c75646564223a66616c73652c22746f74616c416d6f756e74223a2231302e3030222c2270616964416d6f756e74223a22302e3030222c22726566756e646564416d6f756e74223a2232352e3030222c226974656d73223a5b7b226964223a2269746d5f30316d616d747462653665343876367974687238703271303030222c22736b754964223a224d5547222c226e616d65223a224d756720e69daf222c227175616e74697479223a312c22736869707065645175616e74697479223a302c2272657475726e65645175616e74697479223a302c2263616e63656c6c65645175616e74697479223a302c22756e69745072696365223a2231302e3030222c226c696e65546f74616c223a2231302e3030227d5d2c227368697070696e6741646472657373223a7b226e616d65223a2253616d706c65204275796572222c2270686f6e65223a6e756c6c2c22636f756e747279223a225553222c227374617465223a6e756c6c2c2263697479223a22537072696e676669656c64222c226164647265737331223a22312053616d706c65205374222c226164647265737332223a6e756c6c2c227a6970436f6465223a6e756c6c7d2c226e6f7465223a6e756c6c2c22706c616365644174223a22323032362d31322d32345432303a31303a32382e3637385a222c2276657273696f6e223a332c22637265617465644174223a22323032362d31322d32345432303a31303a32382e3637395a222c22757064617465644174223a22323032362d31322d32345432303a31303a32382e3736395a227d0a7b226964223a226f72645f30316d616d747462687065343876367978333266747979637731222c226e756d626572223a313031352c22737461747573223a2253484950504544222c22686f6c64526561736f6e223a6e756c6c2c227061796d656e74537461747573223a225041525449414c4c595f50414944222c226368616e6e656c223a22574542222c2265787465726e616c4964223a22726573742d63616e63656c6c6564222c22637573746f6d65724964223a6e756c6c2c22656d61696c223a6e756c6c2c2263757272656e6379223a22555344222c22737562746f74616c416d6f756e74223a2233302e3030222c22646973636f756e74416d6f756e74223a22302e3030222c227368697070696e67416d6f756e74223a22302e3030222c22746178416d6f756e74223a22302e3030222c22746178496e636c75646564223a66616c73652c22746f74616c416d6f756e74223a2233302e3030222c2270616964416d6f756e74223a2231302e3030222c22726566756e646564416d6f756e74223a22302e3030222c226974656d73223a5b7b226964223a2269746d5f30316d616d747462687065343876367977793372676879303030222c22736b754964223a224d5547222c226e616d65223a224d756720e69daf222c227175616e74697479223a332c22736869707065645175616e74697479223a312c2272657475726e65645175616e74697479223a302c2263616e63656c6c65645175616e74697479223a322c22756e69745072696365223a2231302e3030222c226c696e65546f74616c223a2233302e3030227d5d2c227368697070696e6741646472657373223a7b226e616d65223a2253616d706c65204275796572222c2270686f6e65223a6e756c6c2c22636f756e747279223a225553222c227374617465223a6e756c6c2c2263697479223a22537072696e676669656c64222c226164647265737331223a22312053616d706c65205374222c226164647265737332223a6e756c6c2c227a6970436f6465223a6e756c6c7d2c226e6f7465223a6e756c6c2c22706c616365644174223a22323032362d31322d32345432303a31303a32382e3739305a222c2276657273696f6e223a352c22637265617465644174223a22323032362d31322d32345432303a31303a32382e3739315a222c22757064617465644174223a22323032362d31322d32345432303a31303a32382e3939325a227d0a7b226964223a226f72645f30316d616d747462726865343876367a31326e35386530707738222c226e756d626572223a313031362c22737461747573223a2253484950504544222c22686f6c64526561736f6e223a6e756c6c2c227061796d656e74537461747573223a22554e50414944222c226368616e6e656c223a22574542222c2265787465726e616c4964223a22726573742d63616e63656c6c65642d776974682d63686172676573222c22637573746f6d65724964223a6e756c6c2c22656d61696c223a6e756c6c2c2263757272656e6379223a22555344222c22737562746f74616c416d6f756e74223a223132302e3030222c22646973636f756e74416d6f756e74223a2231322e3030222c227368697070696e67416d6f756e74223a22352e3030222c22746178416d6f756e74223a2231302e3830222c22746178496e636c75646564223a66616c73652c22746f74616c416d6f756e74223a223132332e3830222c2270616964416d6f756e74223a22302e3030222c22726566756e646564416d6f756e74223a22302e3030222c226974656d73223a5b7b226964223a2269746d5f30316d616d747462726865343876367a30796e6b637831303030222c22736b754964223a224d5547222c226e616d65223a224d756720e69daf222c227175616e74697479223a322c22736869707065645175616e74697479223a312c2272657475726e65645175616e74697479223a302c2263616e63656c6c65645175616e74697479223a312c22756e69745072696365223a2235302e3030222c226c696e65546f74616c223a223130302e3030227d2c7b226964223a2269746d5f30316d616d747462726865343876367a30796e6b637831303031222c22736b754964223a2230303137222c226e616d65223a22436f6173746572222c227175616e74697479223a312c22736869707065645175616e74697479223a302c2272657475726e65645175616e74697479223a302c2263616e63656c6c65645175616e74697479223a312c22756e69745072696365223a2232302e3030222c226c696e65546f74616c223a2232302e3030227d5d2c227368697070696e6741646472657373223a7b226e616d65223a2253616d706c65204275796572222c2270686f6e65223a6e756c6c2c22636f756e747279223a225553222c227374617465223a6e756c6c2c2263697479223a22537072696e676669656c64222c226164647265737331223a22312053616d706c65205374222c226164647265737332223a6e756c6c2c227a6970436f6465223a6e756c6c7d2c226e6f7465223a6e756c6c2c22706c616365644174223a22323032362d31322d32345432303a31303a32392e3030395a222c2276657273696f6e223a342c22637265617465644174223a22323032362d31322d32345432303a31303a32392e3031305a222c22757064617465644174223a22323032362d31322d32345432303a31303a32392e3231335a227d0a7b226964223a226f72645f30316d616d747463306a65343876367a34386137707a646a776d222c226e756d626572223a313031372c22737461747573223a2243414e43454c4c4544222c22686f6c64526561736f6e223a6e756c6c2c227061796d656e74537461747573223a2250414944222c226368616e6e656c223a22574542222c2265787465726e616c4964223a2263616e63656c6c65642d70616964222c22637573746f6d65724964223a6e756c6c2c22656d61696c223a6e756c6c2c2263757272656e6379223a22555344222c22737562746f74616c416d6f756e74223a2235302e3030222c22646973636f756e74416d6f756e74223a22302e3030222c227368697070696e67416d6f756e74223a22302e3030222c22746178416d6f756e74223a22302e3030222c22746178496e636c75646564223a66616c73652c22746f74616c416d6f756e74223a2235302e3030222c2270616964416d6f756e74223a2235302e3030222c22726566756e646564416d6f756e74223a22302e3030222c226974656d73223a5b7b226964223a2269746d5f30316d616d747463306a65343876367a34366a36653563303030222c22736b754964223a224d5547222c226e616d65223a224d756720e69daf222c227175616e74697479223a352c22736869707065645175616e74697479223a302c2272657475726e65645175616e74697479223a302c2263616e63656c6c65645175616e74697479223a352c22756e69745072696365223a2231302e3030222c226c696e65546f74616c223a2235302e3030227d5d2c227368697070696e6741646472657373223a7b226e616d65223a2253616d706c65204275796572222c2270686f6e65223a6e756c6c2c22636f756e747279223a225553222c227374617465223a6e756c6c2c2263697479223a22537072696e676669656c64222c226164647265737331223a22312053616d706c65205374222c226164647265737332223a6e756c6c2c227a6970436f6465223a6e756c6c7d2c226e6f7465223a6e756c6c2c22706c616365644174223a22323032362d31322d32345432303a31303a32392e3236365a222c2276657273696f6e223a332c22637265617465644174223a22323032362d31322d32345432303a31303a32392e3236385a222c22757064617465644174223a22323032362d31322d32345432303a31303a32392e3335375a227d0a7b226964223a226f72645f30316d616d747463346d65343876367a366e6a35687461783165222c226e756d626572223a313031382c22737461747573223a2243414e43454c4c4544222c22686f6c64526561736f6e223a6e756c6c2c227061796d656e74537461747573223a22524546554e444544222c226368616e6e656c223a22574542222c2265787465726e616c4964223a2263616e63656c6c65642d726566756e646564222c22637573746f6d65724964223a6e756c6c2c22656d61696c223a6e756c6c2c2263757272656e6379223a22555344222c22737562746f74616c416d6f756e74223a2235302e3030222c22646973636f756e74416d6f756e74223a22302e3030222c227368697070696e67416d6f756e74223a22302e3030222c22746178416d6f756e74223a22302e3030222c22746178496e636c75646564223a66616c73652c22746f74616c416d6f756e74223a2235302e3030222c2270616964416d6f756e74223a2235302e3030222c22726566756e646564416d6f756e74223a2235302e3030222c226974656d73223a5b7b226964223a2269746d5f30316d616d747463346d65343876367a36396d32786772303030222c22736b754964223a224d5547222c226e616d65223a224d756720e69daf222c227175616e74697479223a352c22736869707065645175616e74697479223a302c2272657475726e65645175616e74697479223a302c2263616e63656c6c65645175616e74697479223a352c22756e69745072696365223a2231302e3030222c226c696e65546f74616c223a2235302e3030227d5d2c227368697070696e6741646472657373223a7b226e616d65223a2253616d706c65204275796572222c2270686f6e65223a6e756c6c2c22636f756e747279223a225553222c227374617465223a6e756c6c2c2263697479223a22537072696e676669656c64222c226164647265737331223a22312053616d706c65205374222c226164647265737332223a6e756c6c2c227a6970436f6465223a6e756c6c7d2c226e6f7465223a6e756c6c2c22706c616365644174223a22323032362d31322d32345432303a31303a32392e3339365a222c2276657273696f6e223a342c22637265617465644174223a22323032362d31322d32345432303a31303a32392e3339375a222c22757064617465644174223a22323032362d31322d32345432303a31303a32392e3631325a227d0a7b226964223a226f72645f30316d616d747463627665343876367a396e366863647862726a222c226e756d626572223a313031392c22737461747573223a2253484950504544222c22686f6c64526561736f6e223a6e756c6c2c227061796d656e74537461747573223a225041525449414c4c595f524546554e444544222c226368616e6e656c223a22574542222c2265787465726e616c4964223a2272657475726e65642d726566756e646564222c22637573746f6d65724964223a6e756c6c2c22656d61696c223a6e756c6c2c2263757272656e6379223a22555344222c22737562746f74616c416d6f756e74223a2235302e3030222c22646973636f756e74416d6f756e74223a22302e3030222c227368697070696e67416d6f756e74223a22302e3030222c22746178416d6f756e74223a22302e3030222c22746178496e636c75646564223a66616c73652c22746f74616c416d6f756e74223a2235302e3030222c2270616964416d6f756e74223a2235302e3030222c22726566756e646564416d6f756e74223a2233302e3030222c226974656d73223a5b7b226964223a2269746d5f30316d616d747463627665343876367a39647679736133303030222c22736b754964223a224d5547222c226e616d65223a224d756720e69daf222c227175616e74697479223a352c22736869707065645175616e74697479223a352c2272657475726e65645175616e74697479223a332c2263616e63656c6c65645175616e74697479223a302c22756e69745072696365223a2231302e3030222c226c696e65546f74616c223a2235302e3030227d5d2c227368697070696e6741646472657373223a7b226e616d65223a2253616d706c65204275796572222c2270686f6e65223a6e756c6c2c22636f756e747279223a225553222c227374617465223a6e756c6c2c2263697479223a22537072696e676669656c64222c226164647265737331223a22312053616d706c65205374222c226164647265737332223a6e756c6c2c227a6970436f6465223a6e756c6c7d2c226e6f7465223a6e756c6c2c22706c616365644174223a22323032362d31322d32345432303a31303a32392e3632375a222c2276657273696f6e223a362c22637265617465644174223a22323032362d31322d32345432303a31303a32392e3632385a222c22757064617465644174223a22323032362d31322d32345432303a31303a32392e3834375a227d0a7b226964223a226f72645f30316d616d7474636b7265343876367a656a7738377a66616b67222c226e756d626572223a313032302c22737461747573223a22434f4e4649524d4544222c22686f6c64526561736f6e223a6e756c6c2c227061796d656e74537461747573223a22554e50414944222c226368616e6e656c223a22574542222c2265787465726e616c4964223a22766f69642d61667465722d63616e63656c222c22637573746f6d65724964223a6e756c6c2c22656d61696c223a6e756c6c2c2263757272656e6379223a22555344222c22737562746f74616c416d6f756e74223a2235302e3030222c22646973636f756e74416d6f756e74223a22302e3030222c227368697070696e67416d6f756e74223a22302e3030222c22746178416d6f756e74223a22302e3030222c22746178496e636c75646564223a66616c73652c22746f74616c416d6f756e74223a2235302e3030222c2270616964416d6f756e74223a22302e3030222c22726566756e646564416d6f756e74223a22302e3030222c226974656d73223a5b7b226964223a2269746d5f30316d616d7474636b7265343876367a65637a72683370303030222c22736b754964223a224d5547222c226e616d65223a224d756720e69daf222c227175616e74697479223a352c22736869707065645175616e74697479223a302c2272657475726e65645175616e74697479223a302c2263616e63656c6c65645175616e74697479223a332c22756e69745072696365223a2231302e3030222c226c696e65546f74616c223a2235302e3030227d5d2c227368697070696e6741646472657373223a7b226e616d65223a2253616d706c65204275796572222c2270686f6e65223a6e756c6c2c22636f756e747279223a225553222c227374617465223a6e756c6c2c2263697479223a22537072696e676669656c64222c226164647265737331223a22312053616d706c65205374222c226164647265737332223a6e756c6c2c227a6970436f6465223a6e756c6c7d2c226e6f7465223a6e756c6c2c22706c616365644174223a22323032362d31322d32345432303a31303a32392e3838305a222c2276657273696f6e223a352c22637265617465644174223a22323032362d31322d32345432303a31303a32392e3838345a222c22757064617465644174223a22323032362d31322d32345432303a31303a33302e3130315a227d0a7b226964223a226f72645f30316d616d747463767265343876367a6a6a7933387a676d7766222c226e756d626572223a313032312c22737461747573223a2250454e44494e47222c22686f6c64526561736f6e223a6e756c6c2c227061796d656e74537461747573223a225041525449414c4c595f50414944222c226368616e6e656c223a22574542222c2265787465726e616c4964223a2279656e222c22637573746f6d65724964223a6e756c6c2c22656d61696c223a6e756c6c2c2263757272656e6379223a224a5059222c22737562746f74616c416d6f756e74223a2234353030222c22646973636f756e74416d6f756e74223a2230222c227368697070696e67416d6f756e74223a2230222c22746178416d6f756e74223a2230222c22746178496e636c75646564223a66616c73652c22746f74616c416d6f756e74223a2234353030222c2270616964416d6f756e74223a2231303030222c22726566756e646564416d6f756e74223a2230222c226974656d73223a5b7b226964223a2269746d5f30316d616d747463767265343876367a6a636370767332303030222c22736b754964223a224d5547222c226e616d65223a224d756720e69daf222c227175616e74697479223a332c22736869707065645175616e74697479223a302c2272657475726e65645175616e74697479223a302c2263616e63656c6c65645175616e74697479223a302c22756e69745072696365223a2231353030222c226c696e65546f74616c223a2234353030227d5d2c227368697070696e6741646472657373223a7b226e616d65223a2253616d706c65204275796572222c2270686f6e65223a6e756c6c2c22636f756e747279223a225553222c227374617465223a6e756c6c2c2263697479223a22537072696e676669656c64222c226164647265737331223a22312053616d706c65205374222c226164647265737332223a6e756c6c2c227a6970436f6465223a6e756c6c7d2c226e6f7465223a6e756c6c2c22706c616365644174223a22323032362d31322d32345432303a31303a33302e3133365a222c2276657273696f6e223a322c22637265617465644174223a22323032362d31322d32345432303a31303a33302e3133375a222c22757064617465644174223a22323032362d31322d32345432303a31303a33302e3136395a227d0a7b226964223a226f72645f30316d616d747464707665343876367a7231337274307030657a222c226e756d626572223a313032322c22737461747573223a2250454e44494e47222c22686f6c64526561736f6e223a6e756c6c2c227061796d656e74537461747573223a22554e50414944222c226368616e6e656c223a22494d504f5254222c2265787465726e616c4964223a22696d706f72746564222c22637573746f6d65724964223a6e756c6c2c22656d61696c223a6e756c6c2c2263757272656e6379223a22555344222c22737562746f74616c416d6f756e74223a2232302e3030222c22646973636f756e74416d6f756e74223a22302e3030222c227368697070696e67416d6f756e74223a22302e3030222c22746178416d6f756e74223a22302e3030222c22746178496e636c75646564223a66616c73652c22746f74616c416d6f756e74223a2232302e3030222c2270616964416d6f756e74223a22302e3030222c22726566756e646564416d6f756e74223a22302e3030222c226974656d73223a5b7b226964223a2269746d5f30316d616d747464707665343876367a71796b62676138303030222c22736b754964223a224d5547222c226e616d65223a224d7567222c227175616e74697479223a322c22736869707065645175616e74697479223a302c2272657475726e65645175616e74697479223a302c2263616e63656c6c65645175616e74697479223a302c22756e69745072696365223a2231302e3030222c226c696e65546f74616c223a2232302e3030227d5d2c227368697070696e6741646472657373223a7b226e616d65223a2253616d706c65204275796572222c2270686f6e65223a6e756c6c2c22636f756e747279223a225553222c227374617465223a6e756c6c2c2263697479223a22537072696e676669656c64222c226164647265737331223a22312053616d706c65205374222c226164647265737332223a6e756c6c2c227a6970436f6465223a6e756c6c7d2c226e6f7465223a6e756c6c2c22706c616365644174223a22323032362d31322d32345432303a31303a33302e3939335a222c2276657273696f6e223a312c22637265617465644174223a22323032362d31322d32345432303a31303a33312e3030355a222c22757064617465644174223a22323032362d31322d32345432303a31303a33312e3030355a227d0a7b226964223a226f72645f30316d616d747464707665343876367a726b713570656a353070222c226e756d626572223a313032332c22737461747573223a2253484950504544222c22686f6c64526561736f6e223a6e756c6c2c227061796d656e74537461747573223a22554e50414944222c226368616e6e656c223a22494d504f5254222c2265787465726e616c4964223a22696d706f727465642d61732d73686970706564222c22637573746f6d65724964223a6e756c6c2c22656d61696c223a6e756c6c2c2263757272656e6379223a22555344222c22737562746f74616c416d6f756e74223a2231302e3030222c22646973636f756e74416d6f756e74223a22302e3030222c227368697070696e67416d6f756e74223a22302e3030222c22746178416d6f756e74223a22302e3030222c22746178496e636c75646564223a66616c73652c22746f74616c416d6f756e74223a2231302e3030222c2270616964416d6f756e74223a22302e3030222c22726566756e646564416d6f756e74223a22302e3030222c226974656d73223a5b7b226964223a2269746d5f30316d616d747464707665343876367a7266653367316a303030222c22736b754964223a224d5547222c226e616d65223a224d7567222c227175616e74697479223a312c22736869707065645175616e74697479223a312c2272657475726e65645175616e74697479223a302c2263616e63656c6c65645175616e74697479223a302c22756e69745072696365223a2231302e3030222c226c696e65546f74616c223a2231302e3030227d5d2c227368697070696e6741646472657373223a7b226e616d65223a2253616d706c65204275796572222c2270686f6e65223a6e756c6c2c22636f756e747279223a225553222c227374617465223a6e756c6c2c2263697479223a22537072696e676669656c64222c226164647265737331223a22312053616d706c65205374222c226164647265737332223a6e756c6c2c227a6970436f6465223a6e756c6c7d2c226e6f7465223a6e756c6c2c22706c616365644174223a22323032362d31322d32345432303a31303a33302e3939345a222c2276657273696f6e223a312c22637265617465644174223a22323032362d31322d32345432303a31303a33312e3030355a222c22757064617465644174223a22323032362d31322d32345432303a31303a33312e3030355a227d0a7b226964223a226f72645f30316d616d747464777765343876367a763768616b6170346231222c226e756d626572223a313032342c22737461747573223a224f4e5f484f4c44222c22686f6c64526561736f6e223a22534b555f4d495353494e47222c227061796d656e74537461747573223a22554e50414944222c226368616e6e656c223a2253484f50494659222c2265787465726e616c4964223a2268656c642d666f722d736b75222c22637573746f6d65724964223a6e756c6c2c22656d61696c223a6e756c6c2c2263757272656e6379223a22555344222c22737562746f74616c416d6f756e74223a2232352e3030222c22646973636f756e74416d6f756e74223a22302e3030222c227368697070696e67416d6f756e74223a22302e3030222c22746178416d6f756e74223a22302e3030222c22746178496e636c75646564223a66616c73652c22746f74616c416d6f756e74223a2232352e3030222c2270616964416d6f756e74223a22302e3030222c22726566756e646564416d6f756e74223a22302e3030222c226974656d73223a5b7b226964223a2269746d5f30316d616d747464777765343876367a74747074616239303030222c22736b754964223a6e756c6c2c226e616d65223a22456e67726176696e67222c227175616e74697479223a312c22736869707065645175616e74697479223a302c2272657475726e65645175616e74697479223a302c2263616e63656c6c65645175616e74697479223a302c22756e69745072696365223a2232352e3030222c226c696e65546f74616c223a2232352e3030227d5d2c227368697070696e6741646472657373223a6e756c6c2c226e6f7465223a6e756c6c2c22706c616365644174223a22323032342d30332d30315431303a30303a30302e3030305a222c2276657273696f6e223a312c22637265617465644174223a22323032362d31322d32345432303a31303a33312e3139375a222c22757064617465644174223a22323032362d31322d32345432303a31303a33312e3139375a227d0a7b226964223a226f72645f30316d616d747467373265343876367a7a706d33366574683470222c226e756d626572223a313032352c22737461747573223a2250454e44494e47222c22686f6c64526561736f6e223a6e756c6c2c227061796d656e74537461747573223a22554e50414944222c226368616e6e656c223a224d41524b4554222c2265787465726e616c4964223a226368616e6e656c2d626f756e64222c22637573746f6d65724964223a6e756c6c2c22656d61696c223a6e756c6c2c2263757272656e6379223a22555344222c22737562746f74616c416d6f756e74223a2231302e3030222c22646973636f756e74416d6f756e74223a22302e3030222c227368697070696e67416d6f756e74223a22302e3030222c22746178416d6f756e74223a22302e3030222c22746178496e636c75646564223a66616c73652c22746f74616c416d6f756e74223a2231302e3030222c2270616964416d6f756e74223a22302e3030222c22726566756e646564416d6f756e74223a22302e3030222c226974656d73223a5b7b226964223a2269746d5f30316d616d747467373265343876367a7a64656d64336e303030222c22736b754964223a224d5547222c226e616d65223a224d756720e69daf222c227175616e74697479223a312c22736869707065645175616e74697479223a302c2272657475726e65645175616e74697479223a302c2263616e63656c6c65645175616e74697479223a302c22756e69745072696365223a2231302e3030222c226c696e65546f74616c223a2231302e3030227d5d2c227368697070696e6741646472657373223a7b226e616d65223a2253616d706c65204275796572222c2270686f6e65223a6e756c6c2c22636f756e747279223a225553222c227374617465223a6e756c6c2c2263697479223a22537072696e676669656c64222c226164647265737331223a22312053616d706c65205374222c226164647265737332223a6e756c6c2c227a6970436f6465223a6e756c6c7d2c226e6f7465223a6e756c6c2c22706c616365644174223a22323032362d31322d32345432303a31303a33332e3537305a222c2276657273696f6e223a312c22637265617465644174223a22323032362d31322d32345432303a31303a33332e3537335a222c22757064617465644174223a22323032362d31322d32345432303a31303a33332e3537335a227d0a7b226964223a226f72645f30316d616d7474676b32653438763730316579396d6378356272222c226e756d626572223a313032362c22737461747573223a2250454e44494e47222c22686f6c64526561736f6e223a6e756c6c2c227061796d656e74537461747573223a22554e50414944222c226368616e6e656c223a22574542222c2265787465726e616c4964223a227369676e6564222c22637573746f6d65724964223a6e756c6c2c22656d61696c223a6e756c6c2c2263757272656e6379223a22555344222c22737562746f74616c416d6f756e74223a2231302e3030222c22646973636f756e74416d6f756e74223a22302e3030222c227368697070696e67416d6f756e74223a22302e3030222c22746178416d6f756e74223a22302e3030222c22746178496e636c75646564223a66616c73652c22746f74616c416d6f756e74223a2231302e3030222c2270616964416d6f756e74223a22302e3030222c22726566756e646564416d6f756e74223a22302e3030222c226974656d73223a5b7b226964223a2269746d5f30316d616d7474676b3265343876373031303231686339303030222c22736b754964223a224d5547222c226e616d65223a224d756720e69daf222c227175616e74697479223a312c22736869707065645175616e74697479223a302c2272657475726e65645175616e74697479223a302c2263616e63656c6c65645175616e74697479223a302c22756e69745072696365223a2231302e3030222c226c696e65546f74616c223a2231302e3030227d5d2c227368697070696e6741646472657373223a7b226e616d65223a2253616d706c65204275796572222c2270686f6e65223a6e756c6c2c22636f756e747279223a225553222c227374617465223a6e756c6c2c2263697479223a22537072696e676669656c64222c226164647265737331223a22312053616d706c65205374222c226164647265737332223a6e756c6c2c227a6970436f6465223a6e756c6c7d2c226e6f7465223a6e756c6c2c22706c616365644174223a22323032362d31322d32345432303a31303a33332e3935345a222c2276657273696f6e223a312c22637265617465644174223a22323032362d31322d32345432303a31303a33332e3935355a222c22757064617465644174223a22323032362d31322d32345432303a31303a33332e3935355a227d0a7b226964223a226f72645f30316d616d74746a7239653438763730336a3966746779313438222c226e756d626572223a313032372c22737461747573223a2250454e44494e47222c22686f6c64526561736f6e223a6e756c6c2c227061796d656e74537461747573223a225041525449414c4c595f50414944222c226368616e6e656c223a22574542222c2265787465726e616c4964223a2272657472696564222c22637573746f6d65724964223a6e756c6c2c22656d61696c223a6e756c6c2c2263757272656e6379223a22555344222c22737562746f74616c416d6f756e74223a2232302e3030222c22646973636f756e74416d6f756e74223a22302e3030222c227368697070696e67416d6f756e74223a22302e3030222c22746178416d6f756e74223a22302e3030222c22746178496e636c75646564223a66616c73652c22746f74616c416d6f756e74223a2232302e3030222c2270616964416d6f756e74223a22352e3030222c22726566756e646564416d6f756e74223a22302e3030222c226974656d73223a5b7b226964223a2269746d5f30316d616d74746a723965343876373033636b617a3636303030222c22736b754964223a224d5547222c226e616d65223a224d756720e69daf222c227175616e74697479223a322c22736869707065645175616e74697479223a302c2272657475726e65645175616e74697479223a302c2263616e63656c6c65645175616e74697479223a302c22756e69745072696365223a2231302e3030222c226c696e65546f74616c223a2232302e3030227d5d2c227368697070696e6741646472657373223a7b226e616d65223a2253616d706c65204275796572222c2270686f6e65223a6e756c6c2c22636f756e747279223a225553222c227374617465223a6e756c6c2c2263697479223a22537072696e676669656c64222c226164647265737331223a22312053616d706c65205374222c226164647265737332223a6e756c6c2c227a6970436f6465223a6e756c6c7d2c226e6f7465223a6e756c6c2c22706c616365644174223a22323032362d31322d32345432303a31303a33362e3136395a222c2276657273696f6e223a322c22637265617465644174223a22323032362d31322d32345432303a31303a33362e3137385a222c22757064617465644174223a22323032362d31322d32345432303a31303a33362e3237385a227d0a'),
	('fil_01mamttkx4e48v70avmh5jt8zn', 0, '\xefbbbf736b7549642c6e616d652c747261636b65642c77617265686f7573652c6c6f636174696f6e2c6f6e48616e642c72657365727665642c617661696c61626c650d0a303031372c436f61737465722c747275652c4d41494e2c2c36302c332c35370d0a474946542d575241502c4769667420777261702c66616c73652c2c2c302c302c300d0a4c414d502c4c616d702c747275652c454153542c2c342c322c320d0a4c414d502c4c616d702c747275652c4d41494e2c2c342c342c300d0a4d55472c4d756720e69daf2c747275652c4d41494e2c412d30312c3139322c35352c3133370d0a524152452c4c616d702c747275652c454153542c452d30312c322c302c320d0a564153452c446973636f6e74696e75656420766173652c747275652c2c2c302c302c300d0a'),
	('fil_01mamttm3pe48v70cd7sgnwyd1', 0, '\x504b030414000008080052a1985d22ce03970801000072020000130000005b436f6e74656e745f54797065735d2e786d6cad923d4fc3301086f7fe0acb2baadd3220849274e0630486f2038c7369acd87796ef1ad27f8f9a1606061052a77779f43eaf4e576da614d508850361add766a515a0a736e0aed66fdba7e5ad562c0e5b1709a1d60760bd6916d5f69081d5942272ad7b917c672dfb1e92634319704ab1a3929cb0a1b2b3d9f9c1edc05eaf5637d6130aa02ce5d8a19b45f5009ddb47518f93009e961488acd5fd893cca6aed728ec13b098476c4f68766795698027166b80f99afa614b56d16d5cb08a58416d4ab2bf2ec12d4da4ed17e5019de890673e4fea5a3ae0b1e5af2fb0428867301d7720f20299a394d7201cf037ef3cf30db39d6171ef2ddffc70e964304bef415e6d22fb39d5fa6f904504b030414000008080052a1985d0659c782b3000000280100000b0000005f72656c732f2e72656c738dcfb16ec23010c6f19da7b06e270e0c5585e2b02024d62a7d00e35c122bf69de533ad79fbae0531b07ffa7dfa77c71a83fac12c9ec9c0ae694121391e3dcd06be87f3f61394144ba30d4c68e08e02c77ed37d61b0c533c9e293a81a038981a59474d05adc82d14ac309a9c630718eb648c379d6c9bad5cea8f76dfba1f37f03fa07535d4603f932ee400df784efd83c4ddee189dd2d229517174f0b5083cd33160335e85fceeb95796d6a0ca0fb4e3f04f67f504b030414000008080052a1985d57bfc071be0000001b0100000f000000786c2f776f726b626f6f6b2e786d6c8d8fc16ac3301044effd0ab1f75a760f2518cbb99442ce693e4095d6b1b0b46b7695d6f9fb40d2dc7b1a78306f9861bf956c7e50343139e89a160c52e098e8ece0f4f5f9ba03a3d553f499091d5c51613fbe0cbf2ccb37f362b692491dccb5aebdb51a662c5e1b5e91b6922796e2ab362c67ababa08f3a23d692ed5bdbbedbe213c1c3d0cb7f1c3c4d29e007874b41aa0f8960f63531e99c568571b82fe85f1af2051d1c2b8705cc1d1da2830e8cf4293a9043ecc08e837db6ecf3d87803504b030414000008080052a1985de042968ac9000000a80100001a000000786c2f5f72656c732f776f726b626f6f6b2e786d6c2e72656c73ad90bb6ac4301045fb7c85983e96bd450861e56d96c0b6c1f900218f6db1d28cd04c12fbef0309792c6c9122d5706f71ee61f6873527f38a55229383ae69c120051e23cd0e9e87c7db7b30a29e469f98d0c1860287fe66ff84c96b64922516316b4e240e16d5f260ad8405b397860bd29ad3c4357b9586eb6c8b0f673fa3ddb5ed9dadbf19d05f30cd6974504f630766d80afe85cdd314031e39bc6424bd3261dfb89e6541543083af33aa83ef4aecc7e99a3527b0d76576ff2923ba25941f93cffc356f2f1edcbf03504b030414000008080052a1985d4fcdca185b010000cd0200000d000000786c2f7374796c65732e786d6c9592c16ac3300c86ef790aa37beba674632b8e7b280476d9651becd08b9b284d40b683ed8e644f3f6267b4858db18b654b9f7ed9f923768326f681ce77d614902f57c0d054b6eecca980b7d772f100cc07656a45d66001237ad8c94cf83012beb488810d9a8c2fa00da1df72eeab16b5f24bdba3193435d66915fcd2ba13f7bd4355fba949135faf56f75cabce80cc8439eb5207cf2a7b36a1801ce49c62293cd505e4f71b60496f6febe92ee3381e165a1f16757d606dbbd57aeb3d7029f8ac2733d15873d15d838c0929fc27fb5054409e4fbc511ad379afa83bba2e8a2432ad47fe9f9e18e2f48ee8767a472445af424067ca8e88cdfbd7b1c7028c35987422f7077d726accd777570d314c838fd6d5e86e3e684a4dec5c9499a890e865b2f2bdb9618766e2aeab337cc56dbeb9a161d37ba347c054dfd358daa494aa170f378f33f07cd647746574f327309afd1bc9e79bc84cf0cb8f28bf00504b030414000808080052a1985d00000000000000000000000018000000786c2f776f726b7368656574732f7368656574312e786d6c9d96dd6e9b301886cf7b1596cf5b20094936812b967f699daaa63fc72e388d15b091ed40ba7bd935ecae761d1350b1067d38d24e22f2c2637fdf63f313dc9eb214154c692e4588bd1b172326629970f116e2a7c7e5f514236da848682a050bf13bd3f8965c05a55407bd67cca053960a1de2bd31f957c7d1f19e6554dfc89c895396eea4caa8d13752bd393a578c263594a5cec075c74e46b9c0e42aa8c367ce4a4dfe1da36a8e57290fd59f4d1262179320a782a1f76d9e7213620f2323f3ef6c67662c4d431c0d30a2b1e105bba755b1afd2189955e7eb260c0bf14ec99f4c6087044e3bd1e7634dae8258a69a54bf28e3a29e25a3a7104f312a7962f6211eb818c5476d64f6d2045e3d60cd7d3433a7869240c912a9ea3409e2ea20f230d24ddd21e622e5826d8dc224e09a0486e8c37193048e218153054efc817db36382660ca06676ca281a1f1834dddc0e9654b1bd3c6a68ce851d4d654c0d9702209776528a351550b12b3ba79866aa00db5cdb495a509ed2d7b4d3a6a364d92eeca05dd8413dd6a0672cd7f526d0badaa999a4da30052dad1d34ea082dcedc4edd459b1fd0c2544d1664ec064ef1d97b130fcfd37593fa93363ef3356c7d0dada5ac36cbc7eb9787e81e927601e53b834a4573489b1dddd114dcd4cb61dd54570098aebbe959ffa3b6ff91b592efd11dd8fa058a6660d776aa6fb3d8a945b47d84548deaf6471d554d3ae8a8eaa667aafc5695ff5faa2e503daaec549f2a3bd5775ff9a02a305dfbb65d356e558ded853cad205317a0e31bfaf3eb3724cb0ef6c9ba301d2c6b61a7a26bd783148f6b6dde97cece5b35b9ef772c7f5c3eec797a4d5acf136b350fd1c302126da7fab6a49deab36ca77aeedec505aac7f204babb5713f0f1d8bdf64cf0b4153cb516f21c6d41c1766ace752c85e1e2c8125450f0513fb30fd1637b39055f1060baeea68d01e7d357a3d37e5c93bf504b070803fd5078b8020000a00b0000504b01023f0314000008080052a1985d22ce03970801000072020000130009000000000000000000b481000000005b436f6e74656e745f54797065735d2e786d6c55540500033d7c2d6b504b01023f0314000008080052a1985d0659c782b3000000280100000b0009000000000000000000b481390100005f72656c732f2e72656c7355540500033d7c2d6b504b01023f0314000008080052a1985d57bfc071be0000001b0100000f0009000000000000000000b48115020000786c2f776f726b626f6f6b2e786d6c55540500033d7c2d6b504b01023f0314000008080052a1985de042968ac9000000a80100001a0009000000000000000000b48100030000786c2f5f72656c732f776f726b626f6f6b2e786d6c2e72656c7355540500033d7c2d6b504b01023f0314000008080052a1985d4fcdca185b010000cd0200000d0009000000000000000000b48101040000786c2f7374796c65732e786d6c55540500033d7c2d6b504b01023f0314000808080052a1985d03fd5078b8020000a00b0000180009000000000000000000b48187050000786c2f776f726b7368656574732f7368656574312e786d6c55540500033d7c2d6b504b05060000000006000600b6010000850800000000'),
	('fil_01mamttm91e48v70dsj3paqmvk', 0, '\x7b22736b754964223a2230303137222c226e616d65223a22436f6173746572222c22747261636b6564223a747275652c2277617265686f757365223a224d41494e222c226c6f636174696f6e223a6e756c6c2c226f6e48616e64223a36302c227265736572766564223a332c22617661696c61626c65223a35377d0a7b22736b754964223a22474946542d57524150222c226e616d65223a22476966742077726170222c22747261636b6564223a66616c73652c2277617265686f757365223a6e756c6c2c226c6f636174696f6e223a6e756c6c2c226f6e48616e64223a302c227265736572766564223a302c22617661696c61626c65223a307d0a7b22736b754964223a224c414d50222c226e616d65223a224c616d70222c22747261636b6564223a747275652c2277617265686f757365223a2245415354222c226c6f636174696f6e223a6e756c6c2c226f6e48616e64223a342c227265736572766564223a322c22617661696c61626c65223a327d0a7b22736b754964223a224c414d50222c226e616d65223a224c616d70222c22747261636b6564223a747275652c2277617265686f757365223a224d41494e222c226c6f636174696f6e223a6e756c6c2c226f6e48616e64223a342c227265736572766564223a342c22617661696c61626c65223a307d0a7b22736b754964223a224d5547222c226e616d65223a224d756720e69daf222c22747261636b6564223a747275652c2277617265686f757365223a224d41494e222c226c6f636174696f6e223a22412d3031222c226f6e48616e64223a3139322c227265736572766564223a35352c22617661696c61626c65223a3133377d0a7b22736b754964223a2252415245222c226e616d65223a224c616d70222c22747261636b6564223a747275652c2277617265686f757365223a2245415354222c226c6f636174696f6e223a22452d3031222c226f6e48616e64223a322c227265736572766564223a302c22617661696c61626c65223a327d0a7b22736b754964223a2256415345222c226e616d65223a22446973636f6e74696e7565642076617365222c22747261636b6564223a747275652c2277617265686f757365223a6e756c6c2c226c6f636174696f6e223a6e756c6c2c226f6e48616e64223a302c227265736572766564223a302c22617661696c61626c65223a307d0a'),
	('fil_01mamttr5yfewavknj8g9qd4nt', 0, '\x4f726465722c534b552c5175616e746974792c556e69742070726963650a7175657565642d696d706f72742c4d55472c312c31300a');


--
-- Data for Name: idempotency_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.idempotency_keys VALUES
	('cli_01mamtsx6ke07s75y8h8z8z9nw', '0:7cca1f5c-9f6a-4e41-8337-0ba9e3da46a2', '430b5eb5063ba66b9027fc7bdc66adc6448681a6053ee884794deec7908f4e3d', '{"id":"ord_01mamttg72e48v6zzpm36eth4p","number":1025,"status":"PENDING","holdReason":null,"paymentStatus":"UNPAID","channel":"MARKET","externalId":"channel-bound","customerId":null,"email":null,"currency":"USD","subtotalAmount":"10.00","discountAmount":"0.00","shippingAmount":"0.00","taxAmount":"0.00","taxIncluded":false,"totalAmount":"10.00","paidAmount":"0.00","refundedAmount":"0.00","items":[{"id":"itm_01mamttg72e48v6zzdemd3n000","skuId":"MUG","name":"Mug 杯","quantity":1,"shippedQuantity":0,"returnedQuantity":0,"cancelledQuantity":0,"unitPrice":"10.00","lineTotal":"10.00"}],"shippingAddress":{"name":"***","phone":null,"country":"US","state":null,"city":"Springfield","address1":"***","address2":null,"zipCode":null},"note":null,"placedAt":"2026-12-24T20:10:33.570Z","version":1,"createdAt":"2026-12-24T20:10:33.573Z","updatedAt":"2026-12-24T20:10:33.573Z","links":{"self":"/api/v1/orders/ord_01mamttg72e48v6zzpm36eth4p","items":"/api/v1/orders/ord_01mamttg72e48v6zzpm36eth4p/items","events":"/api/v1/orders/ord_01mamttg72e48v6zzpm36eth4p/events","shipments":"/api/v1/orders/ord_01mamttg72e48v6zzpm36eth4p/shipments","tracking":"/api/v1/orders/ord_01mamttg72e48v6zzpm36eth4p/tracking","returns":"/api/v1/orders/ord_01mamttg72e48v6zzpm36eth4p/returns","payments":"/api/v1/orders/ord_01mamttg72e48v6zzpm36eth4p/payments"},"actions":[{"name":"confirm","method":"POST","href":"/api/v1/orders/ord_01mamttg72e48v6zzpm36eth4p/confirm","schema":"/api/v1/order-actions/confirm","procedure":"orders.confirm"},{"name":"hold","method":"POST","href":"/api/v1/orders/ord_01mamttg72e48v6zzpm36eth4p/hold","schema":"/api/v1/order-actions/hold","procedure":"orders.hold"},{"name":"update","method":"PATCH","href":"/api/v1/orders/ord_01mamttg72e48v6zzpm36eth4p","schema":"/api/v1/order-actions/update","procedure":"orders.update"},{"name":"pay","method":"POST","href":"/api/v1/orders/ord_01mamttg72e48v6zzpm36eth4p/payments","schema":"/api/v1/order-actions/pay","procedure":"payments.create"},{"name":"cancel","method":"POST","href":"/api/v1/orders/ord_01mamttg72e48v6zzpm36eth4p/cancel","schema":"/api/v1/order-actions/cancel","procedure":"orders.cancel"}]}', '2026-12-24 20:10:33.567+00', '{"scopes": ["orders:read", "orders:write"], "channel": "MARKET"}'),
	('cli_01mamtsz8qeh6909nyrm719g7r', '0:33e9a2e3-93f0-408c-9c5a-fe4b2760ca3b', '1aa9f9b9c6f68f672a98f15fb82b8495c7963b912074fe21a50a8ae52f3f65d8', '{"id":"ord_01mamttgk2e48v701ey9mcx5br","number":1026,"status":"PENDING","holdReason":null,"paymentStatus":"UNPAID","channel":"WEB","externalId":"signed","customerId":null,"email":null,"currency":"USD","subtotalAmount":"10.00","discountAmount":"0.00","shippingAmount":"0.00","taxAmount":"0.00","taxIncluded":false,"totalAmount":"10.00","paidAmount":"0.00","refundedAmount":"0.00","items":[{"id":"itm_01mamttgk2e48v701021hc9000","skuId":"MUG","name":"Mug 杯","quantity":1,"shippedQuantity":0,"returnedQuantity":0,"cancelledQuantity":0,"unitPrice":"10.00","lineTotal":"10.00"}],"shippingAddress":{"name":"Sample Buyer","phone":null,"country":"US","state":null,"city":"Springfield","address1":"1 Sample St","address2":null,"zipCode":null},"note":null,"placedAt":"2026-12-24T20:10:33.954Z","version":1,"createdAt":"2026-12-24T20:10:33.955Z","updatedAt":"2026-12-24T20:10:33.955Z","links":{"self":"/api/v1/orders/ord_01mamttgk2e48v701ey9mcx5br","items":"/api/v1/orders/ord_01mamttgk2e48v701ey9mcx5br/items","events":"/api/v1/orders/ord_01mamttgk2e48v701ey9mcx5br/events","shipments":"/api/v1/orders/ord_01mamttgk2e48v701ey9mcx5br/shipments","tracking":"/api/v1/orders/ord_01mamttgk2e48v701ey9mcx5br/tracking","returns":"/api/v1/orders/ord_01mamttgk2e48v701ey9mcx5br/returns","payments":"/api/v1/orders/ord_01mamttgk2e48v701ey9mcx5br/payments"},"actions":[{"name":"confirm","method":"POST","href":"/api/v1/orders/ord_01mamttgk2e48v701ey9mcx5br/confirm","schema":"/api/v1/order-actions/confirm","procedure":"orders.confirm"},{"name":"hold","method":"POST","href":"/api/v1/orders/ord_01mamttgk2e48v701ey9mcx5br/hold","schema":"/api/v1/order-actions/hold","procedure":"orders.hold"},{"name":"update","method":"PATCH","href":"/api/v1/orders/ord_01mamttgk2e48v701ey9mcx5br","schema":"/api/v1/order-actions/update","procedure":"orders.update"},{"name":"pay","method":"POST","href":"/api/v1/orders/ord_01mamttgk2e48v701ey9mcx5br/payments","schema":"/api/v1/order-actions/pay","procedure":"payments.create"},{"name":"cancel","method":"POST","href":"/api/v1/orders/ord_01mamttgk2e48v701ey9mcx5br/cancel","schema":"/api/v1/order-actions/cancel","procedure":"orders.cancel"}]}', '2026-12-24 20:10:33.949+00', '{"scopes": ["*"], "channel": null}'),
	('cli_01mamtsvjze8m92kjtnxzkqpcm', '0:order-1', 'a0e4de75fb08a0a6144a801ea0446b34a535c91086146eaee69946a14886b797', '{"id":"ord_01mamttjr9e48v703j9ftgy148","number":1027,"status":"PENDING","holdReason":null,"paymentStatus":"UNPAID","channel":"WEB","externalId":"retried","customerId":null,"email":null,"currency":"USD","subtotalAmount":"20.00","discountAmount":"0.00","shippingAmount":"0.00","taxAmount":"0.00","taxIncluded":false,"totalAmount":"20.00","paidAmount":"0.00","refundedAmount":"0.00","items":[{"id":"itm_01mamttjr9e48v703ckaz66000","skuId":"MUG","name":"Mug 杯","quantity":2,"shippedQuantity":0,"returnedQuantity":0,"cancelledQuantity":0,"unitPrice":"10.00","lineTotal":"20.00"}],"shippingAddress":{"name":"Sample Buyer","phone":null,"country":"US","state":null,"city":"Springfield","address1":"1 Sample St","address2":null,"zipCode":null},"note":null,"placedAt":"2026-12-24T20:10:36.169Z","version":1,"createdAt":"2026-12-24T20:10:36.178Z","updatedAt":"2026-12-24T20:10:36.178Z","links":{"self":"/api/v1/orders/ord_01mamttjr9e48v703j9ftgy148","items":"/api/v1/orders/ord_01mamttjr9e48v703j9ftgy148/items","events":"/api/v1/orders/ord_01mamttjr9e48v703j9ftgy148/events","shipments":"/api/v1/orders/ord_01mamttjr9e48v703j9ftgy148/shipments","tracking":"/api/v1/orders/ord_01mamttjr9e48v703j9ftgy148/tracking","returns":"/api/v1/orders/ord_01mamttjr9e48v703j9ftgy148/returns","payments":"/api/v1/orders/ord_01mamttjr9e48v703j9ftgy148/payments"},"actions":[{"name":"confirm","method":"POST","href":"/api/v1/orders/ord_01mamttjr9e48v703j9ftgy148/confirm","schema":"/api/v1/order-actions/confirm","procedure":"orders.confirm"},{"name":"hold","method":"POST","href":"/api/v1/orders/ord_01mamttjr9e48v703j9ftgy148/hold","schema":"/api/v1/order-actions/hold","procedure":"orders.hold"},{"name":"update","method":"PATCH","href":"/api/v1/orders/ord_01mamttjr9e48v703j9ftgy148","schema":"/api/v1/order-actions/update","procedure":"orders.update"},{"name":"pay","method":"POST","href":"/api/v1/orders/ord_01mamttjr9e48v703j9ftgy148/payments","schema":"/api/v1/order-actions/pay","procedure":"payments.create"},{"name":"cancel","method":"POST","href":"/api/v1/orders/ord_01mamttjr9e48v703j9ftgy148/cancel","schema":"/api/v1/order-actions/cancel","procedure":"orders.cancel"}]}', '2026-12-24 20:10:36.161+00', '{"scopes": ["*"], "channel": null}'),
	('cli_01mamtsvjze8m92kjtnxzkqpcm', '0:payment-1', 'df06b37cbedffbfa2cef75c3752a82db305c4cb405f1089a0e365376a58791fe', '{"id":"pay_01mamttjvbe48v7048hs3g80dn","orderId":"ord_01mamttjr9e48v703j9ftgy148","kind":"PAYMENT","amount":"5.00","currency":"USD","reference":"Deposit","createdAt":"2026-12-24T20:10:36.272Z"}', '2026-12-24 20:10:36.21+00', '{"scopes": ["*"], "channel": null}'),
	('cli_01mamtsvjze8m92kjtnxzkqpcm', '0:fab77f8f-fbba-47a2-8ac8-a71e0bc1c278', 'a2f0114c0fc42e0a7a58000b49b9d9dde3803a888996d4eeb7f9c541c8f39ae0', '{"id":"tsk_01mamttr1yfewavkncgs382y6t","type":"IMPORT","kind":"orders","dryRun":false,"status":"QUEUED","fileName":"queued.csv","progress":{"done":0,"total":0},"result":null,"preview":null,"error":null,"actor":{"type":"client","id":"cli_01mamtsvjze8m92kjtnxzkqpcm","name":"Storefront"},"createdAt":"2026-12-24T20:10:41.714Z","updatedAt":"2026-12-24T20:10:41.714Z","finishedAt":null,"links":{"self":"/api/v1/tasks/tsk_01mamttr1yfewavkncgs382y6t","file":null}}', '2026-12-24 20:10:41.594+00', '{"scopes": ["*"], "channel": null}');


--
-- Data for Name: import_mappings; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.import_mappings VALUES
	('stock', 'ImWiODzaVUO5S4TncCAQlp_JG3GzmNENTrc7eGdk7bw', '{"skuId": "Thing", "onHand": "Pieces"}');


--
-- Data for Name: import_problems; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: invitations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.invitations VALUES
	('inv_01mamtt88we48v6xkygyevbw6k', 'a02688b784a87880325f5242c7da8e46e8a91c1d9a4033f36a911a45a0558ff1', 'invited@example.com', 'viewer', '2026-12-31 20:10:25.436+00', '2026-12-24 20:10:25.441+00');


--
-- Data for Name: locations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.locations VALUES
	('MAIN', 'A-01', 'First shelf', '2026-12-24 20:10:26.03+00'),
	('EAST', 'E-01', NULL, '2026-12-24 20:10:26.075+00');


--
-- Data for Name: nonces; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.nonces VALUES
	('cli_01mamtsz8qeh6909nyrm719g7r 44ebcdb3-9430-4f5d-9b8a-ae66a9519c68', '2026-12-24 20:15:34+00'),
	('cli_01mamtsz8qeh6909nyrm719g7r 68d6662e-49c8-4599-a237-036d55d20850', '2026-12-24 20:15:34+00');


--
-- Data for Name: order_events; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.order_events VALUES
	('evt_01mamtt97fe48v6xtkzqad2vxm', 'ord_01mamtt97de48v6xtb1pfy2gtx', 'order.created', '{"to": "PENDING", "from": null}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'b0cb9366-034a-4175-a602-b36d1518901f', '2026-12-24 20:10:26.418+00'),
	('evt_01mamtt998e48v6xv319sxdbz5', 'ord_01mamtt97de48v6xtb1pfy2gtx', 'order.cancelled', '{"to": "CANCELLED", "from": "PENDING"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '2bf189a9-1e7b-482a-ae57-7e2cd7db628d', '2026-12-24 20:10:26.472+00'),
	('evt_01mamtt9dre48v6xvhxk2a7fyn', 'ord_01mamtt97de48v6xtb1pfy2gtx', 'order.erased', '{"to": "CANCELLED", "from": "CANCELLED"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '780e4ad7-7a4b-48f2-8a2c-8c9c06f053ac', '2026-12-24 20:10:26.616+00'),
	('evt_01mamtt9eee48v6xwjjhbdb4s6', 'ord_01mamtt9eee48v6xw857d31fvr', 'order.created', '{"to": "PENDING", "from": null}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'f7414834-fc71-424a-b777-8f97baed9af7', '2026-12-24 20:10:26.64+00'),
	('evt_01mamtt9gce48v6xxk9s61ags0', 'ord_01mamtt9gbe48v6xxb4f433tdy', 'order.created', '{"to": "PENDING", "from": null}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'b12ae49e-d981-41c5-a3ef-95011cc9bfa4', '2026-12-24 20:10:26.704+00'),
	('evt_01mamtt9jce48v6xy3dtyjmezh', 'ord_01mamtt9gbe48v6xxb4f433tdy', 'order.confirmed', '{"to": "CONFIRMED", "from": "PENDING"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '8046fc8c-7fdc-45fd-92c8-5f5ee5ca1511', '2026-12-24 20:10:26.768+00'),
	('evt_01mamtt9m1e48v6xz25cg5wcn9', 'ord_01mamtt9m1e48v6xysnd8s21hm', 'order.created', '{"to": "ON_HOLD", "from": null, "shortages": [{"skuId": "RARE", "needed": 5, "available": 2}], "holdReason": "STOCK_SHORTAGE"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'c5b116c4-80eb-4d0a-bea9-d58bc8df84e8', '2026-12-24 20:10:26.82+00'),
	('evt_01mamtt9mpe48v6y02gtx3phsn', 'ord_01mamtt9mne48v6xzybq9pwsgd', 'order.created', '{"to": "PENDING", "from": null}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'eddda208-b148-49cd-a517-9e3e3e7f3989', '2026-12-24 20:10:26.839+00'),
	('evt_01mamtt9nce48v6y0n7h2vpkjt', 'ord_01mamtt9mne48v6xzybq9pwsgd', 'order.confirmed', '{"to": "CONFIRMED", "from": "PENDING"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'a4b31e52-e4b0-4e9a-b09c-9366f1e2a1a1', '2026-12-24 20:10:26.86+00'),
	('evt_01mamtt9pme48v6y157nzeayyp', 'ord_01mamtt9mne48v6xzybq9pwsgd', 'order.held', '{"to": "ON_HOLD", "from": "CONFIRMED", "reason": "Check the address.", "holdReason": "MANUAL"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '07687d85-2da2-41e5-800a-aeca468774aa', '2026-12-24 20:10:26.901+00'),
	('evt_01mamtt9qxe48v6y219xvgp3cc', 'ord_01mamtt9qwe48v6y1ys4vwq65v', 'order.created', '{"to": "PENDING", "from": null}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '1504463f-0453-42f9-9032-1bc0d18ab356', '2026-12-24 20:10:26.942+00'),
	('evt_01mamtt9rse48v6y2n5ssd7h9c', 'ord_01mamtt9qwe48v6y1ys4vwq65v', 'order.confirmed', '{"to": "CONFIRMED", "from": "PENDING"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '18f11411-ed80-4da6-a251-c11c5fb7d831', '2026-12-24 20:10:26.97+00'),
	('evt_01mamtt9v2e48v6y3mpf3yfh6z', 'ord_01mamtt9qwe48v6y1ys4vwq65v', 'order.shipped', '{"to": "PARTIALLY_SHIPPED", "from": "CONFIRMED", "units": 1, "shipmentId": "shp_01mamtt9tne48v6y3e08pqaa7y"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '4786e065-89ce-4935-8539-df5092d06ab2', '2026-12-24 20:10:27.043+00'),
	('evt_01mamtta0ce48v6y4qj8cbnxqy', 'ord_01mamtt9qwe48v6y1ys4vwq65v', 'shipment.voided', '{"to": "CONFIRMED", "from": "PARTIALLY_SHIPPED", "units": 1, "shipmentId": "shp_01mamtt9tne48v6y3e08pqaa7y"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'd9406432-8dab-41c7-9541-2e41f668a0d3', '2026-12-24 20:10:27.213+00'),
	('evt_01mamtta21e48v6y5gvm5rn1s7', 'ord_01mamtt9qwe48v6y1ys4vwq65v', 'order.shipped', '{"to": "PARTIALLY_SHIPPED", "from": "CONFIRMED", "units": 2, "shipmentId": "shp_01mamtta1we48v6y5c9rzymp90"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '56a70e71-cf1b-4845-bb72-40aead1759e4', '2026-12-24 20:10:27.266+00'),
	('evt_01mamtta3ae48v6y6v1fqstkt0', 'ord_01mamtta3ae48v6y6jpx6fzmtb', 'order.created', '{"to": "PENDING", "from": null}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '2863e71c-82de-4f68-9778-6e5e9438f7c1', '2026-12-24 20:10:27.307+00'),
	('evt_01mamtta52e48v6y7p7wjkjj34', 'ord_01mamtta3ae48v6y6jpx6fzmtb', 'order.paid', '{"to": "PENDING", "from": "PENDING", "amount": "20.00"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '6fdf4091-52ab-40a8-8773-ab269cbee529', '2026-12-24 20:10:27.362+00'),
	('evt_01mamtta5qe48v6y81vrbj3me4', 'ord_01mamtta3ae48v6y6jpx6fzmtb', 'order.confirmed', '{"to": "CONFIRMED", "from": "PENDING"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '70bdaeea-bdcc-4a2a-a0d9-3b90225e4df9', '2026-12-24 20:10:27.384+00'),
	('evt_01mamtta70e48v6y97sbff0rqw', 'ord_01mamtta3ae48v6y6jpx6fzmtb', 'order.shipped', '{"to": "SHIPPED", "from": "CONFIRMED", "units": 2, "shipmentId": "shp_01mamtta6xe48v6y8z7zyy4ahy"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '96783651-f981-4bf6-9d9b-b3461b6503f4', '2026-12-24 20:10:27.425+00'),
	('evt_01mamttanae48v6yb9cbhhv6nw', 'ord_01mamtta3ae48v6y6jpx6fzmtb', 'order.returned', '{"to": "SHIPPED", "from": "SHIPPED", "units": 1, "reason": "Too small.", "returnId": "ret_01mamttan9e48v6yb35h2pa9rc"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '123f1b33-cbf0-4373-9e3b-66a51b269873', '2026-12-24 20:10:27.883+00'),
	('evt_01mamttap5e48v6ybsab3r9v4p', 'ord_01mamtta3ae48v6y6jpx6fzmtb', 'order.completed', '{"to": "COMPLETED", "from": "SHIPPED"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '4a5d7acf-fbd2-447a-8197-af80d677e9c8', '2026-12-24 20:10:27.91+00'),
	('evt_01mamttapre48v6ycvm7hd92e3', 'ord_01mamttapqe48v6yck26gsw9m1', 'order.created', '{"to": "PENDING", "from": null}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'a1916cce-e750-4f17-a7c0-b89a50f0eb74', '2026-12-24 20:10:27.929+00'),
	('evt_01mamttar0e48v6ydktm9ghc6b', 'ord_01mamttapqe48v6yck26gsw9m1', 'order.paid', '{"to": "PENDING", "from": "PENDING", "amount": "50.00"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '4e4dd0de-29e6-4ea9-9a14-d239b22d7cfa', '2026-12-24 20:10:27.969+00'),
	('evt_01mamttathe48v6ye3sdtaf6ry', 'ord_01mamttapqe48v6yck26gsw9m1', 'order.updated', '{"to": "PENDING", "from": "PENDING", "fields": ["subtotalAmount", "totalAmount", "items"]}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '9695ac1f-9143-4633-9693-166e6e14037e', '2026-12-24 20:10:28.05+00'),
	('evt_01mamttavje48v6yf74152aeym', 'ord_01mamttavhe48v6yervj2bzwck', 'order.created', '{"to": "PENDING", "from": null}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'cef46ed6-9559-4e91-ae0f-7e4f0c58d950', '2026-12-24 20:10:28.083+00'),
	('evt_01mamttawre48v6yfrt5q2b0d2', 'ord_01mamttavhe48v6yervj2bzwck', 'order.paid', '{"to": "PENDING", "from": "PENDING", "amount": "50.00"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'c40dded4-a447-48c6-9c09-9a8dcb65dc49', '2026-12-24 20:10:28.121+00'),
	('evt_01mamttayde48v6ygbg79g3q1z', 'ord_01mamttavhe48v6yervj2bzwck', 'order.updated', '{"to": "PENDING", "from": "PENDING", "fields": ["subtotalAmount", "totalAmount", "items"]}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'ce41255a-64d7-4a32-ab2f-f112376ec405', '2026-12-24 20:10:28.174+00'),
	('evt_01mamttb0se48v6yh6t259sdmt', 'ord_01mamttavhe48v6yervj2bzwck', 'order.refunded', '{"to": "PENDING", "from": "PENDING", "amount": "20.00"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '7dc3b8cf-6479-4bf3-b0a9-47b08296f9f5', '2026-12-24 20:10:28.25+00'),
	('evt_01mamttb33e48v6yhg94bx92wn', 'ord_01mamttavhe48v6yervj2bzwck', 'order.updated', '{"to": "PENDING", "from": "PENDING", "fields": ["subtotalAmount", "totalAmount", "items"]}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'a2bfc3a1-0dd8-45d4-94eb-549c515eead3', '2026-12-24 20:10:28.326+00'),
	('evt_01mamttb58e48v6yjnjaqm8h54', 'ord_01mamttb58e48v6yjfeg7pb8nn', 'order.created', '{"to": "PENDING", "from": null}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'b1ac20c8-5b3e-4b20-ab2c-e5cb8eec4c46', '2026-12-24 20:10:28.394+00'),
	('evt_01mamttb6qe48v6ykcdf8yty4n', 'ord_01mamttb58e48v6yjfeg7pb8nn', 'order.paid', '{"to": "PENDING", "from": "PENDING", "amount": "50.00"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'b044a041-0201-4897-a5c9-e3fd93306f9a', '2026-12-24 20:10:28.442+00'),
	('evt_01mamttb7ze48v6ym7j00yhpwr', 'ord_01mamttb58e48v6yjfeg7pb8nn', 'order.refunded', '{"to": "PENDING", "from": "PENDING", "amount": "5.00"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'd0fdbee3-e060-4ea6-ae00-082aee2100aa', '2026-12-24 20:10:28.48+00'),
	('evt_01mamttb8ge48v6yn0ysh1g3fh', 'ord_01mamttb8ge48v6ymssm8gkv78', 'order.created', '{"to": "PENDING", "from": null}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '4fe2542d-80c6-4f97-a545-388764e430b0', '2026-12-24 20:10:28.503+00'),
	('evt_01mamttb9se48v6ynvby7y5jbz', 'ord_01mamttb8ge48v6ymssm8gkv78', 'order.paid', '{"to": "PENDING", "from": "PENDING", "amount": "20.00"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'c12c0b36-1bc4-473a-aab3-19d7423c3952', '2026-12-24 20:10:28.537+00'),
	('evt_01mamttbaae48v6yprf03zzms6', 'ord_01mamttbaae48v6ypnvn21bhgn', 'order.created', '{"to": "PENDING", "from": null}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '0b480fee-5265-4f59-9da8-531ddc56cf83', '2026-12-24 20:10:28.555+00'),
	('evt_01mamttbbre48v6yqg3hhxfjmm', 'ord_01mamttbaae48v6ypnvn21bhgn', 'order.refunded', '{"to": "PENDING", "from": "PENDING", "amount": "30.00"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '0729897c-ed99-44d2-8dd5-f92ba2024099', '2026-12-24 20:10:28.601+00'),
	('evt_01mamttbc5e48v6yrkv7jdd0h7', 'ord_01mamttbc5e48v6yrc4hdghsf8', 'order.created', '{"to": "PENDING", "from": null}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '5666baa4-afc2-489e-8667-f4ed9a18576b', '2026-12-24 20:10:28.615+00'),
	('evt_01mamttbcwe48v6yscxxqqk3ky', 'ord_01mamttbc5e48v6yrc4hdghsf8', 'order.refunded', '{"to": "PENDING", "from": "PENDING", "amount": "30.00"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '2d614dc5-d124-4e45-9ae5-597a2e77c642', '2026-12-24 20:10:28.637+00'),
	('evt_01mamttbdme48v6yt3sddcfwpq', 'ord_01mamttbc5e48v6yrc4hdghsf8', 'order.paid', '{"to": "PENDING", "from": "PENDING", "amount": "10.00"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '59b0332e-9b7a-4153-91ab-dd732ade38e6', '2026-12-24 20:10:28.661+00'),
	('evt_01mamttbe6e48v6yv3pr7ejyxk', 'ord_01mamttbe6e48v6ytt7m3p7zqj', 'order.created', '{"to": "PENDING", "from": null}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'b4008870-fa04-4bba-ae8f-f0fa7e5c6e47', '2026-12-24 20:10:28.679+00'),
	('evt_01mamttbfxe48v6yvx1mafancd', 'ord_01mamttbe6e48v6ytt7m3p7zqj', 'order.refunded', '{"to": "PENDING", "from": "PENDING", "amount": "25.00"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '2a291b35-a6e6-4e7e-9a53-00cb23025add', '2026-12-24 20:10:28.734+00'),
	('evt_01mamttbh1e48v6ywagzf8dfd3', 'ord_01mamttbe6e48v6ytt7m3p7zqj', 'order.updated', '{"to": "PENDING", "from": "PENDING", "fields": ["subtotalAmount", "totalAmount", "items"]}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'c46e6f5c-689a-4010-bd7f-ddb8370cd62a', '2026-12-24 20:10:28.769+00'),
	('evt_01mamttbhpe48v6yxbzbdn8h8z', 'ord_01mamttbhpe48v6yx32ftyycw1', 'order.created', '{"to": "PENDING", "from": null}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'dd6831f7-df13-43a7-bfac-e6aad1a1f090', '2026-12-24 20:10:28.791+00'),
	('evt_01mamttbjje48v6yxvfe6gc53d', 'ord_01mamttbhpe48v6yx32ftyycw1', 'order.confirmed', '{"to": "CONFIRMED", "from": "PENDING"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '7b4e49e7-79e3-40e6-92c6-3d28e2ecb961', '2026-12-24 20:10:28.819+00'),
	('evt_01mamttbkxe48v6yyrssq9x0vv', 'ord_01mamttbhpe48v6yx32ftyycw1', 'order.shipped', '{"to": "PARTIALLY_SHIPPED", "from": "CONFIRMED", "units": 1, "shipmentId": "shp_01mamttbkte48v6yypw3vmy3dz"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '2747cb04-32ea-42fb-a1b6-f1daafe62947', '2026-12-24 20:10:28.862+00'),
	('evt_01mamttbppe48v6yzjbkyt74c6', 'ord_01mamttbhpe48v6yx32ftyycw1', 'order.cancelled', '{"to": "SHIPPED", "from": "PARTIALLY_SHIPPED", "reason": "The buyer asked."}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '02da73c8-6710-4753-bce3-e8597623cd2b', '2026-12-24 20:10:28.95+00'),
	('evt_01mamttbr0e48v6z0aedzxgdna', 'ord_01mamttbhpe48v6yx32ftyycw1', 'order.paid', '{"to": "SHIPPED", "from": "SHIPPED", "amount": "10.00"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'ef3630ff-d0c0-4d8e-829a-0ab5b5701593', '2026-12-24 20:10:28.993+00'),
	('evt_01mamttbrje48v6z19e06a57sz', 'ord_01mamttbrhe48v6z12n58e0pw8', 'order.created', '{"to": "PENDING", "from": null}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '3748159d-1fd8-424a-b08c-02ba578a75a9', '2026-12-24 20:10:29.011+00'),
	('evt_01mamttbt3e48v6z1vftf0pkgf', 'ord_01mamttbrhe48v6z12n58e0pw8', 'order.confirmed', '{"to": "CONFIRMED", "from": "PENDING"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '4e76ab40-ab0a-4c6d-a16e-1aa03e7f3244', '2026-12-24 20:10:29.06+00'),
	('evt_01mamttbwye48v6z2ws68wq9sz', 'ord_01mamttbrhe48v6z12n58e0pw8', 'order.shipped', '{"to": "PARTIALLY_SHIPPED", "from": "CONFIRMED", "units": 1, "shipmentId": "shp_01mamttbw0e48v6z2pxtdmr80h"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'f7414b49-bb66-4521-9f3e-b2856261d118', '2026-12-24 20:10:29.151+00'),
	('evt_01mamttbyye48v6z3qc9wgf1d3', 'ord_01mamttbrhe48v6z12n58e0pw8', 'order.cancelled', '{"to": "SHIPPED", "from": "PARTIALLY_SHIPPED", "reason": "The buyer asked."}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'e4fd050d-b9db-468f-a5cd-f90830f14f11', '2026-12-24 20:10:29.215+00'),
	('evt_01mamttc0ke48v6z4hsj1j6vmk', 'ord_01mamttc0je48v6z48a7pzdjwm', 'order.created', '{"to": "PENDING", "from": null}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '5658feff-7835-4897-b0d0-d512a4e8e8a1', '2026-12-24 20:10:29.268+00'),
	('evt_01mamttc28e48v6z5f0s0wzwk3', 'ord_01mamttc0je48v6z48a7pzdjwm', 'order.paid', '{"to": "PENDING", "from": "PENDING", "amount": "50.00"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '324592e3-0fd2-4162-b80e-ccb5c276958f', '2026-12-24 20:10:29.322+00'),
	('evt_01mamttc3de48v6z5r2azvsjtc', 'ord_01mamttc0je48v6z48a7pzdjwm', 'order.cancelled', '{"to": "CANCELLED", "from": "PENDING", "reason": "The buyer asked."}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'f62d5836-313b-4434-b2f0-11f8055f975e', '2026-12-24 20:10:29.359+00'),
	('evt_01mamttc4me48v6z6rs5sbzp74', 'ord_01mamttc4me48v6z6nj5htax1e', 'order.created', '{"to": "PENDING", "from": null}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '8ab4bf53-9d4d-442c-9dee-66b1ff30c51d', '2026-12-24 20:10:29.398+00'),
	('evt_01mamttc7fe48v6z7nwka56mcd', 'ord_01mamttc4me48v6z6nj5htax1e', 'order.paid', '{"to": "PENDING", "from": "PENDING", "amount": "50.00"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '282fb420-87f9-45c5-be2e-92fce604b923', '2026-12-24 20:10:29.492+00'),
	('evt_01mamttc8we48v6z83k4cwcjzx', 'ord_01mamttc4me48v6z6nj5htax1e', 'order.cancelled', '{"to": "CANCELLED", "from": "PENDING", "reason": "The buyer asked."}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'fb03edd0-2258-4d0b-9b33-29ec8f8413f5', '2026-12-24 20:10:29.533+00'),
	('evt_01mamttcbce48v6z8srfkq4t5g', 'ord_01mamttc4me48v6z6nj5htax1e', 'order.refunded', '{"to": "CANCELLED", "from": "CANCELLED", "amount": "50.00"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '8299579c-7da8-40bf-9ce2-1ee2a9d0aa32', '2026-12-24 20:10:29.613+00'),
	('evt_01mamttcbve48v6z9yey6cmxnv', 'ord_01mamttcbve48v6z9n6hcdxbrj', 'order.created', '{"to": "PENDING", "from": null}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '08ad15e8-34c0-4150-94fa-398488fc416f', '2026-12-24 20:10:29.628+00'),
	('evt_01mamttccne48v6zaajby025xs', 'ord_01mamttcbve48v6z9n6hcdxbrj', 'order.confirmed', '{"to": "CONFIRMED", "from": "PENDING"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'f05b4efc-ca1c-49e7-957c-b388d07a0988', '2026-12-24 20:10:29.654+00'),
	('evt_01mamttce3e48v6zb828a5cd45', 'ord_01mamttcbve48v6z9n6hcdxbrj', 'order.shipped', '{"to": "SHIPPED", "from": "CONFIRMED", "units": 5, "shipmentId": "shp_01mamttcdze48v6zb7wsh61ex4"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '110b4f21-2a35-4ef2-808d-f614504ea4ed', '2026-12-24 20:10:29.7+00'),
	('evt_01mamttcgje48v6zcbkzatnyx2', 'ord_01mamttcbve48v6z9n6hcdxbrj', 'order.paid', '{"to": "SHIPPED", "from": "SHIPPED", "amount": "50.00"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'd5545047-a865-4e33-b152-83db8dcd0876', '2026-12-24 20:10:29.78+00'),
	('evt_01mamttcj8e48v6zd85mg1qx32', 'ord_01mamttcbve48v6z9n6hcdxbrj', 'order.returned', '{"to": "SHIPPED", "from": "SHIPPED", "units": 3, "reason": "Too small.", "returnId": "ret_01mamttcj8e48v6zd2mxjfkbfc"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '163c7690-1f4d-4578-9213-d6e852843c7a', '2026-12-24 20:10:29.835+00'),
	('evt_01mamttcjse48v6zdy0dnwawrj', 'ord_01mamttcbve48v6z9n6hcdxbrj', 'order.refunded', '{"to": "SHIPPED", "from": "SHIPPED", "amount": "30.00"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '163c7690-1f4d-4578-9213-d6e852843c7a', '2026-12-24 20:10:29.85+00'),
	('evt_01mamttckse48v6zex7ddcm6pj', 'ord_01mamttckre48v6zejw87zfakg', 'order.created', '{"to": "PENDING", "from": null}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'b3942fcd-a48f-4cfe-8bf4-5100a79e5f3b', '2026-12-24 20:10:29.884+00'),
	('evt_01mamttcmve48v6zfcq6x1h8p9', 'ord_01mamttckre48v6zejw87zfakg', 'order.confirmed', '{"to": "CONFIRMED", "from": "PENDING"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '1382cff9-7dfc-4a12-8723-7e0a43a82bab', '2026-12-24 20:10:29.916+00'),
	('evt_01mamttcp3e48v6zgajyjncay5', 'ord_01mamttckre48v6zejw87zfakg', 'order.shipped', '{"to": "PARTIALLY_SHIPPED", "from": "CONFIRMED", "units": 2, "shipmentId": "shp_01mamttcnze48v6zg11rdvbyk3"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'c73e14bd-6f21-4347-a9b4-c9543baa3ff5', '2026-12-24 20:10:29.955+00'),
	('evt_01mamttcqbe48v6zh6vf88z78b', 'ord_01mamttckre48v6zejw87zfakg', 'order.cancelled', '{"to": "SHIPPED", "from": "PARTIALLY_SHIPPED", "reason": "The buyer asked."}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'd4cd7bf4-c82e-4318-8ced-4a18b8eb47e0', '2026-12-24 20:10:29.996+00'),
	('evt_01mamttctne48v6zhr9cqgd5mm', 'ord_01mamttckre48v6zejw87zfakg', 'shipment.voided', '{"to": "CONFIRMED", "from": "SHIPPED", "units": 2, "shipmentId": "shp_01mamttcnze48v6zg11rdvbyk3"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '9d6aba6c-ee59-4c51-8903-04733f997177', '2026-12-24 20:10:30.103+00'),
	('evt_01mamttcvre48v6zjyjak6qt5x', 'ord_01mamttcvre48v6zjjy38zgmwf', 'order.created', '{"to": "PENDING", "from": null}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '1c8981ed-cf7f-4aab-9934-74691c6f79c3', '2026-12-24 20:10:30.138+00'),
	('evt_01mamttcwse48v6zkj7mjrxd05', 'ord_01mamttcvre48v6zjjy38zgmwf', 'order.paid', '{"to": "PENDING", "from": "PENDING", "amount": "1000"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '9772472e-f4c7-4096-821d-24131e835b51', '2026-12-24 20:10:30.172+00'),
	('evt_01mamttdpwe48v6zrtknyj76y3', 'ord_01mamttdpve48v6zr13rt0p0ez', 'order.created', '{"to": "PENDING", "from": null, "taskId": "tsk_01mamttdkxe48v6zpwg739naej"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '71522642-961f-44e6-94d3-b10e7f2fa5f1', '2026-12-24 20:10:31.013+00'),
	('evt_01mamttdpwe48v6zs1fffx7sbx', 'ord_01mamttdpve48v6zrkq5pej50p', 'order.created', '{"to": "SHIPPED", "from": null, "taskId": "tsk_01mamttdkxe48v6zpwg739naej"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '71522642-961f-44e6-94d3-b10e7f2fa5f1', '2026-12-24 20:10:31.013+00'),
	('evt_01mamttdwwe48v6zv9qkgfg574', 'ord_01mamttdwwe48v6zv7hakap4b1', 'order.created', '{"to": "ON_HOLD", "from": null, "taskId": "tsk_01mamttdsxe48v6zsyktfxwd74", "holdReason": "SKU_MISSING"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '5be92580-b9be-4352-ac01-f47d1af6db64', '2026-12-24 20:10:31.198+00'),
	('evt_01mamttg72e48v6zzwjzdzcn64', 'ord_01mamttg72e48v6zzpm36eth4p', 'order.created', '{"to": "PENDING", "from": null}', '{"id": "cli_01mamtsx6ke07s75y8h8z8z9nw", "name": "Market", "type": "client"}', '10fe5a46-882e-4ca9-8f62-0aebdb0d4554', '2026-12-24 20:10:33.575+00'),
	('evt_01mamttgk2e48v701geh6esadw', 'ord_01mamttgk2e48v701ey9mcx5br', 'order.created', '{"to": "PENDING", "from": null}', '{"id": "cli_01mamtsz8qeh6909nyrm719g7r", "name": "Partner", "type": "client"}', '8fe411cb-ff15-4473-9591-d990b23634d3', '2026-12-24 20:10:33.956+00'),
	('evt_01mamttjrhe48v703w23y57dep', 'ord_01mamttjr9e48v703j9ftgy148', 'order.created', '{"to": "PENDING", "from": null}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '65b5938c-47e6-4603-8712-24e96e4b6b66', '2026-12-24 20:10:36.179+00'),
	('evt_01mamttjvpe48v704jx7yzw3rp', 'ord_01mamttjr9e48v703j9ftgy148', 'order.paid', '{"to": "PENDING", "from": "PENDING", "amount": "5.00"}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'cda9e451-4a1a-4c31-9a59-3b4d8910af77', '2026-12-24 20:10:36.281+00');


--
-- Data for Name: order_items; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.order_items VALUES
	('itm_01mamtt97de48v6xt4h484z000', 'ord_01mamtt97de48v6xtb1pfy2gtx', 0, 'MUG', 'Mug 杯', 1, 0, 0, 10.0000, 10.0000, 1),
	('itm_01mamtt9eee48v6xw6mmweg000', 'ord_01mamtt9eee48v6xw857d31fvr', 0, 'MUG', 'Mug 杯', 2, 0, 0, 14.5000, 29.0000, 0),
	('itm_01mamtt9eee48v6xw6mmweg001', 'ord_01mamtt9eee48v6xw857d31fvr', 1, '0017', 'Coaster', 3, 0, 0, 0.3333, 1.0000, 0),
	('itm_01mamtt9eee48v6xw6mmweg002', 'ord_01mamtt9eee48v6xw857d31fvr', 2, 'GIFT-WRAP', 'Gift wrap', 1, 0, 0, 2.0000, 2.0000, 0),
	('itm_01mamtt9gbe48v6xx1378tq000', 'ord_01mamtt9gbe48v6xxb4f433tdy', 0, 'LAMP', 'Lamp', 6, 0, 0, 30.0000, 180.0000, 0),
	('itm_01mamtt9m1e48v6xyqp8g84000', 'ord_01mamtt9m1e48v6xysnd8s21hm', 0, 'RARE', 'Lamp', 5, 0, 0, 99.0000, 495.0000, 0),
	('itm_01mamtt9mne48v6xzk4r4y8000', 'ord_01mamtt9mne48v6xzybq9pwsgd', 0, 'MUG', 'Mug 杯', 1, 0, 0, 10.0000, 10.0000, 0),
	('itm_01mamtt9qwe48v6y1mtwd7q000', 'ord_01mamtt9qwe48v6y1ys4vwq65v', 0, 'MUG', 'Mug 杯', 5, 2, 0, 10.0000, 50.0000, 0),
	('itm_01mamtta39e48v6y6cgpkqw000', 'ord_01mamtta3ae48v6y6jpx6fzmtb', 0, 'MUG', 'Mug 杯', 2, 2, 1, 10.0000, 20.0000, 0),
	('itm_01mamttapqe48v6yc9ersxp000', 'ord_01mamttapqe48v6yck26gsw9m1', 0, 'MUG', 'Mug 杯', 3, 0, 0, 10.0000, 30.0000, 0),
	('itm_01mamttavhe48v6yemnp60k000', 'ord_01mamttavhe48v6yervj2bzwck', 0, 'MUG', 'Mug 杯', 5, 0, 0, 10.0000, 50.0000, 0),
	('itm_01mamttb58e48v6yj3njsps000', 'ord_01mamttb58e48v6yjfeg7pb8nn', 0, 'MUG', 'Mug 杯', 5, 0, 0, 10.0000, 50.0000, 0),
	('itm_01mamttb8ge48v6ymnnnc2a000', 'ord_01mamttb8ge48v6ymssm8gkv78', 0, 'MUG', 'Mug 杯', 5, 0, 0, 10.0000, 50.0000, 0),
	('itm_01mamttbaae48v6yp9axktg000', 'ord_01mamttbaae48v6ypnvn21bhgn', 0, 'MUG', 'Mug 杯', 10, 0, 0, 10.0000, 100.0000, 0),
	('itm_01mamttbc5e48v6yr0vhn3j000', 'ord_01mamttbc5e48v6yrc4hdghsf8', 0, 'MUG', 'Mug 杯', 10, 0, 0, 10.0000, 100.0000, 0),
	('itm_01mamttbe6e48v6ythr8p2q000', 'ord_01mamttbe6e48v6ytt7m3p7zqj', 0, 'MUG', 'Mug 杯', 1, 0, 0, 10.0000, 10.0000, 0),
	('itm_01mamttbhpe48v6ywy3rghy000', 'ord_01mamttbhpe48v6yx32ftyycw1', 0, 'MUG', 'Mug 杯', 3, 1, 0, 10.0000, 30.0000, 2),
	('itm_01mamttbrhe48v6z0ynkcx1000', 'ord_01mamttbrhe48v6z12n58e0pw8', 0, 'MUG', 'Mug 杯', 2, 1, 0, 50.0000, 100.0000, 1),
	('itm_01mamttbrhe48v6z0ynkcx1001', 'ord_01mamttbrhe48v6z12n58e0pw8', 1, '0017', 'Coaster', 1, 0, 0, 20.0000, 20.0000, 1),
	('itm_01mamttc0je48v6z46j6e5c000', 'ord_01mamttc0je48v6z48a7pzdjwm', 0, 'MUG', 'Mug 杯', 5, 0, 0, 10.0000, 50.0000, 5),
	('itm_01mamttc4me48v6z69m2xgr000', 'ord_01mamttc4me48v6z6nj5htax1e', 0, 'MUG', 'Mug 杯', 5, 0, 0, 10.0000, 50.0000, 5),
	('itm_01mamttcbve48v6z9dvysa3000', 'ord_01mamttcbve48v6z9n6hcdxbrj', 0, 'MUG', 'Mug 杯', 5, 5, 3, 10.0000, 50.0000, 0),
	('itm_01mamttckre48v6zeczrh3p000', 'ord_01mamttckre48v6zejw87zfakg', 0, 'MUG', 'Mug 杯', 5, 0, 0, 10.0000, 50.0000, 3),
	('itm_01mamttcvre48v6zjccpvs2000', 'ord_01mamttcvre48v6zjjy38zgmwf', 0, 'MUG', 'Mug 杯', 3, 0, 0, 1500.0000, 4500.0000, 0),
	('itm_01mamttdpve48v6zqykbga8000', 'ord_01mamttdpve48v6zr13rt0p0ez', 0, 'MUG', 'Mug', 2, 0, 0, 10.0000, 20.0000, 0),
	('itm_01mamttdpve48v6zrfe3g1j000', 'ord_01mamttdpve48v6zrkq5pej50p', 0, 'MUG', 'Mug', 1, 1, 0, 10.0000, 10.0000, 0),
	('itm_01mamttdwwe48v6zttptab9000', 'ord_01mamttdwwe48v6zv7hakap4b1', 0, NULL, 'Engraving', 1, 0, 0, 25.0000, 25.0000, 0),
	('itm_01mamttg72e48v6zzdemd3n000', 'ord_01mamttg72e48v6zzpm36eth4p', 0, 'MUG', 'Mug 杯', 1, 0, 0, 10.0000, 10.0000, 0),
	('itm_01mamttgk2e48v701021hc9000', 'ord_01mamttgk2e48v701ey9mcx5br', 0, 'MUG', 'Mug 杯', 1, 0, 0, 10.0000, 10.0000, 0),
	('itm_01mamttjr9e48v703ckaz66000', 'ord_01mamttjr9e48v703j9ftgy148', 0, 'MUG', 'Mug 杯', 2, 0, 0, 10.0000, 20.0000, 0);


--
-- Data for Name: orders; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.orders VALUES
	('ord_01mamtta3ae48v6y6jpx6fzmtb', 1007, 'WEB', 'completed', 'COMPLETED', NULL, NULL, 'PAID', NULL, NULL, '{"city": "Springfield", "name": "Sample Buyer", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "1 Sample St", "address2": null}', NULL, 'USD', 20.0000, 0.0000, 0.0000, 0.0000, false, 20.0000, '3Vq2IBmf-69aQnTxy6iSJy', 6, '2026-12-24 20:10:27.305+00', '2026-12-24 20:10:27.306+00', '2026-12-24 20:10:27.909+00', NULL, 20.0000, 0.0000),
	('ord_01mamtt97de48v6xtb1pfy2gtx', 1001, 'WEB', 'erased', 'CANCELLED', NULL, NULL, 'UNPAID', NULL, NULL, NULL, NULL, 'USD', 10.0000, 0.0000, 0.0000, 0.0000, false, 10.0000, 'vm_QfMeBHWasRzvF0z1Bm7', 3, '2026-12-24 20:10:26.413+00', '2026-12-24 20:10:26.416+00', '2026-12-24 20:10:26.616+00', '2026-12-24 20:10:26.532+00', 0.0000, 0.0000),
	('ord_01mamtt9eee48v6xw857d31fvr', 1002, 'WEB', 'pending', 'PENDING', NULL, NULL, 'UNPAID', 'customer-1', 'buyer@example.com', '{"city": "Berlin", "name": "Zoë Beispiel", "phone": "+49 30 0000000", "state": "Berlin", "country": "DE", "zipCode": "01234", "address1": "Musterstraße 1, c/o O''Sample", "address2": "Hinterhaus"}', '=Ring twice, "please".
请放在门口', 'EUR', 32.0000, 0.0000, 0.0000, 5.1100, true, 32.0000, 'YfB3QSJPmLv6-4evurWBjU', 1, '2024-02-29 23:59:59.123+00', '2026-12-24 20:10:26.639+00', '2026-12-24 20:10:26.639+00', NULL, 0.0000, 0.0000),
	('ord_01mamtt9gbe48v6xxb4f433tdy', 1003, 'WEB', 'confirmed-from-two-warehouses', 'CONFIRMED', NULL, NULL, 'UNPAID', NULL, NULL, '{"city": "Springfield", "name": "Sample Buyer", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "1 Sample St", "address2": null}', NULL, 'USD', 180.0000, 0.0000, 0.0000, 0.0000, false, 180.0000, 'eKvnArdQfKy7ZnKXVk33AW', 2, '2026-12-24 20:10:26.699+00', '2026-12-24 20:10:26.702+00', '2026-12-24 20:10:26.754+00', NULL, 0.0000, 0.0000),
	('ord_01mamtt9m1e48v6xysnd8s21hm', 1004, 'WEB', 'held-for-stock', 'ON_HOLD', 'STOCK_SHORTAGE', 'PENDING', 'UNPAID', NULL, NULL, '{"city": "Springfield", "name": "Sample Buyer", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "1 Sample St", "address2": null}', NULL, 'USD', 495.0000, 0.0000, 0.0000, 0.0000, false, 495.0000, 'gGvnjmpnYMMTgL5bkrV5hm', 1, '2026-12-24 20:10:26.817+00', '2026-12-24 20:10:26.819+00', '2026-12-24 20:10:26.819+00', NULL, 0.0000, 0.0000),
	('ord_01mamtt9mne48v6xzybq9pwsgd', 1005, 'WEB', 'held-by-staff', 'ON_HOLD', 'MANUAL', 'CONFIRMED', 'UNPAID', NULL, NULL, '{"city": "Springfield", "name": "Sample Buyer", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "1 Sample St", "address2": null}', NULL, 'USD', 10.0000, 0.0000, 0.0000, 0.0000, false, 10.0000, 'vm_QfMeBHWasRzvF0z1Bm7', 3, '2026-12-24 20:10:26.837+00', '2026-12-24 20:10:26.839+00', '2026-12-24 20:10:26.9+00', NULL, 0.0000, 0.0000),
	('ord_01mamtt9qwe48v6y1ys4vwq65v', 1006, 'WEB', 'partly-shipped', 'PARTIALLY_SHIPPED', NULL, NULL, 'UNPAID', NULL, NULL, '{"city": "Springfield", "name": "Sample Buyer", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "1 Sample St", "address2": null}', NULL, 'USD', 50.0000, 0.0000, 0.0000, 0.0000, false, 50.0000, 'AtmhL22jQmtQu7OP4vkL0Z', 5, '2026-12-24 20:10:26.94+00', '2026-12-24 20:10:26.941+00', '2026-12-24 20:10:27.265+00', NULL, 0.0000, 0.0000),
	('ord_01mamttavhe48v6yervj2bzwck', 1009, 'WEB', 'refunded-then-raised', 'PENDING', NULL, NULL, 'PARTIALLY_REFUNDED', NULL, NULL, '{"city": "Springfield", "name": "Sample Buyer", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "1 Sample St", "address2": null}', NULL, 'USD', 50.0000, 0.0000, 0.0000, 0.0000, false, 50.0000, 'AtmhL22jQmtQu7OP4vkL0Z', 5, '2026-12-24 20:10:28.081+00', '2026-12-24 20:10:28.082+00', '2026-12-24 20:10:28.323+00', NULL, 50.0000, 20.0000),
	('ord_01mamttapqe48v6yck26gsw9m1', 1008, 'WEB', 'overpaid', 'PENDING', NULL, NULL, 'PAID', NULL, NULL, '{"city": "Springfield", "name": "Sample Buyer", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "1 Sample St", "address2": null}', NULL, 'USD', 30.0000, 0.0000, 0.0000, 0.0000, false, 30.0000, 'AtmhL22jQmtQu7OP4vkL0Z', 3, '2026-12-24 20:10:27.927+00', '2026-12-24 20:10:27.928+00', '2026-12-24 20:10:28.05+00', NULL, 50.0000, 0.0000),
	('ord_01mamttbe6e48v6ytt7m3p7zqj', 1014, 'WEB', 'refund-past-total', 'PENDING', NULL, NULL, 'REFUNDED', NULL, NULL, '{"city": "Springfield", "name": "Sample Buyer", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "1 Sample St", "address2": null}', NULL, 'USD', 10.0000, 0.0000, 0.0000, 0.0000, false, 10.0000, '6IAGxLlOLZDdaS9DLecNm7', 3, '2026-12-24 20:10:28.678+00', '2026-12-24 20:10:28.679+00', '2026-12-24 20:10:28.769+00', NULL, 0.0000, 25.0000),
	('ord_01mamttb58e48v6yjfeg7pb8nn', 1010, 'WEB', 'goodwill-refund', 'PENDING', NULL, NULL, 'PARTIALLY_REFUNDED', NULL, NULL, '{"city": "Springfield", "name": "Sample Buyer", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "1 Sample St", "address2": null}', NULL, 'USD', 50.0000, 0.0000, 0.0000, 0.0000, false, 50.0000, 'AtmhL22jQmtQu7OP4vkL0Z', 3, '2026-12-24 20:10:28.392+00', '2026-12-24 20:10:28.393+00', '2026-12-24 20:10:28.479+00', NULL, 50.0000, 5.0000),
	('ord_01mamttb8ge48v6ymssm8gkv78', 1011, 'WEB', 'partly-paid', 'PENDING', NULL, NULL, 'PARTIALLY_PAID', NULL, NULL, '{"city": "Springfield", "name": "Sample Buyer", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "1 Sample St", "address2": null}', NULL, 'USD', 50.0000, 0.0000, 0.0000, 0.0000, false, 50.0000, 'AtmhL22jQmtQu7OP4vkL0Z', 2, '2026-12-24 20:10:28.496+00', '2026-12-24 20:10:28.503+00', '2026-12-24 20:10:28.537+00', NULL, 20.0000, 0.0000),
	('ord_01mamttbc5e48v6yrc4hdghsf8', 1013, 'WEB', 'refund-then-payment', 'PENDING', NULL, NULL, 'REFUNDED', NULL, NULL, '{"city": "Springfield", "name": "Sample Buyer", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "1 Sample St", "address2": null}', NULL, 'USD', 100.0000, 0.0000, 0.0000, 0.0000, false, 100.0000, 'Xa9x8_RFUG5Q25eP5ZNl6T', 3, '2026-12-24 20:10:28.613+00', '2026-12-24 20:10:28.615+00', '2026-12-24 20:10:28.66+00', NULL, 10.0000, 30.0000),
	('ord_01mamttbaae48v6ypnvn21bhgn', 1012, 'WEB', 'paid-elsewhere', 'PENDING', NULL, NULL, 'PARTIALLY_REFUNDED', NULL, NULL, '{"city": "Springfield", "name": "Sample Buyer", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "1 Sample St", "address2": null}', NULL, 'USD', 100.0000, 0.0000, 0.0000, 0.0000, false, 100.0000, 'Xa9x8_RFUG5Q25eP5ZNl6T', 2, '2026-12-24 20:10:28.553+00', '2026-12-24 20:10:28.554+00', '2026-12-24 20:10:28.6+00', NULL, 0.0000, 30.0000),
	('ord_01mamttbhpe48v6yx32ftyycw1', 1015, 'WEB', 'rest-cancelled', 'SHIPPED', NULL, NULL, 'PARTIALLY_PAID', NULL, NULL, '{"city": "Springfield", "name": "Sample Buyer", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "1 Sample St", "address2": null}', NULL, 'USD', 30.0000, 0.0000, 0.0000, 0.0000, false, 30.0000, '6IAGxLlOLZDdaS9DLecNm7', 5, '2026-12-24 20:10:28.79+00', '2026-12-24 20:10:28.791+00', '2026-12-24 20:10:28.992+00', NULL, 10.0000, 0.0000),
	('ord_01mamttbrhe48v6z12n58e0pw8', 1016, 'WEB', 'rest-cancelled-with-charges', 'SHIPPED', NULL, NULL, 'UNPAID', NULL, NULL, '{"city": "Springfield", "name": "Sample Buyer", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "1 Sample St", "address2": null}', NULL, 'USD', 120.0000, 12.0000, 5.0000, 10.8000, false, 123.8000, 'EW1j6C9TmBHV4dzHkdHdVI', 4, '2026-12-24 20:10:29.009+00', '2026-12-24 20:10:29.01+00', '2026-12-24 20:10:29.213+00', NULL, 0.0000, 0.0000),
	('ord_01mamttc0je48v6z48a7pzdjwm', 1017, 'WEB', 'cancelled-paid', 'CANCELLED', NULL, NULL, 'PAID', NULL, NULL, '{"city": "Springfield", "name": "Sample Buyer", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "1 Sample St", "address2": null}', NULL, 'USD', 50.0000, 0.0000, 0.0000, 0.0000, false, 50.0000, 'AtmhL22jQmtQu7OP4vkL0Z', 3, '2026-12-24 20:10:29.266+00', '2026-12-24 20:10:29.268+00', '2026-12-24 20:10:29.357+00', NULL, 50.0000, 0.0000),
	('ord_01mamttc4me48v6z6nj5htax1e', 1018, 'WEB', 'cancelled-refunded', 'CANCELLED', NULL, NULL, 'REFUNDED', NULL, NULL, '{"city": "Springfield", "name": "Sample Buyer", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "1 Sample St", "address2": null}', NULL, 'USD', 50.0000, 0.0000, 0.0000, 0.0000, false, 50.0000, 'AtmhL22jQmtQu7OP4vkL0Z', 4, '2026-12-24 20:10:29.396+00', '2026-12-24 20:10:29.397+00', '2026-12-24 20:10:29.612+00', NULL, 50.0000, 50.0000),
	('ord_01mamttcbve48v6z9n6hcdxbrj', 1019, 'WEB', 'returned-refunded', 'SHIPPED', NULL, NULL, 'PARTIALLY_REFUNDED', NULL, NULL, '{"city": "Springfield", "name": "Sample Buyer", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "1 Sample St", "address2": null}', NULL, 'USD', 50.0000, 0.0000, 0.0000, 0.0000, false, 50.0000, 'AtmhL22jQmtQu7OP4vkL0Z', 6, '2026-12-24 20:10:29.627+00', '2026-12-24 20:10:29.628+00', '2026-12-24 20:10:29.847+00', NULL, 50.0000, 30.0000),
	('ord_01mamttckre48v6zejw87zfakg', 1020, 'WEB', 'void-after-cancel', 'CONFIRMED', NULL, NULL, 'UNPAID', NULL, NULL, '{"city": "Springfield", "name": "Sample Buyer", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "1 Sample St", "address2": null}', NULL, 'USD', 50.0000, 0.0000, 0.0000, 0.0000, false, 50.0000, 'AtmhL22jQmtQu7OP4vkL0Z', 5, '2026-12-24 20:10:29.88+00', '2026-12-24 20:10:29.884+00', '2026-12-24 20:10:30.101+00', NULL, 0.0000, 0.0000),
	('ord_01mamttgk2e48v701ey9mcx5br', 1026, 'WEB', 'signed', 'PENDING', NULL, NULL, 'UNPAID', NULL, NULL, '{"city": "Springfield", "name": "Sample Buyer", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "1 Sample St", "address2": null}', NULL, 'USD', 10.0000, 0.0000, 0.0000, 0.0000, false, 10.0000, 'vm_QfMeBHWasRzvF0z1Bm7', 1, '2026-12-24 20:10:33.954+00', '2026-12-24 20:10:33.955+00', '2026-12-24 20:10:33.955+00', NULL, 0.0000, 0.0000),
	('ord_01mamttcvre48v6zjjy38zgmwf', 1021, 'WEB', 'yen', 'PENDING', NULL, NULL, 'PARTIALLY_PAID', NULL, NULL, '{"city": "Springfield", "name": "Sample Buyer", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "1 Sample St", "address2": null}', NULL, 'JPY', 4500.0000, 0.0000, 0.0000, 0.0000, false, 4500.0000, '80BN5Nt1LEFj9TbhCyeRtj', 2, '2026-12-24 20:10:30.136+00', '2026-12-24 20:10:30.137+00', '2026-12-24 20:10:30.169+00', NULL, 1000.0000, 0.0000),
	('ord_01mamttdpve48v6zr13rt0p0ez', 1022, 'IMPORT', 'imported', 'PENDING', NULL, NULL, 'UNPAID', NULL, NULL, '{"city": "Springfield", "name": "Sample Buyer", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "1 Sample St", "address2": null}', NULL, 'USD', 20.0000, 0.0000, 0.0000, 0.0000, false, 20.0000, '3Vq2IBmf-69aQnTxy6iSJy', 1, '2026-12-24 20:10:30.993+00', '2026-12-24 20:10:31.005+00', '2026-12-24 20:10:31.005+00', NULL, 0.0000, 0.0000),
	('ord_01mamttdpve48v6zrkq5pej50p', 1023, 'IMPORT', 'imported-as-shipped', 'SHIPPED', NULL, NULL, 'UNPAID', NULL, NULL, '{"city": "Springfield", "name": "Sample Buyer", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "1 Sample St", "address2": null}', NULL, 'USD', 10.0000, 0.0000, 0.0000, 0.0000, false, 10.0000, 'vm_QfMeBHWasRzvF0z1Bm7', 1, '2026-12-24 20:10:30.994+00', '2026-12-24 20:10:31.005+00', '2026-12-24 20:10:31.005+00', NULL, 0.0000, 0.0000),
	('ord_01mamttdwwe48v6zv7hakap4b1', 1024, 'SHOPIFY', 'held-for-sku', 'ON_HOLD', 'SKU_MISSING', 'PENDING', 'UNPAID', NULL, NULL, NULL, NULL, 'USD', 25.0000, 0.0000, 0.0000, 0.0000, false, 25.0000, 'rohzxTQxjId6ppJHtoz2P4', 1, '2024-03-01 10:00:00+00', '2026-12-24 20:10:31.197+00', '2026-12-24 20:10:31.197+00', NULL, 0.0000, 0.0000),
	('ord_01mamttg72e48v6zzpm36eth4p', 1025, 'MARKET', 'channel-bound', 'PENDING', NULL, NULL, 'UNPAID', NULL, NULL, '{"city": "Springfield", "name": "Sample Buyer", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "1 Sample St", "address2": null}', NULL, 'USD', 10.0000, 0.0000, 0.0000, 0.0000, false, 10.0000, 'vm_QfMeBHWasRzvF0z1Bm7', 1, '2026-12-24 20:10:33.57+00', '2026-12-24 20:10:33.573+00', '2026-12-24 20:10:33.573+00', NULL, 0.0000, 0.0000),
	('ord_01mamttjr9e48v703j9ftgy148', 1027, 'WEB', 'retried', 'PENDING', NULL, NULL, 'PARTIALLY_PAID', NULL, NULL, '{"city": "Springfield", "name": "Sample Buyer", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "1 Sample St", "address2": null}', NULL, 'USD', 20.0000, 0.0000, 0.0000, 0.0000, false, 20.0000, '3Vq2IBmf-69aQnTxy6iSJy', 2, '2026-12-24 20:10:36.169+00', '2026-12-24 20:10:36.178+00', '2026-12-24 20:10:36.278+00', NULL, 5.0000, 0.0000);


--
-- Data for Name: payments; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.payments VALUES
	('pay_01mamtta4xe48v6y79a65zmygc', 'ord_01mamtta3ae48v6y6jpx6fzmtb', 'PAYMENT', 20.0000, 'Bank transfer 1', '2026-12-24 20:10:27.358+00'),
	('pay_01mamttaqye48v6yddzrwjgxv4', 'ord_01mamttapqe48v6yck26gsw9m1', 'PAYMENT', 50.0000, NULL, '2026-12-24 20:10:27.967+00'),
	('pay_01mamttawne48v6yfpbxcs3w9e', 'ord_01mamttavhe48v6yervj2bzwck', 'PAYMENT', 50.0000, NULL, '2026-12-24 20:10:28.117+00'),
	('pay_01mamttb0ce48v6ygs3kn35xa6', 'ord_01mamttavhe48v6yervj2bzwck', 'REFUND', 20.0000, NULL, '2026-12-24 20:10:28.237+00'),
	('pay_01mamttb6me48v6yk0p8w1y67y', 'ord_01mamttb58e48v6yjfeg7pb8nn', 'PAYMENT', 50.0000, NULL, '2026-12-24 20:10:28.437+00'),
	('pay_01mamttb7se48v6ykwfvpgpfs4', 'ord_01mamttb58e48v6yjfeg7pb8nn', 'REFUND', 5.0000, NULL, '2026-12-24 20:10:28.475+00'),
	('pay_01mamttb9pe48v6ynj2nh38d8a', 'ord_01mamttb8ge48v6ymssm8gkv78', 'PAYMENT', 20.0000, NULL, '2026-12-24 20:10:28.535+00'),
	('pay_01mamttbb5e48v6yq9x9x8w0nz', 'ord_01mamttbaae48v6ypnvn21bhgn', 'REFUND', 30.0000, NULL, '2026-12-24 20:10:28.582+00'),
	('pay_01mamttbcqe48v6ys6n7vvr67b', 'ord_01mamttbc5e48v6yrc4hdghsf8', 'REFUND', 30.0000, NULL, '2026-12-24 20:10:28.631+00'),
	('pay_01mamttbdae48v6ystheneyjbw', 'ord_01mamttbc5e48v6yrc4hdghsf8', 'PAYMENT', 10.0000, NULL, '2026-12-24 20:10:28.651+00'),
	('pay_01mamttbfte48v6yvkw7jzrqwq', 'ord_01mamttbe6e48v6ytt7m3p7zqj', 'REFUND', 25.0000, NULL, '2026-12-24 20:10:28.731+00'),
	('pay_01mamttbqse48v6z02eh78a4bc', 'ord_01mamttbhpe48v6yx32ftyycw1', 'PAYMENT', 10.0000, NULL, '2026-12-24 20:10:28.986+00'),
	('pay_01mamttc1ve48v6z533d0zfstf', 'ord_01mamttc0je48v6z48a7pzdjwm', 'PAYMENT', 50.0000, NULL, '2026-12-24 20:10:29.307+00'),
	('pay_01mamttc78e48v6z7e6hgcd2zx', 'ord_01mamttc4me48v6z6nj5htax1e', 'PAYMENT', 50.0000, NULL, '2026-12-24 20:10:29.481+00'),
	('pay_01mamttcb0e48v6z8pshhhbwkh', 'ord_01mamttc4me48v6z6nj5htax1e', 'REFUND', 50.0000, NULL, '2026-12-24 20:10:29.604+00'),
	('pay_01mamttcgce48v6zc17mqa017y', 'ord_01mamttcbve48v6z9n6hcdxbrj', 'PAYMENT', 50.0000, NULL, '2026-12-24 20:10:29.772+00'),
	('pay_01mamttcjge48v6zdq4ndqg7xh', 'ord_01mamttcbve48v6z9n6hcdxbrj', 'REFUND', 30.0000, 'ret_01mamttcj8e48v6zd2mxjfkbfc', '2026-12-24 20:10:29.841+00'),
	('pay_01mamttcwne48v6zk9qe8sxzkz', 'ord_01mamttcvre48v6zjjy38zgmwf', 'PAYMENT', 1000.0000, NULL, '2026-12-24 20:10:30.165+00'),
	('pay_01mamttjvbe48v7048hs3g80dn', 'ord_01mamttjr9e48v703j9ftgy148', 'PAYMENT', 5.0000, 'Deposit', '2026-12-24 20:10:36.272+00');


--
-- Data for Name: products; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.products VALUES
	('prd_01mamtt8aee48v6xm9h0et7j47', 'Mug 杯', 'Stoneware.', true, 1, '2026-12-24 20:10:25.489+00', '2026-12-24 20:10:25.489+00'),
	('prd_01mamtt8fye48v6xmw7h8rqqa0', 'Lamp', NULL, true, 1, '2026-12-24 20:10:25.686+00', '2026-12-24 20:10:25.686+00'),
	('prd_01mamtt8k6e48v6xndk4dmw601', 'Gift wrap', NULL, true, 1, '2026-12-24 20:10:25.78+00', '2026-12-24 20:10:25.78+00'),
	('prd_01mamtt8n6e48v6xnyjsh5wswv', 'Discontinued vase', NULL, false, 1, '2026-12-24 20:10:25.843+00', '2026-12-24 20:10:25.843+00');


--
-- Data for Name: request_logs; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.request_logs VALUES
	('log_01mamtt89ye48v6xm6nms72vze', '85bc015e-6c2d-4ae1-8708-3daed5052cb8', 'usr_01mamtt738fapttmh790rxssdx', '{"id": "usr_01mamtt738fapttmh790rxssdx", "name": "owner", "type": "user"}', NULL, '127.0.0.1', 'trpc', 'POST', '/api/trpc/invitations.create', 'invitations.create', 200, 87.7, NULL, '{"role": "viewer", "email": "***"}', '{"id": "inv_01mamtt88we48v6xkygyevbw6k", "role": "viewer", "email": "***", "token": "***", "expiresAt": "2026-12-31T20:10:25.436Z"}', '2026-12-24 20:10:25.313+00'),
	('log_01mamtt8f5e48v6xmkawjcxcz3', '84682742-c2a7-4e33-9088-7068b39e4810', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/products', 'products.create', 201, 159.8, NULL, '{"name": "***", "skus": [{"price": "10", "skuId": "MUG", "barcode": "***", "currency": "USD"}, {"name": "***", "price": "0.3333", "skuId": "0017", "currency": "EUR"}], "description": "***"}', '{"id": "prd_01mamtt8aee48v6xm9h0et7j47", "name": "***", "skus": [{"name": "***", "price": "0.3333", "skuId": "0017", "barcode": null, "tracked": true, "version": 1, "currency": "EUR", "createdAt": "2026-12-24T20:10:25.507Z", "productId": "prd_01mamtt8aee48v6xm9h0et7j47", "updatedAt": "2026-12-24T20:10:25.507Z", "lowStockLevel": null}, {"name": "***", "price": "10.00", "skuId": "MUG", "barcode": "***", "tracked": true, "version": 1, "currency": "USD", "createdAt": "2026-12-24T20:10:25.507Z", "productId": "prd_01mamtt8aee48v6xm9h0et7j47", "updatedAt": "2026-12-24T20:10:25.507Z", "lowStockLevel": null}], "active": true, "version": 1, "createdAt": "2026-12-24T20:10:25.489Z", "updatedAt": "2026-12-24T20:10:25.489Z", "description": "***"}', '2026-12-24 20:10:25.477+00'),
	('log_01mamtt8j9e48v6xn5zry0p25x', 'a4ddd300-1bac-4e48-9d1f-c975a28aa710', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/products', 'products.create', 201, 84.7, NULL, '{"name": "***", "skus": [{"skuId": "LAMP"}, {"skuId": "RARE", "lowStockLevel": "***"}]}', '{"id": "prd_01mamtt8fye48v6xmw7h8rqqa0", "name": "***", "skus": [{"name": "***", "price": null, "skuId": "LAMP", "barcode": null, "tracked": true, "version": 1, "currency": null, "createdAt": "2026-12-24T20:10:25.693Z", "productId": "prd_01mamtt8fye48v6xmw7h8rqqa0", "updatedAt": "2026-12-24T20:10:25.693Z", "lowStockLevel": null}, {"name": "***", "price": null, "skuId": "RARE", "barcode": null, "tracked": true, "version": 1, "currency": null, "createdAt": "2026-12-24T20:10:25.693Z", "productId": "prd_01mamtt8fye48v6xmw7h8rqqa0", "updatedAt": "2026-12-24T20:10:25.693Z", "lowStockLevel": "***"}], "active": true, "version": 1, "createdAt": "2026-12-24T20:10:25.686Z", "updatedAt": "2026-12-24T20:10:25.686Z", "description": null}', '2026-12-24 20:10:25.652+00'),
	('log_01mamtt8mke48v6xnptdtgfeyg', 'fb49ec77-d0b1-492d-8ba1-e7f3cbbb40c1', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/products', 'products.create', 201, 56.6, NULL, '{"name": "***", "skus": [{"skuId": "GIFT-WRAP", "tracked": false}]}', '{"id": "prd_01mamtt8k6e48v6xndk4dmw601", "name": "***", "skus": [{"name": "***", "price": null, "skuId": "GIFT-WRAP", "barcode": null, "tracked": false, "version": 1, "currency": null, "createdAt": "2026-12-24T20:10:25.788Z", "productId": "prd_01mamtt8k6e48v6xndk4dmw601", "updatedAt": "2026-12-24T20:10:25.788Z", "lowStockLevel": null}], "active": true, "version": 1, "createdAt": "2026-12-24T20:10:25.780Z", "updatedAt": "2026-12-24T20:10:25.780Z", "description": null}', '2026-12-24 20:10:25.754+00'),
	('log_01mamtt8pwe48v6xp6fjtmzzya', '31300338-dc14-40eb-903f-9e6e7d233bfb', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/products', 'products.create', 201, 66.1, NULL, '{"name": "***", "skus": [{"skuId": "VASE"}], "active": false}', '{"id": "prd_01mamtt8n6e48v6xnyjsh5wswv", "name": "***", "skus": [{"name": "***", "price": null, "skuId": "VASE", "barcode": null, "tracked": true, "version": 1, "currency": null, "createdAt": "2026-12-24T20:10:25.868Z", "productId": "prd_01mamtt8n6e48v6xnyjsh5wswv", "updatedAt": "2026-12-24T20:10:25.868Z", "lowStockLevel": null}], "active": false, "version": 1, "createdAt": "2026-12-24T20:10:25.843Z", "updatedAt": "2026-12-24T20:10:25.843Z", "description": null}', '2026-12-24 20:10:25.818+00'),
	('log_01mamtt8rce48v6xpbmvb0a45e', '9791382f-c8b4-47cf-8de5-95d37cf1b915', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/warehouses', 'warehouses.create', 201, 34.3, NULL, '{"code": "EAST", "name": "***", "country": "US", "priority": 200}', '{"code": "EAST", "name": "***", "country": "US", "version": 1, "priority": 200, "createdAt": "2026-12-24T20:10:25.921Z", "updatedAt": "2026-12-24T20:10:25.921Z"}', '2026-12-24 20:10:25.898+00'),
	('log_01mamtt8w5e48v6xpjzp0c5eap', '3453e024-5d7c-4ddc-a6d6-66d82e3d7855', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/warehouses/MAIN/locations', 'locations.create', 201, 101.2, NULL, '{"code": "A-01", "name": "***", "warehouse": "MAIN"}', '{"code": "A-01", "name": "***", "createdAt": "2026-12-24T20:10:26.030Z", "warehouse": "MAIN"}', '2026-12-24 20:10:25.952+00'),
	('log_01mamtt8x8e48v6xpt941cac7c', '2576fd19-92fa-4838-961a-eae6fc5ec36e', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/warehouses/EAST/locations', 'locations.create', 201, 34.2, NULL, '{"code": "E-01", "warehouse": "EAST"}', '{"code": "E-01", "name": null, "createdAt": "2026-12-24T20:10:26.075Z", "warehouse": "EAST"}', '2026-12-24 20:10:26.053+00'),
	('log_01mamtt901e48v6xqc177j2dx2', '29b6a172-3380-40ea-ab1c-10b44d78c8a2', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'PUT', '/api/v1/warehouses/MAIN/stock/MUG', 'stock.count', 200, 88.3, NULL, '{"code": "MAIN", "skuId": "MUG", "onHand": 200, "location": "***"}', '{"skuId": "MUG", "onHand": 200, "version": 2, "location": "***", "reserved": 0, "available": 200, "updatedAt": "2026-12-24T20:10:26.147Z", "warehouse": "MAIN"}', '2026-12-24 20:10:26.088+00'),
	('log_01mamtt90ze48v6xqzk2qqzcxj', '54047e0e-2b55-40a4-9800-77cfd552b7d4', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'PUT', '/api/v1/warehouses/MAIN/stock/LAMP', 'stock.count', 200, 28, NULL, '{"code": "MAIN", "skuId": "LAMP", "onHand": 8}', '{"skuId": "LAMP", "onHand": 8, "version": 1, "location": null, "reserved": 0, "available": 8, "updatedAt": "2026-12-24T20:10:26.189Z", "warehouse": "MAIN"}', '2026-12-24 20:10:26.179+00'),
	('log_01mamtt928e48v6xr9efmdghzv', '87c99b9b-54b9-4544-a3f9-281bcbd7680d', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'PUT', '/api/v1/warehouses/EAST/stock/RARE', 'stock.count', 200, 40.2, NULL, '{"code": "EAST", "skuId": "RARE", "onHand": 2, "location": "***"}', '{"skuId": "RARE", "onHand": 2, "version": 2, "location": "***", "reserved": 0, "available": 2, "updatedAt": "2026-12-24T20:10:26.231Z", "warehouse": "EAST"}', '2026-12-24 20:10:26.208+00'),
	('log_01mamtt93ve48v6xrtaw3f4sja', '2a3551b9-ee38-42e6-9aeb-20a32adf961b', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/stock-movements', 'stockMovements.create', 201, 46.6, NULL, '{"skuId": "0017", "reason": "***", "quantity": 50, "warehouse": "MAIN"}', '{"id": "mov_01mamtt935e48v6xrp2v4mfpv4", "kind": "ADJUSTMENT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "skuId": "0017", "reason": "***", "orderId": null, "quantity": 50, "createdAt": "2026-12-24T20:10:26.280Z", "requestId": "***", "warehouse": "MAIN", "onHandAfter": "***"}', '2026-12-24 20:10:26.253+00'),
	('log_01mamtt96de48v6xss63pjtbfv', '4134029c-5956-42b5-bd36-e9936638fdcd', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/stock-transfers', 'stockTransfers.create', 201, 75.8, NULL, '{"to": "***", "from": "***", "skuId": "LAMP", "reason": "***", "quantity": 4}', '{"id": "trf_01mamtt95ge48v6xsgpm7089xf", "to": "***", "from": "***", "skuId": "LAMP", "reason": "***", "quantity": 4, "createdAt": "2026-12-24T20:10:26.354Z"}', '2026-12-24 20:10:26.305+00'),
	('log_01mamtt980e48v6xtxdjvjv0dk', 'b0cb9366-034a-4175-a602-b36d1518901f', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders', 'orders.create', 201, 39.6, NULL, '{"email": "***", "items": [{"skuId": "MUG", "quantity": 1, "unitPrice": "10"}], "channel": "WEB", "externalId": "erased", "shippingAddress": {"city": "***", "name": "***", "country": "US", "address1": "***"}}', '{"id": "ord_01mamtt97de48v6xtb1pfy2gtx", "note": null, "email": "***", "items": [{"id": "itm_01mamtt97de48v6xt4h484z000", "name": "***", "skuId": "MUG", "quantity": 1, "lineTotal": "10.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1001, "status": "PENDING", "channel": "WEB", "version": 1, "currency": "USD", "placedAt": "2026-12-24T20:10:26.413Z", "createdAt": "2026-12-24T20:10:26.416Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:26.416Z", "customerId": null, "externalId": "erased", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "10.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "10.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:26.392+00'),
	('log_01mamtt9a4e48v6xvb14pmyqd2', '2bf189a9-1e7b-482a-ae57-7e2cd7db628d', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamtt97de48v6xtb1pfy2gtx/cancel', 'orders.cancel', 200, 60.6, NULL, '{"id": "ord_01mamtt97de48v6xtb1pfy2gtx", "reason": "***"}', '{"id": "ord_01mamtt97de48v6xtb1pfy2gtx", "note": null, "email": "***", "items": [{"id": "itm_01mamtt97de48v6xt4h484z000", "name": "***", "skuId": "MUG", "quantity": 1, "lineTotal": "10.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 1}], "number": 1001, "status": "CANCELLED", "channel": "WEB", "version": 2, "currency": "USD", "placedAt": "2026-12-24T20:10:26.413Z", "createdAt": "2026-12-24T20:10:26.416Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:26.472Z", "customerId": null, "externalId": "erased", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "10.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "10.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:26.44+00'),
	('log_01mamtt9e2e48v6xvzsdy7cmvt', '780e4ad7-7a4b-48f2-8a2c-8c9c06f053ac', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'DELETE', '/api/v1/orders/ord_01mamtt97de48v6xtb1pfy2gtx', 'orders.erase', 204, 117.8, NULL, '{"id": "ord_01mamtt97de48v6xtb1pfy2gtx"}', NULL, '2026-12-24 20:10:26.507+00'),
	('log_01mamtt9f0e48v6xwthymmp2rq', 'f7414834-fc71-424a-b777-8f97baed9af7', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders', 'orders.create', 201, 30.1, NULL, '{"note": "***", "email": "***", "items": [{"skuId": "MUG", "quantity": 2, "unitPrice": "14.5"}, {"skuId": "0017", "quantity": 3, "unitPrice": "0.3333"}, {"skuId": "GIFT-WRAP", "quantity": 1, "unitPrice": "2"}], "channel": "WEB", "currency": "EUR", "placedAt": "2024-02-29T23:59:59.123Z", "taxAmount": "5.11", "customerId": "***", "externalId": "pending", "taxIncluded": true, "shippingAddress": {"city": "***", "name": "***", "phone": "***", "state": "***", "country": "DE", "zipCode": "***", "address1": "***", "address2": "***"}}', '{"id": "ord_01mamtt9eee48v6xw857d31fvr", "note": "***", "email": "***", "items": [{"id": "itm_01mamtt9eee48v6xw6mmweg000", "name": "***", "skuId": "MUG", "quantity": 2, "lineTotal": "29.00", "unitPrice": "14.50", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}, {"id": "itm_01mamtt9eee48v6xw6mmweg001", "name": "***", "skuId": "0017", "quantity": 3, "lineTotal": "1.00", "unitPrice": "0.3333", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}, {"id": "itm_01mamtt9eee48v6xw6mmweg002", "name": "***", "skuId": "GIFT-WRAP", "quantity": 1, "lineTotal": "2.00", "unitPrice": "2.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1002, "status": "PENDING", "channel": "WEB", "version": 1, "currency": "EUR", "placedAt": "2024-02-29T23:59:59.123Z", "createdAt": "2026-12-24T20:10:26.639Z", "taxAmount": "5.11", "updatedAt": "2026-12-24T20:10:26.639Z", "customerId": "***", "externalId": "pending", "holdReason": null, "paidAmount": "0.00", "taxIncluded": true, "totalAmount": "32.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "32.00", "shippingAddress": {"city": "***", "name": "***", "phone": "***", "state": "***", "country": "DE", "zipCode": "***", "address1": "***", "address2": "***"}}', '2026-12-24 20:10:26.626+00'),
	('log_01mamtt9h4e48v6xxsqwb3gz7n', 'b12ae49e-d981-41c5-a3ef-95011cc9bfa4', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders', 'orders.create', 201, 39.5, NULL, '{"items": [{"skuId": "LAMP", "quantity": 6, "unitPrice": "30"}], "channel": "WEB", "externalId": "confirmed-from-two-warehouses", "shippingAddress": {"city": "***", "name": "***", "country": "US", "address1": "***"}}', '{"id": "ord_01mamtt9gbe48v6xxb4f433tdy", "note": null, "email": null, "items": [{"id": "itm_01mamtt9gbe48v6xx1378tq000", "name": "***", "skuId": "LAMP", "quantity": 6, "lineTotal": "180.00", "unitPrice": "30.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1003, "status": "PENDING", "channel": "WEB", "version": 1, "currency": "USD", "placedAt": "2026-12-24T20:10:26.699Z", "createdAt": "2026-12-24T20:10:26.702Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:26.702Z", "customerId": null, "externalId": "confirmed-from-two-warehouses", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "180.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "180.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:26.684+00'),
	('log_01mamtt9kke48v6xybsayqqva7', '8046fc8c-7fdc-45fd-92c8-5f5ee5ca1511', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamtt9gbe48v6xxb4f433tdy/confirm', 'orders.confirm', 200, 67.7, NULL, '{"id": "ord_01mamtt9gbe48v6xxb4f433tdy"}', '{"id": "ord_01mamtt9gbe48v6xxb4f433tdy", "note": null, "email": null, "items": [{"id": "itm_01mamtt9gbe48v6xx1378tq000", "name": "***", "skuId": "LAMP", "quantity": 6, "lineTotal": "180.00", "unitPrice": "30.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1003, "status": "CONFIRMED", "channel": "WEB", "version": 2, "currency": "USD", "placedAt": "2026-12-24T20:10:26.699Z", "createdAt": "2026-12-24T20:10:26.702Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:26.754Z", "customerId": null, "externalId": "confirmed-from-two-warehouses", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "180.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "180.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:26.736+00'),
	('log_01mamtt9m9e48v6xz9dn5m93jm', 'c5b116c4-80eb-4d0a-bea9-d58bc8df84e8', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders', 'orders.create', 201, 18.1, NULL, '{"items": [{"skuId": "RARE", "quantity": 5, "unitPrice": "99"}], "channel": "WEB", "externalId": "held-for-stock", "onShortage": "HOLD", "shippingAddress": {"city": "***", "name": "***", "country": "US", "address1": "***"}}', '{"id": "ord_01mamtt9m1e48v6xysnd8s21hm", "note": null, "email": null, "items": [{"id": "itm_01mamtt9m1e48v6xyqp8g84000", "name": "***", "skuId": "RARE", "quantity": 5, "lineTotal": "495.00", "unitPrice": "99.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1004, "status": "ON_HOLD", "channel": "WEB", "version": 1, "currency": "USD", "placedAt": "2026-12-24T20:10:26.817Z", "createdAt": "2026-12-24T20:10:26.819Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:26.819Z", "customerId": null, "externalId": "held-for-stock", "holdReason": "STOCK_SHORTAGE", "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "495.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "495.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:26.807+00'),
	('log_01mamtt9mwe48v6y0f86fm023y', 'eddda208-b148-49cd-a517-9e3e3e7f3989', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders', 'orders.create', 201, 11.5, NULL, '{"items": [{"skuId": "MUG", "quantity": 1, "unitPrice": "10"}], "channel": "WEB", "externalId": "held-by-staff", "shippingAddress": {"city": "***", "name": "***", "country": "US", "address1": "***"}}', '{"id": "ord_01mamtt9mne48v6xzybq9pwsgd", "note": null, "email": null, "items": [{"id": "itm_01mamtt9mne48v6xzk4r4y8000", "name": "***", "skuId": "MUG", "quantity": 1, "lineTotal": "10.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1005, "status": "PENDING", "channel": "WEB", "version": 1, "currency": "USD", "placedAt": "2026-12-24T20:10:26.837Z", "createdAt": "2026-12-24T20:10:26.839Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:26.839Z", "customerId": null, "externalId": "held-by-staff", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "10.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "10.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:26.832+00'),
	('log_01mamtt9nre48v6y0r65wyppsa', 'a4b31e52-e4b0-4e9a-b09c-9366f1e2a1a1', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamtt9mne48v6xzybq9pwsgd/confirm', 'orders.confirm', 200, 20.7, NULL, '{"id": "ord_01mamtt9mne48v6xzybq9pwsgd"}', '{"id": "ord_01mamtt9mne48v6xzybq9pwsgd", "note": null, "email": null, "items": [{"id": "itm_01mamtt9mne48v6xzk4r4y8000", "name": "***", "skuId": "MUG", "quantity": 1, "lineTotal": "10.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1005, "status": "CONFIRMED", "channel": "WEB", "version": 2, "currency": "USD", "placedAt": "2026-12-24T20:10:26.837Z", "createdAt": "2026-12-24T20:10:26.839Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:26.859Z", "customerId": null, "externalId": "held-by-staff", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "10.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "10.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:26.851+00'),
	('log_01mamtt9qfe48v6y1dhfpdbghp', '07687d85-2da2-41e5-800a-aeca468774aa', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamtt9mne48v6xzybq9pwsgd/hold', 'orders.hold', 200, 47.8, NULL, '{"id": "ord_01mamtt9mne48v6xzybq9pwsgd", "reason": "***"}', '{"id": "ord_01mamtt9mne48v6xzybq9pwsgd", "note": null, "email": null, "items": [{"id": "itm_01mamtt9mne48v6xzk4r4y8000", "name": "***", "skuId": "MUG", "quantity": 1, "lineTotal": "10.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1005, "status": "ON_HOLD", "channel": "WEB", "version": 3, "currency": "USD", "placedAt": "2026-12-24T20:10:26.837Z", "createdAt": "2026-12-24T20:10:26.839Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:26.900Z", "customerId": null, "externalId": "held-by-staff", "holdReason": "MANUAL", "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "10.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "10.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:26.879+00'),
	('log_01mamttam3e48v6yawjfmkp8h4', 'b9b3fb54-dbb8-469f-8efd-6cb183224ae3', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/shipments/shp_01mamtta6xe48v6y8z7zyy4ahy/tracking-events', 'shipments.addTrackingEvent', 201, 103.4, NULL, '{"id": "shp_01mamtta6xe48v6y8z7zyy4ahy", "status": "DELIVERED", "description": "***"}', '{"id": "trk_01mamttajce48v6yajwxwgc1xn", "status": "DELIVERED", "orderId": "ord_01mamtta3ae48v6y6jpx6fzmtb", "location": null, "occurredAt": "2026-12-24T20:10:27.776Z", "shipmentId": "shp_01mamtta6xe48v6y8z7zyy4ahy", "description": "***"}', '2026-12-24 20:10:27.74+00'),
	('log_01mamtt9r9e48v6y2ensmedacb', '1504463f-0453-42f9-9032-1bc0d18ab356', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders', 'orders.create', 201, 22.2, NULL, '{"items": [{"skuId": "MUG", "quantity": 5, "unitPrice": "10"}], "channel": "WEB", "externalId": "partly-shipped", "shippingAddress": {"city": "***", "name": "***", "country": "US", "address1": "***"}}', '{"id": "ord_01mamtt9qwe48v6y1ys4vwq65v", "note": null, "email": null, "items": [{"id": "itm_01mamtt9qwe48v6y1mtwd7q000", "name": "***", "skuId": "MUG", "quantity": 5, "lineTotal": "50.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1006, "status": "PENDING", "channel": "WEB", "version": 1, "currency": "USD", "placedAt": "2026-12-24T20:10:26.940Z", "createdAt": "2026-12-24T20:10:26.941Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:26.941Z", "customerId": null, "externalId": "partly-shipped", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "50.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "50.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:26.93+00'),
	('log_01mamtt9she48v6y2yp3467mcr', '18f11411-ed80-4da6-a251-c11c5fb7d831', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamtt9qwe48v6y1ys4vwq65v/confirm', 'orders.confirm', 200, 32, NULL, '{"id": "ord_01mamtt9qwe48v6y1ys4vwq65v"}', '{"id": "ord_01mamtt9qwe48v6y1ys4vwq65v", "note": null, "email": null, "items": [{"id": "itm_01mamtt9qwe48v6y1mtwd7q000", "name": "***", "skuId": "MUG", "quantity": 5, "lineTotal": "50.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1006, "status": "CONFIRMED", "channel": "WEB", "version": 2, "currency": "USD", "placedAt": "2026-12-24T20:10:26.940Z", "createdAt": "2026-12-24T20:10:26.941Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:26.969Z", "customerId": null, "externalId": "partly-shipped", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "50.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "50.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:26.961+00'),
	('log_01mamtt9vme48v6y3r4yf8by13', '4786e065-89ce-4935-8539-df5092d06ab2', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamtt9qwe48v6y1ys4vwq65v/ship', 'orders.ship', 200, 58.9, NULL, '{"id": "ord_01mamtt9qwe48v6y1ys4vwq65v", "items": [{"itemId": "itm_01mamtt9qwe48v6y1mtwd7q000", "quantity": 1}], "carrier": "UPS", "trackingNumber": "***"}', '{"id": "ord_01mamtt9qwe48v6y1ys4vwq65v", "note": null, "email": null, "items": [{"id": "itm_01mamtt9qwe48v6y1mtwd7q000", "name": "***", "skuId": "MUG", "quantity": 5, "lineTotal": "50.00", "unitPrice": "10.00", "shippedQuantity": 1, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1006, "status": "PARTIALLY_SHIPPED", "channel": "WEB", "version": 3, "currency": "USD", "placedAt": "2026-12-24T20:10:26.940Z", "createdAt": "2026-12-24T20:10:26.941Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:27.042Z", "customerId": null, "externalId": "partly-shipped", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "50.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "50.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:27.001+00'),
	('log_01mamtt9ybe48v6y41fsq4w6d5', 'f3355876-19d4-4ddf-ad6f-8f5d5b06a3f0', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/orders/ord_01mamtt9qwe48v6y1ys4vwq65v/shipments', 'shipments.listOfOrder', 200, 67.1, NULL, '{"id": "ord_01mamtt9qwe48v6y1ys4vwq65v"}', '{"data": [{"id": "shp_01mamtt9tne48v6y3e08pqaa7y", "items": [{"name": "***", "skuId": "MUG", "itemId": "itm_01mamtt9qwe48v6y1mtwd7q000", "quantity": 1, "warehouse": "MAIN"}], "status": "SHIPPED", "carrier": "UPS", "orderId": "ord_01mamtt9qwe48v6y1ys4vwq65v", "voidedAt": null, "createdAt": "2026-12-24T20:10:27.038Z", "updatedAt": "2026-12-24T20:10:27.038Z", "warehouse": "MAIN", "trackingNumber": "***", "trackingStatus": null}], "page": {"size": 20, "nextCursor": null}}', '2026-12-24 20:10:27.08+00'),
	('log_01mamtta0pe48v6y4stmxv7vt8', 'd9406432-8dab-41c7-9541-2e41f668a0d3', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/shipments/shp_01mamtt9tne48v6y3e08pqaa7y/void', 'shipments.void', 200, 67.6, NULL, '{"id": "shp_01mamtt9tne48v6y3e08pqaa7y"}', '{"id": "shp_01mamtt9tne48v6y3e08pqaa7y", "items": [{"name": "***", "skuId": "MUG", "itemId": "itm_01mamtt9qwe48v6y1mtwd7q000", "quantity": 1, "warehouse": "MAIN"}], "status": "VOIDED", "carrier": "UPS", "orderId": "ord_01mamtt9qwe48v6y1ys4vwq65v", "voidedAt": "2026-12-24T20:10:27.192Z", "createdAt": "2026-12-24T20:10:27.038Z", "updatedAt": "2026-12-24T20:10:27.195Z", "warehouse": "MAIN", "trackingNumber": "***", "trackingStatus": null}', '2026-12-24 20:10:27.154+00'),
	('log_01mamtta2de48v6y5tfk1zcpvm', '56a70e71-cf1b-4845-bb72-40aead1759e4', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamtt9qwe48v6y1ys4vwq65v/ship', 'orders.ship', 200, 39.2, NULL, '{"id": "ord_01mamtt9qwe48v6y1ys4vwq65v", "items": [{"itemId": "itm_01mamtt9qwe48v6y1mtwd7q000", "quantity": 2}], "carrier": "DHL", "trackingNumber": "***"}', '{"id": "ord_01mamtt9qwe48v6y1ys4vwq65v", "note": null, "email": null, "items": [{"id": "itm_01mamtt9qwe48v6y1mtwd7q000", "name": "***", "skuId": "MUG", "quantity": 5, "lineTotal": "50.00", "unitPrice": "10.00", "shippedQuantity": 2, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1006, "status": "PARTIALLY_SHIPPED", "channel": "WEB", "version": 5, "currency": "USD", "placedAt": "2026-12-24T20:10:26.940Z", "createdAt": "2026-12-24T20:10:26.941Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:27.265Z", "customerId": null, "externalId": "partly-shipped", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "50.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "50.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:27.238+00'),
	('log_01mamtta2xe48v6y61rcfdj3t5', '54945981-fec3-431e-91da-d83dc0d89484', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/orders/ord_01mamtt9qwe48v6y1ys4vwq65v/shipments', 'shipments.listOfOrder', 200, 9.6, NULL, '{"id": "ord_01mamtt9qwe48v6y1ys4vwq65v"}', '{"data": [{"id": "shp_01mamtta1we48v6y5c9rzymp90", "items": [{"name": "***", "skuId": "MUG", "itemId": "itm_01mamtt9qwe48v6y1mtwd7q000", "quantity": 2, "warehouse": "MAIN"}], "status": "SHIPPED", "carrier": "DHL", "orderId": "ord_01mamtt9qwe48v6y1ys4vwq65v", "voidedAt": null, "createdAt": "2026-12-24T20:10:27.260Z", "updatedAt": "2026-12-24T20:10:27.260Z", "warehouse": "MAIN", "trackingNumber": "***", "trackingStatus": null}, {"id": "shp_01mamtt9tne48v6y3e08pqaa7y", "items": [{"name": "***", "skuId": "MUG", "itemId": "itm_01mamtt9qwe48v6y1mtwd7q000", "quantity": 1, "warehouse": "MAIN"}], "status": "VOIDED", "carrier": "UPS", "orderId": "ord_01mamtt9qwe48v6y1ys4vwq65v", "voidedAt": "2026-12-24T20:10:27.192Z", "createdAt": "2026-12-24T20:10:27.038Z", "updatedAt": "2026-12-24T20:10:27.195Z", "warehouse": "MAIN", "trackingNumber": "***", "trackingStatus": null}], "page": {"size": 20, "nextCursor": null}}', '2026-12-24 20:10:27.283+00'),
	('log_01mamtta3re48v6y74jmv2cbx8', '2863e71c-82de-4f68-9778-6e5e9438f7c1', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders', 'orders.create', 201, 22.2, NULL, '{"items": [{"skuId": "MUG", "quantity": 2, "unitPrice": "10"}], "channel": "WEB", "externalId": "completed", "shippingAddress": {"city": "***", "name": "***", "country": "US", "address1": "***"}}', '{"id": "ord_01mamtta3ae48v6y6jpx6fzmtb", "note": null, "email": null, "items": [{"id": "itm_01mamtta39e48v6y6cgpkqw000", "name": "***", "skuId": "MUG", "quantity": 2, "lineTotal": "20.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1007, "status": "PENDING", "channel": "WEB", "version": 1, "currency": "USD", "placedAt": "2026-12-24T20:10:27.305Z", "createdAt": "2026-12-24T20:10:27.306Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:27.306Z", "customerId": null, "externalId": "completed", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "20.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "20.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:27.298+00'),
	('log_01mamtta5ae48v6y7tsr212dm0', '6fdf4091-52ab-40a8-8773-ab269cbee529', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamtta3ae48v6y6jpx6fzmtb/payments', 'payments.create', 201, 41.2, NULL, '{"id": "ord_01mamtta3ae48v6y6jpx6fzmtb", "amount": "***", "reference": "***"}', '{"id": "pay_01mamtta4xe48v6y79a65zmygc", "kind": "PAYMENT", "amount": "***", "orderId": "ord_01mamtta3ae48v6y6jpx6fzmtb", "currency": "USD", "createdAt": "2026-12-24T20:10:27.358Z", "reference": "***"}', '2026-12-24 20:10:27.328+00'),
	('log_01mamtta63e48v6y8e1x6vad4p', '70bdaeea-bdcc-4a2a-a0d9-3b90225e4df9', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamtta3ae48v6y6jpx6fzmtb/confirm', 'orders.confirm', 200, 19, NULL, '{"id": "ord_01mamtta3ae48v6y6jpx6fzmtb"}', '{"id": "ord_01mamtta3ae48v6y6jpx6fzmtb", "note": null, "email": null, "items": [{"id": "itm_01mamtta39e48v6y6cgpkqw000", "name": "***", "skuId": "MUG", "quantity": 2, "lineTotal": "20.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1007, "status": "CONFIRMED", "channel": "WEB", "version": 3, "currency": "USD", "placedAt": "2026-12-24T20:10:27.305Z", "createdAt": "2026-12-24T20:10:27.306Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:27.381Z", "customerId": null, "externalId": "completed", "holdReason": null, "paidAmount": "20.00", "taxIncluded": false, "totalAmount": "20.00", "paymentStatus": "PAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "20.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:27.37+00'),
	('log_01mamtta7de48v6y9egcvh56kv', '96783651-f981-4bf6-9d9b-b3461b6503f4', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamtta3ae48v6y6jpx6fzmtb/ship', 'orders.ship', 200, 32.6, NULL, '{"id": "ord_01mamtta3ae48v6y6jpx6fzmtb", "carrier": "UPS", "trackingNumber": "***"}', '{"id": "ord_01mamtta3ae48v6y6jpx6fzmtb", "note": null, "email": null, "items": [{"id": "itm_01mamtta39e48v6y6cgpkqw000", "name": "***", "skuId": "MUG", "quantity": 2, "lineTotal": "20.00", "unitPrice": "10.00", "shippedQuantity": 2, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1007, "status": "SHIPPED", "channel": "WEB", "version": 4, "currency": "USD", "placedAt": "2026-12-24T20:10:27.305Z", "createdAt": "2026-12-24T20:10:27.306Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:27.424Z", "customerId": null, "externalId": "completed", "holdReason": null, "paidAmount": "20.00", "taxIncluded": false, "totalAmount": "20.00", "paymentStatus": "PAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "20.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:27.405+00'),
	('log_01mamtta7re48v6y9qsngr2mwr', '06e2d1ec-bce9-439b-bdb6-50f35bb843c0', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/orders/ord_01mamtta3ae48v6y6jpx6fzmtb/shipments', 'shipments.listOfOrder', 200, 7.1, NULL, '{"id": "ord_01mamtta3ae48v6y6jpx6fzmtb"}', '{"data": [{"id": "shp_01mamtta6xe48v6y8z7zyy4ahy", "items": [{"name": "***", "skuId": "MUG", "itemId": "itm_01mamtta39e48v6y6cgpkqw000", "quantity": 2, "warehouse": "MAIN"}], "status": "SHIPPED", "carrier": "UPS", "orderId": "ord_01mamtta3ae48v6y6jpx6fzmtb", "voidedAt": null, "createdAt": "2026-12-24T20:10:27.421Z", "updatedAt": "2026-12-24T20:10:27.421Z", "warehouse": "MAIN", "trackingNumber": "***", "trackingStatus": null}], "page": {"size": 20, "nextCursor": null}}', '2026-12-24 20:10:27.441+00'),
	('log_01mamttag8e48v6yab9xvzfcpv', 'cdd9a43f-ec81-4df4-8e31-2ab863e05707', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/shipments/shp_01mamtta6xe48v6y8z7zyy4ahy/tracking-events', 'shipments.addTrackingEvent', 201, 267.8, NULL, '{"id": "shp_01mamtta6xe48v6y8z7zyy4ahy", "status": "IN_TRANSIT", "location": "***"}', '{"id": "trk_01mamtta8ee48v6y9sxacvqf6t", "status": "IN_TRANSIT", "orderId": "ord_01mamtta3ae48v6y6jpx6fzmtb", "location": "***", "occurredAt": "2026-12-24T20:10:27.466Z", "shipmentId": "shp_01mamtta6xe48v6y8z7zyy4ahy", "description": "***"}', '2026-12-24 20:10:27.453+00'),
	('log_01mamttanwe48v6ybj19tjr887', '123f1b33-cbf0-4373-9e3b-66a51b269873', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamtta3ae48v6y6jpx6fzmtb/returns', 'returns.create', 201, 47, NULL, '{"id": "ord_01mamtta3ae48v6y6jpx6fzmtb", "items": [{"itemId": "itm_01mamtta39e48v6y6cgpkqw000", "quantity": 1}], "reason": "***", "restock": false}', '{"id": "ret_01mamttan9e48v6yb35h2pa9rc", "items": [{"name": "***", "skuId": "MUG", "itemId": "itm_01mamtta39e48v6y6cgpkqw000", "quantity": 1, "warehouse": null}], "reason": "***", "orderId": "ord_01mamtta3ae48v6y6jpx6fzmtb", "restock": false, "createdAt": "2026-12-24T20:10:27.885Z", "warehouse": null, "refundAmount": null}', '2026-12-24 20:10:27.853+00'),
	('log_01mamttapbe48v6yc37a4rs006', '4a5d7acf-fbd2-447a-8197-af80d677e9c8', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamtta3ae48v6y6jpx6fzmtb/complete', 'orders.complete', 200, 11.3, NULL, '{"id": "ord_01mamtta3ae48v6y6jpx6fzmtb"}', '{"id": "ord_01mamtta3ae48v6y6jpx6fzmtb", "note": null, "email": null, "items": [{"id": "itm_01mamtta39e48v6y6cgpkqw000", "name": "***", "skuId": "MUG", "quantity": 2, "lineTotal": "20.00", "unitPrice": "10.00", "shippedQuantity": 2, "returnedQuantity": 1, "cancelledQuantity": 0}], "number": 1007, "status": "COMPLETED", "channel": "WEB", "version": 6, "currency": "USD", "placedAt": "2026-12-24T20:10:27.305Z", "createdAt": "2026-12-24T20:10:27.306Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:27.909Z", "customerId": null, "externalId": "completed", "holdReason": null, "paidAmount": "20.00", "taxIncluded": false, "totalAmount": "20.00", "paymentStatus": "PAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "20.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:27.904+00'),
	('log_01mamttaq6e48v6yd53rcgn21p', 'a1916cce-e750-4f17-a7c0-b89a50f0eb74', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders', 'orders.create', 201, 19.8, NULL, '{"items": [{"skuId": "MUG", "quantity": 5, "unitPrice": "10"}], "channel": "WEB", "externalId": "overpaid", "shippingAddress": {"city": "***", "name": "***", "country": "US", "address1": "***"}}', '{"id": "ord_01mamttapqe48v6yck26gsw9m1", "note": null, "email": null, "items": [{"id": "itm_01mamttapqe48v6yc9ersxp000", "name": "***", "skuId": "MUG", "quantity": 5, "lineTotal": "50.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1008, "status": "PENDING", "channel": "WEB", "version": 1, "currency": "USD", "placedAt": "2026-12-24T20:10:27.927Z", "createdAt": "2026-12-24T20:10:27.928Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:27.928Z", "customerId": null, "externalId": "overpaid", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "50.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "50.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:27.922+00'),
	('log_01mamttar5e48v6ydxydmz3167', '4e4dd0de-29e6-4ea9-9a14-d239b22d7cfa', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamttapqe48v6yck26gsw9m1/payments', 'payments.create', 201, 23.8, NULL, '{"id": "ord_01mamttapqe48v6yck26gsw9m1", "amount": "***"}', '{"id": "pay_01mamttaqye48v6yddzrwjgxv4", "kind": "PAYMENT", "amount": "***", "orderId": "ord_01mamttapqe48v6yck26gsw9m1", "currency": "USD", "createdAt": "2026-12-24T20:10:27.967Z", "reference": null}', '2026-12-24 20:10:27.949+00'),
	('log_01mamttav1e48v6yeb8kfm8hrq', '9695ac1f-9143-4633-9693-166e6e14037e', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'PATCH', '/api/v1/orders/ord_01mamttapqe48v6yck26gsw9m1', 'orders.update', 200, 88.1, NULL, '{"id": "ord_01mamttapqe48v6yck26gsw9m1", "items": [{"skuId": "MUG", "quantity": 3, "unitPrice": "10"}]}', '{"id": "ord_01mamttapqe48v6yck26gsw9m1", "note": null, "email": null, "items": [{"id": "itm_01mamttapqe48v6yc9ersxp000", "name": "***", "skuId": "MUG", "quantity": 3, "lineTotal": "30.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1008, "status": "PENDING", "channel": "WEB", "version": 3, "currency": "USD", "placedAt": "2026-12-24T20:10:27.927Z", "createdAt": "2026-12-24T20:10:27.928Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:28.050Z", "customerId": null, "externalId": "overpaid", "holdReason": null, "paidAmount": "50.00", "taxIncluded": false, "totalAmount": "30.00", "paymentStatus": "PAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "30.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:27.977+00'),
	('log_01mamttavve48v6yf8wq8sbp9v', 'cef46ed6-9559-4e91-ae0f-7e4f0c58d950', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders', 'orders.create', 201, 16.9, NULL, '{"items": [{"skuId": "MUG", "quantity": 5, "unitPrice": "10"}], "channel": "WEB", "externalId": "refunded-then-raised", "shippingAddress": {"city": "***", "name": "***", "country": "US", "address1": "***"}}', '{"id": "ord_01mamttavhe48v6yervj2bzwck", "note": null, "email": null, "items": [{"id": "itm_01mamttavhe48v6yemnp60k000", "name": "***", "skuId": "MUG", "quantity": 5, "lineTotal": "50.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1009, "status": "PENDING", "channel": "WEB", "version": 1, "currency": "USD", "placedAt": "2026-12-24T20:10:28.081Z", "createdAt": "2026-12-24T20:10:28.082Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:28.082Z", "customerId": null, "externalId": "refunded-then-raised", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "50.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "50.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:28.074+00'),
	('log_01mamttawwe48v6yg79z68sbw0', 'c40dded4-a447-48c6-9c09-9a8dcb65dc49', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamttavhe48v6yervj2bzwck/payments', 'payments.create', 201, 19.5, NULL, '{"id": "ord_01mamttavhe48v6yervj2bzwck", "amount": "***"}', '{"id": "pay_01mamttawne48v6yfpbxcs3w9e", "kind": "PAYMENT", "amount": "***", "orderId": "ord_01mamttavhe48v6yervj2bzwck", "currency": "USD", "createdAt": "2026-12-24T20:10:28.117Z", "reference": null}', '2026-12-24 20:10:28.104+00'),
	('log_01mamttazje48v6ygk8tmcsgr5', 'ce41255a-64d7-4a32-ab2f-f112376ec405', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'PATCH', '/api/v1/orders/ord_01mamttavhe48v6yervj2bzwck', 'orders.update', 200, 83.2, NULL, '{"id": "ord_01mamttavhe48v6yervj2bzwck", "items": [{"skuId": "MUG", "quantity": 3, "unitPrice": "10"}]}', '{"id": "ord_01mamttavhe48v6yervj2bzwck", "note": null, "email": null, "items": [{"id": "itm_01mamttavhe48v6yemnp60k000", "name": "***", "skuId": "MUG", "quantity": 3, "lineTotal": "30.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1009, "status": "PENDING", "channel": "WEB", "version": 3, "currency": "USD", "placedAt": "2026-12-24T20:10:28.081Z", "createdAt": "2026-12-24T20:10:28.082Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:28.171Z", "customerId": null, "externalId": "refunded-then-raised", "holdReason": null, "paidAmount": "50.00", "taxIncluded": false, "totalAmount": "30.00", "paymentStatus": "PAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "30.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:28.127+00'),
	('log_01mamttb11e48v6yhdttp01bjj', '7dc3b8cf-6479-4bf3-b0a9-47b08296f9f5', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamttavhe48v6yervj2bzwck/refunds', 'payments.refund', 201, 39.7, NULL, '{"id": "ord_01mamttavhe48v6yervj2bzwck", "amount": "***"}', '{"id": "pay_01mamttb0ce48v6ygs3kn35xa6", "kind": "REFUND", "amount": "***", "orderId": "ord_01mamttavhe48v6yervj2bzwck", "currency": "USD", "createdAt": "2026-12-24T20:10:28.237Z", "reference": null}', '2026-12-24 20:10:28.216+00'),
	('log_01mamttb3ze48v6yhs6rw4dzsz', 'a2bfc3a1-0dd8-45d4-94eb-549c515eead3', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'PATCH', '/api/v1/orders/ord_01mamttavhe48v6yervj2bzwck', 'orders.update', 200, 87.5, NULL, '{"id": "ord_01mamttavhe48v6yervj2bzwck", "items": [{"skuId": "MUG", "quantity": 5, "unitPrice": "10"}]}', '{"id": "ord_01mamttavhe48v6yervj2bzwck", "note": null, "email": null, "items": [{"id": "itm_01mamttavhe48v6yemnp60k000", "name": "***", "skuId": "MUG", "quantity": 5, "lineTotal": "50.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1009, "status": "PENDING", "channel": "WEB", "version": 5, "currency": "USD", "placedAt": "2026-12-24T20:10:28.081Z", "createdAt": "2026-12-24T20:10:28.082Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:28.323Z", "customerId": null, "externalId": "refunded-then-raised", "holdReason": null, "paidAmount": "50.00", "taxIncluded": false, "totalAmount": "50.00", "paymentStatus": "PARTIALLY_REFUNDED", "discountAmount": "0.00", "refundedAmount": "20.00", "shippingAmount": "0.00", "subtotalAmount": "50.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:28.263+00'),
	('log_01mamttb5de48v6yjvkwh7f0mn', 'b1ac20c8-5b3e-4b20-ab2c-e5cb8eec4c46', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders', 'orders.create', 201, 23.4, NULL, '{"items": [{"skuId": "MUG", "quantity": 5, "unitPrice": "10"}], "channel": "WEB", "externalId": "goodwill-refund", "shippingAddress": {"city": "***", "name": "***", "country": "US", "address1": "***"}}', '{"id": "ord_01mamttb58e48v6yjfeg7pb8nn", "note": null, "email": null, "items": [{"id": "itm_01mamttb58e48v6yj3njsps000", "name": "***", "skuId": "MUG", "quantity": 5, "lineTotal": "50.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1010, "status": "PENDING", "channel": "WEB", "version": 1, "currency": "USD", "placedAt": "2026-12-24T20:10:28.392Z", "createdAt": "2026-12-24T20:10:28.393Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:28.393Z", "customerId": null, "externalId": "goodwill-refund", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "50.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "50.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:28.374+00'),
	('log_01mamttb6xe48v6ykj65h97vw8', 'b044a041-0201-4897-a5c9-e3fd93306f9a', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamttb58e48v6yjfeg7pb8nn/payments', 'payments.create', 201, 27, NULL, '{"id": "ord_01mamttb58e48v6yjfeg7pb8nn", "amount": "***"}', '{"id": "pay_01mamttb6me48v6yk0p8w1y67y", "kind": "PAYMENT", "amount": "***", "orderId": "ord_01mamttb58e48v6yjfeg7pb8nn", "currency": "USD", "createdAt": "2026-12-24T20:10:28.437Z", "reference": null}', '2026-12-24 20:10:28.418+00'),
	('log_01mamttm2ye48v70bv9rey1yrt', '43576087-a462-48eb-b2b0-9c3e8280e072', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/exports', 'exports.create', 202, 35.3, NULL, '{"kind": "stock", "format": "xlsx"}', '{"id": "tsk_01mamttm25e48v70bp0arfckx6", "kind": "stock", "type": "EXPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": false, "result": null, "status": "QUEUED", "preview": null, "fileName": "***", "progress": {"done": 0, "total": 0}, "createdAt": "2026-12-24T20:10:37.513Z", "updatedAt": "2026-12-24T20:10:37.513Z", "finishedAt": null}', '2026-12-24 20:10:37.499+00'),
	('log_01mamttm3je48v70c1ddxgazsb', '4a317dec-154a-4fc4-86af-374b44366ec5', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/tasks/tsk_01mamttm25e48v70bp0arfckx6', 'tasks.get', 200, 10.2, NULL, '{"id": "tsk_01mamttm25e48v70bp0arfckx6"}', '{"id": "tsk_01mamttm25e48v70bp0arfckx6", "kind": "stock", "type": "EXPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": false, "result": null, "status": "RUNNING", "preview": null, "fileName": "***", "progress": {"done": 0, "total": 0}, "createdAt": "2026-12-24T20:10:37.513Z", "updatedAt": "2026-12-24T20:10:37.541Z", "finishedAt": null}', '2026-12-24 20:10:37.544+00'),
	('log_01mamttm77e48v70cq3zc5sp2a', 'aba646be-7d79-4a12-914f-2d1220cff9d5', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/tasks/tsk_01mamttm25e48v70bp0arfckx6', 'tasks.get', 200, 12.4, NULL, '{"id": "tsk_01mamttm25e48v70bp0arfckx6"}', '{"id": "tsk_01mamttm25e48v70bp0arfckx6", "kind": "stock", "type": "EXPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": false, "result": {"count": "***", "format": "xlsx"}, "status": "SUCCEEDED", "preview": null, "fileName": "***", "progress": {"done": 6, "total": 6}, "createdAt": "2026-12-24T20:10:37.513Z", "updatedAt": "2026-12-24T20:10:37.584Z", "finishedAt": "2026-12-24T20:10:37.582Z"}', '2026-12-24 20:10:37.658+00'),
	('log_01mamttb81e48v6ymc27szv75f', 'd0fdbee3-e060-4ea6-ae00-082aee2100aa', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamttb58e48v6yjfeg7pb8nn/refunds', 'payments.refund', 201, 31.3, NULL, '{"id": "ord_01mamttb58e48v6yjfeg7pb8nn", "amount": "***"}', '{"id": "pay_01mamttb7se48v6ykwfvpgpfs4", "kind": "REFUND", "amount": "***", "orderId": "ord_01mamttb58e48v6yjfeg7pb8nn", "currency": "USD", "createdAt": "2026-12-24T20:10:28.475Z", "reference": null}', '2026-12-24 20:10:28.45+00'),
	('log_01mamttb99e48v6yneq9r07gkh', '4fe2542d-80c6-4f97-a545-388764e430b0', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders', 'orders.create', 201, 33.5, NULL, '{"items": [{"skuId": "MUG", "quantity": 5, "unitPrice": "10"}], "channel": "WEB", "externalId": "partly-paid", "shippingAddress": {"city": "***", "name": "***", "country": "US", "address1": "***"}}', '{"id": "ord_01mamttb8ge48v6ymssm8gkv78", "note": null, "email": null, "items": [{"id": "itm_01mamttb8ge48v6ymnnnc2a000", "name": "***", "skuId": "MUG", "quantity": 5, "lineTotal": "50.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1011, "status": "PENDING", "channel": "WEB", "version": 1, "currency": "USD", "placedAt": "2026-12-24T20:10:28.496Z", "createdAt": "2026-12-24T20:10:28.503Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:28.503Z", "customerId": null, "externalId": "partly-paid", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "50.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "50.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:28.487+00'),
	('log_01mamttba4e48v6yp4zfdgtfh3', 'c12c0b36-1bc4-473a-aab3-19d7423c3952', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamttb8ge48v6ymssm8gkv78/payments', 'payments.create', 201, 23.2, NULL, '{"id": "ord_01mamttb8ge48v6ymssm8gkv78", "amount": "***"}', '{"id": "pay_01mamttb9pe48v6ynj2nh38d8a", "kind": "PAYMENT", "amount": "***", "orderId": "ord_01mamttb8ge48v6ymssm8gkv78", "currency": "USD", "createdAt": "2026-12-24T20:10:28.535Z", "reference": null}', '2026-12-24 20:10:28.524+00'),
	('log_01mamttbage48v6yq3g7m83g4h', '0b480fee-5265-4f59-9da8-531ddc56cf83', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders', 'orders.create', 201, 11.7, NULL, '{"items": [{"skuId": "MUG", "quantity": 10, "unitPrice": "10"}], "channel": "WEB", "externalId": "paid-elsewhere", "shippingAddress": {"city": "***", "name": "***", "country": "US", "address1": "***"}}', '{"id": "ord_01mamttbaae48v6ypnvn21bhgn", "note": null, "email": null, "items": [{"id": "itm_01mamttbaae48v6yp9axktg000", "name": "***", "skuId": "MUG", "quantity": 10, "lineTotal": "100.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1012, "status": "PENDING", "channel": "WEB", "version": 1, "currency": "USD", "placedAt": "2026-12-24T20:10:28.553Z", "createdAt": "2026-12-24T20:10:28.554Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:28.554Z", "customerId": null, "externalId": "paid-elsewhere", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "100.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "100.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:28.548+00'),
	('log_01mamttbbte48v6yqty6spp55q', '0729897c-ed99-44d2-8dd5-f92ba2024099', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamttbaae48v6ypnvn21bhgn/refunds', 'payments.refund', 201, 30.5, NULL, '{"id": "ord_01mamttbaae48v6ypnvn21bhgn", "amount": "***"}', '{"id": "pay_01mamttbb5e48v6yq9x9x8w0nz", "kind": "REFUND", "amount": "***", "orderId": "ord_01mamttbaae48v6ypnvn21bhgn", "currency": "USD", "createdAt": "2026-12-24T20:10:28.582Z", "reference": null}', '2026-12-24 20:10:28.572+00'),
	('log_01mamttbcbe48v6yryk3z56jzg', '5666baa4-afc2-489e-8667-f4ed9a18576b', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders', 'orders.create', 201, 13.8, NULL, '{"items": [{"skuId": "MUG", "quantity": 10, "unitPrice": "10"}], "channel": "WEB", "externalId": "refund-then-payment", "shippingAddress": {"city": "***", "name": "***", "country": "US", "address1": "***"}}', '{"id": "ord_01mamttbc5e48v6yrc4hdghsf8", "note": null, "email": null, "items": [{"id": "itm_01mamttbc5e48v6yr0vhn3j000", "name": "***", "skuId": "MUG", "quantity": 10, "lineTotal": "100.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1013, "status": "PENDING", "channel": "WEB", "version": 1, "currency": "USD", "placedAt": "2026-12-24T20:10:28.613Z", "createdAt": "2026-12-24T20:10:28.615Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:28.615Z", "customerId": null, "externalId": "refund-then-payment", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "100.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "100.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:28.605+00'),
	('log_01mamttbd1e48v6ysnxmttb66f', '2d614dc5-d124-4e45-9ae5-597a2e77c642', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamttbc5e48v6yrc4hdghsf8/refunds', 'payments.refund', 201, 19.4, NULL, '{"id": "ord_01mamttbc5e48v6yrc4hdghsf8", "amount": "***"}', '{"id": "pay_01mamttbcqe48v6ys6n7vvr67b", "kind": "REFUND", "amount": "***", "orderId": "ord_01mamttbc5e48v6yrc4hdghsf8", "currency": "USD", "createdAt": "2026-12-24T20:10:28.631Z", "reference": null}', '2026-12-24 20:10:28.622+00'),
	('log_01mamttbdpe48v6ytce7qb3x05', '59b0332e-9b7a-4153-91ab-dd732ade38e6', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamttbc5e48v6yrc4hdghsf8/payments', 'payments.create', 201, 20.7, NULL, '{"id": "ord_01mamttbc5e48v6yrc4hdghsf8", "amount": "***"}', '{"id": "pay_01mamttbdae48v6ystheneyjbw", "kind": "PAYMENT", "amount": "***", "orderId": "ord_01mamttbc5e48v6yrc4hdghsf8", "currency": "USD", "createdAt": "2026-12-24T20:10:28.651Z", "reference": null}', '2026-12-24 20:10:28.642+00'),
	('log_01mamttbehe48v6yvetxcdwrte', 'b4008870-fa04-4bba-ae8f-f0fa7e5c6e47', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders', 'orders.create', 201, 22, NULL, '{"items": [{"skuId": "MUG", "quantity": 3, "unitPrice": "10"}], "channel": "WEB", "externalId": "refund-past-total", "shippingAddress": {"city": "***", "name": "***", "country": "US", "address1": "***"}}', '{"id": "ord_01mamttbe6e48v6ytt7m3p7zqj", "note": null, "email": null, "items": [{"id": "itm_01mamttbe6e48v6ythr8p2q000", "name": "***", "skuId": "MUG", "quantity": 3, "lineTotal": "30.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1014, "status": "PENDING", "channel": "WEB", "version": 1, "currency": "USD", "placedAt": "2026-12-24T20:10:28.678Z", "createdAt": "2026-12-24T20:10:28.679Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:28.679Z", "customerId": null, "externalId": "refund-past-total", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "30.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "30.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:28.667+00'),
	('log_01mamttbg3e48v6yw7yhf6pmyp', '2a291b35-a6e6-4e7e-9a53-00cb23025add', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamttbe6e48v6ytt7m3p7zqj/refunds', 'payments.refund', 201, 41.4, NULL, '{"id": "ord_01mamttbe6e48v6ytt7m3p7zqj", "amount": "***"}', '{"id": "pay_01mamttbfte48v6yvkw7jzrqwq", "kind": "REFUND", "amount": "***", "orderId": "ord_01mamttbe6e48v6ytt7m3p7zqj", "currency": "USD", "createdAt": "2026-12-24T20:10:28.731Z", "reference": null}', '2026-12-24 20:10:28.698+00'),
	('log_01mamttbhce48v6ywjg2n2kkf0', 'c46e6f5c-689a-4010-bd7f-ddb8370cd62a', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'PATCH', '/api/v1/orders/ord_01mamttbe6e48v6ytt7m3p7zqj', 'orders.update', 200, 38.1, NULL, '{"id": "ord_01mamttbe6e48v6ytt7m3p7zqj", "items": [{"skuId": "MUG", "quantity": 1, "unitPrice": "10"}]}', '{"id": "ord_01mamttbe6e48v6ytt7m3p7zqj", "note": null, "email": null, "items": [{"id": "itm_01mamttbe6e48v6ythr8p2q000", "name": "***", "skuId": "MUG", "quantity": 1, "lineTotal": "10.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1014, "status": "PENDING", "channel": "WEB", "version": 3, "currency": "USD", "placedAt": "2026-12-24T20:10:28.678Z", "createdAt": "2026-12-24T20:10:28.679Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:28.769Z", "customerId": null, "externalId": "refund-past-total", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "10.00", "paymentStatus": "REFUNDED", "discountAmount": "0.00", "refundedAmount": "25.00", "shippingAmount": "0.00", "subtotalAmount": "10.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:28.742+00'),
	('log_01mamttbhve48v6yxn9a7q56qm', 'dd6831f7-df13-43a7-bfac-e6aad1a1f090', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders', 'orders.create', 201, 8.3, NULL, '{"items": [{"skuId": "MUG", "quantity": 3, "unitPrice": "10"}], "channel": "WEB", "externalId": "rest-cancelled", "shippingAddress": {"city": "***", "name": "***", "country": "US", "address1": "***"}}', '{"id": "ord_01mamttbhpe48v6yx32ftyycw1", "note": null, "email": null, "items": [{"id": "itm_01mamttbhpe48v6ywy3rghy000", "name": "***", "skuId": "MUG", "quantity": 3, "lineTotal": "30.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1015, "status": "PENDING", "channel": "WEB", "version": 1, "currency": "USD", "placedAt": "2026-12-24T20:10:28.790Z", "createdAt": "2026-12-24T20:10:28.791Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:28.791Z", "customerId": null, "externalId": "rest-cancelled", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "30.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "30.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:28.787+00'),
	('log_01mamttbjve48v6yy7s3v163ja', '7b4e49e7-79e3-40e6-92c6-3d28e2ecb961', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamttbhpe48v6yx32ftyycw1/confirm', 'orders.confirm', 200, 20.1, NULL, '{"id": "ord_01mamttbhpe48v6yx32ftyycw1"}', '{"id": "ord_01mamttbhpe48v6yx32ftyycw1", "note": null, "email": null, "items": [{"id": "itm_01mamttbhpe48v6ywy3rghy000", "name": "***", "skuId": "MUG", "quantity": 3, "lineTotal": "30.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1015, "status": "CONFIRMED", "channel": "WEB", "version": 2, "currency": "USD", "placedAt": "2026-12-24T20:10:28.790Z", "createdAt": "2026-12-24T20:10:28.791Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:28.815Z", "customerId": null, "externalId": "rest-cancelled", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "30.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "30.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:28.807+00'),
	('log_01mamttbm7e48v6yz05mwpkq0q', '2747cb04-32ea-42fb-a1b6-f1daafe62947', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamttbhpe48v6yx32ftyycw1/ship', 'orders.ship', 200, 39.5, NULL, '{"id": "ord_01mamttbhpe48v6yx32ftyycw1", "items": [{"itemId": "itm_01mamttbhpe48v6ywy3rghy000", "quantity": 1}], "carrier": "UPS", "trackingNumber": "***"}', '{"id": "ord_01mamttbhpe48v6yx32ftyycw1", "note": null, "email": null, "items": [{"id": "itm_01mamttbhpe48v6ywy3rghy000", "name": "***", "skuId": "MUG", "quantity": 3, "lineTotal": "30.00", "unitPrice": "10.00", "shippedQuantity": 1, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1015, "status": "PARTIALLY_SHIPPED", "channel": "WEB", "version": 3, "currency": "USD", "placedAt": "2026-12-24T20:10:28.790Z", "createdAt": "2026-12-24T20:10:28.791Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:28.862Z", "customerId": null, "externalId": "rest-cancelled", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "30.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "30.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:28.831+00'),
	('log_01mamttbmye48v6yzf1ykgmfvb', 'd2bcdd02-7930-465a-a2d6-50e506ab70f6', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/orders/ord_01mamttbhpe48v6yx32ftyycw1/shipments', 'shipments.listOfOrder', 200, 11.2, NULL, '{"id": "ord_01mamttbhpe48v6yx32ftyycw1"}', '{"data": [{"id": "shp_01mamttbkte48v6yypw3vmy3dz", "items": [{"name": "***", "skuId": "MUG", "itemId": "itm_01mamttbhpe48v6ywy3rghy000", "quantity": 1, "warehouse": "MAIN"}], "status": "SHIPPED", "carrier": "UPS", "orderId": "ord_01mamttbhpe48v6yx32ftyycw1", "voidedAt": null, "createdAt": "2026-12-24T20:10:28.859Z", "updatedAt": "2026-12-24T20:10:28.859Z", "warehouse": "MAIN", "trackingNumber": "***", "trackingStatus": null}], "page": {"size": 20, "nextCursor": null}}', '2026-12-24 20:10:28.883+00'),
	('log_01mamttbq4e48v6yzt12r0kdqm', '02da73c8-6710-4753-bce3-e8597623cd2b', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamttbhpe48v6yx32ftyycw1/cancel', 'orders.cancel', 200, 60.6, NULL, '{"id": "ord_01mamttbhpe48v6yx32ftyycw1", "reason": "***"}', '{"id": "ord_01mamttbhpe48v6yx32ftyycw1", "note": null, "email": null, "items": [{"id": "itm_01mamttbhpe48v6ywy3rghy000", "name": "***", "skuId": "MUG", "quantity": 3, "lineTotal": "30.00", "unitPrice": "10.00", "shippedQuantity": 1, "returnedQuantity": 0, "cancelledQuantity": 2}], "number": 1015, "status": "SHIPPED", "channel": "WEB", "version": 4, "currency": "USD", "placedAt": "2026-12-24T20:10:28.790Z", "createdAt": "2026-12-24T20:10:28.791Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:28.950Z", "customerId": null, "externalId": "rest-cancelled", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "30.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "30.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:28.903+00'),
	('log_01mamttbr4e48v6z0j7c9mvftm', 'ef3630ff-d0c0-4d8e-829a-0ab5b5701593', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamttbhpe48v6yx32ftyycw1/payments', 'payments.create', 201, 27.9, NULL, '{"id": "ord_01mamttbhpe48v6yx32ftyycw1", "amount": "***"}', '{"id": "pay_01mamttbqse48v6z02eh78a4bc", "kind": "PAYMENT", "amount": "***", "orderId": "ord_01mamttbhpe48v6yx32ftyycw1", "currency": "USD", "createdAt": "2026-12-24T20:10:28.986Z", "reference": null}', '2026-12-24 20:10:28.968+00'),
	('log_01mamttbrre48v6z1p81k7yv9p', '3748159d-1fd8-424a-b08c-02ba578a75a9', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders', 'orders.create', 201, 14.3, NULL, '{"items": [{"skuId": "MUG", "quantity": 2, "unitPrice": "50"}, {"skuId": "0017", "quantity": 1, "unitPrice": "20"}], "channel": "WEB", "taxAmount": "10.80", "externalId": "rest-cancelled-with-charges", "taxIncluded": false, "discountAmount": "12", "shippingAmount": "5", "shippingAddress": {"city": "***", "name": "***", "country": "US", "address1": "***"}}', '{"id": "ord_01mamttbrhe48v6z12n58e0pw8", "note": null, "email": null, "items": [{"id": "itm_01mamttbrhe48v6z0ynkcx1000", "name": "***", "skuId": "MUG", "quantity": 2, "lineTotal": "100.00", "unitPrice": "50.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}, {"id": "itm_01mamttbrhe48v6z0ynkcx1001", "name": "***", "skuId": "0017", "quantity": 1, "lineTotal": "20.00", "unitPrice": "20.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1016, "status": "PENDING", "channel": "WEB", "version": 1, "currency": "USD", "placedAt": "2026-12-24T20:10:29.009Z", "createdAt": "2026-12-24T20:10:29.010Z", "taxAmount": "10.80", "updatedAt": "2026-12-24T20:10:29.010Z", "customerId": null, "externalId": "rest-cancelled-with-charges", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "123.80", "paymentStatus": "UNPAID", "discountAmount": "12.00", "refundedAmount": "0.00", "shippingAmount": "5.00", "subtotalAmount": "120.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:29.002+00'),
	('log_01mamttbtge48v6z2262j4aq3p', '4e76ab40-ab0a-4c6d-a16e-1aa03e7f3244', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamttbrhe48v6z12n58e0pw8/confirm', 'orders.confirm', 200, 30.6, NULL, '{"id": "ord_01mamttbrhe48v6z12n58e0pw8"}', '{"id": "ord_01mamttbrhe48v6z12n58e0pw8", "note": null, "email": null, "items": [{"id": "itm_01mamttbrhe48v6z0ynkcx1000", "name": "***", "skuId": "MUG", "quantity": 2, "lineTotal": "100.00", "unitPrice": "50.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}, {"id": "itm_01mamttbrhe48v6z0ynkcx1001", "name": "***", "skuId": "0017", "quantity": 1, "lineTotal": "20.00", "unitPrice": "20.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1016, "status": "CONFIRMED", "channel": "WEB", "version": 2, "currency": "USD", "placedAt": "2026-12-24T20:10:29.009Z", "createdAt": "2026-12-24T20:10:29.010Z", "taxAmount": "10.80", "updatedAt": "2026-12-24T20:10:29.055Z", "customerId": null, "externalId": "rest-cancelled-with-charges", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "123.80", "paymentStatus": "UNPAID", "discountAmount": "12.00", "refundedAmount": "0.00", "shippingAmount": "5.00", "subtotalAmount": "120.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:29.041+00'),
	('log_01mamttc58e48v6z72d84vytrn', '8ab4bf53-9d4d-442c-9dee-66b1ff30c51d', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders', 'orders.create', 201, 28.6, NULL, '{"items": [{"skuId": "MUG", "quantity": 5, "unitPrice": "10"}], "channel": "WEB", "externalId": "cancelled-refunded", "shippingAddress": {"city": "***", "name": "***", "country": "US", "address1": "***"}}', '{"id": "ord_01mamttc4me48v6z6nj5htax1e", "note": null, "email": null, "items": [{"id": "itm_01mamttc4me48v6z69m2xgr000", "name": "***", "skuId": "MUG", "quantity": 5, "lineTotal": "50.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1018, "status": "PENDING", "channel": "WEB", "version": 1, "currency": "USD", "placedAt": "2026-12-24T20:10:29.396Z", "createdAt": "2026-12-24T20:10:29.397Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:29.397Z", "customerId": null, "externalId": "cancelled-refunded", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "50.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "50.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:29.388+00'),
	('log_01mamttbx9e48v6z36exvsxssv', 'f7414b49-bb66-4521-9f3e-b2856261d118', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamttbrhe48v6z12n58e0pw8/ship', 'orders.ship', 200, 79.3, NULL, '{"id": "ord_01mamttbrhe48v6z12n58e0pw8", "items": [{"itemId": "itm_01mamttbrhe48v6z0ynkcx1000", "quantity": 1}], "carrier": "UPS", "trackingNumber": "***"}', '{"id": "ord_01mamttbrhe48v6z12n58e0pw8", "note": null, "email": null, "items": [{"id": "itm_01mamttbrhe48v6z0ynkcx1000", "name": "***", "skuId": "MUG", "quantity": 2, "lineTotal": "100.00", "unitPrice": "50.00", "shippedQuantity": 1, "returnedQuantity": 0, "cancelledQuantity": 0}, {"id": "itm_01mamttbrhe48v6z0ynkcx1001", "name": "***", "skuId": "0017", "quantity": 1, "lineTotal": "20.00", "unitPrice": "20.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1016, "status": "PARTIALLY_SHIPPED", "channel": "WEB", "version": 3, "currency": "USD", "placedAt": "2026-12-24T20:10:29.009Z", "createdAt": "2026-12-24T20:10:29.010Z", "taxAmount": "10.80", "updatedAt": "2026-12-24T20:10:29.143Z", "customerId": null, "externalId": "rest-cancelled-with-charges", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "123.80", "paymentStatus": "UNPAID", "discountAmount": "12.00", "refundedAmount": "0.00", "shippingAmount": "5.00", "subtotalAmount": "120.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:29.082+00'),
	('log_01mamttbxwe48v6z3cbye4gckn', 'c018e84e-749a-4d9e-8f61-10da812fad45', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/orders/ord_01mamttbrhe48v6z12n58e0pw8/shipments', 'shipments.listOfOrder', 200, 6.2, NULL, '{"id": "ord_01mamttbrhe48v6z12n58e0pw8"}', '{"data": [{"id": "shp_01mamttbw0e48v6z2pxtdmr80h", "items": [{"name": "***", "skuId": "MUG", "itemId": "itm_01mamttbrhe48v6z0ynkcx1000", "quantity": 1, "warehouse": "MAIN"}], "status": "SHIPPED", "carrier": "UPS", "orderId": "ord_01mamttbrhe48v6z12n58e0pw8", "voidedAt": null, "createdAt": "2026-12-24T20:10:29.131Z", "updatedAt": "2026-12-24T20:10:29.131Z", "warehouse": "MAIN", "trackingNumber": "***", "trackingStatus": null}], "page": {"size": 20, "nextCursor": null}}', '2026-12-24 20:10:29.174+00'),
	('log_01mamttc00e48v6z3ye46e8s71', 'e4fd050d-b9db-468f-a5cd-f90830f14f11', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamttbrhe48v6z12n58e0pw8/cancel', 'orders.cancel', 200, 57.3, NULL, '{"id": "ord_01mamttbrhe48v6z12n58e0pw8", "reason": "***"}', '{"id": "ord_01mamttbrhe48v6z12n58e0pw8", "note": null, "email": null, "items": [{"id": "itm_01mamttbrhe48v6z0ynkcx1000", "name": "***", "skuId": "MUG", "quantity": 2, "lineTotal": "100.00", "unitPrice": "50.00", "shippedQuantity": 1, "returnedQuantity": 0, "cancelledQuantity": 1}, {"id": "itm_01mamttbrhe48v6z0ynkcx1001", "name": "***", "skuId": "0017", "quantity": 1, "lineTotal": "20.00", "unitPrice": "20.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 1}], "number": 1016, "status": "SHIPPED", "channel": "WEB", "version": 4, "currency": "USD", "placedAt": "2026-12-24T20:10:29.009Z", "createdAt": "2026-12-24T20:10:29.010Z", "taxAmount": "10.80", "updatedAt": "2026-12-24T20:10:29.213Z", "customerId": null, "externalId": "rest-cancelled-with-charges", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "123.80", "paymentStatus": "UNPAID", "discountAmount": "12.00", "refundedAmount": "0.00", "shippingAmount": "5.00", "subtotalAmount": "120.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:29.191+00'),
	('log_01mamttc0ze48v6z4yxdfj5jgt', '5658feff-7835-4897-b0d0-d512a4e8e8a1', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders', 'orders.create', 201, 23.3, NULL, '{"items": [{"skuId": "MUG", "quantity": 5, "unitPrice": "10"}], "channel": "WEB", "externalId": "cancelled-paid", "shippingAddress": {"city": "***", "name": "***", "country": "US", "address1": "***"}}', '{"id": "ord_01mamttc0je48v6z48a7pzdjwm", "note": null, "email": null, "items": [{"id": "itm_01mamttc0je48v6z46j6e5c000", "name": "***", "skuId": "MUG", "quantity": 5, "lineTotal": "50.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1017, "status": "PENDING", "channel": "WEB", "version": 1, "currency": "USD", "placedAt": "2026-12-24T20:10:29.266Z", "createdAt": "2026-12-24T20:10:29.268Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:29.268Z", "customerId": null, "externalId": "cancelled-paid", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "50.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "50.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:29.256+00'),
	('log_01mamttc2he48v6z5jf2ckrk42', '324592e3-0fd2-4162-b80e-ccb5c276958f', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamttc0je48v6z48a7pzdjwm/payments', 'payments.create', 201, 43.1, NULL, '{"id": "ord_01mamttc0je48v6z48a7pzdjwm", "amount": "***"}', '{"id": "pay_01mamttc1ve48v6z533d0zfstf", "kind": "PAYMENT", "amount": "***", "orderId": "ord_01mamttc0je48v6z48a7pzdjwm", "currency": "USD", "createdAt": "2026-12-24T20:10:29.307Z", "reference": null}', '2026-12-24 20:10:29.286+00'),
	('log_01mamttc41e48v6z6634k2etn9', 'f62d5836-313b-4434-b2f0-11f8055f975e', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamttc0je48v6z48a7pzdjwm/cancel', 'orders.cancel', 200, 41.3, NULL, '{"id": "ord_01mamttc0je48v6z48a7pzdjwm", "reason": "***"}', '{"id": "ord_01mamttc0je48v6z48a7pzdjwm", "note": null, "email": null, "items": [{"id": "itm_01mamttc0je48v6z46j6e5c000", "name": "***", "skuId": "MUG", "quantity": 5, "lineTotal": "50.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 5}], "number": 1017, "status": "CANCELLED", "channel": "WEB", "version": 3, "currency": "USD", "placedAt": "2026-12-24T20:10:29.266Z", "createdAt": "2026-12-24T20:10:29.268Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:29.357Z", "customerId": null, "externalId": "cancelled-paid", "holdReason": null, "paidAmount": "50.00", "taxIncluded": false, "totalAmount": "50.00", "paymentStatus": "PAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "50.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:29.336+00'),
	('log_01mamttc84e48v6z7yv6sjn47a', '282fb420-87f9-45c5-be2e-92fce604b923', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamttc4me48v6z6nj5htax1e/payments', 'payments.create', 201, 66.2, NULL, '{"id": "ord_01mamttc4me48v6z6nj5htax1e", "amount": "***"}', '{"id": "pay_01mamttc78e48v6z7e6hgcd2zx", "kind": "PAYMENT", "amount": "***", "orderId": "ord_01mamttc4me48v6z6nj5htax1e", "currency": "USD", "createdAt": "2026-12-24T20:10:29.481Z", "reference": null}', '2026-12-24 20:10:29.441+00'),
	('log_01mamttc9pe48v6z8e4nmbe7f3', 'fb03edd0-2258-4d0b-9b33-29ec8f8413f5', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamttc4me48v6z6nj5htax1e/cancel', 'orders.cancel', 200, 50.2, NULL, '{"id": "ord_01mamttc4me48v6z6nj5htax1e", "reason": "***"}', '{"id": "ord_01mamttc4me48v6z6nj5htax1e", "note": null, "email": null, "items": [{"id": "itm_01mamttc4me48v6z69m2xgr000", "name": "***", "skuId": "MUG", "quantity": 5, "lineTotal": "50.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 5}], "number": 1018, "status": "CANCELLED", "channel": "WEB", "version": 3, "currency": "USD", "placedAt": "2026-12-24T20:10:29.396Z", "createdAt": "2026-12-24T20:10:29.397Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:29.530Z", "customerId": null, "externalId": "cancelled-refunded", "holdReason": null, "paidAmount": "50.00", "taxIncluded": false, "totalAmount": "50.00", "paymentStatus": "PAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "50.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:29.508+00'),
	('log_01mamttcbge48v6z94qf6ecy70', '8299579c-7da8-40bf-9ce2-1ee2a9d0aa32', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamttc4me48v6z6nj5htax1e/refunds', 'payments.refund', 201, 35.1, NULL, '{"id": "ord_01mamttc4me48v6z6nj5htax1e", "amount": "***"}', '{"id": "pay_01mamttcb0e48v6z8pshhhbwkh", "kind": "REFUND", "amount": "***", "orderId": "ord_01mamttc4me48v6z6nj5htax1e", "currency": "USD", "createdAt": "2026-12-24T20:10:29.604Z", "reference": null}', '2026-12-24 20:10:29.581+00'),
	('log_01mamttcc1e48v6za2k33cqdyb', '08ad15e8-34c0-4150-94fa-398488fc416f', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders', 'orders.create', 201, 11, NULL, '{"items": [{"skuId": "MUG", "quantity": 5, "unitPrice": "10"}], "channel": "WEB", "externalId": "returned-refunded", "shippingAddress": {"city": "***", "name": "***", "country": "US", "address1": "***"}}', '{"id": "ord_01mamttcbve48v6z9n6hcdxbrj", "note": null, "email": null, "items": [{"id": "itm_01mamttcbve48v6z9dvysa3000", "name": "***", "skuId": "MUG", "quantity": 5, "lineTotal": "50.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1019, "status": "PENDING", "channel": "WEB", "version": 1, "currency": "USD", "placedAt": "2026-12-24T20:10:29.627Z", "createdAt": "2026-12-24T20:10:29.628Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:29.628Z", "customerId": null, "externalId": "returned-refunded", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "50.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "50.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:29.622+00'),
	('log_01mamttcd3e48v6zak8nfpaa75', 'f05b4efc-ca1c-49e7-957c-b388d07a0988', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamttcbve48v6z9n6hcdxbrj/confirm', 'orders.confirm', 200, 24.9, NULL, '{"id": "ord_01mamttcbve48v6z9n6hcdxbrj"}', '{"id": "ord_01mamttcbve48v6z9n6hcdxbrj", "note": null, "email": null, "items": [{"id": "itm_01mamttcbve48v6z9dvysa3000", "name": "***", "skuId": "MUG", "quantity": 5, "lineTotal": "50.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1019, "status": "CONFIRMED", "channel": "WEB", "version": 2, "currency": "USD", "placedAt": "2026-12-24T20:10:29.627Z", "createdAt": "2026-12-24T20:10:29.628Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:29.653Z", "customerId": null, "externalId": "returned-refunded", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "50.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "50.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:29.642+00'),
	('log_01mamttceee48v6zbksvknt3ve', '110b4f21-2a35-4ef2-808d-f614504ea4ed', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamttcbve48v6z9n6hcdxbrj/ship', 'orders.ship', 200, 39.8, NULL, '{"id": "ord_01mamttcbve48v6z9n6hcdxbrj", "carrier": "UPS", "trackingNumber": "***"}', '{"id": "ord_01mamttcbve48v6z9n6hcdxbrj", "note": null, "email": null, "items": [{"id": "itm_01mamttcbve48v6z9dvysa3000", "name": "***", "skuId": "MUG", "quantity": 5, "lineTotal": "50.00", "unitPrice": "10.00", "shippedQuantity": 5, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1019, "status": "SHIPPED", "channel": "WEB", "version": 3, "currency": "USD", "placedAt": "2026-12-24T20:10:29.627Z", "createdAt": "2026-12-24T20:10:29.628Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:29.699Z", "customerId": null, "externalId": "returned-refunded", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "50.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "50.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:29.67+00'),
	('log_01mamttcf1e48v6zby59ck65vy', '642666c1-8ccf-40a2-b4cb-965f2bd7ad9a', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/orders/ord_01mamttcbve48v6z9n6hcdxbrj/shipments', 'shipments.listOfOrder', 200, 13.7, NULL, '{"id": "ord_01mamttcbve48v6z9n6hcdxbrj"}', '{"data": [{"id": "shp_01mamttcdze48v6zb7wsh61ex4", "items": [{"name": "***", "skuId": "MUG", "itemId": "itm_01mamttcbve48v6z9dvysa3000", "quantity": 5, "warehouse": "MAIN"}], "status": "SHIPPED", "carrier": "UPS", "orderId": "ord_01mamttcbve48v6z9n6hcdxbrj", "voidedAt": null, "createdAt": "2026-12-24T20:10:29.696Z", "updatedAt": "2026-12-24T20:10:29.696Z", "warehouse": "MAIN", "trackingNumber": "***", "trackingStatus": null}], "page": {"size": 20, "nextCursor": null}}', '2026-12-24 20:10:29.716+00'),
	('log_01mamttcgpe48v6zcjzxygebp6', 'd5545047-a865-4e33-b152-83db8dcd0876', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamttcbve48v6z9n6hcdxbrj/payments', 'payments.create', 201, 47, NULL, '{"id": "ord_01mamttcbve48v6z9n6hcdxbrj", "amount": "***"}', '{"id": "pay_01mamttcgce48v6zc17mqa017y", "kind": "PAYMENT", "amount": "***", "orderId": "ord_01mamttcbve48v6z9n6hcdxbrj", "currency": "USD", "createdAt": "2026-12-24T20:10:29.772Z", "reference": null}', '2026-12-24 20:10:29.735+00'),
	('log_01mamttckae48v6ze32ahf8fda', '163c7690-1f4d-4578-9213-d6e852843c7a', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamttcbve48v6z9n6hcdxbrj/returns', 'returns.create', 201, 74.8, NULL, '{"id": "ord_01mamttcbve48v6z9n6hcdxbrj", "items": [{"itemId": "itm_01mamttcbve48v6z9dvysa3000", "quantity": 3}], "reason": "***", "restock": true, "refundAmount": "30"}', '{"id": "ret_01mamttcj8e48v6zd2mxjfkbfc", "items": [{"name": "***", "skuId": "MUG", "itemId": "itm_01mamttcbve48v6z9dvysa3000", "quantity": 3, "warehouse": "MAIN"}], "reason": "***", "orderId": "ord_01mamttcbve48v6z9n6hcdxbrj", "restock": true, "createdAt": "2026-12-24T20:10:29.856Z", "warehouse": "MAIN", "refundAmount": "30.00"}', '2026-12-24 20:10:29.791+00'),
	('log_01mamttcmce48v6zf4dqaqq8gb', 'b3942fcd-a48f-4cfe-8bf4-5100a79e5f3b', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders', 'orders.create', 201, 26.6, NULL, '{"items": [{"skuId": "MUG", "quantity": 5, "unitPrice": "10"}], "channel": "WEB", "externalId": "void-after-cancel", "shippingAddress": {"city": "***", "name": "***", "country": "US", "address1": "***"}}', '{"id": "ord_01mamttckre48v6zejw87zfakg", "note": null, "email": null, "items": [{"id": "itm_01mamttckre48v6zeczrh3p000", "name": "***", "skuId": "MUG", "quantity": 5, "lineTotal": "50.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1020, "status": "PENDING", "channel": "WEB", "version": 1, "currency": "USD", "placedAt": "2026-12-24T20:10:29.880Z", "createdAt": "2026-12-24T20:10:29.884Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:29.884Z", "customerId": null, "externalId": "void-after-cancel", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "50.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "50.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:29.873+00'),
	('log_01mamttcn6e48v6zfqb7k814c1', '1382cff9-7dfc-4a12-8723-7e0a43a82bab', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamttckre48v6zejw87zfakg/confirm', 'orders.confirm', 200, 21.9, NULL, '{"id": "ord_01mamttckre48v6zejw87zfakg"}', '{"id": "ord_01mamttckre48v6zejw87zfakg", "note": null, "email": null, "items": [{"id": "itm_01mamttckre48v6zeczrh3p000", "name": "***", "skuId": "MUG", "quantity": 5, "lineTotal": "50.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1020, "status": "CONFIRMED", "channel": "WEB", "version": 2, "currency": "USD", "placedAt": "2026-12-24T20:10:29.880Z", "createdAt": "2026-12-24T20:10:29.884Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:29.913Z", "customerId": null, "externalId": "void-after-cancel", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "50.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "50.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:29.904+00'),
	('log_01mamttcpfe48v6zgk7x6vzkzc', 'c73e14bd-6f21-4347-a9b4-c9543baa3ff5', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamttckre48v6zejw87zfakg/ship', 'orders.ship', 200, 31.5, NULL, '{"id": "ord_01mamttckre48v6zejw87zfakg", "items": [{"itemId": "itm_01mamttckre48v6zeczrh3p000", "quantity": 2}], "carrier": "UPS", "trackingNumber": "***"}', '{"id": "ord_01mamttckre48v6zejw87zfakg", "note": null, "email": null, "items": [{"id": "itm_01mamttckre48v6zeczrh3p000", "name": "***", "skuId": "MUG", "quantity": 5, "lineTotal": "50.00", "unitPrice": "10.00", "shippedQuantity": 2, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1020, "status": "PARTIALLY_SHIPPED", "channel": "WEB", "version": 3, "currency": "USD", "placedAt": "2026-12-24T20:10:29.880Z", "createdAt": "2026-12-24T20:10:29.884Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:29.955Z", "customerId": null, "externalId": "void-after-cancel", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "50.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "50.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:29.933+00'),
	('log_01mamttcppe48v6zgrk7aehq25', '270d3fd8-5612-4403-92c3-6d4fe454aaea', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/orders/ord_01mamttckre48v6zejw87zfakg/shipments', 'shipments.listOfOrder', 200, 7, NULL, '{"id": "ord_01mamttckre48v6zejw87zfakg"}', '{"data": [{"id": "shp_01mamttcnze48v6zg11rdvbyk3", "items": [{"name": "***", "skuId": "MUG", "itemId": "itm_01mamttckre48v6zeczrh3p000", "quantity": 2, "warehouse": "MAIN"}], "status": "SHIPPED", "carrier": "UPS", "orderId": "ord_01mamttckre48v6zejw87zfakg", "voidedAt": null, "createdAt": "2026-12-24T20:10:29.952Z", "updatedAt": "2026-12-24T20:10:29.952Z", "warehouse": "MAIN", "trackingNumber": "***", "trackingStatus": null}], "page": {"size": 20, "nextCursor": null}}', '2026-12-24 20:10:29.967+00'),
	('log_01mamttdzwe48v6zwkz25gzq11', '264bccaa-d1c2-4552-9442-bc828dca9fa9', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/tasks/tsk_01mamttdz1e48v6zvr3tvjrwkj', 'tasks.get', 200, 10.4, NULL, '{"id": "tsk_01mamttdz1e48v6zvr3tvjrwkj"}', '{"id": "tsk_01mamttdz1e48v6zvr3tvjrwkj", "kind": "stock", "type": "IMPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": false, "result": null, "status": "QUEUED", "preview": null, "fileName": "***", "progress": {"done": 0, "total": 0}, "createdAt": "2026-12-24T20:10:31.266Z", "updatedAt": "2026-12-24T20:10:31.266Z", "finishedAt": null}', '2026-12-24 20:10:31.282+00'),
	('log_01mamttcqve48v6zhbaz387bw4', 'd4cd7bf4-c82e-4318-8ced-4a18b8eb47e0', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamttckre48v6zejw87zfakg/cancel', 'orders.cancel', 200, 28.4, NULL, '{"id": "ord_01mamttckre48v6zejw87zfakg", "reason": "***"}', '{"id": "ord_01mamttckre48v6zejw87zfakg", "note": null, "email": null, "items": [{"id": "itm_01mamttckre48v6zeczrh3p000", "name": "***", "skuId": "MUG", "quantity": 5, "lineTotal": "50.00", "unitPrice": "10.00", "shippedQuantity": 2, "returnedQuantity": 0, "cancelledQuantity": 3}], "number": 1020, "status": "SHIPPED", "channel": "WEB", "version": 4, "currency": "USD", "placedAt": "2026-12-24T20:10:29.880Z", "createdAt": "2026-12-24T20:10:29.884Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:29.995Z", "customerId": null, "externalId": "void-after-cancel", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "50.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "50.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:29.982+00'),
	('log_01mamttcvge48v6zj0k5q86q4d', '9d6aba6c-ee59-4c51-8903-04733f997177', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/shipments/shp_01mamttcnze48v6zg11rdvbyk3/void', 'shipments.void', 200, 66.4, NULL, '{"id": "shp_01mamttcnze48v6zg11rdvbyk3"}', '{"id": "shp_01mamttcnze48v6zg11rdvbyk3", "items": [{"name": "***", "skuId": "MUG", "itemId": "itm_01mamttckre48v6zeczrh3p000", "quantity": 2, "warehouse": "MAIN"}], "status": "VOIDED", "carrier": "UPS", "orderId": "ord_01mamttckre48v6zejw87zfakg", "voidedAt": "2026-12-24T20:10:30.082Z", "createdAt": "2026-12-24T20:10:29.952Z", "updatedAt": "2026-12-24T20:10:30.083Z", "warehouse": "MAIN", "trackingNumber": "***", "trackingStatus": null}', '2026-12-24 20:10:30.061+00'),
	('log_01mamttdege48v6zn35zaw3afp', '5aa99818-01c5-4538-8323-27133141bf57', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/tasks/tsk_01mamttcxte48v6zm7pss4c9s6', 'tasks.get', 200, 167.4, NULL, '{"id": "tsk_01mamttcxte48v6zm7pss4c9s6"}', '{"id": "tsk_01mamttcxte48v6zm7pss4c9s6", "kind": "orders", "type": "IMPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": true, "result": null, "status": "RUNNING", "preview": null, "fileName": "***", "progress": {"done": 0, "total": 4}, "createdAt": "2026-12-24T20:10:30.217Z", "updatedAt": "2026-12-24T20:10:30.622Z", "finishedAt": null}', '2026-12-24 20:10:30.568+00'),
	('log_01mamttdske48v6zsnmdhbyray', 'ea468a7c-0499-4519-afe1-35c1d91c22ae', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/tasks/tsk_01mamttdkxe48v6zpwg739naej', 'tasks.get', 200, 25.2, NULL, '{"id": "tsk_01mamttdkxe48v6zpwg739naej"}', '{"id": "tsk_01mamttdkxe48v6zpwg739naej", "kind": "orders", "type": "IMPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": false, "result": {"rows": {"total": 4, "failed": "***", "skipped": "***", "imported": "***"}, "format": "table", "orders": {"onHold": "***", "created": "***", "updated": "***", "duplicates": "***"}, "problems": [{"row": "***", "code": "NOT_A_NUMBER", "column": "***", "detail": "***"}, {"row": "***", "code": "NEGATIVE_QUANTITY", "column": "***", "detail": "***"}]}, "status": "SUCCEEDED", "preview": null, "fileName": "***", "progress": {"done": 4, "total": 4}, "createdAt": "2026-12-24T20:10:30.910Z", "updatedAt": "2026-12-24T20:10:31.026Z", "finishedAt": "2026-12-24T20:10:31.016Z"}', '2026-12-24 20:10:31.065+00'),
	('log_01mamttdt8e48v6ztaffvpk783', '5be92580-b9be-4352-ac01-f47d1af6db64', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/imports', 'imports.create', 202, 13.6, NULL, '{"file": "A file of 212 bytes", "format": "shopify"}', '{"id": "tsk_01mamttdsxe48v6zsyktfxwd74", "kind": "orders", "type": "IMPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": false, "result": null, "status": "QUEUED", "preview": null, "fileName": "***", "progress": {"done": 0, "total": 0}, "createdAt": "2026-12-24T20:10:31.102Z", "updatedAt": "2026-12-24T20:10:31.102Z", "finishedAt": null}', '2026-12-24 20:10:31.098+00'),
	('log_01mamttdv6e48v6zth66ner0kg', '783de56c-aef0-44bf-bee0-84cb0bde3bdd', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/tasks/tsk_01mamttdsxe48v6zsyktfxwd74', 'tasks.get', 200, 11, NULL, '{"id": "tsk_01mamttdsxe48v6zsyktfxwd74"}', '{"id": "tsk_01mamttdsxe48v6zsyktfxwd74", "kind": "orders", "type": "IMPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": false, "result": null, "status": "QUEUED", "preview": null, "fileName": "***", "progress": {"done": 0, "total": 0}, "createdAt": "2026-12-24T20:10:31.102Z", "updatedAt": "2026-12-24T20:10:31.102Z", "finishedAt": null}', '2026-12-24 20:10:31.131+00'),
	('log_01mamttdyke48v6zvg67pnp69p', '1a85412c-7859-4923-a768-dd1aebe0c018', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/tasks/tsk_01mamttdsxe48v6zsyktfxwd74', 'tasks.get', 200, 6.6, NULL, '{"id": "tsk_01mamttdsxe48v6zsyktfxwd74"}', '{"id": "tsk_01mamttdsxe48v6zsyktfxwd74", "kind": "orders", "type": "IMPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": false, "result": {"rows": {"total": 1, "failed": "***", "skipped": "***", "imported": "***"}, "format": "shopify", "orders": {"onHold": "***", "created": "***", "updated": "***", "duplicates": "***"}, "problems": []}, "status": "SUCCEEDED", "preview": null, "fileName": "***", "progress": {"done": 1, "total": 1}, "createdAt": "2026-12-24T20:10:31.102Z", "updatedAt": "2026-12-24T20:10:31.203Z", "finishedAt": "2026-12-24T20:10:31.200Z"}', '2026-12-24 20:10:31.245+00'),
	('log_01mamttdzce48v6zwbdwxj6atx', 'e417d663-e8b1-46b0-9164-1d7011571b91', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/imports', 'imports.create', 202, 17.8, NULL, '{"file": "A file of 21 bytes", "kind": "stock", "mapping": {"skuId": "Thing", "onHand": "Pieces"}}', '{"id": "tsk_01mamttdz1e48v6zvr3tvjrwkj", "kind": "stock", "type": "IMPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": false, "result": null, "status": "QUEUED", "preview": null, "fileName": "***", "progress": {"done": 0, "total": 0}, "createdAt": "2026-12-24T20:10:31.266Z", "updatedAt": "2026-12-24T20:10:31.266Z", "finishedAt": null}', '2026-12-24 20:10:31.258+00'),
	('log_01mamttcw4e48v6zk60we0xzeg', '1c8981ed-cf7f-4aab-9934-74691c6f79c3', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders', 'orders.create', 201, 20.1, NULL, '{"items": [{"skuId": "MUG", "quantity": 3, "unitPrice": "1500"}], "channel": "WEB", "currency": "JPY", "externalId": "yen", "shippingAddress": {"city": "***", "name": "***", "country": "US", "address1": "***"}}', '{"id": "ord_01mamttcvre48v6zjjy38zgmwf", "note": null, "email": null, "items": [{"id": "itm_01mamttcvre48v6zjccpvs2000", "name": "***", "skuId": "MUG", "quantity": 3, "lineTotal": "4500", "unitPrice": "1500", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1021, "status": "PENDING", "channel": "WEB", "version": 1, "currency": "JPY", "placedAt": "2026-12-24T20:10:30.136Z", "createdAt": "2026-12-24T20:10:30.137Z", "taxAmount": "0", "updatedAt": "2026-12-24T20:10:30.137Z", "customerId": null, "externalId": "yen", "holdReason": null, "paidAmount": "0", "taxIncluded": false, "totalAmount": "4500", "paymentStatus": "UNPAID", "discountAmount": "0", "refundedAmount": "0", "shippingAmount": "0", "subtotalAmount": "4500", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:30.128+00'),
	('log_01mamttcxde48v6zkreeq9mjm8', '9772472e-f4c7-4096-821d-24131e835b51', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamttcvre48v6zjjy38zgmwf/payments', 'payments.create', 201, 35.4, NULL, '{"id": "ord_01mamttcvre48v6zjjy38zgmwf", "amount": "***"}', '{"id": "pay_01mamttcwne48v6zk9qe8sxzkz", "kind": "PAYMENT", "amount": "***", "orderId": "ord_01mamttcvre48v6zjjy38zgmwf", "currency": "JPY", "createdAt": "2026-12-24T20:10:30.165Z", "reference": null}', '2026-12-24 20:10:30.154+00'),
	('log_01mamttczze48v6zmk45fc3zst', '52764475-3976-48c6-b0cf-f6d5a6881da1', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/imports', 'imports.create', 202, 75.6, NULL, '{"file": "A file of 360 bytes", "dryRun": true, "currency": "USD"}', '{"id": "tsk_01mamttcxte48v6zm7pss4c9s6", "kind": "orders", "type": "IMPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": true, "result": null, "status": "QUEUED", "preview": null, "fileName": "***", "progress": {"done": 0, "total": 0}, "createdAt": "2026-12-24T20:10:30.217Z", "updatedAt": "2026-12-24T20:10:30.217Z", "finishedAt": null}', '2026-12-24 20:10:30.196+00'),
	('log_01mamttd2ge48v6zmwm95h4aha', '64fd9fd0-4a7a-4208-9f6d-61be4ac99d6c', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/tasks/tsk_01mamttcxte48v6zm7pss4c9s6', 'tasks.get', 200, 70.7, NULL, '{"id": "tsk_01mamttcxte48v6zm7pss4c9s6"}', '{"id": "tsk_01mamttcxte48v6zm7pss4c9s6", "kind": "orders", "type": "IMPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": true, "result": null, "status": "RUNNING", "preview": null, "fileName": "***", "progress": {"done": 0, "total": 0}, "createdAt": "2026-12-24T20:10:30.217Z", "updatedAt": "2026-12-24T20:10:30.292Z", "finishedAt": null}', '2026-12-24 20:10:30.282+00'),
	('log_01mamttdkke48v6zpgvhmj7bqd', '682c9fcc-4fd8-4362-984d-ef8fe798a07a', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/tasks/tsk_01mamttcxte48v6zm7pss4c9s6', 'tasks.get', 200, 14.6, NULL, '{"id": "tsk_01mamttcxte48v6zm7pss4c9s6"}', '{"id": "tsk_01mamttcxte48v6zm7pss4c9s6", "kind": "orders", "type": "IMPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": true, "result": {"rows": {"total": 4, "failed": "***", "skipped": "***", "imported": "***"}, "format": "table", "orders": {"onHold": "***", "created": "***", "updated": "***", "duplicates": "***"}, "problems": [{"row": "***", "code": "NOT_A_NUMBER", "column": "***", "detail": "***"}, {"row": "***", "code": "NEGATIVE_QUANTITY", "column": "***", "detail": "***"}]}, "status": "SUCCEEDED", "preview": {"counts": [], "orders": [{"email": null, "items": [{"name": "***", "skuId": "MUG", "quantity": 2, "lineTotal": "20.00", "unitPrice": "10.00"}], "status": "PENDING", "channel": "IMPORT", "currency": "USD", "placedAt": "2026-12-24T20:10:30.726Z", "itemCount": "***", "taxAmount": "0.00", "customerId": null, "externalId": "imported", "holdReason": null, "taxIncluded": false, "totalAmount": "20.00", "discountAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "20.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}, {"email": null, "items": [{"name": "***", "skuId": "MUG", "quantity": 1, "lineTotal": "10.00", "unitPrice": "10.00"}], "status": "SHIPPED", "channel": "IMPORT", "currency": "USD", "placedAt": "2026-12-24T20:10:30.737Z", "itemCount": "***", "taxAmount": "0.00", "customerId": null, "externalId": "imported-as-shipped", "holdReason": null, "taxIncluded": false, "totalAmount": "10.00", "discountAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "10.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}], "columns": [{"field": "***", "header": "***", "samples": ["***", "***", "***"]}, {"field": "***", "header": "***", "samples": ["***"]}, {"field": "***", "header": "***", "samples": ["***"]}, {"field": "***", "header": "***", "samples": ["***", "***", "***"]}, {"field": "***", "header": "***", "samples": ["***"]}, "… 5 more"], "samples": [], "oldOrders": "***"}, "fileName": "***", "progress": {"done": 4, "total": 4}, "createdAt": "2026-12-24T20:10:30.217Z", "updatedAt": "2026-12-24T20:10:30.793Z", "finishedAt": "2026-12-24T20:10:30.764Z"}', '2026-12-24 20:10:30.884+00'),
	('log_01mamttdn7e48v6zqbmefwa942', '71522642-961f-44e6-94d3-b10e7f2fa5f1', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/imports', 'imports.create', 202, 44.7, NULL, '{"file": "A file of 360 bytes", "currency": "USD"}', '{"id": "tsk_01mamttdkxe48v6zpwg739naej", "kind": "orders", "type": "IMPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": false, "result": null, "status": "QUEUED", "preview": null, "fileName": "***", "progress": {"done": 0, "total": 0}, "createdAt": "2026-12-24T20:10:30.910Z", "updatedAt": "2026-12-24T20:10:30.910Z", "finishedAt": null}', '2026-12-24 20:10:30.906+00'),
	('log_01mamttdnke48v6zqgzwhtzm1d', '84dc2fae-daaf-4bd1-9daa-4e6feaeb4afb', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/tasks/tsk_01mamttdkxe48v6zpwg739naej', 'tasks.get', 200, 11.4, NULL, '{"id": "tsk_01mamttdkxe48v6zpwg739naej"}', '{"id": "tsk_01mamttdkxe48v6zpwg739naej", "kind": "orders", "type": "IMPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": false, "result": null, "status": "RUNNING", "preview": null, "fileName": "***", "progress": {"done": 0, "total": 0}, "createdAt": "2026-12-24T20:10:30.910Z", "updatedAt": "2026-12-24T20:10:30.944Z", "finishedAt": null}', '2026-12-24 20:10:30.952+00'),
	('log_01mamtte5be48v6zyd44fk7qke', '0b747aba-b533-43a5-bf44-0812aa573953', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/tasks/tsk_01mamtte44e48v6zxphkk33fzd', 'tasks.get', 200, 7.2, NULL, '{"id": "tsk_01mamtte44e48v6zxphkk33fzd"}', '{"id": "tsk_01mamtte44e48v6zxphkk33fzd", "kind": "orders", "type": "IMPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": false, "result": null, "status": "QUEUED", "preview": null, "fileName": "***", "progress": {"done": 0, "total": 0}, "createdAt": "2026-12-24T20:10:31.432Z", "updatedAt": "2026-12-24T20:10:31.432Z", "finishedAt": null}', '2026-12-24 20:10:31.46+00'),
	('log_01mamtte3pe48v6zx9tedevqyr', 'b15ac6fb-1bca-4425-8575-8ae2a9b20de6', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/tasks/tsk_01mamttdz1e48v6zvr3tvjrwkj', 'tasks.get', 200, 17.1, NULL, '{"id": "tsk_01mamttdz1e48v6zvr3tvjrwkj"}', '{"id": "tsk_01mamttdz1e48v6zvr3tvjrwkj", "kind": "stock", "type": "IMPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": false, "result": {"rows": {"total": 1, "failed": "***", "skipped": "***", "imported": "***"}, "format": "table", "orders": {"onHold": "***", "created": "***", "updated": "***", "duplicates": "***"}, "problems": []}, "status": "SUCCEEDED", "preview": null, "fileName": "***", "progress": {"done": 1, "total": 1}, "createdAt": "2026-12-24T20:10:31.266Z", "updatedAt": "2026-12-24T20:10:31.356Z", "finishedAt": "2026-12-24T20:10:31.350Z"}', '2026-12-24 20:10:31.397+00'),
	('log_01mamtte51e48v6zy4crvafde3', 'fed33d52-154b-48dc-8df4-cfebcdb316b2', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/imports', 'imports.create', 202, 37.1, NULL, '{"file": "A file of 23 bytes"}', '{"id": "tsk_01mamtte44e48v6zxphkk33fzd", "kind": "orders", "type": "IMPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": false, "result": null, "status": "QUEUED", "preview": null, "fileName": "***", "progress": {"done": 0, "total": 0}, "createdAt": "2026-12-24T20:10:31.432Z", "updatedAt": "2026-12-24T20:10:31.432Z", "finishedAt": null}', '2026-12-24 20:10:31.42+00'),
	('log_01mamttjzge48v705k86a1fbf1', '6be2e1a5-33c7-4944-9a8a-560db871d677', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/exports', 'exports.create', 202, 65.2, NULL, '{"kind": "orders", "format": "csv"}', '{"id": "tsk_01mamttjxte48v7059teepth5m", "kind": "orders", "type": "EXPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": false, "result": null, "status": "QUEUED", "preview": null, "fileName": "***", "progress": {"done": 0, "total": 0}, "createdAt": "2026-12-24T20:10:36.369Z", "updatedAt": "2026-12-24T20:10:36.369Z", "finishedAt": null}', '2026-12-24 20:10:36.335+00'),
	('log_01mamttk3he48v7060yp19qny9', '79aa3373-a761-4f09-a0e5-a5d067bbc34a', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/tasks/tsk_01mamttjxte48v7059teepth5m', 'tasks.get', 200, 122.7, NULL, '{"id": "tsk_01mamttjxte48v7059teepth5m"}', '{"id": "tsk_01mamttjxte48v7059teepth5m", "kind": "orders", "type": "EXPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": false, "result": null, "status": "RUNNING", "preview": null, "fileName": "***", "progress": {"done": 0, "total": 0}, "createdAt": "2026-12-24T20:10:36.369Z", "updatedAt": "2026-12-24T20:10:36.418Z", "finishedAt": null}', '2026-12-24 20:10:36.406+00'),
	('log_01mamttk82e48v7068bqezz3xb', 'ad4106ad-cb6a-423d-82d4-3f2b06d368c5', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/tasks/tsk_01mamttjxte48v7059teepth5m', 'tasks.get', 200, 32.6, NULL, '{"id": "tsk_01mamttjxte48v7059teepth5m"}', '{"id": "tsk_01mamttjxte48v7059teepth5m", "kind": "orders", "type": "EXPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": false, "result": {"count": "***", "format": "csv"}, "status": "SUCCEEDED", "preview": null, "fileName": "***", "progress": {"done": 26, "total": 26}, "createdAt": "2026-12-24T20:10:36.369Z", "updatedAt": "2026-12-24T20:10:36.615Z", "finishedAt": "2026-12-24T20:10:36.596Z"}', '2026-12-24 20:10:36.641+00'),
	('log_01mamttk99e48v706ghaq062bm', '8aff7a66-247a-4dbf-9fa8-3afa2dafe559', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/tasks/tsk_01mamttjxte48v7059teepth5m/file', 'tasks.file', 206, 38.3, NULL, '{"id": "tsk_01mamttjxte48v7059teepth5m"}', '{"name": "***", "read": "***", "size": 6390, "type": "text/csv; charset=utf-8", "inline": false, "version": "fil_01mamttk3ce48v705wt7gad058", "lastModified": {}}', '2026-12-24 20:10:36.675+00'),
	('log_01mamttkahe48v707702s8hypj', '4628de26-676b-4611-822f-0ce3082e8576', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/exports', 'exports.create', 202, 35.1, NULL, '{"kind": "orders", "format": "xlsx"}', '{"id": "tsk_01mamttk9ne48v706v748dkrd5", "kind": "orders", "type": "EXPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": false, "result": null, "status": "QUEUED", "preview": null, "fileName": "***", "progress": {"done": 0, "total": 0}, "createdAt": "2026-12-24T20:10:36.729Z", "updatedAt": "2026-12-24T20:10:36.729Z", "finishedAt": null}', '2026-12-24 20:10:36.718+00'),
	('log_01mamttkbhe48v707bjnytnb3v', 'e07d56c6-f8a2-45f9-8cec-5c84557d618d', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/tasks/tsk_01mamttk9ne48v706v748dkrd5', 'tasks.get', 200, 31, NULL, '{"id": "tsk_01mamttk9ne48v706v748dkrd5"}', '{"id": "tsk_01mamttk9ne48v706v748dkrd5", "kind": "orders", "type": "EXPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": false, "result": null, "status": "RUNNING", "preview": null, "fileName": "***", "progress": {"done": 0, "total": 0}, "createdAt": "2026-12-24T20:10:36.729Z", "updatedAt": "2026-12-24T20:10:36.765Z", "finishedAt": null}', '2026-12-24 20:10:36.754+00'),
	('log_01mamttg4qe48v6zyj51fnqs4k', '5ff48bd3-2e62-4152-a0d3-da2b533ce306', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/tasks/tsk_01mamtte44e48v6zxphkk33fzd', 'tasks.get', 200, 17.3, NULL, '{"id": "tsk_01mamtte44e48v6zxphkk33fzd"}', '{"id": "tsk_01mamtte44e48v6zxphkk33fzd", "kind": "orders", "type": "IMPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": {"code": "FILE_UNCLEAR", "title": "***", "detail": "***", "option": "***", "codeNumber": 700005}, "dryRun": false, "result": null, "status": "FAILED", "preview": null, "fileName": "***", "progress": {"done": 0, "total": 0}, "createdAt": "2026-12-24T20:10:31.432Z", "updatedAt": "2026-12-24T20:10:31.510Z", "finishedAt": "2026-12-24T20:10:31.488Z"}', '2026-12-24 20:10:33.478+00'),
	('log_01mamttg6be48v6zz1e88g20mr', 'b3b84be9-6271-46d5-b892-886b4b2bdc99', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/webhook-endpoints', 'webhookEndpoints.create', 201, 50.9, NULL, '{"url": "***", "events": ["order.*"]}', '{"id": "whe_01mamttg5fe48v6zysv86g2g8q", "url": "***", "events": ["order.*"], "scopes": ["orders:read", "orders:write", "stock:read", "stock:write", "catalog:read", "… 5 more"], "secret": "***", "enabled": true, "version": 1, "clientId": "***", "createdAt": "2026-12-24T20:10:33.526Z", "updatedAt": "2026-12-24T20:10:33.526Z", "clientName": "***", "failingSince": null, "disabledReason": null, "previousSecretEndsAt": null}', '2026-12-24 20:10:33.496+00'),
	('log_01mamttg92e48v700jdvfzp7p5', '10fe5a46-882e-4ca9-8f62-0aebdb0d4554', 'cli_01mamtsx6ke07s75y8h8z8z9nw', '{"id": "cli_01mamtsx6ke07s75y8h8z8z9nw", "name": "Market", "type": "client"}', 'MARKET', '127.0.0.1', 'rest', 'POST', '/api/v1/orders', 'orders.create', 201, 81.5, NULL, '{"items": [{"skuId": "MUG", "quantity": 1, "unitPrice": "10"}], "channel": "MARKET", "externalId": "channel-bound", "shippingAddress": {"city": "***", "name": "***", "country": "US", "address1": "***"}}', '{"id": "ord_01mamttg72e48v6zzpm36eth4p", "note": null, "email": null, "items": [{"id": "itm_01mamttg72e48v6zzdemd3n000", "name": "***", "skuId": "MUG", "quantity": 1, "lineTotal": "10.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1025, "status": "PENDING", "channel": "MARKET", "version": 1, "currency": "USD", "placedAt": "2026-12-24T20:10:33.570Z", "createdAt": "2026-12-24T20:10:33.573Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:33.573Z", "customerId": null, "externalId": "channel-bound", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "10.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "10.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:33.553+00'),
	('log_01mamttgg7e48v700t4yat4xj3', '7c6805a4-fc62-4c44-9771-f1d3a5cb2b36', 'cli_01mamtsz8qeh6909nyrm719g7r', '{"id": "cli_01mamtsz8qeh6909nyrm719g7r", "name": "Partner", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/jwks.json', 'encryption.jwks', 200, 172.6, NULL, NULL, '{"keys": [{"x": "***", "y": "***", "alg": "***", "crv": "***", "kid": "***", "kty": "***", "use": "***"}, {"x": "***", "y": "***", "alg": "***", "crv": "***", "kid": "***", "kty": "***", "use": "***"}]}', '2026-12-24 20:10:33.69+00'),
	('log_01mamttgm7e48v7029yw6mwp8j', '8fe411cb-ff15-4473-9591-d990b23634d3', 'cli_01mamtsz8qeh6909nyrm719g7r', '{"id": "cli_01mamtsz8qeh6909nyrm719g7r", "name": "Partner", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders', 'orders.create', 201, 88.7, NULL, '{"items": [{"skuId": "MUG", "quantity": 1, "unitPrice": "10"}], "channel": "WEB", "externalId": "signed", "shippingAddress": {"city": "***", "name": "***", "country": "US", "address1": "***"}}', '{"id": "ord_01mamttgk2e48v701ey9mcx5br", "note": null, "email": null, "items": [{"id": "itm_01mamttgk2e48v701021hc9000", "name": "***", "skuId": "MUG", "quantity": 1, "lineTotal": "10.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1026, "status": "PENDING", "channel": "WEB", "version": 1, "currency": "USD", "placedAt": "2026-12-24T20:10:33.954Z", "createdAt": "2026-12-24T20:10:33.955Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:33.955Z", "customerId": null, "externalId": "signed", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "10.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "10.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:33.902+00'),
	('log_01mamttgnje48v702mjk6rcft0', '3bf2a021-67c6-42a9-8f4d-500613acd654', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/webhook-deliveries', 'webhookDeliveries.list', 200, 43.4, NULL, NULL, '{"data": [{"id": "whd_01mamttgkqe48v701tm4hs2sdx", "type": "order.created", "status": "PENDING", "attempts": [], "createdAt": "2026-12-24T20:10:33.979Z", "messageId": "***", "endpointId": "whe_01mamttg5fe48v6zysv86g2g8q", "nextAttemptAt": "2026-12-24T20:10:33.979Z"}, {"id": "whd_01mamttg8be48v7001mkmcbtv6", "type": "order.created", "status": "SUCCEEDED", "attempts": [{"at": "***", "cause": null, "error": null, "status": 200, "durationMs": "***"}], "createdAt": "2026-12-24T20:10:33.618Z", "messageId": "***", "endpointId": "whe_01mamttg5fe48v6zysv86g2g8q", "nextAttemptAt": null}], "page": {"size": 20, "nextCursor": null}}', '2026-12-24 20:10:33.991+00'),
	('log_01mamttjn0e48v702xnc0s1fze', '8a2bc849-387c-4c36-9a89-145abb9a0bd5', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/webhook-deliveries', 'webhookDeliveries.list', 200, 15.2, NULL, NULL, '{"data": [{"id": "whd_01mamttgkqe48v701tm4hs2sdx", "type": "order.created", "status": "SUCCEEDED", "attempts": [{"at": "***", "cause": null, "error": null, "status": 200, "durationMs": "***"}], "createdAt": "2026-12-24T20:10:33.979Z", "messageId": "***", "endpointId": "whe_01mamttg5fe48v6zysv86g2g8q", "nextAttemptAt": null}, {"id": "whd_01mamttg8be48v7001mkmcbtv6", "type": "order.created", "status": "SUCCEEDED", "attempts": [{"at": "***", "cause": null, "error": null, "status": 200, "durationMs": "***"}], "createdAt": "2026-12-24T20:10:33.618Z", "messageId": "***", "endpointId": "whe_01mamttg5fe48v6zysv86g2g8q", "nextAttemptAt": null}], "page": {"size": 20, "nextCursor": null}}', '2026-12-24 20:10:36.049+00'),
	('log_01mamttm7te48v70csjbcnpv4e', 'a4e1079e-4667-4042-9b82-57726f386c73', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/tasks/tsk_01mamttm25e48v70bp0arfckx6/file', 'tasks.file', 206, 14.1, NULL, '{"id": "tsk_01mamttm25e48v70bp0arfckx6"}', '{"name": "***", "read": "***", "size": 2641, "type": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "inline": false, "version": "fil_01mamttm3pe48v70cd7sgnwyd1", "lastModified": {}}', '2026-12-24 20:10:37.676+00'),
	('log_01mamttjqre48v7031c3nx8mex', 'e24eedf4-b35d-48d0-9601-4048f24be708', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'PATCH', '/api/v1/webhook-endpoints/whe_01mamttg5fe48v6zysv86g2g8q', 'webhookEndpoints.update', 200, 52.8, NULL, '{"id": "whe_01mamttg5fe48v6zysv86g2g8q", "enabled": false}', '{"id": "whe_01mamttg5fe48v6zysv86g2g8q", "url": "***", "events": ["order.*"], "scopes": ["orders:read", "orders:write", "stock:read", "stock:write", "catalog:read", "… 5 more"], "enabled": false, "version": 2, "clientId": "***", "createdAt": "2026-12-24T20:10:33.526Z", "updatedAt": "2026-12-24T20:10:36.121Z", "clientName": "***", "failingSince": null, "disabledReason": "***", "previousSecretEndsAt": null}', '2026-12-24 20:10:36.099+00'),
	('log_01mamttjs1e48v7046ear5vnpz', '65b5938c-47e6-4603-8712-24e96e4b6b66', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders', 'orders.create', 201, 40.4, NULL, '{"items": [{"skuId": "MUG", "quantity": 2, "unitPrice": "10"}], "channel": "WEB", "externalId": "retried", "shippingAddress": {"city": "***", "name": "***", "country": "US", "address1": "***"}}', '{"id": "ord_01mamttjr9e48v703j9ftgy148", "note": null, "email": null, "items": [{"id": "itm_01mamttjr9e48v703ckaz66000", "name": "***", "skuId": "MUG", "quantity": 2, "lineTotal": "20.00", "unitPrice": "10.00", "shippedQuantity": 0, "returnedQuantity": 0, "cancelledQuantity": 0}], "number": 1027, "status": "PENDING", "channel": "WEB", "version": 1, "currency": "USD", "placedAt": "2026-12-24T20:10:36.169Z", "createdAt": "2026-12-24T20:10:36.178Z", "taxAmount": "0.00", "updatedAt": "2026-12-24T20:10:36.178Z", "customerId": null, "externalId": "retried", "holdReason": null, "paidAmount": "0.00", "taxIncluded": false, "totalAmount": "20.00", "paymentStatus": "UNPAID", "discountAmount": "0.00", "refundedAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "20.00", "shippingAddress": {"city": "***", "name": "***", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "***", "address2": null}}', '2026-12-24 20:10:36.152+00'),
	('log_01mamttjvze48v704vmffasrv4', 'cda9e451-4a1a-4c31-9a59-3b4d8910af77', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/orders/ord_01mamttjr9e48v703j9ftgy148/payments', 'payments.create', 201, 82.9, NULL, '{"id": "ord_01mamttjr9e48v703j9ftgy148", "amount": "***", "reference": "***"}', '{"id": "pay_01mamttjvbe48v7048hs3g80dn", "kind": "PAYMENT", "amount": "***", "orderId": "ord_01mamttjr9e48v703j9ftgy148", "currency": "USD", "createdAt": "2026-12-24T20:10:36.272Z", "reference": "***"}', '2026-12-24 20:10:36.204+00'),
	('log_01mamttjxae48v7056fjrc3y9w', 'eadf68b7-1cdc-492a-9f2e-07e05954e1f8', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/shipments', 'shipments.list', 200, 27.7, NULL, NULL, '{"data": [{"id": "shp_01mamttcnze48v6zg11rdvbyk3", "items": [{"name": "***", "skuId": "MUG", "itemId": "itm_01mamttckre48v6zeczrh3p000", "quantity": 2, "warehouse": "MAIN"}], "status": "VOIDED", "carrier": "UPS", "orderId": "ord_01mamttckre48v6zejw87zfakg", "voidedAt": "2026-12-24T20:10:30.082Z", "createdAt": "2026-12-24T20:10:29.952Z", "updatedAt": "2026-12-24T20:10:30.083Z", "warehouse": "MAIN", "trackingNumber": "***", "trackingStatus": null}, {"id": "shp_01mamttcdze48v6zb7wsh61ex4", "items": [{"name": "***", "skuId": "MUG", "itemId": "itm_01mamttcbve48v6z9dvysa3000", "quantity": 5, "warehouse": "MAIN"}], "status": "SHIPPED", "carrier": "UPS", "orderId": "ord_01mamttcbve48v6z9n6hcdxbrj", "voidedAt": null, "createdAt": "2026-12-24T20:10:29.696Z", "updatedAt": "2026-12-24T20:10:29.696Z", "warehouse": "MAIN", "trackingNumber": "***", "trackingStatus": null}, {"id": "shp_01mamttbw0e48v6z2pxtdmr80h", "items": [{"name": "***", "skuId": "MUG", "itemId": "itm_01mamttbrhe48v6z0ynkcx1000", "quantity": 1, "warehouse": "MAIN"}], "status": "SHIPPED", "carrier": "UPS", "orderId": "ord_01mamttbrhe48v6z12n58e0pw8", "voidedAt": null, "createdAt": "2026-12-24T20:10:29.131Z", "updatedAt": "2026-12-24T20:10:29.131Z", "warehouse": "MAIN", "trackingNumber": "***", "trackingStatus": null}, {"id": "shp_01mamttbkte48v6yypw3vmy3dz", "items": [{"name": "***", "skuId": "MUG", "itemId": "itm_01mamttbhpe48v6ywy3rghy000", "quantity": 1, "warehouse": "MAIN"}], "status": "SHIPPED", "carrier": "UPS", "orderId": "ord_01mamttbhpe48v6yx32ftyycw1", "voidedAt": null, "createdAt": "2026-12-24T20:10:28.859Z", "updatedAt": "2026-12-24T20:10:28.859Z", "warehouse": "MAIN", "trackingNumber": "***", "trackingStatus": null}, {"id": "shp_01mamtta6xe48v6y8z7zyy4ahy", "items": [{"name": "***", "skuId": "MUG", "itemId": "itm_01mamtta39e48v6y6cgpkqw000", "quantity": 2, "warehouse": "MAIN"}], "status": "SHIPPED", "carrier": "UPS", "orderId": "ord_01mamtta3ae48v6y6jpx6fzmtb", "voidedAt": null, "createdAt": "2026-12-24T20:10:27.421Z", "updatedAt": "2026-12-24T20:10:27.818Z", "warehouse": "MAIN", "trackingNumber": "***", "trackingStatus": "DELIVERED"}, "… 2 more"], "page": {"size": 20, "nextCursor": null}}', '2026-12-24 20:10:36.302+00'),
	('log_01mamttkfme48v707zn9x2hany', '79383e3d-c6d8-49e5-9387-73cc2c5d33a7', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/tasks/tsk_01mamttk9ne48v706v748dkrd5', 'tasks.get', 200, 26, NULL, '{"id": "tsk_01mamttk9ne48v706v748dkrd5"}', '{"id": "tsk_01mamttk9ne48v706v748dkrd5", "kind": "orders", "type": "EXPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": false, "result": null, "status": "RUNNING", "preview": null, "fileName": "***", "progress": {"done": 26, "total": 26}, "createdAt": "2026-12-24T20:10:36.729Z", "updatedAt": "2026-12-24T20:10:36.853Z", "finishedAt": null}', '2026-12-24 20:10:36.89+00'),
	('log_01mamttkmxe48v708548qbea40', '5a538399-022e-477d-a213-866623ca0e57', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/tasks/tsk_01mamttk9ne48v706v748dkrd5', 'tasks.get', 200, 19.4, NULL, '{"id": "tsk_01mamttk9ne48v706v748dkrd5"}', '{"id": "tsk_01mamttk9ne48v706v748dkrd5", "kind": "orders", "type": "EXPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": false, "result": {"count": "***", "format": "xlsx"}, "status": "SUCCEEDED", "preview": null, "fileName": "***", "progress": {"done": 26, "total": 26}, "createdAt": "2026-12-24T20:10:36.729Z", "updatedAt": "2026-12-24T20:10:36.933Z", "finishedAt": "2026-12-24T20:10:36.922Z"}', '2026-12-24 20:10:37.066+00'),
	('log_01mamttknre48v708956ez60ej', '956e4308-a753-4447-9c05-d7b51efbd927', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/tasks/tsk_01mamttk9ne48v706v748dkrd5/file', 'tasks.file', 206, 17.7, NULL, '{"id": "tsk_01mamttk9ne48v706v748dkrd5"}', '{"name": "***", "read": "***", "size": 6503, "type": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "inline": false, "version": "fil_01mamttkbme48v707j1gxk1qsr", "lastModified": {}}', '2026-12-24 20:10:37.094+00'),
	('log_01mamttkpwe48v708zx3wpcvh9', '016ca042-bcb0-474d-8170-29c6b5f3e8fb', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/exports', 'exports.create', 202, 27.1, NULL, '{"kind": "orders", "format": "ndjson"}', '{"id": "tsk_01mamttkp7e48v708h0yh0bxj6", "kind": "orders", "type": "EXPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": false, "result": null, "status": "QUEUED", "preview": null, "fileName": "***", "progress": {"done": 0, "total": 0}, "createdAt": "2026-12-24T20:10:37.133Z", "updatedAt": "2026-12-24T20:10:37.133Z", "finishedAt": null}', '2026-12-24 20:10:37.121+00'),
	('log_01mamttkqce48v7092bjk6fd08', 'cc6a3239-c3a1-4099-aa7b-0d551b4b0476', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/tasks/tsk_01mamttkp7e48v708h0yh0bxj6', 'tasks.get', 200, 7.7, NULL, '{"id": "tsk_01mamttkp7e48v708h0yh0bxj6"}', '{"id": "tsk_01mamttkp7e48v708h0yh0bxj6", "kind": "orders", "type": "EXPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": false, "result": null, "status": "QUEUED", "preview": null, "fileName": "***", "progress": {"done": 0, "total": 0}, "createdAt": "2026-12-24T20:10:37.133Z", "updatedAt": "2026-12-24T20:10:37.133Z", "finishedAt": null}', '2026-12-24 20:10:37.157+00'),
	('log_01mamttkv4e48v709jmsqkgem4', '4f5dc6a6-1a80-4d3f-97db-015633cbd22f', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/tasks/tsk_01mamttkp7e48v708h0yh0bxj6', 'tasks.get', 200, 4.3, NULL, '{"id": "tsk_01mamttkp7e48v708h0yh0bxj6"}', '{"id": "tsk_01mamttkp7e48v708h0yh0bxj6", "kind": "orders", "type": "EXPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": false, "result": {"count": "***", "format": "ndjson"}, "status": "SUCCEEDED", "preview": null, "fileName": "***", "progress": {"done": 26, "total": 26}, "createdAt": "2026-12-24T20:10:37.133Z", "updatedAt": "2026-12-24T20:10:37.223Z", "finishedAt": "2026-12-24T20:10:37.217Z"}', '2026-12-24 20:10:37.28+00'),
	('log_01mamttkvee48v709z3cccx6hc', '1e5aafca-fdc5-4c31-96b2-614f97fe5cb3', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/tasks/tsk_01mamttkp7e48v708h0yh0bxj6/file', 'tasks.file', 206, 8.4, NULL, '{"id": "tsk_01mamttkp7e48v708h0yh0bxj6"}', '{"name": "***", "read": "***", "size": 23691, "type": "application/x-ndjson", "inline": false, "version": "fil_01mamttkqme48v709eh05j7487", "lastModified": {}}', '2026-12-24 20:10:37.286+00'),
	('log_01mamttkwde48v70aatyrzeb0p', 'e36ca2bc-1cec-4237-b7eb-81669b956185', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/exports', 'exports.create', 202, 27.2, NULL, '{"kind": "stock", "format": "csv"}', '{"id": "tsk_01mamttkvme48v70a2q6gp90zq", "kind": "stock", "type": "EXPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": false, "result": null, "status": "QUEUED", "preview": null, "fileName": "***", "progress": {"done": 0, "total": 0}, "createdAt": "2026-12-24T20:10:37.301Z", "updatedAt": "2026-12-24T20:10:37.301Z", "finishedAt": null}', '2026-12-24 20:10:37.297+00'),
	('log_01mamttkx3e48v70agdyjdf7yx', 'a89fbbf2-e6d8-46e3-af33-12ec9ad914de', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/tasks/tsk_01mamttkvme48v70a2q6gp90zq', 'tasks.get', 200, 11.2, NULL, '{"id": "tsk_01mamttkvme48v70a2q6gp90zq"}', '{"id": "tsk_01mamttkvme48v70a2q6gp90zq", "kind": "stock", "type": "EXPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": false, "result": null, "status": "RUNNING", "preview": null, "fileName": "***", "progress": {"done": 0, "total": 0}, "createdAt": "2026-12-24T20:10:37.301Z", "updatedAt": "2026-12-24T20:10:37.331Z", "finishedAt": null}', '2026-12-24 20:10:37.336+00'),
	('log_01mamttm0pe48v70b743r19kfc', '8e510f9f-2719-45a4-a4a8-242f6973ac33', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/tasks/tsk_01mamttkvme48v70a2q6gp90zq', 'tasks.get', 200, 7.7, NULL, '{"id": "tsk_01mamttkvme48v70a2q6gp90zq"}', '{"id": "tsk_01mamttkvme48v70a2q6gp90zq", "kind": "stock", "type": "EXPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": false, "result": {"count": "***", "format": "csv"}, "status": "SUCCEEDED", "preview": null, "fileName": "***", "progress": {"done": 6, "total": 6}, "createdAt": "2026-12-24T20:10:37.301Z", "updatedAt": "2026-12-24T20:10:37.403Z", "finishedAt": "2026-12-24T20:10:37.399Z"}', '2026-12-24 20:10:37.454+00'),
	('log_01mamttm1ge48v70bak8nh7qva', '20689055-ddf2-4057-80fc-8dca4b51ff08', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/tasks/tsk_01mamttkvme48v70a2q6gp90zq/file', 'tasks.file', 206, 19.3, NULL, '{"id": "tsk_01mamttkvme48v70a2q6gp90zq"}', '{"name": "***", "read": "***", "size": 300, "type": "text/csv; charset=utf-8", "inline": false, "version": "fil_01mamttkx4e48v70avmh5jt8zn", "lastModified": {}}', '2026-12-24 20:10:37.469+00'),
	('log_01mamttm8ye48v70dgxfw2yxq9', '612ddb3b-8d03-496c-afa3-af3a125fcad7', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/tasks/tsk_01mamttm82e48v70d6yk9fznrn', 'tasks.get', 200, 18, NULL, '{"id": "tsk_01mamttm82e48v70d6yk9fznrn"}', '{"id": "tsk_01mamttm82e48v70d6yk9fznrn", "kind": "stock", "type": "EXPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": false, "result": null, "status": "RUNNING", "preview": null, "fileName": "***", "progress": {"done": 0, "total": 0}, "createdAt": "2026-12-24T20:10:37.699Z", "updatedAt": "2026-12-24T20:10:37.713Z", "finishedAt": null}', '2026-12-24 20:10:37.708+00'),
	('log_01mamttmc9e48v70e209rd50kt', '2838bc38-6f5b-4580-b9df-b2a301250fbc', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/tasks/tsk_01mamttm82e48v70d6yk9fznrn', 'tasks.get', 200, 6.4, NULL, '{"id": "tsk_01mamttm82e48v70d6yk9fznrn"}', '{"id": "tsk_01mamttm82e48v70d6yk9fznrn", "kind": "stock", "type": "EXPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": false, "result": {"count": "***", "format": "ndjson"}, "status": "SUCCEEDED", "preview": null, "fileName": "***", "progress": {"done": 6, "total": 6}, "createdAt": "2026-12-24T20:10:37.699Z", "updatedAt": "2026-12-24T20:10:37.759Z", "finishedAt": "2026-12-24T20:10:37.752Z"}', '2026-12-24 20:10:37.826+00'),
	('log_01mamttmcfe48v70e85cmjysjv', '399a57a7-fac8-43ff-96fd-e24942f7947e', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'GET', '/api/v1/tasks/tsk_01mamttm82e48v70d6yk9fznrn/file', 'tasks.file', 206, 4.9, NULL, '{"id": "tsk_01mamttm82e48v70d6yk9fznrn"}', '{"name": "***", "read": "***", "size": 869, "type": "application/x-ndjson", "inline": false, "version": "fil_01mamttm91e48v70dsj3paqmvk", "lastModified": {}}', '2026-12-24 20:10:37.834+00'),
	('log_01mamttm8ae48v70dcn64k7rcx', 'c51e5749-da57-47ad-bd10-9f1ac580a990', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/exports', 'exports.create', 202, 14.6, NULL, '{"kind": "stock", "format": "ndjson"}', '{"id": "tsk_01mamttm82e48v70d6yk9fznrn", "kind": "stock", "type": "EXPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": false, "result": null, "status": "QUEUED", "preview": null, "fileName": "***", "progress": {"done": 0, "total": 0}, "createdAt": "2026-12-24T20:10:37.699Z", "updatedAt": "2026-12-24T20:10:37.699Z", "finishedAt": null}', '2026-12-24 20:10:37.692+00'),
	('log_01mamttrcgfewavknwb5xxw1s0', '65b7d806-34d4-4e3c-a171-9c6ddc4a7aa1', 'cli_01mamtsvjze8m92kjtnxzkqpcm', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', NULL, '127.0.0.1', 'rest', 'POST', '/api/v1/imports', 'imports.create', 202, 380.8, NULL, '{"file": "A file of 53 bytes", "currency": "USD"}', '{"id": "tsk_01mamttr1yfewavkncgs382y6t", "kind": "orders", "type": "IMPORT", "actor": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "***", "type": "client"}, "error": null, "dryRun": false, "result": null, "status": "QUEUED", "preview": null, "fileName": "***", "progress": {"done": 0, "total": 0}, "createdAt": "2026-12-24T20:10:41.714Z", "updatedAt": "2026-12-24T20:10:41.714Z", "finishedAt": null}', '2026-12-24 20:10:41.551+00');


--
-- Data for Name: reservations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.reservations VALUES
	('itm_01mamtt9eee48v6xw6mmweg001', 'MAIN', 'ord_01mamtt9eee48v6xw857d31fvr', '0017', 3),
	('itm_01mamtt9eee48v6xw6mmweg000', 'MAIN', 'ord_01mamtt9eee48v6xw857d31fvr', 'MUG', 2),
	('itm_01mamtt9gbe48v6xx1378tq000', 'MAIN', 'ord_01mamtt9gbe48v6xxb4f433tdy', 'LAMP', 4),
	('itm_01mamtt9gbe48v6xx1378tq000', 'EAST', 'ord_01mamtt9gbe48v6xxb4f433tdy', 'LAMP', 2),
	('itm_01mamtt9qwe48v6y1mtwd7q000', 'MAIN', 'ord_01mamtt9qwe48v6y1ys4vwq65v', 'MUG', 3),
	('itm_01mamttapqe48v6yc9ersxp000', 'MAIN', 'ord_01mamttapqe48v6yck26gsw9m1', 'MUG', 3),
	('itm_01mamttavhe48v6yemnp60k000', 'MAIN', 'ord_01mamttavhe48v6yervj2bzwck', 'MUG', 5),
	('itm_01mamttb58e48v6yj3njsps000', 'MAIN', 'ord_01mamttb58e48v6yjfeg7pb8nn', 'MUG', 5),
	('itm_01mamttb8ge48v6ymnnnc2a000', 'MAIN', 'ord_01mamttb8ge48v6ymssm8gkv78', 'MUG', 5),
	('itm_01mamttbaae48v6yp9axktg000', 'MAIN', 'ord_01mamttbaae48v6ypnvn21bhgn', 'MUG', 10),
	('itm_01mamttbc5e48v6yr0vhn3j000', 'MAIN', 'ord_01mamttbc5e48v6yrc4hdghsf8', 'MUG', 10),
	('itm_01mamttbe6e48v6ythr8p2q000', 'MAIN', 'ord_01mamttbe6e48v6ytt7m3p7zqj', 'MUG', 1),
	('itm_01mamttckre48v6zeczrh3p000', 'MAIN', 'ord_01mamttckre48v6zejw87zfakg', 'MUG', 2),
	('itm_01mamttcvre48v6zjccpvs2000', 'MAIN', 'ord_01mamttcvre48v6zjjy38zgmwf', 'MUG', 3),
	('itm_01mamttdpve48v6zqykbga8000', 'MAIN', 'ord_01mamttdpve48v6zr13rt0p0ez', 'MUG', 2),
	('itm_01mamttg72e48v6zzdemd3n000', 'MAIN', 'ord_01mamttg72e48v6zzpm36eth4p', 'MUG', 1),
	('itm_01mamttgk2e48v701021hc9000', 'MAIN', 'ord_01mamttgk2e48v701ey9mcx5br', 'MUG', 1),
	('itm_01mamttjr9e48v703ckaz66000', 'MAIN', 'ord_01mamttjr9e48v703j9ftgy148', 'MUG', 2);


--
-- Data for Name: returns; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.returns VALUES
	('ret_01mamttan9e48v6yb35h2pa9rc', 'ord_01mamtta3ae48v6y6jpx6fzmtb', '[{"name": "Mug 杯", "skuId": "MUG", "itemId": "itm_01mamtta39e48v6y6cgpkqw000", "quantity": 1, "warehouse": null}]', false, NULL, 'Too small.', '2026-12-24 20:10:27.885+00'),
	('ret_01mamttcj8e48v6zd2mxjfkbfc', 'ord_01mamttcbve48v6z9n6hcdxbrj', '[{"name": "Mug 杯", "skuId": "MUG", "itemId": "itm_01mamttcbve48v6z9dvysa3000", "quantity": 3, "warehouse": "MAIN"}]', true, 30.0000, 'Too small.', '2026-12-24 20:10:29.856+00');


--
-- Data for Name: server_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.server_keys VALUES
	('enc', '{"x": "TRNGDYUHhtUi0EVykhTo_tAp6o0_vVmHfuVmYcFSnJk", "y": "wPln0jWYOBQkBxQJBfb-oSY1ognxDEwwEgbsW5qtAU0", "alg": "ECDH-ES+A256KW", "crv": "P-256", "kid": "XSVpfMv6KYzwW4JVlVGo8tlH3L31lNe9_uoX7oP-UQc", "kty": "EC", "use": "enc"}', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..WyxZwKLnlQ5VvpYA.-fY2g_h3iHJrseKxmOasBCmhXUiyc4ZTegU0whxV4m754gVy1EavCqT5q0IgFpul6mUSBrDSflFu2znWZUr8p0BBmZggBuUvraSsslZ853kfVdM-Jz15IGe1vNFmx2vBSI0xEkv1tc4vmLn4O9xX9wI7NmqoGTWL1ScxyBDP11jR2_L15w78dDe-BMaqG7sKQa6-M728Ix2YE4MRVeHL4Ots8uZyd8RCc6HV79cdso0.xZTZhk0_0yEMEBKtX7zA_Q', '2026-12-24 20:10:33.79+00'),
	('sig', '{"x": "pkr3NqHuZVq_9F51rN8fP78XU8kR7udDQ3Ts3uXKQfo", "y": "sj9OeklpkovB0TAYqe2lxH2Xr2C1pcz_a9_obAGl4Xs", "alg": "ES256", "crv": "P-256", "kid": "Qk3tpPHokNmr9z_dLziL9mifmwBkC12Lh9A9pdczyPk", "kty": "EC", "use": "sig"}', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..7Kmd3RGGGDn_HRP3.du55YOcyNBwBoa1hsOjGbbPSeLUnSlqVg4XKZE-RaDdbltX_y-8EOVD9iVmWpSBNtnZW5PAZzZQFinhtAPUXuL3iuzI5Ip2KigahTRgKDExRcX1KqI_wjkTULhBJhp3Q76BBuHGcRm7z__fRyvf4vQxyVGmL4t3ozrKigoowqVt06M_u1oJq9wjEobeUUywsp86TB73z8vOr84jKtruapTkHiSJvpEqfOvojoObZNxc.OvFKDzXHWsWIGZAwZoFI6A', '2026-12-24 20:10:33.82+00');


--
-- Data for Name: sessions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sessions VALUES
	('1zqptENBONkRHMEIhRgZkXGhjzL4IJ4b', 'usr_01mamtt738fapttmh790rxssdx', 'QGPtiVyVjDq1qaQs0rDMvdx25OXluPMg', '127.0.0.1', 'node', '2027-01-07 20:10:25.141+00', '2026-12-24 20:10:25.142+00', '2026-12-24 20:10:25.142+00');


--
-- Data for Name: shipments; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.shipments VALUES
	('shp_01mamtt9tne48v6y3e08pqaa7y', 'ord_01mamtt9qwe48v6y1ys4vwq65v', 'UPS', 'TRACK-1006-1', '[{"name": "Mug 杯", "skuId": "MUG", "itemId": "itm_01mamtt9qwe48v6y1mtwd7q000", "quantity": 1, "warehouse": "MAIN"}]', NULL, NULL, NULL, false, '2026-12-24 20:10:27.192+00', '2026-12-24 20:10:27.038+00', '2026-12-24 20:10:27.195+00'),
	('shp_01mamtta1we48v6y5c9rzymp90', 'ord_01mamtt9qwe48v6y1ys4vwq65v', 'DHL', 'TRACK-1006-2', '[{"name": "Mug 杯", "skuId": "MUG", "itemId": "itm_01mamtt9qwe48v6y1mtwd7q000", "quantity": 2, "warehouse": "MAIN"}]', 'IN_TRANSIT', '2026-12-24 20:10:27.731+00', '2026-12-24 23:10:27.748+00', false, NULL, '2026-12-24 20:10:27.26+00', '2026-12-24 20:10:27.755+00'),
	('shp_01mamtta6xe48v6y8z7zyy4ahy', 'ord_01mamtta3ae48v6y6jpx6fzmtb', 'UPS', 'TRACK-1007-1', '[{"name": "Mug 杯", "skuId": "MUG", "itemId": "itm_01mamtta39e48v6y6cgpkqw000", "quantity": 2, "warehouse": "MAIN"}]', 'DELIVERED', NULL, NULL, false, NULL, '2026-12-24 20:10:27.421+00', '2026-12-24 20:10:27.818+00'),
	('shp_01mamttbkte48v6yypw3vmy3dz', 'ord_01mamttbhpe48v6yx32ftyycw1', 'UPS', 'TRACK-1015-1', '[{"name": "Mug 杯", "skuId": "MUG", "itemId": "itm_01mamttbhpe48v6ywy3rghy000", "quantity": 1, "warehouse": "MAIN"}]', NULL, NULL, '2026-12-24 20:10:28.858+00', false, NULL, '2026-12-24 20:10:28.859+00', '2026-12-24 20:10:28.859+00'),
	('shp_01mamttbw0e48v6z2pxtdmr80h', 'ord_01mamttbrhe48v6z12n58e0pw8', 'UPS', 'TRACK-1016-1', '[{"name": "Mug 杯", "skuId": "MUG", "itemId": "itm_01mamttbrhe48v6z0ynkcx1000", "quantity": 1, "warehouse": "MAIN"}]', NULL, NULL, '2026-12-24 20:10:29.12+00', false, NULL, '2026-12-24 20:10:29.131+00', '2026-12-24 20:10:29.131+00'),
	('shp_01mamttcdze48v6zb7wsh61ex4', 'ord_01mamttcbve48v6z9n6hcdxbrj', 'UPS', 'TRACK-1019-1', '[{"name": "Mug 杯", "skuId": "MUG", "itemId": "itm_01mamttcbve48v6z9dvysa3000", "quantity": 5, "warehouse": "MAIN"}]', NULL, NULL, '2026-12-24 20:10:29.696+00', false, NULL, '2026-12-24 20:10:29.696+00', '2026-12-24 20:10:29.696+00'),
	('shp_01mamttcnze48v6zg11rdvbyk3', 'ord_01mamttckre48v6zejw87zfakg', 'UPS', 'TRACK-1020-1', '[{"name": "Mug 杯", "skuId": "MUG", "itemId": "itm_01mamttckre48v6zeczrh3p000", "quantity": 2, "warehouse": "MAIN"}]', NULL, NULL, NULL, false, '2026-12-24 20:10:30.082+00', '2026-12-24 20:10:29.952+00', '2026-12-24 20:10:30.083+00');


--
-- Data for Name: sign_in_attempts; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sign_in_attempts VALUES
	('e788ea2014693dcdb86767aceb3860a432fc626c6477a6c53016aff40726842b 127.0.0.1', 1, '2026-12-24 20:25:25.177+00'),
	('e788ea2014693dcdb86767aceb3860a432fc626c6477a6c53016aff40726842b', 1, '2026-12-24 20:25:25.184+00');


--
-- Data for Name: skus; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.skus VALUES
	('0017', 'prd_01mamtt8aee48v6xm9h0et7j47', 'Coaster', 0.3333, 'EUR', true, 1, '2026-12-24 20:10:25.507+00', '2026-12-24 20:10:25.507+00', NULL, NULL),
	('MUG', 'prd_01mamtt8aee48v6xm9h0et7j47', 'Mug 杯', 10.0000, 'USD', true, 1, '2026-12-24 20:10:25.507+00', '2026-12-24 20:10:25.507+00', '0012345678905', NULL),
	('LAMP', 'prd_01mamtt8fye48v6xmw7h8rqqa0', 'Lamp', NULL, NULL, true, 1, '2026-12-24 20:10:25.693+00', '2026-12-24 20:10:25.693+00', NULL, NULL),
	('RARE', 'prd_01mamtt8fye48v6xmw7h8rqqa0', 'Lamp', NULL, NULL, true, 1, '2026-12-24 20:10:25.693+00', '2026-12-24 20:10:25.693+00', NULL, 3),
	('GIFT-WRAP', 'prd_01mamtt8k6e48v6xndk4dmw601', 'Gift wrap', NULL, NULL, false, 1, '2026-12-24 20:10:25.788+00', '2026-12-24 20:10:25.788+00', NULL, NULL),
	('VASE', 'prd_01mamtt8n6e48v6xnyjsh5wswv', 'Discontinued vase', NULL, NULL, true, 1, '2026-12-24 20:10:25.868+00', '2026-12-24 20:10:25.868+00', NULL, NULL);


--
-- Data for Name: stock_levels; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.stock_levels VALUES
	('RARE', 'EAST', 2, 0, 'E-01', 2, '2026-12-24 20:10:26.231+00'),
	('LAMP', 'MAIN', 4, 4, NULL, 3, '2026-12-24 20:10:26.703+00'),
	('LAMP', 'EAST', 4, 2, NULL, 2, '2026-12-24 20:10:26.703+00'),
	('0017', 'MAIN', 60, 3, NULL, 7, '2026-12-24 20:10:31.334+00'),
	('MUG', 'MAIN', 192, 55, 'A-01', 64, '2026-12-24 20:10:36.179+00');


--
-- Data for Name: stock_movements; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.stock_movements VALUES
	('mov_01mamtt8yje48v6xq70jarcdfh', 'MUG', 'MAIN', 'COUNT', 200, 200, NULL, NULL, '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '29b6a172-3380-40ea-ab1c-10b44d78c8a2', '2026-12-24 20:10:26.133+00'),
	('mov_01mamtt90ce48v6xqg89bbsg0h', 'LAMP', 'MAIN', 'COUNT', 8, 8, NULL, NULL, '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '54047e0e-2b55-40a4-9800-77cfd552b7d4', '2026-12-24 20:10:26.189+00'),
	('mov_01mamtt91de48v6xr65nf3jc99', 'RARE', 'EAST', 'COUNT', 2, 2, NULL, NULL, '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '87c99b9b-54b9-4544-a3f9-281bcbd7680d', '2026-12-24 20:10:26.222+00'),
	('mov_01mamtt935e48v6xrp2v4mfpv4', '0017', 'MAIN', 'ADJUSTMENT', 50, 50, 'Delivery', NULL, '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '2a3551b9-ee38-42e6-9aeb-20a32adf961b', '2026-12-24 20:10:26.28+00'),
	('mov_01mamtt954e48v6xs8yhs3b7ak', 'LAMP', 'EAST', 'TRANSFER', 4, 4, 'Rebalance', NULL, '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '4134029c-5956-42b5-bd36-e9936638fdcd', '2026-12-24 20:10:26.342+00'),
	('mov_01mamtt954e48v6xs2qa00gc2m', 'LAMP', 'MAIN', 'TRANSFER', -4, 4, 'Rebalance', NULL, '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '4134029c-5956-42b5-bd36-e9936638fdcd', '2026-12-24 20:10:26.342+00'),
	('mov_01mamtt9tde48v6y32h2v1jkz4', 'MUG', 'MAIN', 'SHIPMENT', -1, 199, NULL, 'ord_01mamtt9qwe48v6y1ys4vwq65v', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '4786e065-89ce-4935-8539-df5092d06ab2', '2026-12-24 20:10:27.022+00'),
	('mov_01mamtta08e48v6y48skfchadh', 'MUG', 'MAIN', 'VOID', 1, 200, NULL, 'ord_01mamtt9qwe48v6y1ys4vwq65v', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'd9406432-8dab-41c7-9541-2e41f668a0d3', '2026-12-24 20:10:27.209+00'),
	('mov_01mamtta1pe48v6y51epcen03p', 'MUG', 'MAIN', 'SHIPMENT', -2, 198, NULL, 'ord_01mamtt9qwe48v6y1ys4vwq65v', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '56a70e71-cf1b-4845-bb72-40aead1759e4', '2026-12-24 20:10:27.255+00'),
	('mov_01mamtta6re48v6y8p4eqnp74k', 'MUG', 'MAIN', 'SHIPMENT', -2, 196, NULL, 'ord_01mamtta3ae48v6y6jpx6fzmtb', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '96783651-f981-4bf6-9d9b-b3461b6503f4', '2026-12-24 20:10:27.417+00'),
	('mov_01mamttbkme48v6yy8z6hfnnhb', 'MUG', 'MAIN', 'SHIPMENT', -1, 195, NULL, 'ord_01mamttbhpe48v6yx32ftyycw1', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '2747cb04-32ea-42fb-a1b6-f1daafe62947', '2026-12-24 20:10:28.856+00'),
	('mov_01mamttbvre48v6z2fghwefaaa', 'MUG', 'MAIN', 'SHIPMENT', -1, 194, NULL, 'ord_01mamttbrhe48v6z12n58e0pw8', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'f7414b49-bb66-4521-9f3e-b2856261d118', '2026-12-24 20:10:29.113+00'),
	('mov_01mamttcdqe48v6zav35t6z5cq', 'MUG', 'MAIN', 'SHIPMENT', -5, 189, NULL, 'ord_01mamttcbve48v6z9n6hcdxbrj', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '110b4f21-2a35-4ef2-808d-f614504ea4ed', '2026-12-24 20:10:29.692+00'),
	('mov_01mamttcj4e48v6zctzwdy4t6m', 'MUG', 'MAIN', 'RETURN', 3, 192, NULL, 'ord_01mamttcbve48v6z9n6hcdxbrj', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '163c7690-1f4d-4578-9213-d6e852843c7a', '2026-12-24 20:10:29.829+00'),
	('mov_01mamttcnwe48v6zfwahxwvx64', 'MUG', 'MAIN', 'SHIPMENT', -2, 190, NULL, 'ord_01mamttckre48v6zejw87zfakg', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'c73e14bd-6f21-4347-a9b4-c9543baa3ff5', '2026-12-24 20:10:29.949+00'),
	('mov_01mamttctfe48v6zhgxx0wdxbq', 'MUG', 'MAIN', 'VOID', 2, 192, NULL, 'ord_01mamttckre48v6zejw87zfakg', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '9d6aba6c-ee59-4c51-8903-04733f997177', '2026-12-24 20:10:30.097+00'),
	('mov_01mamtte13e48v6zx26b3vdwrk', '0017', 'MAIN', 'COUNT', 10, 60, NULL, NULL, '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'e417d663-e8b1-46b0-9164-1d7011571b91', '2026-12-24 20:10:31.333+00');


--
-- Data for Name: stock_transfers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.stock_transfers VALUES
	('trf_01mamtt95ge48v6xsgpm7089xf', 'LAMP', 'MAIN', 'EAST', 4, 'Rebalance', '2026-12-24 20:10:26.354+00');


--
-- Data for Name: task_files; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.task_files VALUES
	('fil_01mamttdgbe48v6zp8gm167g8s', 'tsk_01mamttcxte48v6zm7pss4c9s6', 'RESULT', 'orders-problems.csv', 'text/csv; charset=utf-8', 385),
	('fil_01mamttdqre48v6zs8n755mjca', 'tsk_01mamttdkxe48v6zpwg739naej', 'RESULT', 'orders-problems.csv', 'text/csv; charset=utf-8', 385),
	('fil_01mamttk3ce48v705wt7gad058', 'tsk_01mamttjxte48v7059teepth5m', 'RESULT', 'orders-2026-12-24.csv', 'text/csv; charset=utf-8', 6390),
	('fil_01mamttkbme48v707j1gxk1qsr', 'tsk_01mamttk9ne48v706v748dkrd5', 'RESULT', 'orders-2026-12-24.xlsx', 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet', 6503),
	('fil_01mamttkqme48v709eh05j7487', 'tsk_01mamttkp7e48v708h0yh0bxj6', 'RESULT', 'orders-2026-12-24.ndjson', 'application/x-ndjson', 23691),
	('fil_01mamttkx4e48v70avmh5jt8zn', 'tsk_01mamttkvme48v70a2q6gp90zq', 'RESULT', 'stock-2026-12-24.csv', 'text/csv; charset=utf-8', 300),
	('fil_01mamttm3pe48v70cd7sgnwyd1', 'tsk_01mamttm25e48v70bp0arfckx6', 'RESULT', 'stock-2026-12-24.xlsx', 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet', 2641),
	('fil_01mamttm91e48v70dsj3paqmvk', 'tsk_01mamttm82e48v70d6yk9fznrn', 'RESULT', 'stock-2026-12-24.ndjson', 'application/x-ndjson', 869),
	('fil_01mamttr5yfewavknj8g9qd4nt', 'tsk_01mamttr1yfewavkncgs382y6t', 'UPLOAD', 'queued.csv', 'application/octet-stream', 53);


--
-- Data for Name: tasks; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tasks VALUES
	('tsk_01mamttcxte48v6zm7pss4c9s6', 'IMPORT', 'orders', 'SUCCEEDED', 'orders.csv', '{"kind": "orders", "dryRun": true, "mapping": {}, "currency": "USD", "timeZone": "UTC", "asHistory": false, "warehouse": "MAIN"}', 'en', '{"header": ["Order", "SKU", "Name", "Quantity", "Unit price", "Status", "Recipient", "Address 1", "City", "Country"], "separator": ","}', 4, 4, '{"rows": {"total": 4, "failed": 1, "skipped": 1, "imported": 2}, "format": "table", "orders": {"onHold": 0, "created": 2, "updated": 0, "duplicates": 0}, "problems": [{"row": 4, "code": "NOT_A_NUMBER", "column": "Quantity", "detail": "\"many\" is not a number."}, {"row": 5, "code": "NEGATIVE_QUANTITY", "column": "Quantity", "detail": "The quantity is negative."}]}', NULL, '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '52764475-3976-48c6-b0cf-f6d5a6881da1', '2026-12-24 20:10:30.217+00', '2026-12-24 20:10:30.793+00', '2026-12-24 20:10:30.764+00', true, '{"counts": [], "orders": [{"email": null, "items": [{"name": "Mug", "skuId": "MUG", "quantity": 2, "lineTotal": "20.00", "unitPrice": "10.00"}], "status": "PENDING", "channel": "IMPORT", "currency": "USD", "placedAt": "2026-12-24T20:10:30.726Z", "itemCount": 1, "taxAmount": "0.00", "customerId": null, "externalId": "imported", "holdReason": null, "taxIncluded": false, "totalAmount": "20.00", "discountAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "20.00", "shippingAddress": {"city": "Springfield", "name": "Sample Buyer", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "1 Sample St", "address2": null}}, {"email": null, "items": [{"name": "Mug", "skuId": "MUG", "quantity": 1, "lineTotal": "10.00", "unitPrice": "10.00"}], "status": "SHIPPED", "channel": "IMPORT", "currency": "USD", "placedAt": "2026-12-24T20:10:30.737Z", "itemCount": 1, "taxAmount": "0.00", "customerId": null, "externalId": "imported-as-shipped", "holdReason": null, "taxIncluded": false, "totalAmount": "10.00", "discountAmount": "0.00", "shippingAmount": "0.00", "subtotalAmount": "10.00", "shippingAddress": {"city": "Springfield", "name": "Sample Buyer", "phone": null, "state": null, "country": "US", "zipCode": null, "address1": "1 Sample St", "address2": null}}], "columns": [{"field": "externalId", "header": "Order", "samples": ["imported", "imported-as-shipped", "import-failed"]}, {"field": "skuId", "header": "SKU", "samples": ["MUG"]}, {"field": "name", "header": "Name", "samples": ["Mug"]}, {"field": "quantity", "header": "Quantity", "samples": ["2", "1", "many"]}, {"field": "unitPrice", "header": "Unit price", "samples": ["10"]}, {"field": "status", "header": "Status", "samples": ["shipped"]}, {"field": "recipient", "header": "Recipient", "samples": ["Sample Buyer"]}, {"field": "address1", "header": "Address 1", "samples": ["1 Sample St"]}, {"field": "city", "header": "City", "samples": ["Springfield"]}, {"field": "country", "header": "Country", "samples": ["US"]}], "samples": [], "oldOrders": 0}', NULL),
	('tsk_01mamttdkxe48v6zpwg739naej', 'IMPORT', 'orders', 'SUCCEEDED', 'orders.csv', '{"kind": "orders", "dryRun": false, "mapping": {}, "currency": "USD", "timeZone": "UTC", "asHistory": false, "warehouse": "MAIN"}', 'en', '{"header": ["Order", "SKU", "Name", "Quantity", "Unit price", "Status", "Recipient", "Address 1", "City", "Country"], "separator": ","}', 4, 4, '{"rows": {"total": 4, "failed": 1, "skipped": 1, "imported": 2}, "format": "table", "orders": {"onHold": 0, "created": 2, "updated": 0, "duplicates": 0}, "problems": [{"row": 4, "code": "NOT_A_NUMBER", "column": "Quantity", "detail": "\"many\" is not a number."}, {"row": 5, "code": "NEGATIVE_QUANTITY", "column": "Quantity", "detail": "The quantity is negative."}]}', NULL, '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '71522642-961f-44e6-94d3-b10e7f2fa5f1', '2026-12-24 20:10:30.91+00', '2026-12-24 20:10:31.026+00', '2026-12-24 20:10:31.016+00', false, NULL, NULL),
	('tsk_01mamttdsxe48v6zsyktfxwd74', 'IMPORT', 'orders', 'SUCCEEDED', 'shopify.csv', '{"kind": "orders", "dryRun": false, "format": "shopify", "mapping": {}, "timeZone": "UTC", "asHistory": false, "warehouse": "MAIN"}', 'en', '{"header": ["Name", "Financial Status", "Fulfillment Status", "Currency", "Total", "Created at", "Lineitem quantity", "Lineitem name", "Lineitem price", "Lineitem sku"], "separator": ","}', 1, 1, '{"rows": {"total": 1, "failed": 0, "skipped": 0, "imported": 1}, "format": "shopify", "orders": {"onHold": 1, "created": 1, "updated": 0, "duplicates": 0}, "problems": []}', NULL, '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '5be92580-b9be-4352-ac01-f47d1af6db64', '2026-12-24 20:10:31.102+00', '2026-12-24 20:10:31.203+00', '2026-12-24 20:10:31.2+00', false, NULL, NULL),
	('tsk_01mamtte44e48v6zxphkk33fzd', 'IMPORT', 'orders', 'FAILED', 'unreadable.csv', '{"kind": "orders", "dryRun": false, "timeZone": "UTC", "asHistory": false, "warehouse": "MAIN"}', 'en', NULL, 0, NULL, NULL, '{"code": "FILE_UNCLEAR", "title": "File is unclear", "detail": "The file has no order number or SKU or quantity or unit price column; its headers are \"Colour\", \"Shape\". Name the column with the option mapping, as in {\"externalId\":\"…\",\"skuId\":\"…\",\"quantity\":\"…\",\"unitPrice\":\"…\"}.", "option": "mapping", "codeNumber": 700005}', '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'fed33d52-154b-48dc-8df4-cfebcdb316b2', '2026-12-24 20:10:31.432+00', '2026-12-24 20:10:31.51+00', '2026-12-24 20:10:31.488+00', false, NULL, NULL),
	('tsk_01mamttdz1e48v6zvr3tvjrwkj', 'IMPORT', 'stock', 'SUCCEEDED', 'stock.csv', '{"kind": "stock", "dryRun": false, "mapping": {"skuId": "Thing", "onHand": "Pieces"}, "timeZone": "UTC", "asHistory": false, "warehouse": "MAIN"}', 'en', '{"header": ["Thing", "Pieces"], "separator": ","}', 1, 1, '{"rows": {"total": 1, "failed": 0, "skipped": 0, "imported": 1}, "format": "table", "orders": {"onHold": 0, "created": 0, "updated": 0, "duplicates": 0}, "problems": []}', NULL, '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'e417d663-e8b1-46b0-9164-1d7011571b91', '2026-12-24 20:10:31.266+00', '2026-12-24 20:10:31.356+00', '2026-12-24 20:10:31.35+00', false, NULL, NULL),
	('tsk_01mamttk9ne48v706v748dkrd5', 'EXPORT', 'orders', 'SUCCEEDED', 'orders-2026-12-24.xlsx', '{"kind": "orders", "caller": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "role": null, "type": "client", "scopes": ["*"], "channel": null, "envelope": false}, "format": "xlsx"}', 'en', NULL, 26, 26, '{"count": 26, "format": "xlsx"}', NULL, '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '4628de26-676b-4611-822f-0ce3082e8576', '2026-12-24 20:10:36.729+00', '2026-12-24 20:10:36.933+00', '2026-12-24 20:10:36.922+00', false, NULL, NULL),
	('tsk_01mamttjxte48v7059teepth5m', 'EXPORT', 'orders', 'SUCCEEDED', 'orders-2026-12-24.csv', '{"kind": "orders", "caller": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "role": null, "type": "client", "scopes": ["*"], "channel": null, "envelope": false}, "format": "csv"}', 'en', NULL, 26, 26, '{"count": 26, "format": "csv"}', NULL, '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '6be2e1a5-33c7-4944-9a8a-560db871d677', '2026-12-24 20:10:36.369+00', '2026-12-24 20:10:36.615+00', '2026-12-24 20:10:36.596+00', false, NULL, NULL),
	('tsk_01mamttkp7e48v708h0yh0bxj6', 'EXPORT', 'orders', 'SUCCEEDED', 'orders-2026-12-24.ndjson', '{"kind": "orders", "caller": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "role": null, "type": "client", "scopes": ["*"], "channel": null, "envelope": false}, "format": "ndjson"}', 'en', NULL, 26, 26, '{"count": 26, "format": "ndjson"}', NULL, '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '016ca042-bcb0-474d-8170-29c6b5f3e8fb', '2026-12-24 20:10:37.133+00', '2026-12-24 20:10:37.223+00', '2026-12-24 20:10:37.217+00', false, NULL, NULL),
	('tsk_01mamttkvme48v70a2q6gp90zq', 'EXPORT', 'stock', 'SUCCEEDED', 'stock-2026-12-24.csv', '{"kind": "stock", "caller": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "role": null, "type": "client", "scopes": ["*"], "channel": null, "envelope": false}, "format": "csv"}', 'en', NULL, 6, 6, '{"count": 6, "format": "csv"}', NULL, '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'e36ca2bc-1cec-4237-b7eb-81669b956185', '2026-12-24 20:10:37.301+00', '2026-12-24 20:10:37.403+00', '2026-12-24 20:10:37.399+00', false, NULL, NULL),
	('tsk_01mamttm25e48v70bp0arfckx6', 'EXPORT', 'stock', 'SUCCEEDED', 'stock-2026-12-24.xlsx', '{"kind": "stock", "caller": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "role": null, "type": "client", "scopes": ["*"], "channel": null, "envelope": false}, "format": "xlsx"}', 'en', NULL, 6, 6, '{"count": 6, "format": "xlsx"}', NULL, '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '43576087-a462-48eb-b2b0-9c3e8280e072', '2026-12-24 20:10:37.513+00', '2026-12-24 20:10:37.584+00', '2026-12-24 20:10:37.582+00', false, NULL, NULL),
	('tsk_01mamttm82e48v70d6yk9fznrn', 'EXPORT', 'stock', 'SUCCEEDED', 'stock-2026-12-24.ndjson', '{"kind": "stock", "caller": {"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "role": null, "type": "client", "scopes": ["*"], "channel": null, "envelope": false}, "format": "ndjson"}', 'en', NULL, 6, 6, '{"count": 6, "format": "ndjson"}', NULL, '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', 'c51e5749-da57-47ad-bd10-9f1ac580a990', '2026-12-24 20:10:37.699+00', '2026-12-24 20:10:37.759+00', '2026-12-24 20:10:37.752+00', false, NULL, NULL),
	('tsk_01mamttr1yfewavkncgs382y6t', 'IMPORT', 'orders', 'QUEUED', 'queued.csv', '{"kind": "orders", "dryRun": false, "currency": "USD", "timeZone": "UTC", "asHistory": false, "warehouse": "MAIN"}', 'en', NULL, 0, NULL, NULL, NULL, '{"id": "cli_01mamtsvjze8m92kjtnxzkqpcm", "name": "Storefront", "type": "client"}', '65b7d806-34d4-4e3c-a171-9c6ddc4a7aa1', '2026-12-24 20:10:41.714+00', '2026-12-24 20:10:41.714+00', NULL, false, NULL, NULL);


--
-- Data for Name: tracking_events; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tracking_events VALUES
	('trk_01mamtta8ee48v6y9sxacvqf6t', 'shp_01mamtta6xe48v6y8z7zyy4ahy', 'IN_TRANSIT', '', 'Springfield', '2026-12-24 20:10:27.466+00', '2026-12-24 20:10:27.472+00'),
	('trk_01mamttafee48v6ya118vjvpsb', 'shp_01mamtta1we48v6y5c9rzymp90', 'IN_TRANSIT', 'Processed', NULL, '2024-03-01 08:00:00+00', '2026-12-24 20:10:27.696+00'),
	('trk_01mamttajce48v6yajwxwgc1xn', 'shp_01mamtta6xe48v6y8z7zyy4ahy', 'DELIVERED', 'Left with a neighbour.', NULL, '2026-12-24 20:10:27.776+00', '2026-12-24 20:10:27.789+00');


--
-- Data for Name: users; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.users VALUES
	('usr_01mamtt738fapttmh790rxssdx', 'owner', 'owner@example.com', false, NULL, 'owner', '2026-12-24 20:10:24.567+00', '2026-12-24 20:10:24.567+00');


--
-- Data for Name: verifications; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: warehouses; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.warehouses VALUES
	('MAIN', 'Main warehouse', NULL, 100, 1, '2026-12-24 20:10:10.221+00', '2026-12-24 20:10:10.221+00'),
	('EAST', 'East annex', 'US', 200, 1, '2026-12-24 20:10:25.921+00', '2026-12-24 20:10:25.921+00');


--
-- Data for Name: webhook_deliveries; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.webhook_deliveries VALUES
	('whd_01mamttg8be48v7001mkmcbtv6', 'whe_01mamttg5fe48v6zysv86g2g8q', 'msg_01mamttg8be48v7009j54temh3', 'order.created', '{"type":"order.created","timestamp":"2026-12-24T20:10:33.584Z","data":{"id":"ord_01mamttg72e48v6zzpm36eth4p","number":1025,"status":"PENDING","holdReason":null,"paymentStatus":"UNPAID","channel":"MARKET","externalId":"channel-bound","customerId":null,"email":null,"currency":"USD","subtotalAmount":"10.00","discountAmount":"0.00","shippingAmount":"0.00","taxAmount":"0.00","taxIncluded":false,"totalAmount":"10.00","paidAmount":"0.00","refundedAmount":"0.00","items":[{"id":"itm_01mamttg72e48v6zzdemd3n000","skuId":"MUG","name":"Mug 杯","quantity":1,"shippedQuantity":0,"returnedQuantity":0,"cancelledQuantity":0,"unitPrice":"10.00","lineTotal":"10.00"}],"shippingAddress":{"name":"Sample Buyer","phone":null,"country":"US","state":null,"city":"Springfield","address1":"1 Sample St","address2":null,"zipCode":null},"note":null,"placedAt":"2026-12-24T20:10:33.570Z","version":1,"createdAt":"2026-12-24T20:10:33.573Z","updatedAt":"2026-12-24T20:10:33.573Z","links":{"self":"/api/v1/orders/ord_01mamttg72e48v6zzpm36eth4p","items":"/api/v1/orders/ord_01mamttg72e48v6zzpm36eth4p/items","events":"/api/v1/orders/ord_01mamttg72e48v6zzpm36eth4p/events","shipments":"/api/v1/orders/ord_01mamttg72e48v6zzpm36eth4p/shipments","tracking":"/api/v1/orders/ord_01mamttg72e48v6zzpm36eth4p/tracking","returns":"/api/v1/orders/ord_01mamttg72e48v6zzpm36eth4p/returns","payments":"/api/v1/orders/ord_01mamttg72e48v6zzpm36eth4p/payments"},"actions":[{"name":"confirm","method":"POST","href":"/api/v1/orders/ord_01mamttg72e48v6zzpm36eth4p/confirm","schema":"/api/v1/order-actions/confirm","procedure":"orders.confirm"},{"name":"hold","method":"POST","href":"/api/v1/orders/ord_01mamttg72e48v6zzpm36eth4p/hold","schema":"/api/v1/order-actions/hold","procedure":"orders.hold"},{"name":"update","method":"PATCH","href":"/api/v1/orders/ord_01mamttg72e48v6zzpm36eth4p","schema":"/api/v1/order-actions/update","procedure":"orders.update"},{"name":"pay","method":"POST","href":"/api/v1/orders/ord_01mamttg72e48v6zzpm36eth4p/payments","schema":"/api/v1/order-actions/pay","procedure":"payments.create"},{"name":"cancel","method":"POST","href":"/api/v1/orders/ord_01mamttg72e48v6zzpm36eth4p/cancel","schema":"/api/v1/order-actions/cancel","procedure":"orders.cancel"}]}}', 'ord_01mamttg72e48v6zzpm36eth4p', '{orders:read}', 'MARKET', true, 'SUCCEEDED', 0, '[{"at": "2026-12-24T20:10:33.659Z", "cause": null, "error": null, "status": 200, "durationMs": 60}]', NULL, NULL, '2026-12-24 20:10:33.618+00'),
	('whd_01mamttgkqe48v701tm4hs2sdx', 'whe_01mamttg5fe48v6zysv86g2g8q', 'msg_01mamttgkqe48v7026y5dy63yx', 'order.created', '{"type":"order.created","timestamp":"2026-12-24T20:10:33.971Z","data":{"id":"ord_01mamttgk2e48v701ey9mcx5br","number":1026,"status":"PENDING","holdReason":null,"paymentStatus":"UNPAID","channel":"WEB","externalId":"signed","customerId":null,"email":null,"currency":"USD","subtotalAmount":"10.00","discountAmount":"0.00","shippingAmount":"0.00","taxAmount":"0.00","taxIncluded":false,"totalAmount":"10.00","paidAmount":"0.00","refundedAmount":"0.00","items":[{"id":"itm_01mamttgk2e48v701021hc9000","skuId":"MUG","name":"Mug 杯","quantity":1,"shippedQuantity":0,"returnedQuantity":0,"cancelledQuantity":0,"unitPrice":"10.00","lineTotal":"10.00"}],"shippingAddress":{"name":"Sample Buyer","phone":null,"country":"US","state":null,"city":"Springfield","address1":"1 Sample St","address2":null,"zipCode":null},"note":null,"placedAt":"2026-12-24T20:10:33.954Z","version":1,"createdAt":"2026-12-24T20:10:33.955Z","updatedAt":"2026-12-24T20:10:33.955Z","links":{"self":"/api/v1/orders/ord_01mamttgk2e48v701ey9mcx5br","items":"/api/v1/orders/ord_01mamttgk2e48v701ey9mcx5br/items","events":"/api/v1/orders/ord_01mamttgk2e48v701ey9mcx5br/events","shipments":"/api/v1/orders/ord_01mamttgk2e48v701ey9mcx5br/shipments","tracking":"/api/v1/orders/ord_01mamttgk2e48v701ey9mcx5br/tracking","returns":"/api/v1/orders/ord_01mamttgk2e48v701ey9mcx5br/returns","payments":"/api/v1/orders/ord_01mamttgk2e48v701ey9mcx5br/payments"},"actions":[{"name":"confirm","method":"POST","href":"/api/v1/orders/ord_01mamttgk2e48v701ey9mcx5br/confirm","schema":"/api/v1/order-actions/confirm","procedure":"orders.confirm"},{"name":"hold","method":"POST","href":"/api/v1/orders/ord_01mamttgk2e48v701ey9mcx5br/hold","schema":"/api/v1/order-actions/hold","procedure":"orders.hold"},{"name":"update","method":"PATCH","href":"/api/v1/orders/ord_01mamttgk2e48v701ey9mcx5br","schema":"/api/v1/order-actions/update","procedure":"orders.update"},{"name":"pay","method":"POST","href":"/api/v1/orders/ord_01mamttgk2e48v701ey9mcx5br/payments","schema":"/api/v1/order-actions/pay","procedure":"payments.create"},{"name":"cancel","method":"POST","href":"/api/v1/orders/ord_01mamttgk2e48v701ey9mcx5br/cancel","schema":"/api/v1/order-actions/cancel","procedure":"orders.cancel"}]}}', 'ord_01mamttgk2e48v701ey9mcx5br', '{orders:read}', 'WEB', true, 'SUCCEEDED', 0, '[{"at": "2026-12-24T20:10:34.194Z", "cause": null, "error": null, "status": 200, "durationMs": 8}]', NULL, NULL, '2026-12-24 20:10:33.979+00');


--
-- Data for Name: webhook_endpoints; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.webhook_endpoints VALUES
	('whe_01mamttg5fe48v6zysv86g2g8q', 'cli_01mamtsvjze8m92kjtnxzkqpcm', 'http://127.0.0.1:44031', '{order.*}', '{*}', 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..nDUf1Aoe-Gv8sLba.0U8b4f5LQn1ysnsrP_C4cJnECUr4vY73ZrCnabGdQ-XajRng5lZXEgkBdwizCCb7wjE.nGA-buy6Cy2TGMXKG-9Tiw', NULL, NULL, 'MANUAL', NULL, 2, '2026-12-24 20:10:33.526+00', '2026-12-24 20:10:36.121+00', NULL);


--
-- Name: job_queues_id_seq; Type: SEQUENCE SET; Schema: graphile_worker; Owner: -
--

SELECT pg_catalog.setval('graphile_worker.job_queues_id_seq', 1, false);


--
-- Name: jobs_id_seq1; Type: SEQUENCE SET; Schema: graphile_worker; Owner: -
--

SELECT pg_catalog.setval('graphile_worker.jobs_id_seq1', 12, true);


--
-- Name: tasks_id_seq; Type: SEQUENCE SET; Schema: graphile_worker; Owner: -
--

SELECT pg_catalog.setval('graphile_worker.tasks_id_seq', 15, true);


--
-- Name: orders_number_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.orders_number_seq', 1027, true);


--
-- Name: _private_job_queues job_queues_pkey1; Type: CONSTRAINT; Schema: graphile_worker; Owner: -
--

ALTER TABLE ONLY graphile_worker._private_job_queues
    ADD CONSTRAINT job_queues_pkey1 PRIMARY KEY (id);


--
-- Name: _private_job_queues job_queues_queue_name_key; Type: CONSTRAINT; Schema: graphile_worker; Owner: -
--

ALTER TABLE ONLY graphile_worker._private_job_queues
    ADD CONSTRAINT job_queues_queue_name_key UNIQUE (queue_name);


--
-- Name: _private_jobs jobs_key_key1; Type: CONSTRAINT; Schema: graphile_worker; Owner: -
--

ALTER TABLE ONLY graphile_worker._private_jobs
    ADD CONSTRAINT jobs_key_key1 UNIQUE (key);


--
-- Name: _private_jobs jobs_pkey1; Type: CONSTRAINT; Schema: graphile_worker; Owner: -
--

ALTER TABLE ONLY graphile_worker._private_jobs
    ADD CONSTRAINT jobs_pkey1 PRIMARY KEY (id);


--
-- Name: _private_known_crontabs known_crontabs_pkey; Type: CONSTRAINT; Schema: graphile_worker; Owner: -
--

ALTER TABLE ONLY graphile_worker._private_known_crontabs
    ADD CONSTRAINT known_crontabs_pkey PRIMARY KEY (identifier);


--
-- Name: migrations migrations_pkey; Type: CONSTRAINT; Schema: graphile_worker; Owner: -
--

ALTER TABLE ONLY graphile_worker.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (id);


--
-- Name: _private_tasks tasks_identifier_key; Type: CONSTRAINT; Schema: graphile_worker; Owner: -
--

ALTER TABLE ONLY graphile_worker._private_tasks
    ADD CONSTRAINT tasks_identifier_key UNIQUE (identifier);


--
-- Name: _private_tasks tasks_pkey; Type: CONSTRAINT; Schema: graphile_worker; Owner: -
--

ALTER TABLE ONLY graphile_worker._private_tasks
    ADD CONSTRAINT tasks_pkey PRIMARY KEY (id);


--
-- Name: _prisma_migrations _prisma_migrations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public._prisma_migrations
    ADD CONSTRAINT _prisma_migrations_pkey PRIMARY KEY (id);


--
-- Name: accounts accounts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_pkey PRIMARY KEY (id);


--
-- Name: carrier_states carrier_states_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.carrier_states
    ADD CONSTRAINT carrier_states_pkey PRIMARY KEY (carrier);


--
-- Name: clients clients_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.clients
    ADD CONSTRAINT clients_pkey PRIMARY KEY (id);


--
-- Name: file_chunks file_chunks_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.file_chunks
    ADD CONSTRAINT file_chunks_pkey PRIMARY KEY (file_id, index);


--
-- Name: idempotency_keys idempotency_keys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.idempotency_keys
    ADD CONSTRAINT idempotency_keys_pkey PRIMARY KEY (caller_id, key);


--
-- Name: import_mappings import_mappings_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.import_mappings
    ADD CONSTRAINT import_mappings_pkey PRIMARY KEY (kind, header_digest);


--
-- Name: import_problems import_problems_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.import_problems
    ADD CONSTRAINT import_problems_pkey PRIMARY KEY (task_id, "row");


--
-- Name: invitations invitations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_pkey PRIMARY KEY (id);


--
-- Name: locations locations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.locations
    ADD CONSTRAINT locations_pkey PRIMARY KEY (warehouse_code, code);


--
-- Name: nonces nonces_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.nonces
    ADD CONSTRAINT nonces_pkey PRIMARY KEY (key);


--
-- Name: order_events order_events_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.order_events
    ADD CONSTRAINT order_events_pkey PRIMARY KEY (id);


--
-- Name: order_items order_items_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.order_items
    ADD CONSTRAINT order_items_pkey PRIMARY KEY (id);


--
-- Name: orders orders_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_pkey PRIMARY KEY (id);


--
-- Name: payments payments_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.payments
    ADD CONSTRAINT payments_pkey PRIMARY KEY (id);


--
-- Name: products products_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.products
    ADD CONSTRAINT products_pkey PRIMARY KEY (id);


--
-- Name: request_logs request_logs_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.request_logs
    ADD CONSTRAINT request_logs_pkey PRIMARY KEY (id);


--
-- Name: reservations reservations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.reservations
    ADD CONSTRAINT reservations_pkey PRIMARY KEY (item_id, warehouse_code);


--
-- Name: returns returns_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.returns
    ADD CONSTRAINT returns_pkey PRIMARY KEY (id);


--
-- Name: server_keys server_keys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.server_keys
    ADD CONSTRAINT server_keys_pkey PRIMARY KEY (use);


--
-- Name: sessions sessions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (id);


--
-- Name: shipments shipments_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.shipments
    ADD CONSTRAINT shipments_pkey PRIMARY KEY (id);


--
-- Name: sign_in_attempts sign_in_attempts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sign_in_attempts
    ADD CONSTRAINT sign_in_attempts_pkey PRIMARY KEY (key);


--
-- Name: skus skus_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.skus
    ADD CONSTRAINT skus_pkey PRIMARY KEY (sku_id);


--
-- Name: stock_levels stock_levels_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stock_levels
    ADD CONSTRAINT stock_levels_pkey PRIMARY KEY (sku_id, warehouse_code);


--
-- Name: stock_movements stock_movements_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stock_movements
    ADD CONSTRAINT stock_movements_pkey PRIMARY KEY (id);


--
-- Name: stock_transfers stock_transfers_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stock_transfers
    ADD CONSTRAINT stock_transfers_pkey PRIMARY KEY (id);


--
-- Name: task_files task_files_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.task_files
    ADD CONSTRAINT task_files_pkey PRIMARY KEY (id);


--
-- Name: tasks tasks_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tasks
    ADD CONSTRAINT tasks_pkey PRIMARY KEY (id);


--
-- Name: tracking_events tracking_events_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tracking_events
    ADD CONSTRAINT tracking_events_pkey PRIMARY KEY (id);


--
-- Name: users users_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);


--
-- Name: verifications verifications_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.verifications
    ADD CONSTRAINT verifications_pkey PRIMARY KEY (id);


--
-- Name: warehouses warehouses_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.warehouses
    ADD CONSTRAINT warehouses_pkey PRIMARY KEY (code);


--
-- Name: webhook_deliveries webhook_deliveries_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_pkey PRIMARY KEY (id);


--
-- Name: webhook_endpoints webhook_endpoints_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.webhook_endpoints
    ADD CONSTRAINT webhook_endpoints_pkey PRIMARY KEY (id);


--
-- Name: jobs_main_index; Type: INDEX; Schema: graphile_worker; Owner: -
--

CREATE INDEX jobs_main_index ON graphile_worker._private_jobs USING btree (priority, run_at) INCLUDE (id, task_id, job_queue_id) WHERE (is_available = true);


--
-- Name: jobs_no_queue_index; Type: INDEX; Schema: graphile_worker; Owner: -
--

CREATE INDEX jobs_no_queue_index ON graphile_worker._private_jobs USING btree (priority, run_at) INCLUDE (id, task_id) WHERE ((is_available = true) AND (job_queue_id IS NULL));


--
-- Name: accounts_user_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX accounts_user_id_idx ON public.accounts USING btree (user_id);


--
-- Name: clients_key_hash_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX clients_key_hash_key ON public.clients USING btree (key_hash);


--
-- Name: clients_previous_key_hash_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX clients_previous_key_hash_key ON public.clients USING btree (previous_key_hash);


--
-- Name: idempotency_keys_created_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX idempotency_keys_created_at_idx ON public.idempotency_keys USING btree (created_at);


--
-- Name: invitations_token_hash_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX invitations_token_hash_key ON public.invitations USING btree (token_hash);


--
-- Name: nonces_expires_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX nonces_expires_at_idx ON public.nonces USING btree (expires_at);


--
-- Name: order_events_order_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX order_events_order_id_idx ON public.order_events USING btree (order_id);


--
-- Name: order_items_order_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX order_items_order_id_idx ON public.order_items USING btree (order_id);


--
-- Name: order_items_sku_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX order_items_sku_id_idx ON public.order_items USING btree (sku_id);


--
-- Name: orders_created_at_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX orders_created_at_id_idx ON public.orders USING btree (created_at, id);


--
-- Name: orders_customer_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX orders_customer_id_idx ON public.orders USING btree (customer_id);


--
-- Name: orders_external_id_channel_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX orders_external_id_channel_key ON public.orders USING btree (external_id, channel);


--
-- Name: orders_number_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX orders_number_key ON public.orders USING btree (number);


--
-- Name: orders_placed_at_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX orders_placed_at_id_idx ON public.orders USING btree (placed_at, id);


--
-- Name: orders_status_created_at_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX orders_status_created_at_id_idx ON public.orders USING btree (status, created_at, id);


--
-- Name: payments_order_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX payments_order_id_idx ON public.payments USING btree (order_id);


--
-- Name: products_created_at_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX products_created_at_id_idx ON public.products USING btree (created_at, id);


--
-- Name: request_logs_caller_id_created_at_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX request_logs_caller_id_created_at_id_idx ON public.request_logs USING btree (caller_id, created_at, id);


--
-- Name: request_logs_created_at_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX request_logs_created_at_id_idx ON public.request_logs USING btree (created_at, id);


--
-- Name: request_logs_request_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX request_logs_request_id_idx ON public.request_logs USING btree (request_id);


--
-- Name: reservations_order_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX reservations_order_id_idx ON public.reservations USING btree (order_id);


--
-- Name: reservations_sku_id_warehouse_code_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX reservations_sku_id_warehouse_code_idx ON public.reservations USING btree (sku_id, warehouse_code);


--
-- Name: returns_order_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX returns_order_id_idx ON public.returns USING btree (order_id);


--
-- Name: sessions_token_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX sessions_token_key ON public.sessions USING btree (token);


--
-- Name: sessions_user_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sessions_user_id_idx ON public.sessions USING btree (user_id);


--
-- Name: shipments_carrier_poll_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX shipments_carrier_poll_at_idx ON public.shipments USING btree (carrier, poll_at);


--
-- Name: shipments_created_at_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX shipments_created_at_id_idx ON public.shipments USING btree (created_at, id);


--
-- Name: shipments_order_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX shipments_order_id_idx ON public.shipments USING btree (order_id);


--
-- Name: shipments_tracking_number_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX shipments_tracking_number_idx ON public.shipments USING btree (tracking_number);


--
-- Name: skus_barcode_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX skus_barcode_idx ON public.skus USING btree (barcode);


--
-- Name: skus_created_at_sku_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX skus_created_at_sku_id_idx ON public.skus USING btree (created_at, sku_id);


--
-- Name: skus_product_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX skus_product_id_idx ON public.skus USING btree (product_id);


--
-- Name: stock_levels_warehouse_code_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX stock_levels_warehouse_code_idx ON public.stock_levels USING btree (warehouse_code);


--
-- Name: stock_movements_created_at_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX stock_movements_created_at_id_idx ON public.stock_movements USING btree (created_at, id);


--
-- Name: stock_movements_sku_id_created_at_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX stock_movements_sku_id_created_at_id_idx ON public.stock_movements USING btree (sku_id, created_at, id);


--
-- Name: stock_transfers_created_at_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX stock_transfers_created_at_id_idx ON public.stock_transfers USING btree (created_at, id);


--
-- Name: task_files_task_id_role_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX task_files_task_id_role_key ON public.task_files USING btree (task_id, role);


--
-- Name: tasks_created_at_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tasks_created_at_id_idx ON public.tasks USING btree (created_at, id);


--
-- Name: tracking_events_shipment_id_occurred_at_status_description_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX tracking_events_shipment_id_occurred_at_status_description_key ON public.tracking_events USING btree (shipment_id, occurred_at, status, description);


--
-- Name: users_email_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX users_email_key ON public.users USING btree (email);


--
-- Name: verifications_identifier_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX verifications_identifier_idx ON public.verifications USING btree (identifier);


--
-- Name: webhook_deliveries_created_at_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX webhook_deliveries_created_at_id_idx ON public.webhook_deliveries USING btree (created_at, id);


--
-- Name: webhook_deliveries_endpoint_id_created_at_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX webhook_deliveries_endpoint_id_created_at_id_idx ON public.webhook_deliveries USING btree (endpoint_id, created_at, id);


--
-- Name: webhook_deliveries_endpoint_id_next_attempt_at_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX webhook_deliveries_endpoint_id_next_attempt_at_id_idx ON public.webhook_deliveries USING btree (endpoint_id, next_attempt_at, id);


--
-- Name: webhook_deliveries_subject_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX webhook_deliveries_subject_id_idx ON public.webhook_deliveries USING btree (subject_id);


--
-- Name: webhook_endpoints_client_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX webhook_endpoints_client_id_idx ON public.webhook_endpoints USING btree (client_id);


--
-- Name: stock_movements stock_movements_append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER stock_movements_append_only BEFORE DELETE OR UPDATE ON public.stock_movements FOR EACH ROW EXECUTE FUNCTION public.refuse_ledger_change();


--
-- Name: accounts accounts_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON UPDATE CASCADE ON DELETE CASCADE;


--
-- Name: file_chunks file_chunks_file_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.file_chunks
    ADD CONSTRAINT file_chunks_file_id_fkey FOREIGN KEY (file_id) REFERENCES public.task_files(id) ON UPDATE CASCADE ON DELETE CASCADE;


--
-- Name: import_problems import_problems_task_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.import_problems
    ADD CONSTRAINT import_problems_task_id_fkey FOREIGN KEY (task_id) REFERENCES public.tasks(id) ON UPDATE CASCADE ON DELETE CASCADE;


--
-- Name: locations locations_warehouse_code_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.locations
    ADD CONSTRAINT locations_warehouse_code_fkey FOREIGN KEY (warehouse_code) REFERENCES public.warehouses(code) ON UPDATE CASCADE ON DELETE CASCADE;


--
-- Name: order_events order_events_order_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.order_events
    ADD CONSTRAINT order_events_order_id_fkey FOREIGN KEY (order_id) REFERENCES public.orders(id) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- Name: order_items order_items_order_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.order_items
    ADD CONSTRAINT order_items_order_id_fkey FOREIGN KEY (order_id) REFERENCES public.orders(id) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- Name: order_items order_items_sku_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.order_items
    ADD CONSTRAINT order_items_sku_id_fkey FOREIGN KEY (sku_id) REFERENCES public.skus(sku_id) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- Name: payments payments_order_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.payments
    ADD CONSTRAINT payments_order_id_fkey FOREIGN KEY (order_id) REFERENCES public.orders(id) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- Name: reservations reservations_item_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.reservations
    ADD CONSTRAINT reservations_item_id_fkey FOREIGN KEY (item_id) REFERENCES public.order_items(id) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- Name: reservations reservations_sku_id_warehouse_code_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.reservations
    ADD CONSTRAINT reservations_sku_id_warehouse_code_fkey FOREIGN KEY (sku_id, warehouse_code) REFERENCES public.stock_levels(sku_id, warehouse_code) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- Name: returns returns_order_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.returns
    ADD CONSTRAINT returns_order_id_fkey FOREIGN KEY (order_id) REFERENCES public.orders(id) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- Name: sessions sessions_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON UPDATE CASCADE ON DELETE CASCADE;


--
-- Name: shipments shipments_order_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.shipments
    ADD CONSTRAINT shipments_order_id_fkey FOREIGN KEY (order_id) REFERENCES public.orders(id) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- Name: skus skus_product_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.skus
    ADD CONSTRAINT skus_product_id_fkey FOREIGN KEY (product_id) REFERENCES public.products(id) ON UPDATE CASCADE ON DELETE CASCADE;


--
-- Name: stock_levels stock_levels_sku_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stock_levels
    ADD CONSTRAINT stock_levels_sku_id_fkey FOREIGN KEY (sku_id) REFERENCES public.skus(sku_id) ON UPDATE CASCADE ON DELETE CASCADE;


--
-- Name: stock_levels stock_levels_warehouse_code_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stock_levels
    ADD CONSTRAINT stock_levels_warehouse_code_fkey FOREIGN KEY (warehouse_code) REFERENCES public.warehouses(code) ON UPDATE CASCADE ON DELETE CASCADE;


--
-- Name: stock_movements stock_movements_sku_id_warehouse_code_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stock_movements
    ADD CONSTRAINT stock_movements_sku_id_warehouse_code_fkey FOREIGN KEY (sku_id, warehouse_code) REFERENCES public.stock_levels(sku_id, warehouse_code) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- Name: task_files task_files_task_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.task_files
    ADD CONSTRAINT task_files_task_id_fkey FOREIGN KEY (task_id) REFERENCES public.tasks(id) ON UPDATE CASCADE ON DELETE CASCADE;


--
-- Name: tracking_events tracking_events_shipment_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tracking_events
    ADD CONSTRAINT tracking_events_shipment_id_fkey FOREIGN KEY (shipment_id) REFERENCES public.shipments(id) ON UPDATE CASCADE ON DELETE RESTRICT;


--
-- Name: webhook_deliveries webhook_deliveries_endpoint_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_endpoint_id_fkey FOREIGN KEY (endpoint_id) REFERENCES public.webhook_endpoints(id) ON UPDATE CASCADE ON DELETE CASCADE;


--
-- Name: webhook_endpoints webhook_endpoints_client_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.webhook_endpoints
    ADD CONSTRAINT webhook_endpoints_client_id_fkey FOREIGN KEY (client_id) REFERENCES public.clients(id) ON UPDATE CASCADE ON DELETE CASCADE;


--
-- Name: _private_job_queues; Type: ROW SECURITY; Schema: graphile_worker; Owner: -
--

ALTER TABLE graphile_worker._private_job_queues ENABLE ROW LEVEL SECURITY;

--
-- Name: _private_jobs; Type: ROW SECURITY; Schema: graphile_worker; Owner: -
--

ALTER TABLE graphile_worker._private_jobs ENABLE ROW LEVEL SECURITY;

--
-- Name: _private_known_crontabs; Type: ROW SECURITY; Schema: graphile_worker; Owner: -
--

ALTER TABLE graphile_worker._private_known_crontabs ENABLE ROW LEVEL SECURITY;

--
-- Name: _private_tasks; Type: ROW SECURITY; Schema: graphile_worker; Owner: -
--

ALTER TABLE graphile_worker._private_tasks ENABLE ROW LEVEL SECURITY;

--
-- PostgreSQL database dump complete
--


