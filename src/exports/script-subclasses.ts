/** Writes the Java class through which an object of JavaScript's implements an interface or extends an abstract class. */
import { fromScript, scriptExpression } from "../frontend/interop/script-code.ts";
import { callDirect, initializing, returning } from "../frontend/lower/ir-builders.ts";
import { methodReference, selectorOf } from "../frontend/lower/selectors.ts";
import type { Operands } from "../frontend/lower/synthesizer.ts";
import { NOWHERE, type Synthesizer } from "../frontend/lower/synthesizer.ts";
import { Flag, hasFlag } from "../frontend/syntax/flags.ts";
import type { ClassSymbol, MethodSymbol } from "../frontend/types/symbols.ts";
import { VOID } from "../frontend/types/types.ts";
import { assign, classOfStatics, evaluate, getLocal, ifStatement, literal, NULL, sequence } from "../ir/build.ts";
import type * as ir from "../ir/nodes.ts";
import { OBJECT } from "../ir/types.ts";
import { BOUNDARY } from "./bridge.ts";

export interface Override {
  readonly method: MethodSymbol;
  /** Its number among the callbacks. */
  readonly callback: number;
}

export function scriptSubclassName({ name }: ClassSymbol): string {
  return `gwtc.Script$${name.replaceAll(".", "$")}`;
}

/** `constructors` are those of the superclass. */
export function scriptSubclass(
  symbol: ClassSymbol,
  constructors: readonly MethodSymbol[],
  overrides: readonly Override[],
  synthesizer: Synthesizer,
): ir.IrClass {
  const name = scriptSubclassName(symbol);
  const self: ir.Expression = { kind: "this", type: name };
  const parametersOf = ({ parameters }: MethodSymbol) =>
    parameters.map((type, index) => ({ name: `arg${index}`, type: synthesizer.nameOf(type) }));
  const construct = (method: MethodSymbol): ir.IrMethod => {
    const parameters = parametersOf(method);
    const body = [evaluate(callDirect(self, methodReference(method), "void", parameters.map(getLocal)))];
    return {
      selector: selectorOf(method),
      kind: "constructor",
      parameters,
      returnType: "void",
      body,
      position: NOWHERE,
    };
  };
  const override = ({ method, callback }: Override): ir.IrMethod => {
    const parameters = parametersOf(method);
    const returnType = synthesizer.nameOf(method.returnType);
    const values = { name: "values", type: `${OBJECT}[]` };
    const elements = [
      ...parameters.map((each, index) => synthesizer.boxed(getLocal(each), method.parameters[index] ?? VOID)),
      NULL,
    ];
    const code = (it = "", given = "") => `${BOUNDARY}.callBack(${it},${callback},${given})`;
    const isAnswered = fromScript(scriptExpression([self, getLocal(values)], code, NOWHERE), "boolean");
    const result: ir.Expression = {
      kind: "getElement",
      type: OBJECT,
      array: getLocal(values),
      index: literal("int", parameters.length),
      nullCheck: false,
      boundsCheck: false,
    };
    const answer: ir.Statement = {
      kind: "return",
      value: returnType === "void" ? null : synthesizer.unboxed(result, method.returnType, true),
    };
    const inherited = () =>
      returning(callDirect(self, methodReference(method), returnType, parameters.map(getLocal)), returnType);
    const body = [
      assign(values, { kind: "arrayLiteral", type: values.type, elements }),
      ...(hasFlag(method, Flag.abstract)
        ? [evaluate(isAnswered), answer]
        : [ifStatement(isAnswered, [answer], []), ...inherited()]),
    ];
    return { selector: selectorOf(method), kind: "virtual", parameters, returnType, body, position: NOWHERE };
  };
  const methods = [...constructors.map(construct), ...overrides.map(override)];
  const parents = symbol.isInterface ? { interfaces: [symbol.name] } : { superclass: symbol.name };
  return synthesizer.finish({ ...classOfStatics(name, "library", methods, NOWHERE), ...parents });
}

export function newScriptSubclass(symbol: ClassSymbol, method: MethodSymbol, take: Operands): ir.Expression {
  const owner = scriptSubclassName(symbol);
  return sequence([initializing(owner)], {
    kind: "new",
    type: owner,
    method: { owner, selector: selectorOf(method) },
    args: method.parameters.map(take),
  });
}
