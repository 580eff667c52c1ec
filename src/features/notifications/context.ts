import type { Network } from "../../activitypub/transport/network.js";
import type { Platform } from "../../platform/platform.js";
import type { Accounts } from "../accounts/index.js";
import type { Joining } from "../joining/index.js";
import type { Media } from "../media/index.js";
import type { Moderation } from "../moderation/index.js";
import type { Posts } from "../posts/index.js";
import type { Relationships } from "../relationships/index.js";
import type { Timelines } from "../timelines/index.js";

export interface NotificationsDeps extends Platform {
  network: Network;
  media: Media;
  accounts: Accounts;
  relationships: Relationships;
  posts: Posts;
  timelines: Timelines;
  moderation: Moderation;
  joining: Joining;
}
