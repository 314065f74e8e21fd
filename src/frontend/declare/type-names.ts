/** Turns types as written into types (JLS 6.5.5, 4.5). What fails is reported, and becomes the error type. */

import { didYouMean } from "../../diagnostics/did-you-mean.ts";
import type { Identifier, NamedTypeNode, TypeNode, TypeParameter } from "../syntax/ast.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import { isCastable } from "../types/conversions.ts";
import { describe, describeClass, qualifiedName } from "../types/describe.ts";
import { findMemberClasses, isInherited } from "../types/member-lookup.ts";
import { asSeenFrom, asSupertype, isParameterized, isRaw, someType } from "../types/substitution.ts";
import { capture, isSubtype, isSubtypeUnchecked } from "../types/subtyping.ts";
import type { ClassSymbol } from "../types/symbols.ts";
import {
  arrayOf,
  type ClassType,
  ERROR,
  erasure,
  PRIMITIVES,
  type Type,
  type TypeVariable,
  VOID,
} from "../types/types.ts";
import {
  guessMissingClass,
  knownMissingClass,
  missingMemberClass,
  noteLacking,
  noteMet,
  noteNamed,
  placeholderFor,
} from "./absences.ts";
import { describeInaccessible, isClassAccessible, usableClassNames } from "./access.ts";
import { binaryName } from "./class-table.ts";
import {
  deservesGuess,
  type Environment,
  enclosingClasses,
  note,
  outerScope,
  report,
  withTypeParameters,
} from "./environment.ts";
import { classInPackage, failedImportFor, findVisibleClasses, noteAbsentImport } from "./imports.ts";
import { checkIntersection } from "./intersections.ts";
import { explainMissingClass, explainMissingSimpleName } from "./suggestions.ts";

export interface PackageName {
  readonly kind: "package";
  readonly name: string;
  readonly first: Identifier;
}

export function failType(env: Environment, pos: number, message: string, ...hints: string[]): Type {
  report(env, pos, message, ...hints);
  return taint(env);
}

/** The error type, for a failure that is reported elsewhere. */
export function taint(env: Environment): Type {
  note(env, { kind: "taint", offset: env.site.pos });
  return ERROR;
}

function oneClass(env: Environment, found: readonly ClassSymbol[], { name, pos }: Identifier): Type | null {
  const [symbol, other] = found;
  if (symbol === undefined) return null;
  if (other !== undefined) {
    return failType(
      env,
      pos,
      `'${name}' is ambiguous: it may mean ${qualifiedName(symbol)} or ${qualifiedName(other)}`,
    );
  }
  env.unit.dependencies.add(symbol);
  if (env.unit.table.isUnreadable(symbol)) return taint(env);
  noteNamed(env, pos, symbol);
  if (!isClassAccessible(env, symbol)) report(env, pos, describeInaccessible(qualifiedName(symbol), symbol, null));
  return symbol.raw;
}

function visibleMemberClasses(env: Environment, owner: ClassSymbol, name: string): ClassSymbol[] {
  return findMemberClasses(owner, name).filter(
    (member) => env.unit.rules.seesInternals || !hasFlag(member, Flag.internal),
  );
}

/** A type variable, or a class as its raw type. */
export function findSimpleType(env: Environment, identifier: Identifier): Type | null {
  const { name, pos } = identifier;
  let isStatic = false;
  for (let scope = env.scope; scope !== null; scope = outerScope(scope, null)) {
    let variable: TypeVariable | undefined;
    if (scope.kind === "static") isStatic = true;
    else if (scope.kind === "localClass" && scope.symbol.simpleName === name) return scope.symbol.raw;
    else if (scope.kind === "typeParameters") variable = scope.variables.find((candidate) => candidate.name === name);
    else if (scope.kind === "head" || scope.kind === "body") {
      const owner = scope.symbol;
      const index = env.unit.table.sourceOf(owner)?.syntax.typeParameters.findIndex((p) => p.name === name) ?? -1;
      // A member class shadows a type parameter of the class that declares it, but an inherited one does not.
      if (index >= 0 && !(scope.kind === "body" && owner.memberClasses.has(name))) {
        variable = owner.typeParameters[index];
      } else if (scope.kind === "body") {
        const members = visibleMemberClasses(env, owner, name).filter((m) =>
          isInherited(m, m.enclosing ?? owner, owner),
        );
        if (members.length > 0) return oneClass(env, members, identifier);
      }
    }
    if (variable !== undefined) {
      return isStatic ? failType(env, pos, `the type parameter ${name} cannot be used in a static context`) : variable;
    }
  }
  return oneClass(env, findVisibleClasses(env.unit, name), identifier);
}

