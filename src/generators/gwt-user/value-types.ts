/** The types that AutoBean and the Editor framework take as a whole, and never look into. */
import type { TypeInfo } from "../generator.ts";
import { BOXES, type JavaTypes, STRING } from "./java-types.ts";

export const SPLITTABLE = "com.google.web.bindery.autobean.shared.Splittable";

const VALUE_CLASSES: ReadonlySet<string> = new Set([
  ...BOXES.values(),
  STRING,
  SPLITTABLE,
  "java.lang.Enum",
  "java.lang.Void",
  "java.math.BigDecimal",
  "java.math.BigInteger",
  "java.util.Date",
]);

/** Primitive types, arrays and enums are too. */
export function isValueType(type: TypeInfo, types: JavaTypes): boolean {
  const info = types.classOf(type);
  return info === null || info.form === "enum" || VALUE_CLASSES.has(info.name);
}
