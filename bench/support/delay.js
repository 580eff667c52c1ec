import { fork } from "node:child_process";
import { once } from "node:events";
import pg from "pg";
import { median } from "./figures.js";

/** In milliseconds. Passing through the proxy, and its waking late, make up the rest of one. */
const HELD = 0.85;

/** The median milliseconds of `select 1`. */
async function roundTrip(url) {
  const client = new pg.Client(url);
  await client.connect();
  const times = [];
  while (times.length < 300) {
    const started = performance.now();
    await client.query("select 1");
    times.push(performance.now() - started);
  }
  await client.end();
  return median(times);
}

/** Puts a PostgreSQL a millisecond away, at `url`. `added` is what that is measured to add. */
export async function startDelay(directUrl) {
  const url = new URL(directUrl);
  const proxy = fork(new URL("delay-proxy.js", import.meta.url), [url.port, HELD], {
    execArgv: [],
  });
  [url.port] = await once(proxy, "message");
  const added = (await roundTrip(url.href)) - (await roundTrip(directUrl));
  return { url: url.href, added, stop: () => proxy.kill() };
}
