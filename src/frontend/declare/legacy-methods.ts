/** Keeps Java 1.4 code compiling where the JDK has since gained a method with the signature of one of the user's. */
import type { MethodDeclaration } from "../syntax/ast.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import { whyCannotOverride } from "../types/overriding.ts";
import { isOverridableIn, sameErasure } from "../types/signatures.ts";
import { methodType } from "../types/substitution.ts";
import type { MethodSymbol } from "../types/symbols.ts";
import { isJdkName } from "./class-table.ts";
import { allowsLegacyCode, type Unit } from "./environment.ts";

/** Methods that classes of Java 1.4 gained later, and that no default method declares. */
const LATER_METHODS: Readonly<Record<string, readonly string[]>> = {
  "java.lang.Throwable": ["addSuppressed", "getSuppressed"],
  "java.util.Date": ["from", "toInstant"],
  "java.util.HashMap": ["newHashMap"],
  "java.util.HashSet": ["newHashSet"],
  "java.util.LinkedList":
    "descendingIterator element offer offerFirst offerLast peek peekFirst peekLast poll pollFirst pollLast pop push remove".split(
      " ",
    ),
  "java.util.Random": ["ints", "longs", "doubles"],
};

function isLaterThanJava14(method: MethodSymbol): boolean {
  const { owner, name } = method;
  if (!isJdkName(owner.name)) return false;
  if (hasFlag(method, Flag.default | Flag.modern) || LATER_METHODS[owner.name]?.includes(name)) return true;
  const declaresDefault = (other: MethodSymbol): boolean => hasFlag(other, Flag.default) && sameErasure(method, other);
  return owner.ancestors.some((ancestor) => ancestor.methods.get(name)?.some(declaresDefault));
}

/** Whether the method cannot override a later JDK method that it seems to, and so simply does not. */
export function clashesWithLaterJdk(unit: Unit, method: MethodSymbol, syntax: MethodDeclaration): boolean {
  if (!allowsLegacyCode(unit) || method.name === "<init>" || syntax.annotations.length > 0) return false;
  // Java 1.4 code extends only raw types.
  const { owner } = method;
  if ([owner.superclass, ...owner.interfaces].some((parent) => parent?.args.length)) return false;
  return owner.ancestors.slice(1).some((ancestor) => {
    const candidates = isJdkName(ancestor.name) ? (ancestor.methods.get(method.name) ?? []) : [];
    return candidates.some((other) => {
      if (!isOverridableIn(other, owner) || !sameErasure(method, other) || !isLaterThanJava14(other)) return false;
      return whyCannotOverride(method, method, other, methodType(other, owner.self)) !== null;
    });
  });
}
