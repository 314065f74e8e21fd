/** Makes the IR for a piece of JavaScript that JsInterop stands for. It is the IR of JSNI. */

import type * as ir from "../../ir/nodes.ts";
import { OBJECT } from "../../ir/types.ts";

/** What the code calls its operands. */
export function operandNames(count: number): string[] {
  return Array.from({ length: count }, (_, index) => `a${index}$`);
}

/** `write` is given the operands' names, and gives an expression. `$java$0`, ... in it are the `references`. */
export function scriptExpression(
  operands: ir.Expressions,
  write: (...names: string[]) => string,
  position: ir.Position,
  references: readonly ir.MethodReference[] = [],
): ir.Expression {
  const names = operandNames(operands.length);
  const code = `function(${names.join(",")}){return ${write(...names)}}`;
  return { kind: "jsni", type: OBJECT, code, references, receiver: null, args: operands, position };
}

export function toScript(operand: ir.Expression): ir.Expression {
  return { kind: "toScript", type: OBJECT, operand };
}

/** A reference stays what it is, even `undefined`. */
export function fromScript(operand: ir.Expression, type: ir.IrType): ir.Expression {
  return { kind: "fromScript", type, operand, asIs: true };
}
