import { z } from "zod";
import { pathId, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { BACK_FIELD, goBack, localPath } from "../frame/navigation.js";
import { render } from "../frame/render.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Field, Form, Submit, VERBATIM } from "../ui/forms.js";
import { Page } from "../ui/page.js";
import { Emoji } from "../ui/reactions.js";
import { AboutPost, viewAt } from "./responses.js";

const PATH = "/posts/:id/react";
const COMMON = "👍 ❤️ 😂 🎉 😮 😢 😡 🤔 👀 🙏 👏 🔥 💯 ✨ 🥰 🤗 😅 👋".split(" ");

const choice = z.object({ emoji: text.trim().min(1, "is required") });

export function emojiReactionPages({ members }: Site): void {
  const run = (command: "react" | "unreact") => async (visit: MemberVisit) => {
    const { emoji } = await readParams(visit.c, choice);
    await visit.kith.posts[command](visit.me.accountId, pathId(visit.c), emoji);
    return goBack(visit);
  };
  members.get(PATH, async (visit) => {
    // Its forms return to the page that the post was on.
    const back = localPath(visit.c.req.query(BACK_FIELD)) ?? `/posts/${pathId(visit.c)}`;
    return render({ ...visit, typed: { [BACK_FIELD]: back } }, await pickerPage(visit));
  });
  members.post(PATH, run("react"), pickerPage);
  members.post("/posts/:id/unreact", run("unreact"));
}

async function pickerPage(visit: MemberVisit): Promise<Markup> {
  const view = await viewAt(visit);
  const action = `/posts/${view.post.id}/react`;
  const ours = await visit.kith.media.emojis.list();
  const button = (name: string, url?: string): Markup => (
    <button type="submit" class="plain" name="emoji" value={name}>
      <Emoji name={name} url={url} />
    </button>
  );
  return (
    <Page title="React">
      <AboutPost view={view} />
      <div class="card" data-dialog>
        <Form action={action} class="palette">
          {COMMON.map((name) => button(name))}
          {ours.map(({ shortcode, url }) => button(shortcode, url))}
        </Form>
        <Form action={action} class="inline">
          <Field name="emoji" label="Another emoji" autocomplete="off" {...VERBATIM} />
          <Submit>React</Submit>
        </Form>
      </div>
    </Page>
  );
}
