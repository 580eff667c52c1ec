// A copy's id follows from its original's. That is how a second import knows it, and how a reply
// finds its parent in any order.

import { hash } from "node:crypto";
import { MINUTE } from "../../../base/clock.js";
import type { Queryable } from "../../../platform/database/database.js";
import { oneOf } from "../../../platform/database/lists.js";
import type { Platform } from "../../../platform/platform.js";
import type { Account } from "../../accounts/index.js";
import { type Post, postByUri } from "../../posts/index.js";

const COPY = /\/objects\/imported-([\da-f]{32})$/;

/** A copy of a copy has the same, so a post stays one however often its author moves. */
function markOf(uri: string): string {
  return COPY.exec(uri)?.[1] ?? hash("sha256", uri).slice(0, 32);
}

export function uriOfCopy(account: Account, original: string): string {
  return `${account.uri}/objects/imported-${markOf(original)}`;
}

/** The id of the account's own document, deleted or not, that is this post or its copy. */
export async function ownUriFor(
  on: Queryable,
  account: Account,
  uri: string,
): Promise<string | undefined> {
  const found = await on.query
    .selectFrom("documents")
    .select(["uri", "owner"])
    .where(oneOf("uri", [uri, uriOfCopy(account, uri)]))
    .execute();
  return found.find(({ owner }) => owner === account.uri)?.uri;
}

export async function ownPostFor(
  on: Queryable,
  account: Account,
  uri: string,
): Promise<Post | undefined> {
  return postByUri(on, await ownUriFor(on, account, uri));
}

/** Whether it is a copy, come back from another Kith, of a post that was written here. */
export async function hasOriginal(
  { db, ids }: Platform,
  account: Account,
  { id, published }: { id: string; published: number },
): Promise<boolean> {
  if (!COPY.test(id)) return false;
  const ofThatTime = await db.query
    .selectFrom("posts")
    .select("uri")
    .where("account_id", "=", account.id)
    .where("id", ">=", ids.firstAt(published - MINUTE))
    .where("id", "<", ids.firstAt(published + MINUTE))
    .where("imported", "=", false)
    .execute();
  return ofThatTime.some(({ uri }) => markOf(uri) === markOf(id));
}
