/** A module in development: read again after each change, and compiled only for the property values that are asked for. */
import type { GeneratedScript } from "../backend/generate.ts";
import { interned } from "../collections/interned.ts";
import { errorAt } from "../diagnostics/diagnostic.ts";
import { InputError } from "../diagnostics/input-error.ts";
import type { Message } from "../diagnostics/render.ts";
import { Compilation } from "../driver/compilation.ts";
import { PermutationCompiler } from "../driver/compile-permutations.ts";
import { checkGenFolder, keepGeneratedSources } from "../driver/gen-folder.ts";
import { loadLibrary } from "../driver/java-program.ts";
import { isStackOverflow } from "../driver/large-thread.ts";
import { Memory } from "../driver/memory.ts";
import { openClasspath } from "../driver/open-classpath.ts";
import { findEntry, type OpenModule, type OpenOptions, openModule } from "../driver/open-module.ts";
import { sourceLevel } from "../driver/program-options.ts";
import { WrongGuess } from "../generators/wrong-guess.ts";
import type { IrClass } from "../ir/nodes.ts";
import { type ClasspathEntry, splitPath } from "../modules/classpath.ts";
import type { Module } from "../modules/module.ts";
import { valuesWhere } from "../modules/properties.ts";

export interface SessionOptions extends OpenOptions {
  readonly module: string;
  /** Build as for production, and not in hosted mode. */
  readonly web?: boolean;
  /** For a module that is made up, with an entry of its own. */
  readonly synthetic?: {
    readonly classpath: ClasspathEntry;
    entry(opened: OpenModule, compilation: Compilation): IrClass | null;
  };
}

export interface Build {
  /** Null after errors. */
  readonly script: GeneratedScript | null;
  readonly messages: readonly Message[];
  /** The properties that made a difference, but were not given; their first values stood in. */
  readonly assumed: readonly string[];
  /** The module that it was made from, with what its generators made. */
  readonly opened: OpenModule | null;
}

/** The files as they were at one moment. */
interface Snapshot {
  readonly compilation: Compilation;
  readonly opened: OpenModule | null;
  /** Whether the cache has been told how they differ from the last. */
  isCompared?: boolean;
  compiler?: PermutationCompiler | null;
  /** By the values that they were asked for with. A change is built at once, and again when a page asks. */
  readonly builds: Map<string, Build>;
}

/** By the paths outside the library's image, which builds share while no file comes or goes. */
const frames = new WeakMap<readonly string[], { readonly frame: string; readonly paths: ReadonlySet<string> }>();

