import { createPrivateKey, webcrypto } from "node:crypto";
import { preloadedContexts } from "@fedify/fedify/runtime";
import { signObject, signRequest, verifyObject, verifyRequest } from "@fedify/fedify/sig";
import { Create, Note } from "@fedify/fedify/vocab";
import { describe, expect, test } from "vitest";
import { withContext } from "../../../src/activitypub/engine/context.js";
import type { JsonObject } from "../../../src/base/json.js";
import { actorAt, LOCAL_ACTOR, localKeys, remoteKeys, type Seen, setUp } from "./peers.js";

/** Fedify is given our actor and the contexts that it ships, and no network. */
async function load(url: string) {
  const isOurs = url.split("#")[0] === LOCAL_ACTOR;
  const document = isOurs
    ? withContext(actorAt(LOCAL_ACTOR, localKeys), true)
    : preloadedContexts[url];
  if (!document) throw new Error(`Fedify would have to fetch ${url}`);
  return { contextUrl: null, documentUrl: url, document };
}
const loaders = { documentLoader: load, contextLoader: load };

function cryptoKeyOf(pem: string, algorithm: { name: string; hash?: string }) {
  const der = createPrivateKey(pem).export({ type: "pkcs8", format: "der" });
  return webcrypto.subtle.importKey("pkcs8", der, algorithm, true, ["sign"]);
}

test("every context that we name is one that Fedify ships", () => {
  const named = [true, false].flatMap((hasKeys) => withContext({}, hasKeys)["@context"]);
  const urls = named.filter((entry) => typeof entry === "string");
  expect(Object.keys(preloadedContexts)).toEqual(expect.arrayContaining(urls));
  expect(urls).not.toEqual([]);
});

describe.each(["draft-cavage-http-signatures-12", "rfc9421"] as const)("%s", (spec) => {
  test("Fedify takes our POSTs and GETs", async () => {
    const { transport, peer, bob } = await setUp();
    const keyIds: unknown[] = [];
    peer.routes["/bob"] = async ({ url, method, headers, body }: Seen) => {
      if (headers.has("signature-input") !== (spec === "rfc9421")) return 401;
      const request = new Request(url, { method, headers, body: body.length ? body : null });
      keyIds.push((await verifyRequest(request, { ...loaders, spec }))?.id?.href);
      return { id: bob };
    };
    await transport.send(bob, '{"name":"é"}', LOCAL_ACTOR, {
      "Collection-Synchronization": 'a="b"',
    });
    await transport.fetch(bob);
    expect(keyIds).toEqual(Array(2).fill(`${LOCAL_ACTOR}#main-key`));
  });

  test.each(["POST", "GET"])("we take Fedify's %s", async (method) => {
    const { transport, bob } = await setUp();
    const key = await cryptoKeyOf(remoteKeys.rsa, { name: "RSASSA-PKCS1-v1_5", hash: "SHA-256" });
    const url = "https://local.test:8443/inbox?page=2";
    const body = method === "POST" ? Buffer.from('{"name":"é"}') : undefined;
    const request = new Request(url, { method, body, headers: { accept: "*/*" } });
    const { headers } = await signRequest(request, key, new URL(`${bob}#main-key`), { spec });
    expect(await transport.verify({ method, url, headers, body })).toBe(bob);
  });
});

// Fedify leaves the query out when it checks a draft signature, so this takes the second knock.
test("Fedify takes our GET of a URL with a query", async () => {
  const { transport, peer, bob } = await setUp();
  peer.routes["/bob"] = async ({ url, headers }: Seen) =>
    (await verifyRequest(new Request(url, { headers }), loaders)) ? { id: bob } : 401;
  expect(await transport.fetch(`${bob}?page=2`)).toEqual({ id: bob });
});

describe("proofs", () => {
  test("Fedify takes ours, and no changed copy", async () => {
    const { transport } = await setUp();
    const object = {
      id: `${LOCAL_ACTOR}/2`,
      type: "Note",
      attributedTo: LOCAL_ACTOR,
      content: "é",
    };
    const activity = { id: `${LOCAL_ACTOR}/1`, type: "Create", actor: LOCAL_ACTOR, object };
    const sent = JSON.stringify(await transport.prove(withContext(activity, false)));
    expect(await verifyObject(Create, JSON.parse(sent), loaders)).toBeInstanceOf(Create);
    expect(await verifyObject(Create, JSON.parse(sent.replace("é", "e")), loaders)).toBeNull();
  });

  test("we take Fedify's", async () => {
    const { transport, bob } = await setUp();
    const key = await cryptoKeyOf(remoteKeys.ed25519, { name: "Ed25519" });
    const object = new Note({ id: new URL(`${bob}/2`), content: "é" });
    const activity = new Create({ id: new URL(`${bob}/1`), actor: new URL(bob), object });
    const signed = await signObject(activity, key, new URL(`${bob}#ed25519-key`), loaders);
    const sent = (await signed.toJsonLd({ format: "compact", contextLoader: load })) as JsonObject;
    expect(await transport.verifyProof(sent)).toBe(true);
  });
});
