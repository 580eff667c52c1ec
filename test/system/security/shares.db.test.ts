import { expect, test, vi } from "vitest";
import { DAY, MINUTE, SECOND } from "../../../src/base/clock.js";
import { LANES_PER_DOMAIN } from "../../../src/features/delivery/dispatcher.js";
import { BUDGETS } from "../../../src/features/federation/shares/budgets.js";
import { registeredDomainOf } from "../../../src/features/federation/shares/domains.js";
import { MAX_WAITING } from "../../../src/features/federation/shares/turns.js";
import { copyOf, deliver, say } from "../../features/posts/support.js";
import { createVisitor } from "../../http/pages/support.js";
import { gate, SOON } from "../../platform/database/observe.js";
import { createManualClock } from "../../support/clock.js";
import { tablesHolding } from "../../support/holding.js";
import { PUBLIC, startPeer } from "../../support/peer.js";
import { settle, startServer } from "../../support/server.js";

async function setUp(config = {}) {
  const clock = createManualClock();
  const server = await startServer({ clock, config: { rateLimit: true, ...config } });
  const [peer, other] = [await startPeer({ clock }), await startPeer({ clock })];
  const alice = await server.user("alice");
  const [eve, finn, hale] = [
    await peer.actor("eve"),
    await peer.actor("finn"),
    await other.actor("hale"),
  ];
  /** As if the domain had sent so many requests of this size. */
  const flood = async (count: number, bytes: number) => {
    const request = new Request(server.url);
    const input = {
      box: "inbox",
      request,
      actor: eve.uri,
      activity: { type: "View" },
      bytes,
    } as const;
    for (let sent = 0; sent < count; sent++) await server.federation.engine.steps.screen(input);
  };
  const befriend = async (actor, itsPeer = peer) => {
    await server.relationships.follow(alice.id, await alice.idOf(actor));
    await settle(server);
    await actor.send(server, { type: "Accept", object: itsPeer.received.at(-1) });
  };
  const post = async (from, headers?) =>
    (await from.send(server, { type: "Create", object: from.note() }, headers)).status;
  return { clock, server, peer, other, alice, eve, finn, hale, flood, befriend, post };
}

test.each([
  ["https://a.b.example.org/users/x", "example.org"],
  ["https://example.org.:8443/", "example.org"],
  ["https://social.example.co.uk/", "example.co.uk"],
  ["https://192.0.2.1/", "192.0.2.1"],
  ["http://127.0.0.1:3001/", "127.0.0.1:3001"],
  ["https://127.0.0.1.example.org:1/", "example.org"],
])("%s counts for %s", (url, domain) => {
  expect(registeredDomainOf(url)).toBe(domain);
});

test("a domain over its budget of requests is told when to come back, but its relationships go on", async () => {
  const { clock, server, alice, eve, finn, hale, flood, befriend, post } = await setUp();
  await befriend(eve);
  await flood(BUDGETS.requests.size / 50, 49 * 16 * 1024);

  const refused = await finn.send(server, { type: "Create", object: finn.note() });
  expect([refused.status, refused.headers.get("retry-after"), refused.body.error]).toEqual([
    429,
    "1",
    expect.stringContaining("15,000 inbox requests"),
  ]);
  expect(await post(hale)).toBe(202);
  const { activity: follow } = await finn.send(server, { type: "Follow", object: alice.uri });
  expect(await server.relationships.counts(alice.id)).toMatchObject({ followers: 1 });
  await finn.send(server, { type: "Undo", object: follow.id });
  await eve.send(server, { type: "Block", object: alice.uri });
  expect(await server.relationships.counts(alice.id)).toMatchObject({ followers: 0, following: 0 });
  clock.advance(SECOND);
  expect(await post(finn)).toBe(202);
});

test("what nobody asked for has a budget of bytes, which spares the followed and deletions", async () => {
  const { clock, server, alice, eve, finn, hale, flood, befriend, post } = await setUp();
  const earlier = await deliver(eve, server);
  await befriend(finn);
  await flood(99, 1e6);
  const large = () => eve.send(server, { type: "Listen", object: "x", name: "x".repeat(600_000) });
  expect([(await large()).status, (await large()).status]).toEqual([202, 429]);
  await flood(1000, 400).catch(() => {});

  expect([await post(eve), await post(finn), await post(hale)]).toEqual([429, 202, 202]);
  await eve.send(server, { type: "Delete", object: earlier.id });
  expect(await copyOf(alice, earlier)).toBeUndefined();
  expect((await eve.send(server, { type: "Follow", object: alice.uri })).status).toBe(202);
  const wait = Number((await large()).headers.get("retry-after"));
  clock.advance(wait * SECOND);
  expect((await large()).status).toBe(202);
});

