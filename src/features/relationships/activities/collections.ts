import { sql } from "kysely";
import type { CollectionView } from "../../../activitypub/engine/steps.js";
import { sameOrigin } from "../../../activitypub/vocabulary/values.js";
import { type Id, isId } from "../../../base/ids.js";
import { type Queryable, statement } from "../../../platform/database/database.js";
import { type Account, accountByUri, accountsByUris } from "../../accounts/index.js";
import { isFollowedHere, itemsPage, positionOf } from "../../federation/index.js";
import type { RelationshipsContext } from "../context.js";
import { blocks, follows, holds } from "../filters.js";

/** Holds what an actor sent to all its followers, once, in place of a copy in each one's inbox. */
const BROADCAST = "broadcast ";

const selectBlocked = statement<{ by: string; actor: string }>()((query, { by, actor }) =>
  query
    .selectFrom(["accounts as owner", "accounts as other"])
    .select("owner.id")
    .where("owner.uri", "=", by)
    .where("other.uri", "=", actor)
    .where(blocks(sql.ref("owner.id"), sql.ref("other.id"))),
);

/** Answers the engine's questions about follows and blocks from the relationship tables. */
export function serveCollections({ federation: { engine, store } }: RelationshipsContext): void {
  engine.step("isBlocked", async ({ store: reader, by, actor }) => {
    return (await store.connectionOf(reader).run(selectBlocked, { by, actor })).length > 0;
  });

  engine.step("broadcast", async ({ store: writer, actor, activityId }) => {
    const followed = await isFollowedHere(writer.tx, actor);
    if (followed) await writer.append(BROADCAST + actor, activityId);
  });

  engine.step("listable", async (input, next) => {
    const { viewer, owner, name } = input;
    if (viewer === owner) return true;
    // As in the API, where nobody else can list a member's favourites.
    if (name === "liked") return false;
    const account = await accountByUri(store.connectionOf(input.store), owner);
    const hidden = account?.hideCollections && (name === "followers" || name === "following");
    return !hidden && !account?.suspendedBy && next(input);
  });

  engine.step("collection", async (input, next) => {
    const { name, owner } = input;
    if (!["followers", "following", "localFollowers", "inbox"].includes(name)) return next(input);
    const on = store.connectionOf(input.store);
    const account = await accountByUri(on, owner);
    if (!account) return next(input);
    if (name === "inbox") return inboxView(on, account.id, `${owner}/inbox`);
    return followsView(on, account, name);
  });
}

/** Whether someone else's list may name the account to this reader. */
function mayBeListed(
  { hideCollections, local, uri }: Account,
  viewer: string | undefined,
): boolean {
  if (!hideCollections || viewer === uri) return true;
  // Its own server knows already, and would take the gap for a lost follow.
  return !local && viewer !== undefined && sameOrigin(viewer, uri);
}

function followsView(on: Queryable, account: Account, name: string): CollectionView {
  const accountId = account.id;
  const total = name === "following" ? account.followingCount : account.followersCount;
  const [own, other] =
    name === "following"
      ? (["follower_id", "followed_id"] as const)
      : (["followed_id", "follower_id"] as const);
  return {
    count: async () => total,
    // Without any total, Mastodon would go on showing the last one that it saw.
    countFor: async (viewer) => (account.hideCounts && viewer !== account.uri ? 0 : total),
    async shownTo(viewer, uris) {
      if (viewer === account.uri) return uris;
      const hidden = (await accountsByUris(on, uris)).filter((each) => !mayBeListed(each, viewer));
      return uris.filter((uri) => !hidden.some((each) => each.uri === uri));
    },
    async contains(uri) {
      const member = await accountByUri(on, uri);
      if (!member) return false;
      const ids = name === "following" ? [accountId, member.id] : [member.id, accountId];
      return holds(on, follows(...(ids as [Id, Id])));
    },
    async items({ limit, cursor }) {
      if (cursor !== undefined && !isId(cursor)) return { items: [] };
      const rows = await on.query
        .selectFrom("follows")
        .innerJoin("accounts", "accounts.id", `follows.${other}`)
        .select(["follows.id", "accounts.uri as item"])
        .where(own, "=", accountId)
        .where("accepted", "=", true)
        .$if(cursor !== undefined, (page) => page.where("follows.id", "<", cursor ?? "0"))
        .orderBy("follows.id", "desc")
        .limit(limit + 1)
        .execute();
      return itemsPage(rows, limit);
    },
  };
}

/** What was addressed to the account, and what those it follows have broadcast since it asked. */
function inboxView(on: Queryable, accountId: Id, inbox: string): CollectionView {
  const addressed = on.query
    .selectFrom("collection_items")
    .select(["id", "item"])
    .where("collection", "=", inbox);
  const broadcast = on.query
    .selectFrom("follows")
    .innerJoin("accounts", "accounts.id", "follows.followed_id")
    .innerJoin("collection_items as sent", (join) =>
      join.on("sent.collection", "=", sql`${sql.lit(BROADCAST)} || accounts.uri`),
    )
    .select(["sent.id", "sent.item"])
    .where("follower_id", "=", accountId)
    .where("accepted", "=", true)
    .whereRef("sent.added_at", ">=", "follows.created_at")
    .where((eb) => eb.not(blocks(accountId, sql.ref("accounts.id"))))
    .where((eb) => eb.not(eb.exists(addressed.whereRef("item", "=", sql.ref("sent.item")))));
  const all = on.query.selectFrom(addressed.unionAll(broadcast).as("items"));
  return {
    async count() {
      const counted = all.select((eb) => eb.fn.countAll<number>().as("total"));
      return (await counted.executeTakeFirstOrThrow()).total;
    },
    contains: async (item) =>
      (await all.select("id").where("item", "=", item).execute()).length > 0,
    async items({ limit, cursor }) {
      const page = all.selectAll().where("id", "<", positionOf(cursor)).orderBy("id", "desc");
      return itemsPage(await page.limit(limit + 1).execute(), limit);
    },
  };
}
