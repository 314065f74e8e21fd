/**
 * Marks a list whose `get` takes constant time.
 * @interface
 */
export abstract class RandomAccess {
  declare readonly isRandomAccess: true;
}
