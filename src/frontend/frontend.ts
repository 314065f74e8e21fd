/** The front end as the driver sees it: the IR of any class on demand, and the verdict on the files that nothing reached. */

import { interned } from "../collections/interned.ts";
import { type Diagnostic, type Report, warningAt } from "../diagnostics/diagnostic.ts";
import { classOfStatics } from "../ir/build.ts";
import type { IrClass } from "../ir/nodes.ts";
import type { CheckedUnit } from "./compile-unit.ts";
import { checkEntry, checkNativeMethods, errorsIn, errorsOf, lowerEntry } from "./compile-unit.ts";
import { ClassTable, type SourceEntry, type SourcePath, topLevelNameOf } from "./declare/class-table.ts";
import type { Checked } from "./known-files.ts";
import type { LibraryImage } from "./library/image.ts";
import { Flag, hasFlag } from "./syntax/flags.ts";
import { releaseCode } from "./syntax/release-code.ts";
import type { SourceLevel } from "./syntax/tokens.ts";
import type { ClassSymbol } from "./types/symbols.ts";
import type { UnitCache } from "./unit-cache.ts";

export interface FrontendOptions {
  /** Every error counts, whether or not anything reaches it. With gwt-user, that leaves out the code of jars. */
  readonly strict?: boolean;
  /** A file of the project is lowered in spite of errors in its members, which then throw. */
  readonly keepsGoing?: boolean;
  /** With one, later builds check the same syntax trees again. */
  readonly memory?: object;
}

export class Frontend {
  readonly classes: ClassTable;
  readonly #lowered = new Map<string, IrClass>();
  /** A generator may still make one of these. */
  readonly #missing = new Map<string, IrClass>();
  readonly #checked = new Set<SourceEntry>();
  readonly #results = new Map<SourceEntry, readonly IrClass[]>();
  /** The files of the project that have errors, or use a declaration that has. */
  readonly #unsound = new Set<SourceEntry>();
  /** The files whose errors fail the compile. */
  readonly #reached = new Set<string>();
  readonly #peeked = new Map<string, IrClass>();
  readonly #reported = new Set<Diagnostic>();

  constructor(
    private readonly library: LibraryImage,
    sources: SourcePath,
    level: SourceLevel | null,
    private readonly report: Report,
    private readonly cache?: UnitCache,
    private readonly options: FrontendOptions = {},
  ) {
    this.classes = new ClassTable(library, cache?.classFiles.noting(sources) ?? sources, level, cache);
  }

