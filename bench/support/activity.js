import { setTimeout as sleep } from "node:timers/promises";
import { TEXT } from "./fediverse.js";
import { call, load } from "./load.js";
import { until } from "./waiting.js";

export const STATUS = { status: TEXT, visibility: "public" };
export const post = (url, user) => call(url, user, "/api/v1/statuses", STATUS);

/**
 * Runs `measure` while `members` post 20 times a second, and follow or unfollow each other 10
 * times. A write waits for the one before, so a slow server gets fewer: `onPost` hears of each.
 */
export async function amidWrites(url, members, measure, onPost) {
  let running = true;
  const pick = () => members[Math.floor(Math.random() * members.length)];
  async function repeat(perSecond, write) {
    while (running) await Promise.all([write(), sleep(1000 / perSecond)]);
  }
  function toggleFollow() {
    const [one, other] = [pick(), pick()];
    const verb = Math.random() < 0.5 ? "follow" : "unfollow";
    return one !== other && call(url, one, `/api/v1/accounts/${other.id}/${verb}`, {});
  }
  const posting = () => post(url, pick()).then(onPost);
  const measuring = measure().finally(() => (running = false));
  return (await Promise.all([measuring, repeat(20, posting), repeat(10, toggleFollow)]))[0];
}

/** Has `member` follow 16 remote accounts, and returns each one's `uri` and its `id` in the API. */
export async function followSenders(url, member, fediverse, inbox = `${url}/inbox`) {
  const senders = Array.from({ length: 16 }, (_, n) => ({ uri: fediverse.actor(`sender${n}`) }));
  const follows = await fediverse.collect("Follow", senders.length, async () => {
    for (const sender of senders) {
      const { accounts } = await call(url, member, `/api/v2/search?resolve=true&q=${sender.uri}`);
      if (!accounts[0]) throw new Error(`it cannot find ${sender.uri}`);
      sender.id = accounts[0].id;
      await call(url, member, `/api/v1/accounts/${sender.id}/follow`, {});
    }
  });
  for (const { id, type, actor, object } of follows) {
    const accept = { type: "Accept", object: { id, type, actor, object } };
    await load(url, [await fediverse.signed(inbox, object, accept)], { connections: 1 });
  }
  for (const { id } of senders) {
    const relationship = () => call(url, member, `/api/v1/accounts/relationships?id[]=${id}`);
    await until(async () => (await relationship())[0].following, "an Accept was not applied");
  }
  return senders;
}
