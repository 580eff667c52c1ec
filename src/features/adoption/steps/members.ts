import { createPrivateKey, generateKeyPairSync } from "node:crypto";
import { actorDocument } from "../../../activitypub/engine/actors.js";
import { tombstoneFor } from "../../../activitypub/engine/documents.js";
import {
  generateKeyPair,
  type KeyPair,
  publicKeysOf,
} from "../../../activitypub/signatures/keys.js";
import { findMentions, type Links, textToHtml } from "../../../base/text/compose.js";
import { toJson } from "../../../platform/database/columns.js";
import { accountOf, fieldHtml, firstDocument, hashtagUrl } from "../../accounts/index.js";
import { instanceActorOf } from "../../federation/index.js";
import { formatOfName } from "../../media/index.js";
import type { Batch } from "../batch.js";
import type { Scene } from "../context.js";
import {
  type AccountRow,
  addAccount,
  fieldsOf,
  keysColumn,
  profileText,
} from "../mastodon/account.js";
import { isTrue } from "../mastodon/database.js";
import { adoptedFile } from "../mastodon/files.js";
import {
  INSTANCE_ACTOR_ID,
  IS_APPLICANT,
  mentionsAmong,
  type PersonRow,
} from "../mastodon/people.js";
import { type Steps, step } from "../step.js";
import { addUser, applicants, loadUsers, settingsOf, type UserRow } from "./users.js";

interface MemberRow extends AccountRow {
  memorial: boolean;
  attribution_domains: string[] | null;
  avatar_file_name: string | null;
  header_file_name: string | null;
}

export const members: Steps = (scene) => {
  const { config, source, people, emojis, now } = scene;
  return [
    step({
      name: "members",
      table: "accounts",
      where: `t.domain is null and t.id != ${INSTANCE_ACTOR_ID} and not ${IS_APPLICANT}`,
      select: keysColumn(source),
      others: (row: MemberRow) => [row.moved_to_account_id],
      stored: "accounts where local",
      load: async (rows) => ({
        users: await loadUsers(scene, rows),
        links: await linksIn(scene, rows),
        emojisOf: await emojis.load([]),
      }),
      async carry(row, batch, { users, links, emojisOf }) {
        const { id, uri, url, username, handle, followersUrl, deleted } = people.personOf(row);
        const user = users.get(id);
        const successor = batch.find(row.moved_to_account_id)?.uri;
        const shown = deleted ? { ...row, ...EMPTY_PROFILE } : row;
        const columns = {
          id,
          uri,
          local: true,
          username,
          domain: config.handleDomain,
          host: new URL(config.origin).host,
          handle: handle.toLowerCase(),
          claimed_handle: null,
          type: typeOf(row),
          display_name: shown.display_name,
          note: textToHtml(shown.note, links),
          url,
          avatar_url: addPicture(scene, batch, shown, "avatar"),
          header_url: addPicture(scene, batch, shown, "header"),
          avatar_description: shown.avatar_description ?? "",
          header_description: shown.header_description ?? "",
          fields: fieldsOf(shown).map(({ name, value }) => ({
            name,
            value: fieldHtml(value, links),
          })),
          emojis: emojisOf({ domain: null, text: profileText(shown) }),
          also_known_as: shown.also_known_as ?? [],
          moved_to_id: null,
          awaited_successor: successor ?? null,
          locked: row.locked,
          discoverable: row.discoverable ?? false,
          indexable: row.indexable,
          hide_collections: row.hide_collections ?? false,
          hide_counts: false,
          noindex: isTrue(settingsOf(user).noindex ?? scene.settings.get("noindex")),
          inbox: `${uri}/inbox`,
          shared_inbox: null,
          followers_url: followersUrl,
          featured_url: `${uri}/featured`,
          limited_at: row.silenced_at,
          disabled_at: isLockedOut(row, user) ? now : null,
          sensitized_at: row.sensitized_at,
          suspended_at: deleted ? null : row.suspended_at,
          suspended_by: !deleted && row.suspended_at ? ("admin" as const) : null,
          deleted_at: deleted ? (row.suspended_at ?? now) : null,
          domain_policy: null,
          reject_media: false,
          created_at: row.created_at,
          updated_at: now,
        };
        const lists = {
          fields: toJson(columns.fields),
          emojis: toJson(columns.emojis),
          also_known_as: toJson(columns.also_known_as),
        };
        addAccount(batch, { ...columns, ...lists });
        if (columns.deleted_at)
          return batch.keep(tombstoneFor({ id: uri, type: columns.type }, columns.deleted_at));

        if (row.memorial)
          batch.note(
            "Kith has no memorials, so the account is disabled, and stays in view",
            username,
          );
        let keys = keysOf(scene, row);
        if (!keys) batch.note("it had no key, and has been given one", username);
        keys ??= await generateKeyPair();
        addKeys(batch, uri, keys);
        batch.keep({
          ...firstDocument(config, accountOf({ ...columns, ...NO_STATS }), keys),
          movedTo: successor,
          attributionDomains: row.attribution_domains?.length ? row.attribution_domains : undefined,
        });
        addUser(scene, batch, row, user);
      },
    }),
    applicants(scene),
    step<MemberRow>({
      name: "the server's own actor",
      table: "accounts",
      where: `t.id = ${INSTANCE_ACTOR_ID}`,
      select: keysColumn(source),
      carry(row, batch) {
        const [id, keys] = [instanceActorOf(config.origin), keysOf(scene, row)];
        if (!keys) return "it has never signed anything, so Kith makes its own";
        addKeys(batch, id, keys);
        batch.keep(
          actorDocument(id, {
            type: "Application",
            preferredUsername: row.username,
            webfinger: `${row.username}@${config.handleDomain}`,
            url: `${config.origin}/`,
            manuallyApprovesFollowers: true,
            ...publicKeysOf(id, keys),
          }),
        );
      },
    }),
  ];
};

