import { z } from "zod";
import { HIDEABLE, type Hideable } from "../../../features/trends/index.js";
import { text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { summarise } from "../reading/sharing.js";
import { Action } from "../ui/forms.js";
import { List, Row } from "../ui/lists.js";
import { Section } from "../ui/page.js";
import { AdminPage, PLACES } from "./layout.js";

const PATH = PLACES.Trends;
const itemForm = z.object({
  kind: z.enum(HIDEABLE, `must be one of ${HIDEABLE.join(", ")}`),
  name: text,
});

type Item = { kind: Hideable; name: string; label: string; about?: string };

export function trendPages({ admins, staff }: Site): void {
  staff.get(PATH, trendsPage);
  for (const verb of ["hide", "show"]) {
    staff.post(`${PATH}/${verb}`, async (visit) => {
      const { kind, name } = await readParams(visit.c, itemForm);
      await visit.kith.trends.setHidden(visit.me.accountId, kind, name, verb === "hide");
      return go(visit, PATH);
    });
  }
  for (const state of ["on", "off"]) {
    admins.post(`${PATH}/${state}`, async (visit) => {
      await visit.kith.trends.turn(visit.me.accountId, state === "on");
      return go(visit, PATH, `Trends are ${state}.`);
    });
  }
}

async function trendsPage({ kith: { trends, posts }, me }: MemberVisit): Promise<Markup> {
  const on = await trends.isOn();
  const [tags, links] = [await trends.tags({}), await trends.links({})];
  const views = await posts.views(null, await trends.posts({}));
  const publishers = [...new Set(links.map(({ publisher }) => publisher))];
  const hidden = (await trends.hidden()).map((each) => ({ ...each, name: each.subject }));
  return (
    <AdminPage tab="Trends">
      <Section title={`Trends are ${on ? "on" : "off"}`} about="Apps show them under Explore.">
        {me.admin && (
          <Action action={`${PATH}/${on ? "off" : "on"}`}>Turn them {on ? "off" : "on"}</Action>
        )}
      </Section>
      <Items
        title="Hashtags"
        items={tags.map(({ name }) => ({ kind: "tag", name, label: `#${name}` }))}
      />
      <Items
        title="Posts"
        items={views.map(({ post, author }) => ({
          kind: "post",
          name: post.id,
          label: `@${author.handle}`,
          about: summarise(post.content),
        }))}
      />
      <Items
        title="Links"
        items={links.map(({ id, card }) => ({
          kind: "link",
          name: id,
          label: card.url,
          about: card.title,
        }))}
      />
      <Items
        title="Publishers"
        items={publishers.map((name) => ({ kind: "publisher", name, label: name }))}
      />
      <Items title="Hidden" items={hidden} verb="show" />
    </AdminPage>
  );
}

function Items({
  title,
  items,
  verb = "hide",
}: {
  title: string;
  items: Item[];
  verb?: "hide" | "show";
}): Markup {
  return (
    <Section title={title}>
      <List of={{ items }} empty="There are none.">
        {({ kind, name, label, about }) => (
          <Row
            actions={
              <Action action={`${PATH}/${verb}`} hidden={{ kind, name }}>
                {verb === "hide" ? "Hide" : "Show"}
              </Action>
            }
          >
            <bdi>{label}</bdi>
            {about && <p class="quiet">{about}</p>}
          </Row>
        )}
      </List>
    </Section>
  );
}
