import type { Hono } from "hono";
import type { Services } from "../services/services.js";
import { consentPages } from "./entry/consent.js";
import { joinPages } from "./entry/join.js";
import { signInPages } from "./entry/sign-in.js";
import { assetRoutes } from "./frame/assets.js";
import { createSite } from "./frame/site.js";

/** The web pages. With `signInOnly`, just those that an app's sign-in passes through. */
export function createPages(services: Services, { signInOnly }: { signInOnly: boolean }): Hono {
  const site = createSite(services, signInOnly);
  assetRoutes(site.app);
  signInPages(site);
  consentPages(site);
  if (signInOnly) return site.app;

  joinPages(site, services);
  return site.app;
}
