import { join } from "node:path";
import { expect, test } from "vitest";
import { HOUR, MINUTE } from "../../../src/base/clock.js";
import { restore } from "../../../src/features/backup/restore.js";
import { backUp } from "../../../src/features/backup/write.js";
import { createManualClock } from "../../support/clock.js";
import { tablesHolding } from "../../support/holding.js";
import { startPeer } from "../../support/peer.js";
import { silentLog } from "../../support/platform.js";
import { follow, settle, startServer } from "../../support/server.js";
import { emptyConfig } from "../backup/installation.js";
import { say } from "../posts/support.js";
import { createDevice, type Push, vapidClaims } from "./device.js";

const PATH = "/api/v1/push/subscription";

async function setUp() {
  const clock = createManualClock();
  const server = await startServer({ clock });
  const service = { status: 201, pushes: [] as Push[] };
  const { origin } = await startPeer({
    intercept(request, response) {
      void request.toArray().then((chunks) => {
        service.pushes.push({ headers: request.headers, body: Buffer.concat(chunks) });
        response.writeHead(service.status).end();
      });
      return true;
    },
  });
  const [alice, bob] = [await server.user("alice"), await server.user("bob")];
  const device = createDevice();
  const subscription = { endpoint: `${origin}/push/1`, keys: device.keys };
  const subscribe = (more = {}) =>
    alice.request("POST", PATH, {
      subscription: { ...subscription, ...more },
      data: { alerts: { mention: true } },
    });
  /** The pushes that have arrived since it was last asked. */
  const arrived = () => settle(server).then(() => service.pushes.splice(0));
  const mention = (more = {}) =>
    bob.masto.v1.statuses.create({ status: "@alice tea & cake?", ...more }).then(arrived);
  return { clock, server, service, alice, bob, device, subscription, subscribe, arrived, mention };
}

test("a device reads pushes in either encoding, signed with the advertised key", async () => {
  const { server, alice, device, subscription, subscribe, mention } = await setUp();
  const key = (await server.request("GET", "/api/v2/instance")).body.configuration.vapid.public_key;
  const app = { client_name: "App", redirect_uris: "app://done" };
  expect((await server.request("POST", "/api/v1/apps", app)).body.vapid_key).toBe(key);

  for (const standard of [false, true]) {
    expect((await subscribe({ standard })).body).toMatchObject({ standard, server_key: key });
    const [push, ...others] = await mention();
    expect(others).toEqual([]);
    expect(push.headers["content-encoding"]).toBe(standard ? "aes128gcm" : "aesgcm");
    expect(vapidClaims(push, key)).toMatchObject({ aud: new URL(subscription.endpoint).origin });
    expect(device.read(push)).toEqual({
      access_token: alice.token,
      notification_id: (await alice.masto.v1.notifications.list())[0].id,
      notification_type: "mention",
      preferred_locale: "en",
      icon: (await alice.masto.v1.notifications.list())[0].account.avatar,
      title: "bob mentioned you",
      body: "@alice tea & cake?",
    });
  }
  expect((await mention({ spoilerText: "Food" })).map(device.read)).toMatchObject([
    { body: "Food" },
  ]);
});

test("what the policy holds back is not pushed", async () => {
  const { server, alice, subscribe, mention } = await setUp();
  await subscribe();
  expect(await mention()).toHaveLength(1);
  await server.notifications.changePolicy(alice.id, { not_following: "filter" });
  expect(await mention()).toEqual([]);
});

test("a subscription keeps one id of 32 bits", async () => {
  const { alice, subscribe } = await setUp();
  const { id } = (await subscribe()).body;
  expect(id).toBeLessThan(2 ** 31);
  expect((await alice.request("GET", PATH)).body.id).toBe(id);
  expect((await alice.request("PATCH", PATH, { policy: "none" })).body.id).toBe(id);
});

test("an app in JavaScript finds a notification by the number that it has rounded", async () => {
  const { clock, server, alice, bob, device, subscribe, mention } = await setUp();
  await subscribe();
  const pushed: string[] = [];
  while (pushed.every((id) => String(Number(id)) === id)) {
    clock.advance(MINUTE);
    pushed.push(device.read((await mention())[0]).notification_id);
  }
  const id = pushed.at(-1);
  const path = `/api/v1/notifications/${Number(id)}`;
  expect((await alice.request("GET", path)).body.id).toBe(id);
  expect((await bob.request("GET", path)).status).toBe(404);
  await server.notifications.dismiss(alice.id, id);
  expect((await alice.request("GET", path)).status).toBe(404);
});

test("alerts and the policy choose what is pushed", async () => {
  const { server, alice, bob, subscription, arrived, mention } = await setUp();
  const api = alice.masto.v1.push.subscription;
  expect(
    await api.create({ subscription, data: { alerts: { mention: true } }, policy: "followed" }),
  ).toMatchObject({ policy: "followed", alerts: { mention: true, follow: false } });
  expect(await mention()).toHaveLength(0);
  await follow(alice, bob);
  expect(await mention()).toHaveLength(1);

  const update = (fields: string) => alice.request("PUT", PATH, new URLSearchParams(fields));
  await update("data[policy]=follower");
  expect(await mention()).toHaveLength(0);
  await follow(bob, alice);
  expect(await mention()).toHaveLength(1);
  await update("policy=none");
  expect(await mention()).toHaveLength(0);
  await update("policy=all&data[alerts][mention]=false&data[alerts][status]=true");
  expect(await api.fetch()).toMatchObject({ alerts: { mention: false, status: true } });
  expect(await mention()).toHaveLength(0);

  await update("data[alerts][mention]=1");
  const regretted = await bob.masto.v1.statuses.create({ status: "@alice oops" });
  await server.posts.delete(bob.id, regretted.id);
  expect(await arrived()).toHaveLength(0);
  await api.remove();
  expect((await alice.request("GET", PATH)).status).toBe(404);
  expect((await update("policy=all")).status).toBe(404);
});

