import { z } from "zod";
import { KithError } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import {
  type Auth,
  type Authorization,
  invalidRequest,
  OUT_OF_BAND,
} from "../../features/auth/index.js";

const MAX_STATE_LENGTH = 2000;

const optional = z.string("must be text").optional();

/** The parameters of /oauth/authorize, for `readParams`. */
export const authorizeParams = z.object({
  response_type: optional,
  response_mode: optional,
  client_id: optional,
  redirect_uri: optional,
  scope: optional,
  state: optional,
  code_challenge: optional,
  code_challenge_method: optional,
});

export type AuthorizeParams = z.output<typeof authorizeParams>;

/** What the consent page shows: `app`, `scopes` and `redirectUri`. */
export interface ConsentRequest extends Authorization {
  state?: string;
  /** The parameters for the consent form to send back, as hidden fields. */
  fields: Record<string, string>;
}

export type ConsentOutcome =
  | { kind: "redirect"; url: string }
  /** For an app without a redirect: show the code to copy, or say that nothing was granted. */
  | { kind: "code"; code: string }
  | { kind: "denied" };

/**
 * Call it both to show the consent page and when the form comes back. Show what it throws, and do
 * not redirect: anyone can register an app, so that would send visitors anywhere without asking.
 */
export async function checkAuthorization(
  auth: Pick<Auth, "codes">,
  params: AuthorizeParams,
): Promise<ConsentRequest> {
  if (params.response_type !== "code") {
    throw new KithError(400, "unsupported_response_type", "response_type must be code");
  }
  if (params.response_mode && params.response_mode !== "query") {
    throw invalidRequest("response_mode must be query");
  }
  const { client_id: clientId, redirect_uri: redirectUri, state } = params;
  if (!clientId) throw invalidRequest("client_id is required");
  if (!redirectUri) throw invalidRequest("redirect_uri is required");
  if (state && state.length > MAX_STATE_LENGTH) {
    throw invalidRequest(`state is longer than the limit of ${MAX_STATE_LENGTH} characters`);
  }
  const authorization = await auth.codes.check({
    clientId,
    redirectUri,
    scope: params.scope,
    challenge: params.code_challenge,
    challengeMethod: params.code_challenge_method,
  });
  const fields: Record<string, string> = {};
  for (const name of authorizeParams.keyof().options) {
    if (params[name]) fields[name] = params[name];
  }
  return { ...authorization, state, fields };
}

/** The caller has checked that the decision is the signed-in member's own. */
export async function decideAuthorization(
  auth: Pick<Auth, "codes">,
  request: ConsentRequest,
  { accountId, approved }: { accountId: Id; approved: boolean },
): Promise<ConsentOutcome> {
  const code = approved ? await auth.codes.issue(request, accountId) : undefined;
  if (request.redirectUri === OUT_OF_BAND) {
    return code ? { kind: "code", code } : { kind: "denied" };
  }
  const url = new URL(request.redirectUri);
  const answer = code ? `code=${code}` : "error=access_denied";
  const state = request.state && `state=${encodeURIComponent(request.state)}`;
  // Not `searchParams`, which would rewrite the query that the app registered.
  url.search = [url.search, answer, state].filter(Boolean).join("&");
  return { kind: "redirect", url: url.href };
}
