/** Removes statements that cannot run or do nothing, and gives the rest their simplest form. */

import {
  effectsOf,
  isRemovable,
  NOTICEABLE,
  OBSERVABLE,
  ownEffects,
  RUNS_SCRIPT,
  THROWS,
} from "../../analysis/effects.ts";
import type { Method } from "../../analysis/members.ts";
import type { Program } from "../../analysis/program.ts";
import { assign, evaluate, ifStatement, NULL, not, nullCheck } from "../../ir/build.ts";
import { canComplete, statementCanComplete } from "../../ir/completion.ts";
import { changed, copyNode } from "../../ir/copy.ts";
import type { Expression, IrType, Label, Position, Statement, StatementOf } from "../../ir/nodes.ts";
import { containsStatement } from "../../ir/search.ts";
import {
  type Block,
  branches,
  heightOf,
  isBlock,
  mapBlock,
  mapOperands,
  mapParts,
  operandsOf,
  unchanged,
} from "../../ir/walk.ts";
import type { Survey } from "../survey.ts";
import { surveyOf } from "../survey.ts";

/** How tall the arm of a conditional may be that replaces an `if`. */
const TALLEST_ARM = 12;

export function removeDeadCode(method: Method, program: Program): Block {
  const body = new Simplifier(method, program).block(method.body);
  return withoutFinalJump(body, (jump) => jump.kind === "return" && jump.value === null);
}

class Simplifier {
  /** The labels of the jumps seen so far. A jump is always seen before its target is finished. */
  readonly #targets = new Set<Label>();
  readonly #survey: Survey;

  constructor(
    private readonly method: Method,
    private readonly program: Program,
  ) {
    this.#survey = surveyOf(method);
  }

  readonly block = (statements: Block): Block => {
    let isReachable = true;
    const simplified = mapBlock(statements, (node) => {
      if (!isReachable) return [];
      const result = this.#statement(
        mapParts(node, this.#survey.mayHaveSequence(node) ? this.#expression : unchanged, this.block),
      );
      isReachable = isBlock(result) ? canComplete(result) : statementCanComplete(result);
      return result;
    });
    return this.#joinReturns(returnEarly(simplified));
  };

  readonly #expression = (node: Expression): Expression => mapOperands(node, this.#expression, this.block);

  #statement(node: Statement): Statement | Block {
    switch (node.kind) {
      case "evaluate": {
        if (this.#isNeeded(node.value)) return node;
        const steps = this.#discard(node.value, node.position);
        return steps.length === 1 && steps[0]?.kind === "evaluate" && steps[0].value === node.value ? node : steps;
      }
      case "break":
      case "continue":
        this.#targets.add(node.label);
        return node;
      case "labeled": {
        if (!this.#targets.has(node.label)) return node.body;
        const body = withoutFinalJump(node.body, (jump) => jump.kind === "break" && jump.label === node.label);
        return body === node.body ? node : changed(node, { body });
      }
      case "loop": {
        if (node.testFirst && node.test.kind === "literal" && !node.test.value) return [];
        const body = withoutFinalJump(node.body, (jump) => jump.kind === "continue" && jump.label === node.label);
        const update = node.update.filter((each) => !isRemovable(each, this.program));
        return body === node.body && update.length === node.update.length ? node : changed(node, { body, update });
      }
      case "if":
        return this.#if(node);
      case "switch":
        return this.#switch(node);
      case "try":
        return this.#try(node);
      case "return":
      case "throw":
        return node;
    }
  }

  /** Whether it does more than its operands and a null check. */
  #isNeeded(node: Expression): boolean {
    return (ownEffects(node, this.program) & NOTICEABLE) !== 0;
  }

  /** The effects of an expression, without its value. */
  #discard(node: Expression, position: Position | undefined): Statement[] {
    const discard = (each: Expression | undefined) => (each ? this.#discard(each, position) : []);
    if (this.#isNeeded(node)) return [evaluate(node, position)];
    const operands = operandsOf(node);
    const [first, second, third] = operands;
    if (node.kind === "sequence") return [...node.statements, ...discard(node.value)];
    if (first !== undefined && branches(node)) {
      const test = node.kind === "binary" && node.operator === "||" ? not(first) : first;
      const arms = [discard(second), discard(third)] as const;
      return arms[0].length + arms[1].length === 0 ? discard(first) : [ifStatement(test, ...arms, position)];
    }
    if (node.kind === "nullCheck" && first?.kind === "literal" && first.value === null) {
      return [copyNode({ kind: "throw", value: NULL, nullCheck: true, position })];
    }
    if ((ownEffects(node, this.program) & OBSERVABLE) === 0) return operands.flatMap(discard);
    if ("nullCheck" in node && node.nullCheck && first !== undefined) {
      const onlyChecks = (ownEffects(changed(node, { nullCheck: false }), this.program) & OBSERVABLE) === 0;
      if (onlyChecks && operands.slice(1).every((each) => isRemovable(each, this.program)))
        return discard(nullCheck(first));
    }
    return [evaluate(node, position)];
  }

  #if(node: StatementOf<"if">): Statement | Block {
    const { test, consequent, alternative, position } = node;
    if (test.kind === "literal") return test.value ? consequent : alternative;
    if (consequent.length === 0) {
      return alternative.length === 0
        ? this.#discard(test, position)
        : ifStatement(not(test), alternative, [], position);
    }
    if (alternative.length === 0) return node;
    if (!canComplete(consequent)) return [changed(node, { alternative: [] }), ...alternative];
    const [one, other] = [onlyAssignment(consequent), onlyAssignment(alternative)];
    const chosen = one && other?.local === one.local ? choice(test, one.value, other.value, one.local.type) : null;
    return one && chosen ? assign(one.local, chosen, position) : node;
  }

