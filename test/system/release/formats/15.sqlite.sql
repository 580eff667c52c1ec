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
replace into account_stats values (1885478035529925632,1,1,3,1798131976633,0,0,0,NULL);
replace into account_stats values (1885478035529925634,1,1,1,1798131976633,0,0,1,1798131976633);
replace into account_stats values (1885478035529925635,0,0,0,NULL,0,0,0,NULL);
replace into account_stats values (1885478035529925636,0,0,0,NULL,0,0,0,NULL);
replace into account_words values ('alice',1885478035529925632);
replace into account_words values ('alice@kith.test',1885478035529925632);
replace into account_words values ('bob',1885478035529925634);
replace into account_words values ('bob@far.test',1885478035529925634);
replace into account_words values ('carol',1885478035529925635);
replace into account_words values ('carol@far.test',1885478035529925635);
replace into account_words values ('dave',1885478035529925636);
replace into account_words values ('dave@far.test',1885478035529925636);
replace into accounts values (1885478035529925632,'https://kith.test/users/alice',1,'alice','kith.test','kith.test','alice@kith.test',NULL,'Person','','<p>Rye &amp; &#39;wheat&#39; 😀</p>','https://kith.test/@alice',NULL,NULL,'[{"name":"Bakes","value":"Rye &amp; &#39;wheat&#39; 😀"}]','[]','[]',NULL,NULL,1,0,0,'https://kith.test/users/alice/inbox',NULL,'https://kith.test/users/alice/followers','https://kith.test/users/alice/featured',NULL,NULL,NULL,NULL,NULL,0,1798131976633,1798131976633,0);
replace into accounts values (1885478035529925634,'https://far.test/users/bob',0,'bob','far.test','far.test','bob@far.test','bob@far.test','Person','','','https://far.test/@bob',NULL,NULL,'[]','[]','[]',NULL,NULL,0,0,0,'https://far.test/users/bob/inbox','https://far.test/inbox','https://far.test/users/bob/followers','https://far.test/users/bob/featured',NULL,NULL,NULL,NULL,NULL,0,1798131976633,1798131976633,0);
replace into accounts values (1885478035529925635,'https://far.test/users/carol',0,'carol','far.test','far.test','carol@far.test','carol@far.test','Person','','','https://far.test/@carol',NULL,NULL,'[]','[]','[]',NULL,NULL,0,0,0,'https://far.test/users/carol/inbox','https://far.test/inbox','https://far.test/users/carol/followers','https://far.test/users/carol/featured',NULL,NULL,NULL,NULL,NULL,0,1798131976633,1798131976633,0);
replace into accounts values (1885478035529925636,'https://far.test/users/dave',0,'dave','far.test','far.test','dave@far.test','dave@far.test','Person','','','https://far.test/@dave',NULL,NULL,'[]','[]','[]',NULL,NULL,0,0,0,'https://far.test/users/dave/inbox','https://far.test/inbox','https://far.test/users/dave/followers','https://far.test/users/dave/featured',NULL,NULL,NULL,NULL,NULL,0,1798131976633,1798131976633,0);
replace into audit_log values (1885478035529925710,1885478035529925632,'domain_rule.create','spam.test','sever',1798131976633);
replace into blocks values (1885478035529925673,1885478035529925632,1885478035529925636,'https://kith.test/users/alice/activities/1885478035529925672','Rye & ''wheat'' 😀',1798131976633);
replace into bookmarks values (1885478035529925702,1885478035529925632,1885478035529925693);
replace into collection_items values (1,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885478035529925637',1798131976633);
replace into collection_items values (2,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885478035529925638',1798131976633);
replace into collection_items values (3,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885478035529925640',1798131976633);
replace into collection_items values (4,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885478035529925644',1798131976633);
replace into collection_items values (5,'https://kith.test/users/alice/inbox','https://far.test/users/carol/activities/1885478035529925647',1798131976633);
replace into collection_items values (6,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885478035529925646',1798131976633);
replace into collection_items values (7,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885478035529925653',1798131976633);
replace into collection_items values (8,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885478035529925656',1798131976633);
replace into collection_items values (9,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885478035529925658',1798131976633);
replace into collection_items values (10,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885478035529925661',1798131976633);
replace into collection_items values (11,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885478035529925654',1798131976633);
replace into collection_items values (12,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885478035529925666',1798131976633);
replace into collection_items values (13,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885478035529925658',1798131976633);
replace into collection_items values (14,'https://kith.test/users/alice/inbox','https://far.test/users/carol/activities/1885478035529925662',1798131976633);
replace into collection_items values (15,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885478035529925672',1798131976633);
replace into collection_items values (16,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885478035529925682',1798131976633);
replace into collection_items values (17,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885478035529925686',1798131976633);
replace into collection_items values (18,'https://kith.test/users/alice/featured','https://kith.test/users/alice/objects/1885478035529925683',1798131976633);
replace into collection_items values (19,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885478035529925689',1798131976633);
replace into collection_items values (20,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885478035529925691',1798131976633);
replace into collection_items values (21,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885478035529925666',1798131976633);
replace into collection_items values (22,'broadcast https://far.test/users/bob','https://far.test/users/bob/activities/1885478035529925666',1798131976633);
replace into collection_items values (23,'https://kith.test/users/alice/inbox','https://far.test/users/bob/activities/1885478035529925670',1798131976633);
replace into collection_items values (24,'stance Like https://kith.test/users/alice https://far.test/users/bob/objects/1885478035529925667','https://kith.test/users/alice/activities/1885478035529925700',1798131976633);
replace into collection_items values (25,'https://kith.test/users/alice/liked','https://far.test/users/bob/objects/1885478035529925667',1798131976633);
replace into collection_items values (26,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885478035529925700',1798131976633);
replace into collection_items values (27,'stance Announce https://kith.test/users/alice https://far.test/users/bob/objects/1885478035529925667','https://kith.test/users/alice/activities/1885478035529925703',1798131976633);
replace into collection_items values (28,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885478035529925703',1798131976633);
replace into collection_items values (29,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885478035529925706',1798131976633);
replace into collection_items values (30,'https://kith.test/users/alice/outbox','https://kith.test/users/alice/activities/1885478035529925716',1798131976633);
replace into conversation_accounts values (1885478035529925698,1885478035529925634);
replace into conversation_posts values (1885478035529925698,1885478035529925696);
replace into conversations values (1885478035529925698,1885478035529925632,1885478035529925696,'RzUZYc2zfC87E0jMiyzUQnlZwVV9-U_6_Cn8Rr0GjKw',1885478035529925696,1);
replace into deliveries values (1,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798131976633,NULL);
replace into deliveries values (2,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798131976633,NULL);
replace into deliveries values (3,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798131976633,NULL);
replace into deliveries values (4,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798131976633,NULL);
replace into deliveries values (5,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798131976633,NULL);
replace into deliveries values (6,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798131976633,NULL);
replace into deliveries values (7,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798131976633,NULL);
replace into deliveries values (8,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798131976633,NULL);
replace into deliveries values (9,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798131976633,NULL);
replace into deliveries values (10,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798131976633,NULL);
replace into deliveries values (11,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798131976633,NULL);
replace into deliveries values (12,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798131976633,NULL);
replace into deliveries values (13,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798131976633,NULL);
replace into deliveries values (14,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798131976633,NULL);
replace into deliveries values (15,'https://far.test/inbox','far.test','https://kith.test/users/alice','delivered',1,NULL,NULL,1798131976633,NULL);
replace into deliveries values (16,'https://far.test/inbox','far.test','https://kith.test/users/alice','pending',0,NULL,NULL,1798131976633,NULL);
replace into documents values (1,'https://kith.test/actor','Application','https://kith.test/actor','{"id":"https://kith.test/actor","type":"Application","inbox":"https://kith.test/actor/inbox","outbox":"https://kith.test/actor/outbox","followers":"https://kith.test/actor/followers","following":"https://kith.test/actor/following","liked":"https://kith.test/actor/liked","featured":"https://kith.test/actor/featured","endpoints":{"sharedInbox":"https://kith.test/inbox"},"preferredUsername":"kith.test","url":"https://kith.test/","manuallyApprovesFollowers":true,"publicKey":{"id":"https://kith.test/actor#main-key","owner":"https://kith.test/actor","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAsV14GRsx7ISdKmDY5jQU\nsqORJnA/f1cBBv3SIF3lqabDIPoG6HmO9eohMsU7wtBdMBcY0zRPwLo07CmAkmfe\n7k6msH2VaFqIFbLKMYzzgmwlFnIAgwJYSN61Ke1PrClc31ybzuodez4M9/pSCbGZ\n73weUsSxbY9BoVTck/ZDCVot4uE19P4yC9wKfT770dG2kB82Qbkc9zaqNmxRAHkQ\n+V5P+Clznqt5AzDpXDWTrNHWJMIzdiplbZ+PlidTKQBkCjeoeiswhHbY8xK4Xr6k\nHQxxzFq5GKOnTduPBIoZpgOwuLyOiM8mrwsHlfnlE7rarUBgddKdwxtpBUizaSjz\nBwIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://kith.test/actor#ed25519-key","type":"Multikey","controller":"https://kith.test/actor","publicKeyMultibase":"z6MkvChTJtPADVqiQ5vgSA7Wrdm34yKFk5LPJqLos1CMJcec"}]}',1798131976633);
replace into documents values (2,'https://kith.test/users/alice','Person','https://kith.test/users/alice','{"id":"https://kith.test/users/alice","type":"Person","inbox":"https://kith.test/users/alice/inbox","outbox":"https://kith.test/users/alice/outbox","followers":"https://kith.test/users/alice/followers","following":"https://kith.test/users/alice/following","liked":"https://kith.test/users/alice/liked","featured":"https://kith.test/users/alice/featured","endpoints":{"sharedInbox":"https://kith.test/inbox","oauthAuthorizationEndpoint":"https://kith.test/oauth/authorize","oauthTokenEndpoint":"https://kith.test/oauth/token"},"name":"","summary":"<p>Rye &amp; &#39;wheat&#39; 😀</p>","attachment":[{"type":"PropertyValue","name":"Bakes","value":"Rye &amp; &#39;wheat&#39; 😀"}],"manuallyApprovesFollowers":true,"discoverable":false,"indexable":false,"preferredUsername":"alice","url":"https://kith.test/@alice","published":"2026-12-24T17:06:16.633Z","publicKey":{"id":"https://kith.test/users/alice#main-key","owner":"https://kith.test/users/alice","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAvn2bBcD1gCcUZRsydJuL\nBdD+2vftZOFYwfHfwzdEVA3u8jqw5XQT2sF8E+HqGuJ9iMav+YHADqBsaC6b+tv+\ncsAbcFhZM7iMIAVLMScF6Oxuum+Fl5DWhv3pTYh6jhSILvGaL+JvrToi/WZVW+w0\nTdThsQlHnJJZfnWvRR1EWUjmvRyy9kJe4xWk1SNVH1BpIBeFY/kkVnTY1arSpXhN\nqEYobDargjlwM755+RRXIYec1zHhitRHa652GE1AUcIgRcFF8YfJtBLRJvpkyrlI\nTcfWe3c+V1asq0D2FmKiEIFpOUVnOznjFjqzUQ00LQ+sFVkp/zJFlreVEPN5zKmy\nBQIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://kith.test/users/alice#ed25519-key","type":"Multikey","controller":"https://kith.test/users/alice","publicKeyMultibase":"z6MktMH5jgdhPM9QtgxhQWNgWHPaA7QiajbqmchHdBcfmB14"}],"updated":"2026-12-24T17:06:16.635Z"}',1798131976633);
replace into documents values (3,'https://far.test/users/bob','Person','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob","type":"Person","inbox":"https://far.test/users/bob/inbox","outbox":"https://far.test/users/bob/outbox","followers":"https://far.test/users/bob/followers","following":"https://far.test/users/bob/following","liked":"https://far.test/users/bob/liked","featured":"https://far.test/users/bob/featured","endpoints":{"sharedInbox":"https://far.test/inbox","oauthAuthorizationEndpoint":"https://far.test/oauth/authorize","oauthTokenEndpoint":"https://far.test/oauth/token"},"name":"","summary":"","attachment":[],"manuallyApprovesFollowers":false,"discoverable":false,"indexable":false,"preferredUsername":"bob","url":"https://far.test/@bob","published":"2026-12-24T17:06:16.633Z","publicKey":{"id":"https://far.test/users/bob#main-key","owner":"https://far.test/users/bob","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAnoqDevFK2YrBsTnEquMT\nDCuYBtjMwomLg+jcjTvJnlNjeZaz9mVeQ8NeqCvbdPlWl/QWgqNPE+OIf+VUenmn\nbhaMV5IOf44OwB/61hRnG/iZvnQCDh6TxViJDzpWN1V3uX3DZbBf9dbrB/ghcsmv\nX3TvEUUKIObeJlUr+ykgYu1jK/5834OjBOegAPo01tv+adsozohaVXAL978D83XA\nlIPgiguQC/f9iwn/HeR1QkvlnBUDyuG+c2dX0Be/PlAX/mJdh0a/WsO4571GXZd+\nQnVlDEDR0Z7JVn2v/489q8wMwajO+c63SB/bOil1Tap7wqiJTJe2KXmQ3OUbKzLo\nvwIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://far.test/users/bob#ed25519-key","type":"Multikey","controller":"https://far.test/users/bob","publicKeyMultibase":"z6Mkq7jeoGH8NauK1qSjx3728vPjjNqCJ8TPaZJAjhDz5WS3"}]}',1798131976633);
replace into documents values (4,'https://far.test/users/carol','Person','https://far.test/users/carol','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/carol","type":"Person","inbox":"https://far.test/users/carol/inbox","outbox":"https://far.test/users/carol/outbox","followers":"https://far.test/users/carol/followers","following":"https://far.test/users/carol/following","liked":"https://far.test/users/carol/liked","featured":"https://far.test/users/carol/featured","endpoints":{"sharedInbox":"https://far.test/inbox","oauthAuthorizationEndpoint":"https://far.test/oauth/authorize","oauthTokenEndpoint":"https://far.test/oauth/token"},"name":"","summary":"","attachment":[],"manuallyApprovesFollowers":false,"discoverable":false,"indexable":false,"preferredUsername":"carol","url":"https://far.test/@carol","published":"2026-12-24T17:06:16.633Z","publicKey":{"id":"https://far.test/users/carol#main-key","owner":"https://far.test/users/carol","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAsV14GRsx7ISdKmDY5jQU\nsqORJnA/f1cBBv3SIF3lqabDIPoG6HmO9eohMsU7wtBdMBcY0zRPwLo07CmAkmfe\n7k6msH2VaFqIFbLKMYzzgmwlFnIAgwJYSN61Ke1PrClc31ybzuodez4M9/pSCbGZ\n73weUsSxbY9BoVTck/ZDCVot4uE19P4yC9wKfT770dG2kB82Qbkc9zaqNmxRAHkQ\n+V5P+Clznqt5AzDpXDWTrNHWJMIzdiplbZ+PlidTKQBkCjeoeiswhHbY8xK4Xr6k\nHQxxzFq5GKOnTduPBIoZpgOwuLyOiM8mrwsHlfnlE7rarUBgddKdwxtpBUizaSjz\nBwIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://far.test/users/carol#ed25519-key","type":"Multikey","controller":"https://far.test/users/carol","publicKeyMultibase":"z6MkvChTJtPADVqiQ5vgSA7Wrdm34yKFk5LPJqLos1CMJcec"}]}',1798131976633);
replace into documents values (5,'https://far.test/users/dave','Person','https://far.test/users/dave','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/dave","type":"Person","inbox":"https://far.test/users/dave/inbox","outbox":"https://far.test/users/dave/outbox","followers":"https://far.test/users/dave/followers","following":"https://far.test/users/dave/following","liked":"https://far.test/users/dave/liked","featured":"https://far.test/users/dave/featured","endpoints":{"sharedInbox":"https://far.test/inbox","oauthAuthorizationEndpoint":"https://far.test/oauth/authorize","oauthTokenEndpoint":"https://far.test/oauth/token"},"name":"","summary":"","attachment":[],"manuallyApprovesFollowers":false,"discoverable":false,"indexable":false,"preferredUsername":"dave","url":"https://far.test/@dave","published":"2026-12-24T17:06:16.633Z","publicKey":{"id":"https://far.test/users/dave#main-key","owner":"https://far.test/users/dave","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAvXzvWdAifXq15t8Cwu4S\n5PKDdnyUNxf7KQFne7vNLDMSVqLjO29gZNAYzUgznWT9Jg7vQhSnvJFRtEOTy2V0\nl++iKnZVZ0SKvUNOE6y8c1S4GaLkQp/neDNagvFNm/hH1ZnzPhIEDgPl/45loHC2\n6sLZE0K0Ta/rSMHRyBb8ezRq9oUd+FDCqSwPnsO8ertznUtQP9GbpOsn/m+lPYAV\nShCZdQD8erm0kp+miDMq5JE2yDDhVz5jyir3gEMLS6y2PoesTjnCzXHA7dDbSLZz\nvFBIGjandEI32luDREFhSdV2124QwjQOeFbMhH/VfPSqpSseLJGdiXgbPJK6X729\nLwIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://far.test/users/dave#ed25519-key","type":"Multikey","controller":"https://far.test/users/dave","publicKeyMultibase":"z6MkhypZSPJ1idWZE7127xq22196QAg4Ud6kqzFAMxnM7RsH"}]}',1798131976633);
replace into documents values (7,'https://kith.test/users/alice/activities/1885478035529925637','Update','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885478035529925637","type":"Update","actor":"https://kith.test/users/alice","object":"https://kith.test/users/alice","published":"2026-12-24T17:06:16.634Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"]}',1798131976633);
replace into documents values (8,'https://kith.test/users/alice/activities/1885478035529925638','Follow','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885478035529925638","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1798131976633}',1798131976633);
replace into documents values (9,'https://far.test/users/bob/activities/1885478035529925640','Accept','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885478035529925640","type":"Accept","actor":"https://far.test/users/bob","object":{"id":"https://kith.test/users/alice/activities/1885478035529925638","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://kith.test/users/alice"],"urn:kith:sequence":1798131976633,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z32WtmFxiYEtNFx8b34MgZvNswViN5voEMFN1K9K4QN9ES3NtV32GhewVGgQbV3MrXijnb7mXkcTcuAoRTJjqRVfw"}}',1798131976633);
replace into documents values (10,'https://far.test/users/bob/activities/1885478035529925644','Follow','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885478035529925644","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1798131976633,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z2PaRvrJYuNNrmUquZtfuCnQmEPX8qF8BnDrarGab4iaw2JBGanJSzzBgrBBKTzTBseyLc95fhvXFqPcCUjLTQ43M"}}',1798131976633);
replace into documents values (11,'https://far.test/users/carol/activities/1885478035529925647','Follow','https://far.test/users/carol','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/carol/activities/1885478035529925647","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1798131976633,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/carol#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z4ES3N1J7TXx2gqJ3CAaHVKo7hqgDkR6atTxnx6tr9VQs5KVf3rr6rzwQChqg1B346b1vt9zH4BYN3Mbw1LrEmb1s"}}',1798131976633);
replace into documents values (12,'https://kith.test/users/alice/activities/1885478035529925646','Accept','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885478035529925646","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885478035529925644","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798131976633}',1798131976633);
replace into documents values (13,'https://kith.test/users/alice/activities/1885478035529925653','Undo','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885478035529925653","type":"Undo","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice/activities/1885478035529925638","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798131976634}',1798131976633);
replace into documents values (14,'https://kith.test/users/alice/activities/1885478035529925656','Reject','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885478035529925656","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/carol/activities/1885478035529925647","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice"},"to":["https://far.test/users/carol"],"urn:kith:sequence":1798131976633}',1798131976633);
replace into documents values (15,'https://kith.test/users/alice/activities/1885478035529925658','Reject','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885478035529925658","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885478035529925644","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798131976634}',1798131976633);
replace into documents values (16,'https://kith.test/users/alice/activities/1885478035529925661','Follow','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885478035529925661","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1798131976635}',1798131976633);
replace into documents values (17,'https://far.test/users/bob/activities/1885478035529925651','Undo','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885478035529925651","type":"Undo","actor":"https://far.test/users/bob","object":{"id":"https://far.test/users/bob/activities/1885478035529925644","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://kith.test/users/alice"],"urn:kith:sequence":1798131976634,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"zne9DX67gsPLLwEfidZCqmStbmep5VgzqMxDGoGmCJy1B8zuyFVjgaWhsdovmxpR7UbG4LCHA9wtv9YghWC26km9"}}',1798131976633);
replace into documents values (18,'https://far.test/users/bob/activities/1885478035529925654','Accept','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885478035529925654","type":"Accept","actor":"https://far.test/users/bob","object":{"id":"https://kith.test/users/alice/activities/1885478035529925661","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://kith.test/users/alice"],"urn:kith:sequence":1798131976634,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"zKX3cvmjYMeAkbHpWkFtzg3xvdSpmrveS16ZZVXFgr3Hxssyz3pjUx3pZry77Kwde5DLZpv2m9s3xwFkaW6fYwFj"}}',1798131976633);
replace into documents values (19,'https://far.test/users/bob/activities/1885478035529925658','Follow','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/bob/activities/1885478035529925658","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1798131976635,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z27jrTs1Gpwn5xi6VHriDfGg2FvtaQjvqJ7o6RAFUhDkxUyEHJ1hWXMxkDRJ45WspsfS1VncSH7Mz3DPZgsHovoQr"}}',1798131976633);
replace into documents values (20,'https://kith.test/users/alice/activities/1885478035529925666','Accept','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885478035529925666","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885478035529925658","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798131976635}',1798131976633);
replace into documents values (21,'https://far.test/users/carol/activities/1885478035529925662','Follow','https://far.test/users/carol','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://far.test/users/carol/activities/1885478035529925662","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice","to":["https://kith.test/users/alice"],"urn:kith:sequence":1798131976634,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/carol#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z4KzQT2DGMVcboG35FA534KRtffrYUKNBUz6c28ntP8Emn2LUdWF3aSTZBJ9zksW9MKpcRYMZdSc8DPAPcdnSvaJP"}}',1798131976633);
replace into documents values (22,'https://kith.test/users/alice/activities/1885478035529925672','Block','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885478035529925672","type":"Block","actor":"https://kith.test/users/alice","object":"https://far.test/users/dave","to":["https://far.test/users/dave"],"urn:kith:sequence":1798131976633}',1798131976633);
replace into documents values (23,'https://kith.test/users/alice/objects/1885478035529925683','Note','https://kith.test/users/alice','{"published":"2026-12-24T17:06:16.633Z","type":"Note","url":"https://kith.test/@alice/1885478035529925681","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"content":"<p>Rye &amp; &#39;wheat&#39; 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/63/0ac189a3dc66ac73373e400808ad39.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":"https://kith.test/users/alice/objects/1885478035529925683/replies","likes":"https://kith.test/users/alice/objects/1885478035529925683/likes","shares":"https://kith.test/users/alice/objects/1885478035529925683/shares","id":"https://kith.test/users/alice/objects/1885478035529925683","attributedTo":"https://kith.test/users/alice","updated":"2026-12-24T17:06:16.634Z"}',1798131976633);
replace into documents values (24,'https://kith.test/users/alice/activities/1885478035529925682','Create','https://kith.test/users/alice','{"type":"Create","object":"https://kith.test/users/alice/objects/1885478035529925683","id":"https://kith.test/users/alice/activities/1885478035529925682","actor":"https://kith.test/users/alice","published":"2026-12-24T17:06:16.633Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"]}',1798131976633);
replace into documents values (26,'https://kith.test/users/alice/activities/1885478035529925686','Update','https://kith.test/users/alice','{"type":"Update","object":"https://kith.test/users/alice/objects/1885478035529925683","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885478035529925686","actor":"https://kith.test/users/alice","published":"2026-12-24T17:06:16.633Z"}',1798131976633);
replace into documents values (27,'https://kith.test/users/alice/activities/1885478035529925689','Add','https://kith.test/users/alice','{"type":"Add","object":"https://kith.test/users/alice/objects/1885478035529925683","target":"https://kith.test/users/alice/featured","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885478035529925689","actor":"https://kith.test/users/alice","published":"2026-12-24T17:06:16.633Z"}',1798131976633);
replace into documents values (29,'https://kith.test/users/alice/activities/1885478035529925691','Update','https://kith.test/users/alice','{"id":"https://kith.test/users/alice/activities/1885478035529925691","type":"Update","actor":"https://kith.test/users/alice","object":"https://kith.test/users/alice","published":"2026-12-24T17:06:16.635Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"]}',1798131976633);
replace into documents values (30,'https://far.test/users/bob/activities/1885478035529925666','Create','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":"https://far.test/users/bob/objects/1885478035529925667","id":"https://far.test/users/bob/activities/1885478035529925666","actor":"https://far.test/users/bob","published":"2026-12-24T17:06:16.633Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://far.test/users/bob/followers","https://kith.test/users/alice"],"signature":{"type":"RsaSignature2017","creator":"https://far.test/users/bob#main-key","created":"2026-12-24T17:06:16Z","signatureValue":"RXvw3+3w2Fc42U44Yg3z1xsR9T4RCnWBXVqjyp4jgMbmM54gNwsDdYw7Nq9ECIuMSllJrZ3FP9NAdLcovatTMtUO/uJy73++VwvlNTtsswKAztHFa9h444h3P03Yd16IW7Mbhi/yFcDql6IflGUmZfIqi0avfS2TQiGoSX8+mt8O8zVI5iB3EE1pbJLUQy23a0SzKfYyaoGKmIbFIK8pt4j0CSLjL+wZYhf+Dr3Y+3ibv+MeZp6zysft/nj9FI6rZEvmxct5PSK16d2HpTR7DiWci6GDz7Op8HCRUKm4v8k7WjdQ2zLmR2jXHf5CCR3vjeF9ohXI7OfO7EHhzKv2bw=="}}',1798131976633);
replace into documents values (31,'https://far.test/users/bob/objects/1885478035529925667','Question','https://far.test/users/bob','{"published":"2026-12-24T17:06:16.633Z","type":"Question","url":"https://far.test/@bob/1885478035529925665","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://far.test/users/bob/followers","https://kith.test/users/alice"],"content":"<p><span class=\"h-card\" translate=\"no\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\">@<span>alice</span></a></span> Which?</p>","sensitive":false,"attachment":[],"tag":[{"type":"Mention","href":"https://kith.test/users/alice","name":"@alice@kith.test"}],"oneOf":[{"type":"Note","name":"Rye","replies":{"type":"Collection","totalItems":0}},{"type":"Note","name":"Wheat","replies":{"type":"Collection","totalItems":0}}],"endTime":"2026-12-25T17:06:16.633Z","votersCount":0,"replies":{"id":"https://far.test/users/bob/objects/1885478035529925667/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://far.test/users/bob/objects/1885478035529925667/replies","orderedItems":[],"next":"https://far.test/users/bob/objects/1885478035529925667/replies?page=true"}},"likes":"https://far.test/users/bob/objects/1885478035529925667/likes","shares":"https://far.test/users/bob/objects/1885478035529925667/shares","id":"https://far.test/users/bob/objects/1885478035529925667","attributedTo":"https://far.test/users/bob"}',1798131976633);
replace into documents values (32,'https://far.test/users/bob/activities/1885478035529925670','Create','https://far.test/users/bob','{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":"https://far.test/users/bob/objects/1885478035529925671","id":"https://far.test/users/bob/activities/1885478035529925670","actor":"https://far.test/users/bob","published":"2026-12-24T17:06:16.633Z","to":["https://kith.test/users/alice"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://far.test/users/bob#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z5aHLNWMxwHGK8KYhWdbxN5ZAz8YrM9XawyN6ErbRP2x5ChQEvpGpYxaCbxH59CuW7c7EHb7gFVsD2WFsV9QywKd7"}}',1798131976633);
replace into documents values (33,'https://far.test/users/bob/objects/1885478035529925671','Note','https://far.test/users/bob','{"published":"2026-12-24T17:06:16.633Z","type":"Note","url":"https://far.test/@bob/1885478035529925669","to":["https://kith.test/users/alice"],"content":"<p><span class=\"h-card\" translate=\"no\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\">@<span>alice</span></a></span> Psst</p>","sensitive":false,"attachment":[],"tag":[{"type":"Mention","href":"https://kith.test/users/alice","name":"@alice@kith.test"}],"replies":{"id":"https://far.test/users/bob/objects/1885478035529925671/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://far.test/users/bob/objects/1885478035529925671/replies","orderedItems":[],"next":"https://far.test/users/bob/objects/1885478035529925671/replies?page=true"}},"likes":"https://far.test/users/bob/objects/1885478035529925671/likes","shares":"https://far.test/users/bob/objects/1885478035529925671/shares","id":"https://far.test/users/bob/objects/1885478035529925671","attributedTo":"https://far.test/users/bob"}',1798131976633);
replace into documents values (34,'https://kith.test/users/alice/activities/1885478035529925700','Like','https://kith.test/users/alice','{"type":"Like","object":"https://far.test/users/bob/objects/1885478035529925667","id":"https://kith.test/users/alice/activities/1885478035529925700","actor":"https://kith.test/users/alice","published":"2026-12-24T17:06:16.633Z","to":["https://far.test/users/bob"]}',1798131976633);
replace into documents values (35,'https://kith.test/users/alice/activities/1885478035529925703','Announce','https://kith.test/users/alice','{"type":"Announce","object":"https://far.test/users/bob/objects/1885478035529925667","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1885478035529925703","actor":"https://kith.test/users/alice","published":"2026-12-24T17:06:16.633Z"}',1798131976633);
replace into documents values (36,'https://kith.test/users/alice/objects/1885478035529925707','Note','https://kith.test/users/alice','{"published":"2026-12-24T17:06:16.633Z","type":"Note","name":"Rye","inReplyTo":"https://far.test/users/bob/objects/1885478035529925667","to":["https://far.test/users/bob"],"replies":"https://kith.test/users/alice/objects/1885478035529925707/replies","likes":"https://kith.test/users/alice/objects/1885478035529925707/likes","shares":"https://kith.test/users/alice/objects/1885478035529925707/shares","id":"https://kith.test/users/alice/objects/1885478035529925707","attributedTo":"https://kith.test/users/alice","url":"https://kith.test/@alice/1885478035529925708"}',1798131976633);
replace into documents values (37,'https://kith.test/users/alice/activities/1885478035529925706','Create','https://kith.test/users/alice','{"type":"Create","object":"https://kith.test/users/alice/objects/1885478035529925707","id":"https://kith.test/users/alice/activities/1885478035529925706","actor":"https://kith.test/users/alice","published":"2026-12-24T17:06:16.633Z","to":["https://far.test/users/bob"]}',1798131976633);
replace into documents values (38,'https://kith.test/users/alice/objects/1885478035529925717','Note','https://kith.test/users/alice','{"published":"2026-12-24T17:06:16.633Z","type":"Note","url":"https://kith.test/@alice/1885478035529925715","to":["https://kith.test/users/alice/followers"],"content":"<p>Not sent yet</p>","sensitive":false,"attachment":[],"tag":[],"replies":"https://kith.test/users/alice/objects/1885478035529925717/replies","likes":"https://kith.test/users/alice/objects/1885478035529925717/likes","shares":"https://kith.test/users/alice/objects/1885478035529925717/shares","id":"https://kith.test/users/alice/objects/1885478035529925717","attributedTo":"https://kith.test/users/alice"}',1798131976633);
replace into documents values (39,'https://kith.test/users/alice/activities/1885478035529925716','Create','https://kith.test/users/alice','{"type":"Create","object":"https://kith.test/users/alice/objects/1885478035529925717","id":"https://kith.test/users/alice/activities/1885478035529925716","actor":"https://kith.test/users/alice","published":"2026-12-24T17:06:16.633Z","to":["https://kith.test/users/alice/followers"]}',1798131976633);
replace into domain_blocks values (1885478035529925675,1885478035529925632,'paused.test','pause',1798131976633);
replace into domain_rules values (1885478035529925711,'spam.test','sever',0,0,0,'Rye & ''wheat'' 😀','',1798131976633,1798131976633);
replace into doubts values (1885478035529925654,1885478035529925632,1885478035529925634,'unfollow','undone',NULL,1798131976633);
replace into favourites values (1885478035529925701,1885478035529925632,1885478035529925693,'https://kith.test/users/alice/activities/1885478035529925700');
replace into feed_entries values (1885478035529925632,1885478035529925681);
replace into feed_entries values (1885478035529925632,1885478035529925693);
replace into feed_entries values (1885478035529925632,1885478035529925696);
replace into feed_entries values (1885478035529925632,1885478035529925704);
replace into feed_entries values (1885478035529925632,1885478035529925715);
replace into filter_keywords values (1885478035529925678,1885478035529925677,'rye',1);
replace into filters values (1885478035529925677,1885478035529925632,'Rye','["home"]','warn',NULL);
replace into followed_tags values (1885478035529925679,1885478035529925632,'bread');
replace into follower_days values (1885478035529925632,20811,2,1);
replace into follows values (1885478035529925664,1885478035529925632,1885478035529925634,1,1,'https://kith.test/users/alice/activities/1885478035529925661',1,1,'["en"]',1,0,NULL,NULL,1798131976633);
replace into follows values (1885478035529925667,1885478035529925634,1885478035529925632,0,1,'https://far.test/users/bob/activities/1885478035529925658',1,0,NULL,0,0,NULL,NULL,1798131976633);
replace into follows values (1885478035529925670,1885478035529925635,1885478035529925632,0,0,'https://far.test/users/carol/activities/1885478035529925662',1,0,NULL,0,0,NULL,NULL,1798131976633);
replace into import_rows values (1885478035529925712,0,1,'bob@far.test','{"address":"bob@far.test","hideNotifications":true}','1885478035529925634','would_add',NULL,0,0);
replace into imports values (1885478035529925712,1885478035529925632,'mutes','merge',1,'finished',0,1798131976633,1798131976633);
replace into jobs values (1,'remote:healing.settle','{"payload":{"doubtId":"1885478035529925654"},"cause":"far.test (readers)"}','settle 1885478035529925654',1798131981633,0,NULL,0);
replace into jobs values (2,'remote:healing.settle','{"payload":{"doubtId":"1885478035529925659"},"cause":"far.test (readers)"}','settle 1885478035529925659',1798131981633,0,NULL,0);
replace into jobs values (3,'relationships.end-mute','{"payload":{"accountId":"1885478035529925632","targetId":"1885478035529925635"}}','end-mute 1885478035529925632 1885478035529925635',1798135576633,0,NULL,0);
replace into jobs values (6,'posts.end-poll','{"payload":{"postId":"1885478035529925693"}}','end-poll 1885478035529925693',1798218376633,0,NULL,0);
replace into jobs values (7,'moderation.enforce','{"payload":null}','moderation.enforce',1798132036633,0,NULL,0);
replace into jobs values (11,'remote:accounts.fetch-totals','{"payload":{"accountId":"1885478035529925634","again":true},"cause":"far.test (readers)"}',NULL,1798132036633,0,NULL,0);
replace into lanes values (16,'https://kith.test/users/alice','https://far.test/inbox','far.test',1,1798131976633,0,0,NULL);
replace into list_members values (1885478035529925676,1885478035529925634);
replace into lists values (1885478035529925676,1885478035529925632,'Rye & ''wheat'' 😀','list',0);
replace into marks values (1885478035529925632,1885478035529925634,'answer',1798131976635);
replace into marks values (1885478035529925632,1885478035529925634,'follow',1798131976635);
replace into marks values (1885478035529925632,1885478035529925635,'answer',1798131976633);
replace into marks values (1885478035529925632,1885478035529925636,'block',1798131976633);
replace into marks values (1885478035529925634,1885478035529925632,'answer',1798131976634);
replace into marks values (1885478035529925634,1885478035529925632,'follow',1798131976635);
replace into marks values (1885478035529925635,1885478035529925632,'follow',1798131976634);
replace into media values (1885478035529925680,1885478035529925632,1885478035529925681,0,NULL,'uploads/63/0ac189a3dc66ac73373e400808ad39.jpg','uploads/48/be9b5b93028e111623d8fb1f27f6d0.jpg','Rye & ''wheat'' 😀',NULL,'U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1',64,48,NULL);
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
replace into mutes values (1885478035529925674,1885478035529925632,1885478035529925635,1,1798135576633,NULL,1798131976633);
replace into notifications values (1885478035529925660,1885478035529925632,'severed_relationships',1885478035529925632,NULL,1885478035529925651,1798131976633);
replace into notifications values (1885478035529925668,1885478035529925632,'follow',1885478035529925634,NULL,NULL,1798131976633);
replace into notifications values (1885478035529925671,1885478035529925632,'follow_request',1885478035529925635,NULL,NULL,1798131976633);
replace into notifications values (1885478035529925695,1885478035529925632,'mention',1885478035529925634,1885478035529925693,NULL,1798131976633);
replace into notifications values (1885478035529925699,1885478035529925632,'mention',1885478035529925634,1885478035529925696,NULL,1798131976633);
replace into outgoing values (1,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885478035529925638','Follow','https://far.test/users/bob',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885478035529925638","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1798131976633,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z5WDeASREi8N7BXFLZpnVwp4nknmzFkf9zZgFm5nzWzjZnuyosZWPHrNjtFxBvhk7yDMP7nj4vYJ9XqCU5eTdpeD3"}}',1798131976633);
replace into outgoing values (2,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885478035529925646','Accept','https://far.test/users/bob/activities/1885478035529925644',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885478035529925646","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885478035529925644","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798131976633,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z3jZLNAJKwuXHEMC11uNsvAuJBcRC9taZuPDpsBAD8PgPYRrnzf59XF8cZVft77NAhMduc8ECFgY4W3vpXtazCK4c"}}',1798131976633);
replace into outgoing values (3,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885478035529925653','Undo','https://kith.test/users/alice/activities/1885478035529925638',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885478035529925653","type":"Undo","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice/activities/1885478035529925638","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798131976634,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z2TuMyjaBCXwke8u8KdoCUXKi8KHL7C12sJRSMrC6CD3PpSi8yeEcfppwtQc5YiV6hKLfmFyX2mJCLghpkqihYEpS"}}',1798131976633);
replace into outgoing values (4,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885478035529925656','Reject','https://far.test/users/carol/activities/1885478035529925647',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885478035529925656","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/carol/activities/1885478035529925647","type":"Follow","actor":"https://far.test/users/carol","object":"https://kith.test/users/alice"},"to":["https://far.test/users/carol"],"urn:kith:sequence":1798131976633,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z2cDXZ1RqGtDsdM46FxovyMaVYxpuvjoAyHYGLQqfopDff4nHN9W9FQN83MS4ZAhUP7FueSTmi5KjU93X3UV3Ljk8"}}',1798131976633);
replace into outgoing values (5,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885478035529925658','Reject','https://far.test/users/bob/activities/1885478035529925644',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885478035529925658","type":"Reject","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885478035529925644","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798131976634,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"zC9WNNnbtgSwPRNE24HyofjUPEq8BWJrpT9NMWEGonVmc5DxNWPY7rGVaBGUFxvPpxFTks8kiv94GgFF6vZtvnGU"}}',1798131976633);
replace into outgoing values (6,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885478035529925661','Follow','https://far.test/users/bob',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885478035529925661","type":"Follow","actor":"https://kith.test/users/alice","object":"https://far.test/users/bob","to":["https://far.test/users/bob"],"urn:kith:sequence":1798131976635,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z58B59qSBy1xSEAZTv5TC9h3ykg4XxLMe71CVsvkEFmxkq1toNp45T8tg6vPTffqb98XoHnufRR8CobUfmrGeJ3mk"}}',1798131976633);
replace into outgoing values (7,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885478035529925666','Accept','https://far.test/users/bob/activities/1885478035529925658',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885478035529925666","type":"Accept","actor":"https://kith.test/users/alice","object":{"id":"https://far.test/users/bob/activities/1885478035529925658","type":"Follow","actor":"https://far.test/users/bob","object":"https://kith.test/users/alice"},"to":["https://far.test/users/bob"],"urn:kith:sequence":1798131976635,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"zWrLjiquzpfZ3bqJeoDuB1r49PCTmUXkJy3YuDcpTdznbJUvvrVf9BwNss5j2QX1qgfnpfoxRWSVKjUisL6FuPA5"}}',1798131976633);
replace into outgoing values (8,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885478035529925672','Block','https://far.test/users/dave',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885478035529925672","type":"Block","actor":"https://kith.test/users/alice","object":"https://far.test/users/dave","to":["https://far.test/users/dave"],"urn:kith:sequence":1798131976633,"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"zGuLgdAz8UuCPtkbXdVKkwnrdrHVzoDuSwzcnGfDsnq85myGf2JG5SH3vuzLNZppJu2s8ZzFLQvkvbKokECtHU5A"}}',1798131976633);
replace into outgoing values (9,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885478035529925682','Create','https://kith.test/users/alice/objects/1885478035529925683',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":{"published":"2026-12-24T17:06:16.633Z","type":"Note","url":"https://kith.test/@alice/1885478035529925681","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"content":"<p>Rye &amp; &#39;wheat&#39; 😀 <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/63/0ac189a3dc66ac73373e400808ad39.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":{"id":"https://kith.test/users/alice/objects/1885478035529925683/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1885478035529925683/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1885478035529925683/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1885478035529925683/likes","shares":"https://kith.test/users/alice/objects/1885478035529925683/shares","id":"https://kith.test/users/alice/objects/1885478035529925683","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1885478035529925682","actor":"https://kith.test/users/alice","published":"2026-12-24T17:06:16.633Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z4AsQsUmM3eLNrR6zgAzQN6JkgbsAxXys21PwXWbqjruPH3LWajL5cxkmdQKwsqd9Pjeg6cCJeQg5M744ddG9seU4"}}',1798131976633);
replace into outgoing values (10,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885478035529925686','Update','https://kith.test/users/alice/objects/1885478035529925683',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Update","object":{"published":"2026-12-24T17:06:16.633Z","type":"Note","url":"https://kith.test/@alice/1885478035529925681","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"content":"<p>Rye &amp; &#39;wheat&#39; 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"tag\">#<span>bread</span></a></p>","sensitive":false,"attachment":[{"type":"Document","mediaType":"image/jpeg","url":"https://kith.test/media/uploads/63/0ac189a3dc66ac73373e400808ad39.jpg","name":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"tag":[{"type":"Hashtag","href":"https://kith.test/tags/bread","name":"#bread"}],"replies":{"id":"https://kith.test/users/alice/objects/1885478035529925683/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1885478035529925683/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1885478035529925683/replies?page=true"}},"likes":{"id":"https://kith.test/users/alice/objects/1885478035529925683/likes","type":"OrderedCollection"},"shares":{"id":"https://kith.test/users/alice/objects/1885478035529925683/shares","type":"OrderedCollection"},"id":"https://kith.test/users/alice/objects/1885478035529925683","attributedTo":"https://kith.test/users/alice","updated":"2026-12-24T17:06:16.634Z"},"to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885478035529925686","actor":"https://kith.test/users/alice","published":"2026-12-24T17:06:16.633Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z5XyCi8CNeD23c4ruW8u9KX5um21kd6qNm9PSedhfNooTP46fhN4Smo4isKRSgn7nyWcc9uwVWuUzzbs4tzxMcRbN"}}',1798131976633);
replace into outgoing values (11,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885478035529925689','Add','https://kith.test/users/alice/objects/1885478035529925683',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Add","object":"https://kith.test/users/alice/objects/1885478035529925683","target":"https://kith.test/users/alice/featured","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"id":"https://kith.test/users/alice/activities/1885478035529925689","actor":"https://kith.test/users/alice","published":"2026-12-24T17:06:16.633Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z2tYEnRbUmANj6BBmT9wKzNHdxWZcmw3ERQNd3QQvcAJEkHXLvS87uCsxYupGbz9zVE5JTy3HHLdDWTnzsCcHSQFV"}}',1798131976633);
replace into outgoing values (12,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885478035529925691','Update','https://kith.test/users/alice',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"id":"https://kith.test/users/alice/activities/1885478035529925691","type":"Update","actor":"https://kith.test/users/alice","object":{"id":"https://kith.test/users/alice","type":"Person","inbox":"https://kith.test/users/alice/inbox","outbox":"https://kith.test/users/alice/outbox","followers":"https://kith.test/users/alice/followers","following":"https://kith.test/users/alice/following","liked":"https://kith.test/users/alice/liked","featured":"https://kith.test/users/alice/featured","endpoints":{"sharedInbox":"https://kith.test/inbox","oauthAuthorizationEndpoint":"https://kith.test/oauth/authorize","oauthTokenEndpoint":"https://kith.test/oauth/token"},"name":"","summary":"<p>Rye &amp; &#39;wheat&#39; 😀</p>","attachment":[{"type":"PropertyValue","name":"Bakes","value":"Rye &amp; &#39;wheat&#39; 😀"}],"manuallyApprovesFollowers":true,"discoverable":false,"indexable":false,"preferredUsername":"alice","url":"https://kith.test/@alice","published":"2026-12-24T17:06:16.633Z","publicKey":{"id":"https://kith.test/users/alice#main-key","owner":"https://kith.test/users/alice","publicKeyPem":"-----BEGIN PUBLIC KEY-----\nMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAvn2bBcD1gCcUZRsydJuL\nBdD+2vftZOFYwfHfwzdEVA3u8jqw5XQT2sF8E+HqGuJ9iMav+YHADqBsaC6b+tv+\ncsAbcFhZM7iMIAVLMScF6Oxuum+Fl5DWhv3pTYh6jhSILvGaL+JvrToi/WZVW+w0\nTdThsQlHnJJZfnWvRR1EWUjmvRyy9kJe4xWk1SNVH1BpIBeFY/kkVnTY1arSpXhN\nqEYobDargjlwM755+RRXIYec1zHhitRHa652GE1AUcIgRcFF8YfJtBLRJvpkyrlI\nTcfWe3c+V1asq0D2FmKiEIFpOUVnOznjFjqzUQ00LQ+sFVkp/zJFlreVEPN5zKmy\nBQIDAQAB\n-----END PUBLIC KEY-----\n"},"assertionMethod":[{"id":"https://kith.test/users/alice#ed25519-key","type":"Multikey","controller":"https://kith.test/users/alice","publicKeyMultibase":"z6MktMH5jgdhPM9QtgxhQWNgWHPaA7QiajbqmchHdBcfmB14"}],"updated":"2026-12-24T17:06:16.635Z"},"published":"2026-12-24T17:06:16.635Z","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1","https://www.w3.org/ns/did/v1","https://w3id.org/security/multikey/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"zeypBoxfmPPetanFi4fDXjPgstNtuJNvpzEbfP2G2MvbtWW9XH1sKZ7XSAcz7oN6y1cvrQaFr8HEH8ceC26BG3gB"}}',1798131976633);
replace into outgoing values (13,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885478035529925700','Like','https://far.test/users/bob/objects/1885478035529925667',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Like","object":"https://far.test/users/bob/objects/1885478035529925667","id":"https://kith.test/users/alice/activities/1885478035529925700","actor":"https://kith.test/users/alice","published":"2026-12-24T17:06:16.633Z","to":["https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z2QhJC2GxnDZFApusDYyEYGSmgqkPqPfmmy7ZR25oun9x3wAJFvj4iQvbcoPaTwiqgpr8BSrKuxd8a9WqAyXBCeUd"}}',1798131976633);
replace into outgoing values (14,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885478035529925703','Announce','https://far.test/users/bob/objects/1885478035529925667',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Announce","object":"https://far.test/users/bob/objects/1885478035529925667","to":["https://www.w3.org/ns/activitystreams#Public"],"cc":["https://kith.test/users/alice/followers","https://far.test/users/bob"],"id":"https://kith.test/users/alice/activities/1885478035529925703","actor":"https://kith.test/users/alice","published":"2026-12-24T17:06:16.633Z","proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z3iVnboCScdgqFfUuzk7ZCLzdQBGhvwpmewQ6noYMB11MFXZc4bghGouxeAEpyM9BrZqkJrHd6peDyUySHEsfeyis"}}',1798131976633);
replace into outgoing values (15,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885478035529925706','Create','https://kith.test/users/alice/objects/1885478035529925707',0,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":{"published":"2026-12-24T17:06:16.633Z","type":"Note","name":"Rye","inReplyTo":"https://far.test/users/bob/objects/1885478035529925667","to":["https://far.test/users/bob"],"replies":{"id":"https://kith.test/users/alice/objects/1885478035529925707/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1885478035529925707/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1885478035529925707/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1885478035529925707/likes","shares":"https://kith.test/users/alice/objects/1885478035529925707/shares","id":"https://kith.test/users/alice/objects/1885478035529925707","attributedTo":"https://kith.test/users/alice","url":"https://kith.test/@alice/1885478035529925708"},"id":"https://kith.test/users/alice/activities/1885478035529925706","actor":"https://kith.test/users/alice","published":"2026-12-24T17:06:16.633Z","to":["https://far.test/users/bob"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z5ZcFoR3U4CaRBWSBY4vC1Mqzvb5XcmaLufBp6R1BJChfhYU2y51QA7yaGPNzv7fuc4FS8hyJYZTbGwANcggyqSkY"}}',1798131976633);
replace into outgoing values (16,'https://kith.test/users/alice','https://kith.test/users/alice/activities/1885478035529925716','Create','https://kith.test/users/alice/objects/1885478035529925717',1,'{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"Create","object":{"published":"2026-12-24T17:06:16.633Z","type":"Note","url":"https://kith.test/@alice/1885478035529925715","to":["https://kith.test/users/alice/followers"],"content":"<p>Not sent yet</p>","sensitive":false,"attachment":[],"tag":[],"replies":{"id":"https://kith.test/users/alice/objects/1885478035529925717/replies","type":"OrderedCollection","first":{"type":"OrderedCollectionPage","partOf":"https://kith.test/users/alice/objects/1885478035529925717/replies","orderedItems":[],"next":"https://kith.test/users/alice/objects/1885478035529925717/replies?page=true"}},"likes":"https://kith.test/users/alice/objects/1885478035529925717/likes","shares":"https://kith.test/users/alice/objects/1885478035529925717/shares","id":"https://kith.test/users/alice/objects/1885478035529925717","attributedTo":"https://kith.test/users/alice"},"id":"https://kith.test/users/alice/activities/1885478035529925716","actor":"https://kith.test/users/alice","published":"2026-12-24T17:06:16.633Z","to":["https://kith.test/users/alice/followers"],"proof":{"@context":["https://www.w3.org/ns/activitystreams","https://w3id.org/security/v1","https://w3id.org/security/data-integrity/v1",{"toot":"http://joinmastodon.org/ns#","schema":"http://schema.org#","Hashtag":"as:Hashtag","sensitive":"as:sensitive","manuallyApprovesFollowers":"as:manuallyApprovesFollowers","movedTo":{"@id":"as:movedTo","@type":"@id"},"alsoKnownAs":{"@id":"as:alsoKnownAs","@type":"@id"},"featured":{"@id":"toot:featured","@type":"@id"},"discoverable":"toot:discoverable","indexable":"toot:indexable","suspended":"toot:suspended","votersCount":"toot:votersCount","blurhash":"toot:blurhash","focalPoint":{"@id":"toot:focalPoint","@container":"@list"},"PropertyValue":"schema:PropertyValue","value":"schema:value"}],"type":"DataIntegrityProof","cryptosuite":"eddsa-jcs-2022","proofPurpose":"assertionMethod","verificationMethod":"https://kith.test/users/alice#ed25519-key","created":"2026-12-24T17:06:16Z","proofValue":"z52rqYfdAFreHGHFvvJBckQQV59T1dkgfvFyjt7PAZgRa9Qs6ep1AoQDmx367Vp4gisyBAaxWoGpuY28Zi7wHWkCu"}}',1798131976633);
replace into pairs values (1885478035529925632,1885478035529925634,'Rye & ''wheat'' 😀',0,1798131976633,1798131976633);
replace into pairs values (1885478035529925632,1885478035529925635,'',0,1798131976633,1798131976633);
replace into pairs values (1885478035529925632,1885478035529925636,'',0,1798131976633,1798131976633);
replace into passwords values (1885478035529925632,'scrypt$32768$8$3$jZ8-jvwPxltTQGbkepcUPw$_4awnsIR_zLkXTVMnWyT6RVSzMghjkMK5YddyPSSsX8');
replace into pins values (1885478035529925690,1885478035529925632,1885478035529925681);
replace into poll_votes values (1885478035529925693,1885478035529925632,0);
replace into post_edits values (1885478035529925687,1885478035529925681,'{"content":"<p>Rye &amp; ''wheat'' 😀 <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">#<span>bread</span></a></p>","spoiler":"","sensitive":false,"attachments":[{"id":"1885478035529925680","kind":"image","url":"https://kith.test/media/uploads/63/0ac189a3dc66ac73373e400808ad39.jpg","previewUrl":"https://kith.test/media/uploads/48/be9b5b93028e111623d8fb1f27f6d0.jpg","mediaType":"image/jpeg","description":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"emojis":[],"tags":["bread"],"mentionIds":[],"url":"https://kith.test/@alice/1885478035529925681"}',1798131976633);
replace into post_recipients values (1885478035529925693,1885478035529925632,1);
replace into post_recipients values (1885478035529925696,1885478035529925632,1);
replace into post_search_config values ('secure-delete',1);
replace into post_search_config values ('version',5);
replace into post_search_content values (1885478035529925681,'rye wheat sourdough bread');
replace into post_search_content values (1885478035529925693,'alice which rye wheat');
replace into post_search_content values (1885478035529925696,'alice psst');
replace into post_search_content values (1885478035529925715,'not sent yet');
replace into post_search_data values (1,X'040D');
replace into post_search_data values (10,X'000000020105050005010101020101030101040101050101');
replace into post_search_data values (137438953473,X'00000004');
replace into post_search_data values (274877906945,X'00000046063062726561648D8AD284C4EEA0843101037279658D8AD284C4EEA084310109736F7572646F7567688D8AD284C4EEA08431010577686561748D8AD284C4EEA0843104100E14');
replace into post_search_data values (412316860417,X'000000400630616C6963658D8AD284C4EEA0843D01037279658D8AD284C4EEA0843D010577686561748D8AD284C4EEA0843D03036963688D8AD284C4EEA0843D04100E10');
replace into post_search_data values (549755813889,X'000000230630616C6963658D8AD284C4EEA084400104707373748D8AD284C4EEA084400410');
replace into post_search_data values (687194767361,X'0000002F04306E6F748D8AD284C4EEA08453010473656E748D8AD284C4EEA0845301037965748D8AD284C4EEA08453040E0F');
replace into post_search_idx values (1,X'',2);
replace into post_search_idx values (2,X'',2);
replace into post_search_idx values (3,X'',2);
replace into post_search_idx values (4,X'',2);
replace into post_search_idx values (5,X'',2);
replace into post_tags values ('bread',1885478035529925681);
replace into posts values (1885478035529925681,'https://kith.test/users/alice/objects/1885478035529925683',1885478035529925632,1,'public',NULL,NULL,NULL,NULL,1885478035529925681,NULL,1,1798131976633,1798131976633,0,0,0,NULL,NULL,'{"content":"<p>Rye &amp; ''wheat'' 😀, sourdough <a href=\"https://kith.test/tags/bread\" class=\"mention hashtag\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">#<span>bread</span></a></p>","spoiler":"","sensitive":false,"attachments":[{"id":"1885478035529925680","kind":"image","url":"https://kith.test/media/uploads/63/0ac189a3dc66ac73373e400808ad39.jpg","previewUrl":"https://kith.test/media/uploads/48/be9b5b93028e111623d8fb1f27f6d0.jpg","mediaType":"image/jpeg","description":"Rye & ''wheat'' 😀","blurhash":"U5M-|_|^fQ|^|^o1fQo1fQfQfQfQ|^o1fQo1","width":64,"height":48}],"emojis":[],"tags":["bread"],"mentionIds":[],"url":"https://kith.test/@alice/1885478035529925681"}','Rye & ''wheat'' 😀, sourdough #bread');
replace into posts values (1885478035529925693,'https://far.test/users/bob/objects/1885478035529925667',1885478035529925634,0,'public',NULL,NULL,NULL,NULL,1885478035529925693,NULL,0,1798131976633,NULL,0,1,1,NULL,NULL,'{"content":"<p><span class=\"h-card\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">@<span>alice</span></a></span> Which?</p>","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":["1885478035529925632"],"poll":{"options":[{"title":"Rye","votes":1},{"title":"Wheat","votes":0}],"multiple":false,"expiresAt":1798218376633,"voters":1,"hideTotals":false},"url":"https://far.test/@bob/1885478035529925665"}',NULL);
replace into posts values (1885478035529925696,'https://far.test/users/bob/objects/1885478035529925671',1885478035529925634,0,'direct',NULL,NULL,NULL,NULL,1885478035529925696,NULL,0,1798131976633,NULL,0,0,0,NULL,NULL,'{"content":"<p><span class=\"h-card\"><a href=\"https://kith.test/@alice\" class=\"u-url mention\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">@<span>alice</span></a></span> Psst</p>","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":["1885478035529925632"],"url":"https://far.test/@bob/1885478035529925669"}',NULL);
replace into posts values (1885478035529925704,'https://kith.test/users/alice/activities/1885478035529925703',1885478035529925632,1,'public',1885478035529925693,NULL,NULL,NULL,1885478035529925704,NULL,0,1798131976633,NULL,0,0,0,NULL,NULL,'{"content":"","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":[]}',NULL);
replace into posts values (1885478035529925715,'https://kith.test/users/alice/objects/1885478035529925717',1885478035529925632,1,'private',NULL,NULL,NULL,NULL,1885478035529925715,NULL,0,1798131976633,NULL,0,0,0,NULL,NULL,'{"content":"<p>Not sent yet</p>","spoiler":"","sensitive":false,"attachments":[],"emojis":[],"tags":[],"mentionIds":[],"url":"https://kith.test/@alice/1885478035529925715"}','Not sent yet');
replace into remote_keys values ('https://far.test/users/bob#ed25519-key','https://far.test/users/bob');
replace into remote_keys values ('https://far.test/users/bob#main-key','https://far.test/users/bob');
replace into remote_keys values ('https://far.test/users/carol#ed25519-key','https://far.test/users/carol');
replace into remote_keys values ('https://far.test/users/carol#main-key','https://far.test/users/carol');
replace into remote_keys values ('https://far.test/users/dave#ed25519-key','https://far.test/users/dave');
replace into remote_keys values ('https://far.test/users/dave#main-key','https://far.test/users/dave');
replace into report_posts values (1885478035529925709,1885478035529925693,'https://far.test/users/bob/objects/1885478035529925667','@alice Which?

Rye

Wheat');
replace into reports values (1885478035529925709,1885478035529925632,1885478035529925634,'other','Rye & ''wheat'' 😀',0,1798131976633,1798131976633,NULL,NULL);
replace into schedules values ('every:accounts.erase-deleted',1798131976633);
replace into schedules values ('every:auth.prune',1798131976633);
replace into schedules values ('every:media.prune-cache',1798131976633);
replace into schedules values ('every:media.prune-uploads',1798131976633);
replace into schedules values ('every:moderation.drop-evidence',1798131976633);
replace into schedules values ('every:moderation.refresh-block-lists',1798131976633);
replace into schedules values ('every:notifications.seal-tokens',1798131976633);
replace into schedules values ('every:prune-imports',1798131976633);
replace into schedules values ('every:resend-follows',1798131976633);
replace into schedules values ('every:retention',1798131976633);
replace into schedules values ('every:timelines.trim',1798131976633);
replace into settings values ('media_link_secret','d6c07f9881acfe5e8e4aafb6b3742ab9ebbc98d1e893bdffd73f43f29d1e2927');
replace into settings values ('origin','https://kith.test');
replace into settings values ('processes','1');
replace into severances values (1885478035529925651,1885478035529925632,'user_domain_block','far.test',1,1,1798131976633,NULL,1798131976633);
replace into severed values (1885478035529925652,1885478035529925651,1885478035529925634,'following',1,1,0,NULL,0,'[]','requested');
replace into severed values (1885478035529925655,1885478035529925651,1885478035529925635,'follower',0,1,0,NULL,0,'[]','never_accepted');
replace into severed values (1885478035529925657,1885478035529925651,1885478035529925634,'follower',1,1,0,NULL,0,'[]','preapproved');
replace into signing_keys values ('https://kith.test/actor','-----BEGIN PRIVATE KEY-----
MIIEvgIBADANBgkqhkiG9w0BAQEFAASCBKgwggSkAgEAAoIBAQCxXXgZGzHshJ0q
YNjmNBSyo5EmcD9/VwEG/dIgXeWppsMg+gboeY716iEyxTvC0F0wFxjTNE/AujTs
KYCSZ97uTqawfZVoWogVssoxjPOCbCUWcgCDAlhI3rUp7U+sKVzfXJvO6h17Pgz3
+lIJsZnvfB5SxLFtj0GhVNyT9kMJWi3i4TX0/jIL3Ap9PvvR0baQHzZBuRz3Nqo2
bFEAeRD5Xk/4KXOeq3kDMOlcNZOs0dYkwjN2KmVtn4+WJ1MpAGQKN6h6KzCEdtjz
ErhevqQdDHHMWrkYo6dN248EihmmA7C4vI6IzyavCweV+eUTutqtQGB10p3DG2kF
SLNpKPMHAgMBAAECggEAEdxHNUQDTX13NCbHgLr64JhPDA9enYyd2l3h9IdwEprr
6Fy1KGDhUAsxJ6Mr5uzDjY2t3srUQySdIrD1NQkHrni2GWy0CGuha4nzCXVXqikI
vQ9i1M5+JGxk0uGGVeBebVGukPILYPc5KBmJfFdpmG+nwA71jQJRihT5F19DlePX
axL/oW6wF6laZeckmGX+jH2riImayroLa74D27JuABZlrIEEUGFgEAoPZXr5+X1E
yI5lupcuitG7DGv1OxeZGiAEsKZ171uAudzXD+7iM6kTYVnxk4e/ONcZJZ1srTUU
eWstg4fuf1yZQE3cEqYdVXJpO99ps1nkDnUt0oVoAQKBgQDdsDoVw08V6ks5L3oO
kEmjMgT1ureYfBN46rYw54EvAkiAJ/KrINOVJEMwcJFV9sNHG1RpnNRA5ustJZUW
EZaJdahJYYDsi8T5vHQz6hsWfDA3SVCNguyhPpsDxNJelzvE1dMiWWOMkFllsuYI
EiGUeZOkfUtVgQ+uAH3cPDm7BwKBgQDM0Q7xAfp1yFRcG1bvfB8hD7KkDno9u6we
UN+C47d7dbPQ5z+Ti8z5A99BgFnhfMDemoTWq3hGAKv42GAOimBwhH74WjJDR8C+
tj0J+39MSJS8ShUNy2OOMUxMTXJmcylgViJP3B6BEa0DCtpwMpqJHRbIBhSES8Jm
a/x2Z3EIAQKBgQDRuxGY2UgO4bP9DA+bi6I/BOlwWQ+s8WWytctcBQlQogZZSHHq
uImzxbTTNQwqmeQxd4eqyzZ7mHvSIIYldMpIjcmCcv53y9u0sTf2jXrHEQLEq1XM
K5sXCZW6QRENcGKZW/n9uzfVGhOZhWDfLdgbEdI+glMtN4bQBaMNIuUzLQKBgF6I
y9WvrRO6ID3XHJwy9QdEgJa6W++sdLgVaeS3CFRCsnlkkvKeH0B8agqInHO4KilU
tqWCxWPCIZ4c+NEdS4ADl7s3nmVxc+RSpv+5hjsGcSgrJWaVjuDtniLFyFzDIMDn
YLTti2LVbr6tvr70jGFm/MHcFJIviY3On9tiyUgBAoGBAMAX9EWleeT+yISW/eDN
8vDlTKr13zLnfW4AmX+gyrl6YsriMDcTl0xo/m0dyoOF1Z0CIHkdwJvVHiQ8sJ7X
0QBB0fN6niUZJk5zeZigSnPwhcHMKtQMBImOrsqqTjHB/lzDm0o33S5LaH1FLZiK
aMsPIbU9CHYalqcfszXEfcmY
-----END PRIVATE KEY-----
','-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEIN1z1V7NF2dLrDSll9X0Jb2EBACaXUcbkC0Iq0gexMpa
-----END PRIVATE KEY-----
');
replace into signing_keys values ('https://kith.test/users/alice','-----BEGIN PRIVATE KEY-----
MIIEvwIBADANBgkqhkiG9w0BAQEFAASCBKkwggSlAgEAAoIBAQC+fZsFwPWAJxRl
GzJ0m4sF0P7a9+1k4VjB8d/DN0RUDe7yOrDldBPawXwT4eoa4n2Ixq/5gcAOoGxo
Lpv62/5ywBtwWFkzuIwgBUsxJwXo7G66b4WXkNaG/elNiHqOFIgu8Zov4m+tOiL9
ZlVb7DRN1OGxCUeckll+da9FHURZSOa9HLL2Ql7jFaTVI1UfUGkgF4Vj+SRWdNjV
qtKleE2oRihsNquCOXAzvnn5FFchh5zXMeGK1EdrrnYYTUBRwiBFwUXxh8m0EtEm
+mTKuUhNx9Z7dz5XVqyrQPYWYqIQgWk5RWc7OeMWOrNRDTQtD6wVWSn/MkWWt5UQ
83nMqbIFAgMBAAECggEAAtoz+AzA9apKzo4Zs0/2RPVcMOswItKSVv/IL07PNx2o
9kzqroTjxzgeeNhpKP3l41EWUXt1Ohgs3LfV82utOQqnXodJeVIfcbCimkR7Uiw4
JufZ7ZW9oJ0stnx/WUv1aL6KuyzTf0SKQZZxW28DWXxWj3q+wm7D6EuFfwNxLTpj
i3bbO8+XcFaRpYuhHfkuG1X7cM2LzATgiJQe76OLQ9ZPTDJN7oACKpmvhJVXHvsH
iWcsaNKkw5RVepbx6MEvUvgdGxkMMICBwR8NSJdo7U0TQ7GqlXRcG2ZVS4VrP+cI
Qhehys68M306Y2YrW0cDl6CD6InVdsDfOAcFmguQAQKBgQD/Egeg4h1DIC6kINY1
LBUx4ntX2n3qhCmkRW09Pd4pAjTcA2BGfbBGBpPxJpcH2o+MqfJodpO/J49Ki7Gf
qRAM8rfERhPV6IzI359AO9Sun2ySL4+oM4Eg6XfZvp6TBZ4sUub2IBXLGlolNW3p
nOFMMfrYIQU1ypXRP9NEhfTfrQKBgQC/L1NSxjDITSlEgCRuJAX6PIsbEkR171XY
AoEwP/+lgXucc4zLw66OXY11y6grXg9oEF305/o0jkUnp/nCIO6Tocrg1PpmLGKp
PsxBLEb8oETbv3znwrfr0dg72+1sQ1X6hQGaNXAtqhzvVela4aZSVGJEYCgEg4XF
q1Lp3g4GuQKBgQCSCi2p9KySaVOrD032BbZg6G58f5HGe0MoVcPU455WVngTXC98
TKxne46q7NBeY8n63Lb5DqNLOAg3w0HAy1hwQWvsCb+DovEwdbDFYzxDeu37yRV0
VYDiain/1r8OKJJGiHTKiNZRglYIpc23iuYH7TnVExrbkJE0zFlXC2eHxQKBgQCU
6KKIlS+Hw3nCDeDSHKK/PgrG4hqKlQiSv5ip4R8YZNrHh8SBLP+3iSxWNHLenFt5
nU3hJBHgf3NjqNTCnG3WdS0Uoy4JCMcrtWrX1EnSGG6pjeMWjLY+Keq27Nxm96dv
Acu2taqTFq2EyLCCBcFK3MjRIufoZBx8Uq241CiumQKBgQCx4Son/2IOUv042UD8
6fxtz4+o0ynyHJ3x6phhk09D20sEiN1aNF0xu8WdT98s4QKbETQSyEv5OWrwk98V
0wbw2vgTaKIlmwP1oJISsC7A9JoDE+q6qSs3Fd2TKkblWCuYuU9VLW9lLcOcB7dE
ayzWLqLC4AYOSHFhRfbeD2dG8g==
-----END PRIVATE KEY-----
','-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEILacvDmy2V5iYME6xNjHCR8hCn4/TJBAemWkrgNnLF8D
-----END PRIVATE KEY-----
');
replace into tokens values (1885478035529925633,'fnKkOmr54HpQKqNxyP2Tbh5eTLGgv2v8oG-K15YdoPY',1885478035529925632,NULL,'read write follow push admin:read admin:write',1798131976633);
replace into users values (1885478035529925632,1,'Rye & ''wheat'' 😀','[{"name":"Bakes","value":"Rye & ''wheat'' 😀"}]','public',0,NULL);
delete from sqlite_sequence;
replace into sqlite_sequence values ('documents',39);
replace into sqlite_sequence values ('collection_items',30);
replace into sqlite_sequence values ('outgoing',16);
replace into sqlite_sequence values ('lanes',16);
replace into sqlite_sequence values ('jobs',11);
