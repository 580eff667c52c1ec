import { hash } from "node:crypto";
import { type KithError, retryHeaders } from "../../../base/errors.js";
import type { JsonObject } from "../../../base/json.js";
import { memoize } from "../../../base/memo.js";
import { withoutBlindRecipients } from "../../vocabulary/addressing.js";
import { ACTIVITY_JSON, isActor, LD_JSON } from "../../vocabulary/vocabulary.js";
import { withContext } from "../context.js";
import type { Shown } from "./present.js";

export const VARY = "Accept, Authorization, Signature";

interface Presentation {
  status?: number;
  /** Made for one viewer, so no shared cache may keep it. */
  private: boolean;
  location?: string;
}

const serialized = memoize((document: JsonObject) => {
  const body = JSON.stringify(withContext(withoutBlindRecipients(document), isActor(document)));
  return { body, digest: hash("sha1", body, "base64url") };
});

export function documentResponse(request: Request, document: Shown, how: Presentation): Response {
  const { body, digest } = serialized(document);
  const accept = request.headers.get("accept") ?? "";
  const linkedData = accept.includes("application/ld+json") && !accept.includes(ACTIVITY_JSON);
  const etag = `"${digest}${linkedData ? "-ld" : ""}"`;
  const headers: Record<string, string> = {
    "content-type": linkedData ? LD_JSON : ACTIVITY_JSON,
    "cache-control": how.private ? "private, no-cache" : "no-cache",
    "access-control-allow-origin": "*",
    "access-control-expose-headers": "Location, ETag",
    "x-content-type-options": "nosniff",
    vary: VARY,
    etag,
  };
  if (how.location) headers.location = how.location;
  const unchanged =
    how.status === undefined && request.headers.get("if-none-match")?.includes(etag);
  if (unchanged) return new Response(null, { status: 304, headers });
  return new Response(request.method === "HEAD" ? null : body, {
    status: how.status ?? 200,
    headers,
  });
}

export function refusal(error: KithError, headers: Record<string, string> = {}): Response {
  return new Response(JSON.stringify({ error: error.message, code: error.code }), {
    status: error.status,
    headers: {
      "content-type": "application/json",
      "access-control-allow-origin": "*",
      vary: VARY,
      ...(error.status === 401 && { "www-authenticate": "Bearer, Signature" }),
      ...retryHeaders(error),
      ...headers,
    },
  });
}
