import type { Site } from "../frame/site.js";
import { Action } from "../ui/forms.js";
import { Icon } from "../ui/icons.js";
import { placesBeyondBar } from "../ui/navigation.js";
import { Page } from "../ui/page.js";
import { Person } from "../ui/people.js";

/** What a phone's bar has no room for. */
export function morePage({ members }: Site): void {
  members.get("/more", ({ me }) => {
    const { Find, Yours, Account } = placesBeyondBar(me);
    return (
      <Page title="More">
        <Person is={me.account} />
        {Object.entries({ Yours: [...Find, ...Yours], Account }).map(([group, places]) => (
          <nav class="card places" aria-label={group}>
            {places.map(([to, label, icon]) => (
              <a href={to}>
                <Icon name={icon} />
                {label}
              </a>
            ))}
          </nav>
        ))}
        <Action action="/sign-out">Sign out</Action>
      </Page>
    );
  });
}