test("what a stranger has fetched is charged to it, and not to the server that has it", async () => {
  const { server, other, eve, hale, flood, post } = await setUp();
  await flood(99, 1e6);
  for (const _ of [1, 2, 3])
    await eve.send(server, {
      type: "Announce",
      object: hale.note({ junk: "x".repeat(600_000) }).id,
    });
  await settle(server);
  expect(other.requests.filter(({ path }) => path.startsWith("/notes/"))).toHaveLength(2);
  expect([await post(eve), await post(hale)]).toEqual([429, 202]);
});

test("look-ups over a domain's budget wait, while a member's and a Move's do not", async () => {
  const { clock, server, peer, other, alice, eve, finn, hale, befriend } = await setUp();
  await befriend(eve);
  await settle(server);
  const [boosted, parent] = [hale.note(), hale.note()];
  await eve.send(server, { type: "Announce", object: boosted.id, to: PUBLIC });
  await deliver(eve, server, { inReplyTo: parent.id });
  await eve.send(server, { type: "Add", object: eve.note().id, target: eve.document.featured });
  const spend = () => server.federation.shares.spendLookUps(eve.uri);
  await expect(
    Promise.all(Array.from({ length: BUDGETS.look_ups.size + 1 }, spend)),
  ).rejects.toThrow("3,000 look-ups");
  const fetched = () =>
    [...peer.requests, ...other.requests].filter(({ path }) => path.startsWith("/notes/"));
  await settle(server);
  expect(fetched()).toEqual([]);

  const heir = await other.actor("heir", { alsoKnownAs: [eve.uri] });
  await eve.send(server, { type: "Move", object: eve.uri, target: heir.uri });
  await settle(server);
  expect(other.received).toMatchObject([{ type: "Follow", object: heir.uri }]);
  await server.posts.resolve(alice.id, finn.note().id);
  clock.advance(MINUTE);
  await settle(server);
  expect(fetched()).toHaveLength(4);
});

test("a mention that is over the budget is looked up later", async () => {
  const { clock, server, alice, eve, hale } = await setUp();
  const note = await deliver(eve, server, { tag: [{ type: "Mention", href: hale.uri }] });
  await server.federation.shares.spendLookUps(eve.uri, BUDGETS.look_ups.size - 10);
  await expect(async () => {
    for (let count = 0; count < 11; count++) await server.federation.shares.spendLookUps(eve.uri);
  }).rejects.toThrow("look-ups");
  await settle(server);
  expect(await server.accounts.find(hale.uri)).toBeUndefined();
  clock.advance(MINUTE);
  await settle(server);
  expect((await copyOf(alice, note)).mentions).toMatchObject([{ username: "hale" }]);
});

test("Undos that list many ids do not use up the share for relationships", async () => {
  const { server, alice, eve, finn } = await setUp();
  const object = Array.from({ length: 1000 }, (_, index) => `x:${index}`);
  const activity = { type: "Undo", actor: eve.uri, object };
  const input = { box: "inbox", request: new Request(server.url), actor: eve.uri, activity };
  const flood = async () => {
    for (let sent = 0; sent < 250; sent++)
      await server.federation.engine.steps.screen({ ...input, bytes: 9000 });
  };
  await expect(flood()).rejects.toThrow(`${registeredDomainOf(eve.uri)} is over its limit`);
  expect((await finn.send(server, { type: "Follow", object: alice.uri })).status).toBe(202);
});

test("the accounts that a stranger's Moves point at are counted", async () => {
  const { server, other, eve } = await setUp();
  const request = { box: "inbox", request: new Request(server.url), actor: eve.uri, bytes: 16_000 };
  const activity = { type: "Follow", actor: eve.uri };
  for (let sent = 0; sent < 6180; sent++)
    await server.federation.engine.steps.screen({ ...request, activity });
  for (const name of ["heir1", "heir2", "heir3"]) {
    const heir = await other.actor(name, { junk: "x".repeat(600_000) });
    await eve.send(server, { type: "Move", object: eve.uri, target: heir.uri });
    await settle(server);
  }
  expect(other.requests.filter(({ path }) => path.startsWith("/users/heir"))).toHaveLength(2);
});

