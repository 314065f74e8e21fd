/**
 * What the optimizer knows of `GWT.runAsync`. A split point is the `onSuccess` of a callback, and one virtual call in
 * the library runs them all. Nothing here affects what a program does: it keeps passes from moving code that is needed
 * late into the first download.
 */

import type { Expression } from "../ir/nodes.ts";
import { walk } from "../ir/search.ts";
import type { Flow } from "./flow/analysis.ts";
import { typeSetOf } from "./instances.ts";
import type { Method } from "./members.ts";
import type { Program } from "./program.ts";
import type { Reach } from "./reachability.ts";
import { Solver } from "./solver.ts";

export const CALLBACK = "com.google.gwt.core.client.RunAsyncCallback";
export const ON_SUCCESS = "onSuccess()";
const ENTER = { owner: "com.google.gwt.core.client.SplitPoints", selector: `enter(${CALLBACK})` };
const NAMED_RUN = { owner: "com.google.gwt.core.client.GWT", selector: `runAsync(java.lang.Class,${CALLBACK})` };

/** The method whose call of `onSuccess` must stay virtual. Null if the program has no split points. */
export function findGate(program: Program, methods: ReadonlyMap<Method, unknown>): Method | null {
  if (!program.settings.splitsCode || !program.hasLoaded(ENTER.owner)) return null;
  const gate = program.method(ENTER);
  return methods.has(gate) ? gate : null;
}

/** Notes the names that calls give to the callbacks that can reach them. No pass may have run yet. */
export function nameSplitPoints(program: Program, flow: Flow): void {
  for (const [method, within] of flow.methods) {
    walk(method.body, (node) => {
      if (node.kind !== "call" || node.method.owner !== NAMED_RUN.owner) return;
      const [name, callback] = node.method.selector === NAMED_RUN.selector ? node.args : [];
      const named = name && classNamedIn(name);
      if (!named || callback === undefined) return;
      for (const fact of flow.valuesOf(callback, within).facts) {
        if (fact.kind !== "exact" && fact.kind !== "subtypes") continue;
        // A callback that could be any of the program's would draw them all into one fragment.
        if (fact.kind === "subtypes" && !fact.type.superclass?.supertypes.has(program.object)) continue;
        if (fact.type.name === CALLBACK) continue;
        for (const type of fact.kind === "exact" ? [fact.type] : flow.instances.subtypesOf(fact.type))
          if (!program.splitPointNames.has(type)) program.splitPointNames.set(type, named);
      }
    });
  }
}

function classNamedIn(value: Expression): string | null {
  let name: string | null = null;
  walk(value, (node) => {
    if (node.kind === "typeLiteral") name = node.of;
  });
  return name;
}

/** Whether the method cannot run until there is an instance of its class or of a subclass. */
export function needsInstance(method: Method, { instances }: Reach): boolean {
  const { owner } = method;
  if (!method.hasReceiver || method.kind === "constructor" || owner.representation !== "object") return false;
  return instances.specialMembersOf({ exactly: [], subtypesOf: [owner.name] }).length === 0;
}

export interface EarlyCode {
  /** About those that can run before any split point is passed. */
  readonly methods: ReadonlySet<Method>;
  /** What those call directly on objects that are made only later. */
  readonly borders: ReadonlySet<Method>;
}

export function findEarlyCode(program: Program, reach: Reach, gate: Method): EarlyCode {
  const support = [...reach.methods].filter(([{ owner }, { isPinned }]) => isPinned && owner.ir?.isInternal);
  const isReached = (method: Method) => reach.methods.has(method);
  const solver: Solver = new Solver(program, (method) => method !== gate && walk(method.body, visit), isReached);
  const add = (method: Method | null) => method !== null && isReached(method) && solver.reach(method);
  const visit = (node: Expression) => {
    if (node.kind === "initializeClass") add(program.initializerOf(program.classOf(node.name)));
    else if (node.kind === "jsni") for (const reference of node.references) add(program.method(reference));
    else if (node.kind === "call" && node.dispatch === "virtual") {
      solver.dispatch(typeSetOf(node.classes, node.method.owner), node.method.selector);
    } else if (node.kind === "call" || node.kind === "new") {
      const target = program.method(node.method);
      if (node.kind === "new") solver.instances.add(target.owner);
      if (needsInstance(target, reach)) solver.reachWithInstanceOf(target.owner, target);
      else add(target);
    }
  };
  for (const type of reach.instances.all) if (type.representation !== "object") solver.instances.add(type);
  for (const method of [program.setup, program.start, ...support.map(([each]) => each)]) solver.reach(method);
  solver.run();
  return { methods: solver.reached, borders: new Set(solver.waiting) };
}
