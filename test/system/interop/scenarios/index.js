import { UsageError } from "../verdicts.js";
import { blocks } from "./blocks.js";
import { changes } from "./changes.js";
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
  ...privacy,
  ...posts,
  ...polls,
  ...changes,
  ...reactions,
  ...profiles,
  ...moves,
  ...servers,
  ...healingFeatures,
  ...reconciliation,
];

export function choose(words) {
  const matches = ({ name }, word) => `-${name}-`.includes(`-${word}-`);
  const unknown = words.find((word) => !SCENARIOS.some((scenario) => matches(scenario, word)));
  if (unknown !== undefined) throw new UsageError(`No scenario is called ${unknown}. See --list.`);
  if (words.length === 0) return SCENARIOS;
  return SCENARIOS.filter((scenario) => words.some((word) => matches(scenario, word)));
}
