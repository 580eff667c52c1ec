// Plays the probes against a real server, and prints what observed/ keeps of it. It changes the accounts.
// node observe.js ORIGIN PORT SERVER OPEN_TOKEN LOCKED_TOKEN OTHER_TOKEN
// SERVER must reach this program, which listens on PORT, at ORIGIN.
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { generateKeyPair, publicKeysOf } from "../../../../dist/activitypub/signatures/keys.js";
import { createHttpTransport } from "../../../../dist/activitypub/transport/http-transport.js";
import { PROBES, play } from "./probes.js";

const CONTEXT = ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1"];
/** Longer than a server takes to act on what it has acknowledged. */
const SETTLING_TIME = 6000;

const [origin, port, server, ...tokens] = process.argv.slice(2);
const keys = await generateKeyPair();
const strangers = Object.keys(PROBES).map((_, index) => {
  const name = `s${Date.now().toString(36)}${index}`;
  return {
    name,
    uri: `${origin}/users/${name}`,
    handle: `${name}@${new URL(origin).host}`,
    received: [],
  };
});
const transport = createHttpTransport({
  keys: async () => keys,
  defaultActor: strangers[0].uri,
  allowPrivateNetwork: true,
});

function documentAt(path, { name, uri, handle, listing }) {
  if (path.includes("webfinger"))
    return {
      subject: `acct:${handle}`,
      links: [{ rel: "self", type: "application/activity+json", href: uri }],
    };
  if (origin + path !== uri) {
    const orderedItems = path.endsWith("/listing") ? listing : [];
    return {
      id: origin + path,
      type: "OrderedCollection",
      totalItems: orderedItems.length,
      orderedItems,
    };
  }
  const collections = ["inbox", "outbox", "followers", "following"].map((each) => [
    each,
    `${uri}/${each}`,
  ]);
  const { publicKey } = publicKeysOf(uri, keys);
  return {
    id: uri,
    type: "Person",
    preferredUsername: name,
    name,
    manuallyApprovesFollowers: true,
    publicKey,
    ...Object.fromEntries(collections),
  };
}

const listener = createServer(async (request, response) => {
  const stranger = strangers.findLast(({ name }) => request.url.includes(name));
  if (!stranger) return response.writeHead(404).end();
  if (request.method === "POST") {
    const activity = JSON.parse(Buffer.concat(await request.toArray()));
    if (activity.type !== "Update") stranger.received.push(activity);
    return response.writeHead(202).end();
  }
  const type = request.url.includes("webfinger") ? "jrd" : "activity";
  response.writeHead(200, { "content-type": `application/${type}+json` });
  response.end(JSON.stringify({ "@context": CONTEXT, ...documentAt(request.url, stranger) }));
}).listen(Number(port), "127.0.0.1");

async function api({ token }, path, method = "GET", body = {}) {
  const headers = { authorization: `Bearer ${token}` };
  const response = await fetch(`${server}/api/${path}`, {
    method,
    headers,
    body: method === "GET" ? undefined : new URLSearchParams(body),
  });
  return response.json().catch(() => undefined);
}

const users = {};
for (const [index, name] of ["open", "locked", "other"].entries()) {
  const token = tokens[index];
  await api({ token }, "v1/accounts/update_credentials", "PATCH", { locked: name === "locked" });
  const { username } = await api({ token }, "v1/accounts/verify_credentials");
  const { actorId: uri } = await transport.webfinger(`${username}@${new URL(server).host}`);
  const { inbox, endpoints } = await transport.fetch(uri);
  users[name] = { token, uri, inbox, sharedInbox: endpoints?.sharedInbox };
}

async function realServer(stranger) {
  const search = (user) => api(user, `v2/search?resolve=true&q=@${stranger.handle}`);
  const [{ id }] = (await search(users.open)).accounts;
  const asks = async (user) =>
    (await api(user, "v1/follow_requests?limit=80")).some((each) => each.id === id);
  const answers = { accept: "authorize", reject: "reject" };
  return {
    users,
    post: ({ inbox }, activity, headers) =>
      transport
        .send(inbox, JSON.stringify({ "@context": CONTEXT, ...activity }), stranger.uri, headers)
        .then(
          () => 202,
          (error) => error.remoteStatus,
        ),
    get: (url) => transport.fetch(url).catch(() => undefined),
    act: (user, verb) =>
      api(
        user,
        answers[verb] ? `v1/follow_requests/${id}/${answers[verb]}` : `v1/accounts/${id}/${verb}`,
        "POST",
      ),
    async standing(user) {
      const [it] = await api(user, `v1/accounts/relationships?id[]=${id}`);
      const words = [
        it.followed_by && "follower",
        (await asks(user)) && "request",
        it.following && "follows",
        it.requested && "asks",
        it.blocked_by && "blocked",
      ];
      return words.filter(Boolean);
    },
    sees: async (user, uri) =>
      (await api(user, "v1/timelines/home?limit=40")).some((post) => post.uri === uri),
    sent: () => stranger.received.splice(0),
    settle: () => sleep(SETTLING_TIME),
  };
}

const played = Object.entries(PROBES).map(async ([name, probe], index) => [
  name,
  await play(await realServer(strangers[index]), strangers[index], probe),
]);
const { version } = await api(users.open, "v1/instance");
console.log(
  JSON.stringify({ version, probes: Object.fromEntries(await Promise.all(played)) }, null, 2),
);
listener.close();
await transport.close();
