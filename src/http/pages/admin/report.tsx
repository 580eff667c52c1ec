import { z } from "zod";
import type { Id } from "../../../base/ids.js";
import { keptFrom, REPORT_CATEGORIES, type Report } from "../../../features/moderation/index.js";
import { id, list, pathId, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go, goBack } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Action, Form, type Option, Select, Submit, TextArea } from "../ui/forms.js";
import { RuleChoices } from "../ui/grounds.js";
import { List, Row } from "../ui/lists.js";
import { Section } from "../ui/page.js";
import { reportPath } from "../ui/paths.js";
import { Time } from "../ui/words.js";
import { CATEGORIES } from "../writing/report.js";
import { AdminPage } from "./layout.js";
import { mayHandle, ReportCard } from "./reports.js";

const PATH = reportPath(":id");
const MAX_STAFF_OFFERED = 200;
const noteForm = z.object({ text });
const assignForm = z.object({ to: id.optional() });
const categoryForm = z.object({
  category: z.enum(REPORT_CATEGORIES),
  ruleIds: list(text).default([]),
});

export function reportHandlingPages({ staff }: Site): void {
  staff.get(PATH, reportPage);
  type Reports = MemberVisit["kith"]["moderation"]["reports"];
  type Change = (reports: Reports, by: Id, id: Id, c: MemberVisit["c"]) => Promise<unknown>;
  const change = (path: string, done: string, work: Change): void =>
    staff.post(`${PATH}/${path}`, async (visit) => {
      await work(visit.kith.moderation.reports, visit.me.accountId, pathId(visit.c), visit.c);
      return goBack(visit, done);
    });

  change("resolve", "The report is resolved.", (reports, by, id) => reports.resolve(by, id));
  change("reopen", "The report is open again.", (reports, by, id) => reports.reopen(by, id));
  change("assign", "The assignment is saved.", async (reports, by, id, c) =>
    reports.assign(by, id, (await readParams(c, assignForm)).to ?? null),
  );
  change("category", "The category is saved.", async (reports, by, id, c) => {
    const { category, ruleIds } = await readParams(c, categoryForm);
    return reports.update(by, id, { category, ruleIds: category === "violation" ? ruleIds : [] });
  });
  change("notes/:note/delete", "The note is deleted.", (reports, by, id, c) =>
    reports.removeNote(by, id, pathId(c, "note")),
  );
  staff.post(
    `${PATH}/notes`,
    async (visit) => {
      const { c, kith, me } = visit;
      await kith.moderation.reports.addNote(
        me.accountId,
        pathId(c),
        (await readParams(c, noteForm)).text,
      );
      return go(visit, reportPath(pathId(c)));
    },
    reportPage,
  );
}

async function reportPage(visit: MemberVisit): Promise<Markup> {
  const { c, kith, me } = visit;
  const report = await kith.moderation.reports.get(pathId(c), keptFrom(me));
  const notes = await kith.moderation.reports.notes(report.id);
  const path = reportPath(report.id);
  const mine = mayHandle(me, report);
  return (
    <AdminPage tab="Reports">
      <ReportCard of={report} />
      <Section title="Notes" about="Only staff see these.">
        <List of={{ items: notes }} empty="There are none.">
          {({ id, account, text, createdAt }) => (
            <Row
              actions={
                mine &&
                (me.admin || account.id === me.accountId) && (
                  <Action action={`${path}/notes/${id}/delete`}>Delete</Action>
                )
              }
            >
              <p class="note">{text}</p>
              <p class="quiet">
                @{account.username} · <Time at={createdAt} />
              </p>
            </Row>
          )}
        </List>
        {mine && (
          <Form action={`${path}/notes`} class="stack">
            <TextArea name="text" label="A new note" required />
            <Submit>Add note</Submit>
          </Form>
        )}
      </Section>
      {mine && (await handling(visit, report))}
    </AdminPage>
  );
}

async function handling({ kith }: MemberVisit, report: Report): Promise<Markup> {
  const path = reportPath(report.id);
  const { items: staff } = await kith.moderation.accounts.list(
    {
      status: "active",
      roles: report.target.role === "member" ? ["admin", "moderator"] : ["admin"],
    },
    { limit: MAX_STAFF_OFFERED },
  );
  const people = staff.map(({ account }): Option => [account.id, `@${account.username}`]);
  const cited = report.rules.map((rule) => rule.id);
  const others = (await kith.settings.read()).rules.filter((rule) => !cited.includes(rule.id));
  return (
    <div class="columns">
      <Section title="Assignment">
        <Form action={`${path}/assign`} class="stack">
          <Select
            name="to"
            label="Who sees to it"
            options={[["", "Anyone"], ...people]}
            value={report.assignedTo?.account.id}
          />
          <Submit>Assign</Submit>
        </Form>
      </Section>
      <Section title="Category" about="Rules count only with a report that is against the rules.">
        <Form action={`${path}/category`} class="stack">
          <Select
            name="category"
            label="What is wrong"
            options={CATEGORIES}
            value={report.category}
          />
          <RuleChoices rules={[...report.rules, ...others]} ticked={cited} />
          <Submit>Save</Submit>
        </Form>
      </Section>
    </div>
  );
}
