/** Lowers reads of variables and assignments to them, with each operand evaluated once and in order (JLS 15.26). */

import { assign, evaluate, getLocal, literal, sequence, setLocal, staticCall } from "../../ir/build.ts";
import type * as ir from "../../ir/nodes.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import type { Assign, FieldAccess, Update, Variable } from "../typed/tree.ts";
import { erasure, INT, PRIMITIVES, type Type, unboxedType } from "../types/types.ts";
import { ensureInitialized } from "./class-initialization.ts";
import type { MethodContext } from "./context.ts";
import { constantLiteral, convert, convertPrimitive, narrow } from "./conversions.ts";
import { isDeferred, readerOf } from "./deferred-fields.ts";
import { lowerAs, lowerExpression, lowerNonNull, lowerTyped, mayBeNull } from "./expressions.ts";
import { binary, effectsOf, isAtom } from "./ir-builders.ts";
import { applyOperator, arithmeticType } from "./operators.ts";

type Element = Variable & { readonly kind: "element" };

export function lowerVariable(context: MethodContext, node: Variable): ir.Expression {
  switch (node.kind) {
    case "local":
      if (node.symbol.constant !== undefined) return constantLiteral(node.symbol.constant, node.symbol.type);
      return context.read(node.symbol, node.pos);
    case "field":
      return lowerFieldRead(context, node);
    case "element":
      return { kind: "getElement", ...elementAccess(context, node) };
  }
}

function lowerFieldRead(context: MethodContext, node: FieldAccess): ir.Expression {
  const { symbol, receiver } = node;
  const constant = symbol.constant();
  if (constant !== undefined) {
    const checks = receiver !== null && !hasFlag(symbol, Flag.static) && mayBeNull(receiver);
    const effects = checks ? [evaluate(lowerNonNull(context, receiver))] : qualifierEffects(context, node);
    return sequence(effects, constantLiteral(constant, symbol.type));
  }
  if (!hasFlag(symbol, Flag.static)) return { kind: "getField", ...fieldAccess(context, node) };
  const before = [...qualifierEffects(context, node), ...ensureInitialized(context, symbol.owner)];
  const access = staticAccess(context, node);
  return sequence(
    before,
    isDeferred(symbol) ? staticCall(readerOf(symbol), access.type, []) : { kind: "getStatic", ...access },
  );
}

export function lowerAssign(context: MethodContext, node: Assign): ir.Expression {
  const { target, compound } = node;
  if (compound !== null) {
    return modify(context, target, (old) => {
      const result = applyOperator(context, compound, old, target.type, node.value);
      return typeof compound.operandType === "string"
        ? result
        : convert(context, result, compound.operandType, target.type);
    });
  }
  // A reference needs only the erasure of a generic field's declared type.
  const wanted = target.kind === "field" && node.value.type.kind !== "primitive" ? target.symbol.type : target.type;
  const value = lowerAs(context, node.value, wanted);
  switch (target.kind) {
    case "local":
      return setLocal(context.local(target.symbol), value);
    case "element": {
      const access = elementAccess(context, target);
      return { kind: "setElement", ...access, value, storeCheck: needsStoreCheck(context, target, value) };
    }
    case "field":
      if (hasFlag(target.symbol, Flag.static)) return storeStatic(context, target, value);
      return { kind: "setField", ...fieldAccess(context, target), value };
  }
}

/** The JVM computes the value first, and initializes the field's class only then. */
function storeStatic(context: MethodContext, target: FieldAccess, value: ir.Expression): ir.Expression {
  const before = qualifierEffects(context, target);
  const initialization = ensureInitialized(context, target.symbol.owner);
  let stored = value;
  if (initialization.length > 0 && !isAtom(value)) {
    const temporary = { name: "value", type: value.type };
    before.push(assign(temporary, value));
    stored = getLocal(temporary);
  }
  return sequence([...before, ...initialization], {
    kind: "setStatic",
    ...staticAccess(context, target),
    value: stored,
  });
}

export function lowerUpdate(context: MethodContext, node: Update, valueIsUsed: boolean): ir.Expression {
  const { target } = node;
  const type = arithmeticType(target.type);
  const promoted = PRIMITIVES[type];
  const one = convertPrimitive(literal("int", 1), promoted);
  const step = (old: ir.Expression) => {
    const operand = convert(context, old, target.type, promoted);
    return convert(context, binary(node.operator === "++" ? "+" : "-", type, operand, one), promoted, target.type);
  };
  if (node.prefix || !valueIsUsed) return modify(context, target, step);
  // Integers wrap around, so the old value is exactly one step back from the new one.
  if (target.type === promoted && (type === "int" || type === "long")) {
    return binary(node.operator === "++" ? "-" : "+", type, modify(context, target, step), one);
  }
  const saved = { name: "old", type: context.types.name(target.type) };
  const store = modify(context, target, (old) =>
    step(setLocal(saved, convert(context, old, target.type, target.type))),
  );
  return sequence(effectsOf(store), getLocal(saved));
}

