import { sql } from "kysely";
import { download } from "../../../activitypub/transport/download.js";
import { HOUR } from "../../../base/clock.js";
import { readImport } from "../../../base/csv/import.js";
import { MAX_IMPORT_BYTES } from "../../../base/csv/limits.js";
import { invalid, KithError, notFound } from "../../../base/errors.js";
import { type Id, isId } from "../../../base/ids.js";
import { parseUrl } from "../../../base/text/domain.js";
import { trimPasted } from "../../../base/text/excerpt.js";
import { type Queryable, statement } from "../../../platform/database/database.js";
import { oneOf } from "../../../platform/database/lists.js";
import { isOwnDomain } from "../../../platform/settings/own-domain.js";
import { decide } from "../audit.js";
import type { ModerationDeps } from "../context.js";
import { type Moderator, requireAdmin } from "../roles.js";
import { amend, amendAndEnforce, enforce } from "./enforce.js";
import { type Impact, impactOfRules } from "./preview.js";

export interface BlockList {
  id: Id;
  url: string;
  /** How many domains it names, and how many of those it only limits. */
  entries: number;
  limited: number;
  createdAt: number;
  /** When it was last read with success. */
  fetchedAt: number;
  /** Why the latest attempt failed, if it did. */
  error: string | null;
}

/** Other people's lists, followed by URL. What they suspend is paused, and what they silence is limited, unless a rule covers it. */
export interface BlockLists {
  list(): Promise<BlockList[]>;
  /** In alphabetical order. */
  domains(id: Id): Promise<string[]>;
  /** Fetches a list, and says whom subscribing to it would affect. */
  preview(url: string): Promise<Impact & Pick<BlockList, "entries" | "limited">>;
  /** Throws, and stores nothing, if the list cannot be read now. */
  subscribe(by: Moderator, url: string): Promise<BlockList>;
  /** Fetches it now. A failure changes no entry, and shows in `error`. */
  refresh(by: Moderator, id: Id): Promise<BlockList>;
  unsubscribe(by: Moderator, id: Id): Promise<BlockList>;
}

type Entry = { domain: string; action: "limit" | "pause" };

const REFRESH_INTERVAL = 6 * HOUR;
const MAX_LISTS = 20;
const MAX_URL_LENGTH = 2000;
const ENTRIES_PER_BATCH = 500;

export function createBlockLists(deps: ModerationDeps): BlockLists {
  const { db, jobs } = deps;
  const list = (): Promise<BlockList[]> => selectLists(db).orderBy("id").execute();
  jobs.every("moderation.refresh-block-lists", REFRESH_INTERVAL, async () => {
    for (const each of await list()) await refresh(deps, null, each);
  });

  return {
    list,
    domains: async (id) =>
      (await entriesOf(db, (await byId(db, id)).id)).map(({ domain }) => domain),
    async preview(url) {
      const entries = await fetchEntries(deps, checkUrl(url));
      const paused = entries.flatMap(({ domain, action }) => (action === "pause" ? domain : []));
      const counts = { entries: entries.length, limited: entries.length - paused.length };
      return { ...counts, ...(await impactOfRules(deps, paused)) };
    },
    subscribe: (by, url) => subscribe(deps, by, url),
    async refresh(by, id) {
      await requireAdmin(db, by);
      await refresh(deps, by, await byId(db, id));
      return byId(db, id);
    },
    unsubscribe: (by, id) =>
      amendAndEnforce(deps, by, async ({ tx, record }) => {
        const found = await byId(tx, id);
        await tx.query.deleteFrom("block_lists").where("id", "=", id).execute();
        await record("block_list.unsubscribe", found.url, `${found.entries} lifted`);
        return found;
      }),
  };
}

function selectLists(on: Queryable) {
  const count = sql`select count(*) from block_list_entries where list_id = block_lists.id`;
  return on.query
    .selectFrom("block_lists")
    .select(["id", "url", "created_at as createdAt", "fetched_at as fetchedAt", "error"])
    .select(sql<number>`(${count})`.as("entries"))
    .select(sql<number>`(${count} and action = 'limit')`.as("limited"));
}

async function byId(on: Queryable, id: Id): Promise<BlockList> {
  const found = isId(id) && (await selectLists(on).where("id", "=", id).executeTakeFirst());
  if (!found) throw notFound("Block list");
  return found;
}

function entriesOf(on: Queryable, id: Id): Promise<Entry[]> {
  const entries = on.query.selectFrom("block_list_entries").select(["domain", "action"]);
  return entries.where("list_id", "=", id).orderBy("domain").execute();
}

function describe(entries: Entry[]): string {
  const limited = entries.filter(({ action }) => action === "limit").length;
  return `${entries.length - limited} paused${limited > 0 ? `, ${limited} limited` : ""}`;
}

function checkUrl(typed: string): string {
  const url = parseUrl(trimPasted(typed));
  if (!url || !/^https?:$/.test(url.protocol)) throw invalid("url must start with https://");
  if (url.href.length <= MAX_URL_LENGTH) return url.href;
  throw invalid(`url is over the limit of ${MAX_URL_LENGTH} characters`);
}

