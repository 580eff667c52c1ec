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
, indexable boolean not null default false, avatar_description text not null default '', header_description text not null default '', hide_counts boolean not null default false, disabled_at bigint, sensitized_at bigint, noindex boolean not null default false);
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
CREATE TABLE signing_keys (actor text primary key, rsa text not null, ed25519 text not null, rsa_fragment text);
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
, card json_text, quotes_count integer not null default 0, reactions json_text, imported boolean not null default false);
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
  due_at bigint not null default 0, kind text,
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
CREATE TABLE archives (
  import_id integer primary key references imports (id) on delete cascade,
  listed boolean not null default false
);
CREATE TABLE archive_files (
  import_id bigint not null references archives (import_id) on delete cascade,
  name text not null,
  packing text not null,
  start bigint not null,
  packed_size bigint not null,
  size bigint not null,
  checksum bigint,
  used_by integer,
  primary key (import_id, name)
) without rowid;
replace into account_stats values (1886820616264221696,1,1,4,1799412361397,0,0,0,NULL);
replace into account_stats values (1886820616264221698,1,1,1,1799412361397,0,0,1,1799412361397);
replace into account_stats values (1886820616264221699,0,0,0,NULL,0,0,0,NULL);
replace into account_stats values (1886820616264221700,0,0,0,NULL,0,0,0,NULL);
replace into account_stats values (1886820616264221797,0,0,0,NULL,0,0,0,NULL);
replace into account_words values ('alice',1886820616264221696);
replace into account_words values ('alice@kith.test',1886820616264221696);
replace into account_words values ('bob',1886820616264221698);
replace into account_words values ('bob@far.test',1886820616264221698);
replace into account_words values ('carol',1886820616264221699);
replace into account_words values ('carol@far.test',1886820616264221699);
replace into account_words values ('dave',1886820616264221700);
replace into account_words values ('dave@far.test',1886820616264221700);
replace into account_words values ('finn',1886820616264221797);
replace into account_words values ('finn@kith.test',1886820616264221797);
replace into accounts values (1886820616264221696,'https://kith.test/users/alice',1,'alice','kith.test','kith.test','alice@kith.test',NULL,'Person','','<p>Rye &amp; &#39;wheat&#39; 😀</p>','https://kith.test/@alice',NULL,NULL,'[{"name":"Bakes","value":"Rye &amp; &#39;wheat&#39; 😀"}]','[]','[]',NULL,NULL,1,0,0,'https://kith.test/users/alice/inbox',NULL,'https://kith.test/users/alice/followers','https://kith.test/users/alice/featured',NULL,NULL,NULL,NULL,NULL,0,1799412361397,1799412361397,0,'','',0,NULL,NULL,0);
replace into accounts values (1886820616264221698,'https://far.test/users/bob',0,'bob','far.test','far.test','bob@far.test','bob@far.test','Person','','','https://far.test/@bob',NULL,NULL,'[]','[]','[]',NULL,NULL,0,0,0,'https://far.test/users/bob/inbox','https://far.test/inbox','https://far.test/users/bob/followers','https://far.test/users/bob/featured',NULL,NULL,NULL,NULL,NULL,0,1799412361397,1799412361397,0,'','',0,NULL,NULL,0);
replace into accounts values (1886820616264221699,'https://far.test/users/carol',0,'carol','far.test','far.test','carol@far.test','carol@far.test','Person','','','https://far.test/@carol',NULL,NULL,'[]','[]','[]',NULL,NULL,0,0,0,'https://far.test/users/carol/inbox','https://far.test/inbox','https://far.test/users/carol/followers','https://far.test/users/carol/featured',NULL,NULL,NULL,NULL,NULL,0,1799412361397,1799412361397,0,'','',0,NULL,NULL,0);
replace into accounts values (1886820616264221700,'https://far.test/users/dave',0,'dave','far.test','far.test','dave@far.test','dave@far.test','Person','','','https://far.test/@dave',NULL,NULL,'[]','[]','[]',NULL,NULL,0,0,0,'https://far.test/users/dave/inbox','https://far.test/inbox','https://far.test/users/dave/followers','https://far.test/users/dave/featured',NULL,NULL,NULL,NULL,NULL,0,1799412361397,1799412361397,0,'','',0,NULL,NULL,0);
replace into accounts values (1886820616264221797,'https://kith.test/users/finn',1,'finn','kith.test','kith.test','finn@kith.test',NULL,'Person','','','https://kith.test/@finn',NULL,NULL,'[]','[]','[]',NULL,NULL,0,0,0,'https://kith.test/users/finn/inbox',NULL,'https://kith.test/users/finn/followers','https://kith.test/users/finn/featured',NULL,NULL,NULL,NULL,NULL,0,1799412361397,1799412361397,0,'','',0,NULL,NULL,0);
replace into announcements values (1886820616264221790,'Rye & ''wheat'' 😀','<p>Rye &amp; &#39;wheat&#39; 😀</p>','[]','[]',1799412361397,NULL,1799412361397);
replace into applicants values (1886820616264221792,'erin','erin','scrypt$32768$8$3$qKKKUH91pmsr9RXwo7J20g$UiYx3q-kXS5UKRaq0Oqwja3Q_4tGCw34bP_xI2dPsxU',NULL,0,0,0,0,'Rye & ''wheat'' 😀',NULL,'192.0.2.1',NULL,0,1799412361397);
replace into audit_log values (1886820616264221786,1886820616264221696,'setting.change','title','Bakers',1799412361397);
replace into audit_log values (1886820616264221787,1886820616264221696,'setting.change','registration','approval',1799412361397);
replace into audit_log values (1886820616264221788,1886820616264221696,'setting.change','post_length','900',1799412361397);
replace into audit_log values (1886820616264221789,1886820616264221696,'setting.change','rules','Share the bread',1799412361397);
replace into audit_log values (1886820616264221791,1886820616264221696,'announcement.add','1886820616264221790','"Rye & ''wheat'' 😀"',1799412361397);
replace into audit_log values (1886820616264221794,1886820616264221696,'sign_up_block.create','198.51.100.0/24','refuse',1799412361397);
replace into audit_log values (1886820616264221799,1886820616264221696,'account.warn','finn@kith.test','Rye & ''wheat'' 😀',1799412361397);
replace into audit_log values (1886820616264221802,1886820616264221696,'domain_rule.create','spam.test','sever',1799412361397);
replace into blocks values (1886820616264221737,1886820616264221696,1886820616264221700,'https://kith.test/users/alice/activities/1886820616264221736','Rye & ''wheat'' 😀',1799412361397);
replace into bookmarks values (1886820616264221766,1886820616264221696,1886820616264221757);
replace into collection_items values (1,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886820616264221701',1799412361397);
replace into collection_items values (2,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886820616264221702',1799412361397);
replace into collection_items values (3,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1886820616264221704',1799412361397);
replace into collection_items values (4,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1886820616264221708',1799412361397);
replace into collection_items values (5,'https://kith.test/users/alice/inbox','https://far.test/users/carol/activities/1886820616264221711',1799412361397);
replace into collection_items values (6,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886820616264221710',1799412361397);
replace into collection_items values (7,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886820616264221717',1799412361397);
replace into collection_items values (8,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886820616264221720',1799412361397);
replace into collection_items values (9,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886820616264221722',1799412361397);
replace into collection_items values (10,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886820616264221725',1799412361397);
replace into collection_items values (11,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1886820616264221718',1799412361397);
replace into collection_items values (12,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886820616264221730',1799412361397);
replace into collection_items values (13,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1886820616264221722',1799412361397);
replace into collection_items values (14,'https://kith.test/users/alice/inbox','https://far.test/users/carol/activities/1886820616264221726',1799412361397);
replace into collection_items values (15,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886820616264221736',1799412361397);
replace into collection_items values (16,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886820616264221746',1799412361397);
replace into collection_items values (17,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886820616264221750',1799412361397);
replace into collection_items values (18,'https://kith.test/users/alice/featured','https://kith.test/users/alice/objects/1886820616264221747',1799412361397);
replace into collection_items values (19,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886820616264221753',1799412361397);
replace into collection_items values (20,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886820616264221755',1799412361397);
replace into collection_items values (21,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1886820616264221730',1799412361397);
replace into collection_items values (22,'broadcast https://far.test/users/bob','https://far.test/users/bob/activities/1886820616264221730',1799412361397);
replace into collection_items values (23,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1886820616264221734',1799412361397);
replace into collection_items values (24,'stance Like https://kith.test/users/alice https://far.test/users/bob/objects/1886820616264221731','https://kith.test/users/alice/activities/1886820616264221764',1799412361397);
replace into collection_items values (25,'https://kith.test/users/alice/liked','https://far.test/users/bob/objects/1886820616264221731',1799412361397);
replace into collection_items values (26,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886820616264221764',1799412361397);
replace into collection_items values (27,'stance Announce https://kith.test/users/alice https://far.test/users/bob/objects/1886820616264221731','https://kith.test/users/alice/activities/1886820616264221767',1799412361397);
replace into collection_items values (28,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886820616264221767',1799412361397);
replace into collection_items values (29,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886820616264221770',1799412361397);
replace into collection_items values (30,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886820616264221773',1799412361397);
replace into collection_items values (31,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886820616264221776',1799412361397);
replace into collection_items values (32,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886820616264221805',1799412361397);
replace into collection_items values (33,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886820616264221808',1799412361397);
replace into collection_items values (34,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1886820616264221757',1799412361397);
replace into collection_items values (35,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886820616264221812',1799412361397);
replace into consents values (1886820616264221778,'quote','https://kith.test/users/alice/objects/1886820616264221777',1886820616264221696,1886820616264221775,1886820616264221757,1886820616264221698,'accepted','https://kith.test/users/alice/activities/1886820616264221805','https://far.test/users/bob/approvals/52c18c38-35d8-4cc2-8b41-b09ab9cd31e8',1799412361397,1799412361397);
replace into conversation_accounts values (1886820616264221762,1886820616264221698);
replace into conversation_posts values (1886820616264221762,1886820616264221760);
replace into conversations values (1886820616264221762,1886820616264221696,1886820616264221760,'4Xah5AYrGax_MpVNAJK5rcdL2Wapv4_qtkY-1zZaA54',1886820616264221760,1);
replace into deliveries values (1,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799412361397,NULL);
replace into deliveries values (2,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799412361397,NULL);
replace into deliveries values (3,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799412361397,NULL);
replace into deliveries values (4,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799412361397,NULL);
replace into deliveries values (5,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799412361397,NULL);
replace into deliveries values (6,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799412361397,NULL);
replace into deliveries values (7,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799412361397,NULL);
replace into deliveries values (8,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799412361397,NULL);
replace into deliveries values (9,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799412361397,NULL);
replace into deliveries values (10,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799412361397,NULL);
replace into deliveries values (11,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799412361397,NULL);
replace into deliveries values (12,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799412361397,NULL);
replace into deliveries values (13,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799412361397,NULL);
replace into deliveries values (14,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799412361397,NULL);
replace into deliveries values (15,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799412361397,NULL);
replace into deliveries values (16,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799412361397,NULL);
replace into deliveries values (17,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799412361397,NULL);
replace into deliveries values (18,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799412361397,NULL);
replace into deliveries values (19,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799412361397,NULL);
replace into deliveries values (20,'https://far.test/inbox','far.test','https://kith.test/users/alice','pending',0,NULL,NULL,1799412361397,NULL);
replace into documents values (1,'https://kith.test/actor','Application','https://kith.test/actor','{"id":"https://kith.test/actor","type":"Application","inbox":"https://kith.test/actor/inbox","outbox":"https://kith.test/actor/outbox","followers":"https://kith.test/actor/followers","following":"https://kith.test/actor/following","liked":"https://kith.test/actor/liked","featured":"https://kith.test/actor/featured","endpoints":{"sharedInbox":"https://kith.test/inbox"},"preferredUsername":"kith.test","url":"https://kith.test/","manuallyApprovesFollowers":true,"publicKey":{"id":"https://kith.test/actor#main-key","owner":"https://kith.test/actor","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAsbMK0AamixdUjeXCNwjV\n6cuxmQi0Q9MQojJKnJw3GESG0tgLL66jnn+kJTDA+Q5FcadoiAmCVGpk2rMawyyH\nEViAUCqJgo9iFLIy0f4tcdOA7CaL40ec+9uec732rzpkP89ymjb7ghTicAyEErNF\nlCJ5b+NA/rJ3a9TmZqhMK1JlvFTA86N7+6MZhlmiEAoHwYMKPEwoCXcD0XWT4Yog\nmmoQlqqUCmc9CH5nEDNv6AShX0ld55SDeoIkXF2dSphG5HU6vl6VDQ3SpVXyAm4l\nYrsHq8CV/qRtsAway24+xs7PdVvbxO9/j3VFs8L4CBU/xsXU19Atxs1hzQ8Xu9dn\nCQIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://kith.test/actor#ed25519-key","type":"Multikey","controller":"https://kith.test/actor","publicKeyMultibase":"z6MkogeJe5qSsBwtrM3m3FykowJjWzfdLFqT3vTZvZHGq46x"}]}',1799412361397);
replace into documents values (2,'https://kith.test/users/alice','Person','https://kith.test/users/alice','{"id":"https://kith.test/users/alice","type":"Person","inbox":"https://kith.test/users/alice/inbox","outbox":"https://kith.test/users/alice/outbox","followers":"https://kith.test/users/alice/followers","following":"https://kith.test/users/alice/following","liked":"https://kith.test/users/alice/liked","featured":"https://kith.test/users/alice/featured","endpoints":{"sharedInbox":"https://kith.test/inbox","oauthAuthorizationEndpoint":"https://kith.test/oauth/authorize","oauthTokenEndpoint":"https://kith.test/oauth/token"},"name":"","summary":"<p>Rye &amp; &#39;wheat&#39; 😀</p>","attachment":[{"type":"PropertyValue","name":"Bakes","value":"Rye &amp; &#39;wheat&#39; 😀"}],"manuallyApprovesFollowers":true,"discoverable":false,"indexable":false,"preferredUsername":"alice","url":"https://kith.test/@alice","published":"2027-01-08T12:46:01.397Z","publicKey":{"id":"https://kith.test/users/alice#main-key","owner":"https://kith.test/users/alice","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAuEwp1fjZheSIeohUG/0c\nGJR0fnJG2qWLQfC7M/9YdgDdJ/4Q9lVIDTR7Qn0dAL2SPL2zBgjyS0wOfMGOV/uX\nFlVsJvuFULy6LA1AtC8Q38QP+QLKskDy1khQFyRjAOiwDqx8DUQgOyQuj98ZTWOF\nD6JNFdMMAGrfn1tdp2a9Hwt+ipqtpo2fFJ+eU9PXDgLSGQLzD4x51ZWZBh2QZGIR\n87sRlM2lUcVeZ7RpIKQTLYpVi75KOEdMxoLB0UDL3QeW/Tpx72CdCTI275pn5UOY\nuiH3zT0hJXzaNqZTuYCGzX9PjG2WWACMFQlhL5c1zSC+Jks1z5Bj3BHabb26ho82\nLwIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://kith.test/users/alice#ed25519-key","type":"Multikey","controller":"https://kith.test/users/alice","publicKeyMultibase":"z6Mkprch1aTvFdo1VWKTgKr9uwHPi8T8nuX4AqkHEfJofknR"}],"updated":"2027-01-08T12:46:01.399Z"}',1799412361397);
replace into documents values (3,'https://far.test/users/bob','Person','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob","type":"Person","inbox":"https://far.test/users/bob/inbox","outbox":"https://far.test/users/bob/outbox","followers":"https://far.test/users/bob/followers","following":"https://far.test/users/bob/following","liked":"https://far.test/users/bob/liked","featured":"https://far.test/users/bob/featured","endpoints":{"sharedInbox":"https://far.test/inbox","oauthAuthorizationEndpoint":"https://far.test/oauth/authorize","oauthTokenEndpoint":"https://far.test/oauth/token"},"name":"","summary":"","attachment":[],"manuallyApprovesFollowers":false,"discoverable":false,"indexable":false,"preferredUsername":"bob","url":"https://far.test/@bob","published":"2027-01-08T12:46:01.397Z","publicKey":{"id":"https://far.test/users/bob#main-key","owner":"https://far.test/users/bob","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAsE/tE1fekXvTyvVQuZ4q\ndqO7wk+DDQ/BWXb7CH8yBjkvh+ydHKcAeDBgIevizN79UDjbBfL52jNUSCFgi9fW\nLS8XqnG0ZgE+vyEZAcZrTkXwsRTfz2pgWRmY4BYrKS5VpRVL+lwezw4lGEuWen7Z\ng9IYJkwXaw+B/2WH5kGf0nP220kZKw4cZd4dDclDvDhmC4jypK8A+3zIYGK0ttFi\n+utbEMR6r33rX2CGN3z2Qo2XvYkkFCwsic8TqikjKAnIffSxCQs2NCPZHkf+1TfF\n9n7lMowJngmbgRPOw7qf3wrExlCxkj/2ZghadneKmyK6IIc0ldXch06/osZuD9wQ\nRwIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://far.test/users/bob#ed25519-key","type":"Multikey","controller":"https://far.test/users/bob","publicKeyMultibase":"z6MkuXu24wNj57BRoKaZ1vsLpgaqpkJ7DV4okNiA3BLVCgM3"}]}',1799412361397);
replace into documents values (4,'https://far.test/users/carol','Person','https://far.test/users/carol','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/carol","type":"Person","inbox":"https://far.test/users/carol/inbox","outbox":"https://far.test/users/carol/outbox","followers":"https://far.test/users/carol/followers","following":"https://far.test/users/carol/following","liked":"https://far.test/users/carol/liked","featured":"https://far.test/users/carol/featured","endpoints":{"sharedInbox":"https://far.test/inbox","oauthAuthorizationEndpoint":"https://far.test/oauth/authorize","oauthTokenEndpoint":"https://far.test/oauth/token"},"name":"","summary":"","attachment":[],"manuallyApprovesFollowers":false,"discoverable":false,"indexable":false,"preferredUsername":"carol","url":"https://far.test/@carol","published":"2027-01-08T12:46:01.397Z","publicKey":{"id":"https://far.test/users/carol#main-key","owner":"https://far.test/users/carol","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAsbMK0AamixdUjeXCNwjV\n6cuxmQi0Q9MQojJKnJw3GESG0tgLL66jnn+kJTDA+Q5FcadoiAmCVGpk2rMawyyH\nEViAUCqJgo9iFLIy0f4tcdOA7CaL40ec+9uec732rzpkP89ymjb7ghTicAyEErNF\nlCJ5b+NA/rJ3a9TmZqhMK1JlvFTA86N7+6MZhlmiEAoHwYMKPEwoCXcD0XWT4Yog\nmmoQlqqUCmc9CH5nEDNv6AShX0ld55SDeoIkXF2dSphG5HU6vl6VDQ3SpVXyAm4l\nYrsHq8CV/qRtsAway24+xs7PdVvbxO9/j3VFs8L4CBU/xsXU19Atxs1hzQ8Xu9dn\nCQIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://far.test/users/carol#ed25519-key","type":"Multikey","controller":"https://far.test/users/carol","publicKeyMultibase":"z6MkogeJe5qSsBwtrM3m3FykowJjWzfdLFqT3vTZvZHGq46x"}]}',1799412361397);
replace into documents values (5,'https://far.test/users/dave','Person','https://far.test/users/dave','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/dave","type":"Person","inbox":"https://far.test/users/dave/inbox","outbox":"https://far.test/users/dave/outbox","followers":"https://far.test/users/dave/followers","following":"https://far.test/users/dave/following","liked":"https://far.test/users/dave/liked","featured":"https://far.test/users/dave/featured","endpoints":{"sharedInbox":"https://far.test/inbox","oauthAuthorizationEndpoint":"https://far.test/oauth/authorize","oauthTokenEndpoint":"https://far.test/oauth/token"},"name":"","summary":"","attachment":[],"manuallyApprovesFollowers":false,"discoverable":false,"indexable":false,"preferredUsername":"dave","url":"https://far.test/@dave","published":"2027-01-08T12:46:01.397Z","publicKey":{"id":"https://far.test/users/dave#main-key","owner":"https://far.test/users/dave","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEA4WB+I7fOOADs/8U70c2H\nVsEo0pRYWTgP8Z2VIf430azCFQ4TGq6o5zVrtObu23vPU5d6Q+6p4stjzS6hYUxC\nryuoaacs02XYRIsR8uui24pwqtXEhYqJu0KtZJKDKBhOsfy1KqGo5vWZjMSnDTAP\nTMk7sWDXpXBFaGOnrg3KgmOsuf4Rf1ERcv+nqN3pd4w8srQVgQb6x+TI6W8dm0cz\n+Y9FBp0aoeJXbxpi7TRT3icQaD7bSjOamiCYxG2uRWwuvyeIurRJaG91TU7qHmnN\nCtBdz2GGCNbtr825GlWZI1GGepzUUY4KR4LiJypB/Xjl7e/AGyHxBphPCmW+pAxt\nWwIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://far.test/users/dave#ed25519-key","type":"Multikey","controller":"https://far.test/users/dave","publicKeyMultibase":"z6MkfTR58nbhNYScCkeBYjPz1UjS1a6bgbfKDX3myggYZHhy"}]}',1799412361397);
replace into documents values (7,'https://kith.test/users/alice/activities/1886820616264221701','Update','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1886820616264221701","type":"Update","actor":"https://kith.test/users/alice","object":"https://kith.test/users/alice","published":"2027-01-08T12:46:01.398Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"]}',1799412361397);
replace into documents values (8,'https://kith.test/users/alice/activities/1886820616264221702','Follow','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1886820616264221702","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1799412361397}',1799412361397);
replace into documents values (9,'https://far.test/users/bob/activities/1886820616264221704','Accept','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1886820616264221704","type":"Accept","actor":"https://far.test/users/bob","object":{"id":"https://kith.test/users/alice/activities/1886820616264221702","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://kith.test/users/alice"],"urn:kith:sequence":1799412361397,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2027-01-08T12:46:01Z","proofValue":"z3jF1Gxmmnqb4zMXhiLA8NYZfPZPaPSnE682NjUePTVYkMmdCG8ZGsrUxSMhbx1hXp2fcKB8VRcS7xFVrrbeb6kc4"}}',1799412361397);
replace into documents values (10,'https://far.test/users/bob/activities/1886820616264221708','Follow','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1886820616264221708","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1799412361397,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2027-01-08T12:46:01Z","proofValue":"z3ay5iW45E8yqhmtmfhMA4F9BnzTw7vga9dC45VzUeh1oXuz4DZrQhuk7hUvW6oJVyDYLTw2SBV4ScCzbnZoYFz88"}}',1799412361397);
replace into documents values (11,'https://far.test/users/carol/activities/1886820616264221711','Follow','https://far.test/users/carol','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/carol/activities/1886820616264221711","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1799412361397,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/carol#ed25519-key","created":"2027-01-08T12:46:01Z","proofValue":"zDhFcUFq5qjRFa8yPJZv9pMay7Pj79XQwaZcFSsLhtnomded3LoymotepqfvYfv65XEdL77eGtA2eYaJS3tXSvkn"}}',1799412361397);
replace into documents values (12,'https://kith.test/users/alice/activities/1886820616264221710','Accept','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1886820616264221710","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1886820616264221708","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1799412361397}',1799412361397);
replace into documents values (13,'https://kith.test/users/alice/activities/1886820616264221717','Undo','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1886820616264221717","type":"Undo","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice/activities/1886820616264221702","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1799412361398}',1799412361397);
replace into documents values (14,'https://kith.test/users/alice/activities/1886820616264221720','Reject','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1886820616264221720","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/carol/activities/1886820616264221711","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice"},"to":["https://far.test/users/carol"],"urn:kith:sequence":1799412361397}',1799412361397);
replace into documents values (15,'https://kith.test/users/alice/activities/1886820616264221722','Reject','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1886820616264221722","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1886820616264221708","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1799412361398}',1799412361397);
replace into documents values (16,'https://kith.test/users/alice/activities/1886820616264221725','Follow','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1886820616264221725","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1799412361399}',1799412361397);
replace into documents values (17,'https://far.test/users/bob/activities/1886820616264221715','Undo','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1886820616264221715","type":"Undo","actor":"https://far.test/users/bob","object":{"id":"https://far.test/users/bob/activities/1886820616264221708","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://kith.test/users/alice"],"urn:kith:sequence":1799412361398,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2027-01-08T12:46:01Z","proofValue":"z2bXKPHqXxNm6LTnz7X4xc2zo6PbHyyPScX5eAsWbLt97A2k6DSara9uyb3woHFqa76sakoY3Xd2RvNXbpo7wcyM2"}}',1799412361397);
replace into documents values (18,'https://far.test/users/bob/activities/1886820616264221718','Accept','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1886820616264221718","type":"Accept","actor":"https://far.test/users/bob","object":{"id":"https://kith.test/users/alice/activities/1886820616264221725","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://kith.test/users/alice"],"urn:kith:sequence":1799412361398,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2027-01-08T12:46:01Z","proofValue":"zrcsGCQefBdLbTLDvw1gRToJguNJT2abPFzZJYCeeEMKYH2nD8Q6uMojQtGmLLn8Fh1QCFWZfdrTNshEDp5KuoPD"}}',1799412361397);
replace into documents values (19,'https://far.test/users/bob/activities/1886820616264221722','Follow','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1886820616264221722","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1799412361399,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2027-01-08T12:46:01Z","proofValue":"z4SBqeQxbXSZ5boP4L8szbfpFuSRdrNyUXoNkvPKYNdw5mTou6yUhFMdHRVnkWt4XqRUg1Zuqz1MztJrrJc2eZZ6v"}}',1799412361397);
replace into documents values (20,'https://kith.test/users/alice/activities/1886820616264221730','Accept','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1886820616264221730","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1886820616264221722","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1799412361399}',1799412361397);
replace into documents values (21,'https://far.test/users/carol/activities/1886820616264221726','Follow','https://far.test/users/carol','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/carol/activities/1886820616264221726","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1799412361398,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/carol#ed25519-key","created":"2027-01-08T12:46:01Z","proofValue":"z28WKgHByzeGKP1d1oD4s2bc6xYvswMGmLsPy2uoRfD451XXS5KXVreQWJPSoKPEBMRWWQEPZKYD2GvcMWfxBYNKc"}}',1799412361397);
replace into documents values (22,'https://kith.test/users/alice/activities/1886820616264221736','Block','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1886820616264221736","type":"Block","actor":"https://kith.test/users/alice","object":"https://far.test/users/dave","to":["https://far.test/users/dave"],"urn:kith:sequence":1799412361397}',1799412361397);
replace into documents values (23,'https://kith.test/users/alice/objects/1886820616264221747','Note','https://kith.test/users/alice','{"published":"2027-01-08T12:46:01.397Z","type":"Note","url":"https://kith.test/@alice/1886820616264221745","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]}},"content":"<p>Rye &amp; &#39;wheat&#39; 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/4d/7cdcc338e68de028b0730abc196346.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":"https://kith.test/users/alice/objects/1886820616264221747/replies","likes":"https://kith.test/users/alice/objects/1886820616264221747/likes","shares":"https://kith.test/users/alice/objects/1886820616264221747/shares","id":"https://kith.test/users/alice/objects/1886820616264221747","attributedTo":"https://kith.test/users/alice","updated":"2027-01-08T12:46:01.398Z"}',1799412361397);
replace into documents values (24,'https://kith.test/users/alice/activities/1886820616264221746','Create','https://kith.test/users/alice','{"type":"Create","object":"https://kith.test/users/alice/objects/1886820616264221747","id":"https://kith.test/users/alice/activities/1886820616264221746","actor":"https://kith.test/users/alice","published":"2027-01-08T12:46:01.397Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"]}',1799412361397);
replace into documents values (26,'https://kith.test/users/alice/activities/1886820616264221750','Update','https://kith.test/users/alice','{"type":"Update","object":"https://kith.test/users/alice/objects/1886820616264221747","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1886820616264221750","actor":"https://kith.test/users/alice","published":"2027-01-08T12:46:01.397Z"}',1799412361397);
replace into documents values (27,'https://kith.test/users/alice/activities/1886820616264221753','Add','https://kith.test/users/alice','{"type":"Add","object":"https://kith.test/users/alice/objects/1886820616264221747","target":"https://kith.test/users/alice/featured","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1886820616264221753","actor":"https://kith.test/users/alice","published":"2027-01-08T12:46:01.397Z"}',1799412361397);
replace into documents values (29,'https://kith.test/users/alice/activities/1886820616264221755','Update','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1886820616264221755","type":"Update","actor":"https://kith.test/users/alice","object":"https://kith.test/users/alice","published":"2027-01-08T12:46:01.399Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"]}',1799412361397);
replace into documents values (30,'https://far.test/users/bob/activities/1886820616264221730','Create','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"Create","object":"https://far.test/users/bob/objects/1886820616264221731","id":"https://far.test/users/bob/activities/1886820616264221730","actor":"https://far.test/users/bob","published":"2027-01-08T12:46:01.397Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://far.test/users/bob/followers","https://kith.test/users/alice"],"signature":{"type":"RsaSignature2017","creator":"https://far.test/users/bob#main-key","created":"2027-01-08T12:46:01Z","signatureValue":"HJPPVBDShFRutUPKPC6ysvh4dWmDTdjERgNVO6R3SRfgTRSHNQYywMbGQ1iAq4a2irr7cQP3EvyjQdn+w5jyZbuuutWQUnP7DUWwDzOF1UFaMlV2Y46ele2mY5mGY5SsACrAtZg0vMZkfKhdzy6+Je+dmfng6hJGIuFgIDnGjcKWHP/TSh6YsJhz2/Log7GIpYYklV9NLEoRVIaARkcQFz7PWIFyY8Ge+jdjWKUwtkfsnKrfdC7FxhfNY80JAym/HqYvylAHcnu30LVuK7QK21hC68Ks6oiZjiG+sSaf4NaI3cNxNeI3sNzg0VRHGRig+YyuVja9IcSjPrs4BBHo5g=="}}',1799412361397);
replace into documents values (31,'https://far.test/users/bob/objects/1886820616264221731','Question','https://far.test/users/bob','{"published":"2027-01-08T12:46:01.397Z","type":"Question","url":"https://far.test/@bob/1886820616264221729","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://far.test/users/bob/followers","https://kith.test/users/alice"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]}},"content":"<p><span class=\"h-card\" translate=\"no\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\">@<span>alice</span></a></span> Which?</p>","sensitive":false,"attachment":[],"tag":[{"type":"Mention","href":"https://kith.test/users/alice","name":"@alice@kith.test"}],"oneOf":[{"type":"Note","name":"Rye","replies":{"type":"Collection","totalItems":0}},{"type":"Note","name":"Wheat","replies":{"type":"Collection","totalItems":0}}],"endTime":"2027-01-09T12:46:01.397Z","votersCount":0,"replies":{"id":"https://far.test/users/bob/objects/1886820616264221731/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://far.test/users/bob/objects/1886820616264221731/replies","orderedItems":[],"next":"https://far.test/users/bob/objects/1886820616264221731/replies?page=true"}},"likes":"https://far.test/users/bob/objects/1886820616264221731/likes","shares":"https://far.test/users/bob/objects/1886820616264221731/shares","id":"https://far.test/users/bob/objects/1886820616264221731","attributedTo":"https://far.test/users/bob"}',1799412361397);
replace into documents values (32,'https://far.test/users/bob/activities/1886820616264221734','Create','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"Create","object":"https://far.test/users/bob/objects/1886820616264221735","id":"https://far.test/users/bob/activities/1886820616264221734","actor":"https://far.test/users/bob","published":"2027-01-08T12:46:01.397Z","to":["https://kith.test/users/alice"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2027-01-08T12:46:01Z","proofValue":"z471dyFZNk6vbNrwfRFQ5uXZcVjV4ZAsq9XosbQdWWFrGyagzH3rfsoNun6dNLCRpVSyU4nRcMc7uKHxV1LsBxrc2"}}',1799412361397);
replace into documents values (33,'https://far.test/users/bob/objects/1886820616264221735','Note','https://far.test/users/bob','{"published":"2027-01-08T12:46:01.397Z","type":"Note","url":"https://far.test/@bob/1886820616264221733","to":["https://kith.test/users/alice"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://far.test/users/bob"]}},"content":"<p><span class=\"h-card\" translate=\"no\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\">@<span>alice</span></a></span> Psst</p>","sensitive":false,"attachment":[],"tag":[{"type":"Mention","href":"https://kith.test/users/alice","name":"@alice@kith.test"}],"replies":{"id":"https://far.test/users/bob/objects/1886820616264221735/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://far.test/users/bob/objects/1886820616264221735/replies","orderedItems":[],"next":"https://far.test/users/bob/objects/1886820616264221735/replies?page=true"}},"likes":"https://far.test/users/bob/objects/1886820616264221735/likes","shares":"https://far.test/users/bob/objects/1886820616264221735/shares","id":"https://far.test/users/bob/objects/1886820616264221735","attributedTo":"https://far.test/users/bob"}',1799412361397);
replace into documents values (34,'https://kith.test/users/alice/activities/1886820616264221764','Like','https://kith.test/users/alice','{"type":"Like","object":"https://far.test/users/bob/objects/1886820616264221731","id":"https://kith.test/users/alice/activities/1886820616264221764","actor":"https://kith.test/users/alice","published":"2027-01-08T12:46:01.397Z","to":["https://far.test/users/bob"]}',1799412361397);
replace into documents values (35,'https://kith.test/users/alice/activities/1886820616264221767','Announce','https://kith.test/users/alice','{"type":"Announce","object":"https://far.test/users/bob/objects/1886820616264221731","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1886820616264221767","actor":"https://kith.test/users/alice","published":"2027-01-08T12:46:01.397Z"}',1799412361397);
replace into documents values (36,'https://kith.test/users/alice/objects/1886820616264221771','Note','https://kith.test/users/alice','{"published":"2027-01-08T12:46:01.397Z","type":"Note","name":"Rye","inReplyTo":"https://far.test/users/bob/objects/1886820616264221731","to":["https://far.test/users/bob"],"replies":"https://kith.test/users/alice/objects/1886820616264221771/replies","likes":"https://kith.test/users/alice/objects/1886820616264221771/likes","shares":"https://kith.test/users/alice/objects/1886820616264221771/shares","id":"https://kith.test/users/alice/objects/1886820616264221771","attributedTo":"https://kith.test/users/alice","url":"https://kith.test/@alice/1886820616264221772"}',1799412361397);
replace into documents values (37,'https://kith.test/users/alice/activities/1886820616264221770','Create','https://kith.test/users/alice','{"type":"Create","object":"https://kith.test/users/alice/objects/1886820616264221771","id":"https://kith.test/users/alice/activities/1886820616264221770","actor":"https://kith.test/users/alice","published":"2027-01-08T12:46:01.397Z","to":["https://far.test/users/bob"]}',1799412361397);
replace into documents values (38,'https://kith.test/users/alice/activities/1886820616264221773','EmojiReact','https://kith.test/users/alice','{"type":"EmojiReact","object":"https://far.test/users/bob/objects/1886820616264221731","to":["https://far.test/users/bob"],"content":"🍞","id":"https://kith.test/users/alice/activities/1886820616264221773","actor":"https://kith.test/users/alice","published":"2027-01-08T12:46:01.397Z"}',1799412361397);
replace into documents values (39,'https://kith.test/users/alice/objects/1886820616264221777','Note','https://kith.test/users/alice','{"published":"2027-01-08T12:46:01.397Z","type":"Note","url":"https://kith.test/@alice/1886820616264221775","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]},"canReply":{"automaticApproval":["https://kith.test/users/alice/followers"],"always":["https://kith.test/users/alice/followers"]}},"quote":"https://far.test/users/bob/objects/1886820616264221731","quoteUri":"https://far.test/users/bob/objects/1886820616264221731","_misskey_quote":"https://far.test/users/bob/objects/1886820616264221731","content":"<p class=\"quote-inline\">RE: <a href=\"https://far.test/@bob/1886820616264221729\" target=\"_blank\" rel=\"nofollow noopener noreferrer\" translate=\"no\"><span class=\"invisible\">https://</span><span class=\"ellipsis\">far.test/@bob/1886820616264221</span><span class=\"invisible\">729</span></a></p><p>Quoting</p>","sensitive":false,"attachment":[],"tag":[],"replies":"https://kith.test/users/alice/objects/1886820616264221777/replies","likes":"https://kith.test/users/alice/objects/1886820616264221777/likes","shares":"https://kith.test/users/alice/objects/1886820616264221777/shares","id":"https://kith.test/users/alice/objects/1886820616264221777","attributedTo":"https://kith.test/users/alice","quoteAuthorization":"https://far.test/users/bob/approvals/52c18c38-35d8-4cc2-8b41-b09ab9cd31e8"}',1799412361397);
replace into documents values (40,'https://kith.test/users/alice/activities/1886820616264221776','Create','https://kith.test/users/alice','{"type":"Create","object":"https://kith.test/users/alice/objects/1886820616264221777","id":"https://kith.test/users/alice/activities/1886820616264221776","actor":"https://kith.test/users/alice","published":"2027-01-08T12:46:01.397Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"]}',1799412361397);
replace into documents values (41,'https://kith.test/users/finn','Person','https://kith.test/users/finn','{"id":"https://kith.test/users/finn","type":"Person","inbox":"https://kith.test/users/finn/inbox","outbox":"https://kith.test/users/finn/outbox","followers":"https://kith.test/users/finn/followers","following":"https://kith.test/users/finn/following","liked":"https://kith.test/users/finn/liked","featured":"https://kith.test/users/finn/featured","endpoints":{"sharedInbox":"https://kith.test/inbox","oauthAuthorizationEndpoint":"https://kith.test/oauth/authorize","oauthTokenEndpoint":"https://kith.test/oauth/token"},"name":"","summary":"","attachment":[],"manuallyApprovesFollowers":false,"discoverable":false,"indexable":false,"preferredUsername":"finn","url":"https://kith.test/@finn","published":"2027-01-08T12:46:01.397Z","publicKey":{"id":"https://kith.test/users/finn#main-key","owner":"https://kith.test/users/finn","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAuEwp1fjZheSIeohUG/0c\nGJR0fnJG2qWLQfC7M/9YdgDdJ/4Q9lVIDTR7Qn0dAL2SPL2zBgjyS0wOfMGOV/uX\nFlVsJvuFULy6LA1AtC8Q38QP+QLKskDy1khQFyRjAOiwDqx8DUQgOyQuj98ZTWOF\nD6JNFdMMAGrfn1tdp2a9Hwt+ipqtpo2fFJ+eU9PXDgLSGQLzD4x51ZWZBh2QZGIR\n87sRlM2lUcVeZ7RpIKQTLYpVi75KOEdMxoLB0UDL3QeW/Tpx72CdCTI275pn5UOY\nuiH3zT0hJXzaNqZTuYCGzX9PjG2WWACMFQlhL5c1zSC+Jks1z5Bj3BHabb26ho82\nLwIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://kith.test/users/finn#ed25519-key","type":"Multikey","controller":"https://kith.test/users/finn","publicKeyMultibase":"z6Mkprch1aTvFdo1VWKTgKr9uwHPi8T8nuX4AqkHEfJofknR"}]}',1799412361397);
replace into documents values (42,'https://kith.test/users/alice/activities/1886820616264221805','QuoteRequest','https://kith.test/users/alice','{"type":"QuoteRequest","object":"https://far.test/users/bob/objects/1886820616264221731","instrument":"https://kith.test/users/alice/objects/1886820616264221777","to":["https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1886820616264221805","actor":"https://kith.test/users/alice","published":"2027-01-08T12:46:01.397Z"}',1799412361397);
replace into documents values (43,'https://far.test/users/bob/activities/1886820616264221757','Accept','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"to":["https://kith.test/users/alice"],"type":"Accept","object":{"id":"https://kith.test/users/alice/activities/1886820616264221805","type":"QuoteRequest","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob/objects/1886820616264221731"},"result":"https://far.test/users/bob/approvals/52c18c38-35d8-4cc2-8b41-b09ab9cd31e8","id":"https://far.test/users/bob/activities/1886820616264221757","actor":"https://far.test/users/bob","published":"2027-01-08T12:46:01.397Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2027-01-08T12:46:01Z","proofValue":"z3neNDkzi1LPfM568SoAafTu8HxazRo57RtMnRUg652Tt35NiRn1LGpYFbFUqTgmR7TzzUopUAe3bK3h212bqaxfF"}}',1799412361397);
replace into documents values (44,'https://far.test/users/bob/approvals/52c18c38-35d8-4cc2-8b41-b09ab9cd31e8','QuoteAuthorization','https://far.test/users/bob','{"id":"https://far.test/users/bob/approvals/52c18c38-35d8-4cc2-8b41-b09ab9cd31e8","type":"QuoteAuthorization","attributedTo":"https://far.test/users/bob","interactingObject":"https://kith.test/users/alice/objects/1886820616264221777","interactionTarget":"https://far.test/users/bob/objects/1886820616264221731","to":["https://www.w3.org/ns/activitystreams#Public"]}',1799412361397);
replace into documents values (46,'https://kith.test/users/alice/activities/1886820616264221808','Update','https://kith.test/users/alice','{"type":"Update","object":"https://kith.test/users/alice/objects/1886820616264221777","id":"https://kith.test/users/alice/activities/1886820616264221808","actor":"https://kith.test/users/alice","published":"2027-01-08T12:46:01.397Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"]}',1799412361397);
replace into documents values (47,'https://kith.test/users/alice/objects/1886820616264221813','Note','https://kith.test/users/alice','{"published":"2027-01-08T12:46:01.397Z","type":"Note","url":"https://kith.test/@alice/1886820616264221811","to":["https://kith.test/users/alice/followers"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://kith.test/users/alice"]}},"content":"<p>Not sent yet</p>","sensitive":false,"attachment":[],"tag":[],"replies":"https://kith.test/users/alice/objects/1886820616264221813/replies","likes":"https://kith.test/users/alice/objects/1886820616264221813/likes","shares":"https://kith.test/users/alice/objects/1886820616264221813/shares","id":"https://kith.test/users/alice/objects/1886820616264221813","attributedTo":"https://kith.test/users/alice"}',1799412361397);
replace into documents values (48,'https://kith.test/users/alice/activities/1886820616264221812','Create','https://kith.test/users/alice','{"type":"Create","object":"https://kith.test/users/alice/objects/1886820616264221813","id":"https://kith.test/users/alice/activities/1886820616264221812","actor":"https://kith.test/users/alice","published":"2027-01-08T12:46:01.397Z","to":["https://kith.test/users/alice/followers"]}',1799412361397);
replace into domain_blocks values (1886820616264221739,1886820616264221696,'paused.test','pause',1799412361397);
replace into domain_rules values (1886820616264221803,'spam.test','sever',0,0,0,'Rye & ''wheat'' 😀','',1799412361397,1799412361397);
replace into doubts values (1886820616264221718,1886820616264221696,1886820616264221698,'unfollow','undone',NULL,1799412361397);
replace into favourites values (1886820616264221765,1886820616264221696,1886820616264221757,'https://kith.test/users/alice/activities/1886820616264221764');
replace into feed_entries values (1886820616264221696,1886820616264221745);
replace into feed_entries values (1886820616264221696,1886820616264221757);
replace into feed_entries values (1886820616264221696,1886820616264221760);
replace into feed_entries values (1886820616264221696,1886820616264221768);
replace into feed_entries values (1886820616264221696,1886820616264221775);
replace into feed_entries values (1886820616264221696,1886820616264221811);
replace into filter_keywords values (1886820616264221742,1886820616264221741,'rye',1);
replace into filters values (1886820616264221741,1886820616264221696,'Rye','["home"]','warn',NULL);
replace into followed_tags values (1886820616264221743,1886820616264221696,'bread','bread');
replace into follower_days values (1886820616264221696,20826,2,1);
replace into follows values (1886820616264221728,1886820616264221696,1886820616264221698,1,1,'https://kith.test/users/alice/activities/1886820616264221725',1,1,'["en"]',1,0,NULL,NULL,1799412361397,NULL);
replace into follows values (1886820616264221731,1886820616264221698,1886820616264221696,0,1,'https://far.test/users/bob/activities/1886820616264221722',1,0,NULL,0,0,NULL,NULL,1799412361397,NULL);
replace into follows values (1886820616264221734,1886820616264221699,1886820616264221696,0,0,'https://far.test/users/carol/activities/1886820616264221726',1,0,NULL,0,0,NULL,NULL,1799412361397,NULL);
replace into import_rows values (1886820616264221804,0,1,'bob@far.test','{"address":"bob@far.test","hideNotifications":true}','1886820616264221698','would_add',NULL,0,0,NULL);
replace into imports values (1886820616264221804,1886820616264221696,'mutes','merge',1,'finished',0,1799412361397,1799412361397);
replace into jobs values (1,'remote:healing.settle','{"payload":{"doubtId":"1886820616264221718"},"cause":"far.test (readers)"}','settle 1886820616264221718',1799412366397,0,NULL,0);
replace into jobs values (2,'remote:healing.settle','{"payload":{"doubtId":"1886820616264221723"},"cause":"far.test (readers)"}','settle 1886820616264221723',1799412366397,0,NULL,0);
replace into jobs values (3,'relationships.end-mute','{"payload":{"accountId":"1886820616264221696","targetId":"1886820616264221699"}}','end-mute 1886820616264221696 1886820616264221699',1799415961397,0,NULL,0);
replace into jobs values (6,'posts.end-poll','{"payload":{"postId":"1886820616264221757"}}','end-poll 1886820616264221757',1799498761397,0,NULL,0);
replace into jobs values (8,'scheduling.publish','{"payload":{"id":"1886820616264221784","at":1830948361397}}','scheduled post 1886820616264221784',1830948361397,0,NULL,0);
replace into jobs values (9,'moderation.enforce','{"payload":null}','moderation.enforce',1799412421397,0,NULL,0);
replace into jobs values (13,'remote:accounts.fetch-totals','{"payload":{"accountId":"1886820616264221698","again":true},"cause":"far.test (readers)"}',NULL,1799412421397,0,NULL,0);
replace into lanes values (20,'https://kith.test/users/alice','https://far.test/inbox','far.test',1,1799412361397,0,0,NULL);
replace into list_members values (1886820616264221740,1886820616264221698);
replace into lists values (1886820616264221740,1886820616264221696,'Rye & ''wheat'' 😀','list',0);
replace into marks values (1886820616264221696,1886820616264221698,'answer',1799412361399);
replace into marks values (1886820616264221696,1886820616264221698,'follow',1799412361399);
replace into marks values (1886820616264221696,1886820616264221699,'answer',1799412361397);
replace into marks values (1886820616264221696,1886820616264221700,'block',1799412361397);
replace into marks values (1886820616264221698,1886820616264221696,'answer',1799412361398);
replace into marks values (1886820616264221698,1886820616264221696,'follow',1799412361399);
replace into marks values (1886820616264221699,1886820616264221696,'follow',1799412361398);
replace into media values (1886820616264221744,1886820616264221696,1886820616264221745,0,NULL,'uploads/4d/7cdcc338e68de028b0730abc196346.jpg','uploads/6d/1dca3e911fd562ce4b1e777f593409.jpg','Rye & ''wheat'' 😀',NULL,'U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1',64,48,NULL,NULL,NULL,NULL);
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
replace into migrations values (26);
replace into migrations values (27);
replace into mutes values (1886820616264221738,1886820616264221696,1886820616264221699,1,1799415961397,NULL,1799412361397,1);
replace into notifications values (1886820616264221724,1886820616264221696,'severed_relationships',1886820616264221696,NULL,1886820616264221715,1799412361397,NULL,0,NULL,NULL,NULL,NULL);
replace into notifications values (1886820616264221732,1886820616264221696,'follow',1886820616264221698,NULL,NULL,1799412361397,'follow-499836',0,NULL,NULL,NULL,NULL);
replace into notifications values (1886820616264221735,1886820616264221696,'follow_request',1886820616264221699,NULL,NULL,1799412361397,NULL,0,NULL,NULL,NULL,NULL);
replace into notifications values (1886820616264221759,1886820616264221696,'mention',1886820616264221698,1886820616264221757,NULL,1799412361397,NULL,0,NULL,NULL,NULL,NULL);
replace into notifications values (1886820616264221763,1886820616264221696,'mention',1886820616264221698,1886820616264221760,NULL,1799412361397,NULL,0,NULL,NULL,NULL,NULL);
replace into notifications values (1886820616264221801,1886820616264221797,'moderation_warning',1886820616264221797,NULL,NULL,1799412361397,NULL,0,NULL,NULL,1886820616264221800,NULL);
replace into outgoing values (1,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886820616264221702','Follow','https://far.test/users/bob',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886820616264221702","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1799412361397,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:46:01Z","proofValue":"z4iXwgmFTmZK3wdoSrdoECpaYNVyWiRjEFEbNbZx58UPmJFDfBD9L7KFsVCecy4jaRQbEDyS1ASDwAti4wZ6xXby"}}',1799412361397);
replace into outgoing values (2,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886820616264221710','Accept','https://far.test/users/bob/activities/1886820616264221708',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886820616264221710","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1886820616264221708","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1799412361397,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:46:01Z","proofValue":"zzWrUDQoYqdZGy2S2JQsSM8nnmNhtwh9V8iuXLFcVSzQxNrJ27fSRuoHpABw8v6NE9LQCHKKQcKeGK16BGNmtmnG"}}',1799412361397);
replace into outgoing values (3,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886820616264221717','Undo','https://kith.test/users/alice/activities/1886820616264221702',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886820616264221717","type":"Undo","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice/activities/1886820616264221702","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1799412361398,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:46:01Z","proofValue":"z56MDJPf4Jb1qDgE3iSh7JThu1eYmcRq3aXHMghFpxi2nXCb8fuf2oLB4yu5NJbv7ikrtawYfdgMbfUQwztiS1SvH"}}',1799412361397);
replace into outgoing values (4,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886820616264221720','Reject','https://far.test/users/carol/activities/1886820616264221711',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886820616264221720","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/carol/activities/1886820616264221711","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice"},"to":["https://far.test/users/carol"],"urn:kith:sequence":1799412361397,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:46:01Z","proofValue":"z3aCLvjMF9328fqErKPFRvaRoQGv4hBLMzSszqzb7jQDfNezcssKF9Y3AhASEDTGkP15rQi5ZCVhkm9Tx7qGCX6CH"}}',1799412361397);
replace into outgoing values (5,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886820616264221722','Reject','https://far.test/users/bob/activities/1886820616264221708',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886820616264221722","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1886820616264221708","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1799412361398,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:46:01Z","proofValue":"z5q1FLfZoLVFZQJPTdjKyeThShRLnfVowbtJdsHT8C1muMmjkii4CBrMyosPxRZCkhvVP6BuHr2JrZPrB6ikopyFb"}}',1799412361397);
replace into outgoing values (6,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886820616264221725','Follow','https://far.test/users/bob',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886820616264221725","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1799412361399,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:46:01Z","proofValue":"z3PuGXFH9jeXgdcGZsrpxkyPLXi6NA9XWv4V67FtxZYPED3yXKSwJysUzmxfNmK1gBpZmja5WAGNmqgLpRKFZ1whW"}}',1799412361397);
replace into outgoing values (7,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886820616264221730','Accept','https://far.test/users/bob/activities/1886820616264221722',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886820616264221730","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1886820616264221722","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1799412361399,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:46:01Z","proofValue":"z3WTseTWnenp4TJjaUfV5sKHXhfREJ4gJyT7xDP3E6Fj2PejZ4STdt6KdNdfh3wUjP8VyCaz6zXKeorUfV3ivDm7p"}}',1799412361397);
replace into outgoing values (8,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886820616264221736','Block','https://far.test/users/dave',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886820616264221736","type":"Block","actor":"https://kith.test/users/alice","object":"https://far.test/users/dave","to":["https://far.test/users/dave"],"urn:kith:sequence":1799412361397,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:46:01Z","proofValue":"z4T1HreNwS1PeSVJniT6RT95pAtXvFW79h8k3pfkwk8tWVRNcwdYLQuWKYUMQ8v5Z57cv7ZocgUAK7trWZUFtJWMT"}}',1799412361397);
replace into outgoing values (9,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886820616264221746','Create','https://kith.test/users/alice/objects/1886820616264221747',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"Create","object":{"published":"2027-01-08T12:46:01.397Z","type":"Note","url":"https://kith.test/@alice/1886820616264221745","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]}},"content":"<p>Rye &amp; &#39;wheat&#39; 😀 <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/4d/7cdcc338e68de028b0730abc196346.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":{"id":"https://kith.test/users/alice/objects/1886820616264221747/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1886820616264221747/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1886820616264221747/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1886820616264221747/likes","shares":"https://kith.test/users/alice/objects/1886820616264221747/shares","id":"https://kith.test/users/alice/objects/1886820616264221747","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1886820616264221746","actor":"https://kith.test/users/alice","published":"2027-01-08T12:46:01.397Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:46:01Z","proofValue":"z2oKqSGMQuCFn7Gud8JDeCi2xXS7cjv8Jad4awYQN3tVe2v4uMjiyRvXBVzs3LA9DzF1wrXYZkXC8C6i2w6uxJqo8"}}',1799412361397);
replace into outgoing values (10,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886820616264221750','Update','https://kith.test/users/alice/objects/1886820616264221747',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"Update","object":{"published":"2027-01-08T12:46:01.397Z","type":"Note","url":"https://kith.test/@alice/1886820616264221745","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]}},"content":"<p>Rye &amp; &#39;wheat&#39; 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/4d/7cdcc338e68de028b0730abc196346.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":{"id":"https://kith.test/users/alice/objects/1886820616264221747/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1886820616264221747/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1886820616264221747/replies?page=true"}},"likes":{"id":"https://kith.test/users/alice/objects/1886820616264221747/likes","type":"OrderedCollection"},"shares":{"id":"https://kith.test/users/alice/objects/1886820616264221747/shares","type":"OrderedCollection"},"id":"https://kith.test/users/alice/objects/1886820616264221747","attributedTo":"https://kith.test/users/alice","updated":"2027-01-08T12:46:01.398Z"},"to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1886820616264221750","actor":"https://kith.test/users/alice","published":"2027-01-08T12:46:01.397Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:46:01Z","proofValue":"z4t46xWwiqcX8dGxy54ch65aJbRxfPgfSjT77Vko1ww5tU4An4J7qKXqrD4iCAKf4WbbfhhGccShhqUy3NKzXqAfd"}}',1799412361397);
replace into outgoing values (11,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886820616264221753','Add','https://kith.test/users/alice/objects/1886820616264221747',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Add","object":"https://kith.test/users/alice/objects/1886820616264221747","target":"https://kith.test/users/alice/featured","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1886820616264221753","actor":"https://kith.test/users/alice","published":"2027-01-08T12:46:01.397Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:46:01Z","proofValue":"z67Q5MwCfkMvMUA1MhdY6ZYz4Q5AToUFfctbJFYsWXQxF5pcfmY2gbkDR3kmrZzRh6oS9yj4VGeCuT3x4JaBk4qme"}}',1799412361397);
replace into outgoing values (12,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886820616264221755','Update','https://kith.test/users/alice',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886820616264221755","type":"Update","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice","type":"Person","inbox":"https://kith.test/users/alice/inbox","outbox":"https://kith.test/users/alice/outbox","followers":"https://kith.test/users/alice/followers","following":"https://kith.test/users/alice/following","liked":"https://kith.test/users/alice/liked","featured":"https://kith.test/users/alice/featured","endpoints":{"sharedInbox":"https://kith.test/inbox","oauthAuthorizationEndpoint":"https://kith.test/oauth/authorize","oauthTokenEndpoint":"https://kith.test/oauth/token"},"name":"","summary":"<p>Rye &amp; &#39;wheat&#39; 😀</p>","attachment":[{"type":"PropertyValue","name":"Bakes","value":"Rye &amp; &#39;wheat&#39; 😀"}],"manuallyApprovesFollowers":true,"discoverable":false,"indexable":false,"preferredUsername":"alice","url":"https://kith.test/@alice","published":"2027-01-08T12:46:01.397Z","publicKey":{"id":"https://kith.test/users/alice#main-key","owner":"https://kith.test/users/alice","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAuEwp1fjZheSIeohUG/0c\nGJR0fnJG2qWLQfC7M/9YdgDdJ/4Q9lVIDTR7Qn0dAL2SPL2zBgjyS0wOfMGOV/uX\nFlVsJvuFULy6LA1AtC8Q38QP+QLKskDy1khQFyRjAOiwDqx8DUQgOyQuj98ZTWOF\nD6JNFdMMAGrfn1tdp2a9Hwt+ipqtpo2fFJ+eU9PXDgLSGQLzD4x51ZWZBh2QZGIR\n87sRlM2lUcVeZ7RpIKQTLYpVi75KOEdMxoLB0UDL3QeW/Tpx72CdCTI275pn5UOY\nuiH3zT0hJXzaNqZTuYCGzX9PjG2WWACMFQlhL5c1zSC+Jks1z5Bj3BHabb26ho82\nLwIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://kith.test/users/alice#ed25519-key","type":"Multikey","controller":"https://kith.test/users/alice","publicKeyMultibase":"z6Mkprch1aTvFdo1VWKTgKr9uwHPi8T8nuX4AqkHEfJofknR"}],"updated":"2027-01-08T12:46:01.399Z"},"published":"2027-01-08T12:46:01.399Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:46:01Z","proofValue":"z5V1Yz1ApJ3Qm6czExPL6u13ESBkdJTfuaU6TKMLd9oqtALdpUK8QKjEVQcGRZc3xSGrMDNQ5MPvGLBMjxBpT68wC"}}',1799412361397);
replace into outgoing values (13,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886820616264221764','Like','https://far.test/users/bob/objects/1886820616264221731',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Like","object":"https://far.test/users/bob/objects/1886820616264221731","id":"https://kith.test/users/alice/activities/1886820616264221764","actor":"https://kith.test/users/alice","published":"2027-01-08T12:46:01.397Z","to":["https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:46:01Z","proofValue":"z5tejEren9A5xXqjj2g8nHhJeXZchycwNzz2W3LBNXTN83CuK267VVvLDXVW8FKz7cKQzyfERkAcdFhoojaRtDz8Y"}}',1799412361397);
replace into outgoing values (14,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886820616264221767','Announce','https://far.test/users/bob/objects/1886820616264221731',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Announce","object":"https://far.test/users/bob/objects/1886820616264221731","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1886820616264221767","actor":"https://kith.test/users/alice","published":"2027-01-08T12:46:01.397Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:46:01Z","proofValue":"z5ixqrGt2oEbj6QBb6AdbhCXGiy583uo9aqRDF2KTPGFJDPvBbBXSRQqoVocgf65HvYnha3vkJ8jCzYERzxiGAwrQ"}}',1799412361397);
replace into outgoing values (15,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886820616264221770','Create','https://kith.test/users/alice/objects/1886820616264221771',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":{"published":"2027-01-08T12:46:01.397Z","type":"Note","name":"Rye","inReplyTo":"https://far.test/users/bob/objects/1886820616264221731","to":["https://far.test/users/bob"],"replies":{"id":"https://kith.test/users/alice/objects/1886820616264221771/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1886820616264221771/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1886820616264221771/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1886820616264221771/likes","shares":"https://kith.test/users/alice/objects/1886820616264221771/shares","id":"https://kith.test/users/alice/objects/1886820616264221771","attributedTo":"https://kith.test/users/alice","url":"https://kith.test/@alice/1886820616264221772"},"id":"https://kith.test/users/alice/activities/1886820616264221770","actor":"https://kith.test/users/alice","published":"2027-01-08T12:46:01.397Z","to":["https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:46:01Z","proofValue":"z4YcbtYPHJfURU97TVkC4kzpVS2nd8SEzjBFS2c89xs22JWh3PrcnQd4WmnDTheHmcLBUh5cCTkQxTa8MqTESCSCU"}}',1799412361397);
replace into outgoing values (16,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886820616264221773','EmojiReact','https://far.test/users/bob/objects/1886820616264221731',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"Emoji":"toot:Emoji","EmojiReact":"http://litepub.social/ns#EmojiReact"}],"type":"EmojiReact","object":"https://far.test/users/bob/objects/1886820616264221731","to":["https://far.test/users/bob"],"content":"🍞","id":"https://kith.test/users/alice/activities/1886820616264221773","actor":"https://kith.test/users/alice","published":"2027-01-08T12:46:01.397Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"Emoji":"toot:Emoji","EmojiReact":"http://litepub.social/ns#EmojiReact"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:46:01Z","proofValue":"z45zYt4UeZbqLtdAQ2voTsoTGBmYpJ7nv8USFCP1si5cSXf3USbiJUyjRhUzt1wgnd85x2bcocG1iL8vJswps3fng"}}',1799412361397);
replace into outgoing values (17,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886820616264221776','Create','https://kith.test/users/alice/objects/1886820616264221777',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}},{"canReply":{"@id":"https://gotosocial.org/ns#canReply","@type":"@id"},"canLike":{"@id":"https://gotosocial.org/ns#canLike","@type":"@id"},"canAnnounce":{"@id":"https://gotosocial.org/ns#canAnnounce","@type":"@id"},"always":{"@id":"https://gotosocial.org/ns#always","@type":"@id"},"approvalRequired":{"@id":"https://gotosocial.org/ns#approvalRequired","@type":"@id"},"approvedBy":{"@id":"https://gotosocial.org/ns#approvedBy","@type":"@id"},"ReplyApproval":"https://gotosocial.org/ns#ReplyApproval"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"Create","object":{"published":"2027-01-08T12:46:01.397Z","type":"Note","url":"https://kith.test/@alice/1886820616264221775","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]},"canReply":{"automaticApproval":["https://kith.test/users/alice/followers"],"always":["https://kith.test/users/alice/followers"]}},"quote":"https://far.test/users/bob/objects/1886820616264221731","quoteUri":"https://far.test/users/bob/objects/1886820616264221731","_misskey_quote":"https://far.test/users/bob/objects/1886820616264221731","content":"<p class=\"quote-inline\">RE: <a href=\"https://far.test/@bob/1886820616264221729\" target=\"_blank\" rel=\"nofollow noopener noreferrer\" translate=\"no\"><span class=\"invisible\">https://</span><span class=\"ellipsis\">far.test/@bob/1886820616264221</span><span class=\"invisible\">729</span></a></p><p>Quoting</p>","sensitive":false,"attachment":[],"tag":[],"replies":{"id":"https://kith.test/users/alice/objects/1886820616264221777/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1886820616264221777/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1886820616264221777/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1886820616264221777/likes","shares":"https://kith.test/users/alice/objects/1886820616264221777/shares","id":"https://kith.test/users/alice/objects/1886820616264221777","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1886820616264221776","actor":"https://kith.test/users/alice","published":"2027-01-08T12:46:01.397Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}},{"canReply":{"@id":"https://gotosocial.org/ns#canReply","@type":"@id"},"canLike":{"@id":"https://gotosocial.org/ns#canLike","@type":"@id"},"canAnnounce":{"@id":"https://gotosocial.org/ns#canAnnounce","@type":"@id"},"always":{"@id":"https://gotosocial.org/ns#always","@type":"@id"},"approvalRequired":{"@id":"https://gotosocial.org/ns#approvalRequired","@type":"@id"},"approvedBy":{"@id":"https://gotosocial.org/ns#approvedBy","@type":"@id"},"ReplyApproval":"https://gotosocial.org/ns#ReplyApproval"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:46:01Z","proofValue":"z2WpMLGGDfCFSEJSm4VjdAZq8BCs2jU5RXaBif2ovPbyMyosqu2iCpdjqiGfzLu2f8dmvcWWM14DbozXUJgNNa4SS"}}',1799412361397);
replace into outgoing values (18,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886820616264221805','QuoteRequest','https://far.test/users/bob/objects/1886820616264221731',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"QuoteRequest","object":"https://far.test/users/bob/objects/1886820616264221731","instrument":"https://kith.test/users/alice/objects/1886820616264221777","to":["https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1886820616264221805","actor":"https://kith.test/users/alice","published":"2027-01-08T12:46:01.397Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:46:01Z","proofValue":"zgHStFhq4V7Lc5eEUpgMJpE9dr4QTU5SKLWuF5oRSGwaK8USCVk9NsfxkWGFopk1v7DPjw6PGmCBoQsNAV9a5dSV"}}',1799412361397);
replace into outgoing values (19,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886820616264221808','Update','https://kith.test/users/alice/objects/1886820616264221777',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}},{"canReply":{"@id":"https://gotosocial.org/ns#canReply","@type":"@id"},"canLike":{"@id":"https://gotosocial.org/ns#canLike","@type":"@id"},"canAnnounce":{"@id":"https://gotosocial.org/ns#canAnnounce","@type":"@id"},"always":{"@id":"https://gotosocial.org/ns#always","@type":"@id"},"approvalRequired":{"@id":"https://gotosocial.org/ns#approvalRequired","@type":"@id"},"approvedBy":{"@id":"https://gotosocial.org/ns#approvedBy","@type":"@id"},"ReplyApproval":"https://gotosocial.org/ns#ReplyApproval"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"Update","object":{"published":"2027-01-08T12:46:01.397Z","type":"Note","url":"https://kith.test/@alice/1886820616264221775","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]},"canReply":{"automaticApproval":["https://kith.test/users/alice/followers"],"always":["https://kith.test/users/alice/followers"]}},"quote":"https://far.test/users/bob/objects/1886820616264221731","quoteUri":"https://far.test/users/bob/objects/1886820616264221731","_misskey_quote":"https://far.test/users/bob/objects/1886820616264221731","content":"<p class=\"quote-inline\">RE: <a href=\"https://far.test/@bob/1886820616264221729\" target=\"_blank\" rel=\"nofollow noopener noreferrer\" translate=\"no\"><span class=\"invisible\">https://</span><span class=\"ellipsis\">far.test/@bob/1886820616264221</span><span class=\"invisible\">729</span></a></p><p>Quoting</p>","sensitive":false,"attachment":[],"tag":[],"replies":{"id":"https://kith.test/users/alice/objects/1886820616264221777/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1886820616264221777/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1886820616264221777/replies?page=true"}},"likes":{"id":"https://kith.test/users/alice/objects/1886820616264221777/likes","type":"OrderedCollection"},"shares":{"id":"https://kith.test/users/alice/objects/1886820616264221777/shares","type":"OrderedCollection"},"id":"https://kith.test/users/alice/objects/1886820616264221777","attributedTo":"https://kith.test/users/alice","quoteAuthorization":"https://far.test/users/bob/approvals/52c18c38-35d8-4cc2-8b41-b09ab9cd31e8"},"id":"https://kith.test/users/alice/activities/1886820616264221808","actor":"https://kith.test/users/alice","published":"2027-01-08T12:46:01.397Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}},{"canReply":{"@id":"https://gotosocial.org/ns#canReply","@type":"@id"},"canLike":{"@id":"https://gotosocial.org/ns#canLike","@type":"@id"},"canAnnounce":{"@id":"https://gotosocial.org/ns#canAnnounce","@type":"@id"},"always":{"@id":"https://gotosocial.org/ns#always","@type":"@id"},"approvalRequired":{"@id":"https://gotosocial.org/ns#approvalRequired","@type":"@id"},"approvedBy":{"@id":"https://gotosocial.org/ns#approvedBy","@type":"@id"},"ReplyApproval":"https://gotosocial.org/ns#ReplyApproval"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:46:01Z","proofValue":"z2hkKnrEJTugTcPz5fEGhcJXpdScbzpyXjFFdno6e8tRzN496zTgjQ25WB2gK4rv4LLYcmDLSUHtGa8cUMfK4HMbN"}}',1799412361397);
replace into outgoing values (20,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886820616264221812','Create','https://kith.test/users/alice/objects/1886820616264221813',1,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"Create","object":{"published":"2027-01-08T12:46:01.397Z","type":"Note","url":"https://kith.test/@alice/1886820616264221811","to":["https://kith.test/users/alice/followers"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://kith.test/users/alice"]}},"content":"<p>Not sent yet</p>","sensitive":false,"attachment":[],"tag":[],"replies":{"id":"https://kith.test/users/alice/objects/1886820616264221813/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1886820616264221813/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1886820616264221813/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1886820616264221813/likes","shares":"https://kith.test/users/alice/objects/1886820616264221813/shares","id":"https://kith.test/users/alice/objects/1886820616264221813","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1886820616264221812","actor":"https://kith.test/users/alice","published":"2027-01-08T12:46:01.397Z","to":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T12:46:01Z","proofValue":"z62NpkfBDNAGBaZvaiDs69cyCChHD3BWnX3MCcZJRmfWwGizirCgVDF1UpAwpTB7So36Wfqmm73cjUXKCoQYBt2KR"}}',1799412361397);
replace into pairs values (1886820616264221696,1886820616264221698,'Rye & ''wheat'' 😀',0,1799412361397,1799412361397);
replace into pairs values (1886820616264221696,1886820616264221699,'',0,1799412361397,1799412361397);
replace into pairs values (1886820616264221696,1886820616264221700,'',0,1799412361397,1799412361397);
replace into passwords values (1886820616264221696,'scrypt$32768$8$3$Sgt1CJ8UamKmCmGtUDv_sg$vLr29VUgM9T8x0uMAs7AfRI4ZMe9m4tw0b7BWNJU_mU');
replace into pins values (1886820616264221754,1886820616264221696,1886820616264221745);
replace into poll_votes values (1886820616264221757,1886820616264221696,0);
replace into post_edits values (1886820616264221751,1886820616264221745,'{"content":"<p>Rye &amp; ''wheat'' 😀 <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">#<span>bread</span></a></p>","spoiler":"","sensitive":false,"attachments":[{"id":"1886820616264221744","kind":"image","url":"https://kith.test/media/uploads/4d/7cdcc338e68de028b0730abc196346.jpg","previewUrl":"https://kith.test/media/uploads/6d/1dca3e911fd562ce4b1e777f593409.jpg","mediaType":"image/jpeg","description":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"emojis":[],"tags":["bread"],"mentionIds":[],"url":"https://kith.test/@alice/1886820616264221745","policy":{"quote":{"always":["public"],"withApproval":[]}}}',1799412361397);
replace into post_recipients values (1886820616264221757,1886820616264221696,1);
replace into post_recipients values (1886820616264221760,1886820616264221696,1);
replace into post_recipients values (1886820616264221775,1886820616264221698,0);
replace into post_search_config values ('secure-delete',1);
replace into post_search_config values ('version',5);
replace into post_search_content values (1886820616264221745,'rye wheat emoji128512 sourdough bread');
replace into post_search_content values (1886820616264221757,'alice which rye wheat');
replace into post_search_content values (1886820616264221760,'alice psst');
replace into post_search_content values (1886820616264221775,'re https far test bob 1886820616264221729 quoting');
replace into post_search_content values (1886820616264221811,'not sent yet');
replace into post_search_data values (1,X'0515');
replace into post_search_data values (10,X'000000020107070007010101020101030101040101050101060101070101');
replace into post_search_data values (137438953473,X'00000004');
replace into post_search_data values (274877906945,X'0000005C063062726561648D8BEAD5D4ADA08431010B656D6F6A693132383531328D8BEAD5D4ADA0843101037279658D8BEAD5D4ADA084310109736F7572646F7567688D8BEAD5D4ADA08431010577686561748D8BEAD5D4ADA084310410160E14');
replace into post_search_data values (412316860417,X'000000400630616C6963658D8BEAD5D4ADA0843D01037279658D8BEAD5D4ADA0843D010577686561748D8BEAD5D4ADA0843D03036963688D8BEAD5D4ADA0843D04100E10');
replace into post_search_data values (549755813889,X'000000230630616C6963658D8BEAD5D4ADA084400104707373748D8BEAD5D4ADA084400410');
replace into post_search_data values (687194767361,X'00000004');
replace into post_search_data values (824633720833,X'0000007C1430313838363832303631363236343232313732398D8BEAD5D4ADA0844F0103626F628D8BEAD5D4ADA0844F01036661728D8BEAD5D4ADA0844F010568747470738D8BEAD5D4ADA0844F010771756F74696E678D8BEAD5D4ADA0844F010272658D8BEAD5D4ADA0844F0104746573748D8BEAD5D4ADA0844F041E0E0E10120D');
replace into post_search_data values (962072674305,X'0000002F04306E6F748D8BEAD5D4ADA08473010473656E748D8BEAD5D4ADA0847301037965748D8BEAD5D4ADA08473040E0F');
replace into post_search_idx values (1,X'',2);
replace into post_search_idx values (2,X'',2);
replace into post_search_idx values (3,X'',2);
replace into post_search_idx values (4,X'',2);
replace into post_search_idx values (5,X'',2);
replace into post_search_idx values (6,X'',2);
replace into post_search_idx values (7,X'',2);
replace into post_tags values ('bread',1886820616264221745);
replace into posts values (1886820616264221745,'https://kith.test/users/alice/objects/1886820616264221747',1886820616264221696,1,'public',NULL,NULL,NULL,NULL,1886820616264221745,NULL,1,1799412361397,1799412361397,0,0,0,NULL,NULL,'{"content":"<p>Rye &amp; ''wheat'' 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">#<span>bread</span></a></p>","spoiler":"","sensitive":false,"attachments":[{"id":"1886820616264221744","kind":"image","url":"https://kith.test/media/uploads/4d/7cdcc338e68de028b0730abc196346.jpg","previewUrl":"https://kith.test/media/uploads/6d/1dca3e911fd562ce4b1e777f593409.jpg","mediaType":"image/jpeg","description":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"emojis":[],"tags":["bread"],"mentionIds":[],"url":"https://kith.test/@alice/1886820616264221745","policy":{"quote":{"always":["public"],"withApproval":[]}}}','Rye & ''wheat'' 😀, sourdough #bread',NULL,0,NULL,0);
replace into posts values (1886820616264221757,'https://far.test/users/bob/objects/1886820616264221731',1886820616264221698,0,'public',NULL,NULL,NULL,NULL,1886820616264221757,NULL,0,1799412361397,NULL,0,1,1,NULL,NULL,'{"content":"<p><span class=\"h-card\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">@<span>alice</span></a></span> Which?</p>","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":["1886820616264221696"],"poll":{"options":[{"title":"Rye","votes":1},{"title":"Wheat","votes":0}],"multiple":false,"expiresAt":1799498761397,"voters":1,"hideTotals":false},"url":"https://far.test/@bob/1886820616264221729","policy":{"quote":{"always":["public"],"withApproval":[]}}}',NULL,NULL,1,'[{"name":"🍞","count":1}]',0);
replace into posts values (1886820616264221760,'https://far.test/users/bob/objects/1886820616264221735',1886820616264221698,0,'direct',NULL,NULL,NULL,NULL,1886820616264221760,NULL,0,1799412361397,NULL,0,0,0,NULL,NULL,'{"content":"<p><span class=\"h-card\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">@<span>alice</span></a></span> Psst</p>","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":["1886820616264221696"],"url":"https://far.test/@bob/1886820616264221733","policy":{"quote":{"always":[],"withApproval":[]}}}',NULL,NULL,0,NULL,0);
replace into posts values (1886820616264221768,'https://kith.test/users/alice/activities/1886820616264221767',1886820616264221696,1,'public',1886820616264221757,NULL,NULL,NULL,1886820616264221768,NULL,0,1799412361397,NULL,0,0,0,NULL,NULL,'{"content":"","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":[]}',NULL,NULL,0,NULL,0);
replace into posts values (1886820616264221775,'https://kith.test/users/alice/objects/1886820616264221777',1886820616264221696,1,'public',NULL,NULL,NULL,NULL,1886820616264221775,NULL,0,1799412361397,NULL,0,0,0,NULL,NULL,'{"content":"<p class=\"quote-inline\">RE: <a href=\"https://far.test/@bob/1886820616264221729\" target=\"_blank\" rel=\"nofollow noopener noreferrer\"><span class=\"invisible\">https://</span><span class=\"ellipsis\">far.test/@bob/1886820616264221</span><span class=\"invisible\">729</span></a></p><p>Quoting</p>","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":[],"url":"https://kith.test/@alice/1886820616264221775","quote":{"uri":"https://far.test/users/bob/objects/1886820616264221731","unasked":false,"state":"accepted","postId":"1886820616264221757","approval":"https://far.test/users/bob/approvals/52c18c38-35d8-4cc2-8b41-b09ab9cd31e8"},"policy":{"quote":{"always":["public"],"withApproval":[]},"reply":{"always":["followers"],"withApproval":[]}}}','Quoting',NULL,0,NULL,0);
replace into posts values (1886820616264221811,'https://kith.test/users/alice/objects/1886820616264221813',1886820616264221696,1,'private',NULL,NULL,NULL,NULL,1886820616264221811,NULL,0,1799412361397,NULL,0,0,0,NULL,NULL,'{"content":"<p>Not sent yet</p>","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":[],"url":"https://kith.test/@alice/1886820616264221811","policy":{"quote":{"always":[],"withApproval":[]}}}','Not sent yet',NULL,0,NULL,0);
replace into reactions values (1886820616264221774,1886820616264221757,1886820616264221696,'🍞',NULL,'https://kith.test/users/alice/activities/1886820616264221773');
replace into remote_keys values ('https://far.test/users/bob#ed25519-key','https://far.test/users/bob');
replace into remote_keys values ('https://far.test/users/bob#main-key','https://far.test/users/bob');
replace into remote_keys values ('https://far.test/users/carol#ed25519-key','https://far.test/users/carol');
replace into remote_keys values ('https://far.test/users/carol#main-key','https://far.test/users/carol');
replace into remote_keys values ('https://far.test/users/dave#ed25519-key','https://far.test/users/dave');
replace into remote_keys values ('https://far.test/users/dave#main-key','https://far.test/users/dave');
replace into report_notes values (1886820616264221796,1886820616264221795,1886820616264221696,'Rye & ''wheat'' 😀',1799412361397);
replace into report_posts values (1886820616264221795,1886820616264221757,'https://far.test/users/bob/objects/1886820616264221731','@alice Which?

Rye

Wheat');
replace into reports values (1886820616264221795,1886820616264221696,1886820616264221698,'other','Rye & ''wheat'' 😀',0,1799412361397,1799412361397,NULL,NULL,NULL,'[]');
replace into scheduled_posts values (1886820616264221784,1886820616264221696,1830948361397,'{"text":"Later","sensitive":false,"language":null,"quotePolicy":"public","visibility":"public","replyRule":null}',NULL,NULL,1799412361397);
replace into schedules values ('every:accounts.erase-deleted',1799412361397);
replace into schedules values ('every:accounts.refresh-listed',1799412361397);
replace into schedules values ('every:auth.prune',1799412361397);
replace into schedules values ('every:auth.prune-visits',1799412361397);
replace into schedules values ('every:cleanup.round',1799412361397);
replace into schedules values ('every:imports.expire-archives',1799412361397);
replace into schedules values ('every:joining.upkeep',1799412361397);
replace into schedules values ('every:media.prune-cache',1799412361397);
replace into schedules values ('every:media.prune-uploads',1799412361397);
replace into schedules values ('every:media.sweep-scratch',1799412361397);
replace into schedules values ('every:moderation.drop-evidence',1799412361397);
replace into schedules values ('every:moderation.refresh-block-lists',1799412361397);
replace into schedules values ('every:notifications.seal-tokens',1799412361397);
replace into schedules values ('every:previews.prune',1799412361397);
replace into schedules values ('every:prune-imports',1799412361397);
replace into schedules values ('every:resend-follows',1799412361397);
replace into schedules values ('every:retention',1799412361397);
replace into schedules values ('every:scheduling.overdue',1799412361397);
replace into schedules values ('every:search.reindex',1799412361397);
replace into schedules values ('every:statistics.hourly',1799412361397);
replace into schedules values ('every:timelines.trim',1799412361397);
replace into schedules values ('every:trends.forget',1799412361397);
replace into schedules values ('every:trends.rank',1799412361397);
replace into settings values ('media_link_secret','fc15e64f62571fe25eba760758ee8f23eaedbe3a8742b559ff1f31555afd60d6');
replace into settings values ('origin','https://kith.test');
replace into settings values ('processes','1');
replace into settings values ('server','{"values":{"title":"Bakers","registration":"approval","post_length":900,"rules":[{"id":"1886820616264221785","text":"Share the bread","hint":""}]},"at":{"title":1799412361397,"registration":1799412361397,"post_length":1799412361397,"rules":1799412361397}}');
replace into severances values (1886820616264221715,1886820616264221696,'user_domain_block','far.test',1,1,1799412361397,NULL,1799412361397);
replace into severed values (1886820616264221716,1886820616264221715,1886820616264221698,'following',1,1,0,NULL,0,'[]','requested',NULL);
replace into severed values (1886820616264221719,1886820616264221715,1886820616264221699,'follower',0,1,0,NULL,0,'[]','never_accepted',NULL);
replace into severed values (1886820616264221721,1886820616264221715,1886820616264221698,'follower',1,1,0,NULL,0,'[]','preapproved',NULL);
replace into sign_up_blocks values (1886820616264221793,'ip','198.51.100.0/24','refuse','Rye & ''wheat'' 😀',1799412361397,NULL);
replace into signing_keys values ('https://kith.test/actor','-----BEGIN PRIVATE KEY-----
MIIEvgIBADANBgkqhkiG9w0BAQEFAASCBKgwggSkAgEAAoIBAQCxswrQBqaLF1SN
5cI3CNXpy7GZCLRD0xCiMkqcnDcYRIbS2AsvrqOef6QlMMD5DkVxp2iICYJUamTa
sxrDLIcRWIBQKomCj2IUsjLR/i1x04DsJovjR5z7255zvfavOmQ/z3KaNvuCFOJw
DIQSs0WUInlv40D+sndr1OZmqEwrUmW8VMDzo3v7oxmGWaIQCgfBgwo8TCgJdwPR
dZPhiiCaahCWqpQKZz0IfmcQM2/oBKFfSV3nlIN6giRcXZ1KmEbkdTq+XpUNDdKl
VfICbiViuwerwJX+pG2wDBrLbj7Gzs91W9vE73+PdUWzwvgIFT/GxdTX0C3GzWHN
Dxe712cJAgMBAAECggEAFeQgS8CX/YhcH6d7gbdmT+kqubc5auYadVrT939kp6oQ
gHLCTQdbC4x+sqCzEzOLgUz9+w1N15usTUd1f3ARuySvmQCmhFWo3/MUgOtq2owT
ZLQ6dT9GIv5bIrfXJx7eyQAjxoUJvqyXOTXHgvzAEHffRTYGNKJUhS2bDTBEQu1M
7AVkupls9OBXSHsEXPwAHdsqCvQQkaGhuniWuISou7Zy815Xemfru1GLcqPULWAe
CvfNLlAQeUzRWhuQVjqUApfj5Fp74id/5dpeZw39emJj+dYxjD/SdyuSS8yzI3Hx
uprJk3jM8WRm+4mgZOGRSpi80vj/g2d1w4Ulxb8hMQKBgQDiOqLZkSAwlgoGoIiW
rRds6IyVCXi0puVrMUR6CcNEyYkgYNyxB64uJ+LX1UAQJBD9aeUAu5WXYDvitvOD
8ZEubItQbrujxgQgPr1EdeRLG//L1Jd99Ofu3Onx5XcyNAAPDIt9qWACTctGgQsU
3af5rf8l21LCOqf1x3d/pprseQKBgQDJFYEpEpBPF9sb5oxZhPeKS+JUjR2XeH0T
2C6vXw9Coj/9hYFhOJ9AT47G0BXXvBxG75ktWSwT2WPnGQ2LaaM4F4YlXB8evh4i
lsjNh3PlzFuZLqJSaSBnsaDsFw2rwHwPHpapMT2tS9TYtdMBBdAjcEENSaZFyDni
X48cXGiLEQKBgQDWDBS5Ng726X9i9dFGf0+CxCT/fo6unprC6UKZFVOkaetMr1kg
RtwO375J6INMwlMw8liycMoBCBShVejiFlX/TsQhviPbuSd+Ot5pQAJY7o0AFo2f
p3ErF+ph7XLyFTFZC82PgApPI7wJYV9SxsZ//plDAFk1XLo+WhQ+uywqQQKBgGli
ntWSyBTbsNa3hnjoKf/N82lSp96ZpBvBYf5BOLM4a4cH8B2u2i+PQonJxpjRGpTG
v6W3pVUlyqj0RVf6XjNoiMKNvDWVeB+ynLyyr7gQ2TS37xR3yibuPiNdlamc8KfP
5S/5AZUQOBX3fQV9MW9RRpabMcxCuqt8X3mCqLuxAoGBAImQaVPDn/FbWfdc3nQg
4bb6wITgMpk7G3HQ7SjFA8Gz5GKjRU8LWl5ZXr69J8akxuYk8BCAwhc5r+0YmA7b
R8K50jHhkupanBzjWSV0nic8GAyvkFqKVr2CXTN2FraOFYtPoW0GQeiFqhhPhwyf
BJivxncSindLIiyF1jne+ysK
-----END PRIVATE KEY-----
','-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEIEnluxkS5LC8KCvCujwe0jxaDPEZwWACTBcUOqanuXHu
-----END PRIVATE KEY-----
',NULL);
replace into signing_keys values ('https://kith.test/users/alice','-----BEGIN PRIVATE KEY-----
MIIEvgIBADANBgkqhkiG9w0BAQEFAASCBKgwggSkAgEAAoIBAQC4TCnV+NmF5Ih6
iFQb/RwYlHR+ckbapYtB8Lsz/1h2AN0n/hD2VUgNNHtCfR0AvZI8vbMGCPJLTA58
wY5X+5cWVWwm+4VQvLosDUC0LxDfxA/5AsqyQPLWSFAXJGMA6LAOrHwNRCA7JC6P
3xlNY4UPok0V0wwAat+fW12nZr0fC36Kmq2mjZ8Un55T09cOAtIZAvMPjHnVlZkG
HZBkYhHzuxGUzaVRxV5ntGkgpBMtilWLvko4R0zGgsHRQMvdB5b9OnHvYJ0JMjbv
mmflQ5i6IffNPSElfNo2plO5gIbNf0+MbZZYAIwVCWEvlzXNIL4mSzXPkGPcEdpt
vbqGjzYvAgMBAAECggEACrOn6kKDck1aL3zv68zy1YQpXGS+ZvJRKwitL9CWdNbw
ALAcKnG66vYuzvMwIyh4iXAEKUfztrOf7VamZJPtEUe8lAO4mUucQMEBDnV9NI4D
oqFEeL1hj75ICE/9ZijpsEoLzUMB31OzVt9mblWZ46KFEpnCvkBDSmzZYpMj5qpN
LfVUMqiuSrDT/G73pPTKBBKDnQ6KAuKYuycyzS37l36UeSXPJv0gQ/AOCD++goGu
ZVckwLWAJobr3lKjS6WSRKiyhXcPnhxvY1GVmUtalMhZoDiJ1nxR9ehasT4ZXW3R
9dytp70A7AFBB05+68xsSWFBINAwUe4B9p6FSf3TIQKBgQD2QeL8hEfWDvEnjvUa
W+AJ3L74J2ckmNtt/BtfnTPI/dT630OYTCluNNjkfwnNxXLw5VWJ+FqQg27Ete4R
g44u4SiWjV46YJ2mMz5StYbMRU8reFYC8A/PJlcNttJzpT5mksjASaB+/1eiuR0E
+2FONlQhORFZxoWQwPefyL9nQwKBgQC/lr4cw/uQSghRLMAcYoOA+spTFdoN1gGp
LCHdLWCatuVx8dIJJbfdZjrM4ovFSDhEevv08eb5IBtO0o67HFXeB9nWH/qd8Ca8
IKj6I5Cf41MX9S5WugsfeKnbuacsKMrvE+PHY+ygXRGS1aetI9xGzwi5gC6QGoD+
ZhTle8k4pQKBgQDGXxLzqbeYhxbab/2fyyzxpOItUshyobP5qGGAp0kE+vzrTpjM
AWZKgcXKY0/Jc+oAhi1e5DJIQagkTA3IC/qoZvZkOOMUEapNLPBifhplSNvav6hB
25JQo6jywjhLsmxPAqU2yNjCFP1KduYakkmzUG57CNaiRBpqHhgbngIZswKBgQCb
fzZn1GztzBh6Ac8eeppu6Z2i1552Elagvo/xmq3IhF8vHuywvetAB4P73HdCtH3u
nr62LEuhsPxY+i4cEUBkB4027BeVbl+R2xQqiQkNrAw56qYkf7UdYurByimzfpxO
dJ8vqptYAJGN0ljX/r3+vnQ/Upj4HnrJf4LASrqjfQKBgBl3YtTqtVSQBAbTrAaj
J4dGPZ1lXc60gWcVZFfwckoxE6JJHQU0BCVDLiCsc0Vh9rkcxU2X+uBHTs65tIFa
GsnswACN9x0gv9qSZZvchcI67I96X+KryLt4tCDVL4TYt9OLUdtUce0mMEDHgWFi
7Ij67rgv7E7D2QBfixZ+/bbW
-----END PRIVATE KEY-----
','-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEIPhxJa5IeTuckbuxp+iSWGl8oKPPK59K1o7JccQ8MAc1
-----END PRIVATE KEY-----
',NULL);
replace into signing_keys values ('https://kith.test/users/finn','-----BEGIN PRIVATE KEY-----
MIIEvgIBADANBgkqhkiG9w0BAQEFAASCBKgwggSkAgEAAoIBAQC4TCnV+NmF5Ih6
iFQb/RwYlHR+ckbapYtB8Lsz/1h2AN0n/hD2VUgNNHtCfR0AvZI8vbMGCPJLTA58
wY5X+5cWVWwm+4VQvLosDUC0LxDfxA/5AsqyQPLWSFAXJGMA6LAOrHwNRCA7JC6P
3xlNY4UPok0V0wwAat+fW12nZr0fC36Kmq2mjZ8Un55T09cOAtIZAvMPjHnVlZkG
HZBkYhHzuxGUzaVRxV5ntGkgpBMtilWLvko4R0zGgsHRQMvdB5b9OnHvYJ0JMjbv
mmflQ5i6IffNPSElfNo2plO5gIbNf0+MbZZYAIwVCWEvlzXNIL4mSzXPkGPcEdpt
vbqGjzYvAgMBAAECggEACrOn6kKDck1aL3zv68zy1YQpXGS+ZvJRKwitL9CWdNbw
ALAcKnG66vYuzvMwIyh4iXAEKUfztrOf7VamZJPtEUe8lAO4mUucQMEBDnV9NI4D
oqFEeL1hj75ICE/9ZijpsEoLzUMB31OzVt9mblWZ46KFEpnCvkBDSmzZYpMj5qpN
LfVUMqiuSrDT/G73pPTKBBKDnQ6KAuKYuycyzS37l36UeSXPJv0gQ/AOCD++goGu
ZVckwLWAJobr3lKjS6WSRKiyhXcPnhxvY1GVmUtalMhZoDiJ1nxR9ehasT4ZXW3R
9dytp70A7AFBB05+68xsSWFBINAwUe4B9p6FSf3TIQKBgQD2QeL8hEfWDvEnjvUa
W+AJ3L74J2ckmNtt/BtfnTPI/dT630OYTCluNNjkfwnNxXLw5VWJ+FqQg27Ete4R
g44u4SiWjV46YJ2mMz5StYbMRU8reFYC8A/PJlcNttJzpT5mksjASaB+/1eiuR0E
+2FONlQhORFZxoWQwPefyL9nQwKBgQC/lr4cw/uQSghRLMAcYoOA+spTFdoN1gGp
LCHdLWCatuVx8dIJJbfdZjrM4ovFSDhEevv08eb5IBtO0o67HFXeB9nWH/qd8Ca8
IKj6I5Cf41MX9S5WugsfeKnbuacsKMrvE+PHY+ygXRGS1aetI9xGzwi5gC6QGoD+
ZhTle8k4pQKBgQDGXxLzqbeYhxbab/2fyyzxpOItUshyobP5qGGAp0kE+vzrTpjM
AWZKgcXKY0/Jc+oAhi1e5DJIQagkTA3IC/qoZvZkOOMUEapNLPBifhplSNvav6hB
25JQo6jywjhLsmxPAqU2yNjCFP1KduYakkmzUG57CNaiRBpqHhgbngIZswKBgQCb
fzZn1GztzBh6Ac8eeppu6Z2i1552Elagvo/xmq3IhF8vHuywvetAB4P73HdCtH3u
nr62LEuhsPxY+i4cEUBkB4027BeVbl+R2xQqiQkNrAw56qYkf7UdYurByimzfpxO
dJ8vqptYAJGN0ljX/r3+vnQ/Upj4HnrJf4LASrqjfQKBgBl3YtTqtVSQBAbTrAaj
J4dGPZ1lXc60gWcVZFfwckoxE6JJHQU0BCVDLiCsc0Vh9rkcxU2X+uBHTs65tIFa
GsnswACN9x0gv9qSZZvchcI67I96X+KryLt4tCDVL4TYt9OLUdtUce0mMEDHgWFi
7Ij67rgv7E7D2QBfixZ+/bbW
-----END PRIVATE KEY-----
','-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEIPhxJa5IeTuckbuxp+iSWGl8oKPPK59K1o7JccQ8MAc1
-----END PRIVATE KEY-----
',NULL);
replace into tokens values (1886820616264221697,'M1NYzX96aioo1cBwSYwz2QIsVPRezwJWrpO8skAnFcs',1886820616264221696,NULL,'read write follow push admin:read admin:write',1799412361397,NULL,NULL);
replace into tokens values (1886820616264221798,'2myBfLUUssBbS5sw1gx0d967NuoFu_TGj6uXfheue3Y',1886820616264221797,NULL,'read write follow push',1799412361397,NULL,NULL);
replace into users values (1886820616264221696,1,'Rye & ''wheat'' 😀','[{"name":"Bakes","value":"Rye & ''wheat'' 😀"}]','public',0,NULL,NULL,'public','{}','[]',0,'alice@example.org',1,NULL,NULL,NULL,NULL,NULL,NULL);
replace into users values (1886820616264221797,0,'','[]','public',0,NULL,NULL,'public','{}','[]',0,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL);
replace into visits values (20826,1886820616264221696,1799412361397);
replace into warnings values (1886820616264221800,1886820616264221797,1886820616264221696,'none','Rye & ''wheat'' 😀',NULL,'[]','[]',1799412361397,NULL,NULL,NULL,NULL,NULL);
delete from sqlite_sequence;
replace into sqlite_sequence values ('documents',48);
replace into sqlite_sequence values ('collection_items',35);
replace into sqlite_sequence values ('outgoing',20);
replace into sqlite_sequence values ('lanes',20);
replace into sqlite_sequence values ('jobs',13);
