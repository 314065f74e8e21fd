import { removeMatching } from "../../gwtc/util/iteration.ts";
import { Iterable } from "../lang/Iterable.ts";
import { IntFunction } from "./function/IntFunction.ts";
import { Predicate } from "./function/Predicate.ts";
import { Objects } from "./Objects.ts";
import { Spliterator } from "./Spliterator.ts";
import { Spliterators } from "./Spliterators.ts";
import { Stream } from "./stream/Stream.ts";
import { StreamSupport } from "./stream/StreamSupport.ts";

/**
 * A group of elements.
 * @interface
 */
export abstract class Collection<E> {
  abstract size(): int;
  abstract isEmpty(): boolean;
  abstract contains(item: unknown): boolean;
  abstract toArray(): unknown[];
  abstract toArray$into<T>(array: T[]): T[];
  abstract add(item: E): boolean;
  abstract remove(item: unknown): boolean;
  abstract containsAll(other: Collection<unknown>): boolean;
  abstract addAll(other: Collection<Extends<E>>): boolean;
  abstract removeAll(other: Collection<unknown>): boolean;
  abstract retainAll(other: Collection<unknown>): boolean;
  abstract clear(): void;

  toArray$made<T>(create: IntFunction<T[]>): T[] {
    return this.toArray$into(create.apply(0));
  }

  removeIf(filter: Predicate<Super<E>>): boolean {
    return removeMatching<E>(this, Objects.requireNonNull(filter));
  }

  spliterator(): Spliterator<E> {
    return Spliterators.spliterator$collection<E>(this, 0);
  }

  stream(): Stream<E> {
    return StreamSupport.stream<E>(this.spliterator(), false);
  }

  parallelStream(): Stream<E> {
    return StreamSupport.stream<E>(this.spliterator(), true);
  }
}

export interface Collection<E> extends Iterable<E> {}
