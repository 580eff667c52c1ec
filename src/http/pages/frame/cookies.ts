import { deleteCookie, getCookie, setCookie } from "hono/cookie";
import type { CookieOptions } from "hono/utils/cookie";
import { DAY, MINUTE, SECOND } from "../../../base/clock.js";
import type { Visit } from "./visit.js";

/** The server ends idle sessions long before this, which is the most that browsers allow. */
const LIFETIMES = { session: 400 * DAY, visitor: 400 * DAY, theme: 400 * DAY, notice: MINUTE };

type Cookie = keyof typeof LIFETIMES;
type Exchange = Pick<Visit, "c" | "kith">;

function describe({ kith }: Exchange, cookie: Cookie): [name: string, CookieOptions] {
  const { protocol, port } = new URL(kith.config.origin);
  const secure = protocol === "https:";
  // Browsers share cookies between the ports of a host, and `__Host-` keeps subdomains out.
  const name = `${secure ? "__Host-" : ""}kith_${cookie}${port && `_${port}`}`;
  return [name, { path: "/", httpOnly: true, sameSite: "Lax", secure }];
}

export function readCookie(exchange: Exchange, cookie: Cookie): string | undefined {
  return getCookie(exchange.c, describe(exchange, cookie)[0]) || undefined;
}

export function writeCookie(exchange: Exchange, cookie: Cookie, value: string): void {
  const [name, options] = describe(exchange, cookie);
  setCookie(exchange.c, name, value, { ...options, maxAge: LIFETIMES[cookie] / SECOND });
}

export function removeCookie(exchange: Exchange, cookie: Cookie): void {
  deleteCookie(exchange.c, ...describe(exchange, cookie));
}
