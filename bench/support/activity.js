import { setTimeout as sleep } from "node:timers/promises";
import { TEXT } from "./fediverse.js";
import { call, load } from "./load.js";

/** Runs `measure` while `members` post 20 times a second, and follow or unfollow 10 times. */
export async function amidWrites(url, members, measure) {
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
  const post = () => call(url, pick(), "/api/v1/statuses", { status: TEXT });
  const measuring = measure().finally(() => (running = false));
  return (await Promise.all([measuring, repeat(20, post), repeat(10, toggleFollow)]))[0];
}

/** Has `member` follow 16 remote accounts, and returns their ids. */
export async function followSenders(url, member, fediverse) {
  const senders = Array.from({ length: 16 }, (_, n) => fediverse.actor(`sender${n}`));
  for (const uri of senders) {
    const { accounts } = await call(url, member, `/api/v2/search?resolve=true&q=${uri}`);
    await fediverse.rateOf(1, () =>
      call(url, member, `/api/v1/accounts/${accounts[0].id}/follow`, {}),
    );
    const object = { type: "Follow", actor: member.uri, object: uri };
    await load(url, [await fediverse.signed(`${url}/inbox`, uri, { type: "Accept", object })]);
  }
  return senders;
}
