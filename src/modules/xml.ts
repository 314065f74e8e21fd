/** Parses XML into elements that know where they stand. Nothing that a DOCTYPE names is ever fetched. */
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { errorAt, type Report } from "../diagnostics/diagnostic.ts";
import { reasonOf } from "../diagnostics/input-error.ts";
import type { SourceFile } from "../diagnostics/source-file.ts";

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

/** A node as fast-xml-parser gives it when it preserves order: its name is the key of its children. */
type ParsedNode = Readonly<Record<string | symbol, unknown>>;

const ATTRIBUTES = ":@";
const TEXT = "#text";

/** The root element; null after a reported error. */
export function parseXml(file: SourceFile, report: Report): XmlElement | null {
  const fail = (offset: number, cause: string) => {
    const message = cause
      .replace(/\s+/g, " ")
      .replace(/\.$/, "")
      .replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());
    report(errorAt(file, offset, `this is not well-formed XML: ${message}`));
    return null;
  };
  // Blank lines before the declaration are a common slip, and a harmless one. Offsets stay as they are.
  const text = file.text.replace(/^\s*<\?xml\s[^>]*\?>/, (declaration) => declaration.replace(/[^\n]/g, " "));
  const verdict = XMLValidator.validate(text);
  if (verdict !== true)
    return fail(file.offsetOf({ line: verdict.err.line, column: verdict.err.col ?? 1 }), verdict.err.msg);
  const parser = new XMLParser({
    preserveOrder: true,
    captureMetaData: true,
    ignoreAttributes: false,
    attributeNamePrefix: "",
    ignorePiTags: true,
    parseTagValue: false,
    trimValues: false,
    htmlEntities: true,
  });
  try {
    const [root, second] = elementsOf(parser.parse(text), file);
    return second === undefined
      ? (root ?? fail(0, "it has no element"))
      : fail(second.offset, "it has two root elements");
  } catch (error) {
    return fail(0, reasonOf(error));
  }
}

function elementsOf(nodes: readonly ParsedNode[], file: SourceFile): XmlElement[] {
  return nodes.flatMap((node) => {
    const name = Object.keys(node).find((key) => key !== ATTRIBUTES);
    if (name === undefined || name === TEXT) return [];
    const children = node[name] as readonly ParsedNode[];
    const metadata = node[XMLParser.getMetaDataSymbol() as symbol] as { startIndex?: number } | undefined;
    return {
      file,
      offset: metadata?.startIndex ?? 0,
      name,
      attributes: new Map(Object.entries(node[ATTRIBUTES] ?? {}).map(([key, value]) => [key, String(value).trim()])),
      children: elementsOf(children, file),
      text: children.map((child) => child[TEXT] ?? "").join(""),
    };
  });
}
