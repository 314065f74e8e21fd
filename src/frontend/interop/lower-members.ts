/** Gives a lowered class what JsInterop asks for, and takes from it what JavaScript has already. */

import { getLocal, staticCall } from "../../ir/build.ts";
import type * as ir from "../../ir/nodes.ts";
import { OBJECT } from "../../ir/types.ts";
import { rewriter } from "../../ir/walk.ts";
import { MethodContext, type UnitContext } from "../lower/context.ts";
import { initializing, returning } from "../lower/ir-builders.ts";
import { methodReference, selectorOf } from "../lower/selectors.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import { overriderIn } from "../types/member-lookup.ts";
import type { ClassSymbol, MethodSymbol } from "../types/symbols.ts";
import { exportsOf, scriptConstructorOf, scriptSideOf } from "./exports.ts";
import {
  annotationOn,
  functionMethodOf,
  isNativeMember,
  isNativeType,
  isScriptType,
  meaningOf,
  methodsOf,
} from "./meanings.ts";
import { pathOfType } from "./paths.ts";
import { ALLOCATION, ScriptSide } from "./script-side.ts";
import { accessScriptField, callNativeMethod, isScriptField } from "./uses.ts";

const NEW_FUNCTION = "newFunction()";

export function withInterop(unit: UnitContext, symbol: ClassSymbol, lowered: ir.IrClass): ir.IrClass {
  const fields = lowered.fields.filter(({ name }) => {
    const field = symbol.fields.get(name);
    return field === undefined || !isScriptField(field);
  });
  if (isScriptType(symbol)) return { ...lowered, superclass: OBJECT, interfaces: [], fields };
  const { position, name } = lowered;
  const context = new MethodContext(unit, unit.scopeOf(symbol), new Set());
  const side = new ScriptSide(context, name, position);
  const [parent = symbol, ...interfaces] = symbol.parents;
  const methods = [...lowered.methods, ...nativeImplementations(context, symbol, lowered)];

  if (isNativeType(parent)) side.extend(pathOfType(parent, unit.input.classes));
  side.addFields(symbol);
  for (const [declared, implementation] of newImplementations(symbol)) {
    const meaning = meaningOf(declared);
    if (meaning !== null && meaning.kind !== "call") side.addMethod(meaning, implementation);
  }
  for (const name of symbol.form === "enum" && annotationOn(symbol, "JsType") ? ["name", "ordinal"] : []) {
    const [method] = parent.methods.get(name) ?? [];
    if (method !== undefined) side.addMethod({ kind: "method", name, namespace: null }, method);
  }
  const scriptConstructor = scriptConstructorOf(symbol);
  if (scriptConstructor !== undefined) side.addConstructor(scriptConstructor);
  const called = symbol.isInterface ? undefined : functionMethodOf(symbol);
  if (called !== undefined) {
    const implementation = overriderIn(symbol, called);
    const blank: ir.Expression = { kind: "new", type: name, method: { owner: name, selector: ALLOCATION }, args: [] };
    side.extend(["Function"]);
    side.provide(NEW_FUNCTION, side.asFunction(blank, implementation, methodReference(implementation), true));
  }
  if (scriptConstructor !== undefined || called !== undefined)
    methods.push({ selector: ALLOCATION, kind: "constructor", parameters: [], returnType: "void", body: [], position });
  for (const each of exportsOf(symbol)) side.addExport(each);

  return {
    ...lowered,
    superclass: isNativeType(parent) ? OBJECT : lowered.superclass,
    interfaces: interfaces.filter((each) => !isScriptType(each)).map((each) => each.name),
    fields,
    methods: initializedBy(side.finish(), methods, position),
    hasScriptFields: fields.length < lowered.fields.length || undefined,
  };
}

function initializedBy(
  first: readonly ir.Statement[],
  methods: readonly ir.IrMethod[],
  position: ir.Position,
): ir.IrMethod[] {
  if (first.length === 0) return [...methods];
  const body = [...first, ...(methods.find(({ kind }) => kind === "initializer")?.body ?? [])];
  const initializer: ir.IrMethod = {
    selector: "<clinit>()",
    kind: "initializer",
    parameters: [],
    returnType: "void",
    body,
    position,
  };
  return [initializer, ...methods.filter(({ kind }) => kind !== "initializer")];
}

