/** Parses one Java file of any level from 1.4 to 21, in time linear in its length. */
import { encodingErrorAt } from "../../diagnostics/bad-bytes.ts";
import { errorAt, type Report } from "../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../diagnostics/source-file.ts";
import type { ClassDeclaration, CompilationUnit, Identifier, Import } from "./ast.ts";
import { Cursor } from "./cursor.ts";
import { tokenize } from "./lexer.ts";
import { parseClass, parseModifiers } from "./parse-declarations.ts";
import { scanAnnotations } from "./parse-types.ts";
import { JavaSyntaxError, type SourceLevel } from "./tokens.ts";

/** Null after errors, which it has reported. Without a `level`, the syntax of every level is accepted. */
export function parse(file: SourceFile, level: SourceLevel | null, report: Report): CompilationUnit | null {
  try {
    const cursor = new Cursor(file, tokenize(file.text), level, report);
    const unit = parseUnit(cursor);
    return cursor.failed ? null : unit;
  } catch (error) {
    if (!(error instanceof JavaSyntaxError)) throw error;
    report(encodingErrorAt(file, error.pos) ?? errorAt(file, error.pos, error.message));
    return null;
  }
}

function parseUnit(cursor: Cursor): CompilationUnit {
  let packageName: Identifier[] = [];
  let packageAnnotations: CompilationUnit["packageAnnotations"];
  if (cursor.kindAt(scanAnnotations(cursor, 0)) === "package") {
    packageAnnotations = parseModifiers(cursor).annotations;
    cursor.next();
    packageName = cursor.separated(".", () => cursor.identifier());
    cursor.expectSemicolon();
  }
  const imports: Import[] = [];
  while (cursor.at("import") || cursor.at(";")) {
    if (cursor.at(";") && cursor.peek().kind === "import" && cursor.level === 21)
      cursor.error(cursor.pos, "Java 21 allows no extra ';' before an import");
    if (!cursor.accept(";")) imports.push(parseImport(cursor));
  }
  const classes: ClassDeclaration[] = [];
  while (!cursor.at("end")) {
    if (cursor.accept(";")) continue;
    const { doc } = cursor.token;
    const modifiers = parseModifiers(cursor);
    if (cursor.atWord("module") || (cursor.atWord("open") && cursor.peek().text === "module")) skipModule(cursor);
    else classes.push(parseClass(cursor, modifiers, doc));
  }
  return { file: cursor.file, language: "java", packageName, packageAnnotations, imports, classes };
}

function parseImport(cursor: Cursor): Import {
  const { pos } = cursor.next();
  const isStatic = cursor.accept("static");
  if (isStatic) cursor.require(5, "static imports", pos);
  const name = [cursor.identifier()];
  let onDemand = false;
  do {
    cursor.expect(".");
    onDemand = cursor.accept("*");
    if (!onDemand) name.push(cursor.identifier());
  } while (!onDemand && cursor.at("."));
  cursor.expectSemicolon();
  return { name, isStatic, onDemand, pos };
}

/** A module declaration means nothing to a whole-program compiler. */
function skipModule(cursor: Cursor): void {
  cursor.require(11, "module declarations");
  if (!cursor.file.path.endsWith("module-info.java"))
    cursor.error(cursor.pos, "a module is declared in module-info.java");
  while (cursor.at("identifier") || cursor.at(".")) cursor.next();
  const { closer } = cursor.expect("{");
  cursor.index = closer < 0 ? cursor.tokens.length - 1 : closer;
  cursor.expect("}");
}
