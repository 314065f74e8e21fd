/** Checks switch statements and expressions (JLS 14.11, 15.28). */

import { didYouMean } from "../../diagnostics/did-you-mean.ts";
import { deservesGuess, report, withLocal } from "../declare/environment.ts";
import type * as Syntax from "../syntax/ast.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import { canCompleteNormally } from "../typed/completion.ts";
import type { Case, CaseLabel, Expression, JumpTarget, Pattern, Statement, Switch } from "../typed/tree.ts";
import { describe } from "../types/describe.ts";
import { capture, classesOf, isSubtype } from "../types/subtyping.ts";
import type { LocalSymbol } from "../types/symbols.ts";
import { BOOLEAN, ERROR, INT, isIntegral, NULL, type Type, unboxedType } from "../types/types.ts";
import { type Argument, checkAssignable, checkValue, finished, requireAssignable } from "./arguments.ts";
import { variablesOf, withBindings } from "./bindings.ts";
import { type CodeEnvironment, declareLocal, erroneous, fail, isFailed, type Result } from "./code-environment.ts";
import { unifiedType } from "./conditionals.ts";
import { dominates, isExhaustive } from "./exhaustiveness.ts";
import { isString } from "./operators.ts";
import { checkPattern, coversType } from "./patterns.ts";
import { checkStatements } from "./statements.ts";

export function checkSwitchStatement(env: CodeEnvironment, syntax: Syntax.Switch): Statement {
  const target: JumpTarget = { label: null };
  return {
    kind: "switch",
    ...checkSwitch(
      env,
      { ...env, enclosure: { kind: "switch", target, parent: env.enclosure } },
      syntax,
      target,
      false,
    ),
  };
}

export function prepareSwitchExpression(env: CodeEnvironment, syntax: Syntax.Switch): Argument {
  const { pos } = syntax;
  const target: JumpTarget = { label: null };
  const results: Result[] = [];
  const inner: CodeEnvironment = {
    ...env,
    enclosure: { kind: "switchExpression", target, results, parent: env.enclosure },
  };
  const checked = checkSwitch(env, inner, syntax, target, true);
  if (results.length === 0) return finished(fail(env, pos, "this switch expression yields no value"));
  const build = (values: readonly Expression[], wanted: Type | null): Expression => {
    for (const [index, { statement }] of results.entries()) statement.value = values[index] ?? erroneous(env, pos);
    return { kind: "switchExpression", ...checked, type: wanted === null ? unifiedType(env, values) : capture(wanted) };
  };
  const branches = results.map(({ argument }) => argument);
  return { kind: "choice", pos, branches, head: { kind: "switch", ...checked }, build };
}

function isIntLike(type: Type): boolean {
  const primitive = unboxedType(type);
  return primitive !== null && isIntegral(primitive) && isSubtype(primitive, INT);
}

function checkSwitch(
  outer: CodeEnvironment,
  start: CodeEnvironment,
  syntax: Syntax.Switch,
  target: JumpTarget,
  isExpression: boolean,
): Switch {
  const { pos, end } = syntax;
  let selector = checkValue(outer, syntax.selector);
  if ((selector.type.kind === "primitive" && !isIntLike(selector.type)) || selector.type === NULL) {
    selector = fail(outer, selector.pos, `a switch cannot select on ${describe(selector.type)}`);
  }
  const labels = new Labels(selector.type);
  const cases: Case[] = [];
  let env = start;
  for (const [index, written] of syntax.cases.entries()) {
    const own = written.labels.flatMap((label) => labels.add(env, label, written) ?? []);
    const variables = own.flatMap((label) =>
      label.kind === "typePattern" || label.kind === "recordPattern" ? namedVariablesOf(label) : [],
    );
    const matched = variables.reduce(declareLocal, env);
    const guard = written.guard && checkAssignable(matched, written.guard, BOOLEAN);
    labels.close(env, own, guard, written);
    const previous = cases.at(-1);
    const isShared = previous !== undefined && completes(previous.body, pos);
    const isLast = index === syntax.cases.length - 1;
    if (
      variables.length > 0 &&
      !written.arrow &&
      (written.body.length === 0 ? !isLast && syntax.cases.slice(index).some(({ body }) => body.length > 0) : isShared)
    ) {
      report(env, written.pos, "control must not fall through a case whose pattern declares a variable");
    }
    const body = checkStatements(
      withBindings(matched, guard, true),
      isExpression && written.arrow ? written.body.map(asYield) : written.body,
    );
    // In a switch expression this `break` is an error, which flow analysis reports.
    const leaves = written.arrow && completes(body.statements, pos);
    const end = written.body[0]?.kind === "block" ? written.body[0].end : written.pos;
    cases.push({
      labels: own,
      guard,
      body: leaves ? [...body.statements, { kind: "break", target, pos: end }] : body.statements,
      pos: written.pos,
    });
    // A local of one case stays in scope in the later ones.
    for (const statement of body.statements) if (statement.kind === "local") env = withLocal(env, statement.symbol);
  }
  const exhaustive = isExpression || labels.isEnhanced;
  if (exhaustive && !labels.coverAll(env))
    report(
      outer,
      pos,
      `this switch does not cover every value of ${describe(selector.type)}`,
      "add the missing cases, or a 'default'",
    );
  return { target, selector, cases, exhaustive, pos, end };
}

function namedVariablesOf(pattern: Pattern): LocalSymbol[] {
  return variablesOf(pattern).filter(({ name }) => name !== "_");
}

function completes(statements: readonly Statement[], pos: number): boolean {
  return canCompleteNormally({ kind: "block", statements, pos, end: pos });
}

