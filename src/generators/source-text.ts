/** Pieces of generated Java and JavaScript. Users' text in them stays text. */
import { unicodeEscape } from "../text/unicode-escape.ts";
import type { ClassInfo, MethodInfo } from "./generator.ts";

/** Valid in Java, in a JSNI comment, and in a script element of a page in any encoding. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(/[^ -~]|[<*]/g, unicodeEscape);
}

/** The qualified name of a class that is generated for `base`, in its package. */
export function generatedName(base: ClassInfo, suffix: string): string {
  const nested = base.canonicalName.slice(base.packageName === "" ? 0 : base.packageName.length + 1);
  return base.canonicalName.slice(0, -nested.length) + nested.replaceAll(".", "_") + suffix;
}

export function implementingClass(name: string, base: ClassInfo, members: readonly string[]): string {
  const header = base.packageName === "" ? "" : `package ${base.packageName};\n\n`;
  const simpleName = name.slice(name.lastIndexOf(".") + 1);
  const body = members.map((member) => member.replace(/^/gm, "  ")).join("\n\n");
  return `${header}public class ${simpleName} ${base.form === "class" ? "extends" : "implements"} ${base.canonicalName} {\n${body}\n}\n`;
}

/** Its parameters are named `p0`, `p1`, ... */
export function methodHead({ name, parameters, returnType }: MethodInfo): string {
  return `public ${returnType.source} ${name}(${parameters.map(({ type }, index) => `${type.source} p${index}`).join(", ")})`;
}

export function capitalized(name: string): string {
  return name.replace(/./, (first) => first.toUpperCase());
}