/**
 * Stores what `compute` makes of a variable's old value, which it must evaluate before anything else. The read makes
 * the checks, so the store needs none.
 */
function modify(
  context: MethodContext,
  target: Variable,
  compute: (old: ir.Expression) => ir.Expression,
): ir.Expression {
  switch (target.kind) {
    case "local": {
      const local = context.local(target.symbol);
      return setLocal(local, compute(getLocal(local)));
    }
    case "field": {
      if (hasFlag(target.symbol, Flag.static)) {
        const access = staticAccess(context, target);
        const before = [...qualifierEffects(context, target), ...ensureInitialized(context, target.symbol.owner)];
        return sequence(before, { kind: "setStatic", ...access, value: compute({ kind: "getStatic", ...access }) });
      }
      const access = fieldAccess(context, target);
      const [receiver, again] = twice(access.receiver, "receiver", isRepeatable(access.receiver));
      const value = compute({ kind: "getField", ...access, receiver: again });
      return { kind: "setField", ...access, receiver, nullCheck: false, value };
    }
    case "element": {
      const access = elementAccess(context, target);
      const indexRepeats = isRepeatable(access.index);
      const [array, arrayAgain] = twice(access.array, "array", indexRepeats && isRepeatable(access.array));
      const [index, indexAgain] = twice(access.index, "index", indexRepeats);
      const value = compute({ kind: "getElement", ...access, array: arrayAgain, index: indexAgain });
      const storeCheck = needsStoreCheck(context, target, value);
      return { kind: "setElement", ...access, array, index, nullCheck: false, boundsCheck: false, value, storeCheck };
    }
  }
}

/** Two expressions with the value of one: the first evaluates it, and the second follows at once. */
function twice(value: ir.Expression, name: string, repeat: boolean): [ir.Expression, ir.Expression] {
  if (repeat) return [value, { ...value }];
  const temporary = { name, type: value.type };
  return [setLocal(temporary, value), getLocal(temporary)];
}

function isRepeatable(value: ir.Expression): boolean {
  return isAtom(value) || value.kind === "getStatic" || (value.kind === "getField" && value.receiver.kind === "this");
}

function qualifierEffects(context: MethodContext, { receiver }: FieldAccess): ir.Statement[] {
  return receiver === null || receiver.kind === "this" ? [] : effectsOf(lowerExpression(context, receiver));
}

function staticAccess(context: MethodContext, { symbol }: FieldAccess): { type: ir.IrType; field: ir.FieldReference } {
  return { type: context.types.name(symbol.type), field: context.unit.fieldReference(symbol) };
}

function fieldAccess(context: MethodContext, node: FieldAccess): ir.FieldAccess & { type: ir.IrType } {
  if (node.receiver === null) throw new Error(`the instance field ${node.symbol.name} has no receiver`);
  const owner = context.types.name(node.symbol.owner.raw);
  const receiver = narrow(context, lowerTyped(context, node.receiver), owner);
  return { receiver, nullCheck: mayBeNull(node.receiver), ...staticAccess(context, node) };
}

function elementAccess(context: MethodContext, node: Element): ir.ElementAccess & { type: ir.IrType } {
  return {
    type: context.types.name(elementTypeOf(node)),
    array: lowerTyped(context, node.array),
    index: lowerAs(context, node.index, INT),
    nullCheck: mayBeNull(node.array),
    boundsCheck: context.unit.checked,
  };
}

function elementTypeOf(node: Element): Type {
  const array = erasure(node.array.type);
  return array.kind === "array" ? array.element : node.type;
}

/** An array whose element type has no subtypes takes whatever the compiler lets through. */
function needsStoreCheck(context: MethodContext, target: Element, value: ir.Expression): boolean {
  if (!context.unit.checked || value.type === "null") return false;
  let type = erasure(elementTypeOf(target));
  while (type.kind === "array") type = type.element;
  return unboxedType(type) === null && !(type.kind === "class" && hasFlag(type.symbol, Flag.final));
}
