import { PlainServer } from "./plain.js";

export class GoToSocial extends PlainServer {
  software = "gotosocial";
  sharedInbox = false;

  /** It has no way to. */
  removeFollower() {}

  block(tie) {
    if (tie.blocking) return;
    this.unfollow(tie);
    Object.assign(tie, {
      follower: undefined,
      request: undefined,
      blocking: this.send(tie, "Block", tie.remote),
    });
  }

  receive(activity, owner) {
    return this.tie(owner, activity.actor).blocking ? 403 : super.receive(activity, owner);
  }

  onFollow(tie, { id }) {
    if (tie.request) return 500;
    // Even from a follower, which then has a request beside its follow.
    tie.request = id;
    return tie.user.locked ? 202 : this.accept(tie);
  }

  onUndoFollow(tie, { object: { id } }) {
    if (!id) return 400;
    for (const held of ["follower", "request"]) if (tie[held] === id) tie[held] = undefined;
    return 202;
  }

  onAccept(tie, { object }) {
    return object.id ? super.onAccept(tie) : 500;
  }

  onReject(tie, { object }) {
    if (!object.id) return 500;
    if (!tie.following?.accepted) tie.following = undefined;
    return 202;
  }

  onBlock(tie, activity) {
    return tie.blockedBy ? 500 : super.onBlock(tie, activity);
  }

  onUndoBlock(tie, { object }) {
    if (tie.blockedBy === object.id) tie.blockedBy = undefined;
  }

  readersOf(author, owner) {
    return super.readersOf(author, owner).length > 0 ? super.readersOf(author) : [];
  }

  collection(id, items, page) {
    return this.hidden ? { id, type: "OrderedCollection" } : super.collection(id, items, page);
  }
}