const EMPTY_PROFILE = {
  display_name: "",
  note: "",
  fields: [],
  also_known_as: [],
  avatar_file_name: null,
  header_file_name: null,
  avatar_description: "",
  header_description: "",
};
const NO_STATS = {
  followers: 0,
  following: 0,
  posts: 0,
  last_post_at: null,
  unseen_followers: 0,
  unseen_following: 0,
  stated_posts: 0,
};

function typeOf({ actor_type }: MemberRow): string {
  if (actor_type === "Application" || actor_type === "Service") return "Service";
  return actor_type === "Group" ? "Group" : "Person";
}

function isLockedOut(row: MemberRow, user: UserRow | undefined): boolean {
  if (row.memorial || user?.disabled) return true;
  return user !== undefined && (!user.approved || user.confirmed_at === null);
}

function addPicture(
  { environment }: Scene,
  batch: Batch,
  row: MemberRow,
  kind: "avatar" | "header",
): string | null {
  const name = row[`${kind}_file_name`];
  if (name && !formatOfName(name))
    batch.note(`its ${kind} is of a type that Kith does not serve`, row.username);
  if (!name || !formatOfName(name)) return null;
  const file = adoptedFile(environment.filesAt, `accounts/${kind}s`, row.id, "original", name);
  batch.copy(file);
  return file.url;
}

/** The key that Mastodon signs with and publishes. It has no Ed25519 one to keep. */
function keysOf({ environment }: Scene, row: MemberRow): KeyPair | undefined {
  const [kept] = row.keys ?? [];
  const stored = kept?.private_key ?? row.private_key;
  if (!stored) return undefined;
  const asPem = { type: "pkcs8", format: "pem" } as const;
  return {
    rsa: createPrivateKey(environment.decrypt(stored)).export(asPem).toString(),
    ed25519: generateKeyPairSync("ed25519").privateKey.export(asPem).toString(),
    rsaFragment: kept?.private_key ? kept.local_fragment : null,
  };
}

function addKeys(batch: Batch, actor: string, { rsa, ed25519, rsaFragment = null }: KeyPair): void {
  batch.add("signing_keys", { actor, rsa, ed25519, rsa_fragment: rsaFragment });
}

/** A profile links to the accounts that Mastodon knows, and asks nobody. */
async function linksIn({ source, people, config }: Scene, rows: MemberRow[]): Promise<Links> {
  const handles = rows.flatMap((row) => findMentions(profileText(row)));
  const found = await source.rows<Pick<PersonRow, "id">>(
    `select id from accounts where (lower(username), coalesce(lower(domain), ''))
      in (select * from unnest($1::text[], $2::text[]))`,
    [
      handles.map(({ username }) => username.toLowerCase()),
      handles.map(({ domain = config.handleDomain }) =>
        domain === config.handleDomain ? "" : domain,
      ),
    ],
  );
  const known = await people.load(found.map(({ id }) => id));
  return {
    mention: mentionsAmong([...known.values()], config),
    hashtagUrl: (name) => hashtagUrl(config.origin, name),
  };
}
