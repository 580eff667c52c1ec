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
replace into account_stats values (1885156394561176576,1,1,3,1797825235902);
replace into account_stats values (1885156394561176578,1,1,1,1797825235902);
replace into account_stats values (1885156394561176579,0,0,0,NULL);
replace into account_stats values (1885156394561176580,0,0,0,NULL);
replace into account_words values ('alice',1885156394561176576);
replace into account_words values ('alice@kith.test',1885156394561176576);
replace into account_words values ('bob',1885156394561176578);
replace into account_words values ('bob@far.test',1885156394561176578);
replace into account_words values ('carol',1885156394561176579);
replace into account_words values ('carol@far.test',1885156394561176579);
replace into account_words values ('dave',1885156394561176580);
replace into account_words values ('dave@far.test',1885156394561176580);
replace into accounts values (1885156394561176576,'https://kith.test/users/alice',1,'alice','kith.test','kith.test','alice@kith.test',NULL,'Person','','<p>Rye &amp; &#39;wheat&#39; 😀</p>','https://kith.test/@alice',NULL,NULL,'[{"name":"Bakes","value":"Rye &amp; &#39;wheat&#39; 😀"}]','[]','[]',NULL,NULL,1,0,0,'https://kith.test/users/alice/inbox',NULL,'https://kith.test/users/alice/followers','https://kith.test/users/alice/featured',NULL,NULL,NULL,NULL,NULL,0,1797825235902,1797825235902);
replace into accounts values (1885156394561176578,'https://far.test/users/bob',0,'bob','far.test','far.test','bob@far.test','bob@far.test','Person','','','https://far.test/@bob',NULL,NULL,'[]','[]','[]',NULL,NULL,0,0,0,'https://far.test/users/bob/inbox','https://far.test/inbox','https://far.test/users/bob/followers','https://far.test/users/bob/featured',NULL,NULL,NULL,NULL,NULL,0,1797825235902,1797825235902);
replace into accounts values (1885156394561176579,'https://far.test/users/carol',0,'carol','far.test','far.test','carol@far.test','carol@far.test','Person','','','https://far.test/@carol',NULL,NULL,'[]','[]','[]',NULL,NULL,0,0,0,'https://far.test/users/carol/inbox','https://far.test/inbox','https://far.test/users/carol/followers','https://far.test/users/carol/featured',NULL,NULL,NULL,NULL,NULL,0,1797825235902,1797825235902);
replace into accounts values (1885156394561176580,'https://far.test/users/dave',0,'dave','far.test','far.test','dave@far.test','dave@far.test','Person','','','https://far.test/@dave',NULL,NULL,'[]','[]','[]',NULL,NULL,0,0,0,'https://far.test/users/dave/inbox','https://far.test/inbox','https://far.test/users/dave/followers','https://far.test/users/dave/featured',NULL,NULL,NULL,NULL,NULL,0,1797825235902,1797825235902);
replace into audit_log values (1885156394561176651,1885156394561176576,'domain_rule.create','spam.test','sever',1797825235902);
replace into blocks values (1885156394561176615,1885156394561176576,1885156394561176580,'https://kith.test/users/alice/activities/1885156394561176614','Rye & ''wheat'' 😀',1797825235902);
replace into bookmarks values (1885156394561176643,1885156394561176576,1885156394561176634);
replace into collection_items values (1,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885156394561176581',1797825235902);
replace into collection_items values (2,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885156394561176582',1797825235902);
replace into collection_items values (3,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885156394561176584',1797825235902);
replace into collection_items values (4,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885156394561176588',1797825235902);
replace into collection_items values (5,'https://kith.test/users/alice/inbox','https://far.test/users/carol/activities/1885156394561176591',1797825235902);
replace into collection_items values (6,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885156394561176590',1797825235902);
replace into collection_items values (7,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885156394561176597',1797825235902);
replace into collection_items values (8,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885156394561176599',1797825235902);
replace into collection_items values (9,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885156394561176601',1797825235902);
replace into collection_items values (10,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885156394561176603',1797825235902);
replace into collection_items values (11,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885156394561176597',1797825235902);
replace into collection_items values (12,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885156394561176608',1797825235902);
replace into collection_items values (13,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885156394561176601',1797825235902);
replace into collection_items values (14,'https://kith.test/users/alice/inbox','https://far.test/users/carol/activities/1885156394561176605',1797825235902);
replace into collection_items values (15,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885156394561176614',1797825235902);
replace into collection_items values (16,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885156394561176624',1797825235902);
replace into collection_items values (17,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885156394561176628',1797825235902);
replace into collection_items values (18,'https://kith.test/users/alice/featured','https://kith.test/users/alice/objects/1885156394561176625',1797825235902);
replace into collection_items values (19,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885156394561176631',1797825235902);
replace into collection_items values (20,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885156394561176609',1797825235902);
replace into collection_items values (21,'broadcast https://far.test/users/bob','https://far.test/users/bob/activities/1885156394561176609',1797825235902);
replace into collection_items values (22,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885156394561176613',1797825235902);
replace into collection_items values (23,'stance Like https://kith.test/users/alice https://far.test/users/bob/objects/1885156394561176610','https://kith.test/users/alice/activities/1885156394561176641',1797825235902);
replace into collection_items values (24,'https://kith.test/users/alice/liked','https://far.test/users/bob/objects/1885156394561176610',1797825235902);
replace into collection_items values (25,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885156394561176641',1797825235902);
replace into collection_items values (26,'stance Announce https://kith.test/users/alice https://far.test/users/bob/objects/1885156394561176610','https://kith.test/users/alice/activities/1885156394561176644',1797825235902);
replace into collection_items values (27,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885156394561176644',1797825235902);
replace into collection_items values (28,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885156394561176647',1797825235902);
replace into collection_items values (29,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885156394561176657',1797825235902);
replace into conversation_accounts values (1885156394561176639,1885156394561176578);
replace into conversation_posts values (1885156394561176639,1885156394561176637);
replace into conversations values (1885156394561176639,1885156394561176576,1885156394561176637,'WPdRbheSy5ADPQeQf1ckzesy6QMQXZSnSt2f3YhD1hw',1885156394561176637,1);
replace into deliveries values (1,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797825235902);
replace into deliveries values (2,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797825235902);
replace into deliveries values (3,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797825235902);
replace into deliveries values (4,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797825235902);
replace into deliveries values (5,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797825235902);
replace into deliveries values (6,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797825235902);
replace into deliveries values (7,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797825235902);
replace into deliveries values (8,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797825235902);
replace into deliveries values (9,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797825235902);
replace into deliveries values (10,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797825235902);
replace into deliveries values (11,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797825235902);
replace into deliveries values (12,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797825235902);
replace into deliveries values (13,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797825235902);
replace into deliveries values (14,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797825235902);
replace into deliveries values (15,'https://far.test/inbox','far.test','https://kith.test/users/alice','pending',0,NULL,NULL,1797825235902);
replace into documents values (1,'https://kith.test/actor','Application','https://kith.test/actor','{"id":"https://kith.test/actor","type":"Application","inbox":"https://kith.test/actor/inbox","outbox":"https://kith.test/actor/outbox","followers":"https://kith.test/actor/followers","following":"https://kith.test/actor/following","liked":"https://kith.test/actor/liked","featured":"https://kith.test/actor/featured","endpoints":{"sharedInbox":"https://kith.test/inbox"},"preferredUsername":"kith.test","url":"https://kith.test/","manuallyApprovesFollowers":true,"publicKey":{"id":"https://kith.test/actor#main-key","owner":"https://kith.test/actor","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAm2UyUB6M6bKORHw61ND/\nK7tP71rYwOpw8gViUZdq32bu6cnPGMM1fi2kVbwGj5V/icpu2JTidxyUbL0GmKaS\n2cXL3jZfDvLd0LscUK+zGFuUzvgdb9AdLXwrQe7vSjq7w+K4Z1kf0XlRcb9QorlF\n55Kljd8B91LGeFf+YEnFt3Q3NYpVhDYVs/a+kcUJqoClv+hGONk2DIDYPjuBKWic\n/lf70u+NueW55vTRMD6iLABhsDLt45jI8k0lwQ2kvyHwEG+seiq2f9Aw8q+sdqJm\npYEtLtkDFZyPS6rF0qr1EYJGVCAqK3T5clEqdTaq1VWNtje4p/y3oytKvNfXoeOO\nvQIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://kith.test/actor#ed25519-key","type":"Multikey","controller":"https://kith.test/actor","publicKeyMultibase":"z6MktpzrBzoqkrXjEjEswHPFe879oH63vhYY9H29Z1aZX8MZ"}]}',1797825235902);
replace into documents values (2,'https://kith.test/users/alice','Person','https://kith.test/users/alice','{"id":"https://kith.test/users/alice","type":"Person","inbox":"https://kith.test/users/alice/inbox","outbox":"https://kith.test/users/alice/outbox","followers":"https://kith.test/users/alice/followers","following":"https://kith.test/users/alice/following","liked":"https://kith.test/users/alice/liked","featured":"https://kith.test/users/alice/featured","endpoints":{"sharedInbox":"https://kith.test/inbox","oauthAuthorizationEndpoint":"https://kith.test/oauth/authorize","oauthTokenEndpoint":"https://kith.test/oauth/token"},"name":"","summary":"<p>Rye &amp; &#39;wheat&#39; 😀</p>","attachment":[{"type":"PropertyValue","name":"Bakes","value":"Rye &amp; &#39;wheat&#39; 😀"}],"manuallyApprovesFollowers":true,"discoverable":false,"preferredUsername":"alice","url":"https://kith.test/@alice","published":"2026-12-21T03:53:55.902Z","publicKey":{"id":"https://kith.test/users/alice#main-key","owner":"https://kith.test/users/alice","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAquHNz4ho0orzxP8YpTUk\nrrkTfRwvippElnwlGonoxjrvq1KH1wHwwESUE3KLIkGPxiZdt8sO1HhpUrF3tbsD\nQv4maf1+d/a48Va93PTqunn+tB/ZJs1ogpCJDktdDDCMCD0ZaYEKJd8F8P0E6lXf\nOE0hrkxAjycKWO2dQjv9LgbLZOnyN2OT+Asa35Q+ZlisyHTrbHuo8W0bpX9gP98L\nvlaD41N+MeAJ/+hvZAhENtGipoIiLBtV78rpUL2JbC9ZS3Zh5S/UVrh3TVO5gAKw\nCVgp1UKnOSbo+yeyA5Mj9oo/mtjm4tW+jWKYOfrvd5SYnyzfC246twBhXhwh7/r7\nawIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://kith.test/users/alice#ed25519-key","type":"Multikey","controller":"https://kith.test/users/alice","publicKeyMultibase":"z6Mkoak2Dc87sftm1e7pgy6PgXjp6tS7bhBDFUfC2B9CcM7q"}],"updated":"2026-12-21T03:53:55.903Z"}',1797825235902);
replace into documents values (3,'https://far.test/users/bob','Person','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob","type":"Person","inbox":"https://far.test/users/bob/inbox","outbox":"https://far.test/users/bob/outbox","followers":"https://far.test/users/bob/followers","following":"https://far.test/users/bob/following","liked":"https://far.test/users/bob/liked","featured":"https://far.test/users/bob/featured","endpoints":{"sharedInbox":"https://far.test/inbox","oauthAuthorizationEndpoint":"https://far.test/oauth/authorize","oauthTokenEndpoint":"https://far.test/oauth/token"},"name":"","summary":"","attachment":[],"manuallyApprovesFollowers":false,"discoverable":false,"preferredUsername":"bob","url":"https://far.test/@bob","published":"2026-12-21T03:53:55.902Z","publicKey":{"id":"https://far.test/users/bob#main-key","owner":"https://far.test/users/bob","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEApGWTJyyJurw/ebeYVgRV\nAsxfjVZpEIGWKIbKFvnyqHNXn7o9gCJ4i1f1sEUW0qLBpeYNhogrjPCZeaMZ31PB\nhm1Z2nq2nvP8wQlEHEfgfkyPT271FjEFFH7J9nS/ZJwiuLyXc3RgkUxwYVZZmGsu\nU4HAspzwmqdpzyjxTfFYEAMBiKZapESUfZUV58JQ4F6jTlNME9Tn2sasy/tzWWpt\nWYs1JI8cd7zpQmmD85TzNTtJV2ux1JxjuZL5TRpkGtxKpazuRLJKaBltvTO4nwq+\n/yT5VPPGG8eEV9Lr7XZejKn1o6J+OKdjKE+sP1AVRTSicruubZnzbv6ZK7DRe9Hd\n4QIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://far.test/users/bob#ed25519-key","type":"Multikey","controller":"https://far.test/users/bob","publicKeyMultibase":"z6Mkj5CkCXCJtymaHn46Dd3T3rjyUgTTTMawVxfAp4T6nzvj"}]}',1797825235902);
replace into documents values (4,'https://far.test/users/carol','Person','https://far.test/users/carol','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/carol","type":"Person","inbox":"https://far.test/users/carol/inbox","outbox":"https://far.test/users/carol/outbox","followers":"https://far.test/users/carol/followers","following":"https://far.test/users/carol/following","liked":"https://far.test/users/carol/liked","featured":"https://far.test/users/carol/featured","endpoints":{"sharedInbox":"https://far.test/inbox","oauthAuthorizationEndpoint":"https://far.test/oauth/authorize","oauthTokenEndpoint":"https://far.test/oauth/token"},"name":"","summary":"","attachment":[],"manuallyApprovesFollowers":false,"discoverable":false,"preferredUsername":"carol","url":"https://far.test/@carol","published":"2026-12-21T03:53:55.902Z","publicKey":{"id":"https://far.test/users/carol#main-key","owner":"https://far.test/users/carol","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAm2UyUB6M6bKORHw61ND/\nK7tP71rYwOpw8gViUZdq32bu6cnPGMM1fi2kVbwGj5V/icpu2JTidxyUbL0GmKaS\n2cXL3jZfDvLd0LscUK+zGFuUzvgdb9AdLXwrQe7vSjq7w+K4Z1kf0XlRcb9QorlF\n55Kljd8B91LGeFf+YEnFt3Q3NYpVhDYVs/a+kcUJqoClv+hGONk2DIDYPjuBKWic\n/lf70u+NueW55vTRMD6iLABhsDLt45jI8k0lwQ2kvyHwEG+seiq2f9Aw8q+sdqJm\npYEtLtkDFZyPS6rF0qr1EYJGVCAqK3T5clEqdTaq1VWNtje4p/y3oytKvNfXoeOO\nvQIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://far.test/users/carol#ed25519-key","type":"Multikey","controller":"https://far.test/users/carol","publicKeyMultibase":"z6MktpzrBzoqkrXjEjEswHPFe879oH63vhYY9H29Z1aZX8MZ"}]}',1797825235902);
replace into documents values (5,'https://far.test/users/dave','Person','https://far.test/users/dave','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/dave","type":"Person","inbox":"https://far.test/users/dave/inbox","outbox":"https://far.test/users/dave/outbox","followers":"https://far.test/users/dave/followers","following":"https://far.test/users/dave/following","liked":"https://far.test/users/dave/liked","featured":"https://far.test/users/dave/featured","endpoints":{"sharedInbox":"https://far.test/inbox","oauthAuthorizationEndpoint":"https://far.test/oauth/authorize","oauthTokenEndpoint":"https://far.test/oauth/token"},"name":"","summary":"","attachment":[],"manuallyApprovesFollowers":false,"discoverable":false,"preferredUsername":"dave","url":"https://far.test/@dave","published":"2026-12-21T03:53:55.902Z","publicKey":{"id":"https://far.test/users/dave#main-key","owner":"https://far.test/users/dave","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAu2Y8e/u+wbr3Y+j9JIYl\nAWe3gCRK1yuUamCyFdLo9yVTgBjTZ/Ys6RSJ0E/ro+FArWYIse1y9dNsg4TNsODs\nqDryNDw9e+MfQlSe7YoKixgUY9sS6h8fSTIUl3sJ/g+HngnaYOScaz1EOpYdlvW5\n0pwDNKBJmJjQoACwv9xYBSq6VKRgf66aS2hRNsuwNkr041VljCckeMblJdSQJbpn\nKHHRnS6XW5WrTB4mLNHBxbjG+PLtGZlqU4To/8d/Oy1/PkVq7YoH8ngGEA8s7q7C\nX/FwSmTJ88Cf0i4D6g9T42r52Jd2n1+upPJU0quNjm82kAw4m3HAwep5oN1wLOp2\nPwIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://far.test/users/dave#ed25519-key","type":"Multikey","controller":"https://far.test/users/dave","publicKeyMultibase":"z6MkpCSjXzLi2qWtx7Sk6AGrtXzvnEyTJTqRot1KdH86ice6"}]}',1797825235902);
replace into documents values (7,'https://kith.test/users/alice/activities/1885156394561176581','Update','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885156394561176581","type":"Update","actor":"https://kith.test/users/alice","object":"https://kith.test/users/alice","published":"2026-12-21T03:53:55.903Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"]}',1797825235902);
replace into documents values (8,'https://kith.test/users/alice/activities/1885156394561176582','Follow','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885156394561176582","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1797825235902}',1797825235902);
replace into documents values (9,'https://far.test/users/bob/activities/1885156394561176584','Accept','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885156394561176584","type":"Accept","actor":"https://far.test/users/bob","object":{"id":"https://kith.test/users/alice/activities/1885156394561176582","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://kith.test/users/alice"],"urn:kith:sequence":1797825235902,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-21T03:53:55Z","proofValue":"zBr6Ak9YUP3BCLS6JziBHurrugfxQBM2ktv6WauAxjonaXMx1zRNbJ3fHthZvRTxMoTP7qv7nAd9yc2S358rm2xU"}}',1797825235902);
replace into documents values (10,'https://far.test/users/bob/activities/1885156394561176588','Follow','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885156394561176588","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1797825235902,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-21T03:53:55Z","proofValue":"zNRVB69pLfjENxH2MERbCcVrWKE6ddKKjtLrtZmyQnYvSpqJ1EGrkqZPNnmMZh7QUXjwzyYf69j5PS2skYRfk7Hw"}}',1797825235902);
replace into documents values (11,'https://far.test/users/carol/activities/1885156394561176591','Follow','https://far.test/users/carol','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/carol/activities/1885156394561176591","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1797825235902,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/carol#ed25519-key","created":"2026-12-21T03:53:55Z","proofValue":"z5kpFFoLs7U1xUAfVXvVuf1qF5pK1zCpVZSSzYmnqSiDx5EDLtQfgLuGG4sJnrkaNgHorj5gDL62RHK6n78HZ5yfr"}}',1797825235902);
replace into documents values (12,'https://kith.test/users/alice/activities/1885156394561176590','Accept','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885156394561176590","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885156394561176588","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1797825235902}',1797825235902);
replace into documents values (13,'https://kith.test/users/alice/activities/1885156394561176597','Undo','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885156394561176597","type":"Undo","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice/activities/1885156394561176582","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1797825235903}',1797825235902);
replace into documents values (14,'https://kith.test/users/alice/activities/1885156394561176599','Reject','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885156394561176599","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/carol/activities/1885156394561176591","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice"},"to":["https://far.test/users/carol"],"urn:kith:sequence":1797825235902}',1797825235902);
replace into documents values (15,'https://kith.test/users/alice/activities/1885156394561176601','Reject','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885156394561176601","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885156394561176588","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1797825235903}',1797825235902);
replace into documents values (16,'https://kith.test/users/alice/activities/1885156394561176603','Follow','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885156394561176603","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1797825235904}',1797825235902);
replace into documents values (17,'https://far.test/users/bob/activities/1885156394561176595','Undo','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885156394561176595","type":"Undo","actor":"https://far.test/users/bob","object":{"id":"https://far.test/users/bob/activities/1885156394561176588","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://kith.test/users/alice"],"urn:kith:sequence":1797825235903,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-21T03:53:55Z","proofValue":"z3GEWDBhHU4hwHezNh1k2UMo2arhkCYY2cdHyhyiLTJuPGZtaZjQ3fRYh9vE6hta2CWV4dZTHdRF4h4iMjfeUvdnn"}}',1797825235902);
replace into documents values (18,'https://far.test/users/bob/activities/1885156394561176597','Accept','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885156394561176597","type":"Accept","actor":"https://far.test/users/bob","object":{"id":"https://kith.test/users/alice/activities/1885156394561176603","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://kith.test/users/alice"],"urn:kith:sequence":1797825235903,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-21T03:53:55Z","proofValue":"z5qQeBne53JKAeEbfCQ28LL5otEN8czJcN4EajghP28YiUQgD5G9wkVaiDAdSqUYuX9GYhSH1HvmNJjpLFv9YghAN"}}',1797825235902);
replace into documents values (19,'https://far.test/users/bob/activities/1885156394561176601','Follow','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885156394561176601","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1797825235904,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-21T03:53:55Z","proofValue":"z5bqxmcFGpesy6xSbXeYWvdpPEBwQ4UUpbk8VaWJDZkNxjoCcH998QJRjRS3FhQNcqdiTDXJzut8kFwq7css1aB23"}}',1797825235902);
replace into documents values (20,'https://kith.test/users/alice/activities/1885156394561176608','Accept','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885156394561176608","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885156394561176601","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1797825235904}',1797825235902);
replace into documents values (21,'https://far.test/users/carol/activities/1885156394561176605','Follow','https://far.test/users/carol','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/carol/activities/1885156394561176605","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1797825235903,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/carol#ed25519-key","created":"2026-12-21T03:53:55Z","proofValue":"z2MLhcXYoXovvMHPfN5tm9f2nWA7UCPv2eEjubHHLANQsg5vvnBjnPgQm1QHbCs5nwDEFRbF8YaKjRAC6qNk5io4P"}}',1797825235902);
replace into documents values (22,'https://kith.test/users/alice/activities/1885156394561176614','Block','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885156394561176614","type":"Block","actor":"https://kith.test/users/alice","object":"https://far.test/users/dave","to":["https://far.test/users/dave"],"urn:kith:sequence":1797825235902}',1797825235902);
replace into documents values (23,'https://kith.test/users/alice/objects/1885156394561176625','Note','https://kith.test/users/alice','{"published":"2026-12-21T03:53:55.902Z","type":"Note","url":"https://kith.test/@alice/1885156394561176623","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"content":"<p>Rye &amp; &#39;wheat&#39; 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/25/47937cad7b2fc941dc75c605ddf3a7.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":"https://kith.test/users/alice/objects/1885156394561176625/replies","likes":"https://kith.test/users/alice/objects/1885156394561176625/likes","shares":"https://kith.test/users/alice/objects/1885156394561176625/shares","id":"https://kith.test/users/alice/objects/1885156394561176625","attributedTo":"https://kith.test/users/alice","updated":"2026-12-21T03:53:55.903Z"}',1797825235902);
replace into documents values (24,'https://kith.test/users/alice/activities/1885156394561176624','Create','https://kith.test/users/alice','{"type":"Create","object":"https://kith.test/users/alice/objects/1885156394561176625","id":"https://kith.test/users/alice/activities/1885156394561176624","actor":"https://kith.test/users/alice","published":"2026-12-21T03:53:55.902Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"]}',1797825235902);
replace into documents values (26,'https://kith.test/users/alice/activities/1885156394561176628','Update','https://kith.test/users/alice','{"type":"Update","object":"https://kith.test/users/alice/objects/1885156394561176625","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885156394561176628","actor":"https://kith.test/users/alice","published":"2026-12-21T03:53:55.902Z"}',1797825235902);
replace into documents values (27,'https://kith.test/users/alice/activities/1885156394561176631','Add','https://kith.test/users/alice','{"type":"Add","object":"https://kith.test/users/alice/objects/1885156394561176625","target":"https://kith.test/users/alice/featured","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885156394561176631","actor":"https://kith.test/users/alice","published":"2026-12-21T03:53:55.902Z"}',1797825235902);
replace into documents values (28,'https://far.test/users/bob/activities/1885156394561176609','Create','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":"https://far.test/users/bob/objects/1885156394561176610","id":"https://far.test/users/bob/activities/1885156394561176609","actor":"https://far.test/users/bob","published":"2026-12-21T03:53:55.902Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://far.test/users/bob/followers","https://kith.test/users/alice"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-21T03:53:55Z","proofValue":"zC6pY1NPJBVHM9amdRRkHBRrMgCw4BvKAgizQMwV6V6idha2wLwzGiyhVshik4xFEkaxV2SRGp3vLcquxJnPbbb4"}}',1797825235902);
replace into documents values (29,'https://far.test/users/bob/objects/1885156394561176610','Question','https://far.test/users/bob','{"published":"2026-12-21T03:53:55.902Z","type":"Question","url":"https://far.test/@bob/1885156394561176608","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://far.test/users/bob/followers","https://kith.test/users/alice"],"content":"<p><span class=\"h-card\" translate=\"no\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\">@<span>alice</span></a></span> Which?</p>","sensitive":false,"attachment":[],"tag":[{"type":"Mention","href":"https://kith.test/users/alice","name":"@alice@kith.test"}],"oneOf":[{"type":"Note","name":"Rye","replies":{"type":"Collection","totalItems":0}},{"type":"Note","name":"Wheat","replies":{"type":"Collection","totalItems":0}}],"endTime":"2026-12-22T03:53:55.902Z","votersCount":0,"replies":"https://far.test/users/bob/objects/1885156394561176610/replies","likes":"https://far.test/users/bob/objects/1885156394561176610/likes","shares":"https://far.test/users/bob/objects/1885156394561176610/shares","id":"https://far.test/users/bob/objects/1885156394561176610","attributedTo":"https://far.test/users/bob"}',1797825235902);
replace into documents values (30,'https://far.test/users/bob/activities/1885156394561176613','Create','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":"https://far.test/users/bob/objects/1885156394561176614","id":"https://far.test/users/bob/activities/1885156394561176613","actor":"https://far.test/users/bob","published":"2026-12-21T03:53:55.902Z","to":["https://kith.test/users/alice"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-21T03:53:55Z","proofValue":"z4tzzDKz4iUREdrx8bjqt6VcqMtbajesfz1jYYr7BZABhsDyhoGHDx28XfF8sF7pzdnYXaAeUDVeGbmrtFJ39ZdTD"}}',1797825235902);
replace into documents values (31,'https://far.test/users/bob/objects/1885156394561176614','Note','https://far.test/users/bob','{"published":"2026-12-21T03:53:55.902Z","type":"Note","url":"https://far.test/@bob/1885156394561176612","to":["https://kith.test/users/alice"],"content":"<p><span class=\"h-card\" translate=\"no\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\">@<span>alice</span></a></span> Psst</p>","sensitive":false,"attachment":[],"tag":[{"type":"Mention","href":"https://kith.test/users/alice","name":"@alice@kith.test"}],"replies":"https://far.test/users/bob/objects/1885156394561176614/replies","likes":"https://far.test/users/bob/objects/1885156394561176614/likes","shares":"https://far.test/users/bob/objects/1885156394561176614/shares","id":"https://far.test/users/bob/objects/1885156394561176614","attributedTo":"https://far.test/users/bob"}',1797825235902);
replace into documents values (32,'https://kith.test/users/alice/activities/1885156394561176641','Like','https://kith.test/users/alice','{"type":"Like","object":"https://far.test/users/bob/objects/1885156394561176610","id":"https://kith.test/users/alice/activities/1885156394561176641","actor":"https://kith.test/users/alice","published":"2026-12-21T03:53:55.902Z","to":["https://far.test/users/bob"]}',1797825235902);
replace into documents values (33,'https://kith.test/users/alice/activities/1885156394561176644','Announce','https://kith.test/users/alice','{"type":"Announce","object":"https://far.test/users/bob/objects/1885156394561176610","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1885156394561176644","actor":"https://kith.test/users/alice","published":"2026-12-21T03:53:55.902Z"}',1797825235902);
replace into documents values (34,'https://kith.test/users/alice/objects/1885156394561176648','Note','https://kith.test/users/alice','{"published":"2026-12-21T03:53:55.902Z","type":"Note","name":"Rye","inReplyTo":"https://far.test/users/bob/objects/1885156394561176610","to":["https://far.test/users/bob"],"replies":"https://kith.test/users/alice/objects/1885156394561176648/replies","likes":"https://kith.test/users/alice/objects/1885156394561176648/likes","shares":"https://kith.test/users/alice/objects/1885156394561176648/shares","id":"https://kith.test/users/alice/objects/1885156394561176648","attributedTo":"https://kith.test/users/alice","url":"https://kith.test/@alice/1885156394561176649"}',1797825235902);
replace into documents values (35,'https://kith.test/users/alice/activities/1885156394561176647','Create','https://kith.test/users/alice','{"type":"Create","object":"https://kith.test/users/alice/objects/1885156394561176648","id":"https://kith.test/users/alice/activities/1885156394561176647","actor":"https://kith.test/users/alice","published":"2026-12-21T03:53:55.902Z","to":["https://far.test/users/bob"]}',1797825235902);
replace into documents values (36,'https://kith.test/users/alice/objects/1885156394561176658','Note','https://kith.test/users/alice','{"published":"2026-12-21T03:53:55.902Z","type":"Note","url":"https://kith.test/@alice/1885156394561176656","to":["https://kith.test/users/alice/followers"],"content":"<p>Not sent yet</p>","sensitive":false,"attachment":[],"tag":[],"replies":"https://kith.test/users/alice/objects/1885156394561176658/replies","likes":"https://kith.test/users/alice/objects/1885156394561176658/likes","shares":"https://kith.test/users/alice/objects/1885156394561176658/shares","id":"https://kith.test/users/alice/objects/1885156394561176658","attributedTo":"https://kith.test/users/alice"}',1797825235902);
replace into documents values (37,'https://kith.test/users/alice/activities/1885156394561176657','Create','https://kith.test/users/alice','{"type":"Create","object":"https://kith.test/users/alice/objects/1885156394561176658","id":"https://kith.test/users/alice/activities/1885156394561176657","actor":"https://kith.test/users/alice","published":"2026-12-21T03:53:55.902Z","to":["https://kith.test/users/alice/followers"]}',1797825235902);
replace into domain_blocks values (1885156394561176617,1885156394561176576,'paused.test','pause',1797825235902);
replace into domain_rules values (1885156394561176652,'spam.test','sever',0,0,0,'Rye & ''wheat'' 😀','',1797825235902,1797825235902);
replace into favourites values (1885156394561176642,1885156394561176576,1885156394561176634,'https://kith.test/users/alice/activities/1885156394561176641');
replace into feed_entries values (1885156394561176576,1885156394561176623);
replace into feed_entries values (1885156394561176576,1885156394561176634);
replace into feed_entries values (1885156394561176576,1885156394561176637);
replace into feed_entries values (1885156394561176576,1885156394561176645);
replace into feed_entries values (1885156394561176576,1885156394561176656);
replace into filter_keywords values (1885156394561176620,1885156394561176619,'rye',1);
replace into filters values (1885156394561176619,1885156394561176576,'Rye','["home"]','warn',NULL);
replace into followed_tags values (1885156394561176621,1885156394561176576,'bread');
replace into follower_days values (1885156394561176576,20808,2,1);
replace into follows values (1885156394561176606,1885156394561176576,1885156394561176578,1,1,'https://kith.test/users/alice/activities/1885156394561176603',1,1,'["en"]',1,0,NULL,NULL,1797825235902);
replace into follows values (1885156394561176609,1885156394561176578,1885156394561176576,0,1,'https://far.test/users/bob/activities/1885156394561176601',1,0,NULL,0,0,NULL,NULL,1797825235902);
replace into follows values (1885156394561176612,1885156394561176579,1885156394561176576,0,0,'https://far.test/users/carol/activities/1885156394561176605',1,0,NULL,0,0,NULL,NULL,1797825235902);
replace into import_rows values (1885156394561176653,0,1,'bob@far.test','{"address":"bob@far.test","hideNotifications":true}','1885156394561176578','would_add',NULL,0,0);
replace into imports values (1885156394561176653,1885156394561176576,'mutes','merge',1,'finished',0,1797825235902,1797825235902);
replace into jobs values (1,'relationships.end-mute','{"payload":{"accountId":"1885156394561176576","targetId":"1885156394561176579"}}','end-mute 1885156394561176576 1885156394561176579',1797828835902,0,NULL,0);
replace into jobs values (2,'posts.end-poll','{"payload":{"postId":"1885156394561176634"}}','end-poll 1885156394561176634',1797911635902,0,NULL,0);
replace into jobs values (3,'moderation.enforce','{"payload":null}','moderation.enforce',1797825295902,0,NULL,0);
replace into lanes values (15,'https://kith.test/users/alice','https://far.test/inbox','far.test',1,1797825235902,0,0,NULL);
replace into list_members values (1885156394561176618,1885156394561176578);
replace into lists values (1885156394561176618,1885156394561176576,'Rye & ''wheat'' 😀','list',0);
replace into marks values (1885156394561176576,1885156394561176578,'answer',1797825235904);
replace into marks values (1885156394561176576,1885156394561176578,'follow',1797825235904);
replace into marks values (1885156394561176576,1885156394561176579,'answer',1797825235902);
replace into marks values (1885156394561176576,1885156394561176580,'block',1797825235902);
replace into marks values (1885156394561176578,1885156394561176576,'answer',1797825235903);
replace into marks values (1885156394561176578,1885156394561176576,'follow',1797825235904);
replace into marks values (1885156394561176579,1885156394561176576,'follow',1797825235903);
replace into media values (1885156394561176622,1885156394561176576,1885156394561176623,0,NULL,'uploads/25/47937cad7b2fc941dc75c605ddf3a7.jpg','uploads/cd/77b2c7b218b8fcdd816e7cc3698ba6.jpg','Rye & ''wheat'' 😀',NULL,'U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1',64,48);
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
replace into mutes values (1885156394561176616,1885156394561176576,1885156394561176579,1,1797828835902,NULL,1797825235902);
replace into notifications values (1885156394561176602,1885156394561176576,'severed_relationships',1885156394561176576,NULL,1885156394561176595,1797825235902);
replace into notifications values (1885156394561176610,1885156394561176576,'follow',1885156394561176578,NULL,NULL,1797825235902);
replace into notifications values (1885156394561176613,1885156394561176576,'follow_request',1885156394561176579,NULL,NULL,1797825235902);
replace into notifications values (1885156394561176636,1885156394561176576,'mention',1885156394561176578,1885156394561176634,NULL,1797825235902);
replace into notifications values (1885156394561176640,1885156394561176576,'mention',1885156394561176578,1885156394561176637,NULL,1797825235902);
replace into outgoing values (1,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885156394561176582','Follow','https://far.test/users/bob',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885156394561176582","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1797825235902,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:53:55Z","proofValue":"zwdbYzNnWLQCThdgr4dmf1rbwJXnsWoKdWuYX9X5H7j3Nr6vgPb2FVbtaXMM9rob9QmwZLxUVJ5pf4kbDxFGDHBq"}}',1797825235902);
replace into outgoing values (2,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885156394561176590','Accept','https://far.test/users/bob/activities/1885156394561176588',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885156394561176590","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885156394561176588","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1797825235902,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:53:55Z","proofValue":"z4DdtPba77cJEmngjrX7rjZPZhUa1N6aimM1yYQMYZmg5VJRHamwdS7UyniA34xdK82DxtAmbvkyRbJX3jbuiqRGr"}}',1797825235902);
replace into outgoing values (3,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885156394561176597','Undo','https://kith.test/users/alice/activities/1885156394561176582',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885156394561176597","type":"Undo","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice/activities/1885156394561176582","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1797825235903,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:53:55Z","proofValue":"z5UuH6zDh61pb8Kr49iEVhBT3dtsgeUg4eNnZnV7RHRfo3nYRpgFzvrBbhxWuVW3Y8kqo8Wxhz2cJufhNgnTUdiTA"}}',1797825235902);
replace into outgoing values (4,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885156394561176599','Reject','https://far.test/users/carol/activities/1885156394561176591',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885156394561176599","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/carol/activities/1885156394561176591","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice"},"to":["https://far.test/users/carol"],"urn:kith:sequence":1797825235902,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:53:55Z","proofValue":"z6UQK4spNgkKBHcaeLAS28BXVhFH1jXoKq6uQsHuLZ5312yc4Kivy2V548tAqJkuki8d23vPWrTYyYoni5hjB5bH"}}',1797825235902);
replace into outgoing values (5,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885156394561176601','Reject','https://far.test/users/bob/activities/1885156394561176588',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885156394561176601","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885156394561176588","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1797825235903,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:53:55Z","proofValue":"z39EEUKZ6ZqyCtfrNXHmk9Hxm9ouC31vpVtLB7YnUuPd7Wqa7ySDxAdFTkfTruxGPCG6kGwfuADyQUANirkk69m5y"}}',1797825235902);
replace into outgoing values (6,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885156394561176603','Follow','https://far.test/users/bob',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885156394561176603","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1797825235904,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:53:55Z","proofValue":"zaTq7aEa8m75iPqSM33RDXbedimJyE23me7Rhs6r2hNNkTLYnLMy9UaGyYrxwHuD2PMqBYBNu2UVqAbmRfiiHtMe"}}',1797825235902);
replace into outgoing values (7,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885156394561176608','Accept','https://far.test/users/bob/activities/1885156394561176601',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885156394561176608","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885156394561176601","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1797825235904,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:53:55Z","proofValue":"z4u2yeiX2L96ohJDzMRLjBCZ8faSFgGrXGuDUpo9NSh1mdb4VmRc6ZjtmpdkFXvkpKB82kfQB2oesgRjLeSh3suqm"}}',1797825235902);
replace into outgoing values (8,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885156394561176614','Block','https://far.test/users/dave',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885156394561176614","type":"Block","actor":"https://kith.test/users/alice","object":"https://far.test/users/dave","to":["https://far.test/users/dave"],"urn:kith:sequence":1797825235902,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:53:55Z","proofValue":"zcyzS9kLx2Aap8n1oXDmEQ7XHRDE7hWtnLi3GGivqm12S4Bzf7L2o5dyp4LsNRUNGXg3ydqk9XNNLE75Evsu9XZQ"}}',1797825235902);
replace into outgoing values (9,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885156394561176624','Create','https://kith.test/users/alice/objects/1885156394561176625',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":{"published":"2026-12-21T03:53:55.902Z","type":"Note","url":"https://kith.test/@alice/1885156394561176623","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"content":"<p>Rye &amp; &#39;wheat&#39; 😀 <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/25/47937cad7b2fc941dc75c605ddf3a7.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":"https://kith.test/users/alice/objects/1885156394561176625/replies","likes":"https://kith.test/users/alice/objects/1885156394561176625/likes","shares":"https://kith.test/users/alice/objects/1885156394561176625/shares","id":"https://kith.test/users/alice/objects/1885156394561176625","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1885156394561176624","actor":"https://kith.test/users/alice","published":"2026-12-21T03:53:55.902Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:53:55Z","proofValue":"z2RsfCDXvPUNwE4kVxbqCZqA81AjbxHpnkaLmoWJBWbfmAcwmjkaBfYjRRkmSBmVkHJ6JNVbT2Gevo4xGtTu4nbVp"}}',1797825235902);
replace into outgoing values (10,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885156394561176628','Update','https://kith.test/users/alice/objects/1885156394561176625',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Update","object":{"published":"2026-12-21T03:53:55.902Z","type":"Note","url":"https://kith.test/@alice/1885156394561176623","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"content":"<p>Rye &amp; &#39;wheat&#39; 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/25/47937cad7b2fc941dc75c605ddf3a7.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":"https://kith.test/users/alice/objects/1885156394561176625/replies","likes":"https://kith.test/users/alice/objects/1885156394561176625/likes","shares":"https://kith.test/users/alice/objects/1885156394561176625/shares","id":"https://kith.test/users/alice/objects/1885156394561176625","attributedTo":"https://kith.test/users/alice","updated":"2026-12-21T03:53:55.903Z"},"to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885156394561176628","actor":"https://kith.test/users/alice","published":"2026-12-21T03:53:55.902Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:53:55Z","proofValue":"z3hMBKrQWXDyKsCnFoEEqcRRtGzmAb959VcMovGycnxgihNVQ4fb2eEVi6B7h4kXHTAE7UfjGai3PncQaH3mgZzjH"}}',1797825235902);
replace into outgoing values (11,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885156394561176631','Add','https://kith.test/users/alice/objects/1885156394561176625',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Add","object":"https://kith.test/users/alice/objects/1885156394561176625","target":"https://kith.test/users/alice/featured","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885156394561176631","actor":"https://kith.test/users/alice","published":"2026-12-21T03:53:55.902Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:53:55Z","proofValue":"z3BvGkczgR7aAD4cFJ4hmMShQdgpgBAUKaMHW2821QSjGf3pv2m7JCJfi8aPYU2YJaykbdiFsWJ11GrZP17VAvUe9"}}',1797825235902);
replace into outgoing values (12,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885156394561176641','Like','https://far.test/users/bob/objects/1885156394561176610',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Like","object":"https://far.test/users/bob/objects/1885156394561176610","id":"https://kith.test/users/alice/activities/1885156394561176641","actor":"https://kith.test/users/alice","published":"2026-12-21T03:53:55.902Z","to":["https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:53:55Z","proofValue":"z2G6rfrVXvuvadyEbCQjV4p4D6md3EF7NyndDRgSCYJgMk54KrmPdrRhipG6CZiNjQuBPCP2mygr5wcgeS9ymPL8W"}}',1797825235902);
replace into outgoing values (13,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885156394561176644','Announce','https://far.test/users/bob/objects/1885156394561176610',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Announce","object":"https://far.test/users/bob/objects/1885156394561176610","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1885156394561176644","actor":"https://kith.test/users/alice","published":"2026-12-21T03:53:55.902Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:53:55Z","proofValue":"z22K8pnPxwpJcnhHekJNkBdahufuEd2RDR1prTkWg9Cxp64K4nWrWcGkrwDEd9GygwVebZoHaNXpLnoR6Zi3CBk6T"}}',1797825235902);
replace into outgoing values (14,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885156394561176647','Create','https://kith.test/users/alice/objects/1885156394561176648',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":{"published":"2026-12-21T03:53:55.902Z","type":"Note","name":"Rye","inReplyTo":"https://far.test/users/bob/objects/1885156394561176610","to":["https://far.test/users/bob"],"replies":"https://kith.test/users/alice/objects/1885156394561176648/replies","likes":"https://kith.test/users/alice/objects/1885156394561176648/likes","shares":"https://kith.test/users/alice/objects/1885156394561176648/shares","id":"https://kith.test/users/alice/objects/1885156394561176648","attributedTo":"https://kith.test/users/alice","url":"https://kith.test/@alice/1885156394561176649"},"id":"https://kith.test/users/alice/activities/1885156394561176647","actor":"https://kith.test/users/alice","published":"2026-12-21T03:53:55.902Z","to":["https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:53:55Z","proofValue":"z44QTekDP8XBH2SzmGzVGHo9fWR7j3AoPke19G9HPa2hnWKfTV1L5U7ZjDzpHGHnTF4kSacHkueY3gApgSusDpnbk"}}',1797825235902);
replace into outgoing values (15,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885156394561176657','Create','https://kith.test/users/alice/objects/1885156394561176658',1,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":{"published":"2026-12-21T03:53:55.902Z","type":"Note","url":"https://kith.test/@alice/1885156394561176656","to":["https://kith.test/users/alice/followers"],"content":"<p>Not sent yet</p>","sensitive":false,"attachment":[],"tag":[],"replies":"https://kith.test/users/alice/objects/1885156394561176658/replies","likes":"https://kith.test/users/alice/objects/1885156394561176658/likes","shares":"https://kith.test/users/alice/objects/1885156394561176658/shares","id":"https://kith.test/users/alice/objects/1885156394561176658","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1885156394561176657","actor":"https://kith.test/users/alice","published":"2026-12-21T03:53:55.902Z","to":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T03:53:55Z","proofValue":"z4bazgaHH8aw7ubkSX8TuKDcmMUprY32zXztwKetsUYou5UB9B35TxXEdaPMzHv69c5ygByEXHN45676Bwnh3JMrM"}}',1797825235902);
replace into pairs values (1885156394561176576,1885156394561176578,'Rye & ''wheat'' 😀',0,1797825235902,1797825235902);
replace into pairs values (1885156394561176576,1885156394561176579,'',0,1797825235902,1797825235902);
replace into pairs values (1885156394561176576,1885156394561176580,'',0,1797825235902,1797825235902);
replace into passwords values (1885156394561176576,'scrypt$32768$8$3$iRuTszjD7VqgKvFBsF1Xvw$J7QVfJJGEjb8iQEpzOoBqvz8lmm_xBwhnt9QSjbzllQ');
replace into pins values (1885156394561176632,1885156394561176576,1885156394561176623);
replace into poll_votes values (1885156394561176634,1885156394561176576,0);
replace into post_edits values (1885156394561176629,1885156394561176623,'{"content":"<p>Rye &amp; ''wheat'' 😀 <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">#<span>bread</span></a></p>","spoiler":"","sensitive":false,"attachments":[{"id":"1885156394561176622","kind":"image","url":"https://kith.test/media/uploads/25/47937cad7b2fc941dc75c605ddf3a7.jpg","previewUrl":"https://kith.test/media/uploads/cd/77b2c7b218b8fcdd816e7cc3698ba6.jpg","mediaType":"image/jpeg","description":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"emojis":[],"tags":["bread"],"mentionIds":[],"url":"https://kith.test/@alice/1885156394561176623"}',1797825235902);
replace into post_recipients values (1885156394561176634,1885156394561176576,1);
replace into post_recipients values (1885156394561176637,1885156394561176576,1);
replace into post_search_config values ('version',4);
replace into post_search_content values (1885156394561176623,'rye wheat sourdough bread');
replace into post_search_content values (1885156394561176634,'alice which rye wheat');
replace into post_search_content values (1885156394561176637,'alice psst');
replace into post_search_content values (1885156394561176656,'not sent yet');
replace into post_search_data values (1,X'040D');
replace into post_search_data values (10,X'000000000105050005010101020101030101040101050101');
replace into post_search_data values (137438953473,X'00000032063062726561648D8AADBC85EFC0842F01037279658D8AADBC85EFC0842F010577686561748D8AADBC85EFC0842F04100E');
replace into post_search_data values (274877906945,X'0000004C063062726561648D8AADBC85EFC0842F000001037279658D8AADBC85EFC0842F00000109736F7572646F7567688D8AADBC85EFC0842F010577686561748D8AADBC85EFC0842F000004121014');
replace into post_search_data values (412316860417,X'000000400630616C6963658D8AADBC85EFC0843A01037279658D8AADBC85EFC0843A010577686561748D8AADBC85EFC0843A03036963688D8AADBC85EFC0843A04100E10');
replace into post_search_data values (549755813889,X'000000230630616C6963658D8AADBC85EFC0843D0104707373748D8AADBC85EFC0843D0410');
replace into post_search_data values (687194767361,X'0000002F04306E6F748D8AADBC85EFC08450010473656E748D8AADBC85EFC0845001037965748D8AADBC85EFC08450040E0F');
replace into post_search_idx values (1,X'',2);
replace into post_search_idx values (2,X'',2);
replace into post_search_idx values (3,X'',2);
replace into post_search_idx values (4,X'',2);
replace into post_search_idx values (5,X'',2);
replace into post_tags values ('bread',1885156394561176623);
replace into posts values (1885156394561176623,'https://kith.test/users/alice/objects/1885156394561176625',1885156394561176576,1,'public',NULL,NULL,NULL,NULL,1885156394561176623,NULL,1,1797825235902,1797825235902,0,0,0,NULL,NULL,'{"content":"<p>Rye &amp; ''wheat'' 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">#<span>bread</span></a></p>","spoiler":"","sensitive":false,"attachments":[{"id":"1885156394561176622","kind":"image","url":"https://kith.test/media/uploads/25/47937cad7b2fc941dc75c605ddf3a7.jpg","previewUrl":"https://kith.test/media/uploads/cd/77b2c7b218b8fcdd816e7cc3698ba6.jpg","mediaType":"image/jpeg","description":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"emojis":[],"tags":["bread"],"mentionIds":[],"url":"https://kith.test/@alice/1885156394561176623"}','Rye & ''wheat'' 😀, sourdough #bread');
replace into posts values (1885156394561176634,'https://far.test/users/bob/objects/1885156394561176610',1885156394561176578,0,'public',NULL,NULL,NULL,NULL,1885156394561176634,NULL,0,1797825235902,NULL,0,1,1,NULL,NULL,'{"content":"<p><span class=\"h-card\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">@<span>alice</span></a></span> Which?</p>","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":["1885156394561176576"],"poll":{"options":[{"title":"Rye","votes":1},{"title":"Wheat","votes":0}],"multiple":false,"expiresAt":1797911635902,"voters":1,"hideTotals":false},"url":"https://far.test/@bob/1885156394561176608"}',NULL);
replace into posts values (1885156394561176637,'https://far.test/users/bob/objects/1885156394561176614',1885156394561176578,0,'direct',NULL,NULL,NULL,NULL,1885156394561176637,NULL,0,1797825235902,NULL,0,0,0,NULL,NULL,'{"content":"<p><span class=\"h-card\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">@<span>alice</span></a></span> Psst</p>","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":["1885156394561176576"],"url":"https://far.test/@bob/1885156394561176612"}',NULL);
replace into posts values (1885156394561176645,'https://kith.test/users/alice/activities/1885156394561176644',1885156394561176576,1,'public',1885156394561176634,NULL,NULL,NULL,1885156394561176645,NULL,0,1797825235902,NULL,0,0,0,NULL,NULL,'{"content":"","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":[]}',NULL);
replace into posts values (1885156394561176656,'https://kith.test/users/alice/objects/1885156394561176658',1885156394561176576,1,'private',NULL,NULL,NULL,NULL,1885156394561176656,NULL,0,1797825235902,NULL,0,0,0,NULL,NULL,'{"content":"<p>Not sent yet</p>","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":[],"url":"https://kith.test/@alice/1885156394561176656"}','Not sent yet');
replace into remote_keys values ('https://far.test/users/bob#ed25519-key','https://far.test/users/bob');
replace into remote_keys values ('https://far.test/users/bob#main-key','https://far.test/users/bob');
replace into remote_keys values ('https://far.test/users/carol#ed25519-key','https://far.test/users/carol');
replace into remote_keys values ('https://far.test/users/carol#main-key','https://far.test/users/carol');
replace into remote_keys values ('https://far.test/users/dave#ed25519-key','https://far.test/users/dave');
replace into remote_keys values ('https://far.test/users/dave#main-key','https://far.test/users/dave');
replace into report_posts values (1885156394561176650,1885156394561176634,'https://far.test/users/bob/objects/1885156394561176610','@alice Which?

Rye

Wheat');
replace into reports values (1885156394561176650,1885156394561176576,1885156394561176578,'other','Rye & ''wheat'' 😀',0,1797825235902,1797825235902,NULL,NULL);
replace into schedules values ('every:auth.prune',1797825235902);
replace into schedules values ('every:media.prune-cache',1797825235902);
replace into schedules values ('every:media.prune-uploads',1797825235902);
replace into schedules values ('every:moderation.refresh-block-lists',1797825235902);
replace into schedules values ('every:prune-imports',1797825235902);
replace into schedules values ('every:resend-follows',1797825235902);
replace into schedules values ('every:retention',1797825235902);
replace into schedules values ('every:timelines.trim',1797825235902);
replace into settings values ('media_link_secret','f26fae8d3a02dc78c4f0afe4fcea78c4ae416499e1e6e8ee9a8d3a2372b6422c');
replace into settings values ('origin','https://kith.test');
replace into settings values ('processes','1');
replace into severances values (1885156394561176595,1885156394561176576,'user_domain_block','far.test',1,1,1797825235902,NULL,1797825235902);
replace into severed values (1885156394561176596,1885156394561176595,1885156394561176578,'following',1,1,0,NULL,0,'[]','requested');
replace into severed values (1885156394561176598,1885156394561176595,1885156394561176579,'follower',0,1,0,NULL,0,'[]','never_accepted');
replace into severed values (1885156394561176600,1885156394561176595,1885156394561176578,'follower',1,1,0,NULL,0,'[]','preapproved');
replace into signing_keys values ('https://kith.test/actor','-----BEGIN PRIVATE KEY-----
MIIEugIBADANBgkqhkiG9w0BAQEFAASCBKQwggSgAgEAAoIBAQCbZTJQHozpso5E
fDrU0P8ru0/vWtjA6nDyBWJRl2rfZu7pyc8YwzV+LaRVvAaPlX+Jym7YlOJ3HJRs
vQaYppLZxcveNl8O8t3QuxxQr7MYW5TO+B1v0B0tfCtB7u9KOrvD4rhnWR/ReVFx
v1CiuUXnkqWN3wH3UsZ4V/5gScW3dDc1ilWENhWz9r6RxQmqgKW/6EY42TYMgNg+
O4EpaJz+V/vS74255bnm9NEwPqIsAGGwMu3jmMjyTSXBDaS/IfAQb6x6KrZ/0DDy
r6x2omalgS0u2QMVnI9LqsXSqvURgkZUICordPlyUSp1NqrVVY22N7in/LejK0q8
19eh4469AgMBAAECgf8mKU7aNbPsARyrp2qwRIgU0DVRLX414hmyLVzxCubBfOrQ
3Wb3tIz776VKJVVBPnw1U73ycjHn84HeCewHTYKaVrwsps9FkmyIcP8eFN90B6s5
lGQs/R33V7YfZsqt1Q99VaK9o6V20pDjmttvNbJMrFG4cUhUbcLj81nBgZ/P38q5
zjz7lzTpYyyiIY59+AnQIYEQsaQLx51aXR2RSAWwPiOZKNn/DLK9rMLzHiZyYxNo
r90n/B5t4grvPDzWegkLv1JkDlQ2FTM4OLSdnWinRitZz3XhUFoyjboHBDGergOC
dwQkVn5rZcxluzic88bisUOqglRJKj0FUhbS9TECgYEA1nqdH7Wg/9/VTXxVsucd
PExzRqOsWuvuUG2BlKCN7V9bs8cviQCNQ6nfpnusFNR1qCKinO7b7ltGCb8NGhdl
RaAjyQHMBGj1+XJC8Ot32IEvwlxVgzb05yd7BHi7AnQLVUCqihXHF7UaXT6t2/Y5
DatXrDnex6iKqAELi8sPCAkCgYEAuXpy+4R7quAthZLaC3cz0TXnAjabCFXU9QEk
dcMjuUf3TfGsZggUls9w/bpQkJ14vL3JSOo1koBNhOiLkwmOdikr2ef9dz43lz98
JYru4DQuxuXidan+r898d7m2CfTiabb2UuyyQhj0VWNP9d4VcnN6mlj3DuzvTFum
xZ/GNhUCgYAZGeSFr4YWLCYUmXaWJ4I+alwbalBjm7UaaJZ/xIKXw09CLQ+dIxll
T95C57pt/ad/c/5AC5xluvzpaxincxGBIorNnY44/ee7t+mptIUkK4phXtkLMEVd
QDuffFm2ocopwhWzb3ULi0B4pTtHwPtQZDswht1R1KHVo7msNKmfsQKBgGg2CmCS
4UDyz+Daz7Pdd7m2RWMS9yxJvWsjBy87QtkZPDQI80oohBjv2JZWlmmKcInrQCq9
nPgBKozgc3tbxTVSkJbQJ7NVu7o5KzGUy/4gk5+hDgn6R2TUeSRzrXoOox+uctvI
radBihZnxEdqTjaN93a9QaKbMSB/5kXnLWC5AoGAb8k3+nlJgluYrlwuJsuNGlL0
jd2q5itw1ZYLcAeQYrL9yCsowG78QwgRfXak3aCBPe48q7JaCKeXZbkcj9BYrtgu
RadKZi7clHZOa3DLhae2YhAVB2wafgq4XtuhCRXPoARC2OCKoou+A4uiXBlx/l78
OKW+sjl/I9r4P0ScgzA=
-----END PRIVATE KEY-----
','-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEIEPU7VbTyPiIHJ2ZthFvvOJAoEi317KKsquQz2ewlqQ7
-----END PRIVATE KEY-----
');
replace into signing_keys values ('https://kith.test/users/alice','-----BEGIN PRIVATE KEY-----
MIIEvgIBADANBgkqhkiG9w0BAQEFAASCBKgwggSkAgEAAoIBAQCq4c3PiGjSivPE
/xilNSSuuRN9HC+KmkSWfCUaiejGOu+rUofXAfDARJQTcosiQY/GJl23yw7UeGlS
sXe1uwNC/iZp/X539rjxVr3c9Oq6ef60H9kmzWiCkIkOS10MMIwIPRlpgQol3wXw
/QTqVd84TSGuTECPJwpY7Z1CO/0uBstk6fI3Y5P4CxrflD5mWKzIdOtse6jxbRul
f2A/3wu+VoPjU34x4An/6G9kCEQ20aKmgiIsG1XvyulQvYlsL1lLdmHlL9RWuHdN
U7mAArAJWCnVQqc5Juj7J7IDkyP2ij+a2Obi1b6NYpg5+u93lJifLN8Lbjq3AGFe
HCHv+vtrAgMBAAECggEAJVKQSyW2D1Y+C+bTkTHcQzU1JnxDffhXxq5yxCse5jz1
H+w0syc/WB8iYGUCMoczScoTahM1t/5csq0EQnMIMVelOD0fpEAFAOE7Msljgzsm
AF18Zlcy3mGHLdIUDpeD3kDKDhsbBk6B07LPogcDbB6cnp8U8q9KOUYctNy5XZXO
86GK/HZxBJbmaN99aXcZV55B+/8qFYJeN7yw4bzsZXsuWwdT7aXzXEMvpdIvunDs
px2PlGsmIpluKorziFyFWsPLAIXCAELYghYuKGy8dAwk8R9dS6JQz63GBiTWFJiJ
PU4RNqlBYoi+IhvE6F/17jHq6y+sFXDbGRn+lGIsoQKBgQDTujREyVbVhUf3M9Yk
dNhP+FegrQbTYf0hMkDvns/7ydKDDg3s09KmZuDd7zA4/5OlCbyvHoSeAeqSCE/2
GpAXTMMBPlY5hDIJrKnhA3lhJKoFmYOVlvhFoCmPhKROhfOoo3NTaNu5sZglbDHO
9QINbRNcAD7wjG+5IC6cATyvSQKBgQDOnSTxv7iWnmbxvbx8k+JkNE+gVsZ1QfQL
AmljPmkywFYBy4xWgnetUHGyaucupt23XGsw/N8a+oK4JXYoobVVG8Kw4FpvnORY
Jj+/+UiDtdkC1ozFGvtNJt3XKtwogYgkVDruERfQWmlSvUw9Fkiad2MkBWEqPYGE
ZuZW2oUxEwKBgQC4fwWU+y1jmmR/kPgFhJwJ84nIRX4xLK37A2N6apUp/1AlS1Xv
DRX+Up+YRRlsUalCox18K8e8OEdDQWMMPVFaPFWg+8T/EabYr1DI9tIKSHyvrHnx
HEDzywDsQtU6Z5dPWD7ia/kr8wl1crZkdTN4p5e7D6vIyVeBpf13i8xpoQKBgErE
iy4AlyfKQq6QXrkmOvLQC1CWllKwf0PMp56GY0M+XuFfa3WS2QQa7EoIbYhwUiOc
ih28JHB63vsMc2nYuuoFlbq0NYXWXLuZe9BYwWkIUXO5eE+LqA0PV5AZrnnqBf4/
jOPBw8BeN2b9oa0pdzSOp43NdI/4mfnz0r7zbOeJAoGBAMu4kxUSGguGJ8R6mEfw
CWE5NEfOYhHWp8vuZB/+923q7esN0R8fuuYargeJaPvhTxXOvnHiZLujo0N7ZIxB
jncTFCrDILcml6QlPs+6SyYeb3MlkVSxWoZFeSxfe03mPn0WRRJYCGyWdk31s7EX
QqL1K3fbEfItl3HXoQGNtI4u
-----END PRIVATE KEY-----
','-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEIB7vwc11UvxvB9P/Uj+MCFjfOR+erpjf3+8p86nGVQJj
-----END PRIVATE KEY-----
');
replace into tokens values (1885156394561176577,'CrYAOnfXLZ32dzOt-4WyXiMWvTDogpT3-BIRYkP44xI',1885156394561176576,NULL,'read write follow push admin:read admin:write',1797825235902);
replace into users values (1885156394561176576,1,'Rye & ''wheat'' 😀','[{"name":"Bakes","value":"Rye & ''wheat'' 😀"}]','public',0,NULL);
delete from sqlite_sequence;
replace into sqlite_sequence values ('documents',37);
replace into sqlite_sequence values ('collection_items',29);
replace into sqlite_sequence values ('outgoing',15);
replace into sqlite_sequence values ('lanes',15);
replace into sqlite_sequence values ('jobs',6);
