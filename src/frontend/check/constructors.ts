/** Checks the calls by which a constructor begins (JLS 8.8.7). */
import { noteMet } from "../declare/absences.ts";
import { type Environment, enclosingClasses, report, withMarker } from "../declare/environment.ts";
import { resolveReferenceType } from "../declare/type-names.ts";
import type * as Syntax from "../syntax/ast.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import type { Block, Expression, Statement, TypedClass, TypedMethod } from "../typed/tree.ts";
import { describeClass } from "../types/describe.ts";
import { isSubclass } from "../types/hierarchy.ts";
import type { ClassSymbol, MethodSymbol } from "../types/symbols.ts";
import { type ClassType, VOID } from "../types/types.ts";
import { checkAssignable, prepare } from "./arguments.ts";
import { type CodeEnvironment, erroneous, fail } from "./code-environment.ts";
import { constructorCandidates } from "./creation.ts";
import { completeInvocation } from "./invocations.ts";
import { resolveOrReport } from "./overload-errors.ts";
import { checkStatements } from "./statements.ts";
import { instanceOf } from "./variables.ts";

export function checkConstructorBody(env: CodeEnvironment, block: Syntax.Block): Block {
  const { pos, end } = block;
  const position = block.statements.findIndex(({ kind }) => kind === "constructorCall");
  const call = block.statements[position];
  if (call?.kind !== "constructorCall" || (position > 0 && !env.unit.rules.allowsCodeBeforeSuper)) {
    const implied = { kind: "constructorCall", target: "super", outer: null, typeArgs: [], args: [], pos } as const;
    const opening =
      env.owner.superclass === null || call !== undefined ? [] : [checkConstructorCall(env, implied, false)];
    return { kind: "block", statements: [...opening, ...checkStatements(env, block.statements).statements], pos, end };
  }
  const before = checkStatements(env, block.statements.slice(0, position));
  const opening = checkConstructorCall(before.env, call, true);
  const after = checkStatements(before.env, block.statements.slice(position + 1));
  return { kind: "block", statements: [...before.statements, opening, ...after.statements], pos, end };
}

/** The instance that encloses a new instance of an inner member class, when none is written (JLS 15.9.2). */
export function implicitOuter(
  env: Environment,
  inner: ClassSymbol,
  pos: number,
  skipCurrent: boolean,
): Expression | null {
  const { enclosing } = inner;
  if (enclosing === null || !inner.isInner || inner.nesting !== "member") return null;
  const candidates = enclosingClasses(env).slice(skipCurrent ? 1 : 0);
  // javac takes the nearest subclass, even one that does not inherit a private `inner`.
  const found = candidates.find(({ symbol }) => isSubclass(symbol, enclosing));
  if (found !== undefined) return instanceOf(env, found, `the inner class ${inner.simpleName}`, pos);
  return fail(
    env,
    pos,
    `${describeClass(inner)} is an inner class, so it needs an instance of ${describeClass(enclosing)}`,
  );
}

function checkConstructorCall(
  outerEnv: CodeEnvironment,
  syntax: Syntax.ConstructorCall,
  isWritten: boolean,
): Statement {
  const { pos, target } = syntax;
  const env = withMarker(outerEnv, "prologue");
  const { owner } = env;
  const site: ClassType | null = target === "this" ? owner.self : owner.superclass;
  const skipped: Statement = { kind: "empty", pos };
  if (site === null) return skipped;
  // A superclass that could not be found has given way to `Object`.
  const isLost =
    hasFlag(owner, Flag.incomplete) && (env.unit.table.absences.has(site.symbol) || !noteMet(env, pos, [owner.raw]));
  if (target === "super" && isLost) {
    noteMet(env, pos, [site]);
    return { kind: "expression", expression: erroneous(env, pos), pos };
  }
  if (target === "super" && (owner.form === "enum" || owner.form === "record") && isWritten) {
    report(env, pos, `the constructor of ${owner.form === "enum" ? "an enum" : "a record"} cannot call 'super(...)'`);
    return skipped;
  }
  const outer = target === "this" ? null : superclassOuter(env, syntax, site);
  const enumBase = target === "super" && owner.form === "enum" ? site.symbol.methods.get("<init>")?.[0] : undefined;
  if (enumBase !== undefined)
    return { kind: "constructorCall", target, outer, method: enumBase, args: [], parameterTypes: [], throws: [], pos };
  const typeArgs = syntax.typeArgs.map((node) => resolveReferenceType(env, node));
  const args = syntax.args.map((arg) => prepare(env, arg));
  const candidates = constructorCandidates(env, site, syntax.alias, false);
  const hint = isWritten ? [] : ["a constructor that does not begin with 'this(...)' or 'super(...)' calls 'super()'"];
  const resolved = resolveOrReport({ env, pos, site: null, candidates, typeArgs, args }, hint);
  const completed = resolved && completeInvocation(env, resolved, VOID, pos, null, null);
  if (completed === null) return { kind: "expression", expression: erroneous(env, pos), pos };
  return { kind: "constructorCall", target, outer, ...completed.invocation, pos };
}

function superclassOuter(
  env: CodeEnvironment,
  { outer, pos }: Syntax.ConstructorCall,
  { symbol }: ClassType,
): Expression | null {
  if (outer === null) return implicitOuter(env, symbol, pos, true);
  if (symbol.enclosing !== null && symbol.isInner) return checkAssignable(env, outer, symbol.enclosing.raw);
  return fail(env, outer.pos, `${describeClass(symbol)} is not an inner class, so it takes no enclosing instance`);
}

/** The constructor that this one calls with `this(...)`. */
function delegationOf({ body }: TypedMethod): MethodSymbol | null {
  const call =
    body?.kind === "block" ? body.statements.find((statement) => statement.kind === "constructorCall") : undefined;
  return call?.target === "this" ? call.method : null;
}

export function checkConstructorCycles(env: Environment, members: TypedClass["members"]): void {
  const constructors = members
    .filter((member) => member.kind === "method")
    .filter(({ symbol }) => symbol.name === "<init>");
  const delegations = new Map(constructors.map((method) => [method.symbol, delegationOf(method)]));
  const cyclic = constructors.find(({ symbol }) => {
    let next = delegations.get(symbol);
    for (let steps = 0; next && next !== symbol && steps < delegations.size; steps++) next = delegations.get(next);
    return next === symbol;
  });
  if (cyclic !== undefined) report(env, cyclic.pos, "this constructor calls itself");
}
