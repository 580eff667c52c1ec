import type { Interaction } from "../../../activitypub/vocabulary/consent.js";
import type { Queryable, Transaction } from "../../../platform/database/database.js";
import type { PostTables } from "../../../platform/database/schema/posts.js";
import type { Platform } from "../../../platform/platform.js";
import { postById } from "../find.js";
import type { Post } from "../post.js";

export type Consent = PostTables["consents"];

export function consentTo(
  on: Queryable,
  kind: Interaction,
  uri: string,
  target: Post,
): Promise<Consent | undefined> {
  return on.query
    .selectFrom("consents")
    .selectAll()
    .where("uri", "=", uri)
    .where("kind", "=", kind)
    .where("target_id", "=", target.id)
    .executeTakeFirst();
}

type NewConsent = Pick<Consent, "kind" | "uri" | "account_id" | "state"> & Partial<Consent>;

export function addConsent(
  { ids, clock }: Platform,
  tx: Transaction,
  target: Post,
  given: NewConsent,
): Promise<Consent> {
  const now = clock.now();
  const times = { created_at: now, decided_at: given.state === "pending" ? null : now };
  return tx.query
    .insertInto("consents")
    .values({
      id: ids.next(),
      target_id: target.id,
      owner_id: target.accountId,
      ...times,
      ...given,
    })
    .returningAll()
    .executeTakeFirstOrThrow();
}

export async function changeConsent(
  { clock }: Platform,
  tx: Transaction,
  consent: Consent,
  changes: Partial<Consent>,
): Promise<Consent> {
  const all = changes.state ? { ...changes, decided_at: clock.now() } : changes;
  await tx.query.updateTable("consents").set(all).where("id", "=", consent.id).execute();
  return { ...consent, ...all };
}

/** As it is once nothing else is changing it, with the posts on both sides. */
export async function lockConsent(
  tx: Transaction,
  { id, uri }: Consent,
): Promise<{ consent: Consent; post?: Post; target: Post } | undefined> {
  await tx.lock(uri);
  const consent = await tx.query
    .selectFrom("consents")
    .selectAll()
    .where("id", "=", id)
    .executeTakeFirst();
  const target = consent && (await postById(tx, consent.target_id));
  return (
    target && {
      consent,
      target,
      post: consent.post_id ? await postById(tx, consent.post_id) : undefined,
    }
  );
}
