/** Equality, hashing and text for values that may be arrays, to any depth. */
import { Arrays } from "../../java/util/Arrays.ts";
import { Objects } from "../../java/util/Objects.ts";
import { JsArray } from "../js/JsArray.ts";
import { JsMap } from "../js/JsMap.ts";

export function deepEquals(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (a === null || b === null) return false;
  if (is<unknown[]>(a) && is<unknown[]>(b))
    return Arrays.equals$by<unknown>(
      a as unknown[],
      b as unknown[],
      lambda((x, y) => (deepEquals(x, y) ? 0 : 1)),
    );
  if (is<boolean[]>(a) && is<boolean[]>(b)) return Arrays.equals$of(a as boolean[], b as boolean[]);
  if (is<byte[]>(a) && is<byte[]>(b)) return Arrays.equals$of(a as byte[], b as byte[]);
  if (is<short[]>(a) && is<short[]>(b)) return Arrays.equals$of(a as short[], b as short[]);
  if (is<char[]>(a) && is<char[]>(b)) return Arrays.equals$of(a as char[], b as char[]);
  if (is<int[]>(a) && is<int[]>(b)) return Arrays.equals$of(a as int[], b as int[]);
  if (is<long[]>(a) && is<long[]>(b)) return Arrays.equals$of(a as long[], b as long[]);
  if (is<float[]>(a) && is<float[]>(b)) return Arrays.equals$of(a as float[], b as float[]);
  if (is<double[]>(a) && is<double[]>(b)) return Arrays.equals$of(a as double[], b as double[]);
  return a!.equals(b);
}

export function deepHash(value: unknown): int {
  if (is<boolean[]>(value)) return Arrays.hashCode$of(value as boolean[]);
  if (is<byte[]>(value)) return Arrays.hashCode$of(value as byte[]);
  if (is<short[]>(value)) return Arrays.hashCode$of(value as short[]);
  if (is<char[]>(value)) return Arrays.hashCode$of(value as char[]);
  if (is<int[]>(value)) return Arrays.hashCode$of(value as int[]);
  if (is<long[]>(value)) return Arrays.hashCode$of(value as long[]);
  if (is<float[]>(value)) return Arrays.hashCode$of(value as float[]);
  if (is<double[]>(value)) return Arrays.hashCode$of(value as double[]);
  if (!is<unknown[]>(value)) return Objects.hashCode$of(value);
  let hash = 1;
  for (const item of value as unknown[]) hash = 31 * hash + deepHash(item);
  return hash;
}

/** `open` has the arrays that enclose the value. */
export function deepText(value: unknown, open: JsMap<Object, Object>): string {
  if (is<boolean[]>(value)) return Arrays.toString$of(value as boolean[]);
  if (is<byte[]>(value)) return Arrays.toString$of(value as byte[]);
  if (is<short[]>(value)) return Arrays.toString$of(value as short[]);
  if (is<char[]>(value)) return Arrays.toString$of(value as char[]);
  if (is<int[]>(value)) return Arrays.toString$of(value as int[]);
  if (is<long[]>(value)) return Arrays.toString$of(value as long[]);
  if (is<float[]>(value)) return Arrays.toString$of(value as float[]);
  if (is<double[]>(value)) return Arrays.toString$of(value as double[]);
  if (!is<unknown[]>(value)) return `${value}`;
  if (open.has(value!)) return "[...]";
  open.set(value!, value!);
  const parts = JsArray.create<string>();
  for (const item of value as unknown[]) parts.push(deepText(item, open));
  open.delete(value!);
  return `[${parts.join(", ")}]`;
}
