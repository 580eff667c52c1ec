import type { Dispatcher } from "undici";
import { SECOND } from "../../base/clock.js";
import { invalid } from "../../base/errors.js";
import { isSuccess, RemoteError } from "./errors.js";
import { checkPublicUrl, lookUpPublic, parseHttpUrl } from "./guard.js";
import { inflated } from "./inflate.js";

export interface NetworkRequest {
  url: string;
  method: "GET" | "POST";
  headers: Record<string, string>;
  body?: Uint8Array | string;
  /**
   * A successful GET's answer that is larger, as sent or once inflated, is refused. Any other is
   * given without its body.
   */
  maxBytes?: number;
  /** The start of such an answer will do, and is given in place of the refusal. */
  partly?: boolean;
  /** Milliseconds for everything, from waiting for a connection to the last byte. */
  timeout?: number;
}

export interface NetworkResponse {
  status: number;
  headers: Pick<Headers, "get">;
  body: Uint8Array;
}

/** The one way out of this server. */
export interface Network {
  /** One hop: a redirect is an answer like any other. Throws RemoteError when there is none. */
  request(request: NetworkRequest): Promise<NetworkResponse>;
  close(): Promise<void>;
}

export interface NetworkOptions {
  allowPrivateNetwork?: boolean;
  userAgent?: string;
}

export const DEFAULT_TIMEOUT: number = 15 * SECOND;
const DEFAULT_MAX_BYTES = 1024 * 1024;
const CONNECT_TIMEOUT = 5 * SECOND;
const CONNECTIONS_PER_HOST = 32;

const FAULTS: [RegExp, string][] = [
  [/^(ENOTFOUND|EAI_)/, "was not found in DNS"],
  [/^ECONNREFUSED$/, "refused the connection"],
  [/^(ETIMEDOUT|UND_ERR_CONNECT_TIMEOUT)$/, "did not accept a connection in time"],
  [/^(ECONNRESET|EPIPE|UND_ERR_SOCKET)$/, "closed the connection"],
  [/CERT|SSL|TLS|UNABLE_TO_VERIFY/, "has no valid TLS set-up"],
];

export function createNetwork(options: NetworkOptions = {}): Network {
  const { allowPrivateNetwork = false, userAgent = "Kith" } = options;
  if (typeof userAgent !== "string" || !/^[ -~]{1,300}$/.test(userAgent))
    throw invalid("userAgent must be 1 to 300 printable ASCII characters");
  let agent: Promise<Dispatcher> | undefined;
  let closed = false;

  async function openAgent(): Promise<Dispatcher> {
    const { Agent } = await import("undici");
    return new Agent({
      connections: CONNECTIONS_PER_HOST,
      connect: { timeout: CONNECT_TIMEOUT, ...(!allowPrivateNetwork && { lookup: lookUpPublic }) },
    });
  }

  return {
    async request(request) {
      const url = parseHttpUrl(request.url);
      if (!allowPrivateNetwork) checkPublicUrl(url);
      if (closed) throw new RemoteError(503, "network_closed", "This server is stopping");
      agent ??= openAgent();
      const headers = { "user-agent": userAgent, ...request.headers };
      const response = await exchange(await agent, url, { ...request, headers });
      const { method, maxBytes = DEFAULT_MAX_BYTES } = request;
      if (method !== "GET" || !isSuccess(response.status)) return response;
      const encoding = response.headers.get("content-encoding");
      return { ...response, body: await inflated(url.host, response.body, encoding, maxBytes) };
    },
    async close() {
      closed = true;
      await (await agent)?.destroy();
    },
  };
}

function exchange(agent: Dispatcher, url: URL, request: NetworkRequest): Promise<NetworkResponse> {
  const {
    method,
    headers,
    body,
    maxBytes = DEFAULT_MAX_BYTES,
    timeout = DEFAULT_TIMEOUT,
  } = request;
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    let head: Omit<NetworkResponse, "body"> = { status: 0, headers: readHeaders({}) };
    let running: Dispatcher.DispatchController | undefined;
    let failure: RemoteError | undefined;

    const timer = setTimeout(() => cut(tooSlow(url)), timeout);
    function cut(error: RemoteError): void {
      failure = error;
      clearTimeout(timer);
      reject(error);
      running?.abort(error);
    }
    function overflow(): void {
      const bodyMatters = method === "GET" && isSuccess(head.status);
      if (!bodyMatters) resolve({ ...head, body: new Uint8Array() });
      else if (request.partly) resolve({ ...head, body: Buffer.concat(chunks) });
      const message = `${url.host} sent more than the limit of ${maxBytes} bytes`;
      cut(new RemoteError(502, "remote_too_large", message));
    }

    agent.dispatch(
      { origin: url.origin, path: url.pathname + url.search, method, headers, body },
      {
        onRequestStart(controller) {
          running = controller;
          // Time ran out while it waited for a connection.
          if (failure) controller.abort(failure);
        },
        onResponseStart(_, status, fields) {
          head = { status, headers: readHeaders(fields) };
          if (!request.partly && Number(fields["content-length"]) > maxBytes) overflow();
        },
        onResponseData(_, chunk) {
          size += chunk.length;
          if (size > maxBytes) overflow();
          else chunks.push(chunk);
        },
        onResponseEnd() {
          clearTimeout(timer);
          resolve({ ...head, body: Buffer.concat(chunks) });
        },
        onResponseError(_, error) {
          clearTimeout(timer);
          reject(error instanceof RemoteError ? error : unreachable(url, error));
        },
      },
    );
  });
}

function readHeaders(fields: Record<string, string | string[] | undefined>): Pick<Headers, "get"> {
  return {
    get(name) {
      const value = fields[name.toLowerCase()];
      if (Array.isArray(value)) return value.join(", ");
      return typeof value === "string" ? value : null;
    },
  };
}

function tooSlow(url: URL): RemoteError {
  return new RemoteError(503, "remote_timeout", `${url.host} did not answer in time`);
}

function unreachable(url: URL, cause: NodeJS.ErrnoException): RemoteError {
  const [, fault = "could not be reached"] =
    FAULTS.find(([codes]) => codes.test(cause.code ?? "")) ?? [];
  return new RemoteError(503, "remote_unreachable", `${url.host} ${fault}`, { cause });
}
