import type { JsonObject } from "../../../base/json.js";
import type { Transaction } from "../../../platform/database/database.js";
import type { Account } from "../../accounts/index.js";
import type { Extras, PostsContext } from "../context.js";

/** Posts as a client would, inside `tx`. */
export async function postAs(
  { federation: { engine, store } }: PostsContext,
  tx: Transaction,
  author: Account,
  document: JsonObject,
  extras?: Extras,
): Promise<void> {
  const writer = { ...store.within(tx), extras };
  await engine.postWithin(writer, author.uri, document);
}
