/** Checks statements (JLS 14). What depends on the flow of control is left to flow analysis. */

import { atOffset } from "../../diagnostics/bug-position.ts";
import { noteMet } from "../declare/absences.ts";
import { atSite, copyOf, report } from "../declare/environment.ts";
import { declareClass } from "../declare/source-class.ts";
import { failType, findSimpleType, resolveType } from "../declare/type-names.ts";
import type * as Syntax from "../syntax/ast.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import { breaksTo, canCompleteNormally } from "../typed/completion.ts";
import type { Block, Expression, JumpTarget, LocalDeclaration, Statement } from "../typed/tree.ts";
import { describe } from "../types/describe.ts";
import { projectUpward } from "../types/least-upper-bound.ts";
import { asSupertype } from "../types/substitution.ts";
import { memberSite } from "../types/subtyping.ts";
import { BOOLEAN, ERROR, isReference, NULL, type Type, VOID } from "../types/types.ts";
import { checkAnnotations } from "./annotations.ts";
import { checkAssignable, checkExpression, checkValue, requireAssignable } from "./arguments.ts";
import { checkVariableInitializer } from "./arrays.ts";
import { hasBindings, withBindings } from "./bindings.ts";
import { checkClass } from "./classes.ts";
import { type CodeEnvironment, createLocal, declareLocal, erroneous, fail } from "./code-environment.ts";
import { constantAs } from "./constant-variables.ts";
import { checkBreakOrContinue, checkReturn, checkYield } from "./jumps.ts";
import { isVar } from "./patterns.ts";
import { checkSwitchStatement } from "./switches.ts";
import { checkTry } from "./try-statements.ts";

export function checkBlock(env: CodeEnvironment, { statements, pos, end }: Syntax.Block): Block {
  return { kind: "block", statements: checkStatements(env, statements).statements, pos, end };
}

/** Gives also the environment after them. */
export function checkStatements(
  start: CodeEnvironment,
  written: readonly Syntax.Statement[],
): { statements: Statement[]; env: CodeEnvironment } {
  const statements: Statement[] = [];
  let env = start;
  for (const syntax of written) {
    let statement: Statement;
    try {
      if (syntax.kind === "local") {
        const inner = atSite(env, "statement", syntax.pos);
        [statement, env] = checkLocal(inner, syntax);
        inner.site.code = statement;
        env = copyOf(env, env.scope, start.site);
      } else if (syntax.kind === "class") {
        [statement, env] = checkLocalClass(env, syntax);
      } else {
        statement = checkStatement(env, syntax, null);
        env = withIntroduced(env, statement);
      }
    } catch (error) {
      throw atOffset(error, env.unit.syntax.file, syntax.pos);
    }
    statements.push(statement);
  }
  return { statements, env };
}

/** The pattern variables that a statement leaves in scope (JLS 6.3.2). */
function withIntroduced(env: CodeEnvironment, statement: Statement): CodeEnvironment {
  if (statement.kind === "labeled")
    return breaksTo(statement.body, statement.target) ? env : withIntroduced(env, statement.body);
  if (statement.kind === "loop")
    return hasBindings(env, statement.test) && !breaksTo(statement.body, statement.target)
      ? withBindings(env, statement.test, false)
      : env;
  if (statement.kind !== "if" || !hasBindings(env, statement.test)) return env;
  const consequent = canCompleteNormally(statement.consequent);
  const alternative = statement.alternative === null || canCompleteNormally(statement.alternative);
  return consequent === alternative ? env : withBindings(env, statement.test, consequent);
}

/** Before Java 10, `var` could be the name of a class. */
function isInferred(env: CodeEnvironment, { type }: Syntax.LocalVariable): boolean {
  return isVar(type) && findSimpleType(env, { name: "var", pos: type.pos }) === null;
}

