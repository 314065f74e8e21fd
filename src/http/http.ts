/** An HTTP server for one developer: it answers only requests that are addressed to it by one of its own names. */
import { once } from "node:events";
import { createServer, request as httpRequest, type IncomingMessage, type ServerResponse } from "node:http";
import { request as httpsRequest } from "node:https";
import { type AddressInfo, isIP, type Socket } from "node:net";
import { lookup } from "mrmime";
import { InputError } from "../diagnostics/input-error.ts";

export interface Exchange {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  /** Decoded, without the query. As in a servlet container, several slashes count as one, and `;jsessionid=` as nothing. */
  readonly path: string;
  readonly query: URLSearchParams;
}

export interface Listener {
  /** Ends in a slash. */
  readonly url: string;
  close(): Promise<void>;
}

const MAX_BODY_BYTES = 4 * 1024 * 1024;
/** Browsers say where a request comes from only to a secure or local address, but keep to this policy everywhere. */
export const SAME_ORIGIN_ONLY = { "cross-origin-resource-policy": "same-origin" };
const PRIVATE = { "cache-control": "no-store", "x-content-type-options": "nosniff", ...SAME_ORIGIN_ONLY };

/** A page of another site can make its own name lead here, but it cannot make its requests carry ours. */
function isOwnName(header: string | undefined, host: string): boolean {
  const name = (header ?? "")
    .replace(/:\d+$/, "")
    .replace(/^\[(.*)\]$/, "$1")
    .toLowerCase();
  return isIP(name) !== 0 || name === "localhost" || name.endsWith(".localhost") || name === host.toLowerCase();
}

export async function listen(
  host: string,
  port: number,
  handle: (exchange: Exchange) => Promise<void>,
  onFailure: (error: unknown) => void,
  /** Takes over a request for another protocol, or gives false. */
  upgrade: (request: IncomingMessage, head: Buffer) => boolean = () => false,
): Promise<Listener> {
  const server = createServer((request, response) => {
    if (!isOwnName(request.headers.host, host))
      return refuse(response, 403, "This server does not answer to that host name.");
    const [rawPath = "", search = ""] = (request.url ?? "").split(/\?(.*)/s);
    let path: string;
    try {
      path = decodeURIComponent(rawPath.replace(/;jsessionid=[^/]*/g, "")).replace(/\/{2,}/g, "/");
    } catch {
      return refuse(response, 400, "The path is malformed.");
    }
    handle({ request, response, path, query: new URLSearchParams(search) }).catch((error) => {
      if (!request.readableAborted) onFailure(error);
      refuse(response, 500, "The request has failed; gwtc's terminal says why.");
    });
  });
  const upgraded = new Set<Socket>();
  server.on("upgrade", (request, _, head) => {
    const { socket, method, url, httpVersion, headersDistinct } = request;
    if (isOwnName(request.headers.host, host) && upgrade(request, head)) {
      upgraded.add(socket.on("error", () => {}).on("close", () => upgraded.delete(socket)));
      return;
    }
    // An offer, such as Java's HttpClient makes of HTTP/2, is declined: the request is read again without it.
    const fields = Object.entries(headersDistinct).flatMap(([name, values = []]) =>
      name === "upgrade" ? [] : values.map((value) => `${name}: ${value}\r\n`),
    );
    const start = Buffer.from(`${method} ${url} HTTP/${httpVersion}\r\n${fields.join("")}\r\n`, "latin1");
    socket.unshift(Buffer.concat([start, head]));
    server.emit("connection", socket);
  });
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const isTaken = error instanceof Error && "code" in error && error.code === "EADDRINUSE";
    throw new InputError(
      isTaken
        ? `port ${port} is in use; choose another with --port`
        : `cannot listen on ${host}:${port}: ${String(error)}`,
    );
  }
  const shownHost = host === "0.0.0.0" ? "127.0.0.1" : host.includes(":") ? `[${host}]` : host;
  return {
    url: `http://${shownHost}:${(server.address() as AddressInfo).port}/`,
    close() {
      for (const socket of upgraded) socket.destroy();
      return new Promise((resolve) => server.close(() => resolve()).closeAllConnections());
    },
  };
}

export function refuse(response: ServerResponse, status: number, reason: string): void {
  if (!response.headersSent) response.writeHead(status, { "content-type": "text/plain; charset=utf-8" });
  response.end(`${reason}\n`);
}

/** Any page may run a script, or show an image, from any server. A link that leads here gives its page nothing. */
export function isForAnotherOrigin({ headers }: IncomingMessage): boolean {
  return /^(?:cross|same)-site$/.test(String(headers["sec-fetch-site"])) && headers["sec-fetch-mode"] !== "navigate";
}

/** The type goes by the name. A page's charset is left to the page. */
export function send(response: ServerResponse, name: string, content: string | Uint8Array, status = 200): void {
  const type = name.endsWith(".map") ? "application/json" : (lookup(name) ?? "application/octet-stream");
  response.writeHead(status, { "content-type": type, ...PRIVATE }).end(content);
}

/** Null for a request that a page of another site could have sent, or that is too large. */
export async function readJson({ request }: Exchange): Promise<unknown> {
  if (request.method !== "POST" || request.headers["content-type"] !== "application/json") return null;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  try {
    return size > MAX_BODY_BYTES ? null : JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    return null;
  }
}

export interface Forwarding {
  readonly keepsHost?: boolean;
  /** They replace those of the answer. Their names are in lower case. */
  readonly headers?: Readonly<Record<string, string>>;
}

/** Passes the request on to the same path under `target`. The promise is kept when the exchange is over. */
export function forward({ request, response }: Exchange, target: URL, how: Forwarding = {}): Promise<void> {
  if (response.closed) return Promise.resolve();
  const path = target.pathname.replace(/\/$/, "") + request.url;
  const headers = how.keepsHost ? request.headers : { ...request.headers, host: target.host };
  const outgoing = (target.protocol === "https:" ? httpsRequest : httpRequest)(
    target,
    { method: request.method, path, headers },
    (incoming) => {
      incoming
        .on("error", () => response.destroy())
        .pipe(response.writeHead(incoming.statusCode ?? 502, { ...incoming.headersDistinct, ...how.headers }));
    },
  );
  outgoing.on("error", (error) => refuse(response, 502, `Cannot reach ${target.origin}: ${error.message}`));
  request.pipe(outgoing);
  return new Promise((resolve) =>
    response.on("close", () => {
      outgoing.destroy();
      resolve();
    }),
  );
}
