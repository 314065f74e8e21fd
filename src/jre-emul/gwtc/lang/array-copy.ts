/** Copies between arrays of any type, and stores into arrays whose type is known only at run time. */
import { ArrayIndexOutOfBoundsException } from "../../java/lang/ArrayIndexOutOfBoundsException.ts";
import { ArrayStoreException } from "../../java/lang/ArrayStoreException.ts";
import { Objects } from "../../java/util/Objects.ts";
import { Type } from "../runtime/Type.ts";
import { checkArraySize } from "./bounds.ts";

export function arrayLength(array: unknown): int {
  return reads<int>`${array}.length`;
}

/** The arrays have the same representation, and the ranges are inside them. They may overlap. */
export function copyElements(source: unknown, from: int, target: unknown, to: int, count: int): void {
  if (count > 32 && pure<boolean>`ArrayBuffer.isView(${source})` && isTyped(target)) {
    writes`${target}.set(${source}.subarray(${from}, ${from + count}), ${to})`;
  } else if (from < to) {
    for (let i = count - 1; i >= 0; i--) writes`${target}[${to + i}] = ${source}[${from + i}]`;
  } else {
    for (let i = 0; i < count; i++) writes`${target}[${to + i}] = ${source}[${from + i}]`;
  }
}

/** With GWT's semantics, only an array that JavaScript has made can be. */
function isTyped(array: unknown): boolean {
  return intrinsic<boolean>("gwtSemantics") ? pure<boolean>`ArrayBuffer.isView(${array})` : true;
}

export function storeChecked(array: unknown[], index: int, value: unknown): void {
  intrinsic<void>("storeElement", array, index, value);
}

/** It asks for no descriptor, so the optimizer still knows every type of array that the program has. */
export function newArrayLike<T>(model: T[], length: int): T[] {
  checkArraySize(length);
  return intrinsic<unknown[]>("stampArray", newArray<unknown>(length), Objects._dereference(model)) as T[];
}

export function copyChecked(source: unknown, from: int, target: unknown, to: int, count: int): void {
  if (intrinsic<boolean>("checksEnabled")) copyAnyTypes(source, from, target, to, count);
  else copyElements(source, from, target, to, count);
}

/** `element` is what the JVM calls the elements in a message. */
export function checkCopyRanges(
  source: unknown,
  from: int,
  target: unknown,
  to: int,
  count: int,
  element: string,
): void {
  if (!intrinsic<boolean>("checksEnabled")) return;
  Objects.requireNonNull(source);
  Objects.requireNonNull(target);
  if ((from | to | count) < 0 || count > arrayLength(source) - from || count > arrayLength(target) - to)
    throw new ArrayIndexOutOfBoundsException(`arraycopy: ${rangeProblem(source, from, target, to, count, element)}`);
}

function copyAnyTypes(source: unknown, from: int, target: unknown, to: int, count: int): void {
  const sourceType = Type.of(Objects.requireNonNull(source));
  const targetType = Type.of(Objects.requireNonNull(target));
  const sourceElement = sourceType.component();
  const targetElement = targetType.component();
  if (sourceElement === null)
    throw new ArrayStoreException(`arraycopy: source type ${sourceType.name()} is not an array`);
  if (targetElement === null)
    throw new ArrayStoreException(`arraycopy: destination type ${targetType.name()} is not an array`);
  if (sourceElement !== targetElement && (sourceElement.isPrimitive() || targetElement.isPrimitive())) {
    throw new ArrayStoreException(
      `arraycopy: type mismatch: can not copy ${describe(source)}[] into ${describe(target)}[]`,
    );
  }
  checkCopyRanges(source, from, target, to, count, describe(source));
  if (sourceElement === targetElement || targetElement.accepts(sourceElement)) {
    copyElements(source, from, target, to, count);
  } else {
    for (let i = 0; i < count; i++) storeChecked(target as unknown[], to + i, (source as unknown[])[from + i]);
  }
}

function describe(array: unknown): string {
  const element = Type.of(array).component()!;
  return element.isPrimitive() ? element.name() : "object array";
}

function rangeProblem(source: unknown, from: int, target: unknown, to: int, count: int, element: string): string {
  if (from < 0) return outside("source", from, source, element);
  if (to < 0) return outside("destination", to, target, element);
  if (count < 0) return `length ${count} is negative`;
  if (count > arrayLength(source) - from) return outside("last source", from + count, source, element);
  return outside("last destination", to + count, target, element);
}

function outside(role: string, index: int, array: unknown, element: string): string {
  return `${role} index ${index} out of bounds for ${element}[${arrayLength(array)}]`;
}
