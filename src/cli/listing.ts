import type { Page, PageQuery } from "../base/page.js";
import { MAX_PAGE_SIZE } from "../platform/database/paging.js";

/** One line of tab-separated cells. Others' text cannot add a line or steer the terminal. */
export function printRow(...cells: (string | number | false | null | undefined)[]): void {
  const shown = cells.filter((cell) => cell === 0 || cell);
  console.log(shown.map((cell) => String(cell).replace(/\p{Cc}/gu, " ")).join("\t"));
}

export async function* everyItem<Item>(
  read: (page: PageQuery) => Promise<Page<Item>>,
): AsyncGenerator<Item> {
  let page: Page<Item> | undefined;
  do {
    page = await read({ limit: MAX_PAGE_SIZE, maxId: page?.next });
    yield* page.items;
  } while (page.next);
}
