import { Type } from "./Type.ts";

/**
 * An array whose elements have a variable or a parameterized type.
 * @interface
 */
export abstract class GenericArrayType {
  abstract getGenericComponentType(): Type;
}
export interface GenericArrayType extends Type {}
