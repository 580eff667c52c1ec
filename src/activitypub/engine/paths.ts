import { invalid } from "../../base/errors.js";
import type { JsonObject } from "../../base/json.js";
import type { Core } from "./core.js";

/** Where an app keeps its boxes. `:name` stands for the same path segment in each. */
export interface Paths {
  /** Such as `/people/:name`. `inbox` and `outbox` need it. */
  actor?: string;
  /** Below the actor by default. */
  inbox?: string;
  outbox?: string;
  /** `/inbox` by default. */
  sharedInbox?: string;
}

type Place = Pick<Core, "origin" | "paths">;

const NAME = ":name";
const BOXES = ["inbox", "outbox"] as const;

export function checkPaths(paths: Paths): Paths {
  for (const [key, path] of Object.entries(paths)) {
    if (!["actor", "sharedInbox", ...BOXES].includes(key)) throw invalid(`paths has no ${key}`);
    const names = key === "sharedInbox" ? 0 : 1;
    if (
      path === undefined ||
      (/^\/[!-~]*$/.test(path) && !/[?#]/.test(path) && path.split(NAME).length === names + 1)
    )
      continue;
    throw invalid(`paths.${key} must be a path ${names ? "with" : "without"} ${NAME}`);
  }
  if (!paths.actor && (paths.inbox || paths.outbox)) throw invalid("paths.actor is required");
  const given = Object.values(paths).filter(Boolean);
  if (new Set(given).size < given.length) throw invalid("paths must all differ");
  return paths;
}

export function sharedInboxOf({ origin, paths }: Place): string {
  return origin + (paths.sharedInbox ?? "/inbox");
}

/** Whose inbox or outbox an id would be by the app's own paths. */
export function boxAt(place: Place, id: string): { owner: string; name: string } | undefined {
  for (const name of BOXES) {
    const owner = translate(place, id, place.paths[name], place.paths.actor);
    if (owner) return { owner, name };
  }
  return undefined;
}

/** An actor's links to its boxes, where they are not the usual ones. */
export function boxLinks(place: Place, actor: string): JsonObject {
  const links = BOXES.flatMap((name) => {
    const id = translate(place, actor, place.paths.actor, place.paths[name]);
    return id ? [[name, id]] : [];
  });
  return { ...Object.fromEntries(links), endpoints: { sharedInbox: sharedInboxOf(place) } };
}

function translate({ origin }: Place, id: string, from?: string, to?: string): string | undefined {
  if (!from || !to) return undefined;
  const [start = "", end = ""] = (origin + from).split(NAME);
  const name =
    id.startsWith(start) && id.endsWith(end) && id.slice(start.length, id.length - end.length);
  return name && !name.includes("/") ? origin + to.split(NAME).join(name) : undefined;
}
