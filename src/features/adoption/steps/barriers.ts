// Whom the server keeps out: other servers, and those who would sign up.
import { isFinal } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import { tryNormalizeDomain } from "../../../base/text/domain.js";
import { type BlockEffect, type BlockKind, blockValue } from "../../joining/index.js";
import type { DomainAction } from "../../moderation/index.js";
import { type Dated, type Step, type Steps, step } from "../step.js";

const ACTIONS: DomainAction[] = ["limit", "sever", "none"];
const ONE_DOMAIN = ["rtrim(lower(t.domain), '.')"];

interface DomainRow extends Dated {
  domain: string;
  severity: number | null;
  reject_media: boolean;
  reject_reports: boolean;
  obfuscate: boolean;
  public_comment: string | null;
  private_comment: string | null;
  updated_at: number;
}

const BY_APPROVAL = "case when t.allow_with_approval then 'approval' else 'refuse' end";

/** For each kind: its name, its table, and the SQL for its value and its effect. */
const SIGN_UP_BLOCKS: Record<BlockKind, [string, string, string, string]> = {
  ip: [
    "blocked IP addresses",
    "ip_blocks",
    "network(t.ip)::text",
    "case t.severity when 5000 then 'approval' when 5500 then 'refuse' else 'no_access' end",
  ],
  email_domain: [
    "blocked email domains",
    "email_domain_blocks",
    "rtrim(lower(t.domain), '.')",
    BY_APPROVAL,
  ],
  email: [
    "blocked email addresses",
    "canonical_email_blocks",
    "t.canonical_email_hash",
    "'refuse'",
  ],
  name: [
    "blocked names",
    "username_blocks",
    "lower(case when t.exact then t.username else '*' || t.username || '*' end)",
    BY_APPROVAL,
  ],
};

export const barriers: Steps = () => [
  step<DomainRow>({
    name: "domain rules",
    table: "domain_blocks",
    unique: ONE_DOMAIN,
    stored: "domain_rules",
    label: ({ domain }) => domain,
    carry(row, batch) {
      const { id, reject_media, reject_reports, obfuscate, created_at, updated_at } = row;
      const domain = tryNormalizeDomain(row.domain);
      if (!domain) return "it is not a domain";
      const comments = {
        public_comment: row.public_comment ?? "",
        private_comment: row.private_comment ?? "",
      };
      const action = ACTIONS[row.severity ?? 0] ?? "sever";
      batch.add("domain_rules", {
        id,
        domain,
        action,
        reject_media,
        reject_reports,
        obfuscate,
        ...comments,
        created_at,
        updated_at,
      });
    },
  }),
  step<Dated & { domain: string }>({
    name: "allowed domains",
    table: "domain_allows",
    unique: ONE_DOMAIN,
    stored: "allowed_domains",
    label: ({ domain }) => domain,
    carry({ id, created_at, ...row }, batch) {
      const domain = tryNormalizeDomain(row.domain);
      return domain
        ? batch.add("allowed_domains", { id, domain, created_at })
        : "it is not a domain";
    },
  }),
  ...(Object.keys(SIGN_UP_BLOCKS) as BlockKind[]).map(signUpBlocks),
];

function signUpBlocks(kind: BlockKind, place: number): Step {
  const [name, table, value, effect] = SIGN_UP_BLOCKS[kind];
  // The four kinds share a table here, and Mastodon counts each from 1.
  const idOf = (id: Id): Id => String(BigInt(id) * 4n + BigInt(place));
  return step<
    Dated & { value: string; effect: BlockEffect; comment?: string; expires_at?: number | null }
  >({
    name,
    table,
    select: `${value} as value, ${effect} as effect`,
    unique: [value],
    stored: `sign_up_blocks where kind = '${kind}'`,
    label: (row) => row.value,
    carry({ id, effect, comment = "", created_at, expires_at = null, ...row }, batch) {
      try {
        batch.add("sign_up_blocks", {
          id: idOf(id),
          kind,
          value: blockValue(kind, row.value),
          effect,
          comment,
          created_at,
          expires_at,
        });
      } catch (error) {
        if (!isFinal(error)) throw error;
        return "it is not in a form that Kith can match";
      }
    },
  });
}
