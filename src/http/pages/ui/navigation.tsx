import { here } from "../frame/navigation.js";
import { useServer } from "../frame/server.js";
import { MAX_UNREAD_SHOWN, type Markup, type Me, useVisit } from "../frame/visit.js";
import { Icon, type IconName } from "./icons.js";
import { profilePath } from "./paths.js";

export type Place = [path: string, label: string, icon: IconName];

/** On a phone these are the bar, and the rest is on the page "More". */
const BAR: Place[] = [
  ["/home", "Home", "home"],
  ["/explore", "Explore", "compass"],
  ["/notifications", "Notifications", "bell"],
  ["/conversations", "Conversations", "mail"],
];
const MORE: Place = ["/more", "More", "menu"];

export function placesBeyondBar(me: Me): Record<"Find" | "Yours" | "Account", Place[]> {
  return {
    Find: [
      ["/search", "Search", "search"],
      ["/compose", "New post", "pen"],
    ],
    Yours: [
      ["/lists", "Lists", "list"],
      ["/tags", "Hashtags", "hash"],
      ["/home/bookmarks", "Bookmarks", "ribbon"],
      ["/favourites", "Favourites", "star"],
      ["/pins", "Pinned posts", "tack"],
      ["/scheduled", "Scheduled", "calendar"],
      ["/notifications/requests", "Held back", "tray"],
    ],
    Account: [
      [profilePath(me.account), "Profile", "person"],
      ["/relationships", "Relationships", "people"],
      ["/settings", "Settings", "settings"],
      ...(me.staff ? [["/admin", me.admin ? "Admin" : "Moderation", "shield"] as Place] : []),
    ],
  };
}

function usePath(): string {
  return here(useVisit()).replace(/[?#].*/, "");
}

export function Navigation(): Markup {
  const { me, lockedOut, signInOnly } = useVisit();
  return (
    <header class="masthead">
      <a class="brand" href="/">
        <Icon name="people" />
        <span>{useServer().values.title}</span>
      </a>
      {!signInOnly &&
        (me ? (
          <Places of={me} />
        ) : (
          <nav aria-label="Main" class="actions">
            <a class="button plain" href="/explore" aria-label="Explore">
              <Icon name="compass" />
              <span class="roomy">Explore</span>
            </a>
            <a class="button" href={lockedOut ? "/settings" : "/sign-in"}>
              {lockedOut ? "Your account" : "Sign in"}
            </a>
          </nav>
        ))}
    </header>
  );
}

function Places({ of: me }: { of: Me }): Markup {
  const path = usePath();
  const { Find, Yours, Account } = placesBeyondBar(me);
  // Bookmarks lie under Home, so the last that matches is the nearest.
  const current = [...BAR, ...Find, ...Yours, ...Account, MORE].findLast(([to]) =>
    `${path}/`.startsWith(`${to}/`),
  );
  const link = (place: Place, isCurrent = place === current): Markup => (
    <a class="place" href={place[0]} aria-current={isCurrent ? "true" : undefined}>
      <Icon name={place[2]} />
      <span class="label">{place[1]}</span>
      {place[2] === "bell" && me.unread > 0 && (
        <span class="count good">
          {me.unread > MAX_UNREAD_SHOWN ? `${MAX_UNREAD_SHOWN}+` : me.unread}
          <span class="unseen"> unread</span>
        </span>
      )}
    </a>
  );
  const links = (places: Place[]): Markup[] => places.map((place) => link(place));
  return (
    <>
      <div class="seek">
        {Find.map(([to, label, icon]) => (
          <a class="button plain" href={to} aria-label={label}>
            <Icon name={icon} />
          </a>
        ))}
      </div>
      <nav aria-label="Main">
        {links(BAR)}
        <div class="find">{links(Find)}</div>
        <div class="side lesser">{links(Yours)}</div>
        <div class="side">{links(Account)}</div>
        <div class="rest">{link(MORE, !!current && ![...BAR, ...Find].includes(current))}</div>
      </nav>
    </>
  );
}

export type Tab = [href: string, label: string, count?: number];

interface TabsProps {
  label: string;
  tabs: Tab[];
  /** The tab's own address, for pages that lie under it or differ only in their query. */
  current?: string;
}

export function Tabs(props: TabsProps): Markup {
  const path = usePath();
  const { label, tabs, current = path } = props;
  return (
    <nav class="tabs" aria-label={label}>
      {tabs.map(([href, name, count]) => (
        <a href={href} aria-current={href === current ? "page" : undefined}>
          {name}
          {count ? <span class="count">{count.toLocaleString("en")}</span> : undefined}
        </a>
      ))}
    </nav>
  );
}

/** Each group's tabs, by name. A group's own link leads to its first. */
type TabGroups = Record<string, Record<string, string>>;
export type TabName<Groups extends TabGroups> = {
  [Group in keyof Groups]: keyof Groups[Group] & string;
}[keyof Groups];

/** For more tabs than fit a line: a line of groups, and under it the tabs of the one that is open. */
export function GroupedTabs(props: { label: string; groups: TabGroups; current: string }): Markup {
  const { label, groups, current } = props;
  const all = Object.entries(groups);
  const [open, paths = {}] = all.find(([, tabs]) => current in tabs) ?? [];
  return (
    <div class="grouped">
      <nav class="groups" aria-label={label}>
        {all.map(([group, tabs]) => (
          <a href={Object.values(tabs)[0]} aria-current={group === open ? "true" : undefined}>
            {group}
          </a>
        ))}
      </nav>
      {Object.keys(paths).length > 1 && (
        <Tabs
          label={`${label}: ${open}`}
          tabs={Object.entries(paths).map(([name, path]) => [path, name])}
          current={paths[current]}
        />
      )}
    </div>
  );
}
