import { Double } from "../../java/lang/Double.ts";
import { Long } from "../../java/lang/Long.ts";
import { Math } from "../../java/lang/Math.ts";
import { Comparator } from "../../java/util/Comparator.ts";
import { DoubleSummaryStatistics } from "../../java/util/DoubleSummaryStatistics.ts";
import { BiConsumer } from "../../java/util/function/BiConsumer.ts";
import { DoubleBinaryOperator } from "../../java/util/function/DoubleBinaryOperator.ts";
import { DoubleConsumer } from "../../java/util/function/DoubleConsumer.ts";
import { DoubleFunction } from "../../java/util/function/DoubleFunction.ts";
import { DoublePredicate } from "../../java/util/function/DoublePredicate.ts";
import { DoubleToIntFunction } from "../../java/util/function/DoubleToIntFunction.ts";
import { DoubleToLongFunction } from "../../java/util/function/DoubleToLongFunction.ts";
import { DoubleUnaryOperator } from "../../java/util/function/DoubleUnaryOperator.ts";
import { ObjDoubleConsumer } from "../../java/util/function/ObjDoubleConsumer.ts";
import { Predicate } from "../../java/util/function/Predicate.ts";
import { Supplier } from "../../java/util/function/Supplier.ts";
import { Objects } from "../../java/util/Objects.ts";
import { OptionalDouble } from "../../java/util/OptionalDouble.ts";
import { PrimitiveIterator } from "../../java/util/PrimitiveIterator.ts";
import { Spliterator } from "../../java/util/Spliterator.ts";
import { DoubleStream } from "../../java/util/stream/DoubleStream.ts";
import { IntStream } from "../../java/util/stream/IntStream.ts";
import { LongStream } from "../../java/util/stream/LongStream.ts";
import { Stream } from "../../java/util/stream/Stream.ts";
import { StreamSupport } from "../../java/util/stream/StreamSupport.ts";
import { Flow } from "./Flow.ts";
import { IntPipeline } from "./IntPipeline.ts";
import { LongPipeline } from "./LongPipeline.ts";
import { ObjectPipeline } from "./ObjectPipeline.ts";
import { checkCount, Pipeline, SharedState, StreamBuffer } from "./Pipeline.ts";
import { DoubleIterator, DoubleSpliterator } from "./spliterators.ts";
import { distinct, filtered, flattened, mapped, sliced, sorted } from "./stages.ts";

/** The JRE's `DoubleStream`. */
export class DoublePipeline extends Pipeline<Double, DoubleStream> {
  constructor(flow: Flow<Double>, shared: SharedState) {
    super(flow, shared);
  }

  filter(filter: DoublePredicate): DoubleStream {
    return this.chain(filtered<Double>(this._take(), doubleTest(filter)));
  }

  map(mapper: DoubleUnaryOperator): DoubleStream {
    Objects.requireNonNull(mapper);
    return this.chain(
      mapped<Double, Double>(
        this._take(),
        lambda((item) => Double.valueOf(mapper.applyAsDouble(item.doubleValue()))),
      ),
    );
  }

  mapToObj<U>(mapper: DoubleFunction<Extends<U>>): Stream<U> {
    Objects.requireNonNull(mapper);
    return new ObjectPipeline<U>(
      mapped<Double, U>(
        this._take(),
        lambda((item) => mapper.apply(item.doubleValue())),
      ),
      this._shared,
    );
  }

  mapToInt(mapper: DoubleToIntFunction): IntStream {
    Objects.requireNonNull(mapper);
    return new IntPipeline(
      mapped<Double, Double>(
        this._take(),
        lambda((item) => Double.valueOf(mapper.applyAsInt(item.doubleValue()))),
      ),
      this._shared,
    );
  }

  mapToLong(mapper: DoubleToLongFunction): LongStream {
    Objects.requireNonNull(mapper);
    return new LongPipeline(
      mapped<Double, Long>(
        this._take(),
        lambda((item) => Long.valueOf(mapper.applyAsLong(item.doubleValue()))),
      ),
      this._shared,
    );
  }

  flatMap(mapper: DoubleFunction<Extends<DoubleStream>>): DoubleStream {
    Objects.requireNonNull(mapper);
    return this.chain(
      flattened<Double, Double>(
        this._take(),
        lambda((item) => doublePipelineOf(mapper.apply(item.doubleValue()))),
      ),
    );
  }

  distinct(): DoubleStream {
    return this.chain(distinct<Double>(this._take()));
  }

  sorted(): DoubleStream {
    return this.chain(
      sorted<Double>(
        this._take(),
        lambda<Comparator<Double>>((a, b) => a.compareTo(b)),
      ),
    );
  }

