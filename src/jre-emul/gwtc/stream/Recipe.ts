import { Collections } from "../../java/util/Collections.ts";
import { EnumSet } from "../../java/util/EnumSet.ts";
import { BiConsumer } from "../../java/util/function/BiConsumer.ts";
import { BinaryOperator } from "../../java/util/function/BinaryOperator.ts";
import { Function } from "../../java/util/function/Function.ts";
import { Supplier } from "../../java/util/function/Supplier.ts";
import { Objects } from "../../java/util/Objects.ts";
import { Set } from "../../java/util/Set.ts";
import { Collector } from "../../java/util/stream/Collector.ts";

/** The JRE's `Collector`. Without a last step, the state is the result. */
export class Recipe<T, A, R> {
  constructor(
    private readonly start: Supplier<A>,
    private readonly step: BiConsumer<A, T>,
    private readonly merge: BinaryOperator<A>,
    readonly last: Function<A, R> | null = null,
    private readonly traits: Collector.Characteristics[] | null = null,
  ) {
    Objects.requireNonNull(start);
    Objects.requireNonNull(step);
    Objects.requireNonNull(merge);
  }

  supplier(): Supplier<A> {
    return this.start;
  }

  accumulator(): BiConsumer<A, T> {
    return this.step;
  }

  combiner(): BinaryOperator<A> {
    return this.merge;
  }

  finisher(): Function<A, R> {
    return this.last !== null ? this.last : lambda((state) => state as unknown as R);
  }

  characteristics(): Set<Collector.Characteristics> {
    const traits = EnumSet.noneOf<Collector.Characteristics>(classOf<Collector.Characteristics>());
    if (this.traits !== null) Collections.addAll<Collector.Characteristics>(traits, ...this.traits);
    if (this.last === null) traits.add(Collector.Characteristics.IDENTITY_FINISH);
    return Collections.unmodifiableSet<Collector.Characteristics>(traits);
  }
}
export interface Recipe<T, A, R> extends Collector<T, A, R> {}

/** Even a collector that says `IDENTITY_FINISH` has a finisher to call, unless it is a program's own and returns null. */
export function finish<A, R>(collector: Collector<unknown, A, R>, state: A): R {
  const finisher = collector.finisher();
  return finisher === null ? (state as unknown as R) : finisher.apply(state);
}
