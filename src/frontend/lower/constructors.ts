/**
 * Lowers constructors and initializers in the order of JLS 12.5. The outer instance and the captures are stored before
 * `super(...)`, so that a method which the superclass's constructor calls can use them.
 */

import { evaluate, getLocal, literal } from "../../ir/build.ts";
import type * as ir from "../../ir/nodes.ts";
import { OBJECT, STRING } from "../../ir/types.ts";
import { isNativeType } from "../interop/meanings.ts";
import { constructNative } from "../interop/uses.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import type { ConstructorCall, Statement, TypedClass, TypedField, TypedMethod } from "../typed/tree.ts";
import type { FieldSymbol } from "../types/symbols.ts";
import { captureType, type Scope } from "./captures.ts";
import { startedInInstanceCode, startedInStaticCode } from "./class-initialization.ts";
import { MethodContext, type UnitContext } from "./context.ts";
import { isDeferred } from "./deferred-fields.ts";
import { lowerAs, lowerNonNull } from "./expressions.ts";
import { lowerUnlessFaulty, throwing } from "./faults.ts";
import { captureArguments, constructorReference, lowerArguments, lowerNew } from "./invocations.ts";
import { callDirect, setField } from "./ir-builders.ts";
import { fieldReference, outerClassOf, takesNameAndOrdinal } from "./selectors.ts";
import { lowerStatements } from "./statements.ts";

/** The private method that holds the instance initializers of a class in which several constructors run them. */
const SHARED_INITIALIZERS = "<fields>()";

export function captureFields(unit: UnitContext, scope: Scope): ir.IrField[] {
  return [...scope.fields].map(([capture, name]) => {
    return { name, type: unit.types.name(captureType(capture)), isStatic: false, isFinal: true, constant: null };
  });
}

/** Makes the parameters by which a constructor takes its captures, or its outer instance. */
export function takeCaptures(context: MethodContext): ir.Local[] {
  for (const [capture, name] of context.scope.fields) {
    context.captureParameters.set(capture, { name, type: context.types.name(captureType(capture)) });
  }
  return [...context.captureParameters.values()];
}

export function storeCaptures(context: MethodContext): ir.Statement[] {
  return [...context.captureParameters.values()].map((parameter) =>
    setField(context.self, { owner: context.scope.name, name: parameter.name }, parameter.type, getLocal(parameter)),
  );
}

export function isGenerativeConstructor({ symbol }: TypedMethod): boolean {
  return symbol.name === "<init>" && !hasFlag(symbol, Flag.factory);
}

export function lowerConstructors(unit: UnitContext, typed: TypedClass): ir.IrMethod[] {
  const constructors = typed.members.filter((member) => member.kind === "method").filter(isGenerativeConstructor);
  const newContext = () => new MethodContext(unit, unit.scopeOf(typed.symbol), startedInInstanceCode(typed.symbol));
  const roots = constructors.filter((method) => !statementsOf(method).some(isThisCall));
  if (roots.length <= 1) {
    const inline = (context: MethodContext) => lowerInitializers(context, typed, false);
    return constructors.map((method) => lowerConstructor(newContext(), method, inline));
  }
  const body = lowerInitializers(newContext(), typed, false);
  const shared = { owner: typed.symbol.name, selector: SHARED_INITIALIZERS };
  const call = (context: MethodContext) =>
    body.length === 0 ? [] : [evaluate(callDirect(context.self, shared, "void", []))];
  const methods = constructors.map((method) => lowerConstructor(newContext(), method, call));
  if (body.length === 0) return methods;
  const position = unit.position(typed.pos);
  return [
    ...methods,
    { selector: shared.selector, kind: "direct", parameters: [], returnType: "void", body, position },
  ];
}

export function lowerStaticInitializer(unit: UnitContext, typed: TypedClass): ir.IrMethod[] {
  const context = new MethodContext(unit, unit.scopeOf(typed.symbol), startedInStaticCode(typed.symbol));
  const body = lowerInitializers(context, typed, true);
  if (body.length === 0) return [];
  const position = unit.position(typed.pos);
  return [{ selector: "<clinit>()", kind: "initializer", parameters: [], returnType: "void", body, position }];
}

function statementsOf({ body }: TypedMethod): readonly Statement[] {
  return body?.kind === "block" ? body.statements : [];
}

function isThisCall(statement: Statement): boolean {
  return statement.kind === "constructorCall" && statement.target === "this";
}

