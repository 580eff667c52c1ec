import fc from "fast-check";
import { expect, test } from "vitest";
import {
  normalizeDomain,
  parentDomains,
  tryNormalizeDomain,
} from "../../../src/base/text/domain.js";
import { parseHandle, tryParseHandle } from "../../../src/base/text/handle.js";

test.each([
  ["ann", "ann", undefined],
  [" @Ann@Example.ORG. ", "Ann", "example.org"],
  ["acct:a.b-c@example.org:443", "a.b-c", "example.org"],
  ["\u202A@ann@bücher.example\u202C", "ann", "xn--bcher-kva.example"],
  ["bob@127.0.0.1:4002", "bob", "127.0.0.1:4002"],
  ["bob@[::1]:4002", "bob", "[::1]:4002"],
  ["猫@example.org", "猫", "example.org"],
])("the handle %j", (typed, username, domain) => {
  expect(parseHandle(typed)).toEqual({ username, domain });
});

test.each(["", "@", "a@", "a@b@c", "a b@c.org", "a@c.org/x", "a@c.org:99999", "../a@c.org", "a@1"])(
  "%j is not a handle",
  (typed) => {
    expect(() => parseHandle(typed)).toThrow(expect.objectContaining({ code: "invalid_handle" }));
  },
);

test.each([
  [" Example.ORG. ", "example.org"],
  ["https://example.org/@ann?x#y", "example.org"],
  ["http://example.org:80", "example.org"],
  ["http://example.org:443", "example.org"],
  ["@ann@example.org", "example.org"],
  ["*.example.org", "example.org"],
  ["ｅxample。org", "example.org"],
  ["bücher.example", "xn--bcher-kva.example"],
  ["127.0.0.1:4002", "127.0.0.1:4002"],
])("the domain %j", (typed, domain) => {
  expect(normalizeDomain(typed)).toBe(domain);
});

test.each(["", "a b.org", "a..org", "-a.org", "ex*mple.org", "3.14", "a.org:0", "ftp://a.org"])(
  "%j is not a domain",
  (typed) => {
    expect(() => normalizeDomain(typed)).toThrow(
      expect.objectContaining({ code: "invalid_domain" }),
    );
  },
);

test("a domain has parents, and an IP address has none", () => {
  expect(parentDomains("a.b.org")).toEqual(["a.b.org", "b.org", "org"]);
  expect(parentDomains("127.0.0.1:4002")).toEqual(["127.0.0.1:4002"]);
});

test("whatever is read from any text reads as itself again", () => {
  const unit = fc.constantFrom(..."aZ19.-_@:/[]%* ü。\0\uD800", "xn--", "http://", ":443", "::1");
  const property = fc.property(
    fc.oneof(fc.string({ unit }), fc.string({ unit: "binary" })),
    (text) => {
      const domain = tryNormalizeDomain(text);
      if (domain) expect(tryNormalizeDomain(domain)).toBe(domain);
      const handle = tryParseHandle(text) ?? tryParseHandle(`a@${text}`);
      if (handle?.domain)
        expect(parseHandle(`${handle.username}@${handle.domain}`)).toEqual(handle);
    },
  );
  fc.assert(property, { seed: 3, numRuns: 3000 });
});

// Quadratic work on a megabyte would outlast the test's time-out.
test.each(["a", "a.", "@", " ", "1.", ":", "\u0301"])("a megabyte of %j is refused", (unit) => {
  const text = `a${unit.repeat(2 ** 20)}!`;
  expect(tryParseHandle(text)).toBeUndefined();
  expect(tryNormalizeDomain(text)).toBeUndefined();
});
