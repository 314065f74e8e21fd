/** Parses XML into elements that know where they stand. Nothing that a DOCTYPE names is ever fetched. */
import { type XmlElement as ParsedElement, parseXml as parse, XmlError } from "@rgrove/parse-xml";
import { errorAt, type Report } from "../diagnostics/diagnostic.ts";
import type { SourceFile } from "../diagnostics/source-file.ts";
import { EntityError, entityResolver } from "./xml-entities.ts";

export interface Place {
  readonly file: SourceFile;
  readonly offset: number;
}

export interface XmlElement extends Place {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: readonly XmlElement[];
  /** The character data directly in it, CDATA sections included. */
  readonly text: string;
}

const MAX_DEPTH = 100;

/** The root element; null after a reported error. */
export function parseXml(file: SourceFile, report: Report): XmlElement | null {
  const fail = (offset: number, message: string) => {
    report(errorAt(file, offset, message));
    return null;
  };
  const tooDeep = `elements are nested more than ${MAX_DEPTH} deep`;
  const convert = (node: ParsedElement, depth: number): XmlElement => {
    if (depth > MAX_DEPTH) throw new RangeError(tooDeep, { cause: node.start });
    return {
      file,
      offset: node.start,
      name: node.name,
      attributes: new Map(Object.entries(node.attributes).map(([key, value]) => [key, value.trim()])),
      children: node.children.flatMap((child) => ("attributes" in child ? convert(child, depth + 1) : [])),
      text: node.children.map((child) => (child.type === "text" && "text" in child ? child.text : "")).join(""),
    };
  };
  // Blank lines before the declaration are a common slip, and a harmless one. Offsets stay as they are.
  const text = file.text.replace(/^(\s+)(<\?xml\s[^>]*\?>)/, "$2$1");
  try {
    const { root } = parse(text, { includeOffsets: true, resolveUndefinedEntity: entityResolver(text) });
    return root && convert(root, 1);
  } catch (error) {
    if (error instanceof EntityError) return fail(text.lastIndexOf(error.reference), error.message);
    // Without a place, it is the parser's stack that has overflowed.
    if (error instanceof RangeError) return fail(typeof error.cause === "number" ? error.cause : 0, tooDeep);
    if (!(error instanceof XmlError)) throw error;
    const cause = error.message
      .replace(/ \(line \d+, column.*/s, "")
      .replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());
    return fail(
      [...text].slice(0, error.pos).join("").length,
      `this is not well-formed XML: ${cause.replaceAll("`", "'")}`,
    );
  }
}
