/** Lowers native methods. Every value that crosses between Java and JavaScript goes through an adapter. */

import { getLocal, sequence } from "../../ir/build.ts";
import type * as ir from "../../ir/nodes.ts";
import { OBJECT } from "../../ir/types.ts";
import type { MethodContext } from "../lower/context.ts";
import { constantLiteral } from "../lower/conversions.ts";
import { callInstanceMethod, callStaticMethod } from "../lower/invocations.ts";
import { initializeClass, returning } from "../lower/ir-builders.ts";
import { classLiteral } from "../lower/runtime-members.ts";
import { fieldReference, methodReference } from "../lower/selectors.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import type { TypedMethod } from "../typed/tree.ts";
import type { FieldSymbol } from "../types/symbols.ts";
import type { Type } from "../types/types.ts";
import { scriptParameters } from "./resolve-reference.ts";
import type { Accessor } from "./rewrite-body.ts";
import { translateBody } from "./translate-body.ts";

/** Adds a parameter to an accessor, and gives its value as Java sees it. */
type TakeArgument = (type: Type) => ir.Expression;

/** The native methods of one class. */
export class NativeMethods {
  /** The static methods through which their bodies reach Java. */
  readonly accessors: ir.IrMethod[] = [];

  lower(context: MethodContext, method: TypedMethod, parameters: readonly ir.Local[]): ir.Statement[] {
    const { unit, classes, report } = context.unit.input;
    const body = translateBody(method, unit.file, classes, report);
    if (body === null) return [];
    const position = context.unit.position(body.start);
    const call: ir.Expression = {
      kind: "jsni",
      type: OBJECT,
      code: body.code,
      references: body.accessors.map((accessor) => this.#addAccessor(context, accessor, position)),
      receiver: hasFlag(method.symbol, Flag.static) ? null : context.self,
      args: parameters.map((parameter) => toScript(getLocal(parameter))),
      position,
    };
    const type = context.types.name(method.symbol.returnType);
    return returning(type === "void" ? call : fromScript(call, type), type).map((statement) => ({
      ...statement,
      position,
    }));
  }

  #addAccessor(context: MethodContext, accessor: Accessor, position: ir.Position): ir.MethodReference {
    const parameters: ir.Local[] = [];
    const take: TakeArgument = (type) => {
      const parameter = { name: `arg${parameters.length}`, type: OBJECT };
      parameters.push(parameter);
      return fromScript(getLocal(parameter), context.types.name(type));
    };
    const value = access(context, accessor, take, position);
    const returnType = value.type === "void" ? "void" : OBJECT;
    const body = returning(returnType === "void" ? value : toScript(value), returnType);
    const selector = `$jsni$${this.accessors.length}(${parameters.map(({ type }) => type).join(",")})`;
    this.accessors.push({ selector, kind: "static", parameters, returnType, body, position });
    return { owner: context.scope.name, selector };
  }
}

function toScript(operand: ir.Expression): ir.Expression {
  return { kind: "toScript", type: OBJECT, operand };
}

function fromScript(operand: ir.Expression, type: ir.IrType): ir.Expression {
  return { kind: "fromScript", type, operand };
}

function access(
  context: MethodContext,
  { target, writes }: Accessor,
  take: TakeArgument,
  position: ir.Position,
): ir.Expression {
  switch (target.kind) {
    case "class":
      return classLiteral(context.types.name(target.type));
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
      const type = context.types.name(method.owner.raw);
      return sequence([initializeClass(type)], { kind: "new", type, method: methodReference(method), args, position });
    }
  }
}

function accessField(context: MethodContext, symbol: FieldSymbol, writes: boolean, take: TakeArgument): ir.Expression {
  const receiver = hasFlag(symbol, Flag.static) ? null : take(symbol.owner.raw);
  const constant = symbol.constant();
  if (constant !== undefined) return constantLiteral(constant, symbol.type);
  const place = { type: context.types.name(symbol.type), field: fieldReference(symbol) };
  if (receiver !== null) {
    const instance = { ...place, receiver, nullCheck: true };
    return writes ? { kind: "setField", ...instance, value: take(symbol.type) } : { kind: "getField", ...instance };
  }
  const before = context.started.has(symbol.owner) ? [] : [initializeClass(symbol.owner.name)];
  return sequence(
    before,
    writes ? { kind: "setStatic", ...place, value: take(symbol.type) } : { kind: "getStatic", ...place },
  );
}
