import { z } from "zod";
import { invalid } from "../../../base/errors.js";
import { integer, list, pathId } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go, goBack } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import { Action } from "../ui/forms.js";
import { Page } from "../ui/page.js";
import { PostCard } from "../ui/post.js";

const REACTIONS = [
  "favourite",
  "unfavourite",
  "boost",
  "unboost",
  "bookmark",
  "unbookmark",
  "pin",
  "unpin",
  "muteThread",
  "unmuteThread",
] as const;

const ballot = z.object({ choices: list(integer).default([]) });

export function reactionPages({ members }: Site): void {
  for (const reaction of REACTIONS) {
    members.post(`/posts/:id/${reaction}`, async (visit) => {
      await visit.kith.posts[reaction](visit.me.accountId, pathId(visit.c));
      return goBack(visit);
    });
  }

  members.post("/posts/:id/vote", async (visit) => {
    const { choices } = await readParams(visit.c, ballot);
    if (choices.length === 0) throw invalid("Choose an answer first");
    await visit.kith.posts.vote(visit.me.accountId, pathId(visit.c), choices);
    return goBack(visit);
  });

  members.get("/posts/:id/delete", async ({ c, kith, me }) => {
    const { post } = await kith.posts.source(me.accountId, pathId(c));
    const views = await kith.posts.views(me.accountId, [post]);
    return (
      <Page title="Delete this post?">
        {views.map((view) => (
          <PostCard view={view} />
        ))}
        <p>Other servers are asked to delete it too. This cannot be undone.</p>
        <Action action={`/posts/${post.id}/delete`} look="danger">
          Delete post
        </Action>
      </Page>
    );
  });

  members.post("/posts/:id/delete", async (visit) => {
    await visit.kith.posts.delete(visit.me.accountId, pathId(visit.c));
    return go(visit, "/home", "Deleted.");
  });
}
