/**
 * JavaScript has one type of number, and Java cannot compare an `Integer` with a `Double`. Nor does it find one
 * among the others. So the other arguments of a call, or the type arguments of its object, decide what a whole number becomes.
 */
import { dynamicKindOf, fit, NO_FIT } from "./fit.ts";
import { at, type Handle, type Objects } from "./objects.ts";
import type { Shape } from "./tables.ts";

/** Adds the `Comparable` type variables for which the value has a fraction. */
export function findFractions(value: unknown, shape: Shape, found: Set<string>): void {
  if (shape.kind === "any") {
    if (shape.variable !== undefined && shape.name === "Comparable" && dynamicKindOf(value) === "double")
      found.add(shape.variable);
  } else if (shape.kind === "optional") {
    findFractions(value, at(shape.args, 0), found);
  } else if (shape.kind === "map" && value instanceof Map) {
    for (const entry of value) for (const side of [0, 1]) findFractions(entry[side], at(shape.args, side), found);
  } else if (shape.kind !== "object" && "args" in shape && (Array.isArray(value) || value instanceof Set)) {
    for (const item of value) findFractions(item, at(shape.args, 0), found);
  }
}

/** The shape in which these variables take every number as a `Double`. */
export function withFractions(shape: Shape, variables: ReadonlySet<string>): Shape {
  if (shape.kind === "any") return variables.has(shape.variable ?? "") ? { ...shape, hasFractions: true } : shape;
  return "args" in shape ? { ...shape, args: shape.args.map((each) => withFractions(each, variables)) } : shape;
}

/** A method such as `contains(Object)` takes a value as the one type argument of its object that the value fits. */
export function asItemOf(handle: Handle, value: unknown, shape: Shape, objects: Objects): Shape {
  const isPlainObject = shape.kind === "any" && shape.test < 0 && shape.variable === undefined;
  if (!isPlainObject || (typeof value !== "number" && typeof value !== "string")) return shape;
  const fitting = [...handle.args.values()].flat().filter((each) => fit(value, each, objects) !== NO_FIT);
  const boxes = fitting.map((each) =>
    each.kind === "box" ? each.of : each.kind === "any" && each.hasFractions ? "double" : null,
  );
  return boxes[0] && boxes.every((each) => each === boxes[0]) ? at(fitting, 0) : shape;
}
