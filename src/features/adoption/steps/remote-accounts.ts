import type { Document } from "../../../activitypub/engine/store.js";
import { readActor } from "../../../activitypub/vocabulary/actor.js";
import { httpIdOf } from "../../../activitypub/vocabulary/fields.js";
import { ACTOR_TYPES } from "../../../activitypub/vocabulary/terms.js";
import { sameOrigin } from "../../../activitypub/vocabulary/values.js";
import { isoTime } from "../../../base/clock.js";
import type { JsonObject } from "../../../base/json.js";
import { type CustomEmoji, placeholderName, profileColumns } from "../../accounts/index.js";
import { emojiTag } from "../../media/index.js";
import {
  type AccountRow,
  addAccount,
  fieldsOf,
  keysColumn,
  profileText,
} from "../mastodon/account.js";
import { countOf } from "../mastodon/database.js";
import type { Person } from "../mastodon/people.js";
import { type Steps, step } from "../step.js";

const SUSPENDED_BY_ORIGIN = 1;

interface RemoteRow extends AccountRow {
  inbox_url: string;
  shared_inbox_url: string;
  outbox_url: string;
  following_url?: string;
  featured_collection_url: string | null;
  avatar_remote_url: string | null;
  header_remote_url: string;
  suspension_origin: number | null;
  last_webfingered_at: number | null;
  followers_count: string | null;
  following_count: string | null;
  statuses_count: string | null;
  /** Another row has the same handle. */
  namesake: boolean;
  /** A rule for a domain marks its accounts with its own time. */
  silenced_by_rule: boolean;
  suspended_by_rule: boolean;
}

export const remoteAccounts: Steps = ({ source, people, emojis, config, now }) => [
  step({
    name: "remote accounts",
    plain: true,
    table: "accounts",
    where: "t.domain is not null",
    joins: "left join account_stats s on s.account_id = t.id",
    select: `${keysColumn(source)}, s.followers_count, s.following_count, s.statuses_count,
      t.id in (select unnest((array_agg(id order by id desc))[2:]) from accounts
        where domain is not null group by lower(username), lower(domain) having count(*) > 1) as namesake,
      t.silenced_at in (select created_at from domain_blocks) as silenced_by_rule,
      t.suspended_at in (select created_at from domain_blocks) as suspended_by_rule`,
    others: (row: RemoteRow) => [row.moved_to_account_id],
    stored: "accounts where not local",
    label: ({ username, domain }) => `${username}@${domain}`,
    load: (rows) =>
      emojis.load(rows.map((row) => ({ domain: row.domain, text: profileText(row) }))),
    carry(row, batch, emojisOf) {
      const why = people.whyNot(row.id);
      if (why) return why;
      const person = people.personOf(row);
      const { id, uri } = person;
      const domain = String(row.domain).toLowerCase();
      const successor = batch.find(row.moved_to_account_id)?.uri;
      const byOrigin = row.suspension_origin === SUSPENDED_BY_ORIGIN;
      const suspendedAt = row.suspended_by_rule ? null : row.suspended_at;
      const document = {
        ...documentOf(row, person, emojisOf({ domain: row.domain, text: profileText(row) })),
        movedTo: successor,
        suspended: (suspendedAt !== null && byOrigin) || undefined,
      };
      const actor = readActor(document);
      // Mastodon marks a name that it no longer believes with `!`.
      const named =
        !row.namesake && !row.username.startsWith("!") && domain !== config.handleDomain;
      const reachable = httpIdOf(row.inbox_url) !== undefined;
      const { host } = new URL(uri);
      addAccount(
        batch,
        {
          ...profileColumns(actor),
          id,
          uri,
          local: false,
          username: named ? row.username : placeholderName(id),
          domain: named ? domain : host,
          host,
          handle: named ? person.handle.toLowerCase() : null,
          claimed_handle: named ? person.handle : null,
          url: actor.url ?? null,
          awaited_successor: successor ?? null,
          hide_collections: row.hide_collections ?? false,
          inbox: reachable ? actor.inbox : null,
          shared_inbox: actor.sharedInbox ?? null,
          followers_url: person.followersUrl,
          featured_url: actor.featured ?? null,
          limited_at: row.silenced_by_rule ? null : row.silenced_at,
          sensitized_at: row.sensitized_at,
          suspended_at: suspendedAt,
          suspended_by: suspendedAt === null ? null : byOrigin ? "origin" : "admin",
          created_at: row.created_at,
          updated_at: now,
        },
        {
          unseen_followers: countOf(row.followers_count),
          unseen_following: countOf(row.following_count),
          stated_posts: countOf(row.statuses_count),
        },
      );
      for (const url of new Set([
        actor.avatar,
        actor.header,
        ...actor.emojis.map(({ url }) => url),
      ]))
        if (url) batch.add("media_uses", { url, account_id: id, post_id: null });
      if (!reachable) return;
      // As old as can be, so that it is fetched when first needed, and serves only if that fails.
      batch.keep(document, 0);
      for (const key of actor.publicKeys) batch.add("remote_keys", { key_id: key.id, actor: uri });
    },
  }),
];

/** Mastodon keeps no documents, so this is what it made of one. */
function documentOf(
  row: RemoteRow,
  { uri, handle, followersUrl }: Person,
  emojis: CustomEmoji[],
): Document {
  const picture = (url: string | null, summary?: string): JsonObject | undefined =>
    url ? { type: "Image", url, summary: summary || undefined } : undefined;
  // Before 4.6 it did not keep a key's id. If this is not it, a signature has the actor fetched.
  const keys =
    row.keys ?? (row.public_key ? [{ uri: `${uri}#main-key`, public_key: row.public_key }] : []);
  return {
    id: uri,
    type: ACTOR_TYPES.find((type) => type === row.actor_type) ?? "Person",
    preferredUsername: row.username,
    webfinger: handle,
    name: row.display_name,
    summary: row.note,
    url: row.url ?? undefined,
    published: isoTime(row.created_at),
    inbox: httpIdOf(row.inbox_url) ?? uri,
    endpoints: { sharedInbox: row.shared_inbox_url || undefined },
    outbox: row.outbox_url || undefined,
    followers: followersUrl,
    following: row.following_url || undefined,
    featured: row.featured_collection_url ?? undefined,
    icon: picture(row.avatar_remote_url, row.avatar_description),
    image: picture(row.header_remote_url, row.header_description),
    attachment: fieldsOf(row).map((field) => ({ type: "PropertyValue", ...field })),
    tag: emojis.map(emojiTag),
    alsoKnownAs: row.also_known_as ?? undefined,
    manuallyApprovesFollowers: row.locked,
    discoverable: row.discoverable ?? false,
    indexable: row.indexable,
    publicKey: keys
      .filter((key) => sameOrigin(key.uri, uri))
      .map((key) => ({ id: key.uri, owner: uri, publicKeyPem: key.public_key })),
  };
}
