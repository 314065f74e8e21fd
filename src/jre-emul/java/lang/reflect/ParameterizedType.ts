import { Type } from "./Type.ts";

/**
 * A generic class with its arguments.
 * @interface
 */
export abstract class ParameterizedType {
  abstract getActualTypeArguments(): Type[];

  abstract getRawType(): Type;

  abstract getOwnerType(): Type | null;
}
export interface ParameterizedType extends Type {}
