import { getOne } from "../../activitypub/engine/store.js";
import { readTyped } from "../../activitypub/typed/read.js";
import { MAX_TITLE_LENGTH, richTextOf } from "../../activitypub/vocabulary/content.js";
import { mediaTypeOf, naturalTextOf, plainTextOf } from "../../activitypub/vocabulary/fields.js";
import { hasType } from "../../activitypub/vocabulary/values.js";
import { isFinal, notFound } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import { isId } from "../../base/ids.js";
import type { JsonObject } from "../../base/json.js";
import type { Page, PageQuery } from "../../base/page.js";
import type { Features } from "../../features/features.js";
import type { Post, PostView } from "../../features/posts/index.js";
import { textWithHandles } from "../../features/posts/index.js";
import type { Naming } from "../accounts.js";
import { addressOf } from "../addresses.js";
import { check, options, reference } from "../arguments.js";
import type { KithPost, PostRef, Reader, Reading } from "../types/posts.js";

type Deps = Pick<Features, "config" | "posts" | "federation" | "media">;

export interface PostReader extends Pick<Reading, "post" | "posts"> {
  /** Throws `not_found` if there is none that the viewer may see. */
  require(viewerId: Id | null, post: PostRef): Promise<Post>;
  show(viewerId: Id | null, post: Post): Promise<KithPost>;
}

const PAGE_SIZE = 40;

export function createPostReader(deps: Deps, naming: Naming): PostReader {
  const { config, posts, federation } = deps;

  async function viewerOf(reader: Reader | undefined): Promise<Id | null> {
    check("options", options({ as: reference.optional() }), reader);
    return reader?.as === undefined ? null : (await naming.local(reader.as)).id;
  }

  async function require(viewerId: Id | null, post: PostRef): Promise<Post> {
    check("post", reference, post);
    const address = addressOf(config.origin, post);
    const found = isId(address)
      ? await posts.get(viewerId, address)
      : ((await posts.find(viewerId, address)) ?? (await posts.resolve(viewerId, address)));
    return found.boostOfId ? posts.get(viewerId, found.boostOfId) : found;
  }

  /** One at a time, so that none is abridged and few are in memory. */
  async function* showEach(
    viewerId: Id | null,
    found: AsyncIterable<Post> | Post[],
  ): AsyncGenerator<KithPost> {
    for await (const post of found) {
      const [view] = await posts.views(viewerId, [post]);
      if (!view) continue;
      const shown = describe(deps, view, await getOne(federation.store, post.uri));
      const reactors = (list: Features["posts"]["boostedBy"]) => (extra?: unknown) => {
        check("options", options(), extra);
        return newestFirst((page) => list(post.local ? post.accountId : viewerId, post.id, page));
      };
      const calls: Pick<KithPost, "replies" | "likes" | "boosts"> = {
        async *replies(reader) {
          const readerId = await viewerOf(reader);
          yield* showEach(
            readerId,
            oldestFirst((page) => posts.replies(readerId, post, page)),
          );
        },
        likes: reactors(posts.favouritedBy),
        boosts: reactors(posts.boostedBy),
      };
      // On the prototype, so that it can be logged, compared and cloned as data.
      yield Object.assign(Object.create(calls), shown);
    }
  }

  async function show(viewerId: Id | null, post: Post): Promise<KithPost> {
    for await (const shown of showEach(viewerId, [post])) return shown;
    throw notFound("Post");
  }

  return {
    require,
    show,
    async post(post, reader) {
      const viewerId = await viewerOf(reader);
      try {
        return await show(viewerId, await require(viewerId, post));
      } catch (error) {
        if (isFinal(error) && (error.status === 404 || error.status === 410)) return undefined;
        throw error;
      }
    },
    async *posts(account, reader) {
      const [{ id }, viewerId] = [await naming.resolve(account), await viewerOf(reader)];
      yield* showEach(
        viewerId,
        newestFirst((page) => posts.ofAccount(viewerId, id, { ...page, excludeBoosts: true })),
      );
    },
  };
}

type Pager<Item> = (page: PageQuery) => Promise<Page<Item>>;

async function* newestFirst<Item>(read: Pager<Item>): AsyncGenerator<Item> {
  for (let maxId: Id | undefined, more = true; more; more = maxId !== undefined) {
    const page = await read({ limit: PAGE_SIZE, maxId });
    yield* page.items;
    maxId = page.next;
  }
}

async function* oldestFirst<Item>(read: Pager<Item>): AsyncGenerator<Item> {
  for (let minId: Id | undefined = "1"; minId; ) {
    const page = await read({ limit: PAGE_SIZE, minId });
    yield* page.items.toReversed();
    minId = page.next && page.previous;
  }
}

function describe(
  { media }: Deps,
  { post, author, mentions }: PostView,
  stored: JsonObject = {},
): Omit<KithPost, "replies" | "likes" | "boosts"> {
  const title = plainTextOf(naturalTextOf(stored, "name"), MAX_TITLE_LENGTH) ?? null;
  // What apps are shown of an article has its title and its link added.
  const rawHtml = naturalTextOf(stored, "content") ?? "";
  const html =
    title || hasType(stored, "Article", "Page")
      ? richTextOf(rawHtml, mediaTypeOf(stored))
      : post.content;
  return {
    id: post.id,
    uri: post.uri,
    url: post.url ?? post.uri,
    local: post.local,
    author,
    visibility: post.visibility,
    title,
    text: textWithHandles(html, mentions),
    contentWarning: post.spoiler || null,
    html,
    rawHtml,
    sensitive: post.sensitive,
    language: post.language,
    inReplyTo: post.inReplyToUri,
    mentions,
    hashtags: post.tags,
    attachments: post.attachments.map(({ kind, url, description }) => ({
      kind,
      url: media.publicUrl(url),
      alt: description ?? null,
    })),
    createdAt: post.createdAt,
    editedAt: post.editedAt,
    repliesCount: post.repliesCount,
    likesCount: post.favouritesCount,
    boostsCount: post.boostsCount,
    document: readTyped(stored),
  };
}