export function checkLocal(outer: CodeEnvironment, syntax: Syntax.LocalVariable): [LocalDeclaration, CodeEnvironment] {
  const { pos } = syntax;
  const infers = isInferred(outer, syntax);
  checkAnnotations(outer, syntax, infers ? "inferred variable" : "local variable");
  const symbol = createLocal(outer, syntax, infers ? ERROR : resolveType(outer, syntax.type));
  const env = declareLocal(outer, symbol);
  let init: Expression | null;
  if (!infers) {
    init = syntax.init && checkVariableInitializer(env, syntax.init, symbol.type);
  } else if (syntax.init === null || syntax.init.kind === "arrayInitializer") {
    init = fail(env, pos, "'var' needs an expression to take its type from");
  } else {
    symbol.awaitsType = true;
    init = checkValue(env, syntax.init);
    symbol.awaitsType = false;
    symbol.type =
      init.type === NULL
        ? failType(env, pos, "'var' cannot take its type from null")
        : projectUpward(env.unit.known, init.type);
  }
  if (init !== null && hasFlag(symbol, Flag.final)) symbol.constant = constantAs(init, symbol.type);
  return [{ kind: "local", symbol, init, pos }, env];
}

function checkLocalClass(env: CodeEnvironment, syntax: Syntax.ClassDeclaration): [Statement, CodeEnvironment] {
  if (env.silent) return [{ kind: "empty", pos: syntax.pos }, env];
  for (let scope = env.scope; scope !== null && scope.kind !== "body"; scope = scope.parent) {
    if (scope.kind === "localClass" && scope.symbol.simpleName === syntax.name)
      report(env, syntax.pos, `the class ${syntax.name} is already declared`);
  }
  const source = declareClass(syntax, { nesting: "local", env });
  return [checkClass(source), { ...env, scope: { kind: "localClass", symbol: source.symbol, parent: env.scope } }];
}

/** `loopTarget` is the target that the label before a loop has already given to it. */
function checkStatement(outer: CodeEnvironment, syntax: Syntax.Statement, loopTarget: JumpTarget | null): Statement {
  if (syntax.kind === "block") return checkBlock(outer, syntax);
  const env = atSite(outer, "statement", syntax.pos);
  const statement = checkOwnParts(env, syntax, loopTarget);
  env.site.code = statement;
  return statement;
}

function checkOwnParts(
  env: CodeEnvironment,
  syntax: Exclude<Syntax.Statement, Syntax.Block>,
  loopTarget: JumpTarget | null,
): Statement {
  const { pos } = syntax;
  switch (syntax.kind) {
    case "empty":
      return syntax;
    case "expression":
      return { kind: "expression", expression: checkExpression(env, syntax.expression), pos };
    case "local":
    case "class":
      return checkBlock(env, { kind: "block", statements: [syntax], pos, end: pos });
    case "constructorCall":
      return {
        kind: "expression",
        expression: fail(
          env,
          pos,
          `'${syntax.target}(...)' ${env.unit.rules.allowsCodeBeforeSuper ? "may stand only once, and directly in the body" : "must be the first statement"} of a constructor`,
        ),
        pos,
      };
    case "if": {
      const test = checkAssignable(env, syntax.test, BOOLEAN);
      const consequent = checkStatement(withBindings(env, test, true), syntax.consequent, null);
      const alternative =
        syntax.alternative && checkStatement(withBindings(env, test, false), syntax.alternative, null);
      return { kind: "if", test, consequent, alternative, pos };
    }
    case "while":
    case "do":
    case "for":
      return checkLoop(env, syntax, loopTarget ?? { label: null });
    case "forEach":
      return checkForEach(env, syntax, loopTarget ?? { label: null });
    case "labeled":
      return checkLabeled(env, syntax);
    case "switch":
      return checkSwitchStatement(env, syntax);
    case "try":
      return checkTry(env, syntax);
    case "break":
    case "continue":
      return checkBreakOrContinue(env, syntax.kind, syntax.label, pos);
    case "return":
      return checkReturn(env, syntax.value, pos);
    case "yield":
      return checkYield(env, syntax.value, pos);
    case "throw":
      return {
        kind: "throw",
        value: requireAssignable(env, checkValue(env, syntax.value), env.unit.known.throwable),
        pos,
      };
    case "synchronized": {
      const lock = checkValue(env, syntax.lock);
      if (!isReference(lock.type) || lock.type === NULL)
        report(env, pos, `'synchronized' needs an object, not ${describe(lock.type)}`);
      return { kind: "synchronized", lock, body: checkBlock(env, syntax.body), pos };
    }
    case "assert":
      return {
        kind: "assert",
        test: checkAssignable(env, syntax.test, BOOLEAN),
        message: syntax.message && checkValue(env, syntax.message),
        pos,
      };
  }
}

