import { Hono } from "hono";
import { markUnmatched } from "../http/exchange.js";
import type { Services } from "../services/services.js";

export function createPages(_: Services, __: { signInOnly: boolean }): Hono {
  return new Hono().notFound((c) => {
    markUnmatched(c);
    return c.text("Not found", 404);
  });
}
