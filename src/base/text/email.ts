import { KithError } from "../errors.js";
import { parseHost } from "./domain.js";
import { quoted, trimPasted } from "./excerpt.js";
import { normalizeText } from "./unicode.js";

const MAX_EMAIL_LENGTH = 254;
/** No quotes, comments or routes: each mail server reads those in its own way. */
const LOCAL_PART = /^[\p{L}\p{M}\p{N}#$&'*+/=?^_`{|}~-]+(\.[\p{L}\p{M}\p{N}#$&'*+/=?^_`{|}~-]+)*$/u;

/** One address, in lower case and with an ASCII domain. */
export function tryNormalizeEmail(text: string): string | undefined {
  const typed = trimPasted(text).toLowerCase();
  if (typed.length > MAX_EMAIL_LENGTH) return undefined;
  const [, local = "", typedDomain = ""] = /^([^@]+)@([^@:[]+)$/.exec(typed) ?? [];
  const domain = parseHost(typedDomain);
  return domain && LOCAL_PART.test(local) ? `${normalizeText(local, "NFC")}@${domain}` : undefined;
}

export function normalizeEmail(text: string): string {
  const address = tryNormalizeEmail(text);
  if (address) return address;
  const message = `${quoted(text)} is not an email address, like name@example.org`;
  throw new KithError(422, "invalid_email", message);
}
