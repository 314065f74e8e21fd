/**
 * Marks a member that the JVM's serialization uses.
 * @annotation
 * @target METHOD FIELD
 * @retention SOURCE
 */
export abstract class Serial {}
