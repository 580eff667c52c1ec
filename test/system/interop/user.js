import { randomBytes } from "node:crypto";
import { Failure, lacking, UsageError, whenHidden } from "./verdicts.js";

/** A word that no other post or profile has. */
export const newMark = () => `m${randomBytes(6).toString("hex")}`;

/** Some servers answer with the boost when asked for a boosted post. */
const unwrap = (status) => status.reblog ?? status;

export const findPost = (statuses, { mark }) =>
  statuses.map(unwrap).find(({ content }) => content?.includes(mark));

/** An account, and what its owner can do and see in an app. */
export class User {
  #looks = new Map();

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
      if (!error.isMissingRoute) throw error;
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
    return this.server.once(`find ${other.handle}`, () => this.#search(other));
  }

  async #search(other, tries = 3) {
    if (other.server === this.server) return this.get(`v1/accounts/${other.id}`);
    const query = { q: `@${other.handle}`, type: "accounts", resolve: true };
    const { accounts } = await this.get("v2/search", query);
    const found = accounts.find(({ username }) => username === other.username);
    if (found) return found;
    if (tries > 1) return this.#search(other, tries - 1);
    throw new Failure(`${this.server.host} to find ${other.handle}`, "no such account");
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
    const id = await this.idOf(other);
    const looks = (this.#looks.get(id) ?? 0) + 1;
    this.#looks.set(id, looks);
    // Asked just as a relationship changes, Mastodon can cache the old one for a day. Changing the
    // private note on the account clears that.
    if (!this.server.underTest && looks % 5 === 0)
      await this.send(`v1/accounts/${id}/note`, { comment: newMark() }).catch(() => {});
    const [found] = await this.get("v1/accounts/relationships", { id: [id] });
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

  /** With those that Mastodon sets aside, as it does a stranger's direct post. */
  notifications(type) {
    const query = { limit: 40, include_filtered: true, ...(type && { types: [type] }) };
    return this.get("v1/notifications", query);
  }

  async postsOf(other, params) {
    const path = `v1/accounts/${await this.idOf(other)}/statuses`;
    return this.get(path, params).catch(whenHidden([]));
  }

  /** A post by its id on this server, if it may be seen. */
  open({ id }) {
    return this.get(`v1/statuses/${id}`).then(unwrap, whenHidden(undefined));
  }

  openThread({ id }) {
    return this.get(`v1/statuses/${id}/context`).then(unwrap, whenHidden(undefined));
  }

  /** Pastes a post's address into the search box. */
  async lookUp(post) {
    const { statuses } = await this.get("v2/search", { q: post.uri, resolve: true });
    return findPost(statuses, post);
  }
}
