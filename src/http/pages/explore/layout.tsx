import type { Child } from "hono/jsx";
import type { Markup } from "../frame/visit.js";
import { type Tab, Tabs } from "../ui/navigation.js";
import { Page } from "../ui/page.js";

export const EXPLORE = {
  Posts: "/explore",
  Hashtags: "/explore/tags",
  Links: "/explore/links",
  People: "/explore/people",
};

const TABS = Object.entries(EXPLORE).map(([label, path]): Tab => [path, label]);

export function ExplorePage(props: { tab: keyof typeof EXPLORE; children: Child }): Markup {
  return (
    <Page title={`${props.tab} · Explore`} heading={<h1>Explore</h1>}>
      <Tabs label="Explore" tabs={TABS} current={EXPLORE[props.tab]} />
      {props.children}
    </Page>
  );
}
