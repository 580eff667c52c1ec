import { describe, expect, onTestFinished, test } from "vitest";
import { DAY } from "../../../src/base/clock.js";
import { multipart } from "../../http/requests/server.js";
import { createManualClock } from "../../support/clock.js";
import { image } from "../../support/images.js";
import { startPeer } from "../../support/peer.js";
import { settle, startServer, type TestServer, type TestUser } from "../../support/server.js";
import { copyOf, deliver, say } from "../posts/support.js";
import { startS3 } from "./s3-server.js";

/** The one status that every way of asking for each file gets, with any success as 200. */
async function statusOf(...urls: string[]) {
  const ways = [{}, { method: "HEAD" }, { headers: { range: "bytes=0-3" } }];
  const statuses = new Set<number>();
  for (const url of urls) {
    for (const way of ways) {
      const response = await fetch(url, way);
      await response.arrayBuffer();
      statuses.add(response.ok ? 200 : response.status);
    }
  }
  return [...statuses].join();
}

async function filesIn({ media }: TestServer, folder: string) {
  const keys = [];
  for await (const { key } of media.storage.list(folder)) keys.push(key);
  return keys.length;
}

async function upload(user: TestUser) {
  const form = multipart({ file: await image() });
  const { body } = await user.request("POST", "/api/v1/media", form);
  return { id: body.id, urls: [body.url, body.preview_url] };
}

describe.each(["a folder", "S3"])("a member's files in %s", (storage) => {
  /** A post whose first version had another attachment. */
  async function setUp() {
    const s3 = storage === "S3" ? await startS3() : undefined;
    onTestFinished(() => s3?.close());
    const server = await startServer({ config: { s3: s3?.config } });
    const [alice, admin] = [await server.user("alice"), await server.user("boss", { admin: true })];
    const [earlier, current] = [await upload(alice), await upload(alice)];
    const { id } = await say(alice, "Look", { media_ids: [earlier.id] });
    const path = `/api/v1/statuses/${id}`;
    await alice.request("PUT", path, { status: "Look", media_ids: [current.id] });
    const urls = [...earlier.urls, ...current.urls];
    expect(await statusOf(...urls)).toBe("200");
    return { server, alice, admin, id, path, earlier, current, urls };
  }

  test("go for good when an admin removes their post", async () => {
    const { server, alice, admin, id, current, urls } = await setUp();
    await admin.request("DELETE", `/api/kith/v1/admin/statuses/${id}`);
    expect(await statusOf(...urls)).toBe("404");
    await expect(say(alice, "Again", { media_ids: [current.id] })).rejects.toThrow("media_ids");
    await settle(server);
    expect(await filesIn(server, "uploads")).toBe(0);
  });

  test("lose their URLs when the author deletes the post, and a redraft gets new ones", async () => {
    const { server, alice, path, earlier, current, urls } = await setUp();
    const [freed] = (await alice.request("DELETE", path)).body.media_attachments;
    expect(await statusOf(...urls)).toBe("404");
    await expect(say(alice, "Again", { media_ids: [earlier.id] })).rejects.toThrow("media_ids");

    expect(await statusOf(freed.url, freed.preview_url)).toBe("200");
    const redraft = await say(alice, "Again", { media_ids: [current.id] });
    expect(redraft.media_attachments).toMatchObject([
      { id: current.id, url: freed.url, preview_url: freed.preview_url },
    ]);
    await settle(server);
    expect([await statusOf(...urls), await filesIn(server, "uploads")]).toEqual(["404", 2]);
  });

  test("are withheld during a suspension, and from the moment of deletion", async () => {
    const { server, alice, urls } = await setUp();
    const pictures = multipart({ avatar: await image(), header: await image() });
    const { body } = await alice.request("PATCH", "/api/v1/accounts/update_credentials", pictures);
    const all = [...urls, body.avatar, body.header];
    const { headers } = await fetch(body.avatar, { method: "HEAD" });
    expect(headers.get("cache-control")).toBe(
      "public, max-age=3600, s-maxage=300, must-revalidate",
    );
    const ask = async (more: Record<string, string>) =>
      (await server.request("GET", body.avatar, undefined, more)).status;
    const revalidate = () => ask({ "if-none-match": headers.get("etag") });
    expect(await ask({ range: "bytes=0-3", "if-range": headers.get("etag") })).toBe(206);
    expect(await ask({ range: "bytes=0-3", "if-range": '"another"' })).toBe(200);

    await server.moderation.accounts.suspend(null, alice.id);
    expect([await statusOf(...all), await revalidate()]).toEqual(["404", 404]);
    await server.moderation.accounts.reinstate(null, alice.id);
    expect([await statusOf(...all), await revalidate()]).toEqual(["200", 304]);
    await server.accounts.delete(alice.id);
    expect(await statusOf(...all)).toBe("404");
    await settle(server);
    expect(await filesIn(server, "")).toBe(0);
  });
});

test("an admin's removal takes an upload that a post from the outbox names by its URL", async () => {
  const server = await startServer();
  const [alice, bob] = [await server.user("alice"), await server.user("bob")];
  const [own, others] = [await upload(alice), await upload(bob)];
  const attachment = [own, others].map(({ urls }) => ({ type: "Image", url: urls[0] }));
  const note = { type: "Note", content: "Look", to: "as:Public", attachment };
  const { object } = await server.federation.engine.post(alice.uri, note);
  await server.moderation.removePost(null, (await copyOf(alice, object)).id);
  expect([await statusOf(...own.urls), await statusOf(...others.urls)]).toEqual(["404", "200"]);
});