/** The class `name` of a package, or the member class of a type, as its raw type. */
export function findQualifiedType(
  env: Environment,
  qualifier: Type | PackageName,
  identifier: Identifier,
): Type | null {
  if (qualifier.kind === "package") {
    const symbol =
      classInPackage(env.unit, qualifier.name, identifier.name) ??
      knownMissingClass(env.unit, qualifier.name, identifier.name);
    return symbol === null ? null : oneClass(env, [symbol], identifier);
  }
  if (qualifier.kind === "error") return ERROR;
  if (qualifier.kind !== "class") return null;
  return oneClass(env, visibleMemberClasses(env, qualifier.symbol, identifier.name), identifier);
}

export function subpackage(qualifier: PackageName | null, identifier: Identifier): PackageName {
  return {
    kind: "package",
    name: binaryName(qualifier?.name ?? "", identifier.name),
    first: qualifier?.first ?? identifier,
  };
}

function classNamesInScope(env: Environment): string[] {
  if (!deservesGuess(env)) return [];
  const names = [...env.unit.classes.keys()];
  for (let scope = env.scope; scope !== null; scope = scope.parent) {
    if (scope.kind === "localClass") names.push(scope.symbol.simpleName);
    if (scope.kind === "body") names.push(...scope.symbol.memberClasses.keys());
  }
  return names;
}

/** Whether a name that is not in scope may be missing only through another problem, which it then notes. */
export function isExcused(env: Environment, { name, pos }: Identifier): boolean {
  const incomplete = enclosingClasses(env).find(({ symbol }) => hasFlag(symbol, Flag.incomplete));
  const failed = failedImportFor(env.unit, name);
  if (failed !== undefined) noteAbsentImport(env, pos, failed, name);
  else if (incomplete !== undefined) noteMet(env, pos, [incomplete.symbol.raw]);
  return incomplete !== undefined || failed !== undefined;
}

/** The placeholder for a name that had to be a class, where valid Java may mean one that is not there. */
function guessClass(env: Environment, parts: readonly string[]): ClassSymbol | null {
  const { unit } = env;
  const [first = ""] = parts;
  if (!/^\p{Lu}/u.test(first)) return guessMissingClass(unit, parts);
  const [inherited] = enclosingClasses(env).flatMap(({ symbol }) => missingMemberClass(unit, symbol, first) ?? []);
  const failed = failedImportFor(unit, first);
  const imported = failed?.name.slice(0, failed.onDemand ? undefined : -1).map(({ name }) => name);
  if (imported !== undefined) return guessMissingClass(unit, [...imported, ...parts]);
  // A jar has been compiled, so the class was there.
  return inherited ?? (unit.origin === "jar" ? placeholderFor(unit, unit.packageName, parts) : null);
}

/** Reports a name that had to be a type or a variable, but can only be a package. `nearby` has the variables in scope. */
export function failAsPackage(
  env: Environment,
  { name, first }: PackageName,
  pos: number,
  nearby: readonly string[] | null,
): Type {
  const parts = name.split(".");
  const capitalized = parts.findIndex((part) => /^\p{Lu}/u.test(part));
  if (nearby !== null)
    noteLacking(
      env,
      first.pos,
      enclosingClasses(env).map(({ symbol }) => symbol),
      "field",
      first.name,
    );
  if (nearby !== null && isExcused(env, first)) return taint(env);
  // In an expression, what follows the class may be fields.
  const missing =
    nearby === null
      ? guessClass(env, parts)
      : capitalized < 0
        ? null
        : guessClass(env, parts.slice(0, capitalized + 1));
  if (missing !== null) {
    noteNamed(env, pos, missing);
    return nearby === null ? missing.raw : taint(env);
  }
  if (isExcused(env, first)) return taint(env);
  const isVariable =
    nearby !== null && capitalized < 0 && env.unit.table.classesIn(parts.slice(0, -1).join(".") || name).length === 0;
  if (parts.length === 1 || capitalized === 0 || isVariable) {
    const what = nearby === null ? "the class" : capitalized === 0 ? "a class or variable named" : "the variable";
    const candidates = [...(nearby ?? []), ...classNamesInScope(env)];
    return failType(env, first.pos, ...explainMissingSimpleName(env.unit, first.name, candidates, what));
  }
  const index = capitalized < 0 ? parts.length - 1 : capitalized;
  return failType(env, pos, ...explainMissingClass(env.unit, parts.slice(0, index).join("."), parts[index] ?? ""));
}

