/**
 * Marks something that should no longer be used.
 * @annotation
 */
export abstract class Deprecated {
  since(): string {
    return "";
  }

  forRemoval(): boolean {
    return false;
  }
}
