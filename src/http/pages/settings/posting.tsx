import { z } from "zod";
import { text, visibility } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Check, Form, Select, Submit, TextArea, ticked } from "../ui/forms.js";
import { Section } from "../ui/page.js";
import { VISIBILITY_WORDS } from "../ui/post.js";
import {
  including,
  languageChoices,
  QUOTE_CHOICES,
  REPLY_CHOICES,
  readQuotePolicy,
  readReplyRule,
  replyChoice,
} from "../writing/choices.js";
import { SettingsPage } from "./layout.js";

const PATH = "/settings/posting";

/** A direct post's readers are all mentioned, and those may always reply. */
const RULED = ["public", "unlisted", "private"] as const;

const postingForm = z.object({
  visibility,
  language: text.default(""),
  sensitive: ticked,
  quotePolicy: text,
  replies: z.object({ public: text, unlisted: text, private: text }),
  sites: text.default(""),
});

export function postingPages({ members }: Site): void {
  members.get(PATH, postingPage);
  members.post(PATH, save, postingPage);
}

async function save(visit: MemberVisit): Promise<Response> {
  const { c, kith, me } = visit;
  const { language, quotePolicy, replies, sites, ...changes } = await readParams(c, postingForm);
  const domains = sites.split(/[\s,]+/).filter(Boolean);
  const before = await kith.accounts.settings(me.accountId);
  await kith.accounts.update(me.accountId, {
    ...changes,
    language: language || null,
    quotePolicy: readQuotePolicy(quotePolicy),
    replyRules: Object.fromEntries(
      RULED.map((kind) => [kind, readReplyRule(replies[kind]) ?? undefined]),
    ),
    // Setting them sends the profile to every follower's server.
    attributionDomains: domains.join() === before.attributionDomains.join() ? undefined : domains,
  });
  return go(visit, PATH, "Saved.");
}

async function postingPage({ kith, me }: MemberVisit): Promise<Markup> {
  const settings = await kith.accounts.settings(me.accountId);
  const [language, replyRules] = [settings.language ?? "", settings.replyRules];
  return (
    <SettingsPage tab="Posting">
      <Form action={PATH} class="stack">
        <Section title="New posts" about="You can change each of these for a single post.">
          <Select
            name="visibility"
            label="Who sees new posts"
            options={Object.entries(VISIBILITY_WORDS)}
            value={settings.visibility}
          />
          <Select
            name="language"
            label="Language"
            options={including(language, language, [["", "Not stated"], ...languageChoices()])}
            value={language}
          />
          <Select
            name="quotePolicy"
            label="Who may quote"
            options={QUOTE_CHOICES}
            value={settings.quotePolicy}
          />
          <Check name="sensitive" label="Mark my media as sensitive" checked={settings.sensitive} />
        </Section>
        <Section
          title="Who may reply"
          about="People whom a post mentions always may. A server that does not know of such rules may still show a reply to its own members."
        >
          {RULED.map((kind) => {
            const chosen = replyChoice(replyRules[kind]);
            return (
              <Select
                name={`replies[${kind}]`}
                label={`To posts that are ${VISIBILITY_WORDS[kind].toLowerCase()}`}
                options={including(chosen, "As an app has set it", REPLY_CHOICES)}
                value={chosen}
              />
            );
          })}
        </Section>
        <Section
          title="Credit for what you write elsewhere"
          about="A link's card names you as the author if its site is listed here, and its page has this tag."
        >
          <code>{`<meta name="fediverse:creator" content="@${me.account.handle}">`}</code>
          <TextArea
            name="sites"
            label="Sites that may name me"
            hint="One domain a line, such as example.org."
            value={settings.attributionDomains.join("\n")}
            autocapitalize="none"
            spellcheck={false}
          />
        </Section>
        <Submit>Save</Submit>
      </Form>
    </SettingsPage>
  );
}
