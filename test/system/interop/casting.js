import { readFile } from "node:fs/promises";
import { runCommand } from "./command.js";
import { User } from "./user.js";
import { UsageError } from "./verdicts.js";

// A scenario names its roles: `here` on the server that acts, `there` on the one that watches.
// A role has an account to itself unless it is `shared`, when every role of that name on a server
// has the same one. Keys are slow to make, and most scenarios spoil only a pair of accounts.

export const here = (traits) => ({ side: "here", ...traits });
export const there = (traits) => ({ side: "there", ...traits });

/** The accounts that these cells need on a server, and the roles that each one plays. */
export function partsOn(server, cells) {
  const parts = new Map();
  for (const cell of cells) {
    for (const [name, role] of Object.entries(cell.scenario.cast)) {
      if (cell[role.side] !== server) continue;
      const key = role.shared ?? Symbol();
      if (!parts.has(key)) parts.set(key, { ...role, roles: [] });
      parts.get(key).roles.push({ cell, name });
    }
  }
  return [...parts.values()];
}

/** Gives each part an account from a file or a command, and changes none of them yet. */
export async function cast(server, parts, source) {
  const { admin, accounts } = await readAccounts(server, source, parts.length);
  if (admin) server.admin = new User(server, { token: admin });
  const free = accounts.toSorted((a, b) => Boolean(b.password) - Boolean(a.password));
  for (const part of parts.toSorted((a, b) => Boolean(b.password) - Boolean(a.password))) {
    const user = new User(server, free.shift(), part.locked);
    await user.signIn();
    for (const { cell, name } of part.roles) cell.cast[name] = user;
  }
}

export async function readAccounts({ host }, { file, command }, count) {
  let given;
  try {
    given = JSON.parse(await (file ? readFile(file, "utf8") : runCommand(command, count)));
  } catch (error) {
    // A parser's message quotes the text, which has tokens in it.
    const reason = error instanceof SyntaxError ? "they are not JSON" : error.message;
    throw new UsageError(`The accounts for ${host} cannot be read: ${reason}`);
  }
  if (!Array.isArray(given?.accounts) || !given.accounts.every((account) => account?.token))
    throw new UsageError(`The accounts for ${host} must be {"accounts": [{"token": "…"}]}.`);
  const { length } = given.accounts;
  if (length < count)
    throw new UsageError(`These scenarios need ${count} accounts on ${host}, not ${length}.`);
  return given;
}
