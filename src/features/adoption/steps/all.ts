import type { Steps } from "../step.js";
import { announcements } from "./announcements.js";
import { apps } from "./apps.js";
import { members } from "./members.js";
import { moderation } from "./moderation.js";
import { notifications } from "./notifications.js";
import { posts } from "./posts.js";
import { reactions } from "./reactions.js";
import { reading } from "./reading.js";
import { relationships } from "./relationships.js";
import { remoteAccounts } from "./remote-accounts.js";
import { server } from "./server.js";
import { uploads } from "./uploads.js";

/** Each comes after those whose rows it refers to. */
const ORDER = [
  members,
  remoteAccounts,
  apps,
  relationships,
  posts,
  reactions,
  uploads,
  reading,
  moderation,
  notifications,
  server,
  announcements,
];

export const allSteps: Steps = (scene) => ORDER.flatMap((steps) => steps(scene));