test("a push is retried for a while, and a subscription ends when it or its token is gone", async () => {
  const { clock, server, service, alice, subscribe, arrived, mention } = await setUp();
  await subscribe();
  service.status = 503;
  await mention();
  clock.advance(MINUTE);
  expect(await arrived()).toHaveLength(1);
  clock.advance(HOUR);
  expect(await arrived()).toHaveLength(0);

  for (const status of [404, 410]) {
    await subscribe();
    service.status = status;
    expect(await mention()).toHaveLength(1);
    expect((await alice.request("GET", PATH)).status).toBe(404);
  }

  await subscribe();
  const [token] = (await server.auth.tokens.list(alice.id)).items;
  await server.auth.tokens.revoke(token.id);
  expect(await server.db.query.selectFrom("push_subscriptions").select("id").execute()).toEqual([]);
});

test.each(["deleted", "unfollowed", "blocked", "suspended", "switched off"])(
  "a push that is tried again is not sent once it may not be: %s",
  async (change) => {
    const { clock, server, service, alice, bob, subscription, arrived } = await setUp();
    const api = alice.masto.v1.push.subscription;
    await api.create({ subscription, data: { alerts: { status: true } } });
    await server.relationships.follow(alice.id, bob.id, { notify: true });
    service.status = 503;
    const post = await say(bob, "Among us", { visibility: "private" });
    expect(await arrived()).toHaveLength(1);
    await {
      deleted: () => server.posts.delete(bob.id, post.id),
      unfollowed: () => server.relationships.unfollow(alice.id, bob.id),
      blocked: () => server.relationships.block(bob.id, alice.id),
      suspended: () => server.moderation.accounts.suspend(null, alice.id),
      "switched off": () => api.update({ policy: "none" }),
    }[change]();
    clock.advance(MINUTE);
    expect(await arrived()).toEqual([]);
  },
);

test("the token is not in the database, yet another node and a restored backup push it", async () => {
  const { clock, server, service, alice, bob, device, subscribe } = await setUp();
  await subscribe();
  expect(await tablesHolding(server, alice.token)).toEqual([]);
  for await (const { key } of server.media.storage.list()) {
    expect((await server.request("GET", `/media/${key}`)).status).toBe(404);
  }
  const [file, restored] = [join(server.config.dataDir, "backup.tar"), await emptyConfig()];
  await backUp(server.config, file);
  await restore(restored, file);
  const { origin, handleDomain } = server.config;
  for (const config of [server.config, { ...restored, origin, handleDomain }]) {
    const node = await startServer({ clock, config });
    await node.posts.create(bob.id, { text: "@alice hello" });
    await settle(node);
    expect(service.pushes.splice(0).map(device.read)).toMatchObject([
      { access_token: alice.token },
    ]);
  }
});

test("without the key a push goes out with no token and a warning, until the app subscribes again", async () => {
  const warnings: unknown[] = [];
  const log = { ...silentLog, warn: (fields: unknown) => void warnings.push(fields) };
  const { clock, server, service, alice, bob, device, subscribe } = await setUp();
  await subscribe();
  for await (const { key } of server.media.storage.list()) await server.media.storage.delete(key);
  // The process that made the key still has it in memory.
  const restarted = await startServer({ clock, log, config: server.config });
  const mention = async () => {
    await restarted.posts.create(bob.id, { text: "@alice hello" });
    await settle(restarted);
    return service.pushes.splice(0);
  };
  expect((await mention()).map(device.read)).toMatchObject([
    { access_token: "", title: "bob mentioned you" },
  ]);
  expect(warnings).toMatchObject([{ reason: expect.stringMatching(/^keys\/\w+\.key is missing/) }]);
  await subscribe();
  expect((await mention()).map(device.read)).toMatchObject([{ access_token: alice.token }]);
});

test("a subscription that could never work is refused, by its field", async () => {
  const server = await startServer({ config: { allowPrivateNetwork: false } });
  const alice = await server.user("alice");
  const { keys } = createDevice();
  const offCurve = Buffer.alloc(65, 4).toString("base64");
  const endpoint = `https://${server.host}/push`;
  const refusal = async (subscription: object) => {
    const { status, body } = await alice.request("POST", PATH, { subscription });
    return `${status} ${body.error}`;
  };
  expect(await refusal({ endpoint, keys })).toMatch(/^422 subscription\[endpoint].*not a public/);
  expect(await refusal({ endpoint: "nowhere", keys })).toMatch(/^422 subscription\[endpoint]/);
  expect(await refusal({ endpoint })).toBe("422 subscription[keys] is required");

  // Nothing is sent to it: no subscription comes of these.
  const named = "https://push.invalid/1";
  expect(await refusal({ endpoint: named, keys: { ...keys, p256dh: offCurve } })).toMatch(
    /^422 subscription\[keys]\[p256dh]/,
  );
  expect(await refusal({ endpoint: named, keys: { ...keys, auth: "short" } })).toMatch(
    /^422 subscription\[keys]\[auth]/,
  );
});
