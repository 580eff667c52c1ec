import { z } from "zod";
import type { Id } from "../../../base/ids.js";
import type { Tag, Timelines } from "../../../features/timelines/index.js";
import { text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go, goBack } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import { type Markup, type MemberVisit, useVisit, type Visit } from "../frame/visit.js";
import { Action, Field, Form, Submit, VERBATIM } from "../ui/forms.js";
import { List, pageQuery, Row } from "../ui/lists.js";
import { Page } from "../ui/page.js";
import { tagPath } from "../ui/paths.js";
import { counted } from "../ui/words.js";

const PATH = "/tags";
const TAG_ACTIONS = "tag-actions";

export const tagForm = z.object({ name: text.trim() });

type Command = (timelines: Timelines) => (accountId: Id, name: string) => Promise<unknown>;

const VERBS: Record<string, [Command, said: string]> = {
  follow: [({ tags }) => tags.follow, "You follow"],
  unfollow: [({ tags }) => tags.unfollow, "You no longer follow"],
  feature: [({ featuredTags }) => featuredTags.add, "Your profile features"],
  unfeature: [({ featuredTags }) => featuredTags.removeNamed, "Your profile no longer features"],
};

export function followedTagPages({ members }: Site): void {
  members.get(PATH, followedPage);
  members.post(PATH, followTyped, followedPage);
  for (const [verb, [command, said]] of Object.entries(VERBS)) {
    members.post(`${PATH}/:name/${verb}`, async (visit) => {
      const { c, kith, me } = visit;
      const name = c.req.param("name") ?? "";
      await command(kith.timelines)(me.accountId, name);
      return goBack(visit, `${said} #${name}.`);
    });
  }
}

async function followTyped(visit: MemberVisit): Promise<Response> {
  const { name } = await readParams(visit.c, tagForm);
  const tag = await visit.kith.timelines.tags.follow(visit.me.accountId, name);
  return go(visit, PATH, `Posts with #${tag.name} will be in Home.`);
}

function FollowTag({ tag, changes }: { tag: Tag; changes: string }): Markup {
  return (
    <Action
      action={`${tagPath(tag.name)}/${tag.following ? "unfollow" : "follow"}`}
      changes={changes}
      look={tag.following ? undefined : "primary"}
    >
      {tag.following ? "Unfollow" : "Follow"}
      <span class="unseen"> #{tag.name}</span>
    </Action>
  );
}

/** For a hashtag's own page. */
export async function tagActions({ kith, me }: Visit, name: string): Promise<Markup | undefined> {
  if (!me || me.moved || !name) return undefined;
  const [tag] = await kith.timelines.tags.describe(me.accountId, [name]);
  if (!tag) return undefined;
  return (
    <div id={TAG_ACTIONS} class="actions">
      <FollowTag tag={tag} changes={TAG_ACTIONS} />
      <Action
        action={`${tagPath(name)}/${tag.featuring ? "unfeature" : "feature"}`}
        changes={TAG_ACTIONS}
      >
        {tag.featuring ? "Stop featuring" : "Feature on my profile"}
      </Action>
    </div>
  );
}

export function postsThisWeek({ history }: Pick<Tag, "history">): string {
  const uses = history.reduce((sum, day) => sum + day.uses, 0);
  return `${counted(uses, "post")} this week`;
}

/** `changes` is the list, where the row will not be in it once it has changed. */
export function TagRow({ tag, changes }: { tag: Tag; changes?: string }): Markup {
  const { me } = useVisit();
  const id = `tag-${encodeURIComponent(tag.name).replaceAll("%", "-")}`;
  return (
    <div id={id}>
      <Row actions={me && !me.moved && <FollowTag tag={tag} changes={changes ?? id} />}>
        <a class="entry" href={tagPath(tag.name)}>
          <bdi>#{tag.name}</bdi>
          <small>{postsThisWeek(tag)}</small>
        </a>
      </Row>
    </div>
  );
}

async function followedPage(visit: MemberVisit): Promise<Markup> {
  const page = await visit.kith.timelines.tags.followed(visit.me.accountId, pageQuery(visit, 40));
  const empty = (
    <>
      Follow a hashtag, and its public posts join Home.{" "}
      <a href="/explore/tags">See which are popular</a>
    </>
  );
  return (
    <Page title="Followed hashtags">
      <Form action={PATH} class="card">
        <div class="inline compact">
          <Field name="name" label="Hashtag" placeholder="#gardening" {...VERBATIM} />
          <Submit>Follow</Submit>
        </div>
      </Form>
      <section id="followed" class="card snug">
        <List of={page} empty={empty}>
          {(tag) => <TagRow tag={tag} changes="followed" />}
        </List>
      </section>
    </Page>
  );
}
