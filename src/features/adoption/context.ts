import type { Id } from "../../base/ids.js";
import type { Basics } from "../../platform/open.js";
import type { Config } from "../../platform/settings/config.js";
import type { Source } from "./mastodon/database.js";
import type { Emojis } from "./mastodon/emojis.js";
import type { Environment } from "./mastodon/environment.js";
import type { People } from "./mastodon/people.js";
import type { Selection } from "./mastodon/selection.js";

/** No open database: adopting makes one, and a dry run needs none. No network either, so nothing is sent. */
export type AdoptionDeps = Basics;

export interface AdoptOptions {
  /** Holds `.env.production`. */
  folder: string;
  dryRun?: boolean;
  /** In place of the database that the file names, which may be inside a container. */
  databaseUrl?: string;
  /** In place of where the file says that media is. */
  mediaFolder?: string;
  /** The names that Kith has been given, if any. They must be Mastodon's. */
  given?: Partial<Pick<Config, "origin" | "handleDomain">>;
  onProgress?(progress: Progress): void;
}

export interface Progress {
  doing: string;
  rows?: { done: number; of: number };
}

/** What a step may know. None of it comes from Kith's database, so a dry run finds what a real one would. */
export interface Scene {
  /** With Mastodon's names. */
  config: Config;
  /** When the first run began. */
  now: number;
  environment: Environment;
  source: Source;
  /** Those of the server that are in its database, as text. */
  settings: Map<string, string>;
  people: People;
  selection: Selection;
  emojis: Emojis;
  seal(tokenId: Id, token: string): Promise<string>;
}
