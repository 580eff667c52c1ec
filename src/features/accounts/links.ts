import { invalid, KithError } from "../../base/errors.js";
import { findFaultyMentions, findMentions, type Links } from "../../base/text/compose.js";
import type { Handle } from "../../base/text/handle.js";
import type { Config } from "../../platform/settings/config.js";
import { instanceActorOf } from "../federation/index.js";
import { type Account, whyUnavailable } from "./account.js";
import type { AccountsContext } from "./context.js";
import { resolveHandle } from "./resolve.js";

export const MAX_MENTIONS = 50;

export interface TextLinks {
  links: Required<Pick<Links, "hashtagUrl">> & { mention(handle: Handle): Account | undefined };
  mentioned: Account[];
  /** The mentions that lead nowhere, and why. */
  unresolved: { handle: string; domain?: string; reason: string }[];
}

export function hashtagUrl(origin: string, name: string): string {
  return `${origin}/tags/${encodeURIComponent(name)}`;
}

/** Without the pages, a plain list is served below the server's own actor, which no app has a route for. */
function tagsBase({ origin, pages }: Config): string {
  return pages ? origin : instanceActorOf(origin);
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
  const unresolved: TextLinks["unresolved"] = findFaultyMentions(text)
    .slice(0, MAX_MENTIONS)
    .map((typed) => ({
      handle: typed.slice(1),
      reason: "it is not an account address, like name@example.org",
    }));
  const lookups = handles.map(async (handle) => {
    const fail = (reason: string): void =>
      void unresolved.push({ handle: keyOf(handle), domain: handle.domain, reason });
    try {
      const account = await resolveHandle(context, handle);
      const reason = whyUnavailable(account);
      if (reason) fail(reason);
      else found.set(keyOf(handle), account);
    } catch (error) {
      if (!(error instanceof KithError)) throw error;
      fail(error.message);
    }
  });
  await Promise.all(lookups);
  const inOrder = handles.flatMap((handle) => found.get(keyOf(handle)) ?? []);
  return {
    links: {
      mention: (handle) => found.get(keyOf(handle)),
      hashtagUrl: (name) => hashtagUrl(tagsBase(context.config), name),
    },
    mentioned: [...new Map(inOrder.map((account) => [account.id, account])).values()],
    unresolved,
  };
}
