import { checkSpan } from "../../gwtc/lang/bounds.ts";

import { decodeUtf8 } from "../../gwtc/lang/text.ts";

import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";

import { Math } from "../lang/Math.ts";

import { System } from "../lang/System.ts";

import { Charset } from "../nio/charset/Charset.ts";

import { Arrays } from "../util/Arrays.ts";

import { OutputStream } from "./OutputStream.ts";

/** Collects bytes in an array that grows. */
export class ByteArrayOutputStream extends OutputStream {
  protected buf: byte[];
  protected count: int = 0;

  constructor(size: int = 32) {
    super();
    if (size < 0) throw new IllegalArgumentException(`Negative initial size: ${size}`);
    this.buf = newArray<byte>(size);
  }

  write(value: int): void {
    this.reserve(1);
    this.buf[this.count++] = byte(value);
  }

  write$range(bytes: byte[], offset: int, length: int): void {
    checkSpan(offset, length, bytes.length);
    this.reserve(length);
    System.arraycopy(bytes, offset, this.buf, this.count, length);
    this.count += length;
  }

  writeBytes(bytes: byte[]): void {
    this.write$range(bytes, 0, bytes.length);
  }

  /** @throws IOException */
  writeTo(out: OutputStream): void {
    out.write$range(this.buf, 0, this.count);
  }

  reset(): void {
    this.count = 0;
  }

  size(): int {
    return this.count;
  }

  toByteArray(): byte[] {
    return Arrays.copyOf(this.buf, this.count);
  }

  toString(): string {
    return decodeUtf8(this.buf, 0, this.count);
  }

  toString$in(charset: Charset): string {
    return charset._decode(this.buf, 0, this.count);
  }

  /** @throws UnsupportedEncodingException */
  toString$named(charsetName: string): string {
    return this.toString$in(Charset._forEncoding(charsetName));
  }

  private reserve(more: int): void {
    if (this.count + more > this.buf.length)
      this.buf = Arrays.copyOf(this.buf, Math.max(this.count + more, this.count * 2));
  }

  toString$widened(highByte: int): string {
    let text = "";
    for (const unit of this.toByteArray()) text += `${char((highByte << 8) | (unit & 0xff))}`;
    return text;
  }
}
