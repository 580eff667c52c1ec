import type { Id } from "../../base/ids.js";
import { type Account, isAvailable } from "../accounts/index.js";
import type { Moderator } from "../moderation/index.js";
import type { ServerValues } from "../settings/index.js";
import { type PublishedBlock, publishedBlocks } from "./blocks.js";
import { changeSettings, type SettingChanges } from "./change.js";
import type { AboutDeps } from "./context.js";
import { isTextName, type SettingKey, written } from "./keys.js";
import { createRules, type Rules } from "./rules.js";

/** What the server says about itself, and how admins change that. */
export interface About {
  change(by: Moderator, changes: SettingChanges): Promise<void>;
  /** A setting as it would be typed. */
  get(key: SettingKey): Promise<string>;
  rules: Rules;
  /** The member who is named, or failing that the oldest admin. */
  contact(values: ServerValues, oldestAdmin: Id | null): Promise<Account | undefined>;
  /** Undefined if they are not published to such a reader. */
  domainBlocks(reader: { member: boolean }): Promise<PublishedBlock[] | undefined>;
}

export function createAbout(deps: AboutDeps): About {
  const { db, settings, accounts } = deps;
  return {
    change: (by, changes) => changeSettings(deps, by, changes),
    get: async (key) =>
      isTextName(key)
        ? ((await settings.text(key))?.markdown ?? "")
        : written(deps, key, await settings.read()),
    rules: createRules(deps),
    contact: async ({ contact_account }, oldestAdmin) =>
      (await accounts.getMany([contact_account, oldestAdmin].flatMap((id) => id ?? []))).find(
        isAvailable,
      ),
    async domainBlocks({ member }) {
      const audience = (await settings.read()).show_domain_blocks;
      const shown = audience === "everyone" || (audience === "members" && member);
      return shown ? publishedBlocks(db) : undefined;
    },
  };
}
