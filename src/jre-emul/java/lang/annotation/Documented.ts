/**
 * Marks an annotation that belongs in documentation.
 * @annotation
 */
export abstract class Documented {}
