import { here } from "../frame/navigation.js";
import { useServer } from "../frame/server.js";
import { MAX_UNREAD_SHOWN, type Markup, type Me, useVisit } from "../frame/visit.js";
import { Icon, type IconName } from "./icons.js";
import { profilePath } from "./paths.js";

type Place = [path: string, label: string, icon: IconName];

function placesOf(me: Me): Place[] {
  return [
    ["/home", "Home", "home"],
    ["/notifications", "Notifications", "bell"],
    ["/search", "Search", "search"],
    ["/relationships", "Relationships", "people"],
    [profilePath(me.account), "Profile", "person"],
    ["/settings", "Settings", "settings"],
    ...(me.staff ? [["/admin", me.admin ? "Admin" : "Moderation", "shield"] as Place] : []),
  ];
}

function usePath(): string {
  return here(useVisit()).replace(/[?#].*/, "");
}

export function Navigation(): Markup {
  const { me, lockedOut, signInOnly } = useVisit();
  const path = usePath();
  return (
    <header class="masthead">
      <a class="brand" href="/">
        <Icon name="people" />
        <span>{useServer().values.title}</span>
      </a>
      {!signInOnly && (
        <nav aria-label="Main">
          {me ? (
            placesOf(me).map(([to, label, icon]) => (
              <a
                class="place"
                href={to}
                aria-current={`${path}/`.startsWith(`${to}/`) ? "true" : undefined}
              >
                <Icon name={icon} />
                <span class="label">{label}</span>
                {icon === "bell" && me.unread > 0 && (
                  <span class="count good">
                    {me.unread > MAX_UNREAD_SHOWN ? `${MAX_UNREAD_SHOWN}+` : me.unread}
                    <span class="unseen"> unread</span>
                  </span>
                )}
              </a>
            ))
          ) : (
            <a class="button" href={lockedOut ? "/settings" : "/sign-in"}>
              {lockedOut ? "Your account" : "Sign in"}
            </a>
          )}
        </nav>
      )}
    </header>
  );
}

export type Tab = [href: string, label: string, count?: number];

/** `current` is the tab's own address, for pages that lie under it or differ only in their query. */
export function Tabs(props: { label: string; tabs: Tab[]; current?: string }): Markup {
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
