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
replace into account_stats values (1886831664777135104,1,1,4,1799422898080,0,0,0,NULL);
replace into account_stats values (1886831664777135106,1,1,1,1799422898080,0,0,1,1799422898080);
replace into account_stats values (1886831664777135107,0,0,0,NULL,0,0,0,NULL);
replace into account_stats values (1886831664777135108,0,0,0,NULL,0,0,0,NULL);
replace into account_stats values (1886831664777135205,0,0,0,NULL,0,0,0,NULL);
replace into account_words values ('alice',1886831664777135104);
replace into account_words values ('alice@kith.test',1886831664777135104);
replace into account_words values ('bob',1886831664777135106);
replace into account_words values ('bob@far.test',1886831664777135106);
replace into account_words values ('carol',1886831664777135107);
replace into account_words values ('carol@far.test',1886831664777135107);
replace into account_words values ('dave',1886831664777135108);
replace into account_words values ('dave@far.test',1886831664777135108);
replace into account_words values ('finn',1886831664777135205);
replace into account_words values ('finn@kith.test',1886831664777135205);
replace into accounts values (1886831664777135104,'https://kith.test/users/alice',1,'alice','kith.test','kith.test','alice@kith.test',NULL,'Person','','<p>Rye &amp; &#39;wheat&#39; 😀</p>','https://kith.test/@alice',NULL,NULL,'[{"name":"Bakes","value":"Rye &amp; &#39;wheat&#39; 😀"}]','[]','[]',NULL,NULL,1,0,0,'https://kith.test/users/alice/inbox',NULL,'https://kith.test/users/alice/followers','https://kith.test/users/alice/featured',NULL,NULL,NULL,NULL,NULL,0,1799422898080,1799422898080,0,'','',0,NULL,NULL,0);
replace into accounts values (1886831664777135106,'https://far.test/users/bob',0,'bob','far.test','far.test','bob@far.test','bob@far.test','Person','','','https://far.test/@bob',NULL,NULL,'[]','[]','[]',NULL,NULL,0,0,0,'https://far.test/users/bob/inbox','https://far.test/inbox','https://far.test/users/bob/followers','https://far.test/users/bob/featured',NULL,NULL,NULL,NULL,NULL,0,1799422898080,1799422898080,0,'','',0,NULL,NULL,0);
replace into accounts values (1886831664777135107,'https://far.test/users/carol',0,'carol','far.test','far.test','carol@far.test','carol@far.test','Person','','','https://far.test/@carol',NULL,NULL,'[]','[]','[]',NULL,NULL,0,0,0,'https://far.test/users/carol/inbox','https://far.test/inbox','https://far.test/users/carol/followers','https://far.test/users/carol/featured',NULL,NULL,NULL,NULL,NULL,0,1799422898080,1799422898080,0,'','',0,NULL,NULL,0);
replace into accounts values (1886831664777135108,'https://far.test/users/dave',0,'dave','far.test','far.test','dave@far.test','dave@far.test','Person','','','https://far.test/@dave',NULL,NULL,'[]','[]','[]',NULL,NULL,0,0,0,'https://far.test/users/dave/inbox','https://far.test/inbox','https://far.test/users/dave/followers','https://far.test/users/dave/featured',NULL,NULL,NULL,NULL,NULL,0,1799422898080,1799422898080,0,'','',0,NULL,NULL,0);
replace into accounts values (1886831664777135205,'https://kith.test/users/finn',1,'finn','kith.test','kith.test','finn@kith.test',NULL,'Person','','','https://kith.test/@finn',NULL,NULL,'[]','[]','[]',NULL,NULL,0,0,0,'https://kith.test/users/finn/inbox',NULL,'https://kith.test/users/finn/followers','https://kith.test/users/finn/featured',NULL,NULL,NULL,NULL,NULL,0,1799422898080,1799422898080,0,'','',0,NULL,NULL,0);
replace into announcements values (1886831664777135198,'Rye & ''wheat'' 😀','<p>Rye &amp; &#39;wheat&#39; 😀</p>','[]','[]',1799422898080,NULL,1799422898080);
replace into applicants values (1886831664777135200,'erin','erin','scrypt$32768$8$3$iviUNsHG7SJcetqa7VQTjg$twwyhq9gXePiGRIFbV4fNnrvUNsMAy7-yR4farqWmoQ',NULL,0,0,0,0,'Rye & ''wheat'' 😀',NULL,'192.0.2.1',NULL,0,1799422898080);
replace into audit_log values (1886831664777135194,1886831664777135104,'setting.change','title','Bakers',1799422898080);
replace into audit_log values (1886831664777135195,1886831664777135104,'setting.change','registration','approval',1799422898080);
replace into audit_log values (1886831664777135196,1886831664777135104,'setting.change','post_length','900',1799422898080);
replace into audit_log values (1886831664777135197,1886831664777135104,'setting.change','rules','Share the bread',1799422898080);
replace into audit_log values (1886831664777135199,1886831664777135104,'announcement.add','1886831664777135198','"Rye & ''wheat'' 😀"',1799422898080);
replace into audit_log values (1886831664777135202,1886831664777135104,'sign_up_block.create','198.51.100.0/24','refuse',1799422898080);
replace into audit_log values (1886831664777135207,1886831664777135104,'account.warn','finn@kith.test','Rye & ''wheat'' 😀',1799422898080);
replace into audit_log values (1886831664777135210,1886831664777135104,'domain_rule.create','spam.test','sever',1799422898080);
replace into blocks values (1886831664777135145,1886831664777135104,1886831664777135108,'https://kith.test/users/alice/activities/1886831664777135144','Rye & ''wheat'' 😀',1799422898080);
replace into bookmarks values (1886831664777135174,1886831664777135104,1886831664777135165);
replace into collection_items values (1,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886831664777135109',1799422898080);
replace into collection_items values (2,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886831664777135110',1799422898080);
replace into collection_items values (3,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1886831664777135114',1799422898080);
replace into collection_items values (4,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1886831664777135116',1799422898080);
replace into collection_items values (5,'https://kith.test/users/alice/inbox','https://far.test/users/carol/activities/1886831664777135119',1799422898080);
replace into collection_items values (6,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886831664777135120',1799422898080);
replace into collection_items values (7,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886831664777135125',1799422898080);
replace into collection_items values (8,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886831664777135128',1799422898080);
replace into collection_items values (9,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886831664777135130',1799422898080);
replace into collection_items values (10,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886831664777135133',1799422898080);
replace into collection_items values (11,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1886831664777135128',1799422898080);
replace into collection_items values (12,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886831664777135140',1799422898080);
replace into collection_items values (13,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1886831664777135130',1799422898080);
replace into collection_items values (14,'https://kith.test/users/alice/inbox','https://far.test/users/carol/activities/1886831664777135134',1799422898080);
replace into collection_items values (15,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886831664777135144',1799422898080);
replace into collection_items values (16,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886831664777135154',1799422898080);
replace into collection_items values (17,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886831664777135158',1799422898080);
replace into collection_items values (18,'https://kith.test/users/alice/featured','https://kith.test/users/alice/objects/1886831664777135155',1799422898080);
replace into collection_items values (19,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886831664777135161',1799422898080);
replace into collection_items values (20,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886831664777135163',1799422898080);
replace into collection_items values (21,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1886831664777135138',1799422898080);
replace into collection_items values (22,'broadcast https://far.test/users/bob','https://far.test/users/bob/activities/1886831664777135138',1799422898080);
replace into collection_items values (23,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1886831664777135142',1799422898080);
replace into collection_items values (24,'stance Like https://kith.test/users/alice https://far.test/users/bob/objects/1886831664777135139','https://kith.test/users/alice/activities/1886831664777135172',1799422898080);
replace into collection_items values (25,'https://kith.test/users/alice/liked','https://far.test/users/bob/objects/1886831664777135139',1799422898080);
replace into collection_items values (26,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886831664777135172',1799422898080);
replace into collection_items values (27,'stance Announce https://kith.test/users/alice https://far.test/users/bob/objects/1886831664777135139','https://kith.test/users/alice/activities/1886831664777135175',1799422898080);
replace into collection_items values (28,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886831664777135175',1799422898080);
replace into collection_items values (29,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886831664777135178',1799422898080);
replace into collection_items values (30,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886831664777135181',1799422898080);
replace into collection_items values (31,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886831664777135184',1799422898080);
replace into collection_items values (32,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886831664777135213',1799422898080);
replace into collection_items values (33,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886831664777135216',1799422898080);
replace into collection_items values (34,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1886831664777135165',1799422898080);
replace into collection_items values (35,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1886831664777135220',1799422898080);
replace into consents values (1886831664777135186,'quote','https://kith.test/users/alice/objects/1886831664777135185',1886831664777135104,1886831664777135183,1886831664777135165,1886831664777135106,'accepted','https://kith.test/users/alice/activities/1886831664777135213','https://far.test/users/bob/approvals/269fcb27-7368-441b-ba5d-52732562ebc7',1799422898080,1799422898080);
replace into conversation_accounts values (1886831664777135170,1886831664777135106);
replace into conversation_posts values (1886831664777135170,1886831664777135168);
replace into conversations values (1886831664777135170,1886831664777135104,1886831664777135168,'N-1MIrWmwx0Aiyijo7iMBFvXspfkF7IpMSx8OMpY8kg',1886831664777135168,1);
replace into deliveries values (1,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799422898080,NULL);
replace into deliveries values (2,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799422898080,NULL);
replace into deliveries values (3,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799422898080,NULL);
replace into deliveries values (4,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799422898080,NULL);
replace into deliveries values (5,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799422898080,NULL);
replace into deliveries values (6,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799422898080,NULL);
replace into deliveries values (7,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799422898080,NULL);
replace into deliveries values (8,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799422898080,NULL);
replace into deliveries values (9,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799422898080,NULL);
replace into deliveries values (10,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799422898080,NULL);
replace into deliveries values (11,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799422898080,NULL);
replace into deliveries values (12,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799422898080,NULL);
replace into deliveries values (13,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799422898080,NULL);
replace into deliveries values (14,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799422898080,NULL);
replace into deliveries values (15,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799422898080,NULL);
replace into deliveries values (16,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799422898080,NULL);
replace into deliveries values (17,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799422898080,NULL);
replace into deliveries values (18,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799422898080,NULL);
replace into deliveries values (19,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1799422898080,NULL);
replace into deliveries values (20,'https://far.test/inbox','far.test','https://kith.test/users/alice','pending',0,NULL,NULL,1799422898080,NULL);
replace into documents values (1,'https://kith.test/actor','Application','https://kith.test/actor','{"id":"https://kith.test/actor","type":"Application","inbox":"https://kith.test/actor/inbox","outbox":"https://kith.test/actor/outbox","followers":"https://kith.test/actor/followers","following":"https://kith.test/actor/following","liked":"https://kith.test/actor/liked","featured":"https://kith.test/actor/featured","endpoints":{"sharedInbox":"https://kith.test/inbox"},"preferredUsername":"kith.test","url":"https://kith.test/","manuallyApprovesFollowers":true,"publicKey":{"id":"https://kith.test/actor#main-key","owner":"https://kith.test/actor","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAtqrKK0JKcXb8kw0w7zoa\nzrVQk7XSAxJDdRgEFIn1CGL3ZM0kNiZp6L9tpzQUBKT/1jCzWqoxtdWgUolOlTs1\nLCpLvD1H7xa58Wrwc9Ca02JoSRIJUKApmNoFtwaLTCMnod9u2aRAkqnQ6EgUSqEb\n5xfE5FhQot6CqMoyiZ2f6LzxhwPG2DYfbqNxlxo7xGiOTCvN7ar7DjI0b+ATCZ+i\nW/tDv0b1iJ79PS2jcSIUod7LGGMbcDV+SLgm4NwQmTAH2iRbVHmqdulYg7r0DI2K\nC/vvEYxTbYfqqguqGeozth+Dp7JI0xQtENIlUocpdQKJcMgZh/2AdlEBfTUUW8V0\nrwIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://kith.test/actor#ed25519-key","type":"Multikey","controller":"https://kith.test/actor","publicKeyMultibase":"z6MkkSWjB8XJQYuvzKL8ne36snayC4W7thvU3NdGwVVqNFLQ"}]}',1799422898080);
replace into documents values (2,'https://kith.test/users/alice','Person','https://kith.test/users/alice','{"id":"https://kith.test/users/alice","type":"Person","inbox":"https://kith.test/users/alice/inbox","outbox":"https://kith.test/users/alice/outbox","followers":"https://kith.test/users/alice/followers","following":"https://kith.test/users/alice/following","liked":"https://kith.test/users/alice/liked","featured":"https://kith.test/users/alice/featured","endpoints":{"sharedInbox":"https://kith.test/inbox","oauthAuthorizationEndpoint":"https://kith.test/oauth/authorize","oauthTokenEndpoint":"https://kith.test/oauth/token"},"name":"","summary":"<p>Rye &amp; &#39;wheat&#39; 😀</p>","attachment":[{"type":"PropertyValue","name":"Bakes","value":"Rye &amp; &#39;wheat&#39; 😀"}],"manuallyApprovesFollowers":true,"discoverable":false,"indexable":false,"preferredUsername":"alice","url":"https://kith.test/@alice","published":"2027-01-08T15:41:38.080Z","publicKey":{"id":"https://kith.test/users/alice#main-key","owner":"https://kith.test/users/alice","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAlcMyJ5AIVEqShoqzpcaP\nqFoI1ja7iU1WF+5Yh7TuhMt8Or91uNzOdgJn+KFM1CPUqSmtUxiH7rj/2EROyS+i\nf8V8KsLs8r0bK5/NbykwihW2N3+XmEY46QWXF6JDPlr+ZKibRDpY4bHbFHjm5ilV\nmyBrn3lDSGu9Z9D2sog/zOZnYYeSZmJGUNRIWL8bVU6aT8NxG5Z/iOE78FN2hMh2\nMe2pu2Y2mrYep30cCabZPo8nsyFyF1SotJ5NWm/L/ZwwuXFnNqKI5PcxTmJWFEbl\nZKjJX++4uSN/2m8328mvr6g08kE/634DbVtzU8KGDeGFQcvVNiF7BUG2iqqCUj+2\n2wIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://kith.test/users/alice#ed25519-key","type":"Multikey","controller":"https://kith.test/users/alice","publicKeyMultibase":"z6MkvqWyB4u3pKrUkM3LGrisWsrXqzcjekAgN2G1CghKGMWf"}],"updated":"2027-01-08T15:41:38.082Z"}',1799422898080);
replace into documents values (3,'https://far.test/users/bob','Person','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob","type":"Person","inbox":"https://far.test/users/bob/inbox","outbox":"https://far.test/users/bob/outbox","followers":"https://far.test/users/bob/followers","following":"https://far.test/users/bob/following","liked":"https://far.test/users/bob/liked","featured":"https://far.test/users/bob/featured","endpoints":{"sharedInbox":"https://far.test/inbox","oauthAuthorizationEndpoint":"https://far.test/oauth/authorize","oauthTokenEndpoint":"https://far.test/oauth/token"},"name":"","summary":"","attachment":[],"manuallyApprovesFollowers":false,"discoverable":false,"indexable":false,"preferredUsername":"bob","url":"https://far.test/@bob","published":"2027-01-08T15:41:38.080Z","publicKey":{"id":"https://far.test/users/bob#main-key","owner":"https://far.test/users/bob","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAsSJbjSN8JXPipqN43G9m\n/Lpr1Wr8qmavChwnAUbOzKqawEo3HJc3I9cAgJrKMjKzoiG+biUMJ9whGniJkX/E\nthwk694mYKt2LKnkkjiCsCKXdjO4w6zatfYW6QV7AWkcFGlEDeZtOgkYt4/7K8ph\nAKh24H8AyQg377/UDHGVAvCA78aDTA8WmeHAQ8SZqwWhhw6zLykAof/a0gFJkqCw\n9gptUakDhcSq/jYNJ1Yh9ZoJ5ZWlQeTeGndcGQYRaPH9A99CZNsyjrbvw7dr2U/s\nmhsYP9vfp2vKnXGJtZcYaR0D59Ax3dxR05SLigWqRQEP5qATJTH5ldHXvs3ynSo2\n/QIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://far.test/users/bob#ed25519-key","type":"Multikey","controller":"https://far.test/users/bob","publicKeyMultibase":"z6MkspcaW2ScHub3N8x1rNZ4yHErFzdjrKed4es8vssgWH5u"}]}',1799422898080);
replace into documents values (4,'https://far.test/users/carol','Person','https://far.test/users/carol','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/carol","type":"Person","inbox":"https://far.test/users/carol/inbox","outbox":"https://far.test/users/carol/outbox","followers":"https://far.test/users/carol/followers","following":"https://far.test/users/carol/following","liked":"https://far.test/users/carol/liked","featured":"https://far.test/users/carol/featured","endpoints":{"sharedInbox":"https://far.test/inbox","oauthAuthorizationEndpoint":"https://far.test/oauth/authorize","oauthTokenEndpoint":"https://far.test/oauth/token"},"name":"","summary":"","attachment":[],"manuallyApprovesFollowers":false,"discoverable":false,"indexable":false,"preferredUsername":"carol","url":"https://far.test/@carol","published":"2027-01-08T15:41:38.080Z","publicKey":{"id":"https://far.test/users/carol#main-key","owner":"https://far.test/users/carol","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAtqrKK0JKcXb8kw0w7zoa\nzrVQk7XSAxJDdRgEFIn1CGL3ZM0kNiZp6L9tpzQUBKT/1jCzWqoxtdWgUolOlTs1\nLCpLvD1H7xa58Wrwc9Ca02JoSRIJUKApmNoFtwaLTCMnod9u2aRAkqnQ6EgUSqEb\n5xfE5FhQot6CqMoyiZ2f6LzxhwPG2DYfbqNxlxo7xGiOTCvN7ar7DjI0b+ATCZ+i\nW/tDv0b1iJ79PS2jcSIUod7LGGMbcDV+SLgm4NwQmTAH2iRbVHmqdulYg7r0DI2K\nC/vvEYxTbYfqqguqGeozth+Dp7JI0xQtENIlUocpdQKJcMgZh/2AdlEBfTUUW8V0\nrwIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://far.test/users/carol#ed25519-key","type":"Multikey","controller":"https://far.test/users/carol","publicKeyMultibase":"z6MkkSWjB8XJQYuvzKL8ne36snayC4W7thvU3NdGwVVqNFLQ"}]}',1799422898080);
replace into documents values (5,'https://far.test/users/dave','Person','https://far.test/users/dave','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/dave","type":"Person","inbox":"https://far.test/users/dave/inbox","outbox":"https://far.test/users/dave/outbox","followers":"https://far.test/users/dave/followers","following":"https://far.test/users/dave/following","liked":"https://far.test/users/dave/liked","featured":"https://far.test/users/dave/featured","endpoints":{"sharedInbox":"https://far.test/inbox","oauthAuthorizationEndpoint":"https://far.test/oauth/authorize","oauthTokenEndpoint":"https://far.test/oauth/token"},"name":"","summary":"","attachment":[],"manuallyApprovesFollowers":false,"discoverable":false,"indexable":false,"preferredUsername":"dave","url":"https://far.test/@dave","published":"2027-01-08T15:41:38.080Z","publicKey":{"id":"https://far.test/users/dave#main-key","owner":"https://far.test/users/dave","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAqxCjSk7ao2LCOiHmUSiI\nxxsm5zajXBlxpJNKnQqgyZivnVf6CfbgHPwIDOdePl1psLC+YG3ZSSutZknOiVHH\nkWkYtVOqTH9P7ySxXnuG+RrseGeSlK+4n7E5hIIY1SmiNzWLs0DP4tgpWhCJeneK\nEQzZdFWPGqlbq+O4mWQ4cOeMLD76hUasD3t1dkI13Rt3B+QLwUCWsO41JoH60qVI\n2SLpUy9drs75Ap6Cf6skF/ucA13RvLlGcHnSScQJ/MHn+ACuaaZYJAXX0K+eGf0v\n9fd5fymiMV1EcbrsJDCSfpAiA2ZdbOM6mCOF44dyVHRbSSe8WTSJ4xntYcvyrtrc\nFwIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://far.test/users/dave#ed25519-key","type":"Multikey","controller":"https://far.test/users/dave","publicKeyMultibase":"z6MknSzuBdUMr5z4dxYH1pfqtKtUPFD3JpNB3gEehZwtcb7s"}]}',1799422898080);
replace into documents values (7,'https://kith.test/users/alice/activities/1886831664777135109','Update','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1886831664777135109","type":"Update","actor":"https://kith.test/users/alice","object":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.081Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"]}',1799422898080);
replace into documents values (8,'https://kith.test/users/alice/activities/1886831664777135110','Follow','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1886831664777135110","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1799422898080}',1799422898080);
replace into documents values (9,'https://far.test/users/bob/activities/1886831664777135114','Accept','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1886831664777135114","type":"Accept","actor":"https://far.test/users/bob","object":{"id":"https://kith.test/users/alice/activities/1886831664777135110","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://kith.test/users/alice"],"urn:kith:sequence":1799422898080,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z4TyCLRogXa79SKAHbVB7TYfcmFZ2acNTnnZwwWUYnToWpFw7izq23y2nU5ovgbkimu7DDJbY2reXthFvbnDr4UTF"}}',1799422898080);
replace into documents values (10,'https://far.test/users/bob/activities/1886831664777135116','Follow','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1886831664777135116","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1799422898080,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z2UM5GtkiehomFZsYzV7xiewiahoP3maVUsevXccGHSt6MvywyLcRqVseDRgRYx7XYDN5nrRB2gao5ceP52DFNcrW"}}',1799422898080);
replace into documents values (11,'https://far.test/users/carol/activities/1886831664777135119','Follow','https://far.test/users/carol','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/carol/activities/1886831664777135119","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1799422898080,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/carol#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z4zH9vR5DiXesAU4ApNpfetRsohAonhMiBEoFM4mtQPV3nXrV2k3ha7PdqygvM7P3TAjExS71F1XxVrbQCYf4ydY9"}}',1799422898080);
replace into documents values (12,'https://kith.test/users/alice/activities/1886831664777135120','Accept','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1886831664777135120","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1886831664777135116","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1799422898080}',1799422898080);
replace into documents values (13,'https://kith.test/users/alice/activities/1886831664777135125','Undo','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1886831664777135125","type":"Undo","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice/activities/1886831664777135110","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1799422898081}',1799422898080);
replace into documents values (14,'https://kith.test/users/alice/activities/1886831664777135128','Reject','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1886831664777135128","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/carol/activities/1886831664777135119","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice"},"to":["https://far.test/users/carol"],"urn:kith:sequence":1799422898080}',1799422898080);
replace into documents values (15,'https://kith.test/users/alice/activities/1886831664777135130','Reject','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1886831664777135130","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1886831664777135116","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1799422898081}',1799422898080);
replace into documents values (16,'https://kith.test/users/alice/activities/1886831664777135133','Follow','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1886831664777135133","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1799422898082}',1799422898080);
replace into documents values (17,'https://far.test/users/bob/activities/1886831664777135123','Undo','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1886831664777135123","type":"Undo","actor":"https://far.test/users/bob","object":{"id":"https://far.test/users/bob/activities/1886831664777135116","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://kith.test/users/alice"],"urn:kith:sequence":1799422898081,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"zBffG2stWVfXMAqcTdwJhKeAJSa7ihLNjT1qPVgDiyQmrZ5smcn8go4ifJgUJkvfEGrXzzuPxYKbc3t5asTb2s3B"}}',1799422898080);
replace into documents values (18,'https://far.test/users/bob/activities/1886831664777135128','Accept','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1886831664777135128","type":"Accept","actor":"https://far.test/users/bob","object":{"id":"https://kith.test/users/alice/activities/1886831664777135133","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://kith.test/users/alice"],"urn:kith:sequence":1799422898081,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z3vRpxdCnyQkZSvNUqSjtuxeBUwzTyKZwdAShbiAsoScs2XB8bNBpSGeroisgJnMKqBMzoc7TDUGg2tKu63tsPs3b"}}',1799422898080);
replace into documents values (19,'https://far.test/users/bob/activities/1886831664777135130','Follow','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1886831664777135130","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1799422898082,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z3g7JF8RFr8fPdKuS7dWBuSEZNQPWZiVyV5CBtmwSSWHuPrU2D8EPbUe2kQwQzuas4Phukrnf22cgnG6Qov9Rm8Zn"}}',1799422898080);
replace into documents values (20,'https://kith.test/users/alice/activities/1886831664777135140','Accept','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1886831664777135140","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1886831664777135130","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1799422898082}',1799422898080);
replace into documents values (21,'https://far.test/users/carol/activities/1886831664777135134','Follow','https://far.test/users/carol','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/carol/activities/1886831664777135134","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1799422898081,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/carol#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z45KYSZ6Bx9UiRbqpKk8tKvGW4s5UhoYf6jrRtmLWDKsUQDrtiGeYraqHhJap2Jp3qRDZ4x8hAYA5ap7e5oFqXzqn"}}',1799422898080);
replace into documents values (22,'https://kith.test/users/alice/activities/1886831664777135144','Block','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1886831664777135144","type":"Block","actor":"https://kith.test/users/alice","object":"https://far.test/users/dave","to":["https://far.test/users/dave"],"urn:kith:sequence":1799422898080}',1799422898080);
replace into documents values (23,'https://kith.test/users/alice/objects/1886831664777135155','Note','https://kith.test/users/alice','{"published":"2027-01-08T15:41:38.080Z","type":"Note","url":"https://kith.test/@alice/1886831664777135153","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]}},"content":"<p>Rye &amp; &#39;wheat&#39; 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/35/dcd9c3a4bc8ee837ed63bf7ebe1982.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":"https://kith.test/users/alice/objects/1886831664777135155/replies","likes":"https://kith.test/users/alice/objects/1886831664777135155/likes","shares":"https://kith.test/users/alice/objects/1886831664777135155/shares","id":"https://kith.test/users/alice/objects/1886831664777135155","attributedTo":"https://kith.test/users/alice","updated":"2027-01-08T15:41:38.081Z"}',1799422898080);
replace into documents values (24,'https://kith.test/users/alice/activities/1886831664777135154','Create','https://kith.test/users/alice','{"type":"Create","object":"https://kith.test/users/alice/objects/1886831664777135155","id":"https://kith.test/users/alice/activities/1886831664777135154","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.080Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"]}',1799422898080);
replace into documents values (26,'https://kith.test/users/alice/activities/1886831664777135158','Update','https://kith.test/users/alice','{"type":"Update","object":"https://kith.test/users/alice/objects/1886831664777135155","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1886831664777135158","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.080Z"}',1799422898080);
replace into documents values (27,'https://kith.test/users/alice/activities/1886831664777135161','Add','https://kith.test/users/alice','{"type":"Add","object":"https://kith.test/users/alice/objects/1886831664777135155","target":"https://kith.test/users/alice/featured","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1886831664777135161","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.080Z"}',1799422898080);
replace into documents values (29,'https://kith.test/users/alice/activities/1886831664777135163','Update','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1886831664777135163","type":"Update","actor":"https://kith.test/users/alice","object":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.082Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"]}',1799422898080);
replace into documents values (30,'https://far.test/users/bob/activities/1886831664777135138','Create','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"Create","object":"https://far.test/users/bob/objects/1886831664777135139","id":"https://far.test/users/bob/activities/1886831664777135138","actor":"https://far.test/users/bob","published":"2027-01-08T15:41:38.080Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://far.test/users/bob/followers","https://kith.test/users/alice"],"signature":{"type":"RsaSignature2017","creator":"https://far.test/users/bob#main-key","created":"2027-01-08T15:41:38Z","signatureValue":"rpG9k7ABZ3mKHrpqXYaYNXHeI4Xk8TY8K8e5hYsD/8K1k/MSFqpKn5t0M+rnCGoQXq0P6txBrc9frk/xOmseNiHrbOyRXqDM9c8jyo/0NsZGsEWrH80HxYhmTLsboNd2PtVt7e4LU9VTgFtqcPysTuNXaMsd/BFDxnmPedPzN3v3wlDdBZTkcr9UlOml6CuaJyVwY7AWIMOB2BqAgEgisnad4pP9nQPAoH1tYu77qqva2QN63uIhjSw1YwOW4HeuIpjoFsCGn12ZykBAzAY2LxIvRevhJ09A0iAblXuctjaQuc/X3XV0CcRWY0tYyVxR1Rqmr+RlwGz6xEmv3r8c9w=="}}',1799422898080);
replace into documents values (31,'https://far.test/users/bob/objects/1886831664777135139','Question','https://far.test/users/bob','{"published":"2027-01-08T15:41:38.080Z","type":"Question","url":"https://far.test/@bob/1886831664777135137","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://far.test/users/bob/followers","https://kith.test/users/alice"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]}},"content":"<p><span class=\"h-card\" translate=\"no\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\">@<span>alice</span></a></span> Which?</p>","sensitive":false,"attachment":[],"tag":[{"type":"Mention","href":"https://kith.test/users/alice","name":"@alice@kith.test"}],"oneOf":[{"type":"Note","name":"Rye","replies":{"type":"Collection","totalItems":0}},{"type":"Note","name":"Wheat","replies":{"type":"Collection","totalItems":0}}],"endTime":"2027-01-09T15:41:38.080Z","votersCount":0,"replies":{"id":"https://far.test/users/bob/objects/1886831664777135139/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://far.test/users/bob/objects/1886831664777135139/replies","orderedItems":[],"next":"https://far.test/users/bob/objects/1886831664777135139/replies?page=true"}},"likes":"https://far.test/users/bob/objects/1886831664777135139/likes","shares":"https://far.test/users/bob/objects/1886831664777135139/shares","id":"https://far.test/users/bob/objects/1886831664777135139","attributedTo":"https://far.test/users/bob"}',1799422898080);
replace into documents values (32,'https://far.test/users/bob/activities/1886831664777135142','Create','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"Create","object":"https://far.test/users/bob/objects/1886831664777135143","id":"https://far.test/users/bob/activities/1886831664777135142","actor":"https://far.test/users/bob","published":"2027-01-08T15:41:38.080Z","to":["https://kith.test/users/alice"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z4yMy7LK4mRB9U5a9LW5bRe4bEAXspTH1aE91YhA7sK8uzc6EMnT1Rno6ETGiYGeKL2ry4yr8pJSMpWHhUcxrPgG9"}}',1799422898080);
replace into documents values (33,'https://far.test/users/bob/objects/1886831664777135143','Note','https://far.test/users/bob','{"published":"2027-01-08T15:41:38.080Z","type":"Note","url":"https://far.test/@bob/1886831664777135141","to":["https://kith.test/users/alice"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://far.test/users/bob"]}},"content":"<p><span class=\"h-card\" translate=\"no\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\">@<span>alice</span></a></span> Psst</p>","sensitive":false,"attachment":[],"tag":[{"type":"Mention","href":"https://kith.test/users/alice","name":"@alice@kith.test"}],"replies":{"id":"https://far.test/users/bob/objects/1886831664777135143/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://far.test/users/bob/objects/1886831664777135143/replies","orderedItems":[],"next":"https://far.test/users/bob/objects/1886831664777135143/replies?page=true"}},"likes":"https://far.test/users/bob/objects/1886831664777135143/likes","shares":"https://far.test/users/bob/objects/1886831664777135143/shares","id":"https://far.test/users/bob/objects/1886831664777135143","attributedTo":"https://far.test/users/bob"}',1799422898080);
replace into documents values (34,'https://kith.test/users/alice/activities/1886831664777135172','Like','https://kith.test/users/alice','{"type":"Like","object":"https://far.test/users/bob/objects/1886831664777135139","id":"https://kith.test/users/alice/activities/1886831664777135172","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.080Z","to":["https://far.test/users/bob"]}',1799422898080);
replace into documents values (35,'https://kith.test/users/alice/activities/1886831664777135175','Announce','https://kith.test/users/alice','{"type":"Announce","object":"https://far.test/users/bob/objects/1886831664777135139","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1886831664777135175","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.080Z"}',1799422898080);
replace into documents values (36,'https://kith.test/users/alice/objects/1886831664777135179','Note','https://kith.test/users/alice','{"published":"2027-01-08T15:41:38.080Z","type":"Note","name":"Rye","inReplyTo":"https://far.test/users/bob/objects/1886831664777135139","to":["https://far.test/users/bob"],"replies":"https://kith.test/users/alice/objects/1886831664777135179/replies","likes":"https://kith.test/users/alice/objects/1886831664777135179/likes","shares":"https://kith.test/users/alice/objects/1886831664777135179/shares","id":"https://kith.test/users/alice/objects/1886831664777135179","attributedTo":"https://kith.test/users/alice","url":"https://kith.test/@alice/1886831664777135180"}',1799422898080);
replace into documents values (37,'https://kith.test/users/alice/activities/1886831664777135178','Create','https://kith.test/users/alice','{"type":"Create","object":"https://kith.test/users/alice/objects/1886831664777135179","id":"https://kith.test/users/alice/activities/1886831664777135178","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.080Z","to":["https://far.test/users/bob"]}',1799422898080);
replace into documents values (38,'https://kith.test/users/alice/activities/1886831664777135181','EmojiReact','https://kith.test/users/alice','{"type":"EmojiReact","object":"https://far.test/users/bob/objects/1886831664777135139","to":["https://far.test/users/bob"],"content":"🍞","id":"https://kith.test/users/alice/activities/1886831664777135181","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.080Z"}',1799422898080);
replace into documents values (39,'https://kith.test/users/alice/objects/1886831664777135185','Note','https://kith.test/users/alice','{"published":"2027-01-08T15:41:38.080Z","type":"Note","url":"https://kith.test/@alice/1886831664777135183","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]},"canReply":{"automaticApproval":["https://kith.test/users/alice/followers"],"always":["https://kith.test/users/alice/followers"]}},"quote":"https://far.test/users/bob/objects/1886831664777135139","quoteUri":"https://far.test/users/bob/objects/1886831664777135139","_misskey_quote":"https://far.test/users/bob/objects/1886831664777135139","content":"<p class=\"quote-inline\">RE: <a href=\"https://far.test/@bob/1886831664777135137\" target=\"_blank\" rel=\"nofollow noopener noreferrer\" translate=\"no\"><span class=\"invisible\">https://</span><span class=\"ellipsis\">far.test/@bob/1886831664777135</span><span class=\"invisible\">137</span></a></p><p>Quoting</p>","sensitive":false,"attachment":[],"tag":[],"replies":"https://kith.test/users/alice/objects/1886831664777135185/replies","likes":"https://kith.test/users/alice/objects/1886831664777135185/likes","shares":"https://kith.test/users/alice/objects/1886831664777135185/shares","id":"https://kith.test/users/alice/objects/1886831664777135185","attributedTo":"https://kith.test/users/alice","quoteAuthorization":"https://far.test/users/bob/approvals/269fcb27-7368-441b-ba5d-52732562ebc7"}',1799422898080);
replace into documents values (40,'https://kith.test/users/alice/activities/1886831664777135184','Create','https://kith.test/users/alice','{"type":"Create","object":"https://kith.test/users/alice/objects/1886831664777135185","id":"https://kith.test/users/alice/activities/1886831664777135184","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.080Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"]}',1799422898080);
replace into documents values (41,'https://kith.test/users/finn','Person','https://kith.test/users/finn','{"id":"https://kith.test/users/finn","type":"Person","inbox":"https://kith.test/users/finn/inbox","outbox":"https://kith.test/users/finn/outbox","followers":"https://kith.test/users/finn/followers","following":"https://kith.test/users/finn/following","liked":"https://kith.test/users/finn/liked","featured":"https://kith.test/users/finn/featured","endpoints":{"sharedInbox":"https://kith.test/inbox","oauthAuthorizationEndpoint":"https://kith.test/oauth/authorize","oauthTokenEndpoint":"https://kith.test/oauth/token"},"name":"","summary":"","attachment":[],"manuallyApprovesFollowers":false,"discoverable":false,"indexable":false,"preferredUsername":"finn","url":"https://kith.test/@finn","published":"2027-01-08T15:41:38.080Z","publicKey":{"id":"https://kith.test/users/finn#main-key","owner":"https://kith.test/users/finn","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAlcMyJ5AIVEqShoqzpcaP\nqFoI1ja7iU1WF+5Yh7TuhMt8Or91uNzOdgJn+KFM1CPUqSmtUxiH7rj/2EROyS+i\nf8V8KsLs8r0bK5/NbykwihW2N3+XmEY46QWXF6JDPlr+ZKibRDpY4bHbFHjm5ilV\nmyBrn3lDSGu9Z9D2sog/zOZnYYeSZmJGUNRIWL8bVU6aT8NxG5Z/iOE78FN2hMh2\nMe2pu2Y2mrYep30cCabZPo8nsyFyF1SotJ5NWm/L/ZwwuXFnNqKI5PcxTmJWFEbl\nZKjJX++4uSN/2m8328mvr6g08kE/634DbVtzU8KGDeGFQcvVNiF7BUG2iqqCUj+2\n2wIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://kith.test/users/finn#ed25519-key","type":"Multikey","controller":"https://kith.test/users/finn","publicKeyMultibase":"z6MkvqWyB4u3pKrUkM3LGrisWsrXqzcjekAgN2G1CghKGMWf"}]}',1799422898080);
replace into documents values (42,'https://kith.test/users/alice/activities/1886831664777135213','QuoteRequest','https://kith.test/users/alice','{"type":"QuoteRequest","object":"https://far.test/users/bob/objects/1886831664777135139","instrument":"https://kith.test/users/alice/objects/1886831664777135185","to":["https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1886831664777135213","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.080Z"}',1799422898080);
replace into documents values (43,'https://far.test/users/bob/activities/1886831664777135165','Accept','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"to":["https://kith.test/users/alice"],"type":"Accept","object":{"id":"https://kith.test/users/alice/activities/1886831664777135213","type":"QuoteRequest","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob/objects/1886831664777135139"},"result":"https://far.test/users/bob/approvals/269fcb27-7368-441b-ba5d-52732562ebc7","id":"https://far.test/users/bob/activities/1886831664777135165","actor":"https://far.test/users/bob","published":"2027-01-08T15:41:38.080Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z2ksZG4jpAG3UrshA7n94aTz5nGiSE5bb6cyvqrWAXgP7yAFSGPwRyPd4FiEDWmgFL4LXwQmVBoVGzRFaSKiuHkRe"}}',1799422898080);
replace into documents values (44,'https://far.test/users/bob/approvals/269fcb27-7368-441b-ba5d-52732562ebc7','QuoteAuthorization','https://far.test/users/bob','{"id":"https://far.test/users/bob/approvals/269fcb27-7368-441b-ba5d-52732562ebc7","type":"QuoteAuthorization","attributedTo":"https://far.test/users/bob","interactingObject":"https://kith.test/users/alice/objects/1886831664777135185","interactionTarget":"https://far.test/users/bob/objects/1886831664777135139","to":["https://www.w3.org/ns/activitystreams#Public"]}',1799422898080);
replace into documents values (46,'https://kith.test/users/alice/activities/1886831664777135216','Update','https://kith.test/users/alice','{"type":"Update","object":"https://kith.test/users/alice/objects/1886831664777135185","id":"https://kith.test/users/alice/activities/1886831664777135216","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.080Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"]}',1799422898080);
replace into documents values (47,'https://kith.test/users/alice/objects/1886831664777135221','Note','https://kith.test/users/alice','{"published":"2027-01-08T15:41:38.080Z","type":"Note","url":"https://kith.test/@alice/1886831664777135219","to":["https://kith.test/users/alice/followers"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://kith.test/users/alice"]}},"content":"<p>Not sent yet</p>","sensitive":false,"attachment":[],"tag":[],"replies":"https://kith.test/users/alice/objects/1886831664777135221/replies","likes":"https://kith.test/users/alice/objects/1886831664777135221/likes","shares":"https://kith.test/users/alice/objects/1886831664777135221/shares","id":"https://kith.test/users/alice/objects/1886831664777135221","attributedTo":"https://kith.test/users/alice"}',1799422898080);
replace into documents values (48,'https://kith.test/users/alice/activities/1886831664777135220','Create','https://kith.test/users/alice','{"type":"Create","object":"https://kith.test/users/alice/objects/1886831664777135221","id":"https://kith.test/users/alice/activities/1886831664777135220","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.080Z","to":["https://kith.test/users/alice/followers"]}',1799422898080);
replace into domain_blocks values (1886831664777135147,1886831664777135104,'paused.test','pause',1799422898080);
replace into domain_rules values (1886831664777135211,'spam.test','sever',0,0,0,'Rye & ''wheat'' 😀','',1799422898080,1799422898080);
replace into doubts values (1886831664777135126,1886831664777135104,1886831664777135106,'unfollow','undone',NULL,1799422898080);
replace into favourites values (1886831664777135173,1886831664777135104,1886831664777135165,'https://kith.test/users/alice/activities/1886831664777135172');
replace into feed_entries values (1886831664777135104,1886831664777135153);
replace into feed_entries values (1886831664777135104,1886831664777135165);
replace into feed_entries values (1886831664777135104,1886831664777135168);
replace into feed_entries values (1886831664777135104,1886831664777135176);
replace into feed_entries values (1886831664777135104,1886831664777135183);
replace into feed_entries values (1886831664777135104,1886831664777135219);
replace into filter_keywords values (1886831664777135150,1886831664777135149,'rye',1);
replace into filters values (1886831664777135149,1886831664777135104,'Rye','["home"]','warn',NULL);
replace into followed_tags values (1886831664777135151,1886831664777135104,'bread','bread');
replace into follower_days values (1886831664777135104,20826,2,1);
replace into follows values (1886831664777135136,1886831664777135104,1886831664777135106,1,1,'https://kith.test/users/alice/activities/1886831664777135133',1,1,'["en"]',1,0,NULL,NULL,1799422898080,NULL);
replace into follows values (1886831664777135138,1886831664777135106,1886831664777135104,0,1,'https://far.test/users/bob/activities/1886831664777135130',1,0,NULL,0,0,NULL,NULL,1799422898080,NULL);
replace into follows values (1886831664777135142,1886831664777135107,1886831664777135104,0,0,'https://far.test/users/carol/activities/1886831664777135134',1,0,NULL,0,0,NULL,NULL,1799422898080,NULL);
replace into import_rows values (1886831664777135212,0,1,'bob@far.test','{"address":"bob@far.test","hideNotifications":true}','1886831664777135106','would_add',NULL,0,0,NULL);
replace into imports values (1886831664777135212,1886831664777135104,'mutes','merge',1,'finished',0,1799422898080,1799422898080);
replace into jobs values (1,'remote:healing.settle','{"payload":{"doubtId":"1886831664777135126"},"cause":"far.test (readers)"}','settle 1886831664777135126',1799422903080,0,NULL,0);
replace into jobs values (2,'remote:healing.settle','{"payload":{"doubtId":"1886831664777135131"},"cause":"far.test (readers)"}','settle 1886831664777135131',1799422903080,0,NULL,0);
replace into jobs values (3,'relationships.end-mute','{"payload":{"accountId":"1886831664777135104","targetId":"1886831664777135107"}}','end-mute 1886831664777135104 1886831664777135107',1799426498080,0,NULL,0);
replace into jobs values (6,'posts.end-poll','{"payload":{"postId":"1886831664777135165"}}','end-poll 1886831664777135165',1799509298080,0,NULL,0);
replace into jobs values (8,'scheduling.publish','{"payload":{"id":"1886831664777135192","at":1830958898080}}','scheduled post 1886831664777135192',1830958898080,0,NULL,0);
replace into jobs values (9,'moderation.enforce','{"payload":null}','moderation.enforce',1799422958080,0,NULL,0);
replace into jobs values (13,'remote:accounts.fetch-totals','{"payload":{"accountId":"1886831664777135106","again":true},"cause":"far.test (readers)"}',NULL,1799422958080,0,NULL,0);
replace into lanes values (20,'https://kith.test/users/alice','https://far.test/inbox','far.test',1,1799422898080,0,0,NULL);
replace into list_members values (1886831664777135148,1886831664777135106);
replace into lists values (1886831664777135148,1886831664777135104,'Rye & ''wheat'' 😀','list',0);
replace into marks values (1886831664777135104,1886831664777135106,'answer',1799422898082);
replace into marks values (1886831664777135104,1886831664777135106,'follow',1799422898082);
replace into marks values (1886831664777135104,1886831664777135107,'answer',1799422898080);
replace into marks values (1886831664777135104,1886831664777135108,'block',1799422898080);
replace into marks values (1886831664777135106,1886831664777135104,'answer',1799422898081);
replace into marks values (1886831664777135106,1886831664777135104,'follow',1799422898082);
replace into marks values (1886831664777135107,1886831664777135104,'follow',1799422898081);
replace into media values (1886831664777135152,1886831664777135104,1886831664777135153,0,NULL,'uploads/35/dcd9c3a4bc8ee837ed63bf7ebe1982.jpg','uploads/b5/aaafe587ea54d7c6f50939180c0c5c.jpg','Rye & ''wheat'' 😀',NULL,'U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1',64,48,NULL,NULL,NULL,NULL);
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
replace into migrations values (28);
replace into migrations values (29);
replace into mutes values (1886831664777135146,1886831664777135104,1886831664777135107,1,1799426498080,NULL,1799422898080,1);
replace into notifications values (1886831664777135132,1886831664777135104,'severed_relationships',1886831664777135104,NULL,1886831664777135123,1799422898080,NULL,0,NULL,NULL,NULL,NULL);
replace into notifications values (1886831664777135139,1886831664777135104,'follow',1886831664777135106,NULL,NULL,1799422898080,'follow-499839',0,NULL,NULL,NULL,NULL);
replace into notifications values (1886831664777135143,1886831664777135104,'follow_request',1886831664777135107,NULL,NULL,1799422898080,NULL,0,NULL,NULL,NULL,NULL);
replace into notifications values (1886831664777135167,1886831664777135104,'mention',1886831664777135106,1886831664777135165,NULL,1799422898080,NULL,0,NULL,NULL,NULL,NULL);
replace into notifications values (1886831664777135171,1886831664777135104,'mention',1886831664777135106,1886831664777135168,NULL,1799422898080,NULL,0,NULL,NULL,NULL,NULL);
replace into notifications values (1886831664777135209,1886831664777135205,'moderation_warning',1886831664777135205,NULL,NULL,1799422898080,NULL,0,NULL,NULL,1886831664777135208,NULL);
replace into outgoing values (1,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886831664777135110','Follow','https://far.test/users/bob',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886831664777135110","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1799422898080,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z4uWJdiWBm31sAjA7G2wFyM2H7t8FsNhcGAwN9Q75fKVEnJ4h6W538MTQqnPhtjS8ubMhubdkcF1tajHhuz4BjqTU"}}',1799422898080);
replace into outgoing values (2,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886831664777135120','Accept','https://far.test/users/bob/activities/1886831664777135116',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886831664777135120","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1886831664777135116","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1799422898080,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z4L4MpQpAJaeXcroZSCuosmik8Girm43JzYq1yMppH82UNYMHKFQBsr33qhYvYU6CniBb2vEhZpx5Qmevym3B2qhq"}}',1799422898080);
replace into outgoing values (3,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886831664777135125','Undo','https://kith.test/users/alice/activities/1886831664777135110',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886831664777135125","type":"Undo","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice/activities/1886831664777135110","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1799422898081,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z22VCiyDefjBtKiM47yg1LD1kzYSN5YrZ8XikvDKAAvEFXxFNahEFUATP3y8aMLfLUrU8CZAbCqajNh4DiXJN3hUJ"}}',1799422898080);
replace into outgoing values (4,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886831664777135128','Reject','https://far.test/users/carol/activities/1886831664777135119',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886831664777135128","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/carol/activities/1886831664777135119","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice"},"to":["https://far.test/users/carol"],"urn:kith:sequence":1799422898080,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z4Z7gjs9VUH3YbDxbKWNyDnBZdBuGtw9jWZ7GA68c9Y7k2XmymSBqhrTgmgNbmTs1gF7RYQnT376szcvbNfohR8YD"}}',1799422898080);
replace into outgoing values (5,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886831664777135130','Reject','https://far.test/users/bob/activities/1886831664777135116',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886831664777135130","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1886831664777135116","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1799422898081,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z432mQ85PLu6Eo9gSNpbGNGVmf8dKJ6cUk2MA2unL6cjihjqHL4L4nvUfpnSuF6fUAQnS3i73yzoa4KM5T3i8Guyf"}}',1799422898080);
replace into outgoing values (6,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886831664777135133','Follow','https://far.test/users/bob',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886831664777135133","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1799422898082,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z4x98qLRmE2ynJPUocrMyZLkusjajDYHEp8BYiviFwcz1nHcjzxxvy6eB66uHD7gA671UhTKkY5tDs85zjmS9aqE7"}}',1799422898080);
replace into outgoing values (7,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886831664777135140','Accept','https://far.test/users/bob/activities/1886831664777135130',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886831664777135140","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1886831664777135130","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1799422898082,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z3aMBTP7nFZeZvp2JM5Xm5eUxV3boeY3pWvGaLD1dcg9Yv8A7vVwdhELZLfaPJsLP36W8yg9fAVc9AxABob9LdNMw"}}',1799422898080);
replace into outgoing values (8,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886831664777135144','Block','https://far.test/users/dave',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886831664777135144","type":"Block","actor":"https://kith.test/users/alice","object":"https://far.test/users/dave","to":["https://far.test/users/dave"],"urn:kith:sequence":1799422898080,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z3gsuMj55RRSEyKGjDcGArapNRMo1G1u5DQSytFycix1c8g3Pr8x9DXhJViQ8qYKfEYRspyDLnqKg5JvusAcFtTLM"}}',1799422898080);
replace into outgoing values (9,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886831664777135154','Create','https://kith.test/users/alice/objects/1886831664777135155',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"Create","object":{"published":"2027-01-08T15:41:38.080Z","type":"Note","url":"https://kith.test/@alice/1886831664777135153","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]}},"content":"<p>Rye &amp; &#39;wheat&#39; 😀 <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/35/dcd9c3a4bc8ee837ed63bf7ebe1982.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":{"id":"https://kith.test/users/alice/objects/1886831664777135155/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1886831664777135155/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1886831664777135155/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1886831664777135155/likes","shares":"https://kith.test/users/alice/objects/1886831664777135155/shares","id":"https://kith.test/users/alice/objects/1886831664777135155","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1886831664777135154","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.080Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z5KbLBH79DJVymnfV2mqBKvPtJZcJ71RTBF43BweB94X1xkmWHGz6wvKwqKkLFqoVPBQioDEPZsuCjKLTV3TPNFoz"}}',1799422898080);
replace into outgoing values (10,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886831664777135158','Update','https://kith.test/users/alice/objects/1886831664777135155',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"Update","object":{"published":"2027-01-08T15:41:38.080Z","type":"Note","url":"https://kith.test/@alice/1886831664777135153","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]}},"content":"<p>Rye &amp; &#39;wheat&#39; 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/35/dcd9c3a4bc8ee837ed63bf7ebe1982.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":{"id":"https://kith.test/users/alice/objects/1886831664777135155/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1886831664777135155/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1886831664777135155/replies?page=true"}},"likes":{"id":"https://kith.test/users/alice/objects/1886831664777135155/likes","type":"OrderedCollection"},"shares":{"id":"https://kith.test/users/alice/objects/1886831664777135155/shares","type":"OrderedCollection"},"id":"https://kith.test/users/alice/objects/1886831664777135155","attributedTo":"https://kith.test/users/alice","updated":"2027-01-08T15:41:38.081Z"},"to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1886831664777135158","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.080Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z5V4mLVUMmjcdS1r85ch8GSuM3eyzr6bT2ioaVohp9K4kMPjgDJeJ7itwhxhF6SwMdfhBTxFb1SbadqeZV7AmTE6U"}}',1799422898080);
replace into outgoing values (11,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886831664777135161','Add','https://kith.test/users/alice/objects/1886831664777135155',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Add","object":"https://kith.test/users/alice/objects/1886831664777135155","target":"https://kith.test/users/alice/featured","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1886831664777135161","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.080Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z51zZbTzSomomMgtaHaKWC8X2xEk4h2rxEYRnvYhBEeZVef4voZhzTy5pcMZxobwopjwGJeWkxyesNYErXnnBKFhn"}}',1799422898080);
replace into outgoing values (12,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886831664777135163','Update','https://kith.test/users/alice',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1886831664777135163","type":"Update","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice","type":"Person","inbox":"https://kith.test/users/alice/inbox","outbox":"https://kith.test/users/alice/outbox","followers":"https://kith.test/users/alice/followers","following":"https://kith.test/users/alice/following","liked":"https://kith.test/users/alice/liked","featured":"https://kith.test/users/alice/featured","endpoints":{"sharedInbox":"https://kith.test/inbox","oauthAuthorizationEndpoint":"https://kith.test/oauth/authorize","oauthTokenEndpoint":"https://kith.test/oauth/token"},"name":"","summary":"<p>Rye &amp; &#39;wheat&#39; 😀</p>","attachment":[{"type":"PropertyValue","name":"Bakes","value":"Rye &amp; &#39;wheat&#39; 😀"}],"manuallyApprovesFollowers":true,"discoverable":false,"indexable":false,"preferredUsername":"alice","url":"https://kith.test/@alice","published":"2027-01-08T15:41:38.080Z","publicKey":{"id":"https://kith.test/users/alice#main-key","owner":"https://kith.test/users/alice","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAlcMyJ5AIVEqShoqzpcaP\nqFoI1ja7iU1WF+5Yh7TuhMt8Or91uNzOdgJn+KFM1CPUqSmtUxiH7rj/2EROyS+i\nf8V8KsLs8r0bK5/NbykwihW2N3+XmEY46QWXF6JDPlr+ZKibRDpY4bHbFHjm5ilV\nmyBrn3lDSGu9Z9D2sog/zOZnYYeSZmJGUNRIWL8bVU6aT8NxG5Z/iOE78FN2hMh2\nMe2pu2Y2mrYep30cCabZPo8nsyFyF1SotJ5NWm/L/ZwwuXFnNqKI5PcxTmJWFEbl\nZKjJX++4uSN/2m8328mvr6g08kE/634DbVtzU8KGDeGFQcvVNiF7BUG2iqqCUj+2\n2wIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://kith.test/users/alice#ed25519-key","type":"Multikey","controller":"https://kith.test/users/alice","publicKeyMultibase":"z6MkvqWyB4u3pKrUkM3LGrisWsrXqzcjekAgN2G1CghKGMWf"}],"updated":"2027-01-08T15:41:38.082Z"},"published":"2027-01-08T15:41:38.082Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z2iJn1uwoe1tX3BDyR6AFrwKsS2V7JV9MsKCnzXyrKcGoZWQotbPx2MnEZ7By77bYURzuoJWnPs2nTk7B6xbevVEL"}}',1799422898080);
replace into outgoing values (13,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886831664777135172','Like','https://far.test/users/bob/objects/1886831664777135139',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Like","object":"https://far.test/users/bob/objects/1886831664777135139","id":"https://kith.test/users/alice/activities/1886831664777135172","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.080Z","to":["https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z5Vk7hGdSaTCh5VtguMH6g2hmmqwV8FLKh4GYCbNnswbzHShJLvxzSihSFtqKN2qc7nkPBb8MVzkCrSLpXzXksP2v"}}',1799422898080);
replace into outgoing values (14,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886831664777135175','Announce','https://far.test/users/bob/objects/1886831664777135139',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Announce","object":"https://far.test/users/bob/objects/1886831664777135139","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1886831664777135175","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.080Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z5yrsYuHTL8FKwHSqLJ2QbGf2WgULJ5cPpfoPJaxRk6py4XyykHyk8YhswLAzyC7SqAtTZqfLai4VGosJAu1yZEF3"}}',1799422898080);
replace into outgoing values (15,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886831664777135178','Create','https://kith.test/users/alice/objects/1886831664777135179',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":{"published":"2027-01-08T15:41:38.080Z","type":"Note","name":"Rye","inReplyTo":"https://far.test/users/bob/objects/1886831664777135139","to":["https://far.test/users/bob"],"replies":{"id":"https://kith.test/users/alice/objects/1886831664777135179/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1886831664777135179/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1886831664777135179/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1886831664777135179/likes","shares":"https://kith.test/users/alice/objects/1886831664777135179/shares","id":"https://kith.test/users/alice/objects/1886831664777135179","attributedTo":"https://kith.test/users/alice","url":"https://kith.test/@alice/1886831664777135180"},"id":"https://kith.test/users/alice/activities/1886831664777135178","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.080Z","to":["https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z3hwJYh7Aam97Z5Lzk3rbWJ5QowcEMsh4CmxeWEzB6rYfNb5B2jWjPDV7Nu3F99ATA16LRbVwQMgJ5eCjo4NZuh7D"}}',1799422898080);
replace into outgoing values (16,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886831664777135181','EmojiReact','https://far.test/users/bob/objects/1886831664777135139',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"Emoji":"toot:Emoji","EmojiReact":"http://litepub.social/ns#EmojiReact"}],"type":"EmojiReact","object":"https://far.test/users/bob/objects/1886831664777135139","to":["https://far.test/users/bob"],"content":"🍞","id":"https://kith.test/users/alice/activities/1886831664777135181","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.080Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"Emoji":"toot:Emoji","EmojiReact":"http://litepub.social/ns#EmojiReact"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z43mmmZ6MUpWZwWcFXwTE7eR9VdooXSLABvQbzX8V2iWVcfu4LHvJWTcszWDYsJPhKv7XwjvNsAeimxsQpKBaSaKY"}}',1799422898080);
replace into outgoing values (17,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886831664777135184','Create','https://kith.test/users/alice/objects/1886831664777135185',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}},{"canReply":{"@id":"https://gotosocial.org/ns#canReply","@type":"@id"},"canLike":{"@id":"https://gotosocial.org/ns#canLike","@type":"@id"},"canAnnounce":{"@id":"https://gotosocial.org/ns#canAnnounce","@type":"@id"},"always":{"@id":"https://gotosocial.org/ns#always","@type":"@id"},"approvalRequired":{"@id":"https://gotosocial.org/ns#approvalRequired","@type":"@id"},"approvedBy":{"@id":"https://gotosocial.org/ns#approvedBy","@type":"@id"},"ReplyApproval":"https://gotosocial.org/ns#ReplyApproval"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"Create","object":{"published":"2027-01-08T15:41:38.080Z","type":"Note","url":"https://kith.test/@alice/1886831664777135183","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]},"canReply":{"automaticApproval":["https://kith.test/users/alice/followers"],"always":["https://kith.test/users/alice/followers"]}},"quote":"https://far.test/users/bob/objects/1886831664777135139","quoteUri":"https://far.test/users/bob/objects/1886831664777135139","_misskey_quote":"https://far.test/users/bob/objects/1886831664777135139","content":"<p class=\"quote-inline\">RE: <a href=\"https://far.test/@bob/1886831664777135137\" target=\"_blank\" rel=\"nofollow noopener noreferrer\" translate=\"no\"><span class=\"invisible\">https://</span><span class=\"ellipsis\">far.test/@bob/1886831664777135</span><span class=\"invisible\">137</span></a></p><p>Quoting</p>","sensitive":false,"attachment":[],"tag":[],"replies":{"id":"https://kith.test/users/alice/objects/1886831664777135185/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1886831664777135185/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1886831664777135185/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1886831664777135185/likes","shares":"https://kith.test/users/alice/objects/1886831664777135185/shares","id":"https://kith.test/users/alice/objects/1886831664777135185","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1886831664777135184","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.080Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}},{"canReply":{"@id":"https://gotosocial.org/ns#canReply","@type":"@id"},"canLike":{"@id":"https://gotosocial.org/ns#canLike","@type":"@id"},"canAnnounce":{"@id":"https://gotosocial.org/ns#canAnnounce","@type":"@id"},"always":{"@id":"https://gotosocial.org/ns#always","@type":"@id"},"approvalRequired":{"@id":"https://gotosocial.org/ns#approvalRequired","@type":"@id"},"approvedBy":{"@id":"https://gotosocial.org/ns#approvedBy","@type":"@id"},"ReplyApproval":"https://gotosocial.org/ns#ReplyApproval"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z4eYoYpCoV8ZsxpceayTdD8226bEJU5CoN2vuX5k7b2hu6YWwxofUWfqM84MNCdYgS6P4owCPYg5SLoDVfPCEs5Bp"}}',1799422898080);
replace into outgoing values (18,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886831664777135213','QuoteRequest','https://far.test/users/bob/objects/1886831664777135139',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"QuoteRequest","object":"https://far.test/users/bob/objects/1886831664777135139","instrument":"https://kith.test/users/alice/objects/1886831664777135185","to":["https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1886831664777135213","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.080Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"zTrgpc5mDQeSYyPsRDT33yfj9X234z6XAQRwoS8i3oq76Amk7TojCuCB2qHVeTfPw1to4yLWXLNjx7bCScbKVbUT"}}',1799422898080);
replace into outgoing values (19,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886831664777135216','Update','https://kith.test/users/alice/objects/1886831664777135185',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}},{"canReply":{"@id":"https://gotosocial.org/ns#canReply","@type":"@id"},"canLike":{"@id":"https://gotosocial.org/ns#canLike","@type":"@id"},"canAnnounce":{"@id":"https://gotosocial.org/ns#canAnnounce","@type":"@id"},"always":{"@id":"https://gotosocial.org/ns#always","@type":"@id"},"approvalRequired":{"@id":"https://gotosocial.org/ns#approvalRequired","@type":"@id"},"approvedBy":{"@id":"https://gotosocial.org/ns#approvedBy","@type":"@id"},"ReplyApproval":"https://gotosocial.org/ns#ReplyApproval"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"Update","object":{"published":"2027-01-08T15:41:38.080Z","type":"Note","url":"https://kith.test/@alice/1886831664777135183","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]},"canReply":{"automaticApproval":["https://kith.test/users/alice/followers"],"always":["https://kith.test/users/alice/followers"]}},"quote":"https://far.test/users/bob/objects/1886831664777135139","quoteUri":"https://far.test/users/bob/objects/1886831664777135139","_misskey_quote":"https://far.test/users/bob/objects/1886831664777135139","content":"<p class=\"quote-inline\">RE: <a href=\"https://far.test/@bob/1886831664777135137\" target=\"_blank\" rel=\"nofollow noopener noreferrer\" translate=\"no\"><span class=\"invisible\">https://</span><span class=\"ellipsis\">far.test/@bob/1886831664777135</span><span class=\"invisible\">137</span></a></p><p>Quoting</p>","sensitive":false,"attachment":[],"tag":[],"replies":{"id":"https://kith.test/users/alice/objects/1886831664777135185/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1886831664777135185/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1886831664777135185/replies?page=true"}},"likes":{"id":"https://kith.test/users/alice/objects/1886831664777135185/likes","type":"OrderedCollection"},"shares":{"id":"https://kith.test/users/alice/objects/1886831664777135185/shares","type":"OrderedCollection"},"id":"https://kith.test/users/alice/objects/1886831664777135185","attributedTo":"https://kith.test/users/alice","quoteAuthorization":"https://far.test/users/bob/approvals/269fcb27-7368-441b-ba5d-52732562ebc7"},"id":"https://kith.test/users/alice/activities/1886831664777135216","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.080Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}},{"canReply":{"@id":"https://gotosocial.org/ns#canReply","@type":"@id"},"canLike":{"@id":"https://gotosocial.org/ns#canLike","@type":"@id"},"canAnnounce":{"@id":"https://gotosocial.org/ns#canAnnounce","@type":"@id"},"always":{"@id":"https://gotosocial.org/ns#always","@type":"@id"},"approvalRequired":{"@id":"https://gotosocial.org/ns#approvalRequired","@type":"@id"},"approvedBy":{"@id":"https://gotosocial.org/ns#approvedBy","@type":"@id"},"ReplyApproval":"https://gotosocial.org/ns#ReplyApproval"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z2hgpKUNuWHL8Xxr3hgHRRC7aLKq5ivAqXwR4amhW7ibR5nNbi2EtNmWEaixPUci4PLYKQAkc9qD18FDxnfZyMyM4"}}',1799422898080);
replace into outgoing values (20,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1886831664777135220','Create','https://kith.test/users/alice/objects/1886831664777135221',1,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"Create","object":{"published":"2027-01-08T15:41:38.080Z","type":"Note","url":"https://kith.test/@alice/1886831664777135219","to":["https://kith.test/users/alice/followers"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://kith.test/users/alice"]}},"content":"<p>Not sent yet</p>","sensitive":false,"attachment":[],"tag":[],"replies":{"id":"https://kith.test/users/alice/objects/1886831664777135221/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1886831664777135221/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1886831664777135221/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1886831664777135221/likes","shares":"https://kith.test/users/alice/objects/1886831664777135221/shares","id":"https://kith.test/users/alice/objects/1886831664777135221","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1886831664777135220","actor":"https://kith.test/users/alice","published":"2027-01-08T15:41:38.080Z","to":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2027-01-08T15:41:38Z","proofValue":"z2nPB481wUHaputnhCGJgZVBW36eMSknjsHx4CLnFS7sTR4ZDJksNQXm3T1pqN85HBYuVhny7pyvZGAXwGGtgKHQv"}}',1799422898080);
replace into pairs values (1886831664777135104,1886831664777135106,'Rye & ''wheat'' 😀',0,1799422898080,1799422898080);
replace into pairs values (1886831664777135104,1886831664777135107,'',0,1799422898080,1799422898080);
replace into pairs values (1886831664777135104,1886831664777135108,'',0,1799422898080,1799422898080);
replace into passwords values (1886831664777135104,'scrypt$32768$8$3$-Rpx5gvCqHP-TEwo4SQsTA$92VfiV9bY-bYZNmmdBs2rIwE1LhOHkCc6A0LG6TXM-E');
replace into pins values (1886831664777135162,1886831664777135104,1886831664777135153);
replace into poll_votes values (1886831664777135165,1886831664777135104,0);
replace into post_edits values (1886831664777135159,1886831664777135153,'{"content":"<p>Rye &amp; ''wheat'' 😀 <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">#<span>bread</span></a></p>","spoiler":"","sensitive":false,"attachments":[{"id":"1886831664777135152","kind":"image","url":"https://kith.test/media/uploads/35/dcd9c3a4bc8ee837ed63bf7ebe1982.jpg","previewUrl":"https://kith.test/media/uploads/b5/aaafe587ea54d7c6f50939180c0c5c.jpg","mediaType":"image/jpeg","description":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"emojis":[],"tags":["bread"],"mentionIds":[],"url":"https://kith.test/@alice/1886831664777135153","policy":{"quote":{"always":["public"],"withApproval":[]}}}',1799422898080);
replace into post_recipients values (1886831664777135165,1886831664777135104,1);
replace into post_recipients values (1886831664777135168,1886831664777135104,1);
replace into post_recipients values (1886831664777135183,1886831664777135106,0);
replace into post_search_config values ('secure-delete',1);
replace into post_search_config values ('version',5);
replace into post_search_content values (1886831664777135153,'rye wheat emoji128512 sourdough bread');
replace into post_search_content values (1886831664777135165,'alice which rye wheat');
replace into post_search_content values (1886831664777135168,'alice psst');
replace into post_search_content values (1886831664777135183,'re https far test bob 1886831664777135137 quoting');
replace into post_search_content values (1886831664777135219,'not sent yet');
replace into post_search_data values (1,X'0515');
replace into post_search_data values (10,X'000000020107070007010101020101030101040101050101060101070101');
replace into post_search_data values (137438953473,X'00000004');
replace into post_search_data values (274877906945,X'0000005C063062726561648D8BEBF6B7E8808431010B656D6F6A693132383531328D8BEBF6B7E880843101037279658D8BEBF6B7E88084310109736F7572646F7567688D8BEBF6B7E8808431010577686561748D8BEBF6B7E88084310410160E14');
replace into post_search_data values (412316860417,X'000000400630616C6963658D8BEBF6B7E880843D01037279658D8BEBF6B7E880843D010577686561748D8BEBF6B7E880843D03036963688D8BEBF6B7E880843D04100E10');
replace into post_search_data values (549755813889,X'000000230630616C6963658D8BEBF6B7E88084400104707373748D8BEBF6B7E88084400410');
replace into post_search_data values (687194767361,X'00000004');
replace into post_search_data values (824633720833,X'0000007C1430313838363833313636343737373133353133378D8BEBF6B7E880844F0103626F628D8BEBF6B7E880844F01036661728D8BEBF6B7E880844F010568747470738D8BEBF6B7E880844F010771756F74696E678D8BEBF6B7E880844F010272658D8BEBF6B7E880844F0104746573748D8BEBF6B7E880844F041E0E0E10120D');
replace into post_search_data values (962072674305,X'0000002F04306E6F748D8BEBF6B7E8808473010473656E748D8BEBF6B7E880847301037965748D8BEBF6B7E8808473040E0F');
replace into post_search_idx values (1,X'',2);
replace into post_search_idx values (2,X'',2);
replace into post_search_idx values (3,X'',2);
replace into post_search_idx values (4,X'',2);
replace into post_search_idx values (5,X'',2);
replace into post_search_idx values (6,X'',2);
replace into post_search_idx values (7,X'',2);
replace into post_tags values ('bread',1886831664777135153);
replace into posts values (1886831664777135153,'https://kith.test/users/alice/objects/1886831664777135155',1886831664777135104,1,'public',NULL,NULL,NULL,NULL,1886831664777135153,NULL,1,1799422898080,1799422898080,0,0,0,NULL,NULL,'{"content":"<p>Rye &amp; ''wheat'' 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">#<span>bread</span></a></p>","spoiler":"","sensitive":false,"attachments":[{"id":"1886831664777135152","kind":"image","url":"https://kith.test/media/uploads/35/dcd9c3a4bc8ee837ed63bf7ebe1982.jpg","previewUrl":"https://kith.test/media/uploads/b5/aaafe587ea54d7c6f50939180c0c5c.jpg","mediaType":"image/jpeg","description":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"emojis":[],"tags":["bread"],"mentionIds":[],"url":"https://kith.test/@alice/1886831664777135153","policy":{"quote":{"always":["public"],"withApproval":[]}}}','Rye & ''wheat'' 😀, sourdough #bread',NULL,0,NULL,0);
replace into posts values (1886831664777135165,'https://far.test/users/bob/objects/1886831664777135139',1886831664777135106,0,'public',NULL,NULL,NULL,NULL,1886831664777135165,NULL,0,1799422898080,NULL,0,1,1,NULL,NULL,'{"content":"<p><span class=\"h-card\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">@<span>alice</span></a></span> Which?</p>","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":["1886831664777135104"],"poll":{"options":[{"title":"Rye","votes":1},{"title":"Wheat","votes":0}],"multiple":false,"expiresAt":1799509298080,"voters":1,"hideTotals":false},"url":"https://far.test/@bob/1886831664777135137","policy":{"quote":{"always":["public"],"withApproval":[]}}}',NULL,NULL,1,'[{"name":"🍞","count":1}]',0);
replace into posts values (1886831664777135168,'https://far.test/users/bob/objects/1886831664777135143',1886831664777135106,0,'direct',NULL,NULL,NULL,NULL,1886831664777135168,NULL,0,1799422898080,NULL,0,0,0,NULL,NULL,'{"content":"<p><span class=\"h-card\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">@<span>alice</span></a></span> Psst</p>","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":["1886831664777135104"],"url":"https://far.test/@bob/1886831664777135141","policy":{"quote":{"always":[],"withApproval":[]}}}',NULL,NULL,0,NULL,0);
replace into posts values (1886831664777135176,'https://kith.test/users/alice/activities/1886831664777135175',1886831664777135104,1,'public',1886831664777135165,NULL,NULL,NULL,1886831664777135176,NULL,0,1799422898080,NULL,0,0,0,NULL,NULL,'{"content":"","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":[]}',NULL,NULL,0,NULL,0);
replace into posts values (1886831664777135183,'https://kith.test/users/alice/objects/1886831664777135185',1886831664777135104,1,'public',NULL,NULL,NULL,NULL,1886831664777135183,NULL,0,1799422898080,NULL,0,0,0,NULL,NULL,'{"content":"<p class=\"quote-inline\">RE: <a href=\"https://far.test/@bob/1886831664777135137\" target=\"_blank\" rel=\"nofollow noopener noreferrer\"><span class=\"invisible\">https://</span><span class=\"ellipsis\">far.test/@bob/1886831664777135</span><span class=\"invisible\">137</span></a></p><p>Quoting</p>","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":[],"url":"https://kith.test/@alice/1886831664777135183","quote":{"uri":"https://far.test/users/bob/objects/1886831664777135139","unasked":false,"state":"accepted","postId":"1886831664777135165","approval":"https://far.test/users/bob/approvals/269fcb27-7368-441b-ba5d-52732562ebc7"},"policy":{"quote":{"always":["public"],"withApproval":[]},"reply":{"always":["followers"],"withApproval":[]}}}','Quoting',NULL,0,NULL,0);
replace into posts values (1886831664777135219,'https://kith.test/users/alice/objects/1886831664777135221',1886831664777135104,1,'private',NULL,NULL,NULL,NULL,1886831664777135219,NULL,0,1799422898080,NULL,0,0,0,NULL,NULL,'{"content":"<p>Not sent yet</p>","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":[],"url":"https://kith.test/@alice/1886831664777135219","policy":{"quote":{"always":[],"withApproval":[]}}}','Not sent yet',NULL,0,NULL,0);
replace into reactions values (1886831664777135182,1886831664777135165,1886831664777135104,'🍞',NULL,'https://kith.test/users/alice/activities/1886831664777135181');
replace into remote_keys values ('https://far.test/users/bob#ed25519-key','https://far.test/users/bob');
replace into remote_keys values ('https://far.test/users/bob#main-key','https://far.test/users/bob');
replace into remote_keys values ('https://far.test/users/carol#ed25519-key','https://far.test/users/carol');
replace into remote_keys values ('https://far.test/users/carol#main-key','https://far.test/users/carol');
replace into remote_keys values ('https://far.test/users/dave#ed25519-key','https://far.test/users/dave');
replace into remote_keys values ('https://far.test/users/dave#main-key','https://far.test/users/dave');
replace into report_notes values (1886831664777135204,1886831664777135203,1886831664777135104,'Rye & ''wheat'' 😀',1799422898080);
replace into report_posts values (1886831664777135203,1886831664777135165,'https://far.test/users/bob/objects/1886831664777135139','@alice Which?

Rye

Wheat');
replace into reports values (1886831664777135203,1886831664777135104,1886831664777135106,'other','Rye & ''wheat'' 😀',0,1799422898080,1799422898080,NULL,NULL,NULL,'[]');
replace into scheduled_posts values (1886831664777135192,1886831664777135104,1830958898080,'{"text":"Later","sensitive":false,"language":null,"quotePolicy":"public","visibility":"public","replyRule":null}',NULL,NULL,1799422898080);
replace into schedules values ('every:accounts.erase-deleted',1799422898080);
replace into schedules values ('every:accounts.refresh-listed',1799422898080);
replace into schedules values ('every:auth.prune',1799422898080);
replace into schedules values ('every:auth.prune-visits',1799422898080);
replace into schedules values ('every:cleanup.round',1799422898080);
replace into schedules values ('every:imports.expire-archives',1799422898080);
replace into schedules values ('every:joining.upkeep',1799422898080);
replace into schedules values ('every:media.prune-cache',1799422898080);
replace into schedules values ('every:media.prune-uploads',1799422898080);
replace into schedules values ('every:media.sweep-scratch',1799422898080);
replace into schedules values ('every:moderation.drop-evidence',1799422898080);
replace into schedules values ('every:moderation.refresh-block-lists',1799422898080);
replace into schedules values ('every:notifications.seal-tokens',1799422898080);
replace into schedules values ('every:previews.prune',1799422898080);
replace into schedules values ('every:prune-imports',1799422898080);
replace into schedules values ('every:resend-follows',1799422898080);
replace into schedules values ('every:retention',1799422898080);
replace into schedules values ('every:scheduling.overdue',1799422898080);
replace into schedules values ('every:search.reindex',1799422898080);
replace into schedules values ('every:statistics.hourly',1799422898080);
replace into schedules values ('every:timelines.trim',1799422898080);
replace into schedules values ('every:trends.forget',1799422898080);
replace into schedules values ('every:trends.rank',1799422898080);
replace into settings values ('media_link_secret','6114c00e9a48fec1fc60c7af43876b64936b94378f79c3c69906c937fb907ab6');
replace into settings values ('origin','https://kith.test');
replace into settings values ('processes','1');
replace into settings values ('server','{"values":{"title":"Bakers","registration":"approval","post_length":900,"rules":[{"id":"1886831664777135193","text":"Share the bread","hint":""}]},"at":{"title":1799422898080,"registration":1799422898080,"post_length":1799422898080,"rules":1799422898080}}');
replace into severances values (1886831664777135123,1886831664777135104,'user_domain_block','far.test',1,1,1799422898080,NULL,1799422898080);
replace into severed values (1886831664777135124,1886831664777135123,1886831664777135106,'following',1,1,0,NULL,0,'[]','requested',NULL);
replace into severed values (1886831664777135127,1886831664777135123,1886831664777135107,'follower',0,1,0,NULL,0,'[]','never_accepted',NULL);
replace into severed values (1886831664777135129,1886831664777135123,1886831664777135106,'follower',1,1,0,NULL,0,'[]','preapproved',NULL);
replace into sign_up_blocks values (1886831664777135201,'ip','198.51.100.0/24','refuse','Rye & ''wheat'' 😀',1799422898080,NULL);
replace into signing_keys values ('https://kith.test/actor','-----BEGIN PRIVATE KEY-----
MIIEvAIBADANBgkqhkiG9w0BAQEFAASCBKYwggSiAgEAAoIBAQC2qsorQkpxdvyT
DTDvOhrOtVCTtdIDEkN1GAQUifUIYvdkzSQ2Jmnov22nNBQEpP/WMLNaqjG11aBS
iU6VOzUsKku8PUfvFrnxavBz0JrTYmhJEglQoCmY2gW3BotMIyeh327ZpECSqdDo
SBRKoRvnF8TkWFCi3oKoyjKJnZ/ovPGHA8bYNh9uo3GXGjvEaI5MK83tqvsOMjRv
4BMJn6Jb+0O/RvWInv09LaNxIhSh3ssYYxtwNX5IuCbg3BCZMAfaJFtUeap26ViD
uvQMjYoL++8RjFNth+qqC6oZ6jO2H4OnskjTFC0Q0iVShyl1AolwyBmH/YB2UQF9
NRRbxXSvAgMBAAECggEALqtkC7lcG7Eyxr9QCU7nGnjopVSG25IG+huwry6wE/x1
CKQA5HTcCkMeWOHNW4JseuTmbfudx79UvsGl+iquYyJLR0TA5C0CRNP1qyFY7Tjv
O/wHtTm2Zv8NBr39SO6SaaEUSTbV6KLKZQ5FYOvYnSpNe6m0sGf5Kfa/Arnq6SMu
bAiW5s8iuSAw+wnD2slAr5QTBSd+4Ha0acALYomDNpqFNRzDeF2wV9xii+HpWHh2
H7EHVD3Xie3XU4WTheLa0ozWlvlm3NMIj9F8YlBodZ6U7nRcAmZMNVxWR4mhH1zy
aNN0OLqxibmriLOwCo9nXo6ZoUB/YQ4Ths97y+SuQQKBgQDc4njiLvTpn58+PRpo
MttK+d7k2QlK2omzGu6x9gWuDJkjmXwlfxVaRhkOUMUIdCKWaRdx23xDexv2sOS1
zH3+RMcS0g/nMRUPmbSv9eMnqilLwa10I9fr8QronC0Na8mn4g/1D76yv/G+rolb
SZBU7iqW0Rroawa8qwmp5jKKFQKBgQDTtPKRvhPuX8oxOQ4nZ8PiMVNacgo0LXUP
NRLQdrjPvKSa9HhdeW+SvC0CGk1Px/GONxNKlf1sGT1BKv+vwPpvgmlAn4YMz0eL
CqaNqZyklVS9SZzoevGyte/SMFED58fy7FFHd8LprM52gUQ+9/YHSSjSV5I5mFr0
obAVxHVIswKBgFaow6R5p7zA00knz+Rxj3eq8Lf4Lp0fgEa0mlFXpILUjoBZB0vu
wAHa3pmvNp5Kcgdw07Hn2qje8+mlHRX2VLgdY70OjQ63QvwL4cfnQGefavQ92D9o
kJ4Qw6bfHw3U7BjhqEENHFQk2kNlVp5qDiZECpGBGH12//2lXPU7SzjBAoGADmxo
jldl4jqyetIJTdP6+4EizamxWkayj/ussXk1NCoFCO2Y+b1ZRaT+aANEuyfDJE5K
SS2Y23GIw9TbIK1EIq6+3wE/T8YbeLScDlC89FWcNV07jHc72lIc6bQTAPIcpEdH
blgRdnwogNhjvuqD35Ezb8k5lCT2JW6SoZkF6JMCgYAAoRznarJSVrwM08RtFypS
LHIY/p1npX5VNcnze722QwrdQER6uaxAMuqNlbRffB38odH+IWNNXft6k4jGl0K5
JOPrjyMGYcYQ9HpNsQCZUbR3IvSOGkPZB9tgP+4NVwR4K0Bq4Hso5USGEYf0USEX
ETUNTurXN411BGw/ONNjWw==
-----END PRIVATE KEY-----
','-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEIKVSdwvouJETnAZNZBJFeYI6QLsCZptcS5eHHdrulObi
-----END PRIVATE KEY-----
',NULL);
replace into signing_keys values ('https://kith.test/users/alice','-----BEGIN PRIVATE KEY-----
MIIEvAIBADANBgkqhkiG9w0BAQEFAASCBKYwggSiAgEAAoIBAQCVwzInkAhUSpKG
irOlxo+oWgjWNruJTVYX7liHtO6Ey3w6v3W43M52Amf4oUzUI9SpKa1TGIfuuP/Y
RE7JL6J/xXwqwuzyvRsrn81vKTCKFbY3f5eYRjjpBZcXokM+Wv5kqJtEOljhsdsU
eObmKVWbIGufeUNIa71n0PayiD/M5mdhh5JmYkZQ1EhYvxtVTppPw3Ebln+I4Tvw
U3aEyHYx7am7Zjaath6nfRwJptk+jyezIXIXVKi0nk1ab8v9nDC5cWc2oojk9zFO
YlYURuVkqMlf77i5I3/abzfbya+vqDTyQT/rfgNtW3NTwoYN4YVBy9U2IXsFQbaK
qoJSP7bbAgMBAAECggEACFqRXfhAeVsziIJiJPl0zUzrDe/oTsSxQbfPg7pe96oA
wvzSYekchyP5OBA0oJINwbs2ai/bHUDVMfNq0E7HlLL9CxxBFVqLvRzhMQsuJEsJ
FVgY/6sjGjRv9NHd8wjRBJJhyXuBC7iHt5ZK4u8j/E7hp01J/dcsrdwlIVj3nhlC
NEwIQyvBHYmAxxFDzvKBeaBQ5AZSxjPMe2zL/lSFMNvK0MrooR+h4maXjWJPMvaF
zL3Bt+fUcmfFIg75n+RxShYDpfurnpU1lZP1wQak+zTaoJ54WLlqt9SneiQ4RmHz
L59qZ3eklf4Q8xvw/5dRyqRnC51k7/zMHDxw0Mj1eQKBgQDI/bRyjgCyHksEA2n3
jKJvtdict7bljEzPqnJWCv98iHhYRhrFN9BeftVO1af/1kkAjBQVl8UZp0n/CsTI
Vs7CPC/MaFTP/k6TUDK2HCis6hczzJf+8WQdmiaXo0zVojnQCO1URcMJ1vjr1wzi
VLprtGFY8dEdmfRXB0XzsxH2zwKBgQC+wDLiRrKmzfSlGIWPtLc/e9fW0TghnjAw
Gl9P1EuueMQ3V+byNnU28qFcvUiwMDNs4dlAXt2pjY8pdwoofuet8c8IojvGs8KW
AFGcrcpHkZKldlIgN88z2goplW+6MbCrz1oUwx2YKC9Lw5vuf97lr/8PgwFPnsSr
y4evMUYCNQKBgHoYxPmiEgIiLOfvOvxKzpKWIVRytgSUSkUNAhAK9lEshg7552FP
GqGM4v/VAw2Dmy1d6wWDARUobuckH46kTU3pShAegQcpMYqD+YpvaLZCLn4lF2Ck
O3FQJ4mOhipxNjWOdr3u8yCTGvwJ06XaWrT7CvgBTktxLuF/ZZs5ePw5AoGAXZM/
4w03muiyOUN8UfEfbD8+tR1R4fwOO6rUUv8cWWzZJSU0IGJiwh/o1OvuerBKqgFp
aFChgQn2zyqcix0mXoifPecIWAPbU2a4opoG/3EEdbNDupZmSVOPZLLwanDx8Hb6
A/Fr1TbxbMN6/Vcxa5AZGez0ebCzXmusFl+frnkCgYB9XRcrW5ghU3cmLNA1PckJ
dsEAwZ2cmeHt+Lk0WP8M+McVNv7otwzMm59cxJCiATyFpJt6Zs5Qc5d+j+6VOR7n
QTOnNIPPGrXpkiEtSVGTkEL5kyQZviPfySqmnd3CW8zrFLULWr80prTs0eLkhIjK
KUdJm5bh9faNrzGPna/Saw==
-----END PRIVATE KEY-----
','-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEIATgjq63XR3lFY8ffnbzEbnnUGLMMks+4FcNF6U6a/vZ
-----END PRIVATE KEY-----
',NULL);
replace into signing_keys values ('https://kith.test/users/finn','-----BEGIN PRIVATE KEY-----
MIIEvAIBADANBgkqhkiG9w0BAQEFAASCBKYwggSiAgEAAoIBAQCVwzInkAhUSpKG
irOlxo+oWgjWNruJTVYX7liHtO6Ey3w6v3W43M52Amf4oUzUI9SpKa1TGIfuuP/Y
RE7JL6J/xXwqwuzyvRsrn81vKTCKFbY3f5eYRjjpBZcXokM+Wv5kqJtEOljhsdsU
eObmKVWbIGufeUNIa71n0PayiD/M5mdhh5JmYkZQ1EhYvxtVTppPw3Ebln+I4Tvw
U3aEyHYx7am7Zjaath6nfRwJptk+jyezIXIXVKi0nk1ab8v9nDC5cWc2oojk9zFO
YlYURuVkqMlf77i5I3/abzfbya+vqDTyQT/rfgNtW3NTwoYN4YVBy9U2IXsFQbaK
qoJSP7bbAgMBAAECggEACFqRXfhAeVsziIJiJPl0zUzrDe/oTsSxQbfPg7pe96oA
wvzSYekchyP5OBA0oJINwbs2ai/bHUDVMfNq0E7HlLL9CxxBFVqLvRzhMQsuJEsJ
FVgY/6sjGjRv9NHd8wjRBJJhyXuBC7iHt5ZK4u8j/E7hp01J/dcsrdwlIVj3nhlC
NEwIQyvBHYmAxxFDzvKBeaBQ5AZSxjPMe2zL/lSFMNvK0MrooR+h4maXjWJPMvaF
zL3Bt+fUcmfFIg75n+RxShYDpfurnpU1lZP1wQak+zTaoJ54WLlqt9SneiQ4RmHz
L59qZ3eklf4Q8xvw/5dRyqRnC51k7/zMHDxw0Mj1eQKBgQDI/bRyjgCyHksEA2n3
jKJvtdict7bljEzPqnJWCv98iHhYRhrFN9BeftVO1af/1kkAjBQVl8UZp0n/CsTI
Vs7CPC/MaFTP/k6TUDK2HCis6hczzJf+8WQdmiaXo0zVojnQCO1URcMJ1vjr1wzi
VLprtGFY8dEdmfRXB0XzsxH2zwKBgQC+wDLiRrKmzfSlGIWPtLc/e9fW0TghnjAw
Gl9P1EuueMQ3V+byNnU28qFcvUiwMDNs4dlAXt2pjY8pdwoofuet8c8IojvGs8KW
AFGcrcpHkZKldlIgN88z2goplW+6MbCrz1oUwx2YKC9Lw5vuf97lr/8PgwFPnsSr
y4evMUYCNQKBgHoYxPmiEgIiLOfvOvxKzpKWIVRytgSUSkUNAhAK9lEshg7552FP
GqGM4v/VAw2Dmy1d6wWDARUobuckH46kTU3pShAegQcpMYqD+YpvaLZCLn4lF2Ck
O3FQJ4mOhipxNjWOdr3u8yCTGvwJ06XaWrT7CvgBTktxLuF/ZZs5ePw5AoGAXZM/
4w03muiyOUN8UfEfbD8+tR1R4fwOO6rUUv8cWWzZJSU0IGJiwh/o1OvuerBKqgFp
aFChgQn2zyqcix0mXoifPecIWAPbU2a4opoG/3EEdbNDupZmSVOPZLLwanDx8Hb6
A/Fr1TbxbMN6/Vcxa5AZGez0ebCzXmusFl+frnkCgYB9XRcrW5ghU3cmLNA1PckJ
dsEAwZ2cmeHt+Lk0WP8M+McVNv7otwzMm59cxJCiATyFpJt6Zs5Qc5d+j+6VOR7n
QTOnNIPPGrXpkiEtSVGTkEL5kyQZviPfySqmnd3CW8zrFLULWr80prTs0eLkhIjK
KUdJm5bh9faNrzGPna/Saw==
-----END PRIVATE KEY-----
','-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEIATgjq63XR3lFY8ffnbzEbnnUGLMMks+4FcNF6U6a/vZ
-----END PRIVATE KEY-----
',NULL);
replace into tokens values (1886831664777135105,'cERsECRUGt6k3INyrRZ2VaYuhs0BWRxUFXVqUX8o-mk',1886831664777135104,NULL,'read write follow push admin:read admin:write',1799422898080,NULL,NULL);
replace into tokens values (1886831664777135206,'yIP1bWnIv1J-vlGGBI1jHwojWlQoxe8ajGGo1vfI8og',1886831664777135205,NULL,'read write follow push',1799422898080,NULL,NULL);
replace into users values (1886831664777135104,1,'Rye & ''wheat'' 😀','[{"name":"Bakes","value":"Rye & ''wheat'' 😀"}]','public',0,NULL,NULL,'public','{}','[]',0,'alice@example.org',1,NULL,NULL,NULL,NULL,NULL,NULL);
replace into users values (1886831664777135205,0,'','[]','public',0,NULL,NULL,'public','{}','[]',0,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL);
replace into visits values (20826,1886831664777135104,1799422898080);
replace into warnings values (1886831664777135208,1886831664777135205,1886831664777135104,'none','Rye & ''wheat'' 😀',NULL,'[]','[]',1799422898080,NULL,NULL,NULL,NULL,NULL);
delete from sqlite_sequence;
replace into sqlite_sequence values ('documents',48);
replace into sqlite_sequence values ('collection_items',35);
replace into sqlite_sequence values ('outgoing',20);
replace into sqlite_sequence values ('lanes',20);
replace into sqlite_sequence values ('jobs',13);
