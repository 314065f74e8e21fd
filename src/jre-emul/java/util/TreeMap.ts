import { checkVersion } from "../../gwtc/util/iteration.ts";
import { SearchTree } from "../../gwtc/util/SearchTree.ts";
import { TreeView } from "../../gwtc/util/TreeView.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { Comparator } from "./Comparator.ts";
import { BiFunction } from "./function/BiFunction.ts";
import { Function } from "./function/Function.ts";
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

  computeIfAbsent(key: K, mapper: Function<Super<K>, Extends<V>>): V | null {
    Objects.requireNonNull(mapper);
    const version = this._version();
    return super.computeIfAbsent(
      key,
      lambda<Function<K, V>>((k) => this.unchanged(mapper.apply(k), version)),
    );
  }

  computeIfPresent(key: K, mapper: BiFunction<Super<K>, Super<V>, Extends<V>>): V | null {
    return super.computeIfPresent(key, this.guarded<K>(mapper));
  }

  compute(key: K, mapper: BiFunction<Super<K>, Super<V>, Extends<V>>): V | null {
    return super.compute(key, this.guarded<K>(mapper));
  }

  merge(key: K, value: V, merger: BiFunction<Super<V>, Super<V>, Extends<V>>): V | null {
    return super.merge(key, value, this.guarded<V>(merger));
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

  /** A function may not change the map that calls it. */
  private guarded<T>(mapper: BiFunction<Super<T>, Super<V>, Extends<V>>): BiFunction<T, V, V> {
    Objects.requireNonNull(mapper);
    const version = this._version();
    return lambda((a, b) => this.unchanged(mapper.apply(a, b), version));
  }

  private unchanged(result: V, version: int): V {
    checkVersion(this._version(), version);
    return result;
  }
}
export interface TreeMap<K, V> extends Cloneable, Serializable {}
