import type { Migration } from "./migration.js";

const account = "bigint not null references accounts (id) on delete cascade";

export const notifications: Migration = ({ id, json }) => `
create table notifications (
  id ${id},
  account_id ${account},
  type text not null,
  from_id ${account},
  post_id bigint references posts (id) on delete cascade,
  severance_id bigint references severances (id) on delete cascade,
  created_at bigint not null
);
create unique index notifications_once
  on notifications (from_id, account_id, type, coalesce(post_id, severance_id, 0));
create index notifications_list on notifications (account_id, id);
create index notifications_by_type on notifications (account_id, type, id);
create index notifications_post on notifications (post_id) where post_id is not null;
create index notifications_severance on notifications (severance_id) where severance_id is not null;
create index follows_notifying on follows (followed_id) where notify;

create table push_subscriptions (
  id ${id},
  token_id bigint not null unique references tokens (id) on delete cascade,
  account_id ${account},
  access_token text not null,
  endpoint text not null,
  p256dh text not null,
  auth text not null,
  standard boolean not null,
  alerts ${json} not null,
  policy text not null
);
create index push_subscriptions_account on push_subscriptions (account_id);
`;
