import { checkElement } from "../../gwtc/util/iteration.ts";
import { Character } from "../lang/Character.ts";
import { Enumeration } from "./Enumeration.ts";
import { Objects } from "./Objects.ts";

/** Splits text at any of some characters. */
export class StringTokenizer {
  private position: int = 0;

  constructor(
    private readonly text: string,
    private delimiters: string = " \t\n\r\f",
    private readonly keepsDelimiters: boolean = false,
  ) {
    Objects._dereference(text);
  }

  hasMoreTokens(): boolean {
    return this.startAfter(this.position) < this.text.length();
  }

  nextToken(): string {
    const start = this.startAfter(this.position);
    this.position = start;
    checkElement(start < this.text.length());
    this.position = this.endOf(start);
    return this.text.substring(start, this.position);
  }

  nextToken$with(delimiters: string): string {
    this.delimiters = delimiters;
    return this.nextToken();
  }

  countTokens(): int {
    let count = 0;
    for (let i = this.startAfter(this.position); i < this.text.length(); i = this.startAfter(this.endOf(i))) count++;
    return count;
  }

  hasMoreElements(): boolean {
    return this.hasMoreTokens();
  }

  nextElement(): Object {
    return this.nextToken();
  }

  private isDelimiter(index: int): boolean {
    return this.delimiters.indexOf$char(this.text.codePointAt(index)) >= 0;
  }

  private after(index: int): int {
    return index + Character.charCount(this.text.codePointAt(index));
  }

  private startAfter(from: int): int {
    Objects.requireNonNull(this.delimiters);
    let index = from;
    while (!this.keepsDelimiters && index < this.text.length() && this.isDelimiter(index)) index = this.after(index);
    return index;
  }

  private endOf(start: int): int {
    if (this.isDelimiter(start)) return this.after(start);
    let index = start;
    while (index < this.text.length() && !this.isDelimiter(index)) index = this.after(index);
    return index;
  }
}
export interface StringTokenizer extends Enumeration<Object> {}
