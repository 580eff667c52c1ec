import { here, there } from "../casting.js";
import { runCommand } from "../command.js";
import { follow, followedSees, followerSees } from "../steps.js";
import { Failure, lacking, NotApplicable } from "../verdicts.js";

const HOOK_CANNOT = 2;

const moving = (name, title, successor) => ({
  name,
  title,
  cast: { mover: here({ password: true }), successor, follower: there() },
  slow: true,
  // Servers keep a profile for minutes, so the successor's is first fetched with its alias on it.
  unacquainted: true,
  async play(cell, { mover, successor, follower }) {
    await follower.find(mover);
    await mover.find(follower);
    await follow(cell, follower, mover);
    await addAlias(successor, mover);
    await follower.find(successor);
    await successor.find(follower);
    await move(mover, successor);
    await followerSees(cell, follower, successor, "follow", { slow: true });
    await followedSees(cell, follower, successor, "follow");
    await followerSees(cell, follower, mover, "nothing");
  },
});

export const moves = [
  moving("move-within", "A follower follows an account that moves within its server", here()),
  moving("move-across", "A follower follows an account that moves to the follower's", there()),
];

// Mastodon's API has no moves. These try Kith's routes, then GoToSocial's, then the hook.

function addAlias(user, old) {
  return firstOffered(user, "alias", old, {
    "kith/v1/aliases": async () => ({ acct: old.handle }),
    "v1/accounts/alias": async () => ({ also_known_as_uris: [await uriOf(old)] }),
  });
}

function move(user, successor) {
  const { password = "" } = user;
  return firstOffered(user, "move", successor, {
    "kith/v1/move": async () => ({ acct: successor.handle, password }),
    "v1/accounts/move": async () => ({ moved_to_uri: await uriOf(successor), password }),
  }).catch((error) => {
    if (!password && error.status < 500) throw new NotApplicable("No password was given.");
    throw error;
  });
}

async function firstOffered(user, action, other, routes) {
  for (const [path, params] of Object.entries(routes)) {
    try {
      return await user.send(path, JSON.stringify(await params()));
    } catch (error) {
      if (!error.isMissingRoute) throw error;
    }
  }
  const { server } = user;
  if (!server.hook) throw lacking(server, `route for "${action}", and no hook was given`);
  await runCommand(server.hook, action, user.username, other.handle).catch((error) => {
    if (error.code === HOOK_CANNOT) throw lacking(server, `route or hook for "${action}"`);
    throw new Failure(`the hook to do "${action}"`, error.stderr?.slice(0, 200) || error.message);
  });
}

async function uriOf({ server, handle }) {
  const response = await server.fetch(`/.well-known/webfinger?resource=acct:${handle}`);
  return (await response.json()).links.find(({ rel }) => rel === "self").href;
}
