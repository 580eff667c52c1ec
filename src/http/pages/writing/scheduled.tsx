import { z } from "zod";
import { isoTime } from "../../../base/clock.js";
import type { ScheduledPost } from "../../../features/scheduling/index.js";
import { pathId, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import { type Markup, type MemberVisit, useVisit } from "../frame/visit.js";
import { Action, Form, Submit } from "../ui/forms.js";
import { Empty } from "../ui/lists.js";
import { Badge, Page, Problem } from "../ui/page.js";
import { VISIBILITY_WORDS } from "../ui/post.js";
import { dateOf } from "../ui/words.js";
import { answering, plainly } from "./answers.js";
import { replyChoice } from "./choices.js";
import { TimeFields } from "./form.js";
import { spareCopy, writeAgain } from "./redraft.js";
import { Said } from "./said.js";
import { COMPOSE, newWriting, type Writing } from "./writing.js";
import { fieldTime, momentOf } from "./zoned-time.js";

const PATH = "/scheduled";

const newTime = z.object({ at: text.default(""), zone: text.default("UTC") });

export function scheduledPages({ members, owners }: Site): void {
  members.get(PATH, scheduledPage);
  members.post(`${PATH}/:id`, ...answering(reschedule, scheduledPage));
  owners.post(`${PATH}/:id/cancel`, async (visit) => {
    await visit.kith.scheduling.cancel(visit.me.accountId, pathId(visit.c));
    return go(visit, PATH, "Cancelled.");
  });
  members.post(`${PATH}/:id/redraft`, (visit) => {
    const { c, kith, me } = visit;
    return writeAgain(
      visit,
      async () => {
        const post = await kith.scheduling.get(me.accountId, pathId(c));
        await kith.scheduling.cancel(me.accountId, post.id);
        return writingOfScheduled(post);
      },
      "It was no longer waiting. If its time has come, it has been posted already.",
    );
  });
}

async function reschedule(visit: MemberVisit): Promise<Response> {
  const { c, kith, me } = visit;
  const { at, zone } = await readParams(c, newTime);
  await kith.scheduling.reschedule(me.accountId, pathId(c), momentOf(at, zone));
  return go(visit, PATH, "It has its new time.");
}

function writingOfScheduled({ id, draft, attachments, scheduledAt }: ScheduledPost): Writing {
  const { text, spoiler, sensitive, visibility, poll } = draft;
  return newWriting({
    text,
    spoiler,
    sensitive,
    visibility,
    redraft: id,
    reply_to: draft.inReplyToId,
    quote: draft.quotedId,
    language: draft.language ?? "",
    replies: replyChoice(draft.replyRule),
    quotes: draft.quotePolicy,
    kept: attachments.map((file) => file.id),
    options: poll?.options,
    lasts: poll && String(poll.expiresIn),
    multiple: poll?.multiple,
    hide_totals: poll?.hideTotals,
    at: fieldTime(scheduledAt),
  });
}

async function scheduledPage({ kith, me }: MemberVisit): Promise<Markup> {
  // A member has 300 at most, and they are kept in the order in which they were written.
  const all: ScheduledPost[] = [];
  let maxId: string | undefined;
  do {
    const page = await kith.scheduling.list(me.accountId, { maxId, limit: 40 });
    all.push(...page.items);
    maxId = page.next;
  } while (maxId);
  all.sort((one, other) => one.scheduledAt - other.scheduledAt);
  return (
    <Page title="Scheduled posts">
      {all.map((post) => (
        <ScheduledCard post={post} />
      ))}
      {all.length === 0 && (
        <Empty>
          Nothing is waiting. <a href={COMPOSE}>Write a post</a>, and give it a time under Later.
        </Empty>
      )}
    </Page>
  );
}

function ScheduledCard({ post }: { post: ScheduledPost }): Markup {
  const { id, scheduledAt, draft, attachments, failure } = post;
  const path = `${PATH}/${id}`;
  const at = fieldTime(scheduledAt);
  return (
    <article class="card scheduled">
      <header class="actions">
        <h2>
          <time datetime={isoTime(scheduledAt)} data-exact>
            {dateOf(scheduledAt)}, {at.slice(11)} UTC
          </time>
        </h2>
        {draft.visibility && <Badge>{VISIBILITY_WORDS[draft.visibility]}</Badge>}
      </header>
      {failure && <Problem>It did not go out. The cause: {plainly(failure)}</Problem>}
      {draft.inReplyToId && <a href={`/posts/${draft.inReplyToId}`}>The post that it answers</a>}
      <Said warning={draft.spoiler} options={draft.poll?.options} files={attachments}>
        <p class="note" dir="auto">
          {draft.text}
        </p>
      </Said>
      {draft.quotedId && <a href={`/posts/${draft.quotedId}`}>The post that it quotes</a>}
      <details open={failure !== null || useVisit().c.req.path === path}>
        <summary>{failure ? "Try again at another time" : "Change the time"}</summary>
        <Form action={path} class="stack">
          <TimeFields at={at} zone="UTC" />
          <Submit>Reschedule</Submit>
        </Form>
      </details>
      <details>
        <summary>Rewrite or cancel</summary>
        <div class="stack">
          <p class="quiet">Both take it off this list. Rewriting opens it as a draft.</p>
          <div class="actions">
            <Action action={`${path}/redraft`} hidden={spareCopy(writingOfScheduled(post))}>
              Rewrite
            </Action>
            <Action action={`${path}/cancel`} look="danger">
              Cancel this post
            </Action>
          </div>
        </div>
      </details>
    </article>
  );
}
