import { Class } from "../Class.ts";

/**
 * The supertype of all annotations.
 * @interface
 */
export abstract class Annotation {
  abstract annotationType(): Class<Extends<Annotation>>;
}
