import type { Child } from "hono/jsx";
import type { Page, PageQuery } from "../../../base/page.js";
import { readPageQuery } from "../../requests/paging.js";
import { here } from "../frame/navigation.js";
import { type Markup, useVisit, type Visit } from "../frame/visit.js";

export function pageQuery({ c }: Visit, defaultLimit = 20): PageQuery {
  return readPageQuery(c, { defaultLimit });
}

interface ListProps<Item> {
  of: Page<Item>;
  /** What to say when there is nothing. */
  empty: Child;
  children: (item: Item) => Child;
}

/** One page of rows, with the way to the next. */
export function List<Item>({ of, empty, children: row }: ListProps<Item>): Markup {
  return (
    <>
      {of.items.length > 0 ? (
        <ul class="rows">
          {of.items.map((item) => (
            <li>{row(item)}</li>
          ))}
        </ul>
      ) : (
        <Empty>{empty}</Empty>
      )}
      <More after={of.next} />
    </>
  );
}

export function Empty({ children }: { children: Child }): Markup {
  const atEnd = useVisit().c.req.query("max_id");
  return <p class="empty">{atEnd ? "There is no more." : children}</p>;
}

export function More({ after, cursor = "max_id" }: { after?: string; cursor?: string }): Markup {
  const url = new URL(here(useVisit()), "http://local");
  url.searchParams.set(cursor, after ?? "");
  return (
    <>
      {after && (
        <a class="button more" rel="next" href={url.pathname + url.search}>
          More
        </a>
      )}
    </>
  );
}

interface StreamProps {
  of: Page<unknown>;
  /** Its name at `/news`, if what is new is to announce itself. */
  news?: string;
  cursor?: string;
  /** Each item is one element, with an id. */
  children: Child;
}

/** A page of cards, to which a script adds the older and the newer ones. */
export function Stream({ of, news, cursor, children }: StreamProps): Markup {
  const { c, me } = useVisit();
  const atTop = me && !c.req.query("max_id");
  return (
    <div class="feed" data-newest={of.previous} data-news={atTop ? news : undefined}>
      {children}
      <More after={of.next} cursor={cursor} />
    </div>
  );
}

/** A row's words on the left, and its buttons on the right. */
export function Row({ children, actions }: { children: Child; actions?: Child }): Markup {
  return (
    <div class="row">
      <div class="about">{children}</div>
      {actions && <div class="actions">{actions}</div>}
    </div>
  );
}
