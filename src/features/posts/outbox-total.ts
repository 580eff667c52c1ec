import { sql } from "kysely";
import type { Queryable } from "../../platform/database/database.js";
import { accountByUri, isAvailable } from "../accounts/index.js";
import type { PostsContext } from "./context.js";

/** Has an outbox's total be its owner's posts and boosts, and not every edit, like and pin. */
export function countOutboxPosts({ federation: { engine, store } }: PostsContext): void {
  engine.step("collection", async (input, next) => {
    const view = await next(input);
    if (input.name !== "outbox") return view;
    return { ...view, countPosts: () => openPostsOf(store.connectionOf(input.store), input.owner) };
  });
}

async function openPostsOf(on: Queryable, actor: string): Promise<number> {
  const account = await accountByUri(on, actor);
  if (!account || !isAvailable(account)) return 0;
  const { total } = await on.query
    .selectFrom("posts")
    .select((eb) => eb.fn.countAll<number>().as("total"))
    .where("account_id", "=", account.id)
    // Spelled as in the index that holds them.
    .where(sql<boolean>`local and visibility in ('public', 'unlisted')`)
    .executeTakeFirstOrThrow();
  return total;
}
