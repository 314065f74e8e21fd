import { checkRange, checkSpan } from "../../gwtc/lang/bounds.ts";
import { intStreamOf } from "../../gwtc/stream/IntPipeline.ts";
import { counted, deferred } from "../../gwtc/stream/sources.ts";
import { IntPredicate } from "../util/function/IntPredicate.ts";
import { IntStream } from "../util/stream/IntStream.ts";
import { Character } from "./Character.ts";
import { Double } from "./Double.ts";
import { Math } from "./Math.ts";

/**
 * Text that can be read by index.
 * @interface
 */
export abstract class CharSequence {
  abstract length(): int;
  abstract charAt(index: int): char;
  abstract subSequence(start: int, end: int): CharSequence;
  abstract toString(): string;

  isEmpty(): boolean {
    return this.length() === 0;
  }

  static compare(a: CharSequence, b: CharSequence): int {
    const shared = Math.min(a.length(), b.length());
    for (let i = 0; i < shared; i++) {
      const difference = a.charAt(i) - b.charAt(i);
      if (difference !== 0) return difference;
    }
    return a.length() - b.length();
  }

  chars(): IntStream {
    return intStreamOf(
      deferred<Double>(
        lambda(() =>
          counted<Double>(
            this.length(),
            lambda((i) => Double.valueOf(this.charAt(int(i)))),
          ),
        ),
      ),
    );
  }

  codePoints(): IntStream {
    const hasMore = lambda<IntPredicate>((i) => i < this.length());
    const starts = IntStream.iterate$while(
      0,
      hasMore,
      lambda((i) => i + Character.charCount(Character.codePointAt(this, i))),
    );
    return starts.map(lambda((i) => Character.codePointAt(this, i)));
  }

  getChars(start: int, end: int, target: char[], offset: int): void {
    checkRange(start, end, this.length());
    checkSpan(offset, end - start, target.length);
    for (let i = start; i < end; i++) target[offset + i - start] = this.charAt(i);
  }
}
