// What a group sends its followers about the posts that it has.

import { currentStance } from "../../activitypub/engine/bookkeeping.js";
import { withoutBlindRecipients } from "../../activitypub/vocabulary/addressing.js";
import { hasType, idOf, typeOf } from "../../activitypub/vocabulary/values.js";
import { PUBLIC } from "../../activitypub/vocabulary/vocabulary.js";
import { isoTime } from "../../base/clock.js";
import type { Id } from "../../base/ids.js";
import type { JsonObject } from "../../base/json.js";
import type { JobName } from "../../platform/jobs/jobs.js";
import type { Account } from "../accounts/index.js";
import { accountById, isAvailable } from "../accounts/index.js";
import type { SqlWriter } from "../federation/index.js";
import type { Post } from "../posts/index.js";
import { addressing, postById, postByUri } from "../posts/index.js";
import type { GroupsDeps } from "./context.js";

const FORGET: JobName<{ groupId: Id; uri: string }> = "groups.forget";

// Private, as their names are no URLs.
export const postsOf = (group: Account): string => `group-posts ${group.uri}`;
const relaysOf = (group: Account, uri: string): string => `group-relays ${group.uri} ${uri}`;

/** Passes on an activity about the post at `uri`, as it came, so that its proof still holds. */
export async function relay(
  { federation: { engine }, clock }: GroupsDeps,
  store: SqlWriter,
  group: Account,
  uri: string,
  activity: JsonObject,
): Promise<void> {
  const id = await engine.steps.newId({ actor: group.uri, kind: "activities" });
  await engine.sendWithin(store, {
    id,
    type: "Announce",
    actor: group.uri,
    published: isoTime(clock.now()),
    ...addressing(group, "public", []),
    audience: group.uri,
    object: activity,
  });
  if (hasType(activity, "Create", "Update")) await store.add(relaysOf(group, uri), id);
}

/** Microblogs do not look inside an Announce, so they are forwarded the edit or the deletion itself. */
export async function forwardChange(
  { federation: { engine, transport } }: GroupsDeps,
  store: SqlWriter,
  group: Account,
  uri: string,
  activity: JsonObject,
  local: boolean,
): Promise<void> {
  const [activityId, type] = [idOf(activity), typeOf(activity) ?? ""];
  if (!activityId) return;
  const visible = withoutBlindRecipients(activity);
  const body = JSON.stringify((local && (await transport.prove?.(visible))) || visible);
  const about = { activityId, type, objectId: type === "Update" ? uri : undefined };
  const delivery = {
    ...about,
    sender: group.uri,
    body,
    recipients: [`${group.uri}/followers`],
    blind: [],
  };
  await engine.steps.deliver({ store, delivery });
}

/** Takes a post out of the group's outbox and its followers' timelines. Says whether it was there. */
export async function withdraw(
  { federation: { engine } }: GroupsDeps,
  store: SqlWriter,
  group: Account,
  uri: string,
  { anyway = false } = {},
): Promise<boolean> {
  if (!(await store.remove(postsOf(group), uri)) && !anyway) return false;
  const boost = await currentStance(store, { type: "Announce", actor: group.uri, object: uri });
  if (boost) await engine.postWithin(store, group.uri, { type: "Undo", object: boost });
  for (let more = true; more; ) {
    const { items, next } = await store.items(relaysOf(group, uri), { limit: 100 });
    for (const id of items)
      for (const list of [`${group.uri}/outbox`, relaysOf(group, uri)])
        await store.remove(list, id);
    more = next !== undefined;
  }
  return true;
}

export function removeFromGroup(deps: GroupsDeps, group: Account, post: Post): Promise<boolean> {
  const { engine, store } = deps.federation;
  return store.transaction(post.uri, async (writer) => {
    if (post.accountId === group.id || !(await withdraw(deps, writer, group, post.uri)))
      return false;
    const id = await engine.steps.newId({ actor: group.uri, kind: "activities" });
    // To forums, a Delete with a reason is a moderator's.
    const removal = {
      id,
      type: "Delete",
      actor: group.uri,
      object: post.uri,
      summary: "",
      audience: group.uri,
    };
    await relay(deps, writer, group, post.uri, { ...removal, to: [PUBLIC], cc: [group.uri] });
    return true;
  });
}

/** A post also goes with its author's account, or by an admin's hand, and then no Delete names the group. */
export function forgetRemovedPosts(deps: GroupsDeps): void {
  const { db, jobs, posts, federation } = deps;
  posts.hooks.deleting.add(async (tx, { local, accountId, boostOfId }) => {
    if (!local || !boostOfId || (await accountById(tx, accountId))?.type !== "Group") return;
    const uri = (await postById(tx, boostOfId))?.uri;
    if (uri) await jobs.enqueue(tx, FORGET, { groupId: accountId, uri });
  });
  jobs.handle(FORGET, async ({ groupId, uri }) => {
    const group = await accountById(db, groupId);
    if (group && isAvailable(group) && !(await postByUri(db, uri)))
      await federation.store.transaction(uri, (store) =>
        withdraw(deps, store, group, uri, { anyway: true }),
      );
  });
}