  /** `if (test) return a; return b;` becomes one `return`, which can be inlined anywhere. */
  #joinReturns(statements: Block): Block {
    const guard = statements.at(-2);
    const last = statements.at(-1);
    if (guard?.kind !== "if" || guard.alternative.length > 0 || last?.kind !== "return" || last.value === null)
      return statements;
    const [early] = guard.consequent;
    const value =
      early?.kind === "return" && early.value
        ? choice(guard.test, early.value, last.value, this.method.returnType)
        : null;
    return value === null
      ? statements
      : this.#joinReturns([...statements.slice(0, -2), copyNode({ kind: "return", value, position: guard.position })]);
  }

  #switch(node: StatementOf<"switch">): Statement | Block {
    const { value, cases, label, position } = node;
    if (cases.every(({ body }) => body.length === 0)) return this.#discard(value, position);
    if (value.kind !== "literal") return node;
    const matching = cases.findIndex(({ values }) => values.some((each) => each === value.value));
    const entry = matching >= 0 ? matching : cases.findIndex(({ isDefault }) => isDefault);
    return entry < 0
      ? []
      : copyNode({ kind: "labeled", label, body: cases.slice(entry).flatMap(({ body }) => body), position });
  }

  #try(node: StatementOf<"try">): Statement | Block {
    if (node.body.length === 0) return node.finalizer;
    const throws = node.isLastResort ? THROWS : THROWS | RUNS_SCRIPT;
    const isNeeded = node.catches.length > 0 && (effectsOf(node.body, this.program) & throws) !== 0;
    if (isNeeded) return node;
    if (node.finalizer.length === 0) return node.body;
    return node.catches.length === 0 ? node : changed(node, { catches: [] });
  }
}

/** Branches that only assign the local that is then returned, as inlining leaves them, return their values themselves. */
function returnEarly(statements: Block): Block {
  const branching = statements.at(-2);
  const last = statements.at(-1);
  if (last?.kind !== "return" || last.value?.kind !== "getLocal") return statements;
  if (branching?.kind !== "if" && branching?.kind !== "labeled") return statements;
  const { local } = last.value;
  const exit = branching.kind === "labeled" ? branching.label : null;
  const isExit = (node: Statement | undefined) => node?.kind === "break" && node.label === exit;
  const rewrite = (block: Block, isLast: boolean): Block => {
    let index = -1;
    let hasReturned = false;
    return mapBlock(block, (node) => {
      const next = block[++index + 1];
      if (hasReturned) return [];
      const isAtEnd = next === undefined ? isLast : isExit(next);
      hasReturned = isAtEnd && node.kind === "evaluate" && node.value.kind === "setLocal" && node.value.local === local;
      if (hasReturned && node.kind === "evaluate")
        return copyNode({ kind: "return", value: node.value, position: node.position });
      // A finalizer could assign the local once more.
      if (node.kind === "try") return node;
      const passesEnd = isAtEnd && (node.kind === "if" || node.kind === "labeled");
      return mapParts(node, unchanged, (inner) => rewrite(inner, passesEnd));
    });
  };
  const rewritten = rewrite(branching.kind === "labeled" ? branching.body : [branching], true);
  const isWhole = !canComplete(rewritten) && !containsStatement(rewritten, isExit);
  return isWhole ? [...statements.slice(0, -2), ...rewritten] : statements;
}

function onlyAssignment([first, ...rest]: Block) {
  return rest.length === 0 && first?.kind === "evaluate" && first.value.kind === "setLocal" ? first.value : null;
}

function choice(test: Expression, consequent: Expression, alternative: Expression, type: IrType): Expression | null {
  if (heightOf(consequent) > TALLEST_ARM || heightOf(alternative) > TALLEST_ARM) return null;
  return copyNode({ kind: "conditional", type, test, consequent, alternative });
}

/** Without the jumps that only go where running off the end goes. */
export function withoutFinalJump(block: Block, isIdle: (jump: Statement) => boolean): Block {
  const last = block.at(-1);
  if (last === undefined) return block;
  if (isIdle(last)) return block.slice(0, -1);
  if (last.kind !== "if" && last.kind !== "labeled") return block;
  const trimmed = mapParts(last, unchanged, (inner) => withoutFinalJump(inner, isIdle));
  return trimmed === last ? block : [...block.slice(0, -1), trimmed];
}
