import type { Hono } from "hono";
import type { Deps } from "../deps.js";

export function healingRoutes(_: Hono, __: Deps<"guard">): void {}
