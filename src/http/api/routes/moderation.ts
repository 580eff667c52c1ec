import type { Hono } from "hono";
import { adminAccountRoutes } from "./admin/accounts.js";
import type { AdminDeps } from "./admin/deps.js";
import { adminDomainBlockRoutes } from "./admin/domain-blocks.js";
import { allowListRoutes, blockListRoutes } from "./admin/domain-lists.js";
import { oversightRoutes } from "./admin/oversight.js";
import { reportRoutes } from "./admin/reports.js";
import { warningRoutes } from "./admin/warnings.js";

export function moderationRoutes(app: Hono, deps: AdminDeps): void {
  reportRoutes(app, deps);
  adminAccountRoutes(app, deps);
  warningRoutes(app, deps);
  adminDomainBlockRoutes(app, deps);
  allowListRoutes(app, deps);
  blockListRoutes(app, deps);
  oversightRoutes(app, deps);
}
