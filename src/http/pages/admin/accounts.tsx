import { z } from "zod";
import type { Standing } from "../../../features/moderation/index.js";
import { id, pathId, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go, withQuery } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Field, Form, type Option, Radios, Select, Submit } from "../ui/forms.js";
import { List, pageQuery, Row } from "../ui/lists.js";
import { Badge, Section } from "../ui/page.js";
import { Person } from "../ui/people.js";
import { counted } from "../ui/words.js";
import { AdminPage, PLACES } from "./layout.js";

const PATH = PLACES.Accounts;

const ACTIONS = {
  limit: ["Limit", "Only those who follow it see it, and new follows by it need approval."],
  suspend: ["Suspend", "Hides it and stops its traffic."],
  reinstate: ["Reinstate", "Lifts a limit or a suspension."],
  grantAdmin: ["Make admin"],
  revokeAdmin: ["Take the admin role away"],
  grantModerator: ["Make moderator"],
  revokeModerator: ["Take the moderator role away"],
  note: ["Only record a note"],
} as const;
type ActionName = keyof typeof ACTIONS;

const filterQuery = z.object({
  search: text.min(1).optional(),
  origin: z.enum(["local", "remote"]).optional(),
  status: z.enum(["active", "limited", "suspended"]).optional(),
});
const actionForm = z.object({
  action: z.enum(Object.keys(ACTIONS) as ActionName[]),
  reason: text.optional(),
  reportId: id.optional(),
});

const ORIGINS: Option[] = [
  ["", "Anywhere"],
  ["local", "This server"],
  ["remote", "Other servers"],
];
const STATUSES: Option[] = [
  ["", "Any"],
  ["active", "Active"],
  ["limited", "Limited"],
  ["suspended", "Suspended"],
];

export function accountAdminPages({ staff }: Site): void {
  staff.get(PATH, accountsPage);
  staff.get(`${PATH}/:id`, accountPage);
  staff.post(`${PATH}/:id`, async (visit) => {
    const { c, kith, me } = visit;
    const { action, ...grounds } = await readParams(c, actionForm);
    await kith.moderation.accounts[action](me.accountId, pathId(c), grounds);
    return go(visit, `${PATH}/${pathId(c)}`, "Done, and recorded in the audit log.");
  });
}

export function Sanctions({ on }: { on: Standing }): Markup {
  const { role, limitedAt, suspendedAt, openReports, account } = on;
  return (
    <>
      {role !== "member" && <Badge tone="good">{role === "admin" ? "Admin" : "Moderator"}</Badge>}{" "}
      {limitedAt && <Badge tone="waiting">Limited</Badge>}{" "}
      {suspendedAt && <Badge tone="bad">Suspended</Badge>}{" "}
      {account.domainPolicy && <Badge tone="waiting">Domain: {account.domainPolicy}</Badge>}{" "}
      {openReports > 0 && <Badge>{counted(openReports, "open report")}</Badge>}
    </>
  );
}

async function accountsPage(visit: MemberVisit): Promise<Markup> {
  const filter = await readParams(visit.c, filterQuery);
  const page = await visit.kith.moderation.accounts.list(filter, pageQuery(visit));
  return (
    <AdminPage tab="Accounts">
      <Section title="Accounts">
        <form class="inline" action={PATH}>
          <Field name="search" label="Name or address" type="search" value={filter.search} />
          <Select name="origin" label="From" options={ORIGINS} value={filter.origin} />
          <Select name="status" label="State" options={STATUSES} value={filter.status} />
          <button type="submit">Filter</button>
        </form>
        <List of={page} empty="No account matches.">
          {(standing) => (
            <Row
              actions={
                <>
                  <Sanctions on={standing} />
                  <a class="button" href={`${PATH}/${standing.account.id}`}>
                    Moderate…
                  </a>
                </>
              }
            >
              <Person is={standing.account} />
            </Row>
          )}
        </List>
      </Section>
    </AdminPage>
  );
}

async function accountPage({ c, kith, me }: MemberVisit): Promise<Markup> {
  const standing = await kith.moderation.accounts.get(pathId(c));
  const { account, role, limitedAt, suspendedAt } = standing;
  const open: Record<ActionName, unknown> = {
    reinstate: limitedAt || suspendedAt,
    limit: !limitedAt,
    suspend: !suspendedAt,
    grantAdmin: me.admin && account.local && role !== "admin",
    revokeAdmin: me.admin && role === "admin",
    grantModerator: me.admin && account.local && role !== "moderator",
    revokeModerator: me.admin && role === "moderator",
    note: true,
  };
  const options = (Object.keys(open) as ActionName[])
    .filter((name) => open[name])
    .map((name): Option => [name, ACTIONS[name][0], ACTIONS[name].at(1)]);
  return (
    <AdminPage tab="Accounts">
      <Form action={c.req.path} hidden={{ reportId: c.req.query("report") }} class="card">
        <Row actions={<Sanctions on={standing} />}>
          <Person is={account} />
        </Row>
        <Radios name="action" label="Action" options={options} />
        <Field name="reason" label="Reason, for the audit log" />
        <Submit>Apply</Submit>
        {me.admin && !account.local && (
          <a href={withQuery(PLACES["Domain rules"], { domain: account.domain })}>
            Make a rule for {account.domain}
          </a>
        )}
      </Form>
    </AdminPage>
  );
}