test("a known account that has grown is counted when a signature has it fetched again", async () => {
  const { server, peer, post } = await setUp();
  const actors = [];
  for (let serial = 0; serial < 107; serial++) actors.push(await peer.actor(`small${serial}`));
  for (const actor of actors) await post(actor);
  for (const { uri, document } of actors) {
    document.junk = "x".repeat(950_000);
    const signature = `keyId="${uri}#main-key",headers="(request-target) host date",signature="AAAA"`;
    const headers = { date: new Date().toUTCString(), signature };
    await server.request("GET", `${server.url}/actor/outbox`, undefined, headers);
  }
  expect(await post(await peer.actor("newcomer"))).toBe(429);
});

test("Follows that name another domain's inbox all count at once, and are answered there slowly", async () => {
  const { clock, server, peer, other, alice, finn } = await setUp();
  const endpoints = { sharedInbox: `${other.origin}/inbox` };
  const [eager, late, fickle] = await Promise.all(
    ["eager", "late", "fickle"].map((name) => peer.actor(name, { endpoints })),
  );
  const follow = { type: "Follow", object: alice.uri };
  for (let sent = 0; sent < BUDGETS.answers.size; sent++) await eager.send(server, follow);
  for (const from of [fickle, late, finn])
    expect((await from.send(server, follow)).status).toBe(202);
  expect(await server.relationships.counts(alice.id)).toMatchObject({ followers: 4 });
  await fickle.send(server, { type: "Block", object: alice.uri });
  await settle(server);
  expect([other.received.length, peer.received.length]).toEqual([BUDGETS.answers.size, 1]);

  await server.relationships.removeFollower(alice.id, await alice.idOf(eager));
  await settle(server);
  clock.advance(5 * SECOND);
  await settle(server);
  const answers = () =>
    other.received.slice(BUDGETS.answers.size).map(({ type, object }) => `${type} ${object.actor}`);
  expect(answers()).toEqual([`Reject ${eager.uri}`, expect.any(String)]);
  clock.advance(5 * SECOND);
  await settle(server);
  expect(answers().slice(1).sort()).toEqual([`Accept ${late.uri}`, `Reject ${fickle.uri}`]);
  expect(await server.relationships.counts(alice.id)).toMatchObject({ followers: 2 });
});

test("domains take turns at the database, and leave room for a member", async () => {
  const { server, alice, eve, hale } = await setUp();
  const { writeFor } = server.federation.engine.steps;
  const room = server.db.capacity - 1;
  const [first, rest] = [gate(), gate()];
  const started: string[] = [];
  const write = (signer, { opened }, type = "Create") =>
    writeFor({
      signer,
      activity: { type },
      write: async () => {
        started.push(signer);
        await opened;
      },
    });
  const writes = Array.from({ length: room + MAX_WAITING }, (_, index) =>
    write(eve.uri, index < 2 ? first : rest),
  );
  await expect(write(eve.uri, rest)).rejects.toMatchObject({ status: 429 });
  writes.push(write(hale.uri, rest), write(eve.uri, rest, "Block"));
  await say(alice, "Not kept waiting");
  expect(started).toHaveLength(room);
  first.open();
  await vi.waitFor(() => expect(started.slice(room)).toEqual([eve.uri, hale.uri]), SOON);
  rest.open();
  await Promise.all(writes);
  expect(started).toHaveLength(writes.length);
});

test("a digest of followers and a blocked account's Follow also wait their turn", async () => {
  const { server, alice, eve, finn, befriend } = await setUp();
  await befriend(eve);
  await server.relationships.block(alice.id, await alice.idOf(finn));
  await settle(server);
  const held = gate();
  const turns = Array.from({ length: server.db.capacity - 1 }, () =>
    server.federation.takeTurn(() => held.opened),
  );
  const [asked, begun] = [
    vi.spyOn(server.federation, "takeTurn"),
    vi.spyOn(server.db, "transaction"),
  ];
  const digest = `collectionId="${eve.uri}/followers", url="${eve.uri}/sync", digest="${"ab".repeat(32)}"`;
  const sent = [
    eve.send(
      server,
      { type: "Create", object: eve.note() },
      { "collection-synchronization": digest },
    ),
    finn.send(alice, { type: "Follow", object: alice.uri }),
  ];
  await vi.waitFor(() => expect(asked).toHaveBeenCalledTimes(2), SOON);
  expect(begun).not.toHaveBeenCalled();
  held.open();
  await Promise.all([...turns, ...sent]);
  expect(begun).toHaveBeenCalled();
});

