/** Spells Java's types and signatures in TypeScript. */

import { parameterHas } from "../frontend/interop/meanings.ts";
import { Flag, hasFlag } from "../frontend/syntax/flags.ts";
import { isOfJdk } from "../frontend/syntax/releases.ts";
import { methodType, someType } from "../frontend/types/substitution.ts";
import type { ClassType, Type, TypeVariable } from "../frontend/types/types.ts";
import { boundOf, crossingOf } from "./crossings.ts";
import type { ExportedMember, ExportedType } from "./model.ts";
import { isPlainFunction, type Model } from "./model.ts";
import { TYPED_ARRAYS } from "./runtime/fit.ts";
import { type Nullness, notesOn } from "./source-notes.ts";
import { overridableIn } from "./write-tables.ts";

/** Whether JavaScript gives the value, or gets it. */
type Direction = "in" | "out";

const PRIMITIVE_TEXTS = {
  boolean: "boolean",
  char: "string",
  long: "bigint",
  void: "void",
  byte: "number",
  short: "number",
  int: "number",
  float: "number",
  double: "number",
};
const DYNAMIC_TEXTS: Readonly<Record<string, string>> = { int: "number", double: "number", long: "bigint" };

/** What Java allows as a name, and TypeScript does not. */
const RESERVED = new Set(
  `any arguments await bigint debugger delete eval export function in let never number object string symbol typeof undefined
  unknown var with yield`.split(/\s+/),
);

export function safeName(name: string): string {
  return RESERVED.has(name) ? `${name}_` : name;
}

export class TypeText {
  readonly #names: ReadonlySet<string>;

  /** `variables` are those in scope. Any other stands for its bound. */
  constructor(
    private readonly model: Model,
    private readonly variables: readonly TypeVariable[] = [],
    names?: ReadonlySet<string>,
  ) {
    this.#names = names ?? new Set([...model.types.values()].map(({ name }) => name));
  }

