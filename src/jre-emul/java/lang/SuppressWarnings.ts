/**
 * Names the warnings to leave out.
 * @annotation
 * @target TYPE FIELD METHOD PARAMETER CONSTRUCTOR LOCAL_VARIABLE MODULE
 * @retention SOURCE
 */
export abstract class SuppressWarnings {
  abstract value(): string[];
}
