import { Character } from "../../java/lang/Character.ts";

/** A set of code points. The engine is asked only once about each of the common ones. */
export class CharacterSet {
  private readonly regExp: unknown;
  /** 1 for a member, -1 for any other, and 0 until it is known. */
  private readonly answers: byte[] = newArray<byte>(256);

  constructor(source: string) {
    this.regExp = writes<unknown>`RegExp(${`^${source}`}, "u")`;
  }

  /** The position after the member at `at`, or -1 if there is none. */
  after(text: string, at: int): int {
    if (at >= text.length()) return -1;
    const c = pure<int>`${text}.codePointAt(${at})`;
    if (c >= 256) return this.holds(c) ? at + Character.charCount(c) : -1;
    if (this.answers[c] === 0) this.answers[c] = byte(this.holds(c) ? 1 : -1);
    return this.answers[c] > 0 ? at + 1 : -1;
  }

  private holds(c: int): boolean {
    return reads<boolean>`${this.regExp}.test(String.fromCodePoint(${c}))`;
  }
}
