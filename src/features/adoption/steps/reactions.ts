// What accounts have done with posts. A Like or a boost is also put in force, or its Undo would find nothing.
import { stanceName } from "../../../activitypub/engine/bookkeeping.js";
import { isoTime } from "../../../base/clock.js";
import type { Id } from "../../../base/ids.js";
import { toJson } from "../../../platform/database/columns.js";
import { addressing, EMPTY_BODY } from "../../posts/index.js";
import type { Scene } from "../context.js";
import { visibilityOf } from "../mastodon/note.js";
import { postUri } from "../mastodon/people.js";
import { type Cited, loadCited, type StatusRow } from "../mastodon/status.js";
import { type Step, type Steps, step } from "../step.js";

interface Mark {
  id: Id;
  account_id: Id;
  status_id: Id;
}

export const reactions: Steps = (scene) => {
  const { people } = scene;
  const marks = {
    accounts: ["account_id" as const],
    posts: ["status_id" as const],
    unique: [people.carriedAs("t.account_id"), "t.status_id"],
  };
  const load = (rows: Mark[]): ReturnType<typeof loadCited> =>
    loadCited(
      scene,
      rows.map(({ status_id }) => status_id),
    );
  return [
    boosts(scene),
    step({
      ...marks,
      name: "favourites",
      plain: true,
      table: "favourites",
      stored: "favourites",
      load,
      carry({ id, account_id, status_id }: Mark, batch, cited) {
        const [account, post] = [batch.person(account_id), cited.get(status_id) as Cited];
        // Mastodon does not keep the id of another server's Like. The engine knows such a one by its actor.
        const uri = account.local ? `${account.uri}#likes/${id}` : null;
        batch.add("favourites", { id, account_id, post_id: status_id, uri });
        batch.collect(
          stanceName({ type: "Like", actor: account.uri, object: post.uri }),
          uri ?? account.uri,
        );
        if (post.author.local) batch.collect(`${post.uri}/likes`, uri ?? account.uri);
        if (!uri) return;
        batch.keep({
          id: uri,
          type: "Like",
          actor: account.uri,
          object: post.uri,
          to: [post.author.uri],
        });
        batch.collect(`${account.uri}/liked`, post.uri);
      },
    }),
    step<Mark>({
      ...marks,
      name: "bookmarks",
      table: "bookmarks",
      stored: "bookmarks",
      carry: ({ id, account_id, status_id }, batch) =>
        batch.add("bookmarks", { id, account_id, post_id: status_id }),
    }),
    step({
      ...marks,
      name: "pins",
      table: "status_pins",
      unique: ["t.status_id"],
      stored: "pins",
      load,
      carry({ id, account_id, status_id }: Mark, batch, cited) {
        const post = cited.get(status_id) as Cited;
        batch.add("pins", { id, account_id, post_id: status_id });
        if (post.author.local) batch.collect(`${post.author.uri}/featured`, post.uri);
      },
    }),
    step<Mark & { choice: number }>({
      ...marks,
      name: "votes",
      table: "poll_votes",
      joins: "left join polls p on p.id = t.poll_id",
      select: "p.status_id",
      unique: [people.carriedAs("t.account_id"), "p.status_id", "t.choice"],
      stored: "poll_votes",
      carry: ({ account_id, status_id, choice }, batch) =>
        batch.add("poll_votes", { post_id: status_id, account_id, choice }),
    }),
  ];
};

function boosts(scene: Scene): Step {
  return step({
    name: "boosts",
    plain: true,
    table: "statuses",
    where: "t.reblog_of_id is not null",
    chosen: scene.selection.boosts,
    accounts: ["account_id"],
    posts: ["reblog_of_id"],
    stored: "posts where boost_of_id is not null",
    load: (rows: StatusRow[]) =>
      loadCited(
        scene,
        rows.map(({ reblog_of_id }) => reblog_of_id),
      ),
    carry(row, batch, cited) {
      const { id, account_id, created_at } = row;
      const [account, post] = [batch.person(account_id), cited.get(row.reblog_of_id) as Cited];
      const uri = postUri(account, row) + (account.local ? "/activity" : "");
      const visibility = visibilityOf(row);
      batch.add("posts", {
        id,
        uri,
        account_id,
        local: account.local,
        visibility,
        boost_of_id: post.id,
        thread_id: id,
        created_at,
        body: toJson(EMPTY_BODY),
      });
      batch.keep({
        id: uri,
        type: "Announce",
        actor: account.uri,
        object: post.uri,
        published: isoTime(created_at),
        ...addressing(account, visibility, [post.author.uri]),
      });
      batch.collect(stanceName({ type: "Announce", actor: account.uri, object: post.uri }), uri);
      if (post.author.local) batch.collect(`${post.uri}/shares`, uri);
    },
  });
}
