/** Emits expressions whose sequences are unnested: as values, as tests, or for their effects alone. */

import type * as es from "estree";
import { isUnboxed } from "../analysis/members.ts";
import { DOUBLE } from "../analysis/support.ts";
import type { Expression, ExpressionOf, IrType, Literal } from "../ir/nodes.ts";
import { isReference } from "../ir/types.ts";
import { emitArithmetic, emitConversion, emitUnary } from "./arithmetic.ts";
import { descriptorOf } from "./array-types.ts";
import { emitArrayLiteral, emitGetElement, emitNewArray, emitSetElement } from "./arrays.ts";
import { emitCall, emitNew } from "./calls.ts";
import {
  assign,
  binary,
  call,
  comma,
  conditional,
  type Js,
  literal,
  logical,
  member,
  not,
  toBoolean,
} from "./estree.ts";
import { bare, type Frame, type Translator } from "./frame.ts";
import { emitIntrinsic } from "./intrinsics.ts";
import { emitFromScript, emitJsni, emitToScript } from "./jsni.ts";
import { longAsText, longLiteral } from "./longs.ts";
import { checkNull } from "./null-checks.ts";
import type { Output } from "./output.ts";
import { emitScript } from "./scripts.ts";
import { emitCast, emitInstanceOf } from "./type-tests.ts";

export const TRANSLATOR: Translator = {
  value: (frame, node) => located(frame, node, emitValue(frame, node)),
  test: (frame, node) => located(frame, node, emitTest(frame, node)),
};

/** Longer concatenations are grouped, so that the printer's recursion stays shallow. */
const LONGEST_SUM = 64;
const LONGEST_INLINE_TEXT = 250;

/** A name is one node for all its uses, so it can have no place of its own. */
function located(frame: Frame, { position }: Expression, value: Js): Js {
  return value.type === "Identifier" || value.type === "ThisExpression" || value.origin
    ? value
    : frame.at(position, value);
}

export function emitLiteral({ value }: Literal): Js {
  return typeof value === "bigint" ? longLiteral(value) : literal(value);
}

function emitValue(frame: Frame, node: Expression): Js {
  const { out } = frame;
  switch (node.kind) {
    case "literal":
      return typeof node.value === "string" && node.value.length > LONGEST_INLINE_TEXT && out.names.style === "obf"
        ? out.text(node.value, frame.method)
        : emitLiteral(node);
    case "this":
      return frame.self;
    case "getLocal":
      return frame.local(node.local);
    case "setLocal":
      return assign(frame.local(node.local), frame.value(node.value));
    case "getStatic":
      return out.staticField(out.program.field(node.field));
    case "setStatic":
      return assign(out.staticField(out.program.field(node.field)), frame.value(node.value));
    case "getField":
    case "setField": {
      const place = member(frame.value(node.receiver), out.instanceField(out.program.field(node.field)));
      return node.kind === "getField" ? place : assign(place, frame.value(node.value));
    }
    case "arrayLength":
      return member(frame.value(node.array), "length");
    case "getElement":
      return node.type === "boolean" ? toBoolean(emitGetElement(frame, node)) : emitGetElement(frame, node);
    case "setElement":
      return emitSetElement(frame, node);
    case "call":
      return emitCall(frame, node);
    case "new":
      return emitNew(frame, node);
    case "newArray":
      return emitNewArray(frame, node);
    case "arrayLiteral":
      return emitArrayLiteral(frame, node);
    case "unary":
      return emitUnary(frame, node);
    case "binary":
      return node.operandType === "reference" ? emitIdentity(frame, node) : emitArithmetic(frame, node);
    case "convert":
      return emitConversion(frame, node);
    case "concat":
      return emitConcat(frame, node);
    case "conditional":
      return emitConditional(frame, node);
    case "cast":
      return emitCast(frame, node);
    case "instanceOf":
      return emitInstanceOf(frame, node);
    case "nullCheck":
      return checkNull(out, frame.value(node.operand));
    case "initializeClass": {
      const initializer = out.program.initializerOf(out.program.classOf(node.name));
      return initializer === null ? literal(null) : call(out.functionOf(initializer));
    }
    case "sequence":
      return comma(emitSteps(frame, node), frame.value(node.value));
    case "typeLiteral":
      return descriptorOf(out, node.of, true);
    case "create":
      throw new Error(`the creation of ${node.requested} was not specialized`);
    case "script":
      return emitScript(frame, node);
    case "jsni":
      return emitJsni(frame, node);
    case "toScript":
      return emitToScript(frame, node);
    case "fromScript":
      return emitFromScript(frame, node);
    case "intrinsic":
      return emitIntrinsic(frame, node);
  }
}

function emitConditional(frame: Frame, { test, consequent, alternative }: ExpressionOf<"conditional">): Js {
  if (test.kind === "binary" && test.right.kind === "literal" && test.right.value === null) {
    const [present, absent] = test.operator === "!=" ? [consequent, alternative] : [alternative, consequent];
    if (isSameRead(test.left, present)) return logical("??", frame.value(test.left), frame.value(absent));
  }
  return conditional(frame.test(test), frame.value(consequent), frame.value(alternative));
}

/** Whether both read one variable or field, and do nothing else. */
function isSameRead(first: Expression, second: Expression): boolean {
  const [one, other] = [bare(first), bare(second)];
  if (one.kind === "getLocal") return other.kind === "getLocal" && one.local === other.local;
  if (one.kind !== "getField" && one.kind !== "getStatic") return one.kind === "this" && other.kind === "this";
  if (other.kind !== one.kind || one.field.owner !== other.field.owner || one.field.name !== other.field.name)
    return false;
  return one.kind === "getStatic" || (other.kind === "getField" && isSameRead(one.receiver, other.receiver));
}

