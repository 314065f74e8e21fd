/**
 * Marks an annotation that subclasses inherit.
 * @annotation
 * @target ANNOTATION_TYPE
 * @retention RUNTIME
 */
export abstract class Inherited {}
