import type { Child } from "hono/jsx";
import { type Markup, useVisit } from "../frame/visit.js";
import { type Tab, Tabs } from "../ui/navigation.js";
import { Page } from "../ui/page.js";

export const PLACES = {
  Reports: "/admin",
  Accounts: "/admin/accounts",
  Applicants: "/admin/applicants",
  "Sign-up blocks": "/admin/sign-up-blocks",
  Invitations: "/admin/invitations",
  "Domain rules": "/admin/domains",
  "Block lists": "/admin/block-lists",
  "Allow list": "/admin/allow-list",
  Relays: "/admin/relays",
  Trends: "/admin/trends",
  Server: "/admin/server",
  Rules: "/admin/rules",
  Announcements: "/admin/announcements",
  Emoji: "/admin/emoji",
  Federation: "/admin/federation",
  "Audit log": "/admin/audit",
};

/** The tabs that a moderator is shown. The routes do the checking. */
const FOR_MODERATORS: string[] = [
  "Reports",
  "Accounts",
  "Applicants",
  "Invitations",
  "Trends",
  "Audit log",
];

export function AdminPage({
  tab,
  children,
}: {
  tab: keyof typeof PLACES;
  children: Child;
}): Markup {
  const admin = useVisit().me?.admin;
  const tabs = Object.entries(PLACES)
    .filter(([label]) => admin || FOR_MODERATORS.includes(label))
    .map(([label, path]): Tab => [path, label]);
  return (
    <Page title={`${tab} · Admin`} heading={<h1>Admin</h1>} wide>
      <Tabs label="Admin" tabs={tabs} current={PLACES[tab]} />
      {children}
    </Page>
  );
}
