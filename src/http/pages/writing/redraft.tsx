import { SECOND } from "../../../base/clock.js";
import { isFinal } from "../../../base/errors.js";
import { POLL_DURATION, type Post } from "../../../features/posts/index.js";
import { pathId } from "../../requests/fields.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Action } from "../ui/forms.js";
import { Page } from "../ui/page.js";
import { postPath } from "../ui/paths.js";
import { PostCard } from "../ui/post.js";
import { A_DAY } from "./choices.js";
import { composePage, sourcesOf, whatIsLost } from "./compose.js";
import { FormattingNote, ownPost } from "./edit.js";
import { type Writing, writingFields, writingOf } from "./writing.js";

const PATH = "/posts/:id/redraft";

export function redraftPages({ members }: Site): void {
  members.get(PATH, askingPage);
  members.post(PATH, (visit) =>
    writeAgain(visit, async () => {
      await visit.rateLimit?.count(visit.me, "deletion");
      await ownPost(visit);
      const post = await visit.kith.posts.delete(visit.me.accountId, pathId(visit.c));
      return redraftOf(post, post.source);
    }),
  );
}

function redraftOf(post: Post, source: string): Writing {
  const writing = writingOf(post, source);
  const end = post.poll?.expiresAt;
  // To the minute, as the poll was made a moment before its post.
  const seconds = end && 60 * Math.round((end - post.createdAt) / SECOND / 60);
  const { shortest, longest } = POLL_DURATION;
  return {
    ...writing,
    redraft: post.id,
    widest: writing.visibility,
    reply_to: post.inReplyToId ?? undefined,
    quote: post.quote?.postId,
    lasts: seconds ? String(Math.min(Math.max(seconds, shortest), longest)) : A_DAY,
  };
}

/** For the form that leads to `writeAgain`. */
export const spareCopy = (writing: Writing): Record<string, string> => ({
  copy: JSON.stringify(writing),
});

/**
 * Shows the composer with what `takeBack` removes. A second click or a reload finds that gone, and
 * gets the copy that the form carries.
 */
export async function writeAgain(
  visit: MemberVisit,
  takeBack: () => Promise<Writing>,
  ifGone?: string,
): Promise<Markup> {
  try {
    return composePage(visit, await takeBack());
  } catch (error) {
    const copy = isFinal(error) && error.code === "not_found" && readCopy(visit.typed?.copy);
    if (!copy) throw error;
    return composePage(visit, copy, ifGone);
  }
}

function readCopy(copy: unknown): Writing | undefined {
  try {
    return writingFields.parse(JSON.parse(String(copy)));
  } catch {
    return undefined;
  }
}

async function askingPage(visit: MemberVisit): Promise<Markup> {
  const [post, { text }] = await ownPost(visit);
  const [view] = await visit.kith.posts.views(visit.me.accountId, [post]);
  const writing = redraftOf(post, text);
  // Those that have gone have no id left.
  const meant = { reply_to: post.inReplyToUri ?? undefined, quote: post.quote && post.uri };
  const lost = whatIsLost(meant, await sourcesOf(visit, writing));
  return (
    <Page title="Delete and redraft?">
      {view && <PostCard view={view} />}
      <FormattingNote post={post} />
      {lost && <p class="notice">{lost} The new post will be without it.</p>}
      <p>
        This deletes the post at once, and opens it as a draft. Its favourites, boosts and votes are
        lost, and its replies lose their place. To keep those,{" "}
        <a href={`/posts/${post.id}/edit`}>edit it</a>.
      </p>
      <div class="actions">
        <Action action={`/posts/${post.id}/redraft`} hidden={spareCopy(writing)} look="danger">
          Delete and redraft
        </Action>
        {view && (
          <a class="button plain" href={postPath(view)}>
            Keep it
          </a>
        )}
      </div>
    </Page>
  );
}
