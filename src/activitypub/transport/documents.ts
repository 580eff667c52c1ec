import type { JsonObject } from "../../base/json.js";
import { httpIdOf } from "../vocabulary/fields.js";
import { normalize } from "../vocabulary/normalize.js";
import { parseRemoteDocument } from "../vocabulary/parse.js";
import { sameOrigin } from "../vocabulary/values.js";
import { ACTIVITY_JSON, isActivityMediaType, LD_JSON } from "../vocabulary/vocabulary.js";
import { alternateOf } from "./alternate.js";
import type { Download } from "./download.js";
import { RemoteError } from "./errors.js";
import { parseHttpUrl } from "./guard.js";

export type Get = (url: string, accept: string) => Promise<Download>;

const ACCEPT = `${ACTIVITY_JSON}, ${LD_JSON}`;

/** An ActivityPub document, as received, whose id belongs to the origin that served it. */
export async function fetchDocument(get: Get, url: string): Promise<JsonObject> {
  let response = await get(url, ACCEPT);
  const alternate = isActivityPub(response) ? undefined : alternateOf(response);
  if (alternate) response = await get(parseHttpUrl(alternate, response.url).href, ACCEPT);

  let { document, id } = readDocument(response);
  if (!sameOrigin(id, response.url)) {
    response = await get(id, ACCEPT);
    ({ document, id } = readDocument(response));
  }
  if (sameOrigin(id, response.url)) return document;
  throw unusable(response.url, "foreign_document", "a document that belongs to another server");
}

export function parseResponse({ url, body }: Download): JsonObject {
  try {
    return parseRemoteDocument(body);
  } catch (cause) {
    throw unusable(url, "remote_malformed", "a malformed document", cause);
  }
}

export function unusable(url: string, code: string, what: string, cause?: unknown): RemoteError {
  return new RemoteError(502, code, `${new URL(url).host} sent ${what}`, { cause });
}

function isActivityPub(response: Download): boolean {
  return isActivityMediaType(response.headers.get("content-type"));
}

function readDocument(response: Download): { document: JsonObject; id: string } {
  if (!isActivityPub(response)) {
    throw unusable(response.url, "not_activitypub", "something that is not ActivityPub");
  }
  const document = parseResponse(response);
  const { id } = normalize(document);
  if (typeof id === "string" && httpIdOf(id)) return { document, id };
  throw unusable(response.url, "remote_malformed", "a document without an HTTP id");
}
