import { hasType, idOf, isHttpUrl } from "../../activitystreams/values.js";
import { acceptsActivity, isActor } from "../../activitystreams/vocabulary.js";
import { KithError, notFound } from "../../core/errors.js";
import type { Core } from "../core.js";
import { isTombstone, mayRead } from "../documents.js";
import type { Document } from "../store.js";
import { documentResponse, VARY } from "./respond.js";

/** Who is asking, by token or by signature. */
export async function identify(
  core: Core,
  request: Request,
  url: string,
): Promise<string | undefined> {
  const client = await core.steps.authenticateClient({ request });
  if (client !== undefined) return client;
  let signer: string | undefined;
  try {
    signer = await core.steps.authenticateServer({
      request: { method: request.method, url, headers: request.headers },
    });
  } catch (error) {
    // What anyone may read is not kept from a server whose key cannot be had.
    if (core.authorizedFetch || !(error instanceof KithError) || error.status === 403) throw error;
  }
  if (signer === undefined && core.authorizedFetch) {
    throw new KithError(
      401,
      "unsigned",
      "This server answers only requests that are signed or carry a token",
    );
  }
  return signer;
}

export async function getDocument(
  core: Core,
  request: Request,
  url: string,
  document: Document,
): Promise<Response> {
  const page = await pageFor(core, request, document);
  if (page) return new Response(null, { status: 302, headers: { location: page, vary: VARY } });

  // Checking a signature can take a fetch of ours, which the other server would check in turn.
  const open = isActor(document) && (!core.authorizedFetch || document.id === core.instanceActor);
  if (open) return documentResponse(request, document, { private: false });
  if (isTombstone(document))
    return documentResponse(request, bareTombstone(document), { status: 410, private: false });

  const viewer = await identify(core, request, url);
  const [shown] = await present(core, viewer, [document]);
  if (!shown) throw notFound("Document");
  return documentResponse(request, shown, { private: viewer !== undefined });
}

/** Where to send a browser. */
async function pageFor(
  core: Core,
  request: Request,
  document: Document,
): Promise<string | undefined> {
  const accept = request.headers.get("accept");
  if (!accept?.includes("text/html") || acceptsActivity(accept)) return undefined;
  const page = idOf(document.url);
  // A client chooses an object's url, and must not be able to make us a redirector to elsewhere.
  if (!isHttpUrl(page) || page === document.id || !page.startsWith(`${core.origin}/`))
    return undefined;
  return (await mayRead(core, core.store, undefined, document)) ? new URL(page).href : undefined;
}

/** The documents that the viewer may read, each Create and Update with its object as it is now. */
export async function present(
  core: Core,
  viewer: string | undefined,
  documents: Document[],
): Promise<Document[]> {
  const { store, steps } = core;
  const readable = await steps.readable({ store, viewer, documents });
  const embeds = (document: Document): boolean => hasType(document, "Create", "Update");
  const objects = await store.get(
    readable.filter(embeds).flatMap(({ object }) => idOf(object) ?? []),
  );
  const shown = new Map<string | undefined, Document>();
  for (const object of await steps.readable({ store, viewer, documents: objects }))
    shown.set(object.id, object);
  for (const object of objects.filter(isTombstone)) shown.set(object.id, bareTombstone(object));
  return readable.flatMap((document) => {
    if (isTombstone(document)) return bareTombstone(document);
    if (!embeds(document)) return document;
    const object = shown.get(idOf(document.object));
    return object ? { ...document, object, proof: undefined } : [];
  });
}

function bareTombstone({ id, type, formerType, deleted }: Document): Document {
  return { id, type, formerType, deleted };
}
