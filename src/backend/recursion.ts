/**
 * Finds the methods that are emitted twice. V8 never inlines a function into itself, but it does inline two that call
 * each other. For a small method whose recursion branches, that saves a tenth to a fifth of the time, and gzip stores
 * the copy in a few bytes.
 */

import type * as es from "estree";
import type { Method } from "../analysis/members.ts";
import type { Expression } from "../ir/nodes.ts";
import { containsExpression, containsStatement } from "../ir/search.ts";
import { sizeOf } from "../ir/size.ts";
import type { Output } from "./output.ts";

/** About what V8 still inlines. */
const LARGEST_TWIN = 100;

/** The readable styles show each method once. */
export function hasTwin(out: Output, method: Method): boolean {
  if (out.names.style !== "obf" || method.kind === "constructor" || method.kind === "initializer") return false;
  const calls = out.reach.methods.get(method)?.callees.filter((callee) => callee === method).length ?? 0;
  if (calls === 0 || sizeOf(method.body) > LARGEST_TWIN) return false;
  if (containsExpression(method.body, ({ kind }) => kind === "jsni")) return false;
  const isRecursion = (node: Expression) =>
    node.kind === "call" && node.dispatch !== "virtual" && out.program.method(node.method) === method;
  return (
    calls > 1 ||
    containsStatement(method.body, (node) => node.kind === "loop" && containsExpression(node.body, isRecursion))
  );
}

export function twinOf(out: Output, method: Method): es.Identifier {
  return out.names.global(`twin ${method}`, () => "twin");
}
