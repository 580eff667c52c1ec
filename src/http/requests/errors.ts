import { KithError, retryHeaders } from "../../base/errors.js";
import type { Logger } from "../../base/log.js";

/** What the caller may be told of a failure. Anything unexpected goes to the log instead. */
export function publicError(error: unknown, log: Logger): KithError {
  if (error instanceof KithError && error.status !== 500) {
    if (error.cause) log.debug({ err: error }, "Request refused");
    return error;
  }
  log.error({ err: error }, "Request failed");
  return new KithError(500, "internal_error", "Something went wrong on the server");
}

export function errorResponse(error: unknown, log: Logger): Response {
  const problem = publicError(error, log);
  const { status, code, message } = problem;
  const headers: Record<string, string> = {
    "content-type": "application/json",
    ...retryHeaders(problem),
  };
  if (status === 401) headers["www-authenticate"] = "Bearer";
  return new Response(JSON.stringify({ error: message, code }), { status, headers });
}
