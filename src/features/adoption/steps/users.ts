// What only a member has: an address, a password, a second factor, a role and settings.
import { randomBytes } from "node:crypto";
import { base32nopad } from "@scure/base";
import { DAY } from "../../../base/clock.js";
import type { Id } from "../../../base/ids.js";
import { tryNormalizeEmail } from "../../../base/text/email.js";
import { toJson } from "../../../platform/database/columns.js";
import { type QuotePolicy, VISIBILITIES } from "../../accounts/index.js";
import { isAdoptedHash } from "../../auth/index.js";
import { SENDER_KINDS, type SenderKind, type Verdict } from "../../notifications/index.js";
import { QUOTE_RULES } from "../../posts/index.js";
import type { Batch } from "../batch.js";
import type { Scene } from "../context.js";
import { type AccountRow, fieldsOf } from "../mastodon/account.js";
import { IS_APPLICANT } from "../mastodon/people.js";
import { type Step, step } from "../step.js";

const MAY = {
  anything: 1n << 0n,
  reports: 1n << 4n,
  federation: 1n << 5n,
  settings: 1n << 6n,
  users: 1n << 10n,
  roles: 1n << 17n,
};
/** What a role must allow to be one of Kith's two. */
const NEEDS = {
  admin: MAY.reports | MAY.users | MAY.federation | MAY.settings | MAY.roles,
  moderator: MAY.reports | MAY.users,
};
const VERDICTS: Verdict[] = ["accept", "filter", "drop"];
const FILTERED_BY_DEFAULT: SenderKind[] = ["private_mentions", "limited_accounts"];

export interface UserRow {
  account_id: Id;
  email: string;
  /** An earlier member has it too, in other capitals. */
  shares_email: boolean;
  encrypted_password: string;
  confirmed_at: number | null;
  approved: boolean;
  disabled: boolean;
  locale: string | null;
  settings: string | null;
  sign_up_ip: string | null;
  current_sign_in_at: number | null;
  created_by_application_id: Id | null;
  otp_required_for_login: boolean;
  otp_secret: string | null;
  otp_backup_codes: string[] | null;
  consumed_timestep: number | null;
  has_security_key: boolean;
  role: string | null;
  permissions: string | null;
  reason: string | null;
  invited_by: Id | null;
  policy: Partial<Record<`for_${SenderKind}`, number>> | null;
}

export async function loadUsers(
  { source }: Scene,
  accounts: { id: Id }[],
): Promise<Map<Id, UserRow>> {
  const users = await source.rows<UserRow>(
    `select u.*, r.name as role, r.permissions,
      exists (select from webauthn_credentials where user_id = u.id) as has_security_key,
      (select text from user_invite_requests where user_id = u.id limit 1) as reason,
      (select inviter.account_id from invites join users inviter on inviter.id = user_id where invites.id = u.invite_id) as invited_by,
      (select to_json(p) from notification_policies p where account_id = u.account_id) as policy
    from (select *, row_number() over (partition by lower(email) order by id) > 1 as shares_email from users) u
      left join user_roles r on r.id = u.role_id
    where u.account_id = any($1)`,
    [accounts.map(({ id }) => id)],
  );
  return new Map(users.map((user) => [user.account_id, user]));
}

export function settingsOf(user: UserRow | undefined): Record<string, unknown> {
  return JSON.parse(user?.settings || "{}");
}

