/**
 * Stands in for an argument that is not finished yet. What a lambda's body throws takes part in inference (JLS 18.2.5),
 * and so must be known before the body's results have a target.
 */
import { isProper, variablesIn } from "../infer/bound-set.ts";
import { resolve } from "../infer/resolution.ts";
import type { Expression } from "../typed/tree.ts";
import { arrayOf, type Type } from "../types/types.ts";
import type { Argument } from "./arguments.ts";
import type { CodeEnvironment } from "./code-environment.ts";
import type { PendingInvocation } from "./invocations.ts";

/** An expression that throws what the argument is known to. */
export function provisional(argument: Argument, env: CodeEnvironment, pos: number): Expression {
  if (argument.kind === "finished") return argument.expression;
  const type = env.unit.known.object;
  const sketch = (parts: readonly Argument[]) => parts.map((part) => provisional(part, env, pos));
  const group = (elements: Expression[]): Expression => ({
    kind: "newArray",
    type: arrayOf(type),
    sizes: [],
    elements,
    pos,
  });
  switch (argument.kind) {
    case "choice": {
      const { head, branches } = argument;
      return head.kind === "switch"
        ? { ...head, kind: "switchExpression", type }
        : group([head.test, ...sketch(branches)]);
    }
    case "invocation":
      return {
        kind: "call",
        method: argument.applicable.method,
        receiver: argument.qualifier,
        isSuper: false,
        args: [group(sketch(argument.applicable.args))],
        parameterTypes: [type],
        throws: thrownBy(argument),
        resultType: type,
        type,
        pos,
      };
    case "lambda":
      return group([]);
    case "reference":
      return group(argument.bound === null ? [] : [argument.bound.value]);
  }
}

/** A variable in the `throws` clause gets the value that the arguments alone would give it. */
function thrownBy({ applicable, inference }: PendingInvocation): readonly Type[] {
  const { throws } = applicable.instance;
  if (throws.every(isProper)) return throws;
  const bounds = inference.bounds.copy();
  resolve(bounds, throws.flatMap(variablesIn));
  return throws.map((type) => bounds.apply(type)).filter(isProper);
}
