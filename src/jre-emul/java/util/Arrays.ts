import { JsArray } from "../../gwtc/js/JsArray.ts";
import { JsMap } from "../../gwtc/js/JsMap.ts";
import { arrayLength, copyChecked, copyElements, newArrayLike, storeChecked } from "../../gwtc/lang/array-copy.ts";
import { checkArrayIndex, checkArrayRange, checkArraySize } from "../../gwtc/lang/bounds.ts";
import { doubleStreamOf } from "../../gwtc/stream/DoublePipeline.ts";
import { intStreamOf } from "../../gwtc/stream/IntPipeline.ts";
import { longStreamOf } from "../../gwtc/stream/LongPipeline.ts";
import { streamOf } from "../../gwtc/stream/ObjectPipeline.ts";
import { counted } from "../../gwtc/stream/sources.ts";
import { ArrayElements } from "../../gwtc/util/ArrayElements.ts";
import { deepEquals, deepHash, deepText } from "../../gwtc/util/deep-arrays.ts";
import { sortInts } from "../../gwtc/util/radix-sort.ts";
import { sortStably } from "../../gwtc/util/stable-sort.ts";
import { Serializable } from "../io/Serializable.ts";
import { ArrayIndexOutOfBoundsException } from "../lang/ArrayIndexOutOfBoundsException.ts";
import { Boolean } from "../lang/Boolean.ts";
import { Class } from "../lang/Class.ts";
import { Comparable } from "../lang/Comparable.ts";
import { Double } from "../lang/Double.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Long } from "../lang/Long.ts";
import { Math } from "../lang/Math.ts";
import { AbstractList } from "./AbstractList.ts";
import { searchList } from "./Collections.ts";
import { Comparator } from "./Comparator.ts";
import { BinaryOperator } from "./function/BinaryOperator.ts";
import { DoubleBinaryOperator } from "./function/DoubleBinaryOperator.ts";
import { IntBinaryOperator } from "./function/IntBinaryOperator.ts";
import { IntFunction } from "./function/IntFunction.ts";
import { IntToDoubleFunction } from "./function/IntToDoubleFunction.ts";
import { IntToLongFunction } from "./function/IntToLongFunction.ts";
import { IntUnaryOperator } from "./function/IntUnaryOperator.ts";
import { LongBinaryOperator } from "./function/LongBinaryOperator.ts";
import { List } from "./List.ts";
import { Objects } from "./Objects.ts";
import { RandomAccess } from "./RandomAccess.ts";
import { Spliterator } from "./Spliterator.ts";
import { checkFence, Spliterators } from "./Spliterators.ts";
import { DoubleStream } from "./stream/DoubleStream.ts";
import { IntStream } from "./stream/IntStream.ts";
import { LongStream } from "./stream/LongStream.ts";
import { Stream } from "./stream/Stream.ts";

/**
 * Operations on arrays.
 * @final
 */
export class Arrays {
  private constructor() {}

  static asList<T>(...items: T[]): List<T> {
    return new ArrayView<T>(Objects.requireNonNull(items));
  }

  static sort$$ints(items: int[]): void {
    sortInts(items, 0, items.length);
  }

  static sort$intRange(items: int[], from: int, to: int): void {
    checkArrayRange(from, to, items.length);
    sortInts(items, from, to);
  }

  static sort<P extends byte | short | char | long | float | double>(items: P[]): void {
    sortNumbers(items, 0, items.length);
  }

  static sort$range<P extends byte | short | char | long | float | double>(items: P[], from: int, to: int): void {
    checkArrayRange(from, to, items.length);
    sortNumbers(items, from, to);
  }

  static sort$objects(items: unknown[]): void {
    sortStably<unknown>(items, 0, items.length, null);
  }

  static sort$objectRange(items: unknown[], from: int, to: int): void {
    checkArrayRange(from, to, items.length);
    sortStably<unknown>(items, from, to, null);
  }

