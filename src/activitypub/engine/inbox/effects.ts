import type { Core } from "../core.js";
import type { Effect } from "../handlers.js";
import { postWithin } from "../outbox/post.js";
import { answerFollow, block, follow } from "./follows.js";
import { changeCollection, create, remove, update } from "./objects.js";
import { announce, like } from "./reactions.js";
import { undo } from "./undo.js";

export function inboxEffects(core: Core): Record<string, Effect> {
  return {
    Create: (change) => create(core, change),
    Update: (change) => update(core, change),
    Delete: (change) => remove(core, change),
    Add: changeCollection,
    Remove: changeCollection,
    Like: (change) => like(core, change),
    Announce: (change) => announce(core, change),
    Follow: (change) =>
      follow(core, change, (store, actor, answer) => postWithin(core, store, actor, answer)),
    Accept: (change) => answerFollow(core, change),
    Reject: (change) => answerFollow(core, change),
    Block: block,
    Undo: undo,
  };
}
