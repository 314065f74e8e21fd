/** Runs a module's server. It starts at the first request that needs it, and again after a change that it can see. */

import type { Report } from "../diagnostics/diagnostic.ts";
import { InputError } from "../diagnostics/input-error.ts";
import { renderText, toMessages } from "../diagnostics/render.ts";
import type { OpenModule } from "../driver/open-module.ts";
import { digestOf } from "../files/digests.ts";
import { stampOf } from "../files/stamp.ts";
import { type Exchange, forward, refuse, SAME_ORIGIN_ONLY } from "../http/http.ts";
import { publicFiles } from "../modules/module-files.ts";
import { hostPages } from "./root-page.ts";
import { type Launch, RunningServer, type ServedFile } from "./running-server.ts";
import { JarScanner } from "./server-jars.ts";
import { isPrivatePath, planServer, type Scope, type ServerPlan } from "./server-plan.ts";
import { carriedClasses, serverRoots } from "./server-roots.ts";
import { matches, patternsFor } from "./servlet-mappings.ts";
import { type ApplicationOptions, requireServlet } from "./web-application.ts";

/** What a module's folder holds besides its public files. */
export interface ModuleOutput {
  readonly generated: ReadonlyMap<string, string | Uint8Array>;
  /** The names of the files whose content depends on the request. */
  readonly dynamic: readonly string[];
}

interface Current {
  readonly server: RunningServer;
  /** What it was started from, and the latest that it has been found right for. */
  readonly launch: Launch;
  checked: Launch;
  readonly setup: string;
}

export class ModuleServlets {
  readonly #scanner = new JarScanner();
  readonly #plans = new WeakMap<OpenModule, ServerPlan>();
  #latest: { launch: Launch; output: ModuleOutput; count: number } | null = null;
  #planned: OpenModule | null = null;
  #current: Current | null = null;
  #stopped = Promise.resolve();
  /** Requests for dynamic files take turns, as they share the files in Tomcat's folder. */
  #turn: Promise<unknown> = Promise.resolve();
  readonly #warned = new Set<string>();
  /** The errors that have been printed since the last change. */
  readonly #explained = new Set<string>();

  constructor(
    private readonly options: ApplicationOptions & { readonly noserver?: boolean },
    private readonly print: (line: string) => void,
    private readonly scope: Scope = "servlets",
  ) {}

  planFor(opened: OpenModule): ServerPlan {
    if (opened !== this.#planned) this.#explained.clear();
    this.#planned = opened;
    const plan = this.#plans.get(opened) ?? planServer(opened, this.options, this.scope, this.#scanner, this.#report);
    this.#plans.set(opened, plan);
    return plan;
  }

  /** The class of the module's servlet that answers at a path. */
  servletAt(path: string, { module }: OpenModule): string | undefined {
    if (this.options.noserver) return undefined;
    const isAt = (own: string): boolean => patternsFor(module, own).some((pattern) => matches(pattern, path));
    return [...module.servlets].find(([own]) => isAt(own))?.[1];
  }

  /** False when the request is for none of the module's servlets. */
  async serve(exchange: Exchange, opened: OpenModule | null): Promise<boolean> {
    if (opened === null || this.servletAt(exchange.path, opened) === undefined) return false;
    try {
      await this.forward(exchange, opened, outputOf(opened));
    } catch (error) {
      refuse(exchange.response, 503, this.explain(error));
    }
    return true;
  }

  /** Prints why the server cannot answer, once, and gives the same text. */
  explain(error: unknown): string {
    if (!(error instanceof InputError)) throw error;
    const text = [error.message, ...error.hints].join("\n");
    if (!this.#explained.has(text)) this.print(`gwtc: error: ${text}`);
    this.#explained.add(text);
    return text;
  }

  /** Hands any request to Tomcat. `content` is that of the dynamic file that it asks for. */
  async forward(
    exchange: Exchange,
    opened: OpenModule,
    output: ModuleOutput,
    content?: string | Uint8Array,
  ): Promise<void> {
    const { path, request } = exchange;
    const launch = this.#launchFor(opened, output);
    const servlet = this.servletAt(path, opened);
    if (servlet !== undefined) requireServlet(launch.plan, servlet);
    const { server, url } = await this.#serverFor(launch);
    const isFile = content !== undefined || launch.files.has(path.slice(1));
    if (isFile) for (const name of ["if-none-match", "if-modified-since"]) delete request.headers[name];
    const headers = { ...SAME_ORIGIN_ONLY, ...(isFile ? { "cache-control": "no-store" } : {}) };
    if (content === undefined) return forward(exchange, url, { keepsHost: true, headers });
    const turn = this.#turn.then(() => {
      server.write(path.slice(1), content);
      return forward(exchange, url, { keepsHost: true, headers });
    });
    this.#turn = turn.catch(() => {});
    return turn;
  }

