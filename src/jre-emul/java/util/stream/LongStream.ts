import { JsBigInt } from "../../../gwtc/js/JsBigInt.ts";
import {
  LongBuilder,
  LongPipeline,
  longPipelineOf,
  longStreamOf,
  longTest,
} from "../../../gwtc/stream/LongPipeline.ts";
import { SharedState } from "../../../gwtc/stream/Pipeline.ts";
import { counted, generated, iterated, joined } from "../../../gwtc/stream/sources.ts";
import { droppedWhile, takenWhile } from "../../../gwtc/stream/stages.ts";
import { Long } from "../../lang/Long.ts";
import { Arrays } from "../Arrays.ts";
import { BiConsumer } from "../function/BiConsumer.ts";
import { LongBinaryOperator } from "../function/LongBinaryOperator.ts";
import { LongConsumer } from "../function/LongConsumer.ts";
import { LongFunction } from "../function/LongFunction.ts";
import { LongPredicate } from "../function/LongPredicate.ts";
import { LongSupplier } from "../function/LongSupplier.ts";
import { LongToDoubleFunction } from "../function/LongToDoubleFunction.ts";
import { LongToIntFunction } from "../function/LongToIntFunction.ts";
import { LongUnaryOperator } from "../function/LongUnaryOperator.ts";
import { ObjLongConsumer } from "../function/ObjLongConsumer.ts";
import { Supplier } from "../function/Supplier.ts";
import { LongSummaryStatistics } from "../LongSummaryStatistics.ts";
import { Objects } from "../Objects.ts";
import { OptionalDouble } from "../OptionalDouble.ts";
import { OptionalLong } from "../OptionalLong.ts";
import { PrimitiveIterator } from "../PrimitiveIterator.ts";
import { Spliterator } from "../Spliterator.ts";
import { BaseStream } from "./BaseStream.ts";
import { DoubleStream } from "./DoubleStream.ts";
import { IntStream } from "./IntStream.ts";
import { Stream } from "./Stream.ts";

/**
 * A lazy sequence of `long` values that can be used once.
 * @interface
 */
export abstract class LongStream {
  abstract filter(filter: LongPredicate): LongStream;
  abstract map(mapper: LongUnaryOperator): LongStream;
  abstract mapToObj<U>(mapper: LongFunction<Extends<U>>): Stream<U>;
  abstract mapToInt(mapper: LongToIntFunction): IntStream;
  abstract mapToDouble(mapper: LongToDoubleFunction): DoubleStream;
  abstract flatMap(mapper: LongFunction<Extends<LongStream>>): LongStream;
  abstract distinct(): LongStream;
  abstract sorted(): LongStream;
  abstract peek(action: LongConsumer): LongStream;
  abstract limit(count: long): LongStream;
  abstract skip(count: long): LongStream;
  abstract forEach(action: LongConsumer): void;
  abstract forEachOrdered(action: LongConsumer): void;
  abstract toArray(): long[];
  abstract reduce(identity: long, operator: LongBinaryOperator): long;
  abstract reduce$optional(operator: LongBinaryOperator): OptionalLong;
  abstract collect<R>(supplier: Supplier<R>, step: ObjLongConsumer<R>, combiner: BiConsumer<R, R>): R;
  abstract sum(): long;
  abstract min(): OptionalLong;
  abstract max(): OptionalLong;
  abstract count(): long;
  abstract average(): OptionalDouble;
  abstract summaryStatistics(): LongSummaryStatistics;
  abstract anyMatch(test: LongPredicate): boolean;
  abstract allMatch(test: LongPredicate): boolean;
  abstract noneMatch(test: LongPredicate): boolean;
  abstract findFirst(): OptionalLong;
  abstract findAny(): OptionalLong;
  abstract boxed(): Stream<Long>;
  abstract iterator(): PrimitiveIterator.OfLong;
  abstract spliterator(): Spliterator.OfLong;
  abstract asDoubleStream(): DoubleStream;

  takeWhile(test: LongPredicate): LongStream {
    const source = longPipelineOf(this)!;
    return source.chain(takenWhile<Long>(source._take(), longTest(test)));
  }

  dropWhile(test: LongPredicate): LongStream {
    const source = longPipelineOf(this)!;
    return source.chain(droppedWhile<Long>(source._take(), longTest(test)));
  }

  mapMulti(mapper: LongStream.LongMapMultiConsumer): LongStream {
    Objects.requireNonNull(mapper);
    return this.flatMap(
      lambda((value) => {
        const results = LongStream.builder();
        mapper.accept(value, results);
        return results.build();
      }),
    );
  }

  static builder(): LongStream.Builder {
    return new LongBuilder();
  }

  static empty(): LongStream {
    return LongStream.of$all();
  }

  static of(value: long): LongStream {
    return LongStream.of$all(value);
  }

  static of$all(...values: long[]): LongStream {
    return Arrays.stream$longs(values);
  }

  static generate(supplier: LongSupplier): LongStream {
    Objects.requireNonNull(supplier);
    return longStreamOf(generated<Long>(lambda(() => Long.valueOf(supplier.getAsLong()))));
  }

  static iterate(seed: long, step: LongUnaryOperator): LongStream {
    Objects.requireNonNull(step);
    return longStreamOf(
      iterated<Long>(
        Long.valueOf(seed),
        lambda((item) => Long.valueOf(step.applyAsLong(item.longValue()))),
      ),
    );
  }

  static iterate$while(seed: long, test: LongPredicate, step: LongUnaryOperator): LongStream {
    return LongStream.iterate(seed, step).takeWhile(test);
  }

  static concat(a: LongStream, b: LongStream): LongStream {
    return new LongPipeline(
      joined<Long>(longPipelineOf(a)!._take(), longPipelineOf(b)!._take()),
      SharedState.closing(a, b),
    );
  }

  static range(from: long, to: long): LongStream {
    return from < to ? LongStream.rangeClosed(from, to - 1n) : LongStream.empty();
  }

  static rangeClosed(from: long, to: long): LongStream {
    const count = JsBigInt.of(to).add(JsBigInt.of(from).negate()).toDouble() + 1;
    return longStreamOf(
      counted<Long>(
        count,
        lambda((i) => Long.valueOf(from + long(i))),
      ),
    );
  }
}
export interface LongStream extends BaseStream<Long, LongStream> {}

export namespace LongStream {
  /**
   * Gathers the elements of a stream.
   * @interface
   */
  export abstract class Builder {
    abstract build(): LongStream;

    add(value: long): Builder {
      this.accept(value);
      return this;
    }
  }
  export interface Builder extends LongConsumer {}
  /**
   * Replaces a value by any number of others.
   * @interface
   */
  export abstract class LongMapMultiConsumer {
    abstract accept(value: long, results: LongConsumer): void;
  }
}
