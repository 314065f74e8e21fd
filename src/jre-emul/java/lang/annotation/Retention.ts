import { RetentionPolicy } from "./RetentionPolicy.ts";

/**
 * Says how long an annotation is kept.
 * @annotation
 * @target ANNOTATION_TYPE
 * @retention RUNTIME
 */
export abstract class Retention {
  abstract value(): RetentionPolicy;
}
