/** Conversions between strings and arrays. No function checks its range. */
import { Math } from "../../java/lang/Math.ts";
import { arrayLength } from "./array-copy.ts";

export function charsToString(chars: char[], from: int, to: int): string {
  let text = "";
  // An engine limits the number of arguments in a call.
  for (let start = from; start < to; start += 8192) {
    text += reads<string>`String.fromCharCode.apply(null, ${chars}.subarray(${start}, ${Math.min(to, start + 8192)}))`;
  }
  return text;
}

/** A surrogate without its partner becomes `?`, as in the JDK's encoders. */
export function replaceLoneSurrogates(text: string): string {
  return pure<string>`${text}.replace(/\p{Cs}/gu, "?")`;
}

export function encodeUtf8(text: string): byte[] {
  const encoded = reads<unknown>`new TextEncoder().encode(${replaceLoneSurrogates(text)})`;
  const bytes = newArray<byte>(arrayLength(encoded));
  writes`${bytes}.set(${encoded})`;
  return bytes;
}

export function unsignedView(bytes: byte[], offset: int, count: int): unknown {
  return reads<unknown>`new Uint8Array(${bytes}.buffer, ${bytes}.byteOffset + ${offset}, ${count})`;
}

export function decodeUtf8(bytes: byte[], offset: int, count: int): string {
  return reads<string>`new TextDecoder("utf-8", { ignoreBOM: true }).decode(${unsignedView(bytes, offset, count)})`;
}
