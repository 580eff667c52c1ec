import type { Child } from "hono/jsx";
import type { Markup } from "../frame/visit.js";
import { GroupedTabs } from "../ui/navigation.js";
import { Page } from "../ui/page.js";

export const PLACES = {
  Overview: "/relationships",
  Following: "/relationships/following",
  Followers: "/relationships/followers",
  Mutuals: "/relationships/mutuals",
  Requests: "/relationships/requests",
  "Sent requests": "/relationships/outgoing",
  Blocks: "/relationships/blocks",
  Mutes: "/relationships/mutes",
  Domains: "/relationships/domains",
  Repairs: "/relationships/repairs",
  "Import and export": "/relationships/files",
  Moving: "/relationships/moving",
};

export type Place = keyof typeof PLACES;

const GROUPS: Record<string, [Place, ...Place[]]> = {
  Overview: ["Overview", "Repairs"],
  People: ["Following", "Followers", "Mutuals"],
  Requests: ["Requests", "Sent requests"],
  Blocks: ["Blocks", "Mutes", "Domains"],
  Transfer: ["Import and export", "Moving"],
};

export function RelationshipsPage({ tab, children }: { tab: Place; children: Child }): Markup {
  return (
    <Page title={`${tab} · Relationships`} heading={<h1>Relationships</h1>} wide>
      <GroupedTabs label="Relationships" paths={PLACES} groups={GROUPS} current={tab} />
      {children}
    </Page>
  );
}
