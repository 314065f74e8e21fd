/** Parses the JRE's files, and knows the Java name of everything that they declare or import. */
import { readdirSync, readFileSync } from "node:fs";
import { join, posix, relative } from "node:path";
import { parse } from "@babel/parser";
import type * as ts from "@babel/types";
import { errorAt, type Report } from "../../src/diagnostics/diagnostic.ts";
import { SourceFile } from "../../src/diagnostics/source-file.ts";

/** Thrown at a construct that is outside the dialect. */
export class DialectError extends Error {
  readonly offset: number;

  constructor(node: ts.Node, message: string) {
    super(message);
    this.offset = at(node);
  }
}

export function unsupported(node: ts.Node): DialectError {
  return new DialectError(node, `this ${node.type} is not part of the JRE's dialect`);
}

export function at(node: ts.Node): number {
  return node.start ?? 0;
}

export function nameOf(node: ts.Node | null | undefined, parent: ts.Node): string {
  if (node?.type !== "Identifier") throw new DialectError(node ?? parent, "expected a plain name");
  return node.name;
}

/** The JSDoc tags before a declaration, each with the rest of its line. */
export type Tags = ReadonlyMap<string, string>;

export function tagsOf(node: ts.Node): Tags {
  const comment = node.leadingComments?.at(-1);
  if (comment?.type !== "CommentBlock") return new Map();
  const matches = comment.value.matchAll(/(?<=\s)@(\w+)([^@\n]*)/g);
  return new Map([...matches].map((match) => [match[1] ?? "", (match[2] ?? "").trim()]));
}

export interface ClassEntry {
  readonly kind: "class";
  /** The canonical Java name, in parts. */
  readonly path: readonly string[];
  readonly node: ts.ClassDeclaration;
  readonly tags: Tags;
  readonly exported: boolean;
  /** The interface declaration that merges with the class. */
  readonly merged: ts.TSInterfaceDeclaration | undefined;
  /** The classes in the namespace that merges with the class. */
  readonly nested: Scope;
}

/** A top-level function or variable. `path` names the class that holds it. */
export interface StaticEntry {
  readonly kind: "static";
  readonly path: readonly string[];
  readonly name: string;
  readonly node: ts.FunctionDeclaration | ts.VariableDeclarator;
  readonly isFinal: boolean;
}

export type Entry = ClassEntry | StaticEntry;
export type Scope = ReadonlyMap<string, Entry>;

export interface Module {
  readonly file: SourceFile;
  readonly packageName: readonly string[];
  /** The class that has the functions, and the unexported classes of a file that is not named after a class. */
  readonly holder: string;
  readonly declared: Scope;
  /** What is declared and what is imported. */
  readonly scope: Map<string, Entry>;
}

/** Runs `work`, and reports the error that it finds in the file. */
export function attempt(file: SourceFile, report: Report, work: () => void): void {
  try {
    work();
  } catch (error) {
    if (error instanceof DialectError) report(errorAt(file, error.offset, error.message));
    else if (error instanceof SyntaxError && "pos" in error) report(errorAt(file, Number(error.pos), error.message));
    else throw error;
  }
}

export function loadModules(root: string, report: Report): Module[] {
  const paths = readdirSync(root, { recursive: true, encoding: "utf8" })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => path.endsWith(".ts") && !path.endsWith(".d.ts"))
    .sort();
  const loaded = new Map<string, { module: Module; body: ts.Statement[] }>();
  for (const path of paths) {
    const file = new SourceFile(relative(process.cwd(), join(root, path)), readFileSync(join(root, path), "utf8"));
    attempt(file, report, () => {
      const { body } = parse(file.text, { sourceType: "module", plugins: ["typescript"] }).program;
      loaded.set(path, { module: declareModule(file, path, body), body });
    });
  }
  for (const [path, { module, body }] of loaded) {
    for (const node of body) {
      if (node.type !== "ImportDeclaration") continue;
      const source = loaded.get(posix.join(posix.dirname(path), node.source.value));
      attempt(module.file, report, () => bindImports(module, node, source?.module));
    }
  }
  return [...loaded.values()].map(({ module }) => module);
}

function bindImports(module: Module, node: ts.ImportDeclaration, source: Module | undefined): void {
  for (const specifier of node.specifiers) {
    if (specifier.type !== "ImportSpecifier") throw unsupported(specifier);
    const entry = source?.declared.get(nameOf(specifier.imported, specifier));
    if (entry === undefined) throw new DialectError(specifier, "no such class, function or variable in that file");
    module.scope.set(specifier.local.name, entry);
  }
}

function declareModule(file: SourceFile, path: string, body: readonly ts.Statement[]): Module {
  const packageName = posix.dirname(path).split("/");
  const base = posix.basename(path, ".ts");
  const holder = `${base.replaceAll("-", "_")}_`;
  const hasMainClass = body.map(unwrap).some((node) => node.type === "ClassDeclaration" && node.id?.name === base);
  const declared = declareClasses(body, packageName, [...packageName, hasMainClass ? base : holder]);
  for (const node of body.map(unwrap)) {
    if (node.type === "FunctionDeclaration") {
      const name = nameOf(node.id, node);
      declared.set(name, { kind: "static", path: [...packageName, holder], name, node, isFinal: false });
    } else if (node.type === "VariableDeclaration") {
      // A class for each variable: it is initialized on its first use, and costs nothing without one.
      for (const declarator of node.declarations) {
        const name = nameOf(declarator.id, declarator);
        const isFinal = node.kind === "const";
        declared.set(name, { kind: "static", path: [...packageName, holder + name], name, node: declarator, isFinal });
      }
    } else if (!/^(Import|Class|TSInterface|TSModule)Declaration$/.test(node.type)) {
      throw unsupported(node);
    }
  }
  return { file, packageName, holder, declared, scope: new Map(declared) };
}

function declareClasses(
  body: readonly ts.Statement[],
  exportedOwner: readonly string[],
  privateOwner: readonly string[],
): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  const declarations = body.map(unwrap);
  for (const statement of body) {
    const node = unwrap(statement);
    if (node.type !== "ClassDeclaration") continue;
    const name = nameOf(node.id, node);
    const exported = statement !== node;
    const path = [...(exported ? exportedOwner : privateOwner), name];
    const merged = declarations.filter((d) => d.type === "TSInterfaceDeclaration").find((d) => d.id.name === name);
    const space = declarations.filter((d) => d.type === "TSModuleDeclaration").find((d) => nameOf(d.id, d) === name);
    const nested = declareClasses(space?.body?.type === "TSModuleBlock" ? space.body.body : [], path, path);
    entries.set(name, { kind: "class", path, node, tags: tagsOf(statement), exported, merged, nested });
  }
  return entries;
}

function unwrap(statement: ts.Statement): ts.Statement {
  return statement.type === "ExportNamedDeclaration" ? (statement.declaration ?? statement) : statement;
}
