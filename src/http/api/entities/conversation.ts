import type { Id } from "../../../base/ids.js";
import type { JsonObject } from "../../../base/json.js";
import type { Conversation } from "../../../features/timelines/index.js";
import type { Presenter } from "../presenter.js";

/** Mastodon's Conversation, for each of an account's, in a constant number of statements. */
export async function presentConversations(
  present: Presenter,
  accountId: Id,
  conversations: Conversation[],
): Promise<JsonObject[]> {
  const statuses = await present.statuses(
    accountId,
    conversations.map(({ lastPost }) => lastPost),
  );
  return conversations.map(({ id, unread, accounts, lastPost }) => ({
    id,
    unread,
    accounts: accounts.map(present.briefAccount),
    last_status: statuses.find((status) => status.id === lastPost.id) ?? null,
  }));
}
