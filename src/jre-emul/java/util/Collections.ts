import {
  CheckedCollection,
  CheckedList,
  CheckedMap,
  CheckedQueue,
  CheckedRandomAccessList,
  CheckedSet,
  CheckedSortedMap,
  CheckedSortedSet,
} from "../../gwtc/util/checked-collections.ts";
import { CheckedNavigableMap, CheckedNavigableSet } from "../../gwtc/util/checked-navigable.ts";
import {
  Copies,
  EmptyList,
  EmptyMap,
  EmptySet,
  FixedMap,
  FixedSet,
  SingletonList,
} from "../../gwtc/util/fixed-collections.ts";
import { ImmutableList } from "../../gwtc/util/immutable.ts";
import { overwrite } from "../../gwtc/util/iteration.ts";
import { orderOrNatural, reverseOf } from "../../gwtc/util/orders.ts";
import { SequencedSetFromMap, SetFromMap } from "../../gwtc/util/sets-from-maps.ts";
import {
  SynchronizedCollection,
  SynchronizedNavigableSet,
  SynchronizedSet,
  SynchronizedSortedSet,
  synchronizedListOf,
} from "../../gwtc/util/synchronized-collections.ts";
import { SynchronizedMap, SynchronizedNavigableMap, SynchronizedSortedMap } from "../../gwtc/util/synchronized-maps.ts";
import {
  UnmodifiableCollection,
  UnmodifiableList,
  UnmodifiableNavigableSet,
  UnmodifiableSequence,
  UnmodifiableSequencedSet,
  UnmodifiableSet,
  UnmodifiableSortedSet,
  unmodifiableListOf,
} from "../../gwtc/util/unmodifiable-collections.ts";
import {
  UnmodifiableMap,
  UnmodifiableNavigableMap,
  UnmodifiableSequencedMap,
  UnmodifiableSortedMap,
} from "../../gwtc/util/unmodifiable-maps.ts";
import { Serializable } from "../io/Serializable.ts";
import { Boolean } from "../lang/Boolean.ts";
import { Class } from "../lang/Class.ts";
import { Comparable } from "../lang/Comparable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.ts";
import { Integer } from "../lang/Integer.ts";
import { Math } from "../lang/Math.ts";
import { AbstractMap } from "./AbstractMap.ts";
import { AbstractQueue } from "./AbstractQueue.ts";
import { ArrayList } from "./ArrayList.ts";
import { Arrays } from "./Arrays.ts";
import { Collection } from "./Collection.ts";
import { Comparator } from "./Comparator.ts";
import { Deque } from "./Deque.ts";
import { Enumeration } from "./Enumeration.ts";
import { Iterator } from "./Iterator.ts";
import { List } from "./List.ts";
import { ListIterator } from "./ListIterator.ts";
import { Map } from "./Map.ts";
import { NavigableMap } from "./NavigableMap.ts";
import { NavigableSet } from "./NavigableSet.ts";
import { Objects } from "./Objects.ts";
import { Queue } from "./Queue.ts";
import { Random } from "./Random.ts";
import { RandomAccess } from "./RandomAccess.ts";
import { RandomGenerator } from "./random/RandomGenerator.ts";
import { SequencedCollection } from "./SequencedCollection.ts";
import { SequencedMap } from "./SequencedMap.ts";
import { SequencedSet } from "./SequencedSet.ts";
import { Set } from "./Set.ts";
import { SortedMap } from "./SortedMap.ts";
import { SortedSet } from "./SortedSet.ts";
import { TreeMap } from "./TreeMap.ts";
import { TreeSet } from "./TreeSet.ts";

/** Algorithms on collections, and views of them. */
export class Collections {
  static readonly EMPTY_LIST: Raw<List<unknown>> = new EmptyList();
  static readonly EMPTY_SET: Raw<Set<unknown>> = new EmptySet(Collections.emptyList<Object>());
  static readonly EMPTY_MAP: Raw<Map<unknown, unknown>> = new EmptyMap(
    Collections.emptySet<Map.Entry<Object, Object>>(),
  );

  private constructor() {}

  static emptyList<T>(): List<T> {
    return Collections.EMPTY_LIST as List<T>;
  }

  static emptySet<T>(): Set<T> {
    return Collections.EMPTY_SET as Set<T>;
  }

  static emptyMap<K, V>(): Map<K, V> {
    return Collections.EMPTY_MAP as Map<K, V>;
  }

  static emptySortedSet<E>(): SortedSet<E> {
    return Collections.emptyNavigableSet<E>();
  }

  static emptyNavigableSet<E>(): NavigableSet<E> {
    return new UnmodifiableNavigableSet<E>(new TreeSet<E>());
  }

  static emptySortedMap<K, V>(): SortedMap<K, V> {
    return Collections.emptyNavigableMap<K, V>();
  }

