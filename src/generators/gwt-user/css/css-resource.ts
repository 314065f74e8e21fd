/** Implements a `CssResource` from the text of its stylesheets, wherever that text comes from. */
import { annotationValues } from "../../declarations.ts";
import type { ClassInfo, GeneratorContext, MethodInfo } from "../../generator.ts";
import { methodHead, quote } from "../../source-text.ts";
import { isOn } from "../resources/deployment.ts";
import { byDirection } from "../resources/direction.ts";
import { type BundleReference, pathResolver } from "./bundle-paths.ts";
import { accessorsOf, CSS, pageName, STYLES, type Style, writtenName } from "./class-names.ts";
import { atName, liveItems, nodesIn } from "./conditionals.ts";
import { mergeRules } from "./merge.ts";
import { ParsedCss, type Sheet } from "./parse.ts";
import { javaOf } from "./pieces.ts";
import { printCss } from "./print.ts";
import { Selectors } from "./selectors.ts";
import { StylesheetBuilder } from "./stylesheet.ts";
import { numberOf, type Term, Values, withBareZeros } from "./values.ts";

export interface CssRequest {
  /** It gives the resource its name, and may have `@Import` and `@NotStrict`. */
  readonly method: Pick<MethodInfo, "name" | "annotations" | "place">;
  /** `CssResource`, or an interface that extends it. */
  readonly type: ClassInfo;
  /** They are read as one. */
  readonly sheets: readonly Sheet[];
  /** Where `@sprite`, `@url` and `value()` begin. */
  readonly bundle: BundleReference;
}

const STRING = "java.lang.String";
const NUMBERS = ["byte", "short", "int", "long", "float", "double"];

/** A Java expression that makes the resource. Null after reported errors. */
export function cssResource({ method, type, sheets, bundle }: CssRequest, context: GeneratorContext): string | null {
  const css = new ParsedCss(sheets, context);
  if (type.form !== "interface") css.error(method.place, `${type.canonicalName} must be an interface`);
  if (css.failed) return null;
  const style = styleOf(context);
  const items = liveItems(css.nodes, css, context);
  const resolve = pathResolver(bundle, css, context);
  const values = new Values(css, resolve);
  for (const node of nodesIn(items))
    if (node.type === "atrule" && /^(def|eval|url)$/.test(atName(node))) values.define(node);
  values.checkAll();

  const selectors = new Selectors(css, annotationValues(method, `${CSS}.NotStrict`) === null);
  const prefixes = new Set<string>();
  for (const imported of (annotationValues(method, `${CSS}.Import`) ?? []).flatMap(
    (name) => context.findClass(String(name)) ?? [],
  )) {
    const [prefix = imported.simpleName] = (annotationValues(imported, `${CSS}.ImportedWithPrefix`) ?? []).map(String);
    if (prefixes.has(prefix)) css.error(method.place, `two imports of ${method.name}() have the prefix ${prefix}`);
    prefixes.add(prefix);
    for (const accessor of accessorsOf(imported))
      selectors.renamed.set(`${prefix}-${writtenName(accessor)}`, pageName(imported, accessor, style, context));
  }
  const accessors = accessorsOf(type).map((accessor) => {
    const isClass = annotationValues(accessor, `${CSS}.ClassName`) !== null;
    const constant = isClass ? null : values.constant(accessor.name);
    if (accessor.parameters.length > 0)
      css.error(accessor.place, `${accessor.name} cannot have parameters in a CssResource`);
    const value =
      constant === null
        ? classValue(accessor, pageName(type, accessor, style, context), sheets, selectors, css)
        : constantValue(accessor, constant, selectors, css);
    return `  ${methodHead(accessor)} { return ${value}; }\n`;
  });

  const builder = new StylesheetBuilder(css, values, selectors, resolve);
  const textFor = (flips: boolean) => {
    const built = builder.build(items, flips);
    return javaOf(
      printCss(isOn("CssResource.mergeEnabled", context) ? mergeRules(built) : built, style === "obf" ? null : ""),
    );
  };
  const text = byDirection(textFor(false), () => textFor(true), context);
  if (css.failed) return null;
  return `new ${type.canonicalName}() {
  private boolean isInjected$;
  public boolean ensureInjected() {
    if (isInjected$) return false;
    isInjected$ = true;
    com.google.gwt.dom.client.StyleInjector.inject(getText());
    return true;
  }
  public String getName() { return ${quote(method.name)}; }
  public String getText() {
    return ${text};
  }
${accessors.join("")}}`;
}

function styleOf(context: GeneratorContext): Style {
  const [written = "obf"] = context.configuration("CssResource.style") ?? [];
  const style = STYLES.find((known) => known === written.toLowerCase().replace(/^obf.*/, "obf"));
  if (style === undefined) context.warn(`CssResource.style is "${written}", which is none of ${STYLES.join(", ")}`);
  return style ?? "obf";
}

function classValue(
  accessor: MethodInfo,
  name: string,
  sheets: readonly Sheet[],
  selectors: Selectors,
  css: ParsedCss,
): string {
  const written = writtenName(accessor);
  const files = sheets.map(({ path }) => path).join(" or ");
  if (accessor.returnType.name !== STRING)
    css.error(accessor.place, `there is no @def ${accessor.name} in ${files}`, "a method for a class returns String");
  else if (selectors.isExternal(written)) return quote(written);
  else if (!selectors.mentioned.has(written))
    css.error(accessor.place, `there is no class .${written} in ${files}`, `add the rule .${written} {}`);
  selectors.renamed.set(written, selectors.renamed.get(written) ?? name);
  return quote(selectors.renamed.get(written) ?? name);
}

function constantValue(
  { name, place, returnType }: MethodInfo,
  terms: readonly Term[],
  selectors: Selectors,
  css: ParsedCss,
): string {
  if (returnType.name === STRING) {
    if (selectors.mentioned.has(name) && !selectors.isExternal(name))
      css.error(place, `${name}() could be the constant or the class .${name}`, "rename one, or use @ClassName");
    return javaOf(withBareZeros(terms).flatMap(({ pieces }, index) => (index === 0 ? pieces : [" ", ...pieces])));
  }
  const number = terms.length === 1 ? numberOf(terms[0]) : null;
  if (!NUMBERS.includes(returnType.name)) css.error(place, `${name}() must return String or a primitive number`);
  else if (number === null) css.error(place, `the constant ${name} is not one number, so ${name}() must return String`);
  return `(${returnType.name}) ${number?.value}d`;
}
