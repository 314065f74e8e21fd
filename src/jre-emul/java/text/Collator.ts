import { JsArray } from "../../gwtc/js/JsArray.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Integer } from "../lang/Integer.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { Comparator } from "../util/Comparator.ts";
import { Locale } from "../util/Locale.ts";
import { Objects } from "../util/Objects.ts";
import { CollationKey } from "./CollationKey.ts";

/** The order of texts in a language. */
export abstract class Collator {
  static readonly PRIMARY: int = 0;
  static readonly SECONDARY: int = 1;
  static readonly TERTIARY: int = 2;
  static readonly IDENTICAL: int = 3;
  static readonly NO_DECOMPOSITION: int = 0;
  static readonly CANONICAL_DECOMPOSITION: int = 1;
  static readonly FULL_DECOMPOSITION: int = 2;
  private strength: int = Collator.TERTIARY;
  private decomposition: int = Collator.CANONICAL_DECOMPOSITION;

  protected constructor() {}

  static getInstance(locale: Locale = Locale.getDefault()): Collator {
    return new EngineCollator(locale._intlTag());
  }

  static getAvailableLocales(): Locale[] {
    return Locale.getAvailableLocales();
  }

  abstract compare$texts(one: string, other: string): int;
  abstract getCollationKey(text: string | null): CollationKey | null;
  abstract hashCode(): int;

  compare(one: Object, other: Object): int {
    return this.compare$texts(cast<string>(one), cast<string>(other));
  }

  equals$texts(one: string, other: string): boolean {
    return this.compare$texts(one, other) === 0;
  }

  getStrength(): int {
    return this.strength;
  }

  setStrength(strength: int): void {
    if (strength < 0 || strength > Collator.IDENTICAL)
      throw new IllegalArgumentException("Incorrect comparison level.");
    this.strength = strength;
  }

  getDecomposition(): int {
    return this.decomposition;
  }

  setDecomposition(mode: int): void {
    if (mode < 0 || mode > Collator.FULL_DECOMPOSITION) throw new IllegalArgumentException("Wrong decomposition mode.");
    this.decomposition = mode;
  }

  clone(): unknown {
    return intrinsic<unknown>("cloneObject", this);
  }

  equals(other: unknown): boolean {
    return (
      other !== null &&
      other!.getClass() === this.getClass() &&
      (other as Collator).strength === this.strength &&
      (other as Collator).decomposition === this.decomposition
    );
  }
}
export interface Collator extends Comparator<Object>, Cloneable {}

class EngineCollator extends Collator {
  /** The engine's comparison at each of the first three strengths. */
  private readonly levels: JsArray<Object>;

  constructor(private readonly tag: string) {
    super();
    this.setDecomposition(Collator.NO_DECOMPOSITION);
    this.levels = reads<
      JsArray<Object>
    >`["base", "accent", "variant"].map((sensitivity) => new Intl.Collator([${tag}, "en"], { sensitivity }))`;
  }

  /** For the JDK, spaces and dashes are no letters, but count after the accents. */
  compare$texts(one: string, other: string): int {
    Objects.requireNonNull(one);
    Objects.requireNonNull(other);
    let order = this.compareAt(Collator.PRIMARY, one, other, "");
    if (order === 0 && this.getStrength() >= Collator.SECONDARY)
      order = this.compareAt(Collator.SECONDARY, one, other, "\uffff$&");
    if (order === 0 && this.getStrength() >= Collator.TERTIARY)
      order = this.compareAt(Collator.TERTIARY, one, other, "");
    if (order !== 0 || this.getStrength() < Collator.IDENTICAL) return order;
    return Integer.signum(this.decomposed(one).compareTo(this.decomposed(other)));
  }

  getCollationKey(text: string | null): CollationKey | null {
    return text === null ? null : new Key(text, this.clone() as Collator);
  }

  equals(other: unknown): boolean {
    return super.equals(other) && (other as EngineCollator).tag === this.tag;
  }

  hashCode(): int {
    return this.tag.hashCode();
  }

  private compareAt(level: int, one: string, other: string, gap: string): int {
    return pure<int>`Math.sign(${this.levels.get(level)}.compare(...[${one}, ${other}].map((text) => text.replace(/[\s\p{Pd}]/gu, ${gap}))))`;
  }

  private decomposed(text: string): string {
    const mode = this.getDecomposition();
    return mode === Collator.NO_DECOMPOSITION
      ? text
      : pure<string>`${text}.normalize(${mode === Collator.FULL_DECOMPOSITION ? "NFKD" : "NFD"})`;
  }
}

class Key extends CollationKey {
  constructor(
    source: string,
    private readonly collator: Collator,
  ) {
    super(source);
  }

  compareTo(other: CollationKey): int {
    return this.collator.compare$texts(this.getSourceString(), other.getSourceString());
  }

  toByteArray(): byte[] {
    throw new UnsupportedOperationException("The engine gives no bytes for a collation key");
  }

  equals(other: unknown): boolean {
    return other instanceof Key && this.compareTo(other as Key) === 0;
  }

  /** The engine tells nothing that equal texts are sure to share. */
  hashCode(): int {
    return 0;
  }
}
