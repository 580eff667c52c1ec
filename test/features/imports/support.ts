import { expect } from "vitest";
import { settle, type TestUser } from "../../support/server.js";

export const IMPORTS = "/api/kith/v1/imports";

export const sendArchive = (user: TestUser, file: Blob | FormData, query = "") =>
  user.request("POST", `${IMPORTS}?type=archive${query}`, file);

export async function finished(user: TestUser, id: string) {
  await settle(user.features);
  const { body } = await user.request("GET", `${IMPORTS}/${id}`);
  expect(body.state).toBe("finished");
  return body;
}

export async function importArchive(user: TestUser, file: Blob | FormData, query = "") {
  const { body } = await sendArchive(user, file, query);
  expect(body).toMatchObject({ type: "archive", state: "running" });
  return finished(user, body.id);
}

/** Oldest first, as `viewer` sees them. */
export async function postsOf(author: TestUser, viewer = author) {
  const path = `/api/v1/accounts/${await viewer.idOf(author)}/statuses?limit=40`;
  return (await viewer.request("GET", path)).body.reverse();
}

export async function storedParts({ features }: TestUser) {
  const keys = [];
  for await (const { key } of features.media.storage.list("archives")) keys.push(key);
  return keys;
}
