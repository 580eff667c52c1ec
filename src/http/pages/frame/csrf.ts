import { KithError } from "../../../base/errors.js";
import { digest, newSecret, sameSecret } from "../../../features/auth/index.js";
import { readCookie, writeCookie } from "./cookies.js";
import type { Visit } from "./visit.js";

export const CSRF_FIELD = "csrf";
const TOKEN = "kith.csrf";

/** Derived from the session, or before there is one from a cookie that no other site can read. */
export function csrfToken(visit: Visit): string {
  // A page can have thousands of forms.
  const token: string =
    visit.c.get(TOKEN) ?? digest(`csrf ${readCookie(visit, "session") ?? visitorSecret(visit)}`);
  visit.c.set(TOKEN, token);
  return token;
}

function visitorSecret(visit: Visit): string {
  const known = readCookie(visit, "visitor");
  if (known) return known;
  const secret = newSecret();
  writeCookie(visit, "visitor", secret);
  return secret;
}

/** It needs no body, so another site's form is refused before it can use up anyone's allowance. */
export function checkSite({ c }: Visit): void {
  if (c.req.header("sec-fetch-site") === "cross-site") throw expired();
}

export function checkCsrf(visit: Visit, form: Record<string, unknown>): void {
  const sent = form[CSRF_FIELD];
  if (typeof sent !== "string" || !sameSecret(sent, csrfToken(visit))) throw expired();
}

function expired(): KithError {
  const message = "This form has expired, or cookies are off. Go back, reload it and try again.";
  return new KithError(403, "form_expired", message);
}
