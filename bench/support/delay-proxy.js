// A process that holds back what clients send to a port on loopback, as a network would.
import { connect, createServer } from "node:net";

const [port, delay] = process.argv.slice(2).map(Number);
/** In milliseconds. What arrives during a nap is seen that much later. */
const LONGEST_NAP = 0.25;
const nothing = new Int32Array(new SharedArrayBuffer(4));
const held = [];

// Timers know only whole milliseconds. This sleeps for less, without spinning.
function release() {
  const left = held[0].due - performance.now();
  if (left > 0) Atomics.wait(nothing, 0, 0, Math.min(left, LONGEST_NAP));
  while (held[0]?.due <= performance.now()) held.shift().pass();
  if (held.length > 0) setImmediate(release);
}

function hold(pass) {
  if (held.push({ due: performance.now() + delay, pass }) === 1) setImmediate(release);
}

const server = createServer({ noDelay: true }, (client) => {
  const upstream = connect({ host: "127.0.0.1", port, noDelay: true });
  client.on("data", (chunk) => hold(() => upstream.write(chunk)));
  client.on("close", () => hold(() => upstream.end())).on("error", () => {});
  upstream.on("error", () => client.destroy()).pipe(client);
});
server.listen(0, "127.0.0.1", () => process.send(server.address().port));
process.on("disconnect", () => process.exit());
