/** gwt-user's `@WithProperties`: the tests that ask for the same properties get a program of their own. */
import { groupBy } from "../collections/group-by.ts";
import type { MethodView } from "../frontend/reflection/views.ts";
import { annotationOn } from "./declarations.ts";
import { allLeaves, tablesOf } from "./harness.ts";
import type { Root } from "./plan.ts";

export interface Setting {
  readonly properties: Readonly<Record<string, readonly string[]>>;
  /** The classes that have such tests. */
  readonly roots: readonly Root[];
  admits(className: string, method: string): boolean;
}

/** Sorted by name. */
function propertiesOf(method: MethodView): [string, string[]][] {
  return [annotationOn(method, "com.google.gwt.junit.client.WithProperties")?.value("value")]
    .flat()
    .filter((property) => typeof property === "object" && property !== null && "typeName" in property)
    .map((property): [string, string[]] => [String(property.value("name")), String(property.value("value")).split(",")])
    .sort(([a], [b]) => a.localeCompare(b));
}

/** The first is that of the tests without the annotation. */
export function settingsOf(roots: readonly Root[]): Setting[] {
  const annotated = roots.flatMap((root) =>
    tablesOf(allLeaves(root.parts)).flatMap(({ type, picked }) =>
      picked
        .map((method) => ({ root, name: `${type.name}.${method.name}`, properties: propertiesOf(method) }))
        .filter(({ properties }) => properties.length > 0),
    ),
  );
  const isAmong = (tests: typeof annotated, className: string, method: string): boolean =>
    tests.some(({ name }) => name === `${className}.${method}`);
  return [
    { properties: {}, roots, admits: (className, method) => !isAmong(annotated, className, method) },
    ...groupBy(annotated, ({ properties }) => JSON.stringify(properties)).map(
      ([, tests]): Setting => ({
        properties: Object.fromEntries(tests[0]?.properties ?? []),
        roots: [...new Set(tests.map(({ root }) => root))],
        admits: (className, method) => isAmong(tests, className, method),
      }),
    ),
  ];
}
