import type { Post as Read } from "../../../activitypub/vocabulary/post.js";
import type { Transaction } from "../../../platform/database/database.js";
import { storedHandle } from "../../../platform/settings/own-domain.js";
import { accountByHandle } from "../../accounts/index.js";
import type { PostsContext } from "../context.js";

/** Another server's post, with the members that it mentions by their page or handle named by id. */
export async function withMemberIds(
  { config }: PostsContext,
  tx: Transaction,
  read: Read,
): Promise<Read> {
  const { origin } = config;
  if (read.id.startsWith(`${origin}/`)) return read;
  const uriOf = async (handle: string): Promise<string | undefined> => {
    const account = await accountByHandle(tx, storedHandle(config, handle));
    return account?.local ? account.uri : undefined;
  };
  const hrefs = new Set<string>();
  for (const { href } of read.mentions) {
    const name = href.startsWith(origin) && /^\/@(\w+)\/?$/.exec(href.slice(origin.length))?.[1];
    hrefs.add((name && (await uriOf(name))) || href);
  }
  for (const handle of read.mentionedHandles) {
    const uri = await uriOf(handle);
    if (uri) hrefs.add(uri);
  }
  return { ...read, mentions: [...hrefs].map((href) => ({ href })) };
}
