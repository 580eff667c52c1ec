// npm run bench -- [speed] [servers] [growth] [limits] [soak] [workers] [cost] [adopt]
//   [--only PATTERN] [--profile FOLDER] [--kith FOLDER] [--seed NUMBER]
//   [--database sqlite|postgresql|delayed]…
//   [--server NAME=ORIGIN[@HOST:PORT],TOKEN[,PID…]]… [--fediverse ORIGIN@HOST:PORT]
import { cpus, totalmem } from "node:os";
import { cleanUp } from "./support/processes.js";
import { suites } from "./support/settings.js";

const [{ model }, ...others] = cpus();
const memory = Math.round(totalmem() / 2 ** 30);
console.log(`Node ${process.version}, ${others.length + 1} cores of ${model}, ${memory} GB`);
process.on("SIGINT", () => cleanUp().then(() => process.exit(130)));
for (const suite of suites) {
  console.log(`\n## ${suite}\n`);
  try {
    await (await import(`./${suite}.js`)).run();
  } finally {
    await cleanUp();
  }
}