function instanceMethodsOf(symbol: ClassSymbol): MethodSymbol[] {
  return methodsOf(symbol).filter((method) => method.name !== "<init>" && !hasFlag(method, Flag.static));
}

/** The methods that may have a name in JavaScript, each with the Java code that runs for it here and not in the superclass. */
function newImplementations(symbol: ClassSymbol): [MethodSymbol, MethodSymbol][] {
  const [parent] = symbol.parents;
  if (symbol.isInterface || parent === undefined) return [];
  const bySignature = new Map<string, [MethodSymbol, MethodSymbol]>();
  for (const declared of symbol.ancestors.filter((each) => hasFlag(each, Flag.interop)).flatMap(instanceMethodsOf)) {
    const implementation = overriderIn(symbol, declared);
    const meaning = meaningOf(declared);
    if (meaning === null || hasFlag(implementation, Flag.abstract) || isNativeMember(implementation)) continue;
    if (implementation.owner.name === OBJECT) continue;
    const isInherited = parent.ancestors.includes(declared.owner) && overriderIn(parent, declared) === implementation;
    const key = `${meaning.kind} ${meaning.name}`;
    if (!isInherited && !bySignature.has(key)) bySignature.set(key, [declared, implementation]);
  }
  return [...bySignature.values()];
}

/** Java's virtual calls must find the methods of its own types that a native superclass implements. */
function nativeImplementations(context: MethodContext, symbol: ClassSymbol, { position }: ir.IrClass): ir.IrMethod[] {
  const native = symbol.ancestors.find((each) => !each.isInterface && isNativeType(each));
  if (native === undefined) return [];
  const bySelector = new Map<string, ir.IrMethod>();
  for (const declared of symbol.ancestors.filter((each) => !isScriptType(each)).flatMap(instanceMethodsOf)) {
    const implementation = overriderIn(symbol, declared);
    if (!isNativeType(implementation.owner) || !isNativeMember(implementation)) continue;
    const parameters = declared.parameters.map((type, index) => ({
      name: `arg${index}`,
      type: context.types.name(type),
    }));
    const call = callNativeMethod(
      context,
      implementation,
      [context.self, ...parameters.map(getLocal)],
      position,
      native,
    );
    const [selector, returnType] = [selectorOf(declared), context.types.name(declared.returnType)];
    const body = returning({ ...call, type: returnType }, returnType);
    bySelector.set(selector, { selector, kind: "virtual", parameters, returnType, body, position });
  }
  return [...bySelector.values()];
}

/** An instance of a class that implements a `@JsFunction`, before its constructor has run. */
export function newFunction({ name }: ClassSymbol): ir.Expression {
  return staticCall({ owner: scriptSideOf(name), selector: NEW_FUNCTION }, name, []);
}

/** Gives the lambda's value, and what must run before it is made. `method` is the one that has its body. */
export function lambdaForScript(
  context: MethodContext,
  created: ir.Expression,
  method: MethodSymbol,
  position: ir.Position,
): [ir.Statement[], ir.Expression] {
  const meaning = meaningOf(method);
  if (meaning === null) return [[], created];
  const side = new ScriptSide(context, created.type, position);
  const target = { owner: created.type, selector: selectorOf(method) };
  if (meaning.kind !== "call") side.addMethod(meaning, method, target);
  const value = meaning.kind === "call" ? side.asFunction(created, method, target, false) : created;
  return [side.finish(), value];
}

/** JavaScript finds a class's constructor through its `Class`. */
export function beforeClassLiteral(symbol: ClassSymbol): ir.Statement[] {
  return scriptConstructorOf(symbol) === undefined ? [] : [initializing(scriptSideOf(symbol.name))];
}

/** Turns each access to a field that is a property into JavaScript. */
export function withScriptFields(unit: UnitContext, lowered: ir.IrClass): ir.IrClass {
  if (unit.scriptFields.size === 0) return lowered;
  const methods = lowered.methods.map((method) => {
    const expression = (node: ir.Expression): ir.Expression => {
      if (!("field" in node)) return node;
      const field = unit.scriptFields.get(node.field);
      return field === undefined ? node : accessScriptField(unit, node, field, node.position ?? method.position);
    };
    return { ...method, body: method.body && rewriter({ expression }).block(method.body) };
  });
  return { ...lowered, methods };
}
