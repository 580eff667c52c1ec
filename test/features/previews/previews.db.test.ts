import { expect, test } from "vitest";
import { DAY, HOUR, MINUTE } from "../../../src/base/clock.js";
import { createManualClock } from "../../support/clock.js";
import { recordStatements } from "../../support/database.js";
import { svg } from "../../support/images.js";
import { PUBLIC, startPeer } from "../../support/peer.js";
import { settle, startServer } from "../../support/server.js";
import { html, startSite } from "./site.js";

async function scene(config = {}) {
  const clock = createManualClock();
  const server = await startServer({ clock, config: { linkPreviews: true, ...config } });
  const [alice, site] = [await server.user("alice"), await startSite()];
  const read = async (id: string) => (await alice.request("GET", `/api/v1/statuses/${id}`)).body;
  async function share(path: string, more = {}) {
    const { body } = await alice.request("POST", "/api/v1/statuses", {
      status: `See ${site.origin}${path}`,
      ...more,
    });
    await settle(server);
    return read(body.id);
  }
  return { clock, server, alice, site, read, share };
}

test("a link gets a card, whose picture comes through the proxy while its post stands", async () => {
  const { server, alice, site, share } = await scene();
  const post = await share("/story#end");
  expect(post).toMatchObject({
    edited_at: null,
    card: {
      url: `${site.origin}/story#end`,
      title: "<b>Rye",
      description: "On bread",
      language: "en",
      html: "",
      width: 64,
      height: 48,
      blurhash: expect.any(String),
    },
  });
  expect(post.card.image).toContain(`${server.url}/media/proxy/`);
  expect((await server.request("GET", post.card.image)).headers.get("content-type")).toBe(
    "image/png",
  );
  expect(site.requests.filter(({ headers }) => headers.has("signature"))).toEqual([]);
  expect((await alice.request("GET", `/api/v1/statuses/${post.id}/history`)).body).toHaveLength(1);

  await share("/other");
  const found = await alice.request("GET", "/api/v2/search?q=from:me+has:embed");
  expect(found.body.statuses.map(({ id }) => id)).toEqual([post.id]);

  await alice.request("DELETE", `/api/v1/statuses/${post.id}`);
  expect((await server.request("GET", post.card.image)).status).toBe(404);
});

test("an edit changes the card or takes it away", async () => {
  const { server, alice, site, read, share } = await scene();
  const { id } = await share("/story");
  const edit = async (status: string) =>
    (await alice.request("PUT", `/api/v1/statuses/${id}`, { status })).body;
  expect((await edit(`Do see ${site.origin}/story`)).card.title).toBe("<b>Rye");
  expect((await edit(`${site.origin}/other`)).card).toBeNull();
  await settle(server);
  expect((await read(id)).card).toMatchObject({ title: "Other", image: null, width: 0 });
  expect((await edit("Nothing")).card).toBeNull();
});

test("pages and failures are cached, and then pruned", async () => {
  const { clock, server, site, share } = await scene();
  for (const path of ["/other", "/other#again", "/missing", "/missing"]) await share(path);
  expect(site.paths()).toEqual(["/other", "/missing"]);
  clock.advance(HOUR);
  site.routes["/missing"] = html("<title>Back</title>");
  expect((await share("/missing")).card.title).toBe("Back");
  clock.advance(8 * DAY);
  await settle(server);
  expect(await server.db.query.selectFrom("link_previews").selectAll().execute()).toEqual([]);
});

test("nothing is asked for a direct post, or with previews off", async () => {
  const [on, off] = [await scene(), await scene({ linkPreviews: false })];
  expect((await on.share("/story", { visibility: "direct" })).card).toBeNull();
  expect((await off.share("/story")).card).toBeNull();
  expect([...on.site.paths(), ...off.site.paths()]).toEqual([]);
});

test("the address guard holds", async () => {
  const { site, share } = await scene({ allowPrivateNetwork: false });
  expect((await share("/story")).card).toBeNull();
  expect(site.paths()).toEqual([]);
});

test("what is too large, no page, endless or on a blocked domain gives no card", async () => {
  const { server, site, share } = await scene();
  const blocked = await startSite();
  await server.moderation.domains.create(null, blocked.host, { action: "sever" });
  Object.assign(site.routes, {
    "/large": html(`${" ".repeat(3e6)}<title>Large</title>`),
    "/text": new Response("<title>Text</title>"),
    "/loop": () => Response.redirect(`${site.origin}/loop`),
    "/away": () => Response.redirect(`${blocked.origin}/story`),
    "/rye.png": new Response(svg()),
  });
  for (const path of ["/large", "/text", "/loop", "/away"])
    expect((await share(path)).card, path).toBeNull();
  expect(blocked.paths()).toEqual([]);
  expect((await share("/story")).card).toMatchObject({ title: "<b>Rye", image: null });
});