  static sort$by<T>(items: T[], order: Comparator<Super<T>> | null): void {
    sortStably<T>(items, 0, items.length, order);
  }

  static sort$rangeBy<T>(items: T[], from: int, to: int, order: Comparator<Super<T>> | null): void {
    checkArrayRange(from, to, items.length);
    sortStably<T>(items, from, to, order);
  }

  static parallelSort<P extends byte | short | char | int | long | float | double>(items: P[]): void {
    Arrays.sort(items);
  }

  static parallelSort$range<P extends byte | short | char | int | long | float | double>(
    items: P[],
    from: int,
    to: int,
  ): void {
    checkArrayRange(from, to, items.length);
    sortNumbers(items, from, to);
  }

  static parallelSort$objects<T extends Comparable<Super<T>>>(items: T[]): void {
    Arrays.sort$objects(items);
  }

  static parallelSort$objectRange<T extends Comparable<Super<T>>>(items: T[], from: int, to: int): void {
    Arrays.sort$objectRange(items, from, to);
  }

  static parallelSort$by<T>(items: T[], order: Comparator<Super<T>> | null): void {
    Arrays.sort$by<T>(items, order);
  }

  static parallelSort$rangeBy<T>(items: T[], from: int, to: int, order: Comparator<Super<T>> | null): void {
    Arrays.sort$rangeBy<T>(items, from, to, order);
  }

  static binarySearch<P extends byte | short | char | int | long | float | double | Object>(items: P[], key: P): int {
    return Arrays.binarySearch$range(items, 0, items.length, key);
  }

  static binarySearch$range<P extends byte | short | char | int | long | float | double | Object>(
    items: P[],
    from: int,
    to: int,
    key: P,
  ): int {
    checkArrayRange(from, to, items.length);
    let low = from;
    let high = to - 1;
    while (low <= high) {
      const middle = (low + high) >>> 1;
      const order = ArrayElements.compare(items[middle], key);
      if (order === 0) return middle;
      if (order < 0) low = middle + 1;
      else high = middle - 1;
    }
    return ~low;
  }

  static binarySearch$by<T>(items: T[], key: T, order: Comparator<Super<T>> | null): int {
    return Arrays.binarySearch$rangeBy<T>(items, 0, items.length, key, order);
  }

  static binarySearch$rangeBy<T>(items: T[], from: int, to: int, key: T, order: Comparator<Super<T>> | null): int {
    checkArrayRange(from, to, items.length);
    return searchList<T>(Arrays.asList<T>(...items), from, to, key, order);
  }

  static fill<P extends boolean | byte | short | char | int | long | float | double | Object>(
    items: P[],
    value: P,
  ): void {
    if (items.length > 0) ArrayElements.checkStore(items, 0, value);
    for (let i = 0; i < items.length; i++) items[i] = value;
  }

  static fill$range<P extends boolean | byte | short | char | int | long | float | double | Object>(
    items: P[],
    from: int,
    to: int,
    value: P,
  ): void {
    checkArrayRange(from, to, items.length);
    if (from < to) ArrayElements.checkStore(items, from, value);
    for (let i = from; i < to; i++) items[i] = value;
  }

  static copyOf<P extends boolean | byte | short | char | int | long | float | double>(items: P[], length: int): P[] {
    checkArraySize(length);
    return copyInto(items, 0, newArray<P>(length)) as P[];
  }

  static copyOf$objects<T>(items: T[], length: int): T[] {
    const copy = newArrayLike<T>(items, length);
    for (let i = 0; i < length && i < items.length; i++) copy[i] = items[i];
    return copy;
  }

  static copyOf$as<T, U>(items: U[], length: int, type: Class<Extends<T[]>>): T[] {
    checkArraySize(length);
    return Arrays.copyOfRange$as<T, U>(items, 0, length, type);
  }

  static copyOfRange<P extends boolean | byte | short | char | int | long | float | double>(
    items: P[],
    from: int,
    to: int,
  ): P[] {
    return copyInto(items, from, newArray<P>(rangeLength(from, to))) as P[];
  }

