import { finish, Recipe } from "../../../gwtc/stream/Recipe.ts";
import { FixedEntry } from "../../../gwtc/util/entries.ts";
import { Boolean } from "../../lang/Boolean.ts";
import type { CharSequence } from "../../lang/CharSequence.ts";
import { Double } from "../../lang/Double.ts";
import { IllegalStateException } from "../../lang/IllegalStateException.ts";
import { Integer } from "../../lang/Integer.ts";
import { Long } from "../../lang/Long.ts";
import { ArrayList } from "../ArrayList.ts";
import type { Collection } from "../Collection.ts";
import { Collections } from "../Collections.ts";
import type { Comparator } from "../Comparator.ts";
import { ConcurrentHashMap } from "../concurrent/ConcurrentHashMap.ts";
import type { ConcurrentMap } from "../concurrent/ConcurrentMap.ts";
import { DoubleSummaryStatistics } from "../DoubleSummaryStatistics.ts";
import type { BiConsumer } from "../function/BiConsumer.ts";
import type { BiFunction } from "../function/BiFunction.ts";
import { BinaryOperator } from "../function/BinaryOperator.ts";
import { Function } from "../function/Function.ts";
import type { Predicate } from "../function/Predicate.ts";
import type { Supplier } from "../function/Supplier.ts";
import type { ToDoubleFunction } from "../function/ToDoubleFunction.ts";
import type { ToIntFunction } from "../function/ToIntFunction.ts";
import type { ToLongFunction } from "../function/ToLongFunction.ts";
import { HashMap } from "../HashMap.ts";
import { HashSet } from "../HashSet.ts";
import { IntSummaryStatistics } from "../IntSummaryStatistics.ts";
import { LinkedHashMap } from "../LinkedHashMap.ts";
import { List } from "../List.ts";
import { LongSummaryStatistics } from "../LongSummaryStatistics.ts";
import { Map } from "../Map.ts";
import { Objects } from "../Objects.ts";
import { Optional } from "../Optional.ts";
import { Set } from "../Set.ts";
import { StringJoiner } from "../StringJoiner.ts";
import { Collector } from "./Collector.ts";
import { Stream } from "./Stream.ts";

/**
 * The common collectors.
 * @final
 */
export class Collectors {
  private constructor() {}

  static toCollection<T, C extends Collection<T>>(create: Supplier<C>): Collector<T, unknown, C> {
    return new Recipe<T, C, C>(
      create,
      lambda((all, item) => all.add(item)),
      lambda((a, b) => {
        a.addAll(b);
        return a;
      }),
    );
  }

  static toList<T>(): Collector<T, unknown, List<T>> {
    return Collectors.toCollection<T, List<T>>(lambda(() => new ArrayList<T>()));
  }

  static toSet<T>(): Collector<T, unknown, Set<T>> {
    return Collector.of<T, Set<T>>(
      lambda(() => new HashSet<T>()),
      lambda((all, item) => all.add(item)),
      lambda((a, b) => {
        a.addAll(b);
        return a;
      }),
      Collector.Characteristics.UNORDERED,
    );
  }

  static toUnmodifiableList<T>(): Collector<T, unknown, List<T>> {
    return then<T, List<T>, List<T>>(
      Collectors.toList<T>(),
      lambda((list) => List.copyOf<T>(list)),
    );
  }

  static toUnmodifiableSet<T>(): Collector<T, unknown, Set<T>> {
    return then<T, Set<T>, Set<T>>(
      Collectors.toSet<T>(),
      lambda((set) => Set.copyOf<T>(set)),
    );
  }

  static joining(separator: CharSequence = ""): Collector<CharSequence, unknown, string> {
    return Collectors.joining$wrapped(separator, "", "");
  }

  static joining$wrapped(
    separator: CharSequence,
    prefix: CharSequence,
    suffix: CharSequence,
  ): Collector<CharSequence, unknown, string> {
    return new Recipe<CharSequence, StringJoiner, string>(
      lambda(() => new StringJoiner(separator, prefix, suffix)),
      lambda((text, item) => text.add(item)),
      lambda((a, b) => a.merge(b)),
      lambda((text) => text.toString()),
    );
  }

  static mapping<T, U, A, R>(
    mapper: Function<Super<T>, Extends<U>>,
    next: Collector<Super<U>, A, R>,
  ): Collector<T, unknown, R> {
    const step = stepOf<U, A>(next);
    return feeding<T, A, R>(
      next,
      lambda((state, item) => step.accept(state, mapper.apply(item))),
    );
  }

