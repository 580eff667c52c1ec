import { cast, partsOn } from "./casting.js";
import { Cell } from "./cell.js";
import { readOptions, USAGE } from "./options.js";
import { choose } from "./scenarios/index.js";
import { Server } from "./server.js";
import { openDatabase } from "./staging.js";
import { report } from "./table.js";
import { Failure, UsageError } from "./verdicts.js";

try {
  const options = readOptions(process.argv.slice(2));
  if (options.help) console.log(USAGE);
  else if (options.list) list(choose(options.words));
  else process.exitCode = (await run(choose(options.words), options)) ? 0 : 1;
} catch (error) {
  console.error(error instanceof UsageError || error instanceof Failure ? error.message : error);
  process.exitCode = 2;
}

function rowsOf(scenarios, kith, peer, settings = {}) {
  return scenarios.map((scenario) => [
    new Cell(scenario, kith, peer, settings),
    new Cell(scenario, peer, kith, settings),
  ]);
}

function list(scenarios) {
  for (const { name, title } of scenarios) console.log(`${name.padEnd(32)}${title}`);
  const { length } = partsOn("kith", rowsOf(scenarios, "kith", "peer").flat());
  console.log(`\nThese need ${length} new accounts on each server.`);
}

async function run(scenarios, options) {
  const kith = new Server(options.kith.origin, { underTest: true });
  const peer = new Server(options.peer.origin, { hook: options.hook });
  const versions = await Promise.all([kith.version(), peer.version()]);
  const database = options.data && open(options.data);
  const rows = rowsOf(scenarios, kith, peer, { patience: options.patience, database });
  const cells = rows.flat();

  await Promise.all([
    cast(kith, partsOn(kith, cells), options.kith),
    cast(peer, partsOn(peer, cells), options.peer),
  ]);
  const member = Object.values(cells[0].cast).find(({ server }) => server === kith);
  if (database && !database.has(member))
    throw new UsageError(`${options.data} does not hold the data of ${kith.host}.`);

  await playAll(cells, options.atOnce);
  database?.close();
  const servers = [
    { ...kith, label: "Kith", version: versions[0] },
    { ...peer, label: "Peer", version: versions[1] },
  ];
  console.log(report(rows, servers));
  return cells.every(({ result }) => result.verdict !== "fails");
}

function open(dataDir) {
  try {
    return openDatabase(dataDir);
  } catch (error) {
    throw new UsageError(`Kith's database in ${dataDir} cannot be opened: ${error.message}`);
  }
}

async function playAll(cells, atOnce) {
  const queue = [...cells].sort((a, b) => Boolean(b.scenario.slow) - Boolean(a.scenario.slow));
  const playing = [];
  let done = 0;
  const progress = () => {
    if (process.stderr.isTTY) process.stderr.write(`${++done} of ${cells.length}\r`);
  };
  async function work() {
    for (let cell = queue.shift(); cell; cell = queue.shift())
      await new Promise((next) => playing.push(cell.play(next).then(progress).then(next)));
  }
  await Promise.all(Array.from({ length: atOnce }, work));
  await Promise.all(playing);
}
