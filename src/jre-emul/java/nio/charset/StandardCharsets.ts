import { MarkedUtf16, SingleByte, Utf8, Utf16 } from "../../../gwtc/charsets/encodings.ts";
import { Utf32 } from "../../../gwtc/charsets/Utf32.ts";
import { Charset } from "./Charset.ts";

/**
 * The charsets that every JVM has.
 * @final
 */
export class StandardCharsets {
  static readonly UTF_8: Charset = new Utf8();
  static readonly ISO_8859_1: Charset = new SingleByte("ISO-8859-1", "ISO8859_1", 0x100);
  static readonly US_ASCII: Charset = new SingleByte("US-ASCII", "ASCII", 0x80);
  static readonly UTF_16BE: Charset = new Utf16("UTF-16BE", "UnicodeBigUnmarked", 0);
  static readonly UTF_16LE: Charset = new Utf16("UTF-16LE", "UnicodeLittleUnmarked", 1);
  static readonly UTF_16: Charset = new MarkedUtf16("UTF-16", "UTF-16", StandardCharsets.UTF_16BE);

  private constructor() {}

  static readonly UTF_32: Charset = new Utf32("UTF-32", false, true);
  static readonly UTF_32BE: Charset = new Utf32("UTF-32BE", false, true);
  static readonly UTF_32LE: Charset = new Utf32("UTF-32LE", true, true);
}
