/** Reads the user's `web.xml`, and writes it again with gwtc's additions, in the schema of the servlet API. */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { InputError } from "../diagnostics/input-error.ts";
import type { Resource } from "../modules/classpath.ts";
import { decodeXml } from "../modules/decode.ts";
import { type Place, parseXml, type XmlElement } from "../modules/xml.ts";
import { element, type Markup, xmlDocument } from "../text/markup.ts";
import type { ServletApi } from "./servlet-api.ts";

export const WEB_XML = "WEB-INF/web.xml";

const SCHEMAS = {
  javax: { xmlns: "http://xmlns.jcp.org/xml/ns/javaee", versions: ["3.1", "4.0"] },
  jakarta: { xmlns: "https://jakarta.ee/xml/ns/jakartaee", versions: ["5.0", "6.0", "6.1"] },
} as const;

function failAt({ file, offset }: Pick<Diagnostic, "file" | "offset">, message: string, ...hints: string[]): never {
  throw new InputError(file === null ? message : `${file.path}:${file.locate(offset).line}: ${message}`, ...hints);
}

function below(parent: XmlElement | null, ...path: string[]): XmlElement[] {
  return path.reduce(
    (found, name) => found.flatMap(({ children }) => children.filter((child) => child.localName === name)),
    parent === null ? [] : [parent],
  );
}

function textsBelow(parent: XmlElement | null, ...path: string[]): string[] {
  return below(parent, ...path).map(({ text }) => text.trim());
}

function copyOf(original: XmlElement): Markup {
  const content = original.children.length > 0 ? original.children.map(copyOf) : [original.text];
  const attributes = [...original.attributes].filter(([name]) => name === "id" || name === "xml:lang");
  return element(original.localName, Object.fromEntries(attributes), ...content);
}

/** An element whose children hold only text. */
export function entry(name: string, ...fields: (readonly [name: string, text: string])[]): Markup {
  return element(name, {}, ...fields.map(([field, text]) => element(field, {}, text)));
}

export class WebXml {
  readonly #root: XmlElement | null = null;

  /** Without a file, it declares nothing. */
  constructor(resource: Resource | undefined) {
    if (resource === undefined) return;
    const report = (fault: Diagnostic): void => {
      if (fault.severity === "error") failAt(fault, fault.message, ...fault.hints);
    };
    const file = decodeXml(resource, report);
    this.#root = file && parseXml(file, report);
    if (this.#root !== null && this.#root.localName !== "web-app")
      failAt(this.#root, `the root element must be <web-app>, not <${this.#root.name}>`);
  }

  get text(): string {
    return this.#root?.file.text ?? "";
  }

  /** The API for which it was written. */
  get api(): ServletApi | null {
    const { text } = this;
    if (text.includes(SCHEMAS.jakarta.xmlns)) return "jakarta";
    return /(?:java\.sun\.com|xmlns\.jcp\.org)\//.test(text) ? "javax" : null;
  }

  /** Whether it tells the container to pass over annotations. */
  get isComplete(): boolean {
    return this.#root?.attributes.get("metadata-complete") === "true";
  }

  get classes(): (Place & { readonly className: string })[] {
    return ["servlet", "filter", "listener"]
      .flatMap((kind) => below(this.#root, kind, `${kind}-class`))
      .map(({ file, offset, text }) => ({ file, offset, className: text.trim() }));
  }

  /** A name that is only mapped, such as `default`, has no class. */
  get servlets(): { name: string; className: string | undefined; patterns: string[] }[] {
    const [declared, mapped] = [below(this.#root, "servlet"), below(this.#root, "servlet-mapping")];
    const nameOf = (one: XmlElement): string => textsBelow(one, "servlet-name")[0] ?? "";
    const textsFor = (name: string, all: XmlElement[], field: string): string[] =>
      all.flatMap((one) => (nameOf(one) === name ? textsBelow(one, field) : []));
    return [...new Set([...declared, ...mapped].map(nameOf))].map((name) => ({
      name,
      className: textsFor(name, declared, "servlet-class")[0],
      patterns: textsFor(name, mapped, "url-pattern"),
    }));
  }

  /** The patterns of each filter, and of each security constraint. */
  get guards(): string[][] {
    const filters = new Map<string, string[]>();
    for (const mapping of below(this.#root, "filter-mapping")) {
      const name = textsBelow(mapping, "filter-name").join();
      filters.set(name, [...(filters.get(name) ?? []), ...textsBelow(mapping, "url-pattern")]);
    }
    const constraints = below(this.#root, "security-constraint");
    return [
      ...filters.values(),
      ...constraints.map((one) => textsBelow(one, "web-resource-collection", "url-pattern")),
    ];
  }

  get welcomeFiles(): string[] {
    return textsBelow(this.#root, "welcome-file-list", "welcome-file");
  }

  /** The oldest for the API, unless the user has asked for another of its versions. */
  versionFor(api: ServletApi): string {
    const { versions } = SCHEMAS[api];
    return versions.find((version) => version === this.#root?.attributes.get("version")) ?? versions[0];
  }

  /** `isScanned` tells whether the container is to look for annotations. */
  textWith(api: ServletApi, isScanned: boolean, additions: readonly Markup[]): string {
    const [{ xmlns }, version] = [SCHEMAS[api], this.versionFor(api)];
    const attributes = {
      xmlns,
      "xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance",
      "xsi:schemaLocation": `${xmlns} ${xmlns}/web-app_${version.replace(".", "_")}.xsd`,
      version,
      ...(isScanned ? {} : { "metadata-complete": "true" }),
    };
    const own = (this.#root?.children ?? []).filter((child) => child.localName !== "taglib").map(copyOf);
    // Version 2.3 had these at the top.
    const taglibs = below(this.#root, "taglib").map(copyOf);
    const moved = taglibs.length > 0 ? [element("jsp-config", {}, ...taglibs)] : [];
    return xmlDocument(element("web-app", attributes, ...own, ...moved, ...additions));
  }
}
