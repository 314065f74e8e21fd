/**
 * Marks something that should no longer be used.
 * @annotation
 * @target CONSTRUCTOR FIELD LOCAL_VARIABLE METHOD PACKAGE MODULE PARAMETER TYPE
 * @retention RUNTIME
 */
export abstract class Deprecated {
  since(): string {
    return "";
  }

  forRemoval(): boolean {
    return false;
  }
}
