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
}
