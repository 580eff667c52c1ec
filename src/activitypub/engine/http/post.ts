import { isFinal, KithError } from "../../../base/errors.js";
import type { JsonObject } from "../../../base/json.js";
import { normalize } from "../../vocabulary/normalize.js";
import { parseDocument, parseRemoteDocument } from "../../vocabulary/parse.js";
import { idOf } from "../../vocabulary/values.js";
import type { Core } from "../core.js";
import { isFarewell } from "../inbox/check.js";
import { receive } from "../inbox/receive.js";
import { post } from "../outbox/post.js";
import { asActivity } from "../outbox/prepare.js";
import { partsOf } from "../parts.js";
import { getOne } from "../store.js";
import { readBody } from "./body.js";
import { presentPosted } from "./present.js";
import { documentResponse } from "./respond.js";

const decoder = new TextDecoder();

export async function postToInbox(
  core: Core,
  request: Request,
  url: string,
  inboxOwner?: string,
): Promise<Response> {
  const body = await readBody(request);
  const document = parseRemoteDocument(body);
  const activity = normalize(document);
  const signed = { method: "POST", url, headers: request.headers, body, original: request };
  const signer = await authenticate(core, signed, activity);
  if (signer !== undefined) {
    await core.steps.screen({ box: "inbox", request, actor: signer, activity, bytes: body.length });
    const context = await core.steps.context({ request });
    await receive(core, { body: decoder.decode(body), signer, inboxOwner, context }, { document });
  }
  return new Response(null, { status: 202 });
}

/** The signer; undefined when there is nothing to do and no way to tell. */
async function authenticate(
  core: Core,
  request: Parameters<Core["transport"]["verify"]>[0],
  activity: JsonObject,
): Promise<string | undefined> {
  let signer: string | undefined;
  try {
    signer = await core.steps.authenticateServer({ request });
  } catch (error) {
    // A deleted actor's key is gone with it. Of one that we never knew there is nothing to remove.
    const farewell = isFinal(error) && isFarewell(activity);
    if (farewell && !(await getOne(core.store, idOf(activity.actor)))) return undefined;
    throw error;
  }
  if (signer === undefined)
    throw new KithError(401, "unsigned", "The request has no HTTP signature");
  return signer;
}

export async function postToOutbox(core: Core, request: Request, owner: string): Promise<Response> {
  const body = await readBody(request);
  const posted = parseDocument(body);
  // Each part may need another scope, and counts by itself.
  const parts = await partsOf(core.store, normalize(posted));
  for (const activity of parts) {
    const actor = await core.steps.authenticateClient({ request, activity });
    if (actor === undefined)
      throw new KithError(401, "unauthenticated", "Posting needs the owner's credentials");
    if (actor !== owner)
      throw new KithError(403, "not_owner", "This outbox belongs to another actor");
    const bytes = body.length;
    await core.steps.screen({
      box: "outbox",
      request,
      actor,
      activity: asActivity(activity),
      bytes,
    });
  }
  const activity = await post(core, owner, posted, {
    context: await core.steps.context({ request }),
  });
  const shown = await presentPosted(core, owner, activity);
  return documentResponse(request, shown, { status: 201, private: true, location: activity.id });
}
