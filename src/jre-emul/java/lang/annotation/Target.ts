import { ElementType } from "./ElementType.ts";

/**
 * Says where an annotation may stand.
 * @annotation
 * @target ANNOTATION_TYPE
 * @retention RUNTIME
 */
export abstract class Target {
  abstract value(): ElementType[];
}
