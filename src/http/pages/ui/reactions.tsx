import type { Child } from "hono/jsx";
import {
  isOpen,
  type Marks,
  type Post,
  type PostView,
  type Tally,
} from "../../../features/posts/index.js";
import { here, withQuery } from "../frame/navigation.js";
import { type Markup, useVisit } from "../frame/visit.js";
import { Action, Form } from "./forms.js";
import { Icon, type IconName } from "./icons.js";
import { postPath } from "./paths.js";
import { counted } from "./words.js";

interface ReactionProps {
  view: PostView;
  cardId: string;
}

export function Reactions({ view, cardId }: ReactionProps): Markup {
  const visit = useVisit();
  const { post, marks } = view;
  const own = post.accountId === visit.me?.accountId;
  if (!marks) {
    return (
      <footer class="reactions">
        <EmojiReactions view={view} cardId={cardId} />
        <a class="button plain" href={withQuery("/follow", { uri: post.uri })}>
          {[
            counted(post.repliesCount, "reply", "replies"),
            counted(post.boostsCount, "boost"),
            counted(post.favouritesCount, "favourite"),
          ].join(" · ")}
        </a>
      </footer>
    );
  }
  const toggle = (verb: "boost" | "favourite", on: boolean, label: Child): Markup => (
    <Form action={`/posts/${post.id}/${on ? "un" : ""}${verb}`} changes={cardId}>
      <button
        type="submit"
        class={`plain ${verb}`}
        aria-pressed={String(on)}
        disabled={!on && view.may(verb === "boost" ? "boost" : "like") === "denied"}
      >
        {label}
      </button>
    </Form>
  );
  const back = `${here(visit).replace(/#.*/, "")}#${cardId}`;
  return (
    <footer class="reactions" data-part="reactions">
      <EmojiReactions view={view} cardId={cardId} />
      {view.may("reply") === "denied" ? (
        <span class="button plain closed" title="Its author has limited who can reply">
          <Count icon="reply" label="You cannot reply" count={post.repliesCount} />
        </span>
      ) : (
        <a class="button plain reply" href={`${postPath(view)}#reply`}>
          <Count icon="reply" label="Reply" count={post.repliesCount} />
        </a>
      )}
      {(isOpen(post) || (own && post.visibility === "private")) &&
        toggle(
          "boost",
          marks.boosted,
          <Count icon="boost" label="Boost" count={post.boostsCount} />,
        )}
      {toggle(
        "favourite",
        marks.favourited,
        <Count icon="star" label="Favourite" count={post.favouritesCount} />,
      )}
      {!post.awaiting && view.may("like") !== "denied" && (
        <a class="button plain react" href={withQuery(`/posts/${post.id}/react`, { back })}>
          <Count icon="smile" label="React" count={0} />
        </a>
      )}
      <PostMenu view={view} cardId={cardId} marks={marks} own={own} />
    </footer>
  );
}

function Count({ icon, label, count }: { icon: IconName; label: string; count: number }): Markup {
  return (
    <>
      <Icon name={icon} />
      <span class="unseen">{label}</span>
      {count > 0 && count.toLocaleString("en")}
    </>
  );
}

export function Emoji({ name, url }: { name: string; url?: string | null }): Markup {
  const { media } = useVisit().kith;
  if (!url) return <span>{name}</span>;
  const code = `:${name}:`;
  return <img class="emoji" src={media.publicUrl(url)} alt={code} title={code} loading="lazy" />;
}

/** Pressing one adds the member's own to it, or takes that back. */
function EmojiReactions({ view: { post, marks }, cardId }: ReactionProps): Markup {
  const tallies = post.reactions ?? [];
  const face = ({ name, url, count }: Tally): Markup => (
    <>
      <Emoji name={name} url={url} /> {count.toLocaleString("en")}
    </>
  );
  if (tallies.length === 0) return <>{null}</>;
  if (!marks) {
    return (
      <p class="chips">
        {tallies.map((tally) => (
          <span class="badge">{face(tally)}</span>
        ))}
      </p>
    );
  }
  return (
    <Form action={`/posts/${post.id}/react`} class="chips" changes={cardId}>
      {tallies.map((tally) => {
        const on = marks.reactions.includes(tally.name);
        return (
          <button
            type="submit"
            name="emoji"
            value={tally.name}
            formaction={on ? `/posts/${post.id}/unreact` : undefined}
            aria-pressed={String(on)}
          >
            {face(tally)}
          </button>
        );
      })}
    </Form>
  );
}

