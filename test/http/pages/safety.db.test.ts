import { TOTP } from "otpauth";
import { expect, test } from "vitest";
import { MINUTE } from "../../../src/base/clock.js";
import { createPages } from "../../../src/http/pages/pages.js";
import { createManualClock } from "../../support/clock.js";
import { startServer } from "../../support/server.js";
import { createVisitor, password, startLivedIn } from "./support.js";

const HOSTILE = `"><x-evil onclick='1'>&amp;]]>`;

test("people's text stays text on every page and feed, under a strict policy", async () => {
  const { server, paths } = await startLivedIn(HOSTILE);
  const [visitor, admin] = [createVisitor(server), createVisitor(server)];
  await admin.signIn("alice");
  const pages = [
    ...paths.visitors.map((path) => [visitor, path] as const),
    ...[...paths.members, ...paths.admins].map((path) => [admin, path] as const),
  ];
  let showing = 0;
  for (const [who, path] of pages) {
    const { status, text, headers } = await who.get(path);
    expect(status, path).toBe(200);
    expect(text, path).not.toContain("<x-evil");
    expect(headers.get("content-security-policy"), path).toContain(
      "default-src 'none'; script-src 'self'",
    );
    if (text.includes("&lt;x-evil")) showing++;
  }
  expect(showing).toBeGreaterThan(25);
  for (const path of ["/@alice.rss", "/tags/bread.rss"]) {
    const { text, headers } = await visitor.get(path);
    expect(headers.get("content-type")).toContain("rss");
    expect(text).toContain("<item>");
    expect(text).not.toMatch(/<x-evil|]]>/);
  }
  expect((await visitor.get("/@alice")).text).toContain('property="og:title"');
});

test("every form needs its token, and every admin route the role", async () => {
  const server = await startServer();
  await server.user("root", { password, admin: true });
  await server.user("member", { password });
  const [admin, member, visitor] = [
    createVisitor(server),
    createVisitor(server),
    createVisitor(server),
  ];
  const { headers } = await admin.signIn("root");
  for (const cookie of headers.getSetCookie()) expect(cookie).toMatch(/HttpOnly.*SameSite=Lax/);
  await member.signIn("member");

  const { routes } = createPages(server, { signInOnly: false });
  expect(routes.length).toBeGreaterThan(80);
  for (const { method, path: pattern } of routes) {
    const path = pattern.replace(/:\w+(\{.*\})?/g, "1");
    if (method === "POST") {
      const { status, text } = await admin.send(
        "POST",
        path,
        new URLSearchParams({ csrf: "forged" }),
      );
      expect([status, text.includes("Not allowed")], path).toEqual([403, true]);
    }
    if (!path.startsWith("/admin")) continue;
    const refused = await (method === "POST" ? member.post(path) : member.get(path));
    expect(refused.text, path).toMatch(/for admins (and moderators )?only/);
    expect((await visitor.send(method, path)).headers.get("location"), path).toMatch(/^\/sign-in/);
  }
});

test("an invitation lets one person in, who can add two-factor and change the password", async () => {
  const clock = createManualClock();
  const server = await startServer({ clock });
  await server.user("root", { password, admin: true });
  const [admin, guest, late] = [
    createVisitor(server),
    createVisitor(server),
    createVisitor(server),
  ];
  await admin.signIn("root");
  const made = await admin.post("/admin/invitations", { maxUses: "1", days: "1" });
  const [, token] = /join\?token=([\w-]+)/.exec(made.text);
  expect((await guest.post("/join", { token, username: "guest", password })).status).toBe(303);
  expect(
    (await late.post("/join", { token, username: "late", password })).status,
  ).toBeGreaterThanOrEqual(400);

  await guest.post("/settings/security/enrol", { password });
  const enrolling = await guest.get("/settings/security");
  const totp = new TOTP({ secret: /value="([A-Z2-7]{32})"/.exec(enrolling.text)[1] });
  const code = () => totp.generate({ timestamp: clock.now() });
  await guest.post("/settings/security/confirm", { code: code() });
  clock.advance(MINUTE);
  await late.signIn("guest");
  expect((await late.get("/home")).status).toBe(303);
  await late.post("/sign-in/code", { code: code() });
  expect((await late.get("/home")).status).toBe(200);

  await guest.post("/settings/security/password", {
    current: password,
    replacement: `${password}!`,
  });
  expect([(await guest.get("/home")).status, (await late.get("/home")).status]).toEqual([200, 303]);
});

test("the admin forms make rules, suspend and resolve", async () => {
  const { server, alice } = await startLivedIn("Bread");
  const admin = createVisitor(server);
  await admin.signIn("alice");
  const [report] = (await server.moderation.reports.list()).items;
  await admin.post(`/admin/posts/${report.posts[0].id}`);
  await admin.post(`/admin/accounts/${report.target.account.id}`, {
    action: "suspend",
    reportId: report.id,
  });
  await admin.post("/admin/domains", { domain: "Ads.test", action: "limit", rejectMedia: "on" });
  await admin.post("/admin/allow-list", { domain: "friends.test" });
  await admin.post("/admin/federation/retry");

  expect(await server.moderation.reports.get(report.id)).toMatchObject({
    resolvedBy: { account: { id: alice.id } },
    target: { suspendedAt: expect.any(Number) },
    posts: [{ post: undefined }],
  });
  expect((await admin.get("/admin/domains/export.csv")).text).toContain("ads.test,silence,true");
  const audit = (await admin.get("/admin/audit")).text;
  for (const entry of [
    "post: remove",
    "account: suspend",
    "allow list: add",
    "deliveries: retry",
  ]) {
    expect(audit).toContain(entry);
  }
});
