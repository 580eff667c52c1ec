// What a post or a profile may grow into. Its largest parts are cut first, so one cannot crowd out another.
import { fitHtml } from "../../base/text/html.js";
import { fairShare, fitEntries, fitText, sizeOf, sizeOfEntries } from "../../base/text/size.js";

export const MAX_POST_BYTES = 256_000;
export const MAX_PROFILE_BYTES = 64_000;

/** The parts of a post whose size its author decides. */
export interface PostParts {
  /** Sanitised HTML. */
  content: string;
  spoiler: string;
  attachments: { description?: string }[];
  emojis: unknown[];
  tags: string[];
  poll?: { options: unknown[] };
}

export interface ProfileParts {
  /** Sanitised HTML. */
  note: string;
  fields: unknown[];
  emojis: unknown[];
  alsoKnownAs: string[];
}

function shareOf(texts: string[], lists: unknown[][], bytes: number): number {
  const sizes = texts.map((text) => sizeOf(text, bytes));
  return fairShare([...sizes, ...lists.map((list) => sizeOfEntries(list, bytes))], bytes);
}

/** The post itself, if it fits. */
export function fitPost<Post extends PostParts>(post: Post, bytes = MAX_POST_BYTES): Post {
  const { poll } = post;
  const lists = [post.attachments, post.emojis, post.tags, poll?.options ?? []];
  const share = shareOf([post.content, post.spoiler], lists, bytes);
  if (share === Infinity) return post;
  return {
    ...post,
    content: fitHtml(post.content, share),
    // A warning must not vanish, or what it covers would show.
    spoiler: fitText(post.spoiler, Math.max(share, 100)),
    attachments: fitAttachments(post.attachments, share),
    emojis: fitEntries(post.emojis, share),
    tags: fitEntries(post.tags, share),
    poll: poll && { ...poll, options: fitEntries(poll.options, share) },
  };
}

/** Descriptions are shortened before any file is left out. */
function fitAttachments(files: PostParts["attachments"], bytes: number): PostParts["attachments"] {
  if (sizeOfEntries(files, bytes) <= bytes) return files;
  const each = bytes / files.length / 2;
  const brief = files.map((file) => ({
    ...file,
    description: file.description && fitText(file.description, each),
  }));
  return fitEntries(brief, bytes);
}

/** The profile itself, if it fits. */
export function fitProfile<Profile extends ProfileParts>(
  profile: Profile,
  bytes = MAX_PROFILE_BYTES,
): Profile {
  const share = shareOf(
    [profile.note],
    [profile.fields, profile.emojis, profile.alsoKnownAs],
    bytes,
  );
  if (share === Infinity) return profile;
  return {
    ...profile,
    note: fitHtml(profile.note, share),
    fields: fitEntries(profile.fields, share),
    emojis: fitEntries(profile.emojis, share),
    alsoKnownAs: fitEntries(profile.alsoKnownAs, share),
  };
}
