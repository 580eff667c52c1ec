import { z } from "zod";
import { isoTime } from "../../../base/clock.js";
import type { Announcement, AnnouncementChanges } from "../../../features/announcements/index.js";
import { pathId, text, time } from "../../requests/fields.js";
import { isBlank, readParams } from "../../requests/params.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import { type Markup, type MemberVisit, useVisit } from "../frame/visit.js";
import { AnnouncementText } from "../reading/announcements.js";
import { Action, Field, Form, Submit, TextArea } from "../ui/forms.js";
import { List, Row } from "../ui/lists.js";
import { Badge, Section, type Tone } from "../ui/page.js";
import { Time } from "../ui/words.js";
import { AdminPage, PLACES } from "./layout.js";

const PATH = PLACES.Announcements;
const TONES: Partial<Record<Announcement["state"], Tone>> = { shown: "good", scheduled: "waiting" };

const timeOrNone = z.preprocess((value) => (isBlank(value) ? null : value), time.nullable());
const form = z.object({ text, publishAt: timeOrNone.optional(), endsAt: timeOrNone.optional() });

export function announcementAdminPages({ admins }: Site): void {
  const saving =
    (save: (visit: MemberVisit, changes: AnnouncementChanges) => Promise<Announcement>) =>
    async (visit: MemberVisit): Promise<Response> => {
      const { state } = await save(visit, await readParams(visit.c, form));
      return go(visit, PATH, state === "scheduled" ? "Scheduled." : "Saved.");
    };
  admins.get(PATH, announcementsPage);
  admins.post(
    PATH,
    saving(({ kith, me }, given) => kith.announcements.add(me.accountId, given)),
    announcementsPage,
  );
  admins.post(
    `${PATH}/:id`,
    saving(({ c, kith, me }, changes) => kith.announcements.edit(me.accountId, pathId(c), changes)),
    announcementsPage,
  );
  admins.post(`${PATH}/:id/remove`, async (visit) => {
    await visit.kith.announcements.remove(visit.me.accountId, pathId(visit.c));
    return go(visit, PATH, "Removed.");
  });
}

function Editor({ of }: { of?: Announcement }): Markup {
  const minute = (at?: number | null): string | undefined =>
    at ? isoTime(at).slice(0, 16) : undefined;
  return (
    <Form action={of ? `${PATH}/${of.id}` : PATH} class="stack">
      <TextArea name="text" label="Text" value={of?.text} rows={4} dir="auto" required />
      <div class="inline">
        <Field
          name="publishAt"
          label="Show from (UTC)"
          hint="Leave it empty for now."
          type="datetime-local"
          value={minute(of?.publishAt)}
        />
        <Field
          name="endsAt"
          label="Until (UTC)"
          hint="Leave it empty for no end."
          type="datetime-local"
          value={minute(of?.endsAt)}
        />
      </div>
      <Submit>{of ? "Save" : "Announce"}</Submit>
    </Form>
  );
}

function Entry({ of }: { of: Announcement }): Markup {
  const { id, state, publishAt, endsAt } = of;
  return (
    <div class="stack">
      <Row actions={<Action action={`${PATH}/${id}/remove`}>Remove</Action>}>
        <Badge tone={TONES[state]}>{state}</Badge>{" "}
        <span class="quiet">
          Start: <Time at={publishAt} /> · End: {endsAt === null ? "none" : <Time at={endsAt} />}
        </span>
      </Row>
      <AnnouncementText of={of} />
      <details open={useVisit().c.req.path === `${PATH}/${id}`}>
        <summary>Edit</summary>
        <Editor of={of} />
      </details>
    </div>
  );
}

async function announcementsPage({ kith }: MemberVisit): Promise<Markup> {
  return (
    <AdminPage tab="Announcements">
      <Section
        title="New announcement"
        about="Members see it on their home page and in their apps, until they dismiss it or it ends."
      >
        <Editor />
      </Section>
      <Section title="Announcements">
        <List of={{ items: await kith.announcements.all() }} empty="There are none.">
          {(announcement) => <Entry of={announcement} />}
        </List>
      </Section>
    </AdminPage>
  );
}
