import { readAccounts } from "../interop/casting.js";
import { readOptions } from "../interop/options.js";
import { Server } from "../interop/server.js";
import { Failure, UsageError } from "../interop/verdicts.js";
import { differences } from "./differences.js";
import { isKept } from "./kept.js";
import { createRecorder } from "./recorder.js";
import { MEMBERS, play } from "./requests/index.js";

const USAGE = `Usage: npm run -s compare -- --kith ORIGIN --peer ORIGIN ACCOUNTS [all]

Sends the same requests to Kith and to a Mastodon, and prints where the answers differ or break a
schema. With "all" it prints the differences that are kept too.

WARNING: it changes the accounts that it is given, and adds and removes domain rules. Use servers
of your own. ACCOUNTS are as for interop: ${MEMBERS} new ones on each server, and an admin who may write.
Exits with 0 if every difference is a kept one, 1 if not, and 2 if it could not run.`;

try {
  const options = readOptions(process.argv.slice(2));
  if (options.help) console.log(USAGE);
  else process.exitCode = (await compare(options)) ? 0 : 1;
} catch (error) {
  console.error(error instanceof UsageError || error instanceof Failure ? error.message : error);
  process.exitCode = 2;
}

async function record(side, word) {
  const server = new Server(side.origin);
  const { admin, accounts } = await readAccounts(server, side, MEMBERS);
  if (!admin) throw new UsageError(`The accounts for ${server.host} must include an admin.`);
  const { answers, as } = createRecorder(server);
  await play({ as, admin, accounts, word });
  return answers;
}

async function compare({ kith, peer, words }) {
  // For hashtags and domains that no earlier run has used.
  const word = `run${Date.now()}`;
  const [ours, theirs] = await Promise.all([record(kith, word), record(peer, word)]);
  const all = ours.flatMap((answer, index) =>
    differences(answer, theirs[index]).map((each) => `${answer.request}: ${each}`),
  );
  const fresh = all.filter((line) => !isKept(line));
  for (const line of new Set(words.includes("all") ? all : fresh)) console.log(line);
  console.log(
    `${ours.length} requests, ${fresh.length} differences, ${all.length - fresh.length} more kept.`,
  );
  return fresh.length === 0;
}
