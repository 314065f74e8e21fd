/**
 * Marks a method that does nothing unsafe with its generic variable arguments.
 * @annotation
 */
export abstract class SafeVarargs {}
