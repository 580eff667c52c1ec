import { PlainServer } from "./plain.js";

/** With its shared inbox turned on, which is the harder case. */
export class Snac extends PlainServer {
  software = "snac";
  sharedInbox = "/shared-inbox";

  follow(tie) {
    const id = this.send(tie, "Follow", tie.remote);
    if (!tie.following?.accepted) tie.following = { id, accepted: false };
  }

  unfollow(tie) {
    if (tie.following?.accepted !== false) return super.unfollow(tie);
    tie.following = undefined;
    // It undoes the account in place of the Follow, under an id made from that.
    return this.send(
      tie,
      "Undo",
      tie.remote,
      `${tie.remote}/Undo_${this.newId().split("/").at(-1)}`,
    );
  }

  reject(tie) {
    tie.request = undefined;
  }

  removeFollower() {}

  /** To it, that is a mute. */
  block(tie) {
    tie.blocking = true;
  }

  unblock(tie) {
    tie.blocking = undefined;
  }

  receive(activity, owner) {
    if (owner && this.tie(owner, activity.actor).blocking) return 403;
    return super.receive(activity, owner);
  }

  onFollow(tie, { id }) {
    if (tie.follower) return;
    tie.request = id;
    if (!tie.user.locked) this.accept(tie);
  }

  onUndoFollow(tie) {
    // It takes an Undo only from someone who follows or is followed.
    if (tie.follower) tie.follower = undefined;
    else if (tie.following) tie.request = undefined;
  }

  onReject() {}

  onBlock() {}

  readersOf(author, owner) {
    const reads = (tie) => tie.following && !tie.blocking;
    return (owner ? [owner] : this.users).filter((user) => reads(this.tie(user, author)));
  }

  collection(id) {
    return { id, type: "OrderedCollection", totalItems: 0 };
  }
}
