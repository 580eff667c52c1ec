import type { Id } from "../../../base/ids.js";
import type { Queryable, Transaction } from "../../../platform/database/database.js";
import { digest, newSecret } from "../../auth/index.js";
import type { JoiningDeps } from "../context.js";

const PATHS = { confirm: "/confirm-email", reset: "/reset-password" };

type Purpose = keyof typeof PATHS;

export interface Link {
  holderId: Id;
  /** What was true when it was made. It works only while that is. */
  boundTo: string;
  madeBy?: Id | null;
}

/** Returns the URL, which cannot be read again. */
export async function makeLink(
  { clock, config }: JoiningDeps,
  tx: Transaction,
  purpose: Purpose,
  { holderId, boundTo, madeBy, lifetime }: Link & { lifetime: number },
): Promise<string> {
  const secret = newSecret();
  await tx.query
    .insertInto("email_links")
    .values({
      hash: digest(secret),
      purpose,
      holder_id: holderId,
      bound_to: boundTo,
      made_by: madeBy,
      expires_at: clock.now() + lifetime,
    })
    .execute();
  return `${config.origin}${PATHS[purpose]}?token=${secret}`;
}

export function findLink(
  { clock }: JoiningDeps,
  on: Queryable,
  purpose: Purpose,
  secret: string,
): Promise<Link | undefined> {
  return on.query
    .selectFrom("email_links")
    .select(["holder_id as holderId", "bound_to as boundTo", "made_by as madeBy"])
    .where("hash", "=", digest(secret))
    .where("purpose", "=", purpose)
    .where("expires_at", ">", clock.now())
    .executeTakeFirst();
}
