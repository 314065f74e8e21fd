import type { Comparable } from "../../java/lang/Comparable.ts";
import { Math } from "../../java/lang/Math.ts";
import type { Comparator } from "../../java/util/Comparator.ts";
import { Objects } from "../../java/util/Objects.ts";
import { AbstractEntry } from "./entries.ts";
import { compareNaturally } from "./orders.ts";

/** An AVL tree. A node keeps its identity for as long as it is in the tree, so an iterator can hold on to it. */
export class SearchTree<K, V> {
  root: TreeNode<K, V> | null = null;
  size: int = 0;
  version: int = 0;

  constructor(readonly order: Comparator<Super<K>> | null) {}

  compare(a: unknown, b: K): int {
    return this.order === null ? compareNaturally(a, b) : this.order.compare(a as K, b);
  }

  find(key: unknown): TreeNode<K, V> | null {
    if (this.order === null && (this.root !== null || !intrinsic<boolean>("gwtSemantics")))
      cast<Comparable<unknown>>(Objects.requireNonNull(key));
    let node = this.root;
    while (node !== null) {
      const sign = this.compare(key, node._key);
      if (sign === 0) return node;
      node = node.child(sign > 0);
    }
    return null;
  }

  /** The nearest node above or below the key. */
  neighbour(key: K, above: boolean, inclusive: boolean): TreeNode<K, V> | null {
    let best: TreeNode<K, V> | null = null;
    for (let node = this.root; node !== null; ) {
      const sign = this.compare(key, node._key);
      if (sign === 0 && inclusive) return node;
      const qualifies = above ? sign < 0 : sign > 0;
      if (qualifies) best = node;
      node = node.child(qualifies !== above);
    }
    return best;
  }

  extreme(highest: boolean): TreeNode<K, V> | null {
    return this.root === null ? null : this.root.outermost(highest);
  }

  put(key: K, value: V): V | null {
    return this.nodeFor(key).setValue(value);
  }

  /** Adds a node without a value if the key has none. */
  nodeFor(key: K): TreeNode<K, V> {
    let parent: TreeNode<K, V> | null = null;
    // Even the first key must be one that can be compared, but not in GWT.
    let sign = this.root === null && !intrinsic<boolean>("gwtSemantics") ? this.compare(key, key) : 0;
    for (let node = this.root; node !== null; node = node.child(sign > 0)) {
      sign = this.compare(key, node._key);
      if (sign === 0) return node;
      parent = node;
    }
    const added = new TreeNode<K, V>(key, null!);
    if (parent === null) this.root = added;
    else parent.attach(sign > 0, added);
    this.size++;
    this.version++;
    this.rebalance(parent);
    return added;
  }

  remove(node: TreeNode<K, V>): void {
    let lowest = node.parent;
    if (node.left === null || node.right === null) {
      this.replace(node, node.child(node.left === null));
    } else {
      const heir = node.right.outermost(false);
      lowest = heir.parent === node ? heir : heir.parent;
      this.replace(heir, heir.right);
      heir.attach(false, node.left);
      heir.attach(true, node.right);
      heir.height = node.height;
      this.replace(node, heir);
    }
    this.size--;
    this.version++;
    this.rebalance(lowest);
  }

  clear(): void {
    this.root = null;
    this.size = 0;
    this.version++;
  }

  private replace(node: TreeNode<K, V>, heir: TreeNode<K, V> | null): void {
    if (node.parent !== null) {
      node.parent.attach(node.parent.right === node, heir);
      return;
    }
    this.root = heir;
    if (heir !== null) heir.parent = null;
  }

  /** Lifts a node above its parent. */
  private lift(node: TreeNode<K, V>): void {
    const parent = node.parent!;
    const isRight = parent.right === node;
    this.replace(parent, node);
    parent.attach(isRight, node.child(!isRight));
    node.attach(!isRight, parent);
    parent.measure();
    node.measure();
  }

  private rebalance(start: TreeNode<K, V> | null): void {
    for (let node = start; node !== null; node = node.parent) {
      const before = node.height;
      const lean = node.lean();
      if (lean < -1 || lean > 1) {
        let top: TreeNode<K, V> = node.child(lean > 0)!;
        if (top.lean() * lean < 0) {
          top = top.child(lean < 0)!;
          this.lift(top);
        }
        this.lift(top);
        node = top;
      } else {
        node.measure();
      }
      if (node.height === before) return;
    }
  }
}

export class TreeNode<K, V> extends AbstractEntry<K, V> {
  parent: TreeNode<K, V> | null = null;
  left: TreeNode<K, V> | null = null;
  right: TreeNode<K, V> | null = null;
  height: int = 1;

  constructor(key: K, value: V) {
    super(key, value);
  }

  child(isRight: boolean): TreeNode<K, V> | null {
    return isRight ? this.right : this.left;
  }

  attach(isRight: boolean, child: TreeNode<K, V> | null): void {
    if (isRight) this.right = child;
    else this.left = child;
    if (child !== null) child.parent = this;
  }

  outermost(isRight: boolean): TreeNode<K, V> {
    let node: TreeNode<K, V> = this;
    while (node.child(isRight) !== null) node = node.child(isRight)!;
    return node;
  }

  /** The next node in ascending or in descending order. */
  step(ascending: boolean): TreeNode<K, V> | null {
    const child = this.child(ascending);
    if (child !== null) return child.outermost(!ascending);
    let node: TreeNode<K, V> = this;
    while (node.parent !== null && node.parent.child(ascending) === node) node = node.parent;
    return node.parent;
  }

  lean(): int {
    return heightOf(this.right) - heightOf(this.left);
  }

  measure(): void {
    this.height = 1 + Math.max(heightOf(this.left), heightOf(this.right));
  }
}

function heightOf(node: TreeNode<unknown, unknown> | null): int {
  return node === null ? 0 : node.height;
}
