/** What one build keeps for the next: the texts of files, their syntax trees and their IR, for as long as they hold. */

import { interned } from "../collections/interned.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { SourceFile } from "../diagnostics/source-file.ts";
import { ClassFileRecord } from "./class-files/class-file-record.ts";
import type { SourcePath } from "./declare/class-table.ts";
import type { Change } from "./edit-reach.ts";
import { EditReach, named } from "./edit-reach.ts";
import type { CachedUnit, Checked, KnownFile } from "./known-files.ts";
import { declaresAlike, forget, isCurrent, isSameFile, KnownFiles, knownFile, parseInto } from "./known-files.ts";
import { mentioning } from "./outline.ts";
import type { SourceLevel } from "./syntax/tokens.ts";

export class UnitCache {
  readonly reach: EditReach;
  readonly #units: KnownFiles;
  /** For the name of a class, the file that last had it. */
  readonly #homes = new Map<string, string>();
  /** The files that generators have made in this build. */
  readonly #generated = new Set<string>();
  /** The words in the names of their classes. */
  readonly #generatedWords = new Set<string>();
  #stamps = 0;
  /** Changes when any declaration of the source path may have. */
  declarationsStamp = 0;
  /** As that, but not for the `members` of an outline. While it stays, so do all classes, their supertypes and constructors. */
  headsStamp = 0;

  constructor(
    level: SourceLevel | null,
    files: Iterable<readonly [path: string, KnownFile]> = [],
    readonly classFiles = new ClassFileRecord(),
  ) {
    this.#units = new KnownFiles(level, files);
    this.reach = new EditReach(this.#units, classFiles);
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
    if (this.#units.sources !== null) this.dropLeftovers();
    this.#units.sources = sources;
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
      if (hasResults) changes.push(this.reach.changeOf(path, before, after));
      if (before !== undefined && declaresAlike(before, after)) after.stamp = before.stamp;
      else keepsDeclarations = false;
    }
    for (const [path, unit] of this.#units) {
      if (unit.isGenerated || paths.has(path)) continue;
      this.#units.delete(path);
      changes.push(this.reach.changeOf(path, unit, undefined));
      keepsDeclarations = false;
    }
    if (!keepsDeclarations) this.declarationsStamp = ++this.#stamps;
    const changesHeads = this.reach.forgetUsersOf(changes);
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

  parse(path: string, file: SourceFile, level: SourceLevel | null, report: Report, isGenerated = false) {
    const before = this.#units.get(path);
    const isSame = before !== undefined && isSameFile(this.#units.fileOf(path, before), file);
    const unit: CachedUnit = isSame ? before : { file, digest: null, isGenerated, declared: null, checked: null };
    if (!unit.syntax) parseInto(unit, file, level, report);
    this.#units.set(path, unit);
    if (isGenerated) this.#generated.add(path);
    for (const name of isGenerated ? [path.replace(/^.*\/|\.java$/g, ""), ...(unit.declared ?? [])] : [])
      for (const word of name.split("$")) this.#generatedWords.add(word);
    if (isSame || (before === undefined && !isGenerated)) return unit.syntax ?? null;
    const written = [...this.#units.values()].filter((each) => !each.isGenerated && each.checked !== null);
    // Generated files may use each other.
    if (before !== undefined) this.reach.forgetUsersOf([this.reach.changeOf(path, before, unit)]);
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
    return names.some((name) => this.#units.mentions(path, unit, name, mentioning(name)));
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
