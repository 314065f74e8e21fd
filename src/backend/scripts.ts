/** Emits the JRE's JavaScript. Its operands are evaluated once each, in order, and before it does anything. */

import { NOTICEABLE, OBSERVABLE, READS } from "../analysis/effects.ts";
import type { ExpressionOf, Expressions } from "../ir/nodes.ts";
import { arrow, call, comma, identifier, type Js } from "./estree.ts";
import { type Frame, isStable } from "./frame.ts";
import { type Step, startsWithAccess, stepsOf } from "./script-order.ts";
import { holeIndex, instantiate } from "./snippet.ts";

/** A longer script that has several uses is a function that they share. */
const LONGEST_INLINE_SCRIPT = 48;

export function emitScript(frame: Frame, node: ExpressionOf<"script">): Js {
  const { out } = frame;
  const snippet = out.snippet(node.code);
  let { args } = node;
  const [first, ...rest] = args;
  if (first?.kind === "nullCheck" && startsWithAccess(snippet) && !rest.some((arg) => frame.has(arg, NOTICEABLE))) {
    args = [first.operand, ...rest];
  }
  const isShared = node.code.length > LONGEST_INLINE_SCRIPT && !out.traits.isOnlyUse(node.code);
  const steps = isShared ? null : stepsOf(snippet.tree);
  if (steps === null) {
    const parameters = args.map((_, index) => identifier(`$${index}`));
    const shared = () =>
      arrow(
        parameters,
        instantiate(snippet, () => undefined),
      );
    return call(out.helper("script", shared, `script ${args.length} ${node.code}`), ...frame.values(args));
  }
  const settled = frame.settle(args, lastOutOfOrder(frame, steps, args, holeIndex, node.effect === "writes"));
  return comma(
    settled.steps,
    instantiate(snippet, (name) => settled.values[holeIndex(name) ?? -1]),
  );
}

/** The last operand that cannot simply stand in its hole, or -1. Those up to it must be evaluated in advance. */
export function lastOutOfOrder(
  frame: Frame,
  steps: readonly Step[],
  operands: Expressions,
  indexOf: (variable: string) => number | null,
  writes: boolean,
): number {
  const placesOf = (index: number) =>
    steps.flatMap((step, place) => (step.kind === "variable" && indexOf(step.name) === index ? [place] : []));
  let next = steps.length;
  for (let index = operands.length - 1; index >= 0; index--) {
    const operand = operands[index];
    if (
      operand === undefined ||
      isStable(
        operand,
        operands.filter((_, other) => other !== index),
      )
    )
      continue;
    const [place, ...others] = placesOf(index);
    const step = steps[place ?? -1];
    if (place === undefined || others.length > 0 || place > next || step?.kind !== "variable" || step.isConditional)
      return index;
    const earlier = steps.slice(0, place).map(({ kind }) => kind);
    const isAfterWrite = writes && earlier.includes("call");
    if (
      earlier.some((kind) => kind !== "variable") &&
      frame.has(operand, isAfterWrite ? OBSERVABLE | READS : OBSERVABLE)
    )
      return index;
    next = place;
  }
  return -1;
}
