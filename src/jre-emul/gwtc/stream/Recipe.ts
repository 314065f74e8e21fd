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
  // Few programs ask for the characteristics, so these say how to find them.
  private left: Collector<unknown, unknown, unknown> | null = null;
  private right: Collector<unknown, unknown, unknown> | null = null;
  private isConcurrent: boolean = false;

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

  /** Makes it concurrent or unordered as far as both of those are. */
  like(
    left: Collector<unknown, unknown, unknown>,
    right: Collector<unknown, unknown, unknown> = left,
  ): Recipe<T, A, R> {
    this.left = left;
    this.right = right;
    return this;
  }

  concurrent(): Recipe<T, A, R> {
    this.isConcurrent = true;
    return this;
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
    if (this.left !== null) {
      traits.addAll(this.left.characteristics());
      traits.retainAll(this.right!.characteristics());
      traits.remove(Collector.Characteristics.IDENTITY_FINISH);
    }
    if (this.isConcurrent) {
      traits.add(Collector.Characteristics.CONCURRENT);
      traits.add(Collector.Characteristics.UNORDERED);
    }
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
