import { checkCopyRanges, copyElements } from "../lang/array-copy.ts";

/** `System.arraycopy` where the arguments' types spare it the reflection. `src/frontend/lower/known-calls.ts` names these. */
export class ArrayCopies {
  static ofPrimitives(source: unknown, from: int, target: unknown, to: int, count: int, element: string): void {
    checkCopyRanges(source, from, target, to, count, element);
    copyElements(source, from, target, to, count);
  }

  static ofReferences(source: unknown[], from: int, target: unknown[], to: int, count: int): void {
    checkCopyRanges(source, from, target, to, count, "object array");
    if (source === target && from < to) for (let i = count - 1; i >= 0; i--) target[to + i] = source[from + i];
    else for (let i = 0; i < count; i++) intrinsic<void>("storeElement", target, to + i, source[from + i]);
  }
}
