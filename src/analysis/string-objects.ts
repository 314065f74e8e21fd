/**
 * In a program that has strings with an identity, those are JavaScript's `String` objects. They stay so in variables
 * and collections, and become primitives wherever their text is compared, or JavaScript gets them.
 */

import { changed, copyNode } from "../ir/copy.ts";
import type { Expression } from "../ir/nodes.ts";
import { STRING } from "../ir/types.ts";
import type { Program } from "./program.ts";

const UNWRAP = "$0 instanceof String ? $0.valueOf() : $0";

export function textOf(value: Expression, program: Program): Expression {
  if (value.kind === "literal" || !program.isAssignable(STRING, value.type)) return value;
  return copyNode({ kind: "script", type: value.type, effect: "pure", code: UNWRAP, args: [value] });
}

export function withPrimitiveStrings(node: Expression, isOfJre: boolean, program: Program): Expression {
  if (node.kind === "toScript") return changed(node, { operand: textOf(node.operand, program) });
  const ifString = (value: Expression) => (value.type === STRING ? textOf(value, program) : value);
  if (!isOfJre) return node;
  switch (node.kind) {
    case "script": {
      // What a pure script takes beside a string, as `equals` does, is compared with it and not kept.
      const compares = node.effect === "pure" && node.args.some(({ type }) => type === STRING);
      return changed(node, { args: node.args.map(compares ? (value) => textOf(value, program) : ifString) });
    }
    case "call":
      return program.classOf(node.method.owner).representation === "native"
        ? changed(node, { args: node.args.map(ifString) })
        : node;
    case "binary":
      // The JRE compares strings with `===`.
      return node.operandType === "reference" && (node.left.type === STRING || node.right.type === STRING)
        ? changed(node, { left: textOf(node.left, program), right: textOf(node.right, program) })
        : node;
    default:
      return node;
  }
}
