/**
 * Replaces an object that never leaves the method that makes it by a local for each of its fields, and the calls on it
 * by their bodies. A lambda that is handed to an inlined `forEach` so becomes the body of the loop.
 */

import { assignedFirst } from "../../analysis/construction.ts";
import { type Field, lineageOf, type Method } from "../../analysis/members.ts";
import type { Program } from "../../analysis/program.ts";
import type { Reach } from "../../analysis/reachability.ts";
import { interned } from "../../collections/interned.ts";
import { evaluate, getLocal, inPlaceOf, sequence, setLocal } from "../../ir/build.ts";
import { changed, copyNode } from "../../ir/copy.ts";
import type { Expression, ExpressionOf, Local } from "../../ir/nodes.ts";
import { walk } from "../../ir/search.ts";
import { sizeOf } from "../../ir/size.ts";
import { type Block, rewriter } from "../../ir/walk.ts";
import { inlineBody } from "../inlining.ts";
import { surveyOf } from "../survey.ts";

type Creation = ExpressionOf<"new">;
type Call = ExpressionOf<"call">;

/** How much code may be copied that also stays where it was. */
const LARGEST_COPY = 12;
/** How much may move that is then gone from where it was. */
const LARGEST_MOVE = 200;

/** What a body does with one local. */
interface Uses {
  creation: Creation | null;
  stores: number;
  /** The reads and stores that need the object itself. */
  escapes: number;
  readonly calls: Call[];
}

/** The local that a receiver is, apart from checks that a new object passes or that the optimizer trusts. */
function localOf(node: Expression | null): Local | null {
  if (node?.kind === "nullCheck" || (node?.kind === "cast" && !node.checked)) return localOf(node.operand);
  return node?.kind === "getLocal" ? node.local : null;
}

function usesIn(body: Block, isOfInterest: (local: Local) => boolean): Map<Local, Uses> {
  const all = new Map<Local, Uses>();
  const usesOf = (local: Local | null) =>
    local && isOfInterest(local)
      ? interned(all, local, () => ({ creation: null, stores: 0, escapes: 0, calls: [] }))
      : null;
  const count = (local: Local | null, escapes: number) => {
    const uses = usesOf(local);
    if (uses) uses.escapes += escapes;
    return uses;
  };
  walk(
    body,
    (node) => {
      if (node.kind === "getLocal") count(node.local, 1);
      else if (node.kind === "getField" || node.kind === "setField") count(localOf(node.receiver), -1);
      else if (node.kind === "call") count(localOf(node.receiver), -1)?.calls.push(node);
      else if (node.kind === "setLocal") {
        const uses = count(node.local, 1);
        if (uses) uses.stores++;
        if (uses && node.value.kind === "new") uses.creation = node.value;
      }
    },
    (node) => {
      if (node.kind === "evaluate") count(node.value.kind === "setLocal" ? node.value.local : localOf(node.value), -1);
      if (node.kind === "try") for (const { local } of node.catches) count(local, 1);
    },
  );
  return all;
}

function usesOnlyItsFields({ body }: Method): boolean {
  let escapes = 0;
  walk(body, (node) => {
    if (node.kind === "this") escapes++;
    else if ((node.kind === "getField" || node.kind === "setField") && node.receiver.kind === "this") escapes--;
  });
  return escapes === 0;
}

function targetOf(call: Call, creation: Creation, program: Program): Method | null {
  if (call.dispatch !== "virtual") return program.method(call.method);
  return program.select(program.classOf(creation.method.owner), call.method.selector);
}

/** Whether the object can go, and the output is then about as small. */
function isWorthIt(
  creation: Creation,
  calls: readonly Call[],
  within: Method,
  program: Program,
  reach: Reach,
): boolean {
  const maker = program.method(creation.method);
  const isOnlyInstance = reach.methods.get(maker)?.creations === 1;
  const seen = new Set<Method>();
  let [copied, moved] = [0, 0];
  for (const target of [maker, ...calls.map((call) => targetOf(call, creation, program))]) {
    if (target === null || target === within || !reach.methods.has(target)) return false;
    if (isOnlyInstance && target.owner === maker.owner && !seen.has(target)) moved += sizeOf(target.body);
    else copied += sizeOf(target.body);
    if (copied > LARGEST_COPY || moved > LARGEST_MOVE || !usesOnlyItsFields(target)) return false;
    seen.add(target);
  }
  return true;
}

