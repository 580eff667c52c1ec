import { createOAuthAPIClient, createRestAPIClient } from "masto";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { MINUTE } from "../../../src/base/clock.js";
import { OUT_OF_BAND } from "../../../src/features/auth/apps.js";
import {
  type AuthorizeParams,
  checkAuthorization,
  decideAuthorization,
} from "../../../src/http/oauth/authorize.js";
import { oauthRoutes } from "../../../src/http/oauth/routes.js";
import { type Api, multipart, startApi } from "../requests/server.js";

const REDIRECT = "https://app.example/back?from=a%20b";
// The example in RFC 7636.
const VERIFIER = "dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk";
const PKCE = {
  code_challenge: "E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM",
  code_challenge_method: "S256",
};

let api: Api;
let accountId: string;

beforeAll(async () => {
  api = await startApi();
  oauthRoutes(api.app, {
    ...api.platform,
    auth: api.auth,
    guard: api.guard,
    vapidKey: () => "key",
  });
  accountId = (await api.addUser()).id;
});
afterAll(() => api.close());

const post = (path: string, fields: Record<string, string>, headers = {}) =>
  api.call(path, { body: new URLSearchParams(fields), headers });

async function register() {
  const redirect_uris = `${REDIRECT}\n${OUT_OF_BAND}\ntusky://oauth`;
  const { body } = await post("/api/v1/apps", {
    client_name: "App",
    redirect_uris,
    scopes: "read write",
  });
  const client = { client_id: body.client_id, client_secret: body.client_secret };
  const check = (params: AuthorizeParams = {}) =>
    checkAuthorization(api.auth, {
      response_type: "code",
      redirect_uri: REDIRECT,
      ...client,
      ...params,
    });
  const decide = async (params?: AuthorizeParams, approved = true) =>
    decideAuthorization(api.auth, await check(params), { accountId, approved });
  return {
    client,
    check,
    decide,
    async code(params?: AuthorizeParams) {
      const outcome = await decide(params);
      return (outcome.kind === "redirect" && new URL(outcome.url).searchParams.get("code")) || "";
    },
    token: (fields: Record<string, string>) =>
      post("/oauth/token", {
        grant_type: "authorization_code",
        redirect_uri: REDIRECT,
        ...client,
        ...fields,
      }),
  };
}

it("masto registers, signs in out of band, verifies and revokes", async () => {
  const url = api.origin;
  const app = await createRestAPIClient({ url }).v1.apps.create({
    clientName: "Masto",
    redirectUris: OUT_OF_BAND,
    scopes: "read write push",
  });
  const client = { clientId: app.clientId ?? "", clientSecret: app.clientSecret ?? "" };
  const request = await checkAuthorization(api.auth, {
    response_type: "code",
    client_id: client.clientId,
    redirect_uri: OUT_OF_BAND,
    scope: "read:lists push",
  });
  const outcome = await decideAuthorization(api.auth, request, { accountId, approved: true });
  const code = outcome.kind === "code" ? outcome.code : "";
  const oauth = createOAuthAPIClient({ url });
  const token = await oauth.token.create({
    ...client,
    grantType: "authorization_code",
    redirectUri: OUT_OF_BAND,
    code,
  });
  expect(token).toMatchObject({ tokenType: "Bearer", scope: "read:lists push" });
  const { accessToken } = token;
  expect(await api.auth.tokens.verify(accessToken)).toMatchObject({ accountId });
  const { apps } = createRestAPIClient({ url, accessToken }).v1;
  expect(await apps.verifyCredentials()).toEqual({
    id: expect.any(String),
    name: "Masto",
    website: null,
    scopes: ["read", "write", "push"],
    redirectUri: OUT_OF_BAND,
    redirectUris: [OUT_OF_BAND],
    vapidKey: "key",
  });
  await oauth.revoke({ ...client, token: accessToken });
  await expect(apps.verifyCredentials()).rejects.toMatchObject({ statusCode: 401 });
});

it.each([
  [{ client_name: " " }, "client_name"],
  [{ client_name: null }, "client_name"],
  [{ redirect_uris: [] }, "redirect_uris"],
  [{ redirect_uris: "/relative" }, "redirect_uris"],
  [{ redirect_uris: ["JavaScript:alert(1)"] }, "redirect_uris"],
  [{ redirect_uris: "https://app.example/#fragment" }, "redirect_uris"],
  [{ website: "javascript:alert(1)" }, "website"],
  [{ scopes: "read everything" }, "scopes"],
])("refuses to register %j", async (changes, field) => {
  const json = { client_name: "App", redirect_uris: REDIRECT, ...changes };
  const body = { error: expect.stringContaining(field) };
  expect(await api.call("/api/v1/apps", { json })).toMatchObject({ status: 422, body });
});

