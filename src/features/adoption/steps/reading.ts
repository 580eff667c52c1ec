// How each member reads: filters, hashtags, conversations, and how far they have come.
import { DAY, SECOND } from "../../../base/clock.js";
import type { Id } from "../../../base/ids.js";
import { compareIds } from "../../../base/ids.js";
import { hashtagKey } from "../../../base/text/words.js";
import { insertRows } from "../../../platform/database/bulk.js";
import { toJson } from "../../../platform/database/columns.js";
import type { FilterAction, FilterContext } from "../../../platform/database/schema/timelines.js";
import { circleOf } from "../../timelines/index.js";
import type { Scene } from "../context.js";
import { type Step, type Steps, step } from "../step.js";

const FILTER_ACTIONS: FilterAction[] = ["warn", "hide", "blur"];

interface Owned {
  id: Id;
  account_id: Id;
}

const accounts = ["account_id" as const];

export const reading: Steps = (scene) => [
  ...filters(),
  tags(scene, "followed hashtags", "tag_follows", "followed_tags"),
  tags(scene, "featured hashtags", "featured_tags", "featured_tags"),
  step<Owned & { timeline: string; last_read_id: Id; lock_version: number; updated_at: number }>({
    name: "markers",
    table: "markers",
    joins: "left join users u on u.id = t.user_id",
    select: "u.account_id",
    accounts,
    stored: "markers",
    carry({ account_id, timeline, last_read_id, lock_version: version, updated_at }, batch) {
      if (timeline !== "home" && timeline !== "notifications")
        return "it is of a timeline that Kith does not mark";
      batch.add("markers", { account_id, timeline, last_read_id, version, updated_at });
    },
  }),
  conversations(scene),
  step({
    name: "muted conversations",
    table: "conversation_mutes",
    accounts,
    async load(rows: (Owned & { conversation_id: Id })[]) {
      const select =
        "select conversation_id, array_agg(id) as ids from statuses where conversation_id = any($1) group by 1";
      const found = await scene.source.rows<{ conversation_id: Id; ids: Id[] }>(select, [
        rows.map((row) => row.conversation_id),
      ]);
      return new Map(
        found.map(({ conversation_id, ids }) => [conversation_id, ids.filter(scene.selection.has)]),
      );
    },
    carry({ account_id, conversation_id }, batch, postsIn) {
      const threads = new Set(postsIn.get(conversation_id)?.map(scene.selection.threadOf));
      if (threads.size === 0) return "none of its posts is left";
      for (const thread_id of threads) batch.add("thread_mutes", { account_id, thread_id });
    },
  }),
  step<Owned & { target_account_id: Id }>({
    name: "dismissed suggestions",
    table: "follow_recommendation_mutes",
    accounts: [...accounts, "target_account_id"],
    unique: ["t.account_id", scene.people.carriedAs("t.target_account_id")],
    stored: "dismissed_suggestions",
    carry: ({ account_id, target_account_id: target_id }, batch) =>
      batch.add("dismissed_suggestions", { account_id, target_id }),
  }),
  step<Owned & CleanupRow>({
    name: "policies for old posts",
    table: "account_statuses_cleanup_policies",
    accounts,
    unique: ["t.account_id"],
    stored: "cleanup_policies",
    carry: (row, batch) =>
      batch.add("cleanup_policies", {
        account_id: row.account_id,
        enabled: row.enabled,
        // Up, so that nothing goes sooner than it would have.
        min_age_days: Math.ceil((row.min_status_age * SECOND) / DAY),
        keep_direct: row.keep_direct,
        keep_pinned: row.keep_pinned,
        keep_polls: row.keep_polls,
        keep_media: row.keep_media,
        keep_favourited: row.keep_self_fav,
        keep_bookmarked: row.keep_self_bookmark,
        min_favourites: row.min_favs,
        min_boosts: row.min_reblogs,
      }),
  }),
];

type CleanupRow = Record<
  "enabled" | `keep_${"direct" | "pinned" | "polls" | "media" | "self_fav" | "self_bookmark"}`,
  boolean
> & {
  min_status_age: number;
  min_favs: number | null;
  min_reblogs: number | null;
};