  static filtering<T, A, R>(filter: Predicate<Super<T>>, next: Collector<Super<T>, A, R>): Collector<T, unknown, R> {
    const step = stepOf<T, A>(next);
    return feeding<T, A, R>(
      next,
      lambda((state, item) => {
        if (filter.test(item)) step.accept(state, item);
      }),
    );
  }

  static flatMapping<T, U, A, R>(
    mapper: Function<Super<T>, Extends<Stream<Extends<U>>>>,
    next: Collector<Super<U>, A, R>,
  ): Collector<T, unknown, R> {
    const step = stepOf<U, A>(next);
    return feeding<T, A, R>(
      next,
      lambda((state, item) =>
        Stream.of<T>(item)
          .flatMap<U>(mapper)
          .forEach(lambda((part) => step.accept(state, part))),
      ),
    );
  }

  static collectingAndThen<T, A, R, S>(first: Collector<T, A, R>, last: Function<R, S>): Collector<T, A, S> {
    Objects.requireNonNull(last);
    return new Recipe<T, A, S>(
      first.supplier(),
      first.accumulator(),
      first.combiner(),
      lambda((state) => last.apply(finish<A, R>(first, state))),
    ).like(first);
  }

  static counting<T>(): Collector<T, unknown, Long> {
    return folding<T, Double, Long>(
      Double.valueOf(0),
      lambda((item) => Double.valueOf(1)),
      lambda((a, b) => Double.valueOf(a.doubleValue() + b.doubleValue())),
      lambda((count) => Long.valueOf(count.longValue())),
    );
  }

  static minBy<T>(order: Comparator<Super<T>>): Collector<T, unknown, Optional<T>> {
    return Collectors.reducing<T>(BinaryOperator.minBy<T>(order));
  }

  static maxBy<T>(order: Comparator<Super<T>>): Collector<T, unknown, Optional<T>> {
    return Collectors.reducing<T>(BinaryOperator.maxBy<T>(order));
  }

  static reducing<T>(operator: BinaryOperator<T>): Collector<T, unknown, Optional<T>> {
    const merge = lambda<BinaryOperator<Cell<T>>>((a, b) =>
      a === null ? b : b === null ? a : new Cell<T>(operator.apply(a.value, b.value)),
    );
    return folding<T, Cell<T>, Optional<T>>(
      null!,
      lambda((item) => new Cell<T>(item)),
      merge,
      lambda((cell) => Optional.ofNullable<T>(cell === null ? null : cell.value)),
    );
  }

  static reducing$from<T>(identity: T, operator: BinaryOperator<T>): Collector<T, unknown, T> {
    return Collectors.reducing$mapped<T, T>(identity, Function.identity<T>(), operator);
  }

  static reducing$mapped<T, U>(
    identity: U,
    mapper: Function<Super<T>, Extends<U>>,
    operator: BinaryOperator<U>,
  ): Collector<T, unknown, U> {
    return folding<T, U, U>(identity, mapper, operator, Function.identity<U>());
  }

  static groupingBy<T, K>(key: Function<Super<T>, Extends<K>>): Collector<T, unknown, Map<K, List<T>>> {
    return Collectors.groupingBy$into<T, K, Object, List<T>>(key, hidden<T, List<T>>(Collectors.toList<T>()));
  }

  static groupingBy$into<T, K, A, D>(
    key: Function<Super<T>, Extends<K>>,
    next: Collector<Super<T>, A, D>,
  ): Collector<T, unknown, Map<K, D>> {
    return Collectors.groupingBy$in<T, K, D, A, Map<K, D>>(
      key,
      lambda(() => new HashMap<K, D>()),
      next,
    );
  }

  static groupingBy$in<T, K, D, A, M extends Map<K, D>>(
    key: Function<Super<T>, Extends<K>>,
    create: Supplier<M>,
    next: Collector<Super<T>, A, D>,
  ): Collector<T, unknown, M> {
    const step = stepOf<T, A>(next);
    const start = next.supplier();
    const newGroup = lambda<Function<K, A>>((name) => start.get());
    return new Recipe<T, Map<K, A>, M>(
      create as unknown as Supplier<Map<K, A>>,
      lambda((groups, item) => {
        const name: K = key.apply(item);
        step.accept(
          groups.computeIfAbsent(
            intrinsic<boolean>("gwtSemantics")
              ? name
              : Objects.requireNonNull$message(name, "element cannot be mapped to a null key"),
            newGroup,
          )!,
          item,
        );
      }),
      mergingMaps<K, A, Map<K, A>>(next.combiner()),
      lambda((groups) => {
        groups.replaceAll(lambda((name, state) => finish<A, D>(next, state) as unknown as A));
        return groups as unknown as M;
      }),
    );
  }

