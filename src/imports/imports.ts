import type { Runtime } from "../runtime/runtime.js";

export type Imports = Record<never, never>;

export function createImports(_: Runtime): Imports {
  return {};
}
