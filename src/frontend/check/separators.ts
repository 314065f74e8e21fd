/** The JRE has no `java.io.File`, but many a class that needs no file takes a separator from it in its initializer. */
import type * as Syntax from "../syntax/ast.ts";
import type { Expression } from "../typed/tree.ts";
import { PRIMITIVES, type Type } from "../types/types.ts";
import type { CodeEnvironment } from "./code-environment.ts";

const SEPARATORS = new Map([
  ["separator", "/"],
  ["pathSeparator", ":"],
]);

/** Null unless it reads one. `typeOf` gives the class that the name before the dot means, and must not note its absence. */
export function fileSeparator(
  env: CodeEnvironment,
  { target, name, pos }: Syntax.Select,
  typeOf: (target: Syntax.Name | Syntax.Select) => Type | null,
): Expression | null {
  if ((target.kind !== "name" && target.kind !== "select") || target.name !== "File") return null;
  const text = SEPARATORS.get(name.replace(/Char$/, ""));
  const owner = text === undefined ? null : typeOf(target);
  if (text === undefined || owner?.kind !== "class" || owner.symbol.name !== "java.io.File") return null;
  const [type, constant] = name.endsWith("Char")
    ? [PRIMITIVES.char, text.charCodeAt(0)]
    : [env.unit.known.string, text];
  // The cast hides the constant, since these fields are none.
  return { kind: "cast", operand: { kind: "literal", type, constant, pos }, unchecked: false, type, pos };
}
