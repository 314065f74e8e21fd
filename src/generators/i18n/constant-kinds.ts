/** The types that a constant may have, and the texts that are values of each. */
import type { GeneratorContext, MethodInfo, PlaceInfo } from "../generator.ts";
import { quote } from "../source-text.ts";

export interface Kind {
  /** As in `getInt` and `@DefaultIntValue`. */
  readonly name: string;
  /** The JavaScript for a value; null when the text is not one. Lists are handled apart. */
  readonly literal?: (text: string) => string | null;
}

const FLOATING = /^[+-]?(?:NaN|Infinity|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?[fFdD]?)$/;

function floating(text: string, round: (value: number) => number): string | null {
  if (!FLOATING.test(text.trim())) return null;
  const value = round(Number.parseFloat(text));
  return Object.is(value, -0) ? "-0" : String(value);
}

const KINDS: ReadonlyMap<string, Kind> = new Map<string, Kind>([
  ["java.lang.String", { name: "String", literal: quote }],
  ["boolean", { name: "Boolean", literal: (text) => /^\s*(true|false)\s*$/.exec(text.toLowerCase())?.[1] ?? null }],
  [
    "int",
    {
      name: "Int",
      literal: (text) =>
        /^\s*[+-]?\d+\s*$/.test(text) && Number(text) === (Number(text) | 0) ? String(Number(text)) : null,
    },
  ],
  ["float", { name: "Float", literal: (text) => floating(text, Math.fround) }],
  ["double", { name: "Double", literal: (text) => floating(text, (value) => value) }],
  ["java.lang.String[]", { name: "StringArray" }],
  ["java.util.Map", { name: "Map" }],
]);

/** Null after an error. */
export function kindOf(method: MethodInfo, context: GeneratorContext): Kind | null {
  const kind = KINDS.get(method.returnType.name);
  if (kind !== undefined && method.parameters.length === 0) return kind;
  const message = `the constant ${method.name} must take nothing, and return String, String[], int, float, double, boolean or Map`;
  context.error(message, method.place);
  return null;
}

export function reportWrongValue(
  method: MethodInfo,
  key: string,
  { text, place }: { readonly text: string; readonly place: PlaceInfo | null },
  context: GeneratorContext,
): void {
  context.error(`'${key}' must be a value of type ${method.returnType.source}, but it is "${text}"`, place);
}
