import { mkdtemp, rm } from "node:fs/promises";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A real S3-compatible server on loopback, with one empty bucket. */
export async function startS3() {
  const S3rver = createRequire(import.meta.url)("s3rver");
  const directory = await mkdtemp(join(tmpdir(), "kith-s3-"));
  const server = new S3rver({
    address: "127.0.0.1",
    port: 0,
    silent: true,
    directory,
    configureBuckets: [{ name: "media" }],
  });
  const { port } = await server.run();
  return {
    config: {
      url: `http://127.0.0.1:${port}/media`,
      region: "us-east-1",
      accessKeyId: "S3RVER",
      secretAccessKey: "S3RVER",
    },
    async close() {
      const closed = server.close();
      server.httpServer?.closeAllConnections();
      await closed;
      await rm(directory, { recursive: true });
    },
  };
}
