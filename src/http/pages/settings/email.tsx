import { z } from "zod";
import { text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { CurrentPassword, EmailField } from "../entry/fields.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Action, Form, Submit } from "../ui/forms.js";
import { Row } from "../ui/lists.js";
import { Badge, Section } from "../ui/page.js";
import { SettingsPage } from "./layout.js";
import { checkPassword } from "./security.js";

const PATH = "/settings/email";
const SENT = "A link is on its way. Open it to confirm the address.";

export function emailPages({ owners }: Site): void {
  owners.get(PATH, emailPage);
  owners.post(
    PATH,
    async (visit) => {
      await checkPassword(visit);
      const { email } = await readParams(visit.c, z.object({ email: text.trim().min(1) }));
      const { emails } = visit.kith.joining;
      await emails.ask(visit.me.accountId, email);
      return go(
        visit,
        PATH,
        (await emails.get(visit.me.accountId)).awaited ? SENT : "That is your address already.",
      );
    },
    emailPage,
  );
  owners.post(`${PATH}/again`, async (visit) => {
    await visit.kith.joining.emails.ask(visit.me.accountId);
    return go(visit, PATH, SENT);
  });
  owners.post(`${PATH}/remove`, async (visit) => {
    await checkPassword(visit);
    await visit.kith.joining.emails.set(visit.me.accountId, null);
    return go(visit, PATH, "This server no longer has your email address.");
  });
}

async function emailPage({ kith, me }: MemberVisit): Promise<Markup> {
  const { confirmed, awaited } = await kith.joining.emails.get(me.accountId);
  const { enabled } = kith.mail;
  const about = enabled
    ? `It is for resetting your password and for news of your account${me.staff ? ", reports and applicants" : ""}. Only staff can see it.`
    : "This server sends no email.";
  return (
    <SettingsPage tab="Email">
      <Section title="Email address" about={about}>
        {confirmed && <Row actions={<Badge tone="good">Confirmed</Badge>}>{confirmed}</Row>}
        {awaited && (
          <Row
            actions={
              <>
                <Badge tone="waiting">Not confirmed</Badge>
                {enabled && <Action action={`${PATH}/again`}>Send the link again</Action>}
              </>
            }
          >
            {awaited}
          </Row>
        )}
        {enabled && (
          <Form action={PATH} class="stack">
            <EmailField required />
            <CurrentPassword />
            <Submit>{confirmed || awaited ? "Change address" : "Add address"}</Submit>
          </Form>
        )}
      </Section>
      {(confirmed || awaited) && (
        <Section title="Remove it" about="Then only an admin can help if you forget your password.">
          <Form action={`${PATH}/remove`} class="stack">
            <CurrentPassword />
            <button type="submit">Remove address</button>
          </Form>
        </Section>
      )}
    </SettingsPage>
  );
}
