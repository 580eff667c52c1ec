import { normalize } from "../../activitystreams/normalize.js";
import { parseDocument } from "../../activitystreams/parse.js";
import { hasType, idOf } from "../../activitystreams/values.js";
import { isFinal, KithError } from "../../core/errors.js";
import type { JsonObject } from "../../core/json.js";
import type { Core } from "../core.js";
import { receive } from "../inbox/receive.js";
import { post } from "../outbox/post.js";
import { getOne } from "../store.js";
import { readBody } from "./body.js";
import { documentResponse } from "./respond.js";

const decoder = new TextDecoder();

export async function postToInbox(
  core: Core,
  request: Request,
  url: string,
  inboxOwner?: string,
): Promise<Response> {
  const body = await readBody(request);
  const document = parseDocument(body);
  const signer = await authenticate(
    core,
    { method: "POST", url, headers: request.headers, body },
    document,
  );
  if (signer !== undefined) {
    const context = await core.steps.context({ request });
    await receive(core, { body: decoder.decode(body), signer, inboxOwner, context }, { document });
  }
  return new Response(null, { status: 202 });
}

/** The signer; undefined when there is nothing to do and no way to tell. */
async function authenticate(
  core: Core,
  request: Parameters<Core["transport"]["verify"]>[0],
  document: JsonObject,
): Promise<string | undefined> {
  let signer: string | undefined;
  try {
    signer = await core.steps.authenticateServer({ request });
  } catch (error) {
    // A deleted actor's key is gone with it. Of one that we never knew there is nothing to remove.
    const actor = idOf(document.actor);
    const farewell = hasType(normalize(document), "Delete") && idOf(document.object) === actor;
    if (isFinal(error) && farewell && !(await getOne(core.store, actor))) return undefined;
    throw error;
  }
  if (signer === undefined)
    throw new KithError(401, "unsigned", "The request has no HTTP signature");
  return signer;
}

export async function postToOutbox(core: Core, request: Request, owner: string): Promise<Response> {
  const posted = parseDocument(await readBody(request));
  const actor = await core.steps.authenticateClient({ request, activity: normalize(posted) });
  if (actor === undefined)
    throw new KithError(401, "unauthenticated", "Posting needs the owner's credentials");
  if (actor !== owner)
    throw new KithError(403, "not_owner", "This outbox belongs to another actor");
  const activity = await post(core, actor, posted, await core.steps.context({ request }));
  return documentResponse(request, activity, { status: 201, private: true, location: activity.id });
}