function inLoop(env: CodeEnvironment, target: JumpTarget): CodeEnvironment {
  return { ...env, enclosure: { kind: "loop", target, parent: env.enclosure } };
}

function checkLoop(
  outer: CodeEnvironment,
  syntax: Extract<Syntax.Statement, { kind: "while" | "do" | "for" }>,
  target: JumpTarget,
): Statement {
  const { pos } = syntax;
  if (syntax.kind === "do") {
    const body = checkStatement(inLoop(outer, target), syntax.body, null);
    return {
      kind: "loop",
      target,
      init: [],
      test: checkAssignable(outer, syntax.test, BOOLEAN),
      testFirst: false,
      update: [],
      body,
      pos,
    };
  }
  const { statements: init, env: declared } = checkStatements(outer, syntax.kind === "for" ? syntax.init : []);
  const test = syntax.test && checkAssignable(declared, syntax.test, BOOLEAN);
  const env = withBindings(declared, test, true);
  const body = checkStatement(inLoop(env, target), syntax.body, null);
  const update = syntax.kind === "for" ? syntax.update.map((expression) => checkExpression(env, expression)) : [];
  return { kind: "loop", target, init, test, testFirst: true, update, body, pos };
}

function elementTypeOf(env: CodeEnvironment, { type, pos }: Expression): Type {
  const site = memberSite(type);
  if (site.kind === "array") return site.element;
  const iterable = asSupertype(site, env.unit.known.symbol("java.lang.Iterable"));
  if (iterable !== null) return iterable.args[0] ?? env.unit.known.object;
  noteMet(env, pos, [site]);
  const isExcused = site === ERROR || site === VOID || (site.kind === "class" && hasFlag(site.symbol, Flag.incomplete));
  return isExcused
    ? erroneous(env, pos).type
    : failType(env, pos, `${describe(type)} is neither an array nor an Iterable`);
}

function checkForEach(env: CodeEnvironment, syntax: Syntax.ForEach, target: JumpTarget): Statement {
  const iterable = checkValue(env, syntax.iterable);
  const elementType = elementTypeOf(env, iterable);
  const written = syntax.variable;
  checkAnnotations(env, written, "local variable");
  const variable = createLocal(
    env,
    written,
    isInferred(env, written) ? projectUpward(env.unit.known, elementType) : resolveType(env, written.type),
  );
  requireAssignable(env, { kind: "literal", type: elementType, pos: iterable.pos }, variable.type);
  const body = checkStatement(inLoop(declareLocal(env, variable), target), syntax.body, null);
  return { kind: "forEach", target, variable, iterable, elementType, body, pos: syntax.pos };
}

function checkLabeled(
  env: CodeEnvironment,
  { label, body, pos }: Extract<Syntax.Statement, { kind: "labeled" }>,
): Statement {
  for (let enclosure = env.enclosure; enclosure !== null; enclosure = enclosure.parent) {
    if (enclosure.kind === "label" && enclosure.target.label === label)
      report(env, pos, `the label '${label}' is already in use`);
  }
  const loop = ["while", "do", "for", "forEach"].includes(body.kind) ? { label } : null;
  const target: JumpTarget = { label };
  return {
    kind: "labeled",
    target,
    body: checkStatement({ ...env, enclosure: { kind: "label", target, loop, parent: env.enclosure } }, body, loop),
    pos,
  };
}
