import type { Deps } from "../../deps.js";

export type AdminDeps = Deps<"guard" | "config" | "moderation" | "present">;

export const PAGE_LIMITS = { defaultLimit: 100, maxLimit: 200 };
