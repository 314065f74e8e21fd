import { canonicalNames, charsetNamed } from "../../../gwtc/charsets/charset-names.ts";
import { UnsupportedEncodingException } from "../../io/UnsupportedEncodingException.ts";
import { Comparable } from "../../lang/Comparable.ts";
import { Error } from "../../lang/Error.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { String } from "../../lang/String.ts";
import { Arrays } from "../../util/Arrays.ts";
import { Collections } from "../../util/Collections.ts";
import { HashSet } from "../../util/HashSet.ts";
import { Locale } from "../../util/Locale.ts";
import { Objects } from "../../util/Objects.ts";
import { Set } from "../../util/Set.ts";
import { SortedMap } from "../../util/SortedMap.ts";
import { TreeMap } from "../../util/TreeMap.ts";
import { ByteBuffer } from "../ByteBuffer.ts";
import { CharBuffer } from "../CharBuffer.ts";
import { CharacterCodingException } from "./CharacterCodingException.ts";
import { CharsetDecoder } from "./CharsetDecoder.ts";
import { CharsetEncoder } from "./CharsetEncoder.ts";
import { IllegalCharsetNameException } from "./IllegalCharsetNameException.ts";
import { StandardCharsets } from "./StandardCharsets.ts";
import { UnsupportedCharsetException } from "./UnsupportedCharsetException.ts";

/** An encoding of text as bytes. */
export abstract class Charset {
  private otherNames: string[] | null = null;

  /** @internal */
  constructor(
    private readonly canonicalName: string,
    readonly _historicalName: string,
  ) {}

  protected new$custom(name: string, aliases: string[] | null): void {
    thisConstructor(checkName(name), name);
    this.otherNames = aliases === null ? newArray<string>(0) : aliases.clone();
    for (const alias of this.otherNames) checkName(alias);
  }

  abstract contains(other: Charset): boolean;
  abstract newDecoder(): CharsetDecoder;
  abstract newEncoder(): CharsetEncoder;

  static availableCharsets(): SortedMap<string, Charset> {
    const all = new TreeMap<string, Charset>(String.CASE_INSENSITIVE_ORDER);
    for (const name of canonicalNames()) all.put(name, charsetNamed(name)!);
    return Collections.unmodifiableSortedMap<string, Charset>(all);
  }

  static forName$orElse(name: string, fallback: Charset | null): Charset | null {
    try {
      return Charset.forName(name);
    } catch (e) {
      if (!(e instanceof IllegalArgumentException)) throw e;
      if (name === null) throw e;
      return fallback;
    }
  }

  static defaultCharset(): Charset {
    return StandardCharsets.UTF_8;
  }

  static forName(name: string | null): Charset {
    const charset = charsetNamed(checkName(name));
    if (charset === null) throw new UnsupportedCharsetException(name!);
    return charset;
  }

  static isSupported(name: string | null): boolean {
    return charsetNamed(checkName(name)) !== null;
  }

  /** @throws UnsupportedEncodingException */
  static _forEncoding(name: string): Charset {
    const charset = charsetNamed(Objects._dereference(name));
    if (charset === null) throw new UnsupportedEncodingException(name);
    return charset;
  }

  _encode(text: string): byte[] {
    try {
      return this.newEncoder()._lenient()._convertAll(CharBuffer.wrap$text(text))._rest();
    } catch (e) {
      if (!(e instanceof CharacterCodingException)) throw e;
      throw construct<Error>().new$wrapping(e);
    }
  }

  _decode(bytes: byte[], offset: int, count: int): string {
    try {
      return this.newDecoder()
        ._lenient()
        ._convertAll(ByteBuffer.wrap$range(bytes, offset, count))
        .toString();
    } catch (e) {
      if (!(e instanceof CharacterCodingException)) throw e;
      throw construct<Error>().new$wrapping(e);
    }
  }

  /** Null where a reader can do with `_decode`, `_wholeLength` and `_after`. */
  _streamDecoder(): CharsetDecoder | null {
    return this.newDecoder()._lenient();
  }

  _streamEncoder(): CharsetEncoder | null {
    return this.newEncoder()._lenient();
  }

  _aliases(): string[] {
    return this.otherNames!;
  }

  aliases(): Set<string> {
    return Collections.unmodifiableSet<string>(
      construct<HashSet<string>>().new$copy(Arrays.asList<string>(...this._aliases())),
    );
  }

  canEncode(): boolean {
    return true;
  }

  isRegistered(): boolean {
    return !this.canonicalName.toLowerCase().startsWith("x-");
  }

  displayName$localized(locale: Locale): string {
    return this.canonicalName;
  }

  equals(other: unknown): boolean {
    return other instanceof Charset && (other as Charset).canonicalName === this.canonicalName;
  }

  /** How many of the first `count` bytes make whole characters. */
  _wholeLength(bytes: byte[], count: int): int {
    return count;
  }

  /** The charset of what follows these bytes in a stream, which has a byte-order mark only at its start. */
  _after(bytes: byte[]): Charset {
    return this;
  }

  name(): string {
    return this.canonicalName;
  }

  displayName(): string {
    return this.canonicalName;
  }

  encode(text: string): ByteBuffer {
    return ByteBuffer.wrap(this._encode(text));
  }

  encode$buffer(buffer: CharBuffer): ByteBuffer {
    const text = buffer.toString();
    buffer.position$set(buffer.limit());
    return this.encode(text);
  }

  decode(buffer: ByteBuffer): CharBuffer {
    const bytes = buffer._rest();
    return CharBuffer.wrap(this._decode(bytes, 0, bytes.length).toCharArray());
  }

  compareTo(other: Charset): int {
    return this.canonicalName.compareToIgnoreCase(other.canonicalName);
  }

  hashCode(): int {
    return this.canonicalName.hashCode();
  }

  toString(): string {
    return this.canonicalName;
  }
}
export interface Charset extends Comparable<Charset> {}

function checkName(name: string | null): string {
  if (name === null) throw new IllegalArgumentException("Null charset name");
  if (!pure<boolean>`/^[a-z\d][\w+:.-]*$/i.test(${name})`) throw new IllegalCharsetNameException(name);
  return name;
}
