import type { Context, Hono } from "hono";
import { z } from "zod";
import { isoTime } from "../../../base/clock.js";
import { MAX_IMPORT_BYTES } from "../../../base/csv/limits.js";
import type { JsonObject } from "../../../base/json.js";
import { allows, type Scope } from "../../../features/auth/index.js";
import {
  IMPORT_MODES,
  type Import,
  MEMBER_EXPORT_TYPES,
  MEMBER_IMPORT_TYPES,
  type MemberExportType,
  ROW_OUTCOMES,
} from "../../../features/imports/index.js";
import { archiveResponse, csvResponse } from "../../requests/download.js";
import { flag, pathId } from "../../requests/fields.js";
import { type Caller, checkScopes } from "../../requests/guard.js";
import { pagePath, readPageQuery } from "../../requests/paging.js";
import { readParams } from "../../requests/params.js";
import { openUpload } from "../../requests/streamed-upload.js";
import { readUpload } from "../../requests/upload.js";
import type { Deps } from "../deps.js";
import { timeOrNull } from "../entities/relationship.js";

const archiveParams = z.object({
  mode: z.enum(IMPORT_MODES, "must be merge or overwrite").optional(),
  dry_run: flag,
});
const importParams = archiveParams.extend({
  type: z.enum(
    MEMBER_IMPORT_TYPES,
    `must be one of ${MEMBER_IMPORT_TYPES.join(", ")}, or archive in the query`,
  ),
});
const rowParams = z.object({
  outcome: z.enum(ROW_OUTCOMES, `must be one of ${ROW_OUTCOMES.join(", ")}`).optional(),
});
const ROW_LIMITS = { defaultLimit: 100, maxLimit: 200 };

const SUBJECTS = {
  following: "follows",
  followers: "follows",
  blocks: "blocks",
  domain_blocks: "blocks",
  domain_bars: "blocks",
  mutes: "mutes",
  lists: "lists",
  bookmarks: "bookmarks",
  notes: "accounts",
} as const;

/** A file needs the scope that its rows would need one by one. */
function scopeFor(access: "read" | "write", type: MemberExportType): Scope {
  return `${access}:${SUBJECTS[type]}`;
}

const IN_AN_ARCHIVE = ["statuses", "accounts", "favourites", "bookmarks"] as const;

/** One of each pair is needed. */
function scopesToSee({ type }: Import): Scope[][] {
  const subjects = type === "archive" ? IN_AN_ARCHIVE : [SUBJECTS[type]];
  return subjects.map((subject) => [`read:${subject}`, `write:${subject}`]);
}

export function importRoutes(
  app: Hono,
  { guard, config, imports }: Deps<"guard" | "config" | "imports">,
): void {
  for (const type of MEMBER_EXPORT_TYPES) {
    app.get(`/api/kith/v1/exports/${type}.csv`, async (c) => {
      const { accountId } = await guard.user(c, scopeFor("read", type));
      return csvResponse(c, type, await imports.export(accountId, type));
    });
  }

  app.get("/api/kith/v1/exports/archive.zip", async (c) => {
    const caller = await guard.user(c);
    for (const subject of IN_AN_ARCHIVE) checkScopes(caller, [`read:${subject}`]);
    return archiveResponse(c, await imports.exportArchive(caller.accountId));
  });

  async function importArchive(c: Context): Promise<Import> {
    const caller = await guard.user(c);
    checkMayImport(caller, "archive");
    const upload = await openUpload(c);
    const { mode, dry_run: dryRun } = await readParams(c, archiveParams);
    return imports.startArchive(caller.accountId, { ...upload, mode, dryRun });
  }

  app.post("/api/kith/v1/imports", async (c) => {
    if (c.req.query("type") === "archive") return c.json(importEntity(await importArchive(c)));
    const caller = await guard.user(
      c,
      ...MEMBER_IMPORT_TYPES.map((type) => scopeFor("write", type)),
    );
    const { bytes: file, params } = await readUpload(c, importParams, MAX_IMPORT_BYTES);
    const { type, mode, dry_run: dryRun } = params;
    checkMayImport(caller, type);
    return c.json(
      importEntity(await imports.start(caller.accountId, { type, file, mode, dryRun })),
    );
  });

  app.get("/api/kith/v1/imports", async (c) => {
    const { accountId, scopes } = await guard.user(c);
    const all = await imports.list(accountId);
    const visible = all.filter((each) =>
      scopesToSee(each).every((pair) => pair.some((scope) => allows(scopes, scope))),
    );
    return c.json(visible.map(importEntity));
  });

  async function named(c: Context): Promise<{ caller: Caller; found: Import }> {
    const caller = await guard.user(c);
    return { caller, found: await imports.get(caller.accountId, pathId(c)) };
  }

  app.get("/api/kith/v1/imports/:id", async (c) => {
    const { caller, found } = await named(c);
    for (const pair of scopesToSee(found)) checkScopes(caller, pair);
    const query = { ...readPageQuery(c, ROW_LIMITS), ...(await readParams(c, rowParams)) };
    const { items, next } = await imports.rows(caller.accountId, found.id, query);
    if (next) c.header("link", `<${config.origin}${pagePath(c, "max_id", next)}>; rel="next"`);
    return c.json({ ...importEntity(found), rows: items });
  });

  for (const verb of ["retry", "apply", "stop"] as const) {
    app.post(`/api/kith/v1/imports/:id/${verb}`, async (c) => {
      const { caller, found } = await named(c);
      checkMayImport(caller, found.type);
      return c.json(importEntity(await imports[verb](caller.accountId, found.id)));
    });
  }
}

function checkMayImport(caller: Caller, type: Import["type"]): void {
  if (type === "archive") {
    for (const subject of [...IN_AN_ARCHIVE, "media"] as const)
      checkScopes(caller, [`write:${subject}`]);
    return;
  }
  checkScopes(caller, [scopeFor("write", type)]);
  // A list's members are followed too.
  if (type === "lists") checkScopes(caller, ["write:follows"]);
}

function importEntity(found: Import): JsonObject {
  return {
    id: found.id,
    type: found.type,
    mode: found.mode,
    dry_run: found.dryRun,
    state: found.state,
    total: found.total,
    processed: found.processed,
    counts: found.counts,
    started_at: isoTime(found.startedAt),
    finished_at: timeOrNull(found.finishedAt),
  };
}
