import type { NotificationType } from "../../../features/notifications/index.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { type Tab, Tabs } from "../ui/navigation.js";
import { REPLY_REQUESTS_PATH } from "../ui/paths.js";

export const REQUESTS_PATH = "/notifications/requests";
export const MENTION_TYPES: NotificationType[] = ["mention", "quote"];

export async function notificationTabs({ c, kith, me }: MemberVisit): Promise<Markup> {
  const { requests } = await kith.notifications.requests.summary(me.accountId);
  const replies = (await kith.posts.replyRequests.list(me.accountId)).items.length;
  const tabs: Tab[] = [
    ["/notifications", "All"],
    ["/notifications/mentions", "Mentions"],
    [REQUESTS_PATH, "Held back", requests],
  ];
  // Few members ask to approve replies.
  if (replies > 0 || c.req.path === REPLY_REQUESTS_PATH) {
    tabs.push([REPLY_REQUESTS_PATH, "To approve", replies]);
  }
  return <Tabs label="Notifications" tabs={tabs} />;
}
