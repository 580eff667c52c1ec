import { hash } from "node:crypto";
import { expect, test } from "vitest";
import { DAY } from "../../../src/base/clock.js";
import { createVisitor } from "../../http/pages/support.js";
import { createManualClock } from "../../support/clock.js";
import { image, SECRET_METADATA, sidewaysPhoto, svg } from "../../support/images.js";
import { settle, startServer } from "../../support/server.js";

test("what an admin sets on one node shows at once on another, and can be reset", async () => {
  const server = await startServer();
  const node = await startServer({ config: server.config });
  const [root, bob] = [await server.user("root", { admin: true }), await server.user("bob")];
  const get = async (path: string) => (await node.request("GET", path)).body;
  const page = async (path: string) => (await createVisitor(node).get(path)).text;
  const usual = await get("/api/v2/instance");
  expect(await page("/about")).not.toMatch(/\/sign-up|terms-of-service/);

  const admin = createVisitor(server);
  await admin.adopt(root);
  const typed = {
    title: "Bread <club>",
    description: "We\r\nbake.",
    contact_account: "@bob",
    contact_email: "hello@bread.test",
    languages: "DE, en",
    registration: "approval",
    post_length: "1000",
    rules: "Be kind\n  To everyone\nNo spam",
    extended_description: "# Hello\n\n*Welcome*",
    privacy_policy: `${"- **We** keep little.\n".repeat(1000)}`,
    terms_of_service: "See [the rules](/about#rules).",
  };
  expect((await admin.post("/admin/server/face", typed)).status).toBe(303);
  const rules = [
    { text: "Be kind", hint: "To everyone" },
    { text: "No spam", hint: "" },
  ];
  const both = { title: typed.title, description: "We bake.", languages: ["de", "en"], rules };
  expect(await get("/api/v2/instance")).toMatchObject({
    ...both,
    contact: { email: typed.contact_email, account: { id: bob.id } },
    registrations: { enabled: true, approval_required: true, reason_required: true },
    configuration: {
      statuses: { max_characters: 1000 },
      urls: { terms_of_service: `${server.url}/terms-of-service` },
    },
  });
  expect(await get("/api/v1/instance")).toMatchObject({
    ...both,
    registrations: true,
    approval_required: true,
  });
  expect(await get("/nodeinfo/2.1")).toMatchObject({
    openRegistrations: true,
    metadata: { nodeName: typed.title, nodeDescription: "We bake.", maxNoteTextLength: 1000 },
  });
  const text = async (path: string) => (await get(`/api/v1/instance/${path}`)).content;
  expect(await text("extended_description")).toBe("<h2>Hello</h2>\n<p><em>Welcome</em></p>");
  expect((await text("privacy_policy")).match(/<li><strong>/g)).toHaveLength(1000);
  const { effective_date } = await get("/api/v1/instance/terms_of_service");
  expect(await text(`terms_of_service/${effective_date}`)).toContain(`${server.url}/about#rules`);
  expect((await get("/api/v1/instance/terms_of_service/2001-01-01")).code).toBe("not_found");
  const about = await page("/about");
  for (const part of [
    "<title>About · Bread &lt;club&gt;</title>",
    'property="og:site_name" content="Bread &lt;club&gt;"',
    'href="/sign-up"',
    'href="/terms-of-service"',
    "mailto:hello@bread.test",
    "German, English",
    "To everyone",
    "<h2>Hello</h2>",
  ])
    expect(about).toContain(part);
  expect(about).not.toContain("<club>");
  expect(await page("/privacy-policy")).toContain("<strong>We</strong>");

  const logged = async () => (await server.moderation.auditLog({ limit: 80 })).items;
  expect((await logged()).map(({ subject }) => subject).sort()).toEqual(Object.keys(typed).sort());
  expect(await logged()).toContainEqual(
    expect.objectContaining({ action: "setting.change", subject: "post_length", detail: "1000" }),
  );
  // Neither what is the same, nor what is refused, changes or logs anything.
  await server.about.change(root.id, typed);
  await expect(server.about.change(bob.id, { title: "Mine" })).rejects.toThrow("admins only");
  for (const [key, value, cause] of [
    ["post_length", "0", "post_length must be a whole number from 1 to 20000"],
    ["post_length", "1e3", "whole number"],
    ["post_attachments", "9", "from 1 to 8"],
    ["registration", "yes", "one of closed, invite, approval, open"],
    ["title", "x".repeat(101), "title is over the limit of 100"],
    ["title", "\u0007", "nothing that can be shown"],
    ["contact_account", "nobody", "no member called"],
    ["contact_email", "hello", "not an email address"],
    ["languages", "german", "not a language code"],
    ["rules", "Same\nSame", "cannot say the same"],
    ["privacy_policy", "x".repeat(50_001), "over the limit of 50000"],
    ["colour", "red", "no setting called"],
  ])
    await expect(server.about.change(null, { description: "New", [key]: value })).rejects.toThrow(
      cause,
    );
  expect(await logged()).toHaveLength(Object.keys(typed).length);
  const refused = await admin.post("/admin/server/face", { title: "Kept", languages: "?" });
  expect([refused.status, refused.text.includes('value="Kept"')]).toEqual([422, true]);

  const [kind, spam] = await get("/api/v1/instance/rules");
  await admin.post(`/admin/rules/${spam.id}`, { text: "No adverts", position: "1" });
  await admin.post(`/admin/rules/${kind.id}/remove`);
  await admin.post("/admin/rules", { text: "Be kind" });
  const [adverts, again] = await get("/api/v1/instance/rules");
  expect([adverts, again.text]).toEqual([{ ...spam, text: "No adverts" }, "Be kind"]);
  expect(again.id).not.toBe(kind.id);
  await expect(server.about.rules.edit(null, spam.id, { position: 3 })).rejects.toThrow("1 to 2");

  await server.moderation.accounts.suspend(root.id, bob.id, {});
  expect((await get("/api/v2/instance")).contact.account.id).toBe(root.id);
  await admin.post(
    "/admin/server/face",
    Object.fromEntries(Object.keys(typed).map((key) => [key, ""])),
  );
  expect(await get("/api/v2/instance")).toEqual(usual);
  expect(await server.settings.writtenAt()).toEqual({});
  expect(await text("privacy_policy")).toContain("not published");
});

