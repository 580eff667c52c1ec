import { invalid, KithError } from "../../base/errors.js";
import { isJsonObject } from "../../base/json.js";
import { shapeOfJson } from "../../base/text/json-shape.js";

export const MAX_PARAMS = 5000;
const MAX_DEPTH = 8;

/** Parameters before they are validated. Without a prototype, so that no name is special. */
export type ParamTree = Record<string, unknown>;

/**
 * Nests form fields as Rails does: `a[]` appends, `a[b]` and `a[0]` name a member, `a[][b]` starts
 * a new item when `b` repeats, and of two fields with one plain name the last wins.
 */
export function treeFromFields(fields: Iterable<[string, string | File]>): ParamTree {
  const tree = emptyTree();
  let count = 0;
  for (const [name, value] of fields) {
    if (++count > MAX_PARAMS) throw tooMany();
    const path = name.replaceAll("]", "").split("[", MAX_DEPTH + 1);
    if (path.length > MAX_DEPTH) throw tooDeep(path[0] ?? "");
    if (path.includes("__proto__")) continue;
    place(tree, path, typeof value === "string" ? storable(name, value) : value, name);
  }
  return tree;
}

export function treeFromJson(text: string): ParamTree {
  // An empty list or object counts twice there.
  if (shapeOfJson(text).values > 2 * MAX_PARAMS) throw tooMany();
  let count = 0;
  const copy = (value: unknown, name: string, depth: number): unknown => {
    if (++count > MAX_PARAMS) throw tooMany();
    if (depth > MAX_DEPTH) throw tooDeep(name);
    if (typeof value === "string") return storable(name, value);
    if (Array.isArray(value)) return value.map((item) => copy(item, name, depth + 1));
    if (!isJsonObject(value)) return value;
    const tree = emptyTree();
    for (const [key, item] of Object.entries(value)) {
      if (key !== "__proto__") tree[key] = copy(item, key, depth + 1);
    }
    return tree;
  };
  return copy(parseObject(text), "", 0) as ParamTree;
}

export function isTree(value: unknown): value is ParamTree {
  return isJsonObject(value) && !(value instanceof Blob);
}

function emptyTree(): ParamTree {
  return Object.create(null);
}

function place(tree: ParamTree, path: string[], value: unknown, name: string): void {
  const [key = "", next, ...rest] = path;
  if (next === undefined) {
    tree[key] = value;
    return;
  }
  tree[key] ??= next === "" ? [] : emptyTree();
  const child = tree[key];
  if (next === "" && Array.isArray(child)) append(child, rest, value, name);
  else if (next !== "" && isTree(child)) place(child, [next, ...rest], value, name);
  else throw malformed(`${shorten(name)} conflicts with an earlier parameter`);
}

function append(items: unknown[], path: string[], value: unknown, name: string): void {
  const [key] = path;
  if (key === undefined) {
    items.push(value);
    return;
  }
  const last = items.at(-1);
  const item = isTree(last) && (path.length > 1 || !(key in last)) ? last : emptyTree();
  if (item !== last) items.push(item);
  place(item, path, value, name);
}

function parseObject(text: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    // The parser's own message quotes the body, which may hold a password.
    throw malformed("The body is not valid JSON");
  }
  if (isJsonObject(value)) return value;
  throw malformed("The body must be a JSON object");
}

/** PostgreSQL can store neither NUL nor half of a surrogate pair. */
function storable(name: string, text: string): string {
  if (text.includes("\0")) throw invalid(`${shorten(name)} must not contain a NUL character`);
  return text.replace(/\p{Surrogate}/gu, "\uFFFD");
}

function shorten(name: string): string {
  return name.slice(0, 100);
}

export function malformed(message: string): KithError {
  return new KithError(400, "malformed_request", message);
}

export function tooMany(): KithError {
  return malformed(`A request may have at most ${MAX_PARAMS} parameters`);
}

function tooDeep(name: string): KithError {
  return malformed(`${shorten(name)} is nested more than ${MAX_DEPTH} levels deep`);
}
