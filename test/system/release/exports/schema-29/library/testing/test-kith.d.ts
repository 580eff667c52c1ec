import type { Json } from "../../base/json.js";
import type { TestKith, TestKithOptions } from "./types.js";
export declare function createTestKith<Context extends Json = Json>(options?: TestKithOptions<Context>): Promise<TestKith<Context>>;
