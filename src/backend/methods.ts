/** Emits methods as functions, as members of a prototype, or as the allocation of their class. */

import type * as es from "estree";
import { assignedFirst } from "../analysis/construction.ts";
import { THROWS } from "../analysis/effects.ts";
import { initializerMayFail } from "../analysis/implicit-uses.ts";
import type { Field, Method, ProgramClass } from "../analysis/members.ts";
import { workingAt } from "../diagnostics/bug-position.ts";
import type { Block } from "../ir/walk.ts";
import {
  arrow,
  assign,
  call,
  catching,
  functionDeclaration,
  functionExpression,
  type Js,
  literal,
  member,
  property,
  returning,
  statement,
  THIS,
  throwing,
  variables,
} from "./estree.ts";
import { captureStack, leavingJava, runningOnce } from "./exceptions.ts";
import { emitLiteral, TRANSLATOR } from "./expressions.ts";
import { Frame } from "./frame.ts";
import type { Output } from "./output.ts";
import { hasTwin, twinOf } from "./recursion.ts";
import { StatementEmitter } from "./statements.ts";

function emitBody(frame: Frame, body: Block, plainResult: Js | null = null): es.Statement[] {
  const statements = new StatementEmitter(frame, plainResult).block(body);
  return [...frame.declarations(), ...statements];
}

/** The statements of the setup and the start, which are those of the script itself. */
export function emitStart(out: Output): es.Statement[] {
  const { setup, start } = out.program;
  return [setup, start].flatMap((method) => emitBody(new Frame(out, method, "parameter", TRANSLATOR), method.body));
}

/** A receiver is the first parameter. A constructor that `new` runs gives it back. */
export function declareFunctions(out: Output, method: Method): es.Statement[] {
  const givesSelf = (out.reach.methods.get(method)?.creations ?? 0) > 0;
  const isGuarded = out.traits.guardsJsni && out.reach.features.jsniTargets.has(method);
  const form = `function${givesSelf ? " for new" : ""}${isGuarded ? " for JSNI" : ""}`;
  const emit = (id: es.Identifier, recursion: es.Identifier | null) => {
    const frame = new Frame(out, method, "parameter", TRANSLATOR);
    frame.recursion = recursion;
    return emitFunction(frame, id, givesSelf, isGuarded);
  };
  return workingAt(method.position, () => {
    if (!hasTwin(out, method)) return [out.piece(method, form, () => emit(out.functionOf(method), null))];
    const [own, twin] = [out.functionOf(method), twinOf(out, method)];
    return [emit(own, twin), emit(twin, own)];
  });
}

function emitFunction(frame: Frame, id: es.Identifier, givesSelf: boolean, isGuarded: boolean): es.Statement {
  const { out, method } = frame;
  let body = emitBody(frame, method.body, givesSelf ? frame.self : null);
  if (givesSelf) body.push(returning(frame.self));
  if (isGuarded && method.effects & THROWS) {
    const error = frame.fresh("error");
    body = [catching(body, error, [throwing(leavingJava(out, error))])];
  }
  if (method.kind === "initializer") {
    const name = initializerMayFail(method, out.program) ? literal(method.owner.name) : null;
    return frame.at(method.position, variables("const", [[id, runningOnce(out, arrow([], body), name)]]));
  }
  return frame.at(method.position, functionDeclaration(id, frame.parameters, body));
}

/** The method as a prototype holds it: its body, or a call of its function if it has one. */
export function emitMember(out: Output, method: Method, hasFunction: boolean): es.Property {
  return out.piece(method, hasFunction ? "forwarder" : "member", () => {
    const value = workingAt(method.position, () => memberFunction(out, method, hasFunction));
    return out.locate(property(out.selector(method.selector), value), method, method.position);
  });
}

function memberFunction(out: Output, method: Method, hasFunction: boolean): Js {
  const frame = new Frame(out, method, "this", TRANSLATOR);
  if (!hasFunction) return functionExpression(frame.parameters, emitBody(frame, method.body));
  const result = call(out.functionOf(method), THIS, ...frame.parameters);
  return functionExpression(frame.parameters, [method.returnType === "void" ? statement(result) : returning(result)]);
}

/** The function that `new` calls. It gives an instance all its fields, always in one order. */
export function declareAllocation(out: Output, type: ProgramClass): es.FunctionDeclaration {
  const merged = out.traits.mergedConstructors.get(type) ?? null;
  const assigned = merged === null ? new Set<Field>() : assignedFirst(merged, out.program, false);
  const fields = out.reach.instances.all.has(type) ? out.fieldsOf(type).filter((field) => !assigned.has(field)) : [];
  const defaults = fields.map((field) =>
    statement(assign(member(THIS, out.instanceField(field)), emitLiteral(field.initialValue))),
  );
  defaults.push(...captureStack(out, type));
  const id = out.constructorOf(type);
  if (merged === null) return out.locate(functionDeclaration(id, [], defaults), type, type.ir?.position);
  const frame = new Frame(out, merged, "this", TRANSLATOR);
  return frame.at(
    merged.position,
    functionDeclaration(id, frame.parameters, [...defaults, ...emitBody(frame, merged.body)]),
  );
}
