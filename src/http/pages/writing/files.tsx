import { z } from "zod";
import { isFinal, KithError } from "../../../base/errors.js";
import type { Attachment, Upload } from "../../../features/media/index.js";
import { MAX_ATTACHMENTS } from "../../../features/media/index.js";
import { file, list, pathId, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import type { Site } from "../frame/site.js";
import { type Markup, type MemberVisit, useVisit, VisitContext } from "../frame/visit.js";
import { Choice, TextArea } from "../ui/forms.js";
import { answering, json, plainly } from "./answers.js";
import { type Writing, writingFields } from "./writing.js";

const PATH = "/compose/files";
const WRITING = "kith.writing";

const chosenFiles = z.object({
  images: list(z.object({ file: file.optional(), description: text.default("") })).default([]),
});

/** For the script, which sends each file as soon as it is chosen. */
export function fileRoutes({ members }: Site): void {
  members.post(
    PATH,
    ...answering(async (visit) => {
      const { c, kith, me } = visit;
      const given = await readParams(c, z.object({ file }));
      await visit.rateLimit?.count(me, "upload");
      return rowOf(visit, await kith.media.upload(me.accountId, { ...given, inBackground: true }));
    }),
  );
  members.get(`${PATH}/:id`, async (visit) => {
    try {
      return rowOf(visit, await visit.kith.media.get(visit.me.accountId, pathId(visit.c)));
    } catch (error) {
      if (!isFinal(error)) throw error;
      const gone = error.code === "not_found" && "This file is no longer here. Add it again";
      return json(visit, { error: gone || plainly(error.message) }, error.status);
    }
  });
}

function rowOf(visit: MemberVisit, upload: Upload): Response {
  const row = (
    <VisitContext.Provider value={visit}>
      <FileRow file={upload} description={upload.description} kept />
    </VisitContext.Provider>
  );
  return json(visit, { id: upload.id, row: upload.converting ? undefined : String(row) });
}

/** The form that was sent. A refusal shows this same object, with whatever has been added to it. */
export async function sentWriting({ c }: MemberVisit): Promise<Writing> {
  const writing: Writing = c.get(WRITING) ?? (await readParams(c, writingFields));
  c.set(WRITING, writing);
  return writing;
}

/**
 * Uploads the files that came with the form, and returns their sizes. A browser cannot be made to
 * choose a file again, so all that can be taken are, before one that cannot refuses the post.
 */
export async function takeFiles(visit: MemberVisit, writing: Writing): Promise<number[]> {
  const { c, kith, me, typed } = visit;
  const { images } = await readParams(c, chosenFiles);
  const chosen = images.slice(0, MAX_ATTACHMENTS);
  const sizes = chosen.flatMap(({ file }) => file?.size ?? []);
  let refusal: KithError | undefined;
  for (const slot of chosen) {
    const { file, description } = slot;
    if (!file) continue;
    try {
      await visit.rateLimit?.count(me, "upload");
      const { id } = await kith.media.upload(me.accountId, { file });
      writing.kept.push(id);
      writing.descriptions[id] = description;
      slot.description = "";
    } catch (error) {
      if (!(error instanceof KithError)) throw error;
      const message = `${file.name}: ${plainly(error.message)}`;
      refusal ??= new KithError(error.status, error.code, message, error);
    }
  }
  // An alt text has moved with its file, and is not shown in the empty field again.
  if (typed) typed.images = chosen;
  if (refusal) throw refusal;
  return sizes;
}

/** One that has gone is no refusal yet: the first of two clicks may have posted it. */
const unlessGone = (error: unknown): undefined => {
  if (isFinal(error) && error.code === "not_found") return undefined;
  throw error;
};

export async function describeUploads({ kith, me }: MemberVisit, writing: Writing): Promise<void> {
  for (const id of writing.kept.slice(0, MAX_ATTACHMENTS)) {
    const description = writing.descriptions[id];
    if (description === undefined) continue;
    await kith.media.update(me.accountId, id, { description }).catch(unlessGone);
  }
}

/** Those of the ids that are still the member's unused uploads. */
export async function uploadsOf({ kith, me }: MemberVisit, ids: string[]): Promise<Attachment[]> {
  const found = ids
    .slice(0, 2 * MAX_ATTACHMENTS)
    .map((id) =>
      kith.media
        .get(me.accountId, id)
        .catch((error) => (isFinal(error) ? [] : Promise.reject(error))),
    );
  return (await Promise.all(found)).flat();
}

const KINDS = { image: "Picture", video: "Video", audio: "Sound", unknown: "File" };

export function Thumbnail({ of: file }: { of: Attachment }): Markup {
  const { media } = useVisit().kith;
  const preview = media.previewUrl(file);
  const kind = KINDS[file.kind];
  return (
    <a class="thumbnail" href={media.publicUrl(file.url)} target="_blank" rel="noreferrer">
      {preview && <img src={preview} alt="" />}
      <span class={file.kind === "image" ? "unseen" : "badge"}>{kind}</span>
    </a>
  );
}

interface RowProps {
  file: Attachment;
  description: string | undefined;
  kept: boolean;
}

export function FileRow({ file, description, kept }: RowProps): Markup {
  return (
    <li class="file" data-id={file.id}>
      <Thumbnail of={file} />
      <TextArea
        name={`descriptions[${file.id}]`}
        label="Alt text"
        value={description}
        placeholder={`Describe it for those who cannot ${file.kind === "audio" ? "hear" : "see"} it`}
        rows={2}
        dir="auto"
      />
      <div class="actions">
        <span class="badge waiting">No alt text</span>
        <div class="unscripted">
          <Choice
            label="Keep this file"
            type="checkbox"
            name="kept[]"
            value={file.id}
            checked={kept}
          />
        </div>
        <button type="button" class="plain scripted" data-remove>
          Remove
        </button>
      </div>
    </li>
  );
}
