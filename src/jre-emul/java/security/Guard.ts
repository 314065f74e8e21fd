/**
 * Protects an object.
 * @interface
 */
export abstract class Guard {
  abstract checkGuard(guarded: unknown): void;
}
