import { HALVES } from "../../gwtc/stream/spliterators.ts";
import { KeyIterator } from "../../gwtc/util/map-views.ts";
import { contents, Walkable } from "../../gwtc/util/Walkable.ts";
import { Serializable } from "../io/Serializable.ts";
import { Boolean } from "../lang/Boolean.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { Math } from "../lang/Math.ts";
import { AbstractSet } from "./AbstractSet.ts";
import { Collection } from "./Collection.ts";
import { HashMap } from "./HashMap.ts";
import { Iterator } from "./Iterator.ts";
import { Spliterator } from "./Spliterator.ts";
import { Spliterators } from "./Spliterators.ts";

/** The keys of a `HashMap`. */
export class HashSet<E> extends AbstractSet<E> {
  _map: HashMap<E, Boolean>;

  constructor() {
    super();
    this._map = new HashMap<E, Boolean>();
  }

  /** @internal */
  new$over(map: HashMap<E, Boolean>): void {
    this._map = map;
  }

  new$sized(capacity: int, loadFactor: float = float(0.75)): void {
    thisConstructor(construct<HashMap<E, Boolean>>().new$sized(capacity, loadFactor));
  }

  new$copy(other: Collection<Extends<E>>): void {
    thisConstructor(HashMap.newHashMap<E, Boolean>(Math.max(other.size(), 12)));
    this.addAll(other);
  }

  static newHashSet<T>(count: int): HashSet<T> {
    return construct<HashSet<T>>().new$sized(HashMap._capacityFor(count, "elements"));
  }

  size(): int {
    return this._map.size();
  }

  isEmpty(): boolean {
    return this._map.isEmpty();
  }

  contains(item: unknown): boolean {
    return this._map.containsKey(item);
  }

  iterator(): Iterator<E> {
    return new KeyIterator<E, Boolean>(this._map);
  }

  add(item: E): boolean {
    return this._map.put(item, Boolean.valueOf(true)) === null;
  }

  remove(item: unknown): boolean {
    return this._map.remove(item) !== null;
  }

  clear(): void {
    this._map.clear();
  }

  toArray(): unknown[] {
    return contents<E>(this).toArray();
  }

  toArray$into<T>(array: T[]): T[] {
    return contents<E>(this).toArray$into(array);
  }

  spliterator(): Spliterator<E> {
    return Spliterators.spliterator$collection<E>(contents<E>(this), HALVES | Spliterator.DISTINCT);
  }

  _cursor(): Iterator<E> {
    return new KeyIterator<E, Boolean>(this._map);
  }

  _count(): int {
    return this._map.size();
  }

  clone(): unknown {
    const copy = intrinsic<HashSet<E>>("cloneObject", this);
    copy._map = this._map.clone() as HashMap<E, Boolean>;
    return copy;
  }
}
export interface HashSet<E> extends Cloneable, Serializable, Walkable<E> {}
