import type { Site } from "../frame/site.js";
import { relationshipActions } from "./actions.js";
import { domainPages } from "./domains.js";
import { filePages } from "./files.js";
import { importPages } from "./import.js";
import { accountListPages } from "./lists.js";
import { movingPages } from "./moving.js";
import { overviewPages } from "./overview.js";
import { severancePages } from "./severances.js";

export function relationshipPages(site: Site): void {
  overviewPages(site);
  relationshipActions(site);
  accountListPages(site);
  domainPages(site);
  severancePages(site);
  filePages(site);
  importPages(site);
  movingPages(site);
}
