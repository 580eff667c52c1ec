import { z } from "zod";
import { keptFrom, ROLE_NAMES, type Standing } from "../../../features/moderation/index.js";
import { text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import type { Site } from "../frame/site.js";
import { type Markup, type MemberVisit, useVisit } from "../frame/visit.js";
import { Field, type Option, Select } from "../ui/forms.js";
import { List, pageQuery, Row } from "../ui/lists.js";
import { Badge, Section } from "../ui/page.js";
import { Person } from "../ui/people.js";
import { counted } from "../ui/words.js";
import { AdminPage, PLACES } from "./layout.js";

const PATH = PLACES.Accounts;

const filterQuery = z.object({
  search: text.min(1).optional(),
  origin: z.enum(["local", "remote"]).optional(),
  status: z.enum(["active", "limited", "sensitized", "disabled", "suspended"]).optional(),
  role: z.enum(ROLE_NAMES).optional(),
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
  ["sensitized", "Sensitive"],
  ["disabled", "Disabled"],
  ["suspended", "Suspended"],
];
const ROLES: Option[] = [
  ["", "Any"],
  ["admin", "Admin"],
  ["moderator", "Moderator"],
  ["member", "Member"],
];

export function accountAdminPages({ staff }: Site): void {
  staff.get(PATH, accountsPage);
}

export function Sanctions({ on }: { on: Standing }): Markup {
  const { role, limitedAt, suspendedAt, account } = on;
  const { me } = useVisit();
  const openReports = me && keptFrom(me) !== account.id ? on.openReports : 0;
  return (
    <>
      {role !== "member" && <Badge tone="good">{role === "admin" ? "Admin" : "Moderator"}</Badge>}{" "}
      {limitedAt && <Badge tone="waiting">Limited</Badge>}{" "}
      {account.sensitized && <Badge tone="waiting">Sensitive</Badge>}{" "}
      {account.disabled && <Badge tone="bad">Disabled</Badge>}{" "}
      {account.deleted && <Badge tone="bad">Deleted</Badge>}{" "}
      {suspendedAt && <Badge tone="bad">Suspended</Badge>}{" "}
      {account.domainPolicy && <Badge tone="waiting">Domain: {account.domainPolicy}</Badge>}{" "}
      {openReports > 0 && <Badge>{counted(openReports, "open report")}</Badge>}
    </>
  );
}

async function accountsPage(visit: MemberVisit): Promise<Markup> {
  const { role, ...filter } = await readParams(visit.c, filterQuery);
  const page = await visit.kith.moderation.accounts.list(
    { ...filter, roles: role && [role] },
    pageQuery(visit),
  );
  return (
    <AdminPage tab="Accounts">
      <Section title="Accounts">
        <form class="inline" action={PATH}>
          <Field name="search" label="Name or address" type="search" value={filter.search} />
          <Select name="origin" label="From" options={ORIGINS} value={filter.origin} />
          <Select name="status" label="State" options={STATUSES} value={filter.status} />
          <Select name="role" label="Role" options={ROLES} value={role} />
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
