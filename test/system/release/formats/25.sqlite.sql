pragma foreign_keys = off;
CREATE TABLE migrations (version integer primary key);
CREATE TABLE settings (name text primary key, value text not null) without rowid;
CREATE TABLE schedules (name text primary key, last_at bigint not null) without rowid;
CREATE VIRTUAL TABLE post_search using fts5 (words, tokenize = 'ascii', detail = 'none', columnsize = 0);
CREATE TABLE jobs (
  id integer primary key autoincrement,
  name text not null,
  payload json_text not null,
  key text,
  run_at bigint not null,
  attempts integer not null default 0,
  locked_at bigint,
  replaced boolean not null default false
);
CREATE UNIQUE INDEX jobs_key on jobs (key) where key is not null;
CREATE INDEX jobs_queue on jobs (locked_at, run_at);
CREATE TABLE event_listeners (name text primary key, seen_at bigint not null) without rowid;
CREATE TABLE event_log (id integer primary key autoincrement, message text not null, sent_at bigint not null);
CREATE TABLE accounts (
  id integer primary key,
  uri text not null unique,
  local boolean not null,
  username text not null,
  domain text not null,
  host text not null,
  handle text unique,
  claimed_handle text,
  type text not null default 'Person',
  display_name text not null default '',
  note text not null default '',
  url text,
  avatar_url text,
  header_url text,
  fields json_text not null default '[]',
  emojis json_text not null default '[]',
  also_known_as json_text not null default '[]',
  moved_to_id bigint references accounts (id) on delete set null,
  awaited_successor text,
  locked boolean not null default false,
  discoverable boolean not null default false,
  hide_collections boolean not null default false,
  inbox text,
  shared_inbox text,
  followers_url text,
  featured_url text,
  limited_at bigint,
  suspended_at bigint,
  suspended_by text,
  deleted_at bigint,
  domain_policy text,
  reject_media boolean not null default false,
  created_at bigint not null,
  updated_at bigint not null
, indexable boolean not null default false, avatar_description text not null default '', header_description text not null default '', hide_counts boolean not null default false, disabled_at bigint, sensitized_at bigint);
CREATE INDEX accounts_domain on accounts (domain);
CREATE INDEX accounts_host on accounts (host);
CREATE INDEX accounts_moved on accounts (moved_to_id) where moved_to_id is not null;
CREATE INDEX accounts_awaiting on accounts (awaited_successor) where awaited_successor is not null;
CREATE TABLE account_words (
  word text not null,
  account_id bigint not null references accounts (id) on delete cascade,
  primary key (word, account_id)
) without rowid;
CREATE INDEX account_words_account on account_words (account_id, word);
CREATE TABLE account_stats (
  account_id integer primary key references accounts (id) on delete cascade,
  followers integer not null default 0,
  following integer not null default 0,
  posts integer not null default 0,
  last_post_at bigint
, unseen_followers integer not null default 0, unseen_following integer not null default 0, stated_posts integer not null default 0, totals_asked_at bigint);
CREATE TABLE users (
  account_id integer primary key references accounts (id) on delete cascade,
  admin boolean not null default false,
  note_source text not null default '',
  fields_source json_text not null default '[]',
  default_visibility text not null default 'public',
  default_sensitive boolean not null default false,
  default_language text
, notification_policy json_text, default_quote_policy text not null default 'public', default_reply_rules json_text not null default '{}', attribution_domains json_text not null default '[]', moderator boolean not null default false, email text, email_confirmed boolean not null default false, next_email text, locale text, sign_up_address text, sign_up_reason text, invited_by bigint, joined_through bigint);
CREATE TABLE documents (
  id integer primary key autoincrement,
  uri text not null unique,
  type text not null,
  owner text,
  document json_text not null,
  stored_at bigint not null
);
CREATE INDEX documents_owner on documents (owner);
CREATE TABLE collection_items (
  id integer primary key autoincrement,
  collection text not null,
  item text not null,
  added_at bigint not null,
  unique (item, collection)
);
CREATE INDEX collection_items_order on collection_items (collection, id);
CREATE TABLE signing_keys (actor text primary key, rsa text not null, ed25519 text not null);
CREATE TABLE remote_keys (key_id text primary key, actor text not null) without rowid;
CREATE INDEX remote_keys_actor on remote_keys (actor);
CREATE TABLE outgoing (
  id integer primary key autoincrement,
  sender text not null,
  activity_uri text not null,
  type text not null,
  object_uri text,
  followers_only boolean not null,
  body text not null,
  created_at bigint not null,
  unique (activity_uri, sender)
);
CREATE INDEX outgoing_object on outgoing (object_uri);
CREATE TABLE deliveries (
  outgoing_id bigint not null references outgoing (id) on delete cascade,
  inbox text not null,
  host text not null,
  sender text not null,
  state text not null default 'pending',
  attempts integer not null default 0,
  error text,
  remote_status integer,
  updated_at bigint not null, retry_at bigint,
  primary key (outgoing_id, inbox)
) without rowid;
CREATE INDEX deliveries_pending on deliveries (sender, inbox, outgoing_id) where state = 'pending';
CREATE INDEX deliveries_abandoned on deliveries (host) where state = 'abandoned';
CREATE TABLE lanes (
  id integer primary key autoincrement,
  sender text not null,
  inbox text not null,
  host text not null,
  bulk boolean not null,
  due_at bigint not null,
  not_before bigint not null default 0,
  failures integer not null default 0,
  lease text,
  unique (sender, inbox)
);
CREATE INDEX lanes_due on lanes (bulk, due_at);
CREATE INDEX lanes_host on lanes (host);
CREATE TABLE failing_hosts (
  host text primary key,
  failing_since bigint not null,
  failed_at bigint not null,
  failures integer not null,
  error text not null,
  retry_at bigint not null,
  untried_at bigint not null,
  asked_until bigint not null
) without rowid;
CREATE TABLE fan_outs (
  outgoing_id bigint primary key references outgoing (id) on delete cascade,
  sender text not null,
  position bigint
);
CREATE INDEX fan_outs_sender on fan_outs (sender, outgoing_id);
CREATE TABLE passwords (
  account_id integer primary key references accounts (id) on delete cascade,
  hash text not null
);
CREATE TABLE two_factor (
  account_id integer primary key references accounts (id) on delete cascade,
  secret text not null,
  enabled boolean not null default false,
  last_step bigint not null default 0
);
CREATE TABLE recovery_codes (
  account_id bigint not null references two_factor (account_id) on delete cascade,
  hash text not null,
  primary key (account_id, hash)
) without rowid;
CREATE TABLE apps (
  id integer primary key,
  client_id text not null unique,
  secret_hash text not null,
  name text not null,
  website text,
  redirect_uris json_text not null,
  scopes text not null,
  created_at bigint not null
);
CREATE TABLE tokens (
  id integer primary key,
  hash text not null unique,
  account_id bigint references accounts (id) on delete cascade,
  app_id bigint references apps (id) on delete cascade,
  scopes text not null,
  created_at bigint not null
, applicant_id bigint references applicants (id) on delete cascade, session_id bigint references sessions (id) on delete cascade);
CREATE INDEX tokens_account on tokens (account_id, id);
CREATE INDEX tokens_app on tokens (app_id, account_id);
CREATE TABLE authorization_codes (
  hash text primary key,
  account_id bigint not null references accounts (id) on delete cascade,
  app_id bigint not null references apps (id) on delete cascade,
  redirect_uri text not null,
  scopes text not null,
  challenge text,
  token_id bigint,
  expires_at bigint not null
);
CREATE INDEX authorization_codes_account on authorization_codes (account_id);
CREATE INDEX authorization_codes_app on authorization_codes (app_id);
CREATE TABLE sessions (
  id integer primary key,
  hash text not null unique,
  account_id bigint not null references accounts (id) on delete cascade,
  awaiting_code boolean not null,
  user_agent text not null,
  address text,
  created_at bigint not null,
  seen_at bigint not null,
  expires_at bigint not null
);
CREATE INDEX sessions_account on sessions (account_id, id);
CREATE TABLE sign_in_attempts (
  subject text primary key,
  attempts integer not null,
  expires_at bigint not null
) without rowid;
CREATE TABLE invitations (
  id integer primary key,
  hash text not null unique,
  created_by bigint not null references accounts (id) on delete cascade,
  note text not null,
  uses integer not null default 0,
  max_uses integer not null,
  expires_at bigint not null
);
CREATE INDEX invitations_creator on invitations (created_by);
CREATE TABLE setup_links (
  hash text primary key,
  expires_at bigint not null
) without rowid;
CREATE TABLE follows (
  id integer primary key,
  follower_id bigint not null references accounts (id) on delete cascade,
  followed_id bigint not null references accounts (id) on delete cascade,
  local_follower boolean not null,
  accepted boolean not null,
  uri text,
  reblogs boolean not null default true,
  notify boolean not null default false,
  languages json_text,
  endorsed boolean not null default false,
  resends integer not null default 0,
  resend_at bigint,
  replaces_id bigint references accounts (id) on delete set null,
  created_at bigint not null, reblogs_hidden_until bigint,
  unique (follower_id, followed_id)
);
CREATE INDEX follows_followers on follows (followed_id, accepted, id);
CREATE INDEX follows_following on follows (follower_id, accepted, id);
CREATE INDEX follows_local_followers on follows (followed_id, id) where local_follower and accepted;
CREATE INDEX follows_remote_followers on follows (followed_id, id) where not local_follower and accepted;
CREATE INDEX follows_resends on follows (resend_at) where resend_at is not null;
CREATE INDEX follows_replaces on follows (replaces_id) where replaces_id is not null;
CREATE TABLE blocks (
  id integer primary key,
  account_id bigint not null references accounts (id) on delete cascade,
  target_id bigint not null references accounts (id) on delete cascade,
  uri text,
  reason text,
  created_at bigint not null,
  unique (account_id, target_id)
);
CREATE INDEX blocks_list on blocks (account_id, id);
CREATE INDEX blocks_target on blocks (target_id);
CREATE TABLE mutes (
  id integer primary key,
  account_id bigint not null references accounts (id) on delete cascade,
  target_id bigint not null references accounts (id) on delete cascade,
  notifications boolean not null,
  expires_at bigint,
  reason text,
  created_at bigint not null, mentions boolean not null default true,
  unique (account_id, target_id)
);
CREATE INDEX mutes_list on mutes (account_id, id);
CREATE INDEX mutes_target on mutes (target_id);
CREATE TABLE pairs (
  account_id bigint not null references accounts (id) on delete cascade,
  target_id bigint not null references accounts (id) on delete cascade,
  note text not null default '',
  preapproved boolean not null default false,
  created_at bigint not null,
  updated_at bigint not null,
  primary key (account_id, target_id)
) without rowid;
CREATE INDEX pairs_target on pairs (target_id, account_id);
CREATE TABLE marks (
  source_id bigint not null references accounts (id) on delete cascade,
  target_id bigint not null references accounts (id) on delete cascade,
  topic text not null,
  sequence bigint not null,
  primary key (source_id, target_id, topic)
) without rowid;
CREATE INDEX marks_target on marks (target_id);
CREATE TABLE domain_blocks (
  id integer primary key,
  account_id bigint not null references accounts (id) on delete cascade,
  domain text not null,
  mode text not null,
  created_at bigint not null,
  unique (account_id, domain)
);
CREATE TABLE severances (
  id integer primary key,
  account_id bigint not null references accounts (id) on delete cascade,
  type text not null,
  target_name text not null,
  followers_count integer not null default 0,
  following_count integer not null default 0,
  created_at bigint not null,
  acknowledged_at bigint,
  restored_at bigint
);
CREATE INDEX severances_list on severances (account_id, id);
CREATE TABLE severed (
  id integer primary key,
  severance_id bigint not null references severances (id) on delete cascade,
  account_id bigint not null references accounts (id) on delete cascade,
  direction text not null,
  accepted boolean not null,
  reblogs boolean not null,
  notify boolean not null,
  languages json_text,
  endorsed boolean not null,
  list_ids json_text not null,
  outcome text
, reblogs_hidden_until bigint);
CREATE INDEX severed_list on severed (severance_id, id);
CREATE INDEX severed_account on severed (account_id);
CREATE TABLE repairs (
  id integer primary key,
  account_id bigint not null references accounts (id) on delete cascade,
  other_id bigint not null references accounts (id) on delete cascade,
  kind text not null,
  created_at bigint not null
);
CREATE INDEX repairs_list on repairs (account_id, id);
CREATE INDEX repairs_other on repairs (other_id, account_id);
CREATE TABLE follower_days (
  account_id bigint not null references accounts (id) on delete cascade,
  day integer not null,
  gained integer not null,
  lost integer not null,
  primary key (account_id, day)
) without rowid;
CREATE TABLE lists (
  id integer primary key,
  account_id bigint not null references accounts (id) on delete cascade,
  title text not null,
  replies_policy text not null default 'list',
  exclusive boolean not null default false
);
CREATE INDEX lists_owner on lists (account_id, id);
CREATE TABLE list_members (
  list_id bigint not null references lists (id) on delete cascade,
  account_id bigint not null references accounts (id) on delete cascade,
  primary key (list_id, account_id)
) without rowid;
CREATE INDEX list_members_account on list_members (account_id);
CREATE TABLE media (
  id integer primary key,
  account_id bigint not null references accounts (id),
  post_id bigint,
  position integer,
  unused_since bigint,
  file_key text not null,
  preview_key text,
  description text,
  focus json_text,
  blurhash text,
  width integer,
  height integer
, link_secret text, playback json_text, source_key text, failure text);
CREATE INDEX media_account on media (account_id);
CREATE INDEX media_post on media (post_id) where post_id is not null;
CREATE INDEX media_unused on media (unused_since) where unused_since is not null;
CREATE TABLE media_cache (
  name text primary key,
  file_key text not null,
  bytes integer not null,
  fetched_at bigint not null,
  used_at bigint not null
) without rowid;
CREATE INDEX media_cache_fetched on media_cache (fetched_at);
CREATE INDEX media_cache_used on media_cache (used_at);
CREATE TABLE media_cache_total (one integer primary key, bytes bigint not null);
CREATE TABLE posts (
  id integer primary key,
  uri text not null unique,
  account_id bigint not null references accounts (id) on delete cascade,
  local boolean not null,
  visibility text not null,
  boost_of_id bigint references posts (id) on delete cascade,
  in_reply_to_uri text,
  in_reply_to_id bigint references posts (id) on delete set null,
  in_reply_to_account_id bigint,
  thread_id bigint not null,
  language text,
  has_media boolean not null default false,
  created_at bigint not null,
  edited_at bigint,
  replies_count integer not null default 0,
  boosts_count integer not null default 0,
  favourites_count integer not null default 0,
  replies_fetched_at bigint,
  idempotency_key text,
  body json_text not null,
  source text
, card json_text, quotes_count integer not null default 0, reactions json_text);
CREATE INDEX posts_account on posts (account_id, id);
CREATE INDEX posts_account_media on posts (account_id, id) where has_media;
CREATE INDEX posts_thread on posts (thread_id) where in_reply_to_uri is not null;
CREATE INDEX posts_replies on posts (in_reply_to_id) where in_reply_to_id is not null;
CREATE INDEX posts_orphans on posts (in_reply_to_uri)
  where in_reply_to_uri is not null and in_reply_to_id is null;
CREATE UNIQUE INDEX posts_boosts on posts (boost_of_id, account_id) where boost_of_id is not null;
CREATE INDEX posts_boosts_in_order on posts (boost_of_id, id) where boost_of_id is not null;
CREATE INDEX posts_public_local on posts (id) where visibility = 'public' and local;
CREATE INDEX posts_idempotency on posts (account_id, idempotency_key)
  where idempotency_key is not null;
