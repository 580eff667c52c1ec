import type { EdgeFeatures } from "../../features/features.js";
import type { Guard } from "../requests/guard.js";
import type { Presenter } from "./presenter.js";

/** A route module takes what it needs of these: `Deps<"guard" | "posts">`. */
export type Deps<Name extends keyof ApiDeps> = Pick<ApiDeps, Name>;

export interface ApiDeps extends EdgeFeatures {
  guard: Guard;
  present: Presenter;
}
