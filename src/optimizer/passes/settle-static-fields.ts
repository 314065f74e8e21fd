/**
 * Finds the true first value of static fields. Nothing sees one before its class's initializer begins, so a constant
 * stored there at once is its initial value, and one that is stored before anything can read it has no default.
 */

import type { Field, Method, ProgramClass } from "../../analysis/members.ts";
import type { Program } from "../../analysis/program.ts";
import type { Reach } from "../../analysis/reachability.ts";
import { isLiteralScript } from "../../analysis/script-literals.ts";
import { changed } from "../../ir/copy.ts";
import type { Expression, Statement } from "../../ir/nodes.ts";
import { containsStatement, walk } from "../../ir/search.ts";
import type { Block } from "../../ir/walk.ts";

/** How many methods are followed for one initializer. */
const MOST_METHODS = 64;

/** Whether it found a field without a default that was not known to be one. */
export function settleStaticFields(program: Program, reach: Reach): boolean {
  const count = () => [...reach.writtenFields.keys()].filter((field) => field.isAssignedFirst).length;
  const before = count();
  for (const method of reach.methods.keys()) {
    if (method.kind !== "initializer") continue;
    foldLeadingConstants(method, program);
    markAssignedFirst(method, program);
  }
  return count() > before;
}

function ownStore(node: Statement | undefined, owner: ProgramClass) {
  const value = node?.kind === "evaluate" ? node.value : null;
  return value?.kind === "setStatic" && value.field.owner === owner.name ? value : null;
}

function foldLeadingConstants(initializer: Method, program: Program): void {
  let count = 0;
  for (; ; count++) {
    const store = ownStore(initializer.body[count], initializer.owner);
    if (store?.value.kind !== "literal") break;
    const field = program.field(store.field);
    field.initialValue = changed(store.value, { type: field.type });
    field.isAssignedFirst = false;
  }
  if (count > 0) initializer.body = initializer.body.slice(count);
}

function markAssignedFirst(initializer: Method, program: Program): void {
  const read = new Set<Field>();
  const followed = new Set([initializer]);
  let seesAllReads = true;
  const follow = (method: Method | null) => {
    if (method === null || followed.has(method)) return;
    seesAllReads &&= followed.add(method).size <= MOST_METHODS;
    inspect(method.body);
  };
  const visit = (node: Expression) => {
    if (node.kind === "getStatic") read.add(program.field(node.field));
    else if (node.kind === "initializeClass") follow(program.initializerOf(program.classOf(node.name)));
    else if (node.kind === "new" || (node.kind === "call" && node.dispatch !== "virtual"))
      follow(program.method(node.method));
    else if (node.kind === "call" || (node.kind === "jsni" && !isLiteralScript(node))) seesAllReads = false;
    else if (node.kind === "intrinsic" && node.name === "typeEnumValues") seesAllReads = false;
  };
  const inspect = (body: Block) => seesAllReads && walk(body, visit);
  for (const statement of initializer.body) {
    inspect([statement]);
    if (!seesAllReads || containsStatement([statement], ({ kind }) => kind === "return")) return;
    const store = ownStore(statement, initializer.owner);
    if (store !== null && !read.has(program.field(store.field))) program.field(store.field).isAssignedFirst = true;
  }
}
