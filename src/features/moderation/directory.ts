import { type RawBuilder, sql } from "kysely";
import { isHttpUrl } from "../../activitypub/vocabulary/values.js";
import { type Id, isId } from "../../base/ids.js";
import type { Page, PageQuery } from "../../base/page.js";
import { normalizeDomain } from "../../base/text/domain.js";
import { storable, trimPasted } from "../../base/text/excerpt.js";
import type { Queryable } from "../../platform/database/database.js";
import { oneOf } from "../../platform/database/lists.js";
import { readPage } from "../../platform/database/paging.js";
import { type Account, accountsByIds, unknownAccount } from "../accounts/index.js";
import { isOnDomain } from "../relationships/index.js";
import { prefixesOf, startsWith } from "../search/index.js";
import { type Role, roleOf } from "./roles.js";

/** An account as admins see it. */
export interface Standing {
  account: Account;
  /** That of another server's account is `member`. */
  role: Role;
  /** Of the account itself. `account.limited` also counts a rule for its domain. */
  limitedAt: number | null;
  suspendedAt: number | null;
  openReports: number;
}

export interface AccountFilter {
  origin?: "local" | "remote";
  status?: "active" | "limited" | "suspended";
  /** Only members with one of these. */
  roles?: Role[];
  domain?: string;
  /** The start of the handle or of words in the names, or the actor's URL. */
  search?: string;
}

const CONDITIONS = {
  admin: sql<boolean>`admin`,
  moderator: sql<boolean>`(moderator and not admin)`,
  member: sql<boolean>`not (moderator or admin)`,
  local: sql<boolean>`local`,
  remote: sql<boolean>`not local`,
  active: sql<boolean>`suspended_at is null`,
  limited: sql<boolean>`limited_at is not null`,
  suspended: sql<boolean>`suspended_at is not null`,
};

/** Those that became known last come first. */
export async function listAccounts(
  on: Queryable,
  { origin, status, roles, domain, search }: AccountFilter = {},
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
    select = select.where(sql<boolean>`id in (select account_id from users where ${held})`);
  }
  if (domain) select = select.where(isOnDomain("accounts", normalizeDomain(domain)));
  if (search) select = select.where(matches(search));
  const page = await readPage(select, "id", query);
  const ids = page.items.map(({ id }) => id);
  return { ...page, items: await standingsOf(on, ids) };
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
    };
  });
}

export async function standingOf(on: Queryable, id: Id): Promise<Standing> {
  const [standing] = await standingsOf(on, [id]);
  if (!standing) throw unknownAccount();
  return standing;
}
