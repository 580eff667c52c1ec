import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, vi } from "vitest";
import type { JsonObject } from "../../../src/base/json.js";
import { type Peer, type PeerActor, PUBLIC, startPeer } from "../../support/peer.js";
import { PATIENCE, type Site, type SiteUser } from "../../support/process.js";

const PAUSE = 200;
/** With five audiences, that is enough for fan-out to become a job. */
const FOLLOWERS_PER_PEER = 2;

export const paragraphs = (count: number) => Array.from({ length: count }, (_, n) => `<p>${n}</p>`);

/** The activities of a type that a peer took, each once: a delivery may be repeated under its id. */
export function taken(peer: Peer, type: string) {
  const ofType = peer.received.filter((activity) => activity.type === type);
  return [...new Map(ofType.map((activity) => [activity.id, activity])).values()];
}

/**
 * Keeps a site busy. Alice posts to followers on each of `audiences`. Bob follows strangers, who
 * follow him back, like alice's posts, and post. Like real clients and servers, all repeat a
 * request until it is acknowledged.
 */
export async function startTraffic(site: Site, alice: SiteUser, bob: SiteUser, audiences: Peer[]) {
  const strangers = await startPeer();
  /** Every status that was answered with. */
  const statuses: number[] = [];
  const done = { posts: [] as { uri: string }[], follows: [] as PeerActor[], visits: 0 };
  let state: "running" | "finishing" | "abandoned" = "running";
  onTestFinished(() => {
    state = "abandoned";
  });

  // biome-ignore lint/suspicious/noExplicitAny: any JSON
  async function insist(request: () => Promise<{ status?: number; body?: any }>) {
    while (state !== "abandoned") {
      // With no status, the process was not there.
      const { status, body } = await request().catch(() => ({ status: undefined, body: null }));
      if (status) statuses.push(status);
      if (status && status < 300) return body;
      await sleep(PAUSE);
    }
    throw new Error("The test is over");
  }

  const call = (user: SiteUser, path: string, body?: object, key = "") =>
    insist(async () => {
      const response = await fetch(site.url + path, {
        method: body ? "POST" : "GET",
        headers: {
          authorization: `Bearer ${user.token}`,
          "content-type": "application/json",
          "idempotency-key": key,
        },
        body: body && JSON.stringify(body),
      });
      return { status: response.status, body: await response.json().catch(() => undefined) };
    });

  /** Twice, as a server does that missed the first answer. */
  async function send(actor: PeerActor, activity: JsonObject) {
    const id = `${actor.uri}/activities/${crypto.randomUUID()}`;
    for (const _ of [1, 2]) await insist(() => actor.send(site, { id, ...activity }));
  }

  async function post() {
    const status = String(done.posts.length);
    done.posts.push(await call(alice, "/api/v1/statuses", { status }, `post ${status}`));
  }

  async function follow() {
    const stranger = await strangers.actor(`stranger${done.follows.length}`);
    const { accounts } = await call(bob, `/api/v2/search?resolve=true&q=${stranger.handle}`);
    await call(bob, `/api/v1/accounts/${accounts[0].id}/follow`, {});
    done.follows.push(stranger);
  }

  /** The next stranger answers, if bob's request has reached it. */
  async function visit() {
    const stranger = done.follows[done.visits];
    const request = taken(strangers, "Follow").find(({ object }) => object === stranger?.uri);
    if (!request) return;
    await send(stranger, { type: "Accept", object: request.id });
    await send(stranger, { type: "Follow", object: bob.uri });
    await send(stranger, { type: "Like", object: done.posts[0].uri });
    const audience = { to: [PUBLIC], cc: [`${stranger.uri}/followers`] };
    const object = stranger.note({ content: `<p>${done.visits}</p>`, ...audience });
    await send(stranger, { type: "Create", object, ...audience });
    done.visits++;
  }

  for (const peer of audiences) {
    for (let n = 0; n < FOLLOWERS_PER_PEER; n++) {
      await send(await peer.actor(`fan${n}`), { type: "Follow", object: alice.uri });
    }
  }
  await post();

  async function repeat(step: () => Promise<void>, pause: number, unfinished = () => false) {
    while (state === "running" || (state === "finishing" && unfinished())) {
      await step();
      await sleep(pause);
    }
  }
  let following = true;
  const loops = Promise.all([
    repeat(post, PAUSE),
    repeat(follow, 2 * PAUSE).finally(() => (following = false)),
    repeat(visit, PAUSE / 4, () => following || done.visits < done.follows.length),
  ]);
  // `finish` reports it.
  loops.catch(() => {});

  return {
    strangers,
    statuses,
    done,
    followers: audiences.length * FOLLOWERS_PER_PEER,
    /** Waits until more posts have been acknowledged. */
    async flows() {
      const wanted = done.posts.length + 3;
      await vi.waitFor(() => expect(done.posts.length).toBeGreaterThanOrEqual(wanted), PATIENCE);
    },
    finish() {
      state = "finishing";
      return loops;
    },
  };
}

export type Traffic = Awaited<ReturnType<typeof startTraffic>>;
