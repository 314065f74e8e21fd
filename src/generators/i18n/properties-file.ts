/** Reads a properties file however it was saved, and remembers where each key is. */
import { Properties } from "properties-file/parser";
import { unescapeContent } from "properties-file/unescape";
import { SourceFile } from "../../diagnostics/source-file.ts";
import { decodeProperties } from "../../modules/decode.ts";
import type { GeneratorContext, PlaceInfo, ResourceInfo } from "../generator.ts";

export interface Entry {
  readonly text: string;
  /** The value as a list. */
  readonly items: readonly string[];
  readonly place: PlaceInfo | null;
}

/** A comma after a backslash is part of its item. GWT wants that backslash doubled in the file; one is enough here. */
function itemsOf(escaped: string): string[] {
  const text = unescapeContent(escaped.replace(/\\[\s\S]/g, (pair) => (pair === "\\," ? "\\\\," : pair)));
  return text.split(/(?<!\\),/).map((item) => item.replaceAll("\\,", ",").replace(/^[\0- ]+|[\0- ]+$/g, ""));
}

export function readProperties(resource: ResourceInfo, context: Pick<GeneratorContext, "error">): Map<string, Entry> {
  const file = new SourceFile(resource.displayPath, decodeProperties(resource.bytes));
  const badEscape = /^(?![ \t\f]*[#!])(?:[^\\\n]|\\[^u\n]|\\u[\da-fA-F]{4})*(\\u)(?![\da-fA-F]{4})/dm.exec(file.text)
    ?.indices?.[1];
  if (badEscape !== undefined) {
    context.error("\\u must be followed by four hexadecimal digits", { file, offset: badEscape[0] });
    return new Map();
  }
  const entries = new Properties(file.text)
    .getProperties()
    .map(({ key, value, escapedValue, startingLineNumber: line }): [string, Entry] => [
      key,
      { text: value, items: itemsOf(escapedValue), place: { file, offset: file.offsetOf({ line, column: 1 }) } },
    ]);
  return new Map(entries);
}
