import { isFinal, KithError } from "../../../base/errors.js";
import type { JsonObject } from "../../../base/json.js";
import { normalize } from "../../vocabulary/normalize.js";
import { parseDocument } from "../../vocabulary/parse.js";
import { idOf, isHttpUrl } from "../../vocabulary/values.js";
import { withdrawnBy } from "../bookkeeping.js";
import type { Core } from "../core.js";
import { partsOf } from "../parts.js";
import type { Arrival, Change } from "../steps.js";
import type { StoreWriter } from "../store.js";
import { enqueue } from "../task.js";
import { applyInbound } from "./apply.js";
import type { Checked } from "./check.js";
import { checkActivity, isEcho } from "./check.js";
import { forward } from "./forward.js";
import { isFutile } from "./futile.js";
import { findObject, NEEDS_FETCH } from "./object.js";

export interface ReceiveOptions {
  /** The body, where it has been parsed already. */
  document?: JsonObject;
  /** Nobody is waiting for an answer: fetch what is missing, and fail so as to be retried. */
  deferred?: boolean;
}

/** Takes a signed activity through the inbox. It resolves once the activity, or a task for it, is stored. */
export async function receive(
  core: Core,
  arrival: Arrival,
  options: ReceiveOptions,
): Promise<void> {
  const document = options.document ?? parseDocument(arrival.body);
  const claimed = normalize(document);
  const reading = { document, claimed, deferred: options.deferred };
  const actor = idOf(claimed.actor);
  if (!isHttpUrl(actor) || actor === arrival.signer) return take(core, arrival, reading);

  if ((await isEcho(core, claimed)) || (await isFutile(core, core.store, claimed))) return;
  try {
    await take(core, arrival, reading);
  } catch (error) {
    if (!isFinal(error)) throw error;
    if (core.clock.now() < (arrival.confirmUntil ?? 0)) {
      throw new KithError(503, "unconfirmed", "Its origin does not confirm it yet", {
        cause: error,
      });
    }
    // A forwarder can mend nothing. Refused, it would try again, or give this inbox up.
    const { code, message: reason } = error;
    core.log?.debug({ forwarder: arrival.signer, actor, code, reason }, "forward dropped");
  }
}

async function take(
  core: Core,
  arrival: Arrival,
  {
    document,
    claimed,
    deferred,
  }: { document: JsonObject; claimed: JsonObject; deferred?: boolean },
): Promise<void> {
  const { inboxOwner, context, signer } = arrival;
  let checked = checkActivity(core, claimed);
  const admit = (part: Checked): Promise<boolean> =>
    core.steps.admit({ inboxOwner, context, ...part });
  const write = (work: (store: StoreWriter) => Promise<void>): Promise<void> =>
    core.steps.writeFor({
      signer,
      activity: claimed,
      write: () => core.store.transaction(checked.subject, work),
    });
  const defer = (): Promise<void> => write((store) => enqueue(store, { kind: "receive", arrival }));

  const forwarded = signer !== checked.actor;
  let [body, original] = [arrival.body, document];
  if (forwarded) {
    if (!(await admit(checked))) return;
    try {
      original = await core.steps.fetchFor({
        signer,
        fetch: () => core.steps.verifyForwarded({ document, forwarder: signer }),
      });
      if (original !== document) body = JSON.stringify(original);
      checked = checkActivity(core, normalize(original));
    } catch (error) {
      if (deferred || isFinal(error)) throw error;
      return defer();
    }
  }

  const { activity, actor } = checked;
  const all = await partsOf(core.store, activity);
  const parts: (Checked & { object?: JsonObject })[] = [];
  for (const each of all) {
    const part = each === activity ? checked : checkActivity(core, each);
    if (!(await admit(part))) continue;
    try {
      const object = await findObject(core, part, { mayFetch: deferred, signer, inboxOwner });
      if (object === NEEDS_FETCH) return defer();
      parts.push({ ...part, object });
    } catch (error) {
      // Its sender has had an answer, so one part that is gone must not cost the others.
      if (!deferred || all.length === 1 || !isFinal(error)) throw error;
      core.log?.warn({ activity: activity.id, reason: error.message }, "part given up");
    }
  }
  if (parts.length === 0) return;

  await write(async (store) => {
    const several = all.length > 1;
    if (several) await store.lock?.(...parts.map(({ subject }) => subject));
    const repeat = !(await core.steps.record({ store, activity }));
    // Anyone can replay what they were once sent, so only its actor can make an activity count twice.
    if (repeat && forwarded) return;
    const undone =
      several && activity.id && (await store.contains(withdrawnBy(actor), activity.id));
    let applied: Change | undefined;
    for (const { subject: _, ...part } of parts) {
      // An Undo that came first is for each part, and each uses its marker up.
      if (undone) await store.add(withdrawnBy(actor), String(activity.id));
      const inbound = {
        store,
        context,
        repeat,
        local: false,
        original: several ? undefined : original,
        ...part,
      };
      applied = (await applyInbound(core, inbound, inboxOwner)) ?? applied;
    }
    if (applied && !repeat) await forward(core, several ? { ...applied, activity } : applied, body);
  });
}
