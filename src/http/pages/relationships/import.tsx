import type { Id } from "../../../base/ids.js";
import {
  type Import,
  type ItemKind,
  type MemberExportType,
  ROW_OUTCOMES,
  type RowOutcome,
} from "../../../features/imports/index.js";
import { pathId } from "../../requests/fields.js";
import { go, withQuery } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Action } from "../ui/forms.js";
import { List, pageQuery, Row } from "../ui/lists.js";
import { type Tab, Tabs } from "../ui/navigation.js";
import { Badge, Section, type Tone } from "../ui/page.js";
import { counted } from "../ui/words.js";
import { RelationshipsPage } from "./layout.js";

const PATH = "/relationships/imports";

export const TYPE_NAMES: Record<MemberExportType | "archive", string> = {
  archive: "Archive",
  following: "Following",
  followers: "Followers",
  blocks: "Blocks",
  mutes: "Mutes",
  domain_blocks: "Domain blocks",
  domain_bars: "Domain bars",
  lists: "Lists",
  bookmarks: "Bookmarks",
  notes: "Notes",
};

const KIND_NAMES: Record<ItemKind, string> = {
  profile: "Profile",
  post: "Post",
  boost: "Boost",
  pin: "Pin",
  like: "Like",
  bookmark: "Bookmark",
};

const OUTCOMES: Record<RowOutcome, [label: string, tone?: Tone]> = {
  pending: ["Waiting", "waiting"],
  added: ["Added", "good"],
  updated: ["Updated", "good"],
  unchanged: ["Unchanged"],
  removed: ["Removed", "waiting"],
  would_add: ["Would add", "good"],
  would_update: ["Would update", "good"],
  would_remove: ["Would remove", "waiting"],
  duplicate: ["Duplicate"],
  failed: ["Failed", "bad"],
};

export function importPath(id: Id): string {
  return `${PATH}/${id}`;
}

export function importPages({ members }: Site): void {
  members.get(`${PATH}/:id`, importPage);
  for (const verb of ["apply", "retry", "stop"] as const) {
    members.post(`${PATH}/:id/${verb}`, async (visit) => {
      const { id } = await visit.kith.imports[verb](visit.me.accountId, pathId(visit.c));
      return go(visit, importPath(id));
    });
  }
}

export function ImportBadge({ of: { state, dryRun } }: { of: Import }): Markup {
  if (state === "running") return <Badge tone="waiting">Running</Badge>;
  return dryRun ? <Badge>Dry run finished</Badge> : <Badge tone="good">Finished</Badge>;
}

async function importPage(visit: MemberVisit): Promise<Markup> {
  const { c, kith, me } = visit;
  const found = await kith.imports.get(me.accountId, pathId(c));
  const outcome = ROW_OUTCOMES.find((each) => each === c.req.query("outcome"));
  const rows = await kith.imports.rows(me.accountId, found.id, {
    ...pageQuery(visit, 50),
    outcome,
  });
  const path = importPath(found.id);
  const tabs = ROW_OUTCOMES.filter((each) => found.counts[each]).map(
    (each): Tab => [withQuery(path, { outcome: each }), OUTCOMES[each][0], found.counts[each]],
  );
  return (
    <RelationshipsPage tab="Import and export">
      <div id="import" class="stack" data-live={found.state === "running" ? "" : undefined}>
        <Progress of={found} />
        <Section title="Rows">
          <Tabs
            label="Outcomes"
            tabs={[[path, "All", found.total], ...tabs]}
            current={withQuery(path, { outcome })}
          />
          <List of={rows} empty="No row has this outcome.">
            {({ kind, line, address, outcome, reason }) => (
              <Row actions={<Badge tone={OUTCOMES[outcome][1]}>{OUTCOMES[outcome][0]}</Badge>}>
                <bdi>{address}</bdi>
                <p class="quiet">
                  {kind ? KIND_NAMES[kind] : line === null ? "Not in the file" : `Line ${line}`}
                  {reason && ` · ${reason}`}
                </p>
              </Row>
            )}
          </List>
        </Section>
      </div>
    </RelationshipsPage>
  );
}

function Progress({ of }: { of: Import }): Markup {
  const { id, type, mode, dryRun, state, total, processed, counts } = of;
  const path = importPath(id);
  return (
    <Section
      title={`${dryRun ? "Dry run" : "Import"}: ${TYPE_NAMES[type]}`}
      about={`${processed.toLocaleString("en")} of ${counted(total, "row")} · ${mode}`}
    >
      <progress max={total} value={processed} aria-label="Rows done" />
      <div class="actions">
        <ImportBadge of={of} />
        {state === "running" && <a href={path}>Refresh</a>}
        {state === "running" && <Action action={`${path}/stop`}>Stop</Action>}
        {state === "finished" && dryRun && (
          <Action action={`${path}/apply`} look="primary">
            Import for real
          </Action>
        )}
        {state === "finished" && counts.failed && (
          <Action action={`${path}/retry`}>Retry failed rows</Action>
        )}
      </div>
      {dryRun && <p class="quiet">Nothing has changed yet.</p>}
    </Section>
  );
}
