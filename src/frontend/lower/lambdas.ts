/** Turns each lambda into a final class that holds its captures and implements the interface's methods. */

import { assign, getLocal, sequence } from "../../ir/build.ts";
import type * as ir from "../../ir/nodes.ts";
import { OBJECT } from "../../ir/types.ts";
import { lambdaForScript } from "../interop/lower-members.ts";
import { isScriptType } from "../interop/meanings.ts";
import type { Lambda } from "../typed/tree.ts";
import { isErasedSubtype } from "../types/hierarchy.ts";
import type { ClassSymbol, MethodSymbol } from "../types/symbols.ts";
import { erasure } from "../types/types.ts";
import { forwardingMethod } from "./bridges.ts";
import { enclosingClassScope, type Scope } from "./captures.ts";
import { initializesWithImplementors } from "./class-initialization.ts";
import { captureFields, storeCaptures, takeCaptures } from "./constructors.ts";
import { MethodContext } from "./context.ts";
import { convert } from "./conversions.ts";
import { lowerNonNull } from "./expressions.ts";
import { initializing } from "./ir-builders.ts";
import { selectorOf } from "./selectors.ts";
import { lowerStatements } from "./statements.ts";

export function lowerLambda(context: MethodContext, node: Lambda): ir.Expression {
  const { unit } = context;
  const scope = unit.scopeOf(node);
  const position = unit.position(node.pos);
  const interfaces = interfacesOf(node);
  const initializer = lambdaConstructor(new MethodContext(unit, scope, context.started), position);
  unit.lambdaClasses.push({
    name: scope.name,
    simpleName: scope.name.slice(scope.name.lastIndexOf(".") + 1),
    form: "class",
    nesting: "lambda",
    enclosing: enclosingClassScope(scope).name,
    origin: unit.input.origin,
    isInternal: false,
    isFinal: true,
    isOverlay: false,
    superclass: OBJECT,
    interfaces: interfaces.filter((each) => !isScriptType(each)).map(({ name }) => name),
    fields: captureFields(unit, scope),
    methods: [initializer, ...lambdaMethods(context, scope, node, position)],
    position,
  });

  const { bound } = node;
  const before: ir.Statement[] = [];
  const receiver =
    bound === null ? null : convert(context, lowerNonNull(context, bound.value), bound.value.type, bound.symbol.type);
  // A reference to a method of an array or to a static one may never read its receiver.
  if (bound !== null && receiver !== null && !scope.fields.has(bound.symbol)) {
    before.push(assign(context.local(bound.symbol), receiver));
  }
  if (interfaces.some(initializesWithImplementors)) before.push(initializing(scope.name));
  const args = [...scope.fields.keys()].map((capture) =>
    receiver !== null && capture === bound?.symbol ? receiver : context.read(capture, node.pos),
  );
  const method = { owner: scope.name, selector: initializer.selector };
  unit.types.declareLambda(scope.name, interfaces);
  const created: ir.Expression = { kind: "new", type: scope.name, method, args, position };
  const [first] = node.methods;
  const [setup, value] = first === undefined ? [[], created] : lambdaForScript(context, created, first, position);
  return sequence([...before, ...setup], value);
}

function interfacesOf({ type }: Lambda): ClassSymbol[] {
  const parts = (type.kind === "intersection" ? type.parts : [type]).map(erasure);
  return parts.flatMap((part) => (part.kind === "class" && part.symbol.isInterface ? [part.symbol] : []));
}

function lambdaConstructor(context: MethodContext, position: ir.Position): ir.IrMethod {
  const parameters = takeCaptures(context);
  const selector = `<init>(${parameters.map(({ type }) => type).join(",")})`;
  return { selector, kind: "constructor", parameters, returnType: "void", body: storeCaptures(context), position };
}

/** The body goes into the first method. Those with other erasures call that one. */
function lambdaMethods(outer: MethodContext, scope: Scope, node: Lambda, position: ir.Position): ir.IrMethod[] {
  const bySelector = new Map<string, MethodSymbol>();
  for (const method of node.methods) {
    const selector = selectorOf(method);
    const rival = bySelector.get(selector);
    if (rival === undefined || isErasedSubtype(method.returnType, rival.returnType)) bySelector.set(selector, method);
  }
  const [main, ...others] = bySelector.values();
  if (main === undefined) throw new Error("a lambda implements no method");

  const context = new MethodContext(outer.unit, scope, outer.started, node.returnType, main.returnType);
  const prologue: ir.Statement[] = [];
  const parameters = node.parameters.map((symbol, index) => {
    const local = context.local(symbol);
    const declared = main.parameters[index] ?? symbol.type;
    const type = context.types.name(declared);
    if (type === local.type) return local;
    const parameter = { name: local.name, type };
    prologue.push(assign(local, convert(context, getLocal(parameter), declared, symbol.type)));
    return parameter;
  });
  const selector = selectorOf(main);
  const body = [...prologue, ...lowerStatements(context, node.body.statements)];
  return [
    { selector, kind: "virtual", parameters, returnType: context.types.name(main.returnType), body, position },
    ...others.map((other) =>
      forwardingMethod(new MethodContext(outer.unit, scope, outer.started), other, main, position),
    ),
  ];
}
