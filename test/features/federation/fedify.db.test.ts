import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { createFederation, generateCryptoKeyPair, MemoryKvStore } from "@fedify/fedify";
import {
  Accept,
  Create,
  Delete,
  Endpoints,
  Follow,
  Note,
  Person,
  PUBLIC_COLLECTION,
  Undo,
} from "@fedify/fedify/vocab";
import { serve } from "@hono/node-server";
import { expect, onTestFinished, test } from "vitest";
import { settle, startServer } from "../../support/server.js";

const keyPairs = Promise.all([
  crypto.subtle.generateKey(
    {
      name: "RSASSA-PKCS1-v1_5",
      modulusLength: 2048,
      publicExponent: new Uint8Array([1, 0, 1]),
      hash: "SHA-256",
    },
    true,
    ["sign", "verify"],
  ),
  generateCryptoKeyPair("Ed25519"),
]);

/** A Fedify server with one actor, fred, who accepts every Follow and notes all that he gets. */
async function startFedify(firstKnock: "rfc9421" | "draft-cavage-http-signatures-12") {
  const federation = createFederation<void>({
    kv: new MemoryKvStore(),
    allowPrivateAddress: true,
    firstKnock,
  });
  const got: string[] = [];
  federation
    .setActorDispatcher("/users/{identifier}", async (context, identifier) => {
      const keys = await context.getActorKeyPairs(identifier);
      return new Person({
        id: context.getActorUri(identifier),
        preferredUsername: identifier,
        inbox: context.getInboxUri(identifier),
        endpoints: new Endpoints({ sharedInbox: context.getInboxUri() }),
        publicKey: keys[0].cryptographicKey,
        assertionMethods: keys.map(({ multikey }) => multikey),
      });
    })
    .setKeyPairsDispatcher(() => keyPairs);
  federation
    .setInboxListeners("/users/{identifier}/inbox", "/inbox")
    .on(Follow, async (context, follow) => {
      got.push("Follow");
      const accept = new Accept({
        id: new URL(`#accept/${crypto.randomUUID()}`, follow.objectId),
        actor: follow.objectId,
        object: follow,
      });
      await context.sendActivity({ identifier: "fred" }, await follow.getActor(context), accept);
    })
    .on(
      Accept,
      async (context, accept) =>
        void got.push(
          `Accept ${(await accept.getObject({ ...context, crossOrigin: "trust" }))?.id}`,
        ),
    )
    .on(
      Create,
      async (context, create) =>
        void got.push(`Create ${(await create.getObject(context))?.content}`),
    )
    .on(Delete, (_, activity) => void got.push(`Delete ${activity.objectId}`))
    .on(
      Undo,
      async (context, undo) =>
        void got.push(`Undo ${(await undo.getObject(context))?.constructor.name}`),
    );

  const server = serve({
    fetch: (request) => federation.fetch(request, { contextData: undefined }),
    hostname: "127.0.0.1",
    port: 0,
    overrideGlobalObjects: false,
  });
  await once(server, "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const context = federation.createContext(new URL(`http://${host}`), undefined);
  return { context, got, handle: `fred@${host}`, uri: context.getActorUri("fred") };
}

test.each(["rfc9421", "draft-cavage-http-signatures-12"] as const)(
  "Kith and Fedify follow and read each other, with %s",
  async (spec) => {
    const [kith, fred] = [await startServer(), await startFedify(spec)];
    const alice = await kith.user("alice");
    const aliceThere = await fred.context.lookupObject(alice.uri);
    expect(aliceThere).toBeInstanceOf(Person);
    const send = (activity) =>
      fred.context.sendActivity({ identifier: "fred" }, aliceThere, activity);
    const id = (path: string) => new URL(path, fred.uri);
    const home = async () =>
      (await alice.masto.v1.timelines.home.list()).map(({ content }) => content);

    const [found] = (await alice.masto.v2.search.list({ q: fred.handle, resolve: true })).accounts;
    expect(found.acct).toBe(fred.handle);
    const standing = async () =>
      (await alice.masto.v1.accounts.relationships.fetch({ id: [found.id] }))[0];
    await alice.masto.v1.accounts.$select(found.id).follow();
    await settle(kith);
    expect(await standing()).toMatchObject({ following: true });

    const note = new Note({
      id: id("/notes/1"),
      attribution: fred.uri,
      to: PUBLIC_COLLECTION,
      content: "<p>From Fedify</p><script>x</script>",
    });
    await send(
      new Create({ id: id("/creates/1"), actor: fred.uri, to: PUBLIC_COLLECTION, object: note }),
    );
    expect(await home()).toEqual(["<p>From Fedify</p>"]);
    await send(new Delete({ id: id("/deletes/1"), actor: fred.uri, object: note.id }));
    expect(await home()).toEqual([]);

    const follow = new Follow({
      id: id("/follows/1"),
      actor: fred.uri,
      object: new URL(alice.uri),
    });
    await send(follow);
    expect(await standing()).toMatchObject({ followedBy: true });
    const status = await alice.masto.v1.statuses.create({
      status: "From Kith",
      visibility: "private",
    });
    await settle(kith);
    await alice.masto.v1.statuses.$select(status.id).remove();
    await alice.masto.v1.accounts.$select(found.id).unfollow();
    await settle(kith);
    expect(fred.got).toEqual([
      "Follow",
      `Accept ${follow.id}`,
      "Create <p>From Kith</p>",
      `Delete ${status.uri}`,
      "Undo Follow",
    ]);

    await send(new Undo({ id: id("/undos/1"), actor: fred.uri, object: follow }));
    expect(await standing()).toMatchObject({ following: false, followedBy: false });
  },
);
