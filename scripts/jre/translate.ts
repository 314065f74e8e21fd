/** Turns the JRE, which is written in the TypeScript dialect of `docs/jre.md`, into Java syntax trees. */
import type { Report } from "../../src/diagnostics/diagnostic.ts";
import type * as java from "../../src/frontend/syntax/ast.ts";
import { Flag } from "../../src/frontend/syntax/flags.ts";
import { plainClass, translateClass } from "./classes.ts";
import type { Context } from "./context.ts";
import { translateInitializer } from "./expressions.ts";
import { field } from "./members.ts";
import { translateMethod } from "./methods.ts";
import { at, attempt, type ClassEntry, loadModules, type Module, type StaticEntry, unsupported } from "./modules.ts";
import { annotationOf, translateType } from "./types.ts";

const HOLDER_FLAGS = Flag.public | Flag.final | Flag.internal;

/** One unit for each file under `root`. A declaration with an error is reported and left out. */
export function translateJre(root: string, report: Report): java.CompilationUnit[] {
  const modules = loadModules(root, report);
  const everyClass = new Map<string, ClassEntry>();
  for (const [name, entry] of modules.flatMap((module) => [...module.declared])) {
    if (entry.kind === "class" && entry.exported) everyClass.set(name, entry);
  }
  return modules.map((module) => {
    const context: Context = {
      scope: module.scope,
      everyClass,
      typeVariables: new Map(),
      variables: new Map(),
      depth: 0,
    };
    return {
      file: module.file,
      language: "jre",
      packageName: module.packageName.map((name) => ({ name, pos: 0 })),
      imports: [],
      classes: translateModule(context, module, report),
    };
  });
}

function translateModule(context: Context, module: Module, report: Report): java.ClassDeclaration[] {
  const classes = new Map<string, java.ClassDeclaration>();
  const adopted: { owner: string; members: java.Member[] }[] = [];
  for (const entry of module.declared.values()) {
    const owner = entry.path[module.packageName.length] ?? module.holder;
    attempt(module.file, report, () => {
      if (entry.kind === "static") adopted.push({ owner, members: translateStatic(context, entry) });
      else if (!entry.exported) adopted.push({ owner, members: translateClass(context, entry, true) });
      else for (const translated of translateClass(context, entry, false)) classes.set(translated.name, translated);
    });
  }
  for (const { owner, members } of adopted) {
    const declaration = classes.get(owner) ?? plainClass(owner, HOLDER_FLAGS, [], members[0]?.pos ?? 0);
    classes.set(owner, { ...declaration, members: [...declaration.members, ...members] });
  }
  return [...classes.values()];
}

function translateStatic(context: Context, { node, name, isFinal }: StaticEntry): java.Member[] {
  const flags = Flag.public | Flag.static;
  const pos = at(node.id ?? node);
  if (node.type === "FunctionDeclaration") return translateMethod(context, node, { name, flags, tags: new Map(), pos });
  if (node.id.type !== "Identifier") throw unsupported(node.id);
  const type = translateType(context, annotationOf(node.id.typeAnnotation, node));
  const init = node.init ? translateInitializer(context, node.init) : null;
  return [field(name, type, init, flags | (isFinal ? Flag.final : 0), pos)];
}
