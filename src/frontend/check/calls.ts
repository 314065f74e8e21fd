/** Finds what a method invocation may mean, and checks that the chosen method may be called that way (JLS 15.12). */

import { didYouMean } from "../../diagnostics/did-you-mean.ts";
import { lacksInheritedMethod, noteLacking } from "../declare/absences.ts";
import { usableNames } from "../declare/access.ts";
import { allowsLegacyCode, enclosingClasses, isHiddenFrom } from "../declare/environment.ts";
import { importedMethods } from "../declare/imports.ts";
import { isExcused, resolveReferenceType } from "../declare/type-names.ts";
import type * as Syntax from "../syntax/ast.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import { isLaterThan, isOfJdk } from "../syntax/releases.ts";
import type { Expression } from "../typed/tree.ts";
import { describe, describeClass, describeMethod } from "../types/describe.ts";
import { isSubclass } from "../types/hierarchy.ts";
import { isInherited } from "../types/member-lookup.ts";
import { isSubsignature } from "../types/signatures.ts";
import { asSupertype, methodType } from "../types/substitution.ts";
import { capture, classesOf, isSubtype, memberSite } from "../types/subtyping.ts";
import type { ClassSymbol, MethodSymbol } from "../types/symbols.ts";
import { ERROR, erasure, type Type } from "../types/types.ts";
import { type Argument, finished, prepare } from "./arguments.ts";
import { type CodeEnvironment, erroneous, fail } from "./code-environment.ts";
import { invoke } from "./invocations.ts";
import { chosenOrReport, describeArgument } from "./overload-errors.ts";
import { type Applicable, type Candidate, type Request, resolveOverload } from "./overloads.ts";
import { checkQualifier, instanceOf, type Qualifier } from "./variables.ts";

/** The methods of that name that a value of `type` has. */
export function methodCandidates(env: CodeEnvironment, type: Type, name: string): Candidate[] {
  const site = type.kind === "array" ? env.unit.known.object : memberSite(type);
  const classes = classesOf(site);
  const all: Candidate[] = [];
  for (const part of classes) {
    for (const method of env.unit.methods.findIn(part, name))
      if (!isHiddenFrom(env.unit, method)) all.push({ method, type: methodType(method, part) });
  }
  if (classes.length < 2) return all;
  const supersedes = (one: Candidate, other: Candidate): boolean =>
    one.method.owner !== other.method.owner &&
    isSubclass(one.method.owner, other.method.owner) &&
    isSubsignature(one.type, other.type);
  const distinct = all.filter((one, index) => all.findIndex(({ method }) => method === one.method) === index);
  return distinct.filter((one) => !distinct.some((other) => supersedes(other, one)));
}

export function prepareCall(env: CodeEnvironment, syntax: Syntax.Call): Argument {
  const { name, pos, target } = syntax;
  // javac numbers anonymous classes in this order: plain arguments, the qualifier, the other arguments.
  const plain = syntax.args.map((arg) => (mayDependOnTarget(arg) ? null : prepare(env, arg)));
  const qualifier = target === null ? null : checkQualifier(env, target);
  const args = syntax.args.map((arg, index) => plain[index] ?? prepare(env, arg));
  const typeArgs = syntax.typeArgs.map((node) => resolveReferenceType(env, node));
  if (qualifier === null) return prepareUnqualified({ env, pos, site: null, candidates: [], typeArgs, args }, name);
  const { type } = qualifier;
  if (type === ERROR) return finished(erroneous(env, pos));
  if (qualifier.receiver !== null && isArrayClone(type, name, args.length))
    return finished(arrayClone(qualifier.receiver, pos));
  const candidates = methodCandidates(env, type, name);
  if (candidates.length === 0) return finished(missingMethod(env, type, name, pos, args));
  const request: Request = { env, pos, site: qualifier.isSuper ? null : type, candidates, typeArgs, args };
  let resolution = resolveOverload(request);
  const legacy = resolution.kind === "none" && name === "compareTo" ? legacyComparison(request, type) : null;
  if (legacy !== null) resolution = resolveOverload(legacy);
  const applicable = chosenOrReport(request, resolution);
  return applicable === null ? finished(erroneous(env, pos)) : invokeMethod(env, qualifier, applicable, pos);
}

/** By its syntax alone. Lambdas are left out, since their bodies are checked later in any case. */
function mayDependOnTarget(argument: Syntax.Expression): boolean {
  if (argument.kind === "call") return argument.typeArgs.length === 0;
  return argument.kind === "parenthesized" || argument.kind === "conditional" || argument.kind === "switchExpression";
}

export function isArrayClone(type: Type, name: string, count: number): boolean {
  return name === "clone" && count === 0 && erasure(type).kind === "array";
}

export function arrayClone(array: Expression, pos: number): Expression {
  return { kind: "arrayClone", array, type: array.type, pos };
}

/** In Java 1.4, `String`, the boxes and `Date` had a `compareTo(Object)` that cast its argument. */
function legacyComparison(request: Request, site: Type): Request | null {
  const { env, args } = request;
  const [argument] = args;
  const [wanted] = asSupertype(site, env.unit.known.symbol("java.lang.Comparable"))?.args ?? [];
  if (!allowsLegacyCode(env.unit) || args.length !== 1 || argument?.kind !== "finished") return null;
  if (wanted?.kind !== "class" || !isOfJdk(wanted.symbol) || isLaterThan(wanted.symbol, 4)) return null;
  const operand = argument.expression;
  if (operand.type.kind === "variable" || !isSubtype(wanted, erasure(operand.type))) return null;
  return { ...request, args: [finished({ kind: "cast", operand, type: wanted, unchecked: false, pos: operand.pos })] };
}