  static copyOfRange$objects<T>(items: T[], from: int, to: int): T[] {
    return copyInto(items, from, newArrayLike<T>(items, rangeLength(from, to))) as T[];
  }

  static copyOfRange$as<T, U>(items: U[], from: int, to: int, type: Class<Extends<T[]>>): T[] {
    const copy = type._type.component()!.newArray(rangeLength(from, to)) as T[];
    copyChecked(items, from, copy, 0, Math.min(copy.length, items.length - from));
    return copy;
  }

  static equals$of<P extends boolean | byte | short | char | int | long | float | double | Object>(
    a: P[] | null,
    b: P[] | null,
  ): boolean {
    return a === b || (a !== null && b !== null && Arrays.equals$range(a, 0, a.length, b, 0, b.length));
  }

  static equals$range<P extends boolean | byte | short | char | int | long | float | double | Object>(
    a: P[],
    aFrom: int,
    aTo: int,
    b: P[],
    bFrom: int,
    bTo: int,
  ): boolean {
    return Arrays.mismatch$range(a, aFrom, aTo, b, bFrom, bTo) < 0;
  }

  static equals$by<T>(a: T[] | null, b: T[] | null, order: Comparator<Super<T>>): boolean {
    return Arrays.compare$by<T>(a, b, order) === 0;
  }

  static equals$rangeBy<T>(
    a: T[],
    aFrom: int,
    aTo: int,
    b: T[],
    bFrom: int,
    bTo: int,
    order: Comparator<Super<T>>,
  ): boolean {
    return Arrays.mismatch$rangeBy<T>(a, aFrom, aTo, b, bFrom, bTo, order) < 0;
  }

  static mismatch<P extends boolean | byte | short | char | int | long | float | double | Object>(a: P[], b: P[]): int {
    return Arrays.mismatch$range(a, 0, a.length, b, 0, b.length);
  }

  static mismatch$range<P extends boolean | byte | short | char | int | long | float | double | Object>(
    a: P[],
    aFrom: int,
    aTo: int,
    b: P[],
    bFrom: int,
    bTo: int,
  ): int {
    const shared = sharedLength(a, aFrom, aTo, b, bFrom, bTo);
    for (let i = 0; i < shared; i++) if (!ArrayElements.isSame(a[aFrom + i], b[bFrom + i])) return i;
    return aTo - aFrom === bTo - bFrom ? -1 : shared;
  }

  static mismatch$by<T>(a: T[], b: T[], order: Comparator<Super<T>>): int {
    return Arrays.mismatch$rangeBy<T>(a, 0, a.length, b, 0, b.length, order);
  }

  static mismatch$rangeBy<T>(
    a: T[],
    aFrom: int,
    aTo: int,
    b: T[],
    bFrom: int,
    bTo: int,
    order: Comparator<Super<T>>,
  ): int {
    Objects.requireNonNull(order);
    const shared = sharedLength(a, aFrom, aTo, b, bFrom, bTo);
    for (let i = 0; i < shared; i++) if (Objects.compare<T>(a[aFrom + i], b[bFrom + i], order) !== 0) return i;
    return aTo - aFrom === bTo - bFrom ? -1 : shared;
  }

  static compare<P extends boolean | byte | short | char | int | long | float | double>(
    a: P[] | null,
    b: P[] | null,
  ): int {
    return a === null || b === null
      ? Boolean.compare(a !== null, b !== null)
      : Arrays.compare$range(a, 0, a.length, b, 0, b.length);
  }

  static compare$range<P extends boolean | byte | short | char | int | long | float | double>(
    a: P[],
    aFrom: int,
    aTo: int,
    b: P[],
    bFrom: int,
    bTo: int,
  ): int {
    const i = Arrays.mismatch$range(a, aFrom, aTo, b, bFrom, bTo);
    return i >= 0 && aFrom + i < aTo && bFrom + i < bTo
      ? ArrayElements.compare(a[aFrom + i], b[bFrom + i])
      : aTo - aFrom - (bTo - bFrom);
  }

