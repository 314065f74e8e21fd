/** The front end as the driver sees it: the IR of any class on demand, and the verdict on the files that nothing reached. */
import { type Diagnostic, type Report, warningAt } from "../diagnostics/diagnostic.ts";
import type { SourceFile } from "../diagnostics/source-file.ts";
import type { IrClass } from "../ir/nodes.ts";
import { checkEntry, checkNativeMethods, errorsOf, lowerEntry } from "./compile-unit.ts";
import { ClassTable, type SourceEntry, type SourcePath, topLevelNameOf } from "./declare/class-table.ts";
import type { LibraryImage } from "./library/image.ts";
import type { SourceLevel } from "./syntax/tokens.ts";
import type { Checked, UnitCache } from "./unit-cache.ts";

export class Frontend {
  readonly classes: ClassTable;
  readonly #lowered = new Map<string, IrClass>();
  readonly #checked = new Set<SourceEntry>();
  /** The files whose errors fail the compile. */
  readonly #reached = new Map<string, SourceFile>();
  readonly #peeked = new Map<string, IrClass>();
  readonly #reported = new Set<Diagnostic>();

  constructor(
    private readonly library: LibraryImage,
    sources: SourcePath,
    level: SourceLevel | null,
    private readonly report: Report,
    private readonly cache?: UnitCache,
  ) {
    this.classes = new ClassTable(library, sources, level, cache);
  }

  load(name: string): IrClass | null {
    const ready = this.library.code(name) ?? this.#lowered.get(name) ?? this.#recall(name);
    if (ready !== undefined) return ready;
    const entry = this.#homeOf(name);
    if (entry === undefined) throw new Error(`there is no class ${name} to load`);
    this.#reach(entry);
    const loaded = this.#lowered.get(name);
    if (loaded === undefined && ![...this.#reported].some(({ severity }) => severity === "error")) {
      throw new Error(`${name} could not be compiled, but there is no error to report`);
    }
    return loaded ?? null;
  }

  /** Only with a cache. */
  peek(name: string): IrClass | null {
    const ready = this.library.code(name) ?? this.#lowered.get(name) ?? this.#peeked.get(name);
    if (ready !== undefined) return ready;
    const entry = this.cache?.fileWith(name) ? undefined : this.#homeOf(name);
    if (entry !== undefined) this.#lower(entry);
    addClasses(this.#peeked, this.cache?.fileWith(name)?.classes ?? []);
    return this.#peeked.get(name) ?? null;
  }

  /** The file of a class that was reached, by its path under its classpath entry. */
  sourceFile(path: string): SourceFile | null {
    return this.#reached.get(path) ?? null;
  }

  /**
   * Checks those of the given files that nothing reached. Real source paths hold files that never compiled for a browser,
   * so without `strict` each file with errors gives one warning.
   */
  checkUnreached(paths: Iterable<string>, strict: boolean): void {
    for (const path of paths) {
      if (this.#reached.has(path) || this.library.has(topLevelNameOf(path))) continue;
      const kept = this.cache?.checked(path);
      for (const warning of kept?.warnings ?? []) this.report(warning);
      if (kept) continue;
      const entry = this.classes.open(path);
      const typed = this.#check(entry);
      if (typed !== null) checkNativeMethods(entry, typed, this.classes);
      const [first] = errorsOf(entry).sort((one, other) => one.offset - other.offset);
      if (typed !== null && first === undefined)
        this.cache?.keep({ path, file: entry.file, classes: null, warnings: entry.diagnostics });
      if (strict || first === undefined) this.#flush(entry);
      else
        this.report({
          ...warningAt(
            first.file,
            first.offset,
            `nothing reaches this file, so its errors are ignored: ${first.message}`,
          ),
          isBrief: true,
        });
    }
  }

  /** A local class is known only once its top-level class has been checked. */
  #homeOf(name: string): SourceEntry | undefined {
    const symbol = this.classes.find(name);
    if (symbol !== null) return this.classes.homeOf(symbol);
    return name.includes("$") ? this.#homeOf(name.slice(0, name.lastIndexOf("$"))) : undefined;
  }

  #check(entry: SourceEntry): ReturnType<typeof checkEntry> {
    if (this.#checked.has(entry)) return null;
    this.#checked.add(entry);
    return checkEntry(entry);
  }

  #lower(entry: SourceEntry): IrClass[] | null {
    const typed = this.#check(entry);
    const lowered = typed && lowerEntry(entry, typed, this.classes);
    if (lowered !== null)
      this.cache?.keep({ path: entry.path, file: entry.file, classes: lowered, warnings: entry.diagnostics });
    return lowered;
  }

  #recall(name: string): IrClass | undefined {
    const kept = this.cache?.fileWith(name);
    if (kept !== undefined) this.#adopt(kept);
    return this.#lowered.get(name);
  }

  #adopt({ path, file, classes, warnings }: Checked): void {
    this.#reached.set(path, file);
    for (const warning of warnings) this.report(warning);
    addClasses(this.#lowered, classes ?? []);
  }

  #reach(entry: SourceEntry): void {
    if (this.#reached.has(entry.path)) return;
    const kept = this.cache?.checked(entry.path);
    if (kept?.classes) {
      this.#adopt(kept);
      return;
    }
    this.#reached.set(entry.path, entry.file);
    const lowered = this.#lower(entry);
    addClasses(this.#lowered, lowered ?? []);
    this.#flush(entry);
    if (lowered !== null) return;
    // What a failed file would have reached cannot be told. All that it names counts, so that one run shows every error.
    for (const symbol of entry.unit?.dependencies ?? []) {
      for (const ancestor of symbol.ancestors) {
        const home = this.classes.homeOf(ancestor);
        if (home !== undefined) this.#reach(home);
      }
    }
  }

  #flush({ diagnostics }: SourceEntry): void {
    for (const diagnostic of diagnostics) {
      if (!this.#reported.has(diagnostic)) this.report(diagnostic);
      this.#reported.add(diagnostic);
    }
  }
}

/** The accessors of JSNI are made by every file that needs them. */
function addClasses(byName: Map<string, IrClass>, classes: readonly IrClass[]): void {
  for (const irClass of classes) if (!byName.has(irClass.name)) byName.set(irClass.name, irClass);
}
