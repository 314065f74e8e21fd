/** Checks a method reference (JLS 15.13), and makes of it the lambda that calls the method. */
import { noteLacking, noteMet } from "../declare/absences.ts";
import { describeInaccessible, isMemberAccessible } from "../declare/access.ts";
import { isRawClass, resolveReferenceType } from "../declare/type-names.ts";
import type * as Syntax from "../syntax/ast.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import type { Expression } from "../typed/tree.ts";
import { isConvertible, isReifiable } from "../types/conversions.ts";
import { describe, describeMethod } from "../types/describe.ts";
import { type FunctionType, functionTypeOf, withoutWildcards } from "../types/function-types.ts";
import { asSupertype, instantiateMethod, isErroneous, type MethodType } from "../types/substitution.ts";
import { capture, classesOf, isSubtypeUnchecked, memberSite } from "../types/subtyping.ts";
import type { LocalSymbol } from "../types/symbols.ts";
import { ERROR, INT, isReference, type Type, VOID } from "../types/types.ts";
import { type Argument, finished } from "./arguments.ts";
import { arrayClone, describeMissingMethod, invokeMethod, isArrayClone, methodCandidates } from "./calls.ts";
import { type CodeEnvironment, erroneous, fail, readLocal, syntheticParameters } from "./code-environment.ts";
import { implicitOuter } from "./constructors.ts";
import { constructorCandidates, whyNotInstantiable } from "./creation.ts";
import type { Inference } from "./inference.ts";
import { invoke } from "./invocations.ts";
import { finishBody, notFunctional, reduceThrows, returning } from "./lambdas.ts";
import { type Applicable, acceptsCount, type Candidate, type Resolution, resolveOverload } from "./overloads.ts";
import { provisional } from "./provisional.ts";
import { checkQualifier, type Qualifier } from "./variables.ts";

export interface PendingReference {
  readonly kind: "reference";
  readonly env: CodeEnvironment;
  readonly pos: number;
  readonly name: string;
  readonly typeArgs: readonly Type[];
  /** The receiver here reads `bound`. */
  readonly qualifier: Qualifier;
  readonly bound: { readonly symbol: LocalSymbol; readonly value: Expression } | null;
  readonly candidates: readonly Candidate[];
  /** The one method that it can mean (JLS 15.13.1); `isUnbound` when the first parameter is its receiver. */
  readonly exact: { readonly type: MethodType; readonly isUnbound: boolean } | null;
  resolved: Resolved | null;
  failure: string | null;
}

interface Resolved {
  readonly parameters: readonly LocalSymbol[];
  readonly result: Argument;
}

export function prepareReference(env: CodeEnvironment, syntax: Syntax.MethodReference): Argument {
  const { pos, name } = syntax;
  const written = checkQualifier(env, syntax.target);
  const { type, receiver: value, isSuper } = written;
  if (type === ERROR || env.silent) return finished(erroneous(env, pos));
  const isConstructor = name === "<init>";
  const fault = isConstructor ? whyNoConstructor(env, written) : null;
  if (fault !== null) return finished(fail(env, pos, fault));
  if (isConstructor && syntax.typeArgs.length > 0 && isRawClass(type))
    return finished(
      fail(env, pos, `the constructor takes no type arguments while those of ${describe(type)} are inferred`),
    );
  const typeArgs = syntax.typeArgs.map((node) => resolveReferenceType(env, node));
  const [symbol] = value === null || value.kind === "this" ? [] : syntheticParameters([type], pos);
  const bound = symbol !== undefined && value !== null ? { symbol: { ...symbol, name: "receiver" }, value } : null;
  const qualifier = bound === null ? written : { type, isSuper, receiver: readLocal(bound.symbol, pos) };
  let candidates = isConstructor ? [] : methodCandidates(env, type, name);
  if (isConstructor && type.kind === "class") {
    candidates = constructorCandidates(env, type, undefined, isRawClass(type) && type.symbol.typeParameters.length > 0);
  } else if (!isConstructor && candidates.length === 0) {
    const isIncomplete = classesOf(type).some((part) => hasFlag(part.symbol, Flag.incomplete));
    const explanation = describeMissingMethod(env, type, name, pos);
    return finished(isIncomplete ? erroneous(env, pos) : fail(env, pos, ...explanation));
  }
  const reference = {
    kind: "reference",
    env,
    pos,
    name,
    typeArgs,
    qualifier,
    bound,
    candidates,
    resolved: null,
    failure: null,
  } as const;
  return { ...reference, exact: exactMethod(reference) };
}

function whyNoConstructor(env: CodeEnvironment, { type, receiver }: Qualifier): string | null {
  if (receiver !== null) return "only a type may stand before '::new'";
  if (type.kind === "array")
    return isReifiable(type) ? null : `an array of the generic type ${describe(type.element)} cannot be created`;
  return whyNotInstantiable(env, type, false);
}