CREATE TABLE post_recipients (
  post_id bigint not null references posts (id) on delete cascade,
  account_id bigint not null references accounts (id) on delete cascade,
  mentioned boolean not null,
  primary key (post_id, account_id)
) without rowid;
CREATE INDEX post_recipients_account on post_recipients (account_id, post_id);
CREATE TABLE post_tags (
  tag text not null,
  post_id bigint not null references posts (id) on delete cascade,
  primary key (tag, post_id)
) without rowid;
CREATE INDEX post_tags_post on post_tags (post_id);
CREATE TABLE post_edits (id integer primary key, post_id bigint not null references posts (id) on delete cascade, body json_text not null, created_at bigint not null);
CREATE INDEX post_edits_post on post_edits (post_id, id);
CREATE TABLE favourites (
  id integer primary key,
  account_id bigint not null references accounts (id) on delete cascade,
  post_id bigint not null references posts (id) on delete cascade,
  uri text,
  unique (post_id, account_id)
);
CREATE INDEX favourites_list on favourites (account_id, id);
CREATE INDEX favourites_of_post on favourites (post_id, id);
CREATE TABLE bookmarks (id integer primary key, account_id bigint not null references accounts (id) on delete cascade, post_id bigint not null references posts (id) on delete cascade, unique (post_id, account_id));
CREATE INDEX bookmarks_list on bookmarks (account_id, id);
CREATE TABLE pins (id integer primary key, account_id bigint not null references accounts (id) on delete cascade, post_id bigint not null references posts (id) on delete cascade unique);
CREATE INDEX pins_list on pins (account_id, id);
CREATE TABLE pin_fetches (
  account_id integer primary key references accounts (id) on delete cascade,
  fetched_at bigint not null
);
CREATE TABLE poll_votes (
  post_id bigint not null references posts (id) on delete cascade,
  account_id bigint not null references accounts (id) on delete cascade,
  choice integer not null,
  primary key (post_id, account_id, choice)
) without rowid;
CREATE INDEX poll_votes_account on poll_votes (account_id);
CREATE TABLE thread_mutes (
  account_id bigint not null references accounts (id) on delete cascade,
  thread_id bigint not null,
  primary key (thread_id, account_id)
) without rowid;
CREATE TABLE feed_entries (
  account_id bigint not null,
  post_id bigint not null,
  primary key (account_id, post_id)
) without rowid;
CREATE TABLE feed_horizons (account_id bigint not null references accounts (id) on delete cascade primary key, post_id bigint not null) without rowid;
CREATE INDEX posts_public_remote on posts (id) where visibility = 'public' and not local;
CREATE INDEX posts_public_media on posts (id) where visibility = 'public' and has_media;
CREATE TABLE followed_tags (id integer primary key, account_id bigint not null references accounts (id) on delete cascade, tag text not null, name text not null default '', unique (account_id, tag));
CREATE INDEX followed_tags_followers on followed_tags (tag, id);
CREATE TABLE featured_tags (
  id integer primary key,
  account_id bigint not null references accounts (id) on delete cascade,
  tag text not null,
  name text not null,
  unique (account_id, tag)
);
CREATE TABLE conversations (
  id integer primary key,
  account_id bigint not null references accounts (id) on delete cascade,
  thread_id bigint not null,
  circle text not null,
  last_post_id bigint not null,
  unread boolean not null,
  unique (account_id, thread_id, circle)
);
CREATE INDEX conversations_list on conversations (account_id, last_post_id);
CREATE TABLE conversation_accounts (
  conversation_id bigint not null references conversations (id) on delete cascade,
  account_id bigint not null references accounts (id) on delete cascade,
  primary key (conversation_id, account_id)
) without rowid;
CREATE INDEX conversation_accounts_account on conversation_accounts (account_id);
CREATE TABLE conversation_posts (
  conversation_id bigint not null references conversations (id) on delete cascade,
  post_id bigint not null references posts (id) on delete cascade,
  primary key (conversation_id, post_id)
) without rowid;
CREATE INDEX conversation_posts_post on conversation_posts (post_id);
CREATE TABLE markers (
  account_id bigint not null references accounts (id) on delete cascade,
  timeline text not null,
  last_read_id text not null,
  version integer not null,
  updated_at bigint not null,
  primary key (account_id, timeline)
) without rowid;
CREATE TABLE filters (
  id integer primary key,
  account_id bigint not null references accounts (id) on delete cascade,
  title text not null,
  contexts json_text not null,
  action text not null,
  expires_at bigint
);
CREATE INDEX filters_owner on filters (account_id, id);
CREATE TABLE filter_keywords (
  id integer primary key,
  filter_id bigint not null references filters (id) on delete cascade,
  keyword text not null,
  whole_word boolean not null
);
CREATE INDEX filter_keywords_filter on filter_keywords (filter_id, id);
CREATE TABLE filter_posts (id integer primary key, filter_id bigint not null references filters (id) on delete cascade, post_id bigint not null references posts (id) on delete cascade, unique (filter_id, post_id));
CREATE INDEX filter_posts_post on filter_posts (post_id);
CREATE TABLE notifications (
  id integer primary key,
  account_id bigint not null references accounts (id) on delete cascade,
  type text not null,
  from_id bigint not null references accounts (id) on delete cascade,
  post_id bigint references posts (id) on delete cascade,
  severance_id bigint references severances (id) on delete cascade,
  created_at bigint not null
, group_key text, filtered boolean not null default false, request_id bigint, notice text, warning_id bigint references warnings (id) on delete cascade, report_id bigint references reports (id) on delete cascade);
CREATE INDEX notifications_list on notifications (account_id, id);
CREATE INDEX notifications_by_type on notifications (account_id, type, id);
CREATE INDEX notifications_post on notifications (post_id) where post_id is not null;
CREATE INDEX notifications_severance on notifications (severance_id) where severance_id is not null;
CREATE INDEX follows_notifying on follows (followed_id) where notify;
CREATE TABLE push_subscriptions (
  id integer primary key,
  token_id bigint not null unique references tokens (id) on delete cascade,
  account_id bigint not null references accounts (id) on delete cascade,
  access_token text not null,
  endpoint text not null,
  p256dh text not null,
  auth text not null,
  standard boolean not null,
  alerts json_text not null,
  policy text not null
);
CREATE INDEX push_subscriptions_account on push_subscriptions (account_id);
CREATE TABLE imports (
  id integer primary key,
  account_id bigint not null references accounts (id) on delete cascade,
  type text not null,
  mode text not null,
  dry_run boolean not null,
  state text not null,
  removals_listed boolean not null default false,
  started_at bigint not null,
  finished_at bigint
);
CREATE INDEX imports_list on imports (account_id, id);
CREATE TABLE import_rows (
  import_id bigint not null references imports (id) on delete cascade,
  position integer not null,
  line integer,
  address text not null,
  value json_text,
  entry text,
  outcome text not null,
  reason text,
  attempts integer not null default 0,
  due_at bigint not null default 0,
  primary key (import_id, position)
) without rowid;
CREATE INDEX import_rows_outcome on import_rows (import_id, outcome, due_at, position);
CREATE TABLE domain_rules (
  id integer primary key,
  domain text not null unique,
  action text not null,
  reject_media boolean not null,
  reject_reports boolean not null,
  obfuscate boolean not null,
  public_comment text not null,
  private_comment text not null,
  created_at bigint not null,
  updated_at bigint not null
);
CREATE TABLE allowed_domains (id integer primary key, domain text not null unique, created_at bigint not null);
CREATE TABLE block_lists (
  id integer primary key,
  url text not null unique,
  created_at bigint not null,
  fetched_at bigint not null,
  error text
);
CREATE TABLE block_list_entries (
  domain text not null,
  list_id bigint not null references block_lists (id) on delete cascade, action text not null default 'pause',
  primary key (domain, list_id)
) without rowid;
CREATE INDEX block_list_entries_list on block_list_entries (list_id, domain);
CREATE TABLE reports (
  id integer primary key,
  reporter_id bigint not null references accounts (id),
  target_id bigint not null references accounts (id),
  category text not null,
  comment text not null,
  forwarded boolean not null,
  created_at bigint not null,
  updated_at bigint not null,
  resolved_at bigint,
  resolved_by bigint
, assigned_to bigint, rules json_text not null default '[]');
CREATE INDEX reports_reporter on reports (reporter_id, id);
CREATE INDEX reports_target on reports (target_id, id);
CREATE INDEX reports_open on reports (id) where resolved_at is null;
CREATE TABLE report_posts (
  report_id bigint not null references reports (id) on delete cascade,
  post_id bigint not null,
  uri text not null,
  text text not null,
  primary key (report_id, post_id)
);
CREATE INDEX report_posts_post on report_posts (post_id);
CREATE TABLE audit_log (
  id integer primary key,
  admin_id bigint,
  action text not null,
  subject text not null,
  detail text not null,
  created_at bigint not null
);
CREATE INDEX accounts_local on accounts (id) where local;
CREATE INDEX accounts_limited on accounts (id) where limited_at is not null;
CREATE INDEX accounts_suspended on accounts (id) where suspended_at is not null;
CREATE INDEX accounts_severed on accounts (id) where domain_policy = 'sever';
CREATE INDEX accounts_ruled_by_handle on accounts (host)
  where domain_policy in ('pause', 'sever') and domain <> host;
CREATE INDEX posts_local_replies on posts (thread_id) where local and in_reply_to_uri is not null;
CREATE UNIQUE INDEX media_file on media (file_key);
CREATE INDEX media_preview on media (preview_key) where preview_key is not null;
CREATE TABLE media_uses (
  id integer primary key autoincrement,
  url text not null,
  account_id bigint not null references accounts (id) on delete cascade,
  post_id bigint references posts (id) on delete cascade
);
CREATE INDEX media_uses_url on media_uses  (url);
CREATE INDEX media_uses_account on media_uses (account_id, post_id);
CREATE INDEX media_uses_post on media_uses (post_id) where post_id is not null;
CREATE TABLE jobs_set_aside (
  id integer primary key,
  name text not null,
  payload json_text not null,
  set_aside_at bigint not null
);
CREATE TABLE unreached (
  post_id bigint not null references posts (id) on delete cascade,
  recipient text not null,
  server text not null,
  reason text not null,
  primary key (post_id, recipient)
) without rowid;
CREATE INDEX domain_blocks_domain on domain_blocks (domain);
CREATE INDEX posts_open_local on posts (account_id)
  where local and visibility in ('public', 'unlisted');
CREATE INDEX deliveries_forbidden on deliveries (inbox) where remote_status = 403;
CREATE TABLE holders (
  uri text primary key,
  sender text not null,
  inboxes json_text not null
);
CREATE INDEX holders_sender on holders (sender);
CREATE TABLE doubts (
  id integer primary key,
  account_id bigint not null references accounts (id) on delete cascade,
  other_id bigint not null references accounts (id) on delete cascade,
  kind text not null,
  step text not null,
  follow_uri text,
  created_at bigint not null,
  unique (account_id, other_id, kind)
);
CREATE INDEX doubts_other on doubts (other_id);
CREATE INDEX media_unstripped on media (id) where width is null and playback is null;
CREATE INDEX notifications_groups on notifications (account_id, group_key, id)
  where group_key is not null;
CREATE INDEX notifications_requests on notifications (account_id, request_id)
  where request_id is not null;
CREATE TABLE notification_permissions (
  account_id bigint not null references accounts (id) on delete cascade,
  from_id bigint not null references accounts (id) on delete cascade,
  primary key (account_id, from_id)
) without rowid;
CREATE INDEX notification_permissions_from on notification_permissions (from_id);
CREATE TABLE scheduled_posts (
  id integer primary key,
  account_id bigint not null references accounts (id) on delete cascade,
  scheduled_at bigint not null,
  draft json_text not null,
  idempotency_key text,
  failure text,
  created_at bigint not null
);
CREATE INDEX scheduled_posts_account on scheduled_posts (account_id, id);
CREATE INDEX scheduled_posts_due on scheduled_posts (scheduled_at) where failure is null;
CREATE TABLE media_holds (
  media_id bigint not null references media (id) on delete cascade,
  holder_id bigint not null,
  primary key (media_id, holder_id)
) without rowid;
CREATE INDEX media_holds_holder on media_holds (holder_id);
CREATE TABLE post_links (link text not null, post_id bigint not null references posts (id) on delete cascade, primary key (link, post_id)) without rowid;
CREATE INDEX post_links_post on post_links (post_id);
CREATE TABLE link_previews (link text primary key, preview json_text, expires_at bigint not null);
CREATE INDEX link_previews_expiry on link_previews (expires_at);
CREATE TABLE trends (
  kind text not null,
  subject text not null,
  post_id bigint not null references posts (id) on delete cascade,
  place integer not null,
  primary key (kind, subject, post_id)
) without rowid;
CREATE INDEX trends_post on trends (post_id);
CREATE TABLE hidden_trends (
  kind text not null,
  subject text not null,
  label text not null,
  created_at bigint not null,
  primary key (kind, subject)
) without rowid;
CREATE TABLE dismissed_suggestions (
  account_id bigint not null references accounts (id) on delete cascade,
  target_id bigint not null references accounts (id) on delete cascade,
  primary key (account_id, target_id)
) without rowid;
CREATE INDEX dismissed_suggestions_target on dismissed_suggestions (target_id);
CREATE TABLE relays (
  id integer primary key,
  url text not null,
  style text not null,
  inbox text not null unique,
  actor text,
  follow_uri text not null,
  state text not null,
  created_at bigint not null
);
CREATE TABLE domain_bars (
  id integer primary key,
  account_id bigint not null references accounts (id) on delete cascade,
  domain text not null,
  created_at bigint not null,
  unique (account_id, domain)
);
CREATE TABLE cleanup_policies (
  account_id integer primary key references accounts (id) on delete cascade,
  enabled boolean not null,
  min_age_days integer not null,
  keep_direct boolean not null,
  keep_pinned boolean not null,
  keep_polls boolean not null,
  keep_media boolean not null,
  keep_favourited boolean not null,
  keep_bookmarked boolean not null,
  min_favourites integer,
  min_boosts integer,
  after_id bigint,
  ran_at bigint not null default 0
);
CREATE TABLE consents (
  id integer primary key,
  kind text not null,
  uri text not null,
  account_id bigint not null references accounts (id) on delete cascade,
  post_id bigint references posts (id) on delete set null,
  target_id bigint not null references posts (id) on delete cascade,
  owner_id bigint not null references accounts (id) on delete cascade,
  state text not null,
  request_uri text,
  approval_uri text,
  created_at bigint not null,
  decided_at bigint,
  unique (uri, kind, target_id)
);
CREATE INDEX consents_of_post on consents (post_id) where post_id is not null;
CREATE INDEX consents_of_target on consents (target_id, id);
CREATE INDEX consents_of_owner on consents (owner_id, id);
CREATE INDEX consents_of_account on consents (account_id, owner_id);
CREATE INDEX consents_approval on consents (approval_uri) where approval_uri is not null;
CREATE TABLE reactions (
  id integer primary key,
  post_id bigint not null references posts (id) on delete cascade,
  account_id bigint not null references accounts (id) on delete cascade,
  name text not null,
  url text,
  uri text,
  unique (post_id, account_id, name)
);
CREATE INDEX reactions_of_account on reactions (account_id, uri);
CREATE INDEX posts_reacted on posts (account_id) where reactions is not null;
CREATE TABLE custom_emojis (
  id integer primary key,
  shortcode text not null unique,
  file_key text not null unique,
  category text
);
CREATE UNIQUE INDEX users_email on users (email) where email_confirmed;
CREATE TABLE visits (
  day integer not null,
  account_id bigint not null references accounts (id) on delete cascade,
  seen_at bigint not null default 0,
  primary key (day, account_id)
) without rowid;
CREATE INDEX visits_of_account on visits (account_id, day);
CREATE TABLE applicants (
  id integer primary key,
  username text not null,
  name text not null unique,
  password_hash text not null,
  email text,
  email_confirmed boolean not null,
  awaits_email boolean not null,
  approved boolean not null,
  vetted boolean not null default false,
  reason text,
  locale text,
  address text,
  app_id bigint,
  staff_told boolean not null default false,
  created_at bigint not null
);
CREATE INDEX applicants_email on applicants (email);
CREATE INDEX tokens_applicant on tokens (applicant_id) where applicant_id is not null;
CREATE TABLE email_links (
  hash text primary key,
  purpose text not null,
  holder_id bigint not null,
  bound_to text not null,
  made_by bigint,
  expires_at bigint not null
) without rowid;
CREATE TABLE sign_up_blocks (
  id integer primary key,
  kind text not null,
  value text not null,
  effect text not null,
  comment text not null,
  created_at bigint not null,
  expires_at bigint,
  unique (kind, value)
);
CREATE TABLE announcements (
  id integer primary key,
  text text not null,
  content text not null,
  mention_ids json_text not null,
  emojis json_text not null,
  publish_at bigint not null,
  ends_at bigint,
  updated_at bigint not null
);
CREATE TABLE announcement_dismissals (
  announcement_id bigint not null references announcements (id) on delete cascade,
  account_id bigint not null references accounts (id) on delete cascade,
  primary key (announcement_id, account_id)
) without rowid;
CREATE INDEX announcement_dismissals_of_account on announcement_dismissals (account_id);
CREATE TABLE announcement_reactions (
  announcement_id bigint not null references announcements (id) on delete cascade,
  name text not null,
  account_id bigint not null references accounts (id) on delete cascade,
  emoji_id bigint references custom_emojis (id) on delete cascade,
  created_at bigint not null,
  primary key (announcement_id, name, account_id)
) without rowid;
CREATE INDEX announcement_reactions_of_account on announcement_reactions (account_id);
CREATE INDEX announcement_reactions_of_emoji on announcement_reactions (emoji_id);
CREATE INDEX accounts_disabled on accounts (id) where disabled_at is not null;
CREATE INDEX accounts_sensitized on accounts (id) where sensitized_at is not null;
CREATE TABLE report_notes (
  id integer primary key,
  report_id bigint not null references reports (id) on delete cascade,
  author_id bigint not null references accounts (id),
  text text not null,
  created_at bigint not null
);
CREATE INDEX report_notes_report on report_notes (report_id, id);
CREATE TABLE warnings (
  id integer primary key,
  account_id bigint not null references accounts (id) on delete cascade,
  issued_by bigint,
  action text not null,
  text text not null,
  report_id bigint,
  posts json_text not null,
  rules json_text not null,
  created_at bigint not null,
  appeal_state text,
  appeal_text text,
  appealed_at bigint,
  decided_by bigint,
  decided_at bigint
);
CREATE INDEX warnings_account on warnings (account_id, id);
CREATE INDEX warnings_appealed on warnings (appeal_state, id) where appeal_state is not null;
CREATE UNIQUE INDEX notifications_once on notifications
  (from_id, account_id, type, coalesce(post_id, severance_id, 0), coalesce(warning_id, report_id, 0));
