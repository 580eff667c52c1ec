import { once } from "node:events";
import { expect, test } from "vitest";
import { WebSocket } from "ws";
import { DAY, HOUR } from "../../../src/base/clock.js";
import { createVisitor } from "../../http/pages/support.js";
import { settle } from "../../support/server.js";
import { password, startCommunity } from "./support.js";

test("an applicant can do nothing and is seen by nobody until a moderator approves", async () => {
  const { server, admin, app, signUp } = await startCommunity("approval");
  expect((await signUp("ann")).body.details.reason[0].error).toBe("ERR_BLANK");
  const ann = await signUp("Ann", { reason: "I <b>bake</b>", email: "Ann@Example.org" });
  const ben = await signUp("ben", { reason: "Spam" });
  expect((await signUp("ANN", { reason: "Me too" })).body.details.username[0].error).toBe(
    "ERR_TAKEN",
  );
  await expect(server.user("ann")).rejects.toThrow("taken");

  const open = [];
  for (const { method, path } of server.routes) {
    if (method === "ALL" || !path.startsWith("/api/")) continue;
    const { status } = await ann.request(method, path.replace(/:\w+(\{.*\})?/g, "1"));
    if (status < 400 && (await server.request(method, path)).status >= 400) open.push(path);
  }
  expect(open).toEqual(["/api/v1/emails/check_confirmation"]);
  expect(await ann.me()).toMatchObject({
    status: 403,
    body: { error: "Your login is currently pending approval" },
  });
  expect((await createVisitor(server).signIn("ann")).text).toContain("pending approval");
  for (const path of [
    "/users/Ann",
    "/@Ann",
    `/.well-known/webfinger?resource=acct:ann@${server.host}`,
  ]) {
    expect((await server.request("GET", path)).status, path).toBe(404);
  }

  const accounts = admin.masto.v1.admin.accounts;
  const [second, first] = await accounts.list({ pending: true });
  expect(first).toMatchObject({
    username: "Ann",
    email: "ann@example.org",
    ip: "192.0.2.1",
    inviteRequest: "I <b>bake</b>",
    approved: false,
  });
  expect(
    (await admin.request("GET", "/api/v2/admin/accounts?status=pending&username=b")).body,
  ).toMatchObject([{ id: second.id }]);
  const staff = createVisitor(server);
  await staff.adopt(admin);
  expect((await staff.get("/admin/applicants")).text).toContain("I &lt;b&gt;bake");

  await accounts.$select(second.id).reject();
  expect((await ben.me()).status).toBe(401);
  const cy = await signUp("ben", { reason: "Another Ben" });
  await server.request("POST", "/oauth/revoke", { ...app, token: cy.body.access_token });
  const [third] = await accounts.list({ pending: true });
  await staff.post(`/admin/applicants/${third.id}/approve`);
  expect((await cy.me()).status).toBe(401);

  const approvals = await Promise.all(
    [1, 2].map(() => admin.request("POST", `/api/v1/admin/accounts/${first.id}/approve`)),
  );
  expect(approvals.find(({ status }) => status === 200).body).toMatchObject({
    id: first.id,
    approved: true,
  });
  await settle(server);
  expect((await ann.me()).body).toMatchObject({ id: first.id, username: "Ann" });
  expect((await createVisitor(server).signIn("ann")).status).toBe(303);
  expect((await admin.request("POST", `/api/v1/admin/accounts/${first.id}/reject`)).status).toBe(
    403,
  );
  expect(await accounts.list({ pending: true })).toEqual([]);
  expect(
    (await admin.request("GET", "/api/v2/notifications")).body.notification_groups,
  ).toMatchObject([
    { type: "admin.sign_up", sample_account_ids: expect.arrayContaining([first.id]) },
  ]);
  expect((await staff.get("/admin/audit")).text).toContain("applicant: reject");
});

test("each mode lets in whom it should, and an open server that no admin watches asks for approval", async () => {
  const { server, clock, admin, setMode, signUp } = await startCommunity("closed");
  const link = await server.auth.invitations.create({
    createdBy: admin.id,
    maxUses: 9,
    days: 1,
    note: "",
  });
  const invite_code = new URL(link).searchParams.get("token");
  expect((await signUp("ann", { invite_code })).body.code).toBe("registration_closed");
  await setMode("invite");
  const web = createVisitor(server);
  expect((await web.post("/sign-up", { username: "ann", password, agreement: "on" })).status).toBe(
    403,
  );
  await setMode("approval");
  expect((await (await signUp("ann", { invite_code, email: "none" })).me()).status).toBe(200);
  await setMode("open");
  expect((await web.post("/sign-up", { username: "ben", password })).text).toContain("must agree");
  await web.post("/sign-up", { username: "ben", password, agreement: "on" });
  expect((await web.get("/home")).status).toBe(200);

  const isOpen = async (after: number) => {
    clock.advance(after);
    await settle(server);
    return (await server.settings.read()).registration === "open";
  };
  expect(await isOpen(6 * DAY)).toBe(true);
  await admin.request("GET", "/api/v1/accounts/verify_credentials");
  await expect
    .poll(() =>
      server.db.query.selectFrom("visits").selectAll().where("account_id", "=", admin.id).execute(),
    )
    .toHaveLength(1);
  expect(await isOpen(7 * DAY - HOUR)).toBe(true);
  await web.get("/home");
  expect(await isOpen(2 * HOUR)).toBe(false);
  expect((await (await signUp("cy", { reason: "Hello" })).me()).status).toBe(403);
});

