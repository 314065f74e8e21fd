import { TolerantTree } from "../../../gwtc/concurrent/TolerantTree.ts";
import { Cloneable } from "../../lang/Cloneable.ts";
import { Comparator } from "../Comparator.ts";
import { Map } from "../Map.ts";
import { SortedMap } from "../SortedMap.ts";
import { TreeMap } from "../TreeMap.ts";

/** A sorted map without nulls that may change while it is walked. */
export class ConcurrentSkipListMap<K, V> extends TolerantTree<K, V> {
  constructor(order: Comparator<Super<K>> | null = null) {
    super(new TreeMap<K, V>(order));
  }

  new$copy(other: Map<Extends<K>, Extends<V>>): void {
    thisConstructor();
    this.putAll(other);
  }

  new$sorted(other: SortedMap<K, Extends<V>>): void {
    thisConstructor(other.comparator());
    this.putAll(other);
  }

  clone(): ConcurrentSkipListMap<K, V> {
    const copy = this._shallowCopy() as ConcurrentSkipListMap<K, V>;
    copy._inner = construct<TreeMap<K, V>>().new$sorted(this._inner);
    copy._tree = copy._inner._tree;
    return copy;
  }
}
export interface ConcurrentSkipListMap<K, V> extends Cloneable {}
