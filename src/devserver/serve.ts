/** `gwtc serve`: serves a module, rebuilds it when a file changes, and keeps the open pages up to date. */

import { readFileSync } from "node:fs";
import { type Message, renderText } from "../diagnostics/render.ts";
import { watchFiles } from "../driver/file-watcher.ts";
import { classpathLocations, logicalName } from "../driver/open-classpath.ts";
import { installedPath } from "../installation.ts";
import { MODULE_SUFFIX } from "../modules/load-module.ts";
import { ModuleServlets } from "../servlets/module-servlets.ts";
import { type Exchange, forward, type Listener, listen, readJson, refuse, send } from "./http.ts";
import { ModuleSite } from "./module-site.ts";
import { OpenPages } from "./open-pages.ts";
import { Session, type SessionOptions } from "./session.ts";
import type { Terminal } from "./terminal.ts";

export interface ServeOptions extends SessionOptions {
  readonly host: string;
  readonly port: number;
  /** Where to send the requests that are not for the module. */
  readonly proxy?: string;
  /** Leave the module's servlets out. */
  readonly noserver?: boolean;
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
  );
  const watcher = await watchFiles(
    classpathLocations(options),
    ["www"],
    (paths) => void hub.changed(paths).catch(terminal.failure),
  );
  return {
    url: listener.url,
    pages: hub.pagePaths().map((path) => listener.url + path),
    async close() {
      await Promise.all([watcher.close(), listener.close(), hub.servlets.stop()]);
    },
  };
}

class Hub {
  readonly servlets: ModuleServlets;
  readonly pages = new OpenPages();
  readonly #site: ModuleSite;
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
    const preamble = readFileSync(installedPath("lib/devserver/page.js"), "utf8");
    this.#site = new ModuleSite(session, preamble, ({ messages, script }) => {
      this.#code = script?.code ?? null;
      this.#show(messages);
    });
  }

  pagePaths(): string[] {
    const folder = this.#site.opened?.module.outputName ?? "";
    const pages = [...this.#site.publicFiles.keys()].filter(
      (path) => /^[^/]+\.html?$/.test(path) && path !== "history.html",
    );
    return pages.map((page) => `${encodeURIComponent(folder)}/${encodeURIComponent(page)}`);
  }

  async handle(exchange: Exchange): Promise<void> {
    const { path, query, response } = exchange;
    if (path === "/__gwtc/log") return this.#log(exchange);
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

  async changed(paths: readonly string[]): Promise<void> {
    this.session.invalidate();
    this.servlets.noteChanges(paths, this.session.opened);
    const isStray = paths.length === 0;
    if (!isStray && paths.every((path) => path.endsWith(".css"))) return this.pages.tell({ kind: "stylesheets" });
    if (!isStray) this.#servletErrors = "";
    const code = this.#code;
    const start = performance.now();
    const build = await this.#site.build();
    if (build === null) return this.#show(this.session.messages);
    if (build.script === null || (isStray && build.script.code === code)) return;
    this.terminal.line(`rebuilt in ${Math.round(performance.now() - start)} ms`);
    this.pages.tell({ kind: "reload" });
  }

  #show(messages: readonly Message[]): void {
    const render = (some: readonly Message[]): string => some.map((message) => renderText(message, false)).join("");
    if (render(messages) !== this.#printed) this.terminal.messages(messages);
    this.#printed = render(messages);
    this.pages.showErrors(render(messages.filter(({ severity }) => severity === "error")) || this.#servletErrors);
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
