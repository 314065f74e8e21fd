import { JsArray } from "../../../gwtc/js/JsArray.ts";
import { JsMap } from "../../../gwtc/js/JsMap.ts";
import { Backtracker } from "../../../gwtc/regex/Backtracker.ts";
import { Program } from "../../../gwtc/regex/Program.ts";
import { Translation } from "../../../gwtc/regex/Translation.ts";
import { translatePattern } from "../../../gwtc/regex/translate-pattern.ts";
import { streamOf } from "../../../gwtc/stream/ObjectPipeline.ts";
import { arrayFlow, deferred } from "../../../gwtc/stream/sources.ts";
import { Serializable } from "../../io/Serializable.ts";
import { CharSequence } from "../../lang/CharSequence.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { Integer } from "../../lang/Integer.ts";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.ts";
import { Collections } from "../Collections.ts";
import { Predicate } from "../function/Predicate.ts";
import { HashMap } from "../HashMap.ts";
import { Map } from "../Map.ts";
import { Objects } from "../Objects.ts";
import { Stream } from "../stream/Stream.ts";
import { Matcher } from "./Matcher.ts";

/** Programs call `split` and `replaceAll` in loops, with the same few patterns. */
const recent: JsMap<string, Translation> = JsMap.create();

/**
 * A Java regular expression. The engine runs it if its rules for it are the JVM's.
 * @final
 */
export class Pattern {
  static readonly UNIX_LINES: int = 0x01;
  static readonly CASE_INSENSITIVE: int = 0x02;
  static readonly COMMENTS: int = 0x04;
  static readonly MULTILINE: int = 0x08;
  static readonly LITERAL: int = 0x10;
  static readonly DOTALL: int = 0x20;
  static readonly UNICODE_CASE: int = 0x40;
  static readonly UNICODE_CHARACTER_CLASS: int = 0x100;

  private constructor(
    private readonly text: string,
    readonly _translation: Translation,
  ) {}

  static compile(regex: string, flags: int = 0): Pattern {
    const pattern = Pattern._compileSimple(regex, flags);
    const translation = pattern._translation;
    if (translation.needsBacktracker && translation.backtracker === null)
      translation.backtracker = new Backtracker(new Program(translation, regex));
    return pattern;
  }

  /** The compiler calls the methods named `Simple` in place of their namesakes when a constant needs no backtracker. */
  static _matchesSimple(regex: string, input: CharSequence): boolean {
    return Pattern._compileSimple(regex).matcher(input).matches();
  }

  /** The usual separators are one character, which needs no matcher. */
  static _splitSimple(regex: string, text: string, limit: int): string[] {
    if (limit > 0 || !pure<boolean>`/^([\t\n ,;:=&#@/_-]|\\[.|])$/.test(${regex})`)
      return Pattern._compileSimple(regex).split(text, limit);
    const pieces = reads<JsArray<string>>`${text}.split(${regex}.slice(-1))`;
    return arrayOfPieces(pieces, limit === 0 && pieces.length() > 1);
  }

  static _compileSimple(regex: string, flags: int = 0): Pattern {
    if ((flags & ~0x1ff) !== 0) throw new IllegalArgumentException(`Unknown flag 0x${Integer.toHexString(flags)}`);
    if ((flags & 0x80) !== 0) throw new UnsupportedOperationException("CANON_EQ is not supported");
    const key = `${flags}/${Objects._dereference(regex)}`;
    let translation = recent.get(key);
    if (translation === null) {
      translation = translatePattern(regex, flags);
      writes`${recent}.size > 255 && ${recent}.clear()`;
      recent.set(key, translation);
    }
    return new Pattern(regex, translation);
  }

  static matches(regex: string, input: CharSequence): boolean {
    return Pattern.compile(regex).matcher(input).matches();
  }

  static quote(text: string): string {
    return `\\Q${text.replace("\\E", "\\E\\\\E\\Q")}\\E`;
  }

  pattern(): string {
    return this.text;
  }

  flags(): int {
    return this._translation.flags;
  }

  namedGroups(): Map<string, Integer> {
    const names = this._translation.names;
    const groups = new HashMap<string, Integer>();
    for (let group = 1; group < names.length(); group++)
      if (names.get(group) !== null) groups.put(names.get(group)!, Integer.valueOf(group));
    return Collections.unmodifiableMap<string, Integer>(groups);
  }

  matcher(input: CharSequence): Matcher {
    return new Matcher(this, input);
  }

  split(input: CharSequence, limit: int = 0): string[] {
    return this.pieces(input.toString(), limit, false);
  }

  splitWithDelimiters(input: CharSequence, limit: int): string[] {
    return this.pieces(input.toString(), limit, true);
  }

  splitAsStream(input: CharSequence): Stream<string> {
    return streamOf<string>(deferred<string>(lambda(() => arrayFlow<string>(JsArray.view<string>(this.split(input))))));
  }

  asPredicate(): Predicate<string> {
    return lambda((text) => this.matcher(text).find());
  }

  asMatchPredicate(): Predicate<string> {
    return lambda((text) => this.matcher(text).matches());
  }

  toString(): string {
    return this.text;
  }

  private pieces(text: string, limit: int, keepsDelimiters: boolean): string[] {
    const pieces = JsArray.create<string>();
    const matcher = this.matcher(text);
    let start = 0;
    for (let count = 1; (limit <= 0 || count < limit) && matcher.find(); ) {
      // An empty match at the very start splits nothing off.
      if (matcher.end() === 0) continue;
      pieces.push(text._slice(start, matcher.start()));
      if (keepsDelimiters) pieces.push(matcher.group()!);
      start = matcher.end();
      count++;
    }
    pieces.push(text._slice(start, text.length()));
    return arrayOfPieces(pieces, limit === 0 && start > 0);
  }
}
export interface Pattern extends Serializable {}

function arrayOfPieces(pieces: JsArray<string>, dropsEmptyEnd: boolean): string[] {
  while (dropsEmptyEnd && pieces.length() > 0 && pieces.get(pieces.length() - 1).isEmpty()) pieces.pop();
  return pieces.toArray(newArray<string>(0));
}
