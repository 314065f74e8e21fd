/**
 * Marks a property that is not to be stored.
 * @annotation
 * @target METHOD
 * @retention RUNTIME
 */
export abstract class Transient {
  value(): boolean {
    return true;
  }
}
