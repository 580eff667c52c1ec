import { accounts } from "./accounts.js";
import { moderation } from "./moderation.js";
import { notifications } from "./notifications.js";
import { posts } from "./posts.js";
import { reading } from "./reading.js";
import { relationships } from "./relationships.js";
import { server } from "./server.js";

const NAMES = ["ann", "ben", "cat", "dan"];
export const MEMBERS = NAMES.length;

/** Each part makes the same requests whatever it is answered, and builds on those before it. */
export async function play({ as, admin, accounts: given, word }) {
  const scene = { as, word, visitor: as(), admin: as(admin) };
  for (const [index, name] of NAMES.entries()) {
    const member = as(given[index].token);
    const profile = {
      display_name: name,
      discoverable: true,
      indexable: true,
      hide_collections: false,
    };
    const { id, username } = await member("PATCH v1/accounts/update_credentials", profile);
    scene[name] = Object.assign(member, { id, username });
  }
  for (const part of [server, relationships, posts, reading, notifications, accounts, moderation])
    await part(scene);
}
