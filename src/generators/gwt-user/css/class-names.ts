/**
 * The names that classes have in the page. A name is a hash of the module and the interface, and then the number of the
 * class in that. So it is the same in every bundle and permutation, in whatever order they are generated.
 */
import { digestOf } from "../../../files/digests.ts";
import { annotationValues } from "../../declarations.ts";
import type { ClassInfo, GeneratorContext, MethodInfo } from "../../generator.ts";
import { CLIENT } from "../resources/source-files.ts";
import { hasGss } from "../resources/style-files.ts";

export const CSS = `${CLIENT}.CssResource`;
export const STYLES = ["obf", "pretty", "debug", "stable", "stable-shorttype", "stable-notype"] as const;
export type Style = (typeof STYLES)[number];

/** With 8, two of 5,000 interfaces are alike in one module of 100,000. */
const HASH_LENGTH = 8;

/** The methods that stand for a class or a constant. */
export function accessorsOf(type: ClassInfo): MethodInfo[] {
  return type.abstractMethods.filter(
    ({ name, parameters }) => parameters.length > 0 || !["getName", "getText", "ensureInjected"].includes(name),
  );
}

/** The class of a method, as the stylesheet writes it. */
export function writtenName(method: MethodInfo): string {
  return String(annotationValues(method, `${CSS}.ClassName`)?.[0] ?? method.name).replace(/^\./, "");
}

export function pageName(type: ClassInfo, method: MethodInfo, style: Style, context: GeneratorContext): string {
  const owner = context.findClass(method.owner);
  const scope = owner !== null && annotationValues(owner, `${CSS}.Shared`) !== null ? owner : type;
  const written = writtenName(method);
  const full = `${scope.canonicalName.replace(/[.$]/g, "-")}-${written}`;
  const short = full.slice(scope.packageName === "" ? 0 : scope.packageName.length + 1);
  const obfuscated = () => {
    const number = numbersOf(scope).get(written);
    return number === undefined
      ? hashOf(full, context)
      : hashOf(scope.name, context) + number.toString(36).toUpperCase();
  };
  switch (style) {
    case "stable":
      return full;
    case "stable-shorttype":
      return short;
    case "stable-notype":
      return written;
    case "pretty":
      return `${obfuscated()}-${full}`;
    case "debug":
      return `${obfuscated()}-${short}`;
    case "obf":
      return obfuscated();
  }
}

const numbers = new WeakMap<ClassInfo, ReadonlyMap<string, number>>();

/** By the written names. Names that begin alike cost gzip little. */
function numbersOf(type: ClassInfo): ReadonlyMap<string, number> {
  const known = numbers.get(type);
  if (known !== undefined) return known;
  const made = new Map(
    accessorsOf(type)
      .map(writtenName)
      .sort()
      .map((name, index) => [name, index]),
  );
  numbers.set(type, made);
  return made;
}

function hashOf(key: string, context: GeneratorContext): string {
  const [setting = "default"] = context.configuration("CssResource.obfuscationPrefix") ?? [];
  const prefix = /^(default|empty)$/i.test(setting) ? "" : setting;
  const reserved = (context.configuration("CssResource.reservedClassPrefixes") ?? [])
    .map((start) => start.trim().toLowerCase())
    .filter((start) => !prefix.toLowerCase().startsWith(start));
  for (let attempt = 0; ; attempt++) {
    const digits = BigInt(`0x${digestOf(`${context.moduleName} ${key} ${attempt}`)}`).toString(36);
    const hash = digits.slice(-HASH_LENGTH).toUpperCase();
    // With GSS, GWT's names are two words with a dash between them.
    const name = prefix + (hasGss(context) ? hash.replace(/^..../, "$&-") : hash);
    // Were every letter reserved, no attempt would do.
    const isFree = attempt > 1000 || !reserved.some((start) => name.toLowerCase().startsWith(start));
    if (isFree && !/(^|-)\d/.test(name.slice(prefix.length))) return name;
  }
}
