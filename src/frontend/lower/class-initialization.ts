/** Where a class must be initialized (JLS 12.4.1), and where that has provably begun already. */

import type * as ir from "../../ir/nodes.ts";
import { containsExpression } from "../../ir/search.ts";
import { isOverlayMember, isScriptType } from "../interop/meanings.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import { isOfJdk } from "../syntax/releases.ts";
import type { ClassSymbol } from "../types/symbols.ts";
import type { MethodContext, UnitContext } from "./context.ts";
import { initializing } from "./ir-builders.ts";

/** Their instances may be JavaScript's own values, which no constructor has made. */
const UNBOXED: ReadonlySet<string> = new Set([
  "java.lang.String",
  "java.lang.Double",
  "java.lang.Boolean",
  "java.lang.Number",
  "java.lang.Object",
]);

export function ensureInitialized(context: MethodContext, symbol: ClassSymbol): ir.Statement[] {
  if (isScriptType(symbol)) {
    const hasState = [...symbol.fields.values()].some((each) => isOverlayMember(each) && each.constant() === undefined);
    return hasState ? [initializing(symbol.name)] : [];
  }
  return context.started.has(symbol) ? [] : [initializing(symbol.name)];
}

/** For a static method, which begins by initializing its class, and for the class's initializer. */
export function startedInStaticCode(symbol: ClassSymbol): Set<ClassSymbol> {
  return new Set(symbol.ancestors.filter((ancestor) => ancestor === symbol || !ancestor.isInterface));
}

export function startedInInstanceCode(symbol: ClassSymbol): Set<ClassSymbol> {
  if (!isConstructed(symbol)) return new Set();
  const started = startedInStaticCode(symbol);
  const { enclosing } = symbol;
  if (enclosing === null || !isConstructed(enclosing)) return started;
  if (symbol.isInner) return new Set([...started, ...startedInInstanceCode(enclosing)]);
  // Static code of the enclosing class has made this instance. That says nothing of the classes further out.
  return symbol.nesting === "anonymous" ? new Set([...started, ...startedInStaticCode(enclosing)]) : started;
}

/** Whether an instance proves that the initialization of its class has begun. */
function isConstructed(symbol: ClassSymbol): boolean {
  return !symbol.isInterface && !hasFlag(symbol, Flag.overlay) && !UNBOXED.has(symbol.name);
}

/** Whether making an instance of a class that implements this interface may run an initializer (JLS 12.4.2). */
export function initializesWithImplementors(symbol: ClassSymbol): boolean {
  return symbol.ancestors.some(
    (ancestor) =>
      ancestor.isInterface &&
      [...ancestor.fields.values()].some((field) => field.constant() === undefined) &&
      [...ancestor.methods.values()].flat().some((method) => !hasFlag(method, Flag.abstract | Flag.static)),
  );
}

/** Only code from outside the JDK can make an instance of a class that is being initialized. */
export function mayLeaveInstances({ input }: UnitContext, initializer: ir.IrMethod | undefined): boolean {
  if (input.origin === "jre" || input.origin === "library") return false;
  return containsExpression(initializer?.body ?? [], (node) => {
    if (node.kind !== "new" && node.kind !== "call") return node.kind === "create";
    const owner = node.method.owner.includes("$$") ? null : input.classes.find(node.method.owner);
    return owner === null || !isOfJdk(owner);
  });
}
