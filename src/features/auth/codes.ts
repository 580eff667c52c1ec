import { MINUTE } from "../../base/clock.js";
import { KithError } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Platform } from "../../platform/platform.js";
import { type App, type Apps, requestedScopes } from "./apps.js";
import type { Scope } from "./scopes.js";
import { digest, newSecret } from "./secrets.js";
import { endTokens, issueToken } from "./tokens.js";

const CODE_LIFETIME = 10 * MINUTE;

export interface AuthorizationRequest {
  clientId: string;
  redirectUri: string;
  scope?: string;
  challenge?: string;
  challengeMethod?: string;
}

/** A request that has been checked, and can be put to the member. */
export interface Authorization {
  app: App;
  redirectUri: string;
  scopes: Scope[];
  challenge?: string;
}

export interface Exchange {
  code: string;
  redirectUri: string;
  verifier?: string;
}

/** OAuth's authorisation code grant (RFC 6749), with PKCE (RFC 7636). */
export interface Codes {
  check(request: AuthorizationRequest): Promise<Authorization>;
  issue(authorization: Authorization, accountId: Id): Promise<string>;
  /** A code works once. A second use suggests theft, and also ends the token from the first. */
  exchange(app: App, exchange: Exchange): Promise<{ token: string; scopes: string }>;
}

export function createCodes(platform: Platform, apps: Apps): Codes {
  const { db, clock } = platform;
  return {
    async check({ clientId, redirectUri, scope, challenge, challengeMethod }) {
      const app = await apps.findByClientId(clientId);
      if (!app) throw new KithError(400, "invalid_client", "No app has this client_id");
      if (!app.redirectUris.includes(redirectUri)) {
        throw invalidRequest("redirect_uri is not one that the app registered");
      }
      if (challenge || challengeMethod) {
        if (challengeMethod !== "S256") throw invalidRequest("code_challenge_method must be S256");
        if (!/^[\w-]{43}$/.test(challenge ?? "")) {
          throw invalidRequest("code_challenge must be a SHA-256 hash in unpadded base64url");
        }
      }
      return { app, redirectUri, scopes: requestedScopes(app, scope), challenge };
    },

    async issue({ app, redirectUri, scopes, challenge }, accountId) {
      const code = newSecret();
      const row = {
        hash: digest(code),
        account_id: accountId,
        app_id: app.id,
        redirect_uri: redirectUri,
        scopes: scopes.join(" "),
        challenge: challenge || null,
        expires_at: clock.now() + CODE_LIFETIME,
      };
      await db.transaction((tx) =>
        tx.query.insertInto("authorization_codes").values(row).execute(),
      );
      return code;
    },

    async exchange(app, { code, redirectUri, verifier }) {
      const hash = digest(code);
      const issued = await db.transaction(async (tx) => {
        await tx.lock(`code:${hash}`);
        const row = await tx.query
          .selectFrom("authorization_codes")
          .selectAll()
          .where("hash", "=", hash)
          .where("app_id", "=", app.id)
          .where("expires_at", ">", clock.now())
          .executeTakeFirst();
        if (!row) throw invalidGrant("code is unknown, has expired or belongs to another app");
        if (row.redirect_uri !== redirectUri) {
          throw invalidGrant("redirect_uri is not the one that the code was sent to");
        }
        // A verifier without a challenge is refused too: the challenge may have been stripped.
        if (row.challenge !== (verifier ? digest(verifier) : null)) {
          throw invalidGrant("code_verifier does not match the code_challenge");
        }
        if (row.token_id) {
          await endTokens(platform, tx, { id: row.token_id });
          return undefined;
        }
        const { scopes, account_id: accountId } = row;
        const token = await issueToken(platform, tx, { accountId, appId: app.id, scopes });
        const used = await tx.query
          .updateTable("authorization_codes")
          .set({ token_id: token.id })
          .where("hash", "=", hash)
          .returning("hash")
          .executeTakeFirst();
        // The account was signed out everywhere since the code was read.
        if (!used) throw invalidGrant("code has been withdrawn");
        return { token: token.secret, scopes };
      });
      if (!issued) throw invalidGrant("code has already been used");
      return issued;
    },
  };
}

export function invalidRequest(message: string): KithError {
  return new KithError(400, "invalid_request", message);
}

function invalidGrant(message: string): KithError {
  return new KithError(400, "invalid_grant", message);
}