  static partitioningBy<T>(test: Predicate<Super<T>>): Collector<T, unknown, Map<Boolean, List<T>>> {
    return Collectors.partitioningBy$into<T, List<T>, Object>(test, hidden<T, List<T>>(Collectors.toList<T>()));
  }

  static partitioningBy$into<T, D, A>(
    test: Predicate<Super<T>>,
    next: Collector<Super<T>, A, D>,
  ): Collector<T, unknown, Map<Boolean, D>> {
    const step = stepOf<T, A>(next);
    return pairing<T, A, D, A, D, Map<Boolean, D>>(
      next,
      next,
      lambda((pair, item) => step.accept(test.test(item) ? pair.getValue() : pair.getKey(), item)),
      lambda((failed, passed) => {
        const parts = new LinkedHashMap<Boolean, D>();
        parts.put(Boolean.FALSE, failed);
        parts.put(Boolean.TRUE, passed);
        return Collections.unmodifiableMap<Boolean, D>(parts);
      }),
    );
  }

  static teeing<T, R1, R2, R>(
    left: Collector<Super<T>, unknown, R1>,
    right: Collector<Super<T>, unknown, R2>,
    merger: BiFunction<Super<R1>, Super<R2>, R>,
  ): Collector<T, unknown, R> {
    Objects.requireNonNull(merger);
    const a = hidden<T, R1>(left);
    const b = hidden<T, R2>(right);
    const stepA = a.accumulator();
    const stepB = b.accumulator();
    return pairing<T, Object, R1, Object, R2, R>(
      a,
      b,
      lambda((pair, item) => {
        stepA.accept(pair.getKey(), item);
        stepB.accept(pair.getValue(), item);
      }),
      merger,
    ).like(a, b);
  }

  static toMap<T, K, U>(
    key: Function<Super<T>, Extends<K>>,
    value: Function<Super<T>, Extends<U>>,
  ): Collector<T, unknown, Map<K, U>> {
    return new Recipe<T, Map<K, U>, Map<K, U>>(
      lambda(() => new HashMap<K, U>()),
      lambda((map, item) => putUnique<K, U>(map, key.apply(item), value.apply(item))),
      lambda((a, b) => {
        for (const entry of b.entrySet()) putUnique<K, U>(a, entry.getKey(), entry.getValue());
        return a;
      }),
    );
  }

  static toMap$merging<T, K, U>(
    key: Function<Super<T>, Extends<K>>,
    value: Function<Super<T>, Extends<U>>,
    merger: BinaryOperator<U>,
  ): Collector<T, unknown, Map<K, U>> {
    return Collectors.toMap$in<T, K, U, Map<K, U>>(
      key,
      value,
      merger,
      lambda(() => new HashMap<K, U>()),
    );
  }

  static toMap$in<T, K, U, M extends Map<K, U>>(
    key: Function<Super<T>, Extends<K>>,
    value: Function<Super<T>, Extends<U>>,
    merger: BinaryOperator<U>,
    create: Supplier<M>,
  ): Collector<T, unknown, M> {
    return new Recipe<T, M, M>(
      create,
      lambda((map, item) => map.merge(key.apply(item), value.apply(item), merger)),
      mergingMaps<K, U, M>(merger),
    );
  }

  static toUnmodifiableMap<T, K, U>(
    key: Function<Super<T>, Extends<K>>,
    value: Function<Super<T>, Extends<U>>,
  ): Collector<T, unknown, Map<K, U>> {
    return then<T, Map<K, U>, Map<K, U>>(
      Collectors.toMap<T, K, U>(Objects._dereference(key), Objects._dereference(value)),
      lambda((map) => Map.copyOf<K, U>(map)),
    );
  }

  static toUnmodifiableMap$merging<T, K, U>(
    key: Function<Super<T>, Extends<K>>,
    value: Function<Super<T>, Extends<U>>,
    merger: BinaryOperator<U>,
  ): Collector<T, unknown, Map<K, U>> {
    return then<T, Map<K, U>, Map<K, U>>(
      Collectors.toMap$merging<T, K, U>(
        Objects.requireNonNull(key),
        Objects.requireNonNull(value),
        Objects._dereference(merger),
      ),
      lambda((map) => Map.copyOf<K, U>(map)),
    );
  }

