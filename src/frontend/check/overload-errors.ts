/** Says why no method or constructor could be chosen. */

import { describeInaccessible } from "../declare/access.ts";
import { report } from "../declare/environment.ts";
import { taint } from "../declare/type-names.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import { isOfJdk } from "../syntax/releases.ts";
import { describe, describeClass, describeMethod } from "../types/describe.ts";
import { isErroneous, someType } from "../types/substitution.ts";
import { type Argument, finish, hasFailed, positionOf } from "./arguments.ts";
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

/** Null after a failure, which is reported unless it follows from an earlier one. */
export function chosenOrReport(
  request: Request,
  resolution: Resolution,
  hints: readonly string[] = [],
): Applicable | null {
  const { env, args, candidates } = request;
  if (resolution.kind === "found" && !(args.some(hasFailed) && candidates.length > 1)) return resolution.applicable;
  taint(env);
  const isExcused = candidates.some(
    ({ method }) => method.parameters.some(isErroneous) || hasFlag(method.owner, Flag.incomplete),
  );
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
    reportInapplicable(request, hints);
  }
  return null;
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
  const isEmulated = candidates.some(({ method }) => isOfJdk(method.owner));
  const note = isEmulated ? ["if the JDK has such an overload, it is not in the part that gwtc emulates"] : [];
  report(
    env,
    pos,
    `${nameOf(request)} cannot be called with (${args.map(describeArgument).join(", ")})`,
    ...listed,
    ...hints,
    ...note,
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
