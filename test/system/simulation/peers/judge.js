import assert from "node:assert/strict";
import { MEMBERS } from "./world.js";

const stateOf = (follows, asks) => (follows ? "follows" : asks ? "asks" : "none");

/** Keeps what the users have asked for, apart from either server, and holds both to it. */
export function createJudge(world, count) {
  const { peer } = world;
  const notes = new Map();
  const noteOn = (member, user) => {
    const key = `${member.uri} ${user.uri}`;
    if (!notes.has(key)) notes.set(key, { mayRead: new Set() });
    return notes.get(key);
  };
  const posts = [];
  const leaks = [];

  function partiesTo({ type, actor, object }) {
    const inner = type === "Follow" || type === "Block" ? { actor, object } : object;
    const named = [actor, inner, inner?.actor, inner?.object];
    const [member, user] = [MEMBERS, peer.users].map((all) =>
      all.find(({ uri }) => named.includes(uri)),
    );
    return member && user ? [member, user] : undefined;
  }

  /** Whoever follows here may read all posts so far, as a new follower can. */
  async function noteFollowers() {
    for (const member of MEMBERS) {
      for (const user of peer.users) {
        if (!(await world.standing(member, user)).followedBy) continue;
        for (const post of posts)
          if (post.member === member) noteOn(member, user).mayRead.add(post.uri);
      }
    }
  }

  /** The member has approved a request that its sender has withdrawn and made anew, unknown to Kith. */
  async function noteCrossing(activity) {
    const [member, user] = (activity.type === "Accept" && partiesTo(activity)) || [];
    const asking = user && peer.tie(user, member.uri).following;
    if (!asking || asking.accepted || asking.id === activity.object.id) return;
    if ((await world.standing(member, user)).followedBy) noteOn(member, user).crossedAccept = true;
  }

  // Judged as a post arrives, since a warning that comes later is too late.
  const handle = peer.handle.bind(peer);
  peer.handle = async (request) => {
    if (request.method === "POST") await noteCrossing(await request.clone().json());
    const response = await handle(request);
    if (peer.shown.length > 0) await noteFollowers();
    for (const { user, author, uri } of peer.shown.splice(0)) {
      const member = MEMBERS.find((each) => each.uri === author);
      const note = noteOn(member, user);
      if (note.mayRead.has(uri)) count("post shown");
      else if (await world.told(member, user, "follower_may_remain"))
        count("told that a post may be shown");
      else if (note.staleAccept) count("post shown after a late copy of an Accept");
      else if (note.crossedAccept) count("post shown after an Accept crossed with a new request");
      else leaks.push(`${user.handle} reads ${uri}`);
    }
    return response;
  };

  async function mustBeTold(member, user, kinds, what) {
    assert.ok(await world.told(member, user, ...kinds), `divergence: ${what}`);
    count(`told (${kinds[0]})`);
  }

  async function checkFollow(member, user, ours, tie) {
    const note = noteOn(member, user);
    const what = `${member.handle} -> ${user.handle}`;
    const [here, there] = [
      stateOf(ours.following, ours.requested),
      stateOf(tie.follower, tie.request),
    ];
    if (!note.wanted) assert.equal(here, "none", `unwanted: ${what}`);
    // Where no Block is sent, or the request cannot be delivered, it waits, and says why.
    if (here === "asks" && tie.blocking) return count("request of someone who is blocked");
    if (here !== there) {
      const kinds =
        here === "none"
          ? ["unknown_follow_remains", "unchecked"]
          : ["follow_in_doubt", "unchecked"];
      return mustBeTold(member, user, kinds, `${what} is "${here}" here and "${there}" there`);
    }
    if (note.wanted && note.staleBlock && here === "none")
      return count("follow ended by a late copy of a Block");
    if (note.wanted && !note.refused) assert.equal(here, "follows", `lost: ${what}`);
    return count("follow agreed");
  }

  async function checkFollower(member, user, ours, tie) {
    const note = noteOn(member, user);
    const what = `${user.handle} -> ${member.handle}`;
    const [here, there] = [ours.followedBy, Boolean(tie.following?.accepted)];
    if (note.blocks || (member.locked && !note.approved)) assert.ok(!here, `not allowed: ${what}`);
    if (here === there) return count("follower agreed");
    const kinds = here ? ["follower_in_doubt", "unchecked"] : ["follower_may_remain", "unchecked"];
    return mustBeTold(member, user, kinds, `${what} ${here ? "only here" : "only there"}`);
  }

  return {
    /** At most one message between two accounts, and none that no list could bring to light. */
    maySwallow(activity) {
      const parties = partiesTo(activity);
      const theirs = activity.actor.startsWith(peer.origin);
      const about = activity.type === "Undo" ? activity.object.type : activity.type;
      if (!parties || about === "Block" || (theirs && activity.type === "Follow")) return false;
      const note = noteOn(...parties);
      if (note.swallowed) return false;
      count(`swallowed ${activity.type}`);
      note.swallowed = true;
      return true;
    },
    noteLate(activity) {
      const parties = partiesTo(activity);
      if (!parties) return;
      const note = noteOn(...parties);
      // Servers match an Accept by the two accounts, so an old one approves a new request.
      if (activity.type === "Accept" && activity.actor === parties[0].uri) note.staleAccept = true;
      // An old Block that ends a new follow comes back as a Reject of that follow.
      if (activity.type === "Block" && activity.actor === parties[0].uri) note.staleBlock = true;
    },
    memberDid(name, member, user) {
      const note = noteOn(member, user);
      if (name === "follow") note.wanted = true;
      if (["unfollow", "block", "sever"].includes(name)) note.wanted = false;
      if (name === "block" || name === "unblock") note.blocks = name === "block";
      if (name === "accept") note.approved = true;
    },
    userDid(name, member, user) {
      if (["reject", "removeFollower", "block"].includes(name)) noteOn(member, user).refused = true;
    },
    async posted(member, uri) {
      posts.push({ member, uri });
      await noteFollowers();
    },
    checkPosts: () => assert.ok(leaks.length === 0, `leak: ${leaks[0]}`),
    async checkPair(member, user) {
      const [ours, tie] = [await world.standing(member, user), peer.tie(user, member.uri)];
      await checkFollow(member, user, ours, tie);
      await checkFollower(member, user, ours, tie);
    },
  };
}
