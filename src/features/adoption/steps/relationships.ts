import { sameOrigin } from "../../../activitypub/vocabulary/values.js";
import type { Id } from "../../../base/ids.js";
import { tryNormalizeDomain } from "../../../base/text/domain.js";
import { type EncodedJson, toJson } from "../../../platform/database/columns.js";
import type {
  RepliesPolicy,
  SeveranceType,
} from "../../../platform/database/schema/relationships.js";
import { endMuteAt } from "../../relationships/index.js";
import type { Batch } from "../batch.js";
import type { Scene } from "../context.js";
import { type Dated, type Step, type Steps, step } from "../step.js";

/** Follows and requests share a table here, and Mastodon counts each from 1. */
const REQUESTS_FROM = 10n ** 15n;
const REPLIES_POLICIES: RepliesPolicy[] = ["list", "followed", "none"];
/** The third kind, for an account that was suspended, is not one of Kith's. */
const SEVERANCE_TYPES: SeveranceType[] = ["domain_block", "user_domain_block"];
const FOLLOWING = 1;

interface Between extends Dated {
  account_id: Id;
  target_account_id: Id;
  parties: string;
}

interface FollowOptions {
  show_reblogs: boolean | null;
  notify: boolean | null;
  languages: string[] | null;
}

const PARTIES: (keyof Between)[] = ["account_id", "target_account_id"];

const PARTIES_NAMED =
  "concat_ws('@', one.username, one.domain) || ' → ' || concat_ws('@', two.username, two.domain) as parties";

export const relationships: Steps = (scene) => {
  const { people, now } = scene;
  const between = {
    joins:
      "left join accounts one on one.id = t.account_id left join accounts two on two.id = t.target_account_id",
    select: PARTIES_NAMED,
    label: (row: Between) => row.parties,
    accounts: PARTIES,
    unique: PARTIES.map((column) => people.carriedAs(`t.${column}`)),
  };
  return [
    // First, as the others add a row without a note for each pair that has none.
    step<Between & { comment: string }>({
      ...between,
      name: "notes on accounts",
      table: "account_notes",
      where: "t.comment != ''",
      stored: "pairs where note != ''",
      carry: ({ account_id, target_account_id: target_id, comment: note, created_at }, batch) =>
        batch.add("pairs", { account_id, target_id, note, created_at, updated_at: created_at }),
    }),
    follows(scene, between, true),
    follows(scene, between, false),
    step<Between & { followed: boolean }>({
      ...between,
      name: "featured accounts",
      table: "account_pins",
      select: `${PARTIES_NAMED}, ${hasPair(scene, "follows")} and not ${isBlocked(scene)} as followed`,
      stored: "follows where endorsed",
      carry: ({ followed }) => (followed ? undefined : "the account is no longer followed"),
    }),
    step<Between & { uri: string | null }>({
      ...between,
      name: "blocks",
      table: "blocks",
      stored: "blocks",
      carry(row, batch) {
        const { id, account_id, target_account_id: target_id, created_at } = row;
        batch.add("blocks", {
          id,
          account_id,
          target_id,
          uri: addActivity(batch, "Block", row),
          created_at,
        });
        addPairs(batch, row);
      },
    }),
    step<Between & { hide_notifications: boolean; expires_at: number | null }>({
      ...between,
      name: "mutes",
      table: "mutes",
      stored: "mutes",
      carry(row, batch) {
        const { id, account_id, target_account_id: target_id, created_at, expires_at } = row;
        if (expires_at !== null && expires_at <= now) return "it has run out";
        batch.add("mutes", {
          id,
          account_id,
          target_id,
          notifications: row.hide_notifications,
          expires_at,
          created_at,
        });
        batch.add("pairs", { account_id, target_id, created_at, updated_at: created_at });
        if (expires_at !== null)
          batch.afterRows((tx, { jobs }) =>
            endMuteAt(jobs, tx, { accountId: account_id, targetId: target_id }, expires_at),
          );
      },
    }),
    step<Dated & { account_id: Id; domain: string | null }>({
      name: "members' domain blocks",
      table: "account_domain_blocks",
      accounts: ["account_id"],
      unique: ["t.account_id", "rtrim(lower(t.domain), '.')"],
      stored: "domain_blocks",
      label: ({ domain }) => domain ?? "",
      carry({ id, account_id, created_at, ...row }, batch) {
        const domain = tryNormalizeDomain(row.domain ?? "");
        if (!domain) return "it is not a domain";
        batch.add("domain_blocks", { id, account_id, domain, mode: "sever", created_at });
      },
    }),
    ...lists(scene),
    ...severances(),
  ];
};

/** Whether the table has a row for the same two accounts as `t`. */
function hasPair({ people }: Scene, table: string): string {
  const pair = (name: string): string =>
    PARTIES.map((column) => people.carriedAs(`${name}.${column}`)).join();
  return `exists (select from ${table} other where other.account_id = t.account_id and (${pair("other")}) = (${pair("t")}))`;
}

/** Mastodon keeps a request through a block, and two copies of an account can disagree. */
function isBlocked({ people }: Scene): string {
  const [one, two] = PARTIES.map((column) => people.carriedAs(`t.${column}`));
  const blocked = `in (select ${one}, ${two} from blocks t)`;
  return `((${one}, ${two}) ${blocked} or (${two}, ${one}) ${blocked})`;
}

