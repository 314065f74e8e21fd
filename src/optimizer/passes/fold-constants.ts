/** Replaces an expression by a simpler one that its own operands decide. No operand's effects are lost. */

import { isBoxing } from "../../analysis/boxing.ts";
import { effectsOf, NOTICEABLE } from "../../analysis/effects.ts";
import { isOverlay, type Method } from "../../analysis/members.ts";
import type { Program } from "../../analysis/program.ts";
import {
  booleanLiteral,
  evaluate,
  inPlaceOf,
  literal,
  logical,
  not,
  nullCheck,
  sequence,
  stringLiteral,
} from "../../ir/build.ts";
import { applyBinary, applyUnary, convertConstant } from "../../ir/constant-values.ts";
import { changed, copyNode } from "../../ir/copy.ts";
import type { BinaryOperator, Expression, ExpressionOf, Literal } from "../../ir/nodes.ts";
import { isIntLike } from "../../ir/types.ts";
import { type Block, operandsOf, rewriter, withOperands } from "../../ir/walk.ts";

const OPPOSITES: Partial<Record<BinaryOperator, BinaryOperator>> = {
  "==": "!=",
  "!=": "==",
  "<": ">=",
  ">=": "<",
  ">": "<=",
  "<=": ">",
};

/** The right operand that leaves an integer as it is. */
const NEUTRAL: Partial<Record<BinaryOperator, number>> = {
  "+": 0,
  "-": 0,
  "|": 0,
  "^": 0,
  "<<": 0,
  ">>": 0,
  ">>>": 0,
  "*": 1,
  "/": 1,
  "&": -1,
};

/** No engine refuses an array of this length. */
const SAFE_LENGTH = 1 << 20;

export function foldConstants(method: Method, program: Program): Block {
  const folder = new Folder(program, !isOverlay(method.owner));
  const expression = (node: Expression) => {
    const folded = folder.fold(node);
    return folded === node ? node : inPlaceOf(node.type, folded);
  };
  return rewriter({ expression }).block(method.body);
}

class Folder {
  constructor(
    private readonly program: Program,
    private readonly isThisAnObject: boolean,
  ) {}

  fold(node: Expression): Expression {
    switch (node.kind) {
      case "unary":
        return foldUnary(node);
      case "binary":
        return node.operandType === "reference" ? this.#identity(node) : foldBinary(node);
      case "convert":
        return foldConversion(node);
      case "concat":
        return foldConcat(node);
      case "conditional":
        return foldConditional(node);
      case "cast":
        return this.#cast(node);
      case "instanceOf":
        return isNull(node.operand) ? booleanLiteral(false) : node;
      case "nullCheck":
        return this.#isNeverNull(node.operand) ? node.operand : node;
      case "newArray": {
        const [size, ...inner] = node.sizes;
        const isSmall = size?.kind === "literal" && Number(size.value) >= 0 && Number(size.value) <= SAFE_LENGTH;
        return node.sizeCheck && inner.length === 0 && (isSmall || size?.kind === "arrayLength")
          ? changed(node, { sizeCheck: false })
          : node;
      }
      case "getField":
        return unboxed(node) ?? this.#access(node, node.receiver);
      case "setField":
      case "call":
        return node.receiver === null ? node : this.#access(node, node.receiver);
      case "arrayLength":
      case "getElement":
      case "setElement":
        return this.#access(node, node.array);
      default:
        return node;
    }
  }

  #isNeverNull(node: Expression): boolean {
    if (node.kind === "cast") return this.#isNeverNull(node.operand);
    if (node.kind === "literal") return node.value !== null;
    if (node.kind === "this") return this.isThisAnObject;
    return isNewOrChecked(node);
  }

  /** A null check of the first operand becomes the access's own, where nothing noticeable comes between the two. */
  #access(node: Extract<Expression, { nullCheck: boolean }>, first: Expression): Expression {
    if (first.kind === "nullCheck") {
      const rest = operandsOf(node).slice(1);
      if (rest.every((each) => (effectsOf(each, this.program) & NOTICEABLE) === 0))
        return withOperands(changed(node, { nullCheck: true }), [first.operand, ...rest]);
    }
    return node.nullCheck && this.#isNeverNull(first) ? changed(node, { nullCheck: false }) : node;
  }

  #identity(node: ExpressionOf<"binary">): Expression {
    const { operator, left, right } = node;
    if (left.kind === "literal" && right.kind === "literal")
      return booleanLiteral((left.value === right.value) === (operator === "=="));
    if (left.kind === "literal") return changed(node, { left: right, right: left });
    return isNull(right) && this.#isNeverNull(left)
      ? sequence([evaluate(left)], booleanLiteral(operator === "!="))
      : node;
  }

  #cast(node: ExpressionOf<"cast">): Expression {
    const { operand, type, checked } = node;
    if (isNull(operand)) return literal(type, null);
    if (this.program.isAssignable(operand.type, type)) return operand;
    if (operand.kind === "nullCheck" && !checked) return nullCheck(changed(node, { operand: operand.operand }));
    return node;
  }
}

