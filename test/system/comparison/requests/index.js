import { accounts } from "./accounts.js";
import { explore } from "./explore.js";
import { moderation } from "./moderation.js";
import { notifications } from "./notifications.js";
import { posts } from "./posts.js";
import { quotes } from "./quotes.js";
import { reading } from "./reading.js";
import { relationships } from "./relationships.js";
import { scheduling } from "./scheduling.js";
import { server } from "./server.js";

const NAMES = ["ann", "ben", "cat", "dan"];
export const MEMBERS = NAMES.length;

/** Each part makes the same requests whatever it is answered, and builds on those before it. */
export async function play({ as, admin, accounts: given, word }) {
  const scene = { as, word, visitor: as(), admin: as(admin) };
  const members = [];
  for (const { token } of given.slice(0, MEMBERS)) {
    const member = as(token);
    const { id, username } = await member.shared("GET v1/accounts/verify_credentials");
    members.push(Object.assign(member, { id, username }));
  }
  // Some lists are in the order of their accounts' ids.
  members.sort((a, b) => String(a.id).localeCompare(b.id, "en", { numeric: true }));
  for (const [index, name] of NAMES.entries()) {
    scene[name] = members[index];
    const profile = {
      display_name: name,
      discoverable: true,
      indexable: true,
      hide_collections: false,
    };
    await scene[name]("PATCH v1/accounts/update_credentials", profile);
  }
  for (const part of [
    server,
    relationships,
    posts,
    reading,
    notifications,
    scheduling,
    explore,
    quotes,
    accounts,
    moderation,
  ])
    await part(scene);
}
