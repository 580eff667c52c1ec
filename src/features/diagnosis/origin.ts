import { checkPublicUrl } from "../../activitypub/transport/guard.js";
import type { Network, NetworkResponse } from "../../activitypub/transport/network.js";
import { parseDocument } from "../../activitypub/vocabulary/parse.js";
import { ACTIVITY_JSON } from "../../activitypub/vocabulary/vocabulary.js";
import { readWebFinger } from "../../activitypub/vocabulary/webfinger.js";
import { SECOND } from "../../base/clock.js";
import { messageOf } from "../../base/errors.js";
import type { JsonObject } from "../../base/json.js";
import type { Config } from "../../platform/settings/config.js";
import { instanceActorOf } from "../federation/index.js";
import { type Finding, findingsOn } from "./finding.js";
import { PROBE_PATH, type Probe } from "./probe.js";

/** This installation, as it is seen from outside. */
export interface Site {
  config: Config;
  network: Network;
  secret: string;
}

export const PATIENCE: number = 10 * SECOND;

export function sendProbe(
  { config, network, secret }: Site,
  body?: Uint8Array,
): Promise<NetworkResponse> {
  const headers = { authorization: `Bearer ${secret}` };
  const url = config.origin + PROBE_PATH;
  return network.request({ url, method: "POST", headers, body, timeout: PATIENCE });
}

/** Returns what the server saw of a request, if the origin leads to this installation. */
export async function* checkOrigin(
  site: Site,
  configured?: string,
): AsyncGenerator<Finding, Probe | undefined> {
  const { ok, warning, failed } = findingsOn("origin");
  const { origin, host, port, tls } = site.config;
  if (configured !== undefined && configured !== origin) {
    const text = `KITH_ORIGIN is ${configured}, but the database belongs to ${origin}`;
    yield failed(text, `Set KITH_ORIGIN=${origin}. Other servers know the accounts by it.`);
    return undefined;
  }
  let probe: Probe;
  try {
    probe = readProbe(await sendProbe(site));
  } catch (error) {
    const way = tls
      ? `no firewall keeps it from port ${port}`
      : `the proxy passes every path, with its headers, to ${host}:${port}`;
    yield failed(
      `${origin} does not lead to this installation: ${messageOf(error)}`,
      `Check that \`kith serve\` runs on this database, that DNS and the certificate are right for ${new URL(origin).hostname}, and that ${way}.`,
    );
    return undefined;
  }
  yield isPublic(origin)
    ? ok(`${origin} leads to this installation`)
    : warning(
        `${origin} leads to this installation, but other servers need a public https address`,
        "That is fine for trying Kith out. To federate, start an empty database with KITH_ORIGIN=https://your.domain, and KITH_TLS=auto or a proxy that has a certificate.",
      );
  return probe;
}

function readProbe(response: NetworkResponse): Probe {
  if (response.status === 401) {
    throw new Error("another installation answered, or the Authorization header was dropped");
  }
  const probe = readJson(response);
  if (typeof probe.time !== "number") throw new Error("something other than Kith answered");
  return probe as unknown as Probe;
}

function readJson({ status, headers, body }: NetworkResponse): JsonObject {
  const location = headers.get("location");
  if (location) throw new Error(`it redirects to ${location}`);
  if (status !== 200) throw new Error(`the answer was ${status}`);
  if (!headers.get("content-type")?.includes("json")) throw new Error("the answer was not JSON");
  return parseDocument(body);
}

function isPublic(origin: string): boolean {
  try {
    checkPublicUrl(new URL(origin));
    return new URL(origin).hostname !== "localhost";
  } catch {
    return false;
  }
}

/** Finds the server's own actor, the way that another server finds an account. */
export async function checkWebFinger({ config, network }: Site): Promise<Finding> {
  const { ok, failed } = findingsOn("webfinger");
  const { host, hostname } = new URL(config.origin);
  const [handle, actor] = [`${hostname}@${host}`, instanceActorOf(config.origin)];
  const get = async (url: string, accept: string): Promise<JsonObject> =>
    readJson(await network.request({ url, method: "GET", headers: { accept }, timeout: PATIENCE }));
  let url = `${config.origin}/.well-known/webfinger?resource=acct:${handle}`;
  try {
    const answer = readWebFinger(await get(url, "application/jrd+json"));
    if (answer.actor !== actor) throw new Error(`it does not name ${actor}`);
    url = actor;
    if ((await get(url, ACTIVITY_JSON)).id !== actor) throw new Error("it is another document");
    return ok(`${handle} resolves to ${actor}`);
  } catch (error) {
    return failed(
      `Other servers cannot find accounts here. At ${url}, ${messageOf(error)}`,
      "Have the proxy pass /.well-known/ and /actor to Kith, with the query string and the Accept header. A rule for certificates should match only /.well-known/acme-challenge/.",
    );
  }
}
