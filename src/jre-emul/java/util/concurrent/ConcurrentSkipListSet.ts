import { NavigableKeys } from "../../../gwtc/util/NavigableKeys.ts";
import { TreeView } from "../../../gwtc/util/TreeView.ts";
import { Serializable } from "../../io/Serializable.ts";
import { Boolean } from "../../lang/Boolean.ts";
import { Cloneable } from "../../lang/Cloneable.ts";
import { Collection } from "../Collection.ts";
import { Comparator } from "../Comparator.ts";
import { NavigableMap } from "../NavigableMap.ts";
import { NavigableSet } from "../NavigableSet.ts";
import { SortedSet } from "../SortedSet.ts";
import { ConcurrentSkipListMap } from "./ConcurrentSkipListMap.ts";

/** The keys of a `ConcurrentSkipListMap`. */
export class ConcurrentSkipListSet<E> extends NavigableKeys<E> {
  constructor(order: Comparator<Super<E>> | null = null) {
    super(new ConcurrentSkipListMap<E, Boolean>(order));
  }

  new$copy(other: Collection<Extends<E>>): void {
    thisConstructor();
    this.addAll(other);
  }

  new$sorted(other: SortedSet<E>): void {
    thisConstructor(other.comparator());
    this.addAll(other);
  }

  /** @internal */
  new$over(map: TreeView<E, Boolean>): void {
    superConstructor(map);
  }

  add(item: E): boolean {
    return this._map.put(item, Boolean.valueOf(true)) === null;
  }

  subSet(from: E, to: E): NavigableSet<E> {
    return this.subSet$bounded(from, true, to, false);
  }

  headSet(to: E): NavigableSet<E> {
    return this.headSet$bounded(to, false);
  }

  tailSet(from: E): NavigableSet<E> {
    return this.tailSet$bounded(from, true);
  }

  clone(): ConcurrentSkipListSet<E> {
    const copy = intrinsic<ConcurrentSkipListSet<E>>("cloneObject", this);
    copy._map = construct<ConcurrentSkipListMap<E, Boolean>>().new$sorted(this._map);
    return copy;
  }

  _over(map: NavigableMap<E, Boolean>): NavigableSet<E> {
    return construct<ConcurrentSkipListSet<E>>().new$over(map as TreeView<E, Boolean>);
  }
}
export interface ConcurrentSkipListSet<E> extends Cloneable, Serializable {}
