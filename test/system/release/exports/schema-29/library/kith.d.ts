import type { Json } from "../base/json.js";
import type { Kith, KithOptions } from "./types/kith.js";
/** Opens and migrates the database. Add handlers, then call `start`. */
export declare function createKith<Context extends Json = Json>(options?: KithOptions<Context>): Promise<Kith<Context>>;
