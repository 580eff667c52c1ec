
-- Dumped from database version 15.20 (Debian 15.20-0+deb12u1)
-- Dumped by pg_dump version 15.20 (Debian 15.20-0+deb12u1)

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
    last_post_at bigint,
    unseen_followers integer DEFAULT 0 NOT NULL,
    unseen_following integer DEFAULT 0 NOT NULL,
    stated_posts integer DEFAULT 0 NOT NULL,
    totals_asked_at bigint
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
    updated_at bigint NOT NULL,
    indexable boolean DEFAULT false NOT NULL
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
    updated_at bigint NOT NULL,
    retry_at bigint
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
CREATE TABLE public.doubts (
    id bigint NOT NULL,
    account_id bigint NOT NULL,
    other_id bigint NOT NULL,
    kind text NOT NULL,
    step text NOT NULL,
    follow_uri text,
    created_at bigint NOT NULL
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
CREATE TABLE public.holders (
    uri text NOT NULL,
    sender text NOT NULL,
    inboxes jsonb NOT NULL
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
CREATE TABLE public.jobs_set_aside (
    id bigint NOT NULL,
    name text NOT NULL,
    payload jsonb NOT NULL,
    set_aside_at bigint NOT NULL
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
    height integer,
    link_secret text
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
CREATE TABLE public.media_uses (
    id bigint NOT NULL,
    url text NOT NULL,
    account_id bigint NOT NULL,
    post_id bigint
);
ALTER TABLE public.media_uses ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.media_uses_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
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
CREATE TABLE public.unreached (
    post_id bigint NOT NULL,
    recipient text NOT NULL,
    server text NOT NULL,
    reason text NOT NULL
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
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (1, NULL, 1, '{"payload":{"doubtId":"1885478035577111574"},"cause":"far.test (readers)"}', 0, '2026-12-24 17:06:21.678+00', 0, 32767, NULL, '2026-12-24 17:06:18.504573+00', '2026-12-24 17:06:18.504573+00', 'settle 1885478035577111574', NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (2, NULL, 1, '{"payload":{"doubtId":"1885478035577111579"},"cause":"far.test (readers)"}', 0, '2026-12-24 17:06:21.678+00', 0, 32767, NULL, '2026-12-24 17:06:18.504573+00', '2026-12-24 17:06:18.504573+00', 'settle 1885478035577111579', NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (3, NULL, 3, '{"payload":{"accountId":"1885478035577111552","targetId":"1885478035577111556"}}', 0, '2026-12-24 18:06:16.678+00', 0, 32767, NULL, '2026-12-24 17:06:18.912347+00', '2026-12-24 17:06:18.912347+00', 'end-mute 1885478035577111552 1885478035577111556', NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (6, NULL, 6, '{"payload":{"postId":"1885478035577111613"}}', 0, '2026-12-25 17:06:16.678+00', 0, 32767, NULL, '2026-12-24 17:06:19.501237+00', '2026-12-24 17:06:19.501237+00', 'end-poll 1885478035577111613', NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (7, NULL, 7, '{"payload":null}', 0, '2026-12-24 17:07:16.678+00', 0, 32767, NULL, '2026-12-24 17:06:19.545827+00', '2026-12-24 17:06:19.545827+00', 'moderation.enforce', NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (11, NULL, 5, '{"payload":{"accountId":"1885478035577111554","again":true},"cause":"far.test (readers)"}', 0, '2026-12-24 17:07:16.678+00', 0, 32767, NULL, '2026-12-24 17:06:19.676356+00', '2026-12-24 17:06:19.676356+00', NULL, NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (1, 'remote:healing.settle');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (3, 'relationships.end-mute');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (4, 'posts.announce-pins');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (5, 'remote:accounts.fetch-totals');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (6, 'posts.end-poll');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (7, 'moderation.enforce');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (8, 'imports.run');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (9, 'imports.prune');
INSERT INTO graphile_worker.migrations VALUES (1, '2026-12-24 17:06:13.061806+00', true);
INSERT INTO graphile_worker.migrations VALUES (2, '2026-12-24 17:06:13.066452+00', false);
INSERT INTO graphile_worker.migrations VALUES (3, '2026-12-24 17:06:13.068453+00', true);
INSERT INTO graphile_worker.migrations VALUES (4, '2026-12-24 17:06:13.070015+00', false);
INSERT INTO graphile_worker.migrations VALUES (5, '2026-12-24 17:06:13.071212+00', false);
INSERT INTO graphile_worker.migrations VALUES (6, '2026-12-24 17:06:13.072576+00', false);
INSERT INTO graphile_worker.migrations VALUES (7, '2026-12-24 17:06:13.073884+00', false);
INSERT INTO graphile_worker.migrations VALUES (8, '2026-12-24 17:06:13.075181+00', false);
INSERT INTO graphile_worker.migrations VALUES (9, '2026-12-24 17:06:13.076357+00', false);
INSERT INTO graphile_worker.migrations VALUES (10, '2026-12-24 17:06:13.077146+00', false);
INSERT INTO graphile_worker.migrations VALUES (11, '2026-12-24 17:06:13.077724+00', true);
INSERT INTO graphile_worker.migrations VALUES (12, '2026-12-24 17:06:13.086384+00', false);
INSERT INTO graphile_worker.migrations VALUES (13, '2026-12-24 17:06:13.087312+00', true);
INSERT INTO graphile_worker.migrations VALUES (14, '2026-12-24 17:06:13.088778+00', true);
INSERT INTO graphile_worker.migrations VALUES (15, '2026-12-24 17:06:13.090019+00', false);
INSERT INTO graphile_worker.migrations VALUES (16, '2026-12-24 17:06:13.091027+00', true);
INSERT INTO graphile_worker.migrations VALUES (17, '2026-12-24 17:06:13.092568+00', false);
INSERT INTO graphile_worker.migrations VALUES (18, '2026-12-24 17:06:13.09395+00', false);
INSERT INTO graphile_worker.migrations VALUES (19, '2026-12-24 17:06:13.095375+00', true);
INSERT INTO public.account_stats VALUES (1885478035577111555, 0, 0, 0, NULL, 0, 0, 0, NULL);
INSERT INTO public.account_stats VALUES (1885478035577111556, 0, 0, 0, NULL, 0, 0, 0, NULL);
INSERT INTO public.account_stats VALUES (1885478035577111554, 1, 1, 1, 1798131976678, 0, 0, 1, 1798131976678);
INSERT INTO public.account_stats VALUES (1885478035577111552, 1, 1, 3, 1798131976678, 0, 0, 0, NULL);
INSERT INTO public.account_words VALUES ('alice@kith.test', 1885478035577111552);
INSERT INTO public.account_words VALUES ('alice', 1885478035577111552);
INSERT INTO public.account_words VALUES ('bob@far.test', 1885478035577111554);
INSERT INTO public.account_words VALUES ('bob', 1885478035577111554);
INSERT INTO public.account_words VALUES ('dave@far.test', 1885478035577111555);
INSERT INTO public.account_words VALUES ('dave', 1885478035577111555);
INSERT INTO public.account_words VALUES ('carol@far.test', 1885478035577111556);
INSERT INTO public.account_words VALUES ('carol', 1885478035577111556);
INSERT INTO public.accounts VALUES (1885478035577111554, 'https://far.test/users/bob', false, 'bob', 'far.test', 'far.test', 'bob@far.test', 'bob@far.test', 'Person', '', '', 'https://far.test/@bob', NULL, NULL, '[]', '[]', '[]', NULL, NULL, false, false, false, 'https://far.test/users/bob/inbox', 'https://far.test/inbox', 'https://far.test/users/bob/followers', 'https://far.test/users/bob/featured', NULL, NULL, NULL, NULL, NULL, false, 1798131976678, 1798131976678, false);
INSERT INTO public.accounts VALUES (1885478035577111555, 'https://far.test/users/dave', false, 'dave', 'far.test', 'far.test', 'dave@far.test', 'dave@far.test', 'Person', '', '', 'https://far.test/@dave', NULL, NULL, '[]', '[]', '[]', NULL, NULL, false, false, false, 'https://far.test/users/dave/inbox', 'https://far.test/inbox', 'https://far.test/users/dave/followers', 'https://far.test/users/dave/featured', NULL, NULL, NULL, NULL, NULL, false, 1798131976678, 1798131976678, false);
INSERT INTO public.accounts VALUES (1885478035577111556, 'https://far.test/users/carol', false, 'carol', 'far.test', 'far.test', 'carol@far.test', 'carol@far.test', 'Person', '', '', 'https://far.test/@carol', NULL, NULL, '[]', '[]', '[]', NULL, NULL, false, false, false, 'https://far.test/users/carol/inbox', 'https://far.test/inbox', 'https://far.test/users/carol/followers', 'https://far.test/users/carol/featured', NULL, NULL, NULL, NULL, NULL, false, 1798131976678, 1798131976678, false);
INSERT INTO public.accounts VALUES (1885478035577111552, 'https://kith.test/users/alice', true, 'alice', 'kith.test', 'kith.test', 'alice@kith.test', NULL, 'Person', '', '<p>Rye &amp; &#39;wheat&#39; 😀</p>', 'https://kith.test/@alice', NULL, NULL, '[{"name": "Bakes", "value": "Rye &amp; &#39;wheat&#39; 😀"}]', '[]', '[]', NULL, NULL, true, false, false, 'https://kith.test/users/alice/inbox', NULL, 'https://kith.test/users/alice/followers', 'https://kith.test/users/alice/featured', NULL, NULL, NULL, NULL, NULL, false, 1798131976678, 1798131976678, false);
INSERT INTO public.audit_log VALUES (1885478035577111630, 1885478035577111552, 'domain_rule.create', 'spam.test', 'sever', 1798131976678);
INSERT INTO public.blocks VALUES (1885478035577111593, 1885478035577111552, 1885478035577111555, 'https://kith.test/users/alice/activities/1885478035577111592', 'Rye & ''wheat'' 😀', 1798131976678);
INSERT INTO public.bookmarks VALUES (1885478035577111622, 1885478035577111552, 1885478035577111613);
INSERT INTO public.collection_items VALUES (1, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885478035577111557', 1798131976678);
INSERT INTO public.collection_items VALUES (2, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885478035577111558', 1798131976678);
INSERT INTO public.collection_items VALUES (3, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1885478035577111560', 1798131976678);
INSERT INTO public.collection_items VALUES (4, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1885478035577111564', 1798131976678);
INSERT INTO public.collection_items VALUES (5, 'https://kith.test/users/alice/inbox', 'https://far.test/users/carol/activities/1885478035577111567', 1798131976678);
INSERT INTO public.collection_items VALUES (6, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885478035577111566', 1798131976678);
INSERT INTO public.collection_items VALUES (7, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885478035577111573', 1798131976678);
INSERT INTO public.collection_items VALUES (8, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885478035577111576', 1798131976678);
INSERT INTO public.collection_items VALUES (9, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885478035577111578', 1798131976678);
INSERT INTO public.collection_items VALUES (10, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885478035577111581', 1798131976678);
INSERT INTO public.collection_items VALUES (11, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1885478035577111574', 1798131976678);
INSERT INTO public.collection_items VALUES (12, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885478035577111586', 1798131976678);
INSERT INTO public.collection_items VALUES (13, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1885478035577111578', 1798131976678);
INSERT INTO public.collection_items VALUES (14, 'https://kith.test/users/alice/inbox', 'https://far.test/users/carol/activities/1885478035577111582', 1798131976678);
INSERT INTO public.collection_items VALUES (15, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885478035577111592', 1798131976678);
INSERT INTO public.collection_items VALUES (16, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885478035577111602', 1798131976678);
INSERT INTO public.collection_items VALUES (17, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885478035577111606', 1798131976678);
INSERT INTO public.collection_items VALUES (18, 'https://kith.test/users/alice/featured', 'https://kith.test/users/alice/objects/1885478035577111603', 1798131976678);
INSERT INTO public.collection_items VALUES (19, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885478035577111609', 1798131976678);
INSERT INTO public.collection_items VALUES (20, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885478035577111611', 1798131976678);
INSERT INTO public.collection_items VALUES (21, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1885478035577111586', 1798131976678);
INSERT INTO public.collection_items VALUES (22, 'broadcast https://far.test/users/bob', 'https://far.test/users/bob/activities/1885478035577111586', 1798131976678);
INSERT INTO public.collection_items VALUES (23, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1885478035577111590', 1798131976678);
INSERT INTO public.collection_items VALUES (24, 'stance Like https://kith.test/users/alice https://far.test/users/bob/objects/1885478035577111587', 'https://kith.test/users/alice/activities/1885478035577111620', 1798131976678);
INSERT INTO public.collection_items VALUES (25, 'https://kith.test/users/alice/liked', 'https://far.test/users/bob/objects/1885478035577111587', 1798131976678);
INSERT INTO public.collection_items VALUES (26, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885478035577111620', 1798131976678);
INSERT INTO public.collection_items VALUES (27, 'stance Announce https://kith.test/users/alice https://far.test/users/bob/objects/1885478035577111587', 'https://kith.test/users/alice/activities/1885478035577111623', 1798131976678);
INSERT INTO public.collection_items VALUES (28, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885478035577111623', 1798131976678);
INSERT INTO public.collection_items VALUES (29, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885478035577111626', 1798131976678);
INSERT INTO public.collection_items VALUES (30, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885478035577111636', 1798131976678);
INSERT INTO public.conversation_accounts VALUES (1885478035577111618, 1885478035577111554);
INSERT INTO public.conversation_posts VALUES (1885478035577111618, 1885478035577111616);
INSERT INTO public.conversations VALUES (1885478035577111618, 1885478035577111552, 1885478035577111616, 'Z_kS12DovBz6fCxva1f7RQxMQIc2jprLmWHemsrt2I0', 1885478035577111616, true);
INSERT INTO public.deliveries VALUES (1, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798131976678, NULL);
INSERT INTO public.deliveries VALUES (2, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798131976678, NULL);
INSERT INTO public.deliveries VALUES (3, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798131976678, NULL);
INSERT INTO public.deliveries VALUES (4, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798131976678, NULL);
INSERT INTO public.deliveries VALUES (5, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798131976678, NULL);
INSERT INTO public.deliveries VALUES (6, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798131976678, NULL);
INSERT INTO public.deliveries VALUES (7, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798131976678, NULL);
INSERT INTO public.deliveries VALUES (8, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798131976678, NULL);
INSERT INTO public.deliveries VALUES (9, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798131976678, NULL);
INSERT INTO public.deliveries VALUES (10, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798131976678, NULL);
INSERT INTO public.deliveries VALUES (11, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798131976678, NULL);
INSERT INTO public.deliveries VALUES (12, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798131976678, NULL);
INSERT INTO public.deliveries VALUES (13, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798131976678, NULL);
INSERT INTO public.deliveries VALUES (14, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798131976678, NULL);
INSERT INTO public.deliveries VALUES (15, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798131976678, NULL);
INSERT INTO public.deliveries VALUES (16, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'pending', 0, NULL, NULL, 1798131976678, NULL);
INSERT INTO public.documents VALUES (1, 'https://kith.test/actor', 'Application', 'https://kith.test/actor', '{"id": "https://kith.test/actor", "url": "https://kith.test/", "type": "Application", "inbox": "https://kith.test/actor/inbox", "liked": "https://kith.test/actor/liked", "outbox": "https://kith.test/actor/outbox", "featured": "https://kith.test/actor/featured", "endpoints": {"sharedInbox": "https://kith.test/inbox"}, "followers": "https://kith.test/actor/followers", "following": "https://kith.test/actor/following", "publicKey": {"id": "https://kith.test/actor#main-key", "owner": "https://kith.test/actor", "publicKeyPem": "-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAqXhIDhJvpIB8k5k750rG\n6mWeXye5RWJgmELTtilAH5uKnuRY70sgcokwt7iSxXnJLbd+MtVcAa0L6D0fBk9I\nloca+HB4nuOJ9oug4vsOAvSCD0b4/HkYPw/wb3zLLlBDmb8x+JLdIIATMMGmSJeE\ngKee4KnLrmAGZdM9wZJnxZ06lv/21fzDpOdnNXEddeeg6si60bJ51oNt/0XOgqU8\n4Zz/sXR8Cry4mmZRCnEp32ZKuNjglOmdtbEe3iAD6EWOibEdWv4NpaRYaqJLs+Ui\nAiU1mT+x0Bfgb4RojKBOrgafUW7YAhliop4/rV3XDqruM472hfqDjXOclO6Hc3sL\nUQIDAQAB\n-----END PUBLIC KEY-----\n"}, "assertionMethod": [{"id": "https://kith.test/actor#ed25519-key", "type": "Multikey", "controller": "https://kith.test/actor", "publicKeyMultibase": "z6Mkir5goXDKDTa7vAdncgugZM9aHeQd9WrQgDceDXLTPVKH"}], "preferredUsername": "kith.test", "manuallyApprovesFollowers": true}', 1798131976678);
INSERT INTO public.documents VALUES (3, 'https://far.test/users/bob', 'Person', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob", "url": "https://far.test/@bob", "name": "", "type": "Person", "inbox": "https://far.test/users/bob/inbox", "liked": "https://far.test/users/bob/liked", "outbox": "https://far.test/users/bob/outbox", "summary": "", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", "https://www.w3.org/ns/did/v1", "https://w3id.org/security/multikey/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "featured": "https://far.test/users/bob/featured", "endpoints": {"sharedInbox": "https://far.test/inbox", "oauthTokenEndpoint": "https://far.test/oauth/token", "oauthAuthorizationEndpoint": "https://far.test/oauth/authorize"}, "followers": "https://far.test/users/bob/followers", "following": "https://far.test/users/bob/following", "indexable": false, "publicKey": {"id": "https://far.test/users/bob#main-key", "owner": "https://far.test/users/bob", "publicKeyPem": "-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEA6HYK29vYD+FfjU6FSL0W\nuEsZZTY2bAT/0AFmJGQhOO0XRDXmTWfxEqxL6ntuhvtCAqDndSoo3BgtJTePOO5e\nhMA7Yl1y68VsRmGhZdFYo1B9nPOpUNSFQX54u8PBRqLkzqzHtRg56gzIQKwXd0/h\nQuT4ZgDIjhqLc1guGQuIobrqCdigfDd59AldsxIyeSshodNU0stYpJewOSDT8Qoo\nSLe9ZcED5U8948xsllmmVn6PSNcLXQ5Mj2zQ2YEB9ulHUa/GnE4ZQLn73BXBrH4a\nLhV8/FQU3zh5qaNQcoHvpVvBUeBUty2Y3jJqag59U0r81XhbacKvJljiGlfm0Ldr\njQIDAQAB\n-----END PUBLIC KEY-----\n"}, "published": "2026-12-24T17:06:16.678Z", "attachment": [], "discoverable": false, "assertionMethod": [{"id": "https://far.test/users/bob#ed25519-key", "type": "Multikey", "controller": "https://far.test/users/bob", "publicKeyMultibase": "z6MkkCU4kha7uBEEvaJSC8dgn9KH9qXkjQV8sks9ybCFoMZK"}], "preferredUsername": "bob", "manuallyApprovesFollowers": false}', 1798131976678);
INSERT INTO public.documents VALUES (4, 'https://far.test/users/dave', 'Person', 'https://far.test/users/dave', '{"id": "https://far.test/users/dave", "url": "https://far.test/@dave", "name": "", "type": "Person", "inbox": "https://far.test/users/dave/inbox", "liked": "https://far.test/users/dave/liked", "outbox": "https://far.test/users/dave/outbox", "summary": "", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", "https://www.w3.org/ns/did/v1", "https://w3id.org/security/multikey/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "featured": "https://far.test/users/dave/featured", "endpoints": {"sharedInbox": "https://far.test/inbox", "oauthTokenEndpoint": "https://far.test/oauth/token", "oauthAuthorizationEndpoint": "https://far.test/oauth/authorize"}, "followers": "https://far.test/users/dave/followers", "following": "https://far.test/users/dave/following", "indexable": false, "publicKey": {"id": "https://far.test/users/dave#main-key", "owner": "https://far.test/users/dave", "publicKeyPem": "-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAqXhIDhJvpIB8k5k750rG\n6mWeXye5RWJgmELTtilAH5uKnuRY70sgcokwt7iSxXnJLbd+MtVcAa0L6D0fBk9I\nloca+HB4nuOJ9oug4vsOAvSCD0b4/HkYPw/wb3zLLlBDmb8x+JLdIIATMMGmSJeE\ngKee4KnLrmAGZdM9wZJnxZ06lv/21fzDpOdnNXEddeeg6si60bJ51oNt/0XOgqU8\n4Zz/sXR8Cry4mmZRCnEp32ZKuNjglOmdtbEe3iAD6EWOibEdWv4NpaRYaqJLs+Ui\nAiU1mT+x0Bfgb4RojKBOrgafUW7YAhliop4/rV3XDqruM472hfqDjXOclO6Hc3sL\nUQIDAQAB\n-----END PUBLIC KEY-----\n"}, "published": "2026-12-24T17:06:16.678Z", "attachment": [], "discoverable": false, "assertionMethod": [{"id": "https://far.test/users/dave#ed25519-key", "type": "Multikey", "controller": "https://far.test/users/dave", "publicKeyMultibase": "z6Mkir5goXDKDTa7vAdncgugZM9aHeQd9WrQgDceDXLTPVKH"}], "preferredUsername": "dave", "manuallyApprovesFollowers": false}', 1798131976678);
INSERT INTO public.documents VALUES (15, 'https://kith.test/users/alice/activities/1885478035577111578', 'Reject', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885478035577111578", "to": ["https://far.test/users/bob"], "type": "Reject", "actor": "https://kith.test/users/alice", "object": {"id": "https://far.test/users/bob/activities/1885478035577111564", "type": "Follow", "actor": "https://far.test/users/bob", "object": "https://kith.test/users/alice"}, "urn:kith:sequence": 1798131976679}', 1798131976678);
INSERT INTO public.documents VALUES (16, 'https://kith.test/users/alice/activities/1885478035577111581', 'Follow', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885478035577111581", "to": ["https://far.test/users/bob"], "type": "Follow", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob", "urn:kith:sequence": 1798131976680}', 1798131976678);
INSERT INTO public.documents VALUES (17, 'https://far.test/users/bob/activities/1885478035577111571', 'Undo', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1885478035577111571", "to": ["https://kith.test/users/alice"], "type": "Undo", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2026-12-24T17:06:16Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "zQb83AGNoUdraqc42HRm88vQ8jWb89tp6biVjzPxkAQHtkpiVxGUrsgUC9iGSwXNt9tre8PknBmpkRADhQf1kEcM", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": {"id": "https://far.test/users/bob/activities/1885478035577111564", "type": "Follow", "actor": "https://far.test/users/bob", "object": "https://kith.test/users/alice"}, "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1798131976679}', 1798131976678);
INSERT INTO public.documents VALUES (5, 'https://far.test/users/carol', 'Person', 'https://far.test/users/carol', '{"id": "https://far.test/users/carol", "url": "https://far.test/@carol", "name": "", "type": "Person", "inbox": "https://far.test/users/carol/inbox", "liked": "https://far.test/users/carol/liked", "outbox": "https://far.test/users/carol/outbox", "summary": "", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", "https://www.w3.org/ns/did/v1", "https://w3id.org/security/multikey/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "featured": "https://far.test/users/carol/featured", "endpoints": {"sharedInbox": "https://far.test/inbox", "oauthTokenEndpoint": "https://far.test/oauth/token", "oauthAuthorizationEndpoint": "https://far.test/oauth/authorize"}, "followers": "https://far.test/users/carol/followers", "following": "https://far.test/users/carol/following", "indexable": false, "publicKey": {"id": "https://far.test/users/carol#main-key", "owner": "https://far.test/users/carol", "publicKeyPem": "-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAuBAkZuiwaRNXd83TR/iW\nLH+/c/mo/r0024QAlE2UcteYJ5PKnrg3bf9k5jpNiatmVQNnQuoU2hv8FrsbU0Uy\nqFtrAXVu+qwb81CbQc6Ema2naAx2aix1Ac2qXMz/71liN6JYcmh0D40UFoYigO36\nRaarLRlSNIVXIDERm/jCqTAf8AeGfAFd9Be8hRGNM5pNqkkdsGByVpGiYXwmEV0V\n4q7THYNjWsAh5r4BDach3y7jDx8SLLjj7CoEB9aNLnZjVU9GmJzDh5NBJqeL2ZpG\nfyrd77aH42E5kcBFWw90gP0zgVKJ7B3i0GwO++kqKiETV/Hb6s/ksAT5N7XErDwR\ndQIDAQAB\n-----END PUBLIC KEY-----\n"}, "published": "2026-12-24T17:06:16.678Z", "attachment": [], "discoverable": false, "assertionMethod": [{"id": "https://far.test/users/carol#ed25519-key", "type": "Multikey", "controller": "https://far.test/users/carol", "publicKeyMultibase": "z6MkjM8WFLrFhZCP5FmoMRgPnBHTTgEQdfoiVkFDh1RqpNsk"}], "preferredUsername": "carol", "manuallyApprovesFollowers": false}', 1798131976678);
INSERT INTO public.documents VALUES (7, 'https://kith.test/users/alice/activities/1885478035577111557', 'Update', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers"], "id": "https://kith.test/users/alice/activities/1885478035577111557", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Update", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice", "published": "2026-12-24T17:06:16.679Z"}', 1798131976678);
INSERT INTO public.documents VALUES (8, 'https://kith.test/users/alice/activities/1885478035577111558', 'Follow', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885478035577111558", "to": ["https://far.test/users/bob"], "type": "Follow", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob", "urn:kith:sequence": 1798131976678}', 1798131976678);
INSERT INTO public.documents VALUES (9, 'https://far.test/users/bob/activities/1885478035577111560', 'Accept', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1885478035577111560", "to": ["https://kith.test/users/alice"], "type": "Accept", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2026-12-24T17:06:16Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z4xv3L6AUKG2qyp3oySMmNmVF9WrpKW1Xhw6dYe9SXWgmMEPZsKKMV7yVD8dWN2MQ6RLYcDK11UidK7XiQhEdSieM", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": {"id": "https://kith.test/users/alice/activities/1885478035577111558", "type": "Follow", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob"}, "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1798131976678}', 1798131976678);
INSERT INTO public.documents VALUES (10, 'https://far.test/users/bob/activities/1885478035577111564', 'Follow', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1885478035577111564", "to": ["https://kith.test/users/alice"], "type": "Follow", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2026-12-24T17:06:16Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z4jMfDnHyPyhaLihPgpUzqWPGvMiCKcTb1QCLyHpdzRLL9Z1T3qwm2rc311sGUpqFiHphu8dSVs78BgZ1S9rpoPCs", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": "https://kith.test/users/alice", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1798131976678}', 1798131976678);
INSERT INTO public.documents VALUES (11, 'https://far.test/users/carol/activities/1885478035577111567', 'Follow', 'https://far.test/users/carol', '{"id": "https://far.test/users/carol/activities/1885478035577111567", "to": ["https://kith.test/users/alice"], "type": "Follow", "actor": "https://far.test/users/carol", "proof": {"type": "DataIntegrityProof", "created": "2026-12-24T17:06:16Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z5G9YHYFriU7xGJtd3rn41HTPyLu57dM3ihjerzw8ipcaUbGYxojwJrtUnFg8R8DiNkDXVyT6QB6mfGSGTXZCLDrJ", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/carol#ed25519-key"}, "object": "https://kith.test/users/alice", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1798131976678}', 1798131976678);
INSERT INTO public.documents VALUES (12, 'https://kith.test/users/alice/activities/1885478035577111566', 'Accept', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885478035577111566", "to": ["https://far.test/users/bob"], "type": "Accept", "actor": "https://kith.test/users/alice", "object": {"id": "https://far.test/users/bob/activities/1885478035577111564", "type": "Follow", "actor": "https://far.test/users/bob", "object": "https://kith.test/users/alice"}, "urn:kith:sequence": 1798131976678}', 1798131976678);
INSERT INTO public.documents VALUES (13, 'https://kith.test/users/alice/activities/1885478035577111573', 'Undo', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885478035577111573", "to": ["https://far.test/users/bob"], "type": "Undo", "actor": "https://kith.test/users/alice", "object": {"id": "https://kith.test/users/alice/activities/1885478035577111558", "type": "Follow", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob"}, "urn:kith:sequence": 1798131976679}', 1798131976678);
INSERT INTO public.documents VALUES (14, 'https://kith.test/users/alice/activities/1885478035577111576', 'Reject', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885478035577111576", "to": ["https://far.test/users/carol"], "type": "Reject", "actor": "https://kith.test/users/alice", "object": {"id": "https://far.test/users/carol/activities/1885478035577111567", "type": "Follow", "actor": "https://far.test/users/carol", "object": "https://kith.test/users/alice"}, "urn:kith:sequence": 1798131976678}', 1798131976678);
INSERT INTO public.documents VALUES (18, 'https://far.test/users/bob/activities/1885478035577111574', 'Accept', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1885478035577111574", "to": ["https://kith.test/users/alice"], "type": "Accept", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2026-12-24T17:06:16Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z5PG1SjsuFGDq34qEPjau6W4C7skgdx85eMtrAbdH7rq1AEPRPzqZmn66cyqjQDXCeLvYNhnYgjGCM6cetcq7zt6s", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": {"id": "https://kith.test/users/alice/activities/1885478035577111581", "type": "Follow", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob"}, "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1798131976679}', 1798131976678);
INSERT INTO public.documents VALUES (19, 'https://far.test/users/bob/activities/1885478035577111578', 'Follow', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1885478035577111578", "to": ["https://kith.test/users/alice"], "type": "Follow", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2026-12-24T17:06:16Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z45tdzhLuwu3Ar2hYG5Hg6SXVTsr7iXNT3G5dCtYjYR2Pi9YZaEdrMn57Pkb5s6hNDF4mQVaWUWeH2RYaZBQXD3Ty", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": "https://kith.test/users/alice", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1798131976680}', 1798131976678);
INSERT INTO public.documents VALUES (20, 'https://kith.test/users/alice/activities/1885478035577111586', 'Accept', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885478035577111586", "to": ["https://far.test/users/bob"], "type": "Accept", "actor": "https://kith.test/users/alice", "object": {"id": "https://far.test/users/bob/activities/1885478035577111578", "type": "Follow", "actor": "https://far.test/users/bob", "object": "https://kith.test/users/alice"}, "urn:kith:sequence": 1798131976680}', 1798131976678);
INSERT INTO public.documents VALUES (21, 'https://far.test/users/carol/activities/1885478035577111582', 'Follow', 'https://far.test/users/carol', '{"id": "https://far.test/users/carol/activities/1885478035577111582", "to": ["https://kith.test/users/alice"], "type": "Follow", "actor": "https://far.test/users/carol", "proof": {"type": "DataIntegrityProof", "created": "2026-12-24T17:06:16Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z5cAtk3X6ZD3wRA2VyhKkGsS7qweXBux9ZjUj2zGgdtR25iW7Z1BRQVynwTGFPSisL4jB7Hzg56mc1j3PjSgByMn5", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/carol#ed25519-key"}, "object": "https://kith.test/users/alice", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1798131976679}', 1798131976678);
INSERT INTO public.documents VALUES (22, 'https://kith.test/users/alice/activities/1885478035577111592', 'Block', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885478035577111592", "to": ["https://far.test/users/dave"], "type": "Block", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/dave", "urn:kith:sequence": 1798131976678}', 1798131976678);
INSERT INTO public.documents VALUES (24, 'https://kith.test/users/alice/activities/1885478035577111602', 'Create', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers"], "id": "https://kith.test/users/alice/activities/1885478035577111602", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Create", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice/objects/1885478035577111603", "published": "2026-12-24T17:06:16.678Z"}', 1798131976678);
INSERT INTO public.documents VALUES (23, 'https://kith.test/users/alice/objects/1885478035577111603', 'Note', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers"], "id": "https://kith.test/users/alice/objects/1885478035577111603", "to": ["https://www.w3.org/ns/activitystreams#Public"], "tag": [{"href": "https://kith.test/tags/bread", "name": "#bread", "type": "Hashtag"}], "url": "https://kith.test/@alice/1885478035577111601", "type": "Note", "likes": "https://kith.test/users/alice/objects/1885478035577111603/likes", "shares": "https://kith.test/users/alice/objects/1885478035577111603/shares", "content": "<p>Rye &amp; &#39;wheat&#39; 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>", "replies": "https://kith.test/users/alice/objects/1885478035577111603/replies", "updated": "2026-12-24T17:06:16.679Z", "published": "2026-12-24T17:06:16.678Z", "sensitive": false, "attachment": [{"url": "https://kith.test/media/uploads/45/22cc8a043f4498c7610e008992db33.jpg", "name": "Rye & ''wheat'' 😀", "type": "Document", "width": 64, "height": 48, "blurhash": "U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1", "mediaType": "image/jpeg"}], "attributedTo": "https://kith.test/users/alice"}', 1798131976678);
INSERT INTO public.documents VALUES (26, 'https://kith.test/users/alice/activities/1885478035577111606', 'Update', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers"], "id": "https://kith.test/users/alice/activities/1885478035577111606", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Update", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice/objects/1885478035577111603", "published": "2026-12-24T17:06:16.678Z"}', 1798131976678);
INSERT INTO public.documents VALUES (27, 'https://kith.test/users/alice/activities/1885478035577111609', 'Add', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers"], "id": "https://kith.test/users/alice/activities/1885478035577111609", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Add", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice/objects/1885478035577111603", "target": "https://kith.test/users/alice/featured", "published": "2026-12-24T17:06:16.678Z"}', 1798131976678);
INSERT INTO public.documents VALUES (2, 'https://kith.test/users/alice', 'Person', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice", "url": "https://kith.test/@alice", "name": "", "type": "Person", "inbox": "https://kith.test/users/alice/inbox", "liked": "https://kith.test/users/alice/liked", "outbox": "https://kith.test/users/alice/outbox", "summary": "<p>Rye &amp; &#39;wheat&#39; 😀</p>", "updated": "2026-12-24T17:06:16.680Z", "featured": "https://kith.test/users/alice/featured", "endpoints": {"sharedInbox": "https://kith.test/inbox", "oauthTokenEndpoint": "https://kith.test/oauth/token", "oauthAuthorizationEndpoint": "https://kith.test/oauth/authorize"}, "followers": "https://kith.test/users/alice/followers", "following": "https://kith.test/users/alice/following", "indexable": false, "publicKey": {"id": "https://kith.test/users/alice#main-key", "owner": "https://kith.test/users/alice", "publicKeyPem": "-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAsM8gFo3TJcE2agNnC6ot\n95iUmtiQNiFjnfMyKOzvrPQ2m41Eq0oKRhalF796WqNACNcv+PASK2sgklPgie7A\nqQnH94aDaRfdYrDpvuEgioDhoyZ25IQnOq4PkDG0rHrspYli5WBLjj8yPZT0PnFH\nRwmQYSoinXzNVy/6m8iHXB3ClWrbtAYA8fU4XUZSe1VkKbzsL2c6FBW2V/1LtubW\nsOKadJ8M1uEBq1kc35yt0OUWeZZPHzTnx6PqrAKqjMnlj1aKgCMB/jaKyiswE4Xv\nmA9AzXuCH+PR7OYirAHqYwcX5XxbTBDKeBoilgVF4NljfZBFkk7aq13jmD6d/I6b\nSQIDAQAB\n-----END PUBLIC KEY-----\n"}, "published": "2026-12-24T17:06:16.678Z", "attachment": [{"name": "Bakes", "type": "PropertyValue", "value": "Rye &amp; &#39;wheat&#39; 😀"}], "discoverable": false, "assertionMethod": [{"id": "https://kith.test/users/alice#ed25519-key", "type": "Multikey", "controller": "https://kith.test/users/alice", "publicKeyMultibase": "z6MkturvqsLhCKxKuZCSFEQrykBXGZBd32ifRaC2geYJ9K3c"}], "preferredUsername": "alice", "manuallyApprovesFollowers": true}', 1798131976678);
INSERT INTO public.documents VALUES (29, 'https://kith.test/users/alice/activities/1885478035577111611', 'Update', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers"], "id": "https://kith.test/users/alice/activities/1885478035577111611", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Update", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice", "published": "2026-12-24T17:06:16.680Z"}', 1798131976678);
INSERT INTO public.documents VALUES (35, 'https://kith.test/users/alice/activities/1885478035577111623', 'Announce', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers", "https://far.test/users/bob"], "id": "https://kith.test/users/alice/activities/1885478035577111623", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Announce", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob/objects/1885478035577111587", "published": "2026-12-24T17:06:16.678Z"}', 1798131976678);
INSERT INTO public.documents VALUES (36, 'https://kith.test/users/alice/objects/1885478035577111627', 'Note', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/objects/1885478035577111627", "to": ["https://far.test/users/bob"], "url": "https://kith.test/@alice/1885478035577111628", "name": "Rye", "type": "Note", "likes": "https://kith.test/users/alice/objects/1885478035577111627/likes", "shares": "https://kith.test/users/alice/objects/1885478035577111627/shares", "replies": "https://kith.test/users/alice/objects/1885478035577111627/replies", "inReplyTo": "https://far.test/users/bob/objects/1885478035577111587", "published": "2026-12-24T17:06:16.678Z", "attributedTo": "https://kith.test/users/alice"}', 1798131976678);
INSERT INTO public.documents VALUES (37, 'https://kith.test/users/alice/activities/1885478035577111626', 'Create', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885478035577111626", "to": ["https://far.test/users/bob"], "type": "Create", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice/objects/1885478035577111627", "published": "2026-12-24T17:06:16.678Z"}', 1798131976678);
INSERT INTO public.documents VALUES (38, 'https://kith.test/users/alice/objects/1885478035577111637', 'Note', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/objects/1885478035577111637", "to": ["https://kith.test/users/alice/followers"], "tag": [], "url": "https://kith.test/@alice/1885478035577111635", "type": "Note", "likes": "https://kith.test/users/alice/objects/1885478035577111637/likes", "shares": "https://kith.test/users/alice/objects/1885478035577111637/shares", "content": "<p>Not sent yet</p>", "replies": "https://kith.test/users/alice/objects/1885478035577111637/replies", "published": "2026-12-24T17:06:16.678Z", "sensitive": false, "attachment": [], "attributedTo": "https://kith.test/users/alice"}', 1798131976678);
INSERT INTO public.documents VALUES (39, 'https://kith.test/users/alice/activities/1885478035577111636', 'Create', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885478035577111636", "to": ["https://kith.test/users/alice/followers"], "type": "Create", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice/objects/1885478035577111637", "published": "2026-12-24T17:06:16.678Z"}', 1798131976678);
INSERT INTO public.documents VALUES (30, 'https://far.test/users/bob/activities/1885478035577111586', 'Create', 'https://far.test/users/bob', '{"cc": ["https://far.test/users/bob/followers", "https://kith.test/users/alice"], "id": "https://far.test/users/bob/activities/1885478035577111586", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Create", "actor": "https://far.test/users/bob", "object": "https://far.test/users/bob/objects/1885478035577111587", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "published": "2026-12-24T17:06:16.678Z", "signature": {"type": "RsaSignature2017", "created": "2026-12-24T17:06:16Z", "creator": "https://far.test/users/bob#main-key", "signatureValue": "huHIbhVyPUVrwXhnA6LRr17txOxHop5A+FT0h8H946axhQMK2+C04QQWobJ9eGGqvw+3UWL1fop6ppbJTBihItqf6LRImFizfCkJ+uFRdDN6ZRAAPGcRwZ7VdOccSxwjlW/4fPsgCGzhqXDO1iIOF0eJf3ix/7//2O26SXQUJotZVGJSdxWdHM3oQXe05jFblNZ12JpNaGjioNhVvM3egDIvL7NOGm5yIx0DLLtUS7XT8TXF9YUTOrtQhJYFHCEZytmKqkZdA9bPLUmQC5kXQK4Xc5QUP+hOoPAhkdS+BS1lmrOg1xRA5A6sJXcrpOJrEbYB+kgNke6wRSxchMDbdA=="}}', 1798131976678);
INSERT INTO public.documents VALUES (31, 'https://far.test/users/bob/objects/1885478035577111587', 'Question', 'https://far.test/users/bob', '{"cc": ["https://far.test/users/bob/followers", "https://kith.test/users/alice"], "id": "https://far.test/users/bob/objects/1885478035577111587", "to": ["https://www.w3.org/ns/activitystreams#Public"], "tag": [{"href": "https://kith.test/users/alice", "name": "@alice@kith.test", "type": "Mention"}], "url": "https://far.test/@bob/1885478035577111585", "type": "Question", "likes": "https://far.test/users/bob/objects/1885478035577111587/likes", "oneOf": [{"name": "Rye", "type": "Note", "replies": {"type": "Collection", "totalItems": 0}}, {"name": "Wheat", "type": "Note", "replies": {"type": "Collection", "totalItems": 0}}], "shares": "https://far.test/users/bob/objects/1885478035577111587/shares", "content": "<p><span class=\"h-card\" translate=\"no\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\">@<span>alice</span></a></span> Which?</p>", "endTime": "2026-12-25T17:06:16.678Z", "replies": {"id": "https://far.test/users/bob/objects/1885478035577111587/replies", "type": "OrderedCollection", "first": {"next": "https://far.test/users/bob/objects/1885478035577111587/replies?page=true", "type": "OrderedCollectionPage", "partOf": "https://far.test/users/bob/objects/1885478035577111587/replies", "orderedItems": []}}, "published": "2026-12-24T17:06:16.678Z", "sensitive": false, "attachment": [], "votersCount": 0, "attributedTo": "https://far.test/users/bob"}', 1798131976678);
INSERT INTO public.documents VALUES (32, 'https://far.test/users/bob/activities/1885478035577111590', 'Create', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1885478035577111590", "to": ["https://kith.test/users/alice"], "type": "Create", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2026-12-24T17:06:16Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z2Coqpq3BgZXedP4mz9AnAxqGKY3YzRJ8HVfTeBtWYGbxCQyYBxM4jR1NgvbPm1Jj1MRtWUcJKyuSx3hy8xQRQ2mr", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": "https://far.test/users/bob/objects/1885478035577111591", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "published": "2026-12-24T17:06:16.678Z"}', 1798131976678);
INSERT INTO public.documents VALUES (33, 'https://far.test/users/bob/objects/1885478035577111591', 'Note', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/objects/1885478035577111591", "to": ["https://kith.test/users/alice"], "tag": [{"href": "https://kith.test/users/alice", "name": "@alice@kith.test", "type": "Mention"}], "url": "https://far.test/@bob/1885478035577111589", "type": "Note", "likes": "https://far.test/users/bob/objects/1885478035577111591/likes", "shares": "https://far.test/users/bob/objects/1885478035577111591/shares", "content": "<p><span class=\"h-card\" translate=\"no\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\">@<span>alice</span></a></span> Psst</p>", "replies": {"id": "https://far.test/users/bob/objects/1885478035577111591/replies", "type": "OrderedCollection", "first": {"next": "https://far.test/users/bob/objects/1885478035577111591/replies?page=true", "type": "OrderedCollectionPage", "partOf": "https://far.test/users/bob/objects/1885478035577111591/replies", "orderedItems": []}}, "published": "2026-12-24T17:06:16.678Z", "sensitive": false, "attachment": [], "attributedTo": "https://far.test/users/bob"}', 1798131976678);
INSERT INTO public.documents VALUES (34, 'https://kith.test/users/alice/activities/1885478035577111620', 'Like', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885478035577111620", "to": ["https://far.test/users/bob"], "type": "Like", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob/objects/1885478035577111587", "published": "2026-12-24T17:06:16.678Z"}', 1798131976678);
INSERT INTO public.domain_blocks VALUES (1885478035577111595, 1885478035577111552, 'paused.test', 'pause', 1798131976678);
INSERT INTO public.domain_rules VALUES (1885478035577111631, 'spam.test', 'sever', false, false, false, 'Rye & ''wheat'' 😀', '', 1798131976678, 1798131976678);
INSERT INTO public.doubts VALUES (1885478035577111574, 1885478035577111552, 1885478035577111554, 'unfollow', 'undone', NULL, 1798131976678);
INSERT INTO public.favourites VALUES (1885478035577111621, 1885478035577111552, 1885478035577111613, 'https://kith.test/users/alice/activities/1885478035577111620');
INSERT INTO public.feed_entries VALUES (1885478035577111552, 1885478035577111601);
INSERT INTO public.feed_entries VALUES (1885478035577111552, 1885478035577111613);
INSERT INTO public.feed_entries VALUES (1885478035577111552, 1885478035577111616);
INSERT INTO public.feed_entries VALUES (1885478035577111552, 1885478035577111624);
INSERT INTO public.feed_entries VALUES (1885478035577111552, 1885478035577111635);
INSERT INTO public.filter_keywords VALUES (1885478035577111598, 1885478035577111597, 'rye', true);
INSERT INTO public.filters VALUES (1885478035577111597, 1885478035577111552, 'Rye', '["home"]', 'warn', NULL);
INSERT INTO public.followed_tags VALUES (1885478035577111599, 1885478035577111552, 'bread');
INSERT INTO public.follower_days VALUES (1885478035577111552, 20811, 2, 1);
INSERT INTO public.follows VALUES (1885478035577111587, 1885478035577111554, 1885478035577111552, false, true, 'https://far.test/users/bob/activities/1885478035577111578', true, false, NULL, false, 0, NULL, NULL, 1798131976678);
INSERT INTO public.follows VALUES (1885478035577111590, 1885478035577111556, 1885478035577111552, false, false, 'https://far.test/users/carol/activities/1885478035577111582', true, false, NULL, false, 0, NULL, NULL, 1798131976678);
INSERT INTO public.follows VALUES (1885478035577111584, 1885478035577111552, 1885478035577111554, true, true, 'https://kith.test/users/alice/activities/1885478035577111581', true, true, '["en"]', true, 0, NULL, NULL, 1798131976678);
INSERT INTO public.import_rows VALUES (1885478035577111632, 0, 1, 'bob@far.test', '{"address": "bob@far.test", "hideNotifications": true}', '1885478035577111554', 'would_add', NULL, 0, 0);
INSERT INTO public.imports VALUES (1885478035577111632, 1885478035577111552, 'mutes', 'merge', true, 'finished', false, 1798131976678, 1798131976678);
INSERT INTO public.lanes VALUES (16, 'https://kith.test/users/alice', 'https://far.test/inbox', 'far.test', true, 1798131976678, 0, 0, NULL);
INSERT INTO public.list_members VALUES (1885478035577111596, 1885478035577111554);
INSERT INTO public.lists VALUES (1885478035577111596, 1885478035577111552, 'Rye & ''wheat'' 😀', 'list', false);
INSERT INTO public.marks VALUES (1885478035577111552, 1885478035577111556, 'answer', 1798131976678);
INSERT INTO public.marks VALUES (1885478035577111552, 1885478035577111554, 'follow', 1798131976680);
INSERT INTO public.marks VALUES (1885478035577111554, 1885478035577111552, 'answer', 1798131976679);
INSERT INTO public.marks VALUES (1885478035577111554, 1885478035577111552, 'follow', 1798131976680);
INSERT INTO public.marks VALUES (1885478035577111552, 1885478035577111554, 'answer', 1798131976680);
INSERT INTO public.marks VALUES (1885478035577111556, 1885478035577111552, 'follow', 1798131976679);
INSERT INTO public.marks VALUES (1885478035577111552, 1885478035577111555, 'block', 1798131976678);
INSERT INTO public.media VALUES (1885478035577111600, 1885478035577111552, 1885478035577111601, 0, NULL, 'uploads/45/22cc8a043f4498c7610e008992db33.jpg', 'uploads/43/8403e4a7079e3ff3a17b40154b1b2a.jpg', 'Rye & ''wheat'' 😀', NULL, 'U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1', 64, 48, NULL);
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
INSERT INTO public.migrations VALUES (12);
INSERT INTO public.migrations VALUES (13);
INSERT INTO public.migrations VALUES (14);
INSERT INTO public.migrations VALUES (15);
INSERT INTO public.mutes VALUES (1885478035577111594, 1885478035577111552, 1885478035577111556, true, 1798135576678, NULL, 1798131976678);
INSERT INTO public.notifications VALUES (1885478035577111580, 1885478035577111552, 'severed_relationships', 1885478035577111552, NULL, 1885478035577111571, 1798131976678);
INSERT INTO public.notifications VALUES (1885478035577111588, 1885478035577111552, 'follow', 1885478035577111554, NULL, NULL, 1798131976678);
INSERT INTO public.notifications VALUES (1885478035577111591, 1885478035577111552, 'follow_request', 1885478035577111556, NULL, NULL, 1798131976678);
INSERT INTO public.notifications VALUES (1885478035577111615, 1885478035577111552, 'mention', 1885478035577111554, 1885478035577111613, NULL, 1798131976678);
INSERT INTO public.notifications VALUES (1885478035577111619, 1885478035577111552, 'mention', 1885478035577111554, 1885478035577111616, NULL, 1798131976678);
INSERT INTO public.outgoing VALUES (1, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885478035577111558', 'Follow', 'https://far.test/users/bob', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885478035577111558","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1798131976678,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z4B5GFRzLbH8hwXDcNsqoCFgeGKivH9cr6UN8iBFmy9zECE42Yj1Z3Re8EEGS3gH1yyx7TLpBzqsNE7ESNZs1EyVE"}}', 1798131976678);
INSERT INTO public.outgoing VALUES (2, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885478035577111566', 'Accept', 'https://far.test/users/bob/activities/1885478035577111564', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885478035577111566","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885478035577111564","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798131976678,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z3yZMx9BgaSv4PdWMXXSiCUTkjfpZ9ztj7oD6SgrGN81CmDPYENRaCds2Qx4RwnhRPuGnphjZMYCeJDG3n9SKN9LH"}}', 1798131976678);
INSERT INTO public.outgoing VALUES (3, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885478035577111573', 'Undo', 'https://kith.test/users/alice/activities/1885478035577111558', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885478035577111573","type":"Undo","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice/activities/1885478035577111558","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798131976679,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z2dRTEK2Y52viV8nmEDHjuyqmEFUYb1AQ5u5LsjzBgkef2HUQ3wwY46g9fYHUUUYQF1xkTAGP9CYtee6vy95dBYnd"}}', 1798131976678);
INSERT INTO public.outgoing VALUES (4, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885478035577111576', 'Reject', 'https://far.test/users/carol/activities/1885478035577111567', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885478035577111576","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/carol/activities/1885478035577111567","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice"},"to":["https://far.test/users/carol"],"urn:kith:sequence":1798131976678,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z4irNxbRSbQ3AbpQP1QBtSQoR8g7ppFtFaMPJeaiskVPXVSdEULT1XpMTh5DVL5DE33tQqzbf1sFZCcepDMoDVH4t"}}', 1798131976678);
INSERT INTO public.outgoing VALUES (5, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885478035577111578', 'Reject', 'https://far.test/users/bob/activities/1885478035577111564', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885478035577111578","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885478035577111564","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798131976679,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z5v1f8EoTbR91MhSJin5rhygfkmnrnLPq4jgA1jr6jXioAj9JexZQqk5nux93UfVta11xWHe8UDErzsG46ieyMts9"}}', 1798131976678);
INSERT INTO public.outgoing VALUES (6, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885478035577111581', 'Follow', 'https://far.test/users/bob', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885478035577111581","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1798131976680,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z5GBJ2tTMdXR1YoGmCBECQjvp3qjM73PeFyNsx7NMDEFoMegxdV7Xd5du7ZzLy8v8BYTYzA8UM72p1eVhSdDtvGGK"}}', 1798131976678);
INSERT INTO public.outgoing VALUES (7, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885478035577111586', 'Accept', 'https://far.test/users/bob/activities/1885478035577111578', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885478035577111586","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885478035577111578","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798131976680,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z5sapmihgmJzpNTgANUQS9Ry5zCUEe3eLePqNTTxGm2zcJYoKe3Af9zurEPyhT3TfUS8cyw7wEhFSXWvCtqioATzE"}}', 1798131976678);
INSERT INTO public.outgoing VALUES (8, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885478035577111592', 'Block', 'https://far.test/users/dave', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885478035577111592","type":"Block","actor":"https://kith.test/users/alice","object":"https://far.test/users/dave","to":["https://far.test/users/dave"],"urn:kith:sequence":1798131976678,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z2KT5ExFrZ3YAQuesk5pD7ikMo3L8FXaZCVz2dPJCcY2zvs3tJAzzg4uDrh353AVmoky2oMzbuQmCokPc6MpEdypk"}}', 1798131976678);
INSERT INTO public.outgoing VALUES (9, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885478035577111602', 'Create', 'https://kith.test/users/alice/objects/1885478035577111603', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":{"published":"2026-12-24T17:06:16.678Z","type":"Note","url":"https://kith.test/@alice/1885478035577111601","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"content":"<p>Rye &amp; &#39;wheat&#39; 😀 <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/45/22cc8a043f4498c7610e008992db33.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":{"id":"https://kith.test/users/alice/objects/1885478035577111603/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1885478035577111603/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1885478035577111603/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1885478035577111603/likes","shares":"https://kith.test/users/alice/objects/1885478035577111603/shares","id":"https://kith.test/users/alice/objects/1885478035577111603","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1885478035577111602","actor":"https://kith.test/users/alice","published":"2026-12-24T17:06:16.678Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z27xpu7NWYE4MwpunyV2CyLYekWGvAYvDHzxc7uvEobWr9Hn2vAKrPfNKTaqsqWueYwrKTDJUXWtXetRPupUq3JS3"}}', 1798131976678);
INSERT INTO public.outgoing VALUES (10, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885478035577111606', 'Update', 'https://kith.test/users/alice/objects/1885478035577111603', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Update","object":{"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/objects/1885478035577111603","to":["https://www.w3.org/ns/activitystreams#Public"],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"url":"https://kith.test/@alice/1885478035577111601","type":"Note","likes":{"id":"https://kith.test/users/alice/objects/1885478035577111603/likes","type":"OrderedCollection"},"shares":{"id":"https://kith.test/users/alice/objects/1885478035577111603/shares","type":"OrderedCollection"},"content":"<p>Rye &amp; &#39;wheat&#39; 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","replies":{"id":"https://kith.test/users/alice/objects/1885478035577111603/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1885478035577111603/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1885478035577111603/replies?page=true"}},"published":"2026-12-24T17:06:16.678Z","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/45/22cc8a043f4498c7610e008992db33.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"attributedTo":"https://kith.test/users/alice","updated":"2026-12-24T17:06:16.679Z"},"to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885478035577111606","actor":"https://kith.test/users/alice","published":"2026-12-24T17:06:16.678Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z3WSNr8BhH9xe9oxSqxEpZfUyuAtbpUpXJGXJpvDM44VKTKq8D3uCqaU58xQHHDhrZsLhp5WZrQhEGPxevuivWYHU"}}', 1798131976678);
INSERT INTO public.outgoing VALUES (11, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885478035577111609', 'Add', 'https://kith.test/users/alice/objects/1885478035577111603', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Add","object":"https://kith.test/users/alice/objects/1885478035577111603","target":"https://kith.test/users/alice/featured","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885478035577111609","actor":"https://kith.test/users/alice","published":"2026-12-24T17:06:16.678Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z3tthPaZ1m94fyxkJ7bpBsZ4Ssq3gEN8v34GXSY3T5s8RMrtJzSg27Vuhd8YURSVrk7Cng8CauYspiuDDd1nVoYWJ"}}', 1798131976678);
INSERT INTO public.outgoing VALUES (12, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885478035577111611', 'Update', 'https://kith.test/users/alice', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885478035577111611","type":"Update","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice","url":"https://kith.test/@alice","name":"","type":"Person","inbox":"https://kith.test/users/alice/inbox","liked":"https://kith.test/users/alice/liked","outbox":"https://kith.test/users/alice/outbox","summary":"<p>Rye &amp; &#39;wheat&#39; 😀</p>","updated":"2026-12-24T17:06:16.680Z","featured":"https://kith.test/users/alice/featured","endpoints":{"sharedInbox":"https://kith.test/inbox","oauthTokenEndpoint":"https://kith.test/oauth/token","oauthAuthorizationEndpoint":"https://kith.test/oauth/authorize"},"followers":"https://kith.test/users/alice/followers","following":"https://kith.test/users/alice/following","indexable":false,"publicKey":{"id":"https://kith.test/users/alice#main-key","owner":"https://kith.test/users/alice","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAsM8gFo3TJcE2agNnC6ot\n95iUmtiQNiFjnfMyKOzvrPQ2m41Eq0oKRhalF796WqNACNcv+PASK2sgklPgie7A\nqQnH94aDaRfdYrDpvuEgioDhoyZ25IQnOq4PkDG0rHrspYli5WBLjj8yPZT0PnFH\nRwmQYSoinXzNVy/6m8iHXB3ClWrbtAYA8fU4XUZSe1VkKbzsL2c6FBW2V/1LtubW\nsOKadJ8M1uEBq1kc35yt0OUWeZZPHzTnx6PqrAKqjMnlj1aKgCMB/jaKyiswE4Xv\nmA9AzXuCH+PR7OYirAHqYwcX5XxbTBDKeBoilgVF4NljfZBFkk7aq13jmD6d/I6b\nSQIDAQAB\n-----END PUBLIC KEY-----\n"},"published":"2026-12-24T17:06:16.678Z","attachment":[{"type":"PropertyValue","name":"Bakes","value":"Rye &amp; &#39;wheat&#39; 😀"}],"discoverable":false,"assertionMethod":[{"id":"https://kith.test/users/alice#ed25519-key","type":"Multikey","controller":"https://kith.test/users/alice","publicKeyMultibase":"z6MkturvqsLhCKxKuZCSFEQrykBXGZBd32ifRaC2geYJ9K3c"}],"preferredUsername":"alice","manuallyApprovesFollowers":true},"published":"2026-12-24T17:06:16.680Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z5oVx65RM1HA9dQtNEquFtfChKDmbEtjoToEiXN6WZ9wEv2XqqLEhDjczYEBspo7H3MXpa7HR5SCfvSXb9Ztpqfk"}}', 1798131976678);
INSERT INTO public.outgoing VALUES (13, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885478035577111620', 'Like', 'https://far.test/users/bob/objects/1885478035577111587', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Like","object":"https://far.test/users/bob/objects/1885478035577111587","id":"https://kith.test/users/alice/activities/1885478035577111620","actor":"https://kith.test/users/alice","published":"2026-12-24T17:06:16.678Z","to":["https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"zLAJEaHwRkBbU43ibPGMDVwB6bxV4VVjGbHpynwVq2pY2ZKf7tnye6fxE9MDzcBRsCfWnzHNHXqPiaxo4x9G1HRi"}}', 1798131976678);
INSERT INTO public.outgoing VALUES (14, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885478035577111623', 'Announce', 'https://far.test/users/bob/objects/1885478035577111587', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Announce","object":"https://far.test/users/bob/objects/1885478035577111587","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1885478035577111623","actor":"https://kith.test/users/alice","published":"2026-12-24T17:06:16.678Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z659AJTJkgzaUVqAWRTpUTGxKy5HAJVn7xLvRMinh68vSLrnHf4DgNBfdhkW7m4fe8JbdeZxDUeid4ZDyqzDexVww"}}', 1798131976678);
INSERT INTO public.outgoing VALUES (15, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885478035577111626', 'Create', 'https://kith.test/users/alice/objects/1885478035577111627', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":{"published":"2026-12-24T17:06:16.678Z","type":"Note","name":"Rye","inReplyTo":"https://far.test/users/bob/objects/1885478035577111587","to":["https://far.test/users/bob"],"replies":{"id":"https://kith.test/users/alice/objects/1885478035577111627/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1885478035577111627/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1885478035577111627/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1885478035577111627/likes","shares":"https://kith.test/users/alice/objects/1885478035577111627/shares","id":"https://kith.test/users/alice/objects/1885478035577111627","attributedTo":"https://kith.test/users/alice","url":"https://kith.test/@alice/1885478035577111628"},"id":"https://kith.test/users/alice/activities/1885478035577111626","actor":"https://kith.test/users/alice","published":"2026-12-24T17:06:16.678Z","to":["https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z4p1QCF8gx5gg7Khm34uLnxH1N2x1DJbxHQdSU8PhtmcbaNN7HwTmzx9Jzbd6JjomsFB8Q2SAbNeRNdtiDddV2st3"}}', 1798131976678);
INSERT INTO public.outgoing VALUES (16, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885478035577111636', 'Create', 'https://kith.test/users/alice/objects/1885478035577111637', true, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":{"published":"2026-12-24T17:06:16.678Z","type":"Note","url":"https://kith.test/@alice/1885478035577111635","to":["https://kith.test/users/alice/followers"],"content":"<p>Not sent yet</p>","sensitive":false,"attachment":[],"tag":[],"replies":{"id":"https://kith.test/users/alice/objects/1885478035577111637/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1885478035577111637/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1885478035577111637/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1885478035577111637/likes","shares":"https://kith.test/users/alice/objects/1885478035577111637/shares","id":"https://kith.test/users/alice/objects/1885478035577111637","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1885478035577111636","actor":"https://kith.test/users/alice","published":"2026-12-24T17:06:16.678Z","to":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z3PNa9nQQmh3w146Qr4Bir5aZUriM11HpV813DuuAyaJ58dg3ceeUTCtJuynoPCCdpsXup5CTvnyoXqDTfdvvUWnY"}}', 1798131976678);
INSERT INTO public.pairs VALUES (1885478035577111552, 1885478035577111554, 'Rye & ''wheat'' 😀', false, 1798131976678, 1798131976678);
INSERT INTO public.pairs VALUES (1885478035577111552, 1885478035577111555, '', false, 1798131976678, 1798131976678);
INSERT INTO public.pairs VALUES (1885478035577111552, 1885478035577111556, '', false, 1798131976678, 1798131976678);
INSERT INTO public.passwords VALUES (1885478035577111552, 'scrypt$32768$8$3$ybclOTTCRVyWQ7_tJMqBrg$Vu1z9vAEfLpmcbppa8B_8S07TwOXiqqk_ehxX3nS5EE');
INSERT INTO public.pins VALUES (1885478035577111610, 1885478035577111552, 1885478035577111601);
INSERT INTO public.poll_votes VALUES (1885478035577111613, 1885478035577111552, 0);
INSERT INTO public.post_edits VALUES (1885478035577111607, 1885478035577111601, '{"url": "https://kith.test/@alice/1885478035577111601", "tags": ["bread"], "emojis": [], "content": "<p>Rye &amp; ''wheat'' 😀 <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">#<span>bread</span></a></p>", "spoiler": "", "sensitive": false, "mentionIds": [], "attachments": [{"id": "1885478035577111600", "url": "https://kith.test/media/uploads/45/22cc8a043f4498c7610e008992db33.jpg", "kind": "image", "width": 64, "height": 48, "blurhash": "U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1", "mediaType": "image/jpeg", "previewUrl": "https://kith.test/media/uploads/43/8403e4a7079e3ff3a17b40154b1b2a.jpg", "description": "Rye & ''wheat'' 😀"}]}', 1798131976678);
INSERT INTO public.post_recipients VALUES (1885478035577111613, 1885478035577111552, true);
INSERT INTO public.post_recipients VALUES (1885478035577111616, 1885478035577111552, true);
INSERT INTO public.post_search VALUES (1885478035577111601, 'rye wheat sourdough bread');
INSERT INTO public.post_search VALUES (1885478035577111613, 'alice which rye wheat');
INSERT INTO public.post_search VALUES (1885478035577111616, 'alice psst');
INSERT INTO public.post_search VALUES (1885478035577111635, 'not sent yet');
INSERT INTO public.post_tags VALUES ('bread', 1885478035577111601);
INSERT INTO public.posts VALUES (1885478035577111601, 'https://kith.test/users/alice/objects/1885478035577111603', 1885478035577111552, true, 'public', NULL, NULL, NULL, NULL, 1885478035577111601, NULL, true, 1798131976678, 1798131976678, 0, 0, 0, NULL, NULL, '{"url": "https://kith.test/@alice/1885478035577111601", "tags": ["bread"], "emojis": [], "content": "<p>Rye &amp; ''wheat'' 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">#<span>bread</span></a></p>", "spoiler": "", "sensitive": false, "mentionIds": [], "attachments": [{"id": "1885478035577111600", "url": "https://kith.test/media/uploads/45/22cc8a043f4498c7610e008992db33.jpg", "kind": "image", "width": 64, "height": 48, "blurhash": "U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1", "mediaType": "image/jpeg", "previewUrl": "https://kith.test/media/uploads/43/8403e4a7079e3ff3a17b40154b1b2a.jpg", "description": "Rye & ''wheat'' 😀"}]}', 'Rye & ''wheat'' 😀, sourdough #bread');
INSERT INTO public.posts VALUES (1885478035577111616, 'https://far.test/users/bob/objects/1885478035577111591', 1885478035577111554, false, 'direct', NULL, NULL, NULL, NULL, 1885478035577111616, NULL, false, 1798131976678, NULL, 0, 0, 0, NULL, NULL, '{"url": "https://far.test/@bob/1885478035577111589", "tags": [], "emojis": [], "content": "<p><span class=\"h-card\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">@<span>alice</span></a></span> Psst</p>", "spoiler": "", "sensitive": false, "mentionIds": ["1885478035577111552"], "attachments": []}', NULL);
INSERT INTO public.posts VALUES (1885478035577111624, 'https://kith.test/users/alice/activities/1885478035577111623', 1885478035577111552, true, 'public', 1885478035577111613, NULL, NULL, NULL, 1885478035577111624, NULL, false, 1798131976678, NULL, 0, 0, 0, NULL, NULL, '{"tags": [], "emojis": [], "content": "", "spoiler": "", "sensitive": false, "mentionIds": [], "attachments": []}', NULL);
INSERT INTO public.posts VALUES (1885478035577111613, 'https://far.test/users/bob/objects/1885478035577111587', 1885478035577111554, false, 'public', NULL, NULL, NULL, NULL, 1885478035577111613, NULL, false, 1798131976678, NULL, 0, 1, 1, NULL, NULL, '{"url": "https://far.test/@bob/1885478035577111585", "poll": {"voters": 1, "options": [{"title": "Rye", "votes": 1}, {"title": "Wheat", "votes": 0}], "multiple": false, "expiresAt": 1798218376678, "hideTotals": false}, "tags": [], "emojis": [], "content": "<p><span class=\"h-card\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">@<span>alice</span></a></span> Which?</p>", "spoiler": "", "sensitive": false, "mentionIds": ["1885478035577111552"], "attachments": []}', NULL);
INSERT INTO public.posts VALUES (1885478035577111635, 'https://kith.test/users/alice/objects/1885478035577111637', 1885478035577111552, true, 'private', NULL, NULL, NULL, NULL, 1885478035577111635, NULL, false, 1798131976678, NULL, 0, 0, 0, NULL, NULL, '{"url": "https://kith.test/@alice/1885478035577111635", "tags": [], "emojis": [], "content": "<p>Not sent yet</p>", "spoiler": "", "sensitive": false, "mentionIds": [], "attachments": []}', 'Not sent yet');
INSERT INTO public.remote_keys VALUES ('https://far.test/users/bob#main-key', 'https://far.test/users/bob');
INSERT INTO public.remote_keys VALUES ('https://far.test/users/bob#ed25519-key', 'https://far.test/users/bob');
INSERT INTO public.remote_keys VALUES ('https://far.test/users/dave#main-key', 'https://far.test/users/dave');
INSERT INTO public.remote_keys VALUES ('https://far.test/users/dave#ed25519-key', 'https://far.test/users/dave');
INSERT INTO public.remote_keys VALUES ('https://far.test/users/carol#main-key', 'https://far.test/users/carol');
INSERT INTO public.remote_keys VALUES ('https://far.test/users/carol#ed25519-key', 'https://far.test/users/carol');
INSERT INTO public.report_posts VALUES (1885478035577111629, 1885478035577111613, 'https://far.test/users/bob/objects/1885478035577111587', '@alice Which?

Rye

Wheat');
INSERT INTO public.reports VALUES (1885478035577111629, 1885478035577111552, 1885478035577111554, 'other', 'Rye & ''wheat'' 😀', false, 1798131976678, 1798131976678, NULL, NULL);
INSERT INTO public.schedules VALUES ('every:auth.prune', 1798131976678);
INSERT INTO public.schedules VALUES ('every:media.prune-cache', 1798131976678);
INSERT INTO public.schedules VALUES ('every:media.prune-uploads', 1798131976678);
INSERT INTO public.schedules VALUES ('every:timelines.trim', 1798131976678);
INSERT INTO public.schedules VALUES ('every:moderation.drop-evidence', 1798131976678);
INSERT INTO public.schedules VALUES ('every:moderation.refresh-block-lists', 1798131976678);
INSERT INTO public.schedules VALUES ('every:resend-follows', 1798131976678);
INSERT INTO public.schedules VALUES ('every:retention', 1798131976678);
INSERT INTO public.schedules VALUES ('every:prune-imports', 1798131976678);
INSERT INTO public.schedules VALUES ('every:notifications.seal-tokens', 1798131976678);
INSERT INTO public.schedules VALUES ('every:accounts.erase-deleted', 1798131976678);
INSERT INTO public.settings VALUES ('origin', 'https://kith.test');
INSERT INTO public.settings VALUES ('processes', '1');
INSERT INTO public.settings VALUES ('media_link_secret', '2ba082aef06cf20e6e075e65e679749af63cfc30b04709d1bf44b96c262ce272');
INSERT INTO public.severances VALUES (1885478035577111571, 1885478035577111552, 'user_domain_block', 'far.test', 1, 1, 1798131976678, NULL, 1798131976678);
INSERT INTO public.severed VALUES (1885478035577111572, 1885478035577111571, 1885478035577111554, 'following', true, true, false, NULL, false, '[]', 'requested');
INSERT INTO public.severed VALUES (1885478035577111575, 1885478035577111571, 1885478035577111556, 'follower', false, true, false, NULL, false, '[]', 'never_accepted');
INSERT INTO public.severed VALUES (1885478035577111577, 1885478035577111571, 1885478035577111554, 'follower', true, true, false, NULL, false, '[]', 'preapproved');
INSERT INTO public.signing_keys VALUES ('https://kith.test/actor', '-----BEGIN PRIVATE KEY-----
MIIEvgIBADANBgkqhkiG9w0BAQEFAASCBKgwggSkAgEAAoIBAQCpeEgOEm+kgHyT
mTvnSsbqZZ5fJ7lFYmCYQtO2KUAfm4qe5FjvSyByiTC3uJLFecktt34y1VwBrQvo
PR8GT0iWhxr4cHie44n2i6Di+w4C9IIPRvj8eRg/D/BvfMsuUEOZvzH4kt0ggBMw
waZIl4SAp57gqcuuYAZl0z3BkmfFnTqW//bV/MOk52c1cR1156DqyLrRsnnWg23/
Rc6CpTzhnP+xdHwKvLiaZlEKcSnfZkq42OCU6Z21sR7eIAPoRY6JsR1a/g2lpFhq
okuz5SICJTWZP7HQF+BvhGiMoE6uBp9RbtgCGWKinj+tXdcOqu4zjvaF+oONc5yU
7odzewtRAgMBAAECggEABLqZQiFEEcJPF5xJRmM5CT3kLTIR0qyT1vPYbgcZJbik
pdnn3GeLhH6tCBdjqxSCp16tLBR1kItoX2bjOH0aYK7s8v1KdF6TkThkuSi5w53Y
ij4YAQ2M/md+tVG1ZrmxJTdnWNEaUAea4Xup3PEzbpae0ZSTXS6LRyidmsrvz90P
XNt2Y/Pj5JlDVVcewezyTKUUBCadaUoqKBZp5BAbD5GnLcgOrqnmA1LGedJWyiL/
vWXwUNUNUWhTbe4bjY7+fH30sqwyse6OrIkmhfozV5SZbSA5/qU5m7sPKEB5ee99
c4ijIkJ9LxztxwicQNeBHvRRalJIOCvjpZ6Au3j2NQKBgQDo3PfPyA8WINGnPh7w
hdgCBqJLc+C4tmWVr+ZHbW3uYELYCMZUAt4iY6WfNU7gJzXNybCx8ZU0PkgAQPTf
meld43wuPMpc9NroZjKZhC6MibzzsWiVsHt94Eew8UqoFyrs6ZGfJ6yyWMyyvrxM
wc+et2ckZxNw9NT8OmKY40M2zQKBgQC6Ttyd/BNs+9s+vocugZVPpWscW4a2iOuz
zu0FmUsq2rQYsIV+04nM4epnWKRazRypiMRXi8uox+ro5LJEGD+yUENlY3CRWbcM
rxquWpZygSEtrlrAB8hOILHL5XBbLysD1uVaUwpkHxtfpt5k5UQGhduvvAttqe1/
xUzalXC+lQKBgQCerxXgbkB5n9u+0EJdPZg5qTOnn0ugFAuducR/ID8tlkN23GPq
lBmz7ZvLppQdhBrSJYNXf31hoJ+ILLuyNDwnUwIosBxmxCT5AcuxebYO5z3wAxF2
EFHXMaMpHQT3DvKdh31Iq8yvrHuxwvCmjdxiGDEdSXCiJPWO/Gp8LUJ8cQKBgQCo
PUCyFYjBOKnifhD6qR/Y/Wq8/9Wljf0ysSCOlsAvIbHSPc0/Gu1sK3IOAxjfuisw
2QVcfSva7TUvPB3SqgcTEbHao7JqPxayiIlSexEys3LvmmvuzthN3O5RTo5oeS6h
1/Pi3ewbP4/rj3dyqyoDresVRX0YeYOzhsqA9MQMBQKBgFhUMYypkOPYcSOGdMig
u/oVOu+f48saS7+0uMq78HIyFP2a8yfYsXWcqU9vAG8+lq5D9uV6ZT6sBHgk0bya
blWJumz2HANjyikhefrcTJdW2mOElfN8CgpkkImmdvt9hyDQF/om/atBCG8F5iIA
/hedtYFQvIIBlS8BSwNkONKi
-----END PRIVATE KEY-----
', '-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEIPTePlA2Xlu1SMOlFI14BFxYDvi79NUaPjr0MM2frQJ1
-----END PRIVATE KEY-----
');
INSERT INTO public.signing_keys VALUES ('https://kith.test/users/alice', '-----BEGIN PRIVATE KEY-----
MIIEvQIBADANBgkqhkiG9w0BAQEFAASCBKcwggSjAgEAAoIBAQCwzyAWjdMlwTZq
A2cLqi33mJSa2JA2IWOd8zIo7O+s9DabjUSrSgpGFqUXv3pao0AI1y/48BIrayCS
U+CJ7sCpCcf3hoNpF91isOm+4SCKgOGjJnbkhCc6rg+QMbSseuyliWLlYEuOPzI9
lPQ+cUdHCZBhKiKdfM1XL/qbyIdcHcKVatu0BgDx9ThdRlJ7VWQpvOwvZzoUFbZX
/Uu25taw4pp0nwzW4QGrWRzfnK3Q5RZ5lk8fNOfHo+qsAqqMyeWPVoqAIwH+NorK
KzAThe+YD0DNe4If49Hs5iKsAepjBxflfFtMEMp4GiKWBUXg2WN9kEWSTtqrXeOY
Pp38jptJAgMBAAECggEADeWfyuoHkzd8JonBLQ9pmMUNRBz6u8h0zx7E/ea+oWha
DPCl+bUieNcRj5vpGuvrLe60+nLrKK69QwcU9l511et7BEt2M3nQ2K+ZVbuV7lD6
OzO8I1K4TyJMfpvLjMWGKW4yn98JXUM+GI1HQ8utS6n2p05zpU+Ah8ZxgxJYQk8C
UrU0jAxb6u+WUtFS54C04dgg1n5qvXEWuAFSwq+XbTk5LI3O2Yrp4Xrh11MZC1AG
VFT6zUsi3aIYob1ys2cUbheVEDGSbwjykqUlrr1bsz2+IO3YFbhG2r/3XGEM2Fjl
gaVvSgVcD+Mshns6CUHuhfhjzwQFmM+OHPZEb/BbAQKBgQDwDATOCjqgyiOgwDOT
vWFk2yhTFSpNfrTDzywrGnifkQ31CVAQ2MUbb1AQKUFiDpfdBHg+Sfnpk2e4Yp4A
OtJ1OL7JAeQ18Xi/XnWv0pCmvyak7yAENKg/t6wJ50Xu5TLc9SrtOYKb2Kh3FPik
YC3fBocGEZbsjpHFALOucg4bAQKBgQC8jzlsp4TrCk3cf+MUer5fbrwGNt60OIB6
m9leyFu/OZdvlruiiaKXM5efhaMY5c0Yo6AhgWMRAFV0YwVcMkH+dAaX0GBy2WQH
Vt/odqE8avrRMsOuyydEDoI/EYJwkojqBbKDBCEg4BOqHgUekXA7iDFCdurzqxfs
yzjW/hDoSQKBgF0Mi6BCns9NC9p4JoYSVvp9aXgrMCayAugUGo7qx+8yjzJ41axy
GpWz5FkfZNTZy0xFO0cJ7fH4za/Pqmd0ZbhCstHABfJTE/c6amwpNyEr35L3jnWS
49UvIWUFXTppZfn4nxctv88hgMwIOQmerqlRIm3by6EO8rpmtz/bvlQBAoGBAKrT
3ySPCB6gsTWpLyNoqHxxKCtBHraL0epCs8XpIyW1mXrhRpDUvNbbSOye98ogt5Uw
+Gwieov2j3ToGP0UEzHiD+8OO7MRPExh6m0CvMSt7xoEMcB0ENjZhCp7RH+UYjIS
g02rOhA8sdQXam/tN47XrjkW33lucjh3TMGKX+rxAoGAUqRvCMzV9PieU2UeRdGO
SFyHeONiUNWAV56fTJaZo1XwRfRwYvwxaatLpCG01AIPuV2+g8ZSWD4+cNucFYhw
ZJh7QCtXcILxz+zYUMwvpSAuPVRSSsbojzDFloA7NOTAzYbj+/BuyhU8wMcWO05q
Okpl8lN3n6nI3DE6cMCpO5A=
-----END PRIVATE KEY-----
', '-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEIFJX+c+PfeG5cwxwKmPisbCYbEnBbZIBFEzqlvpgkOnQ
-----END PRIVATE KEY-----
');
INSERT INTO public.tokens VALUES (1885478035577111553, 'ta0vbdiFANf8iwlbwpM-h2lde6Wxjhmms4Z5Zngbfp8', 1885478035577111552, NULL, 'read write follow push admin:read admin:write', 1798131976678);
INSERT INTO public.users VALUES (1885478035577111552, true, 'Rye & ''wheat'' 😀', '[{"name": "Bakes", "value": "Rye & ''wheat'' 😀"}]', 'public', false, NULL);
SELECT pg_catalog.setval('graphile_worker.job_queues_id_seq', 1, false);
SELECT pg_catalog.setval('graphile_worker.jobs_id_seq1', 11, true);
SELECT pg_catalog.setval('graphile_worker.tasks_id_seq', 11, true);
SELECT pg_catalog.setval('public.collection_items_id_seq', 30, true);
SELECT pg_catalog.setval('public.documents_id_seq', 39, true);
SELECT pg_catalog.setval('public.lanes_id_seq', 16, true);
SELECT pg_catalog.setval('public.media_uses_id_seq', 1, false);
SELECT pg_catalog.setval('public.outgoing_id_seq', 16, true);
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
ALTER TABLE ONLY public.doubts
    ADD CONSTRAINT doubts_account_id_other_id_kind_key UNIQUE (account_id, other_id, kind);
ALTER TABLE ONLY public.doubts
    ADD CONSTRAINT doubts_pkey PRIMARY KEY (id);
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
ALTER TABLE ONLY public.holders
    ADD CONSTRAINT holders_pkey PRIMARY KEY (uri);
ALTER TABLE ONLY public.import_rows
    ADD CONSTRAINT import_rows_pkey PRIMARY KEY (import_id, "position");
ALTER TABLE ONLY public.imports
    ADD CONSTRAINT imports_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_hash_key UNIQUE (hash);
ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.jobs_set_aside
    ADD CONSTRAINT jobs_set_aside_pkey PRIMARY KEY (id);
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
ALTER TABLE ONLY public.media_uses
    ADD CONSTRAINT media_uses_pkey PRIMARY KEY (id);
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
ALTER TABLE ONLY public.unreached
    ADD CONSTRAINT unreached_pkey PRIMARY KEY (post_id, recipient);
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
CREATE INDEX deliveries_forbidden ON public.deliveries USING btree (inbox) WHERE (remote_status = 403);
CREATE INDEX deliveries_pending ON public.deliveries USING btree (sender, inbox, outgoing_id) WHERE (state = 'pending'::text);
CREATE INDEX documents_owner ON public.documents USING btree (owner);
CREATE INDEX domain_blocks_domain ON public.domain_blocks USING btree (domain);
CREATE INDEX doubts_other ON public.doubts USING btree (other_id);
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
CREATE INDEX holders_sender ON public.holders USING btree (sender);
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
CREATE UNIQUE INDEX media_file ON public.media USING btree (file_key);
CREATE INDEX media_post ON public.media USING btree (post_id) WHERE (post_id IS NOT NULL);
CREATE INDEX media_preview ON public.media USING btree (preview_key) WHERE (preview_key IS NOT NULL);
CREATE INDEX media_unused ON public.media USING btree (unused_since) WHERE (unused_since IS NOT NULL);
CREATE INDEX media_uses_account ON public.media_uses USING btree (account_id, post_id);
CREATE INDEX media_uses_post ON public.media_uses USING btree (post_id) WHERE (post_id IS NOT NULL);
CREATE INDEX media_uses_url ON public.media_uses USING hash (url);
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
CREATE INDEX posts_open_local ON public.posts USING btree (account_id) WHERE (local AND (visibility = ANY (ARRAY['public'::text, 'unlisted'::text])));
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
ALTER TABLE ONLY public.doubts
    ADD CONSTRAINT doubts_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.doubts
    ADD CONSTRAINT doubts_other_id_fkey FOREIGN KEY (other_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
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
ALTER TABLE ONLY public.media_uses
    ADD CONSTRAINT media_uses_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.media_uses
    ADD CONSTRAINT media_uses_post_id_fkey FOREIGN KEY (post_id) REFERENCES public.posts(id) ON DELETE CASCADE;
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
ALTER TABLE ONLY public.unreached
    ADD CONSTRAINT unreached_post_id_fkey FOREIGN KEY (post_id) REFERENCES public.posts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE graphile_worker._private_job_queues ENABLE ROW LEVEL SECURITY;
ALTER TABLE graphile_worker._private_jobs ENABLE ROW LEVEL SECURITY;
ALTER TABLE graphile_worker._private_known_crontabs ENABLE ROW LEVEL SECURITY;
ALTER TABLE graphile_worker._private_tasks ENABLE ROW LEVEL SECURITY;


