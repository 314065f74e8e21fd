import { Math } from "../../java/lang/Math.ts";
import { Arrays } from "../../java/util/Arrays.ts";

/** A shortest prefix code with a longest length. Its ties fall as zlib's do, so that streams have the JVM's bytes. */
export class HuffmanCode {
  readonly lengths: int[];
  /** How many symbols the block must describe. */
  size: int = 0;
  /** The symbols come first, and then the inner nodes. */
  private readonly weights: int[];
  private readonly heights: int[];
  private readonly heap: int[];
  private heapSize: int = 0;

  constructor(counts: int[], longest: int) {
    this.lengths = newArray<int>(counts.length);
    this.weights = Arrays.copyOf(counts, 2 * counts.length);
    this.heights = newArray<int>(2 * counts.length);
    this.heap = newArray<int>(counts.length + 1);
    for (let symbol = 0; symbol < counts.length; symbol++) if (counts[symbol] > 0) this.addLeaf(symbol);
    // A code has at least two symbols.
    while (this.heapSize < 2) this.addLeaf(this.size <= 2 ? this.size : 0);
    for (let at = this.heapSize >> 1; at > 0; at--) this.sink(at);
    this.measure(this.pairUp(), longest);
  }

  private addLeaf(symbol: int): void {
    this.heap[++this.heapSize] = symbol;
    this.weights[symbol] = Math.max(this.weights[symbol], 1);
    this.size = Math.max(this.size, symbol + 1);
  }

  /** Gives the two children of each inner node in turn. They are in rising order of weight. */
  private pairUp(): int[] {
    const children = newArray<int>(2 * (this.heapSize - 1));
    for (let at = 0; at < children.length; at += 2) {
      const parent = this.lengths.length + at / 2;
      const first = this.replaceTop(this.heap[this.heapSize--]);
      const second = this.heap[1];
      this.weights[parent] = this.weights[first] + this.weights[second];
      this.heights[parent] = Math.max(this.heights[first], this.heights[second]) + 1;
      this.replaceTop(parent);
      children[at] = first;
      children[at + 1] = second;
    }
    return children;
  }

  private measure(children: int[], longest: int): void {
    const depths = newArray<int>(this.weights.length);
    const leaves = newArray<int>(longest + 1);
    let room = 1 << longest;
    for (let at = children.length - 1; at >= 0; at--) {
      const node = children[at];
      depths[node] = Math.min(depths[this.lengths.length + at / 2] + 1, longest);
      if (node >= this.lengths.length) continue;
      this.lengths[node] = depths[node];
      leaves[depths[node]]++;
      room -= 1 << (longest - depths[node]);
    }
    if (room === 0) return;
    // Each step makes room for one of the deepest leaves, beside the next deepest.
    for (; room < 0; room++) {
      let depth = longest - 1;
      while (leaves[depth] === 0) depth--;
      leaves[depth]--;
      leaves[depth + 1] += 2;
      leaves[longest]--;
    }
    let length = longest;
    for (const node of children) {
      if (node >= this.lengths.length) continue;
      while (leaves[length] === 0) length--;
      leaves[length]--;
      this.lengths[node] = length;
    }
  }

  private replaceTop(node: int): int {
    const top = this.heap[1];
    this.heap[1] = node;
    this.sink(1);
    return top;
  }

  private sink(from: int): void {
    const node = this.heap[from];
    let at = from;
    while (2 * at <= this.heapSize) {
      const child =
        2 * at < this.heapSize && this.precedes(this.heap[2 * at + 1], this.heap[2 * at]) ? 2 * at + 1 : 2 * at;
      if (this.precedes(node, this.heap[child])) break;
      this.heap[at] = this.heap[child];
      at = child;
    }
    this.heap[at] = node;
  }

  private precedes(one: int, other: int): boolean {
    return this.weights[one] === this.weights[other]
      ? this.heights[one] <= this.heights[other]
      : this.weights[one] < this.weights[other];
  }
}
