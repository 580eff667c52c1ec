import { describe, expect, onTestFinished, test } from "vitest";
import { download } from "../../../src/activitypub/transport/download.js";
import { isPublicAddress } from "../../../src/activitypub/transport/guard.js";
import { createNetwork, type NetworkRequest } from "../../../src/activitypub/transport/network.js";
import { listen, startPeer, typed } from "./peers.js";

function open(allowPrivateNetwork = true) {
  const network = createNetwork({ allowPrivateNetwork, userAgent: "Test/1" });
  onTestFinished(() => network.close());
  const get = (url: string, more: Partial<NetworkRequest> = {}) =>
    network.request({ url, method: "GET", headers: {}, ...more });
  return { network, get };
}

const ANY = { accept: "*/*", maxBytes: 1000 };

describe("the guard", () => {
  test("tells public addresses from special ones", () => {
    const special =
      `0.0.0.0 10.0.0.1 100.64.0.1 127.0.0.1 127.9.9.9 169.254.1.1 172.16.0.1 192.0.0.1
      192.0.2.1 192.168.1.1 198.18.0.1 224.0.0.1 240.0.0.1 255.255.255.255 :: ::1 ::7f00:1
      ::ffff:127.0.0.1 ::ffff:a00:1 64:ff9b::a00:1 64:ff9b:1::1 2001::1 2001:db8::1 2002:a00:1::
      fc00::1 fd00::1 fe80::1 fe80::1%eth0 fec0::1 ff02::1 localhost 0x7f.1`.split(/\s+/);
    const common = ["93.184.216.34", "172.32.0.1", "2a01:4f8::1", "64:ff9b::5db8:d822"];
    expect([...special, ...common].filter(isPublicAddress)).toEqual(common);
  });

  test("never connects to loopback, however it is spelt", async () => {
    const server = await listen((_, response) => response.end());
    const { get } = open(false);
    for (const host of ["127.0.0.1", "localhost", "2130706433", "0x7f.1", "[::ffff:127.0.0.1]"]) {
      await expect(get(`https://${host}:${server.port}/`)).rejects.toMatchObject({
        code: "private_address",
        retryable: false,
      });
    }
    await expect(get(`http://localhost:${server.port}/`)).rejects.toMatchObject({
      code: "insecure_url",
    });
    expect(server.connections()).toBe(0);
  });

  test("checks each hop of a redirect", async () => {
    const inner = await listen((_, response) => response.end());
    const outer = await startPeer();
    outer.routes["/"] = Response.redirect(`https://localhost:${inner.port}/`);
    const [unguarded, guarded] = [open().network, open(false).network];
    const request = (hop: NetworkRequest) =>
      (hop.url.startsWith(outer.origin) ? unguarded : guarded).request(hop);
    await expect(download({ request }, outer.origin, ANY)).rejects.toMatchObject({
      code: "private_address",
    });
    expect(inner.connections()).toBe(0);
  });

  test("takes only plain HTTP URLs", async () => {
    const { port, connections } = await listen((_, response) => response.end());
    for (const url of ["", "data:,a", `ftp://127.0.0.1:${port}`, `http://a:b@127.0.0.1:${port}`]) {
      await expect(open().get(url)).rejects.toMatchObject({ code: "invalid_url" });
    }
    expect(connections()).toBe(0);
  });
});