export function addUser(
  scene: Scene,
  batch: Batch,
  account: AccountRow & { attribution_domains: string[] | null },
  user?: UserRow,
): void {
  const { id: account_id, username } = account;
  const settings = settingsOf(user);
  const role = roleOf(BigInt(user?.permissions ?? 0));
  const email = user && !user.shares_email ? tryNormalizeEmail(user.email) : undefined;
  // Before 4.5 nobody had been asked, and nobody could be quoted.
  const quotes =
    settings.default_quote_policy ??
    (scene.source.has("accounts", "id_scheme") ? "public" : "nobody");
  const verdicts = SENDER_KINDS.map((kind) => [
    kind,
    VERDICTS[user?.policy?.[`for_${kind}`] ?? Number(FILTERED_BY_DEFAULT.includes(kind))],
  ]);
  batch.add("users", {
    account_id,
    admin: role === "admin",
    moderator: role === "moderator",
    note_source: account.note,
    fields_source: toJson(fieldsOf(account)),
    attribution_domains: toJson(account.attribution_domains ?? []),
    default_visibility:
      VISIBILITIES.find((each) => each === settings.default_privacy) ??
      (account.locked ? "private" : "public"),
    default_sensitive: settings.default_sensitive === true,
    default_language:
      typeof settings.default_language === "string" ? settings.default_language || null : null,
    default_quote_policy: Object.hasOwn(QUOTE_RULES, String(quotes))
      ? (quotes as QuotePolicy)
      : "nobody",
    notification_policy: toJson(Object.fromEntries(verdicts)),
    email: email ?? null,
    email_confirmed: email !== undefined && user?.confirmed_at != null,
    locale: user?.locale ?? null,
    sign_up_address: user?.sign_up_ip ?? null,
    sign_up_reason: user?.reason ?? null,
    invited_by: user?.invited_by ?? null,
    joined_through: user?.created_by_application_id ?? null,
  });
  if (user && isAdoptedHash(user.encrypted_password))
    batch.add("passwords", { account_id, hash: user.encrypted_password });
  else batch.note("it has no password, and needs a reset link to sign in again", username);
  if (!user) return;

  if (user.role)
    batch.note(
      `the role "${user.role}" becomes that of ${role === "admin" ? "an admin" : `a ${role}`}`,
      username,
    );
  if (!email) batch.note("its email address is not valid, or is another member's too", username);
  const seenAt = user.current_sign_in_at;
  if (seenAt) batch.add("visits", { day: Math.floor(seenAt / DAY), account_id, seen_at: seenAt });
  addSecondFactor(scene, batch, user, username);
}

function roleOf(permissions: bigint): "admin" | "moderator" | "member" {
  const allows = (needed: bigint): boolean => (permissions & needed) === needed;
  if (allows(MAY.anything) || allows(NEEDS.admin)) return "admin";
  return allows(NEEDS.moderator) ? "moderator" : "member";
}

function addSecondFactor(
  { environment }: Scene,
  batch: Batch,
  user: UserRow,
  username: string,
): void {
  const { account_id, otp_required_for_login, otp_secret, has_security_key } = user;
  if (!otp_required_for_login && !has_security_key) return;
  const secret = otp_required_for_login && otp_secret ? environment.decrypt(otp_secret) : undefined;
  if (!secret)
    batch.note(
      "its only second factor cannot be carried, so it signs in with a recovery code or after a reset",
      username,
    );
  else if (has_security_key)
    batch.note(
      "Kith has no security keys, so its authenticator app is its only second factor",
      username,
    );
  // A secret that nobody knows, as a password alone must not come to be enough.
  batch.add("two_factor", {
    account_id,
    secret: secret?.toUpperCase() ?? base32nopad.encode(randomBytes(20)),
    enabled: true,
    last_step: user.consumed_timestep ?? 0,
  });
  for (const hash of new Set(user.otp_backup_codes))
    batch.add("recovery_codes", { account_id, hash });
}

export function applicants(scene: Scene): Step {
  return step({
    name: "applicants",
    table: "accounts",
    where: IS_APPLICANT,
    stored: "applicants",
    load: (rows: AccountRow[]) => loadUsers(scene, rows),
    carry({ id, username, created_at }, batch, users) {
      const user = users.get(id) as UserRow;
      const confirmed = user.confirmed_at !== null;
      batch.add("applicants", {
        id,
        username,
        name: username.toLowerCase(),
        password_hash: user.encrypted_password,
        email: tryNormalizeEmail(user.email) ?? null,
        email_confirmed: confirmed,
        awaits_email: !confirmed,
        approved: user.approved,
        reason: user.reason,
        locale: user.locale,
        address: user.sign_up_ip,
        app_id: user.created_by_application_id,
        staff_told: true,
        created_at,
      });
    },
  });
}
