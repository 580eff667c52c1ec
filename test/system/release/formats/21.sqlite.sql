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
, indexable boolean not null default false, avatar_description text not null default '', header_description text not null default '', hide_counts boolean not null default false);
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
, notification_policy json_text, default_quote_policy text not null default 'public', default_reply_rules json_text not null default '{}', attribution_domains json_text not null default '[]');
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
);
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
, group_key text, filtered boolean not null default false, request_id bigint, notice text);
CREATE UNIQUE INDEX notifications_once
  on notifications (from_id, account_id, type, coalesce(post_id, severance_id, 0));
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
);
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
replace into account_stats values (1885493528743642112,1,1,4,1798146752113,0,0,0,NULL);
replace into account_stats values (1885493528743642114,1,1,1,1798146752113,0,0,1,1798146752113);
replace into account_stats values (1885493528743642115,0,0,0,NULL,0,0,0,NULL);
replace into account_stats values (1885493528743642116,0,0,0,NULL,0,0,0,NULL);
replace into account_words values ('alice',1885493528743642112);
replace into account_words values ('alice@kith.test',1885493528743642112);
replace into account_words values ('bob',1885493528743642114);
replace into account_words values ('bob@far.test',1885493528743642114);
replace into account_words values ('carol',1885493528743642115);
replace into account_words values ('carol@far.test',1885493528743642115);
replace into account_words values ('dave',1885493528743642116);
replace into account_words values ('dave@far.test',1885493528743642116);
replace into accounts values (1885493528743642112,'https://kith.test/users/alice',1,'alice','kith.test','kith.test','alice@kith.test',NULL,'Person','','<p>Rye &amp; &#39;wheat&#39; 😀</p>','https://kith.test/@alice',NULL,NULL,'[{"name":"Bakes","value":"Rye &amp; &#39;wheat&#39; 😀"}]','[]','[]',NULL,NULL,1,0,0,'https://kith.test/users/alice/inbox',NULL,'https://kith.test/users/alice/followers','https://kith.test/users/alice/featured',NULL,NULL,NULL,NULL,NULL,0,1798146752113,1798146752113,0,'','',0);
replace into accounts values (1885493528743642114,'https://far.test/users/bob',0,'bob','far.test','far.test','bob@far.test','bob@far.test','Person','','','https://far.test/@bob',NULL,NULL,'[]','[]','[]',NULL,NULL,0,0,0,'https://far.test/users/bob/inbox','https://far.test/inbox','https://far.test/users/bob/followers','https://far.test/users/bob/featured',NULL,NULL,NULL,NULL,NULL,0,1798146752113,1798146752113,0,'','',0);
replace into accounts values (1885493528743642115,'https://far.test/users/carol',0,'carol','far.test','far.test','carol@far.test','carol@far.test','Person','','','https://far.test/@carol',NULL,NULL,'[]','[]','[]',NULL,NULL,0,0,0,'https://far.test/users/carol/inbox','https://far.test/inbox','https://far.test/users/carol/followers','https://far.test/users/carol/featured',NULL,NULL,NULL,NULL,NULL,0,1798146752113,1798146752113,0,'','',0);
replace into accounts values (1885493528743642116,'https://far.test/users/dave',0,'dave','far.test','far.test','dave@far.test','dave@far.test','Person','','','https://far.test/@dave',NULL,NULL,'[]','[]','[]',NULL,NULL,0,0,0,'https://far.test/users/dave/inbox','https://far.test/inbox','https://far.test/users/dave/followers','https://far.test/users/dave/featured',NULL,NULL,NULL,NULL,NULL,0,1798146752113,1798146752113,0,'','',0);
replace into audit_log values (1885493528743642202,1885493528743642112,'domain_rule.create','spam.test','sever',1798146752113);
replace into blocks values (1885493528743642153,1885493528743642112,1885493528743642116,'https://kith.test/users/alice/activities/1885493528743642152','Rye & ''wheat'' 😀',1798146752113);
replace into bookmarks values (1885493528743642182,1885493528743642112,1885493528743642173);
replace into collection_items values (1,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885493528743642117',1798146752113);
replace into collection_items values (2,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885493528743642118',1798146752113);
replace into collection_items values (3,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885493528743642120',1798146752113);
replace into collection_items values (4,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885493528743642124',1798146752113);
replace into collection_items values (5,'https://kith.test/users/alice/inbox','https://far.test/users/carol/activities/1885493528743642127',1798146752113);
replace into collection_items values (6,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885493528743642126',1798146752113);
replace into collection_items values (7,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885493528743642133',1798146752113);
replace into collection_items values (8,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885493528743642136',1798146752113);
replace into collection_items values (9,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885493528743642138',1798146752113);
replace into collection_items values (10,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885493528743642141',1798146752113);
replace into collection_items values (11,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885493528743642134',1798146752113);
replace into collection_items values (12,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885493528743642146',1798146752113);
replace into collection_items values (13,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885493528743642138',1798146752113);
replace into collection_items values (14,'https://kith.test/users/alice/inbox','https://far.test/users/carol/activities/1885493528743642142',1798146752113);
replace into collection_items values (15,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885493528743642152',1798146752113);
replace into collection_items values (16,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885493528743642162',1798146752113);
replace into collection_items values (17,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885493528743642166',1798146752113);
replace into collection_items values (18,'https://kith.test/users/alice/featured','https://kith.test/users/alice/objects/1885493528743642163',1798146752113);
replace into collection_items values (19,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885493528743642169',1798146752113);
replace into collection_items values (20,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885493528743642171',1798146752113);
replace into collection_items values (21,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885493528743642146',1798146752113);
replace into collection_items values (22,'broadcast https://far.test/users/bob','https://far.test/users/bob/activities/1885493528743642146',1798146752113);
replace into collection_items values (23,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885493528743642150',1798146752113);
replace into collection_items values (24,'stance Like https://kith.test/users/alice https://far.test/users/bob/objects/1885493528743642147','https://kith.test/users/alice/activities/1885493528743642180',1798146752113);
replace into collection_items values (25,'https://kith.test/users/alice/liked','https://far.test/users/bob/objects/1885493528743642147',1798146752113);
replace into collection_items values (26,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885493528743642180',1798146752113);
replace into collection_items values (27,'stance Announce https://kith.test/users/alice https://far.test/users/bob/objects/1885493528743642147','https://kith.test/users/alice/activities/1885493528743642183',1798146752113);
replace into collection_items values (28,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885493528743642183',1798146752113);
replace into collection_items values (29,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885493528743642186',1798146752113);
replace into collection_items values (30,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885493528743642189',1798146752113);
replace into collection_items values (31,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885493528743642192',1798146752113);
replace into collection_items values (32,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885493528743642205',1798146752113);
replace into collection_items values (33,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885493528743642208',1798146752113);
replace into collection_items values (34,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885493528743642173',1798146752113);
replace into collection_items values (35,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885493528743642212',1798146752113);
replace into consents values (1885493528743642194,'quote','https://kith.test/users/alice/objects/1885493528743642193',1885493528743642112,1885493528743642191,1885493528743642173,1885493528743642114,'accepted','https://kith.test/users/alice/activities/1885493528743642205','https://far.test/users/bob/approvals/ec1fb503-ed28-444f-b2ae-a357b2db8f27',1798146752113,1798146752113);
replace into conversation_accounts values (1885493528743642178,1885493528743642114);
replace into conversation_posts values (1885493528743642178,1885493528743642176);
replace into conversations values (1885493528743642178,1885493528743642112,1885493528743642176,'UpOcTFSeoEfXTkJ-KsnsMMnYlTY5bdFvI1Uyi8N5WoE',1885493528743642176,1);
replace into deliveries values (1,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798146752113,NULL);
replace into deliveries values (2,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798146752113,NULL);
replace into deliveries values (3,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798146752113,NULL);
replace into deliveries values (4,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798146752113,NULL);
replace into deliveries values (5,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798146752113,NULL);
replace into deliveries values (6,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798146752113,NULL);
replace into deliveries values (7,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798146752113,NULL);
replace into deliveries values (8,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798146752113,NULL);
replace into deliveries values (9,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798146752113,NULL);
replace into deliveries values (10,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798146752113,NULL);
replace into deliveries values (11,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798146752113,NULL);
replace into deliveries values (12,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798146752113,NULL);
replace into deliveries values (13,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798146752113,NULL);
replace into deliveries values (14,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798146752113,NULL);
replace into deliveries values (15,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798146752113,NULL);
replace into deliveries values (16,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798146752113,NULL);
replace into deliveries values (17,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798146752113,NULL);
replace into deliveries values (18,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798146752113,NULL);
replace into deliveries values (19,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798146752113,NULL);
replace into deliveries values (20,'https://far.test/inbox','far.test','https://kith.test/users/alice','pending',0,NULL,NULL,1798146752113,NULL);
replace into documents values (1,'https://kith.test/actor','Application','https://kith.test/actor','{"id":"https://kith.test/actor","type":"Application","inbox":"https://kith.test/actor/inbox","outbox":"https://kith.test/actor/outbox","followers":"https://kith.test/actor/followers","following":"https://kith.test/actor/following","liked":"https://kith.test/actor/liked","featured":"https://kith.test/actor/featured","endpoints":{"sharedInbox":"https://kith.test/inbox"},"preferredUsername":"kith.test","url":"https://kith.test/","manuallyApprovesFollowers":true,"publicKey":{"id":"https://kith.test/actor#main-key","owner":"https://kith.test/actor","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAudvqs6xbIvdWTVI8oWUK\nXSqETaDuQHNLZAtc/wPJ+vYNj1juvLXur27K89z2+MI/Ow+h5mp3EyhWLcKvBwlM\n4vhXWuulv+9Y3hRdJfE1/pLGkU0FNfUTu1kQeNyzCCTpSTlGAoJ/TKJYs94eZ5LR\n8p1M4iwnI2oPKy/k+IXzrS9j3sYct3ROUxORQRNo79QuPuJS3pCXaUSz0TGY+XFI\npDNgsQPUK7+VXC3TCn4ULikCT/zA9r7OxaIqhv99R4wf8uLACdjgxFN6D89XTqYC\nPy5nwfLK2gKfU3QvbDLbCrrndzcZNF4TG4d9l/OZJ0hkISt3n+9kY+Vf7nmKu9W/\nVwIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://kith.test/actor#ed25519-key","type":"Multikey","controller":"https://kith.test/actor","publicKeyMultibase":"z6MkgHHNYpDVZdBT1WjCmzTnU4na42NKUMqp1rYRGihQs1MG"}]}',1798146752113);
replace into documents values (2,'https://kith.test/users/alice','Person','https://kith.test/users/alice','{"id":"https://kith.test/users/alice","type":"Person","inbox":"https://kith.test/users/alice/inbox","outbox":"https://kith.test/users/alice/outbox","followers":"https://kith.test/users/alice/followers","following":"https://kith.test/users/alice/following","liked":"https://kith.test/users/alice/liked","featured":"https://kith.test/users/alice/featured","endpoints":{"sharedInbox":"https://kith.test/inbox","oauthAuthorizationEndpoint":"https://kith.test/oauth/authorize","oauthTokenEndpoint":"https://kith.test/oauth/token"},"name":"","summary":"<p>Rye &amp; &#39;wheat&#39; 😀</p>","attachment":[{"type":"PropertyValue","name":"Bakes","value":"Rye &amp; &#39;wheat&#39; 😀"}],"manuallyApprovesFollowers":true,"discoverable":false,"indexable":false,"preferredUsername":"alice","url":"https://kith.test/@alice","published":"2026-12-24T21:12:32.113Z","publicKey":{"id":"https://kith.test/users/alice#main-key","owner":"https://kith.test/users/alice","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEA2hRSbk14XZ4HtifOMhCX\nQLO8pmR5ivm0dzQPbZ0n7g6KVBCIdYgRQ5pf4qnWZ0DOpzoxRb9mrIOom0p8bexZ\n0xLBddg2QUK/ElD54QpBEskqyDdhzDF8FcXdqIXZRUPHs1usZQ+TjQUMEQ/vf8RN\nzwH8Cns1M9Owx6pXye8I0XYp0tZE2t/uyuzIb89t8afNPJF7uQ2xMqVJUATPTN3V\nIGfBMTKh9ptvioNxiwAwEwQsAiZG2Yzjre2tldpGCtAHqBAeYeUZ1mUiKSRUeceK\nPKbLq3y+m5LDN5RtLY8aoged+RiJCK/BkvAsb/F2BUDsagCd95IGRdHyWC3OOPCO\nSQIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://kith.test/users/alice#ed25519-key","type":"Multikey","controller":"https://kith.test/users/alice","publicKeyMultibase":"z6MkusvhSwfnvYxrMgAjsMgEzcind1YknhBBNuduKntCPN1Y"}],"updated":"2026-12-24T21:12:32.115Z"}',1798146752113);
replace into documents values (3,'https://far.test/users/bob','Person','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob","type":"Person","inbox":"https://far.test/users/bob/inbox","outbox":"https://far.test/users/bob/outbox","followers":"https://far.test/users/bob/followers","following":"https://far.test/users/bob/following","liked":"https://far.test/users/bob/liked","featured":"https://far.test/users/bob/featured","endpoints":{"sharedInbox":"https://far.test/inbox","oauthAuthorizationEndpoint":"https://far.test/oauth/authorize","oauthTokenEndpoint":"https://far.test/oauth/token"},"name":"","summary":"","attachment":[],"manuallyApprovesFollowers":false,"discoverable":false,"indexable":false,"preferredUsername":"bob","url":"https://far.test/@bob","published":"2026-12-24T21:12:32.113Z","publicKey":{"id":"https://far.test/users/bob#main-key","owner":"https://far.test/users/bob","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAo3zjTS59utVBFt10B/Y/\nXc2P7BXlVFtZSwcr7/5K8moN9crj76/wwxI5XUPfQGV2qwIc0KSPqCt84ynnsRYz\n2oXeXuC2hY6GTU7CglEa3tvN4fGoHLdLVYMmqVKQrz7F4EtxVYna8Nz0SnxvjM8T\nSmYwkMdyFC5mXtcYlNfeflw0vXpxLGqYZ0EwwIYr826G4iRjaMDjmSpLS87CVVA4\n00FL5t79ezc+1k8rFbGSi6CkaIARVeb+ELGDODD00a/UZvuuWLRfwdV9JJishRM7\ne31sZKUQ5tXMN9mnMNJwNgzD+qZUPDjN1mPNKRJRnzPk67dDwjY2XQ5RFKdnODdi\nsQIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://far.test/users/bob#ed25519-key","type":"Multikey","controller":"https://far.test/users/bob","publicKeyMultibase":"z6MkrkQYnSewkEgnT6Hw7JfiM8xs7jVm5Hb84pr3ns9UVnnm"}]}',1798146752113);
replace into documents values (4,'https://far.test/users/carol','Person','https://far.test/users/carol','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/carol","type":"Person","inbox":"https://far.test/users/carol/inbox","outbox":"https://far.test/users/carol/outbox","followers":"https://far.test/users/carol/followers","following":"https://far.test/users/carol/following","liked":"https://far.test/users/carol/liked","featured":"https://far.test/users/carol/featured","endpoints":{"sharedInbox":"https://far.test/inbox","oauthAuthorizationEndpoint":"https://far.test/oauth/authorize","oauthTokenEndpoint":"https://far.test/oauth/token"},"name":"","summary":"","attachment":[],"manuallyApprovesFollowers":false,"discoverable":false,"indexable":false,"preferredUsername":"carol","url":"https://far.test/@carol","published":"2026-12-24T21:12:32.113Z","publicKey":{"id":"https://far.test/users/carol#main-key","owner":"https://far.test/users/carol","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAudvqs6xbIvdWTVI8oWUK\nXSqETaDuQHNLZAtc/wPJ+vYNj1juvLXur27K89z2+MI/Ow+h5mp3EyhWLcKvBwlM\n4vhXWuulv+9Y3hRdJfE1/pLGkU0FNfUTu1kQeNyzCCTpSTlGAoJ/TKJYs94eZ5LR\n8p1M4iwnI2oPKy/k+IXzrS9j3sYct3ROUxORQRNo79QuPuJS3pCXaUSz0TGY+XFI\npDNgsQPUK7+VXC3TCn4ULikCT/zA9r7OxaIqhv99R4wf8uLACdjgxFN6D89XTqYC\nPy5nwfLK2gKfU3QvbDLbCrrndzcZNF4TG4d9l/OZJ0hkISt3n+9kY+Vf7nmKu9W/\nVwIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://far.test/users/carol#ed25519-key","type":"Multikey","controller":"https://far.test/users/carol","publicKeyMultibase":"z6MkgHHNYpDVZdBT1WjCmzTnU4na42NKUMqp1rYRGihQs1MG"}]}',1798146752113);
replace into documents values (5,'https://far.test/users/dave','Person','https://far.test/users/dave','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/dave","type":"Person","inbox":"https://far.test/users/dave/inbox","outbox":"https://far.test/users/dave/outbox","followers":"https://far.test/users/dave/followers","following":"https://far.test/users/dave/following","liked":"https://far.test/users/dave/liked","featured":"https://far.test/users/dave/featured","endpoints":{"sharedInbox":"https://far.test/inbox","oauthAuthorizationEndpoint":"https://far.test/oauth/authorize","oauthTokenEndpoint":"https://far.test/oauth/token"},"name":"","summary":"","attachment":[],"manuallyApprovesFollowers":false,"discoverable":false,"indexable":false,"preferredUsername":"dave","url":"https://far.test/@dave","published":"2026-12-24T21:12:32.113Z","publicKey":{"id":"https://far.test/users/dave#main-key","owner":"https://far.test/users/dave","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAkr5/808k6DPNh5ME4KyK\nZuc/G8ukKtBUa8nwgbN/BOjTOgRUv7g7lOPRCVKHusWT+WHzeR1Q+CIoVbSuBTdV\ntBH1YFv53+O2C2/FrorojbekY+z4fYaaqKLVrvuw35HU3zDlnouEa7fPhbeVHX0I\nahI07CPi3bzUHL+xQbj2lvQKWYEin7zhziPEyogTmcqz8vaNviyiNzJ1ARbqXq8C\n8MjkA1QnP650/WoVbss/RjBUPGRW6ZOKAr9UEQYMTrtcWR0Q6Kg3ggUHimY379Di\n3ZY/LkhbOff9VAOQmErca3yricKAnPDcUMS4OzMElyWlY+sg4SOO0mykzoShXYcq\nJQIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://far.test/users/dave#ed25519-key","type":"Multikey","controller":"https://far.test/users/dave","publicKeyMultibase":"z6MkwUsbHN53DeP1t1xBoh1AK6QLiYCCyT4tf5n92Lhsi2aF"}]}',1798146752113);
replace into documents values (7,'https://kith.test/users/alice/activities/1885493528743642117','Update','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885493528743642117","type":"Update","actor":"https://kith.test/users/alice","object":"https://kith.test/users/alice","published":"2026-12-24T21:12:32.114Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"]}',1798146752113);
replace into documents values (8,'https://kith.test/users/alice/activities/1885493528743642118','Follow','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885493528743642118","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1798146752113}',1798146752113);
replace into documents values (9,'https://far.test/users/bob/activities/1885493528743642120','Accept','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885493528743642120","type":"Accept","actor":"https://far.test/users/bob","object":{"id":"https://kith.test/users/alice/activities/1885493528743642118","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://kith.test/users/alice"],"urn:kith:sequence":1798146752113,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-24T21:12:32Z","proofValue":"z21NMVo6keC3Ni23ptGia53fmXUwwLaqkh4fmZpd8gCZ6HjeV42Emhjf4i1dTHkK1pqh1mdLVaK6cr6mLuWzinG7U"}}',1798146752113);
replace into documents values (10,'https://far.test/users/bob/activities/1885493528743642124','Follow','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885493528743642124","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1798146752113,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-24T21:12:32Z","proofValue":"z4EJutkzzNLbwYN94x4U3Lps534MZipMvuxtB1ja2bpcqPonpNeptnsH6nUwT7FQ5xsX1EpJacv3PXr9Axt6oFyMk"}}',1798146752113);
replace into documents values (11,'https://far.test/users/carol/activities/1885493528743642127','Follow','https://far.test/users/carol','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/carol/activities/1885493528743642127","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1798146752113,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/carol#ed25519-key","created":"2026-12-24T21:12:32Z","proofValue":"z3QVZ4RfWQjcHnvsatxjcwPGJ7vkLRiFVPPc9kQpUo23M3b8MqQ7Kq6nzW1aVuN8UzFr2Hw26TfR3XEfobbppWxXa"}}',1798146752113);
replace into documents values (12,'https://kith.test/users/alice/activities/1885493528743642126','Accept','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885493528743642126","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885493528743642124","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798146752113}',1798146752113);
replace into documents values (13,'https://kith.test/users/alice/activities/1885493528743642133','Undo','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885493528743642133","type":"Undo","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice/activities/1885493528743642118","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798146752114}',1798146752113);
replace into documents values (14,'https://kith.test/users/alice/activities/1885493528743642136','Reject','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885493528743642136","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/carol/activities/1885493528743642127","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice"},"to":["https://far.test/users/carol"],"urn:kith:sequence":1798146752113}',1798146752113);
replace into documents values (15,'https://kith.test/users/alice/activities/1885493528743642138','Reject','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885493528743642138","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885493528743642124","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798146752114}',1798146752113);
replace into documents values (16,'https://kith.test/users/alice/activities/1885493528743642141','Follow','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885493528743642141","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1798146752115}',1798146752113);
replace into documents values (17,'https://far.test/users/bob/activities/1885493528743642131','Undo','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885493528743642131","type":"Undo","actor":"https://far.test/users/bob","object":{"id":"https://far.test/users/bob/activities/1885493528743642124","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://kith.test/users/alice"],"urn:kith:sequence":1798146752114,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-24T21:12:32Z","proofValue":"ztEYqiBpCGqcnkJ1Ds9CBJu7PDmzc7T4S8jQfs5SngLPwFBAioJB6sikSKRs9tMGMo8mwhaDHJwC4hbtY7wdoU9y"}}',1798146752113);
replace into documents values (18,'https://far.test/users/bob/activities/1885493528743642134','Accept','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885493528743642134","type":"Accept","actor":"https://far.test/users/bob","object":{"id":"https://kith.test/users/alice/activities/1885493528743642141","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://kith.test/users/alice"],"urn:kith:sequence":1798146752114,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-24T21:12:32Z","proofValue":"z5ss8KwJ7rwauUhqq8V1J9AJpEP6jhYmVCScUJtDQnMDggsa4oRQWqg9gwgUS3NCSYmfPQjfxJ6kaFQHwY3e4TgPu"}}',1798146752113);
replace into documents values (19,'https://far.test/users/bob/activities/1885493528743642138','Follow','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885493528743642138","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1798146752115,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-24T21:12:32Z","proofValue":"zeyXQ6sEoyR2xYnQpbMq8K4y3e9QJvUg9pFdZUui7EQ6yfiBT1mE2KKrkBhzYpi84qqhsQBDoRXMf3dSfNpwxJzh"}}',1798146752113);
replace into documents values (20,'https://kith.test/users/alice/activities/1885493528743642146','Accept','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885493528743642146","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885493528743642138","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798146752115}',1798146752113);
replace into documents values (21,'https://far.test/users/carol/activities/1885493528743642142','Follow','https://far.test/users/carol','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/carol/activities/1885493528743642142","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1798146752114,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/carol#ed25519-key","created":"2026-12-24T21:12:32Z","proofValue":"z4G1hGueHTiYrjQk48dpbs5qLZGgCMAnYrmPi6fNs8y7YMab3UfvbZoDkCSXRd9UHFP29Q9YTjAWm2zZXxGno5FUQ"}}',1798146752113);
replace into documents values (22,'https://kith.test/users/alice/activities/1885493528743642152','Block','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885493528743642152","type":"Block","actor":"https://kith.test/users/alice","object":"https://far.test/users/dave","to":["https://far.test/users/dave"],"urn:kith:sequence":1798146752113}',1798146752113);
replace into documents values (23,'https://kith.test/users/alice/objects/1885493528743642163','Note','https://kith.test/users/alice','{"published":"2026-12-24T21:12:32.113Z","type":"Note","url":"https://kith.test/@alice/1885493528743642161","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]}},"content":"<p>Rye &amp; &#39;wheat&#39; 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/07/45c4b392a60af082cbab63f8cd29c7.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":"https://kith.test/users/alice/objects/1885493528743642163/replies","likes":"https://kith.test/users/alice/objects/1885493528743642163/likes","shares":"https://kith.test/users/alice/objects/1885493528743642163/shares","id":"https://kith.test/users/alice/objects/1885493528743642163","attributedTo":"https://kith.test/users/alice","updated":"2026-12-24T21:12:32.114Z"}',1798146752113);
replace into documents values (24,'https://kith.test/users/alice/activities/1885493528743642162','Create','https://kith.test/users/alice','{"type":"Create","object":"https://kith.test/users/alice/objects/1885493528743642163","id":"https://kith.test/users/alice/activities/1885493528743642162","actor":"https://kith.test/users/alice","published":"2026-12-24T21:12:32.113Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"]}',1798146752113);
replace into documents values (26,'https://kith.test/users/alice/activities/1885493528743642166','Update','https://kith.test/users/alice','{"type":"Update","object":"https://kith.test/users/alice/objects/1885493528743642163","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885493528743642166","actor":"https://kith.test/users/alice","published":"2026-12-24T21:12:32.113Z"}',1798146752113);
replace into documents values (27,'https://kith.test/users/alice/activities/1885493528743642169','Add','https://kith.test/users/alice','{"type":"Add","object":"https://kith.test/users/alice/objects/1885493528743642163","target":"https://kith.test/users/alice/featured","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885493528743642169","actor":"https://kith.test/users/alice","published":"2026-12-24T21:12:32.113Z"}',1798146752113);
replace into documents values (29,'https://kith.test/users/alice/activities/1885493528743642171','Update','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885493528743642171","type":"Update","actor":"https://kith.test/users/alice","object":"https://kith.test/users/alice","published":"2026-12-24T21:12:32.115Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"]}',1798146752113);
replace into documents values (30,'https://far.test/users/bob/activities/1885493528743642146','Create','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"Create","object":"https://far.test/users/bob/objects/1885493528743642147","id":"https://far.test/users/bob/activities/1885493528743642146","actor":"https://far.test/users/bob","published":"2026-12-24T21:12:32.113Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://far.test/users/bob/followers","https://kith.test/users/alice"],"signature":{"type":"RsaSignature2017","creator":"https://far.test/users/bob#main-key","created":"2026-12-24T21:12:32Z","signatureValue":"mk22LFmVfPDAvl9wxsbzDY+3ZEH7YIucTWvtEfYrK3ntF+8OozIRcqNyTzIzuoDtrhPSyXg1YHtCX9Wa2D14CG9bB/GQs3FA3TpgOliIzoapVVdOQO7hgwbnYLNk3triRGig32qC+gX3zSSFTwljbRGQu203I5Co43gfM1pwD3j1OIa2wIB4CbPkXb0yoGZKPnzkTZglt7amkwjMGFGs1epiHpJjDLM5UtlbDM2duUaz/DQgk5dpDapVqDTUw7ALHkr0lD+jFsSXzy4bPk+Wph+/+dYQ0OvkNtd9xoIuWk28Fg+Lj7JwTwg//lE02yaZKWXZ/IuhKnyRX81sXC7xEQ=="}}',1798146752113);
replace into documents values (31,'https://far.test/users/bob/objects/1885493528743642147','Question','https://far.test/users/bob','{"published":"2026-12-24T21:12:32.113Z","type":"Question","url":"https://far.test/@bob/1885493528743642145","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://far.test/users/bob/followers","https://kith.test/users/alice"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]}},"content":"<p><span class=\"h-card\" translate=\"no\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\">@<span>alice</span></a></span> Which?</p>","sensitive":false,"attachment":[],"tag":[{"type":"Mention","href":"https://kith.test/users/alice","name":"@alice@kith.test"}],"oneOf":[{"type":"Note","name":"Rye","replies":{"type":"Collection","totalItems":0}},{"type":"Note","name":"Wheat","replies":{"type":"Collection","totalItems":0}}],"endTime":"2026-12-25T21:12:32.113Z","votersCount":0,"replies":{"id":"https://far.test/users/bob/objects/1885493528743642147/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://far.test/users/bob/objects/1885493528743642147/replies","orderedItems":[],"next":"https://far.test/users/bob/objects/1885493528743642147/replies?page=true"}},"likes":"https://far.test/users/bob/objects/1885493528743642147/likes","shares":"https://far.test/users/bob/objects/1885493528743642147/shares","id":"https://far.test/users/bob/objects/1885493528743642147","attributedTo":"https://far.test/users/bob"}',1798146752113);
replace into documents values (32,'https://far.test/users/bob/activities/1885493528743642150','Create','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"Create","object":"https://far.test/users/bob/objects/1885493528743642151","id":"https://far.test/users/bob/activities/1885493528743642150","actor":"https://far.test/users/bob","published":"2026-12-24T21:12:32.113Z","to":["https://kith.test/users/alice"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-24T21:12:32Z","proofValue":"z4G1ghM3YgyyuhZ7QtD81N377LWNe6gWrpLWvHydZHwXNokdpmPxGZG2HMsac3jgYPjZTHkJd7xqT7mj7kYiNoFtW"}}',1798146752113);
replace into documents values (33,'https://far.test/users/bob/objects/1885493528743642151','Note','https://far.test/users/bob','{"published":"2026-12-24T21:12:32.113Z","type":"Note","url":"https://far.test/@bob/1885493528743642149","to":["https://kith.test/users/alice"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://far.test/users/bob"]}},"content":"<p><span class=\"h-card\" translate=\"no\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\">@<span>alice</span></a></span> Psst</p>","sensitive":false,"attachment":[],"tag":[{"type":"Mention","href":"https://kith.test/users/alice","name":"@alice@kith.test"}],"replies":{"id":"https://far.test/users/bob/objects/1885493528743642151/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://far.test/users/bob/objects/1885493528743642151/replies","orderedItems":[],"next":"https://far.test/users/bob/objects/1885493528743642151/replies?page=true"}},"likes":"https://far.test/users/bob/objects/1885493528743642151/likes","shares":"https://far.test/users/bob/objects/1885493528743642151/shares","id":"https://far.test/users/bob/objects/1885493528743642151","attributedTo":"https://far.test/users/bob"}',1798146752113);
replace into documents values (34,'https://kith.test/users/alice/activities/1885493528743642180','Like','https://kith.test/users/alice','{"type":"Like","object":"https://far.test/users/bob/objects/1885493528743642147","id":"https://kith.test/users/alice/activities/1885493528743642180","actor":"https://kith.test/users/alice","published":"2026-12-24T21:12:32.113Z","to":["https://far.test/users/bob"]}',1798146752113);
replace into documents values (35,'https://kith.test/users/alice/activities/1885493528743642183','Announce','https://kith.test/users/alice','{"type":"Announce","object":"https://far.test/users/bob/objects/1885493528743642147","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1885493528743642183","actor":"https://kith.test/users/alice","published":"2026-12-24T21:12:32.113Z"}',1798146752113);
replace into documents values (36,'https://kith.test/users/alice/objects/1885493528743642187','Note','https://kith.test/users/alice','{"published":"2026-12-24T21:12:32.113Z","type":"Note","name":"Rye","inReplyTo":"https://far.test/users/bob/objects/1885493528743642147","to":["https://far.test/users/bob"],"replies":"https://kith.test/users/alice/objects/1885493528743642187/replies","likes":"https://kith.test/users/alice/objects/1885493528743642187/likes","shares":"https://kith.test/users/alice/objects/1885493528743642187/shares","id":"https://kith.test/users/alice/objects/1885493528743642187","attributedTo":"https://kith.test/users/alice","url":"https://kith.test/@alice/1885493528743642188"}',1798146752113);
replace into documents values (37,'https://kith.test/users/alice/activities/1885493528743642186','Create','https://kith.test/users/alice','{"type":"Create","object":"https://kith.test/users/alice/objects/1885493528743642187","id":"https://kith.test/users/alice/activities/1885493528743642186","actor":"https://kith.test/users/alice","published":"2026-12-24T21:12:32.113Z","to":["https://far.test/users/bob"]}',1798146752113);
replace into documents values (38,'https://kith.test/users/alice/activities/1885493528743642189','EmojiReact','https://kith.test/users/alice','{"type":"EmojiReact","object":"https://far.test/users/bob/objects/1885493528743642147","to":["https://far.test/users/bob"],"content":"🍞","id":"https://kith.test/users/alice/activities/1885493528743642189","actor":"https://kith.test/users/alice","published":"2026-12-24T21:12:32.113Z"}',1798146752113);
replace into documents values (39,'https://kith.test/users/alice/objects/1885493528743642193','Note','https://kith.test/users/alice','{"published":"2026-12-24T21:12:32.113Z","type":"Note","url":"https://kith.test/@alice/1885493528743642191","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]},"canReply":{"automaticApproval":["https://kith.test/users/alice/followers"],"always":["https://kith.test/users/alice/followers"]}},"quote":"https://far.test/users/bob/objects/1885493528743642147","quoteUri":"https://far.test/users/bob/objects/1885493528743642147","_misskey_quote":"https://far.test/users/bob/objects/1885493528743642147","content":"<p class=\"quote-inline\">RE: <a href=\"https://far.test/@bob/1885493528743642145\" target=\"_blank\" rel=\"nofollow noopener noreferrer\" translate=\"no\"><span class=\"invisible\">https://</span><span class=\"ellipsis\">far.test/@bob/1885493528743642</span><span class=\"invisible\">145</span></a></p><p>Quoting</p>","sensitive":false,"attachment":[],"tag":[],"replies":"https://kith.test/users/alice/objects/1885493528743642193/replies","likes":"https://kith.test/users/alice/objects/1885493528743642193/likes","shares":"https://kith.test/users/alice/objects/1885493528743642193/shares","id":"https://kith.test/users/alice/objects/1885493528743642193","attributedTo":"https://kith.test/users/alice","quoteAuthorization":"https://far.test/users/bob/approvals/ec1fb503-ed28-444f-b2ae-a357b2db8f27"}',1798146752113);
replace into documents values (40,'https://kith.test/users/alice/activities/1885493528743642192','Create','https://kith.test/users/alice','{"type":"Create","object":"https://kith.test/users/alice/objects/1885493528743642193","id":"https://kith.test/users/alice/activities/1885493528743642192","actor":"https://kith.test/users/alice","published":"2026-12-24T21:12:32.113Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"]}',1798146752113);
replace into documents values (41,'https://kith.test/users/alice/activities/1885493528743642205','QuoteRequest','https://kith.test/users/alice','{"type":"QuoteRequest","object":"https://far.test/users/bob/objects/1885493528743642147","instrument":"https://kith.test/users/alice/objects/1885493528743642193","to":["https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1885493528743642205","actor":"https://kith.test/users/alice","published":"2026-12-24T21:12:32.113Z"}',1798146752113);
replace into documents values (42,'https://far.test/users/bob/activities/1885493528743642173','Accept','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"to":["https://kith.test/users/alice"],"type":"Accept","object":{"id":"https://kith.test/users/alice/activities/1885493528743642205","type":"QuoteRequest","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob/objects/1885493528743642147"},"result":"https://far.test/users/bob/approvals/ec1fb503-ed28-444f-b2ae-a357b2db8f27","id":"https://far.test/users/bob/activities/1885493528743642173","actor":"https://far.test/users/bob","published":"2026-12-24T21:12:32.113Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-24T21:12:32Z","proofValue":"z5nURwTBTZXpigbSDQzfgAN7X8axMuM5fLsNv9hggJoTtW5Nhs4S9RsaL6bejzqhLtcBwrkcxqVo4RGLS4k7Zqqfg"}}',1798146752113);
replace into documents values (43,'https://far.test/users/bob/approvals/ec1fb503-ed28-444f-b2ae-a357b2db8f27','QuoteAuthorization','https://far.test/users/bob','{"id":"https://far.test/users/bob/approvals/ec1fb503-ed28-444f-b2ae-a357b2db8f27","type":"QuoteAuthorization","attributedTo":"https://far.test/users/bob","interactingObject":"https://kith.test/users/alice/objects/1885493528743642193","interactionTarget":"https://far.test/users/bob/objects/1885493528743642147","to":["https://www.w3.org/ns/activitystreams#Public"]}',1798146752113);
replace into documents values (45,'https://kith.test/users/alice/activities/1885493528743642208','Update','https://kith.test/users/alice','{"type":"Update","object":"https://kith.test/users/alice/objects/1885493528743642193","id":"https://kith.test/users/alice/activities/1885493528743642208","actor":"https://kith.test/users/alice","published":"2026-12-24T21:12:32.113Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"]}',1798146752113);
replace into documents values (46,'https://kith.test/users/alice/objects/1885493528743642213','Note','https://kith.test/users/alice','{"published":"2026-12-24T21:12:32.113Z","type":"Note","url":"https://kith.test/@alice/1885493528743642211","to":["https://kith.test/users/alice/followers"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://kith.test/users/alice"]}},"content":"<p>Not sent yet</p>","sensitive":false,"attachment":[],"tag":[],"replies":"https://kith.test/users/alice/objects/1885493528743642213/replies","likes":"https://kith.test/users/alice/objects/1885493528743642213/likes","shares":"https://kith.test/users/alice/objects/1885493528743642213/shares","id":"https://kith.test/users/alice/objects/1885493528743642213","attributedTo":"https://kith.test/users/alice"}',1798146752113);
replace into documents values (47,'https://kith.test/users/alice/activities/1885493528743642212','Create','https://kith.test/users/alice','{"type":"Create","object":"https://kith.test/users/alice/objects/1885493528743642213","id":"https://kith.test/users/alice/activities/1885493528743642212","actor":"https://kith.test/users/alice","published":"2026-12-24T21:12:32.113Z","to":["https://kith.test/users/alice/followers"]}',1798146752113);
replace into domain_blocks values (1885493528743642155,1885493528743642112,'paused.test','pause',1798146752113);
replace into domain_rules values (1885493528743642203,'spam.test','sever',0,0,0,'Rye & ''wheat'' 😀','',1798146752113,1798146752113);
replace into doubts values (1885493528743642134,1885493528743642112,1885493528743642114,'unfollow','undone',NULL,1798146752113);
replace into favourites values (1885493528743642181,1885493528743642112,1885493528743642173,'https://kith.test/users/alice/activities/1885493528743642180');
replace into feed_entries values (1885493528743642112,1885493528743642161);
replace into feed_entries values (1885493528743642112,1885493528743642173);
replace into feed_entries values (1885493528743642112,1885493528743642176);
replace into feed_entries values (1885493528743642112,1885493528743642184);
replace into feed_entries values (1885493528743642112,1885493528743642191);
replace into feed_entries values (1885493528743642112,1885493528743642211);
replace into filter_keywords values (1885493528743642158,1885493528743642157,'rye',1);
replace into filters values (1885493528743642157,1885493528743642112,'Rye','["home"]','warn',NULL);
replace into followed_tags values (1885493528743642159,1885493528743642112,'bread','bread');
replace into follower_days values (1885493528743642112,20811,2,1);
replace into follows values (1885493528743642144,1885493528743642112,1885493528743642114,1,1,'https://kith.test/users/alice/activities/1885493528743642141',1,1,'["en"]',1,0,NULL,NULL,1798146752113,NULL);
replace into follows values (1885493528743642147,1885493528743642114,1885493528743642112,0,1,'https://far.test/users/bob/activities/1885493528743642138',1,0,NULL,0,0,NULL,NULL,1798146752113,NULL);
replace into follows values (1885493528743642150,1885493528743642115,1885493528743642112,0,0,'https://far.test/users/carol/activities/1885493528743642142',1,0,NULL,0,0,NULL,NULL,1798146752113,NULL);
replace into import_rows values (1885493528743642204,0,1,'bob@far.test','{"address":"bob@far.test","hideNotifications":true}','1885493528743642114','would_add',NULL,0,0);
replace into imports values (1885493528743642204,1885493528743642112,'mutes','merge',1,'finished',0,1798146752113,1798146752113);
replace into jobs values (1,'remote:healing.settle','{"payload":{"doubtId":"1885493528743642134"},"cause":"far.test (readers)"}','settle 1885493528743642134',1798146757113,0,NULL,0);
replace into jobs values (2,'remote:healing.settle','{"payload":{"doubtId":"1885493528743642139"},"cause":"far.test (readers)"}','settle 1885493528743642139',1798146757113,0,NULL,0);
replace into jobs values (3,'relationships.end-mute','{"payload":{"accountId":"1885493528743642112","targetId":"1885493528743642115"}}','end-mute 1885493528743642112 1885493528743642115',1798150352113,0,NULL,0);
replace into jobs values (6,'posts.end-poll','{"payload":{"postId":"1885493528743642173"}}','end-poll 1885493528743642173',1798233152113,0,NULL,0);
replace into jobs values (8,'scheduling.publish','{"payload":{"id":"1885493528743642200","at":1829682752113}}','scheduled post 1885493528743642200',1829682752113,0,NULL,0);
replace into jobs values (9,'moderation.enforce','{"payload":null}','moderation.enforce',1798146812113,0,NULL,0);
replace into jobs values (13,'remote:accounts.fetch-totals','{"payload":{"accountId":"1885493528743642114","again":true},"cause":"far.test (readers)"}',NULL,1798146812113,0,NULL,0);
replace into lanes values (20,'https://kith.test/users/alice','https://far.test/inbox','far.test',1,1798146752113,0,0,NULL);
replace into list_members values (1885493528743642156,1885493528743642114);
replace into lists values (1885493528743642156,1885493528743642112,'Rye & ''wheat'' 😀','list',0);
replace into marks values (1885493528743642112,1885493528743642114,'answer',1798146752115);
replace into marks values (1885493528743642112,1885493528743642114,'follow',1798146752115);
replace into marks values (1885493528743642112,1885493528743642115,'answer',1798146752113);
replace into marks values (1885493528743642112,1885493528743642116,'block',1798146752113);
replace into marks values (1885493528743642114,1885493528743642112,'answer',1798146752114);
replace into marks values (1885493528743642114,1885493528743642112,'follow',1798146752115);
replace into marks values (1885493528743642115,1885493528743642112,'follow',1798146752114);
replace into media values (1885493528743642160,1885493528743642112,1885493528743642161,0,NULL,'uploads/07/45c4b392a60af082cbab63f8cd29c7.jpg','uploads/ca/1d4e384f9ad4c8ee4127f20cdf553c.jpg','Rye & ''wheat'' 😀',NULL,'U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1',64,48,NULL,NULL,NULL,NULL);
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
replace into mutes values (1885493528743642154,1885493528743642112,1885493528743642115,1,1798150352113,NULL,1798146752113,1);
replace into notifications values (1885493528743642140,1885493528743642112,'severed_relationships',1885493528743642112,NULL,1885493528743642131,1798146752113,NULL,0,NULL,NULL);
replace into notifications values (1885493528743642148,1885493528743642112,'follow',1885493528743642114,NULL,NULL,1798146752113,'follow-499485',0,NULL,NULL);
replace into notifications values (1885493528743642151,1885493528743642112,'follow_request',1885493528743642115,NULL,NULL,1798146752113,NULL,0,NULL,NULL);
replace into notifications values (1885493528743642175,1885493528743642112,'mention',1885493528743642114,1885493528743642173,NULL,1798146752113,NULL,0,NULL,NULL);
replace into notifications values (1885493528743642179,1885493528743642112,'mention',1885493528743642114,1885493528743642176,NULL,1798146752113,NULL,0,NULL,NULL);
replace into outgoing values (1,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885493528743642118','Follow','https://far.test/users/bob',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885493528743642118","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1798146752113,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T21:12:32Z","proofValue":"z3NQtTxTSdzebJw3rHx5mfmj8EhC3aMyiWnx6cHjnLyg9agHs4BETPE15hCBhQqmvfqsU88MBGikokoTFEUrJJfcr"}}',1798146752113);
replace into outgoing values (2,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885493528743642126','Accept','https://far.test/users/bob/activities/1885493528743642124',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885493528743642126","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885493528743642124","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798146752113,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T21:12:32Z","proofValue":"z535Byptx9yvM9zs7htVeSFgwjPiCMsr9YYLVwRf3yk8qZuDAHSHntoeJdFokfMMsk7AZN3XouXePRXfpcbyJsRft"}}',1798146752113);
replace into outgoing values (3,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885493528743642133','Undo','https://kith.test/users/alice/activities/1885493528743642118',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885493528743642133","type":"Undo","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice/activities/1885493528743642118","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798146752114,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T21:12:32Z","proofValue":"z35HPhKeZcoPFym9wqzbwaeAZ4B5QtjQeBAEVtSTKA5i8bQbdmNuBGmp8iS9upvE7akaUoHhfNG9owyRegFH8QRWB"}}',1798146752113);
replace into outgoing values (4,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885493528743642136','Reject','https://far.test/users/carol/activities/1885493528743642127',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885493528743642136","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/carol/activities/1885493528743642127","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice"},"to":["https://far.test/users/carol"],"urn:kith:sequence":1798146752113,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T21:12:32Z","proofValue":"z2bxGX9JWucKrxXJEnNNS9M8k5dgbAx9wGf5pcgCtRZyCLyswpjQXxjUpy6JzTe1ivsMmndGk4GxRgdyoH7uan1Xa"}}',1798146752113);
replace into outgoing values (5,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885493528743642138','Reject','https://far.test/users/bob/activities/1885493528743642124',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885493528743642138","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885493528743642124","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798146752114,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T21:12:32Z","proofValue":"z5VvcskEysAWDffebAQaLD1AvRaCrNvS9XB8F2KQFaUVnWNYDJFntokA83f9dk7V9H4u3HvK9JfKUKxCYf1dtjvQe"}}',1798146752113);
replace into outgoing values (6,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885493528743642141','Follow','https://far.test/users/bob',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885493528743642141","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1798146752115,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T21:12:32Z","proofValue":"z5aA6xBiVtfQ8cGBTh4YWvaQbUhRGDpk3V27gP9e9on1DhJtpub3dwtV7gXDdy8zmXE13q3n2PKnHKkFApyBwUkjW"}}',1798146752113);
replace into outgoing values (7,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885493528743642146','Accept','https://far.test/users/bob/activities/1885493528743642138',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885493528743642146","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885493528743642138","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798146752115,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T21:12:32Z","proofValue":"z4A1KGW8bf4pVVFSEruXmyy17oaxD8EAC3DeUZfLPEnnQzLcQEgLhsdLc375auFW1gUCApg3eXo4fYex3b8iPY7CS"}}',1798146752113);
replace into outgoing values (8,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885493528743642152','Block','https://far.test/users/dave',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885493528743642152","type":"Block","actor":"https://kith.test/users/alice","object":"https://far.test/users/dave","to":["https://far.test/users/dave"],"urn:kith:sequence":1798146752113,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T21:12:32Z","proofValue":"z5RwWdEHwjdvmmp43RqfWm617xQYngS69wwfnoc1BGQoAoavBaJTHwEzrM1LsZG9npN4ayxuZ4xPJw675rzELCgbC"}}',1798146752113);
replace into outgoing values (9,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885493528743642162','Create','https://kith.test/users/alice/objects/1885493528743642163',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"Create","object":{"published":"2026-12-24T21:12:32.113Z","type":"Note","url":"https://kith.test/@alice/1885493528743642161","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]}},"content":"<p>Rye &amp; &#39;wheat&#39; 😀 <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/07/45c4b392a60af082cbab63f8cd29c7.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":{"id":"https://kith.test/users/alice/objects/1885493528743642163/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1885493528743642163/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1885493528743642163/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1885493528743642163/likes","shares":"https://kith.test/users/alice/objects/1885493528743642163/shares","id":"https://kith.test/users/alice/objects/1885493528743642163","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1885493528743642162","actor":"https://kith.test/users/alice","published":"2026-12-24T21:12:32.113Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T21:12:32Z","proofValue":"z57CgHxqpFvQkzhxy7deBibfKpGoP2R8LoSVstT3aNg4ezgLf5UcKvNB2m3dQ5awbPMUXf5vmqYJx6KdHnZJLDJR1"}}',1798146752113);
replace into outgoing values (10,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885493528743642166','Update','https://kith.test/users/alice/objects/1885493528743642163',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"Update","object":{"published":"2026-12-24T21:12:32.113Z","type":"Note","url":"https://kith.test/@alice/1885493528743642161","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]}},"content":"<p>Rye &amp; &#39;wheat&#39; 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/07/45c4b392a60af082cbab63f8cd29c7.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":{"id":"https://kith.test/users/alice/objects/1885493528743642163/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1885493528743642163/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1885493528743642163/replies?page=true"}},"likes":{"id":"https://kith.test/users/alice/objects/1885493528743642163/likes","type":"OrderedCollection"},"shares":{"id":"https://kith.test/users/alice/objects/1885493528743642163/shares","type":"OrderedCollection"},"id":"https://kith.test/users/alice/objects/1885493528743642163","attributedTo":"https://kith.test/users/alice","updated":"2026-12-24T21:12:32.114Z"},"to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885493528743642166","actor":"https://kith.test/users/alice","published":"2026-12-24T21:12:32.113Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T21:12:32Z","proofValue":"z56ZU2wUwAF19Lj9EVu3Cf1jgukDT7fBvUPTe2Dic2rFCFN88vYGAThJ5Be7499reCT8UymsUPPMAg2Bp2WNy675Y"}}',1798146752113);
replace into outgoing values (11,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885493528743642169','Add','https://kith.test/users/alice/objects/1885493528743642163',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Add","object":"https://kith.test/users/alice/objects/1885493528743642163","target":"https://kith.test/users/alice/featured","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885493528743642169","actor":"https://kith.test/users/alice","published":"2026-12-24T21:12:32.113Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T21:12:32Z","proofValue":"z4ksz5VrSKKnWSayEvQdx9xPxX57RQNVJJ4pJskGQM5kbMuzRnYBkAe7ipLC1StDAWzRmsRVLMryjVmMjHeRN9GYP"}}',1798146752113);
replace into outgoing values (12,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885493528743642171','Update','https://kith.test/users/alice',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885493528743642171","type":"Update","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice","type":"Person","inbox":"https://kith.test/users/alice/inbox","outbox":"https://kith.test/users/alice/outbox","followers":"https://kith.test/users/alice/followers","following":"https://kith.test/users/alice/following","liked":"https://kith.test/users/alice/liked","featured":"https://kith.test/users/alice/featured","endpoints":{"sharedInbox":"https://kith.test/inbox","oauthAuthorizationEndpoint":"https://kith.test/oauth/authorize","oauthTokenEndpoint":"https://kith.test/oauth/token"},"name":"","summary":"<p>Rye &amp; &#39;wheat&#39; 😀</p>","attachment":[{"type":"PropertyValue","name":"Bakes","value":"Rye &amp; &#39;wheat&#39; 😀"}],"manuallyApprovesFollowers":true,"discoverable":false,"indexable":false,"preferredUsername":"alice","url":"https://kith.test/@alice","published":"2026-12-24T21:12:32.113Z","publicKey":{"id":"https://kith.test/users/alice#main-key","owner":"https://kith.test/users/alice","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEA2hRSbk14XZ4HtifOMhCX\nQLO8pmR5ivm0dzQPbZ0n7g6KVBCIdYgRQ5pf4qnWZ0DOpzoxRb9mrIOom0p8bexZ\n0xLBddg2QUK/ElD54QpBEskqyDdhzDF8FcXdqIXZRUPHs1usZQ+TjQUMEQ/vf8RN\nzwH8Cns1M9Owx6pXye8I0XYp0tZE2t/uyuzIb89t8afNPJF7uQ2xMqVJUATPTN3V\nIGfBMTKh9ptvioNxiwAwEwQsAiZG2Yzjre2tldpGCtAHqBAeYeUZ1mUiKSRUeceK\nPKbLq3y+m5LDN5RtLY8aoged+RiJCK/BkvAsb/F2BUDsagCd95IGRdHyWC3OOPCO\nSQIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://kith.test/users/alice#ed25519-key","type":"Multikey","controller":"https://kith.test/users/alice","publicKeyMultibase":"z6MkusvhSwfnvYxrMgAjsMgEzcind1YknhBBNuduKntCPN1Y"}],"updated":"2026-12-24T21:12:32.115Z"},"published":"2026-12-24T21:12:32.115Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T21:12:32Z","proofValue":"z5QzKUEj9nHo37k7tmC4EQDw1bXfGGAFwbeFLnNC4gMGDxxCH8Y2p4dWjnLkoskAMAv3x7Keji82pvtvrgh9FxjvX"}}',1798146752113);
replace into outgoing values (13,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885493528743642180','Like','https://far.test/users/bob/objects/1885493528743642147',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Like","object":"https://far.test/users/bob/objects/1885493528743642147","id":"https://kith.test/users/alice/activities/1885493528743642180","actor":"https://kith.test/users/alice","published":"2026-12-24T21:12:32.113Z","to":["https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T21:12:32Z","proofValue":"z1aLR6jubA11eKVvJWa9rJQvN2KehtV8ZqhLtxNiP4cvPr61zXvywHgqTs6Kk7qumB1sPtyY3fey7hX18yEk1Jdd"}}',1798146752113);
replace into outgoing values (14,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885493528743642183','Announce','https://far.test/users/bob/objects/1885493528743642147',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Announce","object":"https://far.test/users/bob/objects/1885493528743642147","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1885493528743642183","actor":"https://kith.test/users/alice","published":"2026-12-24T21:12:32.113Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T21:12:32Z","proofValue":"z43HxZZNmmWsSm9A1yUq2mmeWHrz6gvN481NwT43j8Tbp9jN935mn79VsUTHVT4Z2izAP8HSv2P6wVwzfASJj6U35"}}',1798146752113);
replace into outgoing values (15,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885493528743642186','Create','https://kith.test/users/alice/objects/1885493528743642187',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":{"published":"2026-12-24T21:12:32.113Z","type":"Note","name":"Rye","inReplyTo":"https://far.test/users/bob/objects/1885493528743642147","to":["https://far.test/users/bob"],"replies":{"id":"https://kith.test/users/alice/objects/1885493528743642187/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1885493528743642187/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1885493528743642187/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1885493528743642187/likes","shares":"https://kith.test/users/alice/objects/1885493528743642187/shares","id":"https://kith.test/users/alice/objects/1885493528743642187","attributedTo":"https://kith.test/users/alice","url":"https://kith.test/@alice/1885493528743642188"},"id":"https://kith.test/users/alice/activities/1885493528743642186","actor":"https://kith.test/users/alice","published":"2026-12-24T21:12:32.113Z","to":["https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T21:12:32Z","proofValue":"z3wsaEa3zhbd1aicGczZEeGohPoTqPVfdLrgY63roEMxtrD9cAiuiZdYDHZJ6rQNvwf9pm8jAyD8FUzr6p9bQJaCC"}}',1798146752113);
replace into outgoing values (16,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885493528743642189','EmojiReact','https://far.test/users/bob/objects/1885493528743642147',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"Emoji":"toot:Emoji","EmojiReact":"http://litepub.social/ns#EmojiReact"}],"type":"EmojiReact","object":"https://far.test/users/bob/objects/1885493528743642147","to":["https://far.test/users/bob"],"content":"🍞","id":"https://kith.test/users/alice/activities/1885493528743642189","actor":"https://kith.test/users/alice","published":"2026-12-24T21:12:32.113Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"Emoji":"toot:Emoji","EmojiReact":"http://litepub.social/ns#EmojiReact"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T21:12:32Z","proofValue":"zxQjqH3P3Ar6RX419WS13bZq7Y9hZFRHxdPksvpqojFTH2PqYocEgnepxX7MQr9Ssa2gjas9nutRAGwtsxqqcgdh"}}',1798146752113);
replace into outgoing values (17,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885493528743642192','Create','https://kith.test/users/alice/objects/1885493528743642193',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}},{"canReply":{"@id":"https://gotosocial.org/ns#canReply","@type":"@id"},"canLike":{"@id":"https://gotosocial.org/ns#canLike","@type":"@id"},"canAnnounce":{"@id":"https://gotosocial.org/ns#canAnnounce","@type":"@id"},"always":{"@id":"https://gotosocial.org/ns#always","@type":"@id"},"approvalRequired":{"@id":"https://gotosocial.org/ns#approvalRequired","@type":"@id"},"approvedBy":{"@id":"https://gotosocial.org/ns#approvedBy","@type":"@id"},"ReplyApproval":"https://gotosocial.org/ns#ReplyApproval"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"Create","object":{"published":"2026-12-24T21:12:32.113Z","type":"Note","url":"https://kith.test/@alice/1885493528743642191","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]},"canReply":{"automaticApproval":["https://kith.test/users/alice/followers"],"always":["https://kith.test/users/alice/followers"]}},"quote":"https://far.test/users/bob/objects/1885493528743642147","quoteUri":"https://far.test/users/bob/objects/1885493528743642147","_misskey_quote":"https://far.test/users/bob/objects/1885493528743642147","content":"<p class=\"quote-inline\">RE: <a href=\"https://far.test/@bob/1885493528743642145\" target=\"_blank\" rel=\"nofollow noopener noreferrer\" translate=\"no\"><span class=\"invisible\">https://</span><span class=\"ellipsis\">far.test/@bob/1885493528743642</span><span class=\"invisible\">145</span></a></p><p>Quoting</p>","sensitive":false,"attachment":[],"tag":[],"replies":{"id":"https://kith.test/users/alice/objects/1885493528743642193/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1885493528743642193/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1885493528743642193/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1885493528743642193/likes","shares":"https://kith.test/users/alice/objects/1885493528743642193/shares","id":"https://kith.test/users/alice/objects/1885493528743642193","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1885493528743642192","actor":"https://kith.test/users/alice","published":"2026-12-24T21:12:32.113Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}},{"canReply":{"@id":"https://gotosocial.org/ns#canReply","@type":"@id"},"canLike":{"@id":"https://gotosocial.org/ns#canLike","@type":"@id"},"canAnnounce":{"@id":"https://gotosocial.org/ns#canAnnounce","@type":"@id"},"always":{"@id":"https://gotosocial.org/ns#always","@type":"@id"},"approvalRequired":{"@id":"https://gotosocial.org/ns#approvalRequired","@type":"@id"},"approvedBy":{"@id":"https://gotosocial.org/ns#approvedBy","@type":"@id"},"ReplyApproval":"https://gotosocial.org/ns#ReplyApproval"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T21:12:32Z","proofValue":"z3XkQhGN8iPemU9hYfUbvhxoprULrTYGyi6XNXAoDS9UBXxqVmoD6Ca9VxFHpTae7HQCN76PuAsP91NNfVKdWKHPj"}}',1798146752113);
replace into outgoing values (18,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885493528743642205','QuoteRequest','https://far.test/users/bob/objects/1885493528743642147',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"QuoteRequest","object":"https://far.test/users/bob/objects/1885493528743642147","instrument":"https://kith.test/users/alice/objects/1885493528743642193","to":["https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1885493528743642205","actor":"https://kith.test/users/alice","published":"2026-12-24T21:12:32.113Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T21:12:32Z","proofValue":"z49DuuPuNPcnmBirB9uxgi7S2CU63vh8tRXGkzM4WcDyPriziryHc7xWEZs25jpf6x363Gx2EFniA3akdgUAMk9PD"}}',1798146752113);
replace into outgoing values (19,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885493528743642208','Update','https://kith.test/users/alice/objects/1885493528743642193',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}},{"canReply":{"@id":"https://gotosocial.org/ns#canReply","@type":"@id"},"canLike":{"@id":"https://gotosocial.org/ns#canLike","@type":"@id"},"canAnnounce":{"@id":"https://gotosocial.org/ns#canAnnounce","@type":"@id"},"always":{"@id":"https://gotosocial.org/ns#always","@type":"@id"},"approvalRequired":{"@id":"https://gotosocial.org/ns#approvalRequired","@type":"@id"},"approvedBy":{"@id":"https://gotosocial.org/ns#approvedBy","@type":"@id"},"ReplyApproval":"https://gotosocial.org/ns#ReplyApproval"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"Update","object":{"published":"2026-12-24T21:12:32.113Z","type":"Note","url":"https://kith.test/@alice/1885493528743642191","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://www.w3.org/ns/activitystreams#Public"]},"canReply":{"automaticApproval":["https://kith.test/users/alice/followers"],"always":["https://kith.test/users/alice/followers"]}},"quote":"https://far.test/users/bob/objects/1885493528743642147","quoteUri":"https://far.test/users/bob/objects/1885493528743642147","_misskey_quote":"https://far.test/users/bob/objects/1885493528743642147","content":"<p class=\"quote-inline\">RE: <a href=\"https://far.test/@bob/1885493528743642145\" target=\"_blank\" rel=\"nofollow noopener noreferrer\" translate=\"no\"><span class=\"invisible\">https://</span><span class=\"ellipsis\">far.test/@bob/1885493528743642</span><span class=\"invisible\">145</span></a></p><p>Quoting</p>","sensitive":false,"attachment":[],"tag":[],"replies":{"id":"https://kith.test/users/alice/objects/1885493528743642193/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1885493528743642193/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1885493528743642193/replies?page=true"}},"likes":{"id":"https://kith.test/users/alice/objects/1885493528743642193/likes","type":"OrderedCollection"},"shares":{"id":"https://kith.test/users/alice/objects/1885493528743642193/shares","type":"OrderedCollection"},"id":"https://kith.test/users/alice/objects/1885493528743642193","attributedTo":"https://kith.test/users/alice","quoteAuthorization":"https://far.test/users/bob/approvals/ec1fb503-ed28-444f-b2ae-a357b2db8f27"},"id":"https://kith.test/users/alice/activities/1885493528743642208","actor":"https://kith.test/users/alice","published":"2026-12-24T21:12:32.113Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}},{"canReply":{"@id":"https://gotosocial.org/ns#canReply","@type":"@id"},"canLike":{"@id":"https://gotosocial.org/ns#canLike","@type":"@id"},"canAnnounce":{"@id":"https://gotosocial.org/ns#canAnnounce","@type":"@id"},"always":{"@id":"https://gotosocial.org/ns#always","@type":"@id"},"approvalRequired":{"@id":"https://gotosocial.org/ns#approvalRequired","@type":"@id"},"approvedBy":{"@id":"https://gotosocial.org/ns#approvedBy","@type":"@id"},"ReplyApproval":"https://gotosocial.org/ns#ReplyApproval"},{"QuoteRequest":"https://w3id.org/fep/044f#QuoteRequest","QuoteAuthorization":"https://w3id.org/fep/044f#QuoteAuthorization","quote":{"@id":"https://w3id.org/fep/044f#quote","@type":"@id"},"quoteAuthorization":{"@id":"https://w3id.org/fep/044f#quoteAuthorization","@type":"@id"},"interactingObject":{"@id":"https://gotosocial.org/ns#interactingObject","@type":"@id"},"interactionTarget":{"@id":"https://gotosocial.org/ns#interactionTarget","@type":"@id"},"quoteUri":"http://fedibird.com/ns#quoteUri","_misskey_quote":"https://misskey-hub.net/ns#_misskey_quote"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T21:12:32Z","proofValue":"z3HHUY4pSuMbGCGRgzyuT8wvj89hJq6a53oK7aP1BA5ewC8L9HaAHHD6qmt2Ustbg5Net22ufd8G2essS7KTP1435"}}',1798146752113);
replace into outgoing values (20,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885493528743642212','Create','https://kith.test/users/alice/objects/1885493528743642213',1,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"Create","object":{"published":"2026-12-24T21:12:32.113Z","type":"Note","url":"https://kith.test/@alice/1885493528743642211","to":["https://kith.test/users/alice/followers"],"interactionPolicy":{"canQuote":{"automaticApproval":["https://kith.test/users/alice"]}},"content":"<p>Not sent yet</p>","sensitive":false,"attachment":[],"tag":[],"replies":{"id":"https://kith.test/users/alice/objects/1885493528743642213/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1885493528743642213/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1885493528743642213/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1885493528743642213/likes","shares":"https://kith.test/users/alice/objects/1885493528743642213/shares","id":"https://kith.test/users/alice/objects/1885493528743642213","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1885493528743642212","actor":"https://kith.test/users/alice","published":"2026-12-24T21:12:32.113Z","to":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"},{"interactionPolicy":{"@id":"https://gotosocial.org/ns#interactionPolicy","@type":"@id"},"canQuote":{"@id":"https://gotosocial.org/ns#canQuote","@type":"@id"},"automaticApproval":{"@id":"https://gotosocial.org/ns#automaticApproval","@type":"@id"},"manualApproval":{"@id":"https://gotosocial.org/ns#manualApproval","@type":"@id"}}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T21:12:32Z","proofValue":"z31zj9WFjpJPXbY8VLxfE6tS9nn9DsXjuM2D7TsBv2HeZfdA8YzEnwsL2hMYZrjZPTCZrnDSBBBKthHZhys4HvpSK"}}',1798146752113);
replace into pairs values (1885493528743642112,1885493528743642114,'Rye & ''wheat'' 😀',0,1798146752113,1798146752113);
replace into pairs values (1885493528743642112,1885493528743642115,'',0,1798146752113,1798146752113);
replace into pairs values (1885493528743642112,1885493528743642116,'',0,1798146752113,1798146752113);
replace into passwords values (1885493528743642112,'scrypt$32768$8$3$yFIGFxyXpPLWpp2rNT8mpA$pFhx-aw_uhsrdOENDxXTuwFIidGvvGs0B8OOKJbD4bk');
replace into pins values (1885493528743642170,1885493528743642112,1885493528743642161);
replace into poll_votes values (1885493528743642173,1885493528743642112,0);
replace into post_edits values (1885493528743642167,1885493528743642161,'{"content":"<p>Rye &amp; ''wheat'' 😀 <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">#<span>bread</span></a></p>","spoiler":"","sensitive":false,"attachments":[{"id":"1885493528743642160","kind":"image","url":"https://kith.test/media/uploads/07/45c4b392a60af082cbab63f8cd29c7.jpg","previewUrl":"https://kith.test/media/uploads/ca/1d4e384f9ad4c8ee4127f20cdf553c.jpg","mediaType":"image/jpeg","description":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"emojis":[],"tags":["bread"],"mentionIds":[],"url":"https://kith.test/@alice/1885493528743642161","policy":{"quote":{"always":["public"],"withApproval":[]}}}',1798146752113);
replace into post_recipients values (1885493528743642173,1885493528743642112,1);
replace into post_recipients values (1885493528743642176,1885493528743642112,1);
replace into post_recipients values (1885493528743642191,1885493528743642114,0);
replace into post_search_config values ('secure-delete',1);
replace into post_search_config values ('version',5);
replace into post_search_content values (1885493528743642161,'rye wheat emoji128512 sourdough bread');
replace into post_search_content values (1885493528743642173,'alice which rye wheat');
replace into post_search_content values (1885493528743642176,'alice psst');
replace into post_search_content values (1885493528743642191,'re https far test bob 1885493528743642145 quoting');
replace into post_search_content values (1885493528743642211,'not sent yet');
replace into post_search_data values (1,X'0515');
replace into post_search_data values (10,X'000000020107070007010101020101030101040101050101060101070101');
replace into post_search_data values (137438953473,X'00000004');
replace into post_search_data values (274877906945,X'0000005C063062726561648D8AD3E5FF9CA08431010B656D6F6A693132383531328D8AD3E5FF9CA0843101037279658D8AD3E5FF9CA084310109736F7572646F7567688D8AD3E5FF9CA08431010577686561748D8AD3E5FF9CA084310410160E14');
replace into post_search_data values (412316860417,X'000000400630616C6963658D8AD3E5FF9CA0843D01037279658D8AD3E5FF9CA0843D010577686561748D8AD3E5FF9CA0843D03036963688D8AD3E5FF9CA0843D04100E10');
replace into post_search_data values (549755813889,X'000000230630616C6963658D8AD3E5FF9CA084400104707373748D8AD3E5FF9CA084400410');
replace into post_search_data values (687194767361,X'00000004');
replace into post_search_data values (824633720833,X'0000007C1430313838353439333532383734333634323134358D8AD3E5FF9CA0844F0103626F628D8AD3E5FF9CA0844F01036661728D8AD3E5FF9CA0844F010568747470738D8AD3E5FF9CA0844F010771756F74696E678D8AD3E5FF9CA0844F010272658D8AD3E5FF9CA0844F0104746573748D8AD3E5FF9CA0844F041E0E0E10120D');
replace into post_search_data values (962072674305,X'0000002F04306E6F748D8AD3E5FF9CA08463010473656E748D8AD3E5FF9CA0846301037965748D8AD3E5FF9CA08463040E0F');
replace into post_search_idx values (1,X'',2);
replace into post_search_idx values (2,X'',2);
replace into post_search_idx values (3,X'',2);
replace into post_search_idx values (4,X'',2);
replace into post_search_idx values (5,X'',2);
replace into post_search_idx values (6,X'',2);
replace into post_search_idx values (7,X'',2);
replace into post_tags values ('bread',1885493528743642161);
replace into posts values (1885493528743642161,'https://kith.test/users/alice/objects/1885493528743642163',1885493528743642112,1,'public',NULL,NULL,NULL,NULL,1885493528743642161,NULL,1,1798146752113,1798146752113,0,0,0,NULL,NULL,'{"content":"<p>Rye &amp; ''wheat'' 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">#<span>bread</span></a></p>","spoiler":"","sensitive":false,"attachments":[{"id":"1885493528743642160","kind":"image","url":"https://kith.test/media/uploads/07/45c4b392a60af082cbab63f8cd29c7.jpg","previewUrl":"https://kith.test/media/uploads/ca/1d4e384f9ad4c8ee4127f20cdf553c.jpg","mediaType":"image/jpeg","description":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"emojis":[],"tags":["bread"],"mentionIds":[],"url":"https://kith.test/@alice/1885493528743642161","policy":{"quote":{"always":["public"],"withApproval":[]}}}','Rye & ''wheat'' 😀, sourdough #bread',NULL,0,NULL);
replace into posts values (1885493528743642173,'https://far.test/users/bob/objects/1885493528743642147',1885493528743642114,0,'public',NULL,NULL,NULL,NULL,1885493528743642173,NULL,0,1798146752113,NULL,0,1,1,NULL,NULL,'{"content":"<p><span class=\"h-card\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">@<span>alice</span></a></span> Which?</p>","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":["1885493528743642112"],"poll":{"options":[{"title":"Rye","votes":1},{"title":"Wheat","votes":0}],"multiple":false,"expiresAt":1798233152113,"voters":1,"hideTotals":false},"url":"https://far.test/@bob/1885493528743642145","policy":{"quote":{"always":["public"],"withApproval":[]}}}',NULL,NULL,1,'[{"name":"🍞","count":1}]');
replace into posts values (1885493528743642176,'https://far.test/users/bob/objects/1885493528743642151',1885493528743642114,0,'direct',NULL,NULL,NULL,NULL,1885493528743642176,NULL,0,1798146752113,NULL,0,0,0,NULL,NULL,'{"content":"<p><span class=\"h-card\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">@<span>alice</span></a></span> Psst</p>","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":["1885493528743642112"],"url":"https://far.test/@bob/1885493528743642149","policy":{"quote":{"always":[],"withApproval":[]}}}',NULL,NULL,0,NULL);
replace into posts values (1885493528743642184,'https://kith.test/users/alice/activities/1885493528743642183',1885493528743642112,1,'public',1885493528743642173,NULL,NULL,NULL,1885493528743642184,NULL,0,1798146752113,NULL,0,0,0,NULL,NULL,'{"content":"","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":[]}',NULL,NULL,0,NULL);
replace into posts values (1885493528743642191,'https://kith.test/users/alice/objects/1885493528743642193',1885493528743642112,1,'public',NULL,NULL,NULL,NULL,1885493528743642191,NULL,0,1798146752113,NULL,0,0,0,NULL,NULL,'{"content":"<p class=\"quote-inline\">RE: <a href=\"https://far.test/@bob/1885493528743642145\" target=\"_blank\" rel=\"nofollow noopener noreferrer\"><span class=\"invisible\">https://</span><span class=\"ellipsis\">far.test/@bob/1885493528743642</span><span class=\"invisible\">145</span></a></p><p>Quoting</p>","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":[],"url":"https://kith.test/@alice/1885493528743642191","quote":{"uri":"https://far.test/users/bob/objects/1885493528743642147","unasked":false,"state":"accepted","postId":"1885493528743642173","approval":"https://far.test/users/bob/approvals/ec1fb503-ed28-444f-b2ae-a357b2db8f27"},"policy":{"quote":{"always":["public"],"withApproval":[]},"reply":{"always":["followers"],"withApproval":[]}}}','Quoting',NULL,0,NULL);
replace into posts values (1885493528743642211,'https://kith.test/users/alice/objects/1885493528743642213',1885493528743642112,1,'private',NULL,NULL,NULL,NULL,1885493528743642211,NULL,0,1798146752113,NULL,0,0,0,NULL,NULL,'{"content":"<p>Not sent yet</p>","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":[],"url":"https://kith.test/@alice/1885493528743642211","policy":{"quote":{"always":[],"withApproval":[]}}}','Not sent yet',NULL,0,NULL);
replace into reactions values (1885493528743642190,1885493528743642173,1885493528743642112,'🍞',NULL,'https://kith.test/users/alice/activities/1885493528743642189');
replace into remote_keys values ('https://far.test/users/bob#ed25519-key','https://far.test/users/bob');
replace into remote_keys values ('https://far.test/users/bob#main-key','https://far.test/users/bob');
replace into remote_keys values ('https://far.test/users/carol#ed25519-key','https://far.test/users/carol');
replace into remote_keys values ('https://far.test/users/carol#main-key','https://far.test/users/carol');
replace into remote_keys values ('https://far.test/users/dave#ed25519-key','https://far.test/users/dave');
replace into remote_keys values ('https://far.test/users/dave#main-key','https://far.test/users/dave');
replace into report_posts values (1885493528743642201,1885493528743642173,'https://far.test/users/bob/objects/1885493528743642147','@alice Which?

Rye

Wheat');
replace into reports values (1885493528743642201,1885493528743642112,1885493528743642114,'other','Rye & ''wheat'' 😀',0,1798146752113,1798146752113,NULL,NULL);
replace into scheduled_posts values (1885493528743642200,1885493528743642112,1829682752113,'{"text":"Later","sensitive":false,"language":null,"quotePolicy":"public","visibility":"public","replyRule":null}',NULL,NULL,1798146752113);
replace into schedules values ('every:accounts.erase-deleted',1798146752113);
replace into schedules values ('every:accounts.refresh-listed',1798146752113);
replace into schedules values ('every:auth.prune',1798146752113);
replace into schedules values ('every:cleanup.round',1798146752113);
replace into schedules values ('every:media.prune-cache',1798146752113);
replace into schedules values ('every:media.prune-uploads',1798146752113);
replace into schedules values ('every:media.sweep-scratch',1798146752113);
replace into schedules values ('every:moderation.drop-evidence',1798146752113);
replace into schedules values ('every:moderation.refresh-block-lists',1798146752113);
replace into schedules values ('every:notifications.seal-tokens',1798146752113);
replace into schedules values ('every:previews.prune',1798146752113);
replace into schedules values ('every:prune-imports',1798146752113);
replace into schedules values ('every:resend-follows',1798146752113);
replace into schedules values ('every:retention',1798146752113);
replace into schedules values ('every:scheduling.overdue',1798146752113);
replace into schedules values ('every:search.reindex',1798146752113);
replace into schedules values ('every:timelines.trim',1798146752113);
replace into schedules values ('every:trends.forget',1798146752113);
replace into schedules values ('every:trends.rank',1798146752113);
replace into settings values ('media_link_secret','a69218d988641cea36b899e1cd96f2635b2891781d8b77cc55e72fe761664189');
replace into settings values ('origin','https://kith.test');
replace into settings values ('processes','1');
replace into severances values (1885493528743642131,1885493528743642112,'user_domain_block','far.test',1,1,1798146752113,NULL,1798146752113);
replace into severed values (1885493528743642132,1885493528743642131,1885493528743642114,'following',1,1,0,NULL,0,'[]','requested',NULL);
replace into severed values (1885493528743642135,1885493528743642131,1885493528743642115,'follower',0,1,0,NULL,0,'[]','never_accepted',NULL);
replace into severed values (1885493528743642137,1885493528743642131,1885493528743642114,'follower',1,1,0,NULL,0,'[]','preapproved',NULL);
replace into signing_keys values ('https://kith.test/actor','-----BEGIN PRIVATE KEY-----
MIIEvgIBADANBgkqhkiG9w0BAQEFAASCBKgwggSkAgEAAoIBAQC52+qzrFsi91ZN
UjyhZQpdKoRNoO5Ac0tkC1z/A8n69g2PWO68te6vbsrz3Pb4wj87D6HmancTKFYt
wq8HCUzi+Fda66W/71jeFF0l8TX+ksaRTQU19RO7WRB43LMIJOlJOUYCgn9Moliz
3h5nktHynUziLCcjag8rL+T4hfOtL2Pexhy3dE5TE5FBE2jv1C4+4lLekJdpRLPR
MZj5cUikM2CxA9Qrv5VcLdMKfhQuKQJP/MD2vs7FoiqG/31HjB/y4sAJ2ODEU3oP
z1dOpgI/LmfB8sraAp9TdC9sMtsKuud3Nxk0XhMbh32X85knSGQhK3ef72Rj5V/u
eYq71b9XAgMBAAECggEAIoNuIBNfkSyxAAbHb4kd1ZMxomDCHYHLfDaH/GsttMbA
WeA/5Rc7zaQbWBGuYx9fMo6CmBEpL4uMBU9jxUC64GMRhbbAvtWpgQPzEDqstit3
aEAPOafbFC1D283QCTEhiRFzqL+m+AolwrD6oG0pQ45mWpGsau0lB/YK5QOq7nvP
Wuo/mO2GMsj+qvZsYiSRrlP2sn+rlTerPOSP3DpFEs5kTqHdz1tm1ter5NiJTwhn
rh3GflzC5Zb8sY9yDmq56mc6ve98njVmeAQFLpNwk+7Z1XjsZMLvYIjBUuQKZEau
9E65NTKbFo0F57ZyM6e//GRxEzBvgI4Qfp80rmGxIQKBgQDgMHBG40n9/2771BxN
oL1NrSTQ7sv3mczfQk5g4XLzYBrvZL7+qJsLYUNF7Lsqc0++AZ1KU803dPkyQUWd
mghpZJW9alLPlKCqrtGQBM1IzxucgR1Ji1cFnK5L/GgOQunyHfqrab1n6k2C8Cv0
5t1wP9/+TFDulsm9Dy5EiSpmbwKBgQDUOyd2bglDvbhTizuyFAtPvkItR9s26No5
WP/PsyW51ZZLaawxPh8Qz72wPABKdZs9WoAue39CMuBe9JGexAF/VdwnEusxgMSt
BPj1DH6VsN/PKLYqT9ICD3SG2LrUApD8L2yxsfpmQZbyGX1N9mqfps6+4JDmG+pZ
ccpXn7VpmQKBgQCAMBIy5klrm395LOpWFL/JR2RStwgXdnCng8FPMfnJYT1lfsSa
1gt5MU8HD3phpneFHGU0l8AyoobOjnXgzK9cm+/m04GwQbqwfa9D2wsKQ6n1DfqS
D8NdaR5cQmG5LdeY4j1vf9GWNmnFodBwgwVA5rUMMdTg54VIvgJlm8yLrwKBgQCk
964/El1FOK2U0v999rKsM5nBFL/DONCYDyQZUImcn/eJewSL6lu/d5tc5+bZ+fzH
fhdxCjHrRRy+8qBWpsj7L8RG4x/KhOtcCidyY1nqBWiS4HRpA06cp2LOhp0Cu1Pz
kvGMVmnrHkS0vzd1aHuMyd6e5HP9SempyRedcNlU0QKBgGBQAK+QTT3u+5ca77+w
iducds64oQSlj/p/T1HA94Y4HoChEIqa54Lu55Zg4/XLsgFEBfrU/T17/IXrGGOk
7Z+2P0YgvpGKmEmI8Fspzrm/29E1jN2T6gucZ48dXkA3EBGC9874Gol3gx6lwL1j
w54T636+9sEHNAPbd2Ejga/s
-----END PRIVATE KEY-----
','-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEIH17SJXhHjqZbgRpRaLMH2DG5Q/yrOQvLajmna7qkZSt
-----END PRIVATE KEY-----
');
replace into signing_keys values ('https://kith.test/users/alice','-----BEGIN PRIVATE KEY-----
MIIEvQIBADANBgkqhkiG9w0BAQEFAASCBKcwggSjAgEAAoIBAQDaFFJuTXhdnge2
J84yEJdAs7ymZHmK+bR3NA9tnSfuDopUEIh1iBFDml/iqdZnQM6nOjFFv2asg6ib
Snxt7FnTEsF12DZBQr8SUPnhCkESySrIN2HMMXwVxd2ohdlFQ8ezW6xlD5ONBQwR
D+9/xE3PAfwKezUz07DHqlfJ7wjRdinS1kTa3+7K7Mhvz23xp808kXu5DbEypUlQ
BM9M3dUgZ8ExMqH2m2+Kg3GLADATBCwCJkbZjOOt7a2V2kYK0AeoEB5h5RnWZSIp
JFR5x4o8psurfL6bksM3lG0tjxqiB535GIkIr8GS8Cxv8XYFQOxqAJ33kgZF0fJY
Lc448I5JAgMBAAECggEAZpRGjeHc61RJVlJ0+DG7o9CnvTDnxwpb6/JOC4Zv4Ndw
E8jPF1HQpRb5YVn4Iwtl6V1DDgbRGfa4GYu46c/SFKnu3Cq+ooXt8ISsdUFoiJid
ih4a33yrXGZ9NCb5o04VonVNqx/fjObB3Ui8pEHHQ8cwMhHwXZeGwPSMZM0OPc/T
s/rDzrIstzTbfW7ptPbAuLNeCy/ePTxaVWHofdTqQnvVunB4XK/6rgTpIV/8ApUC
qS6gXcB9lIBgygRgaYHj0RabsU24dYju2GF85cEOuIU0QUZbdFGOHwX8zX+M82ci
cAOXkbhCI/9w1JIwiIIEy6/wEUfSwUy9YpKEQrhOLQKBgQD2XmNhZH4+r6WQjT0/
b6Pf+v2J1HQKmXilwhdnDLM1iHlPYhNrPbdzp3amVR82aH3ioXRuilL80X1mDbpb
j1+SfsGTrdZw8WLkSUAfXuWob8RYowioUTTrHfEUzlRd43y6o7/NjpV1Xye8HIhx
sAybKoWVNYiee8KWrCdR/j0QIwKBgQDimtHPR2U44ILt9O/hD94PsNbybZtoY59k
jRHsOfnxNLWmIgPPlIXRM8fQ7glSvAezVQINfN5PSgHesY/yeNRGIjg4rFKKvTgV
llhGnfOCIxW/Xxi5Zms16QXto8NGTqXx8qpCmoyqyZCTkdN0IzlOSSYuiowu1i4p
aT36CgQYowKBgHtKnxdVMCx0wDlHxVfiqbLkK093h57qUMs7B3UlkOWAZ50Haspn
N1BkhOcWgCk9P4pT3C2ZgZBN0iBpTFKXvG9Wic861q7szd2KntFUL0AMtsjYxfNd
uErVUBlmbCgUOQ459jmLWlZDiWIFMW8beCOKsxEJmlYdfzLh8keBINPbAoGBAJ9B
pZDioW4Ow5XPHcNz7mHiq74ncCA2W7BEQMNfn5x4qe0/XKRHwqBbnuPkVyMRSOwt
I0stZeQdpCDJc9w6NR2xMQgLe9tLzp3FUvcWTSw50i/z+qFaLKDvyx3PiQ7heVkI
bcZvbcsd7AD6bLzjgIPXfwEYmBrWpgyujUMsROK3AoGAFH5bONMBLwssuNMRvUdm
r8Ob/zE7VxGkvUjiTbB+/LVanSm3SjvR4j26Nxud/WjGYdDyKXCwgQ6d13RnNhIc
GABPZDOBY1ci6bwlnxwwVOqEXPQ05XB5ocHP4f32larPpkKs1gqrVv5GWU+xcr7l
Atb28F8HZmLeuC15JCdjjik=
-----END PRIVATE KEY-----
','-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEIIIUmKrNLbLxYJ4iCedYQyW3U3wHIZP3YNApDheU4t8h
-----END PRIVATE KEY-----
');
replace into tokens values (1885493528743642113,'Nps2XdfGwqzgfYU6DKPa4t4iTe6eEjl7-Ksdn1XDUGY',1885493528743642112,NULL,'read write follow push admin:read admin:write',1798146752113);
replace into users values (1885493528743642112,1,'Rye & ''wheat'' 😀','[{"name":"Bakes","value":"Rye & ''wheat'' 😀"}]','public',0,NULL,NULL,'public','{}','[]');
delete from sqlite_sequence;
replace into sqlite_sequence values ('documents',47);
replace into sqlite_sequence values ('collection_items',35);
replace into sqlite_sequence values ('outgoing',20);
replace into sqlite_sequence values ('lanes',20);
replace into sqlite_sequence values ('jobs',13);