CREATE INDEX notifications_warning on notifications (warning_id) where warning_id is not null;
CREATE INDEX notifications_report on notifications (report_id) where report_id is not null;
CREATE TABLE daily_figures (
  day integer primary key,
  members bigint not null,
  active bigint not null,
  posts bigint not null,
  delivered bigint not null,
  failed bigint not null,
  database_bytes bigint,
  media_bytes bigint,
  counted_at bigint not null
);
CREATE UNIQUE INDEX tokens_session on tokens (session_id) where session_id is not null;
replace into account_stats values (1885516869886018560,1,1,4,1798169011961,0,0,0,NULL);
replace into account_stats values (1885516869886018562,1,1,1,1798169011961,0,0,1,1798169011961);
replace into account_stats values (1885516869886018563,0,0,0,NULL,0,0,0,NULL);
replace into account_stats values (1885516869886018564,0,0,0,NULL,0,0,0,NULL);
replace into account_stats values (1885516869886018661,0,0,0,NULL,0,0,0,NULL);
replace into account_words values ('alice',1885516869886018560);
replace into account_words values ('alice@kith.test',1885516869886018560);
replace into account_words values ('bob',1885516869886018562);
replace into account_words values ('bob@far.test',1885516869886018562);
replace into account_words values ('carol',1885516869886018563);
replace into account_words values ('carol@far.test',1885516869886018563);
replace into account_words values ('dave',1885516869886018564);
replace into account_words values ('dave@far.test',1885516869886018564);
replace into account_words values ('finn',1885516869886018661);
replace into account_words values ('finn@kith.test',1885516869886018661);
replace into accounts values (1885516869886018560,'https://kith.test/users/alice',1,'alice','kith.test','kith.test','alice@kith.test',NULL,'Person','','<p>Rye &amp; &#39;wheat&#39; 😀</p>','https://kith.test/@alice',NULL,NULL,'[{"name":"Bakes","value":"Rye &amp; &#39;wheat&#39; 😀"}]','[]','[]',NULL,NULL,1,0,0,'https://kith.test/users/alice/inbox',NULL,'https://kith.test/users/alice/followers','https://kith.test/users/alice/featured',NULL,NULL,NULL,NULL,NULL,0,1798169011961,1798169011961,0,'','',0,NULL,NULL);
replace into accounts values (1885516869886018562,'https://far.test/users/bob',0,'bob','far.test','far.test','bob@far.test','bob@far.test','Person','','','https://far.test/@bob',NULL,NULL,'[]','[]','[]',NULL,NULL,0,0,0,'https://far.test/users/bob/inbox','https://far.test/inbox','https://far.test/users/bob/followers','https://far.test/users/bob/featured',NULL,NULL,NULL,NULL,NULL,0,1798169011961,1798169011961,0,'','',0,NULL,NULL);
replace into accounts values (1885516869886018563,'https://far.test/users/carol',0,'carol','far.test','far.test','carol@far.test','carol@far.test','Person','','','https://far.test/@carol',NULL,NULL,'[]','[]','[]',NULL,NULL,0,0,0,'https://far.test/users/carol/inbox','https://far.test/inbox','https://far.test/users/carol/followers','https://far.test/users/carol/featured',NULL,NULL,NULL,NULL,NULL,0,1798169011961,1798169011961,0,'','',0,NULL,NULL);
replace into accounts values (1885516869886018564,'https://far.test/users/dave',0,'dave','far.test','far.test','dave@far.test','dave@far.test','Person','','','https://far.test/@dave',NULL,NULL,'[]','[]','[]',NULL,NULL,0,0,0,'https://far.test/users/dave/inbox','https://far.test/inbox','https://far.test/users/dave/followers','https://far.test/users/dave/featured',NULL,NULL,NULL,NULL,NULL,0,1798169011961,1798169011961,0,'','',0,NULL,NULL);
replace into accounts values (1885516869886018661,'https://kith.test/users/finn',1,'finn','kith.test','kith.test','finn@kith.test',NULL,'Person','','','https://kith.test/@finn',NULL,NULL,'[]','[]','[]',NULL,NULL,0,0,0,'https://kith.test/users/finn/inbox',NULL,'https://kith.test/users/finn/followers','https://kith.test/users/finn/featured',NULL,NULL,NULL,NULL,NULL,0,1798169011961,1798169011961,0,'','',0,NULL,NULL);
replace into announcements values (1885516869886018654,'Rye & ''wheat'' 😀','<p>Rye &amp; &#39;wheat&#39; 😀</p>','[]','[]',1798169011961,NULL,1798169011961);
replace into applicants values (1885516869886018656,'erin','erin','scrypt$32768$8$3$0oZP0Rhy3ih2DIFeHjkuFQ$YZIfSGDGgRDpNQrZHnJFo-63J66wZtTPCJCmX1cyu5I',NULL,0,0,0,0,'Rye & ''wheat'' 😀',NULL,'192.0.2.1',NULL,0,1798169011961);
replace into audit_log values (1885516869886018650,1885516869886018560,'setting.change','title','Bakers',1798169011961);
replace into audit_log values (1885516869886018651,1885516869886018560,'setting.change','registration','approval',1798169011961);
replace into audit_log values (1885516869886018652,1885516869886018560,'setting.change','post_length','900',1798169011961);
replace into audit_log values (1885516869886018653,1885516869886018560,'setting.change','rules','Share the bread',1798169011961);
replace into audit_log values (1885516869886018655,1885516869886018560,'announcement.add','1885516869886018654','"Rye & ''wheat'' 😀"',1798169011961);
replace into audit_log values (1885516869886018658,1885516869886018560,'sign_up_block.create','198.51.100.0/24','refuse',1798169011961);
replace into audit_log values (1885516869886018663,1885516869886018560,'account.warn','finn@kith.test','Rye & ''wheat'' 😀',1798169011961);
replace into audit_log values (1885516869886018666,1885516869886018560,'domain_rule.create','spam.test','sever',1798169011961);
replace into blocks values (1885516869886018601,1885516869886018560,1885516869886018564,'https://kith.test/users/alice/activities/1885516869886018600','Rye & ''wheat'' 😀',1798169011961);
replace into bookmarks values (1885516869886018630,1885516869886018560,1885516869886018621);
replace into collection_items values (1,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885516869886018565',1798169011961);
replace into collection_items values (2,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885516869886018566',1798169011961);
replace into collection_items values (3,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885516869886018568',1798169011961);
replace into collection_items values (4,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885516869886018572',1798169011961);
replace into collection_items values (5,'https://kith.test/users/alice/inbox','https://far.test/users/carol/activities/1885516869886018575',1798169011961);
replace into collection_items values (6,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885516869886018574',1798169011961);
replace into collection_items values (7,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885516869886018581',1798169011961);
replace into collection_items values (8,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885516869886018584',1798169011961);
replace into collection_items values (9,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885516869886018586',1798169011961);
replace into collection_items values (10,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885516869886018589',1798169011961);
replace into collection_items values (11,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885516869886018582',1798169011961);
replace into collection_items values (12,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885516869886018594',1798169011961);
replace into collection_items values (13,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885516869886018586',1798169011961);
replace into collection_items values (14,'https://kith.test/users/alice/inbox','https://far.test/users/carol/activities/1885516869886018590',1798169011961);
replace into collection_items values (15,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885516869886018600',1798169011961);
replace into collection_items values (16,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885516869886018610',1798169011961);
replace into collection_items values (17,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885516869886018614',1798169011961);
replace into collection_items values (18,'https://kith.test/users/alice/featured','https://kith.test/users/alice/objects/1885516869886018611',1798169011961);
replace into collection_items values (19,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885516869886018617',1798169011961);
replace into collection_items values (20,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885516869886018619',1798169011961);
replace into collection_items values (21,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885516869886018594',1798169011961);
replace into collection_items values (22,'broadcast https://far.test/users/bob','https://far.test/users/bob/activities/1885516869886018594',1798169011961);
replace into collection_items values (23,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885516869886018598',1798169011961);
replace into collection_items values (24,'stance Like https://kith.test/users/alice https://far.test/users/bob/objects/1885516869886018595','https://kith.test/users/alice/activities/1885516869886018628',1798169011961);
replace into collection_items values (25,'https://kith.test/users/alice/liked','https://far.test/users/bob/objects/1885516869886018595',1798169011961);
replace into collection_items values (26,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885516869886018628',1798169011961);
replace into collection_items values (27,'stance Announce https://kith.test/users/alice https://far.test/users/bob/objects/1885516869886018595','https://kith.test/users/alice/activities/1885516869886018631',1798169011961);
replace into collection_items values (28,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885516869886018631',1798169011961);
replace into collection_items values (29,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885516869886018634',1798169011961);
replace into collection_items values (30,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885516869886018637',1798169011961);
replace into collection_items values (31,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885516869886018640',1798169011961);
replace into collection_items values (32,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885516869886018669',1798169011961);
replace into collection_items values (33,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885516869886018672',1798169011961);
replace into collection_items values (34,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885516869886018621',1798169011961);
replace into collection_items values (35,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885516869886018676',1798169011961);
replace into consents values (1885516869886018642,'quote','https://kith.test/users/alice/objects/1885516869886018641',1885516869886018560,1885516869886018639,1885516869886018621,1885516869886018562,'accepted','https://kith.test/users/alice/activities/1885516869886018669','https://far.test/users/bob/approvals/b13b4ab2-bcb9-406b-ad3c-6726caa3a841',1798169011961,1798169011961);
replace into conversation_accounts values (1885516869886018626,1885516869886018562);
replace into conversation_posts values (1885516869886018626,1885516869886018624);
replace into conversations values (1885516869886018626,1885516869886018560,1885516869886018624,'RG2WleQ8qnbOuj3G8RSNJvaOcMTs70zeQw1l2O92UH8',1885516869886018624,1);
replace into deliveries values (1,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798169011961,NULL);
replace into deliveries values (2,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798169011961,NULL);
replace into deliveries values (3,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798169011961,NULL);
replace into deliveries values (4,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798169011961,NULL);
replace into deliveries values (5,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798169011961,NULL);
replace into deliveries values (6,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798169011961,NULL);
replace into deliveries values (7,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798169011961,NULL);
replace into deliveries values (8,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798169011961,NULL);
replace into deliveries values (9,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798169011961,NULL);
replace into deliveries values (10,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798169011961,NULL);
replace into deliveries values (11,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798169011961,NULL);
replace into deliveries values (12,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798169011961,NULL);
replace into deliveries values (13,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798169011961,NULL);
replace into deliveries values (14,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798169011961,NULL);
replace into deliveries values (15,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798169011961,NULL);
replace into deliveries values (16,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798169011961,NULL);
replace into deliveries values (17,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798169011961,NULL);
replace into deliveries values (18,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798169011961,NULL);
replace into deliveries values (19,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798169011961,NULL);
replace into deliveries values (20,'https://far.test/inbox','far.test','https://kith.test/users/alice','pending',0,NULL,NULL,1798169011961,NULL);
replace into documents values (1,'https://kith.test/actor','Application','https://kith.test/actor','{"id":"https://kith.test/actor","type":"Application","inbox":"https://kith.test/actor/inbox","outbox":"https://kith.test/actor/outbox","followers":"https://kith.test/actor/followers","following":"https://kith.test/actor/following","liked":"https://kith.test/actor/liked","featured":"https://kith.test/actor/featured","endpoints":{"sharedInbox":"https://kith.test/inbox"},"preferredUsername":"kith.test","url":"https://kith.test/","manuallyApprovesFollowers":true,"publicKey":{"id":"https://kith.test/actor#main-key","owner":"https://kith.test/actor","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAvwz5LRuq6z2kZXPw+uY8\nghgdEBhoWlRdrCiivg3pUMLf6LIWKl5NUUvdiggV0trJ8fGqmFNLajdjo3pNrRP9\nr5LC+sl5t/wkatTi+NDrlvx+4eTugj3km6uvC2a/aJHqmpYk1coLfnrri0ODNp5g\nrTkxOXHwI+pf5oSkx5nuVMv9HGICyxZmPwangsT5nroV8SYiin0f0Kj7Y9HjzPsk\ntAbkdogvkHy1tqtWC9u6zHy+2N2Uu5Mw5F/VcHOPqNi6L/O5qb1/bWX8lIHmdovq\nlouRbMastWlx72OcO/aCyFIrjJSugrGdVCJ8TgoQVxLMBFoccwdhEzsYw6IaJbhv\nMQIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://kith.test/actor#ed25519-key","type":"Multikey","controller":"https://kith.test/actor","publicKeyMultibase":"z6MkfLUDNAPm41mNKQB5ExYMJgeyd4x2QUgmzuccJLxvYTQz"}]}',1798169011961);
replace into documents values (2,'https://kith.test/users/alice','Person','https://kith.test/users/alice','{"id":"https://kith.test/users/alice","type":"Person","inbox":"https://kith.test/users/alice/inbox","outbox":"https://kith.test/users/alice/outbox","followers":"https://kith.test/users/alice/followers","following":"https://kith.test/users/alice/following","liked":"https://kith.test/users/alice/liked","featured":"https://kith.test/users/alice/featured","endpoints":{"sharedInbox":"https://kith.test/inbox","oauthAuthorizationEndpoint":"https://kith.test/oauth/authorize","oauthTokenEndpoint":"https://kith.test/oauth/token"},"name":"","summary":"<p>Rye &amp; &#39;wheat&#39; 😀</p>","attachment":[{"type":"PropertyValue","name":"Bakes","value":"Rye &amp; &#39;wheat&#39; 😀"}],"manuallyApprovesFollowers":true,"discoverable":false,"indexable":false,"preferredUsername":"alice","url":"https://kith.test/@alice","published":"2026-12-25T03:23:31.961Z","publicKey":{"id":"https://kith.test/users/alice#main-key","owner":"https://kith.test/users/alice","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAqZq51Xt/JVvFoTNyMbkr\nJmroK29RtY8xhKNdOjbCBxQyVOEJL8RZpTpOBgl7p9M19phVaFf1Q/ykC56oFq0m\nZSOrKolLIwNLhMNEod3xZVFqPhWSOA7Lr5Bwie8Un1+FrkdWPAHf5pFuuuoSIPFb\n/uQ/U4CtOg9uJ+62ABv8hkg11QspdUEunEFycgxWGingn7PtgSH+3W6Lh3xobG5D\nQkYlws64IsINDcLQ69pEJ+Yhf2gNGQKjhYtbpkq/72sLvQvsxbgLyQF7oVuCgmZp\nFH5eybY2Q9d/81NbpfemgLTaol4t1WOqqkF2FRN1uFpm/jhY8WlAOxy6s/ALRFQw\nswIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://kith.test/users/alice#ed25519-key","type":"Multikey","controller":"https://kith.test/users/alice","publicKeyMultibase":"z6MkqJUmNbUoJtgmQDi1S2tayd8svsz6sDpApwiDNX3zAdmd"}],"updated":"2026-12-25T03:23:31.963Z"}',1798169011961);
replace into documents values (3,'https://far.test/users/bob','Person','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob","type":"Person","inbox":"https://far.test/users/bob/inbox","outbox":"https://far.test/users/bob/outbox","followers":"https://far.test/users/bob/followers","following":"https://far.test/users/bob/following","liked":"https://far.test/users/bob/liked","featured":"https://far.test/users/bob/featured","endpoints":{"sharedInbox":"https://far.test/inbox","oauthAuthorizationEndpoint":"https://far.test/oauth/authorize","oauthTokenEndpoint":"https://far.test/oauth/token"},"name":"","summary":"","attachment":[],"manuallyApprovesFollowers":false,"discoverable":false,"indexable":false,"preferredUsername":"bob","url":"https://far.test/@bob","published":"2026-12-25T03:23:31.961Z","publicKey":{"id":"https://far.test/users/bob#main-key","owner":"https://far.test/users/bob","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAlXwFlHbvVqqkI6YJPi2j\nCwgfH7BBMSJ7TrI+6x3woe9z7vTLwCXvofYgYpeWI2dsNy78/ikfzMSexPUBBsAy\n57l9xcFW8t9KTUjmw6FVh1FasxoFO0BdyshnROgjamU1uUEkA0B0S4CWT9htsEER\nP44iuB78+DQyxVXBkxbl9Dh3DMuvy+aXuRMcflT6FApL+XN4yRd6bi5+URGtKyv3\n6pu6iV7LqIUn9fRLPPzClQbkWcs/kpfBu1u6moO1im/6VZqoZFH4LEyRwqS2TdbF\njFzh+at5MzIx9eKXIu4P9bVCoBMt+ixtwaes0XO8S7b5hDQuRitn37i5roqFhSVF\npwIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://far.test/users/bob#ed25519-key","type":"Multikey","controller":"https://far.test/users/bob","publicKeyMultibase":"z6MknpfcwuvfNEhHryxi1CS8FGv3h89EDiUpxwaApWAJ2bak"}]}',1798169011961);
replace into documents values (4,'https://far.test/users/carol','Person','https://far.test/users/carol','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/carol","type":"Person","inbox":"https://far.test/users/carol/inbox","outbox":"https://far.test/users/carol/outbox","followers":"https://far.test/users/carol/followers","following":"https://far.test/users/carol/following","liked":"https://far.test/users/carol/liked","featured":"https://far.test/users/carol/featured","endpoints":{"sharedInbox":"https://far.test/inbox","oauthAuthorizationEndpoint":"https://far.test/oauth/authorize","oauthTokenEndpoint":"https://far.test/oauth/token"},"name":"","summary":"","attachment":[],"manuallyApprovesFollowers":false,"discoverable":false,"indexable":false,"preferredUsername":"carol","url":"https://far.test/@carol","published":"2026-12-25T03:23:31.961Z","publicKey":{"id":"https://far.test/users/carol#main-key","owner":"https://far.test/users/carol","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAvwz5LRuq6z2kZXPw+uY8\nghgdEBhoWlRdrCiivg3pUMLf6LIWKl5NUUvdiggV0trJ8fGqmFNLajdjo3pNrRP9\nr5LC+sl5t/wkatTi+NDrlvx+4eTugj3km6uvC2a/aJHqmpYk1coLfnrri0ODNp5g\nrTkxOXHwI+pf5oSkx5nuVMv9HGICyxZmPwangsT5nroV8SYiin0f0Kj7Y9HjzPsk\ntAbkdogvkHy1tqtWC9u6zHy+2N2Uu5Mw5F/VcHOPqNi6L/O5qb1/bWX8lIHmdovq\nlouRbMastWlx72OcO/aCyFIrjJSugrGdVCJ8TgoQVxLMBFoccwdhEzsYw6IaJbhv\nMQIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://far.test/users/carol#ed25519-key","type":"Multikey","controller":"https://far.test/users/carol","publicKeyMultibase":"z6MkfLUDNAPm41mNKQB5ExYMJgeyd4x2QUgmzuccJLxvYTQz"}]}',1798169011961);
replace into documents values (5,'https://far.test/users/dave','Person','https://far.test/users/dave','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/dave","type":"Person","inbox":"https://far.test/users/dave/inbox","outbox":"https://far.test/users/dave/outbox","followers":"https://far.test/users/dave/followers","following":"https://far.test/users/dave/following","liked":"https://far.test/users/dave/liked","featured":"https://far.test/users/dave/featured","endpoints":{"sharedInbox":"https://far.test/inbox","oauthAuthorizationEndpoint":"https://far.test/oauth/authorize","oauthTokenEndpoint":"https://far.test/oauth/token"},"name":"","summary":"","attachment":[],"manuallyApprovesFollowers":false,"discoverable":false,"indexable":false,"preferredUsername":"dave","url":"https://far.test/@dave","published":"2026-12-25T03:23:31.961Z","publicKey":{"id":"https://far.test/users/dave#main-key","owner":"https://far.test/users/dave","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEA0mCNmC/V/GK4qT7bXa1Z\nNIqg8aFzOhl8AYnyGi592HKuXnIGxy08Rm3NlqSgTEahrI7jcJbTB9TJPyhLeCai\nyFnYX5+YICYLv67nlbFnM0L2k3aagb52Tzgy+pFxT2raidugJ6oyZCe0HgtLVkS/\n062xbO4gcoCUAsjNfXElDl2XdFLNMmUdPu46pl6Uu3s7G5BPx5B/18eAy3z7YckU\nQ2R5dFPWP7GSCLpe2jKACkDGKZwbmsB/BOYIx4azyrLrF7zKH/QRYLqiWnhHw5FY\nAcZBNi4HZxE7W/B7O3gdkw9T6DZHiisrGunktzeXTcMg6ZMVBtg+vdgTeN5TD9z9\nkwIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://far.test/users/dave#ed25519-key","type":"Multikey","controller":"https://far.test/users/dave","publicKeyMultibase":"z6MkhjKrvvRQMGEnvtNWVELSv2Em2DwZik8wqux93HqAs1aG"}]}',1798169011961);
replace into documents values (7,'https://kith.test/users/alice/activities/1885516869886018565','Update','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885516869886018565","type":"Update","actor":"https://kith.test/users/alice","object":"https://kith.test/users/alice","published":"2026-12-25T03:23:31.962Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"]}',1798169011961);
replace into documents values (8,'https://kith.test/users/alice/activities/1885516869886018566','Follow','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885516869886018566","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1798169011961}',1798169011961);
replace into documents values (9,'https://far.test/users/bob/activities/1885516869886018568','Accept','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885516869886018568","type":"Accept","actor":"https://far.test/users/bob","object":{"id":"https://kith.test/users/alice/activities/1885516869886018566","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://kith.test/users/alice"],"urn:kith:sequence":1798169011961,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-25T03:23:31Z","proofValue":"z4tsjnocnL6Ac7wLm4z6FaTTjfups5f3fFgfVpdWqTHuhte6PyGrDGLWoHBHpnNtBnBq8dwT4ZPgCagCNTp6QiXzk"}}',1798169011961);
replace into documents values (10,'https://far.test/users/bob/activities/1885516869886018572','Follow','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885516869886018572","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1798169011961,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-25T03:23:31Z","proofValue":"z5pP4XP1n72YYwZEJUVXAH2pq1AGZPEJS7sR6sW1T9N3ip2zNnPQnsDV8gTrDiqWRBA5iZ995a9QKEWPen9g4DCt2"}}',1798169011961);
replace into documents values (11,'https://far.test/users/carol/activities/1885516869886018575','Follow','https://far.test/users/carol','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/carol/activities/1885516869886018575","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1798169011961,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/carol#ed25519-key","created":"2026-12-25T03:23:31Z","proofValue":"zKeMXZyRr1p1hAs97P3K1TzmfaaRu6EaFQTsQ3ghtMLwkkgQXkSb6WArXgSNJjxfz1Y5hscFwTe7YuMSHDaAnYic"}}',1798169011961);
replace into documents values (12,'https://kith.test/users/alice/activities/1885516869886018574','Accept','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885516869886018574","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885516869886018572","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798169011961}',1798169011961);
replace into documents values (13,'https://kith.test/users/alice/activities/1885516869886018581','Undo','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885516869886018581","type":"Undo","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice/activities/1885516869886018566","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798169011962}',1798169011961);
replace into documents values (14,'https://kith.test/users/alice/activities/1885516869886018584','Reject','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885516869886018584","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/carol/activities/1885516869886018575","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice"},"to":["https://far.test/users/carol"],"urn:kith:sequence":1798169011961}',1798169011961);
replace into documents values (15,'https://kith.test/users/alice/activities/1885516869886018586','Reject','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885516869886018586","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885516869886018572","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798169011962}',1798169011961);
replace into documents values (16,'https://kith.test/users/alice/activities/1885516869886018589','Follow','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885516869886018589","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1798169011963}',1798169011961);
replace into documents values (17,'https://far.test/users/bob/activities/1885516869886018579','Undo','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885516869886018579","type":"Undo","actor":"https://far.test/users/bob","object":{"id":"https://far.test/users/bob/activities/1885516869886018572","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://kith.test/users/alice"],"urn:kith:sequence":1798169011962,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-25T03:23:31Z","proofValue":"z4DMHkk3sgyKUCJeEbVbcgWxEvnYYYCwDffk5Q27j2EKrS4XDjqhiQxzvAVQyibCaSxHMQ2R1LT3XWC6YvnQ7qfCx"}}',1798169011961);
replace into documents values (18,'https://far.test/users/bob/activities/1885516869886018582','Accept','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885516869886018582","type":"Accept","actor":"https://far.test/users/bob","object":{"id":"https://kith.test/users/alice/activities/1885516869886018589","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://kith.test/users/alice"],"urn:kith:sequence":1798169011962,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-25T03:23:31Z","proofValue":"z3CLhjXoaPbJyCNXEsns4hyfPNMuhAPXupNkGckS28C7s8Ko8PvDdW9W3Eo23eMKRMqGpvsXzJ7JL88XMf29EJe1a"}}',1798169011961);
replace into documents values (19,'https://far.test/users/bob/activities/1885516869886018586','Follow','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885516869886018586","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1798169011963,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-25T03:23:31Z","proofValue":"z2W6A3SbxSL8bSCNrBiaUJ52yrG9phQjaF5ULhhQBTFsMQVCkd449UK7AfFB4nV8HsSxjYYP22TPH5xjxvGPkPg7A"}}',1798169011961);
replace into documents values (20,'https://kith.test/users/alice/activities/1885516869886018594','Accept','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885516869886018594","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885516869886018586","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798169011963}',1798169011961);
replace into documents values (21,'https://far.test/users/carol/activities/1885516869886018590','Follow','https://far.test/users/carol','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/carol/activities/1885516869886018590","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1798169011962,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/carol#ed25519-key","created":"2026-12-25T03:23:31Z","proofValue":"zwMT5cEY7seSKPqDJnHJYMzvmPFzMxeZBuzAZBX7bY9oFV3Wfod5NWnDnrFRJkNhUFcR4PJSZSB3XdqMkShe5td4"}}',1798169011961);
replace into documents values (22,'https://kith.test/users/alice/activities/1885516869886018600','Block','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885516869886018600","type":"Block","actor":"https://kith.test/users/alice","object":"https://far.test/users/dave","to":["https://far.test/users/dave"],"urn:kith:sequence":1798169011961}',1798169011961);
replace into documents values (23,'https://kith.test/users/alice/objects/1885516869886018611','Note','https://kith.test/users/alice','{"published":"2026-12-25T03:23:31.961Z","type":"Note","url":"https://kith.test/@alice/1885516869886018609","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]}},"content":"<p>Rye &amp; &#39;wheat&#39; 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/72/bef01ef070607722b63c795dc149f4.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":"https://kith.test/users/alice/objects/1885516869886018611/replies","likes":"https://kith.test/users/alice/objects/1885516869886018611/likes","shares":"https://kith.test/users/alice/objects/1885516869886018611/shares","id":"https://kith.test/users/alice/objects/1885516869886018611","attributedTo":"https://kith.test/users/alice","updated":"2026-12-25T03:23:31.962Z"}',1798169011961);
replace into documents values (24,'https://kith.test/users/alice/activities/1885516869886018610','Create','https://kith.test/users/alice','{"type":"Create","object":"https://kith.test/users/alice/objects/1885516869886018611","id":"https://kith.test/users/alice/activities/1885516869886018610","actor":"https://kith.test/users/alice","published":"2026-12-25T03:23:31.961Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"]}',1798169011961);
replace into documents values (26,'https://kith.test/users/alice/activities/1885516869886018614','Update','https://kith.test/users/alice','{"type":"Update","object":"https://kith.test/users/alice/objects/1885516869886018611","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885516869886018614","actor":"https://kith.test/users/alice","published":"2026-12-25T03:23:31.961Z"}',1798169011961);
replace into documents values (27,'https://kith.test/users/alice/activities/1885516869886018617','Add','https://kith.test/users/alice','{"type":"Add","object":"https://kith.test/users/alice/objects/1885516869886018611","target":"https://kith.test/users/alice/featured","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885516869886018617","actor":"https://kith.test/users/alice","published":"2026-12-25T03:23:31.961Z"}',1798169011961);
replace into documents values (29,'https://kith.test/users/alice/activities/1885516869886018619','Update','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885516869886018619","type":"Update","actor":"https://kith.test/users/alice","object":"https://kith.test/users/alice","published":"2026-12-25T03:23:31.963Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"]}',1798169011961);
replace into documents values (30,'https://far.test/users/bob/activities/1885516869886018594','Create','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"Create","object":"https://far.test/users/bob/objects/1885516869886018595","id":"https://far.test/users/bob/activities/1885516869886018594","actor":"https://far.test/users/bob","published":"2026-12-25T03:23:31.961Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://far.test/users/bob/followers","https://kith.test/users/alice"],"signature":{"type":"RsaSignature2017","creator":"https://far.test/users/bob#main-key","created":"2026-12-25T03:23:31Z","signatureValue":"OCPayJU5xSzRxqASjsQB1ICj9my/p0L50wmkbTefBu6b/S162ORgh+9JVTQ+0zF0kOGHeVd45ggbaZh3fIfM+PG6GmbOlfZAuiOvKm/UGli7qj8T7vri8q6xzI0uuGk9shjBYGENvhurhukmGGsORg/jLN70koKUE5klgFgJRcUHH3JVxUPHEQSGt+ptQcR59jPQHPdeyi4RogDlc5GN3u3V6rPIIg1KfZ8Ep2up8HVc/5iT6wcfgSTSZT4Fc7jnzgymX6bT2ZVCCMuRJuTnV2RgseH2rDg3bE8o3/PsTmY7O8FGd2ZLzfrOF0wndEOQR5u6uzJdHSbiuhXrW+75kQ=="}}',1798169011961);
replace into documents values (31,'https://far.test/users/bob/objects/1885516869886018595','Question','https://far.test/users/bob','{"published":"2026-12-25T03:23:31.961Z","type":"Question","url":"https://far.test/@bob/1885516869886018593","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://far.test/users/bob/followers","https://kith.test/users/alice"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]}},"content":"<p><span class=\"h-card\" translate=\"no\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\">@<span>alice</span></a></span> Which?</p>","sensitive":false,"attachment":[],"tag":[{"type":"Mention","href":"https://kith.test/users/alice","name":"@alice@kith.test"}],"oneOf":[{"type":"Note","name":"Rye","replies":{"type":"Collection","totalItems":0}},{"type":"Note","name":"Wheat","replies":{"type":"Collection","totalItems":0}}],"endTime":"2026-12-26T03:23:31.961Z","votersCount":0,"replies":{"id":"https://far.test/users/bob/objects/1885516869886018595/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://far.test/users/bob/objects/1885516869886018595/replies","orderedItems":[],"next":"https://far.test/users/bob/objects/1885516869886018595/replies?page=true"}},"likes":"https://far.test/users/bob/objects/1885516869886018595/likes","shares":"https://far.test/users/bob/objects/1885516869886018595/shares","id":"https://far.test/users/bob/objects/1885516869886018595","attributedTo":"https://far.test/users/bob"}',1798169011961);
replace into documents values (32,'https://far.test/users/bob/activities/1885516869886018598','Create','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"Create","object":"https://far.test/users/bob/objects/1885516869886018599","id":"https://far.test/users/bob/activities/1885516869886018598","actor":"https://far.test/users/bob","published":"2026-12-25T03:23:31.961Z","to":["https://kith.test/users/alice"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-25T03:23:31Z","proofValue":"z2h9PEJrCV8C3N8Vz2mancHGoHjNiKEivfGyaPsUEQjwNYFowFY8Sm9cvdNTHrgxsP2yLgSVVNMzD7cNEpMiufTA1"}}',1798169011961);
replace into documents values (33,'https://far.test/users/bob/objects/1885516869886018599','Note','https://far.test/users/bob','{"published":"2026-12-25T03:23:31.961Z","type":"Note","url":"https://far.test/@bob/1885516869886018597","to":["https://kith.test/users/alice"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://far.test/users/bob"]}},"content":"<p><span class=\"h-card\" translate=\"no\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\">@<span>alice</span></a></span> Psst</p>","sensitive":false,"attachment":[],"tag":[{"type":"Mention","href":"https://kith.test/users/alice","name":"@alice@kith.test"}],"replies":{"id":"https://far.test/users/bob/objects/1885516869886018599/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://far.test/users/bob/objects/1885516869886018599/replies","orderedItems":[],"next":"https://far.test/users/bob/objects/1885516869886018599/replies?page=true"}},"likes":"https://far.test/users/bob/objects/1885516869886018599/likes","shares":"https://far.test/users/bob/objects/1885516869886018599/shares","id":"https://far.test/users/bob/objects/1885516869886018599","attributedTo":"https://far.test/users/bob"}',1798169011961);
replace into documents values (34,'https://kith.test/users/alice/activities/1885516869886018628','Like','https://kith.test/users/alice','{"type":"Like","object":"https://far.test/users/bob/objects/1885516869886018595","id":"https://kith.test/users/alice/activities/1885516869886018628","actor":"https://kith.test/users/alice","published":"2026-12-25T03:23:31.961Z","to":["https://far.test/users/bob"]}',1798169011961);
replace into documents values (35,'https://kith.test/users/alice/activities/1885516869886018631','Announce','https://kith.test/users/alice','{"type":"Announce","object":"https://far.test/users/bob/objects/1885516869886018595","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1885516869886018631","actor":"https://kith.test/users/alice","published":"2026-12-25T03:23:31.961Z"}',1798169011961);
replace into documents values (36,'https://kith.test/users/alice/objects/1885516869886018635','Note','https://kith.test/users/alice','{"published":"2026-12-25T03:23:31.961Z","type":"Note","name":"Rye","inReplyTo":"https://far.test/users/bob/objects/1885516869886018595","to":["https://far.test/users/bob"],"replies":"https://kith.test/users/alice/objects/1885516869886018635/replies","likes":"https://kith.test/users/alice/objects/1885516869886018635/likes","shares":"https://kith.test/users/alice/objects/1885516869886018635/shares","id":"https://kith.test/users/alice/objects/1885516869886018635","attributedTo":"https://kith.test/users/alice","url":"https://kith.test/@alice/1885516869886018636"}',1798169011961);
replace into documents values (37,'https://kith.test/users/alice/activities/1885516869886018634','Create','https://kith.test/users/alice','{"type":"Create","object":"https://kith.test/users/alice/objects/1885516869886018635","id":"https://kith.test/users/alice/activities/1885516869886018634","actor":"https://kith.test/users/alice","published":"2026-12-25T03:23:31.961Z","to":["https://far.test/users/bob"]}',1798169011961);
replace into documents values (38,'https://kith.test/users/alice/activities/1885516869886018637','EmojiReact','https://kith.test/users/alice','{"type":"EmojiReact","object":"https://far.test/users/bob/objects/1885516869886018595","to":["https://far.test/users/bob"],"content":"🍞","id":"https://kith.test/users/alice/activities/1885516869886018637","actor":"https://kith.test/users/alice","published":"2026-12-25T03:23:31.961Z"}',1798169011961);
replace into documents values (39,'https://kith.test/users/alice/objects/1885516869886018641','Note','https://kith.test/users/alice','{"published":"2026-12-25T03:23:31.961Z","type":"Note","url":"https://kith.test/@alice/1885516869886018639","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]},"canReply":{"automaticApproval":["https://kith.test/users/alice/followers"],"always":["https://kith.test/users/alice/followers"]}},"quote":"https://far.test/users/bob/objects/1885516869886018595","quoteUri":"https://far.test/users/bob/objects/1885516869886018595","_misskey_quote":"https://far.test/users/bob/objects/1885516869886018595","content":"<p class=\"quote-inline\">RE: <a href=\"https://far.test/@bob/1885516869886018593\" target=\"_blank\" rel=\"nofollow noopener noreferrer\" translate=\"no\"><span class=\"invisible\">https://</span><span class=\"ellipsis\">far.test/@bob/1885516869886018</span><span class=\"invisible\">593</span></a></p><p>Quoting</p>","sensitive":false,"attachment":[],"tag":[],"replies":"https://kith.test/users/alice/objects/1885516869886018641/replies","likes":"https://kith.test/users/alice/objects/1885516869886018641/likes","shares":"https://kith.test/users/alice/objects/1885516869886018641/shares","id":"https://kith.test/users/alice/objects/1885516869886018641","attributedTo":"https://kith.test/users/alice","quoteAuthorization":"https://far.test/users/bob/approvals/b13b4ab2-bcb9-406b-ad3c-6726caa3a841"}',1798169011961);
replace into documents values (40,'https://kith.test/users/alice/activities/1885516869886018640','Create','https://kith.test/users/alice','{"type":"Create","object":"https://kith.test/users/alice/objects/1885516869886018641","id":"https://kith.test/users/alice/activities/1885516869886018640","actor":"https://kith.test/users/alice","published":"2026-12-25T03:23:31.961Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"]}',1798169011961);
replace into documents values (41,'https://kith.test/users/finn','Person','https://kith.test/users/finn','{"id":"https://kith.test/users/finn","type":"Person","inbox":"https://kith.test/users/finn/inbox","outbox":"https://kith.test/users/finn/outbox","followers":"https://kith.test/users/finn/followers","following":"https://kith.test/users/finn/following","liked":"https://kith.test/users/finn/liked","featured":"https://kith.test/users/finn/featured","endpoints":{"sharedInbox":"https://kith.test/inbox","oauthAuthorizationEndpoint":"https://kith.test/oauth/authorize","oauthTokenEndpoint":"https://kith.test/oauth/token"},"name":"","summary":"","attachment":[],"manuallyApprovesFollowers":false,"discoverable":false,"indexable":false,"preferredUsername":"finn","url":"https://kith.test/@finn","published":"2026-12-25T03:23:31.961Z","publicKey":{"id":"https://kith.test/users/finn#main-key","owner":"https://kith.test/users/finn","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAqZq51Xt/JVvFoTNyMbkr\nJmroK29RtY8xhKNdOjbCBxQyVOEJL8RZpTpOBgl7p9M19phVaFf1Q/ykC56oFq0m\nZSOrKolLIwNLhMNEod3xZVFqPhWSOA7Lr5Bwie8Un1+FrkdWPAHf5pFuuuoSIPFb\n/uQ/U4CtOg9uJ+62ABv8hkg11QspdUEunEFycgxWGingn7PtgSH+3W6Lh3xobG5D\nQkYlws64IsINDcLQ69pEJ+Yhf2gNGQKjhYtbpkq/72sLvQvsxbgLyQF7oVuCgmZp\nFH5eybY2Q9d/81NbpfemgLTaol4t1WOqqkF2FRN1uFpm/jhY8WlAOxy6s/ALRFQw\nswIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://kith.test/users/finn#ed25519-key","type":"Multikey","controller":"https://kith.test/users/finn","publicKeyMultibase":"z6MkqJUmNbUoJtgmQDi1S2tayd8svsz6sDpApwiDNX3zAdmd"}]}',1798169011961);
replace into documents values (42,'https://kith.test/users/alice/activities/1885516869886018669','QuoteRequest','https://kith.test/users/alice','{"type":"QuoteRequest","object":"https://far.test/users/bob/objects/1885516869886018595","instrument":"https://kith.test/users/alice/objects/1885516869886018641","to":["https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1885516869886018669","actor":"https://kith.test/users/alice","published":"2026-12-25T03:23:31.961Z"}',1798169011961);
replace into documents values (43,'https://far.test/users/bob/activities/1885516869886018621','Accept','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"to":["https://kith.test/users/alice"],"type":"Accept","object":{"id":"https://kith.test/users/alice/activities/1885516869886018669","type":"QuoteRequest","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob/objects/1885516869886018595"},"result":"https://far.test/users/bob/approvals/b13b4ab2-bcb9-406b-ad3c-6726caa3a841","id":"https://far.test/users/bob/activities/1885516869886018621","actor":"https://far.test/users/bob","published":"2026-12-25T03:23:31.961Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-25T03:23:31Z","proofValue":"z2i3jaiKz46WFWz7cHygrqUUr6QH7kCWCbpxXjistHWB9A2h2mw7mi9nEpCc32n7bZcwP2ygP5QsB4idHEcQJTGUA"}}',1798169011961);
replace into documents values (44,'https://far.test/users/bob/approvals/b13b4ab2-bcb9-406b-ad3c-6726caa3a841','QuoteAuthorization','https://far.test/users/bob','{"id":"https://far.test/users/bob/approvals/b13b4ab2-bcb9-406b-ad3c-6726caa3a841","type":"QuoteAuthorization","attributedTo":"https://far.test/users/bob","interactingObject":"https://kith.test/users/alice/objects/1885516869886018641","interactionTarget":"https://far.test/users/bob/objects/1885516869886018595","to":["https://www.w3.org/ns/activitystreams#Public"]}',1798169011961);
replace into documents values (46,'https://kith.test/users/alice/activities/1885516869886018672','Update','https://kith.test/users/alice','{"type":"Update","object":"https://kith.test/users/alice/objects/1885516869886018641","id":"https://kith.test/users/alice/activities/1885516869886018672","actor":"https://kith.test/users/alice","published":"2026-12-25T03:23:31.961Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"]}',1798169011961);
replace into documents values (47,'https://kith.test/users/alice/objects/1885516869886018677','Note','https://kith.test/users/alice','{"published":"2026-12-25T03:23:31.961Z","type":"Note","url":"https://kith.test/@alice/1885516869886018675","to":["https://kith.test/users/alice/followers"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://kith.test/users/alice"]}},"content":"<p>Not sent yet</p>","sensitive":false,"attachment":[],"tag":[],"replies":"https://kith.test/users/alice/objects/1885516869886018677/replies","likes":"https://kith.test/users/alice/objects/1885516869886018677/likes","shares":"https://kith.test/users/alice/objects/1885516869886018677/shares","id":"https://kith.test/users/alice/objects/1885516869886018677","attributedTo":"https://kith.test/users/alice"}',1798169011961);
replace into documents values (48,'https://kith.test/users/alice/activities/1885516869886018676','Create','https://kith.test/users/alice','{"type":"Create","object":"https://kith.test/users/alice/objects/1885516869886018677","id":"https://kith.test/users/alice/activities/1885516869886018676","actor":"https://kith.test/users/alice","published":"2026-12-25T03:23:31.961Z","to":["https://kith.test/users/alice/followers"]}',1798169011961);
replace into domain_blocks values (1885516869886018603,1885516869886018560,'paused.test','pause',1798169011961);
replace into domain_rules values (1885516869886018667,'spam.test','sever',0,0,0,'Rye & ''wheat'' 😀','',1798169011961,1798169011961);
replace into doubts values (1885516869886018582,1885516869886018560,1885516869886018562,'unfollow','undone',NULL,1798169011961);
replace into favourites values (1885516869886018629,1885516869886018560,1885516869886018621,'https://kith.test/users/alice/activities/1885516869886018628');
replace into feed_entries values (1885516869886018560,1885516869886018609);
replace into feed_entries values (1885516869886018560,1885516869886018621);
replace into feed_entries values (1885516869886018560,1885516869886018624);
replace into feed_entries values (1885516869886018560,1885516869886018632);
replace into feed_entries values (1885516869886018560,1885516869886018639);
replace into feed_entries values (1885516869886018560,1885516869886018675);
replace into filter_keywords values (1885516869886018606,1885516869886018605,'rye',1);
replace into filters values (1885516869886018605,1885516869886018560,'Rye','["home"]','warn',NULL);
replace into followed_tags values (1885516869886018607,1885516869886018560,'bread','bread');
replace into follower_days values (1885516869886018560,20812,2,1);
replace into follows values (1885516869886018592,1885516869886018560,1885516869886018562,1,1,'https://kith.test/users/alice/activities/1885516869886018589',1,1,'["en"]',1,0,NULL,NULL,1798169011961,NULL);
replace into follows values (1885516869886018595,1885516869886018562,1885516869886018560,0,1,'https://far.test/users/bob/activities/1885516869886018586',1,0,NULL,0,0,NULL,NULL,1798169011961,NULL);
replace into follows values (1885516869886018598,1885516869886018563,1885516869886018560,0,0,'https://far.test/users/carol/activities/1885516869886018590',1,0,NULL,0,0,NULL,NULL,1798169011961,NULL);
replace into import_rows values (1885516869886018668,0,1,'bob@far.test','{"address":"bob@far.test","hideNotifications":true}','1885516869886018562','would_add',NULL,0,0);
replace into imports values (1885516869886018668,1885516869886018560,'mutes','merge',1,'finished',0,1798169011961,1798169011961);
replace into jobs values (1,'remote:healing.settle','{"payload":{"doubtId":"1885516869886018582"},"cause":"far.test (readers)"}','settle 1885516869886018582',1798169016961,0,NULL,0);
replace into jobs values (2,'remote:healing.settle','{"payload":{"doubtId":"1885516869886018587"},"cause":"far.test (readers)"}','settle 1885516869886018587',1798169016961,0,NULL,0);
replace into jobs values (3,'relationships.end-mute','{"payload":{"accountId":"1885516869886018560","targetId":"1885516869886018563"}}','end-mute 1885516869886018560 1885516869886018563',1798172611961,0,NULL,0);
replace into jobs values (6,'posts.end-poll','{"payload":{"postId":"1885516869886018621"}}','end-poll 1885516869886018621',1798255411961,0,NULL,0);
replace into jobs values (8,'scheduling.publish','{"payload":{"id":"1885516869886018648","at":1829705011961}}','scheduled post 1885516869886018648',1829705011961,0,NULL,0);
replace into jobs values (9,'moderation.enforce','{"payload":null}','moderation.enforce',1798169071961,0,NULL,0);
replace into jobs values (13,'remote:accounts.fetch-totals','{"payload":{"accountId":"1885516869886018562","again":true},"cause":"far.test (readers)"}',NULL,1798169071961,0,NULL,0);
replace into lanes values (20,'https://kith.test/users/alice','https://far.test/inbox','far.test',1,1798169011961,0,0,NULL);
replace into list_members values (1885516869886018604,1885516869886018562);
replace into lists values (1885516869886018604,1885516869886018560,'Rye & ''wheat'' 😀','list',0);
replace into marks values (1885516869886018560,1885516869886018562,'answer',1798169011963);
replace into marks values (1885516869886018560,1885516869886018562,'follow',1798169011963);
replace into marks values (1885516869886018560,1885516869886018563,'answer',1798169011961);
replace into marks values (1885516869886018560,1885516869886018564,'block',1798169011961);
replace into marks values (1885516869886018562,1885516869886018560,'answer',1798169011962);
replace into marks values (1885516869886018562,1885516869886018560,'follow',1798169011963);
replace into marks values (1885516869886018563,1885516869886018560,'follow',1798169011962);
replace into media values (1885516869886018608,1885516869886018560,1885516869886018609,0,NULL,'uploads/72/bef01ef070607722b63c795dc149f4.jpg','uploads/80/6db7ef1a01753f71c36c6418cce294.jpg','Rye & ''wheat'' 😀',NULL,'U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1',64,48,NULL,NULL,NULL,NULL);
replace into migrations values (1);
replace into migrations values (2);
replace into migrations values (3);
replace into migrations values (4);
replace into migrations values (5);
replace into migrations values (6);
replace into migrations values (7);
replace into migrations values (8);
replace into migrations values (9);
replace into migrations values (10);
replace into migrations values (11);
replace into migrations values (12);
replace into migrations values (13);
replace into migrations values (14);
replace into migrations values (15);
replace into migrations values (16);
replace into migrations values (17);
replace into migrations values (18);
replace into migrations values (19);
replace into migrations values (20);
replace into migrations values (21);
replace into migrations values (22);
replace into migrations values (23);
replace into migrations values (24);
replace into migrations values (25);
replace into mutes values (1885516869886018602,1885516869886018560,1885516869886018563,1,1798172611961,NULL,1798169011961,1);
replace into notifications values (1885516869886018588,1885516869886018560,'severed_relationships',1885516869886018560,NULL,1885516869886018579,1798169011961,NULL,0,NULL,NULL,NULL,NULL);
replace into notifications values (1885516869886018596,1885516869886018560,'follow',1885516869886018562,NULL,NULL,1798169011961,'follow-499491',0,NULL,NULL,NULL,NULL);
replace into notifications values (1885516869886018599,1885516869886018560,'follow_request',1885516869886018563,NULL,NULL,1798169011961,NULL,0,NULL,NULL,NULL,NULL);
replace into notifications values (1885516869886018623,1885516869886018560,'mention',1885516869886018562,1885516869886018621,NULL,1798169011961,NULL,0,NULL,NULL,NULL,NULL);
replace into notifications values (1885516869886018627,1885516869886018560,'mention',1885516869886018562,1885516869886018624,NULL,1798169011961,NULL,0,NULL,NULL,NULL,NULL);
replace into notifications values (1885516869886018665,1885516869886018661,'moderation_warning',1885516869886018661,NULL,NULL,1798169011961,NULL,0,NULL,NULL,1885516869886018664,NULL);
replace into outgoing values (1,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885516869886018566','Follow','https://far.test/users/bob',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885516869886018566","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1798169011961,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:23:31Z","proofValue":"z2xxTx9ncvnSZ4cXtwHPtrfrGmcExpvVEtyvbWm1cA3UKgUqL8fr5kapgpvqureEbnHDGthJ2gDaRH8Q72hZtzQ6P"}}',1798169011961);
replace into outgoing values (2,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885516869886018574','Accept','https://far.test/users/bob/activities/1885516869886018572',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885516869886018574","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885516869886018572","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798169011961,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:23:31Z","proofValue":"z2iqWNjKsCywXLJXdWvDoGRXD4wmYrpCtvBwDj5LixEnneAA1J2AoRPVFbRjPY3WxF7gRQQSDko6mHxcL26GrtX3z"}}',1798169011961);
replace into outgoing values (3,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885516869886018581','Undo','https://kith.test/users/alice/activities/1885516869886018566',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885516869886018581","type":"Undo","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice/activities/1885516869886018566","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798169011962,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:23:31Z","proofValue":"zUviQjiABa4eDiWHNzAndJb8g6KdUXCkYG4PLLzB4zBYizC4KLCY7Jxi4PFNeQRuC12pyjR7BFRLh7VB9s7EXX1G"}}',1798169011961);
replace into outgoing values (4,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885516869886018584','Reject','https://far.test/users/carol/activities/1885516869886018575',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885516869886018584","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/carol/activities/1885516869886018575","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice"},"to":["https://far.test/users/carol"],"urn:kith:sequence":1798169011961,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:23:31Z","proofValue":"z5Az1nbkFCHDsKUEvtHjWLZiwpt1AUPTD7ccwT8StXQEVnKaBNBQUz9agmZqN8FMHMaezWxH7W6a7D5spYt54f4Mr"}}',1798169011961);
replace into outgoing values (5,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885516869886018586','Reject','https://far.test/users/bob/activities/1885516869886018572',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885516869886018586","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885516869886018572","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798169011962,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:23:31Z","proofValue":"z2JEmbtY49wtjtNN5WHjYS2fxQKA68fexoqX7GwZaPkYtB6dU9ZHdKCy7c29eFXzaxqoMzUgDmW27gM8tBAigtL5p"}}',1798169011961);
replace into outgoing values (6,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885516869886018589','Follow','https://far.test/users/bob',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885516869886018589","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1798169011963,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:23:31Z","proofValue":"z2um188NMNGEfY1S2cmEShKVhcQLt33itxJmM8Cd9AXKR4oPt3ELLcG9BZEGQWruR2TvkMETJCZbzcx9faYnH8R6E"}}',1798169011961);
replace into outgoing values (7,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885516869886018594','Accept','https://far.test/users/bob/activities/1885516869886018586',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885516869886018594","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885516869886018586","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798169011963,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:23:31Z","proofValue":"z3tWmpwgQTcnKxWXVG5q53cMhHJAz5HMv2BQR6QhT8YFYwwKRjLUjrcRqNXQZ2WWhPcx9BGtngzy74nRq3sv15f2v"}}',1798169011961);
replace into outgoing values (8,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885516869886018600','Block','https://far.test/users/dave',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885516869886018600","type":"Block","actor":"https://kith.test/users/alice","object":"https://far.test/users/dave","to":["https://far.test/users/dave"],"urn:kith:sequence":1798169011961,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:23:31Z","proofValue":"z2448AEGYH8JD2pfHgD9i57GkvVnzVvH8t7NA65ksp4y5xFW99ogwviL6q56jM23jk9xi2wTVTP5GS1u5wqB8ghoy"}}',1798169011961);
replace into outgoing values (9,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885516869886018610','Create','https://kith.test/users/alice/objects/1885516869886018611',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"Create","object":{"published":"2026-12-25T03:23:31.961Z","type":"Note","url":"https://kith.test/@alice/1885516869886018609","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]}},"content":"<p>Rye &amp; &#39;wheat&#39; 😀 <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/72/bef01ef070607722b63c795dc149f4.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":{"id":"https://kith.test/users/alice/objects/1885516869886018611/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1885516869886018611/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1885516869886018611/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1885516869886018611/likes","shares":"https://kith.test/users/alice/objects/1885516869886018611/shares","id":"https://kith.test/users/alice/objects/1885516869886018611","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1885516869886018610","actor":"https://kith.test/users/alice","published":"2026-12-25T03:23:31.961Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:23:31Z","proofValue":"z2y7gDMnbzkREAumrfz3Gr89GFQjpMBuE5cTkXBu7pSguaxgdaLeyyS6DMyfQZTkTXkv4eUZGCNXrAn4PCs67c4p6"}}',1798169011961);
replace into outgoing values (10,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885516869886018614','Update','https://kith.test/users/alice/objects/1885516869886018611',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"Update","object":{"published":"2026-12-25T03:23:31.961Z","type":"Note","url":"https://kith.test/@alice/1885516869886018609","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]}},"content":"<p>Rye &amp; &#39;wheat&#39; 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/72/bef01ef070607722b63c795dc149f4.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":{"id":"https://kith.test/users/alice/objects/1885516869886018611/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1885516869886018611/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1885516869886018611/replies?page=true"}},"likes":{"id":"https://kith.test/users/alice/objects/1885516869886018611/likes","type":"OrderedCollection"},"shares":{"id":"https://kith.test/users/alice/objects/1885516869886018611/shares","type":"OrderedCollection"},"id":"https://kith.test/users/alice/objects/1885516869886018611","attributedTo":"https://kith.test/users/alice","updated":"2026-12-25T03:23:31.962Z"},"to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885516869886018614","actor":"https://kith.test/users/alice","published":"2026-12-25T03:23:31.961Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:23:31Z","proofValue":"z4wu6he5txijF94LrghQ5gfaGFqphGRQtwutFAeXF9AmKprni4onomgTd523Sgm2guboA38HRLYFezPBtv6GZsbdk"}}',1798169011961);
replace into outgoing values (11,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885516869886018617','Add','https://kith.test/users/alice/objects/1885516869886018611',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Add","object":"https://kith.test/users/alice/objects/1885516869886018611","target":"https://kith.test/users/alice/featured","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885516869886018617","actor":"https://kith.test/users/alice","published":"2026-12-25T03:23:31.961Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:23:31Z","proofValue":"z3cxVGCQutzqm3D82hdf2ozzk4xLgHfcw1j8pee9oLUud6NHsxchYCfnJZTbZYD2PG9qn7HDSgqyZpfEnLc8mwUZr"}}',1798169011961);
replace into outgoing values (12,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885516869886018619','Update','https://kith.test/users/alice',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885516869886018619","type":"Update","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice","type":"Person","inbox":"https://kith.test/users/alice/inbox","outbox":"https://kith.test/users/alice/outbox","followers":"https://kith.test/users/alice/followers","following":"https://kith.test/users/alice/following","liked":"https://kith.test/users/alice/liked","featured":"https://kith.test/users/alice/featured","endpoints":{"sharedInbox":"https://kith.test/inbox","oauthAuthorizationEndpoint":"https://kith.test/oauth/authorize","oauthTokenEndpoint":"https://kith.test/oauth/token"},"name":"","summary":"<p>Rye &amp; &#39;wheat&#39; 😀</p>","attachment":[{"type":"PropertyValue","name":"Bakes","value":"Rye &amp; &#39;wheat&#39; 😀"}],"manuallyApprovesFollowers":true,"discoverable":false,"indexable":false,"preferredUsername":"alice","url":"https://kith.test/@alice","published":"2026-12-25T03:23:31.961Z","publicKey":{"id":"https://kith.test/users/alice#main-key","owner":"https://kith.test/users/alice","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAqZq51Xt/JVvFoTNyMbkr\nJmroK29RtY8xhKNdOjbCBxQyVOEJL8RZpTpOBgl7p9M19phVaFf1Q/ykC56oFq0m\nZSOrKolLIwNLhMNEod3xZVFqPhWSOA7Lr5Bwie8Un1+FrkdWPAHf5pFuuuoSIPFb\n/uQ/U4CtOg9uJ+62ABv8hkg11QspdUEunEFycgxWGingn7PtgSH+3W6Lh3xobG5D\nQkYlws64IsINDcLQ69pEJ+Yhf2gNGQKjhYtbpkq/72sLvQvsxbgLyQF7oVuCgmZp\nFH5eybY2Q9d/81NbpfemgLTaol4t1WOqqkF2FRN1uFpm/jhY8WlAOxy6s/ALRFQw\nswIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://kith.test/users/alice#ed25519-key","type":"Multikey","controller":"https://kith.test/users/alice","publicKeyMultibase":"z6MkqJUmNbUoJtgmQDi1S2tayd8svsz6sDpApwiDNX3zAdmd"}],"updated":"2026-12-25T03:23:31.963Z"},"published":"2026-12-25T03:23:31.963Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:23:31Z","proofValue":"z3nGcD1y69HB4EikKrpze3YU4c63qc1LBAgjrJjPhVHZ2eTVZMvXnZB7m7HFYtsEDsZNDnacH9E9QysPteM822pV2"}}',1798169011961);
replace into outgoing values (13,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885516869886018628','Like','https://far.test/users/bob/objects/1885516869886018595',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Like","object":"https://far.test/users/bob/objects/1885516869886018595","id":"https://kith.test/users/alice/activities/1885516869886018628","actor":"https://kith.test/users/alice","published":"2026-12-25T03:23:31.961Z","to":["https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:23:31Z","proofValue":"z5z8CeptTTBqmnJEQFtU89nHKRkV7A1uAs2NjYXoWqKP3Ai1k6ERWXM7n3g3HfGce1iEYBfygnmY8Yw9ucXWMKprY"}}',1798169011961);
replace into outgoing values (14,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885516869886018631','Announce','https://far.test/users/bob/objects/1885516869886018595',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Announce","object":"https://far.test/users/bob/objects/1885516869886018595","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1885516869886018631","actor":"https://kith.test/users/alice","published":"2026-12-25T03:23:31.961Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:23:31Z","proofValue":"z2e2FxUm6QwvcJV9U1QJAULcCJ4hDN38R6un92u7T5W7GnmGpoRqmnKXgAyG8YGEnKaLMrGhxvrLnZqxrsyyAeX7R"}}',1798169011961);
replace into outgoing values (15,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885516869886018634','Create','https://kith.test/users/alice/objects/1885516869886018635',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":{"published":"2026-12-25T03:23:31.961Z","type":"Note","name":"Rye","inReplyTo":"https://far.test/users/bob/objects/1885516869886018595","to":["https://far.test/users/bob"],"replies":{"id":"https://kith.test/users/alice/objects/1885516869886018635/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1885516869886018635/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1885516869886018635/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1885516869886018635/likes","shares":"https://kith.test/users/alice/objects/1885516869886018635/shares","id":"https://kith.test/users/alice/objects/1885516869886018635","attributedTo":"https://kith.test/users/alice","url":"https://kith.test/@alice/1885516869886018636"},"id":"https://kith.test/users/alice/activities/1885516869886018634","actor":"https://kith.test/users/alice","published":"2026-12-25T03:23:31.961Z","to":["https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:23:31Z","proofValue":"z4XmAprZRRtiLf13dVMPhnYZJYzoxTb2JUJc1Jjp4bPf7Re2VscTtUzN1EvtEhKsJz2sn1cEuAVs8H9ZrNz9RtBnz"}}',1798169011961);
replace into outgoing values (16,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885516869886018637','EmojiReact','https://far.test/users/bob/objects/1885516869886018595',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"Emoji":"toot:Emoji","EmojiReact":"http://litepub.social/ns#EmojiReact"}],"type":"EmojiReact","object":"https://far.test/users/bob/objects/1885516869886018595","to":["https://far.test/users/bob"],"content":"🍞","id":"https://kith.test/users/alice/activities/1885516869886018637","actor":"https://kith.test/users/alice","published":"2026-12-25T03:23:31.961Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"Emoji":"toot:Emoji","EmojiReact":"http://litepub.social/ns#EmojiReact"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:23:31Z","proofValue":"z4K1gAREqJQAD8jqCU43KkA1cPkCc5SS4genUE2iNi342DZWiEfE2LZuqU8mtNUATYu4a5pLzM7akbhsXUjrAkhVj"}}',1798169011961);
replace into outgoing values (17,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885516869886018640','Create','https://kith.test/users/alice/objects/1885516869886018641',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}},{"canReply":{"@id":"https://gotosocial.org/ns#canReply","@type":"@id"},"canLike":{"@id":"https://gotosocial.org/ns#canLike","@type":"@id"},"canAnnounce":{"@id":"https://gotosocial.org/ns#canAnnounce","@type":"@id"},"always":{"@id":"https://gotosocial.org/ns#always","@type":"@id"},"approvalRequired":{"@id":"https://gotosocial.org/ns#approvalRequired","@type":"@id"},"approvedBy":{"@id":"https://gotosocial.org/ns#approvedBy","@type":"@id"},"ReplyApproval":"https://gotosocial.org/ns#ReplyApproval"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"Create","object":{"published":"2026-12-25T03:23:31.961Z","type":"Note","url":"https://kith.test/@alice/1885516869886018639","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]},"canReply":{"automaticApproval":["https://kith.test/users/alice/followers"],"always":["https://kith.test/users/alice/followers"]}},"quote":"https://far.test/users/bob/objects/1885516869886018595","quoteUri":"https://far.test/users/bob/objects/1885516869886018595","_misskey_quote":"https://far.test/users/bob/objects/1885516869886018595","content":"<p class=\"quote-inline\">RE: <a href=\"https://far.test/@bob/1885516869886018593\" target=\"_blank\" rel=\"nofollow noopener noreferrer\" translate=\"no\"><span class=\"invisible\">https://</span><span class=\"ellipsis\">far.test/@bob/1885516869886018</span><span class=\"invisible\">593</span></a></p><p>Quoting</p>","sensitive":false,"attachment":[],"tag":[],"replies":{"id":"https://kith.test/users/alice/objects/1885516869886018641/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1885516869886018641/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1885516869886018641/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1885516869886018641/likes","shares":"https://kith.test/users/alice/objects/1885516869886018641/shares","id":"https://kith.test/users/alice/objects/1885516869886018641","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1885516869886018640","actor":"https://kith.test/users/alice","published":"2026-12-25T03:23:31.961Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}},{"canReply":{"@id":"https://gotosocial.org/ns#canReply","@type":"@id"},"canLike":{"@id":"https://gotosocial.org/ns#canLike","@type":"@id"},"canAnnounce":{"@id":"https://gotosocial.org/ns#canAnnounce","@type":"@id"},"always":{"@id":"https://gotosocial.org/ns#always","@type":"@id"},"approvalRequired":{"@id":"https://gotosocial.org/ns#approvalRequired","@type":"@id"},"approvedBy":{"@id":"https://gotosocial.org/ns#approvedBy","@type":"@id"},"ReplyApproval":"https://gotosocial.org/ns#ReplyApproval"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:23:31Z","proofValue":"z3fFsGtbNec2TLBtyeUy1kCkG7EFVibkw2VqfQzUDn8DchgvAxnFyX7xAgDGNaYtE47FdWh16Hs726cnUegUoxvzQ"}}',1798169011961);
replace into outgoing values (18,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885516869886018669','QuoteRequest','https://far.test/users/bob/objects/1885516869886018595',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"QuoteRequest","object":"https://far.test/users/bob/objects/1885516869886018595","instrument":"https://kith.test/users/alice/objects/1885516869886018641","to":["https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1885516869886018669","actor":"https://kith.test/users/alice","published":"2026-12-25T03:23:31.961Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:23:31Z","proofValue":"z31AqGXor3hwfjJyRyhxoSB95jyoHmDGqhaD8TgjgJ17Q8ftuESCryMr8aN3h2WqDEEeaZLP1efAPzDgSaK5RA5Tr"}}',1798169011961);
replace into outgoing values (19,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885516869886018672','Update','https://kith.test/users/alice/objects/1885516869886018641',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}},{"canReply":{"@id":"https://gotosocial.org/ns#canReply","@type":"@id"},"canLike":{"@id":"https://gotosocial.org/ns#canLike","@type":"@id"},"canAnnounce":{"@id":"https://gotosocial.org/ns#canAnnounce","@type":"@id"},"always":{"@id":"https://gotosocial.org/ns#always","@type":"@id"},"approvalRequired":{"@id":"https://gotosocial.org/ns#approvalRequired","@type":"@id"},"approvedBy":{"@id":"https://gotosocial.org/ns#approvedBy","@type":"@id"},"ReplyApproval":"https://gotosocial.org/ns#ReplyApproval"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"Update","object":{"published":"2026-12-25T03:23:31.961Z","type":"Note","url":"https://kith.test/@alice/1885516869886018639","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]},"canReply":{"automaticApproval":["https://kith.test/users/alice/followers"],"always":["https://kith.test/users/alice/followers"]}},"quote":"https://far.test/users/bob/objects/1885516869886018595","quoteUri":"https://far.test/users/bob/objects/1885516869886018595","_misskey_quote":"https://far.test/users/bob/objects/1885516869886018595","content":"<p class=\"quote-inline\">RE: <a href=\"https://far.test/@bob/1885516869886018593\" target=\"_blank\" rel=\"nofollow noopener noreferrer\" translate=\"no\"><span class=\"invisible\">https://</span><span class=\"ellipsis\">far.test/@bob/1885516869886018</span><span class=\"invisible\">593</span></a></p><p>Quoting</p>","sensitive":false,"attachment":[],"tag":[],"replies":{"id":"https://kith.test/users/alice/objects/1885516869886018641/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1885516869886018641/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1885516869886018641/replies?page=true"}},"likes":{"id":"https://kith.test/users/alice/objects/1885516869886018641/likes","type":"OrderedCollection"},"shares":{"id":"https://kith.test/users/alice/objects/1885516869886018641/shares","type":"OrderedCollection"},"id":"https://kith.test/users/alice/objects/1885516869886018641","attributedTo":"https://kith.test/users/alice","quoteAuthorization":"https://far.test/users/bob/approvals/b13b4ab2-bcb9-406b-ad3c-6726caa3a841"},"id":"https://kith.test/users/alice/activities/1885516869886018672","actor":"https://kith.test/users/alice","published":"2026-12-25T03:23:31.961Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}},{"canReply":{"@id":"https://gotosocial.org/ns#canReply","@type":"@id"},"canLike":{"@id":"https://gotosocial.org/ns#canLike","@type":"@id"},"canAnnounce":{"@id":"https://gotosocial.org/ns#canAnnounce","@type":"@id"},"always":{"@id":"https://gotosocial.org/ns#always","@type":"@id"},"approvalRequired":{"@id":"https://gotosocial.org/ns#approvalRequired","@type":"@id"},"approvedBy":{"@id":"https://gotosocial.org/ns#approvedBy","@type":"@id"},"ReplyApproval":"https://gotosocial.org/ns#ReplyApproval"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:23:31Z","proofValue":"z32YVhXqGDi8gaUauYaNF4xtPEX8bCxkmrrWMFAoo9MwubW1V6LAv6vuQWCooWnfUhKrVExSGWGPPWpewB3PJoVxa"}}',1798169011961);
replace into outgoing values (20,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885516869886018676','Create','https://kith.test/users/alice/objects/1885516869886018677',1,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"Create","object":{"published":"2026-12-25T03:23:31.961Z","type":"Note","url":"https://kith.test/@alice/1885516869886018675","to":["https://kith.test/users/alice/followers"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://kith.test/users/alice"]}},"content":"<p>Not sent yet</p>","sensitive":false,"attachment":[],"tag":[],"replies":{"id":"https://kith.test/users/alice/objects/1885516869886018677/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1885516869886018677/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1885516869886018677/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1885516869886018677/likes","shares":"https://kith.test/users/alice/objects/1885516869886018677/shares","id":"https://kith.test/users/alice/objects/1885516869886018677","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1885516869886018676","actor":"https://kith.test/users/alice","published":"2026-12-25T03:23:31.961Z","to":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-25T03:23:31Z","proofValue":"z2rUkKYUkGJ5fyx1Mzhpwbc1wFdE1inkVQ9oELW7NSFreLfyd9N1gsEqbJKwNLruvqUf5AGeGPkyR16Csk38uN8r3"}}',1798169011961);
replace into pairs values (1885516869886018560,1885516869886018562,'Rye & ''wheat'' 😀',0,1798169011961,1798169011961);
replace into pairs values (1885516869886018560,1885516869886018563,'',0,1798169011961,1798169011961);
replace into pairs values (1885516869886018560,1885516869886018564,'',0,1798169011961,1798169011961);
replace into passwords values (1885516869886018560,'scrypt$32768$8$3$JuuqbmdfFLQxh4vC5-NjKQ$LS68K_6oQX3IVjUG1Azn-OIZgudSel1G0L7A1X2WaJU');
replace into pins values (1885516869886018618,1885516869886018560,1885516869886018609);
replace into poll_votes values (1885516869886018621,1885516869886018560,0);
replace into post_edits values (1885516869886018615,1885516869886018609,'{"content":"<p>Rye &amp; ''wheat'' 😀 <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">#<span>bread</span></a></p>","spoiler":"","sensitive":false,"attachments":[{"id":"1885516869886018608","kind":"image","url":"https://kith.test/media/uploads/72/bef01ef070607722b63c795dc149f4.jpg","previewUrl":"https://kith.test/media/uploads/80/6db7ef1a01753f71c36c6418cce294.jpg","mediaType":"image/jpeg","description":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"emojis":[],"tags":["bread"],"mentionIds":[],"url":"https://kith.test/@alice/1885516869886018609","policy":{"quote":{"always":["public"],"withApproval":[]}}}',1798169011961);
replace into post_recipients values (1885516869886018621,1885516869886018560,1);
replace into post_recipients values (1885516869886018624,1885516869886018560,1);
replace into post_recipients values (1885516869886018639,1885516869886018562,0);
replace into post_search_config values ('secure-delete',1);
replace into post_search_config values ('version',5);
replace into post_search_content values (1885516869886018609,'rye wheat emoji128512 sourdough bread');
replace into post_search_content values (1885516869886018621,'alice which rye wheat');
replace into post_search_content values (1885516869886018624,'alice psst');
replace into post_search_content values (1885516869886018639,'re https far test bob 1885516869886018593 quoting');
replace into post_search_content values (1885516869886018675,'not sent yet');
replace into post_search_data values (1,X'0515');
replace into post_search_data values (10,X'000000020107070007010101020101030101040101050101060101070101');
replace into post_search_data values (137438953473,X'00000004');
replace into post_search_data values (274877906945,X'0000005C063062726561648D8AD6B9D3BEA08431010B656D6F6A693132383531328D8AD6B9D3BEA0843101037279658D8AD6B9D3BEA084310109736F7572646F7567688D8AD6B9D3BEA08431010577686561748D8AD6B9D3BEA084310410160E14');
replace into post_search_data values (412316860417,X'000000400630616C6963658D8AD6B9D3BEA0843D01037279658D8AD6B9D3BEA0843D010577686561748D8AD6B9D3BEA0843D03036963688D8AD6B9D3BEA0843D04100E10');
replace into post_search_data values (549755813889,X'000000230630616C6963658D8AD6B9D3BEA084400104707373748D8AD6B9D3BEA084400410');
replace into post_search_data values (687194767361,X'00000004');
replace into post_search_data values (824633720833,X'0000007C1430313838353531363836393838363031383539338D8AD6B9D3BEA0844F0103626F628D8AD6B9D3BEA0844F01036661728D8AD6B9D3BEA0844F010568747470738D8AD6B9D3BEA0844F010771756F74696E678D8AD6B9D3BEA0844F010272658D8AD6B9D3BEA0844F0104746573748D8AD6B9D3BEA0844F041E0E0E10120D');
replace into post_search_data values (962072674305,X'0000002F04306E6F748D8AD6B9D3BEA08473010473656E748D8AD6B9D3BEA0847301037965748D8AD6B9D3BEA08473040E0F');
replace into post_search_idx values (1,X'',2);
replace into post_search_idx values (2,X'',2);
replace into post_search_idx values (3,X'',2);
replace into post_search_idx values (4,X'',2);
replace into post_search_idx values (5,X'',2);
replace into post_search_idx values (6,X'',2);
replace into post_search_idx values (7,X'',2);
replace into post_tags values ('bread',1885516869886018609);
replace into posts values (1885516869886018609,'https://kith.test/users/alice/objects/1885516869886018611',1885516869886018560,1,'public',NULL,NULL,NULL,NULL,1885516869886018609,NULL,1,1798169011961,1798169011961,0,0,0,NULL,NULL,'{"content":"<p>Rye &amp; ''wheat'' 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">#<span>bread</span></a></p>","spoiler":"","sensitive":false,"attachments":[{"id":"1885516869886018608","kind":"image","url":"https://kith.test/media/uploads/72/bef01ef070607722b63c795dc149f4.jpg","previewUrl":"https://kith.test/media/uploads/80/6db7ef1a01753f71c36c6418cce294.jpg","mediaType":"image/jpeg","description":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"emojis":[],"tags":["bread"],"mentionIds":[],"url":"https://kith.test/@alice/1885516869886018609","policy":{"quote":{"always":["public"],"withApproval":[]}}}','Rye & ''wheat'' 😀, sourdough #bread',NULL,0,NULL);
replace into posts values (1885516869886018621,'https://far.test/users/bob/objects/1885516869886018595',1885516869886018562,0,'public',NULL,NULL,NULL,NULL,1885516869886018621,NULL,0,1798169011961,NULL,0,1,1,NULL,NULL,'{"content":"<p><span class=\"h-card\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">@<span>alice</span></a></span> Which?</p>","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":["1885516869886018560"],"poll":{"options":[{"title":"Rye","votes":1},{"title":"Wheat","votes":0}],"multiple":false,"expiresAt":1798255411961,"voters":1,"hideTotals":false},"url":"https://far.test/@bob/1885516869886018593","policy":{"quote":{"always":["public"],"withApproval":[]}}}',NULL,NULL,1,'[{"name":"🍞","count":1}]');
replace into posts values (1885516869886018624,'https://far.test/users/bob/objects/1885516869886018599',1885516869886018562,0,'direct',NULL,NULL,NULL,NULL,1885516869886018624,NULL,0,1798169011961,NULL,0,0,0,NULL,NULL,'{"content":"<p><span class=\"h-card\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">@<span>alice</span></a></span> Psst</p>","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":["1885516869886018560"],"url":"https://far.test/@bob/1885516869886018597","policy":{"quote":{"always":[],"withApproval":[]}}}',NULL,NULL,0,NULL);
replace into posts values (1885516869886018632,'https://kith.test/users/alice/activities/1885516869886018631',1885516869886018560,1,'public',1885516869886018621,NULL,NULL,NULL,1885516869886018632,NULL,0,1798169011961,NULL,0,0,0,NULL,NULL,'{"content":"","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":[]}',NULL,NULL,0,NULL);
replace into posts values (1885516869886018639,'https://kith.test/users/alice/objects/1885516869886018641',1885516869886018560,1,'public',NULL,NULL,NULL,NULL,1885516869886018639,NULL,0,1798169011961,NULL,0,0,0,NULL,NULL,'{"content":"<p class=\"quote-inline\">RE: <a href=\"https://far.test/@bob/1885516869886018593\" target=\"_blank\" rel=\"nofollow noopener noreferrer\"><span class=\"invisible\">https://</span><span class=\"ellipsis\">far.test/@bob/1885516869886018</span><span class=\"invisible\">593</span></a></p><p>Quoting</p>","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":[],"url":"https://kith.test/@alice/1885516869886018639","quote":{"uri":"https://far.test/users/bob/objects/1885516869886018595","unasked":false,"state":"accepted","postId":"1885516869886018621","approval":"https://far.test/users/bob/approvals/b13b4ab2-bcb9-406b-ad3c-6726caa3a841"},"policy":{"quote":{"always":["public"],"withApproval":[]},"reply":{"always":["followers"],"withApproval":[]}}}','Quoting',NULL,0,NULL);
replace into posts values (1885516869886018675,'https://kith.test/users/alice/objects/1885516869886018677',1885516869886018560,1,'private',NULL,NULL,NULL,NULL,1885516869886018675,NULL,0,1798169011961,NULL,0,0,0,NULL,NULL,'{"content":"<p>Not sent yet</p>","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":[],"url":"https://kith.test/@alice/1885516869886018675","policy":{"quote":{"always":[],"withApproval":[]}}}','Not sent yet',NULL,0,NULL);
replace into reactions values (1885516869886018638,1885516869886018621,1885516869886018560,'🍞',NULL,'https://kith.test/users/alice/activities/1885516869886018637');
replace into remote_keys values ('https://far.test/users/bob#ed25519-key','https://far.test/users/bob');
replace into remote_keys values ('https://far.test/users/bob#main-key','https://far.test/users/bob');
replace into remote_keys values ('https://far.test/users/carol#ed25519-key','https://far.test/users/carol');
replace into remote_keys values ('https://far.test/users/carol#main-key','https://far.test/users/carol');
replace into remote_keys values ('https://far.test/users/dave#ed25519-key','https://far.test/users/dave');
replace into remote_keys values ('https://far.test/users/dave#main-key','https://far.test/users/dave');
replace into report_notes values (1885516869886018660,1885516869886018659,1885516869886018560,'Rye & ''wheat'' 😀',1798169011961);
replace into report_posts values (1885516869886018659,1885516869886018621,'https://far.test/users/bob/objects/1885516869886018595','@alice Which?

Rye

Wheat');
replace into reports values (1885516869886018659,1885516869886018560,1885516869886018562,'other','Rye & ''wheat'' 😀',0,1798169011961,1798169011961,NULL,NULL,NULL,'[]');
replace into scheduled_posts values (1885516869886018648,1885516869886018560,1829705011961,'{"text":"Later","sensitive":false,"language":null,"quotePolicy":"public","visibility":"public","replyRule":null}',NULL,NULL,1798169011961);
replace into schedules values ('every:accounts.erase-deleted',1798169011961);
replace into schedules values ('every:accounts.refresh-listed',1798169011961);
replace into schedules values ('every:auth.prune',1798169011961);
replace into schedules values ('every:auth.prune-visits',1798169011961);
replace into schedules values ('every:cleanup.round',1798169011961);
replace into schedules values ('every:joining.upkeep',1798169011961);
replace into schedules values ('every:media.prune-cache',1798169011961);
replace into schedules values ('every:media.prune-uploads',1798169011961);
replace into schedules values ('every:media.sweep-scratch',1798169011961);
replace into schedules values ('every:moderation.drop-evidence',1798169011961);
replace into schedules values ('every:moderation.refresh-block-lists',1798169011961);
replace into schedules values ('every:notifications.seal-tokens',1798169011961);
replace into schedules values ('every:previews.prune',1798169011961);
replace into schedules values ('every:prune-imports',1798169011961);
replace into schedules values ('every:resend-follows',1798169011961);
replace into schedules values ('every:retention',1798169011961);
replace into schedules values ('every:scheduling.overdue',1798169011961);
replace into schedules values ('every:search.reindex',1798169011961);
replace into schedules values ('every:statistics.hourly',1798169011961);
replace into schedules values ('every:timelines.trim',1798169011961);
replace into schedules values ('every:trends.forget',1798169011961);
replace into schedules values ('every:trends.rank',1798169011961);
replace into settings values ('media_link_secret','4db662da3be3741622fc74c01e0f3b858c2116ecef30dde61c71b230c1121e1c');
replace into settings values ('origin','https://kith.test');
replace into settings values ('processes','1');
replace into settings values ('server','{"values":{"title":"Bakers","registration":"approval","post_length":900,"rules":[{"id":"1885516869886018649","text":"Share the bread","hint":""}]},"at":{"title":1798169011961,"registration":1798169011961,"post_length":1798169011961,"rules":1798169011961}}');
replace into severances values (1885516869886018579,1885516869886018560,'user_domain_block','far.test',1,1,1798169011961,NULL,1798169011961);
replace into severed values (1885516869886018580,1885516869886018579,1885516869886018562,'following',1,1,0,NULL,0,'[]','requested',NULL);
replace into severed values (1885516869886018583,1885516869886018579,1885516869886018563,'follower',0,1,0,NULL,0,'[]','never_accepted',NULL);
replace into severed values (1885516869886018585,1885516869886018579,1885516869886018562,'follower',1,1,0,NULL,0,'[]','preapproved',NULL);
replace into sign_up_blocks values (1885516869886018657,'ip','198.51.100.0/24','refuse','Rye & ''wheat'' 😀',1798169011961,NULL);
replace into signing_keys values ('https://kith.test/actor','-----BEGIN PRIVATE KEY-----
MIIEvgIBADANBgkqhkiG9w0BAQEFAASCBKgwggSkAgEAAoIBAQC/DPktG6rrPaRl
c/D65jyCGB0QGGhaVF2sKKK+DelQwt/oshYqXk1RS92KCBXS2snx8aqYU0tqN2Oj
ek2tE/2vksL6yXm3/CRq1OL40OuW/H7h5O6CPeSbq68LZr9okeqaliTVygt+euuL
Q4M2nmCtOTE5cfAj6l/mhKTHme5Uy/0cYgLLFmY/BqeCxPmeuhXxJiKKfR/QqPtj
0ePM+yS0BuR2iC+QfLW2q1YL27rMfL7Y3ZS7kzDkX9Vwc4+o2Lov87mpvX9tZfyU
geZ2i+qWi5Fsxqy1aXHvY5w79oLIUiuMlK6CsZ1UInxOChBXEswEWhxzB2ETOxjD
oholuG8xAgMBAAECggEAFTpJ9hxKDZuf8xKCrEC9vg9o10Ym/iERTBTdyZ6TwICj
+V/O566VCls9cTNRyB0S7YTrxBi+hehD9BZIStqwSCcB7snzx3YcI8SmDX3FLNW+
/AwrAMyuDyqbJ09SJY/PpeqDNZVJWVMrbcy2vRsJjzsOFZ3BJXR1axBs8K1RVm7R
qzZIjcLObzw3XwIrSZlVrsj9C3vssDFEezwqkL+BwgYAdlBTe0FaNwRHLEYghLxo
wHPoSob9RBAaaQ5LZjmPpL6kjzbiqxyPo3bGrXAOozspH2Ujo1ShL+w6zgJhlqc/
zcl+i/uFIfW7hbMB9mw8fqBdc9tXTUe9RDIVLDW2KwKBgQD+Jbj6Kxe1X1DkwvSW
YA/eoao23mh3Id/r38X8W7lK6SYlVBLoaA/fTfgB34KOp+9tpZMOb2Esks0wJQdg
q4y+G9yu8Uc/diKP86EI6TZfqQ4JCavzGCv1jdc2Gg0nq17hyhj3a9MYXnVETAQI
PTSbCGQOw/GYwIHrJUwupmJ3qwKBgQDAcYC5T8AbPKC41U971TRSgVpIRKWi2T5g
ON241B6Bzsbm0IpX9ajuj1TRJqL73eEbJaOebbxtaOXHX2zM5FBjwSKgdfRgRjo0
ZUNAFjepztXoh+pL6Tntulr5Lnkoc70UQELJMgrdVi8+aiAPF/rnq9b5CKD3H4po
Sk5xMnEokwKBgQDPVUTvyiIAVC8xQR66YsnvjSHIu26r6dW8nwTs2IN0ano1L75x
HRv9x6TRGl9vM++vGsm6mADFlUmRwlOfeLRMD3zct3exfRW7LD0ugNtb9RW/J8XA
fvK1065Ds8MRnsu8FdyCVNOU6NJwEjej5RK6e4DtTssVG8+hXv8ke5aPGwKBgBoI
AHKQsBq/E7qM2CiXCXHTn4PBDWq+2ion5w4WW14Ru2QDd4M4brZ+WunDwS4ysD18
1OocS+28z8AtT0lT5O/pcyajbgAL39mwjO1BVBw7J0JCCFZmYPigSagFOkxXg48W
tjIC++c+vjtCHb4M71qhKv4axbNH5+/9hSjYuufTAoGBANz9T0SYnoKL58ve7Vzr
kArOD/GVDeLah1fXR+c2Vhw4c1CB5kNs5/p0XMAwnRX5US+1UzMjltt2E2O0/Yx8
nIwx4q/RBv2lavUBXPK2f4FmSL22PJPDPRVXwnaZi488E1Xjb47Sq8+va8O5EhLO
W9efW2mjgRs7msDATxfb2il6
-----END PRIVATE KEY-----
','-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEICY9S6jt4bPyGVskFhNoR+ft4uiEL7DSQ1RrHXuYzLuD
-----END PRIVATE KEY-----
');
replace into signing_keys values ('https://kith.test/users/alice','-----BEGIN PRIVATE KEY-----
MIIEvQIBADANBgkqhkiG9w0BAQEFAASCBKcwggSjAgEAAoIBAQCpmrnVe38lW8Wh
M3IxuSsmaugrb1G1jzGEo106NsIHFDJU4QkvxFmlOk4GCXun0zX2mFVoV/VD/KQL
nqgWrSZlI6sqiUsjA0uEw0Sh3fFlUWo+FZI4DsuvkHCJ7xSfX4WuR1Y8Ad/mkW66
6hIg8Vv+5D9TgK06D24n7rYAG/yGSDXVCyl1QS6cQXJyDFYaKeCfs+2BIf7dbouH
fGhsbkNCRiXCzrgiwg0NwtDr2kQn5iF/aA0ZAqOFi1umSr/vawu9C+zFuAvJAXuh
W4KCZmkUfl7JtjZD13/zU1ul96aAtNqiXi3VY6qqQXYVE3W4Wmb+OFjxaUA7HLqz
8AtEVDCzAgMBAAECggEAMxY4iK3g0ANzJYnGCWUxsqo8Ea0/yvT9YOsGT10kF5bF
TFzWdA1sRUEpNFdR6GzN0d/zxfDMn3Rvg1KAZgg0yv0x9yeQutSowC5DM5CTQEYE
PvwnZXxLbTAQPfQGXbUborG5L20PILfIx0NvP34EDGR7EK9vPlBciWm1Z5YGe/mx
rafZydkRwm7cgOkYXkce3UIUlJFT0LXfWX+/bXyI1CaBmHcT5gx0oKAzzRPRsz1/
v5AOiGLeq9iCBLwP6EnVTFOFg6Qb03ldioB/UtflFPV19jCd1n79KAI3pPVmBHcK
tigJqO33w+YS08YSDtw9tt1cpnYOFe1fEs0jtQSHoQKBgQDWKzbrE5gDGgqjItnl
vpE6Xl7dsLl+cT7rF0Jx+qiHooh0WgUDgxiE9E3wGZ+b+0fEQoPtydjeVJLFmhi6
UQAeVTs8QLuZPVA33cCWIlw0EMUK9cmkYAQcQFOQxvVNikGVzm6LsAxarnchKDC5
tE2Z/TxcnL6DggRd7JkEBPsboQKBgQDKuzgZm36gTQD1vL7CJM/feQZzRAp6DgBo
kqFE0Kli/XBXMit5nc9GAxn6ZcEpABBFZsFTxD+WsNefYApolor23st8Hn1nfuJA
iw56tDN5Gzcj3N1dPmr0PK2rQJGgr3lk4gKH0HFTAcOra004EjUclrValHLc4nHt
fup6M9yL0wKBgHKskuxOAn/uqrFtEMUOQ87ABwWnAbttQaY5Pw+uihyN74h1Ruf5
guB1u2GLJsYrRuMURnXFNUTeffQmLYVdp7WWJ3B8rLZBeTlgmCULYtlR/V9/+ab0
7l5+JwCHN4N8Ot/Ot6w96G+JqSnsziIxI7gHOxHPr8bUkCgGbmwTiqzhAoGAPI2V
IRjvxoOZkMyykZybNl2Yzp75HiHGf3Wkk8Bbh8S5ZGII2EeJnJjajo8MFen98izR
++o3MBRcIy91jG3CziAX2VfmDx64B51BUuc2JKs7WgvjVrGJErB5ExizJrKi6L4V
EWnyH1/8iNwA8YmGsaZWPtruQAmnC9AHyz5oVp8CgYEAzR1YkavUaKGdai2qJ3R+
Uia3Id+5qYZAuSJCrJdAVmt860CGvCScFuHVCdK/tV21koKZE3trZok68wyz/l0C
MDBMJFin+rE1EiRSqMfSVpmH8sgh1OGQ7HGUkUoLv+LaI5+f9fdAqfyPsHo951de
5kaSY2d8JaXFDjwRysMke6k=
-----END PRIVATE KEY-----
','-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEIBY259RLhwWQbqVt9gUotkDfYdAAVQJVZT3erE79IvbV
-----END PRIVATE KEY-----
');
replace into signing_keys values ('https://kith.test/users/finn','-----BEGIN PRIVATE KEY-----
MIIEvQIBADANBgkqhkiG9w0BAQEFAASCBKcwggSjAgEAAoIBAQCpmrnVe38lW8Wh
M3IxuSsmaugrb1G1jzGEo106NsIHFDJU4QkvxFmlOk4GCXun0zX2mFVoV/VD/KQL
nqgWrSZlI6sqiUsjA0uEw0Sh3fFlUWo+FZI4DsuvkHCJ7xSfX4WuR1Y8Ad/mkW66
6hIg8Vv+5D9TgK06D24n7rYAG/yGSDXVCyl1QS6cQXJyDFYaKeCfs+2BIf7dbouH
fGhsbkNCRiXCzrgiwg0NwtDr2kQn5iF/aA0ZAqOFi1umSr/vawu9C+zFuAvJAXuh
W4KCZmkUfl7JtjZD13/zU1ul96aAtNqiXi3VY6qqQXYVE3W4Wmb+OFjxaUA7HLqz
8AtEVDCzAgMBAAECggEAMxY4iK3g0ANzJYnGCWUxsqo8Ea0/yvT9YOsGT10kF5bF
TFzWdA1sRUEpNFdR6GzN0d/zxfDMn3Rvg1KAZgg0yv0x9yeQutSowC5DM5CTQEYE
PvwnZXxLbTAQPfQGXbUborG5L20PILfIx0NvP34EDGR7EK9vPlBciWm1Z5YGe/mx
rafZydkRwm7cgOkYXkce3UIUlJFT0LXfWX+/bXyI1CaBmHcT5gx0oKAzzRPRsz1/
v5AOiGLeq9iCBLwP6EnVTFOFg6Qb03ldioB/UtflFPV19jCd1n79KAI3pPVmBHcK
tigJqO33w+YS08YSDtw9tt1cpnYOFe1fEs0jtQSHoQKBgQDWKzbrE5gDGgqjItnl
vpE6Xl7dsLl+cT7rF0Jx+qiHooh0WgUDgxiE9E3wGZ+b+0fEQoPtydjeVJLFmhi6
UQAeVTs8QLuZPVA33cCWIlw0EMUK9cmkYAQcQFOQxvVNikGVzm6LsAxarnchKDC5
tE2Z/TxcnL6DggRd7JkEBPsboQKBgQDKuzgZm36gTQD1vL7CJM/feQZzRAp6DgBo
kqFE0Kli/XBXMit5nc9GAxn6ZcEpABBFZsFTxD+WsNefYApolor23st8Hn1nfuJA
iw56tDN5Gzcj3N1dPmr0PK2rQJGgr3lk4gKH0HFTAcOra004EjUclrValHLc4nHt
fup6M9yL0wKBgHKskuxOAn/uqrFtEMUOQ87ABwWnAbttQaY5Pw+uihyN74h1Ruf5
guB1u2GLJsYrRuMURnXFNUTeffQmLYVdp7WWJ3B8rLZBeTlgmCULYtlR/V9/+ab0
7l5+JwCHN4N8Ot/Ot6w96G+JqSnsziIxI7gHOxHPr8bUkCgGbmwTiqzhAoGAPI2V
IRjvxoOZkMyykZybNl2Yzp75HiHGf3Wkk8Bbh8S5ZGII2EeJnJjajo8MFen98izR
++o3MBRcIy91jG3CziAX2VfmDx64B51BUuc2JKs7WgvjVrGJErB5ExizJrKi6L4V
EWnyH1/8iNwA8YmGsaZWPtruQAmnC9AHyz5oVp8CgYEAzR1YkavUaKGdai2qJ3R+
Uia3Id+5qYZAuSJCrJdAVmt860CGvCScFuHVCdK/tV21koKZE3trZok68wyz/l0C
MDBMJFin+rE1EiRSqMfSVpmH8sgh1OGQ7HGUkUoLv+LaI5+f9fdAqfyPsHo951de
5kaSY2d8JaXFDjwRysMke6k=
-----END PRIVATE KEY-----
','-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEIBY259RLhwWQbqVt9gUotkDfYdAAVQJVZT3erE79IvbV
-----END PRIVATE KEY-----
');
replace into tokens values (1885516869886018561,'c9sgfpL1D1rjEAPj8yGYadggzngFNA-nonh32SGaKEY',1885516869886018560,NULL,'read write follow push admin:read admin:write',1798169011961,NULL,NULL);
replace into tokens values (1885516869886018662,'gzlYvQHBCrYgTG-JQFuIZX6YdW5pN46pFDCc_F3jcsg',1885516869886018661,NULL,'read write follow push',1798169011961,NULL,NULL);
replace into users values (1885516869886018560,1,'Rye & ''wheat'' 😀','[{"name":"Bakes","value":"Rye & ''wheat'' 😀"}]','public',0,NULL,NULL,'public','{}','[]',0,'alice@example.org',1,NULL,NULL,NULL,NULL,NULL,NULL);
replace into users values (1885516869886018661,0,'','[]','public',0,NULL,NULL,'public','{}','[]',0,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL);
replace into visits values (20812,1885516869886018560,1798169011961);
replace into warnings values (1885516869886018664,1885516869886018661,1885516869886018560,'none','Rye & ''wheat'' 😀',NULL,'[]','[]',1798169011961,NULL,NULL,NULL,NULL,NULL);
delete from sqlite_sequence;
replace into sqlite_sequence values ('documents',48);
replace into sqlite_sequence values ('collection_items',35);
replace into sqlite_sequence values ('outgoing',20);
replace into sqlite_sequence values ('lanes',20);
replace into sqlite_sequence values ('jobs',13);
