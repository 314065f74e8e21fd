/** Writes `index.js`. At import it only declares classes; the first use of one starts the program. */

import { readFileSync } from "node:fs";
import { isIdentifier } from "../frontend/interop/paths.ts";
import { installedPath } from "../installation/installation.ts";
import { unicodeEscape } from "../text/unicode-escape.ts";
import { BOUNDARY } from "./bridge.ts";
import { isException } from "./crossings.ts";
import type { ExportedType } from "./model.ts";
import { isPlainFunction, itemsOf, lineageOf, type Model, superclassOf } from "./model.ts";
import type { Tables } from "./runtime/tables.ts";

/** Where the build leaves `runtime/boundary.ts`, as a script that declares `$runtime`. */
export const RUNTIME_PATH = "dist/boundary.js";

/** So many lines stand before the program. */
export const LINES_BEFORE_PROGRAM = 1;

const ROOTS = `const $members = (Base) => class extends Base {
  constructor(...a) { super(); $().construct(this, new.target, a); }
  equals(...a) { return $().call(this, "equals", a); }
  hashCode(...a) { return $().call(this, "hashCode", a); }
  toString(...a) { return $().call(this, "toString", a); }
};
const $Object = /* @__PURE__ */ $members(class {});
const $Error = /* @__PURE__ */ $members(Error);`;

/** `imports` is one line. */
export function moduleText(model: Model, tables: Tables, program: string, imports: string): string {
  const types = [...model.types.values()];
  const classes = types.filter(({ symbol }) => !isPlainFunction(symbol));
  const list = types.map((each) => (classes.includes(each) ? `$${each.index}` : "null"));
  const data = `'${JSON.stringify(tables).replace(/['\\]/g, "\\$&")}'`;
  const text = [
    "}",
    "let $boundary;",
    "function $() {",
    "  if ($boundary) return $boundary;",
    `  ${readFileSync(installedPath(RUNTIME_PATH), "utf8").trim()}`,
    `  return $boundary = new $runtime.Boundary($program, JSON.parse(${data}), [${list}], $Object);`,
    "}",
    ROOTS,
    ...classes
      .sort((one, other) => one.symbol.ancestors.length - other.symbol.ancestors.length)
      .map((each) => classText(each, model)),
    `export { ${classes.map(({ index, name }) => `$${index} as ${name}`).join(", ")} };\n`,
  ];
  const variables = '$wnd = globalThis, $doc = globalThis.document, $moduleBase = ""';
  return `${imports}function $program(${BOUNDARY}, ${variables}) {\n${program}${text.join("\n").replace(/[^\0-\x7f]/g, unicodeEscape)}`;
}

function classText(type: ExportedType, model: Model): string {
  const { symbol, index } = type;
  const parent = superclassOf(type);
  const inherited = new Set(parent === undefined ? [] : lineageOf(parent).flatMap(({ members }) => members));
  const instance = lineageOf(type)
    .flatMap(({ members }) => members)
    .filter((each) => !each.isStatic && !inherited.has(each));
  const own = [...type.members.filter(({ isStatic }) => isStatic), ...instance].filter(
    ({ role }) => role !== "constructor",
  );
  // A property's getter and setter must stand together.
  const partners = [...inherited].filter(
    (each) => each.role !== "method" && !each.isStatic && own.some(({ name }) => name === each.name),
  );
  const lines = [...own, ...partners].map(({ role, name, isStatic }) => {
    const key = isIdentifier(name) ? name : JSON.stringify(name);
    const call = (args: string) => {
      const asked = JSON.stringify(role === "method" ? name : `${role} ${name}`);
      return isStatic ? `$().callStatic(${index}, ${asked}, ${args})` : `$().call(this, ${asked}, ${args})`;
    };
    const text = {
      get: `get ${key}() { return ${call("[]")}; }`,
      set: `set ${key}(a) { ${call("[a]")}; }`,
      method: `${key}(...a) { return ${call("a")}; }`,
      constructor: "",
    }[role];
    return `${isStatic ? "static " : ""}${text}`;
  });
  for (const nested of nestedIn(type, model))
    lines.push(`static get ${nested.symbol.simpleName}() { return $${nested.index}; }`);
  if (itemsOf(symbol) !== null) lines.push(`[Symbol.iterator]() { return $().iterate(this, ${index}); }`);
  if (symbol.isInterface) lines.push(`static [Symbol.hasInstance](a) { return $().isInstance(a, ${index}); }`);
  if (symbol.form === "enum") lines.push("toJSON() { return this.name(); }");
  const base = parent === undefined ? (isException(symbol) ? "$Error" : "$Object") : `$${parent.index}`;
  const name = /^\p{Lu}/u.test(type.name) && type.name !== "Symbol" ? `${type.name} ` : "";
  return `const $${index} = class ${name}extends ${base} {\n${[...new Set(lines)].map((line) => `  ${line}\n`).join("")}};`;
}

/** The exported member classes, but for one whose name a static member has. */
export function nestedIn({ symbol, members }: ExportedType, model: Model): ExportedType[] {
  return [...symbol.memberClasses.values()]
    .filter(({ simpleName }) => !members.some(({ name, isStatic }) => isStatic && name === simpleName))
    .flatMap((each) => model.types.get(each) ?? []);
}
