/**
 * Marks a method that must override another.
 * @annotation
 * @target METHOD
 * @retention SOURCE
 */
export abstract class Override {}