test("the picture is cleaned, kept while it is in use, and deleted after", async () => {
  const clock = createManualClock();
  const server = await startServer({ clock });
  const thumbnail = async () => (await server.request("GET", "/api/v2/instance")).body.thumbnail;
  const stored = async () => {
    const keys: string[] = [];
    for await (const { key } of server.media.storage.list())
      keys.push(`${server.url}/media/${key}`);
    return keys;
  };
  await expect(server.about.change(null, { picture: svg() })).rejects.toThrow("picture must be");
  await server.about.change(null, { picture: await sidewaysPhoto(), picture_description: "Loaf" });
  const first = await thumbnail();
  expect(first).toMatchObject({ description: "Loaf", blurhash: expect.any(String) });
  clock.advance(2 * DAY);
  await settle(server);
  const served = await server.request("GET", first.url);
  expect([served.status, served.text.includes(SECRET_METADATA)]).toEqual([200, false]);
  expect((await createVisitor(server).get("/")).text).toContain(`og:image" content="${first.url}`);

  await server.about.change(null, { picture: await image(8, 8, "png") });
  expect((await server.request("GET", first.url)).status).toBe(404);
  await settle(server);
  expect(await stored()).toEqual([(await thumbnail()).url]);
  await server.about.change(null, { picture: null });
  await settle(server);
  expect([await stored(), (await thumbnail()).description]).toEqual([[], ""]);
});

test("domain blocks are published only to those whom the admin chooses", async () => {
  const server = await startServer();
  const alice = await server.user("alice");
  const { domains } = server.moderation;
  await domains.set(null, "spam.test", {
    action: "limit",
    publicComment: "Spam",
    privateComment: "Hush",
  });
  await domains.set(null, "hateful.test", { action: "pause", obfuscate: true });
  await domains.set(null, "fine.test", { action: "none", rejectMedia: true });
  const [visitor, member] = [createVisitor(server), createVisitor(server)];
  await member.adopt(alice);
  const ask = () =>
    Promise.all([
      ...[server, alice].map((who) => who.request("GET", "/api/v1/instance/domain_blocks")),
      ...[visitor, member].map((who) => who.get("/about/blocked-servers")),
    ]);
  for (const [show_domain_blocks, statuses] of Object.entries({
    nobody: [404, 404, 404, 404],
    members: [404, 200, 404, 200],
    everyone: [200, 200, 200, 200],
  })) {
    await server.about.change(null, { show_domain_blocks });
    expect((await ask()).map(({ status }) => status)).toEqual(statuses);
  }
  const [{ body }, , { text }] = await ask();
  expect(body).toEqual([
    {
      domain: "hat****.*est",
      digest: hash("sha256", "hateful.test"),
      severity: "suspend",
      comment: null,
    },
    {
      domain: "spam.test",
      digest: hash("sha256", "spam.test"),
      severity: "silence",
      comment: "Spam",
    },
  ]);
  expect(text).toContain("spam.test");
  expect(text).not.toMatch(/hateful|Hush/);
});
