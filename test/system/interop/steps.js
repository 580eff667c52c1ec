import { setTimeout as sleep } from "node:timers/promises";
import { findPost } from "./user.js";
import { Failure } from "./verdicts.js";

// What many scenarios do alike.

const PHRASES = { follow: "a follow", request: "a request", nothing: "no follow or request" };
/** A server may show a post to one of its users a moment before another. */
const FAN_OUT = 1000;

/** Waits until the follower's own server shows this state. */
export function followerSees(cell, follower, followed, state, options) {
  const expected = `${PHRASES[state]} at the follower, on ${follower.server.host}`;
  const look = async () => PHRASES[await follower.toward(followed)];
  return cell.until(expected, look, PHRASES[state], options);
}

/** Waits until the followed account's server shows this state. */
export function followedSees(cell, follower, followed, state, options) {
  const expected = `${PHRASES[state]} at the followed account, on ${followed.server.host}`;
  const look = async () => PHRASES[await followed.from(follower)];
  return cell.until(expected, look, PHRASES[state], options);
}

/** Options for a wait that is the cell's verdict on two accounts, and that healing may decide. */
export const healing = (...pair) => ({ slow: true, pair });

export async function ask(cell, follower, followed) {
  await follower.act("follow", followed);
  await followedSees(cell, follower, followed, "request");
}

export async function follow(cell, follower, followed, options) {
  if (followed.locked) {
    await ask(cell, follower, followed);
    await followed.answer("authorize", follower);
  } else {
    await follower.act("follow", followed);
  }
  await followedSees(cell, follower, followed, "follow", options);
  await followerSees(cell, follower, followed, "follow", options);
}

/** The same, and sure that the Accept has been dealt with: some show a follow before it comes. */
export async function followFully(cell, follower, followed) {
  await follow(cell, follower, followed);
  await arrival(cell, follower, await followed.post({ visibility: "unlisted" }));
}

/** For shared accounts, whose follow an earlier cell may have made. */
export function following(cell, follower, followed) {
  const key = `${follower.id} follows ${followed.handle}`;
  return follower.server.once(key, () => follow(cell, follower, followed));
}

export async function followEachOther(cell, one, other) {
  await follow(cell, one, other);
  await follow(cell, other, one);
}

/** The post as the reader's home timeline shows it. */
export function arrival(cell, reader, post, options) {
  const expected = `the ${post.visibility} post in a follower's home on ${reader.server.host}`;
  return cell.until(expected, async () => findPost(await reader.home(), post), Boolean, options);
}

/** A post as its author has it, and as a follower has. */
export async function share(cell, author, reader, params) {
  await following(cell, reader, author);
  const post = await author.post(params);
  return { post, copy: await arrival(cell, reader, post) };
}

/** The post as the notification of a mention shows it. */
export function mention(cell, reader, post) {
  const look = async () => findPost(statusesOf(await reader.notifications("mention")), post);
  return cell.until(`a notification of the mention on ${reader.server.host}`, look);
}

/** A direct message that arrives, which shows that what was sent before it has had its turn. */
export async function laterWord(cell, sender, reader) {
  await mention(cell, reader, await sender.post({ to: reader, visibility: "direct" }));
}

export function lookedUp(cell, reader, post) {
  return cell.until(`${reader.server.host} to find the post by its address`, () =>
    reader.lookUp(post),
  );
}

/**
 * Checks that `outsider` sees a post nowhere, once a later one has reached `witness` on the same
 * server. `copy` is the post as someone there who may read it has it.
 */
export async function unseen(cell, { author, witness, outsider }, post, copy) {
  await arrival(cell, witness, await author.post({ visibility: "private" }));
  await sleep(FAN_OUT);
  const places = {
    "in the home timeline": findPost(await outsider.home(), post),
    "in notifications": findPost(statusesOf(await outsider.notifications()), post),
    "on the author's profile": findPost(await outsider.postsOf(author), post),
    "by its id": (await guardsIds(witness, outsider)) && (await outsider.open(copy)),
  };
  const seen = Object.keys(places).filter((place) => places[place]);
  if (seen.length === 0) return;
  const expected = `the ${post.visibility} post to be hidden on ${outsider.server.host}`;
  throw new Failure(expected, `it ${seen.join(", ")}`, [author, outsider]);
}

/** A server that opens its own users' direct posts to each other tells nothing by opening Kith's. */
function guardsIds(owner, other) {
  const { server } = owner;
  return server.once("guards ids", async () => {
    const open = await other.open(await owner.post({ visibility: "direct" }));
    if (!open || server.underTest) return true;
    server.note = "It opens any post by its id to any of its users, so that way in is not judged.";
    return false;
  });
}

/** Blocks the other's domain, and returns what lifts the block. */
export async function blockDomain(user, other, mode) {
  // A server without modes would take a pause for a plain block.
  if (mode) await user.offered("kith/v1/domain_blocks", {}, "GET");
  const [, domain] = (await user.find(other)).acct.split("@");
  await user.offered("v1/domain_blocks", { domain, ...(mode && { mode }) });
  return () => user.send("v1/domain_blocks", { domain }, "DELETE");
}

export async function removeFollower(user, follower) {
  await user.offered(`v1/accounts/${await user.idOf(follower)}/remove_from_followers`);
}

/** Gives the follower's server time to end a follow. Some never do, which another cell judges. */
export function letFollowEnd(cell, follower, followed, options = { slow: true }) {
  return cell.allow(async () => (await follower.toward(followed)) === "nothing", options);
}

const statusesOf = (notifications) => notifications.flatMap(({ status }) => status ?? []);