function asYield(statement: Syntax.Statement): Syntax.Statement {
  return statement.kind === "expression"
    ? { kind: "yield", value: statement.expression, pos: statement.pos }
    : statement;
}

/** The labels of one switch so far. */
class Labels {
  readonly #seen = new Set<unknown>();
  /** Those that match whenever their value or pattern does. */
  readonly #unguarded: CaseLabel[] = [];
  readonly #patterns: Pattern[] = [];
  #ofThisCase: Pattern[] = [];
  #hasDefault = false;
  #failed = false;
  /** JLS 14.11.2. */
  isEnhanced: boolean;

  constructor(readonly selector: Type) {
    const isEnum = classesOf(selector).some(({ symbol }) => symbol.form === "enum");
    this.isEnhanced = !(isIntLike(selector) || isString(selector) || isEnum || selector === ERROR);
  }

  coverAll(env: CodeEnvironment): boolean {
    return (
      this.#hasDefault ||
      this.#failed ||
      this.selector === ERROR ||
      isExhaustive(env.unit.known, this.selector, this.#unguarded)
    );
  }

  add(env: CodeEnvironment, syntax: Syntax.Case["labels"][number], { labels }: Syntax.Case): CaseLabel | null {
    const { pos } = syntax;
    if (syntax.kind === "typePattern" || syntax.kind === "recordPattern") {
      const pattern = this.#addPattern(env, syntax);
      if (labels.some(({ kind }) => kind !== "typePattern" && kind !== "recordPattern"))
        report(env, pos, "a case with a pattern can have no constant among its labels");
      else if (labels.length > 1 && namedVariablesOf(pattern).length > 0)
        report(
          env,
          pos,
          "a pattern that declares a variable must be the only label of its case",
          "name the variable '_'",
        );
      return pattern;
    }
    if (syntax.kind === "default") {
      if (this.#hasDefault) report(env, pos, "this switch already has a label that matches every value");
      this.#hasDefault = true;
      return { kind: "default" };
    }
    const label = this.#checkConstant(env, syntax);
    this.#failed ||= label === null;
    if (label === null) return null;
    const key = label.kind === "constant" ? label.value : label.kind === "enumConstant" ? label.field : null;
    if (this.#seen.has(key)) report(env, pos, "this switch already has this label");
    this.#seen.add(key);
    const type = label.kind === "enumConstant" ? label.field.type : this.selector;
    const isHidden =
      label.kind === "null"
        ? this.#hasDefault && this.#unguarded.some(({ kind }) => kind === "default")
        : this.#patterns.some((p) => p.kind === "typePattern" && coversType(p.variable.type, type));
    if (isHidden) report(env, pos, "an earlier label matches everything that this one does");
    return label;
  }

  #addPattern(env: CodeEnvironment, syntax: Syntax.Pattern): Pattern {
    this.isEnhanced = true;
    const pattern = checkPattern(
      env,
      syntax,
      this.selector.kind === "primitive"
        ? fail(env, syntax.pos, "a pattern cannot match a primitive selector").type
        : this.selector,
      false,
    );
    this.#failed ||= env.site.problems !== null;
    if (this.#hasDefault || [...this.#patterns, ...this.#ofThisCase].some((earlier) => dominates(earlier, pattern))) {
      report(env, syntax.pos, "an earlier label matches everything that this one does");
    }
    this.#ofThisCase.push(pattern);
    return pattern;
  }

  close(env: CodeEnvironment, labels: readonly CaseLabel[], guard: Expression | null, { pos }: Syntax.Case): void {
    const patterns = labels.filter((label) => label.kind === "typePattern" || label.kind === "recordPattern");
    this.#ofThisCase = [];
    if (guard !== null && patterns.length === 0) report(env, pos, "only a pattern may have a guard");
    if (guard?.constant === false) report(env, guard.pos, "this guard is always false");
    if (guard !== null && guard.constant !== true) return;
    this.#unguarded.push(...labels);
    this.#patterns.push(...patterns);
    this.#hasDefault ||= patterns.some(
      (pattern) => pattern.kind === "typePattern" && pattern.unconditional && this.selector !== ERROR,
    );
  }

  #checkConstant(env: CodeEnvironment, syntax: Syntax.Expression): CaseLabel | null {
    const { selector } = this;
    if (selector === ERROR) return null;
    const enumClass = classesOf(selector).find(({ symbol }) => symbol.form === "enum")?.symbol;
    if (enumClass !== undefined && syntax.kind === "name") {
      const field = enumClass.fields.get(syntax.name);
      if (field !== undefined && hasFlag(field, Flag.enumConstant)) return { kind: "enumConstant", field };
      const constants = deservesGuess(env) ? enumClass.enumConstants.map(({ name }) => name) : [];
      const hints = didYouMean(syntax.name, constants);
      fail(env, syntax.pos, `${describe(selector)} has no constant '${syntax.name}'`, ...hints);
      return null;
    }
    const written = checkValue(env, syntax);
    const value = requireAssignable(
      env,
      written,
      written.type !== NULL && isIntLike(selector) ? (classesOf(selector)[0] ?? selector) : selector,
    );
    if (isFailed(value)) return null;
    if (value.type === NULL) {
      this.isEnhanced = true;
      return { kind: "null" };
    }
    if (value.kind === "field" && hasFlag(value.symbol, Flag.enumConstant))
      return { kind: "enumConstant", field: value.symbol };
    const { constant } = value;
    if ((typeof constant === "string" && isString(selector)) || (typeof constant === "number" && isIntLike(selector)))
      return { kind: "constant", value: constant };
    fail(
      env,
      syntax.pos,
      constant === undefined
        ? "a case label must be a constant"
        : `a switch on ${describe(selector)} cannot have this label`,
    );
    return null;
  }
}