describe("a request", () => {
  test("says who asks, keeps its connection, and does not follow a redirect", async () => {
    const peer = await startPeer();
    peer.routes["/"] = Response.redirect(`${peer.origin}/next`);
    const { get } = open();
    for (let round = 0; round < 10; round++) {
      expect((await get(peer.origin)).headers.get("Location")).toBe(`${peer.origin}/next`);
    }
    expect(peer.requests.map(({ headers }) => headers.get("user-agent"))).toEqual(
      Array(10).fill("Test/1"),
    );
    expect(peer.connections()).toBeLessThanOrEqual(2);
  });

  test("does not wait for others to the same host", async () => {
    const waiting: (() => void)[] = [];
    const { origin } = await listen((_, response) => {
      if (waiting.push(() => response.end()) === 8) for (const answer of waiting) answer();
    });
    const { get } = open();
    const answers = await Promise.all(Array.from({ length: 8 }, () => get(origin)));
    expect(answers.map(({ status }) => status)).toEqual(Array(8).fill(200));
  });

  test.each(["hangs", "drips"])("is cut when the peer %s", async (fault) => {
    const closed: Promise<unknown>[] = [];
    const { origin } = await listen((request, response) => {
      if (request.url === "/warm") return void response.end();
      const timer = setInterval(() => fault === "drips" && response.write("."), 10);
      closed.push(new Promise((done) => response.on("close", () => done(clearInterval(timer)))));
    });
    const { get } = open();
    await get(`${origin}/warm`);
    await expect(get(origin, { timeout: 200 })).rejects.toMatchObject({
      code: "remote_timeout",
      retryable: true,
    });
    await Promise.all(closed);
  });

  test("times out while it waits for a connection too, and the host serves again after", async () => {
    const { origin } = await listen((request, response) => request.url === "/ok" && response.end());
    const { get } = open();
    const codes = await Promise.all(
      Array.from({ length: 50 }, () => get(origin, { timeout: 200 }).catch(({ code }) => code)),
    );
    expect(new Set(codes)).toEqual(new Set(["remote_timeout"]));
    expect((await get(`${origin}/ok`)).status).toBe(200);
  });

  test.each([{}, { "content-length": 101 }])("is refused over the size limit: %o", async (head) => {
    const { origin } = await listen((request, response) => {
      response.writeHead(request.url === "/error" ? 500 : 200, head).end("x".repeat(101));
    });
    const { get } = open();
    expect((await get(origin, { maxBytes: 101 })).body).toHaveLength(101);
    await expect(get(origin, { maxBytes: 100 })).rejects.toMatchObject({
      message: expect.stringContaining("limit of 100 bytes"),
      retryable: false,
    });
    expect((await get(`${origin}/error`, { maxBytes: 100 })).status).toBe(500);
    expect((await get(origin, { maxBytes: 100, method: "POST", body: "a" })).status).toBe(200);
  });

  test("says in few words why a host is out of reach", async () => {
    const { origin, port, stop } = await listen((request) => request.socket.destroy());
    const { get } = open();
    await expect(get(origin)).rejects.toThrow(`127.0.0.1:${port} closed the connection`);
    await expect(get(`https://127.0.0.1:${port}`)).rejects.toThrow("TLS");
    await stop();
    await expect(get(origin)).rejects.toMatchObject({
      message: `127.0.0.1:${port} refused the connection`,
      retryable: true,
    });
  });

  test("ends when the network closes", async () => {
    const { network, get } = open();
    const { origin } = await listen(() => void network.close());
    await expect(get(origin)).rejects.toMatchObject({ retryable: true });
    await expect(get(origin)).rejects.toMatchObject({ code: "network_closed" });
  });
});

describe("a download", () => {
  test("follows redirects, asking for headers at each", async () => {
    const { origin, routes, requests } = await startPeer();
    routes["/a"] = new Response(null, { status: 301, headers: { location: "b#part" } });
    routes["/b"] = typed("text/plain", "here");
    const headers = async (url: string) => ({ hop: url });
    const { url, body } = await download(open().network, `${origin}/a`, { ...ANY, headers });
    expect([url, String(body)]).toEqual([`${origin}/b`, "here"]);
    expect(requests.map((seen) => seen.headers.get("hop"))).toEqual([`${origin}/a`, url]);
  });

  test("gives up on a loop", async () => {
    const { origin, routes, requests } = await startPeer();
    routes["/"] = Response.redirect(origin);
    await expect(download(open().network, origin, ANY)).rejects.toThrow("limit of 5 times");
    expect(requests).toHaveLength(6);
  });

  test.each([
    [400, 502, false],
    [401, 503, true],
    [403, 502, false],
    [404, 404, false],
    [408, 503, true],
    [410, 410, false],
    [429, 503, true],
    [500, 503, true],
    [501, 502, false],
  ])(
    "that is answered %i fails with %i, retryable: %s",
    async (remoteStatus, status, retryable) => {
      const { origin, routes } = await startPeer();
      routes["/"] = remoteStatus;
      const failure = { remoteStatus, status, retryable };
      await expect(download(open().network, origin, ANY)).rejects.toMatchObject(failure);
    },
  );
});
