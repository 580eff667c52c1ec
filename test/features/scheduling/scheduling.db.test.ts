import { expect, test, vi } from "vitest";
import { DAY, HOUR, isoTime, MINUTE } from "../../../src/base/clock.js";
import { createManualClock } from "../../support/clock.js";
import { image } from "../../support/images.js";
import { settle, startServer } from "../../support/server.js";
import { say } from "../posts/support.js";

async function setUp() {
  const clock = createManualClock();
  const server = await startServer({ clock });
  const alice = await server.user("alice");
  const after = (delay: number) => isoTime(clock.now() + delay);
  const get = async (path: string) => (await alice.request("GET", `/api/v1/${path}`)).body;
  return {
    clock,
    server,
    alice,
    after,
    get,
    schedule: (delay: number, more = {}) =>
      say(alice, "Later", { scheduled_at: after(delay), ...more }),
    change: (method: string, id: string, body?: object) =>
      alice.request(method, `/api/v1/scheduled_statuses/${id}`, body),
    published: () => get(`accounts/${alice.id}/statuses`),
    async pass(time: number) {
      clock.advance(time);
      await settle(server);
    },
  };
}

test("a post goes out at its time, as it was written, with its media and a poll that starts then", async () => {
  const { server, alice, after, get, schedule, published, pass } = await setUp();
  await settle(server);
  const form = new FormData();
  form.set("file", await image());
  const upload = (await alice.request("POST", "/api/v2/media", form)).body;
  await server.accounts.update(alice.id, { visibility: "private" });
  const waiting = await schedule(3 * DAY, { media_ids: [upload.id] });
  await schedule(3 * DAY + MINUTE, { poll: { options: ["a", "b"], expires_in: 3600 } });
  await server.accounts.update(alice.id, { visibility: "public" });
  expect(waiting).toMatchObject({
    params: { text: "Later" },
    media_attachments: [{ id: upload.id }],
  });
  expect((await alice.request("DELETE", `/api/v1/media/${upload.id}`)).body.error).toContain(
    "scheduled",
  );
  const bob = await server.user("bob");
  for (const method of ["GET", "DELETE"]) {
    expect((await bob.request(method, `/api/v1/scheduled_statuses/${waiting.id}`)).status).toBe(
      404,
    );
  }

  await pass(3 * DAY - 1);
  expect(await published()).toEqual([]);
  await pass(1);
  await pass(MINUTE);
  expect(await published()).toMatchObject([
    { poll: { expires_at: after(HOUR) } },
    { visibility: "private", media_attachments: [{ id: upload.id }] },
  ]);
  expect(await get("scheduled_statuses")).toEqual([]);
});

test("bad times, bad posts and too many are refused at once", async () => {
  const { clock, server, alice, schedule, change, published } = await setUp();
  await expect(schedule(5 * MINUTE)).rejects.toThrow("5 minutes");
  await expect(schedule(0, { scheduled_at: "2090-02-30T00:00Z" })).rejects.toThrow("scheduled_at");
  await expect(schedule(HOUR, { status: "x".repeat(501) })).rejects.toThrow("500 characters");
  await expect(schedule(HOUR, { media_ids: ["1"] })).rejects.toThrow("media_ids");
  const { id, scheduled_at } = await schedule(0, { scheduled_at: "2090-01-02 01:00:00+0200" });
  expect(scheduled_at).toBe("2090-01-01T23:00:00.000Z");
  for (let i = 0; i < 25; i++)
    await server.scheduling.schedule(alice.id, { text: "a" }, clock.now() + DAY);
  await expect(schedule(DAY)).rejects.toThrow("limit of 25");
  expect(
    (await change("PUT", id, { scheduled_at: isoTime(clock.now() + DAY) })).body.error,
  ).toContain("25");
  const row = await server.db.query.selectFrom("scheduled_posts").selectAll().executeTakeFirst();
  const more = Array.from({ length: 274 }, () => ({ ...row, id: server.ids.next(), draft: "{}" }));
  await server.db.transaction((tx) =>
    tx.query.insertInto("scheduled_posts").values(more).execute(),
  );
  await expect(schedule(9 * DAY)).rejects.toThrow("limit of 300");
  expect(await published()).toEqual([]);
  expect(await schedule(-MINUTE)).toMatchObject({ content: "<p>Later</p>" });
});

test("a repeated request makes one post, before its time, at it and after it", async () => {
  const { clock, alice, after, published, pass } = await setUp();
  const sender = (key: string) => {
    const body = { status: key, scheduled_at: after(10 * MINUTE) };
    return async () =>
      (await alice.request("POST", "/api/v1/statuses", body, { "idempotency-key": key })).body.id;
  };
  const [a, b] = [sender("a"), sender("b")];
  const [id, twin] = await Promise.all([a(), a(), b()]);
  clock.advance(8 * MINUTE);
  expect([twin, await a()]).toEqual([id, id]);
  clock.advance(2 * MINUTE);
  await b();
  await pass(0);
  await a();
  expect(await published()).toHaveLength(2);
});

