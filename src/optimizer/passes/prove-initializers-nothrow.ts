/**
 * Finds the class initializers that cannot throw although they make virtual calls, which `effects.ts` takes to do
 * anything. Such a class needs none of the code that makes the JVM's errors for a failed initialization.
 */

import { ownEffects, THROWS } from "../../analysis/effects.ts";
import type { Method } from "../../analysis/members.ts";
import type { Program } from "../../analysis/program.ts";
import type { Reach } from "../../analysis/reachability.ts";
import { groupBy } from "../../collections/group-by.ts";
import type { Expression } from "../../ir/nodes.ts";
import { containsExpression, containsStatement } from "../../ir/search.ts";

/** How many methods are followed for one initializer. */
const MOST_METHODS = 50;

export function proveInitializersNothrow(program: Program, reach: Reach): void {
  let targets: Map<string, Method[]> | undefined;
  const targetsOf = (selector: string): readonly Method[] => {
    targets ??= new Map(groupBy(reach.virtualTargets, (method) => method.selector));
    return targets.get(selector) ?? [];
  };
  for (const method of reach.methods.keys()) {
    if (method.kind === "initializer" && method.effects & THROWS && !mayThrow(method, program, targetsOf))
      method.effects &= ~THROWS;
  }
}

function mayThrow(initializer: Method, program: Program, targetsOf: (selector: string) => readonly Method[]): boolean {
  /** A method counts as throwing while it is looked at, since recursion may overflow the stack. */
  const verdicts = new Map<Method, boolean>();
  const inMethod = (method: Method): boolean => {
    const known = method.effects & THROWS ? verdicts.get(method) : false;
    if (known !== undefined || verdicts.size === MOST_METHODS) return known ?? true;
    verdicts.set(method, true);
    const verdict =
      containsExpression(method.body, inNode) || containsStatement(method.body, ({ kind }) => kind === "throw");
    verdicts.set(method, verdict);
    return verdict;
  };
  const inNode = (node: Expression): boolean => {
    if (node.kind === "new") return inMethod(program.method(node.method));
    if (node.kind === "initializeClass" && node.name === initializer.owner.name) return false;
    if (node.kind !== "call") return (ownEffects(node, program) & THROWS) !== 0;
    const callees = node.dispatch === "virtual" ? targetsOf(node.method.selector) : [program.method(node.method)];
    return node.nullCheck || callees.some(inMethod);
  };
  return inMethod(initializer);
}
