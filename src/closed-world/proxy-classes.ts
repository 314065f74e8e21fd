/** Writes the classes of `java.lang.reflect.Proxy`, each of whose methods calls the handler. */

import { groupBy } from "../collections/group-by.ts";
import { methodsOf } from "../frontend/interop/meanings.ts";
import { callDirect, returning } from "../frontend/lower/ir-builders.ts";
import { classLiteral } from "../frontend/lower/runtime-members.ts";
import { selectorOf } from "../frontend/lower/selectors.ts";
import { NOWHERE, type Synthesizer } from "../frontend/lower/synthesizer.ts";
import { BEYOND_JDK_FLAGS, Flag, hasFlag } from "../frontend/syntax/flags.ts";
import type { ClassSymbol, MethodSymbol } from "../frontend/types/symbols.ts";
import type { Type } from "../frontend/types/types.ts";
import { classOfStatics, evaluate, getLocal, literal, NULL, staticCall } from "../ir/build.ts";
import type * as ir from "../ir/nodes.ts";
import { OBJECT } from "../ir/types.ts";

const PROXY = "java.lang.reflect.Proxy";
const HANDLER = "java.lang.reflect.InvocationHandler";
export const PROXY_CONSTRUCTOR = `<init>(${HANDLER})`;
const DISPATCH = { owner: "gwtc.reflect.Access", selector: `dispatch(${PROXY},java.lang.Class,int,${OBJECT}[])` };

export function proxyClass(
  name: string,
  interfaces: readonly ClassSymbol[],
  synthesizer: Synthesizer,
  numberOf: (method: MethodSymbol) => number,
): ir.IrClass {
  const self: ir.Expression = { kind: "this", type: name };
  const forward = (method: MethodSymbol): ir.IrMethod => {
    const parameters = method.parameters.map((type, index) => ({
      name: `arg${index}`,
      type: synthesizer.nameOf(type),
    }));
    const elements = parameters.map((local, index) =>
      synthesizer.boxed(getLocal(local), method.parameters[index] as Type),
    );
    const args: ir.Expression = elements.length === 0 ? NULL : { kind: "arrayLiteral", type: `${OBJECT}[]`, elements };
    const call = staticCall(DISPATCH, OBJECT, [
      self,
      classLiteral(method.owner.name),
      literal("int", numberOf(method)),
      args,
    ]);
    const returnType = synthesizer.nameOf(method.returnType);
    const body = returning(
      returnType === "void" ? call : synthesizer.unboxed(call, method.returnType, true),
      returnType,
    );
    return { selector: selectorOf(method), kind: "virtual", parameters, returnType, body, position: NOWHERE };
  };
  const ancestors = interfaces
    .flatMap((each) => each.ancestors)
    .sort((one, other) => Number(one.isInterface) - Number(other.isInterface));
  const overridable = ancestors
    .flatMap(methodsOf)
    .filter(
      (each) =>
        each.name !== "<init>" &&
        hasFlag(each, Flag.public) &&
        !hasFlag(each, Flag.static | Flag.final | BEYOND_JDK_FLAGS),
    );
  const handler = { name: "handler", type: HANDLER };
  const body = [evaluate(callDirect(self, { owner: PROXY, selector: PROXY_CONSTRUCTOR }, "void", [getLocal(handler)]))];
  const methods: ir.IrMethod[] = [
    {
      selector: PROXY_CONSTRUCTOR,
      kind: "constructor",
      parameters: [handler],
      returnType: "void",
      body,
      position: NOWHERE,
    },
    ...groupBy(overridable, selectorOf).map(([, [first]]) => forward(first as MethodSymbol)),
  ];
  return {
    ...classOfStatics(name, "jre", methods, NOWHERE),
    superclass: PROXY,
    interfaces: interfaces.map((each) => each.name),
  };
}
