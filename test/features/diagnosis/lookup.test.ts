import { expect, test } from "vitest";
import { lookUp } from "../../../src/features/diagnosis/lookup.js";
import { startPeer } from "../../support/peer.js";
import { install } from "../../support/process.js";
import { startServer } from "../../support/server.js";

test("a look-up shows each step, and where it stops", async () => {
  const [server, peer] = [await startServer(), await startPeer()];
  const bob = await peer.actor("bob");
  const steps = async (address: string) => {
    const lines: string[] = [];
    await lookUp(server, address, ({ level, subject, text, remedy = "" }) =>
      lines.push(`${level} ${subject}: ${text} ${remedy}`),
    );
    return lines;
  };
  expect((await steps(`@${bob.handle}`)).map((line) => line.split(":")[0])).toEqual(
    ["address", "request", "webfinger", "request", "actor", "key", "request", "handle"].map(
      (subject) => `ok ${subject}`,
    ),
  );
  expect(await server.accounts.find(bob.uri)).toBeUndefined();

  const last = async (address: string) => (await steps(address)).at(-1);
  expect(await last(bob.uri)).toContain(`ok handle: WebFinger confirms ${bob.handle}`);
  expect(await last("not a handle")).toMatch(/^failed address/);
  expect(await last(`nobody@${peer.host}`)).toMatch(/^failed webfinger: .*404.*spelling/);
  expect(await last(bob.note().id)).toMatch(/^failed actor: .*its type is Note/);
  const liar = await peer.actor("liar", { preferredUsername: "bob" });
  expect(await last(liar.uri)).toContain(`warning handle: It claims ${bob.handle}, which is`);
  peer.routes["/users/bob"] = 401;
  expect(await last(bob.handle)).toMatch(/^failed actor: .*401.*kith doctor/);
  server.federation.fetchGates.push(async () => false);
  expect(await last(bob.handle)).toMatch(/^failed webfinger: .*Lift the block/);
});

test("the command keeps another server's text from steering the terminal", async () => {
  const [site, peer] = [await install(), await startPeer()];
  peer.routes["/odd"] = { id: `${peer.origin}/odd`, type: "\u001b[2J\u202e" };
  const { code, stdout } = await site.kith("lookup", `${peer.origin}/odd`);
  expect(code).toBe(1);
  expect(stdout).toContain("its type is \uFFFD[2J\uFFFD\n");
});