  static compare$objects<T extends Comparable<Super<T>>>(a: T[] | null, b: T[] | null): int {
    return Arrays.compare$by<T>(a, b, Comparator.nullsFirst<T>(Comparator.naturalOrder<T>()));
  }

  static compare$objectRange<T extends Comparable<Super<T>>>(
    a: T[],
    aFrom: int,
    aTo: int,
    b: T[],
    bFrom: int,
    bTo: int,
  ): int {
    return Arrays.compare$rangeBy<T>(
      a,
      aFrom,
      aTo,
      b,
      bFrom,
      bTo,
      Comparator.nullsFirst<T>(Comparator.naturalOrder<T>()),
    );
  }

  static compare$by<T>(a: T[] | null, b: T[] | null, order: Comparator<Super<T>>): int {
    Objects.requireNonNull(order);
    return a === null || b === null
      ? Boolean.compare(a !== null, b !== null)
      : Arrays.compare$rangeBy<T>(a, 0, a.length, b, 0, b.length, order);
  }

  static compare$rangeBy<T>(
    a: T[],
    aFrom: int,
    aTo: int,
    b: T[],
    bFrom: int,
    bTo: int,
    order: Comparator<Super<T>>,
  ): int {
    const i = Arrays.mismatch$rangeBy<T>(a, aFrom, aTo, b, bFrom, bTo, order);
    return i >= 0 && aFrom + i < aTo && bFrom + i < bTo
      ? order.compare(a[aFrom + i], b[bFrom + i])
      : aTo - aFrom - (bTo - bFrom);
  }

  static compareUnsigned<P extends byte | short | int | long>(a: P[] | null, b: P[] | null): int {
    return a === null || b === null
      ? Boolean.compare(a !== null, b !== null)
      : Arrays.compareUnsigned$range(a, 0, a.length, b, 0, b.length);
  }

  static compareUnsigned$range<P extends byte | short | int | long>(
    a: P[],
    aFrom: int,
    aTo: int,
    b: P[],
    bFrom: int,
    bTo: int,
  ): int {
    const i = Arrays.mismatch$range(a, aFrom, aTo, b, bFrom, bTo);
    return i >= 0 && aFrom + i < aTo && bFrom + i < bTo
      ? ArrayElements.compareUnsigned(a[aFrom + i], b[bFrom + i])
      : aTo - aFrom - (bTo - bFrom);
  }

  static hashCode$of<P extends boolean | byte | short | char | int | long | float | double | Object>(
    items: P[] | null,
  ): int {
    if (items === null) return 0;
    let hash = 1;
    for (const item of items) hash = 31 * hash + ArrayElements.hash(item);
    return hash;
  }

  static toString$of<P extends boolean | byte | short | char | int | long | float | double | Object>(
    items: P[] | null,
  ): string {
    if (items === null) return "null";
    let text = "[";
    for (let i = 0; i < items.length; i++) text += `${i === 0 ? "" : ", "}${items[i]}`;
    return `${text}]`;
  }

  static deepEquals(a: unknown[] | null, b: unknown[] | null): boolean {
    return deepEquals(a, b);
  }

  static deepHashCode(items: unknown[] | null): int {
    return deepHash(items);
  }

  static deepToString(items: unknown[] | null): string {
    return deepText(items, JsMap.create<Object, Object>());
  }

  static setAll<T>(items: T[], generator: IntFunction<Extends<T>>): void {
    Objects.requireNonNull(generator);
    for (let i = 0; i < items.length; i++) intrinsic<void>("storeElement", items, i, generator.apply(i));
  }

  static setAll$int(items: int[], generator: IntUnaryOperator): void {
    Objects.requireNonNull(generator);
    for (let i = 0; i < items.length; i++) items[i] = generator.applyAsInt(i);
  }

