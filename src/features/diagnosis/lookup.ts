import { parsePublicKey } from "../../activitypub/signatures/keys.js";
import { RemoteError } from "../../activitypub/transport/errors.js";
import {
  createHttpTransport,
  type HttpTransport,
} from "../../activitypub/transport/http-transport.js";
import type { Network } from "../../activitypub/transport/network.js";
import { type Actor, readActor } from "../../activitypub/vocabulary/actor.js";
import { isHttpUrl, typeOf } from "../../activitypub/vocabulary/values.js";
import { isActor } from "../../activitypub/vocabulary/vocabulary.js";
import { invalid, KithError } from "../../base/errors.js";
import { trimPasted } from "../../base/text/excerpt.js";
import { parseHandle } from "../../base/text/handle.js";
import { claimOf } from "../accounts/index.js";
import type { DiagnosisDeps } from "./context.js";
import { type Finding, findingsOn } from "./finding.js";

export type Report = (finding: Finding) => void;

const RETYPE = "Give a handle like name@example.org, or the URL of a profile.";
const PRIVATE = "To reach private addresses or plain http, set KITH_ALLOW_PRIVATE_NETWORK=true.";
const REMEDIES: Record<string, string> = {
  invalid_handle: RETYPE,
  invalid_url: RETYPE,
  invalid: RETYPE,
  domain_blocked: "An admin has blocked that server. Lift the block to reach it.",
  private_address: PRIVATE,
  insecure_url: PRIVATE,
  remote_not_found: "Check the spelling. The account may have been renamed or removed.",
  remote_gone: "The account has been deleted, and cannot be followed.",
  remote_unreachable: "That server is down, or this machine's DNS or firewall is in the way.",
};
const REFUSED =
  "That server has blocked this one, or cannot fetch its key: `kith doctor` checks that.";
const THEIRS = "The fault seems to be that server's. Try later, or tell its admin.";

/** Resolves an account afresh, with no cache and storing nothing, and reports each step. */
export async function lookUp(deps: DiagnosisDeps, address: string, report: Report): Promise<void> {
  const transport = tracedTransport(deps, report);
  let step = "address";
  const done = (text: string): void => report(findingsOn(step).ok(text));
  try {
    let url = trimPasted(address);
    const handle = isHttpUrl(url) ? undefined : fullHandle(url, deps.config.handleDomain);
    const known = await deps.accounts.find(handle ?? url);
    done(`${handle ?? url} is ${known ? `known here as account ${known.id}` : "not known here"}`);
    if (handle) {
      step = "webfinger";
      url = (await transport.webfinger(handle)).actorId;
      done(`${handle} is ${url}`);
    }
    step = "actor";
    const document = await transport.fetch(url);
    if (!isActor(document)) throw invalid(`${url} is no account: its type is ${typeOf(document)}`);
    const actor = readActor(document);
    done(describe(actor));
    report(checkKeys(actor));
    report(await checkHandle(transport, actor));
  } catch (error) {
    if (!(error instanceof KithError)) throw error;
    const refused = error instanceof RemoteError && [401, 403].includes(error.remoteStatus ?? 0);
    const remedy = refused ? REFUSED : (REMEDIES[error.code] ?? THEIRS);
    report(findingsOn(step).failed(error.message, remedy));
  }
}

function fullHandle(text: string, ownDomain: string): string {
  const { username, domain = ownDomain } = parseHandle(text);
  return `${username}@${domain}`;
}

/** Signs, guards and blocks as the server's own does. */
function tracedTransport(deps: DiagnosisDeps, report: Report): HttpTransport {
  const { config, clock, network, federation } = deps;
  const { ok } = findingsOn("request");
  const request: Network["request"] = async (sent) => {
    const started = performance.now();
    const line = `GET ${sent.url}${sent.headers.signature ? " (signed)" : ""}`;
    let answer = "no answer";
    let level: Finding["level"] = "warning";
    try {
      const response = await network.request(sent);
      answer = `${response.status} ${response.headers.get("content-type") ?? ""}`.trim();
      if (response.status < 400) level = "ok";
      return response;
    } finally {
      report({ ...ok(`${line}: ${answer}, ${Math.round(performance.now() - started)} ms`), level });
    }
  };
  return createHttpTransport({
    keys: federation.keys.of,
    defaultActor: federation.instanceActor,
    allowPrivateNetwork: config.allowPrivateNetwork,
    network: { ...network, request },
    clock,
    async allows(url) {
      const verdicts = await Promise.all(federation.fetchGates.map((gate) => gate(url)));
      return verdicts.every(Boolean);
    },
  });
}

function describe({ id, type, inbox, sharedInbox, locked, suspended, movedTo }: Actor): string {
  const facts = [
    `${type} ${id}`,
    `inbox ${inbox}`,
    sharedInbox && `shared inbox ${sharedInbox}`,
    locked && "approves followers",
    suspended && "suspended",
    movedTo && `moved to ${movedTo}`,
  ];
  return facts.filter(Boolean).join(", ");
}

function checkKeys({ publicKeys, multikeys }: Actor): Finding {
  const { ok, warning } = findingsOn("key");
  const usable = [
    ...publicKeys.filter(({ pem }) => parsePublicKey(pem)),
    ...multikeys.filter(({ multibase }) => parsePublicKey(multibase)),
  ];
  if (usable.length > 0) return ok(usable.map(({ id }) => id).join(", "));
  return warning(
    "Its document holds no usable public key",
    "Unless it serves one apart, what it sends cannot be verified. Tell its admin.",
  );
}

/** A handle is shown only if its domain says that it is this actor's. */
async function checkHandle(transport: HttpTransport, actor: Actor): Promise<Finding> {
  const { ok, warning } = findingsOn("handle");
  const remedy = "It can be followed by its URL, and is shown under a placeholder name.";
  const claim = claimOf(actor);
  if (!claim) return warning("It claims no handle", remedy);
  try {
    const { actorId, namesakeId, subject } = await transport.webfinger(claim);
    if (namesakeId === actor.id)
      return ok(`WebFinger confirms ${claim}, which it shares with ${actorId}`);
    if (actorId !== actor.id) return warning(`It claims ${claim}, which is ${actorId}`, remedy);
    const alias = subject.toLowerCase() === claim.toLowerCase() ? "" : `, and prefers ${subject}`;
    return ok(`WebFinger confirms ${claim}${alias}`);
  } catch (error) {
    if (!(error instanceof KithError)) throw error;
    return warning(`It claims ${claim}, which is not confirmed: ${error.message}`, remedy);
  }
}
