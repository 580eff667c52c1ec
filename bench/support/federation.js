// The inbox and the fan-out, as `speed` and `servers` both measure them.
import assert from "node:assert/strict";
import { TEXT } from "./fediverse.js";
import { WARM_UP } from "./figures.js";
import { ask, call, load } from "./load.js";
import { until } from "./waiting.js";

export const INBOXES = 1000;
/** The least rate on SQLite, as a multiple of Fedify's. */
export const INBOX_TARGET = 8;
/** The least rate, as a share of the bare route's. */
export const FAN_OUT_TARGETS = { SQLite: 0.8, PostgreSQL: 0.5 };

const [SECONDS, FEWEST, MOST] = [2, 96, 3000];

/** Makes a measurement of `rateOf(count)`, each time with about two seconds' worth of work. The first warms up. */
function sized(rateOf) {
  let [count, sent, seconds] = [FEWEST, 0, 0];
  return async () => {
    for (;;) {
      const rate = await rateOf(count);
      sent += count;
      seconds += count / rate;
      count = Math.min(MOST, Math.max(FEWEST, Math.round(rate * SECONDS)));
      if (sent >= WARM_UP.requests || seconds >= WARM_UP.seconds) return rate;
    }
  };
}

/**
 * Signed Creates per second, from `senders` whom `user` follows. Many servers answer first and
 * work later, so the time runs until each sender's count of posts has risen by what it sent.
 */
export function inboxRate({ url, inbox = `${url}/inbox`, user, senders, fediverse }, options) {
  const postsBy = async ({ id }) =>
    (await call(url, user, `/api/v1/accounts/${id}`)).statuses_count;
  return sized(async (count) => {
    const expected = await Promise.all(senders.map(postsBy));
    for (let n = 0; n < count; n++) expected[n % senders.length]++;
    const requests = await fediverse.creates(inbox, senders, count, options);
    const started = performance.now();
    await load(url, requests);
    let ended = performance.now();
    for (const [at, sender] of senders.entries()) {
      const applied = async () => (await postsBy(sender)) === expected[at];
      if (await until(applied, "its counts of posts do not show what was sent"))
        ended = performance.now();
    }
    return (count * 1000) / (ended - started);
  });
}

/** The same for one of `peers/`, which count for themselves. */
export function peerInbox(url, fediverse, options) {
  const senders = Array.from({ length: 16 }, (_, n) => ({ uri: fediverse.actor(`sender${n}`) }));
  const applied = async () => (await ask(`${url}/ready`)).applied;
  return sized(async (count) => {
    const requests = await fediverse.creates(`${url}/inbox`, senders, count, options);
    const before = await applied();
    const { rate } = await load(url, requests);
    assert.equal((await applied()) - before, count);
    return rate;
  });
}

export function peerFanOut(url, fediverse) {
  const inboxes = Array.from({ length: INBOXES }, (_, n) => `${fediverse.actor(`fan${n}`)}/inbox`);
  return () =>
    fediverse.rateOf(INBOXES, () => call(url, {}, "/fan-out", { inboxes, content: TEXT }));
}
