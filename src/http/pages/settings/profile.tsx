import { z } from "zod";
import { file, list, text, visibility } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go } from "../frame/navigation.js";
import { serverOf } from "../frame/server.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Check, Field, Form, Submit, TextArea, ticked } from "../ui/forms.js";
import { Section } from "../ui/page.js";
import { SettingsPage } from "./layout.js";

const profileForm = z.object({
  displayName: text,
  note: text,
  fields: list(z.object({ name: text, value: text })),
  avatar: file.optional(),
  header: file.optional(),
  avatarDescription: text.optional(),
  headerDescription: text.optional(),
  removeAvatar: ticked,
  removeHeader: ticked,
  locked: ticked,
  hideCollections: ticked,
  hideCounts: ticked,
  discoverable: ticked,
  indexable: ticked,
  noindex: ticked,
  bot: ticked,
  visibility: visibility.optional(),
});

export function profileSettingsPages({ members }: Site): void {
  members.get("/settings", profilePage);
  members.post("/settings", save, profilePage);
}

async function save(visit: MemberVisit): Promise<Response> {
  const { removeAvatar, removeHeader, ...changes } = await readParams(visit.c, profileForm);
  await visit.kith.accounts.update(visit.me.accountId, {
    ...changes,
    hideCounts: changes.hideCounts && changes.hideCollections,
    avatar: changes.avatar ?? (removeAvatar ? null : undefined),
    header: changes.header ?? (removeHeader ? null : undefined),
  });
  return go(visit, "/settings", "Saved.");
}

async function profilePage(visit: MemberVisit): Promise<Markup> {
  const { account } = visit.me;
  const settings = await visit.kith.accounts.settings(account.id);
  // Saving must not drop those that are over a limit that was lowered.
  const rows = Math.max(serverOf(visit).values.profile_fields, settings.fields.length);
  return (
    <SettingsPage tab="Profile">
      <Form action="/settings" class="stack" files>
        <Section title="Profile">
          <Field name="displayName" label="Name" value={account.displayName} />
          <TextArea name="note" label="Bio" value={settings.note} rows={4} />
          <Field name="avatar" label="Picture" type="file" accept="image/*" />
          <Field
            name="avatarDescription"
            label="What the picture shows"
            hint="For people who cannot see it."
            value={account.avatarDescription}
          />
          {account.avatarUrl && <Check name="removeAvatar" label="Remove the picture" />}
          <Field name="header" label="Banner" type="file" accept="image/*" />
          <Field
            name="headerDescription"
            label="What the banner shows"
            value={account.headerDescription}
          />
          {account.headerUrl && <Check name="removeHeader" label="Remove the banner" />}
        </Section>
        <Section title="Details" about="Such as your pronouns or your website.">
          {Array.from({ length: rows }, (_, index) => (
            <div class="inline">
              <Field
                name={`fields[${index}][name]`}
                label={`Label ${index + 1}`}
                value={settings.fields[index]?.name}
              />
              <Field
                name={`fields[${index}][value]`}
                label={`Content ${index + 1}`}
                value={settings.fields[index]?.value}
              />
            </div>
          ))}
        </Section>
        <div id="privacy">
          <Section title="Privacy">
            <Check
              name="locked"
              label="Approve followers"
              hint="Turning this off accepts everyone who is waiting."
              checked={account.locked}
            />
            <Check
              name="hideCollections"
              label="Hide who I follow and who follows me"
              hint="You are also left out of other people's lists here. Other servers know of their own part."
              checked={account.hideCollections}
            />
            <Check
              name="hideCounts"
              label="Hide how many they are too"
              hint="Only while the lists are hidden."
              checked={account.hideCounts}
            />
            <Check
              name="discoverable"
              label="Suggest my profile to others"
              hint="In the directory and in suggestions, here and on other servers. Your public posts can then trend."
              checked={account.discoverable}
            />
            <Check
              name="indexable"
              label="Let anyone find my public posts by searching"
              hint="Here and on other servers. People can always find a post that they were mentioned in or reacted to."
              checked={account.indexable}
            />
            <Check
              name="noindex"
              label="Ask search engines to pass over my pages"
              hint="Your profile and your posts, on this server."
              checked={account.noindex}
            />
            <Check
              name="bot"
              label="This account is automated"
              checked={account.type === "Service"}
            />
          </Section>
        </div>
        <Submit>Save</Submit>
      </Form>
    </SettingsPage>
  );
}