/** At least one domain, or else it throws. */
async function fetchEntries({ network, config }: ModerationDeps, url: string): Promise<Entry[]> {
  try {
    const accept = "text/csv, text/plain, application/json";
    const { body, headers } = await download(network, url, { accept, maxBytes: MAX_IMPORT_BYTES });
    if (headers.get("content-type")?.includes("html")) throw invalid("It is a web page");
    const rows = await readImport("domain_rules", body);
    // A server's public list hides a part of some names, which is no fault of the list.
    const faults = rows.filter(
      ({ status, address }) => status === "invalid" && !address.includes("*"),
    );
    if (faults.length > rows.length / 2) throw invalid("Most of its rows are not valid");
    const entries = rows.flatMap((row): Entry[] => {
      if (row.status !== "valid" || isOwnDomain(config, row.address)) return [];
      const { domain, severity } = row.value;
      return severity === "noop"
        ? []
        : [{ domain, action: severity === "silence" ? "limit" : "pause" }];
    });
    if (entries.length === 0) throw invalid("It blocks no domain");
    return entries;
  } catch (cause) {
    if (!(cause instanceof KithError)) throw cause;
    const message = `The list could not be read: ${cause.message}`;
    throw new KithError(422, "block_list_unreadable", message, { cause });
  }
}

async function subscribe(deps: ModerationDeps, by: Moderator, typed: string): Promise<BlockList> {
  const { db, ids, clock } = deps;
  await requireAdmin(db, by);
  const [id, url] = [ids.next(), checkUrl(typed)];
  const entries = await fetchEntries(deps, url);
  await amend(deps, by, async ({ tx, record }) => {
    const lists = await tx.query.selectFrom("block_lists").select("url").execute();
    if (lists.some((each) => each.url === url)) throw invalid("url is subscribed to already");
    if (lists.length >= MAX_LISTS) throw invalid(`The limit is ${MAX_LISTS} block lists`);
    const row = { id, url, created_at: clock.now(), fetched_at: clock.now() };
    await tx.query.insertInto("block_lists").values(row).execute();
    await record("block_list.subscribe", url, describe(entries));
  });
  await changeEntries(deps, by, id, { added: entries, removed: [] });
  return byId(db, id);
}

async function refresh(deps: ModerationDeps, by: Moderator, { id, url }: BlockList): Promise<void> {
  const { db, clock, log } = deps;
  const note = (columns: { error: string | null; fetched_at?: number }): Promise<unknown> =>
    db.transaction((tx) =>
      tx.query.updateTable("block_lists").set(columns).where("id", "=", id).execute(),
    );
  let wanted: Entry[];
  try {
    wanted = await fetchEntries(deps, url);
  } catch (error) {
    if (!(error instanceof KithError)) throw error;
    log.warn({ list: id, reason: error.message }, "A block list was left as it is");
    return void (await note({ error: error.message }));
  }

  const held = new Map((await entriesOf(db, id)).map(({ domain, action }) => [domain, action]));
  const named = new Set(wanted.map(({ domain }) => domain));
  const added = wanted.filter(({ domain, action }) => held.get(domain) !== action);
  const removed = [...held.keys()].filter((domain) => !named.has(domain));
  if (added.length + removed.length > 0) {
    const summary = `${describe(added)}, ${removed.length} lifted`;
    await decide(deps, by, ({ record }) => record("block_list.change", url, summary));
    await changeEntries(deps, by, id, { added, removed });
  }
  await note({ error: null, fetched_at: clock.now() });
}

// It adds nothing to a list that has been unsubscribed from meanwhile.
const insertEntry = statement<Entry & { id: Id }>()((query, { id, domain, action }) =>
  query
    .insertInto("block_list_entries")
    .columns(["list_id", "domain", "action"])
    .expression(
      query
        .selectFrom("block_lists")
        .select(["id", sql<string>`cast(${domain} as text)`.as("domain")])
        .select(sql<string>`cast(${action} as text)`.as("action"))
        .where("id", "=", id),
    )
    .onConflict((conflict) => conflict.columns(["domain", "list_id"]).doUpdateSet({ action })),
);

async function changeEntries(
  deps: ModerationDeps,
  by: Moderator,
  id: Id,
  { added, removed }: { added: Entry[]; removed: string[] },
): Promise<void> {
  for (let at = 0; at < Math.max(added.length, removed.length); at += ENTRIES_PER_BATCH) {
    const part = <Item>(items: Item[]): Item[] => items.slice(at, at + ENTRIES_PER_BATCH);
    await amend(deps, by, async ({ tx }) => {
      for (const entry of part(added)) await tx.run(insertEntry, { id, ...entry });
      await tx.query
        .deleteFrom("block_list_entries")
        .where("list_id", "=", id)
        .where(oneOf("domain", part(removed)))
        .execute();
    });
  }
  await enforce(deps);
}
