/**
 * Leaves empty each static map that its class's initializer fills, and that nothing else reads. What it would hold is
 * then no longer kept in the program. Its keys must be string constants, whose hashing runs none of the program's code.
 */

import type { Field, Method } from "../../analysis/members.ts";
import type { Program } from "../../analysis/program.ts";
import type { Reach } from "../../analysis/reachability.ts";
import { evaluate } from "../../ir/build.ts";
import type { Expression, Statement } from "../../ir/nodes.ts";
import { OBJECT } from "../../ir/types.ts";

const MAPS = ["java.util.HashMap", "java.util.LinkedHashMap"];
const PUT = `put(${OBJECT},${OBJECT})`;

export function removeUnreadTables(program: Program, reach: Reach): void {
  for (const method of reach.methods.keys()) {
    if (method.kind !== "initializer") continue;
    for (const [field, puts] of tablesIn(method, program)) {
      if (reach.writtenFields.get(field)?.length !== 1 || reach.readFields.get(field) !== puts.size) continue;
      method.body = method.body.map((node) => puts.get(node) ?? node);
    }
  }
}

/** For each field that gets a new map, the later statements that put into it, with what is left of each without that. */
function tablesIn({ body }: Method, program: Program): Map<Field, Map<Statement, Statement>> {
  const tables = new Map<Field, Map<Statement, Statement>>();
  for (const node of body) {
    const step = node.kind === "evaluate" ? node.value : null;
    if (step?.kind === "setStatic" && isEmptyMap(uncast(step.value))) tables.set(program.field(step.field), new Map());
    if (step?.kind !== "call" || step.method.selector !== PUT) continue;
    const [map, key, value] = [step.receiver, ...step.args].map((each) => each && uncast(each));
    if (map?.kind === "getStatic" && key?.kind === "literal" && typeof key.value === "string" && value)
      tables.get(program.field(map.field))?.set(node, evaluate(value, node.position));
  }
  return tables;
}

function isEmptyMap(node: Expression): boolean {
  return node.kind === "new" && MAPS.includes(node.method.owner) && node.method.selector === "<init>()";
}

function uncast(node: Expression): Expression {
  return node.kind === "cast" && !node.checked ? uncast(node.operand) : node;
}
