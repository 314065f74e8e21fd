/** Lowers the uses of what JavaScript has: calls, properties, `new`, casts and `instanceof`. */

import { classOfStatics, getLocal, ifStatement, logical, NULL, not, sequence, staticCall } from "../../ir/build.ts";
import type * as ir from "../../ir/nodes.ts";
import { isArray, OBJECT } from "../../ir/types.ts";
import type { MethodContext, UnitContext } from "../lower/context.ts";
import { binary, initializing, intrinsic, throwNew } from "../lower/ir-builders.ts";
import { newError } from "../lower/runtime-members.ts";
import { selectorOf } from "../lower/selectors.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../types/symbols.ts";
import { erasure, type Type } from "../types/types.ts";
import { isFunctionType, isNativeType, isScriptType, meaningOf, scriptTypeIn } from "./meanings.ts";
import { codeOf, pathOfMember, pathOfType, selecting } from "./paths.ts";
import { fromScript, scriptExpression, toScript } from "./script-code.ts";

/** Gives the operands, and the text of the list for their names. Variable arguments are spread. */
function argumentsOf(method: MethodSymbol, args: ir.Expressions): [ir.Expression[], (names: string[]) => string] {
  const last = hasFlag(method, Flag.varargs) ? args.at(-1) : undefined;
  const listed = last?.kind === "arrayLiteral" ? [...args.slice(0, -1), ...last.elements] : args;
  const spreads = last !== undefined && listed === args;
  const list = (names: string[]) => (spreads ? [...names.slice(0, -1), `...${names.at(-1)}??[]`] : names).join(",");
  return [listed.map(toScript), list];
}

function resultOf(context: MethodContext, method: MethodSymbol, value: ir.Expression): ir.Expression {
  return fromScript(value, context.types.name(method.returnType));
}

export function callNativeStatic(
  context: MethodContext,
  method: MethodSymbol,
  args: ir.Expressions,
  position: ir.Position,
): ir.Expression {
  const meaning = meaningOf(method) ?? { kind: "method", name: method.name, namespace: null };
  const path = codeOf(pathOfMember(method, meaning, context.unit.input.classes));
  const [operands, list] = argumentsOf(method, args);
  const write = (...names: string[]) => {
    if (path === "debugger") return "(()=>{debugger})()";
    if (meaning.kind === "method") return `${path}(${list(names)})`;
    return meaning.kind === "setter" ? `${path}=${names[0]}` : path;
  };
  if (path === "arguments") {
    const { file } = context.unit.input.unit;
    context.unit.error(
      file.offsetOf(position),
      "JavaScript's arguments cannot be read from Java",
      "use variable arguments",
    );
  }
  const before = isNativeType(method.owner) ? [] : [initializing(method.owner.name)];
  return sequence(before, resultOf(context, method, scriptExpression(operands, write, position)));
}

/** With `inherited`, it is that class's own member that runs, as for `super`. */
export function callNativeMethod(
  context: MethodContext,
  method: MethodSymbol,
  [receiver = NULL, ...args]: ir.Expressions,
  position: ir.Position,
  inherited: ClassSymbol | null = null,
): ir.Expression {
  const { kind, name } = meaningOf(method) ?? { kind: "method", name: method.name };
  const [operands, list] = argumentsOf(method, args);
  const prototype = inherited && `${codeOf(pathOfType(inherited, context.unit.input.classes))}.prototype`;
  const write = (self = "", ...names: string[]) => {
    if (kind === "call") return `(0,${self})(${list(names)})`;
    if (prototype === null) {
      const member = self + selecting(name);
      return kind === "getter" ? member : kind === "setter" ? `${member}=${names[0]}` : `${member}(${list(names)})`;
    }
    if (kind === "method") return `${prototype}${selecting(name)}.call(${self},${list(names)})`;
    return `Reflect.${kind === "getter" ? "get" : "set"}(${[prototype, JSON.stringify(name), ...names, self].join(",")})`;
  };
  return resultOf(context, method, scriptExpression([toScript(receiver), ...operands], write, position));
}

