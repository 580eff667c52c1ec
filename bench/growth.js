import { figure, inTurn, median, table, verdict } from "./support/figures.js";
import { asUser, encode, load } from "./support/load.js";
import { cleanUp, install } from "./support/processes.js";
import { addCommunity, withFeatures } from "./support/seed.js";
import { isWanted } from "./support/settings.js";

/** Seeds and serves a community, and returns the requests to measure on it. */
async function prepare(database, size) {
  const site = await install(database);
  const { members, middle } = await withFeatures(site, async (features) => {
    const members = await addCommunity(features, size, [5, size / 2]);
    const { followers } = await features.relationships.counts(members[0].id);
    const follows = features.db.query
      .selectFrom("follows")
      .select("id")
      .where("followed_id", "=", members[0].id);
    const { id } = await follows
      .orderBy("id")
      .limit(1)
      .offset(followers >> 1)
      .executeTakeFirst();
    return { members, middle: id };
  });
  await site.serve();

  const get = (user, path) => encode(`${site.url}/api/v1/${path}`, asUser(user));
  const ids = (from) =>
    members
      .slice(from, from + 40)
      .map(({ id }) => `id[]=${id}`)
      .join("&");
  // Each at an address of its own, so that no page is one that was kept.
  let asked = 0;
  const homes = (user) => () =>
    Array.from({ length: 10_000 }, () => get(user, `timelines/home?n=${asked++}`));
  const requests = {
    "Relationships, 40 ids": members
      .slice(0, 900)
      .map((user, n) => get(user, `accounts/relationships?${ids(n + 1)}`)),
    "Followers, the middle page": [
      get(members[1], `accounts/${members[0].id}/followers?max_id=${middle}`),
    ],
    "Home, following 5": homes(members.at(-2)),
    "Home, following half of all": homes(members.at(-1)),
    Notifications: members.slice(0, 200).map((user) => get(user, "notifications")),
  };
  const timer = (name) => async () => {
    const sent = typeof requests[name] === "function" ? requests[name]() : requests[name];
    return median((await load(site.url, sent, { connections: 1, seconds: 2 })).latencies);
  };
  return { names: Object.keys(requests), timer };
}

export async function run() {
  const row = table(
    "Database",
    "Request",
    "1,000 accounts",
    "10,000 accounts",
    "Ratio",
    "At most 1.5",
  );
  for (const database of ["SQLite", "PostgreSQL"].filter(isWanted)) {
    const sites = [await prepare(database, 1000), await prepare(database, 10_000)];
    for (const name of sites[0].names) {
      const [small, large] = await inTurn(sites.map(({ timer }) => timer(name)));
      row(
        database,
        name,
        `${figure(small)} ms`,
        `${figure(large)} ms`,
        figure(large / small),
        verdict(large / small <= 1.5),
      );
    }
    await cleanUp();
  }
}
