/**
 * What one build keeps for the next: the texts of files, their syntax trees and their IR. An edit inside a method costs
 * its own file. One that changes a member also costs the files that name it, and any other those that can see the class.
 */

import { interned } from "../collections/interned.ts";
import { once } from "../collections/once.ts";
import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import type { SourceFile } from "../diagnostics/source-file.ts";
import type { IrClass } from "../ir/nodes.ts";
import { ClassFileRecord } from "./class-files/class-file-record.ts";
import type { SourcePath } from "./declare/class-table.ts";
import { declaredNames } from "./declare/class-table.ts";
import { declarationsOf, hasDisguises, mayMention, mentioning, type Outline, outlineOf, wordsOf } from "./outline.ts";
import type { CompilationUnit } from "./syntax/ast.ts";
import { parse } from "./syntax/parse.ts";
import type { SourceLevel } from "./syntax/tokens.ts";

/** A file without errors. */
export interface Checked {
  readonly path: string;
  /** Null if nothing reached it, so that it was not lowered. */
  readonly classes: readonly IrClass[] | null;
  /** Of the `classes`, which may take time to read. */
  readonly names: readonly string[];
  /** The names of the abstract and default methods that its classes inherit. */
  readonly inherited: readonly string[];
  /** The generated files that it may use. It holds only in a build that has made them too. */
  readonly generated: readonly string[];
  readonly warnings: readonly Diagnostic[];
}

export interface KnownFile {
  /** Null for a jar's file that has not been read. */
  file: SourceFile | null;
  /** As `SourcePath.packed` gives it. */
  readonly digest: string | null;
  /** It is not on the source path. */
  isGenerated: boolean;
  /** The simple names of its top-level classes. Null while no build has parsed it, so that nothing depends on it. */
  declared: readonly string[] | null;
  mayHaveOverlay?: boolean;
  checked: Checked | null;
}

/** What the text alone gives is worked out when it is first needed. */
interface CachedUnit extends KnownFile {
  syntax?: CompilationUnit | null;
  outline?: Outline | null;
  words?: ReadonlySet<string>;
  hasDisguises?: boolean;
  declarations?: string;
  stamp?: number;
}

/** The simple name of a top-level class, and the folder of its package, if that is known. */
interface Named {
  readonly name: string;
  readonly folder: string | null;
}

interface Change {
  readonly classes: readonly Named[];
  /** If nothing else of them has changed, the keys of these members of their outline. */
  readonly members?: readonly string[];
}

export class UnitCache {
  readonly #units: Map<string, CachedUnit>;
  /** For the name of a class, the file that last had it. */
  readonly #homes = new Map<string, string>();
  /** The files that generators have made in this build. */
  readonly #generated = new Set<string>();
  /** The words in the names of their classes. */
  readonly #generatedWords = new Set<string>();
  #sources: SourcePath | null = null;
  #stamps = 0;
  /** Changes when any declaration of the source path may have. */
  declarationsStamp = 0;
  /** As that, but not for the `members` of an outline. While it stays, so do all classes, their supertypes and constructors. */
  headsStamp = 0;

