/** The annotations, defaults and parameter names of one class of the image. They are decoded apart, as few compiles ask. */
import { type Annotation, impliedDetails, type MethodDetails } from "../types/annotations.ts";
import type { ClassSymbol } from "../types/symbols.ts";

/** Fields and methods are in the order of the signature. */
export interface ClassDetails {
  readonly annotations: readonly Annotation[];
  readonly fields: readonly (readonly Annotation[])[];
  readonly methods: readonly MethodDetails[];
}

/** A method that has only names is the list of them. */
type StoredDetails = Omit<ClassDetails, "methods"> & {
  readonly methods: readonly (MethodDetails | (string | null)[])[];
};

/** JSON has no bigint, NaN or -0, so numbers are text. */
function store(key: string, value: unknown): unknown {
  if (key === "pos") return undefined;
  if (typeof value === "bigint") return { long: String(value) };
  return typeof value === "number" ? { number: Object.is(value, -0) ? "-0" : String(value) } : value;
}

function revive(_key: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if ("long" in value) return BigInt(String(value.long));
  return "number" in value ? Number(value.number) : value;
}

export function writeDetails(symbol: ClassSymbol): string {
  const methods = [...symbol.methods.values()].flat().map((method) => {
    const details = method.details();
    const isPlain = [details, ...details.parameters].every(({ annotations }) => annotations.length === 0);
    return isPlain && details.defaultValue === null ? details.parameters.map(({ name }) => name) : details;
  });
  const fields = [...symbol.fields.values()].map((field) => field.annotations());
  return JSON.stringify({ annotations: symbol.annotations, fields, methods } satisfies StoredDetails, store);
}

export function readDetails(text: string): ClassDetails {
  const stored: StoredDetails = JSON.parse(text, revive);
  return { ...stored, methods: stored.methods.map((each) => (Array.isArray(each) ? impliedDetails(each) : each)) };
}
