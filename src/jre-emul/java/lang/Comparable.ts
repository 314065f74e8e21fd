import { KeyGroup, TiedKeys } from "../../gwtc/util/KeyGroup.ts";

/**
 * A type with a natural order.
 * @interface
 */
export abstract class Comparable<T> {
  abstract compareTo(other: T): int;

  /** Each `ExactKey` overrides it, so that only a program with other comparable keys has the code of the tree. */
  _placeIn(group: KeyGroup<Object, Object>): TiedKeys<Object, Object> | null {
    return group.placeInTree(this);
  }
}
