import { parseArgs } from "node:util";
import { UsageError } from "./verdicts.js";

export const USAGE = `Usage: npm run -s interop -- --kith ORIGIN --peer ORIGIN ACCOUNTS [options] [scenario...]

Plays scenarios between Kith and a server with Mastodon's API, both ways, and prints a table.

WARNING: it changes the accounts that it is given, for good. They post, follow, block, report and
move. Use new accounts, on servers of your own. It contacts no other host.

Accounts, for each server one of:
  --kith-accounts FILE, --peer-accounts FILE
      JSON: {"admin": "TOKEN", "accounts": [{"token": "TOKEN", "password": "…"}, …]}
      The admin's token only reads reports, and two passwords are enough. Both are optional.
  --kith-maker COMMAND, --peer-maker COMMAND
      Gets the number of accounts as its last argument, makes them, and prints that JSON.

Options:
  --data DIR           Kith's data directory, with SQLite. Reconciliation is staged by changing it.
  --peer-hook COMMAND  Does what the peer has no API for. It gets "alias" or "move", the username,
                       and the other account's handle. Exit code 2 means that it cannot.
  --patience SECONDS   How long to wait for a thing to arrive (20). Healing gets at least 45.
  --at-once NUMBER     How many cells to play at a time (10).
  --list               Lists the scenarios, and how many accounts they need.

A name chooses one scenario. Any other word, like "reconcile", chooses all that have it in theirs.
Exits with 0 if no cell fails, 1 if one does, and 2 if it could not run.`;

const TEXTS = ["kith", "peer"].flatMap((side) => [side, `${side}-accounts`, `${side}-maker`]);
const OPTIONS = {
  ...Object.fromEntries([...TEXTS, "data", "peer-hook"].map((name) => [name, { type: "string" }])),
  patience: { type: "string", default: "20" },
  "at-once": { type: "string", default: "10" },
  list: { type: "boolean" },
  help: { type: "boolean", short: "h" },
};

export function readOptions(args) {
  const { values, positionals: words } = parse(args);
  if (values.help || values.list) return { help: values.help, list: values.list, words };
  return {
    words,
    kith: side(values, "kith"),
    peer: side(values, "peer"),
    data: values.data,
    hook: values["peer-hook"],
    patience: positive(values, "patience") * 1000,
    atOnce: positive(values, "at-once"),
  };
}

function parse(args) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UsageError(error.message);
  }
}

function side(values, name) {
  const { [name]: origin, [`${name}-accounts`]: file, [`${name}-maker`]: command } = values;
  if (!/^https?:\/\//.test(origin) || !URL.canParse(origin))
    throw new UsageError(`--${name} must be an origin, like https://example.org. See --help.`);
  if (!file === !command)
    throw new UsageError(`Give one of --${name}-accounts and --${name}-maker.`);
  return { origin, file, command };
}

function positive(values, name) {
  const number = Number(values[name]);
  if (!Number.isInteger(number) || number < 1)
    throw new UsageError(`--${name} must be a whole number above 0.`);
  return number;
}
