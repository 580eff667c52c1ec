import type { Child } from "hono/jsx";
import { WARNINGS_PATH } from "../../../features/moderation/index.js";
import type { Markup } from "../frame/visit.js";
import { Action } from "../ui/forms.js";
import { type Tab, Tabs } from "../ui/navigation.js";
import { Page } from "../ui/page.js";

const TABS = {
  Profile: "/settings",
  "Password and two-factor": "/settings/security",
  Email: "/settings/email",
  "Sessions and apps": "/settings/access",
  "Old posts": "/settings/cleanup",
  Warnings: WARNINGS_PATH,
  "Delete account": "/settings/delete",
};

export function SettingsPage({
  tab,
  children,
}: {
  tab: keyof typeof TABS;
  children: Child;
}): Markup {
  const tabs = Object.entries(TABS).map(([label, path]): Tab => [path, label]);
  const heading = (
    <div class="row">
      <h1 class="about">Settings</h1>
      <Action action="/sign-out">Sign out</Action>
    </div>
  );
  return (
    <Page title={`${tab} · Settings`} heading={heading}>
      <Tabs label="Settings" tabs={tabs} current={TABS[tab]} />
      {children}
    </Page>
  );
}
