import {
  carriedInt,
  IntBuilder,
  IntPipeline,
  intPipelineOf,
  intStreamOf,
  intTest,
} from "../../../gwtc/stream/IntPipeline.ts";
import { SharedState } from "../../../gwtc/stream/Pipeline.ts";
import { counted, generated, iterated, joined } from "../../../gwtc/stream/sources.ts";
import { droppedWhile, takenWhile } from "../../../gwtc/stream/stages.ts";
import { Double } from "../../lang/Double.ts";
import { Integer } from "../../lang/Integer.ts";
import { Arrays } from "../Arrays.ts";
import { BiConsumer } from "../function/BiConsumer.ts";
import { IntBinaryOperator } from "../function/IntBinaryOperator.ts";
import { IntConsumer } from "../function/IntConsumer.ts";
import { IntFunction } from "../function/IntFunction.ts";
import { IntPredicate } from "../function/IntPredicate.ts";
import { IntSupplier } from "../function/IntSupplier.ts";
import { IntToDoubleFunction } from "../function/IntToDoubleFunction.ts";
import { IntToLongFunction } from "../function/IntToLongFunction.ts";
import { IntUnaryOperator } from "../function/IntUnaryOperator.ts";
import { ObjIntConsumer } from "../function/ObjIntConsumer.ts";
import { Supplier } from "../function/Supplier.ts";
import { IntSummaryStatistics } from "../IntSummaryStatistics.ts";
import { Objects } from "../Objects.ts";
import { OptionalDouble } from "../OptionalDouble.ts";
import { OptionalInt } from "../OptionalInt.ts";
import { PrimitiveIterator } from "../PrimitiveIterator.ts";
import { Spliterator } from "../Spliterator.ts";
import { BaseStream } from "./BaseStream.ts";
import { DoubleStream } from "./DoubleStream.ts";
import { LongStream } from "./LongStream.ts";
import { Stream } from "./Stream.ts";

/**
 * A lazy sequence of `int` values that can be used once.
 * @interface
 */
export abstract class IntStream {
  abstract filter(filter: IntPredicate): IntStream;
  abstract map(mapper: IntUnaryOperator): IntStream;
  abstract mapToObj<U>(mapper: IntFunction<Extends<U>>): Stream<U>;
  abstract mapToLong(mapper: IntToLongFunction): LongStream;
  abstract mapToDouble(mapper: IntToDoubleFunction): DoubleStream;
  abstract flatMap(mapper: IntFunction<Extends<IntStream>>): IntStream;
  abstract distinct(): IntStream;
  abstract sorted(): IntStream;
  abstract peek(action: IntConsumer): IntStream;
  abstract limit(count: long): IntStream;
  abstract skip(count: long): IntStream;
  abstract forEach(action: IntConsumer): void;
  abstract forEachOrdered(action: IntConsumer): void;
  abstract toArray(): int[];
  abstract reduce(identity: int, operator: IntBinaryOperator): int;
  abstract reduce$optional(operator: IntBinaryOperator): OptionalInt;
  abstract collect<R>(supplier: Supplier<R>, step: ObjIntConsumer<R>, combiner: BiConsumer<R, R>): R;
  abstract sum(): int;
  abstract min(): OptionalInt;
  abstract max(): OptionalInt;
  abstract count(): long;
  abstract average(): OptionalDouble;
  abstract summaryStatistics(): IntSummaryStatistics;
  abstract anyMatch(test: IntPredicate): boolean;
  abstract allMatch(test: IntPredicate): boolean;
  abstract noneMatch(test: IntPredicate): boolean;
  abstract findFirst(): OptionalInt;
  abstract findAny(): OptionalInt;
  abstract boxed(): Stream<Integer>;
  abstract iterator(): PrimitiveIterator.OfInt;
  abstract spliterator(): Spliterator.OfInt;
  abstract asLongStream(): LongStream;
  abstract asDoubleStream(): DoubleStream;

  takeWhile(test: IntPredicate): IntStream {
    const source = intPipelineOf(this)!;
    return source.chain(takenWhile<Double>(source._take(), intTest(test)));
  }

  dropWhile(test: IntPredicate): IntStream {
    const source = intPipelineOf(this)!;
    return source.chain(droppedWhile<Double>(source._take(), intTest(test)));
  }

  mapMulti(mapper: IntStream.IntMapMultiConsumer): IntStream {
    Objects.requireNonNull(mapper);
    return this.flatMap(
      lambda((value) => {
        const results = IntStream.builder();
        mapper.accept(value, results);
        return results.build();
      }),
    );
  }

  static builder(): IntStream.Builder {
    return new IntBuilder();
  }

  static empty(): IntStream {
    return IntStream.of$all();
  }

  static of(value: int): IntStream {
    return IntStream.of$all(value);
  }

  static of$all(...values: int[]): IntStream {
    return Arrays.stream$ints(values);
  }

  static generate(supplier: IntSupplier): IntStream {
    Objects.requireNonNull(supplier);
    return intStreamOf(generated<Double>(lambda(() => Double.valueOf(supplier.getAsInt()))));
  }

  static iterate(seed: int, step: IntUnaryOperator): IntStream {
    Objects.requireNonNull(step);
    return intStreamOf(
      iterated<Double>(
        Double.valueOf(seed),
        lambda((item) => Double.valueOf(step.applyAsInt(carriedInt(item)))),
      ),
    );
  }

  static iterate$while(seed: int, test: IntPredicate, step: IntUnaryOperator): IntStream {
    return IntStream.iterate(seed, step).takeWhile(test);
  }

  static concat(a: IntStream, b: IntStream): IntStream {
    return new IntPipeline(
      joined<Double>(intPipelineOf(a)!._take(), intPipelineOf(b)!._take()),
      SharedState.closing(a, b),
    );
  }

  static range(from: int, to: int): IntStream {
    return intStreamOf(
      counted<Double>(
        double(to) - from,
        lambda((i) => Double.valueOf(int(from + i))),
      ),
    );
  }

  static rangeClosed(from: int, to: int): IntStream {
    return intStreamOf(
      counted<Double>(
        double(to) - from + 1,
        lambda((i) => Double.valueOf(int(from + i))),
      ),
    );
  }
}
export interface IntStream extends BaseStream<Integer, IntStream> {}

export namespace IntStream {
  /**
   * Gathers the elements of a stream.
   * @interface
   */
  export abstract class Builder {
    abstract build(): IntStream;

    add(value: int): Builder {
      this.accept(value);
      return this;
    }
  }
  export interface Builder extends IntConsumer {}
  /**
   * Replaces a value by any number of others.
   * @interface
   */
  export abstract class IntMapMultiConsumer {
    abstract accept(value: int, results: IntConsumer): void;
  }
}
