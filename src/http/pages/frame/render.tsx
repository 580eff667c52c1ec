import type { ContentfulStatusCode } from "hono/utils/http-status";
import type { KithError } from "../../../base/errors.js";
import type { EdgeFeatures } from "../../../features/features.js";
import { Page } from "../ui/page.js";
import { takeNotice } from "./navigation.js";
import { type Markup, type Visit, VisitContext } from "./visit.js";

const LEAVES_SITE = "kith.leavesSite";

/** For a page whose form ends in a redirect elsewhere, which browsers hold to `form-action` too. */
export function letFormsLeave({ c }: Visit): void {
  c.set(LEAVES_SITE, true);
}

/** The part of the content security policy that all pages share. */
export function securityPolicyOf({ config, adoption }: EdgeFeatures): string {
  // Files have absolute URLs, and a server on one's own machine goes by more than one name.
  const origins = new Set([config.origin, new URL(adoption?.filesAt ?? config.origin).origin]);
  const files = `'self' ${[...origins].join(" ")}`;
  return [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "connect-src 'self'",
    "manifest-src 'self'",
    `img-src ${files}`,
    `media-src ${files}`,
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join("; ");
}

export function render(visit: Visit, page: Markup, status: ContentfulStatusCode = 200): Response {
  const shown = { ...visit, notice: visit.notice ?? takeNotice(visit) };
  const html = <VisitContext.Provider value={shown}>{page}</VisitContext.Provider>;
  const forms = visit.c.get(LEAVES_SITE) ? "" : "; form-action 'self'";
  return visit.c.html(`<!doctype html>${html}`, status, {
    "content-security-policy": visit.securityPolicy + forms,
    "x-content-type-options": "nosniff",
    "x-frame-options": "DENY",
    // Set-up and invitation links hold secrets.
    "referrer-policy": "same-origin",
    "cache-control": "private, no-store",
    vary: "Accept, Cookie",
  });
}

const HEADINGS: Record<number, string> = {
  403: "Not allowed",
  404: "Not found",
  410: "No longer here",
  429: "Too many tries",
};

export function renderError(visit: Visit, { status, message }: KithError): Response {
  const page = (
    <Page title={HEADINGS[status] ?? "That did not work"} narrow>
      <section class="card">
        <p>{message}</p>
        <a href="/">Go to the start</a>
      </section>
    </Page>
  );
  return render(visit, page, status);
}
