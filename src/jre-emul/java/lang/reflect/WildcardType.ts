import { Type } from "./Type.ts";

/**
 * A `?` among type arguments.
 * @interface
 */
export abstract class WildcardType {
  abstract getUpperBounds(): Type[];

  abstract getLowerBounds(): Type[];
}
export interface WildcardType extends Type {}
