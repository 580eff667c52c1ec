import type { Context } from "hono";
import type { z } from "zod";
import { invalid, type KithError } from "../../base/errors.js";
import { readBody } from "./body.js";
import { isTree, type ParamTree, treeFromFields } from "./param-tree.js";

export interface ParamOptions {
  /** Raises the limit on the body from 1 MiB. Authorise the caller first. */
  maxBytes?: number;
}

type Path = readonly PropertyKey[];

/**
 * Reads the query and a form, multipart or JSON body alike. Apps send "" or null for what they
 * leave unset, so such a value counts as absent wherever the schema does not accept it.
 */
export async function readParams<Schema extends z.ZodType>(
  c: Context,
  schema: Schema,
  options: ParamOptions = {},
): Promise<z.output<Schema>> {
  const query = treeFromFields(queryOf(c));
  const body = await readBody(c, options.maxBytes);
  const params = body ? Object.assign(query, body) : query;
  const first = schema.safeParse(params);
  if (first.success) return first.data;
  const blanks = first.error.issues.filter(({ path }) => isBlank(valueAt(params, path)));
  const rest = without(params, new Set(blanks.map(({ path }) => fieldName(path))), []);
  const second = schema.safeParse(rest);
  if (second.success) return second.data;
  throw refusal(second.error, rest);
}

export function queryOf(c: Context): URLSearchParams {
  const { url } = c.req;
  const start = url.indexOf("?");
  return new URLSearchParams(start < 0 ? "" : url.slice(start));
}

export function isBlank(value: unknown): boolean {
  return value === "" || value === null || value === undefined;
}

function valueAt(params: unknown, path: Path): unknown {
  return path.reduce((value, key) => (value as ParamTree | undefined)?.[String(key)], params);
}

function without(value: unknown, fields: Set<string>, path: Path): unknown {
  if (Array.isArray(value)) return value.map((item, i) => without(item, fields, [...path, i]));
  if (!isTree(value)) return value;
  const kept = Object.entries(value).filter(([key]) => !fields.has(fieldName([...path, key])));
  return Object.fromEntries(
    kept.map(([key, item]) => [key, without(item, fields, [...path, key])]),
  );
}

function fieldName(path: Path): string {
  return path.map((key, depth) => (depth === 0 ? String(key) : `[${String(key)}]`)).join("");
}

function refusal({ issues: [issue] }: z.ZodError, params: unknown): KithError {
  if (!issue?.path.length) return invalid(issue?.message ?? "The parameters are not valid");
  const { path, code, message } = issue;
  const field = fieldName(path);
  const inList = path.some((key) => typeof key === "number");
  if (code !== "custom" && !inList && valueAt(params, path) === undefined) {
    return invalid(`${field} is required`);
  }
  // Our own messages continue the sentence; Zod's start a new one.
  return invalid(/^[a-z]/.test(message) ? `${field} ${message}` : `${field}: ${message}`);
}
