/** Checks the calls by which a constructor begins, and the code before them (JLS 8.8.7). */

import { noteMet } from "../declare/absences.ts";
import type { Scope } from "../declare/environment.ts";
import {
  type Environment,
  enclosingClasses,
  outerScope,
  report,
  withLocal,
  withMarker,
} from "../declare/environment.ts";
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
import { returnsIn } from "./return-statements.ts";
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
  const prologue = block.statements.slice(0, position);
  const early = env.unit.rules.allowsEarlyThis ? env : withMarker(env, "prologue");
  const before = checkStatements(early, prologue);
  for (const { pos } of prologue.flatMap(returnsIn))
    report(env, pos, `'return' cannot come before '${call.target}(...)'`);
  const late = withDeclarations(env, before.env.scope, early.scope);
  const opening = checkConstructorCall(late, call, true);
  const after = checkStatements(late, block.statements.slice(position + 1));
  return { kind: "block", statements: [...before.statements, opening, ...after.statements], pos, end };
}

/** Declares again, outside the prologue, what `inner` has beyond `outer`. */
function withDeclarations(env: CodeEnvironment, inner: Scope | null, outer: Scope | null): CodeEnvironment {
  const added: Scope[] = [];
  for (let scope = inner; scope !== null && scope !== outer; scope = scope.parent) added.push(scope);
  let result = env;
  for (const scope of added.reverse()) {
    result =
      scope.kind === "local"
        ? withLocal(result, scope.symbol)
        : { ...result, scope: { ...scope, parent: result.scope } };
  }
  return result;
}

/** A field of its own class that a constructor may assign before `super(...)`: one without an initializer (JLS 6.5.6.1). */
export function earlyField(env: CodeEnvironment, syntax: Syntax.Name | Syntax.Select): Expression | null {
  const { name, pos } = syntax;
  if (env.member !== "constructor" || env.lambdaResults !== null || !env.unit.rules.allowsCodeBeforeSuper) return null;
  if (syntax.kind === "select" && !namesOwnInstance(env, syntax.target)) return null;
  let isEarly = false;
  for (let scope = env.scope; scope !== null && scope.kind !== "body"; scope = outerScope(scope, name)) {
    if (syntax.kind === "name" && scope.kind === "local" && scope.symbol.name === name) return null;
    isEarly ||= scope.kind === "prologue";
  }
  const { owner } = env;
  const symbol = owner.fields.get(name);
  if (!isEarly || symbol === undefined || hasFlag(symbol, Flag.static)) return null;
  const members = env.unit.table.sourceOf(owner)?.syntax.members ?? [];
  if (members.some((member) => member.kind === "field" && member.name === name && member.init !== null))
    return fail(
      env,
      pos,
      `the field '${name}' has an initializer, so it cannot be assigned before the superclass's constructor has run`,
    );
  const receiver: Expression = { kind: "this", of: owner, type: owner.self, pos };
  return { kind: "field", symbol, receiver, form: syntax.kind === "name" ? "simple" : "this", type: symbol.type, pos };
}

function namesOwnInstance({ owner }: Environment, node: Syntax.Select["target"]): boolean {
  return node.kind === "this" && (node.qualifier === null || node.qualifier.name === owner.simpleName);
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
