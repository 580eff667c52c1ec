import { z } from "zod";
import { authorOf, isDeleted } from "../../activitypub/engine/documents.js";
import { notOwner } from "../../activitypub/engine/inbox/object.js";
import { getOne } from "../../activitypub/engine/store.js";
import { idOf } from "../../activitypub/vocabulary/values.js";
import { invalid } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import { findFaultyMentions, findHashtags, findMentions } from "../../base/text/compose.js";
import { escapeHtml, htmlToText } from "../../base/text/html.js";
import { linkableText } from "../../base/text/linkify-html.js";
import { hashtagKey } from "../../base/text/words.js";
import type { Account } from "../../features/accounts/index.js";
import { isAvailable, MAX_MENTIONS, VISIBILITIES } from "../../features/accounts/index.js";
import type { Features } from "../../features/features.js";
import { MAX_ATTACHMENTS } from "../../features/media/index.js";
import type { Draft, Post } from "../../features/posts/index.js";
import { isOpen } from "../../features/posts/index.js";
import type { Naming } from "../accounts.js";
import { addressOf, idFor, pageUrl } from "../addresses.js";
import { check, checked, flag, reference, text } from "../arguments.js";
import type { AccountRef } from "../types/accounts.js";
import type { KithPost, NewPost, PostChanges, PostRef, Publishing } from "../types/posts.js";
import type { PostReader } from "./reading.js";

type Deps = Pick<Features, "config" | "posts" | "federation" | "media" | "accounts" | "groups">;

const image = z.strictObject({
  file: z.union([z.instanceof(Blob), z.instanceof(Uint8Array)], "must be a Blob or bytes"),
  alt: text,
});
const CHANGES = {
  text,
  html: text,
  mentions: flag,
  title: text.nullable(),
  contentWarning: text.nullable(),
  sensitive: flag,
  language: text,
  images: z.array(image).max(MAX_ATTACHMENTS).optional(),
};
const changesSchema = z.strictObject(CHANGES);
const postSchema = z.strictObject({
  ...CHANGES,
  visibility: z.enum(VISIBILITIES).optional(),
  to: z.union([reference, z.array(reference).max(MAX_MENTIONS)]).optional(),
  group: reference.optional(),
  type: z.enum(["Note", "Article", "Page"]).optional(),
  path: text,
  url: text,
  key: z.string().min(1).optional(),
});

function read<Given extends PostChanges>(schema: z.ZodType, given: string | Given): Given {
  const post = (typeof given === "string" ? { text: given } : given) as Given;
  check("post", schema, post);
  const words = [post.text, post.html].filter((each) => each !== undefined).length;
  if (words > 1 || (words === 0 && schema === postSchema))
    throw invalid("post needs either text or html");
  if (post.contentWarning && post.sensitive === false)
    throw invalid("A post with a contentWarning is sensitive");
  return post;
}

function showsMention(html: string, { url }: Account): boolean {
  return html.includes(`href="${escapeHtml(url)}" class="u-url mention"`);
}

