/**
 * Turns bytes into text: by the byte-order mark, else the named encoding, else as UTF-8. What that encoding rules out
 * becomes `BAD_BYTE`, and it is for the text's reader to say whether that matters.
 */
import { isUtf8 } from "node:buffer";
import { BAD_BYTE } from "../diagnostics/bad-bytes.ts";
import { errorAt, type Report } from "../diagnostics/diagnostic.ts";
import { SourceFile } from "../diagnostics/source-file.ts";
import type { Resource } from "./classpath.ts";
import { isKnownEncoding, standardName } from "./encoding-names.ts";

const MARKS = [
  ["\xef\xbb\xbf", "utf-8"],
  ["\xff\xfe", "utf-16le"],
  ["\xfe\xff", "utf-16be"],
] as const;

export function decodeJava({ displayPath, encoding, read }: Resource): SourceFile {
  return new SourceFile(displayPath, decode(read(), encoding));
}

/** The JDK's rule: what is not UTF-8 is ISO 8859-1, here with the letters that Windows has for its control codes. */
export function decodeProperties(displayPath: string, bytes: Uint8Array): SourceFile {
  return new SourceFile(displayPath, withPlainEnds(decode(bytes, isUtf8(bytes) ? "utf-8" : "windows-1252")));
}

/** The file's own declaration goes before the encoding of its folder. Null after a reported error. */
export function decodeXml({ displayPath, encoding, read }: Omit<Resource, "path">, report: Report): SourceFile | null {
  const bytes = read();
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(latin1(bytes.subarray(0, 200)))?.[1];
  // A declaration that can be read as ASCII is not in UTF-16, whatever it says.
  const named = declared?.replace(/^utf-?16.*/i, "utf-8") ?? encoding;
  const isKnown = named === undefined || isKnownEncoding(named);
  const file = new SourceFile(displayPath, withPlainEnds(decode(bytes, isKnown ? named : undefined)));
  if (!isKnown) report(errorAt(file, 0, `gwtc cannot read the encoding ${named}`, "save the file as UTF-8"));
  return isKnown ? file : null;
}

/** Line feeds alone end the lines, and no Ctrl-Z the file, as old editors have it. */
function withPlainEnds(text: string): string {
  return text.replace(/\r\n?/g, "\n").replace(/\cZ\s*$/, "");
}

export function decode(bytes: Uint8Array, named = "utf-8"): string {
  const start = latin1(bytes.subarray(0, 3));
  const encoding = MARKS.find(([mark]) => start.startsWith(mark))?.[1] ?? standardName(named) ?? named;
  // A tool that adds a byte-order mark may not look for one.
  return decodeAs(encoding, bytes).replace(/^\ufeff+/, "");
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  if (encoding === "iso-8859-1") return latin1(bytes);
  if (encoding === "us-ascii") return latin1(bytes).replace(/[\x80-\xff]/g, BAD_BYTE);
  // Except in a stream, some versions of Node take Windows-1252 for ISO 8859-1.
  const options = { stream: encoding === "windows-1252" };
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, options);
  } catch {
    const decoder = new TextDecoder(encoding, { ignoreBOM: true });
    // The decoder gives U+FFFD for bad bytes, so each that the file really holds is kept from it.
    const pieces = encoding === "utf-8" ? latin1(bytes).split("\xef\xbf\xbd") : [latin1(bytes)];
    return pieces
      .map((piece) => decoder.decode(Buffer.from(piece, "latin1")).replaceAll("\ufffd", BAD_BYTE))
      .join("\ufffd");
  }
}

function latin1(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength).toString("latin1");
}
