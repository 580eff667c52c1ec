import { z } from "zod";
import { csvResponse } from "../../requests/download.js";
import { file } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Check, Field, Form, Submit, ticked } from "../ui/forms.js";
import { List, Row } from "../ui/lists.js";
import { Badge, Section } from "../ui/page.js";
import { ImpactOf } from "./impact.js";
import { AdminPage, PLACES } from "./layout.js";

const IMPORT = `${PLACES["Domain rules"]}/import`;
const EXPORT = `${PLACES["Domain rules"]}/export.csv`;
const ROWS_SHOWN = 500;
const importForm = z.object({ file, dryRun: ticked, pause: ticked, overwrite: ticked });

export function ruleFilePages({ admins }: Site): void {
  admins.post(IMPORT, importRules);
  admins.get(EXPORT, async ({ c, kith }) =>
    csvResponse(c, "domain_blocks", await kith.moderation.domains.export()),
  );
}

export function RuleFiles(): Markup {
  return (
    <Section
      title="Import and export"
      about="Mastodon's domain-block CSV, or a bare list of domains."
    >
      <Form action={IMPORT} class="stack" files>
        <Field name="file" label="CSV file" type="file" required />
        <Check
          name="dryRun"
          label="Dry run"
          hint="Shows what would happen, and changes nothing."
          checked
        />
        <Check
          name="pause"
          label="Pause what the file suspends"
          hint="A pause can be undone in full."
          checked
        />
        <Check name="overwrite" label="Let the file change rules that exist" />
        <div class="actions">
          <Submit>Import rules</Submit>
          <a class="button" href={EXPORT} download>
            Export rules
          </a>
        </div>
      </Form>
    </Section>
  );
}

async function importRules({ c, kith, me }: MemberVisit): Promise<Markup> {
  const { file, ...options } = await readParams(c, importForm);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const { dryRun, counts, rows, impact } = await kith.moderation.domains.import(
    me.accountId,
    bytes,
    options,
  );
  // Those with something to explain come first.
  const shown = rows.toSorted((a, b) => Number(!a.reason) - Number(!b.reason)).slice(0, ROWS_SHOWN);
  const summary = Object.entries(counts).map(([outcome, count]) => `${count} ${outcome}`);
  return (
    <AdminPage tab="Domain rules">
      <Section
        title={dryRun ? "Dry run: nothing has changed" : "Imported"}
        about={summary.join(" · ")}
      >
        {dryRun && <ImpactOf is={impact} />}
        <List of={{ items: shown }} empty="">
          {({ line, domain, outcome, action, reason }) => (
            <Row
              actions={<Badge tone={outcome === "invalid" ? "bad" : undefined}>{outcome}</Badge>}
            >
              <bdi>{domain}</bdi>
              <p class="quiet">{[`Line ${line}`, action, reason].filter(Boolean).join(" · ")}</p>
            </Row>
          )}
        </List>
        {rows.length > ROWS_SHOWN && <p class="quiet">And {rows.length - ROWS_SHOWN} more.</p>}
      </Section>
      {dryRun && <RuleFiles />}
    </AdminPage>
  );
}
