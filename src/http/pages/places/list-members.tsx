import { z } from "zod";
import { invalid } from "../../../base/errors.js";
import type { Account } from "../../../features/accounts/index.js";
import type { List as PeopleList } from "../../../features/timelines/index.js";
import { id, list, pathId, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go, goBack, withQuery } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Action, Choice, Field, Form, Submit } from "../ui/forms.js";
import { List, pageQuery, Row } from "../ui/lists.js";
import { Page } from "../ui/page.js";
import { profilePath } from "../ui/paths.js";
import { nameOf, Person } from "../ui/people.js";
import { LISTS, ListPage, listInPath, listPath } from "./lists.js";

const OF_ACCOUNT = "/accounts/:id/lists";

const memberForm = z.object({ account: id });
const listsForm = z.object({ lists: list(id).default([]), title: text.trim().default("") });

/** Who is on which list: from the list's side, and from a profile's. */
export function listMemberPages({ members }: Site): void {
  members.get(`${LISTS}/:id/members`, membersPage);
  members.get(`${LISTS}/:id/add`, addPage);
  for (const change of ["add", "remove"] as const) {
    members.post(`${LISTS}/:id/${change}`, async (visit) => {
      const { c, kith, me } = visit;
      const { account } = await readParams(c, memberForm);
      await kith.timelines.lists[change](me.accountId, pathId(c), [account]);
      return goBack(visit);
    });
  }
  members.get(OF_ACCOUNT, accountPage);
  members.post(OF_ACCOUNT, saveLists, accountPage);
}

function MemberRow(props: {
  list: PeopleList;
  is: Account;
  on: boolean;
  changes?: string;
}): Markup {
  const { list, is: account, on, changes = `member-${account.id}` } = props;
  const button = (
    <Action
      action={`${listPath(list)}/${on ? "remove" : "add"}`}
      hidden={{ account: account.id }}
      changes={changes}
      look={on ? undefined : "primary"}
    >
      {on ? "Remove" : "Add"}
      <span class="unseen"> @{account.handle}</span>
    </Action>
  );
  return (
    <div id={`member-${account.id}`}>
      <Row actions={button}>
        <Person is={account} />
      </Row>
    </div>
  );
}

async function membersPage(visit: MemberVisit): Promise<Markup> {
  const { kith, me } = visit;
  const list = await listInPath(visit);
  const page = await kith.timelines.lists.members(me.accountId, list.id, pageQuery(visit, 40));
  const empty = (
    <>
      Nobody is on this list. <a href={listPath(list, "Add")}>Add people</a>
    </>
  );
  return (
    <ListPage of={list} tab="Members">
      <section id="members" class="card snug">
        <List of={page} empty={empty}>
          {(account) => <MemberRow list={list} is={account} on changes="members" />}
        </List>
      </section>
    </ListPage>
  );
}

async function addPage(visit: MemberVisit): Promise<Markup> {
  const { c, kith, me } = visit;
  const list = await listInPath(visit);
  const search = c.req.query("search")?.trim().replace(/^@/, "");
  const query = { ...pageQuery(visit, 40), search };
  const page = await kith.relationships.following(me.accountId, query);
  const members = await kith.timelines.lists.allMembers(me.accountId, list.id);
  const on = new Set(members.map((member) => member.id));
  // One's own posts can be on a list too.
  const items = search || page.next ? page.items : [...page.items, me.account];
  const empty = (
    <>
      Nobody whom you follow matches.{" "}
      <a href={withQuery("/search", { q: search })}>Search everywhere</a>, and follow them first.
    </>
  );
  return (
    <ListPage of={list} tab="Add">
      <section class="card snug">
        <form class="inline compact" action={listPath(list, "Add")}>
          <Field name="search" label="Someone you follow" type="search" value={search} />
          <button type="submit">Find</button>
        </form>
        <List of={{ ...page, items }} empty={empty}>
          {(account) => <MemberRow list={list} is={account} on={on.has(account.id)} />}
        </List>
      </section>
    </ListPage>
  );
}

async function mayBeListed({ kith, me }: MemberVisit, account: Account): Promise<boolean> {
  if (account.id === me.accountId) return true;
  const { following, requested } = await kith.relationships.get(me.accountId, account.id);
  return following || requested;
}

async function saveLists(visit: MemberVisit): Promise<Response> {
  const { c, kith, me } = visit;
  const { lists } = kith.timelines;
  const account = await kith.accounts.get(pathId(c));
  const { lists: ticked, title } = await readParams(c, listsForm);
  if (!(await mayBeListed(visit, account))) {
    throw invalid(`Follow @${account.handle} before you put them on a list`);
  }
  const before = (await lists.containing(me.accountId, account.id)).map((each) => each.id);
  for (const listId of new Set([...before, ...ticked])) {
    if (!ticked.includes(listId)) await lists.remove(me.accountId, listId, [account.id]);
    else if (!before.includes(listId)) await lists.add(me.accountId, listId, [account.id]);
  }
  // Last, so that trying again after a refusal does not make it twice.
  if (title) {
    const made = await lists.create(me.accountId, { title });
    await lists.add(me.accountId, made.id, [account.id]);
  }
  return go(visit, profilePath(account), "Your lists are saved.");
}

async function accountPage(visit: MemberVisit): Promise<Markup> {
  const { c, kith, me, typed } = visit;
  const account = await kith.accounts.get(pathId(c));
  const all = await kith.timelines.lists.all(me.accountId);
  const on: unknown[] = typed
    ? [typed.lists].flat()
    : (await kith.timelines.lists.containing(me.accountId, account.id)).map((each) => each.id);
  return (
    <Page title={`Lists with ${nameOf(account)}`} heading={<h1>Add to lists</h1>}>
      <Form action={`/accounts/${account.id}/lists`} class="card">
        <Person is={account} />
        {(await mayBeListed(visit, account)) ? (
          <>
            {all.length > 0 && (
              <fieldset>
                <legend>Your lists</legend>
                {all.map(({ id, title }) => (
                  <Choice
                    type="checkbox"
                    name="lists[]"
                    value={id}
                    label={title}
                    checked={on.includes(id)}
                  />
                ))}
              </fieldset>
            )}
            <Field name="title" label="Name of a new list" hint="Only you can see your lists." />
            <Submit>Save</Submit>
          </>
        ) : (
          <p>Only people whom you follow can be on your lists.</p>
        )}
      </Form>
    </Page>
  );
}
