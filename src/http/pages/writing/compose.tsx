import { invalid, KithError } from "../../../base/errors.js";
import type { Settings } from "../../../features/accounts/index.js";
import { digest } from "../../../features/auth/index.js";
import type { Attachment } from "../../../features/media/index.js";
import { type PostView, type Visibility, visibilityMeant } from "../../../features/posts/index.js";
import { readParams } from "../../requests/params.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { useVisit } from "../frame/visit.js";
import { Page } from "../ui/page.js";
import { PostCard } from "../ui/post.js";
import { answering, done, fromScript } from "./answers.js";
import { describeUploads, sentWriting, takeFiles, uploadsOf } from "./files.js";
import { WritingForm } from "./form.js";
import {
  COMPOSE,
  composePath,
  contextFields,
  draftOf,
  narrowest,
  newWriting,
  noWiderThan,
  type Writing,
  type WritingContext,
} from "./writing.js";
import { momentOf } from "./zoned-time.js";

export function composePages({ members }: Site): void {
  members.get(COMPOSE, async (visit) => {
    const context = await readParams(visit.c, contextFields);
    const usual = await visit.kith.accounts.settings(visit.me.accountId);
    const sources = await sourcesOf(visit, context);
    return composePage(visit, startingFrom(usual, visit.me.accountId, context, sources));
  });
  members.post(
    COMPOSE,
    ...answering(publish, async (visit) => composePage(visit, await sentWriting(visit))),
  );
}

interface Sources {
  parent?: PostView;
  quoted?: PostView;
}

/** The posts that it answers and quotes, if the member can see them and may quote. */
export async function sourcesOf(
  { kith: { posts }, me }: MemberVisit,
  { reply_to, quote }: WritingContext,
): Promise<Sources> {
  const ids = [reply_to, quote].filter((each) => each !== undefined);
  const views = await posts.views(me.accountId, await posts.getMany(me.accountId, ids));
  const [parent, quoted] = [reply_to, quote].map((id) => {
    const view = views.find(({ post }) => post.id === id);
    return view?.original ?? view;
  });
  return { parent, quoted: quoted?.may("quote") === "denied" ? undefined : quoted };
}

/** A post is never more public than what it answers, quotes or replaces. */
function allowedFor({ widest }: WritingContext, { parent, quoted }: Sources): Visibility[] {
  return noWiderThan(widest, ...[parent, quoted].map((view) => view && visibilityMeant(view.post)));
}

function startingFrom(
  usual: Settings,
  myId: string | undefined,
  context: WritingContext,
  { parent, quoted }: Sources,
): Writing {
  const involved = parent ? [parent.author, ...parent.mentions] : [];
  const names = involved
    .filter(({ id }) => id !== myId)
    .map(({ local, username, handle }) => (local ? username : handle));
  if (context.to) names.push(context.to.replace(/^@/, ""));
  // How public a post was that has gone is not known.
  const direct = context.to || (context.reply_to && !parent);
  return newWriting({
    ...context,
    text: [...new Set(names)].map((name) => `@${name} `).join(""),
    spoiler: parent?.post.spoiler || quoted?.post.spoiler,
    sensitive: usual.sensitive,
    visibility: direct
      ? "direct"
      : narrowest(
          usual.visibility,
          context.widest,
          parent?.post.visibility,
          quoted?.post.visibility,
        ),
    language: usual.language ?? "",
    quotes: usual.quotePolicy,
  });
}

