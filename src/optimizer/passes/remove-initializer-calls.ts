/** Removes each `initializeClass` for a class whose initialization has surely begun, in this method or in all its callers. */

import { initializerMayFail } from "../../analysis/implicit-uses.ts";
import { lineageOf, type Method, type ProgramClass } from "../../analysis/members.ts";
import { INITIALIZER, type Program } from "../../analysis/program.ts";
import type { Reach } from "../../analysis/reachability.ts";
import { NOTHING } from "../../ir/build.ts";
import type { Expression, Statement } from "../../ir/nodes.ts";
import { type Block, branches, mapList, mapOperands, mapParts } from "../../ir/walk.ts";

export function removeInitializerCalls(program: Program, reach: Reach): void {
  const methods = [...reach.methods];
  const leading = new Map<Method, ProgramClass>();
  for (const [method] of methods) {
    const [first] = method.body;
    if (first?.kind === "evaluate" && first.value.kind === "initializeClass")
      leading.set(method, program.classOf(first.value.name));
  }
  const needed = new Set<Method>();
  for (const [method, { callees }] of methods) {
    if (!callees.some((callee) => callee.selector === INITIALIZER || leading.has(callee))) continue;
    method.body = new Remover(method, program, leading, needed).block(method.body);
  }
  for (const [method, type] of leading) {
    const usage = reach.methods.get(method);
    if (needed.has(method) || usage === undefined || usage.isPinned || usage.isDispatched) continue;
    method.initializedOnEntry.push(type);
    method.body = new Remover(method, program, new Map(), needed).block(method.body);
  }
}

/** Whether an instance of the class may be one that a failed initializer has left behind. */
function mayHaveFailed(type: ProgramClass, program: Program): boolean {
  return (
    program.facts.survivesErrors &&
    lineageOf(type).some((each) => {
      const initializer = each.ir?.mayLeaveInstances ? program.initializerOf(each) : null;
      return initializer !== null && initializerMayFail(initializer, program);
    })
  );
}

class Remover {
  readonly #begun: ProgramClass[] = [];

  constructor(
    method: Method,
    private readonly program: Program,
    /** The class that each method initializes before anything else. */
    private readonly leading: ReadonlyMap<Method, ProgramClass>,
    /** Gets the methods that a call may find their class uninitialized in. */
    private readonly needed: Set<Method>,
  ) {
    const { owner } = method;
    // An initializer begins before those of its superclasses.
    if (method.kind === "initializer") this.#begun.push(owner);
    else if (
      method.hasReceiver &&
      owner.representation === "object" &&
      !owner.isInterface &&
      (method.kind === "constructor" || !mayHaveFailed(owner, program))
    )
      this.#begin(owner);
    for (const type of method.initializedOnEntry) this.#begin(type);
  }

  readonly block = (statements: Block): Block => mapList(statements, this.#statement);

  #apart<Tree>(visit: (tree: Tree) => Tree, tree: Tree): Tree {
    const mark = this.#begun.length;
    const result = visit(tree);
    this.#begun.length = mark;
    return result;
  }

  readonly #statement = (node: Statement): Statement =>
    mapParts(
      node,
      (value) => (node.kind === "loop" ? this.#apart(this.#expression, value) : this.#expression(value)),
      (inner) => this.#apart(this.block, inner),
    );

  readonly #expression = (original: Expression): Expression => {
    let index = 0;
    const arm = (each: Expression) => (index++ === 0 ? this.#expression(each) : this.#apart(this.#expression, each));
    const node = mapOperands(original, branches(original) ? arm : this.#expression, this.block);
    if (node.kind === "initializeClass") return this.#begin(this.program.classOf(node.name)) ? node : NOTHING;
    if (node.kind === "new" || (node.kind === "call" && node.dispatch !== "virtual")) {
      const target = this.program.method(node.method);
      const type = this.leading.get(target);
      if (type !== undefined && this.#begin(type)) this.needed.add(target);
    }
    return node;
  };

  /** Whether that is news. */
  #begin(type: ProgramClass): boolean {
    if (this.#begun.includes(type)) return false;
    const hasInitializer = (each: ProgramClass) => this.program.initializerOf(each)?.owner === each;
    this.#begun.push(...lineageOf(type).filter(hasInitializer));
    return hasInitializer(type);
  }
}
