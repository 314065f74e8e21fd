import { Base64Input, Base64Output } from "../../gwtc/io/base64-streams.ts";
import { InputStream } from "../io/InputStream.ts";
import { OutputStream } from "../io/OutputStream.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Integer } from "../lang/Integer.ts";
import { Math } from "../lang/Math.ts";
import { System } from "../lang/System.ts";
import { ByteBuffer } from "../nio/ByteBuffer.ts";
import { StandardCharsets } from "../nio/charset/StandardCharsets.ts";
import { Arrays } from "./Arrays.ts";
import { Objects } from "./Objects.ts";

const ALPHANUMERIC: string = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

/** Bytes as text, by RFC 4648 and RFC 2045. */
export class Base64 {
  private constructor() {}

  static getEncoder(): Base64.Encoder {
    return new Base64.Encoder(`${ALPHANUMERIC}+/`, 0, "", true);
  }

  static getUrlEncoder(): Base64.Encoder {
    return new Base64.Encoder(`${ALPHANUMERIC}-_`, 0, "", true);
  }

  static getMimeEncoder(): Base64.Encoder {
    return new Base64.Encoder(`${ALPHANUMERIC}+/`, 76, "\r\n", true);
  }

  static getMimeEncoder$lines(length: int, separator: byte[]): Base64.Encoder {
    let text = "";
    for (const unit of separator) {
      if (`${ALPHANUMERIC}+/=`.indexOf$char(unit & 0xff) >= 0)
        throw new IllegalArgumentException(
          `Illegal base64 line separator character 0x${Integer.toString$radix(unit, 16)}`,
        );
      text += `${char(unit & 0xff)}`;
    }
    return new Base64.Encoder(`${ALPHANUMERIC}+/`, length & ~3, text, true);
  }

  static getDecoder(): Base64.Decoder {
    return new Base64.Decoder(`${ALPHANUMERIC}+/`, false);
  }

  static getUrlDecoder(): Base64.Decoder {
    return new Base64.Decoder(`${ALPHANUMERIC}-_`, false);
  }

  static getMimeDecoder(): Base64.Decoder {
    return new Base64.Decoder(`${ALPHANUMERIC}+/`, true);
  }
}

export namespace Base64 {
  export class Encoder {
    /** @internal */
    constructor(
      private readonly alphabet: string,
      private readonly lineLength: int,
      private readonly separator: string,
      private readonly pads: boolean,
    ) {}

    withoutPadding(): Base64.Encoder {
      return new Base64.Encoder(this.alphabet, this.lineLength, this.separator, false);
    }

    encode(bytes: byte[]): byte[] {
      return this.encodeToString(bytes).getBytes$in(StandardCharsets.ISO_8859_1);
    }

    encode$into(bytes: byte[], target: byte[]): int {
      return copyInto(this.encode(bytes), target, "encoding");
    }

    encode$buffer(source: ByteBuffer): ByteBuffer {
      return ByteBuffer.wrap(this.encode(drain(source)));
    }

    wrap(out: OutputStream): OutputStream {
      return new Base64Output(Objects.requireNonNull(out), this, this.lineLength, this.separator);
    }

    encodeToString(bytes: byte[]): string {
      let text = "";
      for (let at = 0; at < bytes.length; at += 3) {
        if (this.lineLength > 0 && at > 0 && ((at / 3) * 4) % this.lineLength === 0) text += this.separator;
        const count = Math.min(3, bytes.length - at);
        let group = 0;
        for (let i = 0; i < count; i++) group |= (bytes[at + i] & 0xff) << (16 - 8 * i);
        for (let i = 0; i <= count; i++) text += `${this.alphabet._at((group >> (18 - 6 * i)) & 63)}`;
        if (this.pads) text += "=".repeat(3 - count);
      }
      return text;
    }
  }

  export class Decoder {
    /** @internal */
    constructor(
      private readonly alphabet: string,
      private readonly skipsOthers: boolean,
    ) {}

    wrap(source: InputStream): InputStream {
      return new Base64Input(Objects.requireNonNull(source), this, this.skipsOthers ? this.alphabet : null);
    }

    decode$text(text: string): byte[] {
      return this.decode(text.getBytes$in(StandardCharsets.ISO_8859_1));
    }

    decode$into(text: byte[], target: byte[]): int {
      return copyInto(this.decode(text), target, "decoding");
    }

    decode$buffer(source: ByteBuffer): ByteBuffer {
      const decoded = this.decode(drain(source.duplicate()));
      source.position$set(source.limit());
      return ByteBuffer.wrap(decoded);
    }

    decode(text: byte[]): byte[] {
      if (text.length === 1 && !this.skipsOthers)
        throw new IllegalArgumentException("Input byte[] should at least have 2 bytes for base64 bytes");
      const bytes = newArray<byte>(text.length);
      let count = 0;
      let pending = 0;
      let bits = 0;
      let at = 0;
      for (; at < text.length && text[at] !== char("="); at++) {
        const digit = this.alphabet.indexOf$char(text[at] & 0xff);
        if (digit < 0 && this.skipsOthers) continue;
        if (digit < 0)
          throw new IllegalArgumentException(`Illegal base64 character ${Integer.toString$radix(text[at], 16)}`);
        pending = (pending << 6) | digit;
        bits += 6;
        if (bits >= 8) {
          bits -= 8;
          bytes[count++] = byte(pending >> bits);
        }
      }
      if (at < text.length && (bits === 0 || (bits === 4 && (at + 1 === text.length || text[at + 1] !== char("=")))))
        throw new IllegalArgumentException("Input byte array has wrong 4-byte ending unit");
      if (bits === 6) throw new IllegalArgumentException("Last unit does not have enough valid bits");
      for (at += bits / 2; at < text.length; at++) {
        if (!this.skipsOthers || this.alphabet.indexOf$char(text[at] & 0xff) >= 0)
          throw new IllegalArgumentException(
            `Input byte array has incorrect ending byte at ${this.skipsOthers ? at + 1 : at}`,
          );
      }
      return Arrays.copyOf(bytes, count);
    }
  }
}

function copyInto(bytes: byte[], target: byte[], activity: string): int {
  if (target.length < bytes.length)
    throw new IllegalArgumentException(`Output byte array is too small for ${activity} all input bytes`);
  System.arraycopy(bytes, 0, target, 0, bytes.length);
  return bytes.length;
}

function drain(source: ByteBuffer): byte[] {
  const bytes = newArray<byte>(source.remaining());
  for (let i = 0; i < bytes.length; i++) bytes[i] = source.get();
  return bytes;
}
