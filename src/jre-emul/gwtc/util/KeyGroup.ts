import { Comparable } from "../../java/lang/Comparable.ts";
import { RuntimeException } from "../../java/lang/RuntimeException.ts";
import { JsArray } from "../js/JsArray.ts";
import { Type } from "../runtime/Type.ts";
import { HashNode } from "./entries.ts";
import { compareNaturally } from "./orders.ts";
import { SearchTree, TreeNode } from "./SearchTree.ts";

/**
 * The keys of one hash and one class in a `Crowd`, and a link to those of the next class. Keys that can be compared with
 * each other are in a search tree. The others are searched one by one, as on the JVM.
 */
export class KeyGroup<K, V> {
  private next: KeyGroup<K, V> | null = null;
  private tree: SearchTree<K, TiedKeys<K, V>> | null = null;
  private readonly unordered: TiedKeys<K, V> = new TiedKeys<K, V>(null);

  constructor(private readonly type: Type) {}

  /** A key may equal one of another class, as lists do. */
  find(key: unknown, byIdentity: boolean): HashNode<K, V> | null {
    let found: HashNode<K, V> | null = null;
    for (let group: KeyGroup<K, V> | null = this; group !== null && found === null; group = group.next) {
      found = group.unordered.find(key, byIdentity);
      if (found === null && group.tree !== null) found = group.findInTree(key);
    }
    return found;
  }

  add(node: HashNode<K, V>, byIdentity: boolean): TiedKeys<K, V> {
    const key = node._key;
    if (Type.of(key) !== this.type) {
      if (this.next === null) this.next = new KeyGroup<K, V>(Type.of(key));
      return this.next.add(node, byIdentity);
    }
    const isOrdered = !byIdentity && is<Comparable<unknown>>(key);
    const group = this as unknown as KeyGroup<Object, Object>;
    const place = isOrdered
      ? ((key as Comparable<unknown>)._placeIn(group) as unknown as TiedKeys<K, V>)
      : this.unordered;
    place.add(node);
    return place;
  }

  isEmpty(): boolean {
    const hasNone = this.unordered.isEmpty() && (this.tree === null || this.tree.size === 0);
    return hasNone && (this.next === null || this.next.isEmpty());
  }

  private findInTree(key: unknown): HashNode<K, V> | null {
    if (Type.of(key) === this.type) {
      try {
        const place = this.tree!.find(key);
        return place === null ? null : place._value.find(key, false);
      } catch (e) {
        if (!(e instanceof RuntimeException)) throw e;
        return this.scanTree(key);
      }
    }
    return this.scanTree(key);
  }

  private scanTree(key: unknown): HashNode<K, V> | null {
    let found: HashNode<K, V> | null = null;
    for (let place = this.tree!.extreme(false); place !== null && found === null; place = place.step(true))
      found = place._value.find(key, false);
    return found;
  }

  /** A `Comparable` of another type refuses its own kind. The JVM tells that by reflection, and does not ask it. */
  placeInTree(key: K): TiedKeys<K, V> {
    try {
      if (compareNaturally(key, key) !== 0) return this.unordered;
      if (this.tree === null) this.tree = new SearchTree<K, TiedKeys<K, V>>(null);
      const place = this.tree.nodeFor(key);
      if (place._value === null) {
        place._value = new TiedKeys<K, V>(this.tree);
        place._value.place = place;
      }
      return place._value;
    } catch (e) {
      if (!(e instanceof RuntimeException)) throw e;
      return this.unordered;
    }
  }
}

/** Nodes that no order tells apart. */
export class TiedKeys<K, V> {
  private readonly nodes: JsArray<HashNode<K, V>> = JsArray.create();
  place: TreeNode<K, TiedKeys<K, V>> | null = null;

  constructor(private readonly tree: SearchTree<K, TiedKeys<K, V>> | null) {}

  isEmpty(): boolean {
    return this.nodes.length() === 0;
  }

  find(key: unknown, byIdentity: boolean): HashNode<K, V> | null {
    for (let i = 0; i < this.nodes.length(); i++) {
      const node = this.nodes.get(i);
      if (key === node._key || (!byIdentity && key!.equals(node._key))) return node;
    }
    return null;
  }

  add(node: HashNode<K, V>): void {
    this.nodes.push(node);
  }

  /** The tree must not keep the key, which the program is now free to change. */
  remove(node: HashNode<K, V>): void {
    this.nodes.remove(reads<int>`${this.nodes}.indexOf(${node})`, 1);
    if (this.tree === null) return;
    if (this.isEmpty()) this.tree.remove(this.place!);
    else this.place!._key = this.nodes.get(0)._key;
  }
}
