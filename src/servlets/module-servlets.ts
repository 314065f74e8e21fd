/** Runs a module's servlets. They start at the first call, and again after a change that they can see. */
import { existsSync, mkdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { type Exchange, forward, refuse } from "../devserver/http.ts";
import { InputError } from "../diagnostics/input-error.ts";
import type { OpenModule } from "../driver/open-module.ts";
import { publicFiles } from "../modules/module-files.ts";
import { makeTemporaryFolder } from "../temporary-folder.ts";
import { writeFile } from "../write-file.ts";
import { type Container, startContainer } from "./container.ts";
import {
  compileServerCode,
  DO_NOT_COMPILE,
  requireServlet,
  type ServerOptions,
  servletMappings,
} from "./server-code.ts";

function policiesOf({ generators }: OpenModule): Map<string, string> {
  const resources = [...generators.generation.resources].filter(([path]) => path.endsWith(".gwt.rpc"));
  return new Map(resources.map(([path, content]) => [path, Buffer.from(content).toString()]));
}

/** What the servlets take from a module besides their code. */
function setupOf(opened: OpenModule): string {
  return JSON.stringify([servletMappings(opened), [...policiesOf(opened)]]);
}

interface Running {
  /** The latest form of the module that it is right for. */
  opened: OpenModule;
  readonly setup: string;
  readonly container: Promise<Container>;
  /** The absolute paths of the sources that only the client uses. It is empty until the container has started. */
  readonly clientOnly: Set<string>;
}

export class ModuleServlets {
  #running: Running | null = null;
  /** Changes are counted. These hold each file's last, and the last that each form of the module has seen. */
  #changes = 0;
  readonly #changedAt = new Map<string, number>();
  readonly #openedAt = new WeakMap<OpenModule, number>();

  constructor(
    private readonly options: ServerOptions & { readonly noserver?: boolean },
    private readonly print: (line: string) => void,
    private readonly onCompileError: (text: string) => void = () => {},
  ) {}

  /** `paths` are absolute, and `opened` is the module as it has been read since. */
  noteChanges(paths: readonly string[], opened: OpenModule | null): void {
    this.#changes++;
    for (const path of paths) this.#changedAt.set(path, this.#changes);
    if (opened !== null) this.#openedAt.set(opened, this.#changes);
  }

  /** False when the request is for no servlet. */
  async serve(exchange: Exchange, opened: OpenModule | null): Promise<boolean> {
    const { path, response } = exchange;
    const matches = ([, pattern]: [string, string]): boolean => `${path}/`.startsWith(pattern.slice(0, -1));
    const [servlet] = (opened && servletMappings(opened).find(matches)) ?? [];
    if (opened === null || servlet === undefined || this.options.noserver) return false;
    try {
      requireServlet(opened, servlet);
      forward(exchange, (await this.#containerFor(opened)).url, true);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const text = [error.message, ...error.hints].join("\n");
      this.print(`gwtc: error: ${text}`);
      if (error.message === DO_NOT_COMPILE) this.onCompileError(text);
      refuse(response, 503, text);
    }
    return true;
  }

  /** Starts them ahead of the first call. If that fails, a call says why. */
  async prepare(opened: OpenModule | null): Promise<void> {
    if (opened?.module.servlets.size && !this.options.noserver) await this.#containerFor(opened).catch(() => {});
  }

  #containerFor(opened: OpenModule): Promise<Container> {
    if (this.#running === null || !this.#fits(this.#running, opened)) {
      void this.stop();
      const clientOnly = new Set<string>();
      this.#running = { opened, setup: setupOf(opened), clientOnly, container: this.#start(opened, clientOnly) };
    }
    this.#running.opened = opened;
    return this.#running.container;
  }

  /** A restart takes seconds and ends every session, so an edit of the client's own code causes none. */
  #fits(running: Running, opened: OpenModule): boolean {
    if (running.opened === opened) return true;
    const seen = this.#openedAt.get(running.opened) ?? 0;
    const isUntouched = [...this.#changedAt].every(([path, change]) => change <= seen || running.clientOnly.has(path));
    return isUntouched && running.setup === setupOf(opened);
  }

  async stop(): Promise<void> {
    const stopping = this.#running;
    this.#running = null;
    await (await stopping?.container.catch(() => null))?.stop();
  }

  async #start(opened: OpenModule, clientOnly: Set<string>): Promise<Container> {
    const folder = makeTemporaryFolder("gwtc-servlets-");
    const remove = (): void => rmSync(folder, { recursive: true, force: true });
    try {
      const policies = policiesOf(opened);
      const { library, classes, classpath } = await compileServerCode(
        opened,
        [...policies.values()],
        this.options,
        folder,
      );
      const root = join(folder, "root");
      mkdirSync(root);
      for (const [path, file] of publicFiles(opened.module, opened.classpath))
        writeFile(join(root, opened.module.outputName, path), file.read());
      for (const [path, text] of policies) writeFile(join(root, opened.module.outputName, path), text);
      const container = await startContainer(
        [library.jar, ...library.container, classes, ...classpath],
        root,
        servletMappings(opened),
        this.print,
      );
      for (const [path, { displayPath }] of opened.files)
        if (!existsSync(join(classes, path.replace(/\.java$/, ".class")))) clientOnly.add(resolve(displayPath));
      return { url: container.url, stop: () => container.stop().finally(remove) };
    } catch (error) {
      remove();
      throw error;
    }
  }
}
