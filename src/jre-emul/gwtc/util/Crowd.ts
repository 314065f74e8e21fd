import { Integer } from "../../java/lang/Integer.ts";
import { Long } from "../../java/lang/Long.ts";
import { Objects } from "../../java/util/Objects.ts";
import { JsBigInt } from "../js/JsBigInt.ts";
import { Type } from "../runtime/Type.ts";
import { ExactKey } from "./ExactKey.ts";
import { HashNode } from "./entries.ts";
import { KeyGroup, TiedKeys } from "./KeyGroup.ts";

/**
 * An index of the nodes that lie deep in the chains of a hash table, so that colliding keys cost no more than on the JVM.
 * The chains stay whole, and give the order of iteration. Each node past the first `DEPTH` of its chain is in the index.
 *
 * It is a JavaScript `Map`. An `ExactKey` leads straight to its node. Any other key leads to the groups of its hash, at
 * the hash plus a half, and a node leads to its place in a group. A program with only exact keys has no code for groups.
 * @overlay
 */
export class Crowd<K, V> {
  static readonly DEPTH: int = 16;

  static create<K, V>(): Crowd<K, V> {
    return reads<Crowd<K, V>>`new Map()`;
  }

  find(key: unknown, hash: int, byIdentity: boolean): HashNode<K, V> | null {
    if (!isGrouped(key)) return reads<HashNode<K, V>>`${this}.get(${exactValue(key, byIdentity)}) ?? null`;
    const groups = reads<KeyGroup<K, V>>`${this}.get(${hash} + 0.5) ?? null`;
    return groups === null ? null : groups.find(key, byIdentity);
  }

  /** The node may be there already. */
  add(node: HashNode<K, V>, key: unknown, byIdentity: boolean): void {
    if (!isGrouped(key)) {
      writes`${this}.set(${exactValue(key, byIdentity)}, ${node})`;
    } else if (this.placeOf(node) === null) {
      const groups = reads<KeyGroup<K, V>>`${this}.get(${node.hash} + 0.5) ?? null`;
      const first = groups !== null ? groups : new KeyGroup<K, V>(Type.of(key));
      writes`${this}.set(${node.hash} + 0.5, ${first}).set(${node}, ${first.add(node, byIdentity)})`;
    }
  }

  /** The node need not be there. */
  remove(node: HashNode<K, V>, byIdentity: boolean): void {
    if (!isGrouped(node._key)) {
      writes`${this}.delete(${exactValue(node._key, byIdentity)})`;
      return;
    }
    const place = this.placeOf(node);
    if (place === null) return;
    writes`${this}.delete(${node})`;
    place.remove(node);
    if (reads<KeyGroup<K, V>>`${this}.get(${node.hash} + 0.5)`.isEmpty()) writes`${this}.delete(${node.hash} + 0.5)`;
  }

  private placeOf(node: HashNode<K, V>): TiedKeys<K, V> | null {
    return reads<TiedKeys<K, V>>`${this}.get(${node}) ?? null`;
  }
}

/** The null check lets the optimizer decide the test where keys may be null. */
function isGrouped(key: unknown): boolean {
  return key !== null && !is<ExactKey>(Objects._dereference(key));
}

function exactValue(key: unknown, byIdentity: boolean): unknown {
  if (!byIdentity && key instanceof Integer) return pure<unknown>`${(key as Integer).intValue()}`;
  if (!byIdentity && key instanceof Long) return intrinsic<JsBigInt>("longToBigInt", (key as Long).longValue());
  return key;
}
