import { expect, test } from "vitest";
import { readSettings } from "../../src/platform/settings/environment.js";

const read = (url: string, more = {}) => readSettings({ KITH_SMTP_URL: url, ...more }).smtp;

test.for([
  ["smtp://mail.example.org", { port: 587, tls: "offered", verifyCertificate: true }],
  [
    "smtp://a%40b:p@ss@mail.example.org:25",
    { tls: "required", auth: { user: "a@b", pass: "p@ss" } },
  ],
  ["smtps://u:p@mail.example.org", { port: 465, tls: "implicit" }],
  ["smtp://u:p@[::1]:25", { host: "::1", tls: "offered", verifyCertificate: false }],
  ["smtp://u:p@relay?ignoreTLS=true", { tls: "never" }],
])("%s", ([url, expected]) => {
  expect(read(url)).toMatchObject(expected);
});

test.for([
  "u:hunter2@mail",
  "smtp://u:hunter2/x@mail",
  "smtp://u:hunter2%@mail",
  "smtp://u:hunter2@mail?sendmail=true",
])("%s is refused without its password", (url) => {
  expect(() => read(url)).toThrow(/^KITH_SMTP_URL (?!.*hunter2)/);
});
