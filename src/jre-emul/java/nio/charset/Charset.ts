import { UnsupportedEncodingException } from "../../io/UnsupportedEncodingException.ts";
import { Comparable } from "../../lang/Comparable.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { Objects } from "../../util/Objects.ts";
import { ByteBuffer } from "../ByteBuffer.ts";
import { CharBuffer } from "../CharBuffer.ts";
import { IllegalCharsetNameException } from "./IllegalCharsetNameException.ts";
import { StandardCharsets } from "./StandardCharsets.ts";
import { UnsupportedCharsetException } from "./UnsupportedCharsetException.ts";

/** One of the six encodings that every JVM has. */
export abstract class Charset {
  /** @internal */
  constructor(
    private readonly canonicalName: string,
    readonly _historicalName: string,
  ) {}

  static defaultCharset(): Charset {
    return StandardCharsets.UTF_8;
  }

  static forName(name: string | null): Charset {
    const charset = lookUp(checkName(name));
    if (charset === null) throw new UnsupportedCharsetException(name!);
    return charset;
  }

  static isSupported(name: string | null): boolean {
    return lookUp(checkName(name)) !== null;
  }

  /** @throws UnsupportedEncodingException */
  static _forEncoding(name: string): Charset {
    const charset = lookUp(Objects.requireNonNull(name));
    if (charset === null) throw new UnsupportedEncodingException(name);
    return charset;
  }

  abstract _encode(text: string): byte[];

  abstract _decode(bytes: byte[], offset: int, count: int): string;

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
    const bytes = newArray<byte>(buffer.remaining());
    buffer.get$all(bytes);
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

function lookUp(name: string): Charset | null {
  if (pure<boolean>`/^utf-?8$/i.test(${name})`) return StandardCharsets.UTF_8;
  if (pure<boolean>`/^(iso[-_]?8859[-_]1|8859_1|latin1|l1)$/i.test(${name})`) return StandardCharsets.ISO_8859_1;
  if (pure<boolean>`/^((us-)?ascii|us|646)$/i.test(${name})`) return StandardCharsets.US_ASCII;
  if (pure<boolean>`/^(utf[-_]?16|unicode)$/i.test(${name})`) return StandardCharsets.UTF_16;
  if (pure<boolean>`/^(utf[-_]16be|UnicodeBigUnmarked)$/i.test(${name})`) return StandardCharsets.UTF_16BE;
  return pure<boolean>`/^(utf[-_]16le|UnicodeLittleUnmarked)$/i.test(${name})` ? StandardCharsets.UTF_16LE : null;
}
