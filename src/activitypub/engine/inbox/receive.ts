import { isFinal, KithError } from "../../../base/errors.js";
import type { JsonObject } from "../../../base/json.js";
import { normalize } from "../../vocabulary/normalize.js";
import { parseDocument } from "../../vocabulary/parse.js";
import { idOf, isHttpUrl } from "../../vocabulary/values.js";
import type { Core } from "../core.js";
import type { Arrival } from "../steps.js";
import type { StoreWriter } from "../store.js";
import { enqueue } from "../task.js";
import { applyInbound } from "./apply.js";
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
  const admit = (): Promise<boolean> => core.steps.admit({ inboxOwner, context, ...checked });
  const write = (work: (store: StoreWriter) => Promise<void>): Promise<void> =>
    core.steps.writeFor({
      signer,
      activity: claimed,
      write: () => core.store.transaction(checked.subject, work),
    });
  const defer = (): Promise<void> => write((store) => enqueue(store, { kind: "receive", arrival }));

  const forwarded = signer !== checked.actor;
  let body = arrival.body;
  if (!(await admit())) return;
  if (forwarded) {
    try {
      const verified = await core.steps.fetchFor({
        signer,
        fetch: () => core.steps.verifyForwarded({ document, forwarder: signer }),
      });
      if (verified !== document) body = JSON.stringify(verified);
      checked = checkActivity(core, normalize(verified));
    } catch (error) {
      if (deferred || isFinal(error)) throw error;
      return defer();
    }
    if (!(await admit())) return;
  }

  const object = await findObject(core, checked, {
    mayFetch: deferred,
    signer,
    inboxOwner,
  });
  if (object === NEEDS_FETCH) return defer();

  const { activity, type, actor } = checked;
  await write(async (store) => {
    const repeat = !(await core.steps.record({ store, activity }));
    // Anyone can replay what they were once sent, so only its actor can make an activity count twice.
    if (repeat && forwarded) return;
    const inbound = { store, activity, type, actor, object, context, repeat, local: false };
    const change = await applyInbound(core, inbound, inboxOwner);
    if (change && !repeat) await forward(core, change, body);
  });
}
