// npm run simulate -- [--seeds 10000] [--from 1] [--with kith,snac] [--keep-going] [--without-repair] [--trace]
import { fork } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";

const { values: options } = parseArgs({
  options: {
    seeds: { type: "string", default: "10000" },
    from: { type: "string", default: "1" },
    processes: { type: "string", default: String(availableParallelism()) },
    with: { type: "string" },
    "keep-going": { type: "boolean" },
    "without-repair": { type: "boolean" },
    trace: { type: "boolean" },
    share: { type: "string" },
  },
});
const [seeds, from] = [Number(options.seeds), Number(options.from)];
const processes = Math.min(Number(options.processes), seeds);

/** The seeds take turns. The servers that have been observed get more of them. */
const OBSERVED = ["kith", "mastodon", "gotosocial", "snac"];
const OTHERS = [...OBSERVED, ...OBSERVED, "misskey", "friendica"];

/** Reports each of this process's seeds to its parent. */
async function runShare(share) {
  const { simulate } = await import("./simulate.js");
  const { simulateWithPeer } = await import("./peers/simulate.js");
  const others = options.with?.split(",") ?? OTHERS;
  function run(seed, settings) {
    const name = others[seed % others.length];
    return name === "kith" ? simulate(seed, settings) : simulateWithPeer(seed, name, settings);
  }
  for (let seed = from + share; seed < from + seeds; seed += processes) {
    const checks = [];
    const failure = await run(seed, {
      withoutRepair: options["without-repair"],
      trace: options.trace ? console.log : () => {},
      count: (name) => checks.push(name),
    }).catch((error) => (error.code === "ERR_ASSERTION" ? error.message : error.stack));
    await new Promise((resolve) => process.send({ seed, checks, failure }, resolve));
    if (failure && !options["keep-going"]) break;
  }
  process.disconnect();
}

async function runAll() {
  const totals = {};
  let passed = 0;
  const children = Array.from({ length: processes }, (_, share) =>
    fork(new URL(import.meta.url), [...process.argv.slice(2), "--share", String(share)]),
  );
  for (const child of children) {
    child.on("message", ({ seed, checks, failure }) => {
      if (failure) {
        console.log(`Seed ${seed} failed: ${failure}`);
        const others = options.with ? ` --with ${options.with}` : "";
        console.log(
          `Replay it with: npm run simulate -- --from ${seed} --seeds 1${others} --trace`,
        );
        return;
      }
      for (const name of checks) totals[name] = (totals[name] ?? 0) + 1;
      if (++passed % 500 === 0) console.log(`${passed} seeds…`);
    });
  }
  await Promise.all(children.map((child) => once(child, "close")));
  console.log(`${passed} of ${seeds} seeds passed.`);
  for (const name of Object.keys(totals).sort()) console.log(`  ${name}: ${totals[name]}`);
  process.exitCode = passed === seeds ? 0 : 1;
}

await (options.share ? runShare(Number(options.share)) : runAll());
