import { setTimeout as sleep } from "node:timers/promises";
import { startCountingProxy } from "../../test/support/postgres-proxy.js";
import { post } from "../support/activity.js";
import { startFediverse } from "../support/fediverse.js";
import { load } from "../support/load.js";
import { afterwards } from "../support/processes.js";
import { CREATES, requests } from "./rows.js";
import { kithSubject } from "./subjects.js";

/** Long enough for what a request still sends after it has been answered. */
const AFTERMATH = 20;

/** What one request of each row sends to PostgreSQL, by the row's key. */
export async function countRoundTrips() {
  let proxy;
  const fediverse = await startFediverse();
  // The worker goes past the proxy, so that its polling and its jobs are not counted.
  const kith = await kithSubject("PostgreSQL", fediverse, async (site) => {
    proxy = await startCountingProxy(site.env.DATABASE_URL);
    afterwards(proxy.close);
    await site.serve("web", { moreEnv: { DATABASE_URL: proxy.url } });
    await site.serve("worker");
    return [];
  });
  const { url, user, senders } = kith;
  const count = (make, before) =>
    proxy.typical(
      async () => {
        await load(url, [await make()], { connections: 1 });
        await sleep(AFTERMATH);
      },
      { before },
    );
  const create = async () => (await fediverse.creates(`${url}/inbox`, senders, 1, CREATES))[0];
  return {
    home: await count(() => requests.home(kith)),
    relationships: await count(() => requests.relationships(kith, senders[0].id)),
    mixed: await count(
      () => requests.home(kith),
      () => post(url, user).then(() => sleep(AFTERMATH)),
    ),
    posting: await count(() => requests.post(kith)),
    inbox: await count(create),
  };
}