  static emptyNavigableMap<K, V>(): NavigableMap<K, V> {
    return new UnmodifiableNavigableMap<K, V>(new TreeMap<K, V>());
  }

  static emptyIterator<T>(): Iterator<T> {
    return Collections.emptyList<T>().iterator();
  }

  static emptyListIterator<T>(): ListIterator<T> {
    return Collections.emptyList<T>().listIterator();
  }

  static emptyEnumeration<T>(): Enumeration<T> {
    return Collections.enumeration<T>(Collections.emptyList<T>());
  }

  static singletonList<T>(item: T): List<T> {
    return new SingletonList<T>(item);
  }

  static singleton<T>(item: T): Set<T> {
    return new FixedSet<T>(Collections.singletonList<T>(item));
  }

  static singletonMap<K, V>(key: K, value: V): Map<K, V> {
    return new UnmodifiableMap<K, V>(
      new FixedMap<K, V>(
        Collections.singleton<Map.Entry<K, V>>(new AbstractMap.SimpleImmutableEntry<K, V>(key, value)),
      ),
    );
  }

  static nCopies<T>(count: int, item: T): List<T> {
    if (count < 0) throw new IllegalArgumentException(`List length = ${count}`);
    return new Copies<T>(count, item);
  }

  static sort<T extends Comparable<Super<T>>>(list: List<T>): void {
    list.sort(null);
  }

  static sort$by<T>(list: List<T>, order: Comparator<Super<T>> | null): void {
    list.sort(order);
  }

  static binarySearch<T>(list: List<Extends<Comparable<Super<T>>>>, key: T): int {
    return Collections.binarySearch$by<T>(list as unknown as List<T>, key, null);
  }

  static binarySearch$by<T>(list: List<Extends<T>>, key: T, order: Comparator<Super<T>> | null): int {
    return searchList<T>(list as List<T>, 0, list.size(), key, order);
  }

  static reverse(list: List<unknown>): void {
    const items = list.toArray();
    writes`${items}.reverse()`;
    overwrite<unknown>(list as List<Object>, items);
  }

  static shuffle(list: List<unknown>, random: Random = new Random()): void {
    Collections.shuffle$by(list, random);
  }

  static shuffle$by(list: List<unknown>, random: RandomGenerator): void {
    const items = list.toArray();
    const view = Arrays.asList<unknown>(...items);
    for (let i = items.length - 1; i > 0; i--) Collections.swap(view, i, random.nextInt$below(i + 1));
    if (items.length > 1) overwrite<unknown>(list as List<Object>, items);
  }

  static swap(list: List<unknown>, i: int, j: int): void {
    const items = list as List<Object>;
    items.set(i, items.set(j, items.get(i)));
  }

  static rotate(list: List<unknown>, distance: int): void {
    const items = list.toArray();
    if (items.length === 0 || distance % items.length === 0) return;
    const rotated = items.clone();
    const shift = Math.floorMod(distance, items.length);
    for (let i = 0; i < items.length; i++) rotated[(i + shift) % items.length] = items[i];
    overwrite<unknown>(list as List<Object>, rotated);
  }

  static fill<T>(list: List<Super<T>>, item: T): void {
    for (const cursor = (list as List<T>).listIterator(); cursor.hasNext(); ) {
      cursor.next();
      cursor.set(item);
    }
  }

  static copy<T>(target: List<Super<T>>, source: List<Extends<T>>): void {
    if (source.size() > target.size()) throw new IndexOutOfBoundsException("Source does not fit in dest");
    overwrite<T>(target as List<T>, source.toArray() as T[]);
  }

  static min<T extends Object & Comparable<Super<T>>>(items: Collection<Extends<T>>): T {
    return Collections.min$by<T>(items, null);
  }

  static max<T extends Object & Comparable<Super<T>>>(items: Collection<Extends<T>>): T {
    return Collections.max$by<T>(items, null);
  }

  static min$by<T>(items: Collection<Extends<T>>, order: Comparator<Super<T>> | null): T {
    return extreme<T>(items.iterator(), orderOrNatural<T>(order), -1);
  }

  static max$by<T>(items: Collection<Extends<T>>, order: Comparator<Super<T>> | null): T {
    return extreme<T>(items.iterator(), orderOrNatural<T>(order), 1);
  }

  static replaceAll<T>(list: List<T>, target: T, replacement: T): boolean {
    let changed = false;
    for (const cursor = list.listIterator(); cursor.hasNext(); ) {
      if (Objects.equals$of(target, cursor.next())) {
        cursor.set(replacement);
        changed = true;
      }
    }
    return changed;
  }

  static indexOfSubList(list: List<unknown>, part: List<unknown>): int {
    const items = list.toArray();
    const sought = part.toArray();
    for (let i = 0; i <= items.length - sought.length; i++) if (occursAt(items, i, sought)) return i;
    return -1;
  }