/** Whether a call takes a new object that this pass removes once the call is inlined. */
export function dissolvesArgument(call: Call, target: Method, within: Method, program: Program, reach: Reach): boolean {
  return call.args.some((arg, index) => {
    if (arg.kind !== "new") return false;
    const [uses] = usesIn(target.body, (local) => local === target.parameters[index]).values();
    if (uses === undefined || uses.stores > 0 || uses.escapes > 0 || uses.calls.length === 0) return false;
    return (
      reach.methods.get(program.method(arg.method))?.creations === 1 &&
      isWorthIt(arg, uses.calls, within, program, reach)
    );
  });
}

export function dissolveObjects(method: Method, program: Program, reach: Reach): Block {
  const holders = new Set<Local>();
  const { stores, locals } = surveyOf(method);
  for (const { local, value } of stores)
    if (value.kind === "new" && locals.get(local)?.writes === 1) holders.add(local);
  if (holders.size === 0) return method.body;
  const doomed = new Map<Local | null, Creation>();
  for (const [local, { creation, stores, escapes, calls }] of usesIn(method.body, (each) => holders.has(each))) {
    if (creation && stores === 1 && escapes === 0 && isWorthIt(creation, calls, method, program, reach))
      doomed.set(local, creation);
  }
  return doomed.size === 0
    ? method.body
    : replaceFields(inlineMethods(method.body, doomed, program, reach), doomed, program);
}

/** Afterwards the objects' locals are never assigned, and are read only for their fields. */
function inlineMethods(
  body: Block,
  doomed: ReadonlyMap<Local | null, Creation>,
  program: Program,
  reach: Reach,
): Block {
  const construct = (local: Local, { method, args, position }: Creation): Expression => {
    const maker = program.method(method);
    const receiver = getLocal(local);
    const assigned = assignedFirst(maker, program, false);
    const defaults = lineageOf(maker.owner)
      .flatMap(({ fields }) => [...fields.values()])
      .filter((field) => !field.isStatic && !assigned.has(field) && reach.readFields.has(field))
      .map(({ owner, name, type, initialValue: value }) =>
        evaluate(
          copyNode({ kind: "setField", type, receiver, field: { owner: owner.name, name }, value, nullCheck: false }),
        ),
      );
    const call: Call = copyNode({
      kind: "call",
      type: "void",
      dispatch: "direct",
      method,
      receiver,
      args,
      nullCheck: false,
      position,
    });
    return sequence(defaults, inlineBody(call, maker, program));
  };
  return rewriter({
    expression(node) {
      if (node.kind === "setLocal" && node.value.kind === "new" && doomed.has(node.local))
        return construct(node.local, node.value);
      const local = node.kind === "call" ? localOf(node.receiver) : null;
      const creation = doomed.get(local);
      const target = node.kind === "call" && creation && targetOf(node, creation, program);
      if (!target || local === null) return node;
      return inPlaceOf(
        node.type,
        inlineBody(changed(node, { receiver: getLocal(local), nullCheck: false }), target, program),
      );
    },
  }).block(body);
}

function replaceFields(body: Block, doomed: ReadonlyMap<Local | null, Creation>, program: Program): Block {
  const locals = new Map<Local | null, Map<Field, Local>>();
  return rewriter({
    expression(node) {
      if (node.kind !== "getField" && node.kind !== "setField") return node;
      const holder = localOf(node.receiver);
      if (!doomed.has(holder)) return node;
      const field = program.field(node.field);
      const fields = interned(locals, holder, () => new Map<Field, Local>());
      const local = interned(fields, field, () => ({ name: field.name.replace("val$", ""), type: field.type }));
      return inPlaceOf(node.type, node.kind === "getField" ? getLocal(local) : setLocal(local, node.value));
    },
    statement: (node) => (node.kind === "evaluate" && doomed.has(localOf(node.value)) ? [] : node),
  }).block(body);
}
