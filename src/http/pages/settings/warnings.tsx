import { z } from "zod";
import {
  MAX_APPEAL_LENGTH,
  WARNING_TITLES,
  WARNINGS_PATH,
  type Warning,
} from "../../../features/moderation/index.js";
import { pathId, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import { type Markup, useVisit, type WarnedVisit } from "../frame/visit.js";
import { Action, Form, Submit, TextArea } from "../ui/forms.js";
import { WarningBody } from "../ui/grounds.js";
import { Empty, More, pageQuery } from "../ui/lists.js";
import { Page, Problem, Section } from "../ui/page.js";
import { dateOf, Time } from "../ui/words.js";
import { SettingsPage } from "./layout.js";

const appealForm = z.object({ text });

const EFFECTS: Partial<Record<Warning["action"], string>> = {
  disable: "Until that is lifted you cannot use it. Your profile and posts stay.",
  sensitive: "Until that is lifted, others see it only after a warning.",
  silence: "Until that is lifted, only those who follow you see your posts here.",
  suspend: "Until that is lifted you cannot use it, and nobody sees it.",
  delete_statuses: "An appeal can withdraw this warning, but cannot bring the post back.",
};

export function warningPages({ warned }: Site): void {
  warned.get(WARNINGS_PATH, warningsPage);
  warned.post(
    `${WARNINGS_PATH}/:id/appeal`,
    async (visit) => {
      const { c, kith, member } = visit;
      const { text } = await readParams(c, appealForm);
      await kith.moderation.warnings.appeal(member.accountId, pathId(c), text);
      return go(visit, WARNINGS_PATH, "Your appeal has gone to the moderators.");
    },
    warningsPage,
  );
}

async function warningsPage(visit: WarnedVisit): Promise<Markup> {
  const { kith, me, member } = visit;
  const page = await kith.moderation.warnings.list(member.accountId, pageQuery(visit));
  const list = (
    <>
      {page.items.map((warning) => (
        <WarningCard of={warning} />
      ))}
      {page.items.length === 0 && <Empty>You have no warnings.</Empty>}
      <More after={page.next} />
    </>
  );
  if (me) return <SettingsPage tab="Warnings">{list}</SettingsPage>;
  const { suspendedBy, username } = await kith.accounts.get(member.accountId);
  const heading = (
    <div class="row">
      <h1 class="about">Warnings</h1>
      <Action action="/sign-out">Sign out</Action>
    </div>
  );
  return (
    <Page title="Warnings" heading={heading}>
      <Problem>
        Your account, @{username}, is {suspendedBy ? "suspended" : "disabled"}.
      </Problem>
      {list}
    </Page>
  );
}

function WarningCard({ of }: { of: Warning }): Markup {
  const open = useVisit().kith.clock.now() <= of.appealUntil;
  const effect = of.appeal?.state === "approved" ? "This has been withdrawn." : EFFECTS[of.action];
  return (
    <Section
      title={WARNING_TITLES[of.action]}
      about={
        <>
          <Time at={of.createdAt} />
          {effect && ` · ${effect}`}
        </>
      }
    >
      <WarningBody of={of} />
      {!of.appeal && !open && <p class="quiet">The time to appeal has passed.</p>}
      {!of.appeal && open && (
        <Form action={`${WARNINGS_PATH}/${of.id}/appeal`} class="stack">
          <TextArea
            name="text"
            label="Why this is a mistake"
            hint={`You can appeal once, until ${dateOf(of.appealUntil)}.`}
            maxlength={MAX_APPEAL_LENGTH}
            required
          />
          <Submit>Appeal</Submit>
        </Form>
      )}
    </Section>
  );
}
