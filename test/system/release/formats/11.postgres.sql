
-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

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
CREATE SCHEMA graphile_worker;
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


SET default_tablespace = '';

SET default_table_access_method = heap;
CREATE TABLE graphile_worker._private_jobs (
    id bigint NOT NULL,
    job_queue_id integer,
    task_id integer NOT NULL,
    payload json DEFAULT '{}'::json NOT NULL,
    priority smallint DEFAULT 0 NOT NULL,
    run_at timestamp with time zone DEFAULT now() NOT NULL,
    attempts smallint DEFAULT 0 NOT NULL,
    max_attempts smallint DEFAULT 25 NOT NULL,
    last_error text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL,
    key text,
    locked_at timestamp with time zone,
    locked_by text,
    revision integer DEFAULT 0 NOT NULL,
    flags jsonb,
    is_available boolean GENERATED ALWAYS AS (((locked_at IS NULL) AND (attempts < max_attempts))) STORED NOT NULL,
    CONSTRAINT jobs_key_check CHECK (((length(key) > 0) AND (length(key) <= 512))),
    CONSTRAINT jobs_max_attempts_check CHECK ((max_attempts >= 1))
);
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
CREATE TABLE graphile_worker._private_job_queues (
    id integer NOT NULL,
    queue_name text NOT NULL,
    locked_at timestamp with time zone,
    locked_by text,
    is_available boolean GENERATED ALWAYS AS ((locked_at IS NULL)) STORED NOT NULL,
    CONSTRAINT job_queues_queue_name_check CHECK ((length(queue_name) <= 128))
);
CREATE TABLE graphile_worker._private_known_crontabs (
    identifier text NOT NULL,
    known_since timestamp with time zone NOT NULL,
    last_execution timestamp with time zone
);
CREATE TABLE graphile_worker._private_tasks (
    id integer NOT NULL,
    identifier text NOT NULL,
    CONSTRAINT tasks_identifier_check CHECK ((length(identifier) <= 128))
);
ALTER TABLE graphile_worker._private_job_queues ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME graphile_worker.job_queues_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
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
ALTER TABLE graphile_worker._private_jobs ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME graphile_worker.jobs_id_seq1
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE graphile_worker.migrations (
    id integer NOT NULL,
    ts timestamp with time zone DEFAULT now() NOT NULL,
    breaking boolean DEFAULT false NOT NULL
);
ALTER TABLE graphile_worker._private_tasks ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME graphile_worker.tasks_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
    CYCLE
);
CREATE TABLE public.account_stats (
    account_id bigint NOT NULL,
    followers integer DEFAULT 0 NOT NULL,
    following integer DEFAULT 0 NOT NULL,
    posts integer DEFAULT 0 NOT NULL,
    last_post_at bigint
);
CREATE TABLE public.account_words (
    word text NOT NULL COLLATE pg_catalog."C",
    account_id bigint NOT NULL
);
CREATE TABLE public.accounts (
    id bigint NOT NULL,
    uri text NOT NULL,
    local boolean NOT NULL,
    username text NOT NULL,
    domain text NOT NULL,
    host text NOT NULL,
    handle text,
    claimed_handle text,
    type text DEFAULT 'Person'::text NOT NULL,
    display_name text DEFAULT ''::text NOT NULL,
    note text DEFAULT ''::text NOT NULL,
    url text,
    avatar_url text,
    header_url text,
    fields jsonb DEFAULT '[]'::jsonb NOT NULL,
    emojis jsonb DEFAULT '[]'::jsonb NOT NULL,
    also_known_as jsonb DEFAULT '[]'::jsonb NOT NULL,
    moved_to_id bigint,
    awaited_successor text,
    locked boolean DEFAULT false NOT NULL,
    discoverable boolean DEFAULT false NOT NULL,
    hide_collections boolean DEFAULT false NOT NULL,
    inbox text,
    shared_inbox text,
    followers_url text,
    featured_url text,
    limited_at bigint,
    suspended_at bigint,
    suspended_by text,
    deleted_at bigint,
    domain_policy text,
    reject_media boolean DEFAULT false NOT NULL,
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL
);
CREATE TABLE public.allowed_domains (
    id bigint NOT NULL,
    domain text NOT NULL,
    created_at bigint NOT NULL
);
CREATE TABLE public.apps (
    id bigint NOT NULL,
    client_id text NOT NULL,
    secret_hash text NOT NULL,
    name text NOT NULL,
    website text,
    redirect_uris jsonb NOT NULL,
    scopes text NOT NULL,
    created_at bigint NOT NULL
);
CREATE TABLE public.audit_log (
    id bigint NOT NULL,
    admin_id bigint,
    action text NOT NULL,
    subject text NOT NULL,
    detail text NOT NULL,
    created_at bigint NOT NULL
);
CREATE TABLE public.authorization_codes (
    hash text NOT NULL,
    account_id bigint NOT NULL,
    app_id bigint NOT NULL,
    redirect_uri text NOT NULL,
    scopes text NOT NULL,
    challenge text,
    token_id bigint,
    expires_at bigint NOT NULL
);
CREATE TABLE public.block_list_entries (
    domain text NOT NULL,
    list_id bigint NOT NULL
);
CREATE TABLE public.block_lists (
    id bigint NOT NULL,
    url text NOT NULL,
    created_at bigint NOT NULL,
    fetched_at bigint NOT NULL,
    error text
);
CREATE TABLE public.blocks (
    id bigint NOT NULL,
    account_id bigint NOT NULL,
    target_id bigint NOT NULL,
    uri text,
    reason text,
    created_at bigint NOT NULL
);
CREATE TABLE public.bookmarks (
    id bigint NOT NULL,
    account_id bigint NOT NULL,
    post_id bigint NOT NULL
);
CREATE TABLE public.collection_items (
    id bigint NOT NULL,
    collection text NOT NULL,
    item text NOT NULL,
    added_at bigint NOT NULL
);
ALTER TABLE public.collection_items ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.collection_items_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.conversation_accounts (
    conversation_id bigint NOT NULL,
    account_id bigint NOT NULL
);
CREATE TABLE public.conversation_posts (
    conversation_id bigint NOT NULL,
    post_id bigint NOT NULL
);
CREATE TABLE public.conversations (
    id bigint NOT NULL,
    account_id bigint NOT NULL,
    thread_id bigint NOT NULL,
    circle text NOT NULL,
    last_post_id bigint NOT NULL,
    unread boolean NOT NULL
);
CREATE TABLE public.deliveries (
    outgoing_id bigint NOT NULL,
    inbox text NOT NULL,
    host text NOT NULL,
    sender text NOT NULL,
    state text DEFAULT 'pending'::text NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    error text,
    remote_status integer,
    updated_at bigint NOT NULL
);
CREATE TABLE public.documents (
    id bigint NOT NULL,
    uri text NOT NULL,
    type text NOT NULL,
    owner text,
    document jsonb NOT NULL,
    stored_at bigint NOT NULL
);
ALTER TABLE public.documents ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.documents_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.domain_blocks (
    id bigint NOT NULL,
    account_id bigint NOT NULL,
    domain text NOT NULL,
    mode text NOT NULL,
    created_at bigint NOT NULL
);
CREATE TABLE public.domain_rules (
    id bigint NOT NULL,
    domain text NOT NULL,
    action text NOT NULL,
    reject_media boolean NOT NULL,
    reject_reports boolean NOT NULL,
    obfuscate boolean NOT NULL,
    public_comment text NOT NULL,
    private_comment text NOT NULL,
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL
);
CREATE TABLE public.failing_hosts (
    host text NOT NULL,
    failing_since bigint NOT NULL,
    failed_at bigint NOT NULL,
    failures integer NOT NULL,
    error text NOT NULL,
    retry_at bigint NOT NULL,
    untried_at bigint NOT NULL,
    asked_until bigint NOT NULL
);
CREATE TABLE public.fan_outs (
    outgoing_id bigint NOT NULL,
    sender text NOT NULL,
    "position" bigint
);
CREATE TABLE public.favourites (
    id bigint NOT NULL,
    account_id bigint NOT NULL,
    post_id bigint NOT NULL,
    uri text
);
CREATE TABLE public.featured_tags (
    id bigint NOT NULL,
    account_id bigint NOT NULL,
    tag text NOT NULL,
    name text NOT NULL
);
CREATE TABLE public.feed_entries (
    account_id bigint NOT NULL,
    post_id bigint NOT NULL
);
CREATE TABLE public.feed_horizons (
    account_id bigint NOT NULL,
    post_id bigint NOT NULL
);
CREATE TABLE public.filter_keywords (
    id bigint NOT NULL,
    filter_id bigint NOT NULL,
    keyword text NOT NULL,
    whole_word boolean NOT NULL
);
CREATE TABLE public.filter_posts (
    id bigint NOT NULL,
    filter_id bigint NOT NULL,
    post_id bigint NOT NULL
);
CREATE TABLE public.filters (
    id bigint NOT NULL,
    account_id bigint NOT NULL,
    title text NOT NULL,
    contexts jsonb NOT NULL,
    action text NOT NULL,
    expires_at bigint
);
CREATE TABLE public.followed_tags (
    id bigint NOT NULL,
    account_id bigint NOT NULL,
    tag text NOT NULL
);
CREATE TABLE public.follower_days (
    account_id bigint NOT NULL,
    day integer NOT NULL,
    gained integer NOT NULL,
    lost integer NOT NULL
);
CREATE TABLE public.follows (
    id bigint NOT NULL,
    follower_id bigint NOT NULL,
    followed_id bigint NOT NULL,
    local_follower boolean NOT NULL,
    accepted boolean NOT NULL,
    uri text,
    reblogs boolean DEFAULT true NOT NULL,
    notify boolean DEFAULT false NOT NULL,
    languages jsonb,
    endorsed boolean DEFAULT false NOT NULL,
    resends integer DEFAULT 0 NOT NULL,
    resend_at bigint,
    replaces_id bigint,
    created_at bigint NOT NULL
);
CREATE TABLE public.import_rows (
    import_id bigint NOT NULL,
    "position" integer NOT NULL,
    line integer,
    address text NOT NULL,
    value jsonb,
    entry text,
    outcome text NOT NULL,
    reason text,
    attempts integer DEFAULT 0 NOT NULL,
    due_at bigint DEFAULT 0 NOT NULL
);
CREATE TABLE public.imports (
    id bigint NOT NULL,
    account_id bigint NOT NULL,
    type text NOT NULL,
    mode text NOT NULL,
    dry_run boolean NOT NULL,
    state text NOT NULL,
    removals_listed boolean DEFAULT false NOT NULL,
    started_at bigint NOT NULL,
    finished_at bigint
);
CREATE TABLE public.invitations (
    id bigint NOT NULL,
    hash text NOT NULL,
    created_by bigint NOT NULL,
    note text NOT NULL,
    uses integer DEFAULT 0 NOT NULL,
    max_uses integer NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE public.lanes (
    id bigint NOT NULL,
    sender text NOT NULL,
    inbox text NOT NULL,
    host text NOT NULL,
    bulk boolean NOT NULL,
    due_at bigint NOT NULL,
    not_before bigint DEFAULT 0 NOT NULL,
    failures integer DEFAULT 0 NOT NULL,
    lease text
);
ALTER TABLE public.lanes ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.lanes_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.list_members (
    list_id bigint NOT NULL,
    account_id bigint NOT NULL
);
CREATE TABLE public.lists (
    id bigint NOT NULL,
    account_id bigint NOT NULL,
    title text NOT NULL,
    replies_policy text DEFAULT 'list'::text NOT NULL,
    exclusive boolean DEFAULT false NOT NULL
);
CREATE TABLE public.markers (
    account_id bigint NOT NULL,
    timeline text NOT NULL,
    last_read_id text NOT NULL,
    version integer NOT NULL,
    updated_at bigint NOT NULL
);
CREATE TABLE public.marks (
    source_id bigint NOT NULL,
    target_id bigint NOT NULL,
    topic text NOT NULL,
    sequence bigint NOT NULL
);
CREATE TABLE public.media (
    id bigint NOT NULL,
    account_id bigint NOT NULL,
    post_id bigint,
    "position" integer,
    unused_since bigint,
    file_key text NOT NULL,
    preview_key text,
    description text,
    focus jsonb,
    blurhash text,
    width integer,
    height integer
);
CREATE TABLE public.media_cache (
    name text NOT NULL,
    file_key text NOT NULL,
    bytes integer NOT NULL,
    fetched_at bigint NOT NULL,
    used_at bigint NOT NULL
);
CREATE TABLE public.media_cache_total (
    one integer NOT NULL,
    bytes bigint NOT NULL
);
CREATE TABLE public.migrations (
    version integer NOT NULL
);
CREATE TABLE public.mutes (
    id bigint NOT NULL,
    account_id bigint NOT NULL,
    target_id bigint NOT NULL,
    notifications boolean NOT NULL,
    expires_at bigint,
    reason text,
    created_at bigint NOT NULL
);
CREATE TABLE public.notifications (
    id bigint NOT NULL,
    account_id bigint NOT NULL,
    type text NOT NULL,
    from_id bigint NOT NULL,
    post_id bigint,
    severance_id bigint,
    created_at bigint NOT NULL
);
CREATE TABLE public.outgoing (
    id bigint NOT NULL,
    sender text NOT NULL,
    activity_uri text NOT NULL,
    type text NOT NULL,
    object_uri text,
    followers_only boolean NOT NULL,
    body text NOT NULL,
    created_at bigint NOT NULL
);
ALTER TABLE public.outgoing ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.outgoing_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.pairs (
    account_id bigint NOT NULL,
    target_id bigint NOT NULL,
    note text DEFAULT ''::text NOT NULL,
    preapproved boolean DEFAULT false NOT NULL,
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL
);
CREATE TABLE public.passwords (
    account_id bigint NOT NULL,
    hash text NOT NULL
);
CREATE TABLE public.pin_fetches (
    account_id bigint NOT NULL,
    fetched_at bigint NOT NULL
);
CREATE TABLE public.pins (
    id bigint NOT NULL,
    account_id bigint NOT NULL,
    post_id bigint NOT NULL
);
CREATE TABLE public.poll_votes (
    post_id bigint NOT NULL,
    account_id bigint NOT NULL,
    choice integer NOT NULL
);
CREATE TABLE public.post_edits (
    id bigint NOT NULL,
    post_id bigint NOT NULL,
    body jsonb NOT NULL,
    created_at bigint NOT NULL
);
CREATE TABLE public.post_recipients (
    post_id bigint NOT NULL,
    account_id bigint NOT NULL,
    mentioned boolean NOT NULL
);
CREATE TABLE public.post_search (
    id bigint NOT NULL,
    words text NOT NULL
);
CREATE TABLE public.post_tags (
    tag text NOT NULL COLLATE pg_catalog."C",
    post_id bigint NOT NULL
);
CREATE TABLE public.posts (
    id bigint NOT NULL,
    uri text NOT NULL,
    account_id bigint NOT NULL,
    local boolean NOT NULL,
    visibility text NOT NULL,
    boost_of_id bigint,
    in_reply_to_uri text,
    in_reply_to_id bigint,
    in_reply_to_account_id bigint,
    thread_id bigint NOT NULL,
    language text,
    has_media boolean DEFAULT false NOT NULL,
    created_at bigint NOT NULL,
    edited_at bigint,
    replies_count integer DEFAULT 0 NOT NULL,
    boosts_count integer DEFAULT 0 NOT NULL,
    favourites_count integer DEFAULT 0 NOT NULL,
    replies_fetched_at bigint,
    idempotency_key text,
    body jsonb NOT NULL,
    source text
);
CREATE TABLE public.push_subscriptions (
    id bigint NOT NULL,
    token_id bigint NOT NULL,
    account_id bigint NOT NULL,
    access_token text NOT NULL,
    endpoint text NOT NULL,
    p256dh text NOT NULL,
    auth text NOT NULL,
    standard boolean NOT NULL,
    alerts jsonb NOT NULL,
    policy text NOT NULL
);
CREATE TABLE public.recovery_codes (
    account_id bigint NOT NULL,
    hash text NOT NULL
);
CREATE TABLE public.remote_keys (
    key_id text NOT NULL,
    actor text NOT NULL
);
CREATE TABLE public.repairs (
    id bigint NOT NULL,
    account_id bigint NOT NULL,
    other_id bigint NOT NULL,
    kind text NOT NULL,
    created_at bigint NOT NULL
);
CREATE TABLE public.report_posts (
    report_id bigint NOT NULL,
    post_id bigint NOT NULL,
    uri text NOT NULL,
    text text NOT NULL
);
CREATE TABLE public.reports (
    id bigint NOT NULL,
    reporter_id bigint NOT NULL,
    target_id bigint NOT NULL,
    category text NOT NULL,
    comment text NOT NULL,
    forwarded boolean NOT NULL,
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL,
    resolved_at bigint,
    resolved_by bigint
);
CREATE TABLE public.schedules (
    name text NOT NULL,
    last_at bigint NOT NULL
);
CREATE TABLE public.sessions (
    id bigint NOT NULL,
    hash text NOT NULL,
    account_id bigint NOT NULL,
    awaiting_code boolean NOT NULL,
    user_agent text NOT NULL,
    address text,
    created_at bigint NOT NULL,
    seen_at bigint NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE public.settings (
    name text NOT NULL,
    value text NOT NULL
);
CREATE TABLE public.setup_links (
    hash text NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE public.severances (
    id bigint NOT NULL,
    account_id bigint NOT NULL,
    type text NOT NULL,
    target_name text NOT NULL,
    followers_count integer DEFAULT 0 NOT NULL,
    following_count integer DEFAULT 0 NOT NULL,
    created_at bigint NOT NULL,
    acknowledged_at bigint,
    restored_at bigint
);
CREATE TABLE public.severed (
    id bigint NOT NULL,
    severance_id bigint NOT NULL,
    account_id bigint NOT NULL,
    direction text NOT NULL,
    accepted boolean NOT NULL,
    reblogs boolean NOT NULL,
    notify boolean NOT NULL,
    languages jsonb,
    endorsed boolean NOT NULL,
    list_ids jsonb NOT NULL,
    outcome text
);
CREATE TABLE public.sign_in_attempts (
    subject text NOT NULL,
    attempts integer NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE public.signing_keys (
    actor text NOT NULL,
    rsa text NOT NULL,
    ed25519 text NOT NULL
);
CREATE TABLE public.thread_mutes (
    account_id bigint NOT NULL,
    thread_id bigint NOT NULL
);
CREATE TABLE public.tokens (
    id bigint NOT NULL,
    hash text NOT NULL,
    account_id bigint,
    app_id bigint,
    scopes text NOT NULL,
    created_at bigint NOT NULL
);
CREATE TABLE public.two_factor (
    account_id bigint NOT NULL,
    secret text NOT NULL,
    enabled boolean DEFAULT false NOT NULL,
    last_step bigint DEFAULT 0 NOT NULL
);
CREATE TABLE public.users (
    account_id bigint NOT NULL,
    admin boolean DEFAULT false NOT NULL,
    note_source text DEFAULT ''::text NOT NULL,
    fields_source jsonb DEFAULT '[]'::jsonb NOT NULL,
    default_visibility text DEFAULT 'public'::text NOT NULL,
    default_sensitive boolean DEFAULT false NOT NULL,
    default_language text
);
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (1, NULL, 1, '{"payload":{"accountId":"1885156395008918528","targetId":"1885156395008918531"}}', 0, '2026-12-21 04:53:56.329+00', 0, 32767, NULL, '2026-12-21 03:54:04.97868+00', '2026-12-21 03:54:04.97868+00', 'end-mute 1885156395008918528 1885156395008918531', NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (2, NULL, 2, '{"payload":{"postId":"1885156395008918586"}}', 0, '2026-12-22 03:53:56.329+00', 0, 32767, NULL, '2026-12-21 03:54:06.294274+00', '2026-12-21 03:54:06.294274+00', 'end-poll 1885156395008918586', NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (3, NULL, 3, '{"payload":null}', 0, '2026-12-21 03:54:56.329+00', 0, 32767, NULL, '2026-12-21 03:54:06.369891+00', '2026-12-21 03:54:06.369891+00', 'moderation.enforce', NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (1, 'relationships.end-mute');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (2, 'posts.end-poll');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (3, 'moderation.enforce');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (4, 'imports.run');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (5, 'imports.prune');
INSERT INTO graphile_worker.migrations VALUES (1, '2026-12-21 03:53:46.509586+00', true);
INSERT INTO graphile_worker.migrations VALUES (2, '2026-12-21 03:53:46.531396+00', false);
INSERT INTO graphile_worker.migrations VALUES (3, '2026-12-21 03:53:46.539803+00', true);
INSERT INTO graphile_worker.migrations VALUES (4, '2026-12-21 03:53:46.544342+00', false);
INSERT INTO graphile_worker.migrations VALUES (5, '2026-12-21 03:53:46.548941+00', false);
INSERT INTO graphile_worker.migrations VALUES (6, '2026-12-21 03:53:46.553253+00', false);
INSERT INTO graphile_worker.migrations VALUES (7, '2026-12-21 03:53:46.559273+00', false);
INSERT INTO graphile_worker.migrations VALUES (8, '2026-12-21 03:53:46.56401+00', false);
INSERT INTO graphile_worker.migrations VALUES (9, '2026-12-21 03:53:46.568319+00', false);
INSERT INTO graphile_worker.migrations VALUES (10, '2026-12-21 03:53:46.570563+00', false);
INSERT INTO graphile_worker.migrations VALUES (11, '2026-12-21 03:53:46.571647+00', true);
INSERT INTO graphile_worker.migrations VALUES (12, '2026-12-21 03:53:46.594703+00', false);
INSERT INTO graphile_worker.migrations VALUES (13, '2026-12-21 03:53:46.597431+00', true);
INSERT INTO graphile_worker.migrations VALUES (14, '2026-12-21 03:53:46.600814+00', true);
INSERT INTO graphile_worker.migrations VALUES (15, '2026-12-21 03:53:46.603053+00', false);
INSERT INTO graphile_worker.migrations VALUES (16, '2026-12-21 03:53:46.60472+00', true);
INSERT INTO graphile_worker.migrations VALUES (17, '2026-12-21 03:53:46.608563+00', false);
INSERT INTO graphile_worker.migrations VALUES (18, '2026-12-21 03:53:46.612283+00', false);
INSERT INTO graphile_worker.migrations VALUES (19, '2026-12-21 03:53:46.615152+00', true);
INSERT INTO public.account_stats VALUES (1885156395008918531, 0, 0, 0, NULL);
INSERT INTO public.account_stats VALUES (1885156395008918532, 0, 0, 0, NULL);
INSERT INTO public.account_stats VALUES (1885156395008918530, 1, 1, 1, 1797825236329);
INSERT INTO public.account_stats VALUES (1885156395008918528, 1, 1, 3, 1797825236329);
INSERT INTO public.account_words VALUES ('alice@kith.test', 1885156395008918528);
INSERT INTO public.account_words VALUES ('alice', 1885156395008918528);
INSERT INTO public.account_words VALUES ('bob@far.test', 1885156395008918530);
INSERT INTO public.account_words VALUES ('bob', 1885156395008918530);
INSERT INTO public.account_words VALUES ('carol@far.test', 1885156395008918531);
INSERT INTO public.account_words VALUES ('carol', 1885156395008918531);
INSERT INTO public.account_words VALUES ('dave@far.test', 1885156395008918532);
INSERT INTO public.account_words VALUES ('dave', 1885156395008918532);
INSERT INTO public.accounts VALUES (1885156395008918530, 'https://far.test/users/bob', false, 'bob', 'far.test', 'far.test', 'bob@far.test', 'bob@far.test', 'Person', '', '', 'https://far.test/@bob', NULL, NULL, '[]', '[]', '[]', NULL, NULL, false, false, false, 'https://far.test/users/bob/inbox', 'https://far.test/inbox', 'https://far.test/users/bob/followers', 'https://far.test/users/bob/featured', NULL, NULL, NULL, NULL, NULL, false, 1797825236329, 1797825236329);
INSERT INTO public.accounts VALUES (1885156395008918531, 'https://far.test/users/carol', false, 'carol', 'far.test', 'far.test', 'carol@far.test', 'carol@far.test', 'Person', '', '', 'https://far.test/@carol', NULL, NULL, '[]', '[]', '[]', NULL, NULL, false, false, false, 'https://far.test/users/carol/inbox', 'https://far.test/inbox', 'https://far.test/users/carol/followers', 'https://far.test/users/carol/featured', NULL, NULL, NULL, NULL, NULL, false, 1797825236329, 1797825236329);
INSERT INTO public.accounts VALUES (1885156395008918532, 'https://far.test/users/dave', false, 'dave', 'far.test', 'far.test', 'dave@far.test', 'dave@far.test', 'Person', '', '', 'https://far.test/@dave', NULL, NULL, '[]', '[]', '[]', NULL, NULL, false, false, false, 'https://far.test/users/dave/inbox', 'https://far.test/inbox', 'https://far.test/users/dave/followers', 'https://far.test/users/dave/featured', NULL, NULL, NULL, NULL, NULL, false, 1797825236329, 1797825236329);
INSERT INTO public.accounts VALUES (1885156395008918528, 'https://kith.test/users/alice', true, 'alice', 'kith.test', 'kith.test', 'alice@kith.test', NULL, 'Person', '', '<p>Rye &amp; &#39;wheat&#39; 😀</p>', 'https://kith.test/@alice', NULL, NULL, '[{"name": "Bakes", "value": "Rye &amp; &#39;wheat&#39; 😀"}]', '[]', '[]', NULL, NULL, true, false, false, 'https://kith.test/users/alice/inbox', NULL, 'https://kith.test/users/alice/followers', 'https://kith.test/users/alice/featured', NULL, NULL, NULL, NULL, NULL, false, 1797825236329, 1797825236329);
INSERT INTO public.audit_log VALUES (1885156395008918603, 1885156395008918528, 'domain_rule.create', 'spam.test', 'sever', 1797825236329);
INSERT INTO public.blocks VALUES (1885156395008918567, 1885156395008918528, 1885156395008918532, 'https://kith.test/users/alice/activities/1885156395008918566', 'Rye & ''wheat'' 😀', 1797825236329);
INSERT INTO public.bookmarks VALUES (1885156395008918595, 1885156395008918528, 1885156395008918586);
INSERT INTO public.collection_items VALUES (1, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885156395008918533', 1797825236329);
INSERT INTO public.collection_items VALUES (2, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885156395008918534', 1797825236329);
INSERT INTO public.collection_items VALUES (3, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1885156395008918536', 1797825236329);
INSERT INTO public.collection_items VALUES (4, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1885156395008918540', 1797825236329);
INSERT INTO public.collection_items VALUES (5, 'https://kith.test/users/alice/inbox', 'https://far.test/users/carol/activities/1885156395008918543', 1797825236329);
INSERT INTO public.collection_items VALUES (6, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885156395008918542', 1797825236329);
INSERT INTO public.collection_items VALUES (7, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885156395008918549', 1797825236329);
INSERT INTO public.collection_items VALUES (8, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885156395008918551', 1797825236329);
INSERT INTO public.collection_items VALUES (9, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885156395008918553', 1797825236329);
INSERT INTO public.collection_items VALUES (10, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885156395008918555', 1797825236329);
INSERT INTO public.collection_items VALUES (11, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1885156395008918549', 1797825236329);
INSERT INTO public.collection_items VALUES (12, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885156395008918560', 1797825236329);
INSERT INTO public.collection_items VALUES (13, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1885156395008918553', 1797825236329);
INSERT INTO public.collection_items VALUES (14, 'https://kith.test/users/alice/inbox', 'https://far.test/users/carol/activities/1885156395008918557', 1797825236329);
INSERT INTO public.collection_items VALUES (15, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885156395008918566', 1797825236329);
INSERT INTO public.collection_items VALUES (16, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885156395008918576', 1797825236329);
INSERT INTO public.collection_items VALUES (17, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885156395008918580', 1797825236329);
INSERT INTO public.collection_items VALUES (18, 'https://kith.test/users/alice/featured', 'https://kith.test/users/alice/objects/1885156395008918577', 1797825236329);
INSERT INTO public.collection_items VALUES (19, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885156395008918583', 1797825236329);
INSERT INTO public.collection_items VALUES (20, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1885156395008918561', 1797825236329);
INSERT INTO public.collection_items VALUES (21, 'broadcast https://far.test/users/bob', 'https://far.test/users/bob/activities/1885156395008918561', 1797825236329);
INSERT INTO public.collection_items VALUES (22, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1885156395008918565', 1797825236329);
INSERT INTO public.collection_items VALUES (23, 'stance Like https://kith.test/users/alice https://far.test/users/bob/objects/1885156395008918562', 'https://kith.test/users/alice/activities/1885156395008918593', 1797825236329);
INSERT INTO public.collection_items VALUES (24, 'https://kith.test/users/alice/liked', 'https://far.test/users/bob/objects/1885156395008918562', 1797825236329);
INSERT INTO public.collection_items VALUES (25, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885156395008918593', 1797825236329);
INSERT INTO public.collection_items VALUES (26, 'stance Announce https://kith.test/users/alice https://far.test/users/bob/objects/1885156395008918562', 'https://kith.test/users/alice/activities/1885156395008918596', 1797825236329);
INSERT INTO public.collection_items VALUES (27, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885156395008918596', 1797825236329);
INSERT INTO public.collection_items VALUES (28, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885156395008918599', 1797825236329);
INSERT INTO public.collection_items VALUES (29, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885156395008918609', 1797825236329);
INSERT INTO public.conversation_accounts VALUES (1885156395008918591, 1885156395008918530);
INSERT INTO public.conversation_posts VALUES (1885156395008918591, 1885156395008918589);
INSERT INTO public.conversations VALUES (1885156395008918591, 1885156395008918528, 1885156395008918589, '3rS4akGJZmI6vZGabo11srlv5Yag5Pkw4Qg0NFpgfqs', 1885156395008918589, true);
INSERT INTO public.deliveries VALUES (1, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1797825236329);
INSERT INTO public.deliveries VALUES (2, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1797825236329);
INSERT INTO public.deliveries VALUES (3, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1797825236329);
INSERT INTO public.deliveries VALUES (4, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1797825236329);
INSERT INTO public.deliveries VALUES (5, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1797825236329);
INSERT INTO public.deliveries VALUES (6, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1797825236329);
INSERT INTO public.deliveries VALUES (7, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1797825236329);
INSERT INTO public.deliveries VALUES (8, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1797825236329);
INSERT INTO public.deliveries VALUES (9, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1797825236329);
INSERT INTO public.deliveries VALUES (10, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1797825236329);
INSERT INTO public.deliveries VALUES (11, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1797825236329);
INSERT INTO public.deliveries VALUES (12, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1797825236329);
INSERT INTO public.deliveries VALUES (13, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1797825236329);
INSERT INTO public.deliveries VALUES (14, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1797825236329);
INSERT INTO public.deliveries VALUES (15, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'pending', 0, NULL, NULL, 1797825236329);
INSERT INTO public.documents VALUES (1, 'https://kith.test/actor', 'Application', 'https://kith.test/actor', '{"id": "https://kith.test/actor", "url": "https://kith.test/", "type": "Application", "inbox": "https://kith.test/actor/inbox", "liked": "https://kith.test/actor/liked", "outbox": "https://kith.test/actor/outbox", "featured": "https://kith.test/actor/featured", "endpoints": {"sharedInbox": "https://kith.test/inbox"}, "followers": "https://kith.test/actor/followers", "following": "https://kith.test/actor/following", "publicKey": {"id": "https://kith.test/actor#main-key", "owner": "https://kith.test/actor", "publicKeyPem": "-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAiPqbe+f66iV86GCf74v0\nEJtGZ4L8G/AaduuxOHwgybstUknoDbn5NcgGJhVFm9QLH9vMk1ZmlJkZWYtVbETB\nWex0aOpGNybPr1jqHVTd/9XEdkSD/GtiMSt5Koqq9GNxFU+63Qw6hI0ciavo3CZD\nsJfIgvzDkGQc4RJbswDcbYT6zxT9NGXUFDhEd+V2M96sbSrP3MHaLru9Bl8PMAnc\n/50m2KBkqwxE4f68zCNimLKBsZdHBLsSMeE62usKiyvuLLND1bqBqBYvplUUSRBN\npGk7FS/dD9UOmZ485gwPxmWd+JpHKSzLsSATyMAMYgHyS/tzUurSin3LKKv9WjVm\nlwIDAQAB\n-----END PUBLIC KEY-----\n"}, "assertionMethod": [{"id": "https://kith.test/actor#ed25519-key", "type": "Multikey", "controller": "https://kith.test/actor", "publicKeyMultibase": "z6MkhVV6SwZbYKPACMJKqX6oUYfQoP5SX8YeyshdSToAcQxP"}], "preferredUsername": "kith.test", "manuallyApprovesFollowers": true}', 1797825236329);
INSERT INTO public.documents VALUES (3, 'https://far.test/users/bob', 'Person', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob", "url": "https://far.test/@bob", "name": "", "type": "Person", "inbox": "https://far.test/users/bob/inbox", "liked": "https://far.test/users/bob/liked", "outbox": "https://far.test/users/bob/outbox", "summary": "", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", "https://www.w3.org/ns/did/v1", "https://w3id.org/security/multikey/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "featured": "https://far.test/users/bob/featured", "endpoints": {"sharedInbox": "https://far.test/inbox", "oauthTokenEndpoint": "https://far.test/oauth/token", "oauthAuthorizationEndpoint": "https://far.test/oauth/authorize"}, "followers": "https://far.test/users/bob/followers", "following": "https://far.test/users/bob/following", "publicKey": {"id": "https://far.test/users/bob#main-key", "owner": "https://far.test/users/bob", "publicKeyPem": "-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAsRmyBKeYuFPNuFW7CtvM\n5OK8PNm1t6ygaNUYQ4sQXWjHFSKGvZ2BP5i2osRVuPsN4Eo4rnQPIkJyZWJ/GVro\nXWEqeyP+UAxeCqInh2ZYMf5fEa8ezehD1sRpPsj2VS7R0g2fP/g17rjKV5H8IS1U\n8VvTISogQPhRkkVtgfIJrmtrHsS3BK9CqdbCxOeReE8oXqb516Cq0V+RGYCbJuhI\nOvRH7hy7D9UmBb9IuibmqroDyUGUg+CQsLgBxLPSedemJOpOBFeOAoVzv/l1e0pF\nyx4byrcJxelwRFZHyGpi99mzKzEan74a76yfCg7WWpRRHZnOnagB79NBeHa7tIF1\nDQIDAQAB\n-----END PUBLIC KEY-----\n"}, "published": "2026-12-21T03:53:56.329Z", "attachment": [], "discoverable": false, "assertionMethod": [{"id": "https://far.test/users/bob#ed25519-key", "type": "Multikey", "controller": "https://far.test/users/bob", "publicKeyMultibase": "z6MknJwCGT2BzoXT38dYV1mh3iHYeLesSgk9VfRg5zd4BMY2"}], "preferredUsername": "bob", "manuallyApprovesFollowers": false}', 1797825236329);
INSERT INTO public.documents VALUES (4, 'https://far.test/users/dave', 'Person', 'https://far.test/users/dave', '{"id": "https://far.test/users/dave", "url": "https://far.test/@dave", "name": "", "type": "Person", "inbox": "https://far.test/users/dave/inbox", "liked": "https://far.test/users/dave/liked", "outbox": "https://far.test/users/dave/outbox", "summary": "", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", "https://www.w3.org/ns/did/v1", "https://w3id.org/security/multikey/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "featured": "https://far.test/users/dave/featured", "endpoints": {"sharedInbox": "https://far.test/inbox", "oauthTokenEndpoint": "https://far.test/oauth/token", "oauthAuthorizationEndpoint": "https://far.test/oauth/authorize"}, "followers": "https://far.test/users/dave/followers", "following": "https://far.test/users/dave/following", "publicKey": {"id": "https://far.test/users/dave#main-key", "owner": "https://far.test/users/dave", "publicKeyPem": "-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAzu2ZdeBSxTPa8XkfgY7J\npJ+kI2Dxrt+pGX1KnW2sWcMFE/s7IpiV4zn8aitDdfzptddoSlbZr/91vSq2G3xf\n4dvfrtGakjN0HjK+54iQ5oDASxcHDVGXrKTOvuZUVxIic+gJW+/hajZu+gWF/GP0\ncIYScVu5daE+cKEKwjAKsu7qHw6t0uwcnahCsYJ5OmLkL8bg9YaFclFbLnz+i7H1\nXDYkxF3y0PJQrH3yYKeBG+dQ3zM+fhhVw9p+R50HAKHtpIsti+pDaDySNgnau9Xw\nXVu8MY7dTkRR9N2QY2Z8gd7OnfOJ4OEs8ekFeu1ntKCh8bWTaRcuP6aFCpbvlhUH\nnQIDAQAB\n-----END PUBLIC KEY-----\n"}, "published": "2026-12-21T03:53:56.329Z", "attachment": [], "discoverable": false, "assertionMethod": [{"id": "https://far.test/users/dave#ed25519-key", "type": "Multikey", "controller": "https://far.test/users/dave", "publicKeyMultibase": "z6MkhNczDisXmhyc9tUsLFZKvHd3iPPpxbLktpXKJzLDEa6F"}], "preferredUsername": "dave", "manuallyApprovesFollowers": false}', 1797825236329);
INSERT INTO public.documents VALUES (15, 'https://kith.test/users/alice/activities/1885156395008918553', 'Reject', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885156395008918553", "to": ["https://far.test/users/bob"], "type": "Reject", "actor": "https://kith.test/users/alice", "object": {"id": "https://far.test/users/bob/activities/1885156395008918540", "type": "Follow", "actor": "https://far.test/users/bob", "object": "https://kith.test/users/alice"}, "urn:kith:sequence": 1797825236330}', 1797825236329);
INSERT INTO public.documents VALUES (16, 'https://kith.test/users/alice/activities/1885156395008918555', 'Follow', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885156395008918555", "to": ["https://far.test/users/bob"], "type": "Follow", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob", "urn:kith:sequence": 1797825236331}', 1797825236329);
INSERT INTO public.documents VALUES (17, 'https://far.test/users/bob/activities/1885156395008918547', 'Undo', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1885156395008918547", "to": ["https://kith.test/users/alice"], "type": "Undo", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2026-12-21T03:53:56Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z4cpwRc8pXdgnuKx8HfarDcjErcoZaiyZTMEoSq4RSVCgha2TeAWFeqiaSJ16cUfSpQW4QJA4FHwVqr6h7qyRY2GX", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": {"id": "https://far.test/users/bob/activities/1885156395008918540", "type": "Follow", "actor": "https://far.test/users/bob", "object": "https://kith.test/users/alice"}, "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1797825236330}', 1797825236329);
INSERT INTO public.documents VALUES (18, 'https://far.test/users/bob/activities/1885156395008918549', 'Accept', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1885156395008918549", "to": ["https://kith.test/users/alice"], "type": "Accept", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2026-12-21T03:53:56Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z3hnCXD93QeRo4NZpVQvjRaHeiGCEDnuwKkgjGXx3CE9UoYyiKJMk6E7d8CnZUbaZArNLrvWw23h3x8bvAmwYKvej", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": {"id": "https://kith.test/users/alice/activities/1885156395008918555", "type": "Follow", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob"}, "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1797825236330}', 1797825236329);
INSERT INTO public.documents VALUES (5, 'https://far.test/users/carol', 'Person', 'https://far.test/users/carol', '{"id": "https://far.test/users/carol", "url": "https://far.test/@carol", "name": "", "type": "Person", "inbox": "https://far.test/users/carol/inbox", "liked": "https://far.test/users/carol/liked", "outbox": "https://far.test/users/carol/outbox", "summary": "", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", "https://www.w3.org/ns/did/v1", "https://w3id.org/security/multikey/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "featured": "https://far.test/users/carol/featured", "endpoints": {"sharedInbox": "https://far.test/inbox", "oauthTokenEndpoint": "https://far.test/oauth/token", "oauthAuthorizationEndpoint": "https://far.test/oauth/authorize"}, "followers": "https://far.test/users/carol/followers", "following": "https://far.test/users/carol/following", "publicKey": {"id": "https://far.test/users/carol#main-key", "owner": "https://far.test/users/carol", "publicKeyPem": "-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAiPqbe+f66iV86GCf74v0\nEJtGZ4L8G/AaduuxOHwgybstUknoDbn5NcgGJhVFm9QLH9vMk1ZmlJkZWYtVbETB\nWex0aOpGNybPr1jqHVTd/9XEdkSD/GtiMSt5Koqq9GNxFU+63Qw6hI0ciavo3CZD\nsJfIgvzDkGQc4RJbswDcbYT6zxT9NGXUFDhEd+V2M96sbSrP3MHaLru9Bl8PMAnc\n/50m2KBkqwxE4f68zCNimLKBsZdHBLsSMeE62usKiyvuLLND1bqBqBYvplUUSRBN\npGk7FS/dD9UOmZ485gwPxmWd+JpHKSzLsSATyMAMYgHyS/tzUurSin3LKKv9WjVm\nlwIDAQAB\n-----END PUBLIC KEY-----\n"}, "published": "2026-12-21T03:53:56.329Z", "attachment": [], "discoverable": false, "assertionMethod": [{"id": "https://far.test/users/carol#ed25519-key", "type": "Multikey", "controller": "https://far.test/users/carol", "publicKeyMultibase": "z6MkhVV6SwZbYKPACMJKqX6oUYfQoP5SX8YeyshdSToAcQxP"}], "preferredUsername": "carol", "manuallyApprovesFollowers": false}', 1797825236329);
INSERT INTO public.documents VALUES (2, 'https://kith.test/users/alice', 'Person', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice", "url": "https://kith.test/@alice", "name": "", "type": "Person", "inbox": "https://kith.test/users/alice/inbox", "liked": "https://kith.test/users/alice/liked", "outbox": "https://kith.test/users/alice/outbox", "summary": "<p>Rye &amp; &#39;wheat&#39; 😀</p>", "updated": "2026-12-21T03:53:56.330Z", "featured": "https://kith.test/users/alice/featured", "endpoints": {"sharedInbox": "https://kith.test/inbox", "oauthTokenEndpoint": "https://kith.test/oauth/token", "oauthAuthorizationEndpoint": "https://kith.test/oauth/authorize"}, "followers": "https://kith.test/users/alice/followers", "following": "https://kith.test/users/alice/following", "publicKey": {"id": "https://kith.test/users/alice#main-key", "owner": "https://kith.test/users/alice", "publicKeyPem": "-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAsVAYm0AlzET/wC57u0tm\nO+8ZLB2Z3IFE0fz3w7HpjnSomCI5jJhrRhfo8zgS9Da8oQM6Nz589YQ93AG7YhW4\ne7+FlN065vzHC93MiWw5A0L53rBYhe5EtDXfqCdu2OgEr7KSmXETyDJLU0+dtc/b\nYWoGe2Ss+5Yf6Mrichhqdwp2LBg90V0z3k500BqOvTZdIAzeu0Rhc5pBWD2ZvI+b\noJf3krKZvpQx4XckpsYJKWZU7PXLDMvoVlklwZfzxlW1/iZcu7BDrlyys4pZX193\nXf95gy6yyqpKEpZkGLfg29VPafQdQzymqJa3CO8oPq3LFLdrc4DvWI7tGSomy96q\n/wIDAQAB\n-----END PUBLIC KEY-----\n"}, "published": "2026-12-21T03:53:56.329Z", "attachment": [{"name": "Bakes", "type": "PropertyValue", "value": "Rye &amp; &#39;wheat&#39; 😀"}], "discoverable": false, "assertionMethod": [{"id": "https://kith.test/users/alice#ed25519-key", "type": "Multikey", "controller": "https://kith.test/users/alice", "publicKeyMultibase": "z6Mkr8SEhWsUfxGZM4rks2sACQq3XW8SQQawLWU8meezxY4r"}], "preferredUsername": "alice", "manuallyApprovesFollowers": true}', 1797825236329);
INSERT INTO public.documents VALUES (7, 'https://kith.test/users/alice/activities/1885156395008918533', 'Update', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers"], "id": "https://kith.test/users/alice/activities/1885156395008918533", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Update", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice", "published": "2026-12-21T03:53:56.330Z"}', 1797825236329);
INSERT INTO public.documents VALUES (8, 'https://kith.test/users/alice/activities/1885156395008918534', 'Follow', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885156395008918534", "to": ["https://far.test/users/bob"], "type": "Follow", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob", "urn:kith:sequence": 1797825236329}', 1797825236329);
INSERT INTO public.documents VALUES (9, 'https://far.test/users/bob/activities/1885156395008918536', 'Accept', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1885156395008918536", "to": ["https://kith.test/users/alice"], "type": "Accept", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2026-12-21T03:53:56Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z3jfT87v1xLWCRmMVue4h2F5JdnpeQCsXkSPDpp2CbJXyGLX9fhbxAa6am9fXHVnH3XLnwLC1xuUE2N77MxWt5ePo", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": {"id": "https://kith.test/users/alice/activities/1885156395008918534", "type": "Follow", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob"}, "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1797825236329}', 1797825236329);
INSERT INTO public.documents VALUES (10, 'https://far.test/users/bob/activities/1885156395008918540', 'Follow', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1885156395008918540", "to": ["https://kith.test/users/alice"], "type": "Follow", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2026-12-21T03:53:56Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z52EkrsFSv6txAUaL51V674DZKpg8TCrGchDhAn4k9UBRW5tL9ddX8KVUs7oVaNzKuCoPe6T5R54txASX5jMQGCS9", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": "https://kith.test/users/alice", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1797825236329}', 1797825236329);
INSERT INTO public.documents VALUES (11, 'https://far.test/users/carol/activities/1885156395008918543', 'Follow', 'https://far.test/users/carol', '{"id": "https://far.test/users/carol/activities/1885156395008918543", "to": ["https://kith.test/users/alice"], "type": "Follow", "actor": "https://far.test/users/carol", "proof": {"type": "DataIntegrityProof", "created": "2026-12-21T03:53:56Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z41yLKm67xKe7qp5wbuPK7ekLSsTNPdaMf1jkbZF3WH3X3Re35A9pobvT2GRVwGob4rvUDFaHiemNj5S2FwySdUMB", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/carol#ed25519-key"}, "object": "https://kith.test/users/alice", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1797825236329}', 1797825236329);
INSERT INTO public.documents VALUES (12, 'https://kith.test/users/alice/activities/1885156395008918542', 'Accept', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885156395008918542", "to": ["https://far.test/users/bob"], "type": "Accept", "actor": "https://kith.test/users/alice", "object": {"id": "https://far.test/users/bob/activities/1885156395008918540", "type": "Follow", "actor": "https://far.test/users/bob", "object": "https://kith.test/users/alice"}, "urn:kith:sequence": 1797825236329}', 1797825236329);
INSERT INTO public.documents VALUES (13, 'https://kith.test/users/alice/activities/1885156395008918549', 'Undo', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885156395008918549", "to": ["https://far.test/users/bob"], "type": "Undo", "actor": "https://kith.test/users/alice", "object": {"id": "https://kith.test/users/alice/activities/1885156395008918534", "type": "Follow", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob"}, "urn:kith:sequence": 1797825236330}', 1797825236329);
INSERT INTO public.documents VALUES (14, 'https://kith.test/users/alice/activities/1885156395008918551', 'Reject', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885156395008918551", "to": ["https://far.test/users/carol"], "type": "Reject", "actor": "https://kith.test/users/alice", "object": {"id": "https://far.test/users/carol/activities/1885156395008918543", "type": "Follow", "actor": "https://far.test/users/carol", "object": "https://kith.test/users/alice"}, "urn:kith:sequence": 1797825236329}', 1797825236329);
INSERT INTO public.documents VALUES (19, 'https://far.test/users/bob/activities/1885156395008918553', 'Follow', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1885156395008918553", "to": ["https://kith.test/users/alice"], "type": "Follow", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2026-12-21T03:53:56Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z5N7JREF5Tnrb8xavKhvq2ouGBmaLBJZWeaDbyAdv8Lmb46XDE2oByTLPb38sjdpXieWbkPYcN6vHNjSVoWA3MTFN", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": "https://kith.test/users/alice", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1797825236331}', 1797825236329);
INSERT INTO public.documents VALUES (20, 'https://kith.test/users/alice/activities/1885156395008918560', 'Accept', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885156395008918560", "to": ["https://far.test/users/bob"], "type": "Accept", "actor": "https://kith.test/users/alice", "object": {"id": "https://far.test/users/bob/activities/1885156395008918553", "type": "Follow", "actor": "https://far.test/users/bob", "object": "https://kith.test/users/alice"}, "urn:kith:sequence": 1797825236331}', 1797825236329);
INSERT INTO public.documents VALUES (21, 'https://far.test/users/carol/activities/1885156395008918557', 'Follow', 'https://far.test/users/carol', '{"id": "https://far.test/users/carol/activities/1885156395008918557", "to": ["https://kith.test/users/alice"], "type": "Follow", "actor": "https://far.test/users/carol", "proof": {"type": "DataIntegrityProof", "created": "2026-12-21T03:53:56Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z4dmDAw82P98G6cMwG6LXM2bdKUj9wHwkhAT2PCsvCSHT7QdjM3NdJECN5NDBAjaJ6FWST7pwhuvVPHYaKdzK4UcT", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/carol#ed25519-key"}, "object": "https://kith.test/users/alice", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1797825236330}', 1797825236329);
INSERT INTO public.documents VALUES (22, 'https://kith.test/users/alice/activities/1885156395008918566', 'Block', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885156395008918566", "to": ["https://far.test/users/dave"], "type": "Block", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/dave", "urn:kith:sequence": 1797825236329}', 1797825236329);
INSERT INTO public.documents VALUES (24, 'https://kith.test/users/alice/activities/1885156395008918576', 'Create', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers"], "id": "https://kith.test/users/alice/activities/1885156395008918576", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Create", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice/objects/1885156395008918577", "published": "2026-12-21T03:53:56.329Z"}', 1797825236329);
INSERT INTO public.documents VALUES (23, 'https://kith.test/users/alice/objects/1885156395008918577', 'Note', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers"], "id": "https://kith.test/users/alice/objects/1885156395008918577", "to": ["https://www.w3.org/ns/activitystreams#Public"], "tag": [{"href": "https://kith.test/tags/bread", "name": "#bread", "type": "Hashtag"}], "url": "https://kith.test/@alice/1885156395008918575", "type": "Note", "likes": "https://kith.test/users/alice/objects/1885156395008918577/likes", "shares": "https://kith.test/users/alice/objects/1885156395008918577/shares", "content": "<p>Rye &amp; &#39;wheat&#39; 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>", "replies": "https://kith.test/users/alice/objects/1885156395008918577/replies", "updated": "2026-12-21T03:53:56.330Z", "published": "2026-12-21T03:53:56.329Z", "sensitive": false, "attachment": [{"url": "https://kith.test/media/uploads/0f/1b084c214b3c03e99f607aa06a2629.jpg", "name": "Rye & ''wheat'' 😀", "type": "Document", "width": 64, "height": 48, "blurhash": "U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1", "mediaType": "image/jpeg"}], "attributedTo": "https://kith.test/users/alice"}', 1797825236329);
INSERT INTO public.documents VALUES (26, 'https://kith.test/users/alice/activities/1885156395008918580', 'Update', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers"], "id": "https://kith.test/users/alice/activities/1885156395008918580", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Update", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice/objects/1885156395008918577", "published": "2026-12-21T03:53:56.329Z"}', 1797825236329);
INSERT INTO public.documents VALUES (27, 'https://kith.test/users/alice/activities/1885156395008918583', 'Add', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers"], "id": "https://kith.test/users/alice/activities/1885156395008918583", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Add", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice/objects/1885156395008918577", "target": "https://kith.test/users/alice/featured", "published": "2026-12-21T03:53:56.329Z"}', 1797825236329);
INSERT INTO public.documents VALUES (33, 'https://kith.test/users/alice/activities/1885156395008918596', 'Announce', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers", "https://far.test/users/bob"], "id": "https://kith.test/users/alice/activities/1885156395008918596", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Announce", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob/objects/1885156395008918562", "published": "2026-12-21T03:53:56.329Z"}', 1797825236329);
INSERT INTO public.documents VALUES (28, 'https://far.test/users/bob/activities/1885156395008918561', 'Create', 'https://far.test/users/bob', '{"cc": ["https://far.test/users/bob/followers", "https://kith.test/users/alice"], "id": "https://far.test/users/bob/activities/1885156395008918561", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Create", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2026-12-21T03:53:56Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z3iHm7QamD73MjZfZnhYMmkwkCwRMuwifQJs6vLaPNncTjXhcvvxxMBZmzRspaiyuGLp4BDHia2Sabc3xFNp7SwLx", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": "https://far.test/users/bob/objects/1885156395008918562", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "published": "2026-12-21T03:53:56.329Z"}', 1797825236329);
INSERT INTO public.documents VALUES (29, 'https://far.test/users/bob/objects/1885156395008918562', 'Question', 'https://far.test/users/bob', '{"cc": ["https://far.test/users/bob/followers", "https://kith.test/users/alice"], "id": "https://far.test/users/bob/objects/1885156395008918562", "to": ["https://www.w3.org/ns/activitystreams#Public"], "tag": [{"href": "https://kith.test/users/alice", "name": "@alice@kith.test", "type": "Mention"}], "url": "https://far.test/@bob/1885156395008918560", "type": "Question", "likes": "https://far.test/users/bob/objects/1885156395008918562/likes", "oneOf": [{"name": "Rye", "type": "Note", "replies": {"type": "Collection", "totalItems": 0}}, {"name": "Wheat", "type": "Note", "replies": {"type": "Collection", "totalItems": 0}}], "shares": "https://far.test/users/bob/objects/1885156395008918562/shares", "content": "<p><span class=\"h-card\" translate=\"no\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\">@<span>alice</span></a></span> Which?</p>", "endTime": "2026-12-22T03:53:56.329Z", "replies": "https://far.test/users/bob/objects/1885156395008918562/replies", "published": "2026-12-21T03:53:56.329Z", "sensitive": false, "attachment": [], "votersCount": 0, "attributedTo": "https://far.test/users/bob"}', 1797825236329);
INSERT INTO public.documents VALUES (30, 'https://far.test/users/bob/activities/1885156395008918565', 'Create', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1885156395008918565", "to": ["https://kith.test/users/alice"], "type": "Create", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2026-12-21T03:53:56Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z3PnbeYbaGYcfsGuJRHp3D4PvumZ1UcMAkZJcqCZKdS21uQcqchFLkeiwG9sBhuBHHvaPx8qsYN7vW4D11YYy8GAe", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": "https://far.test/users/bob/objects/1885156395008918566", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "published": "2026-12-21T03:53:56.329Z"}', 1797825236329);
INSERT INTO public.documents VALUES (31, 'https://far.test/users/bob/objects/1885156395008918566', 'Note', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/objects/1885156395008918566", "to": ["https://kith.test/users/alice"], "tag": [{"href": "https://kith.test/users/alice", "name": "@alice@kith.test", "type": "Mention"}], "url": "https://far.test/@bob/1885156395008918564", "type": "Note", "likes": "https://far.test/users/bob/objects/1885156395008918566/likes", "shares": "https://far.test/users/bob/objects/1885156395008918566/shares", "content": "<p><span class=\"h-card\" translate=\"no\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\">@<span>alice</span></a></span> Psst</p>", "replies": "https://far.test/users/bob/objects/1885156395008918566/replies", "published": "2026-12-21T03:53:56.329Z", "sensitive": false, "attachment": [], "attributedTo": "https://far.test/users/bob"}', 1797825236329);
INSERT INTO public.documents VALUES (32, 'https://kith.test/users/alice/activities/1885156395008918593', 'Like', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885156395008918593", "to": ["https://far.test/users/bob"], "type": "Like", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob/objects/1885156395008918562", "published": "2026-12-21T03:53:56.329Z"}', 1797825236329);
INSERT INTO public.documents VALUES (34, 'https://kith.test/users/alice/objects/1885156395008918600', 'Note', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/objects/1885156395008918600", "to": ["https://far.test/users/bob"], "url": "https://kith.test/@alice/1885156395008918601", "name": "Rye", "type": "Note", "likes": "https://kith.test/users/alice/objects/1885156395008918600/likes", "shares": "https://kith.test/users/alice/objects/1885156395008918600/shares", "replies": "https://kith.test/users/alice/objects/1885156395008918600/replies", "inReplyTo": "https://far.test/users/bob/objects/1885156395008918562", "published": "2026-12-21T03:53:56.329Z", "attributedTo": "https://kith.test/users/alice"}', 1797825236329);
INSERT INTO public.documents VALUES (35, 'https://kith.test/users/alice/activities/1885156395008918599', 'Create', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885156395008918599", "to": ["https://far.test/users/bob"], "type": "Create", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice/objects/1885156395008918600", "published": "2026-12-21T03:53:56.329Z"}', 1797825236329);
INSERT INTO public.documents VALUES (36, 'https://kith.test/users/alice/objects/1885156395008918610', 'Note', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/objects/1885156395008918610", "to": ["https://kith.test/users/alice/followers"], "tag": [], "url": "https://kith.test/@alice/1885156395008918608", "type": "Note", "likes": "https://kith.test/users/alice/objects/1885156395008918610/likes", "shares": "https://kith.test/users/alice/objects/1885156395008918610/shares", "content": "<p>Not sent yet</p>", "replies": "https://kith.test/users/alice/objects/1885156395008918610/replies", "published": "2026-12-21T03:53:56.329Z", "sensitive": false, "attachment": [], "attributedTo": "https://kith.test/users/alice"}', 1797825236329);
INSERT INTO public.documents VALUES (37, 'https://kith.test/users/alice/activities/1885156395008918609', 'Create', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885156395008918609", "to": ["https://kith.test/users/alice/followers"], "type": "Create", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice/objects/1885156395008918610", "published": "2026-12-21T03:53:56.329Z"}', 1797825236329);
INSERT INTO public.domain_blocks VALUES (1885156395008918569, 1885156395008918528, 'paused.test', 'pause', 1797825236329);
INSERT INTO public.domain_rules VALUES (1885156395008918604, 'spam.test', 'sever', false, false, false, 'Rye & ''wheat'' 😀', '', 1797825236329, 1797825236329);
INSERT INTO public.favourites VALUES (1885156395008918594, 1885156395008918528, 1885156395008918586, 'https://kith.test/users/alice/activities/1885156395008918593');
INSERT INTO public.feed_entries VALUES (1885156395008918528, 1885156395008918575);
INSERT INTO public.feed_entries VALUES (1885156395008918528, 1885156395008918586);
INSERT INTO public.feed_entries VALUES (1885156395008918528, 1885156395008918589);
INSERT INTO public.feed_entries VALUES (1885156395008918528, 1885156395008918597);
INSERT INTO public.feed_entries VALUES (1885156395008918528, 1885156395008918608);
INSERT INTO public.filter_keywords VALUES (1885156395008918572, 1885156395008918571, 'rye', true);
INSERT INTO public.filters VALUES (1885156395008918571, 1885156395008918528, 'Rye', '["home"]', 'warn', NULL);
INSERT INTO public.followed_tags VALUES (1885156395008918573, 1885156395008918528, 'bread');
INSERT INTO public.follower_days VALUES (1885156395008918528, 20808, 2, 1);
INSERT INTO public.follows VALUES (1885156395008918561, 1885156395008918530, 1885156395008918528, false, true, 'https://far.test/users/bob/activities/1885156395008918553', true, false, NULL, false, 0, NULL, NULL, 1797825236329);
INSERT INTO public.follows VALUES (1885156395008918564, 1885156395008918531, 1885156395008918528, false, false, 'https://far.test/users/carol/activities/1885156395008918557', true, false, NULL, false, 0, NULL, NULL, 1797825236329);
INSERT INTO public.follows VALUES (1885156395008918558, 1885156395008918528, 1885156395008918530, true, true, 'https://kith.test/users/alice/activities/1885156395008918555', true, true, '["en"]', true, 0, NULL, NULL, 1797825236329);
INSERT INTO public.import_rows VALUES (1885156395008918605, 0, 1, 'bob@far.test', '{"address": "bob@far.test", "hideNotifications": true}', '1885156395008918530', 'would_add', NULL, 0, 0);
INSERT INTO public.imports VALUES (1885156395008918605, 1885156395008918528, 'mutes', 'merge', true, 'finished', false, 1797825236329, 1797825236329);
INSERT INTO public.lanes VALUES (15, 'https://kith.test/users/alice', 'https://far.test/inbox', 'far.test', true, 1797825236329, 0, 0, NULL);
INSERT INTO public.list_members VALUES (1885156395008918570, 1885156395008918530);
INSERT INTO public.lists VALUES (1885156395008918570, 1885156395008918528, 'Rye & ''wheat'' 😀', 'list', false);
INSERT INTO public.marks VALUES (1885156395008918528, 1885156395008918531, 'answer', 1797825236329);
INSERT INTO public.marks VALUES (1885156395008918528, 1885156395008918530, 'follow', 1797825236331);
INSERT INTO public.marks VALUES (1885156395008918530, 1885156395008918528, 'answer', 1797825236330);
INSERT INTO public.marks VALUES (1885156395008918530, 1885156395008918528, 'follow', 1797825236331);
INSERT INTO public.marks VALUES (1885156395008918528, 1885156395008918530, 'answer', 1797825236331);
INSERT INTO public.marks VALUES (1885156395008918531, 1885156395008918528, 'follow', 1797825236330);
INSERT INTO public.marks VALUES (1885156395008918528, 1885156395008918532, 'block', 1797825236329);
INSERT INTO public.media VALUES (1885156395008918574, 1885156395008918528, 1885156395008918575, 0, NULL, 'uploads/0f/1b084c214b3c03e99f607aa06a2629.jpg', 'uploads/e8/c270208000abf2d4177940ba819657.jpg', 'Rye & ''wheat'' 😀', NULL, 'U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1', 64, 48);
INSERT INTO public.migrations VALUES (1);
INSERT INTO public.migrations VALUES (2);
INSERT INTO public.migrations VALUES (3);
INSERT INTO public.migrations VALUES (4);
INSERT INTO public.migrations VALUES (5);
INSERT INTO public.migrations VALUES (6);
INSERT INTO public.migrations VALUES (7);
INSERT INTO public.migrations VALUES (8);
INSERT INTO public.migrations VALUES (9);
INSERT INTO public.migrations VALUES (10);
INSERT INTO public.migrations VALUES (11);
INSERT INTO public.mutes VALUES (1885156395008918568, 1885156395008918528, 1885156395008918531, true, 1797828836329, NULL, 1797825236329);
INSERT INTO public.notifications VALUES (1885156395008918554, 1885156395008918528, 'severed_relationships', 1885156395008918528, NULL, 1885156395008918547, 1797825236329);
INSERT INTO public.notifications VALUES (1885156395008918562, 1885156395008918528, 'follow', 1885156395008918530, NULL, NULL, 1797825236329);
INSERT INTO public.notifications VALUES (1885156395008918565, 1885156395008918528, 'follow_request', 1885156395008918531, NULL, NULL, 1797825236329);
INSERT INTO public.notifications VALUES (1885156395008918588, 1885156395008918528, 'mention', 1885156395008918530, 1885156395008918586, NULL, 1797825236329);
INSERT INTO public.notifications VALUES (1885156395008918592, 1885156395008918528, 'mention', 1885156395008918530, 1885156395008918589, NULL, 1797825236329);
INSERT INTO public.outgoing VALUES (1, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885156395008918534', 'Follow', 'https://far.test/users/bob', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885156395008918534","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1797825236329,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:53:56Z","proofValue":"z3rYKENaz9XnoPnKCmxRmsjnWQRLqS7XCKoCJnFXMNw7A2oqLgGfYLjTQdyssSmTsHoehwhPMWsf2kRci9hrbuMBH"}}', 1797825236329);
INSERT INTO public.outgoing VALUES (2, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885156395008918542', 'Accept', 'https://far.test/users/bob/activities/1885156395008918540', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885156395008918542","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885156395008918540","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1797825236329,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:53:56Z","proofValue":"z3Dm9NPrQ7GSSSPGSMYgBVBwJGgbgnRKdhJyorCgquWzwqDWT2S1mQSQAeegmj1NZ81RSbvtfbEo4mz3pRKyVxWYK"}}', 1797825236329);
INSERT INTO public.outgoing VALUES (3, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885156395008918549', 'Undo', 'https://kith.test/users/alice/activities/1885156395008918534', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885156395008918549","type":"Undo","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice/activities/1885156395008918534","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1797825236330,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:53:56Z","proofValue":"z5whcNVQDGpvqpwKYJT2NG4maoeJDJVxrFJucMY2bDANc3iZSCcd8rRHNSpjybsH2AB51NRVfpEY8GqMu2F9bDxL3"}}', 1797825236329);
INSERT INTO public.outgoing VALUES (4, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885156395008918551', 'Reject', 'https://far.test/users/carol/activities/1885156395008918543', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885156395008918551","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/carol/activities/1885156395008918543","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice"},"to":["https://far.test/users/carol"],"urn:kith:sequence":1797825236329,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:53:56Z","proofValue":"z3E1t1upCCJEmwY6pXH7ZCBVz4Z8hRRwWmLNj9wzXge9SFzJRumNuJQG2baiVm4g5f8eW2BaFCjt3SNnWanQPdRei"}}', 1797825236329);
INSERT INTO public.outgoing VALUES (5, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885156395008918553', 'Reject', 'https://far.test/users/bob/activities/1885156395008918540', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885156395008918553","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885156395008918540","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1797825236330,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:53:56Z","proofValue":"z5Xuw2vuYEkGU1SJsF1tC65niGPkVDuddRLFrBQzXAxTinCzsuykVgSMhdX8Cfnizjg26zGPGZniVgHY7Ekc61ui6"}}', 1797825236329);
INSERT INTO public.outgoing VALUES (6, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885156395008918555', 'Follow', 'https://far.test/users/bob', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885156395008918555","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1797825236331,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:53:56Z","proofValue":"zsUUUVS9SuRScrG9QhBvqcwRBBt8vbNPRbTi3efXsbA8iS5h44Lh3eptwwwrFRWnGtawB88g3HJsnqiSiYfVJAwf"}}', 1797825236329);
INSERT INTO public.outgoing VALUES (7, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885156395008918560', 'Accept', 'https://far.test/users/bob/activities/1885156395008918553', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885156395008918560","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885156395008918553","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1797825236331,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:53:56Z","proofValue":"z4jmh5bMxykfnNLCXZtJnKhwGvvX77wp4VFH3e4zM211tL2rYtGL1tYi1zJ6928TVLPmEhUGBPskPhtDjnVwm69hN"}}', 1797825236329);
INSERT INTO public.outgoing VALUES (8, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885156395008918566', 'Block', 'https://far.test/users/dave', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885156395008918566","type":"Block","actor":"https://kith.test/users/alice","object":"https://far.test/users/dave","to":["https://far.test/users/dave"],"urn:kith:sequence":1797825236329,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:53:56Z","proofValue":"z4A4xMCRS5K8vHtVjvZjitX6eVQXUxSnfAAKAjkijgD8Hz7poy22DHgMD7DxBbyS6HjMHdLxCGsHo8gvoRE6LJKrf"}}', 1797825236329);
INSERT INTO public.outgoing VALUES (9, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885156395008918576', 'Create', 'https://kith.test/users/alice/objects/1885156395008918577', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":{"published":"2026-12-21T03:53:56.329Z","type":"Note","url":"https://kith.test/@alice/1885156395008918575","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"content":"<p>Rye &amp; &#39;wheat&#39; 😀 <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/0f/1b084c214b3c03e99f607aa06a2629.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":"https://kith.test/users/alice/objects/1885156395008918577/replies","likes":"https://kith.test/users/alice/objects/1885156395008918577/likes","shares":"https://kith.test/users/alice/objects/1885156395008918577/shares","id":"https://kith.test/users/alice/objects/1885156395008918577","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1885156395008918576","actor":"https://kith.test/users/alice","published":"2026-12-21T03:53:56.329Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:53:56Z","proofValue":"z3pP83FJB7kYGbBwBjZepYau3rqrdjYCaxTEfBrpyT9DWFCSRR62m4NFiEHeWvCJsSMX4954fVCWdY3N23j7TTKj5"}}', 1797825236329);
INSERT INTO public.outgoing VALUES (10, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885156395008918580', 'Update', 'https://kith.test/users/alice/objects/1885156395008918577', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Update","object":{"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/objects/1885156395008918577","to":["https://www.w3.org/ns/activitystreams#Public"],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"url":"https://kith.test/@alice/1885156395008918575","type":"Note","likes":"https://kith.test/users/alice/objects/1885156395008918577/likes","shares":"https://kith.test/users/alice/objects/1885156395008918577/shares","content":"<p>Rye &amp; &#39;wheat&#39; 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","replies":"https://kith.test/users/alice/objects/1885156395008918577/replies","published":"2026-12-21T03:53:56.329Z","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/0f/1b084c214b3c03e99f607aa06a2629.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"attributedTo":"https://kith.test/users/alice","updated":"2026-12-21T03:53:56.330Z"},"to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885156395008918580","actor":"https://kith.test/users/alice","published":"2026-12-21T03:53:56.329Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:53:56Z","proofValue":"z2R6rTgG4eYu7cWmMVDrFssPnctRbdxWc3cvEn1FjmsXSJTyfhfe4KaQVn3xLsVYZ3w7qZgwREJSuM7jyhwsvaUXz"}}', 1797825236329);
INSERT INTO public.outgoing VALUES (11, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885156395008918583', 'Add', 'https://kith.test/users/alice/objects/1885156395008918577', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Add","object":"https://kith.test/users/alice/objects/1885156395008918577","target":"https://kith.test/users/alice/featured","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885156395008918583","actor":"https://kith.test/users/alice","published":"2026-12-21T03:53:56.329Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:53:56Z","proofValue":"zCkoKdyRZt8v5eeh8jvnYNpZDwSwWQr2UhwUdu8G2GrXYg9CT6F1FTbziH85VzaSNMQV7tNWgJoqPCm9D2wWmvyt"}}', 1797825236329);
INSERT INTO public.outgoing VALUES (12, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885156395008918593', 'Like', 'https://far.test/users/bob/objects/1885156395008918562', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Like","object":"https://far.test/users/bob/objects/1885156395008918562","id":"https://kith.test/users/alice/activities/1885156395008918593","actor":"https://kith.test/users/alice","published":"2026-12-21T03:53:56.329Z","to":["https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:53:56Z","proofValue":"z3jNtStZqN9fLqbh9yqGD5k38E38q7soquVAnFADSaac1QMhTsnMv3mv6HDWB733HtbF6BwPUCWh6jAcuTmPPgS6j"}}', 1797825236329);
INSERT INTO public.outgoing VALUES (13, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885156395008918596', 'Announce', 'https://far.test/users/bob/objects/1885156395008918562', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Announce","object":"https://far.test/users/bob/objects/1885156395008918562","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1885156395008918596","actor":"https://kith.test/users/alice","published":"2026-12-21T03:53:56.329Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:53:56Z","proofValue":"z2v7N2xFdMipbJHBhpS3neKz1s7REpKCLHBvrQAYw9pEhKjMMu2mPeaCFyV5Js2MGnumHpvgLUMgD57EFUPaEyc5B"}}', 1797825236329);
INSERT INTO public.outgoing VALUES (14, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885156395008918599', 'Create', 'https://kith.test/users/alice/objects/1885156395008918600', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":{"published":"2026-12-21T03:53:56.329Z","type":"Note","name":"Rye","inReplyTo":"https://far.test/users/bob/objects/1885156395008918562","to":["https://far.test/users/bob"],"replies":"https://kith.test/users/alice/objects/1885156395008918600/replies","likes":"https://kith.test/users/alice/objects/1885156395008918600/likes","shares":"https://kith.test/users/alice/objects/1885156395008918600/shares","id":"https://kith.test/users/alice/objects/1885156395008918600","attributedTo":"https://kith.test/users/alice","url":"https://kith.test/@alice/1885156395008918601"},"id":"https://kith.test/users/alice/activities/1885156395008918599","actor":"https://kith.test/users/alice","published":"2026-12-21T03:53:56.329Z","to":["https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:53:56Z","proofValue":"zE9tVEjqxWpeLqqqZD3iiMYWWoMWW2bCK4XARK9Jbd8w8pxdUcnsd7pxJxUdFwZJPSLFmopi9AQsbhQCKLNX8wxg"}}', 1797825236329);
INSERT INTO public.outgoing VALUES (15, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885156395008918609', 'Create', 'https://kith.test/users/alice/objects/1885156395008918610', true, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":{"published":"2026-12-21T03:53:56.329Z","type":"Note","url":"https://kith.test/@alice/1885156395008918608","to":["https://kith.test/users/alice/followers"],"content":"<p>Not sent yet</p>","sensitive":false,"attachment":[],"tag":[],"replies":"https://kith.test/users/alice/objects/1885156395008918610/replies","likes":"https://kith.test/users/alice/objects/1885156395008918610/likes","shares":"https://kith.test/users/alice/objects/1885156395008918610/shares","id":"https://kith.test/users/alice/objects/1885156395008918610","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1885156395008918609","actor":"https://kith.test/users/alice","published":"2026-12-21T03:53:56.329Z","to":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:53:56Z","proofValue":"z5Bxwh7JYuoGX6UDJahTwieA1nYodVPLsZSkt65bx9sxwFFv2YkywtJLzQHtye1xevX9a2Y9wfKtybLL1eLPJEVcD"}}', 1797825236329);
INSERT INTO public.pairs VALUES (1885156395008918528, 1885156395008918530, 'Rye & ''wheat'' 😀', false, 1797825236329, 1797825236329);
INSERT INTO public.pairs VALUES (1885156395008918528, 1885156395008918532, '', false, 1797825236329, 1797825236329);
INSERT INTO public.pairs VALUES (1885156395008918528, 1885156395008918531, '', false, 1797825236329, 1797825236329);
INSERT INTO public.passwords VALUES (1885156395008918528, 'scrypt$32768$8$3$lNHOkQjlqtAjXxJsdDvWMg$fuuthZH643hlaM94tl1hWOecEY1MSVJ3FWwMu2HDVwI');
INSERT INTO public.pins VALUES (1885156395008918584, 1885156395008918528, 1885156395008918575);
INSERT INTO public.poll_votes VALUES (1885156395008918586, 1885156395008918528, 0);
INSERT INTO public.post_edits VALUES (1885156395008918581, 1885156395008918575, '{"url": "https://kith.test/@alice/1885156395008918575", "tags": ["bread"], "emojis": [], "content": "<p>Rye &amp; ''wheat'' 😀 <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">#<span>bread</span></a></p>", "spoiler": "", "sensitive": false, "mentionIds": [], "attachments": [{"id": "1885156395008918574", "url": "https://kith.test/media/uploads/0f/1b084c214b3c03e99f607aa06a2629.jpg", "kind": "image", "width": 64, "height": 48, "blurhash": "U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1", "mediaType": "image/jpeg", "previewUrl": "https://kith.test/media/uploads/e8/c270208000abf2d4177940ba819657.jpg", "description": "Rye & ''wheat'' 😀"}]}', 1797825236329);
INSERT INTO public.post_recipients VALUES (1885156395008918586, 1885156395008918528, true);
INSERT INTO public.post_recipients VALUES (1885156395008918589, 1885156395008918528, true);
INSERT INTO public.post_search VALUES (1885156395008918575, 'rye wheat sourdough bread');
INSERT INTO public.post_search VALUES (1885156395008918586, 'alice which rye wheat');
INSERT INTO public.post_search VALUES (1885156395008918589, 'alice psst');
INSERT INTO public.post_search VALUES (1885156395008918608, 'not sent yet');
INSERT INTO public.post_tags VALUES ('bread', 1885156395008918575);
INSERT INTO public.posts VALUES (1885156395008918575, 'https://kith.test/users/alice/objects/1885156395008918577', 1885156395008918528, true, 'public', NULL, NULL, NULL, NULL, 1885156395008918575, NULL, true, 1797825236329, 1797825236329, 0, 0, 0, NULL, NULL, '{"url": "https://kith.test/@alice/1885156395008918575", "tags": ["bread"], "emojis": [], "content": "<p>Rye &amp; ''wheat'' 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">#<span>bread</span></a></p>", "spoiler": "", "sensitive": false, "mentionIds": [], "attachments": [{"id": "1885156395008918574", "url": "https://kith.test/media/uploads/0f/1b084c214b3c03e99f607aa06a2629.jpg", "kind": "image", "width": 64, "height": 48, "blurhash": "U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1", "mediaType": "image/jpeg", "previewUrl": "https://kith.test/media/uploads/e8/c270208000abf2d4177940ba819657.jpg", "description": "Rye & ''wheat'' 😀"}]}', 'Rye & ''wheat'' 😀, sourdough #bread');
INSERT INTO public.posts VALUES (1885156395008918589, 'https://far.test/users/bob/objects/1885156395008918566', 1885156395008918530, false, 'direct', NULL, NULL, NULL, NULL, 1885156395008918589, NULL, false, 1797825236329, NULL, 0, 0, 0, NULL, NULL, '{"url": "https://far.test/@bob/1885156395008918564", "tags": [], "emojis": [], "content": "<p><span class=\"h-card\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">@<span>alice</span></a></span> Psst</p>", "spoiler": "", "sensitive": false, "mentionIds": ["1885156395008918528"], "attachments": []}', NULL);
INSERT INTO public.posts VALUES (1885156395008918597, 'https://kith.test/users/alice/activities/1885156395008918596', 1885156395008918528, true, 'public', 1885156395008918586, NULL, NULL, NULL, 1885156395008918597, NULL, false, 1797825236329, NULL, 0, 0, 0, NULL, NULL, '{"tags": [], "emojis": [], "content": "", "spoiler": "", "sensitive": false, "mentionIds": [], "attachments": []}', NULL);
INSERT INTO public.posts VALUES (1885156395008918586, 'https://far.test/users/bob/objects/1885156395008918562', 1885156395008918530, false, 'public', NULL, NULL, NULL, NULL, 1885156395008918586, NULL, false, 1797825236329, NULL, 0, 1, 1, NULL, NULL, '{"url": "https://far.test/@bob/1885156395008918560", "poll": {"voters": 1, "options": [{"title": "Rye", "votes": 1}, {"title": "Wheat", "votes": 0}], "multiple": false, "expiresAt": 1797911636329, "hideTotals": false}, "tags": [], "emojis": [], "content": "<p><span class=\"h-card\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">@<span>alice</span></a></span> Which?</p>", "spoiler": "", "sensitive": false, "mentionIds": ["1885156395008918528"], "attachments": []}', NULL);
INSERT INTO public.posts VALUES (1885156395008918608, 'https://kith.test/users/alice/objects/1885156395008918610', 1885156395008918528, true, 'private', NULL, NULL, NULL, NULL, 1885156395008918608, NULL, false, 1797825236329, NULL, 0, 0, 0, NULL, NULL, '{"url": "https://kith.test/@alice/1885156395008918608", "tags": [], "emojis": [], "content": "<p>Not sent yet</p>", "spoiler": "", "sensitive": false, "mentionIds": [], "attachments": []}', 'Not sent yet');
INSERT INTO public.remote_keys VALUES ('https://far.test/users/bob#main-key', 'https://far.test/users/bob');
INSERT INTO public.remote_keys VALUES ('https://far.test/users/bob#ed25519-key', 'https://far.test/users/bob');
INSERT INTO public.remote_keys VALUES ('https://far.test/users/carol#main-key', 'https://far.test/users/carol');
INSERT INTO public.remote_keys VALUES ('https://far.test/users/carol#ed25519-key', 'https://far.test/users/carol');
INSERT INTO public.remote_keys VALUES ('https://far.test/users/dave#main-key', 'https://far.test/users/dave');
INSERT INTO public.remote_keys VALUES ('https://far.test/users/dave#ed25519-key', 'https://far.test/users/dave');
INSERT INTO public.report_posts VALUES (1885156395008918602, 1885156395008918586, 'https://far.test/users/bob/objects/1885156395008918562', '@alice Which?

Rye

Wheat');
INSERT INTO public.reports VALUES (1885156395008918602, 1885156395008918528, 1885156395008918530, 'other', 'Rye & ''wheat'' 😀', false, 1797825236329, 1797825236329, NULL, NULL);
INSERT INTO public.schedules VALUES ('every:timelines.trim', 1797825236329);
INSERT INTO public.schedules VALUES ('every:media.prune-cache', 1797825236329);
INSERT INTO public.schedules VALUES ('every:auth.prune', 1797825236329);
INSERT INTO public.schedules VALUES ('every:moderation.refresh-block-lists', 1797825236329);
INSERT INTO public.schedules VALUES ('every:resend-follows', 1797825236329);
INSERT INTO public.schedules VALUES ('every:retention', 1797825236329);
INSERT INTO public.schedules VALUES ('every:prune-imports', 1797825236329);
INSERT INTO public.schedules VALUES ('every:media.prune-uploads', 1797825236329);
INSERT INTO public.settings VALUES ('origin', 'https://kith.test');
INSERT INTO public.settings VALUES ('processes', '1');
INSERT INTO public.settings VALUES ('media_link_secret', '84aa1b71038bb4e5fc82fc4082a8b7e25fa6e9fe4e4a5e410a317621b0cda278');
INSERT INTO public.severances VALUES (1885156395008918547, 1885156395008918528, 'user_domain_block', 'far.test', 1, 1, 1797825236329, NULL, 1797825236329);
INSERT INTO public.severed VALUES (1885156395008918548, 1885156395008918547, 1885156395008918530, 'following', true, true, false, NULL, false, '[]', 'requested');
INSERT INTO public.severed VALUES (1885156395008918550, 1885156395008918547, 1885156395008918531, 'follower', false, true, false, NULL, false, '[]', 'never_accepted');
INSERT INTO public.severed VALUES (1885156395008918552, 1885156395008918547, 1885156395008918530, 'follower', true, true, false, NULL, false, '[]', 'preapproved');
INSERT INTO public.signing_keys VALUES ('https://kith.test/actor', '-----BEGIN PRIVATE KEY-----
MIIEvgIBADANBgkqhkiG9w0BAQEFAASCBKgwggSkAgEAAoIBAQCI+pt75/rqJXzo
YJ/vi/QQm0Zngvwb8Bp267E4fCDJuy1SSegNufk1yAYmFUWb1Asf28yTVmaUmRlZ
i1VsRMFZ7HRo6kY3Js+vWOodVN3/1cR2RIP8a2IxK3kqiqr0Y3EVT7rdDDqEjRyJ
q+jcJkOwl8iC/MOQZBzhEluzANxthPrPFP00ZdQUOER35XYz3qxtKs/cwdouu70G
Xw8wCdz/nSbYoGSrDETh/rzMI2KYsoGxl0cEuxIx4Tra6wqLK+4ss0PVuoGoFi+m
VRRJEE2kaTsVL90P1Q6ZnjzmDA/GZZ34mkcpLMuxIBPIwAxiAfJL+3NS6tKKfcso
q/1aNWaXAgMBAAECggEAGJm5duVQwOB+sFU6JBFkgd8BI/H4SSQz/IuTxms0kEZX
e2HelSiDQ09rG0fSuou4e75D3Wo0/hcI4HYPn2QxvW6j8XuxpJIJ1poHYcEuJZZE
tGDVu22lsuL13dgNn9qEIqmxC6X4lHmrWGZRachNe9emoS+4B6STMzDS2zEaZWir
R3A+kXeebc0LBVUVbDZnu3jnJG4chDdIW2IeSJ4GvYCz8ojNQ03JLXAJaljjboF0
8TLtViLZgOgS3KadBlvxs+x8ka+y9efHKDBIPHv4fa37Djb9HSF/jDM2Y/LHEKey
swKJI75nsnhIS3KY2WGwXSBxEQsZ3ALYG40Ub6SuQQKBgQC7ciy2IHXDr3o2SAHR
xUX8lriWGUe9b4aW9R5qt1SPpUZiu8k6gqAZZkgrD2Rt5Hm32dGXP6jP8i1waqSx
F3qM0ZTsCxuTGjbBkUvmoOdO81D1sw1kjlQlSlyxQfCnu5c62OcjD8oJv9KC5fI0
5auCYFqAQPvmAsbsQ6AOa0Q8BwKBgQC7E2boQNN8jFbawusbo3QEZ7lKvkXvSCa8
00wtZRUw6fIpWs/ysUuqIT/Wi+6M1pFeCNfx9E8JZip3CFH4mUy4Dh5gLu1OOGDd
OfrbgutVZU6LJ11XZkJMq87z18KZmf41TW9zezpmvyW/FtrMZL+rldQO6+kIIPN2
1UYM2I788QKBgQCLCbGoloND15GrWdYfp1i2d4YLsEzKc0M+Diu1tK8ArfN7oRcu
U141+OxnJE+2Q9cVTHhu3EV3mYei7zeiNGwur/bq74JQpw0en4vRUmDA6zKOTXYN
tJUt4+7FfMfpYvhWKjWoiDmw6ZxYhAAYxJNnbdkzcQBoKH8tGSxMBbzjWQKBgQCQ
aY7UFU7s420c3MEfidNCn0tjTnSwHXOB6l7w4Ao2wzHkCK1kPMcbIyWjmkvhPrXi
8FK6/YyRxeNcFfkpPjYCEywRtcgMzOrBfEORdoPyXQz/0Lh2goMFqs9MXy9i4YRi
Y094xxSzQjWCSMNIazGm5DdZ+XTfiIhJIKQ9wGLJEQKBgHWCQx8iL+G6C0GUOAqK
qjVRML+BQ4UzaJ1xIzD7twbkQ8plxzmsNTtICA711ZqHTKe2gK4vupalKy3ID2PP
lRLEPrqAWvQEgxl0mmfFhMpGwqTgAEhkZobrN9l5CkH8/oUuy4z0PjNP37BoNimQ
hMZ22W8ICIBepxveeq/cWweM
-----END PRIVATE KEY-----
', '-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEINNO85p5xe6JE4hjYbufbZRqT9LR5PaOzN37WVd/KmCi
-----END PRIVATE KEY-----
');
INSERT INTO public.signing_keys VALUES ('https://kith.test/users/alice', '-----BEGIN PRIVATE KEY-----
MIIEvQIBADANBgkqhkiG9w0BAQEFAASCBKcwggSjAgEAAoIBAQCxUBibQCXMRP/A
Lnu7S2Y77xksHZncgUTR/PfDsemOdKiYIjmMmGtGF+jzOBL0NryhAzo3Pnz1hD3c
AbtiFbh7v4WU3Trm/McL3cyJbDkDQvnesFiF7kS0Nd+oJ27Y6ASvspKZcRPIMktT
T521z9thagZ7ZKz7lh/oyuJyGGp3CnYsGD3RXTPeTnTQGo69Nl0gDN67RGFzmkFY
PZm8j5ugl/eSspm+lDHhdySmxgkpZlTs9csMy+hWWSXBl/PGVbX+Jly7sEOuXLKz
illfX3dd/3mDLrLKqkoSlmQYt+Db1U9p9B1DPKaolrcI7yg+rcsUt2tzgO9Yju0Z
KibL3qr/AgMBAAECggEAMIA2wty4mhfzlxd/69rzg4hi69DLAehwMTpPcX2sY7Wg
WkDeWgllKn6mz0Sy1o9UaHyQA4V5u9So8RGeNnW3iU35lZ8wGffh4GqSpLJwI+bB
n3rANB5ZN6wW2hGzPey1P3QKqqMmJJgxR4AbJRzOpuZQEJeYw5ascspwR4JLOPU0
U335U3hQiSTBzD86a5C+XQIg60XImOul6Rly0bS5YtKqxJTC1nAn8c8rnF2BqRjO
68DXuD/0kgjY25Yrgh0TglKv2m6XlQaoSaEEZpfRrQXhlcFMPh4t4hz/m8wn+bCM
RtPIOWyEHPm2/M45+01lAhI0joM/sQVIint/QESnGQKBgQDjHUieXPm87H4kZ5JM
ca6EwnXst1tu3F557WrquFP+45UJCos3dsMgRFqIyJ3FvLcIRgazryzJnXxcSVlS
6WvO3GtpW7bSL+/KjQNL9UD6URnruiCYwK7/jK47cIGyyNpJLwz0MoL+2+SOJJNO
Fzq/Xa04RuDhxCsKxMXphPqIqQKBgQDH3U2jDAgRsjm4NNJzeusTEbtGrcf5yQTj
Ezw/HLAKRsg69wGOUaCjVwVwmObzc7uPGw1m736mDT9PV/ERxmuuvxspy9uC2aOP
pI5ZbaEED5D7pMFxn2oLNMYRaUmu7CbF8rMivHH5SqVD0yejcBT7ivPpzhHF7iwY
p/mYnIaXZwKBgGZK9EBPxDQxmIcxFxXTRjWJmK+rzkTagLsOEk/yAfMV8jSGSToM
BcrsvpJJObasTwws7ivURKnygubWKqNLe0FKyh5ELs3wxWJHrSpzJncYPEKOLMxg
TPHRHVCsVd5+1MKNrJn4fkPoKsNS+f38PHug57onQnatcm2BP1r0iBsxAoGBAJio
tsZVSEyL/35uClleh/O21X70+gwWuP7hEGF8fhI7YnF3fd7BBpv8uhD5GV7XBWoX
VbNMN0aKU9M87suO7W06V3sjVPWrWz06iehQzm4Vnb44Z/FrvEn281sVOsy7YBpO
ePmNStkJZRZbUKmL0NsZlZj+Z6DxfQkQNJuW4079AoGAGPas6hVFXKLsv3eA6P+O
cZsjAUQLZMs0/eMgMhiufsfXS0WM6Y63mgRpwlAKR12SWNFJDEKwjobsY4iZi7V1
Pv1ZFqJ6hZ32mIYgcq2+qY1B3O0aA5h7xKVdZLgMGKP2VkNKSjQFypVmibWRktDd
n7jSD7aCS6EIzJXKYjbHFyY=
-----END PRIVATE KEY-----
', '-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEICDFJmCs1eo+BCQQVfK3W1Ch8ypknqwwuX9ESF8zeM90
-----END PRIVATE KEY-----
');
INSERT INTO public.tokens VALUES (1885156395008918529, 'NCmgLID4h0tzyebvSDa0WqSRnqZk5rEAJa18EE0HrJc', 1885156395008918528, NULL, 'read write follow push admin:read admin:write', 1797825236329);
INSERT INTO public.users VALUES (1885156395008918528, true, 'Rye & ''wheat'' 😀', '[{"name": "Bakes", "value": "Rye & ''wheat'' 😀"}]', 'public', false, NULL);
SELECT pg_catalog.setval('graphile_worker.job_queues_id_seq', 1, false);
SELECT pg_catalog.setval('graphile_worker.jobs_id_seq1', 6, true);
SELECT pg_catalog.setval('graphile_worker.tasks_id_seq', 6, true);
SELECT pg_catalog.setval('public.collection_items_id_seq', 29, true);
SELECT pg_catalog.setval('public.documents_id_seq', 37, true);
SELECT pg_catalog.setval('public.lanes_id_seq', 15, true);
SELECT pg_catalog.setval('public.outgoing_id_seq', 15, true);
ALTER TABLE ONLY graphile_worker._private_job_queues
    ADD CONSTRAINT job_queues_pkey1 PRIMARY KEY (id);
ALTER TABLE ONLY graphile_worker._private_job_queues
    ADD CONSTRAINT job_queues_queue_name_key UNIQUE (queue_name);
ALTER TABLE ONLY graphile_worker._private_jobs
    ADD CONSTRAINT jobs_key_key1 UNIQUE (key);
ALTER TABLE ONLY graphile_worker._private_jobs
    ADD CONSTRAINT jobs_pkey1 PRIMARY KEY (id);
ALTER TABLE ONLY graphile_worker._private_known_crontabs
    ADD CONSTRAINT known_crontabs_pkey PRIMARY KEY (identifier);
ALTER TABLE ONLY graphile_worker.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (id);
ALTER TABLE ONLY graphile_worker._private_tasks
    ADD CONSTRAINT tasks_identifier_key UNIQUE (identifier);
ALTER TABLE ONLY graphile_worker._private_tasks
    ADD CONSTRAINT tasks_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.account_stats
    ADD CONSTRAINT account_stats_pkey PRIMARY KEY (account_id);
ALTER TABLE ONLY public.account_words
    ADD CONSTRAINT account_words_pkey PRIMARY KEY (word, account_id);
ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_handle_key UNIQUE (handle);
ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_uri_key UNIQUE (uri);
ALTER TABLE ONLY public.allowed_domains
    ADD CONSTRAINT allowed_domains_domain_key UNIQUE (domain);
ALTER TABLE ONLY public.allowed_domains
    ADD CONSTRAINT allowed_domains_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.apps
    ADD CONSTRAINT apps_client_id_key UNIQUE (client_id);
ALTER TABLE ONLY public.apps
    ADD CONSTRAINT apps_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.audit_log
    ADD CONSTRAINT audit_log_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.authorization_codes
    ADD CONSTRAINT authorization_codes_pkey PRIMARY KEY (hash);
ALTER TABLE ONLY public.block_list_entries
    ADD CONSTRAINT block_list_entries_pkey PRIMARY KEY (domain, list_id);
ALTER TABLE ONLY public.block_lists
    ADD CONSTRAINT block_lists_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.block_lists
    ADD CONSTRAINT block_lists_url_key UNIQUE (url);
ALTER TABLE ONLY public.blocks
    ADD CONSTRAINT blocks_account_id_target_id_key UNIQUE (account_id, target_id);
ALTER TABLE ONLY public.blocks
    ADD CONSTRAINT blocks_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.bookmarks
    ADD CONSTRAINT bookmarks_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.bookmarks
    ADD CONSTRAINT bookmarks_post_id_account_id_key UNIQUE (post_id, account_id);
ALTER TABLE ONLY public.collection_items
    ADD CONSTRAINT collection_items_item_collection_key UNIQUE (item, collection);
ALTER TABLE ONLY public.collection_items
    ADD CONSTRAINT collection_items_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.conversation_accounts
    ADD CONSTRAINT conversation_accounts_pkey PRIMARY KEY (conversation_id, account_id);
ALTER TABLE ONLY public.conversation_posts
    ADD CONSTRAINT conversation_posts_pkey PRIMARY KEY (conversation_id, post_id);
ALTER TABLE ONLY public.conversations
    ADD CONSTRAINT conversations_account_id_thread_id_circle_key UNIQUE (account_id, thread_id, circle);
ALTER TABLE ONLY public.conversations
    ADD CONSTRAINT conversations_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.deliveries
    ADD CONSTRAINT deliveries_pkey PRIMARY KEY (outgoing_id, inbox);
ALTER TABLE ONLY public.documents
    ADD CONSTRAINT documents_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.documents
    ADD CONSTRAINT documents_uri_key UNIQUE (uri);
ALTER TABLE ONLY public.domain_blocks
    ADD CONSTRAINT domain_blocks_account_id_domain_key UNIQUE (account_id, domain);
ALTER TABLE ONLY public.domain_blocks
    ADD CONSTRAINT domain_blocks_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.domain_rules
    ADD CONSTRAINT domain_rules_domain_key UNIQUE (domain);
ALTER TABLE ONLY public.domain_rules
    ADD CONSTRAINT domain_rules_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.failing_hosts
    ADD CONSTRAINT failing_hosts_pkey PRIMARY KEY (host);
ALTER TABLE ONLY public.fan_outs
    ADD CONSTRAINT fan_outs_pkey PRIMARY KEY (outgoing_id);
ALTER TABLE ONLY public.favourites
    ADD CONSTRAINT favourites_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.favourites
    ADD CONSTRAINT favourites_post_id_account_id_key UNIQUE (post_id, account_id);
ALTER TABLE ONLY public.featured_tags
    ADD CONSTRAINT featured_tags_account_id_tag_key UNIQUE (account_id, tag);
ALTER TABLE ONLY public.featured_tags
    ADD CONSTRAINT featured_tags_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.feed_entries
    ADD CONSTRAINT feed_entries_pkey PRIMARY KEY (account_id, post_id);
ALTER TABLE ONLY public.feed_horizons
    ADD CONSTRAINT feed_horizons_pkey PRIMARY KEY (account_id);
ALTER TABLE ONLY public.filter_keywords
    ADD CONSTRAINT filter_keywords_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.filter_posts
    ADD CONSTRAINT filter_posts_filter_id_post_id_key UNIQUE (filter_id, post_id);
ALTER TABLE ONLY public.filter_posts
    ADD CONSTRAINT filter_posts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.filters
    ADD CONSTRAINT filters_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.followed_tags
    ADD CONSTRAINT followed_tags_account_id_tag_key UNIQUE (account_id, tag);
ALTER TABLE ONLY public.followed_tags
    ADD CONSTRAINT followed_tags_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.follower_days
    ADD CONSTRAINT follower_days_pkey PRIMARY KEY (account_id, day);
ALTER TABLE ONLY public.follows
    ADD CONSTRAINT follows_follower_id_followed_id_key UNIQUE (follower_id, followed_id);
ALTER TABLE ONLY public.follows
    ADD CONSTRAINT follows_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.import_rows
    ADD CONSTRAINT import_rows_pkey PRIMARY KEY (import_id, "position");
ALTER TABLE ONLY public.imports
    ADD CONSTRAINT imports_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_hash_key UNIQUE (hash);
ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.lanes
    ADD CONSTRAINT lanes_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.lanes
    ADD CONSTRAINT lanes_sender_inbox_key UNIQUE (sender, inbox);
ALTER TABLE ONLY public.list_members
    ADD CONSTRAINT list_members_pkey PRIMARY KEY (list_id, account_id);
ALTER TABLE ONLY public.lists
    ADD CONSTRAINT lists_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.markers
    ADD CONSTRAINT markers_pkey PRIMARY KEY (account_id, timeline);
ALTER TABLE ONLY public.marks
    ADD CONSTRAINT marks_pkey PRIMARY KEY (source_id, target_id, topic);
ALTER TABLE ONLY public.media_cache
    ADD CONSTRAINT media_cache_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.media_cache_total
    ADD CONSTRAINT media_cache_total_pkey PRIMARY KEY (one);
ALTER TABLE ONLY public.media
    ADD CONSTRAINT media_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (version);
ALTER TABLE ONLY public.mutes
    ADD CONSTRAINT mutes_account_id_target_id_key UNIQUE (account_id, target_id);
ALTER TABLE ONLY public.mutes
    ADD CONSTRAINT mutes_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.notifications
    ADD CONSTRAINT notifications_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.outgoing
    ADD CONSTRAINT outgoing_activity_uri_sender_key UNIQUE (activity_uri, sender);
ALTER TABLE ONLY public.outgoing
    ADD CONSTRAINT outgoing_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.pairs
    ADD CONSTRAINT pairs_pkey PRIMARY KEY (account_id, target_id);
ALTER TABLE ONLY public.passwords
    ADD CONSTRAINT passwords_pkey PRIMARY KEY (account_id);
ALTER TABLE ONLY public.pin_fetches
    ADD CONSTRAINT pin_fetches_pkey PRIMARY KEY (account_id);
ALTER TABLE ONLY public.pins
    ADD CONSTRAINT pins_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.pins
    ADD CONSTRAINT pins_post_id_key UNIQUE (post_id);
ALTER TABLE ONLY public.poll_votes
    ADD CONSTRAINT poll_votes_pkey PRIMARY KEY (post_id, account_id, choice);
ALTER TABLE ONLY public.post_edits
    ADD CONSTRAINT post_edits_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.post_recipients
    ADD CONSTRAINT post_recipients_pkey PRIMARY KEY (post_id, account_id);
ALTER TABLE ONLY public.post_search
    ADD CONSTRAINT post_search_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.post_tags
    ADD CONSTRAINT post_tags_pkey PRIMARY KEY (tag, post_id);
ALTER TABLE ONLY public.posts
    ADD CONSTRAINT posts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.posts
    ADD CONSTRAINT posts_uri_key UNIQUE (uri);
ALTER TABLE ONLY public.push_subscriptions
    ADD CONSTRAINT push_subscriptions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.push_subscriptions
    ADD CONSTRAINT push_subscriptions_token_id_key UNIQUE (token_id);
ALTER TABLE ONLY public.recovery_codes
    ADD CONSTRAINT recovery_codes_pkey PRIMARY KEY (account_id, hash);
ALTER TABLE ONLY public.remote_keys
    ADD CONSTRAINT remote_keys_pkey PRIMARY KEY (key_id);
ALTER TABLE ONLY public.repairs
    ADD CONSTRAINT repairs_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.report_posts
    ADD CONSTRAINT report_posts_pkey PRIMARY KEY (report_id, post_id);
ALTER TABLE ONLY public.reports
    ADD CONSTRAINT reports_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.schedules
    ADD CONSTRAINT schedules_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_hash_key UNIQUE (hash);
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.settings
    ADD CONSTRAINT settings_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.setup_links
    ADD CONSTRAINT setup_links_pkey PRIMARY KEY (hash);
ALTER TABLE ONLY public.severances
    ADD CONSTRAINT severances_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.severed
    ADD CONSTRAINT severed_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.sign_in_attempts
    ADD CONSTRAINT sign_in_attempts_pkey PRIMARY KEY (subject);
ALTER TABLE ONLY public.signing_keys
    ADD CONSTRAINT signing_keys_pkey PRIMARY KEY (actor);
ALTER TABLE ONLY public.thread_mutes
    ADD CONSTRAINT thread_mutes_pkey PRIMARY KEY (thread_id, account_id);
ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_hash_key UNIQUE (hash);
ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.two_factor
    ADD CONSTRAINT two_factor_pkey PRIMARY KEY (account_id);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (account_id);
CREATE INDEX jobs_main_index ON graphile_worker._private_jobs USING btree (priority, run_at) INCLUDE (id, task_id, job_queue_id) WHERE (is_available = true);
CREATE INDEX jobs_no_queue_index ON graphile_worker._private_jobs USING btree (priority, run_at) INCLUDE (id, task_id) WHERE ((is_available = true) AND (job_queue_id IS NULL));
CREATE INDEX account_words_account ON public.account_words USING btree (account_id, word);
CREATE INDEX accounts_awaiting ON public.accounts USING btree (awaited_successor) WHERE (awaited_successor IS NOT NULL);
CREATE INDEX accounts_domain ON public.accounts USING btree (domain);
CREATE INDEX accounts_host ON public.accounts USING btree (host);
CREATE INDEX accounts_limited ON public.accounts USING btree (id) WHERE (limited_at IS NOT NULL);
CREATE INDEX accounts_local ON public.accounts USING btree (id) WHERE local;
CREATE INDEX accounts_moved ON public.accounts USING btree (moved_to_id) WHERE (moved_to_id IS NOT NULL);
CREATE INDEX accounts_ruled_by_handle ON public.accounts USING btree (host) WHERE ((domain_policy = ANY (ARRAY['pause'::text, 'sever'::text])) AND (domain <> host));
CREATE INDEX accounts_severed ON public.accounts USING btree (id) WHERE (domain_policy = 'sever'::text);
CREATE INDEX accounts_suspended ON public.accounts USING btree (id) WHERE (suspended_at IS NOT NULL);
CREATE INDEX authorization_codes_account ON public.authorization_codes USING btree (account_id);
CREATE INDEX authorization_codes_app ON public.authorization_codes USING btree (app_id);
CREATE INDEX block_list_entries_list ON public.block_list_entries USING btree (list_id, domain);
CREATE INDEX blocks_list ON public.blocks USING btree (account_id, id);
CREATE INDEX blocks_target ON public.blocks USING btree (target_id);
CREATE INDEX bookmarks_list ON public.bookmarks USING btree (account_id, id);
CREATE INDEX collection_items_order ON public.collection_items USING btree (collection, id);
CREATE INDEX conversation_accounts_account ON public.conversation_accounts USING btree (account_id);
CREATE INDEX conversation_posts_post ON public.conversation_posts USING btree (post_id);
CREATE INDEX conversations_list ON public.conversations USING btree (account_id, last_post_id);
CREATE INDEX deliveries_abandoned ON public.deliveries USING btree (host) WHERE (state = 'abandoned'::text);
CREATE INDEX deliveries_pending ON public.deliveries USING btree (sender, inbox, outgoing_id) WHERE (state = 'pending'::text);
CREATE INDEX documents_owner ON public.documents USING btree (owner);
CREATE INDEX fan_outs_sender ON public.fan_outs USING btree (sender, outgoing_id);
CREATE INDEX favourites_list ON public.favourites USING btree (account_id, id);
CREATE INDEX favourites_of_post ON public.favourites USING btree (post_id, id);
CREATE INDEX filter_keywords_filter ON public.filter_keywords USING btree (filter_id, id);
CREATE INDEX filter_posts_post ON public.filter_posts USING btree (post_id);
CREATE INDEX filters_owner ON public.filters USING btree (account_id, id);
CREATE INDEX followed_tags_followers ON public.followed_tags USING btree (tag, id);
CREATE INDEX follows_followers ON public.follows USING btree (followed_id, accepted, id);
CREATE INDEX follows_following ON public.follows USING btree (follower_id, accepted, id);
CREATE INDEX follows_local_followers ON public.follows USING btree (followed_id, id) WHERE (local_follower AND accepted);
CREATE INDEX follows_notifying ON public.follows USING btree (followed_id) WHERE notify;
CREATE INDEX follows_remote_followers ON public.follows USING btree (followed_id, id) WHERE ((NOT local_follower) AND accepted);
CREATE INDEX follows_replaces ON public.follows USING btree (replaces_id) WHERE (replaces_id IS NOT NULL);
CREATE INDEX follows_resends ON public.follows USING btree (resend_at) WHERE (resend_at IS NOT NULL);
CREATE INDEX import_rows_outcome ON public.import_rows USING btree (import_id, outcome, due_at, "position");
CREATE INDEX imports_list ON public.imports USING btree (account_id, id);
CREATE INDEX invitations_creator ON public.invitations USING btree (created_by);
CREATE INDEX lanes_due ON public.lanes USING btree (bulk, due_at);
CREATE INDEX lanes_host ON public.lanes USING btree (host);
CREATE INDEX list_members_account ON public.list_members USING btree (account_id);
CREATE INDEX lists_owner ON public.lists USING btree (account_id, id);
CREATE INDEX marks_target ON public.marks USING btree (target_id);
CREATE INDEX media_account ON public.media USING btree (account_id);
CREATE INDEX media_cache_fetched ON public.media_cache USING btree (fetched_at);
CREATE INDEX media_cache_used ON public.media_cache USING btree (used_at);
CREATE INDEX media_post ON public.media USING btree (post_id) WHERE (post_id IS NOT NULL);
CREATE INDEX media_unused ON public.media USING btree (unused_since) WHERE (unused_since IS NOT NULL);
CREATE INDEX mutes_list ON public.mutes USING btree (account_id, id);
CREATE INDEX mutes_target ON public.mutes USING btree (target_id);
CREATE INDEX notifications_by_type ON public.notifications USING btree (account_id, type, id);
CREATE INDEX notifications_list ON public.notifications USING btree (account_id, id);
CREATE UNIQUE INDEX notifications_once ON public.notifications USING btree (from_id, account_id, type, COALESCE(post_id, severance_id, (0)::bigint));
CREATE INDEX notifications_post ON public.notifications USING btree (post_id) WHERE (post_id IS NOT NULL);
CREATE INDEX notifications_severance ON public.notifications USING btree (severance_id) WHERE (severance_id IS NOT NULL);
CREATE INDEX outgoing_object ON public.outgoing USING btree (object_uri);
CREATE INDEX pairs_target ON public.pairs USING btree (target_id, account_id);
CREATE INDEX pins_list ON public.pins USING btree (account_id, id);
CREATE INDEX poll_votes_account ON public.poll_votes USING btree (account_id);
CREATE INDEX post_edits_post ON public.post_edits USING btree (post_id, id);
CREATE INDEX post_recipients_account ON public.post_recipients USING btree (account_id, post_id);
CREATE INDEX post_search_words ON public.post_search USING gin (to_tsvector('simple'::regconfig, words));
CREATE INDEX post_tags_post ON public.post_tags USING btree (post_id);
CREATE INDEX posts_account ON public.posts USING btree (account_id, id);
CREATE INDEX posts_account_media ON public.posts USING btree (account_id, id) WHERE has_media;
CREATE UNIQUE INDEX posts_boosts ON public.posts USING btree (boost_of_id, account_id) WHERE (boost_of_id IS NOT NULL);
CREATE INDEX posts_boosts_in_order ON public.posts USING btree (boost_of_id, id) WHERE (boost_of_id IS NOT NULL);
CREATE INDEX posts_idempotency ON public.posts USING btree (account_id, idempotency_key) WHERE (idempotency_key IS NOT NULL);
CREATE INDEX posts_local_replies ON public.posts USING btree (thread_id) WHERE (local AND (in_reply_to_uri IS NOT NULL));
CREATE INDEX posts_orphans ON public.posts USING btree (in_reply_to_uri) WHERE ((in_reply_to_uri IS NOT NULL) AND (in_reply_to_id IS NULL));
CREATE INDEX posts_public_local ON public.posts USING btree (id) WHERE ((visibility = 'public'::text) AND local);
CREATE INDEX posts_public_media ON public.posts USING btree (id) WHERE ((visibility = 'public'::text) AND has_media);
CREATE INDEX posts_public_remote ON public.posts USING btree (id) WHERE ((visibility = 'public'::text) AND (NOT local));
CREATE INDEX posts_replies ON public.posts USING btree (in_reply_to_id) WHERE (in_reply_to_id IS NOT NULL);
CREATE INDEX posts_thread ON public.posts USING btree (thread_id) WHERE (in_reply_to_uri IS NOT NULL);
CREATE INDEX push_subscriptions_account ON public.push_subscriptions USING btree (account_id);
CREATE INDEX remote_keys_actor ON public.remote_keys USING btree (actor);
CREATE INDEX repairs_list ON public.repairs USING btree (account_id, id);
CREATE INDEX repairs_other ON public.repairs USING btree (other_id, account_id);
CREATE INDEX report_posts_post ON public.report_posts USING btree (post_id);
CREATE INDEX reports_open ON public.reports USING btree (id) WHERE (resolved_at IS NULL);
CREATE INDEX reports_reporter ON public.reports USING btree (reporter_id, id);
CREATE INDEX reports_target ON public.reports USING btree (target_id, id);
CREATE INDEX sessions_account ON public.sessions USING btree (account_id, id);
CREATE INDEX severances_list ON public.severances USING btree (account_id, id);
CREATE INDEX severed_account ON public.severed USING btree (account_id);
CREATE INDEX severed_list ON public.severed USING btree (severance_id, id);
CREATE INDEX tokens_account ON public.tokens USING btree (account_id, id);
CREATE INDEX tokens_app ON public.tokens USING btree (app_id, account_id);
ALTER TABLE ONLY public.account_stats
    ADD CONSTRAINT account_stats_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.account_words
    ADD CONSTRAINT account_words_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_moved_to_id_fkey FOREIGN KEY (moved_to_id) REFERENCES public.accounts(id) ON DELETE SET NULL;
ALTER TABLE ONLY public.authorization_codes
    ADD CONSTRAINT authorization_codes_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.authorization_codes
    ADD CONSTRAINT authorization_codes_app_id_fkey FOREIGN KEY (app_id) REFERENCES public.apps(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.block_list_entries
    ADD CONSTRAINT block_list_entries_list_id_fkey FOREIGN KEY (list_id) REFERENCES public.block_lists(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.blocks
    ADD CONSTRAINT blocks_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.blocks
    ADD CONSTRAINT blocks_target_id_fkey FOREIGN KEY (target_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.bookmarks
    ADD CONSTRAINT bookmarks_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.bookmarks
    ADD CONSTRAINT bookmarks_post_id_fkey FOREIGN KEY (post_id) REFERENCES public.posts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.conversation_accounts
    ADD CONSTRAINT conversation_accounts_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.conversation_accounts
    ADD CONSTRAINT conversation_accounts_conversation_id_fkey FOREIGN KEY (conversation_id) REFERENCES public.conversations(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.conversation_posts
    ADD CONSTRAINT conversation_posts_conversation_id_fkey FOREIGN KEY (conversation_id) REFERENCES public.conversations(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.conversation_posts
    ADD CONSTRAINT conversation_posts_post_id_fkey FOREIGN KEY (post_id) REFERENCES public.posts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.conversations
    ADD CONSTRAINT conversations_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.deliveries
    ADD CONSTRAINT deliveries_outgoing_id_fkey FOREIGN KEY (outgoing_id) REFERENCES public.outgoing(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.domain_blocks
    ADD CONSTRAINT domain_blocks_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.fan_outs
    ADD CONSTRAINT fan_outs_outgoing_id_fkey FOREIGN KEY (outgoing_id) REFERENCES public.outgoing(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.favourites
    ADD CONSTRAINT favourites_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.favourites
    ADD CONSTRAINT favourites_post_id_fkey FOREIGN KEY (post_id) REFERENCES public.posts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.featured_tags
    ADD CONSTRAINT featured_tags_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.feed_horizons
    ADD CONSTRAINT feed_horizons_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.filter_keywords
    ADD CONSTRAINT filter_keywords_filter_id_fkey FOREIGN KEY (filter_id) REFERENCES public.filters(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.filter_posts
    ADD CONSTRAINT filter_posts_filter_id_fkey FOREIGN KEY (filter_id) REFERENCES public.filters(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.filter_posts
    ADD CONSTRAINT filter_posts_post_id_fkey FOREIGN KEY (post_id) REFERENCES public.posts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.filters
    ADD CONSTRAINT filters_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.followed_tags
    ADD CONSTRAINT followed_tags_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.follower_days
    ADD CONSTRAINT follower_days_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.follows
    ADD CONSTRAINT follows_followed_id_fkey FOREIGN KEY (followed_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.follows
    ADD CONSTRAINT follows_follower_id_fkey FOREIGN KEY (follower_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.follows
    ADD CONSTRAINT follows_replaces_id_fkey FOREIGN KEY (replaces_id) REFERENCES public.accounts(id) ON DELETE SET NULL;
ALTER TABLE ONLY public.import_rows
    ADD CONSTRAINT import_rows_import_id_fkey FOREIGN KEY (import_id) REFERENCES public.imports(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.imports
    ADD CONSTRAINT imports_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_created_by_fkey FOREIGN KEY (created_by) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.list_members
    ADD CONSTRAINT list_members_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.list_members
    ADD CONSTRAINT list_members_list_id_fkey FOREIGN KEY (list_id) REFERENCES public.lists(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.lists
    ADD CONSTRAINT lists_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.markers
    ADD CONSTRAINT markers_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.marks
    ADD CONSTRAINT marks_source_id_fkey FOREIGN KEY (source_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.marks
    ADD CONSTRAINT marks_target_id_fkey FOREIGN KEY (target_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.media
    ADD CONSTRAINT media_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id);
ALTER TABLE ONLY public.mutes
    ADD CONSTRAINT mutes_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.mutes
    ADD CONSTRAINT mutes_target_id_fkey FOREIGN KEY (target_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.notifications
    ADD CONSTRAINT notifications_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.notifications
    ADD CONSTRAINT notifications_from_id_fkey FOREIGN KEY (from_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.notifications
    ADD CONSTRAINT notifications_post_id_fkey FOREIGN KEY (post_id) REFERENCES public.posts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.notifications
    ADD CONSTRAINT notifications_severance_id_fkey FOREIGN KEY (severance_id) REFERENCES public.severances(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.pairs
    ADD CONSTRAINT pairs_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.pairs
    ADD CONSTRAINT pairs_target_id_fkey FOREIGN KEY (target_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.passwords
    ADD CONSTRAINT passwords_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.pin_fetches
    ADD CONSTRAINT pin_fetches_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.pins
    ADD CONSTRAINT pins_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.pins
    ADD CONSTRAINT pins_post_id_fkey FOREIGN KEY (post_id) REFERENCES public.posts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.poll_votes
    ADD CONSTRAINT poll_votes_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.poll_votes
    ADD CONSTRAINT poll_votes_post_id_fkey FOREIGN KEY (post_id) REFERENCES public.posts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.post_edits
    ADD CONSTRAINT post_edits_post_id_fkey FOREIGN KEY (post_id) REFERENCES public.posts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.post_recipients
    ADD CONSTRAINT post_recipients_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.post_recipients
    ADD CONSTRAINT post_recipients_post_id_fkey FOREIGN KEY (post_id) REFERENCES public.posts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.post_tags
    ADD CONSTRAINT post_tags_post_id_fkey FOREIGN KEY (post_id) REFERENCES public.posts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.posts
    ADD CONSTRAINT posts_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.posts
    ADD CONSTRAINT posts_boost_of_id_fkey FOREIGN KEY (boost_of_id) REFERENCES public.posts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.posts
    ADD CONSTRAINT posts_in_reply_to_id_fkey FOREIGN KEY (in_reply_to_id) REFERENCES public.posts(id) ON DELETE SET NULL;
ALTER TABLE ONLY public.push_subscriptions
    ADD CONSTRAINT push_subscriptions_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.push_subscriptions
    ADD CONSTRAINT push_subscriptions_token_id_fkey FOREIGN KEY (token_id) REFERENCES public.tokens(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.recovery_codes
    ADD CONSTRAINT recovery_codes_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.two_factor(account_id) ON DELETE CASCADE;
ALTER TABLE ONLY public.repairs
    ADD CONSTRAINT repairs_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.repairs
    ADD CONSTRAINT repairs_other_id_fkey FOREIGN KEY (other_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.report_posts
    ADD CONSTRAINT report_posts_report_id_fkey FOREIGN KEY (report_id) REFERENCES public.reports(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.reports
    ADD CONSTRAINT reports_reporter_id_fkey FOREIGN KEY (reporter_id) REFERENCES public.accounts(id);
ALTER TABLE ONLY public.reports
    ADD CONSTRAINT reports_target_id_fkey FOREIGN KEY (target_id) REFERENCES public.accounts(id);
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.severances
    ADD CONSTRAINT severances_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.severed
    ADD CONSTRAINT severed_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.severed
    ADD CONSTRAINT severed_severance_id_fkey FOREIGN KEY (severance_id) REFERENCES public.severances(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.thread_mutes
    ADD CONSTRAINT thread_mutes_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_app_id_fkey FOREIGN KEY (app_id) REFERENCES public.apps(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.two_factor
    ADD CONSTRAINT two_factor_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE graphile_worker._private_job_queues ENABLE ROW LEVEL SECURITY;
ALTER TABLE graphile_worker._private_jobs ENABLE ROW LEVEL SECURITY;
ALTER TABLE graphile_worker._private_known_crontabs ENABLE ROW LEVEL SECURITY;
ALTER TABLE graphile_worker._private_tasks ENABLE ROW LEVEL SECURITY;


