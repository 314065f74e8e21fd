/** Which elements a module file may hold, and their attributes. Whatever else is found there is reported. */
import { errorAt, type Report, warningAt } from "../diagnostics/diagnostic.ts";
import type { XmlElement } from "./xml.ts";

interface Shape {
  readonly required?: readonly string[];
  /** Required, though the value may be empty. */
  readonly present?: readonly string[];
  readonly optional?: readonly string[];
  readonly children?: readonly string[];
  readonly hasText?: boolean;
}

const CONDITIONS = [
  "when-type-is",
  "when-type-assignable",
  "when-property-is",
  "when-linker-added",
  "all",
  "any",
  "none",
];
const FILTERED: Shape = {
  optional: ["path", "includes", "excludes", "skips", "defaultexcludes", "casesensitive"],
  children: ["include", "exclude", "skip"],
};

const TOP_LEVEL: Readonly<Record<string, Shape>> = {
  inherits: { required: ["name"] },
  "entry-point": { required: ["class"] },
  source: FILTERED,
  "super-source": FILTERED,
  public: FILTERED,
  resource: FILTERED,
  script: { required: ["src"], hasText: true },
  stylesheet: { required: ["src"] },
  servlet: { required: ["path", "class"] },
  "define-property": { required: ["name", "values"] },
  "extend-property": { required: ["name", "values"], optional: ["fallback-value"] },
  "set-property": { required: ["name", "value"], children: CONDITIONS },
  "collapse-property": { required: ["name", "values"] },
  "collapse-all-properties": { optional: ["value"] },
  "define-configuration-property": { required: ["name"], optional: ["is-multi-valued", "is_multi_valued"] },
  "set-configuration-property": { required: ["name"], present: ["value"] },
  "extend-configuration-property": { required: ["name"], present: ["value"] },
  "clear-configuration-property": { required: ["name"] },
  "define-linker": { required: ["name", "class"] },
  "add-linker": { required: ["name"] },
  "set-property-fallback": { required: ["name", "value"] },
  "property-provider": { required: ["name"], optional: ["gives", "generator"], hasText: true },
  "replace-with": { required: ["class"], children: CONDITIONS },
  "generate-with": { required: ["class"], children: CONDITIONS },
  fail: { children: CONDITIONS },
};

const SHAPES: ReadonlyMap<string, Shape> = new Map(
  Object.entries({
    ...TOP_LEVEL,
    module: { optional: ["rename-to", "type"], children: Object.keys(TOP_LEVEL) },
    include: { required: ["name"] },
    exclude: { required: ["name"] },
    skip: { required: ["name"] },
    "when-type-is": { required: ["class"] },
    "when-type-assignable": { required: ["class"] },
    "when-property-is": { required: ["name", "value"] },
    "when-linker-added": { required: ["name"] },
    all: { children: CONDITIONS },
    any: { children: CONDITIONS },
    none: { children: CONDITIONS },
  }),
);

/** The element without the children that are at fault; null if it is at fault itself. */
export function validate(element: XmlElement, report: Report): XmlElement | null {
  const { name, file, offset, attributes } = element;
  const {
    required = [],
    present = [],
    optional = [],
    children: allowed = [],
    hasText = false,
  } = SHAPES.get(name) ?? {};
  const known = [...required, ...present, ...optional];
  const unknown = [...attributes.keys()].find((key) => !known.includes(key) && !/^(xmlns|xsi:)/.test(key));
  const missing =
    required.find((key) => (attributes.get(key) ?? "") === "") ?? present.find((key) => !attributes.has(key));
  if (unknown !== undefined) {
    const hint = known.length === 0 ? "it takes no attributes" : `its attributes are ${known.join(", ")}`;
    report(errorAt(file, offset, `<${name}> has no attribute ${unknown}`, hint));
  } else if (missing !== undefined) {
    report(errorAt(file, offset, `<${name}> needs a value for the attribute ${missing}`));
  }
  if (!hasText && element.text.trim() !== "") report(warningAt(file, offset, `the text in <${name}> is ignored`));
  const children = element.children.flatMap((child) => {
    if (allowed.includes(child.name)) return validate(child, report) ?? [];
    const hint = allowed.length === 0 ? "it holds no elements" : `it may hold ${allowed.join(", ")}`;
    report(errorAt(file, child.offset, `<${child.name}> cannot stand in <${name}>`, hint));
    return [];
  });
  return unknown === undefined && missing === undefined ? { ...element, children } : null;
}
