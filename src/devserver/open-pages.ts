/**
 * Keeps the open pages up to date, each over a WebSocket. An event stream would do, but each page would hold one of the
 * six connections that a browser allows a host, and the sixth page would never load.
 */
import type { IncomingMessage } from "node:http";
import { type WebSocket, WebSocketServer } from "ws";

/** `lib/devserver/page.js` is the other side. */
type PageEvent = { readonly kind: "reload" | "stylesheets" } | { readonly kind: "errors"; readonly text: string };

export class OpenPages {
  /** All that a page ever sends is its farewell. */
  readonly #sockets = new WebSocketServer({ noServer: true, maxPayload: 1024 });
  #errors = "";
  #revision = 0;

  /** How often the pages have been told of a change. A page that was loading meanwhile has missed that. */
  get revision(): number {
    return this.#revision;
  }

  /** False for a request that is for something else, or that comes from a page of another site. */
  accept(request: IncomingMessage, head: Buffer): boolean {
    const { origin = "", host } = request.headers;
    const [isEvents, revision] = /^\/__gwtc\/events(?:\?revision=(\d+))?$/.exec(request.url ?? "") ?? [];
    if (!isEvents || !URL.canParse(origin) || new URL(origin).host !== host) return false;
    this.#sockets.handleUpgrade(request, request.socket, head, (page) => {
      page.on("error", () => page.terminate());
      const isBehind = revision !== undefined && Number(revision) !== this.#revision;
      this.#tell(isBehind ? { kind: "reload" } : { kind: "errors", text: this.#errors }, [page]);
    });
    return true;
  }

  /** Pages that open later show them too. The empty text takes them away. */
  showErrors(text: string): void {
    if (text !== this.#errors) this.#tell({ kind: "errors", text });
    this.#errors = text;
  }

  refresh(kind: "reload" | "stylesheets"): void {
    this.#revision++;
    this.#tell({ kind });
  }

  #tell(event: PageEvent, pages: Iterable<WebSocket> = this.#sockets.clients): void {
    for (const page of pages) page.send(JSON.stringify(event));
  }
}
