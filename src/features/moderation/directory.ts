import ipaddr from "ipaddr.js";
import { type RawBuilder, sql } from "kysely";
import { isHttpUrl } from "../../activitypub/vocabulary/values.js";
import { invalid } from "../../base/errors.js";
import { type Id, isId } from "../../base/ids.js";
import type { Page, PageQuery } from "../../base/page.js";
import { normalizeDomain } from "../../base/text/domain.js";
import { storable, trimPasted } from "../../base/text/excerpt.js";
import { covers, parseRange } from "../../base/text/ip-range.js";
import type { Queryable } from "../../platform/database/database.js";
import { oneOf } from "../../platform/database/lists.js";
import { readPage } from "../../platform/database/paging.js";
import { type Account, accountsByIds, unknownAccount } from "../accounts/index.js";
import { isOnDomain } from "../relationships/index.js";
import { prefixesOf, startsWith } from "../search/index.js";
import { type Role, roleOf } from "./roles.js";

/** An account as staff see it. */
export interface Standing {
  account: Account;
  /** That of another server's account is `member`. */
  role: Role;
  /** Of the account itself. `account.limited` also counts a rule for its domain. */
  limitedAt: number | null;
  suspendedAt: number | null;
  openReports: number;
  /** Absent for another server's account, and for a deleted one. */
  member?: Membership;
}

/** How a member joined. */
export interface Membership {
  email: string | null;
  emailConfirmed: boolean;
  locale: string | null;
  address: string | null;
  reason: string | null;
  invitedBy: Id | null;
  appId: Id | null;
}

export interface AccountFilter {
  origin?: "local" | "remote";
  status?: "active" | "limited" | "suspended" | "disabled" | "sensitized";
  /** Only members with one of these. */
  roles?: Role[];
  domain?: string;
  /** The start of the handle or of words in the names, or the actor's URL. */
  search?: string;
  /** The start of a member's address. */
  email?: string;
  /** The address that they signed up from, or a range in CIDR notation. */
  ip?: string;
  invitedBy?: Id;
}

const CONDITIONS = {
  admin: sql<boolean>`admin`,
  moderator: sql<boolean>`(moderator and not admin)`,
  member: sql<boolean>`not (moderator or admin)`,
  local: sql<boolean>`local`,
  remote: sql<boolean>`not local`,
  active: sql<boolean>`suspended_at is null`,
  limited: sql<boolean>`limited_at is not null`,
  disabled: sql<boolean>`disabled_at is not null`,
  sensitized: sql<boolean>`sensitized_at is not null`,
  suspended: sql<boolean>`suspended_at is not null`,
};

/** Those that became known last come first. */
export async function listAccounts(
  on: Queryable,
  { origin, status, roles, domain, search, email, ip, invitedBy }: AccountFilter = {},
  query?: PageQuery,
): Promise<Page<Standing>> {
  let select = on.query.selectFrom("accounts").select("id").where("deleted_at", "is", null);
  if (origin) select = select.where(CONDITIONS[origin]);
  if (status) select = select.where(CONDITIONS[status]);
  if (roles?.length) {
    const held = sql.join(
      roles.map((role) => CONDITIONS[role]),
      sql` or `,
    );
    select = select.where(isMemberWith(held));
  }
  if (email) {
    const start = storable(trimPasted(email)).toLowerCase();
    select = select.where(
      isMemberWith(sql`substr(lower(email), 1, ${sql.lit([...start].length)}) = ${start}`),
    );
  }
  if (ip) select = select.where(oneOf("id", await signedUpFrom(on, ip)));
  if (invitedBy) select = select.where(isMemberWith(sql`invited_by = ${invitedBy}`));
  if (domain) select = select.where(isOnDomain("accounts", normalizeDomain(domain)));
  if (search) select = select.where(matches(search));
  const page = await readPage(select, "id", query);
  const ids = page.items.map(({ id }) => id);
  return { ...page, items: await standingsOf(on, ids) };
}

function isMemberWith(condition: RawBuilder<unknown>): RawBuilder<boolean> {
  return sql`id in (select account_id from users where ${condition})`;
}

async function signedUpFrom(on: Queryable, typed: string): Promise<Id[]> {
  const text = trimPasted(typed);
  if (!ipaddr.isValid(text) && !ipaddr.isValidCIDR(text)) {
    throw invalid("ip must be an IP address, or a range such as 192.0.2.0/24");
  }
  const range = parseRange(text);
  const members = await on.query
    .selectFrom("users")
    .select(["account_id", "sign_up_address"])
    .where("sign_up_address", "is not", null)
    .execute();
  return members.flatMap(({ account_id, sign_up_address: stored }) => {
    const address = stored && ipaddr.isValid(stored) && ipaddr.process(stored);
    return address && covers(range, address) ? account_id : [];
  });
}

function matches(search: string): RawBuilder<boolean> {
  const text = storable(trimPasted(search)).replace(/^@/, "");
  const words = isHttpUrl(text) ? [] : prefixesOf(text);
  const hasWord = (prefix: string): RawBuilder<boolean> =>
    sql`id in (select account_id from account_words where ${startsWith(prefix)})`;
  return words.length > 0 ? sql`(${sql.join(words.map(hasWord), sql` and `)})` : sql`uri = ${text}`;
}

/** In the order asked, deleted accounts included. */
export async function standingsOf(on: Queryable, ids: Id[]): Promise<Standing[]> {
  const rows = await on.query
    .selectFrom("accounts")
    .leftJoin("users", "users.account_id", "accounts.id")
    .select(["id", "admin", "moderator", "limited_at", "suspended_at"])
    .select(["email", "email_confirmed", "locale", "sign_up_address", "sign_up_reason"])
    .select(["invited_by", "joined_through", "users.account_id"])
    .select(
      sql<number>`(select count(*) from reports
        where target_id = accounts.id and resolved_at is null)`.as("reports"),
    )
    .where(oneOf("id", ids.filter(isId)))
    .execute();
  const byId = new Map(rows.map((row) => [row.id, row]));
  return (await accountsByIds(on, ids)).map((account) => {
    const row = byId.get(account.id);
    return {
      account,
      role: row ? roleOf(row) : "member",
      limitedAt: row?.limited_at ?? null,
      suspendedAt: row?.suspended_at ?? null,
      openReports: row?.reports ?? 0,
      member: row?.account_id
        ? {
            email: row.email,
            emailConfirmed: Boolean(row.email_confirmed),
            locale: row.locale,
            address: row.sign_up_address,
            reason: row.sign_up_reason,
            invitedBy: row.invited_by,
            appId: row.joined_through,
          }
        : undefined,
    };
  });
}

export async function standingOf(on: Queryable, id: Id): Promise<Standing> {
  const [standing] = await standingsOf(on, [id]);
  if (!standing) throw unknownAccount();
  return standing;
}
