import { Integer } from "../../java/lang/Integer.ts";
import { Math } from "../../java/lang/Math.ts";
import { HashMap } from "../../java/util/HashMap.ts";
import { JsArray } from "../js/JsArray.ts";
import { HashNode } from "./entries.ts";

/** A table that grows when the JVM's `ConcurrentHashMap` does, and has its order. */
export class ConcurrentTable<K, V> extends HashMap<K, V> {
  new$sized(capacity: int): void {
    superConstructor(capacity);
  }

  /** Makes room before many entries are added, and more than they need. */
  reserve(count: int): void {
    const wanted = count + (count >> 1) + 1;
    const size = wanted <= 1 ? 1 : Integer.highestOneBit(Math.min(wanted, 1 << 24) - 1) << 1;
    while (size > this._limit() + 1) this._grow();
  }

  _limit(): int {
    const length = this._table!.length();
    return length - (length >> 2) - 1;
  }

  _spread(): void {
    this.reserve(2 * this._table!.length());
  }

  _grow(): void {
    const table = this._table;
    for (let slot = 0; table !== null && slot < table.length(); slot++) {
      const first = table.getOrNull(slot);
      if (first !== null && (table.length() < 64 || first.ahead(8) === null)) turnFront<K, V>(first, table, slot);
    }
    super._grow();
  }
}

/** The nodes at the end of a chain that go to the same half keep their order. Those before them are reversed. */
function turnFront<K, V>(first: HashNode<K, V>, table: JsArray<HashNode<K, V> | null>, slot: int): void {
  let run = first;
  for (let node = first.next; node !== null; node = node.next)
    if (((node.hash ^ run.hash) & table.length()) !== 0) run = node;
  while (run !== first && first.next !== run) {
    const moved = first.next!;
    moved.unlinkFrom(table, slot);
    moved.linkAfter(null, table, slot);
  }
}
