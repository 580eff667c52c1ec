import { z } from "zod";
import { invalid } from "../../../base/errors.js";
import type { Filter } from "../../../features/timelines/index.js";
import { id, pathId, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go, goBack } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import { type Markup, type MemberVisit, useVisit } from "../frame/visit.js";
import { Action, DeleteAction, Field, Form, type Option, Radios, Submit } from "../ui/forms.js";
import { List, Row } from "../ui/lists.js";
import { Badge, Page, Section } from "../ui/page.js";
import { postPath } from "../ui/paths.js";
import { Person } from "../ui/people.js";
import { PostCard, viewsOf } from "../ui/post.js";
import { counted, Time } from "../ui/words.js";
import { ACTIONS, ALL_CONTEXTS, CONTEXTS, FilterForm, readFilterForm } from "./filter-form.js";
import { SettingsPage } from "./layout.js";

const PATH = "/settings/filters";
const NEW = `${PATH}/new`;
const OF_POST = "/posts/:id/filter";
const KEYWORDS_SHOWN = 6;

const postForm = z.object({ filter: id.optional(), title: text.trim().default("") });

export function filterPages({ members }: Site): void {
  members.get(PATH, filtersPage);
  members.get(NEW, newPage);
  members.post(NEW, create, newPage);
  members.get(`${PATH}/:id`, editPage);
  members.post(`${PATH}/:id`, save, editPage);
  members.post(`${PATH}/:id/delete`, async (visit) => {
    await visit.kith.timelines.filters.delete(visit.me.accountId, pathId(visit.c));
    return go(visit, PATH, "The filter is deleted.");
  });
  members.post(`${PATH}/posts/:id/remove`, async (visit) => {
    await visit.kith.timelines.filters.removeEntry(visit.me.accountId, "posts", pathId(visit.c));
    return goBack(visit, "The post is taken out of the filter.");
  });
  members.get(OF_POST, postPage);
  members.post(OF_POST, filterPost, postPage);
}

function filterInPath({ c, kith, me }: MemberVisit): Promise<Filter> {
  return kith.timelines.filters.get(me.accountId, pathId(c));
}

function hasEnded({ expiresAt }: Filter, now: number): boolean {
  return expiresAt !== null && expiresAt <= now;
}

async function create(visit: MemberVisit): Promise<Response> {
  await visit.kith.timelines.filters.create(visit.me.accountId, await readFilterForm(visit));
  return go(visit, PATH, "The filter is saved.");
}

async function save(visit: MemberVisit): Promise<Response> {
  const filter = await filterInPath(visit);
  const change = await readFilterForm(visit, filter);
  await visit.kith.timelines.filters.update(visit.me.accountId, filter.id, change);
  return go(visit, PATH, "The filter is saved.");
}

async function filtersPage({ kith, me }: MemberVisit): Promise<Markup> {
  const filters = await kith.timelines.filters.all(me.accountId);
  return (
    <SettingsPage tab="Filters">
      <Section title="Filters" about="Fold or hide posts by their words, here and in your apps.">
        <a class="button primary" href={NEW}>
          New filter
        </a>
        <List of={{ items: filters }} empty="You have no filters.">
          {(filter) => <FilterRow filter={filter} />}
        </List>
      </Section>
      <p class="quiet">
        You can also <a href="/relationships/mutes">mute people</a>, and choose{" "}
        <a href="/notifications/requests">whose notifications to hold back</a>.
      </p>
    </SettingsPage>
  );
}

