/** Checks the types in a `try` statement (JLS 14.20). Which exceptions reach a `catch` is for flow analysis. */
import { noteMet } from "../declare/absences.ts";
import { report } from "../declare/environment.ts";
import { resolveType, taint } from "../declare/type-names.ts";
import type * as Syntax from "../syntax/ast.ts";
import { Flag } from "../syntax/flags.ts";
import type { Catch, Expression, Resource, Try } from "../typed/tree.ts";
import { describe } from "../types/describe.ts";
import { isErasedSubtype, isSubclass } from "../types/hierarchy.ts";
import type { KnownTypes } from "../types/known-types.ts";
import { leastUpperBound } from "../types/least-upper-bound.ts";
import { isSubtype } from "../types/subtyping.ts";
import type { LocalSymbol } from "../types/symbols.ts";
import type { Type } from "../types/types.ts";
import { type ClassType, ERROR } from "../types/types.ts";
import { checkAnnotations } from "./annotations.ts";
import { checkValue } from "./arguments.ts";
import { methodCandidates } from "./calls.ts";
import { type CodeEnvironment, createLocal, declareLocal } from "./code-environment.ts";
import { resolveOverload } from "./overloads.ts";
import { checkBlock, checkLocal } from "./statements.ts";

export function checkTry(outer: CodeEnvironment, syntax: Syntax.Try): Try {
  const resources: Resource[] = [];
  let env = outer;
  for (const written of syntax.resources) {
    if (written.kind === "local") {
      const [{ symbol, init }, declared] = checkLocal(env, { ...written, flags: written.flags | Flag.final });
      if (init !== null) resources.push(...asResource(env, symbol, init, written.pos));
      env = declared;
    } else {
      const value = checkValue(env, written);
      if (!["local", "field", "this", "erroneous"].includes(value.kind))
        report(env, written.pos, "a resource must be a variable, or declare one");
      resources.push(...asResource(env, null, value, written.pos));
    }
  }
  const body = checkBlock(env, syntax.body);
  const catches = syntax.catches.map((clause) => checkCatch(outer, clause));
  return {
    kind: "try",
    resources,
    body,
    catches,
    finalizer: syntax.finalizer && checkBlock(outer, syntax.finalizer),
    pos: syntax.pos,
  };
}

function asResource(env: CodeEnvironment, symbol: LocalSymbol | null, init: Expression, pos: number): Resource[] {
  const { type } = symbol ?? init;
  if (!isSubtype(type, env.unit.known.type("java.lang.AutoCloseable")))
    report(env, pos, `${describe(type)} is not AutoCloseable`);
  const resolution = resolveOverload({
    env,
    pos,
    site: type,
    candidates: methodCandidates(env, type, "close"),
    typeArgs: [],
    args: [],
  });
  if (resolution.kind !== "found") {
    noteMet(env, pos, [type]);
    taint(env);
    return [];
  }
  return [{ symbol, init, close: resolution.applicable.method, throws: resolution.applicable.instance.throws, pos }];
}

function checkCatch(env: CodeEnvironment, syntax: Syntax.Catch): Catch {
  const { known } = env.unit;
  const types: ClassType[] = [];
  for (const node of syntax.types) {
    const type = resolveType(env, node);
    if (type.kind !== "class" || !isSubtype(type, known.throwable)) {
      if (type !== ERROR) report(env, node.pos, `${describe(type)} is not a class of exceptions`);
      continue;
    }
    const related = types.find((other) => isErasedSubtype(type, other) || isErasedSubtype(other, type));
    if (related !== undefined)
      report(env, node.pos, `${describe(type)} and ${describe(related)} are related, so one 'catch' cannot list both`);
    types.push(type);
  }
  checkAnnotations(env, syntax.variable, "parameter");
  const flags = syntax.variable.flags | (syntax.types.length > 1 ? Flag.final : 0);
  const variable = createLocal(
    env,
    { ...syntax.variable, flags },
    types.length < syntax.types.length ? ERROR : caughtType(known, types),
  );
  return { variable, types, body: checkBlock(declareLocal(env, variable), syntax.body), pos: syntax.pos };
}

/** Nothing is an instance of a missing class, which would only hide the members of the others. */
function caughtType(known: KnownTypes, types: readonly ClassType[]): Type {
  const present = types.filter(({ symbol }) => isSubclass(symbol, known.throwable.symbol));
  return leastUpperBound(known, present.length > 0 ? present : types);
}
