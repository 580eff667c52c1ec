import { afterAll, beforeAll, expect, it, vi } from "vitest";
import type { Scope } from "../../../src/features/auth/scopes.js";
import { countStatements } from "../../support/database.js";
import { type Api, multipart, startApi } from "./server.js";

let api: Api;

beforeAll(async () => {
  api = await startApi({ rateLimit: true });
  const { app, guard } = api;
  app.all("/api/user", async (c) => {
    const scopes = (c.req.queries("needs") ?? []) as Scope[];
    return c.json(await guard.user(c, ...scopes));
  });
  app.get("/api/optional", async (c) => c.json((await guard.optional(c, "read:statuses")) ?? {}));
  app.get("/api/admin", async (c) => c.json(await guard.admin(c, "admin:read:accounts")));
});
afterAll(() => api.close());

async function outcome(path: string, token?: string, method = "GET") {
  const { status, body } = await api.call(path, { token, method });
  return `${status} ${body.code ?? (body.accountId ? "member" : "nobody")}`;
}

it("finds the token in the header, the query or any body", async () => {
  const { id, token } = await api.member();
  const field = { access_token: token };
  for (const { body } of [
    await api.call("/api/user", { headers: { authorization: `bearer  ${token}` } }),
    await api.call(`/api/user?access_token=${token}`),
    await api.call("/api/user", { json: field }),
    await api.call("/api/user", { body: new URLSearchParams(field) }),
    await api.call("/api/user", { body: multipart(field) }),
  ]) {
    expect(body.accountId).toBe(id);
  }
});

it.each([
  ["read", "read:lists", 200],
  ["read:lists", "read:lists", 200],
  ["read:lists", "read", 403],
  ["read:lists", "read:statuses", 403],
  ["write", "read:lists", 403],
  ["read write", "push", 403],
  ["read write", "admin:read", 403],
  ["admin:read", "read", 403],
  ["follow", "write:follows", 403],
  ["follow", "write:follows&needs=follow", 200],
])("a token for %s, where %s is needed, gets %i", async (scopes, needed, status) => {
  const { token } = await api.member(scopes);
  expect((await api.call(`/api/user?needs=${needed}`, { token })).status).toBe(status);
});

it("tells apart no token, a bad one and an app's own", async () => {
  const { app } = await api.auth.apps.register({ name: "App", redirectUris: ["app://back"] });
  const tokens = [undefined, "bad", await api.auth.tokens.create({ appId: app.id })];
  const outcomes = (path: string) => Promise.all(tokens.map((token) => outcome(path, token)));
  expect(await outcomes("/api/user")).toEqual([
    "401 token_required",
    "401 invalid_token",
    "422 user_required",
  ]);
  expect(await outcomes("/api/optional")).toEqual([
    "200 nobody",
    "401 invalid_token",
    "200 nobody",
  ]);
});

it("follows the account's standing from one request to the next", async () => {
  const { id, token } = await api.member();
  await api.changeAccount(id, { moved_to_id: (await api.addUser()).id });
  expect(await outcome("/api/user", token)).toBe("200 member");
  expect(await outcome("/api/user", token, "POST")).toBe("403 account_moved");
  await api.changeAccount(id, { suspended_at: 1 });
  expect(await outcome("/api/optional", token)).toBe("403 account_suspended");
  await api.changeAccount(id, { deleted_at: 1 });
  expect(await outcome("/api/user", token)).toBe("401 invalid_token");
});

it("an admin's route needs both the role and the scope", async () => {
  const as = async (scopes: string, admin: boolean) =>
    outcome("/api/admin", (await api.member(scopes, { admin })).token);
  expect(await as("admin:read", false)).toBe("403 admin_required");
  expect(await as("read write", true)).toBe("403 insufficient_scope");
  expect(await as("admin:read", true)).toBe("200 member");
});

it("costs one statement, rate limit included, and no write but the hour's visit", async () => {
  const { token } = await api.member();
  const writes = vi.spyOn(api.db, "transaction");
  const ask = async () => expect(await outcome("/api/user", token)).toBe("200 member");
  expect([await countStatements(api.db, ask), writes.mock.calls.length]).toEqual([1, 1]);
  expect(await outcome("/api/user", token)).toBe("200 member");
  expect(writes.mock.calls).toHaveLength(1);
});
