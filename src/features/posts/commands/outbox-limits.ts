import { readActor } from "../../../activitypub/vocabulary/actor.js";
import { readPost } from "../../../activitypub/vocabulary/post.js";
import { isActor, isPost } from "../../../activitypub/vocabulary/vocabulary.js";
import { isFinal } from "../../../base/errors.js";
import type { JsonObject } from "../../../base/json.js";
import { htmlToText } from "../../../base/text/html.js";
import { checkProfileLimits } from "../../accounts/index.js";
import { checkDescription } from "../../media/index.js";
import { LIMIT_NAMES, type Limits } from "../../settings/index.js";
import type { PostsContext, PostWriter } from "../context.js";
import { checkLimits, type Said, saidIn } from "./limits.js";

/**
 * Holds the documents that clients and apps write themselves to the limits that an admin has set.
 * The defaults do not bind them, as they may be whole articles.
 */
export function limitOutbox({ config, settings, federation }: PostsContext): void {
  federation.engine.step("save", async (input, next) => {
    const { document, previous } = input;
    const { tx, extras }: PostWriter = input.store;
    if (extras || !document.id.startsWith(`${config.origin}/`)) return next(input);
    const check = isPost(document) ? checkPost : previous && isActor(document) && checkActor;
    if (!check) return next(input);
    const { chosen } = await settings.state(tx);
    if (LIMIT_NAMES.some((name) => name in chosen)) check(document, previous, chosen);
    return next(input);
  });
}

type Limited = Partial<Limits>;

/** What cannot be read is stored, and never shown as a post or a profile. */
function readable<Read>(read: (from: JsonObject) => Read, from?: JsonObject): Read | undefined {
  try {
    return from && read(from);
  } catch (error) {
    if (isFinal(error)) return undefined;
    throw error;
  }
}

function checkPost(document: JsonObject, previous: JsonObject | undefined, limits: Limited): void {
  const [post, before] = [document, previous].map((each) => readable(readPost, each));
  if (!post) return;
  const said = ({ html, contentWarning, attachments, poll }: typeof post): Said =>
    saidIn({ spoiler: contentWarning, attachments, poll }, htmlToText(html));
  checkLimits(said(post), limits, before && said(before));
  if (!limits.alt_text_length) return;
  for (const { url, description = "" } of post.attachments) {
    const was = before?.attachments.find((each) => each.url === url);
    checkDescription(description, limits.alt_text_length, was?.description);
  }
}

function checkActor(document: JsonObject, previous: JsonObject | undefined, limits: Limited): void {
  const [profile, before] = [document, previous].map((each) => {
    const actor = readable(readActor, each);
    return (
      actor && {
        displayName: actor.name,
        note: htmlToText(actor.summary),
        fields: actor.fields.map(({ name, value }) => ({ name, value: htmlToText(value) })),
      }
    );
  });
  if (profile) checkProfileLimits(profile, limits, before);
}
