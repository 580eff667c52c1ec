import { notFound } from "../../../base/errors.js";
import { escapeHtml } from "../../../base/text/html.js";
import type { Account } from "../../../features/accounts/index.js";
import type { Version } from "../../../features/posts/index.js";
import { pathId } from "../../requests/fields.js";
import type { Site } from "../frame/site.js";
import { type Markup, type Visit, viewerOf } from "../frame/visit.js";
import { Page } from "../ui/page.js";
import { postPath } from "../ui/paths.js";
import { Html, Person } from "../ui/people.js";
import { Time } from "../ui/words.js";
import { Said } from "./said.js";

const PARTS: Record<string, (version: Version) => unknown> = {
  text: ({ content }) => content,
  warning: ({ spoiler }) => spoiler,
  files: ({ attachments }) => attachments.map(({ url }) => url),
  "alt text": ({ attachments }) => attachments.flatMap(({ description }) => description ?? []),
  "sensitive mark": ({ sensitive, spoiler }) => sensitive && !spoiler,
  poll: ({ poll }) => poll && [poll.multiple, poll.options.map(({ title }) => title)],
};

export function historyPages({ anyone }: Site): void {
  anyone.get("/posts/:id/history", historyPage);
}

async function historyPage(visit: Visit): Promise<Markup> {
  const { posts } = visit.kith;
  const { post, versions } = await posts.history(viewerOf(visit), pathId(visit.c));
  const [view] = await posts.views(viewerOf(visit), [post]);
  // Visitors are shown only this server's posts.
  if (!view || !(visit.me || post.local)) throw notFound("Post");
  const cards = versions.map((version, index) => (
    <VersionCard
      version={version}
      earlier={versions[index - 1]}
      author={view.author}
      name={
        index === versions.length - 1
          ? "Now"
          : version.createdAt === post.createdAt
            ? "As first posted"
            : "Earlier"
      }
    />
  ));
  return (
    <Page title="Edit history">
      <div class="row">
        <div class="about">
          <Person is={view.author} />
        </div>
        <a href={postPath(view)}>Back to the post</a>
      </div>
      {versions.length === 1 && <p class="quiet">No earlier version is known here.</p>}
      {cards.toReversed()}
    </Page>
  );
}

interface VersionProps {
  version: Version;
  earlier: Version | undefined;
  author: Account;
  name: string;
}

function VersionCard({ version, earlier, author, name }: VersionProps): Markup {
  const { content, spoiler, sensitive, emojis, attachments, poll } = version;
  const changed = Object.entries(PARTS)
    .filter(([, of]) => earlier && JSON.stringify(of(earlier)) !== JSON.stringify(of(version)))
    .map(([part]) => part);
  return (
    <article class="card">
      <h2>{name}</h2>
      <p class="quiet">
        <Time at={version.createdAt} />
        {changed.length > 0 && ` · changed: ${changed.join(", ")}`}
      </p>
      <Said
        warning={
          spoiler ? (
            <Html html={escapeHtml(spoiler)} owner={author} emojis={emojis} />
          ) : (
            sensitive && attachments.length > 0 && "Sensitive media"
          )
        }
        options={poll?.options.map(({ title }) => title)}
        files={author.rejectMedia ? [] : attachments}
      >
        <div class="prose" dir="auto">
          <Html html={content} owner={author} emojis={emojis} />
        </div>
      </Said>
    </article>
  );
}
