import { expect, inject, onTestFinished, test } from "vitest";
import { isoTime, MINUTE, SECOND } from "../../../src/base/clock.js";
import { BUDGETS } from "../../../src/features/federation/shares/budgets.js";
import { createManualClock } from "../../support/clock.js";
import { tablesHolding } from "../../support/holding.js";
import { queryPostgres } from "../../support/postgres.js";
import { startCountingProxy } from "../../support/postgres-proxy.js";
import { startServer, type TestServer } from "../../support/server.js";

const ME = "/api/v1/accounts/verify_credentials";
const STRANGER = "https://far.test/users/eve";

/** Two nodes on one database. The second reaches it through a proxy that counts. */
async function twoNodes() {
  const clock = createManualClock();
  const one = await startServer({ clock, config: { rateLimit: true } });
  const { url } = one.config.postgres;
  const proxy = await startCountingProxy(url);
  onTestFinished(proxy.close);
  const postgres = { ...one.config.postgres, url: proxy.url };
  const other = await startServer({ clock, config: { ...one.config, postgres } });
  const { token } = await one.user("alice");
  const ask = (node: TestServer) =>
    node.request("GET", ME, undefined, { authorization: `Bearer ${token}` });
  const claimsDuring = async (work: () => Promise<unknown>) =>
    (await proxy.count(work)).flights.filter((sql) => /into quotas/.test(sql.join())).length;
  return { clock, one, other, url, ask, claimsDuring };
}

const times = <Result>(count: number, run: (n: number) => Promise<Result>) =>
  Promise.all(Array.from({ length: count }, (_, n) => run(n)));
const letIn = (answers: { status: number }[]) =>
  answers.filter(({ status }) => status !== 429).length;

/** How many of these a budget allows. */
async function spent(count: number, spend: (n: number) => Promise<void>) {
  const outcomes = await times(count, (n) => spend(n).catch((error) => error.code));
  expect([undefined, "over_budget"]).toEqual(expect.arrayContaining([...new Set(outcomes)]));
  return outcomes.filter((code) => code === undefined).length;
}

test("a client that spreads its requests gets the limit in all, in each window", async () => {
  const { clock, one, other, ask } = await twoNodes();
  expect(letIn(await times(400, (n) => ask(n % 2 ? one : other)))).toBe(300);
  clock.advance(5 * MINUTE);
  expect(letIn([await ask(one), await ask(other)])).toBe(2);
});

test("a client on one node gets the whole limit, for few statements, and refusals cost none", async () => {
  const { clock, one, other, ask, claimsDuring } = await twoNodes();
  const resetAt = isoTime(clock.now() + 5 * MINUTE);
  const claims = await claimsDuring(async () => {
    for (let left = 299; left >= 0; left--) {
      expect((await ask(other)).headers.get("x-ratelimit-remaining")).toBe(String(left));
    }
  });
  expect(claims).toBeGreaterThan(0);
  expect(claims).toBeLessThan(30);
  clock.advance(MINUTE);
  const refused = async () => expect(letIn(await times(20, () => ask(other)))).toBe(0);
  expect(await claimsDuring(refused)).toBe(0);
  const { status, headers } = await ask(one);
  expect([status, headers.get("x-ratelimit-reset"), headers.get("retry-after")]).toEqual([
    429,
    resetAt,
    "240",
  ]);
});

test("a small limit is exact, whichever node is asked", async () => {
  const { one, other } = await twoNodes();
  const app = { client_name: "App", redirect_uris: "urn:ietf:wg:oauth:2.0:oob" };
  const answers: string[] = [];
  for (const node of [one, other, other, one, other, one, other]) {
    const { status, headers } = await node.request("POST", "/api/v1/apps", app);
    answers.push(`${status} ${headers.get("x-ratelimit-remaining")}`);
  }
  expect(answers).toEqual(["200 4", "200 3", "200 2", "200 1", "200 0", "429 0", "429 0"]);
});

test("a node counts alone while the database is away, and tells the others afterwards", async () => {
  const { clock, one, other, url } = await twoNodes();
  const name = new URL(url).pathname.slice(1);
  const allow = (value: boolean) =>
    queryPostgres(inject("postgresUrl"), `alter database ${name} allow_connections ${value}`);
  const remaining = async (node: TestServer) =>
    (await node.request("GET", ME)).headers.get("x-ratelimit-remaining");
  const lookUp = (node: TestServer) => () => node.federation.shares.spendLookUps(STRANGER, 100);

  await allow(false);
  await times(99, () => remaining(one));
  expect(await remaining(one)).toBe("200");
  expect(await spent(20, lookUp(one))).toBe(20);
  await allow(true);
  clock.advance(10 * SECOND);
  expect(await remaining(one)).toBe("199");
  expect(letIn(await times(200, () => other.request("GET", ME)))).toBe(170);
  // 100 have come back meanwhile.
  expect(await spent(1, lookUp(one))).toBe(1);
  expect(await spent(20, lookUp(other))).toBe(10);
});

test("an address is in no backup, and is forgotten when its window has ended", async () => {
  const { clock, one, url } = await twoNodes();
  await one.request("GET", ME);
  const keys = () => queryPostgres(url, "select key from quotas");
  expect(await keys()).toEqual([{ key: "requests per address:127.0.0.1" }]);
  expect(await tablesHolding(one, "address:127.0.0.1")).toEqual([]);
  clock.advance(6 * MINUTE);
  await expect.poll(keys, { timeout: 60_000 }).toEqual([]);
});

test("a domain has one budget on all nodes, which comes back evenly", async () => {
  const { clock, one, other, claimsDuring } = await twoNodes();
  const { size, period } = BUDGETS.look_ups;
  const lookUp = (n: number) => (n % 2 ? one : other).federation.shares.spendLookUps(STRANGER);
  const claims = await claimsDuring(async () => expect(await spent(2 * size, lookUp)).toBe(size));
  expect(claims).toBeLessThan(size / 20);
  expect(await claimsDuring(async () => expect(await spent(100, lookUp)).toBe(0))).toBe(0);
  clock.advance(period / 10);
  expect(await spent(size, lookUp)).toBe(size / 10);
});
