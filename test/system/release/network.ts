export const [ORIGIN, FAR] = ["https://kith.test", "https://far.test"];

/** Leads fixed origins to servers on loopback, so that a stored database can name them. */
export function createNamedNetwork() {
  const servers = new Map<string, string>();
  const posted: { url: string; headers: Record<string, string>; activity }[] = [];
  const network = {
    async request({ url, method, headers, body }) {
      const { origin, pathname, search } = new URL(url);
      if (body) posted.push({ url, headers, activity: JSON.parse(String(body)) });
      const target = servers.get(origin);
      const response = target
        ? await fetch(target + pathname + search, { method, headers, body })
        : new Response(null, { status: 202 });
      const bytes = new Uint8Array(await response.arrayBuffer());
      return { status: response.status, headers: response.headers, body: bytes };
    },
    async close() {},
  };
  return { network, servers, posted };
}
