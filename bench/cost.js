import { tryActivities, tryPost, tryProfile } from "./cost/documents.js";
import { generator, many, POSTS, PROFILES, REFERENCES, TEXTS } from "./cost/inputs.js";
import { tryParameters, tryShapes } from "./cost/parameters.js";
import { startSubject } from "./cost/subject.js";
import { startFediverse } from "./support/fediverse.js";
import { figure, table, verdict } from "./support/figures.js";
import { isWanted, seed } from "./support/settings.js";

const TARGET = 250;
const GENERATED = { posts: 20, texts: 2 };

function allCases() {
  const named = (inputs, kind, attempt) =>
    Object.entries(inputs).map(([name, input]) => [
      `${kind}: ${name}`,
      (world) => attempt(world, input),
    ]);
  const generated = (count, kind, attempt) =>
    many(count, (n) => [
      `${kind}: generated ${seed}.${n}`,
      (world, draw = () => generator(Math.imul(seed * 1000 + n, 0x9e3779b1))) =>
        attempt(world, draw),
    ]);
  return [
    ...named(POSTS, "Post", tryPost),
    ...generated(GENERATED.posts, "Post", (world, draw) =>
      tryPost(world, (at) => draw().post(at), 2),
    ),
    ...named(PROFILES, "Profile", tryProfile),
    ...named(TEXTS, "Text", tryParameters),
    ...generated(GENERATED.texts, "Text", (world, draw) =>
      tryParameters(world, draw().text(150_000)),
    ),
    ...named(REFERENCES, "Activity", tryActivities),
    ["Shapes", tryShapes],
  ].filter(([name]) => isWanted(name));
}

export async function run() {
  const world = { fediverse: await startFediverse() };
  const taken = [];
  const row = table("Input", "Costliest step", "CPU", "Largest answer", "Over 250 ms");
  for (const [input, attempt] of allCases()) {
    const steps = await measureCase(world, attempt);
    const worst = costliest(steps);
    const over = steps.filter(({ cpu }) => cpu > TARGET);
    const largest = Math.max(...steps.map(({ bytes }) => bytes));
    const list = over.map((step) => `${nameOf(step)} (${cpuOf(step)})`).join("; ");
    row(input, nameOf(worst), cpuOf(worst), `${figure(largest / 1e6)} MB`, list);
    taken.push(...steps.map((step) => ({ ...step, input })));
  }
  console.log();
  const summary = table("Step", "Measured", "Worst", "With", "Under 250 ms");
  for (const label of new Set(taken.map((step) => step.label))) {
    const steps = taken.filter((step) => step.label === label);
    const worst = costliest(steps);
    summary(label, steps.length, cpuOf(worst), worst.input, verdict(worst.cpu <= TARGET));
  }
}

/** A server that dies is replaced by an empty one for the next input. */
async function measureCase(world, attempt) {
  if (!world.kith) {
    world.kith = await startSubject();
    await warmUp(world.kith, world.fediverse);
  }
  const { kith } = world;
  const steps = [];
  let current;
  async function measure(label, path, init, detail) {
    current = { label, detail };
    const answer = await kith.measure(path, init);
    if (answer.status >= 500) throw new Error(`${nameOf(current)} answered ${answer.status}`);
    steps.push({ ...current, cpu: answer.cpu, bytes: answer.body.length });
    current = undefined;
    return answer;
  }
  try {
    await attempt({ ...world, measure });
  } catch (error) {
    const isGone =
      error.name === "TimeoutError" || /^(fetch failed|terminated)$/.test(error.message);
    if (!isGone) throw error;
    steps.push({ label: "Between steps", ...current, cpu: Infinity, bytes: 0 });
    await kith.stop("SIGKILL");
    world.kith = undefined;
  }
  return steps;
}

/** Loading and compiling code is paid for once, whatever the input. */
function warmUp(kith, fediverse) {
  const world = { kith, fediverse, measure: (_, path, init) => kith.send(path, init) };
  return tryPost(world, () => ({ content: "*a*", mediaType: "text/markdown" }), 3);
}

const costliest = (steps) => steps.reduce((worst, step) => (step.cpu > worst.cpu ? step : worst));
const nameOf = ({ label, detail }) => (detail ? `${label}: ${detail}` : label);
const cpuOf = ({ cpu }) => (cpu === Infinity ? "died, or silent for 30 s" : `${figure(cpu)} ms`);
