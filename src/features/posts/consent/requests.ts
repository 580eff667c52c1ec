// The replies that wait for a member's approval.

import { sql } from "kysely";
import { invalid, notFound } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { Page, PageQuery } from "../../../base/page.js";
import type { Queryable, Transaction } from "../../../platform/database/database.js";
import { readPage } from "../../../platform/database/paging.js";
import type { ConsentState } from "../../../platform/database/schema/posts.js";
import type { Account } from "../../accounts/index.js";
import { accountsByIds, requireAccount, requireLocalAccount } from "../../accounts/index.js";
import type { PostsContext } from "../context.js";
import { postById, postsByIds } from "../find.js";
import type { Post } from "../post.js";
import { removePost } from "../projection/rows.js";
import { shownTo } from "../visibility.js";
import { answer } from "./approvals.js";
import type { Consent } from "./consents.js";
import { changeConsent, consentTo, lockConsent } from "./consents.js";
import { release } from "./held.js";
import { approve, noteDeclined, noteWaiting } from "./replies.js";

export interface ReplyRequest {
  id: Id;
  state: ConsentState;
  from: Account;
  /** The member's own post. */
  post: Post;
  /** Absent once it has been declined. */
  reply?: Post;
  approvalUri: string | null;
  createdAt: number;
  decidedAt: number | null;
}

export interface ReplyRequests {
  /** Those that wait, from accounts that the member has not blocked or muted. */
  list(accountId: Id, query?: PageQuery & { postId?: Id }): Promise<Page<ReplyRequest>>;
  get(accountId: Id, id: Id): Promise<ReplyRequest>;
  decide(accountId: Id, id: Id, state: "accepted" | "rejected"): Promise<ReplyRequest>;
}

export function createReplyRequests(context: PostsContext): ReplyRequests {
  const { db, clock } = context;
  const select = (on: Queryable, accountId: Id) =>
    on.query
      .selectFrom("consents")
      .selectAll()
      .where("owner_id", "=", accountId)
      .where("kind", "=", "reply");

  async function complete(consents: Consent[]): Promise<ReplyRequest[]> {
    const accounts = await accountsByIds(
      db,
      consents.map(({ account_id }) => account_id),
    );
    const posts = await postsByIds(
      db,
      consents.flatMap(({ target_id, post_id }) => [target_id, post_id ?? target_id]),
    );
    return consents.flatMap((consent) => {
      const from = accounts.find(({ id }) => id === consent.account_id);
      const [post, reply] = [consent.target_id, consent.post_id].map((id) =>
        posts.find((each) => each.id === id),
      );
      if (!from || !post) return [];
      const {
        id,
        state,
        approval_uri: approvalUri,
        created_at: createdAt,
        decided_at: decidedAt,
      } = consent;
      return {
        id,
        state,
        from,
        post,
        reply: state === "rejected" ? undefined : reply,
        approvalUri,
        createdAt,
        decidedAt,
      };
    });
  }

  async function get(accountId: Id, id: Id): Promise<ReplyRequest> {
    const [request] = await complete(await select(db, accountId).where("id", "=", id).execute());
    if (!request) throw notFound("Request");
    return request;
  }

  return {
    get,
    async list(accountId, { postId, ...query } = {}) {
      const waiting = select(db, accountId)
        .where("state", "=", "pending")
        .where(
          sql<boolean>`exists (select 1 from posts where posts.id = consents.post_id and ${shownTo(accountId, clock.now())})`,
        )
        .$if(postId !== undefined, (some) => some.where("target_id", "=", postId ?? "0"));
      const page = await readPage(waiting, "id", query);
      return { ...page, items: await complete(page.items) };
    },
    async decide(accountId, id, state) {
      await db.transaction(async (tx) => {
        await requireLocalAccount(tx, accountId);
        const consent = await select(tx, accountId).where("id", "=", id).executeTakeFirst();
        if (!consent) throw notFound("Request");
        await decide(context, tx, consent, state);
      });
      return get(accountId, id);
    },
  };
}

async function decide(
  context: PostsContext,
  tx: Transaction,
  given: Consent,
  state: "accepted" | "rejected",
): Promise<void> {
  const store = context.federation.store.within(tx);
  const { consent, post, target } = (await lockConsent(tx, given)) ?? {};
  if (consent?.state === state) return;
  if (consent && consent.state !== "pending")
    throw invalid(`This request has been ${consent.state} already`);
  if (!consent || !post || !target) throw notFound("Request");
  if (state === "accepted") {
    await noteWaiting(tx, post, target);
    return release(
      context,
      store,
      post,
      consent,
      await approve(context, store, consent, post, target),
    );
  }
  await changeConsent(context, tx, consent, { state });
  await store.remove(`${target.uri}/replies`, post.uri);
  if (!post.local) {
    await answer(context, store, target, await requireAccount(tx, post.accountId), {
      type: "Reject",
      object: post.uri,
    });
    return removePost(context, tx, post);
  }
  // Its author keeps it.
  await tx.query.deleteFrom("post_recipients").where("post_id", "=", post.id).execute();
  await noteDeclined(tx, post, target);
}

/** Apps that know of no requests can still approve one: by answering, liking or boosting the reply. */
export async function approveByUse(
  context: PostsContext,
  tx: Transaction,
  accountId: Id,
  post: Post,
): Promise<Post> {
  if (!post.awaiting || post.inReplyToAccountId !== accountId || !post.inReplyToId) return post;
  const parent = await postById(tx, post.inReplyToId);
  const consent = parent && (await consentTo(tx, "reply", post.uri, parent));
  if (consent?.state !== "pending") return post;
  await decide(context, tx, consent, "accepted");
  return (await postById(tx, post.id)) ?? post;
}

/** When a post goes, its approvals do, and what waited for one is told so. */
export function endWithPost(context: PostsContext): void {
  context.hooks.deleting.add(async (tx, post) => {
    if (post.boostOfId || !(post.local || post.policy?.reply)) return;
    for (const consent of await tx.query
      .selectFrom("consents")
      .selectAll()
      .where("target_id", "=", post.id)
      .execute()) {
      if (post.local && consent.approval_uri)
        await tx.query.deleteFrom("documents").where("uri", "=", consent.approval_uri).execute();
      const waits = consent.kind === "reply" && consent.state === "pending" && consent.post_id;
      const reply = waits ? await postById(tx, waits) : undefined;
      if (reply)
        await (reply.local
          ? noteDeclined(tx, reply, post, "the post that it answers has been deleted")
          : removePost(context, tx, reply));
    }
  });
}
