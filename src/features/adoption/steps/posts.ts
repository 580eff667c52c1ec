import { approvalDocument } from "../../../activitypub/vocabulary/consent.js";
import { sameOrigin } from "../../../activitypub/vocabulary/values.js";
import { PUBLIC } from "../../../activitypub/vocabulary/vocabulary.js";
import type { Id } from "../../../base/ids.js";
import { type EncodedJson, toJson } from "../../../platform/database/columns.js";
import type { PostBody } from "../../../platform/database/schema/posts.js";
import { addressing, isOpen, schedulePollEnd, tagKeysOf, textOf } from "../../posts/index.js";
import { type Card, keyOfLink, webUrlOf } from "../../previews/index.js";
import type { Batch } from "../batch.js";
import type { Scene } from "../context.js";
import { countOf, groupedBy } from "../mastodon/database.js";
import { approvalOf, noteOf, pollOf, stateOf, visibilityOf } from "../mastodon/note.js";
import {
  type Cited,
  loadCited,
  loadStatuses,
  type PollRow,
  type QuoteRow,
  type Status,
  type StatusRow,
} from "../mastodon/status.js";
import { type Dated, type Step, type Steps, step } from "../step.js";

interface EditRow extends Dated {
  status_id: Id;
  text: string;
  spoiler_text: string;
  sensitive: boolean | null;
  ordered_media_attachment_ids: Id[] | null;
  media_descriptions: (string | null)[] | null;
  poll_options: string[] | null;
}

export const posts: Steps = (scene) => [
  step({
    name: "posts",
    plain: true,
    table: "statuses",
    where: "t.reblog_of_id is null",
    chosen: scene.selection.posts,
    stored: "posts where boost_of_id is null",
    load: (rows: StatusRow[]) => loadStatuses(scene, rows),
    carry: ({ id }, batch, statuses) => addPost(scene, batch, statuses.get(id) as Status),
  }),
  step<PollRow & { status_id: Id }>({
    name: "polls",
    table: "polls",
    posts: ["status_id"],
    // Each is part of its post already.
    carry(row, batch) {
      const post = { id: row.status_id, poll: pollOf(row) };
      batch.afterRows((tx, platform) => schedulePollEnd(platform, tx, post));
    },
  }),
  edits(scene),
  quotes(scene),
];

function addPost(scene: Scene, batch: Batch, status: Status): void {
  const { id, author, parent, counts } = status;
  const { document, body } = noteOf(scene, status);
  const uri = document.id;
  const card = cardOf(status);
  batch.add("posts", {
    id,
    uri,
    account_id: author.id,
    local: author.local,
    visibility: visibilityOf(status),
    in_reply_to_uri: parent?.uri ?? null,
    in_reply_to_id: parent && BigInt(parent.id) < BigInt(id) ? parent.id : null,
    in_reply_to_account_id: (parent?.author ?? status.answered)?.id ?? null,
    thread_id: scene.selection.threadOf(id),
    language: status.language || null,
    has_media: body.attachments.length > 0,
    created_at: status.created_at,
    edited_at: status.edited_at,
    replies_count: countOf(counts?.replies_count),
    boosts_count: countOf(counts?.reblogs_count),
    favourites_count: countOf(counts?.favourites_count),
    quotes_count: countOf(counts?.quotes_count),
    body: toJson(body),
    source: author.local ? status.text : null,
    card: card ? (toJson(card) as EncodedJson<Card>) : null,
  });
  batch.keep(document);
  if (author.local) {
    const { published, to, cc, bcc } = document;
    batch.keep({
      id: `${uri}/activity`,
      type: "Create",
      actor: author.uri,
      published,
      to,
      cc,
      bcc,
      object: uri,
    });
  }
  if (parent?.author.local) batch.collect(`${parent.uri}/replies`, uri);
  if (card) batch.add("post_links", { link: card.link, post_id: id });
  for (const { person, silent } of status.readers)
    batch.add("post_recipients", { post_id: id, account_id: person.id, mentioned: !silent });
  for (const tag of tagKeysOf(body)) batch.add("post_tags", { tag, post_id: id });
  batch.index(id, textOf(body));
  addUses(batch, status, body);
}

