import { createPublicKey } from "node:crypto";
import { describe, expect, test } from "vitest";
import { readSignature } from "../../../src/activitypub/signatures/request.js";
import { DAY, MINUTE } from "../../../src/base/clock.js";
import { LOCAL_ACTOR, localKeys, type Seen, setUp, startPeer, typed } from "./peers.js";

function keyThatSigned(seen: Seen) {
  const signature = readSignature(seen, Date.now());
  return signature?.isBy(createPublicKey(localKeys.rsa)) && signature.keyId;
}

const kindOf = ({ headers }: Seen) => (headers.has("signature-input") ? "rfc" : "draft");
const KEY_ID = `${LOCAL_ACTOR}#main-key`;

describe("fetch", () => {
  test("signs each hop, as the given actor or the default one", async () => {
    const { transport, peer, bob } = await setUp();
    peer.routes["/old"] = Response.redirect(`${bob}?x=1`);
    await transport.fetch(`${peer.origin}/old`, "https://local.test/alice");
    expect(await transport.fetch(`${bob}#main-key`)).toMatchObject({ id: bob });
    const alice = "https://local.test/alice#main-key";
    expect(peer.requests.map(keyThatSigned)).toEqual([alice, alice, KEY_ID]);
    expect(peer.requests[0].headers.get("accept")).toContain(
      'application/ld+json; profile="https://www.w3.org/ns/activitystreams"',
    );
  });

  test.each([
    ["application/json", '{"id":"ID"}', "not_activitypub"],
    ["application/ld+json", '{"id":"ID"}', "not_activitypub"],
    ["text/html", "<p>Hello", "not_activitypub"],
    ["application/activity+json", '{"id":', "remote_malformed"],
    ["application/activity+json", '{"type":"Note"}', "remote_malformed"],
    [
      "application/activity+json",
      `{"id":"ID","a":${"[".repeat(99)}${"]".repeat(99)}}`,
      "remote_malformed",
    ],
    ["application/activity+json", `{"id":"ID","a":"${"a".repeat(2 ** 20)}"}`, "remote_too_large"],
  ])("refuses what is not a document: %#", async (type, text, code) => {
    const { transport, peer, bob } = await setUp();
    peer.routes["/bob"] = typed(type, text.replace("ID", bob));
    await expect(transport.fetch(bob)).rejects.toMatchObject({ code, retryable: false });
  });

  test("signs without the query for a host that leaves it out, and remembers", async () => {
    const { transport, peer, bob } = await setUp();
    peer.routes["/bob"] = (seen: Seen) =>
      kindOf(seen) === "draft" && keyThatSigned({ ...seen, url: bob }) ? { id: bob } : 401;
    for (const page of [1, 2])
      expect(await transport.fetch(`${bob}?p=${page}`)).toEqual({ id: bob });
    expect(peer.requests.map(({ url }) => url.slice(-1))).toEqual(["1", "1", "2"]);
  });

  test("asks a foreign id's own server, once", async () => {
    const { transport, peer, bob } = await setUp();
    const other = await startPeer();
    const url = `${other.origin}/copy`;
    other.routes["/copy"] = { id: bob, type: "Person", name: "Forged" };
    expect(await transport.fetch(url)).toEqual(peer.routes["/bob"]);
    peer.routes["/bob"] = { id: url };
    await expect(transport.fetch(url)).rejects.toMatchObject({ code: "foreign_document" });
    // The origin that counts is the last one, not the one that redirected.
    peer.routes["/bob"] = Response.redirect(url);
    await expect(transport.fetch(bob)).rejects.toMatchObject({ code: "foreign_document" });
  });

  test("does not follow a redirect to a blocked domain", async () => {
    const other = await startPeer();
    const { transport, peer, bob } = await setUp({
      allows: (url) => !url.startsWith(`${other.origin}/`),
    });
    peer.routes["/bob"] = Response.redirect(other.origin);
    await expect(transport.fetch(bob)).rejects.toMatchObject({ code: "domain_blocked" });
    expect(other.requests).toEqual([]);
  });

  test.each([
    ["", '</feed>; rel=alternate, </bob?a&b>; rel="alternate"; type="application/activity+json"'],
    [
      `<link rel=icon href=/i><LINK href='/bob?a&amp;b' type="application/activity+json" rel=alternate>`,
      "",
    ],
  ])("follows a page's alternate, once: %#", async (html, link) => {
    const { transport, peer, bob } = await setUp();
    peer.routes["/page"] = typed("text/html", html, { link });
    expect(await transport.fetch(`${peer.origin}/page`)).toMatchObject({ id: bob });
    expect(peer.requests[1]?.url).toBe(`${bob}?a&b`);
    peer.routes["/bob"] = peer.routes["/page"];
    await expect(transport.fetch(bob)).rejects.toMatchObject({ code: "not_activitypub" });
    expect(peer.requests).toHaveLength(4);
  });
});

