import {
  DoubleBuilder,
  DoublePipeline,
  doublePipelineOf,
  doubleStreamOf,
  doubleTest,
} from "../../../gwtc/stream/DoublePipeline.ts";
import { SharedState } from "../../../gwtc/stream/Pipeline.ts";
import { generated, iterated, joined } from "../../../gwtc/stream/sources.ts";
import { droppedWhile, takenWhile } from "../../../gwtc/stream/stages.ts";
import { Double } from "../../lang/Double.ts";
import { Arrays } from "../Arrays.ts";
import { DoubleSummaryStatistics } from "../DoubleSummaryStatistics.ts";
import { BiConsumer } from "../function/BiConsumer.ts";
import { DoubleBinaryOperator } from "../function/DoubleBinaryOperator.ts";
import { DoubleConsumer } from "../function/DoubleConsumer.ts";
import { DoubleFunction } from "../function/DoubleFunction.ts";
import { DoublePredicate } from "../function/DoublePredicate.ts";
import { DoubleSupplier } from "../function/DoubleSupplier.ts";
import { DoubleToIntFunction } from "../function/DoubleToIntFunction.ts";
import { DoubleToLongFunction } from "../function/DoubleToLongFunction.ts";
import { DoubleUnaryOperator } from "../function/DoubleUnaryOperator.ts";
import { ObjDoubleConsumer } from "../function/ObjDoubleConsumer.ts";
import { Supplier } from "../function/Supplier.ts";
import { Objects } from "../Objects.ts";
import { OptionalDouble } from "../OptionalDouble.ts";
import { PrimitiveIterator } from "../PrimitiveIterator.ts";
import { Spliterator } from "../Spliterator.ts";
import { BaseStream } from "./BaseStream.ts";
import { IntStream } from "./IntStream.ts";
import { LongStream } from "./LongStream.ts";
import { Stream } from "./Stream.ts";

/**
 * A lazy sequence of `double` values that can be used once.
 * @interface
 */
export abstract class DoubleStream {
  abstract filter(filter: DoublePredicate): DoubleStream;
  abstract map(mapper: DoubleUnaryOperator): DoubleStream;
  abstract mapToObj<U>(mapper: DoubleFunction<Extends<U>>): Stream<U>;
  abstract mapToInt(mapper: DoubleToIntFunction): IntStream;
  abstract mapToLong(mapper: DoubleToLongFunction): LongStream;
  abstract flatMap(mapper: DoubleFunction<Extends<DoubleStream>>): DoubleStream;
  abstract distinct(): DoubleStream;
  abstract sorted(): DoubleStream;
  abstract peek(action: DoubleConsumer): DoubleStream;
  abstract limit(count: long): DoubleStream;
  abstract skip(count: long): DoubleStream;
  abstract forEach(action: DoubleConsumer): void;
  abstract forEachOrdered(action: DoubleConsumer): void;
  abstract toArray(): double[];
  abstract reduce(identity: double, operator: DoubleBinaryOperator): double;
  abstract reduce$optional(operator: DoubleBinaryOperator): OptionalDouble;
  abstract collect<R>(supplier: Supplier<R>, step: ObjDoubleConsumer<R>, combiner: BiConsumer<R, R>): R;
  abstract sum(): double;
  abstract min(): OptionalDouble;
  abstract max(): OptionalDouble;
  abstract count(): long;
  abstract average(): OptionalDouble;
  abstract summaryStatistics(): DoubleSummaryStatistics;
  abstract anyMatch(test: DoublePredicate): boolean;
  abstract allMatch(test: DoublePredicate): boolean;
  abstract noneMatch(test: DoublePredicate): boolean;
  abstract findFirst(): OptionalDouble;
  abstract findAny(): OptionalDouble;
  abstract boxed(): Stream<Double>;
  abstract iterator(): PrimitiveIterator.OfDouble;
  abstract spliterator(): Spliterator.OfDouble;

  takeWhile(test: DoublePredicate): DoubleStream {
    const source = doublePipelineOf(this)!;
    return source.chain(takenWhile<Double>(source._take(), doubleTest(test)));
  }

  dropWhile(test: DoublePredicate): DoubleStream {
    const source = doublePipelineOf(this)!;
    return source.chain(droppedWhile<Double>(source._take(), doubleTest(test)));
  }

  mapMulti(mapper: DoubleStream.DoubleMapMultiConsumer): DoubleStream {
    Objects.requireNonNull(mapper);
    return this.flatMap(
      lambda((value) => {
        const results = DoubleStream.builder();
        mapper.accept(value, results);
        return results.build();
      }),
    );
  }

  static builder(): DoubleStream.Builder {
    return new DoubleBuilder();
  }

  static empty(): DoubleStream {
    return DoubleStream.of$all();
  }

  static of(value: double): DoubleStream {
    return DoubleStream.of$all(value);
  }

  static of$all(...values: double[]): DoubleStream {
    return Arrays.stream$doubles(values);
  }

  static generate(supplier: DoubleSupplier): DoubleStream {
    Objects.requireNonNull(supplier);
    return doubleStreamOf(generated<Double>(lambda(() => Double.valueOf(supplier.getAsDouble()))));
  }

  static iterate(seed: double, step: DoubleUnaryOperator): DoubleStream {
    Objects.requireNonNull(step);
    return doubleStreamOf(
      iterated<Double>(
        Double.valueOf(seed),
        lambda((item) => Double.valueOf(step.applyAsDouble(item.doubleValue()))),
      ),
    );
  }

  static iterate$while(seed: double, test: DoublePredicate, step: DoubleUnaryOperator): DoubleStream {
    return DoubleStream.iterate(seed, step).takeWhile(test);
  }

  static concat(a: DoubleStream, b: DoubleStream): DoubleStream {
    return new DoublePipeline(
      joined<Double>(doublePipelineOf(a)!._take(), doublePipelineOf(b)!._take()),
      SharedState.closing(a, b),
    );
  }
}
export interface DoubleStream extends BaseStream<Double, DoubleStream> {}

export namespace DoubleStream {
  /**
   * Gathers the elements of a stream.
   * @interface
   */
  export abstract class Builder {
    abstract build(): DoubleStream;

    add(value: double): Builder {
      this.accept(value);
      return this;
    }
  }
  export interface Builder extends DoubleConsumer {}
  /**
   * Replaces a value by any number of others.
   * @interface
   */
  export abstract class DoubleMapMultiConsumer {
    abstract accept(value: double, results: DoubleConsumer): void;
  }
}
