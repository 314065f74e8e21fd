import { DirectUpdates } from "../../gwtc/util/DirectUpdates.ts";
import { SearchTree } from "../../gwtc/util/SearchTree.ts";
import { TreeView } from "../../gwtc/util/TreeView.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { Comparator } from "./Comparator.ts";
import { Map } from "./Map.ts";
import { Objects } from "./Objects.ts";
import { SortedMap } from "./SortedMap.ts";

/** A sorted map in a balanced tree. */
export class TreeMap<K, V> extends TreeView<K, V> {
  constructor(order: Comparator<Super<K>> | null = null) {
    super(new SearchTree<K, V>(order));
  }

  new$copy(other: Map<Extends<K>, Extends<V>>): void {
    thisConstructor();
    this.putAll(other);
  }

  new$sorted(other: SortedMap<K, Extends<V>>): void {
    thisConstructor(other.comparator());
    this.copyFrom(other as Map<K, V>);
  }

  putAll(other: Map<Extends<K>, Extends<V>>): void {
    const isInOrder =
      is<SortedMap<unknown, unknown>>(other) &&
      Objects.equals$of((other as SortedMap<K, V>).comparator(), this._tree.order);
    if (isInOrder && this._tree.size === 0) this.copyFrom(other as Map<K, V>);
    else super.putAll(other);
  }

  _store(key: K, value: V): V | null {
    return this._tree.put(key, value);
  }

  clone(): unknown {
    const copy = this._shallowCopy() as TreeMap<K, V>;
    copy._tree = new SearchTree<K, V>(this._tree.order);
    copy.copyFrom(this);
    return copy;
  }

  private copyFrom(other: Map<K, V>): void {
    for (const entry of other.entrySet()) this._tree.put(entry.getKey(), entry.getValue());
  }
}
export interface TreeMap<K, V> extends Cloneable, Serializable, DirectUpdates<K, V> {}
