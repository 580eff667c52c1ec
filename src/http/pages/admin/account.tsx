import { z } from "zod";
import { invalid } from "../../../base/errors.js";
import { keptFrom, type Standing } from "../../../features/moderation/index.js";
import { flag, id, pathId, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go, withQuery } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, Me, MemberVisit } from "../frame/visit.js";
import {
  Action,
  Check,
  Field,
  Form,
  type Option,
  Radios,
  Submit,
  TextArea,
  ticked,
} from "../ui/forms.js";
import { List, pageQuery, Row } from "../ui/lists.js";
import { Section } from "../ui/page.js";
import { Person } from "../ui/people.js";
import { dateOf } from "../ui/words.js";
import { Sanctions } from "./accounts.js";
import { CaseBody } from "./appeals.js";
import { AdminPage, PLACES } from "./layout.js";

const PATH = `${PLACES.Accounts}/:id`;

const ACTIONS = {
  note: ["Only record a note", "The account is not told."],
  warn: ["Warn", "Sends the message, and changes nothing else."],
  sensitize: ["Mark as sensitive", "All its media is shown behind a warning."],
  limit: ["Limit", "Only those who follow it see it, and new follows by it need approval."],
  disable: ["Disable", "Locks the member out. Their profile and posts stay."],
  suspend: ["Suspend", "Hides it and stops its traffic."],
  unsensitize: ["Stop marking as sensitive"],
  unlimit: ["Lift the limit"],
  enable: ["Enable"],
  unsuspend: ["Lift the suspension"],
  reinstate: ["Reinstate", "Lifts all of these."],
  grantModerator: ["Make moderator"],
  revokeModerator: ["Take the moderator role away"],
  grantAdmin: ["Make admin"],
  revokeAdmin: ["Take the admin role away"],
} as const;
type ActionName = keyof typeof ACTIONS;

const WARNING: ActionName[] = ["warn", "sensitize", "limit", "disable", "suspend"];

const actionForm = z.object({
  action: z.enum(Object.keys(ACTIONS) as ActionName[]),
  reason: text.optional(),
  message: text.optional(),
  reportId: id.optional(),
  citePosts: ticked,
});
const deletionForm = z.object({ sure: flag.refine(Boolean, "must be ticked") });

export function accountPages({ staff, admins }: Site): void {
  staff.get(PATH, accountPage);
  staff.post(
    PATH,
    async (visit) => {
      const { c, kith, me } = visit;
      const { action, ...grounds } = await readParams(c, actionForm);
      if (grounds.message?.trim() && !WARNING.includes(action)) {
        throw invalid("That action sends no message. Choose another, or clear the message");
      }
      await kith.moderation.accounts[action](me.accountId, pathId(c), grounds);
      return go(visit, c.req.path, "Done, and recorded in the audit log.");
    },
    accountPage,
  );
  admins.post(`${PATH}/delete`, async (visit) => {
    await readParams(visit.c, deletionForm);
    await visit.kith.moderation.accounts.delete(visit.me.accountId, pathId(visit.c));
    return go(visit, PLACES.Accounts, "The account is deleted.");
  });
}

function optionsFor(me: Me, { account, role, limitedAt }: Standing): Option[] {
  const { local, sensitized, disabled } = account;
  const suspended = account.suspendedBy === "admin";
  const roles = me.admin && local;
  const open: Record<ActionName, unknown> = {
    note: true,
    warn: local,
    sensitize: !sensitized,
    limit: !limitedAt,
    disable: local && !disabled,
    suspend: !suspended,
    unsensitize: sensitized,
    unlimit: limitedAt,
    enable: disabled,
    unsuspend: suspended,
    reinstate: [sensitized, limitedAt, disabled, suspended].filter(Boolean).length > 1,
    grantModerator: roles && role !== "moderator",
    revokeModerator: roles && role === "moderator",
    grantAdmin: roles && role !== "admin",
    revokeAdmin: roles && role === "admin",
  };
  return (Object.keys(open) as ActionName[])
    .filter((name) => open[name])
    .map((name) => [name, ACTIONS[name][0], ACTIONS[name].at(1)]);
}

async function accountPage(visit: MemberVisit): Promise<Markup> {
  const { c, kith, me, typed } = visit;
  const standing = await kith.moderation.accounts.get(pathId(c));
  const { account, role } = standing;
  const filter = { accountId: account.id, notAbout: keptFrom(me) };
  const warnings = await kith.moderation.appeals.cases(filter, pageQuery(visit));
  const reportId = typeof typed?.reportId === "string" ? typed.reportId : c.req.query("report");
  const mayAct = !account.deleted && (me.admin || role === "member");
  return (
    <AdminPage tab="Accounts">
      <div class="card">
        <Row actions={<Sanctions on={standing} />}>
          <Person is={account} />
        </Row>
        <Joining of={standing} />
        {standing.openReports > 0 && account.id !== keptFrom(me) && (
          <a href={withQuery(PLACES.Reports, { about: account.id })}>
            Open reports about this account
          </a>
        )}
        {me.admin && standing.member && (
          <Action action={`${c.req.path}/reset-link`}>Make a reset link</Action>
        )}
        {me.admin && !account.local && (
          <a href={withQuery(PLACES["Domain rules"], { domain: account.domain })}>
            Make a rule for {account.domain}
          </a>
        )}
      </div>
      {mayAct && (
        <Form action={c.req.path} hidden={{ reportId }} class="card">
          <Radios name="action" label="Action" options={optionsFor(me, standing)} />
          {account.local && <MessageField />}
          {account.local && reportId && (
            <Check
              name="citePosts"
              label="Show them the reported posts"
              hint="A private post can give away who reported it."
              checked
            />
          )}
          <Field name="reason" label="Reason, for the audit log" hint="Only staff see this." />
          <Submit>{reportId ? "Apply, and resolve the report" : "Apply"}</Submit>
        </Form>
      )}
      {account.local && (
        <Section title="Warnings">
          <List of={warnings} empty="There are none.">
            {(each) => (
              <div class="stack">
                <CaseBody of={each} />
              </div>
            )}
          </List>
        </Section>
      )}
      {me.admin && mayAct && account.suspendedBy === "admin" && (
        <Section
          title="Delete this account"
          about="Its profile, posts and files go, and there is no appeal."
        >
          <Form action={`${c.req.path}/delete`} class="stack">
            <Check name="sure" label="I know that this cannot be undone" />
            <button type="submit" class="danger">
              Delete account
            </button>
          </Form>
        </Section>
      )}
    </AdminPage>
  );
}

export function MessageField(): Markup {
  return (
    <TextArea
      name="message"
      label="Message to the member"
      hint="It goes into their warning, which does not name you."
    />
  );
}

function Joining({ of: { account, member } }: { of: Standing }): Markup {
  const facts = {
    [account.local ? "Joined" : "Created"]: dateOf(account.createdAt),
    Email: member?.email && `${member.email}${member.emailConfirmed ? "" : " (not confirmed)"}`,
    "Signed up from": member?.address,
    "Their reason": member?.reason,
    Invited: member?.invitedBy && (
      <a href={`${PLACES.Accounts}/${member.invitedBy}`}>By this account</a>
    ),
  };
  return (
    <dl class="facts">
      {Object.entries(facts).map(
        ([name, value]) =>
          value && (
            <>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </>
          ),
      )}
    </dl>
  );
}