function filters(): Step[] {
  const ofFilter = {
    joins: "join custom_filters f on f.id = t.custom_filter_id",
    select: "f.account_id",
    accounts,
  };
  return [
    step<
      Owned & {
        phrase: string;
        context: FilterContext[];
        action: number;
        expires_at: number | null;
      }
    >({
      name: "filters",
      table: "custom_filters",
      accounts,
      stored: "filters",
      carry: ({ id, account_id, phrase: title, context, action, expires_at }, batch) =>
        batch.add("filters", {
          id,
          account_id,
          title,
          contexts: toJson(context),
          action: FILTER_ACTIONS[action] ?? "warn",
          expires_at,
        }),
    }),
    step<Owned & { custom_filter_id: Id; keyword: string; whole_word: boolean }>({
      ...ofFilter,
      name: "filters' keywords",
      table: "custom_filter_keywords",
      stored: "filter_keywords",
      carry: ({ id, custom_filter_id: filter_id, keyword, whole_word }, batch) =>
        batch.add("filter_keywords", { id, filter_id, keyword, whole_word }),
    }),
    step<Owned & { custom_filter_id: Id; status_id: Id }>({
      ...ofFilter,
      name: "filtered posts",
      table: "custom_filter_statuses",
      posts: ["status_id"],
      unique: ["t.custom_filter_id", "t.status_id"],
      stored: "filter_posts",
      carry: ({ id, custom_filter_id: filter_id, status_id: post_id }, batch) =>
        batch.add("filter_posts", { id, filter_id, post_id }),
    }),
  ];
}

function tags(
  { source }: Scene,
  name: string,
  table: string,
  stored: "followed_tags" | "featured_tags",
): Step {
  const spelling = `coalesce(${stored === "featured_tags" ? "t.name," : ""} tags.display_name, tags.name) as spelling`;
  const joins = "join tags on tags.id = t.tag_id";
  return step({
    name,
    table,
    joins,
    select: spelling,
    accounts,
    stored,
    // Kith takes some spellings for one hashtag that Mastodon tells apart.
    async load(rows: (Owned & { spelling: string })[]) {
      const select = `select t.id, t.account_id, ${spelling} from ${table} t ${joins} where t.account_id = any($1) order by t.id desc`;
      const all = await source.rows<(typeof rows)[number]>(select, [
        rows.map((row) => row.account_id),
      ]);
      return new Map(all.map((row) => [`${row.account_id} ${hashtagKey(row.spelling)}`, row.id]));
    },
    carry({ id, account_id, spelling: name }, batch, firsts) {
      const tag = hashtagKey(name);
      if (firsts.get(`${account_id} ${tag}`) !== id)
        return "it is another spelling of one that is carried";
      batch.add(stored, { id, account_id, tag, name });
    },
  });
}

function conversations({ selection }: Scene): Step {
  return step<Owned & { participant_account_ids: Id[]; status_ids: Id[]; unread: boolean }>({
    name: "conversations",
    table: "account_conversations",
    accounts,
    others: (row) => row.participant_account_ids,
    carry({ id, account_id, unread, ...row }, batch) {
      const postIds = [...new Set(row.status_ids.filter(selection.has))].sort(compareIds);
      const last = postIds.at(-1);
      if (!last) return "none of its posts is left";
      const { others, circle } = circleOf(
        account_id,
        row.participant_account_ids.flatMap((each) => batch.find(each)?.id ?? []),
      );
      // Two of Mastodon's can be one here, and then the second joins the first.
      batch.afterRows(async (tx) => {
        const { id: conversation_id } = await tx.query
          .insertInto("conversations")
          .values({
            id,
            account_id,
            thread_id: selection.threadOf(last),
            circle,
            last_post_id: last,
            unread,
          })
          .onConflict((conflict) =>
            conflict
              .columns(["account_id", "thread_id", "circle"])
              .doUpdateSet({ last_post_id: last, unread }),
          )
          .returning("id")
          .executeTakeFirstOrThrow();
        await insertRows(
          tx,
          "conversation_accounts",
          others.map((other) => ({ conversation_id, account_id: other })),
          { ifAbsent: true },
        );
        await insertRows(
          tx,
          "conversation_posts",
          postIds.map((post_id) => ({ conversation_id, post_id })),
          { ifAbsent: true },
        );
      });
    },
  });
}
