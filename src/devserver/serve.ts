/** `gwtc serve`: serves a module, rebuilds it when a file changes, and keeps the open pages up to date. */

import { readFileSync } from "node:fs";
import { type Message, renderText } from "../diagnostics/render.ts";
import { type FileWatcher, watchFiles } from "../driver/file-watcher.ts";
import { classpathLocations, logicalName } from "../driver/open-classpath.ts";
import { installedPath } from "../installation.ts";
import { MODULE_SUFFIX } from "../modules/load-module.ts";
import { ModuleServlets } from "../servlets/module-servlets.ts";
import { type Exchange, forward, type Listener, listen, readJson, refuse, send } from "./http.ts";
import { ModuleSite } from "./module-site.ts";
import { OpenPages } from "./open-pages.ts";
import { type Build, Session, type SessionOptions } from "./session.ts";
import type { Terminal } from "./terminal.ts";

export interface ServeOptions extends SessionOptions {
  readonly host: string;
  readonly port: number;
  /** Where to send the requests that are not for the module. */
  readonly proxy?: string;
  /** Leave the module's servlets out. */
  readonly noserver?: boolean;
  /** How the host page loads the bootstrap script. */
  readonly linker?: "script" | "esm";
}

export interface DevServer extends Listener {
  /** The URLs of the module's host pages. */
  readonly pages: readonly string[];
}

/** Null when the module cannot be read at all; the terminal then has the reason. */
export async function serve(options: ServeOptions, terminal: Terminal): Promise<DevServer | null> {
  const session = new Session({ ...options, module: logicalName(options.module, MODULE_SUFFIX, options) });
  if (session.opened === null) {
    terminal.messages(session.messages);
    return null;
  }
  const hub = new Hub(session, options, terminal);
  const listener = await listen(
    options.host,
    options.port,
    (exchange) => hub.handle(exchange),
    terminal.failure,
    (request, head) => hub.pages.accept(request, head),
  ).catch((error) => {
    hub.watcher.close();
    throw error;
  });
  return {
    url: listener.url,
    pages: hub.pagePaths().map((path) => listener.url + path),
    async close() {
      hub.watcher.close();
      await Promise.all([listener.close(), hub.servlets.stop()]);
    },
  };
}

class Hub {
  readonly servlets: ModuleServlets;
  readonly pages = new OpenPages();
  readonly watcher: FileWatcher;
  readonly #site: ModuleSite;
  readonly #pageScript = readFileSync(installedPath("lib/devserver/page.js"), "utf8");
  /** Kept when the last change has been dealt with. */
  #settled = Promise.resolve();
  /** All that the terminal was last told. */
  #printed = "";
  #servletErrors = "";
  /** Of the last build; null after errors. */
  #code: string | null = null;

  constructor(
    private readonly session: Session,
    private readonly options: ServeOptions,
    private readonly terminal: Terminal,
  ) {
    this.servlets = new ModuleServlets(options, terminal.line, (text) => {
      this.#servletErrors = text;
      this.pages.showErrors(text);
    });
    const onBuild = ({ messages, script }: Build): void => {
      this.#code = script?.code ?? null;
      this.#show(messages);
    };
    this.#site = new ModuleSite(session, this.#preamble(), onBuild, options.linker);
    this.watcher = watchFiles(
      () => classpathLocations(options),
      ["www", ...(options.gen === undefined ? [] : [options.gen])],
      (paths) => {
        this.#settled = this.#changed(paths).catch(terminal.failure);
      },
    );
    // What has changed before the watcher's first look is in no report.
    session.invalidate();
  }

