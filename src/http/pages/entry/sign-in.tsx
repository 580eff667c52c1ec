import { z } from "zod";
import { text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { readCookie, removeCookie } from "../frame/cookies.js";
import { go, localPath, withQuery } from "../frame/navigation.js";
import { serverOf } from "../frame/server.js";
import type { Site } from "../frame/site.js";
import type { Markup, Visit } from "../frame/visit.js";
import { Field, Form, Submit, VERBATIM } from "../ui/forms.js";
import { Page } from "../ui/page.js";
import { CurrentPassword } from "./fields.js";
import { deviceOf, enter } from "./session.js";

const passwordForm = z.object({ username: text, password: z.string() });
const codeForm = z.object({ code: text });

function nextOf({ c, typed }: Visit): string | undefined {
  return localPath(typed?.next ?? c.req.query("next"));
}

export function signInPages({ anyone }: Site): void {
  anyone.get("/sign-in", passwordPage);
  anyone.post("/sign-in", signIn, passwordPage);
  anyone.get("/sign-in/code", codePage);
  anyone.post("/sign-in/code", giveCode, codePage);

  anyone.post("/sign-out", async (visit) => {
    await endSession(visit);
    removeCookie(visit, "session");
    return go(visit, "/");
  });
}

async function endSession({ kith, me, lockedOut }: Visit): Promise<void> {
  const member = me ?? lockedOut;
  if (member) await kith.auth.sessions.end(member.accountId, member.sessionId);
}

async function signIn(visit: Visit): Promise<Response> {
  const credentials = await readParams(visit.c, passwordForm);
  const { signIn } = visit.kith.auth;
  const { session, needsCode } = await signIn.withPassword(credentials, deviceOf(visit));
  await endSession(visit);
  const next = nextOf(visit);
  return enter(visit, session, needsCode ? withQuery("/sign-in/code", { next }) : next);
}

async function giveCode(visit: Visit): Promise<Response> {
  const { code } = await readParams(visit.c, codeForm);
  const waiting = readCookie(visit, "session") ?? "";
  const session = await visit.kith.auth.signIn.withCode(waiting, code, deviceOf(visit));
  return enter(visit, session, nextOf(visit));
}

function passwordPage(visit: Visit): Markup {
  const { kith, signInOnly } = visit;
  const { registration } = serverOf(visit).values;
  const takesSignUps = !signInOnly && (registration === "open" || registration === "approval");
  return (
    <Page title="Sign in" narrow>
      <Form action="/sign-in" class="card" hidden={{ next: nextOf(visit) }}>
        <Field
          name="username"
          label={kith.mail.enabled ? "Username or email address" : "Username"}
          autocomplete="username"
          autofocus
          {...VERBATIM}
        />
        <CurrentPassword label="Password" />
        <Submit>Sign in</Submit>
      </Form>
      <p>
        <a href="/forgot-password">Forgotten your password?</a>
      </p>
      {takesSignUps && (
        <p>
          New here? <a href="/sign-up">Sign up</a>
          {kith.mail.enabled && (
            <>
              , or <a href="/sign-up/waiting">have your confirmation sent again</a>
            </>
          )}
          .
        </p>
      )}
    </Page>
  );
}

function codePage(visit: Visit): Markup {
  const next = nextOf(visit);
  return (
    <Page title="Two-factor sign-in" narrow>
      <Form action="/sign-in/code" class="card" hidden={{ next }}>
        <Field
          name="code"
          label="Code"
          hint="From your authenticator app, or one of your recovery codes."
          autocomplete="one-time-code"
          autofocus
          {...VERBATIM}
        />
        <Submit>Sign in</Submit>
      </Form>
      <a href={withQuery("/sign-in", { next })}>Start again</a>
    </Page>
  );
}
