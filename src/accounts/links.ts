import { invalid, KithError } from "../core/errors.js";
import { findMentions, type Links } from "../text/compose.js";
import type { Handle } from "../text/handle.js";
import { type Account, isAvailable } from "./account.js";
import type { AccountsContext } from "./context.js";
import { resolveHandle } from "./resolve.js";

const MAX_MENTIONS = 50;

export interface TextLinks {
  links: Links;
  mentioned: Account[];
  /** The mentions that lead nowhere, and why. */
  unresolved: { handle: string; error: KithError }[];
}

export function hashtagUrl(origin: string, name: string): string {
  return `${origin}/tags/${encodeURIComponent(name)}`;
}

/** Finds the accounts that typed text mentions, asking their servers if need be. */
export async function linksIn(context: AccountsContext, text: string): Promise<TextLinks> {
  const handles = findMentions(text);
  if (handles.length > MAX_MENTIONS) {
    throw invalid(`The text mentions more than the limit of ${MAX_MENTIONS} accounts`);
  }
  const keyOf = ({ username, domain }: Handle): string =>
    domain ? `${username.toLowerCase()}@${domain}` : username.toLowerCase();
  const found = new Map<string, Account>();
  const unresolved: TextLinks["unresolved"] = [];
  const lookups = handles.map(async (handle) => {
    try {
      const account = await resolveHandle(context, handle);
      if (isAvailable(account)) found.set(keyOf(handle), account);
    } catch (error) {
      if (!(error instanceof KithError)) throw error;
      unresolved.push({ handle: keyOf(handle), error });
    }
  });
  await Promise.all(lookups);
  const inOrder = handles.flatMap((handle) => found.get(keyOf(handle)) ?? []);
  return {
    links: {
      mention: (handle) => found.get(keyOf(handle)),
      hashtagUrl: (name) => hashtagUrl(context.config.origin, name),
    },
    mentioned: [...new Map(inOrder.map((account) => [account.id, account])).values()],
    unresolved,
  };
}
