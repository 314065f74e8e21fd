/**
 * `@GwtIncompatible`, of any package, drops what it marks. In a jar it drops only what would run without being named:
 * overrides, and the initializers of fields, which a constant runs when it is first read. Libraries mark much that gwtc can compile, and that their own code calls
 * where GWT would take a replacement.
 */

import type { FieldDeclaration, Member, Modifiers } from "../syntax/ast.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import { accessRank } from "../types/overriding.ts";
import { sameErasure } from "../types/signatures.ts";
import type { ClassSymbol, MethodSymbol } from "../types/symbols.ts";
import type { Unit } from "./environment.ts";

export function isMarkedIncompatible({ annotations }: Modifiers): boolean {
  return annotations.some(({ type }) => type.name === "GwtIncompatible");
}

/** Such a class is neither checked nor lowered. */
export function isDroppedClass(unit: Unit, syntax: Modifiers, enclosing: ClassSymbol | null): boolean {
  return (
    unit.origin !== "jar" &&
    (isMarkedIncompatible(syntax) || (enclosing !== null && hasFlag(enclosing, Flag.incompatible)))
  );
}

/** Such a member has no symbol. A field's initializer would run whether or not anything uses it. */
export function isDroppedMember(unit: Unit, member: Member): boolean {
  if (member.kind === "initializer" || member.kind === "class" || !isMarkedIncompatible(member)) return false;
  if (unit.origin !== "jar" || member.kind === "enumConstant") return true;
  return member.kind === "field" && hasCode(member) && !isDeferredField(member);
}

function hasCode({ init }: FieldDeclaration): boolean {
  return init !== null && init.kind !== "literal";
}

function isStaticFinal({ flags }: Modifiers): boolean {
  return hasFlag({ flags }, Flag.static) && hasFlag({ flags }, Flag.final);
}

/** Such a field is initialized when it is first read, and not with its class. */
export function isDeferredField(member: FieldDeclaration): boolean {
  return isMarkedIncompatible(member) && hasCode(member) && isStaticFinal(member) && member.type.kind !== "primitive";
}

/** Such a method has no code, so that calls run the one that it overrides, as they would without it. */
export function givesWay(method: MethodSymbol): boolean {
  if (!hasFlag(method, Flag.incompatible) || hasFlag(method, Flag.static | Flag.private) || method.name === "<init>")
    return false;
  const inherited = method.owner.ancestors
    .slice(1)
    .filter(({ isInterface }) => !isInterface)
    .flatMap(({ methods }) => methods.get(method.name) ?? [])
    .find((other) => sameErasure(method, other) && accessRank(other) >= 2);
  return inherited !== undefined && !hasFlag(inherited, Flag.abstract) && inherited.returnType === method.returnType;
}