  with(variables: readonly TypeVariable[]): TypeText {
    return new TypeText(this.model, [...this.variables, ...variables], this.#names);
  }

  /** An exported class may have the name of one of JavaScript's. */
  global(name: string): string {
    return this.#names.has(name) ? `globalThis.${name}` : name;
  }

  /** A method's variable may have the name of one of the class's. */
  #nameOf(variable: TypeVariable): string {
    const earlier = this.variables
      .slice(0, this.variables.indexOf(variable))
      .filter(({ name }) => name === variable.name).length;
    return safeName(variable.name) + "_".repeat(earlier + Number(this.#names.has(variable.name)));
  }

  /** A bound is kept where it is an exported class without arguments, since a string or a number meets no other. */
  declare(variables: readonly TypeVariable[]): string {
    const texts = variables.map((each) => {
      const bound = boundOf(each.upper);
      const isKept =
        bound?.kind === "class" &&
        bound.symbol.typeParameters.length === 0 &&
        !isOfJdk(bound.symbol) &&
        this.model.types.has(bound.symbol);
      return this.#nameOf(each) + (isKept ? ` extends ${this.of(bound, "out")}` : "");
    });
    return texts.length === 0 ? "" : `<${texts.join(", ")}>`;
  }

  of(type: Type | null, direction: Direction, nullness: Nullness = {}): string {
    const text = this.#plain(type && boundOf(type), direction, nullness);
    const isNullable = nullness.is === "nullable" && type?.kind !== "primitive" && text !== "unknown" && text !== "any";
    return isNullable ? `${inUnion(text)} | null${direction === "in" ? " | undefined" : ""}` : text;
  }

  #plain(type: Type | null, direction: Direction, { parts }: Nullness): string {
    const isIn = direction === "in";
    if (type?.kind === "primitive") return PRIMITIVE_TEXTS[type.name];
    if (type?.kind === "variable") return this.variables.includes(type) ? this.#nameOf(type) : "any";
    if (type?.kind === "array") {
      const { element } = type;
      if (element.kind !== "primitive" || element.name === "void")
        return `${inArray(this.of(element, direction, parts?.[0]))}[]`;
      return TYPED_ARRAYS[element.name].name + (isIn && element.name === "byte" ? " | Uint8Array" : "");
    }
    if (type?.kind !== "class") return "any";
    const crossing = crossingOf(type.symbol);
    const arg = (index: number, way = direction) => this.of(type.args[index] ?? null, way, parts?.[index]);
    const set = () => `${this.global(isIn ? "ReadonlySet" : "Set")}<${arg(0)}>`;
    const array = () => `${isIn ? "readonly " : ""}${inArray(arg(0))}[]`;
    // An exported subclass, such as Guava's `ImmutableList`, is not copied.
    const hasSubclass = isIn && [...this.model.types.keys()].some(({ ancestors }) => ancestors.includes(type.symbol));
    const orObject = (items: string) => (hasSubclass ? ` | (JavaObject & ${items})` : "");
    const orIterable = () => orObject(`${this.global("Iterable")}<${arg(0, "out")}>`);
    switch (crossing.kind) {
      case "void":
      case "string":
        return crossing.kind;
      case "script":
        return "any";
      case "box":
        return PRIMITIVE_TEXTS[crossing.of];
      case "bigInteger":
        return "bigint";
      case "error":
        return this.global("Error");
      case "class":
        return `JavaClass<${arg(0, "out")}>`;
      case "optional":
        return `${crossing.of === null ? inUnion(arg(0)) : PRIMITIVE_TEXTS[crossing.of]} | undefined`;
      case "promise":
        return `${this.global("Promise")}<${arg(0)}>`;
      case "list":
        return array() + orIterable();
      case "collection":
        return isIn ? `${array()} | ${set()}${orIterable()}` : array();
      case "iterable":
        return isIn
          ? `${array()} | ${set()} | (JavaObject & ${this.global("Iterable")}<${arg(0, "out")}>)`
          : `JavaObject & ${this.global("Iterable")}<${arg(0)}>`;
      case "set":
        return set() + orIterable();
      case "map":
        return `${this.global(isIn ? "ReadonlyMap" : "Map")}<${arg(0)}, ${arg(1)}>${orObject("{ containsKey(key: never): boolean }")}`;
      case "any": {
        const taken = [...new Set(crossing.takes.map((kind) => DYNAMIC_TEXTS[kind] ?? kind))];
        const isOpen =
          taken.length > 2 || [...this.model.types.keys()].some(({ ancestors }) => ancestors.includes(type.symbol));
        // Any `CharSequence` comes out as a string.
        const hasObjects = isOpen && (isIn || taken.length > 1);
        return taken.length === 0 ? "unknown" : [...taken, ...(hasObjects ? ["JavaObject"] : [])].join(" | ");
      }
      default:
        return this.#object(type, direction, parts ?? []);
    }
  }

  #object(type: ClassType, direction: Direction, parts: readonly Nullness[]): string {
    const { symbol } = type;
    const exported = this.model.types.get(symbol);
    if (exported === undefined) return "JavaObject";
    const only = this.model.functionOf(symbol);
    const name = this.reference(type, parts);
    if (only === null || (direction === "out" && !isPlainFunction(symbol)) || overridableIn(exported) === null)
      return direction === "in" && symbol.isInterface && overridableIn(exported)?.length
        ? `${name} | ${this.#implementation(exported, name)}`
        : name;
    const site = {
      ...type,
      args: symbol.typeParameters.map((each, index) => boundOf(type.args[index] ?? each) ?? each),
    };
    const { parameters, returnType } = methodType(only, site);
    const nullnessOf = (declared: Type | undefined, own: Nullness = {}): Nullness => {
      const ofArgument = parts[declared?.kind === "variable" ? symbol.typeParameters.indexOf(declared) : -1];
      return { ...ofArgument, ...(own.is && { is: own.is }), ...(own.parts && { parts: own.parts }) };
    };
    const [declared, notes] = [methodType(only, symbol.self), notesOn(only, this.model.classes)];
    // A function's own type may mention its interface.
    const inner = (part: Type, way: Direction, nullness: Nullness) =>
      someType(
        part,
        (each) => each.kind === "class" && this.model.functionOf(each.symbol) !== null && !isOfJdk(each.symbol),
      )
        ? part.kind === "class" && this.model.types.has(part.symbol) && !isOfJdk(part.symbol)
          ? this.reference(part)
          : "any"
        : this.of(part, way, nullness);
    const names = only.details().parameters;
    const list = parameters.map(
      (each, index) =>
        `${safeName(names[index]?.name ?? `arg${index}`)}: ${inner(each, direction === "in" ? "out" : "in", nullnessOf(declared.parameters[index], notes.parameters[index]))}`,
    );
    const arrow = `(${list.join(", ")}) => ${inner(returnType, direction, nullnessOf(declared.returnType, notes.result))}`;
    if (!isPlainFunction(symbol)) return `${name} | ${this.#implementation(exported, name)} | (${arrow})`;
    const implemented =
      direction === "in" &&
      [...this.model.types.keys()].some((each) => !isOfJdk(each) && each.ancestors.includes(symbol));
    return implemented ? `(${arrow}) | (JavaObject & { ${only.name}(...args: never): unknown })` : arrow;
  }

