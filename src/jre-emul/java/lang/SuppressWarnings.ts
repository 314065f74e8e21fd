/**
 * Names the warnings to leave out.
 * @annotation
 */
export abstract class SuppressWarnings {
  abstract value(): string[];
}
