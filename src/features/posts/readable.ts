import { sql } from "kysely";
import { authorOf } from "../../activitypub/engine/documents.js";
import { isActor } from "../../activitypub/vocabulary/vocabulary.js";
import { oneOf } from "../../platform/database/lists.js";
import { accountByUri, accountsByUris, isAvailable } from "../accounts/index.js";
import type { PostsContext } from "./context.js";
import { isOpen } from "./post.js";
import { visibleTo } from "./visibility.js";

/** Has ActivityPub GETs, likes and boosts go by the same visibility rule as everything else. */
export function guardDocuments({ federation: { engine, store } }: PostsContext): void {
  engine.step("readable", async (input, next) => {
    const { documents } = input;
    if (documents.length === 0) return [];
    const on = store.connectionOf(input.store);
    const viewer = await accountByUri(on, input.viewer);
    const posts = await on.query
      .selectFrom("posts")
      .select(["uri", "visibility", "boost_of_id"])
      .select(
        sql<string | null>`case when visibility = 'direct' then body ->> 'awaiting' end`.as(
          "awaiting",
        ),
      )
      .select((eb) =>
        eb
          .case()
          .when(visibleTo(viewer?.id ?? null))
          .then(eb.lit(1))
          .end()
          .as("visible"),
      )
      .where(
        oneOf(
          "uri",
          documents.map(({ id }) => id),
        ),
      )
      .execute();
    const allowed = new Set(posts.filter(({ visible }) => visible).map(({ uri }) => uri));
    // A post that is not open can also be for a collection, or for an actor with no account here yet.
    const decided = new Set(
      posts
        .filter((post) => isOpen(post) || post.boost_of_id !== null || post.awaiting)
        .map(({ uri }) => uri),
    );
    const others = documents.filter(({ id }) => !allowed.has(id) && !decided.has(id));

    const owners = await accountsByUris(
      on,
      others.flatMap((document) => authorOf(document) ?? []),
    );
    const gone = new Set(owners.filter((owner) => !isAvailable(owner)).map(({ uri }) => uri));
    // The engine knows only of local actors' blocks.
    const known = new Set(posts.map(({ uri }) => uri));
    for (const each of viewer ? others.filter(({ id }) => known.has(id)) : []) {
      const by = authorOf(each) ?? "";
      if (await engine.steps.isBlocked({ store: input.store, by, actor: input.viewer ?? "" }))
        gone.add(by);
    }
    const standing = others.filter((each) => isActor(each) || !gone.has(authorOf(each) ?? ""));
    for (const { id } of await next({ ...input, documents: standing })) allowed.add(id);
    return documents.filter(({ id }) => allowed.has(id));
  });
}
