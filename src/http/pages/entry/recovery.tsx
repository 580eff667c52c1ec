import { z } from "zod";
import { text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, Visit } from "../frame/visit.js";
import { Form, Submit } from "../ui/forms.js";
import { Page } from "../ui/page.js";
import { EmailField, NewPassword } from "./fields.js";
import { deviceOf } from "./session.js";

const [FORGOT, RESET] = ["/forgot-password", "/reset-password"];

const link = z.object({ token: z.string().default("") });
const resetForm = link.extend({ password: z.string() });

export function recoveryPages({ anyone }: Site): void {
  anyone.get(FORGOT, forgotPage);
  anyone.post(FORGOT, askForLink, forgotPage);
  anyone.get(RESET, resetPage);
  anyone.post(RESET, reset, resetPage);
  // Where apps send people who have forgotten.
  anyone.get("/auth/password/new", (visit) => go(visit, FORGOT));
}

async function askForLink(visit: Visit): Promise<Response> {
  const { email } = await readParams(visit.c, z.object({ email: text }));
  await visit.kith.joining.recovery.request(email, deviceOf(visit));
  return go(visit, FORGOT, "If a member has confirmed that address, a link is on its way to it.");
}

async function reset(visit: Visit): Promise<Response> {
  const { token, password } = await readParams(visit.c, resetForm);
  await visit.kith.joining.recovery.reset(token, password);
  return go(
    visit,
    "/sign-in",
    "Your password has changed, and every app and browser is signed out.",
  );
}

function forgotPage({ kith }: Visit): Markup {
  return (
    <Page title="Forgotten password" narrow>
      {kith.mail.enabled ? (
        <Form action={FORGOT} class="card">
          <EmailField
            required
            hint="If you have not confirmed an address here, ask an admin for a link."
          />
          <Submit>Send me a link</Submit>
        </Form>
      ) : (
        <p class="card">
          This server sends no email. Ask an admin, who can give you a link to reset it.
        </p>
      )}
    </Page>
  );
}

async function resetPage({ c, kith }: Visit): Promise<Markup> {
  const { token } = await readParams(c, link);
  const { username } = await kith.joining.recovery.check(token);
  return (
    <Page title="Choose a new password" narrow>
      <Form action={RESET} class="card" hidden={{ token }}>
        <p>For @{username}. Every app and browser will be signed out.</p>
        <NewPassword name="password" label="New password" />
        <Submit>Set password</Submit>
      </Form>
    </Page>
  );
}
