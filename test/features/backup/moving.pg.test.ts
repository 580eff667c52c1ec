import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { s3Variables, uploadPicture } from "../../support/media.js";
import { startPeer } from "../../support/peer.js";
import { createPostgresDatabase, startPostgres } from "../../support/postgres.js";
import { install, PATIENCE, runKith, serveKith } from "../../support/process.js";
import { startS3 } from "../media/s3-server.js";

test("an installation moves from SQLite to PostgreSQL over TLS, then through backups to S3 and back", async () => {
  const [postgres, s3] = await Promise.all([startPostgres(), startS3()]);
  onTestFinished(postgres.remove);
  onTestFinished(s3.close);
  const copyUrl = await createPostgresDatabase(postgres.url, "copied", "template0");
  await createPostgresDatabase(postgres.url, "restored", "template0");
  const certificate = await postgres.requireTls();
  const to = `${copyUrl.replace("127.0.0.1", "localhost")}?sslmode=verify-full&sslrootcert=${certificate}`;

  const [site, peer] = [await install({ DATABASE_URL: undefined }), await startPeer()];
  const [alice, bob] = [await site.user("alice"), await peer.actor("bob")];
  // With no worker, the Accept and the post stay undelivered.
  let server = await site.serve("--role", "web");
  await bob.send(site, { type: "Follow", object: alice.uri });
  const picture = await uploadPicture(alice);
  await alice.masto.v1.statuses.create({ status: "Before the move", mediaIds: [picture.id] });
  const { publicKey } = (await bob.get(alice.uri)).body;
  async function expectIntact() {
    expect((await bob.get(alice.uri)).body.publicKey).toEqual(publicKey);
    const me = await alice.masto.v1.accounts.verifyCredentials();
    expect(me).toMatchObject({ followersCount: 1, statusesCount: 1 });
    expect(await (await fetch(picture.url)).arrayBuffer()).toEqual(picture.bytes);
  }

  expect((await site.kith("db", "copy", "--to", to)).stderr).toContain("Stop it first");
  await server.stop();
  const copied = await site.kith("db", "copy", "--to", to);
  expect(copied).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("copying tokens: 1 row"),
  });
  expect(copied.stdout).toMatch(/^deliveries +2 +[\da-f]+$/m);

  const onPostgres = { ...site.env, DATABASE_URL: to };
  server = await serveKith(onPostgres);
  await expectIntact();
  await vi.waitFor(
    () => expect(peer.received.map(({ type }) => type)).toEqual(["Accept", "Create"]),
    PATIENCE,
  );
  const [first, second] = ["1.tar", "2.tar"].map((name) => join(site.env.KITH_DATA_DIR, name));
  expect((await runKith(onPostgres, "backup", first)).stdout).toMatch(/and [12] media files? to/);
  await server.stop();

  const withVariables = {
    ...site.env,
    ...s3Variables(s3.config),
    KITH_DATA_DIR: join(site.env.KITH_DATA_DIR, "on-s3"),
    PGHOST: "localhost",
    PGPORT: String(postgres.port),
    PGUSER: "kith",
    PGDATABASE: "restored",
    PGSSLMODE: "verify-full",
    NODE_EXTRA_CA_CERTS: certificate,
  };
  expect(await runKith(withVariables, "restore", first)).toMatchObject({ code: 0, stderr: "" });
  server = await serveKith(withVariables);
  await expectIntact();
  expect(await runKith(withVariables, "backup", second)).toMatchObject({ code: 0, stderr: "" });
  const examined = await runKith(withVariables, "doctor");
  expect(examined).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^ok +database +Postg/m),
  });
  await server.stop();

  const onSqlite = { ...site.env, KITH_DATA_DIR: join(site.env.KITH_DATA_DIR, "back") };
  expect(await runKith(onSqlite, "restore", second)).toMatchObject({ code: 0, stderr: "" });
  await serveKith(onSqlite);
  await expectIntact();
}, 240_000);
