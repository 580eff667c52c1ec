import type { Child } from "hono/jsx";
import { z } from "zod";
import { keptFrom, type Report } from "../../../features/moderation/index.js";
import { id } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { withQuery } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import { type Markup, type Me, type MemberVisit, useVisit } from "../frame/visit.js";
import { Action } from "../ui/forms.js";
import { CitedRules } from "../ui/grounds.js";
import { Empty, More, pageQuery, Row } from "../ui/lists.js";
import { Tabs } from "../ui/navigation.js";
import { Badge } from "../ui/page.js";
import { reportPath } from "../ui/paths.js";
import { Person } from "../ui/people.js";
import { Time } from "../ui/words.js";
import { Sanctions } from "./accounts.js";
import { AdminPage, PLACES } from "./layout.js";

const MINE = `${PLACES.Reports}/mine`;
const RESOLVED = `${PLACES.Reports}/resolved`;
const filterQuery = z.object({ about: id.optional() });

export function reportQueuePages({ staff }: Site): void {
  staff.get([PLACES.Reports, MINE, RESOLVED], queuePage);
}

async function queuePage(visit: MemberVisit): Promise<Markup> {
  const { c, kith, me } = visit;
  const { reports } = kith.moderation;
  const filter = {
    resolved: c.req.path === RESOLVED,
    assignedTo: c.req.path === MINE ? me.accountId : undefined,
    targetId: (await readParams(c, filterQuery)).about,
    notAbout: keptFrom(me),
  };
  const page = await reports.list(filter, pageQuery(visit));
  return (
    <AdminPage tab="Reports">
      <Tabs
        label="Reports"
        tabs={[
          [PLACES.Reports, "Open", await reports.countOpen(filter.notAbout)],
          [MINE, "Assigned to you"],
          [RESOLVED, "Resolved"],
        ]}
      />
      {page.items.map((report) => (
        <ReportCard of={report}>
          <a href={reportPath(report.id)}>Notes, assignment and category</a>
        </ReportCard>
      ))}
      {page.items.length === 0 && <Empty>There are no reports here.</Empty>}
      <More after={page.next} />
    </AdminPage>
  );
}

export function mayHandle(me: Me | undefined, { target }: Report): boolean {
  return me?.admin || target.role === "member";
}

export function ReportCard({ of, children }: { of: Report; children?: Child }): Markup {
  const { id, target, reporter, resolvedAt } = of;
  const mine = mayHandle(useVisit().me, of);
  const actions = mine ? (
    <>
      <a class="button" href={`${PLACES.Accounts}/${target.account.id}?report=${id}`}>
        Moderate…
      </a>
      <Action action={`${reportPath(id)}/${resolvedAt ? "reopen" : "resolve"}`}>
        {resolvedAt ? "Reopen" : "Resolve"}
      </Action>
    </>
  ) : (
    <Badge>For an admin</Badge>
  );
  return (
    <article class="card">
      <Row actions={actions}>
        <Person is={target.account}>
          <p>
            <Badge tone="waiting">{of.category}</Badge> <Sanctions on={target} />
          </p>
        </Person>
      </Row>
      <p class="quiet">
        Reported by{" "}
        {reporter.account.local ? `@${reporter.account.username}` : reporter.account.domain}{" "}
        <Time at={of.createdAt} />
        {of.forwarded && " · sent on to their server"}
        {of.assignedTo && ` · assigned to @${of.assignedTo.account.username}`}
        {of.resolvedBy && ` · resolved by @${of.resolvedBy.account.username}`}
      </p>
      {of.comment && <p class="note">{of.comment}</p>}
      <CitedRules rules={of.rules} />
      {of.posts.map((each) => (
        <Row
          actions={
            each.post ? (
              mine && (
                <a class="button" href={withQuery(`/admin/posts/${each.id}`, { report: id })}>
                  Remove post…
                </a>
              )
            ) : (
              <Badge>Deleted</Badge>
            )
          }
        >
          <blockquote class="note">{each.text}</blockquote>
        </Row>
      ))}
      {children}
    </article>
  );
}
