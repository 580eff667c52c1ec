import { hash } from "node:crypto";
import type { Queryable } from "../../platform/database/database.js";
import type { DomainAction } from "../moderation/index.js";

/** Anyone may be able to ask for them, and they come in one answer. */
const MAX_PUBLISHED = 10_000;

export interface PublishedBlock {
  /** With its middle hidden, if the rule asks for that. */
  domain: string;
  /** SHA-256 of the whole name. */
  digest: string;
  action: DomainAction;
  comment: string;
}

/** The admins' own rules that hold a server back. A block list is for its maker to publish. */
export async function publishedBlocks(on: Queryable): Promise<PublishedBlock[]> {
  const rules = await on.query
    .selectFrom("domain_rules")
    .select(["domain", "action", "obfuscate", "public_comment as comment"])
    .where("action", "!=", "none")
    .orderBy("domain")
    .limit(MAX_PUBLISHED)
    .execute();
  return rules.map(({ domain, obfuscate, ...rule }) => ({
    ...rule,
    domain: obfuscate ? obscured(domain) : domain,
    digest: hash("sha256", domain),
  }));
}

function obscured(domain: string): string {
  const shown = Math.floor(domain.length / 4);
  const end = domain.length - shown;
  return (
    domain.slice(0, shown) + domain.slice(shown, end).replace(/[^.]/g, "*") + domain.slice(end)
  );
}