function follows(
  scene: Scene,
  between: Pick<Step<Between>, "joins" | "label" | "accounts" | "unique">,
  accepted: boolean,
): Step {
  return step<
    Between &
      FollowOptions & {
        uri: string | null;
        endorsed?: boolean;
        granted?: boolean;
        blocked: boolean;
      }
  >({
    ...between,
    name: accepted ? "follows" : "follow requests",
    plain: true,
    table: accepted ? "follows" : "follow_requests",
    select: [
      PARTIES_NAMED,
      `${isBlocked(scene)} as blocked`,
      accepted
        ? `${hasPair(scene, "account_pins")} as endorsed`
        : `(${between.unique}) in (select ${between.unique} from follows t) as granted`,
    ].join(),
    stored: `follows where ${accepted ? "" : "not"} accepted`,
    carry(row, batch) {
      if (row.blocked) return "one of the two blocks the other";
      if (row.granted) return "the follow that it asks for is there already";
      batch.add("follows", {
        id: accepted ? row.id : String(REQUESTS_FROM + BigInt(row.id)),
        follower_id: row.account_id,
        followed_id: row.target_account_id,
        local_follower: batch.person(row.account_id).local,
        accepted,
        uri: addActivity(batch, "Follow", row),
        ...optionsOf(row),
        endorsed: row.endorsed ?? false,
        created_at: row.created_at,
      });
      addPairs(batch, row);
    },
  });
}

function optionsOf({ show_reblogs, notify, languages }: FollowOptions): {
  reblogs: boolean;
  notify: boolean;
  languages: EncodedJson<string[]> | null;
} {
  return {
    reblogs: show_reblogs ?? true,
    notify: notify ?? false,
    languages: languages?.length ? toJson(languages) : null,
  };
}

/** Returns the activity's id. It is kept, as some servers name nothing else in an answer or an Undo. */
function addActivity(
  batch: Batch,
  type: "Follow" | "Block",
  row: Between & { uri: string | null },
): string | null {
  const [source, target] = [batch.person(row.account_id), batch.person(row.target_account_id)];
  if (source.local && target.local) return type === "Follow" ? row.uri : null;
  const id = row.uri || (source.local ? `${source.uri}#${type.toLowerCase()}s/${row.id}` : null);
  if (id && sameOrigin(id, source.uri))
    batch.keep({ id, type, actor: source.uri, object: target.uri, to: [target.uri] });
  return id;
}

function addPairs(
  batch: Batch,
  { account_id: one, target_account_id: other, created_at }: Between,
): void {
  for (const [account_id, target_id] of [
    [one, other],
    [other, one],
  ] as const)
    if (batch.person(account_id).local)
      batch.add("pairs", { account_id, target_id, created_at, updated_at: created_at });
}

function lists({ people }: Scene): Step[] {
  return [
    step<{ id: Id; account_id: Id; title: string; replies_policy: number; exclusive: boolean }>({
      name: "lists",
      table: "lists",
      accounts: ["account_id"],
      stored: "lists",
      carry: ({ id, account_id, title, exclusive, replies_policy }, batch) =>
        batch.add("lists", {
          id,
          account_id,
          title,
          exclusive,
          replies_policy: REPLIES_POLICIES[replies_policy],
        }),
    }),
    step<{ id: Id; list_id: Id; account_id: Id; owner_id: Id }>({
      name: "accounts on lists",
      table: "list_accounts",
      joins: "join lists l on l.id = t.list_id",
      select: "l.account_id as owner_id",
      accounts: ["account_id", "owner_id"],
      unique: ["t.list_id", people.carriedAs("t.account_id")],
      stored: "list_members",
      carry: ({ list_id, account_id }, batch) => batch.add("list_members", { list_id, account_id }),
    }),
  ];
}

/** Of `relationship_severance_events`, called `e`. */
export const IS_SEVERANCE: string = `e.type < ${SEVERANCE_TYPES.length}`;

function severances(): Step[] {
  const suspension = "it came of an account's suspension, of which Kith keeps no list";
  const event = "join relationship_severance_events e on e.id = t.relationship_severance_event_id";
  return [
    step<
      Dated & {
        account_id: Id;
        type: number;
        target_name: string;
        followers_count: number;
        following_count: number;
      }
    >({
      name: "severances",
      table: "account_relationship_severance_events",
      joins: event,
      select: "e.type, e.target_name",
      accounts: ["account_id"],
      stored: "severances",
      carry(
        { id, account_id, target_name, followers_count, following_count, created_at, ...row },
        batch,
      ) {
        const type = SEVERANCE_TYPES[row.type];
        if (!type) return suspension;
        batch.add("severances", {
          id,
          account_id,
          type,
          target_name,
          followers_count,
          following_count,
          created_at,
          acknowledged_at: created_at,
        });
      },
    }),
    step<
      FollowOptions & {
        id: Id;
        local_account_id: Id;
        remote_account_id: Id;
        direction: number;
        severance_id: Id | null;
      }
    >({
      name: "severed follows",
      table: "severed_relationships",
      joins: event,
      select: `(select id from account_relationship_severance_events
        where relationship_severance_event_id = e.id and account_id = t.local_account_id and ${IS_SEVERANCE}) as severance_id`,
      accounts: ["local_account_id", "remote_account_id"],
      stored: "severed",
      carry(row, batch) {
        if (!row.severance_id) return suspension;
        batch.add("severed", {
          id: row.id,
          severance_id: row.severance_id,
          account_id: row.remote_account_id,
          direction: row.direction === FOLLOWING ? "following" : "follower",
          accepted: true,
          ...optionsOf(row),
          endorsed: false,
          list_ids: toJson([]),
        });
      },
    }),
  ];
}
