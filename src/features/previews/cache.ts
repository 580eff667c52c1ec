import { createSingleFlight } from "../../activitypub/transport/single-flight.js";
import { DAY, HOUR } from "../../base/clock.js";
import { toJson } from "../../platform/database/columns.js";
import type { LinkPreview } from "../../platform/database/schema/finding.js";
import type { PreviewsDeps } from "./context.js";
import { fetchPreview, isRefused } from "./fetch.js";
import { keyOfLink } from "./links.js";

const KEPT_FOR = { preview: 7 * DAY, failure: HOUR };
const PRUNED_AT_ONCE = 500;

/** `mayFetch` is asked only if it takes a request. */
export type PreviewOf = (
  url: string,
  mayFetch: () => Promise<boolean>,
) => Promise<LinkPreview | undefined>;

export function createPreviewCache(deps: PreviewsDeps): PreviewOf {
  const { db, clock, jobs } = deps;
  const fetching = createSingleFlight<LinkPreview | undefined>();

  async function refresh(link: string, url: string): Promise<LinkPreview | undefined> {
    const preview = await fetchPreview(deps, url);
    const entry = {
      preview: preview ? toJson(preview) : null,
      expires_at: clock.now() + KEPT_FOR[preview ? "preview" : "failure"],
    };
    await db.transaction((tx) =>
      tx.query
        .insertInto("link_previews")
        .values({ link, ...entry })
        .onConflict((conflict) => conflict.column("link").doUpdateSet(entry))
        .execute(),
    );
    return preview;
  }

  function pruneSome(): Promise<boolean> {
    return db.transaction(async ({ query }) => {
      const expired = query
        .selectFrom("link_previews")
        .select("link")
        .where("expires_at", "<=", clock.now())
        .limit(PRUNED_AT_ONCE);
      const { numDeletedRows } = await query
        .deleteFrom("link_previews")
        .where("link", "in", expired)
        .executeTakeFirstOrThrow();
      return numDeletedRows >= PRUNED_AT_ONCE;
    });
  }

  jobs.every("previews.prune", HOUR, async () => {
    while (await pruneSome());
  });

  return async (url, mayFetch) => {
    // A rule may be newer than what is cached.
    if (await isRefused(deps, url)) return undefined;
    const link = keyOfLink(url);
    const cached = await db.query
      .selectFrom("link_previews")
      .select("preview")
      .where("link", "=", link)
      .where("expires_at", ">", clock.now())
      .executeTakeFirst();
    if (cached) return cached.preview ?? undefined;
    return (await mayFetch()) ? fetching.run(link, () => refresh(link, url)) : undefined;
  };
}
