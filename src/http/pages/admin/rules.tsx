import { z } from "zod";
import type { ServerRule } from "../../../features/settings/index.js";
import { integer, pathId, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go } from "../frame/navigation.js";
import { serverOf } from "../frame/server.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Action, Field, Form, Submit } from "../ui/forms.js";
import { List, Row } from "../ui/lists.js";
import { Section } from "../ui/page.js";
import { AdminPage, PLACES } from "./layout.js";

const PATH = PLACES.Rules;
const ruleForm = z.object({ text, hint: text.optional(), position: integer.optional() });

export function serverRulePages({ admins }: Site): void {
  admins.get(PATH, rulesPage);
  admins.post(PATH, save, rulesPage);
  admins.post(`${PATH}/:id`, save, rulesPage);
  admins.post(`${PATH}/:id/remove`, async (visit) => {
    await visit.kith.about.rules.remove(visit.me.accountId, pathId(visit.c));
    return go(visit, PATH, "Removed.");
  });
}

async function save(visit: MemberVisit): Promise<Response> {
  const { c, kith, me } = visit;
  const rule = await readParams(c, ruleForm);
  if (c.req.param("id")) await kith.about.rules.edit(me.accountId, pathId(c), rule);
  else await kith.about.rules.add(me.accountId, rule);
  return go(visit, PATH, "Saved.");
}

function Editor({ rule, position }: { rule?: ServerRule; position?: number }): Markup {
  return (
    <Form action={rule ? `${PATH}/${rule.id}` : PATH} class="stack">
      <Field name="text" label="Rule" value={rule?.text} dir="auto" required />
      <Field name="hint" label="More about it" value={rule?.hint} dir="auto" />
      {position && (
        <Field
          name="position"
          label="Place in the list"
          type="number"
          min={1}
          value={`${position}`}
        />
      )}
      <Submit>{rule ? "Save" : "Add"}</Submit>
    </Form>
  );
}

function rulesPage(visit: MemberVisit): Markup {
  const { rules } = serverOf(visit).values;
  const items = rules.map((rule, at) => ({ rule, position: at + 1 }));
  return (
    <AdminPage tab="Rules">
      <Section
        title="Rules"
        about="They are on the about page and in apps, and a report can cite them."
      >
        <List of={{ items }} empty="There are none.">
          {({ rule, position }) => (
            <>
              <Row actions={<Action action={`${PATH}/${rule.id}/remove`}>Remove</Action>}>
                <strong>
                  {position}. <bdi>{rule.text}</bdi>
                </strong>
                {rule.hint && <p class="quiet">{rule.hint}</p>}
              </Row>
              <details open={visit.c.req.path === `${PATH}/${rule.id}`}>
                <summary>Edit or move</summary>
                <Editor rule={rule} position={position} />
              </details>
            </>
          )}
        </List>
      </Section>
      <Section title="Add a rule">
        <Editor />
      </Section>
    </AdminPage>
  );
}
