/** Makes a development build throw `HostedModeException` where JSNI hands Java a value of the wrong type. */

import {
  assign,
  evaluate,
  getLocal,
  ifStatement,
  logical,
  not,
  sequence,
  staticCall,
  stringLiteral,
  TRUE,
} from "../ir/build.ts";
import { changed } from "../ir/copy.ts";
import type { Expression, IrClass, IrMethod, IrType } from "../ir/nodes.ts";
import { isArray, isPrimitive, isReference, OBJECT, STRING } from "../ir/types.ts";
import { rewriter } from "../ir/walk.ts";

const HOSTED = "com.google.gwt.dev.shell.HostedModeException";
const REJECT = { owner: HOSTED, selector: `reject(${STRING},${STRING},${STRING})` };
const NOTE_PASSED = { owner: HOSTED, selector: `notePassed(${OBJECT})` };
const MAY_BE_FROM_JAVA = { owner: HOSTED, selector: `mayBeFromJava(${OBJECT})` };
const BOXES = ["java.lang.Boolean", "java.lang.Double"];

/** What holds of a number that the type can hold. */
const RANGES: Readonly<Record<string, string>> = {
  byte: "$0 == $0 << 24 >> 24",
  short: "$0 == $0 << 16 >> 16",
  char: "$0 == ($0 & 65535)",
  int: "$0 == ($0 | 0)",
  long: "Number.isInteger(+$0) && Math.abs($0) <= 2 ** 63",
};

function script(type: IrType, code: string, value: Expression): Expression {
  return { kind: "script", type, effect: "pure", code, args: [value] };
}

function fitsPrimitive(type: IrType): string {
  const test = `typeof $0?.valueOf?.() == "${type === "boolean" ? type : "number"}" && ${RANGES[type] ?? true}`;
  return type === "long" ? `typeof $0 == "bigint" ? $0 == BigInt.asIntN(64, $0) : ${test}` : test;
}

function fits(value: Expression, type: IrType): Expression {
  if (isPrimitive(type)) return script("boolean", fitsPrimitive(type), value);
  const operand: Expression = { kind: "fromScript", type: OBJECT, operand: value };
  const isInstance: Expression = { kind: "instanceOf", type: "boolean", operand, tested: type };
  const isJavas = BOXES.includes(type) ? TRUE : staticCall(MAY_BE_FROM_JAVA, "boolean", [operand]);
  return logical("||", script("boolean", "$0 == null", value), logical("&&", isInstance, isJavas));
}

/** An accessor's class is named for the member that it reaches, after `$$`. */
function sourceOf({ name }: IrClass, { selector }: IrMethod): string {
  const [owner, member] = name.split("$$");
  if (member === undefined) return `The native method ${name}.${selector.replace(/@.*/, "")} returned`;
  return `JSNI passed ${owner}.${member.replace(/^set\$|_5_.*/g, "")}`;
}

/** `isOverlay` tells the classes that any JavaScript value may stand for. */
export function withCheckedValues(irClass: IrClass, isOverlay: (name: string) => boolean): IrClass {
  const methods = irClass.methods.map((method) => {
    if (method.body === null) return method;
    const check = (node: Expression): Expression => {
      const { type } = node;
      if (node.kind === "toScript" && isReference(node.operand.type)) {
        const passed = { name: "passed", type: node.operand.type };
        const note = evaluate(staticCall(NOTE_PASSED, "void", [getLocal(passed)]));
        return sequence([assign(passed, node.operand), note], changed(node, { operand: getLocal(passed) }));
      }
      if (node.kind !== "fromScript" || node.asIs || (!isPrimitive(type) && !isArray(type) && isOverlay(type)))
        return node;
      const local = { name: "value", type: OBJECT };
      const value = getLocal(local);
      const args = [
        stringLiteral(sourceOf(irClass, method)),
        script(STRING, '$0 === null ? "null" : typeof $0 == "number" ? "number, " + $0 + "," : typeof $0', value),
        stringLiteral(type),
      ];
      const guard = ifStatement(not(fits(value, type)), [evaluate(staticCall(REJECT, "void", args))], []);
      return sequence([assign(local, node.operand), guard], changed(node, { operand: value }));
    };
    const body = rewriter({ expression: check }).block(method.body);
    return body === method.body ? method : { ...method, body };
  });
  return methods.every((method, index) => method === irClass.methods[index]) ? irClass : { ...irClass, methods };
}
