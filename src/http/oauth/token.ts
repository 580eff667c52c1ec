import type { Context, Handler, Hono } from "hono";
import { z } from "zod";
import { type Clock, SECOND } from "../../base/clock.js";
import { KithError } from "../../base/errors.js";
import type { JsonObject } from "../../base/json.js";
import { type App, type Auth, invalidRequest, requestedScopes } from "../../features/auth/index.js";
import { text } from "../requests/fields.js";
import { readParams } from "../requests/params.js";

export interface TokenRouteDeps {
  auth: Pick<Auth, "apps" | "codes" | "tokens">;
  clock: Clock;
}

const clientParams = z.object({ client_id: text.optional(), client_secret: text.optional() });
const revokeParams = clientParams.extend({ token: text });
const tokenParams = clientParams.extend({
  grant_type: text,
  code: text.optional(),
  redirect_uri: text.optional(),
  code_verifier: text.optional(),
  scope: text.optional(),
});

/** The errors of RFC 6749 that are ours too. Any other fault in a request is `invalid_request`. */
const OAUTH_ERRORS = [
  "invalid_client",
  "invalid_grant",
  "invalid_scope",
  "unauthorized_client",
  "unsupported_grant_type",
];

export function tokenRoutes(app: Hono, { auth, clock }: TokenRouteDeps): void {
  function authenticate(c: Context, params: z.output<typeof clientParams>): Promise<App> {
    const [id, secret] = basicCredentials(c) ?? [params.client_id, params.client_secret];
    return auth.apps.authenticate(id ?? "", secret ?? "");
  }

  async function grant(
    client: App,
    params: z.output<typeof tokenParams>,
  ): Promise<{ token: string; scopes: string }> {
    if (params.grant_type === "client_credentials") {
      const scopes = requestedScopes(client, params.scope).join(" ");
      return { token: await auth.tokens.create({ appId: client.id, scopes }), scopes };
    }
    if (params.grant_type !== "authorization_code") {
      const message = "grant_type must be authorization_code or client_credentials";
      throw new KithError(400, "unsupported_grant_type", message);
    }
    const { code, redirect_uri: redirectUri, code_verifier: verifier } = params;
    if (!code) throw invalidRequest("code is required");
    if (!redirectUri) throw invalidRequest("redirect_uri is required");
    return auth.codes.exchange(client, { code, redirectUri, verifier });
  }

  async function issue(c: Context): Promise<JsonObject> {
    const params = await readParams(c, tokenParams);
    const { token, scopes } = await grant(await authenticate(c, params), params);
    const createdAt = Math.floor(clock.now() / SECOND);
    return { access_token: token, token_type: "Bearer", scope: scopes, created_at: createdAt };
  }

  async function revoke(c: Context): Promise<JsonObject> {
    const params = await readParams(c, revokeParams);
    const client = await authenticate(c, params);
    await auth.tokens.revokeFor(client.id, params.token);
    return {};
  }

  app.post("/oauth/token", oauthEndpoint(issue));
  app.post("/oauth/revoke", oauthEndpoint(revoke));
}

/** OAuth has its own shape for errors, and nothing that it answers may be cached. */
function oauthEndpoint(answer: (c: Context) => Promise<JsonObject>): Handler {
  return async (c) => {
    c.header("cache-control", "no-store");
    try {
      return c.json(await answer(c));
    } catch (error) {
      if (!(error instanceof KithError) || error.status >= 500) throw error;
      if (error.status === 401) c.header("www-authenticate", 'Basic realm="OAuth"');
      const code = OAUTH_ERRORS.includes(error.code) ? error.code : "invalid_request";
      const status = error.status === 422 ? 400 : error.status;
      return c.json({ error: code, error_description: error.message }, status);
    }
  };
}

/** Ids and secrets are hexadecimal, so the form encoding that RFC 6749 adds changes nothing. */
function basicCredentials(c: Context): string[] | undefined {
  const encoded = c.req.header("authorization")?.match(/^basic +(\S+)/i)?.[1];
  return encoded ? Buffer.from(encoded, "base64").toString().split(":") : undefined;
}
