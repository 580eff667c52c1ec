import { KithError, notFound } from "../../../base/errors.js";
import { idOf, isHttpUrl } from "../../vocabulary/values.js";
import { acceptsActivity, isActivity } from "../../vocabulary/vocabulary.js";
import type { Core } from "../core.js";
import { isTombstone, mayRead } from "../documents.js";
import type { StepInput, StepOutput, Steps } from "../steps.js";
import type { Document } from "../store.js";
import { present, presentOpen, presentThread } from "./present.js";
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
      request: { method: request.method, url, headers: request.headers, original: request },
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
): Promise<Response | undefined> {
  const page = isFromBrowser(request) ? await core.steps.browse({ document }) : "document";
  if (page !== "document") return page === "app" ? undefined : page;

  const open = presentOpen(document);
  if (open && isTombstone(open))
    return documentResponse(request, open, { status: 410, private: false });
  // Checking a signature can take a fetch of ours, which the other server would check in turn.
  if (open && (!core.authorizedFetch || document.id === core.instanceActor))
    return documentResponse(request, open, { private: false });

  const viewer = await identify(core, request, url);
  const [shown] = await present(core, viewer, [document]);
  if (!shown) throw notFound("Document");
  return documentResponse(request, await presentThread(core, viewer, shown), {
    private: viewer !== undefined,
  });
}

function isFromBrowser(request: Request): boolean {
  const accept = request.headers.get("accept");
  return Boolean(accept?.includes("text/html")) && !acceptsActivity(accept);
}

export function redirectTo(page: string): Response {
  return new Response(null, { status: 302, headers: { location: new URL(page).href, vary: VARY } });
}

/** A browser goes to a document's page, or else to the app, which may have one at the same address. */
export async function defaultBrowse(
  core: Core,
  { document }: StepInput<Steps["browse"]>,
): Promise<StepOutput<Steps["browse"]>> {
  const page = idOf(document.url);
  // A client chooses an object's url, and must not be able to make us a redirector to elsewhere.
  if (!isHttpUrl(page) || page === document.id || !page.startsWith(`${core.origin}/`))
    return isActivity(document) ? "document" : "app";
  return (await mayRead(core, core.store, undefined, document)) ? redirectTo(page) : "document";
}
