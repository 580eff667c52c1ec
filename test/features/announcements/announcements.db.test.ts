import { expect, test } from "vitest";
import { HOUR, isoTime } from "../../../src/base/clock.js";
import { createVisitor } from "../../http/pages/support.js";
import { createManualClock } from "../../support/clock.js";
import { image } from "../../support/images.js";
import { settle, startServer } from "../../support/server.js";
import { openStreams } from "../../support/streams.js";

const PATH = "/api/v1/announcements";

test("an announcement is shown for its time, streamed, reacted to and dismissed", async () => {
  const clock = createManualClock(Date.UTC(2030, 0, 1));
  const server = await startServer({ clock });
  const { announcements } = server;
  const [root, bob] = [await server.user("root", { admin: true }), await server.user("bob")];
  const [admin, member] = [createVisitor(server), createVisitor(server)];
  await admin.adopt(root);
  await member.adopt(bob);
  const stream = await openStreams(server.url, bob.token, "user");
  const heard = async (count: number) => {
    await stream.until(() => stream.messages.length >= count);
    return stream.messages
      .splice(0)
      .map(({ event, payload }) => [
        event,
        event.endsWith("delete") ? payload : JSON.parse(payload),
      ]);
  };
  const listed = async (who = bob) => (await who.request("GET", PATH)).body;
  const home = async () => (await member.get("/home")).text;
  const emoji = await server.moderation.addEmoji(null, {
    shortcode: "loaf",
    image: await image(8, 8, "png"),
  });

  await expect(announcements.add(bob.id, { text: "Mine" })).rejects.toThrow("admins only");
  await expect(announcements.add(null, { text: " " })).rejects.toThrow("blank");
  await expect(announcements.add(null, { text: "a", endsAt: clock.now() })).rejects.toThrow(
    "end after",
  );
  const text = "Ask @root about #bread :loaf: <b>";
  await admin.post("/admin/announcements", {
    text,
    publishAt: "2030-01-01T01:00",
    endsAt: "2030-01-01T03:00",
  });
  const [{ id }] = await announcements.all();
  expect(await listed()).toEqual([]);
  expect((await bob.request("POST", `${PATH}/${id}/dismiss`)).status).toBe(404);

  clock.advance(HOUR);
  const shown = {
    id,
    published_at: isoTime(clock.now()),
    ends_at: "2030-01-01T03:00:00.000Z",
    content: expect.stringContaining("&lt;b&gt;"),
    mentions: [{ id: root.id }],
    tags: [{ name: "bread" }],
    emojis: [{ shortcode: "loaf" }],
  };
  expect(await listed()).toMatchObject([{ ...shown, read: false }]);
  expect((await server.request("GET", PATH)).body).toEqual([]);
  await settle(server);
  expect(await heard(1)).toMatchObject([["announcement", shown]]);

  const react = (who: typeof bob, name: string, method = "PUT") =>
    who.request(method, `${PATH}/${id}/reactions/${encodeURIComponent(name)}`);
  for (const [who, name] of [
    [bob, "❤"],
    [bob, "❤️"],
    [root, "❤️"],
    [root, "loaf"],
  ] as const)
    await react(who, name);
  expect((await heard(3)).at(-1)).toMatchObject([
    "announcement.reaction",
    { name: "loaf", count: 1, announcement_id: id },
  ]);
  expect((await listed())[0].reactions).toEqual(
    expect.arrayContaining([
      { name: "❤️", count: 2, me: true },
      { name: "loaf", count: 1, me: false, url: emoji.url, static_url: expect.any(String) },
    ]),
  );
  expect((await react(bob, "nope")).body.error).toContain("not an emoji");
  expect((await react(bob, "loaf", "DELETE")).status).toBe(404);
  for (const name of "🍞🥖🥐🥯🥨🧇") await announcements.react(bob.id, id, name);
  expect((await react(bob, "🍰")).body.error).toContain("at most 8");
  await heard(6);
  await react(bob, "🍞", "DELETE");
  expect(await heard(1)).toMatchObject([["announcement.reaction", { name: "🍞", count: 0 }]]);
  await server.moderation.removeEmoji(null, emoji.id);
  expect((await listed())[0].reactions).toHaveLength(6);

  expect(await home()).toContain(`/announcements/${id}/dismiss`);
  await member.post(`/announcements/${id}/dismiss`);
  expect((await bob.request("POST", `${PATH}/${id}/dismiss`)).status).toBe(200);
  expect(await home()).not.toContain("Ask ");
  expect([(await listed())[0].read, (await listed(root))[0].read]).toEqual([true, false]);

  await announcements.edit(root.id, id, { text: "Soon over", endsAt: clock.now() + HOUR });
  expect(await heard(1)).toMatchObject([["announcement", { content: "<p>Soon over</p>" }]]);
  clock.advance(HOUR);
  expect(await listed()).toEqual([]);
  await settle(server);
  expect(await heard(1)).toEqual([["announcement.delete", id]]);

  await admin.post(`/admin/announcements/${id}`, { text: "Back", publishAt: "", endsAt: "" });
  expect(await heard(1)).toMatchObject([["announcement", { ends_at: null }]]);
  await admin.post(`/admin/announcements/${id}/remove`);
  expect(await heard(1)).toEqual([["announcement.delete", id]]);
  const { items } = await server.moderation.auditLog();
  expect(items.filter(({ subject }) => subject === id).map(({ action }) => action)).toEqual(
    ["remove", "edit", "edit", "add"].map((verb) => `announcement.${verb}`),
  );
});
