import { type RawBuilder, sql } from "kysely";
import type { Id } from "../../base/ids.js";
import { statement } from "../../platform/database/database.js";
import { oneOf } from "../../platform/database/lists.js";
import type { Platform } from "../../platform/platform.js";
import { isPersonal, type Post, postById } from "../posts/index.js";
import { hiddenFrom } from "../relationships/index.js";
import type { PostChange } from "./events.js";
import { listed, onHome, onList, onPublic, type Rule, welcome } from "./rules.js";

export type TimelineKind = "home" | "list" | "public" | "tag";

/** The timelines' rules, asked of one post for many readers at once. */
export interface Live {
  /** Whoever may see it. */
  post(postId: Id): Promise<Post | undefined>;
  /** Which of these are to hear of a change. They are lists for `list`, and otherwise accounts. */
  audience(kind: TimelineKind, change: PostChange, ids: Id[]): Promise<Set<Id>>;
  /** Those who have a part in a post, or have filters. To all others it looks the same. */
  involved(post: Post, accountIds: Id[]): Promise<Set<Id>>;
}

type Question = { postId: Id; authorId: Id; now: number; ids: Id[] };

const reader = sql.ref("users.account_id");

function selectWhere(among: "users" | "lists", rule: (question: Question) => Rule) {
  const id = among === "users" ? reader : sql.ref("lists.id");
  return statement<Question>()((query, question) =>
    query
      .selectFrom(among)
      .select(id.$castTo<Id>().as("id"))
      .where(oneOf(id, question.ids))
      .where(rule(question)),
  );
}

function postIs(rule: (now: number) => RawBuilder<unknown>): (question: Question) => Rule {
  return ({ postId, now }) =>
    sql`exists (select 1 from posts where posts.id = ${postId} and ${rule(now)})`;
}

const SHOWING = {
  home: selectWhere(
    "users",
    postIs((now) => onHome(reader, now)),
  ),
  list: selectWhere("lists", postIs(onList)),
  public: selectWhere(
    "users",
    postIs((now) => sql`${onPublic} and ${welcome(reader, now)}`),
  ),
  tag: selectWhere(
    "users",
    postIs((now) => sql`${listed} and ${welcome(reader, now)}`),
  ),
};

// Of a deleted post only the author is left to ask about.
const readersOfAuthor = selectWhere(
  "users",
  ({ authorId, now }) => sql`not ${hiddenFrom(reader, authorId, { now })}`,
);
const listsOfAuthor = selectWhere(
  "lists",
  ({
    authorId,
    now,
  }) => sql`exists (select 1 from list_members where list_id = lists.id and account_id = ${authorId})
    and not ${hiddenFrom(sql.ref("lists.account_id"), authorId, { now })}`,
);

const selectInvolved = selectWhere(
  "users",
  postIs(() => {
    const has = (table: string, column = "post_id", value = "posts.id"): Rule => sql`exists (
      select 1 from ${sql.table(table)} mark
      where mark.account_id = ${reader} and mark.${sql.ref(column)} = ${sql.ref(value)}
    )`;
    return sql`(posts.account_id = ${reader} or exists (select 1 from filters where account_id = ${reader})
      or ${has("favourites")} or ${has("bookmarks")} or ${has("poll_votes")} or ${has("reactions")}
      or ${has("posts", "boost_of_id")} or ${has("thread_mutes", "thread_id", "posts.thread_id")})`;
  }),
);

export function createLive({ db, clock }: Platform): Live {
  async function ask(
    select: typeof selectInvolved,
    question: Omit<Question, "now">,
  ): Promise<Set<Id>> {
    const rows = await db.run(select, { ...question, now: clock.now() });
    return new Set(rows.map(({ id }) => id));
  }
  return {
    post: (postId) => postById(db, postId),
    audience(kind, { type, postId, authorId }, ids) {
      const ofAuthor = kind === "list" ? listsOfAuthor : readersOfAuthor;
      return ask(type === "deleted" ? ofAuthor : SHOWING[kind], { postId, authorId, ids });
    },
    async involved(post, ids) {
      const shown = post.boostOfId ? await postById(db, post.boostOfId) : post;
      if (shown && (shown.quote?.postId || isPersonal(shown))) return new Set(ids);
      return ask(selectInvolved, {
        postId: post.boostOfId ?? post.id,
        authorId: post.accountId,
        ids,
      });
    },
  };
}
