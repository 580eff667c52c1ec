import { sql } from "kysely";
import type { Id } from "../../../base/ids.js";
import { mapPage, type Page, type PageQuery } from "../../../base/page.js";
import { hashtagKey } from "../../../base/text/words.js";
import { readPage } from "../../../platform/database/paging.js";
import type { Tally } from "../../../platform/database/schema/posts.js";
import type { Platform } from "../../../platform/platform.js";
import {
  type Account,
  accountPage,
  accountsByIds,
  isAvailable,
  isAvailableSql,
  requireAccount,
} from "../../accounts/index.js";
import { blocks, hiddenFrom } from "../../relationships/index.js";
import { abridgeAccounts } from "../abridge.js";
import type { PostsContext } from "../context.js";
import { requireOriginal } from "../find.js";
import { refreshPins } from "../pins.js";
import { POST_COLUMNS, type Post, postOf } from "../post.js";
import { shownTo, visibleTo } from "../visibility.js";

export interface AccountPostsQuery extends PageQuery {
  onlyMedia?: boolean;
  /** Replies to others. An account's replies to itself stay. */
  excludeReplies?: boolean;
  excludeBoosts?: boolean;
  excludeDirect?: boolean;
  pinned?: boolean;
  tagged?: string;
}

/** Whoever opens a profile sees its posts even if they mute it, but not its boosts of the muted. */
export async function postsOfAccount(
  context: PostsContext,
  viewerId: Id | null,
  accountId: Id,
  query: AccountPostsQuery = {},
): Promise<Page<Post>> {
  const { db, clock } = context;
  const account = await requireAccount(db, accountId);
  if (!isAvailable(account)) return { items: [] };
  // A visitor must not be able to make this server fetch.
  if (viewerId && query.pinned) await refreshPins(context, account);
  if (viewerId) await context.accounts.refreshTotals(account);
  const {
    onlyMedia = false,
    excludeReplies = false,
    excludeBoosts = false,
    excludeDirect = false,
    pinned,
    tagged,
  } = query;
  const select = db.query
    .selectFrom("posts")
    .select(POST_COLUMNS)
    .where("posts.account_id", "=", accountId)
    .where(visibleTo(viewerId))
    .where(
      sql<boolean>`(boost_of_id is null or exists (select 1 from posts boosted
        where boosted.id = posts.boost_of_id and ${shownTo(viewerId, clock.now(), "boosted")}))`,
    )
    .$if(onlyMedia, (posts) => posts.where(sql<boolean>`has_media`))
    .$if(excludeBoosts, (posts) => posts.where("boost_of_id", "is", null))
    .$if(excludeDirect, (posts) => posts.where("posts.visibility", "!=", "direct"))
    .$if(excludeReplies, (posts) =>
      posts.where((eb) =>
        eb("in_reply_to_uri", "is", null).or("in_reply_to_account_id", "=", accountId),
      ),
    )
    .$if(tagged !== undefined, (posts) =>
      posts.where(
        sql<boolean>`posts.id in (select post_id from post_tags
          where tag = ${hashtagKey(tagged ?? "")})`,
      ),
    );
  const page = pinned
    ? readPage(
        select
          .innerJoin("pins", "pins.post_id", "posts.id")
          .where("pins.account_id", "=", accountId),
        "pins.id",
        query,
      )
    : readPage(select, "posts.id", query);
  return mapPage(await page, postOf);
}

export async function repliesTo(
  { db, clock }: Platform,
  viewerId: Id | null,
  post: Post,
  page?: PageQuery,
): Promise<Page<Post>> {
  const select = db.query
    .selectFrom("posts")
    .select(POST_COLUMNS)
    .where("in_reply_to_id", "=", post.id)
    .where(shownTo(viewerId, clock.now()))
    .where((eb) => eb.not(blocks(post.accountId, sql.ref("posts.account_id"))));
  return mapPage(await readPage(select, "posts.id", page), postOf);
}

