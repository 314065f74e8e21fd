/** An element of a template, from which each reader takes what it understands. What nobody has taken is a mistake. */
import type { XmlElement, XmlText } from "../../../modules/xml.ts";
import type { PlaceInfo } from "../../generator.ts";
import { fail } from "./mistakes.ts";
import { BINDER_NAMESPACE, IMPORT_SCHEME, UI } from "./names.ts";

export type Node = XmlElement | XmlText;

export interface Attribute extends PlaceInfo {
  /** As it is written, with its prefix. */
  readonly name: string;
  readonly localName: string;
  readonly namespace: string | null;
  /** Trimmed. */
  readonly value: string;

  /** Java for its translation, if a `ui:attribute` has asked for one. */
  readonly translation?: string;
}

export function isBinderElement(node: Node, name: string): node is XmlElement & { readonly namespace: string } {
  return node.kind === "element" && node.namespace === BINDER_NAMESPACE && node.localName === name;
}

/** Whether it stands for a Java object, or is a part of one such as `g:cell`. */
export function isImported(element: XmlElement): boolean {
  return element.namespace?.startsWith(IMPORT_SCHEME) ?? false;
}

/** Whether it is one of the parts that `parent` knows by these names. */
export function isPart(element: XmlElement, parent: Tag, ...names: string[]): boolean {
  return (
    names.includes(element.localName) && [parent.element.namespace, IMPORT_SCHEME + UI].includes(element.namespace)
  );
}

export function singleSpaced(text: string): string {
  return text.replace(/[ \t\r\n]+/g, " ");
}

function isBlank(node: Node): boolean {
  return node.kind === "text" && !/[^ \t\r\n]/.test(node.text);
}

function attributesOf({ file, offset, name: tagName, untrimmed, namespaces }: XmlElement): Attribute[] {
  const next = /(\s+)[^\s=]+\s*=\s*(?:"[^"]*"|'[^']*')/y;
  const offsets = new Map<string, number>();
  next.lastIndex = offset + 1 + tagName.length;
  for (let found = next.exec(file.text); found !== null; found = next.exec(file.text))
    offsets.set(found[0].replace(/=.*/s, "").trim(), found.index + (found[1]?.length ?? 0));
  return Object.entries(untrimmed).flatMap(([name, value]) => {
    const colon = name.indexOf(":");
    const namespace = colon < 0 ? null : (namespaces.get(name.slice(0, colon)) ?? null);
    const place = { file, offset: offsets.get(name) ?? offset };
    return {
      ...place,
      name,
      localName: name.slice(colon + 1),
      namespace,
      value: value.replace(/^[\0- ]+|(?<![\0- ])[\0- ]+$/g, ""),
    };
  });
}

export class Tag {
  #attributes: Attribute[];
  #nodes: readonly Node[];

  constructor(readonly element: XmlElement) {
    const isDeclaration = ({ name, value }: Attribute) =>
      /^xmlns(:|$)/.test(name) && (value.startsWith("urn:") || element.namespace?.startsWith("urn:"));
    this.#attributes = attributesOf(element).filter((attribute) => !isDeclaration(attribute));
    this.#nodes = element.nodes;
  }

  /** For messages. */
  toString(): string {
    return `<${this.element.name}>`;
  }

  get attributes(): readonly Attribute[] {
    return this.#attributes;
  }

  get hasContent(): boolean {
    return !this.#nodes.every(isBlank);
  }

  take(name: string): Attribute | null {
    return this.takeWhere((attribute) => attribute.name === name);
  }

  /** One such as `ui:field`. */
  takeBinder(name: string): Attribute | null {
    return this.takeWhere(({ namespace, localName }) => namespace === BINDER_NAMESPACE && localName === name);
  }

  takeWhere(wanted: (attribute: Attribute) => boolean): Attribute | null {
    const found = this.#attributes.find(wanted) ?? null;
    this.#attributes = this.#attributes.filter((attribute) => attribute !== found);
    return found;
  }

  require(name: string, ...hints: string[]): Attribute {
    return this.take(name) ?? fail(this.element, `${this} needs the attribute ${name}`, ...hints);
  }

  translate(attribute: Attribute, translation: string): void {
    this.#attributes = this.#attributes.map((each) => (each === attribute ? { ...each, translation } : each));
  }

  takeNodes(): readonly Node[] {
    const nodes = this.#nodes;
    this.#nodes = [];
    return nodes;
  }

  /** Its nodes, with neighbouring texts joined. Only the text that stands directly in a `pre` keeps its white space. */
  takeContent(): Node[] {
    const nodes: Node[] = [];
    for (const node of this.takeNodes()) {
      const last = nodes.at(-1);
      if (node.kind === "text" && last?.kind === "text")
        nodes[nodes.length - 1] = { ...last, text: last.text + node.text };
      else nodes.push(node);
    }
    if (this.element.name === "pre") return nodes;
    return nodes.map((node) => (node.kind === "text" ? { ...node, text: singleSpaced(node.text) } : node));
  }

  takeChildren(wanted: (child: XmlElement) => boolean = () => true): XmlElement[] {
    const children = this.#nodes.filter((node): node is XmlElement => node.kind === "element" && wanted(node));
    const taken = new Set<Node>(children);
    this.#nodes = this.#nodes.filter((node) => !taken.has(node));
    return children;
  }

  /** Of the children that are left, there may be one. */
  takeOptionalChild(what: string, wanted?: (child: XmlElement) => boolean): XmlElement | null {
    const [child = null, another] = this.takeChildren(wanted);
    return another === undefined ? child : fail(another, `${this} can hold only one ${what}`);
  }

  takeOnlyChild(what: string): XmlElement {
    return this.takeOptionalChild(what) ?? fail(this.element, `${this} must hold one ${what}`);
  }

  checkEmpty(...hints: string[]): void {
    const node = this.#nodes.find((each) => !isBlank(each));
    if (node?.kind === "element") fail(node, `${this} cannot hold <${node.name}>`, ...hints);
    if (node === undefined) return;
    const offset = node.offset + Math.max(node.file.text.slice(node.offset).search(/\S/), 0);
    fail({ file: node.file, offset }, `${this} cannot hold text`, ...hints);
  }
}
