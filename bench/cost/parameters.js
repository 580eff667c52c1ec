// Gives one text to each parameter in turn, with the others valid.
import { asUser } from "../support/load.js";
import { KEYWORDS, many } from "./inputs.js";
import { PASSWORD } from "./subject.js";

const APP = { client_name: "a", redirect_uris: "https://app.test/", scopes: "read", website: "" };
const GRANT = { grant_type: "authorization_code", client_id: "a", client_secret: "a", code: "a" };
const API = [
  ["POST /api/v1/statuses", { status: "a", spoiler_text: "", language: "", in_reply_to_id: "" }],
  ["PATCH /api/v1/accounts/update_credentials", { display_name: "a", note: "a" }],
  ["POST /api/v1/apps", APP],
  ["POST /oauth/token", GRANT],
  ["POST /api/v1/lists", { title: "a" }],
  ["POST /api/v1/filters", { phrase: "a", context: "home", expires_in: "" }],
  ["POST /api/v1/featured_tags", { name: "a" }],
  ["POST /api/v1/domain_blocks", { domain: "a.test" }],
  ["POST /api/v1/reports", { account_id: "1", comment: "a" }],
];
const FORMS = [
  ["visitor", "/sign-in", { username: "user1", password: PASSWORD }],
  ["visitor", "/follow", { uri: "https://a.test/", address: "a.test" }],
  ["member", "/settings", { display_name: "a", note: "a" }],
];
const QUERIES = ["/api/v2/search?q=", "/api/v1/accounts/lookup?acct=", "/api/v1/timelines/tag/"];

export async function tryParameters({ kith, measure }, text) {
  for (const [route, fields] of API) {
    const [method, path] = route.split(" ");
    for (const name of Object.keys(fields)) {
      const init = asUser(kith.writer, { ...fields, [name]: text });
      await measure("API parameter", path, { ...init, method }, `${path} ${name}`);
    }
  }
  for (const [who, path, fields] of FORMS) {
    const { cookie, csrf } = kith.browsers[who];
    const headers = { cookie, "content-type": "application/json" };
    for (const name of Object.keys(fields)) {
      const body = JSON.stringify({ csrf, ...fields, [name]: text });
      const label = path === "/sign-in" ? "Sign-in, with its password hash" : "Form";
      await measure(label, path, { method: "POST", headers, body }, `${path} ${name}`);
    }
  }
  const query = encodeURIComponent(text.slice(0, 1500).toWellFormed());
  for (const path of QUERIES)
    await measure("API parameter", path + query, asUser(kith.writer), path);
  const cell = `"${text.slice(0, 30_000).replaceAll('"', '""')}"`;
  const body = `Account address,Show boosts,Languages\n${cell},true,en\nuser0,${cell},en\nuser0,true,${cell}\n`;
  const upload = { ...asUser(kith.writer), method: "POST", body };
  await measure("CSV cell", "/api/kith/v1/imports?type=following", upload);
}

/** Requests whose cost is in their shape. */
export async function tryShapes({ kith, measure }) {
  const { headers } = asUser(kith.writer);
  const post = (detail, path, type, body) =>
    measure(
      "Request body",
      path,
      { method: "POST", headers: { ...headers, "content-type": type }, body },
      detail,
    );
  const [json, form] = ["application/json", "application/x-www-form-urlencoded"];
  const part = '--b\r\nContent-Disposition: form-data; name="a"; filename="a"\r\n\r\n\r\n';
  const path = "/api/v1/statuses";
  await post("brackets", path, json, `{"a":${"[".repeat(500_000)}${"]".repeat(500_000)}}`);
  await post("objects", path, json, JSON.stringify({ a: many(340_000, () => ({})) }));
  await post("fields", path, form, "a&".repeat(500_000));
  await post("parts", path, "multipart/form-data; boundary=b", `${part.repeat(15_000)}--b--\r\n`);
  await post(
    "most parts",
    path,
    "multipart/form-data; boundary=b",
    `${part.repeat(200)}${part.replace('; filename="a"', "").repeat(4800)}--b--\r\n`,
  );
  const members = Object.fromEntries(many(4900, (n) => [n, 0]));
  await post("long name", path, json, JSON.stringify({ ["a".repeat(900_000)]: members }));
  const keywords_attributes = KEYWORDS.map((keyword) => ({ keyword: keyword.slice(-150) }));
  const filter = { title: "a", context: ["home"], keywords_attributes };
  const { body } = await post("2,000 keywords", "/api/v2/filters", json, JSON.stringify(filter));
  await kith.send(`/api/v2/filters/${JSON.parse(body).id}`, { method: "DELETE", headers });
}
