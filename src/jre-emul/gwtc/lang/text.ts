/** Conversions between strings and arrays. No function checks its range. */

import { Math } from "../../java/lang/Math.ts";
import { Objects } from "../../java/util/Objects.ts";
import { arrayLength } from "./array-copy.ts";

export function charsToString(chars: char[], from: int, to: int): string {
  let text = "";
  // An engine limits the number of arguments in a call. It spreads a plain array much faster than a typed one.
  for (let start = from; start < to; start += 8192) {
    text += reads<string>`((codes) => {
      for (let i = 0; i < codes.length; i++) codes[i] = ${chars}[${start} + i];
      return String.fromCharCode.apply(null, codes);
    })(Array(${Math.min(to - start, 8192)}))`;
  }
  return text;
}

/** A surrogate without its partner becomes `?`, as in the JDK's encoders. */
export function replaceLoneSurrogates(text: string): string {
  return pure<string>`${text}.replace(/\p{Cs}/gu, "?")`;
}

export function encodeUtf8(text: string): byte[] {
  return bytesOf(reads<unknown>`new TextEncoder().encode(${replaceLoneSurrogates(text)})`);
}

/** A copy of a `Uint8Array`. */
export function bytesOf(view: unknown): byte[] {
  const bytes = newArray<byte>(arrayLength(view));
  if (intrinsic<boolean>("gwtSemantics"))
    for (let i = 0; i < bytes.length; i++) bytes[i] = byte(reads<int>`${view}[${i}]`);
  else writes`${bytes}.set(${view})`;
  return bytes;
}

/** Only to be read: with GWT's semantics it is a copy. */
export function unsignedView(bytes: byte[], offset: int, count: int): unknown {
  return intrinsic<boolean>("gwtSemantics")
    ? reads<unknown>`new Uint8Array(${bytes}.slice(${offset}, ${offset + count}))`
    : reads<unknown>`new Uint8Array(${bytes}.buffer, ${bytes}.byteOffset + ${offset}, ${count})`;
}

export function decodeUtf8(bytes: byte[], offset: int, count: int): string {
  const view = unsignedView(bytes, offset, count);
  const text = decodeWhole(view);
  if (!text.contains("\ufffd")) return text;
  // An encoded surrogate is one error on the JVM, and up to three for the engine.
  let result = "";
  let start = 0;
  for (let i = 0; i + 1 < count; i++) {
    if (bytes[offset + i] !== byte(0xed) || (bytes[offset + i + 1] & 0xe0) !== 0xa0) continue;
    result += decodeWhole(reads<unknown>`${view}.subarray(${start}, ${i + 1})`);
    start = i + (i + 2 < count && (bytes[offset + i + 2] & 0xc0) === 0x80 ? 3 : 2);
  }
  return result + decodeWhole(reads<unknown>`${view}.subarray(${start})`);
}

function decodeWhole(view: unknown): string {
  return reads<string>`new TextDecoder("utf-8", { ignoreBOM: true }).decode(${view})`;
}

/** The text that a string is searched for. In GWT, JavaScript takes a null for "null". */
export function soughtText(part: string): string {
  return intrinsic<boolean>("gwtSemantics") ? part : Objects._dereference(part);
}
