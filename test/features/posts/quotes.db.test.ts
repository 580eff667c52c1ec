import { expect, test } from "vitest";
import { PUBLIC, startPeer } from "../../support/peer.js";
import { follow, settle, startServer } from "../../support/server.js";
import { copyOf, deliver, idsOf, say, twoServers } from "./support.js";

const get = async (user, path: string) => (await user.request("GET", `/api/v1/${path}`)).body;
const quoteIn = async (user, post) => (await copyOf(user, post)).quote;
const told = async (user) =>
  (await get(user, "notifications"))
    .map(({ type }) => type)
    .filter((type) => type.includes("quote"));

test("a quote is asked for, confirmed by a third server, and revoked on all three", async () => {
  const { a, b, alice, bob } = await twoServers();
  const c = await startServer();
  const carol = await c.user("carol");
  await follow(carol, alice);
  const original = await say(bob, "Rye");
  await settle(a, b, c);
  const quote = await say(alice, "So true", {
    quoted_status_id: (await copyOf(alice, original)).id,
  });
  expect(quote.quote.state).toBe("pending");
  expect(quote.content).toContain('<p class="quote-inline">RE: ');
  await settle(a, b, c);
  for (const user of [alice, bob, carol]) {
    expect(await copyOf(user, quote)).toMatchObject({
      edited_at: null,
      quote: { state: "accepted", quoted_status: { uri: original.uri, quotes_count: 1 } },
    });
  }
  expect(await told(bob)).toEqual(["quote"]);
  await bob.request("PUT", `/api/v1/statuses/${original.id}`, { status: "Wheat" });
  await alice.request("PUT", `/api/v1/statuses/${quote.id}`, { status: "Still true" });
  await settle(a, b, c);
  expect(await told(alice)).toEqual(["quoted_update"]);
  expect((await quoteIn(carol, quote)).state).toBe("accepted");

  const [listed] = await get(bob, `statuses/${original.id}/quotes`);
  const revoked = await bob.request(
    "POST",
    `/api/v1/statuses/${original.id}/quotes/${listed.id}/revoke`,
  );
  expect(revoked.body.quote).toMatchObject({ state: "revoked", quoted_status: null });
  await settle(a, b, c);
  for (const user of [alice, bob, carol]) {
    expect((await quoteIn(user, quote)).state).toBe("revoked");
    expect((await copyOf(user, original)).quotes_count).toBe(0);
  }
  expect(await told(bob)).toEqual([]);
});

test("a policy and its default decide who may quote, and a block revokes", async () => {
  const server = await startServer();
  const [ann, fan, stranger] = [
    await server.user("ann"),
    await server.user("fan"),
    await server.user("stranger"),
  ];
  await follow(fan, ann);
  await ann.request("PATCH", "/api/v1/accounts/update_credentials", {
    source: { quote_policy: "followers" },
  });
  const post = await say(ann, "Rye");
  const mayQuote = async (user) =>
    (await get(user, `statuses/${post.id}`)).quote_approval.current_user;
  expect([await mayQuote(fan), await mayQuote(stranger)]).toEqual(["automatic", "denied"]);
  await expect(say(stranger, "", { quoted_status_id: post.id })).rejects.toThrow(
    "does not let you quote",
  );
  const quote = await say(fan, "", { quoted_status_id: post.id });
  const { quoteAuthorization } = (await server.request("GET", quote.uri)).body;
  expect((await server.request("GET", quoteAuthorization)).body).toMatchObject({
    attributedTo: ann.uri,
    interactingObject: quote.uri,
    interactionTarget: post.uri,
  });

  const changed = await ann.request("PUT", `/api/v1/statuses/${post.id}/interaction_policy`, {
    quote_approval_policy: "nobody",
  });
  expect(changed.body).toMatchObject({
    edited_at: null,
    quotes_count: 1,
    quote_approval: { automatic: [] },
  });
  expect(await mayQuote(fan)).toBe("denied");
  expect(
    (await stranger.request("POST", `/api/v1/statuses/${post.id}/quotes/${quote.id}/revoke`))
      .status,
  ).toBe(403);
  await ann.request("POST", `/api/v1/accounts/${fan.id}/block`);
  expect((await quoteIn(stranger, quote)).state).toBe("revoked");
  expect((await server.request("GET", quoteAuthorization)).status).toBe(410);
  expect((await server.request("GET", quote.uri)).body.quoteAuthorization).toBeUndefined();
});

