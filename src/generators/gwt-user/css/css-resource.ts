/** Implements a `CssResource` from the text of its stylesheets, wherever that text comes from. */
import { annotationValues } from "../../declarations.ts";
import type { ClassInfo, GeneratorContext, MethodInfo } from "../../generator.ts";
import { methodHead, quote } from "../../source-text.ts";
import { readGss } from "../gss/gss.ts";
import { byDirection } from "../resources/direction.ts";
import { type BundleReference, pathResolver } from "./bundle-paths.ts";
import { accessorsOf, CSS, pageName, STYLES, type Style, writtenName } from "./class-names.ts";
import type { Constant, Language, Syntax } from "./language.ts";
import { ParsedCss, type Sheet } from "./parse.ts";
import { javaOf } from "./pieces.ts";
import { readCss } from "./plain-css.ts";
import type { Selectors } from "./selectors.ts";

export interface CssRequest {
  /** It gives the resource its name, and may have `@Import` and `@NotStrict`. */
  readonly method: Pick<MethodInfo, "name" | "annotations" | "place">;
  /** `CssResource`, or an interface that extends it. */
  readonly type: ClassInfo;
  /** They are read as one. */
  readonly sheets: readonly Sheet[];
  readonly syntax: Syntax;
  /** Where sprites, URLs and `value()` begin. */
  readonly bundle: BundleReference;
}

const STRING = "java.lang.String";
const NUMBERS = ["byte", "short", "int", "long", "float", "double"];

/** A Java expression that makes the resource. Null after reported errors. */
export function cssResource(
  { method, type, sheets, syntax, bundle }: CssRequest,
  context: GeneratorContext,
): string | null {
  const css = new ParsedCss(sheets, context);
  if (type.form !== "interface") css.error(method.place, `${type.canonicalName} must be an interface`);
  if (css.failed) return null;
  const style = styleOf(context);
  const resolve = pathResolver(bundle, css, context);
  const isStrict = annotationValues(method, `${CSS}.NotStrict`) === null;
  const language =
    syntax === "css"
      ? readCss(css, style !== "obf", isStrict, resolve, context)
      : readGss(css, syntax === "converted", isStrict, resolve, context);
  const { selectors } = language;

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
    const name = pageName(type, accessor, style, context);
    const constant = constantFor(accessor, name, language);
    if (accessor.parameters.length > 0)
      css.error(accessor.place, `${accessor.name} cannot have parameters in a CssResource`);
    const value =
      constant === null
        ? classValue(accessor, name, sheets, selectors, css)
        : constantValue(accessor, constant, selectors, css);
    return `  ${methodHead(accessor)} { return ${value}; }\n`;
  });

  const text = byDirection(javaOf(language.text(false)), () => javaOf(language.text(true)), context);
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

export function styleOf(context: GeneratorContext): Style {
  const [written = "obf"] = context.configuration("CssResource.style") ?? [];
  const style = STYLES.find((known) => known === written.toLowerCase().replace(/^obf.*/, "obf"));
  if (style === undefined) context.warn(`CssResource.style is "${written}", which is none of ${STYLES.join(", ")}`);
  return style ?? "obf";
}

/** Null for a method that stands for a class. */
function constantFor(accessor: MethodInfo, pageName: string, language: Language): Constant | null {
  const { selectors, classesGoFirst } = language;
  if (!classesGoFirst)
    return annotationValues(accessor, `${CSS}.ClassName`) === null ? language.constant(accessor.name) : null;
  const written = writtenName(accessor);
  if (!selectors.mentioned.has(written)) return language.constant(accessor.name);
  // Even a method that returns a number gives the class of its name a name in the page.
  if (!selectors.renamed.has(written)) selectors.renamed.set(written, pageName);
  return accessor.returnType.name === STRING ? null : language.constant(accessor.name);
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
  { text, number }: Constant,
  selectors: Selectors,
  css: ParsedCss,
): string {
  if (returnType.name === STRING) {
    if (selectors.mentioned.has(name) && !selectors.isExternal(name))
      css.error(place, `${name}() could be the constant or the class .${name}`, "rename one, or use @ClassName");
    return javaOf(text);
  }
  if (!NUMBERS.includes(returnType.name)) css.error(place, `${name}() must return String or a primitive number`);
  else if (number === null) css.error(place, `the constant ${name} is not one number, so ${name}() must return String`);
  return `(${returnType.name}) ${number}d`;
}
