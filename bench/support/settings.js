import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { readAddress } from "./addresses.js";

const SUITES = ["speed", "servers", "growth", "limits", "soak", "workers", "cost", "adopt"];
export const DELAYED = "PostgreSQL + 1 ms";
const DATABASES = { sqlite: "SQLite", postgresql: "PostgreSQL", delayed: DELAYED };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: "string", default: "" },
    profile: { type: "string" },
    kith: { type: "string" },
    database: { type: "string", multiple: true, default: Object.keys(DATABASES) },
    server: { type: "string", multiple: true, default: [] },
    fediverse: { type: "string" },
    seed: { type: "string", default: "1" },
  },
});

function refuse(message) {
  console.error(message);
  process.exit(1);
}

function choose(kind, names, known) {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) refuse(`There is no ${kind} called ${unknown}. Choose from ${known.join(", ")}.`);
  return names;
}

const addressOf = (flag, text) =>
  readAddress(text).catch((error) => refuse(`Cannot use ${flag} ${text}: ${error.message}`));

async function readServer(text) {
  const [, name, where, token, pids] =
    /^([^=]+)=(https?:[^,]+),([^,]+)((?:,\d+)*)$/.exec(text) ??
    refuse("Give a server as --server NAME=ORIGIN[@HOST:PORT],TOKEN[,PID…]");
  const address = await addressOf("--server", where);
  return { name, address, token, pids: pids.split(",").slice(1).map(Number) };
}

export const suites = choose("suite", positionals.length > 0 ? positionals : ["speed"], SUITES);
/** What Kith runs on in `speed` and `servers`. */
export const databases = choose("database", values.database, Object.keys(DATABASES)).map(
  (name) => DATABASES[name],
);
/** Running servers to measure beside Kith. */
export const givenServers = await Promise.all(values.server.map(readServer));
/** An origin by which those reach the stand-in fediverse, and the address that it leads to. */
export const fediverseAddress =
  values.fediverse && (await addressOf("--fediverse", values.fediverse));
/** Where Kith's processes write their CPU profiles. */
export const profileFolder = values.profile;
/** Another built copy of Kith to serve, such as a release. See `seeding.js` about its schema. */
export const kithFolder = values.kith && resolve(values.kith);
export const seed = Number(values.seed);
export const isWanted = (name) => new RegExp(values.only, "i").test(name);
