/** TypeScript's type annotations as Java types. Every class comes out with its qualified name. */
import type * as ts from "@babel/types";
import type { NamedTypeNode, PrimitiveName, TypeNode } from "../../src/frontend/syntax/ast.ts";
import { type Context, findEntry } from "./context.ts";
import { at, DialectError, unsupported } from "./modules.ts";

const NUMERIC_TYPES: readonly PrimitiveName[] = ["byte", "char", "short", "int", "long", "float", "double"];

export function numericType(name: string, pos: number): TypeNode | null {
  const found = NUMERIC_TYPES.find((type) => type === name);
  return found === undefined ? null : { kind: "primitive", name: found, pos };
}

export function namedType(path: readonly string[], pos: number, args: TypeNode[] | null = null): NamedTypeNode {
  const qualifier = path.length > 1 ? namedType(path.slice(0, -1), pos) : null;
  return { kind: "named", qualifier, name: path.at(-1) ?? "", args, pos };
}

export function langType(name: string, pos: number): NamedTypeNode {
  return namedType(["java", "lang", name], pos);
}

export function annotationOf(annotation: ts.Node | null | undefined, owner: ts.Node): ts.TSType {
  if (annotation?.type !== "TSTypeAnnotation") throw new DialectError(owner, "this declaration needs a type");
  return annotation.typeAnnotation;
}

/** The members of a union other than null, or else the type itself. */
export function alternativesOf(node: ts.TSType): ts.TSType[] {
  if (node.type === "TSParenthesizedType") return alternativesOf(node.typeAnnotation);
  return node.type === "TSUnionType" ? node.types.filter((type) => type.type !== "TSNullKeyword") : [node];
}

export function translateType(context: Context, written: ts.TSType): TypeNode {
  const [node, second] = alternativesOf(written);
  if (node === undefined || second !== undefined) throw unsupported(written);
  const pos = at(node);
  switch (node.type) {
    case "TSVoidKeyword":
      return { kind: "primitive", name: "void", pos };
    case "TSBooleanKeyword":
      return { kind: "primitive", name: "boolean", pos };
    case "TSStringKeyword":
      return langType("String", pos);
    case "TSUnknownKeyword":
      return langType("Object", pos);
    case "TSArrayType":
      return { kind: "array", element: translateType(context, node.elementType), pos };
    case "TSTypeReference":
      return translateReference(context, node.typeName, node.typeParameters);
    default:
      throw unsupported(node);
  }
}

export function typeArgumentsOf(list: ts.Node | null | undefined): ts.TSType[] {
  return list?.type === "TSTypeParameterInstantiation" ? list.params : [];
}

export function translateReference(context: Context, name: ts.Node, list: ts.Node | null | undefined): TypeNode {
  const pos = at(name);
  const args = typeArgumentsOf(list).map((arg) => translateTypeArgument(context, arg));
  if (name.type === "Identifier") {
    const [first] = args;
    if (context.typeVariables.has(name.name)) {
      return context.typeVariables.get(name.name) ?? namedType([name.name], pos);
    }
    if (name.name === "Object") return langType("Object", pos);
    if (name.name === "Any") return { kind: "wildcard", upper: null, lower: null, pos };
    if (name.name === "Extends" && first) return { kind: "wildcard", upper: first, lower: null, pos };
    if (name.name === "Super" && first) return { kind: "wildcard", upper: null, lower: first, pos };
    if (name.name === "Raw" && first?.kind === "named") return { ...first, args: null };
    const numeric = numericType(name.name, pos);
    if (numeric !== null) return numeric;
  }
  const entry = findEntry(context, name);
  if (entry?.kind !== "class") throw new DialectError(name, "this is no type of the JRE; is an import missing?");
  return namedType(entry.path, pos, args.length === 0 ? null : args);
}

function translateTypeArgument(context: Context, node: ts.TSType): TypeNode {
  if (node.type === "TSUnknownKeyword") return { kind: "wildcard", upper: null, lower: null, pos: at(node) };
  return translateType(context, node);
}

/** The types that a tag lists by their simple Java names. */
export function typesInTag(context: Context, text: string, owner: ts.Node): TypeNode[] {
  const pos = at(owner);
  return (text.match(/\w+/g) ?? []).map((name) => {
    if (context.typeVariables.has(name)) return namedType([name], pos);
    if (name === "boolean") return { kind: "primitive", name, pos };
    const entry = context.scope.get(name) ?? context.everyClass.get(name);
    const type = entry?.kind === "class" ? namedType(entry.path, pos) : numericType(name, pos);
    if (type === null) throw new DialectError(owner, `a tag names the unknown type ${name}`);
    return type;
  });
}
