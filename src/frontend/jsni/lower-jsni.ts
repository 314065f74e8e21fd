/** Lowers native methods. Every value that crosses between Java and JavaScript goes through an adapter. */

import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { classOfStatics, getLocal, sequence } from "../../ir/build.ts";
import type * as ir from "../../ir/nodes.ts";
import { isArray, isReference, OBJECT } from "../../ir/types.ts";
import type { Absence } from "../declare/problems.ts";
import { meaningOf } from "../interop/meanings.ts";
import { toScript } from "../interop/script-code.ts";
import { MethodContext } from "../lower/context.ts";
import { constantLiteral } from "../lower/conversions.ts";
import { lowerClassLiteral } from "../lower/expressions.ts";
import { callInstanceMethod, callStaticMethod, instantiate } from "../lower/invocations.ts";
import { cast, initializing, returning } from "../lower/ir-builders.ts";
import { selectorOf } from "../lower/selectors.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import type { TypedMethod } from "../typed/tree.ts";
import type { FieldSymbol } from "../types/symbols.ts";
import { erasedName, type Type } from "../types/types.ts";
import { scriptParameters } from "./resolve-reference.ts";
import type { Accessor } from "./rewrite-body.ts";
import { translateBody } from "./translate-body.ts";

/** Adds a parameter to an accessor, and gives its value as Java sees it. */
type TakeArgument = (type: Type) => ir.Expression;

export function lowerNativeBody(
  context: MethodContext,
  method: TypedMethod,
  parameters: readonly ir.Local[],
): ir.Statement[] {
  const { unit, classes } = context.unit.input;
  const { owner, name } = method.symbol;
  // One without JSNI is valid Java, which a browser cannot run.
  const absence =
    method.body === null
      ? ({ kind: "method", name: `${owner.name}.${name}`, isOptional: true, explanation: null } as const)
      : null;
  // In the project's own code, a wrong name is a mistake wherever it stands.
  const report = (diagnostic: Diagnostic, ofJre: Absence | null = null) =>
    context.unit.report(diagnostic, absence ?? (context.unit.input.origin === "jar" ? ofJre : null));
  const body = translateBody(method, unit.file, classes, report);
  if (body === null) return [];
  const position = context.unit.position(body.start);
  // The JSNI of gwtc's library only stores Java objects and calls them, so these need no `toString` for its sake.
  const keepsObjects = context.unit.input.origin === "library";
  // With a name in JavaScript, the body finds its variable arguments in `arguments`.
  const takesSpread = hasFlag(method.symbol, Flag.varargs) && meaningOf(method.symbol) !== null;
  const call: ir.Expression = {
    kind: "jsni",
    type: OBJECT,
    code: takesSpread
      ? `function(...a){return(${body.code}).call(this,...a.slice(0,-1),...a[a.length-1]??[])}`
      : body.code,
    references: body.accessors.map((accessor) => addAccessor(context, accessor, position)),
    receiver: hasFlag(method.symbol, Flag.static) ? null : context.self,
    keepsReceiver: keepsObjects || undefined,
    args: parameters
      .map(getLocal)
      .map((value) =>
        keepsObjects && isReference(value.type) && !isArray(value.type) ? cast(value, OBJECT, false) : toScript(value),
      ),
    position,
  };
  const type = context.types.name(method.symbol.returnType);
  // Code that is written for JsInterop tells `undefined` from null.
  const asIs = hasFlag(owner, Flag.interop) && isReference(type);
  return returning(type === "void" ? call : fromScript(call, type, asIs), type).map((statement) => ({
    ...statement,
    position,
  }));
}

/** It depends on the member alone, so that a method is the same function in every body that takes it as a value. */
function accessorClassName({ target, writes }: Accessor): string {
  const spelled = (text: string): string =>
    text.replace(/[^\p{L}\p{N}]/gu, (char) => `_${"_$.,()[]@<>;".indexOf(char) + 1 || char}_`);
  if (target.kind === "class") return `gwtc.Literal$$${spelled(erasedName(target.type))}`;
  if (target.kind === "stand-in") return `${target.getter.owner.name}$$${writes ? "set" : "get"}$${target.getter.name}`;
  if (target.kind === "field") return `${target.field.owner.name}$$${writes ? "set" : "get"}$${target.field.name}`;
  const owner = target.kind === "method" && !hasFlag(target.method, Flag.static) ? target.named : target.method.owner;
  return `${owner.name}$$${spelled(selectorOf(target.method))}`;
}

/** Makes the class with the one static method through which JSNI reaches a member. Other files may make the same. */
function addAccessor({ unit, scope }: MethodContext, accessor: Accessor, position: ir.Position): ir.MethodReference {
  const context = new MethodContext(unit, scope, new Set());
  const parameters: ir.Local[] = [];
  const take: TakeArgument = (type) => {
    const parameter = { name: `arg${parameters.length}`, type: OBJECT };
    parameters.push(parameter);
    return fromScript(getLocal(parameter), context.types.name(type));
  };
  const value = access(context, accessor, take, position);
  const returnType = value.type === "void" ? "void" : OBJECT;
  const body = returning(returnType === "void" ? value : toScript(value), returnType);
  const selector = `access(${parameters.map(({ type }) => type).join(",")})`;
  const name = accessorClassName(accessor);
  unit.accessorClasses.set(
    name,
    classOfStatics(
      name,
      unit.input.origin,
      [{ selector, kind: "static", parameters, returnType, body, position }],
      position,
    ),
  );
  return { owner: name, selector };
}

function fromScript(operand: ir.Expression, type: ir.IrType, asIs = false): ir.Expression {
  return { kind: "fromScript", type, operand, asIs: asIs || undefined };
}

/** `take` gives the receiver, if there is one, and then each argument. */
export function access(
  context: MethodContext,
  { target, writes }: Accessor,
  take: TakeArgument,
  position: ir.Position,
): ir.Expression {
  switch (target.kind) {
    case "class":
      return lowerClassLiteral(context, target.type);
    case "stand-in": {
      const method = (writes && target.setter) || target.getter;
      return callStaticMethod(context, method, method.parameters.map(take), position);
    }
    case "field":
      return accessField(context, target.field, writes, take);
    case "method": {
      const { method, named } = target;
      if (hasFlag(method, Flag.static)) return callStaticMethod(context, method, method.parameters.map(take), position);
      const receiver = { value: take(named.raw), type: named.raw, mayBeNull: true, isSuper: false };
      return callInstanceMethod(context, receiver, method, method.parameters.map(take), position);
    }
    case "constructor": {
      const { method } = target;
      const args = scriptParameters(method).map(take);
      if (hasFlag(method, Flag.factory)) return callStaticMethod(context, method, args, position);
      return instantiate(context, method, args, position);
    }
  }
}

function accessField(context: MethodContext, symbol: FieldSymbol, writes: boolean, take: TakeArgument): ir.Expression {
  const receiver = hasFlag(symbol, Flag.static) ? null : take(symbol.owner.raw);
  const constant = symbol.constant();
  if (constant !== undefined) return constantLiteral(constant, symbol.type);
  const place = { type: context.types.name(symbol.type), field: context.unit.fieldReference(symbol) };
  if (receiver !== null) {
    const instance = { ...place, receiver, nullCheck: true };
    return writes ? { kind: "setField", ...instance, value: take(symbol.type) } : { kind: "getField", ...instance };
  }
  const before = [initializing(symbol.owner.name)];
  return sequence(
    before,
    writes ? { kind: "setStatic", ...place, value: take(symbol.type) } : { kind: "getStatic", ...place },
  );
}
