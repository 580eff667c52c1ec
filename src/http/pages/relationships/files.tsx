import { z } from "zod";
import {
  IMPORT_MODES,
  MEMBER_EXPORT_TYPES,
  MEMBER_IMPORT_TYPES,
} from "../../../features/imports/index.js";
import { archiveResponse, csvResponse } from "../../requests/download.js";
import { file } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import type { StreamedUpload } from "../../requests/streamed-upload.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Check, Field, Form, type Option, Radios, Select, Submit, ticked } from "../ui/forms.js";
import { List, Row } from "../ui/lists.js";
import { Section } from "../ui/page.js";
import { counted, Time } from "../ui/words.js";
import { ImportBadge, importPath, TYPE_NAMES } from "./import.js";
import { PLACES, RelationshipsPage } from "./layout.js";

const PATH = PLACES["Import and export"];
const ARCHIVE = `${PATH}/archive`;
const importForm = z.object({
  type: z.enum(MEMBER_IMPORT_TYPES),
  mode: z.enum(IMPORT_MODES),
  file,
});

const archiveForm = z.object({ replace_profile: ticked });

const MODES: Option[] = [
  ["merge", "Merge", "Adds to what you have."],
  ["overwrite", "Overwrite", "Also removes what the file lacks."],
];

export function filePages({ members }: Site): void {
  members.get(PATH, filesPage);
  members.post(PATH, startDryRun, filesPage);
  members.upload(ARCHIVE, (upload) => (visit) => startArchive(visit, upload), filesPage);
  members.get(`${ARCHIVE}.zip`, async ({ c, kith, me }) =>
    archiveResponse(c, await kith.imports.exportArchive(me.accountId)),
  );
  for (const type of MEMBER_EXPORT_TYPES) {
    members.get(`${PATH}/${type}.csv`, async ({ c, kith, me }) =>
      csvResponse(c, type, await kith.imports.export(me.accountId, type)),
    );
  }
}

async function startDryRun(visit: MemberVisit): Promise<Response> {
  const form = await readParams(visit.c, importForm);
  const file = new Uint8Array(await form.file.arrayBuffer());
  const { id } = await visit.kith.imports.start(visit.me.accountId, {
    ...form,
    file,
    dryRun: true,
  });
  return go(visit, importPath(id));
}

async function startArchive(visit: MemberVisit, upload: StreamedUpload): Promise<Response> {
  const form = await readParams(visit.c, archiveForm);
  const { id } = await visit.kith.imports.startArchive(visit.me.accountId, {
    ...upload,
    mode: form.replace_profile ? "overwrite" : "merge",
    dryRun: true,
  });
  return go(visit, importPath(id));
}

async function filesPage({ kith, me }: MemberVisit): Promise<Markup> {
  const imports = await kith.imports.list(me.accountId);
  const { archive_size } = await kith.settings.read();
  const types = MEMBER_IMPORT_TYPES.map((type): Option => [type, TYPE_NAMES[type]]);
  return (
    <RelationshipsPage tab="Import and export">
      <div class="columns">
        <Section title="Import" about="A dry run comes first, so you see what would change.">
          <Form action={PATH} class="stack" files>
            <Select name="type" label="What the file holds" options={types} />
            <Field name="file" label="CSV file" type="file" required />
            <Radios name="mode" label="Mode" options={MODES} />
            <Submit>Start a dry run</Submit>
          </Form>
        </Section>
        <Section title="Export" about="In the CSV formats that Mastodon reads.">
          <p class="actions">
            {MEMBER_EXPORT_TYPES.map((type) => (
              <a class="button" href={`${PATH}/${type}.csv`} download>
                {TYPE_NAMES[type]}
              </a>
            ))}
          </p>
        </Section>
      </div>
      <div class="columns">
        <Section
          title="Import an archive"
          about="Your posts, media, profile, likes and bookmarks, from Mastodon or Kith. Nobody is told, and a dry run comes first."
        >
          <Form action={ARCHIVE} class="stack" files>
            <Check
              name="replace_profile"
              label="Replace my profile"
              hint="Otherwise only its empty parts are filled in."
            />
            <Field
              name="file"
              label="Archive"
              type="file"
              hint={`A zip or tar.gz file of up to ${archive_size.toLocaleString("en")} MiB. Keep this page open while it uploads.`}
              required
            />
            <Submit>Check the archive</Submit>
          </Form>
        </Section>
        <Section
          title="Export your archive"
          about="The same, in Mastodon's format. It has your private and direct posts too, so keep it safe."
        >
          <p class="actions">
            <a class="button" href={`${ARCHIVE}.zip`} download>
              Download archive
            </a>
          </p>
        </Section>
      </div>
      {imports.length > 0 && (
        <Section title="Recent imports">
          <List of={{ items: imports }} empty="">
            {(each) => (
              <Row actions={<ImportBadge of={each} />}>
                <a href={importPath(each.id)}>{TYPE_NAMES[each.type]}</a>
                <p class="quiet">
                  {counted(each.total, "row")} · {each.mode} · <Time at={each.startedAt} />
                </p>
              </Row>
            )}
          </List>
        </Section>
      )}
    </RelationshipsPage>
  );
}
