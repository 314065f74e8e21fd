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
} from "../ir/build.ts";
import { changed } from "../ir/copy.ts";
import type { Expression, IrClass, IrMethod, IrType } from "../ir/nodes.ts";
import { isArray, isPrimitive, OBJECT, STRING } from "../ir/types.ts";
import { rewriter } from "../ir/walk.ts";

const REJECT = {
  owner: "com.google.gwt.dev.shell.HostedModeException",
  selector: `reject(${STRING},${STRING},${STRING})`,
};

function script(type: IrType, code: string, value: Expression): Expression {
  return { kind: "script", type, effect: "pure", code, args: [value] };
}

function fits(value: Expression, type: IrType): Expression {
  if (isPrimitive(type))
    return script("boolean", `typeof $0?.valueOf?.() == "${type === "boolean" ? type : "number"}"`, value);
  const operand: Expression = { kind: "fromScript", type: OBJECT, operand: value };
  return logical("||", script("boolean", "$0 == null", value), {
    kind: "instanceOf",
    type: "boolean",
    operand,
    tested: type,
  });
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
      if (node.kind !== "fromScript" || type === OBJECT || (!isPrimitive(type) && !isArray(type) && isOverlay(type)))
        return node;
      const local = { name: "value", type: OBJECT };
      const value = getLocal(local);
      const args = [
        stringLiteral(sourceOf(irClass, method)),
        script(STRING, '$0 === null ? "null" : typeof $0', value),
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
