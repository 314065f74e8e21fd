/**
 * Marks a class that `Object.clone` may copy.
 * @interface
 */
export abstract class Cloneable {
  declare readonly isCloneable: true;
}