function lowerConstructor(
  context: MethodContext,
  method: TypedMethod,
  runInitializers: (context: MethodContext) => ir.Statement[],
): ir.IrMethod {
  const { owner } = method.symbol;
  const kept = takeCaptures(context);
  const nameAndOrdinal: ir.Local[] = [];
  if (takesNameAndOrdinal(owner)) nameAndOrdinal.push({ name: "name", type: STRING }, { name: "ordinal", type: "int" });
  const declared = method.parameters.map((parameter) => context.local(parameter));
  const parameters = context.scope.isClosure
    ? [...nameAndOrdinal, ...declared, ...kept]
    : [...nameAndOrdinal, ...kept, ...declared];

  const statements = statementsOf(method);
  const index = statements.findIndex((statement) => statement.kind === "constructorCall");
  const call = statements[index];
  const delegates = call !== undefined && isThisCall(call);
  const { unit } = context;
  const faults = throwing(unit, unit.input.faults.ofMembers.get(method.pos));
  // Those of a constructor are also those of the call by which it begins.
  const body =
    faults.length > 0
      ? faults
      : [
          ...(delegates ? [] : storeCaptures(context)),
          ...lowerStatements(context, statements.slice(0, Math.max(index, 0))),
          ...(call?.kind === "constructorCall"
            ? lowerUnlessFaulty(unit, null, () => lowerConstructorCall(context, call, nameAndOrdinal))
            : []),
          ...(delegates ? [] : runInitializers(context)),
          ...lowerStatements(context, statements.slice(index + 1)),
        ];
  if (method.storesComponents) {
    owner.components.forEach((component, at) => {
      const parameter = declared[at];
      if (parameter !== undefined)
        body.push(setField(context.self, fieldReference(component), parameter.type, getLocal(parameter)));
    });
  }
  const { selector } = constructorReference(context.unit, method.symbol);
  return {
    selector,
    kind: "constructor",
    parameters,
    returnType: "void",
    body,
    position: context.unit.position(method.pos),
  };
}

function lowerConstructorCall(
  context: MethodContext,
  node: ConstructorCall,
  nameAndOrdinal: readonly ir.Local[],
): ir.Statement[] {
  const { owner } = node.method;
  if (owner.name === OBJECT) return [];
  if (isNativeType(owner)) {
    const position = context.unit.position(node.pos);
    return [
      evaluate(constructNative(context, node.method, lowerArguments(context, node), position, context.self), position),
    ];
  }
  const outerClass = outerClassOf(owner);
  const outer: ir.Expression[] = [];
  if (outerClass !== null) {
    const isWritten = node.target === "super" && node.outer !== null;
    outer.push(isWritten ? lowerNonNull(context, node.outer) : context.read(outerClass, node.pos));
  }
  const args = [
    ...nameAndOrdinal.map(getLocal),
    ...outer,
    ...lowerArguments(context, node),
    ...captureArguments(context, owner, node.pos),
  ];
  const value = callDirect(context.self, constructorReference(context.unit, node.method), "void", args);
  return [{ kind: "evaluate", value, position: context.unit.position(node.pos) }];
}

/** Constant variables are not stored: they start as their value, and every read of one is that value. */
function lowerInitializers(context: MethodContext, typed: TypedClass, isStatic: boolean): ir.Statement[] {
  const ordinals = new Map(isStatic ? typed.symbol.enumConstants.map((field, ordinal) => [field, ordinal]) : []);
  return typed.members.flatMap((member) => {
    if (member.kind === "initializer" && member.isStatic === isStatic) {
      return [
        ...throwing(context.unit, context.unit.input.faults.ofMembers.get(member.pos)),
        ...lowerStatements(context, member.body.statements),
      ];
    }
    if (member.kind !== "field" || hasFlag(member.symbol, Flag.static) !== isStatic || isDeferred(member.symbol))
      return [];
    const errors = context.unit.input.faults.ofMembers.get(member.pos)?.filter(({ absence }) => absence === null);
    if (errors?.length) return throwing(context.unit, errors);
    if (member.symbol.constant() !== undefined) return [];
    return lowerUnlessFaulty(context.unit, member, () => lowerFieldInitializer(context, member, ordinals));
  });
}

function lowerFieldInitializer(
  context: MethodContext,
  { symbol, init, pos }: TypedField,
  ordinals: ReadonlyMap<FieldSymbol, number>,
): ir.Statement[] {
  if (init === null) return [];
  const ordinal = ordinals.get(symbol);
  const value =
    ordinal !== undefined && init.kind === "new"
      ? lowerNew(context, init, [literal(STRING, symbol.name), literal("int", ordinal)])
      : lowerAs(context, init, symbol.type);
  const field = context.unit.fieldReference(symbol);
  const type = context.types.name(symbol.type);
  const store = hasFlag(symbol, Flag.static)
    ? evaluate({ kind: "setStatic", type, field, value })
    : setField(context.self, field, type, value);
  return [{ ...store, position: context.unit.position(pos) }];
}
