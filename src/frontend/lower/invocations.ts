/** Lowers calls and instance creation, choosing the dispatch and supplying the arguments that Java leaves implicit. */

import { assign, evaluate, getLocal, NULL, nullCheck, sequence, staticCall, stringLiteral } from "../../ir/build.ts";
import type * as ir from "../../ir/nodes.ts";
import { OBJECT, STRING } from "../../ir/types.ts";
import { newFunction } from "../interop/lower-members.ts";
import {
  annotationOn,
  functionMethodOf,
  isNativeMember,
  isNativeType,
  isScriptType,
  overriddenBy,
  parameterHas,
  usesInterop,
} from "../interop/meanings.ts";
import { fromScript, scriptExpression, toScript } from "../interop/script-code.ts";
import { callNativeMethod, callNativeStatic, constructNative, overlaySelectorOf } from "../interop/uses.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import type { Call, Expression, Invocation, New } from "../typed/tree.ts";
import { isSubclass } from "../types/hierarchy.ts";
import { overriderIn } from "../types/member-lookup.ts";
import { sameErasure } from "../types/signatures.ts";
import type { ClassSymbol, MethodSymbol } from "../types/symbols.ts";
import { erasure, type Type } from "../types/types.ts";
import { captureType } from "./captures.ts";
import { ensureInitialized } from "./class-initialization.ts";
import type { MethodContext, UnitContext } from "./context.ts";
import { narrow } from "./conversions.ts";
import { lowerAs, lowerExpression, lowerNonNull, lowerTyped, mayBeNull } from "./expressions.ts";
import { callDirect, conditional, effectsOf, intrinsic } from "./ir-builders.ts";
import { withAccessChecked, withKnownCall, withLeanFormat } from "./known-calls.ts";
import { withLeanRegex } from "./regex-calls.ts";
import { classOfValue } from "./runtime-members.ts";
import { constructorSelector, methodReference, selectorOf } from "./selectors.ts";

const RUN_ASYNC_CODE = "com.google.gwt.core.client.prefetch.RunAsyncCode";
const GWT_CLASSES = ["com.google.gwt.core.client.GWT", "com.google.gwt.core.shared.GWT"];

export function lowerCall(context: MethodContext, call: Call): ir.Expression {
  const value = lowerPlainCall(context, call);
  const isTrusted = call.type.kind !== "primitive" && annotationOn(call.method, "UncheckedCast") !== undefined;
  return isTrusted ? fromScript(value, context.types.name(call.type)) : value;
}

function lowerPlainCall(context: MethodContext, call: Call): ir.Expression {
  const node = withLeanRegex(withLeanFormat(call));
  const { method, receiver } = node;
  const position = context.unit.position(node.pos);
  if (receiver === null || hasFlag(method, Flag.static)) {
    const before = receiver === null || receiver.kind === "this" ? [] : effectsOf(lowerExpression(context, receiver));
    const builtIn = GWT_CLASSES.includes(method.owner.name)
      ? lowerBuiltIn(context, node)
      : lowerCodeName(context, node);
    return sequence(before, builtIn ?? callStaticMethod(context, method, lowerArguments(context, node), position));
  }
  const value = lowerTyped(context, receiver);
  const target = { value, type: receiver.type, mayBeNull: mayBeNull(receiver), isSuper: node.isSuper };
  const args = lowerArguments(context, node);
  const overrider = node.isSuper && receiver.kind === "this" ? overriderBehindBridge(receiver.of, method) : null;
  if (overrider === null) return callInstanceMethod(context, target, method, args, position);
  const narrowed = args.map((arg, index) => {
    const type = overrider.parameters[index];
    return type === undefined || type.kind === "primitive" ? arg : narrow(context, arg, context.types.name(type));
  });
  return callInstanceMethod(context, { ...target, isSuper: false }, overrider, narrowed, position);
}

/** Through a raw supertype, `super.m(...)` may name an overridden method. That runs the bridge, which dispatches. */
function overriderBehindBridge({ parents }: ClassSymbol, method: MethodSymbol): MethodSymbol | null {
  const overriders = parents
    .filter((parent) => isSubclass(parent, method.owner))
    .map((parent) => overriderIn(parent, method));
  const [overrider = method] = overriders;
  if (overriders.includes(method)) return null;
  return sameErasure(overrider, method) ? null : overrider;
}

export function callStaticMethod(
  context: MethodContext,
  method: MethodSymbol,
  args: ir.Expressions,
  position: ir.Position,
): ir.Expression {
  if (isNativeMember(method)) return callNativeStatic(context, method, args, position);
  const type = context.types.name(hasFlag(method, Flag.factory) ? method.owner.raw : method.returnType);
  const reference = methodReference(method);
  return withKnownCall({
    kind: "call",
    type,
    dispatch: "static",
    method: reference,
    receiver: null,
    args,
    nullCheck: false,
    position,
  });
}

