import { z } from "zod";
import type { Report } from "../../../features/moderation/index.js";
import { pathId, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go, goBack } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Action, Field, Form } from "../ui/forms.js";
import { Empty, More, pageQuery, Row } from "../ui/lists.js";
import { Tabs } from "../ui/navigation.js";
import { Badge, Section } from "../ui/page.js";
import { Person } from "../ui/people.js";
import { PostCard } from "../ui/post.js";
import { Time } from "../ui/words.js";
import { Sanctions } from "./accounts.js";
import { AdminPage, PLACES } from "./layout.js";

const RESOLVED = "/admin/reports/resolved";
const removalForm = z.object({ reason: text.optional() });

export function reportQueuePages({ staff }: Site): void {
  staff.get([PLACES.Reports, RESOLVED], queuePage);
  for (const verb of ["resolve", "reopen"] as const) {
    staff.post(`/admin/reports/:id/${verb}`, async (visit) => {
      await visit.kith.moderation.reports[verb](visit.me.accountId, pathId(visit.c));
      return goBack(
        visit,
        verb === "resolve" ? "The report is resolved." : "The report is open again.",
      );
    });
  }
  staff.get("/admin/posts/:id", removalPage);
  staff.post("/admin/posts/:id", async (visit) => {
    const { reason } = await readParams(visit.c, removalForm);
    await visit.kith.moderation.removePost(visit.me.accountId, pathId(visit.c), reason);
    return go(visit, PLACES.Reports, "The post is removed.");
  });
}

async function queuePage(visit: MemberVisit): Promise<Markup> {
  const { reports } = visit.kith.moderation;
  const resolved = visit.c.req.path === RESOLVED;
  const page = await reports.list({ resolved }, pageQuery(visit));
  return (
    <AdminPage tab="Reports">
      <Tabs
        label="Reports"
        tabs={[
          [PLACES.Reports, "Open", await reports.countOpen()],
          [RESOLVED, "Resolved"],
        ]}
      />
      {page.items.map((report) => (
        <ReportCard of={report} />
      ))}
      {page.items.length === 0 && <Empty>There are no reports here.</Empty>}
      <More after={page.next} />
    </AdminPage>
  );
}

function ReportCard({ of }: { of: Report }): Markup {
  const { id, target, reporter, resolvedAt } = of;
  const actions = (
    <>
      <a class="button" href={`${PLACES.Accounts}/${target.account.id}?report=${id}`}>
        Moderate…
      </a>
      <Action action={`/admin/reports/${id}/${resolvedAt ? "reopen" : "resolve"}`}>
        {resolvedAt ? "Reopen" : "Resolve"}
      </Action>
    </>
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
        {of.resolvedBy && ` · resolved by @${of.resolvedBy.account.username}`}
      </p>
      {of.comment && <p class="note">{of.comment}</p>}
      {of.posts.map(({ id, text, post }) => (
        <Row
          actions={
            post ? (
              <Action action={`/admin/posts/${id}`} look="danger">
                Remove post
              </Action>
            ) : (
              <Badge>Deleted</Badge>
            )
          }
        >
          <blockquote class="note">{text}</blockquote>
        </Row>
      ))}
    </article>
  );
}

async function removalPage({ c, kith, me }: MemberVisit): Promise<Markup> {
  const post = await kith.posts.get(me.accountId, pathId(c));
  const views = await kith.posts.views(me.accountId, [post]);
  return (
    <AdminPage tab="Reports">
      {views.map((view) => (
        <PostCard view={view} />
      ))}
      <Section title="Remove this post" about="This cannot be undone.">
        <Form action={c.req.path} class="inline">
          <Field name="reason" label="Reason, for the audit log" />
          <button type="submit" class="danger">
            Remove post
          </button>
        </Form>
      </Section>
    </AdminPage>
  );
}
