import { parseUrl } from "../../base/text/domain.js";
import { escapeHtml, sanitizedToText } from "../../base/text/html.js";
import type { Account } from "../accounts/index.js";

const LINK = /<a\b[^>]*?\bhref="([^"]*)"[^>]*>(.*?)<\/a>/gs;

/** Sanitised HTML as it could be typed again. A short `@ann` would then name the ann of this server. */
export function textWithHandles(html: string, mentioned: Account[]): string {
  const spelled = html.replace(LINK, (link, written: string, label: string) => {
    const [href, shown] = [sanitizedToText(written), sanitizedToText(label)];
    if (!/^@[^\s@]+$/.test(shown)) return link;
    const account = mentioned.find(({ url, uri }) => href === url || href === uri);
    return escapeHtml(account ? `@${account.handle}` : `${shown}@${parseUrl(href)?.host ?? ""}`);
  });
  return sanitizedToText(spelled);
}
