import type { Child } from "hono/jsx";
import { isOpen, type Marks, type PostView } from "../../../features/posts/index.js";
import { withQuery } from "../frame/navigation.js";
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
  const { post, marks } = view;
  const own = post.accountId === useVisit().me?.accountId;
  if (!marks) {
    return (
      <footer class="reactions">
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
  const toggle = (verb: string, on: boolean, label: Child): Markup => (
    <Form action={`/posts/${post.id}/${on ? "un" : ""}${verb}`} changes={cardId}>
      <button type="submit" class={`plain ${verb}`} aria-pressed={String(on)}>
        {label}
      </button>
    </Form>
  );
  return (
    <footer class="reactions">
      <a class="button plain" href={`${postPath(view)}#reply`}>
        <Tally icon="reply" label="Reply" count={post.repliesCount} />
      </a>
      {(isOpen(post) || (own && post.visibility === "private")) &&
        toggle(
          "boost",
          marks.boosted,
          <Tally icon="boost" label="Boost" count={post.boostsCount} />,
        )}
      {toggle(
        "favourite",
        marks.favourited,
        <Tally icon="star" label="Favourite" count={post.favouritesCount} />,
      )}
      <PostMenu view={view} cardId={cardId} marks={marks} own={own} />
    </footer>
  );
}

function Tally({ icon, label, count }: { icon: IconName; label: string; count: number }): Markup {
  return (
    <>
      <Icon name={icon} />
      <span class="unseen">{label}</span>
      {count > 0 && count.toLocaleString("en")}
    </>
  );
}

function PostMenu(props: ReactionProps & { marks: Marks; own: boolean }): Markup {
  const { view, cardId, marks, own } = props;
  const { me } = useVisit();
  const { post } = view;
  const item = (verb: string, label: string): Markup => (
    <Action action={`/posts/${post.id}/${verb}`} changes={cardId} look="plain">
      {label}
    </Action>
  );
  return (
    <Menu>
      {marks.bookmarked ? item("unbookmark", "Remove bookmark") : item("bookmark", "Bookmark")}
      {marks.threadMuted
        ? item("unmuteThread", "Unmute thread")
        : item("muteThread", "Mute thread")}
      {own && (marks.pinned ? item("unpin", "Unpin") : item("pin", "Pin to profile"))}
      {own && <MenuLink to={`/posts/${post.id}/deliveries`}>Delivery</MenuLink>}
      {me?.staff && !own && (
        <MenuLink to={`/admin/posts/${post.id}`}>
          Remove as {me.admin ? "admin" : "moderator"}…
        </MenuLink>
      )}
      {!post.local && <MenuLink to={post.url ?? post.uri}>Open on its server</MenuLink>}
      {own ? (
        <MenuLink to={`/posts/${post.id}/delete`}>Delete…</MenuLink>
      ) : (
        <MenuLink to={`/accounts/${post.accountId}/report?post=${post.id}`}>Report…</MenuLink>
      )}
    </Menu>
  );
}

export function Menu({ children }: { children: Child }): Markup {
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

export function MenuLink({ to, children }: { to: string; children: Child }): Markup {
  return (
    <a class="button plain" href={to}>
      {children}
    </a>
  );
}
