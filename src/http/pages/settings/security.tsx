import { encode } from "uqr";
import { z } from "zod";
import type { TwoFactorStatus } from "../../../features/auth/index.js";
import { readParams } from "../../requests/params.js";
import { CurrentPassword, NewPassword } from "../entry/fields.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Field, Form, Submit, VERBATIM } from "../ui/forms.js";
import { Secret, Section } from "../ui/page.js";
import { counted } from "../ui/words.js";
import { SettingsPage } from "./layout.js";

const PATH = "/settings/security";

const passwordForm = z.object({ password: z.string() });
const changeForm = z.object({ current: z.string(), replacement: z.string() });
const codeForm = z.object({ code: z.string() });

/** For what a borrowed browser must not be enough to do. */
export async function checkPassword({ c, kith, me }: MemberVisit): Promise<void> {
  await kith.auth.passwords.check(me.accountId, (await readParams(c, passwordForm)).password);
}

export function securityPages({ owners }: Site): void {
  owners.get(PATH, securityPage);

  owners.post(`${PATH}/password`, async (visit) => {
    const { accountId, sessionId } = visit.me;
    const change = await readParams(visit.c, changeForm);
    await visit.kith.auth.passwords.change(accountId, { ...change, keepSessionId: sessionId });
    return go(visit, PATH, "Your password has changed, and other browsers are signed out.");
  });

  owners.post(`${PATH}/enrol`, async (visit) => {
    await checkPassword(visit);
    await visit.kith.auth.twoFactor.begin(visit.me.accountId);
    return go(visit, PATH);
  });

  owners.post(`${PATH}/confirm`, async ({ c, kith, me }) => {
    const { code } = await readParams(c, codeForm);
    const codes = await kith.auth.twoFactor.confirm(me.accountId, code);
    return (
      <SettingsPage tab="Signing in">
        <Section
          title="Two-factor sign-in is on"
          about="Keep these recovery codes somewhere safe. Each works once, and they are not shown again."
        >
          <pre>{codes.join("\n")}</pre>
        </Section>
      </SettingsPage>
    );
  });

  owners.post(`${PATH}/disable`, async (visit) => {
    await checkPassword(visit);
    await visit.kith.auth.twoFactor.disable(visit.me.accountId);
    return go(visit, PATH, "Two-factor sign-in is off.");
  });
}

async function securityPage({ kith, me }: MemberVisit): Promise<Markup> {
  return (
    <SettingsPage tab="Signing in">
      <Section title="Password">
        <Form action={`${PATH}/password`} class="stack">
          <CurrentPassword name="current" label="Current password" />
          <NewPassword name="replacement" label="New password" />
          <Submit>Change password</Submit>
        </Form>
      </Section>
      <Section title="Two-factor sign-in">
        <TwoFactor status={await kith.auth.twoFactor.status(me.accountId)} />
      </Section>
    </SettingsPage>
  );
}

function TwoFactor({ status }: { status: TwoFactorStatus }): Markup {
  if (status.state === "enrolling") {
    return (
      <Form action={`${PATH}/confirm`} class="stack">
        <p>Scan this with an authenticator app, then type the code that it shows.</p>
        <QrCode text={status.uri} />
        <Secret label="Or type this key into the app" value={status.secret} />
        <Field
          name="code"
          label="Code"
          inputmode="numeric"
          autocomplete="one-time-code"
          {...VERBATIM}
        />
        <Submit>Turn on</Submit>
      </Form>
    );
  }
  const on = status.state === "on";
  return (
    <Form action={`${PATH}/${on ? "disable" : "enrol"}`} class="stack">
      <p>
        {on
          ? `It is on. You have ${counted(status.recoveryCodesLeft, "recovery code")} left.`
          : "Ask for a code from an authenticator app as well as your password."}
      </p>
      <CurrentPassword />
      <button type="submit">{on ? "Turn off" : "Set up"}</button>
    </Form>
  );
}

function QrCode({ text }: { text: string }): Markup {
  const { size, data } = encode(text, { border: 4 });
  const squares = data.flatMap((row, y) =>
    row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")),
  );
  return (
    <svg
      class="qr"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      shape-rendering="crispEdges"
      aria-label="QR code of the key"
    >
      <path d={squares.join("")} />
    </svg>
  );
}
