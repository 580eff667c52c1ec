import type { Hono } from "hono";
import type { Deps } from "../deps.js";

export function importRoutes(_: Hono, __: Deps<"guard">): void {}
