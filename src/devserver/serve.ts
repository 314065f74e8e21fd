/** `gwtc serve`: serves a module, rebuilds it when a file changes, and keeps the open pages up to date. */

import { readFileSync } from "node:fs";
import { InputError } from "../diagnostics/input-error.ts";
import { type Message, renderText } from "../diagnostics/render.ts";
import { type FileWatcher, watchFiles } from "../driver/file-watcher.ts";
import { classpathLocations, logicalName, otherInputs } from "../driver/open-classpath.ts";
import { type Exchange, type Listener, listen, readJson, refuse, send } from "../http/http.ts";
import { installedPath } from "../installation/installation.ts";
import { MODULE_SUFFIX } from "../modules/module.ts";
import { Application, FOLLOWER, type RoutingOptions } from "./application.ts";
import { ModuleSite } from "./module-site.ts";
import { OpenPages } from "./open-pages.ts";
import { type Build, Session, type SessionOptions } from "./session.ts";
import type { Terminal } from "./terminal.ts";

export interface ServeOptions extends SessionOptions, RoutingOptions {
  readonly host: string;
  readonly port: number;
  /** How the host page loads the bootstrap script. */
  readonly linker?: "script" | "esm";
}

export interface DevServer extends Listener {
  /** The URLs of the module's host pages. */
  readonly pages: readonly string[];
}

/** Null when the module cannot be read at all; the terminal then has the reason. */
export async function serve(options: ServeOptions, terminal: Terminal): Promise<DevServer | null> {
  const module = logicalName(options.module, MODULE_SUFFIX, options);
  const session = new Session({ ...options, module, superDevMode: !options.web });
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
    pages: hub.hostPages.map((path) => listener.url + path),
    async close() {
      hub.watcher.close();
      await Promise.all([listener.close(), hub.application.servlets.stop(), session.close()]);
    },
  };
}

class Hub {
  readonly application: Application;
  readonly pages = new OpenPages();
  /** As they were at the start. */
  readonly hostPages: readonly string[];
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
    const onBuild = ({ messages, script }: Build): void => {
      this.#code = script?.code ?? null;
      this.#show(messages);
    };
    this.#site = new ModuleSite(session, this.#preamble(), onBuild, options.linker);
    this.application = new Application(this.#site, options, terminal.line, (text) => {
      this.#servletErrors = text;
      this.pages.showErrors(text);
    });
    this.hostPages = this.application.pages;
    this.watcher = watchFiles(
      () => this.#watched(),
      ["www", ...(options.gen === undefined ? [] : [options.gen])],
      (paths) => {
        this.#settled = this.#changed(paths).catch(terminal.failure);
      },
    );
    // What has changed before the watcher's first look is in no report.
    session.invalidate();
  }

  #preamble(isEsm = this.options.linker === "esm"): string {
    const url = isEsm ? "import.meta.url" : "document.currentScript.src";
    return `(${this.#pageScript})(${url}, ${this.pages.revision});`;
  }

  #refresh(kind: "reload" | "stylesheets"): void {
    this.pages.refresh(kind);
    this.#site.preamble = this.#preamble();
  }

  /** A web folder that cannot be read is reported when a page is asked for. */
  #watched(): readonly string[] {
    const locations = [...classpathLocations(this.options), ...otherInputs(this.options)];
    try {
      const folder = this.options.webapp ?? this.application.webFolder;
      return folder === null ? locations : [...locations, folder];
    } catch (error) {
      if (error instanceof InputError) return locations;
      throw error;
    }
  }

  async handle(exchange: Exchange): Promise<void> {
    const { request, path, response } = exchange;
    if (path === "/__gwtc/log") return this.#log(exchange);
    if (path === "/__gwtc/stack") return this.#stack(exchange);
    if (path === FOLLOWER) return send(response, path, this.#preamble(false));
    // A page may be loaded before the event of a change has come, or on a disk that sends none.
    if (request.headers["sec-fetch-mode"] === "navigate" || /\.(?:html?|nocache\.js|program\.js)$/.test(path)) {
      this.watcher.check();
      await this.#settled;
    }
    return this.application.handle(exchange);
  }

  async #changed(paths: readonly string[]): Promise<void> {
    this.session.invalidate();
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