test("the thread that a member opens is fetched although its server is over its budget", async () => {
  const { server, alice, eve, hale, flood } = await setUp();
  for (const bytes of [1e6, 1e4, 1])
    await expect(flood(20_000, bytes)).rejects.toMatchObject({ status: 429 });
  const reply = eve.note({ inReplyTo: hale.note().id });
  const { id } = await server.posts.resolve(alice.id, reply.id);
  const ancestors = async () =>
    (await alice.request("GET", `/api/v1/statuses/${id}/context`)).body.ancestors;
  expect(await ancestors()).toEqual([]);
  await settle(server);
  expect(await ancestors()).toHaveLength(1);
});

/** Spends all the look-ups of one address, and returns the header that names it. */
async function exhaustAddress(server) {
  const forger = { "x-forwarded-for": "192.0.2.1" };
  const forge = (serial: number) => {
    const date = new Date().toUTCString();
    const signature = `keyId="${server.url}/${serial}",headers="(request-target) host date",signature="AAAA"`;
    return server.request("GET", `${server.url}/actor/outbox`, undefined, {
      ...forger,
      date,
      signature,
    });
  };
  for (let serial = 0; serial < BUDGETS.look_ups.size; serial += 50)
    await Promise.all(Array.from({ length: 50 }, (_, index) => forge(serial + index)));
  return forger;
}

test("forged key ids use up their sender's address, not the domain that they name or its new keys", async () => {
  const { server, peer, alice, eve, finn, hale, post } = await setUp({
    trustedProxies: ["127.0.0.1"],
  });
  await post(eve);
  const [forger, honest] = [await exhaustAddress(server), { "x-forwarded-for": "192.0.2.2" }];
  expect([await post(finn, forger), await post(eve, forger)]).toEqual([429, 202]);
  expect(peer.requests.map(({ path }) => path)).not.toContain("/users/finn");
  expect(await post(finn, honest)).toBe(202);

  const follow = { type: "Follow", object: alice.uri };
  expect((await hale.send(server, follow, forger)).status).toBe(202);

  const rekeyed = await peer.actor("eve");
  expect([await post(rekeyed, forger), await post(rekeyed, honest)]).toEqual([429, 202]);
});

test("the Delete of an account that is not known here causes no fetch", async () => {
  const { server, peer, eve } = await setUp();
  expect((await eve.send(server, { type: "Delete", object: eve.uri })).status).toBe(202);
  expect(peer.requests).toEqual([]);
});

test("a server that hangs holds up neither members' work nor another server's", async () => {
  const server = await startServer({ workers: true });
  let hanging = 0;
  const tarpit = await startPeer({ intercept: () => Boolean(++hanging) });
  const [peer, fans] = [await startPeer(), await startPeer()];
  const [alice, eve] = [await server.user("alice"), await peer.actor("eve")];
  const followers = await Promise.all(
    Array.from({ length: 10 }, (_, index) => fans.actor(`fan${index}`)),
  );
  for (const fan of followers) await fan.send(server, { type: "Follow", object: alice.uri });
  for (let serial = 0; serial < 60; serial++)
    await eve.send(server, { type: "Announce", object: `${tarpit.origin}/${serial}` });

  const boosted = followers[1].note();
  await followers[0].send(server, { type: "Announce", object: boosted.id, to: PUBLIC });
  await say(alice, "Hello");
  await vi.waitFor(async () => {
    expect(fans.received.at(-1).type).toBe("Create");
    expect(await copyOf(alice, boosted)).toBeDefined();
  }, SOON);
  expect(hanging).toBe(4);
});

