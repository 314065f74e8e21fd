import { Recipe } from "../../../gwtc/stream/Recipe.ts";
import { Enum } from "../../lang/Enum.ts";
import { BiConsumer } from "../function/BiConsumer.ts";
import { BinaryOperator } from "../function/BinaryOperator.ts";
import { Function } from "../function/Function.ts";
import { Supplier } from "../function/Supplier.ts";
import { Objects } from "../Objects.ts";
import { Set } from "../Set.ts";

/**
 * A recipe that folds the elements of a stream into a result, through a mutable state.
 * @interface
 */
export abstract class Collector<T, A, R> {
  abstract supplier(): Supplier<A>;
  abstract accumulator(): BiConsumer<A, T>;
  abstract combiner(): BinaryOperator<A>;
  abstract finisher(): Function<A, R>;
  abstract characteristics(): Set<Collector.Characteristics>;

  static of<T, R>(
    supplier: Supplier<R>,
    step: BiConsumer<R, T>,
    combiner: BinaryOperator<R>,
    ...traits: Collector.Characteristics[]
  ): Collector<T, R, R> {
    return new Recipe<T, R, R>(supplier, step, combiner, null, Objects.requireNonNull(traits));
  }

  static of$finished<T, A, R>(
    supplier: Supplier<A>,
    step: BiConsumer<A, T>,
    combiner: BinaryOperator<A>,
    finisher: Function<A, R>,
    ...traits: Collector.Characteristics[]
  ): Collector<T, A, R> {
    return new Recipe<T, A, R>(
      supplier,
      step,
      combiner,
      Objects.requireNonNull(finisher),
      Objects.requireNonNull(traits),
    );
  }
}

export namespace Collector {
  /**
   * What a stream may assume of a collector.
   * @enum
   */
  export class Characteristics extends Enum<Characteristics> {
    static readonly CONCURRENT = new Characteristics();
    static readonly UNORDERED = new Characteristics();
    static readonly IDENTITY_FINISH = new Characteristics();
  }
}
