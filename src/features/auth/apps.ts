import { invalid, KithError } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import { parseUrl } from "../../base/text/domain.js";
import { isLongerThan } from "../../base/text/words.js";
import { toJson } from "../../platform/database/columns.js";
import type { Queryable } from "../../platform/database/database.js";
import type { Platform } from "../../platform/platform.js";
import { allows, parseScopes, type Scope } from "./scopes.js";
import { digest, newSecret, sameSecret } from "./secrets.js";

/** The redirect of an app that has none: the member is shown the code, to copy. */
export const OUT_OF_BAND = "urn:ietf:wg:oauth:2.0:oob";

const MAX_NAME_LENGTH = 60;
const MAX_URL_LENGTH = 2000;
const MAX_REDIRECT_URIS = 20;
/** Schemes whose content a browser would run or show itself, rather than hand to an app. */
const FORBIDDEN_SCHEMES = ["javascript:", "vbscript:", "data:", "blob:", "file:", "about:"];

export interface App {
  id: Id;
  clientId: string;
  name: string;
  website: string | null;
  redirectUris: string[];
  scopes: string[];
}

export interface NewApp {
  name: string;
  redirectUris: string[];
  /** Separated by spaces; `read` if absent. */
  scopes?: string;
  website?: string;
}

export interface Apps {
  /** The secret cannot be read again. */
  register(app: NewApp): Promise<{ app: App; clientSecret: string }>;
  find(id: Id, on?: Queryable): Promise<App | undefined>;
  findByClientId(clientId: string): Promise<App | undefined>;
  /** Throws `invalid_client` unless the two belong together. */
  authenticate(clientId: string, clientSecret: string): Promise<App>;
}

export function createApps({ db, ids, clock }: Platform): Apps {
  async function read(
    column: "id" | "client_id",
    value: string,
    on: Queryable = db,
  ): Promise<{ app: App; secretHash: string } | undefined> {
    if (!/^[\w-]+$/.test(value)) return undefined;
    const row = await on.query
      .selectFrom("apps")
      .select(["id", "client_id as clientId", "name", "website", "scopes"])
      .select(["redirect_uris as redirectUris", "secret_hash as secretHash"])
      .where(column, "=", value)
      .executeTakeFirst();
    if (!row) return undefined;
    const { secretHash, scopes, ...app } = row;
    return { app: { ...app, scopes: scopes.split(" ") }, secretHash };
  }

  return {
    async register(input) {
      const app: App = { id: ids.next(), clientId: newSecret(), ...checkApp(input) };
      const clientSecret = newSecret();
      const row = {
        id: app.id,
        client_id: app.clientId,
        secret_hash: digest(clientSecret),
        name: app.name,
        website: app.website,
        redirect_uris: toJson(app.redirectUris),
        scopes: app.scopes.join(" "),
        created_at: clock.now(),
      };
      await db.transaction((tx) => tx.query.insertInto("apps").values(row).execute());
      return { app, clientSecret };
    },

    find: async (id, on) => (await read("id", id, on))?.app,
    findByClientId: async (clientId) => (await read("client_id", clientId))?.app,

    async authenticate(clientId, clientSecret) {
      const found = await read("client_id", clientId);
      if (found && sameSecret(found.secretHash, digest(clientSecret))) return found.app;
      throw new KithError(401, "invalid_client", "client_id or client_secret is wrong");
    },
  };
}

/** The scopes that an app asks for now, which must lie within those it registered. */
export function requestedScopes(app: App, text: string | undefined): Scope[] {
  const scopes = parseScopes(text?.trim() || "read");
  const excess = scopes.find((scope) => !allows(app.scopes, scope));
  if (!excess) return scopes;
  throw new KithError(400, "invalid_scope", `The app did not register the scope "${excess}"`);
}

function checkApp(input: NewApp): Omit<App, "id" | "clientId"> {
  const name = input.name.trim();
  if (name === "" || isLongerThan(name, MAX_NAME_LENGTH)) {
    throw invalid(`client_name must have 1 to ${MAX_NAME_LENGTH} characters`);
  }
  const { redirectUris } = input;
  if (redirectUris.length === 0 || redirectUris.length > MAX_REDIRECT_URIS) {
    throw invalid(`redirect_uris must hold 1 to ${MAX_REDIRECT_URIS} URIs`);
  }
  for (const uri of redirectUris) {
    const { protocol } = checkUrl("redirect_uris", uri);
    if (FORBIDDEN_SCHEMES.includes(protocol)) {
      throw invalid(`redirect_uris must not use the scheme ${protocol}`);
    }
    if (uri.includes("#")) throw invalid("redirect_uris must not have a fragment");
  }
  const website = input.website?.trim() || null;
  if (website && !/^https?:$/.test(checkUrl("website", website).protocol)) {
    throw invalid("website must be an http or https URL");
  }
  return { name, website, redirectUris, scopes: parseScopes(input.scopes?.trim() || "read") };
}

function checkUrl(field: string, text: string): URL {
  const url = text.length <= MAX_URL_LENGTH && parseUrl(text);
  if (url) return url;
  throw invalid(`${field} must be an absolute URI of at most ${MAX_URL_LENGTH} characters`);
}
