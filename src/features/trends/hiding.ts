import { sql } from "kysely";
import { notFound } from "../../base/errors.js";
import { isId } from "../../base/ids.js";
import { normalizeDomain, parseHost } from "../../base/text/domain.js";
import { hashtagKey } from "../../base/text/words.js";
import type { Queryable } from "../../platform/database/database.js";
import type { Platform } from "../../platform/platform.js";
import { decideAsStaff, type Moderator } from "../moderation/index.js";
import { isOpen, postById, postByUri } from "../posts/index.js";
import { keyOfLink } from "../previews/index.js";
import { checkTag } from "../timelines/index.js";
import { lastSharing } from "./links.js";

export const HIDEABLE = ["tag", "post", "link", "publisher"] as const;
export type Hideable = (typeof HIDEABLE)[number];

export interface Hidden {
  kind: Hideable;
  subject: string;
  /** The hashtag, URL or domain. */
  label: string;
  createdAt: number;
}

export function listHidden(
  on: Queryable,
  kinds: readonly Hideable[] = HIDEABLE,
): Promise<Hidden[]> {
  return on.query
    .selectFrom("hidden_trends")
    .select(["kind", "subject", "label", "created_at as createdAt"])
    .where("kind", "in", kinds)
    .orderBy("created_at", "desc")
    .execute();
}

/** Returns the item's label. */
export function setHidden(
  platform: Platform,
  by: Moderator,
  kind: Hideable,
  name: string,
  hidden: boolean,
): Promise<string> {
  return decideAsStaff(platform, by, async ({ tx, record }) => {
    const known = (await listHidden(tx, [kind])).find(({ subject }) => subject === name);
    const { subject, label } = known ?? (await identify(tx, kind, name));
    const changed = await (hidden
      ? tx.query
          .insertInto("hidden_trends")
          .values({ kind, subject, label, created_at: platform.clock.now() })
          .onConflict((conflict) => conflict.doNothing())
          .returning("kind")
      : tx.query
          .deleteFrom("hidden_trends")
          .where("kind", "=", kind)
          .where("subject", "=", subject)
          .returning("kind")
    ).execute();
    if (changed.length > 0) await record(hidden ? "trend.hide" : "trend.show", label, kind);
    return label;
  });
}

/** A post or a link is named by its id or its URL. */
async function identify(
  on: Queryable,
  kind: Hideable,
  name: string,
): Promise<Pick<Hidden, "subject" | "label">> {
  switch (kind) {
    case "tag": {
      const tag = checkTag("name", name);
      return { subject: hashtagKey(tag), label: `#${tag}` };
    }
    case "publisher": {
      const host = parseHost(name) ?? normalizeDomain(name);
      return { subject: host, label: host };
    }
    case "post": {
      const post = await (isId(name) ? postById(on, name) : postByUri(on, name));
      if (!post || !isOpen(post)) throw notFound("Post");
      return { subject: post.id, label: post.uri };
    }
    case "link": {
      if (URL.canParse(name)) return { subject: keyOfLink(name), label: name };
      const [sharing] = await lastSharing(on, name);
      const card = sharing && (await postById(on, sharing.postId))?.card;
      if (!card) throw notFound("Link");
      return { subject: name, label: card.url };
    }
  }
}

export async function forgetDeletedPosts({ db }: Platform): Promise<void> {
  await db.transaction(({ query }) =>
    query
      .deleteFrom("hidden_trends")
      .where(
        sql<boolean>`kind = 'post' and not exists (select 1 from posts where posts.uri = label)`,
      )
      .execute(),
  );
}
