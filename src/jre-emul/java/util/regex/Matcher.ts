import { MatchState } from "../../../gwtc/regex/MatchState.ts";
import { Translation } from "../../../gwtc/regex/Translation.ts";
import { streamOf } from "../../../gwtc/stream/ObjectPipeline.ts";
import { generated } from "../../../gwtc/stream/sources.ts";
import { takenWhile } from "../../../gwtc/stream/stages.ts";
import { AbstractStringBuilder } from "../../lang/AbstractStringBuilder.ts";
import { CharSequence } from "../../lang/CharSequence.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { IndexOutOfBoundsException } from "../../lang/IndexOutOfBoundsException.ts";
import { String } from "../../lang/String.ts";
import { StringBuffer } from "../../lang/StringBuffer.ts";
import { StringBuilder } from "../../lang/StringBuilder.ts";
import { ConcurrentModificationException } from "../ConcurrentModificationException.ts";
import { Function } from "../function/Function.ts";
import { Objects } from "../Objects.ts";
import { Stream } from "../stream/Stream.ts";
import { MatchResult } from "./MatchResult.ts";
import { Pattern } from "./Pattern.ts";

/**
 * Searches a text for a pattern.
 * @final
 */
export class Matcher extends MatchState {
  private text: string = "";
  private from: int = 0;
  private to: int = 0;
  /** The end of the last match, which is where `\G` stands, and where the next search begins. */
  private previousEnd: int = 0;
  private searchFrom: int = 0;
  private appendedTo: int = 0;

  /** @internal */
  constructor(
    pattern: Pattern,
    private input: CharSequence,
  ) {
    super(pattern);
    this.reset();
  }

  static quoteReplacement(text: string): string {
    return pure<string>`${Objects._dereference(text)}.replace(/[\\$]/g, (special) => "\\" + special)`;
  }

  pattern(): Pattern {
    return this._pattern;
  }

  usePattern(pattern: Pattern): Matcher {
    if (pattern === null) throw new IllegalArgumentException("Pattern cannot be null");
    this._pattern = pattern;
    this._match = null;
    return this;
  }

  reset(): Matcher {
    this.text = this.input.toString();
    this.from = 0;
    this.to = this.text.length();
    this._match = null;
    this.previousEnd = 0;
    this.searchFrom = 0;
    this.appendedTo = 0;
    return this;
  }

  reset$input(input: CharSequence): Matcher {
    this.input = input;
    return this.reset();
  }

  region(start: int, end: int): Matcher {
    const length = this.input.length();
    if (start < 0 || start > length) throw new IndexOutOfBoundsException("start");
    if (end < 0 || end > length) throw new IndexOutOfBoundsException("end");
    if (start > end) throw new IndexOutOfBoundsException("start > end");
    this.reset();
    this.from = start;
    this.to = end;
    this.previousEnd = start;
    this.searchFrom = start;
    return this;
  }

  regionStart(): int {
    return this.from;
  }

  regionEnd(): int {
    return this.to;
  }

  matches(): boolean {
    return this.run(Translation.WHOLE, this.from, this.from);
  }

  lookingAt(): boolean {
    return this.run(Translation.PREFIX, this.from, this.from);
  }

  find(): boolean {
    let start = this.searchFrom;
    // JavaScript would step back from the middle of a surrogate pair, and find the same match again.
    if (start > this.from && start < this.to && this.text.codePointAt(start - 1) > 0xffff) {
      if (this.run(Translation.PREFIX, start, start)) return true;
      start++;
    }
    return this.run(Translation.SEARCH, this.from, start);
  }

  find$from(start: int): boolean {
    if (start < 0 || start > this.input.length()) throw new IndexOutOfBoundsException("Illegal start index");
    this.reset();
    this.previousEnd = start;
    this.searchFrom = start;
    return this.find();
  }

  toMatchResult(): MatchResult {
    const result = new MatchState(this._pattern);
    result._match = this._match;
    result._regExp = this._regExp;
    result._offset = this._offset;
    return result;
  }

  results(): Stream<MatchResult> {
    return streamOf<MatchResult>(
      takenWhile<MatchResult>(
        generated<MatchResult>(lambda(() => (this.find() ? this.toMatchResult() : null!))),
        lambda((result) => result !== null),
      ),
    );
  }

  appendReplacement(target: StringBuffer | StringBuilder, replacement: string): Matcher {
    target._append(this.upToMatch(replacement));
    return this;
  }