  /** An object of JavaScript's needs only the abstract methods. */
  #implementation(type: ExportedType, name: string): string {
    const abstract = (overridableIn(type) ?? []).filter(({ symbol }) => hasFlag(symbol, Flag.abstract));
    return abstract.length === 0
      ? "never"
      : `Implementation<${name}, ${[...new Set(abstract.map((each) => JSON.stringify(each.name)))].join(" | ")}>`;
  }

  /** The name of an exported class, with its arguments. */
  reference({ symbol, args }: ClassType, parts: readonly Nullness[] = []): string {
    const texts = symbol.typeParameters.map((variable, index) => {
      const arg = args[index];
      // Java needs no proof that a wildcard meets the bound, but TypeScript would.
      const isBounded = this.with([variable]).declare([variable]).includes(" extends ");
      const isSure =
        arg !== undefined &&
        (!isBounded ||
          (arg.kind !== "wildcard" && (arg.kind !== "variable" || this.declare([arg]).includes(" extends "))));
      return isSure ? this.of(arg, "out", isBounded ? {} : parts[index]) : "any";
    });
    return (
      safeName(this.model.types.get(symbol)?.name ?? "JavaObject") + (texts.length === 0 ? "" : `<${texts.join(", ")}>`)
    );
  }

  parameters({ symbol, notes }: ExportedMember, types: readonly Type[]): string {
    const declared = symbol.kind === "method" ? symbol.details().parameters : [];
    const skipped = types.length - declared.length;
    const texts = types.map((type, index) => {
      const name = safeName(declared[index - skipped]?.name ?? `arg${index}`);
      const nullness = notes.parameters[index - skipped];
      if (hasFlag(symbol, Flag.varargs) && index === types.length - 1 && type.kind === "array")
        return `...${name}: ${inArray(this.of(type.element, "in", nullness?.parts?.[0]))}[]`;
      const isOptional = symbol.kind === "method" && parameterHas(symbol, index, "JsOptional");
      return `${name}${isOptional ? "?" : ""}: ${this.of(type, "in", nullness)}`;
    });
    return texts.join(", ");
  }
}

export function inUnion(text: string): string {
  return text.startsWith("(") && text.includes("=>") ? `(${text})` : text;
}

function inArray(text: string): string {
  return /^[\w.]+(?:<.*>)?(?:\[\])*$/.test(text) && !/> [|&] /.test(text) ? text : `(${text})`;
}
