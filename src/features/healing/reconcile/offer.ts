import type { Listing } from "../../../activitypub/engine/http/present.js";
import { KithError, notFound } from "../../../base/errors.js";
import { compareIds, type Id, isId } from "../../../base/ids.js";
import { statement } from "../../../platform/database/database.js";
import { accountByUri } from "../../accounts/index.js";
import type { HealingDeps } from "../context.js";
import { digestOfIds, listingUrlOf, SYNC_HEADER, writeSyncHeader } from "./digest.js";

/** Above this a digest for each server would cost more than the post. It is Mastodon's limit too. */
const MAX_FOLLOWERS = 25_000;
const PAGE_SIZE = 5000;

// Paused and suspended followers are listed too: their follows are dormant, not over.
const selectFollowers = statement<{ accountId: Id; host: string }>()((query, { accountId, host }) =>
  query
    .selectFrom("follows")
    .innerJoin("accounts", "accounts.id", "follows.follower_id")
    .select(["accounts.id", "accounts.uri"])
    .where("followed_id", "=", accountId)
    .where("accepted", "=", true)
    .where("accounts.host", "=", host),
);

/** Updates carry the digest too, which gives a way to have it checked without posting. */
export function offerDigests({ db, delivery }: HealingDeps): void {
  delivery.policy.headers.push(async ({ sender, host, type, followersOnly }) => {
    const account = followersOnly || type === "Update" ? await accountByUri(db, sender) : undefined;
    if (!account?.followersUrl || account.deleted || account.followersCount > MAX_FOLLOWERS) {
      return undefined;
    }
    const followers = await db.run(selectFollowers, { accountId: account.id, host });
    const digest = digestOfIds(followers.map(({ uri }) => uri));
    const header = { collectionId: account.followersUrl, digest, url: listingUrlOf(sender) };
    return { [SYNC_HEADER]: writeSyncHeader(header) };
  });
}

/** An actor's followers on the server that has signed `request`. */
export async function followersListing(
  { db, config, federation }: HealingDeps,
  request: Request,
): Promise<Listing> {
  const { pathname, search, searchParams } = new URL(request.url);
  const id = config.origin + pathname;
  const signed = {
    method: request.method,
    url: id + search,
    headers: request.headers,
    original: request,
  };
  const signer = await federation.engine.steps.authenticateServer({ request: signed });
  if (!signer) throw new KithError(401, "unsigned", "The request has no HTTP signature");
  const account = await accountByUri(db, id.slice(0, id.lastIndexOf("/")));
  if (!account?.local || account.deleted) throw notFound("Account");

  const host = new URL(signer).host;
  const all = await db.run(selectFollowers, { accountId: account.id, host });
  const after = searchParams.get("after");
  const whole = { id, type: "OrderedCollection", totalItems: all.length };
  if (!isId(after)) {
    return all.length > PAGE_SIZE
      ? { ...whole, first: `${id}?after=0` }
      : { ...whole, orderedItems: all.map(({ uri }) => uri) };
  }
  const rest = all
    .filter((each) => compareIds(each.id, after) > 0)
    .sort((a, b) => compareIds(a.id, b.id));
  const page = rest.slice(0, PAGE_SIZE);
  return {
    id: `${id}?after=${after}`,
    type: "OrderedCollectionPage",
    partOf: id,
    orderedItems: page.map(({ uri }) => uri),
    next: rest.length > PAGE_SIZE ? `${id}?after=${page.at(-1)?.id}` : undefined,
  };
}
