import { publicKeysOf } from "../../../../dist/activitypub/signatures/keys.js";

const CONTEXT = "https://www.w3.org/ns/activitystreams";
const json = (document, type = "application/activity+json") =>
  new Response(JSON.stringify({ "@context": CONTEXT, ...document }), {
    headers: { "content-type": type },
  });
const status = (code) => new Response(null, { status: code });

/** Another server's relationships, as the Recommendation has them. Each real one departs from it. */
export class PlainServer {
  software = "plain";
  sharedInbox = "/inbox";
  /** What it has yet to send, oldest first. */
  queue = [];
  /** The followers-only posts that each user has been shown. */
  shown = [];
  #ties = new Map();
  #serial = 0;

  constructor({ host, keys, hidden = false }) {
    Object.assign(this, { host, origin: `https://${host}`, keys, hidden });
    this.users = ["open", "locked", "other"].map((name) => ({
      name,
      host,
      handle: `${name}@${host}`,
      uri: `${this.origin}/users/${name}`,
      locked: name === "locked",
    }));
  }

  /** `follower`, `request`, `blockedBy` and `blocking` are the ids of activities that it holds. */
  tie(user, remote) {
    const key = `${user.uri} ${remote}`;
    if (!this.#ties.has(key)) this.#ties.set(key, { user, remote });
    return this.#ties.get(key);
  }

  tiesOf(user) {
    return [...this.#ties.values()].filter((tie) => tie.user === user);
  }

  newId = () => `${this.origin}/activities/${++this.#serial}`;

  send({ user, remote }, type, object, id = this.newId()) {
    this.queue.push({ "@context": CONTEXT, id, type, actor: user.uri, object, to: [remote] });
    return id;
  }

  answer(tie, type, id) {
    this.send(tie, type, { id, type: "Follow", actor: tie.remote, object: tie.user.uri });
  }

  undo(tie, type, id) {
    this.send(tie, "Undo", { id, type, actor: tie.user.uri, object: tie.remote });
  }

  // What its users do.

  follow(tie) {
    if (tie.following || tie.blocking || tie.blockedBy) return;
    tie.following = { id: this.send(tie, "Follow", tie.remote), accepted: false };
  }

  unfollow(tie) {
    if (tie.following) this.undo(tie, "Follow", tie.following.id);
    tie.following = undefined;
  }

  accept(tie) {
    if (!tie.request) return;
    Object.assign(tie, { follower: tie.request, request: undefined });
    this.answer(tie, "Accept", tie.follower);
  }

  reject(tie) {
    if (tie.request) this.answer(tie, "Reject", tie.request);
    tie.request = undefined;
  }

  removeFollower(tie) {
    if (tie.follower) this.answer(tie, "Reject", tie.follower);
    tie.follower = undefined;
  }

  block(tie) {
    if (tie.blocking) return;
    this.unfollow(tie);
    this.removeFollower(tie);
    this.reject(tie);
    tie.blocking = this.send(tie, "Block", tie.remote);
  }

  unblock(tie) {
    if (tie.blocking) this.undo(tie, "Block", tie.blocking);
    tie.blocking = undefined;
  }

  // What it is sent. Each may return a status.

  onFollow(tie, { id }) {
    if (tie.blocking) return this.answer(tie, "Reject", id);
    tie.request = id;
    if (tie.follower || !tie.user.locked) this.accept(tie);
  }

  onUndoFollow(tie) {
    tie.follower = tie.request = undefined;
  }

  onAccept(tie) {
    if (tie.following) tie.following.accepted = true;
  }

  onReject(tie) {
    tie.following = undefined;
  }

  onBlock(tie, { id }) {
    Object.assign(tie, {
      blockedBy: id,
      follower: undefined,
      request: undefined,
      following: undefined,
    });
  }

  onUndoBlock(tie) {
    tie.blockedBy = undefined;
  }

  /** Who is shown a followers-only post. `owner` is the user whose own inbox it came to. */
  readersOf(author, owner) {
    return (owner ? [owner] : this.users).filter(
      (user) => this.tie(user, author).following?.accepted,
    );
  }

  receive(activity, owner) {
    const { type, actor, object } = activity;
    if (type === "Create") {
      for (const user of this.readersOf(actor, owner))
        this.shown.push({ user, author: actor, uri: object.id });
      return undefined;
    }
    const about =
      { Undo: object?.object, Accept: object?.actor, Reject: object?.actor }[type] ?? object;
    const user = this.users.find(({ uri }) => uri === about);
    const handler = this[`on${type}${type === "Undo" ? object.type : ""}`];
    return user && handler?.call(this, this.tie(user, actor), activity);
  }

  // What it serves.

  members(user, name) {
    const listed = (tie) => (name === "followers" ? tie.follower : tie.following?.accepted);
    return this.tiesOf(user)
      .filter(listed)
      .map(({ remote }) => remote);
  }

  collection(id, items, page) {
    const whole = { id, type: "OrderedCollection", totalItems: items.length };
    if (this.hidden) return whole;
    return page
      ? { id: `${id}?page=1`, type: "OrderedCollectionPage", orderedItems: items }
      : { ...whole, first: `${id}?page=1` };
  }

  document(user, rest, page) {
    const { uri } = user;
    if (rest === "followers" || rest === "following")
      return this.collection(`${uri}/${rest}`, this.members(user, rest), page);
    if (rest !== undefined) return undefined;
    return {
      id: uri,
      type: "Person",
      preferredUsername: user.name,
      manuallyApprovesFollowers: user.locked,
      inbox: `${uri}/inbox`,
      followers: `${uri}/followers`,
      following: `${uri}/following`,
      endpoints: this.sharedInbox ? { sharedInbox: this.origin + this.sharedInbox } : undefined,
      ...publicKeysOf(uri, this.keys),
    };
  }

  async handle(request) {
    const { pathname, searchParams } = new URL(request.url);
    const [, , name, rest] = pathname.split("/");
    const user = this.users.find((each) => each.name === name);
    if (request.method === "POST")
      return status(this.receive(await request.json(), user, request.headers) ?? 202);
    if (pathname === "/.well-known/nodeinfo")
      return json({ links: [{ href: `${this.origin}/nodeinfo` }] });
    if (pathname === "/nodeinfo") return json({ software: { name: this.software } });
    if (pathname === "/.well-known/webfinger") {
      const subject = searchParams.get("resource");
      const href = this.users.find(({ handle }) => subject === `acct:${handle}`)?.uri;
      const links = [{ rel: "self", type: "application/activity+json", href }];
      return json({ subject, links }, "application/jrd+json");
    }
    const document = user && this.document(user, rest, searchParams.has("page"));
    return document ? json(document) : status(404);
  }

  /** Work that needs the network, besides its queue. Returns how much was done. */
  async work() {
    return 0;
  }
}
