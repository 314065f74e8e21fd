import { escapeMatches } from "../../gwtc/net/escapes.ts";
import { Charset } from "../nio/charset/Charset.ts";
import { StandardCharsets } from "../nio/charset/StandardCharsets.ts";
import { Objects } from "../util/Objects.ts";

/** Writes the values of HTML forms. */
export class URLEncoder {
  private constructor() {}

  static encode(text: string, charset: Charset = StandardCharsets.UTF_8): string {
    Objects.requireNonNull$message(charset, "charset");
    return escapeMatches(Objects._dereference(text), "[^\\w.* -]", charset).replace(" ", "+");
  }

  /** @throws UnsupportedEncodingException */
  static encode$named(text: string, encoding: string): string {
    return URLEncoder.encode(text, Charset._forEncoding(encoding));
  }
}
