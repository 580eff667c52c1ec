import { expect, test } from "vitest";
import { startServer } from "../../support/server.js";
import { Server } from "../interop/server.js";
import { differences } from "./differences.js";
import { createRecorder } from "./recorder.js";
import { MEMBERS, play } from "./requests/index.js";

async function answersOfKith() {
  const server = await startServer({ workers: true });
  const admin = (await server.user("admin", { admin: true })).token;
  const accounts = [];
  while (accounts.length < MEMBERS) accounts.push(await server.user(`member${accounts.length}`));
  const { answers, as } = createRecorder(new Server(server.url));
  await play({ as, admin, accounts, word: "run1000000" });
  return answers;
}

test("two Kiths answer the comparison's requests alike", async () => {
  const [ours, theirs] = await Promise.all([answersOfKith(), answersOfKith()]);
  expect(ours.filter(({ status }) => status === 200).length).toBeGreaterThan(250);
  expect(ours.filter(({ status }) => !(status < 500))).toEqual([]);
  expect(ours.flatMap((answer, index) => differences(answer, theirs[index]))).toEqual([]);
});

test("a status, a type, a missing field, an order and a cursor each count as a difference", () => {
  const body = [
    { id: "1", title: "a" },
    { id: "2", title: "b" },
  ];
  const theirs = { status: 200, body, links: { prev: "/?min_id=2" }, faults: [] };
  const first = (change: object) => differences({ ...theirs, ...change }, theirs)[0];
  expect(first({ body: body.map((item) => ({ ...item, id: "9", more: 1 })) })).toBeUndefined();
  expect(first({ status: 404 })).toBe("the status is 404, and 200 on the peer");
  expect(first({ body: [{ id: 1, title: "a" }, body[1]] })).toContain("id is a number");
  expect(first({ body: [{ id: "1" }, body[1]] })).toContain("title is absent");
  expect(first({ body: body.toReversed() })).toContain('title is "b"');
  expect(first({ links: { prev: "/?since_id=2" } })).toContain("prev by since_id");
});
