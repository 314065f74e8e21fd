import { Class } from "../Class.ts";
import { Annotation } from "./Annotation.ts";

/**
 * Names the container of an annotation that may be repeated.
 * @annotation
 */
export abstract class Repeatable {
  abstract value(): Class<Extends<Annotation>>;
}
