/**
 * Marks a method that does nothing unsafe with its generic variable arguments.
 * @annotation
 * @target CONSTRUCTOR METHOD
 * @retention RUNTIME
 */
export abstract class SafeVarargs {}
