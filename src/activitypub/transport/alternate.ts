import { isActivityMediaType } from "../vocabulary/vocabulary.js";
import type { Download } from "./download.js";

// Every repetition is bounded or stops at the next opening, so a hostile page scans in linear time.
const LINK_VALUE = /<([^<>]{1,2048})>([^<]{0,500})/g;
const LINK_TAG = /<link\s([^<>]{1,2500})>/gi;
const ATTRIBUTE = /(?<![\w-])(rel|type|href)=(?:"((?:[^"\\]|\\.)*)"|'([^']*)'|([^\s;,]+))/gi;
const ESCAPES: Record<string, string> = { "&amp;": "&", "&quot;": '"', "&#34;": '"', '\\"': '"' };

/** Where a web page says that its ActivityPub document is, in a Link header or a link tag. */
export function alternateOf({ headers, body }: Download): string | undefined {
  for (const [, href, parameters = ""] of (headers.get("link") ?? "").matchAll(LINK_VALUE)) {
    if (isAlternate(attributesOf(parameters))) return href;
  }
  if (!/html/i.test(headers.get("content-type") ?? "")) return undefined;
  for (const [, tag = ""] of new TextDecoder().decode(body).matchAll(LINK_TAG)) {
    const attributes = attributesOf(tag);
    if (isAlternate(attributes)) return attributes.href;
  }
  return undefined;
}

function isAlternate({ rel = "", type }: Record<string, string>): boolean {
  return rel.toLowerCase().split(" ").includes("alternate") && isActivityMediaType(type);
}

function attributesOf(text: string): Record<string, string> {
  const attributes: Record<string, string> = {};
  for (const [, name = "", double, single, bare = ""] of text.matchAll(ATTRIBUTE)) {
    const value = double ?? single ?? bare;
    attributes[name.toLowerCase()] = value.replace(/&#?\w+;|\\"/g, (it) => ESCAPES[it] ?? it);
  }
  return attributes;
}
