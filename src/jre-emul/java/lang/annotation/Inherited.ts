/**
 * Marks an annotation that subclasses inherit.
 * @annotation
 */
export abstract class Inherited {}
