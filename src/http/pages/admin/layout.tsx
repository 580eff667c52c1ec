import type { Child } from "hono/jsx";
import type { Markup } from "../frame/visit.js";
import { type Tab, Tabs } from "../ui/navigation.js";
import { Page } from "../ui/page.js";

export const PLACES = {
  Reports: "/admin",
  Accounts: "/admin/accounts",
  Invitations: "/admin/invitations",
  "Domain rules": "/admin/domains",
  "Block lists": "/admin/block-lists",
  "Allow list": "/admin/allow-list",
  Relays: "/admin/relays",
  Trends: "/admin/trends",
  Emoji: "/admin/emoji",
  Federation: "/admin/federation",
  "Audit log": "/admin/audit",
};

const TABS = Object.entries(PLACES).map(([label, path]): Tab => [path, label]);

export function AdminPage({
  tab,
  children,
}: {
  tab: keyof typeof PLACES;
  children: Child;
}): Markup {
  return (
    <Page title={`${tab} · Admin`} heading={<h1>Admin</h1>} wide>
      <Tabs label="Admin" tabs={TABS} current={PLACES[tab]} />
      {children}
    </Page>
  );
}
