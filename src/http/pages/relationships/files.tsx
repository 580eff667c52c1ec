import { z } from "zod";
import {
  IMPORT_MODES,
  MEMBER_EXPORT_TYPES,
  MEMBER_IMPORT_TYPES,
} from "../../../features/imports/index.js";
import { csvResponse } from "../../requests/download.js";
import { file } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Field, Form, type Option, Radios, Select, Submit } from "../ui/forms.js";
import { List, Row } from "../ui/lists.js";
import { Section } from "../ui/page.js";
import { counted, Time } from "../ui/words.js";
import { ImportBadge, importPath, TYPE_NAMES } from "./import.js";
import { PLACES, RelationshipsPage } from "./layout.js";

const PATH = PLACES["Import and export"];
const importForm = z.object({
  type: z.enum(MEMBER_IMPORT_TYPES),
  mode: z.enum(IMPORT_MODES),
  file,
});

const MODES: Option[] = [
  ["merge", "Merge", "Adds to what you have."],
  ["overwrite", "Overwrite", "Also removes what the file lacks."],
];

export function filePages({ members }: Site): void {
  members.get(PATH, filesPage);
  members.post(PATH, startDryRun, filesPage);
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

async function filesPage({ kith, me }: MemberVisit): Promise<Markup> {
  const imports = await kith.imports.list(me.accountId);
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
