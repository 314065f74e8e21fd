import { flowOf } from "../../../gwtc/stream/Flow.ts";
import { streamOf } from "../../../gwtc/stream/ObjectPipeline.ts";
import { deferred } from "../../../gwtc/stream/sources.ts";
import { Double } from "../../lang/Double.ts";
import { Integer } from "../../lang/Integer.ts";
import { Long } from "../../lang/Long.ts";
import { Supplier } from "../function/Supplier.ts";
import { Objects } from "../Objects.ts";
import { Spliterator } from "../Spliterator.ts";
import { DoubleStream } from "./DoubleStream.ts";
import { IntStream } from "./IntStream.ts";
import { LongStream } from "./LongStream.ts";
import { Stream } from "./Stream.ts";

/**
 * Makes streams from spliterators.
 * @final
 */
export class StreamSupport {
  private constructor() {}

  static stream<T>(source: Spliterator<T>, parallel: boolean): Stream<T> {
    const stream = streamOf<T>(flowOf<T>(Objects._dereference(source)));
    return parallel ? stream.parallel() : stream;
  }

  static stream$supplied<T>(source: Supplier<Extends<Spliterator<T>>>, flags: int, parallel: boolean): Stream<T> {
    Objects.requireNonNull(source);
    const stream = streamOf<T>(deferred<T>(lambda(() => flowOf<T>(source.get()))));
    return parallel ? stream.parallel() : stream;
  }

  static intStream(source: Spliterator.OfInt, parallel: boolean): IntStream {
    return StreamSupport.stream<Integer>(source, parallel).mapToInt(lambda((box) => box.intValue()));
  }

  static intStream$supplied(source: Supplier<Extends<Spliterator.OfInt>>, flags: int, parallel: boolean): IntStream {
    return StreamSupport.stream$supplied<Integer>(source, flags, parallel).mapToInt(lambda((box) => box.intValue()));
  }

  static longStream(source: Spliterator.OfLong, parallel: boolean): LongStream {
    return StreamSupport.stream<Long>(source, parallel).mapToLong(lambda((box) => box.longValue()));
  }

  static longStream$supplied(source: Supplier<Extends<Spliterator.OfLong>>, flags: int, parallel: boolean): LongStream {
    return StreamSupport.stream$supplied<Long>(source, flags, parallel).mapToLong(lambda((box) => box.longValue()));
  }

  static doubleStream(source: Spliterator.OfDouble, parallel: boolean): DoubleStream {
    return StreamSupport.stream<Double>(source, parallel).mapToDouble(lambda((box) => box.doubleValue()));
  }

  static doubleStream$supplied(
    source: Supplier<Extends<Spliterator.OfDouble>>,
    flags: int,
    parallel: boolean,
  ): DoubleStream {
    return StreamSupport.stream$supplied<Double>(source, flags, parallel).mapToDouble(
      lambda((box) => box.doubleValue()),
    );
  }
}
