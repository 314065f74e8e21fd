import { copyElements } from "../../gwtc/lang/array-copy.ts";
import { checkArraySize, checkRange, checkStringIndex, checkStringRange } from "../../gwtc/lang/bounds.ts";
import { charsToString } from "../../gwtc/lang/text.ts";
import { Appendable } from "./Appendable.ts";
import { Character } from "./Character.ts";
import { CharSequence } from "./CharSequence.ts";
import { Math } from "./Math.ts";
import { String } from "./String.ts";
import { StringIndexOutOfBoundsException } from "./StringIndexOutOfBoundsException.ts";

/**
 * The text of a builder: the first `headLength` chars of `head`, then `tail`. Appending only joins strings, which
 * engines do in constant time. An edit by index first moves the tail into the array, so that it too is cheap.
 * @internal
 */
export abstract class AbstractStringBuilder {
  private head: char[] | null = null;
  private headLength: int = 0;
  private tail: string = "";
  private reserved: int = 0;

  length(): int {
    return this.headLength + this.tail.length();
  }

  toString(): string {
    if (this.headLength > 0) {
      this.tail = charsToString(this.head!, 0, this.headLength) + this.tail;
      this.headLength = 0;
    }
    return this.tail;
  }

  charAt(index: int): char {
    checkStringIndex(index, this.length());
    if (index >= this.headLength && this.tail.length() <= 64) return this.tail._at(index - this.headLength);
    return this.array()[index];
  }

  setCharAt(index: int, value: char): void {
    checkStringIndex(index, this.length());
    this.array()[index] = value;
  }

  setLength(length: int): void {
    if (length < 0) throw construct<StringIndexOutOfBoundsException>().new$index(length);
    if (length <= this.headLength) {
      this.headLength = length;
      this.tail = "";
    } else if (length < this.length()) {
      this._delete(length, this.length());
    } else {
      this.tail += "\0".repeat(length - this.length());
    }
  }

  capacity(): int {
    while (this.reserved < this.length()) this.reserved = 2 * this.reserved + 2;
    return this.reserved;
  }

  ensureCapacity(minimum: int): void {
    if (minimum > this.capacity()) this.reserved = Math.max(minimum, 2 * this.reserved + 2);
  }

  trimToSize(): void {
    this.toString();
    this.head = null;
    this.reserved = this.length();
  }

  substring(start: int, end: int = this.length()): string {
    checkStringRange(start, end, this.length());
    return this.headLength === 0 ? this.tail._slice(start, end) : charsToString(this.array(), start, end);
  }

  subSequence(start: int, end: int): CharSequence {
    return this.substring(start, end);
  }

  getChars(start: int, end: int, target: char[], offset: int): void {
    checkStringRange(start, end, this.length());
    checkRange(offset, offset + end - start, target.length);
    copyElements(this.array(), start, target, offset, end - start);
  }

  indexOf(part: string, from: int = 0): int {
    return this.toString().indexOf(part, from);
  }

  lastIndexOf(part: string, from: int = this.length()): int {
    return this.toString().lastIndexOf(part, from);
  }

  codePointAt(index: int): int {
    return Character.codePointAt(this, index);
  }

  codePointBefore(index: int): int {
    return Character.codePointBefore(this, index);
  }

  codePointCount(start: int, end: int): int {
    return Character.codePointCount(this, start, end);
  }

  offsetByCodePoints(index: int, offset: int): int {
    return Character.offsetByCodePoints(this, index, offset);
  }

  _reserve(capacity: int): void {
    checkArraySize(capacity);
    this.reserved = capacity;
  }

  _append(text: string): void {
    this.tail = pure<string>`${this.tail} + ${text}`;
  }

  _part(text: CharSequence | null, start: int, end: int): string {
    if (text === null) return this._part("null", start, end);
    checkRange(start, end, text.length());
    if (is<string>(text)) return (text as string)._slice(start, end);
    let part = "";
    for (let i = start; i < end; i++) part += String.valueOf$char(text.charAt(i));
    return part;
  }

  _insert(index: int, text: string): void {
    checkStringRange(index, this.length(), this.length());
    if (index === 0 && this.headLength === 0) {
      this.tail = text + this.tail;
      return;
    }
    const moved = this.length() - index;
    this._append(text);
    const chars = this.array();
    copyElements(chars, index, chars, index + text.length(), moved);
    for (let i = 0; i < text.length(); i++) chars[index + i] = text._at(i);
  }

  _delete(start: int, limit: int): void {
    const end = Math.min(limit, this.length());
    checkStringRange(start, end, this.length());
    if (this.headLength === 0 && this.tail.length() <= 256) {
      // Copying a short text costs less than making the array.
      this.tail = this.tail._slice(0, start) + this.tail._slice(end, this.tail.length());
      return;
    }
    const chars = this.array();
    copyElements(chars, end, chars, start, this.headLength - end);
    this.headLength -= end - start;
  }

  _reverse(): void {
    const text = this.toString();
    this.tail = pure<string>`[...${text}].reverse().join("")`;
  }

  /** Moves all of the text into `head`. */
  private array(): char[] {
    const tail = this.tail;
    const length = this.length();
    if (this.head === null || this.head.length < length) {
      const grown = newArray<char>(2 * length);
      if (this.head !== null) copyElements(this.head, 0, grown, 0, this.headLength);
      this.head = grown;
    }
    for (let i = 0; i < tail.length(); i++) this.head[this.headLength + i] = tail._at(i);
    this.headLength = length;
    this.tail = "";
    return this.head;
  }
}
export interface AbstractStringBuilder extends Appendable, CharSequence {}
