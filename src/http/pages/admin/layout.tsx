import type { Child } from "hono/jsx";
import { type Markup, useVisit } from "../frame/visit.js";
import { GroupedTabs } from "../ui/navigation.js";
import { Page } from "../ui/page.js";

/** Each group is a tab, and its places are a second row of tabs. */
const GROUPS = {
  Overview: { Overview: "/admin" },
  Moderation: {
    Reports: "/admin/reports",
    Appeals: "/admin/appeals",
    Trends: "/admin/trends",
    "Audit log": "/admin/audit",
  },
  People: {
    Accounts: "/admin/accounts",
    Applicants: "/admin/applicants",
    Invitations: "/admin/invitations",
    "Sign-up blocks": "/admin/sign-up-blocks",
  },
  Network: {
    "Domain rules": "/admin/domains",
    "Block lists": "/admin/block-lists",
    "Allow list": "/admin/allow-list",
    Relays: "/admin/relays",
    Federation: "/admin/federation",
  },
  Settings: {
    Server: "/admin/server",
    Rules: "/admin/rules",
    Announcements: "/admin/announcements",
    Emoji: "/admin/emoji",
  },
};

export const PLACES = {
  ...GROUPS.Overview,
  ...GROUPS.Moderation,
  ...GROUPS.People,
  ...GROUPS.Network,
  ...GROUPS.Settings,
};

/** The tabs that a moderator is shown. The routes do the checking. */
const FOR_MODERATORS = [
  "Overview",
  "Reports",
  "Appeals",
  "Trends",
  "Audit log",
  "Accounts",
  "Applicants",
  "Invitations",
];

export function AdminPage({
  tab,
  children,
}: {
  tab: keyof typeof PLACES;
  children: Child;
}): Markup {
  const admin = useVisit().me?.admin;
  const groups = Object.entries(GROUPS).flatMap(([name, places]) => {
    const tabs = Object.entries(places).filter(
      ([label]) => admin || FOR_MODERATORS.includes(label),
    );
    return tabs.length > 0 ? [[name, Object.fromEntries(tabs)] as const] : [];
  });
  const title = admin ? "Admin" : "Moderation";
  return (
    <Page title={`${tab} · ${title}`} heading={<h1>{title}</h1>} wide>
      <GroupedTabs label={title} groups={Object.fromEntries(groups)} current={tab} />
      {children}
    </Page>
  );
}
