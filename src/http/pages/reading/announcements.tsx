import type { Announcement } from "../../../features/announcements/index.js";
import { pathId } from "../../requests/fields.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup } from "../frame/visit.js";
import { Action } from "../ui/forms.js";
import { Row } from "../ui/lists.js";
import { Html } from "../ui/people.js";
import { Time } from "../ui/words.js";

export function announcementPages({ owners }: Site): void {
  owners.post("/announcements/:id/dismiss", async (visit) => {
    await visit.kith.announcements.dismiss(visit.me.accountId, pathId(visit.c));
    return go(visit, "/home");
  });
}

export function AnnouncementText({ of }: { of: Announcement }): Markup {
  return (
    <div class="prose" dir="auto">
      <Html html={of.content} emojis={of.emojis} />
    </div>
  );
}

export function AnnouncementCard({ of }: { of: Announcement }): Markup {
  return (
    <article class="card announcement">
      <Row actions={<Action action={`/announcements/${of.id}/dismiss`}>Dismiss</Action>}>
        <h2>Announcement</h2>
        <p class="quiet">
          <Time at={of.publishAt} />
        </p>
      </Row>
      <AnnouncementText of={of} />
    </article>
  );
}
