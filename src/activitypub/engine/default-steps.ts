import { randomUUID } from "node:crypto";
import { booleanOf } from "../vocabulary/values.js";
import { blockedBy, localFollowersOf } from "./bookkeeping.js";
import { storedCollection } from "./collections.js";
import type { Core } from "./core.js";
import { defaultSave } from "./documents.js";
import { defaultBrowse } from "./http/get.js";
import { defaultAdmit, defaultRecord } from "./inbox/admit.js";
import { defaultBroadcast } from "./inbox/apply.js";
import { defaultVerifyForwarded } from "./inbox/forwarded.js";
import type { Steps } from "./steps.js";
import { getOne } from "./store.js";
import { enqueue } from "./task.js";
import { defaultReadable } from "./visibility.js";

export function defaultSteps(core: Core): Steps {
  return {
    context: async () => undefined,
    authenticateServer: ({ request }) => core.transport.verify(request),
    authenticateClient: async () => undefined,
    screen: async () => {},
    fetchFor: ({ fetch }) => fetch(),
    writeFor: ({ write }) => write(),
    admit: (input) => defaultAdmit(core, input),
    authorize: async () => true,
    verifyForwarded: (input) => defaultVerifyForwarded(core, input),
    isBlocked: ({ store, by, actor }) => store.contains(blockedBy(by), actor),
    record: defaultRecord,
    save: (input) => defaultSave(core, input),
    async followPolicy({ store, followed }) {
      const actor = await getOne(store, followed);
      return booleanOf(actor?.manuallyApprovesFollowers) ? "manual" : "accept";
    },
    broadcast: defaultBroadcast,
    forwardTo: async ({ collections }) => collections,
    async notify({ box, store, activity, type, actor, object, recipients, context }) {
      if (core[box].handlersFor(type).length === 0) return;
      await enqueue(store, {
        kind: "notify",
        box,
        received: { activity, type, actor, object, recipients, context },
      });
    },
    newId: async ({ actor, kind }) => `${actor}/${kind}/${randomUUID()}`,
    deliver: ({ store, delivery }) => enqueue(store, { kind: "address", delivery, reached: [] }),
    order: async ({ inboxes }) => inboxes,
    async dispatch({ store, delivery: { sender, body }, inboxes }) {
      for (const inbox of inboxes) await enqueue(store, { kind: "send", sender, inbox, body });
    },
    async unreachable({ delivery, recipient, reason }) {
      core.log?.warn(
        { activity: delivery.activityId, recipient, reason },
        "recipient has no inbox",
      );
    },
    browse: (input) => defaultBrowse(core, input),
    readable: (input) => defaultReadable(core, input),
    listable: async ({ store, viewer, owner }) =>
      viewer === undefined || !(await core.steps.isBlocked({ store, by: owner, actor: viewer })),
    collection: async ({ store, owner, name }) =>
      storedCollection(
        store,
        name === "localFollowers" ? localFollowersOf(owner) : `${owner}/${name}`,
      ),
  };
}
