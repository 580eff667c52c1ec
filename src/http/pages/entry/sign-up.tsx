import { z } from "zod";
import { invalid } from "../../../base/errors.js";
import { MAX_REASON_LENGTH } from "../../../features/joining/index.js";
import { text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go, withQuery } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, Visit } from "../frame/visit.js";
import { Check, Field, Form, Submit, TextArea, ticked, VERBATIM } from "../ui/forms.js";
import { Page, Section } from "../ui/page.js";
import { ServerRules } from "../ui/rules.js";
import { CurrentPassword, EmailField, NewAccountFields } from "./fields.js";
import { deviceOf, enter } from "./session.js";
import { WELCOME } from "./welcome.js";

const PATH = "/sign-up";
const WAITING = `${PATH}/waiting`;

const credentials = z.object({
  username: text.trim(),
  password: z.string(),
  email: text.optional(),
});
const signUpForm = credentials.extend({ reason: text.optional(), agreement: ticked });

export function signUpPages({ anyone }: Site): void {
  anyone.get(PATH, signUpPage);
  anyone.post(PATH, signUp, signUpPage);
  anyone.get(WAITING, waitingPage);
  anyone.post(WAITING, sendAgain, waitingPage);
  // Where apps send people when they cannot sign them up themselves.
  anyone.get("/auth/sign_up", (visit) => go(visit, PATH));

  anyone.get("/confirm-email", async (visit) => {
    const { awaitsApproval } = await visit.kith.joining.emails.confirm(
      visit.c.req.query("token") ?? "",
    );
    const next = awaitsApproval
      ? withQuery(WAITING, { for: "approval" })
      : visit.me
        ? "/settings/email"
        : "/sign-in";
    return go(visit, next, "Your email address is confirmed.");
  });
}

async function signUp(visit: Visit): Promise<Response> {
  const { auth, joining } = visit.kith;
  await joining.checkDoor();
  const { agreement, ...form } = await readParams(visit.c, signUpForm);
  if (!agreement) throw invalid("To join, you must agree to the server's rules and terms");
  const client = deviceOf(visit);
  const { id, awaitsEmail, awaitsApproval } = await joining.signUp({ ...form, client });
  if (awaitsEmail) return go(visit, WAITING);
  if (awaitsApproval) return go(visit, withQuery(WAITING, { for: "approval" }));
  return enter(visit, await auth.sessions.start(id, client), WELCOME);
}

async function sendAgain(visit: Visit): Promise<Response> {
  const { auth, joining } = visit.kith;
  const { email, ...typed } = await readParams(visit.c, credentials);
  await joining.emails.ask(await auth.signIn.asApplicant(typed, deviceOf(visit)), email);
  return go(visit, WAITING, "Another email is on its way.");
}

async function signUpPage({ kith }: Visit): Promise<Markup> {
  const mode = await kith.joining.mode();
  if (mode === "closed" || mode === "invite") {
    return (
      <Page title="Sign up" narrow>
        <section class="card">
          <p>
            {mode === "closed"
              ? "This server is not taking new members."
              : "This server takes new members only by invitation. Ask an admin for a link."}
          </p>
          <a href="/about">About this server</a>
        </section>
      </Page>
    );
  }
  return (
    <Page title="Sign up" narrow>
      <ServerRules />
      <Form action={PATH} class="card">
        {mode === "approval" && (
          <p>A moderator reads each application before the account is made.</p>
        )}
        <NewAccountFields />
        {kith.mail.enabled && (
          <EmailField
            required
            hint="You will be sent a link to confirm it. Only staff can see it."
          />
        )}
        {mode === "approval" && (
          <TextArea
            name="reason"
            label="Why do you want to join?"
            maxlength={MAX_REASON_LENGTH}
            required
          />
        )}
        <Check name="agreement" label="I agree to this server's rules and terms" />
        <a href="/about">Read about this server, its terms and its privacy policy</a>
        <Submit>{mode === "approval" ? "Apply" : "Create account"}</Submit>
      </Form>
    </Page>
  );
}

function waitingPage({ c, kith }: Visit): Markup {
  if (c.req.query("for") === "approval" || !kith.mail.enabled) {
    return (
      <Page title="Your application is waiting" narrow>
        <section class="card">
          <p>
            A moderator will read it.{" "}
            {kith.mail.enabled
              ? "You will get an email when they have decided."
              : "This server sends no email, so try signing in later."}
          </p>
          <a href="/sign-in">Sign in</a>
        </section>
      </Page>
    );
  }
  return (
    <Page title="Check your email" narrow>
      <p class="card">Open the link that we have sent you, to confirm your address.</p>
      <Section title="No email?" about="Look in your spam folder, or have it sent again.">
        <Form action={WAITING} class="stack">
          <Field name="username" label="Username" autocomplete="username" {...VERBATIM} />
          <CurrentPassword label="Password" />
          <EmailField hint="Only if you mistyped it before." />
          <button type="submit">Send again</button>
        </Form>
      </Section>
    </Page>
  );
}
