import { expect, test } from "vitest";
import { readActor } from "../../../src/activitypub/vocabulary/actor.js";
import { ANN, at } from "./documents.js";

const PERSON = { id: ANN, type: "Person", inbox: at("inbox") };
const pem = "-----BEGIN RSA PUBLIC KEY-----\r\nAAAA\r\n-----END RSA PUBLIC KEY-----";

test.each([
  [
    "nulls and blanks",
    { name: "  ", icon: null, followers: null },
    { name: "", avatar: undefined, followers: undefined, publicKeys: [] },
  ],
  ["a bare origin as id", { id: "https://a.example" }, { id: "https://a.example" }],
  ["several types", { type: ["x:Blog", "Group"] }, { type: "Group" }],
  ["a dotted name", { preferredUsername: "a.example" }, { username: "a.example" }],
  [
    "translations",
    { nameMap: { de: "Anne" }, summaryMap: { de: "a\nb" } },
    { name: "Anne", summary: "a<br />b" },
  ],
  [
    "flags as text",
    { "toot:discoverable": "true", manuallyApprovesFollowers: "true" },
    { discoverable: true, locked: true },
  ],
  ["a shared inbox", { endpoints: { type: [], sharedInbox: at("s") } }, { sharedInbox: at("s") }],
  ["endpoints as a URL", { endpoints: at("e"), sharedInbox: at("s") }, { sharedInbox: at("s") }],
  [
    "several icons",
    {
      icon: [
        { url: at("s"), width: 48 },
        { url: at("l"), width: 600 },
      ],
    },
    { avatar: at("l") },
  ],
  ["a Link as url", { url: { type: "Link", href: at("page") } }, { url: at("page") }],
  ["a script as url", { url: "javascript:x()" }, { url: undefined }],
  [
    "one alias",
    { alsoKnownAs: at("old"), movedTo: { id: at("new") } },
    { alsoKnownAs: [at("old")], movedTo: at("new") },
  ],
  [
    "aliases that are no URLs",
    { alsoKnownAs: ["ann@b.example", at("old")] },
    { alsoKnownAs: [at("old")] },
  ],
  ["a placeholder date", { published: "1970-01-01T00:00:00Z" }, { published: undefined }],
  [
    "a key with its own URL",
    { publicKey: [{ id: at("key"), owner: ANN, publicKeyPem: pem }] },
    { publicKeys: [{ id: at("key"), owner: ANN, pem }] },
  ],
  [
    "multikeys",
    { assertionMethod: [at("k"), { id: at("#k"), publicKeyMultibase: "z6" }] },
    { multikeys: [{ id: at("#k"), multibase: "z6" }] },
  ],
  [
    "one field",
    { attachment: { type: "PropertyValue", name: "a", value: "<b onclick=x>b" } },
    { fields: [{ name: "a", value: "<b>b</b>" }] },
  ],
  ["other attachments", { attachment: [{ type: "IdentityProof", name: "a" }] }, { fields: [] }],
])("an actor with %s", (_, properties, expected) => {
  expect(readActor({ ...PERSON, ...properties })).toMatchObject(expected);
});

test.each(["id", "type", "inbox"])("an actor needs its %s", (property) => {
  expect(() => readActor({ ...PERSON, [property]: "urn:x" })).toThrow(
    expect.objectContaining({ code: "invalid_actor", message: expect.stringContaining(property) }),
  );
});
