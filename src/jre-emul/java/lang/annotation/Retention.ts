import { RetentionPolicy } from "./RetentionPolicy.ts";

/**
 * Says how long an annotation is kept.
 * @annotation
 */
export abstract class Retention {
  abstract value(): RetentionPolicy;
}