describe("send", () => {
  async function setUpInbox(answer: (seen: Seen) => number | Response) {
    const { transport, peer, clock } = await setUp({ allows: () => false });
    peer.routes["/inbox"] = answer;
    const send = (extra = {}) => transport.send(`${peer.origin}/inbox`, '"é"', LOCAL_ACTOR, extra);
    return { send, clock, requests: peer.requests };
  }

  test("posts the exact bytes, and signs extra headers", async () => {
    const { send, requests } = await setUpInbox(() => 202);
    await send({ "Collection-Synchronization": 'digest="00"' });
    const [seen] = requests as [Seen];
    expect([String(seen.body), keyThatSigned(seen)]).toEqual(['"é"', KEY_ID]);
    expect(seen.headers.get("content-type")).toBe(
      'application/ld+json; profile="https://www.w3.org/ns/activitystreams"',
    );
    seen.headers.set("collection-synchronization", 'digest="01"');
    expect(keyThatSigned(seen)).toBe(false);
  });

  test.each([400, 401])("reaches a host that answers %i to all but RFC 9421", async (status) => {
    const { send, requests } = await setUpInbox((seen) => (kindOf(seen) === "rfc" ? 202 : status));
    await send();
    await send();
    expect(requests.map(kindOf)).toEqual(["draft", "rfc", "draft", "draft", "rfc"]);
    expect(requests.map(keyThatSigned)).toEqual(Array(5).fill(KEY_ID));
  });

  test("a stray 401 loses nothing to a host that says 200 to any signature", async () => {
    let [stumbles, kept] = [1, 0];
    const { send } = await setUpInbox((seen) => {
      if (kindOf(seen) === "rfc") return 200;
      if (stumbles-- > 0) return 401;
      kept++;
      return 200;
    });
    await send();
    await send();
    stumbles = 2;
    await expect(send()).rejects.toMatchObject({ remoteStatus: 401, retryable: true });
    await send();
    expect(kept).toBe(3);
  });

  test("a host that gives the draft up is believed after ten minutes", async () => {
    let wanted = "draft";
    const { send, clock } = await setUpInbox((seen) => (kindOf(seen) === wanted ? 202 : 401));
    await send();
    wanted = "rfc";
    await expect(send()).rejects.toMatchObject({ retryable: true });
    clock.advance(10 * MINUTE);
    await send();
    await send();
  });

  test.each([
    [401, 400, 401],
    [400, 401, 400],
    [401, 503, 503],
  ])("refused with %i and then %i, fails with %i", async (draft, rfc, remoteStatus) => {
    const { send } = await setUpInbox((seen) => (kindOf(seen) === "draft" ? draft : rfc));
    await expect(send()).rejects.toMatchObject({ remoteStatus });
  });

  test("passes Retry-After on, up to a day", async () => {
    let value = "";
    const { send, clock } = await setUpInbox(
      () => new Response(null, { status: 429, headers: { "retry-after": value } }),
    );
    clock.advance(1000 - (clock.now() % 1000));
    const date = new Date(clock.now() + 60_000).toUTCString();
    const cases = { 120: 120_000, [date]: 60_000, 99999999: DAY, soon: undefined };
    for (const [header, retryAfter] of Object.entries(cases)) {
      value = header;
      await expect(send()).rejects.toMatchObject({ retryAfter, retryable: true });
    }
  });
});

describe("webfinger", () => {
  const jrd = (subject: string, href: string) =>
    Response.json({ subject, links: [{ rel: "self", type: "application/activity+json", href }] });

  test("gives the subject and the actor, asking once for all who wait", async () => {
    const { transport, peer, bob } = await setUp();
    const handle = `bob@127.0.0.1:${peer.port}`;
    peer.routes["/.well-known/webfinger"] = jrd("acct:Bob@Example.test", bob);
    const answers = await Promise.all([transport.webfinger(handle), transport.webfinger(handle)]);
    expect(answers[1]).toEqual({ subject: "Bob@example.test", actorId: bob });
    const asked = peer.requests.map(({ url }) => new URL(url).searchParams.get("resource"));
    expect(asked).toEqual([`acct:${handle}`]);
  });

  test("is 404 without an actor, unless host-meta leads to one", async () => {
    const { transport, peer, bob } = await setUp();
    const handle = `bob@127.0.0.1:${peer.port}`;
    peer.routes["/.well-known/webfinger"] = Response.json({ links: [] });
    await expect(transport.webfinger(handle)).rejects.toMatchObject({ status: 404 });
    peer.routes["/.well-known/webfinger"] = 404;
    await expect(transport.webfinger(handle)).rejects.toMatchObject({ status: 404 });
    const link = `<XRD><Link rel="lrdd" template="${peer.origin}/finger?q={uri}"/></XRD>`;
    peer.routes["/.well-known/host-meta"] = typed("application/xrd+xml", link);
    peer.routes["/finger"] = jrd("", bob);
    expect(await transport.webfinger(handle)).toEqual({ subject: handle, actorId: bob });
  });

  test("keeps to public addresses by default", async () => {
    const { transport, peer } = await setUp({ allowPrivateNetwork: undefined });
    await expect(transport.webfinger(`bob@localhost:${peer.port}`)).rejects.toMatchObject({
      code: "private_address",
    });
    expect(peer.connections()).toBe(0);
  });
});