test("an admin can remove a suspended member's post, and its files stay away afterwards", async () => {
  const server = await startServer();
  const alice = await server.user("alice");
  const { id, urls } = await upload(alice);
  const post = await say(alice, "Look", { media_ids: [id] });
  await server.moderation.accounts.suspend(null, alice.id);
  await server.moderation.removePost(null, post.id);
  await server.moderation.accounts.reinstate(null, alice.id);
  expect(await statusOf(...urls)).toBe("404");
});

describe("another server's files", () => {
  /** They are on a host of their own, which no domain rule names. */
  async function setUp() {
    const [server, peer, cdn] = [await startServer(), await startPeer(), await startPeer()];
    const picture = await image();
    const file = (name: string) => {
      cdn.routes[`/${name}`] = () => new Response(picture);
      return { type: "Image", mediaType: "image/png", url: `${cdn.origin}/${name}` };
    };
    const alice = await server.user("alice");
    const bob = await peer.actor("bob", { icon: file("avatar"), image: file("header") });
    const tag = [{ type: "Emoji", name: ":wave:", icon: file("wave") }];
    const note = await deliver(bob, server, { attachment: [file("earlier")], tag });
    const [earlier] = (await copyOf(alice, note)).media_attachments;
    const edit = (attachment: object[], seconds: number) => {
      const updated = new Date(Date.now() + seconds * 1000).toISOString();
      return bob.send(server, { type: "Update", object: { ...note, attachment, updated } });
    };
    await edit([file("current")], 1);
    const post = await copyOf(alice, note);
    const [current] = post.media_attachments;
    const ofPost = [earlier.url, current.url, current.preview_url, post.emojis[0].url];
    const ofProfile = [post.account.avatar, post.account.header];
    expect(await statusOf(...ofPost, ...ofProfile)).toBe("200");
    return { server, peer, alice, bob, note, post, file, edit, ofPost, ofProfile };
  }

  test.each(["its author", "an admin"])(
    "leave the cache with a post that %s removes",
    async (by) => {
      const { server, bob, note, post, ofPost, ofProfile } = await setUp();
      if (by === "an admin") await server.moderation.removePost(null, post.id);
      else await bob.send(server, { type: "Delete", object: note.id });
      expect([await statusOf(...ofPost), await statusOf(...ofProfile)]).toEqual(["404", "200"]);
      await settle(server);
      expect(await filesIn(server, "cache")).toBe(2);
    },
  );

  test("stay when a stranger shows them too, and deletes that post", async () => {
    const { server, peer, file, ofPost } = await setUp();
    const eve = await peer.actor("eve");
    const copy = await deliver(eve, server, { attachment: [file("current")] });
    await eve.send(server, { type: "Delete", object: copy.id });
    expect(await statusOf(...ofPost)).toBe("200");
  });

  test("are withheld while their account is suspended or its domain cut off", async () => {
    const { server, peer, bob, post, ofPost, ofProfile } = await setUp();
    const { accounts, domains } = server.moderation;
    const status = () => statusOf(...ofPost, ...ofProfile);
    await accounts.suspend(null, post.account.id);
    expect(await status()).toBe("404");
    await accounts.reinstate(null, post.account.id);
    expect(await status()).toBe("200");
    for (const rule of [{ action: "pause" }, { action: "none", rejectMedia: true }]) {
      const { id } = await domains.create(null, peer.host, rule);
      expect(await status()).toBe("404");
      await domains.remove(null, id);
      expect(await status()).toBe("200");
    }
    await bob.send(server, { type: "Delete", object: bob.uri });
    expect(await status()).toBe("404");
    await settle(server);
    expect(await filesIn(server, "cache")).toBe(0);
  });

  test("are recorded only so far back, however often a post is edited", async () => {
    const { server, post, file, edit } = await setUp();
    for (let round = 2; round < 30; round++) {
      const fresh = Array.from({ length: 19 }, (_, index) => file(`${round}-${index}`));
      await edit([file("current"), ...fresh], round);
    }
    const uses = server.db.query.selectFrom("media_uses").select("id");
    expect(await uses.where("post_id", "=", post.id).execute()).toHaveLength(500);
    expect(await statusOf(post.media_attachments[0].url)).toBe("200");
  });
});

test("uploads that a post from the outbox names last as long as the post, and no longer", async () => {
  const clock = createManualClock();
  const server = await startServer({ clock });
  const alice = await server.user("alice");
  const [earlier, current] = [await upload(alice), await upload(alice)];
  const outbox = (document: object) => alice.request("POST", `${alice.uri}/outbox`, document);
  const attachment = ({ urls }) => [{ type: "Image", url: urls[0] }];
  const note = { type: "Note", content: "Look", attachment: attachment(earlier) };
  const { id } = (await outbox(note)).body.object;
  await outbox({ type: "Update", object: { id, attachment: attachment(current) } });
  for (let day = 0; day < 3; day++) {
    await settle(server);
    clock.advance(DAY);
  }
  const urls = [...earlier.urls, ...current.urls];
  expect(await statusOf(...urls)).toBe("200");
  await outbox({ type: "Delete", object: id });
  expect(await statusOf(...urls)).toBe("404");
});
