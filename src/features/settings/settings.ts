import { fromJson, toJson } from "../../platform/database/columns.js";
import type { Lookup, Queryable, Transaction } from "../../platform/database/database.js";
import { readSetting, writeSetting } from "../../platform/database/settings.js";
import type { SettingsDeps } from "./context.js";
import { defaultValues, type ServerText, type ServerValues, type TextName } from "./values.js";

export interface ServerSettings {
  /** A change holds on every node at once. */
  read(on?: Queryable): Promise<ServerValues>;
  /** For other features, which check the values and who changes them. `undefined` resets one. */
  write(tx: Transaction, changes: Partial<ServerValues>): Promise<void>;
  /** When each value that is not its default was last written. */
  writtenAt(on?: Queryable): Promise<Stored["at"]>;
  /** All of the above in one read. */
  state(on?: Queryable): Promise<ServerState>;
  /** The same, and nobody else changes anything until `tx` ends. */
  hold(tx: Transaction): Promise<ServerState>;
  text(name: TextName, on?: Queryable): Promise<(ServerText & { at: number }) | undefined>;
  writeText(tx: Transaction, name: TextName, text: ServerText | undefined): Promise<void>;
}

export interface ServerState {
  values: ServerValues;
  /** Those that have been set, and are not just the default. */
  chosen: Partial<ServerValues>;
  at: Stored["at"];
}

interface Stored {
  values: Partial<ServerValues>;
  at: Partial<Record<keyof ServerValues | TextName, number>>;
}

const ROW = "server";
const rowOfText = (name: TextName): string => `${ROW}.${name}`;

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
  const stateOf = ({ values, at }: Stored): ServerState => ({
    values: { ...defaults, ...values },
    chosen: values,
    at,
  });
  const state = async (on: Queryable = db): Promise<ServerState> =>
    stateOf((await on.recall(STORED, [ROW])).get(ROW) as Stored);

  async function hold(tx: Transaction): Promise<ServerState> {
    await tx.lock(`setting:${ROW}`);
    return stateOf(await load(tx));
  }

  /** What is undefined is left out of the JSON, and so is the default again. */
  async function store(tx: Transaction, values: Stored["values"], dated: object): Promise<void> {
    const { chosen, at } = await hold(tx);
    const times = Object.entries(dated).map(([key, value]) => [
      key,
      value === undefined ? undefined : clock.now(),
    ]);
    const stored: Stored = {
      values: { ...chosen, ...values },
      at: { ...at, ...Object.fromEntries(times) },
    };
    await writeSetting(tx, ROW, toJson(stored));
  }

  return {
    state,
    hold,
    read: async (on) => (await state(on)).values,
    writtenAt: async (on) => (await state(on)).at,
    write: (tx, changes) => store(tx, changes, changes),
    async text(name, on = db) {
      const stored = await readSetting(on, rowOfText(name));
      return stored ? (fromJson(stored) as ServerText & { at: number }) : undefined;
    },
    async writeText(tx, name, text) {
      await store(tx, {}, { [name]: text });
      await writeSetting(tx, rowOfText(name), text ? toJson({ ...text, at: clock.now() }) : "");
    },
  };
}
