import { expect, test, vi } from "vitest";
import { install, PATIENCE } from "../support/process.js";

test("two processes federate, and what was acknowledged before kill -9 arrives once and in order", async () => {
  const [a, b] = [await install(), await install()];
  const [alice, bob] = await Promise.all([a.user("alice"), b.user("bob")]);
  const [receiver, sender] = await Promise.all([a.serve(), b.serve()]);
  const home = async () =>
    (await alice.masto.v1.timelines.home.list({ limit: 40 }))
      .map(({ content }) => content)
      .reverse();

  const { accounts } = await alice.masto.v2.search.list({ q: `@${bob.handle}`, resolve: true });
  expect(accounts).toMatchObject([{ acct: bob.handle }]);
  await alice.masto.v1.accounts.$select(accounts[0].id).follow();
  await vi.waitFor(async () => {
    expect(
      await alice.masto.v1.accounts.relationships.fetch({ id: [accounts[0].id] }),
    ).toMatchObject([{ following: true }]);
  }, PATIENCE);
  await bob.masto.v1.statuses.create({ status: "0", visibility: "private" });
  await vi.waitFor(async () => expect(await home()).toEqual(["<p>0</p>"]), PATIENCE);

  expect(await receiver.stop()).toBe(0);
  const numbers = Array.from({ length: 21 }, (_, n) => n);
  for (const n of numbers.slice(1)) await bob.masto.v1.statuses.create({ status: String(n) });
  await sender.stop("SIGKILL");

  await Promise.all([a.serve(), b.serve()]);
  await vi.waitFor(
    async () => expect(await home()).toEqual(numbers.map((n) => `<p>${n}</p>`)),
    PATIENCE,
  );
});