  static setAll$long(items: long[], generator: IntToLongFunction): void {
    Objects.requireNonNull(generator);
    for (let i = 0; i < items.length; i++) items[i] = generator.applyAsLong(i);
  }

  static setAll$double(items: double[], generator: IntToDoubleFunction): void {
    Objects.requireNonNull(generator);
    for (let i = 0; i < items.length; i++) items[i] = generator.applyAsDouble(i);
  }

  static parallelSetAll<T>(items: T[], generator: IntFunction<Extends<T>>): void {
    Arrays.setAll<T>(items, generator);
  }

  static parallelSetAll$int(items: int[], generator: IntUnaryOperator): void {
    Arrays.setAll$int(items, generator);
  }

  static parallelSetAll$long(items: long[], generator: IntToLongFunction): void {
    Arrays.setAll$long(items, generator);
  }

  static parallelSetAll$double(items: double[], generator: IntToDoubleFunction): void {
    Arrays.setAll$double(items, generator);
  }

  static parallelPrefix<T>(items: T[], operator: BinaryOperator<T>): void {
    Arrays.parallelPrefix$objectRange<T>(items, 0, items.length, operator);
  }

  static parallelPrefix$objectRange<T>(items: T[], from: int, to: int, operator: BinaryOperator<T>): void {
    Objects.requireNonNull(operator);
    checkArrayRange(from, to, items.length);
    for (let i = from + 1; i < to; i++) storeChecked(items, i, operator.apply(items[i - 1], items[i]));
  }

  static parallelPrefix$int(items: int[], operator: IntBinaryOperator): void {
    Objects.requireNonNull(operator);
    for (let i = 1; i < items.length; i++) items[i] = operator.applyAsInt(items[i - 1], items[i]);
  }

  static parallelPrefix$intRange(items: int[], from: int, to: int, operator: IntBinaryOperator): void {
    Objects.requireNonNull(operator);
    checkArrayRange(from, to, items.length);
    for (let i = from + 1; i < to; i++) items[i] = operator.applyAsInt(items[i - 1], items[i]);
  }

  static parallelPrefix$long(items: long[], operator: LongBinaryOperator): void {
    Objects.requireNonNull(operator);
    for (let i = 1; i < items.length; i++) items[i] = operator.applyAsLong(items[i - 1], items[i]);
  }

  static parallelPrefix$longRange(items: long[], from: int, to: int, operator: LongBinaryOperator): void {
    Objects.requireNonNull(operator);
    checkArrayRange(from, to, items.length);
    for (let i = from + 1; i < to; i++) items[i] = operator.applyAsLong(items[i - 1], items[i]);
  }

  static parallelPrefix$double(items: double[], operator: DoubleBinaryOperator): void {
    Objects.requireNonNull(operator);
    for (let i = 1; i < items.length; i++) items[i] = operator.applyAsDouble(items[i - 1], items[i]);
  }

  static parallelPrefix$doubleRange(items: double[], from: int, to: int, operator: DoubleBinaryOperator): void {
    Objects.requireNonNull(operator);
    checkArrayRange(from, to, items.length);
    for (let i = from + 1; i < to; i++) items[i] = operator.applyAsDouble(items[i - 1], items[i]);
  }

  static stream$ints(items: int[]): IntStream {
    return Arrays.stream$intRange(items, 0, items.length);
  }

  static stream$intRange(items: int[], from: int, to: int): IntStream {
    checkFence(from, to, items.length);
    return intStreamOf(
      counted<Double>(
        to - from,
        lambda((i) => Double.valueOf(items[from + int(i)])),
      ),
    );
  }

  static spliterator$ints(items: int[]): Spliterator.OfInt {
    return Arrays.spliterator$intRange(items, 0, items.length);
  }

