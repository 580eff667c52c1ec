// The signs, in what other servers send, that they disagree with us on a follow.
import { readSignature } from "../../../activitypub/signatures/request.js";
import { sameOrigin } from "../../../activitypub/vocabulary/values.js";
import { MINUTE } from "../../../base/clock.js";
import { accountById, accountByUri } from "../../accounts/index.js";
import { isFollowedHere, registeredDomainOf } from "../../federation/index.js";
import type { HealingDeps } from "../context.js";
import { COMPARE, localFollows } from "./compare.js";
import { digestOfIds, readSyncHeader, SYNC_HEADER } from "./digest.js";

/** Compares followers with any server whose digest differs from ours. */
export function checkDigests(deps: HealingDeps): void {
  const { db, jobs, clock, federation } = deps;

  federation.engine.step("authenticateServer", async (input, next) => {
    const signer = await next(input);
    const sent = readSyncHeader(input.request.headers.get(SYNC_HEADER) ?? "");
    // Unsigned, it could have been added by anyone who replays the request.
    if (!sent || !readSignature(input.request, clock.now())?.covers(SYNC_HEADER)) return signer;
    const remote = await accountByUri(db, signer);
    if (remote?.followersUrl !== sent.collectionId || !sameOrigin(sent.url, signer)) return signer;

    const ours = (await localFollows(db, remote.id)).filter(({ accepted }) => accepted);
    if (digestOfIds(ours.map(({ uri }) => uri)) === sent.digest) return signer;
    const comparison = { remoteId: remote.id, claim: { url: sent.url, digest: sent.digest } };
    const job = { key: `compare ${remote.id}`, cause: registeredDomainOf(remote.uri) };
    await federation.takeTurn(
      () => db.transaction((tx) => jobs.enqueue(tx, COMPARE, comparison, job)),
      `${job.cause} (digests)`,
    );
    return signer;
  });
}

/** A followers-only post for nobody here means that its server counts a follower whom we do not. */
export function checkStrayPosts({ posts, jobs, clock }: HealingDeps): void {
  posts.hooks.created.add(async (tx, post, { fresh }) => {
    if (post.local || !fresh || post.visibility !== "private" || post.mentionIds.length > 0) return;
    const author = await accountById(tx, post.accountId);
    if (!author || (await isFollowedHere(tx, author.uri))) return;
    // It may have crossed with an Undo.
    const later = {
      key: `stray ${author.id}`,
      cause: registeredDomainOf(author.uri),
      runAt: clock.now() + MINUTE,
    };
    await jobs.enqueue(tx, COMPARE, { remoteId: author.id, stray: true }, later);
  });
}
