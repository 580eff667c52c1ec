import type { Site } from "../frame/site.js";
import type { Markup } from "../frame/visit.js";
import { Choice } from "../ui/forms.js";
import { Page } from "../ui/page.js";

/** What assets/scripts/shortcuts.js does. Keys with a space between are pressed in turn. */
const SHORTCUTS: Record<string, Record<string, string>> = {
  Anywhere: {
    j: "Next post",
    k: "Previous post",
    ".": "Show what is new",
    n: "Write a post",
    "/": "Search",
    "?": "This list",
  },
  "On a post": {
    o: "Open it",
    r: "Reply",
    f: "Favourite",
    b: "Boost",
    q: "Quote",
    e: "React with an emoji",
    x: "Open or close its warning",
    v: "View its pictures",
    p: "Its author's profile",
    m: "Its menu",
  },
  "Go to": {
    "g h": "Home",
    "g n": "Notifications",
    "g c": "Conversations",
    "g l": "Lists",
    "g e": "Explore",
    "g b": "Bookmarks",
    "g s": "Settings",
  },
};

export function shortcutPages({ members }: Site): void {
  members.get("/shortcuts", shortcutsPage);
}

function shortcutsPage(): Markup {
  return (
    <Page title="Keyboard shortcuts">
      <div class="card" data-dialog>
        <noscript>
          <p class="notice">Shortcuts need JavaScript, which is off in this browser.</p>
        </noscript>
        <Choice
          type="checkbox"
          name="shortcuts"
          label="Use single-key shortcuts in this browser"
          hint="They never act while you type. While they are off, this list is in Settings, under This device."
          disabled
        />
        <div class="keys">
          {Object.entries(SHORTCUTS).map(([title, keys]) => (
            <section>
              <h2>{title}</h2>
              <dl class="facts">
                {Object.entries(keys).map(([sequence, effect]) => (
                  <>
                    <dt>
                      {sequence.split(" ").map((key) => (
                        <kbd>{key}</kbd>
                      ))}
                    </dt>
                    <dd>{effect}</dd>
                  </>
                ))}
              </dl>
            </section>
          ))}
        </div>
      </div>
    </Page>
  );
}
