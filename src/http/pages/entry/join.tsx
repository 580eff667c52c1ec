import { z } from "zod";
import { type Admission, MIN_PASSWORD_LENGTH } from "../../../features/auth/index.js";
import type { EdgeFeatures } from "../../../features/features.js";
import { text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import type { Site } from "../frame/site.js";
import type { Markup, Visit } from "../frame/visit.js";
import { Field, Form, Submit, VERBATIM } from "../ui/forms.js";
import { Page } from "../ui/page.js";
import { deviceOf, enter } from "./session.js";

/** The two kinds of link that let someone make an account. */
interface Door {
  path: string;
  title: string;
  about: string;
  admin: boolean;
  admission: Admission;
}

const link = z.object({ token: z.string().default("") });
const accountForm = link.extend({ username: text.trim(), password: z.string() });

export function joinPages({ anyone }: Site, { auth }: EdgeFeatures): void {
  const doors: Door[] = [
    {
      path: "/setup",
      title: "Set up your server",
      about: "Make the first account. It is the admin, and can invite others.",
      admin: true,
      admission: auth.setup,
    },
    {
      path: "/join",
      title: "Join this server",
      about: "You have been invited. Choose a name and a password.",
      admin: false,
      admission: auth.invitations,
    },
  ];
  for (const door of doors) {
    const show = (visit: Visit): Promise<Markup> => joinPage(visit, door);
    anyone.get(door.path, show);
    anyone.post(door.path, (visit) => join(visit, door), show);
  }
}

async function join(visit: Visit, { admission, admin }: Door): Promise<Response> {
  const { accounts, auth } = visit.kith;
  const { token, ...credentials } = await readParams(visit.c, accountForm);
  // Before the slow part, and before saying whether a name is taken.
  await admission.check(token);
  const { id } = await accounts.create({ ...credentials, admin }, (tx, account) =>
    admission.redeem(tx, token, account.id),
  );
  return enter(visit, await auth.sessions.start(id, deviceOf(visit)));
}

async function joinPage({ c, kith }: Visit, door: Door): Promise<Markup> {
  const { token } = await readParams(c, link);
  await door.admission.check(token);
  return (
    <Page title={door.title} narrow>
      <Form action={door.path} class="card" hidden={{ token }}>
        <p>{door.about}</p>
        <Field
          name="username"
          label="Username"
          hint={`Letters, digits and underscores. You will be @name@${new URL(kith.config.origin).host}, for good.`}
          autocomplete="username"
          maxlength={30}
          autofocus
          {...VERBATIM}
        />
        <NewPassword name="password" label="Password" />
        <Submit>Create account</Submit>
      </Form>
    </Page>
  );
}

export function NewPassword(field: { name: string; label: string }): Markup {
  return (
    <Field
      {...field}
      hint={`At least ${MIN_PASSWORD_LENGTH} characters.`}
      type="password"
      autocomplete="new-password"
      minlength={MIN_PASSWORD_LENGTH}
      required
    />
  );
}
