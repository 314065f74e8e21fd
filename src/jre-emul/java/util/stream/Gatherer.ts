import { chained } from "../../../gwtc/stream/GatheredFlow.ts";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.ts";
import type { Void } from "../../lang/Void.ts";
import type { BiConsumer } from "../function/BiConsumer.ts";
import type { BinaryOperator } from "../function/BinaryOperator.ts";
import type { Supplier } from "../function/Supplier.ts";
import { Objects } from "../Objects.ts";

/**
 * An intermediate operation of a user's own: it takes each element, and pushes any number of others.
 * @interface
 */
export abstract class Gatherer<T, A, R> {
  abstract integrator(): Gatherer.Integrator<A, T, R>;

  initializer(): Supplier<A> {
    return Gatherer.defaultInitializer<A>();
  }

  combiner(): BinaryOperator<A> {
    return Gatherer.defaultCombiner<A>();
  }

  finisher(): BiConsumer<A, Gatherer.Downstream<Super<R>>> {
    return Gatherer.defaultFinisher<A, R>();
  }

  andThen<V>(next: Gatherer<Super<R>, unknown, Extends<V>>): Gatherer<T, unknown, V> {
    return chained<T, R, V>(
      this as unknown as Gatherer<T, Object, R>,
      Objects.requireNonNull(next) as Gatherer<R, Object, V>,
    );
  }

  static defaultInitializer<A>(): Supplier<A> {
    return NO_STATE as Supplier<A>;
  }

  static defaultCombiner<A>(): BinaryOperator<A> {
    return NO_COMBINER as unknown as BinaryOperator<A>;
  }

  static defaultFinisher<A, R>(): BiConsumer<A, Gatherer.Downstream<Super<R>>> {
    return NO_FINISHER as unknown as BiConsumer<A, Gatherer.Downstream<Super<R>>>;
  }

  static ofSequential<T, R>(step: Gatherer.Integrator<Void, T, R>): Gatherer<T, Void, R> {
    return Gatherer.ofSequential$stateful<T, Void, R>(Gatherer.defaultInitializer<Void>(), step);
  }

  static ofSequential$finished<T, R>(
    step: Gatherer.Integrator<Void, T, R>,
    finisher: BiConsumer<Void, Gatherer.Downstream<Super<R>>>,
  ): Gatherer<T, Void, R> {
    return Gatherer.ofSequential$whole<T, Void, R>(Gatherer.defaultInitializer<Void>(), step, finisher);
  }

  static ofSequential$stateful<T, A, R>(start: Supplier<A>, step: Gatherer.Integrator<A, T, R>): Gatherer<T, A, R> {
    return Gatherer.ofSequential$whole<T, A, R>(start, step, Gatherer.defaultFinisher<A, R>());
  }

  static ofSequential$whole<T, A, R>(
    start: Supplier<A>,
    step: Gatherer.Integrator<A, T, R>,
    finisher: BiConsumer<A, Gatherer.Downstream<Super<R>>>,
  ): Gatherer<T, A, R> {
    return Gatherer.of$whole<T, A, R>(start, step, Gatherer.defaultCombiner<A>(), finisher);
  }

  static of<T, R>(step: Gatherer.Integrator<Void, T, R>): Gatherer<T, Void, R> {
    return Gatherer.of$finished<T, R>(step, Gatherer.defaultFinisher<Void, R>());
  }

  static of$finished<T, R>(
    step: Gatherer.Integrator<Void, T, R>,
    finisher: BiConsumer<Void, Gatherer.Downstream<Super<R>>>,
  ): Gatherer<T, Void, R> {
    return Gatherer.of$whole<T, Void, R>(
      Gatherer.defaultInitializer<Void>(),
      step,
      lambda((left, _right) => left),
      finisher,
    );
  }

  static of$whole<T, A, R>(
    start: Supplier<A>,
    step: Gatherer.Integrator<A, T, R>,
    combiner: BinaryOperator<A>,
    finisher: BiConsumer<A, Gatherer.Downstream<Super<R>>>,
  ): Gatherer<T, A, R> {
    Objects.requireNonNull(start);
    Objects.requireNonNull(step);
    Objects.requireNonNull(combiner);
    Objects.requireNonNull(finisher);
    return new (class extends Gatherer<T, A, R> {
      initializer(): Supplier<A> {
        return start;
      }

      integrator(): Gatherer.Integrator<A, T, R> {
        return step;
      }

      combiner(): BinaryOperator<A> {
        return combiner;
      }

      finisher(): BiConsumer<A, Gatherer.Downstream<Super<R>>> {
        return finisher;
      }
    })();
  }
}

export namespace Gatherer {
  /**
   * Where a gatherer's elements go.
   * @interface
   */
  export abstract class Downstream<T> {
    abstract push(element: T): boolean;

    isRejecting(): boolean {
      return false;
    }
  }

  /**
   * Takes one element, and says whether it wants more.
   * @interface
   */
  export abstract class Integrator<A, T, R> {
    abstract integrate(state: A, element: T, downstream: Gatherer.Downstream<Super<R>>): boolean;

    static of<A, T, R>(step: Gatherer.Integrator<A, T, R>): Gatherer.Integrator<A, T, R> {
      return step;
    }

    static ofGreedy<A, T, R>(step: Gatherer.Integrator.Greedy<A, T, R>): Gatherer.Integrator.Greedy<A, T, R> {
      return step;
    }
  }

  export namespace Integrator {
    /**
     * One that stops only when its downstream does.
     * @interface
     */
    export abstract class Greedy<A, T, R> {}
    export interface Greedy<A, T, R> extends Gatherer.Integrator<A, T, R> {}
  }
}

const NO_STATE: Supplier<Object | null> = lambda(() => null);
const NO_FINISHER: BiConsumer<Object, Object> = lambda((_state, _downstream) => {});
const NO_COMBINER: BinaryOperator<Object> = lambda((_left, _right) => {
  throw new UnsupportedOperationException("This combiner cannot be used!");
});
