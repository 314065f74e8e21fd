/** Finds the fields that a constructor surely assigns before anything can read them. Their defaults are never seen. */
import type { Expression, Statement } from "../ir/nodes.ts";
import { containsStatement, walk } from "../ir/search.ts";
import type { Block } from "../ir/walk.ts";
import type { Field, Method } from "./members.ts";
import type { Program } from "./program.ts";

/** With `followsCalls`, the fields that chained constructors assign count too. */
export function assignedFirst(constructorMethod: Method, program: Program, followsCalls: boolean): Set<Field> {
  const assigned = new Set<Field>();
  const seesOnlyAssigned = (tree: Block | Expression) => {
    let otherUses = 0;
    walk(tree, (node) => {
      if (node.kind === "this") otherUses++;
      const isAccess = (node.kind === "getField" || node.kind === "setField") && node.receiver.kind === "this";
      if (isAccess && assigned.has(program.field(node.field))) otherUses--;
    });
    return otherUses === 0;
  };
  const follow = (node: Statement): boolean => {
    const value = node.kind === "evaluate" ? node.value : null;
    if (value?.kind === "setField" && value.receiver.kind === "this") {
      if (!seesOnlyAssigned(value.value)) return false;
      assigned.add(program.field(value.field));
      return true;
    }
    if (followsCalls && value?.kind === "call" && value.dispatch === "direct" && value.receiver?.kind === "this") {
      const target = program.method(value.method);
      return target.kind === "constructor" && value.args.every(seesOnlyAssigned) && target.body.every(follow);
    }
    return seesOnlyAssigned([node]) && !containsStatement([node], ({ kind }) => kind === "return");
  };
  constructorMethod.body.every(follow);
  return assigned;
}
