import { expect, test } from "vitest";
import { say, twoServers } from "../../features/posts/support.js";
import { image } from "../../support/images.js";
import { settle, startServer } from "../../support/server.js";

test("an app registers a member with an invitation, and in no other way", async () => {
  const server = await startServer();
  const admin = await server.user("boss", { admin: true });
  const link = await server.auth.invitations.create({
    createdBy: admin.id,
    maxUses: 1,
    days: 1,
    note: "",
  });
  const { app } = await server.auth.apps.register({
    name: "App",
    redirectUris: ["app://done"],
    scopes: "read write",
  });
  const bearer = (token: string) => ({ authorization: `Bearer ${token}` });
  const own = bearer(await server.auth.tokens.create({ appId: app.id, scopes: "write" }));
  const credentials = { username: "dora", password: "a long enough password" };
  const good = {
    ...credentials,
    agreement: true,
    invite_code: new URL(link).searchParams.get("token"),
  };
  const join = (more = {}, headers = own) =>
    server.request("POST", "/api/v1/accounts", { ...good, ...more }, headers);

  for (const [wrong, status, cause] of [
    [{ invite_code: "" }, 403, "invite_code"],
    [{ invite_code: "guess", username: "boss" }, 403, "invitation"],
    [{ agreement: false }, 422, "agreement"],
    [{ username: "boss" }, 422, "taken"],
    [{ password: "short" }, 422, "password"],
  ]) {
    expect(await join(wrong)).toMatchObject({
      status,
      body: { error: expect.stringContaining(cause) },
    });
  }
  expect((await join({}, bearer(admin.token))).body.code).toBe("app_token_required");
  const token = bearer((await join()).body.access_token);
  const as = (method: string, path: string) =>
    server.request(method, `/api/v1/${path}`, undefined, token);
  expect((await as("GET", "accounts/verify_credentials")).body).toMatchObject({
    username: "dora",
    role: { permissions: "0" },
  });
  expect((await as("GET", "emails/check_confirmation")).body).toBe(true);
  expect((await as("POST", "emails/confirmations")).status).toBe(403);
  await server.auth.signIn.withPassword(credentials, { userAgent: "", address: "" });
  expect((await join({ username: "eve" })).status).toBe(403);
});

test("a profile is edited with its images' descriptions, which reach other servers", async () => {
  const { a, b, alice, bob } = await twoServers();
  const form = new FormData();
  form.set("avatar", await image());
  form.set("avatar_description", "Red & <plain>");
  form.set("note", "Bakes");
  expect((await bob.request("POST", "/api/v1/tags/Bread/feature")).body.featuring).toBe(true);
  expect((await bob.request("PATCH", "/api/v1/profile", form)).body).toMatchObject({
    note: "Bakes",
    formatted_note: "<p>Bakes</p>",
    header: null,
    featured_tags: [{ name: "Bread" }],
  });
  await settle(b, a);
  const seen = await alice.request("GET", `/api/v1/accounts/${await alice.idOf(bob)}`);
  expect(seen.body.avatar_description).toBe("Red & <plain>");

  for (const wrong of [{ header_description: "x".repeat(151) }, { show_media: false }]) {
    expect((await bob.request("PUT", "/api/v1/profile", wrong)).body.error).toContain(
      Object.keys(wrong)[0],
    );
  }
  await bob.request("DELETE", "/api/v1/profile/avatar");
  expect((await bob.request("POST", "/api/v1/tags/bread/unfeature")).body.featuring).toBe(false);
  expect((await bob.request("GET", "/api/v1/profile")).body).toMatchObject({
    avatar: null,
    avatar_description: "",
    featured_tags: [],
  });
});

test("the server tells its peers, activity and languages, and no text that it lacks", async () => {
  const { a, b, alice } = await twoServers();
  const get = async (path: string) => (await a.request("GET", `/api/v1/${path}`)).body;
  await say(alice, "Hello");
  await say(alice, "Unseen", { visibility: "private" });
  const weeks = await get("instance/activity");
  expect(weeks).toHaveLength(12);
  const total = (field: string) => weeks.reduce((sum, week) => sum + Number(week[field]), 0);
  expect([total("statuses"), total("registrations"), total("logins") > 0]).toEqual([1, 1, true]);
  expect([await get("peers/search?q=127.0"), await get("peers/search?q=27")]).toEqual([
    [b.host],
    [],
  ]);
  const languages = await get("instance/languages");
  expect(languages.filter(({ name }) => name === "Hebrew")).toEqual([
    { code: "he", name: "Hebrew" },
  ]);
  expect((await get("instance/privacy_policy")).content).toContain("not published");
  expect((await get("instance/terms_of_service")).error).toContain("does not publish");
  expect((await alice.request("POST", "/api/v1/announcements/1/dismiss")).body.error).toContain(
    "Announcement",
  );
});
