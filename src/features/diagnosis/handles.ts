import type { Get } from "../../activitypub/transport/documents.js";
import { download } from "../../activitypub/transport/download.js";
import { lookUpHandle } from "../../activitypub/transport/webfinger.js";
import { messageOf } from "../../base/errors.js";
import { hasOwnHandleDomain } from "../../platform/settings/own-domain.js";
import { instanceActorOf } from "../federation/index.js";
import { type Finding, findingsOn } from "./finding.js";
import { PATIENCE, type Site } from "./origin.js";

const { ok, warning, failed } = findingsOn("handles");

/** Asks the handle domain for the server's own actor, as another server would for a member. */
export async function* checkHandleDomain(
  { config, network }: Site,
  configured?: string,
): AsyncGenerator<Finding, void> {
  const { origin, handleDomain } = config;
  if (configured !== undefined && configured !== handleDomain) {
    yield failed(
      `KITH_HANDLE_DOMAIN is ${configured}, but the database's handles are at ${handleDomain}`,
      `If there is no account yet, restart the server. Otherwise set KITH_HANDLE_DOMAIN=${handleDomain}.`,
    );
    return;
  }
  if (!hasOwnHandleDomain(config)) return;
  const remedy = `Have ${handleDomain} redirect /.well-known/webfinger, with its query string, to ${origin}/.well-known/webfinger. Do the same for host-meta and nodeinfo.`;
  let byHostMeta = false;
  const get: Get = (url, accept) => {
    byHostMeta ||= url.endsWith("/host-meta");
    return download(network, url, { accept, maxBytes: 2 ** 20, timeout: PATIENCE });
  };
  try {
    const handle = `${new URL(origin).hostname}@${handleDomain}`;
    const { actorId } = await lookUpHandle(get, handle, origin.startsWith("http:"));
    if (actorId !== instanceActorOf(origin)) throw new Error(`it names ${actorId}`);
  } catch (error) {
    yield failed(
      `Other servers cannot find handles at ${handleDomain}: ${messageOf(error)}`,
      remedy,
    );
    return;
  }
  yield byHostMeta
    ? warning(`Only host-meta leads here from ${handleDomain}, and not all servers read it`, remedy)
    : ok(`Handles at ${handleDomain} lead to ${origin}`);
}
