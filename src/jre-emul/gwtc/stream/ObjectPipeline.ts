import { Double } from "../../java/lang/Double.ts";
import { Long } from "../../java/lang/Long.ts";
import { Comparator } from "../../java/util/Comparator.ts";
import { BiConsumer } from "../../java/util/function/BiConsumer.ts";
import { BiFunction } from "../../java/util/function/BiFunction.ts";
import { BinaryOperator } from "../../java/util/function/BinaryOperator.ts";
import { Consumer } from "../../java/util/function/Consumer.ts";
import { Function } from "../../java/util/function/Function.ts";
import { IntFunction } from "../../java/util/function/IntFunction.ts";
import { Predicate } from "../../java/util/function/Predicate.ts";
import { Supplier } from "../../java/util/function/Supplier.ts";
import { ToDoubleFunction } from "../../java/util/function/ToDoubleFunction.ts";
import { ToIntFunction } from "../../java/util/function/ToIntFunction.ts";
import { ToLongFunction } from "../../java/util/function/ToLongFunction.ts";
import { Iterator } from "../../java/util/Iterator.ts";
import { Objects } from "../../java/util/Objects.ts";
import { Optional } from "../../java/util/Optional.ts";
import { Spliterator } from "../../java/util/Spliterator.ts";
import { Collector } from "../../java/util/stream/Collector.ts";
import { DoubleStream } from "../../java/util/stream/DoubleStream.ts";
import { IntStream } from "../../java/util/stream/IntStream.ts";
import { LongStream } from "../../java/util/stream/LongStream.ts";
import { Stream } from "../../java/util/stream/Stream.ts";
import { checkState, fillArray } from "../util/iteration.ts";
import { DoublePipeline, doublePipelineOf } from "./DoublePipeline.ts";
import { Flow, FlowIterator, flowOf } from "./Flow.ts";
import { IntPipeline, intPipelineOf } from "./IntPipeline.ts";
import { LongPipeline, longPipelineOf } from "./LongPipeline.ts";
import { checkCount, Pipeline, SharedState, StreamBuffer } from "./Pipeline.ts";
import { finish } from "./Recipe.ts";
import { distinct, filtered, flattened, mapped, sliced, sorted } from "./stages.ts";

/** The JRE's `Stream`. */
export class ObjectPipeline<T> extends Pipeline<T, Stream<T>> {
  constructor(flow: Flow<T>, shared: SharedState) {
    super(flow, shared);
  }

  iterator(): Iterator<T> {
    return new FlowIterator<T>(this._take());
  }

  spliterator(): Spliterator<T> {
    return this._take().spliterator();
  }

  filter(filter: Predicate<Super<T>>): Stream<T> {
    Objects.requireNonNull(filter);
    return this.chain<T>(filtered<T>(this._take(), filter));
  }

  map<R>(mapper: Function<Super<T>, Extends<R>>): Stream<R> {
    Objects.requireNonNull(mapper);
    return this.chain<R>(mapped<T, R>(this._take(), mapper));
  }

  flatMap<R>(mapper: Function<Super<T>, Extends<Stream<Extends<R>>>>): Stream<R> {
    Objects.requireNonNull(mapper);
    return this.chain<R>(
      flattened<T, R>(
        this._take(),
        lambda((item) => pipelineOf<R>(mapper.apply(item) as Stream<R>)),
      ),
    );
  }

  distinct(): Stream<T> {
    return this.chain<T>(distinct<T>(this._take()));
  }

  sorted(): Stream<T> {
    return this.chain<T>(sorted<T>(this._take(), null));
  }

  sorted$by(order: Comparator<Super<T>>): Stream<T> {
    Objects.requireNonNull(order);
    return this.chain<T>(sorted<T>(this._take(), order));
  }

  peek(action: Consumer<Super<T>>): Stream<T> {
    Objects.requireNonNull(action);
    return this.map<T>(
      lambda((item) => {
        action.accept(item);
        return item;
      }),
    );
  }

  limit(count: long): Stream<T> {
    checkCount(count);
    return this.chain<T>(sliced<T>(this._take(), 0, double(count)));
  }

  skip(count: long): Stream<T> {
    checkCount(count);
    return this.chain<T>(sliced<T>(this._take(), double(count), Double.POSITIVE_INFINITY));
  }

  forEach(action: Consumer<Super<T>>): void {
    Objects.requireNonNull(action);
    for (const flow = this._take(); flow.advance(); ) action.accept(flow.value);
  }

  forEachOrdered(action: Consumer<Super<T>>): void {
    this.forEach(action);
  }

  toArray(): unknown[] {
    return this._take().drain().toObjects();
  }

  toArray$made<A>(create: IntFunction<A[]>): A[] {
    const items = this.toArray();
    const array = create.apply(items.length);
    checkState(array.length === items.length);
    return fillArray<A>(items, array);
  }

  reduce(identity: T, operator: BinaryOperator<T>): T {
    return this.reduce$into<T>(identity, operator, operator);
  }

  reduce$optional(operator: BinaryOperator<T>): Optional<T> {
    Objects.requireNonNull(operator);
    const flow = this._take();
    if (!flow.advance()) return Optional.empty<T>();
    let result = flow.value;
    while (flow.advance()) result = operator.apply(result, flow.value);
    return Optional.of<T>(result);
  }

