/** Says why no method or constructor could be chosen. */

import { noteLacking, noteMet, noteRival } from "../declare/absences.ts";
import { describeInaccessible } from "../declare/access.ts";
import { report } from "../declare/environment.ts";
import { taint } from "../declare/type-names.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import { describe, describeClass, describeMethod } from "../types/describe.ts";
import { isErasedSubtype } from "../types/hierarchy.ts";
import { isErroneous, someType } from "../types/substitution.ts";
import { classesOf } from "../types/subtyping.ts";
import type { Type } from "../types/types.ts";
import { type Argument, finish, hasFailed, leavesOf, positionOf } from "./arguments.ts";
import type { CodeEnvironment } from "./code-environment.ts";
import { Inference } from "./inference.ts";
import {
  type Applicable,
  acceptsCount,
  type Candidate,
  fitsArity,
  parameterAt,
  type Request,
  type Resolution,
  resolveOverload,
  tryCandidate,
} from "./overloads.ts";

export function describeArgument(argument: Argument): string {
  switch (argument.kind) {
    case "finished":
      return describe(argument.expression.type);
    case "invocation":
      return describe(argument.inference.bounds.apply(argument.resultType));
    case "choice":
      return [...new Set(argument.branches.map(describeArgument))].join(" or ");
    case "lambda":
      return "a lambda";
    case "reference":
      return "a method reference";
  }
}

function describeCandidate({ method, type }: Candidate): string {
  return method.name === "<init>"
    ? describeMethod(method, type)
    : `${describeClass(method.owner)}.${describeMethod(method, type)}`;
}

export function resolveOrReport(request: Request, hints: readonly string[] = []): Applicable | null {
  return chosenOrReport(request, resolveOverload(request), hints);
}

function noteRivals({ env, pos, args, candidates }: Request, { method, instance }: Applicable): void {
  for (const { type } of candidates.filter((candidate) => candidate.method !== method)) {
    if (type.parameters.length !== args.length) continue;
    for (const [index, argument] of args.entries()) {
      const [taken, rival] = [instance.parameters[index], type.parameters[index]];
      if (argument.kind === "finished" && taken && rival) noteRival(env, pos, argument.expression.type, taken, rival);
    }
  }
}

/** Null after a failure, which is reported unless it follows from an earlier one. */
export function chosenOrReport(
  request: Request,
  resolution: Resolution,
  hints: readonly string[] = [],
): Applicable | null {
  const { env, args, candidates } = request;
  const isGuess =
    resolution.kind === "found" && resolution.all.length > 1 && restsOnMissingSupertype(env, resolution.applicable);
  if (resolution.kind === "found" && !isGuess && !(args.some(hasFailed) && candidates.length > 1)) {
    if (env.unit.table.absences.size > 0) noteRivals(request, resolution.applicable);
    return resolution.applicable;
  }
  taint(env);
  const owners = [
    ...classesOf(request.site ?? env.owner.raw).map(({ symbol }) => symbol),
    ...candidates.map(({ method }) => method.owner),
  ];
  const name = candidates[0]?.method.name ?? "<init>";
  const isLacking =
    resolution.kind === "none" &&
    noteLacking(env, request.pos, name === "<init>" ? owners.slice(-1) : owners, "method", name);
  noteMet(
    env,
    request.pos,
    candidates.flatMap(({ type }) => type.parameters),
  );
  // Their files have the error that stands for this one.
  for (const { method } of candidates) if (method.parameters.some(isErroneous)) env.unit.dependencies.add(method.owner);
  const isExcused =
    noteMet(env, request.pos, finishedTypes(args)) ||
    candidates.some(({ method }) => method.parameters.some(isErroneous) || hasFlag(method.owner, Flag.incomplete));
  if (args.some(hasFailed) || isExcused || env.silent) return null;
  if (resolution.kind === "ambiguous") {
    const all = resolution.all.map((candidate) => `candidate: ${describeCandidate(candidate)}`);
    report(
      env,
      request.pos,
      `the call of ${nameOf(request)} is ambiguous for (${args.map(describeArgument).join(", ")})`,
      ...all,
    );
  } else {
    reportInapplicable(
      request,
      isLacking ? [...hints, "the JDK has other overloads, which gwtc does not emulate"] : hints,
    );
  }
  return null;
}

function finishedTypes(args: readonly Argument[]): Type[] {
  return args.flatMap(leavesOf).flatMap((leaf) => (leaf.kind === "finished" ? leaf.expression.type : []));
}

/** A class with a missing supertype fits every parameter. To choose an overload by that might choose the wrong one. */
function restsOnMissingSupertype({ unit }: CodeEnvironment, { args, instance, spreads }: Applicable): boolean {
  return (
    unit.table.absences.size > 0 &&
    args.some((argument, index) => {
      const parameter = parameterAt(instance.parameters, index, spreads);
      const isUnproven = (type: Type) =>
        type.kind === "class" && hasFlag(type.symbol, Flag.incomplete) && !isErasedSubtype(type, parameter);
      return finishedTypes([argument]).some(isUnproven);
    })
  );
}

function nameOf({ candidates }: Request): string {
  const method = candidates[0]?.method;
  if (method === undefined) return "a constructor";
  return method.name === "<init>"
    ? `the constructor of ${describeClass(method.owner)}`
    : `'${method.alias ?? method.name}'`;
}

function reportInapplicable(request: Request, hints: readonly string[]): void {
  const { env, pos, args, candidates } = request;
  const hidden = candidates.find(
    (candidate) => (tryCandidate(request, candidate, "loose") ?? tryCandidate(request, candidate, "varargs")) !== null,
  );
  if (hidden !== undefined) {
    report(env, pos, describeInaccessible(describeMethod(hidden.method), hidden.method, hidden.method.owner), ...hints);
    return;
  }
  const [only, other] = candidates.filter(({ method }) => acceptsCount(method, args.length));
  if (only !== undefined && other === undefined && blameArgument(request, only)) return;
  const shown = candidates.filter(
    ({ method }) => !hasFlag(method, Flag.private) || method.owner.topLevel === env.owner.topLevel,
  );
  const listed = shown.slice(0, 12).map((candidate) => `candidate: ${describeCandidate(candidate)}`);
  report(
    env,
    pos,
    `${nameOf(request)} cannot be called with (${args.map(describeArgument).join(", ")})`,
    ...listed,
    ...hints,
  );
}

/** With one candidate of the right arity, the fault is that of an argument, and is reported there. */
function blameArgument({ env, args, typeArgs }: Request, candidate: Candidate): boolean {
  const { method, type } = candidate;
  const spreads = fitsArity(method, args.length, true);
  const { diagnostics } = env.unit;
  for (const [index, argument] of args.entries()) {
    const parameter = parameterAt(type.parameters, index, spreads);
    const isGeneric = someType(parameter, (part) => type.typeParameters.some((variable) => variable === part));
    if (isGeneric || typeArgs.length > 0 || new Inference(env.unit.known).reduce(argument, parameter, "loose"))
      continue;
    const before = diagnostics.length;
    if (argument.kind !== "finished") finish(env, argument, parameter, null);
    if (diagnostics.length === before) {
      const message = `argument ${index + 1} of ${describeCandidate(candidate)} must be ${describe(parameter)}, not ${describeArgument(argument)}`;
      report(env, positionOf(argument), message);
    }
    return true;
  }
  return false;
}