test("what a reader opens at a server does not wait behind what that server has caused", async () => {
  const server = await startServer({ workers: true });
  let hanging = 0;
  const peer = await startPeer({
    intercept: ({ url }) => url.startsWith("/slow/") && Boolean(++hanging),
  });
  const [alice, eve] = [await server.user("alice"), await peer.actor("eve")];
  const [pinned, reply] = [eve.note(), eve.note()];
  const opened = eve.note({ replies: { type: "Collection", items: [reply.id] } });
  reply.inReplyTo = opened.id;
  peer.routes["/users/eve/featured"] = {
    id: eve.document.featured,
    type: "OrderedCollection",
    orderedItems: [pinned.id],
  };
  await eve.send(server, { type: "Create", object: opened, to: PUBLIC });
  for (let serial = 0; serial < 60; serial++)
    await eve.send(server, { type: "Announce", object: `${peer.origin}/slow/${serial}` });
  await vi.waitFor(() => expect(hanging).toBe(4), SOON);

  const { id, account } = await copyOf(alice, opened);
  await alice.request("GET", `/api/v1/statuses/${id}/context`);
  await alice.request("GET", `/api/v1/accounts/${account.id}/statuses?pinned=true`);
  await vi.waitFor(async () => {
    expect(await copyOf(alice, reply)).toBeDefined();
    expect(await copyOf(alice, pinned)).toBeDefined();
  }, SOON);
  expect(hanging).toBe(4);
});

test("inboxes that hang below one domain take only so many lanes, and all are sent to in the end", async () => {
  const hanging = gate();
  const asked: string[] = [];
  const network = {
    async request({ url }) {
      asked.push(url);
      if (url.includes("tarpit")) await hanging.opened;
      return { status: 202, headers: new Headers(), body: new Uint8Array() };
    },
    close: async () => hanging.open(),
  };
  const {
    db,
    delivery: { ledger },
    user,
  } = await startServer({ workers: true, network });
  const { uri: sender } = await user("alice");
  const owe = (serial: number, inboxes: string[]) => {
    const delivery = {
      sender,
      activityId: `${sender}/${serial}`,
      type: "Accept",
      body: "{}",
      recipients: [],
      blind: [],
    };
    return db.transaction((tx) => ledger.owe(tx, delivery, { inboxes }));
  };
  const count = LANES_PER_DOMAIN + 20;
  await owe(
    1,
    Array.from({ length: count }, (_, index) => `https://h${index}.tarpit.test/inbox`),
  );
  await owe(2, ["https://honest.test/inbox"]);
  await vi.waitFor(() => expect(asked).toContain("https://honest.test/inbox"), SOON);
  await vi.waitFor(() => expect(asked).toHaveLength(LANES_PER_DOMAIN + 1), SOON);
  hanging.open();
  await vi.waitFor(() => expect(new Set(asked).size).toBe(count + 1), SOON);
});

test("a stranger's junk is pruned, wherever it was put", async () => {
  const { clock, server, peer, alice, eve, finn, befriend } = await setUp({
    remoteRetentionDays: 30,
  });
  await befriend(finn);
  const many = Array.from({ length: 50 }, (_, index) => `${eve.uri}/JUNK${index}`);
  await eve.send(server, { type: "Listen", object: "x", name: "JUNK", to: `${server.url}/nobody` });
  await eve.send(alice, { type: "Listen", object: "x", name: "JUNK", to: alice.uri });
  await eve.send(server, { type: "Add", object: many, target: `${eve.uri}/anything` });
  const pinned = await deliver(eve, server, { content: "JUNK" });
  await eve.send(server, { type: "Add", object: pinned.id, target: eve.document.featured });
  const deleted = await deliver(eve, server, { to: many });
  await eve.send(server, { type: "Delete", object: deleted.id });
  const padding = `${"x".repeat(9000)}JUNK`;
  const odd = await deliver(eve, server, { type: padding });
  await eve.send(server, { type: "Delete", object: odd.id });
  await deliver(eve, server, { content: "JUNK", cc: alice.uri });
  const liked = await say(alice, "Like me");
  const like = await eve.send(server, { type: "Like", object: liked.uri, padding });
  await (await peer.actor("foe")).send(server, { type: "Block", object: alice.uri, padding });
  const ring = await peer.actor("ring", { name: "JUNK", movedTo: `${peer.origin}/users/back` });
  await peer.actor("back", { name: "JUNK", movedTo: ring.uri });
  await ring.send(server, { type: "Listen", object: "x" });
  await finn.send(alice, { type: "Listen", object: "x", name: "WANTED", to: alice.uri });
  await settle(server);
  clock.advance(31 * DAY);
  await settle(server);
  expect(await tablesHolding(server, "JUNK")).toEqual([]);
  expect(await tablesHolding(server, "WANTED")).toEqual(["documents"]);
  const likers = async () => (await server.posts.favouritedBy(alice.id, liked.id)).items.length;
  expect(await likers()).toBe(1);
  await eve.send(server, { type: "Undo", object: like.activity.id });
  expect(await likers()).toBe(0);
  await eve.send(server, { type: "Create", object: deleted });
  expect(await server.federation.store.get([deleted.id])).toMatchObject([{ type: "Tombstone" }]);
});

