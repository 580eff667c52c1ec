// A bot that answers each mention in its thread, once, and no more publicly than it was asked.
import { createServer } from "node:http";
import { createKith, type Kith } from "kith-server";

export async function addBot(kith: Kith) {
  const bot = await kith.accounts.ensure({ username: "bot", bot: true });
  kith.on("mention", ({ post }) => kith.reply(bot, post, { text: "Hello!", key: post.uri }));
}

if (process.argv[1] === import.meta.filename) {
  const kith = await createKith({ env: process.env });
  await addBot(kith);
  createServer(kith.middleware).listen(Number(process.env.KITH_PORT ?? 3000), "127.0.0.1");
  await kith.start();
}
