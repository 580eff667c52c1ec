import { expect, test } from "vitest";
import { createTestKith } from "../../../src/library/testing/index.js";
import { testOn } from "../../support/database.js";
import { startPeer } from "../../support/peer.js";
import { createTestPlatform } from "../../support/platform.js";
import { follow, settle, startServer } from "../../support/server.js";
import { doctor } from "../diagnosis/doctor.js";

/** A server, and a web site that lends it its name. */
async function startSplit() {
  const site = await startPeer();
  const domain = new URL(site.origin).host;
  const server = await startServer({ config: { handleDomain: domain } });
  const redirect = (path: string) => {
    site.routes[path] = (seen) => Response.redirect(server.url + seen.path, 301);
  };
  return { server, domain, redirect };
}

testOn("sqlite")("members go by the handle domain, and are found under both names", async () => {
  const { server, domain, redirect } = await startSplit();
  redirect("/.well-known/webfinger");
  const password = "correct horse battery";
  const alice = await server.user("alice", { password, admin: true });
  const [handle, alias] = [`alice@${domain}`, `alice@${server.host}`];
  expect(alice.handle).toBe(handle);

  const finger = async (resource: string) =>
    (await server.request("GET", `/.well-known/webfinger?resource=${resource}`)).body;
  for (const resource of [`acct:${handle}`, `acct:${alias}`, alice.uri, alice.url])
    expect((await finger(resource)).subject).toBe(`acct:${handle}`);
  expect((await finger(`acct:127.0.0.1@${domain}`)).links[0].href).toBe(`${server.url}/actor`);
  const accept = "application/activity+json";
  const { body: actor } = await server.request("GET", alice.uri, undefined, { accept });
  expect(actor.webfinger).toBe(handle);
  expect(actor["@context"].at(-1)).toHaveProperty("webfinger");

  const other = await startServer();
  const bob = await other.user("bob");
  expect((await other.accounts.resolve(alias)).handle).toBe(handle);
  await follow(alice, bob);
  await bob.masto.v1.statuses.create({ status: `@${handle} hello`, visibility: "direct" });
  await settle(other, server);
  expect(await alice.masto.v1.notifications.list()).toMatchObject([{ type: "mention" }]);

  const carol = await server.user("carol");
  for (const name of ["alice", handle, alias]) {
    const post = await carol.masto.v1.statuses.create({ status: `@${name} hello` });
    expect(post.mentions).toMatchObject([{ id: alice.id, acct: "alice" }]);
    const found = await carol.masto.v2.search.list({ q: name, resolve: true, type: "accounts" });
    expect(found.accounts).toMatchObject([{ id: alice.id }]);
  }
  await expect(
    server.auth.signIn.withPassword({ username: alias, password }, { network: "here" }),
  ).resolves.toBeDefined();

  for (const own of [domain, server.host]) {
    await expect(server.accounts.resolve(`nobody@${own}`)).rejects.toThrow("Account not found");
    for (const path of ["/api/v1/domain_blocks", "/api/v1/admin/domain_blocks"])
      expect((await alice.request("POST", path, { domain: own })).body.error).toContain("own");
  }
});

testOn("sqlite")("the doctor checks that the handle domain leads here", async () => {
  const { server, domain, redirect } = await startSplit();
  expect(await doctor(server.config)).toMatch(/failed handles: .*404.* redirect \/.well-known/);
  redirect("/.well-known/host-meta");
  expect(await doctor(server.config)).toContain("warning handles: Only host-meta");
  redirect("/.well-known/webfinger");
  expect(await doctor(server.config)).toContain(`ok handles: Handles at ${domain}`);
  expect(await doctor({ ...server.config, handleDomain: "other.test" })).toContain(
    "failed handles: KITH_HANDLE_DOMAIN is other.test",
  );
});

test("the handle domain can change until there is an account", async () => {
  const first = await startServer();
  const second = await startServer({ config: { ...first.config, handleDomain: "short.test" } });
  await expect(first.user("alice")).rejects.toMatchObject({ code: "handle_domain_changed" });
  expect((await second.user("alice")).handle).toBe("alice@short.test");
  await expect(createTestPlatform({ config: first.config })).rejects.toThrow(
    "Set KITH_HANDLE_DOMAIN=short.test",
  );
});

testOn("sqlite")("an app sets it with an option", async () => {
  const kith = await createTestKith({ handleDomain: "Short.test" });
  try {
    expect((await kith.accounts.create({ username: "bot" })).handle).toBe("bot@short.test");
    await expect(kith.remote("ann@short.test")).rejects.toThrow("another domain");
  } finally {
    await kith.close();
  }
});
