import { z } from "zod";
import { keptFrom } from "../../../features/moderation/index.js";
import { pathId, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { goBack } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Action, Field, Form } from "../ui/forms.js";
import { List, pageQuery, Row } from "../ui/lists.js";
import { Badge, Figures, Section } from "../ui/page.js";
import { counted, span, Time } from "../ui/words.js";
import { AdminPage, PLACES } from "./layout.js";

const PATH = PLACES.Federation;
const hostForm = z.object({ host: text.min(1).optional() });

export function oversightPages({ admins, staff }: Site): void {
  staff.get(PLACES["Audit log"], auditPage);
  admins.get(PATH, healthPage);
  admins.post(`${PATH}/retry`, async (visit) => {
    const { host } = await readParams(visit.c, hostForm);
    const hosts = await visit.kith.moderation.retryNow(visit.me.accountId, host);
    return goBack(visit, `Trying ${counted(hosts, "server")} now.`);
  });
  for (const action of ["retry", "discard"] as const) {
    admins.post(`${PATH}/jobs/:id/${action}`, async (visit) => {
      await visit.kith.moderation.settleJob(visit.me.accountId, pathId(visit.c), action);
      return goBack(visit, action === "retry" ? "Running it again." : "Discarded.");
    });
  }
  admins.post(`${PATH}/reconcile`, async (visit) => {
    await visit.kith.healing.reconcile({ domain: (await readParams(visit.c, hostForm)).host });
    return goBack(visit, "The check has begun. Members see what it mends under Repairs.");
  });
}

async function healthPage({ kith }: MemberVisit): Promise<Markup> {
  const { deliveries, jobs, setAside, failingHosts } = await kith.moderation.health();
  const { oldestAt } = deliveries;
  return (
    <AdminPage tab="Federation">
      <Figures
        of={[
          ["Deliveries waiting", deliveries.waiting],
          ["Longest wait", oldestAt === null ? "None" : span(kith.clock.now() - oldestAt)],
          ["Jobs due", jobs.waiting],
          ["Failing servers", failingHosts.length],
        ]}
      />
      {setAside.length > 0 && (
        <Section
          title="Jobs set aside"
          about="The server kept dying while these ran, so they wait for you. Its log may say why."
        >
          <List of={{ items: setAside }} empty="">
            {({ id, name, cause, setAsideAt }) => (
              <Row
                actions={
                  <>
                    <Action action={`${PATH}/jobs/${id}/retry`}>Run again</Action>
                    <Action action={`${PATH}/jobs/${id}/discard`} look="danger">
                      Discard
                    </Action>
                  </>
                }
              >
                <strong>{name}</strong>
                <p class="quiet">
                  {cause && `Caused by ${cause} · `}
                  <Time at={setAsideAt} />
                </p>
              </Row>
            )}
          </List>
        </Section>
      )}
      <Section title="Failing servers">
        {failingHosts.length > 1 && <Action action={`${PATH}/retry`}>Retry all now</Action>}
        <List of={{ items: failingHosts }} empty="Every server is answering.">
          {({ host, error, waiting, failingSince, retryAt }) => (
            <Row
              actions={
                <Action action={`${PATH}/retry`} hidden={{ host }}>
                  Retry now
                </Action>
              }
            >
              <strong>{host}</strong>
              <p>{error}</p>
              <p class="quiet">
                {counted(waiting, "delivery", "deliveries")} waiting · first failed{" "}
                <Time at={failingSince} /> · next try: <Time at={retryAt} />
              </p>
            </Row>
          )}
        </List>
      </Section>
      <Section
        title="Check follows"
        about="Compares every member's follows with the servers at their other end. Do this after restoring a backup."
      >
        <Form action={`${PATH}/reconcile`} class="inline">
          <Field name="host" label="Only this domain (optional)" autocapitalize="none" />
          <button type="submit">Check now</button>
        </Form>
      </Section>
    </AdminPage>
  );
}

async function auditPage(visit: MemberVisit): Promise<Markup> {
  const page = await visit.kith.moderation.auditLog(pageQuery(visit, 40), keptFrom(visit.me));
  return (
    <AdminPage tab="Audit log">
      <Section title="Audit log">
        <List of={page} empty="Nobody has acted yet.">
          {({ admin, action, subject, detail, createdAt }) => (
            <>
              <Badge>{action.replace(".", ": ").replaceAll("_", " ")}</Badge> <bdi>{subject}</bdi>
              {detail && <p class="note">{detail}</p>}
              <p class="quiet">
                {admin ? `@${admin.username}` : "The server or its command line"} ·{" "}
                <Time at={createdAt} />
              </p>
            </>
          )}
        </List>
      </Section>
    </AdminPage>
  );
}
