import { JsArray } from "../../gwtc/js/JsArray.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { Double } from "../lang/Double.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Math } from "../lang/Math.ts";
import { Arrays } from "../util/Arrays.ts";
import { Locale } from "../util/Locale.ts";
import { CharacterIterator } from "./CharacterIterator.ts";
import { StringCharacterIterator } from "./StringCharacterIterator.ts";

/** The boundaries of the characters, the words or the sentences in a text. */
export abstract class BreakIterator {
  static readonly DONE: int = -1;

  protected constructor() {}

  static getCharacterInstance(locale: Locale = Locale.getDefault()): BreakIterator {
    return new Segments("grapheme", locale._intlTag());
  }

  static getWordInstance(locale: Locale = Locale.getDefault()): BreakIterator {
    return new Segments("word", locale._intlTag());
  }

  static getSentenceInstance(locale: Locale = Locale.getDefault()): BreakIterator {
    return new Segments("sentence", locale._intlTag());
  }

  static getAvailableLocales(): Locale[] {
    return Locale.getAvailableLocales();
  }

  abstract first(): int;
  abstract last(): int;
  abstract current(): int;
  abstract next(): int;
  abstract next$by(count: int): int;
  abstract previous(): int;
  abstract following(offset: int): int;
  abstract getText(): CharacterIterator;
  abstract setText$iterator(text: CharacterIterator): void;

  setText(text: string): void {
    this.setText$iterator(construct<StringCharacterIterator>().new$whole(text));
  }

  preceding(offset: int): int {
    let found = this.following(offset);
    while (found >= offset) found = this.previous();
    return found;
  }

  isBoundary(offset: int): boolean {
    return offset === 0 || this.following(offset - 1) === offset;
  }

  clone(): unknown {
    return intrinsic<unknown>("cloneObject", this);
  }
}
export interface BreakIterator extends Cloneable {}

class Segments extends BreakIterator {
  private text: CharacterIterator = construct<StringCharacterIterator>().new$whole("");
  private boundaries: int[] = [0];
  private index: int = 0;

  constructor(
    private readonly granularity: string,
    private readonly tag: string,
  ) {
    super();
  }

  getText(): CharacterIterator {
    return this.text;
  }

  setText$iterator(text: CharacterIterator): void {
    let whole = "";
    for (let c = text.first(); text.getIndex() < text.getEndIndex(); c = text.next()) whole += c;
    // The JDK keeps a word with a hyphen together.
    const joined =
      this.granularity === "word" ? pure<string>`${whole}.replace(/(?<=\p{L})[-\u2010](?=\p{L})/gu, "_")` : whole;
    const starts = reads<
      JsArray<Double>
    >`Array.from(new Intl.Segmenter([${this.tag}, "en"], { granularity: ${this.granularity} }).segment(${joined}), (each) => each.index)`;
    this.boundaries = newArray<int>(starts.length() + 1);
    for (let i = 0; i < starts.length(); i++) this.boundaries[i] = text.getBeginIndex() + starts.get(i).intValue();
    this.boundaries[starts.length()] = text.getEndIndex();
    this.text = text;
    this.moveTo(0);
  }

  first(): int {
    return this.moveTo(0);
  }

  last(): int {
    return this.moveTo(this.boundaries.length - 1);
  }

  current(): int {
    return this.boundaries[this.index];
  }

  next(): int {
    return this.moveTo(this.index + 1);
  }

  next$by(count: int): int {
    return this.moveTo(this.index + count);
  }

  previous(): int {
    return this.moveTo(this.index - 1);
  }

  following(offset: int): int {
    const found = this.locate(offset);
    return this.moveTo(found < 0 ? ~found : found + 1);
  }

  preceding(offset: int): int {
    const found = this.locate(offset);
    return this.moveTo((found < 0 ? ~found : found) - 1);
  }

  isBoundary(offset: int): boolean {
    const found = this.locate(offset);
    this.moveTo(found < 0 ? ~found : found);
    return found >= 0;
  }

  clone(): unknown {
    const copy = super.clone() as Segments;
    copy.text = this.text.clone() as CharacterIterator;
    return copy;
  }

  private locate(offset: int): int {
    if (offset < this.text.getBeginIndex() || offset > this.text.getEndIndex())
      throw new IllegalArgumentException("offset out of bounds");
    return Arrays.binarySearch(this.boundaries, offset);
  }

  private moveTo(index: int): int {
    this.index = Math.max(0, Math.min(index, this.boundaries.length - 1));
    this.text.setIndex(this.current());
    return this.index === index ? this.current() : BreakIterator.DONE;
  }
}
