/**
 * Names the property that each parameter of a constructor sets.
 * @annotation
 * @target CONSTRUCTOR
 * @retention RUNTIME
 */
export abstract class ConstructorProperties {
  abstract value(): string[];
}
