/**
 * A type of the language.
 * @interface
 */
export abstract class Type {
  getTypeName(): string {
    return this.toString();
  }
}
