import { type SelectQueryBuilder, type StringReference, sql } from "kysely";
import { invalid } from "../../base/errors.js";
import { type Id, isId } from "../../base/ids.js";
import type { Page, PageQuery } from "../../base/page.js";

const DEFAULT_PAGE_SIZE = 40;
export const MAX_PAGE_SIZE = 200;

/** Reads one page of `select`, newest first by the id column `cursor`. */
export async function readPage<Tables, From extends keyof Tables, Row>(
  select: SelectQueryBuilder<Tables, From, Row>,
  cursor: StringReference<Tables, From>,
  page: PageQuery = {},
): Promise<Page<Row>> {
  const limit = checkPage(page);
  const column = sql.ref<bigint>(cursor);
  // As integers: SQLite would compare a short cursor such as "0" with an expression as text.
  let query = select.$castTo<Row>().select(column.as("cursor"));
  if (page.maxId) query = query.where(column, "<", BigInt(page.maxId));
  if (page.sinceId) query = query.where(column, ">", BigInt(page.sinceId));
  if (page.minId) query = query.where(column, ">", BigInt(page.minId));
  const rows = (await query
    .orderBy(column, page.minId ? "asc" : "desc")
    .limit(limit)
    .execute()) as unknown as (Row & { cursor: Id })[];
  if (page.minId) rows.reverse();
  return {
    items: rows.map(({ cursor: _, ...row }) => row as Row),
    next: rows.length === limit ? rows.at(-1)?.cursor : undefined,
    previous: rows[0]?.cursor,
  };
}

/** Refuses a malformed query, and returns the page size to use. */
export function checkPage(page: PageQuery): number {
  for (const name of ["maxId", "sinceId", "minId"] as const) {
    if (page[name] !== undefined && !isId(page[name])) throw invalid(`${name} must be an id`);
  }
  const limit = page.limit ?? DEFAULT_PAGE_SIZE;
  if (!Number.isInteger(limit) || limit < 1) throw invalid("limit must be a positive whole number");
  return Math.min(limit, MAX_PAGE_SIZE);
}
