import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Math } from "../lang/Math.ts";
import { Objects } from "../util/Objects.ts";
import { CharacterIterator } from "./CharacterIterator.ts";

/**
 * A position in a part of a string.
 * @final
 */
export class StringCharacterIterator {
  constructor(
    private text: string,
    private begin: int,
    private end: int,
    private index: int,
  ) {
    if (begin < 0 || begin > end || end > text.length()) throw new IllegalArgumentException("Invalid substring range");
    if (index < begin || index > end) throw new IllegalArgumentException("Invalid position");
  }

  new$whole(text: string, index: int = 0): void {
    thisConstructor(text, 0, text.length(), index);
  }

  setText(text: string): void {
    this.text = Objects.requireNonNull(text);
    this.begin = 0;
    this.end = text.length();
    this.index = 0;
  }

  first(): char {
    return this.setIndex(this.begin);
  }

  last(): char {
    return this.setIndex(Math.max(this.end - 1, this.begin));
  }

  current(): char {
    return this.index < this.end ? this.text._at(this.index) : CharacterIterator.DONE;
  }

  next(): char {
    return this.setIndex(Math.min(this.index + 1, this.end));
  }

  previous(): char {
    return this.index > this.begin ? this.setIndex(this.index - 1) : CharacterIterator.DONE;
  }

  setIndex(index: int): char {
    if (index < this.begin || index > this.end) throw new IllegalArgumentException("Invalid index");
    this.index = index;
    return this.current();
  }

  getBeginIndex(): int {
    return this.begin;
  }

  getEndIndex(): int {
    return this.end;
  }

  getIndex(): int {
    return this.index;
  }

  clone(): unknown {
    return intrinsic<unknown>("cloneObject", this);
  }

  equals(other: unknown): boolean {
    if (!(other instanceof StringCharacterIterator)) return false;
    const that = other as StringCharacterIterator;
    return this.text === that.text && this.index === that.index && this.begin === that.begin && this.end === that.end;
  }

  hashCode(): int {
    return this.text.hashCode() ^ this.index ^ this.begin ^ this.end;
  }
}
export interface StringCharacterIterator extends CharacterIterator {}
