/**
 * Marks a constant that native code uses.
 * @annotation
 * @target FIELD
 * @retention SOURCE
 */
export abstract class Native {}
