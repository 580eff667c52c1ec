import { GoToSocial } from "./gotosocial.js";
import { Mastodon } from "./mastodon.js";
import { PlainServer } from "./plain.js";
import { Snac } from "./snac.js";

// These two have one habit each, which was read in their source and has not been seen.

/** Every unfollow between two accounts has the same id, and names a Follow that was never sent. */
class Misskey extends PlainServer {
  software = "misskey";

  undo(tie, type, id) {
    if (type !== "Follow") return super.undo(tie, type, id);
    const pair = `${tie.user.uri}/follows/${encodeURIComponent(tie.remote)}`;
    return this.send(
      tie,
      "Undo",
      { id: pair, type, actor: tie.user.uri, object: tie.remote },
      `${pair}/undo`,
    );
  }
}

/** A hidden contact is left out of a list and of its total. Here all are hidden but one. */
class Friendica extends PlainServer {
  software = "friendica";

  members() {
    return [`${this.origin}/users/neighbour`];
  }
}

export const PEERS = {
  mastodon: Mastodon,
  gotosocial: GoToSocial,
  snac: Snac,
  misskey: Misskey,
  friendica: Friendica,
};
