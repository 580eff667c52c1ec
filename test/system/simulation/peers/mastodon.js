import { digestOfIds, readSyncHeader } from "../../../../dist/features/healing/reconcile/digest.js";
import { PlainServer } from "./plain.js";

export class Mastodon extends PlainServer {
  software = "mastodon";
  /** The ids of what was undone before it came. */
  #undone = new Set();
  #toCompare = new Map();

  block(tie) {
    // Its own request survives.
    const request = tie.following?.accepted === false ? tie.following : undefined;
    if (request) tie.following = undefined;
    super.block(tie);
    tie.following = request;
  }

  onFollow(tie, activity) {
    if (!this.#undone.has(activity.id)) super.onFollow(tie, activity);
  }

  onUndoFollow(tie, { object }) {
    if (!tie.follower && !tie.request) this.#undone.add(object.id);
    super.onUndoFollow(tie);
  }

  onReject(tie) {
    if (tie.following?.accepted) this.unfollow(tie);
    tie.following = undefined;
  }

  onBlock(tie, { id }) {
    if (!tie.blockedBy) {
      this.removeFollower(tie);
      this.onReject(tie);
    }
    if (!this.#undone.has(id)) tie.blockedBy = id;
  }

  onUndoBlock(tie, { object }) {
    if (!tie.blockedBy) this.#undone.add(object.id);
    tie.blockedBy = undefined;
  }

  readersOf(author) {
    return super.readersOf(author);
  }

  receive(activity, owner, headers) {
    const sync = readSyncHeader(headers.get("collection-synchronization") ?? "");
    const followers = super.readersOf(activity.actor).map(({ uri }) => uri);
    if (sync && sync.digest !== digestOfIds(followers)) this.#toCompare.set(activity.actor, sync);
    return super.receive(activity, owner);
  }

  document(user, rest, page) {
    if (rest !== "followers_synchronization") return super.document(user, rest, page);
    const orderedItems = this.members(user, "followers");
    return { id: `${user.uri}/${rest}`, type: "OrderedCollection", orderedItems };
  }

  async work(fetch) {
    const due = [...this.#toCompare];
    this.#toCompare.clear();
    for (const [remote, { url, digest }] of due) {
      const listed = (await fetch(url).catch(() => undefined))?.orderedItems;
      for (const user of listed ? this.users : []) {
        const tie = this.tie(user, remote);
        if (!listed.includes(user.uri)) {
          if (tie.following?.accepted && digestOfIds(listed) === digest) this.unfollow(tie);
        } else if (tie.following) {
          tie.following.accepted = true;
        } else {
          // Each of these has the same id.
          const follow = {
            id: `${user.uri}#follows/`,
            type: "Follow",
            actor: user.uri,
            object: remote,
          };
          this.send(tie, "Undo", follow, `${user.uri}#follows//undo`);
        }
      }
    }
    return due.length;
  }
}
