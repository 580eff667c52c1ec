import { authorOf, isTombstone } from "../../../activitypub/engine/documents.js";
import type { Box } from "../../../activitypub/engine/handlers.js";
import { findUndone } from "../../../activitypub/engine/inbox/undo.js";
import type { Change } from "../../../activitypub/engine/steps.js";
import { recipientsOf } from "../../../activitypub/vocabulary/addressing.js";
import { hasType, idOf, idsOf, sameOrigin } from "../../../activitypub/vocabulary/values.js";
import { isActor, isPost, isPublic } from "../../../activitypub/vocabulary/vocabulary.js";
import { KithError } from "../../../base/errors.js";
import { accountByUri } from "../../accounts/index.js";
import type { SqlWriter } from "../../federation/index.js";
import { guardClaims } from "../consent/approvals.js";
import type { PostsContext, PostWriter } from "../context.js";
import { postByUri } from "../find.js";
import { pageOf } from "../page.js";
import {
  addPin,
  announcePins,
  checkRoomForPin,
  MAX_KEPT_PINS,
  pinLater,
  removePins,
} from "../pins.js";
import { insertRecipient } from "./audience.js";
import { projectPost } from "./posts.js";
import {
  addBoost,
  addFavourite,
  mayBoost,
  type Reaction,
  removeBoost,
  removeFavourite,
} from "./reactions.js";
import { readAheadOfPosts } from "./read-ahead.js";
import { removePost } from "./rows.js";

type Applied = Change<SqlWriter>;

/** Keeps posts, favourites, boosts and pins a projection of what the engine applies. */
export function projectPosts(context: PostsContext): void {
  const { engine } = context.federation;
  readAheadOfPosts(context);

  engine.step("save", async (input, next) => {
    const { document, previous, activity } = input;
    const store: PostWriter = previous
      ? input.store
      : await withPage(context, input.store, document);
    if (store.extras?.type && hasType(document, "Note", "Question"))
      document.type = store.extras.type;
    if (store.extras?.quiet) document.updated = previous?.updated;
    else if (document.id.startsWith(`${context.config.origin}/`) && isPost(document))
      guardClaims(document, previous);
    await next(input);
    if (isTombstone(document)) {
      const post = await postByUri(store.tx, document.id);
      if (post) await removePost(context, store.tx, post);
    } else if (!isActor(document)) {
      const how = {
        delivered: activity !== undefined,
        activityId: activity?.id,
        replaces: previous,
      };
      await projectPost(context, store, document, how);
    }
  });

  engine.step("notify", async (input, next) => {
    if (input.type === "Create" && input.box === "inbox")
      await discloseToInboxOwners(context, input);
    await next(input);
  });

  engine.outbox.effect("Announce", async (change, next) => {
    const reaction = await reactionIn(change, idOf(change.activity.object));
    const outcome = await next(change);
    if (!reaction || mayBoost(reaction.account.id, reaction.post)) return outcome;
    throw new KithError(403, "not_boostable", "Only public and unlisted posts can be boosted");
  });
  projectReactions(context, engine.outbox, true);
  projectReactions(context, engine.inbox, false);
}

/** Gives a post that a client of ours sent to its outbox the address of its web page. */
async function withPage(
  { ids, config }: PostsContext,
  store: PostWriter,
  document: Applied["activity"],
): Promise<PostWriter> {
  if (store.extras || !document.id?.startsWith(`${config.origin}/`) || !isPost(document))
    return store;
  const author = await accountByUri(store.tx, authorOf(document));
  const id = ids.next();
  document.url ??= author && pageOf(config, author, id, document.id);
  return { ...store, extras: { id } };
}

/** A direct post that hides its recipients is for whoever's inbox it came to. */
async function discloseToInboxOwners(
  { hooks }: PostsContext,
  { store: { tx }, activity, actor, object, recipients }: Applied,
): Promise<void> {
  const named = recipientsOf(object ?? activity);
  const unnamed = recipients.filter((uri) => !named.includes(uri));
  if (unnamed.length === 0 || named.some(isPublic)) return;
  const post = await postByUri(tx, idOf(object ?? activity.object));
  if (post?.visibility !== "direct" || post.accountId !== (await accountByUri(tx, actor))?.id)
    return;
  for (const uri of unnamed) {
    const account = await accountByUri(tx, uri);
    if (!account || post.mentionIds.includes(account.id)) continue;
    await tx.run(insertRecipient, { postId: post.id, accountId: account.id, mentioned: false });
    await hooks.disclosed.run(tx, post, account.id);
  }
}

async function reactionIn(
  { store: { tx }, actor, activity }: Applied,
  postUri: string | undefined,
): Promise<Reaction | undefined> {
  if (postUri) await tx.lock(postUri);
  const [account, post] = [await accountByUri(tx, actor), await postByUri(tx, postUri)];
  return account && post && !post.boostOfId ? { tx, account, post, activity } : undefined;
}

/** A local activity passes through both boxes, and counts at the outbox. */
function projectReactions(context: PostsContext, box: Box<SqlWriter>, local: boolean): void {
  const after = (type: string, project: (change: Applied) => Promise<void>): void =>
    box.effect(type, async (change, next) => {
      const outcome = await next(change);
      if (outcome === "applied" && change.local === local) await project(change);
      return outcome;
    });

  for (const [type, add] of Object.entries({ Like: addFavourite, Announce: addBoost })) {
    after(type, async (change) => {
      const reaction = await reactionIn(change, idOf(change.object));
      if (reaction) await add(context, reaction);
    });
  }

  after("Undo", async (change) => {
    const undone = await findUndone(change);
    const remove =
      undone?.type === "Like" ? removeFavourite : undone?.type === "Announce" && removeBoost;
    const reaction = remove && (await reactionIn(change, undone?.objectId));
    if (remove && reaction) await remove(context, reaction);
  });

  for (const type of ["Add", "Remove"]) after(type, (change) => changePins(context, change));
}

async function changePins(context: PostsContext, change: Applied): Promise<void> {
  const { store, actor, activity, type } = change;
  const account = await accountByUri(store.tx, actor);
  if (!account || idOf(activity.target) !== account.featuredUrl) return;
  const uris = idsOf(activity.object).filter((uri) => sameOrigin(uri, account.uri));
  if (account.local) await announcePins(context, store.tx, account.id);
  if (type === "Remove") return removePins(store.tx, account.id, uris);
  const limit = account.local
    ? (await context.settings.state(store.tx)).chosen.pinned_posts
    : undefined;
  for (const uri of uris.slice(-MAX_KEPT_PINS)) {
    const post = await postByUri(store.tx, uri);
    if (!post && !account.local) await pinLater(context, store.tx, account, uri);
    if (post?.accountId !== account.id) continue;
    await checkRoomForPin(store.tx, post, limit);
    await addPin(context, store.tx, post);
  }
}
