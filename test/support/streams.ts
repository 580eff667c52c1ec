import { once } from "node:events";
import { onTestFinished, vi } from "vitest";
import { WebSocket } from "ws";

/** A WebSocket on the streaming API, subscribed to `streams`, that keeps what it is sent. */
export async function openStreams(url: string, token: string, ...streams: (string | object)[]) {
  const socket = new WebSocket(`${url}/api/v1/streaming`, {
    headers: { authorization: `Bearer ${token}` },
  });
  onTestFinished(() => socket.terminate());
  const messages: { stream?: string[]; event?: string; payload?: string; error?: string }[] = [];
  socket.on("message", (data) => messages.push(JSON.parse(String(data))));
  const closed = new Promise((resolve) => socket.on("close", resolve));
  await once(socket, "open");
  // Messages are obeyed in order, so the refusal of the last shows that the others have been.
  for (const each of [...streams, "nonsense"]) {
    socket.send(
      JSON.stringify({
        type: "subscribe",
        ...(typeof each === "string" ? { stream: each } : each),
      }),
    );
  }
  const until = (found: (message: (typeof messages)[number]) => unknown) =>
    vi.waitUntil(() => messages.some(found), { timeout: 20_000, interval: 5 });
  await until(({ error }) => error?.includes("Unknown stream"));
  messages.pop();
  return { socket, messages, closed, until };
}
