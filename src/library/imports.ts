import { z } from "zod";
import type { Features } from "../features/features.js";
import type { Naming } from "./accounts.js";
import { checked, count, flag, options, reference, text } from "./arguments.js";
import type { Imports } from "./types/imports.js";

export function exposeImports({ imports }: Pick<Features, "imports">, { own }: Naming): Imports {
  const calls: Imports = {
    export: own(imports.export),
    start: own(imports.start),
    get: own(imports.get),
    rows: own(imports.rows),
    retry: own(imports.retry),
    apply: own(imports.apply),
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
