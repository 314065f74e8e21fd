import { ArrayList } from "../../java/util/ArrayList.ts";
import { Collection } from "../../java/util/Collection.ts";
import { Comparator } from "../../java/util/Comparator.ts";
import { CopyOnWriteArrayList } from "../../java/util/concurrent/CopyOnWriteArrayList.ts";
import { Predicate } from "../../java/util/function/Predicate.ts";
import { UnaryOperator } from "../../java/util/function/UnaryOperator.ts";
import { List } from "../../java/util/List.ts";
import { Objects } from "../../java/util/Objects.ts";
import { RandomAccess } from "../../java/util/RandomAccess.ts";
import { checkRange } from "../lang/bounds.ts";
import { ForwardingList } from "./forwarding-collections.ts";

/** Wraps a view of a `CopyOnWriteArrayList`. Its iterators are snapshots, so what they would change is changed by index. */
export class ChangedByIndex<E> extends ForwardingList<E> {
  constructor(view: List<E>) {
    super(view);
  }

  remove(item: unknown): boolean {
    const index = this.indexOf(item);
    if (index >= 0) this.remove$at(index);
    return index >= 0;
  }

  removeAll(other: Collection<unknown>): boolean {
    Objects.requireNonNull(other);
    return this.removeIf(lambda((item) => other.contains(item)));
  }

  retainAll(other: Collection<unknown>): boolean {
    Objects.requireNonNull(other);
    return this.removeIf(lambda((item) => !other.contains(item)));
  }

  removeIf(test: Predicate<Super<E>>): boolean {
    const kept = construct<ArrayList<E>>().new$copy(this);
    if (!kept.removeIf(test)) return false;
    this.setAll(kept);
    this.subList(kept.size(), this.size()).clear();
    return true;
  }

  replaceAll(operator: UnaryOperator<E>): void {
    const items = construct<ArrayList<E>>().new$copy(this);
    items.replaceAll(operator);
    this.setAll(items);
  }

  sort(order: Comparator<Super<E>> | null): void {
    const items = construct<ArrayList<E>>().new$copy(this);
    items.sort(order);
    this.setAll(items);
  }

  subList(from: int, to: int): List<E> {
    checkRange(from, to, this.size());
    return new ChangedByIndex<E>(this._list().subList(from, to));
  }

  reversed(): List<E> {
    const view = this._list().reversed();
    return is<CopyOnWriteArrayList<unknown>>(view) ? view : new ChangedByIndex<E>(view);
  }

  private setAll(items: List<E>): void {
    for (let i = 0; i < items.size(); i++) this.set(i, items.get(i));
  }
}
export interface ChangedByIndex<E> extends RandomAccess {}
