import { randomBytes } from "node:crypto";
import { Failure, isMissingRoute, lacking, UsageError, whenHidden } from "./verdicts.js";

/** A word that no other post or profile has. */
export const newMark = () => `m${randomBytes(6).toString("hex")}`;

/** Some servers answer with the boost when asked for a boosted post. */
const unwrap = (status) => status.reblog ?? status;

export const findPost = (statuses, { mark }) =>
  statuses.map(unwrap).find(({ content }) => content?.includes(mark));

/** An account, and what its owner can do and see in an app. */
export class User {
  #known = new Map();

  constructor(server, { token, password }, locked = false) {
    Object.assign(this, { server, token, password, locked });
  }

  get(path, params) {
    return this.server.call(this.token, "GET", path, params);
  }

  send(path, params, method = "POST") {
    return this.server.call(this.token, method, path, params);
  }

  /** The same, for a route that a server may not have. */
  offered(path, params, method = "POST") {
    return this.send(path, params, method).catch((error) => {
      if (!isMissingRoute(error)) throw error;
      const route = path.replace(/\/\w*\d\w{5,}/, "/:id");
      throw lacking(this.server, `\`${method} /api/${route}\` (${error.status})`);
    });
  }

  /** Refuses an account that has been used, since it may be somebody's own. */
  async signIn() {
    const me = await this.get("v1/accounts/verify_credentials");
    Object.assign(this, { id: me.id, username: me.username, wasLocked: me.locked });
    this.handle = `${me.username}@${this.server.host}`;
    if (me.statuses_count || me.following_count || me.followers_count)
      throw new UsageError(`${this.handle} has posts or follows. Give new accounts only.`);
  }

  async setLocked(locked) {
    if (locked !== this.wasLocked) await this.setProfile({ locked });
    this.locked = this.wasLocked = locked;
  }

  setProfile(params) {
    return this.send("v1/accounts/update_credentials", params, "PATCH");
  }

  /** The other account as this server first showed it. */
  find(other) {
    if (!this.#known.has(other)) this.#known.set(other, this.#search(other));
    return this.#known.get(other);
  }

  async #search(other) {
    if (other.server === this.server) return this.get(`v1/accounts/${other.id}`);
    const query = { q: `@${other.handle}`, type: "accounts", resolve: true };
    const { accounts } = await this.get("v2/search", query);
    const found = accounts.find(({ username }) => username === other.username);
    if (!found) throw new Failure(`${this.server.host} to find ${other.handle}`, "no such account");
    return found;
  }

  async idOf(other) {
    return (await this.find(other)).id;
  }

  async profileOf(other) {
    return this.get(`v1/accounts/${await this.idOf(other)}`);
  }

  /** Follow, unfollow, block and the like. */
  async act(action, other) {
    return this.send(`v1/accounts/${await this.idOf(other)}/${action}`);
  }

  async answer(action, asker) {
    return this.send(`v1/follow_requests/${await this.idOf(asker)}/${action}`);
  }

  async relationship(other) {
    const [found] = await this.get("v1/accounts/relationships", { id: [await this.idOf(other)] });
    return found ?? {};
  }

  /** Where this account stands as a follower of the other: "follow", "request" or "nothing". */
  async toward(other) {
    const { following, requested } = await this.relationship(other);
    return following ? "follow" : requested ? "request" : "nothing";
  }

  /** Where the other stands as a follower of this account. */
  async from(other) {
    const { followed_by, requested_by } = await this.relationship(other);
    if (followed_by) return "follow";
    if (requested_by !== undefined) return requested_by ? "request" : "nothing";
    const id = await this.idOf(other);
    const waiting = await this.get("v1/follow_requests", { limit: 80 });
    return waiting.some((account) => account.id === id) ? "request" : "nothing";
  }

  /** Posts a new mark, which is how the post is known on the other server. */
  async post({ to, ...params } = {}) {
    const mark = newMark();
    const status = to ? `@${to.handle} ${mark}` : mark;
    if (to) await this.find(to);
    const posted = await this.send("v1/statuses", { status, visibility: "public", ...params });
    return { ...posted, mark };
  }

  async edit(post) {
    const mark = newMark();
    await this.offered(`v1/statuses/${post.id}`, { status: mark }, "PUT");
    return { ...post, mark };
  }

  delete(post) {
    return this.send(`v1/statuses/${post.id}`, {}, "DELETE");
  }

  home() {
    return this.get("v1/timelines/home", { limit: 40 });
  }

  notifications(type) {
    return this.get("v1/notifications", { limit: 40, ...(type && { types: [type] }) });
  }

  async postsOf(other, params) {
    const path = `v1/accounts/${await this.idOf(other)}/statuses`;
    return this.get(path, params).catch(whenHidden([]));
  }

  /** A post by its id on this server, if it may be seen. */
  open({ id }) {
    return this.get(`v1/statuses/${id}`).then(unwrap, whenHidden(undefined));
  }

  /** Pastes a post's address into the search box. */
  async lookUp(post) {
    const { statuses } = await this.get("v2/search", { q: post.uri, resolve: true });
    return findPost(statuses, post);
  }
}
