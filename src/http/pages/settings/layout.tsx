import type { Child } from "hono/jsx";
import { WARNINGS_PATH } from "../../../features/moderation/index.js";
import type { Markup } from "../frame/visit.js";
import { Action } from "../ui/forms.js";
import { GroupedTabs, type TabName } from "../ui/navigation.js";
import { Page } from "../ui/page.js";

/** About three or four short names fit a phone's line. */
const GROUPS = {
  Profile: { Profile: "/settings", Featured: "/settings/featured" },
  Posts: {
    Posting: "/settings/posting",
    Filters: "/settings/filters",
    "Old posts": "/settings/cleanup",
  },
  Security: {
    "Signing in": "/settings/security",
    Email: "/settings/email",
    "Sessions and apps": "/settings/access",
  },
  Account: {
    "This device": "/settings/device",
    Warnings: WARNINGS_PATH,
    "Delete account": "/settings/delete",
  },
};

type Name = TabName<typeof GROUPS>;

export function SettingsPage({ tab, children }: { tab: Name; children: Child }): Markup {
  const heading = (
    <div class="row">
      <h1 class="about">Settings</h1>
      <Action action="/sign-out">Sign out</Action>
    </div>
  );
  return (
    <Page title={`${tab} · Settings`} heading={heading}>
      <GroupedTabs label="Settings" groups={GROUPS} current={tab} />
      {children}
    </Page>
  );
}
