/**
 * Answers a page's requests as the module's war would. An application with filters, listeners or mappings of its own runs
 * wholly in Tomcat. For any other, only the servlets do, so that its pages load at once, and without a JDK.
 */
import { InputError } from "../diagnostics/input-error.ts";
import type { OpenModule } from "../driver/open-module.ts";
import { type Exchange, forward, refuse, send } from "../http/http.ts";
import type { Resource } from "../modules/classpath.ts";
import { type ModuleOutput, ModuleServlets } from "../servlets/module-servlets.ts";
import { findWebFolder } from "../servlets/project-layout.ts";
import { hostPages, mainPage, rootPage } from "../servlets/root-page.ts";
import { DO_NOT_COMPILE } from "../servlets/server-code.ts";
import { webFiles } from "../servlets/server-files.ts";
import { isPrivatePath } from "../servlets/server-plan.ts";
import type { ApplicationOptions } from "../servlets/web-application.ts";
import type { ModuleSite } from "./module-site.ts";

export interface RoutingOptions extends ApplicationOptions {
  /** Where to send the requests that are not for the module. That server is then the application. */
  readonly proxy?: string;
  /** Start no Tomcat. */
  readonly noserver?: boolean;
}

/** Where the script is that keeps a page without a module up to date. */
export const FOLLOWER = "/__gwtc/page.js";

export class Application {
  readonly servlets: ModuleServlets;
  readonly #webFiles = new WeakMap<OpenModule, ReadonlyMap<string, Resource>>();

  constructor(
    private readonly site: ModuleSite,
    private readonly options: RoutingOptions,
    print: (line: string) => void,
    /** Is given what pages should show. */
    private readonly onFault: (text: string) => void,
  ) {
    this.servlets = new ModuleServlets(options, print, options.proxy === undefined ? "application" : "servlets");
  }

  get webFolder(): string | null {
    const { opened } = this.site;
    return opened === null || this.options.proxy !== undefined ? null : findWebFolder(opened, this.options.webapp);
  }

  /** Their URLs from the root. */
  get pages(): string[] {
    const { opened, publicFiles } = this.site;
    if (opened === null) return [];
    const folder = opened.module.outputName;
    return hostPages(
      folder,
      new Set([...this.#webFilesOf(opened).keys(), ...[...publicFiles.keys()].map((name) => `${folder}/${name}`)]),
    );
  }

  async handle(exchange: Exchange): Promise<void> {
    const { opened } = this.site;
    if (this.site.turnsAway(exchange)) return;
    if (opened === null) return refuse(exchange.response, 404, "The module has no such file.");
    let isWhole = true;
    try {
      isWhole = !this.options.noserver && this.servlets.planFor(opened).hasOwnRouting;
      if (isWhole) return await this.#askTomcat(exchange, opened);
    } catch (error) {
      return this.#fail(exchange, error, isWhole);
    }
    if ((await this.site.serve(exchange)) || this.#sendWebFile(exchange, opened)) return;
    if (this.servlets.servletAt(exchange.path, opened) !== undefined)
      return this.#askTomcat(exchange, opened).catch((error) => this.#fail(exchange, error, false));
    if (this.options.proxy !== undefined) return forward(exchange, new URL(this.options.proxy));
    this.#welcome(exchange, opened);
  }

  async #askTomcat(exchange: Exchange, opened: OpenModule): Promise<void> {
    const { site } = this;
    // The server needs the classes that remote calls carry, which only a build tells.
    if (!site.hasBuilt) await site.build(new Map());
    const dynamic = site.dynamicFiles;
    const content = dynamic.includes(site.nameAt(exchange.path) ?? "") ? await site.contentFor(exchange) : undefined;
    const output: ModuleOutput = { generated: (site.built ?? opened).generators.generation.resources, dynamic };
    await this.servlets.forward(exchange, site.opened ?? opened, output, content);
  }

  /** A guard that cannot run lets nothing through. The page that says so reloads when a file changes. */
  #fail({ request, response }: Exchange, error: unknown, blocksPages: boolean): void {
    const text = this.servlets.explain(error);
    if (blocksPages) this.onFault(`${text}\n\nWith --noserver, the pages are served without the server.`);
    else if (error instanceof InputError && error.message === DO_NOT_COMPILE) this.onFault(text);
    if (!request.headers.accept?.includes("text/html")) refuse(response, 503, text);
    else if (blocksPages)
      send(response, ".html", `<!doctype html><title>gwtc</title><script src="${FOLLOWER}"></script>`, 503);
    else refuse(response, 503, text);
  }

  #webFilesOf(opened: OpenModule): ReadonlyMap<string, Resource> {
    let files = this.#webFiles.get(opened);
    if (files === undefined) {
      const { webFolder } = this;
      files = webFolder === null ? new Map() : webFiles(webFolder, opened.module.outputName);
      this.#webFiles.set(opened, files);
    }
    return files;
  }

  #sendWebFile({ path, response }: Exchange, opened: OpenModule): boolean {
    const files = this.#webFilesOf(opened);
    const names = path.endsWith("/") ? [`${path}index.html`, `${path}index.htm`] : [path];
    const [file] = names.flatMap((name) => files.get(name.slice(1)) ?? []);
    if (file === undefined || isPrivatePath(file.path)) return false;
    if (/\.jspx?$/.test(file.path)) refuse(response, 501, "A JSP needs the server, which --noserver leaves out.");
    else send(response, file.path, file.read());
    return true;
  }

  #welcome({ path, query, response }: Exchange, { module }: OpenModule): void {
    const { pages } = this;
    const main = mainPage(pages);
    const search = query.size > 0 ? `?${query}` : "";
    if (path !== "/" && path.replace(/\/$/, "") !== `/${module.outputName}`)
      refuse(response, 404, "The module has no such file.");
    else if (main !== undefined || path !== "/") response.writeHead(302, { location: `/${main ?? ""}${search}` }).end();
    else send(response, "index.html", rootPage(module.outputName, pages, this.options.linker === "esm"));
  }
}
