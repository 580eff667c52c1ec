import { withSnapshot } from "../../src/platform/database/copy/installation.js";
import type { Config } from "../../src/platform/settings/config.js";

/** The tables, jobs and search index included, in which some row holds `text`. */
export function tablesHolding({ config }: { config: Config }, text: string) {
  return withSnapshot(config, async ({ tables, rows }) => {
    const found = new Set<string>();
    for (const table of tables) {
      for await (const batch of rows(table)) {
        if (batch.flat().some((value) => value?.includes(text))) found.add(table.name);
      }
    }
    return [...found].sort();
  });
}
