/**
 * Marks an interface that must have exactly one abstract method.
 * @annotation
 */
export abstract class FunctionalInterface {}
