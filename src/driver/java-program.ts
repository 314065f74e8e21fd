/** The classes of one compile. Each is checked and lowered once, however many permutations use it. */

import { readFileSync } from "node:fs";
import type { Linkage } from "../analysis/linkage.ts";
import { LINKED } from "../analysis/support.ts";
import type { GeneratedCode, GeneratedScript } from "../backend/generate.ts";
import { changedMap } from "../backend/lazy-map.ts";
import type { MissingPart } from "../backend/report.ts";
import type { World } from "../closed-world/selection.ts";
import { interned } from "../collections/interned.ts";
import { once } from "../collections/once.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import { errorAt } from "../diagnostics/diagnostic.ts";
import { SourceFile } from "../diagnostics/source-file.ts";
import { type ClassTable, type SourcePath, sourcePathOf, topLevelNameOf } from "../frontend/declare/class-table.ts";
import { Frontend } from "../frontend/frontend.ts";
import { IMAGE_PATH, LibraryImage } from "../frontend/library/image.ts";
import { Flag, hasFlag } from "../frontend/syntax/flags.ts";
import type { ClassSymbol } from "../frontend/types/symbols.ts";
import type { UnitCache } from "../frontend/unit-cache.ts";
import { installedPath } from "../installation/installation.ts";
import type { IrClass, Position } from "../ir/nodes.ts";
import type { Settings } from "../ir/program.ts";
import { serializedOnce } from "../ir/serialize.ts";
import type { Place } from "../modules/xml.ts";
import { withCheckedValues } from "./check-jsni-values.ts";
import type { Compilation } from "./compilation.ts";
import { linkInDevelopment } from "./development-link.ts";
import { DiskCache } from "./disk-cache.ts";
import { chooseReplacements, type Replacements } from "./jre-replacements.ts";
import { classpathLocations } from "./open-classpath.ts";
import { overlaysByInterface } from "./overlay-interfaces.ts";
import { Places } from "./places.ts";
import type { ProgramOptions, Target } from "./program-options.ts";
import { settingsOf, sourceLevel } from "./program-options.ts";
import { ScriptCache } from "./script-cache.ts";
import type { LinkedProgram } from "./script-job.ts";
import type { Sources } from "./source-paths.ts";
import type { Verdict } from "./stages.ts";
import { link, scriptOf } from "./stages.ts";
import type { ClassSource, Rebind } from "./supplier.ts";
import { Supplier } from "./supplier.ts";
import { chainTo, reportFaults, reportTolerated } from "./verdict.ts";

export function loadLibrary(): LibraryImage {
  return LibraryImage.of(readFileSync(installedPath(IMAGE_PATH)));
}

/** Development builds share their lists of paths. */
const outsideImage = new WeakMap<readonly string[], WeakMap<LibraryImage, readonly string[]>>();

export class JavaProgram {
  /** Every class from source that some permutation has asked for. */
  readonly loaded = new Set<IrClass>();
  readonly replacements: Replacements;
  /** Whether a script has reached code in a jar that would throw, for want of a class or a method. */
  lacksParts = false;
  #scriptCount = 0;
  readonly #library: LibraryImage;
  readonly #frontend: Frontend;
  /** gwt-user counts on there being a JVM wherever `GWT.isScript()` is false, so it has no hosted mode. */
  readonly #checksValues: boolean;
  readonly #cache: DiskCache | null = null;
  readonly #scripts: ScriptCache | null = null;
  readonly #units: UnitCache | undefined;
  readonly #written = new Map<string, IrClass>();
  #hasErrors = false;

