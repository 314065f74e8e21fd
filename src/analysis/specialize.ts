/**
 * Makes a method's body that of one permutation. Afterwards it has no `create` and no intrinsic for a setting, no
 * branch that a setting rules out, no check that the settings drop, and an `initializeClass` only for a class that
 * has an initializer of its own. Long chains of operators and of `else if` are cut, so that no engine runs out of stack.
 */

import {
  assign,
  booleanLiteral,
  evaluate,
  getLocal,
  initializeClass,
  inPlaceOf,
  literal,
  NOTHING,
  NULL,
  nullCheck,
  sequence,
} from "../ir/build.ts";
import { changed, copyNode } from "../ir/copy.ts";
import type { Expression, ExpressionOf, Statement, StatementOf } from "../ir/nodes.ts";
import type { Settings } from "../ir/program.ts";
import { choiceIn, decidedValue, requestedProperty } from "../ir/program.ts";
import { OBJECT, STRING } from "../ir/types.ts";
import { unnestSequences } from "../ir/unnest-sequences.ts";
import { type Block, mapBlock, mapOperands, mapParts } from "../ir/walk.ts";
import { asInGwt, withOwnNullCheck } from "./gwt-checks.ts";
import type { Method } from "./members.ts";
import type { Program } from "./program.ts";
import { textOf, withPrimitiveStrings } from "./string-objects.ts";
import { SUPPORT } from "./support.ts";

/** How deep expressions and `else if`s may nest. Passes that join what was cut keep below it. */
export const MAX_DEPTH = 48;

export function specializeBody(method: Method, program: Program): Block {
  return unnestSequences(new Specializer(program, method).block(method.ir.body ?? []));
}

/** What a `GWT.create` stands for. */
export function instantiationOf({ requested, position, type }: ExpressionOf<"create">, program: Program): Expression {
  const answer = program.answerTo(requested);
  if (answer === null) return NULL;
  const { selector, answers } = choiceIn(answer);
  const among = (first: number, end: number): Expression => {
    const middle = (first + end) >> 1;
    if (middle > first) {
      const code = `function () { return ${selector} < ${middle}; }`;
      const operand = copyNode({
        kind: "jsni",
        type: OBJECT,
        code,
        references: [],
        receiver: null,
        args: [],
        position,
      });
      const test = copyNode({ kind: "fromScript", type: "boolean", operand });
      return copyNode({
        kind: "conditional",
        type,
        test,
        consequent: among(first, middle),
        alternative: among(middle, end),
      });
    }
    const owner = answers[first] ?? "";
    if (requestedProperty(requested) !== null) return literal(STRING, JSON.parse(owner));
    const method = { owner, selector: "<init>()" };
    return sequence(
      [evaluate(initializationOf(owner, program))],
      copyNode({ kind: "new", type: owner, method, args: [], position }),
    );
  };
  return among(0, answers.length);
}

function initializationOf(name: string, program: Program): Expression {
  const initializer = program.initializerOf(program.classOf(name));
  return initializer === null ? NOTHING : initializeClass(initializer.owner.name);
}

class Specializer {
  readonly #isOfJre: boolean;
  /** Its receiver may be an instance that a failed initializer has left behind. */
  readonly #distrustsReceiver: boolean;
  #depth = 0;

  constructor(
    private readonly program: Program,
    { owner, ir }: Method,
  ) {
    this.#isOfJre = owner.ir?.origin === "jre";
    this.#distrustsReceiver =
      program.facts.survivesErrors &&
      program.settings.semantics === "jvm" &&
      !this.#isOfJre &&
      (ir.kind === "virtual" || ir.kind === "direct");
  }

  readonly block = (statements: Block): Block => mapBlock(statements, this.#statement);

  readonly #statement = (original: Statement): Statement | Block => {
    if (original.kind === "if") {
      // The link stage has not looked into the other branch.
      const test = decidedValue(original.test, this.program.settings);
      if (test !== undefined) return this.block(test ? original.consequent : original.alternative);
    }
    const node = mapParts(
      original.kind === "if" ? flattenChain(original, this.program.settings) : original,
      this.#expression,
      this.block,
    );
    if (node.kind === "evaluate" && node.value.kind === "literal") return [];
    if (node.kind === "if" && node.test.kind === "literal") return node.test.value ? node.consequent : node.alternative;
    if (node.kind === "switch") return this.#switch(node);
    return node.kind === "throw" && this.program.settings.checks === "none"
      ? changed(node, { nullCheck: false })
      : node;
  };

