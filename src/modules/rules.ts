/** Finds the rule that answers a `GWT.create`. It reads a property only when the type alone does not decide. */
import type { Condition, Rule } from "./module.ts";

export interface Request {
  /** Both take a class name as a module file writes it. */
  isType(className: string): boolean;
  isAssignableTo(className: string): boolean;
  propertyValue(property: string): string;
}

/** The last rule that matches. */
export function findRule(rules: readonly Rule[], request: Request): Rule | null {
  return rules.findLast(({ condition }) => holds(condition, request)) ?? null;
}

function holds(condition: Condition, request: Request): boolean {
  const known = byTypeAlone(condition, request);
  if (known !== null) return known;
  if (condition.kind === "when-property-is") return request.propertyValue(condition.name) === condition.value;
  const parts = "conditions" in condition ? condition.conditions : [];
  if (condition.kind === "all") return parts.every((part) => holds(part, request));
  return parts.some((part) => holds(part, request)) === (condition.kind === "any");
}

/** Null when it depends on a property. */
function byTypeAlone(condition: Condition, request: Request): boolean | null {
  switch (condition.kind) {
    case "when-type-is":
      return request.isType(condition.className);
    case "when-type-assignable":
      return request.isAssignableTo(condition.className);
    case "when-property-is":
      return null;
    case "all":
    case "any":
    case "none": {
      const parts = condition.conditions.map((part) => byTypeAlone(part, request));
      if (parts.includes(condition.kind !== "all")) return condition.kind === "any";
      return parts.includes(null) ? null : condition.kind !== "any";
    }
  }
}
