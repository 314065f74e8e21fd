import { charsetNamed } from "../../../gwtc/charsets/charset-names.ts";
import { UnsupportedEncodingException } from "../../io/UnsupportedEncodingException.ts";
import { Comparable } from "../../lang/Comparable.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { Objects } from "../../util/Objects.ts";
import { ByteBuffer } from "../ByteBuffer.ts";
import { CharBuffer } from "../CharBuffer.ts";
import { IllegalCharsetNameException } from "./IllegalCharsetNameException.ts";
import { StandardCharsets } from "./StandardCharsets.ts";
import { UnsupportedCharsetException } from "./UnsupportedCharsetException.ts";

/** An encoding of text as bytes. */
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