function FilterRow({ filter }: { filter: Filter }): Markup {
  const { id, title, keywords, posts, contexts, action, expiresAt } = filter;
  const ended = hasEnded(filter, useVisit().kith.clock.now());
  const others = keywords.length - KEYWORDS_SHOWN;
  const holds = [
    ...keywords.slice(0, KEYWORDS_SHOWN).map(({ keyword }) => `“${keyword}”`),
    ...(others > 0 ? [`${others} more`] : []),
    ...(posts.length > 0 ? [counted(posts.length, "single post")] : []),
  ];
  const everywhere = contexts.length === ALL_CONTEXTS.length;
  return (
    <a class="entry" href={`${PATH}/${id}`}>
      <bdi>{title}</bdi>{" "}
      {ended ? <Badge tone="waiting">Ended</Badge> : <Badge>{ACTIONS[action][0]}</Badge>}
      <small dir="auto">{holds.join(", ") || "No words yet"}</small>
      <small>
        {everywhere ? "Everywhere" : contexts.map((context) => CONTEXTS[context]).join(", ")}
        {expiresAt !== null && (
          <>
            {ended ? " · Ended " : " · Ends "}
            <Time at={expiresAt} />
          </>
        )}
      </small>
    </a>
  );
}

function newPage(): Markup {
  return (
    <SettingsPage tab="Filters">
      <FilterForm action={NEW} />
    </SettingsPage>
  );
}

async function editPage(visit: MemberVisit): Promise<Markup> {
  const filter = await filterInPath(visit);
  return (
    <SettingsPage tab="Filters">
      <FilterForm action={`${PATH}/${filter.id}`} filter={filter} />
      {filter.posts.length > 0 && (await singlePosts(visit, filter))}
      <DeleteAction action={`${PATH}/${filter.id}/delete`} thing="filter">
        The posts that it matches will show again.
      </DeleteAction>
    </SettingsPage>
  );
}

/** Without their words, which the member has asked not to see. */
async function singlePosts(visit: MemberVisit, filter: Filter): Promise<Markup> {
  const ids = filter.posts.map(({ postId }) => postId);
  const posts = await visit.kith.posts.getMany(visit.me.accountId, ids);
  const { items } = await viewsOf(visit, { items: posts });
  const views = new Map(items.map((view) => [view.post.id, view]));
  return (
    <Section title="Single posts">
      <List of={{ items: filter.posts }} empty="">
        {({ id, postId }) => {
          const view = views.get(postId);
          return (
            <Row actions={<Action action={`${PATH}/posts/${id}/remove`}>Take out</Action>}>
              {view ? (
                <Person is={view.author}>
                  <p>
                    <a href={postPath(view)}>
                      Posted <Time at={view.post.createdAt} />
                    </a>
                  </p>
                </Person>
              ) : (
                "A post that you can no longer see"
              )}
            </Row>
          );
        }}
      </List>
    </Section>
  );
}

async function filterPost(visit: MemberVisit): Promise<Response> {
  const { c, kith, me } = visit;
  const { filters } = kith.timelines;
  const post = await kith.posts.get(me.accountId, pathId(c));
  const { filter: chosen, title } = await readParams(c, postForm);
  if (!chosen && !title) throw invalid("Choose a filter, or name a new one");
  const filter = chosen
    ? await filters.get(me.accountId, chosen)
    : await filters.create(me.accountId, { title, contexts: ALL_CONTEXTS });
  await filters.addPost(me.accountId, filter.id, post.id);
  return go(visit, PATH, `The post is in the filter “${filter.title}”.`);
}

async function postPage(visit: MemberVisit): Promise<Markup> {
  const { c, kith, me } = visit;
  const post = await kith.posts.get(me.accountId, pathId(c));
  const { items } = await viewsOf(visit, { items: [post] });
  const options = (await kith.timelines.filters.all(me.accountId))
    .filter((filter) => !hasEnded(filter, kith.clock.now()))
    .map(({ id, title, action }): Option => [id, title, ACTIONS[action][1]]);
  return (
    <Page title="Filter this post">
      {items.map((view) => (
        <PostCard view={view} />
      ))}
      <Form action={`/posts/${post.id}/filter`} class="card">
        {options.length > 0 && (
          <Radios
            name="filter"
            label="Put it in"
            options={[...options, ["", "A new filter"]]}
            value=""
          />
        )}
        <Field name="title" label="Name of the new filter" hint={ACTIONS.warn[1]} />
        <Submit>Filter post</Submit>
      </Form>
    </Page>
  );
}
