import { z } from "zod";
import { invalid, KithError, notFound } from "../../../base/errors.js";
import { hasEnded, type Post } from "../../../features/posts/index.js";
import { pathId } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { ticked } from "../ui/forms.js";
import { Page } from "../ui/page.js";
import { PostCard } from "../ui/post.js";
import { counted } from "../ui/words.js";
import { answering, done } from "./answers.js";
import { A_DAY } from "./choices.js";
import { sentWriting, takeFiles, uploadsOf } from "./files.js";
import { votesIn, WritingForm } from "./form.js";
import { draftOf, pollOptionsOf, type Writing, writingOf } from "./writing.js";

const PATH = "/posts/:id/edit";

export function editPages({ members }: Site): void {
  members.get(PATH, (visit) => editPage(visit));
  members.post(
    PATH,
    ...answering(save, async (visit) => editPage(visit, await sentWriting(visit))),
  );
}

/** The member's own post that the path names, and the same as it would be typed. */
export async function ownPost({ c, kith, me }: MemberVisit): Promise<[Post, Writing]> {
  const { post, text } = await kith.posts.source(me.accountId, pathId(c));
  if (post.boostOfId) throw notFound("Post");
  const version = String(post.editedAt ?? post.createdAt);
  return [post, { ...writingOf(post, text), version, lasts: post.poll ? "" : A_DAY }];
}

/** Another app can post markup, and links under words, which typed text cannot say. */
export function FormattingNote({ post }: { post: Post }): Markup {
  const said = post.content.replace(/<p class="quote-inline">.*?<\/p>/, "");
  const links = said.matchAll(/<a (?![^>]*class="[^"]*(?:mention|hashtag))[^>]*>(.*?)<\/a>/g);
  const formatted =
    /<(?!\/|(?:p|br|a|span)\b)/.test(said) ||
    [...links].some(([, words = ""]) => !/^https?:/i.test(words.replace(/<[^>]*>/g, "")));
  return (
    <>
      {formatted && (
        <p class="notice">
          Another app gave this post formatting, which is lost if it is saved here.
        </p>
      )}
    </>
  );
}

const differ = (one: unknown, other: unknown): boolean =>
  JSON.stringify(one) !== JSON.stringify(other);

function filesOf({ kept, descriptions }: Writing): string[][] {
  return kept.map((id) => [id, descriptions[id]?.trim() ?? ""]);
}

function questionOf(writing: Writing): unknown[] {
  const options = pollOptionsOf(writing);
  return options.length > 0 ? [options, writing.multiple] : [];
}

function contentOf(writing: Writing): unknown[] {
  const { text, spoiler, sensitive, language, lasts, hide_totals } = writing;
  const poll = questionOf(writing).length > 0 && [questionOf(writing), lasts, hide_totals];
  return [text, spoiler.trim(), sensitive, language, filesOf(writing), poll];
}

async function save(visit: MemberVisit): Promise<Response> {
  const { c, kith, me } = visit;
  const [post, before] = await ownPost(visit);
  const writing = await sentWriting(visit);
  await takeFiles(visit, writing);
  const path = `/@${me.username}/${post.id}#post-${post.id}`;
  const { mediaIds, poll, replyRule, quotePolicy, ...draft } = draftOf(writing);
  // What is left alone is not sent, as a menu may only come close to what an app has set.
  const policy = {
    replyRule: writing.replies === before.replies ? undefined : replyRule,
    quotePolicy: writing.quotes === before.quotes ? undefined : quotePolicy,
  };
  // A second click finds nothing left to change, and adds no version.
  if (!differ(contentOf(writing), contentOf(before))) {
    if (policy.replyRule !== undefined || policy.quotePolicy)
      await kith.posts.setPolicy(me.accountId, post.id, policy);
    return done(visit, path, "Saved.");
  }
  if (writing.version && writing.version !== before.version) {
    writing.version = before.version;
    const message = "This post has been edited since you began. Save again to replace that edit.";
    throw new KithError(409, "edited_meanwhile", message);
  }
  const keepsPollEnd = Boolean(post.poll) && writing.lasts === "";
  if (post.poll && differ(questionOf(writing), questionOf(before))) {
    const { lose_votes } = await readParams(c, z.object({ lose_votes: ticked }));
    const votes = votesIn(post.poll);
    if (votes > 0 && !lose_votes)
      throw invalid(
        `Changing the poll discards its ${counted(votes, "vote")}. Tick the box to agree`,
      );
    if (poll && keepsPollEnd && hasEnded(post.poll, kith.clock.now()))
      throw invalid("The poll has ended. Choose how long the new one is open for");
  }
  const files = differ(filesOf(writing), filesOf(before)) && {
    mediaIds,
    media: writing.kept.map((id) => ({ id, description: writing.descriptions[id] })),
  };
  await kith.posts.edit(me.accountId, post.id, {
    ...draft,
    ...policy,
    ...files,
    sensitive: writing.sensitive,
    poll: poll && keepsPollEnd ? { ...poll, expiresIn: Number(A_DAY) } : poll,
    keepsPollEnd,
  });
  return done(visit, path, "Saved.");
}

async function editPage(visit: MemberVisit, sent?: Writing): Promise<Markup> {
  const { kith, me } = visit;
  const [post, current] = await ownPost(visit);
  const writing = { ...(sent ?? current), visibility: current.visibility };
  const [view] = await kith.posts.views(me.accountId, [post]);
  const quoted = view?.quote?.view;
  const path = `/posts/${post.id}/edit`;
  return (
    <Page title="Edit post">
      <FormattingNote post={post} />
      <WritingForm
        action={path}
        home={path}
        writing={writing}
        label="Your post"
        submit="Save"
        files={[...post.attachments, ...(await uploadsOf(visit, writing.kept))]}
        poll={post.poll}
      />
      {quoted && <PostCard view={quoted} context="You are quoting" />}
      <p class="quiet">
        Whoever can see the post can read its{" "}
        <a href={`/posts/${post.id}/history`}>earlier versions</a>. To leave none,{" "}
        <a href={`/posts/${post.id}/redraft`}>delete and redraft</a> it.
      </p>
    </Page>
  );
}
