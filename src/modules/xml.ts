/** Parses XML into ordered nodes that know their namespace and their place. Nothing that a DOCTYPE names is ever fetched. */
import { XmlElement as ParsedElement, XmlText as ParsedText, parseXml as parse, XmlError } from "@rgrove/parse-xml";
import { firstEncodingError } from "../diagnostics/bad-bytes.ts";
import { errorAt, type Report } from "../diagnostics/diagnostic.ts";
import type { SourceFile } from "../diagnostics/source-file.ts";
import { EntityError, entityResolver } from "./xml-entities.ts";

export interface Place {
  readonly file: SourceFile;
  readonly offset: number;
}

/** A run of character data, with its entities expanded and its CDATA sections unwrapped. */
export interface XmlText extends Place {
  readonly kind: "text";
  readonly text: string;
}

export interface XmlElement extends Place {
  readonly kind: "element";
  /** As it is written, with its prefix. */
  readonly name: string;
  readonly localName: string;
  /** Null for none, and for a prefix that is not declared. */
  readonly namespace: string | null;
  /** Those in scope, by their prefix; the default one has the empty prefix. */
  readonly namespaces: ReadonlyMap<string, string>;
  /** By their names as written, in their order. The values are trimmed. */
  readonly attributes: ReadonlyMap<string, string>;
  /** The same, with the spaces around each value, such as a no-break space. */
  readonly untrimmed: Readonly<Record<string, string>>;
  /** All that it holds, in order, but for comments and processing instructions. */
  readonly nodes: readonly (XmlElement | XmlText)[];
  /** The elements among its nodes. */
  readonly children: readonly XmlElement[];
  /** The texts among its nodes, joined. */
  readonly text: string;
}

const BUILT_IN_NAMESPACES: ReadonlyMap<string, string> = new Map([["xml", "http://www.w3.org/XML/1998/namespace"]]);
const MAX_DEPTH = 100;
const TOO_DEEP = `elements are nested more than ${MAX_DEPTH} deep`;

function convert(file: SourceFile, node: ParsedElement, outer: ReadonlyMap<string, string>, depth: number): XmlElement {
  if (depth > MAX_DEPTH) throw new RangeError(TOO_DEEP, { cause: node.start });
  const attributes = new Map(Object.entries(node.attributes).map(([key, value]) => [key, value.trim()]));
  const declared = [...attributes]
    .filter(([key]) => /^xmlns(:|$)/.test(key))
    .map(([key, uri]) => [key.slice("xmlns:".length), uri] as const);
  const namespaces = declared.length === 0 ? outer : new Map([...outer, ...declared]);
  const nodes = node.children.flatMap((child): XmlElement | XmlText | [] => {
    if (child instanceof ParsedElement) return convert(file, child, namespaces, depth + 1);
    return child instanceof ParsedText ? { kind: "text", file, offset: child.start, text: child.text } : [];
  });
  const colon = node.name.indexOf(":");
  return {
    kind: "element",
    file,
    offset: node.start,
    name: node.name,
    localName: node.name.slice(colon + 1),
    namespace: namespaces.get(node.name.slice(0, Math.max(colon, 0))) || null,
    namespaces,
    attributes,
    untrimmed: node.attributes,
    nodes,
    children: nodes.filter((child) => child.kind === "element"),
    text: nodes.map((child) => (child.kind === "text" ? child.text : "")).join(""),
  };
}

/** The root element; null after a reported error. `external` declares entities beside the document's own. */
export function parseXml(file: SourceFile, report: Report, external = ""): XmlElement | null {
  const fail = (offset: number, message: string) => {
    report(errorAt(file, offset, message));
    return null;
  };
  const misread = firstEncodingError(file);
  if (misread !== null) {
    report(misread);
    return null;
  }
  // Blank lines before the declaration are a common slip, and a harmless one. Offsets stay as they are.
  const text = file.text.replace(/^(\s+)(<\?xml\s[^>]*\?>)/, "$2$1");
  try {
    const { root } = parse(text, { includeOffsets: true, resolveUndefinedEntity: entityResolver(text + external) });
    return root && convert(file, root, BUILT_IN_NAMESPACES, 1);
  } catch (error) {
    if (error instanceof EntityError) return fail(text.lastIndexOf(error.reference), error.message);
    // Without a place, it is the parser's stack that has overflowed.
    if (error instanceof RangeError) return fail(typeof error.cause === "number" ? error.cause : 0, TOO_DEEP);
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
