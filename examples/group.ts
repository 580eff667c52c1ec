// A group. Follow @bakers@your.domain to join, and mention it to reach all who have.
import { createServer } from "node:http";
import { createKith } from "kith-server";

const kith = await createKith({
  env: process.env,
  groupPolicy: ({ member, isReply }) => member || isReply,
});
const bakers = await kith.accounts.ensure({ username: "bakers", group: true, note: "On bread" });
kith.on("follow", ({ by }) =>
  kith.publish(bakers, { text: "Welcome!", to: by, visibility: "direct", key: by.uri }),
);

createServer(kith.middleware).listen(Number(process.env.KITH_PORT ?? 3000), "127.0.0.1");
await kith.start();
