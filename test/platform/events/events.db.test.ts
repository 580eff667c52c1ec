import { expect, test, vi } from "vitest";
import type { Events } from "../../../src/platform/events/events.js";
import { createOutgoing } from "../../../src/platform/events/outgoing.js";
import type { Message } from "../../../src/platform/events/relay.js";
import type { Platform } from "../../../src/platform/platform.js";
import { recordStatements } from "../../support/database.js";
import { createTestPlatform } from "../../support/platform.js";
import { observe, SOON } from "../database/observe.js";

function hear(events: Events) {
  const heard: unknown[] = [];
  const stop = events.subscribe("news", (payload) => void heard.push(payload));
  return { heard, stop };
}

const publish = ({ db, events }: Platform, ...payloads: unknown[]) =>
  db.transaction(async (tx) => {
    for (const payload of payloads) events.publish(tx, "news", payload);
  });

test("a process hears its own events after the commit, whatever other listeners throw", async () => {
  const { log, lines, metrics, read } = observe();
  const platform = await createTestPlatform({ log, metrics });
  const { db, events } = platform;
  events.subscribe("news", () => expect.fail("at once"));
  events.subscribe("news", async () => expect.fail("later"));
  const { heard, stop } = hear(events);
  const undone = db.transaction(async (tx) => {
    events.publish(tx, "news", "undone");
    throw new Error("no");
  });
  await expect(undone).rejects.toThrow("no");
  await publish(platform, 1, 2);
  expect(heard).toEqual([1, 2]);
  stop();
  await publish(platform, 3);
  expect(heard).toEqual([1, 2]);
  expect(lines.filter(({ level }) => level === "error")).toHaveLength(6);
  expect(await read("kith_events_published_total")).toBe(3);
});

test("other processes hear each event once and in order, of any size", async () => {
  const first = await createTestPlatform();
  const second = await createTestPlatform({ config: first.config });
  const [here, there] = [hear(first.events), hear(second.events)];
  await Promise.all([first.events.start(), second.events.start()]);
  const payloads = [
    "same",
    "same",
    { text: "😀\0\ud800".repeat(9000) },
    "a".repeat(50_000),
    ...Array(1200).keys(),
  ];
  await publish(first, ...payloads);
  await vi.waitFor(() => expect(there.heard).toHaveLength(payloads.length), SOON);
  await publish(second, "reply");
  await vi.waitFor(() => expect(here.heard.at(-1)).toBe("reply"), SOON);
  expect(here.heard).toEqual([...payloads, "reply"]);
  expect(there.heard).toEqual(here.heard);
});

test("a command that publishes and exits at once is heard by the server", async () => {
  const server = await createTestPlatform();
  const { heard } = hear(server.events);
  await server.events.start();
  const command = await createTestPlatform({ config: server.config });
  await publish(command, "revoked");
  await command.close();
  await vi.waitFor(() => expect(heard).toEqual(["revoked"]), SOON);
});

test("a commit's events cost one write on PostgreSQL, and none for a lone SQLite server", async () => {
  const platform = await createTestPlatform();
  await platform.events.start();
  const statements = await recordStatements(platform.db, async () => {
    await publish(platform, 1, 2, 3);
    await platform.events.stop();
  });
  const sends = statements.filter(({ sql }) => /insert|pg_notify/.test(sql));
  expect(sends).toHaveLength(platform.db.dialect === "postgres" ? 1 : 0);
});

test("what cannot be sent is retried in order, and an overflow is announced as a gap", async () => {
  const { log, metrics, read } = observe();
  const sent: Message[] = [];
  let down = true;
  const send = async (message: Message) => {
    if (down) throw new Error("down");
    sent.push(message);
  };
  const outgoing = createOutgoing({ relay: { send } as never, sender: "me", log, metrics });
  outgoing.add(["news", 1]);
  await vi.waitFor(async () => expect(await read("kith_events_failed_total")).toBe(1), SOON);
  outgoing.add(["news", 2]);
  down = false;
  await vi.waitFor(() => expect(sent).toHaveLength(1), SOON);
  expect(sent[0]).toMatchObject({
    gap: false,
    events: [
      ["news", 1],
      ["news", 2],
    ],
  });

  down = true;
  outgoing.add(["news", 0]);
  await outgoing.flush();
  for (let n = 1; n <= 10_000; n++) outgoing.add(["news", n]);
  down = false;
  await outgoing.flush();
  expect(sent.slice(1)).toEqual([{ sender: "me", gap: true, events: [["news", 10_000]] }]);
});