export interface Receiver {
  readonly value: ir.Expression;
  /** Its static type in Java. */
  readonly type: Type;
  readonly mayBeNull: boolean;
  readonly isSuper: boolean;
}

export function callInstanceMethod(
  context: MethodContext,
  target: Receiver,
  method: MethodSymbol,
  args: ir.Expressions,
  position: ir.Position,
): ir.Expression {
  if (method.name === "getClass" && method.owner.name === OBJECT) {
    return classOfValue(target.mayBeNull ? nullCheck(target.value) : target.value);
  }
  if (isScriptType(method.owner)) return callOnScriptType(context, target, method, args, position);
  const erased = erasure(target.type);
  // The erasure of an intersection may lack the method.
  const named =
    erased.kind === "class" && isSubclass(erased.symbol, method.owner) && !isScriptType(erased.symbol)
      ? erased.symbol
      : method.owner;
  const owner = target.isSuper ? named : (objectIfLeftOpen(named, method) ?? named);
  const isOverlay = hasFlag(owner, Flag.overlay);
  const isDirect = target.isSuper || hasFlag(method, Flag.private);
  const direct = isDirect ? method : isOverlay ? implementationIn(owner, method) : null;
  return {
    kind: "call",
    type: context.types.name((direct ?? method).returnType),
    dispatch: direct === null ? "virtual" : "direct",
    method: direct === null ? { owner: owner.name, selector: selectorOf(method) } : methodReference(direct),
    receiver: withAccessChecked(
      narrow(context, target.value, context.types.name((direct?.owner ?? owner).raw)),
      method,
      context.scope.name,
    ),
    args,
    nullCheck: target.mayBeNull && !(isOverlay && hasFlag(owner, Flag.internal)),
    position,
  };
}

function callOnScriptType(
  context: MethodContext,
  { value, isSuper }: Receiver,
  method: MethodSymbol,
  args: ir.Expressions,
  position: ir.Position,
): ir.Expression {
  const type = context.types.name(method.returnType);
  if (!isNativeMember(method))
    return {
      ...staticCall({ owner: method.owner.name, selector: overlaySelectorOf(method) }, type, [value, ...args]),
      position,
    };
  const inherited = isSuper ? context.scope.symbol?.ancestors.find(isNativeType) : null;
  const ofObject = isSuper ? undefined : overriddenBy(method).find(({ owner }) => owner.name === OBJECT);
  // Java's objects have these three under other names.
  if (ofObject === undefined || (method.name !== "equals" && method.name !== "hashCode"))
    return callNativeMethod(context, method, [value, ...args], position, inherited);
  const locals = [value, ...args].map(() => ({ name: "operand", type: OBJECT }));
  const [self = NULL, ...others] = locals.map(getLocal);
  const target = { value: self, type: ofObject.owner.raw, mayBeNull: true, isSuper };
  const hasOwn = fromScript(
    scriptExpression([self], (it) => `${it}.${method.name}`, position),
    "boolean",
  );
  return sequence(
    locals.map((local, index) => assign(local, [value, ...args][index] ?? NULL)),
    conditional(
      type,
      hasOwn,
      callNativeMethod(context, method, locals.map(getLocal), position),
      callInstanceMethod(context, target, ofObject, others, position),
    ),
  );
}

/** `equals`, `hashCode` and `toString` of a `JavaScriptObject` go through `Object`, unless the static type has its own. */
function objectIfLeftOpen(symbol: ClassSymbol, method: MethodSymbol): ClassSymbol | null {
  if (!hasFlag(symbol, Flag.overlay) || hasFlag(symbol, Flag.internal) || hasFlag(method, Flag.static | Flag.private))
    return null;
  const root = implementationIn(symbol, method)?.owner.superclass?.symbol;
  return root?.name === OBJECT && implementationIn(root, method) !== null ? root : null;
}

function implementationIn(symbol: ClassSymbol, method: MethodSymbol): MethodSymbol | null {
  const selector = selectorOf(method);
  for (const ancestor of symbol.ancestors) {
    const found = ancestor.methods.get(method.name)?.find((candidate) => selectorOf(candidate) === selector);
    if (found !== undefined && !hasFlag(found, Flag.abstract)) return found;
  }
  return null;
}

export function lowerArguments(context: MethodContext, node: Invocation): ir.Expression[] {
  return node.args.map((arg, index) => {
    const declared = node.method.parameters[index] ?? arg.type;
    if (parameterHas(node.method, index, "DoNotAutobox")) {
      const unboxed = (each: Expression, type: Type) =>
        each.type.kind === "primitive"
          ? fromScript(toScript(lowerTyped(context, each)), OBJECT)
          : lowerAs(context, each, type);
      if (declared.kind !== "array") return unboxed(arg, declared);
      if (arg.kind === "newArray" && arg.elements !== null && context.types.name(arg.type) === `${OBJECT}[]`)
        return {
          kind: "arrayLiteral",
          type: `${OBJECT}[]`,
          elements: arg.elements.map((each) => unboxed(each, declared.element)),
        };
    }
    const value = lowerAs(context, arg, node.parameterTypes[index] ?? declared);
    return declared.kind === "primitive" ? value : narrow(context, value, context.types.name(declared));
  });
}

