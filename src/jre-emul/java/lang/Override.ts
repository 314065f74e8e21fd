/**
 * Marks a method that must override another.
 * @annotation
 */
export abstract class Override {}
