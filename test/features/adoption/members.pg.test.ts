import { hashSync } from "bcryptjs";
import { TOTP } from "otpauth";
import { describe, expect, test } from "vitest";
import { createVisitor, password } from "../../http/pages/support.js";
import { tablesHolding } from "../../support/holding.js";
import { encrypt } from "../../support/mastodon/stopped.js";
import { settle } from "../../support/server.js";
import { createDevice } from "../notifications/device.js";
import { BOTH_WAYS, lossesOf, setUp } from "./support.js";

const SECRET = "JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP";

describe.each(BOTH_WAYS)("from %s to %s", (version, dialect) => {
  test("actors keep their ids, keys and handles, and sign with them", async () => {
    const it = await setUp(version, dialect);
    const own = await it.withKey({ id: "-99", username: "mastodon.internal" });
    const alice = await it.member(
      "Alice",
      { note: "Ask @bob about #tea", fields: '[{"name": "Site", "value": "<b>mine</b>"}]' },
      { settings: '{"noindex": true}' },
    );
    const bob = await it.member("bob", it.timedId());
    const rita = await it.remote("rita");
    await it.between("follows", rita, bob);
    it.configure({ WEB_DOMAIN: new URL(it.origin).host, LOCAL_DOMAIN: "short.test" });
    expect((await it.adopt()).variables).toEqual({
      KITH_ORIGIN: it.origin,
      KITH_HANDLE_DOMAIN: "short.test",
    });
    const server = await it.serve({ handleDomain: "short.test" });

    for (const [name, { uri, fragment, publicKey }] of Object.entries({
      Alice: alice,
      bob,
      "mastodon.internal": { ...own, uri: `${it.origin}/actor` },
    })) {
      expect(await server.document(uri)).toMatchObject({
        id: uri,
        preferredUsername: name,
        publicKey: { id: uri + fragment, publicKeyPem: publicKey },
      });
      const { body } = await server.request(
        "GET",
        `/.well-known/webfinger?resource=acct:${name}@short.test`,
      );
      expect(body.subject).toBe(`acct:${name}@short.test`);
      expect(body.links).toContainEqual(expect.objectContaining({ rel: "self", href: uri }));
    }
    const profile = await server.as(alice).get("v1/accounts/verify_credentials");
    expect(profile).toMatchObject({
      id: "1",
      noindex: true,
      source: { note: "Ask @bob about #tea" },
    });
    expect(profile.note).toContain(`href="${it.origin}/@bob"`);
    expect(profile.fields[0].value).toBe("&lt;b&gt;mine&lt;/b&gt;");
    const page = async (path: string) => (await createVisitor(server).get(path)).text;
    expect(
      [await page("/@Alice"), await page("/@bob")].map((text) => text.includes('content="noindex')),
    ).toEqual([true, false]);
    const pins = await server.request("GET", `${bob.uri}/collections/featured`);
    expect(pins.headers.get("location")).toBe((await server.document(bob.uri)).featured);
    expect((await rita.get(`${bob.uri}/followers_synchronization`)).body.orderedItems).toEqual([
      rita.uri,
    ]);

    await server.as(bob).request("POST", "v1/statuses", { status: "Still here" });
    await settle(server);
    const delivery = it.peer.requests.find(({ method }) => method === "POST");
    expect(delivery.headers.get("signature")).toContain(`keyId="${bob.uri}${bob.fragment}"`);
    expect(JSON.parse(delivery.text).signature.creator).toBe(bob.uri + bob.fragment);
  });
});

test("a password works once as it was, and is then hashed anew", async () => {
  const it = await setUp();
  await it.member("alice");
  const server = await it.adopted();
  const stored = async () =>
    (await server.db.query.selectFrom("passwords").select("hash").executeTakeFirstOrThrow()).hash;
  const signIn = (typed: string) =>
    server.auth.signIn.withPassword({ username: "alice@mail.test", password: typed }, {});

  await expect(signIn("not the password")).rejects.toMatchObject({ code: "wrong_password" });
  expect(await stored()).toMatch(/^\$2/);
  await signIn(password);
  expect(await stored()).toMatch(/^scrypt\$/);
  expect(await signIn(password)).toMatchObject({ needsCode: false });
});

test("two-factor stays on, with its authenticator and each recovery code once", async () => {
  const it = await setUp();
  const factor = {
    otp_required_for_login: true,
    otp_secret: encrypt(SECRET),
    otp_backup_codes: [hashSync("0123456789abcdef", 4)],
  };
  const alice = await it.member("alice", {}, factor);
  const keyholder = await it.member("keyholder");
  await it.add("webauthn_credentials", { user_id: keyholder.userId });
  expect(lossesOf(await it.adopt())).toMatch(
    /its only second factor cannot be carried.* keyholder/,
  );
  const { auth } = await it.serve();

  await auth.twoFactor.use(alice.id, new TOTP({ secret: SECRET }).generate());
  await auth.twoFactor.use(alice.id, "0123456789abcdef");
  await expect(auth.twoFactor.use(alice.id, "0123456789abcdef")).rejects.toMatchObject({
    code: "wrong_code",
  });
  expect(await auth.signIn.withPassword({ username: "keyholder", password }, {})).toMatchObject({
    needsCode: true,
  });
});

