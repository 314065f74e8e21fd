import { Double } from "../../java/lang/Double.ts";
import { Long } from "../../java/lang/Long.ts";
import { Math } from "../../java/lang/Math.ts";
import { Comparator } from "../../java/util/Comparator.ts";
import { BiConsumer } from "../../java/util/function/BiConsumer.ts";
import { LongBinaryOperator } from "../../java/util/function/LongBinaryOperator.ts";
import { LongConsumer } from "../../java/util/function/LongConsumer.ts";
import { LongFunction } from "../../java/util/function/LongFunction.ts";
import { LongPredicate } from "../../java/util/function/LongPredicate.ts";
import { LongToDoubleFunction } from "../../java/util/function/LongToDoubleFunction.ts";
import { LongToIntFunction } from "../../java/util/function/LongToIntFunction.ts";
import { LongUnaryOperator } from "../../java/util/function/LongUnaryOperator.ts";
import { ObjLongConsumer } from "../../java/util/function/ObjLongConsumer.ts";
import { Predicate } from "../../java/util/function/Predicate.ts";
import { Supplier } from "../../java/util/function/Supplier.ts";
import { LongSummaryStatistics } from "../../java/util/LongSummaryStatistics.ts";
import { Objects } from "../../java/util/Objects.ts";
import { OptionalDouble } from "../../java/util/OptionalDouble.ts";
import { OptionalLong } from "../../java/util/OptionalLong.ts";
import { PrimitiveIterator } from "../../java/util/PrimitiveIterator.ts";
import { Spliterator } from "../../java/util/Spliterator.ts";
import { DoubleStream } from "../../java/util/stream/DoubleStream.ts";
import { IntStream } from "../../java/util/stream/IntStream.ts";
import { LongStream } from "../../java/util/stream/LongStream.ts";
import { Stream } from "../../java/util/stream/Stream.ts";
import { StreamSupport } from "../../java/util/stream/StreamSupport.ts";
import { DoublePipeline } from "./DoublePipeline.ts";
import { Flow } from "./Flow.ts";
import { IntPipeline } from "./IntPipeline.ts";
import { ObjectPipeline } from "./ObjectPipeline.ts";
import { checkCount, Pipeline, SharedState, StreamBuffer } from "./Pipeline.ts";
import { LongIterator, LongSpliterator } from "./spliterators.ts";
import { distinct, filtered, flattened, mapped, sliced, sorted } from "./stages.ts";

/** The JRE's `LongStream`. */
export class LongPipeline extends Pipeline<Long, LongStream> {
  constructor(flow: Flow<Long>, shared: SharedState) {
    super(flow, shared);
  }

  filter(filter: LongPredicate): LongStream {
    return this.chain(filtered<Long>(this._take(), longTest(filter)));
  }

  map(mapper: LongUnaryOperator): LongStream {
    Objects.requireNonNull(mapper);
    return this.chain(
      mapped<Long, Long>(
        this._take(),
        lambda((item) => Long.valueOf(mapper.applyAsLong(item.longValue()))),
      ),
    );
  }

  mapToObj<U>(mapper: LongFunction<Extends<U>>): Stream<U> {
    Objects.requireNonNull(mapper);
    return new ObjectPipeline<U>(
      mapped<Long, U>(
        this._take(),
        lambda((item) => mapper.apply(item.longValue())),
      ),
      this._shared,
    );
  }

  mapToInt(mapper: LongToIntFunction): IntStream {
    Objects.requireNonNull(mapper);
    return new IntPipeline(
      mapped<Long, Double>(
        this._take(),
        lambda((item) => Double.valueOf(mapper.applyAsInt(item.longValue()))),
      ),
      this._shared,
    );
  }

  mapToDouble(mapper: LongToDoubleFunction): DoubleStream {
    Objects.requireNonNull(mapper);
    return new DoublePipeline(
      mapped<Long, Double>(
        this._take(),
        lambda((item) => Double.valueOf(mapper.applyAsDouble(item.longValue()))),
      ),
      this._shared,
    );
  }

  flatMap(mapper: LongFunction<Extends<LongStream>>): LongStream {
    Objects.requireNonNull(mapper);
    return this.chain(
      flattened<Long, Long>(
        this._take(),
        lambda((item) => longPipelineOf(mapper.apply(item.longValue()))),
      ),
    );
  }

  distinct(): LongStream {
    return this.chain(distinct<Long>(this._take()));
  }

  sorted(): LongStream {
    return this.chain(
      sorted<Long>(
        this._take(),
        lambda<Comparator<Long>>((a, b) => a.compareTo(b)),
      ),
    );
  }

