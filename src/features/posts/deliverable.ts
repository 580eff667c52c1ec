// A delivery can wait for days, so who may read a post is asked again just before it goes.
import { sql } from "kysely";
import { isDeleted } from "../../activitypub/engine/documents.js";
import { type Document, getOne } from "../../activitypub/engine/store.js";
import { recipientsOf } from "../../activitypub/vocabulary/addressing.js";
import { normalize } from "../../activitypub/vocabulary/normalize.js";
import { isHttpUrl, objectOf } from "../../activitypub/vocabulary/values.js";
import { isActor, PUBLIC } from "../../activitypub/vocabulary/vocabulary.js";
import type { Queryable } from "../../platform/database/database.js";
import { oneOf } from "../../platform/database/lists.js";
import { accountByUri, accountsByUris, isAvailableSql } from "../accounts/index.js";
import { type Attempt, holdersOf, type Verdict } from "../delivery/index.js";
import { blocks, holds, wasAnswered } from "../relationships/index.js";
import type { PostsContext } from "./context.js";

/** Above this, going through a server's accounts is quicker than going through the followers. */
const MANY_FOLLOWERS = 1000;

/** Lets a post that is not for everyone go only to an inbox where someone may still read it. */
export function guardDeliveries(context: PostsContext): void {
  context.delivery.policy.gates.push((attempt, on) => verdictOn(context, attempt, on));
}

async function verdictOn(context: PostsContext, attempt: Attempt, on: Queryable): Promise<Verdict> {
  const { type, objectUri } = attempt;
  if ((type !== "Create" && type !== "Update") || !objectUri) return "send";
  const document = await getOne(context.federation.store.through(on), objectUri);
  if (!document || isActor(document)) return "send";
  if (isDeleted(document)) return "withhold";
  if (!(await hasReader(context, attempt, document)))
    return (await editsFormerFollowersCopy(context, attempt, document)) ? "send" : "withhold";
  const queued = document.updated ? asQueued(attempt, document) : undefined;
  return !queued || (await hasReader(context, attempt, queued)) ? "send" : "withhold";
}

/** A server that got the post for a follower still shows it, so it must not keep the old words. */
async function editsFormerFollowersCopy(
  { db }: PostsContext,
  { type, sender, inbox, host, followersOnly }: Attempt,
  document: Document,
): Promise<boolean> {
  const forFollowers = followersOnly && recipientsOf(document).includes(`${sender}/followers`);
  const owner = type === "Update" && forFollowers && (await accountByUri(db, sender));
  if (!owner || !(await holdersOf(db, { sender, uri: document.id }, true)).includes(inbox))
    return false;
  return holds(
    db,
    sql`exists (select 1 from accounts where host = ${host} and ${inbox} in (inbox, shared_inbox)
      and ${wasAnswered(owner.id, sql.ref("accounts.id"))})`,
  );
}

/**
 * The version that waits, if it was for other people than the post is now. It gets an id of its
 * own, so that its own addressing decides.
 */
function asQueued({ body }: Attempt, current: Document): Document | undefined {
  const queued = objectOf(normalize(JSON.parse(body)).object);
  if (!queued) return undefined;
  const { id, attributedTo, bto, bcc } = current;
  const version = { ...queued, id: `${id}#queued`, attributedTo, bto, bcc };
  const named = new Set(recipientsOf(version));
  return recipientsOf(current).every((uri) => named.has(uri)) ? undefined : version;
}

async function hasReader(
  context: PostsContext,
  attempt: Attempt,
  document: Document,
): Promise<boolean> {
  const { store, engine } = context.federation;
  if (recipientsOf(document).includes(PUBLIC)) return true;
  for await (const viewer of candidates(context, attempt, document)) {
    if ((await engine.steps.readable({ store, viewer, documents: [document] })).length > 0)
      return true;
  }
  return mayBeMember(context, attempt, document);
}

/** The accounts behind the inbox that have a claim to the document. The rule decides. */
async function* candidates(
  { db }: PostsContext,
  { sender, inbox, host }: Attempt,
  document: Document,
): AsyncGenerator<string> {
  const behindInbox = sql<boolean>`${inbox} in (accounts.inbox, accounts.shared_inbox)`;
  const accounts = db.query.selectFrom("accounts").select("accounts.uri").where(behindInbox);
  const addressed = recipientsOf(document);
  const uris = (rows: { uri: string }[]): string[] => rows.map(({ uri }) => uri);

  const owner = addressed.includes(`${sender}/followers`) && (await accountByUri(db, sender));
  if (owner) {
    const follows = sql`followed_id = ${owner.id} and accepted and follower_id = accounts.id
      and ${behindInbox} and ${isAvailableSql("accounts")} and not ${blocks(owner.id, sql.ref("accounts.id"))}`;
    // On SQLite a cross join fixes the order in which the two are read.
    const ways = [
      sql`accounts cross join follows where accounts.host = ${host} and ${follows}`,
      sql`follows cross join accounts where ${follows}`,
    ];
    for (const way of owner.followersCount > MANY_FOLLOWERS ? ways : ways.slice(1)) {
      yield* uris(
        (await sql<{ uri: string }>`select accounts.uri from ${way} limit 1`.execute(db.query))
          .rows,
      );
    }
  }
  yield* uris(await accounts.where(oneOf("accounts.uri", addressed)).execute());
  // A mention gives access too, without any addressing.
  const recipients = db.query
    .selectFrom("posts")
    .innerJoin("post_recipients", "post_id", "posts.id")
    .select("post_recipients.account_id")
    .where("posts.uri", "=", document.id);
  yield* uris(await accounts.where("accounts.id", "in", recipients).execute());
  // The members of any other collection of ours are sent to at their own inboxes.
  if (addressed.some((uri) => uri.startsWith(`${sender}/`) && uri !== `${sender}/followers`))
    yield* uris(
      await accounts.where("host", "=", host).where("inbox", "=", inbox).limit(10).execute(),
    );
}

/** Only another server knows who is in one of its collections. It named this inbox's owner. */
async function mayBeMember(
  { db, config }: PostsContext,
  { sender, inbox }: Attempt,
  document: Document,
): Promise<boolean> {
  const ours = `${config.origin}/`;
  if (!document.id.startsWith(ours)) return false;
  const remote = recipientsOf(document).filter((uri) => isHttpUrl(uri) && !uri.startsWith(ours));
  if ((await accountsByUris(db, remote)).length === remote.length) return false;
  const author = await accountByUri(db, sender);
  const member = sql<boolean>`exists (select 1 from accounts
    where host = ${new URL(inbox).host} and inbox = ${inbox} and ${isAvailableSql("accounts")}
      and not ${blocks(author?.id ?? "0", sql.ref("accounts.id"))})`;
  return holds(db, member);
}
