import { hash } from "node:crypto";
import ipaddr from "ipaddr.js";
import { invalid } from "../../../base/errors.js";
import { normalizeDomain } from "../../../base/text/domain.js";
import { normalizeEmail } from "../../../base/text/email.js";
import { quoted, trimPasted } from "../../../base/text/excerpt.js";
import { covers, type Range } from "../../../base/text/ip-range.js";
import type { BlockEffect, BlockKind } from "../../../platform/database/schema/joining.js";

export const BLOCK_KINDS: readonly BlockKind[] = ["ip", "email_domain", "email", "name"];
export const BLOCK_EFFECTS: readonly BlockEffect[] = ["refuse", "approval", "no_access"];

/** What is stored for a block, however it was typed. */
export function blockValue(kind: BlockKind, text: string): string {
  const typed = trimPasted(text).toLowerCase();
  if (kind === "ip") return rangeText(typed);
  if (kind === "email_domain") return normalizeDomain(typed);
  if (kind === "email")
    return /^[\da-f]{64}$/.test(typed) ? typed : emailHash(normalizeEmail(typed));
  const name = typed.replace(/^@/, "");
  if (/^\*?\w{1,30}\*?$/.test(name) && plainName(name.replaceAll("*", ""))) return name;
  throw invalid(`${quoted(text)} is not a name, like admin, or part of one, like *admin*`);
}

/** As Mastodon makes it, so that lists can be shared: dots and a `+tag` are left out. */
export function emailHash(email: string): string {
  const [local = "", domain] = email.split("@");
  return hash("sha256", `${local.replaceAll(".", "").split("+")[0]}@${domain}`);
}

function rangeText(typed: string): string {
  const [start = "", bits, more] = typed.split("/");
  // The library would read "10.1" and "010.0.0.1" as addresses that nobody means.
  const isAddress = ipaddr.IPv4.isValidFourPartDecimal(start) || ipaddr.IPv6.isValid(start);
  if (isAddress && more === undefined && /^\d*$/.test(bits ?? "") && bits !== "") {
    const address = ipaddr.process(start);
    const most = address.kind() === "ipv4" ? 32 : 128;
    const range = `${address}/${bits ?? most}`;
    const family = address.kind() === "ipv4" ? ipaddr.IPv4 : ipaddr.IPv6;
    const size = Number(bits ?? most);
    if (size <= most) return `${family.networkAddressFromCIDR(range)}/${size}`;
  }
  throw invalid(`${quoted(typed)} is not an IP address or a range, like 192.0.2.0/24`);
}

export function rangeTest(address: string): (range: Range) => boolean {
  const parsed = ipaddr.process(address);
  return (range) => covers(range, parsed);
}

const LOOKALIKES: Record<string, string> = {
  0: "o",
  1: "i",
  l: "i",
  3: "e",
  4: "a",
  5: "s",
  7: "t",
  _: "",
};

function plainName(name: string): string {
  return name.toLowerCase().replace(/./g, (letter) => LOOKALIKES[letter] ?? letter);
}

/** `adm1n` and `ad_min` pass for `admin`, so they match it. */
export function matchesName(pattern: string, username: string): boolean {
  return new RegExp(`^${plainName(pattern).replaceAll("*", ".*")}$`).test(plainName(username));
}
