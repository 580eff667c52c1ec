import { mkdtemp, readdir, rm } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { MINUTE, systemClock } from "../../../src/base/clock.js";
import { createFolderStorage } from "../../../src/features/media/storage/folder.js";
import { createS3Storage } from "../../../src/features/media/storage/s3.js";
import type { ByteRange, Storage } from "../../../src/features/media/storage/storage.js";
import { createManualClock } from "../../support/clock.js";
import { startS3 } from "./s3-server.js";

let folder: string;
let s3: Awaited<ReturnType<typeof startS3>>;

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), "kith-media-"));
  s3 = await startS3();
});

afterAll(async () => {
  await s3.close();
  await rm(folder, { recursive: true });
});

async function listed(storage: Storage, under?: string) {
  const files: Record<string, number> = {};
  for await (const { key, size } of storage.list(under)) files[key] = size;
  return files;
}

describe.each([
  ["a folder", () => createFolderStorage(join(folder, "media"))],
  ["S3", () => createS3Storage(s3.config, systemClock)],
])("storage in %s", (_, open) => {
  const read = async (key: string, range?: ByteRange) =>
    new Response(await open().read(key, range)).text();

  it("lists nothing, then everything, or one folder", async () => {
    expect(await listed(open())).toEqual({});
    await open().put("list/1/a.png", Buffer.from("a"));
    await open().put("list/12/b.png", Buffer.from("bb"));
    expect(await listed(open())).toEqual({ "list/1/a.png": 1, "list/12/b.png": 2 });
    expect(await listed(open(), "list/1")).toEqual({ "list/1/a.png": 1 });
    expect(await listed(open(), "nowhere")).toEqual({});
  });

  it("reads what was last put, whole or in part", async () => {
    await open().put("a/b/c.mp4", Buffer.from("an older and longer file"));
    await open().put("a/b/c.mp4", Buffer.from("0123456789"));
    expect(await read("a/b/c.mp4")).toBe("0123456789");
    expect(await read("a/b/c.mp4", { start: 2, end: 4 })).toBe("234");
    expect(await read("a/b/c.mp4", { start: 9, end: 9 })).toBe("9");
    expect(await open().sizeOf("a/b/c.mp4")).toBe(10);
  });

  it("deletes, and does not mind doing it twice", async () => {
    await open().put("gone/file.png", Buffer.from("x"));
    await open().delete("gone/file.png");
    await open().delete("gone/file.png");
    expect(await open().read("gone/file.png")).toBeUndefined();
    expect(await open().sizeOf("gone/file.png")).toBeUndefined();
  });

  it.each(["../x.png", "/x.png", "a/../../x.png", "a//x.png", "x.png?acl", "a\\x.png", ""])(
    "refuses the key %j",
    async (key) => {
      const refusal = { code: "invalid_media_key" };
      await expect(open().put(key, Buffer.from("x"))).rejects.toMatchObject(refusal);
      await expect(open().read(key)).rejects.toMatchObject(refusal);
      await expect(open().delete(key)).rejects.toMatchObject(refusal);
    },
  );
});

describe("failures", () => {
  const unavailable = { status: 503, code: "media_storage_unavailable" };

  it("a folder that cannot take a file leaves no part of it", async () => {
    const storage = createFolderStorage(join(folder, "failing"));
    await storage.put("taken/file.png", Buffer.from("x"));
    await expect(storage.put("taken", Buffer.from("x"))).rejects.toMatchObject(unavailable);
    expect(await readdir(join(folder, "failing"))).toEqual(["taken"]);
  });

  it("a wrong bucket or key is an error, not an empty store", async () => {
    for (const wrong of [{ url: `${s3.config.url}-other` }, { accessKeyId: "unknown" }]) {
      const storage = createS3Storage({ ...s3.config, ...wrong }, systemClock);
      await expect(storage.put("x.png", Buffer.from("x"))).rejects.toMatchObject(unavailable);
      await expect(listed(storage)).rejects.toMatchObject(unavailable);
    }
  });
});

describe("against a scripted S3", () => {
  async function scripted(answer: (query: URLSearchParams) => string | undefined) {
    const server = createServer((request, response) => {
      const body = answer(new URL(request.url ?? "", "http://s3").searchParams);
      if (body) response.end(body);
    });
    await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
    onTestFinished(() => server.close().closeAllConnections());
    return { ...s3.config, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/b` };
  }

  // s3rver makes its continuation tokens with a cipher that Node no longer has.
  it("follows a listing over pages", async () => {
    const config = await scripted((query) =>
      query.get("continuation-token") === "a+b/c="
        ? "<Contents><Key>b.png</Key><Size>2</Size></Contents>"
        : "<NextContinuationToken>a+b/c=</NextContinuationToken><Contents><Key>a.png</Key><Size>1</Size></Contents>",
    );
    expect(await listed(createS3Storage(config, systemClock))).toEqual({ "a.png": 1, "b.png": 2 });
  });

  it("gives up on a store that does not answer", async () => {
    const clock = createManualClock();
    const config = await scripted(() => void clock.advance(MINUTE));
    await expect(createS3Storage(config, clock).read("x.png")).rejects.toMatchObject({
      status: 503,
    });
  });
});
