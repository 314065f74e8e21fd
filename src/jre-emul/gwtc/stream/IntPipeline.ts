import { Double } from "../../java/lang/Double.ts";
import { Integer } from "../../java/lang/Integer.ts";
import { Long } from "../../java/lang/Long.ts";
import { Math } from "../../java/lang/Math.ts";
import { Comparator } from "../../java/util/Comparator.ts";
import { BiConsumer } from "../../java/util/function/BiConsumer.ts";
import { IntBinaryOperator } from "../../java/util/function/IntBinaryOperator.ts";
import { IntConsumer } from "../../java/util/function/IntConsumer.ts";
import { IntFunction } from "../../java/util/function/IntFunction.ts";
import { IntPredicate } from "../../java/util/function/IntPredicate.ts";
import { IntToDoubleFunction } from "../../java/util/function/IntToDoubleFunction.ts";
import { IntToLongFunction } from "../../java/util/function/IntToLongFunction.ts";
import { IntUnaryOperator } from "../../java/util/function/IntUnaryOperator.ts";
import { ObjIntConsumer } from "../../java/util/function/ObjIntConsumer.ts";
import { Predicate } from "../../java/util/function/Predicate.ts";
import { Supplier } from "../../java/util/function/Supplier.ts";
import { IntSummaryStatistics } from "../../java/util/IntSummaryStatistics.ts";
import { Objects } from "../../java/util/Objects.ts";
import { OptionalDouble } from "../../java/util/OptionalDouble.ts";
import { OptionalInt } from "../../java/util/OptionalInt.ts";
import { PrimitiveIterator } from "../../java/util/PrimitiveIterator.ts";
import { Spliterator } from "../../java/util/Spliterator.ts";
import { DoubleStream } from "../../java/util/stream/DoubleStream.ts";
import { IntStream } from "../../java/util/stream/IntStream.ts";
import { LongStream } from "../../java/util/stream/LongStream.ts";
import { Stream } from "../../java/util/stream/Stream.ts";
import { StreamSupport } from "../../java/util/stream/StreamSupport.ts";
import { DoublePipeline } from "./DoublePipeline.ts";
import { Flow } from "./Flow.ts";
import { LongPipeline } from "./LongPipeline.ts";
import { ObjectPipeline } from "./ObjectPipeline.ts";
import { checkCount, Pipeline, SharedState, StreamBuffer } from "./Pipeline.ts";
import { IntIterator, IntSpliterator } from "./spliterators.ts";
import { distinct, filtered, flattened, mapped, sliced, sorted } from "./stages.ts";

/** The JRE's `IntStream`. Its values travel as `Double`, the box that costs nothing. */
export class IntPipeline extends Pipeline<Double, IntStream> {
  constructor(flow: Flow<Double>, shared: SharedState) {
    super(flow, shared);
  }

  filter(filter: IntPredicate): IntStream {
    return this.chain(filtered<Double>(this._take(), intTest(filter)));
  }

  map(mapper: IntUnaryOperator): IntStream {
    Objects.requireNonNull(mapper);
    return this.chain(
      mapped<Double, Double>(
        this._take(),
        lambda((item) => Double.valueOf(mapper.applyAsInt(carriedInt(item)))),
      ),
    );
  }

  mapToObj<U>(mapper: IntFunction<Extends<U>>): Stream<U> {
    Objects.requireNonNull(mapper);
    return new ObjectPipeline<U>(
      mapped<Double, U>(
        this._take(),
        lambda((item) => mapper.apply(carriedInt(item))),
      ),
      this._shared,
    );
  }

  mapToLong(mapper: IntToLongFunction): LongStream {
    Objects.requireNonNull(mapper);
    return new LongPipeline(
      mapped<Double, Long>(
        this._take(),
        lambda((item) => Long.valueOf(mapper.applyAsLong(carriedInt(item)))),
      ),
      this._shared,
    );
  }

  mapToDouble(mapper: IntToDoubleFunction): DoubleStream {
    Objects.requireNonNull(mapper);
    return new DoublePipeline(
      mapped<Double, Double>(
        this._take(),
        lambda((item) => Double.valueOf(mapper.applyAsDouble(carriedInt(item)))),
      ),
      this._shared,
    );
  }

  flatMap(mapper: IntFunction<Extends<IntStream>>): IntStream {
    Objects.requireNonNull(mapper);
    return this.chain(
      flattened<Double, Double>(
        this._take(),
        lambda((item) => intPipelineOf(mapper.apply(carriedInt(item)))),
      ),
    );
  }

  distinct(): IntStream {
    return this.chain(distinct<Double>(this._take()));
  }

  sorted(): IntStream {
    return this.chain(
      sorted<Double>(
        this._take(),
        lambda<Comparator<Double>>((a, b) => a.compareTo(b)),
      ),
    );
  }

  peek(action: IntConsumer): IntStream {
    Objects.requireNonNull(action);
    return this.map(
      lambda((value) => {
        action.accept(value);
        return value;
      }),
    );
  }

