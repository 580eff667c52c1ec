import type { Child } from "hono/jsx";
import { z } from "zod";
import { file, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { peopleToFollow } from "../explore/people.js";
import { go } from "../frame/navigation.js";
import { serverOf } from "../frame/server.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Check, Field, Form, Submit, TextArea, ticked } from "../ui/forms.js";
import { Tabs } from "../ui/navigation.js";
import { Page, Section } from "../ui/page.js";
import { Person } from "../ui/people.js";

export const WELCOME = "/welcome";
const [PEOPLE, IMPORT] = [`${WELCOME}/people`, `${WELCOME}/import`];

const profileForm = z.object({
  displayName: text,
  note: text,
  avatar: file.optional(),
  discoverable: ticked,
});

/** A new member's first steps. Each can be skipped, and done later. */
export function welcomePages({ members }: Site): void {
  members.get(WELCOME, profileStep);
  members.post(
    WELCOME,
    async (visit) => {
      await visit.kith.accounts.update(visit.me.accountId, await readParams(visit.c, profileForm));
      return go(visit, PEOPLE, "Your profile is saved.");
    },
    profileStep,
  );
  members.get(PEOPLE, peopleStep);
  members.get(IMPORT, importStep);
}

function Step({
  next,
  children,
}: {
  next: [href: string, label: string];
  children: Child;
}): Markup {
  return (
    <Page title="Welcome">
      <Tabs
        label="First steps"
        tabs={[
          [WELCOME, "1. Profile"],
          [PEOPLE, "2. People"],
          [IMPORT, "3. Import"],
        ]}
      />
      {children}
      <a class="button more" href={next[0]}>
        {next[1]}
      </a>
    </Page>
  );
}

async function profileStep(visit: MemberVisit): Promise<Markup> {
  const { account, admin } = visit.me;
  const { note } = await visit.kith.accounts.settings(account.id);
  return (
    <Step next={[PEOPLE, "Skip for now"]}>
      {admin && !serverOf(visit).chosen.title && (
        <p class="notice">
          You are the admin. When you are ready,{" "}
          <a href="/admin/server">give the server a name and rules</a>, and{" "}
          <a href="/admin/invitations">invite people</a>.
        </p>
      )}
      <Section title="Say who you are" about="People on any server can follow you at this address.">
        <Person is={account} />
        <Form action={WELCOME} class="stack" files>
          <Field
            name="displayName"
            label="Name"
            value={account.displayName}
            autocomplete="nickname"
          />
          <TextArea
            name="note"
            label="Bio"
            value={note}
            hint="A line is enough. People read it before they follow back."
          />
          <Field name="avatar" label="Picture" type="file" accept="image/*" />
          <Check
            name="discoverable"
            label="Suggest my profile to others, here and on other servers"
            checked={account.discoverable}
          />
          <Submit>Save and go on</Submit>
        </Form>
      </Section>
    </Step>
  );
}

async function peopleStep(visit: MemberVisit): Promise<Markup> {
  return (
    <Step next={[IMPORT, "Next"]}>
      <Section title="People to follow">{await peopleToFollow(visit)}</Section>
      <Section
        title="Find someone you know"
        about="Home shows only the people and hashtags that you follow."
      >
        <form class="inline" action="/search">
          <Field
            name="q"
            label="Name, or address on any server"
            type="search"
            placeholder="@name@example.org"
            autocapitalize="none"
            required
          />
          <button type="submit">Search</button>
        </form>
        <p>
          Or see who is posting on <a href="/home/local">this server</a> and{" "}
          <a href="/home/federated">beyond</a>, and <a href="/explore">what is being shared</a>.
        </p>
      </Section>
    </Step>
  );
}

function importStep(): Markup {
  return (
    <Step next={["/home", "Go to Home"]}>
      <Section
        title="Bring whom you follow"
        about="Coming from Mastodon or another server? Export your follows there, as a CSV file. Blocks, mutes, lists and bookmarks come the same way."
      >
        <Form
          action="/relationships/files"
          class="stack"
          hidden={{ type: "following", mode: "merge" }}
          files
        >
          <Field
            name="file"
            label="Your follows"
            hint="You see what would happen before anything does."
            type="file"
            required
          />
          <Submit>Check the file</Submit>
        </Form>
        <a href="/relationships/files">Import other files</a>
      </Section>
      <Section
        title="Bring your followers"
        about="Name your old account here, then move it there. Your followers come by themselves."
      >
        <a href="/relationships/moving">Move an account here</a>
      </Section>
    </Step>
  );
}