  appendTail<B extends StringBuffer | StringBuilder>(target: B): B {
    target._append(this.text.substring(this.appendedTo));
    return target;
  }

  replaceAll(replacement: string): string {
    return this.replace(
      lambda((match) => replacement),
      true,
    );
  }

  replaceFirst(replacement: string): string {
    Objects.requireNonNull$message(replacement, "replacement");
    return this.replace(
      lambda((match) => replacement),
      false,
    );
  }

  replaceAll$by(replacer: Function<MatchResult, string>): string {
    return this.replace(Objects.requireNonNull(replacer), true);
  }

  replaceFirst$by(replacer: Function<MatchResult, string>): string {
    return this.replace(Objects.requireNonNull(replacer), false);
  }

  toString(): string {
    return `java.util.regex.Matcher[pattern=${this._pattern} region=${this.from},${this.to} lastmatch=${this.hasMatch() ? this.group() : ""}]`;
  }

  /** The expression sees the text from `offset` to the end of the region, and starts at `start`. */
  private run(mode: int, offset: int, start: int): boolean {
    if (this.input instanceof AbstractStringBuilder) this.text = this.input.toString();
    const translation = this._pattern._translation;
    const visible = this.text._slice(offset, this.to);
    this._offset = offset;
    if (translation.backtracker !== null) {
      this._match = translation.backtracker.exec(visible, start - offset, mode, this.previousEnd - offset);
    } else {
      const regExp = translation.regExp(mode, this.text, offset, this.previousEnd);
      this._regExp = regExp;
      this._match = writes<unknown>`(${regExp}.lastIndex = ${start - offset}, ${regExp}.exec(${visible}))`;
    }
    if (this._match === null) return false;
    this.previousEnd = this.end();
    this.searchFrom = this.previousEnd === this.start() ? this.previousEnd + 1 : this.previousEnd;
    return true;
  }

  private replace(replacer: Function<MatchResult, string>, all: boolean): string {
    this.reset();
    let result = "";
    while (this.find()) {
      const match = this._match;
      const replacement = replacer.apply(this);
      if (match !== this._match) throw new ConcurrentModificationException();
      result += this.upToMatch(replacement);
      if (!all) break;
    }
    return result + this.text.substring(this.appendedTo);
  }

  /** The text since the last replacement, and then this one with its references filled in. */
  private upToMatch(replacement: string): string {
    let result = this.text.substring(this.appendedTo, this.start());
    for (let i = 0; i < replacement.length(); ) {
      let c = replacement._at(i++);
      if (c === char("$")) {
        const end = this.referenceEnd(replacement, i);
        const group = this.referenced(replacement._slice(i, end));
        if (group !== null) result += group;
        i = end;
        continue;
      }
      if (c === char("\\")) {
        if (i === replacement.length()) throw new IllegalArgumentException("character to be escaped is missing");
        c = replacement._at(i++);
      }
      result += String.valueOf$char(c);
    }
    this.appendedTo = this.end();
    return result;
  }

  private referenceEnd(replacement: string, start: int): int {
    if (start === replacement.length())
      throw new IllegalArgumentException("Illegal group reference: group index is missing");
    const token = pure<string>`/^(\d+|\{[a-z\d]*\}?)?/i.exec(${replacement.substring(start)})[0]`;
    if (token.isEmpty()) throw new IllegalArgumentException("Illegal group reference");
    if (token.startsWith("{")) return start + token.length();
    // Further digits belong to the number only while there is such a group.
    let length = 1;
    while (length < token.length() && pure<double>`+${token._slice(0, length + 1)}` <= this.groupCount()) length++;
    return start + length;
  }

  private referenced(token: string): string | null {
    if (!token.startsWith("{")) return this.group$at(pure<int>`+${token}`);
    if (token === "{" || token === "{}") throw new IllegalArgumentException("named capturing group has 0 length name");
    if (!token.endsWith("}")) throw new IllegalArgumentException("named capturing group is missing trailing '}'");
    if (pure<boolean>`/^.\d/.test(${token})`)
      throw new IllegalArgumentException(`capturing group name ${token} starts with digit character`);
    const group = this._pattern._translation.groupNamed(token._slice(1, token.length() - 1));
    if (group < 0) throw new IllegalArgumentException(`No group with name ${token}`);
    return this.group$at(group);
  }
}
