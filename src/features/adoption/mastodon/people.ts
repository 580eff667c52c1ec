// Which of Mastodon's accounts are carried, and what other rows need to know of them.

import { httpIdOf } from "../../../activitypub/vocabulary/fields.js";
import { originOf, sameOrigin } from "../../../activitypub/vocabulary/values.js";
import type { Id } from "../../../base/ids.js";
import type { Handle } from "../../../base/text/handle.js";
import type { Config } from "../../../platform/settings/config.js";
import { isOwnDomain } from "../../../platform/settings/own-domain.js";
import type { Source } from "./database.js";

export const INSTANCE_ACTOR_ID: Id = "-99";
const NUMERIC_ID_SCHEME = 1;

const hasPosts = "exists (select from statuses where account_id = t.id)";

/** Of a row of `accounts` called `t`: someone who has not been let in, and has done nothing yet. */
export const IS_APPLICANT: string = `(t.domain is null and t.suspended_at is null
  and exists (select from users where account_id = t.id and (not approved or confirmed_at is null))
  and not ${hasPosts} and not exists (select from follows where target_account_id = t.id))`;

export interface Person {
  id: Id;
  uri: string;
  local: boolean;
  username: string;
  /** Null for a member. */
  domain: string | null;
  handle: string;
  url: string;
  followersUrl: string;
  sensitized: boolean;
  /** Only a member can be. */
  deleted: boolean;
}

export interface PersonRow {
  id: Id;
  username: string;
  domain: string | null;
  uri: string | null;
  url: string | null;
  followers_url: string;
  sensitized_at: number | null;
  id_scheme?: number | null;
}

export interface People {
  /** Those that are carried. An account that Mastodon has twice is found under both ids. */
  load(ids: (Id | null)[]): Promise<Map<Id, Person>>;
  personOf(row: PersonRow): Person;
  /** Why a remote account is not carried under its own id. */
  whyNot(id: Id): string | undefined;
  isCarried(id: Id): boolean;

  /** SQL for the id under which the account in a column is carried. */
  carriedAs(column: string): string;
}

export async function loadPeople(
  source: Source,
  { origin, handleDomain }: Config,
): Promise<People> {
  const idsWhere = async (condition: string): Promise<Set<Id>> =>
    new Set(
      (await source.rows<{ id: Id }>(`select id from accounts t where ${condition}`)).map(
        ({ id }) => id,
      ),
    );
  const askedToGo = source.has("accounts", "requested_deletion_at")
    ? "requested_deletion_at is not null"
    : "false";
  // A suspension that can no longer be lifted is how Mastodon keeps a deleted account's name.
  const deleted =
    await idsWhere(`domain is null and (${askedToGo} or (suspended_at is not null and not ${hasPosts}
    and not exists (select from account_deletion_requests where account_id = t.id)))`);
  const absent = await idsWhere(`id = ${INSTANCE_ACTOR_ID} or ${IS_APPLICANT}`);

  // An account that changed its name can be there twice. The one that was read last stands for both.
  const twins = new Map<Id, Id>();
  const remote = `select id, uri, first_value(id) over (partition by uri order by last_webfingered_at desc nulls last, id desc) as kept
    from accounts where domain is not null`;
  for await (const rows of source.batches<{ id: Id; uri: string | null; kept: Id }>(
    remote,
    10_000,
  )) {
    for (const { id, uri, kept } of rows) {
      if (httpIdOf(uri) !== uri || !uri || originOf(uri) === origin) absent.add(id);
      else if (kept !== id) twins.set(id, kept);
    }
  }

  function personOf({ id, username, domain, ...row }: PersonRow): Person {
    const local = domain === null;
    const own =
      row.id_scheme === NUMERIC_ID_SCHEME
        ? `${origin}/ap/users/${id}`
        : `${origin}/users/${username}`;
    const uri = local ? own : (row.uri ?? "");
    return {
      id,
      uri,
      local,
      username,
      domain,
      handle: `${username}@${domain ?? handleDomain}`,
      url: local ? `${origin}/@${username}` : (httpIdOf(row.url) ?? uri),
      followersUrl: (!local && httpIdOf(row.followers_url)) || `${uri}/followers`,
      sensitized: row.sensitized_at !== null,
      deleted: deleted.has(id),
    };
  }

  const scheme = source.has("accounts", "id_scheme") ? ", id_scheme" : "";
  const select = `select id, username, domain, uri, url, followers_url, sensitized_at ${scheme} from accounts where id = any($1)`;
  const keptFor = (id: Id): Id => twins.get(id) ?? id;
  const twinsJson = JSON.stringify(Object.fromEntries(twins));
  return {
    personOf,
    async load(given) {
      const ids = [...new Set(given)].filter((id): id is Id => id !== null && !absent.has(id));
      const rows = ids.length > 0 ? await source.rows<PersonRow>(select, [ids.map(keptFor)]) : [];
      const people = new Map(rows.map((row) => [row.id, personOf(row)]));
      for (const id of ids) {
        const kept = twins.has(id) && people.get(keptFor(id));
        if (kept) people.set(id, kept);
      }
      return people;
    },
    whyNot(id) {
      if (absent.has(id)) return "it has no ActivityPub id at another server";
      return twins.has(id)
        ? "it is a second copy of an account, and what it had goes to the other"
        : undefined;
    },
    isCarried: (id) => !absent.has(id) && !deleted.has(id),
    carriedAs: (column) =>
      twins.size > 0
        ? `coalesce(('${twinsJson}'::jsonb ->> ${column}::text)::bigint, ${column})`
        : column,
  };
}

/** The ActivityPub id of a post. Mastodon works out a member's, whatever it has stored. */
export function postUri(author: Person, { id, uri }: { id: Id; uri: string | null }): string {
  if (author.local) return `${author.uri}/statuses/${id}`;
  // One from before ActivityPub has no id that could be fetched.
  return (sameOrigin(uri, author.uri) && httpIdOf(uri)) || `${author.uri}#statuses/${id}`;
}

/** Finds whom a member meant by a handle that they typed. */
export function mentionsAmong(
  people: Person[],
  config: Config,
): (typed: Handle) => Person | undefined {
  const byHandle = new Map(people.map((person) => [person.handle.toLowerCase(), person]));
  return ({ username, domain }) =>
    byHandle.get(
      `${username}@${domain && !isOwnDomain(config, domain) ? domain : config.handleDomain}`.toLowerCase(),
    );
}