test("the server never asks itself, by a key id, an object or a redirect", async () => {
  const { server, peer, alice, eve } = await setUp();
  const secret = await say(alice, "Hush", { visibility: "direct" });
  await server.accounts.update(alice.id, { displayName: "Alice", note: "Mine" });
  await server.moderation.accounts.suspend(null, alice.id);
  const date = new Date().toUTCString();
  const signature = `keyId="${alice.uri}#main-key",headers="(request-target) host date",signature="AAAA"`;
  await server.request("GET", secret.uri, undefined, { date, signature });
  await server.moderation.accounts.reinstate(null, alice.id);
  expect(await server.accounts.get(alice.id)).toMatchObject({
    displayName: "Alice",
    note: "<p>Mine</p>",
  });

  peer.routes["/bounce"] = () => Response.redirect(secret.uri);
  for (const url of [secret.uri, `${peer.origin}/bounce`, eve.uri.replace(peer.host, server.host)])
    await expect(server.federation.transport.fetch(url, alice.uri)).rejects.toMatchObject({
      code: "own_origin",
    });
});

test("the outbox and the forms count against the API's limits", async () => {
  const { clock, server, alice } = await setUp();
  const outbox = (document: object) => alice.request("POST", `${alice.uri}/outbox`, document);
  const left = async (answer) => (await answer).headers.get("x-ratelimit-remaining");
  expect(await left(alice.request("GET", "/api/v1/timelines/home"))).toBe("299");
  expect(await left(outbox({ type: "Note", content: "Hi" }))).toBe("298");
  for (let count = 0; count < 298; count++) await alice.request("GET", `${alice.uri}/liked`);
  const refused = await outbox({ type: "Note", content: "Hi" });
  expect([refused.status, refused.headers.get("retry-after")]).toEqual([429, "300"]);

  clock.advance(5 * MINUTE);
  const browser = createVisitor(server);
  await browser.adopt(alice);
  const { id, uri } = await say(alice, "Stays");
  for (let count = 0; count < 15; count++) {
    await outbox({ type: "Delete", object: `${alice.uri}/objects/1` });
    await browser.post("/posts/1/delete");
  }
  const deletions = [
    await outbox({ type: "Delete", object: uri }),
    await browser.post(`/posts/${id}/delete`),
    await alice.request("DELETE", `/api/v1/statuses/${id}`),
  ];
  for (const { status, headers, text } of deletions)
    expect([status, headers.get("retry-after"), text]).toEqual([
      429,
      "1800",
      expect.stringContaining("30 deletions"),
    ]);
});

test("a visitor's forms are limited by address, and what was typed is kept", async () => {
  const { server } = await setUp();
  const visitor = createVisitor(server);
  const follow = () => visitor.post(`/follow?uri=${server.url}/actor`, { address: "typed.test" });
  for (let count = 0; count < 60; count++) expect((await follow()).status).toBe(303);
  const { status, text } = await follow();
  expect([status, text]).toEqual([
    429,
    expect.stringMatching(/60 forms per address.*value="typed.test"/s),
  ]);
});

test("large documents that another names are not all loaded to answer one request", async () => {
  const { server, alice, eve } = await setUp({ rateLimit: false });
  const post = await say(alice, "Well?");
  const large = [];
  for (let count = 0; count < 7; count++)
    large.push(await deliver(eve, server, { inReplyTo: post.uri, junk: "x".repeat(400_000) }));
  const first = (await server.request("GET", `${post.uri}/replies?page=true`)).body;
  expect(first.orderedItems).toHaveLength(3);
  expect((await server.request("GET", first.next)).body.orderedItems).toHaveLength(3);

  const tag = large.map(({ id }) => ({ id, name: "named" }));
  await eve.send(alice, { type: "Listen", object: "x", tag, to: alice.uri });
  const [shown] = (await alice.request("GET", `${alice.uri}/inbox?page=true`)).body.orderedItems;
  expect(shown.tag).toEqual([...tag.slice(0, 3), ...tag.slice(3).map(({ id }) => id)]);
});
