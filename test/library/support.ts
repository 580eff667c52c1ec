import { onTestFinished } from "vitest";
import { createTestKith } from "../../src/library/testing/index.js";

/** A Kith in memory with an account `me`, whom `ann` on another server follows. */
export async function stage(options = {}) {
  const kith = await createTestKith(options);
  onTestFinished(kith.close);
  const me = await kith.accounts.create({ username: "me" });
  const ann = await kith.remote("ann@a.test");
  await ann.follow(me);
  await kith.idle();
  ann.received.length = 0;
  kith.sent.length = 0;
  return { kith, me, ann };
}

export async function all<Item>(items: AsyncIterable<Item>) {
  const found: Item[] = [];
  for await (const item of items) found.push(item);
  return found;
}

export const BROWSER = { headers: { accept: "text/html,*/*;q=0.8" } };
export const SERVER = { headers: { accept: "application/activity+json" } };
