// Compile it, and run it with `node --test`. It needs no network and keeps no data.
import assert from "node:assert/strict";
import { test } from "node:test";
import { createTestKith } from "kith-server/testing";
import { addBot } from "./bot.js";

test("the bot answers a direct message in its thread, and in private", async (t) => {
  const kith = await createTestKith();
  t.after(() => kith.close());
  await addBot(kith);

  const ann = await kith.remote("ann@remote.test");
  const question = await ann.publish({ text: "@bot@kith.test hi", visibility: "direct" });
  await kith.idle();

  const answers = ann.received.map(({ post }) => [post?.text, post?.inReplyTo, post?.visibility]);
  assert.deepEqual(answers, [["Hello!", question, "direct"]]);
});