export class Session {
  readonly #memory: Memory;
  #frame = "";
  #isBuilding = false;
  #snapshot: Snapshot | null = null;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly options: SessionOptions) {
    this.#memory = new Memory(sourceLevel(options), loadLibrary());
  }

  /** Call it when any file may have changed. */
  invalidate(): void {
    this.#snapshot = null;
  }

  /** Ends the JVM of its generators, if it has one, once the builds are done. */
  async close(): Promise<void> {
    await this.#queue;
    await this.#memory.jvm.host?.close();
  }

  /** Null when the module's XML has errors. */
  get opened(): OpenModule | null {
    return this.#current().opened;
  }

  get messages(): readonly Message[] {
    return this.#current().compilation.messages;
  }

  /** Builds run one at a time, as they share the cache. */
  build(values: ReadonlyMap<string, string>): Promise<Build> {
    return this.#inTurn(async () => {
      for (;;) {
        try {
          return await this.#build(values);
        } catch (error) {
          if (!(error instanceof WrongGuess)) throw error;
          this.invalidate();
        }
      }
    });
  }

  /** The module with all its providers, which generators may have to write. Null after errors. */
  withProviders(): Promise<Module | null> {
    return this.#inTurn(async () => {
      const snapshot = this.#current();
      try {
        return await this.#withProviders(snapshot);
      } catch (error) {
        report(error, snapshot.compilation);
        return null;
      }
    });
  }

  /** Every use of a snapshot's classes begins here. Runs on the JVM are kept in their order, and these are the first. */
  async #withProviders(snapshot: Snapshot): Promise<Module | null> {
    if (snapshot.opened === null) return null;
    if (!snapshot.isCompared) this.#compare(snapshot.opened);
    snapshot.isCompared = true;
    return snapshot.opened.generators.withProviders();
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => {});
    return result;
  }

  async #build(values: ReadonlyMap<string, string>): Promise<Build> {
    const snapshot = this.#current();
    const { compilation, opened } = snapshot;
    const key = JSON.stringify([...values]);
    const earlier = snapshot.builds.get(key);
    if (earlier !== undefined && !compilation.failed) return { ...earlier, messages: compilation.messages };
    const assumed = new Set<string>();
    let script: GeneratedScript | null = null;
    this.#isBuilding = true;
    try {
      await this.#withProviders(snapshot);
      if (opened !== null && snapshot.compiler === undefined) snapshot.compiler = this.#prepare(opened, compilation);
      const read = (name: string): string => {
        const property = opened?.module.properties.get(name);
        const allowed = property === undefined ? [] : valuesWhere(property, read);
        const given = allowed.find((value) => value === values.get(name));
        if (given === undefined && allowed.length > 1) assumed.add(name);
        return given ?? allowed.find((value) => value === property?.fallback) ?? allowed[0] ?? "";
      };
      script = (await snapshot.compiler?.compile(read)) ?? null;
      await opened?.generators.finish();
      // Each module under test has a session, and their JVMs would add up.
      if (this.options.synthetic !== undefined) await this.#memory.jvm.host?.close();
      if (opened !== null) keepGeneratedSources(opened.generators.generation, this.options);
    } catch (error) {
      if (error instanceof WrongGuess) await opened?.generators.finish();
      report(error, compilation);
    } finally {
      this.#isBuilding = false;
      this.options.onProgress?.("");
    }
    const build = {
      script: compilation.failed && !this.options.keepsGoing ? null : script,
      messages: compilation.messages,
      assumed: [...assumed],
      opened,
    };
    snapshot.builds.set(key, build);
    return build;
  }

  /** What a watcher has seen is not trusted: every file is compared with what the cache was made from. */
  #compare({ files, program }: OpenModule): void {
    const { units } = this.#memory;
    const { frame, paths } = interned(frames, program.pathsOutsideImage, () => {
      const paths = new Set(program.pathsOutsideImage);
      // Which packages exist, and which of the library's classes may be used, matters to any file.
      const parts = new Set([...files.keys()].map((path) => (paths.has(path) ? splitPath(path)[0] : path)));
      return { frame: [...parts].join(), paths };
    });
    if (frame !== this.#frame) units.forgetAll();
    // A file that cannot be read leaves the comparison half done.
    this.#frame = "";
    units.refresh(paths, program.classes.sources);
    this.#frame = frame;
  }

  #prepare(opened: OpenModule, compilation: Compilation): PermutationCompiler | null {
    const { synthetic } = this.options;
    const entry =
      synthetic === undefined ? findEntry(opened, compilation.report) : synthetic.entry(opened, compilation);
    return entry && new PermutationCompiler(opened, entry, compilation.report);
  }

  #current(): Snapshot {
    if (this.#snapshot === null) {
      const { module, web = false, synthetic } = this.options;
      const mode = web ? {} : { draft: true, ea: true, hosted: true, style: "pretty" as const, report: false };
      const options = { ...this.options, ...mode, sourceMaps: true, memory: this.#memory, jars: this.#memory.entries };
      this.#memory.contents.refresh();
      const compilation = new Compilation(Infinity, (doing) => this.#isBuilding && this.options.onProgress?.(doing));
      let opened: OpenModule | null = null;
      try {
        checkGenFolder(options);
        const classpath = openClasspath(options, compilation.report, ...(synthetic ? [synthetic.classpath] : []));
        opened = openModule(module, classpath, options, compilation);
      } catch (error) {
        report(error, compilation);
      }
      this.#snapshot = { compilation, opened, builds: new Map() };
    }
    return this.#snapshot;
  }
}

function report(error: unknown, compilation: Compilation): void {
  if (error instanceof InputError) compilation.report(errorAt(null, 0, error.message, ...error.hints));
  else if (isStackOverflow(error))
    compilation.report(errorAt(null, 0, "some code nests too deeply to be compiled", "split its longest expression"));
  else throw error;
}
