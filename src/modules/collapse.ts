/** Which values of a property share a script, by `collapse-property`. */
import type { Property } from "./module.ts";
import { compiledValues } from "./properties.ts";

function matches(pattern: string, value: string): boolean {
  const parts = pattern.split("*").map((part) => part.replace(/[$.]/g, "\\$&"));
  return new RegExp(`^${parts.join(".*")}$`).test(value);
}

/** For each value that shares its script with others, all of those. Groups that overlap are one. */
export function collapsedGroups(property: Property): Map<string, readonly string[]> {
  const values = compiledValues(property);
  const groups = new Map<string, readonly string[]>();
  for (const patterns of property.collapsed) {
    const matched = values.filter((value) => patterns.some((pattern) => matches(pattern, value)));
    const group = values.filter((value) => matched.some((one) => one === value || groups.get(one)?.includes(value)));
    if (group.length > 1) for (const value of group) groups.set(value, group);
  }
  return groups;
}
