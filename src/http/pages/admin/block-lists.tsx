import { z } from "zod";
import type { BlockList } from "../../../features/moderation/index.js";
import { pathId, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Action, Field, Form, VERBATIM } from "../ui/forms.js";
import { List, Row } from "../ui/lists.js";
import { Problem, Section } from "../ui/page.js";
import { counted, Time } from "../ui/words.js";
import { ImpactOf } from "./impact.js";
import { AdminPage, PLACES } from "./layout.js";

const PATH = PLACES["Block lists"];
const urlForm = z.object({ url: text.trim() });

export function blockListPages({ admins }: Site): void {
  admins.get(PATH, listsPage);
  // A POST, as it has this server fetch the address.
  admins.post(`${PATH}/preview`, previewList, listsPage);
  admins.post(PATH, async (visit) => {
    const { url } = await readParams(visit.c, urlForm);
    const list = await visit.kith.moderation.blockLists.subscribe(visit.me.accountId, url);
    return go(visit, PATH, `Subscribed. It has ${effectOf(list)}.`);
  });
  admins.post(`${PATH}/:id/refresh`, async (visit) => {
    await visit.kith.moderation.blockLists.refresh(visit.me.accountId, pathId(visit.c));
    return go(visit, PATH);
  });
  admins.post(`${PATH}/:id/remove`, async (visit) => {
    await visit.kith.moderation.blockLists.unsubscribe(visit.me.accountId, pathId(visit.c));
    return go(visit, PATH, "Unsubscribed. What the list paused or limited is back.");
  });
}

async function previewList(visit: MemberVisit): Promise<Markup> {
  const { url } = await readParams(visit.c, urlForm);
  const impact = await visit.kith.moderation.blockLists.preview(url);
  return listsPage(
    visit,
    <>
      <ImpactOf is={impact} />
      <Action action={PATH} hidden={{ url }} look="primary">
        Subscribe, to have {effectOf(impact)}
      </Action>
    </>,
  );
}

async function listsPage({ kith }: MemberVisit, preview?: Markup): Promise<Markup> {
  const items = await kith.moderation.blockLists.list();
  return (
    <AdminPage tab="Block lists">
      <Section
        title="Subscribe to a block list"
        about="Its domains are only paused or limited, so unsubscribing from a bad list undoes it in full."
      >
        <Form action={`${PATH}/preview`} class="inline">
          <Field name="url" label="Address of the list" type="url" {...VERBATIM} />
          <button type="submit">Preview</button>
        </Form>
        {preview}
      </Section>
      <Section title="Subscriptions">
        <List of={{ items }} empty="There are none.">
          {({ id, url, entries, limited, fetchedAt, error }) => (
            <Row
              actions={
                <>
                  <Action action={`${PATH}/${id}/refresh`}>Refresh</Action>
                  <Action action={`${PATH}/${id}/remove`}>Unsubscribe</Action>
                </>
              }
            >
              <strong>{url}</strong>
              <p class="quiet">
                {effectOf({ entries, limited })} · read <Time at={fetchedAt} />
              </p>
              {error && <Problem>{error}</Problem>}
            </Row>
          )}
        </List>
      </Section>
    </AdminPage>
  );
}

function effectOf({ entries, limited }: Pick<BlockList, "entries" | "limited">): string {
  const paused = `${counted(entries - limited, "domain")} paused`;
  return limited > 0 ? `${paused} and ${limited} limited` : paused;
}
