import { ElementType } from "./ElementType.ts";

/**
 * Says where an annotation may stand.
 * @annotation
 */
export abstract class Target {
  abstract value(): ElementType[];
}
