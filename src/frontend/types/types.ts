/** The types of the Java language (JLS 4), as plain immutable data. */
import type { PrimitiveName } from "../syntax/ast.ts";
import type { ClassSymbol } from "./symbols.ts";

export type Type =
  | PrimitiveType
  | ClassType
  | ArrayType
  | TypeVariable
  | WildcardType
  | IntersectionType
  | InferenceVariable
  | { readonly kind: "null" }
  /** The type of what has been reported as wrong. It fits everywhere, so that one mistake gives one error. */
  | { readonly kind: "error" };

/** There is one object for each, so `===` compares them. */
export interface PrimitiveType {
  readonly kind: "primitive";
  readonly name: PrimitiveName | "void";
}

export interface ClassType {
  readonly kind: "class";
  readonly symbol: ClassSymbol;
  /** Empty for a raw type, and for a class that is not generic. */
  readonly args: readonly Type[];
  /** The enclosing type of an inner class, where that type has arguments. */
  readonly outer: ClassType | null;
}

export interface ArrayType {
  readonly kind: "array";
  readonly element: Type;
}

/** The name of every variable that capture conversion makes. */
export const CAPTURE_NAME = "?";

/** Declared, or made by capture conversion. Bounds are set after creation, as they may mention the variable. */
export interface TypeVariable {
  readonly kind: "variable";
  readonly name: string;
  upper: Type;
  lower: Type | null;
  readonly captured: WildcardType | null;
  /** For a capture made during inference: the inference variables that its bounds may mention. */
  readonly pending?: readonly InferenceVariable[];
}

export interface WildcardType {
  readonly kind: "wildcard";
  readonly upper: Type | null;
  readonly lower: Type | null;
}

export interface IntersectionType {
  readonly kind: "intersection";
  readonly parts: readonly Type[];
}

/** Stands for a type argument while it is inferred (JLS 18.1.1). The typed tree holds none. */
export interface InferenceVariable {
  readonly kind: "inference";
  readonly origin: TypeVariable;
}

function primitive(name: PrimitiveName | "void"): PrimitiveType {
  return { kind: "primitive", name };
}

export const BOOLEAN = primitive("boolean");
export const BYTE = primitive("byte");
export const CHAR = primitive("char");
export const SHORT = primitive("short");
export const INT = primitive("int");
export const LONG = primitive("long");
export const FLOAT = primitive("float");
export const DOUBLE = primitive("double");
export const VOID = primitive("void");
export const NULL: Type = { kind: "null" };
export const ERROR: Type = { kind: "error" };

export const PRIMITIVES: Readonly<Record<PrimitiveName | "void", PrimitiveType>> = {
  boolean: BOOLEAN,
  byte: BYTE,
  char: CHAR,
  short: SHORT,
  int: INT,
  long: LONG,
  float: FLOAT,
  double: DOUBLE,
  void: VOID,
};

export const BOX_NAMES: Readonly<Record<PrimitiveName | "void", string>> = {
  boolean: "java.lang.Boolean",
  byte: "java.lang.Byte",
  char: "java.lang.Character",
  short: "java.lang.Short",
  int: "java.lang.Integer",
  long: "java.lang.Long",
  float: "java.lang.Float",
  double: "java.lang.Double",
  void: "java.lang.Void",
};

const UNBOXED = new Map(
  [BOOLEAN, BYTE, CHAR, SHORT, INT, LONG, FLOAT, DOUBLE].map((type) => [BOX_NAMES[type.name], type]),
);

export function arrayOf(element: Type): ArrayType {
  return { kind: "array", element };
}

export function isReference(type: Type): boolean {
  return type.kind !== "primitive";
}

export function isClassNamed(type: Type, name: string): boolean {
  return type.kind === "class" && type.symbol.name === name;
}

export function isNumeric(type: Type | null): type is PrimitiveType {
  return type?.kind === "primitive" && type !== BOOLEAN && type !== VOID;
}

export function isIntegral(type: Type | null): boolean {
  return isNumeric(type) && type !== FLOAT && type !== DOUBLE;
}

/** The type itself when primitive, else what unboxing it gives (JLS 5.1.8), else null. */
export function unboxedType(type: Type): PrimitiveType | null {
  switch (type.kind) {
    case "primitive":
      return type;
    case "class":
      return UNBOXED.get(type.symbol.name) ?? null;
    case "variable":
      return unboxedType(type.upper);
    case "intersection":
      return type.parts.map(unboxedType).find((part) => part !== null) ?? null;
    default:
      return null;
  }
}

/** JLS 4.6. */
export function erasure(type: Type): Type {
  switch (type.kind) {
    case "class":
      return type.symbol.raw;
    case "array": {
      const element = erasure(type.element);
      return element === type.element ? type : arrayOf(element);
    }
    case "variable":
      return erasure(type.upper);
    case "inference":
      return erasure(type.origin);
    case "intersection":
      return erasure(type.parts[0] ?? ERROR);
    case "wildcard":
      return erasure(type.upper ?? ERROR);
    default:
      return type;
  }
}

/** The name of a type's erasure as the IR spells it: `int`, `java.util.Map$Entry`, `java.lang.String[]`. */
export function erasedName(type: Type): string {
  const erased = erasure(type);
  if (erased.kind === "class") return erased.symbol.name;
  if (erased.kind === "array") return `${erasedName(erased.element)}[]`;
  return erased.kind === "primitive" ? erased.name : erased.kind;
}
