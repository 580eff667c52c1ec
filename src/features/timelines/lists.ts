import { sql } from "kysely";
import { KithError, notFound } from "../../base/errors.js";
import { type Id, isId } from "../../base/ids.js";
import type { Page, PageQuery } from "../../base/page.js";
import type { Queryable, Transaction } from "../../platform/database/database.js";
import { oneOf } from "../../platform/database/lists.js";
import { readPage } from "../../platform/database/paging.js";
import type { RepliesPolicy } from "../../platform/database/schema/relationships.js";
import type { Platform } from "../../platform/platform.js";
import { type Account, accountPage, accountsByIds, unknownAccount } from "../accounts/index.js";
import type { Post } from "../posts/index.js";
import { checkCount, checkText, lockOwner } from "./checks.js";
import { byAuthor, merge, timeline } from "./paging.js";
import { onList } from "./rules.js";

const MAX_LISTS = 100;
const MAX_MEMBERS = 5000;
const MAX_TITLE_LENGTH = 256;
const COLUMNS = ["id", "title", "replies_policy as repliesPolicy", "exclusive"] as const;

export interface List {
  id: Id;
  title: string;
  /** Replies to whom are shown: anyone followed, the list's members, or nobody. */
  repliesPolicy: RepliesPolicy;
  /** Its members' posts are kept off the home timeline. */
  exclusive: boolean;
}

type ListSettings = Partial<Omit<List, "id">>;

/** Another account's list is `not_found`. A method that is given `tx` joins that transaction. */
export interface Lists {
  /** Oldest first. */
  all(ownerId: Id, tx?: Transaction): Promise<List[]>;
  get(ownerId: Id, listId: Id): Promise<List>;
  /** The owner's lists that an account is on. */
  containing(ownerId: Id, accountId: Id, tx?: Transaction): Promise<List[]>;
  create(ownerId: Id, list: ListSettings & { title: string }, tx?: Transaction): Promise<List>;
  update(ownerId: Id, listId: Id, settings: ListSettings): Promise<List>;
  delete(ownerId: Id, listId: Id, tx?: Transaction): Promise<void>;
  /** Each must be the owner, or someone it follows or has asked to. Adding one again is harmless. */
  add(ownerId: Id, listId: Id, accountIds: Id[], tx?: Transaction): Promise<void>;
  remove(ownerId: Id, listId: Id, accountIds: Id[], tx?: Transaction): Promise<void>;
  members(ownerId: Id, listId: Id, page?: PageQuery, tx?: Transaction): Promise<Page<Account>>;
  allMembers(ownerId: Id, listId: Id): Promise<Account[]>;
  timeline(ownerId: Id, listId: Id, page?: PageQuery): Promise<Page<Post>>;
}

const listTimeline = timeline<{ listId: Id; now: number }>(({ listId, now }, walk) => {
  const members = sql`select account_id as name from list_members where list_id = ${listId}`;
  const rule = sql<boolean>`exists (select 1 from lists where lists.id = ${listId} and ${onList(now)})`;
  return merge(byAuthor(members, rule, walk), walk);
});

