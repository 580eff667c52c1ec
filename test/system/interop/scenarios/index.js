import { UsageError } from "../verdicts.js";
import { blocks } from "./blocks.js";
import { changes } from "./changes.js";
import { consent } from "./consent.js";
import { controls } from "./controls.js";
import { follows } from "./follows.js";
import { healingFeatures } from "./healing.js";
import { moves } from "./moves.js";
import { polls } from "./polls.js";
import { posts } from "./posts.js";
import { privacy } from "./privacy.js";
import { profiles } from "./profiles.js";
import { reactions } from "./reactions.js";
import { reconciliation } from "./reconciliation.js";
import { servers } from "./servers.js";

/**
 * Each has a `name`, a `title`, a `cast` and `play(cell, cast)`. The `slow` ones start first. Each
 * server has looked up the other's part of the cast by then, unless it is `unacquainted`.
 */
const SCENARIOS = [
  ...follows,
  ...blocks,
  ...controls,
  ...privacy,
  ...posts,
  ...polls,
  ...changes,
  ...reactions,
  ...consent,
  ...profiles,
  ...moves,
  ...servers,
  ...healingFeatures,
  ...reconciliation,
];

export function choose(words) {
  if (words.length === 0) return SCENARIOS;
  const chosen = new Set(words.flatMap(named));
  return SCENARIOS.filter((scenario) => chosen.has(scenario));
}

function named(word) {
  const exact = SCENARIOS.find(({ name }) => name === word);
  const found = exact ? [exact] : SCENARIOS.filter(({ name }) => `-${name}-`.includes(`-${word}-`));
  if (found.length === 0) throw new UsageError(`No scenario is called ${word}. See --list.`);
  return found;
}
