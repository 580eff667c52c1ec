import { expect, test } from "vitest";
import { follow, settle, startServer, type TestUser } from "../../support/server.js";
import { say, twoServers } from "../posts/support.js";

const standing = async (user: TestUser, other: TestUser) =>
  user.features.relationships.get(user.id, await user.idOf(other));

/** A user's block of a domain, or an admin's. */
async function start(who: string) {
  const world = await twoServers();
  const { a, b, alice } = world;
  async function block(mode: "pause" | "sever") {
    if (who === "user")
      await alice.request("POST", "/api/v1/domain_blocks", { domain: b.host, mode });
    else await a.moderation.domains.set(null, b.host, { action: mode });
    await settle(a, b);
  }
  async function lift() {
    if (who === "user") await alice.masto.v1.domainBlocks.remove({ domain: b.host });
    else await a.moderation.domains.remove(null, (await a.moderation.domains.find(b.host)).id);
    await settle(a, b);
  }
  return { ...world, block, lift };
}

test.each(["user", "admin"])(
  "what the %s severed is restored, but for blocks made since",
  async (who) => {
    const { a, b, alice, bob, block, lift } = await start(who);
    const [carol, dave, erin] = await Promise.all(
      ["carol", "dave", "erin"].map((name) => b.user(name)),
    );
    await follow(alice, carol);
    await follow(dave, alice);
    await a.accounts.update(alice.id, { locked: true });
    await follow(erin, alice);
    const [bobId, carolId] = [await alice.idOf(bob), await alice.idOf(carol)];
    const settings = { reblogs: false, notify: true, languages: ["fr"], note: "Met in Lyon" };
    await a.relationships.update(alice.id, bobId, settings);
    const list = await alice.masto.v1.lists.create({ title: "Friends" });
    await alice.masto.v1.lists.$select(list.id).accounts.create({ accountIds: [bobId] });

    await block("sever");
    expect(await standing(bob, alice)).toMatchObject({ followedBy: false });
    const [{ id }] = (await alice.request("GET", "/api/kith/v1/severances")).body;
    const restore = () => alice.request("POST", `/api/kith/v1/severances/${id}/restore`);
    expect(await restore()).toMatchObject({ status: 409, body: { code: "still_blocked" } });
    await lift();
    await a.relationships.block(alice.id, carolId);

    const { body } = await restore();
    expect(
      Object.fromEntries(body.relationships.map((each) => [each.account.username, each.outcome])),
    ).toEqual({
      bob: "requested",
      carol: "blocked",
      dave: "preapproved",
      erin: "never_accepted",
    });
    for (const former of [dave, erin]) await follow(former, alice);
    expect(await standing(alice, bob)).toMatchObject({
      following: true,
      showingReblogs: false,
      notifying: true,
      languages: ["fr"],
      note: "Met in Lyon",
    });
    expect(await alice.masto.v1.lists.$select(list.id).accounts.list()).toMatchObject([
      { id: bobId },
    ]);
    expect(await standing(dave, alice)).toMatchObject({ following: true });
    expect(await standing(erin, alice)).toMatchObject({ requested: true });

    await a.relationships.unfollow(alice.id, bobId);
    await restore();
    expect(await standing(alice, bob)).toMatchObject({ following: false, requested: false });
    expect(
      (await (await a.user("eve")).request("POST", `/api/kith/v1/severances/${id}/restore`)).status,
    ).toBe(404);
  },
);

test.each(["user", "admin"])(
  "the %s's pause tells nothing, and lifting it brings both directions back",
  async (who) => {
    const { a, b, alice, bob, block, lift } = await start(who);
    const carol = await b.user("carol");
    for (const fan of [bob, carol]) await follow(fan, alice);
    const home = async (user: TestUser) =>
      (await user.masto.v1.timelines.home.list()).map(({ content }) => content);

    await block("pause");
    for (const user of [alice, bob]) await say(user, `During, by ${user.username}`);
    await b.relationships.unfollow(carol.id, await carol.idOf(alice));
    await b.healing.reconcile();
    await settle(a, b);
    expect(await home(alice)).toEqual(["<p>During, by alice</p>"]);
    expect(await home(bob)).toEqual(["<p>During, by bob</p>"]);
    expect(await standing(bob, alice)).toMatchObject({ following: true, followedBy: true });

    await lift();
    for (const user of [alice, bob]) await say(user, `After, by ${user.username}`);
    await settle(a, b);
    expect(await home(alice)).toContain("<p>After, by bob</p>");
    expect(await home(bob)).toContain("<p>After, by alice</p>");
    expect(await standing(alice, carol)).toMatchObject({ followedBy: false });
  },
);

test("restoring follows an account to where it has moved meanwhile", async () => {
  const { a, b, alice, bob, block, lift } = await start("user");
  const c = await startServer();
  const newBob = await c.user("bob");
  await block("sever");
  await c.healing.addAlias(newBob.id, bob.handle);
  await b.healing.move(bob.id, newBob.handle);
  await lift();
  await a.accounts.fetch(bob.uri, { refresh: true });
  await settle(a);

  const [{ id }] = (await a.relationships.severances(alice.id)).items;
  expect((await a.healing.restore(alice.id, id)).relationships).toMatchObject([
    { outcome: "moved" },
  ]);
  await settle(a, c);
  expect(await standing(alice, newBob)).toMatchObject({ following: true });
});
