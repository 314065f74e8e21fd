/** What the text of an IR type says about it. */
import type { IrType, PrimitiveType } from "./nodes.ts";

export const OBJECT = "java.lang.Object";
export const STRING = "java.lang.String";

const PRIMITIVES: ReadonlySet<IrType> = new Set(["boolean", "byte", "char", "short", "int", "long", "float", "double"]);

export function isPrimitive(type: IrType): type is PrimitiveType {
  return PRIMITIVES.has(type);
}

/** A class, an array or the null type. */
export function isReference(type: IrType): boolean {
  return type !== "void" && !PRIMITIVES.has(type);
}

/** Whether its values may stand where an `int` is wanted. */
export function isIntLike(type: IrType): boolean {
  return type === "int" || type === "char" || type === "byte" || type === "short";
}

export function isArray(type: IrType): boolean {
  return type.endsWith("]");
}

/** `int[]` of `int[][]`. */
export function componentOf(arrayType: IrType): IrType {
  return arrayType.slice(0, -2);
}

/** `int` of `int[][]`, and of `int`. */
export function leafOf(type: IrType): IrType {
  return isArray(type) ? type.slice(0, type.indexOf("[")) : type;
}

/** What stands for a primitive type in the name of an array's class. */
export function letterOf(primitive: IrType): string {
  return primitive === "boolean" ? "Z" : primitive === "long" ? "J" : primitive.charAt(0).toUpperCase();
}

/** The name as `Class.getName` gives it. */
export function runtimeNameOf(type: IrType): string {
  if (!isArray(type)) return type;
  const leaf = leafOf(type);
  return "[".repeat((type.length - leaf.length) / 2) + (isPrimitive(leaf) ? letterOf(leaf) : `L${leaf};`);
}

export function parameterTypesOf(selector: string): IrType[] {
  const list = selector.slice(selector.indexOf("(") + 1, selector.lastIndexOf(")"));
  return list === "" ? [] : list.split(",");
}
