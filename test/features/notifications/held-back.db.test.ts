import { expect, test } from "vitest";
import { createVisitor } from "../../http/pages/support.js";
import { startServer } from "../../support/server.js";
import { say } from "../posts/support.js";

async function scene() {
  const server = await startServer();
  const [ann, bo, cy] = [
    await server.user("ann"),
    await server.user("bo"),
    await server.user("cy"),
  ];
  return {
    server,
    ann,
    bo,
    cy,
    told: async () => (await ann.request("GET", "/api/v1/notifications")).body,
  };
}

test("the pages set the policy, and show and let through what it holds back", async () => {
  const { server, ann, bo, told } = await scene();
  const browser = createVisitor(server);
  await browser.adopt(ann);
  await browser.get("/notifications/requests");
  await browser.post("/notifications/requests", { not_following: "filter" });
  await say(bo, "@ann Knock");
  expect((await browser.get("/notifications")).text).toContain('Held back<span class="count">1<');
  const { text } = await browser.get("/notifications/requests");
  expect([text.includes("Knock"), await told()]).toEqual([true, []]);
  await browser.post(/action="([^"]+accept)"/.exec(text)?.[1] ?? "");
  expect(await told()).toHaveLength(1);
});

test("a mention that also names the muted is told only if the mute leaves mentions alone", async () => {
  const { ann, bo, cy, told } = await scene();
  await say(bo, "@ann @cy Look");
  await ann.request("POST", `/api/v1/accounts/${cy.id}/mute`);
  expect(await told()).toEqual([]);
  await ann.request("POST", `/api/v1/accounts/${cy.id}/mute`, { mentions: false });
  expect(await told()).toHaveLength(1);
});

test("a marker that JavaScript has rounded is kept exactly", async () => {
  const { ann, bo, told } = await scene();
  await say(bo, "@ann Hi");
  const [{ id }] = await told();
  const { body } = await ann.request("POST", "/api/v1/markers", {
    notifications: { last_read_id: String(Number(id)) },
  });
  expect(body.notifications.last_read_id).toBe(id);
});
