import { z } from "zod";
import { normalizeEmail } from "../../../base/text/email.js";
import { text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import type { Site } from "../frame/site.js";
import type { Markup, Visit } from "../frame/visit.js";
import { Form, Submit } from "../ui/forms.js";
import { Page } from "../ui/page.js";
import { ServerRules } from "../ui/rules.js";
import { EmailField, NewAccountFields } from "./fields.js";
import { deviceOf, enter } from "./session.js";
import { WELCOME } from "./welcome.js";

const link = z.object({ token: z.string().default("") });
const accountForm = link.extend({
  username: text.trim(),
  password: z.string(),
  email: text.trim().optional(),
});

/** The two kinds of link that let someone make an account. */
export function joinPages({ anyone }: Site): void {
  anyone.get("/setup", setupPage);
  anyone.post("/setup", setUp, setupPage);
  anyone.get("/join", invitationPage);
  anyone.post("/join", join, invitationPage);
}

async function setUp(visit: Visit): Promise<Response> {
  const { accounts, auth, joining, mail } = visit.kith;
  const { token, email, ...credentials } = await readParams(visit.c, accountForm);
  // Before the slow part, and before saying whether a name is taken.
  await auth.setup.check(token);
  const address = email && mail.enabled && normalizeEmail(email);
  const { id } = await accounts.create({ ...credentials, admin: true }, (tx, account) =>
    auth.setup.redeem(tx, token, account.id),
  );
  if (address) await joining.emails.ask(id, address);
  return enter(visit, await auth.sessions.start(id, deviceOf(visit)), WELCOME);
}

async function join(visit: Visit): Promise<Response> {
  const { auth, joining } = visit.kith;
  const { token: invitation, ...form } = await readParams(visit.c, accountForm);
  const client = deviceOf(visit);
  const { id } = await joining.signUp({ ...form, invitation, client });
  return enter(visit, await auth.sessions.start(id, client), WELCOME);
}

async function setupPage({ c, kith }: Visit): Promise<Markup> {
  const { token } = await readParams(c, link);
  await kith.auth.setup.check(token);
  return (
    <Page title="Set up your server" narrow>
      <Form action="/setup" class="card" hidden={{ token }}>
        <p>Make the first account. It is the admin, and can invite others.</p>
        <NewAccountFields />
        {kith.mail.enabled && (
          <EmailField hint="To hear of reports and applicants, and to reset your password." />
        )}
        <Submit>Create account</Submit>
      </Form>
    </Page>
  );
}

async function invitationPage({ c, kith }: Visit): Promise<Markup> {
  const { token } = await readParams(c, link);
  await kith.joining.checkDoor(token);
  return (
    <Page title="Join this server" narrow>
      <ServerRules />
      <Form action="/join" class="card" hidden={{ token }}>
        <p>You have been invited. Choose a name and a password.</p>
        <NewAccountFields />
        {kith.mail.enabled && <EmailField hint="To reset your password, if you forget it." />}
        <Submit>Create account</Submit>
      </Form>
    </Page>
  );
}