export function createLists({ db, ids, clock }: Platform): Lists {
  /** The lock keeps an unfollow from passing an addition unseen. */
  function change<Result>(
    ownerId: Id,
    given: Transaction | undefined,
    work: (tx: Transaction) => Promise<Result>,
  ): Promise<Result> {
    const locked = async (tx: Transaction): Promise<Result> => {
      await lockOwner(tx, ownerId);
      return work(tx);
    };
    return given ? locked(given) : db.transaction(locked);
  }

  return {
    all: (ownerId, tx) => selectLists(tx ?? db, ownerId).execute(),
    get: (ownerId, listId) => requireList(db, ownerId, listId),
    containing: (ownerId, accountId, tx) =>
      selectLists(tx ?? db, ownerId)
        .innerJoin("list_members", "list_members.list_id", "lists.id")
        .where("list_members.account_id", "=", accountId)
        .execute(),

    create: (ownerId, { title, repliesPolicy, exclusive }, given) =>
      change(ownerId, given, async (tx) => {
        checkCount((await selectLists(tx, ownerId).execute()).length + 1, MAX_LISTS, "lists");
        const id = ids.next();
        const columns = { title: checkTitle(title), replies_policy: repliesPolicy, exclusive };
        await tx.query
          .insertInto("lists")
          .values({ id, account_id: ownerId, ...columns })
          .execute();
        return requireList(tx, ownerId, id);
      }),

    update: (ownerId, listId, { title, repliesPolicy, exclusive }) =>
      change(ownerId, undefined, async (tx) => {
        const list = await requireList(tx, ownerId, listId);
        await tx.query
          .updateTable("lists")
          .set({ title: checkTitle(title ?? list.title), replies_policy: repliesPolicy, exclusive })
          .where("id", "=", listId)
          .execute();
        return requireList(tx, ownerId, listId);
      }),

    delete: (ownerId, listId, given) =>
      change(ownerId, given, async (tx) => {
        await requireList(tx, ownerId, listId);
        await tx.query.deleteFrom("lists").where("id", "=", listId).execute();
      }),

    add: (ownerId, listId, accountIds, given) =>
      change(ownerId, given, async (tx) => {
        await requireList(tx, ownerId, listId);
        await checkFollowed(tx, ownerId, accountIds);
        await checkRoom(tx, listId, accountIds);
        const members = tx.query
          .selectFrom("accounts")
          .select([sql`cast(${listId} as bigint)`.as("list_id"), "id"])
          .where(oneOf("id", accountIds));
        await tx.query
          .insertInto("list_members")
          .columns(["list_id", "account_id"])
          .expression(members)
          .onConflict((conflict) => conflict.doNothing())
          .execute();
      }),

    remove: (ownerId, listId, accountIds, given) =>
      change(ownerId, given, async (tx) => {
        await requireList(tx, ownerId, listId);
        await tx.query
          .deleteFrom("list_members")
          .where("list_id", "=", listId)
          .where(oneOf("account_id", accountIds.filter(isId)))
          .execute();
      }),

    async members(ownerId, listId, page, tx) {
      const on = tx ?? db;
      await requireList(on, ownerId, listId);
      return accountPage(on, await readPage(selectMembers(on, listId), "account_id", page));
    },

    async allMembers(ownerId, listId) {
      await requireList(db, ownerId, listId);
      const items = await selectMembers(db, listId).orderBy("account_id", "desc").execute();
      return (await accountPage(db, { items })).items;
    },

    async timeline(ownerId, listId, page) {
      await requireList(db, ownerId, listId);
      return listTimeline(db.view(), { listId, now: clock.now() }, page);
    },
  };
}

function checkTitle(title: string): string {
  return checkText("title", title, MAX_TITLE_LENGTH);
}

function selectLists(on: Queryable, ownerId: Id) {
  return on.query
    .selectFrom("lists")
    .select(COLUMNS)
    .where("lists.account_id", "=", ownerId)
    .orderBy("id");
}

function selectMembers(on: Queryable, listId: Id) {
  return on.query
    .selectFrom("list_members")
    .select("account_id as accountId")
    .where("list_id", "=", listId);
}

async function requireList(on: Queryable, ownerId: Id, listId: Id): Promise<List> {
  const list =
    isId(listId) && (await selectLists(on, ownerId).where("id", "=", listId).executeTakeFirst());
  if (!list) throw notFound("List");
  return list;
}

async function checkFollowed(tx: Transaction, ownerId: Id, accountIds: Id[]): Promise<void> {
  const accounts = await accountsByIds(tx, accountIds);
  if (accounts.length < accountIds.length) throw unknownAccount();
  const follows = await tx.query
    .selectFrom("follows")
    .select("followed_id")
    .where("follower_id", "=", ownerId)
    .where(oneOf("followed_id", accountIds))
    .execute();
  const allowed = new Set([ownerId, ...follows.map((follow) => follow.followed_id)]);
  const stranger = accounts.find(({ id }) => !allowed.has(id));
  if (!stranger) return;
  const message = `account_ids: follow ${stranger.handle} before adding them to a list`;
  throw new KithError(422, "not_following", message);
}

async function checkRoom(tx: Transaction, listId: Id, accountIds: Id[]): Promise<void> {
  const { others } = await selectMembers(tx, listId)
    .clearSelect()
    .select((eb) => eb.fn.countAll<number>().as("others"))
    .where((eb) => eb.not(oneOf("account_id", accountIds)))
    .executeTakeFirstOrThrow();
  checkCount(others + new Set(accountIds).size, MAX_MEMBERS, "members on a list");
}
