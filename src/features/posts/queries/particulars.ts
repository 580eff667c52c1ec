// What only some posts need to know of their viewer. A page that has none of them takes no statement for it.
import type { RawBuilder } from "kysely";
import { sql } from "kysely";
import type { Id } from "../../../base/ids.js";
import type { Queryable } from "../../../platform/database/database.js";
import { statement } from "../../../platform/database/database.js";
import { oneOfIds } from "../../../platform/database/lists.js";
import { blocks, follows, mutes } from "../../relationships/index.js";
import type { Standing } from "../consent/rules.js";
import { isPersonal } from "../consent/rules.js";
import type { Post } from "../post.js";

export type Hiding = "blocked_account" | "blocked_domain" | "muted_account";

/** `id` is a post's for a reaction, and otherwise an author's. */
export type Particular = {
  id: Id;
  kind: Hiding | "follower" | "followed" | "reaction";
  name: string;
};

type Asked = { viewerId: Id; now: number; reactedIds: Id[]; rulingIds: Id[]; quotedIds: Id[] };

const select = statement<Asked>()((query, { viewerId, now, reactedIds, rulingIds, quotedIds }) => {
  const author = sql.ref("accounts.id");
  const authors = (kind: Particular["kind"], among: Id[], rule: RawBuilder<unknown>) =>
    sql`select id, ${sql.lit(kind)} as kind, '' as name from accounts where ${oneOfIds("id", among)} and ${rule}`;
  const all = [
    sql`select post_id as id, 'reaction' as kind, name from reactions where ${oneOfIds("post_id", reactedIds)} and account_id = ${viewerId}`,
    authors("follower", rulingIds, follows(viewerId, author)),
    authors("followed", rulingIds, follows(author, viewerId)),
    authors(
      "blocked_account",
      quotedIds,
      sql`exists (select 1 from blocks where account_id = ${viewerId} and target_id = ${author})`,
    ),
    authors("blocked_domain", quotedIds, blocks(viewerId, author)),
    authors("muted_account", quotedIds, mutes(viewerId, author, { now })),
  ];
  return query
    .selectFrom(sql<Particular>`(${sql.join(all, sql` union all `)})`.as("particulars"))
    .selectAll();
});

export async function particularsOf(
  on: Queryable,
  viewerId: Id,
  now: number,
  posts: Post[],
  quoted: Post[],
): Promise<Particular[]> {
  const reactedIds = posts.flatMap(({ id, reactions }) => (reactions ? id : []));
  const rulingIds = posts.flatMap((post) => (isPersonal(post) ? post.accountId : []));
  if (reactedIds.length + rulingIds.length + quoted.length === 0) return [];
  return on.run(select, {
    viewerId,
    now,
    reactedIds,
    rulingIds,
    quotedIds: quoted.map(({ accountId }) => accountId),
  });
}

export function hidingOf(found: Particular[], authorId: Id): Hiding | undefined {
  return (["blocked_account", "blocked_domain", "muted_account"] as const).find((kind) =>
    found.some((each) => each.kind === kind && each.id === authorId),
  );
}

export function standingOf(found: Particular[], authorId: Id): Standing {
  const has = (kind: Particular["kind"]): boolean =>
    found.some((each) => each.kind === kind && each.id === authorId);
  return { follower: has("follower"), followed: has("followed") };
}
