// What an app most often wants to hear of, made from the inbox's activities.

import type { Received } from "../../activitypub/engine/steps.js";
import { getOne } from "../../activitypub/engine/store.js";
import { objectsOf } from "../../activitypub/vocabulary/fields.js";
import { hasType, idOf, idsOf, ownersOf } from "../../activitypub/vocabulary/values.js";
import { invalid } from "../../base/errors.js";
import { quoted } from "../../base/text/excerpt.js";
import type { Account } from "../../features/accounts/index.js";
import type { Features } from "../../features/features.js";
import type { Happenings, KithPost, Reading } from "../types/posts.js";
import type { PostReader } from "./reading.js";

type Deps = Pick<Features, "federation" | "accounts" | "posts" | "relationships">;
type Finder<Name extends keyof Happenings> = [
  type: string,
  find: (received: Received) => Promise<Happenings[Name][]>,
];

export function createOn(
  { federation, accounts, posts, relationships }: Deps,
  reader: PostReader,
): Reading["on"] {
  /** Undefined if it has gone since, or is not for that reader. */
  async function postOf(
    { object }: Received,
    viewer: Account | undefined,
  ): Promise<KithPost | undefined> {
    const viewerId = viewer?.id ?? null;
    const post = await posts.find(viewerId, idOf(object) ?? "");
    return post && !post.awaiting ? reader.show(viewerId, post) : undefined;
  }

  /** The post as each local account that it concerns sees it. */
  async function concerned(received: Received): Promise<Happenings["mention"][]> {
    const found: Happenings["mention"][] = [];
    const mentioned = objectsOf(received.object?.tag).flatMap((tag) =>
      hasType(tag, "Mention") ? idsOf(tag.href) : [],
    );
    const parent = await getOne(federation.store, idOf(received.object?.inReplyTo));
    for (const uri of new Set([...received.recipients, ...mentioned, ...ownersOf(parent)])) {
      const account = await accounts.find(uri);
      const post =
        account?.local && account.uri !== received.actor && (await postOf(received, account));
      if (!post || (await relationships.isBlocked(account.id, post.author.id))) continue;
      if (!found.some((each) => each.account.id === account.id)) found.push({ post, account });
    }
    return found;
  }

  async function isFollowed(owner: string): Promise<boolean> {
    const followers = await federation.engine.steps.collection({
      store: federation.store,
      owner,
      name: "localFollowers",
    });
    return (await followers.items({ limit: 1 })).items.length > 0;
  }

  async function reaction(received: Received): Promise<Happenings["like"][]> {
    const [account, by] = [
      await accounts.find(ownersOf(received.object)[0] ?? ""),
      await accounts.find(received.actor),
    ];
    const post = account?.local && (await postOf(received, account));
    // A group's relay of the Create is no boost.
    return post && by && !hasType(received.activity.object, "Create")
      ? [{ post, account, by }]
      : [];
  }

  const finders: { [Name in keyof Happenings]: Finder<Name> } = {
    post: [
      "Create",
      async (received) => {
        const post = await postOf(received, await accounts.find(received.actor));
        if (!post) return [];
        // All whom it names here block its author.
        const unwanted =
          received.recipients.length === 0 && post.mentions.some(({ local }) => local);
        return unwanted && (post.visibility === "direct" || !(await isFollowed(received.actor)))
          ? []
          : [{ post }];
      },
    ],
    mention: [
      "Create",
      async (received) =>
        (await concerned(received)).filter(
          ({ post, account }) =>
            post.visibility === "direct" || post.mentions.some(({ id }) => id === account.id),
        ),
    ],
    reply: [
      "Create",
      async (received) => {
        const [owner] = ownersOf(await getOne(federation.store, idOf(received.object?.inReplyTo)));
        return (await concerned(received)).filter(({ account }) => account.uri === owner);
      },
    ],
    like: ["Like", reaction],
    boost: ["Announce", reaction],
    follow: [
      "Follow",
      async ({ activity, actor }) => {
        const [account, by] = [
          await accounts.find(idOf(activity.object) ?? ""),
          await accounts.find(actor),
        ];
        return account?.local && by ? [{ account, by }] : [];
      },
    ],
  };

  return (name, handler, ...extra: unknown[]) => {
    if (extra.length > 0) throw invalid("on takes no options");
    if (!Object.hasOwn(finders, name))
      throw invalid(`on takes ${Object.keys(finders).join(", ")}, and not ${quoted(String(name))}`);
    if (typeof handler !== "function") throw invalid("handler must be a function");
    const [type, find] = finders[name];
    federation.engine.inbox.on(type, async (received) => {
      for (const happening of await find(received)) await handler(happening);
    });
  };
}
