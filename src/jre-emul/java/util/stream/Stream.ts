import { JsArray } from "../../../gwtc/js/JsArray.ts";
import { GatheredFlow } from "../../../gwtc/stream/GatheredFlow.ts";
import { ObjectBuilder, ObjectPipeline, pipelineOf, streamOf } from "../../../gwtc/stream/ObjectPipeline.ts";
import { SharedState } from "../../../gwtc/stream/Pipeline.ts";
import { arrayFlow, generated, iterated, joined } from "../../../gwtc/stream/sources.ts";
import { droppedWhile, takenWhile } from "../../../gwtc/stream/stages.ts";
import { ImmutableList } from "../../../gwtc/util/immutable.ts";
import { Arrays } from "../Arrays.ts";
import type { Comparator } from "../Comparator.ts";
import type { BiConsumer } from "../function/BiConsumer.ts";
import type { BiFunction } from "../function/BiFunction.ts";
import type { BinaryOperator } from "../function/BinaryOperator.ts";
import type { Consumer } from "../function/Consumer.ts";
import type { DoubleConsumer } from "../function/DoubleConsumer.ts";
import type { Function } from "../function/Function.ts";
import type { IntConsumer } from "../function/IntConsumer.ts";
import type { IntFunction } from "../function/IntFunction.ts";
import type { LongConsumer } from "../function/LongConsumer.ts";
import type { Predicate } from "../function/Predicate.ts";
import type { Supplier } from "../function/Supplier.ts";
import type { ToDoubleFunction } from "../function/ToDoubleFunction.ts";
import type { ToIntFunction } from "../function/ToIntFunction.ts";
import type { ToLongFunction } from "../function/ToLongFunction.ts";
import type { UnaryOperator } from "../function/UnaryOperator.ts";
import type { List } from "../List.ts";
import { Objects } from "../Objects.ts";
import type { Optional } from "../Optional.ts";
import type { BaseStream } from "./BaseStream.ts";
import type { Collector } from "./Collector.ts";
import { DoubleStream } from "./DoubleStream.ts";
import type { Gatherer } from "./Gatherer.ts";
import { IntStream } from "./IntStream.ts";
import { LongStream } from "./LongStream.ts";

/**
 * A lazy sequence of objects that can be used once.
 * @interface
 */
export abstract class Stream<T> {
  abstract filter(filter: Predicate<Super<T>>): Stream<T>;
  abstract map<R>(mapper: Function<Super<T>, Extends<R>>): Stream<R>;
  abstract flatMap<R>(mapper: Function<Super<T>, Extends<Stream<Extends<R>>>>): Stream<R>;
  abstract distinct(): Stream<T>;
  abstract sorted(): Stream<T>;
  abstract sorted$by(order: Comparator<Super<T>>): Stream<T>;
  abstract peek(action: Consumer<Super<T>>): Stream<T>;
  abstract limit(count: long): Stream<T>;
  abstract skip(count: long): Stream<T>;
  abstract forEach(action: Consumer<Super<T>>): void;
  abstract forEachOrdered(action: Consumer<Super<T>>): void;
  abstract toArray(): unknown[];
  abstract toArray$made<A>(create: IntFunction<A[]>): A[];
  abstract reduce(identity: T, operator: BinaryOperator<T>): T;
  abstract reduce$optional(operator: BinaryOperator<T>): Optional<T>;
  abstract reduce$into<U>(identity: U, step: BiFunction<U, Super<T>, U>, combiner: BinaryOperator<U>): U;
  abstract collect<R, A>(collector: Collector<Super<T>, A, R>): R;
  abstract collect$into<R>(supplier: Supplier<R>, step: BiConsumer<R, Super<T>>, combiner: BiConsumer<R, R>): R;
  abstract min(order: Comparator<Super<T>>): Optional<T>;
  abstract max(order: Comparator<Super<T>>): Optional<T>;
  abstract count(): long;
  abstract anyMatch(test: Predicate<Super<T>>): boolean;
  abstract allMatch(test: Predicate<Super<T>>): boolean;
  abstract noneMatch(test: Predicate<Super<T>>): boolean;
  abstract findFirst(): Optional<T>;
  abstract findAny(): Optional<T>;
  abstract mapToInt(mapper: ToIntFunction<Super<T>>): IntStream;
  abstract flatMapToInt(mapper: Function<Super<T>, Extends<IntStream>>): IntStream;
  abstract mapToLong(mapper: ToLongFunction<Super<T>>): LongStream;
  abstract flatMapToLong(mapper: Function<Super<T>, Extends<LongStream>>): LongStream;
  abstract mapToDouble(mapper: ToDoubleFunction<Super<T>>): DoubleStream;
  abstract flatMapToDouble(mapper: Function<Super<T>, Extends<DoubleStream>>): DoubleStream;

