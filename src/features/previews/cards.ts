import { randomInt } from "node:crypto";
import { getOne } from "../../activitypub/engine/store.js";
import { listOf } from "../../activitypub/vocabulary/values.js";
import { MINUTE, SECOND } from "../../base/clock.js";
import type { Id } from "../../base/ids.js";
import { toJson } from "../../platform/database/columns.js";
import type { Transaction } from "../../platform/database/database.js";
import type { Card } from "../../platform/database/schema/finding.js";
import type { JobName } from "../../platform/jobs/jobs.js";
import { storedHandle } from "../../platform/settings/own-domain.js";
import { accountByHandle, accountById, isAvailable } from "../accounts/index.js";
import { registeredDomainOf } from "../federation/index.js";
import { extendUses } from "../media/index.js";
import { type Post, postById } from "../posts/index.js";
import { createPreviewCache } from "./cache.js";
import type { PreviewsDeps } from "./context.js";
import { keyOfLink, linkToPreview } from "./links.js";

const PREVIEW: JobName<{ postId: Id }> = "previews.make";
/** A post reaches thousands of servers at once, and they must not all call on its link together. */
const REMOTE_DELAY = { least: SECOND, most: MINUTE };

/** Keeps each post's card in step with its link. A card is no part of what the post says, so no edit. */
export function keepCards(deps: PreviewsDeps): void {
  const { db, config, clock, jobs, posts, federation } = deps;
  const previewOf = createPreviewCache(deps);
  const linkOf = (post: Post): string | undefined => linkToPreview(post, config.origin);

  async function schedule(tx: Transaction, post: Post): Promise<void> {
    if (!config.linkPreviews || !linkOf(post)) return;
    const remote = !post.local && {
      runAt: clock.now() + randomInt(REMOTE_DELAY.least, REMOTE_DELAY.most),
      cause: `${registeredDomainOf(post.uri)} (previews)`,
    };
    await jobs.enqueue(tx, PREVIEW, { postId: post.id }, { key: `preview ${post.id}`, ...remote });
  }

  posts.hooks.created.add(schedule);
  posts.hooks.edited.add(async (tx, post) => {
    if (post.card && post.card.link === linkOf(post)) return;
    if (post.card) await setCard(tx, post, undefined);
    await schedule(tx, post);
  });

  jobs.handle(PREVIEW, async ({ postId }) => {
    const post = config.linkPreviews ? await postById(db, postId) : undefined;
    const url = post && linkOf(post);
    const author = post && (await accountById(db, post.accountId));
    if (!url || !author || !isAvailable(author)) return;
    const preview = await previewOf(
      url,
      async () => post.local || federation.shares.mayPreview(author.uri, url),
    );
    if (!preview) return;
    const address =
      preview.address && keyOfLink(preview.address) !== keyOfLink(url) ? preview.address : url;
    const creatorId = await creditedBy(deps, address, preview.creator);
    await db.transaction(async (tx) => {
      // It may have been edited or deleted while the page was on its way.
      await tx.lock(post.uri);
      const current = await postById(tx, postId);
      if (current && linkOf(current) === url)
        await setCard(tx, current, { ...preview, url: address, link: url, creatorId });
    });
  });
}

/** A page can name anyone, so the account must name the site too. It is not looked up for this. */
async function creditedBy(
  { db, config, federation }: PreviewsDeps,
  url: string,
  creator = "",
): Promise<Id | undefined> {
  const handle = creator.replace(/^@/, "");
  const account = handle.includes("@")
    ? await accountByHandle(db, storedHandle(config, handle))
    : undefined;
  const domains = listOf((await getOne(federation.store, account?.uri))?.attributionDomains);
  const host = `.${new URL(url).hostname}`;
  return domains.some((domain) => host.endsWith(`.${domain}`)) ? account?.id : undefined;
}

async function setCard(tx: Transaction, post: Post, card: Card | undefined): Promise<void> {
  const { id: postId, accountId } = post;
  await tx.query
    .updateTable("posts")
    .set({ card: card ? toJson(card) : null })
    .where("id", "=", postId)
    .execute();
  await tx.query.deleteFrom("post_links").where("post_id", "=", postId).execute();
  if (!card) return;
  await tx.query
    .insertInto("post_links")
    .values({ link: keyOfLink(card.url), post_id: postId })
    .execute();
  if (card.image) await extendUses(tx, { accountId, postId }, [card.image.url]);
}
