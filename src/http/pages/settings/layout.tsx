import type { Child } from "hono/jsx";
import { WARNINGS_PATH } from "../../../features/moderation/index.js";
import type { Markup } from "../frame/visit.js";
import { Action } from "../ui/forms.js";
import { GroupedTabs } from "../ui/navigation.js";
import { Page } from "../ui/page.js";

const TABS = {
  Profile: "/settings",
  "Password and two-factor": "/settings/security",
  Email: "/settings/email",
  "This device": "/settings/device",
  "Sessions and apps": "/settings/access",
  "Old posts": "/settings/cleanup",
  Warnings: WARNINGS_PATH,
  "Delete account": "/settings/delete",
};

type Name = keyof typeof TABS;

/** Every tab is in one. Four short names fit a phone's line. */
const GROUPS: Record<string, [Name, ...Name[]]> = {
  Profile: ["Profile"],
  Posts: ["Old posts"],
  Security: ["Password and two-factor", "Sessions and apps"],
  Account: ["This device", "Email", "Delete account"],
};

export function SettingsPage({ tab, children }: { tab: Name; children: Child }): Markup {
  const heading = (
    <div class="row">
      <h1 class="about">Settings</h1>
      <Action action="/sign-out">Sign out</Action>
    </div>
  );
  return (
    <Page title={`${tab} · Settings`} heading={heading}>
      <GroupedTabs label="Settings" paths={TABS} groups={GROUPS} current={tab} />
      {children}
    </Page>
  );
}
