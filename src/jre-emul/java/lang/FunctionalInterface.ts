/**
 * Marks an interface that must have exactly one abstract method.
 * @annotation
 * @target TYPE
 * @retention RUNTIME
 */
export abstract class FunctionalInterface {}
