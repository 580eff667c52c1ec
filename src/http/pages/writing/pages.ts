import type { Site } from "../frame/site.js";
import { composePages } from "./compose.js";
import { editPages } from "./edit.js";
import { fileRoutes } from "./files.js";
import { historyPages } from "./history.js";
import { redraftPages } from "./redraft.js";
import { scheduledPages } from "./scheduled.js";
import { suggestionRoutes } from "./suggestions.js";

export function writingPages(site: Site): void {
  composePages(site);
  fileRoutes(site);
  suggestionRoutes(site);
  editPages(site);
  historyPages(site);
  redraftPages(site);
  scheduledPages(site);
}
