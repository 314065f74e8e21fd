import { NavigableKeys } from "../../gwtc/util/NavigableKeys.ts";
import { TreeView } from "../../gwtc/util/TreeView.ts";
import { Serializable } from "../io/Serializable.ts";
import { Boolean } from "../lang/Boolean.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { Collection } from "./Collection.ts";
import { Comparator } from "./Comparator.ts";
import { NavigableMap } from "./NavigableMap.ts";
import { NavigableSet } from "./NavigableSet.ts";
import { Objects } from "./Objects.ts";
import { SortedSet } from "./SortedSet.ts";
import { Spliterator } from "./Spliterator.ts";
import { TreeMap } from "./TreeMap.ts";

/** The keys of a `TreeMap`. */
export class TreeSet<E> extends NavigableKeys<E> {
  constructor(order: Comparator<Super<E>> | null = null) {
    super(new TreeMap<E, Boolean>(order));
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

  addAll(other: Collection<Extends<E>>): boolean {
    const isInOrder =
      is<SortedSet<unknown>>(other) && Objects.equals$of((other as SortedSet<E>).comparator(), this._map.comparator());
    if (!isInOrder || !(this._map instanceof TreeMap) || !this._map.isEmpty()) return super.addAll(other);
    for (const item of other) this._map.put(item, Boolean.valueOf(true));
    return !this._map.isEmpty();
  }

  spliterator(): Spliterator<E> {
    return this._map.keySet().spliterator();
  }

  clone(): unknown {
    const copy = intrinsic<TreeSet<E>>("cloneObject", this);
    copy._map = construct<TreeMap<E, Boolean>>().new$sorted(this._map);
    return copy;
  }

  _over(map: NavigableMap<E, Boolean>): NavigableSet<E> {
    return construct<TreeSet<E>>().new$over(map as TreeView<E, Boolean>);
  }
}
export interface TreeSet<E> extends Cloneable, Serializable {}
