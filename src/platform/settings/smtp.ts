import { parseUrl } from "../../base/text/domain.js";
import { tryNormalizeEmail } from "../../base/text/email.js";
import { quoted } from "../../base/text/excerpt.js";
import { badSetting } from "./bad-setting.js";
import type { SmtpConfig } from "./config.js";

const NAME = "KITH_SMTP_URL";
const LOOPBACK = /^(localhost|127(\.\d+){3}|::1)$/;
/** By the names that nodemailer gives them. */
const OPTIONS = ["secure", "requireTLS", "ignoreTLS", "tls.rejectUnauthorized"];

/** The URL holds a password, so no message repeats it. */
export function smtpOf(text: string | undefined, sender?: string): SmtpConfig | undefined {
  if (text === undefined) return undefined;
  const url = parseUrl(text);
  if (!url?.hostname || !/^smtps?:$/.test(url.protocol) || url.pathname.length > 1 || url.hash) {
    const example = "smtp://user:password@mail.example.org:587";
    throw badSetting(
      NAME,
      `must be like ${example}, with any / ? or # in the password percent-encoded`,
    );
  }
  const options = optionsOf(url);
  const host = url.hostname.replace(/^\[|\]$/g, "");
  const auth = url.username
    ? { user: decode(url.username), pass: decode(url.password) }
    : undefined;
  const implicit = options.secure ?? (url.protocol === "smtps:" || url.port === "465");
  // A relay on this machine seldom has a good certificate. Beyond it, no password goes in the clear.
  const local = LOOPBACK.test(host);
  const required = options.requireTLS ?? (!options.ignoreTLS && !local && auth !== undefined);
  return {
    host,
    port: Number(url.port) || (implicit ? 465 : 587),
    tls: implicit ? "implicit" : required ? "required" : options.ignoreTLS ? "never" : "offered",
    verifyCertificate: options["tls.rejectUnauthorized"] ?? !local,
    auth,
    from: sender && senderOf(sender),
  };
}

function optionsOf({ searchParams }: URL): Record<string, boolean | undefined> {
  const given = [...searchParams];
  if (given.every(([name, value]) => OPTIONS.includes(name) && /^(true|false)$/.test(value))) {
    return Object.fromEntries(given.map(([name, value]) => [name, value === "true"]));
  }
  throw badSetting(NAME, `takes only the options ${OPTIONS.join(", ")}, each true or false`);
}

function decode(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    throw badSetting(NAME, "has a % in its user or password, which must be written %25");
  }
}

function senderOf(text: string): string {
  const address = tryNormalizeEmail(text);
  if (address) return address;
  throw badSetting(
    "KITH_SMTP_FROM",
    `must be an address alone, like kith@example.org, not ${quoted(text)}`,
  );
}