  peek(action: DoubleConsumer): DoubleStream {
    Objects.requireNonNull(action);
    return this.map(
      lambda((value) => {
        action.accept(value);
        return value;
      }),
    );
  }

  limit(count: long): DoubleStream {
    checkCount(count);
    return this.chain(sliced<Double>(this._take(), 0, double(count)));
  }

  skip(count: long): DoubleStream {
    checkCount(count);
    return this.chain(sliced<Double>(this._take(), double(count), Double.POSITIVE_INFINITY));
  }

  forEach(action: DoubleConsumer): void {
    Objects.requireNonNull(action);
    for (const flow = this._take(); flow.advance(); ) action.accept(flow.value.doubleValue());
  }

  forEachOrdered(action: DoubleConsumer): void {
    this.forEach(action);
  }

  toArray(): double[] {
    const items = this._take().drain();
    const array = newArray<double>(items.length());
    for (let i = 0; i < array.length; i++) array[i] = items.get(i).doubleValue();
    return array;
  }

  reduce(identity: double, operator: DoubleBinaryOperator): double {
    Objects.requireNonNull(operator);
    let result = identity;
    for (const flow = this._take(); flow.advance(); ) result = operator.applyAsDouble(result, flow.value.doubleValue());
    return result;
  }

  reduce$optional(operator: DoubleBinaryOperator): OptionalDouble {
    Objects.requireNonNull(operator);
    const flow = this._take();
    if (!flow.advance()) return OptionalDouble.empty();
    let result = flow.value.doubleValue();
    while (flow.advance()) result = operator.applyAsDouble(result, flow.value.doubleValue());
    return OptionalDouble.of(result);
  }

  collect<R>(supplier: Supplier<R>, step: ObjDoubleConsumer<R>, combiner: BiConsumer<R, R>): R {
    Objects.requireNonNull(step);
    Objects.requireNonNull(combiner);
    const flow = this._take();
    const result = supplier.get();
    while (flow.advance()) step.accept(result, flow.value.doubleValue());
    return result;
  }

  sum(): double {
    return this.summaryStatistics().getSum();
  }

  min(): OptionalDouble {
    return this.reduce$optional(lambda((a, b) => Math.min(a, b)));
  }

  max(): OptionalDouble {
    return this.reduce$optional(lambda((a, b) => Math.max(a, b)));
  }

  count(): long {
    return this._take().count();
  }

  average(): OptionalDouble {
    const summary = this.summaryStatistics();
    return summary.getCount() === 0n ? OptionalDouble.empty() : OptionalDouble.of(summary.getAverage());
  }

  summaryStatistics(): DoubleSummaryStatistics {
    const summary = new DoubleSummaryStatistics();
    this.forEach(summary);
    return summary;
  }

  anyMatch(test: DoublePredicate): boolean {
    return filtered<Double>(this._take(), doubleTest(test)).first();
  }

  allMatch(test: DoublePredicate): boolean {
    return !this.anyMatch(test.negate());
  }

  noneMatch(test: DoublePredicate): boolean {
    return !this.anyMatch(test);
  }

  findFirst(): OptionalDouble {
    const flow = this._take();
    return flow.first() ? OptionalDouble.of(flow.value.doubleValue()) : OptionalDouble.empty();
  }

  findAny(): OptionalDouble {
    return this.findFirst();
  }

  boxed(): Stream<Double> {
    return this.mapToObj<Double>(lambda((value) => Double.valueOf(value)));
  }

  iterator(): PrimitiveIterator.OfDouble {
    return new DoubleIterator(this.boxed().iterator());
  }

  spliterator(): Spliterator.OfDouble {
    return new DoubleSpliterator(this.boxed().spliterator());
  }

  chain(flow: Flow<Double>): DoubleStream {
    return new DoublePipeline(flow, this._shared);
  }
}
export interface DoublePipeline extends DoubleStream {}

export class DoubleBuilder extends StreamBuffer<Double> {
  accept(value: double): void {
    this.push(Double.valueOf(value));
  }

  build(): DoubleStream {
    return doubleStreamOf(this.finish());
  }
}
export interface DoubleBuilder extends DoubleStream.Builder {}

export function doubleStreamOf(flow: Flow<Double>): DoubleStream {
  return new DoublePipeline(flow, new SharedState());
}

/** A program's own kind of stream is read through its spliterator. */
export function doublePipelineOf(stream: DoubleStream | null): DoublePipeline | null {
  if (stream === null || is<DoublePipeline>(stream)) return stream as DoublePipeline;
  return new DoublePipeline(
    doublePipelineOf(StreamSupport.doubleStream(stream.spliterator(), false))!._take(),
    SharedState.closing(stream, null),
  );
}

export function doubleTest(test: DoublePredicate): Predicate<Double> {
  Objects.requireNonNull(test);
  return lambda((item) => test.test(item.doubleValue()));
}
