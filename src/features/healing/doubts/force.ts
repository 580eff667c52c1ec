import {
  blockOf,
  followOf,
  type Pair,
  sendBlock,
  sendUndoBlock,
} from "../../relationships/index.js";
import { openDoubt } from "./doubt.js";

/** Ends both follows on the target's server with a Block, which stays only if the source means it. */
export async function forceApart(pair: Pair): Promise<void> {
  const own = await blockOf(pair);
  const uri = await sendBlock(pair, own?.uri ?? undefined);
  if (!uri || own?.uri) return;
  await sendUndoBlock(pair, uri);
  // Later, as the Block could take a Follow that came right behind it too.
  if (await followOf(pair)) await openDoubt(pair, "lost_follow", "cut");
}