  peek(action: LongConsumer): LongStream {
    Objects.requireNonNull(action);
    return this.map(
      lambda((value) => {
        action.accept(value);
        return value;
      }),
    );
  }

  limit(count: long): LongStream {
    checkCount(count);
    return this.chain(sliced<Long>(this._take(), 0, double(count)));
  }

  skip(count: long): LongStream {
    checkCount(count);
    return this.chain(sliced<Long>(this._take(), double(count), Double.POSITIVE_INFINITY));
  }

  forEach(action: LongConsumer): void {
    Objects.requireNonNull(action);
    for (const flow = this._take(); flow.advance(); ) action.accept(flow.value.longValue());
  }

  forEachOrdered(action: LongConsumer): void {
    this.forEach(action);
  }

  toArray(): long[] {
    const items = this._take().drain();
    const array = newArray<long>(items.length());
    for (let i = 0; i < array.length; i++) array[i] = items.get(i).longValue();
    return array;
  }

  reduce(identity: long, operator: LongBinaryOperator): long {
    Objects.requireNonNull(operator);
    let result = identity;
    for (const flow = this._take(); flow.advance(); ) result = operator.applyAsLong(result, flow.value.longValue());
    return result;
  }

  reduce$optional(operator: LongBinaryOperator): OptionalLong {
    Objects.requireNonNull(operator);
    const flow = this._take();
    if (!flow.advance()) return OptionalLong.empty();
    let result = flow.value.longValue();
    while (flow.advance()) result = operator.applyAsLong(result, flow.value.longValue());
    return OptionalLong.of(result);
  }

  collect<R>(supplier: Supplier<R>, step: ObjLongConsumer<R>, combiner: BiConsumer<R, R>): R {
    Objects.requireNonNull(step);
    Objects.requireNonNull(combiner);
    const flow = this._take();
    const result = supplier.get();
    while (flow.advance()) step.accept(result, flow.value.longValue());
    return result;
  }

  sum(): long {
    return this.reduce(
      0n,
      lambda((a, b) => a + b),
    );
  }

  min(): OptionalLong {
    return this.reduce$optional(lambda((a, b) => Math.min$long(a, b)));
  }

  max(): OptionalLong {
    return this.reduce$optional(lambda((a, b) => Math.max$long(a, b)));
  }

  count(): long {
    return this._take().count();
  }

  average(): OptionalDouble {
    const summary = this.summaryStatistics();
    return summary.getCount() === 0n ? OptionalDouble.empty() : OptionalDouble.of(summary.getAverage());
  }

  summaryStatistics(): LongSummaryStatistics {
    const summary = new LongSummaryStatistics();
    this.forEach(summary);
    return summary;
  }

  anyMatch(test: LongPredicate): boolean {
    return filtered<Long>(this._take(), longTest(test)).first();
  }

  allMatch(test: LongPredicate): boolean {
    return !this.anyMatch(test.negate());
  }

  noneMatch(test: LongPredicate): boolean {
    return !this.anyMatch(test);
  }

  findFirst(): OptionalLong {
    const flow = this._take();
    return flow.first() ? OptionalLong.of(flow.value.longValue()) : OptionalLong.empty();
  }

  findAny(): OptionalLong {
    return this.findFirst();
  }

  boxed(): Stream<Long> {
    return this.mapToObj<Long>(lambda((value) => Long.valueOf(value)));
  }

  iterator(): PrimitiveIterator.OfLong {
    return new LongIterator(this.boxed().iterator());
  }

  spliterator(): Spliterator.OfLong {
    return new LongSpliterator(this.boxed().spliterator());
  }

  asDoubleStream(): DoubleStream {
    return this.mapToDouble(lambda((value) => double(value)));
  }

  chain(flow: Flow<Long>): LongStream {
    return new LongPipeline(flow, this._shared);
  }
}
export interface LongPipeline extends LongStream {}

export class LongBuilder extends StreamBuffer<Long> {
  accept(value: long): void {
    this.push(Long.valueOf(value));
  }

  build(): LongStream {
    return longStreamOf(this.finish());
  }
}
export interface LongBuilder extends LongStream.Builder {}

export function longStreamOf(flow: Flow<Long>): LongStream {
  return new LongPipeline(flow, new SharedState());
}

/** A program's own kind of stream is read through its spliterator. */
export function longPipelineOf(stream: LongStream | null): LongPipeline | null {
  if (stream === null || is<LongPipeline>(stream)) return stream as LongPipeline;
  return new LongPipeline(
    longPipelineOf(StreamSupport.longStream(stream.spliterator(), false))!._take(),
    SharedState.closing(stream, null),
  );
}

export function longTest(test: LongPredicate): Predicate<Long> {
  Objects.requireNonNull(test);
  return lambda((item) => test.test(item.longValue()));
}
