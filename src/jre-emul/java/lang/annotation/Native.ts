/**
 * Marks a constant that native code uses.
 * @annotation
 */
export abstract class Native {}
