import { type Case, keptFrom } from "../../../features/moderation/index.js";
import { pathId } from "../../requests/fields.js";
import { goBack } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Action } from "../ui/forms.js";
import { WarningBody } from "../ui/grounds.js";
import { Empty, More, pageQuery, Row } from "../ui/lists.js";
import { Tabs } from "../ui/navigation.js";
import { Badge } from "../ui/page.js";
import { reportPath } from "../ui/paths.js";
import { Person } from "../ui/people.js";
import { Time } from "../ui/words.js";
import { AdminPage, PLACES } from "./layout.js";

const PATH = PLACES.Appeals;
const DECIDED = `${PATH}/decided`;

const DEEDS: Record<Case["action"], string> = {
  none: "Warned",
  disable: "Disabled",
  sensitive: "Marked as sensitive",
  silence: "Limited",
  suspend: "Suspended",
  delete_statuses: "Post removed",
};

export function appealPages({ staff }: Site): void {
  staff.get([PATH, DECIDED], appealsPage);
  for (const verdict of ["approve", "reject"] as const) {
    staff.post(`${PATH}/:id/${verdict}`, async (visit) => {
      const { c, kith, me } = visit;
      const { appeal } = await kith.moderation.appeals[verdict](me.accountId, pathId(c));
      return goBack(visit, `The appeal is ${appeal?.state}, and the member has been told.`);
    });
  }
}

async function appealsPage(visit: MemberVisit): Promise<Markup> {
  const { appeals } = visit.kith.moderation;
  const notAbout = keptFrom(visit.me);
  const page = await appeals.cases(
    { states: visit.c.req.path === DECIDED ? ["approved", "rejected"] : ["pending"], notAbout },
    pageQuery(visit),
  );
  return (
    <AdminPage tab="Appeals">
      <Tabs
        label="Appeals"
        tabs={[
          [PATH, "Waiting", await appeals.countPending(notAbout)],
          [DECIDED, "Decided"],
        ]}
      />
      {page.items.map((each) => (
        <article class="card">
          <Row
            actions={
              <a class="button" href={`${PLACES.Accounts}/${each.account.id}`}>
                Moderate…
              </a>
            }
          >
            <Person is={each.account} />
          </Row>
          <CaseBody of={each} />
        </article>
      ))}
      {page.items.length === 0 && <Empty>There are no appeals here.</Empty>}
      <More after={page.next} />
    </AdminPage>
  );
}

export function CaseBody({ of }: { of: Case }): Markup {
  const { id, issuedBy, decidedBy, reportId } = of;
  return (
    <>
      <p class="quiet">
        <Badge tone="waiting">{DEEDS[of.action]}</Badge> by{" "}
        {issuedBy ? `@${issuedBy.username}` : "the command line"} <Time at={of.createdAt} />
        {reportId && (
          <>
            {" "}
            · <a href={reportPath(reportId)}>the report</a>
          </>
        )}
        {decidedBy && ` · appeal decided by @${decidedBy.username}`}
      </p>
      <WarningBody of={of} />
      {of.appeal?.state === "pending" && (
        <div class="actions">
          <Action action={`${PATH}/${id}/approve`} look="primary">
            Approve appeal
          </Action>
          <Action action={`${PATH}/${id}/reject`}>Reject appeal</Action>
        </div>
      )}
    </>
  );
}
