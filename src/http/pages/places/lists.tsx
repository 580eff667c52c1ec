import type { Child } from "hono/jsx";
import { z } from "zod";
import type { List as PeopleList } from "../../../features/timelines/index.js";
import { pathId, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import {
  Check,
  DeleteAction,
  Field,
  Form,
  type Option,
  Radios,
  Submit,
  ticked,
} from "../ui/forms.js";
import { List, pageQuery, Row } from "../ui/lists.js";
import { type Tab, Tabs } from "../ui/navigation.js";
import { Badge, Page } from "../ui/page.js";
import { Feed, viewsOf } from "../ui/post.js";

export const LISTS = "/lists";

const TABS = { Posts: "", Members: "/members", Add: "/add", Edit: "/edit" };
const REPLIES: Option[] = [
  ["list", "To members of this list"],
  ["followed", "To anyone I follow"],
  ["none", "To nobody else"],
];

const newForm = z.object({ title: text });
const editForm = newForm.extend({
  repliesPolicy: z.enum(["followed", "list", "none"], "must be followed, list or none"),
  exclusive: ticked,
});

export function listPages({ members }: Site): void {
  members.get(LISTS, indexPage);
  members.post(LISTS, create, indexPage);
  members.get(`${LISTS}/:id`, timelinePage);
  members.get(`${LISTS}/:id/edit`, editPage);
  members.post(`${LISTS}/:id/edit`, save, editPage);
  members.post(`${LISTS}/:id/delete`, async (visit) => {
    await visit.kith.timelines.lists.delete(visit.me.accountId, pathId(visit.c));
    return go(visit, LISTS, "The list is deleted.");
  });
}

export function listPath({ id }: PeopleList, tab: keyof typeof TABS = "Posts"): string {
  return `${LISTS}/${id}${TABS[tab]}`;
}

export function listInPath({ c, kith, me }: MemberVisit): Promise<PeopleList> {
  return kith.timelines.lists.get(me.accountId, pathId(c));
}

async function create(visit: MemberVisit): Promise<Response> {
  const { c, kith, me } = visit;
  const list = await kith.timelines.lists.create(me.accountId, await readParams(c, newForm));
  return go(visit, listPath(list, "Add"), "The list is made. Now choose who is on it.");
}

async function save(visit: MemberVisit): Promise<Response> {
  const { c, kith, me } = visit;
  const changes = await readParams(c, editForm);
  const list = await kith.timelines.lists.update(me.accountId, pathId(c), changes);
  return go(visit, listPath(list), "Saved.");
}

export function ListPage(props: {
  of: PeopleList;
  tab: keyof typeof TABS;
  children: Child;
}): Markup {
  const { of: list, tab, children } = props;
  const tabs = (Object.keys(TABS) as (typeof tab)[]).map(
    (name): Tab => [listPath(list, name), name],
  );
  const title = tab === "Posts" ? list.title : `${tab} · ${list.title}`;
  return (
    <Page title={title} heading={<h1 dir="auto">{list.title}</h1>}>
      <Tabs label="List" tabs={tabs} current={listPath(list, tab)} />
      {children}
    </Page>
  );
}

async function indexPage({ kith, me }: MemberVisit): Promise<Markup> {
  const lists = await kith.timelines.lists.all(me.accountId);
  lists.sort((one, other) => one.title.localeCompare(other.title, "en"));
  return (
    <Page title="Lists">
      <section class="card snug">
        <List
          of={{ items: lists }}
          empty="A list is a timeline of some of the people you follow. Only you can see it."
        >
          {(list) => (
            <Row
              actions={
                <a class="button plain" href={listPath(list, "Edit")}>
                  Edit<span class="unseen"> {list.title}</span>
                </a>
              }
            >
              <a class="entry" href={listPath(list)}>
                <bdi>{list.title}</bdi> {list.exclusive && <Badge>Not in Home</Badge>}
              </a>
            </Row>
          )}
        </List>
      </section>
      <Form action={LISTS} class="card">
        <div class="inline compact">
          <Field name="title" label="Name of a new list" required />
          <Submit>Make list</Submit>
        </div>
      </Form>
    </Page>
  );
}

async function timelinePage(visit: MemberVisit): Promise<Markup> {
  const list = await listInPath(visit);
  const posts = await visit.kith.timelines.lists.timeline(
    visit.me.accountId,
    list.id,
    pageQuery(visit),
  );
  const empty = (
    <>
      The posts of this list's members will be here. <a href={listPath(list, "Add")}>Add people</a>
    </>
  );
  return (
    <ListPage of={list} tab="Posts">
      <Feed
        of={await viewsOf(visit, posts)}
        empty={empty}
        context="home"
        news={`list:${list.id}`}
      />
    </ListPage>
  );
}

async function editPage(visit: MemberVisit): Promise<Markup> {
  const list = await listInPath(visit);
  return (
    <ListPage of={list} tab="Edit">
      <Form action={listPath(list, "Edit")} class="card">
        <Field name="title" label="Name" value={list.title} required />
        <Radios
          name="repliesPolicy"
          label="Show members' replies"
          options={REPLIES}
          value={list.repliesPolicy}
        />
        <Check
          name="exclusive"
          label="Keep its members' posts out of Home"
          hint="You then read them only here."
          checked={list.exclusive}
        />
        <Submit>Save</Submit>
      </Form>
      <DeleteAction action={`${listPath(list)}/delete`} thing="list">
        You go on following its members.
      </DeleteAction>
    </ListPage>
  );
}