test("a remote post's card waits, one with media gets none, and a card is read with its post", async () => {
  const { clock, server, alice, site } = await scene();
  const bob = await (await startPeer({ clock })).actor("bob");
  const attachment = { type: "Image", mediaType: "image/png", url: `${site.origin}/rye.png` };
  for (const [path, more] of [
    ["/story", { attachment }],
    ["/other", {}],
  ]) {
    const object = bob.note({
      content: `<p><a href="${site.origin}${path}">link</a></p>`,
      ...more,
    });
    await bob.send(server, { type: "Create", to: [PUBLIC], object });
  }
  await settle(server);
  expect(site.paths()).toEqual([]);
  const titles = async () =>
    (await alice.request("GET", "/api/v1/timelines/public")).body.map(({ card }) => card?.title);
  clock.advance(MINUTE);
  await settle(server);
  expect(await titles()).toEqual(["Other", undefined]);
  const statements = await recordStatements(server.db, titles);
  expect(statements.filter(({ sql }) => /post_links|link_previews/.test(sql))).toEqual([]);
});

test("a domain has its share of previews", async () => {
  const { clock, server, site } = await scene({ rateLimit: true });
  const bob = await (await startPeer({ clock })).actor("bob");
  const object = bob.note({ content: `<p><a href="${site.origin}/other">link</a></p>` });
  await bob.send(server, { type: "Create", to: [PUBLIC], object });
  clock.advance(MINUTE);
  let granted = 0;
  while (await server.federation.shares.mayPreview(bob.uri, `https://${granted}.test/`)) granted++;
  await settle(server);
  expect([granted, site.paths()]).toEqual([1000, []]);
});

test("a link's timeline has discoverable accounts' public posts, less those muted", async () => {
  const { server, alice, site, share } = await scene();
  const bob = await server.user("bob");
  const path = `/api/v1/timelines/link?url=${site.origin}/other`;
  await server.accounts.update(alice.id, { discoverable: true });
  await share("/other", { visibility: "private" });
  expect((await alice.request("GET", path)).status).toBe(404);
  const { id } = await share("/other#top");
  expect((await bob.request("GET", path)).body).toMatchObject([{ id }]);
  await bob.request("POST", `/api/v1/accounts/${alice.id}/mute`);
  expect((await bob.request("GET", path)).body).toEqual([]);
  await server.accounts.update(alice.id, { discoverable: false });
  expect((await server.request("GET", path)).status).toBe(404);
});

test("oEmbed quotes an open post of this server's, but not what is behind a warning", async () => {
  const { server, share } = await scene({ linkPreviews: false });
  const embed = async (more: object) =>
    server.request("GET", `/api/oembed?maxwidth=300&url=${(await share("/story", more)).url}`);
  expect((await embed({})).body).toMatchObject({
    width: 300,
    author_name: "alice",
    html: expect.stringContaining("See "),
  });
  const warned = (await embed({ spoiler_text: "<i>" })).body.html;
  expect(warned).toContain("&lt;i&gt;");
  expect(warned).not.toContain("See ");
  expect((await embed({ visibility: "private" })).status).toBe(404);
});

test("a card is for the page's own address, reads the start of a large page, and credits only who agrees", async () => {
  const { alice, site, share } = await scene();
  site.routes["/short"] = () =>
    new Response(null, { status: 301, headers: { location: "/long?utm=1" } });
  site.routes["/long"] = () =>
    html(
      `<title>Long</title><link rel="canonical" href="/long"><meta name="fediverse:creator" content="@${alice.handle}">${" ".repeat(3e6)}`,
    );
  site.routes["/fake"] = html(
    '<title>Fake</title><link rel="canonical" href="https://other.test/">',
  );
  expect((await share("/short")).card).toMatchObject({ url: `${site.origin}/long`, authors: [] });
  expect((await share("/fake")).card.url).toBe(`${site.origin}/fake`);
  await alice.request("PATCH", "/api/v1/accounts/update_credentials", {
    attribution_domains: ["127.0.0.1"],
  });
  expect((await share("/short")).card.authors).toMatchObject([{ account: { id: alice.id } }]);
});
