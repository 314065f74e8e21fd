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
  NOTHING,
  NULL,
  sequence,
  stringLiteral,
} from "../ir/build.ts";
import { changed, copyNode } from "../ir/copy.ts";
import type { Expression, ExpressionOf, Statement, StatementOf } from "../ir/nodes.ts";
import { unnestSequences } from "../ir/unnest-sequences.ts";
import { type Block, mapBlock, mapOperands, mapParts } from "../ir/walk.ts";
import { replaceKnownCall } from "./boxing.ts";
import type { ProgramClass } from "./members.ts";
import type { Program } from "./program.ts";

/** How deep expressions and `else if`s may nest. Passes that join what was cut keep below it. */
export const MAX_DEPTH = 48;

export function specializeBody(body: Block, owner: ProgramClass, program: Program): Block {
  return unnestSequences(new Binder(program, owner).block(body));
}

class Binder {
  readonly #keepsNullTests: boolean;

  #depth = 0;

  constructor(
    private readonly program: Program,
    owner: ProgramClass,
  ) {
    this.#keepsNullTests = program.settings.checks === "none" && owner.ir?.origin !== "jre";
  }

  readonly block = (statements: Block): Block => mapBlock(statements, this.#statement);

  readonly #statement = (original: Statement): Statement | Block => {
    const node = mapParts(original.kind === "if" ? flattenChain(original) : original, this.#expression, this.block);
    if (node.kind === "evaluate" && node.value.kind === "literal") return [];
    if (node.kind === "if" && node.test.kind === "literal") return node.test.value ? node.consequent : node.alternative;
    if (this.program.settings.checks === "full") return node;
    if (node.kind === "try" && node.isLastResort) return changed(node, { passesScriptErrors: true });
    return node.kind === "throw" ? changed(node, { nullCheck: false }) : node;
  };

  readonly #expression = (original: Expression): Expression => {
    const depth = ++this.#depth;
    const mapped = replaceKnownCall(mapOperands(original, this.#expression, this.block), this.#keepsNullTests);
    this.#depth--;
    const node = this.#bind(this.program.settings.checks === "none" ? withoutChecks(mapped) : mapped);
    if (depth % MAX_DEPTH !== 0 || node.type === "void" || node.kind === "literal") return node;
    const part = { name: "part", type: node.type };
    return sequence([assign(part, node)], getLocal(part));
  };

  #bind(node: Expression): Expression {
    switch (node.kind) {
      case "initializeClass":
        return this.#initialize(node.name);
      case "create":
        return this.#create(node);
      case "intrinsic":
        return this.#setting(node);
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

  #initialize(name: string): Expression {
    const initializer = this.program.initializerOf(this.program.classOf(name));
    return initializer === null ? NOTHING : initializeClass(initializer.owner.name);
  }

  #create({ requested, position }: ExpressionOf<"create">): Expression {
    const owner = this.program.input.rebind(requested, position);
    if (owner === null) {
      this.program.hasErrors = true;
      return NULL;
    }
    const method = { owner, selector: "<init>()" };
    return sequence(
      [evaluate(this.#initialize(owner))],
      copyNode({ kind: "new", type: owner, method, args: [], position }),
    );
  }

  #setting(node: ExpressionOf<"intrinsic">): Expression {
    const { settings } = this.program;
    if (node.name === "assertionsEnabled") return booleanLiteral(settings.assertions);
    if (node.name === "checksEnabled") return booleanLiteral(settings.checks === "full");
    if (node.name === "isScript") return booleanLiteral(settings.isScript);
    return node.name === "moduleName" ? stringLiteral(settings.moduleName) : node;
  }
}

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
function flattenChain(first: StatementOf<"if">): Statement {
  const chain = [first];
  let rest = first.alternative;
  for (; rest.length === 1 && rest[0]?.kind === "if"; rest = rest[0].alternative) chain.push(rest[0]);
  if (chain.length <= MAX_DEPTH) return first;
  const label = { name: "chain" };
  const steps = chain.map(
    (step): Statement =>
      changed(step, { consequent: [...step.consequent, copyNode({ kind: "break", label })], alternative: [] }),
  );
  return copyNode({ kind: "labeled", label, body: [...steps, ...rest], position: first.position });
}