export function exposePublishing(deps: Deps, naming: Naming, reader: PostReader): Publishing {
  const { config, posts, accounts, media, federation, groups } = deps;

  async function draftOf(author: Account, given: PostChanges): Promise<Draft> {
    const { html, contentWarning, sensitive, language, images } = given;
    const mediaIds: Id[] = [];
    for (const { file, alt } of images ?? []) {
      const blob = file instanceof Blob ? file : new Blob([file]);
      mediaIds.push((await media.upload(author.id, { file: blob, description: alt })).id);
    }
    const typed = html === undefined ? given.text : linkableText(html);
    return {
      text: typed,
      spoiler: contentWarning ?? "",
      sensitive,
      language,
      mediaIds: images && mediaIds,
    };
  }

  async function groupOf(
    named: AccountRef | undefined,
    parent?: Post,
  ): Promise<Account | undefined> {
    if (named === undefined) {
      const known = parent && [
        ...(await accounts.getMany(parent.mentionIds)),
        await accounts.find(idOf((await getOne(federation.store, parent.uri))?.audience) ?? ""),
      ];
      return known?.find((account) => account?.type === "Group");
    }
    const group = await naming.resolve(named);
    if (group.type !== "Group") throw invalid(`group: ${group.handle} is not a group`);
    return group;
  }

  async function create(
    author: Account,
    given: string | NewPost,
    answered?: PostRef,
  ): Promise<KithPost> {
    const post = read(postSchema, given);
    const { html, title, key, path, url } = post;
    const earlier = key && (await posts.underKey(author, key));
    if (earlier) return reader.show(author.id, earlier);
    const parent = answered === undefined ? undefined : await reader.require(author.id, answered);
    // The author's followers are not the replier's, so a private post is answered in private.
    const own = parent?.accountId === author.id;
    const visibility =
      post.visibility ?? (parent && (own || isOpen(parent) ? parent.visibility : "direct"));
    const open = isOpen({ visibility: visibility ?? "public" });
    if (post.group !== undefined && !open)
      throw invalid("A post to a group must be public or unlisted");
    const group = open ? await groupOf(post.group, parent) : undefined;
    const kept = own && !isOpen(parent) && visibility === parent.visibility;
    const answeredIds = kept ? parent.mentionIds : parent ? [parent.accountId] : [];
    const mentions = [
      ...(await accounts.getMany(answeredIds)),
      ...(await Promise.all([post.to ?? []].flat().map(naming.resolve))),
      ...(group ? [group] : []),
    ];
    const properties = {
      type: post.type ?? (title ? (group ? "Page" : "Article") : "Note"),
      name: title ?? undefined,
      id: path === undefined ? undefined : idFor(config.origin, path),
      audience: group?.uri,
      ...(url !== undefined && { url: pageUrl(config.origin, url) }),
    };
    const contentWarning =
      post.contentWarning === undefined ? parent?.spoiler : post.contentWarning;
    const draft = await draftOf(author, { ...post, contentWarning });
    const literal = post.mentions === false;
    const typed = literal
      ? []
      : [...findMentions(draft.text ?? ""), ...findFaultyMentions(draft.text ?? "")];
    if (
      visibility === "direct" &&
      typed.length === 0 &&
      mentions.every(({ id }) => id === author.id)
    )
      throw invalid("A direct post needs someone to go to: mention them, or name them in `to`");
    const byApp = { html, mentions, literal, properties, key };
    return reader.show(
      author.id,
      await posts.create(author.id, { ...draft, visibility, inReplyToId: parent?.id, byApp }),
    );
  }

  async function ownPost(author: Account, post: PostRef): Promise<Post> {
    const found = await reader.require(author.id, post);
    if (found.accountId !== author.id) throw notOwner(found.uri);
    return found;
  }

  /** So that a handler that is run again does not fail on what it did the first time. */
  async function wasDeletedBy(author: Account, post: PostRef): Promise<boolean> {
    const uri =
      typeof post === "object" && "uri" in post ? String(post.uri) : addressOf(config.origin, post);
    const stored = await getOne(federation.store, uri);
    return stored !== undefined && isDeleted(stored) && authorOf(stored) === author.uri;
  }

  const reaction = (act: (accountId: Id, postId: Id) => Promise<unknown>): Publishing["like"] =>
    naming.own(async (accountId, post: PostRef) => {
      const { id } = await reader.require(accountId, post);
      await act(accountId, id);
      return reader.show(accountId, await posts.get(accountId, id));
    });

  const calls: Publishing = {
    publish: async (account, post) => create(await naming.local(account), post),
    reply: async (account, to, post) => create(await naming.local(account), post, to),
    async edit(account, post, given) {
      const [author, changes] = [await naming.local(account), read(changesSchema, given)];
      const before = await ownPost(author, post);
      const { title, contentWarning = before.spoiler } = changes;
      const stays = changes.text === undefined && changes.html === undefined;
      const html = stays
        ? String((await getOne(federation.store, before.uri))?.content ?? "")
        : changes.html;
      const mentions = (await accounts.getMany(before.mentionIds)).filter(
        (each) =>
          isAvailable(each) &&
          (each.id === before.inReplyToAccountId ||
            !showsMention(before.content, each) ||
            showsMention(html ?? "", each)),
      );
      const draft = await draftOf(author, { ...changes, html, contentWarning } as PostChanges);
      // Hashtags that are links already are not found in the text.
      const linked = new Set(findHashtags(htmlToText(html ?? "")).map(hashtagKey));
      for (const name of before.tags) if (linked.has(hashtagKey(name))) draft.text += ` #${name}`;
      // A warning that is taken away takes the flag that it brought along.
      if (before.spoiler && !contentWarning) draft.sensitive ??= false;
      const literal = stays || changes.mentions === false;
      const byApp = { html, mentions, literal, properties: { name: title } };
      return reader.show(author.id, await posts.edit(author.id, before.id, { ...draft, byApp }));
    },
    async delete(account, post) {
      const author = await naming.local(account);
      if (await wasDeletedBy(author, post)) return;
      if (
        author.type === "Group" &&
        (await groups.remove(author, await reader.require(author.id, post)))
      )
        return;
      await posts.delete(author.id, (await ownPost(author, post)).id);
    },
    like: reaction(async (accountId, postId) => {
      const post = await posts.get(accountId, postId);
      return posts.favourite(
        accountId,
        postId,
        isOpen(post) ? await groupOf(undefined, post) : undefined,
      );
    }),
    unlike: reaction(posts.unfavourite),
    boost: reaction(posts.boost),
    unboost: reaction(posts.unboost),
  };
  const about = { account: reference, post: reference };
  return checked(calls, {
    publish: { account: reference, post: z.unknown() },
    reply: { account: reference, to: reference, post: z.unknown() },
    edit: { ...about, changes: z.unknown() },
    delete: about,
    like: about,
    unlike: about,
    boost: about,
    unboost: about,
  });
}
