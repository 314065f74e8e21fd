/** Finds the rule that answers a `GWT.create`. It reads a property only when the type alone does not decide. */
import { holds, type Test, verdictOn } from "./conditions.ts";
import type { Property, Rule } from "./module.ts";

export interface Request {
  /** Both take a class name as a module file writes it. */
  isType(className: string): boolean;
  isAssignableTo(className: string): boolean;
  propertyValue(property: string): string;
}

type RequestedType = Omit<Request, "propertyValue">;

function testOfType(type: RequestedType): (test: Test) => boolean | null {
  return (test) => {
    if (test.kind === "when-type-is") return type.isType(test.className);
    return test.kind === "when-type-assignable" ? type.isAssignableTo(test.className) : null;
  };
}

/** Those that may match, for some values of the properties. */
export function rulesForType(rules: readonly Rule[], type: RequestedType): Rule[] {
  const byType = testOfType(type);
  return rules.filter(({ condition }) => verdictOn(condition, byType) !== false);
}

/**
 * The last rule that matches. If none does, each value may stand for its `fallback-value`, then for the fallback of
 * that, and so on; as in GWT, the first rule that matches so is taken.
 */
export function findRule(
  rules: readonly Rule[],
  request: Request,
  properties: ReadonlyMap<string, Property> = new Map(),
): Rule | null {
  const byType = testOfType(request);
  const matchesWithin = (steps: number) => (rule: Rule) =>
    holds(rule.condition, byType, (test, isNegated) => {
      if (test.kind !== "when-property-is") return false;
      let value: string | undefined = request.propertyValue(test.name);
      for (let left = isNegated ? 0 : steps; left > 0 && value !== undefined && value !== test.value; left--)
        value = properties.get(test.name)?.fallbackValues.get(value);
      return value === test.value;
    });
  let rule = rules.findLast(matchesWithin(0));
  const longest = Math.max(0, ...[...properties.values()].map(({ fallbackValues }) => fallbackValues.size));
  for (let steps = 1; rule === undefined && steps <= longest; steps++) rule = rules.find(matchesWithin(steps));
  return rule ?? null;
}