  static summarizingInt<T>(measure: ToIntFunction<Super<T>>): Collector<T, unknown, IntSummaryStatistics> {
    return new Recipe<T, IntSummaryStatistics, IntSummaryStatistics>(
      lambda(() => new IntSummaryStatistics()),
      lambda((summary, item) => summary.accept(measure.applyAsInt(item))),
      lambda((a, b) => {
        a.combine(b);
        return a;
      }),
    );
  }

  static summingInt<T>(measure: ToIntFunction<Super<T>>): Collector<T, unknown, Integer> {
    return then<T, IntSummaryStatistics, Integer>(
      Collectors.summarizingInt<T>(measure),
      lambda((summary) => Integer.valueOf(int(summary.getSum()))),
    );
  }

  static averagingInt<T>(measure: ToIntFunction<Super<T>>): Collector<T, unknown, Double> {
    return then<T, IntSummaryStatistics, Double>(
      Collectors.summarizingInt<T>(measure),
      lambda((summary) => Double.valueOf(summary.getAverage())),
    );
  }

  static summarizingLong<T>(measure: ToLongFunction<Super<T>>): Collector<T, unknown, LongSummaryStatistics> {
    return new Recipe<T, LongSummaryStatistics, LongSummaryStatistics>(
      lambda(() => new LongSummaryStatistics()),
      lambda((summary, item) => summary.accept(measure.applyAsLong(item))),
      lambda((a, b) => {
        a.combine(b);
        return a;
      }),
    );
  }

  static summingLong<T>(measure: ToLongFunction<Super<T>>): Collector<T, unknown, Long> {
    return then<T, LongSummaryStatistics, Long>(
      Collectors.summarizingLong<T>(measure),
      lambda((summary) => Long.valueOf(summary.getSum())),
    );
  }

  static averagingLong<T>(measure: ToLongFunction<Super<T>>): Collector<T, unknown, Double> {
    return then<T, LongSummaryStatistics, Double>(
      Collectors.summarizingLong<T>(measure),
      lambda((summary) => Double.valueOf(summary.getAverage())),
    );
  }

  static summarizingDouble<T>(measure: ToDoubleFunction<Super<T>>): Collector<T, unknown, DoubleSummaryStatistics> {
    return new Recipe<T, DoubleSummaryStatistics, DoubleSummaryStatistics>(
      lambda(() => new DoubleSummaryStatistics()),
      lambda((summary, item) => summary.accept(measure.applyAsDouble(item))),
      lambda((a, b) => {
        a.combine(b);
        return a;
      }),
    );
  }

  static summingDouble<T>(measure: ToDoubleFunction<Super<T>>): Collector<T, unknown, Double> {
    return then<T, DoubleSummaryStatistics, Double>(
      Collectors.summarizingDouble<T>(measure),
      lambda((summary) => Double.valueOf(summary.getSum())),
    );
  }

  static averagingDouble<T>(measure: ToDoubleFunction<Super<T>>): Collector<T, unknown, Double> {
    return then<T, DoubleSummaryStatistics, Double>(
      Collectors.summarizingDouble<T>(measure),
      lambda((summary) => Double.valueOf(summary.getAverage())),
    );
  }

  static toConcurrentMap<T, K, U>(
    key: Function<Super<T>, Extends<K>>,
    value: Function<Super<T>, Extends<U>>,
  ): Collector<T, unknown, ConcurrentMap<K, U>> {
    return concurrent<T, ConcurrentMap<K, U>>(
      then<T, Map<K, U>, ConcurrentMap<K, U>>(
        Collectors.toMap<T, K, U>(key, value),
        lambda((map) => construct<ConcurrentHashMap<K, U>>().new$copy(map)),
      ),
    );
  }

  static toConcurrentMap$merging<T, K, U>(
    key: Function<Super<T>, Extends<K>>,
    value: Function<Super<T>, Extends<U>>,
    merger: BinaryOperator<U>,
  ): Collector<T, unknown, ConcurrentMap<K, U>> {
    return Collectors.toConcurrentMap$in<T, K, U, ConcurrentMap<K, U>>(
      key,
      value,
      merger,
      lambda(() => new ConcurrentHashMap<K, U>()),
    );
  }

  static toConcurrentMap$in<T, K, U, M extends ConcurrentMap<K, U>>(
    key: Function<Super<T>, Extends<K>>,
    value: Function<Super<T>, Extends<U>>,
    merger: BinaryOperator<U>,
    create: Supplier<M>,
  ): Collector<T, unknown, M> {
    return concurrent<T, M>(Collectors.toMap$in<T, K, U, M>(key, value, merger, create));
  }

