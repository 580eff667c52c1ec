import { WITHDRAWALS } from "../../activitypub/engine/inbox/admit.js";
import type { StepInput, Steps } from "../../activitypub/engine/steps.js";
import type { IncomingRequest } from "../../activitypub/engine/transport.js";
import { badSignature } from "../../activitypub/signatures/message.js";
import { readSignature } from "../../activitypub/signatures/request.js";
import { idOf } from "../../activitypub/vocabulary/values.js";
import { RELATIONSHIP_TYPES } from "../../activitypub/vocabulary/vocabulary.js";
import { KithError } from "../../base/errors.js";
import { parseUrl } from "../../base/text/domain.js";
import { type Queryable, statement } from "../../platform/database/database.js";
import type { Attempt, Verdict } from "../delivery/index.js";
import type { ModerationDeps } from "./context.js";
import { hostAction, isCutOff, isShunned, rulingFor } from "./domains/ruling.js";

// Nothing here is cached, so a decision holds in every process from the moment that it commits.

/** What a suspended member has queued and may no longer spread. */
const SPREADING = ["Create", "Announce", "Like", "Add"];

const selectSanctions = statement<{ uri: string }>()((query, { uri }) =>
  query.selectFrom("accounts").select(["suspended_by", "domain_policy"]).where("uri", "=", uri),
);

/** Has every way in and out obey domain rules and suspensions. */
export function controlTraffic(deps: ModerationDeps): void {
  const { db, federation, delivery, media } = deps;
  const { engine, fetchGates } = federation;

  engine.step("admit", async (input, next) => (await admits(deps, input)) && next(input));

  engine.step("authenticateServer", async (input, next) => {
    const { request } = input;
    const signer = await next(input).catch((error) => discreetly(deps, request, error));
    if (signer === undefined || request.method === "POST") return signer;
    const { action, suspended } = await sanctionsOn(deps, signer);
    if (action === "sever") throw severed();
    // It may read what anyone may.
    return action === "pause" || suspended ? undefined : signer;
  });

  delivery.policy.gates.push((attempt, on) => verdictOn(deps, attempt, on));
  fetchGates.push(async (url) => !isCutOff(await hostAction(deps, db, new URL(url).host)));

  media.refuseHosts(async (host) => {
    const ruling = await rulingFor(deps, db, { host, domain: host });
    return ruling.rejectMedia || isShunned(ruling);
  });
}

async function sanctionsOn(
  deps: ModerationDeps,
  actor: string,
  on: Queryable = deps.db,
): Promise<{ action: string | null; suspended: boolean }> {
  const [known] = await on.run(selectSanctions, { uri: actor });
  if (known) return { action: known.domain_policy, suspended: known.suspended_by === "admin" };
  return { action: await hostAction(deps, on, new URL(actor).host), suspended: false };
}

async function admits(
  deps: ModerationDeps,
  { activity, type, actor }: StepInput<Steps["admit"]>,
): Promise<boolean> {
  if (WITHDRAWALS.has(type)) return true;
  const { action, suspended } = await sanctionsOn(deps, actor);
  if (action === "sever") throw severed();
  // A Move would take the followers to an account that is not suspended.
  if (suspended && type === "Move") return false;
  if (RELATIONSHIP_TYPES.includes(type)) return true;
  if (action === "pause") return false;
  return !suspended || (type === "Update" && idOf(activity.object) === actor);
}

/** No key is fetched from a paused server. It is told only that, and so tries again later. */
async function discreetly(
  deps: ModerationDeps,
  request: IncomingRequest,
  error: unknown,
): Promise<never> {
  if (!(error instanceof KithError && error.code === "domain_blocked")) throw error;
  const key = parseUrl(readSignature(request, deps.clock.now())?.keyId ?? "");
  if (key && (await hostAction(deps, deps.db, key.host)) === "sever") throw error;
  throw badSignature("has a key that cannot be had");
}

async function verdictOn(
  deps: ModerationDeps,
  { sender, host, type }: Attempt,
  on: Queryable,
): Promise<Verdict> {
  const action = await hostAction(deps, on, host);
  if (action === "pause") return "hold";
  if (action === "sever") return WITHDRAWALS.has(type) ? "send" : "drop";
  return SPREADING.includes(type) && (await sanctionsOn(deps, sender, on)).suspended
    ? "drop"
    : "send";
}

function severed(): KithError {
  return new KithError(403, "domain_blocked", "This server does not federate with yours");
}
