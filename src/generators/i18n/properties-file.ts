/** Reads a properties file however it was saved, and remembers where each key is. */
import { isUtf8 } from "node:buffer";
import { firstEncodingError } from "../../diagnostics/bad-bytes.ts";
import type { SourceFile } from "../../diagnostics/source-file.ts";
import { latePackage } from "../../installation/late-packages.ts";
import { decodeProperties } from "../../modules/decode.ts";
import type { GeneratorContext, PlaceInfo, ResourceInfo } from "../generator.ts";

export interface Entry {
  readonly text: string;
  /** The value as a list. */
  readonly items: readonly string[];
  readonly place: PlaceInfo | null;
}

/** A line that goes on from the one before it is no comment, so its indent is matched with the backslash. */
const COMMENT_OR_ESCAPE = /^[ \t\f]*[#!].*|\\\n[ \t\f]*[#!]?|(\\u(?![\da-fA-F]{4}))|\\./gm;

/** A comma after a backslash is part of its item. GWT wants that backslash doubled in the file; one is enough here. */
function itemsOf(escaped: string): string[] {
  const { unescapeContent } = latePackage("properties-file/unescape");
  const text = unescapeContent(escaped.replace(/\\[\s\S]/g, (pair) => (pair === "\\," ? "\\\\," : pair)));
  return text.split(/(?<!\\),/).map((item) => item.replaceAll("\\,", ",").replace(/^[\0- ]+|(?<![\0- ])[\0- ]+$/g, ""));
}

type Messages = Pick<GeneratorContext, "error" | "warn">;

/** One stray byte turns a whole file from UTF-8 into ISO 8859-1, which is worth a warning. */
function checkEncoding(file: SourceFile, bytes: Uint8Array, context: Messages): void {
  const fault = firstEncodingError(file);
  if (fault !== null) context.error(fault.message, { file, offset: fault.offset }, ...fault.hints);
  else if (!isUtf8(bytes)) {
    const lines = Buffer.from(bytes)
      .toString()
      .split(/\r\n?|\n/);
    const line = lines.findIndex((text) => text.includes("\ufffd")) + 1;
    // The byte-order mark of UTF-16 is two bytes that UTF-8 lacks.
    const isMixed = !lines[0]?.startsWith("\ufffd\ufffd") && lines.some((text) => /[^\0-\x7f\ufffd]/.test(text));
    const place = { file, offset: file.offsetOf({ line, column: 1 }) };
    if (isMixed) context.warn("this line is not valid UTF-8, so the whole file is read as Windows-1252", place);
  }
}

export function readProperties(resource: ResourceInfo, context: Messages): Map<string, Entry> {
  const file = decodeProperties(resource.displayPath, resource.bytes);
  checkEncoding(file, resource.bytes, context);
  // Going on without the bad escapes spares an error for each key that would seem to be missing.
  const mended = file.text.replace(COMMENT_OR_ESCAPE, (found, badEscape: string | undefined, offset: number) => {
    if (badEscape === undefined) return found;
    context.error("\\u must be followed by four hexadecimal digits", { file, offset }, "write \\\\ for a backslash");
    return "?u";
  });
  const entries = new Map<string, Entry>();
  const { Properties } = latePackage("properties-file/parser");
  for (const { key, value, escapedValue, startingLineNumber: line } of new Properties(mended).getProperties()) {
    const place = { file, offset: file.offsetOf({ line, column: 1 }) };
    entries.set(key, {
      text: value,
      place,
      get items() {
        return itemsOf(escapedValue);
      },
    });
    // One that is written as an escape is meant.
    if (/^\u00a0|\u00a0$/.test(key) || escapedValue.startsWith("\u00a0"))
      context.warn(`a no-break space stands beside the key '${key.trim()}', and is not read as a space`, place);
  }
  return entries;
}
