import { createECDH, randomBytes } from "node:crypto";

export async function notifications({ ben, cat, dan }) {
  const favourites = "GET v1/notifications?types[]=favourite&limit=1";
  await ben.shared(favourites);
  const [mention] = await ben.until(1, "GET v1/notifications?types[]=mention");
  await ben.pages(favourites);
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