  static lastIndexOfSubList(list: List<unknown>, part: List<unknown>): int {
    const items = list.toArray();
    const sought = part.toArray();
    for (let i = items.length - sought.length; i >= 0; i--) if (occursAt(items, i, sought)) return i;
    return -1;
  }

  static frequency(items: Collection<unknown>, sought: unknown): int {
    let count = 0;
    for (const item of items) if (Objects.equals$of(sought, item)) count++;
    return count;
  }

  static disjoint(a: Collection<unknown>, b: Collection<unknown>): boolean {
    Objects._dereference(b);
    // Ask the set, if there is one, and else the larger collection.
    const asksFirst = is<Set<unknown>>(a) || (!is<Set<unknown>>(b) && a.size() > b.size());
    const asked: Collection<unknown> = asksFirst ? a : b;
    const walked: Collection<unknown> = asksFirst ? b : a;
    for (const item of walked) if (asked.contains(item)) return false;
    return true;
  }

  static addAll<T>(target: Collection<Super<T>>, ...items: T[]): boolean {
    let changed = false;
    for (const item of items) if (target.add(item)) changed = true;
    return changed;
  }

  static reverseOrder<T>(order: Comparator<T> | null = null): Comparator<T> {
    return reverseOf<T>(order);
  }

  static enumeration<T>(items: Collection<T>): Enumeration<T> {
    const cursor = items.iterator();
    return new (class extends Enumeration<T> {
      hasMoreElements(): boolean {
        return cursor.hasNext();
      }

      nextElement(): T {
        return cursor.next();
      }
    })();
  }

  static list<T>(items: Enumeration<T>): ArrayList<T> {
    const list = new ArrayList<T>();
    while (items.hasMoreElements()) list.add(items.nextElement());
    return list;
  }

  static newSetFromMap<E>(map: Map<E, Boolean>): Set<E> {
    checkEmpty(map);
    return new SetFromMap<E>(map);
  }

  static newSequencedSetFromMap<E>(map: SequencedMap<E, Boolean>): SequencedSet<E> {
    checkEmpty(map);
    return new SequencedSetFromMap<E>(map);
  }

  static asLifoQueue<T>(deque: Deque<T>): Queue<T> {
    return new LifoQueue<T>(Objects.requireNonNull(deque));
  }

  static unmodifiableList<T>(list: List<Extends<T>>): List<T> {
    return is<UnmodifiableList<unknown>>(list) && !is<ImmutableList<unknown>>(list)
      ? (list as List<T>)
      : unmodifiableListOf<T>(list as List<T>);
  }

  static unmodifiableCollection<T>(items: Collection<Extends<T>>): Collection<T> {
    return new UnmodifiableCollection<T>(items as Collection<T>);
  }

  static unmodifiableSequencedCollection<T>(items: SequencedCollection<Extends<T>>): SequencedCollection<T> {
    return new UnmodifiableSequence<T>(items as SequencedCollection<T>);
  }

  static unmodifiableSet<T>(items: Set<Extends<T>>): Set<T> {
    return new UnmodifiableSet<T>(items as Set<T>);
  }

  static unmodifiableSequencedSet<T>(items: SequencedSet<Extends<T>>): SequencedSet<T> {
    return new UnmodifiableSequencedSet<T>(items as SequencedSet<T>);
  }

  static unmodifiableSortedSet<T>(items: SortedSet<T>): SortedSet<T> {
    return new UnmodifiableSortedSet<T>(items);
  }

  static unmodifiableNavigableSet<T>(items: NavigableSet<T>): NavigableSet<T> {
    return new UnmodifiableNavigableSet<T>(items);
  }

  static unmodifiableMap<K, V>(map: Map<Extends<K>, Extends<V>>): Map<K, V> {
    return new UnmodifiableMap<K, V>(map as Map<K, V>);
  }

  static unmodifiableSequencedMap<K, V>(map: SequencedMap<Extends<K>, Extends<V>>): SequencedMap<K, V> {
    return new UnmodifiableSequencedMap<K, V>(map as SequencedMap<K, V>);
  }

  static unmodifiableSortedMap<K, V>(map: SortedMap<K, Extends<V>>): SortedMap<K, V> {
    return new UnmodifiableSortedMap<K, V>(map as SortedMap<K, V>);
  }

  static unmodifiableNavigableMap<K, V>(map: NavigableMap<K, Extends<V>>): NavigableMap<K, V> {
    return new UnmodifiableNavigableMap<K, V>(map as NavigableMap<K, V>);
  }

  static synchronizedCollection<T>(items: Collection<T>): Collection<T> {
    return new SynchronizedCollection<T>(Objects.requireNonNull(items));
  }

