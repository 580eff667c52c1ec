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
);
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
);
CREATE TABLE users (
  account_id integer primary key references accounts (id) on delete cascade,
  admin boolean not null default false,
  note_source text not null default '',
  fields_source json_text not null default '[]',
  default_visibility text not null default 'public',
  default_sensitive boolean not null default false,
  default_language text
);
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
  updated_at bigint not null,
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
  created_at bigint not null,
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
  created_at bigint not null,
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
  target_id bigint references accounts (id) on delete set null,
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
);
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
);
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
);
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
CREATE TABLE followed_tags (id integer primary key, account_id bigint not null references accounts (id) on delete cascade, tag text not null, unique (account_id, tag));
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
);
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
  list_id bigint not null references block_lists (id) on delete cascade,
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
CREATE INDEX severances_target on severances (target_id) where target_id is not null;
replace into account_stats values (1885153678224000000,1,1,3,1797822645401);
replace into account_stats values (1885153678224000002,1,1,1,1797822645401);
replace into account_stats values (1885153678224000003,0,0,0,NULL);
replace into account_stats values (1885153678224000004,0,0,0,NULL);
replace into account_words values ('alice',1885153678224000000);
replace into account_words values ('alice@kith.test',1885153678224000000);
replace into account_words values ('bob',1885153678224000002);
replace into account_words values ('bob@far.test',1885153678224000002);
replace into account_words values ('carol',1885153678224000003);
replace into account_words values ('carol@far.test',1885153678224000003);
replace into account_words values ('dave',1885153678224000004);
replace into account_words values ('dave@far.test',1885153678224000004);
replace into accounts values (1885153678224000000,'https://kith.test/users/alice',1,'alice','kith.test','kith.test','alice@kith.test',NULL,'Person','','<p>Rye &amp; &#39;wheat&#39; 😀</p>','https://kith.test/@alice',NULL,NULL,'[{"name":"Bakes","value":"Rye &amp; &#39;wheat&#39; 😀"}]','[]','[]',NULL,NULL,1,0,0,'https://kith.test/users/alice/inbox',NULL,'https://kith.test/users/alice/followers','https://kith.test/users/alice/featured',NULL,NULL,NULL,NULL,NULL,0,1797822645401,1797822645401);
replace into accounts values (1885153678224000002,'https://far.test/users/bob',0,'bob','far.test','far.test','bob@far.test','bob@far.test','Person','','','https://far.test/@bob',NULL,NULL,'[]','[]','[]',NULL,NULL,0,0,0,'https://far.test/users/bob/inbox','https://far.test/inbox','https://far.test/users/bob/followers','https://far.test/users/bob/featured',NULL,NULL,NULL,NULL,NULL,0,1797822645401,1797822645401);
replace into accounts values (1885153678224000003,'https://far.test/users/carol',0,'carol','far.test','far.test','carol@far.test','carol@far.test','Person','','','https://far.test/@carol',NULL,NULL,'[]','[]','[]',NULL,NULL,0,0,0,'https://far.test/users/carol/inbox','https://far.test/inbox','https://far.test/users/carol/followers','https://far.test/users/carol/featured',NULL,NULL,NULL,NULL,NULL,0,1797822645401,1797822645401);
replace into accounts values (1885153678224000004,'https://far.test/users/dave',0,'dave','far.test','far.test','dave@far.test','dave@far.test','Person','','','https://far.test/@dave',NULL,NULL,'[]','[]','[]',NULL,NULL,0,0,0,'https://far.test/users/dave/inbox','https://far.test/inbox','https://far.test/users/dave/followers','https://far.test/users/dave/featured',NULL,NULL,NULL,NULL,NULL,0,1797822645401,1797822645401);
replace into audit_log values (1885153678224000075,1885153678224000000,'domain_rule.create','spam.test','sever',1797822645401);
replace into blocks values (1885153678224000039,1885153678224000000,1885153678224000004,'https://kith.test/users/alice/activities/1885153678224000038','Rye & ''wheat'' 😀',1797822645401);
replace into bookmarks values (1885153678224000067,1885153678224000000,1885153678224000058);
replace into collection_items values (1,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885153678224000005',1797822645401);
replace into collection_items values (2,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885153678224000006',1797822645401);
replace into collection_items values (3,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885153678224000008',1797822645401);
replace into collection_items values (4,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885153678224000012',1797822645401);
replace into collection_items values (5,'https://kith.test/users/alice/inbox','https://far.test/users/carol/activities/1885153678224000015',1797822645401);
replace into collection_items values (6,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885153678224000014',1797822645401);
replace into collection_items values (7,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885153678224000021',1797822645401);
replace into collection_items values (8,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885153678224000023',1797822645401);
replace into collection_items values (9,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885153678224000025',1797822645401);
replace into collection_items values (10,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885153678224000027',1797822645401);
replace into collection_items values (11,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885153678224000021',1797822645401);
replace into collection_items values (12,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885153678224000032',1797822645401);
replace into collection_items values (13,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885153678224000025',1797822645401);
replace into collection_items values (14,'https://kith.test/users/alice/inbox','https://far.test/users/carol/activities/1885153678224000029',1797822645401);
replace into collection_items values (15,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885153678224000038',1797822645401);
replace into collection_items values (16,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885153678224000048',1797822645401);
replace into collection_items values (17,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885153678224000052',1797822645401);
replace into collection_items values (18,'https://kith.test/users/alice/featured','https://kith.test/users/alice/objects/1885153678224000049',1797822645401);
replace into collection_items values (19,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885153678224000055',1797822645401);
replace into collection_items values (20,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885153678224000033',1797822645401);
replace into collection_items values (21,'broadcast https://far.test/users/bob','https://far.test/users/bob/activities/1885153678224000033',1797822645401);
replace into collection_items values (22,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885153678224000037',1797822645401);
replace into collection_items values (23,'stance Like https://kith.test/users/alice https://far.test/users/bob/objects/1885153678224000034','https://kith.test/users/alice/activities/1885153678224000065',1797822645401);
replace into collection_items values (24,'https://kith.test/users/alice/liked','https://far.test/users/bob/objects/1885153678224000034',1797822645401);
replace into collection_items values (25,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885153678224000065',1797822645401);
replace into collection_items values (26,'stance Announce https://kith.test/users/alice https://far.test/users/bob/objects/1885153678224000034','https://kith.test/users/alice/activities/1885153678224000068',1797822645401);
replace into collection_items values (27,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885153678224000068',1797822645401);
replace into collection_items values (28,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885153678224000071',1797822645401);
replace into collection_items values (29,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885153678224000081',1797822645401);
replace into conversation_accounts values (1885153678224000063,1885153678224000002);
replace into conversation_posts values (1885153678224000063,1885153678224000061);
replace into conversations values (1885153678224000063,1885153678224000000,1885153678224000061,'hFPQuhOEa19axSN-OY170T43J_xwgg7NSfoY1JsdOqg',1885153678224000061,1);
replace into deliveries values (1,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797822645401);
replace into deliveries values (2,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797822645401);
replace into deliveries values (3,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797822645401);
replace into deliveries values (4,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797822645401);
replace into deliveries values (5,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797822645401);
replace into deliveries values (6,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797822645401);
replace into deliveries values (7,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797822645401);
replace into deliveries values (8,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797822645401);
replace into deliveries values (9,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797822645401);
replace into deliveries values (10,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797822645401);
replace into deliveries values (11,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797822645401);
replace into deliveries values (12,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797822645401);
replace into deliveries values (13,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797822645401);
replace into deliveries values (14,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797822645401);
replace into deliveries values (15,'https://far.test/inbox','far.test','https://kith.test/users/alice','pending',0,NULL,NULL,1797822645401);
replace into documents values (1,'https://kith.test/actor','Application','https://kith.test/actor','{"id":"https://kith.test/actor","type":"Application","inbox":"https://kith.test/actor/inbox","outbox":"https://kith.test/actor/outbox","followers":"https://kith.test/actor/followers","following":"https://kith.test/actor/following","liked":"https://kith.test/actor/liked","featured":"https://kith.test/actor/featured","endpoints":{"sharedInbox":"https://kith.test/inbox"},"preferredUsername":"kith.test","url":"https://kith.test/","manuallyApprovesFollowers":true,"publicKey":{"id":"https://kith.test/actor#main-key","owner":"https://kith.test/actor","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAjIF2itGJ2kxFxRyd2t8N\nf754O2vmlUwqqgLFYi/gZjw0qOAV+3VxigS/cNLWWU3ldc78CPXuPtofsfSCilIP\nOrup+mGTaDJ9+BUFZe84lvdizVUm9/QodHcSzArw3mpPHVftekZg2Ye8tX6r0p+u\nelszzhmfuvlm7nU399rRBdmGXHAkDVByh+KmcAZmMBft31ecqR/LCTO8JoRYN21F\nQBqJAz8Vwqo+UXv1QEsX3WjQh2cpwnfiWX2Jw5JPYwOr9ain0uhU0hSy1B7vsdtw\nnMPXz4OhExYgB+ObsRBydDAFnJe7nz12m6G3Pk17yScqwt9qNRolHFQrH97vL6f0\nfQIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://kith.test/actor#ed25519-key","type":"Multikey","controller":"https://kith.test/actor","publicKeyMultibase":"z6MkqCTesPac8PuYcsAWeAhNpvjuyrFCD9X6hAqZRcYVaaJd"}]}',1797822645401);
replace into documents values (2,'https://kith.test/users/alice','Person','https://kith.test/users/alice','{"id":"https://kith.test/users/alice","type":"Person","inbox":"https://kith.test/users/alice/inbox","outbox":"https://kith.test/users/alice/outbox","followers":"https://kith.test/users/alice/followers","following":"https://kith.test/users/alice/following","liked":"https://kith.test/users/alice/liked","featured":"https://kith.test/users/alice/featured","endpoints":{"sharedInbox":"https://kith.test/inbox","oauthAuthorizationEndpoint":"https://kith.test/oauth/authorize","oauthTokenEndpoint":"https://kith.test/oauth/token"},"name":"","summary":"<p>Rye &amp; &#39;wheat&#39; 😀</p>","attachment":[{"type":"PropertyValue","name":"Bakes","value":"Rye &amp; &#39;wheat&#39; 😀"}],"manuallyApprovesFollowers":true,"discoverable":false,"preferredUsername":"alice","url":"https://kith.test/@alice","published":"2026-12-21T03:10:45.401Z","publicKey":{"id":"https://kith.test/users/alice#main-key","owner":"https://kith.test/users/alice","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAuIhWUjWGUu2oexFN/Yuf\nrXxupLTaZLrduYSZMFWvlVB6IIizgtYo+YhroU3BNaG9dQGUtMvePriP0a4fuxMI\nSOe+f5UTBBdpDup919BpQ2sSBfh4ol2cxJOI9qB8+7+jCMZsBY2qud4WurUV0I6e\nGsg78iupOjbltNLLi20Wo/lE1i6ym7KD3pk/+Z8lfSpl3lba+Dgk1P4GrFDe/yKj\nK1dazFnUECQkCmIPEa8OFpK/IXUYZLaYY+JK5CiyNlKXPnfVFqr6T/P6CLI9MXic\nYuIfPapZDv3AANTmi3OI1EU8ouskkzXp5+FwZ08GoYaQetNKFY8jLXfQ5o0G9WzZ\nwQIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://kith.test/users/alice#ed25519-key","type":"Multikey","controller":"https://kith.test/users/alice","publicKeyMultibase":"z6MkqyvcHpTje6nRVzyx3WfeX4cRQ9gRY1hzHBZhm8kEiAde"}],"updated":"2026-12-21T03:10:45.402Z"}',1797822645401);
replace into documents values (3,'https://far.test/users/bob','Person','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob","type":"Person","inbox":"https://far.test/users/bob/inbox","outbox":"https://far.test/users/bob/outbox","followers":"https://far.test/users/bob/followers","following":"https://far.test/users/bob/following","liked":"https://far.test/users/bob/liked","featured":"https://far.test/users/bob/featured","endpoints":{"sharedInbox":"https://far.test/inbox","oauthAuthorizationEndpoint":"https://far.test/oauth/authorize","oauthTokenEndpoint":"https://far.test/oauth/token"},"name":"","summary":"","attachment":[],"manuallyApprovesFollowers":false,"discoverable":false,"preferredUsername":"bob","url":"https://far.test/@bob","published":"2026-12-21T03:10:45.401Z","publicKey":{"id":"https://far.test/users/bob#main-key","owner":"https://far.test/users/bob","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAweLwQ8HzWRgHrsih4lZt\nL0r+ihw9B2IUL0aiurj+nzNqt0GaU+9bj/vhKKCLuhl4ga6XNm37Awit8ddb5pnG\nfuhzbC7gSxHy9X0qLrVyglPpwSIJdBs7r+I/YOzsEdbXvtl93rDtcJmcX7r/pO/1\n44vQTVsSzk8MHcuLGXopkerjM+caEiNjj3nFFB+Su0VB6YEmjRaAEkL4+iwpPPV3\nhI9EH29HXTJTTYnBh0iaEO8607EGajvl4uVjfdORerxeWgv4uYw0oVIAfAE4r+AJ\nrqoxFUEugImlMLcysdvnF8XQzdbA7Z7/BcQ7tstiEeFziw9YzVFiW7NF1KrmZfIp\nnwIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://far.test/users/bob#ed25519-key","type":"Multikey","controller":"https://far.test/users/bob","publicKeyMultibase":"z6MkgxqbKRwRu2uLDsJH64jzgFkSVmNPBwXUy9xMg69fKRTg"}]}',1797822645401);
replace into documents values (4,'https://far.test/users/carol','Person','https://far.test/users/carol','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/carol","type":"Person","inbox":"https://far.test/users/carol/inbox","outbox":"https://far.test/users/carol/outbox","followers":"https://far.test/users/carol/followers","following":"https://far.test/users/carol/following","liked":"https://far.test/users/carol/liked","featured":"https://far.test/users/carol/featured","endpoints":{"sharedInbox":"https://far.test/inbox","oauthAuthorizationEndpoint":"https://far.test/oauth/authorize","oauthTokenEndpoint":"https://far.test/oauth/token"},"name":"","summary":"","attachment":[],"manuallyApprovesFollowers":false,"discoverable":false,"preferredUsername":"carol","url":"https://far.test/@carol","published":"2026-12-21T03:10:45.401Z","publicKey":{"id":"https://far.test/users/carol#main-key","owner":"https://far.test/users/carol","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAjIF2itGJ2kxFxRyd2t8N\nf754O2vmlUwqqgLFYi/gZjw0qOAV+3VxigS/cNLWWU3ldc78CPXuPtofsfSCilIP\nOrup+mGTaDJ9+BUFZe84lvdizVUm9/QodHcSzArw3mpPHVftekZg2Ye8tX6r0p+u\nelszzhmfuvlm7nU399rRBdmGXHAkDVByh+KmcAZmMBft31ecqR/LCTO8JoRYN21F\nQBqJAz8Vwqo+UXv1QEsX3WjQh2cpwnfiWX2Jw5JPYwOr9ain0uhU0hSy1B7vsdtw\nnMPXz4OhExYgB+ObsRBydDAFnJe7nz12m6G3Pk17yScqwt9qNRolHFQrH97vL6f0\nfQIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://far.test/users/carol#ed25519-key","type":"Multikey","controller":"https://far.test/users/carol","publicKeyMultibase":"z6MkqCTesPac8PuYcsAWeAhNpvjuyrFCD9X6hAqZRcYVaaJd"}]}',1797822645401);
replace into documents values (5,'https://far.test/users/dave','Person','https://far.test/users/dave','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/dave","type":"Person","inbox":"https://far.test/users/dave/inbox","outbox":"https://far.test/users/dave/outbox","followers":"https://far.test/users/dave/followers","following":"https://far.test/users/dave/following","liked":"https://far.test/users/dave/liked","featured":"https://far.test/users/dave/featured","endpoints":{"sharedInbox":"https://far.test/inbox","oauthAuthorizationEndpoint":"https://far.test/oauth/authorize","oauthTokenEndpoint":"https://far.test/oauth/token"},"name":"","summary":"","attachment":[],"manuallyApprovesFollowers":false,"discoverable":false,"preferredUsername":"dave","url":"https://far.test/@dave","published":"2026-12-21T03:10:45.401Z","publicKey":{"id":"https://far.test/users/dave#main-key","owner":"https://far.test/users/dave","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAsCR0s2MEVqgCaoOFH/DQ\nvNG3SArhPOPLsIME+ycgxeUKtJejfHJIyRpDqqEr4WY0WehpvyPzmWFVnDeSg7Aj\nNEn6D0qG4XCdg69GcUrEPfkyW1XmxV7KdD/w74yqbYR7Yxte0orF3yX4hqOy/afp\nkR43DWoTIUhFVM3Adnsxag6oNYGSExTQrwLZRa3HYelnpbm8+BFKM7WsBTfQjjiU\nQmPdf7JcXdk8MNT9jNnoZaRnuKGeRt5ajRKcHLoHPyCk0nYBnNVFWMIjdy8XX8cv\nx8m5IC8zz85t5dXv+81sq2RsgiH0Z5SnGOrDFLqjTCt8muHtKPxOPJWD3rWpDHzZ\nuQIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://far.test/users/dave#ed25519-key","type":"Multikey","controller":"https://far.test/users/dave","publicKeyMultibase":"z6MkrbvasCNXxDhjELCy7U9wgUK6QSXe9pVGwsyPBEH3qR29"}]}',1797822645401);
replace into documents values (7,'https://kith.test/users/alice/activities/1885153678224000005','Update','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885153678224000005","type":"Update","actor":"https://kith.test/users/alice","object":"https://kith.test/users/alice","published":"2026-12-21T03:10:45.402Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"]}',1797822645401);
replace into documents values (8,'https://kith.test/users/alice/activities/1885153678224000006','Follow','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885153678224000006","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1797822645401}',1797822645401);
replace into documents values (9,'https://far.test/users/bob/activities/1885153678224000008','Accept','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885153678224000008","type":"Accept","actor":"https://far.test/users/bob","object":{"id":"https://kith.test/users/alice/activities/1885153678224000006","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://kith.test/users/alice"],"urn:kith:sequence":1797822645401,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-21T03:10:45Z","proofValue":"z5CkBxYuewd59XhDjfG9pSoCZkzaxGfhaUHUedDRj2Wh7PTZpz8eJQogWbNqFKgRDQHK6cMsxZLcXrJkzPnCuXX8m"}}',1797822645401);
replace into documents values (10,'https://far.test/users/bob/activities/1885153678224000012','Follow','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885153678224000012","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1797822645401,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-21T03:10:45Z","proofValue":"z4WhRos68jFctSFSBNZDjF15LECCvhoW34C6PSyjGn4jvKjXu9u8NXqqqZxgzWwC9zbzrtgaBTzV11DfguFUrD4ZG"}}',1797822645401);
replace into documents values (11,'https://far.test/users/carol/activities/1885153678224000015','Follow','https://far.test/users/carol','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/carol/activities/1885153678224000015","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1797822645401,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/carol#ed25519-key","created":"2026-12-21T03:10:45Z","proofValue":"z5WwT93iUQ1GLX3uddX7G2wHAXeEashxTtwmeWqXFuUGVNYJ8xiAASgezTXFn4BCBpN4S3kM4RwTGcrK2j3vkoEth"}}',1797822645401);
replace into documents values (12,'https://kith.test/users/alice/activities/1885153678224000014','Accept','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885153678224000014","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885153678224000012","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1797822645401}',1797822645401);
replace into documents values (13,'https://kith.test/users/alice/activities/1885153678224000021','Undo','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885153678224000021","type":"Undo","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice/activities/1885153678224000006","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1797822645402}',1797822645401);
replace into documents values (14,'https://kith.test/users/alice/activities/1885153678224000023','Reject','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885153678224000023","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/carol/activities/1885153678224000015","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice"},"to":["https://far.test/users/carol"],"urn:kith:sequence":1797822645401}',1797822645401);
replace into documents values (15,'https://kith.test/users/alice/activities/1885153678224000025','Reject','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885153678224000025","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885153678224000012","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1797822645402}',1797822645401);
replace into documents values (16,'https://kith.test/users/alice/activities/1885153678224000027','Follow','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885153678224000027","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1797822645403}',1797822645401);
replace into documents values (17,'https://far.test/users/bob/activities/1885153678224000019','Undo','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885153678224000019","type":"Undo","actor":"https://far.test/users/bob","object":{"id":"https://far.test/users/bob/activities/1885153678224000012","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://kith.test/users/alice"],"urn:kith:sequence":1797822645402,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-21T03:10:45Z","proofValue":"z2S2yWMBEbMG3Gb5Gvgo2F6w4qpUKUR69zzaQRPfP87r8vwWZSL8gf6dXVPRYB42mRkZLfG9YkHSWdnf6xKQ8wHGU"}}',1797822645401);
replace into documents values (18,'https://far.test/users/bob/activities/1885153678224000021','Accept','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885153678224000021","type":"Accept","actor":"https://far.test/users/bob","object":{"id":"https://kith.test/users/alice/activities/1885153678224000027","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://kith.test/users/alice"],"urn:kith:sequence":1797822645402,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-21T03:10:45Z","proofValue":"z2tDxJYZoGjZzJ35UHsGkYprG1D2T5G4Lwsr5j2HRbqpBm1hgpQvWx3ZhCbDe8GUgrQbaLeNLYRMhDWg5NeQb6d9c"}}',1797822645401);
replace into documents values (19,'https://far.test/users/bob/activities/1885153678224000025','Follow','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885153678224000025","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1797822645403,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-21T03:10:45Z","proofValue":"z4eUbUuypcWUtw35NrA7Ey2gNmjM5zNhdSCz6cmUvT2D1cE4zkfPUWxuEUVZnhJpS4Sx1W4L8B6tC1y3dPhwVd7AD"}}',1797822645401);
replace into documents values (20,'https://kith.test/users/alice/activities/1885153678224000032','Accept','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885153678224000032","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885153678224000025","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1797822645403}',1797822645401);
replace into documents values (21,'https://far.test/users/carol/activities/1885153678224000029','Follow','https://far.test/users/carol','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/carol/activities/1885153678224000029","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1797822645402,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/carol#ed25519-key","created":"2026-12-21T03:10:45Z","proofValue":"zJQoJ9NK5G1HswqkR4Vkra8h28wpmMoALuRbwA2WYJwqPnqK3kmwFeKU5dmDdNTjy1Q9C5BMncuhzUcbcAs61s8L"}}',1797822645401);
replace into documents values (22,'https://kith.test/users/alice/activities/1885153678224000038','Block','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885153678224000038","type":"Block","actor":"https://kith.test/users/alice","object":"https://far.test/users/dave","to":["https://far.test/users/dave"],"urn:kith:sequence":1797822645401}',1797822645401);
replace into documents values (23,'https://kith.test/users/alice/objects/1885153678224000049','Note','https://kith.test/users/alice','{"published":"2026-12-21T03:10:45.401Z","type":"Note","url":"https://kith.test/@alice/1885153678224000047","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"content":"<p>Rye &amp; &#39;wheat&#39; 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/96/0186dba6907fccb039ce91d780ca84.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":"https://kith.test/users/alice/objects/1885153678224000049/replies","likes":"https://kith.test/users/alice/objects/1885153678224000049/likes","shares":"https://kith.test/users/alice/objects/1885153678224000049/shares","id":"https://kith.test/users/alice/objects/1885153678224000049","attributedTo":"https://kith.test/users/alice","updated":"2026-12-21T03:10:45.402Z"}',1797822645401);
replace into documents values (24,'https://kith.test/users/alice/activities/1885153678224000048','Create','https://kith.test/users/alice','{"type":"Create","object":"https://kith.test/users/alice/objects/1885153678224000049","id":"https://kith.test/users/alice/activities/1885153678224000048","actor":"https://kith.test/users/alice","published":"2026-12-21T03:10:45.401Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"]}',1797822645401);
replace into documents values (26,'https://kith.test/users/alice/activities/1885153678224000052','Update','https://kith.test/users/alice','{"type":"Update","object":"https://kith.test/users/alice/objects/1885153678224000049","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885153678224000052","actor":"https://kith.test/users/alice","published":"2026-12-21T03:10:45.401Z"}',1797822645401);
replace into documents values (27,'https://kith.test/users/alice/activities/1885153678224000055','Add','https://kith.test/users/alice','{"type":"Add","object":"https://kith.test/users/alice/objects/1885153678224000049","target":"https://kith.test/users/alice/featured","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885153678224000055","actor":"https://kith.test/users/alice","published":"2026-12-21T03:10:45.401Z"}',1797822645401);
replace into documents values (28,'https://far.test/users/bob/activities/1885153678224000033','Create','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":"https://far.test/users/bob/objects/1885153678224000034","id":"https://far.test/users/bob/activities/1885153678224000033","actor":"https://far.test/users/bob","published":"2026-12-21T03:10:45.401Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://far.test/users/bob/followers","https://kith.test/users/alice"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-21T03:10:45Z","proofValue":"z5TuxdoRWurwnr5DB3X4YzCKrkigEfj8hcXSyojEYvKWJWT6uY2Rp3jkatdwQmYSLB88BUd2YBCjua8yPBm3zoKC6"}}',1797822645401);
replace into documents values (29,'https://far.test/users/bob/objects/1885153678224000034','Question','https://far.test/users/bob','{"published":"2026-12-21T03:10:45.401Z","type":"Question","url":"https://far.test/@bob/1885153678224000032","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://far.test/users/bob/followers","https://kith.test/users/alice"],"content":"<p><span class=\"h-card\" translate=\"no\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\">@<span>alice</span></a></span> Which?</p>","sensitive":false,"attachment":[],"tag":[{"type":"Mention","href":"https://kith.test/users/alice","name":"@alice@kith.test"}],"oneOf":[{"type":"Note","name":"Rye","replies":{"type":"Collection","totalItems":0}},{"type":"Note","name":"Wheat","replies":{"type":"Collection","totalItems":0}}],"endTime":"2026-12-22T03:10:45.401Z","votersCount":0,"replies":"https://far.test/users/bob/objects/1885153678224000034/replies","likes":"https://far.test/users/bob/objects/1885153678224000034/likes","shares":"https://far.test/users/bob/objects/1885153678224000034/shares","id":"https://far.test/users/bob/objects/1885153678224000034","attributedTo":"https://far.test/users/bob"}',1797822645401);
replace into documents values (30,'https://far.test/users/bob/activities/1885153678224000037','Create','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":"https://far.test/users/bob/objects/1885153678224000038","id":"https://far.test/users/bob/activities/1885153678224000037","actor":"https://far.test/users/bob","published":"2026-12-21T03:10:45.401Z","to":["https://kith.test/users/alice"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-21T03:10:45Z","proofValue":"zFmTUQ4t5X8fJvbSia5ytu2gDA3Q6gAfXiNQXpHWRrFwS6GFJyzDLQ3t8qfzjieLxXptJdc5SAJJixrzqGj5ufKz"}}',1797822645401);
replace into documents values (31,'https://far.test/users/bob/objects/1885153678224000038','Note','https://far.test/users/bob','{"published":"2026-12-21T03:10:45.401Z","type":"Note","url":"https://far.test/@bob/1885153678224000036","to":["https://kith.test/users/alice"],"content":"<p><span class=\"h-card\" translate=\"no\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\">@<span>alice</span></a></span> Psst</p>","sensitive":false,"attachment":[],"tag":[{"type":"Mention","href":"https://kith.test/users/alice","name":"@alice@kith.test"}],"replies":"https://far.test/users/bob/objects/1885153678224000038/replies","likes":"https://far.test/users/bob/objects/1885153678224000038/likes","shares":"https://far.test/users/bob/objects/1885153678224000038/shares","id":"https://far.test/users/bob/objects/1885153678224000038","attributedTo":"https://far.test/users/bob"}',1797822645401);
replace into documents values (32,'https://kith.test/users/alice/activities/1885153678224000065','Like','https://kith.test/users/alice','{"type":"Like","object":"https://far.test/users/bob/objects/1885153678224000034","id":"https://kith.test/users/alice/activities/1885153678224000065","actor":"https://kith.test/users/alice","published":"2026-12-21T03:10:45.401Z","to":["https://far.test/users/bob"]}',1797822645401);
replace into documents values (33,'https://kith.test/users/alice/activities/1885153678224000068','Announce','https://kith.test/users/alice','{"type":"Announce","object":"https://far.test/users/bob/objects/1885153678224000034","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1885153678224000068","actor":"https://kith.test/users/alice","published":"2026-12-21T03:10:45.401Z"}',1797822645401);
replace into documents values (34,'https://kith.test/users/alice/objects/1885153678224000072','Note','https://kith.test/users/alice','{"published":"2026-12-21T03:10:45.401Z","type":"Note","name":"Rye","inReplyTo":"https://far.test/users/bob/objects/1885153678224000034","to":["https://far.test/users/bob"],"replies":"https://kith.test/users/alice/objects/1885153678224000072/replies","likes":"https://kith.test/users/alice/objects/1885153678224000072/likes","shares":"https://kith.test/users/alice/objects/1885153678224000072/shares","id":"https://kith.test/users/alice/objects/1885153678224000072","attributedTo":"https://kith.test/users/alice","url":"https://kith.test/@alice/1885153678224000073"}',1797822645401);
replace into documents values (35,'https://kith.test/users/alice/activities/1885153678224000071','Create','https://kith.test/users/alice','{"type":"Create","object":"https://kith.test/users/alice/objects/1885153678224000072","id":"https://kith.test/users/alice/activities/1885153678224000071","actor":"https://kith.test/users/alice","published":"2026-12-21T03:10:45.401Z","to":["https://far.test/users/bob"]}',1797822645401);
replace into documents values (36,'https://kith.test/users/alice/objects/1885153678224000082','Note','https://kith.test/users/alice','{"published":"2026-12-21T03:10:45.401Z","type":"Note","url":"https://kith.test/@alice/1885153678224000080","to":["https://kith.test/users/alice/followers"],"content":"<p>Not sent yet</p>","sensitive":false,"attachment":[],"tag":[],"replies":"https://kith.test/users/alice/objects/1885153678224000082/replies","likes":"https://kith.test/users/alice/objects/1885153678224000082/likes","shares":"https://kith.test/users/alice/objects/1885153678224000082/shares","id":"https://kith.test/users/alice/objects/1885153678224000082","attributedTo":"https://kith.test/users/alice"}',1797822645401);
replace into documents values (37,'https://kith.test/users/alice/activities/1885153678224000081','Create','https://kith.test/users/alice','{"type":"Create","object":"https://kith.test/users/alice/objects/1885153678224000082","id":"https://kith.test/users/alice/activities/1885153678224000081","actor":"https://kith.test/users/alice","published":"2026-12-21T03:10:45.401Z","to":["https://kith.test/users/alice/followers"]}',1797822645401);
replace into domain_blocks values (1885153678224000041,1885153678224000000,'paused.test','pause',1797822645401);
replace into domain_rules values (1885153678224000076,'spam.test','sever',0,0,0,'Rye & ''wheat'' 😀','',1797822645401,1797822645401);
replace into favourites values (1885153678224000066,1885153678224000000,1885153678224000058,'https://kith.test/users/alice/activities/1885153678224000065');
replace into feed_entries values (1885153678224000000,1885153678224000047);
replace into feed_entries values (1885153678224000000,1885153678224000058);
replace into feed_entries values (1885153678224000000,1885153678224000061);
replace into feed_entries values (1885153678224000000,1885153678224000069);
replace into feed_entries values (1885153678224000000,1885153678224000080);
replace into filter_keywords values (1885153678224000044,1885153678224000043,'rye',1);
replace into filters values (1885153678224000043,1885153678224000000,'Rye','["home"]','warn',NULL);
replace into followed_tags values (1885153678224000045,1885153678224000000,'bread');
replace into follower_days values (1885153678224000000,20808,2,1);
replace into follows values (1885153678224000030,1885153678224000000,1885153678224000002,1,1,'https://kith.test/users/alice/activities/1885153678224000027',1,1,'["en"]',1,0,NULL,NULL,1797822645401);
replace into follows values (1885153678224000033,1885153678224000002,1885153678224000000,0,1,'https://far.test/users/bob/activities/1885153678224000025',1,0,NULL,0,0,NULL,NULL,1797822645401);
replace into follows values (1885153678224000036,1885153678224000003,1885153678224000000,0,0,'https://far.test/users/carol/activities/1885153678224000029',1,0,NULL,0,0,NULL,NULL,1797822645401);
replace into import_rows values (1885153678224000077,0,1,'bob@far.test','{"address":"bob@far.test","hideNotifications":true}','1885153678224000002','would_add',NULL,0,0);
replace into imports values (1885153678224000077,1885153678224000000,'mutes','merge',1,'finished',0,1797822645401,1797822645401);
replace into jobs values (1,'relationships.end-mute','{"payload":{"accountId":"1885153678224000000","targetId":"1885153678224000003"}}','end-mute 1885153678224000000 1885153678224000003',1797826245401,0,NULL,0);
replace into jobs values (2,'posts.end-poll','{"payload":{"postId":"1885153678224000058"}}','end-poll 1885153678224000058',1797909045401,0,NULL,0);
replace into jobs values (3,'moderation.enforce','{"payload":null}','moderation.enforce',1797822705401,0,NULL,0);
replace into lanes values (15,'https://kith.test/users/alice','https://far.test/inbox','far.test',1,1797822645401,0,0,NULL);
replace into list_members values (1885153678224000042,1885153678224000002);
replace into lists values (1885153678224000042,1885153678224000000,'Rye & ''wheat'' 😀','list',0);
replace into marks values (1885153678224000000,1885153678224000002,'answer',1797822645403);
replace into marks values (1885153678224000000,1885153678224000002,'follow',1797822645403);
replace into marks values (1885153678224000000,1885153678224000003,'answer',1797822645401);
replace into marks values (1885153678224000000,1885153678224000004,'block',1797822645401);
replace into marks values (1885153678224000002,1885153678224000000,'answer',1797822645402);
replace into marks values (1885153678224000002,1885153678224000000,'follow',1797822645403);
replace into marks values (1885153678224000003,1885153678224000000,'follow',1797822645402);
replace into media values (1885153678224000046,1885153678224000000,1885153678224000047,0,NULL,'uploads/96/0186dba6907fccb039ce91d780ca84.jpg','uploads/7d/57158d3919ae86bbe27fa58caaa723.jpg','Rye & ''wheat'' 😀',NULL,'U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1',64,48);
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
replace into mutes values (1885153678224000040,1885153678224000000,1885153678224000003,1,1797826245401,NULL,1797822645401);
replace into notifications values (1885153678224000026,1885153678224000000,'severed_relationships',1885153678224000000,NULL,1885153678224000019,1797822645401);
replace into notifications values (1885153678224000034,1885153678224000000,'follow',1885153678224000002,NULL,NULL,1797822645401);
replace into notifications values (1885153678224000037,1885153678224000000,'follow_request',1885153678224000003,NULL,NULL,1797822645401);
replace into notifications values (1885153678224000060,1885153678224000000,'mention',1885153678224000002,1885153678224000058,NULL,1797822645401);
replace into notifications values (1885153678224000064,1885153678224000000,'mention',1885153678224000002,1885153678224000061,NULL,1797822645401);
replace into outgoing values (1,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885153678224000006','Follow','https://far.test/users/bob',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885153678224000006","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1797822645401,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:10:45Z","proofValue":"z4txyGGR88z63H4eis14djaswstP8AeqZaYbmHMr3Xw9dgmXbaXb5Tqn6mukyjaUhhsHsNQhwTDnRc5PvPwAxgogM"}}',1797822645401);
replace into outgoing values (2,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885153678224000014','Accept','https://far.test/users/bob/activities/1885153678224000012',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885153678224000014","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885153678224000012","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1797822645401,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:10:45Z","proofValue":"z3WAMnNqFWYE5ELQTTjHvkv8cKpJrHAgMFAL1fUHJtMt7FdzZm8SmJyzqUTaGDV92zY1ixMFBLJYo2FcZSbEUQEHp"}}',1797822645401);
replace into outgoing values (3,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885153678224000021','Undo','https://kith.test/users/alice/activities/1885153678224000006',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885153678224000021","type":"Undo","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice/activities/1885153678224000006","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1797822645402,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:10:45Z","proofValue":"z4crZbzCn4bWZqamN2oUoY17gHhySb3RTE1Jg3cW9JBdTTwqcHE7JM7koE5jrcaL9YkaDMJH7YQkfgS4645dAJ1kC"}}',1797822645401);
replace into outgoing values (4,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885153678224000023','Reject','https://far.test/users/carol/activities/1885153678224000015',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885153678224000023","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/carol/activities/1885153678224000015","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice"},"to":["https://far.test/users/carol"],"urn:kith:sequence":1797822645401,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:10:45Z","proofValue":"z4u39jxD4BtkDXRioEfadqXAF4eGoCRAs23ziR97aZC8s216TYUuaY2jnMfyjQmUiZmV7Ur6ttFhuhWYizZ1nmRin"}}',1797822645401);
replace into outgoing values (5,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885153678224000025','Reject','https://far.test/users/bob/activities/1885153678224000012',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885153678224000025","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885153678224000012","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1797822645402,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:10:45Z","proofValue":"z2qWYokNYCoTDt5HawttgZYaZYFWosKrdoiW94Bw2WnE3dzywgsugtN3Rhxxnybw7apq5KGPtXwb4f4eRSpq1E4nT"}}',1797822645401);
replace into outgoing values (6,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885153678224000027','Follow','https://far.test/users/bob',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885153678224000027","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1797822645403,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:10:45Z","proofValue":"z2xxYbC5oQa9K4bgiTZZtfasDs9Q1nRnveYCvaSkppGvtEh4pqr6i9fk3U61GYqMuYgs1KGSeGyZTyMffww1qEECo"}}',1797822645401);
replace into outgoing values (7,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885153678224000032','Accept','https://far.test/users/bob/activities/1885153678224000025',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885153678224000032","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885153678224000025","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1797822645403,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:10:45Z","proofValue":"z2YBbGVUzRb8uy5QLsYXfRN2V5CzQ2jVBWDp6jDC2syZk8waZRvd6MVZUfA8GCuofNfQqX1AmZS2iDSRT9RvPSf2D"}}',1797822645401);
replace into outgoing values (8,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885153678224000038','Block','https://far.test/users/dave',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885153678224000038","type":"Block","actor":"https://kith.test/users/alice","object":"https://far.test/users/dave","to":["https://far.test/users/dave"],"urn:kith:sequence":1797822645401,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:10:45Z","proofValue":"zTvZBL41niRJKz7sHKezgHZcHrvjQp8EYw5TGe8DhoVwp8NSyALbYwVLuetWKMbapterzeKfUPtiTaFKTK2gwPTF"}}',1797822645401);
replace into outgoing values (9,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885153678224000048','Create','https://kith.test/users/alice/objects/1885153678224000049',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":{"published":"2026-12-21T03:10:45.401Z","type":"Note","url":"https://kith.test/@alice/1885153678224000047","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"content":"<p>Rye &amp; &#39;wheat&#39; 😀 <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/96/0186dba6907fccb039ce91d780ca84.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":"https://kith.test/users/alice/objects/1885153678224000049/replies","likes":"https://kith.test/users/alice/objects/1885153678224000049/likes","shares":"https://kith.test/users/alice/objects/1885153678224000049/shares","id":"https://kith.test/users/alice/objects/1885153678224000049","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1885153678224000048","actor":"https://kith.test/users/alice","published":"2026-12-21T03:10:45.401Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:10:45Z","proofValue":"z3EaDjMvic3BCt3SJhw3JjVTbX2jfJTMzjSA5ckczewqfsCKWPFVkeFMphqJ9tb2nkqxe2zz3hamxf1AjjMoBU3r7"}}',1797822645401);
replace into outgoing values (10,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885153678224000052','Update','https://kith.test/users/alice/objects/1885153678224000049',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Update","object":{"published":"2026-12-21T03:10:45.401Z","type":"Note","url":"https://kith.test/@alice/1885153678224000047","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"content":"<p>Rye &amp; &#39;wheat&#39; 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/96/0186dba6907fccb039ce91d780ca84.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":"https://kith.test/users/alice/objects/1885153678224000049/replies","likes":"https://kith.test/users/alice/objects/1885153678224000049/likes","shares":"https://kith.test/users/alice/objects/1885153678224000049/shares","id":"https://kith.test/users/alice/objects/1885153678224000049","attributedTo":"https://kith.test/users/alice","updated":"2026-12-21T03:10:45.402Z"},"to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885153678224000052","actor":"https://kith.test/users/alice","published":"2026-12-21T03:10:45.401Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:10:45Z","proofValue":"z2ak3qXSmtGL72ztWEbo4JvW5xbxwgk9nggsdfxbSqjUzsHx4hHoxnFbNAV6vsHdQD8eQuykupwat7bC9a289Yhyz"}}',1797822645401);
replace into outgoing values (11,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885153678224000055','Add','https://kith.test/users/alice/objects/1885153678224000049',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Add","object":"https://kith.test/users/alice/objects/1885153678224000049","target":"https://kith.test/users/alice/featured","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885153678224000055","actor":"https://kith.test/users/alice","published":"2026-12-21T03:10:45.401Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:10:45Z","proofValue":"z4XvNZfkmubMTbgUv4GBHj2d2pvM2AjdpkLUnaHXhBb5UXR8ncXgtwJoGefRVPkA7tkUtqkK3nvtHzdoEsfJ6js5P"}}',1797822645401);
replace into outgoing values (12,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885153678224000065','Like','https://far.test/users/bob/objects/1885153678224000034',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Like","object":"https://far.test/users/bob/objects/1885153678224000034","id":"https://kith.test/users/alice/activities/1885153678224000065","actor":"https://kith.test/users/alice","published":"2026-12-21T03:10:45.401Z","to":["https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:10:45Z","proofValue":"z3WLJED1AhLrAKAbwB8QzsBe6rBpwRWh24MbrEwF6NLQF235ewKca3K6EMZWHrUcNWoBj9nwvMWxWewhKFH6WsvDM"}}',1797822645401);
replace into outgoing values (13,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885153678224000068','Announce','https://far.test/users/bob/objects/1885153678224000034',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Announce","object":"https://far.test/users/bob/objects/1885153678224000034","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1885153678224000068","actor":"https://kith.test/users/alice","published":"2026-12-21T03:10:45.401Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:10:45Z","proofValue":"z2SfGNsNQFJoCrp5eURw6264HzFscpLosHMb9UuvFZ1JPJiKUGxj2MAt44EDFqwYRzwZxSrcKa6L5jtsiNWkKnXPB"}}',1797822645401);
replace into outgoing values (14,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885153678224000071','Create','https://kith.test/users/alice/objects/1885153678224000072',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":{"published":"2026-12-21T03:10:45.401Z","type":"Note","name":"Rye","inReplyTo":"https://far.test/users/bob/objects/1885153678224000034","to":["https://far.test/users/bob"],"replies":"https://kith.test/users/alice/objects/1885153678224000072/replies","likes":"https://kith.test/users/alice/objects/1885153678224000072/likes","shares":"https://kith.test/users/alice/objects/1885153678224000072/shares","id":"https://kith.test/users/alice/objects/1885153678224000072","attributedTo":"https://kith.test/users/alice","url":"https://kith.test/@alice/1885153678224000073"},"id":"https://kith.test/users/alice/activities/1885153678224000071","actor":"https://kith.test/users/alice","published":"2026-12-21T03:10:45.401Z","to":["https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:10:45Z","proofValue":"z412q6TXdqun6ZgBsqp3qeXpTtCRcgRmUo4fZPanBXd8FrjMPByqmyS5ahMcbUJnZruSx622p32P3fGNDENTUc3Ro"}}',1797822645401);
replace into outgoing values (15,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885153678224000081','Create','https://kith.test/users/alice/objects/1885153678224000082',1,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":{"published":"2026-12-21T03:10:45.401Z","type":"Note","url":"https://kith.test/@alice/1885153678224000080","to":["https://kith.test/users/alice/followers"],"content":"<p>Not sent yet</p>","sensitive":false,"attachment":[],"tag":[],"replies":"https://kith.test/users/alice/objects/1885153678224000082/replies","likes":"https://kith.test/users/alice/objects/1885153678224000082/likes","shares":"https://kith.test/users/alice/objects/1885153678224000082/shares","id":"https://kith.test/users/alice/objects/1885153678224000082","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1885153678224000081","actor":"https://kith.test/users/alice","published":"2026-12-21T03:10:45.401Z","to":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:10:45Z","proofValue":"z3sLmL4w4EvrWLmp1WkKcbZm9MRrPtnKycboHKktmA9cV866DnesyJ6o1cw5TppB7fo68EMYQZobCxr78XSx72hre"}}',1797822645401);
replace into pairs values (1885153678224000000,1885153678224000002,'Rye & ''wheat'' 😀',0,1797822645401,1797822645401);
replace into pairs values (1885153678224000000,1885153678224000003,'',0,1797822645401,1797822645401);
replace into pairs values (1885153678224000000,1885153678224000004,'',0,1797822645401,1797822645401);
replace into passwords values (1885153678224000000,'scrypt$32768$8$3$D_R1pCBPb1st1vXdvgKWuA$92Iz_jpOosaHZJ0cjuhprKUvKbHsBbcMjy57XND9rMA');
replace into pins values (1885153678224000056,1885153678224000000,1885153678224000047);
replace into poll_votes values (1885153678224000058,1885153678224000000,0);
replace into post_edits values (1885153678224000053,1885153678224000047,'{"content":"<p>Rye &amp; ''wheat'' 😀 <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">#<span>bread</span></a></p>","spoiler":"","sensitive":false,"attachments":[{"id":"1885153678224000046","kind":"image","url":"https://kith.test/media/uploads/96/0186dba6907fccb039ce91d780ca84.jpg","previewUrl":"https://kith.test/media/uploads/7d/57158d3919ae86bbe27fa58caaa723.jpg","mediaType":"image/jpeg","description":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"emojis":[],"tags":["bread"],"mentionIds":[],"url":"https://kith.test/@alice/1885153678224000047"}',1797822645401);
replace into post_recipients values (1885153678224000058,1885153678224000000,1);
replace into post_recipients values (1885153678224000061,1885153678224000000,1);
replace into post_search_config values ('version',4);
replace into post_search_content values (1885153678224000047,'rye wheat sourdough bread');
replace into post_search_content values (1885153678224000058,'alice which rye wheat');
replace into post_search_content values (1885153678224000061,'alice psst');
replace into post_search_content values (1885153678224000080,'not sent yet');
replace into post_search_data values (1,X'040D');
replace into post_search_data values (10,X'000000000105050005010101020101030101040101050101');
replace into post_search_data values (137438953473,X'00000032063062726561648D8AAD94C2A6A0842F01037279658D8AAD94C2A6A0842F010577686561748D8AAD94C2A6A0842F04100E');
replace into post_search_data values (274877906945,X'0000004C063062726561648D8AAD94C2A6A0842F000001037279658D8AAD94C2A6A0842F00000109736F7572646F7567688D8AAD94C2A6A0842F010577686561748D8AAD94C2A6A0842F000004121014');
replace into post_search_data values (412316860417,X'000000400630616C6963658D8AAD94C2A6A0843A01037279658D8AAD94C2A6A0843A010577686561748D8AAD94C2A6A0843A03036963688D8AAD94C2A6A0843A04100E10');
replace into post_search_data values (549755813889,X'000000230630616C6963658D8AAD94C2A6A0843D0104707373748D8AAD94C2A6A0843D0410');
replace into post_search_data values (687194767361,X'0000002F04306E6F748D8AAD94C2A6A08450010473656E748D8AAD94C2A6A0845001037965748D8AAD94C2A6A08450040E0F');
replace into post_search_idx values (1,X'',2);
replace into post_search_idx values (2,X'',2);
replace into post_search_idx values (3,X'',2);
replace into post_search_idx values (4,X'',2);
replace into post_search_idx values (5,X'',2);
replace into post_tags values ('bread',1885153678224000047);
replace into posts values (1885153678224000047,'https://kith.test/users/alice/objects/1885153678224000049',1885153678224000000,1,'public',NULL,NULL,NULL,NULL,1885153678224000047,NULL,1,1797822645401,1797822645401,0,0,0,NULL,NULL,'{"content":"<p>Rye &amp; ''wheat'' 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">#<span>bread</span></a></p>","spoiler":"","sensitive":false,"attachments":[{"id":"1885153678224000046","kind":"image","url":"https://kith.test/media/uploads/96/0186dba6907fccb039ce91d780ca84.jpg","previewUrl":"https://kith.test/media/uploads/7d/57158d3919ae86bbe27fa58caaa723.jpg","mediaType":"image/jpeg","description":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"emojis":[],"tags":["bread"],"mentionIds":[],"url":"https://kith.test/@alice/1885153678224000047"}','Rye & ''wheat'' 😀, sourdough #bread');
replace into posts values (1885153678224000058,'https://far.test/users/bob/objects/1885153678224000034',1885153678224000002,0,'public',NULL,NULL,NULL,NULL,1885153678224000058,NULL,0,1797822645401,NULL,0,1,1,NULL,NULL,'{"content":"<p><span class=\"h-card\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">@<span>alice</span></a></span> Which?</p>","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":["1885153678224000000"],"poll":{"options":[{"title":"Rye","votes":1},{"title":"Wheat","votes":0}],"multiple":false,"expiresAt":1797909045401,"voters":1,"hideTotals":false},"url":"https://far.test/@bob/1885153678224000032"}',NULL);
replace into posts values (1885153678224000061,'https://far.test/users/bob/objects/1885153678224000038',1885153678224000002,0,'direct',NULL,NULL,NULL,NULL,1885153678224000061,NULL,0,1797822645401,NULL,0,0,0,NULL,NULL,'{"content":"<p><span class=\"h-card\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">@<span>alice</span></a></span> Psst</p>","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":["1885153678224000000"],"url":"https://far.test/@bob/1885153678224000036"}',NULL);
replace into posts values (1885153678224000069,'https://kith.test/users/alice/activities/1885153678224000068',1885153678224000000,1,'public',1885153678224000058,NULL,NULL,NULL,1885153678224000069,NULL,0,1797822645401,NULL,0,0,0,NULL,NULL,'{"content":"","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":[]}',NULL);
replace into posts values (1885153678224000080,'https://kith.test/users/alice/objects/1885153678224000082',1885153678224000000,1,'private',NULL,NULL,NULL,NULL,1885153678224000080,NULL,0,1797822645401,NULL,0,0,0,NULL,NULL,'{"content":"<p>Not sent yet</p>","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":[],"url":"https://kith.test/@alice/1885153678224000080"}','Not sent yet');
replace into remote_keys values ('https://far.test/users/bob#ed25519-key','https://far.test/users/bob');
replace into remote_keys values ('https://far.test/users/bob#main-key','https://far.test/users/bob');
replace into remote_keys values ('https://far.test/users/carol#ed25519-key','https://far.test/users/carol');
replace into remote_keys values ('https://far.test/users/carol#main-key','https://far.test/users/carol');
replace into remote_keys values ('https://far.test/users/dave#ed25519-key','https://far.test/users/dave');
replace into remote_keys values ('https://far.test/users/dave#main-key','https://far.test/users/dave');
replace into report_posts values (1885153678224000074,1885153678224000058,'https://far.test/users/bob/objects/1885153678224000034','@alice Which?

Rye

Wheat');
replace into reports values (1885153678224000074,1885153678224000000,1885153678224000002,'other','Rye & ''wheat'' 😀',0,1797822645401,1797822645401,NULL,NULL);
replace into schedules values ('every:auth.prune',1797822645401);
replace into schedules values ('every:media.prune-cache',1797822645401);
replace into schedules values ('every:media.prune-uploads',1797822645401);
replace into schedules values ('every:moderation.refresh-block-lists',1797822645401);
replace into schedules values ('every:prune-imports',1797822645401);
replace into schedules values ('every:resend-follows',1797822645401);
replace into schedules values ('every:retention',1797822645401);
replace into schedules values ('every:timelines.trim',1797822645401);
replace into settings values ('media_link_secret','e3395a8aed32cd37618f12703c8d65043ce84ca433857b6a6fd8d951409ab14f');
replace into settings values ('origin','https://kith.test');
replace into settings values ('processes','1');
replace into severances values (1885153678224000019,1885153678224000000,'user_domain_block','far.test',NULL,1,1,1797822645401,NULL,1797822645401);
replace into severed values (1885153678224000020,1885153678224000019,1885153678224000002,'following',1,1,0,NULL,0,'[]','requested');
replace into severed values (1885153678224000022,1885153678224000019,1885153678224000003,'follower',0,1,0,NULL,0,'[]','never_accepted');
replace into severed values (1885153678224000024,1885153678224000019,1885153678224000002,'follower',1,1,0,NULL,0,'[]','preapproved');
replace into signing_keys values ('https://kith.test/actor','-----BEGIN PRIVATE KEY-----
MIIEvQIBADANBgkqhkiG9w0BAQEFAASCBKcwggSjAgEAAoIBAQCMgXaK0YnaTEXF
HJ3a3w1/vng7a+aVTCqqAsViL+BmPDSo4BX7dXGKBL9w0tZZTeV1zvwI9e4+2h+x
9IKKUg86u6n6YZNoMn34FQVl7ziW92LNVSb39Ch0dxLMCvDeak8dV+16RmDZh7y1
fqvSn656WzPOGZ+6+WbudTf32tEF2YZccCQNUHKH4qZwBmYwF+3fV5ypH8sJM7wm
hFg3bUVAGokDPxXCqj5Re/VASxfdaNCHZynCd+JZfYnDkk9jA6v1qKfS6FTSFLLU
Hu+x23Ccw9fPg6ETFiAH45uxEHJ0MAWcl7ufPXabobc+TXvJJyrC32o1GiUcVCsf
3u8vp/R9AgMBAAECggEAFHlZr+vNtdOEcoRzf4Jzl0hG1oh9brGidpNLIOjPabEJ
5AvXQtpVGPgNJMshn0d0ZtYqWsHqHXAvyyt73t0LSWiG4dctzDKuBs7wB5peztIu
AbQP/B9bdRvUJOB5Qz0O2edHUcMx91t0r6Z4MjZrjc/UEjXLVUsPaTMH3KRJmMY8
8wWVo1Smdzi0Ha5gNAqunPgtWfhJWm0LlLH3i+xXzmmkdwYFJdSgX/YhhskaDNvf
Ke3xgNY6gr1TPZw2V8B0H2gNKbwouCiM6ety+zSttK3pnEocDHIaasIM5Zk9sp6F
Llx6TfCLVN1vhlOE5FcNvVntcMdiU8oVfxR2ISwMvwKBgQDGkAnIFJVRdWO50WZt
P08CPIqUiJq2nVEYlVixguW77Kw/5e0vyA2v3Qz5YM2V2lMcnrOJ9WaFimh1mamy
Z3hETQXKND7UVtUoVi3YbMFrJ1JEkurRDUVUEjiT6yOxNpiUum5hKLxMsFJ37+//
Mhj6xDnPOSe8p5fUwnkP0/saLwKBgQC1JjFPE0sPYht4nK5+77Khhk1Q10Mhh1ja
IDJXiM5d+0F+q4MjRITzu5r0yhF3uCTlqcY/bqTNwpBCwpHj4gjRtubSy6qeu7hb
aUJylBjLiH7gfikL0pfATEbwUVWHr48glSDJ5FBCzqVfFBhWWFaIRHXpsA6mi3Km
vrUjj1FtEwKBgQCTWB9qEZwcLngqU3EmcGw4xKQxRI1KJcMf8vM2BmRj52SKphwz
8Mf3UJloFKV6JeC2xC2GmkvRnLuXSMfcU1uzk1RQkCRvfV//5rNufoWo9izeJgeJ
ycdAc6T4XuzFfDYNZ6qw/oF8hvsrdSkqvgo7S5F6bHdITzUj9IvRawRSkQKBgCwV
kFhrHJAw0vimQLz5fmJaucQbruWg95mVzkqJK5ephsXZ3X8etLBQDqTV7CxTbv9J
MsrLFWZRnCPzD+gCYR0QQto34Fzi2Dm+wwH5UpNts1rUuQ58gJu2tGjVklgD/HP0
dtdLLdEkUxBxZn7U3rIo3v0w8E/NjehQbuqpfSprAoGAVnuzdyfT2bPZQ6spY2RG
E1Cpwv3XDeYuw7jmmOT1TKgtTssOP7SrsYVLPwimTWDIuJUoKF9/umq/oHw4cVfS
6POfDPeaySSjZrg+UCNXq/cupsyNWHpNj95Qs+4B4/w7KkZ7BW1lnuux0ki0kSUy
HKS1y4ZMMOKgBeqRXAfpaw4=
-----END PRIVATE KEY-----
','-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEIAxMvK7DDnKHGYrYQGW9Sea3KCCiiWYf6tqpPeK2oL3T
-----END PRIVATE KEY-----
');
replace into signing_keys values ('https://kith.test/users/alice','-----BEGIN PRIVATE KEY-----
MIIEvQIBADANBgkqhkiG9w0BAQEFAASCBKcwggSjAgEAAoIBAQC4iFZSNYZS7ah7
EU39i5+tfG6ktNpkut25hJkwVa+VUHogiLOC1ij5iGuhTcE1ob11AZS0y94+uI/R
rh+7EwhI575/lRMEF2kO6n3X0GlDaxIF+HiiXZzEk4j2oHz7v6MIxmwFjaq53ha6
tRXQjp4ayDvyK6k6NuW00suLbRaj+UTWLrKbsoPemT/5nyV9KmXeVtr4OCTU/gas
UN7/IqMrV1rMWdQQJCQKYg8Rrw4Wkr8hdRhktphj4krkKLI2Upc+d9UWqvpP8/oI
sj0xeJxi4h89qlkO/cAA1OaLc4jURTyi6ySTNenn4XBnTwahhpB600oVjyMtd9Dm
jQb1bNnBAgMBAAECggEABn+mqpZ/+IOuH0dou7kjEnUDYIGN/2YlUNc+ndkmqdd/
tY2a5Myt/Lu1LqUSXNUpWumHVyam2Qae6f971pbA//BJYSza0pYQeRoA/Iy2aE1p
ARTTCsTJNJMNi8HzJNqG31Q9kaR/krQjkMe30PR01PSgR9MJzqcIR+n0iSB6X6Pk
McAOcX8IvNksQv1aCbRe5CabAxDHlGEE52+pDLggJ5Y0HxZUuvvBaaws9lvxpGom
PlXN1rZQ5Zdk/LnJ3VTGvv6HHHm7kme9QZJMcrFMbIg4ciwejLviqdGiwONE1y4x
xZVsOtQTaIdS+TA2SsZ7PweJbxk8TmZaU0HowtxsAQKBgQD8Z/49IR+bnpzUUxwA
6FX56cdFCB1teJqQj87JaMtR2Bxa8w+8dVxMGjbvJPSH3s9sLVaKAVnHEBZGuswb
nL6LvntxQ9Vt5Xl2HXInGS7N/gJNtHoot56Fvh3qu3ZunpKRlF92r0IR82A6fOvQ
N36g8xawEZsMpizy7+3eprOFMQKBgQC7KPLER9TEU0u3DpjE2jguq6Heg974c9Y7
DVxRcPEs+cpWqm5+ZCeiGF3a38L0NZFWcwFBIa5/QgSFQeZInGQemncN3IBbmLJ0
sEqCr2MxkvHmkRyWSq3TI5/ZXqCgXxEQrs0kUtZQH66FRsMakzT3WUkx50Mgxf/O
QZOert65kQKBgQCB4hGV60GUlt4k9E9ouCXl4ELGZxKdjn4a/aVvRxm5F/gfZQwn
8kx4bNTv4phigmlCRWJOybslEEYmR2FYpCP5TR/AfSOK1ZbXDPf83pyTK66Lxd9G
rJZKRDao36Zl7fuGJk+phy38hrxx3G6MSsJCmFSIbcbXj3t517UT6bxfQQKBgAxu
ZtmUr9QueCv7gzgoCm1HJyRBfBDimMspUwVxzAMhwEfLYDVy75L7rVg5Xpib6kBk
uSObWhzHxMcZHnOaN6g0uE2qZLgwx0Gq5/gQMDV9viWDY/OzmCIbDqYAfAjK57ZE
9glAm02NHSlrDtB4EJ+RRaRT6QiHPjtz7ZsvoEmRAoGAHL/fdv3XGCZJqIOjZHEo
B81cBA46pupRdFwWJeKj36yLbRxc1Y+QvQzAZcnpeaF/7+VKqxFZAdjB61BtM8Uf
9JaIcH7fSxu1vwtkngm2I+hWA/iSSjOR7GpQjfF9matq82xNAqrytRZiF4LCK2lc
MGSNS4KR1Cbk44shTHlERR8=
-----END PRIVATE KEY-----
','-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEIJ730p/tFix8TBgUDfkN+pWyktfIM3m52q838ZgcBsd/
-----END PRIVATE KEY-----
');
replace into tokens values (1885153678224000001,'FejQUt28O23qU7M_EeRr1S8L3SMB6TrKAAZOhn8H9GE',1885153678224000000,NULL,'read write follow push admin:read admin:write',1797822645401);
replace into users values (1885153678224000000,1,'Rye & ''wheat'' 😀','[{"name":"Bakes","value":"Rye & ''wheat'' 😀"}]','public',0,NULL);
delete from sqlite_sequence;
replace into sqlite_sequence values ('documents',37);
replace into sqlite_sequence values ('collection_items',29);
replace into sqlite_sequence values ('outgoing',15);
replace into sqlite_sequence values ('lanes',15);
replace into sqlite_sequence values ('jobs',6);
