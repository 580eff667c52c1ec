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
, link_secret text);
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
replace into account_stats values (1885181274293797888,1,1,3,1797848963064);
replace into account_stats values (1885181274293797890,1,1,1,1797848963064);
replace into account_stats values (1885181274293797891,0,0,0,NULL);
replace into account_stats values (1885181274293797892,0,0,0,NULL);
replace into account_words values ('alice',1885181274293797888);
replace into account_words values ('alice@kith.test',1885181274293797888);
replace into account_words values ('bob',1885181274293797890);
replace into account_words values ('bob@far.test',1885181274293797890);
replace into account_words values ('carol',1885181274293797891);
replace into account_words values ('carol@far.test',1885181274293797891);
replace into account_words values ('dave',1885181274293797892);
replace into account_words values ('dave@far.test',1885181274293797892);
replace into accounts values (1885181274293797888,'https://kith.test/users/alice',1,'alice','kith.test','kith.test','alice@kith.test',NULL,'Person','','<p>Rye &amp; &#39;wheat&#39; 😀</p>','https://kith.test/@alice',NULL,NULL,'[{"name":"Bakes","value":"Rye &amp; &#39;wheat&#39; 😀"}]','[]','[]',NULL,NULL,1,0,0,'https://kith.test/users/alice/inbox',NULL,'https://kith.test/users/alice/followers','https://kith.test/users/alice/featured',NULL,NULL,NULL,NULL,NULL,0,1797848963064,1797848963064);
replace into accounts values (1885181274293797890,'https://far.test/users/bob',0,'bob','far.test','far.test','bob@far.test','bob@far.test','Person','','','https://far.test/@bob',NULL,NULL,'[]','[]','[]',NULL,NULL,0,0,0,'https://far.test/users/bob/inbox','https://far.test/inbox','https://far.test/users/bob/followers','https://far.test/users/bob/featured',NULL,NULL,NULL,NULL,NULL,0,1797848963064,1797848963064);
replace into accounts values (1885181274293797891,'https://far.test/users/carol',0,'carol','far.test','far.test','carol@far.test','carol@far.test','Person','','','https://far.test/@carol',NULL,NULL,'[]','[]','[]',NULL,NULL,0,0,0,'https://far.test/users/carol/inbox','https://far.test/inbox','https://far.test/users/carol/followers','https://far.test/users/carol/featured',NULL,NULL,NULL,NULL,NULL,0,1797848963064,1797848963064);
replace into accounts values (1885181274293797892,'https://far.test/users/dave',0,'dave','far.test','far.test','dave@far.test','dave@far.test','Person','','','https://far.test/@dave',NULL,NULL,'[]','[]','[]',NULL,NULL,0,0,0,'https://far.test/users/dave/inbox','https://far.test/inbox','https://far.test/users/dave/followers','https://far.test/users/dave/featured',NULL,NULL,NULL,NULL,NULL,0,1797848963064,1797848963064);
replace into audit_log values (1885181274293797963,1885181274293797888,'domain_rule.create','spam.test','sever',1797848963064);
replace into blocks values (1885181274293797927,1885181274293797888,1885181274293797892,'https://kith.test/users/alice/activities/1885181274293797926','Rye & ''wheat'' 😀',1797848963064);
replace into bookmarks values (1885181274293797955,1885181274293797888,1885181274293797946);
replace into collection_items values (1,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885181274293797893',1797848963064);
replace into collection_items values (2,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885181274293797894',1797848963064);
replace into collection_items values (3,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885181274293797896',1797848963064);
replace into collection_items values (4,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885181274293797900',1797848963064);
replace into collection_items values (5,'https://kith.test/users/alice/inbox','https://far.test/users/carol/activities/1885181274293797903',1797848963064);
replace into collection_items values (6,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885181274293797902',1797848963064);
replace into collection_items values (7,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885181274293797909',1797848963064);
replace into collection_items values (8,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885181274293797911',1797848963064);
replace into collection_items values (9,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885181274293797913',1797848963064);
replace into collection_items values (10,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885181274293797915',1797848963064);
replace into collection_items values (11,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885181274293797909',1797848963064);
replace into collection_items values (12,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885181274293797920',1797848963064);
replace into collection_items values (13,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885181274293797913',1797848963064);
replace into collection_items values (14,'https://kith.test/users/alice/inbox','https://far.test/users/carol/activities/1885181274293797917',1797848963064);
replace into collection_items values (15,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885181274293797926',1797848963064);
replace into collection_items values (16,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885181274293797936',1797848963064);
replace into collection_items values (17,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885181274293797940',1797848963064);
replace into collection_items values (18,'https://kith.test/users/alice/featured','https://kith.test/users/alice/objects/1885181274293797937',1797848963064);
replace into collection_items values (19,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885181274293797943',1797848963064);
replace into collection_items values (20,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885181274293797921',1797848963064);
replace into collection_items values (21,'broadcast https://far.test/users/bob','https://far.test/users/bob/activities/1885181274293797921',1797848963064);
replace into collection_items values (22,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885181274293797925',1797848963064);
replace into collection_items values (23,'stance Like https://kith.test/users/alice https://far.test/users/bob/objects/1885181274293797922','https://kith.test/users/alice/activities/1885181274293797953',1797848963064);
replace into collection_items values (24,'https://kith.test/users/alice/liked','https://far.test/users/bob/objects/1885181274293797922',1797848963064);
replace into collection_items values (25,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885181274293797953',1797848963064);
replace into collection_items values (26,'stance Announce https://kith.test/users/alice https://far.test/users/bob/objects/1885181274293797922','https://kith.test/users/alice/activities/1885181274293797956',1797848963064);
replace into collection_items values (27,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885181274293797956',1797848963064);
replace into collection_items values (28,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885181274293797959',1797848963064);
replace into collection_items values (29,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885181274293797969',1797848963064);
replace into conversation_accounts values (1885181274293797951,1885181274293797890);
replace into conversation_posts values (1885181274293797951,1885181274293797949);
replace into conversations values (1885181274293797951,1885181274293797888,1885181274293797949,'4d5lWoR_Ec3KXLkpjiSn6ElKMBV1iuTG-phZuMFbm0o',1885181274293797949,1);
replace into deliveries values (1,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797848963064);
replace into deliveries values (2,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797848963064);
replace into deliveries values (3,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797848963064);
replace into deliveries values (4,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797848963064);
replace into deliveries values (5,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797848963064);
replace into deliveries values (6,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797848963064);
replace into deliveries values (7,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797848963064);
replace into deliveries values (8,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797848963064);
replace into deliveries values (9,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797848963064);
replace into deliveries values (10,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797848963064);
replace into deliveries values (11,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797848963064);
replace into deliveries values (12,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797848963064);
replace into deliveries values (13,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797848963064);
replace into deliveries values (14,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1797848963064);
replace into deliveries values (15,'https://far.test/inbox','far.test','https://kith.test/users/alice','pending',0,NULL,NULL,1797848963064);
replace into documents values (1,'https://kith.test/actor','Application','https://kith.test/actor','{"id":"https://kith.test/actor","type":"Application","inbox":"https://kith.test/actor/inbox","outbox":"https://kith.test/actor/outbox","followers":"https://kith.test/actor/followers","following":"https://kith.test/actor/following","liked":"https://kith.test/actor/liked","featured":"https://kith.test/actor/featured","endpoints":{"sharedInbox":"https://kith.test/inbox"},"preferredUsername":"kith.test","url":"https://kith.test/","manuallyApprovesFollowers":true,"publicKey":{"id":"https://kith.test/actor#main-key","owner":"https://kith.test/actor","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAqUiPVrqoksOV22FcJXg8\nxw+KozdcWYLC2zWzzwhTD1xzdy86ItrUOHYN2lJIFBUbmBaiIVjgZoy5qXH0RjOs\nmTjyIHMT0/B0NU8FuTzjQyGAj1ThyYDff3E0MeY/O6WMD3JhiAopWisl0kYS1m6y\nO7bJU9ynj4Mu3ZJ+1AtRgznSoO/S8p8+vmXZvqIAMOUh8NSS3tDLuCYWuc7qEL5R\nk+YBXiEdARXCeAsQSeUssBl81v3GWqM3Acf1ntD6YOJy6sTnqlYJuNKEjZxyHoAg\nZ9kk1QYm8tT9ij6iXDKPpxpw8QPMh/VgNCRdWEKpM5lX21L6F2fRpUq0rn38aToD\nAwIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://kith.test/actor#ed25519-key","type":"Multikey","controller":"https://kith.test/actor","publicKeyMultibase":"z6Mkhr2kigFCufaozDJq8kfCuLQYBZsHaCLH4TBhEr3z5zKr"}]}',1797848963064);
replace into documents values (2,'https://kith.test/users/alice','Person','https://kith.test/users/alice','{"id":"https://kith.test/users/alice","type":"Person","inbox":"https://kith.test/users/alice/inbox","outbox":"https://kith.test/users/alice/outbox","followers":"https://kith.test/users/alice/followers","following":"https://kith.test/users/alice/following","liked":"https://kith.test/users/alice/liked","featured":"https://kith.test/users/alice/featured","endpoints":{"sharedInbox":"https://kith.test/inbox","oauthAuthorizationEndpoint":"https://kith.test/oauth/authorize","oauthTokenEndpoint":"https://kith.test/oauth/token"},"name":"","summary":"<p>Rye &amp; &#39;wheat&#39; 😀</p>","attachment":[{"type":"PropertyValue","name":"Bakes","value":"Rye &amp; &#39;wheat&#39; 😀"}],"manuallyApprovesFollowers":true,"discoverable":false,"preferredUsername":"alice","url":"https://kith.test/@alice","published":"2026-12-21T10:29:23.064Z","publicKey":{"id":"https://kith.test/users/alice#main-key","owner":"https://kith.test/users/alice","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAtmVGmz6c3mX6ZnymHE9/\n+RV/zA57WuIr88gHnjX1LVozq2P6h/bBXvG2m2Qf52xbiRGVboLwehewdv4JCnxv\nmRNYq7H7GHWYwkdyTHk/3JFhI/+xT2RWcxvBX8NAtp6bzviU8EmKCGb97ZlLP9HG\nAPM+UcVsW1MlY41j2gahfVIUWro3g6T27bYEGs+N2hJepOTrZ6qPV/zs7RQiRhSn\nksnbnxye6WAdIVZXRRC/m4O9MyHlnLUK0m6uko8o0mX4Kr+MaQK/TVipOwV+x78H\n/yUbD21ZnyzHxHZOPnpjFo/+j6i0REz2IvM9NL6U60qpF6cHYtXD2Y/Eiim19zk+\niQIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://kith.test/users/alice#ed25519-key","type":"Multikey","controller":"https://kith.test/users/alice","publicKeyMultibase":"z6Mkhhb6qiPc6njUCGgsxa5uttbMRgebjbFDg7Yxvq315NPb"}],"updated":"2026-12-21T10:29:23.065Z"}',1797848963064);
replace into documents values (3,'https://far.test/users/bob','Person','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob","type":"Person","inbox":"https://far.test/users/bob/inbox","outbox":"https://far.test/users/bob/outbox","followers":"https://far.test/users/bob/followers","following":"https://far.test/users/bob/following","liked":"https://far.test/users/bob/liked","featured":"https://far.test/users/bob/featured","endpoints":{"sharedInbox":"https://far.test/inbox","oauthAuthorizationEndpoint":"https://far.test/oauth/authorize","oauthTokenEndpoint":"https://far.test/oauth/token"},"name":"","summary":"","attachment":[],"manuallyApprovesFollowers":false,"discoverable":false,"preferredUsername":"bob","url":"https://far.test/@bob","published":"2026-12-21T10:29:23.064Z","publicKey":{"id":"https://far.test/users/bob#main-key","owner":"https://far.test/users/bob","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAnnsGBLHUFLJo+uGHxhT8\nV6SlM5RoTvFHnGIxg1qvC9sPCmzGXNNpwKG0XO/dKoQmbb2PbWjWtbYjnZU4fYJS\nhxweRUZHx03kEhzyCMCzbJdImelr49+F3GZzV7TRCWO2Eu/lkLgIpQOkntxoMS6b\nlWUe5gC+BK1CbSF0xPF8qrU9wNN/M7xpRsViGy3xCxAkBXG5Un2QhYSgp26JTYuM\nfeJq6rz+Py/H2RpOELbhZSiMplfBaUlht0ThFnzjzuxEp7vCqmpBF07/i4XG0eLy\ndieOubcKwsGBtn36W5mE2+u8pIfFNtPqAK8f9YfJMz+2/fyXKIwHPFhbn/IkdU24\nbwIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://far.test/users/bob#ed25519-key","type":"Multikey","controller":"https://far.test/users/bob","publicKeyMultibase":"z6MkpBXnmK9qX3d9ZpgNyBX17xdSJMCwpHKwpVZ61ZPsphJG"}]}',1797848963064);
replace into documents values (4,'https://far.test/users/carol','Person','https://far.test/users/carol','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/carol","type":"Person","inbox":"https://far.test/users/carol/inbox","outbox":"https://far.test/users/carol/outbox","followers":"https://far.test/users/carol/followers","following":"https://far.test/users/carol/following","liked":"https://far.test/users/carol/liked","featured":"https://far.test/users/carol/featured","endpoints":{"sharedInbox":"https://far.test/inbox","oauthAuthorizationEndpoint":"https://far.test/oauth/authorize","oauthTokenEndpoint":"https://far.test/oauth/token"},"name":"","summary":"","attachment":[],"manuallyApprovesFollowers":false,"discoverable":false,"preferredUsername":"carol","url":"https://far.test/@carol","published":"2026-12-21T10:29:23.064Z","publicKey":{"id":"https://far.test/users/carol#main-key","owner":"https://far.test/users/carol","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAqUiPVrqoksOV22FcJXg8\nxw+KozdcWYLC2zWzzwhTD1xzdy86ItrUOHYN2lJIFBUbmBaiIVjgZoy5qXH0RjOs\nmTjyIHMT0/B0NU8FuTzjQyGAj1ThyYDff3E0MeY/O6WMD3JhiAopWisl0kYS1m6y\nO7bJU9ynj4Mu3ZJ+1AtRgznSoO/S8p8+vmXZvqIAMOUh8NSS3tDLuCYWuc7qEL5R\nk+YBXiEdARXCeAsQSeUssBl81v3GWqM3Acf1ntD6YOJy6sTnqlYJuNKEjZxyHoAg\nZ9kk1QYm8tT9ij6iXDKPpxpw8QPMh/VgNCRdWEKpM5lX21L6F2fRpUq0rn38aToD\nAwIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://far.test/users/carol#ed25519-key","type":"Multikey","controller":"https://far.test/users/carol","publicKeyMultibase":"z6Mkhr2kigFCufaozDJq8kfCuLQYBZsHaCLH4TBhEr3z5zKr"}]}',1797848963064);
replace into documents values (5,'https://far.test/users/dave','Person','https://far.test/users/dave','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/dave","type":"Person","inbox":"https://far.test/users/dave/inbox","outbox":"https://far.test/users/dave/outbox","followers":"https://far.test/users/dave/followers","following":"https://far.test/users/dave/following","liked":"https://far.test/users/dave/liked","featured":"https://far.test/users/dave/featured","endpoints":{"sharedInbox":"https://far.test/inbox","oauthAuthorizationEndpoint":"https://far.test/oauth/authorize","oauthTokenEndpoint":"https://far.test/oauth/token"},"name":"","summary":"","attachment":[],"manuallyApprovesFollowers":false,"discoverable":false,"preferredUsername":"dave","url":"https://far.test/@dave","published":"2026-12-21T10:29:23.064Z","publicKey":{"id":"https://far.test/users/dave#main-key","owner":"https://far.test/users/dave","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEA2L4wBIfqlFE5D0UVLOYS\nY4iNn64rqI3znM4HaZXkhgvPi4Huy9e9Y+kfvEKYx4LKqNawU7nIKt66oaRgEGoM\nDaWPYg3G285y8vp/MbsU2plvm58Q8TCls9G9SH0uZ+kXP9VSkUUmYMxX7COySPV8\niGsa8o/ptkL6OZesI++hGZp38W4K3iTGPcvURlvkhoFrobdofVuG4Gqzk5Avjj6r\nE2Z6ZjOCtve8iFTBTSWfLyrRHqR9/ngfUoaIryPDyQcC0os2/B3+MY241sJd7jyU\nkQJkP1jJmSpiFdFkIebcgmgH8DvclPqvDTff1lmJPMr7/Ig4fNcObebW20pBSejA\nUwIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://far.test/users/dave#ed25519-key","type":"Multikey","controller":"https://far.test/users/dave","publicKeyMultibase":"z6Mki88nh4yhQLdGWY7ys6XnJXbzWRJT7LGERAQYhLWdY7HV"}]}',1797848963064);
replace into documents values (7,'https://kith.test/users/alice/activities/1885181274293797893','Update','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885181274293797893","type":"Update","actor":"https://kith.test/users/alice","object":"https://kith.test/users/alice","published":"2026-12-21T10:29:23.065Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"]}',1797848963064);
replace into documents values (8,'https://kith.test/users/alice/activities/1885181274293797894','Follow','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885181274293797894","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1797848963064}',1797848963064);
replace into documents values (9,'https://far.test/users/bob/activities/1885181274293797896','Accept','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885181274293797896","type":"Accept","actor":"https://far.test/users/bob","object":{"id":"https://kith.test/users/alice/activities/1885181274293797894","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://kith.test/users/alice"],"urn:kith:sequence":1797848963064,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-21T10:29:23Z","proofValue":"zzELMBSqj7NEpbNWNfRS1T3CTtpXKJnmG4SAjQ5BDMRRZTN6KPdoXULKjt74yLGhbox6QujZmkXaf6RypcTKAnS4"}}',1797848963064);
replace into documents values (10,'https://far.test/users/bob/activities/1885181274293797900','Follow','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885181274293797900","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1797848963064,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-21T10:29:23Z","proofValue":"z4rSsgM3zHMj92qonFCvzfNvT1HjxnFCpharU7ikRzsrb7q7QrPuK83gZmVhsC95LZc2W2GreRiAFzeo44V88qk1n"}}',1797848963064);
replace into documents values (11,'https://far.test/users/carol/activities/1885181274293797903','Follow','https://far.test/users/carol','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/carol/activities/1885181274293797903","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1797848963064,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/carol#ed25519-key","created":"2026-12-21T10:29:23Z","proofValue":"z2GmCc9jatuXEytJHfa3GD3tTF2sRpmhd8z5LZC7213nn4R8Nf9aiMFbLbaMvYY7WDg6ZXHJNqi6djcVD13Du3fPZ"}}',1797848963064);
replace into documents values (12,'https://kith.test/users/alice/activities/1885181274293797902','Accept','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885181274293797902","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885181274293797900","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1797848963064}',1797848963064);
replace into documents values (13,'https://kith.test/users/alice/activities/1885181274293797909','Undo','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885181274293797909","type":"Undo","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice/activities/1885181274293797894","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1797848963065}',1797848963064);
replace into documents values (14,'https://kith.test/users/alice/activities/1885181274293797911','Reject','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885181274293797911","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/carol/activities/1885181274293797903","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice"},"to":["https://far.test/users/carol"],"urn:kith:sequence":1797848963064}',1797848963064);
replace into documents values (15,'https://kith.test/users/alice/activities/1885181274293797913','Reject','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885181274293797913","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885181274293797900","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1797848963065}',1797848963064);
replace into documents values (16,'https://kith.test/users/alice/activities/1885181274293797915','Follow','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885181274293797915","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1797848963066}',1797848963064);
replace into documents values (17,'https://far.test/users/bob/activities/1885181274293797907','Undo','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885181274293797907","type":"Undo","actor":"https://far.test/users/bob","object":{"id":"https://far.test/users/bob/activities/1885181274293797900","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://kith.test/users/alice"],"urn:kith:sequence":1797848963065,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-21T10:29:23Z","proofValue":"z4u3n3oaHw6hzqYcos2bHtCsrkeDCPQVPEp8AXLjiB3GA9zPBLQUKsyowxkwJyXGKeEF7Lvv8wBxAAxNoAUSSa7Go"}}',1797848963064);
replace into documents values (18,'https://far.test/users/bob/activities/1885181274293797909','Accept','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885181274293797909","type":"Accept","actor":"https://far.test/users/bob","object":{"id":"https://kith.test/users/alice/activities/1885181274293797915","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://kith.test/users/alice"],"urn:kith:sequence":1797848963065,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-21T10:29:23Z","proofValue":"z5zDVtcNydaKo8oPEt3KzhEpXuHYFsQ46SFyZwX9y9Apkhy6JPmGrvUW8rq92bhNR88ydwWHZboCc349gSSw4Kwz2"}}',1797848963064);
replace into documents values (19,'https://far.test/users/bob/activities/1885181274293797913','Follow','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885181274293797913","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1797848963066,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-21T10:29:23Z","proofValue":"z47DG7fATG4QPVK43LwwZHArUKvXTmf97fW94DEEYzN4cG4fheSiFDH2KCAUcuQj9ZwH8uxVaiJzFgbZxu4Jk6PK3"}}',1797848963064);
replace into documents values (20,'https://kith.test/users/alice/activities/1885181274293797920','Accept','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885181274293797920","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885181274293797913","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1797848963066}',1797848963064);
replace into documents values (21,'https://far.test/users/carol/activities/1885181274293797917','Follow','https://far.test/users/carol','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/carol/activities/1885181274293797917","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1797848963065,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/carol#ed25519-key","created":"2026-12-21T10:29:23Z","proofValue":"z2bgkiVxuSazrxqKg5L12prBV6xNC7jqvB8TeMyaBhD6AVL66h7Ar6beBTw6Cvz5m9shxEDxnGhdipSU4BNcdJKeN"}}',1797848963064);
replace into documents values (22,'https://kith.test/users/alice/activities/1885181274293797926','Block','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885181274293797926","type":"Block","actor":"https://kith.test/users/alice","object":"https://far.test/users/dave","to":["https://far.test/users/dave"],"urn:kith:sequence":1797848963064}',1797848963064);
replace into documents values (23,'https://kith.test/users/alice/objects/1885181274293797937','Note','https://kith.test/users/alice','{"published":"2026-12-21T10:29:23.064Z","type":"Note","url":"https://kith.test/@alice/1885181274293797935","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"content":"<p>Rye &amp; &#39;wheat&#39; 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/cc/5a7eaca887682c50002d5198334c46.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":"https://kith.test/users/alice/objects/1885181274293797937/replies","likes":"https://kith.test/users/alice/objects/1885181274293797937/likes","shares":"https://kith.test/users/alice/objects/1885181274293797937/shares","id":"https://kith.test/users/alice/objects/1885181274293797937","attributedTo":"https://kith.test/users/alice","updated":"2026-12-21T10:29:23.065Z"}',1797848963064);
replace into documents values (24,'https://kith.test/users/alice/activities/1885181274293797936','Create','https://kith.test/users/alice','{"type":"Create","object":"https://kith.test/users/alice/objects/1885181274293797937","id":"https://kith.test/users/alice/activities/1885181274293797936","actor":"https://kith.test/users/alice","published":"2026-12-21T10:29:23.064Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"]}',1797848963064);
replace into documents values (26,'https://kith.test/users/alice/activities/1885181274293797940','Update','https://kith.test/users/alice','{"type":"Update","object":"https://kith.test/users/alice/objects/1885181274293797937","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885181274293797940","actor":"https://kith.test/users/alice","published":"2026-12-21T10:29:23.064Z"}',1797848963064);
replace into documents values (27,'https://kith.test/users/alice/activities/1885181274293797943','Add','https://kith.test/users/alice','{"type":"Add","object":"https://kith.test/users/alice/objects/1885181274293797937","target":"https://kith.test/users/alice/featured","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885181274293797943","actor":"https://kith.test/users/alice","published":"2026-12-21T10:29:23.064Z"}',1797848963064);
replace into documents values (28,'https://far.test/users/bob/activities/1885181274293797921','Create','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":"https://far.test/users/bob/objects/1885181274293797922","id":"https://far.test/users/bob/activities/1885181274293797921","actor":"https://far.test/users/bob","published":"2026-12-21T10:29:23.064Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://far.test/users/bob/followers","https://kith.test/users/alice"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-21T10:29:23Z","proofValue":"z2s7rk5qog4dQSEyTUbeBwpXjcbYuQHfmrPeXxeEKZtHXCyWVJJVphxeQFTYCdzjgL4GpNhqWdpSyLamZwCC796YH"}}',1797848963064);
replace into documents values (29,'https://far.test/users/bob/objects/1885181274293797922','Question','https://far.test/users/bob','{"published":"2026-12-21T10:29:23.064Z","type":"Question","url":"https://far.test/@bob/1885181274293797920","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://far.test/users/bob/followers","https://kith.test/users/alice"],"content":"<p><span class=\"h-card\" translate=\"no\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\">@<span>alice</span></a></span> Which?</p>","sensitive":false,"attachment":[],"tag":[{"type":"Mention","href":"https://kith.test/users/alice","name":"@alice@kith.test"}],"oneOf":[{"type":"Note","name":"Rye","replies":{"type":"Collection","totalItems":0}},{"type":"Note","name":"Wheat","replies":{"type":"Collection","totalItems":0}}],"endTime":"2026-12-22T10:29:23.064Z","votersCount":0,"replies":"https://far.test/users/bob/objects/1885181274293797922/replies","likes":"https://far.test/users/bob/objects/1885181274293797922/likes","shares":"https://far.test/users/bob/objects/1885181274293797922/shares","id":"https://far.test/users/bob/objects/1885181274293797922","attributedTo":"https://far.test/users/bob"}',1797848963064);
replace into documents values (30,'https://far.test/users/bob/activities/1885181274293797925','Create','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":"https://far.test/users/bob/objects/1885181274293797926","id":"https://far.test/users/bob/activities/1885181274293797925","actor":"https://far.test/users/bob","published":"2026-12-21T10:29:23.064Z","to":["https://kith.test/users/alice"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-21T10:29:23Z","proofValue":"z5n5sQ5Zk5CaTxvngc8JY3U5DNHncc1SHXWPXvcpGgC3V56FnTui9pnfRuBZVSzicr9rjDvTq8pVZ9rDr98fSGBw1"}}',1797848963064);
replace into documents values (31,'https://far.test/users/bob/objects/1885181274293797926','Note','https://far.test/users/bob','{"published":"2026-12-21T10:29:23.064Z","type":"Note","url":"https://far.test/@bob/1885181274293797924","to":["https://kith.test/users/alice"],"content":"<p><span class=\"h-card\" translate=\"no\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\">@<span>alice</span></a></span> Psst</p>","sensitive":false,"attachment":[],"tag":[{"type":"Mention","href":"https://kith.test/users/alice","name":"@alice@kith.test"}],"replies":"https://far.test/users/bob/objects/1885181274293797926/replies","likes":"https://far.test/users/bob/objects/1885181274293797926/likes","shares":"https://far.test/users/bob/objects/1885181274293797926/shares","id":"https://far.test/users/bob/objects/1885181274293797926","attributedTo":"https://far.test/users/bob"}',1797848963064);
replace into documents values (32,'https://kith.test/users/alice/activities/1885181274293797953','Like','https://kith.test/users/alice','{"type":"Like","object":"https://far.test/users/bob/objects/1885181274293797922","id":"https://kith.test/users/alice/activities/1885181274293797953","actor":"https://kith.test/users/alice","published":"2026-12-21T10:29:23.064Z","to":["https://far.test/users/bob"]}',1797848963064);
replace into documents values (33,'https://kith.test/users/alice/activities/1885181274293797956','Announce','https://kith.test/users/alice','{"type":"Announce","object":"https://far.test/users/bob/objects/1885181274293797922","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1885181274293797956","actor":"https://kith.test/users/alice","published":"2026-12-21T10:29:23.064Z"}',1797848963064);
replace into documents values (34,'https://kith.test/users/alice/objects/1885181274293797960','Note','https://kith.test/users/alice','{"published":"2026-12-21T10:29:23.064Z","type":"Note","name":"Rye","inReplyTo":"https://far.test/users/bob/objects/1885181274293797922","to":["https://far.test/users/bob"],"replies":"https://kith.test/users/alice/objects/1885181274293797960/replies","likes":"https://kith.test/users/alice/objects/1885181274293797960/likes","shares":"https://kith.test/users/alice/objects/1885181274293797960/shares","id":"https://kith.test/users/alice/objects/1885181274293797960","attributedTo":"https://kith.test/users/alice","url":"https://kith.test/@alice/1885181274293797961"}',1797848963064);
replace into documents values (35,'https://kith.test/users/alice/activities/1885181274293797959','Create','https://kith.test/users/alice','{"type":"Create","object":"https://kith.test/users/alice/objects/1885181274293797960","id":"https://kith.test/users/alice/activities/1885181274293797959","actor":"https://kith.test/users/alice","published":"2026-12-21T10:29:23.064Z","to":["https://far.test/users/bob"]}',1797848963064);
replace into documents values (36,'https://kith.test/users/alice/objects/1885181274293797970','Note','https://kith.test/users/alice','{"published":"2026-12-21T10:29:23.064Z","type":"Note","url":"https://kith.test/@alice/1885181274293797968","to":["https://kith.test/users/alice/followers"],"content":"<p>Not sent yet</p>","sensitive":false,"attachment":[],"tag":[],"replies":"https://kith.test/users/alice/objects/1885181274293797970/replies","likes":"https://kith.test/users/alice/objects/1885181274293797970/likes","shares":"https://kith.test/users/alice/objects/1885181274293797970/shares","id":"https://kith.test/users/alice/objects/1885181274293797970","attributedTo":"https://kith.test/users/alice"}',1797848963064);
replace into documents values (37,'https://kith.test/users/alice/activities/1885181274293797969','Create','https://kith.test/users/alice','{"type":"Create","object":"https://kith.test/users/alice/objects/1885181274293797970","id":"https://kith.test/users/alice/activities/1885181274293797969","actor":"https://kith.test/users/alice","published":"2026-12-21T10:29:23.064Z","to":["https://kith.test/users/alice/followers"]}',1797848963064);
replace into domain_blocks values (1885181274293797929,1885181274293797888,'paused.test','pause',1797848963064);
replace into domain_rules values (1885181274293797964,'spam.test','sever',0,0,0,'Rye & ''wheat'' 😀','',1797848963064,1797848963064);
replace into favourites values (1885181274293797954,1885181274293797888,1885181274293797946,'https://kith.test/users/alice/activities/1885181274293797953');
replace into feed_entries values (1885181274293797888,1885181274293797935);
replace into feed_entries values (1885181274293797888,1885181274293797946);
replace into feed_entries values (1885181274293797888,1885181274293797949);
replace into feed_entries values (1885181274293797888,1885181274293797957);
replace into feed_entries values (1885181274293797888,1885181274293797968);
replace into filter_keywords values (1885181274293797932,1885181274293797931,'rye',1);
replace into filters values (1885181274293797931,1885181274293797888,'Rye','["home"]','warn',NULL);
replace into followed_tags values (1885181274293797933,1885181274293797888,'bread');
replace into follower_days values (1885181274293797888,20808,2,1);
replace into follows values (1885181274293797918,1885181274293797888,1885181274293797890,1,1,'https://kith.test/users/alice/activities/1885181274293797915',1,1,'["en"]',1,0,NULL,NULL,1797848963064);
replace into follows values (1885181274293797921,1885181274293797890,1885181274293797888,0,1,'https://far.test/users/bob/activities/1885181274293797913',1,0,NULL,0,0,NULL,NULL,1797848963064);
replace into follows values (1885181274293797924,1885181274293797891,1885181274293797888,0,0,'https://far.test/users/carol/activities/1885181274293797917',1,0,NULL,0,0,NULL,NULL,1797848963064);
replace into import_rows values (1885181274293797965,0,1,'bob@far.test','{"address":"bob@far.test","hideNotifications":true}','1885181274293797890','would_add',NULL,0,0);
replace into imports values (1885181274293797965,1885181274293797888,'mutes','merge',1,'finished',0,1797848963064,1797848963064);
replace into jobs values (1,'relationships.end-mute','{"payload":{"accountId":"1885181274293797888","targetId":"1885181274293797891"}}','end-mute 1885181274293797888 1885181274293797891',1797852563064,0,NULL,0);
replace into jobs values (2,'posts.end-poll','{"payload":{"postId":"1885181274293797946"}}','end-poll 1885181274293797946',1797935363064,0,NULL,0);
replace into jobs values (3,'moderation.enforce','{"payload":null}','moderation.enforce',1797849023064,0,NULL,0);
replace into lanes values (15,'https://kith.test/users/alice','https://far.test/inbox','far.test',1,1797848963064,0,0,NULL);
replace into list_members values (1885181274293797930,1885181274293797890);
replace into lists values (1885181274293797930,1885181274293797888,'Rye & ''wheat'' 😀','list',0);
replace into marks values (1885181274293797888,1885181274293797890,'answer',1797848963066);
replace into marks values (1885181274293797888,1885181274293797890,'follow',1797848963066);
replace into marks values (1885181274293797888,1885181274293797891,'answer',1797848963064);
replace into marks values (1885181274293797888,1885181274293797892,'block',1797848963064);
replace into marks values (1885181274293797890,1885181274293797888,'answer',1797848963065);
replace into marks values (1885181274293797890,1885181274293797888,'follow',1797848963066);
replace into marks values (1885181274293797891,1885181274293797888,'follow',1797848963065);
replace into media values (1885181274293797934,1885181274293797888,1885181274293797935,0,NULL,'uploads/cc/5a7eaca887682c50002d5198334c46.jpg','uploads/a2/3b9a15262b40671c00f6f3bab9e26c.jpg','Rye & ''wheat'' 😀',NULL,'U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1',64,48,NULL);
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
replace into mutes values (1885181274293797928,1885181274293797888,1885181274293797891,1,1797852563064,NULL,1797848963064);
replace into notifications values (1885181274293797914,1885181274293797888,'severed_relationships',1885181274293797888,NULL,1885181274293797907,1797848963064);
replace into notifications values (1885181274293797922,1885181274293797888,'follow',1885181274293797890,NULL,NULL,1797848963064);
replace into notifications values (1885181274293797925,1885181274293797888,'follow_request',1885181274293797891,NULL,NULL,1797848963064);
replace into notifications values (1885181274293797948,1885181274293797888,'mention',1885181274293797890,1885181274293797946,NULL,1797848963064);
replace into notifications values (1885181274293797952,1885181274293797888,'mention',1885181274293797890,1885181274293797949,NULL,1797848963064);
replace into outgoing values (1,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885181274293797894','Follow','https://far.test/users/bob',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885181274293797894","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1797848963064,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T10:29:23Z","proofValue":"z4MAA7Lnaj45ExNDp9coR7XMvdR37TtAMzuMbxjJPA6JfqS6fv2KeVpLK8ZmeGG7TBFmHnKyguxKgsVjBr7mwkzQw"}}',1797848963064);
replace into outgoing values (2,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885181274293797902','Accept','https://far.test/users/bob/activities/1885181274293797900',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885181274293797902","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885181274293797900","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1797848963064,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T10:29:23Z","proofValue":"z4o2uTSdWgwDo92q3ymEyfJd4F7RVxVnSZsmiaZpCcM85oAtFMv5NRFVSi9MGBkz7E5Mw5EnmPBNY8rvrpmkd5YeF"}}',1797848963064);
replace into outgoing values (3,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885181274293797909','Undo','https://kith.test/users/alice/activities/1885181274293797894',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885181274293797909","type":"Undo","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice/activities/1885181274293797894","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1797848963065,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T10:29:23Z","proofValue":"z5NB2Lg6X7JioQr13MwVyyVcBPsFsPxDKq7bvnQzVhzmtXEeB9MvZvUCgh3sRdqoVCmwUQ63uLh179pPvNuuSzjMb"}}',1797848963064);
replace into outgoing values (4,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885181274293797911','Reject','https://far.test/users/carol/activities/1885181274293797903',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885181274293797911","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/carol/activities/1885181274293797903","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice"},"to":["https://far.test/users/carol"],"urn:kith:sequence":1797848963064,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T10:29:23Z","proofValue":"z5wrythH1TPhXGVExEZaQJobVHdsk1MTXM94qesTP2bNUdp6PR4cTvzPCyY4noMrKddvAHhb3FAK2vHbyZ5hNiUec"}}',1797848963064);
replace into outgoing values (5,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885181274293797913','Reject','https://far.test/users/bob/activities/1885181274293797900',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885181274293797913","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885181274293797900","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1797848963065,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T10:29:23Z","proofValue":"z56pNmnFZdaLShLdfMXwxF8eb9wNLEVwm19dyW4mMTnJTpxg46i2cQpMvcubhw6CwZhj85GCP3JsSPpAJ8ouxzcFJ"}}',1797848963064);
replace into outgoing values (6,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885181274293797915','Follow','https://far.test/users/bob',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885181274293797915","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1797848963066,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T10:29:23Z","proofValue":"z3PfPBLmP26UVyXoR7wCN4eGp7hMM98MXd62xiHqY72tVjroFweRMpkUmCKPHMb9oCR1wQEyM6AHDXfdwxwPGdqc6"}}',1797848963064);
replace into outgoing values (7,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885181274293797920','Accept','https://far.test/users/bob/activities/1885181274293797913',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885181274293797920","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885181274293797913","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1797848963066,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T10:29:23Z","proofValue":"z51Vpnfikh6vFQkBF2hgN1FATzs9r8HxHFrM4wCmHt8vHx3bBhZJjMmhUWqqvQKQgCCiVvo3wSdHZAZmuqvMDAupr"}}',1797848963064);
replace into outgoing values (8,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885181274293797926','Block','https://far.test/users/dave',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885181274293797926","type":"Block","actor":"https://kith.test/users/alice","object":"https://far.test/users/dave","to":["https://far.test/users/dave"],"urn:kith:sequence":1797848963064,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T10:29:23Z","proofValue":"z6qnPgCC8x4eW8cW6B7N1KPX6UNFJJ7bEePyFhfGd4EmeUqcaYRAZxCn518Q6XUGCEZem8oUnskkVXhEaS9B9BY2"}}',1797848963064);
replace into outgoing values (9,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885181274293797936','Create','https://kith.test/users/alice/objects/1885181274293797937',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":{"published":"2026-12-21T10:29:23.064Z","type":"Note","url":"https://kith.test/@alice/1885181274293797935","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"content":"<p>Rye &amp; &#39;wheat&#39; 😀 <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/cc/5a7eaca887682c50002d5198334c46.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":"https://kith.test/users/alice/objects/1885181274293797937/replies","likes":"https://kith.test/users/alice/objects/1885181274293797937/likes","shares":"https://kith.test/users/alice/objects/1885181274293797937/shares","id":"https://kith.test/users/alice/objects/1885181274293797937","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1885181274293797936","actor":"https://kith.test/users/alice","published":"2026-12-21T10:29:23.064Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T10:29:23Z","proofValue":"z2tCPp6pemn12gYPi7sAkqjLuGW7wQEyfPKPMxhM35hd21d2P9dXJ7uC7dksZwji1wR7J616XZByb9spZbgqz4uub"}}',1797848963064);
replace into outgoing values (10,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885181274293797940','Update','https://kith.test/users/alice/objects/1885181274293797937',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Update","object":{"published":"2026-12-21T10:29:23.064Z","type":"Note","url":"https://kith.test/@alice/1885181274293797935","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"content":"<p>Rye &amp; &#39;wheat&#39; 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/cc/5a7eaca887682c50002d5198334c46.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":"https://kith.test/users/alice/objects/1885181274293797937/replies","likes":"https://kith.test/users/alice/objects/1885181274293797937/likes","shares":"https://kith.test/users/alice/objects/1885181274293797937/shares","id":"https://kith.test/users/alice/objects/1885181274293797937","attributedTo":"https://kith.test/users/alice","updated":"2026-12-21T10:29:23.065Z"},"to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885181274293797940","actor":"https://kith.test/users/alice","published":"2026-12-21T10:29:23.064Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T10:29:23Z","proofValue":"z4oZX9gjnt3Jhp74Wr7NQiNGcnPySV3nSwxtHWfXJtzXLRe2QmvQkhNDJq5FKz25obk9SfGSuuziJsL63QSXsxFkS"}}',1797848963064);
replace into outgoing values (11,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885181274293797943','Add','https://kith.test/users/alice/objects/1885181274293797937',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Add","object":"https://kith.test/users/alice/objects/1885181274293797937","target":"https://kith.test/users/alice/featured","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885181274293797943","actor":"https://kith.test/users/alice","published":"2026-12-21T10:29:23.064Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T10:29:23Z","proofValue":"z4V1DWaGTcb6uE1nsbj5tUHraTa2uQNEo9MBu2oWBt837eGUpopKi19ekfbpuqT3MjB1BYbDQwWL7Hgqzw56Ybzou"}}',1797848963064);
replace into outgoing values (12,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885181274293797953','Like','https://far.test/users/bob/objects/1885181274293797922',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Like","object":"https://far.test/users/bob/objects/1885181274293797922","id":"https://kith.test/users/alice/activities/1885181274293797953","actor":"https://kith.test/users/alice","published":"2026-12-21T10:29:23.064Z","to":["https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T10:29:23Z","proofValue":"z3mfq81GM1Wvn3zBYyzc9yvEQvdLbTk6GsisZo2eS3KzaDwxR9coNGD66gy18A6BkomrVMtGxdA3mHuTFkGZibEEb"}}',1797848963064);
replace into outgoing values (13,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885181274293797956','Announce','https://far.test/users/bob/objects/1885181274293797922',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Announce","object":"https://far.test/users/bob/objects/1885181274293797922","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1885181274293797956","actor":"https://kith.test/users/alice","published":"2026-12-21T10:29:23.064Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T10:29:23Z","proofValue":"zzGCJagSC6GPrtm7NEqzdhB8h2vuHp3LmW9yWyxKg5ubRH3GPkdG9v77dxZ9Gx9PsUH1YAUhxUoCjAKk1HRjLb3r"}}',1797848963064);
replace into outgoing values (14,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885181274293797959','Create','https://kith.test/users/alice/objects/1885181274293797960',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":{"published":"2026-12-21T10:29:23.064Z","type":"Note","name":"Rye","inReplyTo":"https://far.test/users/bob/objects/1885181274293797922","to":["https://far.test/users/bob"],"replies":"https://kith.test/users/alice/objects/1885181274293797960/replies","likes":"https://kith.test/users/alice/objects/1885181274293797960/likes","shares":"https://kith.test/users/alice/objects/1885181274293797960/shares","id":"https://kith.test/users/alice/objects/1885181274293797960","attributedTo":"https://kith.test/users/alice","url":"https://kith.test/@alice/1885181274293797961"},"id":"https://kith.test/users/alice/activities/1885181274293797959","actor":"https://kith.test/users/alice","published":"2026-12-21T10:29:23.064Z","to":["https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T10:29:23Z","proofValue":"z4YFSuJ7FERrvSZiSUxQKLEVbrTLULotJAde73M4WBZf4eGQoZ62pEr9kDh9z2vxu43C7LJd3HPG9FM1KzZh59Q8u"}}',1797848963064);
replace into outgoing values (15,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885181274293797969','Create','https://kith.test/users/alice/objects/1885181274293797970',1,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":{"published":"2026-12-21T10:29:23.064Z","type":"Note","url":"https://kith.test/@alice/1885181274293797968","to":["https://kith.test/users/alice/followers"],"content":"<p>Not sent yet</p>","sensitive":false,"attachment":[],"tag":[],"replies":"https://kith.test/users/alice/objects/1885181274293797970/replies","likes":"https://kith.test/users/alice/objects/1885181274293797970/likes","shares":"https://kith.test/users/alice/objects/1885181274293797970/shares","id":"https://kith.test/users/alice/objects/1885181274293797970","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1885181274293797969","actor":"https://kith.test/users/alice","published":"2026-12-21T10:29:23.064Z","to":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-21T10:29:23Z","proofValue":"z4Cb67tVhXEKS7w3Zw2f3VZSMRscALaAvveNCXDN3VPydy9X4gCdFbwfuwWQNr3W6YQFQQHi1YBd55fjy1T9SZuWH"}}',1797848963064);
replace into pairs values (1885181274293797888,1885181274293797890,'Rye & ''wheat'' 😀',0,1797848963064,1797848963064);
replace into pairs values (1885181274293797888,1885181274293797891,'',0,1797848963064,1797848963064);
replace into pairs values (1885181274293797888,1885181274293797892,'',0,1797848963064,1797848963064);
replace into passwords values (1885181274293797888,'scrypt$32768$8$3$XhCLT5PN3OOc5PhFeG-EWg$Kp1E0FCpzIN0Av3BWcfh8ZYuqNb7Sb4xlP7igy2qEwQ');
replace into pins values (1885181274293797944,1885181274293797888,1885181274293797935);
replace into poll_votes values (1885181274293797946,1885181274293797888,0);
replace into post_edits values (1885181274293797941,1885181274293797935,'{"content":"<p>Rye &amp; ''wheat'' 😀 <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">#<span>bread</span></a></p>","spoiler":"","sensitive":false,"attachments":[{"id":"1885181274293797934","kind":"image","url":"https://kith.test/media/uploads/cc/5a7eaca887682c50002d5198334c46.jpg","previewUrl":"https://kith.test/media/uploads/a2/3b9a15262b40671c00f6f3bab9e26c.jpg","mediaType":"image/jpeg","description":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"emojis":[],"tags":["bread"],"mentionIds":[],"url":"https://kith.test/@alice/1885181274293797935"}',1797848963064);
replace into post_recipients values (1885181274293797946,1885181274293797888,1);
replace into post_recipients values (1885181274293797949,1885181274293797888,1);
replace into post_search_config values ('secure-delete',1);
replace into post_search_config values ('version',5);
replace into post_search_content values (1885181274293797935,'rye wheat sourdough bread');
replace into post_search_content values (1885181274293797946,'alice which rye wheat');
replace into post_search_content values (1885181274293797949,'alice psst');
replace into post_search_content values (1885181274293797968,'not sent yet');
replace into post_search_data values (1,X'040D');
replace into post_search_data values (10,X'000000020105050005010101020101030101040101050101');
replace into post_search_data values (137438953473,X'00000004');
replace into post_search_data values (274877906945,X'00000046063062726561648D8AB0A68BFE80842F01037279658D8AB0A68BFE80842F0109736F7572646F7567688D8AB0A68BFE80842F010577686561748D8AB0A68BFE80842F04100E14');
replace into post_search_data values (412316860417,X'000000400630616C6963658D8AB0A68BFE80843A01037279658D8AB0A68BFE80843A010577686561748D8AB0A68BFE80843A03036963688D8AB0A68BFE80843A04100E10');
replace into post_search_data values (549755813889,X'000000230630616C6963658D8AB0A68BFE80843D0104707373748D8AB0A68BFE80843D0410');
replace into post_search_data values (687194767361,X'0000002F04306E6F748D8AB0A68BFE808450010473656E748D8AB0A68BFE80845001037965748D8AB0A68BFE808450040E0F');
replace into post_search_idx values (1,X'',2);
replace into post_search_idx values (2,X'',2);
replace into post_search_idx values (3,X'',2);
replace into post_search_idx values (4,X'',2);
replace into post_search_idx values (5,X'',2);
replace into post_tags values ('bread',1885181274293797935);
replace into posts values (1885181274293797935,'https://kith.test/users/alice/objects/1885181274293797937',1885181274293797888,1,'public',NULL,NULL,NULL,NULL,1885181274293797935,NULL,1,1797848963064,1797848963064,0,0,0,NULL,NULL,'{"content":"<p>Rye &amp; ''wheat'' 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">#<span>bread</span></a></p>","spoiler":"","sensitive":false,"attachments":[{"id":"1885181274293797934","kind":"image","url":"https://kith.test/media/uploads/cc/5a7eaca887682c50002d5198334c46.jpg","previewUrl":"https://kith.test/media/uploads/a2/3b9a15262b40671c00f6f3bab9e26c.jpg","mediaType":"image/jpeg","description":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"emojis":[],"tags":["bread"],"mentionIds":[],"url":"https://kith.test/@alice/1885181274293797935"}','Rye & ''wheat'' 😀, sourdough #bread');
replace into posts values (1885181274293797946,'https://far.test/users/bob/objects/1885181274293797922',1885181274293797890,0,'public',NULL,NULL,NULL,NULL,1885181274293797946,NULL,0,1797848963064,NULL,0,1,1,NULL,NULL,'{"content":"<p><span class=\"h-card\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">@<span>alice</span></a></span> Which?</p>","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":["1885181274293797888"],"poll":{"options":[{"title":"Rye","votes":1},{"title":"Wheat","votes":0}],"multiple":false,"expiresAt":1797935363064,"voters":1,"hideTotals":false},"url":"https://far.test/@bob/1885181274293797920"}',NULL);
replace into posts values (1885181274293797949,'https://far.test/users/bob/objects/1885181274293797926',1885181274293797890,0,'direct',NULL,NULL,NULL,NULL,1885181274293797949,NULL,0,1797848963064,NULL,0,0,0,NULL,NULL,'{"content":"<p><span class=\"h-card\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">@<span>alice</span></a></span> Psst</p>","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":["1885181274293797888"],"url":"https://far.test/@bob/1885181274293797924"}',NULL);
replace into posts values (1885181274293797957,'https://kith.test/users/alice/activities/1885181274293797956',1885181274293797888,1,'public',1885181274293797946,NULL,NULL,NULL,1885181274293797957,NULL,0,1797848963064,NULL,0,0,0,NULL,NULL,'{"content":"","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":[]}',NULL);
replace into posts values (1885181274293797968,'https://kith.test/users/alice/objects/1885181274293797970',1885181274293797888,1,'private',NULL,NULL,NULL,NULL,1885181274293797968,NULL,0,1797848963064,NULL,0,0,0,NULL,NULL,'{"content":"<p>Not sent yet</p>","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":[],"url":"https://kith.test/@alice/1885181274293797968"}','Not sent yet');
replace into remote_keys values ('https://far.test/users/bob#ed25519-key','https://far.test/users/bob');
replace into remote_keys values ('https://far.test/users/bob#main-key','https://far.test/users/bob');
replace into remote_keys values ('https://far.test/users/carol#ed25519-key','https://far.test/users/carol');
replace into remote_keys values ('https://far.test/users/carol#main-key','https://far.test/users/carol');
replace into remote_keys values ('https://far.test/users/dave#ed25519-key','https://far.test/users/dave');
replace into remote_keys values ('https://far.test/users/dave#main-key','https://far.test/users/dave');
replace into report_posts values (1885181274293797962,1885181274293797946,'https://far.test/users/bob/objects/1885181274293797922','@alice Which?

Rye

Wheat');
replace into reports values (1885181274293797962,1885181274293797888,1885181274293797890,'other','Rye & ''wheat'' 😀',0,1797848963064,1797848963064,NULL,NULL);
replace into schedules values ('every:accounts.erase-deleted',1797848963064);
replace into schedules values ('every:auth.prune',1797848963064);
replace into schedules values ('every:media.prune-cache',1797848963064);
replace into schedules values ('every:media.prune-uploads',1797848963064);
replace into schedules values ('every:moderation.drop-evidence',1797848963064);
replace into schedules values ('every:moderation.refresh-block-lists',1797848963064);
replace into schedules values ('every:notifications.seal-tokens',1797848963064);
replace into schedules values ('every:prune-imports',1797848963064);
replace into schedules values ('every:resend-follows',1797848963064);
replace into schedules values ('every:retention',1797848963064);
replace into schedules values ('every:timelines.trim',1797848963064);
replace into settings values ('media_link_secret','802406ab1131eb4a501b7a9f57384891047c4ee24b504b743a554df742c62fdd');
replace into settings values ('origin','https://kith.test');
replace into settings values ('processes','1');
replace into severances values (1885181274293797907,1885181274293797888,'user_domain_block','far.test',1,1,1797848963064,NULL,1797848963064);
replace into severed values (1885181274293797908,1885181274293797907,1885181274293797890,'following',1,1,0,NULL,0,'[]','requested');
replace into severed values (1885181274293797910,1885181274293797907,1885181274293797891,'follower',0,1,0,NULL,0,'[]','never_accepted');
replace into severed values (1885181274293797912,1885181274293797907,1885181274293797890,'follower',1,1,0,NULL,0,'[]','preapproved');
replace into signing_keys values ('https://kith.test/actor','-----BEGIN PRIVATE KEY-----
MIIEvgIBADANBgkqhkiG9w0BAQEFAASCBKgwggSkAgEAAoIBAQCpSI9WuqiSw5Xb
YVwleDzHD4qjN1xZgsLbNbPPCFMPXHN3Lzoi2tQ4dg3aUkgUFRuYFqIhWOBmjLmp
cfRGM6yZOPIgcxPT8HQ1TwW5PONDIYCPVOHJgN9/cTQx5j87pYwPcmGICilaKyXS
RhLWbrI7tslT3KePgy7dkn7UC1GDOdKg79Lynz6+Zdm+ogAw5SHw1JLe0Mu4Jha5
zuoQvlGT5gFeIR0BFcJ4CxBJ5SywGXzW/cZaozcBx/We0Ppg4nLqxOeqVgm40oSN
nHIegCBn2STVBiby1P2KPqJcMo+nGnDxA8yH9WA0JF1YQqkzmVfbUvoXZ9GlSrSu
ffxpOgMDAgMBAAECggEAAWQVvW4yNWaDBDb0FWC8CxyvFHE/goLHDBsQW6qjWBR3
5GpQbXnj1YTuzzTu369etyy0b1a2HVGZsvE7QxpomCe2IZsgdhTbN5brIp8D9QjA
8CyP4GJ9M6Rf++r66QgOsw/LCl2fAl0pZeVqgTWOpFv3oodFHzJCP9LU1PQ02sGq
7JelbUYlDnuI5awzt8yTRQUPikqcTbVca80wqa/nNgGLOtXym7EALNrojSoVKhHr
gXF45NZGzJX97IdYnv5+ZCO8t8WaEWe5MazLzGzgol9uvVkUJd8M3N2G4nqvAkRu
xo3+5N8YLUHVaHCGDWsQUtkXOpgGfY0MVdUdO5JqIQKBgQDtRNqLMqxT6W55qvX7
rTvn4dMPDXethmmLKRP/yH95yJxLxYYMDcZ/Dndpsc1AyaiYSjr4hu5OksNEnGp8
dG1ZFr7tD8O1l+OesusFg4dU6f7Qf0neeqyTuLZujOnqvhHzi6D6m779hSOf87kf
VA65Z5vxhmvQK5eVlvXqrVAsIwKBgQC2pbxfUdxqpwwctbv+zxwAfZ2nThFJx2hW
uCKRcRkY92DkPfVq+LmT0plmYZjVuMNWeM4NnttZpJl8OxTj+MNbm2Pv5zIjKOBZ
5htzJ9e6BU78QOeLwvA0nUqFGWmwlK2rRxHKJFCCXi5MmCZsME2nSevEBZKqcR/N
nlR1PaBLoQKBgQCc0RwsUgKJt0e4DGFlxRpJ6Pxo/3qw6pyJSE4aiTaPlCKRBezR
vK0LvtD3v3csMdxHQxB0wCFzNxbuGv9aYE0BS8JGxluQguIDOreQvlzMp5ct0GNP
Mv8q5zNUH7he2N7ee9OaryNtRfjEt/4Lka/lpG/yEujg/l7ClLLWN1Q8xwKBgGWF
C4YDzzrsrLvMe7juz0aqi5VxvARBNQp2gKhMr8GDxrQ2iBG0PBohBai1eKjacKDA
tu81LADQj4tQn5TzMUravRqca+7FCqaNUxaXv72is7tcLBcv/CmSf9gpPuiqSzmX
YBj2RFWiGaPzMfASjSb93HDxFAtuo1m7toAQB+fhAoGBAJ64YOVRZ8v1py7bH3dv
ZgXdLky0gXas6lEoFnhQsKIWlCoEGowB/44DDKYrJs4cg6PKhue7UxWHSOZWYDL5
moXIiNHjJdmUdF3MNurz4aOZCChhKol1XzHPmPZRQALZCViHgfsCb68KAq0O1rn8
LZw3TS0Qtq8Z5h/BtdF4OhkU
-----END PRIVATE KEY-----
','-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEIFyjDLyw8LrWIBjtkcvLP0/RrFoGGhz/sirsGi2mD0Xo
-----END PRIVATE KEY-----
');
replace into signing_keys values ('https://kith.test/users/alice','-----BEGIN PRIVATE KEY-----
MIIEvQIBADANBgkqhkiG9w0BAQEFAASCBKcwggSjAgEAAoIBAQC2ZUabPpzeZfpm
fKYcT3/5FX/MDnta4ivzyAeeNfUtWjOrY/qH9sFe8babZB/nbFuJEZVugvB6F7B2
/gkKfG+ZE1irsfsYdZjCR3JMeT/ckWEj/7FPZFZzG8Ffw0C2npvO+JTwSYoIZv3t
mUs/0cYA8z5RxWxbUyVjjWPaBqF9UhRaujeDpPbttgQaz43aEl6k5Otnqo9X/Ozt
FCJGFKeSydufHJ7pYB0hVldFEL+bg70zIeWctQrSbq6SjyjSZfgqv4xpAr9NWKk7
BX7Hvwf/JRsPbVmfLMfEdk4+emMWj/6PqLRETPYi8z00vpTrSqkXpwdi1cPZj8SK
KbX3OT6JAgMBAAECggEAAxXPkRWVsjMmSxoz9hnuWuB/K6ZM3FxW7K+Qv2wyuqLP
HNWBWdAcJ70hC8JXDtAeQUFXCX11NpKuTuj2CEns2lMOZo/i/mAsDN2hnfaietp9
R4GOKbItCyy1EE4qPhyMzqSvFXYGlXGzVscULVI6gVTox2ac2I03JL0YXnCXxgA4
a3Fgs6oK7AC0tFEnuSsZ+HF8z/A20vSUeKatBIMCmn5/zd15ikv/7g/h7QesWjJo
xVhEn0xeI51IdqvFIqDSrgZc6t6vwATCj013jS3JY6cjHNEaIp8m9DZjg2Hdzb1Q
/cweQmVej4XNsl2kIIIxDmoX5zekn9WNZZ9wl4UB/QKBgQDxsoDb0pRAOyEGzYcv
PUgsyf7rmCWmRDVXNS1dQ9K5JkuJK3TOO3l3RHrqLrAAfgbJyOlwIfkltyZ0lan1
YTpzHomCy+uHv+V3RCBj0spFiTNTPDhIC8ZoMr+tFocFbXqKc+MgWr7qdzHYRWco
M9jazFlz2MyZeMJffU7R/+vlnQKBgQDBMGfJ0EbtoDpetyPNvkH7XiiTZLrgYM5h
L4Zoo4XPdGzjF8iy3GbJOi9/86JkpI7GUw+Cuy2NGjb4K9YJ7rD8NZKevfxvkGFo
JlhoqqIdxhVaJI+1iD+vrR1+DKuzAv4fS6FawNiubxAsHwI8RF3feV/FDHGy7wQM
mOslDVg+3QKBgCFzIN5LYHUbOdDlNOZWxtxcAEm+vscp/W/aTjLwJgO1xxJuzzWT
iZX2BkTOvVD0ICBhC92W9hJALLRJ2kG5eQthmIpfinM5HZrJ9OmbzJ6fBFlqpidi
ac0V6O0dhwY7RpBOxYo+xNlSMbXKtSIdOs/dJCwiPv6mddAdWYE6t/0JAoGBAJca
gVN8sL2UIZOLs1ltgrZVw27lzrVJgqLJRVv66uKEsdY9+CDN+ydRd22g5lfJzlKZ
DPy34r0G0A/0WYmTRKNAU9oNx7CLQWTw+R2EuSCImpLTHgRi+U0zHmpFBtcRdCqO
QTp2tARbok6gQmNZJgNxL9M0FIpcINKpmOJ2OZuRAoGAWArGIQQuVWuwYFEp9rd1
TJGH2D1fD6fY6c1QSRBBo3jZk5rLifkBP5vQ3mJZL+WRifWfIUMGR1tADlNZnuq/
DKXFh44OeXnogNB+daKber5IKPlTr/UvPpOzf+Xuvv6Y1O/wLtqZqovds8jNVEFx
adgdhmGeYdVajn1NInJAVo8=
-----END PRIVATE KEY-----
','-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEIPgnVIuUEgpHx1w9igrs41HZAFw84WHC+h9xJ51mvvNd
-----END PRIVATE KEY-----
');
replace into tokens values (1885181274293797889,'Elf2huAXy5oXVNlSU-vfcU_D4IISkTAhjOwd_PNp2_c',1885181274293797888,NULL,'read write follow push admin:read admin:write',1797848963064);
replace into users values (1885181274293797888,1,'Rye & ''wheat'' 😀','[{"name":"Bakes","value":"Rye & ''wheat'' 😀"}]','public',0,NULL);
delete from sqlite_sequence;
replace into sqlite_sequence values ('documents',37);
replace into sqlite_sequence values ('collection_items',29);
replace into sqlite_sequence values ('outgoing',15);
replace into sqlite_sequence values ('lanes',15);
replace into sqlite_sequence values ('jobs',6);
