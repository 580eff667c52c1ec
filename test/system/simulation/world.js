import { openServers } from "./servers.js";

export const HOSTS = ["a.test", "b.test", "c.test"];
/** Nobody acts on a spare account: it is there to be moved to. */
export const USERS = HOSTS.flatMap((host) =>
  ["open", "locked", "spare"].map((name) => ({
    host,
    name,
    handle: `${name}@${host}`,
    uri: `https://${host}/users/${name}`,
    locked: name === "locked" || (name === "spare" && host === "c.test"),
    spare: name === "spare",
  })),
);

/** Three servers whose users all know of each other. Returns each user's id on each server. */
async function buildTemplate() {
  const world = await openServers(HOSTS, { name: "kiths", trace() {} });
  for (const user of USERS) {
    await world.serverOf(user).accounts.create({ username: user.name, locked: user.locked });
  }
  const ids = new Map();
  for (const host of HOSTS) {
    for (const { handle } of USERS) {
      ids.set(`${host} ${handle}`, (await world.serverOf({ host }).accounts.resolve(handle)).id);
    }
  }
  await world.settle();
  await world.close();
  return ids;
}

let ids;

export async function openWorld(options) {
  ids ??= await buildTemplate();
  const world = await openServers(HOSTS, { template: "kiths", ...options });
  /** The id that `user` has on the server of `seenBy`. */
  const idOf = (user, seenBy = user) => ids.get(`${seenBy.host} ${user.handle}`);
  const standing = (user, other) =>
    world.serverOf(user).relationships.get(idOf(user), idOf(other, user));
  return { ...world, idOf, standing };
}
