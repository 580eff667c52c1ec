import { request as httpRequest } from "node:http";
import { request as httpsRequest } from "node:https";
import { type Finding, findingsOn } from "./finding.js";
import { PATIENCE, type Site, sendProbe } from "./origin.js";
import { PROBE_PATH, type Probe } from "./probe.js";

const { ok, warning } = findingsOn("proxy");
/** Over nginx's default limit, and the size of an ordinary photograph. */
const UPLOAD_MB = 4;

export async function* checkProxy(site: Site, probe: Probe): AsyncGenerator<Finding, void> {
  const proxied = probe.proxied || (site.config.origin.startsWith("https:") && !probe.encrypted);
  const faults = [
    proxied && checkAddresses(probe),
    await checkUploads(site),
    await checkWebSockets(site),
  ].filter((fault) => !!fault);
  if (faults.length > 0) return yield* faults;
  yield ok(
    proxied
      ? `It passes client addresses, WebSockets and an upload of ${UPLOAD_MB} MB`
      : "Requests reach Kith with no sign of a proxy",
  );
}

function checkAddresses({ forwardedFor, peer }: Probe): Finding | undefined {
  if (forwardedFor === "believed") return undefined;
  const effect = "so all visitors share one rate limit and one sign-in throttle";
  const trust = `KITH_TRUSTED_PROXIES=${peer}`;
  return forwardedFor === "absent"
    ? warning(`It sends no X-Forwarded-For, ${effect}`, `Have it send that, and set ${trust}.`)
    : warning(`Its X-Forwarded-For is not trusted, ${effect}`, `Set ${trust} and restart.`);
}

async function checkUploads(site: Site): Promise<Finding | undefined> {
  const answer = await sendProbe(site, new Uint8Array(UPLOAD_MB * 2 ** 20)).catch(() => undefined);
  if (answer?.status === 200) return undefined;
  return warning(
    `It does not pass an upload of ${UPLOAD_MB} MB`,
    "Raise its limit on request bodies. In nginx: client_max_body_size 100m.",
  );
}

/** Kith treats a request to upgrade apart, so the probe answers only if that header was lost. */
async function checkWebSockets({ config, secret }: Site): Promise<Finding | undefined> {
  const send = config.origin.startsWith("https:") ? httpsRequest : httpRequest;
  const headers = {
    authorization: `Bearer ${secret}`,
    connection: "upgrade",
    upgrade: "websocket",
  };
  const options = { headers, agent: false, signal: AbortSignal.timeout(PATIENCE) };
  const status = await new Promise((resolve) => {
    send(config.origin + PROBE_PATH, options, (response) => resolve(response.destroy().statusCode))
      .on("error", () => resolve(undefined))
      .end();
  });
  if (status === 404) return undefined;
  return warning(
    "It does not pass WebSockets, so apps get no live updates",
    "Have it pass the Upgrade and Connection headers on every path, over HTTP/1.1.",
  );
}
