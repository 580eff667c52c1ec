import { fromJson, toJson } from "../../platform/database/columns.js";
import type { Lookup, Queryable, Transaction } from "../../platform/database/database.js";
import { readSetting, writeSetting } from "../../platform/database/settings.js";
import type { SettingsDeps } from "./context.js";
import { defaultValues, type ServerValues } from "./values.js";

export interface ServerSettings {
  /** A change holds on every node at once. */
  read(on?: Queryable): Promise<ServerValues>;
  /** For other features, which check the values and who changes them. */
  write(tx: Transaction, changes: Partial<ServerValues>): Promise<void>;
  /** When each value that is not its default was last written. */
  writtenAt(on?: Queryable): Promise<Stored["at"]>;
}

interface Stored {
  values: Partial<ServerValues>;
  at: Partial<Record<keyof ServerValues, number>>;
}

const ROW = "server";

async function load(on: Queryable): Promise<Stored> {
  const text = await readSetting(on, ROW);
  return text === undefined ? { values: {}, at: {} } : (fromJson(text) as Stored);
}

const STORED: Lookup<Stored> = {
  name: "settings",
  bytes: 2e6,
  sources: [{ table: "settings", key: ["name"] }],
  load: async (on) => [[ROW, await load(on)]],
};

export function createServerSettings({ db, clock, config }: SettingsDeps): ServerSettings {
  const defaults = defaultValues(config);
  const recall = async (on: Queryable = db): Promise<Stored> =>
    (await on.recall(STORED, [ROW])).get(ROW) as Stored;
  return {
    read: async (on) => ({ ...defaults, ...(await recall(on)).values }),
    writtenAt: async (on) => (await recall(on)).at,
    async write(tx, changes) {
      await tx.lock(`setting:${ROW}`);
      const { values, at } = await load(tx);
      const times = Object.fromEntries(Object.keys(changes).map((key) => [key, clock.now()]));
      const stored: Stored = { values: { ...values, ...changes }, at: { ...at, ...times } };
      await writeSetting(tx, ROW, toJson(stored));
    },
  };
}
