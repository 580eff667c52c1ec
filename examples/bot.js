// A bot that anyone can follow as @bot@your.domain. It posts every hour, and answers mentions.
import { createServer } from "node:http";
import { createKith, PUBLIC } from "kith-server";

const kith = await createKith({ env: process.env });
const bot = await kith.accounts.ensure({ username: "bot", bot: true });

kith.inbox.on("Create", async ({ actor, object, recipients }) => {
  if (!recipients.includes(bot.uri)) return;
  const tag = [{ type: "Mention", href: actor }];
  await kith.send(bot, { type: "Note", content: "Hello!", inReplyTo: object.id, to: actor, tag });
});

function tellTime() {
  const content = `It is ${new Date().toUTCString()}.`;
  return kith.send(bot, { type: "Note", content, to: PUBLIC, cc: `${bot.uri}/followers` });
}

createServer(kith.middleware).listen(process.env.KITH_PORT ?? 3000, "127.0.0.1");
await kith.start();
await tellTime();
setInterval(tellTime, 60 * 60 * 1000);