test("two nodes that run the same job at once publish once, and a repeat does nothing", async () => {
  const { clock, server, schedule, get, published } = await setUp();
  const other = await startServer({ clock, config: server.config });
  const { id, scheduled_at } = await schedule(HOUR);
  const repeat = () =>
    server.db.transaction((tx) =>
      server.jobs.enqueue(tx, "scheduling.publish", { id, at: Date.parse(scheduled_at) }),
    );
  let arrived = 0;
  for (const { posts } of [server, other]) {
    const { create } = posts;
    vi.spyOn(posts, "create").mockImplementation(async (...args) => {
      arrived++;
      await vi.waitUntil(() => arrived >= 2, { timeout: 20_000 });
      return create(...args);
    });
  }
  clock.advance(HOUR);
  const first = server.jobs.runDue({ oneByOne: true });
  await vi.waitUntil(() => arrived === 1, { timeout: 20_000 });
  await repeat();
  await Promise.all([first, other.jobs.runDue()]);
  await repeat();
  await settle(other);
  expect([arrived, (await published()).length, await get("notifications")]).toEqual([2, 1, []]);
});

test.each(["DELETE", "PUT"])("a %s that overtakes the publication wins", async (method) => {
  const { server, after, schedule, change, get, published, pass } = await setUp();
  const { id } = await schedule(HOUR);
  const { create } = server.posts;
  vi.spyOn(server.posts, "create").mockImplementationOnce(async (...args) => {
    await change(method, id, { scheduled_at: after(HOUR) });
    return create(...args);
  });
  await pass(HOUR);
  expect([await published(), await get("notifications")]).toEqual([[], []]);
  await pass(HOUR);
  expect(await published()).toHaveLength(method === "PUT" ? 1 : 0);
  expect((await change(method, id, { scheduled_at: after(HOUR) })).status).toBe(404);
});

test("a fault before the commit loses nothing, and one that lasts is told", async () => {
  const { server, schedule, get, published, pass } = await setUp();
  await settle(server);
  await schedule(HOUR);
  const letGo = vi.spyOn(server.media, "letGo").mockRejectedValueOnce(new Error("Power cut"));
  await pass(HOUR);
  expect(await published()).toEqual([]);
  await pass(10 * MINUTE);
  expect(await published()).toHaveLength(1);

  await schedule(HOUR);
  letGo.mockRejectedValue(new Error("Disk full"));
  vi.spyOn(console, "error").mockImplementation(() => {});
  await pass(3 * HOUR);
  expect(await get("scheduled_statuses")).toMatchObject([
    { failure: expect.stringContaining("fault") },
  ]);
  expect(await published()).toHaveLength(1);
});

test("a post that cannot go out is kept with its cause, told, and can be tried again", async () => {
  const { server, alice, after, schedule, change, get, published, pass } = await setUp();
  const bob = await server.user("bob");
  const set = (columns: object) =>
    server.db.transaction((tx) => server.accounts.change(tx, alice, columns));
  const parent = await say(bob, "Soon gone");
  const reply = await schedule(HOUR, { in_reply_to_id: parent.id });
  const [second, third] = [await schedule(2 * HOUR), await schedule(3 * HOUR)];
  await server.posts.delete(bob.id, parent.id);
  await pass(HOUR);
  await set({ suspended_at: 1, suspended_by: "admin" });
  await pass(HOUR);
  await set({ suspended_at: null, suspended_by: null, moved_to_id: bob.id });
  await pass(HOUR);

  expect((await get("scheduled_statuses")).map(({ failure }) => failure)).toEqual(
    ["moved", "suspended", "is gone"].map((cause) => expect.stringContaining(cause)),
  );
  expect(await get("notifications")).toMatchObject([
    { type: "kith:schedule_failed", fallback: { summary: expect.stringMatching(/moved.*2 more/) } },
  ]);
  for (const { id } of [reply, third]) await change("DELETE", id);
  await set({ moved_to_id: null });
  expect((await change("PUT", second.id, { scheduled_at: after(HOUR) })).body.failure).toBeNull();
  await pass(HOUR);
  expect([(await published()).length, await get("notifications")]).toEqual([1, []]);

  await schedule(HOUR);
  await server.accounts.delete(alice.id);
  expect(await server.db.query.selectFrom("scheduled_posts").selectAll().execute()).toEqual([]);
});
