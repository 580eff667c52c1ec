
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
CREATE FUNCTION public.changes_since(seen pg_snapshot, most integer) RETURNS json
    LANGUAGE plpgsql STABLE
    SET search_path TO '$user', 'public'
    SET enable_seqscan TO 'off'
    AS $$
begin
  return (select json_agg(json_build_array(changes, pruned_below::text)) from (
    select * from change_log
    where xid >= pg_snapshot_xmax(seen) and xid < pg_snapshot_xmax(pg_current_snapshot())
    union all select * from change_log where xid = any(array(select pg_snapshot_xip(seen)))
    limit most) unseen);
end $$;
CREATE FUNCTION public.log_account_stats_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'account_stats:account_id:' || ' ' || account_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['account_stats:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_account_stats_insert() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'account_stats:account_id:' || ' ' || account_id as change from added limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['account_stats:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_account_stats_truncate() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'account_stats:account_id:' limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['account_stats:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_account_stats_update() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'account_stats:account_id:' || ' ' || account_id as change from added union all select 'account_stats:account_id:' || ' ' || account_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['account_stats:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_accounts_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'accounts:id:' || ' ' || id as change from removed union all select 'accounts::suspended_at,disabled_at,moved_to_id,deleted_at' as change from removed union all select 'accounts::suspended_at,deleted_at,domain,host' as change from removed union all select 'accounts::limited_at,domain_policy' as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['accounts:id:','accounts::suspended_at,disabled_at,moved_to_id,deleted_at','accounts::suspended_at,deleted_at,domain,host','accounts::limited_at,domain_policy']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_accounts_insert() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'accounts:id:' || ' ' || id as change from added limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['accounts:id:','accounts::suspended_at,disabled_at,moved_to_id,deleted_at','accounts::suspended_at,deleted_at,domain,host','accounts::limited_at,domain_policy']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_accounts_truncate() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'accounts:id:' union all select 'accounts::suspended_at,disabled_at,moved_to_id,deleted_at' union all select 'accounts::suspended_at,deleted_at,domain,host' union all select 'accounts::limited_at,domain_policy' limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['accounts:id:','accounts::suspended_at,disabled_at,moved_to_id,deleted_at','accounts::suspended_at,deleted_at,domain,host','accounts::limited_at,domain_policy']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_accounts_update() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'accounts:id:' || ' ' || id as change from added union all select 'accounts:id:' || ' ' || id as change from removed union all select 'accounts::suspended_at,disabled_at,moved_to_id,deleted_at' as change from (select id,suspended_at,disabled_at,moved_to_id,deleted_at from removed except select id,suspended_at,disabled_at,moved_to_id,deleted_at from added) differing union all select 'accounts::suspended_at,deleted_at,domain,host' as change from (select id,suspended_at,deleted_at,domain,host from removed except select id,suspended_at,deleted_at,domain,host from added) differing union all select 'accounts::limited_at,domain_policy' as change from (select id,limited_at,domain_policy from removed except select id,limited_at,domain_policy from added) differing limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['accounts:id:','accounts::suspended_at,disabled_at,moved_to_id,deleted_at','accounts::suspended_at,deleted_at,domain,host','accounts::limited_at,domain_policy']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_applicants_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'applicants::awaits_email' as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['applicants::awaits_email']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_applicants_truncate() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'applicants::awaits_email' limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['applicants::awaits_email']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_applicants_update() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'applicants::awaits_email' as change from (select id,awaits_email from removed except select id,awaits_email from added) differing limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['applicants::awaits_email']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_blocks_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'blocks:account_id,target_id:' || ' ' || account_id || ' ' || target_id as change from removed union all select 'blocks:target_id,account_id:' || ' ' || target_id || ' ' || account_id as change from removed union all select 'blocks:account_id:' || ' ' || account_id as change from removed union all select 'blocks:target_id:' || ' ' || target_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['blocks:account_id,target_id:','blocks:target_id,account_id:','blocks:account_id:','blocks:target_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_blocks_insert() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'blocks:account_id,target_id:' || ' ' || account_id || ' ' || target_id as change from added union all select 'blocks:target_id,account_id:' || ' ' || target_id || ' ' || account_id as change from added union all select 'blocks:account_id:' || ' ' || account_id as change from added union all select 'blocks:target_id:' || ' ' || target_id as change from added limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['blocks:account_id,target_id:','blocks:target_id,account_id:','blocks:account_id:','blocks:target_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_blocks_truncate() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'blocks:account_id,target_id:' union all select 'blocks:target_id,account_id:' union all select 'blocks:account_id:' union all select 'blocks:target_id:' limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['blocks:account_id,target_id:','blocks:target_id,account_id:','blocks:account_id:','blocks:target_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_blocks_update() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'blocks:account_id,target_id:' || ' ' || account_id || ' ' || target_id as change from added union all select 'blocks:account_id,target_id:' || ' ' || account_id || ' ' || target_id as change from removed union all select 'blocks:target_id,account_id:' || ' ' || target_id || ' ' || account_id as change from added union all select 'blocks:target_id,account_id:' || ' ' || target_id || ' ' || account_id as change from removed union all select 'blocks:account_id:' || ' ' || account_id as change from added union all select 'blocks:account_id:' || ' ' || account_id as change from removed union all select 'blocks:target_id:' || ' ' || target_id as change from added union all select 'blocks:target_id:' || ' ' || target_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['blocks:account_id,target_id:','blocks:target_id,account_id:','blocks:account_id:','blocks:target_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_bookmarks_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'bookmarks:account_id:' || ' ' || account_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['bookmarks:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_bookmarks_insert() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'bookmarks:account_id:' || ' ' || account_id as change from added limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['bookmarks:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_bookmarks_truncate() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'bookmarks:account_id:' limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['bookmarks:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_bookmarks_update() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'bookmarks:account_id:' || ' ' || account_id as change from added union all select 'bookmarks:account_id:' || ' ' || account_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['bookmarks:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_domain_bars_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'domain_bars::' as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['domain_bars::']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_domain_bars_insert() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'domain_bars::' as change from added limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['domain_bars::']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_domain_bars_truncate() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'domain_bars::' limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['domain_bars::']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_domain_bars_update() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'domain_bars::' as change from added union all select 'domain_bars::' as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['domain_bars::']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_domain_blocks_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'domain_blocks::' as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['domain_blocks::']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_domain_blocks_insert() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'domain_blocks::' as change from added limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['domain_blocks::']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_domain_blocks_truncate() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'domain_blocks::' limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['domain_blocks::']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_domain_blocks_update() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'domain_blocks::' as change from added union all select 'domain_blocks::' as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['domain_blocks::']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_favourites_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'favourites:account_id:' || ' ' || account_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['favourites:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_favourites_insert() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'favourites:account_id:' || ' ' || account_id as change from added limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['favourites:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_favourites_truncate() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'favourites:account_id:' limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['favourites:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_favourites_update() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'favourites:account_id:' || ' ' || account_id as change from added union all select 'favourites:account_id:' || ' ' || account_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['favourites:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_feed_entries_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'feed_entries:account_id:' || ' ' || account_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['feed_entries:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_feed_entries_insert() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'feed_entries:account_id:' || ' ' || account_id as change from added limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['feed_entries:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_feed_entries_truncate() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'feed_entries:account_id:' limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['feed_entries:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_feed_entries_update() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'feed_entries:account_id:' || ' ' || account_id as change from added union all select 'feed_entries:account_id:' || ' ' || account_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['feed_entries:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_feed_horizons_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'feed_horizons:account_id:' || ' ' || account_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['feed_horizons:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_feed_horizons_insert() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'feed_horizons:account_id:' || ' ' || account_id as change from added limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['feed_horizons:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_feed_horizons_truncate() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'feed_horizons:account_id:' limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['feed_horizons:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_feed_horizons_update() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'feed_horizons:account_id:' || ' ' || account_id as change from added union all select 'feed_horizons:account_id:' || ' ' || account_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['feed_horizons:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_filter_keywords_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'filter_keywords::' as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['filter_keywords::']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_filter_keywords_insert() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'filter_keywords::' as change from added limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['filter_keywords::']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_filter_keywords_truncate() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'filter_keywords::' limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['filter_keywords::']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_filter_keywords_update() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'filter_keywords::' as change from added union all select 'filter_keywords::' as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['filter_keywords::']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_filter_posts_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'filter_posts::' as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['filter_posts::']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_filter_posts_insert() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'filter_posts::' as change from added limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['filter_posts::']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_filter_posts_truncate() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'filter_posts::' limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['filter_posts::']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_filter_posts_update() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'filter_posts::' as change from added union all select 'filter_posts::' as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['filter_posts::']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_filters_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'filters:account_id:' || ' ' || account_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['filters:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_filters_insert() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'filters:account_id:' || ' ' || account_id as change from added limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['filters:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_filters_truncate() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'filters:account_id:' limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['filters:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_filters_update() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'filters:account_id:' || ' ' || account_id as change from added union all select 'filters:account_id:' || ' ' || account_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['filters:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_followed_tags_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'followed_tags:account_id:' || ' ' || account_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['followed_tags:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_followed_tags_insert() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'followed_tags:account_id:' || ' ' || account_id as change from added limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['followed_tags:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_followed_tags_truncate() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'followed_tags:account_id:' limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['followed_tags:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_followed_tags_update() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'followed_tags:account_id:' || ' ' || account_id as change from added union all select 'followed_tags:account_id:' || ' ' || account_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['followed_tags:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_follows_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'follows:follower_id,followed_id:' || ' ' || follower_id || ' ' || followed_id as change from removed union all select 'follows:followed_id,follower_id:' || ' ' || followed_id || ' ' || follower_id as change from removed union all select 'follows:follower_id:' || ' ' || follower_id as change from removed union all select 'follows:followed_id:' || ' ' || followed_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['follows:follower_id,followed_id:','follows:followed_id,follower_id:','follows:follower_id:','follows:followed_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_follows_insert() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'follows:follower_id,followed_id:' || ' ' || follower_id || ' ' || followed_id as change from added union all select 'follows:followed_id,follower_id:' || ' ' || followed_id || ' ' || follower_id as change from added union all select 'follows:follower_id:' || ' ' || follower_id as change from added union all select 'follows:followed_id:' || ' ' || followed_id as change from added limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['follows:follower_id,followed_id:','follows:followed_id,follower_id:','follows:follower_id:','follows:followed_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_follows_truncate() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'follows:follower_id,followed_id:' union all select 'follows:followed_id,follower_id:' union all select 'follows:follower_id:' union all select 'follows:followed_id:' limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['follows:follower_id,followed_id:','follows:followed_id,follower_id:','follows:follower_id:','follows:followed_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_follows_update() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'follows:follower_id,followed_id:' || ' ' || follower_id || ' ' || followed_id as change from added union all select 'follows:follower_id,followed_id:' || ' ' || follower_id || ' ' || followed_id as change from removed union all select 'follows:followed_id,follower_id:' || ' ' || followed_id || ' ' || follower_id as change from added union all select 'follows:followed_id,follower_id:' || ' ' || followed_id || ' ' || follower_id as change from removed union all select 'follows:follower_id:' || ' ' || follower_id as change from added union all select 'follows:follower_id:' || ' ' || follower_id as change from removed union all select 'follows:followed_id:' || ' ' || followed_id as change from added union all select 'follows:followed_id:' || ' ' || followed_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['follows:follower_id,followed_id:','follows:followed_id,follower_id:','follows:follower_id:','follows:followed_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_list_members_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'list_members::' as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['list_members::']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_list_members_insert() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'list_members::' as change from added limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['list_members::']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_list_members_truncate() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'list_members::' limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['list_members::']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_list_members_update() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'list_members::' as change from added union all select 'list_members::' as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['list_members::']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_lists_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'lists:account_id:' || ' ' || account_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['lists:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_lists_insert() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'lists:account_id:' || ' ' || account_id as change from added limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['lists:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_lists_truncate() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'lists:account_id:' limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['lists:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_lists_update() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'lists:account_id:' || ' ' || account_id as change from added union all select 'lists:account_id:' || ' ' || account_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['lists:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_mutes_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'mutes:account_id,target_id:' || ' ' || account_id || ' ' || target_id as change from removed union all select 'mutes:account_id:' || ' ' || account_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['mutes:account_id,target_id:','mutes:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_mutes_insert() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'mutes:account_id,target_id:' || ' ' || account_id || ' ' || target_id as change from added union all select 'mutes:account_id:' || ' ' || account_id as change from added limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['mutes:account_id,target_id:','mutes:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_mutes_truncate() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'mutes:account_id,target_id:' union all select 'mutes:account_id:' limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['mutes:account_id,target_id:','mutes:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_mutes_update() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'mutes:account_id,target_id:' || ' ' || account_id || ' ' || target_id as change from added union all select 'mutes:account_id,target_id:' || ' ' || account_id || ' ' || target_id as change from removed union all select 'mutes:account_id:' || ' ' || account_id as change from added union all select 'mutes:account_id:' || ' ' || account_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['mutes:account_id,target_id:','mutes:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_pairs_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'pairs:account_id,target_id:' || ' ' || account_id || ' ' || target_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['pairs:account_id,target_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_pairs_insert() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'pairs:account_id,target_id:' || ' ' || account_id || ' ' || target_id as change from added limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['pairs:account_id,target_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_pairs_truncate() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'pairs:account_id,target_id:' limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['pairs:account_id,target_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_pairs_update() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'pairs:account_id,target_id:' || ' ' || account_id || ' ' || target_id as change from added union all select 'pairs:account_id,target_id:' || ' ' || account_id || ' ' || target_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['pairs:account_id,target_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_pins_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'pins:account_id:' || ' ' || account_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['pins:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_pins_insert() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'pins:account_id:' || ' ' || account_id as change from added limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['pins:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_pins_truncate() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'pins:account_id:' limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['pins:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_pins_update() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'pins:account_id:' || ' ' || account_id as change from added union all select 'pins:account_id:' || ' ' || account_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['pins:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_poll_votes_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'poll_votes:account_id:' || ' ' || account_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['poll_votes:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_poll_votes_insert() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'poll_votes:account_id:' || ' ' || account_id as change from added limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['poll_votes:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_poll_votes_truncate() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'poll_votes:account_id:' limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['poll_votes:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_poll_votes_update() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'poll_votes:account_id:' || ' ' || account_id as change from added union all select 'poll_votes:account_id:' || ' ' || account_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['poll_votes:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_post_recipients_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'post_recipients::mentioned' as change from removed union all select 'post_recipients:account_id:' || ' ' || account_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['post_recipients::mentioned','post_recipients:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_post_recipients_insert() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'post_recipients:account_id:' || ' ' || account_id as change from added limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['post_recipients::mentioned','post_recipients:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_post_recipients_truncate() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'post_recipients::mentioned' union all select 'post_recipients:account_id:' limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['post_recipients::mentioned','post_recipients:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_post_recipients_update() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'post_recipients::mentioned' as change from (select post_id, account_id,mentioned from removed except select post_id, account_id,mentioned from added) differing union all select 'post_recipients:account_id:' || ' ' || account_id as change from added union all select 'post_recipients:account_id:' || ' ' || account_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['post_recipients::mentioned','post_recipients:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_post_tags_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'post_tags::tag' as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['post_tags::tag']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_post_tags_truncate() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'post_tags::tag' limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['post_tags::tag']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_post_tags_update() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'post_tags::tag' as change from (select post_id,tag from removed except select post_id,tag from added) differing limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['post_tags::tag']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_posts_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'posts:id:' || ' ' || id as change from removed union all select 'posts::visibility,language,in_reply_to_uri,in_reply_to_account_id,imported,body' as change from removed union all select 'posts:account_id:' || ' ' || account_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['posts:id:','posts::visibility,language,in_reply_to_uri,in_reply_to_account_id,imported,body','posts:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_posts_insert() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'posts:id:' || ' ' || id as change from added union all select 'posts:account_id:' || ' ' || account_id as change from added limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['posts:id:','posts::visibility,language,in_reply_to_uri,in_reply_to_account_id,imported,body','posts:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_posts_truncate() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'posts:id:' union all select 'posts::visibility,language,in_reply_to_uri,in_reply_to_account_id,imported,body' union all select 'posts:account_id:' limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['posts:id:','posts::visibility,language,in_reply_to_uri,in_reply_to_account_id,imported,body','posts:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_posts_update() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'posts:id:' || ' ' || id as change from added union all select 'posts:id:' || ' ' || id as change from removed union all select 'posts::visibility,language,in_reply_to_uri,in_reply_to_account_id,imported,body' as change from (select id,visibility,language,in_reply_to_uri,in_reply_to_account_id,imported,body from removed except select id,visibility,language,in_reply_to_uri,in_reply_to_account_id,imported,body from added) differing union all select 'posts:account_id:' || ' ' || account_id as change from added union all select 'posts:account_id:' || ' ' || account_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['posts:id:','posts::visibility,language,in_reply_to_uri,in_reply_to_account_id,imported,body','posts:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_reactions_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'reactions:account_id:' || ' ' || account_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['reactions:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_reactions_insert() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'reactions:account_id:' || ' ' || account_id as change from added limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['reactions:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_reactions_truncate() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'reactions:account_id:' limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['reactions:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_reactions_update() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'reactions:account_id:' || ' ' || account_id as change from added union all select 'reactions:account_id:' || ' ' || account_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['reactions:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_thread_mutes_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'thread_mutes:account_id:' || ' ' || account_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['thread_mutes:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_thread_mutes_insert() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'thread_mutes:account_id:' || ' ' || account_id as change from added limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['thread_mutes:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_thread_mutes_truncate() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'thread_mutes:account_id:' limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['thread_mutes:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_thread_mutes_update() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'thread_mutes:account_id:' || ' ' || account_id as change from added union all select 'thread_mutes:account_id:' || ' ' || account_id as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['thread_mutes:account_id:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_tokens_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'tokens:hash:' || ' ' || hash as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['tokens:hash:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_tokens_insert() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'tokens:hash:' || ' ' || hash as change from added limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['tokens:hash:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_tokens_truncate() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'tokens:hash:' limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['tokens:hash:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_tokens_update() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'tokens:hash:' || ' ' || hash as change from added union all select 'tokens:hash:' || ' ' || hash as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['tokens:hash:']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_users_delete() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'users::admin,moderator' as change from removed limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['users::admin,moderator']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_users_truncate() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'users::admin,moderator' limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['users::admin,moderator']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
CREATE FUNCTION public.log_users_update() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$
declare
  found_changes text[] := array(select 'users::admin,moderator' as change from (select account_id,admin,moderator from removed except select account_id,admin,moderator from added) differing limit 1001);
begin
  if cardinality(found_changes) > 1000 then found_changes := array['users::admin,moderator']; end if;
  if cardinality(found_changes) > 0 then insert into change_log (changes) values (found_changes); end if;
  return null;
end $$;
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
CREATE TABLE public.change_log (
    xid xid8 DEFAULT pg_current_xact_id() NOT NULL,
    changes text[],
    pruned_below xid8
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
CREATE UNLOGGED TABLE public.quotas (
    key text NOT NULL COLLATE pg_catalog."C",
    granted double precision NOT NULL,
    used integer NOT NULL,
    ends_at double precision NOT NULL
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
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (1, NULL, 1, '{"payload":{"doubtId":"1886831664713171990"},"cause":"far.test (readers)"}', 0, '2027-01-08 15:41:43.019+00', 0, 32767, NULL, '2027-01-08 15:41:42.305122+00', '2027-01-08 15:41:42.305122+00', 'settle 1886831664713171990', NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (2, NULL, 1, '{"payload":{"doubtId":"1886831664713171995"},"cause":"far.test (readers)"}', 0, '2027-01-08 15:41:43.019+00', 0, 32767, NULL, '2027-01-08 15:41:42.305122+00', '2027-01-08 15:41:42.305122+00', 'settle 1886831664713171995', NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (3, NULL, 3, '{"payload":{"accountId":"1886831664713171968","targetId":"1886831664713171972"}}', 0, '2027-01-08 16:41:38.019+00', 0, 32767, NULL, '2027-01-08 15:41:43.068166+00', '2027-01-08 15:41:43.068166+00', 'end-mute 1886831664713171968 1886831664713171972', NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (6, NULL, 6, '{"payload":{"postId":"1886831664713172029"}}', 0, '2027-01-09 15:41:38.019+00', 0, 32767, NULL, '2027-01-08 15:41:44.586506+00', '2027-01-08 15:41:44.586506+00', 'end-poll 1886831664713172029', NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (8, NULL, 8, '{"payload":{"id":"1886831664713172056","at":1830958898019}}', 0, '2028-01-08 15:41:38.019+00', 0, 32767, NULL, '2027-01-08 15:41:44.803896+00', '2027-01-08 15:41:44.803896+00', 'scheduled post 1886831664713172056', NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (9, NULL, 9, '{"payload":null}', 0, '2027-01-08 15:42:38.019+00', 0, 32767, NULL, '2027-01-08 15:41:45.329188+00', '2027-01-08 15:41:45.329188+00', 'moderation.enforce', NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (13, NULL, 5, '{"payload":{"accountId":"1886831664713171970","again":true},"cause":"far.test (readers)"}', 0, '2027-01-08 15:42:38.019+00', 0, 32767, NULL, '2027-01-08 15:41:45.513877+00', '2027-01-08 15:41:45.513877+00', NULL, NULL, NULL, 0, NULL, DEFAULT);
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
INSERT INTO graphile_worker.migrations VALUES (1, '2027-01-08 15:41:26.721505+00', true);
INSERT INTO graphile_worker.migrations VALUES (2, '2027-01-08 15:41:26.73126+00', false);
INSERT INTO graphile_worker.migrations VALUES (3, '2027-01-08 15:41:26.735702+00', true);
INSERT INTO graphile_worker.migrations VALUES (4, '2027-01-08 15:41:26.738872+00', false);
INSERT INTO graphile_worker.migrations VALUES (5, '2027-01-08 15:41:26.741307+00', false);
INSERT INTO graphile_worker.migrations VALUES (6, '2027-01-08 15:41:26.744565+00', false);
INSERT INTO graphile_worker.migrations VALUES (7, '2027-01-08 15:41:26.747197+00', false);
INSERT INTO graphile_worker.migrations VALUES (8, '2027-01-08 15:41:26.749788+00', false);
INSERT INTO graphile_worker.migrations VALUES (9, '2027-01-08 15:41:26.75309+00', false);
INSERT INTO graphile_worker.migrations VALUES (10, '2027-01-08 15:41:26.754925+00', false);
INSERT INTO graphile_worker.migrations VALUES (11, '2027-01-08 15:41:26.756196+00', true);
INSERT INTO graphile_worker.migrations VALUES (12, '2027-01-08 15:41:26.778001+00', false);
INSERT INTO graphile_worker.migrations VALUES (13, '2027-01-08 15:41:26.780331+00', true);
INSERT INTO graphile_worker.migrations VALUES (14, '2027-01-08 15:41:26.783852+00', true);
INSERT INTO graphile_worker.migrations VALUES (15, '2027-01-08 15:41:26.78575+00', false);
INSERT INTO graphile_worker.migrations VALUES (16, '2027-01-08 15:41:26.787256+00', true);
INSERT INTO graphile_worker.migrations VALUES (17, '2027-01-08 15:41:26.790308+00', false);
INSERT INTO graphile_worker.migrations VALUES (18, '2027-01-08 15:41:26.793426+00', false);
INSERT INTO graphile_worker.migrations VALUES (19, '2027-01-08 15:41:26.797297+00', true);
INSERT INTO public.account_stats VALUES (1886831664713171971, 0, 0, 0, NULL, 0, 0, 0, NULL);
INSERT INTO public.account_stats VALUES (1886831664713171972, 0, 0, 0, NULL, 0, 0, 0, NULL);
INSERT INTO public.account_stats VALUES (1886831664713172069, 0, 0, 0, NULL, 0, 0, 0, NULL);
INSERT INTO public.account_stats VALUES (1886831664713171970, 1, 1, 1, 1799422898019, 0, 0, 1, 1799422898019);
INSERT INTO public.account_stats VALUES (1886831664713171968, 1, 1, 4, 1799422898019, 0, 0, 0, NULL);
INSERT INTO public.account_words VALUES ('alice@kith.test', 1886831664713171968);
INSERT INTO public.account_words VALUES ('alice', 1886831664713171968);
INSERT INTO public.account_words VALUES ('bob@far.test', 1886831664713171970);
INSERT INTO public.account_words VALUES ('bob', 1886831664713171970);
INSERT INTO public.account_words VALUES ('dave@far.test', 1886831664713171971);
INSERT INTO public.account_words VALUES ('dave', 1886831664713171971);
INSERT INTO public.account_words VALUES ('carol@far.test', 1886831664713171972);
INSERT INTO public.account_words VALUES ('carol', 1886831664713171972);
INSERT INTO public.account_words VALUES ('finn@kith.test', 1886831664713172069);
INSERT INTO public.account_words VALUES ('finn', 1886831664713172069);
INSERT INTO public.accounts VALUES (1886831664713171970, 'https://far.test/users/bob', false, 'bob', 'far.test', 'far.test', 'bob@far.test', 'bob@far.test', 'Person', '', '', 'https://far.test/@bob', NULL, NULL, '[]', '[]', '[]', NULL, NULL, false, false, false, 'https://far.test/users/bob/inbox', 'https://far.test/inbox', 'https://far.test/users/bob/followers', 'https://far.test/users/bob/featured', NULL, NULL, NULL, NULL, NULL, false, 1799422898019, 1799422898019, false, '', '', false, NULL, NULL, false);
INSERT INTO public.accounts VALUES (1886831664713171971, 'https://far.test/users/dave', false, 'dave', 'far.test', 'far.test', 'dave@far.test', 'dave@far.test', 'Person', '', '', 'https://far.test/@dave', NULL, NULL, '[]', '[]', '[]', NULL, NULL, false, false, false, 'https://far.test/users/dave/inbox', 'https://far.test/inbox', 'https://far.test/users/dave/followers', 'https://far.test/users/dave/featured', NULL, NULL, NULL, NULL, NULL, false, 1799422898019, 1799422898019, false, '', '', false, NULL, NULL, false);
INSERT INTO public.accounts VALUES (1886831664713171972, 'https://far.test/users/carol', false, 'carol', 'far.test', 'far.test', 'carol@far.test', 'carol@far.test', 'Person', '', '', 'https://far.test/@carol', NULL, NULL, '[]', '[]', '[]', NULL, NULL, false, false, false, 'https://far.test/users/carol/inbox', 'https://far.test/inbox', 'https://far.test/users/carol/followers', 'https://far.test/users/carol/featured', NULL, NULL, NULL, NULL, NULL, false, 1799422898019, 1799422898019, false, '', '', false, NULL, NULL, false);
INSERT INTO public.accounts VALUES (1886831664713171968, 'https://kith.test/users/alice', true, 'alice', 'kith.test', 'kith.test', 'alice@kith.test', NULL, 'Person', '', '<p>Rye &amp; &#39;wheat&#39; 😀</p>', 'https://kith.test/@alice', NULL, NULL, '[{"name": "Bakes", "value": "Rye &amp; &#39;wheat&#39; 😀"}]', '[]', '[]', NULL, NULL, true, false, false, 'https://kith.test/users/alice/inbox', NULL, 'https://kith.test/users/alice/followers', 'https://kith.test/users/alice/featured', NULL, NULL, NULL, NULL, NULL, false, 1799422898019, 1799422898019, false, '', '', false, NULL, NULL, false);
INSERT INTO public.accounts VALUES (1886831664713172069, 'https://kith.test/users/finn', true, 'finn', 'kith.test', 'kith.test', 'finn@kith.test', NULL, 'Person', '', '', 'https://kith.test/@finn', NULL, NULL, '[]', '[]', '[]', NULL, NULL, false, false, false, 'https://kith.test/users/finn/inbox', NULL, 'https://kith.test/users/finn/followers', 'https://kith.test/users/finn/featured', NULL, NULL, NULL, NULL, NULL, false, 1799422898019, 1799422898019, false, '', '', false, NULL, NULL, false);
INSERT INTO public.announcements VALUES (1886831664713172062, 'Rye & ''wheat'' 😀', '<p>Rye &amp; &#39;wheat&#39; 😀</p>', '[]', '[]', 1799422898019, NULL, 1799422898019);
INSERT INTO public.applicants VALUES (1886831664713172064, 'erin', 'erin', 'scrypt$32768$8$3$BwcfcWjmdJnldyjJAbCqjA$7oKw7sS_CLS9knUKI0Y3MAbQ5Pgmh0qhcKZwIwNSMOc', NULL, false, false, false, false, 'Rye & ''wheat'' 😀', NULL, '192.0.2.1', NULL, false, 1799422898019);
INSERT INTO public.audit_log VALUES (1886831664713172058, 1886831664713171968, 'setting.change', 'title', 'Bakers', 1799422898019);
INSERT INTO public.audit_log VALUES (1886831664713172059, 1886831664713171968, 'setting.change', 'registration', 'approval', 1799422898019);
INSERT INTO public.audit_log VALUES (1886831664713172060, 1886831664713171968, 'setting.change', 'post_length', '900', 1799422898019);
INSERT INTO public.audit_log VALUES (1886831664713172061, 1886831664713171968, 'setting.change', 'rules', 'Share the bread', 1799422898019);
INSERT INTO public.audit_log VALUES (1886831664713172063, 1886831664713171968, 'announcement.add', '1886831664713172062', '"Rye & ''wheat'' 😀"', 1799422898019);
INSERT INTO public.audit_log VALUES (1886831664713172066, 1886831664713171968, 'sign_up_block.create', '198.51.100.0/24', 'refuse', 1799422898019);
INSERT INTO public.audit_log VALUES (1886831664713172071, 1886831664713171968, 'account.warn', 'finn@kith.test', 'Rye & ''wheat'' 😀', 1799422898019);
INSERT INTO public.audit_log VALUES (1886831664713172074, 1886831664713171968, 'domain_rule.create', 'spam.test', 'sever', 1799422898019);
INSERT INTO public.blocks VALUES (1886831664713172009, 1886831664713171968, 1886831664713171971, 'https://kith.test/users/alice/activities/1886831664713172008', 'Rye & ''wheat'' 😀', 1799422898019);
INSERT INTO public.bookmarks VALUES (1886831664713172038, 1886831664713171968, 1886831664713172029);
INSERT INTO public.change_log VALUES ('748', NULL, '0');
INSERT INTO public.change_log VALUES ('759', '{"accounts:id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('759', '{"account_stats:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('760', '{"tokens:hash: oCC_7q3Li4No5gW0hI11_NHaYmFxxjQ70b7_sypmJ8g"}', NULL);
INSERT INTO public.change_log VALUES ('767', '{"accounts:id: 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('767', '{"account_stats:account_id: 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('768', '{"accounts:id: 1886831664713171971"}', NULL);
INSERT INTO public.change_log VALUES ('768', '{"account_stats:account_id: 1886831664713171971"}', NULL);
INSERT INTO public.change_log VALUES ('769', '{"accounts:id: 1886831664713171972"}', NULL);
INSERT INTO public.change_log VALUES ('769', '{"account_stats:account_id: 1886831664713171972"}', NULL);
INSERT INTO public.change_log VALUES ('770', '{"accounts:id: 1886831664713171970","accounts:id: 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('771', '{"accounts:id: 1886831664713171971","accounts:id: 1886831664713171971"}', NULL);
INSERT INTO public.change_log VALUES ('772', '{"accounts:id: 1886831664713171972","accounts:id: 1886831664713171972"}', NULL);
INSERT INTO public.change_log VALUES ('773', '{"accounts:id: 1886831664713171968","accounts:id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('774', '{"follows:follower_id,followed_id: 1886831664713171968 1886831664713171970","follows:followed_id,follower_id: 1886831664713171970 1886831664713171968","follows:follower_id: 1886831664713171968","follows:followed_id: 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('774', '{"pairs:account_id,target_id: 1886831664713171968 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('774', '{"follows:follower_id,followed_id: 1886831664713171968 1886831664713171970","follows:follower_id,followed_id: 1886831664713171968 1886831664713171970","follows:followed_id,follower_id: 1886831664713171970 1886831664713171968","follows:followed_id,follower_id: 1886831664713171970 1886831664713171968","follows:follower_id: 1886831664713171968","follows:follower_id: 1886831664713171968","follows:followed_id: 1886831664713171970","follows:followed_id: 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('829', '{"follows:follower_id,followed_id: 1886831664713171968 1886831664713171970","follows:follower_id,followed_id: 1886831664713171968 1886831664713171970","follows:followed_id,follower_id: 1886831664713171970 1886831664713171968","follows:followed_id,follower_id: 1886831664713171970 1886831664713171968","follows:follower_id: 1886831664713171968","follows:follower_id: 1886831664713171968","follows:followed_id: 1886831664713171970","follows:followed_id: 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('829', '{"pairs:account_id,target_id: 1886831664713171968 1886831664713171970","pairs:account_id,target_id: 1886831664713171968 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('829', '{"account_stats:account_id: 1886831664713171968","account_stats:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('829', '{"account_stats:account_id: 1886831664713171970","account_stats:account_id: 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('835', '{"follows:follower_id,followed_id: 1886831664713171970 1886831664713171968","follows:followed_id,follower_id: 1886831664713171968 1886831664713171970","follows:follower_id: 1886831664713171970","follows:followed_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('835', '{"pairs:account_id,target_id: 1886831664713171968 1886831664713171970","pairs:account_id,target_id: 1886831664713171968 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('841', '{"follows:follower_id,followed_id: 1886831664713171972 1886831664713171968","follows:followed_id,follower_id: 1886831664713171968 1886831664713171972","follows:follower_id: 1886831664713171972","follows:followed_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('841', '{"pairs:account_id,target_id: 1886831664713171968 1886831664713171972"}', NULL);
INSERT INTO public.change_log VALUES ('844', '{"follows:follower_id,followed_id: 1886831664713171970 1886831664713171968","follows:follower_id,followed_id: 1886831664713171970 1886831664713171968","follows:followed_id,follower_id: 1886831664713171968 1886831664713171970","follows:followed_id,follower_id: 1886831664713171968 1886831664713171970","follows:follower_id: 1886831664713171970","follows:follower_id: 1886831664713171970","follows:followed_id: 1886831664713171968","follows:followed_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('844', '{"pairs:account_id,target_id: 1886831664713171968 1886831664713171970","pairs:account_id,target_id: 1886831664713171968 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('844', '{"account_stats:account_id: 1886831664713171968","account_stats:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('844', '{"account_stats:account_id: 1886831664713171970","account_stats:account_id: 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('850', '{domain_blocks::}', NULL);
INSERT INTO public.change_log VALUES ('850', '{"follows:follower_id,followed_id: 1886831664713171968 1886831664713171970","follows:followed_id,follower_id: 1886831664713171970 1886831664713171968","follows:follower_id: 1886831664713171968","follows:followed_id: 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('850', '{"pairs:account_id,target_id: 1886831664713171968 1886831664713171970","pairs:account_id,target_id: 1886831664713171968 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('850', '{"follows:follower_id,followed_id: 1886831664713171972 1886831664713171968","follows:followed_id,follower_id: 1886831664713171968 1886831664713171972","follows:follower_id: 1886831664713171972","follows:followed_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('850', '{"pairs:account_id,target_id: 1886831664713171968 1886831664713171972","pairs:account_id,target_id: 1886831664713171968 1886831664713171972"}', NULL);
INSERT INTO public.change_log VALUES ('850', '{"follows:follower_id,followed_id: 1886831664713171970 1886831664713171968","follows:followed_id,follower_id: 1886831664713171968 1886831664713171970","follows:follower_id: 1886831664713171970","follows:followed_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('850', '{"pairs:account_id,target_id: 1886831664713171968 1886831664713171970","pairs:account_id,target_id: 1886831664713171968 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('850', '{"account_stats:account_id: 1886831664713171968","account_stats:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('850', '{"account_stats:account_id: 1886831664713171970","account_stats:account_id: 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('852', '{domain_blocks::}', NULL);
INSERT INTO public.change_log VALUES ('854', '{"follows:follower_id,followed_id: 1886831664713171968 1886831664713171970","follows:followed_id,follower_id: 1886831664713171970 1886831664713171968","follows:follower_id: 1886831664713171968","follows:followed_id: 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('854', '{"pairs:account_id,target_id: 1886831664713171968 1886831664713171970","pairs:account_id,target_id: 1886831664713171968 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('854', '{"follows:follower_id,followed_id: 1886831664713171968 1886831664713171970","follows:follower_id,followed_id: 1886831664713171968 1886831664713171970","follows:followed_id,follower_id: 1886831664713171970 1886831664713171968","follows:followed_id,follower_id: 1886831664713171970 1886831664713171968","follows:follower_id: 1886831664713171968","follows:follower_id: 1886831664713171968","follows:followed_id: 1886831664713171970","follows:followed_id: 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('854', '{"follows:follower_id,followed_id: 1886831664713171968 1886831664713171970","follows:follower_id,followed_id: 1886831664713171968 1886831664713171970","follows:followed_id,follower_id: 1886831664713171970 1886831664713171968","follows:followed_id,follower_id: 1886831664713171970 1886831664713171968","follows:follower_id: 1886831664713171968","follows:follower_id: 1886831664713171968","follows:followed_id: 1886831664713171970","follows:followed_id: 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('854', '{"pairs:account_id,target_id: 1886831664713171968 1886831664713171970","pairs:account_id,target_id: 1886831664713171968 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('854', '{"pairs:account_id,target_id: 1886831664713171968 1886831664713171970","pairs:account_id,target_id: 1886831664713171968 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('875', '{"follows:follower_id,followed_id: 1886831664713171968 1886831664713171970","follows:follower_id,followed_id: 1886831664713171968 1886831664713171970","follows:followed_id,follower_id: 1886831664713171970 1886831664713171968","follows:followed_id,follower_id: 1886831664713171970 1886831664713171968","follows:follower_id: 1886831664713171968","follows:follower_id: 1886831664713171968","follows:followed_id: 1886831664713171970","follows:followed_id: 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('875', '{"pairs:account_id,target_id: 1886831664713171968 1886831664713171970","pairs:account_id,target_id: 1886831664713171968 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('875', '{"account_stats:account_id: 1886831664713171968","account_stats:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('875', '{"account_stats:account_id: 1886831664713171970","account_stats:account_id: 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('881', '{"follows:follower_id,followed_id: 1886831664713171970 1886831664713171968","follows:followed_id,follower_id: 1886831664713171968 1886831664713171970","follows:follower_id: 1886831664713171970","follows:followed_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('881', '{"pairs:account_id,target_id: 1886831664713171968 1886831664713171970","pairs:account_id,target_id: 1886831664713171968 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('881', '{"follows:follower_id,followed_id: 1886831664713171970 1886831664713171968","follows:follower_id,followed_id: 1886831664713171970 1886831664713171968","follows:followed_id,follower_id: 1886831664713171968 1886831664713171970","follows:followed_id,follower_id: 1886831664713171968 1886831664713171970","follows:follower_id: 1886831664713171970","follows:follower_id: 1886831664713171970","follows:followed_id: 1886831664713171968","follows:followed_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('881', '{"pairs:account_id,target_id: 1886831664713171968 1886831664713171970","pairs:account_id,target_id: 1886831664713171968 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('881', '{"account_stats:account_id: 1886831664713171968","account_stats:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('881', '{"account_stats:account_id: 1886831664713171970","account_stats:account_id: 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('891', '{"follows:follower_id,followed_id: 1886831664713171972 1886831664713171968","follows:followed_id,follower_id: 1886831664713171968 1886831664713171972","follows:follower_id: 1886831664713171972","follows:followed_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('891', '{"pairs:account_id,target_id: 1886831664713171968 1886831664713171972","pairs:account_id,target_id: 1886831664713171968 1886831664713171972"}', NULL);
INSERT INTO public.change_log VALUES ('894', '{"follows:follower_id,followed_id: 1886831664713171968 1886831664713171970","follows:follower_id,followed_id: 1886831664713171968 1886831664713171970","follows:followed_id,follower_id: 1886831664713171970 1886831664713171968","follows:followed_id,follower_id: 1886831664713171970 1886831664713171968","follows:follower_id: 1886831664713171968","follows:follower_id: 1886831664713171968","follows:followed_id: 1886831664713171970","follows:followed_id: 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('894', '{"pairs:account_id,target_id: 1886831664713171968 1886831664713171970","pairs:account_id,target_id: 1886831664713171968 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('894', '{"pairs:account_id,target_id: 1886831664713171968 1886831664713171970","pairs:account_id,target_id: 1886831664713171968 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('894', '{"pairs:account_id,target_id: 1886831664713171968 1886831664713171970","pairs:account_id,target_id: 1886831664713171968 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('895', '{"follows:follower_id,followed_id: 1886831664713171968 1886831664713171970","follows:follower_id,followed_id: 1886831664713171968 1886831664713171970","follows:followed_id,follower_id: 1886831664713171970 1886831664713171968","follows:followed_id,follower_id: 1886831664713171970 1886831664713171968","follows:follower_id: 1886831664713171968","follows:follower_id: 1886831664713171968","follows:followed_id: 1886831664713171970","follows:followed_id: 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('895', '{"pairs:account_id,target_id: 1886831664713171968 1886831664713171970","pairs:account_id,target_id: 1886831664713171968 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('896', '{"blocks:account_id,target_id: 1886831664713171968 1886831664713171971","blocks:target_id,account_id: 1886831664713171971 1886831664713171968","blocks:account_id: 1886831664713171968","blocks:target_id: 1886831664713171971"}', NULL);
INSERT INTO public.change_log VALUES ('896', '{"pairs:account_id,target_id: 1886831664713171968 1886831664713171971"}', NULL);
INSERT INTO public.change_log VALUES ('896', '{"pairs:account_id,target_id: 1886831664713171968 1886831664713171971","pairs:account_id,target_id: 1886831664713171968 1886831664713171971"}', NULL);
INSERT INTO public.change_log VALUES ('900', '{domain_blocks::}', NULL);
INSERT INTO public.change_log VALUES ('901', '{"lists:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('902', '{list_members::}', NULL);
INSERT INTO public.change_log VALUES ('940', '{"posts:id: 1886831664713172029","posts:account_id: 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('940', '{"post_recipients:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('940', '{"feed_entries:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('940', '{"account_stats:account_id: 1886831664713171970","account_stats:account_id: 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('943', '{"posts:id: 1886831664713172032","posts:account_id: 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('898', '{"mutes:account_id,target_id: 1886831664713171968 1886831664713171972","mutes:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('898', '{"pairs:account_id,target_id: 1886831664713171968 1886831664713171972","pairs:account_id,target_id: 1886831664713171968 1886831664713171972"}', NULL);
INSERT INTO public.change_log VALUES ('904', '{"filters:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('904', '{filter_keywords::}', NULL);
INSERT INTO public.change_log VALUES ('906', '{"followed_tags:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('908', '{"posts:id: 1886831664713172017","posts:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('908', '{"feed_entries:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('908', '{"account_stats:account_id: 1886831664713171968","account_stats:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('910', '{"posts:id: 1886831664713172017","posts:id: 1886831664713172017","posts::visibility,language,in_reply_to_uri,in_reply_to_account_id,imported,body","posts:account_id: 1886831664713171968","posts:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('910', '{"posts:id: 1886831664713172017","posts:id: 1886831664713172017","posts:account_id: 1886831664713171968","posts:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('910', '{post_tags::tag}', NULL);
INSERT INTO public.change_log VALUES ('912', '{"pins:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('949', '{"bookmarks:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('950', '{"posts:id: 1886831664713172040","posts:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('950', '{"posts:id: 1886831664713172029","posts:id: 1886831664713172029","posts:account_id: 1886831664713171970","posts:account_id: 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('950', '{"feed_entries:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('950', '{"account_stats:account_id: 1886831664713171968","account_stats:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('952', '{"poll_votes:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('952', '{"posts:id: 1886831664713172029","posts:id: 1886831664713172029","posts::visibility,language,in_reply_to_uri,in_reply_to_account_id,imported,body","posts:account_id: 1886831664713171970","posts:account_id: 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('954', '{"reactions:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('954', '{"posts:id: 1886831664713172029","posts:id: 1886831664713172029","posts:account_id: 1886831664713171970","posts:account_id: 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('956', '{"posts:id: 1886831664713172047","posts:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('956', '{"post_recipients:account_id: 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('956', '{"posts:id: 1886831664713172047","posts:id: 1886831664713172047","posts::visibility,language,in_reply_to_uri,in_reply_to_account_id,imported,body","posts:account_id: 1886831664713171968","posts:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('956', '{"feed_entries:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('956', '{"account_stats:account_id: 1886831664713171968","account_stats:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('969', '{"accounts:id: 1886831664713172069"}', NULL);
INSERT INTO public.change_log VALUES ('969', '{"account_stats:account_id: 1886831664713172069"}', NULL);
INSERT INTO public.change_log VALUES ('970', '{"tokens:hash: clWRw6VgNl_SHpFuJrUUR8VKpKX25thqb6y7EsCPXA8"}', NULL);
INSERT INTO public.change_log VALUES ('943', '{"post_recipients:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('943', '{"feed_entries:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('946', '{"account_stats:account_id: 1886831664713171970","account_stats:account_id: 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('947', '{"favourites:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('947', '{"posts:id: 1886831664713172029","posts:id: 1886831664713172029","posts:account_id: 1886831664713171970","posts:account_id: 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('993', '{"account_stats:account_id: 1886831664713171970","account_stats:account_id: 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('1014', '{"posts:id: 1886831664713172047","posts:id: 1886831664713172047","posts::visibility,language,in_reply_to_uri,in_reply_to_account_id,imported,body","posts:account_id: 1886831664713171968","posts:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('1014', '{"posts:id: 1886831664713172029","posts:id: 1886831664713172029","posts:account_id: 1886831664713171970","posts:account_id: 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('1014', '{"posts:id: 1886831664713172047","posts:id: 1886831664713172047","posts::visibility,language,in_reply_to_uri,in_reply_to_account_id,imported,body","posts:account_id: 1886831664713171968","posts:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('1014', '{"posts:id: 1886831664713172047","posts:id: 1886831664713172047","posts:account_id: 1886831664713171968","posts:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('1014', '{"post_recipients:account_id: 1886831664713171970","post_recipients:account_id: 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('1014', '{"post_recipients:account_id: 1886831664713171970","post_recipients:account_id: 1886831664713171970"}', NULL);
INSERT INTO public.change_log VALUES ('1020', '{"posts:id: 1886831664713172083","posts:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('1020', '{"feed_entries:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.change_log VALUES ('1020', '{"account_stats:account_id: 1886831664713171968","account_stats:account_id: 1886831664713171968"}', NULL);
INSERT INTO public.collection_items VALUES (1, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886831664713171973', 1799422898019);
INSERT INTO public.collection_items VALUES (2, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886831664713171974', 1799422898019);
INSERT INTO public.collection_items VALUES (3, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1886831664713171978', 1799422898019);
INSERT INTO public.collection_items VALUES (4, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1886831664713171980', 1799422898019);
INSERT INTO public.collection_items VALUES (5, 'https://kith.test/users/alice/inbox', 'https://far.test/users/carol/activities/1886831664713171983', 1799422898019);
INSERT INTO public.collection_items VALUES (6, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886831664713171984', 1799422898019);
INSERT INTO public.collection_items VALUES (7, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886831664713171989', 1799422898019);
INSERT INTO public.collection_items VALUES (8, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886831664713171992', 1799422898019);
INSERT INTO public.collection_items VALUES (9, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886831664713171994', 1799422898019);
INSERT INTO public.collection_items VALUES (10, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886831664713171997', 1799422898019);
INSERT INTO public.collection_items VALUES (11, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1886831664713171992', 1799422898019);
INSERT INTO public.collection_items VALUES (12, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886831664713172004', 1799422898019);
INSERT INTO public.collection_items VALUES (13, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1886831664713171994', 1799422898019);
INSERT INTO public.collection_items VALUES (14, 'https://kith.test/users/alice/inbox', 'https://far.test/users/carol/activities/1886831664713171998', 1799422898019);
INSERT INTO public.collection_items VALUES (15, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886831664713172008', 1799422898019);
INSERT INTO public.collection_items VALUES (16, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886831664713172018', 1799422898019);
INSERT INTO public.collection_items VALUES (17, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886831664713172022', 1799422898019);
INSERT INTO public.collection_items VALUES (18, 'https://kith.test/users/alice/featured', 'https://kith.test/users/alice/objects/1886831664713172019', 1799422898019);
INSERT INTO public.collection_items VALUES (19, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886831664713172025', 1799422898019);
INSERT INTO public.collection_items VALUES (20, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886831664713172027', 1799422898019);
INSERT INTO public.collection_items VALUES (21, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1886831664713172002', 1799422898019);
INSERT INTO public.collection_items VALUES (22, 'broadcast https://far.test/users/bob', 'https://far.test/users/bob/activities/1886831664713172002', 1799422898019);
INSERT INTO public.collection_items VALUES (23, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1886831664713172006', 1799422898019);
INSERT INTO public.collection_items VALUES (24, 'stance Like https://kith.test/users/alice https://far.test/users/bob/objects/1886831664713172003', 'https://kith.test/users/alice/activities/1886831664713172036', 1799422898019);
INSERT INTO public.collection_items VALUES (25, 'https://kith.test/users/alice/liked', 'https://far.test/users/bob/objects/1886831664713172003', 1799422898019);
INSERT INTO public.collection_items VALUES (26, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886831664713172036', 1799422898019);
INSERT INTO public.collection_items VALUES (27, 'stance Announce https://kith.test/users/alice https://far.test/users/bob/objects/1886831664713172003', 'https://kith.test/users/alice/activities/1886831664713172039', 1799422898019);
INSERT INTO public.collection_items VALUES (28, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886831664713172039', 1799422898019);
INSERT INTO public.collection_items VALUES (29, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886831664713172042', 1799422898019);
INSERT INTO public.collection_items VALUES (30, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886831664713172045', 1799422898019);
INSERT INTO public.collection_items VALUES (31, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886831664713172048', 1799422898019);
INSERT INTO public.collection_items VALUES (33, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886831664713172077', 1799422898019);
INSERT INTO public.collection_items VALUES (34, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886831664713172080', 1799422898019);
INSERT INTO public.collection_items VALUES (35, 'https://kith.test/users/alice/inbox', 'https://far.test/users/bob/activities/1886831664713172029', 1799422898019);
INSERT INTO public.collection_items VALUES (36, 'https://kith.test/users/alice/outbox', 'https://kith.test/users/alice/activities/1886831664713172084', 1799422898019);
INSERT INTO public.consents VALUES (1886831664713172050, 'quote', 'https://kith.test/users/alice/objects/1886831664713172049', 1886831664713171968, 1886831664713172047, 1886831664713172029, 1886831664713171970, 'accepted', 'https://kith.test/users/alice/activities/1886831664713172077', 'https://far.test/users/bob/approvals/4e5bbfef-88d6-497b-b3a8-7be333907a02', 1799422898019, 1799422898019);
INSERT INTO public.conversation_accounts VALUES (1886831664713172034, 1886831664713171970);
INSERT INTO public.conversation_posts VALUES (1886831664713172034, 1886831664713172032);
INSERT INTO public.conversations VALUES (1886831664713172034, 1886831664713171968, 1886831664713172032, 'W4IG5v-ZEXwKsEdwiYbinKyVVSr87YysTN9lcp47kcM', 1886831664713172032, true);
INSERT INTO public.deliveries VALUES (1, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799422898019, NULL);
INSERT INTO public.deliveries VALUES (2, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799422898019, NULL);
INSERT INTO public.deliveries VALUES (3, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799422898019, NULL);
INSERT INTO public.deliveries VALUES (4, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799422898019, NULL);
INSERT INTO public.deliveries VALUES (5, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799422898019, NULL);
INSERT INTO public.deliveries VALUES (6, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799422898019, NULL);
INSERT INTO public.deliveries VALUES (7, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799422898019, NULL);
INSERT INTO public.deliveries VALUES (8, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799422898019, NULL);
INSERT INTO public.deliveries VALUES (9, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799422898019, NULL);
INSERT INTO public.deliveries VALUES (10, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799422898019, NULL);
INSERT INTO public.deliveries VALUES (11, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799422898019, NULL);
INSERT INTO public.deliveries VALUES (12, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799422898019, NULL);
INSERT INTO public.deliveries VALUES (13, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799422898019, NULL);
INSERT INTO public.deliveries VALUES (14, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799422898019, NULL);
INSERT INTO public.deliveries VALUES (15, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799422898019, NULL);
INSERT INTO public.deliveries VALUES (16, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799422898019, NULL);
INSERT INTO public.deliveries VALUES (17, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799422898019, NULL);
INSERT INTO public.deliveries VALUES (19, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799422898019, NULL);
INSERT INTO public.deliveries VALUES (20, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'delivered', 1, NULL, NULL, 1799422898019, NULL);
INSERT INTO public.deliveries VALUES (21, 'https://far.test/inbox', 'far.test', 'https://kith.test/users/alice', 'pending', 0, NULL, NULL, 1799422898019, NULL);
INSERT INTO public.documents VALUES (1, 'https://kith.test/actor', 'Application', 'https://kith.test/actor', '{"id": "https://kith.test/actor", "url": "https://kith.test/", "type": "Application", "inbox": "https://kith.test/actor/inbox", "liked": "https://kith.test/actor/liked", "outbox": "https://kith.test/actor/outbox", "featured": "https://kith.test/actor/featured", "endpoints": {"sharedInbox": "https://kith.test/inbox"}, "followers": "https://kith.test/actor/followers", "following": "https://kith.test/actor/following", "publicKey": {"id": "https://kith.test/actor#main-key", "owner": "https://kith.test/actor", "publicKeyPem": "-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEA82l2TxYjRtHkppZH0jgs\nVL01W6DBd0aQ/5MngagLUaiQRAbyH+yvWqrxqgs0aIophWHRBdr5PmuYyleg6VZK\nRJOfOP0JWzyh+ZCeZNj+BEXibs3SJBH2HWp8qpIwTWbMMWYdkkWaFB5UQYV1V9p0\no6Fp5nPhH+hb2jqPuHHuCO0e8lJM6bmNP78M0iTpcdWymi6lcdIL2nHJSWGiXxeA\nkyb3j63PDwLydqd3Jadjkxv0h6Y+y71DVhSejm6f+x4hWaGZdxjH3HapPlKyguu0\n3WaX6syu2V4fhEQQ7iyhJ1ctKrWe1Xc1j0etLFGNUG8AVctuc6jC4zo7E8TqpfYx\n2wIDAQAB\n-----END PUBLIC KEY-----\n"}, "assertionMethod": [{"id": "https://kith.test/actor#ed25519-key", "type": "Multikey", "controller": "https://kith.test/actor", "publicKeyMultibase": "z6MkoVpQgCVFF2JM3ZYzUzqrVEMpSm6w7FQEgrwUQdc6StHJ"}], "preferredUsername": "kith.test", "manuallyApprovesFollowers": true}', 1799422898019);
INSERT INTO public.documents VALUES (3, 'https://far.test/users/bob', 'Person', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob", "url": "https://far.test/@bob", "name": "", "type": "Person", "inbox": "https://far.test/users/bob/inbox", "liked": "https://far.test/users/bob/liked", "outbox": "https://far.test/users/bob/outbox", "summary": "", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", "https://www.w3.org/ns/did/v1", "https://w3id.org/security/multikey/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "featured": "https://far.test/users/bob/featured", "endpoints": {"sharedInbox": "https://far.test/inbox", "oauthTokenEndpoint": "https://far.test/oauth/token", "oauthAuthorizationEndpoint": "https://far.test/oauth/authorize"}, "followers": "https://far.test/users/bob/followers", "following": "https://far.test/users/bob/following", "indexable": false, "publicKey": {"id": "https://far.test/users/bob#main-key", "owner": "https://far.test/users/bob", "publicKeyPem": "-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEA7Y2YQuurojQZJoPz0ycK\nqnj6P+qEYfpir+6hHvOar66VEZdkV9CjGuuulMPoGko1AZvdSpQ2gYTvA/EHlRwf\nIDGmqMSD9CQr7rRGsJc2ebwhFtbpkiZAqSdbitJe0DWgi3W1EZeilFc54LGFvzar\nUDfC4pHBxV64gpUPeRwNmkOyNmxaZELrtKyZNwOcxtM6HyjsP2oRqPtA0jxEQigT\nV4GVHTEa6F90d1Zdgt75fHh9R6/pejVIpVuxMOKrCaaydJJ/XXrpt5Upt4TtiYWm\ngHp/8SuObet//tFg63b8P1OM0yFNGcp4d2d6qvag2QDf22vAAxFzlHDnQtGa9GN/\nBQIDAQAB\n-----END PUBLIC KEY-----\n"}, "published": "2027-01-08T15:41:38.019Z", "attachment": [], "discoverable": false, "assertionMethod": [{"id": "https://far.test/users/bob#ed25519-key", "type": "Multikey", "controller": "https://far.test/users/bob", "publicKeyMultibase": "z6MkrGeuWhTtQAcuRixFHrXuqBEVJgEzw935C9buNJ9FmvgL"}], "preferredUsername": "bob", "manuallyApprovesFollowers": false}', 1799422898019);
INSERT INTO public.documents VALUES (4, 'https://far.test/users/dave', 'Person', 'https://far.test/users/dave', '{"id": "https://far.test/users/dave", "url": "https://far.test/@dave", "name": "", "type": "Person", "inbox": "https://far.test/users/dave/inbox", "liked": "https://far.test/users/dave/liked", "outbox": "https://far.test/users/dave/outbox", "summary": "", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", "https://www.w3.org/ns/did/v1", "https://w3id.org/security/multikey/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "featured": "https://far.test/users/dave/featured", "endpoints": {"sharedInbox": "https://far.test/inbox", "oauthTokenEndpoint": "https://far.test/oauth/token", "oauthAuthorizationEndpoint": "https://far.test/oauth/authorize"}, "followers": "https://far.test/users/dave/followers", "following": "https://far.test/users/dave/following", "indexable": false, "publicKey": {"id": "https://far.test/users/dave#main-key", "owner": "https://far.test/users/dave", "publicKeyPem": "-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEA1kEHbdo6mZ4tAhc3RuqB\nvaW+QpmP29UlNSzAooxsR++5qNdFC3UYMKIPyjqTWeDXlsUljOuFdElOhVOCWNZi\n3muVrDwQzuScDagwMZJhCfRhoItqV6rlQV44kjwMd402/o1huHy4sfiIqJ+2DzTq\njoB3LpaCYu49dZHnilN3EJjT94wNDGNG96UKfDy4rCgJ3LVghm6Y8UupA18zGkC4\nXUoj+z9C0Zo2+AS/NfAI/aNyVJlKdAGd1agv1qMtil/bcgidIwoUXpeZ2wCI/KFM\n87aTNHOrV/9dSDkSKhF4a1SrQewRpp0NHlB9cGFI2tbaex2L/gDlDuEJd891uyVQ\nCwIDAQAB\n-----END PUBLIC KEY-----\n"}, "published": "2027-01-08T15:41:38.019Z", "attachment": [], "discoverable": false, "assertionMethod": [{"id": "https://far.test/users/dave#ed25519-key", "type": "Multikey", "controller": "https://far.test/users/dave", "publicKeyMultibase": "z6MkoJr21MEAjtxYymiF33jhN3GF4mPay9iQaLKXLK96G36e"}], "preferredUsername": "dave", "manuallyApprovesFollowers": false}', 1799422898019);
INSERT INTO public.documents VALUES (21, 'https://far.test/users/carol/activities/1886831664713171998', 'Follow', 'https://far.test/users/carol', '{"id": "https://far.test/users/carol/activities/1886831664713171998", "to": ["https://kith.test/users/alice"], "type": "Follow", "actor": "https://far.test/users/carol", "proof": {"type": "DataIntegrityProof", "created": "2027-01-08T15:41:38Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z2ZWrMct1q49nVCTsS2dJ9Nr4rzyuU551TKgiYuMovKH8j9F2xi1wq6kuCHpegHbBnmdzgvQgr1Sz5i6rdUvmveT9", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/carol#ed25519-key"}, "object": "https://kith.test/users/alice", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1799422898020}', 1799422898019);
INSERT INTO public.documents VALUES (22, 'https://kith.test/users/alice/activities/1886831664713172008', 'Block', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1886831664713172008", "to": ["https://far.test/users/dave"], "type": "Block", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/dave", "urn:kith:sequence": 1799422898019}', 1799422898019);
INSERT INTO public.documents VALUES (30, 'https://far.test/users/bob/activities/1886831664713172002', 'Create', 'https://far.test/users/bob', '{"cc": ["https://far.test/users/bob/followers", "https://kith.test/users/alice"], "id": "https://far.test/users/bob/activities/1886831664713172002", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Create", "actor": "https://far.test/users/bob", "object": "https://far.test/users/bob/objects/1886831664713172003", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}, {"canQuote": {"@id": "https://gotosocial.org/ns#canQuote", "@type": "@id"}, "manualApproval": {"@id": "https://gotosocial.org/ns#manualApproval", "@type": "@id"}, "automaticApproval": {"@id": "https://gotosocial.org/ns#automaticApproval", "@type": "@id"}, "interactionPolicy": {"@id": "https://gotosocial.org/ns#interactionPolicy", "@type": "@id"}}], "published": "2027-01-08T15:41:38.019Z", "signature": {"type": "RsaSignature2017", "created": "2027-01-08T15:41:38Z", "creator": "https://far.test/users/bob#main-key", "signatureValue": "dmlg396EgONygrlbD51DpLoOmWnnBCOp8Mu+JUNT52+d9q4nm+lSUWx+X7GRt4/sQ4yKWvJFRqgoMEOCSeFx6isuVpx5NrWWzhYtb4phuxDh7H8R6hEOs/uFQGLR35s97r1i9Y2Q9u/gc2fRJO0XRUncdq+RDDMheujm7N89WLOCpidmjzuiaiXTKW/YwcW2mwv2c4AMqPxMZccmBqNZ+7T919Cicwy7Ahw8b8RwN3B0HltQyF9nmws0+/aE1nk66qfi/+eGttgsm1p5c91ziHTCfrKwXJYw40If6J81G0F0nkNNci2LGquCwxv3HHYIrKBSq+XagJcoG9C9iPqm+A=="}}', 1799422898019);
INSERT INTO public.documents VALUES (5, 'https://far.test/users/carol', 'Person', 'https://far.test/users/carol', '{"id": "https://far.test/users/carol", "url": "https://far.test/@carol", "name": "", "type": "Person", "inbox": "https://far.test/users/carol/inbox", "liked": "https://far.test/users/carol/liked", "outbox": "https://far.test/users/carol/outbox", "summary": "", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", "https://www.w3.org/ns/did/v1", "https://w3id.org/security/multikey/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "featured": "https://far.test/users/carol/featured", "endpoints": {"sharedInbox": "https://far.test/inbox", "oauthTokenEndpoint": "https://far.test/oauth/token", "oauthAuthorizationEndpoint": "https://far.test/oauth/authorize"}, "followers": "https://far.test/users/carol/followers", "following": "https://far.test/users/carol/following", "indexable": false, "publicKey": {"id": "https://far.test/users/carol#main-key", "owner": "https://far.test/users/carol", "publicKeyPem": "-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEA82l2TxYjRtHkppZH0jgs\nVL01W6DBd0aQ/5MngagLUaiQRAbyH+yvWqrxqgs0aIophWHRBdr5PmuYyleg6VZK\nRJOfOP0JWzyh+ZCeZNj+BEXibs3SJBH2HWp8qpIwTWbMMWYdkkWaFB5UQYV1V9p0\no6Fp5nPhH+hb2jqPuHHuCO0e8lJM6bmNP78M0iTpcdWymi6lcdIL2nHJSWGiXxeA\nkyb3j63PDwLydqd3Jadjkxv0h6Y+y71DVhSejm6f+x4hWaGZdxjH3HapPlKyguu0\n3WaX6syu2V4fhEQQ7iyhJ1ctKrWe1Xc1j0etLFGNUG8AVctuc6jC4zo7E8TqpfYx\n2wIDAQAB\n-----END PUBLIC KEY-----\n"}, "published": "2027-01-08T15:41:38.019Z", "attachment": [], "discoverable": false, "assertionMethod": [{"id": "https://far.test/users/carol#ed25519-key", "type": "Multikey", "controller": "https://far.test/users/carol", "publicKeyMultibase": "z6MkoVpQgCVFF2JM3ZYzUzqrVEMpSm6w7FQEgrwUQdc6StHJ"}], "preferredUsername": "carol", "manuallyApprovesFollowers": false}', 1799422898019);
INSERT INTO public.documents VALUES (9, 'https://far.test/users/bob/activities/1886831664713171978', 'Accept', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1886831664713171978", "to": ["https://kith.test/users/alice"], "type": "Accept", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2027-01-08T15:41:38Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z5QwqhWc4DeMh3B6yPyB1yzVs6ust76bpMcE4HNrthsfG4ZbSChAYxifCJEwqeksF1LXFRBpn6oTj2R7Nx8peU2y5", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": {"id": "https://kith.test/users/alice/activities/1886831664713171974", "type": "Follow", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob"}, "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1799422898019}', 1799422898019);
INSERT INTO public.documents VALUES (10, 'https://far.test/users/bob/activities/1886831664713171980', 'Follow', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1886831664713171980", "to": ["https://kith.test/users/alice"], "type": "Follow", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2027-01-08T15:41:38Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z2LVfKQGvsfMyDhMxqfKvozhxrHHzFoUTWiXTWZKVtDjyf6CRbVL7zfvmmHsN5552vhG9wgwjtFoKXz2fpGWGiDak", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": "https://kith.test/users/alice", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1799422898019}', 1799422898019);
INSERT INTO public.documents VALUES (11, 'https://far.test/users/carol/activities/1886831664713171983', 'Follow', 'https://far.test/users/carol', '{"id": "https://far.test/users/carol/activities/1886831664713171983", "to": ["https://kith.test/users/alice"], "type": "Follow", "actor": "https://far.test/users/carol", "proof": {"type": "DataIntegrityProof", "created": "2027-01-08T15:41:38Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z2c6zfSxu5YLJYxaq6HBo9vtC7zEZNF4xFLuNvog4MppSx19qkRNv6AHLakzG5iqMX8ToM3v6jDzEf5uAzJDWrMVf", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/carol#ed25519-key"}, "object": "https://kith.test/users/alice", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1799422898019}', 1799422898019);
INSERT INTO public.documents VALUES (12, 'https://kith.test/users/alice/activities/1886831664713171984', 'Accept', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1886831664713171984", "to": ["https://far.test/users/bob"], "type": "Accept", "actor": "https://kith.test/users/alice", "object": {"id": "https://far.test/users/bob/activities/1886831664713171980", "type": "Follow", "actor": "https://far.test/users/bob", "object": "https://kith.test/users/alice"}, "urn:kith:sequence": 1799422898019}', 1799422898019);
INSERT INTO public.documents VALUES (13, 'https://kith.test/users/alice/activities/1886831664713171989', 'Undo', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1886831664713171989", "to": ["https://far.test/users/bob"], "type": "Undo", "actor": "https://kith.test/users/alice", "object": {"id": "https://kith.test/users/alice/activities/1886831664713171974", "type": "Follow", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob"}, "urn:kith:sequence": 1799422898020}', 1799422898019);
INSERT INTO public.documents VALUES (14, 'https://kith.test/users/alice/activities/1886831664713171992', 'Reject', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1886831664713171992", "to": ["https://far.test/users/carol"], "type": "Reject", "actor": "https://kith.test/users/alice", "object": {"id": "https://far.test/users/carol/activities/1886831664713171983", "type": "Follow", "actor": "https://far.test/users/carol", "object": "https://kith.test/users/alice"}, "urn:kith:sequence": 1799422898019}', 1799422898019);
INSERT INTO public.documents VALUES (15, 'https://kith.test/users/alice/activities/1886831664713171994', 'Reject', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1886831664713171994", "to": ["https://far.test/users/bob"], "type": "Reject", "actor": "https://kith.test/users/alice", "object": {"id": "https://far.test/users/bob/activities/1886831664713171980", "type": "Follow", "actor": "https://far.test/users/bob", "object": "https://kith.test/users/alice"}, "urn:kith:sequence": 1799422898020}', 1799422898019);
INSERT INTO public.documents VALUES (24, 'https://kith.test/users/alice/activities/1886831664713172018', 'Create', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers"], "id": "https://kith.test/users/alice/activities/1886831664713172018", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Create", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice/objects/1886831664713172019", "published": "2027-01-08T15:41:38.019Z"}', 1799422898019);
INSERT INTO public.documents VALUES (7, 'https://kith.test/users/alice/activities/1886831664713171973', 'Update', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers"], "id": "https://kith.test/users/alice/activities/1886831664713171973", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Update", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice", "published": "2027-01-08T15:41:38.020Z"}', 1799422898019);
INSERT INTO public.documents VALUES (8, 'https://kith.test/users/alice/activities/1886831664713171974', 'Follow', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1886831664713171974", "to": ["https://far.test/users/bob"], "type": "Follow", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob", "urn:kith:sequence": 1799422898019}', 1799422898019);
INSERT INTO public.documents VALUES (16, 'https://kith.test/users/alice/activities/1886831664713171997', 'Follow', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1886831664713171997", "to": ["https://far.test/users/bob"], "type": "Follow", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob", "urn:kith:sequence": 1799422898021}', 1799422898019);
INSERT INTO public.documents VALUES (17, 'https://far.test/users/bob/activities/1886831664713171987', 'Undo', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1886831664713171987", "to": ["https://kith.test/users/alice"], "type": "Undo", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2027-01-08T15:41:38Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z5DfctWRgXJuXkZN5PHQ3Vhrky67DwvJYHv6VaFBffagnzzRTPeZ7uk7zQEN2h8poXpBz7d6nEn3ZJXv29T68bBKd", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": {"id": "https://far.test/users/bob/activities/1886831664713171980", "type": "Follow", "actor": "https://far.test/users/bob", "object": "https://kith.test/users/alice"}, "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1799422898020}', 1799422898019);
INSERT INTO public.documents VALUES (18, 'https://far.test/users/bob/activities/1886831664713171992', 'Accept', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1886831664713171992", "to": ["https://kith.test/users/alice"], "type": "Accept", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2027-01-08T15:41:38Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z3FSwG6ktZxkBU9SoUDp1uR2TCLnRpWJ7zRMk2Jcq6PqcgmFbQAfNejb1pan2hVwBH3JYXNDSbTaiExMY3ZStEukb", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": {"id": "https://kith.test/users/alice/activities/1886831664713171997", "type": "Follow", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob"}, "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1799422898020}', 1799422898019);
INSERT INTO public.documents VALUES (19, 'https://far.test/users/bob/activities/1886831664713171994', 'Follow', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1886831664713171994", "to": ["https://kith.test/users/alice"], "type": "Follow", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2027-01-08T15:41:38Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "proofValue": "z2MihRSXiNSo5ZzKLbm35h4XCHVAh4GTGm4CsNUxurHwEcEweGPpSenW2YkpjY4VYn8Pgn2LBaaBiPspyaam4rkNg", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": "https://kith.test/users/alice", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}], "urn:kith:sequence": 1799422898021}', 1799422898019);
INSERT INTO public.documents VALUES (20, 'https://kith.test/users/alice/activities/1886831664713172004', 'Accept', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1886831664713172004", "to": ["https://far.test/users/bob"], "type": "Accept", "actor": "https://kith.test/users/alice", "object": {"id": "https://far.test/users/bob/activities/1886831664713171994", "type": "Follow", "actor": "https://far.test/users/bob", "object": "https://kith.test/users/alice"}, "urn:kith:sequence": 1799422898021}', 1799422898019);
INSERT INTO public.documents VALUES (23, 'https://kith.test/users/alice/objects/1886831664713172019', 'Note', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers"], "id": "https://kith.test/users/alice/objects/1886831664713172019", "to": ["https://www.w3.org/ns/activitystreams#Public"], "tag": [{"href": "https://kith.test/tags/bread", "name": "#bread", "type": "Hashtag"}], "url": "https://kith.test/@alice/1886831664713172017", "type": "Note", "likes": "https://kith.test/users/alice/objects/1886831664713172019/likes", "shares": "https://kith.test/users/alice/objects/1886831664713172019/shares", "content": "<p>Rye &amp; &#39;wheat&#39; 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>", "replies": "https://kith.test/users/alice/objects/1886831664713172019/replies", "updated": "2027-01-08T15:41:38.020Z", "published": "2027-01-08T15:41:38.019Z", "sensitive": false, "attachment": [{"url": "https://kith.test/media/uploads/8c/b037291c93fe843c430068d45a5dfb.jpg", "name": "Rye & ''wheat'' 😀", "type": "Document", "width": 64, "height": 48, "blurhash": "U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1", "mediaType": "image/jpeg"}], "attributedTo": "https://kith.test/users/alice", "interactionPolicy": {"canQuote": {"automaticApproval": ["https://www.w3.org/ns/activitystreams#Public"]}}}', 1799422898019);
INSERT INTO public.documents VALUES (26, 'https://kith.test/users/alice/activities/1886831664713172022', 'Update', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers"], "id": "https://kith.test/users/alice/activities/1886831664713172022", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Update", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice/objects/1886831664713172019", "published": "2027-01-08T15:41:38.019Z"}', 1799422898019);
INSERT INTO public.documents VALUES (27, 'https://kith.test/users/alice/activities/1886831664713172025', 'Add', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers"], "id": "https://kith.test/users/alice/activities/1886831664713172025", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Add", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice/objects/1886831664713172019", "target": "https://kith.test/users/alice/featured", "published": "2027-01-08T15:41:38.019Z"}', 1799422898019);
INSERT INTO public.documents VALUES (2, 'https://kith.test/users/alice', 'Person', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice", "url": "https://kith.test/@alice", "name": "", "type": "Person", "inbox": "https://kith.test/users/alice/inbox", "liked": "https://kith.test/users/alice/liked", "outbox": "https://kith.test/users/alice/outbox", "summary": "<p>Rye &amp; &#39;wheat&#39; 😀</p>", "updated": "2027-01-08T15:41:38.021Z", "featured": "https://kith.test/users/alice/featured", "endpoints": {"sharedInbox": "https://kith.test/inbox", "oauthTokenEndpoint": "https://kith.test/oauth/token", "oauthAuthorizationEndpoint": "https://kith.test/oauth/authorize"}, "followers": "https://kith.test/users/alice/followers", "following": "https://kith.test/users/alice/following", "indexable": false, "publicKey": {"id": "https://kith.test/users/alice#main-key", "owner": "https://kith.test/users/alice", "publicKeyPem": "-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAwoS55CzoKNJyI1+53aVC\nNPtJZ1Lcv2j3JgmIFkEwag/6rZaJ+E0aSj46ZFX01Z36JDVA3Joo6b6SespSY7WC\n70Cittx+zOQZuWWhPKeVcp6gSKgPxYYomliti64lSjdhV7J5buWDRei7j/Ru1d7o\nHkQTAjVSTPfhIZQIgWn8GaQFUAhMMw1IyFeMWkTaTN02ZSTBP1o1bkN5GDrcgL/O\nhe3GmIGwMN6o5buKtURCn3q8gdtM3JpNreIoV277C6L1qCweCYGxhUG9QvYDqWW1\nWW5B0RV+4mMi/ZkU7JrREwT+dZZbnO9yty/lzyGLSXSlHB0J957SuZO51tFv1oHP\nEwIDAQAB\n-----END PUBLIC KEY-----\n"}, "published": "2027-01-08T15:41:38.019Z", "attachment": [{"name": "Bakes", "type": "PropertyValue", "value": "Rye &amp; &#39;wheat&#39; 😀"}], "discoverable": false, "assertionMethod": [{"id": "https://kith.test/users/alice#ed25519-key", "type": "Multikey", "controller": "https://kith.test/users/alice", "publicKeyMultibase": "z6MkmddsUAWgEW5Qi31CtMyNf3WMztEp8HN2NpMNAqgX2pqt"}], "preferredUsername": "alice", "manuallyApprovesFollowers": true}', 1799422898019);
INSERT INTO public.documents VALUES (29, 'https://kith.test/users/alice/activities/1886831664713172027', 'Update', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers"], "id": "https://kith.test/users/alice/activities/1886831664713172027", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Update", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice", "published": "2027-01-08T15:41:38.021Z"}', 1799422898019);
INSERT INTO public.documents VALUES (35, 'https://kith.test/users/alice/activities/1886831664713172039', 'Announce', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers", "https://far.test/users/bob"], "id": "https://kith.test/users/alice/activities/1886831664713172039", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Announce", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob/objects/1886831664713172003", "published": "2027-01-08T15:41:38.019Z"}', 1799422898019);
INSERT INTO public.documents VALUES (36, 'https://kith.test/users/alice/objects/1886831664713172043', 'Note', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/objects/1886831664713172043", "to": ["https://far.test/users/bob"], "url": "https://kith.test/@alice/1886831664713172044", "name": "Rye", "type": "Note", "likes": "https://kith.test/users/alice/objects/1886831664713172043/likes", "shares": "https://kith.test/users/alice/objects/1886831664713172043/shares", "replies": "https://kith.test/users/alice/objects/1886831664713172043/replies", "inReplyTo": "https://far.test/users/bob/objects/1886831664713172003", "published": "2027-01-08T15:41:38.019Z", "attributedTo": "https://kith.test/users/alice"}', 1799422898019);
INSERT INTO public.documents VALUES (37, 'https://kith.test/users/alice/activities/1886831664713172042', 'Create', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1886831664713172042", "to": ["https://far.test/users/bob"], "type": "Create", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice/objects/1886831664713172043", "published": "2027-01-08T15:41:38.019Z"}', 1799422898019);
INSERT INTO public.documents VALUES (38, 'https://kith.test/users/alice/activities/1886831664713172045', 'EmojiReact', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1886831664713172045", "to": ["https://far.test/users/bob"], "type": "EmojiReact", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob/objects/1886831664713172003", "content": "🍞", "published": "2027-01-08T15:41:38.019Z"}', 1799422898019);
INSERT INTO public.documents VALUES (31, 'https://far.test/users/bob/objects/1886831664713172003', 'Question', 'https://far.test/users/bob', '{"cc": ["https://far.test/users/bob/followers", "https://kith.test/users/alice"], "id": "https://far.test/users/bob/objects/1886831664713172003", "to": ["https://www.w3.org/ns/activitystreams#Public"], "tag": [{"href": "https://kith.test/users/alice", "name": "@alice@kith.test", "type": "Mention"}], "url": "https://far.test/@bob/1886831664713172001", "type": "Question", "likes": "https://far.test/users/bob/objects/1886831664713172003/likes", "oneOf": [{"name": "Rye", "type": "Note", "replies": {"type": "Collection", "totalItems": 0}}, {"name": "Wheat", "type": "Note", "replies": {"type": "Collection", "totalItems": 0}}], "shares": "https://far.test/users/bob/objects/1886831664713172003/shares", "content": "<p><span class=\"h-card\" translate=\"no\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\">@<span>alice</span></a></span> Which?</p>", "endTime": "2027-01-09T15:41:38.019Z", "replies": {"id": "https://far.test/users/bob/objects/1886831664713172003/replies", "type": "OrderedCollection", "first": {"next": "https://far.test/users/bob/objects/1886831664713172003/replies?page=true", "type": "OrderedCollectionPage", "partOf": "https://far.test/users/bob/objects/1886831664713172003/replies", "orderedItems": []}}, "published": "2027-01-08T15:41:38.019Z", "sensitive": false, "attachment": [], "votersCount": 0, "attributedTo": "https://far.test/users/bob", "interactionPolicy": {"canQuote": {"automaticApproval": ["https://www.w3.org/ns/activitystreams#Public"]}}}', 1799422898019);
INSERT INTO public.documents VALUES (32, 'https://far.test/users/bob/activities/1886831664713172006', 'Create', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1886831664713172006", "to": ["https://kith.test/users/alice"], "type": "Create", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2027-01-08T15:41:38Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}, {"canQuote": {"@id": "https://gotosocial.org/ns#canQuote", "@type": "@id"}, "manualApproval": {"@id": "https://gotosocial.org/ns#manualApproval", "@type": "@id"}, "automaticApproval": {"@id": "https://gotosocial.org/ns#automaticApproval", "@type": "@id"}, "interactionPolicy": {"@id": "https://gotosocial.org/ns#interactionPolicy", "@type": "@id"}}], "proofValue": "z54sjcU2q6TdXS7kARGHerK67mZta5GqLnQMsGEEn4ycJGMnge41NZvzeVkzaxkrtQMEzDECLaDzGCQ4n8nguRHMV", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": "https://far.test/users/bob/objects/1886831664713172007", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}, {"canQuote": {"@id": "https://gotosocial.org/ns#canQuote", "@type": "@id"}, "manualApproval": {"@id": "https://gotosocial.org/ns#manualApproval", "@type": "@id"}, "automaticApproval": {"@id": "https://gotosocial.org/ns#automaticApproval", "@type": "@id"}, "interactionPolicy": {"@id": "https://gotosocial.org/ns#interactionPolicy", "@type": "@id"}}], "published": "2027-01-08T15:41:38.019Z"}', 1799422898019);
INSERT INTO public.documents VALUES (33, 'https://far.test/users/bob/objects/1886831664713172007', 'Note', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/objects/1886831664713172007", "to": ["https://kith.test/users/alice"], "tag": [{"href": "https://kith.test/users/alice", "name": "@alice@kith.test", "type": "Mention"}], "url": "https://far.test/@bob/1886831664713172005", "type": "Note", "likes": "https://far.test/users/bob/objects/1886831664713172007/likes", "shares": "https://far.test/users/bob/objects/1886831664713172007/shares", "content": "<p><span class=\"h-card\" translate=\"no\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\">@<span>alice</span></a></span> Psst</p>", "replies": {"id": "https://far.test/users/bob/objects/1886831664713172007/replies", "type": "OrderedCollection", "first": {"next": "https://far.test/users/bob/objects/1886831664713172007/replies?page=true", "type": "OrderedCollectionPage", "partOf": "https://far.test/users/bob/objects/1886831664713172007/replies", "orderedItems": []}}, "published": "2027-01-08T15:41:38.019Z", "sensitive": false, "attachment": [], "attributedTo": "https://far.test/users/bob", "interactionPolicy": {"canQuote": {"automaticApproval": ["https://far.test/users/bob"]}}}', 1799422898019);
INSERT INTO public.documents VALUES (34, 'https://kith.test/users/alice/activities/1886831664713172036', 'Like', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1886831664713172036", "to": ["https://far.test/users/bob"], "type": "Like", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob/objects/1886831664713172003", "published": "2027-01-08T15:41:38.019Z"}', 1799422898019);
INSERT INTO public.documents VALUES (40, 'https://kith.test/users/alice/activities/1886831664713172048', 'Create', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers", "https://far.test/users/bob"], "id": "https://kith.test/users/alice/activities/1886831664713172048", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Create", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice/objects/1886831664713172049", "published": "2027-01-08T15:41:38.019Z"}', 1799422898019);
INSERT INTO public.documents VALUES (43, 'https://kith.test/users/finn', 'Person', 'https://kith.test/users/finn', '{"id": "https://kith.test/users/finn", "url": "https://kith.test/@finn", "name": "", "type": "Person", "inbox": "https://kith.test/users/finn/inbox", "liked": "https://kith.test/users/finn/liked", "outbox": "https://kith.test/users/finn/outbox", "summary": "", "featured": "https://kith.test/users/finn/featured", "endpoints": {"sharedInbox": "https://kith.test/inbox", "oauthTokenEndpoint": "https://kith.test/oauth/token", "oauthAuthorizationEndpoint": "https://kith.test/oauth/authorize"}, "followers": "https://kith.test/users/finn/followers", "following": "https://kith.test/users/finn/following", "indexable": false, "publicKey": {"id": "https://kith.test/users/finn#main-key", "owner": "https://kith.test/users/finn", "publicKeyPem": "-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAwoS55CzoKNJyI1+53aVC\nNPtJZ1Lcv2j3JgmIFkEwag/6rZaJ+E0aSj46ZFX01Z36JDVA3Joo6b6SespSY7WC\n70Cittx+zOQZuWWhPKeVcp6gSKgPxYYomliti64lSjdhV7J5buWDRei7j/Ru1d7o\nHkQTAjVSTPfhIZQIgWn8GaQFUAhMMw1IyFeMWkTaTN02ZSTBP1o1bkN5GDrcgL/O\nhe3GmIGwMN6o5buKtURCn3q8gdtM3JpNreIoV277C6L1qCweCYGxhUG9QvYDqWW1\nWW5B0RV+4mMi/ZkU7JrREwT+dZZbnO9yty/lzyGLSXSlHB0J957SuZO51tFv1oHP\nEwIDAQAB\n-----END PUBLIC KEY-----\n"}, "published": "2027-01-08T15:41:38.019Z", "attachment": [], "discoverable": false, "assertionMethod": [{"id": "https://kith.test/users/finn#ed25519-key", "type": "Multikey", "controller": "https://kith.test/users/finn", "publicKeyMultibase": "z6MkmddsUAWgEW5Qi31CtMyNf3WMztEp8HN2NpMNAqgX2pqt"}], "preferredUsername": "finn", "manuallyApprovesFollowers": false}', 1799422898019);
INSERT INTO public.documents VALUES (44, 'https://kith.test/users/alice/activities/1886831664713172077', 'QuoteRequest', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1886831664713172077", "to": ["https://far.test/users/bob"], "type": "QuoteRequest", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob/objects/1886831664713172003", "published": "2027-01-08T15:41:38.019Z", "instrument": "https://kith.test/users/alice/objects/1886831664713172049"}', 1799422898019);
INSERT INTO public.documents VALUES (45, 'https://far.test/users/bob/activities/1886831664713172029', 'Accept', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/activities/1886831664713172029", "to": ["https://kith.test/users/alice"], "type": "Accept", "actor": "https://far.test/users/bob", "proof": {"type": "DataIntegrityProof", "created": "2027-01-08T15:41:38Z", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}, {"quote": {"@id": "https://w3id.org/fep/044f#quote", "@type": "@id"}, "quoteUri": "http://fedibird.com/ns#quoteUri", "QuoteRequest": "https://w3id.org/fep/044f#QuoteRequest", "_misskey_quote": "https://misskey-hub.net/ns#_misskey_quote", "interactingObject": {"@id": "https://gotosocial.org/ns#interactingObject", "@type": "@id"}, "interactionTarget": {"@id": "https://gotosocial.org/ns#interactionTarget", "@type": "@id"}, "QuoteAuthorization": "https://w3id.org/fep/044f#QuoteAuthorization", "quoteAuthorization": {"@id": "https://w3id.org/fep/044f#quoteAuthorization", "@type": "@id"}}], "proofValue": "z34bUJL9t5Wog5rmc7Ese4SG9GeNn45svpMKkKfmebsFJTe3cC9ic3PyLMk2L5DUA6MgcpueU7cgFNmbHrjR3Rvjx", "cryptosuite": "eddsa-jcs-2022", "proofPurpose": "assertionMethod", "verificationMethod": "https://far.test/users/bob#ed25519-key"}, "object": {"id": "https://kith.test/users/alice/activities/1886831664713172077", "type": "QuoteRequest", "actor": "https://kith.test/users/alice", "object": "https://far.test/users/bob/objects/1886831664713172003"}, "result": "https://far.test/users/bob/approvals/4e5bbfef-88d6-497b-b3a8-7be333907a02", "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1", "https://w3id.org/security/data-integrity/v1", {"toot": "http://joinmastodon.org/ns#", "value": "schema:value", "schema": "http://schema.org#", "Hashtag": "as:Hashtag", "movedTo": {"@id": "as:movedTo", "@type": "@id"}, "blurhash": "toot:blurhash", "featured": {"@id": "toot:featured", "@type": "@id"}, "indexable": "toot:indexable", "sensitive": "as:sensitive", "suspended": "toot:suspended", "focalPoint": {"@id": "toot:focalPoint", "@container": "@list"}, "alsoKnownAs": {"@id": "as:alsoKnownAs", "@type": "@id"}, "votersCount": "toot:votersCount", "discoverable": "toot:discoverable", "PropertyValue": "schema:PropertyValue", "manuallyApprovesFollowers": "as:manuallyApprovesFollowers"}, {"quote": {"@id": "https://w3id.org/fep/044f#quote", "@type": "@id"}, "quoteUri": "http://fedibird.com/ns#quoteUri", "QuoteRequest": "https://w3id.org/fep/044f#QuoteRequest", "_misskey_quote": "https://misskey-hub.net/ns#_misskey_quote", "interactingObject": {"@id": "https://gotosocial.org/ns#interactingObject", "@type": "@id"}, "interactionTarget": {"@id": "https://gotosocial.org/ns#interactionTarget", "@type": "@id"}, "QuoteAuthorization": "https://w3id.org/fep/044f#QuoteAuthorization", "quoteAuthorization": {"@id": "https://w3id.org/fep/044f#quoteAuthorization", "@type": "@id"}}], "published": "2027-01-08T15:41:38.019Z"}', 1799422898019);
INSERT INTO public.documents VALUES (46, 'https://far.test/users/bob/approvals/4e5bbfef-88d6-497b-b3a8-7be333907a02', 'QuoteAuthorization', 'https://far.test/users/bob', '{"id": "https://far.test/users/bob/approvals/4e5bbfef-88d6-497b-b3a8-7be333907a02", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "QuoteAuthorization", "attributedTo": "https://far.test/users/bob", "interactingObject": "https://kith.test/users/alice/objects/1886831664713172049", "interactionTarget": "https://far.test/users/bob/objects/1886831664713172003"}', 1799422898019);
INSERT INTO public.documents VALUES (39, 'https://kith.test/users/alice/objects/1886831664713172049', 'Note', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers", "https://far.test/users/bob"], "id": "https://kith.test/users/alice/objects/1886831664713172049", "to": ["https://www.w3.org/ns/activitystreams#Public"], "tag": [], "url": "https://kith.test/@alice/1886831664713172047", "type": "Note", "likes": "https://kith.test/users/alice/objects/1886831664713172049/likes", "quote": "https://far.test/users/bob/objects/1886831664713172003", "shares": "https://kith.test/users/alice/objects/1886831664713172049/shares", "content": "<p class=\"quote-inline\">RE: <a href=\"https://far.test/@bob/1886831664713172001\" target=\"_blank\" rel=\"nofollow noopener noreferrer\" translate=\"no\"><span class=\"invisible\">https://</span><span class=\"ellipsis\">far.test/@bob/1886831664713172</span><span class=\"invisible\">001</span></a></p><p>Quoting</p>", "replies": "https://kith.test/users/alice/objects/1886831664713172049/replies", "quoteUri": "https://far.test/users/bob/objects/1886831664713172003", "published": "2027-01-08T15:41:38.019Z", "sensitive": false, "attachment": [], "attributedTo": "https://kith.test/users/alice", "_misskey_quote": "https://far.test/users/bob/objects/1886831664713172003", "interactionPolicy": {"canQuote": {"automaticApproval": ["https://www.w3.org/ns/activitystreams#Public"]}, "canReply": {"always": ["https://kith.test/users/alice/followers"], "automaticApproval": ["https://kith.test/users/alice/followers"]}}, "quoteAuthorization": "https://far.test/users/bob/approvals/4e5bbfef-88d6-497b-b3a8-7be333907a02"}', 1799422898019);
INSERT INTO public.documents VALUES (48, 'https://kith.test/users/alice/activities/1886831664713172080', 'Update', 'https://kith.test/users/alice', '{"cc": ["https://kith.test/users/alice/followers", "https://far.test/users/bob"], "id": "https://kith.test/users/alice/activities/1886831664713172080", "to": ["https://www.w3.org/ns/activitystreams#Public"], "type": "Update", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice/objects/1886831664713172049", "published": "2027-01-08T15:41:38.019Z"}', 1799422898019);
INSERT INTO public.documents VALUES (49, 'https://kith.test/users/alice/objects/1886831664713172085', 'Note', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/objects/1886831664713172085", "to": ["https://kith.test/users/alice/followers"], "tag": [], "url": "https://kith.test/@alice/1886831664713172083", "type": "Note", "likes": "https://kith.test/users/alice/objects/1886831664713172085/likes", "shares": "https://kith.test/users/alice/objects/1886831664713172085/shares", "content": "<p>Not sent yet</p>", "replies": "https://kith.test/users/alice/objects/1886831664713172085/replies", "published": "2027-01-08T15:41:38.019Z", "sensitive": false, "attachment": [], "attributedTo": "https://kith.test/users/alice", "interactionPolicy": {"canQuote": {"automaticApproval": ["https://kith.test/users/alice"]}}}', 1799422898019);
INSERT INTO public.documents VALUES (50, 'https://kith.test/users/alice/activities/1886831664713172084', 'Create', 'https://kith.test/users/alice', '{"id": "https://kith.test/users/alice/activities/1886831664713172084", "to": ["https://kith.test/users/alice/followers"], "type": "Create", "actor": "https://kith.test/users/alice", "object": "https://kith.test/users/alice/objects/1886831664713172085", "published": "2027-01-08T15:41:38.019Z"}', 1799422898019);
INSERT INTO public.domain_blocks VALUES (1886831664713172011, 1886831664713171968, 'paused.test', 'pause', 1799422898019);
INSERT INTO public.domain_rules VALUES (1886831664713172075, 'spam.test', 'sever', false, false, false, 'Rye & ''wheat'' 😀', '', 1799422898019, 1799422898019);
INSERT INTO public.doubts VALUES (1886831664713171990, 1886831664713171968, 1886831664713171970, 'unfollow', 'undone', NULL, 1799422898019);
INSERT INTO public.favourites VALUES (1886831664713172037, 1886831664713171968, 1886831664713172029, 'https://kith.test/users/alice/activities/1886831664713172036');
INSERT INTO public.feed_entries VALUES (1886831664713171968, 1886831664713172017);
INSERT INTO public.feed_entries VALUES (1886831664713171968, 1886831664713172029);
INSERT INTO public.feed_entries VALUES (1886831664713171968, 1886831664713172032);
INSERT INTO public.feed_entries VALUES (1886831664713171968, 1886831664713172040);
INSERT INTO public.feed_entries VALUES (1886831664713171968, 1886831664713172047);
INSERT INTO public.feed_entries VALUES (1886831664713171968, 1886831664713172083);
INSERT INTO public.filter_keywords VALUES (1886831664713172014, 1886831664713172013, 'rye', true);
INSERT INTO public.filters VALUES (1886831664713172013, 1886831664713171968, 'Rye', '["home"]', 'warn', NULL);
INSERT INTO public.followed_tags VALUES (1886831664713172015, 1886831664713171968, 'bread', 'bread');
INSERT INTO public.follower_days VALUES (1886831664713171968, 20826, 2, 1);
INSERT INTO public.follows VALUES (1886831664713172002, 1886831664713171970, 1886831664713171968, false, true, 'https://far.test/users/bob/activities/1886831664713171994', true, false, NULL, false, 0, NULL, NULL, 1799422898019, NULL);
INSERT INTO public.follows VALUES (1886831664713172006, 1886831664713171972, 1886831664713171968, false, false, 'https://far.test/users/carol/activities/1886831664713171998', true, false, NULL, false, 0, NULL, NULL, 1799422898019, NULL);
INSERT INTO public.follows VALUES (1886831664713172000, 1886831664713171968, 1886831664713171970, true, true, 'https://kith.test/users/alice/activities/1886831664713171997', true, true, '["en"]', true, 0, NULL, NULL, 1799422898019, NULL);
INSERT INTO public.import_rows VALUES (1886831664713172076, 0, 1, 'bob@far.test', '{"address": "bob@far.test", "hideNotifications": true}', '1886831664713171970', 'would_add', NULL, 0, 0, NULL);
INSERT INTO public.imports VALUES (1886831664713172076, 1886831664713171968, 'mutes', 'merge', true, 'finished', false, 1799422898019, 1799422898019);
INSERT INTO public.lanes VALUES (20, 'https://kith.test/users/alice', 'https://far.test/inbox', 'far.test', true, 1799422898019, 0, 0, NULL);
INSERT INTO public.list_members VALUES (1886831664713172012, 1886831664713171970);
INSERT INTO public.lists VALUES (1886831664713172012, 1886831664713171968, 'Rye & ''wheat'' 😀', 'list', false);
INSERT INTO public.marks VALUES (1886831664713171968, 1886831664713171972, 'answer', 1799422898019);
INSERT INTO public.marks VALUES (1886831664713171968, 1886831664713171970, 'follow', 1799422898021);
INSERT INTO public.marks VALUES (1886831664713171970, 1886831664713171968, 'answer', 1799422898020);
INSERT INTO public.marks VALUES (1886831664713171970, 1886831664713171968, 'follow', 1799422898021);
INSERT INTO public.marks VALUES (1886831664713171968, 1886831664713171970, 'answer', 1799422898021);
INSERT INTO public.marks VALUES (1886831664713171972, 1886831664713171968, 'follow', 1799422898020);
INSERT INTO public.marks VALUES (1886831664713171968, 1886831664713171971, 'block', 1799422898019);
INSERT INTO public.media VALUES (1886831664713172016, 1886831664713171968, 1886831664713172017, 0, NULL, 'uploads/8c/b037291c93fe843c430068d45a5dfb.jpg', 'uploads/18/f4f8a40699784db42a4ddf791ddc59.jpg', 'Rye & ''wheat'' 😀', NULL, 'U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1', 64, 48, NULL, NULL, NULL, NULL);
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
INSERT INTO public.migrations VALUES (28);
INSERT INTO public.migrations VALUES (29);
INSERT INTO public.mutes VALUES (1886831664713172010, 1886831664713171968, 1886831664713171972, true, 1799426498019, NULL, 1799422898019, true);
INSERT INTO public.notifications VALUES (1886831664713171996, 1886831664713171968, 'severed_relationships', 1886831664713171968, NULL, 1886831664713171987, 1799422898019, NULL, false, NULL, NULL, NULL, NULL);
INSERT INTO public.notifications VALUES (1886831664713172003, 1886831664713171968, 'follow', 1886831664713171970, NULL, NULL, 1799422898019, 'follow-499839', false, NULL, NULL, NULL, NULL);
INSERT INTO public.notifications VALUES (1886831664713172007, 1886831664713171968, 'follow_request', 1886831664713171972, NULL, NULL, 1799422898019, NULL, false, NULL, NULL, NULL, NULL);
INSERT INTO public.notifications VALUES (1886831664713172031, 1886831664713171968, 'mention', 1886831664713171970, 1886831664713172029, NULL, 1799422898019, NULL, false, NULL, NULL, NULL, NULL);
INSERT INTO public.notifications VALUES (1886831664713172035, 1886831664713171968, 'mention', 1886831664713171970, 1886831664713172032, NULL, 1799422898019, NULL, false, NULL, NULL, NULL, NULL);
INSERT INTO public.notifications VALUES (1886831664713172073, 1886831664713172069, 'moderation_warning', 1886831664713172069, NULL, NULL, 1799422898019, NULL, false, NULL, NULL, 1886831664713172072, NULL);
INSERT INTO public.outgoing VALUES (1, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886831664713171974', 'Follow', 'https://far.test/users/bob', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886831664713171974","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1799422898019,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z3bkQq5nn1WQn6PzGQKp1F8rh3WcPrUqhMKUiCDzjAFAXUsR2t7FLqproYX4CwgAvkgP8j2DzC8HvtF9MtAqJpRBx"}}', 1799422898019);
INSERT INTO public.outgoing VALUES (2, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886831664713171984', 'Accept', 'https://far.test/users/bob/activities/1886831664713171980', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886831664713171984","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1886831664713171980","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1799422898019,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z4gYjJ8QAbFKAC5HKNUQ4HdhNqeRCmS3fKjBtg2cKbLSdk3ii5eo1GCo5E3W1ZYqyuFPWU1YzRMBGhYzwvw44zgMA"}}', 1799422898019);
INSERT INTO public.outgoing VALUES (3, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886831664713171989', 'Undo', 'https://kith.test/users/alice/activities/1886831664713171974', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886831664713171989","type":"Undo","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice/activities/1886831664713171974","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1799422898020,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z2obynFoRYESTD349PZVhPHsweVVjw6bYngw1vctkiJ4rvbydewn1EfcCbfkWipS9sDh4mMv17f1adCDbPoGYSbxE"}}', 1799422898019);
INSERT INTO public.outgoing VALUES (4, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886831664713171992', 'Reject', 'https://far.test/users/carol/activities/1886831664713171983', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886831664713171992","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/carol/activities/1886831664713171983","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice"},"to":["https://far.test/users/carol"],"urn:kith:sequence":1799422898019,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z3cgqhgkvc9VehhygHVcJva4UQjma6z79BPZ7UoQaihDkh68jjSdd96mmUJqi2sK7CwuPvxUrALR7vday2BNwQqF8"}}', 1799422898019);
INSERT INTO public.outgoing VALUES (5, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886831664713171994', 'Reject', 'https://far.test/users/bob/activities/1886831664713171980', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886831664713171994","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1886831664713171980","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1799422898020,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z5a8s8tFsSsE9g9FKDPuPGsvHXhf8rA4tYYwBDfxFtYWDrHWFjsy3bqnyhKFNm3n9oDKw58tTJTnWDFiW1JrR6jE4"}}', 1799422898019);
INSERT INTO public.outgoing VALUES (6, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886831664713171997', 'Follow', 'https://far.test/users/bob', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886831664713171997","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1799422898021,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"zZ5oQiYXNMZPcmT5S5zXTbRJCiLLEsU6wfUSQYeQbEz82c6j42K2ms4MN7xMmw7o2GD6ZWUDyu8pUsMKHCKkdABu"}}', 1799422898019);
INSERT INTO public.outgoing VALUES (7, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886831664713172004', 'Accept', 'https://far.test/users/bob/activities/1886831664713171994', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886831664713172004","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1886831664713171994","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1799422898021,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z5XDKuQQ2F3vHib7cAK6cbuEFq1qu1Nj2FUy3JCLb9bVBiCwZQFYcKpywrcXgkagVx49occ7ixKvJcKNjUe3YaYMG"}}', 1799422898019);
INSERT INTO public.outgoing VALUES (8, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886831664713172008', 'Block', 'https://far.test/users/dave', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886831664713172008","type":"Block","actor":"https://kith.test/users/alice","object":"https://far.test/users/dave","to":["https://far.test/users/dave"],"urn:kith:sequence":1799422898019,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"zroW7QviHLkwSaTyBZfvJzf3dcnpMtD1P2pcpLHtaqLVmbd9c6xv8pZ14fdCioa8iKmPWRBBzkJPc1cENwpQKBgf"}}', 1799422898019);
INSERT INTO public.outgoing VALUES (13, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886831664713172036', 'Like', 'https://far.test/users/bob/objects/1886831664713172003', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Like","object":"https://far.test/users/bob/objects/1886831664713172003","id":"https://kith.test/users/alice/activities/1886831664713172036","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.019Z","to":["https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z8nqvrC5wAgWfmwsb1fJdFPv7iFcxaLZ4mV2g7xYdK9HK948tZtpQMULNPRMmek7JH8jqq3U3XC57ttrMk2P8RX4"}}', 1799422898019);
INSERT INTO public.outgoing VALUES (9, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886831664713172018', 'Create', 'https://kith.test/users/alice/objects/1886831664713172019', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"Create","object":{"published":"2027-01-08T15:41:38.019Z","type":"Note","url":"https://kith.test/@alice/1886831664713172017","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]}},"content":"<p>Rye &amp; &#39;wheat&#39; 😀 <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/8c/b037291c93fe843c430068d45a5dfb.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":{"id":"https://kith.test/users/alice/objects/1886831664713172019/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1886831664713172019/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1886831664713172019/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1886831664713172019/likes","shares":"https://kith.test/users/alice/objects/1886831664713172019/shares","id":"https://kith.test/users/alice/objects/1886831664713172019","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1886831664713172018","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.019Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z5u8TNSARCHzSuGbu8JqJYRjvimKfMKixFD3Uzg1DhYkGSpEQUeFnBPWphEH2hq1RHACPtCw5RjdXMHKy61L8kq8d"}}', 1799422898019);
INSERT INTO public.outgoing VALUES (10, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886831664713172022', 'Update', 'https://kith.test/users/alice/objects/1886831664713172019', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"Update","object":{"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/objects/1886831664713172019","to":["https://www.w3.org/ns/activitystreams#Public"],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"url":"https://kith.test/@alice/1886831664713172017","type":"Note","likes":{"id":"https://kith.test/users/alice/objects/1886831664713172019/likes","type":"OrderedCollection"},"shares":{"id":"https://kith.test/users/alice/objects/1886831664713172019/shares","type":"OrderedCollection"},"content":"<p>Rye &amp; &#39;wheat&#39; 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","replies":{"id":"https://kith.test/users/alice/objects/1886831664713172019/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1886831664713172019/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1886831664713172019/replies?page=true"}},"published":"2027-01-08T15:41:38.019Z","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/8c/b037291c93fe843c430068d45a5dfb.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"attributedTo":"https://kith.test/users/alice","interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]}},"updated":"2027-01-08T15:41:38.020Z"},"to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1886831664713172022","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.019Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"zupoiYCX4PBDaKKJhQpA6x5jkVqSRbNLG1ajHWhVqjnKahFptNjLLyTVRKjcDRXmf79fMnchqPf3zNAn3GzgyY62"}}', 1799422898019);
INSERT INTO public.outgoing VALUES (11, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886831664713172025', 'Add', 'https://kith.test/users/alice/objects/1886831664713172019', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Add","object":"https://kith.test/users/alice/objects/1886831664713172019","target":"https://kith.test/users/alice/featured","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1886831664713172025","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.019Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z3ABTGZFa2vV3H2UmLdHwN2Jmw9TNYcGKLCU491hFAjPeAvxm5pTKfWg58xRw8DFuRhbZ1HQLp1eH9U1FzLNUR21T"}}', 1799422898019);
INSERT INTO public.outgoing VALUES (12, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886831664713172027', 'Update', 'https://kith.test/users/alice', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886831664713172027","type":"Update","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice","url":"https://kith.test/@alice","name":"","type":"Person","inbox":"https://kith.test/users/alice/inbox","liked":"https://kith.test/users/alice/liked","outbox":"https://kith.test/users/alice/outbox","summary":"<p>Rye &amp; &#39;wheat&#39; 😀</p>","updated":"2027-01-08T15:41:38.021Z","featured":"https://kith.test/users/alice/featured","endpoints":{"sharedInbox":"https://kith.test/inbox","oauthTokenEndpoint":"https://kith.test/oauth/token","oauthAuthorizationEndpoint":"https://kith.test/oauth/authorize"},"followers":"https://kith.test/users/alice/followers","following":"https://kith.test/users/alice/following","indexable":false,"publicKey":{"id":"https://kith.test/users/alice#main-key","owner":"https://kith.test/users/alice","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAwoS55CzoKNJyI1+53aVC\nNPtJZ1Lcv2j3JgmIFkEwag/6rZaJ+E0aSj46ZFX01Z36JDVA3Joo6b6SespSY7WC\n70Cittx+zOQZuWWhPKeVcp6gSKgPxYYomliti64lSjdhV7J5buWDRei7j/Ru1d7o\nHkQTAjVSTPfhIZQIgWn8GaQFUAhMMw1IyFeMWkTaTN02ZSTBP1o1bkN5GDrcgL/O\nhe3GmIGwMN6o5buKtURCn3q8gdtM3JpNreIoV277C6L1qCweCYGxhUG9QvYDqWW1\nWW5B0RV+4mMi/ZkU7JrREwT+dZZbnO9yty/lzyGLSXSlHB0J957SuZO51tFv1oHP\nEwIDAQAB\n-----END PUBLIC KEY-----\n"},"published":"2027-01-08T15:41:38.019Z","attachment":[{"type":"PropertyValue","name":"Bakes","value":"Rye &amp; &#39;wheat&#39; 😀"}],"discoverable":false,"assertionMethod":[{"id":"https://kith.test/users/alice#ed25519-key","type":"Multikey","controller":"https://kith.test/users/alice","publicKeyMultibase":"z6MkmddsUAWgEW5Qi31CtMyNf3WMztEp8HN2NpMNAqgX2pqt"}],"preferredUsername":"alice","manuallyApprovesFollowers":true},"published":"2027-01-08T15:41:38.021Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z5Qk3uRvR8BbshrKiHuuZa9hn7961ataZuJQj5d4p4JqtVoBp9UopPZcJ2L5kRKsaAzAv83NBfDs8L5S6YTvwMzLH"}}', 1799422898019);
INSERT INTO public.outgoing VALUES (14, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886831664713172039', 'Announce', 'https://far.test/users/bob/objects/1886831664713172003', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Announce","object":"https://far.test/users/bob/objects/1886831664713172003","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1886831664713172039","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.019Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z4B9BugKCv9CnHrAHVgM9gxRMB9P91GoMC8geqHuWXWna5XQGJEgbLdpJowWHyN6sYrnd6K2qBk3azn5YPyXuKWKB"}}', 1799422898019);
INSERT INTO public.outgoing VALUES (15, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886831664713172042', 'Create', 'https://kith.test/users/alice/objects/1886831664713172043', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":{"published":"2027-01-08T15:41:38.019Z","type":"Note","name":"Rye","inReplyTo":"https://far.test/users/bob/objects/1886831664713172003","to":["https://far.test/users/bob"],"replies":{"id":"https://kith.test/users/alice/objects/1886831664713172043/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1886831664713172043/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1886831664713172043/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1886831664713172043/likes","shares":"https://kith.test/users/alice/objects/1886831664713172043/shares","id":"https://kith.test/users/alice/objects/1886831664713172043","attributedTo":"https://kith.test/users/alice","url":"https://kith.test/@alice/1886831664713172044"},"id":"https://kith.test/users/alice/activities/1886831664713172042","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.019Z","to":["https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z8Rh9y6Z6K898AbjFJvrvBcts5NCoUk4RDu3gcV8DmakaqsAUePJEXe46ExN9ffPQTvJopRcdPkV5SyroXWVTCmM"}}', 1799422898019);
INSERT INTO public.outgoing VALUES (16, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886831664713172045', 'EmojiReact', 'https://far.test/users/bob/objects/1886831664713172003', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"Emoji":"toot:Emoji","EmojiReact":"http://litepub.social/ns#EmojiReact"}],"type":"EmojiReact","object":"https://far.test/users/bob/objects/1886831664713172003","to":["https://far.test/users/bob"],"content":"🍞","id":"https://kith.test/users/alice/activities/1886831664713172045","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.019Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"Emoji":"toot:Emoji","EmojiReact":"http://litepub.social/ns#EmojiReact"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z4ffwPwUvqyYjfUhX9qkmjrL91ADanqXQvHtcMV1gDPZ29zv7hpyq2SpPjWZYDQ6t3Cz1vuAj1zvs1CM4LdCMzg1C"}}', 1799422898019);
INSERT INTO public.outgoing VALUES (17, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886831664713172048', 'Create', 'https://kith.test/users/alice/objects/1886831664713172049', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}},{"canReply":{"@id":"https://gotosocial.org/ns#canReply","@type":"@id"},"canLike":{"@id":"https://gotosocial.org/ns#canLike","@type":"@id"},"canAnnounce":{"@id":"https://gotosocial.org/ns#canAnnounce","@type":"@id"},"always":{"@id":"https://gotosocial.org/ns#always","@type":"@id"},"approvalRequired":{"@id":"https://gotosocial.org/ns#approvalRequired","@type":"@id"},"approvedBy":{"@id":"https://gotosocial.org/ns#approvedBy","@type":"@id"},"ReplyApproval":"https://gotosocial.org/ns#ReplyApproval"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"Create","object":{"published":"2027-01-08T15:41:38.019Z","type":"Note","url":"https://kith.test/@alice/1886831664713172047","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]},"canReply":{"automaticApproval":["https://kith.test/users/alice/followers"],"always":["https://kith.test/users/alice/followers"]}},"quote":"https://far.test/users/bob/objects/1886831664713172003","quoteUri":"https://far.test/users/bob/objects/1886831664713172003","_misskey_quote":"https://far.test/users/bob/objects/1886831664713172003","content":"<p class=\"quote-inline\">RE: <a href=\"https://far.test/@bob/1886831664713172001\" target=\"_blank\" rel=\"nofollow noopener noreferrer\" translate=\"no\"><span class=\"invisible\">https://</span><span class=\"ellipsis\">far.test/@bob/1886831664713172</span><span class=\"invisible\">001</span></a></p><p>Quoting</p>","sensitive":false,"attachment":[],"tag":[],"replies":{"id":"https://kith.test/users/alice/objects/1886831664713172049/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1886831664713172049/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1886831664713172049/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1886831664713172049/likes","shares":"https://kith.test/users/alice/objects/1886831664713172049/shares","id":"https://kith.test/users/alice/objects/1886831664713172049","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1886831664713172048","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.019Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}},{"canReply":{"@id":"https://gotosocial.org/ns#canReply","@type":"@id"},"canLike":{"@id":"https://gotosocial.org/ns#canLike","@type":"@id"},"canAnnounce":{"@id":"https://gotosocial.org/ns#canAnnounce","@type":"@id"},"always":{"@id":"https://gotosocial.org/ns#always","@type":"@id"},"approvalRequired":{"@id":"https://gotosocial.org/ns#approvalRequired","@type":"@id"},"approvedBy":{"@id":"https://gotosocial.org/ns#approvedBy","@type":"@id"},"ReplyApproval":"https://gotosocial.org/ns#ReplyApproval"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z5E8po4rciPZ3bjWgzEMJGXX3QZ6n95mM4qyf78PSzPuMVxJvEuPfTWSs27xuA8EBJ3P2yJt4Aa3nmwFXTM4Grhc3"}}', 1799422898019);
INSERT INTO public.outgoing VALUES (19, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886831664713172077', 'QuoteRequest', 'https://far.test/users/bob/objects/1886831664713172003', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"QuoteRequest","object":"https://far.test/users/bob/objects/1886831664713172003","instrument":"https://kith.test/users/alice/objects/1886831664713172049","to":["https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1886831664713172077","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.019Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z4rXDdcHaW5a8JjpM7yRYbQhpHewMZ67XPG8C6iCyfdPPZJueUpuKfTiGFW2gMVeJspB8sRAujhmVpW9UC6sSC4de"}}', 1799422898019);
INSERT INTO public.outgoing VALUES (20, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886831664713172080', 'Update', 'https://kith.test/users/alice/objects/1886831664713172049', false, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}},{"canReply":{"@id":"https://gotosocial.org/ns#canReply","@type":"@id"},"canLike":{"@id":"https://gotosocial.org/ns#canLike","@type":"@id"},"canAnnounce":{"@id":"https://gotosocial.org/ns#canAnnounce","@type":"@id"},"always":{"@id":"https://gotosocial.org/ns#always","@type":"@id"},"approvalRequired":{"@id":"https://gotosocial.org/ns#approvalRequired","@type":"@id"},"approvedBy":{"@id":"https://gotosocial.org/ns#approvedBy","@type":"@id"},"ReplyApproval":"https://gotosocial.org/ns#ReplyApproval"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"Update","object":{"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"id":"https://kith.test/users/alice/objects/1886831664713172049","to":["https://www.w3.org/ns/activitystreams#Public"],"tag":[],"url":"https://kith.test/@alice/1886831664713172047","type":"Note","likes":{"id":"https://kith.test/users/alice/objects/1886831664713172049/likes","type":"OrderedCollection"},"quote":"https://far.test/users/bob/objects/1886831664713172003","shares":{"id":"https://kith.test/users/alice/objects/1886831664713172049/shares","type":"OrderedCollection"},"content":"<p class=\"quote-inline\">RE: <a href=\"https://far.test/@bob/1886831664713172001\" target=\"_blank\" rel=\"nofollow noopener noreferrer\" translate=\"no\"><span class=\"invisible\">https://</span><span class=\"ellipsis\">far.test/@bob/1886831664713172</span><span class=\"invisible\">001</span></a></p><p>Quoting</p>","replies":{"id":"https://kith.test/users/alice/objects/1886831664713172049/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1886831664713172049/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1886831664713172049/replies?page=true"}},"quoteUri":"https://far.test/users/bob/objects/1886831664713172003","published":"2027-01-08T15:41:38.019Z","sensitive":false,"attachment":[],"attributedTo":"https://kith.test/users/alice","_misskey_quote":"https://far.test/users/bob/objects/1886831664713172003","interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]},"canReply":{"always":["https://kith.test/users/alice/followers"],"automaticApproval":["https://kith.test/users/alice/followers"]}},"quoteAuthorization":"https://far.test/users/bob/approvals/4e5bbfef-88d6-497b-b3a8-7be333907a02"},"id":"https://kith.test/users/alice/activities/1886831664713172080","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.019Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}},{"canReply":{"@id":"https://gotosocial.org/ns#canReply","@type":"@id"},"canLike":{"@id":"https://gotosocial.org/ns#canLike","@type":"@id"},"canAnnounce":{"@id":"https://gotosocial.org/ns#canAnnounce","@type":"@id"},"always":{"@id":"https://gotosocial.org/ns#always","@type":"@id"},"approvalRequired":{"@id":"https://gotosocial.org/ns#approvalRequired","@type":"@id"},"approvedBy":{"@id":"https://gotosocial.org/ns#approvedBy","@type":"@id"},"ReplyApproval":"https://gotosocial.org/ns#ReplyApproval"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z2iEdHxtyo8xmZUe6SKmJnWLbfAqmkzBLyhea99PkBbKbWXk9QxZxrZpJr5txQhhUujXZdbkLmLF2wxdxiwgrvR9c"}}', 1799422898019);
INSERT INTO public.outgoing VALUES (21, 'https://kith.test/users/alice', 'https://kith.test/users/alice/activities/1886831664713172084', 'Create', 'https://kith.test/users/alice/objects/1886831664713172085', true, '{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"Create","object":{"published":"2027-01-08T15:41:38.019Z","type":"Note","url":"https://kith.test/@alice/1886831664713172083","to":["https://kith.test/users/alice/followers"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://kith.test/users/alice"]}},"content":"<p>Not sent yet</p>","sensitive":false,"attachment":[],"tag":[],"replies":{"id":"https://kith.test/users/alice/objects/1886831664713172085/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1886831664713172085/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1886831664713172085/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1886831664713172085/likes","shares":"https://kith.test/users/alice/objects/1886831664713172085/shares","id":"https://kith.test/users/alice/objects/1886831664713172085","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1886831664713172084","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.019Z","to":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"zyMrbCvGoXELj51nLBVbq4oPUmcEcqq5qePvxx7h5hjLBRUmANV2Ae83zRL2wqGhfULUrZfpz6QC1AzSpJh8Movw"}}', 1799422898019);
INSERT INTO public.pairs VALUES (1886831664713171968, 1886831664713171970, 'Rye & ''wheat'' 😀', false, 1799422898019, 1799422898019);
INSERT INTO public.pairs VALUES (1886831664713171968, 1886831664713171971, '', false, 1799422898019, 1799422898019);
INSERT INTO public.pairs VALUES (1886831664713171968, 1886831664713171972, '', false, 1799422898019, 1799422898019);
INSERT INTO public.passwords VALUES (1886831664713171968, 'scrypt$32768$8$3$gEf8r3qNlTJ1BStlS2b8Eg$D29ArvAGp9UlJCv2MERiHSUs92BakiGclASlvGatvZE');
INSERT INTO public.pins VALUES (1886831664713172026, 1886831664713171968, 1886831664713172017);
INSERT INTO public.poll_votes VALUES (1886831664713172029, 1886831664713171968, 0);
INSERT INTO public.post_edits VALUES (1886831664713172023, 1886831664713172017, '{"url": "https://kith.test/@alice/1886831664713172017", "tags": ["bread"], "emojis": [], "policy": {"quote": {"always": ["public"], "withApproval": []}}, "content": "<p>Rye &amp; ''wheat'' 😀 <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">#<span>bread</span></a></p>", "spoiler": "", "sensitive": false, "mentionIds": [], "attachments": [{"id": "1886831664713172016", "url": "https://kith.test/media/uploads/8c/b037291c93fe843c430068d45a5dfb.jpg", "kind": "image", "width": 64, "height": 48, "blurhash": "U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1", "mediaType": "image/jpeg", "previewUrl": "https://kith.test/media/uploads/18/f4f8a40699784db42a4ddf791ddc59.jpg", "description": "Rye & ''wheat'' 😀"}]}', 1799422898019);
INSERT INTO public.post_recipients VALUES (1886831664713172029, 1886831664713171968, true);
INSERT INTO public.post_recipients VALUES (1886831664713172032, 1886831664713171968, true);
INSERT INTO public.post_recipients VALUES (1886831664713172047, 1886831664713171970, false);
INSERT INTO public.post_search VALUES (1886831664713172017, 'rye wheat emoji128512 sourdough bread');
INSERT INTO public.post_search VALUES (1886831664713172029, 'alice which rye wheat');
INSERT INTO public.post_search VALUES (1886831664713172032, 'alice psst');
INSERT INTO public.post_search VALUES (1886831664713172047, 're https far test bob 1886831664713172001 quoting');
INSERT INTO public.post_search VALUES (1886831664713172083, 'not sent yet');
INSERT INTO public.post_tags VALUES ('bread', 1886831664713172017);
INSERT INTO public.posts VALUES (1886831664713172017, 'https://kith.test/users/alice/objects/1886831664713172019', 1886831664713171968, true, 'public', NULL, NULL, NULL, NULL, 1886831664713172017, NULL, true, 1799422898019, 1799422898019, 0, 0, 0, NULL, NULL, '{"url": "https://kith.test/@alice/1886831664713172017", "tags": ["bread"], "emojis": [], "policy": {"quote": {"always": ["public"], "withApproval": []}}, "content": "<p>Rye &amp; ''wheat'' 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">#<span>bread</span></a></p>", "spoiler": "", "sensitive": false, "mentionIds": [], "attachments": [{"id": "1886831664713172016", "url": "https://kith.test/media/uploads/8c/b037291c93fe843c430068d45a5dfb.jpg", "kind": "image", "width": 64, "height": 48, "blurhash": "U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1", "mediaType": "image/jpeg", "previewUrl": "https://kith.test/media/uploads/18/f4f8a40699784db42a4ddf791ddc59.jpg", "description": "Rye & ''wheat'' 😀"}]}', 'Rye & ''wheat'' 😀, sourdough #bread', NULL, 0, NULL, false);
INSERT INTO public.posts VALUES (1886831664713172032, 'https://far.test/users/bob/objects/1886831664713172007', 1886831664713171970, false, 'direct', NULL, NULL, NULL, NULL, 1886831664713172032, NULL, false, 1799422898019, NULL, 0, 0, 0, NULL, NULL, '{"url": "https://far.test/@bob/1886831664713172005", "tags": [], "emojis": [], "policy": {"quote": {"always": [], "withApproval": []}}, "content": "<p><span class=\"h-card\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">@<span>alice</span></a></span> Psst</p>", "spoiler": "", "sensitive": false, "mentionIds": ["1886831664713171968"], "attachments": []}', NULL, NULL, 0, NULL, false);
INSERT INTO public.posts VALUES (1886831664713172040, 'https://kith.test/users/alice/activities/1886831664713172039', 1886831664713171968, true, 'public', 1886831664713172029, NULL, NULL, NULL, 1886831664713172040, NULL, false, 1799422898019, NULL, 0, 0, 0, NULL, NULL, '{"tags": [], "emojis": [], "content": "", "spoiler": "", "sensitive": false, "mentionIds": [], "attachments": []}', NULL, NULL, 0, NULL, false);
INSERT INTO public.posts VALUES (1886831664713172029, 'https://far.test/users/bob/objects/1886831664713172003', 1886831664713171970, false, 'public', NULL, NULL, NULL, NULL, 1886831664713172029, NULL, false, 1799422898019, NULL, 0, 1, 1, NULL, NULL, '{"url": "https://far.test/@bob/1886831664713172001", "poll": {"voters": 1, "options": [{"title": "Rye", "votes": 1}, {"title": "Wheat", "votes": 0}], "multiple": false, "expiresAt": 1799509298019, "hideTotals": false}, "tags": [], "emojis": [], "policy": {"quote": {"always": ["public"], "withApproval": []}}, "content": "<p><span class=\"h-card\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">@<span>alice</span></a></span> Which?</p>", "spoiler": "", "sensitive": false, "mentionIds": ["1886831664713171968"], "attachments": []}', NULL, NULL, 1, '[{"name": "🍞", "count": 1}]', false);
INSERT INTO public.posts VALUES (1886831664713172047, 'https://kith.test/users/alice/objects/1886831664713172049', 1886831664713171968, true, 'public', NULL, NULL, NULL, NULL, 1886831664713172047, NULL, false, 1799422898019, NULL, 0, 0, 0, NULL, NULL, '{"url": "https://kith.test/@alice/1886831664713172047", "tags": [], "quote": {"uri": "https://far.test/users/bob/objects/1886831664713172003", "state": "accepted", "postId": "1886831664713172029", "unasked": false, "approval": "https://far.test/users/bob/approvals/4e5bbfef-88d6-497b-b3a8-7be333907a02"}, "emojis": [], "policy": {"quote": {"always": ["public"], "withApproval": []}, "reply": {"always": ["followers"], "withApproval": []}}, "content": "<p class=\"quote-inline\">RE: <a href=\"https://far.test/@bob/1886831664713172001\" target=\"_blank\" rel=\"nofollow noopener noreferrer\"><span class=\"invisible\">https://</span><span class=\"ellipsis\">far.test/@bob/1886831664713172</span><span class=\"invisible\">001</span></a></p><p>Quoting</p>", "spoiler": "", "sensitive": false, "mentionIds": [], "attachments": []}', 'Quoting', NULL, 0, NULL, false);
INSERT INTO public.posts VALUES (1886831664713172083, 'https://kith.test/users/alice/objects/1886831664713172085', 1886831664713171968, true, 'private', NULL, NULL, NULL, NULL, 1886831664713172083, NULL, false, 1799422898019, NULL, 0, 0, 0, NULL, NULL, '{"url": "https://kith.test/@alice/1886831664713172083", "tags": [], "emojis": [], "policy": {"quote": {"always": [], "withApproval": []}}, "content": "<p>Not sent yet</p>", "spoiler": "", "sensitive": false, "mentionIds": [], "attachments": []}', 'Not sent yet', NULL, 0, NULL, false);
INSERT INTO public.reactions VALUES (1886831664713172046, 1886831664713172029, 1886831664713171968, '🍞', NULL, 'https://kith.test/users/alice/activities/1886831664713172045');
INSERT INTO public.remote_keys VALUES ('https://far.test/users/bob#main-key', 'https://far.test/users/bob');
INSERT INTO public.remote_keys VALUES ('https://far.test/users/bob#ed25519-key', 'https://far.test/users/bob');
INSERT INTO public.remote_keys VALUES ('https://far.test/users/dave#main-key', 'https://far.test/users/dave');
INSERT INTO public.remote_keys VALUES ('https://far.test/users/dave#ed25519-key', 'https://far.test/users/dave');
INSERT INTO public.remote_keys VALUES ('https://far.test/users/carol#main-key', 'https://far.test/users/carol');
INSERT INTO public.remote_keys VALUES ('https://far.test/users/carol#ed25519-key', 'https://far.test/users/carol');
INSERT INTO public.report_notes VALUES (1886831664713172068, 1886831664713172067, 1886831664713171968, 'Rye & ''wheat'' 😀', 1799422898019);
INSERT INTO public.report_posts VALUES (1886831664713172067, 1886831664713172029, 'https://far.test/users/bob/objects/1886831664713172003', '@alice Which?

Rye

Wheat');
INSERT INTO public.reports VALUES (1886831664713172067, 1886831664713171968, 1886831664713171970, 'other', 'Rye & ''wheat'' 😀', false, 1799422898019, 1799422898019, NULL, NULL, NULL, '[]');
INSERT INTO public.scheduled_posts VALUES (1886831664713172056, 1886831664713171968, 1830958898019, '{"text": "Later", "language": null, "replyRule": null, "sensitive": false, "visibility": "public", "quotePolicy": "public"}', NULL, NULL, 1799422898019);
INSERT INTO public.schedules VALUES ('every:auth.prune-visits', 1799422898019);
INSERT INTO public.schedules VALUES ('every:media.prune-cache', 1799422898019);
INSERT INTO public.schedules VALUES ('every:auth.prune', 1799422898019);
INSERT INTO public.schedules VALUES ('every:media.prune-uploads', 1799422898019);
INSERT INTO public.schedules VALUES ('every:accounts.erase-deleted', 1799422898019);
INSERT INTO public.schedules VALUES ('every:accounts.refresh-listed', 1799422898019);
INSERT INTO public.schedules VALUES ('every:cleanup.round', 1799422898019);
INSERT INTO public.schedules VALUES ('every:timelines.trim', 1799422898019);
INSERT INTO public.schedules VALUES ('every:search.reindex', 1799422898019);
INSERT INTO public.schedules VALUES ('every:moderation.drop-evidence', 1799422898019);
INSERT INTO public.schedules VALUES ('every:moderation.refresh-block-lists', 1799422898019);
INSERT INTO public.schedules VALUES ('every:joining.upkeep', 1799422898019);
INSERT INTO public.schedules VALUES ('every:previews.prune', 1799422898019);
INSERT INTO public.schedules VALUES ('every:media.sweep-scratch', 1799422898019);
INSERT INTO public.schedules VALUES ('every:trends.rank', 1799422898019);
INSERT INTO public.schedules VALUES ('every:trends.forget', 1799422898019);
INSERT INTO public.schedules VALUES ('every:resend-follows', 1799422898019);
INSERT INTO public.schedules VALUES ('every:retention', 1799422898019);
INSERT INTO public.schedules VALUES ('every:prune-imports', 1799422898019);
INSERT INTO public.schedules VALUES ('every:imports.expire-archives', 1799422898019);
INSERT INTO public.schedules VALUES ('every:notifications.seal-tokens', 1799422898019);
INSERT INTO public.schedules VALUES ('every:scheduling.overdue', 1799422898019);
INSERT INTO public.schedules VALUES ('every:statistics.hourly', 1799422898019);
INSERT INTO public.settings VALUES ('origin', 'https://kith.test');
INSERT INTO public.settings VALUES ('processes', '1');
INSERT INTO public.settings VALUES ('media_link_secret', '5671e807d9d9bf858a6d2b961f997fe3ff9337a4d7b480b284529bae86fcde9d');
INSERT INTO public.settings VALUES ('server', '{"values":{"title":"Bakers","registration":"approval","post_length":900,"rules":[{"id":"1886831664713172057","text":"Share the bread","hint":""}]},"at":{"title":1799422898019,"registration":1799422898019,"post_length":1799422898019,"rules":1799422898019}}');
INSERT INTO public.severances VALUES (1886831664713171987, 1886831664713171968, 'user_domain_block', 'far.test', 1, 1, 1799422898019, NULL, 1799422898019);
INSERT INTO public.severed VALUES (1886831664713171988, 1886831664713171987, 1886831664713171970, 'following', true, true, false, NULL, false, '[]', 'requested', NULL);
INSERT INTO public.severed VALUES (1886831664713171991, 1886831664713171987, 1886831664713171972, 'follower', false, true, false, NULL, false, '[]', 'never_accepted', NULL);
INSERT INTO public.severed VALUES (1886831664713171993, 1886831664713171987, 1886831664713171970, 'follower', true, true, false, NULL, false, '[]', 'preapproved', NULL);
INSERT INTO public.sign_up_blocks VALUES (1886831664713172065, 'ip', '198.51.100.0/24', 'refuse', 'Rye & ''wheat'' 😀', 1799422898019, NULL);
INSERT INTO public.signing_keys VALUES ('https://kith.test/actor', '-----BEGIN PRIVATE KEY-----
MIIEvgIBADANBgkqhkiG9w0BAQEFAASCBKgwggSkAgEAAoIBAQDzaXZPFiNG0eSm
lkfSOCxUvTVboMF3RpD/kyeBqAtRqJBEBvIf7K9aqvGqCzRoiimFYdEF2vk+a5jK
V6DpVkpEk584/QlbPKH5kJ5k2P4EReJuzdIkEfYdanyqkjBNZswxZh2SRZoUHlRB
hXVX2nSjoWnmc+Ef6FvaOo+4ce4I7R7yUkzpuY0/vwzSJOlx1bKaLqVx0gvacclJ
YaJfF4CTJvePrc8PAvJ2p3clp2OTG/SHpj7LvUNWFJ6Obp/7HiFZoZl3GMfcdqk+
UrKC67TdZpfqzK7ZXh+ERBDuLKEnVy0qtZ7VdzWPR60sUY1QbwBVy25zqMLjOjsT
xOql9jHbAgMBAAECggEAAla6LGKPkZyIE5h9Dyy7MrZwshuWaeStLvxFR5slCxjq
1Fezit5ia77miVY7OWGE3ZzsSuycMxI9ZEnsQcgY+Mi17nCL+JFZrKt/KIPnPB5G
lMvFRm0/wQkzzAwq8T6ltp6YqSRvD90GVtM6WeilvahaFQmtZfn8q/LR5hlK8R3+
8pQ5vsSWcVy6S1vgipF986E0s4plguFUIz2vHUlxLXRRPADj/pxEQ9hDh7QXyXgZ
HGKkWRLnD+vsW9ShJApgSjwedaOptN9QDL5AVe97oBWELAqRJRjwbBgACcRSozF8
qlNghowU6KdQbJn8PI/llLkA4GfdEwcMnxu0K1LK8QKBgQD5zwkNy8uYg0g7aM/R
BxnTfLrtcN/zY7acxRNgPIP1YdaFxECa+roxqkZzin/TjVJ/VLbYF5J5y1IEL8/D
YBbyrUSqkqqFXV6hgkoKKDnSqu5vZ9M6BZEA58OwnhmO5Z4hYixMZcJhAUKNKGK/
P+fvPxQu1rjSyZRgnWyfSxgNCwKBgQD5cddSy9XNkNqkVNBHHDeIonMOQNB+eY+L
apAOHAIOd3xQpycdwnZ/yZpOYfHSTfRQx4u0D/wPlFxIwSvcx8gTEIgR1M9yDDJy
TqxhijZPfUGeORb6G0cn3fyFe/TSoFC+dClbaT1IsJEbVXDXrivcmJzS0YcO1qPX
Y8vXze9QcQKBgQC/bqazic71ivVZgZJvzo8+AEGHH46fB3SzYlrczsMY0ecBD0mq
+iShVqkydZpLVes4ZITRyA6ZgvPQ/YqrYAF16s3KISbHmKuh/SQb8IOPKyoY+Wlm
90kNdo4B1MYlOVUapA7qZLi2ea60WZSClsh4ENC4rBdqgMtR1pGc6ID/zQKBgQDQ
wbxBd4Nr8UF5690O1geH2uRNVmLmpddDByCeHkR+VPL+EJXE6xz+3vq7hG674S+J
dyZswD/jzfbZkIij0bKYeepWefJOcPS7AypyyxeeuKX0w7R+Bdwr+jS+hbmjmDVa
3p5J+S4nqlUWOhAhAIuGp1X/fQj5mxotRUCwT5FrkQKBgGySJoGG+EarBLBdIdwU
0DyoXyD+HnSiTkyrTZ0qExW8D0rxgUntThLMyGj70bvk7EpjepaiArRuAEr0TZtE
XnI3UwJXi4AOIMLpZ2so2R974+DUHTTIjeLWm1eg7uxoCmXq2tgJX0tJC5SpyCw9
UjeNUzVv+jm5iaeh4KcsFjST
-----END PRIVATE KEY-----
', '-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEIN4UzEGmJHr24DGnfQh7ud+P3H9FvxRNUqFm7Jo3rmV/
-----END PRIVATE KEY-----
', NULL);
INSERT INTO public.signing_keys VALUES ('https://kith.test/users/alice', '-----BEGIN PRIVATE KEY-----
MIIEuwIBADANBgkqhkiG9w0BAQEFAASCBKUwggShAgEAAoIBAQDChLnkLOgo0nIj
X7ndpUI0+0lnUty/aPcmCYgWQTBqD/qtlon4TRpKPjpkVfTVnfokNUDcmijpvpJ6
ylJjtYLvQKK23H7M5Bm5ZaE8p5VynqBIqA/FhiiaWK2LriVKN2FXsnlu5YNF6LuP
9G7V3ugeRBMCNVJM9+EhlAiBafwZpAVQCEwzDUjIV4xaRNpM3TZlJME/WjVuQ3kY
OtyAv86F7caYgbAw3qjlu4q1REKferyB20zcmk2t4ihXbvsLovWoLB4JgbGFQb1C
9gOpZbVZbkHRFX7iYyL9mRTsmtETBP51lluc73K3L+XPIYtJdKUcHQn3ntK5k7nW
0W/Wgc8TAgMBAAECgf8obuX8L53vvwVYOoTLK6/iZr+27tWk6WTbjSEbTQHOoRJj
jEhWpXOIBGGWb4e/CB4H9f3MLFZjvtJibs6VAIWaEj5KRxjYKVLDkNFzNAhnP13G
PrghIhMvOKTn3jgINBd47Pw0fEjTRkqH1qK28u6KqK0u4aOKpBAzVtuVxKGQ9vgH
K+7tkA2bwwFrzEP54AlKKdtgiRQcB59p1M66sQrjksY0PG4LnXj5uRHSJfHAAcLO
+spurh00Pzv9Gt4XZjwYHKwiUuzWJm42lViA/8OxxtboZ8RZktAPH9r7uOzLA91r
Ri1Q8Xyayt4XSdtCILxF7YdaCIIFblo8Atzo3vUCgYEA4xxTuHz76QONWYbd3gz8
dVdpYNE/sxJYTSj+6S3gG26Vv9e1EdKCBLWqnDB3/V3p0oAzJyJRQSaEK5s3rZjj
bR2E4uw+ngzj3Vlt4oMBsXvF3mQe1OHBpu6pRBqoMvWFvtAx2zSR9DfOH0D2vcU4
pPAZfHn3HaqQlolhidBK2GcCgYEA20MPnrAytuvPCm6BgLId0k/46Zdj+wu2IxNV
JKBLbW1y0vSLhu5qKJHHTX7RH6KkQiLzCfBKc6zT2CHHuW4qmLxINedCoMnkZt5a
Wz0YCgrWDMpt+ZRZZF4mhLFaKiuJynvSqjlPK/1ckYy7g97Fu0f+TxP6LysTCwls
fFra2HUCgYAJFEzUh0qa2iWAer/L7MD6/++ai0L8qbMWApmOQONAtX8PGFSIzd2c
ypZzgAyL+IEshSuGWPzemeeWxrHHIuGUryVs3Pzz3JgPdU/LSml66vPSHDaPVCcl
wUzLCDXJM7+RDUmw9b0QAlsfLL2wgH3vOhoKu+WBLhxxqDRaChWz6QKBgBrD1ORK
Hea2Yk+jratIEtvZZ0kccdfzVghyE7Kk3pA9DAc0UtPlxo+tO+b51A1IjUSFf6V2
75+vOSzo8rhv+kMquKXb1QZLntXvzpfUnVqceASXsVUGBuN5mroX7Cm5pthQxSaC
WGfGRcZ+p2UxjHGQGDsO9TtMxsZSICwN6ykBAoGBALRGhabbhCo1PeMFC2m+65sN
Fc+CMh1Q1PBgu1vb+HChyvaFpJ7cW+WkiEjRcEN3mKyUFUj0x4LWR7jf40Im4Yz1
tLLCwbaenz9cy+dUw5zqd5zXAXS7S/OuzewWsbAUIpKjFe0oJFmmqc8bZTOoUTAr
gBgxK+JCk5EiCVfRiH6P
-----END PRIVATE KEY-----
', '-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEIPqkNbWqBmvkApu716VjRx/q7USqm6fSDAdIyHOx8o2l
-----END PRIVATE KEY-----
', NULL);
INSERT INTO public.signing_keys VALUES ('https://kith.test/users/finn', '-----BEGIN PRIVATE KEY-----
MIIEuwIBADANBgkqhkiG9w0BAQEFAASCBKUwggShAgEAAoIBAQDChLnkLOgo0nIj
X7ndpUI0+0lnUty/aPcmCYgWQTBqD/qtlon4TRpKPjpkVfTVnfokNUDcmijpvpJ6
ylJjtYLvQKK23H7M5Bm5ZaE8p5VynqBIqA/FhiiaWK2LriVKN2FXsnlu5YNF6LuP
9G7V3ugeRBMCNVJM9+EhlAiBafwZpAVQCEwzDUjIV4xaRNpM3TZlJME/WjVuQ3kY
OtyAv86F7caYgbAw3qjlu4q1REKferyB20zcmk2t4ihXbvsLovWoLB4JgbGFQb1C
9gOpZbVZbkHRFX7iYyL9mRTsmtETBP51lluc73K3L+XPIYtJdKUcHQn3ntK5k7nW
0W/Wgc8TAgMBAAECgf8obuX8L53vvwVYOoTLK6/iZr+27tWk6WTbjSEbTQHOoRJj
jEhWpXOIBGGWb4e/CB4H9f3MLFZjvtJibs6VAIWaEj5KRxjYKVLDkNFzNAhnP13G
PrghIhMvOKTn3jgINBd47Pw0fEjTRkqH1qK28u6KqK0u4aOKpBAzVtuVxKGQ9vgH
K+7tkA2bwwFrzEP54AlKKdtgiRQcB59p1M66sQrjksY0PG4LnXj5uRHSJfHAAcLO
+spurh00Pzv9Gt4XZjwYHKwiUuzWJm42lViA/8OxxtboZ8RZktAPH9r7uOzLA91r
Ri1Q8Xyayt4XSdtCILxF7YdaCIIFblo8Atzo3vUCgYEA4xxTuHz76QONWYbd3gz8
dVdpYNE/sxJYTSj+6S3gG26Vv9e1EdKCBLWqnDB3/V3p0oAzJyJRQSaEK5s3rZjj
bR2E4uw+ngzj3Vlt4oMBsXvF3mQe1OHBpu6pRBqoMvWFvtAx2zSR9DfOH0D2vcU4
pPAZfHn3HaqQlolhidBK2GcCgYEA20MPnrAytuvPCm6BgLId0k/46Zdj+wu2IxNV
JKBLbW1y0vSLhu5qKJHHTX7RH6KkQiLzCfBKc6zT2CHHuW4qmLxINedCoMnkZt5a
Wz0YCgrWDMpt+ZRZZF4mhLFaKiuJynvSqjlPK/1ckYy7g97Fu0f+TxP6LysTCwls
fFra2HUCgYAJFEzUh0qa2iWAer/L7MD6/++ai0L8qbMWApmOQONAtX8PGFSIzd2c
ypZzgAyL+IEshSuGWPzemeeWxrHHIuGUryVs3Pzz3JgPdU/LSml66vPSHDaPVCcl
wUzLCDXJM7+RDUmw9b0QAlsfLL2wgH3vOhoKu+WBLhxxqDRaChWz6QKBgBrD1ORK
Hea2Yk+jratIEtvZZ0kccdfzVghyE7Kk3pA9DAc0UtPlxo+tO+b51A1IjUSFf6V2
75+vOSzo8rhv+kMquKXb1QZLntXvzpfUnVqceASXsVUGBuN5mroX7Cm5pthQxSaC
WGfGRcZ+p2UxjHGQGDsO9TtMxsZSICwN6ykBAoGBALRGhabbhCo1PeMFC2m+65sN
Fc+CMh1Q1PBgu1vb+HChyvaFpJ7cW+WkiEjRcEN3mKyUFUj0x4LWR7jf40Im4Yz1
tLLCwbaenz9cy+dUw5zqd5zXAXS7S/OuzewWsbAUIpKjFe0oJFmmqc8bZTOoUTAr
gBgxK+JCk5EiCVfRiH6P
-----END PRIVATE KEY-----
', '-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEIPqkNbWqBmvkApu716VjRx/q7USqm6fSDAdIyHOx8o2l
-----END PRIVATE KEY-----
', NULL);
INSERT INTO public.tokens VALUES (1886831664713171969, 'oCC_7q3Li4No5gW0hI11_NHaYmFxxjQ70b7_sypmJ8g', 1886831664713171968, NULL, 'read write follow push admin:read admin:write', 1799422898019, NULL, NULL);
INSERT INTO public.tokens VALUES (1886831664713172070, 'clWRw6VgNl_SHpFuJrUUR8VKpKX25thqb6y7EsCPXA8', 1886831664713172069, NULL, 'read write follow push', 1799422898019, NULL, NULL);
INSERT INTO public.users VALUES (1886831664713171968, true, 'Rye & ''wheat'' 😀', '[{"name": "Bakes", "value": "Rye & ''wheat'' 😀"}]', 'public', false, NULL, NULL, 'public', '{}', '[]', false, 'alice@example.org', true, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES (1886831664713172069, false, '', '[]', 'public', false, NULL, NULL, 'public', '{}', '[]', false, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.visits VALUES (20826, 1886831664713171968, 1799422898019);
INSERT INTO public.warnings VALUES (1886831664713172072, 1886831664713172069, 1886831664713171968, 'none', 'Rye & ''wheat'' 😀', NULL, '[]', '[]', 1799422898019, NULL, NULL, NULL, NULL, NULL);
SELECT pg_catalog.setval('graphile_worker.job_queues_id_seq', 1, false);
SELECT pg_catalog.setval('graphile_worker.jobs_id_seq1', 13, true);
SELECT pg_catalog.setval('graphile_worker.tasks_id_seq', 13, true);
SELECT pg_catalog.setval('public.collection_items_id_seq', 36, true);
SELECT pg_catalog.setval('public.documents_id_seq', 50, true);
SELECT pg_catalog.setval('public.lanes_id_seq', 20, true);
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
ALTER TABLE ONLY public.quotas
    ADD CONSTRAINT quotas_pkey PRIMARY KEY (key);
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
CREATE INDEX change_log_order ON public.change_log USING btree (xid);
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
CREATE INDEX posts_replies ON public.posts USING btree (in_reply_to_id, id) WHERE (in_reply_to_id IS NOT NULL);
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
CREATE TRIGGER log_account_stats_delete AFTER DELETE ON public.account_stats REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION public.log_account_stats_delete();
CREATE TRIGGER log_account_stats_insert AFTER INSERT ON public.account_stats REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_account_stats_insert();
CREATE TRIGGER log_account_stats_truncate AFTER TRUNCATE ON public.account_stats FOR EACH STATEMENT EXECUTE FUNCTION public.log_account_stats_truncate();
CREATE TRIGGER log_account_stats_update AFTER UPDATE ON public.account_stats REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_account_stats_update();
CREATE TRIGGER log_accounts_delete AFTER DELETE ON public.accounts REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION public.log_accounts_delete();
CREATE TRIGGER log_accounts_insert AFTER INSERT ON public.accounts REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_accounts_insert();
CREATE TRIGGER log_accounts_truncate AFTER TRUNCATE ON public.accounts FOR EACH STATEMENT EXECUTE FUNCTION public.log_accounts_truncate();
CREATE TRIGGER log_accounts_update AFTER UPDATE ON public.accounts REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_accounts_update();
CREATE TRIGGER log_applicants_delete AFTER DELETE ON public.applicants REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION public.log_applicants_delete();
CREATE TRIGGER log_applicants_truncate AFTER TRUNCATE ON public.applicants FOR EACH STATEMENT EXECUTE FUNCTION public.log_applicants_truncate();
CREATE TRIGGER log_applicants_update AFTER UPDATE ON public.applicants REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_applicants_update();
CREATE TRIGGER log_blocks_delete AFTER DELETE ON public.blocks REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION public.log_blocks_delete();
CREATE TRIGGER log_blocks_insert AFTER INSERT ON public.blocks REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_blocks_insert();
CREATE TRIGGER log_blocks_truncate AFTER TRUNCATE ON public.blocks FOR EACH STATEMENT EXECUTE FUNCTION public.log_blocks_truncate();
CREATE TRIGGER log_blocks_update AFTER UPDATE ON public.blocks REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_blocks_update();
CREATE TRIGGER log_bookmarks_delete AFTER DELETE ON public.bookmarks REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION public.log_bookmarks_delete();
CREATE TRIGGER log_bookmarks_insert AFTER INSERT ON public.bookmarks REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_bookmarks_insert();
CREATE TRIGGER log_bookmarks_truncate AFTER TRUNCATE ON public.bookmarks FOR EACH STATEMENT EXECUTE FUNCTION public.log_bookmarks_truncate();
CREATE TRIGGER log_bookmarks_update AFTER UPDATE ON public.bookmarks REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_bookmarks_update();
CREATE TRIGGER log_domain_bars_delete AFTER DELETE ON public.domain_bars REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION public.log_domain_bars_delete();
CREATE TRIGGER log_domain_bars_insert AFTER INSERT ON public.domain_bars REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_domain_bars_insert();
CREATE TRIGGER log_domain_bars_truncate AFTER TRUNCATE ON public.domain_bars FOR EACH STATEMENT EXECUTE FUNCTION public.log_domain_bars_truncate();
CREATE TRIGGER log_domain_bars_update AFTER UPDATE ON public.domain_bars REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_domain_bars_update();
CREATE TRIGGER log_domain_blocks_delete AFTER DELETE ON public.domain_blocks REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION public.log_domain_blocks_delete();
CREATE TRIGGER log_domain_blocks_insert AFTER INSERT ON public.domain_blocks REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_domain_blocks_insert();
CREATE TRIGGER log_domain_blocks_truncate AFTER TRUNCATE ON public.domain_blocks FOR EACH STATEMENT EXECUTE FUNCTION public.log_domain_blocks_truncate();
CREATE TRIGGER log_domain_blocks_update AFTER UPDATE ON public.domain_blocks REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_domain_blocks_update();
CREATE TRIGGER log_favourites_delete AFTER DELETE ON public.favourites REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION public.log_favourites_delete();
CREATE TRIGGER log_favourites_insert AFTER INSERT ON public.favourites REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_favourites_insert();
CREATE TRIGGER log_favourites_truncate AFTER TRUNCATE ON public.favourites FOR EACH STATEMENT EXECUTE FUNCTION public.log_favourites_truncate();
CREATE TRIGGER log_favourites_update AFTER UPDATE ON public.favourites REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_favourites_update();
CREATE TRIGGER log_feed_entries_delete AFTER DELETE ON public.feed_entries REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION public.log_feed_entries_delete();
CREATE TRIGGER log_feed_entries_insert AFTER INSERT ON public.feed_entries REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_feed_entries_insert();
CREATE TRIGGER log_feed_entries_truncate AFTER TRUNCATE ON public.feed_entries FOR EACH STATEMENT EXECUTE FUNCTION public.log_feed_entries_truncate();
CREATE TRIGGER log_feed_entries_update AFTER UPDATE ON public.feed_entries REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_feed_entries_update();
CREATE TRIGGER log_feed_horizons_delete AFTER DELETE ON public.feed_horizons REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION public.log_feed_horizons_delete();
CREATE TRIGGER log_feed_horizons_insert AFTER INSERT ON public.feed_horizons REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_feed_horizons_insert();
CREATE TRIGGER log_feed_horizons_truncate AFTER TRUNCATE ON public.feed_horizons FOR EACH STATEMENT EXECUTE FUNCTION public.log_feed_horizons_truncate();
CREATE TRIGGER log_feed_horizons_update AFTER UPDATE ON public.feed_horizons REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_feed_horizons_update();
CREATE TRIGGER log_filter_keywords_delete AFTER DELETE ON public.filter_keywords REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION public.log_filter_keywords_delete();
CREATE TRIGGER log_filter_keywords_insert AFTER INSERT ON public.filter_keywords REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_filter_keywords_insert();
CREATE TRIGGER log_filter_keywords_truncate AFTER TRUNCATE ON public.filter_keywords FOR EACH STATEMENT EXECUTE FUNCTION public.log_filter_keywords_truncate();
CREATE TRIGGER log_filter_keywords_update AFTER UPDATE ON public.filter_keywords REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_filter_keywords_update();
CREATE TRIGGER log_filter_posts_delete AFTER DELETE ON public.filter_posts REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION public.log_filter_posts_delete();
CREATE TRIGGER log_filter_posts_insert AFTER INSERT ON public.filter_posts REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_filter_posts_insert();
CREATE TRIGGER log_filter_posts_truncate AFTER TRUNCATE ON public.filter_posts FOR EACH STATEMENT EXECUTE FUNCTION public.log_filter_posts_truncate();
CREATE TRIGGER log_filter_posts_update AFTER UPDATE ON public.filter_posts REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_filter_posts_update();
CREATE TRIGGER log_filters_delete AFTER DELETE ON public.filters REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION public.log_filters_delete();
CREATE TRIGGER log_filters_insert AFTER INSERT ON public.filters REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_filters_insert();
CREATE TRIGGER log_filters_truncate AFTER TRUNCATE ON public.filters FOR EACH STATEMENT EXECUTE FUNCTION public.log_filters_truncate();
CREATE TRIGGER log_filters_update AFTER UPDATE ON public.filters REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_filters_update();
CREATE TRIGGER log_followed_tags_delete AFTER DELETE ON public.followed_tags REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION public.log_followed_tags_delete();
CREATE TRIGGER log_followed_tags_insert AFTER INSERT ON public.followed_tags REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_followed_tags_insert();
CREATE TRIGGER log_followed_tags_truncate AFTER TRUNCATE ON public.followed_tags FOR EACH STATEMENT EXECUTE FUNCTION public.log_followed_tags_truncate();
CREATE TRIGGER log_followed_tags_update AFTER UPDATE ON public.followed_tags REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_followed_tags_update();
CREATE TRIGGER log_follows_delete AFTER DELETE ON public.follows REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION public.log_follows_delete();
CREATE TRIGGER log_follows_insert AFTER INSERT ON public.follows REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_follows_insert();
CREATE TRIGGER log_follows_truncate AFTER TRUNCATE ON public.follows FOR EACH STATEMENT EXECUTE FUNCTION public.log_follows_truncate();
CREATE TRIGGER log_follows_update AFTER UPDATE ON public.follows REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_follows_update();
CREATE TRIGGER log_list_members_delete AFTER DELETE ON public.list_members REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION public.log_list_members_delete();
CREATE TRIGGER log_list_members_insert AFTER INSERT ON public.list_members REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_list_members_insert();
CREATE TRIGGER log_list_members_truncate AFTER TRUNCATE ON public.list_members FOR EACH STATEMENT EXECUTE FUNCTION public.log_list_members_truncate();
CREATE TRIGGER log_list_members_update AFTER UPDATE ON public.list_members REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_list_members_update();
CREATE TRIGGER log_lists_delete AFTER DELETE ON public.lists REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION public.log_lists_delete();
CREATE TRIGGER log_lists_insert AFTER INSERT ON public.lists REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_lists_insert();
CREATE TRIGGER log_lists_truncate AFTER TRUNCATE ON public.lists FOR EACH STATEMENT EXECUTE FUNCTION public.log_lists_truncate();
CREATE TRIGGER log_lists_update AFTER UPDATE ON public.lists REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_lists_update();
CREATE TRIGGER log_mutes_delete AFTER DELETE ON public.mutes REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION public.log_mutes_delete();
CREATE TRIGGER log_mutes_insert AFTER INSERT ON public.mutes REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_mutes_insert();
CREATE TRIGGER log_mutes_truncate AFTER TRUNCATE ON public.mutes FOR EACH STATEMENT EXECUTE FUNCTION public.log_mutes_truncate();
CREATE TRIGGER log_mutes_update AFTER UPDATE ON public.mutes REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_mutes_update();
CREATE TRIGGER log_pairs_delete AFTER DELETE ON public.pairs REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION public.log_pairs_delete();
CREATE TRIGGER log_pairs_insert AFTER INSERT ON public.pairs REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_pairs_insert();
CREATE TRIGGER log_pairs_truncate AFTER TRUNCATE ON public.pairs FOR EACH STATEMENT EXECUTE FUNCTION public.log_pairs_truncate();
CREATE TRIGGER log_pairs_update AFTER UPDATE ON public.pairs REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_pairs_update();
CREATE TRIGGER log_pins_delete AFTER DELETE ON public.pins REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION public.log_pins_delete();
CREATE TRIGGER log_pins_insert AFTER INSERT ON public.pins REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_pins_insert();
CREATE TRIGGER log_pins_truncate AFTER TRUNCATE ON public.pins FOR EACH STATEMENT EXECUTE FUNCTION public.log_pins_truncate();
CREATE TRIGGER log_pins_update AFTER UPDATE ON public.pins REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_pins_update();
CREATE TRIGGER log_poll_votes_delete AFTER DELETE ON public.poll_votes REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION public.log_poll_votes_delete();
CREATE TRIGGER log_poll_votes_insert AFTER INSERT ON public.poll_votes REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_poll_votes_insert();
CREATE TRIGGER log_poll_votes_truncate AFTER TRUNCATE ON public.poll_votes FOR EACH STATEMENT EXECUTE FUNCTION public.log_poll_votes_truncate();
CREATE TRIGGER log_poll_votes_update AFTER UPDATE ON public.poll_votes REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_poll_votes_update();
CREATE TRIGGER log_post_recipients_delete AFTER DELETE ON public.post_recipients REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION public.log_post_recipients_delete();
CREATE TRIGGER log_post_recipients_insert AFTER INSERT ON public.post_recipients REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_post_recipients_insert();
CREATE TRIGGER log_post_recipients_truncate AFTER TRUNCATE ON public.post_recipients FOR EACH STATEMENT EXECUTE FUNCTION public.log_post_recipients_truncate();
CREATE TRIGGER log_post_recipients_update AFTER UPDATE ON public.post_recipients REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_post_recipients_update();
CREATE TRIGGER log_post_tags_delete AFTER DELETE ON public.post_tags REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION public.log_post_tags_delete();
CREATE TRIGGER log_post_tags_truncate AFTER TRUNCATE ON public.post_tags FOR EACH STATEMENT EXECUTE FUNCTION public.log_post_tags_truncate();
CREATE TRIGGER log_post_tags_update AFTER UPDATE ON public.post_tags REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_post_tags_update();
CREATE TRIGGER log_posts_delete AFTER DELETE ON public.posts REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION public.log_posts_delete();
CREATE TRIGGER log_posts_insert AFTER INSERT ON public.posts REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_posts_insert();
CREATE TRIGGER log_posts_truncate AFTER TRUNCATE ON public.posts FOR EACH STATEMENT EXECUTE FUNCTION public.log_posts_truncate();
CREATE TRIGGER log_posts_update AFTER UPDATE ON public.posts REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_posts_update();
CREATE TRIGGER log_reactions_delete AFTER DELETE ON public.reactions REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION public.log_reactions_delete();
CREATE TRIGGER log_reactions_insert AFTER INSERT ON public.reactions REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_reactions_insert();
CREATE TRIGGER log_reactions_truncate AFTER TRUNCATE ON public.reactions FOR EACH STATEMENT EXECUTE FUNCTION public.log_reactions_truncate();
CREATE TRIGGER log_reactions_update AFTER UPDATE ON public.reactions REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_reactions_update();
CREATE TRIGGER log_thread_mutes_delete AFTER DELETE ON public.thread_mutes REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION public.log_thread_mutes_delete();
CREATE TRIGGER log_thread_mutes_insert AFTER INSERT ON public.thread_mutes REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_thread_mutes_insert();
CREATE TRIGGER log_thread_mutes_truncate AFTER TRUNCATE ON public.thread_mutes FOR EACH STATEMENT EXECUTE FUNCTION public.log_thread_mutes_truncate();
CREATE TRIGGER log_thread_mutes_update AFTER UPDATE ON public.thread_mutes REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_thread_mutes_update();
CREATE TRIGGER log_tokens_delete AFTER DELETE ON public.tokens REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION public.log_tokens_delete();
CREATE TRIGGER log_tokens_insert AFTER INSERT ON public.tokens REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_tokens_insert();
CREATE TRIGGER log_tokens_truncate AFTER TRUNCATE ON public.tokens FOR EACH STATEMENT EXECUTE FUNCTION public.log_tokens_truncate();
CREATE TRIGGER log_tokens_update AFTER UPDATE ON public.tokens REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_tokens_update();
CREATE TRIGGER log_users_delete AFTER DELETE ON public.users REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION public.log_users_delete();
CREATE TRIGGER log_users_truncate AFTER TRUNCATE ON public.users FOR EACH STATEMENT EXECUTE FUNCTION public.log_users_truncate();
CREATE TRIGGER log_users_update AFTER UPDATE ON public.users REFERENCING OLD TABLE AS removed NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.log_users_update();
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