  static synchronizedList<T>(items: List<T>): List<T> {
    return synchronizedListOf<T>(Objects.requireNonNull(items));
  }

  static synchronizedSet<T>(items: Set<T>): Set<T> {
    return new SynchronizedSet<T>(Objects.requireNonNull(items));
  }

  static synchronizedSortedSet<T>(items: SortedSet<T>): SortedSet<T> {
    return new SynchronizedSortedSet<T>(Objects.requireNonNull(items));
  }

  static synchronizedNavigableSet<T>(items: NavigableSet<T>): NavigableSet<T> {
    return new SynchronizedNavigableSet<T>(Objects.requireNonNull(items));
  }

  static synchronizedMap<K, V>(map: Map<K, V>): Map<K, V> {
    return new SynchronizedMap<K, V>(Objects.requireNonNull(map));
  }

  static synchronizedSortedMap<K, V>(map: SortedMap<K, V>): SortedMap<K, V> {
    return new SynchronizedSortedMap<K, V>(Objects.requireNonNull(map));
  }

  static synchronizedNavigableMap<K, V>(map: NavigableMap<K, V>): NavigableMap<K, V> {
    return new SynchronizedNavigableMap<K, V>(Objects.requireNonNull(map));
  }

  static checkedList<E>(list: List<E>, type: Class<E>): List<E> {
    return is<RandomAccess>(list) ? new CheckedRandomAccessList<E>(list, type) : new CheckedList<E>(list, type);
  }

  static checkedCollection<E>(items: Collection<E>, type: Class<E>): Collection<E> {
    return new CheckedCollection<E, Collection<E>>(items, type);
  }

  static checkedSet<E>(items: Set<E>, type: Class<E>): Set<E> {
    return new CheckedSet<E, Set<E>>(items, type);
  }

  static checkedQueue<E>(items: Queue<E>, type: Class<E>): Queue<E> {
    return new CheckedQueue<E>(items, type);
  }

  static checkedSortedSet<E>(items: SortedSet<E>, type: Class<E>): SortedSet<E> {
    return new CheckedSortedSet<E>(items, type);
  }

  static checkedMap<K, V>(map: Map<K, V>, keyType: Class<K>, valueType: Class<V>): Map<K, V> {
    return new CheckedMap<K, V>(map, keyType, valueType);
  }

  static checkedSortedMap<K, V>(map: SortedMap<K, V>, keyType: Class<K>, valueType: Class<V>): SortedMap<K, V> {
    return new CheckedSortedMap<K, V>(map, keyType, valueType);
  }

  static checkedNavigableSet<E>(items: NavigableSet<E>, type: Class<E>): NavigableSet<E> {
    return new CheckedNavigableSet<E>(items, type);
  }

  static checkedNavigableMap<K, V>(
    map: NavigableMap<K, V>,
    keyType: Class<K>,
    valueType: Class<V>,
  ): NavigableMap<K, V> {
    return new CheckedNavigableMap<K, V>(map, keyType, valueType);
  }
}

export function searchList<T>(list: List<T>, from: int, to: int, key: T, order: Comparator<Super<T>> | null): int {
  const comparator = orderOrNatural<T>(order);
  let low = from;
  let high = to - 1;
  while (low <= high) {
    const middle = (low + high) >>> 1;
    const sign = comparator.compare(list.get(middle), key);
    if (sign === 0) return middle;
    if (sign < 0) low = middle + 1;
    else high = middle - 1;
  }
  return ~low;
}

function extreme<T>(cursor: Iterator<Extends<T>>, order: Comparator<T>, sign: int): T {
  let best: T = cursor.next();
  while (cursor.hasNext()) {
    const item: T = cursor.next();
    if (Integer.signum(order.compare(item, best)) === sign) best = item;
  }
  return best;
}

function occursAt(items: unknown[], start: int, sought: unknown[]): boolean {
  return Arrays.equals$range(sought as Object[], 0, sought.length, items as Object[], start, start + sought.length);
}

function checkEmpty(map: Map<unknown, unknown>): void {
  if (!map.isEmpty()) throw new IllegalArgumentException("Map is non-empty");
}

class LifoQueue<E> extends AbstractQueue<E> {
  constructor(private readonly deque: Deque<E>) {
    super();
  }

  size(): int {
    return this.deque.size();
  }

  iterator(): Iterator<E> {
    return this.deque.iterator();
  }

  offer(item: E): boolean {
    return this.deque.offerFirst(item);
  }

  poll(): E | null {
    return this.deque.pollFirst();
  }

  peek(): E | null {
    return this.deque.peekFirst();
  }

  remove$head(): E {
    return this.deque.removeFirst();
  }

  element(): E {
    return this.deque.getFirst();
  }

  clear(): void {
    this.deque.clear();
  }
}

interface LifoQueue<E> extends Serializable {}
