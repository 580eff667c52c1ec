import { z } from "zod";
import type { ReplyRules } from "../../../features/accounts/index.js";
import { text, visibility } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Check, Form, type Option, Select, Submit, TextArea, ticked } from "../ui/forms.js";
import { languageOptions } from "../ui/languages.js";
import { Section } from "../ui/page.js";
import { VISIBILITY_WORDS } from "../ui/post.js";
import { SettingsPage } from "./layout.js";

const PATH = "/settings/posting";

/** A direct post's readers are all mentioned, and those may always reply. */
const RULED = ["public", "unlisted", "private"] as const;
type Ruled = (typeof RULED)[number];
type Rule = ReplyRules[Ruled];

/** A value is a rule's groups, joined. */
const GROUPS = {
  public: "Anyone",
  "followers,following": "Followers, and people I follow",
  followers: "Followers",
  following: "People I follow",
  none: "Nobody else",
};
type Groups = keyof typeof GROUPS;

const QUOTERS: Option[] = [
  ["public", "Anyone"],
  ["followers", "Followers"],
  ["nobody", "Nobody"],
];

const groups = z.enum(Object.keys(GROUPS) as Groups[], "must be one of the choices");
const ruleForm = z.object({ always: groups, withApproval: groups });
const postingForm = z.object({
  visibility,
  language: text.default(""),
  sensitive: ticked,
  quotePolicy: z.enum(["public", "followers", "nobody"], "must be public, followers or nobody"),
  replies: z.object({ public: ruleForm, unlisted: ruleForm, private: ruleForm }),
  sites: text.default(""),
});

export function postingPages({ members }: Site): void {
  members.get(PATH, postingPage);
  members.post(PATH, save, postingPage);
}

/** One that lets in everyone who can see such a post is no rule. */
function ruleOf(kind: Ruled, chosen: z.output<typeof ruleForm>): Rule {
  const split = (value: Groups): string[] => (value === "none" ? [] : value.split(","));
  const always = split(chosen.always);
  if (always.includes("public") || (kind === "private" && always.includes("followers")))
    return undefined;
  return { always, withApproval: split(chosen.withApproval) };
}

function groupsOf(entries: string[]): string {
  if (entries.includes("public")) return "public";
  return ["followers", "following"].filter((each) => entries.includes(each)).join() || "none";
}

async function save(visit: MemberVisit): Promise<Response> {
  const { c, kith, me } = visit;
  const { language, replies, sites, ...changes } = await readParams(c, postingForm);
  const domains = sites.split(/[\s,]+/).filter(Boolean);
  const before = await kith.accounts.settings(me.accountId);
  await kith.accounts.update(me.accountId, {
    ...changes,
    language: language || null,
    replyRules: Object.fromEntries(RULED.map((kind) => [kind, ruleOf(kind, replies[kind])])),
    // Setting them sends the profile to every follower's server.
    attributionDomains: domains.join() === before.attributionDomains.join() ? undefined : domains,
  });
  return go(visit, PATH, "Saved.");
}

async function postingPage({ kith, me }: MemberVisit): Promise<Markup> {
  const settings = await kith.accounts.settings(me.accountId);
  const { language, replyRules } = settings;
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
            options={[["", "Not stated"], ...languageOptions(language)]}
            value={language ?? ""}
          />
          <Select
            name="quotePolicy"
            label="Who may quote"
            options={QUOTERS}
            value={settings.quotePolicy}
          />
          <Check name="sensitive" label="Mark my media as sensitive" checked={settings.sensitive} />
        </Section>
        <Section
          title="Who may reply"
          about="People whom a post mentions always may. A server that does not know of such rules may still show a reply to its own members."
        >
          {RULED.map((kind) => (
            <ReplyRule kind={kind} rule={replyRules[kind]} />
          ))}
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

function ReplyRule({ kind, rule }: { kind: Ruled; rule: Rule }): Markup {
  const options = Object.entries(GROUPS);
  return (
    <fieldset>
      <legend>{VISIBILITY_WORDS[kind]} posts</legend>
      <div class="inline rule">
        <Select
          name={`replies[${kind}][always]`}
          label="At once"
          options={options}
          value={groupsOf(rule?.always ?? ["public"])}
        />
        <Select
          name={`replies[${kind}][withApproval]`}
          label="If I approve"
          options={options}
          value={groupsOf(rule?.withApproval ?? [])}
        />
      </div>
    </fieldset>
  );
}
