/** Makes the nodes that are made most often, with their properties in the order of `copy.ts`. */

import { changed, copyNode } from "./copy.ts";
import type {
  Expression,
  ExpressionOf,
  Expressions,
  IrClass,
  IrMethod,
  IrType,
  Literal,
  Local,
  MethodReference,
  Origin,
  Position,
  Statement,
} from "./nodes.ts";
import { isPrimitive, OBJECT, STRING } from "./types.ts";
import { isLeaf } from "./walk.ts";

export function literal(type: IrType, value: Literal["value"]): ExpressionOf<"literal"> {
  return { kind: "literal", position: undefined, type, value };
}

export const NOTHING = literal("void", null);
export const NULL = literal("null", null);
export const TRUE = literal("boolean", true);
const FALSE = literal("boolean", false);

export function booleanLiteral(value: boolean): ExpressionOf<"literal"> {
  return value ? TRUE : FALSE;
}

export function stringLiteral(value: string): ExpressionOf<"literal"> {
  return literal(STRING, value);
}

/** The value that a field of this type starts with. */
export function zeroOf(type: IrType): ExpressionOf<"literal"> {
  if (type === "boolean") return FALSE;
  if (type === "long") return literal(type, 0n);
  return literal(type, isPrimitive(type) ? 0 : null);
}

export function getLocal(local: Local): Expression {
  return { kind: "getLocal", position: undefined, type: local.type, local };
}

export function setLocal(local: Local, value: Expression): Expression {
  return { kind: "setLocal", position: undefined, type: local.type, local, value };
}

export function evaluate(value: Expression, position?: Position): Statement {
  return { kind: "evaluate", position, value };
}

export function assign(local: Local, value: Expression, position?: Position): Statement {
  return evaluate(setLocal(local, value), position);
}

export function ifStatement(
  test: Expression,
  consequent: readonly Statement[],
  alternative: readonly Statement[],
  position?: Position,
): Statement {
  return { kind: "if", position, test, consequent, alternative };
}

export function sequence(statements: readonly Statement[], value: Expression): Expression {
  return statements.length === 0
    ? value
    : { kind: "sequence", position: undefined, type: value.type, statements, value };
}

export function not(operand: Expression): Expression {
  return { kind: "unary", position: undefined, type: "boolean", operator: "!", operand };
}

export function logical(operator: "&&" | "||", left: Expression, right: Expression): Expression {
  return copyNode({ kind: "binary", type: "boolean", operator, operandType: "boolean", left, right, zeroCheck: false });
}

export function nullCheck(operand: Expression): Expression {
  return { kind: "nullCheck", position: undefined, type: operand.type, operand };
}

export function initializeClass(name: string): Expression {
  return { kind: "initializeClass", position: undefined, type: "void", name };
}

export function staticCall(method: MethodReference, type: IrType, args: Expressions): Expression {
  return copyNode({ kind: "call", type, dispatch: "static", method, receiver: null, args, nullCheck: false });
}

/** The value, with the position of the statement that it leaves. */
export function movedFrom({ position }: Statement, value: Expression): Expression {
  return isLeaf(value) || position === undefined || value.position !== undefined ? value : changed(value, { position });
}

/**
 * The value, fit to replace an expression of type `type`. A primitive must keep that very type, because a `char`
 * and an `int` differ in a concatenation.
 */
export function inPlaceOf(type: IrType, value: Expression): Expression {
  if (value.type === type || !isPrimitive(type)) return value;
  return value.kind === "literal"
    ? literal(type, value.value)
    : { kind: "convert", position: undefined, type, operand: value };
}

/** A class that the compiler makes to hold static methods. */
export function classOfStatics(
  name: string,
  origin: Origin,
  methods: readonly IrMethod[],
  position: Position,
): IrClass {
  return {
    name,
    simpleName: name.slice(name.lastIndexOf(".") + 1),
    form: "class",
    nesting: "top",
    enclosing: null,
    origin,
    isInternal: false,
    isFinal: true,
    isOverlay: false,
    superclass: OBJECT,
    interfaces: [],
    fields: [],
    methods,
    position,
  };
}
