import { KithError } from "../../../base/errors.js";
import { isCollection } from "../../vocabulary/vocabulary.js";
import { findCollection } from "../collections.js";
import type { Core } from "../core.js";
import { isTombstone } from "../documents.js";
import { sharedInboxOf } from "../paths.js";
import { getOne } from "../store.js";
import { getDocument } from "./get.js";
import { getCollection } from "./get-collection.js";
import { postToInbox, postToOutbox } from "./post.js";
import { refusal } from "./respond.js";

/** Answers a request for one of the engine's documents or boxes; undefined for any other. */
export async function route(core: Core, request: Request): Promise<Response | undefined> {
  try {
    return await dispatch(core, request);
  } catch (error) {
    if (!(error instanceof KithError)) throw error;
    core.log?.debug(
      { code: error.code, reason: error.message, err: error.cause },
      "request refused",
    );
    return refusal(error);
  }
}

async function dispatch(core: Core, request: Request): Promise<Response | undefined> {
  // Ids come from the origin, never from the Host header.
  const url = core.origin + request.url.slice(request.url.indexOf("/", "https://".length));
  const id = url.split("?", 1)[0] ?? url;
  const reading = request.method === "GET" || request.method === "HEAD";

  if (id === sharedInboxOf(core)) {
    if (request.method === "POST" && core.serverToServer) return postToInbox(core, request, url);
    return notAllowed(request, core.serverToServer ? "POST" : "");
  }
  const document =
    request.method === "POST" && id.endsWith("box") ? undefined : await getOne(core.store, id);
  if (document && !isCollection(document)) {
    return reading ? getDocument(core, request, url, document) : notAllowed(request, "GET, HEAD");
  }

  const collection = await findCollection(core, core.store, id);
  if (!collection) return goneWithParent(core, id);
  if (reading) return getCollection(core, request, url, collection);
  const { name, owner } = collection;
  const postable =
    (name === "inbox" && core.serverToServer) || (name === "outbox" && core.clientToServer);
  if (request.method !== "POST" || !postable)
    return notAllowed(request, postable ? "GET, HEAD, POST" : "GET, HEAD");
  return name === "inbox"
    ? postToInbox(core, request, url, owner)
    : postToOutbox(core, request, owner);
}

async function goneWithParent(core: Core, id: string): Promise<undefined> {
  const parent = await getOne(core.store, id.slice(0, id.lastIndexOf("/")));
  if (parent && isTombstone(parent))
    throw new KithError(410, "gone", `${parent.id} has been deleted`);
  return undefined;
}

function notAllowed(request: Request, allow: string): Response {
  if (request.method !== "OPTIONS") {
    return refusal(
      new KithError(405, "method_not_allowed", `${request.method} is not allowed here`),
      { allow },
    );
  }
  const headers = {
    allow,
    "access-control-allow-origin": "*",
    "access-control-allow-methods": allow,
    "access-control-allow-headers": "Authorization, Content-Type, Accept, If-None-Match",
  };
  return new Response(null, { status: 204, headers });
}
