/**
 * Marks an annotation that belongs in documentation.
 * @annotation
 * @target ANNOTATION_TYPE
 * @retention RUNTIME
 */
export abstract class Documented {}