test("apps, tokens, push and browsers stay signed in, and what had ended does not", async () => {
  const it = await setUp();
  const [alice, bob] = [await it.member("alice"), await it.member("bob")];
  const token = (name: string, more = {}) =>
    it.add("oauth_access_tokens", {
      token: name,
      scopes: "read",
      application_id: it.app,
      resource_owner_id: alice.userId,
      ...more,
    });
  await token("narrow", { scopes: "read crypto" });
  await token("revoked", { revoked_at: new Date() });
  await token("orphan", { resource_owner_id: 999 });
  const sessionId = "0123456789abcdef0123456789abcdef";
  await it.add("session_activations", {
    session_id: sessionId,
    user_id: alice.userId,
    access_token_id: await token("web"),
  });
  const device = createDevice();
  const pushes = [];
  it.peer.routes["/push"] = (seen) => (pushes.push(seen) ? 201 : 0);
  const data = { alerts: { mention: "1", follow: "false" } };
  await it.add("web_push_subscriptions", {
    endpoint: `${it.peer.origin}/push`,
    key_p256dh: device.keys.p256dh,
    key_auth: device.keys.auth,
    data,
    access_token_id: alice.tokenId,
  });
  const server = await it.adopted();

  const statusOf = async (token: string, method = "GET", path = "v1/accounts/verify_credentials") =>
    (await server.as({ token }).request(method, path)).status;
  expect(
    await Promise.all(["narrow", "revoked", "orphan", "web"].map((name) => statusOf(name))),
  ).toEqual([200, 401, 401, 401]);
  expect(await statusOf("narrow", "POST", `v1/accounts/${bob.id}/follow`)).toBe(403);
  const grant = {
    grant_type: "client_credentials",
    client_id: "client-id_1",
    client_secret: "client-secret",
  };
  expect((await server.request("POST", "/oauth/token", grant)).status).toBe(200);
  expect(await tablesHolding(server, alice.token)).toEqual([]);

  expect(await server.as(alice).get("v1/push/subscription")).toMatchObject({
    server_key: it.vapidKey,
    alerts: { mention: true, follow: false },
  });
  await server.as(bob).request("POST", "v1/statuses", { status: "@alice tea?" });
  await settle(server);
  expect(pushes.map(({ headers }) => headers.get("crypto-key"))).toEqual([
    expect.stringContaining(it.vapidKey),
  ]);

  const wrapped = {
    _rails: { message: btoa(JSON.stringify(sessionId)), pur: "cookie._session_id" },
  };
  const cookie = `_session_id=${encodeURIComponent(btoa(JSON.stringify(wrapped)))}--0a1b`;
  const open = (cookie: string) => server.request("GET", "/settings", undefined, { cookie });
  const first = await open(cookie);
  expect(first.headers.get("location")).toBe(`${it.origin}/settings`);
  expect((await open(first.headers.getSetCookie()[0].split(";")[0])).status).toBe(200);
  expect((await open(cookie)).headers.get("location")).toContain("/sign-in");
});

test("each member has the standing and the role that they had, and no more", async () => {
  const it = await setUp();
  const role = (name: string, permissions: number) =>
    it.add("user_roles", { name, permissions }).then((role_id) => ({ role_id }));
  const owner = await it.member("owner", {}, await role("Owner", 1));
  const mod = await it.member("mod", {}, await role("Moderator", 0b10000010000));
  const greeter = await it.member("greeter", {}, await role("Greeter", 1 << 13));
  const waiting = await it.member("waiting", {}, { approved: false });
  await it.add("user_invite_requests", { user_id: waiting.userId, text: "I bake" });
  const disabled = await it.member("disabled", {}, { disabled: true });
  const suspended = await it.member("suspended", { suspended_at: new Date() });
  await it.add("account_deletion_requests", { account_id: suspended.id });
  const hidden = await it.post(suspended, "Kept, in case it is lifted");
  const gone = await it.member("gone", {
    requested_deletion_at: new Date(),
    note: "Private by now",
  });
  const erased = await it.post(gone, "Private by now");
  await it.between("follows", gone, owner);
  const server = await it.adopted();

  const may = async (who, path: string) => (await server.as(who).request("GET", path)).status;
  const each = (all, path: string) => Promise.all(all.map((who) => may(who, path)));
  expect(await each([owner, mod, greeter], "v1/admin/reports")).toEqual([200, 200, 403]);
  expect(await each([owner, mod], "v1/admin/domain_blocks")).toEqual([200, 403]);
  expect(await each([waiting, disabled, suspended, gone], "v1/timelines/home")).toEqual([
    403, 403, 403, 401,
  ]);
  expect((await server.request("GET", gone.uri)).status).toBe(410);
  expect(await tablesHolding(server, "Private by now")).toEqual([]);
  expect([
    await may(owner, `v1/statuses/${hidden.id}`),
    await may(owner, `v1/statuses/${erased.id}`),
  ]).toEqual([404, 404]);
  await expect(server.accounts.create({ username: "Gone" })).rejects.toMatchObject({
    code: "username_taken",
  });

  const admin = server.as(owner);
  expect(await admin.get("v2/admin/accounts?status=pending")).toMatchObject([
    { id: waiting.id, invite_request: "I bake" },
  ]);
  await admin.request("POST", `v1/admin/accounts/${waiting.id}/approve`);
  await admin.request("POST", `v1/admin/accounts/${suspended.id}/unsuspend`);
  expect([
    await may(waiting, "v1/timelines/home"),
    await may(owner, `v1/statuses/${hidden.id}`),
  ]).toEqual([200, 200]);
});
