import { createHttpTransport } from "../../../../dist/activitypub/transport/http-transport.js";
import { isFinal } from "../../../../dist/base/errors.js";
import { generateKeys, openServers } from "../servers.js";
import { PEERS } from "./peers.js";

export const HOST = "kith.test";
export const MEMBERS = ["open", "locked"].map((name) => ({
  name,
  host: HOST,
  handle: `${name}@${HOST}`,
  uri: `https://${HOST}/users/${name}`,
  locked: name === "locked",
}));

const keys = await generateKeys();
const ids = new Map();

function attachPeer(world, software, hidden) {
  const peer = new PEERS[software]({ host: `${software}.test`, keys, hidden });
  const network = world.network.attach(peer.host, (request) => peer.handle(request));
  const transport = createHttpTransport({
    keys: async () => keys,
    defaultActor: peer.users[0].uri,
    network,
    clock: world.clock,
  });

  /** It sends in order, and stops at a failure that may pass. */
  async function work() {
    let done = await peer.work((url) => transport.fetch(url));
    for (; peer.queue.length > 0; done++) {
      const [activity] = peer.queue;
      const failure = await transport
        .send(`https://${HOST}/inbox`, JSON.stringify(activity), activity.actor)
        .catch((error) => error);
      if (
        failure &&
        !(failure.remoteStatus >= 400 && failure.remoteStatus < 500) &&
        !isFinal(failure)
      )
        break;
      peer.queue.shift();
    }
    return done;
  }
  world.others.push(work);
  return peer;
}

async function buildTemplate() {
  const world = await openServers([HOST], { name: "with-peers", trace() {} });
  const { accounts } = world.serverOf({ host: HOST });
  for (const { name, locked, uri } of MEMBERS)
    ids.set(uri, (await accounts.create({ username: name, locked })).id);
  for (const software of Object.keys(PEERS)) {
    for (const { handle, uri } of attachPeer(world, software).users)
      ids.set(uri, (await accounts.resolve(handle)).id);
  }
  await world.settle();
  await world.close();
}

/** One Kith and one other kind of server, whose users know of each other. */
export async function openPeerWorld(software, hidden, options) {
  if (ids.size === 0) await buildTemplate();
  const world = await openServers([HOST], { template: "with-peers", ...options });
  const kith = () => world.serverOf({ host: HOST });
  const idOf = ({ uri }) => ids.get(uri);
  return {
    ...world,
    kith,
    idOf,
    peer: attachPeer(world, software, hidden),
    standing: (member, user) => kith().relationships.get(idOf(member), idOf(user)),
    /** Whether the member has been told one of these things about the user. */
    async told(member, user, ...kinds) {
      const { items } = await kith().healing.repairs(idOf(member), { limit: 200 });
      return items.some(({ kind, account }) => account.uri === user.uri && kinds.includes(kind));
    },
  };
}
