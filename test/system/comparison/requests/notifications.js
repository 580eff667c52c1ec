import { createECDH, randomBytes } from "node:crypto";

async function groups({ ben }) {
  const favourites = "GET v2/notifications?types[]=favourite";
  const key = (await ben(favourites)).notification_groups?.[0]?.group_key;
  await ben.pages(`${favourites}&limit=1`);
  for (const query of [
    "grouped_types[]=follow",
    "expand_accounts=partial_avatars",
    "expand_accounts=nonsense",
  ])
    await ben(`${favourites}&${query}`);
  await ben("GET v2/notifications/unread_count?types[]=favourite");
  for (const path of [key, `${key}/accounts`, "ungrouped-1"])
    await ben(`GET v2/notifications/${path}`);
  await ben("POST v2/notifications/ungrouped-1/dismiss");
}

async function requests({ ben, cat }) {
  const path = "v1/notifications/requests";
  await ben.shared("GET v1/notifications/policy");
  await ben.shared("PUT v2/notifications/policy", { for_not_followers: "filter" });
  const mention = await cat("POST v1/statuses", { status: `@${ben.username} Knock knock` });
  const [request] = await ben.until(1, `GET ${path}`);
  await ben(`GET ${path}/${request?.id}`);
  await ben("GET v1/notifications?include_filtered=true&types[]=mention&limit=1");
  for (const answer of ["accept", "dismiss"]) {
    await ben(`POST ${path}/${request?.id}/${answer}`);
    await ben(`POST ${path}/${answer}`, { id: ["1"] });
  }
  await ben.shared(`GET ${path}/merged`);
  await ben.shared("PUT v1/notifications/policy", { filter_not_followers: false });
  await ben.shared("GET v2/notifications/policy");
  await cat.shared(`DELETE v1/statuses/${mention.id}`);
  await ben("POST v2/notifications/clear");
}

export async function notifications({ ben, cat, dan }) {
  const favourites = "GET v1/notifications?types[]=favourite&limit=1";
  await ben.shared(favourites);
  const [mention] = await ben.until(1, "GET v1/notifications?types[]=mention");
  await ben.pages(favourites);
  await groups({ ben });
  await ben(
    `GET v1/notifications?account_id=${cat.id}&exclude_types[]=reblog&exclude_types[]=favourite`,
  );
  await ben("GET v1/notifications/unread_count?types[]=mention");
  for (const line of [
    `GET v1/notifications/${mention?.id}`,
    `POST v1/notifications/${mention?.id}/dismiss`,
  ])
    await ben(line);
  await ben(`GET v1/notifications/${mention?.id}`);
  await ben("POST v1/notifications/clear");
  await requests({ ben, cat });

  // Nothing happens to Dan while he is subscribed, so nothing is pushed.
  const path = "v1/push/subscription";
  const keys = {
    p256dh: createECDH("prime256v1").generateKeys("base64url"),
    auth: randomBytes(16).toString("base64url"),
  };
  const alerts = {
    follow: false,
    favourite: false,
    reblog: false,
    mention: false,
    poll: true,
    status: false,
  };
  await dan(`GET ${path}`);
  await dan(`POST ${path}`, {});
  const subscription = { endpoint: "https://push.invalid/1", keys, standard: true };
  await dan(`POST ${path}`, { subscription, data: { alerts, policy: "none" } });
  await dan(`PUT ${path}`, { data: { alerts } });
  await dan(`DELETE ${path}`);
}