/** The media proxy serves only what a post is known to show. */
function addUses(batch: Batch, { id, author }: Status, { attachments, emojis }: PostBody): void {
  if (author.local) return;
  const urls = [
    ...attachments.flatMap(({ url, previewUrl }) => [url, previewUrl]),
    ...emojis.map(({ url }) => url),
  ];
  for (const url of new Set(urls))
    if (url) batch.add("media_uses", { url, account_id: author.id, post_id: id });
}

/** Without its picture, of which Mastodon has only a copy. */
function cardOf({ card }: Status): Card | undefined {
  const url = card && webUrlOf(card.posted_url ?? card.url)?.href;
  if (!url || !card.title) return undefined;
  const { title, description, provider_name: siteName, author_name: authorName, language } = card;
  return {
    url,
    link: keyOfLink(card.url),
    title,
    description,
    siteName,
    authorName,
    language: language ?? undefined,
  };
}

function edits(scene: Scene): Step {
  return step({
    name: "earlier versions of posts",
    table: "status_edits",
    // The last is the post as it is.
    where:
      "exists (select from status_edits later where later.status_id = t.status_id and later.id > t.id)",
    posts: ["status_id"],
    stored: "post_edits",
    async load(rows: EditRow[]) {
      const versions = groupedBy(
        rows.filter((row) => scene.selection.has(row.status_id)),
        (row) => row.status_id,
      );
      const said = [...versions].map(
        ([id, all]) => [id, all.flatMap((row) => [row.text, row.spoiler_text]).join("\n")] as const,
      );
      const current = await scene.source.rows<StatusRow>(
        "select * from statuses where id = any($1)",
        [[...versions.keys()]],
      );
      return loadStatuses(scene, current, new Map(said));
    },
    carry(row, batch, statuses) {
      const status = statuses.get(row.status_id) as Status;
      const order = row.ordered_media_attachment_ids ?? [];
      const version: Status = {
        ...status,
        text: row.text,
        spoiler_text: row.spoiler_text,
        sensitive: row.sensitive ?? status.sensitive,
        ordered_media_attachment_ids: order,
        attachments: status.attachments.map((each) => ({
          ...each,
          description: row.media_descriptions?.[order.indexOf(each.id)] ?? null,
        })),
        poll: row.poll_options
          ? { ...NO_VOTES, ...status.poll, cached_tallies: [], options: row.poll_options }
          : undefined,
      };
      const { body } = noteOf(scene, version);
      batch.add("post_edits", {
        id: row.id,
        post_id: status.id,
        body: toJson(body),
        created_at: row.created_at,
      });
      addUses(batch, status, body);
    },
  });
}

const NO_VOTES = {
  id: "0",
  multiple: false,
  hide_totals: false,
  expires_at: null,
  voters_count: null,
};

function quotes(scene: Scene): Step {
  return step({
    name: "quotes",
    table: "quotes",
    posts: ["status_id"],
    stored: "consents",
    load: (rows: QuoteRow[]) =>
      loadCited(
        scene,
        rows.flatMap((row) => [row.status_id, row.quoted_status_id]),
      ),
    carry(row, batch, cited) {
      const [post, target, state] = [
        cited.get(row.status_id) as Cited,
        cited.get(row.quoted_status_id),
        stateOf(row),
      ];
      if (!target || !state) return "the post that it quotes is deleted, or was never found";
      const [author, owner] = [post.author, target.author];
      const approval = approvalOf(row, target);
      batch.add("consents", {
        id: row.id,
        kind: "quote",
        uri: post.uri,
        account_id: author.id,
        post_id: post.id,
        target_id: target.id,
        owner_id: owner.id,
        state,
        request_uri: row.activity_uri,
        approval_uri: approval ?? null,
        created_at: row.created_at,
        decided_at: state === "pending" ? null : row.created_at,
      });
      if (author.local && state === "pending" && row.activity_uri)
        batch.keep({
          id: row.activity_uri,
          type: "QuoteRequest",
          actor: author.uri,
          object: target.uri,
          instrument: post.uri,
          to: [owner.uri],
        });
      if (!approval || !sameOrigin(approval, owner.uri)) return;
      const visibility = visibilityOf(target);
      batch.keep({
        ...approvalDocument(approval, {
          kind: "quote",
          author: owner.uri,
          object: post.uri,
          target: target.uri,
        }),
        ...(isOpen({ visibility }) || !owner.local
          ? { to: [PUBLIC] }
          : addressing(owner, visibility, [author.uri])),
      });
    },
  });
}
