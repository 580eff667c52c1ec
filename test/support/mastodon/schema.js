// The tables of Mastodon's that adopting reads, with the columns that it reads.
// A column is `name:type=default`. Without a type it is text, or a bigint if its name ends in `_id`, or a time in `_at`.

const SCHEMA_VERSIONS = { 4.3: "20241007071624", "5.0": "20261123145826" };

const between = "account_id target_account_id";
const options = "show_reblogs:bool=true notify:bool=false languages:text[]";

const COMMON = {
  accounts: `username domain uri='' url public_key='' display_name='' note='' fields:jsonb actor_type
    locked:bool=false discoverable:bool indexable:bool=false hide_collections:bool memorial:bool=false
    also_known_as:text[] attribution_domains:text[] moved_to_account_id silenced_at sensitized_at suspended_at
    suspension_origin:int avatar_file_name header_file_name avatar_remote_url header_remote_url='' inbox_url=''
    outbox_url='' shared_inbox_url='' followers_url='' featured_collection_url last_webfingered_at`,
  account_stats: "account_id followers_count:bigint following_count:bigint statuses_count:bigint",
  account_deletion_requests: "account_id",
  users: `account_id email encrypted_password='' confirmed_at=now() approved:bool=true disabled:bool=false locale settings
    sign_up_ip:inet current_sign_in_at created_by_application_id otp_required_for_login:bool=false otp_secret
    otp_backup_codes:text[] consumed_timestep:int role_id invite_id`,
  user_roles: "name permissions:bigint",
  user_invite_requests: "user_id text",
  webauthn_credentials: "user_id",
  invites: "user_id",
  session_activations: "session_id:text user_id user_agent='' ip:inet access_token_id",
  oauth_applications: "name uid secret redirect_uri scopes website",
  oauth_access_tokens: "token scopes application_id resource_owner_id revoked_at expires_in:int",
  web_push_subscriptions: "endpoint key_p256dh key_auth data:json access_token_id",
  follows: `${between} uri ${options}`,
  follow_requests: `${between} uri ${options}`,
  blocks: `${between} uri`,
  mutes: `${between} hide_notifications:bool=true expires_at`,
  account_notes: `${between} comment`,
  account_pins: between,
  account_domain_blocks: "account_id domain",
  lists: "account_id title replies_policy:int=0 exclusive:bool=false",
  list_accounts: "list_id account_id",
  relationship_severance_events: "type:int target_name",
  account_relationship_severance_events:
    "account_id relationship_severance_event_id followers_count:int=0 following_count:int=0",
  severed_relationships: `relationship_severance_event_id local_account_id remote_account_id direction:int ${options}`,
  statuses: `account_id uri url text='' spoiler_text='' sensitive:bool=false visibility:int=0 language edited_at deleted_at
    in_reply_to_id in_reply_to_account_id reblog_of_id conversation_id application_id poll_id ordered_media_attachment_ids:bigint[]`,
  status_stats: "status_id replies_count:bigint=0 reblogs_count:bigint=0 favourites_count:bigint=0",
  status_edits: `status_id text='' spoiler_text='' sensitive:bool ordered_media_attachment_ids:bigint[]
    media_descriptions:text[] poll_options:text[]`,
  mentions: "status_id account_id silent:bool=false",
  tags: "name display_name",
  statuses_tags: "status_id tag_id",
  media_attachments: `account_id status_id scheduled_status_id type:int=0 remote_url='' thumbnail_remote_url file_file_name
    file_content_type thumbnail_file_name description blurhash file_meta:json`,
  polls:
    "status_id options:text[] cached_tallies:bigint[] multiple:bool=false hide_totals:bool=false expires_at voters_count:bigint",
  poll_votes: "account_id poll_id choice:int",
  preview_cards: "url title='' description='' provider_name='' author_name='' language",
  preview_cards_statuses: "preview_card_id status_id url",
  scheduled_statuses: "account_id scheduled_at params:jsonb",
  favourites: "account_id status_id",
  bookmarks: "account_id status_id",
  status_pins: "account_id status_id",
  custom_filters: "account_id phrase context:text[] action:int=0 expires_at",
  custom_filter_keywords: "custom_filter_id keyword whole_word:bool=true",
  custom_filter_statuses: "custom_filter_id status_id",
  tag_follows: "account_id tag_id",
  markers: "user_id timeline last_read_id lock_version:int=0",
  account_conversations:
    "account_id participant_account_ids:bigint[] status_ids:bigint[] unread:bool=false",
  conversation_mutes: "account_id conversation_id",
  notifications:
    "account_id from_account_id activity_id activity_type type filtered:bool=false group_key",
  notification_requests: "account_id from_account_id",
  notification_policies: "account_id for_not_following:int=0",
  custom_emojis:
    "shortcode domain image_file_name image_remote_url disabled:bool=false visible_in_picker:bool=true category_id",
  custom_emoji_categories: "name",
  domain_blocks: `domain severity:int=0 reject_media:bool=false reject_reports:bool=false obfuscate:bool=false
    public_comment private_comment`,
  domain_allows: "domain",
  ip_blocks: "ip:inet severity:int comment='' expires_at",
  reports: `${between} status_ids:bigint[]='{}' rule_ids:bigint[] comment='' category:int=0 forwarded:bool action_taken_at
    action_taken_by_account_id assigned_account_id`,
  report_notes: "report_id account_id content",
  account_warnings: `${between} action:int=0 text='' report_id status_ids:text[]`,
  appeals:
    "account_warning_id text approved_at rejected_at approved_by_account_id rejected_by_account_id",
  rules: "text hint='' priority:int=0 deleted_at",
  settings: "var value",
  webhooks: "url",
};

const ONLY = {
  4.3: { accounts: "private_key", settings: "thing_id" },
  "5.0": {
    accounts: "id_scheme:int=1 requested_deletion_at",
    keypairs:
      "account_id type:int=0 uri local_fragment public_key private_key revoked:bool=false expires_at",
    statuses: "quote_approval_policy:int=0",
    quotes:
      "account_id status_id quoted_status_id quoted_account_id state:int approval_uri activity_uri legacy:bool=false",
  },
};

/** Those that Mastodon has too, and that adopting leans on. */
const INDEXES = [
  "statuses (account_id, id)",
  ...["mentions", "statuses_tags", "media_attachments", "status_stats", "status_edits"].map(
    (table) => `${table} (status_id)`,
  ),
  ...["users", "follows", "account_stats"].map((table) => `${table} (account_id)`),
  "follows (target_account_id)",
];

function columnSql(column) {
  const [, name, type, preset] = /^(\w+)(?::([\w[\]]+))?(?:=(.*))?$/.exec(column);
  const usual = name.endsWith("_id") ? "bigint" : name.endsWith("_at") ? "timestamp" : "text";
  return `"${name}" ${type ?? usual}${preset ? ` default ${preset}` : ""}`;
}

export function schemaSql(version) {
  const tables = Object.keys({ ...COMMON, ...ONLY[version] }).map((table) => {
    const columns = `created_at=now() updated_at=now() ${COMMON[table] ?? ""} ${ONLY[version][table] ?? ""}`;
    return `create table ${table} (id bigserial primary key, ${columns.trim().split(/\s+/).map(columnSql)})`;
  });
  return [
    ...tables,
    ...INDEXES.map((index) => `create index on ${index}`),
    `create table schema_migrations as select '${SCHEMA_VERSIONS[version]}'::text as version`,
  ].join(";\n");
}
