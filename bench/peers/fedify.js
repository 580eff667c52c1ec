// Fedify as its manual sets it up without a queue. It stores nothing.
import { createFederation, generateCryptoKeyPair, MemoryKvStore } from "@fedify/fedify";
import { Create, Note, Person, PUBLIC_COLLECTION } from "@fedify/fedify/vocab";
import { serve } from "@hono/node-server";

const origin = `http://127.0.0.1:${process.env.PORT}`;
// Fedify would make an RSA key of 4,096 bits, which signs several times slower than Kith's.
const rsa = {
  name: "RSASSA-PKCS1-v1_5",
  modulusLength: 2048,
  publicExponent: new Uint8Array([1, 0, 1]),
  hash: "SHA-256",
};
const keys = [
  await crypto.subtle.generateKey(rsa, true, ["sign", "verify"]),
  await generateCryptoKeyPair("Ed25519"),
];
const federation = createFederation({
  kv: new MemoryKvStore(),
  allowPrivateAddress: true,
  firstKnock: "draft-cavage-http-signatures-12",
});
let applied = 0;

federation
  .setActorDispatcher(
    "/users/{identifier}",
    (context, identifier) =>
      new Person({ id: context.getActorUri(identifier), inbox: context.getInboxUri(identifier) }),
  )
  .setKeyPairsDispatcher(() => keys);
federation
  .setInboxListeners("/users/{identifier}/inbox", "/inbox")
  .on(Create, () => void applied++);

async function fanOut({ inboxes, content }) {
  const context = federation.createContext(new URL(origin));
  const [actor, id] = [
    context.getActorUri("fred"),
    new URL(`/notes/${crypto.randomUUID()}`, origin),
  ];
  const object = new Note({ id, attribution: actor, content, to: PUBLIC_COLLECTION });
  const recipients = inboxes.map((inbox) => ({
    id: new URL("./", inbox),
    inboxId: new URL(inbox),
  }));
  await context.sendActivity(
    { identifier: "fred" },
    recipients,
    new Create({ id: new URL("#create", id), actor, object }),
  );
}

async function fetch(request) {
  if (request.url.endsWith("/ready")) return Response.json({ applied });
  if (request.url.endsWith("/fan-out"))
    return Response.json((await fanOut(await request.json())) ?? {});
  return federation.fetch(request, { contextData: undefined });
}

serve({ fetch, hostname: "127.0.0.1", port: process.env.PORT, overrideGlobalObjects: false });
