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
, indexable boolean not null default false);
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
CREATE INDEX posts_open_local on posts (account_id)
  where local and visibility in ('public', 'unlisted');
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
replace into account_stats values (1885449759962956800,1,1,3,1798105010951,0,0,0,NULL);
replace into account_stats values (1885449759962956802,1,1,1,1798105010951,0,0,1,1798105010951);
replace into account_stats values (1885449759962956803,0,0,0,NULL,0,0,0,NULL);
replace into account_stats values (1885449759962956804,0,0,0,NULL,0,0,0,NULL);
replace into account_words values ('alice',1885449759962956800);
replace into account_words values ('alice@kith.test',1885449759962956800);
replace into account_words values ('bob',1885449759962956802);
replace into account_words values ('bob@far.test',1885449759962956802);
replace into account_words values ('carol',1885449759962956803);
replace into account_words values ('carol@far.test',1885449759962956803);
replace into account_words values ('dave',1885449759962956804);
replace into account_words values ('dave@far.test',1885449759962956804);
replace into accounts values (1885449759962956800,'https://kith.test/users/alice',1,'alice','kith.test','kith.test','alice@kith.test',NULL,'Person','','<p>Rye &amp; &#39;wheat&#39; 😀</p>','https://kith.test/@alice',NULL,NULL,'[{"name":"Bakes","value":"Rye &amp; &#39;wheat&#39; 😀"}]','[]','[]',NULL,NULL,1,0,0,'https://kith.test/users/alice/inbox',NULL,'https://kith.test/users/alice/followers','https://kith.test/users/alice/featured',NULL,NULL,NULL,NULL,NULL,0,1798105010951,1798105010951,0);
replace into accounts values (1885449759962956802,'https://far.test/users/bob',0,'bob','far.test','far.test','bob@far.test','bob@far.test','Person','','','https://far.test/@bob',NULL,NULL,'[]','[]','[]',NULL,NULL,0,0,0,'https://far.test/users/bob/inbox','https://far.test/inbox','https://far.test/users/bob/followers','https://far.test/users/bob/featured',NULL,NULL,NULL,NULL,NULL,0,1798105010951,1798105010951,0);
replace into accounts values (1885449759962956803,'https://far.test/users/carol',0,'carol','far.test','far.test','carol@far.test','carol@far.test','Person','','','https://far.test/@carol',NULL,NULL,'[]','[]','[]',NULL,NULL,0,0,0,'https://far.test/users/carol/inbox','https://far.test/inbox','https://far.test/users/carol/followers','https://far.test/users/carol/featured',NULL,NULL,NULL,NULL,NULL,0,1798105010951,1798105010951,0);
replace into accounts values (1885449759962956804,'https://far.test/users/dave',0,'dave','far.test','far.test','dave@far.test','dave@far.test','Person','','','https://far.test/@dave',NULL,NULL,'[]','[]','[]',NULL,NULL,0,0,0,'https://far.test/users/dave/inbox','https://far.test/inbox','https://far.test/users/dave/followers','https://far.test/users/dave/featured',NULL,NULL,NULL,NULL,NULL,0,1798105010951,1798105010951,0);
replace into audit_log values (1885449759962956877,1885449759962956800,'domain_rule.create','spam.test','sever',1798105010951);
replace into blocks values (1885449759962956840,1885449759962956800,1885449759962956804,'https://kith.test/users/alice/activities/1885449759962956839','Rye & ''wheat'' 😀',1798105010951);
replace into bookmarks values (1885449759962956869,1885449759962956800,1885449759962956860);
replace into collection_items values (1,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885449759962956805',1798105010951);
replace into collection_items values (2,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885449759962956806',1798105010951);
replace into collection_items values (3,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885449759962956808',1798105010951);
replace into collection_items values (4,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885449759962956812',1798105010951);
replace into collection_items values (5,'https://kith.test/users/alice/inbox','https://far.test/users/carol/activities/1885449759962956815',1798105010951);
replace into collection_items values (6,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885449759962956814',1798105010951);
replace into collection_items values (7,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885449759962956821',1798105010951);
replace into collection_items values (8,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885449759962956823',1798105010951);
replace into collection_items values (9,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885449759962956825',1798105010951);
replace into collection_items values (10,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885449759962956828',1798105010951);
replace into collection_items values (11,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885449759962956821',1798105010951);
replace into collection_items values (12,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885449759962956833',1798105010951);
replace into collection_items values (13,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885449759962956825',1798105010951);
replace into collection_items values (14,'https://kith.test/users/alice/inbox','https://far.test/users/carol/activities/1885449759962956829',1798105010951);
replace into collection_items values (15,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885449759962956839',1798105010951);
replace into collection_items values (16,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885449759962956849',1798105010951);
replace into collection_items values (17,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885449759962956853',1798105010951);
replace into collection_items values (18,'https://kith.test/users/alice/featured','https://kith.test/users/alice/objects/1885449759962956850',1798105010951);
replace into collection_items values (19,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885449759962956856',1798105010951);
replace into collection_items values (20,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885449759962956858',1798105010951);
replace into collection_items values (21,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885449759962956833',1798105010951);
replace into collection_items values (22,'broadcast https://far.test/users/bob','https://far.test/users/bob/activities/1885449759962956833',1798105010951);
replace into collection_items values (23,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885449759962956837',1798105010951);
replace into collection_items values (24,'stance Like https://kith.test/users/alice https://far.test/users/bob/objects/1885449759962956834','https://kith.test/users/alice/activities/1885449759962956867',1798105010951);
replace into collection_items values (25,'https://kith.test/users/alice/liked','https://far.test/users/bob/objects/1885449759962956834',1798105010951);
replace into collection_items values (26,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885449759962956867',1798105010951);
replace into collection_items values (27,'stance Announce https://kith.test/users/alice https://far.test/users/bob/objects/1885449759962956834','https://kith.test/users/alice/activities/1885449759962956870',1798105010951);
replace into collection_items values (28,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885449759962956870',1798105010951);
replace into collection_items values (29,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885449759962956873',1798105010951);
replace into collection_items values (30,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885449759962956883',1798105010951);
replace into conversation_accounts values (1885449759962956865,1885449759962956802);
replace into conversation_posts values (1885449759962956865,1885449759962956863);
replace into conversations values (1885449759962956865,1885449759962956800,1885449759962956863,'7jmsV9s7psshHJsXvojTfvTSBf7fCyqs0m0eRJKbPxw',1885449759962956863,1);
replace into deliveries values (1,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798105010951,NULL);
replace into deliveries values (2,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798105010951,NULL);
replace into deliveries values (3,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798105010951,NULL);
replace into deliveries values (4,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798105010951,NULL);
replace into deliveries values (5,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798105010951,NULL);
replace into deliveries values (6,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798105010951,NULL);
replace into deliveries values (7,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798105010951,NULL);
replace into deliveries values (8,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798105010951,NULL);
replace into deliveries values (9,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798105010951,NULL);
replace into deliveries values (10,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798105010951,NULL);
replace into deliveries values (11,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798105010951,NULL);
replace into deliveries values (12,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798105010951,NULL);
replace into deliveries values (13,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798105010951,NULL);
replace into deliveries values (14,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798105010951,NULL);
replace into deliveries values (15,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798105010951,NULL);
replace into deliveries values (16,'https://far.test/inbox','far.test','https://kith.test/users/alice','pending',0,NULL,NULL,1798105010951,NULL);
replace into documents values (1,'https://kith.test/actor','Application','https://kith.test/actor','{"id":"https://kith.test/actor","type":"Application","inbox":"https://kith.test/actor/inbox","outbox":"https://kith.test/actor/outbox","followers":"https://kith.test/actor/followers","following":"https://kith.test/actor/following","liked":"https://kith.test/actor/liked","featured":"https://kith.test/actor/featured","endpoints":{"sharedInbox":"https://kith.test/inbox"},"preferredUsername":"kith.test","url":"https://kith.test/","manuallyApprovesFollowers":true,"publicKey":{"id":"https://kith.test/actor#main-key","owner":"https://kith.test/actor","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEA3A87jp5D9dO3u1v/xYCD\nLcchK1LYnqjyu7xK1Ii8fbIrBMn8vIsnyGE4MnIxisa3SbBfkWgBJ7iDSwdB1mUf\nCy1hzqSe+NSmoiL7/oyNI1pGur6fyeHhjQ1K4XXWN40HbGfFZP/xcqA3WqWFCC50\nWAmbo9kSXIabF0dY5KlizSkrF/piFvyB6cGVMcW7cxcu2SxQuChdqmPmFPrLC5g0\n/JbbdyNohXOHnshwinzwsergEzICtAKj1QanWDYWn754GsX0m5X7KEfuD2foMHG1\nSb9xXomP9ZX/0r+X1cu2KW2I7T7fuZ9kls/TGIl04rHrXst+zwJHWHuZ0jSqDGeP\nqwIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://kith.test/actor#ed25519-key","type":"Multikey","controller":"https://kith.test/actor","publicKeyMultibase":"z6MkhCb52aTmmwBM81EmJnXevJuQabPvSwRK8zzuARXjUKjD"}]}',1798105010951);
replace into documents values (2,'https://kith.test/users/alice','Person','https://kith.test/users/alice','{"id":"https://kith.test/users/alice","type":"Person","inbox":"https://kith.test/users/alice/inbox","outbox":"https://kith.test/users/alice/outbox","followers":"https://kith.test/users/alice/followers","following":"https://kith.test/users/alice/following","liked":"https://kith.test/users/alice/liked","featured":"https://kith.test/users/alice/featured","endpoints":{"sharedInbox":"https://kith.test/inbox","oauthAuthorizationEndpoint":"https://kith.test/oauth/authorize","oauthTokenEndpoint":"https://kith.test/oauth/token"},"name":"","summary":"<p>Rye &amp; &#39;wheat&#39; 😀</p>","attachment":[{"type":"PropertyValue","name":"Bakes","value":"Rye &amp; &#39;wheat&#39; 😀"}],"manuallyApprovesFollowers":true,"discoverable":false,"indexable":false,"preferredUsername":"alice","url":"https://kith.test/@alice","published":"2026-12-24T09:36:50.951Z","publicKey":{"id":"https://kith.test/users/alice#main-key","owner":"https://kith.test/users/alice","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEA95VFb+CNa/+YkvP80++8\nX/XFSL8sgMvtFWTx38mXgC4VeE2JAQ0TPBKECRN/vpXGErC1dJfda9nZLvrbTaKw\nX9DPpncd8XAUr2bKkPmcyC+hFX8XFZR0dF6BZPJaSoXEjm0FtfVeHrv9iujJhk7r\nfzfo6IFZ7T6X5axWP2hutl0goNKQKYDoDxjex+xSWBKvJxGJahWRIMJTMHUh+TgA\nCUwumOge1jZghfMINZFCFcTvFe/ff/HHKd/kG61RnU+yJeM88vri+pOnK8tvFyQm\nqMjboliDANbF+TrVKC1HQk3vzOTMNAggDtwYPyq7XHxn5awceb8of2Lezn5JAdt0\n+wIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://kith.test/users/alice#ed25519-key","type":"Multikey","controller":"https://kith.test/users/alice","publicKeyMultibase":"z6MkwHSM7zJzSCCGwXYGLpMMpndJSjG9Rirj9tbWwGtnYk5v"}],"updated":"2026-12-24T09:36:50.953Z"}',1798105010951);
replace into documents values (3,'https://far.test/users/bob','Person','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob","type":"Person","inbox":"https://far.test/users/bob/inbox","outbox":"https://far.test/users/bob/outbox","followers":"https://far.test/users/bob/followers","following":"https://far.test/users/bob/following","liked":"https://far.test/users/bob/liked","featured":"https://far.test/users/bob/featured","endpoints":{"sharedInbox":"https://far.test/inbox","oauthAuthorizationEndpoint":"https://far.test/oauth/authorize","oauthTokenEndpoint":"https://far.test/oauth/token"},"name":"","summary":"","attachment":[],"manuallyApprovesFollowers":false,"discoverable":false,"indexable":false,"preferredUsername":"bob","url":"https://far.test/@bob","published":"2026-12-24T09:36:50.951Z","publicKey":{"id":"https://far.test/users/bob#main-key","owner":"https://far.test/users/bob","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEA7Okh3QCBL/WRXSabp874\nct9O83OxqahBfu83CqedGs29WiKtxJaFV/OVt6nTIueMXEWfJ8ihfnsLcd/wBwSM\nbLsLGi1ZwReXkhvSFdBhTQAixEnQq+Raa0qkr6sN3ZdrOoc/cq1QqI1fyPOSNJW1\nbyY5S0dSZZmEEdGI5NjfHKu9UTvLQjGZIkjYNIkPqJaVUCnMNBAnagbxNVft+k72\nMp6WPEPQ9mouwYGNBnFOinXm3tzNdbPEqdRHDrLo+AA3PTzz7wpAKK/GUwgpYH3B\nGYjzCQROLhNPv3tdqcHEmFXey5V/HbeQASyJA2LlDMcWTLL7yln8XtegXvdgiDPX\n0wIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://far.test/users/bob#ed25519-key","type":"Multikey","controller":"https://far.test/users/bob","publicKeyMultibase":"z6Mkqyn5vkFagDA6koUZ9xUQcZ2K1Jv5vwCBbH69e4YzQKcQ"}]}',1798105010951);
replace into documents values (4,'https://far.test/users/carol','Person','https://far.test/users/carol','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/carol","type":"Person","inbox":"https://far.test/users/carol/inbox","outbox":"https://far.test/users/carol/outbox","followers":"https://far.test/users/carol/followers","following":"https://far.test/users/carol/following","liked":"https://far.test/users/carol/liked","featured":"https://far.test/users/carol/featured","endpoints":{"sharedInbox":"https://far.test/inbox","oauthAuthorizationEndpoint":"https://far.test/oauth/authorize","oauthTokenEndpoint":"https://far.test/oauth/token"},"name":"","summary":"","attachment":[],"manuallyApprovesFollowers":false,"discoverable":false,"indexable":false,"preferredUsername":"carol","url":"https://far.test/@carol","published":"2026-12-24T09:36:50.951Z","publicKey":{"id":"https://far.test/users/carol#main-key","owner":"https://far.test/users/carol","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEA3A87jp5D9dO3u1v/xYCD\nLcchK1LYnqjyu7xK1Ii8fbIrBMn8vIsnyGE4MnIxisa3SbBfkWgBJ7iDSwdB1mUf\nCy1hzqSe+NSmoiL7/oyNI1pGur6fyeHhjQ1K4XXWN40HbGfFZP/xcqA3WqWFCC50\nWAmbo9kSXIabF0dY5KlizSkrF/piFvyB6cGVMcW7cxcu2SxQuChdqmPmFPrLC5g0\n/JbbdyNohXOHnshwinzwsergEzICtAKj1QanWDYWn754GsX0m5X7KEfuD2foMHG1\nSb9xXomP9ZX/0r+X1cu2KW2I7T7fuZ9kls/TGIl04rHrXst+zwJHWHuZ0jSqDGeP\nqwIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://far.test/users/carol#ed25519-key","type":"Multikey","controller":"https://far.test/users/carol","publicKeyMultibase":"z6MkhCb52aTmmwBM81EmJnXevJuQabPvSwRK8zzuARXjUKjD"}]}',1798105010951);
replace into documents values (5,'https://far.test/users/dave','Person','https://far.test/users/dave','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/dave","type":"Person","inbox":"https://far.test/users/dave/inbox","outbox":"https://far.test/users/dave/outbox","followers":"https://far.test/users/dave/followers","following":"https://far.test/users/dave/following","liked":"https://far.test/users/dave/liked","featured":"https://far.test/users/dave/featured","endpoints":{"sharedInbox":"https://far.test/inbox","oauthAuthorizationEndpoint":"https://far.test/oauth/authorize","oauthTokenEndpoint":"https://far.test/oauth/token"},"name":"","summary":"","attachment":[],"manuallyApprovesFollowers":false,"discoverable":false,"indexable":false,"preferredUsername":"dave","url":"https://far.test/@dave","published":"2026-12-24T09:36:50.951Z","publicKey":{"id":"https://far.test/users/dave#main-key","owner":"https://far.test/users/dave","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAtTTgb2+t9Xsi3NawIf2l\nf7Ltxiuxsiy0KnXePPc89pPfO4JxfinSCoD5qHiobHfwsp1e8dv3GgsUK2h+GDXd\njJRQ+pQEBzkTaDAqOOm9tZ1a+K1NCyNISxetaQsnlUabdP9z/l4Mo+SHhOdqyZwd\n0pBd3L/EPljWXAzXRllHYdqdy5ZIxLVib5F1cIdm4MkGcfkYkGW1ulzSJXVXLRzT\nbfO61Mku0o8NLYtMNL5rEtx2dl/7db9wS8/+6/0KDTpXUhoZyTA9poUOj0x+G+y8\n1Evvm7B943Z6ngdAZ+4oqmVPnjdjZhqPw/spSl70sy0sadofwx1NN+kp1EUKHyEL\nxQIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://far.test/users/dave#ed25519-key","type":"Multikey","controller":"https://far.test/users/dave","publicKeyMultibase":"z6MknapEsJrTJMjJiNm4MHL5L1rN8nk6r3ks4uZq7XvmvcZD"}]}',1798105010951);
replace into documents values (7,'https://kith.test/users/alice/activities/1885449759962956805','Update','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885449759962956805","type":"Update","actor":"https://kith.test/users/alice","object":"https://kith.test/users/alice","published":"2026-12-24T09:36:50.952Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"]}',1798105010951);
replace into documents values (8,'https://kith.test/users/alice/activities/1885449759962956806','Follow','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885449759962956806","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1798105010951}',1798105010951);
replace into documents values (9,'https://far.test/users/bob/activities/1885449759962956808','Accept','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885449759962956808","type":"Accept","actor":"https://far.test/users/bob","object":{"id":"https://kith.test/users/alice/activities/1885449759962956806","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://kith.test/users/alice"],"urn:kith:sequence":1798105010951,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-24T09:36:50Z","proofValue":"zzfsb2J4NCfGsqRJsU4JT478YHZotmeFi6axFnkdMuDh8Gq7Yxcz25jUjVtYQLdEGQbXsUj9Zc56mMKUtcV1Q4hp"}}',1798105010951);
replace into documents values (10,'https://far.test/users/bob/activities/1885449759962956812','Follow','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885449759962956812","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1798105010951,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-24T09:36:50Z","proofValue":"z4DhDEUE9H5BsCxybM7GYAAJmUab1eyJxwSVPYtnVXtV6CEjCNTjiLSHCWqpSu1KQj1rfKArEMRwSVyc9SrBgR3t2"}}',1798105010951);
replace into documents values (11,'https://far.test/users/carol/activities/1885449759962956815','Follow','https://far.test/users/carol','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/carol/activities/1885449759962956815","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1798105010951,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/carol#ed25519-key","created":"2026-12-24T09:36:50Z","proofValue":"z43cGeSyPbUE4LdUjT7JQ5v5WBF5upZHhW6pXtQW2FYiSf62FVS7MozbiFjqE7pAiEn6aHJxsPSRNJFPBJYh6RVkA"}}',1798105010951);
replace into documents values (12,'https://kith.test/users/alice/activities/1885449759962956814','Accept','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885449759962956814","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885449759962956812","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798105010951}',1798105010951);
replace into documents values (13,'https://kith.test/users/alice/activities/1885449759962956821','Undo','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885449759962956821","type":"Undo","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice/activities/1885449759962956806","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798105010952}',1798105010951);
replace into documents values (14,'https://kith.test/users/alice/activities/1885449759962956823','Reject','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885449759962956823","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/carol/activities/1885449759962956815","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice"},"to":["https://far.test/users/carol"],"urn:kith:sequence":1798105010951}',1798105010951);
replace into documents values (15,'https://kith.test/users/alice/activities/1885449759962956825','Reject','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885449759962956825","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885449759962956812","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798105010952}',1798105010951);
replace into documents values (16,'https://kith.test/users/alice/activities/1885449759962956828','Follow','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885449759962956828","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1798105010953}',1798105010951);
replace into documents values (17,'https://far.test/users/bob/activities/1885449759962956819','Undo','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885449759962956819","type":"Undo","actor":"https://far.test/users/bob","object":{"id":"https://far.test/users/bob/activities/1885449759962956812","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://kith.test/users/alice"],"urn:kith:sequence":1798105010952,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-24T09:36:50Z","proofValue":"z4of6zR4nPKDwhWspHwipAFdvsdCwt7rQg1mjrH81NYxm66oXKqdKFtn6x8m5mgE4fiz4H1AMaUVH5qhQ8qCREini"}}',1798105010951);
replace into documents values (18,'https://far.test/users/bob/activities/1885449759962956821','Accept','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885449759962956821","type":"Accept","actor":"https://far.test/users/bob","object":{"id":"https://kith.test/users/alice/activities/1885449759962956828","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://kith.test/users/alice"],"urn:kith:sequence":1798105010952,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-24T09:36:50Z","proofValue":"zP5G3wEePMxruZa5aKhq11byVoxnpABQocSux9Umbrwur6RFsKNHU2A4f5dKj64FnnC4XMQSziDC2oWvvhJ4fHoX"}}',1798105010951);
replace into documents values (19,'https://far.test/users/bob/activities/1885449759962956825','Follow','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885449759962956825","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1798105010953,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-24T09:36:50Z","proofValue":"z5ELkpD2z8DELju2DQrMWnyR4RbZAHeyzViPr9ryy1dnTdYYHpHjFaBdbxb1WmybJfwUxt1pTt8esphZfynGwUxh8"}}',1798105010951);
replace into documents values (20,'https://kith.test/users/alice/activities/1885449759962956833','Accept','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885449759962956833","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885449759962956825","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798105010953}',1798105010951);
replace into documents values (21,'https://far.test/users/carol/activities/1885449759962956829','Follow','https://far.test/users/carol','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/carol/activities/1885449759962956829","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1798105010952,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/carol#ed25519-key","created":"2026-12-24T09:36:50Z","proofValue":"zSJoxaW3vfJN4WMq2Xkhd6AxT2JgcHtuQ6SmYDLAv7xSJx1EUpD5pwTvNtiui93hxRcLCFremCvWaqvaL8SCF9hY"}}',1798105010951);
replace into documents values (22,'https://kith.test/users/alice/activities/1885449759962956839','Block','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885449759962956839","type":"Block","actor":"https://kith.test/users/alice","object":"https://far.test/users/dave","to":["https://far.test/users/dave"],"urn:kith:sequence":1798105010951}',1798105010951);
replace into documents values (23,'https://kith.test/users/alice/objects/1885449759962956850','Note','https://kith.test/users/alice','{"published":"2026-12-24T09:36:50.951Z","type":"Note","url":"https://kith.test/@alice/1885449759962956848","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"content":"<p>Rye &amp; &#39;wheat&#39; 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/5a/5cec3c83a103035da8adf526f96de4.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":"https://kith.test/users/alice/objects/1885449759962956850/replies","likes":"https://kith.test/users/alice/objects/1885449759962956850/likes","shares":"https://kith.test/users/alice/objects/1885449759962956850/shares","id":"https://kith.test/users/alice/objects/1885449759962956850","attributedTo":"https://kith.test/users/alice","updated":"2026-12-24T09:36:50.952Z"}',1798105010951);
replace into documents values (24,'https://kith.test/users/alice/activities/1885449759962956849','Create','https://kith.test/users/alice','{"type":"Create","object":"https://kith.test/users/alice/objects/1885449759962956850","id":"https://kith.test/users/alice/activities/1885449759962956849","actor":"https://kith.test/users/alice","published":"2026-12-24T09:36:50.951Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"]}',1798105010951);
replace into documents values (26,'https://kith.test/users/alice/activities/1885449759962956853','Update','https://kith.test/users/alice','{"type":"Update","object":"https://kith.test/users/alice/objects/1885449759962956850","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"bcc":[],"id":"https://kith.test/users/alice/activities/1885449759962956853","actor":"https://kith.test/users/alice","published":"2026-12-24T09:36:50.951Z"}',1798105010951);
replace into documents values (27,'https://kith.test/users/alice/activities/1885449759962956856','Add','https://kith.test/users/alice','{"type":"Add","object":"https://kith.test/users/alice/objects/1885449759962956850","target":"https://kith.test/users/alice/featured","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885449759962956856","actor":"https://kith.test/users/alice","published":"2026-12-24T09:36:50.951Z"}',1798105010951);
replace into documents values (29,'https://kith.test/users/alice/activities/1885449759962956858','Update','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885449759962956858","type":"Update","actor":"https://kith.test/users/alice","object":"https://kith.test/users/alice","published":"2026-12-24T09:36:50.953Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"]}',1798105010951);
replace into documents values (30,'https://far.test/users/bob/activities/1885449759962956833','Create','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":"https://far.test/users/bob/objects/1885449759962956834","id":"https://far.test/users/bob/activities/1885449759962956833","actor":"https://far.test/users/bob","published":"2026-12-24T09:36:50.951Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://far.test/users/bob/followers","https://kith.test/users/alice"],"signature":{"type":"RsaSignature2017","creator":"https://far.test/users/bob#main-key","created":"2026-12-24T09:36:50Z","signatureValue":"HIGGDV+KLTBLkgPwrkqRyFK2j8P2aY+KQsxEmjY98GAM3BXFH8hmEUa8i49Ug7ebjB0rUagJcQMb39gWNmfYJPm55JqQi8fjjUYiNAuhALj64p2KjQly/UZFGXcPaGZDZHPXY8wE1cNiLLRel4iV5QIZXQh25hZ6iQWlLifBdjYJJfdtLtMmk8uvb8lc4NKVCSBUQNdVAWpbtLM4KxAzY3ybTIOpkNFKGVDTEB6xuiN9PGf8eMIzC/DtkgsRQk5ebD0+hT3EsroCBd46zm9oJULDSIa8M79kFM1JXO2uRkmj2n35/gJfLbVSgxcssv9v94FujEvwmQCTQPDYpKkMFA=="}}',1798105010951);
replace into documents values (31,'https://far.test/users/bob/objects/1885449759962956834','Question','https://far.test/users/bob','{"published":"2026-12-24T09:36:50.951Z","type":"Question","url":"https://far.test/@bob/1885449759962956832","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://far.test/users/bob/followers","https://kith.test/users/alice"],"content":"<p><span class=\"h-card\" translate=\"no\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\">@<span>alice</span></a></span> Which?</p>","sensitive":false,"attachment":[],"tag":[{"type":"Mention","href":"https://kith.test/users/alice","name":"@alice@kith.test"}],"oneOf":[{"type":"Note","name":"Rye","replies":{"type":"Collection","totalItems":0}},{"type":"Note","name":"Wheat","replies":{"type":"Collection","totalItems":0}}],"endTime":"2026-12-25T09:36:50.951Z","votersCount":0,"replies":{"id":"https://far.test/users/bob/objects/1885449759962956834/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://far.test/users/bob/objects/1885449759962956834/replies","orderedItems":[],"next":"https://far.test/users/bob/objects/1885449759962956834/replies?page=true"}},"likes":"https://far.test/users/bob/objects/1885449759962956834/likes","shares":"https://far.test/users/bob/objects/1885449759962956834/shares","id":"https://far.test/users/bob/objects/1885449759962956834","attributedTo":"https://far.test/users/bob"}',1798105010951);
replace into documents values (32,'https://far.test/users/bob/activities/1885449759962956837','Create','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":"https://far.test/users/bob/objects/1885449759962956838","id":"https://far.test/users/bob/activities/1885449759962956837","actor":"https://far.test/users/bob","published":"2026-12-24T09:36:50.951Z","to":["https://kith.test/users/alice"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-24T09:36:50Z","proofValue":"z3D5EHWQrMhR9y28eJsf5GJKFrSV3A3pndLgetprrY42FMX2VukBadciLpjRGBpE4UpWA2dTdwYwHRfixMXMzXdWe"}}',1798105010951);
replace into documents values (33,'https://far.test/users/bob/objects/1885449759962956838','Note','https://far.test/users/bob','{"published":"2026-12-24T09:36:50.951Z","type":"Note","url":"https://far.test/@bob/1885449759962956836","to":["https://kith.test/users/alice"],"content":"<p><span class=\"h-card\" translate=\"no\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\">@<span>alice</span></a></span> Psst</p>","sensitive":false,"attachment":[],"tag":[{"type":"Mention","href":"https://kith.test/users/alice","name":"@alice@kith.test"}],"replies":{"id":"https://far.test/users/bob/objects/1885449759962956838/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://far.test/users/bob/objects/1885449759962956838/replies","orderedItems":[],"next":"https://far.test/users/bob/objects/1885449759962956838/replies?page=true"}},"likes":"https://far.test/users/bob/objects/1885449759962956838/likes","shares":"https://far.test/users/bob/objects/1885449759962956838/shares","id":"https://far.test/users/bob/objects/1885449759962956838","attributedTo":"https://far.test/users/bob"}',1798105010951);
replace into documents values (34,'https://kith.test/users/alice/activities/1885449759962956867','Like','https://kith.test/users/alice','{"type":"Like","object":"https://far.test/users/bob/objects/1885449759962956834","id":"https://kith.test/users/alice/activities/1885449759962956867","actor":"https://kith.test/users/alice","published":"2026-12-24T09:36:50.951Z","to":["https://far.test/users/bob"]}',1798105010951);
replace into documents values (35,'https://kith.test/users/alice/activities/1885449759962956870','Announce','https://kith.test/users/alice','{"type":"Announce","object":"https://far.test/users/bob/objects/1885449759962956834","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1885449759962956870","actor":"https://kith.test/users/alice","published":"2026-12-24T09:36:50.951Z"}',1798105010951);
replace into documents values (36,'https://kith.test/users/alice/objects/1885449759962956874','Note','https://kith.test/users/alice','{"published":"2026-12-24T09:36:50.951Z","type":"Note","name":"Rye","inReplyTo":"https://far.test/users/bob/objects/1885449759962956834","to":["https://far.test/users/bob"],"replies":"https://kith.test/users/alice/objects/1885449759962956874/replies","likes":"https://kith.test/users/alice/objects/1885449759962956874/likes","shares":"https://kith.test/users/alice/objects/1885449759962956874/shares","id":"https://kith.test/users/alice/objects/1885449759962956874","attributedTo":"https://kith.test/users/alice","url":"https://kith.test/@alice/1885449759962956875"}',1798105010951);
replace into documents values (37,'https://kith.test/users/alice/activities/1885449759962956873','Create','https://kith.test/users/alice','{"type":"Create","object":"https://kith.test/users/alice/objects/1885449759962956874","id":"https://kith.test/users/alice/activities/1885449759962956873","actor":"https://kith.test/users/alice","published":"2026-12-24T09:36:50.951Z","to":["https://far.test/users/bob"]}',1798105010951);
replace into documents values (38,'https://kith.test/users/alice/objects/1885449759962956884','Note','https://kith.test/users/alice','{"published":"2026-12-24T09:36:50.951Z","type":"Note","url":"https://kith.test/@alice/1885449759962956882","to":["https://kith.test/users/alice/followers"],"content":"<p>Not sent yet</p>","sensitive":false,"attachment":[],"tag":[],"replies":"https://kith.test/users/alice/objects/1885449759962956884/replies","likes":"https://kith.test/users/alice/objects/1885449759962956884/likes","shares":"https://kith.test/users/alice/objects/1885449759962956884/shares","id":"https://kith.test/users/alice/objects/1885449759962956884","attributedTo":"https://kith.test/users/alice"}',1798105010951);
replace into documents values (39,'https://kith.test/users/alice/activities/1885449759962956883','Create','https://kith.test/users/alice','{"type":"Create","object":"https://kith.test/users/alice/objects/1885449759962956884","id":"https://kith.test/users/alice/activities/1885449759962956883","actor":"https://kith.test/users/alice","published":"2026-12-24T09:36:50.951Z","to":["https://kith.test/users/alice/followers"]}',1798105010951);
replace into domain_blocks values (1885449759962956842,1885449759962956800,'paused.test','pause',1798105010951);
replace into domain_rules values (1885449759962956878,'spam.test','sever',0,0,0,'Rye & ''wheat'' 😀','',1798105010951,1798105010951);
replace into favourites values (1885449759962956868,1885449759962956800,1885449759962956860,'https://kith.test/users/alice/activities/1885449759962956867');
replace into feed_entries values (1885449759962956800,1885449759962956848);
replace into feed_entries values (1885449759962956800,1885449759962956860);
replace into feed_entries values (1885449759962956800,1885449759962956863);
replace into feed_entries values (1885449759962956800,1885449759962956871);
replace into feed_entries values (1885449759962956800,1885449759962956882);
replace into filter_keywords values (1885449759962956845,1885449759962956844,'rye',1);
replace into filters values (1885449759962956844,1885449759962956800,'Rye','["home"]','warn',NULL);
replace into followed_tags values (1885449759962956846,1885449759962956800,'bread');
replace into follower_days values (1885449759962956800,20811,2,1);
replace into follows values (1885449759962956831,1885449759962956800,1885449759962956802,1,1,'https://kith.test/users/alice/activities/1885449759962956828',1,1,'["en"]',1,0,NULL,NULL,1798105010951);
replace into follows values (1885449759962956834,1885449759962956802,1885449759962956800,0,1,'https://far.test/users/bob/activities/1885449759962956825',1,0,NULL,0,0,NULL,NULL,1798105010951);
replace into follows values (1885449759962956837,1885449759962956803,1885449759962956800,0,0,'https://far.test/users/carol/activities/1885449759962956829',1,0,NULL,0,0,NULL,NULL,1798105010951);
replace into import_rows values (1885449759962956879,0,1,'bob@far.test','{"address":"bob@far.test","hideNotifications":true}','1885449759962956802','would_add',NULL,0,0);
replace into imports values (1885449759962956879,1885449759962956800,'mutes','merge',1,'finished',0,1798105010951,1798105010951);
replace into jobs values (1,'remote:healing.settle','{"payload":{"doubtId":"1885449759962956826"},"cause":"far.test (readers)"}','settle 1885449759962956826',1798105015951,0,NULL,0);
replace into jobs values (2,'relationships.end-mute','{"payload":{"accountId":"1885449759962956800","targetId":"1885449759962956803"}}','end-mute 1885449759962956800 1885449759962956803',1798108610951,0,NULL,0);
replace into jobs values (5,'posts.end-poll','{"payload":{"postId":"1885449759962956860"}}','end-poll 1885449759962956860',1798191410951,0,NULL,0);
replace into jobs values (6,'moderation.enforce','{"payload":null}','moderation.enforce',1798105070951,0,NULL,0);
replace into jobs values (10,'remote:accounts.fetch-totals','{"payload":{"accountId":"1885449759962956802","again":true},"cause":"far.test (readers)"}',NULL,1798105070951,0,NULL,0);
replace into lanes values (16,'https://kith.test/users/alice','https://far.test/inbox','far.test',1,1798105010951,0,0,NULL);
replace into list_members values (1885449759962956843,1885449759962956802);
replace into lists values (1885449759962956843,1885449759962956800,'Rye & ''wheat'' 😀','list',0);
replace into marks values (1885449759962956800,1885449759962956802,'answer',1798105010953);
replace into marks values (1885449759962956800,1885449759962956802,'follow',1798105010953);
replace into marks values (1885449759962956800,1885449759962956803,'answer',1798105010951);
replace into marks values (1885449759962956800,1885449759962956804,'block',1798105010951);
replace into marks values (1885449759962956802,1885449759962956800,'answer',1798105010952);
replace into marks values (1885449759962956802,1885449759962956800,'follow',1798105010953);
replace into marks values (1885449759962956803,1885449759962956800,'follow',1798105010952);
replace into media values (1885449759962956847,1885449759962956800,1885449759962956848,0,NULL,'uploads/5a/5cec3c83a103035da8adf526f96de4.jpg','uploads/45/d7fd9ffcb6e3a348592f3f313c7a95.jpg','Rye & ''wheat'' 😀',NULL,'U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1',64,48,NULL);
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
replace into mutes values (1885449759962956841,1885449759962956800,1885449759962956803,1,1798108610951,NULL,1798105010951);
replace into notifications values (1885449759962956827,1885449759962956800,'severed_relationships',1885449759962956800,NULL,1885449759962956819,1798105010951);
replace into notifications values (1885449759962956835,1885449759962956800,'follow',1885449759962956802,NULL,NULL,1798105010951);
replace into notifications values (1885449759962956838,1885449759962956800,'follow_request',1885449759962956803,NULL,NULL,1798105010951);
replace into notifications values (1885449759962956862,1885449759962956800,'mention',1885449759962956802,1885449759962956860,NULL,1798105010951);
replace into notifications values (1885449759962956866,1885449759962956800,'mention',1885449759962956802,1885449759962956863,NULL,1798105010951);
replace into outgoing values (1,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885449759962956806','Follow','https://far.test/users/bob',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885449759962956806","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1798105010951,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T09:36:50Z","proofValue":"z48S1hUY5Bv9qA4FuAvfzuwhfwWp4FovGn6nnzN598jbn3Ad3P5jFTJNphRAFXZXtpGyXaD3ewXeteSWFrcMnxuN"}}',1798105010951);
replace into outgoing values (2,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885449759962956814','Accept','https://far.test/users/bob/activities/1885449759962956812',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885449759962956814","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885449759962956812","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798105010951,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T09:36:50Z","proofValue":"z3ZLdhcJwTZLikf9vZGW2cKrzQsYCEoLezkqrJqDh6tpfewCeTmjtqB4JKz3wiMGrrRS5GS1qqcYLdCKRTgNxxbiD"}}',1798105010951);
replace into outgoing values (3,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885449759962956821','Undo','https://kith.test/users/alice/activities/1885449759962956806',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885449759962956821","type":"Undo","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice/activities/1885449759962956806","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798105010952,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T09:36:50Z","proofValue":"z5dnsYGPzi6UuHhza9Gp6Dmiax5YFumNrhcTDvd6mVyutFVSaDzDJkcgGLBdr6f4hDm6YeVGLAj5ZqWMJPFq8wxkk"}}',1798105010951);
replace into outgoing values (4,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885449759962956823','Reject','https://far.test/users/carol/activities/1885449759962956815',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885449759962956823","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/carol/activities/1885449759962956815","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice"},"to":["https://far.test/users/carol"],"urn:kith:sequence":1798105010951,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T09:36:50Z","proofValue":"z4TjREDUahYmkz2F6CLqJsEvaVD3f1kPqKtJEdB5Rvvb88YkXN2bjkR6qrLnu7QnExHPJAx4y3vTPFaD2kjz148kq"}}',1798105010951);
replace into outgoing values (5,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885449759962956825','Reject','https://far.test/users/bob/activities/1885449759962956812',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885449759962956825","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885449759962956812","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798105010952,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T09:36:50Z","proofValue":"z2wAZhna2knpFrgTH7jkXKiiSaWT2YpewAQXXnWBcpWynguZ67LcfxMFUimdgqTsmAbsULPyhKMF8kYhunHMmXeJ"}}',1798105010951);
replace into outgoing values (6,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885449759962956828','Follow','https://far.test/users/bob',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885449759962956828","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1798105010953,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T09:36:50Z","proofValue":"z5EC3Rvb4w4sq8Tfw1YgznX1DRVv1pFAq6GkobnM3WSc9GFER1grnvDEUX6rppBxawXFRen2usu21SMTuj9LaFPfy"}}',1798105010951);
replace into outgoing values (7,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885449759962956833','Accept','https://far.test/users/bob/activities/1885449759962956825',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885449759962956833","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885449759962956825","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798105010953,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T09:36:50Z","proofValue":"z4Zk2HVfkAH192x7XvXtnGnvEEEc8obnFs7D4RhrjHwcBJiA83odDNmjTab25sTuf9hUJXiY5M1r8vrF9ADjAcePM"}}',1798105010951);
replace into outgoing values (8,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885449759962956839','Block','https://far.test/users/dave',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885449759962956839","type":"Block","actor":"https://kith.test/users/alice","object":"https://far.test/users/dave","to":["https://far.test/users/dave"],"urn:kith:sequence":1798105010951,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T09:36:50Z","proofValue":"z5EQRTmWzP27SQoUwd9bCwwxZuvvMupGmxiCVL7MbyFvcZqF1PjaDSFj9Ha2FrJ2TGPPMjnYJXhf7Uc8Q9pe7ojCv"}}',1798105010951);
replace into outgoing values (9,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885449759962956849','Create','https://kith.test/users/alice/objects/1885449759962956850',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":{"published":"2026-12-24T09:36:50.951Z","type":"Note","url":"https://kith.test/@alice/1885449759962956848","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"content":"<p>Rye &amp; &#39;wheat&#39; 😀 <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/5a/5cec3c83a103035da8adf526f96de4.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":{"id":"https://kith.test/users/alice/objects/1885449759962956850/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1885449759962956850/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1885449759962956850/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1885449759962956850/likes","shares":"https://kith.test/users/alice/objects/1885449759962956850/shares","id":"https://kith.test/users/alice/objects/1885449759962956850","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1885449759962956849","actor":"https://kith.test/users/alice","published":"2026-12-24T09:36:50.951Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T09:36:50Z","proofValue":"z4JMDjACKjAwQHdHEtjkCUUcDQBBBT9yhEVfwtqrZWkzCc7SnR4KVJ99QsLNj9R7GpCyc1Wwn2q18VVC5tRBb6XKK"}}',1798105010951);
replace into outgoing values (10,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885449759962956853','Update','https://kith.test/users/alice/objects/1885449759962956850',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Update","object":{"published":"2026-12-24T09:36:50.951Z","type":"Note","url":"https://kith.test/@alice/1885449759962956848","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"content":"<p>Rye &amp; &#39;wheat&#39; 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/5a/5cec3c83a103035da8adf526f96de4.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":{"id":"https://kith.test/users/alice/objects/1885449759962956850/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1885449759962956850/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1885449759962956850/replies?page=true"}},"likes":{"id":"https://kith.test/users/alice/objects/1885449759962956850/likes","type":"OrderedCollection"},"shares":{"id":"https://kith.test/users/alice/objects/1885449759962956850/shares","type":"OrderedCollection"},"id":"https://kith.test/users/alice/objects/1885449759962956850","attributedTo":"https://kith.test/users/alice","updated":"2026-12-24T09:36:50.952Z"},"to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885449759962956853","actor":"https://kith.test/users/alice","published":"2026-12-24T09:36:50.951Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T09:36:50Z","proofValue":"z21g6dciPBNwatSd56LWVvbEK2T4Fo5fFQNZDbocTUrp9DP8LwVQQ4Rfa5naNFk65RsHcrioFRGnGoKy97KCHRE1K"}}',1798105010951);
replace into outgoing values (11,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885449759962956856','Add','https://kith.test/users/alice/objects/1885449759962956850',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Add","object":"https://kith.test/users/alice/objects/1885449759962956850","target":"https://kith.test/users/alice/featured","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885449759962956856","actor":"https://kith.test/users/alice","published":"2026-12-24T09:36:50.951Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T09:36:50Z","proofValue":"z42vYTnNmpqDvFxNpFByGCEeNHrXmfX8ATSUGdcx15jgjvri8NckxMJ51f9Dwy6Dm2gAxMqwtz3PMhtT6QsVowpCP"}}',1798105010951);
replace into outgoing values (12,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885449759962956858','Update','https://kith.test/users/alice',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885449759962956858","type":"Update","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice","type":"Person","inbox":"https://kith.test/users/alice/inbox","outbox":"https://kith.test/users/alice/outbox","followers":"https://kith.test/users/alice/followers","following":"https://kith.test/users/alice/following","liked":"https://kith.test/users/alice/liked","featured":"https://kith.test/users/alice/featured","endpoints":{"sharedInbox":"https://kith.test/inbox","oauthAuthorizationEndpoint":"https://kith.test/oauth/authorize","oauthTokenEndpoint":"https://kith.test/oauth/token"},"name":"","summary":"<p>Rye &amp; &#39;wheat&#39; 😀</p>","attachment":[{"type":"PropertyValue","name":"Bakes","value":"Rye &amp; &#39;wheat&#39; 😀"}],"manuallyApprovesFollowers":true,"discoverable":false,"indexable":false,"preferredUsername":"alice","url":"https://kith.test/@alice","published":"2026-12-24T09:36:50.951Z","publicKey":{"id":"https://kith.test/users/alice#main-key","owner":"https://kith.test/users/alice","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEA95VFb+CNa/+YkvP80++8\nX/XFSL8sgMvtFWTx38mXgC4VeE2JAQ0TPBKECRN/vpXGErC1dJfda9nZLvrbTaKw\nX9DPpncd8XAUr2bKkPmcyC+hFX8XFZR0dF6BZPJaSoXEjm0FtfVeHrv9iujJhk7r\nfzfo6IFZ7T6X5axWP2hutl0goNKQKYDoDxjex+xSWBKvJxGJahWRIMJTMHUh+TgA\nCUwumOge1jZghfMINZFCFcTvFe/ff/HHKd/kG61RnU+yJeM88vri+pOnK8tvFyQm\nqMjboliDANbF+TrVKC1HQk3vzOTMNAggDtwYPyq7XHxn5awceb8of2Lezn5JAdt0\n+wIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://kith.test/users/alice#ed25519-key","type":"Multikey","controller":"https://kith.test/users/alice","publicKeyMultibase":"z6MkwHSM7zJzSCCGwXYGLpMMpndJSjG9Rirj9tbWwGtnYk5v"}],"updated":"2026-12-24T09:36:50.953Z"},"published":"2026-12-24T09:36:50.953Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T09:36:50Z","proofValue":"z2cB9Lh9zWoazgVbbpV7Gw5JkAPE7CKV7aECNenzUC5a1KEqGkmASe91JvM4mCq8Ki8api3JsG7srnVefhQwYs2Rn"}}',1798105010951);
replace into outgoing values (13,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885449759962956867','Like','https://far.test/users/bob/objects/1885449759962956834',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Like","object":"https://far.test/users/bob/objects/1885449759962956834","id":"https://kith.test/users/alice/activities/1885449759962956867","actor":"https://kith.test/users/alice","published":"2026-12-24T09:36:50.951Z","to":["https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T09:36:50Z","proofValue":"z3GXxummn3gYYd3xEr7FfGaRKE7QJopbmB8MsmjkgDGQ27dZVDX6bVhwqaPwmNJ62BinGZ7qi5eBoJ1VrwMKfAMAe"}}',1798105010951);
replace into outgoing values (14,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885449759962956870','Announce','https://far.test/users/bob/objects/1885449759962956834',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Announce","object":"https://far.test/users/bob/objects/1885449759962956834","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1885449759962956870","actor":"https://kith.test/users/alice","published":"2026-12-24T09:36:50.951Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T09:36:50Z","proofValue":"z5py7MLg9nFCHLfGEGzpjTvXAQFsQ17KubvMrSPUJAB8TSJDeqAnAp5pP2SLGmLKGBckUNMxgdce4wGuz7fNguJ7J"}}',1798105010951);
replace into outgoing values (15,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885449759962956873','Create','https://kith.test/users/alice/objects/1885449759962956874',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":{"published":"2026-12-24T09:36:50.951Z","type":"Note","name":"Rye","inReplyTo":"https://far.test/users/bob/objects/1885449759962956834","to":["https://far.test/users/bob"],"replies":{"id":"https://kith.test/users/alice/objects/1885449759962956874/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1885449759962956874/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1885449759962956874/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1885449759962956874/likes","shares":"https://kith.test/users/alice/objects/1885449759962956874/shares","id":"https://kith.test/users/alice/objects/1885449759962956874","attributedTo":"https://kith.test/users/alice","url":"https://kith.test/@alice/1885449759962956875"},"id":"https://kith.test/users/alice/activities/1885449759962956873","actor":"https://kith.test/users/alice","published":"2026-12-24T09:36:50.951Z","to":["https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T09:36:50Z","proofValue":"z54PSAvmi8wMSZ2zbnxrSr4y67wTpF6haN1ovHTM1ZSSgvr1GR38LdK8Ffsmu5H7cvANprLn551fzMhvrxoFYrLY2"}}',1798105010951);
replace into outgoing values (16,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885449759962956883','Create','https://kith.test/users/alice/objects/1885449759962956884',1,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":{"published":"2026-12-24T09:36:50.951Z","type":"Note","url":"https://kith.test/@alice/1885449759962956882","to":["https://kith.test/users/alice/followers"],"content":"<p>Not sent yet</p>","sensitive":false,"attachment":[],"tag":[],"replies":{"id":"https://kith.test/users/alice/objects/1885449759962956884/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1885449759962956884/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1885449759962956884/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1885449759962956884/likes","shares":"https://kith.test/users/alice/objects/1885449759962956884/shares","id":"https://kith.test/users/alice/objects/1885449759962956884","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1885449759962956883","actor":"https://kith.test/users/alice","published":"2026-12-24T09:36:50.951Z","to":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T09:36:50Z","proofValue":"z4XSmD9gvbEt2bjkJStqfDroab8npwYtoZeZJsSZgbLYW3CaFBREdXD3pLEAeKkDzV61sFVQHw86S8dk2ajsFPoJY"}}',1798105010951);
replace into pairs values (1885449759962956800,1885449759962956802,'Rye & ''wheat'' 😀',0,1798105010951,1798105010951);
replace into pairs values (1885449759962956800,1885449759962956803,'',0,1798105010951,1798105010951);
replace into pairs values (1885449759962956800,1885449759962956804,'',0,1798105010951,1798105010951);
replace into passwords values (1885449759962956800,'scrypt$32768$8$3$YYaQvNlSIwnsZ5Yt8CjSWg$Ky2lO5PBN9JUHxoGMGRL7rF81hUfB9ibsnYwBV5bsuA');
replace into pins values (1885449759962956857,1885449759962956800,1885449759962956848);
replace into poll_votes values (1885449759962956860,1885449759962956800,0);
replace into post_edits values (1885449759962956854,1885449759962956848,'{"content":"<p>Rye &amp; ''wheat'' 😀 <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">#<span>bread</span></a></p>","spoiler":"","sensitive":false,"attachments":[{"id":"1885449759962956847","kind":"image","url":"https://kith.test/media/uploads/5a/5cec3c83a103035da8adf526f96de4.jpg","previewUrl":"https://kith.test/media/uploads/45/d7fd9ffcb6e3a348592f3f313c7a95.jpg","mediaType":"image/jpeg","description":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"emojis":[],"tags":["bread"],"mentionIds":[],"url":"https://kith.test/@alice/1885449759962956848"}',1798105010951);
replace into post_recipients values (1885449759962956860,1885449759962956800,1);
replace into post_recipients values (1885449759962956863,1885449759962956800,1);
replace into post_search_config values ('secure-delete',1);
replace into post_search_config values ('version',5);
replace into post_search_content values (1885449759962956848,'rye wheat sourdough bread');
replace into post_search_content values (1885449759962956860,'alice which rye wheat');
replace into post_search_content values (1885449759962956863,'alice psst');
replace into post_search_content values (1885449759962956882,'not sent yet');
replace into post_search_data values (1,X'040D');
replace into post_search_data values (10,X'000000020105050005010101020101030101040101050101');
replace into post_search_data values (137438953473,X'00000004');
replace into post_search_data values (274877906945,X'00000046063062726561648D8ACEE989C1E0843001037279658D8ACEE989C1E084300109736F7572646F7567688D8ACEE989C1E08430010577686561748D8ACEE989C1E0843004100E14');
replace into post_search_data values (412316860417,X'000000400630616C6963658D8ACEE989C1E0843C01037279658D8ACEE989C1E0843C010577686561748D8ACEE989C1E0843C03036963688D8ACEE989C1E0843C04100E10');
replace into post_search_data values (549755813889,X'000000230630616C6963658D8ACEE989C1E0843F0104707373748D8ACEE989C1E0843F0410');
replace into post_search_data values (687194767361,X'0000002F04306E6F748D8ACEE989C1E08452010473656E748D8ACEE989C1E0845201037965748D8ACEE989C1E08452040E0F');
replace into post_search_idx values (1,X'',2);
replace into post_search_idx values (2,X'',2);
replace into post_search_idx values (3,X'',2);
replace into post_search_idx values (4,X'',2);
replace into post_search_idx values (5,X'',2);
replace into post_tags values ('bread',1885449759962956848);
replace into posts values (1885449759962956848,'https://kith.test/users/alice/objects/1885449759962956850',1885449759962956800,1,'public',NULL,NULL,NULL,NULL,1885449759962956848,NULL,1,1798105010951,1798105010951,0,0,0,NULL,NULL,'{"content":"<p>Rye &amp; ''wheat'' 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">#<span>bread</span></a></p>","spoiler":"","sensitive":false,"attachments":[{"id":"1885449759962956847","kind":"image","url":"https://kith.test/media/uploads/5a/5cec3c83a103035da8adf526f96de4.jpg","previewUrl":"https://kith.test/media/uploads/45/d7fd9ffcb6e3a348592f3f313c7a95.jpg","mediaType":"image/jpeg","description":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"emojis":[],"tags":["bread"],"mentionIds":[],"url":"https://kith.test/@alice/1885449759962956848"}','Rye & ''wheat'' 😀, sourdough #bread');
replace into posts values (1885449759962956860,'https://far.test/users/bob/objects/1885449759962956834',1885449759962956802,0,'public',NULL,NULL,NULL,NULL,1885449759962956860,NULL,0,1798105010951,NULL,0,1,1,NULL,NULL,'{"content":"<p><span class=\"h-card\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">@<span>alice</span></a></span> Which?</p>","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":["1885449759962956800"],"poll":{"options":[{"title":"Rye","votes":1},{"title":"Wheat","votes":0}],"multiple":false,"expiresAt":1798191410951,"voters":1,"hideTotals":false},"url":"https://far.test/@bob/1885449759962956832"}',NULL);
replace into posts values (1885449759962956863,'https://far.test/users/bob/objects/1885449759962956838',1885449759962956802,0,'direct',NULL,NULL,NULL,NULL,1885449759962956863,NULL,0,1798105010951,NULL,0,0,0,NULL,NULL,'{"content":"<p><span class=\"h-card\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">@<span>alice</span></a></span> Psst</p>","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":["1885449759962956800"],"url":"https://far.test/@bob/1885449759962956836"}',NULL);
replace into posts values (1885449759962956871,'https://kith.test/users/alice/activities/1885449759962956870',1885449759962956800,1,'public',1885449759962956860,NULL,NULL,NULL,1885449759962956871,NULL,0,1798105010951,NULL,0,0,0,NULL,NULL,'{"content":"","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":[]}',NULL);
replace into posts values (1885449759962956882,'https://kith.test/users/alice/objects/1885449759962956884',1885449759962956800,1,'private',NULL,NULL,NULL,NULL,1885449759962956882,NULL,0,1798105010951,NULL,0,0,0,NULL,NULL,'{"content":"<p>Not sent yet</p>","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":[],"url":"https://kith.test/@alice/1885449759962956882"}','Not sent yet');
replace into remote_keys values ('https://far.test/users/bob#ed25519-key','https://far.test/users/bob');
replace into remote_keys values ('https://far.test/users/bob#main-key','https://far.test/users/bob');
replace into remote_keys values ('https://far.test/users/carol#ed25519-key','https://far.test/users/carol');
replace into remote_keys values ('https://far.test/users/carol#main-key','https://far.test/users/carol');
replace into remote_keys values ('https://far.test/users/dave#ed25519-key','https://far.test/users/dave');
replace into remote_keys values ('https://far.test/users/dave#main-key','https://far.test/users/dave');
replace into report_posts values (1885449759962956876,1885449759962956860,'https://far.test/users/bob/objects/1885449759962956834','@alice Which?

Rye

Wheat');
replace into reports values (1885449759962956876,1885449759962956800,1885449759962956802,'other','Rye & ''wheat'' 😀',0,1798105010951,1798105010951,NULL,NULL);
replace into schedules values ('every:accounts.erase-deleted',1798105010951);
replace into schedules values ('every:auth.prune',1798105010951);
replace into schedules values ('every:media.prune-cache',1798105010951);
replace into schedules values ('every:media.prune-uploads',1798105010951);
replace into schedules values ('every:moderation.drop-evidence',1798105010951);
replace into schedules values ('every:moderation.refresh-block-lists',1798105010951);
replace into schedules values ('every:notifications.seal-tokens',1798105010951);
replace into schedules values ('every:prune-imports',1798105010951);
replace into schedules values ('every:resend-follows',1798105010951);
replace into schedules values ('every:retention',1798105010951);
replace into schedules values ('every:timelines.trim',1798105010951);
replace into settings values ('media_link_secret','d70f186bb1024db484c02689d43510a52680506456c33308a58b007df8d2289f');
replace into settings values ('origin','https://kith.test');
replace into settings values ('processes','1');
replace into severances values (1885449759962956819,1885449759962956800,'user_domain_block','far.test',1,1,1798105010951,NULL,1798105010951);
replace into severed values (1885449759962956820,1885449759962956819,1885449759962956802,'following',1,1,0,NULL,0,'[]','requested');
replace into severed values (1885449759962956822,1885449759962956819,1885449759962956803,'follower',0,1,0,NULL,0,'[]','never_accepted');
replace into severed values (1885449759962956824,1885449759962956819,1885449759962956802,'follower',1,1,0,NULL,0,'[]','preapproved');
replace into signing_keys values ('https://kith.test/actor','-----BEGIN PRIVATE KEY-----
MIIEvQIBADANBgkqhkiG9w0BAQEFAASCBKcwggSjAgEAAoIBAQDcDzuOnkP107e7
W//FgIMtxyErUtieqPK7vErUiLx9sisEyfy8iyfIYTgycjGKxrdJsF+RaAEnuINL
B0HWZR8LLWHOpJ741KaiIvv+jI0jWka6vp/J4eGNDUrhddY3jQdsZ8Vk//FyoDda
pYUILnRYCZuj2RJchpsXR1jkqWLNKSsX+mIW/IHpwZUxxbtzFy7ZLFC4KF2qY+YU
+ssLmDT8ltt3I2iFc4eeyHCKfPCx6uATMgK0AqPVBqdYNhafvngaxfSblfsoR+4P
Z+gwcbVJv3FeiY/1lf/Sv5fVy7YpbYjtPt+5n2SWz9MYiXTisetey37PAkdYe5nS
NKoMZ4+rAgMBAAECggEAVJFQCHde055Y2do5mUtRXirL3uvYDmUL30S1lyazFTT+
njkHdOefUry1zYEf8954+osatvT6mKqqXg98aCl1PCTlFPYjl6mVHfMG12RpKuBb
FRIDsyAovz2P/MP9nlyGsUzRyYYoYi4bB61bSfEcSebrVpSpn0AlYtVK3pkPvJpy
mw8XEeW7796O2gm5k81bhRNfss6kLVo4lHYS1wXhISREMcahTx856eQtaBcCnlfE
n8WHZpUcafs+GC2lys7snKTbo01VMpslcwD7KGj9yimVBUvuQF9mNYrWbFyUUO5m
bZ6IgFL6VMiIalkaeB3MWvXKTkkaVZvVA9gQa11tiQKBgQDyVt7oGUQNlhFm2zYT
4m8Vkw9f06Ngws0j5EItWNMgSffWfF4kzR1U9qB2PN3DQ9qgGv/o5f57ya7A2Drd
pQFx1+3TKHOa3Nef7bcTPtBAUKQNhyDfFIklyKTh6wJr7lQBSged4+Fmr4HjePP1
ZjK5PcCXPLkEAFXPwyXGWJhDowKBgQDodtkXIWpZ+WQnHX8VyhuE8qxQjgP1er9k
Y8Vs5vupwDuLo7Uoa6ee8apcYOZWaj4krqst9HQWu6v7I9EPaW77TERiuZxV+m8E
0Wv5rgT8iAroAfK9nLuHd9XoLIKrdHdmsaevtI9iuSyDS6uL/IwpOOcH9HtmDJPN
6hvu2oiEWQKBgQCqOsOSHk1jjcrjiZDPHvwRF6BxG+VkDvKzB6BE4mRMBimGDQ7E
oyC7khLde5v7kip81Pp2yzicE+whosKW91WwdpGlBoFOg1skCIPVjQYUZ5EVv5oj
mfVNCUhpOgAVePChhzMagfzPePGwrEISW5u969bhZdJBMUsWCmr6jTlIKQKBgAM3
mduLF9i07eDotJiNmoHlheL7hCyCjWGLS/Es5TC9O1W8Z0Zu7vvxJkVvBeEOSVvi
mvXg2zZxVHj+TudisymBLbUcEoDSHXU4nMDw2prQGy6I0F41bBb83pX+/7P1wa1H
KiXxXsaj/2y1wGMIlLwBUJk4lficlfMUmVxd4+PJAoGAFfc8xfLVe51Xwf5bZY5I
q8KuuQvEm1IgfMjvgk2QaEHQFFMRiwiUE8Zw/uDDDktNgSTn+ZY08pEugdk+mjxc
gcOMBnr1HFtsjv07JviCXPIE5uXgoTypWvLk+Cv7QxpPapyrU46uGlgFsHAGI8HV
bvrVzciC6KLnGbpbpJoLsWM=
-----END PRIVATE KEY-----
','-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEIKo/HrP1pw8M0/A4Xeht0cJ8/edydPgjMLJ6x33X1KpI
-----END PRIVATE KEY-----
');
replace into signing_keys values ('https://kith.test/users/alice','-----BEGIN PRIVATE KEY-----
MIIEvwIBADANBgkqhkiG9w0BAQEFAASCBKkwggSlAgEAAoIBAQD3lUVv4I1r/5iS
8/zT77xf9cVIvyyAy+0VZPHfyZeALhV4TYkBDRM8EoQJE3++lcYSsLV0l91r2dku
+ttNorBf0M+mdx3xcBSvZsqQ+ZzIL6EVfxcVlHR0XoFk8lpKhcSObQW19V4eu/2K
6MmGTut/N+jogVntPpflrFY/aG62XSCg0pApgOgPGN7H7FJYEq8nEYlqFZEgwlMw
dSH5OAAJTC6Y6B7WNmCF8wg1kUIVxO8V799/8ccp3+QbrVGdT7Il4zzy+uL6k6cr
y28XJCaoyNuiWIMA1sX5OtUoLUdCTe/M5Mw0CCAO3Bg/KrtcfGflrBx5vyh/Yt7O
fkkB23T7AgMBAAECggEAF+EU1mqRGVaIr7vKqeJYh+Tbh12w/CcvEb4vugbmjt1j
Arxvt2M8dLHQfFOeIZKujQTwK3OuToWvdeGKH13Opx8ruAGLKMtHo3dFmGAK6B/3
6GvenR05cjPfRQ4++SsXvyjywQ8OaeZ12N0E+uhHvHh3BV3cf45m9ib+FpWLABmg
x34EgOxdU4rTaEJKzuxHtoaF5J845Qb/cUve4wXAqAUQBWTweYz3NZP+6n1NJz4d
IQlrX1FYUDas4SWEK6K1RYaG6xDRbHvJcrEfwD39QnYy8lRyL+lIoK3rd2Ep5eMh
F7jvDV/SkzhL5y6X8VPKjZuL3dJFy8M2mmiFoJpAcQKBgQD/GCAIbTOrjuAARHRR
gHmwFbIpjp7yePuScegJeokBeP2IAQchagi5oLiyYaRb4yiwoZfDuT/+4+rs8dLe
+w4SvSVeV4aMOSNqMNVCHbZFEXK7Wx9dEkuF4VBwFFtxwBLLYtP5dnmW/Eu5e18P
lJ8L4S8NGgbYjlObFCA1lVa5kwKBgQD4dlGS1b2xytt6ea4RZd7K3w/liqlOAoqC
r8GJISSzPjmrjmdLACWu5HM3t3xS6v7i/+J6683IX0USEAnw/MdREqWh9HGGSlHT
Vk5oNfy0QOQaLor6Qig/KdW75aosYQUdvOMRQoXpN7UjnZWEf76/EG6VFvn6Z4WC
b+xugNBX+QKBgQDjyQ4pmCGwixdZBcd8U6XV57m8xB8I06GJJm+VrzaR+xEhlhFg
9AcwguUKXIhgiNp3xwP3AP+1Qp4v0MyE0lfBweaRdMSviAIou8xiipeM20TBKmA6
QrDvrr+eJX92dpYRyYERXIq8mTOhQBollofjGsRiBaChVY4wh2svjdfwQwKBgQCV
1qz9M1+R8DeKVgVuwpOonvs0P/o4bHnhtGKv80fxvM4Esv2CEpWnMmh1qncUflm2
xgBshvZ0J1g9O2Tza048i1VOJV+tT/amz/67BAvhHN0zGOyBXhJtfSpDhY6p8tym
AXqitw6RBiJ8VxWLcYq0KRG3YcLhizrN3fek8JQ06QKBgQCqS2W4dm+zlakpCIfW
q0hgQNSFP2XNj1mErLH8rUn3rcX9zzy63XUoF+Fvdq4csRxT/Wg7fLT88XWLOpxv
LfeyACDTWw74CFfHzC0/BRgCLZUIpL70mPyYY6fMteNRXRwMQNQayv6fRVJIP65P
YAf29arDaVv3xc41qBNUVNAiKQ==
-----END PRIVATE KEY-----
','-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEIE7/sbdaYdSKPkjKX3ZAr5W6qQCNYOZpWGYPTwTfTcDd
-----END PRIVATE KEY-----
');
replace into tokens values (1885449759962956801,'xIEEglnHQZ5W-vT0loyC8VppOVlwTS2NMgiiGZBYOR0',1885449759962956800,NULL,'read write follow push admin:read admin:write',1798105010951);
replace into users values (1885449759962956800,1,'Rye & ''wheat'' 😀','[{"name":"Bakes","value":"Rye & ''wheat'' 😀"}]','public',0,NULL);
delete from sqlite_sequence;
replace into sqlite_sequence values ('documents',39);
replace into sqlite_sequence values ('collection_items',30);
replace into sqlite_sequence values ('outgoing',16);
replace into sqlite_sequence values ('lanes',16);
replace into sqlite_sequence values ('jobs',10);
