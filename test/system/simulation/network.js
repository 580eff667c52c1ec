const { RemoteError } = await import(process.env.SIMULATED_BUILD ?? "./build.js");

/** Carries requests between servers in this process, and mistreats them until it is healed. */
export function createSimulatedNetwork({ random, trace, maySwallow, onLate }) {
  const handlers = new Map();
  /** Requests that their sender has given up on, or has sent twice. */
  const late = [];
  const partitions = new Set();
  let faulty = false;
  const link = (one, other) => [one, other].sort().join(" ");

  async function deliver({ url, method, headers, body }) {
    const handle = handlers.get(new URL(url).host);
    const response = await handle(new Request(url, { method, headers, body }));
    const bytes = new Uint8Array(await response.arrayBuffer());
    return { status: response.status, headers: response.headers, body: bytes };
  }

  async function request(from, sent) {
    const to = new URL(sent.url).host;
    const lost = new RemoteError(503, "remote_unreachable", `${to} could not be reached`);
    if (partitions.has(link(from, to))) throw lost;
    const activity = sent.body && JSON.parse(Buffer.from(sent.body).toString());
    const fates = ["drop", "lose the answer", "delay", "duplicate", "swallow"];
    const fate = faulty && random.chance(0.4) ? random.pick(fates) : "deliver";
    trace(`  ${from} -> ${to} ${activity?.type ?? new URL(sent.url).pathname}: ${fate}`);

    if (activity && (fate === "delay" || fate === "duplicate")) late.push(sent);
    if (fate === "drop" || fate === "delay") throw lost;
    // Acknowledged and then lost, as by a server whose queue crashed. No retry can mend this.
    if (fate === "swallow" && activity && (await maySwallow(activity))) {
      return { status: 202, headers: new Headers(), body: new Uint8Array() };
    }
    const response = await deliver(sent);
    if (fate === "lose the answer") throw lost;
    return response;
  }

  return {
    /** Returns the way out for the server at `host`. */
    attach(host, handle) {
      handlers.set(host, handle);
      return { request: (sent) => request(host, sent), close: async () => {} };
    },
    togglePartition(one, other) {
      if (!partitions.delete(link(one, other))) partitions.add(link(one, other));
    },
    /** Lets one of the late requests arrive, out of order. Says whether there was one. */
    async releaseOne() {
      const [sent] = late.splice(random.below(late.length), 1);
      if (sent) onLate?.(JSON.parse(Buffer.from(sent.body).toString()));
      if (sent) await deliver(sent);
      return sent !== undefined;
    },
    setFaulty(value) {
      faulty = value;
      if (!value) partitions.clear();
    },
  };
}
