import { HashNode } from "./entries.ts";

/**
 * The order of a `HashMap` with GWT's semantics: the strings as they came, and then the other keys as they came, but
 * those with one hash code together.
 */
export class ScriptOrder<K, V> {
  first: HashNode<K, V> | null = null;
  private lastString: HashNode<K, V> | null = null;
  private last: HashNode<K, V> | null = null;

  /** `chain` is the first of the node's chain. */
  add(node: HashNode<K, V>, chain: HashNode<K, V> | null): void {
    const isString = is<string>(node._key);
    let before = isString ? this.lastString : this.last;
    if (isString) this.lastString = node;
    else {
      // A long chain has been made to be one, and its order is nothing to rely on.
      for (let i = 0; chain !== null && i < 8; i++, chain = chain.next)
        if (chain !== node && chain.hash === node.hash && !is<string>(chain._key)) before = chain;
      while (before !== null && before.later !== null && before.later.hash === node.hash) before = before.later;
    }
    this.join(node, before === null ? this.first : before.later);
    this.join(before, node);
  }

  /** The node still leads to the one after it, for an iterator that has it. */
  remove(node: HashNode<K, V>): void {
    if (node === this.lastString) this.lastString = node.earlier;
    this.join(node.earlier, node.later);
  }

  private join(earlier: HashNode<K, V> | null, later: HashNode<K, V> | null): void {
    if (earlier === null) this.first = later;
    else earlier.later = later;
    if (later === null) this.last = earlier;
    else later.earlier = earlier;
  }
}