/** A method that Java adds to a type of JavaScript's is static, and takes its receiver first. */
export function overlaySelectorOf(method: MethodSymbol): string {
  const selector = selectorOf(method);
  if (hasFlag(method, Flag.static)) return selector;
  return `${selector.replace("(", `(${OBJECT}${method.parameters.length > 0 ? "," : ""}`)}@overlay`;
}

/** With `self`, it runs the constructor on that object, as `super(...)` does. */
export function constructNative(
  context: MethodContext,
  method: MethodSymbol,
  args: ir.Expressions,
  position: ir.Position,
  self: ir.Expression | null = null,
): ir.Expression {
  const path = codeOf(pathOfType(method.owner, context.unit.input.classes));
  const [operands, list] = argumentsOf(method, args);
  if (self !== null)
    return scriptExpression(
      [toScript(self), ...operands],
      (it, ...names) => `${path}.call(${it},${list(names)})`,
      position,
    );
  return fromScript(
    scriptExpression(operands, (...names) => `new ${path}(${list(names)})`, position),
    OBJECT,
  );
}

/** Whether the field is a property by its name, and no field of the IR. */
export function isScriptField(field: FieldSymbol): boolean {
  if (!hasFlag(field.owner, Flag.interop) || meaningOf(field) === null) return false;
  return !hasFlag(field, Flag.static) || isScriptType(field.owner);
}

export function accessScriptField(
  unit: UnitContext,
  node: ir.ExpressionOf<"getField" | "setField" | "getStatic" | "setStatic">,
  field: FieldSymbol,
  position: ir.Position,
): ir.Expression {
  const meaning = meaningOf(field) ?? { kind: "field", name: field.name, namespace: null };
  const operands = [...("receiver" in node ? [node.receiver] : []), ...("value" in node ? [toScript(node.value)] : [])];
  const write = (...names: string[]) => {
    const place =
      "receiver" in node
        ? names[0] + selecting(meaning.name)
        : codeOf(pathOfMember(field, meaning, unit.input.classes));
    return "value" in node ? `${place}=${names.at(-1)}` : place;
  };
  return fromScript(scriptExpression(operands, write, position), node.type);
}

const PRIMITIVE_TESTS: Readonly<Record<string, (value: string) => string>> = {
  Object: (value) => `${value}===Object(${value})`,
  Array: (value) => `Array.isArray(${value})`,
  Function: (value) => `typeof ${value}=="function"`,
  Number: (value) => `typeof ${value}=="number"`,
  String: (value) => `typeof ${value}=="string"`,
  Boolean: (value) => `typeof ${value}=="boolean"`,
};

/** Null for a type that every value has. */
function testOf(unit: UnitContext, type: Type): ((value: string) => string) | null {
  const erased = erasure(type);
  if (erased.kind !== "class") return PRIMITIVE_TESTS.Array ?? null;
  if (isFunctionType(erased.symbol)) return PRIMITIVE_TESTS.Function ?? null;
  const path = pathOfType(erased.symbol, unit.input.classes);
  const global = path.filter((part) => part !== "$wnd").join(".");
  if (erased.symbol.isInterface || global === "*" || global === "?") return null;
  const test = Object.hasOwn(PRIMITIVE_TESTS, global) ? PRIMITIVE_TESTS[global] : undefined;
  return test ?? ((value) => `${value} instanceof ${codeOf(path)}`);
}

/** Null unless it is a type of JavaScript's, or an array of one. */
export function testScriptType(
  { unit }: MethodContext,
  value: ir.Expression,
  type: Type,
  offset: number,
): ir.Expression | null {
  const symbol = scriptTypeIn(type);
  if (symbol === null) return null;
  const test = testOf(unit, type);
  if (test !== null) return fromScript(scriptExpression([value], test, unit.position(offset)), "boolean");
  unit.error(offset, `instanceof cannot test for ${symbol.simpleName}: JavaScript has no constructor for it`);
  return binary("!=", "reference", value, NULL);
}

/** `value` has not been proved to be of `type`, which is a type of JavaScript's or an array of one. */
export function castToScriptType(
  { unit }: MethodContext,
  value: ir.Expression,
  type: Type,
  offset: number,
): ir.Expression {
  const name = unit.types.name(type);
  const test = testOf(unit, type);
  if (test === null) return value;
  const position = unit.position(offset);
  const checked = { name: "value", type: OBJECT };
  const passes = fromScript(
    scriptExpression([getLocal(checked)], (it = "") => `${it}==null||${test(it)}`, position),
    "boolean",
  );
  const described = isArray(name) ? "an array" : scriptTypeIn(type)?.name;
  const failure = throwNew(newError("java.lang.ClassCastException", `the value is not ${described}`));
  const body: ir.Statement[] = [
    ifStatement(logical("&&", intrinsic("checksEnabled", "boolean", []), not(passes)), [failure], []),
    { kind: "return", value: getLocal(checked) },
  ];
  // Other files may make the same class.
  const method = { owner: `gwtc.Cast$$${isArray(name) ? "Array" : described}`, selector: `cast(${OBJECT})` };
  const declared: ir.IrMethod = {
    ...method,
    kind: "static",
    parameters: [checked],
    returnType: OBJECT,
    body,
    position,
  };
  unit.accessorClasses.set(method.owner, classOfStatics(method.owner, unit.input.origin, [declared], position));
  const result = staticCall(method, OBJECT, [value]);
  return isArray(name) ? fromScript(result, name) : result;
}