  constructor(
    private readonly level: SourceLevel | null,
    files: Iterable<readonly [path: string, KnownFile]> = [],
    readonly classFiles = new ClassFileRecord(),
  ) {
    this.#units = new Map(files);
    for (const { checked } of this.#units.values()) if (checked !== null) this.keep(checked);
  }

  get files(): ReadonlyMap<string, KnownFile> {
    return this.#units;
  }

  /**
   * Call it before each build, with every file of the source path that an earlier build may have seen. `otherwise` are
   * names whose meaning has changed for some other reason.
   */
  refresh(paths: ReadonlySet<string>, sources: SourcePath, otherwise: readonly string[] = []): void {
    if (this.#sources !== null) this.dropLeftovers();
    this.#sources = sources;
    this.#generated.clear();
    this.#generatedWords.clear();
    const hasResults = [...this.#units.values()].some(({ declared }) => declared !== null);
    const names = [...this.classFiles.refresh(sources), ...otherwise];
    const changes: Change[] = [{ classes: named(null, names) }];
    let keepsDeclarations = names.length === 0;
    for (const path of paths) {
      const before = this.#units.get(path);
      if (before !== undefined) before.isGenerated = false;
      if (before !== undefined && isCurrent(path, before, sources)) continue;
      const after: CachedUnit = knownFile(path, sources);
      this.#units.set(path, after);
      if (hasResults) changes.push(this.#change(path, before, after));
      if (before !== undefined && declaresAlike(before, after)) after.stamp = before.stamp;
      else keepsDeclarations = false;
    }
    for (const [path, unit] of this.#units) {
      if (unit.isGenerated || paths.has(path)) continue;
      this.#units.delete(path);
      changes.push(this.#change(path, unit, undefined));
      keepsDeclarations = false;
    }
    if (!keepsDeclarations) this.declarationsStamp = ++this.#stamps;
    const changesHeads = this.#forgetUsersOf(changes);
    if (changesHeads || !hasResults) this.headsStamp = ++this.#stamps;
  }

  forgetAll(): void {
    this.#units.forEach(forget);
    this.declarationsStamp = ++this.#stamps;
    this.headsStamp = ++this.#stamps;
  }

  /** Changes when the declarations of the file do, or what they mean. */
  stampOf(path: string): number {
    const unit = this.#units.get(path);
    if (unit === undefined) return this.declarationsStamp;
    unit.stamp ??= ++this.#stamps;
    return unit.stamp;
  }

  #change(path: string, before: CachedUnit | undefined, after: CachedUnit | undefined): Change {
    const folder = folderOf(path);
    const name = path.replace(/^.*\/|\.java$/g, "");
    if (name === "package-info") {
      // It may give its package another namespace in JavaScript.
      const fellows = [...this.#units].filter(([other]) => folderOf(other) === folder);
      return { classes: fellows.flatMap(([, { declared }]) => named(folder, declared)) };
    }
    const now = after && this.#outlineOf(path, after);
    const old = now && before?.file && this.#outlineOf(path, before);
    const classes = named(folder, [name, ...(before?.declared ?? []), ...(after?.declared ?? [])]);
    if (!now || !old || old.frame.text !== now.frame.text) return { classes };
    const keys = [...new Set([...old.members.keys(), ...now.members.keys()])];
    return { classes, members: keys.filter((key) => old.members.get(key)?.text !== now.members.get(key)?.text) };
  }

  /** Whether more has changed than the `members` of outlines. */
  #forgetUsersOf(changes: readonly Change[]): boolean {
    const whole = changes.flatMap(({ classes, members }) => (members === undefined ? classes : []));
    const partial = changes.filter(({ members }) => members?.length);
    const keys = new Set(partial.flatMap(({ members = [] }) => members));
    const seers = once(() => this.#seersOf(partial.flatMap(({ classes }) => classes)));
    // The set's iterator also gives what is added meanwhile.
    for (const key of keys) {
      const name = key.replace("()", "");
      const isIn = mentioning(name);
      for (const [path, unit] of this.#viewersOf(null)) {
        const isMethod = key !== name;
        if (isMethod && unit.checked === null) continue;
        const inherits = isMethod && unit.checked?.inherited.includes(name);
        if (!(inherits || this.#mentions(path, unit, name, isIn)) || !seers().has(unit)) continue;
        forget(unit);
        // A field may give another its constant value.
        const outline = isMethod ? null : this.#outlineOf(path, unit);
        if (outline !== null && isIn(outline.frame.words)) whole.push(...named(folderOf(path), unit.declared));
        for (const [other, { words }] of outline?.members ?? []) if (isIn(words)) keys.add(other);
      }
    }
    this.#seersOf(whole).forEach(forget);
    return whole.length > 0;
  }

  /** The files that name one of the classes, or a class whose outline leads to one. */
  #seersOf(first: readonly Named[]): Set<CachedUnit> {
    const seers = new Set<CachedUnit>();
    const classes = new Map<string, Named>();
    const add = (each: Named) => classes.set(`${each.folder} ${each.name}`, each);
    first.forEach(add);
    const viewers = new Map<string | null, [string, CachedUnit][]>();
    for (const { name, folder } of classes.values()) {
      named(null, this.classFiles.usersOf(name)).forEach(add);
      const isIn = mentioning(name);
      for (const [path, unit] of interned(viewers, folder, () => this.#viewersOf(folder))) {
        if (!this.#mentions(path, unit, name, isIn)) continue;
        seers.add(unit);
        const outline = this.#outlineOf(path, unit);
        if (outline !== null && isIn(outline.words)) named(folderOf(path), unit.declared).forEach(add);
      }
    }
    return seers;
  }

  /** Whether any file may have looked into the folder. */
  isSeen(folder: string): boolean {
    return this.#viewersOf(folder).length > 0;
  }

  /** A project's `Item` is not the one that a library means, unless the library also names its package. It need not name the JDK's. */
  #viewersOf(folder: string | null): [string, CachedUnit][] {
    const isIn = mentioning(folder ?? "");
    const isOpen = folder === null || /^javax?\//.test(folder);
    return [...this.#units].filter(([path, unit]) => {
      if (unit.declared === null) return false;
      if (isOpen || folder === folderOf(path) || !this.#sources?.isInJar(path)) return true;
      return this.#mentions(path, unit, folder, isIn);
    });
  }

  #mentions(path: string, unit: CachedUnit, name: string, isIn: ReturnType<typeof mentioning>): boolean {
    const { text } = this.#fileOf(path, unit);
    unit.hasDisguises ??= hasDisguises(text);
    if (unit.words === undefined && !unit.hasDisguises && !mayMention(text, name)) return false;
    unit.words ??= wordsOf(text);
    return isIn(unit.words);
  }

  #fileOf(path: string, unit: CachedUnit): SourceFile {
    unit.file ??= (this.#sources as SourcePath).read(path);
    return unit.file;
  }

  #outlineOf(path: string, unit: CachedUnit): Outline | null {
    if (unit.syntax === undefined) parseInto(unit, this.#fileOf(path, unit), this.level, () => {});
    unit.outline ??= unit.syntax && outlineOf(unit.syntax);
    return unit.outline ?? null;
  }

  parse(path: string, file: SourceFile, level: SourceLevel | null, report: Report, isGenerated = false) {
    const before = this.#units.get(path);
    const isSame = before !== undefined && isSameFile(this.#fileOf(path, before), file);
    const unit: CachedUnit = isSame ? before : { file, digest: null, isGenerated, declared: null, checked: null };
    if (!unit.syntax) parseInto(unit, file, level, report);
    this.#units.set(path, unit);
    if (isGenerated) this.#generated.add(path);
    for (const name of isGenerated ? [path.replace(/^.*\/|\.java$/g, ""), ...(unit.declared ?? [])] : [])
      for (const word of name.split("$")) this.#generatedWords.add(word);
    if (isSame || (before === undefined && !isGenerated)) return unit.syntax ?? null;
    const written = [...this.#units.values()].filter((each) => !each.isGenerated && each.checked !== null);
    // Generated files may use each other.
    if (before !== undefined) this.#forgetUsersOf([this.#change(path, before, unit)]);
    // A new class may hide one that is imported on demand.
    else
      for (const [other, each] of this.#units)
        if (each.checked !== null && this.#mayUse(other, each, path)) forget(each);
    if (written.some(({ checked }) => checked === null)) this.headsStamp = ++this.#stamps;
    return unit.syntax ?? null;
  }

  /** Only generated code can name a generated class. */
  #mayUse(path: string, unit: CachedUnit, generated: string): boolean {
    if (path === generated || !unit.isGenerated) return false;
    const names = this.#units.get(generated)?.declared ?? [];
    return names.some((name) => this.#mentions(path, unit, name, mentioning(name)));
  }

  /** Whether a file that has been generated in this build may declare the class. */
  mayBeGenerated(name: string): boolean {
    return name.split(/[.$]/).some((word) => this.#generatedWords.has(word));
  }

  /** False for a file that only earlier builds have generated. */
  exists(path: string): boolean {
    return this.#units.get(path)?.isGenerated === false || this.#generated.has(path);
  }

  /** Of the files that have been generated so far, those that this one may use. */
  generatedFor(path: string): string[] {
    const unit = this.#units.get(path);
    return [...this.#generated].filter((generated) => unit !== undefined && this.#mayUse(path, unit, generated));
  }

  /** Call it after a build. It drops the files that only earlier ones have generated. */
  dropLeftovers(): void {
    for (const [path, { isGenerated }] of this.#units)
      if (isGenerated && !this.#generated.has(path)) this.#units.delete(path);
  }

  /** `search` is asked once for each version of a file of the source path. */
  mayHaveOverlay(path: string, sources: SourcePath, search: () => boolean): boolean {
    const unit = interned(this.#units, path, () => knownFile(path, sources));
    unit.mayHaveOverlay ??= search();
    return unit.mayHaveOverlay;
  }

  checked(path: string): Checked | null {
    const { checked = null, isGenerated } = this.#units.get(path) ?? {};
    const isMade = (other: string) => this.#generated.has(other);
    return (!isGenerated || isMade(path)) && checked?.generated.every(isMade) ? checked : null;
  }

  /** What is kept of the file that has the class. */
  fileWith(name: string): Checked | undefined {
    const checked = this.checked(this.#homes.get(name) ?? "");
    return checked?.names.includes(name) ? checked : undefined;
  }

  keep(checked: Checked): void {
    const unit = this.#units.get(checked.path);
    if (unit !== undefined) unit.checked = checked;
    for (const name of checked.names) this.#homes.set(name, checked.path);
  }
}

/** A file of the source path, of which nothing is known yet. */
export function knownFile(path: string, sources: SourcePath): KnownFile {
  const digest = sources.packed(path)?.digest ?? null;
  return {
    file: digest === null ? sources.read(path) : null,
    digest,
    isGenerated: false,
    declared: null,
    checked: null,
  };
}

function isCurrent(path: string, { file, digest }: KnownFile, sources: SourcePath): boolean {
  const packed = sources.packed(path);
  if (packed === null) return digest === null && file !== null && isSameFile(file, sources.read(path));
  return packed.digest === digest && (file === null || file.path === packed.displayPath);
}

/** A file that does not parse stands for any class that it seems to declare. */
function parseInto(unit: CachedUnit, file: SourceFile, level: SourceLevel | null, report: Report): void {
  unit.syntax = parse(file, level, report);
  unit.declared = unit.syntax?.classes.map(({ name }) => name) ?? declaredNames(file);
}

function declaresAlike(...[one, other]: [CachedUnit, CachedUnit]): boolean {
  if (!one.syntax || !other.syntax) return false;
  one.declarations ??= declarationsOf(one.syntax);
  other.declarations ??= declarationsOf(other.syntax);
  return one.declarations === other.declarations;
}

function forget(unit: CachedUnit): void {
  unit.checked = null;
  unit.stamp = undefined;
}

function named(folder: string | null, names: readonly string[] | null): Named[] {
  return names?.map((name) => ({ name, folder })) ?? [];
}

function folderOf(path: string): string {
  return path.replace(/\/?[^/]*$/, "");
}

function isSameFile(one: SourceFile, other: SourceFile): boolean {
  return one.path === other.path && one.text === other.text;
}