test("each reader sees of a quoted post only what they may and want to", async () => {
  const server = await startServer();
  const [ann, bo, cy] = [
    await server.user("ann"),
    await server.user("bo"),
    await server.user("cy"),
  ];
  const secret = await say(ann, "Hush", { visibility: "private" });
  const own = await say(ann, "@cy look", { quoted_status_id: secret.id, visibility: "public" });
  expect(own).toMatchObject({ visibility: "private", quote: { quoted_status: { id: secret.id } } });
  expect(await quoteIn(cy, own)).toEqual({
    state: "unauthorized",
    quoted_status: null,
    quoted_status_id: null,
  });

  const post = await say(ann, "Rye");
  await expect(say(bo, "@cy", { quoted_status_id: post.id, visibility: "direct" })).rejects.toThrow(
    "must mention",
  );
  const quote = await say(bo, "Yes", { quoted_status_id: post.id });
  const twice = await say(cy, "And", { quoted_status_id: quote.id });
  expect(twice.quote.quoted_status.quote).toMatchObject({
    state: "accepted",
    quoted_status_id: post.id,
  });
  expect(
    idsOf((await cy.request("GET", "/api/v2/search?q=has:quote from:me")).body.statuses),
  ).toEqual([twice.id]);
  await cy.request("POST", `/api/v1/accounts/${ann.id}/mute`);
  expect((await quoteIn(cy, quote)).state).toBe("muted_account");
  await ann.request("POST", `/api/v1/accounts/${cy.id}/block`);
  expect((await quoteIn(cy, quote)).state).toBe("unauthorized");
  await cy.request("DELETE", `/api/v1/statuses/${twice.id}`);
  await ann.request("DELETE", `/api/v1/statuses/${post.id}`);
  expect(await get(bo, `statuses/${quote.id}`)).toMatchObject({
    quotes_count: 0,
    quote: { state: "deleted" },
  });
});

test("Misskey's quotes show where the author allows them, and a claim alone counts for nothing", async () => {
  const [server, peer, other] = [await startServer(), await startPeer(), await startPeer()];
  const [ann, mi, far] = [
    await server.user("ann"),
    await peer.actor("mi"),
    await other.actor("far"),
  ];
  const [open, closed] = [
    await say(ann, "Open"),
    await say(ann, "Closed", { quote_approval_policy: "nobody" }),
  ];
  const remote = await deliver(far, server);
  const stateOf = async (properties) => {
    const note = await deliver(mi, server, properties);
    await settle(server);
    return (await quoteIn(ann, note))?.state;
  };
  expect(await stateOf({ _misskey_quote: open.uri })).toBe("accepted");
  expect(await stateOf({ quoteUrl: remote.id })).toBe("accepted");
  expect(await stateOf({ _misskey_quote: closed.uri })).toBeUndefined();
  expect(await stateOf({ quote: open.uri, quoteAuthorization: `${ann.uri}/approvals/1` })).toBe(
    "pending",
  );
  expect(await stateOf({ quote: remote.id })).toBe("pending");
  expect(await stateOf({ quote: remote.id, quoteAuthorization: remote.id })).toBe("rejected");

  for (const { uri } of [closed, open])
    await mi.send(server, {
      type: "QuoteRequest",
      object: uri,
      instrument: mi.note({ quote: uri, to: [PUBLIC] }).id,
    });
  await mi.send(server, { type: "QuoteRequest", object: open.uri, instrument: remote.id });
  await settle(server);
  expect(peer.received.map(({ type, object }) => [type, object.object])).toEqual([
    ["Reject", closed.uri],
    ["Accept", open.uri],
  ]);
});

test("an edit and a deletion reach every server that a quote brought the post to", async () => {
  const [a, b, c] = [await startServer(), await startServer(), await startServer()];
  const [author, neighbour, far, reader] = [
    await a.user("author"),
    await a.user("neighbour"),
    await b.user("far"),
    await c.user("reader"),
  ];
  for (const quoter of [neighbour, far]) {
    await follow(reader, quoter);
    const post = await say(author, "Rye");
    const [copy] = (await quoter.request("GET", `/api/v2/search?resolve=true&q=${post.uri}`)).body
      .statuses;
    const quote = await say(quoter, "Yes", { quoted_status_id: copy.id });
    await settle(a, b, c);
    const { quoteAuthorization } = (await a.request("GET", quote.uri)).body;
    await author.request("PUT", `/api/v1/statuses/${post.id}`, { status: "Wheat" });
    await settle(a, b, c);
    expect((await quoteIn(reader, quote)).quoted_status.content).toContain("Wheat");
    await author.request("DELETE", `/api/v1/statuses/${post.id}`);
    await settle(a, b, c);
    for (const user of [quoter, reader]) expect((await quoteIn(user, quote)).state).toBe("deleted");
    expect((await a.request("GET", quoteAuthorization)).status).toBe(404);
  }
});
