/** How a text shows the bytes that its encoding rules out, and the error for one that stands where it matters. */
import { type Diagnostic, errorAt } from "./diagnostic.ts";
import type { SourceFile } from "./source-file.ts";

/** Half a surrogate pair, which no decoder gives. U+FFFD would not do, since a file may really hold that. */
export const BAD_BYTE = "\udc80";
const ALONE = new RegExp(BAD_BYTE, "gu");

/** Their offsets, in order. */
export function badBytesIn(text: string): number[] {
  return text.includes(BAD_BYTE) ? Array.from(text.matchAll(ALONE), ({ index }) => index) : [];
}

export function replaceBadBytes(text: string, replacement: string): string {
  return text.replace(ALONE, replacement);
}

/** For a file in which no bad byte is harmless. */
export function firstEncodingError(file: SourceFile): Diagnostic | null {
  const zero = file.text.slice(0, 2).indexOf("\0");
  return encodingErrorAt(file, zero < 0 ? file.text.search(ALONE) : zero);
}

/** Null unless what stands at the offset shows that the file is in another encoding than it was read in. */
export function encodingErrorAt(file: SourceFile, offset: number): Diagnostic | null {
  const character = file.text[offset];
  if (character !== BAD_BYTE && character !== "\0") return null;
  const [message, example] =
    character === BAD_BYTE
      ? ["this byte is not valid in the encoding that the file is read in", "windows-1252"]
      : ["this is a zero byte, as in UTF-32, or in UTF-16 without a byte-order mark", "UTF-16LE"];
  return errorAt(file, offset, message, remedyFor(file, example));
}

function remedyFor({ path, isInJar }: SourceFile, example: string): string {
  if (isInJar)
    return "--encoding does not apply to jars: convert a copy of this file, and put it before the jar on the classpath";
  if (path.endsWith(".properties")) return "save the file as UTF-8";
  const declaration = path.endsWith(".xml") ? " in its XML declaration, or" : "";
  return `save the file as UTF-8, or name its encoding${declaration} with an option such as --encoding ${example}`;
}
