import { once } from "node:events";
import { connect, createServer } from "node:net";

/** The requests for TLS and for GSS encryption, which would hide what is to be counted. */
const ENCRYPTION = [80877103, 80877104];
/** CommandComplete, PortalSuspended and ErrorResponse: one of them ends each statement. */
const STATEMENT_ENDS = ["C", "s", "E"];
/** Notifications, notices and changed parameters come unasked, so they answer nothing. */
const UNASKED = ["A", "N", "S"];

/** Calls back with each whole message. Those that open a connection have the type "". */
function readMessages(socket, onMessage) {
  let rest = Buffer.alloc(0);
  socket.on("data", (chunk) => {
    rest = Buffer.concat([rest, chunk]);
    while (rest.length >= 5) {
      // A message without a type starts with its length, whose first byte is zero.
      const start = rest[0] === 0 ? 0 : 1;
      const end = start + rest.readUInt32BE(start);
      if (rest.length < end) return;
      onMessage(
        rest.toString("latin1", 0, start),
        rest.subarray(start + 4, end),
        rest.subarray(0, end),
      );
      rest = rest.subarray(end);
    }
  });
}

/** Sends what is written to `socket` in this turn as one packet, as it came. */
function relay(socket, bytes) {
  socket.cork();
  socket.write(bytes);
  process.nextTick(() => socket.uncork());
}

/**
 * Stands before the PostgreSQL at `serverUrl`, and counts what passes on all connections to `url`.
 * A round trip is all that a client sends before the server next answers it, so statements that
 * are pipelined share one. Opening a connection is not counted.
 */
export async function startCountingProxy(serverUrl) {
  const { hostname, port } = new URL(serverUrl);
  const sockets = new Set();
  let tally;

  const server = createServer({ noDelay: true }, (client) => {
    const postgres = connect({ host: hostname, port: Number(port || 5432), noDelay: true });
    const prepared = new Map();
    let [opened, flight] = [false, undefined];

    function note(type, body) {
      if (!flight) {
        flight = [];
        tally?.flights.push(flight);
      }
      const [first, second] = body.toString().split("\0", 2);
      if (type === "P") prepared.set(first, second);
      if (type === "B") flight.push(prepared.get(second));
      if (type === "Q") flight.push(first);
    }

    readMessages(client, (type, body, bytes) => {
      if (type === "" && ENCRYPTION.includes(body.readUInt32BE())) return client.write("N");
      if (opened && type !== "X") note(type, body);
      relay(postgres, bytes);
    });
    readMessages(postgres, (type, _, bytes) => {
      if (type === "Z") opened = true;
      if (!UNASKED.includes(type)) flight = undefined;
      if (tally && STATEMENT_ENDS.includes(type)) tally.statements++;
      relay(client, bytes);
    });
    for (const [socket, other] of [
      [client, postgres],
      [postgres, client],
    ]) {
      sockets.add(socket);
      socket.on("error", () => other.destroy());
      socket.on("close", () => sockets.delete(socket) && other.end());
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = new URL(serverUrl);
  url.host = `127.0.0.1:${server.address().port}`;

  /** What passes while `work` runs. `flights` has the SQL of each round trip. */
  async function count(work) {
    const own = { statements: 0, flights: [] };
    tally = own;
    try {
      await work();
    } finally {
      tally = undefined;
    }
    return { roundTrips: own.flights.length, ...own };
  }

  return {
    url: url.href,
    count,
    /**
     * Calls `work(n)` again and again, and returns the median count after a warm-up. That leaves
     * out polling and cold caches, but not a job that every call queues: give workers another URL.
     * `before(n)` runs ahead of each call, and is not counted.
     */
    async typical(work, { times = 21, warmUp = 5, before } = {}) {
      const counts = [];
      for (let n = 0; n < warmUp + times; n++) {
        await before?.(n);
        counts.push(await count(() => work(n)));
      }
      const inOrder = (a, b) => a.roundTrips - b.roundTrips || a.statements - b.statements;
      return counts.slice(warmUp).sort(inOrder)[times >> 1];
    },
    async close() {
      for (const socket of sockets) socket.destroy();
      await once(server.close(), "close");
    },
  };
}
