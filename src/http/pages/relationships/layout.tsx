import type { Child } from "hono/jsx";
import type { Markup } from "../frame/visit.js";
import { GroupedTabs, type TabName } from "../ui/navigation.js";
import { Page } from "../ui/page.js";

const GROUPS = {
  Overview: { Overview: "/relationships", Repairs: "/relationships/repairs" },
  People: {
    Following: "/relationships/following",
    Followers: "/relationships/followers",
    Mutuals: "/relationships/mutuals",
  },
  Requests: { Requests: "/relationships/requests", "Sent requests": "/relationships/outgoing" },
  Blocks: {
    Blocks: "/relationships/blocks",
    Mutes: "/relationships/mutes",
    Domains: "/relationships/domains",
  },
  Transfer: { "Import and export": "/relationships/files", Moving: "/relationships/moving" },
};

export type Place = TabName<typeof GROUPS>;

export const PLACES: Record<Place, string> = Object.assign({}, ...Object.values(GROUPS));

export function RelationshipsPage({ tab, children }: { tab: Place; children: Child }): Markup {
  return (
    <Page title={`${tab} · Relationships`} heading={<h1>Relationships</h1>} wide>
      <GroupedTabs label="Relationships" groups={GROUPS} current={tab} />
      {children}
    </Page>
  );
}