test("sign-ups are limited, and blocked by address, email and name", async () => {
  const { server, clock, admin, signUp } = await startCommunity("open", { rateLimit: true });
  const { ipBlocks, emailDomainBlocks, canonicalEmailBlocks } = admin.masto.v1.admin;
  const range = await ipBlocks.create({
    ip: "198.51.100.77/24",
    severity: "sign_up_block",
    expiresIn: 60,
  });
  expect(range.ip).toBe("198.51.100.0/24");
  await ipBlocks.create({ ip: "2001:db8::/32", severity: "sign_up_requires_approval" });
  await emailDomainBlocks.create({ domain: "Spam.test" });
  await canonicalEmailBlocks.create({ email: "e.ve@example.org" });
  await admin.request("POST", "/api/kith/v1/admin/username_blocks", { username: "*admin*" });
  expect(await canonicalEmailBlocks.test({ email: "Eve+x@example.org" })).toHaveLength(1);

  for (const [name, more, from, code] of [
    ["ann", {}, "198.51.100.9", "address_blocked"],
    ["ann", { email: "a@mail.spam.test" }, undefined, "email_blocked"],
    ["ann", { email: "EVE+new@example.org" }, undefined, "email_blocked"],
    ["ann", { email: "a@b.test, c@d.test" }, undefined, "invalid_email"],
    ["the_Adm1n", {}, undefined, "username_reserved"],
  ]) {
    expect((await signUp(name, more, from)).body.code).toBe(code);
  }
  for (const [ip, cause] of [
    ["10.1", "not an IP address"],
    ["10.0.0.0/33", "not an IP address"],
    ["127.0.0.0/8", "your own address"],
    ["2001:DB8::1/32", "already"],
  ]) {
    expect(
      (await admin.request("POST", "/api/v1/admin/ip_blocks", { ip, severity: "no_access" })).body
        .error,
    ).toContain(cause);
  }

  // One customer's network, whatever the address in it.
  for (const n of [1, 2, 3, 4, 5])
    expect((await (await signUp(`p${n}`, {}, `2001:db8::${n}`)).me()).status).toBe(403);
  expect((await signUp("p6", {}, "2001:db8::6")).status).toBe(429);

  const visit = async () =>
    (await server.request("GET", "/sign-in", undefined, { "x-forwarded-for": "198.51.100.9" }))
      .status;
  expect(await visit()).toBe(200);
  await ipBlocks.$select(range.id).update({ severity: "no_access" });
  expect(await visit()).toBe(403);
  const socket = new WebSocket(`${server.url}/api/v1/streaming?access_token=${admin.token}`, {
    headers: { "x-forwarded-for": "198.51.100.9" },
  });
  await expect(once(socket, "open")).rejects.toThrow("403");
  clock.advance(HOUR);
  expect(await visit()).toBe(200);
  expect((await (await signUp("ann", {}, "198.51.100.9")).me()).status).toBe(200);
});

test("without email an admin hands out a reset link, which works once", async () => {
  const { server, admin } = await startCommunity("invite");
  const [ann, other] = [await server.user("ann"), await server.user("other", { admin: true })];
  const linkFor = (who, { id }) =>
    who.request("POST", `/api/kith/v1/admin/accounts/${id}/reset_link`);
  expect([(await linkFor(ann, ann)).status, (await linkFor(admin, other)).status]).toEqual([
    403, 403,
  ]);
  const tokens = [await linkFor(admin, ann), await linkFor(admin, ann)].map(({ body }) =>
    new URL(body.url).searchParams.get("token"),
  );
  const web = createVisitor(server);
  const { url } = (await linkFor(other, ann)).body;
  expect((await web.get(url)).status).toBe(200);
  await server.moderation.accounts.revokeAdmin(null, other.id);
  expect((await web.get(url)).status).toBe(404);
  expect((await web.get("/forgot-password")).text).toContain("Ask an admin");
  expect((await web.post("/reset-password", { token: tokens[0], password: "short" })).status).toBe(
    422,
  );
  expect((await web.post("/reset-password", { token: tokens[0], password })).status).toBe(303);
  for (const token of tokens)
    expect((await web.get(`/reset-password?token=${token}`)).status).toBe(404);
  expect((await ann.request("GET", "/api/v1/timelines/home")).status).toBe(401);
  expect((await web.signIn("ann")).status).toBe(303);
});
