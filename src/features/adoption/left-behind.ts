// All that no step accounts for: other tables, and settings that are Kith's to be given.
import type { Scene } from "./context.js";
import type { Loss, Report } from "./report.js";
import type { Step } from "./step.js";

/** They are read along with another table's rows. */
const PARTS = `account_aliases account_deletion_requests account_stats appeals conversations custom_emoji_categories keypairs
  mentions notification_policies notification_requests relationship_severance_events status_stats statuses_tags
  preview_cards_statuses tags user_invite_requests user_roles users ar_internal_metadata schema_migrations`;

/** Why, and the tables that it goes for. */
const TABLES: Record<string, string> = {
  "Kith works that out for itself": `accounts_tags account_reach_filters account_summaries global_follow_recommendations
    preview_card_trends status_trends tag_trends unavailable_domains tombstones`,
  "it is Mastodon's record of its own past": `account_migrations admin_action_logs login_activities bulk_imports bulk_import_rows imports backups
    software_updates software_deprecations admin_server_checks`,
  "they last only minutes": "oauth_access_grants",
  "their links have another form here, so make new ones": "invites",
  "a card is carried with its post, but without its picture": "preview_cards",
  "Kith has no security keys, and no sign-in through other services":
    "webauthn_credentials identities",
  "they are for Mastodon's own web app": "web_settings",
  "subscribe to the lists again in Kith. The rules that came of them are carried":
    "moderation_subscriptions moderation_subscription_advisories moderation_suggestions",
  "Kith has no such feature": `account_warning_presets annual_report_statuses_per_account_counts generated_annual_reports
    collections collection_items collection_reports tagged_objects email_subscriptions fasp_backfill_requests fasp_capabilities
    fasp_debug_callbacks fasp_follow_recommendations fasp_providers fasp_subscriptions follow_recommendation_suppressions
    instance_moderation_notes preview_card_providers relay_preferences rule_translations webhooks`,
};

const ALWAYS: Loss[] = [
  { what: "copies of other servers' files", why: "Kith fetches each when it is first looked at" },
  {
    what: "members' settings for Mastodon's web app, its email and the tabs of a profile, and marks of verified links",
    why: "Kith has no such feature",
  },
  {
    what: "decisions on what may trend",
    why: "they are not carried; hide a hashtag again with `kith trends`",
  },
  {
    what: "Sidekiq's queues",
    why: "they are in Redis, which is not read. Let them empty before Mastodon stops",
  },
];

const namesIn = (list: string): string[] => list.split(/\s+/);

export function leftBehind(scene: Scene, steps: Step[]): Pick<Report, "losses" | "variables"> {
  const { source, environment, config } = scene;
  const read = new Set([...namesIn(PARTS), ...steps.map(({ table }) => table)]);
  const tables = [...source.sizes].filter(([table, count]) => count > 0 && !read.has(table));
  const losses = tables.map(([table, count]) => {
    const [why = "Kith does not know this table"] =
      Object.entries(TABLES).find(([, list]) => namesIn(list).includes(table)) ?? [];
    return { what: `the table ${table}`, count, why };
  });
  const signedFetch = environment.limitedFederation || ["true", "all"].includes(fetchModeOf(scene));
  return {
    losses: [...losses, ...ALWAYS, ...ofEnvironment(scene)],
    variables: {
      KITH_ORIGIN: config.origin,
      ...(config.handleDomain !== new URL(config.origin).host && {
        KITH_HANDLE_DOMAIN: config.handleDomain,
      }),
      ...(signedFetch && { KITH_AUTHORIZED_FETCH: "true" }),
    },
  };
}

/** From 5.0 it asks for signatures on profiles, unless told otherwise. */
function fetchModeOf({ environment, source, settings }: Scene): string {
  const unset = Number(source.version) >= 5 ? "actors" : "none";
  return environment.get("AUTHORIZED_FETCH") ?? (settings.get("authorized_fetch") || unset);
}

function ofEnvironment(scene: Scene): Loss[] {
  const { environment, config, settings } = scene;
  const { get, isOn, filesAt, filesMove, limitedFederation } = environment;
  const closedFeeds = [...settings].some(
    ([name, value]) =>
      (name.endsWith("_feed_access") && value !== "public") ||
      (name === "timeline_preview" && value === "false"),
  );
  const filesHost = new URL(filesAt).origin;
  const all: [applies: unknown, what: string, why: string][] = [
    [
      limitedFederation || isOn("DISALLOW_UNAUTHENTICATED_API_ACCESS") || closedFeeds,
      "keeping visitors out",
      "Kith shows public posts and profiles to anyone, in its pages and its API",
    ],
    [
      !limitedFederation && fetchModeOf(scene) === "actors",
      "asking for a signature on profiles alone",
      "KITH_AUTHORIZED_FETCH asks for one on posts too, or on nothing",
    ],
    [get("SMTP_SERVER"), "SMTP_SERVER", "set KITH_SMTP_URL, or Kith sends no email"],
    [
      get("ALTERNATE_DOMAINS"),
      "ALTERNATE_DOMAINS",
      "Kith answers for its handles' domain and its own alone",
    ],
    [
      ["ALLOW", "DENY", "WHITE", "BLACK"].some((kind) => get(`EMAIL_DOMAIN_${kind}LIST`)),
      "the lists of email domains in .env.production",
      "add them as sign-up blocks. Kith cannot allow only some domains",
    ],
    [
      ["LDAP", "PAM", "SAML", "OIDC", "CAS"].some((kind) => isOn(`${kind}_ENABLED`)),
      "sign-in through another service",
      "Kith has none. Those members keep their apps, and need a reset link for a password",
    ],
    [
      filesMove,
      "the addresses of files",
      `they were the storage's own, and Kith serves its copies at ${filesAt}. Keep the storage up for links that other servers hold. What a member deletes stays there`,
    ],
    [
      filesHost !== config.origin,
      `deleting files at ${filesHost}`,
      "files keep those addresses. Until that host is pointed at Kith, what a member deletes is still served there",
    ],
  ];
  return all.flatMap(([applies, what, why]) => (applies ? { what, why } : []));
}
