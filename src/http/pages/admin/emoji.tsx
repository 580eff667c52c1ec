import { z } from "zod";
import { file, pathId, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Action, Field, Form, VERBATIM } from "../ui/forms.js";
import { List, Row } from "../ui/lists.js";
import { Section } from "../ui/page.js";
import { AdminPage, PLACES } from "./layout.js";

const PATH = PLACES.Emoji;
const emojiForm = z.object({ shortcode: text.trim(), image: file, category: text.optional() });

export function emojiPages({ admins }: Site): void {
  admins.get(PATH, emojiPage);
  admins.post(PATH, async (visit) => {
    const { shortcode } = await visit.kith.moderation.addEmoji(
      visit.me.accountId,
      await readParams(visit.c, emojiForm),
    );
    return go(visit, PATH, `Added :${shortcode}:.`);
  });
  admins.post(`${PATH}/:id/remove`, async (visit) => {
    const { shortcode } = await visit.kith.moderation.removeEmoji(
      visit.me.accountId,
      pathId(visit.c),
    );
    return go(visit, PATH, `Removed :${shortcode}:.`);
  });
}

async function emojiPage({ kith }: MemberVisit): Promise<Markup> {
  const items = await kith.media.emojis.list();
  return (
    <AdminPage tab="Emoji">
      <Section
        title="Add an emoji"
        about="Members write its shortcode between colons, in posts and profiles, and can react with it."
      >
        <Form action={PATH} class="stack" files>
          <Field name="shortcode" label="Shortcode" {...VERBATIM} />
          <Field name="image" label="Picture" type="file" accept="image/*" />
          <Field name="category" label="Category" />
          <button type="submit">Add</button>
        </Form>
      </Section>
      <Section title="This server's emoji">
        <List of={{ items }} empty="There are none.">
          {({ id, shortcode, url, category }) => (
            <Row actions={<Action action={`${PATH}/${id}/remove`}>Remove</Action>}>
              <img class="emoji" src={url} alt="" loading="lazy" /> <strong>:{shortcode}:</strong>{" "}
              <span class="quiet">{category}</span>
            </Row>
          )}
        </List>
      </Section>
    </AdminPage>
  );
}
