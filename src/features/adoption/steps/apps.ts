// All by which a member stays signed in.

import type { Id } from "../../../base/ids.js";
import { toJson } from "../../../platform/database/columns.js";
import type { PushPolicy } from "../../../platform/database/schema/notifications.js";
import { adoptedSessionHash, digest, IDLE_LIFETIME, SCOPES } from "../../auth/index.js";
import { NOTIFICATION_TYPES } from "../../notifications/index.js";
import type { Batch } from "../batch.js";
import { isTrue } from "../mastodon/database.js";
import { IS_APPLICANT } from "../mastodon/people.js";
import { type Dated, type Outcome, type Steps, step } from "../step.js";

const PUSH_POLICIES: PushPolicy[] = ["all", "followed", "follower", "none"];

interface AppRow {
  id: Id;
  name: string;
  uid: string;
  secret: string;
  redirect_uri: string;
  scopes: string;
  website: string | null;
  created_at: number | null;
}

/** A token, as `ABOUT_TOKEN` selects it. */
interface Held {
  token_id: Id | null;
  secret: string;
  granted: string | null;
  ended: boolean;
  expiring: boolean;
  of_browser: boolean;
  has_owner: boolean;
  holder_id: Id | null;
  of_applicant: boolean;
}

/** Of a row of `oauth_access_tokens` called `k`, and of its owner's row of `users`, called `u`. */
const ABOUT_TOKEN = `k.id as token_id, k.token as secret, k.scopes as granted, k.revoked_at is not null as ended,
  k.expires_in is not null as expiring, k.resource_owner_id is not null as has_owner, u.account_id as holder_id,
  k.id in (select access_token_id from session_activations where access_token_id is not null) as of_browser,
  u.account_id in (select id from accounts t where ${IS_APPLICANT}) as of_applicant`;
const OWNER = "left join users u on u.id = k.resource_owner_id";

interface PushRow extends Held {
  id: Id;
  endpoint: string;
  key_p256dh: string;
  key_auth: string;
  standard?: boolean;
  data: { alerts?: Record<string, unknown>; policy?: string } | null;
}

interface SessionRow extends Dated {
  session_id: string;
  account_id: Id;
  user_agent: string;
  ip: string | null;
  updated_at: number;
}

export const apps: Steps = ({ now, seal, environment }) => [
  step<AppRow>({
    name: "apps",
    table: "oauth_applications",
    stored: "apps",
    carry: (row, batch) =>
      batch.add("apps", {
        id: row.id,
        client_id: row.uid,
        secret_hash: digest(row.secret),
        name: row.name,
        website: row.website || null,
        redirect_uris: toJson(row.redirect_uri.split(/\s+/).filter(Boolean)),
        scopes: knownScopes(row.scopes) || "read",
        created_at: row.created_at ?? now,
      }),
  }),
  step<Held & Dated & { application_id: Id | null }>({
    name: "tokens",
    table: "oauth_access_tokens",
    joins: `join oauth_access_tokens k on k.id = t.id ${OWNER}`,
    select: ABOUT_TOKEN,
    others: (row) => [row.holder_id],
    stored: "tokens",
    carry: (row, batch) =>
      whyNotHeld(row, batch) ??
      batch.add("tokens", {
        id: row.id,
        hash: digest(row.secret),
        account_id: row.of_applicant ? null : row.holder_id,
        applicant_id: row.of_applicant ? row.holder_id : null,
        app_id: row.application_id,
        scopes: knownScopes(row.granted),
        created_at: row.created_at,
      }),
  }),
  step<PushRow>({
    name: "push subscriptions",
    table: "web_push_subscriptions",
    joins: `left join oauth_access_tokens k on k.id = t.access_token_id ${OWNER}`,
    select: ABOUT_TOKEN,
    others: (row) => [row.holder_id],
    unique: ["coalesce(t.access_token_id, -t.id)"],
    preferring: "t.id desc",
    stored: "push_subscriptions",
    async carry(row, batch) {
      const { token_id, holder_id, data } = row;
      if (!token_id || !holder_id || row.of_applicant || whyNotHeld(row, batch))
        return "its token is not carried";
      if (!environment.vapid) return "VAPID_PRIVATE_KEY and VAPID_PUBLIC_KEY are not set";
      const [p256dh, auth] = [row.key_p256dh, row.key_auth].map((key) =>
        Buffer.from(key, "base64").toString("base64url"),
      ) as [string, string];
      batch.add("push_subscriptions", {
        id: row.id,
        token_id,
        account_id: holder_id,
        access_token: await seal(token_id, row.secret),
        endpoint: row.endpoint,
        p256dh,
        auth,
        standard: row.standard ?? false,
        alerts: toJson(NOTIFICATION_TYPES.filter((type) => isTrue(data?.alerts?.[type]))),
        policy: PUSH_POLICIES.find((policy) => policy === data?.policy) ?? "all",
      });
    },
  }),
  step<SessionRow>({
    name: "browser sessions",
    table: "session_activations",
    joins: "join users u on u.id = t.user_id",
    select: "u.account_id",
    accounts: ["account_id"],
    stored: "sessions",
    carry: (row, batch) =>
      batch.add("sessions", {
        id: row.id,
        hash: adoptedSessionHash(row.session_id),
        account_id: row.account_id,
        awaiting_code: false,
        user_agent: row.user_agent,
        address: row.ip,
        created_at: row.created_at,
        seen_at: row.updated_at,
        expires_at: now + IDLE_LIFETIME,
      }),
  }),
];

function whyNotHeld(token: Held, batch: Batch): Outcome {
  if (token.ended) return "it has been revoked";
  if (token.expiring) return "it expires, and Kith's do not";
  if (token.of_browser) return "it is of Mastodon's own web app, whose session is carried instead";
  if (!knownScopes(token.granted)) return "Kith knows none of its scopes";
  const holder = batch.find(token.holder_id);
  if (token.has_owner && !token.of_applicant && (!holder || holder.deleted))
    return "its account has been deleted";
}

function knownScopes(scopes: string | null): string {
  return (scopes ?? "")
    .split(/\s+/)
    .filter((name) => SCOPES.some((scope) => scope === name))
    .join(" ");
}