function emitSteps(frame: Frame, { statements }: ExpressionOf<"sequence">): Js[] {
  return statements.map((statement) => {
    if (statement.kind !== "evaluate") throw new Error(`a sequence still holds a ${statement.kind} statement`);
    return frame.value(statement.value);
  });
}

function emitTest(frame: Frame, node: Expression): Js {
  if (node.kind === "getElement") return emitGetElement(frame, node);
  if (node.kind === "sequence") return comma(emitSteps(frame, node), frame.test(node.value));
  if (node.kind !== "binary") return frame.value(node);
  const { operator, operandType, left, right } = node;
  if (operator === "&&" || operator === "||") return logical(operator, frame.test(left), frame.test(right));
  const testsTruth =
    right.kind === "literal" &&
    (operandType === "int" ? right.value === 0 : right.value === null && isTruthyUnlessNull(frame.out, left.type));
  if (!testsTruth || (operator !== "==" && operator !== "!=")) return frame.value(node);
  return operator === "!=" ? frame.value(left) : not(frame.value(left));
}

/** Only where `undefined` counts as null. Elsewhere the strict comparison is faster than a test for truth. */
function isTruthyUnlessNull({ program, reach, names }: Output, name: IrType): boolean {
  if (names.style !== "obf" || !program.facts.hasLooseValues || !isReference(name)) return false;
  const type = program.classOf(name);
  if (type.representation === "array") return true;
  const others = reach.instances.specialMembersOf({ exactly: [], subtypesOf: [name] });
  return type.representation === "object" && type !== program.object && others.length === 0;
}

/** Whether the values of a type are all made by Java code, and so are never `undefined`. */
function isOurs({ program }: Output, type: IrType): boolean {
  if (program.facts.hasLooseValues) return false;
  const known = program.classOf(type);
  return known.representation === "array" || (known !== program.object && known.representation === "object");
}

/** Null if the type has values of several kinds. */
function kindOfValues({ program, reach }: Output, name: IrType): "object" | "string" | null {
  const type = program.classOf(name);
  if (type.representation === "string") return "string";
  const isMixed = type === program.object || type.representation === "native" || isUnboxed(type);
  return isMixed || reach.instances.specialMembersOf({ exactly: [], subtypesOf: [name] }).some(isUnboxed)
    ? null
    : "object";
}

function emitIdentity(frame: Frame, { operator, left, right, isPlain }: ExpressionOf<"binary">): Js {
  const { out } = frame;
  const [first, second] = [frame.value(left), frame.value(right)];
  const isSame = operator === "==";
  if ([left, right].some((each) => each.kind === "literal" && each.value === null)) {
    // The strict comparison is much the faster: it need not look at the object.
    const isStrict = isOurs(out, left.type);
    return binary(isSame ? (isStrict ? "===" : "==") : isStrict ? "!==" : "!=", first, second);
  }
  const isPresent = (each: Expression) => ["literal", "this", "new", "concat"].includes(bare(each).kind);
  if (out.program.facts.hasLooseValues && !isPresent(left) && !isPresent(right)) {
    // Between two objects, or two strings, `==` converts nothing, and takes `undefined` for null.
    const [one, other] = [left, right].map(({ type }) => kindOfValues(out, type));
    if (one !== null && one === other) return binary(isSame ? "==" : "!=", first, second);
    const isIdentical = () =>
      out.program.settings.semantics === "gwt"
        ? out.js`(a, b) => (a ?? null) === (b ?? null)`
        : out.js`(a, b) => Object.is(a ?? null, b ?? null)`;
    const same = call(out.helper("same", isIdentical), first, second);
    return isSame ? same : not(same);
  }
  const mayBeDouble = ({ type }: Expression) => isReference(type) && out.program.isAssignable(DOUBLE, type);
  if (isPlain || !out.traits.hasDoubleObjects || !mayBeDouble(left) || !mayBeDouble(right)) {
    return binary(isSame ? "===" : "!==", first, second);
  }
  const same = call(out.alias("Object", "is"), first, second);
  return isSame ? same : not(same);
}

function emitConcat(frame: Frame, { parts, startsWithText }: ExpressionOf<"concat">): Js {
  const terms = parts.map((part, index): Term => {
    const value = frame.value(part);
    if (part.type === "char") return { value: call(frame.out.alias("String", "fromCharCode"), value), isText: true };
    if (part.type === "long") return { value: longAsText(value), isText: false };
    const isText = part.kind === "concat" || isSurelyText(value);
    return { value, isText: isText || (index === 0 && startsWithText === true) };
  });
  return sumOf(terms);
}

function isSurelyText(node: es.Node): boolean {
  if (node.type === "Literal") return typeof node.value === "string";
  return (
    node.type === "BinaryExpression" && node.operator === "+" && (isSurelyText(node.right) || isSurelyText(node.left))
  );
}

interface Term {
  readonly value: Js;
  /** It is surely a string, so `+` joins it with whatever is beside it. */
  readonly isText: boolean;
}

function sumOf(terms: readonly Term[]): Js {
  if (terms.length > LONGEST_SUM) {
    const groups = Array.from({ length: Math.ceil(terms.length / LONGEST_SUM) }, (_, index) =>
      terms.slice(index * LONGEST_SUM, (index + 1) * LONGEST_SUM),
    );
    return sumOf(groups.map((group) => ({ value: sumOf(group), isText: true })));
  }
  const values = terms.map(({ value }) => value);
  const startsWithText = terms[0]?.isText || terms[1]?.isText;
  return (startsWithText ? values : [literal(""), ...values]).reduce((left, right) => binary("+", left, right));
}