function siteOf({ qualifier }: Pick<PendingReference, "qualifier">): Type | null {
  return qualifier.isSuper ? null : qualifier.type;
}

function exactMethod(reference: Omit<PendingReference, "exact">): PendingReference["exact"] {
  const { env, name, typeArgs, qualifier } = reference;
  const { type, receiver } = qualifier;
  if (type.kind === "array" && (name === "<init>" || name === "clone")) {
    const parameters = name === "clone" ? [] : [INT];
    return {
      type: { typeParameters: [], parameters, returnType: type, throws: [] },
      isUnbound: name === "clone" && receiver === null,
    };
  }
  const [only, other] = reference.candidates.filter(({ method }) => isMemberAccessible(env, method, siteOf(reference)));
  if (
    only === undefined ||
    other !== undefined ||
    hasFlag(only.method, Flag.varargs) ||
    (receiver === null && isRawClass(type))
  )
    return null;
  if (only.type.typeParameters.length > typeArgs.length || name === "getClass") return null;
  const isUnbound = receiver === null && name !== "<init>" && !hasFlag(only.method, Flag.static);
  return { type: instantiateMethod(only.type, typeArgs), isUnbound };
}

/** Whether it is potentially compatible (JLS 15.12.2.1). */
export function mayReferTo({ exact, candidates, name, qualifier }: PendingReference, type: FunctionType): boolean {
  const count = type.parameters.length;
  if (exact !== null) return count === exact.type.parameters.length + (exact.isUnbound ? 1 : 0);
  return candidates.some(({ method }) => {
    if (name === "<init>" || qualifier.receiver !== null) return acceptsCount(method, count);
    return hasFlag(method, Flag.static) ? acceptsCount(method, count) : count > 0 && acceptsCount(method, count - 1);
  });
}

export function reduceReference(inference: Inference, reference: PendingReference, target: Type): boolean {
  const { env, exact, pos } = reference;
  const { bounds } = inference;
  const type = functionTypeOf(env.unit.methods, target);
  if (type === null || !mayReferTo(reference, type)) return false;
  const { returnType } = type;
  if (exact !== null) {
    const [first = ERROR, ...rest] = type.parameters;
    if (exact.isUnbound && !bounds.subtype(first, reference.qualifier.type)) return false;
    const passed = exact.isUnbound ? rest : type.parameters;
    if (!passed.every((parameter, index) => bounds.compatible(parameter, exact.type.parameters[index] ?? ERROR)))
      return false;
    if (returnType !== VOID && !reduceResult(inference, exact.type.returnType, returnType)) return false;
    return reduceThrows(inference, type, () => exact.type.throws);
  }
  const resolved = resolveReference(
    reference,
    type.parameters.map((parameter) => bounds.apply(parameter)),
  );
  if (resolved === null) return false;
  const { result } = resolved;
  if (returnType !== VOID && result.kind === "finished" && result.expression.kind === "call") {
    inference.proven.add(result);
    if (!reduceResult(inference, result.expression.resultType, returnType)) return false;
  } else if (returnType !== VOID && !inference.reduce(result, returnType, "assignment")) {
    return false;
  }
  const call = provisional(result, env, pos);
  return reduceThrows(inference, type, () => (call.kind === "call" || call.kind === "new" ? call.throws : []));
}

/** Unlike the JLS, javac infers from the result without capture: `map(Object::getClass)` gives `Class<?>` elements. */
function reduceResult({ bounds }: Inference, result: Type, target: Type): boolean {
  return bounds.compatible(bounds.apply(target).kind === "inference" ? result : capture(result), target);
}

/** Null when no method fits; `failure` then says why. */
function resolveReference(reference: PendingReference, types: readonly Type[]): Resolved | null {
  if (reference.resolved === null) {
    const parameters = syntheticParameters(types, reference.pos);
    const values = parameters.map((parameter) => readLocal(parameter, reference.pos));
    const result = reference.name === "<init>" ? construct(reference, values) : call(reference, values);
    if (typeof result === "string") reference.failure = result;
    else reference.resolved = { parameters, result };
  }
  return reference.resolved;
}

function search(
  reference: PendingReference,
  candidates: readonly Candidate[],
  values: readonly Expression[],
): Resolution {
  const { env, pos, typeArgs } = reference;
  return resolveOverload({ env, pos, site: siteOf(reference), candidates, typeArgs, args: values.map(finished) });
}

