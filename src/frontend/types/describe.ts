/** Types and members as messages name them. */
import { Flag, hasFlag } from "../syntax/flags.ts";
import type { MethodType } from "./substitution.ts";
import type { ClassSymbol, MethodSymbol } from "./symbols.ts";
import type { Type } from "./types.ts";

export function describeClass(symbol: ClassSymbol): string {
  if (symbol.nesting === "anonymous") return `anonymous ${symbol.parents.at(-1)?.simpleName ?? "class"}`;
  const isMember = symbol.nesting === "member" && symbol.enclosing !== null;
  return isMember ? `${describeClass(symbol.enclosing)}.${symbol.simpleName}` : symbol.simpleName;
}

export function qualifiedName(symbol: ClassSymbol): string {
  return symbol.packageName === "" ? describeClass(symbol) : `${symbol.packageName}.${describeClass(symbol)}`;
}

export function describe(type: Type, nameOf = describeClass): string {
  const inner = (part: Type): string => describe(part, nameOf);
  switch (type.kind) {
    case "primitive":
      return type.name;
    case "class":
      return nameOf(type.symbol) + (type.args.length === 0 ? "" : `<${type.args.map(inner).join(", ")}>`);
    case "array":
      return `${inner(type.element)}[]`;
    case "variable":
      return type.captured === null ? type.name : `capture of ${inner(type.captured)}`;
    case "inference":
      return type.origin.name;
    case "wildcard":
      if (type.upper !== null) return `? extends ${inner(type.upper)}`;
      return type.lower === null ? "?" : `? super ${inner(type.lower)}`;
    case "intersection":
      return type.parts.map(inner).join(" & ");
    case "null":
    case "error":
      return type.kind;
  }
}

/** Two types side by side, with their packages when they would read the same without. */
export function describePair(left: Type, right: Type): [string, string] {
  const nameOf = describe(left) === describe(right) ? qualifiedName : describeClass;
  return [describe(left, nameOf), describe(right, nameOf)];
}

export function describeMethod(method: MethodSymbol, type: MethodType = method): string {
  const parameters = type.parameters.map((parameter) => describe(parameter)).join(", ");
  const name = method.name === "<init>" ? describeClass(method.owner) : method.name;
  return `${name}(${hasFlag(method, Flag.varargs) ? parameters.replace(/\[\]$/, "...") : parameters})`;
}
