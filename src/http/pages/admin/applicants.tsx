import type { Applicant } from "../../../features/joining/index.js";
import { pathId } from "../../requests/fields.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Action } from "../ui/forms.js";
import { List, pageQuery, Row } from "../ui/lists.js";
import { Badge, Secret, Section } from "../ui/page.js";
import { Time } from "../ui/words.js";
import { AdminPage, PLACES } from "./layout.js";

const PATH = PLACES.Applicants;

const MODES = {
  closed: "Registration is closed.",
  invite: "People join only by invitation.",
  approval: "Anyone may apply, and staff decide.",
  open: "Anyone may join. Those whom a sign-up block holds back wait here.",
};

export function applicantPages({ staff, admins }: Site): void {
  staff.get(PATH, applicantsPage);
  for (const verb of ["approve", "admit"]) {
    staff.post(`${PATH}/:id/${verb}`, async (visit) => {
      const { applicants } = visit.kith.joining;
      const id = pathId(visit.c);
      await applicants.approve(visit.me.accountId, id, { waived: verb === "admit" });
      const waiting = await applicants.find({ id });
      return go(
        visit,
        PATH,
        waiting
          ? "Approved. They get their account when they confirm their address."
          : "They are now a member.",
      );
    });
  }
  staff.post(`${PATH}/:id/reject`, async (visit) => {
    await visit.kith.joining.applicants.reject(visit.me.accountId, pathId(visit.c));
    return go(visit, PATH, "Rejected, and the name is free again.");
  });

  admins.post(`${PLACES.Accounts}/:id/reset-link`, async ({ c, kith, me }) => {
    const link = await kith.joining.recovery.handOut(me.accountId, pathId(c));
    const { username } = await kith.accounts.get(pathId(c));
    return (
      <AdminPage tab="Accounts">
        <Section
          title={`A new password for @${username}`}
          about="Whoever has this link can set it, once, within three days. Make sure that it is they who asked."
        >
          <Secret label="Reset link, shown only this once" value={link} />
        </Section>
      </AdminPage>
    );
  });
}

async function applicantsPage(visit: MemberVisit): Promise<Markup> {
  const { joining } = visit.kith;
  const page = await joining.applicants.list({}, pageQuery(visit));
  return (
    <AdminPage tab="Applicants">
      <Section title="Applicants" about={MODES[await joining.mode()]}>
        <List of={page} empty="Nobody is waiting.">
          {(applicant) => <Application of={applicant} />}
        </List>
      </Section>
    </AdminPage>
  );
}

function Application({ of }: { of: Applicant }): Markup {
  const { id, username, email, awaitsEmail, approved, reason, address, createdAt } = of;
  const whom = <span class="unseen"> @{username}</span>;
  return (
    <Row
      actions={
        <>
          {approved ? (
            <Action action={`${PATH}/${id}/admit`}>Let in unconfirmed{whom}</Action>
          ) : (
            <Action action={`${PATH}/${id}/approve`} look="primary">
              Approve{whom}
            </Action>
          )}
          <Action action={`${PATH}/${id}/reject`}>Reject{whom}</Action>
        </>
      }
    >
      <strong>@{username}</strong>{" "}
      {awaitsEmail && <Badge tone="waiting">Email not confirmed</Badge>}
      {reason && <p dir="auto">{reason}</p>}
      <p class="quiet">
        {[email, address].map((fact) => fact && `${fact} · `)}
        <Time at={createdAt} />
      </p>
    </Row>
  );
}