function prepareUnqualified(request: Request, name: string): Argument {
  const { env, pos } = request;
  const candidatesIn = (symbol: ClassSymbol): Candidate[] => methodCandidates(env, symbol.self, name);
  const enclosing = enclosingClasses(env);
  for (const found of enclosing) {
    const candidates = candidatesIn(found.symbol).filter(({ method }) =>
      isInherited(method, method.owner, found.symbol),
    );
    if (candidates.length === 0) {
      // On the JVM, a method that the class inherits from the JDK hides those further out.
      if (lacksInheritedMethod(env.unit, found.symbol, name))
        return finished(missingMethod(env, found.symbol.self, name, pos, request.args));
      continue;
    }
    const inClass = { ...request, candidates };
    const applicable = chosenOrReport(inClass, resolveOverload(inClass));
    if (applicable === null) return finished(erroneous(env, pos));
    const { method } = applicable;
    const receiver = hasFlag(method, Flag.static)
      ? null
      : instanceOf(env, found, found.barrier === null ? "" : `the method ${describeMethod(method)}`, pos);
    return invokeMethod(env, { type: found.symbol.self, receiver, isSuper: false }, applicable, pos);
  }
  const tiers = importedMethods(env.unit, name).map((tier) => tier.map((method) => ({ method, type: method })));
  const candidates = tiers.length > 0 ? tiers.flat() : enclosing.flatMap(({ symbol }) => candidatesIn(symbol));
  if (candidates.length === 0) {
    noteLacking(
      env,
      pos,
      enclosing.map(({ symbol }) => symbol),
      "method",
      name,
    );
    if (isExcused(env, { name, pos })) return finished(erroneous(env, pos));
    const hints = didYouMean(
      name,
      usableNames(
        env,
        enclosing.map(({ symbol }) => symbol),
        "methods",
        null,
      ),
    );
    return finished(
      fail(env, pos, `cannot find the method ${name}(${request.args.map(describeArgument).join(", ")})`, ...hints),
    );
  }
  const resolution = tiers
    .map((tier) => resolveOverload({ ...request, candidates: tier }))
    .find(({ kind }) => kind !== "none");
  const applicable = chosenOrReport({ ...request, candidates }, resolution ?? { kind: "none", all: [] });
  if (applicable === null) return finished(erroneous(env, pos));
  env.unit.dependencies.add(applicable.method.owner);
  return invokeMethod(env, { type: applicable.method.owner.raw, receiver: null, isSuper: false }, applicable, pos);
}

export function describeMissingMethod(
  env: CodeEnvironment,
  type: Type,
  name: string,
  pos: number,
): [message: string, ...hints: string[]] {
  if (type.kind === "primitive" || type.kind === "null") return [`${describe(type)} has no methods`];
  const classes = classesOf(type).map(({ symbol }) => symbol);
  const hints = didYouMean(name, usableNames(env, classes, "methods", type));
  const isEmulated = noteLacking(env, pos, classes, "method", name);
  return [
    `${describe(type)} has no method '${name}'${isEmulated ? " in the part of the JDK that gwtc emulates" : ""}`,
    ...hints,
  ];
}

function missingMethod(
  env: CodeEnvironment,
  type: Type,
  name: string,
  pos: number,
  args: readonly Argument[],
): Expression {
  const isIncomplete = classesOf(type).some(
    ({ symbol }) => hasFlag(symbol, Flag.incomplete) && env.unit.dependencies.add(symbol),
  );
  const [message, ...hints] = describeMissingMethod(env, type, name, pos);
  const hint =
    type.kind === "array" && name === "length" && args.length === 0 ? ["the length of an array is a field"] : [];
  return isIncomplete ? erroneous(env, pos) : fail(env, pos, message, ...hints, ...hint);
}

/** JLS 15.12.3. */
function whyInappropriate(
  env: CodeEnvironment,
  { receiver, isSuper, type }: Qualifier,
  method: MethodSymbol,
): string | null {
  const name = () => describeMethod(method);
  if (!hasFlag(method, Flag.static)) {
    if (receiver === null) return `${name()} is not static, so it needs an instance of ${describe(type)}`;
    return isSuper && hasFlag(method, Flag.abstract)
      ? `${name()} is abstract in ${describeClass(method.owner)}, so 'super' cannot call it`
      : null;
  }
  const isThroughInstance = receiver !== null && method.owner.isInterface && env.unit.rules.checksUses;
  return isThroughInstance
    ? `the static method ${name()} must be called on ${describeClass(method.owner)} itself`
    : null;
}

export function invokeMethod(
  env: CodeEnvironment,
  qualifier: Qualifier,
  applicable: Applicable,
  pos: number,
): Argument {
  const { receiver, isSuper } = qualifier;
  const { method } = applicable;
  const fault = whyInappropriate(env, qualifier, method);
  if (fault !== null) return finished(fail(env, pos, fault));
  const isGetClass = method.name === "getClass" && method.parameters.length === 0 && method.owner.superclass === null;
  return invoke(env, receiver, applicable, pos, (invocation, declared) => {
    const type = isGetClass
      ? env.unit.known.type("java.lang.Class", { kind: "wildcard", upper: erasure(qualifier.type), lower: null })
      : declared;
    return { kind: "call", ...invocation, receiver, isSuper, resultType: type, type: capture(type), pos };
  });
}