  /** Starts the servlets ahead of the first call. If that fails, a call says why. */
  async prepare(opened: OpenModule | null): Promise<void> {
    if (!opened?.module.servlets.size || this.options.noserver) return;
    try {
      await this.#serverFor(this.#launchFor(opened, outputOf(opened)));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }

  stop(): Promise<void> {
    const stopping = this.#current?.server.stop();
    this.#current = null;
    this.#stopped = this.#stopped.then(() => stopping);
    return this.#stopped;
  }

  readonly #report: Report = (diagnostic) => {
    for (const text of toMessages([diagnostic]).map((message) => renderText(message, false).trimEnd())) {
      if (!this.#warned.has(text)) this.print(text);
      this.#warned.add(text);
    }
  };

  #launchFor(opened: OpenModule, output: ModuleOutput): Launch {
    const { generated, dynamic } = output;
    const latest = this.#latest;
    // Each permutation that is built may add to what is generated.
    if (
      latest?.launch.plan.opened === opened &&
      latest.output.generated === generated &&
      latest.count === generated.size
    )
      return latest.launch;
    const plan = this.planFor(opened);
    const inFolder = (name: string): string => `${opened.module.outputName}/${name}`;
    const files = new Map<string, ServedFile>();
    const copies = [...publicFiles(opened.module, opened.classpath)].map(
      ([name, file]) => [inFolder(name), file] as const,
    );
    for (const [path, { displayPath, read }] of [...plan.webFiles, ...copies])
      if (!isPrivatePath(path)) files.set(path, { version: stampOf(displayPath), read });
    for (const [name, content] of generated) files.set(inFolder(name), { version: content, read: () => content });
    const policies = [...generated].flatMap(([name, content]) =>
      name.endsWith(".gwt.rpc") ? Buffer.from(content).toString() : [],
    );
    const launch = { plan, roots: serverRoots(plan, carriedClasses(policies)), files, later: dynamic.map(inFolder) };
    this.#latest = { launch, output, count: generated.size };
    return launch;
  }

  async #serverFor(launch: Launch): Promise<{ server: RunningServer; url: URL }> {
    if (this.#current === null || !fits(this.#current, launch)) {
      const server = new RunningServer(launch, this.options, this.stop(), this.print, this.#report);
      this.#current = { server, launch, checked: launch, setup: setupOf(launch) };
    }
    const current = this.#current;
    current.checked = launch;
    const { url } = await current.server.container;
    // A later request has found a change meanwhile.
    if (this.#current !== null && this.#current !== current) return this.#serverFor(this.#current.checked);
    current.server.update(current.checked.files);
    return { server: current.server, url };
  }
}

function outputOf({ generators }: OpenModule): ModuleOutput {
  return { generated: generators.generation.resources, dynamic: [] };
}

/** All that a server is made from, but for the text of its sources and its pages. */
function setupOf({ plan, roots, files }: Launch): string {
  const { module } = plan.opened;
  const patterns = [...module.servlets.keys()].flatMap((path) => patternsFor(module, path));
  const underServlets = [...files.keys()].filter((path) => patterns.some((pattern) => matches(pattern, `/${path}`)));
  const pages = plan.hasOwnRouting ? hostPages(module.outputName, files.keys()) : [];
  const sources = [roots.needed, roots.possible.map(({ path }) => path)];
  return digestOf(
    JSON.stringify([
      [...module.servlets],
      patterns,
      underServlets,
      pages,
      sources,
      plan.api,
      plan.hasJsp,
      plan.inputs.map(stampOf),
    ]),
  );
}

/** A restart takes seconds and ends every session, so an edit of a page, or of the client's own code, causes none. */
function fits({ server, launch, checked, setup }: Current, next: Launch): boolean {
  if (checked === next) return true;
  const isUsed = (path: string): boolean =>
    (server.classes?.has(path.replace(/\.java$/, ".class")) ?? true) ||
    launch.roots.possible.some((one) => one.path === path);
  const isSame = [...launch.plan.sources].every(
    ([path, { text }]) => next.plan.sources.get(path)?.text === text || !isUsed(path),
  );
  return isSame && !server.hasFailed && setup === setupOf(next);
}