  #preamble(): string {
    const url = this.options.linker === "esm" ? "import.meta.url" : "document.currentScript.src";
    return `(${this.#pageScript})(${url}, ${this.pages.revision});`;
  }

  #refresh(kind: "reload" | "stylesheets"): void {
    this.pages.refresh(kind);
    this.#site.preamble = this.#preamble();
  }

  pagePaths(): string[] {
    const folder = this.#site.opened?.module.outputName ?? "";
    const pages = [...this.#site.publicFiles.keys()].filter(
      (path) => /^[^/]+\.html?$/.test(path) && path !== "history.html",
    );
    return pages.map((page) => `${encodeURIComponent(folder)}/${encodeURIComponent(page)}`);
  }

  async handle(exchange: Exchange): Promise<void> {
    const { request, path, query, response } = exchange;
    if (path === "/__gwtc/log") return this.#log(exchange);
    if (path === "/__gwtc/stack") return this.#stack(exchange);
    // A page may be loaded before the event of a change has come, or on a disk that sends none.
    if (request.headers["sec-fetch-mode"] === "navigate" || /\.(?:html?|nocache\.js|program\.js)$/.test(path)) {
      this.watcher.check();
      await this.#settled;
    }
    if ((await this.#site.serve(exchange)) || (await this.servlets.serve(exchange, this.#site.built))) return;
    if (this.options.proxy !== undefined) return forward(exchange, new URL(this.options.proxy));
    const [first, ...others] = this.pagePaths();
    const isIndex = path === "/" || path.replace(/\/$/, "") === `/${this.#site.opened?.module.outputName}`;
    if (!isIndex || first === undefined) return refuse(response, 404, "The module has no such file.");
    if (others.length === 0)
      response.writeHead(302, { location: `/${first}${query.size > 0 ? `?${query}` : ""}` }).end();
    else
      send(
        response,
        "index.html",
        `<!doctype html><title>gwtc</title>${[first, ...others].map((page) => `<p><a href="/${page}">${page}</a>`).join("")}`,
      );
  }

  async #changed(paths: readonly string[]): Promise<void> {
    this.session.invalidate();
    this.servlets.noteChanges(paths, this.session.opened);
    // Stylesheets and stray files change the program only through a generator that reads them.
    const isMinor = paths.every((path) => path.endsWith(".css"));
    if (isMinor && paths.length > 0) this.#refresh("stylesheets");
    if (!isMinor) this.#servletErrors = "";
    const code = this.#code;
    const start = performance.now();
    const build = await this.#site.build();
    if (build === null) this.#show(this.session.messages);
    else if (build.script === null || (isMinor && build.script.code === code)) return;
    else this.terminal.line(`rebuilt in ${Math.round(performance.now() - start)} ms`);
    if (build !== null || !isMinor) this.#refresh("reload");
  }

  #show(messages: readonly Message[]): void {
    const render = (some: readonly Message[]): string => some.map((message) => renderText(message, false)).join("");
    if (render(messages) !== this.#printed) this.terminal.messages(messages);
    this.#printed = render(messages);
    this.pages.showErrors(render(messages.filter(({ severity }) => severity === "error")) || this.#servletErrors);
  }

  async #stack(exchange: Exchange): Promise<void> {
    const text = await readJson(exchange);
    if (typeof text !== "string") return refuse(exchange.response, 400, "This takes a JSON string.");
    send(exchange.response, "stack.txt", await this.#site.withJavaFrames(text));
  }

  async #log(exchange: Exchange): Promise<void> {
    const entries = await readJson(exchange);
    if (!Array.isArray(entries)) return refuse(exchange.response, 400, "This takes a JSON array.");
    exchange.response.writeHead(204).end();
    for (const { text, origin } of entries.map((entry) => ({
      text: String(entry?.text),
      origin: String(entry?.origin),
    }))) {
      const shown = await this.#site.withJavaFrames(text);
      const frames = shown === text ? (await this.#site.withJavaFrames(origin)).split("\n") : [];
      const caller = frames.find((frame) => /^\tat (?!java\.|com\.google\.gwt\.core\.)/.test(frame));
      const place = /\(.*\)$/.exec(caller ?? "")?.[0];
      this.terminal.line((place === undefined ? shown : `${shown} ${place}`).replace(/(?![\t\n])\p{Cc}/gu, "?"));
    }
  }
}
