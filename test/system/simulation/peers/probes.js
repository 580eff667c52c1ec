// Short exchanges between a stranger and a server's user. A model must answer them as the real one does.
import {
  digestOfIds,
  writeSyncHeader,
} from "../../../../dist/features/healing/reconcile/digest.js";

/** Capitals are the stranger's activities, with a name for each id. The rest is what users do. */
export const PROBES = {
  "a follow, repeated": [
    "open",
    "Follow a",
    "Follow a",
    "Follow b",
    "Undo Follow a",
    "Undo Follow b",
  ],
  "a request, repeated": [
    "locked",
    "Follow a",
    "Follow b",
    "accept",
    "Follow c",
    "Undo Follow c",
    "Undo Follow a",
  ],
  "an Undo without an id": ["open", "Follow a", "Undo Follow"],
  "an Undo that comes first": ["open", "Undo Follow a", "Follow a"],
  "a withdrawn request": ["locked", "Follow a", "Undo Follow a", "accept", "Follow b"],
  "a refused request": ["locked", "Follow a", "reject"],
  "a rejected follower": [
    "open",
    "other follows",
    "follow",
    "Accept",
    "lists",
    "Reject",
    "lists",
    "Post other",
    "Post shared",
  ],
  "a rejected request": [
    "open",
    "other follows",
    "follow",
    "Post shared",
    "Reject",
    "Post shared",
    "Post other",
  ],
  "a blocked follower": [
    "open",
    "other follows",
    "follow",
    "Accept",
    "Follow a",
    "lists",
    "Block a",
    "Post shared",
    "Undo Block a",
    "lists",
  ],
  "a Block, repeated": ["open", "Block a", "Block b", "Undo Block b", "Undo Block a"],
  "an unfollow": ["open", "follow", "Accept", "unfollow"],
  "a withdrawal": ["open", "follow", "unfollow"],
  "a user's block": ["open", "Follow a", "follow", "Accept", "block", "Follow b", "unblock"],
  "a digest without the user": ["open", "follow", "Accept", "Digest none"],
  "a digest with the user": ["open", "Digest user"],
};

/**
 * Plays one probe, and returns a line for each step. `server` has `users`, and `post`, `get`, `act`,
 * `standing`, `sees`, `sent` and `settle`.
 */
export async function play(server, stranger, [name, ...steps]) {
  const { [name]: user, other } = server.users;
  const lines = [];
  let [serial, theirFollow] = [0];
  const newId = () => `${stranger.uri}/${++serial}`;
  const send = (to, activity, headers) =>
    server.post(to, { id: newId(), actor: stranger.uri, ...activity }, headers);
  const own = (type, id) => ({
    id: id && `${stranger.uri}/${type}-${id}`,
    type,
    actor: stranger.uri,
    object: user.uri,
  });

  async function take(step) {
    const [verb, first, second] = step.split(" ");
    if (verb === "Follow" || verb === "Block") return send(user, own(verb, first));
    if (verb === "Undo") return send(user, { type: verb, object: own(first, second) });
    if (verb === "Accept" || verb === "Reject")
      return send(user, { type: verb, object: theirFollow });
    if (verb === "Post" || verb === "Digest") return post(verb, first);
    if (verb === "lists") return lists();
    if (verb !== "other") return void (await server.act(user, verb));
    await server.act(other, "follow");
    await server.settle();
    await send(other, {
      type: "Accept",
      object: server.sent().find(({ type }) => type === "Follow"),
    });
  }

  async function post(verb, which) {
    const to = [`${stranger.uri}/followers`];
    const note = {
      id: newId(),
      type: "Note",
      attributedTo: stranger.uri,
      to,
      content: "Secret",
      published: new Date().toISOString(),
    };
    const create = { type: "Create", to, object: note };
    if (verb === "Digest") {
      stranger.listing = which === "user" ? [user.uri] : [];
      const sync = {
        collectionId: to[0],
        url: `${stranger.uri}/listing`,
        digest: digestOfIds(stranger.listing),
      };
      return send(user, create, { "collection-synchronization": writeSyncHeader(sync) });
    }
    const answer = await send(
      which === "shared" ? { ...other, inbox: other.sharedInbox ?? other.inbox } : other,
      create,
    );
    await server.settle();
    return `${answer}, ${(await server.sees(user, note.id)) ? "seen" : "unseen"}`;
  }

  async function lists() {
    const says = [];
    for (const list of ["followers", "following", "followers_synchronization"]) {
      const whole = await server.get(`${user.uri}/${list}`);
      const page = whole?.first ? await server.get(whole.first) : whole;
      const listed = [page?.orderedItems ?? []].flat().includes(stranger.uri);
      says.push(
        `${list} ${whole ? listed : "none"}${whole && whole.totalItems === undefined ? " (no total)" : ""}`,
      );
    }
    return says.join(", ");
  }

  for (const step of steps) {
    const answer = await take(step);
    await server.settle();
    const sent = server.sent();
    theirFollow = sent.find(({ type }) => type === "Follow") ?? theirFollow;
    const named = sent.map(({ type, object }) =>
      [type, object.type, /-(\w)$/.exec(object.id ?? "")?.[1]].filter(Boolean).join(" "),
    );
    const parts = [answer, (await server.standing(user)).join(" "), named.sort().join(", ")];
    lines.push(`${step}: ${parts.map((part) => part ?? "").join(" | ")}`.trim());
  }
  return lines;
}

/** A model, in the shape that `play` takes. */
export function probed(model, stranger) {
  const { origin, sharedInbox } = model;
  const inboxesOf = ({ uri }) => ({
    inbox: `${uri}/inbox`,
    sharedInbox: sharedInbox ? `${origin}/inbox` : undefined,
  });
  const tieOf = ({ uri }) =>
    model.tie(
      model.users.find((user) => user.uri === uri),
      stranger.uri,
    );
  return {
    users: Object.fromEntries(
      model.users.map((user) => [user.name, { ...user, ...inboxesOf(user) }]),
    ),
    async post({ inbox }, activity, headers) {
      const request = new Request(inbox, {
        method: "POST",
        headers,
        body: JSON.stringify(activity),
      });
      return (await model.handle(request)).status;
    },
    async get(url) {
      const response = await model.handle(new Request(url));
      return response.ok ? response.json() : undefined;
    },
    act: (user, verb) => model[verb](tieOf(user)),
    standing(user) {
      const { follower, request, following, blockedBy } = tieOf(user);
      // snac's API does not tell a request from a follow.
      const follows = following?.accepted || model.software === "snac";
      const words = [
        follower && "follower",
        request && "request",
        following && (follows ? "follows" : "asks"),
        blockedBy && "blocked",
      ];
      return words.filter(Boolean);
    },
    sees: ({ uri }, post) => model.shown.some((each) => each.user.uri === uri && each.uri === post),
    sent: () => model.queue.splice(0),
    settle: () => model.work(async () => ({ orderedItems: stranger.listing })),
  };
}
