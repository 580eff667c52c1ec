// A Group account passes on to its followers what is posted to it (FEP-1b12).

import { withContext } from "../../activitypub/engine/context.js";
import type { Change } from "../../activitypub/engine/steps.js";
import { getOne } from "../../activitypub/engine/store.js";
import { recipientsOf } from "../../activitypub/vocabulary/addressing.js";
import { hasType, idOf } from "../../activitypub/vocabulary/values.js";
import type { JsonObject } from "../../base/json.js";
import type { Account } from "../accounts/index.js";
import { accountByUri, accountsByUris, isAvailable } from "../accounts/index.js";
import type { SqlWriter } from "../federation/index.js";
import { addressing, costOfPassingOn, isOpen, postByUri } from "../posts/index.js";
import { blocks, follows, holds } from "../relationships/index.js";
import type { Groups, GroupsDeps } from "./context.js";
import {
  forgetRemovedPosts,
  forwardChange,
  postsOf,
  relay,
  removeFromGroup,
  withdraw,
} from "./relaying.js";

type Arrived = Change<SqlWriter>;

export function createGroups(deps: GroupsDeps): Groups {
  const groups: Groups = {
    policy: async ({ group, member }) => member || !group.locked,
    remove: (group, post) => removeFromGroup(deps, group, post),
  };
  forgetRemovedPosts(deps);
  for (const type of ["Create", "Update", "Delete", "Like", "Undo"]) {
    deps.federation.engine.inbox.effect(type, async (change, next) => {
      // An edit may no longer name the group that has the post.
      const before =
        type === "Update" ? await getOne(change.store, idOf(change.object)) : undefined;
      const outcome = await next(change);
      if (outcome !== "applied") return outcome;
      if (type === "Create" && change.local) await holdOwnPost(change);
      for (const group of await groupsNamed(deps, change, before))
        await consider(deps, groups, group, change);
      return outcome;
    });
  }
  return groups;
}

/** It has gone to the followers already, but its comments and likes are the group's to pass on. */
async function holdOwnPost({ store, actor, object }: Arrived): Promise<void> {
  const author = await accountByUri(store.tx, actor);
  if (author?.type === "Group") await store.add(postsOf(author), idOf(object) ?? "");
}

/** It costs no statement unless something of this server's is named. */
async function groupsNamed(
  { config }: GroupsDeps,
  change: Arrived,
  before?: JsonObject,
): Promise<Account[]> {
  const { store, activity, object, actor } = change;
  const named = [activity, object, before].flatMap((each) => recipientsOf(each ?? {}));
  const ours = [...new Set(named)].filter(
    (uri) => uri.startsWith(`${config.origin}/`) && uri !== actor && !uri.endsWith("/followers"),
  );
  const accounts = await accountsByUris(store.tx, ours);
  return accounts.filter(
    (account) => account.type === "Group" && isAvailable(account) && !account.movedToId,
  );
}

async function consider(
  deps: GroupsDeps,
  groups: Groups,
  group: Account,
  change: Arrived,
): Promise<void> {
  const { store, type, actor, object } = change;
  const { tx } = store;
  if (type === "Undo" && !hasType(object, "Like")) return;
  const uri = idOf(type === "Undo" ? object?.object : object) ?? "";
  const held = await store.contains(postsOf(group), uri);
  if (type === "Delete") {
    if (await withdraw(deps, store, group, uri)) await passOn(deps, group, uri, change);
    return;
  }
  const [post, author] = [await postByUri(tx, uri), await accountByUri(tx, actor)];
  if (!post || !isOpen(post) || !author || !isAvailable(author)) return;
  if (await holds(tx, blocks(group.id, author.id))) return;
  const member = await holds(tx, follows(author.id, group.id));
  if (author.limited && !member) return;
  if (type === "Create") {
    if (held || !(await groups.policy({ group, author, post, member }))) return;
    await store.add(postsOf(group), uri);
  } else if (!held || (type !== "Update" && !recipientsOf(change.activity).includes(group.uri))) {
    // A Like that does not name the group is between its two parties.
    return;
  }
  if (!author.local) await deps.federation.shares.spendLookUps(actor, costOfPassingOn(group));
  await passOn(deps, group, uri, change);
  // Microblogs read only a plain Announce. A comment belongs in its thread, and not in their timelines.
  if (type === "Create" && !(await store.contains(postsOf(group), post.inReplyToUri ?? "")))
    await deps.federation.engine.postWithin(store, group.uri, {
      type: "Announce",
      object: uri,
      ...addressing(group, post.visibility, []),
    });
}

async function passOn(
  deps: GroupsDeps,
  group: Account,
  uri: string,
  change: Arrived,
): Promise<void> {
  const { store, activity, original, local, type } = change;
  const sent = original ?? (local ? withContext(activity, false) : activity);
  await relay(deps, store, group, uri, sent);
  if (type === "Update" || type === "Delete")
    await forwardChange(deps, store, group, uri, sent, local);
}