  limit(count: long): IntStream {
    checkCount(count);
    return this.chain(sliced<Double>(this._take(), 0, double(count)));
  }

  skip(count: long): IntStream {
    checkCount(count);
    return this.chain(sliced<Double>(this._take(), double(count), Double.POSITIVE_INFINITY));
  }

  forEach(action: IntConsumer): void {
    Objects.requireNonNull(action);
    for (const flow = this._take(); flow.advance(); ) action.accept(carriedInt(flow.value));
  }

  forEachOrdered(action: IntConsumer): void {
    this.forEach(action);
  }

  toArray(): int[] {
    const items = this._take().drain();
    const array = newArray<int>(items.length());
    for (let i = 0; i < array.length; i++) array[i] = carriedInt(items.get(i));
    return array;
  }

  reduce(identity: int, operator: IntBinaryOperator): int {
    Objects.requireNonNull(operator);
    let result = identity;
    for (const flow = this._take(); flow.advance(); ) result = operator.applyAsInt(result, carriedInt(flow.value));
    return result;
  }

  reduce$optional(operator: IntBinaryOperator): OptionalInt {
    Objects.requireNonNull(operator);
    const flow = this._take();
    if (!flow.advance()) return OptionalInt.empty();
    let result = carriedInt(flow.value);
    while (flow.advance()) result = operator.applyAsInt(result, carriedInt(flow.value));
    return OptionalInt.of(result);
  }

  collect<R>(supplier: Supplier<R>, step: ObjIntConsumer<R>, combiner: BiConsumer<R, R>): R {
    Objects.requireNonNull(step);
    Objects.requireNonNull(combiner);
    const flow = this._take();
    const result = supplier.get();
    while (flow.advance()) step.accept(result, carriedInt(flow.value));
    return result;
  }

  sum(): int {
    return this.reduce(
      0,
      lambda((a, b) => a + b),
    );
  }

  min(): OptionalInt {
    return this.reduce$optional(lambda((a, b) => Math.min(a, b)));
  }

  max(): OptionalInt {
    return this.reduce$optional(lambda((a, b) => Math.max(a, b)));
  }

  count(): long {
    return this._take().count();
  }

  average(): OptionalDouble {
    const summary = this.summaryStatistics();
    return summary.getCount() === 0n ? OptionalDouble.empty() : OptionalDouble.of(summary.getAverage());
  }

  summaryStatistics(): IntSummaryStatistics {
    const summary = new IntSummaryStatistics();
    this.forEach(summary);
    return summary;
  }

  anyMatch(test: IntPredicate): boolean {
    return filtered<Double>(this._take(), intTest(test)).first();
  }

  allMatch(test: IntPredicate): boolean {
    return !this.anyMatch(test.negate());
  }

  noneMatch(test: IntPredicate): boolean {
    return !this.anyMatch(test);
  }

  findFirst(): OptionalInt {
    const flow = this._take();
    return flow.first() ? OptionalInt.of(carriedInt(flow.value)) : OptionalInt.empty();
  }

  findAny(): OptionalInt {
    return this.findFirst();
  }

  boxed(): Stream<Integer> {
    return this.mapToObj<Integer>(lambda((value) => Integer.valueOf(value)));
  }

  iterator(): PrimitiveIterator.OfInt {
    return new IntIterator(this.boxed().iterator());
  }

  spliterator(): Spliterator.OfInt {
    return new IntSpliterator(this.boxed().spliterator());
  }

  asLongStream(): LongStream {
    return this.mapToLong(lambda((value) => long(value)));
  }

  asDoubleStream(): DoubleStream {
    return this.mapToDouble(lambda((value) => double(value)));
  }

  chain(flow: Flow<Double>): IntStream {
    return new IntPipeline(flow, this._shared);
  }
}
export interface IntPipeline extends IntStream {}

export class IntBuilder extends StreamBuffer<Double> {
  accept(value: int): void {
    this.push(Double.valueOf(value));
  }

  build(): IntStream {
    return intStreamOf(this.finish());
  }
}
export interface IntBuilder extends IntStream.Builder {}

export function intStreamOf(flow: Flow<Double>): IntStream {
  return new IntPipeline(flow, new SharedState());
}

/** A program's own kind of stream is read through its spliterator. */
export function intPipelineOf(stream: IntStream | null): IntPipeline | null {
  if (stream === null || is<IntPipeline>(stream)) return stream as IntPipeline;
  return new IntPipeline(
    intPipelineOf(StreamSupport.intStream(stream.spliterator(), false))!._take(),
    SharedState.closing(stream, null),
  );
}

export function intTest(test: IntPredicate): Predicate<Double> {
  Objects.requireNonNull(test);
  return lambda((item) => test.test(carriedInt(item)));
}

export function carriedInt(item: Double): int {
  return pure<int>`${item}`;
}