  readonly #overlays = once(() => {
    return this.sources.hasGwtUser && this.options.sourcePaths
      ? overlaysByInterface(this.classes, this.pathsOutsideImage, this.#units)
      : undefined;
  });

  readonly #report: Report = (diagnostic) => {
    this.#hasErrors ||= diagnostic.severity === "error";
    this.compilation.report(diagnostic);
  };

  constructor(
    readonly sources: Sources,
    private readonly options: ProgramOptions,
    private readonly compilation: Compilation,
  ) {
    const library = options.memory?.library ?? loadLibrary();
    const whole = sources.hasGwtUser ? library.besideGwtUser : library;
    this.replacements = chooseReplacements(whole, sources, sourceLevel(options));
    this.#library = whole.without(this.replacements.replaced, this.replacements.cut);
    this.#checksValues = options.hosted === true && !sources.hasGwtUser;
    const { cacheDir, cacheName, encoding, jarCacheDir = cacheDir } = options;
    const level = sourceLevel(options);
    const read = new Map<string, SourceFile>();
    const counted: SourcePath = {
      ...sources,
      // Each file is read once, so that the compile and the cache see the same text.
      read: (path) =>
        interned(read, path, () => {
          const file = sources.read(path);
          compilation.noteSource(file);
          return file;
        }),
    };
    if (cacheDir !== undefined && jarCacheDir !== undefined && cacheName !== undefined) {
      const places = new Places(classpathLocations(options));
      const reading = [sources.classpath.gwtUser?.version, sources.hasGwtUser, this.replacements.replaced, level];
      const key = JSON.stringify([cacheName, places.names, encoding, reading], places.replacer);
      const own = { folder: cacheDir, key, places };
      const shared = { folder: jarCacheDir, key: JSON.stringify(["jars", reading]), places: new Places([]) };
      this.#cache = compilation.measure("cache", () => new DiskCache(own, shared, counted, this.#library, level));
      this.#scripts = new ScriptCache(cacheDir, `scripts ${key}`);
    }
    this.#units = this.#cache?.units ?? options.memory?.units;
    const noted = this.#cache?.sources ?? counted;
    this.#frontend = new Frontend(this.#library, noted, level, this.#report, this.#units, options);
  }

  saveCache(): void {
    for (const cache of [this.#cache, this.#scripts]) if (cache) this.compilation.measure("cache", () => cache.save());
  }

  get classes(): ClassTable {
    return this.#frontend.classes;
  }

  /** Adds a top-level class that is on no source path. */
  addGeneratedClass(name: string, source: string): void {
    const path = sourcePathOf(name);
    this.classes.addFile(path, new SourceFile(`generated/${path}`, source));
  }

  /** Adds classes that the compiler has written in the IR, or replaces those that it wrote before. */
  addClasses(classes: readonly IrClass[]): void {
    for (const each of classes) this.#written.set(each.name, each);
  }

  /** Of the module's source path. */
  get pathsOutsideImage(): readonly string[] {
    const { sourcePaths = [] } = this.options;
    const byImage = interned(outsideImage, sourcePaths, () => new WeakMap());
    return interned(byImage, this.#library, () => sourcePaths.filter((path) => !this.isInImage(path)));
  }

  isInImage(path: string): boolean {
    return this.#library.has(topLevelNameOf(path));
  }

  /** Whether a source file's class is one of the JDK's that gwtc has itself. */
  emulates(path: string): boolean {
    return /^javax?\//.test(path) && this.#library.has(topLevelNameOf(path));
  }

  /** Reports the errors of a class's file, if it has any. */
  isSound(symbol: ClassSymbol): boolean {
    this.compilation.lap("front end");
    return this.#load(symbol.name) !== null;
  }

  placeOf(position: Position): Place {
    const file = this.classes.sourceFile(position.file);
    return { file, offset: file.offsetOf(position) };
  }

  checkUnreached(paths: readonly string[]): void {
    this.compilation.measure("front end", () => this.#frontend.checkUnreached(paths));
  }

  /** Compiles what the one method of `entry` reaches. Null after reported errors, and if the caller will not go on with that. */
  async generate(...what: Parameters<JavaProgram["link"]>): Promise<GeneratedScript | null> {
    return (await this.link(...what))?.finish() ?? null;
  }

  /** The first half of `generate`, which reports all but one of the errors. */
  async link(
    entry: IrClass,
    target: Target,
    moduleName: string,
    rebind: Rebind,
    goesOn = (_: Linkage) => true,
  ): Promise<LinkedProgram | null> {
    const { draft = false, style = "obf", sourceMaps = false, report = false, verify, symbols } = this.options;
    if (this.options.reflect || this.options.resources)
      (await import("../closed-world/check-settings.ts")).checkSettings(this.#world(), this.#report);
    let missing: readonly MissingPart[] = [];
    const accepts: Verdict = (linkage) => {
      if (!goesOn(linkage)) return false;
      const tolerated = reportFaults(linkage, (position) => this.placeOf(position), this.#report);
      if (linkage.program.hasErrors || (this.#hasErrors && !this.options.keepsGoing)) return false;
      this.lacksParts ||= tolerated.length > 0;
      reportTolerated(tolerated, this.#report);
      missing = (report ? tolerated : []).map(({ fault, method }) => ({
        ...fault.position,
        message: fault.message,
        chain: chainTo(method, linkage.reach),
      }));
      return true;
    };
    const what = ++this.#scriptCount === 1 ? "the program" : `permutation ${this.#scriptCount}`;
    const announce = (doing: string) => this.compilation.announce(`${doing} ${what}`);
    announce("linking");
    const supplier = this.#supplier(entry, target, moduleName, rebind);
    const cache = this.options.hosted ? this.options.memory?.methods : undefined;
    const result = await (cache ? linkInDevelopment(cache, supplier, accepts) : link(supplier));
    const patched = "code" in result ? result : null;
    let linkage = "code" in result ? null : result;
    this.compilation.lap("link");
    if (linkage !== null && !accepts(linkage)) return null;
    const options = {
      draft,
      style,
      sourceMap: sourceMaps,
      symbols,
      report,
      verify,
      target: target === "main" ? target : "module",
    } as const;
    const { replaced, cut } = this.replacements;
    const hasGwtUser = this.sources.hasGwtUser === true;
    const job = () => ({
      supplies: supplier.supplies,
      library: { hasGwtUser, replaced, cut: cut.map(serializedOnce) },
      options,
    });
    const ready = patched ?? this.compilation.measure("cache", () => this.#scripts?.find(job()));
    return {
      size: ready ? 0 : (linkage?.reach.methods.size ?? 0),
      job,
      finish: async (makeElsewhere) => {
        const own = linkage;
        linkage = null;
        announce("optimizing");
        const onStage = (stage: string) => {
          this.compilation.lap(stage);
          if (stage === "optimize") announce("writing");
        };
        if (ready) return this.#finished(ready, target, missing);
        const making = makeElsewhere?.() ?? scriptOf(own as Linkage, { ...options, cache }, onStage);
        return this.#finished(await (this.#scripts?.keep(job(), making) ?? making), target, missing);
      },
    };
  }

  #finished(made: GeneratedScript, target: Target, missing: readonly MissingPart[]): GeneratedScript | null {
    const imported = /from "(.*?)"/.exec(made.imports)?.[1];
    if (imported !== undefined && target === "module" && this.options.linker !== "esm") {
      const message = `the program imports the npm package ${imported}, which only an ES module can`;
      this.#report(errorAt(null, 0, message, "use --linker esm"));
      return null;
    }
    const script = made.report ? { ...made, report: { ...made.report, missing } } : made;
    if (script.map === null) return script;
    return { ...this.#withSources(script), fragments: script.fragments.map((each) => this.#withSources(each)) };
  }

  /** The names of the classes that a module with this entry would link. */
  async classesReachedFrom(entry: IrClass, rebind: Rebind): Promise<string[]> {
    const { program } = await link(this.#supplier(entry, "module", "", rebind));
    return [...program.classes].flatMap(({ ir }) => ir?.name ?? []);
  }

  #supplier(entry: IrClass, target: Target, moduleName: string, rebind: Rebind): Supplier {
    const settings: Settings = {
      moduleName,
      ...settingsOf(this.options, target, this.sources.hasGwtUser === true),
      isScript: !this.#checksValues,
      overlays: this.#overlays(),
    };
    const classes = {
      load: (name: string) => this.#written.get(name) ?? this.#load(name),
      peek: (name: string) => this.#asCompiled(this.#frontend.peek(name)),
      linkedFor: (linkage: Linkage) => this.#linkedFor(linkage),
    };
    return new Supplier(entry, settings, this.#library, classes, rebind);
  }

  #world(): World {
    const { reflect = [], resources = [], isGenerator = false } = this.options;
    const symbolOf = (name: string) => this.#frontend.symbolOf(name);
    return { classes: this.classes, classpath: this.sources.classpath, symbolOf, reflect, resources, isGenerator };
  }

  async #linkedFor(linkage: Linkage): ReturnType<ClassSource["linkedFor"]> {
    const { linkedClasses, withAllocation } = await import("../closed-world/linked-classes.ts");
    const world = this.#world();
    const ownClasses = this.#library.packageNames
      .filter((name) => name.startsWith("java."))
      .flatMap((name) => this.#library.classesIn(name).map((simpleName) => `${name}.${simpleName}`));
    const linked = linkedClasses(linkage, world, this.#library.code(LINKED) as IrClass, ownClasses);
    this.lacksParts ||= world.isGenerator && linked.reflects;
    const allocated = linked.allocated.flatMap((name) => this.#load(name) ?? []).map(withAllocation);
    return { classes: [...linked.classes, ...allocated], key: linked.key };
  }

  #withSources<Code extends GeneratedCode>(script: Code): Code {
    const { map } = script;
    if (map === null) return script;
    // No server has the sources, so the map carries them. Those of the JRE are not installed, and stay empty.
    const sources = () => ({ sourcesContent: map.sources.map((path) => this.classes.sourceFile(path).text) });
    return { ...script, map: changedMap(map, sources) };
  }

  #load(name: string): IrClass | null {
    const loaded = this.compilation.measure("front end", () => this.#frontend.load(name));
    if (loaded !== null) this.loaded.add(loaded);
    return this.#asCompiled(loaded);
  }

  #asCompiled(loaded: IrClass | null): IrClass | null {
    if (loaded === null || !this.#checksValues || this.#library.has(loaded.name)) return loaded;
    const kept = this.options.memory?.checked;
    const checked =
      kept?.get(loaded) ??
      withCheckedValues(loaded, (type) => {
        const symbol = this.classes.find(type);
        return symbol === null || symbol.ancestors.some((ancestor) => hasFlag(ancestor, Flag.overlay));
      });
    kept?.set(loaded, checked);
    return checked;
  }
}