  #switch(node: StatementOf<"switch">): Statement {
    const { program } = this;
    // In GWT, a null string takes the default.
    const value =
      program.settings.semantics === "gwt" && node.value.kind === "nullCheck" ? node.value.operand : node.value;
    return changed(node, { value: program.facts.hasStringObjects ? textOf(value, program) : value });
  }

  readonly #expression = (original: Expression): Expression => {
    const { program } = this;
    if (original.kind === "conditional") {
      const test = decidedValue(original.test, program.settings);
      if (test !== undefined)
        return inPlaceOf(original.type, this.#expression(test ? original.consequent : original.alternative));
    } else if (original.kind === "binary" || original.kind === "intrinsic") {
      const value = decidedValue(original, program.settings);
      if (value !== undefined) return literal(original.type, value);
    }
    const depth = ++this.#depth;
    let node = this.#specialize(mapOperands(original, this.#expression, this.block));
    this.#depth--;
    if (program.settings.checks === "none") node = withoutChecks(node);
    if (program.settings.semantics === "gwt") node = asInGwt(node, program, this.#isOfJre);
    if (program.facts.hasStringObjects) node = withPrimitiveStrings(node, this.#isOfJre, program);
    if (depth % MAX_DEPTH !== 0 || node.type === "void" || node.kind === "literal") return node;
    const part = { name: "part", type: node.type };
    return sequence([assign(part, node)], getLocal(part));
  };

  #specialize(node: Expression): Expression {
    switch (node.kind) {
      case "initializeClass":
        return initializationOf(node.name, this.program);
      case "create":
        return instantiationOf(node, this.program);
      case "getStatic":
      case "setStatic":
        return this.#afterInitializing(node.field.owner, node);
      case "new":
        return this.#afterInitializing(node.method.owner, node);
      case "call":
        return node.dispatch === "virtual" ? this.#withResultChecked(node) : this.#knownCall(node);
      case "jsni":
        return node.receiver?.kind === "this" && !MAY_USE_THIS.test(node.code)
          ? changed(node, { receiver: null })
          : node;
      case "unary":
        return node.operator === "!" && node.operand.kind === "literal" ? booleanLiteral(!node.operand.value) : node;
      case "conditional":
        if (node.test.kind !== "literal") return node;
        return inPlaceOf(node.type, node.test.value ? node.consequent : node.alternative);
      case "binary":
        if (node.left.kind !== "literal" || (node.operator !== "&&" && node.operator !== "||")) return node;
        return node.left.value === (node.operator === "&&") ? node.right : node.left;
      default:
        return node;
    }
  }

  /** Lowering takes an instance as proof that its class is initialized. */
  #afterInitializing(name: string, node: Expression): Expression {
    if (!this.#distrustsReceiver) return node;
    const isUnsure = this.program.classOf(name).ir?.mayLeaveInstances;
    return isUnsure ? sequence([evaluate(initializationOf(name, this.program))], node) : node;
  }

  #withResultChecked(node: ExpressionOf<"call">): Expression {
    const { program } = this;
    const { owner, selector } = node.method;
    const isLoose = program.facts.looseResults.some(
      (each) => each.selector === selector && program.isAssignable(owner, each.owner),
    );
    return isLoose
      ? copyNode({ kind: "cast", type: node.type, operand: changed(node, { type: OBJECT }), checked: true })
      : node;
  }

  /** `Objects.requireNonNull` is a null check like any other, but that its exception has no message. */
  #knownCall(node: ExpressionOf<"call">): Expression {
    const [value] = node.args;
    if (
      node.method.owner !== SUPPORT.requireNonNull.owner ||
      node.method.selector !== SUPPORT.requireNonNull.selector ||
      !value
    )
      return node;
    const { settings, facts } = this.program;
    if (settings.checks === "none") return this.#isOfJre ? value : node;
    // There the engine's error for a null is no `NullPointerException`.
    if (settings.semantics === "gwt") return node;
    return facts.describesFailures ? withOwnNullCheck(value) : nullCheck(value);
  }
}

const MAY_USE_THIS = /this|eval|\\u/;

function withoutChecks(node: Expression): Expression {
  switch (node.kind) {
    case "getField":
    case "setField":
    case "arrayLength":
    case "call":
      return changed(node, { nullCheck: false });
    case "getElement":
      return changed(node, { nullCheck: false, boundsCheck: false });
    case "setElement":
      return changed(node, { nullCheck: false, boundsCheck: false, storeCheck: false });
    case "newArray":
      return changed(node, { sizeCheck: false });
    case "binary":
      return node.zeroCheck ? changed(node, { zeroCheck: false }) : node;
    case "cast":
      return changed(node, { checked: false });
    case "nullCheck":
      return node.operand;
    default:
      return node;
  }
}

/** A long `if ... else if ...` becomes a block of plain `if`s, each of which leaves it. */
function flattenChain(first: StatementOf<"if">, settings: Settings): Statement {
  const chain = [first];
  let rest = first.alternative;
  for (; rest.length === 1 && rest[0]?.kind === "if"; rest = rest[0].alternative) {
    if (decidedValue(rest[0].test, settings) !== undefined) break;
    chain.push(rest[0]);
  }
  if (chain.length <= MAX_DEPTH) return first;
  const label = { name: "chain" };
  const steps = chain.map(
    (step): Statement =>
      changed(step, { consequent: [...step.consequent, copyNode({ kind: "break", label })], alternative: [] }),
  );
  return copyNode({ kind: "labeled", label, body: [...steps, ...rest], position: first.position });
}
