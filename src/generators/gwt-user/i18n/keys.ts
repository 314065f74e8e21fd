/** The key of each method of constants or messages, and the texts that its annotations give. */
import { createHash } from "node:crypto";
import { floatingText } from "../../../ir/constant-values.ts";
import { annotationValues } from "../../declarations.ts";
import type { AnnotationInfo, ClassInfo, GeneratorContext, MethodInfo, PlaceInfo } from "../../generator.ts";
import { I18N } from "./generated-class.ts";

export const RESOURCE = `${I18N}.LocalizableResource`;

/** The interface, and then each that it extends with all that this one extends. */
export function depthFirst(type: ClassInfo, context: GeneratorContext): ClassInfo[] {
  const parents = type.interfaces.flatMap(({ name }) => context.findClass(name) ?? []);
  return [...new Set([type, ...parents.flatMap((parent) => depthFirst(parent, context))])];
}

/** An annotation of `LocalizableResource` on the interface, or else on the first that it extends. */
export function inheritedAnnotation(
  type: ClassInfo,
  simpleName: string,
  context: GeneratorContext,
): { readonly values: AnnotationInfo["values"]; readonly place: PlaceInfo | null } | null {
  for (const { annotations, place } of depthFirst(type, context)) {
    const found = annotations.find((annotation) => annotation.type === `${RESOURCE}.${simpleName}`);
    if (found !== undefined) return { values: { ...found.defaults, ...found.values }, place };
  }
  return null;
}

export function textOf(declaration: Parameters<typeof annotationValues>[0], annotation: string): string | null {
  const [value] = annotationValues(declaration, annotation) ?? [];
  return value === undefined ? null : String(value);
}

export function joinItems(items: readonly string[]): string {
  return items.map((item) => item.replace(/[\\,]/g, "\\$&")).join(",");
}

export function splitItems(text: string): string[] {
  return text.split(/(?<!\\),/).map((item) => item.replaceAll("\\,", ",").replace(/^[\0- ]+|(?<![\0- ])[\0- ]+$/g, ""));
}

/** The names and texts of an annotation that lists them in turn. A name without a text is left out. */
export function pairsOf(method: MethodInfo, annotation: string): [string, string][] {
  const values = annotationValues(method, annotation)?.map(String) ?? [];
  return values.flatMap((text, index) => (index % 2 === 1 ? [[values[index - 1] ?? "", text]] : []));
}

export const MAP_DEFAULT = `${I18N}.Constants.DefaultStringMapValue`;

/** As a properties file would have it. Null if no annotation gives one. */
export function defaultText(method: MethodInfo): string | null {
  const constant = (kind: string) => annotationValues(method, `${I18N}.Constants.Default${kind}Value`);
  const items = constant("StringMap")?.filter((_, index) => index % 2 === 0) ?? constant("StringArray");
  if (items !== null) return joinItems(items.map(String));
  const [double] = constant("Double") ?? [];
  const [float] = constant("Float") ?? [];
  if ((double ?? float) !== undefined) return floatingText(Number(double ?? float), double === undefined);
  const [plain] = constant("String") ?? constant("Int") ?? constant("Boolean") ?? [];
  return plain === undefined ? textOf(method, `${I18N}.Messages.DefaultMessage`) : String(plain);
}

type KeyMaker = (method: MethodInfo, context: GeneratorContext) => string | null;

const byName: KeyMaker = ({ name }) => name;

const KEY_MAKERS: ReadonlyMap<string, KeyMaker> = new Map<string, KeyMaker>([
  ["MethodName", byName],
  ["FullyQualifiedMethodName", ({ owner, name }, context) => `${context.findClass(owner)?.canonicalName}.${name}`],
  [
    "MD5",
    (method) => {
      const text = defaultText(method);
      const meaning = textOf(method, `${RESOURCE}.Meaning`) ?? "";
      return text === null ? null : createHash("md5").update(text).update(meaning).digest("hex").toUpperCase();
    },
  ],
]);

/** Gives the key of a method of `type`, or null if keys are made from default texts and the method has none. */
export function keysOf(type: ClassInfo, context: GeneratorContext): (method: MethodInfo) => string | null {
  const wanted = inheritedAnnotation(type, "GenerateKeys", context);
  const className = String(wanted?.values.value);
  const [, kind = ""] = /^com\.google\.gwt\.i18n\.(?:server|rebind)\.keygen\.(\w+)KeyGenerator$/.exec(className) ?? [];
  const maker = KEY_MAKERS.get(kind);
  if (wanted !== null && maker === undefined) {
    const known = [...KEY_MAKERS.keys()].map((name) => `${name}KeyGenerator`).join(", ");
    const hint = `gwtc has those of com.google.gwt.i18n.server.keygen: ${known}`;
    context.error(`the key generator ${className} is not supported`, wanted.place, hint);
  }
  return (method) => textOf(method, `${RESOURCE}.Key`) ?? (maker ?? byName)(method, context);
}