  reduce$into<U>(identity: U, step: BiFunction<U, Super<T>, U>, combiner: BinaryOperator<U>): U {
    Objects.requireNonNull(step);
    Objects.requireNonNull(combiner);
    let result = identity;
    for (const flow = this._take(); flow.advance(); ) result = step.apply(result, flow.value);
    return result;
  }

  collect<R, A>(collector: Collector<Super<T>, A, R>): R {
    const flow = this._take();
    const state = collector.supplier().get();
    const step = (collector as Collector<T, A, R>).accumulator();
    while (flow.advance()) step.accept(state, flow.value);
    return finish<A, R>(collector, state);
  }

  collect$into<R>(supplier: Supplier<R>, step: BiConsumer<R, Super<T>>, combiner: BiConsumer<R, R>): R {
    Objects.requireNonNull(step);
    Objects.requireNonNull(combiner);
    const flow = this._take();
    const result = supplier.get();
    while (flow.advance()) step.accept(result, flow.value);
    return result;
  }

  min(order: Comparator<Super<T>>): Optional<T> {
    return this.reduce$optional(BinaryOperator.minBy<T>(order));
  }

  max(order: Comparator<Super<T>>): Optional<T> {
    return this.reduce$optional(BinaryOperator.maxBy<T>(order));
  }

  count(): long {
    return this._take().count();
  }

  anyMatch(test: Predicate<Super<T>>): boolean {
    Objects.requireNonNull(test);
    return filtered<T>(this._take(), test).first();
  }

  allMatch(test: Predicate<Super<T>>): boolean {
    Objects.requireNonNull(test);
    return !this.anyMatch(lambda((item) => !test.test(item)));
  }

  noneMatch(test: Predicate<Super<T>>): boolean {
    return !this.anyMatch(test);
  }

  findFirst(): Optional<T> {
    const flow = this._take();
    return flow.first() ? Optional.of<T>(flow.value) : Optional.empty<T>();
  }

  findAny(): Optional<T> {
    return this.findFirst();
  }

  mapToInt(mapper: ToIntFunction<Super<T>>): IntStream {
    Objects.requireNonNull(mapper);
    return new IntPipeline(
      mapped<T, Double>(
        this._take(),
        lambda((item) => Double.valueOf(mapper.applyAsInt(item))),
      ),
      this._shared,
    );
  }

  flatMapToInt(mapper: Function<Super<T>, Extends<IntStream>>): IntStream {
    Objects.requireNonNull(mapper);
    return new IntPipeline(
      flattened<T, Double>(
        this._take(),
        lambda((item) => intPipelineOf(mapper.apply(item))),
      ),
      this._shared,
    );
  }

  mapToLong(mapper: ToLongFunction<Super<T>>): LongStream {
    Objects.requireNonNull(mapper);
    return new LongPipeline(
      mapped<T, Long>(
        this._take(),
        lambda((item) => Long.valueOf(mapper.applyAsLong(item))),
      ),
      this._shared,
    );
  }

  flatMapToLong(mapper: Function<Super<T>, Extends<LongStream>>): LongStream {
    Objects.requireNonNull(mapper);
    return new LongPipeline(
      flattened<T, Long>(
        this._take(),
        lambda((item) => longPipelineOf(mapper.apply(item))),
      ),
      this._shared,
    );
  }

  mapToDouble(mapper: ToDoubleFunction<Super<T>>): DoubleStream {
    Objects.requireNonNull(mapper);
    return new DoublePipeline(
      mapped<T, Double>(
        this._take(),
        lambda((item) => Double.valueOf(mapper.applyAsDouble(item))),
      ),
      this._shared,
    );
  }

  flatMapToDouble(mapper: Function<Super<T>, Extends<DoubleStream>>): DoubleStream {
    Objects.requireNonNull(mapper);
    return new DoublePipeline(
      flattened<T, Double>(
        this._take(),
        lambda((item) => doublePipelineOf(mapper.apply(item))),
      ),
      this._shared,
    );
  }

  private chain<R>(flow: Flow<R>): Stream<R> {
    return new ObjectPipeline<R>(flow, this._shared);
  }
}
export interface ObjectPipeline<T> extends Stream<T> {}

export class ObjectBuilder<T> extends StreamBuffer<T> {
  accept(item: T): void {
    this.push(item);
  }

  build(): Stream<T> {
    return streamOf<T>(this.finish());
  }
}
export interface ObjectBuilder<T> extends Stream.Builder<T> {}

export function streamOf<T>(flow: Flow<T>): Stream<T> {
  return new ObjectPipeline<T>(flow, new SharedState());
}

/** A program's own kind of stream is read through its spliterator. */
export function pipelineOf<T>(stream: Stream<T> | null): ObjectPipeline<T> | null {
  if (stream === null || is<ObjectPipeline<unknown>>(stream)) return stream as ObjectPipeline<T>;
  return new ObjectPipeline<T>(flowOf<T>(stream.spliterator()), SharedState.closing(stream, null));
}
