import { KithError } from "../../base/errors.js";
import { parseHandle, tryParseHandle } from "../../base/text/handle.js";
import { readWebFinger } from "../vocabulary/webfinger.js";
import { type Get, parseResponse } from "./documents.js";
import type { Download } from "./download.js";
import { RemoteError } from "./errors.js";

export interface WebFingerAnswer {
  /** The `name@domain` that the server prefers. It is only a claim if the domain is another. */
  subject: string;
  actorId: string;
  /** A second actor of that name. */
  namesakeId?: string;
  /** The page for following someone from that account, with `{uri}` standing for them. */
  subscribeTemplate?: string;
}

const JRD = "application/jrd+json, application/json";
/** A port, an IP address or localhost: most likely a server under development. */
const LOOKS_LOCAL = /[\d\]]$|(?:^|\.)localhost$/;
const LRDD_TEMPLATE = /template=["']([^"'<>{]{1,500}\{uri\}[^"'<>]{0,500})["']/;

export async function lookUpHandle(
  get: Get,
  handle: string,
  allowHttp: boolean,
): Promise<WebFingerAnswer> {
  const { username, domain } = parseHandle(handle);
  if (!domain) throw new KithError(422, "invalid_handle", "The address needs a domain");
  const asked = `${username}@${domain}`;
  const [scheme, otherScheme] =
    allowHttp && LOOKS_LOCAL.test(domain) ? ["http", "https"] : ["https", "http"];

  const response = await ask(get, `${scheme}://${domain}`, asked).catch((error: unknown) => {
    const unreachable = error instanceof RemoteError && error.code === "remote_unreachable";
    if (!allowHttp || !unreachable) throw error;
    return ask(get, `${otherScheme}://${domain}`, asked);
  });
  const { subject, actor, namesake, subscribeTemplate } = readWebFinger(parseResponse(response));
  if (!actor) throw new RemoteError(404, "remote_not_found", `${asked} has no ActivityPub actor`);
  const preferred = tryParseHandle(subject ?? "");
  return {
    subject: preferred?.domain ? `${preferred.username}@${preferred.domain}` : asked,
    actorId: actor,
    namesakeId: namesake,
    subscribeTemplate,
  };
}

/** A domain that lends its name to a server elsewhere may say so only in its host-meta. */
async function ask(get: Get, origin: string, handle: string): Promise<Download> {
  const resource = encodeURIComponent(`acct:${handle}`);
  const usual = `${origin}/.well-known/webfinger?resource=${resource}`;
  try {
    return await get(usual, JRD);
  } catch (error) {
    if (!(error instanceof RemoteError) || error.status !== 404) throw error;
    const template = await lrddTemplate(get, origin);
    const delegated = template?.replaceAll("&amp;", "&").replace("{uri}", resource);
    if (!delegated || delegated === usual) throw error;
    return get(delegated, JRD);
  }
}

async function lrddTemplate(get: Get, origin: string): Promise<string | undefined> {
  const hostMeta = await get(`${origin}/.well-known/host-meta`, "application/xrd+xml").catch(
    () => undefined,
  );
  return LRDD_TEMPLATE.exec(new TextDecoder().decode(hostMeta?.body))?.[1];
}
