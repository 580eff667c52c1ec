import { uniqueBy } from "../../../activitypub/vocabulary/fields.js";
import type { Id } from "../../../base/ids.js";
import type { TextLinks } from "../../accounts/index.js";
import type { Draft } from "../commands/draft.js";
import type { PostsContext } from "../context.js";
import type { Visibility } from "../post.js";
import {
  BLOCKED,
  blockedAmong,
  refuseUnreached,
  type Unreached,
  unreachedAccount,
} from "./unreached.js";

export type Mentions = TextLinks & { unreached: Unreached[] };

/** The accounts that typed text mentions and can be sent to. Any other mention stays plain text. */
export async function mentionsIn(
  { db, accounts, config }: PostsContext,
  authorId: Id,
  { text = "", byApp }: Draft,
  visibility: Visibility,
): Promise<Mentions> {
  const typed = await accounts.linksIn(byApp?.literal ? "" : text);
  const added = (byApp?.mentions ?? []).filter(({ id }) => id !== authorId);
  const found = { ...typed, mentioned: uniqueBy([...typed.mentioned, ...added], ({ id }) => id) };
  const blocked = await blockedAmong(db, authorId, found.mentioned);
  const unreached = [
    ...blocked.flatMap((account) => unreachedAccount(account, BLOCKED)),
    ...added.flatMap((account) => unreachedAccount(account)),
    ...found.unresolved.map(({ handle, domain, reason }) => ({
      recipient: `@${handle}`,
      server: domain ?? config.handleDomain,
      reason,
    })),
  ];
  if (visibility === "direct") refuseUnreached(unreached);
  const mention: TextLinks["links"]["mention"] = (handle) => {
    const account = found.links.mention(handle);
    return blocked.some(({ id }) => id === account?.id) ? undefined : account;
  };
  return {
    ...found,
    links: { ...found.links, mention },
    mentioned: found.mentioned.filter((account) => !blocked.includes(account)),
    unreached,
  };
}
