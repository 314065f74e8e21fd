/** The parts of an intersection, in a bound or a cast, must be able to be the supertypes of one class (JLS 4.9). */
import type { TypeNode } from "../syntax/ast.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import { describe } from "../types/describe.ts";
import { sameErasure } from "../types/signatures.ts";
import { asSupertype } from "../types/substitution.ts";
import { isSubtype, sameType } from "../types/subtyping.ts";
import type { MethodSymbol } from "../types/symbols.ts";
import { type ClassType, erasure, type Type } from "../types/types.ts";
import { type Environment, report } from "./environment.ts";

export function checkIntersection(env: Environment, nodes: readonly TypeNode[], parts: readonly Type[]): void {
  if (parts.length < 2 || env.silent || !env.unit.rules.checksDeclarations) return;
  env.unit.deferred.push(() => {
    for (const [index, part] of parts.entries()) {
      for (const earlier of parts.slice(0, index)) {
        const fault = part.kind === "class" && earlier.kind === "class" ? conflictOf(earlier, part) : null;
        if (fault !== null) report(env, nodes[index]?.pos ?? 0, fault);
      }
    }
  });
}

function conflictOf(one: ClassType, other: ClassType): string | null {
  if (one.symbol === other.symbol) return `${describe(other)} is repeated`;
  for (const ancestor of other.symbol.ancestors) {
    const [first, second] = [asSupertype(one, ancestor), asSupertype(other, ancestor)];
    if (first !== null && second !== null && !sameType(first, second))
      return `no class can inherit both ${describe(first)} and ${describe(second)}`;
    for (const method of [...ancestor.methods.values()].flat()) {
      const rivals = one.symbol.ancestors.flatMap(({ methods }) => methods.get(method.name) ?? []);
      if (rivals.some((rival) => cannotBeOneMethod(method, rival)))
        return `${describe(one)} and ${describe(other)} have methods '${method.name}' with unrelated return types`;
    }
  }
  return null;
}

function cannotBeOneMethod(one: MethodSymbol, other: MethodSymbol): boolean {
  const isPlain = (method: MethodSymbol) =>
    hasFlag(method, Flag.abstract) &&
    !hasFlag(method, Flag.internal) &&
    [method.returnType, ...method.parameters].every(({ kind }) => kind === "primitive" || kind === "class");
  if (!isPlain(one) || !isPlain(other) || !sameErasure(one, other)) return false;
  const [first, second] = [erasure(one.returnType), erasure(other.returnType)];
  if (first.kind === "primitive" || second.kind === "primitive") return first !== second;
  // An interface further down may have narrowed either.
  const isInterface = (type: Type) => type.kind === "class" && type.symbol.isInterface;
  return !isInterface(first) && !isInterface(second) && !isSubtype(first, second) && !isSubtype(second, first);
}