/** Follows a name, and looks at no type argument. */
function resolveName(env: Environment, node: NamedTypeNode): Type | PackageName {
  if (node.qualifier === null) return findSimpleType(env, node) ?? subpackage(null, node);
  const qualifier = resolveName(env, node.qualifier);
  const found = findQualifiedType(env, qualifier, node);
  if (found !== null) return found;
  if (qualifier.kind === "package") return subpackage(qualifier, node);
  const missing = qualifier.kind === "class" ? missingMemberClass(env.unit, qualifier.symbol, node.name) : null;
  if (missing !== null) return oneClass(env, [missing], node) ?? ERROR;
  if (qualifier.kind === "class" && hasFlag(qualifier.symbol, Flag.incomplete)) return taint(env);
  const hints = qualifier.kind === "class" ? didYouMean(node.name, usableClassNames(env, qualifier.symbol)) : [];
  return failType(env, node.pos, `${describe(qualifier)} has no member class '${node.name}'`, ...hints);
}

export function resolveRawType(env: Environment, node: NamedTypeNode): Type {
  const found = resolveName(env, node);
  if (found.kind !== "package") return found;
  return found.name === "var"
    ? failType(env, node.pos, "'var' is not allowed here")
    : failAsPackage(env, found, node.pos, null);
}

/** Any type but `void`. */
export function resolveType(env: Environment, node: TypeNode): Type {
  switch (node.kind) {
    case "primitive":
      return node.name === "void" ? failType(env, node.pos, "'void' is not allowed here") : PRIMITIVES[node.name];
    case "array": {
      const element = resolveType(env, node.element);
      return element === ERROR ? ERROR : arrayOf(element);
    }
    case "wildcard":
      return failType(env, node.pos, "a wildcard is not allowed here");
    case "named":
      return parameterize(env, node, resolveRawType(env, node));
  }
}

export function resolveResultType(env: Environment, node: TypeNode): Type {
  return node.kind === "primitive" && node.name === "void" ? VOID : resolveType(env, node);
}

export function resolveReferenceType(env: Environment, node: TypeNode): Type {
  const type = resolveType(env, node);
  if (type.kind !== "primitive") return type;
  return failType(
    env,
    node.pos,
    `a reference type is needed here, not ${type.name}`,
    `use ${describe(env.unit.known.boxed(type))}`,
  );
}

function resolveTypeArgument(env: Environment, node: TypeNode): Type {
  if (node.kind !== "wildcard") return resolveReferenceType(env, node);
  const upper = node.upper && resolveReferenceType(env, node.upper);
  return { kind: "wildcard", upper, lower: node.lower && resolveReferenceType(env, node.lower) };
}

/** The enclosing type of an inner class: as it is written, or else as the nearest class that has it sees it. */
function enclosingTypeOf(env: Environment, node: NamedTypeNode, symbol: ClassSymbol): ClassType | null {
  const { enclosing } = symbol;
  if (enclosing === null || !symbol.isInner || symbol.self.outer === null) return null;
  const candidates =
    node.qualifier !== null
      ? [resolveType(env, node.qualifier)]
      : enclosingClasses(env)
          .filter(({ barrier }) => barrier !== "static")
          .map((found) => found.symbol.self);
  const outer = candidates.map((candidate) => asSupertype(candidate, enclosing)).find((found) => found !== null);
  return outer !== undefined && isParameterized(outer) ? outer : null;
}

