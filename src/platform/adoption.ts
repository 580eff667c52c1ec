import type { Queryable, Transaction } from "./database/database.js";
import { readSetting, writeSetting } from "./database/settings.js";

/** What a server that was taken over from Mastodon has to remember of that. */
export interface Adoption {
  at: number;
  /** What the addresses of its files from before then start with. */
  filesAt: string;
  finished: boolean;
}

const SETTING = "adoption";

export async function readAdoption(on: Queryable): Promise<Adoption | undefined> {
  const stored = await readSetting(on, SETTING);
  return stored === undefined ? undefined : JSON.parse(stored);
}

export function writeAdoption(tx: Transaction, adoption: Adoption): Promise<void> {
  return writeSetting(tx, SETTING, JSON.stringify(adoption));
}
