/** The checks of indexes and ranges, with the JDK's exceptions and messages. `--checks none` drops those named `check`. */
import { ArrayIndexOutOfBoundsException } from "../../java/lang/ArrayIndexOutOfBoundsException.ts";
import { IllegalArgumentException } from "../../java/lang/IllegalArgumentException.ts";
import { IndexOutOfBoundsException } from "../../java/lang/IndexOutOfBoundsException.ts";
import { NegativeArraySizeException } from "../../java/lang/NegativeArraySizeException.ts";
import { StringIndexOutOfBoundsException } from "../../java/lang/StringIndexOutOfBoundsException.ts";

function indexMessage(index: int, length: int): string {
  return `Index ${index} out of bounds for length ${length}`;
}

function rangeMessage(from: int, to: int, length: int): string {
  return `Range [${from}, ${to}) out of bounds for length ${length}`;
}

function spanMessage(from: int, count: int, length: int): string {
  return `Range [${from}, ${from} + ${count}) out of bounds for length ${length}`;
}

export function checkIndex(index: int, length: int): void {
  if (intrinsic<boolean>("checksEnabled")) requireIndex(index, length);
}

export function requireIndex(index: int, length: int): void {
  if (index < 0 || index >= length) throw new IndexOutOfBoundsException(indexMessage(index, length));
}

export function checkRange(from: int, to: int, length: int): void {
  if (intrinsic<boolean>("checksEnabled")) requireRange(from, to, length);
}

export function requireRange(from: int, to: int, length: int): void {
  if (from < 0 || from > to || to > length) throw new IndexOutOfBoundsException(rangeMessage(from, to, length));
}

export function checkSpan(from: int, count: int, length: int): void {
  if (intrinsic<boolean>("checksEnabled")) requireSpan(from, count, length);
}

export function requireSpan(from: int, count: int, length: int): void {
  if ((from | count | length) < 0 || count > length - from)
    throw new IndexOutOfBoundsException(spanMessage(from, count, length));
}

export function checkStringIndex(index: int, length: int): void {
  if (!intrinsic<boolean>("checksEnabled")) return;
  if (index < 0 || index >= length) throw new StringIndexOutOfBoundsException(indexMessage(index, length));
}

export function checkStringRange(from: int, to: int, length: int): void {
  if (!intrinsic<boolean>("checksEnabled")) return;
  if (from < 0 || from > to || to > length) throw new StringIndexOutOfBoundsException(rangeMessage(from, to, length));
}

export function checkStringSpan(from: int, count: int, length: int): void {
  if (!intrinsic<boolean>("checksEnabled")) return;
  if ((from | count) < 0 || count > length - from)
    throw new StringIndexOutOfBoundsException(spanMessage(from, count, length));
}

export function checkArrayIndex(index: int, length: int): void {
  if (!intrinsic<boolean>("checksEnabled")) return;
  if (index < 0 || index >= length) throw new ArrayIndexOutOfBoundsException(indexMessage(index, length));
}

export function checkArrayRange(from: int, to: int, length: int): void {
  if (!intrinsic<boolean>("checksEnabled")) return;
  if (from > to) throw new IllegalArgumentException(`fromIndex(${from}) > toIndex(${to})`);
  if (from < 0 || to > length) throw construct<ArrayIndexOutOfBoundsException>().new$index(from < 0 ? from : to);
}

export function checkArraySize(length: int): void {
  if (!intrinsic<boolean>("checksEnabled")) return;
  if (length < 0) throw new NegativeArraySizeException(`${length}`);
}

/** A position in a list, which may be its end. */
export function checkPosition(index: int, size: int): void {
  if (!intrinsic<boolean>("checksEnabled")) return;
  if (index < 0 || index > size) throw new IndexOutOfBoundsException(`Index: ${index}, Size: ${size}`);
}
