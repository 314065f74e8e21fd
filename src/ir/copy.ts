/**
 * Copies nodes, and gives all those of one kind the same properties in the same order. V8 then has one hidden class
 * for the kind. `{ ...node }` makes a new one at each place where it is written, and with hundreds of them every walk
 * over a tree is slow, and is compiled again and again.
 */
import type { Expression, Statement } from "./nodes.ts";

type Node = Expression | Statement;

export type Mutable<Fields> = { -readonly [Name in keyof Fields]: Fields[Name] };

/** Even the optional properties must be named, so a copy cannot lose one that a kind gains. */
type Whole<Fields> = Fields extends unknown ? { [Name in keyof Fields & string]: Fields[Name] } : never;

export function changed<Original extends Node>(node: Original, changes: Partial<Original>): Original {
  return Object.assign(copyNode(node), changes);
}

export function copyNode<Original extends Node>(node: Original): Mutable<Original> {
  return copy(node) as Node as Original;
}

function copy(node: Node): Whole<Node> {
  const { kind, position } = node;
  switch (kind) {
    case "evaluate":
      return { kind, position, value: node.value };
    case "return":
      return { kind, position, value: node.value };
    case "if":
      return { kind, position, test: node.test, consequent: node.consequent, alternative: node.alternative };
    case "throw":
      return { kind, position, value: node.value, nullCheck: node.nullCheck, fault: node.fault };
    case "loop": {
      const { label, test, testFirst, body, update } = node;
      return { kind, position, label, test, testFirst, body, update };
    }
    case "switch":
      return { kind, position, label: node.label, value: node.value, cases: node.cases };
    case "try": {
      const { body, catches, finalizer, passesScriptErrors, isLastResort } = node;
      return { kind, position, body, catches, finalizer, passesScriptErrors, isLastResort };
    }
    case "labeled":
      return { kind, position, label: node.label, body: node.body };
    case "break":
    case "continue":
      return { kind, position, label: node.label };
    default:
      return copyExpression(node);
  }
}

export function copyExpression(node: Expression): Whole<Expression> {
  const { kind, position, type } = node;
  switch (kind) {
    case "getLocal":
      return { kind, position, type, local: node.local };
    case "call": {
      const { dispatch, method, receiver, args, nullCheck, classes } = node;
      return { kind, position, type, dispatch, method, receiver, args, nullCheck, classes };
    }
    case "literal":
      return { kind, position, type, value: node.value };
    case "this":
      return { kind, position, type };
    case "setLocal":
      return { kind, position, type, local: node.local, value: node.value };
    case "binary": {
      const { operator, operandType, left, right, zeroCheck, isPlain } = node;
      return { kind, position, type, operator, operandType, left, right, zeroCheck, isPlain };
    }
    case "getField":
      return { kind, position, type, receiver: node.receiver, field: node.field, nullCheck: node.nullCheck };
    case "setField": {
      const { receiver, field, nullCheck, value } = node;
      return { kind, position, type, receiver, field, nullCheck, value };
    }
    case "cast":
      return { kind, position, type, operand: node.operand, checked: node.checked };
    case "sequence":
      return { kind, position, type, statements: node.statements, value: node.value };
    case "new":
      return { kind, position, type, method: node.method, args: node.args };
    case "getStatic":
      return { kind, position, type, field: node.field };
    case "setStatic":
      return { kind, position, type, field: node.field, value: node.value };
    case "convert":
    case "nullCheck":
      return { kind, position, type, operand: node.operand };
    case "fromScript":
      return { kind, position, type, operand: node.operand, asIs: node.asIs };
    case "initializeClass":
      return { kind, position, type, name: node.name };
    case "unary":
      return { kind, position, type, operator: node.operator, operand: node.operand };
    case "concat":
      return { kind, position, type, parts: node.parts, startsWithText: node.startsWithText };
    case "conditional":
      return { kind, position, type, test: node.test, consequent: node.consequent, alternative: node.alternative };
    case "arrayLength":
      return { kind, position, type, array: node.array, nullCheck: node.nullCheck };
    case "getElement": {
      const { array, index, nullCheck, boundsCheck } = node;
      return { kind, position, type, array, index, nullCheck, boundsCheck };
    }
    case "setElement": {
      const { array, index, nullCheck, boundsCheck, value, storeCheck } = node;
      return { kind, position, type, array, index, nullCheck, boundsCheck, value, storeCheck };
    }
    case "newArray":
      return { kind, position, type, sizes: node.sizes, sizeCheck: node.sizeCheck };
    case "arrayLiteral":
      return { kind, position, type, elements: node.elements };
    case "instanceOf":
      return { kind, position, type, operand: node.operand, tested: node.tested };
    case "typeLiteral":
      return { kind, position, type, of: node.of };
    case "create":
      return { kind, position: node.position, type, requested: node.requested };
    case "script":
      return { kind, position, type, effect: node.effect, code: node.code, args: node.args };
    case "jsni": {
      const { code, references, receiver, keepsReceiver, args } = node;
      return { kind, position: node.position, type, code, references, receiver, keepsReceiver, args };
    }
    case "toScript":
      return { kind, position, type, operand: node.operand, classes: node.classes };
    case "intrinsic":
      return { kind, position, type, name: node.name, args: node.args, classes: node.classes };
  }
}
