import { isHttpUrl } from "../../activitypub/vocabulary/values.js";
import { invalid, KithError } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import { trimPasted } from "../../base/text/excerpt.js";
import { tryParseHandle } from "../../base/text/handle.js";
import { checkPage } from "../../platform/database/paging.js";
import { type Account, isAvailable } from "../accounts/index.js";
import type { Post } from "../posts/index.js";
import { follows, holds } from "../relationships/index.js";
import { indexAccount, matchAccounts } from "./accounts.js";
import type { SearchDeps } from "./context.js";
import { matchHashtags, matchPosts } from "./posts.js";
import { reindexInBackground } from "./reindex.js";

const MAX_TEXT_LENGTH = 2000;
const MAX_OFFSET = 1000;

export interface SearchQuery {
  /** Words and operators, a hashtag, a handle, or the URL of an account or a post. */
  text: string;
  /** All three if absent. */
  type?: keyof SearchResults;
  /** Ask other servers about a handle or a URL. Not for visitors. */
  resolve?: boolean;
  /** Only accounts that the viewer follows. */
  following?: boolean;
  /** Only posts by this account. */
  accountId?: Id;
  maxId?: Id;
  minId?: Id;
  /** Of each type. */
  limit?: number;
  offset?: number;
}

export interface SearchResults {
  accounts: Account[];
  posts: Post[];
  hashtags: string[];
}

export interface Search {
  /** `viewerId` is null for a visitor. What cannot be reached is not found, and is no error. */
  find(viewerId: Id | null, query: SearchQuery): Promise<SearchResults>;
}

type Checked = SearchQuery & { limit: number; offset: number };

export function createSearch(deps: SearchDeps): Search {
  deps.accounts.hooks.changed.add(indexAccount);
  reindexInBackground(deps);
  return {
    async find(viewerId, asked) {
      const query = checkQuery(asked);
      const wants = (type: keyof SearchResults): boolean => (query.type ?? type) === type;
      if (isHttpUrl(query.text)) {
        const found = query.offset === 0 ? await atUrl(deps, viewerId, query) : {};
        return {
          accounts: found.account && wants("accounts") ? [found.account] : [],
          posts: found.post && wants("posts") ? [found.post] : [],
          hashtags: [],
        };
      }
      return {
        accounts: wants("accounts") ? await findAccounts(deps, viewerId, query) : [],
        posts: wants("posts") ? await matchPosts(deps, viewerId, query) : [],
        hashtags: wants("hashtags") ? await matchHashtags(deps, viewerId, query) : [],
      };
    },
  };
}

function checkQuery(query: SearchQuery): Checked {
  const { text, offset = 0 } = query;
  if (text.length > MAX_TEXT_LENGTH) {
    throw invalid(`q is over the limit of ${MAX_TEXT_LENGTH} characters`);
  }
  if (!Number.isInteger(offset) || offset < 0 || offset > MAX_OFFSET) {
    throw invalid(`offset must be from 0 to ${MAX_OFFSET}`);
  }
  return { ...query, text: trimPasted(text), limit: checkPage(query), offset };
}

async function findAccounts(
  deps: SearchDeps,
  viewerId: Id | null,
  query: Checked,
): Promise<Account[]> {
  const named = tryParseHandle(query.text)?.domain && (await atAddress(deps, viewerId, query));
  if (!named) return matchAccounts(deps, viewerId, query);
  return query.offset === 0 ? [named] : [];
}

/** A whole handle or a URL finds even a blocked or muted account, so that this can be undone. */
async function atAddress(
  { db, accounts, posts }: SearchDeps,
  viewerId: Id | null,
  { text, resolve, following }: Checked,
): Promise<Account | undefined> {
  const mayAsk = resolve && viewerId !== null;
  const account = await (mayAsk ? accounts.resolve(text).catch(asNotFound) : accounts.find(text));
  if (!account || !isAvailable(account)) return undefined;
  if (following && !(viewerId && (await holds(db, follows(viewerId, account.id)))))
    return undefined;
  if (mayAsk) {
    await posts.refreshPins(account);
    await accounts.refreshTotals(account);
  }
  return account;
}

async function atUrl(
  deps: SearchDeps,
  viewerId: Id | null,
  query: Checked,
): Promise<{ account?: Account; post?: Post }> {
  const { text, resolve, type } = query;
  const known = await deps.posts.find(viewerId, text);
  const account = known || type === "posts" ? undefined : await atAddress(deps, viewerId, query);
  if (account || !resolve || !viewerId || type === "accounts") return { account, post: known };
  return { post: await deps.posts.resolve(viewerId, text).catch(asNotFound) };
}

/** Another server's trouble finds nothing, but our own database's must not pass for that. */
function asNotFound(error: unknown): undefined {
  if (error instanceof KithError && error.code !== "database_unavailable") return undefined;
  throw error;
}
