import { KithError } from "../../../base/errors.js";
import { parentDomains } from "../../../base/text/domain.js";
import { parseRange } from "../../../base/text/ip-range.js";
import type { Queryable } from "../../../platform/database/database.js";
import type { BlockEffect, BlockKind } from "../../../platform/database/schema/joining.js";
import type { JoiningDeps } from "../context.js";
import { emailHash, matchesName, rangeTest } from "./values.js";

interface Newcomer {
  address?: string | null;
  email?: string | null;
  username?: string;
}

/** In the order in which they are told. None says which block it was. */
const REFUSALS: [BlockKind, () => KithError][] = [
  [
    "ip",
    () => new KithError(403, "address_blocked", "This server takes no sign-ups from your network"),
  ],
  ["email_domain", emailBlocked],
  ["email", emailBlocked],
  ["name", () => new KithError(422, "username_reserved", "That username is reserved")],
];

function emailBlocked(): KithError {
  return new KithError(422, "email_blocked", "This server does not accept that email address");
}

export function liveBlocks({ query }: Queryable, now: number) {
  return query
    .selectFrom("sign_up_blocks")
    .where((eb) => eb("expires_at", "is", null).or("expires_at", ">", now));
}

export async function blocksOn(
  { clock }: JoiningDeps,
  on: Queryable,
  { address, email, username }: Newcomer,
): Promise<{ kind: BlockKind; effect: BlockEffect }[]> {
  const domains = email ? parentDomains(email.slice(email.indexOf("@") + 1)) : [];
  const candidates = await liveBlocks(on, clock.now())
    .select(["kind", "value", "effect"])
    .where((eb) =>
      eb.or([
        eb("kind", "in", ["ip", "name"]),
        ...domains.map((value) => eb.and({ kind: "email_domain", value })),
        ...(email ? [eb.and({ kind: "email", value: emailHash(email) })] : []),
      ]),
    )
    .execute();
  const covers = address ? rangeTest(address) : () => false;
  return candidates.filter(({ kind, value }) => {
    if (kind === "ip") return covers(parseRange(value));
    return kind !== "name" || (username !== undefined && matchesName(value, username));
  });
}

/** Throws if a block refuses them, and says whether one asks for approval. */
export async function screen(deps: JoiningDeps, newcomer: Newcomer): Promise<boolean> {
  const matching = await blocksOn(deps, deps.db, newcomer);
  for (const [kind, refusal] of REFUSALS) {
    if (matching.some((block) => block.kind === kind && block.effect !== "approval"))
      throw refusal();
  }
  return matching.length > 0;
}
