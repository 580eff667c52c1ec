import type { Selectable } from "kysely";
import type { Schema } from "../../platform/database/schema/index.js";
import type { Platform } from "../../platform/platform.js";
import type { Accounts } from "../accounts/index.js";
import type { Cleanup } from "../cleanup/index.js";
import type { Federation } from "../federation/index.js";
import type { Media } from "../media/index.js";
import type { Posts } from "../posts/index.js";
import type { Relationships } from "../relationships/index.js";
import type { ServerSettings } from "../settings/index.js";
import type { Timelines } from "../timelines/index.js";

export interface ImportsDeps extends Platform {
  settings: ServerSettings;
  federation: Federation;
  media: Media;
  accounts: Accounts;
  relationships: Relationships;
  posts: Posts;
  cleanup: Cleanup;
  timelines: Timelines;
}

export type ImportRecord = Selectable<Schema["imports"]>;
export type RowRecord = Selectable<Schema["import_rows"]>;
