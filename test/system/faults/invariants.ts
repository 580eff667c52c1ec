import { expect, vi } from "vitest";
import type { Peer } from "../../support/peer.js";
import type { SiteUser } from "../../support/process.js";
import { paragraphs, type Traffic, taken } from "./traffic.js";

/** A worker that is killed while it probes a failing host leaves that host alone for a minute. */
const RECOVERY = { timeout: 150_000, interval: 250 };

async function all<Item>(pages: AsyncIterable<Item[]>) {
  const items: Item[] = [];
  for await (const page of pages) items.push(...page);
  return items;
}

/** Each acknowledged write is there, each owed delivery arrived, and no effect applied twice. */
export async function expectNothingLost(
  { done, statuses, strangers, followers }: Traffic,
  { alice, bob, audiences }: { alice: SiteUser; bob: SiteUser; audiences: Peer[] },
) {
  expect(statuses.filter((status) => status >= 300 && status !== 503)).toEqual([]);
  const posts = paragraphs(done.posts.length);
  const uris = done.follows.map(({ uri }) => uri);
  const count = uris.length;

  await vi.waitFor(() => {
    for (const peer of audiences) {
      expect(taken(peer, "Create").map(({ object }) => object.content)).toEqual(posts);
    }
    expect(taken(strangers, "Follow").map(({ object }) => object)).toEqual(uris);
    const accepted = taken(strangers, "Accept").map(({ object }) => object.actor);
    expect([...new Set(accepted)]).toEqual(uris);
  }, RECOVERY);

  const [a, b] = [alice.masto.v1, bob.masto.v1];
  const author = await a.accounts.verifyCredentials();
  expect(author).toMatchObject({ statusesCount: posts.length, followersCount: followers });
  const own = (await all(a.accounts.$select(author.id).statuses.list({ limit: 40 }))).reverse();
  expect(own.map(({ content }) => content)).toEqual(posts);
  expect(own[0].favouritesCount).toBe(count);
  expect(await b.accounts.verifyCredentials()).toMatchObject({
    followingCount: count,
    followersCount: count,
  });

  await vi.waitFor(async () => {
    const home = await all(b.timelines.home.list({ limit: 40 }));
    expect(home.map(({ content }) => content).sort()).toEqual(paragraphs(count).sort());
    expect(await all(a.notifications.list({ types: ["favourite"] }))).toHaveLength(count);
    expect(await all(b.notifications.list({ types: ["follow"] }))).toHaveLength(count);
  }, RECOVERY);
}
