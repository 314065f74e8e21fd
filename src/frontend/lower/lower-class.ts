/**
 * Lowers a top-level class, with everything nested in it, into the IR. The result depends on other top-level classes
 * only through their symbols.
 */

import { getLocal } from "../../ir/build.ts";
import type * as ir from "../../ir/nodes.ts";
import { OBJECT } from "../../ir/types.ts";
import { copyBlock } from "../../ir/walk.ts";
import { givesWay } from "../declare/incompatible.ts";
import { withInterop, withScriptFields } from "../interop/lower-members.ts";
import { isNativeMember, isScriptType, usesInterop } from "../interop/meanings.ts";
import { checkRestrictions } from "../interop/restrictions.ts";
import { callNativeMethod, overlaySelectorOf } from "../interop/uses.ts";
import { lowerNativeBody } from "../jsni/lower-jsni.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import type { TypedClass, TypedMethod } from "../typed/tree.ts";
import type { FieldSymbol } from "../types/symbols.ts";
import { looseResultsOf, lowerBridges } from "./bridges.ts";
import { findCaptures } from "./captures.ts";
import {
  ensureInitialized,
  mayLeaveInstances,
  startedInInstanceCode,
  startedInStaticCode,
} from "./class-initialization.ts";
import { captureFields, isGenerativeConstructor, lowerConstructors, lowerStaticInitializer } from "./constructors.ts";
import { type LoweringInput, MethodContext, UnitContext } from "./context.ts";
import { constantLiteral } from "./conversions.ts";
import { isDeferred, lowerReader } from "./deferred-fields.ts";
import { lowerFaults, lowerUnlessFaulty, throwing } from "./faults.ts";
import { canonicalName, implicitResult } from "./implicit-methods.ts";
import { initializing, returning } from "./ir-builders.ts";
import { withoutCompiledCode } from "./needed-code.ts";
import { checkOverlayRules } from "./overlay-rules.ts";
import { selectorOf } from "./selectors.ts";
import { lowerStatements } from "./statements.ts";
import { findSentinels } from "./string-objects.ts";

export function lowerTopLevelClass(typed: TypedClass, input: LoweringInput): ir.IrClass[] {
  const captures = findCaptures(typed);
  const unit = new UnitContext(input, captures, findSentinels(typed, input.unit.file));
  // Flow analysis has ruled this out for Java, but TypeScript lets a closure share a variable.
  if (!input.unit.rules.analyzesFlow) {
    for (const { symbol, pos } of captures.lateAssignments) {
      unit.error(pos, `${symbol.name} is assigned after a function or class has captured its value`);
    }
  }
  const classes = captures.classes.map((nested) => {
    const isBound = input.origin === "project" && input.classes.sources.hasGwtUser;
    if (isBound && hasFlag(nested.symbol, Flag.overlay)) checkOverlayRules(unit, nested);
    if (!usesInterop(nested.symbol)) return lowerClass(unit, nested);
    checkRestrictions(unit, nested);
    return withInterop(unit, nested.symbol, lowerClass(unit, nested));
  });
  return [...classes, ...unit.lambdaClasses, ...unit.accessorClasses.values()].map((each) => finished(unit, each));
}

export function finished(unit: UnitContext, lowered: ir.IrClass): ir.IrClass {
  return withUniformNodes(withoutCompiledCode(unit, withScriptFields(unit, lowered)));
}

/** Lowering writes a node's properties in any order, and the optimizer is faster if all have one. */
function withUniformNodes(lowered: ir.IrClass): ir.IrClass {
  const methods = lowered.methods.map(({ selector, kind, parameters, returnType, body, position }) => {
    return { selector, kind, parameters, returnType, body: body && copyBlock(body), position };
  });
  return { ...lowered, methods };
}