  gather<R>(gatherer: Gatherer<Super<T>, unknown, R>): Stream<R> {
    Objects._dereference(gatherer);
    const source = pipelineOf<T>(this)!;
    return new ObjectPipeline<R>(
      new GatheredFlow<T, R>(source._take(), gatherer as Gatherer<T, Object, R>),
      source._shared,
    );
  }

  takeWhile(test: Predicate<Super<T>>): Stream<T> {
    Objects.requireNonNull(test);
    const source = pipelineOf<T>(this)!;
    return new ObjectPipeline<T>(takenWhile<T>(source._take(), test), source._shared);
  }

  dropWhile(test: Predicate<Super<T>>): Stream<T> {
    Objects.requireNonNull(test);
    const source = pipelineOf<T>(this)!;
    return new ObjectPipeline<T>(droppedWhile<T>(source._take(), test), source._shared);
  }

  toList(): List<T> {
    return new ImmutableList<T>(JsArray.copyOf<T>(this.toArray()), true);
  }

  mapMulti<R>(mapper: BiConsumer<Super<T>, Super<Consumer<R>>>): Stream<R> {
    Objects.requireNonNull(mapper);
    return this.flatMap<R>(
      lambda((item) => {
        const results = Stream.builder<R>();
        mapper.accept(item, results);
        return results.build();
      }),
    );
  }

  mapMultiToInt(mapper: BiConsumer<Super<T>, Super<IntConsumer>>): IntStream {
    Objects.requireNonNull(mapper);
    return this.flatMapToInt(
      lambda((item) => {
        const results = IntStream.builder();
        mapper.accept(item, results);
        return results.build();
      }),
    );
  }

  mapMultiToLong(mapper: BiConsumer<Super<T>, Super<LongConsumer>>): LongStream {
    Objects.requireNonNull(mapper);
    return this.flatMapToLong(
      lambda((item) => {
        const results = LongStream.builder();
        mapper.accept(item, results);
        return results.build();
      }),
    );
  }

  mapMultiToDouble(mapper: BiConsumer<Super<T>, Super<DoubleConsumer>>): DoubleStream {
    Objects.requireNonNull(mapper);
    return this.flatMapToDouble(
      lambda((item) => {
        const results = DoubleStream.builder();
        mapper.accept(item, results);
        return results.build();
      }),
    );
  }

  static builder<T>(): Stream.Builder<T> {
    return new ObjectBuilder<T>();
  }

  static empty<T>(): Stream<T> {
    return streamOf<T>(arrayFlow<T>(JsArray.create<T>()));
  }

  static of<T>(item: T): Stream<T> {
    return streamOf<T>(arrayFlow<T>(JsArray.view<T>([item] as unknown[] as T[])));
  }

  static of$all<T>(...items: T[]): Stream<T> {
    return Arrays.stream<T>(items);
  }

  static ofNullable<T>(item: T | null): Stream<T> {
    return item === null ? Stream.empty<T>() : Stream.of<T>(item);
  }

  static generate<T>(supplier: Supplier<Extends<T>>): Stream<T> {
    return streamOf<T>(generated<T>(Objects.requireNonNull(supplier)));
  }

  static iterate<T>(seed: T, step: UnaryOperator<T>): Stream<T> {
    return streamOf<T>(iterated<T>(seed, Objects.requireNonNull(step)));
  }

  static iterate$while<T>(seed: T, test: Predicate<Super<T>>, step: UnaryOperator<T>): Stream<T> {
    return Stream.iterate<T>(seed, step).takeWhile(test);
  }

  static concat<T>(a: Stream<Extends<T>>, b: Stream<Extends<T>>): Stream<T> {
    return new ObjectPipeline<T>(
      joined<T>(pipelineOf<T>(a as Stream<T>)!._take(), pipelineOf<T>(b as Stream<T>)!._take()),
      SharedState.closing(a as Stream<T>, b as Stream<T>),
    );
  }
}
export interface Stream<T> extends BaseStream<T, Stream<T>> {}

export namespace Stream {
  /**
   * Gathers the elements of a stream.
   * @interface
   */
  export abstract class Builder<T> {
    abstract build(): Stream<T>;

    add(item: T): Builder<T> {
      this.accept(item);
      return this;
    }
  }
  export interface Builder<T> extends Consumer<T> {}
}
