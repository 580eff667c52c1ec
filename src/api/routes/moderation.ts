import type { Hono } from "hono";
import type { Deps } from "../deps.js";

export function moderationRoutes(_: Hono, __: Deps<"guard">): void {}
