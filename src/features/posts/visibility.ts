import { type RawBuilder, sql } from "kysely";
import type { Id } from "../../base/ids.js";
import type { Queryable, Watched } from "../../platform/database/database.js";
import { isAvailableSql } from "../accounts/index.js";
import {
  type AccountRef,
  blocks,
  follows,
  hiddenFrom,
  noteRelationships,
} from "../relationships/index.js";

// The one rule for who may see a post: for the API, streams, search, pages and ActivityPub.

/** An account, or null for a visitor. */
export type Viewer = AccountRef | null;

function column(table: string, name: string): RawBuilder<unknown> {
  return sql.ref(`${table}.${name}`);
}

function mayRead(viewer: Viewer, table: string): RawBuilder<boolean> {
  const [author, visibility] = [column(table, "account_id"), column(table, "visibility")];
  const open = sql`${visibility} in ('public', 'unlisted')`;
  const available = sql`exists (
    select 1 from accounts v_author where v_author.id = ${author} and ${isAvailableSql("v_author")}
  )`;
  if (viewer === null) return sql`(${open} and ${available})`;
  const named = sql`exists (
    select 1 from post_recipients v_named
    where v_named.post_id = ${column(table, "id")} and v_named.account_id = ${viewer}
  )`;
  const entitled = sql`(${open} or (${visibility} = 'private' and ${follows(viewer, author)}) or ${named})`;
  return sql`(${available} and (${author} = ${viewer} or (${entitled} and not ${blocks(author, viewer)})))`;
}

/** `rule` holds for the row of `posts` called `table` and, if that is a boost, for what it boosts. */
function withOriginal(
  table: string,
  rule: (table: string) => RawBuilder<boolean>,
): RawBuilder<boolean> {
  const boosted = column(table, "boost_of_id");
  return sql`(${rule(table)} and (${boosted} is null or exists (
    select 1 from posts v_original where v_original.id = ${boosted} and ${rule("v_original")}
  )))`;
}

/** The viewer may see the post when asking for it. */
export function visibleTo(viewer: Viewer, table = "posts"): RawBuilder<boolean> {
  return withOriginal(table, (post) => mayRead(viewer, post));
}

/** It is visible, and not by or a boost of someone whom the viewer blocks or mutes. */
export function shownTo(viewer: Viewer, now: number, table = "posts"): RawBuilder<boolean> {
  if (viewer === null) return visibleTo(viewer, table);
  return withOriginal(table, (post) => {
    const hidden = hiddenFrom(viewer, column(post, "account_id"), { now });
    return sql`(${mayRead(viewer, post)} and not ${hidden})`;
  });
}

/** What the rules here read beside relationships, and what timelines ask of a post. */
const JUDGED: Watched = {
  name: "visibility",
  bytes: 1e6,
  sources: [
    { table: "accounts", columns: ["limited_at", "domain_policy"] },
    { table: "posts", key: ["account_id"] },
    {
      table: "posts",
      columns: [
        "visibility",
        "language",
        "in_reply_to_uri",
        "in_reply_to_account_id",
        "imported",
        "body",
      ],
    },
    { table: "post_recipients", key: ["account_id"] },
    { table: "post_recipients", columns: ["mentioned"] },
  ],
};

/** What is being derived rests on which posts the viewer is shown. Call it before that is judged. */
export function noteVisibility(on: Queryable, viewerId: Id): Promise<void> {
  on.deriving?.reads(JUDGED, viewerId);
  return noteRelationships(on, viewerId);
}
