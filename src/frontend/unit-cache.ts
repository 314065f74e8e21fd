/**
 * What one build keeps for the next: the texts of files, their syntax trees and their IR. An edit inside a method costs
 * its own file. One that changes the file's outline also costs the files that can see that.
 */
import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import type { SourceFile } from "../diagnostics/source-file.ts";
import type { IrClass } from "../ir/nodes.ts";
import { ClassFileRecord } from "./class-files/class-file-record.ts";
import { declaredNames, type SourcePath } from "./declare/class-table.ts";
import { mentions, type Outline, outlineOf, wordsOf } from "./outline.ts";
import type { CompilationUnit } from "./syntax/ast.ts";
import { parse } from "./syntax/parse.ts";
import type { SourceLevel } from "./syntax/tokens.ts";

/** A file without errors. */
export interface Checked {
  readonly path: string;
  readonly file: SourceFile;
  /** Null if nothing reached it, so that it was not lowered. */
  readonly classes: readonly IrClass[] | null;
  readonly warnings: readonly Diagnostic[];
}

export interface KnownFile {
  readonly file: SourceFile;
  /** It is not on the source path. */
  isGenerated: boolean;
  checked: Checked | null;
}

/** What the text alone gives is worked out when it is first needed. */
interface CachedUnit extends KnownFile {
  syntax?: CompilationUnit | null;
  outline?: Outline | null;
  words?: ReadonlySet<string>;
}

/** The simple name of a class whose outline has changed, and the folder of its package, if that is known. */
interface Changed {
  readonly name: string;
  readonly folder: string | null;
}

export class UnitCache {
  readonly #units: Map<string, CachedUnit>;
  /** For the name of a class, the file that last had it. */
  readonly #homes = new Map<string, string>();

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

  /** Call it before each build, with every file of the source path that an earlier build may have seen. */
  refresh(files: ReadonlyMap<string, SourceFile>, sources: SourcePath): void {
    const hasResults = [...this.#units.values()].some(({ checked }) => checked !== null);
    const changed = this.classFiles.refresh(sources).map((name): Changed => ({ name, folder: null }));
    for (const [path, file] of files) {
      const before = this.#units.get(path);
      if (before !== undefined) before.isGenerated = false;
      if (before !== undefined && isSameFile(before.file, file)) continue;
      const after: CachedUnit = { file, isGenerated: false, checked: null };
      this.#units.set(path, after);
      if (hasResults) changed.push(...this.#changedNames(path, before, after));
    }
    for (const [path, unit] of this.#units) {
      if (unit.isGenerated || files.has(path)) continue;
      this.#units.delete(path);
      changed.push(...this.#changedNames(path, unit, undefined));
    }
    // It may give its package another namespace in JavaScript.
    if (changed.some(({ name }) => name === "package-info")) this.forgetAll();
    this.#forgetUsersOf(changed);
  }

  forgetAll(): void {
    for (const unit of this.#units.values()) unit.checked = null;
  }

  /** A file that does not parse stands for the class that it is named after, and for any that it seems to declare. */
  #changedNames(path: string, before: CachedUnit | undefined, after: CachedUnit | undefined): Changed[] {
    const [old, now] = [before, after].map((unit) => unit && this.#outlineOf(unit));
    if (old && old.text === now?.text) return [];
    const declared = (unit: CachedUnit) => this.#outlineOf(unit)?.declared ?? declaredNames(unit.file.text);
    const names = [path.replace(/^.*\/|\.java$/g, ""), ...[before ?? [], after ?? []].flat().flatMap(declared)];
    return names.map((name) => ({ name, folder: folderOf(path) }));
  }

  #forgetUsersOf(first: readonly Changed[]): void {
    const changed = new Map<string, Changed>();
    const add = (name: string, folder: string | null) => changed.set(`${folder} ${name}`, { name, folder });
    for (const { name, folder } of first) add(name, folder);
    // The map's iterator also gives what is added meanwhile.
    for (const { name, folder } of changed.values()) {
      for (const user of this.classFiles.usersOf(name)) add(user, null);
      for (const [path, unit] of this.#units) {
        unit.words ??= wordsOf(unit.file.text);
        if (!mentions(unit.words, name)) continue;
        // A project's `Item` is not the one that a library means, unless the library also names its package.
        if (unit.file.isInJar && folder !== null && folder !== folderOf(path) && !mentions(unit.words, folder))
          continue;
        unit.checked = null;
        const outline = this.#outlineOf(unit);
        if (outline !== null && mentions(outline.words, name))
          for (const each of outline.declared) add(each, folderOf(path));
      }
    }
  }

  #outlineOf(unit: CachedUnit): Outline | null {
    if (unit.syntax === undefined) unit.syntax = parse(unit.file, this.level, () => {});
    unit.outline ??= unit.syntax && outlineOf(unit.syntax);
    return unit.outline;
  }

  /** A file that `refresh` has not been given counts as generated. */
  parse(path: string, file: SourceFile, level: SourceLevel | null, report: Report): CompilationUnit | null {
    const before = this.#units.get(path);
    const isSame = before !== undefined && isSameFile(before.file, file);
    const unit: CachedUnit = isSame ? before : { file, isGenerated: true, checked: null };
    unit.syntax ??= parse(file, level, report);
    this.#units.set(path, unit);
    // Generated files may use each other.
    if (before !== undefined && !isSame) this.#forgetUsersOf(this.#changedNames(path, before, unit));
    return unit.syntax;
  }

  checked(path: string): Checked | null {
    return this.#units.get(path)?.checked ?? null;
  }

  /** What is kept of the file that has the class. */
  fileWith(name: string): Checked | undefined {
    const checked = this.checked(this.#homes.get(name) ?? "");
    return checked?.classes?.some((irClass) => irClass.name === name) ? checked : undefined;
  }

  keep(checked: Checked): void {
    const unit = this.#units.get(checked.path);
    if (unit !== undefined) unit.checked = checked;
    for (const { name } of checked.classes ?? []) this.#homes.set(name, checked.path);
  }
}

function folderOf(path: string): string {
  return path.replace(/\/?[^/]*$/, "");
}

function isSameFile(one: SourceFile, other: SourceFile): boolean {
  return one.path === other.path && one.text === other.text;
}
