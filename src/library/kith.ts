import type { Json } from "../base/json.js";
import { openKith } from "./open.js";
import type { Kith, KithOptions } from "./types/kith.js";

/** Opens and migrates the database. Add handlers, then call `start`. */
export async function createKith<Context extends Json = Json>(
  options: KithOptions<Context> = {},
): Promise<Kith<Context>> {
  return (await openKith(options as KithOptions)).kith as Kith<Context>;
}
