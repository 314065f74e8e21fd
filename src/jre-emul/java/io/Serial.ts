/**
 * Marks a member that the JVM's serialization uses.
 * @annotation
 */
export abstract class Serial {}
