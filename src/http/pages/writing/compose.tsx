import { z } from "zod";
import { digest, newSecret } from "../../../features/auth/index.js";
import type { Attachment } from "../../../features/media/index.js";
import type { PostView, Visibility } from "../../../features/posts/index.js";
import { file, id, list, text, visibility } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go } from "../frame/navigation.js";
import { useServer } from "../frame/server.js";
import type { Site } from "../frame/site.js";
import { type Markup, type MemberVisit, useVisit } from "../frame/visit.js";
import { Choice, Field, Form, type Option, Select, Submit, TextArea } from "../ui/forms.js";
import { Page } from "../ui/page.js";
import { File, PostCard, VISIBILITY_WORDS } from "../ui/post.js";

const PATH = "/compose";
const UPLOADED = "kith.uploaded";

const replyTo = z.object({ reply_to: id.optional() });
const postForm = replyTo.extend({
  text: text.default(""),
  spoiler: text.default(""),
  visibility: visibility.optional(),
  images: list(z.object({ file: file.optional(), description: text.default("") })).default([]),
  /** Uploaded with a post that was refused. */
  kept: list(id).default([]),
  nonce: text.default(newSecret),
});

export function composePages({ members }: Site): void {
  members.get(PATH, composePage);
  members.post(PATH, publish, composePage);
}

async function publish(visit: MemberVisit): Promise<Response> {
  const { c, kith, me } = visit;
  const { images, kept, nonce, reply_to, ...draft } = await readParams(c, postForm);
  const uploaded: Attachment[] = [];
  // A browser cannot be made to choose a file again, so a refused post holds on to its images.
  c.set(UPLOADED, uploaded);
  for (const mediaId of kept) uploaded.push(await kith.media.get(me.accountId, mediaId));
  for (const { file, description } of images) {
    if (!file) continue;
    visit.rateLimit?.count(me, "upload");
    uploaded.push(await kith.media.upload(me.accountId, { file, description }));
  }
  const sizes = images.map((image) => image.file?.size);
  const post = await kith.posts.create(me.accountId, {
    ...draft,
    inReplyToId: reply_to,
    mediaIds: uploaded.map((attachment) => attachment.id),
    // A double click makes one post, and going back to write another makes two.
    idempotencyKey: digest(JSON.stringify([nonce, draft, kept, sizes])),
  });
  return go(visit, reply_to ? `/@${me.username}/${post.id}#post-${post.id}` : "/home", "Posted.");
}

async function composePage(visit: MemberVisit): Promise<Markup> {
  const { c, kith, me } = visit;
  const { reply_to } = await readParams(c, replyTo);
  const parents = await kith.posts.getMany(me.accountId, reply_to ? [reply_to] : []);
  const [parent] = await kith.posts.views(me.accountId, parents);
  const { visibility } = await kith.accounts.settings(me.accountId);
  return (
    <Page title={parent ? "Reply" : "New post"}>
      {parent && <PostCard view={parent} />}
      <Composer usual={visibility} parent={parent} />
    </Page>
  );
}

export const VISIBILITY_OPTIONS: Option[] = Object.entries(VISIBILITY_WORDS);

/** A reply starts out no more public than what it answers. */
function narrower(usual: Visibility, parent: Visibility = "public"): Visibility {
  const order = Object.keys(VISIBILITY_WORDS);
  return order.indexOf(parent) > order.indexOf(usual) ? parent : usual;
}

export function Composer({ usual, parent }: { usual: Visibility; parent?: PostView }): Markup {
  const { c, me, typed } = useVisit();
  const limits = useServer().values;
  const uploaded: Attachment[] = c.get(UPLOADED) ?? [];
  const involved = parent ? [parent.author, ...parent.mentions] : [];
  const mentions = involved
    .filter((account) => account.id !== me?.accountId)
    .map(({ local, username, handle }) => `@${local ? username : handle} `);
  return (
    <Form
      action={PATH}
      id={parent && "reply"}
      class="card compose"
      hidden={{ reply_to: parent?.post.id, nonce: newSecret() }}
      files
    >
      <TextArea
        name="text"
        label={parent ? "Your reply" : "What would you like to say?"}
        value={[...new Set(mentions)].join("")}
        dir="auto"
      />
      {uploaded.map((attachment) => (
        <div class="gallery">
          <File attachment={attachment} />
          <Choice
            label="Keep this file"
            type="checkbox"
            name="kept[]"
            value={attachment.id}
            checked
          />
        </div>
      ))}
      <details open={Boolean(parent?.post.spoiler || typed?.spoiler)}>
        <summary>Warning and media</summary>
        <div class="stack">
          <Field name="spoiler" label="Content warning" value={parent?.post.spoiler} />
          {Array.from({ length: limits.post_attachments }, (_, index) => (
            <div class="inline">
              <Field
                name={`images[${index}][file]`}
                label={`File ${index + 1}`}
                type="file"
                accept="image/*,video/*,audio/*"
              />
              <Field
                name={`images[${index}][description]`}
                label={`Alt text ${index + 1}`}
                placeholder="Describe it for those who cannot see it"
                maxlength={limits.alt_text_length}
              />
            </div>
          ))}
        </div>
      </details>
      <div class="inline">
        <Select
          name="visibility"
          label="Who can see it"
          options={VISIBILITY_OPTIONS}
          value={narrower(usual, parent?.post.visibility)}
        />
        <output data-limit={limits.post_length} aria-live="off" />
        <Submit>{parent ? "Send reply" : "Post"}</Submit>
      </div>
    </Form>
  );
}