  load(name: string): IrClass | null {
    const ready = this.library.code(name) ?? this.#lowered.get(name) ?? this.#recall(name);
    if (ready !== undefined) return ready;
    const entry = this.#homeOf(name);
    if (entry !== undefined) this.#reach(entry);
    if (entry === undefined || this.#results.has(entry) || this.cache?.checked(entry.path)?.classes)
      return this.#lowered.get(name) ?? interned(this.#missing, name, () => this.#missingClass(name));
    if (![...this.#reported].some(({ severity }) => severity === "error"))
      throw new Error(`${name} could not be compiled, but there is no error to report`);
    return null;
  }

  /** Only with a cache. */
  peek(name: string): IrClass | null {
    const ready = this.library.code(name) ?? this.#lowered.get(name) ?? this.#peeked.get(name);
    if (ready !== undefined) return ready;
    const entry = this.cache?.fileWith(name) ? undefined : this.#homeOf(name);
    if (entry !== undefined) this.#lower(entry);
    addClasses(this.#peeked, this.cache?.fileWith(name)?.classes ?? []);
    return (
      this.#peeked.get(name) ??
      (entry === undefined ? interned(this.#missing, name, () => this.#missingClass(name)) : null)
    );
  }

  /** Also of a local class, which has none until its file is checked. The cache may have spared it that. */
  symbolOf(name: string): ClassSymbol | null {
    const entry = this.classes.find(name) === null ? this.#homeOf(name) : undefined;
    if (entry !== undefined && this.cache?.checked(entry.path)?.classes) this.#check(entry);
    return this.classes.find(name);
  }

  /**
   * Checks those of the given files that nothing reached. Real source paths hold files that never compiled for a browser,
   * so without `strict` each file with errors gives one warning.
   */
  checkUnreached(paths: Iterable<string>): void {
    const { strict } = this.options;
    const { sources } = this.classes;
    for (const path of paths) {
      if (this.#reached.has(path) || this.library.has(topLevelNameOf(path))) continue;
      // gwt-user alone has more files than most programs, and nobody mends a jar.
      if (sources.hasGwtUser && sources.isInJar(path)) continue;
      const kept = this.cache?.checked(path);
      // A jar's file that an earlier build has reached is kept in spite of its errors.
      if (kept?.warnings.every(({ severity }) => severity !== "error")) {
        this.#pass(kept.warnings, sources.isInJar(path));
        continue;
      }
      const entry = this.classes.open(path);
      const typed = this.#check(entry);
      if (typed !== null && errorsOf(entry).length === 0) {
        // Only lowering finds the code that needs more than a class file.
        if (this.classes.compiled.isEmpty || errorsIn(typed).length > 0) checkNativeMethods(entry, typed, this.classes);
        else lowerEntry(entry, typed, this.classes);
      }
      const faults = typed === null ? [] : errorsIn(typed);
      const [first] = [
        ...errorsOf(entry),
        ...faults.flatMap((fault) => (fault.isIndirect ? [] : fault.diagnostic)),
      ].sort((one, other) => one.offset - other.offset);
      if (typed !== null && first === undefined && faults.length === 0) this.#keep(entry, null);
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

  /**
   * Code may name it, but none that runs can use it. A class file tells its supertypes. Any other is an interface, which
   * may be the supertype of any class.
   */
  #missingClass(name: string): IrClass {
    const empty = { ...classOfStatics(name, "missing", [], { file: "", line: 1, column: 1 }), isFinal: false };
    const symbol = this.classes.findDeclared(name);
    if (symbol === null || !this.classes.compiled.has(symbol)) return { ...empty, form: "interface" };
    const [superclass = null, ...interfaces] = symbol.parents.map((parent) => parent.name);
    const form = symbol.isInterface ? "interface" : "class";
    return { ...empty, form, superclass, interfaces, isOverlay: hasFlag(symbol, Flag.overlay) };
  }

  /** A local class is known only once its top-level class has been checked. */
  #homeOf(name: string): SourceEntry | undefined {
    const symbol = this.classes.find(name);
    if (symbol !== null) return this.classes.homeOf(symbol);
    return name.includes("$") ? this.#homeOf(name.slice(0, name.lastIndexOf("$"))) : undefined;
  }

  /** Null if it does not parse. Each file is checked once, and a typed tree is too large to keep. */
  #check(entry: SourceEntry): CheckedUnit | null {
    if (this.#checked.has(entry)) return null;
    this.#checked.add(entry);
    return checkEntry(entry);
  }

  #lower(entry: SourceEntry): readonly IrClass[] | null {
    const typed = this.#check(entry);
    if (typed === null) return this.#results.get(entry) ?? null;
    const isSound = () => errorsOf(entry).length === 0 && errorsIn(typed).length === 0;
    const goesOn = entry.origin === "jar" || (this.options.keepsGoing && errorsIn(typed, "ofClasses").length === 0);
    const lowered = goesOn || isSound() ? lowerEntry(entry, typed, this.classes) : null;
    if (entry.syntax !== null && this.options.memory === undefined) releaseCode(entry.syntax);
    if (isSound() || entry.origin === "jar") this.#keep(entry, lowered);
    else this.#unsound.add(entry);
    if (lowered !== null && (goesOn || isSound())) this.#results.set(entry, lowered);
    return this.#results.get(entry) ?? null;
  }

  #keep({ path, unit, diagnostics }: SourceEntry, classes: readonly IrClass[] | null): void {
    if (this.cache === undefined) return;
    const names = classes?.map(({ name }) => name) ?? [];
    const [inherited, generated] = [openMethodNames(unit?.declared ?? []), this.cache.generatedFor(path)];
    this.cache.keep({ path, classes, names, inherited, generated, warnings: diagnostics });
  }

  #recall(name: string): IrClass | undefined {
    const kept = this.cache?.fileWith(name);
    if (kept !== undefined) this.#adopt(kept);
    return this.#lowered.get(name);
  }

  #adopt({ path, classes, warnings }: Checked): void {
    this.#reached.add(path);
    this.#pass(warnings, classes?.[0]?.origin === "jar");
    addClasses(this.#lowered, classes ?? []);
  }

  #reach(entry: SourceEntry): void {
    if (this.#reached.has(entry.path)) return;
    const kept = this.cache?.checked(entry.path);
    if (kept?.classes) {
      this.#adopt(kept);
      return;
    }
    this.#reached.add(entry.path);
    const lowered = this.#lower(entry);
    addClasses(this.#lowered, lowered ?? []);
    this.#flush(entry);
    if (lowered !== null && !this.#unsound.has(entry)) return;
    // What a failed file would have reached cannot be told. All that it names counts, so that one run shows every error.
    for (const symbol of entry.unit?.dependencies ?? []) {
      for (const ancestor of symbol.ancestors) {
        const home = this.classes.homeOf(ancestor);
        if (home !== undefined) this.#reach(home);
      }
    }
  }

  #flush({ diagnostics, origin }: SourceEntry): void {
    const fresh = diagnostics.filter((diagnostic) => !this.#reported.has(diagnostic));
    this.#pass(fresh, origin === "jar");
  }

  /** The latent errors are left to the link stage. */
  #pass(diagnostics: readonly Diagnostic[], isOfJar: boolean): void {
    // gwt-user and its libraries name the insides of GWT's JRE, in members that never run here.
    const isStrict = this.options.strict && !(isOfJar && this.classes.sources.hasGwtUser);
    for (const diagnostic of diagnostics) {
      if (diagnostic.isLatent && !isStrict) continue;
      this.report(diagnostic);
      this.#reported.add(diagnostic);
    }
  }
}

/** The accessors of JSNI are made by every file that needs them. */
function addClasses(byName: Map<string, IrClass>, classes: readonly IrClass[]): void {
  for (const irClass of classes) if (!byName.has(irClass.name)) byName.set(irClass.name, irClass);
}

/** A class may implement these by inheritance alone, and so without naming them. */
function openMethodNames(classes: readonly ClassSymbol[]): string[] {
  const names = new Set<string>();
  for (const ancestor of new Set(classes.flatMap(({ ancestors }) => ancestors))) {
    if (!hasFlag(ancestor, Flag.abstract)) continue;
    for (const [name, methods] of ancestor.methods)
      if (methods.some((method) => hasFlag(method, Flag.abstract | Flag.default))) names.add(name);
  }
  return [...names];
}