/** The lists of those who have done something with a post: each one's path, noun and length. */
export function responsesTo(post: Post): [path: string, noun: string, count: number][] {
  const reactions = (post.reactions ?? []).reduce((sum, { count }) => sum + count, 0);
  const counts = {
    favourite: post.favouritesCount,
    boost: post.boostsCount,
    quote: post.quotesCount,
    reaction: reactions,
  };
  return Object.entries(counts).map(([noun, count]) => [`/posts/${post.id}/${noun}s`, noun, count]);
}

export function Totals({ post }: { post: Post }): Markup {
  return (
    <p class="totals" data-part="totals">
      {responsesTo(post).map(
        ([path, noun, count]) => count > 0 && <a href={path}>{counted(count, noun)}</a>,
      )}
    </p>
  );
}

function PostMenu(props: ReactionProps & { marks: Marks; own: boolean }): Markup {
  const { view, cardId, marks, own } = props;
  const { me } = useVisit();
  const { post, quote } = view;
  const at = `/posts/${post.id}`;
  const item = (verb: string, label: string): Markup => (
    <Action action={`${at}/${verb}`} changes={cardId} look="plain">
      {label}
    </Action>
  );
  const [responses] = responsesTo(post).find(([, , count]) => count > 0) ?? [];
  const quotesMine = !own && quote?.view?.author.id === me?.accountId;
  return (
    <Menu>
      {view.may("quote") !== "denied" && (
        <MenuLink to={`/compose?quote=${post.id}`}>Quote</MenuLink>
      )}
      {marks.bookmarked ? item("unbookmark", "Remove bookmark") : item("bookmark", "Bookmark")}
      {marks.threadMuted
        ? item("unmuteThread", "Unmute conversation")
        : item("muteThread", "Mute conversation")}
      {responses && <MenuLink to={responses}>Who responded</MenuLink>}
      {post.editedAt !== null && <MenuLink to={`${at}/history`}>Edit history</MenuLink>}
      {!post.local && <MenuLink to={post.url ?? post.uri}>Open on its server</MenuLink>}
      <hr />
      {own ? (
        <>
          <MenuLink to={`${at}/edit`}>Edit</MenuLink>
          {marks.pinned
            ? item("unpin", "Unpin")
            : post.visibility !== "direct" && item("pin", "Pin to profile")}
          <MenuLink to={`${at}/deliveries`}>Delivery</MenuLink>
          <MenuLink to={`${at}/redraft`}>Delete and redraft…</MenuLink>
          <MenuLink to={`${at}/delete`}>Delete…</MenuLink>
        </>
      ) : (
        <>
          {quotesMine && (
            <MenuLink to={`/posts/${quote?.postId}/quotes/${post.id}/revoke`}>
              Remove my post from it…
            </MenuLink>
          )}
          {me?.staff && (
            <MenuLink to={`/admin/posts/${post.id}`}>
              Remove as {me.admin ? "admin" : "moderator"}…
            </MenuLink>
          )}
          <MenuLink to={`/posts/${post.id}/filter`}>Filter…</MenuLink>
          <MenuLink to={`/accounts/${post.accountId}/report?post=${post.id}`}>Report…</MenuLink>
        </>
      )}
    </Menu>
  );
}

function Menu({ children }: { children: Child }): Markup {
  return (
    <details class="menu">
      <summary class="button plain">
        <Icon name="more" />
        <span class="unseen">More</span>
      </summary>
      <div>{children}</div>
    </details>
  );
}

function MenuLink({ to, children }: { to: string; children: Child }): Markup {
  return (
    <a class="button plain" href={to}>
      {children}
    </a>
  );
}
