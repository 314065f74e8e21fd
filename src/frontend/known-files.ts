/** The source files that builds have seen, and what follows from the text of each. */

import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import type { SourceFile } from "../diagnostics/source-file.ts";
import type { IrClass } from "../ir/nodes.ts";
import type { SourcePath } from "./declare/class-table.ts";
import { declaredNames, levelOfSyntax } from "./declare/class-table.ts";
import type { mentioning, Outline } from "./outline.ts";
import { declarationsOf, hasDisguises, mayMention, outlineOf, wordsOf } from "./outline.ts";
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
export interface CachedUnit extends KnownFile {
  syntax?: CompilationUnit | null;
  outline?: Outline | null;
  words?: ReadonlySet<string>;
  hasDisguises?: boolean;
  declarations?: string;
  stamp?: number;
}

export class KnownFiles extends Map<string, CachedUnit> {
  /** That of the current build. */
  sources: SourcePath | null = null;

  constructor(
    readonly level: SourceLevel | null,
    files: Iterable<readonly [path: string, KnownFile]>,
  ) {
    super(files);
  }

  mentions(path: string, unit: CachedUnit, name: string, isIn: ReturnType<typeof mentioning>): boolean {
    const { text } = this.fileOf(path, unit);
    unit.hasDisguises ??= hasDisguises(text);
    if (unit.words === undefined && !unit.hasDisguises && !mayMention(text, name)) return false;
    unit.words ??= wordsOf(text);
    return isIn(unit.words);
  }

  fileOf(path: string, unit: CachedUnit): SourceFile {
    unit.file ??= (this.sources as SourcePath).read(path);
    return unit.file;
  }

  outlineOf(path: string, unit: CachedUnit): Outline | null {
    if (unit.syntax === undefined) {
      const level = levelOfSyntax(this.level, unit.isGenerated || (this.sources as SourcePath).isInJar(path));
      parseInto(unit, this.fileOf(path, unit), level, () => {});
    }
    unit.outline ??= unit.syntax && outlineOf(unit.syntax);
    return unit.outline ?? null;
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

export function isCurrent(path: string, { file, digest }: KnownFile, sources: SourcePath): boolean {
  const packed = sources.packed(path);
  if (packed === null) return digest === null && file !== null && isSameFile(file, sources.read(path));
  return packed.digest === digest && (file === null || file.path === packed.displayPath);
}

/** A file that does not parse stands for any class that it seems to declare. */
export function parseInto(unit: CachedUnit, file: SourceFile, level: SourceLevel | null, report: Report): void {
  unit.syntax = parse(file, level, report);
  unit.declared = unit.syntax?.classes.map(({ name }) => name) ?? declaredNames(file);
}

export function declaresAlike(...[one, other]: [CachedUnit, CachedUnit]): boolean {
  if (!one.syntax || !other.syntax) return false;
  one.declarations ??= declarationsOf(one.syntax);
  other.declarations ??= declarationsOf(other.syntax);
  return one.declarations === other.declarations;
}

export function forget(unit: CachedUnit): void {
  unit.checked = null;
  unit.stamp = undefined;
}

export function isSameFile(one: SourceFile, other: SourceFile): boolean {
  return one.path === other.path && one.text === other.text;
}
