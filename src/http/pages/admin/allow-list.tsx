import { z } from "zod";
import { pathId, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Action, Field, Form, VERBATIM } from "../ui/forms.js";
import { List, pageQuery, Row } from "../ui/lists.js";
import { Section } from "../ui/page.js";
import { ImpactOf } from "./impact.js";
import { AdminPage, PLACES } from "./layout.js";

const PATH = PLACES["Allow list"];
const domainForm = z.object({ domain: text });

export function allowListPages({ admins }: Site): void {
  admins.get(PATH, allowListPage);
  admins.post(
    PATH,
    async (visit) => {
      const { domain } = await readParams(visit.c, domainForm);
      await visit.kith.moderation.allowList.add(visit.me.accountId, domain);
      return go(visit, PATH);
    },
    allowListPage,
  );
  admins.post(`${PATH}/:id/remove`, async (visit) => {
    await visit.kith.moderation.allowList.remove(visit.me.accountId, pathId(visit.c));
    return go(visit, PATH);
  });
  for (const state of ["on", "off"]) {
    admins.post(`${PATH}/${state}`, async (visit) => {
      await visit.kith.moderation.allowList.turn(visit.me.accountId, state === "on");
      return go(visit, PATH, `Allow-list mode is ${state}.`);
    });
  }
}

async function allowListPage(visit: MemberVisit): Promise<Markup> {
  const { allowList } = visit.kith.moderation;
  const on = await allowList.isOn();
  return (
    <AdminPage tab="Allow list">
      <Section
        title={`Allow-list mode is ${on ? "on" : "off"}`}
        about="While it is on, every domain that is not listed below is paused."
      >
        {!on && <ImpactOf is={await allowList.preview()} />}
        <Action action={`${PATH}/${on ? "off" : "on"}`}>Turn it {on ? "off" : "on"}</Action>
      </Section>
      <Section title="Allowed domains">
        <Form action={PATH} class="inline">
          <Field name="domain" label="Domain" {...VERBATIM} />
          <button type="submit">Allow</button>
        </Form>
        <List of={await allowList.list(pageQuery(visit))} empty="None is listed.">
          {({ id, domain }) => (
            <Row actions={<Action action={`${PATH}/${id}/remove`}>Remove</Action>}>{domain}</Row>
          )}
        </List>
      </Section>
    </AdminPage>
  );
}