  static spliterator$intRange(items: int[], from: int, to: int): Spliterator.OfInt {
    return Spliterators.spliterator$intRange(items, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
  }

  static stream$longs(items: long[]): LongStream {
    return Arrays.stream$longRange(items, 0, items.length);
  }

  static stream$longRange(items: long[], from: int, to: int): LongStream {
    checkFence(from, to, items.length);
    return longStreamOf(
      counted<Long>(
        to - from,
        lambda((i) => Long.valueOf(items[from + int(i)])),
      ),
    );
  }

  static spliterator$longs(items: long[]): Spliterator.OfLong {
    return Arrays.spliterator$longRange(items, 0, items.length);
  }

  static spliterator$longRange(items: long[], from: int, to: int): Spliterator.OfLong {
    return Spliterators.spliterator$longRange(items, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
  }

  static stream$doubles(items: double[]): DoubleStream {
    return Arrays.stream$doubleRange(items, 0, items.length);
  }

  static stream$doubleRange(items: double[], from: int, to: int): DoubleStream {
    checkFence(from, to, items.length);
    return doubleStreamOf(
      counted<Double>(
        to - from,
        lambda((i) => Double.valueOf(items[from + int(i)])),
      ),
    );
  }

  static spliterator$doubles(items: double[]): Spliterator.OfDouble {
    return Arrays.spliterator$doubleRange(items, 0, items.length);
  }

  static spliterator$doubleRange(items: double[], from: int, to: int): Spliterator.OfDouble {
    return Spliterators.spliterator$doubleRange(items, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
  }

  static stream<T>(items: T[]): Stream<T> {
    return Arrays.stream$range<T>(items, 0, items.length);
  }

  static stream$range<T>(items: T[], from: int, to: int): Stream<T> {
    checkFence(from, to, items.length);
    return streamOf<T>(
      counted<T>(
        to - from,
        lambda((i) => items[from + int(i)]),
      ),
    );
  }

  static spliterator<T>(items: T[]): Spliterator<T> {
    return Arrays.spliterator$range<T>(items, 0, items.length);
  }

  static spliterator$range<T>(items: T[], from: int, to: int): Spliterator<T> {
    return Spliterators.spliterator$range<T>(items, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
  }
}

function sortNumbers(items: unknown, from: int, to: int): void {
  if (intrinsic<boolean>("gwtSemantics"))
    writes`((a, from, to) => (typeof a[from] == "bigint" ? BigInt64Array : Float64Array).from(a.slice(from, to)).sort().forEach((x, i) => a[from + i] = x))(${items}, ${from}, ${to})`;
  else writes`${items}.subarray(${from}, ${to}).sort()`;
}

function rangeLength(from: int, to: int): int {
  if (from > to) throw new IllegalArgumentException(`${from} > ${to}`);
  return to - from;
}

function copyInto(source: unknown, from: int, target: unknown): unknown {
  const available = arrayLength(Objects._dereference(source)) - from;
  if (from < 0 || available < 0) throw construct<ArrayIndexOutOfBoundsException>().new$index(from);
  copyElements(source, from, target, 0, Math.min(available, arrayLength(target)));
  return target;
}

function sharedLength(a: unknown, aFrom: int, aTo: int, b: unknown, bFrom: int, bTo: int): int {
  checkArrayRange(aFrom, aTo, arrayLength(Objects._dereference(a)));
  checkArrayRange(bFrom, bTo, arrayLength(Objects._dereference(b)));
  return Math.min(aTo - aFrom, bTo - bFrom);
}

class ArrayView<E> extends AbstractList<E> {
  constructor(private readonly items: E[]) {
    super();
  }

  size(): int {
    return this.items.length;
  }

  get(index: int): E {
    checkArrayIndex(index, this.items.length);
    return this.items[index];
  }

  set(index: int, item: E): E {
    const previous = this.get(index);
    storeChecked(this.items, index, item);
    return previous;
  }

  sort(order: Comparator<Super<E>> | null): void {
    Arrays.sort$by<E>(this.items, order);
  }

  toArray(): unknown[] {
    return JsArray.view<E>(this.items).toObjects();
  }
}

interface ArrayView<E> extends RandomAccess, Serializable {}