/** Whether the expression, by its very kind, is not null. */
export function isNewOrChecked({ kind }: Expression): boolean {
  return kind === "new" || kind === "newArray" || kind === "arrayLiteral" || kind === "concat" || kind === "nullCheck";
}

/** The value of a box that is made only to be opened. */
function unboxed({ receiver, field }: ExpressionOf<"getField">): Expression | undefined {
  const box = receiver.kind === "cast" && !receiver.checked ? receiver.operand : receiver;
  const isBox = box.kind === "call" && isBoxing(box.method) && box.method.owner === field.owner;
  return isBox && field.name === "value" ? box.args[0] : undefined;
}

function isNull(node: Expression): boolean {
  return node.kind === "literal" && node.value === null;
}

function primitiveOf(node: Expression): boolean | number | bigint | null {
  return node.kind === "literal" && typeof node.value !== "string" ? node.value : null;
}

function foldUnary(node: ExpressionOf<"unary">): Expression {
  const { operator, operand, type } = node;
  const value = primitiveOf(operand);
  if (value !== null) return literal(type, applyUnary(operator, type, value));
  if (operand.kind === "unary" && operand.operator === operator) return operand.operand;
  if (operator !== "!" || operand.kind !== "binary") return node;
  const opposite = OPPOSITES[operand.operator];
  // With NaN, neither `<` nor `>=` holds.
  const mayBeUnordered =
    (operand.operandType === "float" || operand.operandType === "double") && opposite !== "==" && opposite !== "!=";
  return opposite === undefined || mayBeUnordered ? node : changed(operand, { operator: opposite });
}

function foldBinary(node: ExpressionOf<"binary">): Expression {
  const { operator, operandType, left, right, type } = node;
  const first = primitiveOf(left);
  const second = primitiveOf(right);
  if (first !== null && second !== null) {
    const result = applyBinary(operator, operandType, first, second);
    return result === undefined ? node : literal(type, result);
  }
  if (operator === "&&" || operator === "||") {
    const neutral = operator === "&&";
    if (first !== null) return first === neutral ? right : left;
    if (second === null) return node;
    return second === neutral ? left : sequence([evaluate(left)], right);
  }
  if (first !== null && /^([+*&|^]|[=!]=)$/.test(operator))
    return foldBinary(changed(node, { left: right, right: left }));
  if (first === 0 && operator === "-" && operandType === "int")
    return copyNode({ kind: "unary", type, operator, operand: right });
  if (second === null) return node;
  if (operandType === "boolean") {
    if (operator === "==" || operator === "&") return second ? left : operator === "==" ? not(left) : node;
    return second ? (operator === "|" ? node : not(left)) : left;
  }
  if (operandType !== "int" && operandType !== "long") return node;
  if (NEUTRAL[operator] === Number(second)) return left;
  return node.zeroCheck && Number(second) !== 0 ? changed(node, { zeroCheck: false }) : node;
}

function foldConversion(node: ExpressionOf<"convert">): Expression {
  const { operand, type } = node;
  if (operand.type === type) return operand;
  const value = primitiveOf(operand);
  if (value !== null) return literal(type, convertConstant(value, type));
  if (operand.kind !== "convert" || !isIntLike(operand.operand.type)) return node;
  return operand.type === "int" || operand.type === "long"
    ? foldConversion(changed(node, { operand: operand.operand }))
    : node;
}

function textOf({ type, value }: Literal): string {
  return type === "char" ? String.fromCharCode(Number(value)) : String(value);
}

function foldConcat(node: ExpressionOf<"concat">): Expression {
  const parts: Expression[] = [];
  const isFlat = node.parts.every(({ kind }) => kind !== "concat");
  for (const part of isFlat ? node.parts : node.parts.flatMap((each) => (each.kind === "concat" ? each.parts : each))) {
    const last = parts.at(-1);
    if (part.kind !== "literal") parts.push(part);
    else if (last?.kind === "literal") parts[parts.length - 1] = stringLiteral(textOf(last) + textOf(part));
    else if (part.value !== "") parts.push(typeof part.value === "string" ? part : stringLiteral(textOf(part)));
  }
  const first = parts[0] ?? stringLiteral("");
  if (parts.length <= 1 && first.kind === "literal") return first;
  const isSame = parts.length === node.parts.length && parts.every((part, index) => part === node.parts[index]);
  return isSame ? node : changed(node, { parts, startsWithText: node.startsWithText && first === node.parts[0] });
}

function foldConditional(node: ExpressionOf<"conditional">): Expression {
  const { test, consequent, alternative } = node;
  if (test.kind === "literal") return test.value ? consequent : alternative;
  if (test.kind === "unary")
    return changed(node, { test: test.operand, consequent: alternative, alternative: consequent });
  if (node.type !== "boolean") return node;
  if (consequent.kind === "literal")
    return consequent.value ? logical("||", test, alternative) : logical("&&", not(test), alternative);
  if (alternative.kind === "literal")
    return alternative.value ? logical("||", not(test), consequent) : logical("&&", test, consequent);
  return node;
}
