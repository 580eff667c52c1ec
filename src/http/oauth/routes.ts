import type { Hono } from "hono";
import type { JsonObject } from "../../base/json.js";
import { SCOPES } from "../../features/auth/index.js";
import type { Config } from "../../platform/settings/config.js";
import { type AppRouteDeps, appRoutes } from "./apps.js";
import { type TokenRouteDeps, tokenRoutes } from "./token.js";

export type OAuthDeps = AppRouteDeps & TokenRouteDeps & { config: Pick<Config, "origin"> };

/** All of OAuth that an app calls. The page at /oauth/authorize is one of the web pages. */
export function oauthRoutes(app: Hono, deps: OAuthDeps): void {
  appRoutes(app, deps);
  tokenRoutes(app, deps);
  app.get("/.well-known/oauth-authorization-server", (c) => c.json(metadata(deps.config.origin)));
}

/** RFC 8414. */
function metadata(origin: string): JsonObject {
  return {
    issuer: `${origin}/`,
    authorization_endpoint: `${origin}/oauth/authorize`,
    token_endpoint: `${origin}/oauth/token`,
    revocation_endpoint: `${origin}/oauth/revoke`,
    app_registration_endpoint: `${origin}/api/v1/apps`,
    scopes_supported: [...SCOPES],
    response_types_supported: ["code"],
    response_modes_supported: ["query"],
    grant_types_supported: ["authorization_code", "client_credentials"],
    token_endpoint_auth_methods_supported: ["client_secret_basic", "client_secret_post"],
    code_challenge_methods_supported: ["S256"],
  };
}
