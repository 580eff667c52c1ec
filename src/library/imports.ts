import { z } from "zod";
import { notFound } from "../base/errors.js";
import type { Id } from "../base/ids.js";
import type { Features } from "../features/features.js";
import type { Import as AnyImport } from "../features/imports/index.js";
import type { Naming } from "./accounts.js";
import { checked, count, flag, options, reference, text } from "./arguments.js";
import type { Import, Imports } from "./types/imports.js";

export function exposeImports({ imports }: Pick<Features, "imports">, { own }: Naming): Imports {
  const get = (accountId: Id, id: Id): Promise<Import> => imports.get(accountId, id).then(asList);
  const ofList =
    (call: Features["imports"]["retry"]) =>
    async (accountId: Id, id: Id): Promise<Import> => {
      await get(accountId, id);
      return asList(await call(accountId, id));
    };

  const calls: Imports = {
    export: own(imports.export),
    start: own((accountId, file) => imports.start(accountId, file).then(asList)),
    get: own(get),
    rows: own(imports.rows),
    retry: own(ofList(imports.retry)),
    apply: own(ofList(imports.apply)),
  };
  const one = { account: reference };
  const known = { ...one, importId: z.string() };
  const file = z.strictObject({
    type: z.string(),
    file: z.instanceof(Uint8Array),
    mode: text,
    dryRun: flag,
  });
  return checked(calls, {
    export: { ...one, type: z.string() },
    start: { ...one, file },
    get: known,
    rows: { ...known, page: options({ limit: count, maxId: text, outcome: text }) },
    retry: known,
    apply: known,
  });
}

/** The library deals in lists, so a member's archive is not found. */
function asList({ type, ...rest }: AnyImport): Import {
  if (type === "archive") throw notFound("Import");
  return { type, ...rest };
}