async function publish(visit: MemberVisit): Promise<Response> {
  const { kith, me } = visit;
  const writing = await sentWriting(visit);
  const asSent = JSON.stringify(writing);
  const sizes = await takeFiles(visit, writing);
  await describeUploads(visit, writing);
  const sources = await sourcesOf(visit, writing);
  const lost = whatIsLost(writing, sources);
  if (lost) throw new KithError(404, "source_gone", lost);
  const allowed = allowedFor(writing, sources);
  const visibility =
    writing.visibility ??
    narrowest((await kith.accounts.settings(me.accountId)).visibility, ...allowed.slice(0, 1));
  if (!allowed.includes(visibility))
    throw invalid("It cannot be more public than the post that it answers, quotes or replaces");
  const draft = {
    ...draftOf(writing),
    visibility,
    inReplyToId: sources.parent?.post.id,
    quotedId: sources.quoted?.post.id,
    // A double click makes one post, and going back to write another makes two.
    idempotencyKey: digest(asSent + sizes),
  };
  if (writing.at) {
    await kith.scheduling.schedule(me.accountId, draft, momentOf(writing.at, writing.zone));
    return done(visit, "/scheduled", "Scheduled.");
  }
  const { id, attachments, awaiting } = await kith.posts.create(me.accountId, draft);
  // The script has asked for it already.
  const nudge = !fromScript(visit) && attachments.some(({ description }) => !description);
  const said = [
    awaiting ? "Sent. Others see it once it is approved." : "Posted.",
    nudge && "Edit it to add the missing alt text.",
  ];
  const inThread = writing.reply_to || visibility === "direct";
  const path = inThread ? `/@${me.username}/${id}#post-${id}` : "/home";
  return done(visit, path, said.filter(Boolean).join(" "));
}

export function whatIsLost(context: WritingContext, sources: Sources): string | undefined {
  if (context.reply_to && !sources.parent)
    return "The post that this answers is gone, or hidden from you.";
  if (context.quote && !sources.quoted)
    return "The post that this quotes is gone, or its author does not let you quote it.";
  return undefined;
}

export async function composePage(
  visit: MemberVisit,
  writing: Writing,
  note?: string,
): Promise<Markup> {
  const sources = await sourcesOf(visit, writing);
  const { parent, quoted } = sources;
  const lost = whatIsLost(writing, sources);
  const files = await uploadsOf(visit, writing.kept);
  const fresh = writing.to ? "Direct post" : "New post";
  return (
    <Page title={parent ? "Reply" : quoted ? "Quote" : fresh}>
      {note && <p class="notice">{note}</p>}
      {lost && (
        <p class="notice">
          {visit.notice?.text !== lost && `${lost} `}
          You can post what you write without it.
        </p>
      )}
      {parent && <PostCard view={parent} />}
      <NewPost writing={writing} sources={sources} files={files} />
      {quoted && <PostCard view={quoted} id="quoted" context="You are quoting" />}
      <section class="card" data-drafts hidden>
        <h2>Other drafts</h2>
        <ul class="rows" />
      </section>
    </Page>
  );
}

/** An empty composer, for another page. */
export function Composer({ usual, parent }: { usual: Settings; parent?: PostView }): Markup {
  const context = { reply_to: parent?.post.id };
  const writing = startingFrom(usual, useVisit().me?.accountId, context, { parent });
  return <NewPost writing={writing} sources={{ parent }} files={[]} />;
}

interface NewPostProps {
  writing: Writing;
  sources: Sources;
  files: Attachment[];
}

function NewPost({ writing, sources, files }: NewPostProps): Markup {
  const { parent, quoted } = sources;
  const may = parent?.may("reply");
  return (
    <WritingForm
      action={COMPOSE}
      id={parent && "reply"}
      home={composePath(writing)}
      writing={{ ...writing, reply_to: parent?.post.id, quote: quoted?.post.id }}
      label={parent ? "Your reply" : "What would you like to say?"}
      submit={parent ? "Send reply" : "Post"}
      files={files}
      visibilities={allowedFor(writing, sources)}
    >
      {may === "denied" && <p class="notice">Its author has limited who can reply to this post.</p>}
      {may === "approval" && (
        <p class="quiet">Its author approves replies before others see them.</p>
      )}
      {quoted?.may("quote") === "approval" && (
        <p class="quiet">The quoted post is shown once its author approves.</p>
      )}
    </WritingForm>
  );
}