/** Gives the class that `node` names the arguments written there. A diamond is left raw. */
export function parameterize(env: Environment, node: NamedTypeNode, raw: Type, enclosingType?: ClassType | null): Type {
  if (raw.kind !== "class") {
    return node.args === null || raw === ERROR
      ? raw
      : failType(env, node.pos, `${describe(raw)} takes no type arguments`);
  }
  const { symbol } = raw;
  if (env.unit.table.placeholders.get(symbol.name) === symbol) return raw;
  if (!symbol.isInner && node.qualifier?.args)
    return failType(
      env,
      node.pos,
      `${describeClass(symbol)} is static, so the class before it takes no type arguments`,
    );
  if (node.args === null && !symbol.isInner) return raw;
  const outer = enclosingType === undefined ? enclosingTypeOf(env, node, symbol) : enclosingType;
  const expected = symbol.typeParameters.length;
  if (node.args === null && expected > 0 && node.qualifier?.args && outer !== null)
    return failType(env, node.pos, `${describeClass(symbol)} needs type arguments, as the class before it has them`);
  if (node.args === null) return outer === null || expected > 0 ? raw : { ...raw, outer };
  if (expected === 0) return failType(env, node.pos, `${describeClass(symbol)} takes no type arguments`);
  if (
    node.qualifier?.args === null &&
    symbol.isInner &&
    isRawClass(resolveType(env, node.qualifier)) &&
    symbol.self.outer !== null &&
    outer === null
  )
    return failType(env, node.pos, `${describeClass(symbol)} takes no type arguments as a member of a raw type`);
  if (node.args.length !== expected && node.args.length > 0) {
    const count = expected === 1 ? "1 type argument" : `${expected} type arguments`;
    return failType(env, node.pos, `${describeClass(symbol)} takes ${count}, not ${node.args.length}`);
  }
  const type: ClassType = { kind: "class", symbol, args: node.args.map((arg) => resolveTypeArgument(env, arg)), outer };
  if (!env.silent && env.unit.rules.checksDeclarations) env.unit.deferred.push(() => checkBounds(env, node, type));
  return type;
}

function checkBounds(env: Environment, node: NamedTypeNode, type: ClassType): void {
  const { typeParameters } = type.symbol;
  for (const [index, arg] of type.args.entries()) {
    const declared = typeParameters[index]?.upper ?? ERROR;
    const dependsOnWildcard = someType(declared, (part) =>
      typeParameters.some((p, i) => p === part && type.args[i]?.kind === "wildcard"),
    );
    if (dependsOnWildcard && declared.kind === "variable") continue;
    const bound = dependsOnWildcard ? erasure(declared) : asSeenFrom(declared, type);
    if (fitsBound(env, arg, bound)) continue;
    const parameter = `${typeParameters[index]?.name} of ${describeClass(type.symbol)}`;
    report(
      env,
      node.args?.[index]?.pos ?? node.pos,
      `${describe(arg)} is not within the bound ${describe(bound)} of ${parameter}`,
    );
  }
}

function fitsBound(env: Environment, arg: Type, bound: Type): boolean {
  if (arg.kind !== "wildcard") return isSubtypeUnchecked(capture(arg), bound) || isSubtype(arg, bound);
  if (arg.upper !== null) return isCastable(env.unit.known, erasure(arg.upper), erasure(bound));
  return arg.lower === null || arg.lower.kind === "variable" || isSubtype(erasure(arg.lower), erasure(bound));
}

export function createTypeVariables(nodes: readonly TypeParameter[]): TypeVariable[] {
  return nodes.map(({ name }) => ({ kind: "variable", name, upper: ERROR, lower: null, captured: null }));
}

export function resolveBounds(
  outer: Environment,
  nodes: readonly TypeParameter[],
  variables: readonly TypeVariable[],
): void {
  const env = withTypeParameters(outer, variables);
  for (const [index, variable] of variables.entries()) {
    const node = nodes[index];
    if (node === undefined) continue;
    if (nodes.findIndex(({ name }) => name === node.name) < index)
      report(env, node.pos, `the type parameter ${node.name} is declared twice`);
    const parts = node.bounds.map((bound, position) => resolveBound(env, bound, position, node.bounds.length));
    checkIntersection(env, node.bounds, parts);
    variable.upper = parts.length > 1 ? { kind: "intersection", parts } : (parts[0] ?? env.unit.known.object);
    let bound = variable.upper;
    while (bound.kind === "variable" && bound !== variable) bound = bound.upper;
    if (bound === variable)
      variable.upper = failType(env, node.pos, `the type parameter ${node.name} is its own bound`);
  }
}

function resolveBound(env: Environment, node: TypeNode, position: number, count: number): Type {
  const type = resolveReferenceType(env, node);
  if (type.kind === "array") return failType(env, node.pos, "an array cannot be a bound");
  if (type.kind === "variable" && count > 1) return failType(env, node.pos, "a type parameter must be the only bound");
  const isClass = type.kind === "class" && !type.symbol.isInterface && !hasFlag(type.symbol, Flag.incomplete);
  return isClass && position > 0 ? failType(env, node.pos, "only the first bound may be a class") : type;
}

/** Whether the type is a generic class that was written without arguments. */
export function isRawClass(type: Type): type is ClassType {
  return type.kind === "class" && isRaw(type);
}
