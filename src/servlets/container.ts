/** Runs a module's servlets in an embedded Tomcat. It starts at the first call, and again after a change. */
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { writeFile } from "../backend/linkers/write-output.ts";
import { type Exchange, forward, refuse } from "../devserver/http.ts";
import { InputError } from "../diagnostics/input-error.ts";
import type { OpenModule } from "../driver/open-module.ts";
import { jdkTool } from "./java-tools.ts";
import { compileServerCode, requireServlet, type ServerOptions, servletMappings } from "./server-code.ts";

export interface Container {
  readonly url: URL;
  stop(): Promise<void>;
}

/** `classpath` includes that of `GwtcContainer`. */
export async function startContainer(
  classpath: readonly string[],
  webRoot: string,
  mappings: readonly (readonly [className: string, path: string])[],
  print: (line: string) => void,
): Promise<Container> {
  const args = [
    "-ea",
    "-cp",
    classpath.join(delimiter),
    "GwtcContainer",
    `${webRoot}.tomcat`,
    webRoot,
    ...mappings.flat(),
  ];
  const child: ChildProcess = spawn(jdkTool("java"), args);
  const closed = once(child, "close").catch(() => {});
  const port = await new Promise<string>((resolve, reject) => {
    void closed.then(() => reject(new InputError("Tomcat did not start")));
    for (const input of [child.stdout, child.stderr].filter((stream) => stream !== null))
      createInterface({ input }).on("line", (line) =>
        line.startsWith("gwtc-port ") ? resolve(line.slice(10)) : print(line),
      );
  });
  return {
    url: new URL(`http://127.0.0.1:${port}/`),
    async stop() {
      child.stdin?.end();
      await closed;
    },
  };
}

export function policiesOf({ generators }: OpenModule): Map<string, string> {
  const resources = [...generators.generation.resources].filter(([path]) => path.endsWith(".gwt.rpc"));
  return new Map(resources.map(([path, content]) => [path, Buffer.from(content).toString()]));
}

export class ModuleServlets {
  #running: { readonly key: unknown; readonly container: Promise<Container> } | null = null;

  constructor(
    private readonly options: ServerOptions & { readonly noserver?: boolean },
    private readonly print: (line: string) => void,
  ) {}

  /** False when the request is for no servlet. A module that is opened anew gets a new container. */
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
      refuse(response, 503, text);
    }
    return true;
  }

  /** Starts them ahead of the first call. If that fails, a call says why. */
  async prepare(opened: OpenModule | null): Promise<void> {
    if (opened?.module.servlets.size && !this.options.noserver) await this.#containerFor(opened).catch(() => {});
  }

  #containerFor(opened: OpenModule): Promise<Container> {
    if (this.#running?.key !== opened) {
      void this.stop();
      this.#running = { key: opened, container: this.#start(opened) };
    }
    return this.#running.container;
  }

  async stop(): Promise<void> {
    const stopping = this.#running;
    this.#running = null;
    await (await stopping?.container.catch(() => null))?.stop();
  }

  async #start(opened: OpenModule): Promise<Container> {
    const folder = mkdtempSync(join(tmpdir(), "gwtc-servlets-"));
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
      for (const [path, text] of policies) writeFile(join(root, opened.module.outputName, path), text);
      const container = await startContainer(
        [library.jar, ...library.container, classes, ...classpath],
        root,
        servletMappings(opened),
        this.print,
      );
      return { url: container.url, stop: () => container.stop().finally(remove) };
    } catch (error) {
      remove();
      throw error;
    }
  }
}
