import { readCookie } from "./cookies.js";
import type { Visit } from "./visit.js";

export const THEMES = ["light", "dark"] as const;

/** What this browser has chosen. Without a choice, the pages follow its system. */
export function themeOf(visit: Visit): (typeof THEMES)[number] | undefined {
  const chosen = readCookie(visit, "theme");
  return THEMES.find((theme) => theme === chosen);
}
