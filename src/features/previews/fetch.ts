import { type Download, download } from "../../activitypub/transport/download.js";
import { SECOND } from "../../base/clock.js";
import { KithError } from "../../base/errors.js";
import type { LinkPreview } from "../../platform/database/schema/finding.js";
import { MEBIBYTE } from "../media/index.js";
import { isShunned, rulingFor } from "../moderation/index.js";
import { decodePage } from "./charset.js";
import type { PreviewsDeps } from "./context.js";
import { readMetadata } from "./metadata.js";

const PAGE = { accept: "text/html,application/xhtml+xml", maxBytes: 2 * MEBIBYTE, partly: true };
const PICTURE = { accept: "image/*", maxBytes: 8 * MEBIBYTE, partly: false };
const TIMEOUT = 10 * SECOND;
const HTML = /^\s*(?:text\/html|application\/xhtml\+xml)\b/i;
/** Trouble here, which says nothing about the link. */
const OUR_FAULTS = ["database_unavailable", "network_closed", "media_busy"];

/** Undefined if the page cannot be had, or has nothing to show. */
export async function fetchPreview(
  deps: PreviewsDeps,
  url: string,
): Promise<LinkPreview | undefined> {
  const giveUp = (error: unknown): undefined => {
    if (!(error instanceof KithError) || OUR_FAULTS.includes(error.code)) throw error;
    deps.log.debug({ code: error.code, reason: error.message }, "link preview given up");
    return undefined;
  };
  const page = await get(deps, url, PAGE).catch(giveUp);
  const type = page?.headers.get("content-type") ?? "";
  const metadata =
    page && HTML.test(type) && (await readMetadata(decodePage(page.body, type), page.url));
  if (!metadata) return undefined;
  const { picture, ...words } = metadata;
  if (!picture) return words;
  const measured = await get(deps, picture.url, PICTURE)
    .then(({ body }) => deps.media.measurePicture(body))
    .catch(giveUp);
  return { ...words, image: measured && { ...picture, ...measured } };
}

/** Unsigned, so that a site does not learn who posted or reads its link. */
function get(deps: PreviewsDeps, url: string, kind: typeof PAGE): Promise<Download> {
  const headers = async (hop: string): Promise<Record<string, string>> => {
    if (await isRefused(deps, hop, { picture: kind === PICTURE }))
      throw new KithError(403, "domain_blocked", `A rule here covers ${new URL(hop).host}`);
    return {};
  };
  return download(deps.network, url, { ...kind, timeout: TIMEOUT, clock: deps.clock, headers });
}

export async function isRefused(
  deps: PreviewsDeps,
  url: string,
  { picture = false } = {},
): Promise<boolean> {
  const { host } = new URL(url);
  const ruling = await rulingFor(deps, deps.db, { host, domain: host });
  return isShunned(ruling) || (picture && ruling.rejectMedia);
}
