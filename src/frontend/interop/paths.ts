/** Where a type or a static member is in JavaScript. */

import { variableOfPackage } from "../../ir/packages.ts";
import { type ClassTable, sourcePathOf } from "../declare/class-table.ts";
import type { ClassSymbol } from "../types/symbols.ts";
import { annotationOn, type Member, type ScriptMember, writtenText } from "./meanings.ts";

const GLOBAL = "<global>";
/** The scope of the module's own script, which is not the page's under the iframe linker. */
const WINDOW = "<window>";
/** What follows it is a module to import. */
export const NPM = "npm:";

/** The first is a variable: `$wnd`, but for a name in the script's own scope. */
export type Path = readonly string[];

export function pathOfType(symbol: ClassSymbol, classes: ClassTable): Path {
  const annotation = annotationOn(symbol, "JsType");
  const [namespace, name] = [
    writtenText(annotation, "namespace"),
    writtenText(annotation, "name") ?? symbol.simpleName,
  ];
  if (namespace === null && symbol.enclosing !== null)
    return [...pathOfType(symbol.enclosing, classes), ...partsOf(name)];
  return pathIn(namespace ?? namespaceOfPackage(symbol.packageName, classes), name);
}

export function pathOfMember(member: Member, { name, namespace }: ScriptMember, classes: ClassTable): Path {
  return namespace === null ? [...pathOfType(member.owner, classes), ...partsOf(name)] : pathIn(namespace, name);
}

function pathIn(namespace: string, name: string): Path {
  if (namespace === WINDOW) return partsOf(name);
  if (namespace.startsWith(NPM))
    return [variableOfPackage(namespace.slice(NPM.length)), ...partsOf(name === "*" ? "" : name)];
  const dotted = namespace === GLOBAL || namespace === "" ? name : `${namespace}.${name}`;
  // It is Closure's name for the page's window, which elemental2 uses.
  return ["$wnd", ...partsOf(dotted.replace(/^goog\.global(?:\.|$)/, ""))];
}

function partsOf(dotted: string): string[] {
  return dotted === "" ? [] : dotted.split(".");
}

function namespaceOfPackage(packageName: string, classes: ClassTable): string {
  const path = sourcePathOf(packageName === "" ? "package-info" : `${packageName}.package-info`);
  if (!classes.classesIn(packageName).includes("package-info")) return packageName;
  const annotation = classes.open(path).syntax?.packageAnnotations?.find(({ type }) => type.name === "JsPackage");
  const value = annotation?.elements[0]?.value;
  if (value === undefined) return packageName;
  return value.kind === "literal" ? String(value.value) : GLOBAL;
}

export function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);
}

/** What follows an object to name its property. */
export function selecting(name: string): string {
  return isIdentifier(name) ? `.${name}` : `[${JSON.stringify(name)}]`;
}

export function codeOf([first = "", ...rest]: Path): string {
  return (isIdentifier(first) ? first : `globalThis${selecting(first)}`) + rest.map(selecting).join("");
}
