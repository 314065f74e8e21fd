import { unescaped } from "../../gwtc/net/escapes.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Charset } from "../nio/charset/Charset.ts";
import { StandardCharsets } from "../nio/charset/StandardCharsets.ts";
import { Objects } from "../util/Objects.ts";

/** Reads the values of HTML forms. */
export class URLDecoder {
  private constructor() {}

  static decode(text: string, charset: Charset = StandardCharsets.UTF_8): string {
    Objects.requireNonNull$message(charset, "Charset");
    const bad = pure<int>`${text}.search(/%(?![\da-f]{2})/i)`;
    if (bad >= 0) {
      const cause =
        bad + 2 >= text.length()
          ? "Incomplete trailing escape (%) pattern"
          : "Illegal hex characters in escape (%) pattern";
      throw new IllegalArgumentException(`URLDecoder: ${cause}`);
    }
    return unescaped(text.replace("+", " "), charset);
  }

  /** @throws UnsupportedEncodingException */
  static decode$named(text: string, encoding: string): string {
    return URLDecoder.decode(text, Charset._forEncoding(encoding));
  }
}
