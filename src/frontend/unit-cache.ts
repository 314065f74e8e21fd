/**
 * What one build keeps for the next: syntax trees, and the IR of files. Other files can see only what stands outside the
 * bodies of methods and initializers, so an edit inside these costs one file; any other edit drops all IR.
 */
import type { Report } from "../diagnostics/diagnostic.ts";
import type { SourceFile } from "../diagnostics/source-file.ts";
import type { IrClass } from "../ir/nodes.ts";
import type { Block, ClassDeclaration, CompilationUnit } from "./syntax/ast.ts";
import { parse } from "./syntax/parse.ts";
import type { SourceLevel } from "./syntax/tokens.ts";

interface CachedUnit {
  readonly syntax: CompilationUnit;
  readonly outline: string;
  lowered: readonly IrClass[] | null;
}

function bodiesOf({ members }: ClassDeclaration): Block[] {
  return members.flatMap((member) => {
    if (member.kind === "class") return bodiesOf(member);
    return member.kind === "method" || member.kind === "initializer" ? (member.body ?? []) : [];
  });
}

function outlineOf({ file, classes }: CompilationUnit): string {
  let start = 0;
  const parts = classes.flatMap(bodiesOf).map(({ pos, end }) => {
    const part = file.text.slice(start, pos);
    start = end;
    return part;
  });
  return parts.join("") + file.text.slice(start);
}

export class UnitCache {
  readonly #units = new Map<string, CachedUnit>();
  /** The text of every file of the source path, as of the last `refresh`. */
  #texts: ReadonlyMap<string, string | null> = new Map();

  /** Call it before each build, with the whole source path. A file of the library is null. */
  refresh(files: ReadonlyMap<string, SourceFile | null>, level: SourceLevel | null): void {
    let outlinesHold = files.size === this.#texts.size;
    for (const [path, file] of files) {
      if (this.#texts.get(path) === (file?.text ?? null)) continue;
      const before = this.#units.get(path)?.outline;
      this.#units.delete(path);
      if (file !== null && before !== undefined) this.parse(path, file, level, () => {});
      outlinesHold &&= before !== undefined && before === this.#units.get(path)?.outline;
    }
    if (!outlinesHold) for (const unit of this.#units.values()) unit.lowered = null;
    for (const path of this.#texts.keys()) if (!files.has(path)) this.#units.delete(path);
    this.#texts = new Map([...files].map(([path, file]) => [path, file?.text ?? null]));
  }

  parse(path: string, file: SourceFile, level: SourceLevel | null, report: Report): CompilationUnit | null {
    const cached = this.#units.get(path);
    if (cached?.syntax.file.text === file.text && cached.syntax.file.path === file.path) return cached.syntax;
    const syntax = parse(file, level, report);
    const outline = syntax && outlineOf(syntax);
    // Generated files are not on the source path, and may use each other.
    if (cached !== undefined && cached.outline !== outline)
      for (const unit of this.#units.values()) unit.lowered = null;
    if (syntax === null || outline === null) this.#units.delete(path);
    else this.#units.set(path, { syntax, outline, lowered: null });
    return syntax;
  }

  lowered(path: string): readonly IrClass[] | null {
    return this.#units.get(path)?.lowered ?? null;
  }

  keep(path: string, lowered: readonly IrClass[]): void {
    const unit = this.#units.get(path);
    if (unit !== undefined) unit.lowered = lowered;
  }
}
