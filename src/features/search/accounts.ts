import { type RawBuilder, sql } from "kysely";
import type { Id } from "../../base/ids.js";
import { truncate } from "../../base/text/excerpt.js";
import type { Transaction } from "../../platform/database/database.js";
import { endOfPrefix } from "../../platform/database/distinct.js";
import { indexedWords, queryWords } from "../../platform/database/full-text.js";
import type { Platform } from "../../platform/platform.js";
import { type Account, accountsByIds, isAvailableSql } from "../accounts/index.js";
import { follows, hiddenFrom } from "../relationships/index.js";

const MAX_INDEXED_WORDS = 40;
const MAX_QUERY_WORDS = 4;
const MAX_HANDLE_LENGTH = 300;
/** One letter starts the names of a great many, so only this many strangers are ranked. */
const MAX_STRANGERS = 1000;

/** Keeps an account findable by its handle, and by each word of its names. */
export async function indexAccount(
  tx: Transaction,
  account: Account,
  previous: Account | undefined,
): Promise<void> {
  if (!previous) return addWords(tx, account);
  if (previous.handle !== account.handle || previous.displayName !== account.displayName)
    await reindexAccount(tx, account);
}

export async function reindexAccount(tx: Transaction, account: Account): Promise<void> {
  await tx.query.deleteFrom("account_words").where("account_id", "=", account.id).execute();
  await addWords(tx, account);
}

export function wordsOfAccount({
  handle,
  username,
  displayName,
}: Pick<Account, "handle" | "username" | "displayName">): string[] {
  return [handleWord(handle), ...indexedWords(`${username} ${displayName}`)].slice(
    0,
    MAX_INDEXED_WORDS,
  );
}

async function addWords(tx: Transaction, account: Account): Promise<void> {
  for (const word of wordsOfAccount(account)) {
    await tx.query.insertInto("account_words").values({ word, account_id: account.id }).execute();
  }
}

export interface AccountMatch {
  text: string;
  /** Only those whom the viewer follows. */
  following?: boolean;
  limit: number;
  offset: number;
}

/** Accounts with words that start as the text's do: the very name first, then the followed. */
export async function matchAccounts(
  { db, clock }: Platform,
  viewerId: Id | null,
  { text, following = false, limit, offset }: AccountMatch,
): Promise<Account[]> {
  const name = text.replace(/^@/, "");
  const longestFirst = prefixesOf(name);
  const [longest] = longestFirst;
  if (longest === undefined || (following && !viewerId)) return [];

  const [accountId, viewer] = [sql.ref("accounts.id"), viewerId ?? "0"];
  const strangers = sql`select account_id from (select account_id from account_words
    where ${startsWith(longest)} order by word limit ${sql.lit(MAX_STRANGERS)}) as strangers`;
  const followed = sql`select followed_id from follows where follower_id = ${viewer} and accepted`;
  const candidates = following ? followed : sql`${followed} union ${strangers}`;
  const hasWord = (prefix: string): RawBuilder<boolean> =>
    sql`exists (select 1 from account_words where account_id = ${accountId} and ${startsWith(prefix)})`;
  const rows = await db.query
    .selectFrom("accounts")
    .innerJoin("account_stats", "account_stats.account_id", "accounts.id")
    .select("accounts.id")
    .where(sql<boolean>`${accountId} in (${candidates})`)
    .where((eb) => eb.and(longestFirst.map(hasWord)))
    .where("handle", "is not", null)
    .where(isAvailableSql("accounts"))
    .where((eb) => eb.not(hiddenFrom(viewer, accountId, { now: clock.now() })))
    .orderBy(sql`lower(username) = ${name.toLowerCase()}`, "desc")
    .orderBy(follows(viewer, accountId), "desc")
    .orderBy("local", "desc")
    .orderBy("followers", "desc")
    .orderBy("accounts.id")
    .limit(limit)
    .offset(offset)
    .execute();
  return accountsByIds(
    db,
    rows.map(({ id }) => id),
  );
}

/** The words of a name or a handle that is being typed, the longest first. */
export function prefixesOf(name: string): string[] {
  const prefixes = /^\S+@\S*$/.test(name) ? [handleWord(name)] : queryWords(name);
  return prefixes.sort((a, b) => b.length - a.length).slice(0, MAX_QUERY_WORDS);
}

function handleWord(handle: string): string {
  return truncate(handle.toLowerCase(), MAX_HANDLE_LENGTH);
}

export function startsWith(prefix: string): RawBuilder<boolean> {
  return sql`word >= ${prefix} and word < ${endOfPrefix(prefix)}`;
}
