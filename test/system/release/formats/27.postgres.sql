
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
    indexable boolean DEFAULT false NOT NULL,
    avatar_description text DEFAULT ''::text NOT NULL,
    header_description text DEFAULT ''::text NOT NULL,
    hide_counts boolean DEFAULT false NOT NULL,
    disabled_at bigint,
    sensitized_at bigint,
    noindex boolean DEFAULT false NOT NULL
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
CREATE TABLE public.archive_files (
    import_id bigint NOT NULL,
    name text NOT NULL,
    packing text NOT NULL,
    start bigint NOT NULL,
    packed_size bigint NOT NULL,
    size bigint NOT NULL,
    checksum bigint,
    used_by integer
);
CREATE TABLE public.archives (
    import_id bigint NOT NULL,
    listed boolean DEFAULT false NOT NULL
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
    due_at bigint DEFAULT 0 NOT NULL,
    kind text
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
    reactions jsonb,
    imported boolean DEFAULT false NOT NULL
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
    ed25519 text NOT NULL,
    rsa_fragment text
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
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (1, NULL, 1, '{"payload":{"doubtId":"1886820587655922710"},"cause":"far.test (readers)"}', 0, '2027-01-08 12:45:39.114+00', 0, 32767, NULL, '2027-01-08 12:45:41.407407+00', '2027-01-08 12:45:41.407407+00', 'settle 1886820587655922710', NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (2, NULL, 1, '{"payload":{"doubtId":"1886820587655922715"},"cause":"far.test (readers)"}', 0, '2027-01-08 12:45:39.114+00', 0, 32767, NULL, '2027-01-08 12:45:41.407407+00', '2027-01-08 12:45:41.407407+00', 'settle 1886820587655922715', NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (3, NULL, 3, '{"payload":{"accountId":"1886820587655922688","targetId":"1886820587655922690"}}', 0, '2027-01-08 13:45:34.114+00', 0, 32767, NULL, '2027-01-08 12:45:42.981126+00', '2027-01-08 12:45:42.981126+00', 'end-mute 1886820587655922688 1886820587655922690', NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (6, NULL, 6, '{"payload":{"postId":"1886820587655922749"}}', 0, '2027-01-09 12:45:34.114+00', 0, 32767, NULL, '2027-01-08 12:45:45.004759+00', '2027-01-08 12:45:45.004759+00', 'end-poll 1886820587655922749', NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (8, NULL, 8, '{"payload":{"id":"1886820587655922776","at":1830948334114}}', 0, '2028-01-08 12:45:34.114+00', 0, 32767, NULL, '2027-01-08 12:45:45.370625+00', '2027-01-08 12:45:45.370625+00', 'scheduled post 1886820587655922776', NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (9, NULL, 9, '{"payload":null}', 0, '2027-01-08 12:46:34.114+00', 0, 32767, NULL, '2027-01-08 12:45:46.157052+00', '2027-01-08 12:45:46.157052+00', 'moderation.enforce', NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (13, NULL, 5, '{"payload":{"accountId":"1886820587655922692","again":true},"cause":"far.test (readers)"}', 0, '2027-01-08 12:46:34.114+00', 0, 32767, NULL, '2027-01-08 12:45:46.670097+00', '2027-01-08 12:45:46.670097+00', NULL, NULL, NULL, 0, NULL, DEFAULT);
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
INSERT INTO graphile_worker.migrations VALUES (1, '2027-01-08 12:45:25.082777+00', true);
INSERT INTO graphile_worker.migrations VALUES (2, '2027-01-08 12:45:25.095112+00', false);
INSERT INTO graphile_worker.migrations VALUES (3, '2027-01-08 12:45:25.100861+00', true);
INSERT INTO graphile_worker.migrations VALUES (4, '2027-01-08 12:45:25.104644+00', false);
INSERT INTO graphile_worker.migrations VALUES (5, '2027-01-08 12:45:25.10751+00', false);
INSERT INTO graphile_worker.migrations VALUES (6, '2027-01-08 12:45:25.110688+00', false);
INSERT INTO graphile_worker.migrations VALUES (7, '2027-01-08 12:45:25.113319+00', false);
INSERT INTO graphile_worker.migrations VALUES (8, '2027-01-08 12:45:25.116092+00', false);
INSERT INTO graphile_worker.migrations VALUES (9, '2027-01-08 12:45:25.11872+00', false);
INSERT INTO graphile_worker.migrations VALUES (10, '2027-01-08 12:45:25.120276+00', false);
INSERT INTO graphile_worker.migrations VALUES (11, '2027-01-08 12:45:25.121296+00', true);
INSERT INTO graphile_worker.migrations VALUES (12, '2027-01-08 12:45:25.139176+00', false);
INSERT INTO graphile_worker.migrations VALUES (13, '2027-01-08 12:45:25.14103+00', true);
INSERT INTO graphile_worker.migrations VALUES (14, '2027-01-08 12:45:25.143865+00', true);
INSERT INTO graphile_worker.migrations VALUES (15, '2027-01-08 12:45:25.145546+00', false);
INSERT INTO graphile_worker.migrations VALUES (16, '2027-01-08 12:45:25.146733+00', true);
INSERT INTO graphile_worker.migrations VALUES (17, '2027-01-08 12:45:25.149653+00', false);
INSERT INTO graphile_worker.migrations VALUES (18, '2027-01-08 12:45:25.15258+00', false);
INSERT INTO graphile_worker.migrations VALUES (19, '2027-01-08 12:45:25.154917+00', true);
INSERT INTO public.account_stats VALUES (1886820587655922690, 0, 0, 0, NULL, 0, 0, 0, NULL);
INSERT INTO public.account_stats VALUES (1886820587655922691, 0, 0, 0, NULL, 0, 0, 0, NULL);
INSERT INTO public.account_stats VALUES (1886820587655922789, 0, 0, 0, NULL, 0, 0, 0, NULL);
INSERT INTO public.account_stats VALUES (1886820587655922692, 1, 1, 1, 1799412334114, 0, 0, 1, 1799412334114);
INSERT INTO public.account_stats VALUES (1886820587655922688, 1, 1, 4, 1799412334114, 0, 0, 0, NULL);
INSERT INTO public.account_words VALUES ('alice@kith.test', 1886820587655922688);
INSERT INTO public.account_words VALUES ('alice', 1886820587655922688);
INSERT INTO public.account_words VALUES ('carol@far.test', 1886820587655922690);
INSERT INTO public.account_words VALUES ('carol', 1886820587655922690);
INSERT INTO public.account_words VALUES ('dave@far.test', 1886820587655922691);
INSERT INTO public.account_words VALUES ('dave', 1886820587655922691);
INSERT INTO public.account_words VALUES ('bob@far.test', 1886820587655922692);
INSERT INTO public.account_words VALUES ('bob', 1886820587655922692);
INSERT INTO public.account_words VALUES ('finn@kith.test', 1886820587655922789);
INSERT INTO public.account_words VALUES ('finn', 1886820587655922789);
INSERT INTO public.accounts VALUES (1886820587655922690, 'https://far.test/users/carol', false, 'carol', 'far.test', 'far.test', 'carol@far.test', 'carol@far.test', 'Person', '', '', 'https://far.test/@carol', NULL, NULL, '[]', '[]', '[]', NULL, NULL, false, false, false, 'https://far.test/users/carol/inbox', 'https://far.test/inbox', 'https://far.test/users/carol/followers', 'https://far.test/users/carol/featured', NULL, NULL, NULL, NULL, NULL, false, 1799412334114, 1799412334114, false, '', '', false, NULL, NULL, false);
INSERT INTO public.accounts VALUES (1886820587655922691, 'https://far.test/users/dave', false, 'dave', 'far.test', 'far.test', 'dave@far.test', 'dave@far.test', 'Person', '', '', 'https://far.test/@dave', NULL, NULL, '[]', '[]', '[]', NULL, NULL, false, false, false, 'https://far.test/users/dave/inbox', 'https://far.test/inbox', 'https://far.test/users/dave/followers', 'https://far.test/users/dave/featured', NULL, NULL, NULL, NULL, NULL, false, 1799412334114, 1799412334114, false, '', '', false, NULL, NULL, false);
INSERT INTO public.accounts VALUES (1886820587655922692, 'https://far.test/users/bob', false, 'bob', 'far.test', 'far.test', 'bob@far.test', 'bob@far.test', 'Person', '', '', 'https://far.test/@bob', NULL, NULL, '[]', '[]', '[]', NULL, NULL, false, false, false, 'https://far.test/users/bob/inbox', 'https://far.test/inbox', 'https://far.test/users/bob/followers', 'https://far.test/users/bob/featured', NULL, NULL, NULL, NULL, NULL, false, 1799412334114, 1799412334114, false, '', '', false, NULL, NULL, false);
INSERT INTO public.accounts VALUES (1886820587655922688, 'https://kith.test/users/alice', true, 'alice', 'kith.test', 'kith.test', 'alice@kith.test', NULL, 'Person', '', '<p>Rye &amp; &#39;wheat&#39; 😀</p>', 'https://kith.test/@alice', NULL, NULL, '[{"name": "Bakes", "value": "Rye &amp; &#39;wheat&#39; 😀"}]', '[]', '[]', NULL, NULL, true, false, false, 'https://kith.test/users/alice/inbox', NULL, 'https://kith.test/users/alice/followers', 'https://kith.test/users/alice/featured', NULL, NULL, NULL, NULL, NULL, false, 1799412334114, 1799412334114, false, '', '', false, NULL, NULL, false);
INSERT INTO public.accounts VALUES (1886820587655922789, 'https://kith.test/users/finn', true, 'finn', 'kith.test', 'kith.test', 'finn@kith.test', NULL, 'Person', '', '', 'https://kith.test/@finn', NULL, NULL, '[]', '[]', '[]', NULL, NULL, false, false, false, 'https://kith.test/users/finn/inbox', NULL, 'https://kith.test/users/finn/followers', 'https://kith.test/users/finn/featured', NULL, NULL, NULL, NULL, NULL, false, 1799412334114, 1799412334114, false, '', '', false, NULL, NULL, false);
INSERT INTO public.announcements VALUES (1886820587655922782, 'Rye & ''wheat'' 😀', '<p>Rye &amp; &#39;wheat&#39; 😀</p>', '[]', '[]', 1799412334114, NULL, 1799412334114);
INSERT INTO public.applicants VALUES (1886820587655922784, 'erin', 'erin', 'scrypt$32768$8$3$NHaxiNBrQ9XXSIMQSu91gg$pI7H9sFX7n1qhUDnt81IpR7p-6pgK-9WbeLAHPbhn0Q', NULL, false, false, false, false, 'Rye & ''wheat'' 😀', NULL, '192.0.2.1', NULL, false, 1799412334114);
INSERT INTO public.audit_log VALUES (1886820587655922778, 1886820587655922688, 'setting.change', 'title', 'Bakers', 1799412334114);
INSERT INTO public.audit_log VALUES (1886820587655922779, 1886820587655922688, 'setting.change', 'registration', 'approval', 1799412334114);
INSERT INTO public.audit_log VALUES (1886820587655922780, 1886820587655922688, 'setting.change', 'post_length', '900', 1799412334114);
INSERT INTO public.audit_log VALUES (1886820587655922781, 1886820587655922688, 'setting.change', 'rules', 'Share the bread', 1799412334114);
INSERT INTO public.audit_log VALUES (1886820587655922783, 1886820587655922688, 'announcement.add', '1886820587655922782', '"Rye & ''wheat'' 😀"', 1799412334114);
INSERT INTO public.audit_log VALUES (1886820587655922786, 1886820587655922688, 'sign_up_block.create', '198.51.100.0/24', 'refuse', 1799412334114);
INSERT INTO public.audit_log VALUES (1886820587655922791, 1886820587655922688, 'account.warn', 'finn@kith.test', 'Rye & ''wheat'' 😀', 1799412334114);
INSERT INTO public.audit_log VALUES (1886820587655922794, 1886820587655922688, 'domain_rule.create', 'spam.test', 'sever', 1799412334114);
INSERT INTO public.blocks VALUES (1886820587655922729, 1886820587655922688, 1886820587655922691, 'https://kith.test/users/alice/activities/1886820587655922728', 'Rye & ''wheat'' 😀', 1799412334114);
INSERT INTO public.bookmarks VALUES (1886820587655922758, 1886820587655922688, 1886820587655922749);
INSERT INTO public.collection_items VALUES (1, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886820587655922693', 1799412334114);
INSERT INTO public.collection_items VALUES (2, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886820587655922694', 1799412334114);
INSERT INTO public.collection_items VALUES (3, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1886820587655922696', 1799412334114);
INSERT INTO public.collection_items VALUES (4, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1886820587655922700', 1799412334114);
INSERT INTO public.collection_items VALUES (5, 'https://kith.test/users/alice/inbox', 'https://far.test/users/carol/activities/1886820587655922703', 1799412334114);
INSERT INTO public.collection_items VALUES (6, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886820587655922702', 1799412334114);
INSERT INTO public.collection_items VALUES (7, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886820587655922709', 1799412334114);
INSERT INTO public.collection_items VALUES (8, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886820587655922712', 1799412334114);
INSERT INTO public.collection_items VALUES (9, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886820587655922714', 1799412334114);
INSERT INTO public.collection_items VALUES (10, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886820587655922717', 1799412334114);
INSERT INTO public.collection_items VALUES (11, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1886820587655922710', 1799412334114);
INSERT INTO public.collection_items VALUES (12, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886820587655922722', 1799412334114);
INSERT INTO public.collection_items VALUES (13, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1886820587655922714', 1799412334114);
INSERT INTO public.collection_items VALUES (14, 'https://kith.test/users/alice/inbox', 'https://far.test/users/carol/activities/1886820587655922718', 1799412334114);
INSERT INTO public.collection_items VALUES (15, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886820587655922728', 1799412334114);
INSERT INTO public.collection_items VALUES (16, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886820587655922738', 1799412334114);
INSERT INTO public.collection_items VALUES (17, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886820587655922742', 1799412334114);
INSERT INTO public.collection_items VALUES (18, 'https://kith.test/users/alice/featured', 'https://kith.test/users/alice/objects/1886820587655922739', 1799412334114);
INSERT INTO public.collection_items VALUES (19, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886820587655922745', 1799412334114);
INSERT INTO public.collection_items VALUES (20, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886820587655922747', 1799412334114);
INSERT INTO public.collection_items VALUES (21, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1886820587655922722', 1799412334114);
INSERT INTO public.collection_items VALUES (22, 'broadcast https://far.test/users/bob', 'https://far.test/users/bob/activities/1886820587655922722', 1799412334114);
INSERT INTO public.collection_items VALUES (23, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1886820587655922726', 1799412334114);
INSERT INTO public.collection_items VALUES (24, 'stance Like https://kith.test/users/alice https://far.test/users/bob/objects/1886820587655922723', 'https://kith.test/users/alice/activities/1886820587655922756', 1799412334114);
INSERT INTO public.collection_items VALUES (25, 'https://kith.test/users/alice/liked', 'https://far.test/users/bob/objects/1886820587655922723', 1799412334114);
INSERT INTO public.collection_items VALUES (26, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886820587655922756', 1799412334114);
INSERT INTO public.collection_items VALUES (27, 'stance Announce https://kith.test/users/alice https://far.test/users/bob/objects/1886820587655922723', 'https://kith.test/users/alice/activities/1886820587655922759', 1799412334114);
INSERT INTO public.collection_items VALUES (28, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886820587655922759', 1799412334114);
INSERT INTO public.collection_items VALUES (29, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886820587655922762', 1799412334114);
INSERT INTO public.collection_items VALUES (30, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886820587655922765', 1799412334114);
INSERT INTO public.collection_items VALUES (31, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886820587655922768', 1799412334114);
INSERT INTO public.collection_items VALUES (33, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886820587655922797', 1799412334114);
INSERT INTO public.collection_items VALUES (34, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886820587655922800', 1799412334114);
INSERT INTO public.collection_items VALUES (35, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1886820587655922749', 1799412334114);
INSERT INTO public.collection_items VALUES (36, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886820587655922804', 1799412334114);
INSERT INTO public.consents VALUES (1886820587655922770, 'quote', 'https://kith.test/users/alice/objects/1886820587655922769', 1886820587655922688, 1886820587655922767, 1886820587655922749, 1886820587655922692, 'accepted', 'https://kith.test/users/alice/activities/1886820587655922797', 'https://far.test/users/bob/approvals/2676eb6f-de88-44fb-9f61-d8e5dfc1300e', 1799412334114, 1799412334114);
INSERT INTO public.conversation_accounts VALUES (1886820587655922754, 1886820587655922692);
INSERT INTO public.conversation_posts VALUES (1886820587655922754, 1886820587655922752);
INSERT INTO public.conversations VALUES (1886820587655922754, 1886820587655922688, 1886820587655922752, 'Pwyma1XPI6rm6nKD672ee4cWvdz-5NYwNTc8-WEtvyQ', 1886820587655922752, true);
INSERT INTO public.deliveries VALUES (1, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799412334114, NULL);
INSERT INTO public.deliveries VALUES (2, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799412334114, NULL);
INSERT INTO public.deliveries VALUES (3, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799412334114, NULL);
INSERT INTO public.deliveries VALUES (4, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799412334114, NULL);
INSERT INTO public.deliveries VALUES (5, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799412334114, NULL);
INSERT INTO public.deliveries VALUES (6, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799412334114, NULL);
INSERT INTO public.deliveries VALUES (7, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799412334114, NULL);
INSERT INTO public.deliveries VALUES (8, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799412334114, NULL);
INSERT INTO public.deliveries VALUES (9, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799412334114, NULL);
INSERT INTO public.deliveries VALUES (10, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799412334114, NULL);
INSERT INTO public.deliveries VALUES (11, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799412334114, NULL);
INSERT INTO public.deliveries VALUES (12, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799412334114, NULL);
INSERT INTO public.deliveries VALUES (13, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799412334114, NULL);
INSERT INTO public.deliveries VALUES (14, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799412334114, NULL);
INSERT INTO public.deliveries VALUES (15, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799412334114, NULL);
INSERT INTO public.deliveries VALUES (16, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799412334114, NULL);
INSERT INTO public.deliveries VALUES (17, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799412334114, NULL);
INSERT INTO public.deliveries VALUES (19, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799412334114, NULL);
INSERT INTO public.deliveries VALUES (20, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799412334114, NULL);
INSERT INTO public.deliveries VALUES (21, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'pending', 0, NULL, NULL, 1799412334114, NULL);
INSERT INTO public.documents VALUES (1, 'https://kith.test/actor', 'Application', 'https://kith.test/actor', '{"id": "https://kith.test/actor", "url": "https://kith.test/", "type": "Application", "inbox": "https://kith.test/actor/inbox", "liked": "https://kith.test/actor/liked", "outbox": "https://kith.test/actor/outbox", "featured": "https://kith.test/actor/featured", "endpoints": {"sharedInbox": "https://kith.test/inbox"}, "followers": "https://kith.test/actor/followers", "following": "https://kith.test/actor/following", "publicKey": {"id": "https://kith.test/actor#main-key", "owner": "https://kith.test/actor", "publicKeyPem": "-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAut5GdTswWi3pNLh2lNN4\nI/xIhIIt2sLk1TQDZnwTnJDNslqetnKEGHErJeHkHUDmxPYDeaCAyDNA8FU9B9Yc\nzEurk3FDyEJw6zEgf7gLPymgsFpX0UfdLyMmby5DGT7EVryJORoB7BvhxW1A69vD\n/JU+wyb5rZo1SAXEox7UoS120tXY9jhwx9jdhqt6/RX+qA8Brcp1xxr45xg7cVyt\nHynSCtOSPUKtgn2SN9UL8v9V7fuG3R01lnfC4h5MKj7Cso27rjxVUlNX9O6/CBiL\n9kQXBRKKVWTcL0oLEqgkKPGvOyQshmtQyr6XzYbD9oNlDrwe1GbnyaglOzKjabFG\nmQIDAQAB\n-----END PUBLIC KEY-----\n"}, "assertionMethod": [{"id": "https://kith.test/actor#ed25519-key", "type": "Multikey", "controller": "https://kith.test/actor", "publicKeyMultibase": "z6MktVd6RPsc1pCwKxG7hXLiiXY1iZPqqPfpoKNoyx68pLLa"}], "preferredUsername": "kith.test", "manuallyApprovesFollowers": true}', 1799412334114);
INSERT INTO public.documents VALUES (3, 'https://far.test/users/carol', 'Person', 'https://far.test/users/carol', '{"id": "https://far.test/users/carol", "url": "https://far.test/@carol", "name": "", "type": "Person", "inbox": "https://far.test/users/carol/inbox", "liked": "https://far.test/users/carol/liked", "outbox": "https://far.test/users/carol/outbox", "summary": "", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", "https://www.w3.org/ns/did/v1", "https://w3id.org/security/multikey/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "featured": "https://far.test/users/carol/featured", "endpoints": {"sharedInbox": "https://far.test/inbox", "oauthTokenEndpoint": "https://far.test/oauth/token", "oauthAuthorizationEndpoint": "https://far.test/oauth/authorize"}, "followers": "https://far.test/users/carol/followers", "following": "https://far.test/users/carol/following", "indexable": false, "publicKey": {"id": "https://far.test/users/carol#main-key", "owner": "https://far.test/users/carol", "publicKeyPem": "-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAut5GdTswWi3pNLh2lNN4\nI/xIhIIt2sLk1TQDZnwTnJDNslqetnKEGHErJeHkHUDmxPYDeaCAyDNA8FU9B9Yc\nzEurk3FDyEJw6zEgf7gLPymgsFpX0UfdLyMmby5DGT7EVryJORoB7BvhxW1A69vD\n/JU+wyb5rZo1SAXEox7UoS120tXY9jhwx9jdhqt6/RX+qA8Brcp1xxr45xg7cVyt\nHynSCtOSPUKtgn2SN9UL8v9V7fuG3R01lnfC4h5MKj7Cso27rjxVUlNX9O6/CBiL\n9kQXBRKKVWTcL0oLEqgkKPGvOyQshmtQyr6XzYbD9oNlDrwe1GbnyaglOzKjabFG\nmQIDAQAB\n-----END PUBLIC KEY-----\n"}, "published": "2027-01-08T12:45:34.114Z", "attachment": [], "discoverable": false, "assertionMethod": [{"id": "https://far.test/users/carol#ed25519-key", "type": "Multikey", "controller": "https://far.test/users/carol", "publicKeyMultibase": "z6MktVd6RPsc1pCwKxG7hXLiiXY1iZPqqPfpoKNoyx68pLLa"}], "preferredUsername": "carol", "manuallyApprovesFollowers": false}', 1799412334114);
INSERT INTO public.documents VALUES (4, 'https://far.test/users/dave', 'Person', 'https://far.test/users/dave', '{"id": "https://far.test/users/dave", "url": "https://far.test/@dave", "name": "", "type": "Person", "inbox": "https://far.test/users/dave/inbox", "liked": "https://far.test/users/dave/liked", "outbox": "https://far.test/users/dave/outbox", "summary": "", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", "https://www.w3.org/ns/did/v1", "https://w3id.org/security/multikey/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "featured": "https://far.test/users/dave/featured", "endpoints": {"sharedInbox": "https://far.test/inbox", "oauthTokenEndpoint": "https://far.test/oauth/token", "oauthAuthorizationEndpoint": "https://far.test/oauth/authorize"}, "followers": "https://far.test/users/dave/followers", "following": "https://far.test/users/dave/following", "indexable": false, "publicKey": {"id": "https://far.test/users/dave#main-key", "owner": "https://far.test/users/dave", "publicKeyPem": "-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAyIjaP/ighCQMFp4A8utq\nnNIWTK7osenNCoo5MZNcCBWjGUow9yGmdqw0G2Oj2XPILDBfrMT0dxMlYVujazH7\nhIkg+9JxGgd5GOibEjYDcpIa4HS+Dh4HiWz81xFoXLyyVza9v/S0q9FYgOfjrReo\n3b9r/AM02hVLbhcwkMqD+Rqd4M/KYrSRRtZ0pCh/5bYgX2Vm3O7zqOAixFBLO7CS\nrSmTBsqOBkdUziOKE94ElratqBtAltKso4V7azvTqpzhY3fPrdAUzrc71XDu4cul\n5Ggr1XYka66GQNwcaFXNNYks9MOATJ4H+73zELwXZFRbpnPRMKo18fhbycKuRc2+\n9QIDAQAB\n-----END PUBLIC KEY-----\n"}, "published": "2027-01-08T12:45:34.114Z", "attachment": [], "discoverable": false, "assertionMethod": [{"id": "https://far.test/users/dave#ed25519-key", "type": "Multikey", "controller": "https://far.test/users/dave", "publicKeyMultibase": "z6Mkg96GSXbdHBWLu3oLUhy3jDZpUHhTrVC9ZpMfFWbT8CYC"}], "preferredUsername": "dave", "manuallyApprovesFollowers": false}', 1799412334114);
INSERT INTO public.documents VALUES (15, 'https://kith.test/users/alice/activities/1886820587655922714', 'Reject', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1886820587655922714", "to": ["https://far.test/users/bob"], "type": "Reject", "actor": "https://kith.test/users/alice", "object": {"id": "https://far.test/users/bob/activities/1886820587655922700", "type": "Follow", "actor": "https://far.test/users/bob", "object": "https://kith.test/users/alice"}, "urn:kith:sequence": 1799412334115}', 1799412334114);
INSERT INTO public.documents VALUES (16, 'https://kith.test/users/alice/activities/1886820587655922717', 'Follow', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1886820587655922717", "to": ["https://far.test/users/bob"], "type": "Follow", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob", "urn:kith:sequence": 1799412334116}', 1799412334114);
INSERT INTO public.documents VALUES (17, 'https://far.test/users/bob/activities/1886820587655922707', 'Undo', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1886820587655922707", "to": ["https://kith.test/users/alice"], "type": "Undo", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2027-01-08T12:45:34Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z3k6ejeo7G3RMhHznKPVh8cXmKeniCicxNt96aQzCXeMC6YjGz8zMBXu5fwiwf1M445zdnFPRB4acesKqHRETGJRP", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": {"id": "https://far.test/users/bob/activities/1886820587655922700", "type": "Follow", "actor": "https://far.test/users/bob", "object": "https://kith.test/users/alice"}, "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1799412334115}', 1799412334114);
INSERT INTO public.documents VALUES (26, 'https://kith.test/users/alice/activities/1886820587655922742', 'Update', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers"], "id": "https://kith.test/users/alice/activities/1886820587655922742", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Update", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice/objects/1886820587655922739", "published": "2027-01-08T12:45:34.114Z"}', 1799412334114);
INSERT INTO public.documents VALUES (27, 'https://kith.test/users/alice/activities/1886820587655922745', 'Add', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers"], "id": "https://kith.test/users/alice/activities/1886820587655922745", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Add", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice/objects/1886820587655922739", "target": "https://kith.test/users/alice/featured", "published": "2027-01-08T12:45:34.114Z"}', 1799412334114);
INSERT INTO public.documents VALUES (5, 'https://far.test/users/bob', 'Person', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob", "url": "https://far.test/@bob", "name": "", "type": "Person", "inbox": "https://far.test/users/bob/inbox", "liked": "https://far.test/users/bob/liked", "outbox": "https://far.test/users/bob/outbox", "summary": "", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", "https://www.w3.org/ns/did/v1", "https://w3id.org/security/multikey/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "featured": "https://far.test/users/bob/featured", "endpoints": {"sharedInbox": "https://far.test/inbox", "oauthTokenEndpoint": "https://far.test/oauth/token", "oauthAuthorizationEndpoint": "https://far.test/oauth/authorize"}, "followers": "https://far.test/users/bob/followers", "following": "https://far.test/users/bob/following", "indexable": false, "publicKey": {"id": "https://far.test/users/bob#main-key", "owner": "https://far.test/users/bob", "publicKeyPem": "-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAqqCtizWrOvSO9xtify4g\no+tryGMXToU93JPA23fgUndnoM4eyJoDmBmxno4GcG6UOX/qedmKmpQqeuQMWCZ/\nMkoLnttjkZ6TnvA4T1WEdgHIBRAzP/nSKBEVWFmtOMub9FkAj/8+APoH8cXAr0lj\nWL5wJtAht2opeFgV1DQo+V/v0Eh5UhG3UWmyACrBf1nEIp1QHsYe+556oHiQyMcV\nQbeaI56ahDrMfHCFF8AqGqeiPk4WZ4a5UWAjW6AYWmO8A6Sw5hN2/KihKdN1DzTJ\n6ED0EIspKJRlSsdS1R4m26VGcOPuL5l3T2UnLWGJulCNS9IZDc3enuy95mWXvJLk\nZwIDAQAB\n-----END PUBLIC KEY-----\n"}, "published": "2027-01-08T12:45:34.114Z", "attachment": [], "discoverable": false, "assertionMethod": [{"id": "https://far.test/users/bob#ed25519-key", "type": "Multikey", "controller": "https://far.test/users/bob", "publicKeyMultibase": "z6MknugBrXn2bH1WKycMAEmTA1uUd84aB5UwkCHDjuCThkEe"}], "preferredUsername": "bob", "manuallyApprovesFollowers": false}', 1799412334114);
INSERT INTO public.documents VALUES (7, 'https://kith.test/users/alice/activities/1886820587655922693', 'Update', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers"], "id": "https://kith.test/users/alice/activities/1886820587655922693", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Update", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice", "published": "2027-01-08T12:45:34.115Z"}', 1799412334114);
INSERT INTO public.documents VALUES (8, 'https://kith.test/users/alice/activities/1886820587655922694', 'Follow', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1886820587655922694", "to": ["https://far.test/users/bob"], "type": "Follow", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob", "urn:kith:sequence": 1799412334114}', 1799412334114);
INSERT INTO public.documents VALUES (9, 'https://far.test/users/bob/activities/1886820587655922696', 'Accept', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1886820587655922696", "to": ["https://kith.test/users/alice"], "type": "Accept", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2027-01-08T12:45:34Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "zF3gWpkuADKYfzsJdrEMd9rgirs5WoNcNmMw4MdDKTzLvQwpMFKUnMEG8LLcCEZca31FPY8Y7ja52g7gAyCcXQsw", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": {"id": "https://kith.test/users/alice/activities/1886820587655922694", "type": "Follow", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob"}, "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1799412334114}', 1799412334114);
INSERT INTO public.documents VALUES (10, 'https://far.test/users/bob/activities/1886820587655922700', 'Follow', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1886820587655922700", "to": ["https://kith.test/users/alice"], "type": "Follow", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2027-01-08T12:45:34Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z2WLQeTEhyeLM5NuzhWvo1vHAA5wRzEjMW4jCHabKm8mFSEcpVpX8Cyo3DRkUedeZqSRTp2ML5SxFTT3smzxYvRpj", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": "https://kith.test/users/alice", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1799412334114}', 1799412334114);
INSERT INTO public.documents VALUES (11, 'https://far.test/users/carol/activities/1886820587655922703', 'Follow', 'https://far.test/users/carol', '{"id": "https://far.test/users/carol/activities/1886820587655922703", "to": ["https://kith.test/users/alice"], "type": "Follow", "actor": "https://far.test/users/carol", "proof": {"type": "DataIntegrityProof", "created": "2027-01-08T12:45:34Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z3sb8MMYhCNLMsEGxfMRkkj4Y8FeAbLKwJMMwkKKCNba2QAjs5JJKX5wWUpvcUADUNGesAuU4JvT78rFdoNWzrcC7", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/carol#ed25519-key"}, "object": "https://kith.test/users/alice", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1799412334114}', 1799412334114);
INSERT INTO public.documents VALUES (12, 'https://kith.test/users/alice/activities/1886820587655922702', 'Accept', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1886820587655922702", "to": ["https://far.test/users/bob"], "type": "Accept", "actor": "https://kith.test/users/alice", "object": {"id": "https://far.test/users/bob/activities/1886820587655922700", "type": "Follow", "actor": "https://far.test/users/bob", "object": "https://kith.test/users/alice"}, "urn:kith:sequence": 1799412334114}', 1799412334114);
INSERT INTO public.documents VALUES (13, 'https://kith.test/users/alice/activities/1886820587655922709', 'Undo', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1886820587655922709", "to": ["https://far.test/users/bob"], "type": "Undo", "actor": "https://kith.test/users/alice", "object": {"id": "https://kith.test/users/alice/activities/1886820587655922694", "type": "Follow", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob"}, "urn:kith:sequence": 1799412334115}', 1799412334114);
INSERT INTO public.documents VALUES (14, 'https://kith.test/users/alice/activities/1886820587655922712', 'Reject', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1886820587655922712", "to": ["https://far.test/users/carol"], "type": "Reject", "actor": "https://kith.test/users/alice", "object": {"id": "https://far.test/users/carol/activities/1886820587655922703", "type": "Follow", "actor": "https://far.test/users/carol", "object": "https://kith.test/users/alice"}, "urn:kith:sequence": 1799412334114}', 1799412334114);
INSERT INTO public.documents VALUES (18, 'https://far.test/users/bob/activities/1886820587655922710', 'Accept', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1886820587655922710", "to": ["https://kith.test/users/alice"], "type": "Accept", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2027-01-08T12:45:34Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z3W6tF3nh3QbcKHEP9HPJXYPHAuMTrcuSjkvq2kKNZP4F6ABwXJJh4uVd6NErKf9LnGB3UZp4FfG8Zedcy7PCNCKi", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": {"id": "https://kith.test/users/alice/activities/1886820587655922717", "type": "Follow", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob"}, "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1799412334115}', 1799412334114);
INSERT INTO public.documents VALUES (19, 'https://far.test/users/bob/activities/1886820587655922714', 'Follow', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1886820587655922714", "to": ["https://kith.test/users/alice"], "type": "Follow", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2027-01-08T12:45:34Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z27tNW87nkSoKjZRtQDEw8K5ctvzhZLkm3MQtvkUeUguCvg6EhFfo7roNrtvNQB3mb1YXDYay7vs6ZneSknvzvxtC", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": "https://kith.test/users/alice", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1799412334116}', 1799412334114);
INSERT INTO public.documents VALUES (20, 'https://kith.test/users/alice/activities/1886820587655922722', 'Accept', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1886820587655922722", "to": ["https://far.test/users/bob"], "type": "Accept", "actor": "https://kith.test/users/alice", "object": {"id": "https://far.test/users/bob/activities/1886820587655922714", "type": "Follow", "actor": "https://far.test/users/bob", "object": "https://kith.test/users/alice"}, "urn:kith:sequence": 1799412334116}', 1799412334114);
INSERT INTO public.documents VALUES (21, 'https://far.test/users/carol/activities/1886820587655922718', 'Follow', 'https://far.test/users/carol', '{"id": "https://far.test/users/carol/activities/1886820587655922718", "to": ["https://kith.test/users/alice"], "type": "Follow", "actor": "https://far.test/users/carol", "proof": {"type": "DataIntegrityProof", "created": "2027-01-08T12:45:34Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z2jqVeazbQmGjMqpV9WfN9K6uPFesMWBjxfX7iwCt4CSXgaLwUmWqBbMjVH1x2ChJ5safYpad7T3goALbnMsP8hvq", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/carol#ed25519-key"}, "object": "https://kith.test/users/alice", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1799412334115}', 1799412334114);
INSERT INTO public.documents VALUES (22, 'https://kith.test/users/alice/activities/1886820587655922728', 'Block', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1886820587655922728", "to": ["https://far.test/users/dave"], "type": "Block", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/dave", "urn:kith:sequence": 1799412334114}', 1799412334114);
INSERT INTO public.documents VALUES (24, 'https://kith.test/users/alice/activities/1886820587655922738', 'Create', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers"], "id": "https://kith.test/users/alice/activities/1886820587655922738", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Create", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice/objects/1886820587655922739", "published": "2027-01-08T12:45:34.114Z"}', 1799412334114);
INSERT INTO public.documents VALUES (23, 'https://kith.test/users/alice/objects/1886820587655922739', 'Note', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers"], "id": "https://kith.test/users/alice/objects/1886820587655922739", "to": ["https://www.w3.org/ns/activitystreams#Public"], "tag": [{"href": "https://kith.test/tags/bread", "name": "#bread", "type": "Hashtag"}], "url": "https://kith.test/@alice/1886820587655922737", "type": "Note", "likes": "https://kith.test/users/alice/objects/1886820587655922739/likes", "shares": "https://kith.test/users/alice/objects/1886820587655922739/shares", "content": "<p>Rye &amp; &#39;wheat&#39; 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>", "replies": "https://kith.test/users/alice/objects/1886820587655922739/replies", "updated": "2027-01-08T12:45:34.115Z", "published": "2027-01-08T12:45:34.114Z", "sensitive": false, "attachment": [{"url": "https://kith.test/media/uploads/9b/2ca8567c9e7560fc8f0d76e83f602e.jpg", "name": "Rye & ''wheat'' 😀", "type": "Document", "width": 64, "height": 48, "blurhash": "U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1", "mediaType": "image/jpeg"}], "attributedTo": "https://kith.test/users/alice", "interactionPolicy": {"canQuote": {"automaticApproval": ["https://www.w3.org/ns/activitystreams#Public"]}}}', 1799412334114);
INSERT INTO public.documents VALUES (2, 'https://kith.test/users/alice', 'Person', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice", "url": "https://kith.test/@alice", "name": "", "type": "Person", "inbox": "https://kith.test/users/alice/inbox", "liked": "https://kith.test/users/alice/liked", "outbox": "https://kith.test/users/alice/outbox", "summary": "<p>Rye &amp; &#39;wheat&#39; 😀</p>", "updated": "2027-01-08T12:45:34.116Z", "featured": "https://kith.test/users/alice/featured", "endpoints": {"sharedInbox": "https://kith.test/inbox", "oauthTokenEndpoint": "https://kith.test/oauth/token", "oauthAuthorizationEndpoint": "https://kith.test/oauth/authorize"}, "followers": "https://kith.test/users/alice/followers", "following": "https://kith.test/users/alice/following", "indexable": false, "publicKey": {"id": "https://kith.test/users/alice#main-key", "owner": "https://kith.test/users/alice", "publicKeyPem": "-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAuIBbfwXtTuYrVJ7adz+Q\nt70P/r740b+EHu3RIbFmRLPCKJ8lMToexiPVgzD6IwMChVk++roKOYixky2qMqEm\nxoMhVvRt4Y2lqKpVXSnWAO0pjJ8kuIL36pWb5dFR/xyHcbIQDznRAiSQXFFdILgi\npRfYvcreDAGG+iRabuJbHapZ6fw7XNxwpDOsSOn2AIIy/+RAspnOfjwUHTn96sn+\n5/3mzjlvbDjG611CPOg0+3BWgNN4nukQ24HicEwNcZV+eUBgLZA0GoHMJIXFCMuN\nGTjMyH89XOeiVikbMuKB2ur7/Aj1aoX+zZR4H6RQtKWJ9diEvDLsnc7G0WEBs5U1\nfQIDAQAB\n-----END PUBLIC KEY-----\n"}, "published": "2027-01-08T12:45:34.114Z", "attachment": [{"name": "Bakes", "type": "PropertyValue", "value": "Rye &amp; &#39;wheat&#39; 😀"}], "discoverable": false, "assertionMethod": [{"id": "https://kith.test/users/alice#ed25519-key", "type": "Multikey", "controller": "https://kith.test/users/alice", "publicKeyMultibase": "z6MkgcimXH2rgXJa8Nqd83KvLmWYSJtaGXWrksjYA5Wn5Y7f"}], "preferredUsername": "alice", "manuallyApprovesFollowers": true}', 1799412334114);
INSERT INTO public.documents VALUES (29, 'https://kith.test/users/alice/activities/1886820587655922747', 'Update', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers"], "id": "https://kith.test/users/alice/activities/1886820587655922747", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Update", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice", "published": "2027-01-08T12:45:34.116Z"}', 1799412334114);
INSERT INTO public.documents VALUES (30, 'https://far.test/users/bob/activities/1886820587655922722', 'Create', 'https://far.test/users/bob', '{"cc": ["https://far.test/users/bob/followers", "https://kith.test/users/alice"], "id": "https://far.test/users/bob/activities/1886820587655922722", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Create", "actor": "https://far.test/users/bob", "object": "https://far.test/users/bob/objects/1886820587655922723", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}, {"canQuote": {"@id": "https://gotosocial.org/ns#canQuote", "@type": "@id"}, "manualApproval": {"@id": "https://gotosocial.org/ns#manualApproval", "@type": "@id"}, "automaticApproval": {"@id": "https://gotosocial.org/ns#automaticApproval", "@type": "@id"}, "interactionPolicy": {"@id": "https://gotosocial.org/ns#interactionPolicy", "@type": "@id"}}], "published": "2027-01-08T12:45:34.114Z", "signature": {"type": "RsaSignature2017", "created": "2027-01-08T12:45:34Z", "creator": "https://far.test/users/bob#main-key", "signatureValue": "GhaFX6pEnSqvxJ1yJ1quLibh1Kb4H63HH4gbcyPBJLyiRNYaTH0MlZ1PNcAoput6ojJhJwDE38sPFDyFY/dWPe7SXhPkaL4r3TtDrHy9oDKaWBV/tU3H5QM+9yRpMoeWSmRolrI3tcUgUzt6aWuzPJ+knxTVCLY6m8NgT1V0nF2d//ldyTxzil99MlDSDq0kWX3tmTl8OIErTahInAzoGxLzcLnPof594J0rwtl51bdWhY/AdSpiLkavTNxn/eCyE0IUCqzej7ZhLj1QOro3JsIbOEhr+dr6CC+WqYutVGN1FFAewhzAAgrBDm6MYHunFpTUfafitSxgdPTghMVRYw=="}}', 1799412334114);
INSERT INTO public.documents VALUES (31, 'https://far.test/users/bob/objects/1886820587655922723', 'Question', 'https://far.test/users/bob', '{"cc": ["https://far.test/users/bob/followers", "https://kith.test/users/alice"], "id": "https://far.test/users/bob/objects/1886820587655922723", "to": ["https://www.w3.org/ns/activitystreams#Public"], "tag": [{"href": "https://kith.test/users/alice", "name": "@alice@kith.test", "type": "Mention"}], "url": "https://far.test/@bob/1886820587655922721", "type": "Question", "likes": "https://far.test/users/bob/objects/1886820587655922723/likes", "oneOf": [{"name": "Rye", "type": "Note", "replies": {"type": "Collection", "totalItems": 0}}, {"name": "Wheat", "type": "Note", "replies": {"type": "Collection", "totalItems": 0}}], "shares": "https://far.test/users/bob/objects/1886820587655922723/shares", "content": "<p><span class=\"h-card\" translate=\"no\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\">@<span>alice</span></a></span> Which?</p>", "endTime": "2027-01-09T12:45:34.114Z", "replies": {"id": "https://far.test/users/bob/objects/1886820587655922723/replies", "type": "OrderedCollection", "first": {"next": "https://far.test/users/bob/objects/1886820587655922723/replies?page=true", "type": "OrderedCollectionPage", "partOf": "https://far.test/users/bob/objects/1886820587655922723/replies", "orderedItems": []}}, "published": "2027-01-08T12:45:34.114Z", "sensitive": false, "attachment": [], "votersCount": 0, "attributedTo": "https://far.test/users/bob", "interactionPolicy": {"canQuote": {"automaticApproval": ["https://www.w3.org/ns/activitystreams#Public"]}}}', 1799412334114);
INSERT INTO public.documents VALUES (32, 'https://far.test/users/bob/activities/1886820587655922726', 'Create', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1886820587655922726", "to": ["https://kith.test/users/alice"], "type": "Create", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2027-01-08T12:45:34Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}, {"canQuote": {"@id": "https://gotosocial.org/ns#canQuote", "@type": "@id"}, "manualApproval": {"@id": "https://gotosocial.org/ns#manualApproval", "@type": "@id"}, "automaticApproval": {"@id": "https://gotosocial.org/ns#automaticApproval", "@type": "@id"}, "interactionPolicy": {"@id": "https://gotosocial.org/ns#interactionPolicy", "@type": "@id"}}], "proofValue": "z5xArJsDvXFHesK5XXY6n1FkZiwvkUchBSBpyKKub5oCMHtbSNnZKgWZoAFcYeZR7EpaaXmsWMT7iranqiMTxerF7", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": "https://far.test/users/bob/objects/1886820587655922727", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}, {"canQuote": {"@id": "https://gotosocial.org/ns#canQuote", "@type": "@id"}, "manualApproval": {"@id": "https://gotosocial.org/ns#manualApproval", "@type": "@id"}, "automaticApproval": {"@id": "https://gotosocial.org/ns#automaticApproval", "@type": "@id"}, "interactionPolicy": {"@id": "https://gotosocial.org/ns#interactionPolicy", "@type": "@id"}}], "published": "2027-01-08T12:45:34.114Z"}', 1799412334114);
INSERT INTO public.documents VALUES (33, 'https://far.test/users/bob/objects/1886820587655922727', 'Note', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/objects/1886820587655922727", "to": ["https://kith.test/users/alice"], "tag": [{"href": "https://kith.test/users/alice", "name": "@alice@kith.test", "type": "Mention"}], "url": "https://far.test/@bob/1886820587655922725", "type": "Note", "likes": "https://far.test/users/bob/objects/1886820587655922727/likes", "shares": "https://far.test/users/bob/objects/1886820587655922727/shares", "content": "<p><span class=\"h-card\" translate=\"no\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\">@<span>alice</span></a></span> Psst</p>", "replies": {"id": "https://far.test/users/bob/objects/1886820587655922727/replies", "type": "OrderedCollection", "first": {"next": "https://far.test/users/bob/objects/1886820587655922727/replies?page=true", "type": "OrderedCollectionPage", "partOf": "https://far.test/users/bob/objects/1886820587655922727/replies", "orderedItems": []}}, "published": "2027-01-08T12:45:34.114Z", "sensitive": false, "attachment": [], "attributedTo": "https://far.test/users/bob", "interactionPolicy": {"canQuote": {"automaticApproval": ["https://far.test/users/bob"]}}}', 1799412334114);
INSERT INTO public.documents VALUES (34, 'https://kith.test/users/alice/activities/1886820587655922756', 'Like', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1886820587655922756", "to": ["https://far.test/users/bob"], "type": "Like", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob/objects/1886820587655922723", "published": "2027-01-08T12:45:34.114Z"}', 1799412334114);
INSERT INTO public.documents VALUES (35, 'https://kith.test/users/alice/activities/1886820587655922759', 'Announce', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers", "https://far.test/users/bob"], "id": "https://kith.test/users/alice/activities/1886820587655922759", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Announce", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob/objects/1886820587655922723", "published": "2027-01-08T12:45:34.114Z"}', 1799412334114);
INSERT INTO public.documents VALUES (36, 'https://kith.test/users/alice/objects/1886820587655922763', 'Note', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/objects/1886820587655922763", "to": ["https://far.test/users/bob"], "url": "https://kith.test/@alice/1886820587655922764", "name": "Rye", "type": "Note", "likes": "https://kith.test/users/alice/objects/1886820587655922763/likes", "shares": "https://kith.test/users/alice/objects/1886820587655922763/shares", "replies": "https://kith.test/users/alice/objects/1886820587655922763/replies", "inReplyTo": "https://far.test/users/bob/objects/1886820587655922723", "published": "2027-01-08T12:45:34.114Z", "attributedTo": "https://kith.test/users/alice"}', 1799412334114);
INSERT INTO public.documents VALUES (37, 'https://kith.test/users/alice/activities/1886820587655922762', 'Create', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1886820587655922762", "to": ["https://far.test/users/bob"], "type": "Create", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice/objects/1886820587655922763", "published": "2027-01-08T12:45:34.114Z"}', 1799412334114);
INSERT INTO public.documents VALUES (38, 'https://kith.test/users/alice/activities/1886820587655922765', 'EmojiReact', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1886820587655922765", "to": ["https://far.test/users/bob"], "type": "EmojiReact", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob/objects/1886820587655922723", "content": "🍞", "published": "2027-01-08T12:45:34.114Z"}', 1799412334114);
INSERT INTO public.documents VALUES (40, 'https://kith.test/users/alice/activities/1886820587655922768', 'Create', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers", "https://far.test/users/bob"], "id": "https://kith.test/users/alice/activities/1886820587655922768", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Create", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice/objects/1886820587655922769", "published": "2027-01-08T12:45:34.114Z"}', 1799412334114);
INSERT INTO public.documents VALUES (43, 'https://kith.test/users/finn', 'Person', 'https://kith.test/users/finn', '{"id": "https://kith.test/users/finn", "url": "https://kith.test/@finn", "name": "", "type": "Person", "inbox": "https://kith.test/users/finn/inbox", "liked": "https://kith.test/users/finn/liked", "outbox": "https://kith.test/users/finn/outbox", "summary": "", "featured": "https://kith.test/users/finn/featured", "endpoints": {"sharedInbox": "https://kith.test/inbox", "oauthTokenEndpoint": "https://kith.test/oauth/token", "oauthAuthorizationEndpoint": "https://kith.test/oauth/authorize"}, "followers": "https://kith.test/users/finn/followers", "following": "https://kith.test/users/finn/following", "indexable": false, "publicKey": {"id": "https://kith.test/users/finn#main-key", "owner": "https://kith.test/users/finn", "publicKeyPem": "-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAuIBbfwXtTuYrVJ7adz+Q\nt70P/r740b+EHu3RIbFmRLPCKJ8lMToexiPVgzD6IwMChVk++roKOYixky2qMqEm\nxoMhVvRt4Y2lqKpVXSnWAO0pjJ8kuIL36pWb5dFR/xyHcbIQDznRAiSQXFFdILgi\npRfYvcreDAGG+iRabuJbHapZ6fw7XNxwpDOsSOn2AIIy/+RAspnOfjwUHTn96sn+\n5/3mzjlvbDjG611CPOg0+3BWgNN4nukQ24HicEwNcZV+eUBgLZA0GoHMJIXFCMuN\nGTjMyH89XOeiVikbMuKB2ur7/Aj1aoX+zZR4H6RQtKWJ9diEvDLsnc7G0WEBs5U1\nfQIDAQAB\n-----END PUBLIC KEY-----\n"}, "published": "2027-01-08T12:45:34.114Z", "attachment": [], "discoverable": false, "assertionMethod": [{"id": "https://kith.test/users/finn#ed25519-key", "type": "Multikey", "controller": "https://kith.test/users/finn", "publicKeyMultibase": "z6MkgcimXH2rgXJa8Nqd83KvLmWYSJtaGXWrksjYA5Wn5Y7f"}], "preferredUsername": "finn", "manuallyApprovesFollowers": false}', 1799412334114);
INSERT INTO public.documents VALUES (44, 'https://kith.test/users/alice/activities/1886820587655922797', 'QuoteRequest', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1886820587655922797", "to": ["https://far.test/users/bob"], "type": "QuoteRequest", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob/objects/1886820587655922723", "published": "2027-01-08T12:45:34.114Z", "instrument": "https://kith.test/users/alice/objects/1886820587655922769"}', 1799412334114);
INSERT INTO public.documents VALUES (45, 'https://far.test/users/bob/activities/1886820587655922749', 'Accept', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1886820587655922749", "to": ["https://kith.test/users/alice"], "type": "Accept", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2027-01-08T12:45:34Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}, {"quote": {"@id": "https://w3id.org/fep/044f#quote", "@type": "@id"}, "quoteUri": "http://fedibird.com/ns#quoteUri", "QuoteRequest": "https://w3id.org/fep/044f#QuoteRequest", "_misskey_quote": "https://misskey-hub.net/ns#_misskey_quote", "interactingObject": {"@id": "https://gotosocial.org/ns#interactingObject", "@type": "@id"}, "interactionTarget": {"@id": "https://gotosocial.org/ns#interactionTarget", "@type": "@id"}, "QuoteAuthorization": "https://w3id.org/fep/044f#QuoteAuthorization", "quoteAuthorization": {"@id": "https://w3id.org/fep/044f#quoteAuthorization", "@type": "@id"}}], "proofValue": "z3hprzi2KnSsw6zBR5jM2it7hCrKC6T6CALG9uoMFP7gvRqibq1o76wJPmFfqjD9zFYLyhUbhmcGuKjkhDHd53Emj", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": {"id": "https://kith.test/users/alice/activities/1886820587655922797", "type": "QuoteRequest", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob/objects/1886820587655922723"}, "result": "https://far.test/users/bob/approvals/2676eb6f-de88-44fb-9f61-d8e5dfc1300e", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}, {"quote": {"@id": "https://w3id.org/fep/044f#quote", "@type": "@id"}, "quoteUri": "http://fedibird.com/ns#quoteUri", "QuoteRequest": "https://w3id.org/fep/044f#QuoteRequest", "_misskey_quote": "https://misskey-hub.net/ns#_misskey_quote", "interactingObject": {"@id": "https://gotosocial.org/ns#interactingObject", "@type": "@id"}, "interactionTarget": {"@id": "https://gotosocial.org/ns#interactionTarget", "@type": "@id"}, "QuoteAuthorization": "https://w3id.org/fep/044f#QuoteAuthorization", "quoteAuthorization": {"@id": "https://w3id.org/fep/044f#quoteAuthorization", "@type": "@id"}}], "published": "2027-01-08T12:45:34.114Z"}', 1799412334114);
INSERT INTO public.documents VALUES (46, 'https://far.test/users/bob/approvals/2676eb6f-de88-44fb-9f61-d8e5dfc1300e', 'QuoteAuthorization', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/approvals/2676eb6f-de88-44fb-9f61-d8e5dfc1300e", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "QuoteAuthorization", "attributedTo": "https://far.test/users/bob", "interactingObject": "https://kith.test/users/alice/objects/1886820587655922769", "interactionTarget": "https://far.test/users/bob/objects/1886820587655922723"}', 1799412334114);
INSERT INTO public.documents VALUES (39, 'https://kith.test/users/alice/objects/1886820587655922769', 'Note', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers", "https://far.test/users/bob"], "id": "https://kith.test/users/alice/objects/1886820587655922769", "to": ["https://www.w3.org/ns/activitystreams#Public"], "tag": [], "url": "https://kith.test/@alice/1886820587655922767", "type": "Note", "likes": "https://kith.test/users/alice/objects/1886820587655922769/likes", "quote": "https://far.test/users/bob/objects/1886820587655922723", "shares": "https://kith.test/users/alice/objects/1886820587655922769/shares", "content": "<p class=\"quote-inline\">RE: <a href=\"https://far.test/@bob/1886820587655922721\" target=\"_blank\" rel=\"nofollow noopener noreferrer\" translate=\"no\"><span class=\"invisible\">https://</span><span class=\"ellipsis\">far.test/@bob/1886820587655922</span><span class=\"invisible\">721</span></a></p><p>Quoting</p>", "replies": "https://kith.test/users/alice/objects/1886820587655922769/replies", "quoteUri": "https://far.test/users/bob/objects/1886820587655922723", "published": "2027-01-08T12:45:34.114Z", "sensitive": false, "attachment": [], "attributedTo": "https://kith.test/users/alice", "_misskey_quote": "https://far.test/users/bob/objects/1886820587655922723", "interactionPolicy": {"canQuote": {"automaticApproval": ["https://www.w3.org/ns/activitystreams#Public"]}, "canReply": {"always": ["https://kith.test/users/alice/followers"], "automaticApproval": ["https://kith.test/users/alice/followers"]}}, "quoteAuthorization": "https://far.test/users/bob/approvals/2676eb6f-de88-44fb-9f61-d8e5dfc1300e"}', 1799412334114);
INSERT INTO public.documents VALUES (48, 'https://kith.test/users/alice/activities/1886820587655922800', 'Update', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers", "https://far.test/users/bob"], "id": "https://kith.test/users/alice/activities/1886820587655922800", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Update", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice/objects/1886820587655922769", "published": "2027-01-08T12:45:34.114Z"}', 1799412334114);
INSERT INTO public.documents VALUES (49, 'https://kith.test/users/alice/objects/1886820587655922805', 'Note', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/objects/1886820587655922805", "to": ["https://kith.test/users/alice/followers"], "tag": [], "url": "https://kith.test/@alice/1886820587655922803", "type": "Note", "likes": "https://kith.test/users/alice/objects/1886820587655922805/likes", "shares": "https://kith.test/users/alice/objects/1886820587655922805/shares", "content": "<p>Not sent yet</p>", "replies": "https://kith.test/users/alice/objects/1886820587655922805/replies", "published": "2027-01-08T12:45:34.114Z", "sensitive": false, "attachment": [], "attributedTo": "https://kith.test/users/alice", "interactionPolicy": {"canQuote": {"automaticApproval": ["https://kith.test/users/alice"]}}}', 1799412334114);
INSERT INTO public.documents VALUES (50, 'https://kith.test/users/alice/activities/1886820587655922804', 'Create', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1886820587655922804", "to": ["https://kith.test/users/alice/followers"], "type": "Create", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice/objects/1886820587655922805", "published": "2027-01-08T12:45:34.114Z"}', 1799412334114);
INSERT INTO public.domain_blocks VALUES (1886820587655922731, 1886820587655922688, 'paused.test', 'pause', 1799412334114);
INSERT INTO public.domain_rules VALUES (1886820587655922795, 'spam.test', 'sever', false, false, false, 'Rye & ''wheat'' 😀', '', 1799412334114, 1799412334114);
INSERT INTO public.doubts VALUES (1886820587655922710, 1886820587655922688, 1886820587655922692, 'unfollow', 'undone', NULL, 1799412334114);
INSERT INTO public.favourites VALUES (1886820587655922757, 1886820587655922688, 1886820587655922749, 'https://kith.test/users/alice/activities/1886820587655922756');
INSERT INTO public.feed_entries VALUES (1886820587655922688, 1886820587655922737);
INSERT INTO public.feed_entries VALUES (1886820587655922688, 1886820587655922749);
INSERT INTO public.feed_entries VALUES (1886820587655922688, 1886820587655922752);
INSERT INTO public.feed_entries VALUES (1886820587655922688, 1886820587655922760);
INSERT INTO public.feed_entries VALUES (1886820587655922688, 1886820587655922767);
INSERT INTO public.feed_entries VALUES (1886820587655922688, 1886820587655922803);
INSERT INTO public.filter_keywords VALUES (1886820587655922734, 1886820587655922733, 'rye', true);
INSERT INTO public.filters VALUES (1886820587655922733, 1886820587655922688, 'Rye', '["home"]', 'warn', NULL);
INSERT INTO public.followed_tags VALUES (1886820587655922735, 1886820587655922688, 'bread', 'bread');
INSERT INTO public.follower_days VALUES (1886820587655922688, 20826, 2, 1);
INSERT INTO public.follows VALUES (1886820587655922723, 1886820587655922692, 1886820587655922688, false, true, 'https://far.test/users/bob/activities/1886820587655922714', true, false, NULL, false, 0, NULL, NULL, 1799412334114, NULL);
INSERT INTO public.follows VALUES (1886820587655922726, 1886820587655922690, 1886820587655922688, false, false, 'https://far.test/users/carol/activities/1886820587655922718', true, false, NULL, false, 0, NULL, NULL, 1799412334114, NULL);
INSERT INTO public.follows VALUES (1886820587655922720, 1886820587655922688, 1886820587655922692, true, true, 'https://kith.test/users/alice/activities/1886820587655922717', true, true, '["en"]', true, 0, NULL, NULL, 1799412334114, NULL);
INSERT INTO public.import_rows VALUES (1886820587655922796, 0, 1, 'bob@far.test', '{"address": "bob@far.test", "hideNotifications": true}', '1886820587655922692', 'would_add', NULL, 0, 0, NULL);
INSERT INTO public.imports VALUES (1886820587655922796, 1886820587655922688, 'mutes', 'merge', true, 'finished', false, 1799412334114, 1799412334114);
INSERT INTO public.lanes VALUES (21, 'https://kith.test/users/alice', 'https://far.test/inbox', 'far.test', true, 1799412334114, 0, 0, NULL);
INSERT INTO public.list_members VALUES (1886820587655922732, 1886820587655922692);
INSERT INTO public.lists VALUES (1886820587655922732, 1886820587655922688, 'Rye & ''wheat'' 😀', 'list', false);
INSERT INTO public.marks VALUES (1886820587655922688, 1886820587655922690, 'answer', 1799412334114);
INSERT INTO public.marks VALUES (1886820587655922688, 1886820587655922692, 'follow', 1799412334116);
INSERT INTO public.marks VALUES (1886820587655922692, 1886820587655922688, 'answer', 1799412334115);
INSERT INTO public.marks VALUES (1886820587655922692, 1886820587655922688, 'follow', 1799412334116);
INSERT INTO public.marks VALUES (1886820587655922688, 1886820587655922692, 'answer', 1799412334116);
INSERT INTO public.marks VALUES (1886820587655922690, 1886820587655922688, 'follow', 1799412334115);
INSERT INTO public.marks VALUES (1886820587655922688, 1886820587655922691, 'block', 1799412334114);
INSERT INTO public.media VALUES (1886820587655922736, 1886820587655922688, 1886820587655922737, 0, NULL, 'uploads/9b/2ca8567c9e7560fc8f0d76e83f602e.jpg', 'uploads/d1/65ed8edfb033602587f5d5eed03c22.jpg', 'Rye & ''wheat'' 😀', NULL, 'U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1', 64, 48, NULL, NULL, NULL, NULL);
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
INSERT INTO public.migrations VALUES (26);
INSERT INTO public.migrations VALUES (27);
INSERT INTO public.mutes VALUES (1886820587655922730, 1886820587655922688, 1886820587655922690, true, 1799415934114, NULL, 1799412334114, true);
INSERT INTO public.notifications VALUES (1886820587655922716, 1886820587655922688, 'severed_relationships', 1886820587655922688, NULL, 1886820587655922707, 1799412334114, NULL, false, NULL, NULL, NULL, NULL);
INSERT INTO public.notifications VALUES (1886820587655922724, 1886820587655922688, 'follow', 1886820587655922692, NULL, NULL, 1799412334114, 'follow-499836', false, NULL, NULL, NULL, NULL);
INSERT INTO public.notifications VALUES (1886820587655922727, 1886820587655922688, 'follow_request', 1886820587655922690, NULL, NULL, 1799412334114, NULL, false, NULL, NULL, NULL, NULL);
INSERT INTO public.notifications VALUES (1886820587655922751, 1886820587655922688, 'mention', 1886820587655922692, 1886820587655922749, NULL, 1799412334114, NULL, false, NULL, NULL, NULL, NULL);
INSERT INTO public.notifications VALUES (1886820587655922755, 1886820587655922688, 'mention', 1886820587655922692, 1886820587655922752, NULL, 1799412334114, NULL, false, NULL, NULL, NULL, NULL);
INSERT INTO public.notifications VALUES (1886820587655922793, 1886820587655922789, 'moderation_warning', 1886820587655922789, NULL, NULL, 1799412334114, NULL, false, NULL, NULL, 1886820587655922792, NULL);
INSERT INTO public.outgoing VALUES (1, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886820587655922694', 'Follow', 'https://far.test/users/bob', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886820587655922694","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1799412334114,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:45:34Z","proofValue":"z2dQURVQ4t4p3QMysrpMjvsgTkuz8FWyzwkn8pm1TFLpPQPVibYjKdYTR5BppJJ2CgdKpxb9d81qcZpe4J56rExCP"}}', 1799412334114);
INSERT INTO public.outgoing VALUES (2, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886820587655922702', 'Accept', 'https://far.test/users/bob/activities/1886820587655922700', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886820587655922702","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1886820587655922700","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1799412334114,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:45:34Z","proofValue":"z5BfzcyXw4twth2aRq1PyQ7288JfUp4LEtTx4dnGosBbpzJwrtuaXKaLoy56JQar5YqNvrJ6gKfirZRFqnANEaB8j"}}', 1799412334114);
INSERT INTO public.outgoing VALUES (3, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886820587655922709', 'Undo', 'https://kith.test/users/alice/activities/1886820587655922694', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886820587655922709","type":"Undo","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice/activities/1886820587655922694","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1799412334115,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:45:34Z","proofValue":"z4YAikG5x9ZvR5CYCUekZJCgwPBwzuzofU52pMtYF9Hian7NRJmJfk4noRqeXtyvvRHYBjumYiPp4Xycf2unPmmNu"}}', 1799412334114);
INSERT INTO public.outgoing VALUES (4, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886820587655922712', 'Reject', 'https://far.test/users/carol/activities/1886820587655922703', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886820587655922712","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/carol/activities/1886820587655922703","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice"},"to":["https://far.test/users/carol"],"urn:kith:sequence":1799412334114,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:45:34Z","proofValue":"z3VgdA4U1iBE7NDiYWHTPX3eG8tHrCYmaX61yWcuhnWcyZGErt7TYCF77ckxUxwpYbJxQjg9sJCu3ML4CQ1mYdGVC"}}', 1799412334114);
INSERT INTO public.outgoing VALUES (5, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886820587655922714', 'Reject', 'https://far.test/users/bob/activities/1886820587655922700', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886820587655922714","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1886820587655922700","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1799412334115,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:45:34Z","proofValue":"z3SUrx2kPvEjq1ccr8uJeEgAfdCRKfwUz1YQNFtsd9sPKreGiTj8qDk9n7yANgdhf1BX83syj2v8MBtmSKh9dHyQk"}}', 1799412334114);
INSERT INTO public.outgoing VALUES (6, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886820587655922717', 'Follow', 'https://far.test/users/bob', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886820587655922717","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1799412334116,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:45:34Z","proofValue":"z2ZnBGaYGnLp1Wpr3eTRPiujcEzvs7WAKioBZey6zsjhyJxmFokjbZVQSQJPHFRuYT2qZF1uQyedrFCGgZNga3zgg"}}', 1799412334114);
INSERT INTO public.outgoing VALUES (7, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886820587655922722', 'Accept', 'https://far.test/users/bob/activities/1886820587655922714', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886820587655922722","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1886820587655922714","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1799412334116,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:45:34Z","proofValue":"z43NTzq7n4Wc9af8tHqpfg7VBKR8VVwHMiggA7KAqsqqupxqBVUV9YBjhGYAB58mHxiW6YGHEmGBwhf6e69do4TYA"}}', 1799412334114);
INSERT INTO public.outgoing VALUES (8, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886820587655922728', 'Block', 'https://far.test/users/dave', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886820587655922728","type":"Block","actor":"https://kith.test/users/alice","object":"https://far.test/users/dave","to":["https://far.test/users/dave"],"urn:kith:sequence":1799412334114,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:45:34Z","proofValue":"zuoCkBtN7PTMAvRWUMLdmCaxvpX6MzS9vUpSWvtbxaxFWqbNzF2UoH6Fi6mv77rMWpfhVPSqM3MKjvqVf8govSFM"}}', 1799412334114);
INSERT INTO public.outgoing VALUES (9, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886820587655922738', 'Create', 'https://kith.test/users/alice/objects/1886820587655922739', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"Create","object":{"published":"2027-01-08T12:45:34.114Z","type":"Note","url":"https://kith.test/@alice/1886820587655922737","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]}},"content":"<p>Rye &amp; &#39;wheat&#39; 😀 <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/9b/2ca8567c9e7560fc8f0d76e83f602e.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":{"id":"https://kith.test/users/alice/objects/1886820587655922739/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1886820587655922739/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1886820587655922739/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1886820587655922739/likes","shares":"https://kith.test/users/alice/objects/1886820587655922739/shares","id":"https://kith.test/users/alice/objects/1886820587655922739","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1886820587655922738","actor":"https://kith.test/users/alice","published":"2027-01-08T12:45:34.114Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:45:34Z","proofValue":"z5AP4VgCgHoFvXFhZzm5jsvtJzZEDQ81wiBGGeCLqZg9g4c7hSJ75iFPiAGCVNjDW6WacwEwMwrzY2jcXA86rFJP8"}}', 1799412334114);
INSERT INTO public.outgoing VALUES (10, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886820587655922742', 'Update', 'https://kith.test/users/alice/objects/1886820587655922739', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"Update","object":{"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/objects/1886820587655922739","to":["https://www.w3.org/ns/activitystreams#Public"],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"url":"https://kith.test/@alice/1886820587655922737","type":"Note","likes":{"id":"https://kith.test/users/alice/objects/1886820587655922739/likes","type":"OrderedCollection"},"shares":{"id":"https://kith.test/users/alice/objects/1886820587655922739/shares","type":"OrderedCollection"},"content":"<p>Rye &amp; &#39;wheat&#39; 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","replies":{"id":"https://kith.test/users/alice/objects/1886820587655922739/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1886820587655922739/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1886820587655922739/replies?page=true"}},"published":"2027-01-08T12:45:34.114Z","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/9b/2ca8567c9e7560fc8f0d76e83f602e.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"attributedTo":"https://kith.test/users/alice","interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]}},"updated":"2027-01-08T12:45:34.115Z"},"to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1886820587655922742","actor":"https://kith.test/users/alice","published":"2027-01-08T12:45:34.114Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:45:34Z","proofValue":"z3EyLTcK2ZonE1C4LHELkmHF6tR7Ru4uUfH5gvjVAxc86whH5bN6SPMpJUQHhYT6arXbPFWRWy25e6ram62284TK5"}}', 1799412334114);
INSERT INTO public.outgoing VALUES (11, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886820587655922745', 'Add', 'https://kith.test/users/alice/objects/1886820587655922739', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Add","object":"https://kith.test/users/alice/objects/1886820587655922739","target":"https://kith.test/users/alice/featured","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1886820587655922745","actor":"https://kith.test/users/alice","published":"2027-01-08T12:45:34.114Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:45:34Z","proofValue":"z4aVpoRi3AWZMGJq4StPnS246GpCdRqRyxFW5iK1bn8iKjr6L5cZAwpxmTMHcS5AKvkQv7twGtfXFRHLivrFQCy7a"}}', 1799412334114);
INSERT INTO public.outgoing VALUES (12, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886820587655922747', 'Update', 'https://kith.test/users/alice', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886820587655922747","type":"Update","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice","url":"https://kith.test/@alice","name":"","type":"Person","inbox":"https://kith.test/users/alice/inbox","liked":"https://kith.test/users/alice/liked","outbox":"https://kith.test/users/alice/outbox","summary":"<p>Rye &amp; &#39;wheat&#39; 😀</p>","updated":"2027-01-08T12:45:34.116Z","featured":"https://kith.test/users/alice/featured","endpoints":{"sharedInbox":"https://kith.test/inbox","oauthTokenEndpoint":"https://kith.test/oauth/token","oauthAuthorizationEndpoint":"https://kith.test/oauth/authorize"},"followers":"https://kith.test/users/alice/followers","following":"https://kith.test/users/alice/following","indexable":false,"publicKey":{"id":"https://kith.test/users/alice#main-key","owner":"https://kith.test/users/alice","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAuIBbfwXtTuYrVJ7adz+Q\nt70P/r740b+EHu3RIbFmRLPCKJ8lMToexiPVgzD6IwMChVk++roKOYixky2qMqEm\nxoMhVvRt4Y2lqKpVXSnWAO0pjJ8kuIL36pWb5dFR/xyHcbIQDznRAiSQXFFdILgi\npRfYvcreDAGG+iRabuJbHapZ6fw7XNxwpDOsSOn2AIIy/+RAspnOfjwUHTn96sn+\n5/3mzjlvbDjG611CPOg0+3BWgNN4nukQ24HicEwNcZV+eUBgLZA0GoHMJIXFCMuN\nGTjMyH89XOeiVikbMuKB2ur7/Aj1aoX+zZR4H6RQtKWJ9diEvDLsnc7G0WEBs5U1\nfQIDAQAB\n-----END PUBLIC KEY-----\n"},"published":"2027-01-08T12:45:34.114Z","attachment":[{"type":"PropertyValue","name":"Bakes","value":"Rye &amp; &#39;wheat&#39; 😀"}],"discoverable":false,"assertionMethod":[{"id":"https://kith.test/users/alice#ed25519-key","type":"Multikey","controller":"https://kith.test/users/alice","publicKeyMultibase":"z6MkgcimXH2rgXJa8Nqd83KvLmWYSJtaGXWrksjYA5Wn5Y7f"}],"preferredUsername":"alice","manuallyApprovesFollowers":true},"published":"2027-01-08T12:45:34.116Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:45:34Z","proofValue":"z47qSfMmPZfUC4HHz4bhdbzidzRiFF6yNMsc5NURQRZiTxgEFJghpuitCoAzZibhXbDm9nXc4uQK8VHWLmhWNJTZ"}}', 1799412334114);
INSERT INTO public.outgoing VALUES (13, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886820587655922756', 'Like', 'https://far.test/users/bob/objects/1886820587655922723', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Like","object":"https://far.test/users/bob/objects/1886820587655922723","id":"https://kith.test/users/alice/activities/1886820587655922756","actor":"https://kith.test/users/alice","published":"2027-01-08T12:45:34.114Z","to":["https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:45:34Z","proofValue":"z2EAk6txYRyWHKxiP8ZVkzCrGhs2WMZT7PKdaHP5bGJCX32AVsap3iADRxXF457Qjkz6eJ2XB53GLoFaCkp7ZtzYA"}}', 1799412334114);
INSERT INTO public.outgoing VALUES (14, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886820587655922759', 'Announce', 'https://far.test/users/bob/objects/1886820587655922723', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Announce","object":"https://far.test/users/bob/objects/1886820587655922723","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1886820587655922759","actor":"https://kith.test/users/alice","published":"2027-01-08T12:45:34.114Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:45:34Z","proofValue":"z5dUSu6hpZJXVS5H4c6AkrWXGrucySFAigh8hZzJzaziatyv4w4PMwNXzems4f6eGQznY6AfrXCgsZRwN7SEn2yyX"}}', 1799412334114);
INSERT INTO public.outgoing VALUES (15, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886820587655922762', 'Create', 'https://kith.test/users/alice/objects/1886820587655922763', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":{"published":"2027-01-08T12:45:34.114Z","type":"Note","name":"Rye","inReplyTo":"https://far.test/users/bob/objects/1886820587655922723","to":["https://far.test/users/bob"],"replies":{"id":"https://kith.test/users/alice/objects/1886820587655922763/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1886820587655922763/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1886820587655922763/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1886820587655922763/likes","shares":"https://kith.test/users/alice/objects/1886820587655922763/shares","id":"https://kith.test/users/alice/objects/1886820587655922763","attributedTo":"https://kith.test/users/alice","url":"https://kith.test/@alice/1886820587655922764"},"id":"https://kith.test/users/alice/activities/1886820587655922762","actor":"https://kith.test/users/alice","published":"2027-01-08T12:45:34.114Z","to":["https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:45:34Z","proofValue":"z2JZbCABRe5pq1CQPrfwfbrTsgMRVgshC9spAVsssYnZAdCuG7qEzqiFmmVuY9oPfJa3K2wH246yvHDPPcsRhxk9E"}}', 1799412334114);
INSERT INTO public.outgoing VALUES (16, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886820587655922765', 'EmojiReact', 'https://far.test/users/bob/objects/1886820587655922723', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"Emoji":"toot:Emoji","EmojiReact":"http://litepub.social/ns#EmojiReact"}],"type":"EmojiReact","object":"https://far.test/users/bob/objects/1886820587655922723","to":["https://far.test/users/bob"],"content":"🍞","id":"https://kith.test/users/alice/activities/1886820587655922765","actor":"https://kith.test/users/alice","published":"2027-01-08T12:45:34.114Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"Emoji":"toot:Emoji","EmojiReact":"http://litepub.social/ns#EmojiReact"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:45:34Z","proofValue":"z2NEBGRMCqGAwRNJsyCTBhi6hMSc5Xutq1vx27Gcs5aivbRS1XcFW7ppWJcaGYZ4Ys4u9EXFP7EzHmXs1oAw87sH1"}}', 1799412334114);
INSERT INTO public.outgoing VALUES (17, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886820587655922768', 'Create', 'https://kith.test/users/alice/objects/1886820587655922769', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}},{"canReply":{"@id":"https://gotosocial.org/ns#canReply","@type":"@id"},"canLike":{"@id":"https://gotosocial.org/ns#canLike","@type":"@id"},"canAnnounce":{"@id":"https://gotosocial.org/ns#canAnnounce","@type":"@id"},"always":{"@id":"https://gotosocial.org/ns#always","@type":"@id"},"approvalRequired":{"@id":"https://gotosocial.org/ns#approvalRequired","@type":"@id"},"approvedBy":{"@id":"https://gotosocial.org/ns#approvedBy","@type":"@id"},"ReplyApproval":"https://gotosocial.org/ns#ReplyApproval"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"Create","object":{"published":"2027-01-08T12:45:34.114Z","type":"Note","url":"https://kith.test/@alice/1886820587655922767","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]},"canReply":{"automaticApproval":["https://kith.test/users/alice/followers"],"always":["https://kith.test/users/alice/followers"]}},"quote":"https://far.test/users/bob/objects/1886820587655922723","quoteUri":"https://far.test/users/bob/objects/1886820587655922723","_misskey_quote":"https://far.test/users/bob/objects/1886820587655922723","content":"<p class=\"quote-inline\">RE: <a href=\"https://far.test/@bob/1886820587655922721\" target=\"_blank\" rel=\"nofollow noopener noreferrer\" translate=\"no\"><span class=\"invisible\">https://</span><span class=\"ellipsis\">far.test/@bob/1886820587655922</span><span class=\"invisible\">721</span></a></p><p>Quoting</p>","sensitive":false,"attachment":[],"tag":[],"replies":{"id":"https://kith.test/users/alice/objects/1886820587655922769/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1886820587655922769/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1886820587655922769/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1886820587655922769/likes","shares":"https://kith.test/users/alice/objects/1886820587655922769/shares","id":"https://kith.test/users/alice/objects/1886820587655922769","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1886820587655922768","actor":"https://kith.test/users/alice","published":"2027-01-08T12:45:34.114Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}},{"canReply":{"@id":"https://gotosocial.org/ns#canReply","@type":"@id"},"canLike":{"@id":"https://gotosocial.org/ns#canLike","@type":"@id"},"canAnnounce":{"@id":"https://gotosocial.org/ns#canAnnounce","@type":"@id"},"always":{"@id":"https://gotosocial.org/ns#always","@type":"@id"},"approvalRequired":{"@id":"https://gotosocial.org/ns#approvalRequired","@type":"@id"},"approvedBy":{"@id":"https://gotosocial.org/ns#approvedBy","@type":"@id"},"ReplyApproval":"https://gotosocial.org/ns#ReplyApproval"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:45:34Z","proofValue":"z3ro9mgbtobecJpnjFJYQ9mdQ8X4P9VtQGsFmMmCzbD9PY2PjwpX2UEeqKZVhzNPGpsZNVM4v4HhwHRwYAHWnBHDK"}}', 1799412334114);
INSERT INTO public.outgoing VALUES (19, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886820587655922797', 'QuoteRequest', 'https://far.test/users/bob/objects/1886820587655922723', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"QuoteRequest","object":"https://far.test/users/bob/objects/1886820587655922723","instrument":"https://kith.test/users/alice/objects/1886820587655922769","to":["https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1886820587655922797","actor":"https://kith.test/users/alice","published":"2027-01-08T12:45:34.114Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:45:34Z","proofValue":"z5AvXqDVFCnM2H8uRJXRPbpX4S2ANNZD4vUyeYGHvRCmqoMGL5fzHL8MAjajKkiPscRo5fYjrEHug9CgbLWzqHoCs"}}', 1799412334114);
INSERT INTO public.outgoing VALUES (20, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886820587655922800', 'Update', 'https://kith.test/users/alice/objects/1886820587655922769', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}},{"canReply":{"@id":"https://gotosocial.org/ns#canReply","@type":"@id"},"canLike":{"@id":"https://gotosocial.org/ns#canLike","@type":"@id"},"canAnnounce":{"@id":"https://gotosocial.org/ns#canAnnounce","@type":"@id"},"always":{"@id":"https://gotosocial.org/ns#always","@type":"@id"},"approvalRequired":{"@id":"https://gotosocial.org/ns#approvalRequired","@type":"@id"},"approvedBy":{"@id":"https://gotosocial.org/ns#approvedBy","@type":"@id"},"ReplyApproval":"https://gotosocial.org/ns#ReplyApproval"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"Update","object":{"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"id":"https://kith.test/users/alice/objects/1886820587655922769","to":["https://www.w3.org/ns/activitystreams#Public"],"tag":[],"url":"https://kith.test/@alice/1886820587655922767","type":"Note","likes":{"id":"https://kith.test/users/alice/objects/1886820587655922769/likes","type":"OrderedCollection"},"quote":"https://far.test/users/bob/objects/1886820587655922723","shares":{"id":"https://kith.test/users/alice/objects/1886820587655922769/shares","type":"OrderedCollection"},"content":"<p class=\"quote-inline\">RE: <a href=\"https://far.test/@bob/1886820587655922721\" target=\"_blank\" rel=\"nofollow noopener noreferrer\" translate=\"no\"><span class=\"invisible\">https://</span><span class=\"ellipsis\">far.test/@bob/1886820587655922</span><span class=\"invisible\">721</span></a></p><p>Quoting</p>","replies":{"id":"https://kith.test/users/alice/objects/1886820587655922769/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1886820587655922769/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1886820587655922769/replies?page=true"}},"quoteUri":"https://far.test/users/bob/objects/1886820587655922723","published":"2027-01-08T12:45:34.114Z","sensitive":false,"attachment":[],"attributedTo":"https://kith.test/users/alice","_misskey_quote":"https://far.test/users/bob/objects/1886820587655922723","interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]},"canReply":{"always":["https://kith.test/users/alice/followers"],"automaticApproval":["https://kith.test/users/alice/followers"]}},"quoteAuthorization":"https://far.test/users/bob/approvals/2676eb6f-de88-44fb-9f61-d8e5dfc1300e"},"id":"https://kith.test/users/alice/activities/1886820587655922800","actor":"https://kith.test/users/alice","published":"2027-01-08T12:45:34.114Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}},{"canReply":{"@id":"https://gotosocial.org/ns#canReply","@type":"@id"},"canLike":{"@id":"https://gotosocial.org/ns#canLike","@type":"@id"},"canAnnounce":{"@id":"https://gotosocial.org/ns#canAnnounce","@type":"@id"},"always":{"@id":"https://gotosocial.org/ns#always","@type":"@id"},"approvalRequired":{"@id":"https://gotosocial.org/ns#approvalRequired","@type":"@id"},"approvedBy":{"@id":"https://gotosocial.org/ns#approvedBy","@type":"@id"},"ReplyApproval":"https://gotosocial.org/ns#ReplyApproval"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:45:34Z","proofValue":"zPAQbWYQDRFSUpuw3vdQxqLQuovb9MaVPePs66FaQBwHtjYDneUE2irxEomDvV7cMgnBkMbRur543HZt9hmDUdoF"}}', 1799412334114);
INSERT INTO public.outgoing VALUES (21, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886820587655922804', 'Create', 'https://kith.test/users/alice/objects/1886820587655922805', true, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"Create","object":{"published":"2027-01-08T12:45:34.114Z","type":"Note","url":"https://kith.test/@alice/1886820587655922803","to":["https://kith.test/users/alice/followers"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://kith.test/users/alice"]}},"content":"<p>Not sent yet</p>","sensitive":false,"attachment":[],"tag":[],"replies":{"id":"https://kith.test/users/alice/objects/1886820587655922805/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1886820587655922805/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1886820587655922805/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1886820587655922805/likes","shares":"https://kith.test/users/alice/objects/1886820587655922805/shares","id":"https://kith.test/users/alice/objects/1886820587655922805","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1886820587655922804","actor":"https://kith.test/users/alice","published":"2027-01-08T12:45:34.114Z","to":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:45:34Z","proofValue":"z2nSqddaEh1b6RQJrziW8sABXSY5ztt6aAU419VDZo2xowU6saqeJBwjntXj43uCwuuakQhWZpxR7rvfC8wUPHUoC"}}', 1799412334114);
INSERT INTO public.pairs VALUES (1886820587655922688, 1886820587655922692, 'Rye & ''wheat'' 😀', false, 1799412334114, 1799412334114);
INSERT INTO public.pairs VALUES (1886820587655922688, 1886820587655922691, '', false, 1799412334114, 1799412334114);
INSERT INTO public.pairs VALUES (1886820587655922688, 1886820587655922690, '', false, 1799412334114, 1799412334114);
INSERT INTO public.passwords VALUES (1886820587655922688, 'scrypt$32768$8$3$bkN4R1T4oMJtP7ddIJ_3uw$pGetuCgrBIlat6MFa3XjtXMTvXfq0VwR8JcO7ynGPl4');
INSERT INTO public.pins VALUES (1886820587655922746, 1886820587655922688, 1886820587655922737);
INSERT INTO public.poll_votes VALUES (1886820587655922749, 1886820587655922688, 0);
INSERT INTO public.post_edits VALUES (1886820587655922743, 1886820587655922737, '{"url": "https://kith.test/@alice/1886820587655922737", "tags": ["bread"], "emojis": [], "policy": {"quote": {"always": ["public"], "withApproval": []}}, "content": "<p>Rye &amp; ''wheat'' 😀 <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">#<span>bread</span></a></p>", "spoiler": "", "sensitive": false, "mentionIds": [], "attachments": [{"id": "1886820587655922736", "url": "https://kith.test/media/uploads/9b/2ca8567c9e7560fc8f0d76e83f602e.jpg", "kind": "image", "width": 64, "height": 48, "blurhash": "U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1", "mediaType": "image/jpeg", "previewUrl": "https://kith.test/media/uploads/d1/65ed8edfb033602587f5d5eed03c22.jpg", "description": "Rye & ''wheat'' 😀"}]}', 1799412334114);
INSERT INTO public.post_recipients VALUES (1886820587655922749, 1886820587655922688, true);
INSERT INTO public.post_recipients VALUES (1886820587655922752, 1886820587655922688, true);
INSERT INTO public.post_recipients VALUES (1886820587655922767, 1886820587655922692, false);
INSERT INTO public.post_search VALUES (1886820587655922737, 'rye wheat emoji128512 sourdough bread');
INSERT INTO public.post_search VALUES (1886820587655922749, 'alice which rye wheat');
INSERT INTO public.post_search VALUES (1886820587655922752, 'alice psst');
INSERT INTO public.post_search VALUES (1886820587655922767, 're https far test bob 1886820587655922721 quoting');
INSERT INTO public.post_search VALUES (1886820587655922803, 'not sent yet');
INSERT INTO public.post_tags VALUES ('bread', 1886820587655922737);
INSERT INTO public.posts VALUES (1886820587655922737, 'https://kith.test/users/alice/objects/1886820587655922739', 1886820587655922688, true, 'public', NULL, NULL, NULL, NULL, 1886820587655922737, NULL, true, 1799412334114, 1799412334114, 0, 0, 0, NULL, NULL, '{"url": "https://kith.test/@alice/1886820587655922737", "tags": ["bread"], "emojis": [], "policy": {"quote": {"always": ["public"], "withApproval": []}}, "content": "<p>Rye &amp; ''wheat'' 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">#<span>bread</span></a></p>", "spoiler": "", "sensitive": false, "mentionIds": [], "attachments": [{"id": "1886820587655922736", "url": "https://kith.test/media/uploads/9b/2ca8567c9e7560fc8f0d76e83f602e.jpg", "kind": "image", "width": 64, "height": 48, "blurhash": "U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1", "mediaType": "image/jpeg", "previewUrl": "https://kith.test/media/uploads/d1/65ed8edfb033602587f5d5eed03c22.jpg", "description": "Rye & ''wheat'' 😀"}]}', 'Rye & ''wheat'' 😀, sourdough #bread', NULL, 0, NULL, false);
INSERT INTO public.posts VALUES (1886820587655922752, 'https://far.test/users/bob/objects/1886820587655922727', 1886820587655922692, false, 'direct', NULL, NULL, NULL, NULL, 1886820587655922752, NULL, false, 1799412334114, NULL, 0, 0, 0, NULL, NULL, '{"url": "https://far.test/@bob/1886820587655922725", "tags": [], "emojis": [], "policy": {"quote": {"always": [], "withApproval": []}}, "content": "<p><span class=\"h-card\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">@<span>alice</span></a></span> Psst</p>", "spoiler": "", "sensitive": false, "mentionIds": ["1886820587655922688"], "attachments": []}', NULL, NULL, 0, NULL, false);
INSERT INTO public.posts VALUES (1886820587655922760, 'https://kith.test/users/alice/activities/1886820587655922759', 1886820587655922688, true, 'public', 1886820587655922749, NULL, NULL, NULL, 1886820587655922760, NULL, false, 1799412334114, NULL, 0, 0, 0, NULL, NULL, '{"tags": [], "emojis": [], "content": "", "spoiler": "", "sensitive": false, "mentionIds": [], "attachments": []}', NULL, NULL, 0, NULL, false);
INSERT INTO public.posts VALUES (1886820587655922749, 'https://far.test/users/bob/objects/1886820587655922723', 1886820587655922692, false, 'public', NULL, NULL, NULL, NULL, 1886820587655922749, NULL, false, 1799412334114, NULL, 0, 1, 1, NULL, NULL, '{"url": "https://far.test/@bob/1886820587655922721", "poll": {"voters": 1, "options": [{"title": "Rye", "votes": 1}, {"title": "Wheat", "votes": 0}], "multiple": false, "expiresAt": 1799498734114, "hideTotals": false}, "tags": [], "emojis": [], "policy": {"quote": {"always": ["public"], "withApproval": []}}, "content": "<p><span class=\"h-card\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">@<span>alice</span></a></span> Which?</p>", "spoiler": "", "sensitive": false, "mentionIds": ["1886820587655922688"], "attachments": []}', NULL, NULL, 1, '[{"name": "🍞", "count": 1}]', false);
INSERT INTO public.posts VALUES (1886820587655922767, 'https://kith.test/users/alice/objects/1886820587655922769', 1886820587655922688, true, 'public', NULL, NULL, NULL, NULL, 1886820587655922767, NULL, false, 1799412334114, NULL, 0, 0, 0, NULL, NULL, '{"url": "https://kith.test/@alice/1886820587655922767", "tags": [], "quote": {"uri": "https://far.test/users/bob/objects/1886820587655922723", "state": "accepted", "postId": "1886820587655922749", "unasked": false, "approval": "https://far.test/users/bob/approvals/2676eb6f-de88-44fb-9f61-d8e5dfc1300e"}, "emojis": [], "policy": {"quote": {"always": ["public"], "withApproval": []}, "reply": {"always": ["followers"], "withApproval": []}}, "content": "<p class=\"quote-inline\">RE: <a href=\"https://far.test/@bob/1886820587655922721\" target=\"_blank\" rel=\"nofollow noopener noreferrer\"><span class=\"invisible\">https://</span><span class=\"ellipsis\">far.test/@bob/1886820587655922</span><span class=\"invisible\">721</span></a></p><p>Quoting</p>", "spoiler": "", "sensitive": false, "mentionIds": [], "attachments": []}', 'Quoting', NULL, 0, NULL, false);
INSERT INTO public.posts VALUES (1886820587655922803, 'https://kith.test/users/alice/objects/1886820587655922805', 1886820587655922688, true, 'private', NULL, NULL, NULL, NULL, 1886820587655922803, NULL, false, 1799412334114, NULL, 0, 0, 0, NULL, NULL, '{"url": "https://kith.test/@alice/1886820587655922803", "tags": [], "emojis": [], "policy": {"quote": {"always": [], "withApproval": []}}, "content": "<p>Not sent yet</p>", "spoiler": "", "sensitive": false, "mentionIds": [], "attachments": []}', 'Not sent yet', NULL, 0, NULL, false);
INSERT INTO public.reactions VALUES (1886820587655922766, 1886820587655922749, 1886820587655922688, '🍞', NULL, 'https://kith.test/users/alice/activities/1886820587655922765');
INSERT INTO public.remote_keys VALUES ('https://far.test/users/carol#main-key', 'https://far.test/users/carol');
INSERT INTO public.remote_keys VALUES ('https://far.test/users/carol#ed25519-key', 'https://far.test/users/carol');
INSERT INTO public.remote_keys VALUES ('https://far.test/users/dave#main-key', 'https://far.test/users/dave');
INSERT INTO public.remote_keys VALUES ('https://far.test/users/dave#ed25519-key', 'https://far.test/users/dave');
INSERT INTO public.remote_keys VALUES ('https://far.test/users/bob#main-key', 'https://far.test/users/bob');
INSERT INTO public.remote_keys VALUES ('https://far.test/users/bob#ed25519-key', 'https://far.test/users/bob');
INSERT INTO public.report_notes VALUES (1886820587655922788, 1886820587655922787, 1886820587655922688, 'Rye & ''wheat'' 😀', 1799412334114);
INSERT INTO public.report_posts VALUES (1886820587655922787, 1886820587655922749, 'https://far.test/users/bob/objects/1886820587655922723', '@alice Which?

Rye

Wheat');
INSERT INTO public.reports VALUES (1886820587655922787, 1886820587655922688, 1886820587655922692, 'other', 'Rye & ''wheat'' 😀', false, 1799412334114, 1799412334114, NULL, NULL, NULL, '[]');
INSERT INTO public.scheduled_posts VALUES (1886820587655922776, 1886820587655922688, 1830948334114, '{"text": "Later", "language": null, "replyRule": null, "sensitive": false, "visibility": "public", "quotePolicy": "public"}', NULL, NULL, 1799412334114);
INSERT INTO public.schedules VALUES ('every:auth.prune-visits', 1799412334114);
INSERT INTO public.schedules VALUES ('every:auth.prune', 1799412334114);
INSERT INTO public.schedules VALUES ('every:media.sweep-scratch', 1799412334114);
INSERT INTO public.schedules VALUES ('every:media.prune-uploads', 1799412334114);
INSERT INTO public.schedules VALUES ('every:accounts.erase-deleted', 1799412334114);
INSERT INTO public.schedules VALUES ('every:cleanup.round', 1799412334114);
INSERT INTO public.schedules VALUES ('every:accounts.refresh-listed', 1799412334114);
INSERT INTO public.schedules VALUES ('every:timelines.trim', 1799412334114);
INSERT INTO public.schedules VALUES ('every:search.reindex', 1799412334114);
INSERT INTO public.schedules VALUES ('every:moderation.drop-evidence', 1799412334114);
INSERT INTO public.schedules VALUES ('every:moderation.refresh-block-lists', 1799412334114);
INSERT INTO public.schedules VALUES ('every:media.prune-cache', 1799412334114);
INSERT INTO public.schedules VALUES ('every:joining.upkeep', 1799412334114);
INSERT INTO public.schedules VALUES ('every:previews.prune', 1799412334114);
INSERT INTO public.schedules VALUES ('every:trends.rank', 1799412334114);
INSERT INTO public.schedules VALUES ('every:trends.forget', 1799412334114);
INSERT INTO public.schedules VALUES ('every:resend-follows', 1799412334114);
INSERT INTO public.schedules VALUES ('every:retention', 1799412334114);
INSERT INTO public.schedules VALUES ('every:prune-imports', 1799412334114);
INSERT INTO public.schedules VALUES ('every:imports.expire-archives', 1799412334114);
INSERT INTO public.schedules VALUES ('every:scheduling.overdue', 1799412334114);
INSERT INTO public.schedules VALUES ('every:notifications.seal-tokens', 1799412334114);
INSERT INTO public.schedules VALUES ('every:statistics.hourly', 1799412334114);
INSERT INTO public.settings VALUES ('origin', 'https://kith.test');
INSERT INTO public.settings VALUES ('processes', '1');
INSERT INTO public.settings VALUES ('media_link_secret', 'a2965309f342078f48ccd0411f14936cf2dc9f3501bd4965c3723ef431dcf926');
INSERT INTO public.settings VALUES ('server', '{"values":{"title":"Bakers","registration":"approval","post_length":900,"rules":[{"id":"1886820587655922777","text":"Share the bread","hint":""}]},"at":{"title":1799412334114,"registration":1799412334114,"post_length":1799412334114,"rules":1799412334114}}');
INSERT INTO public.severances VALUES (1886820587655922707, 1886820587655922688, 'user_domain_block', 'far.test', 1, 1, 1799412334114, NULL, 1799412334114);
INSERT INTO public.severed VALUES (1886820587655922708, 1886820587655922707, 1886820587655922692, 'following', true, true, false, NULL, false, '[]', 'requested', NULL);
INSERT INTO public.severed VALUES (1886820587655922711, 1886820587655922707, 1886820587655922690, 'follower', false, true, false, NULL, false, '[]', 'never_accepted', NULL);
INSERT INTO public.severed VALUES (1886820587655922713, 1886820587655922707, 1886820587655922692, 'follower', true, true, false, NULL, false, '[]', 'preapproved', NULL);
INSERT INTO public.sign_up_blocks VALUES (1886820587655922785, 'ip', '198.51.100.0/24', 'refuse', 'Rye & ''wheat'' 😀', 1799412334114, NULL);
INSERT INTO public.signing_keys VALUES ('https://kith.test/actor', '-----BEGIN PRIVATE KEY-----
MIIEvQIBADANBgkqhkiG9w0BAQEFAASCBKcwggSjAgEAAoIBAQC63kZ1OzBaLek0
uHaU03gj/EiEgi3awuTVNANmfBOckM2yWp62coQYcSsl4eQdQObE9gN5oIDIM0Dw
VT0H1hzMS6uTcUPIQnDrMSB/uAs/KaCwWlfRR90vIyZvLkMZPsRWvIk5GgHsG+HF
bUDr28P8lT7DJvmtmjVIBcSjHtShLXbS1dj2OHDH2N2Gq3r9Ff6oDwGtynXHGvjn
GDtxXK0fKdIK05I9Qq2CfZI31Qvy/1Xt+4bdHTWWd8LiHkwqPsKyjbuuPFVSU1f0
7r8IGIv2RBcFEopVZNwvSgsSqCQo8a87JCyGa1DKvpfNhsP2g2UOvB7UZufJqCU7
MqNpsUaZAgMBAAECggEACtYl/tliWfBspC6ITeQfhPK1391OvG9t5sE/6zsJxhwN
maiwqILmjyZM6sL5QAsJ9uUPWYfJwBJc0zMWOXScseo3dnLsi9nyg2kTaeSp3k1T
MLbkfdHtjTS8H1lu8bFWoHMJgCK2dtM9Gf5Wc/cIHAcpnxaNBxi4u0b+WrlIelo3
r5BCYvabRm6dnGWhIMC33vnE1G8+2aUP8RgDrwA6HhmfHOLCJdvNw99rWLej++iv
m829s/iWwCLBcHptjpqptTubNwDqW+ftt0A83ERdKnfD2Tq9DvT0o7/+IPIKhLCT
XgxvSCamgwAuc47FD6Kirxxiil1y7ZsBjlFS+h56OwKBgQDnm0vzE+uUn0PO36aS
vbhXURGMBjkhmUYqI2PcAwB3V5HZxW7wb7oWwsGpmIPVLR3CKGvbRDnoKOYjAIg6
ZD1J3aedwE4C6KyliXgwVS/qlBjs4LMjuyKbyYQxE6hFeZtb4z/QWzbAxARWCa5e
cbyCCimlg6ND94TIG8xJAFxm9wKBgQDOjLfxDPkVEyK2JB+Udc1+8dcchi+ax3v8
/w0iTR/QcugUZKgXIqVGlEZRW3QPGEi8uh7GdZsCvqtZz76vU0cRLBu9F7gBdWLS
8T4JBgPqYP6Vv9Uo2riP5tMpyaOoNYt36URtGpsSqPM2bri6xMFXf+cieOCm8ww3
Ak7+RHSK7wKBgBA/zwZQ4Xhd7C35dwBYmzRVFbwTO7LlxAx0yy7GbyPwWuVCetQX
oqCyLVAuySENt0bF+zs5AC8Pn4XZJbWjDsG98WKZ+V8u394FVQ9fCquUlGMaKLdb
C8SOUN34mRe2vnWl7fY6UA8aMYuvxjIOHMGq4N0h7TR5izFW8fA1PEZlAoGBALaU
1ZSTbysd+zUewXuulrR8ezaPt00OwZ9mpemIW3Mb3+MHBz9MNOUq9O299d3SDZom
vEWaeCf4++csKNc6ujuHzg1dBh7j8TOeZMP9OUDZ9LHTHU476aHq3Qa3Y5+xlVOu
M/pt5l6cUkHvpgQTIQWD3oEucQejGU0XEVTallqpAoGAOGTuI3FAZvi4YqdOqyjt
6dSrEU/tgCaQ28vpaZ9kFegWoL6goj/yNz5yKcKuli1vdwUFYLeZX5VIKaXnYL85
YbuOEJc+vYagPXWThkjrCDGd4o+yxyH2R47Vt/FZ6aM6l8svrSPRGWU0wsR0XVQZ
keC/M+m/2G0LjP96N2MPq74=
-----END PRIVATE KEY-----
', '-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEICUQsw8AaUEO/EATQiLy+IDZnx1Tdk1RcS8s7IQBbG5v
-----END PRIVATE KEY-----
', NULL);
INSERT INTO public.signing_keys VALUES ('https://kith.test/users/alice', '-----BEGIN PRIVATE KEY-----
MIIEvgIBADANBgkqhkiG9w0BAQEFAASCBKgwggSkAgEAAoIBAQC4gFt/Be1O5itU
ntp3P5C3vQ/+vvjRv4Qe7dEhsWZEs8IonyUxOh7GI9WDMPojAwKFWT76ugo5iLGT
LaoyoSbGgyFW9G3hjaWoqlVdKdYA7SmMnyS4gvfqlZvl0VH/HIdxshAPOdECJJBc
UV0guCKlF9i9yt4MAYb6JFpu4lsdqlnp/Dtc3HCkM6xI6fYAgjL/5ECymc5+PBQd
Of3qyf7n/ebOOW9sOMbrXUI86DT7cFaA03ie6RDbgeJwTA1xlX55QGAtkDQagcwk
hcUIy40ZOMzIfz1c56JWKRsy4oHa6vv8CPVqhf7NlHgfpFC0pYn12IS8MuydzsbR
YQGzlTV9AgMBAAECggEACbXduut7sCuei7NZoa2ThwwZD6oK6/UltcAEAf81d/ez
CBLKMRNTQ8/mgKNfAuE5bH3EOgt5FsqaN/oPC1+ebBPCOTKfpt+e4KfoWsElLYLN
7UQB+YERHcRWgmu4IlJk0YfS3w5GsRNuEqHIojx2vFQrON/4vE6HRVqM9OmObJrv
/di8VTEzVbcaptBbivi2JHujNmlNJFOoOP/6sdEcJ8Ta6+2J5uqz9ppq1gvPimSC
f0PLL74jD8ik4HtTS/1ugEWQjdfVnUVtVSAqSChvTInqx6BuXr6ov7g4EqSwA+vF
d6x/dPalnvDl/ADnaZIGi5GKKUDqj5VDpspMbgOz6QKBgQDkAR6dhNFCawiuzWwh
VFeyQkPr/dLrL4wnBxKosGssja27oU6NdS6laKDffelFbTJInCdnA7L5JoWZ/Lp5
0aKaWj3VMkJmo/UV/oXAdACYhvfJF1j/blxO6gjKeF9RTViEmtt4LeYngVOpexZn
o4h0VZNK3JWK2bH7tXmmY0p09QKBgQDPJ84cK4mhFWFdkKStLp/MMEFfJhu8IPbz
N20HWasQtKyOpSMBQGp1IgAPNxvDb5YRUvVmmloyNYSACDug/3hkrAVui0dPw+uA
BTIHoygaewti1mkFTuWdIYBaBCMQcfp+GbnT4/GIBoEfn39G5nE4wwRlslXd+L8q
z3Y7BhApaQKBgQCLGRvCYXsAmCft7KjhFIGD4OVrHakFjjZkwO3jN+3KeozZASnZ
JvpUMyah8kDT+DBLF+j58cnIMnYjYYmqM/iNTiyW2likIbatul+C78JFS2Hzrmi/
PGbYRfMjApi0EwnDrG3kPaxBwaZ2qP8cLypaPrLjYvtggDsTIr2agsyz2QKBgB81
Hu7NfElhIC7pSHWyjW5EYsTDx+/ag3l2gx1VW9kDbu96X0CkBKWqvpmMMsmJePEZ
L1EKtcXUnCZxlxIVCn0YESVrJA4XNNYvci8GXFdI7BkytdWP4jV+w4hMEUA7+4Gd
vIn4T/2vBSrPa2wx8SKc9n+fkyIChEIdyPDxY+PpAoGBAM7pFr58rCRvNQSjwHLC
Mh2pgD7vQHi2+RyGbTg/a2mLE35/bOe0jtu/Cl/YAPaTixdPPQEohhUunLkb4ZG1
oK5kSGzqjlEn64Znf6LPToJH3jtjg2r44KkN5isi4gVTSAcdt3YhCgjTcG5EAPUB
zjoH7zYk7L/jKHqTzD4aGKK0
-----END PRIVATE KEY-----
', '-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEIHjIpgYH3vh5pbO2vnrHP4FvE8r9Tu3Hgr27wGH7JJqK
-----END PRIVATE KEY-----
', NULL);
INSERT INTO public.signing_keys VALUES ('https://kith.test/users/finn', '-----BEGIN PRIVATE KEY-----
MIIEvgIBADANBgkqhkiG9w0BAQEFAASCBKgwggSkAgEAAoIBAQC4gFt/Be1O5itU
ntp3P5C3vQ/+vvjRv4Qe7dEhsWZEs8IonyUxOh7GI9WDMPojAwKFWT76ugo5iLGT
LaoyoSbGgyFW9G3hjaWoqlVdKdYA7SmMnyS4gvfqlZvl0VH/HIdxshAPOdECJJBc
UV0guCKlF9i9yt4MAYb6JFpu4lsdqlnp/Dtc3HCkM6xI6fYAgjL/5ECymc5+PBQd
Of3qyf7n/ebOOW9sOMbrXUI86DT7cFaA03ie6RDbgeJwTA1xlX55QGAtkDQagcwk
hcUIy40ZOMzIfz1c56JWKRsy4oHa6vv8CPVqhf7NlHgfpFC0pYn12IS8MuydzsbR
YQGzlTV9AgMBAAECggEACbXduut7sCuei7NZoa2ThwwZD6oK6/UltcAEAf81d/ez
CBLKMRNTQ8/mgKNfAuE5bH3EOgt5FsqaN/oPC1+ebBPCOTKfpt+e4KfoWsElLYLN
7UQB+YERHcRWgmu4IlJk0YfS3w5GsRNuEqHIojx2vFQrON/4vE6HRVqM9OmObJrv
/di8VTEzVbcaptBbivi2JHujNmlNJFOoOP/6sdEcJ8Ta6+2J5uqz9ppq1gvPimSC
f0PLL74jD8ik4HtTS/1ugEWQjdfVnUVtVSAqSChvTInqx6BuXr6ov7g4EqSwA+vF
d6x/dPalnvDl/ADnaZIGi5GKKUDqj5VDpspMbgOz6QKBgQDkAR6dhNFCawiuzWwh
VFeyQkPr/dLrL4wnBxKosGssja27oU6NdS6laKDffelFbTJInCdnA7L5JoWZ/Lp5
0aKaWj3VMkJmo/UV/oXAdACYhvfJF1j/blxO6gjKeF9RTViEmtt4LeYngVOpexZn
o4h0VZNK3JWK2bH7tXmmY0p09QKBgQDPJ84cK4mhFWFdkKStLp/MMEFfJhu8IPbz
N20HWasQtKyOpSMBQGp1IgAPNxvDb5YRUvVmmloyNYSACDug/3hkrAVui0dPw+uA
BTIHoygaewti1mkFTuWdIYBaBCMQcfp+GbnT4/GIBoEfn39G5nE4wwRlslXd+L8q
z3Y7BhApaQKBgQCLGRvCYXsAmCft7KjhFIGD4OVrHakFjjZkwO3jN+3KeozZASnZ
JvpUMyah8kDT+DBLF+j58cnIMnYjYYmqM/iNTiyW2likIbatul+C78JFS2Hzrmi/
PGbYRfMjApi0EwnDrG3kPaxBwaZ2qP8cLypaPrLjYvtggDsTIr2agsyz2QKBgB81
Hu7NfElhIC7pSHWyjW5EYsTDx+/ag3l2gx1VW9kDbu96X0CkBKWqvpmMMsmJePEZ
L1EKtcXUnCZxlxIVCn0YESVrJA4XNNYvci8GXFdI7BkytdWP4jV+w4hMEUA7+4Gd
vIn4T/2vBSrPa2wx8SKc9n+fkyIChEIdyPDxY+PpAoGBAM7pFr58rCRvNQSjwHLC
Mh2pgD7vQHi2+RyGbTg/a2mLE35/bOe0jtu/Cl/YAPaTixdPPQEohhUunLkb4ZG1
oK5kSGzqjlEn64Znf6LPToJH3jtjg2r44KkN5isi4gVTSAcdt3YhCgjTcG5EAPUB
zjoH7zYk7L/jKHqTzD4aGKK0
-----END PRIVATE KEY-----
', '-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEIHjIpgYH3vh5pbO2vnrHP4FvE8r9Tu3Hgr27wGH7JJqK
-----END PRIVATE KEY-----
', NULL);
INSERT INTO public.tokens VALUES (1886820587655922689, 'gqajk8ip6GnvxKVE8IL85V5ghs6lSAb2XHcx6B6qDDc', 1886820587655922688, NULL, 'read write follow push admin:read admin:write', 1799412334114, NULL, NULL);
INSERT INTO public.tokens VALUES (1886820587655922790, 'sK4d_k2vR5ZkQgLBC34OE6NWmBQG9v6aS3USRc8vpmw', 1886820587655922789, NULL, 'read write follow push', 1799412334114, NULL, NULL);
INSERT INTO public.users VALUES (1886820587655922688, true, 'Rye & ''wheat'' 😀', '[{"name": "Bakes", "value": "Rye & ''wheat'' 😀"}]', 'public', false, NULL, NULL, 'public', '{}', '[]', false, 'alice@example.org', true, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (1886820587655922789, false, '', '[]', 'public', false, NULL, NULL, 'public', '{}', '[]', false, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.visits VALUES (20826, 1886820587655922688, 1799412334114);
INSERT INTO public.warnings VALUES (1886820587655922792, 1886820587655922789, 1886820587655922688, 'none', 'Rye & ''wheat'' 😀', NULL, '[]', '[]', 1799412334114, NULL, NULL, NULL, NULL, NULL);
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
ALTER TABLE ONLY public.archive_files
    ADD CONSTRAINT archive_files_pkey PRIMARY KEY (import_id, name);
ALTER TABLE ONLY public.archives
    ADD CONSTRAINT archives_pkey PRIMARY KEY (import_id);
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
ALTER TABLE ONLY public.archive_files
    ADD CONSTRAINT archive_files_import_id_fkey FOREIGN KEY (import_id) REFERENCES public.archives(import_id) ON DELETE CASCADE;
ALTER TABLE ONLY public.archives
    ADD CONSTRAINT archives_import_id_fkey FOREIGN KEY (import_id) REFERENCES public.imports(id) ON DELETE CASCADE;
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


