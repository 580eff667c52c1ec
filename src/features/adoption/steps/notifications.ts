import type { Id } from "../../../base/ids.js";
import {
  ASKING_TYPES,
  NOTIFICATION_TYPES,
  type NotificationType,
} from "../../notifications/index.js";
import { notifiedPost } from "../mastodon/selection.js";
import { type Dated, type Steps, step } from "../step.js";
import { IS_SEVERANCE } from "./relationships.js";

/** Early versions stored only what a notification is about. */
const TYPE = `coalesce(t.type, case t.activity_type when 'Status' then 'reblog'
  when 'FollowRequest' then 'follow_request' else lower(t.activity_type) end)`;

/** The column for the subject of each type that has another than a post, and what finds that it is carried. */
const SUBJECTS = {
  severed_relationships: [
    "severance_id",
    `account_relationship_severance_events s
    join relationship_severance_events e on e.id = s.relationship_severance_event_id and ${IS_SEVERANCE}`,
  ],
  moderation_warning: ["warning_id", "account_warnings s"],
  "admin.report": ["report_id", "reports s"],
} as const;
const ABOUT_ACCOUNTS: NotificationType[] = ["follow", "follow_request", "admin.sign_up"];

interface NotificationRow extends Dated {
  account_id: Id;
  from_account_id: Id;
  activity_id: Id;
  kind: string;
  post_id: Id | null;
  has_subject: boolean;
  reported_id: Id | null;
  filtered: boolean;
  group_key: string | null;
  request_id: Id | null;
}

export const notifications: Steps = ({ source, people, selection }) => {
  const hasSubject = Object.entries(SUBJECTS).map(
    ([type, [, from]]) =>
      `when '${type}' then exists (select from ${from} where s.id = t.activity_id)`,
  );
  const subject = `case when t.type in ('${Object.keys(SUBJECTS).join("', '")}') then t.activity_id end`;
  return [
    step<NotificationRow>({
      name: "notifications",
      plain: true,
      table: "notifications",
      joins: `cross join lateral (select ${notifiedPost(source)} as post_id offset 0) about`,
      select: `${TYPE} as kind, about.post_id, case t.type ${hasSubject.join(" ")} else false end as has_subject,
        case when t.type = 'admin.report' then (select target_account_id from reports where id = t.activity_id) end as reported_id,
        case when t.filtered then coalesce(
          (select id from notification_requests where account_id = t.account_id and from_account_id = t.from_account_id),
          min(t.id) over (partition by t.account_id, t.from_account_id)) end as request_id`,
      accounts: ["account_id", "from_account_id"],
      others: (row) => [row.reported_id],
      unique: [
        "t.account_id",
        people.carriedAs("t.from_account_id"),
        TYPE,
        "about.post_id",
        subject,
      ],
      preferring: "t.id desc",
      stored: "notifications",
      carry(row, batch) {
        const { id, account_id, filtered, created_at } = row;
        const type = NOTIFICATION_TYPES.find((each) => each === row.kind);
        if (!type) return `Kith has none of the type ${row.kind}`;
        const [column] = Object.entries(SUBJECTS).find(([each]) => each === type)?.[1] ?? [];
        const aboutPost = !column && !ABOUT_ACCOUNTS.includes(type);
        if (aboutPost && !selection.has(row.post_id)) return "its post is not carried";
        if (column && (!row.has_subject || (row.reported_id && !batch.find(row.reported_id))))
          return "what it tells of is not carried";
        batch.add("notifications", {
          id,
          account_id,
          type,
          from_id: row.from_account_id,
          post_id: aboutPost ? row.post_id : null,
          severance_id: null,
          warning_id: null,
          report_id: null,
          ...(column && { [column]: row.activity_id }),
          group_key: filtered ? null : row.group_key,
          filtered,
          request_id: ASKING_TYPES.includes(type) ? row.request_id : null,
          created_at,
        });
      },
    }),
    step<{ id: Id; account_id: Id; from_account_id: Id }>({
      name: "accepted senders",
      table: "notification_permissions",
      accounts: ["account_id", "from_account_id"],
      unique: ["t.account_id", people.carriedAs("t.from_account_id")],
      stored: "notification_permissions",
      carry: ({ account_id, from_account_id: from_id }, batch) =>
        batch.add("notification_permissions", { account_id, from_id }),
    }),
  ];
};
