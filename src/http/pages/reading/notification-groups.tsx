import type { NotificationGroup, NotificationType } from "../../../features/notifications/index.js";
import type { PostView } from "../../../features/posts/index.js";
import type { Markup } from "../frame/visit.js";
import { Icon, type IconName } from "../ui/icons.js";
import { postPath } from "../ui/paths.js";
import { Avatar, NameLink } from "../ui/people.js";
import { Emoji } from "../ui/reactions.js";
import { counted, Time } from "../ui/words.js";
import { summaryOf } from "./sharing.js";

export type Group = Omit<NotificationGroup, "pageMinId">;

const ICONS: Partial<Record<NotificationType, IconName>> = {
  favourite: "star",
  reblog: "boost",
  follow: "person",
  "pleroma:emoji_reaction": "smile",
};
const NAMED = 2;

/** What needs no answer takes a few lines, and not a whole post. */
export function isBrief({ latest }: Group): boolean {
  return latest.type in ICONS;
}

export function GroupCard(props: { of: Group; deed: string; view?: PostView }): Markup {
  const { of, deed, view } = props;
  const { type, emoji, createdAt } = of.latest;
  const named = of.sample.slice(0, NAMED);
  const others = of.count - named.length;
  return (
    <article class={`card group ${type === "favourite" ? "warm" : ""}`}>
      {emoji ? <Emoji {...emoji} /> : <Icon name={ICONS[type] ?? "bell"} />}
      <div class="faces">
        {of.sample.map((account) => (
          <Avatar of={account} />
        ))}
        <span class="quiet">
          <Time at={createdAt} />
        </span>
      </div>
      <p>
        {named.map((account, index) => (
          <>
            {index > 0 && (others > 0 ? ", " : " and ")}
            <NameLink of={account} />
          </>
        ))}
        {others > 0 && (
          <>
            {" and "}
            <a href={`/notifications/groups/${of.key}`}>{counted(others, "other")}</a>
          </>
        )}{" "}
        {deed}
      </p>
      {view && (
        <a class="excerpt" href={postPath(view)} dir="auto">
          {summaryOf(view.post) || "A post without text"}
        </a>
      )}
    </article>
  );
}
