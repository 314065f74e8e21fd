/** The escapes of URIs and of forms. */

import { Charset } from "../../java/nio/charset/Charset.ts";
import { JsArray } from "../js/JsArray.ts";

export function escaped(text: string, charset: Charset): string {
  return pure<string>`Array.from(${charset._encode(text)}, (each) => "%" + (each & 255).toString(16).toUpperCase().padStart(2, "0")).join("")`;
}

/** Escapes each run of the characters that a regular expression matches. */
export function escapeMatches(text: string, pattern: string, charset: Charset): string {
  const parts = reads<JsArray<string>>`${text}.split(new RegExp("((?:" + ${pattern} + ")+)", "u"))`;
  for (let i = 1; i < parts.length(); i += 2) parts.set(i, escaped(parts.get(i), charset));
  return parts.join("");
}

export function unescaped(text: string, charset: Charset): string {
  const parts = reads<JsArray<string>>`${text}.split(/((?:%[\da-f]{2})+)/i)`;
  for (let i = 1; i < parts.length(); i += 2) {
    const bytes = newArray<byte>(parts.get(i).length() / 3);
    for (let at = 0; at < bytes.length; at++)
      bytes[at] = byte(pure<int>`parseInt(${parts.get(i)}.substr(${3 * at + 1}, 2), 16)`);
    parts.set(i, charset._decode(bytes, 0, bytes.length));
  }
  return parts.join("");
}
