import { readParams } from "../../requests/params.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { tagForm } from "../places/tags.js";
import { VerbButton } from "../relationships/actions.js";
import { Action, Field, Form, Submit, VERBATIM } from "../ui/forms.js";
import { List, pageQuery, Row } from "../ui/lists.js";
import { Section } from "../ui/page.js";
import { taggedPath, tagPath } from "../ui/paths.js";
import { Person } from "../ui/people.js";
import { counted } from "../ui/words.js";
import { SettingsPage } from "./layout.js";

const PATH = "/settings/featured";

export function featuredPages({ members }: Site): void {
  members.get(PATH, featuredPage);
  members.post(PATH, featureTag, featuredPage);
}

async function featureTag(visit: MemberVisit): Promise<Response> {
  const { name } = await readParams(visit.c, tagForm);
  const tag = await visit.kith.timelines.featuredTags.add(visit.me.accountId, name);
  return go(visit, PATH, `Your profile features #${tag.name}.`);
}

async function featuredPage(visit: MemberVisit): Promise<Markup> {
  const { kith, me } = visit;
  const tags = await kith.timelines.featuredTags.of(me.accountId);
  const used = await kith.timelines.featuredTags.suggestions(me.accountId);
  const people = await kith.relationships.endorsements(me.accountId, pageQuery(visit, 40));
  return (
    <SettingsPage tab="Featured">
      <Section title="Hashtags" about="Each leads from your profile to your posts that have it.">
        {tags.length > 0 && (
          <div class="snug">
            <List of={{ items: tags }} empty="">
              {({ name, postsCount }) => (
                <Row
                  actions={
                    <Action action={`${tagPath(name)}/unfeature`}>
                      Remove<span class="unseen"> #{name}</span>
                    </Action>
                  }
                >
                  <a class="entry" href={taggedPath(me.account, name)}>
                    <bdi>#{name}</bdi>
                    <small>{counted(postsCount, "post")}</small>
                  </a>
                </Row>
              )}
            </List>
          </div>
        )}
        <Form action={PATH} class="inline compact">
          <Field name="name" label="Hashtag" {...VERBATIM} />
          <Submit>Feature</Submit>
        </Form>
        {used.length > 0 && (
          <div class="actions">
            <span class="quiet">Or one that you have used:</span>
            {used.map((name) => (
              <Action action={`${tagPath(name)}/feature`}>#{name}</Action>
            ))}
          </div>
        )}
      </Section>
      <Section
        title="People"
        about={
          me.account.hideCollections
            ? "While you hide whom you follow, only you see them."
            : "Your profile recommends them."
        }
      >
        <List of={people} empty="Feature someone you follow under “More choices” on their profile.">
          {(account) => (
            <Row actions={<VerbButton verb="unendorse" id={account.id} />}>
              <Person is={account} />
            </Row>
          )}
        </List>
      </Section>
      <p class="quiet">
        Your profile also shows your <a href="/pins">pinned posts</a>.
      </p>
    </SettingsPage>
  );
}
