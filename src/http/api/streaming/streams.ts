import { z } from "zod";
import type { Id } from "../../../base/ids.js";
import { hashtagKey } from "../../../base/text/words.js";
import type { Scope } from "../../../features/auth/index.js";
import type { PostChange } from "../../../features/timelines/index.js";
import { flag, id, text } from "../../requests/fields.js";
import { malformed } from "../../requests/param-tree.js";

const POSTS: Scope[] = ["read:statuses"];

/** Every stream, with the scopes of which it takes one. */
const SCOPES = {
  user: POSTS,
  "user:notification": ["read:notifications"],
  "user:relationship": ["read:follows", "follow"],
  direct: POSTS,
  list: POSTS,
  hashtag: POSTS,
  "hashtag:local": POSTS,
  public: POSTS,
  "public:media": POSTS,
  "public:local": POSTS,
  "public:local:media": POSTS,
  "public:remote": POSTS,
  "public:remote:media": POSTS,
} satisfies Record<string, Scope[]>;

type StreamName = keyof typeof SCOPES;

export const STREAMING_SCOPES: Scope[] = [...new Set(Object.values(SCOPES).flat())];

export interface Stream {
  /** What its events are labelled with: its name, and its list or hashtag as the client spelt it. */
  label: string[];
  /** Where its events are sent. An account's lists share one. */
  channel: string;
  scopes: Scope[];
  listId?: Id;
}

/** `subject` is an account's id or a hashtag. */
export function channelOf(name: StreamName, subject: string): string {
  return `${name} ${subject}`;
}

/** The channels that anyone may listen to, and that carry a post. */
export function openChannelsOf(
  listed: NonNullable<PostChange["listed"]>,
): Record<"public" | "tag", string[]> {
  const places = ["public", listed.local ? "public:local" : "public:remote"];
  const tagStreams: StreamName[] = listed.local ? ["hashtag", "hashtag:local"] : ["hashtag"];
  return {
    public: listed.media ? places.flatMap((place) => [place, `${place}:media`]) : places,
    tag: listed.tags.flatMap((tag) => tagStreams.map((name) => channelOf(name, tag))),
  };
}

const streamParams = z.object({
  stream: z.enum(Object.keys(SCOPES) as StreamName[]),
  tag: text.optional(),
  list: id.optional(),
  only_media: flag,
});

/** The stream that a query or a message asks for. */
export function readStream(params: unknown, accountId: Id): Stream {
  const { data, error } = streamParams.safeParse(params);
  if (!data) {
    const [field = "stream"] = error.issues[0]?.path ?? [];
    throw malformed(field === "stream" ? "Unknown stream type" : `${String(field)} is not valid`);
  }
  const { stream: name, tag = "", list: listId } = data;
  const scopes = SCOPES[name];
  if (name.startsWith("public")) {
    const channel = data.only_media && !name.endsWith(":media") ? `${name}:media` : name;
    return { label: [channel], channel, scopes };
  }
  if (name.startsWith("hashtag")) {
    const normal = hashtagKey(tag);
    if (!normal) throw malformed("tag is required");
    return { label: [name, tag], channel: channelOf(name, normal), scopes };
  }
  const channel = channelOf(name, accountId);
  if (name !== "list") return { label: [name], channel, scopes };
  if (!listId) throw malformed("list is required");
  return { label: [name, listId], channel, scopes, listId };
}
