/** A web application that is unpacked in a temporary folder and runs in Tomcat. Its pages can change while it runs. */
import { rmSync } from "node:fs";
import { join } from "node:path";
import type { Report } from "../diagnostics/diagnostic.ts";
import { makeTemporaryFolder } from "../files/temporary-folder.ts";
import { writeFile } from "../files/write-file.ts";
import { type Container, startContainer } from "./container.ts";
import { isPrivatePath, type ServerPlan } from "./server-plan.ts";
import type { ServerRoots } from "./server-roots.ts";
import { type ApplicationOptions, makeApplication } from "./web-application.ts";

export interface ServedFile {
  /** It is another value whenever the content is. */
  readonly version: unknown;
  read(): string | Uint8Array;
}

export interface Launch {
  readonly plan: ServerPlan;
  readonly roots: ServerRoots;
  /** By their paths from the root. */
  readonly files: ReadonlyMap<string, ServedFile>;
  /** The paths of the files that are written only when they are asked for. */
  readonly later: readonly string[];
}

export class RunningServer {
  readonly #folder = makeTemporaryFolder("gwtc-servlets-");
  readonly #versions = new Map<string, unknown>();
  /** The paths of its class files. Null until they have been made. */
  classes: ReadonlySet<string> | null = null;
  readonly container: Promise<Container>;
  hasFailed = false;

  /** Tomcat starts once `earlier` is kept, as the server before may hold a port or a database. */
  constructor(
    launch: Launch,
    options: ApplicationOptions,
    earlier: Promise<void>,
    print: (line: string) => void,
    report: Report,
  ) {
    const start = async (): Promise<Container> => {
      const { plan, roots, files, later } = launch;
      const application = await makeApplication(
        plan,
        roots,
        [...files.keys(), ...later],
        options,
        this.#folder,
        report,
      );
      for (const [path, file] of plan.webFiles) if (isPrivatePath(path)) this.write(path, file.read());
      for (const [path, bytes] of application.files) this.write(path, bytes);
      this.update(files);
      const paths = [...application.files.keys()];
      this.classes = new Set(paths.flatMap((path) => /^WEB-INF\/classes\/(.*\.class)$/s.exec(path)?.[1] ?? []));
      await earlier;
      return startContainer(application.container, join(this.#folder, "root"), print);
    };
    this.container = start();
    this.container.catch(() => {
      this.hasFailed = true;
    });
  }

  write(path: string, content: string | Uint8Array): void {
    writeFile(join(this.#folder, "root", path), content);
  }

  update(files: ReadonlyMap<string, ServedFile>): void {
    for (const path of this.#versions.keys())
      if (!files.has(path) && this.#versions.delete(path)) rmSync(join(this.#folder, "root", path), { force: true });
    for (const [path, file] of files) {
      if (this.#versions.get(path) !== file.version) this.write(path, file.read());
      this.#versions.set(path, file.version);
    }
  }

  async stop(): Promise<void> {
    await (await this.container.catch(() => null))?.stop();
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
