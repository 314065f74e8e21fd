/** Replaces the few calls and intrinsics of the JRE that the optimizer sees through better in another form. */

import { nullCheck, stringLiteral } from "../ir/build.ts";
import { changed, copyNode } from "../ir/copy.ts";
import type { Expression, ExpressionOf, MethodReference } from "../ir/nodes.ts";
import { componentOf, isArray, isReference } from "../ir/types.ts";
import { JAVASCRIPT_OBJECT, SUPPORT } from "./support.ts";

const REQUIRE_NON_NULL = "requireNonNull(java.lang.Object)";
const ARRAY_COPY = "arraycopy(java.lang.Object,int,java.lang.Object,int,int)";

const BOXING: ReadonlyMap<string, string> = new Map([
  ["java.lang.Integer", "valueOf(int)"],
  ["java.lang.Long", "valueOf(long)"],
  ["java.lang.Character", "valueOf(char)"],
]);

/** Such a method is never inlined. Nothing can tell when it fills its cache, so it counts as having no effect. */
export function isBoxing({ owner, selector }: MethodReference): boolean {
  return BOXING.get(owner) === selector;
}

/** With `keepsNullTests`, a `requireNonNull` stays a call, which `--checks none` does not drop. */
export function replaceKnownCall(node: Expression, keepsNullTests: boolean): Expression {
  if (node.kind === "intrinsic" && node.name === "storeElement") {
    const [array, index, value] = node.args as [Expression, Expression, Expression];
    const checks = { nullCheck: true, boundsCheck: false, storeCheck: true };
    return copyNode({ kind: "setElement", type: value.type, array, index, value, ...checks });
  }
  if (node.kind === "intrinsic" && node.name === "isForeign")
    return copyNode({
      kind: "instanceOf",
      type: "boolean",
      operand: node.args[0] as Expression,
      tested: JAVASCRIPT_OBJECT,
    });
  if (node.kind !== "call" || node.dispatch !== "static") return node;
  const { owner, selector } = node.method;
  if (owner === "java.util.Objects" && selector === REQUIRE_NON_NULL && !keepsNullTests)
    return nullCheck(node.args[0] as Expression);
  return owner === "java.lang.System" && selector === ARRAY_COPY ? arrayCopy(node) : node;
}

function arrayCopy(node: ExpressionOf<"call">): Expression {
  const [source = "", , target = ""] = node.args.map(({ type }) => type);
  if (!isArray(source) || !isArray(target)) return node;
  const element = componentOf(source);
  if (isReference(element))
    return isReference(componentOf(target)) ? changed(node, { method: SUPPORT.copyReferences }) : node;
  if (source !== target) return node;
  return changed(node, { method: SUPPORT.copyPrimitives, args: [...node.args, stringLiteral(element)] });
}
