/** Reads the CSS of a `ui:style`, and declares the `CssResource` that has a method for each of its classes. */
import { KEYWORDS } from "../../../frontend/syntax/tokens.ts";
import { annotationValues } from "../../declarations.ts";
import type { ClassInfo, GeneratorContext, PlaceInfo } from "../../generator.ts";
import { quote } from "../../source-text.ts";
import { accessorsOf, CSS, writtenName } from "../css/class-names.ts";
import type { Syntax } from "../css/language.ts";
import { ParsedCss, type Sheet } from "../css/parse.ts";
import { Selectors } from "../css/selectors.ts";
import { expandGss } from "../gss/gss.ts";
import { isOn } from "../resources/deployment.ts";
import { findFile } from "../resources/source-files.ts";
import { hasGss, isGss, sheetOf, syntaxOf, twinsOf } from "../resources/style-files.ts";
import { argument } from "./attribute-values.ts";
import { namedClass } from "./declarations.ts";
import { camelCase } from "./expressions.ts";
import { fail, giveUp } from "./mistakes.ts";
import type { Scope } from "./scope.ts";
import type { Attribute, Tag } from "./tag.ts";

const RESERVED = [
  "getName",
  "getText",
  "ensureInjected",
  "getClass",
  "toString",
  "hashCode",
  "clone",
  "finalize",
  "notify",
  "notifyAll",
  "wait",
  "true",
  "false",
  "null",
  "enum",
  "_",
];

export interface StyleSheets {
  readonly sheets: readonly Sheet[];
  readonly syntax: Syntax;
  /** The declared interface. */
  readonly type: ClassInfo;
  readonly imports: readonly string[];
  /** Shows a mistake in the element's own CSS at its place in the template. */
  readonly context: GeneratorContext;
}

function words(attribute: Attribute | null): string[] {
  return attribute?.value.split(/\s+/).filter((word) => word !== "") ?? [];
}

/** The element's own CSS, on the lines that it has in the template. */
function inlineSheet(tag: Tag, context: GeneratorContext): { sheet: Sheet; context: GeneratorContext } {
  const { file } = tag.element;
  let text = "";
  for (const node of tag.takeNodes()) {
    if (node.kind === "element") fail(node, `${tag} holds only CSS`);
    const start = node.offset + (file.text.startsWith("<![CDATA[", node.offset) ? "<![CDATA[".length : 0);
    text += (text === "" ? file.text.slice(0, start).replace(/[^\n]/g, " ") : "") + node.text;
  }
  // Comments and entities make the CSS shorter than its source, so a place is found again by the text that begins there.
  const placed = (place?: PlaceInfo | null) => {
    if (place?.file.text !== text || place.file.path !== file.path) return place;
    const [word = ""] = /^[^\s&<>]*/.exec(text.slice(place.offset)) ?? [];
    return { file, offset: Math.max(file.text.indexOf(word, place.offset), place.offset) };
  };
  return {
    sheet: { path: file.path, text },
    context: {
      ...context,
      error: (message, place, ...hints) => context.error(message, placed(place), ...hints),
      warn: (message, place) => context.warn(message, placed(place)),
    },
  };
}

/** The name of a file says its language. That of the element's own text is said by `gss`, or else by the module. */
function sheetsOf(
  tag: Tag,
  gss: Attribute | null,
  source: Attribute | null,
  scope: Scope,
): Pick<StyleSheets, "sheets" | "syntax" | "context"> {
  const isInlineGss =
    gss === null ? isOn("CssResource.gssDefaultInUiBinder", scope.context) : argument(gss, "boolean", scope) === "true";
  const { sheet, context } = inlineSheet(tag, scope.context);
  const [names, beside] = [words(source), { owner: scope.binder.name }];
  const inline = sheet.text.trim() === "" ? [] : [sheet];
  const named = (name: string) =>
    findFile(name, beside, context) ??
    fail(source, `cannot find ${name}, beside the binder or from the root of the classpath`);
  const mayBeTwins = inline.length === 0 || isInlineGss === hasGss(context);
  const files = (mayBeTwins ? twinsOf(names, beside, context) : null) ?? names.map(named);
  if (files.length + inline.length === 0) return { sheets: [sheet], syntax: "css", context };
  const areGss = [...files.map(isGss), ...inline.map(() => isInlineGss)];
  const syntax = syntaxOf(areGss, gss ?? tag.element, context) ?? giveUp();
  return { sheets: [...files.map((file) => sheetOf(file, source, context)), ...inline], syntax, context };
}

function methodName(className: string): string {
  const name = camelCase(className).replace(/[^\p{L}\p{N}_]|^\p{N}/gu, (char) => `_${char.codePointAt(0)}`);
  return KEYWORDS.has(name) || RESERVED.includes(name) ? `${name}$` : name;
}

/** `declare` adds an interface with that base and those members. */
export function readStyle(
  tag: Tag,
  scope: Scope,
  declare: (base: string, members: string[]) => ClassInfo,
): StyleSheets {
  const { types } = scope;
  const [gss, source, written, imported] = [tag.take("gss"), tag.take("src"), tag.take("type"), tag.take("import")];
  const { sheets, syntax, context } = sheetsOf(tag, gss, source, scope);
  const resource = (attribute: Attribute, name: string): ClassInfo => {
    const info = types.classOf(namedClass(attribute, name, scope));
    return info?.form === "interface" && info.ancestors.includes(CSS)
      ? info
      : fail(attribute, `${name} is not an interface that extends CssResource`);
  };
  const base = written && resource(written, written.value);
  const imports = imported === null ? [] : words(imported).map((name) => resource(imported, name));
  const prefixes = imports.map(
    (each) => `${annotationValues(each, `${CSS}.ImportedWithPrefix`)?.[0] ?? each.simpleName}-`,
  );

  // Warnings come when the sheets are read again, to be implemented.
  const css = new ParsedCss(sheets, { ...context, warn: () => {} });
  if (syntax === "gss" && !css.failed) expandGss(css, false, context);
  if (css.failed) giveUp();
  const inherited = base === null ? [] : accessorsOf(base);
  const classes = new Map<string, string>();
  for (const name of new Selectors(css, false).mentioned) {
    const method = methodName(name);
    if (prefixes.some((prefix) => name.startsWith(prefix))) continue;
    const namesake = inherited.find((each) => each.name === method);
    if (namesake !== undefined) {
      // As in GWT, a method that the type only inherits is declared again, and so its class is no longer shared.
      const isClass = writtenName(namesake) === name && namesake.returnType.name === "java.lang.String";
      if (isClass && namesake.owner !== base?.name) classes.set(method, name);
      continue;
    }
    if (classes.has(method))
      fail(
        tag.element,
        `the classes .${classes.get(method)} and .${name} would both be ${method}()`,
        "rename one of them",
      );
    // A shared class keeps its name in the page only by the method that it inherits.
    const alias = inherited.find((each) => writtenName(each) === name);
    if (alias === undefined) classes.set(method, name);
  }
  const members = [...classes].map(([method, name]) => `@ClassName(${quote(name)}) String ${method}();`);
  return {
    sheets,
    syntax,
    context,
    type: declare(base?.canonicalName ?? CSS, members),
    imports: imports.map(({ name }) => name),
  };
}