/** The methods of `GWT` whose answer the compiler gives. Null for the others. */
function lowerBuiltIn(context: MethodContext, node: Call): ir.Expression | null {
  const { name } = node.method;
  if (name === "isScript") return intrinsic("isScript", "boolean", []);
  if (name === "getModuleName") return intrinsic("moduleName", STRING, []);
  const [first, second] = node.args;
  if (name === "runAsync" && first !== undefined && second !== undefined) splitPointNamedBy(context, first);
  return name === "create" ? lowerCreate(context, node) : null;
}

/** `RunAsyncCode.runAsyncCode(Foo.class)` becomes `RunAsyncCode.named("Foo")`. Null for any other call. */
function lowerCodeName(context: MethodContext, { method, args: [first], pos }: Call): ir.Expression | null {
  if (method.owner.name !== RUN_ASYNC_CODE || method.name !== "runAsyncCode" || first === undefined) return null;
  const [named] = method.owner.methods.get("named") ?? [];
  const name = stringLiteral(splitPointNamedBy(context, first));
  return named === undefined ? null : callStaticMethod(context, named, [name], context.unit.position(pos));
}

function splitPointNamedBy(context: MethodContext, name: Expression): string {
  if (name.kind === "classLiteral") return context.types.name(name.of);
  const message = "the name of a split point must be a class literal, such as Foo.class";
  context.unit.error(name.pos, message, "the program is split while compiling, not at run time");
  return "";
}

function lowerCreate(context: MethodContext, node: Call): ir.Expression {
  const [argument] = node.args;
  if (argument?.kind !== "classLiteral" || argument.of.kind !== "class") {
    const message = "the argument of GWT.create must be the literal of a class or an interface, such as Foo.class";
    context.unit.error(argument?.pos ?? node.pos, message, "the class is chosen while compiling, not at run time");
    return NULL;
  }
  return {
    kind: "create",
    type: OBJECT,
    requested: argument.of.symbol.name,
    position: context.unit.position(node.pos),
  };
}

/** `leading` is the name and the ordinal of an enum constant, or empty. */
export function lowerNew(context: MethodContext, node: New, leading: ir.Expressions): ir.Expression {
  const { method } = node;
  const { owner } = method;
  const position = context.unit.position(node.pos);
  const outer = node.outer === null ? [] : [lowerNonNull(context, node.outer)];
  const declared = lowerArguments(context, node);
  if (hasFlag(method, Flag.factory)) return callStaticMethod(context, method, declared, position);
  if (hasFlag(owner, Flag.overlay) && !context.unit.input.unit.rules.instantiatesOverlays) {
    const message = `cannot instantiate ${owner.simpleName || "a subclass of JavaScriptObject"} with new`;
    context.unit.error(node.pos, message, "a JavaScriptObject is a JavaScript value: return it from a native method");
    return NULL;
  }
  if (declared[0] !== undefined && takesQualifierFirst(node)) declared[0] = nullCheck(declared[0]);
  const args = [...leading, ...outer, ...declared, ...captureArguments(context, owner, node.pos)];
  return instantiate(context, method, args, position);
}

/** `args` are all that the constructor takes. */
export function instantiate(
  context: MethodContext,
  method: MethodSymbol,
  args: ir.Expressions,
  position: ir.Position,
): ir.Expression {
  const { owner } = method;
  if (isNativeType(owner)) return constructNative(context, method, args, position);
  const type = context.types.name(owner.raw);
  const reference = constructorReference(context.unit, method);
  const before = ensureInitialized(context, owner);
  if (!usesInterop(owner) || functionMethodOf(owner) === undefined)
    return sequence(before, { kind: "new", type, method: reference, args, position });
  const self = { name: "function", type };
  const construction = evaluate(callDirect(getLocal(self), reference, "void", args));
  return sequence([...before, assign(self, newFunction(owner)), construction], getLocal(self));
}

/** In `outer.new Inner(args) { ... }`, a null `outer` fails before the arguments are evaluated. */
function takesQualifierFirst(node: New): boolean {
  return (node.body?.members ?? []).some((member) => {
    if (member.kind !== "method" || member.symbol !== node.method || member.body?.kind !== "block") return false;
    const [call] = member.body.statements;
    return call?.kind === "constructorCall" && call.outer?.kind === "local";
  });
}

export function captureArguments(context: MethodContext, symbol: ClassSymbol, offset: number): ir.Expression[] {
  return context.unit.capturesOf(symbol).map((capture) => context.read(capture, offset));
}

export function constructorReference(unit: UnitContext, method: MethodSymbol): ir.MethodReference {
  const captured = unit.capturesOf(method.owner).map((capture) => unit.types.name(captureType(capture)));
  return { owner: method.owner.name, selector: constructorSelector(method, captured) };
}
