/** Parses one Java file of any level from 1.4 to 25, in time linear in its length. */

import { encodingErrorAt } from "../../diagnostics/bad-bytes.ts";
import { errorAt, type Report } from "../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../diagnostics/source-file.ts";
import type { ClassDeclaration, CompilationUnit, Identifier, Import, Member } from "./ast.ts";
import { Cursor } from "./cursor.ts";
import { Flag } from "./flags.ts";
import { tokenize } from "./lexer.ts";
import { atClassDeclaration, parseClass, parseMemberAfter, parseModifiers } from "./parse-declarations.ts";
import { scanAnnotations, scanType } from "./parse-types.ts";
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
  const modules: Identifier[] = [];
  while (cursor.at("import") || cursor.at(";")) {
    if (cursor.at(";") && cursor.peek().kind === "import" && (cursor.level ?? 0) >= 21)
      cursor.error(cursor.pos, `Java ${cursor.level} allows no extra ';' before an import`);
    if (cursor.accept(";")) continue;
    if (cursor.peek().text === "module" && cursor.peek(2).kind === "identifier")
      modules.push(parseModuleImport(cursor));
    else imports.push(parseImport(cursor));
  }
  const members: Member[] = [];
  while (!cursor.at("end")) {
    if (cursor.accept(";")) continue;
    const { doc, pos } = cursor.token;
    const modifiers = parseModifiers(cursor);
    if (cursor.atWord("module") || (cursor.atWord("open") && cursor.peek().text === "module")) skipModule(cursor);
    else if (packageName.length > 0 || atClassDeclaration(cursor) || !atMethodOrField(cursor))
      members.push(parseClass(cursor, modifiers, doc));
    else {
      cursor.require(25, "methods and fields outside a class");
      members.push(...parseMemberAfter(cursor, { ...modifiers, doc, pos }, "class", ""));
    }
  }
  const unit = { file: cursor.file, language: "java", packageName, packageAnnotations, imports, modules } as const;
  if (members.every((member) => member.kind === "class")) return { ...unit, classes: members };
  const base = { name: "java.base", pos: 0 };
  return { ...unit, modules: [...modules, base], isCompact: true, classes: [impliedClass(cursor, members)] };
}

function atMethodOrField(cursor: Cursor): boolean {
  if (cursor.at("<") || cursor.at("void")) return true;
  const after = scanType(cursor, cursor.index);
  return cursor.kindAt(after) === "identifier" && ["(", "=", ";", ",", "["].includes(cursor.kindAt(after + 1));
}

function impliedClass(cursor: Cursor, members: readonly Member[]): ClassDeclaration {
  const { pos = 0 } = members.find(({ kind }) => kind !== "class") ?? {};
  if (!members.some((member) => member.kind === "method" && member.name === "main"))
    cursor.error(
      pos,
      "this stands outside a class, as only a file with a 'main' method there may have it; is a '}' too many?",
    );
  const name = /([^/\\]*)\.java$/.exec(cursor.file.path)?.[1] ?? "";
  const lists = { annotations: [], typeParameters: [], interfaces: [], permits: [], components: [] };
  const head = { kind: "class", form: "class", name, pos, doc: null, flags: Flag.final, superclass: null } as const;
  return { ...head, ...lists, members, end: cursor.pos, typeAnnotations: cursor.typeAnnotations.splice(0) };
}

function parseModuleImport(cursor: Cursor): Identifier {
  const { pos } = cursor.next();
  cursor.require(25, "module imports");
  cursor.next();
  const name = cursor.separated(".", () => cursor.identifier().name).join(".");
  cursor.expectSemicolon();
  return { name, pos };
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
