import { checkRange, checkStringIndex } from "../../gwtc/lang/bounds.ts";
import { charsToString } from "../../gwtc/lang/text.ts";
import { Serializable } from "../io/Serializable.ts";
import { Objects } from "../util/Objects.ts";
import { AbstractStringBuilder } from "./AbstractStringBuilder.ts";
import { Character } from "./Character.ts";
import { CharSequence } from "./CharSequence.ts";
import { Comparable } from "./Comparable.ts";
import { String } from "./String.ts";
import { StringBuffer } from "./StringBuffer.ts";

/**
 * Text that can be changed.
 * @final
 */
export class StringBuilder extends AbstractStringBuilder {
  constructor(capacity: int = 16) {
    super();
    this._reserve(capacity);
  }

  new$text(text: string | CharSequence): void {
    this._append(text.toString());
    this._reserve(this.length() + 16);
  }

  append(
    value: string | CharSequence | StringBuffer | Object | boolean | char | int | long | float | double | null,
  ): StringBuilder {
    this._append(`${value}`);
    return this;
  }

  append$range(text: CharSequence | null, start: int, end: int): StringBuilder {
    this._append(this._part(text, start, end));
    return this;
  }

  append$chars(chars: char[]): StringBuilder {
    return this.append$span(chars, 0, chars.length);
  }

  append$span(chars: char[], offset: int, count: int): StringBuilder {
    checkRange(offset, offset + count, chars.length);
    this._append(charsToString(chars, offset, offset + count));
    return this;
  }

  appendCodePoint(codePoint: int): StringBuilder {
    this._append(Character.toString$codePoint(codePoint));
    return this;
  }

  insert(
    index: int,
    value: string | CharSequence | Object | boolean | char | int | long | float | double | null,
  ): StringBuilder {
    this._insert(index, `${value}`);
    return this;
  }

  insert$range(index: int, text: CharSequence | null, start: int, end: int): StringBuilder {
    this._insert(index, this._part(text, start, end));
    return this;
  }

  insert$chars(index: int, chars: char[]): StringBuilder {
    return this.insert$span(index, chars, 0, chars.length);
  }

  insert$span(index: int, chars: char[], offset: int, count: int): StringBuilder {
    this._insert(index, String.valueOf$span(chars, offset, count));
    return this;
  }

  delete(start: int, end: int): StringBuilder {
    this._delete(start, end);
    return this;
  }

  deleteCharAt(index: int): StringBuilder {
    checkStringIndex(index, this.length());
    this._delete(index, index + 1);
    return this;
  }

  replace(start: int, end: int, text: string): StringBuilder {
    Objects._dereference(text);
    this._delete(start, end);
    this._insert(start, text);
    return this;
  }

  repeat(text: CharSequence | null, count: int): StringBuilder {
    this._append(`${text}`.repeat(count));
    return this;
  }

  repeat$codePoint(codePoint: int, count: int): StringBuilder {
    return this.repeat(Character.toString$codePoint(codePoint), count);
  }

  reverse(): StringBuilder {
    this._reverse();
    return this;
  }

  compareTo(other: StringBuilder): int {
    return this.toString().compareTo(other.toString());
  }
}
export interface StringBuilder extends Serializable, Comparable<StringBuilder> {}
