/** One TypeScript method or function as the Java overloads that it stands for. */
import type * as ts from "@babel/types";
import type * as java from "../../src/frontend/syntax/ast.ts";
import { Flag } from "../../src/frontend/syntax/flags.ts";
import { type Context, declareVariable, inBlock } from "./context.ts";
import { translateExpression, uncheckedCast } from "./expressions.ts";
import { at, DialectError, type Tags, unsupported } from "./modules.ts";
import { translateBlock } from "./statements.ts";
import { alternativesOf, annotationOf, translateType, typesInTag } from "./types.ts";

type Callable = ts.ClassMethod | ts.TSDeclareMethod | ts.FunctionDeclaration;

export interface MethodHeader {
  /** The TypeScript name, or `<init>`. */
  readonly name: string;
  readonly flags: number;
  readonly tags: Tags;
  readonly pos: number;
}

interface WrittenParameter {
  readonly name: string;
  readonly type: ts.TSType;
  readonly fallback: ts.Expression | null;
  readonly varargs: boolean;
  readonly pos: number;
}

/** `indexOf$from` is `indexOf` to Java. `abs$$int` is `abs` to JRE code too. */
export function javaName(name: string): { name: string; alias?: string } {
  const dollar = name.indexOf("$");
  if (dollar <= 0) return { name };
  return name.includes("$$") ? { name: name.slice(0, dollar) } : { name: name.slice(0, dollar), alias: name };
}

export function declaredTypeParameters(node: { typeParameters?: ts.Node | null }): ts.TSTypeParameter[] {
  return node.typeParameters?.type === "TSTypeParameterDeclaration" ? node.typeParameters.params : [];
}

export function withTypeVariables(context: Context, declared: readonly ts.TSTypeParameter[]): Context {
  const own = declared.map((parameter) => [parameter.name, null] as const);
  return { ...context, typeVariables: new Map([...context.typeVariables, ...own]) };
}

export function translateTypeParameter(context: Context, node: ts.TSTypeParameter): java.TypeParameter {
  const bound = node.constraint;
  const bounds = bound?.type === "TSIntersectionType" ? bound.types : bound ? [bound] : [];
  return { name: node.name, bounds: bounds.map((type) => translateType(context, type)), pos: at(node) };
}

export function readParameter(node: ts.Node): WrittenParameter {
  const pos = at(node);
  switch (node.type) {
    case "Identifier":
      if (node.optional) throw unsupported(node);
      return { name: node.name, type: annotationOf(node.typeAnnotation, node), fallback: null, varargs: false, pos };
    case "AssignmentPattern":
      return { ...readParameter(node.left), fallback: node.right };
    case "TSParameterProperty":
      return readParameter(node.parameter);
    case "RestElement":
      if (node.argument.type !== "Identifier") throw unsupported(node);
      return { ...readParameter({ ...node.argument, typeAnnotation: node.typeAnnotation }), varargs: true };
    default:
      throw unsupported(node);
  }
}

export function translateMethod(outer: Context, node: Callable, header: MethodHeader): java.MethodDeclaration[] {
  const declared = declaredTypeParameters(node);
  const generic = declared.filter(
    (parameter) => !parameter.constraint || alternativesOf(parameter.constraint).length < 2,
  );
  const written = node.params.map(readParameter);
  if (header.flags & Flag.factory && written.some(({ fallback }) => fallback)) {
    throw new DialectError(node, "a factory takes no default values");
  }
  let contexts = [withTypeVariables(outer, declared)];
  for (const parameter of declared.filter((candidate) => !generic.includes(candidate))) {
    contexts = contexts.flatMap((context) => specialize(context, parameter));
  }
  return contexts.flatMap((shared) =>
    parameterLists(shared, written).flatMap((parameters) => {
      const context = inBlock(shared);
      for (const parameter of parameters) declareVariable(context, parameter.name);
      const full: java.MethodDeclaration = {
        ...emptyMethod(header),
        typeParameters: generic.map((parameter) => translateTypeParameter(context, parameter)),
        returnType: header.name === "<init>" ? null : translateType(context, annotationOf(node.returnType, node)),
        parameters,
        throws: typesInTag(context, header.tags.get("throws") ?? "", node),
        body: node.type === "TSDeclareMethod" ? null : translateBlock(context, node.body),
      };
      const shorter = written.flatMap(({ fallback }, count) =>
        fallback ? [shorten(context, full, written, count)] : [],
      );
      return [full, ...shorter];
    }),
  );
}

export function emptyMethod({ name, flags, pos }: Omit<MethodHeader, "tags">): java.MethodDeclaration {
  return {
    kind: "method",
    ...javaName(name),
    flags,
    annotations: [],
    doc: null,
    typeParameters: [],
    returnType: null,
    parameters: [],
    throws: [],
    body: null,
    compact: false,
    defaultValue: null,
    jsni: null,
    pos,
  };
}

function specialize(context: Context, parameter: ts.TSTypeParameter): Context[] {
  return (parameter.constraint ? alternativesOf(parameter.constraint) : []).map((type) => ({
    ...context,
    typeVariables: new Map(context.typeVariables).set(parameter.name, translateType(context, type)),
  }));
}

/** One list for each choice among the members of union types. */
function parameterLists(context: Context, written: readonly WrittenParameter[]): java.Parameter[][] {
  let lists: java.Parameter[][] = [[]];
  for (const { name, type, varargs, pos } of written) {
    const choices = alternativesOf(type).map((choice) => translateType(context, choice));
    lists = lists.flatMap((list) =>
      choices.map((choice) => [...list, { name, type: choice, varargs, flags: 0, annotations: [], pos }]),
    );
  }
  return lists;
}

/** The overload with the first `count` parameters, which calls the full one with the default values. */
function shorten(
  context: Context,
  full: java.MethodDeclaration,
  written: readonly WrittenParameter[],
  count: number,
): java.MethodDeclaration {
  const { pos } = full;
  const args = full.parameters.map(({ name, type }, index): java.Expression => {
    const fallback = index < count ? null : written[index]?.fallback;
    return fallback ? uncheckedCast(type, translateExpression(context, fallback)) : { kind: "name", name, pos };
  });
  const body: java.Block = { kind: "block", statements: [forward(full, args)], pos, end: pos };
  return { ...full, parameters: full.parameters.slice(0, count), body };
}

function forward(method: java.MethodDeclaration, args: java.Expression[]): java.Statement {
  const { pos, returnType } = method;
  if (returnType === null) return { kind: "constructorCall", target: "this", outer: null, typeArgs: [], args, pos };
  const call: java.Call = { kind: "call", target: null, name: method.alias ?? method.name, typeArgs: [], args, pos };
  const isVoid = returnType.kind === "primitive" && returnType.name === "void";
  return isVoid ? { kind: "expression", expression: call, pos } : { kind: "return", value: call, pos };
}
