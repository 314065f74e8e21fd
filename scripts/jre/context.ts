/** What names mean at one place in a JRE file. */
import type * as ts from "@babel/types";
import type { TypeNode } from "../../src/frontend/syntax/ast.ts";
import { type ClassEntry, DialectError, type Entry, type Scope } from "./modules.ts";

interface Variable {
  readonly depth: number;
  assigned: boolean;
  captured: boolean;
}

export interface Context {
  readonly scope: Scope;
  /** Every exported class by its simple name, for the names in tags, which need no import. */
  readonly everyClass: ReadonlyMap<string, ClassEntry>;
  /** A type parameter stands for itself (null), or for one member of its union bound. */
  readonly typeVariables: ReadonlyMap<string, TypeNode | null>;
  readonly variables: Map<string, Variable>;
  /** How many arrow functions and class expressions enclose the place. */
  readonly depth: number;
}

export function inBlock(context: Context): Context {
  return { ...context, variables: new Map(context.variables) };
}

export function inClosure(context: Context): Context {
  return { ...inBlock(context), depth: context.depth + 1 };
}

export function declareVariable(context: Context, name: string): void {
  context.variables.set(name, { depth: context.depth, assigned: false, captured: false });
}

/** Whether the name is a local. Java's closures copy variables, so one that is captured may never be assigned. */
export function useVariable(context: Context, node: ts.Identifier, assigns: boolean): boolean {
  const variable = context.variables.get(node.name);
  if (variable === undefined) return false;
  variable.assigned ||= assigns;
  variable.captured ||= variable.depth < context.depth;
  if (variable.assigned && variable.captured) {
    throw new DialectError(node, `${node.name} is both assigned and captured`);
  }
  return true;
}

/** The class, function or top-level variable that `A` or `A.B` names, as a type or as a value. */
export function findEntry(context: Context, node: ts.Node): Entry | undefined {
  if (node.type === "Identifier") return context.variables.has(node.name) ? undefined : context.scope.get(node.name);
  if (node.type !== "TSQualifiedName" && node.type !== "MemberExpression") return undefined;
  const [left, right] = node.type === "TSQualifiedName" ? [node.left, node.right] : [node.object, node.property];
  const owner = findEntry(context, left);
  return owner?.kind === "class" && right.type === "Identifier" ? owner.nested.get(right.name) : undefined;
}