function lowerClass(unit: UnitContext, typed: TypedClass): ir.IrClass {
  const { symbol } = typed;
  const isScripts = isScriptType(symbol);
  const methods = [...lowerStaticInitializer(unit, typed), ...(isScripts ? [] : lowerConstructors(unit, typed))];
  for (const member of typed.members) {
    if (member.kind === "field" && member.init !== null && isDeferred(member.symbol))
      methods.push(lowerReader(unit, member, member.init));
    if (member.kind !== "method" || isGenerativeConstructor(member) || givesWay(member.symbol)) continue;
    if (!isScripts || !isNativeMember(member.symbol)) methods.push(lowerMethod(unit, member));
  }
  const canonical = symbol.nesting === "member" ? canonicalName(symbol) : null;
  return {
    name: symbol.name,
    simpleName: symbol.simpleName,
    ...(canonical?.includes("$") && { nameWithDollar: canonical }),
    form: symbol.form,
    nesting: symbol.nesting,
    enclosing: symbol.enclosing?.name ?? null,
    origin: unit.input.origin,
    isInternal: hasFlag(symbol, Flag.internal),
    isFinal: hasFlag(symbol, Flag.final),
    isOverlay: hasFlag(symbol, Flag.overlay),
    superclass: symbol.superclass?.symbol.name ?? null,
    interfaces: symbol.interfaces.map((type) => type.symbol.name),
    fields: [
      ...captureFields(unit, unit.scopeOf(symbol)),
      ...[...symbol.fields.values()].map((field) => lowerField(unit, field)),
    ],
    methods: [...methods, ...(isScripts ? [] : lowerBridges(unit, typed, methods))],
    position: unit.position(typed.pos),
    mayLeaveInstances: mayLeaveInstances(
      unit,
      methods.find(({ kind }) => kind === "initializer"),
    ),
    looseResults: looseResultsOf(unit, typed),
    faults: lowerFaults(unit, unit.input.faults.ofClasses.get(typed.pos)),
  };
}

function lowerField(unit: UnitContext, field: FieldSymbol): ir.IrField {
  const constant = field.constant();
  return {
    name: field.name,
    type: unit.types.name(field.type),
    isStatic: hasFlag(field, Flag.static),
    isFinal: hasFlag(field, Flag.final) && !isDeferred(field),
    constant: constant === undefined ? null : constantLiteral(constant, field.type),
    faults: lowerFaults(unit, unit.input.faults.ofMembers.get(field.pos ?? -1)),
  };
}

function lowerMethod(unit: UnitContext, method: TypedMethod): ir.IrMethod {
  const { symbol } = method;
  const { owner } = symbol;
  const isStatic = hasFlag(symbol, Flag.static | Flag.factory);
  const returnType = hasFlag(symbol, Flag.factory) ? owner.raw : symbol.returnType;
  const started = isStatic ? startedInStaticCode(owner) : startedInInstanceCode(owner);
  const context = new MethodContext(unit, unit.scopeOf(owner), started, returnType);
  const parameters = symbol.parameters.map((type, index) => {
    const declared = method.parameters[index];
    return declared === undefined ? { name: `arg${index}`, type: unit.types.name(type) } : context.local(declared);
  });
  if (isScriptType(owner)) {
    context.receiver = isStatic ? null : { name: "self", type: OBJECT };
    const body = [...ensureInitialized(context, owner), ...(lowerBody(context, method, parameters) ?? [])];
    const all = context.receiver === null ? parameters : [context.receiver, ...parameters];
    const position = unit.position(method.pos);
    const selector = overlaySelectorOf(symbol);
    return { selector, kind: "static", parameters: all, returnType: unit.types.name(returnType), body, position };
  }
  const body = lowerBody(context, method, parameters);
  return {
    selector: selectorOf(symbol),
    kind: isStatic ? "static" : hasFlag(symbol, Flag.private) ? "direct" : "virtual",
    parameters,
    returnType: unit.types.name(returnType),
    body: isStatic && body !== null ? [initializing(owner.name), ...body] : body,
    position: unit.position(method.pos),
  };
}

function lowerBody(
  context: MethodContext,
  method: TypedMethod,
  parameters: readonly ir.Local[],
): ir.Statement[] | null {
  const { body, symbol } = method;
  if (body?.kind === "implicit")
    return [{ kind: "return", value: implicitResult(context, symbol, body.role, parameters) }];
  if (body === null && !hasFlag(symbol, Flag.native)) return null;
  const { unit } = context;
  if (body === null && isNativeMember(symbol)) {
    if (hasFlag(symbol, Flag.static)) return null;
    const args = [context.self, ...parameters.map(getLocal)];
    const call = callNativeMethod(context, symbol, args, unit.position(method.pos));
    return returning(call, call.type);
  }
  const faults = throwing(unit, unit.input.faults.ofMembers.get(method.pos));
  if (body?.kind === "block") return [...faults, ...lowerStatements(context, body.statements)];
  return [...faults, ...lowerUnlessFaulty(unit, null, () => lowerNativeBody(context, method, parameters))];
}
