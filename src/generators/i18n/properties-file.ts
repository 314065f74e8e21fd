/** Reads a properties file however it was saved, and remembers where each key is. */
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

export function readProperties(
  resource: ResourceInfo,
  context: Pick<GeneratorContext, "error" | "warn">,
): Map<string, Entry> {
  const file = decodeProperties(resource.displayPath, resource.bytes, ({ severity, message, file, offset }) => {
    const place = file && { file, offset };
    if (severity === "error") context.error(message, place);
    else context.warn(message, place);
  });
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
    entries.set(key, { text: value, items: itemsOf(escapedValue), place });
    // One that is written as an escape is meant.
    if (/^\u00a0|\u00a0$/.test(key) || escapedValue.startsWith("\u00a0"))
      context.warn(`a no-break space stands beside the key '${key.trim()}', and is not read as a space`, place);
  }
  return entries;
}
