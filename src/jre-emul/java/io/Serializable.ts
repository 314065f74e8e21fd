/**
 * Marks a class whose instances may be serialized.
 * @interface
 */
export abstract class Serializable {
  declare readonly isSerializable: true;
}