function explain(reference: PendingReference, values: readonly Expression[], isAmbiguous: boolean): string {
  const { env, qualifier, name, candidates } = reference;
  const [hidden] = candidates;
  if (!isAmbiguous)
    noteLacking(
      env,
      reference.pos,
      classesOf(qualifier.type).map(({ symbol }) => symbol),
      "method",
      name,
    );
  noteMet(
    env,
    reference.pos,
    candidates.flatMap(({ type }) => type.parameters),
  );
  if (hidden !== undefined && !candidates.some(({ method }) => isMemberAccessible(env, method, siteOf(reference)))) {
    return describeInaccessible(describeMethod(hidden.method), hidden.method, hidden.method.owner);
  }
  const subject = `${describe(qualifier.type)}::${name === "<init>" ? "new" : name}`;
  return `${subject} ${isAmbiguous ? "is ambiguous for" : "cannot be called with"} (${values.map(({ type }) => describe(type)).join(", ")})`;
}

function construct(reference: PendingReference, values: readonly Expression[]): Argument | string {
  const { env, pos, qualifier } = reference;
  const { type } = qualifier;
  if (type.kind === "array") {
    const fits = values.length === 1 && values.every((size) => isConvertible(env.unit.known, size.type, INT));
    return fits
      ? finished({ kind: "newArray", type, sizes: values, elements: null, pos })
      : explain(reference, values, false);
  }
  const resolution = search(reference, reference.candidates, values);
  if (resolution.kind !== "found") return explain(reference, values, resolution.kind === "ambiguous");
  const outer = implicitOuter(env, resolution.applicable.method.owner, pos, false);
  return invoke(env, outer, resolution.applicable, pos, (invocation, created) => ({
    kind: "new",
    ...invocation,
    outer,
    body: null,
    type: created,
    pos,
  }));
}

function isStatic({ method }: Applicable): boolean {
  return hasFlag(method, Flag.static);
}

function call(reference: PendingReference, values: readonly Expression[]): Argument | string {
  const { env, pos, name, qualifier } = reference;
  const { type, receiver } = qualifier;
  const [first, ...rest] = values;
  const array = receiver ?? first;
  if (array !== undefined && isArrayClone(type, name, (receiver === null ? rest : values).length))
    return finished(arrayClone(array, pos));
  const direct = search(reference, reference.candidates, values);
  if (receiver !== null) {
    if (direct.kind !== "found") return explain(reference, values, direct.kind === "ambiguous");
    const { applicable } = direct;
    return isStatic(applicable)
      ? `${describeMethod(applicable.method)} is static, so its class must stand before '::'`
      : invokeMethod(env, qualifier, applicable, pos);
  }
  let unbound: Resolution = { kind: "none", all: [] };
  if (first !== undefined && first.type.kind !== "primitive" && isSubtypeUnchecked(first.type, type)) {
    const site = (isRawClass(type) && asSupertype(memberSite(first.type), type.symbol)) || type;
    unbound = search(reference, methodCandidates(env, site, name), rest);
    if (unbound.kind === "found" && !isStatic(unbound.applicable) && !direct.all.some(isStatic)) {
      return invokeMethod(env, { type: site, receiver: first, isSuper: false }, unbound.applicable, pos);
    }
  }
  if (direct.kind === "found" && isStatic(direct.applicable) && unbound.all.every(isStatic)) {
    return type.kind === "class" && type.args.length > 0
      ? `${describeMethod(direct.applicable.method)} is static, so its class takes no type arguments before '::'`
      : invokeMethod(env, qualifier, direct.applicable, pos);
  }
  if (direct.kind === "found" && unbound.kind === "none")
    return `${describeMethod(direct.applicable.method)} is not static, so it needs an instance`;
  return explain(reference, values, direct.all.length + unbound.all.length > 1);
}

export function finishReference(reference: PendingReference, target: Type, solution: Inference | null): Expression {
  const { env, pos, bound } = reference;
  const type = functionTypeOf(env.unit.methods, target);
  if (type === null) return notFunctional(env, pos, target);
  const resolved = resolveReference(reference, type.parameters);
  if (resolved === null)
    return type.parameters.some(isErroneous) ? erroneous(env, pos) : fail(env, pos, reference.failure ?? "");
  const { returnType, methods, throws } = type;
  const { result, parameters } = resolved;
  // The result of an exact reference was proven for another capture of the same type.
  if (reference.exact !== null && solution?.proven.has(reference) && result.kind === "finished")
    solution.proven.add(result);
  const body = finishBody(env, returning(env, result, pos), true, returnType, solution);
  // The JVM casts a reference that the method gives only as far as the erasure of the interface's method needs.
  const [call] = body.statements;
  const passesReference = call?.kind === "return" && isReference(returnType) && isReference(call.value?.type ?? VOID);
  return {
    kind: "lambda",
    type: withoutWildcards(target),
    methods,
    parameters,
    returnType: passesReference ? env.unit.known.object : returnType,
    throws,
    body,
    bound,
    pos,
  };
}