describe("an authorisation request", () => {
  it.each([
    [{ response_type: "token" }, "response_type"],
    [{ client_id: "unknown\0" }, "client_id"],
    [{ redirect_uri: undefined }, "redirect_uri"],
    [{ redirect_uri: "https://app.example/back" }, "redirect_uri"],
    [{ redirect_uri: `${REDIRECT}&more` }, "redirect_uri"],
    [{ scope: "read push" }, "push"],
    [{ ...PKCE, code_challenge_method: "plain" }, "code_challenge_method"],
    [{ ...PKCE, code_challenge: "short" }, "code_challenge must"],
    [{ state: "x".repeat(2001) }, "state"],
  ])("is refused with the field's name (%#)", async (params, field) => {
    await expect((await register()).check(params)).rejects.toThrow(field);
  });

  it("is answered at the registered address, with its query and the state intact", async () => {
    const { decide } = await register();
    const denied = `${REDIRECT}&error=access_denied&state=a%26code%3D%0A`;
    expect(await decide({ state: "a&code=\n" }, false)).toEqual({ kind: "redirect", url: denied });
    const url = expect.stringMatching(/^tusky:\/\/oauth\?code=\w{64}$/);
    expect(await decide({ redirect_uri: "tusky://oauth" })).toEqual({ kind: "redirect", url });
    expect(await decide({ redirect_uri: OUT_OF_BAND }, false)).toEqual({ kind: "denied" });
  });

  it("comes back the same through the consent form's fields", async () => {
    const request = await (await register()).check({ ...PKCE, state: "s", scope: "write" });
    expect(await checkAuthorization(api.auth, request.fields)).toEqual(request);
    expect(request.fields).not.toHaveProperty("client_secret");
  });
});

describe("the token endpoint", () => {
  const invalidGrant = { status: 400, body: { error: "invalid_grant" } };

  it("takes a code only with its verifier, its redirect and its app, once", async () => {
    const [app, other] = [await register(), await register()];
    const right = { code: await app.code(PKCE), code_verifier: VERIFIER };
    for (const wrong of [
      { code_verifier: "" },
      { code_verifier: PKCE.code_challenge },
      { redirect_uri: OUT_OF_BAND },
      other.client,
    ]) {
      expect(await app.token({ ...right, ...wrong })).toMatchObject(invalidGrant);
    }
    const { body, headers } = await app.token(right);
    expect(body).toMatchObject({ scope: "read", created_at: Math.floor(api.clock.now() / 1000) });
    expect(headers.get("cache-control")).toBe("no-store");
    expect(await app.token(right)).toMatchObject(invalidGrant);
  });

  it("refuses a verifier that had no challenge, and a code ten minutes old", async () => {
    const app = await register();
    const code = await app.code();
    expect(await app.token({ code, code_verifier: VERIFIER })).toMatchObject(invalidGrant);
    api.clock.advance(10 * MINUTE);
    expect(await app.token({ code })).toMatchObject(invalidGrant);
  });

  it("gives an app its own token, by Basic or in any body", async () => {
    const { client } = await register();
    const grant = { grant_type: "client_credentials", scope: "write:media" };
    const authorization = `Basic ${btoa(`${client.client_id}:${client.client_secret}`)}`;
    for (const { body } of [
      await post("/oauth/token", grant, { authorization }),
      await api.call("/oauth/token", { json: { ...grant, ...client } }),
      await api.call("/oauth/token", { body: multipart({ ...grant, ...client }) }),
    ]) {
      const granted = await api.auth.tokens.verify(body.access_token);
      expect(granted).toMatchObject({ accountId: undefined, scopes: ["write:media"] });
    }
    const garbled = await post("/oauth/token", grant, { authorization: `Basic ${btoa("\0:\0")}` });
    expect(garbled.status).toBe(401);
  });

  it.each([
    [{ client_secret: "wrong" }, 401, "invalid_client"],
    [{ client_secret: "" }, 401, "invalid_client"],
    [{ grant_type: "password" }, 400, "unsupported_grant_type"],
    [{ grant_type: "client_credentials", scope: "admin:read" }, 400, "invalid_scope"],
    [{ grant_type: "client_credentials", scope: "nonsense" }, 400, "invalid_scope"],
    [{ "code[]": "x" }, 400, "invalid_request"],
    [{}, 400, "invalid_request"],
  ])("answers %j with %i %s", async (fields, status, error) => {
    const body = { error, error_description: expect.any(String) };
    expect(await (await register()).token(fields)).toMatchObject({ status, body });
  });
});

it("an app revokes its own tokens only, and may repeat itself", async () => {
  const [app, other] = [await register(), await register()];
  const token = (await app.token({ code: await app.code() })).body.access_token;
  const refused = await post("/oauth/revoke", { ...other.client, token });
  expect(refused).toMatchObject({ status: 403, body: { error: "unauthorized_client" } });
  expect(await api.auth.tokens.verify(token)).toBeDefined();
  for (let i = 0; i < 2; i++) {
    expect((await post("/oauth/revoke", { ...app.client, token })).status).toBe(200);
  }
  expect(await api.auth.tokens.verify(token)).toBeUndefined();
});

it("discovery names the endpoints and PKCE, to any site", async () => {
  const { body, headers } = await api.call("/.well-known/oauth-authorization-server");
  expect(body).toMatchObject({
    token_endpoint: `${api.origin}/oauth/token`,
    code_challenge_methods_supported: ["S256"],
  });
  expect(headers.get("access-control-allow-origin")).toBe("*");
});
