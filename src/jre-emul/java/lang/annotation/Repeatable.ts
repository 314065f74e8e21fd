import { Class } from "../Class.ts";
import { Annotation } from "./Annotation.ts";

/**
 * Names the container of an annotation that may be repeated.
 * @annotation
 * @target ANNOTATION_TYPE
 * @retention RUNTIME
 */
export abstract class Repeatable {
  abstract value(): Class<Extends<Annotation>>;
}
