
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
    indexable boolean DEFAULT false NOT NULL,
    avatar_description text DEFAULT ''::text NOT NULL,
    header_description text DEFAULT ''::text NOT NULL,
    hide_counts boolean DEFAULT false NOT NULL,
    disabled_at bigint,
    sensitized_at bigint
);
CREATE TABLE public.allowed_domains (
    id bigint NOT NULL,
    domain text NOT NULL,
    created_at bigint NOT NULL
);
CREATE TABLE public.announcement_dismissals (
    announcement_id bigint NOT NULL,
    account_id bigint NOT NULL
);
CREATE TABLE public.announcement_reactions (
    announcement_id bigint NOT NULL,
    name text NOT NULL,
    account_id bigint NOT NULL,
    emoji_id bigint,
    created_at bigint NOT NULL
);
CREATE TABLE public.announcements (
    id bigint NOT NULL,
    text text NOT NULL,
    content text NOT NULL,
    mention_ids jsonb NOT NULL,
    emojis jsonb NOT NULL,
    publish_at bigint NOT NULL,
    ends_at bigint,
    updated_at bigint NOT NULL
);
CREATE TABLE public.applicants (
    id bigint NOT NULL,
    username text NOT NULL,
    name text NOT NULL,
    password_hash text NOT NULL,
    email text,
    email_confirmed boolean NOT NULL,
    awaits_email boolean NOT NULL,
    approved boolean NOT NULL,
    vetted boolean DEFAULT false NOT NULL,
    reason text,
    locale text,
    address text,
    app_id bigint,
    staff_told boolean DEFAULT false NOT NULL,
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
    list_id bigint NOT NULL,
    action text DEFAULT 'pause'::text NOT NULL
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
CREATE TABLE public.cleanup_policies (
    account_id bigint NOT NULL,
    enabled boolean NOT NULL,
    min_age_days integer NOT NULL,
    keep_direct boolean NOT NULL,
    keep_pinned boolean NOT NULL,
    keep_polls boolean NOT NULL,
    keep_media boolean NOT NULL,
    keep_favourited boolean NOT NULL,
    keep_bookmarked boolean NOT NULL,
    min_favourites integer,
    min_boosts integer,
    after_id bigint,
    ran_at bigint DEFAULT 0 NOT NULL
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
CREATE TABLE public.consents (
    id bigint NOT NULL,
    kind text NOT NULL,
    uri text NOT NULL,
    account_id bigint NOT NULL,
    post_id bigint,
    target_id bigint NOT NULL,
    owner_id bigint NOT NULL,
    state text NOT NULL,
    request_uri text,
    approval_uri text,
    created_at bigint NOT NULL,
    decided_at bigint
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
CREATE TABLE public.custom_emojis (
    id bigint NOT NULL,
    shortcode text NOT NULL,
    file_key text NOT NULL,
    category text
);
CREATE TABLE public.daily_figures (
    day integer NOT NULL,
    members bigint NOT NULL,
    active bigint NOT NULL,
    posts bigint NOT NULL,
    delivered bigint NOT NULL,
    failed bigint NOT NULL,
    database_bytes bigint,
    media_bytes bigint,
    counted_at bigint NOT NULL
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
CREATE TABLE public.dismissed_suggestions (
    account_id bigint NOT NULL,
    target_id bigint NOT NULL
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
CREATE TABLE public.domain_bars (
    id bigint NOT NULL,
    account_id bigint NOT NULL,
    domain text NOT NULL,
    created_at bigint NOT NULL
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
CREATE TABLE public.email_links (
    hash text NOT NULL,
    purpose text NOT NULL,
    holder_id bigint NOT NULL,
    bound_to text NOT NULL,
    made_by bigint,
    expires_at bigint NOT NULL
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
    tag text NOT NULL,
    name text DEFAULT ''::text NOT NULL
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
    created_at bigint NOT NULL,
    reblogs_hidden_until bigint
);
CREATE TABLE public.hidden_trends (
    kind text NOT NULL,
    subject text NOT NULL,
    label text NOT NULL,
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
CREATE TABLE public.link_previews (
    link text NOT NULL,
    preview jsonb,
    expires_at bigint NOT NULL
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
    link_secret text,
    playback jsonb,
    source_key text,
    failure text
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
CREATE TABLE public.media_holds (
    media_id bigint NOT NULL,
    holder_id bigint NOT NULL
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
    created_at bigint NOT NULL,
    mentions boolean DEFAULT true NOT NULL
);
CREATE TABLE public.notification_permissions (
    account_id bigint NOT NULL,
    from_id bigint NOT NULL
);
CREATE TABLE public.notifications (
    id bigint NOT NULL,
    account_id bigint NOT NULL,
    type text NOT NULL,
    from_id bigint NOT NULL,
    post_id bigint,
    severance_id bigint,
    created_at bigint NOT NULL,
    group_key text,
    filtered boolean DEFAULT false NOT NULL,
    request_id bigint,
    notice text,
    warning_id bigint,
    report_id bigint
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
CREATE TABLE public.post_links (
    link text NOT NULL,
    post_id bigint NOT NULL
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
    source text,
    card jsonb,
    quotes_count integer DEFAULT 0 NOT NULL,
    reactions jsonb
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
CREATE TABLE public.reactions (
    id bigint NOT NULL,
    post_id bigint NOT NULL,
    account_id bigint NOT NULL,
    name text NOT NULL,
    url text,
    uri text
);
CREATE TABLE public.recovery_codes (
    account_id bigint NOT NULL,
    hash text NOT NULL
);
CREATE TABLE public.relays (
    id bigint NOT NULL,
    url text NOT NULL,
    style text NOT NULL,
    inbox text NOT NULL,
    actor text,
    follow_uri text NOT NULL,
    state text NOT NULL,
    created_at bigint NOT NULL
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
CREATE TABLE public.report_notes (
    id bigint NOT NULL,
    report_id bigint NOT NULL,
    author_id bigint NOT NULL,
    text text NOT NULL,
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
    resolved_by bigint,
    assigned_to bigint,
    rules jsonb DEFAULT '[]'::jsonb NOT NULL
);
CREATE TABLE public.scheduled_posts (
    id bigint NOT NULL,
    account_id bigint NOT NULL,
    scheduled_at bigint NOT NULL,
    draft jsonb NOT NULL,
    idempotency_key text,
    failure text,
    created_at bigint NOT NULL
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
    outcome text,
    reblogs_hidden_until bigint
);
CREATE TABLE public.sign_in_attempts (
    subject text NOT NULL,
    attempts integer NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE public.sign_up_blocks (
    id bigint NOT NULL,
    kind text NOT NULL,
    value text NOT NULL,
    effect text NOT NULL,
    comment text NOT NULL,
    created_at bigint NOT NULL,
    expires_at bigint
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
    created_at bigint NOT NULL,
    applicant_id bigint,
    session_id bigint
);
CREATE TABLE public.trends (
    kind text NOT NULL,
    subject text NOT NULL,
    post_id bigint NOT NULL,
    place integer NOT NULL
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
    default_language text,
    notification_policy jsonb,
    default_quote_policy text DEFAULT 'public'::text NOT NULL,
    default_reply_rules jsonb DEFAULT '{}'::jsonb NOT NULL,
    attribution_domains jsonb DEFAULT '[]'::jsonb NOT NULL,
    moderator boolean DEFAULT false NOT NULL,
    email text,
    email_confirmed boolean DEFAULT false NOT NULL,
    next_email text,
    locale text,
    sign_up_address text,
    sign_up_reason text,
    invited_by bigint,
    joined_through bigint
);
CREATE TABLE public.visits (
    day integer NOT NULL,
    account_id bigint NOT NULL,
    seen_at bigint DEFAULT 0 NOT NULL
);
CREATE TABLE public.warnings (
    id bigint NOT NULL,
    account_id bigint NOT NULL,
    issued_by bigint,
    action text NOT NULL,
    text text NOT NULL,
    report_id bigint,
    posts jsonb NOT NULL,
    rules jsonb NOT NULL,
    created_at bigint NOT NULL,
    appeal_state text,
    appeal_text text,
    appealed_at bigint,
    decided_by bigint,
    decided_at bigint
);
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (1, NULL, 1, '{"payload":{"doubtId":"1885516828204074006"},"cause":"far.test (readers)"}', 0, '2026-12-25 03:22:57.21+00', 0, 32767, NULL, '2026-12-25 03:23:18.40808+00', '2026-12-25 03:23:18.40808+00', 'settle 1885516828204074006', NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (2, NULL, 1, '{"payload":{"doubtId":"1885516828204074011"},"cause":"far.test (readers)"}', 0, '2026-12-25 03:22:57.21+00', 0, 32767, NULL, '2026-12-25 03:23:18.40808+00', '2026-12-25 03:23:18.40808+00', 'settle 1885516828204074011', NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (3, NULL, 3, '{"payload":{"accountId":"1885516828204073984","targetId":"1885516828204073987"}}', 0, '2026-12-25 04:22:52.21+00', 0, 32767, NULL, '2026-12-25 03:23:23.025079+00', '2026-12-25 03:23:23.025079+00', 'end-mute 1885516828204073984 1885516828204073987', NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (6, NULL, 6, '{"payload":{"postId":"1885516828204074045"}}', 0, '2026-12-26 03:22:52.21+00', 0, 32767, NULL, '2026-12-25 03:23:30.009112+00', '2026-12-25 03:23:30.009112+00', 'end-poll 1885516828204074045', NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (8, NULL, 8, '{"payload":{"id":"1885516828204074072","at":1829704972210}}', 0, '2027-12-25 03:22:52.21+00', 0, 32767, NULL, '2026-12-25 03:23:30.959065+00', '2026-12-25 03:23:30.959065+00', 'scheduled post 1885516828204074072', NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (9, NULL, 9, '{"payload":null}', 0, '2026-12-25 03:23:52.21+00', 0, 32767, NULL, '2026-12-25 03:23:33.626518+00', '2026-12-25 03:23:33.626518+00', 'moderation.enforce', NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (13, NULL, 5, '{"payload":{"accountId":"1885516828204073986","again":true},"cause":"far.test (readers)"}', 0, '2026-12-25 03:23:52.21+00', 0, 32767, NULL, '2026-12-25 03:23:34.965448+00', '2026-12-25 03:23:34.965448+00', NULL, NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (1, 'remote:healing.settle');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (3, 'relationships.end-mute');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (4, 'posts.announce-pins');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (5, 'remote:accounts.fetch-totals');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (6, 'posts.end-poll');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (7, 'posts.settle-quote');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (8, 'scheduling.publish');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (9, 'moderation.enforce');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (10, 'imports.run');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (11, 'imports.prune');
INSERT INTO graphile_worker.migrations VALUES (1, '2026-12-25 03:22:03.177435+00', true);
INSERT INTO graphile_worker.migrations VALUES (2, '2026-12-25 03:22:03.206634+00', false);
INSERT INTO graphile_worker.migrations VALUES (3, '2026-12-25 03:22:03.219262+00', true);
INSERT INTO graphile_worker.migrations VALUES (4, '2026-12-25 03:22:03.22885+00', false);
INSERT INTO graphile_worker.migrations VALUES (5, '2026-12-25 03:22:03.236463+00', false);
INSERT INTO graphile_worker.migrations VALUES (6, '2026-12-25 03:22:03.24544+00', false);
INSERT INTO graphile_worker.migrations VALUES (7, '2026-12-25 03:22:03.252838+00', false);
INSERT INTO graphile_worker.migrations VALUES (8, '2026-12-25 03:22:03.260596+00', false);
INSERT INTO graphile_worker.migrations VALUES (9, '2026-12-25 03:22:03.267745+00', false);
INSERT INTO graphile_worker.migrations VALUES (10, '2026-12-25 03:22:03.273083+00', false);
INSERT INTO graphile_worker.migrations VALUES (11, '2026-12-25 03:22:03.276594+00', true);
INSERT INTO graphile_worker.migrations VALUES (12, '2026-12-25 03:22:03.32644+00', false);
INSERT INTO graphile_worker.migrations VALUES (13, '2026-12-25 03:22:03.33699+00', true);
INSERT INTO graphile_worker.migrations VALUES (14, '2026-12-25 03:22:03.345353+00', true);
INSERT INTO graphile_worker.migrations VALUES (15, '2026-12-25 03:22:03.351697+00', false);
INSERT INTO graphile_worker.migrations VALUES (16, '2026-12-25 03:22:03.3595+00', true);
INSERT INTO graphile_worker.migrations VALUES (17, '2026-12-25 03:22:03.374438+00', false);
INSERT INTO graphile_worker.migrations VALUES (18, '2026-12-25 03:22:03.382368+00', false);
INSERT INTO graphile_worker.migrations VALUES (19, '2026-12-25 03:22:03.389813+00', true);
INSERT INTO public.account_stats VALUES (1885516828204073987, 0, 0, 0, NULL, 0, 0, 0, NULL);
INSERT INTO public.account_stats VALUES (1885516828204073988, 0, 0, 0, NULL, 0, 0, 0, NULL);
INSERT INTO public.account_stats VALUES (1885516828204074085, 0, 0, 0, NULL, 0, 0, 0, NULL);
INSERT INTO public.account_stats VALUES (1885516828204073986, 1, 1, 1, 1798168972210, 0, 0, 1, 1798168972210);
INSERT INTO public.account_stats VALUES (1885516828204073984, 1, 1, 4, 1798168972210, 0, 0, 0, NULL);
INSERT INTO public.account_words VALUES ('alice@kith.test', 1885516828204073984);
INSERT INTO public.account_words VALUES ('alice', 1885516828204073984);
INSERT INTO public.account_words VALUES ('bob@far.test', 1885516828204073986);
INSERT INTO public.account_words VALUES ('bob', 1885516828204073986);
INSERT INTO public.account_words VALUES ('carol@far.test', 1885516828204073987);
INSERT INTO public.account_words VALUES ('carol', 1885516828204073987);
INSERT INTO public.account_words VALUES ('dave@far.test', 1885516828204073988);
INSERT INTO public.account_words VALUES ('dave', 1885516828204073988);
INSERT INTO public.account_words VALUES ('finn@kith.test', 1885516828204074085);
INSERT INTO public.account_words VALUES ('finn', 1885516828204074085);
INSERT INTO public.accounts VALUES (1885516828204073986, 'https://far.test/users/bob', false, 'bob', 'far.test', 'far.test', 'bob@far.test', 'bob@far.test', 'Person', '', '', 'https://far.test/@bob', NULL, NULL, '[]', '[]', '[]', NULL, NULL, false, false, false, 'https://far.test/users/bob/inbox', 'https://far.test/inbox', 'https://far.test/users/bob/followers', 'https://far.test/users/bob/featured', NULL, NULL, NULL, NULL, NULL, false, 1798168972210, 1798168972210, false, '', '', false, NULL, NULL);
INSERT INTO public.accounts VALUES (1885516828204073987, 'https://far.test/users/carol', false, 'carol', 'far.test', 'far.test', 'carol@far.test', 'carol@far.test', 'Person', '', '', 'https://far.test/@carol', NULL, NULL, '[]', '[]', '[]', NULL, NULL, false, false, false, 'https://far.test/users/carol/inbox', 'https://far.test/inbox', 'https://far.test/users/carol/followers', 'https://far.test/users/carol/featured', NULL, NULL, NULL, NULL, NULL, false, 1798168972210, 1798168972210, false, '', '', false, NULL, NULL);
INSERT INTO public.accounts VALUES (1885516828204073988, 'https://far.test/users/dave', false, 'dave', 'far.test', 'far.test', 'dave@far.test', 'dave@far.test', 'Person', '', '', 'https://far.test/@dave', NULL, NULL, '[]', '[]', '[]', NULL, NULL, false, false, false, 'https://far.test/users/dave/inbox', 'https://far.test/inbox', 'https://far.test/users/dave/followers', 'https://far.test/users/dave/featured', NULL, NULL, NULL, NULL, NULL, false, 1798168972210, 1798168972210, false, '', '', false, NULL, NULL);
INSERT INTO public.accounts VALUES (1885516828204073984, 'https://kith.test/users/alice', true, 'alice', 'kith.test', 'kith.test', 'alice@kith.test', NULL, 'Person', '', '<p>Rye &amp; &#39;wheat&#39; 😀</p>', 'https://kith.test/@alice', NULL, NULL, '[{"name": "Bakes", "value": "Rye &amp; &#39;wheat&#39; 😀"}]', '[]', '[]', NULL, NULL, true, false, false, 'https://kith.test/users/alice/inbox', NULL, 'https://kith.test/users/alice/followers', 'https://kith.test/users/alice/featured', NULL, NULL, NULL, NULL, NULL, false, 1798168972210, 1798168972210, false, '', '', false, NULL, NULL);
INSERT INTO public.accounts VALUES (1885516828204074085, 'https://kith.test/users/finn', true, 'finn', 'kith.test', 'kith.test', 'finn@kith.test', NULL, 'Person', '', '', 'https://kith.test/@finn', NULL, NULL, '[]', '[]', '[]', NULL, NULL, false, false, false, 'https://kith.test/users/finn/inbox', NULL, 'https://kith.test/users/finn/followers', 'https://kith.test/users/finn/featured', NULL, NULL, NULL, NULL, NULL, false, 1798168972210, 1798168972210, false, '', '', false, NULL, NULL);
INSERT INTO public.announcements VALUES (1885516828204074078, 'Rye & ''wheat'' 😀', '<p>Rye &amp; &#39;wheat&#39; 😀</p>', '[]', '[]', 1798168972210, NULL, 1798168972210);
INSERT INTO public.applicants VALUES (1885516828204074080, 'erin', 'erin', 'scrypt$32768$8$3$tQQnksE7yOIgk1Ts1Le-nw$6wJVraZdoRUXGLmpibsKMAgQ4l1X9OKZPLQUDRqtcsk', NULL, false, false, false, false, 'Rye & ''wheat'' 😀', NULL, '192.0.2.1', NULL, false, 1798168972210);
INSERT INTO public.audit_log VALUES (1885516828204074074, 1885516828204073984, 'setting.change', 'title', 'Bakers', 1798168972210);
INSERT INTO public.audit_log VALUES (1885516828204074075, 1885516828204073984, 'setting.change', 'registration', 'approval', 1798168972210);
INSERT INTO public.audit_log VALUES (1885516828204074076, 1885516828204073984, 'setting.change', 'post_length', '900', 1798168972210);
INSERT INTO public.audit_log VALUES (1885516828204074077, 1885516828204073984, 'setting.change', 'rules', 'Share the bread', 1798168972210);
INSERT INTO public.audit_log VALUES (1885516828204074079, 1885516828204073984, 'announcement.add', '1885516828204074078', '"Rye & ''wheat'' 😀"', 1798168972210);
INSERT INTO public.audit_log VALUES (1885516828204074082, 1885516828204073984, 'sign_up_block.create', '198.51.100.0/24', 'refuse', 1798168972210);
INSERT INTO public.audit_log VALUES (1885516828204074087, 1885516828204073984, 'account.warn', 'finn@kith.test', 'Rye & ''wheat'' 😀', 1798168972210);
INSERT INTO public.audit_log VALUES (1885516828204074090, 1885516828204073984, 'domain_rule.create', 'spam.test', 'sever', 1798168972210);
INSERT INTO public.blocks VALUES (1885516828204074025, 1885516828204073984, 1885516828204073988, 'https://kith.test/users/alice/activities/1885516828204074024', 'Rye & ''wheat'' 😀', 1798168972210);
INSERT INTO public.bookmarks VALUES (1885516828204074054, 1885516828204073984, 1885516828204074045);
INSERT INTO public.collection_items VALUES (1, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885516828204073989', 1798168972210);
INSERT INTO public.collection_items VALUES (2, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885516828204073990', 1798168972210);
INSERT INTO public.collection_items VALUES (3, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1885516828204073992', 1798168972210);
INSERT INTO public.collection_items VALUES (4, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1885516828204073996', 1798168972210);
INSERT INTO public.collection_items VALUES (5, 'https://kith.test/users/alice/inbox', 'https://far.test/users/carol/activities/1885516828204073999', 1798168972210);
INSERT INTO public.collection_items VALUES (6, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885516828204073998', 1798168972210);
INSERT INTO public.collection_items VALUES (7, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885516828204074005', 1798168972210);
INSERT INTO public.collection_items VALUES (8, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885516828204074008', 1798168972210);
INSERT INTO public.collection_items VALUES (9, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885516828204074010', 1798168972210);
INSERT INTO public.collection_items VALUES (10, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885516828204074013', 1798168972210);
INSERT INTO public.collection_items VALUES (11, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1885516828204074006', 1798168972210);
INSERT INTO public.collection_items VALUES (12, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885516828204074018', 1798168972210);
INSERT INTO public.collection_items VALUES (13, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1885516828204074010', 1798168972210);
INSERT INTO public.collection_items VALUES (14, 'https://kith.test/users/alice/inbox', 'https://far.test/users/carol/activities/1885516828204074014', 1798168972210);
INSERT INTO public.collection_items VALUES (15, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885516828204074024', 1798168972210);
INSERT INTO public.collection_items VALUES (16, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885516828204074034', 1798168972210);
INSERT INTO public.collection_items VALUES (17, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885516828204074038', 1798168972210);
INSERT INTO public.collection_items VALUES (18, 'https://kith.test/users/alice/featured', 'https://kith.test/users/alice/objects/1885516828204074035', 1798168972210);
INSERT INTO public.collection_items VALUES (19, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885516828204074041', 1798168972210);
INSERT INTO public.collection_items VALUES (20, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885516828204074043', 1798168972210);
INSERT INTO public.collection_items VALUES (21, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1885516828204074018', 1798168972210);
INSERT INTO public.collection_items VALUES (22, 'broadcast https://far.test/users/bob', 'https://far.test/users/bob/activities/1885516828204074018', 1798168972210);
INSERT INTO public.collection_items VALUES (23, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1885516828204074022', 1798168972210);
INSERT INTO public.collection_items VALUES (24, 'stance Like https://kith.test/users/alice https://far.test/users/bob/objects/1885516828204074019', 'https://kith.test/users/alice/activities/1885516828204074052', 1798168972210);
INSERT INTO public.collection_items VALUES (25, 'https://kith.test/users/alice/liked', 'https://far.test/users/bob/objects/1885516828204074019', 1798168972210);
INSERT INTO public.collection_items VALUES (26, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885516828204074052', 1798168972210);
INSERT INTO public.collection_items VALUES (27, 'stance Announce https://kith.test/users/alice https://far.test/users/bob/objects/1885516828204074019', 'https://kith.test/users/alice/activities/1885516828204074055', 1798168972210);
INSERT INTO public.collection_items VALUES (28, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885516828204074055', 1798168972210);
INSERT INTO public.collection_items VALUES (29, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885516828204074058', 1798168972210);
INSERT INTO public.collection_items VALUES (30, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885516828204074061', 1798168972210);
INSERT INTO public.collection_items VALUES (31, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885516828204074064', 1798168972210);
INSERT INTO public.collection_items VALUES (33, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885516828204074093', 1798168972210);
INSERT INTO public.collection_items VALUES (34, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885516828204074096', 1798168972210);
INSERT INTO public.collection_items VALUES (35, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1885516828204074045', 1798168972210);
INSERT INTO public.collection_items VALUES (36, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1885516828204074100', 1798168972210);
INSERT INTO public.consents VALUES (1885516828204074066, 'quote', 'https://kith.test/users/alice/objects/1885516828204074065', 1885516828204073984, 1885516828204074063, 1885516828204074045, 1885516828204073986, 'accepted', 'https://kith.test/users/alice/activities/1885516828204074093', 'https://far.test/users/bob/approvals/b5db89c7-4199-49d2-b87f-8d92c66d12fe', 1798168972210, 1798168972210);
INSERT INTO public.conversation_accounts VALUES (1885516828204074050, 1885516828204073986);
INSERT INTO public.conversation_posts VALUES (1885516828204074050, 1885516828204074048);
INSERT INTO public.conversations VALUES (1885516828204074050, 1885516828204073984, 1885516828204074048, 'WrnIB_3wzvE69ftro5c9RoLwD9p7qNeaoFJumYlYG04', 1885516828204074048, true);
INSERT INTO public.deliveries VALUES (1, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798168972210, NULL);
INSERT INTO public.deliveries VALUES (2, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798168972210, NULL);
INSERT INTO public.deliveries VALUES (3, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798168972210, NULL);
INSERT INTO public.deliveries VALUES (4, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798168972210, NULL);
INSERT INTO public.deliveries VALUES (5, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798168972210, NULL);
INSERT INTO public.deliveries VALUES (6, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798168972210, NULL);
INSERT INTO public.deliveries VALUES (7, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798168972210, NULL);
INSERT INTO public.deliveries VALUES (8, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798168972210, NULL);
INSERT INTO public.deliveries VALUES (9, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798168972210, NULL);
INSERT INTO public.deliveries VALUES (10, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798168972210, NULL);
INSERT INTO public.deliveries VALUES (11, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798168972210, NULL);
INSERT INTO public.deliveries VALUES (12, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798168972210, NULL);
INSERT INTO public.deliveries VALUES (13, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798168972210, NULL);
INSERT INTO public.deliveries VALUES (14, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798168972210, NULL);
INSERT INTO public.deliveries VALUES (15, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798168972210, NULL);
INSERT INTO public.deliveries VALUES (16, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798168972210, NULL);
INSERT INTO public.deliveries VALUES (17, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798168972210, NULL);
INSERT INTO public.deliveries VALUES (19, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798168972210, NULL);
INSERT INTO public.deliveries VALUES (20, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1798168972210, NULL);
INSERT INTO public.deliveries VALUES (21, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'pending', 0, NULL, NULL, 1798168972210, NULL);
INSERT INTO public.documents VALUES (1, 'https://kith.test/actor', 'Application', 'https://kith.test/actor', '{"id": "https://kith.test/actor", "url": "https://kith.test/", "type": "Application", "inbox": "https://kith.test/actor/inbox", "liked": "https://kith.test/actor/liked", "outbox": "https://kith.test/actor/outbox", "featured": "https://kith.test/actor/featured", "endpoints": {"sharedInbox": "https://kith.test/inbox"}, "followers": "https://kith.test/actor/followers", "following": "https://kith.test/actor/following", "publicKey": {"id": "https://kith.test/actor#main-key", "owner": "https://kith.test/actor", "publicKeyPem": "-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAvDekCa3ZKFfDTFL2CNxs\n0QvjEExHxhmWFKcF6L97jBZwXUIW92NjdMWKDnu76lbsaUTQm7e/0T7klj18mhFR\nRCxqN9CsAs5oVD4SJY4irA7ryzu3PYbgoklOIg04DuCqdFtvZb0x7cMend73+44+\n5Ob2jDTKj3EhZ9Re0wcF595qIoSRHLfPTNvVhL3zi+65UZED3rKWo1eCPd4P2gKm\nuGEwU+OP2FqdESwkIScdc9R3KbL0aQ1gOWYuHZRyu/4ha8o1DJCpw9QsVJWrkS+/\nVzJkpvC6Y/HLQMafHC4GEigsRWxzAx78oc+PORO8sT+lz2YQAxB/uaakpAdfneB+\nEwIDAQAB\n-----END PUBLIC KEY-----\n"}, "assertionMethod": [{"id": "https://kith.test/actor#ed25519-key", "type": "Multikey", "controller": "https://kith.test/actor", "publicKeyMultibase": "z6Mkr13qLAv9wrKtkmtPaM5PRMAEycvvRNN3ZaAU7CfnEFmA"}], "preferredUsername": "kith.test", "manuallyApprovesFollowers": true}', 1798168972210);
INSERT INTO public.documents VALUES (3, 'https://far.test/users/bob', 'Person', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob", "url": "https://far.test/@bob", "name": "", "type": "Person", "inbox": "https://far.test/users/bob/inbox", "liked": "https://far.test/users/bob/liked", "outbox": "https://far.test/users/bob/outbox", "summary": "", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", "https://www.w3.org/ns/did/v1", "https://w3id.org/security/multikey/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "featured": "https://far.test/users/bob/featured", "endpoints": {"sharedInbox": "https://far.test/inbox", "oauthTokenEndpoint": "https://far.test/oauth/token", "oauthAuthorizationEndpoint": "https://far.test/oauth/authorize"}, "followers": "https://far.test/users/bob/followers", "following": "https://far.test/users/bob/following", "indexable": false, "publicKey": {"id": "https://far.test/users/bob#main-key", "owner": "https://far.test/users/bob", "publicKeyPem": "-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAym1wdWFOHRhTCTZ+L5o/\njC/rItShw8atGZLUWsodV9vHv7w4tU+Zm5oavG9lAZZvE0d0EqcV7BBItOCRg0Oe\n9dduxSjDasj3WPjPXCSw/+RPnEVVK66KG9FH4f0YMgVZPaphCpyTyw6+0gzS7NYZ\nFEnlBsHwO2YMD2IArQkuGMyWMO/MLUdL1RBMrxL0pESeVhPzvc+DM7ddryHvq6qN\nzB0JYomPaqyjLpHmNJnYraWeUtBUpkqezGYn+ZA+jO1RsgAPnvNWL8xg5B2pwnuD\npOX9JNJBBTTAZlbMh75lHErGGl0E4rtHPkkKReEjAQy7zhb3FTOP3OmjuPuiHOTi\n6wIDAQAB\n-----END PUBLIC KEY-----\n"}, "published": "2026-12-25T03:22:52.210Z", "attachment": [], "discoverable": false, "assertionMethod": [{"id": "https://far.test/users/bob#ed25519-key", "type": "Multikey", "controller": "https://far.test/users/bob", "publicKeyMultibase": "z6MkuEeZSCdU3zBtFCiCoy3F98gvvudb49gMGTpRePGPmR4C"}], "preferredUsername": "bob", "manuallyApprovesFollowers": false}', 1798168972210);
INSERT INTO public.documents VALUES (4, 'https://far.test/users/carol', 'Person', 'https://far.test/users/carol', '{"id": "https://far.test/users/carol", "url": "https://far.test/@carol", "name": "", "type": "Person", "inbox": "https://far.test/users/carol/inbox", "liked": "https://far.test/users/carol/liked", "outbox": "https://far.test/users/carol/outbox", "summary": "", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", "https://www.w3.org/ns/did/v1", "https://w3id.org/security/multikey/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "featured": "https://far.test/users/carol/featured", "endpoints": {"sharedInbox": "https://far.test/inbox", "oauthTokenEndpoint": "https://far.test/oauth/token", "oauthAuthorizationEndpoint": "https://far.test/oauth/authorize"}, "followers": "https://far.test/users/carol/followers", "following": "https://far.test/users/carol/following", "indexable": false, "publicKey": {"id": "https://far.test/users/carol#main-key", "owner": "https://far.test/users/carol", "publicKeyPem": "-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAvDekCa3ZKFfDTFL2CNxs\n0QvjEExHxhmWFKcF6L97jBZwXUIW92NjdMWKDnu76lbsaUTQm7e/0T7klj18mhFR\nRCxqN9CsAs5oVD4SJY4irA7ryzu3PYbgoklOIg04DuCqdFtvZb0x7cMend73+44+\n5Ob2jDTKj3EhZ9Re0wcF595qIoSRHLfPTNvVhL3zi+65UZED3rKWo1eCPd4P2gKm\nuGEwU+OP2FqdESwkIScdc9R3KbL0aQ1gOWYuHZRyu/4ha8o1DJCpw9QsVJWrkS+/\nVzJkpvC6Y/HLQMafHC4GEigsRWxzAx78oc+PORO8sT+lz2YQAxB/uaakpAdfneB+\nEwIDAQAB\n-----END PUBLIC KEY-----\n"}, "published": "2026-12-25T03:22:52.210Z", "attachment": [], "discoverable": false, "assertionMethod": [{"id": "https://far.test/users/carol#ed25519-key", "type": "Multikey", "controller": "https://far.test/users/carol", "publicKeyMultibase": "z6Mkr13qLAv9wrKtkmtPaM5PRMAEycvvRNN3ZaAU7CfnEFmA"}], "preferredUsername": "carol", "manuallyApprovesFollowers": false}', 1798168972210);
INSERT INTO public.documents VALUES (9, 'https://far.test/users/bob/activities/1885516828204073992', 'Accept', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1885516828204073992", "to": ["https://kith.test/users/alice"], "type": "Accept", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2026-12-25T03:22:52Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "zYLBRv51F5mgXx7Hw2AVCKeMpbKfcwbdPWujJxVmM97SqS4VhZ6igArC19DG65BpFrDnSiKJiQHJVyjtM2tmUcEG", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": {"id": "https://kith.test/users/alice/activities/1885516828204073990", "type": "Follow", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob"}, "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1798168972210}', 1798168972210);
INSERT INTO public.documents VALUES (10, 'https://far.test/users/bob/activities/1885516828204073996', 'Follow', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1885516828204073996", "to": ["https://kith.test/users/alice"], "type": "Follow", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2026-12-25T03:22:52Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "zX2zmSmEJ1WQy5akpb4NTZ9nnRtigRY9g97y4SpjvoEyQris7T4pEgpZyJAUFHkq89243XZhSm3X6fJ16P5hiQsK", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": "https://kith.test/users/alice", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1798168972210}', 1798168972210);
INSERT INTO public.documents VALUES (5, 'https://far.test/users/dave', 'Person', 'https://far.test/users/dave', '{"id": "https://far.test/users/dave", "url": "https://far.test/@dave", "name": "", "type": "Person", "inbox": "https://far.test/users/dave/inbox", "liked": "https://far.test/users/dave/liked", "outbox": "https://far.test/users/dave/outbox", "summary": "", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", "https://www.w3.org/ns/did/v1", "https://w3id.org/security/multikey/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "featured": "https://far.test/users/dave/featured", "endpoints": {"sharedInbox": "https://far.test/inbox", "oauthTokenEndpoint": "https://far.test/oauth/token", "oauthAuthorizationEndpoint": "https://far.test/oauth/authorize"}, "followers": "https://far.test/users/dave/followers", "following": "https://far.test/users/dave/following", "indexable": false, "publicKey": {"id": "https://far.test/users/dave#main-key", "owner": "https://far.test/users/dave", "publicKeyPem": "-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAtFGkMjMKleJSxOu2CRAi\nvyt8ddl1/3b462mK3/qdsUq0KbwSUFUiPXnCPdxnMnFOorNcGQn9dL6TmWm+DbK8\neIrbMDhKtGw2RXx1y6gaiLBO//AmQe+/o5DC+hQXipokZnrW1xeaR0Y4yH2PoBnL\nTPFLMLP/scogp44LyrmNoVJ8auiUzhywPAcet96/nAADgbdwN3zh7a5vfX58PGSP\nOpalUEFDSy4k7ckXDhzmpS5YmtdSeymmherGsOxQEx4Gnz9tIzbl5awgVvzQufpn\nQjJ044Fs8Erm93AdojV13uNI1noFTw7zw4PxTv6sBMlTzxqX28aR7Om+1s1ljci+\nRQIDAQAB\n-----END PUBLIC KEY-----\n"}, "published": "2026-12-25T03:22:52.210Z", "attachment": [], "discoverable": false, "assertionMethod": [{"id": "https://far.test/users/dave#ed25519-key", "type": "Multikey", "controller": "https://far.test/users/dave", "publicKeyMultibase": "z6MkoQaCYWSS6h8ApTCREqAvnLikWoVZo1iZRacbCagyW8TK"}], "preferredUsername": "dave", "manuallyApprovesFollowers": false}', 1798168972210);
INSERT INTO public.documents VALUES (7, 'https://kith.test/users/alice/activities/1885516828204073989', 'Update', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers"], "id": "https://kith.test/users/alice/activities/1885516828204073989", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Update", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice", "published": "2026-12-25T03:22:52.211Z"}', 1798168972210);
INSERT INTO public.documents VALUES (8, 'https://kith.test/users/alice/activities/1885516828204073990', 'Follow', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885516828204073990", "to": ["https://far.test/users/bob"], "type": "Follow", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob", "urn:kith:sequence": 1798168972210}', 1798168972210);
INSERT INTO public.documents VALUES (2, 'https://kith.test/users/alice', 'Person', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice", "url": "https://kith.test/@alice", "name": "", "type": "Person", "inbox": "https://kith.test/users/alice/inbox", "liked": "https://kith.test/users/alice/liked", "outbox": "https://kith.test/users/alice/outbox", "summary": "<p>Rye &amp; &#39;wheat&#39; 😀</p>", "updated": "2026-12-25T03:22:52.212Z", "featured": "https://kith.test/users/alice/featured", "endpoints": {"sharedInbox": "https://kith.test/inbox", "oauthTokenEndpoint": "https://kith.test/oauth/token", "oauthAuthorizationEndpoint": "https://kith.test/oauth/authorize"}, "followers": "https://kith.test/users/alice/followers", "following": "https://kith.test/users/alice/following", "indexable": false, "publicKey": {"id": "https://kith.test/users/alice#main-key", "owner": "https://kith.test/users/alice", "publicKeyPem": "-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEApM+EUWuMKxoiWT8ehdP3\nokqXZsauQcV5izbbwkkIue1BbOKI/exGUP1iY57HhBQsIJO0B0zaV6c0qnklfUL1\nHpsjSRf51Cz4N/ubYzBW9vFLl/osc4UoJULX7J/ruuWJsz369u8FrV7Gaj9goDnU\noyQHY1FaucSVM9+0gMzEdNWfRVPe0bDZebENQs9m1oVZ0ebTqYkbHCf5NlGxAIDI\nPH2+gC7c1aembUuM+uS3R2L6cj0TjPchbltTn8UzorPcRZ7wdsZ57ShzA7qOarl2\nhEdITqsBcs8nfd+bzKDsm4Te0btHAO7LO56r4W4oOs459hL8fPr8QT1w+FgtUcWP\nIQIDAQAB\n-----END PUBLIC KEY-----\n"}, "published": "2026-12-25T03:22:52.210Z", "attachment": [{"name": "Bakes", "type": "PropertyValue", "value": "Rye &amp; &#39;wheat&#39; 😀"}], "discoverable": false, "assertionMethod": [{"id": "https://kith.test/users/alice#ed25519-key", "type": "Multikey", "controller": "https://kith.test/users/alice", "publicKeyMultibase": "z6Mkf31f7rQ71oF9YPV6RdUbp795t9x2dGaM4fToYFTQCLPb"}], "preferredUsername": "alice", "manuallyApprovesFollowers": true}', 1798168972210);
INSERT INTO public.documents VALUES (11, 'https://far.test/users/carol/activities/1885516828204073999', 'Follow', 'https://far.test/users/carol', '{"id": "https://far.test/users/carol/activities/1885516828204073999", "to": ["https://kith.test/users/alice"], "type": "Follow", "actor": "https://far.test/users/carol", "proof": {"type": "DataIntegrityProof", "created": "2026-12-25T03:22:52Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z26RtBsmS6x2BXAR3GTMMc6g8Wpc3jZG8gie6i2wEXXdBsr81qASar868YtCH2ywwi3wQCJBX1m3yHXhPwKVjhHuT", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/carol#ed25519-key"}, "object": "https://kith.test/users/alice", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1798168972210}', 1798168972210);
INSERT INTO public.documents VALUES (12, 'https://kith.test/users/alice/activities/1885516828204073998', 'Accept', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885516828204073998", "to": ["https://far.test/users/bob"], "type": "Accept", "actor": "https://kith.test/users/alice", "object": {"id": "https://far.test/users/bob/activities/1885516828204073996", "type": "Follow", "actor": "https://far.test/users/bob", "object": "https://kith.test/users/alice"}, "urn:kith:sequence": 1798168972210}', 1798168972210);
INSERT INTO public.documents VALUES (13, 'https://kith.test/users/alice/activities/1885516828204074005', 'Undo', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885516828204074005", "to": ["https://far.test/users/bob"], "type": "Undo", "actor": "https://kith.test/users/alice", "object": {"id": "https://kith.test/users/alice/activities/1885516828204073990", "type": "Follow", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob"}, "urn:kith:sequence": 1798168972211}', 1798168972210);
INSERT INTO public.documents VALUES (14, 'https://kith.test/users/alice/activities/1885516828204074008', 'Reject', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885516828204074008", "to": ["https://far.test/users/carol"], "type": "Reject", "actor": "https://kith.test/users/alice", "object": {"id": "https://far.test/users/carol/activities/1885516828204073999", "type": "Follow", "actor": "https://far.test/users/carol", "object": "https://kith.test/users/alice"}, "urn:kith:sequence": 1798168972210}', 1798168972210);
INSERT INTO public.documents VALUES (15, 'https://kith.test/users/alice/activities/1885516828204074010', 'Reject', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885516828204074010", "to": ["https://far.test/users/bob"], "type": "Reject", "actor": "https://kith.test/users/alice", "object": {"id": "https://far.test/users/bob/activities/1885516828204073996", "type": "Follow", "actor": "https://far.test/users/bob", "object": "https://kith.test/users/alice"}, "urn:kith:sequence": 1798168972211}', 1798168972210);
INSERT INTO public.documents VALUES (16, 'https://kith.test/users/alice/activities/1885516828204074013', 'Follow', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885516828204074013", "to": ["https://far.test/users/bob"], "type": "Follow", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob", "urn:kith:sequence": 1798168972212}', 1798168972210);
INSERT INTO public.documents VALUES (17, 'https://far.test/users/bob/activities/1885516828204074003', 'Undo', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1885516828204074003", "to": ["https://kith.test/users/alice"], "type": "Undo", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2026-12-25T03:22:52Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z3aVm8FcUsNZB87wMjLFHiGkUubT1aPB4SjbA8TfDHoQcZcMmEZd9qUdCPKBpSVri7zjecA8nMqfHtqtbrrgg1U8W", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": {"id": "https://far.test/users/bob/activities/1885516828204073996", "type": "Follow", "actor": "https://far.test/users/bob", "object": "https://kith.test/users/alice"}, "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1798168972211}', 1798168972210);
INSERT INTO public.documents VALUES (18, 'https://far.test/users/bob/activities/1885516828204074006', 'Accept', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1885516828204074006", "to": ["https://kith.test/users/alice"], "type": "Accept", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2026-12-25T03:22:52Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z2C3ZvKYGWPmYoWFik6mQUTvCRQyfGo4bo43dz5ip6dcikSAv6SBUpaBjj36UKpZfsQotwuVYFozGkNsRebaEvD83", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": {"id": "https://kith.test/users/alice/activities/1885516828204074013", "type": "Follow", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob"}, "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1798168972211}', 1798168972210);
INSERT INTO public.documents VALUES (19, 'https://far.test/users/bob/activities/1885516828204074010', 'Follow', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1885516828204074010", "to": ["https://kith.test/users/alice"], "type": "Follow", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2026-12-25T03:22:52Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "zzg7BfRhFYvqHwcALRAmHuR6TyTjegSZFJUrT8fXAULebTvfoMZS7j42W14b4FquHC3BkukExevdQYy8dVjk3RsR", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": "https://kith.test/users/alice", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1798168972212}', 1798168972210);
INSERT INTO public.documents VALUES (20, 'https://kith.test/users/alice/activities/1885516828204074018', 'Accept', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885516828204074018", "to": ["https://far.test/users/bob"], "type": "Accept", "actor": "https://kith.test/users/alice", "object": {"id": "https://far.test/users/bob/activities/1885516828204074010", "type": "Follow", "actor": "https://far.test/users/bob", "object": "https://kith.test/users/alice"}, "urn:kith:sequence": 1798168972212}', 1798168972210);
INSERT INTO public.documents VALUES (21, 'https://far.test/users/carol/activities/1885516828204074014', 'Follow', 'https://far.test/users/carol', '{"id": "https://far.test/users/carol/activities/1885516828204074014", "to": ["https://kith.test/users/alice"], "type": "Follow", "actor": "https://far.test/users/carol", "proof": {"type": "DataIntegrityProof", "created": "2026-12-25T03:22:52Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "zDaibSpQmn2WZTEa85Hjukws539FPg8pQ3YCtEBp1ouEWyw5RB5gTSc6R6ZzF6Y7asWopB6ZrPTkFG7Phs9nvdQp", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/carol#ed25519-key"}, "object": "https://kith.test/users/alice", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1798168972211}', 1798168972210);
INSERT INTO public.documents VALUES (22, 'https://kith.test/users/alice/activities/1885516828204074024', 'Block', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885516828204074024", "to": ["https://far.test/users/dave"], "type": "Block", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/dave", "urn:kith:sequence": 1798168972210}', 1798168972210);
INSERT INTO public.documents VALUES (35, 'https://kith.test/users/alice/activities/1885516828204074055', 'Announce', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers", "https://far.test/users/bob"], "id": "https://kith.test/users/alice/activities/1885516828204074055", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Announce", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob/objects/1885516828204074019", "published": "2026-12-25T03:22:52.210Z"}', 1798168972210);
INSERT INTO public.documents VALUES (36, 'https://kith.test/users/alice/objects/1885516828204074059', 'Note', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/objects/1885516828204074059", "to": ["https://far.test/users/bob"], "url": "https://kith.test/@alice/1885516828204074060", "name": "Rye", "type": "Note", "likes": "https://kith.test/users/alice/objects/1885516828204074059/likes", "shares": "https://kith.test/users/alice/objects/1885516828204074059/shares", "replies": "https://kith.test/users/alice/objects/1885516828204074059/replies", "inReplyTo": "https://far.test/users/bob/objects/1885516828204074019", "published": "2026-12-25T03:22:52.210Z", "attributedTo": "https://kith.test/users/alice"}', 1798168972210);
INSERT INTO public.documents VALUES (37, 'https://kith.test/users/alice/activities/1885516828204074058', 'Create', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885516828204074058", "to": ["https://far.test/users/bob"], "type": "Create", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice/objects/1885516828204074059", "published": "2026-12-25T03:22:52.210Z"}', 1798168972210);
INSERT INTO public.documents VALUES (38, 'https://kith.test/users/alice/activities/1885516828204074061', 'EmojiReact', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885516828204074061", "to": ["https://far.test/users/bob"], "type": "EmojiReact", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob/objects/1885516828204074019", "content": "🍞", "published": "2026-12-25T03:22:52.210Z"}', 1798168972210);
INSERT INTO public.documents VALUES (40, 'https://kith.test/users/alice/activities/1885516828204074064', 'Create', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers", "https://far.test/users/bob"], "id": "https://kith.test/users/alice/activities/1885516828204074064", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Create", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice/objects/1885516828204074065", "published": "2026-12-25T03:22:52.210Z"}', 1798168972210);
INSERT INTO public.documents VALUES (24, 'https://kith.test/users/alice/activities/1885516828204074034', 'Create', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers"], "id": "https://kith.test/users/alice/activities/1885516828204074034", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Create", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice/objects/1885516828204074035", "published": "2026-12-25T03:22:52.210Z"}', 1798168972210);
INSERT INTO public.documents VALUES (23, 'https://kith.test/users/alice/objects/1885516828204074035', 'Note', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers"], "id": "https://kith.test/users/alice/objects/1885516828204074035", "to": ["https://www.w3.org/ns/activitystreams#Public"], "tag": [{"href": "https://kith.test/tags/bread", "name": "#bread", "type": "Hashtag"}], "url": "https://kith.test/@alice/1885516828204074033", "type": "Note", "likes": "https://kith.test/users/alice/objects/1885516828204074035/likes", "shares": "https://kith.test/users/alice/objects/1885516828204074035/shares", "content": "<p>Rye &amp; &#39;wheat&#39; 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>", "replies": "https://kith.test/users/alice/objects/1885516828204074035/replies", "updated": "2026-12-25T03:22:52.211Z", "published": "2026-12-25T03:22:52.210Z", "sensitive": false, "attachment": [{"url": "https://kith.test/media/uploads/cb/6fdee77ab424b881593c202229b18c.jpg", "name": "Rye & ''wheat'' 😀", "type": "Document", "width": 64, "height": 48, "blurhash": "U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1", "mediaType": "image/jpeg"}], "attributedTo": "https://kith.test/users/alice", "interactionPolicy": {"canQuote": {"automaticApproval": ["https://www.w3.org/ns/activitystreams#Public"]}}}', 1798168972210);
INSERT INTO public.documents VALUES (26, 'https://kith.test/users/alice/activities/1885516828204074038', 'Update', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers"], "id": "https://kith.test/users/alice/activities/1885516828204074038", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Update", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice/objects/1885516828204074035", "published": "2026-12-25T03:22:52.210Z"}', 1798168972210);
INSERT INTO public.documents VALUES (27, 'https://kith.test/users/alice/activities/1885516828204074041', 'Add', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers"], "id": "https://kith.test/users/alice/activities/1885516828204074041", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Add", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice/objects/1885516828204074035", "target": "https://kith.test/users/alice/featured", "published": "2026-12-25T03:22:52.210Z"}', 1798168972210);
INSERT INTO public.documents VALUES (29, 'https://kith.test/users/alice/activities/1885516828204074043', 'Update', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers"], "id": "https://kith.test/users/alice/activities/1885516828204074043", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Update", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice", "published": "2026-12-25T03:22:52.212Z"}', 1798168972210);
INSERT INTO public.documents VALUES (30, 'https://far.test/users/bob/activities/1885516828204074018', 'Create', 'https://far.test/users/bob', '{"cc": ["https://far.test/users/bob/followers", "https://kith.test/users/alice"], "id": "https://far.test/users/bob/activities/1885516828204074018", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Create", "actor": "https://far.test/users/bob", "object": "https://far.test/users/bob/objects/1885516828204074019", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}, {"canQuote": {"@id": "https://gotosocial.org/ns#canQuote", "@type": "@id"}, "manualApproval": {"@id": "https://gotosocial.org/ns#manualApproval", "@type": "@id"}, "automaticApproval": {"@id": "https://gotosocial.org/ns#automaticApproval", "@type": "@id"}, "interactionPolicy": {"@id": "https://gotosocial.org/ns#interactionPolicy", "@type": "@id"}}], "published": "2026-12-25T03:22:52.210Z", "signature": {"type": "RsaSignature2017", "created": "2026-12-25T03:22:52Z", "creator": "https://far.test/users/bob#main-key", "signatureValue": "Nm67CHoSTWfxpoxfechUSB94CvOyLzZ2pMdSSo8xYLTC+x5ndYmEoJmSXscRyp0Xsc3LKpf1jV5NoyEpzoZ9DI12swZX3nnBlQHjFjoRv9uyaBvHG/0gMkT/+zxkq6PBeiyKjuYKiC63Rmv5MS06Q+kEH7qlHz6/IHI3qIJeAHpn8aznH0K+k0DDZ6Go/YMB0XUdcm1Tup89ZI9AgjhzAzPNz1c/5Difnxm3mLEr3/0+tfA4n5K9ueoHUEShAVzRbOZ/qtd4ebe9i0qEPSd9woP4H++ddrdBCHorUS8E2vIklbwoSRrJXn3ITBkmY9z3b8x/nQGVeDrHVXZ6AHAmBA=="}}', 1798168972210);
INSERT INTO public.documents VALUES (43, 'https://kith.test/users/finn', 'Person', 'https://kith.test/users/finn', '{"id": "https://kith.test/users/finn", "url": "https://kith.test/@finn", "name": "", "type": "Person", "inbox": "https://kith.test/users/finn/inbox", "liked": "https://kith.test/users/finn/liked", "outbox": "https://kith.test/users/finn/outbox", "summary": "", "featured": "https://kith.test/users/finn/featured", "endpoints": {"sharedInbox": "https://kith.test/inbox", "oauthTokenEndpoint": "https://kith.test/oauth/token", "oauthAuthorizationEndpoint": "https://kith.test/oauth/authorize"}, "followers": "https://kith.test/users/finn/followers", "following": "https://kith.test/users/finn/following", "indexable": false, "publicKey": {"id": "https://kith.test/users/finn#main-key", "owner": "https://kith.test/users/finn", "publicKeyPem": "-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEApM+EUWuMKxoiWT8ehdP3\nokqXZsauQcV5izbbwkkIue1BbOKI/exGUP1iY57HhBQsIJO0B0zaV6c0qnklfUL1\nHpsjSRf51Cz4N/ubYzBW9vFLl/osc4UoJULX7J/ruuWJsz369u8FrV7Gaj9goDnU\noyQHY1FaucSVM9+0gMzEdNWfRVPe0bDZebENQs9m1oVZ0ebTqYkbHCf5NlGxAIDI\nPH2+gC7c1aembUuM+uS3R2L6cj0TjPchbltTn8UzorPcRZ7wdsZ57ShzA7qOarl2\nhEdITqsBcs8nfd+bzKDsm4Te0btHAO7LO56r4W4oOs459hL8fPr8QT1w+FgtUcWP\nIQIDAQAB\n-----END PUBLIC KEY-----\n"}, "published": "2026-12-25T03:22:52.210Z", "attachment": [], "discoverable": false, "assertionMethod": [{"id": "https://kith.test/users/finn#ed25519-key", "type": "Multikey", "controller": "https://kith.test/users/finn", "publicKeyMultibase": "z6Mkf31f7rQ71oF9YPV6RdUbp795t9x2dGaM4fToYFTQCLPb"}], "preferredUsername": "finn", "manuallyApprovesFollowers": false}', 1798168972210);
INSERT INTO public.documents VALUES (31, 'https://far.test/users/bob/objects/1885516828204074019', 'Question', 'https://far.test/users/bob', '{"cc": ["https://far.test/users/bob/followers", "https://kith.test/users/alice"], "id": "https://far.test/users/bob/objects/1885516828204074019", "to": ["https://www.w3.org/ns/activitystreams#Public"], "tag": [{"href": "https://kith.test/users/alice", "name": "@alice@kith.test", "type": "Mention"}], "url": "https://far.test/@bob/1885516828204074017", "type": "Question", "likes": "https://far.test/users/bob/objects/1885516828204074019/likes", "oneOf": [{"name": "Rye", "type": "Note", "replies": {"type": "Collection", "totalItems": 0}}, {"name": "Wheat", "type": "Note", "replies": {"type": "Collection", "totalItems": 0}}], "shares": "https://far.test/users/bob/objects/1885516828204074019/shares", "content": "<p><span class=\"h-card\" translate=\"no\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\">@<span>alice</span></a></span> Which?</p>", "endTime": "2026-12-26T03:22:52.210Z", "replies": {"id": "https://far.test/users/bob/objects/1885516828204074019/replies", "type": "OrderedCollection", "first": {"next": "https://far.test/users/bob/objects/1885516828204074019/replies?page=true", "type": "OrderedCollectionPage", "partOf": "https://far.test/users/bob/objects/1885516828204074019/replies", "orderedItems": []}}, "published": "2026-12-25T03:22:52.210Z", "sensitive": false, "attachment": [], "votersCount": 0, "attributedTo": "https://far.test/users/bob", "interactionPolicy": {"canQuote": {"automaticApproval": ["https://www.w3.org/ns/activitystreams#Public"]}}}', 1798168972210);
INSERT INTO public.documents VALUES (32, 'https://far.test/users/bob/activities/1885516828204074022', 'Create', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1885516828204074022", "to": ["https://kith.test/users/alice"], "type": "Create", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2026-12-25T03:22:52Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}, {"canQuote": {"@id": "https://gotosocial.org/ns#canQuote", "@type": "@id"}, "manualApproval": {"@id": "https://gotosocial.org/ns#manualApproval", "@type": "@id"}, "automaticApproval": {"@id": "https://gotosocial.org/ns#automaticApproval", "@type": "@id"}, "interactionPolicy": {"@id": "https://gotosocial.org/ns#interactionPolicy", "@type": "@id"}}], "proofValue": "z5r2nEVCAKwksQNzuEWK9ZK6gVXyeemTqrh2Pi7j7k3b3ckbcGTfumbNKHtAMx1uGHnWBX4DjNZtrjqXX92auGCmH", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": "https://far.test/users/bob/objects/1885516828204074023", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}, {"canQuote": {"@id": "https://gotosocial.org/ns#canQuote", "@type": "@id"}, "manualApproval": {"@id": "https://gotosocial.org/ns#manualApproval", "@type": "@id"}, "automaticApproval": {"@id": "https://gotosocial.org/ns#automaticApproval", "@type": "@id"}, "interactionPolicy": {"@id": "https://gotosocial.org/ns#interactionPolicy", "@type": "@id"}}], "published": "2026-12-25T03:22:52.210Z"}', 1798168972210);
INSERT INTO public.documents VALUES (33, 'https://far.test/users/bob/objects/1885516828204074023', 'Note', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/objects/1885516828204074023", "to": ["https://kith.test/users/alice"], "tag": [{"href": "https://kith.test/users/alice", "name": "@alice@kith.test", "type": "Mention"}], "url": "https://far.test/@bob/1885516828204074021", "type": "Note", "likes": "https://far.test/users/bob/objects/1885516828204074023/likes", "shares": "https://far.test/users/bob/objects/1885516828204074023/shares", "content": "<p><span class=\"h-card\" translate=\"no\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\">@<span>alice</span></a></span> Psst</p>", "replies": {"id": "https://far.test/users/bob/objects/1885516828204074023/replies", "type": "OrderedCollection", "first": {"next": "https://far.test/users/bob/objects/1885516828204074023/replies?page=true", "type": "OrderedCollectionPage", "partOf": "https://far.test/users/bob/objects/1885516828204074023/replies", "orderedItems": []}}, "published": "2026-12-25T03:22:52.210Z", "sensitive": false, "attachment": [], "attributedTo": "https://far.test/users/bob", "interactionPolicy": {"canQuote": {"automaticApproval": ["https://far.test/users/bob"]}}}', 1798168972210);
INSERT INTO public.documents VALUES (34, 'https://kith.test/users/alice/activities/1885516828204074052', 'Like', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885516828204074052", "to": ["https://far.test/users/bob"], "type": "Like", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob/objects/1885516828204074019", "published": "2026-12-25T03:22:52.210Z"}', 1798168972210);
INSERT INTO public.documents VALUES (44, 'https://kith.test/users/alice/activities/1885516828204074093', 'QuoteRequest', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885516828204074093", "to": ["https://far.test/users/bob"], "type": "QuoteRequest", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob/objects/1885516828204074019", "published": "2026-12-25T03:22:52.210Z", "instrument": "https://kith.test/users/alice/objects/1885516828204074065"}', 1798168972210);
INSERT INTO public.documents VALUES (45, 'https://far.test/users/bob/activities/1885516828204074045', 'Accept', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1885516828204074045", "to": ["https://kith.test/users/alice"], "type": "Accept", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2026-12-25T03:22:52Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}, {"quote": {"@id": "https://w3id.org/fep/044f#quote", "@type": "@id"}, "quoteUri": "http://fedibird.com/ns#quoteUri", "QuoteRequest": "https://w3id.org/fep/044f#QuoteRequest", "_misskey_quote": "https://misskey-hub.net/ns#_misskey_quote", "interactingObject": {"@id": "https://gotosocial.org/ns#interactingObject", "@type": "@id"}, "interactionTarget": {"@id": "https://gotosocial.org/ns#interactionTarget", "@type": "@id"}, "QuoteAuthorization": "https://w3id.org/fep/044f#QuoteAuthorization", "quoteAuthorization": {"@id": "https://w3id.org/fep/044f#quoteAuthorization", "@type": "@id"}}], "proofValue": "z4WFqjG5z2kDq2rc2WDJe6VXpYujYJxKeMzRXSLCbYCHYhMCc76uq2C44aJfJuL328xmCp3BwjyVuaUGLrBi9Y4Cb", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": {"id": "https://kith.test/users/alice/activities/1885516828204074093", "type": "QuoteRequest", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob/objects/1885516828204074019"}, "result": "https://far.test/users/bob/approvals/b5db89c7-4199-49d2-b87f-8d92c66d12fe", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}, {"quote": {"@id": "https://w3id.org/fep/044f#quote", "@type": "@id"}, "quoteUri": "http://fedibird.com/ns#quoteUri", "QuoteRequest": "https://w3id.org/fep/044f#QuoteRequest", "_misskey_quote": "https://misskey-hub.net/ns#_misskey_quote", "interactingObject": {"@id": "https://gotosocial.org/ns#interactingObject", "@type": "@id"}, "interactionTarget": {"@id": "https://gotosocial.org/ns#interactionTarget", "@type": "@id"}, "QuoteAuthorization": "https://w3id.org/fep/044f#QuoteAuthorization", "quoteAuthorization": {"@id": "https://w3id.org/fep/044f#quoteAuthorization", "@type": "@id"}}], "published": "2026-12-25T03:22:52.210Z"}', 1798168972210);
INSERT INTO public.documents VALUES (46, 'https://far.test/users/bob/approvals/b5db89c7-4199-49d2-b87f-8d92c66d12fe', 'QuoteAuthorization', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/approvals/b5db89c7-4199-49d2-b87f-8d92c66d12fe", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "QuoteAuthorization", "attributedTo": "https://far.test/users/bob", "interactingObject": "https://kith.test/users/alice/objects/1885516828204074065", "interactionTarget": "https://far.test/users/bob/objects/1885516828204074019"}', 1798168972210);
INSERT INTO public.documents VALUES (39, 'https://kith.test/users/alice/objects/1885516828204074065', 'Note', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers", "https://far.test/users/bob"], "id": "https://kith.test/users/alice/objects/1885516828204074065", "to": ["https://www.w3.org/ns/activitystreams#Public"], "tag": [], "url": "https://kith.test/@alice/1885516828204074063", "type": "Note", "likes": "https://kith.test/users/alice/objects/1885516828204074065/likes", "quote": "https://far.test/users/bob/objects/1885516828204074019", "shares": "https://kith.test/users/alice/objects/1885516828204074065/shares", "content": "<p class=\"quote-inline\">RE: <a href=\"https://far.test/@bob/1885516828204074017\" target=\"_blank\" rel=\"nofollow noopener noreferrer\" translate=\"no\"><span class=\"invisible\">https://</span><span class=\"ellipsis\">far.test/@bob/1885516828204074</span><span class=\"invisible\">017</span></a></p><p>Quoting</p>", "replies": "https://kith.test/users/alice/objects/1885516828204074065/replies", "quoteUri": "https://far.test/users/bob/objects/1885516828204074019", "published": "2026-12-25T03:22:52.210Z", "sensitive": false, "attachment": [], "attributedTo": "https://kith.test/users/alice", "_misskey_quote": "https://far.test/users/bob/objects/1885516828204074019", "interactionPolicy": {"canQuote": {"automaticApproval": ["https://www.w3.org/ns/activitystreams#Public"]}, "canReply": {"always": ["https://kith.test/users/alice/followers"], "automaticApproval": ["https://kith.test/users/alice/followers"]}}, "quoteAuthorization": "https://far.test/users/bob/approvals/b5db89c7-4199-49d2-b87f-8d92c66d12fe"}', 1798168972210);
INSERT INTO public.documents VALUES (48, 'https://kith.test/users/alice/activities/1885516828204074096', 'Update', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers", "https://far.test/users/bob"], "id": "https://kith.test/users/alice/activities/1885516828204074096", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Update", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice/objects/1885516828204074065", "published": "2026-12-25T03:22:52.210Z"}', 1798168972210);
INSERT INTO public.documents VALUES (49, 'https://kith.test/users/alice/objects/1885516828204074101', 'Note', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/objects/1885516828204074101", "to": ["https://kith.test/users/alice/followers"], "tag": [], "url": "https://kith.test/@alice/1885516828204074099", "type": "Note", "likes": "https://kith.test/users/alice/objects/1885516828204074101/likes", "shares": "https://kith.test/users/alice/objects/1885516828204074101/shares", "content": "<p>Not sent yet</p>", "replies": "https://kith.test/users/alice/objects/1885516828204074101/replies", "published": "2026-12-25T03:22:52.210Z", "sensitive": false, "attachment": [], "attributedTo": "https://kith.test/users/alice", "interactionPolicy": {"canQuote": {"automaticApproval": ["https://kith.test/users/alice"]}}}', 1798168972210);
INSERT INTO public.documents VALUES (50, 'https://kith.test/users/alice/activities/1885516828204074100', 'Create', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1885516828204074100", "to": ["https://kith.test/users/alice/followers"], "type": "Create", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice/objects/1885516828204074101", "published": "2026-12-25T03:22:52.210Z"}', 1798168972210);
INSERT INTO public.domain_blocks VALUES (1885516828204074027, 1885516828204073984, 'paused.test', 'pause', 1798168972210);
INSERT INTO public.domain_rules VALUES (1885516828204074091, 'spam.test', 'sever', false, false, false, 'Rye & ''wheat'' 😀', '', 1798168972210, 1798168972210);
INSERT INTO public.doubts VALUES (1885516828204074006, 1885516828204073984, 1885516828204073986, 'unfollow', 'undone', NULL, 1798168972210);
INSERT INTO public.favourites VALUES (1885516828204074053, 1885516828204073984, 1885516828204074045, 'https://kith.test/users/alice/activities/1885516828204074052');
INSERT INTO public.feed_entries VALUES (1885516828204073984, 1885516828204074033);
INSERT INTO public.feed_entries VALUES (1885516828204073984, 1885516828204074045);
INSERT INTO public.feed_entries VALUES (1885516828204073984, 1885516828204074048);
INSERT INTO public.feed_entries VALUES (1885516828204073984, 1885516828204074056);
INSERT INTO public.feed_entries VALUES (1885516828204073984, 1885516828204074063);
INSERT INTO public.feed_entries VALUES (1885516828204073984, 1885516828204074099);
INSERT INTO public.filter_keywords VALUES (1885516828204074030, 1885516828204074029, 'rye', true);
INSERT INTO public.filters VALUES (1885516828204074029, 1885516828204073984, 'Rye', '["home"]', 'warn', NULL);
INSERT INTO public.followed_tags VALUES (1885516828204074031, 1885516828204073984, 'bread', 'bread');
INSERT INTO public.follower_days VALUES (1885516828204073984, 20812, 2, 1);
INSERT INTO public.follows VALUES (1885516828204074019, 1885516828204073986, 1885516828204073984, false, true, 'https://far.test/users/bob/activities/1885516828204074010', true, false, NULL, false, 0, NULL, NULL, 1798168972210, NULL);
INSERT INTO public.follows VALUES (1885516828204074022, 1885516828204073987, 1885516828204073984, false, false, 'https://far.test/users/carol/activities/1885516828204074014', true, false, NULL, false, 0, NULL, NULL, 1798168972210, NULL);
INSERT INTO public.follows VALUES (1885516828204074016, 1885516828204073984, 1885516828204073986, true, true, 'https://kith.test/users/alice/activities/1885516828204074013', true, true, '["en"]', true, 0, NULL, NULL, 1798168972210, NULL);
INSERT INTO public.import_rows VALUES (1885516828204074092, 0, 1, 'bob@far.test', '{"address": "bob@far.test", "hideNotifications": true}', '1885516828204073986', 'would_add', NULL, 0, 0);
INSERT INTO public.imports VALUES (1885516828204074092, 1885516828204073984, 'mutes', 'merge', true, 'finished', false, 1798168972210, 1798168972210);
INSERT INTO public.lanes VALUES (21, 'https://kith.test/users/alice', 'https://far.test/inbox', 'far.test', true, 1798168972210, 0, 0, NULL);
INSERT INTO public.list_members VALUES (1885516828204074028, 1885516828204073986);
INSERT INTO public.lists VALUES (1885516828204074028, 1885516828204073984, 'Rye & ''wheat'' 😀', 'list', false);
INSERT INTO public.marks VALUES (1885516828204073984, 1885516828204073987, 'answer', 1798168972210);
INSERT INTO public.marks VALUES (1885516828204073984, 1885516828204073986, 'follow', 1798168972212);
INSERT INTO public.marks VALUES (1885516828204073986, 1885516828204073984, 'answer', 1798168972211);
INSERT INTO public.marks VALUES (1885516828204073986, 1885516828204073984, 'follow', 1798168972212);
INSERT INTO public.marks VALUES (1885516828204073984, 1885516828204073986, 'answer', 1798168972212);
INSERT INTO public.marks VALUES (1885516828204073987, 1885516828204073984, 'follow', 1798168972211);
INSERT INTO public.marks VALUES (1885516828204073984, 1885516828204073988, 'block', 1798168972210);
INSERT INTO public.media VALUES (1885516828204074032, 1885516828204073984, 1885516828204074033, 0, NULL, 'uploads/cb/6fdee77ab424b881593c202229b18c.jpg', 'uploads/da/38430277ba81cb56696de73bccb61b.jpg', 'Rye & ''wheat'' 😀', NULL, 'U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1', 64, 48, NULL, NULL, NULL, NULL);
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
INSERT INTO public.migrations VALUES (16);
INSERT INTO public.migrations VALUES (17);
INSERT INTO public.migrations VALUES (18);
INSERT INTO public.migrations VALUES (19);
INSERT INTO public.migrations VALUES (20);
INSERT INTO public.migrations VALUES (21);
INSERT INTO public.migrations VALUES (22);
INSERT INTO public.migrations VALUES (23);
INSERT INTO public.migrations VALUES (24);
INSERT INTO public.migrations VALUES (25);
INSERT INTO public.mutes VALUES (1885516828204074026, 1885516828204073984, 1885516828204073987, true, 1798172572210, NULL, 1798168972210, true);
INSERT INTO public.notifications VALUES (1885516828204074012, 1885516828204073984, 'severed_relationships', 1885516828204073984, NULL, 1885516828204074003, 1798168972210, NULL, false, NULL, NULL, NULL, NULL);
INSERT INTO public.notifications VALUES (1885516828204074020, 1885516828204073984, 'follow', 1885516828204073986, NULL, NULL, 1798168972210, 'follow-499491', false, NULL, NULL, NULL, NULL);
INSERT INTO public.notifications VALUES (1885516828204074023, 1885516828204073984, 'follow_request', 1885516828204073987, NULL, NULL, 1798168972210, NULL, false, NULL, NULL, NULL, NULL);
INSERT INTO public.notifications VALUES (1885516828204074047, 1885516828204073984, 'mention', 1885516828204073986, 1885516828204074045, NULL, 1798168972210, NULL, false, NULL, NULL, NULL, NULL);
INSERT INTO public.notifications VALUES (1885516828204074051, 1885516828204073984, 'mention', 1885516828204073986, 1885516828204074048, NULL, 1798168972210, NULL, false, NULL, NULL, NULL, NULL);
INSERT INTO public.notifications VALUES (1885516828204074089, 1885516828204074085, 'moderation_warning', 1885516828204074085, NULL, NULL, 1798168972210, NULL, false, NULL, NULL, 1885516828204074088, NULL);
INSERT INTO public.outgoing VALUES (1, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885516828204073990', 'Follow', 'https://far.test/users/bob', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885516828204073990","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1798168972210,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:22:52Z","proofValue":"zDBmPwfFFe4PvutktuZeTEHRaLX6x4WokNqtYrZi8DcDHkvVmG1sNjpt4wbsQ6WFVBZvom64peVCHV965iRZ9fdD"}}', 1798168972210);
INSERT INTO public.outgoing VALUES (2, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885516828204073998', 'Accept', 'https://far.test/users/bob/activities/1885516828204073996', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885516828204073998","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885516828204073996","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798168972210,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:22:52Z","proofValue":"z4kyEY1Angw1ecd4trkPadrApN75LkXYnvhtWG8ENTuatsbHbEHVPHJsgLB376AwrG7HV2yV9pVazJaMrewXzSfBq"}}', 1798168972210);
INSERT INTO public.outgoing VALUES (3, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885516828204074005', 'Undo', 'https://kith.test/users/alice/activities/1885516828204073990', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885516828204074005","type":"Undo","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice/activities/1885516828204073990","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798168972211,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:22:52Z","proofValue":"zuy6Yt9vDcYT1TGYcUR1vpGGse3GJNsbGdLgePpizhF5MDLEYLcyAUaaeodzTdXeMAGvmKZecGXi9xaaSjYqbpWm"}}', 1798168972210);
INSERT INTO public.outgoing VALUES (4, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885516828204074008', 'Reject', 'https://far.test/users/carol/activities/1885516828204073999', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885516828204074008","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/carol/activities/1885516828204073999","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice"},"to":["https://far.test/users/carol"],"urn:kith:sequence":1798168972210,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:22:52Z","proofValue":"z5CtpiQDN3RwRFR4f3iopx87d1GdqoEsixzm8NXrobDzheq3iuTUDndH9yhbetSjLnnqA4ivTm4GqUX7dBsvP6hou"}}', 1798168972210);
INSERT INTO public.outgoing VALUES (5, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885516828204074010', 'Reject', 'https://far.test/users/bob/activities/1885516828204073996', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885516828204074010","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885516828204073996","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798168972211,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:22:52Z","proofValue":"z5L7ivVAGLks2QsmDMS4hWLArKvTBggm3ajyv3GuLTRwRvPfJ3ER9xGSteLqEzkgBxyR9K3QUEV8u59tmGz3kbdTL"}}', 1798168972210);
INSERT INTO public.outgoing VALUES (6, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885516828204074013', 'Follow', 'https://far.test/users/bob', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885516828204074013","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1798168972212,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:22:52Z","proofValue":"z2fPfXhSz2Srq9x7Zjijeamdz6aa2Bk14eTrwSj4MndmDQJbWg2Sv5U8aEcpC58PcruLFoD9rQRCH7iwZFbDt3F7q"}}', 1798168972210);
INSERT INTO public.outgoing VALUES (7, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885516828204074018', 'Accept', 'https://far.test/users/bob/activities/1885516828204074010', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885516828204074018","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885516828204074010","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798168972212,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:22:52Z","proofValue":"z47Xm3C1zvvh2NPZKmBAggoPyncnU1suXFbfx6Q5oY5e37L8xv58X4pLNbwxKxwEQHtCb14bkrDxyHrYjqVZzVDVB"}}', 1798168972210);
INSERT INTO public.outgoing VALUES (8, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885516828204074024', 'Block', 'https://far.test/users/dave', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885516828204074024","type":"Block","actor":"https://kith.test/users/alice","object":"https://far.test/users/dave","to":["https://far.test/users/dave"],"urn:kith:sequence":1798168972210,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:22:52Z","proofValue":"z4G6hRMWzWfCvawuEwYvi4xFBHgbbzD8yxAc18dHF3aZfso9ZhQtZG6jMXXK2EaFi96UD9azxi8WCG7VQxg2eSJ3L"}}', 1798168972210);
INSERT INTO public.outgoing VALUES (14, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885516828204074055', 'Announce', 'https://far.test/users/bob/objects/1885516828204074019', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Announce","object":"https://far.test/users/bob/objects/1885516828204074019","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1885516828204074055","actor":"https://kith.test/users/alice","published":"2026-12-25T03:22:52.210Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:22:52Z","proofValue":"z5qAj3DLRJcNY9x4YUvprEVFFJrMwRxoiek395jW5yKYBMfu9K6NwBShU9Uv54KM3HMoG3bbbNr9GgLxB1MqD3hLG"}}', 1798168972210);
INSERT INTO public.outgoing VALUES (15, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885516828204074058', 'Create', 'https://kith.test/users/alice/objects/1885516828204074059', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":{"published":"2026-12-25T03:22:52.210Z","type":"Note","name":"Rye","inReplyTo":"https://far.test/users/bob/objects/1885516828204074019","to":["https://far.test/users/bob"],"replies":{"id":"https://kith.test/users/alice/objects/1885516828204074059/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1885516828204074059/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1885516828204074059/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1885516828204074059/likes","shares":"https://kith.test/users/alice/objects/1885516828204074059/shares","id":"https://kith.test/users/alice/objects/1885516828204074059","attributedTo":"https://kith.test/users/alice","url":"https://kith.test/@alice/1885516828204074060"},"id":"https://kith.test/users/alice/activities/1885516828204074058","actor":"https://kith.test/users/alice","published":"2026-12-25T03:22:52.210Z","to":["https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:22:52Z","proofValue":"zTTrNFdPLKkPCP1gizwryCJ5gtLpbXFNmPnxk5StDGmLV5Fv7nNajZcsN7k6zw6SPcnZVkaw2NbdwbwYeMQv23dz"}}', 1798168972210);
INSERT INTO public.outgoing VALUES (16, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885516828204074061', 'EmojiReact', 'https://far.test/users/bob/objects/1885516828204074019', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"Emoji":"toot:Emoji","EmojiReact":"http://litepub.social/ns#EmojiReact"}],"type":"EmojiReact","object":"https://far.test/users/bob/objects/1885516828204074019","to":["https://far.test/users/bob"],"content":"🍞","id":"https://kith.test/users/alice/activities/1885516828204074061","actor":"https://kith.test/users/alice","published":"2026-12-25T03:22:52.210Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"Emoji":"toot:Emoji","EmojiReact":"http://litepub.social/ns#EmojiReact"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:22:52Z","proofValue":"z2WKvvAnzuD6b6SzJQe6d1rMA9zH257BwM1eGdW18kQeJaYrMLXzdo39dkAcs2ZDNzSKTKugA1yUch62Vj4y4UUEZ"}}', 1798168972210);
INSERT INTO public.outgoing VALUES (17, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885516828204074064', 'Create', 'https://kith.test/users/alice/objects/1885516828204074065', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}},{"canReply":{"@id":"https://gotosocial.org/ns#canReply","@type":"@id"},"canLike":{"@id":"https://gotosocial.org/ns#canLike","@type":"@id"},"canAnnounce":{"@id":"https://gotosocial.org/ns#canAnnounce","@type":"@id"},"always":{"@id":"https://gotosocial.org/ns#always","@type":"@id"},"approvalRequired":{"@id":"https://gotosocial.org/ns#approvalRequired","@type":"@id"},"approvedBy":{"@id":"https://gotosocial.org/ns#approvedBy","@type":"@id"},"ReplyApproval":"https://gotosocial.org/ns#ReplyApproval"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"Create","object":{"published":"2026-12-25T03:22:52.210Z","type":"Note","url":"https://kith.test/@alice/1885516828204074063","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]},"canReply":{"automaticApproval":["https://kith.test/users/alice/followers"],"always":["https://kith.test/users/alice/followers"]}},"quote":"https://far.test/users/bob/objects/1885516828204074019","quoteUri":"https://far.test/users/bob/objects/1885516828204074019","_misskey_quote":"https://far.test/users/bob/objects/1885516828204074019","content":"<p class=\"quote-inline\">RE: <a href=\"https://far.test/@bob/1885516828204074017\" target=\"_blank\" rel=\"nofollow noopener noreferrer\" translate=\"no\"><span class=\"invisible\">https://</span><span class=\"ellipsis\">far.test/@bob/1885516828204074</span><span class=\"invisible\">017</span></a></p><p>Quoting</p>","sensitive":false,"attachment":[],"tag":[],"replies":{"id":"https://kith.test/users/alice/objects/1885516828204074065/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1885516828204074065/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1885516828204074065/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1885516828204074065/likes","shares":"https://kith.test/users/alice/objects/1885516828204074065/shares","id":"https://kith.test/users/alice/objects/1885516828204074065","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1885516828204074064","actor":"https://kith.test/users/alice","published":"2026-12-25T03:22:52.210Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}},{"canReply":{"@id":"https://gotosocial.org/ns#canReply","@type":"@id"},"canLike":{"@id":"https://gotosocial.org/ns#canLike","@type":"@id"},"canAnnounce":{"@id":"https://gotosocial.org/ns#canAnnounce","@type":"@id"},"always":{"@id":"https://gotosocial.org/ns#always","@type":"@id"},"approvalRequired":{"@id":"https://gotosocial.org/ns#approvalRequired","@type":"@id"},"approvedBy":{"@id":"https://gotosocial.org/ns#approvedBy","@type":"@id"},"ReplyApproval":"https://gotosocial.org/ns#ReplyApproval"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:22:52Z","proofValue":"z2S7XVKHkHbMkJMtx2Wv2UJHqbCn1uNtPvVZ4uboaS2kFteqwXyzfe6tjmVJ5yrZMXdC4svDbFFESxzR7eAaP5ghZ"}}', 1798168972210);
INSERT INTO public.outgoing VALUES (9, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885516828204074034', 'Create', 'https://kith.test/users/alice/objects/1885516828204074035', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"Create","object":{"published":"2026-12-25T03:22:52.210Z","type":"Note","url":"https://kith.test/@alice/1885516828204074033","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]}},"content":"<p>Rye &amp; &#39;wheat&#39; 😀 <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/cb/6fdee77ab424b881593c202229b18c.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":{"id":"https://kith.test/users/alice/objects/1885516828204074035/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1885516828204074035/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1885516828204074035/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1885516828204074035/likes","shares":"https://kith.test/users/alice/objects/1885516828204074035/shares","id":"https://kith.test/users/alice/objects/1885516828204074035","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1885516828204074034","actor":"https://kith.test/users/alice","published":"2026-12-25T03:22:52.210Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:22:52Z","proofValue":"z2VZ6okSN3FC7BZvNBU7oghbcz7cyGur5wTR2npttra42noeaUT2qTWQySrqvdd2TAkxZYGnsT96Na6nS46mcjscR"}}', 1798168972210);
INSERT INTO public.outgoing VALUES (10, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885516828204074038', 'Update', 'https://kith.test/users/alice/objects/1885516828204074035', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"Update","object":{"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/objects/1885516828204074035","to":["https://www.w3.org/ns/activitystreams#Public"],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"url":"https://kith.test/@alice/1885516828204074033","type":"Note","likes":{"id":"https://kith.test/users/alice/objects/1885516828204074035/likes","type":"OrderedCollection"},"shares":{"id":"https://kith.test/users/alice/objects/1885516828204074035/shares","type":"OrderedCollection"},"content":"<p>Rye &amp; &#39;wheat&#39; 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","replies":{"id":"https://kith.test/users/alice/objects/1885516828204074035/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1885516828204074035/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1885516828204074035/replies?page=true"}},"published":"2026-12-25T03:22:52.210Z","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/cb/6fdee77ab424b881593c202229b18c.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"attributedTo":"https://kith.test/users/alice","interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]}},"updated":"2026-12-25T03:22:52.211Z"},"to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885516828204074038","actor":"https://kith.test/users/alice","published":"2026-12-25T03:22:52.210Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:22:52Z","proofValue":"z466w8uSRPur8BEnQg9DuJ3rXwgkhcZ9352JT4jhZE4hypDvdTCtUuikLSsdJivG4r9MAThJewW1kw5xeWoeAPxYj"}}', 1798168972210);
INSERT INTO public.outgoing VALUES (11, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885516828204074041', 'Add', 'https://kith.test/users/alice/objects/1885516828204074035', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Add","object":"https://kith.test/users/alice/objects/1885516828204074035","target":"https://kith.test/users/alice/featured","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885516828204074041","actor":"https://kith.test/users/alice","published":"2026-12-25T03:22:52.210Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:22:52Z","proofValue":"z5DfCQRZVL2WSzsra8vg4WCoXSG3Ab2PAAfL2BkgvNADGJiY1phuj9GVqUrhwy6eS4yAD7XQQNRrpQkU9AHgdYWcH"}}', 1798168972210);
INSERT INTO public.outgoing VALUES (12, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885516828204074043', 'Update', 'https://kith.test/users/alice', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885516828204074043","type":"Update","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice","url":"https://kith.test/@alice","name":"","type":"Person","inbox":"https://kith.test/users/alice/inbox","liked":"https://kith.test/users/alice/liked","outbox":"https://kith.test/users/alice/outbox","summary":"<p>Rye &amp; &#39;wheat&#39; 😀</p>","updated":"2026-12-25T03:22:52.212Z","featured":"https://kith.test/users/alice/featured","endpoints":{"sharedInbox":"https://kith.test/inbox","oauthTokenEndpoint":"https://kith.test/oauth/token","oauthAuthorizationEndpoint":"https://kith.test/oauth/authorize"},"followers":"https://kith.test/users/alice/followers","following":"https://kith.test/users/alice/following","indexable":false,"publicKey":{"id":"https://kith.test/users/alice#main-key","owner":"https://kith.test/users/alice","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEApM+EUWuMKxoiWT8ehdP3\nokqXZsauQcV5izbbwkkIue1BbOKI/exGUP1iY57HhBQsIJO0B0zaV6c0qnklfUL1\nHpsjSRf51Cz4N/ubYzBW9vFLl/osc4UoJULX7J/ruuWJsz369u8FrV7Gaj9goDnU\noyQHY1FaucSVM9+0gMzEdNWfRVPe0bDZebENQs9m1oVZ0ebTqYkbHCf5NlGxAIDI\nPH2+gC7c1aembUuM+uS3R2L6cj0TjPchbltTn8UzorPcRZ7wdsZ57ShzA7qOarl2\nhEdITqsBcs8nfd+bzKDsm4Te0btHAO7LO56r4W4oOs459hL8fPr8QT1w+FgtUcWP\nIQIDAQAB\n-----END PUBLIC KEY-----\n"},"published":"2026-12-25T03:22:52.210Z","attachment":[{"type":"PropertyValue","name":"Bakes","value":"Rye &amp; &#39;wheat&#39; 😀"}],"discoverable":false,"assertionMethod":[{"id":"https://kith.test/users/alice#ed25519-key","type":"Multikey","controller":"https://kith.test/users/alice","publicKeyMultibase":"z6Mkf31f7rQ71oF9YPV6RdUbp795t9x2dGaM4fToYFTQCLPb"}],"preferredUsername":"alice","manuallyApprovesFollowers":true},"published":"2026-12-25T03:22:52.212Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:22:52Z","proofValue":"z4QQwuVRboAmNyWFxLB2nKY44BbaEXzeBkNwLkDUbFpxhJjMV6YX55yW6f5pRMm5kKjtafcsWiDu3SUWwA4a6Jgtn"}}', 1798168972210);
INSERT INTO public.outgoing VALUES (13, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885516828204074052', 'Like', 'https://far.test/users/bob/objects/1885516828204074019', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Like","object":"https://far.test/users/bob/objects/1885516828204074019","id":"https://kith.test/users/alice/activities/1885516828204074052","actor":"https://kith.test/users/alice","published":"2026-12-25T03:22:52.210Z","to":["https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:22:52Z","proofValue":"ziKR59ALXWxJb6rqYcSAiWfffHZ4EUHYja8Z7Crm3vAg4UXMJ43CVNQs7pm7mJoNkQSqLeFVCF758Cxwbojgsi6X"}}', 1798168972210);
INSERT INTO public.outgoing VALUES (19, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885516828204074093', 'QuoteRequest', 'https://far.test/users/bob/objects/1885516828204074019', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"QuoteRequest","object":"https://far.test/users/bob/objects/1885516828204074019","instrument":"https://kith.test/users/alice/objects/1885516828204074065","to":["https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1885516828204074093","actor":"https://kith.test/users/alice","published":"2026-12-25T03:22:52.210Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:22:52Z","proofValue":"z2k4hptXRM5Q6K4EF6Fcpjv3nBbd347QGmPDrNcDqW19gpUkgbt6KrHsiHrAtdWGeu8DnkXfA6RhZiHtzrgXgD3o6"}}', 1798168972210);
INSERT INTO public.outgoing VALUES (20, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885516828204074096', 'Update', 'https://kith.test/users/alice/objects/1885516828204074065', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}},{"canReply":{"@id":"https://gotosocial.org/ns#canReply","@type":"@id"},"canLike":{"@id":"https://gotosocial.org/ns#canLike","@type":"@id"},"canAnnounce":{"@id":"https://gotosocial.org/ns#canAnnounce","@type":"@id"},"always":{"@id":"https://gotosocial.org/ns#always","@type":"@id"},"approvalRequired":{"@id":"https://gotosocial.org/ns#approvalRequired","@type":"@id"},"approvedBy":{"@id":"https://gotosocial.org/ns#approvedBy","@type":"@id"},"ReplyApproval":"https://gotosocial.org/ns#ReplyApproval"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"Update","object":{"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"id":"https://kith.test/users/alice/objects/1885516828204074065","to":["https://www.w3.org/ns/activitystreams#Public"],"tag":[],"url":"https://kith.test/@alice/1885516828204074063","type":"Note","likes":{"id":"https://kith.test/users/alice/objects/1885516828204074065/likes","type":"OrderedCollection"},"quote":"https://far.test/users/bob/objects/1885516828204074019","shares":{"id":"https://kith.test/users/alice/objects/1885516828204074065/shares","type":"OrderedCollection"},"content":"<p class=\"quote-inline\">RE: <a href=\"https://far.test/@bob/1885516828204074017\" target=\"_blank\" rel=\"nofollow noopener noreferrer\" translate=\"no\"><span class=\"invisible\">https://</span><span class=\"ellipsis\">far.test/@bob/1885516828204074</span><span class=\"invisible\">017</span></a></p><p>Quoting</p>","replies":{"id":"https://kith.test/users/alice/objects/1885516828204074065/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1885516828204074065/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1885516828204074065/replies?page=true"}},"quoteUri":"https://far.test/users/bob/objects/1885516828204074019","published":"2026-12-25T03:22:52.210Z","sensitive":false,"attachment":[],"attributedTo":"https://kith.test/users/alice","_misskey_quote":"https://far.test/users/bob/objects/1885516828204074019","interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]},"canReply":{"always":["https://kith.test/users/alice/followers"],"automaticApproval":["https://kith.test/users/alice/followers"]}},"quoteAuthorization":"https://far.test/users/bob/approvals/b5db89c7-4199-49d2-b87f-8d92c66d12fe"},"id":"https://kith.test/users/alice/activities/1885516828204074096","actor":"https://kith.test/users/alice","published":"2026-12-25T03:22:52.210Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}},{"canReply":{"@id":"https://gotosocial.org/ns#canReply","@type":"@id"},"canLike":{"@id":"https://gotosocial.org/ns#canLike","@type":"@id"},"canAnnounce":{"@id":"https://gotosocial.org/ns#canAnnounce","@type":"@id"},"always":{"@id":"https://gotosocial.org/ns#always","@type":"@id"},"approvalRequired":{"@id":"https://gotosocial.org/ns#approvalRequired","@type":"@id"},"approvedBy":{"@id":"https://gotosocial.org/ns#approvedBy","@type":"@id"},"ReplyApproval":"https://gotosocial.org/ns#ReplyApproval"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:22:52Z","proofValue":"zRcoRcdA4Ew7WGREyqgW8V2gsf2wCF1CgZGKBcaZSW7T1kWtjeyM4fegVB5qgTe49JfPRdWCKnh1cdznGGSoLwMm"}}', 1798168972210);
INSERT INTO public.outgoing VALUES (21, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1885516828204074100', 'Create', 'https://kith.test/users/alice/objects/1885516828204074101', true, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"Create","object":{"published":"2026-12-25T03:22:52.210Z","type":"Note","url":"https://kith.test/@alice/1885516828204074099","to":["https://kith.test/users/alice/followers"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://kith.test/users/alice"]}},"content":"<p>Not sent yet</p>","sensitive":false,"attachment":[],"tag":[],"replies":{"id":"https://kith.test/users/alice/objects/1885516828204074101/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1885516828204074101/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1885516828204074101/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1885516828204074101/likes","shares":"https://kith.test/users/alice/objects/1885516828204074101/shares","id":"https://kith.test/users/alice/objects/1885516828204074101","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1885516828204074100","actor":"https://kith.test/users/alice","published":"2026-12-25T03:22:52.210Z","to":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:22:52Z","proofValue":"zMg4G54StN3rGWEydK5iKW3wF813qFSMBg9JnzTgL7QAUHVRk9AudZLLuv64xSybyjHyEazxWQjGWAoeFxmqfE9n"}}', 1798168972210);
INSERT INTO public.pairs VALUES (1885516828204073984, 1885516828204073986, 'Rye & ''wheat'' 😀', false, 1798168972210, 1798168972210);
INSERT INTO public.pairs VALUES (1885516828204073984, 1885516828204073988, '', false, 1798168972210, 1798168972210);
INSERT INTO public.pairs VALUES (1885516828204073984, 1885516828204073987, '', false, 1798168972210, 1798168972210);
INSERT INTO public.passwords VALUES (1885516828204073984, 'scrypt$32768$8$3$8wn6LWyei0K8WJUCvLP85A$pNt_jcBA89RbxxGdEM9Ns-NvbEkKqp3nE6xf4MUYh9s');
INSERT INTO public.pins VALUES (1885516828204074042, 1885516828204073984, 1885516828204074033);
INSERT INTO public.poll_votes VALUES (1885516828204074045, 1885516828204073984, 0);
INSERT INTO public.post_edits VALUES (1885516828204074039, 1885516828204074033, '{"url": "https://kith.test/@alice/1885516828204074033", "tags": ["bread"], "emojis": [], "policy": {"quote": {"always": ["public"], "withApproval": []}}, "content": "<p>Rye &amp; ''wheat'' 😀 <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">#<span>bread</span></a></p>", "spoiler": "", "sensitive": false, "mentionIds": [], "attachments": [{"id": "1885516828204074032", "url": "https://kith.test/media/uploads/cb/6fdee77ab424b881593c202229b18c.jpg", "kind": "image", "width": 64, "height": 48, "blurhash": "U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1", "mediaType": "image/jpeg", "previewUrl": "https://kith.test/media/uploads/da/38430277ba81cb56696de73bccb61b.jpg", "description": "Rye & ''wheat'' 😀"}]}', 1798168972210);
INSERT INTO public.post_recipients VALUES (1885516828204074045, 1885516828204073984, true);
INSERT INTO public.post_recipients VALUES (1885516828204074048, 1885516828204073984, true);
INSERT INTO public.post_recipients VALUES (1885516828204074063, 1885516828204073986, false);
INSERT INTO public.post_search VALUES (1885516828204074033, 'rye wheat emoji128512 sourdough bread');
INSERT INTO public.post_search VALUES (1885516828204074045, 'alice which rye wheat');
INSERT INTO public.post_search VALUES (1885516828204074048, 'alice psst');
INSERT INTO public.post_search VALUES (1885516828204074063, 're https far test bob 1885516828204074017 quoting');
INSERT INTO public.post_search VALUES (1885516828204074099, 'not sent yet');
INSERT INTO public.post_tags VALUES ('bread', 1885516828204074033);
INSERT INTO public.posts VALUES (1885516828204074033, 'https://kith.test/users/alice/objects/1885516828204074035', 1885516828204073984, true, 'public', NULL, NULL, NULL, NULL, 1885516828204074033, NULL, true, 1798168972210, 1798168972210, 0, 0, 0, NULL, NULL, '{"url": "https://kith.test/@alice/1885516828204074033", "tags": ["bread"], "emojis": [], "policy": {"quote": {"always": ["public"], "withApproval": []}}, "content": "<p>Rye &amp; ''wheat'' 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">#<span>bread</span></a></p>", "spoiler": "", "sensitive": false, "mentionIds": [], "attachments": [{"id": "1885516828204074032", "url": "https://kith.test/media/uploads/cb/6fdee77ab424b881593c202229b18c.jpg", "kind": "image", "width": 64, "height": 48, "blurhash": "U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1", "mediaType": "image/jpeg", "previewUrl": "https://kith.test/media/uploads/da/38430277ba81cb56696de73bccb61b.jpg", "description": "Rye & ''wheat'' 😀"}]}', 'Rye & ''wheat'' 😀, sourdough #bread', NULL, 0, NULL);
INSERT INTO public.posts VALUES (1885516828204074048, 'https://far.test/users/bob/objects/1885516828204074023', 1885516828204073986, false, 'direct', NULL, NULL, NULL, NULL, 1885516828204074048, NULL, false, 1798168972210, NULL, 0, 0, 0, NULL, NULL, '{"url": "https://far.test/@bob/1885516828204074021", "tags": [], "emojis": [], "policy": {"quote": {"always": [], "withApproval": []}}, "content": "<p><span class=\"h-card\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">@<span>alice</span></a></span> Psst</p>", "spoiler": "", "sensitive": false, "mentionIds": ["1885516828204073984"], "attachments": []}', NULL, NULL, 0, NULL);
INSERT INTO public.posts VALUES (1885516828204074056, 'https://kith.test/users/alice/activities/1885516828204074055', 1885516828204073984, true, 'public', 1885516828204074045, NULL, NULL, NULL, 1885516828204074056, NULL, false, 1798168972210, NULL, 0, 0, 0, NULL, NULL, '{"tags": [], "emojis": [], "content": "", "spoiler": "", "sensitive": false, "mentionIds": [], "attachments": []}', NULL, NULL, 0, NULL);
INSERT INTO public.posts VALUES (1885516828204074045, 'https://far.test/users/bob/objects/1885516828204074019', 1885516828204073986, false, 'public', NULL, NULL, NULL, NULL, 1885516828204074045, NULL, false, 1798168972210, NULL, 0, 1, 1, NULL, NULL, '{"url": "https://far.test/@bob/1885516828204074017", "poll": {"voters": 1, "options": [{"title": "Rye", "votes": 1}, {"title": "Wheat", "votes": 0}], "multiple": false, "expiresAt": 1798255372210, "hideTotals": false}, "tags": [], "emojis": [], "policy": {"quote": {"always": ["public"], "withApproval": []}}, "content": "<p><span class=\"h-card\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">@<span>alice</span></a></span> Which?</p>", "spoiler": "", "sensitive": false, "mentionIds": ["1885516828204073984"], "attachments": []}', NULL, NULL, 1, '[{"name": "🍞", "count": 1}]');
INSERT INTO public.posts VALUES (1885516828204074063, 'https://kith.test/users/alice/objects/1885516828204074065', 1885516828204073984, true, 'public', NULL, NULL, NULL, NULL, 1885516828204074063, NULL, false, 1798168972210, NULL, 0, 0, 0, NULL, NULL, '{"url": "https://kith.test/@alice/1885516828204074063", "tags": [], "quote": {"uri": "https://far.test/users/bob/objects/1885516828204074019", "state": "accepted", "postId": "1885516828204074045", "unasked": false, "approval": "https://far.test/users/bob/approvals/b5db89c7-4199-49d2-b87f-8d92c66d12fe"}, "emojis": [], "policy": {"quote": {"always": ["public"], "withApproval": []}, "reply": {"always": ["followers"], "withApproval": []}}, "content": "<p class=\"quote-inline\">RE: <a href=\"https://far.test/@bob/1885516828204074017\" target=\"_blank\" rel=\"nofollow noopener noreferrer\"><span class=\"invisible\">https://</span><span class=\"ellipsis\">far.test/@bob/1885516828204074</span><span class=\"invisible\">017</span></a></p><p>Quoting</p>", "spoiler": "", "sensitive": false, "mentionIds": [], "attachments": []}', 'Quoting', NULL, 0, NULL);
INSERT INTO public.posts VALUES (1885516828204074099, 'https://kith.test/users/alice/objects/1885516828204074101', 1885516828204073984, true, 'private', NULL, NULL, NULL, NULL, 1885516828204074099, NULL, false, 1798168972210, NULL, 0, 0, 0, NULL, NULL, '{"url": "https://kith.test/@alice/1885516828204074099", "tags": [], "emojis": [], "policy": {"quote": {"always": [], "withApproval": []}}, "content": "<p>Not sent yet</p>", "spoiler": "", "sensitive": false, "mentionIds": [], "attachments": []}', 'Not sent yet', NULL, 0, NULL);
INSERT INTO public.reactions VALUES (1885516828204074062, 1885516828204074045, 1885516828204073984, '🍞', NULL, 'https://kith.test/users/alice/activities/1885516828204074061');
INSERT INTO public.remote_keys VALUES ('https://far.test/users/bob#main-key', 'https://far.test/users/bob');
INSERT INTO public.remote_keys VALUES ('https://far.test/users/bob#ed25519-key', 'https://far.test/users/bob');
INSERT INTO public.remote_keys VALUES ('https://far.test/users/carol#main-key', 'https://far.test/users/carol');
INSERT INTO public.remote_keys VALUES ('https://far.test/users/carol#ed25519-key', 'https://far.test/users/carol');
INSERT INTO public.remote_keys VALUES ('https://far.test/users/dave#main-key', 'https://far.test/users/dave');
INSERT INTO public.remote_keys VALUES ('https://far.test/users/dave#ed25519-key', 'https://far.test/users/dave');
INSERT INTO public.report_notes VALUES (1885516828204074084, 1885516828204074083, 1885516828204073984, 'Rye & ''wheat'' 😀', 1798168972210);
INSERT INTO public.report_posts VALUES (1885516828204074083, 1885516828204074045, 'https://far.test/users/bob/objects/1885516828204074019', '@alice Which?

Rye

Wheat');
INSERT INTO public.reports VALUES (1885516828204074083, 1885516828204073984, 1885516828204073986, 'other', 'Rye & ''wheat'' 😀', false, 1798168972210, 1798168972210, NULL, NULL, NULL, '[]');
INSERT INTO public.scheduled_posts VALUES (1885516828204074072, 1885516828204073984, 1829704972210, '{"text": "Later", "language": null, "replyRule": null, "sensitive": false, "visibility": "public", "quotePolicy": "public"}', NULL, NULL, 1798168972210);
INSERT INTO public.schedules VALUES ('every:auth.prune-visits', 1798168972210);
INSERT INTO public.schedules VALUES ('every:auth.prune', 1798168972210);
INSERT INTO public.schedules VALUES ('every:media.sweep-scratch', 1798168972210);
INSERT INTO public.schedules VALUES ('every:media.prune-uploads', 1798168972210);
INSERT INTO public.schedules VALUES ('every:accounts.erase-deleted', 1798168972210);
INSERT INTO public.schedules VALUES ('every:accounts.refresh-listed', 1798168972210);
INSERT INTO public.schedules VALUES ('every:cleanup.round', 1798168972210);
INSERT INTO public.schedules VALUES ('every:timelines.trim', 1798168972210);
INSERT INTO public.schedules VALUES ('every:media.prune-cache', 1798168972210);
INSERT INTO public.schedules VALUES ('every:search.reindex', 1798168972210);
INSERT INTO public.schedules VALUES ('every:moderation.refresh-block-lists', 1798168972210);
INSERT INTO public.schedules VALUES ('every:moderation.drop-evidence', 1798168972210);
INSERT INTO public.schedules VALUES ('every:joining.upkeep', 1798168972210);
INSERT INTO public.schedules VALUES ('every:previews.prune', 1798168972210);
INSERT INTO public.schedules VALUES ('every:trends.rank', 1798168972210);
INSERT INTO public.schedules VALUES ('every:trends.forget', 1798168972210);
INSERT INTO public.schedules VALUES ('every:resend-follows', 1798168972210);
INSERT INTO public.schedules VALUES ('every:retention', 1798168972210);
INSERT INTO public.schedules VALUES ('every:prune-imports', 1798168972210);
INSERT INTO public.schedules VALUES ('every:notifications.seal-tokens', 1798168972210);
INSERT INTO public.schedules VALUES ('every:scheduling.overdue', 1798168972210);
INSERT INTO public.schedules VALUES ('every:statistics.hourly', 1798168972210);
INSERT INTO public.settings VALUES ('origin', 'https://kith.test');
INSERT INTO public.settings VALUES ('processes', '1');
INSERT INTO public.settings VALUES ('media_link_secret', 'eace2bcad438edd0538d044591662339c02e4c37b21a98ae8199090c84ee9899');
INSERT INTO public.settings VALUES ('server', '{"values":{"title":"Bakers","registration":"approval","post_length":900,"rules":[{"id":"1885516828204074073","text":"Share the bread","hint":""}]},"at":{"title":1798168972210,"registration":1798168972210,"post_length":1798168972210,"rules":1798168972210}}');
INSERT INTO public.severances VALUES (1885516828204074003, 1885516828204073984, 'user_domain_block', 'far.test', 1, 1, 1798168972210, NULL, 1798168972210);
INSERT INTO public.severed VALUES (1885516828204074004, 1885516828204074003, 1885516828204073986, 'following', true, true, false, NULL, false, '[]', 'requested', NULL);
INSERT INTO public.severed VALUES (1885516828204074007, 1885516828204074003, 1885516828204073987, 'follower', false, true, false, NULL, false, '[]', 'never_accepted', NULL);
INSERT INTO public.severed VALUES (1885516828204074009, 1885516828204074003, 1885516828204073986, 'follower', true, true, false, NULL, false, '[]', 'preapproved', NULL);
INSERT INTO public.sign_up_blocks VALUES (1885516828204074081, 'ip', '198.51.100.0/24', 'refuse', 'Rye & ''wheat'' 😀', 1798168972210, NULL);
INSERT INTO public.signing_keys VALUES ('https://kith.test/actor', '-----BEGIN PRIVATE KEY-----
MIIEvAIBADANBgkqhkiG9w0BAQEFAASCBKYwggSiAgEAAoIBAQC8N6QJrdkoV8NM
UvYI3GzRC+MQTEfGGZYUpwXov3uMFnBdQhb3Y2N0xYoOe7vqVuxpRNCbt7/RPuSW
PXyaEVFELGo30KwCzmhUPhIljiKsDuvLO7c9huCiSU4iDTgO4Kp0W29lvTHtwx6d
3vf7jj7k5vaMNMqPcSFn1F7TBwXn3moihJEct89M29WEvfOL7rlRkQPespajV4I9
3g/aAqa4YTBT44/YWp0RLCQhJx1z1HcpsvRpDWA5Zi4dlHK7/iFryjUMkKnD1CxU
lauRL79XMmSm8Lpj8ctAxp8cLgYSKCxFbHMDHvyhz485E7yxP6XPZhADEH+5pqSk
B1+d4H4TAgMBAAECggEAKn7xlZHf/wDZwojUril+lDB34v0mE29BeIZBikx5i6ah
Vh0O7GpPUVUsl5qOUhmwJRB5fT8emxL1L4rQcETKsXbJwLJns/aAjcy58irGX0y7
JlbkR4sFev7MGlobtxg4xC7E1xbBiCpO5lwqZ2y1fJ89OWjN91cWsMe9ZS4nwjMM
nHOh0kCPiFN8m2IyJkSseu5Sxk9Em9/p+i49lDBuu9etqankI6cw0S/MlT8xpi3I
riHoHpuVqRRSE8OlC8yCQe9/bPW1MYYw2Tc95Uha127cOA/ySSwUVMF/680suxor
gW2VD2xF04TFTfMF8dL0ihwUC00uUbu9lFL1vodWAQKBgQD5S9uXmWjFnv9Ffnp/
CAeysEZiIu9yqoiRxLrkYJm/42wSxaLYaIvylBKTEQyvDBrrao6ubG8BRswvDG5d
RBhUzdZjGF338mvbLyu+xuG7X9hczkF0f0ygDA0Ew1tUZRKQadvOdyFQOf/N0Loc
CL205x/DzWZHn1w9+FRl01lxEwKBgQDBR1GVZSoEj2CRorxB5wEniwLxPKt5c+UA
HIoqaVZN/ea/Pjocbe7fNwnK1FmiBjouB5ZZvEPHfCStSNy25PynFXh5+K03W+Bg
y9z9nWeixiLUbgW4F/zXLcXkXzSSojih5xGK6C5e9BN9v7+DiyrKZQUfdpLaMga7
cYqyw0tfAQKBgHBdC5357GpebsqA5m+JTAbzQtYKzwhM6v9gv6geDk6aD+UqJWsL
PEDbEsAsyB3CBAQl5CekAih+I5v1K21oOttGZ6IEop4WKx0A1uPHOok8+wVhhckf
c4cTx25lKy4P3F0xCXy231IMwkqfELOAERmPrxaO5tHTdz0LR+cZas/3AoGALWh5
BVVIItwgfvaxrfX8snKZVV3Al38f7P/HgiFPUnF1Vbbj5iv5s911Yn6zNDqsToYf
z6NIdUR4RXHZ0OpJZWPI8zb2Uww10efzWm4xm+9a3Xefxll0YIVzeazYaB7OmVL1
LyJPSqWjMqbq8peujPBg3Lx50eNw63bIdCknuwECgYAoRnDVSBuUjYhJWflHvaVF
QnawZSn/vRA12nKjdUSNHI5jeX6K9j7zhePaTeeN+VedVK2I9mKCG/SbzsAhJz89
ld1PqI/+qRrW1HlZXsnQpPfTDqZ74WCJ7b6A3AslFhu4ALUrCkTkrQU1rZN/8p9K
Plo5i/0DBC8jPSTNfeUhWQ==
-----END PRIVATE KEY-----
', '-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEIN+4neGA6pn2ZxUKgU41JvJFgTSArpbMoDXoVIGsxYSh
-----END PRIVATE KEY-----
');
INSERT INTO public.signing_keys VALUES ('https://kith.test/users/alice', '-----BEGIN PRIVATE KEY-----
MIIEvQIBADANBgkqhkiG9w0BAQEFAASCBKcwggSjAgEAAoIBAQCkz4RRa4wrGiJZ
Px6F0/eiSpdmxq5BxXmLNtvCSQi57UFs4oj97EZQ/WJjnseEFCwgk7QHTNpXpzSq
eSV9QvUemyNJF/nULPg3+5tjMFb28UuX+ixzhSglQtfsn+u65YmzPfr27wWtXsZq
P2CgOdSjJAdjUVq5xJUz37SAzMR01Z9FU97RsNl5sQ1Cz2bWhVnR5tOpiRscJ/k2
UbEAgMg8fb6ALtzVp6ZtS4z65LdHYvpyPROM9yFuW1OfxTOis9xFnvB2xnntKHMD
uo5quXaER0hOqwFyzyd935vMoOybhN7Ru0cA7ss7nqvhbig6zjn2Evx8+vxBPXD4
WC1RxY8hAgMBAAECggEACMpWtN8HHV9p+JegwaOSIDJZS+6J6dEmD/JPm1e44u3Q
IQYeJ2j8QSKaplSYMKfAyMYIAqGrPaSZ7wPCJ6G0IDtHEQV52kLBxH6jhZFU+hvZ
m9QIneq6vu4HRUQsVw4aH5jNM3GBPIODErSpqzIacM8ho775l1HwYVFrt7j0O4T5
XgF0Q0THJaFiwtHvb5vToCyj4BGE56699cjX7AOXXCIXwlqLmYVPoCBPcW476FnY
w/JMJzfRWZxSZhtSahSR+LmphqiVqwAyL3pXDZbCFrtD6q8rlgAmhbkH/8xOhwKV
M/F2TcS737fGZEJFoB2vMW1l4RghpOHnLo/3C7oS6QKBgQDdeDO9d63y9kY2lfY8
udHaIZm3GOlHPgcTY6QQ5iN/Idi93FkU++GIekiKv4at+e6rNGhx35jW4hC5Jlxl
dsYkQMZ+vbLNJgck+hR66eFA3j+7x9VY4ob/oc98SE49UYY5NW33GG5ZhGPnI8ub
io8FE9k2f/rrDLrVD9MI0OTGlQKBgQC+gdB3IeimsaoDcc4M4yd9MtOk9B/ibVUt
tAGc9tfuIJSINKOUgbaBvUKu6Dr3uC28tZrp2eYH8bZMOclwp7NFmd9+QnYeQJqI
+xKcdjPQ6WsRMwIqsXo/hkMLD0SQER47q9pP2s28RkmEi8kB6Zr8jmY0r8VjC+WV
igiYWa//XQKBgQCCdUUdLbuU7Edt7iZvnRIlyTcwKQd5hOtMG5zQq5BrWje/l2YO
O1WePFIxESM3potV5HhF4+23XtF1D0jMKAwN3O5QSFRkDiuVN48K3Gxo9sJaThu5
0S6utNVxI3KbIkPLvVJ6hLS0HI1w4aAVjqgy2H9SYE8hWI1R5pFslwi8hQKBgAlI
1loYAvisy/ZjA4HJSFFnurzdUPh+D5qsnS+DMD7gw5xnxFkmgTiNesR/ePA9v6zk
xOoEvptAgnvwjQq6gZgwyZ2jq5IJ3/4xDlUlxZy244rxC3f9MlIKPxY45kSHMQwD
ch5WMZStcEPPdDptoioQ3pZOwrXzDHtfQM/7/wHZAoGALhGXIB3gW6UTzWmV17E4
BF02iq9Q323aZhI9cr1kUtbKO4IIjxxjWqkSkQV8VZcbWHodRJSb74g7k0N28lgx
auJ6oe4rLrBV4/wqD3ONHRci3kRgiu0Btf8A0v6BsEYGle+Z2whhi+Pyorh1sDy2
nQUpuQwDuBA6clolv7cRxVs=
-----END PRIVATE KEY-----
', '-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEIK1DL4vPNKCMCCvuXFvRxePd0RfAXCHVQvlm7K4vLVa/
-----END PRIVATE KEY-----
');
INSERT INTO public.signing_keys VALUES ('https://kith.test/users/finn', '-----BEGIN PRIVATE KEY-----
MIIEvQIBADANBgkqhkiG9w0BAQEFAASCBKcwggSjAgEAAoIBAQCkz4RRa4wrGiJZ
Px6F0/eiSpdmxq5BxXmLNtvCSQi57UFs4oj97EZQ/WJjnseEFCwgk7QHTNpXpzSq
eSV9QvUemyNJF/nULPg3+5tjMFb28UuX+ixzhSglQtfsn+u65YmzPfr27wWtXsZq
P2CgOdSjJAdjUVq5xJUz37SAzMR01Z9FU97RsNl5sQ1Cz2bWhVnR5tOpiRscJ/k2
UbEAgMg8fb6ALtzVp6ZtS4z65LdHYvpyPROM9yFuW1OfxTOis9xFnvB2xnntKHMD
uo5quXaER0hOqwFyzyd935vMoOybhN7Ru0cA7ss7nqvhbig6zjn2Evx8+vxBPXD4
WC1RxY8hAgMBAAECggEACMpWtN8HHV9p+JegwaOSIDJZS+6J6dEmD/JPm1e44u3Q
IQYeJ2j8QSKaplSYMKfAyMYIAqGrPaSZ7wPCJ6G0IDtHEQV52kLBxH6jhZFU+hvZ
m9QIneq6vu4HRUQsVw4aH5jNM3GBPIODErSpqzIacM8ho775l1HwYVFrt7j0O4T5
XgF0Q0THJaFiwtHvb5vToCyj4BGE56699cjX7AOXXCIXwlqLmYVPoCBPcW476FnY
w/JMJzfRWZxSZhtSahSR+LmphqiVqwAyL3pXDZbCFrtD6q8rlgAmhbkH/8xOhwKV
M/F2TcS737fGZEJFoB2vMW1l4RghpOHnLo/3C7oS6QKBgQDdeDO9d63y9kY2lfY8
udHaIZm3GOlHPgcTY6QQ5iN/Idi93FkU++GIekiKv4at+e6rNGhx35jW4hC5Jlxl
dsYkQMZ+vbLNJgck+hR66eFA3j+7x9VY4ob/oc98SE49UYY5NW33GG5ZhGPnI8ub
io8FE9k2f/rrDLrVD9MI0OTGlQKBgQC+gdB3IeimsaoDcc4M4yd9MtOk9B/ibVUt
tAGc9tfuIJSINKOUgbaBvUKu6Dr3uC28tZrp2eYH8bZMOclwp7NFmd9+QnYeQJqI
+xKcdjPQ6WsRMwIqsXo/hkMLD0SQER47q9pP2s28RkmEi8kB6Zr8jmY0r8VjC+WV
igiYWa//XQKBgQCCdUUdLbuU7Edt7iZvnRIlyTcwKQd5hOtMG5zQq5BrWje/l2YO
O1WePFIxESM3potV5HhF4+23XtF1D0jMKAwN3O5QSFRkDiuVN48K3Gxo9sJaThu5
0S6utNVxI3KbIkPLvVJ6hLS0HI1w4aAVjqgy2H9SYE8hWI1R5pFslwi8hQKBgAlI
1loYAvisy/ZjA4HJSFFnurzdUPh+D5qsnS+DMD7gw5xnxFkmgTiNesR/ePA9v6zk
xOoEvptAgnvwjQq6gZgwyZ2jq5IJ3/4xDlUlxZy244rxC3f9MlIKPxY45kSHMQwD
ch5WMZStcEPPdDptoioQ3pZOwrXzDHtfQM/7/wHZAoGALhGXIB3gW6UTzWmV17E4
BF02iq9Q323aZhI9cr1kUtbKO4IIjxxjWqkSkQV8VZcbWHodRJSb74g7k0N28lgx
auJ6oe4rLrBV4/wqD3ONHRci3kRgiu0Btf8A0v6BsEYGle+Z2whhi+Pyorh1sDy2
nQUpuQwDuBA6clolv7cRxVs=
-----END PRIVATE KEY-----
', '-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEIK1DL4vPNKCMCCvuXFvRxePd0RfAXCHVQvlm7K4vLVa/
-----END PRIVATE KEY-----
');
INSERT INTO public.tokens VALUES (1885516828204073985, 'crt7H5KvDYKeMk9LW7JILHDp9wsZcm8WlFMyaguxXV4', 1885516828204073984, NULL, 'read write follow push admin:read admin:write', 1798168972210, NULL, NULL);
INSERT INTO public.tokens VALUES (1885516828204074086, 'nKd-xn-D2xXHLtauM3IArInCHcp0bSKzxfwOGdEZL-Q', 1885516828204074085, NULL, 'read write follow push', 1798168972210, NULL, NULL);
INSERT INTO public.users VALUES (1885516828204073984, true, 'Rye & ''wheat'' 😀', '[{"name": "Bakes", "value": "Rye & ''wheat'' 😀"}]', 'public', false, NULL, NULL, 'public', '{}', '[]', false, 'alice@example.org', true, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (1885516828204074085, false, '', '[]', 'public', false, NULL, NULL, 'public', '{}', '[]', false, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.visits VALUES (20812, 1885516828204073984, 1798168972210);
INSERT INTO public.warnings VALUES (1885516828204074088, 1885516828204074085, 1885516828204073984, 'none', 'Rye & ''wheat'' 😀', NULL, '[]', '[]', 1798168972210, NULL, NULL, NULL, NULL, NULL);
SELECT pg_catalog.setval('graphile_worker.job_queues_id_seq', 1, false);
SELECT pg_catalog.setval('graphile_worker.jobs_id_seq1', 13, true);
SELECT pg_catalog.setval('graphile_worker.tasks_id_seq', 13, true);
SELECT pg_catalog.setval('public.collection_items_id_seq', 36, true);
SELECT pg_catalog.setval('public.documents_id_seq', 50, true);
SELECT pg_catalog.setval('public.lanes_id_seq', 21, true);
SELECT pg_catalog.setval('public.media_uses_id_seq', 1, false);
SELECT pg_catalog.setval('public.outgoing_id_seq', 21, true);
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
ALTER TABLE ONLY public.announcement_dismissals
    ADD CONSTRAINT announcement_dismissals_pkey PRIMARY KEY (announcement_id, account_id);
ALTER TABLE ONLY public.announcement_reactions
    ADD CONSTRAINT announcement_reactions_pkey PRIMARY KEY (announcement_id, name, account_id);
ALTER TABLE ONLY public.announcements
    ADD CONSTRAINT announcements_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.applicants
    ADD CONSTRAINT applicants_name_key UNIQUE (name);
ALTER TABLE ONLY public.applicants
    ADD CONSTRAINT applicants_pkey PRIMARY KEY (id);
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
ALTER TABLE ONLY public.cleanup_policies
    ADD CONSTRAINT cleanup_policies_pkey PRIMARY KEY (account_id);
ALTER TABLE ONLY public.collection_items
    ADD CONSTRAINT collection_items_item_collection_key UNIQUE (item, collection);
ALTER TABLE ONLY public.collection_items
    ADD CONSTRAINT collection_items_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.consents
    ADD CONSTRAINT consents_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.consents
    ADD CONSTRAINT consents_uri_kind_target_id_key UNIQUE (uri, kind, target_id);
ALTER TABLE ONLY public.conversation_accounts
    ADD CONSTRAINT conversation_accounts_pkey PRIMARY KEY (conversation_id, account_id);
ALTER TABLE ONLY public.conversation_posts
    ADD CONSTRAINT conversation_posts_pkey PRIMARY KEY (conversation_id, post_id);
ALTER TABLE ONLY public.conversations
    ADD CONSTRAINT conversations_account_id_thread_id_circle_key UNIQUE (account_id, thread_id, circle);
ALTER TABLE ONLY public.conversations
    ADD CONSTRAINT conversations_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.custom_emojis
    ADD CONSTRAINT custom_emojis_file_key_key UNIQUE (file_key);
ALTER TABLE ONLY public.custom_emojis
    ADD CONSTRAINT custom_emojis_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.custom_emojis
    ADD CONSTRAINT custom_emojis_shortcode_key UNIQUE (shortcode);
ALTER TABLE ONLY public.daily_figures
    ADD CONSTRAINT daily_figures_pkey PRIMARY KEY (day);
ALTER TABLE ONLY public.deliveries
    ADD CONSTRAINT deliveries_pkey PRIMARY KEY (outgoing_id, inbox);
ALTER TABLE ONLY public.dismissed_suggestions
    ADD CONSTRAINT dismissed_suggestions_pkey PRIMARY KEY (account_id, target_id);
ALTER TABLE ONLY public.documents
    ADD CONSTRAINT documents_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.documents
    ADD CONSTRAINT documents_uri_key UNIQUE (uri);
ALTER TABLE ONLY public.domain_bars
    ADD CONSTRAINT domain_bars_account_id_domain_key UNIQUE (account_id, domain);
ALTER TABLE ONLY public.domain_bars
    ADD CONSTRAINT domain_bars_pkey PRIMARY KEY (id);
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
ALTER TABLE ONLY public.email_links
    ADD CONSTRAINT email_links_pkey PRIMARY KEY (hash);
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
ALTER TABLE ONLY public.hidden_trends
    ADD CONSTRAINT hidden_trends_pkey PRIMARY KEY (kind, subject);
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
ALTER TABLE ONLY public.link_previews
    ADD CONSTRAINT link_previews_pkey PRIMARY KEY (link);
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
ALTER TABLE ONLY public.media_holds
    ADD CONSTRAINT media_holds_pkey PRIMARY KEY (media_id, holder_id);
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
ALTER TABLE ONLY public.notification_permissions
    ADD CONSTRAINT notification_permissions_pkey PRIMARY KEY (account_id, from_id);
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
ALTER TABLE ONLY public.post_links
    ADD CONSTRAINT post_links_pkey PRIMARY KEY (link, post_id);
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
ALTER TABLE ONLY public.reactions
    ADD CONSTRAINT reactions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.reactions
    ADD CONSTRAINT reactions_post_id_account_id_name_key UNIQUE (post_id, account_id, name);
ALTER TABLE ONLY public.recovery_codes
    ADD CONSTRAINT recovery_codes_pkey PRIMARY KEY (account_id, hash);
ALTER TABLE ONLY public.relays
    ADD CONSTRAINT relays_inbox_key UNIQUE (inbox);
ALTER TABLE ONLY public.relays
    ADD CONSTRAINT relays_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.remote_keys
    ADD CONSTRAINT remote_keys_pkey PRIMARY KEY (key_id);
ALTER TABLE ONLY public.repairs
    ADD CONSTRAINT repairs_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.report_notes
    ADD CONSTRAINT report_notes_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.report_posts
    ADD CONSTRAINT report_posts_pkey PRIMARY KEY (report_id, post_id);
ALTER TABLE ONLY public.reports
    ADD CONSTRAINT reports_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.scheduled_posts
    ADD CONSTRAINT scheduled_posts_pkey PRIMARY KEY (id);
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
ALTER TABLE ONLY public.sign_up_blocks
    ADD CONSTRAINT sign_up_blocks_kind_value_key UNIQUE (kind, value);
ALTER TABLE ONLY public.sign_up_blocks
    ADD CONSTRAINT sign_up_blocks_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.signing_keys
    ADD CONSTRAINT signing_keys_pkey PRIMARY KEY (actor);
ALTER TABLE ONLY public.thread_mutes
    ADD CONSTRAINT thread_mutes_pkey PRIMARY KEY (thread_id, account_id);
ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_hash_key UNIQUE (hash);
ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.trends
    ADD CONSTRAINT trends_pkey PRIMARY KEY (kind, subject, post_id);
ALTER TABLE ONLY public.two_factor
    ADD CONSTRAINT two_factor_pkey PRIMARY KEY (account_id);
ALTER TABLE ONLY public.unreached
    ADD CONSTRAINT unreached_pkey PRIMARY KEY (post_id, recipient);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (account_id);
ALTER TABLE ONLY public.visits
    ADD CONSTRAINT visits_pkey PRIMARY KEY (day, account_id);
ALTER TABLE ONLY public.warnings
    ADD CONSTRAINT warnings_pkey PRIMARY KEY (id);
CREATE INDEX jobs_main_index ON graphile_worker._private_jobs USING btree (priority, run_at) INCLUDE (id, task_id, job_queue_id) WHERE (is_available = true);
CREATE INDEX jobs_no_queue_index ON graphile_worker._private_jobs USING btree (priority, run_at) INCLUDE (id, task_id) WHERE ((is_available = true) AND (job_queue_id IS NULL));
CREATE INDEX account_words_account ON public.account_words USING btree (account_id, word);
CREATE INDEX accounts_awaiting ON public.accounts USING btree (awaited_successor) WHERE (awaited_successor IS NOT NULL);
CREATE INDEX accounts_disabled ON public.accounts USING btree (id) WHERE (disabled_at IS NOT NULL);
CREATE INDEX accounts_domain ON public.accounts USING btree (domain);
CREATE INDEX accounts_host ON public.accounts USING btree (host);
CREATE INDEX accounts_limited ON public.accounts USING btree (id) WHERE (limited_at IS NOT NULL);
CREATE INDEX accounts_local ON public.accounts USING btree (id) WHERE local;
CREATE INDEX accounts_moved ON public.accounts USING btree (moved_to_id) WHERE (moved_to_id IS NOT NULL);
CREATE INDEX accounts_ruled_by_handle ON public.accounts USING btree (host) WHERE ((domain_policy = ANY (ARRAY['pause'::text, 'sever'::text])) AND (domain <> host));
CREATE INDEX accounts_sensitized ON public.accounts USING btree (id) WHERE (sensitized_at IS NOT NULL);
CREATE INDEX accounts_severed ON public.accounts USING btree (id) WHERE (domain_policy = 'sever'::text);
CREATE INDEX accounts_suspended ON public.accounts USING btree (id) WHERE (suspended_at IS NOT NULL);
CREATE INDEX announcement_dismissals_of_account ON public.announcement_dismissals USING btree (account_id);
CREATE INDEX announcement_reactions_of_account ON public.announcement_reactions USING btree (account_id);
CREATE INDEX announcement_reactions_of_emoji ON public.announcement_reactions USING btree (emoji_id);
CREATE INDEX applicants_email ON public.applicants USING btree (email);
CREATE INDEX authorization_codes_account ON public.authorization_codes USING btree (account_id);
CREATE INDEX authorization_codes_app ON public.authorization_codes USING btree (app_id);
CREATE INDEX block_list_entries_list ON public.block_list_entries USING btree (list_id, domain);
CREATE INDEX blocks_list ON public.blocks USING btree (account_id, id);
CREATE INDEX blocks_target ON public.blocks USING btree (target_id);
CREATE INDEX bookmarks_list ON public.bookmarks USING btree (account_id, id);
CREATE INDEX collection_items_order ON public.collection_items USING btree (collection, id);
CREATE INDEX consents_approval ON public.consents USING btree (approval_uri) WHERE (approval_uri IS NOT NULL);
CREATE INDEX consents_of_account ON public.consents USING btree (account_id, owner_id);
CREATE INDEX consents_of_owner ON public.consents USING btree (owner_id, id);
CREATE INDEX consents_of_post ON public.consents USING btree (post_id) WHERE (post_id IS NOT NULL);
CREATE INDEX consents_of_target ON public.consents USING btree (target_id, id);
CREATE INDEX conversation_accounts_account ON public.conversation_accounts USING btree (account_id);
CREATE INDEX conversation_posts_post ON public.conversation_posts USING btree (post_id);
CREATE INDEX conversations_list ON public.conversations USING btree (account_id, last_post_id);
CREATE INDEX deliveries_abandoned ON public.deliveries USING btree (host) WHERE (state = 'abandoned'::text);
CREATE INDEX deliveries_forbidden ON public.deliveries USING btree (inbox) WHERE (remote_status = 403);
CREATE INDEX deliveries_pending ON public.deliveries USING btree (sender, inbox, outgoing_id) WHERE (state = 'pending'::text);
CREATE INDEX dismissed_suggestions_target ON public.dismissed_suggestions USING btree (target_id);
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
CREATE INDEX link_previews_expiry ON public.link_previews USING btree (expires_at);
CREATE INDEX list_members_account ON public.list_members USING btree (account_id);
CREATE INDEX lists_owner ON public.lists USING btree (account_id, id);
CREATE INDEX marks_target ON public.marks USING btree (target_id);
CREATE INDEX media_account ON public.media USING btree (account_id);
CREATE INDEX media_cache_fetched ON public.media_cache USING btree (fetched_at);
CREATE INDEX media_cache_used ON public.media_cache USING btree (used_at);
CREATE UNIQUE INDEX media_file ON public.media USING btree (file_key);
CREATE INDEX media_holds_holder ON public.media_holds USING btree (holder_id);
CREATE INDEX media_post ON public.media USING btree (post_id) WHERE (post_id IS NOT NULL);
CREATE INDEX media_preview ON public.media USING btree (preview_key) WHERE (preview_key IS NOT NULL);
CREATE INDEX media_unstripped ON public.media USING btree (id) WHERE ((width IS NULL) AND (playback IS NULL));
CREATE INDEX media_unused ON public.media USING btree (unused_since) WHERE (unused_since IS NOT NULL);
CREATE INDEX media_uses_account ON public.media_uses USING btree (account_id, post_id);
CREATE INDEX media_uses_post ON public.media_uses USING btree (post_id) WHERE (post_id IS NOT NULL);
CREATE INDEX media_uses_url ON public.media_uses USING hash (url);
CREATE INDEX mutes_list ON public.mutes USING btree (account_id, id);
CREATE INDEX mutes_target ON public.mutes USING btree (target_id);
CREATE INDEX notification_permissions_from ON public.notification_permissions USING btree (from_id);
CREATE INDEX notifications_by_type ON public.notifications USING btree (account_id, type, id);
CREATE INDEX notifications_groups ON public.notifications USING btree (account_id, group_key, id) WHERE (group_key IS NOT NULL);
CREATE INDEX notifications_list ON public.notifications USING btree (account_id, id);
CREATE UNIQUE INDEX notifications_once ON public.notifications USING btree (from_id, account_id, type, COALESCE(post_id, severance_id, (0)::bigint), COALESCE(warning_id, report_id, (0)::bigint));
CREATE INDEX notifications_post ON public.notifications USING btree (post_id) WHERE (post_id IS NOT NULL);
CREATE INDEX notifications_report ON public.notifications USING btree (report_id) WHERE (report_id IS NOT NULL);
CREATE INDEX notifications_requests ON public.notifications USING btree (account_id, request_id) WHERE (request_id IS NOT NULL);
CREATE INDEX notifications_severance ON public.notifications USING btree (severance_id) WHERE (severance_id IS NOT NULL);
CREATE INDEX notifications_warning ON public.notifications USING btree (warning_id) WHERE (warning_id IS NOT NULL);
CREATE INDEX outgoing_object ON public.outgoing USING btree (object_uri);
CREATE INDEX pairs_target ON public.pairs USING btree (target_id, account_id);
CREATE INDEX pins_list ON public.pins USING btree (account_id, id);
CREATE INDEX poll_votes_account ON public.poll_votes USING btree (account_id);
CREATE INDEX post_edits_post ON public.post_edits USING btree (post_id, id);
CREATE INDEX post_links_post ON public.post_links USING btree (post_id);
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
CREATE INDEX posts_reacted ON public.posts USING btree (account_id) WHERE (reactions IS NOT NULL);
CREATE INDEX posts_replies ON public.posts USING btree (in_reply_to_id) WHERE (in_reply_to_id IS NOT NULL);
CREATE INDEX posts_thread ON public.posts USING btree (thread_id) WHERE (in_reply_to_uri IS NOT NULL);
CREATE INDEX push_subscriptions_account ON public.push_subscriptions USING btree (account_id);
CREATE INDEX reactions_of_account ON public.reactions USING btree (account_id, uri);
CREATE INDEX remote_keys_actor ON public.remote_keys USING btree (actor);
CREATE INDEX repairs_list ON public.repairs USING btree (account_id, id);
CREATE INDEX repairs_other ON public.repairs USING btree (other_id, account_id);
CREATE INDEX report_notes_report ON public.report_notes USING btree (report_id, id);
CREATE INDEX report_posts_post ON public.report_posts USING btree (post_id);
CREATE INDEX reports_open ON public.reports USING btree (id) WHERE (resolved_at IS NULL);
CREATE INDEX reports_reporter ON public.reports USING btree (reporter_id, id);
CREATE INDEX reports_target ON public.reports USING btree (target_id, id);
CREATE INDEX scheduled_posts_account ON public.scheduled_posts USING btree (account_id, id);
CREATE INDEX scheduled_posts_due ON public.scheduled_posts USING btree (scheduled_at) WHERE (failure IS NULL);
CREATE INDEX sessions_account ON public.sessions USING btree (account_id, id);
CREATE INDEX severances_list ON public.severances USING btree (account_id, id);
CREATE INDEX severed_account ON public.severed USING btree (account_id);
CREATE INDEX severed_list ON public.severed USING btree (severance_id, id);
CREATE INDEX tokens_account ON public.tokens USING btree (account_id, id);
CREATE INDEX tokens_app ON public.tokens USING btree (app_id, account_id);
CREATE INDEX tokens_applicant ON public.tokens USING btree (applicant_id) WHERE (applicant_id IS NOT NULL);
CREATE UNIQUE INDEX tokens_session ON public.tokens USING btree (session_id) WHERE (session_id IS NOT NULL);
CREATE INDEX trends_post ON public.trends USING btree (post_id);
CREATE UNIQUE INDEX users_email ON public.users USING btree (email) WHERE email_confirmed;
CREATE INDEX visits_of_account ON public.visits USING btree (account_id, day);
CREATE INDEX warnings_account ON public.warnings USING btree (account_id, id);
CREATE INDEX warnings_appealed ON public.warnings USING btree (appeal_state, id) WHERE (appeal_state IS NOT NULL);
ALTER TABLE ONLY public.account_stats
    ADD CONSTRAINT account_stats_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.account_words
    ADD CONSTRAINT account_words_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_moved_to_id_fkey FOREIGN KEY (moved_to_id) REFERENCES public.accounts(id) ON DELETE SET NULL;
ALTER TABLE ONLY public.announcement_dismissals
    ADD CONSTRAINT announcement_dismissals_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.announcement_dismissals
    ADD CONSTRAINT announcement_dismissals_announcement_id_fkey FOREIGN KEY (announcement_id) REFERENCES public.announcements(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.announcement_reactions
    ADD CONSTRAINT announcement_reactions_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.announcement_reactions
    ADD CONSTRAINT announcement_reactions_announcement_id_fkey FOREIGN KEY (announcement_id) REFERENCES public.announcements(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.announcement_reactions
    ADD CONSTRAINT announcement_reactions_emoji_id_fkey FOREIGN KEY (emoji_id) REFERENCES public.custom_emojis(id) ON DELETE CASCADE;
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
ALTER TABLE ONLY public.cleanup_policies
    ADD CONSTRAINT cleanup_policies_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.consents
    ADD CONSTRAINT consents_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.consents
    ADD CONSTRAINT consents_owner_id_fkey FOREIGN KEY (owner_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.consents
    ADD CONSTRAINT consents_post_id_fkey FOREIGN KEY (post_id) REFERENCES public.posts(id) ON DELETE SET NULL;
ALTER TABLE ONLY public.consents
    ADD CONSTRAINT consents_target_id_fkey FOREIGN KEY (target_id) REFERENCES public.posts(id) ON DELETE CASCADE;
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
ALTER TABLE ONLY public.dismissed_suggestions
    ADD CONSTRAINT dismissed_suggestions_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.dismissed_suggestions
    ADD CONSTRAINT dismissed_suggestions_target_id_fkey FOREIGN KEY (target_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.domain_bars
    ADD CONSTRAINT domain_bars_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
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
ALTER TABLE ONLY public.media_holds
    ADD CONSTRAINT media_holds_media_id_fkey FOREIGN KEY (media_id) REFERENCES public.media(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.media_uses
    ADD CONSTRAINT media_uses_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.media_uses
    ADD CONSTRAINT media_uses_post_id_fkey FOREIGN KEY (post_id) REFERENCES public.posts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.mutes
    ADD CONSTRAINT mutes_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.mutes
    ADD CONSTRAINT mutes_target_id_fkey FOREIGN KEY (target_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.notification_permissions
    ADD CONSTRAINT notification_permissions_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.notification_permissions
    ADD CONSTRAINT notification_permissions_from_id_fkey FOREIGN KEY (from_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.notifications
    ADD CONSTRAINT notifications_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.notifications
    ADD CONSTRAINT notifications_from_id_fkey FOREIGN KEY (from_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.notifications
    ADD CONSTRAINT notifications_post_id_fkey FOREIGN KEY (post_id) REFERENCES public.posts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.notifications
    ADD CONSTRAINT notifications_report_id_fkey FOREIGN KEY (report_id) REFERENCES public.reports(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.notifications
    ADD CONSTRAINT notifications_severance_id_fkey FOREIGN KEY (severance_id) REFERENCES public.severances(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.notifications
    ADD CONSTRAINT notifications_warning_id_fkey FOREIGN KEY (warning_id) REFERENCES public.warnings(id) ON DELETE CASCADE;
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
ALTER TABLE ONLY public.post_links
    ADD CONSTRAINT post_links_post_id_fkey FOREIGN KEY (post_id) REFERENCES public.posts(id) ON DELETE CASCADE;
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
ALTER TABLE ONLY public.reactions
    ADD CONSTRAINT reactions_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.reactions
    ADD CONSTRAINT reactions_post_id_fkey FOREIGN KEY (post_id) REFERENCES public.posts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.recovery_codes
    ADD CONSTRAINT recovery_codes_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.two_factor(account_id) ON DELETE CASCADE;
ALTER TABLE ONLY public.repairs
    ADD CONSTRAINT repairs_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.repairs
    ADD CONSTRAINT repairs_other_id_fkey FOREIGN KEY (other_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.report_notes
    ADD CONSTRAINT report_notes_author_id_fkey FOREIGN KEY (author_id) REFERENCES public.accounts(id);
ALTER TABLE ONLY public.report_notes
    ADD CONSTRAINT report_notes_report_id_fkey FOREIGN KEY (report_id) REFERENCES public.reports(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.report_posts
    ADD CONSTRAINT report_posts_report_id_fkey FOREIGN KEY (report_id) REFERENCES public.reports(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.reports
    ADD CONSTRAINT reports_reporter_id_fkey FOREIGN KEY (reporter_id) REFERENCES public.accounts(id);
ALTER TABLE ONLY public.reports
    ADD CONSTRAINT reports_target_id_fkey FOREIGN KEY (target_id) REFERENCES public.accounts(id);
ALTER TABLE ONLY public.scheduled_posts
    ADD CONSTRAINT scheduled_posts_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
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
ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_applicant_id_fkey FOREIGN KEY (applicant_id) REFERENCES public.applicants(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_session_id_fkey FOREIGN KEY (session_id) REFERENCES public.sessions(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.trends
    ADD CONSTRAINT trends_post_id_fkey FOREIGN KEY (post_id) REFERENCES public.posts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.two_factor
    ADD CONSTRAINT two_factor_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.unreached
    ADD CONSTRAINT unreached_post_id_fkey FOREIGN KEY (post_id) REFERENCES public.posts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.visits
    ADD CONSTRAINT visits_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.warnings
    ADD CONSTRAINT warnings_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id) ON DELETE CASCADE;
ALTER TABLE graphile_worker._private_job_queues ENABLE ROW LEVEL SECURITY;
ALTER TABLE graphile_worker._private_jobs ENABLE ROW LEVEL SECURITY;
ALTER TABLE graphile_worker._private_known_crontabs ENABLE ROW LEVEL SECURITY;
ALTER TABLE graphile_worker._private_tasks ENABLE ROW LEVEL SECURITY;


