import type { Features } from "../features/features.js";
import type { Naming } from "./accounts.js";
import type { Imports } from "./types/imports.js";

export function exposeImports({ imports }: Pick<Features, "imports">, { own }: Naming): Imports {
  return {
    export: own(imports.export),
    start: own(imports.start),
    get: own(imports.get),
    rows: own(imports.rows),
    retry: own(imports.retry),
    apply: own(imports.apply),
  };
}