/** An account's favourites or bookmarks, by when it marked them. */
export async function markedPosts(
  { db, clock }: Platform,
  table: "favourites" | "bookmarks",
  accountId: Id,
  page?: PageQuery,
): Promise<Page<Post>> {
  const select = db.query
    .selectFrom(db.query.selectFrom(table).select(["id", "account_id", "post_id"]).as("marked"))
    .innerJoin("posts", "posts.id", "marked.post_id")
    .select(POST_COLUMNS)
    .where("marked.account_id", "=", accountId)
    .where(shownTo(accountId, clock.now()));
  return mapPage(await readPage(select, "marked.id", page), postOf);
}

/** Who favourited a post, or boosted it in the open. */
export async function reactors(
  { db, clock }: Platform,
  kind: "favourite" | "boost",
  viewerId: Id | null,
  postId: Id,
  page?: PageQuery,
): Promise<Page<Account>> {
  const { id } = await requireOriginal(db, viewerId, postId);
  const reactions =
    kind === "favourite"
      ? db.query.selectFrom("favourites").select(["id", "account_id"]).where("post_id", "=", id)
      : db.query
          .selectFrom("posts")
          .select(["id", "account_id"])
          .where("boost_of_id", "=", id)
          .where("visibility", "in", ["public", "unlisted"]);
  const select = db.query
    .selectFrom(reactions.as("reactions"))
    .innerJoin("accounts", "accounts.id", "reactions.account_id")
    .select("accounts.id as accountId")
    .where(isAvailableSql("accounts"))
    .$if(viewerId !== null, (accounts) =>
      accounts.where((eb) =>
        eb.not(hiddenFrom(viewerId ?? "0", sql.ref("accounts.id"), { now: clock.now() })),
      ),
    );
  return accountPage(db, await readPage(select, "reactions.id", page));
}

/** The posts that quote one with its author's consent. The author sees those of the muted too, to be able to revoke them. */
export async function quotesOf(
  { db, clock }: Platform,
  viewerId: Id,
  postId: Id,
  page?: PageQuery,
): Promise<Page<Post>> {
  const { id, accountId } = await requireOriginal(db, viewerId, postId);
  const select = db.query
    .selectFrom("consents")
    .innerJoin("posts", "posts.id", "consents.post_id")
    .select(POST_COLUMNS)
    .where("target_id", "=", id)
    .where(
      sql<boolean>`kind = 'quote' and state = 'accepted' and posts.body -> 'quote' ->> 'state' = 'accepted'`,
    )
    .where(accountId === viewerId ? visibleTo(viewerId) : shownTo(viewerId, clock.now()));
  return mapPage(await readPage(select, "consents.id", page), postOf);
}

const MAX_REACTORS_SHOWN = 200;

/** A post's reactions, with the latest of those who made them whom the viewer may be shown. */
export async function reactionsTo(
  { db, clock }: Platform,
  viewerId: Id | null,
  postId: Id,
): Promise<(Tally & { accounts: Account[] })[]> {
  const post = await requireOriginal(db, viewerId, postId);
  const rows = await db.query
    .selectFrom("reactions")
    .innerJoin("accounts", "accounts.id", "reactions.account_id")
    .select(["account_id", "name"])
    .where("post_id", "=", post.id)
    .where(isAvailableSql("accounts"))
    .where((eb) =>
      eb.not(hiddenFrom(viewerId ?? "0", sql.ref("accounts.id"), { now: clock.now() })),
    )
    .orderBy(sql`account_id = ${viewerId ?? "0"}`, "desc")
    .orderBy("reactions.id", "desc")
    .limit(MAX_REACTORS_SHOWN)
    .execute();
  const accounts = abridgeAccounts(
    await accountsByIds(db, [...new Set(rows.map(({ account_id }) => account_id))]),
  );
  const by = (name: string): Account[] =>
    accounts.filter(({ id }) => rows.some((row) => row.name === name && row.account_id === id));
  return (post.reactions ?? []).map((tally) => ({ ...tally, accounts: by(tally.name) }));
}