  static groupingByConcurrent<T, K>(
    key: Function<Super<T>, Extends<K>>,
  ): Collector<T, unknown, ConcurrentMap<K, List<T>>> {
    return Collectors.groupingByConcurrent$into<T, K, Object, List<T>>(key, hidden<T, List<T>>(Collectors.toList<T>()));
  }

  static groupingByConcurrent$into<T, K, A, D>(
    key: Function<Super<T>, Extends<K>>,
    next: Collector<Super<T>, A, D>,
  ): Collector<T, unknown, ConcurrentMap<K, D>> {
    return Collectors.groupingByConcurrent$in<T, K, A, D, ConcurrentMap<K, D>>(
      key,
      lambda(() => new ConcurrentHashMap<K, D>()),
      next,
    );
  }

  static groupingByConcurrent$in<T, K, A, D, M extends ConcurrentMap<K, D>>(
    key: Function<Super<T>, Extends<K>>,
    create: Supplier<M>,
    next: Collector<Super<T>, A, D>,
  ): Collector<T, unknown, M> {
    return concurrent<T, M>(Collectors.groupingBy$in<T, K, D, A, M>(key, create, next));
  }
}

class Cell<T> {
  constructor(public value: T) {}
}

/** Gives a name to the state that a wildcard hides. */
function hidden<T, R>(collector: Collector<Super<T>, unknown, R>): Collector<T, Object, R> {
  return collector as Collector<T, Object, R>;
}

function stepOf<T, A>(collector: Collector<Super<T>, A, unknown>): BiConsumer<A, T> {
  return collector.accumulator() as BiConsumer<A, T>;
}

function then<T, R, S>(first: Collector<T, unknown, R>, last: Function<R, S>): Collector<T, unknown, S> {
  return Collectors.collectingAndThen<T, Object, R, S>(hidden<T, R>(first), last);
}

function concurrent<T, R>(made: Collector<T, unknown, R>): Collector<T, unknown, R> {
  return (made as Recipe<T, Object, R>).concurrent();
}

function feeding<T, A, R>(next: Collector<unknown, A, R>, step: BiConsumer<A, T>): Collector<T, A, R> {
  return new Recipe<T, A, R>(
    next.supplier(),
    step,
    next.combiner(),
    lambda((state) => finish<A, R>(next, state)),
  ).like(next);
}

function folding<T, U, R>(
  identity: U,
  mapper: Function<Super<T>, Extends<U>>,
  operator: BinaryOperator<U>,
  last: Function<U, R>,
): Collector<T, unknown, R> {
  return new Recipe<T, Cell<U>, R>(
    lambda(() => new Cell<U>(identity)),
    lambda((cell, item) => {
      cell.value = operator.apply(cell.value, mapper.apply(item));
    }),
    lambda((a, b) => new Cell<U>(operator.apply(a.value, b.value))),
    lambda((cell) => last.apply(cell.value)),
  );
}

function pairing<T, A, X, B, Y, R>(
  left: Collector<unknown, A, X>,
  right: Collector<unknown, B, Y>,
  step: BiConsumer<Map.Entry<A, B>, T>,
  merger: BiFunction<Super<X>, Super<Y>, R>,
): Recipe<T, Map.Entry<A, B>, R> {
  return new Recipe<T, Map.Entry<A, B>, R>(
    lambda(() => new FixedEntry<A, B>(left.supplier().get(), right.supplier().get())),
    step,
    lambda(
      (a, b) =>
        new FixedEntry<A, B>(
          left.combiner().apply(a.getKey(), b.getKey()),
          right.combiner().apply(a.getValue(), b.getValue()),
        ),
    ),
    lambda((pair) => merger.apply(finish<A, X>(left, pair.getKey()), finish<B, Y>(right, pair.getValue()))),
  );
}

function mergingMaps<K, V, M extends Map<K, V>>(merger: BinaryOperator<V>): BinaryOperator<M> {
  return lambda((a, b) => {
    for (const entry of b.entrySet()) a.merge(entry.getKey(), entry.getValue(), merger);
    return a;
  });
}

function putUnique<K, V>(map: Map<K, V>, key: K, value: V): void {
  const present = map.putIfAbsent(key, Objects.requireNonNull(value));
  if (present !== null)
    throw new IllegalStateException(`Duplicate key ${key} (attempted merging values ${present} and ${value})`);
}
